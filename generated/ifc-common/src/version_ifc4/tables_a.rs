// @generated from the EXPRESS schema IFC4. Do not edit.
// Translated from IFC2x3 TC1, IFC4 ADD2 TC1 and IFC4.3 ADD2, copyright buildingSMART International Limited.

//! The tables that describe the schema to the runtime.
//!
//! This file contains the names that are sorted under the letter A.

use super::numbering::{self as attr, entity, ty};
use super::{algorithms, entities, types};
use ::express_runtime::private::tables::{Bound::*, Culprits::*, Kind::*, *};
use super::tables::*;

pub(super) static ENTITIES_A: &[(EntityId, Entity)] = &[
    (entity::IfcActionRequest, Entity::new("IfcActionRequest", &[entity::IfcControl]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcActionRequestTypeEnum)).xml(XmlForm::Attribute),
        Attribute::optional("Status", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
        Attribute::optional("LongDescription", Type::Defined(ty::IfcText)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcActor, Entity::new("IfcActor", &[entity::IfcObject]).attributes(&[
        Attribute::required("TheActor", Type::Defined(ty::IfcActorSelect)),
        Attribute::inverse("IsActingUpon", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelAssignsToActor))), attr::IfcRelAssignsToActor::RelatingActor),
    ])),
    (entity::IfcActorRole, Entity::new("IfcActorRole", &[]).attributes(&[
        Attribute::required("Role", Type::Defined(ty::IfcRoleEnum)).xml(XmlForm::Attribute),
        Attribute::optional("UserDefinedRole", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
        Attribute::optional("Description", Type::Defined(ty::IfcText)).xml(XmlForm::Attribute),
        Attribute::inverse("HasExternalReference", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcExternalReferenceRelationship))), attr::IfcExternalReferenceRelationship::RelatedResourceObjects),
    ])),
    (entity::IfcActuator, Entity::new("IfcActuator", &[entity::IfcDistributionControlElement]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcActuatorTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcActuatorType, Entity::new("IfcActuatorType", &[entity::IfcDistributionControlElementType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcActuatorTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcAddress, Entity::new("IfcAddress", &[]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcPostalAddress, entity::IfcTelecomAddress,
        ]),
    ]).attributes(&[
        Attribute::optional("Purpose", Type::Defined(ty::IfcAddressTypeEnum)).xml(XmlForm::Attribute),
        Attribute::optional("Description", Type::Defined(ty::IfcText)).xml(XmlForm::Attribute),
        Attribute::optional("UserDefinedPurpose", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
        Attribute::inverse("OfPerson", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcPerson))), attr::IfcPerson::Addresses),
        Attribute::inverse("OfOrganization", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcOrganization))), attr::IfcOrganization::Addresses),
    ])),
    (entity::IfcAdvancedBrep, Entity::new("IfcAdvancedBrep", &[entity::IfcManifoldSolidBrep])),
    (entity::IfcAdvancedBrepWithVoids, Entity::new("IfcAdvancedBrepWithVoids", &[entity::IfcAdvancedBrep]).attributes(&[
        Attribute::required("Voids", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::IfcClosedShell)))),
    ])),
    (entity::IfcAdvancedFace, Entity::new("IfcAdvancedFace", &[entity::IfcFaceSurface])),
    (entity::IfcAirTerminal, Entity::new("IfcAirTerminal", &[entity::IfcFlowTerminal]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcAirTerminalTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcAirTerminalBox, Entity::new("IfcAirTerminalBox", &[entity::IfcFlowController]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcAirTerminalBoxTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcAirTerminalBoxType, Entity::new("IfcAirTerminalBoxType", &[entity::IfcFlowControllerType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcAirTerminalBoxTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcAirTerminalType, Entity::new("IfcAirTerminalType", &[entity::IfcFlowTerminalType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcAirTerminalTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcAirToAirHeatRecovery, Entity::new("IfcAirToAirHeatRecovery", &[entity::IfcEnergyConversionDevice]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcAirToAirHeatRecoveryTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcAirToAirHeatRecoveryType, Entity::new("IfcAirToAirHeatRecoveryType", &[entity::IfcEnergyConversionDeviceType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcAirToAirHeatRecoveryTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcAlarm, Entity::new("IfcAlarm", &[entity::IfcDistributionControlElement]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcAlarmTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcAlarmType, Entity::new("IfcAlarmType", &[entity::IfcDistributionControlElementType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcAlarmTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcAnnotation, Entity::new("IfcAnnotation", &[entity::IfcProduct]).attributes(&[
        Attribute::inverse("ContainedInStructure", Type::Aggregate(&Aggregate::new(Set, At(0), At(1), Type::Entity(entity::IfcRelContainedInSpatialStructure))), attr::IfcRelContainedInSpatialStructure::RelatedElements),
    ])),
    (entity::IfcAnnotationFillArea, Entity::new("IfcAnnotationFillArea", &[entity::IfcGeometricRepresentationItem]).attributes(&[
        Attribute::required("OuterBoundary", Type::Entity(entity::IfcCurve)),
        Attribute::optional("InnerBoundaries", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::IfcCurve)))),
    ])),
    (entity::IfcApplication, Entity::new("IfcApplication", &[]).attributes(&[
        Attribute::required("ApplicationDeveloper", Type::Entity(entity::IfcOrganization)),
        Attribute::required("Version", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
        Attribute::required("ApplicationFullName", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
        Attribute::required("ApplicationIdentifier", Type::Defined(ty::IfcIdentifier)).xml(XmlForm::Attribute),
    ]).unique(&[
        Unique::new("UR1", &[
            attr::IfcApplication::ApplicationIdentifier,
        ]),
        Unique::new("UR2", &[
            attr::IfcApplication::ApplicationFullName, attr::IfcApplication::Version,
        ]),
    ])),
    (entity::IfcAppliedValue, Entity::new("IfcAppliedValue", &[]).attributes(&[
        Attribute::optional("Name", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
        Attribute::optional("Description", Type::Defined(ty::IfcText)).xml(XmlForm::Attribute),
        Attribute::optional("AppliedValue", Type::Defined(ty::IfcAppliedValueSelect)),
        Attribute::optional("UnitBasis", Type::Entity(entity::IfcMeasureWithUnit)),
        Attribute::optional("ApplicableDate", Type::Defined(ty::IfcDate)).xml(XmlForm::Attribute),
        Attribute::optional("FixedUntilDate", Type::Defined(ty::IfcDate)).xml(XmlForm::Attribute),
        Attribute::optional("Category", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
        Attribute::optional("Condition", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
        Attribute::optional("ArithmeticOperator", Type::Defined(ty::IfcArithmeticOperatorEnum)).xml(XmlForm::Attribute),
        Attribute::optional("Components", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Entity(entity::IfcAppliedValue)))),
        Attribute::inverse("HasExternalReference", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcExternalReferenceRelationship))), attr::IfcExternalReferenceRelationship::RelatedResourceObjects),
    ])),
    (entity::IfcApproval, Entity::new("IfcApproval", &[]).attributes(&[
        Attribute::optional("Identifier", Type::Defined(ty::IfcIdentifier)).xml(XmlForm::Attribute),
        Attribute::optional("Name", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
        Attribute::optional("Description", Type::Defined(ty::IfcText)).xml(XmlForm::Attribute),
        Attribute::optional("TimeOfApproval", Type::Defined(ty::IfcDateTime)).xml(XmlForm::Attribute),
        Attribute::optional("Status", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
        Attribute::optional("Level", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
        Attribute::optional("Qualifier", Type::Defined(ty::IfcText)).xml(XmlForm::Attribute),
        Attribute::optional("RequestingApproval", Type::Defined(ty::IfcActorSelect)),
        Attribute::optional("GivingApproval", Type::Defined(ty::IfcActorSelect)),
        Attribute::inverse("HasExternalReferences", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcExternalReferenceRelationship))), attr::IfcExternalReferenceRelationship::RelatedResourceObjects),
        Attribute::inverse("ApprovedObjects", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelAssociatesApproval))), attr::IfcRelAssociatesApproval::RelatingApproval),
        Attribute::inverse("ApprovedResources", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcResourceApprovalRelationship))), attr::IfcResourceApprovalRelationship::RelatingApproval),
        Attribute::inverse("IsRelatedWith", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcApprovalRelationship))), attr::IfcApprovalRelationship::RelatedApprovals),
        Attribute::inverse("Relates", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcApprovalRelationship))), attr::IfcApprovalRelationship::RelatingApproval),
    ])),
    (entity::IfcApprovalRelationship, Entity::new("IfcApprovalRelationship", &[entity::IfcResourceLevelRelationship]).attributes(&[
        Attribute::required("RelatingApproval", Type::Entity(entity::IfcApproval)),
        Attribute::required("RelatedApprovals", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::IfcApproval)))),
    ])),
    (entity::IfcArbitraryClosedProfileDef, Entity::new("IfcArbitraryClosedProfileDef", &[entity::IfcProfileDef]).attributes(&[
        Attribute::required("OuterCurve", Type::Entity(entity::IfcCurve)),
    ])),
    (entity::IfcArbitraryOpenProfileDef, Entity::new("IfcArbitraryOpenProfileDef", &[entity::IfcProfileDef]).attributes(&[
        Attribute::required("Curve", Type::Entity(entity::IfcBoundedCurve)),
    ])),
    (entity::IfcArbitraryProfileDefWithVoids, Entity::new("IfcArbitraryProfileDefWithVoids", &[entity::IfcArbitraryClosedProfileDef]).attributes(&[
        Attribute::required("InnerCurves", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::IfcCurve)))),
    ])),
    (entity::IfcAsset, Entity::new("IfcAsset", &[entity::IfcGroup]).attributes(&[
        Attribute::optional("Identification", Type::Defined(ty::IfcIdentifier)).xml(XmlForm::Attribute),
        Attribute::optional("OriginalValue", Type::Entity(entity::IfcCostValue)),
        Attribute::optional("CurrentValue", Type::Entity(entity::IfcCostValue)),
        Attribute::optional("TotalReplacementCost", Type::Entity(entity::IfcCostValue)),
        Attribute::optional("Owner", Type::Defined(ty::IfcActorSelect)),
        Attribute::optional("User", Type::Defined(ty::IfcActorSelect)),
        Attribute::optional("ResponsiblePerson", Type::Entity(entity::IfcPerson)),
        Attribute::optional("IncorporationDate", Type::Defined(ty::IfcDate)).xml(XmlForm::Attribute),
        Attribute::optional("DepreciatedValue", Type::Entity(entity::IfcCostValue)),
    ])),
    (entity::IfcAsymmetricIShapeProfileDef, Entity::new("IfcAsymmetricIShapeProfileDef", &[entity::IfcParameterizedProfileDef]).attributes(&[
        Attribute::required("BottomFlangeWidth", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::required("OverallDepth", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::required("WebThickness", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::required("BottomFlangeThickness", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("BottomFlangeFilletRadius", Type::Defined(ty::IfcNonNegativeLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::required("TopFlangeWidth", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("TopFlangeThickness", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("TopFlangeFilletRadius", Type::Defined(ty::IfcNonNegativeLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("BottomFlangeEdgeRadius", Type::Defined(ty::IfcNonNegativeLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("BottomFlangeSlope", Type::Defined(ty::IfcPlaneAngleMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("TopFlangeEdgeRadius", Type::Defined(ty::IfcNonNegativeLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("TopFlangeSlope", Type::Defined(ty::IfcPlaneAngleMeasure)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcAudioVisualAppliance, Entity::new("IfcAudioVisualAppliance", &[entity::IfcFlowTerminal]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcAudioVisualApplianceTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcAudioVisualApplianceType, Entity::new("IfcAudioVisualApplianceType", &[entity::IfcFlowTerminalType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcAudioVisualApplianceTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcAxis1Placement, Entity::new("IfcAxis1Placement", &[entity::IfcPlacement]).attributes(&[
        Attribute::optional("Axis", Type::Entity(entity::IfcDirection)),
        Attribute::derived("Z", Type::Entity(entity::IfcDirection), value!(entities::ifc_axis1_placement_z)).depends_on(&[
            Get(attr::IfcAxis1Placement::Axis),
            Get(attr::IfcVector::Dim),
            Get(attr::IfcDirection::DirectionRatios),
            Get(attr::IfcVector::Orientation),
            Get(attr::IfcVector::Magnitude),
            Get(attr::IfcDirection::Dim),
            Contents,
        ]),
    ])),
    (entity::IfcAxis2Placement2D, Entity::new("IfcAxis2Placement2D", &[entity::IfcPlacement]).attributes(&[
        Attribute::optional("RefDirection", Type::Entity(entity::IfcDirection)),
        Attribute::derived("P", Type::Aggregate(&Aggregate::new(List, At(2), At(2), Type::Entity(entity::IfcDirection))), value!(entities::ifc_axis2_placement2_d_p)).depends_on(&[
            Get(attr::IfcAxis2Placement2D::RefDirection),
            Get(attr::IfcDirection::Dim),
            Get(attr::IfcDirection::DirectionRatios),
            Get(attr::IfcVector::Dim),
            Get(attr::IfcVector::Orientation),
            Get(attr::IfcVector::Magnitude),
            Contents,
        ]),
    ])),
    (entity::IfcAxis2Placement3D, Entity::new("IfcAxis2Placement3D", &[entity::IfcPlacement]).attributes(&[
        Attribute::optional("Axis", Type::Entity(entity::IfcDirection)),
        Attribute::optional("RefDirection", Type::Entity(entity::IfcDirection)),
        Attribute::derived("P", Type::Aggregate(&Aggregate::new(List, At(3), At(3), Type::Entity(entity::IfcDirection))), value!(entities::ifc_axis2_placement3_d_p)).depends_on(&[
            Get(attr::IfcAxis2Placement3D::Axis),
            Get(attr::IfcAxis2Placement3D::RefDirection),
            Get(attr::IfcVector::Orientation),
            Get(attr::IfcDirection::Dim),
            Get(attr::IfcDirection::DirectionRatios),
            Get(attr::IfcVector::Magnitude),
            GetNamed("Dim"),
            Contents,
            Get(attr::IfcVector::Dim),
        ]),
    ])),
];
