// @generated from the EXPRESS schema IFC2X3. Do not edit.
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
        Attribute::required("RequestID", Type::Defined(ty::IfcIdentifier)).xml(XmlForm::Attribute),
    ]).unique(&[
        Unique::new("UR2", &[attr::IfcActionRequest::RequestID]),
    ])),
    (entity::IfcActor, Entity::new("IfcActor", &[entity::IfcObject]).attributes(&[
        Attribute::required("TheActor", Type::Defined(ty::IfcActorSelect)),
        Attribute::inverse("IsActingUpon", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelAssignsToActor))), attr::IfcRelAssignsToActor::RelatingActor),
    ])),
    (entity::IfcActorRole, Entity::new("IfcActorRole", &[]).attributes(&[
        Attribute::required("Role", Type::Defined(ty::IfcRoleEnum)).xml(XmlForm::Attribute),
        Attribute::optional("UserDefinedRole", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
        Attribute::optional("Description", Type::Defined(ty::IfcText)).xml(XmlForm::Attribute),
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
    (entity::IfcAirTerminalBoxType, Entity::new("IfcAirTerminalBoxType", &[entity::IfcFlowControllerType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcAirTerminalBoxTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcAirTerminalType, Entity::new("IfcAirTerminalType", &[entity::IfcFlowTerminalType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcAirTerminalTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcAirToAirHeatRecoveryType, Entity::new("IfcAirToAirHeatRecoveryType", &[entity::IfcEnergyConversionDeviceType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcAirToAirHeatRecoveryTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcAlarmType, Entity::new("IfcAlarmType", &[entity::IfcDistributionControlElementType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcAlarmTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcAngularDimension, Entity::new("IfcAngularDimension", &[entity::IfcDimensionCurveDirectedCallout])),
    (entity::IfcAnnotation, Entity::new("IfcAnnotation", &[entity::IfcProduct]).attributes(&[
        Attribute::inverse("ContainedInStructure", Type::Aggregate(&Aggregate::new(Set, At(0), At(1), Type::Entity(entity::IfcRelContainedInSpatialStructure))), attr::IfcRelContainedInSpatialStructure::RelatedElements),
    ])),
    (entity::IfcAnnotationCurveOccurrence, Entity::new("IfcAnnotationCurveOccurrence", &[entity::IfcAnnotationOccurrence]).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcDimensionCurve, entity::IfcProjectionCurve,
        ]),
    ])),
    (entity::IfcAnnotationFillArea, Entity::new("IfcAnnotationFillArea", &[entity::IfcGeometricRepresentationItem]).attributes(&[
        Attribute::required("OuterBoundary", Type::Entity(entity::IfcCurve)),
        Attribute::optional("InnerBoundaries", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::IfcCurve)))),
    ])),
    (entity::IfcAnnotationFillAreaOccurrence, Entity::new("IfcAnnotationFillAreaOccurrence", &[entity::IfcAnnotationOccurrence]).attributes(&[
        Attribute::optional("FillStyleTarget", Type::Entity(entity::IfcPoint)),
        Attribute::optional("GlobalOrLocal", Type::Defined(ty::IfcGlobalOrLocalEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcAnnotationOccurrence, Entity::new("IfcAnnotationOccurrence", &[entity::IfcStyledItem]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcAnnotationCurveOccurrence, entity::IfcAnnotationFillAreaOccurrence,
            entity::IfcAnnotationSurfaceOccurrence, entity::IfcAnnotationSymbolOccurrence,
            entity::IfcAnnotationTextOccurrence,
        ]),
    ])),
    (entity::IfcAnnotationSurface, Entity::new("IfcAnnotationSurface", &[entity::IfcGeometricRepresentationItem]).attributes(&[
        Attribute::required("Item", Type::Entity(entity::IfcGeometricRepresentationItem)),
        Attribute::optional("TextureCoordinates", Type::Entity(entity::IfcTextureCoordinate)),
    ])),
    (entity::IfcAnnotationSurfaceOccurrence, Entity::new("IfcAnnotationSurfaceOccurrence", &[entity::IfcAnnotationOccurrence])),
    (entity::IfcAnnotationSymbolOccurrence, Entity::new("IfcAnnotationSymbolOccurrence", &[entity::IfcAnnotationOccurrence])),
    (entity::IfcAnnotationTextOccurrence, Entity::new("IfcAnnotationTextOccurrence", &[entity::IfcAnnotationOccurrence])),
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
    (entity::IfcAppliedValue, Entity::new("IfcAppliedValue", &[]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcCostValue, entity::IfcEnvironmentalImpactValue,
        ]),
    ]).attributes(&[
        Attribute::optional("Name", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
        Attribute::optional("Description", Type::Defined(ty::IfcText)).xml(XmlForm::Attribute),
        Attribute::optional("AppliedValue", Type::Defined(ty::IfcAppliedValueSelect)),
        Attribute::optional("UnitBasis", Type::Entity(entity::IfcMeasureWithUnit)),
        Attribute::optional("ApplicableDate", Type::Defined(ty::IfcDateTimeSelect)),
        Attribute::optional("FixedUntilDate", Type::Defined(ty::IfcDateTimeSelect)),
        Attribute::inverse("ValuesReferenced", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcReferencesValueDocument))), attr::IfcReferencesValueDocument::ReferencingValues),
        Attribute::inverse("ValueOfComponents", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcAppliedValueRelationship))), attr::IfcAppliedValueRelationship::ComponentOfTotal),
        Attribute::inverse("IsComponentIn", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcAppliedValueRelationship))), attr::IfcAppliedValueRelationship::Components),
    ])),
    (entity::IfcAppliedValueRelationship, Entity::new("IfcAppliedValueRelationship", &[]).attributes(&[
        Attribute::required("ComponentOfTotal", Type::Entity(entity::IfcAppliedValue)),
        Attribute::required("Components", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::IfcAppliedValue)))),
        Attribute::required("ArithmeticOperator", Type::Defined(ty::IfcArithmeticOperatorEnum)).xml(XmlForm::Attribute),
        Attribute::optional("Name", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
        Attribute::optional("Description", Type::Defined(ty::IfcText)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcApproval, Entity::new("IfcApproval", &[]).attributes(&[
        Attribute::optional("Description", Type::Defined(ty::IfcText)).xml(XmlForm::Attribute),
        Attribute::required("ApprovalDateTime", Type::Defined(ty::IfcDateTimeSelect)),
        Attribute::optional("ApprovalStatus", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
        Attribute::optional("ApprovalLevel", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
        Attribute::optional("ApprovalQualifier", Type::Defined(ty::IfcText)).xml(XmlForm::Attribute),
        Attribute::required("Name", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
        Attribute::required("Identifier", Type::Defined(ty::IfcIdentifier)).xml(XmlForm::Attribute),
        Attribute::inverse("Actors", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcApprovalActorRelationship))), attr::IfcApprovalActorRelationship::Approval),
        Attribute::inverse("IsRelatedWith", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcApprovalRelationship))), attr::IfcApprovalRelationship::RelatedApproval),
        Attribute::inverse("Relates", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcApprovalRelationship))), attr::IfcApprovalRelationship::RelatingApproval),
    ])),
    (entity::IfcApprovalActorRelationship, Entity::new("IfcApprovalActorRelationship", &[]).attributes(&[
        Attribute::required("Actor", Type::Defined(ty::IfcActorSelect)),
        Attribute::required("Approval", Type::Entity(entity::IfcApproval)),
        Attribute::required("Role", Type::Entity(entity::IfcActorRole)),
    ])),
    (entity::IfcApprovalPropertyRelationship, Entity::new("IfcApprovalPropertyRelationship", &[]).attributes(&[
        Attribute::required("ApprovedProperties", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::IfcProperty)))),
        Attribute::required("Approval", Type::Entity(entity::IfcApproval)),
    ])),
    (entity::IfcApprovalRelationship, Entity::new("IfcApprovalRelationship", &[]).attributes(&[
        Attribute::required("RelatedApproval", Type::Entity(entity::IfcApproval)),
        Attribute::required("RelatingApproval", Type::Entity(entity::IfcApproval)),
        Attribute::optional("Description", Type::Defined(ty::IfcText)).xml(XmlForm::Attribute),
        Attribute::required("Name", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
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
        Attribute::required("AssetID", Type::Defined(ty::IfcIdentifier)).xml(XmlForm::Attribute),
        Attribute::required("OriginalValue", Type::Entity(entity::IfcCostValue)),
        Attribute::required("CurrentValue", Type::Entity(entity::IfcCostValue)),
        Attribute::required("TotalReplacementCost", Type::Entity(entity::IfcCostValue)),
        Attribute::required("Owner", Type::Defined(ty::IfcActorSelect)),
        Attribute::required("User", Type::Defined(ty::IfcActorSelect)),
        Attribute::required("ResponsiblePerson", Type::Entity(entity::IfcPerson)),
        Attribute::required("IncorporationDate", Type::Entity(entity::IfcCalendarDate)),
        Attribute::required("DepreciatedValue", Type::Entity(entity::IfcCostValue)),
    ])),
    (entity::IfcAsymmetricIShapeProfileDef, Entity::new("IfcAsymmetricIShapeProfileDef", &[entity::IfcIShapeProfileDef]).attributes(&[
        Attribute::required("TopFlangeWidth", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("TopFlangeThickness", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("TopFlangeFilletRadius", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("CentreOfGravityInY", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcAxis1Placement, Entity::new("IfcAxis1Placement", &[entity::IfcPlacement]).attributes(&[
        Attribute::optional("Axis", Type::Entity(entity::IfcDirection)),
        Attribute::derived("Z", Type::Entity(entity::IfcDirection), value!(entities::ifc_axis1_placement_z)).depends_on(&[
            Get(attr::IfcAxis1Placement::Axis),
            GetNamed("Dim"),
            Get(attr::IfcDirection::DirectionRatios),
            Get(attr::IfcVector::Orientation),
            Get(attr::IfcVector::Magnitude),
            Contents,
        ]),
    ])),
    (entity::IfcAxis2Placement2D, Entity::new("IfcAxis2Placement2D", &[entity::IfcPlacement]).attributes(&[
        Attribute::optional("RefDirection", Type::Entity(entity::IfcDirection)),
        Attribute::derived("P", Type::Aggregate(&Aggregate::new(List, At(2), At(2), Type::Entity(entity::IfcDirection))), value!(entities::ifc_axis2_placement2_d_p)).depends_on(&[
            Get(attr::IfcAxis2Placement2D::RefDirection),
            Get(attr::IfcDirection::Dim),
            Get(attr::IfcDirection::DirectionRatios),
            GetNamed("Dim"),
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
        ]),
    ])),
];
