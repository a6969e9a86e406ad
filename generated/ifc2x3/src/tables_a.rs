// @generated from the EXPRESS schema IFC2X3. Do not edit.
// Translated from IFC2x3 TC1, copyright buildingSMART International Limited.

//! The tables that describe the schema to the runtime.
//!
//! This file contains the names that are sorted under the letter A.

use super::numbering::{self as attr, entity, ty};
use super::{algorithms, entities, global_rules, types};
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
    ]).rules(&[
        Rule::new("IfcActorRole.WR1", rule!(entities::ifc_actor_role_wr1))
            .note("A Role of USERDEFINED needs a UserDefinedRole.").reads(&[&["Role"], &["UserDefinedRole"]]).depends_on(&[
            Get(attr::IfcActorRole::Role),
            Get(attr::IfcActorRole::UserDefinedRole),
        ]),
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
    ]).rules(&[
        Rule::new("IfcAddress.WR1", rule!(entities::ifc_address_wr1))
            .note("A Purpose of USERDEFINED needs a UserDefinedPurpose.").reads(&[&["Purpose"], &["UserDefinedPurpose"]]).depends_on(&[
            Get(attr::IfcAddress::Purpose),
            Get(attr::IfcAddress::UserDefinedPurpose),
        ]),
    ])),
    (entity::IfcAirTerminalBoxType, Entity::new("IfcAirTerminalBoxType", &[entity::IfcFlowControllerType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcAirTerminalBoxTypeEnum)).xml(XmlForm::Attribute),
    ]).rules(&[
        Rule::new("IfcAirTerminalBoxType.WR1", rule!(entities::ifc_air_terminal_box_type_wr1))
            .note("A PredefinedType of USERDEFINED needs an ElementType that says what it is.").reads(&[&["PredefinedType"], &["ElementType"]]).depends_on(&[
            Get(attr::IfcAirTerminalBoxType::PredefinedType),
            Get(attr::IfcElementType::ElementType),
        ]),
    ])),
    (entity::IfcAirTerminalType, Entity::new("IfcAirTerminalType", &[entity::IfcFlowTerminalType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcAirTerminalTypeEnum)).xml(XmlForm::Attribute),
    ]).rules(&[
        Rule::new("IfcAirTerminalType.WR1", rule!(entities::ifc_air_terminal_type_wr1))
            .note("A PredefinedType of USERDEFINED needs an ElementType that says what it is.").reads(&[&["PredefinedType"], &["ElementType"]]).depends_on(&[
            Get(attr::IfcAirTerminalType::PredefinedType),
            Get(attr::IfcElementType::ElementType),
        ]),
    ])),
    (entity::IfcAirToAirHeatRecoveryType, Entity::new("IfcAirToAirHeatRecoveryType", &[entity::IfcEnergyConversionDeviceType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcAirToAirHeatRecoveryTypeEnum)).xml(XmlForm::Attribute),
    ]).rules(&[
        Rule::new("IfcAirToAirHeatRecoveryType.WR1", rule!(entities::ifc_air_to_air_heat_recovery_type_wr1))
            .note("A PredefinedType of USERDEFINED needs an ElementType that says what it is.").reads(&[&["PredefinedType"], &["ElementType"]]).depends_on(&[
            Get(attr::IfcAirToAirHeatRecoveryType::PredefinedType),
            Get(attr::IfcElementType::ElementType),
        ]),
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
    ]).rules(&[
        Rule::new("IfcAnnotationCurveOccurrence.WR31", rule!(entities::ifc_annotation_curve_occurrence_wr31))
            .note("The styled item must be a curve.").reads(&[&["Item"]]).depends_on(&[Get(attr::IfcStyledItem::Item)]),
    ])),
    (entity::IfcAnnotationFillArea, Entity::new("IfcAnnotationFillArea", &[entity::IfcGeometricRepresentationItem]).attributes(&[
        Attribute::required("OuterBoundary", Type::Entity(entity::IfcCurve)),
        Attribute::optional("InnerBoundaries", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::IfcCurve)))),
    ])),
    (entity::IfcAnnotationFillAreaOccurrence, Entity::new("IfcAnnotationFillAreaOccurrence", &[entity::IfcAnnotationOccurrence]).attributes(&[
        Attribute::optional("FillStyleTarget", Type::Entity(entity::IfcPoint)),
        Attribute::optional("GlobalOrLocal", Type::Defined(ty::IfcGlobalOrLocalEnum)).xml(XmlForm::Attribute),
    ]).rules(&[
        Rule::new("IfcAnnotationFillAreaOccurrence.WR31", rule!(entities::ifc_annotation_fill_area_occurrence_wr31))
            .note("The styled item must be a fill area.").reads(&[&["Item"]]).depends_on(&[Get(attr::IfcStyledItem::Item)]),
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
    ]).rules(&[
        Rule::new("IfcAnnotationSurface.WR01", rule!(entities::ifc_annotation_surface_wr01))
            .note("The item must be a surface, a surface model or a solid.").reads(&[&["Item"]]).depends_on(&[Get(attr::IfcAnnotationSurface::Item)]),
    ])),
    (entity::IfcAnnotationSurfaceOccurrence, Entity::new("IfcAnnotationSurfaceOccurrence", &[entity::IfcAnnotationOccurrence]).rules(&[
        Rule::new("IfcAnnotationSurfaceOccurrence.WR31", rule!(entities::ifc_annotation_surface_occurrence_wr31))
            .note("The styled item must be a surface, a surface model or a solid model.").reads(&[&["Item"]]).depends_on(&[Get(attr::IfcStyledItem::Item)]),
    ])),
    (entity::IfcAnnotationSymbolOccurrence, Entity::new("IfcAnnotationSymbolOccurrence", &[entity::IfcAnnotationOccurrence]).rules(&[
        Rule::new("IfcAnnotationSymbolOccurrence.WR31", rule!(entities::ifc_annotation_symbol_occurrence_wr31))
            .note("The styled item must be a defined symbol.").reads(&[&["Item"]]).depends_on(&[Get(attr::IfcStyledItem::Item)]),
    ])),
    (entity::IfcAnnotationTextOccurrence, Entity::new("IfcAnnotationTextOccurrence", &[entity::IfcAnnotationOccurrence]).rules(&[
        Rule::new("IfcAnnotationTextOccurrence.WR31", rule!(entities::ifc_annotation_text_occurrence_wr31))
            .note("The styled item must be a text literal.").reads(&[&["Item"]]).depends_on(&[Get(attr::IfcStyledItem::Item)]),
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
    ]).rules(&[
        Rule::new("IfcAppliedValue.WR1", rule!(entities::ifc_applied_value_wr1))
            .note("It needs a value of its own, or components to compute one from.").reads(&[&["AppliedValue"], &["ValueOfComponents"]]).depends_on(&[
            Get(attr::IfcAppliedValue::AppliedValue),
            Get(attr::IfcAppliedValue::ValueOfComponents),
        ]),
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
    ]).rules(&[
        Rule::new("IfcArbitraryClosedProfileDef.WR1", rule!(entities::ifc_arbitrary_closed_profile_def_wr1))
            .note("The outline must be two-dimensional.").reads(&[&["OuterCurve", "Dim"]]).depends_on(&[
            Get(attr::IfcCurve::Dim),
            Get(attr::IfcArbitraryClosedProfileDef::OuterCurve),
        ]),
        Rule::new("IfcArbitraryClosedProfileDef.WR2", rule!(entities::ifc_arbitrary_closed_profile_def_wr2))
            .note("The outline cannot be an endless line.").reads(&[&["OuterCurve"]]).depends_on(&[
            Get(attr::IfcArbitraryClosedProfileDef::OuterCurve),
        ]),
        Rule::new("IfcArbitraryClosedProfileDef.WR3", rule!(entities::ifc_arbitrary_closed_profile_def_wr3))
            .note("The outline cannot be an offset curve.").reads(&[&["OuterCurve"]]).depends_on(&[
            Get(attr::IfcArbitraryClosedProfileDef::OuterCurve),
        ]),
    ])),
    (entity::IfcArbitraryOpenProfileDef, Entity::new("IfcArbitraryOpenProfileDef", &[entity::IfcProfileDef]).attributes(&[
        Attribute::required("Curve", Type::Entity(entity::IfcBoundedCurve)),
    ]).rules(&[
        Rule::new("IfcArbitraryOpenProfileDef.WR11", rule!(entities::ifc_arbitrary_open_profile_def_wr11))
            .note("An open profile must have the ProfileType CURVE, unless it is a centre-line profile.").reads(&[&["ProfileType"]]).depends_on(&[Get(attr::IfcProfileDef::ProfileType)]),
        Rule::new("IfcArbitraryOpenProfileDef.WR12", rule!(entities::ifc_arbitrary_open_profile_def_wr12))
            .note("The curve must be two-dimensional.").reads(&[&["Curve", "Dim"]]).depends_on(&[
            Get(attr::IfcCurve::Dim),
            Get(attr::IfcArbitraryOpenProfileDef::Curve),
        ]),
    ])),
    (entity::IfcArbitraryProfileDefWithVoids, Entity::new("IfcArbitraryProfileDefWithVoids", &[entity::IfcArbitraryClosedProfileDef]).attributes(&[
        Attribute::required("InnerCurves", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::IfcCurve)))),
    ]).rules(&[
        Rule::new("IfcArbitraryProfileDefWithVoids.WR1", rule!(entities::ifc_arbitrary_profile_def_with_voids_wr1))
            .note("A profile with holes must have the ProfileType AREA.").reads(&[&["ProfileType"]]).depends_on(&[Get(attr::IfcProfileDef::ProfileType)]),
        Rule::new("IfcArbitraryProfileDefWithVoids.WR2", rule!(entities::ifc_arbitrary_profile_def_with_voids_wr2))
            .note("The outlines of the holes must be two-dimensional.").reads(&[&["InnerCurves"]]).culprit_reads(&[&["Dim"]]).blames(Passing(0)).depends_on(&[
            Get(attr::IfcArbitraryProfileDefWithVoids::InnerCurves),
            Get(attr::IfcCurve::Dim),
        ]),
        Rule::new("IfcArbitraryProfileDefWithVoids.WR3", rule!(entities::ifc_arbitrary_profile_def_with_voids_wr3))
            .note("The outline of a hole cannot be an endless line.").reads(&[&["InnerCurves"]]).blames(Passing(0)).depends_on(&[
            Get(attr::IfcArbitraryProfileDefWithVoids::InnerCurves),
        ]),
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
    ]).rules(&[
        Rule::new("IfcAsset.WR1", rule!(entities::ifc_asset_wr1))
            .note("An asset can only group elements.").reads(&[&["IsGroupedBy", "RelatedObjects"]]).blames(Passing(0)).depends_on(&[
            Get(attr::IfcRelAssigns::RelatedObjects),
            Get(attr::IfcGroup::IsGroupedBy),
        ]),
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
    ]).rules(&[
        Rule::new("IfcAxis1Placement.WR1", rule!(entities::ifc_axis1_placement_wr1))
            .note("The Axis must be three-dimensional.").reads(&[&["Axis"], &["Axis", "Dim"]]).depends_on(&[
            Get(attr::IfcAxis1Placement::Axis),
            Get(attr::IfcDirection::Dim),
        ]),
        Rule::new("IfcAxis1Placement.WR2", rule!(entities::ifc_axis1_placement_wr2))
            .note("The Location must be three-dimensional.").reads(&[&["Location", "Dim"]]).depends_on(&[
            Get(attr::IfcCartesianPoint::Dim),
            Get(attr::IfcPlacement::Location),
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
    ]).rules(&[
        Rule::new("IfcAxis2Placement2D.WR1", rule!(entities::ifc_axis2_placement2_d_wr1))
            .note("The RefDirection must be two-dimensional.").reads(&[
            &["RefDirection"],
            &["RefDirection", "Dim"],
        ]).depends_on(&[
            Get(attr::IfcAxis2Placement2D::RefDirection),
            Get(attr::IfcDirection::Dim),
        ]),
        Rule::new("IfcAxis2Placement2D.WR2", rule!(entities::ifc_axis2_placement2_d_wr2))
            .note("The Location must be two-dimensional.").reads(&[&["Location", "Dim"]]).depends_on(&[
            Get(attr::IfcCartesianPoint::Dim),
            Get(attr::IfcPlacement::Location),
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
    ]).rules(&[
        Rule::new("IfcAxis2Placement3D.WR1", rule!(entities::ifc_axis2_placement3_d_wr1))
            .note("The Location must be three-dimensional.").reads(&[&["Location", "Dim"]]).depends_on(&[
            Get(attr::IfcCartesianPoint::Dim),
            Get(attr::IfcPlacement::Location),
        ]),
        Rule::new("IfcAxis2Placement3D.WR2", rule!(entities::ifc_axis2_placement3_d_wr2))
            .note("The Axis must be three-dimensional.").reads(&[&["Axis"], &["Axis", "Dim"]]).depends_on(&[
            Get(attr::IfcAxis2Placement3D::Axis),
            Get(attr::IfcDirection::Dim),
        ]),
        Rule::new("IfcAxis2Placement3D.WR3", rule!(entities::ifc_axis2_placement3_d_wr3))
            .note("The RefDirection must be three-dimensional.").reads(&[
            &["RefDirection"],
            &["RefDirection", "Dim"],
        ]).depends_on(&[
            Get(attr::IfcAxis2Placement3D::RefDirection),
            Get(attr::IfcDirection::Dim),
        ]),
        Rule::new("IfcAxis2Placement3D.WR4", rule!(entities::ifc_axis2_placement3_d_wr4))
            .note("The Axis and the RefDirection cannot be parallel.").reads(&[&["Axis"], &["RefDirection"]]).depends_on(&[
            Get(attr::IfcAxis2Placement3D::Axis),
            Get(attr::IfcAxis2Placement3D::RefDirection),
            Get(attr::IfcVector::Magnitude),
            Get(attr::IfcDirection::Dim),
            Get(attr::IfcDirection::DirectionRatios),
            GetNamed("Dim"),
            Get(attr::IfcVector::Orientation),
            Contents,
        ]),
        Rule::new("IfcAxis2Placement3D.WR5", rule!(entities::ifc_axis2_placement3_d_wr5))
            .note("The Axis and the RefDirection must both be given, or neither.").reads(&[&["Axis"], &["RefDirection"]]).depends_on(&[
            Get(attr::IfcAxis2Placement3D::Axis),
            Get(attr::IfcAxis2Placement3D::RefDirection),
        ]),
    ])),
];
