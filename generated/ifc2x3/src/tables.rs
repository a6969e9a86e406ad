// @generated from the EXPRESS schema IFC2X3. Do not edit.
// Translated from IFC2x3 TC1, copyright buildingSMART International Limited.

use super::ids::{self as attr, entity, ty};
use super::{access::Maybe as Maybe, entities, functions, types};
use ::express_runtime::private::tables::{Bound::*, Culprits::*, Kind::*, *};
pub use super::tables_2::*;

pub static SCHEMA: Schema = Schema::new("IFC2X3", ENTITIES, TYPES).rules(RULES).functions(FUNCTIONS).facts(&[
    Fact("findable", "IfcProduct", &["GlobalId", "Name", "Tag"]),
    Fact("last_resort", "IfcObjectDefinition", &["GlobalId", "Name", "Tag"]),
    Fact("owners", "links", &[
        "IfcRelDefinesByProperties.RelatedObjects",
        "IfcRelDefinesByType.RelatedObjects",
        "IfcRelAssociates.RelatedObjects",
        "IfcStyledItem.Item",
        "IfcMaterialDefinitionRepresentation.RepresentedMaterial",
        "IfcMaterialProperties.Material",
        "IfcProfileProperties.ProfileDefinition",
        "IfcShapeAspect.PartOfProductDefinitionShape",
        "IfcIndexedColourMap.MappedTo",
        "IfcIndexedTextureMap.MappedTo",
    ]),
    Fact("owners", "independent", &[
        "IfcObjectDefinition",
        "IfcPropertyTemplateDefinition",
    ]),
    Fact("place", "Storey", &[
        "IfcBuildingStorey.Name",
        "ContainedInStructure.RelatingStructure",
        "Decomposes.RelatingObject",
        "Nests.RelatingObject",
        "VoidsElements.RelatingBuildingElement",
        "FillsVoids.RelatingOpeningElement",
        "ProjectsElements.RelatingElement",
        "ContainedIn.RelatedElement",
    ]),
    Fact("xml", "root", &["ifcXML"]),
    Fact("xml", "prefix", &["ifc"]),
    Fact("xml_word", "IFC2X2", &["IFC2X2_FINAL"]),
    Fact("xml_word", "IFC2X3", &["IFC2X3"]),
    Fact("xml_word", "IFC4", &["IFC4"]),
    Fact("xml_word", "IFC4/3", &["IFC4X3_ADD2"]),
    Fact("xml_word", "IFC4X1", &["IFC4X1"]),
    Fact("xml_word", "IFC4X2", &["IFC4X2"]),
    Fact("xml_word", "IFC4X3", &["IFC4X3_ADD2"]),
    Fact("xml_word", "IFC4_1", &["IFC4X1"]),
    Fact("xml_word", "IFC4_3", &["IFC4X3_ADD2"]),
    Fact("xml_word", "IFC4_ADD1", &["IFC4"]),
    Fact("xml_word", "IFC4_ADD2", &["IFC4"]),
    Fact("xml", "layout", &["older"]),
    Fact("xml", "namespace", &["http://www.iai-tech.org/ifcXML/IFC2x3/FINAL"]),
]);

pub(super) static ENTITIES: &[Entity] = &joined::<_, 653>(&[ENTITIES_1, ENTITIES_2]);

pub(super) static ENTITIES_1: &[Entity] = &[
    Entity::new("Ifc2DCompositeCurve", &[entity::IfcCompositeCurve]).rules(&[
        Rule::new("Ifc2DCompositeCurve.WR1", rule!(entities::ifc2_d_composite_curve_wr1))
            .note("The curve must be closed.").reads("ClosedCurve"),
        Rule::new("Ifc2DCompositeCurve.WR2", rule!(entities::ifc2_d_composite_curve_wr2))
            .note("The curve must be two-dimensional.").reads("Dim"),
    ]),
    Entity::new("IfcActionRequest", &[entity::IfcControl]).attributes(&[
        Attribute::required("RequestID", Type::Defined(ty::IfcIdentifier)),
    ]).unique(&[("UR2", &[attr::IfcActionRequest::RequestID])]),
    Entity::new("IfcActor", &[entity::IfcObject]).attributes(&[
        Attribute::required("TheActor", Type::Defined(ty::IfcActorSelect)),
        Attribute::inverse("IsActingUpon", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelAssignsToActor))), attr::IfcRelAssignsToActor::RelatingActor),
    ]),
    Entity::new("IfcActorRole", &[]).attributes(&[
        Attribute::required("Role", Type::Defined(ty::IfcRoleEnum)),
        Attribute::optional("UserDefinedRole", Type::Defined(ty::IfcLabel)),
        Attribute::optional("Description", Type::Defined(ty::IfcText)),
    ]).rules(&[
        Rule::new("IfcActorRole.WR1", rule!(entities::ifc_actor_role_wr1))
            .note("A Role of USERDEFINED needs a UserDefinedRole.").reads("Role UserDefinedRole"),
    ]),
    Entity::new("IfcActuatorType", &[entity::IfcDistributionControlElementType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcActuatorTypeEnum)),
    ]),
    Entity::new("IfcAddress", &[]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcPostalAddress, entity::IfcTelecomAddress,
        ]),
    ]).attributes(&[
        Attribute::optional("Purpose", Type::Defined(ty::IfcAddressTypeEnum)),
        Attribute::optional("Description", Type::Defined(ty::IfcText)),
        Attribute::optional("UserDefinedPurpose", Type::Defined(ty::IfcLabel)),
        Attribute::inverse("OfPerson", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcPerson))), attr::IfcPerson::Addresses),
        Attribute::inverse("OfOrganization", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcOrganization))), attr::IfcOrganization::Addresses),
    ]).rules(&[
        Rule::new("IfcAddress.WR1", rule!(entities::ifc_address_wr1))
            .note("A Purpose of USERDEFINED needs a UserDefinedPurpose.").reads("Purpose UserDefinedPurpose"),
    ]),
    Entity::new("IfcAirTerminalBoxType", &[entity::IfcFlowControllerType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcAirTerminalBoxTypeEnum)),
    ]).rules(&[
        Rule::new("IfcAirTerminalBoxType.WR1", rule!(entities::ifc_air_terminal_box_type_wr1))
            .note("A PredefinedType of USERDEFINED needs an ElementType that says what it is.").reads("PredefinedType ElementType"),
    ]),
    Entity::new("IfcAirTerminalType", &[entity::IfcFlowTerminalType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcAirTerminalTypeEnum)),
    ]).rules(&[
        Rule::new("IfcAirTerminalType.WR1", rule!(entities::ifc_air_terminal_type_wr1))
            .note("A PredefinedType of USERDEFINED needs an ElementType that says what it is.").reads("PredefinedType ElementType"),
    ]),
    Entity::new("IfcAirToAirHeatRecoveryType", &[entity::IfcEnergyConversionDeviceType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcAirToAirHeatRecoveryTypeEnum)),
    ]).rules(&[
        Rule::new("IfcAirToAirHeatRecoveryType.WR1", rule!(entities::ifc_air_to_air_heat_recovery_type_wr1))
            .note("A PredefinedType of USERDEFINED needs an ElementType that says what it is.").reads("PredefinedType ElementType"),
    ]),
    Entity::new("IfcAlarmType", &[entity::IfcDistributionControlElementType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcAlarmTypeEnum)),
    ]),
    Entity::new("IfcAngularDimension", &[entity::IfcDimensionCurveDirectedCallout]),
    Entity::new("IfcAnnotation", &[entity::IfcProduct]).attributes(&[
        Attribute::inverse("ContainedInStructure", Type::Aggregate(&Aggregate::new(Set, At(0), At(1), Type::Entity(entity::IfcRelContainedInSpatialStructure))), attr::IfcRelContainedInSpatialStructure::RelatedElements),
    ]),
    Entity::new("IfcAnnotationCurveOccurrence", &[entity::IfcAnnotationOccurrence]).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcDimensionCurve, entity::IfcProjectionCurve,
        ]),
    ]).rules(&[
        Rule::new("IfcAnnotationCurveOccurrence.WR31", rule!(entities::ifc_annotation_curve_occurrence_wr31))
            .note("The styled item must be a curve.").reads("Item"),
    ]),
    Entity::new("IfcAnnotationFillArea", &[entity::IfcGeometricRepresentationItem]).attributes(&[
        Attribute::required("OuterBoundary", Type::Entity(entity::IfcCurve)),
        Attribute::optional("InnerBoundaries", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::IfcCurve)))),
    ]),
    Entity::new("IfcAnnotationFillAreaOccurrence", &[entity::IfcAnnotationOccurrence]).attributes(&[
        Attribute::optional("FillStyleTarget", Type::Entity(entity::IfcPoint)),
        Attribute::optional("GlobalOrLocal", Type::Defined(ty::IfcGlobalOrLocalEnum)),
    ]).rules(&[
        Rule::new("IfcAnnotationFillAreaOccurrence.WR31", rule!(entities::ifc_annotation_fill_area_occurrence_wr31))
            .note("The styled item must be a fill area.").reads("Item"),
    ]),
    Entity::new("IfcAnnotationOccurrence", &[entity::IfcStyledItem]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcAnnotationCurveOccurrence, entity::IfcAnnotationFillAreaOccurrence,
            entity::IfcAnnotationSurfaceOccurrence, entity::IfcAnnotationSymbolOccurrence,
            entity::IfcAnnotationTextOccurrence,
        ]),
    ]),
    Entity::new("IfcAnnotationSurface", &[entity::IfcGeometricRepresentationItem]).attributes(&[
        Attribute::required("Item", Type::Entity(entity::IfcGeometricRepresentationItem)),
        Attribute::optional("TextureCoordinates", Type::Entity(entity::IfcTextureCoordinate)),
    ]).rules(&[
        Rule::new("IfcAnnotationSurface.WR01", rule!(entities::ifc_annotation_surface_wr01))
            .note("The item must be a surface, a surface model or a solid.").reads("Item"),
    ]),
    Entity::new("IfcAnnotationSurfaceOccurrence", &[entity::IfcAnnotationOccurrence]).rules(&[
        Rule::new("IfcAnnotationSurfaceOccurrence.WR31", rule!(entities::ifc_annotation_surface_occurrence_wr31))
            .note("The styled item must be a surface, a surface model or a solid model.").reads("Item"),
    ]),
    Entity::new("IfcAnnotationSymbolOccurrence", &[entity::IfcAnnotationOccurrence]).rules(&[
        Rule::new("IfcAnnotationSymbolOccurrence.WR31", rule!(entities::ifc_annotation_symbol_occurrence_wr31))
            .note("The styled item must be a defined symbol.").reads("Item"),
    ]),
    Entity::new("IfcAnnotationTextOccurrence", &[entity::IfcAnnotationOccurrence]).rules(&[
        Rule::new("IfcAnnotationTextOccurrence.WR31", rule!(entities::ifc_annotation_text_occurrence_wr31))
            .note("The styled item must be a text literal.").reads("Item"),
    ]),
    Entity::new("IfcApplication", &[]).attributes(&[
        Attribute::required("ApplicationDeveloper", Type::Entity(entity::IfcOrganization)),
        Attribute::required("Version", Type::Defined(ty::IfcLabel)),
        Attribute::required("ApplicationFullName", Type::Defined(ty::IfcLabel)),
        Attribute::required("ApplicationIdentifier", Type::Defined(ty::IfcIdentifier)),
    ]).unique(&[
        ("UR1", &[
            attr::IfcApplication::ApplicationIdentifier,
        ]),
        ("UR2", &[
            attr::IfcApplication::ApplicationFullName, attr::IfcApplication::Version,
        ]),
    ]),
    Entity::new("IfcAppliedValue", &[]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcCostValue, entity::IfcEnvironmentalImpactValue,
        ]),
    ]).attributes(&[
        Attribute::optional("Name", Type::Defined(ty::IfcLabel)),
        Attribute::optional("Description", Type::Defined(ty::IfcText)),
        Attribute::optional("AppliedValue", Type::Defined(ty::IfcAppliedValueSelect)),
        Attribute::optional("UnitBasis", Type::Entity(entity::IfcMeasureWithUnit)),
        Attribute::optional("ApplicableDate", Type::Defined(ty::IfcDateTimeSelect)),
        Attribute::optional("FixedUntilDate", Type::Defined(ty::IfcDateTimeSelect)),
        Attribute::inverse("ValuesReferenced", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcReferencesValueDocument))), attr::IfcReferencesValueDocument::ReferencingValues),
        Attribute::inverse("ValueOfComponents", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcAppliedValueRelationship))), attr::IfcAppliedValueRelationship::ComponentOfTotal),
        Attribute::inverse("IsComponentIn", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcAppliedValueRelationship))), attr::IfcAppliedValueRelationship::Components),
    ]).rules(&[
        Rule::new("IfcAppliedValue.WR1", rule!(entities::ifc_applied_value_wr1))
            .note("It needs a value of its own, or components to compute one from.").reads("AppliedValue ValueOfComponents"),
    ]),
    Entity::new("IfcAppliedValueRelationship", &[]).attributes(&[
        Attribute::required("ComponentOfTotal", Type::Entity(entity::IfcAppliedValue)),
        Attribute::required("Components", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::IfcAppliedValue)))),
        Attribute::required("ArithmeticOperator", Type::Defined(ty::IfcArithmeticOperatorEnum)),
        Attribute::optional("Name", Type::Defined(ty::IfcLabel)),
        Attribute::optional("Description", Type::Defined(ty::IfcText)),
    ]),
    Entity::new("IfcApproval", &[]).attributes(&[
        Attribute::optional("Description", Type::Defined(ty::IfcText)),
        Attribute::required("ApprovalDateTime", Type::Defined(ty::IfcDateTimeSelect)),
        Attribute::optional("ApprovalStatus", Type::Defined(ty::IfcLabel)),
        Attribute::optional("ApprovalLevel", Type::Defined(ty::IfcLabel)),
        Attribute::optional("ApprovalQualifier", Type::Defined(ty::IfcText)),
        Attribute::required("Name", Type::Defined(ty::IfcLabel)),
        Attribute::required("Identifier", Type::Defined(ty::IfcIdentifier)),
        Attribute::inverse("Actors", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcApprovalActorRelationship))), attr::IfcApprovalActorRelationship::Approval),
        Attribute::inverse("IsRelatedWith", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcApprovalRelationship))), attr::IfcApprovalRelationship::RelatedApproval),
        Attribute::inverse("Relates", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcApprovalRelationship))), attr::IfcApprovalRelationship::RelatingApproval),
    ]),
    Entity::new("IfcApprovalActorRelationship", &[]).attributes(&[
        Attribute::required("Actor", Type::Defined(ty::IfcActorSelect)),
        Attribute::required("Approval", Type::Entity(entity::IfcApproval)),
        Attribute::required("Role", Type::Entity(entity::IfcActorRole)),
    ]),
    Entity::new("IfcApprovalPropertyRelationship", &[]).attributes(&[
        Attribute::required("ApprovedProperties", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::IfcProperty)))),
        Attribute::required("Approval", Type::Entity(entity::IfcApproval)),
    ]),
    Entity::new("IfcApprovalRelationship", &[]).attributes(&[
        Attribute::required("RelatedApproval", Type::Entity(entity::IfcApproval)),
        Attribute::required("RelatingApproval", Type::Entity(entity::IfcApproval)),
        Attribute::optional("Description", Type::Defined(ty::IfcText)),
        Attribute::required("Name", Type::Defined(ty::IfcLabel)),
    ]),
    Entity::new("IfcArbitraryClosedProfileDef", &[entity::IfcProfileDef]).attributes(&[
        Attribute::required("OuterCurve", Type::Entity(entity::IfcCurve)),
    ]).rules(&[
        Rule::new("IfcArbitraryClosedProfileDef.WR1", rule!(entities::ifc_arbitrary_closed_profile_def_wr1))
            .note("The outline must be two-dimensional.").reads("OuterCurve.Dim"),
        Rule::new("IfcArbitraryClosedProfileDef.WR2", rule!(entities::ifc_arbitrary_closed_profile_def_wr2))
            .note("The outline cannot be an endless line.").reads("OuterCurve"),
        Rule::new("IfcArbitraryClosedProfileDef.WR3", rule!(entities::ifc_arbitrary_closed_profile_def_wr3))
            .note("The outline cannot be an offset curve.").reads("OuterCurve"),
    ]),
    Entity::new("IfcArbitraryOpenProfileDef", &[entity::IfcProfileDef]).attributes(&[
        Attribute::required("Curve", Type::Entity(entity::IfcBoundedCurve)),
    ]).rules(&[
        Rule::new("IfcArbitraryOpenProfileDef.WR11", rule!(entities::ifc_arbitrary_open_profile_def_wr11))
            .note("An open profile must have the ProfileType CURVE, unless it is a centre-line profile.").reads("ProfileType"),
        Rule::new("IfcArbitraryOpenProfileDef.WR12", rule!(entities::ifc_arbitrary_open_profile_def_wr12))
            .note("The curve must be two-dimensional.").reads("Curve.Dim"),
    ]),
    Entity::new("IfcArbitraryProfileDefWithVoids", &[entity::IfcArbitraryClosedProfileDef]).attributes(&[
        Attribute::required("InnerCurves", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::IfcCurve)))),
    ]).rules(&[
        Rule::new("IfcArbitraryProfileDefWithVoids.WR1", rule!(entities::ifc_arbitrary_profile_def_with_voids_wr1))
            .note("A profile with holes must have the ProfileType AREA.").reads("ProfileType"),
        Rule::new("IfcArbitraryProfileDefWithVoids.WR2", rule!(entities::ifc_arbitrary_profile_def_with_voids_wr2))
            .note("The outlines of the holes must be two-dimensional.").reads("InnerCurves .Dim").blames(Passing(0)),
        Rule::new("IfcArbitraryProfileDefWithVoids.WR3", rule!(entities::ifc_arbitrary_profile_def_with_voids_wr3))
            .note("The outline of a hole cannot be an endless line.").reads("InnerCurves").blames(Passing(0)),
    ]),
    Entity::new("IfcAsset", &[entity::IfcGroup]).attributes(&[
        Attribute::required("AssetID", Type::Defined(ty::IfcIdentifier)),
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
            .note("An asset can only group elements.").reads("IsGroupedBy.RelatedObjects").blames(Passing(0)),
    ]),
    Entity::new("IfcAsymmetricIShapeProfileDef", &[entity::IfcIShapeProfileDef]).attributes(&[
        Attribute::required("TopFlangeWidth", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::optional("TopFlangeThickness", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::optional("TopFlangeFilletRadius", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::optional("CentreOfGravityInY", Type::Defined(ty::IfcPositiveLengthMeasure)),
    ]),
    Entity::new("IfcAxis1Placement", &[entity::IfcPlacement]).attributes(&[
        Attribute::optional("Axis", Type::Entity(entity::IfcDirection)),
        Attribute::derived("Z", Type::Entity(entity::IfcDirection), value!(entities::ifc_axis1_placement_z)),
    ]).rules(&[
        Rule::new("IfcAxis1Placement.WR1", rule!(entities::ifc_axis1_placement_wr1))
            .note("The Axis must be three-dimensional.").reads("Axis Axis.Dim"),
        Rule::new("IfcAxis1Placement.WR2", rule!(entities::ifc_axis1_placement_wr2))
            .note("The Location must be three-dimensional.").reads("Location.Dim"),
    ]),
    Entity::new("IfcAxis2Placement2D", &[entity::IfcPlacement]).attributes(&[
        Attribute::optional("RefDirection", Type::Entity(entity::IfcDirection)),
        Attribute::derived("P", Type::Aggregate(&Aggregate::new(List, At(2), At(2), Type::Entity(entity::IfcDirection))), value!(entities::ifc_axis2_placement2_d_p)),
    ]).rules(&[
        Rule::new("IfcAxis2Placement2D.WR1", rule!(entities::ifc_axis2_placement2_d_wr1))
            .note("The RefDirection must be two-dimensional.").reads("RefDirection RefDirection.Dim"),
        Rule::new("IfcAxis2Placement2D.WR2", rule!(entities::ifc_axis2_placement2_d_wr2))
            .note("The Location must be two-dimensional.").reads("Location.Dim"),
    ]),
    Entity::new("IfcAxis2Placement3D", &[entity::IfcPlacement]).attributes(&[
        Attribute::optional("Axis", Type::Entity(entity::IfcDirection)),
        Attribute::optional("RefDirection", Type::Entity(entity::IfcDirection)),
        Attribute::derived("P", Type::Aggregate(&Aggregate::new(List, At(3), At(3), Type::Entity(entity::IfcDirection))), value!(entities::ifc_axis2_placement3_d_p)),
    ]).rules(&[
        Rule::new("IfcAxis2Placement3D.WR1", rule!(entities::ifc_axis2_placement3_d_wr1))
            .note("The Location must be three-dimensional.").reads("Location.Dim"),
        Rule::new("IfcAxis2Placement3D.WR2", rule!(entities::ifc_axis2_placement3_d_wr2))
            .note("The Axis must be three-dimensional.").reads("Axis Axis.Dim"),
        Rule::new("IfcAxis2Placement3D.WR3", rule!(entities::ifc_axis2_placement3_d_wr3))
            .note("The RefDirection must be three-dimensional.").reads("RefDirection RefDirection.Dim"),
        Rule::new("IfcAxis2Placement3D.WR4", rule!(entities::ifc_axis2_placement3_d_wr4))
            .note("The Axis and the RefDirection cannot be parallel.").reads("Axis RefDirection"),
        Rule::new("IfcAxis2Placement3D.WR5", rule!(entities::ifc_axis2_placement3_d_wr5))
            .note("The Axis and the RefDirection must both be given, or neither.").reads("Axis RefDirection"),
    ]),
    Entity::new("IfcBSplineCurve", &[entity::IfcBoundedCurve]).is_abstract(true).attributes(&[
        Attribute::required("Degree", Type::Integer),
        Attribute::required("ControlPointsList", Type::Aggregate(&Aggregate::new(List, At(2), Open, Type::Entity(entity::IfcCartesianPoint)))),
        Attribute::required("CurveForm", Type::Defined(ty::IfcBSplineCurveForm)),
        Attribute::required("ClosedCurve", Type::Logical),
        Attribute::required("SelfIntersect", Type::Logical),
        Attribute::derived("ControlPoints", Type::Aggregate(&Aggregate::new(Array, At(0), At(255), Type::Entity(entity::IfcCartesianPoint))), value!(entities::ifc_b_spline_curve_control_points)),
        Attribute::derived("UpperIndexOnControlPoints", Type::Integer, value!(entities::ifc_b_spline_curve_upper_index_on_control_points)),
    ]).rules(&[
        Rule::new("IfcBSplineCurve.WR41", rule!(entities::ifc_b_spline_curve_wr41))
            .note("All control points must have the same number of dimensions.").reads("ControlPointsList .Dim ControlPointsList.Dim").blames(Passing(0)),
    ]),
    Entity::new("IfcBeam", &[entity::IfcBuildingElement]),
    Entity::new("IfcBeamType", &[entity::IfcBuildingElementType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcBeamTypeEnum)),
    ]),
    Entity::new("IfcBezierCurve", &[entity::IfcBSplineCurve]),
    Entity::new("IfcBlobTexture", &[entity::IfcSurfaceTexture]).attributes(&[
        Attribute::required("RasterFormat", Type::Defined(ty::IfcIdentifier)),
        Attribute::required("RasterCode", Type::Boolean),
    ]).rules(&[
        Rule::new("IfcBlobTexture.WR11", rule!(entities::ifc_blob_texture_wr11))
            .note("The format must be BMP, JPG, GIF or PNG.").reads("RasterFormat"),
    ]),
    Entity::new("IfcBlock", &[entity::IfcCsgPrimitive3D]).attributes(&[
        Attribute::required("XLength", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::required("YLength", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::required("ZLength", Type::Defined(ty::IfcPositiveLengthMeasure)),
    ]),
    Entity::new("IfcBoilerType", &[entity::IfcEnergyConversionDeviceType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcBoilerTypeEnum)),
    ]).rules(&[
        Rule::new("IfcBoilerType.WR1", rule!(entities::ifc_boiler_type_wr1))
            .note("A PredefinedType of USERDEFINED needs an ElementType that says what it is.").reads("PredefinedType ElementType"),
    ]),
    Entity::new("IfcBooleanClippingResult", &[entity::IfcBooleanResult]).rules(&[
        Rule::new("IfcBooleanClippingResult.WR1", rule!(entities::ifc_boolean_clipping_result_wr1))
            .note("What is clipped must be a swept area solid or another clipping.").reads("FirstOperand"),
        Rule::new("IfcBooleanClippingResult.WR2", rule!(entities::ifc_boolean_clipping_result_wr2))
            .note("What clips must be a half-space.").reads("SecondOperand"),
        Rule::new("IfcBooleanClippingResult.WR3", rule!(entities::ifc_boolean_clipping_result_wr3))
            .note("A clipping must be a DIFFERENCE.").reads("Operator"),
    ]),
    Entity::new("IfcBooleanResult", &[entity::IfcGeometricRepresentationItem]).attributes(&[
        Attribute::required("Operator", Type::Defined(ty::IfcBooleanOperator)),
        Attribute::required("FirstOperand", Type::Defined(ty::IfcBooleanOperand)),
        Attribute::required("SecondOperand", Type::Defined(ty::IfcBooleanOperand)),
        Attribute::derived("Dim", Type::Defined(ty::IfcDimensionCount), value!(entities::ifc_boolean_result_dim)),
    ]).rules(&[
        Rule::new("IfcBooleanResult.WR1", rule!(entities::ifc_boolean_result_wr1))
            .note("Both operands must have the same number of dimensions.").reads("FirstOperand.Dim SecondOperand.Dim"),
    ]),
    Entity::new("IfcBoundaryCondition", &[]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcBoundaryEdgeCondition, entity::IfcBoundaryFaceCondition,
            entity::IfcBoundaryNodeCondition,
        ]),
    ]).attributes(&[
        Attribute::optional("Name", Type::Defined(ty::IfcLabel)),
    ]),
    Entity::new("IfcBoundaryEdgeCondition", &[entity::IfcBoundaryCondition]).attributes(&[
        Attribute::optional("LinearStiffnessByLengthX", Type::Defined(ty::IfcModulusOfLinearSubgradeReactionMeasure)),
        Attribute::optional("LinearStiffnessByLengthY", Type::Defined(ty::IfcModulusOfLinearSubgradeReactionMeasure)),
        Attribute::optional("LinearStiffnessByLengthZ", Type::Defined(ty::IfcModulusOfLinearSubgradeReactionMeasure)),
        Attribute::optional("RotationalStiffnessByLengthX", Type::Defined(ty::IfcModulusOfRotationalSubgradeReactionMeasure)),
        Attribute::optional("RotationalStiffnessByLengthY", Type::Defined(ty::IfcModulusOfRotationalSubgradeReactionMeasure)),
        Attribute::optional("RotationalStiffnessByLengthZ", Type::Defined(ty::IfcModulusOfRotationalSubgradeReactionMeasure)),
    ]),
    Entity::new("IfcBoundaryFaceCondition", &[entity::IfcBoundaryCondition]).attributes(&[
        Attribute::optional("LinearStiffnessByAreaX", Type::Defined(ty::IfcModulusOfSubgradeReactionMeasure)),
        Attribute::optional("LinearStiffnessByAreaY", Type::Defined(ty::IfcModulusOfSubgradeReactionMeasure)),
        Attribute::optional("LinearStiffnessByAreaZ", Type::Defined(ty::IfcModulusOfSubgradeReactionMeasure)),
    ]),
    Entity::new("IfcBoundaryNodeCondition", &[entity::IfcBoundaryCondition]).attributes(&[
        Attribute::optional("LinearStiffnessX", Type::Defined(ty::IfcLinearStiffnessMeasure)),
        Attribute::optional("LinearStiffnessY", Type::Defined(ty::IfcLinearStiffnessMeasure)),
        Attribute::optional("LinearStiffnessZ", Type::Defined(ty::IfcLinearStiffnessMeasure)),
        Attribute::optional("RotationalStiffnessX", Type::Defined(ty::IfcRotationalStiffnessMeasure)),
        Attribute::optional("RotationalStiffnessY", Type::Defined(ty::IfcRotationalStiffnessMeasure)),
        Attribute::optional("RotationalStiffnessZ", Type::Defined(ty::IfcRotationalStiffnessMeasure)),
    ]),
    Entity::new("IfcBoundaryNodeConditionWarping", &[entity::IfcBoundaryNodeCondition]).attributes(&[
        Attribute::optional("WarpingStiffness", Type::Defined(ty::IfcWarpingMomentMeasure)),
    ]),
    Entity::new("IfcBoundedCurve", &[entity::IfcCurve]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcBSplineCurve, entity::IfcCompositeCurve, entity::IfcPolyline,
            entity::IfcTrimmedCurve,
        ]),
    ]),
    Entity::new("IfcBoundedSurface", &[entity::IfcSurface]).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcCurveBoundedPlane, entity::IfcRectangularTrimmedSurface,
        ]),
    ]),
    Entity::new("IfcBoundingBox", &[entity::IfcGeometricRepresentationItem]).attributes(&[
        Attribute::required("Corner", Type::Entity(entity::IfcCartesianPoint)),
        Attribute::required("XDim", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::required("YDim", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::required("ZDim", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::derived("Dim", Type::Defined(ty::IfcDimensionCount), value!(entities::ifc_bounding_box_dim)),
    ]),
    Entity::new("IfcBoxedHalfSpace", &[entity::IfcHalfSpaceSolid]).attributes(&[
        Attribute::required("Enclosure", Type::Entity(entity::IfcBoundingBox)),
    ]).rules(&[
        Rule::new("IfcBoxedHalfSpace.WR1", rule!(entities::ifc_boxed_half_space_wr1))
            .note("The base surface cannot be a plane bounded by curves.").reads("BaseSurface"),
    ]),
    Entity::new("IfcBuilding", &[entity::IfcSpatialStructureElement]).attributes(&[
        Attribute::optional("ElevationOfRefHeight", Type::Defined(ty::IfcLengthMeasure)),
        Attribute::optional("ElevationOfTerrain", Type::Defined(ty::IfcLengthMeasure)),
        Attribute::optional("BuildingAddress", Type::Entity(entity::IfcPostalAddress)),
    ]),
    Entity::new("IfcBuildingElement", &[entity::IfcElement]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcBeam, entity::IfcBuildingElementComponent, entity::IfcBuildingElementProxy,
            entity::IfcColumn, entity::IfcCovering, entity::IfcCurtainWall, entity::IfcDoor,
            entity::IfcFooting, entity::IfcMember, entity::IfcPile, entity::IfcPlate,
            entity::IfcRailing, entity::IfcRamp, entity::IfcRampFlight, entity::IfcRoof,
            entity::IfcSlab, entity::IfcStair, entity::IfcStairFlight, entity::IfcWall,
            entity::IfcWindow,
        ]),
    ]),
    Entity::new("IfcBuildingElementComponent", &[entity::IfcBuildingElement]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcBuildingElementPart, entity::IfcReinforcingElement,
        ]),
    ]),
    Entity::new("IfcBuildingElementPart", &[entity::IfcBuildingElementComponent]),
    Entity::new("IfcBuildingElementProxy", &[entity::IfcBuildingElement]).attributes(&[
        Attribute::optional("CompositionType", Type::Defined(ty::IfcElementCompositionEnum)),
    ]).rules(&[
        Rule::new("IfcBuildingElementProxy.WR1", rule!(entities::ifc_building_element_proxy_wr1))
            .note("It must have a Name.").reads("Name"),
    ]),
    Entity::new("IfcBuildingElementProxyType", &[entity::IfcBuildingElementType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcBuildingElementProxyTypeEnum)),
    ]),
    Entity::new("IfcBuildingElementType", &[entity::IfcElementType]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcBeamType, entity::IfcBuildingElementProxyType, entity::IfcColumnType,
            entity::IfcCoveringType, entity::IfcCurtainWallType, entity::IfcMemberType,
            entity::IfcPlateType, entity::IfcRailingType, entity::IfcRampFlightType,
            entity::IfcSlabType, entity::IfcStairFlightType, entity::IfcWallType,
        ]),
    ]),
    Entity::new("IfcBuildingStorey", &[entity::IfcSpatialStructureElement]).attributes(&[
        Attribute::optional("Elevation", Type::Defined(ty::IfcLengthMeasure)),
    ]),
    Entity::new("IfcCShapeProfileDef", &[entity::IfcParameterizedProfileDef]).attributes(&[
        Attribute::required("Depth", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::required("Width", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::required("WallThickness", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::required("Girth", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::optional("InternalFilletRadius", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::optional("CentreOfGravityInX", Type::Defined(ty::IfcPositiveLengthMeasure)),
    ]).rules(&[
        Rule::new("IfcCShapeProfileDef.WR1", rule!(entities::ifc_c_shape_profile_def_wr1))
            .note("The girth must be less than half the depth.").reads("Girth Depth"),
        Rule::new("IfcCShapeProfileDef.WR2", rule!(entities::ifc_c_shape_profile_def_wr2))
            .note("The inner fillets must fit within the profile.").reads("InternalFilletRadius Width Depth"),
        Rule::new("IfcCShapeProfileDef.WR3", rule!(entities::ifc_c_shape_profile_def_wr3))
            .note("The wall must be thinner than half the profile in both directions.").reads("WallThickness Width Depth"),
    ]),
    Entity::new("IfcCableCarrierFittingType", &[entity::IfcFlowFittingType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcCableCarrierFittingTypeEnum)),
    ]).rules(&[
        Rule::new("IfcCableCarrierFittingType.WR1", rule!(entities::ifc_cable_carrier_fitting_type_wr1))
            .note("A PredefinedType of USERDEFINED needs an ElementType that says what it is.").reads("PredefinedType ElementType"),
    ]),
    Entity::new("IfcCableCarrierSegmentType", &[entity::IfcFlowSegmentType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcCableCarrierSegmentTypeEnum)),
    ]),
    Entity::new("IfcCableSegmentType", &[entity::IfcFlowSegmentType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcCableSegmentTypeEnum)),
    ]),
    Entity::new("IfcCalendarDate", &[]).attributes(&[
        Attribute::required("DayComponent", Type::Defined(ty::IfcDayInMonthNumber)),
        Attribute::required("MonthComponent", Type::Defined(ty::IfcMonthInYearNumber)),
        Attribute::required("YearComponent", Type::Defined(ty::IfcYearNumber)),
    ]).rules(&[
        Rule::new("IfcCalendarDate.WR21", rule!(entities::ifc_calendar_date_wr21))
            .note("The day must exist in that month and year.").reads("DayComponent MonthComponent YearComponent"),
    ]),
    Entity::new("IfcCartesianPoint", &[entity::IfcPoint]).attributes(&[
        Attribute::required("Coordinates", Type::Aggregate(&Aggregate::new(List, At(1), At(3), Type::Defined(ty::IfcLengthMeasure)))),
        Attribute::derived("Dim", Type::Defined(ty::IfcDimensionCount), value!(entities::ifc_cartesian_point_dim)),
    ]).rules(&[
        Rule::new("IfcCartesianPoint.WR1", rule!(entities::ifc_cartesian_point_wr1))
            .note("A point needs at least two coordinates.").reads("Coordinates"),
    ]),
    Entity::new("IfcCartesianTransformationOperator", &[entity::IfcGeometricRepresentationItem]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcCartesianTransformationOperator2D,
            entity::IfcCartesianTransformationOperator3D,
        ]),
    ]).attributes(&[
        Attribute::optional("Axis1", Type::Entity(entity::IfcDirection)),
        Attribute::optional("Axis2", Type::Entity(entity::IfcDirection)),
        Attribute::required("LocalOrigin", Type::Entity(entity::IfcCartesianPoint)),
        Attribute::optional("Scale", Type::Real),
        Attribute::derived("Scl", Type::Real, value!(entities::ifc_cartesian_transformation_operator_scl)),
        Attribute::derived("Dim", Type::Defined(ty::IfcDimensionCount), value!(entities::ifc_cartesian_transformation_operator_dim)),
    ]).rules(&[
        Rule::new("IfcCartesianTransformationOperator.WR1", rule!(entities::ifc_cartesian_transformation_operator_wr1))
            .note("The scale must be greater than zero.").reads("Scl"),
    ]),
    Entity::new("IfcCartesianTransformationOperator2D", &[entity::IfcCartesianTransformationOperator]).attributes(&[
        Attribute::derived("U", Type::Aggregate(&Aggregate::new(List, At(2), At(2), Type::Entity(entity::IfcDirection))), value!(entities::ifc_cartesian_transformation_operator2_d_u)),
    ]).rules(&[
        Rule::new("IfcCartesianTransformationOperator2D.WR1", rule!(entities::ifc_cartesian_transformation_operator2_d_wr1))
            .note("The origin must be two-dimensional.").reads("Dim"),
        Rule::new("IfcCartesianTransformationOperator2D.WR2", rule!(entities::ifc_cartesian_transformation_operator2_d_wr2))
            .note("Axis1 must be two-dimensional.").reads("Axis1 Axis1.Dim"),
        Rule::new("IfcCartesianTransformationOperator2D.WR3", rule!(entities::ifc_cartesian_transformation_operator2_d_wr3))
            .note("Axis2 must be two-dimensional.").reads("Axis2 Axis2.Dim"),
    ]),
    Entity::new("IfcCartesianTransformationOperator2DnonUniform", &[entity::IfcCartesianTransformationOperator2D]).attributes(&[
        Attribute::optional("Scale2", Type::Real),
        Attribute::derived("Scl2", Type::Real, value!(entities::ifc_cartesian_transformation_operator2_dnon_uniform_scl2)),
    ]).rules(&[
        Rule::new("IfcCartesianTransformationOperator2DnonUniform.WR1", rule!(entities::ifc_cartesian_transformation_operator2_dnon_uniform_wr1))
            .note("The scale along the second axis must be greater than zero.").reads("Scl2"),
    ]),
    Entity::new("IfcCartesianTransformationOperator3D", &[entity::IfcCartesianTransformationOperator]).attributes(&[
        Attribute::optional("Axis3", Type::Entity(entity::IfcDirection)),
        Attribute::derived("U", Type::Aggregate(&Aggregate::new(List, At(3), At(3), Type::Entity(entity::IfcDirection))), value!(entities::ifc_cartesian_transformation_operator3_d_u)),
    ]).rules(&[
        Rule::new("IfcCartesianTransformationOperator3D.WR1", rule!(entities::ifc_cartesian_transformation_operator3_d_wr1))
            .note("The origin must be three-dimensional.").reads("Dim"),
        Rule::new("IfcCartesianTransformationOperator3D.WR2", rule!(entities::ifc_cartesian_transformation_operator3_d_wr2))
            .note("Axis1 must be three-dimensional.").reads("Axis1 Axis1.Dim"),
        Rule::new("IfcCartesianTransformationOperator3D.WR3", rule!(entities::ifc_cartesian_transformation_operator3_d_wr3))
            .note("Axis2 must be three-dimensional.").reads("Axis2 Axis2.Dim"),
        Rule::new("IfcCartesianTransformationOperator3D.WR4", rule!(entities::ifc_cartesian_transformation_operator3_d_wr4))
            .note("Axis3 must be three-dimensional.").reads("Axis3 Axis3.Dim"),
    ]),
    Entity::new("IfcCartesianTransformationOperator3DnonUniform", &[entity::IfcCartesianTransformationOperator3D]).attributes(&[
        Attribute::optional("Scale2", Type::Real),
        Attribute::optional("Scale3", Type::Real),
        Attribute::derived("Scl2", Type::Real, value!(entities::ifc_cartesian_transformation_operator3_dnon_uniform_scl2)),
        Attribute::derived("Scl3", Type::Real, value!(entities::ifc_cartesian_transformation_operator3_dnon_uniform_scl3)),
    ]).rules(&[
        Rule::new("IfcCartesianTransformationOperator3DnonUniform.WR1", rule!(entities::ifc_cartesian_transformation_operator3_dnon_uniform_wr1))
            .note("The scale along the second axis must be greater than zero.").reads("Scl2"),
        Rule::new("IfcCartesianTransformationOperator3DnonUniform.WR2", rule!(entities::ifc_cartesian_transformation_operator3_dnon_uniform_wr2))
            .note("The scale along the third axis must be greater than zero.").reads("Scl3"),
    ]),
    Entity::new("IfcCenterLineProfileDef", &[entity::IfcArbitraryOpenProfileDef]).attributes(&[
        Attribute::required("Thickness", Type::Defined(ty::IfcPositiveLengthMeasure)),
    ]),
    Entity::new("IfcChamferEdgeFeature", &[entity::IfcEdgeFeature]).attributes(&[
        Attribute::optional("Width", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::optional("Height", Type::Defined(ty::IfcPositiveLengthMeasure)),
    ]),
    Entity::new("IfcChillerType", &[entity::IfcEnergyConversionDeviceType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcChillerTypeEnum)),
    ]).rules(&[
        Rule::new("IfcChillerType.WR1", rule!(entities::ifc_chiller_type_wr1))
            .note("A PredefinedType of USERDEFINED needs an ElementType that says what it is.").reads("PredefinedType ElementType"),
    ]),
    Entity::new("IfcCircle", &[entity::IfcConic]).attributes(&[
        Attribute::required("Radius", Type::Defined(ty::IfcPositiveLengthMeasure)),
    ]),
    Entity::new("IfcCircleHollowProfileDef", &[entity::IfcCircleProfileDef]).attributes(&[
        Attribute::required("WallThickness", Type::Defined(ty::IfcPositiveLengthMeasure)),
    ]).rules(&[
        Rule::new("IfcCircleHollowProfileDef.WR1", rule!(entities::ifc_circle_hollow_profile_def_wr1))
            .note("The wall must be thinner than the radius.").reads("WallThickness Radius"),
    ]),
    Entity::new("IfcCircleProfileDef", &[entity::IfcParameterizedProfileDef]).attributes(&[
        Attribute::required("Radius", Type::Defined(ty::IfcPositiveLengthMeasure)),
    ]),
    Entity::new("IfcClassification", &[]).attributes(&[
        Attribute::required("Source", Type::Defined(ty::IfcLabel)),
        Attribute::required("Edition", Type::Defined(ty::IfcLabel)),
        Attribute::optional("EditionDate", Type::Entity(entity::IfcCalendarDate)),
        Attribute::required("Name", Type::Defined(ty::IfcLabel)),
        Attribute::inverse("Contains", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcClassificationItem))), attr::IfcClassificationItem::ItemOf),
    ]),
    Entity::new("IfcClassificationItem", &[]).attributes(&[
        Attribute::required("Notation", Type::Entity(entity::IfcClassificationNotationFacet)),
        Attribute::optional("ItemOf", Type::Entity(entity::IfcClassification)),
        Attribute::required("Title", Type::Defined(ty::IfcLabel)),
        Attribute::inverse("IsClassifiedItemIn", Type::Aggregate(&Aggregate::new(Set, At(0), At(1), Type::Entity(entity::IfcClassificationItemRelationship))), attr::IfcClassificationItemRelationship::RelatedItems),
        Attribute::inverse("IsClassifyingItemIn", Type::Aggregate(&Aggregate::new(Set, At(0), At(1), Type::Entity(entity::IfcClassificationItemRelationship))), attr::IfcClassificationItemRelationship::RelatingItem),
    ]),
    Entity::new("IfcClassificationItemRelationship", &[]).attributes(&[
        Attribute::required("RelatingItem", Type::Entity(entity::IfcClassificationItem)),
        Attribute::required("RelatedItems", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::IfcClassificationItem)))),
    ]),
    Entity::new("IfcClassificationNotation", &[]).attributes(&[
        Attribute::required("NotationFacets", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::IfcClassificationNotationFacet)))),
    ]),
    Entity::new("IfcClassificationNotationFacet", &[]).attributes(&[
        Attribute::required("NotationValue", Type::Defined(ty::IfcLabel)),
    ]),
    Entity::new("IfcClassificationReference", &[entity::IfcExternalReference]).attributes(&[
        Attribute::optional("ReferencedSource", Type::Entity(entity::IfcClassification)),
    ]),
    Entity::new("IfcClosedShell", &[entity::IfcConnectedFaceSet]),
    Entity::new("IfcCoilType", &[entity::IfcEnergyConversionDeviceType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcCoilTypeEnum)),
    ]).rules(&[
        Rule::new("IfcCoilType.WR1", rule!(entities::ifc_coil_type_wr1))
            .note("A PredefinedType of USERDEFINED needs an ElementType that says what it is.").reads("PredefinedType ElementType"),
    ]),
    Entity::new("IfcColourRgb", &[entity::IfcColourSpecification]).attributes(&[
        Attribute::required("Red", Type::Defined(ty::IfcNormalisedRatioMeasure)),
        Attribute::required("Green", Type::Defined(ty::IfcNormalisedRatioMeasure)),
        Attribute::required("Blue", Type::Defined(ty::IfcNormalisedRatioMeasure)),
    ]),
    Entity::new("IfcColourSpecification", &[]).is_abstract(true).attributes(&[
        Attribute::optional("Name", Type::Defined(ty::IfcLabel)),
    ]),
    Entity::new("IfcColumn", &[entity::IfcBuildingElement]),
    Entity::new("IfcColumnType", &[entity::IfcBuildingElementType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcColumnTypeEnum)),
    ]),
    Entity::new("IfcComplexProperty", &[entity::IfcProperty]).attributes(&[
        Attribute::required("UsageName", Type::Defined(ty::IfcIdentifier)),
        Attribute::required("HasProperties", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::IfcProperty)))),
    ]).rules(&[
        Rule::new("IfcComplexProperty.WR21", rule!(entities::ifc_complex_property_wr21))
            .note("It cannot be one of its own parts.").reads("HasProperties").blames(Passing(0)),
        Rule::new("IfcComplexProperty.WR22", rule!(entities::ifc_complex_property_wr22))
            .note("No two of its properties can have the same name.").reads("HasProperties"),
    ]),
    Entity::new("IfcCompositeCurve", &[entity::IfcBoundedCurve]).attributes(&[
        Attribute::required("Segments", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Entity(entity::IfcCompositeCurveSegment)))),
        Attribute::required("SelfIntersect", Type::Logical),
        Attribute::derived("NSegments", Type::Integer, value!(entities::ifc_composite_curve_n_segments)),
        Attribute::derived("ClosedCurve", Type::Logical, value!(entities::ifc_composite_curve_closed_curve)),
    ]).rules(&[
        Rule::new("IfcCompositeCurve.WR41", rule!(entities::ifc_composite_curve_wr41))
            .note("Only the last segment can be marked DISCONTINUOUS, which makes the curve open.").reads("ClosedCurve Segments .Transition").blames(Passing(0)),
        Rule::new("IfcCompositeCurve.WR42", rule!(entities::ifc_composite_curve_wr42))
            .note("All segments must have the same number of dimensions.").reads("Segments .Dim Segments.Dim").blames(Passing(0)),
    ]),
    Entity::new("IfcCompositeCurveSegment", &[entity::IfcGeometricRepresentationItem]).attributes(&[
        Attribute::required("Transition", Type::Defined(ty::IfcTransitionCode)),
        Attribute::required("SameSense", Type::Boolean),
        Attribute::required("ParentCurve", Type::Entity(entity::IfcCurve)),
        Attribute::derived("Dim", Type::Defined(ty::IfcDimensionCount), value!(entities::ifc_composite_curve_segment_dim)),
        Attribute::inverse("UsingCurves", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::IfcCompositeCurve))), attr::IfcCompositeCurve::Segments),
    ]).rules(&[
        Rule::new("IfcCompositeCurveSegment.WR1", rule!(entities::ifc_composite_curve_segment_wr1))
            .note("A segment's curve must be bounded.").reads("ParentCurve"),
    ]),
    Entity::new("IfcCompositeProfileDef", &[entity::IfcProfileDef]).attributes(&[
        Attribute::required("Profiles", Type::Aggregate(&Aggregate::new(Set, At(2), Open, Type::Entity(entity::IfcProfileDef)))),
        Attribute::optional("Label", Type::Defined(ty::IfcLabel)),
    ]).rules(&[
        Rule::new("IfcCompositeProfileDef.WR1", rule!(entities::ifc_composite_profile_def_wr1))
            .note("All its profiles must have the same ProfileType.").reads("Profiles .ProfileType Profiles.ProfileType").blames(Passing(0)),
        Rule::new("IfcCompositeProfileDef.WR2", rule!(entities::ifc_composite_profile_def_wr2))
            .note("A composite profile cannot hold another.").reads("Profiles").blames(Passing(0)),
    ]),
    Entity::new("IfcCompressorType", &[entity::IfcFlowMovingDeviceType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcCompressorTypeEnum)),
    ]).rules(&[
        Rule::new("IfcCompressorType.WR1", rule!(entities::ifc_compressor_type_wr1))
            .note("A PredefinedType of USERDEFINED needs an ElementType that says what it is.").reads("PredefinedType ElementType"),
    ]),
    Entity::new("IfcCondenserType", &[entity::IfcEnergyConversionDeviceType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcCondenserTypeEnum)),
    ]).rules(&[
        Rule::new("IfcCondenserType.WR1", rule!(entities::ifc_condenser_type_wr1))
            .note("A PredefinedType of USERDEFINED needs an ElementType that says what it is.").reads("PredefinedType ElementType"),
    ]),
    Entity::new("IfcCondition", &[entity::IfcGroup]),
    Entity::new("IfcConditionCriterion", &[entity::IfcControl]).attributes(&[
        Attribute::required("Criterion", Type::Defined(ty::IfcConditionCriterionSelect)),
        Attribute::required("CriterionDateTime", Type::Defined(ty::IfcDateTimeSelect)),
    ]).rules(&[
        Rule::new("IfcConditionCriterion.WR1", rule!(entities::ifc_condition_criterion_wr1))
            .note("It must have a Name.").reads("Name"),
    ]),
    Entity::new("IfcConic", &[entity::IfcCurve]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[entity::IfcCircle, entity::IfcEllipse]),
    ]).attributes(&[
        Attribute::required("Position", Type::Defined(ty::IfcAxis2Placement)),
    ]),
    Entity::new("IfcConnectedFaceSet", &[entity::IfcTopologicalRepresentationItem]).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcClosedShell, entity::IfcOpenShell,
        ]),
    ]).attributes(&[
        Attribute::required("CfsFaces", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::IfcFace)))),
    ]),
    Entity::new("IfcConnectionCurveGeometry", &[entity::IfcConnectionGeometry]).attributes(&[
        Attribute::required("CurveOnRelatingElement", Type::Defined(ty::IfcCurveOrEdgeCurve)),
        Attribute::optional("CurveOnRelatedElement", Type::Defined(ty::IfcCurveOrEdgeCurve)),
    ]),
    Entity::new("IfcConnectionGeometry", &[]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcConnectionCurveGeometry, entity::IfcConnectionPointGeometry,
            entity::IfcConnectionPortGeometry, entity::IfcConnectionSurfaceGeometry,
        ]),
    ]),
    Entity::new("IfcConnectionPointEccentricity", &[entity::IfcConnectionPointGeometry]).attributes(&[
        Attribute::optional("EccentricityInX", Type::Defined(ty::IfcLengthMeasure)),
        Attribute::optional("EccentricityInY", Type::Defined(ty::IfcLengthMeasure)),
        Attribute::optional("EccentricityInZ", Type::Defined(ty::IfcLengthMeasure)),
    ]),
    Entity::new("IfcConnectionPointGeometry", &[entity::IfcConnectionGeometry]).attributes(&[
        Attribute::required("PointOnRelatingElement", Type::Defined(ty::IfcPointOrVertexPoint)),
        Attribute::optional("PointOnRelatedElement", Type::Defined(ty::IfcPointOrVertexPoint)),
    ]),
    Entity::new("IfcConnectionPortGeometry", &[entity::IfcConnectionGeometry]).attributes(&[
        Attribute::required("LocationAtRelatingElement", Type::Defined(ty::IfcAxis2Placement)),
        Attribute::optional("LocationAtRelatedElement", Type::Defined(ty::IfcAxis2Placement)),
        Attribute::required("ProfileOfPort", Type::Entity(entity::IfcProfileDef)),
    ]),
    Entity::new("IfcConnectionSurfaceGeometry", &[entity::IfcConnectionGeometry]).attributes(&[
        Attribute::required("SurfaceOnRelatingElement", Type::Defined(ty::IfcSurfaceOrFaceSurface)),
        Attribute::optional("SurfaceOnRelatedElement", Type::Defined(ty::IfcSurfaceOrFaceSurface)),
    ]),
    Entity::new("IfcConstraint", &[]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[entity::IfcMetric, entity::IfcObjective]),
    ]).attributes(&[
        Attribute::required("Name", Type::Defined(ty::IfcLabel)),
        Attribute::optional("Description", Type::Defined(ty::IfcText)),
        Attribute::required("ConstraintGrade", Type::Defined(ty::IfcConstraintEnum)),
        Attribute::optional("ConstraintSource", Type::Defined(ty::IfcLabel)),
        Attribute::optional("CreatingActor", Type::Defined(ty::IfcActorSelect)),
        Attribute::optional("CreationTime", Type::Defined(ty::IfcDateTimeSelect)),
        Attribute::optional("UserDefinedGrade", Type::Defined(ty::IfcLabel)),
        Attribute::inverse("ClassifiedAs", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcConstraintClassificationRelationship))), attr::IfcConstraintClassificationRelationship::ClassifiedConstraint),
        Attribute::inverse("RelatesConstraints", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcConstraintRelationship))), attr::IfcConstraintRelationship::RelatingConstraint),
        Attribute::inverse("IsRelatedWith", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcConstraintRelationship))), attr::IfcConstraintRelationship::RelatedConstraints),
        Attribute::inverse("PropertiesForConstraint", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcPropertyConstraintRelationship))), attr::IfcPropertyConstraintRelationship::RelatingConstraint),
        Attribute::inverse("Aggregates", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcConstraintAggregationRelationship))), attr::IfcConstraintAggregationRelationship::RelatingConstraint),
        Attribute::inverse("IsAggregatedIn", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcConstraintAggregationRelationship))), attr::IfcConstraintAggregationRelationship::RelatedConstraints),
    ]).rules(&[
        Rule::new("IfcConstraint.WR11", rule!(entities::ifc_constraint_wr11))
            .note("A ConstraintGrade of USERDEFINED needs a UserDefinedGrade.").reads("ConstraintGrade UserDefinedGrade"),
    ]),
    Entity::new("IfcConstraintAggregationRelationship", &[]).attributes(&[
        Attribute::optional("Name", Type::Defined(ty::IfcLabel)),
        Attribute::optional("Description", Type::Defined(ty::IfcText)),
        Attribute::required("RelatingConstraint", Type::Entity(entity::IfcConstraint)),
        Attribute::required("RelatedConstraints", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Entity(entity::IfcConstraint)).unique(true))),
        Attribute::required("LogicalAggregator", Type::Defined(ty::IfcLogicalOperatorEnum)),
    ]).rules(&[
        Rule::new("IfcConstraintAggregationRelationship.WR11", rule!(entities::ifc_constraint_aggregation_relationship_wr11))
            .note("A constraint cannot be related to itself.").reads("RelatedConstraints RelatingConstraint").blames(Passing(0)),
    ]),
    Entity::new("IfcConstraintClassificationRelationship", &[]).attributes(&[
        Attribute::required("ClassifiedConstraint", Type::Entity(entity::IfcConstraint)),
        Attribute::required("RelatedClassifications", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Defined(ty::IfcClassificationNotationSelect)))),
    ]),
    Entity::new("IfcConstraintRelationship", &[]).attributes(&[
        Attribute::optional("Name", Type::Defined(ty::IfcLabel)),
        Attribute::optional("Description", Type::Defined(ty::IfcText)),
        Attribute::required("RelatingConstraint", Type::Entity(entity::IfcConstraint)),
        Attribute::required("RelatedConstraints", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::IfcConstraint)))),
    ]).rules(&[
        Rule::new("IfcConstraintRelationship.WR11", rule!(entities::ifc_constraint_relationship_wr11))
            .note("A constraint cannot be related to itself.").reads("RelatedConstraints RelatingConstraint").blames(Passing(0)),
    ]),
    Entity::new("IfcConstructionEquipmentResource", &[entity::IfcConstructionResource]),
    Entity::new("IfcConstructionMaterialResource", &[entity::IfcConstructionResource]).attributes(&[
        Attribute::optional("Suppliers", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Defined(ty::IfcActorSelect)))),
        Attribute::optional("UsageRatio", Type::Defined(ty::IfcRatioMeasure)),
    ]).rules(&[
        Rule::new("IfcConstructionMaterialResource.WR1", rule!(entities::ifc_construction_material_resource_wr1))
            .note("The resource can be in at most one assignment.").reads("ResourceOf"),
        Rule::new("IfcConstructionMaterialResource.WR2", rule!(entities::ifc_construction_material_resource_wr2))
            .note("The resource's assignment must be for products.").reads("ResourceOf ResourceOf.RelatedObjectsType"),
    ]),
    Entity::new("IfcConstructionProductResource", &[entity::IfcConstructionResource]).rules(&[
        Rule::new("IfcConstructionProductResource.WR1", rule!(entities::ifc_construction_product_resource_wr1))
            .note("The resource can be in at most one assignment.").reads("ResourceOf"),
        Rule::new("IfcConstructionProductResource.WR2", rule!(entities::ifc_construction_product_resource_wr2))
            .note("The resource's assignment must be for products.").reads("ResourceOf ResourceOf.RelatedObjectsType"),
    ]),
    Entity::new("IfcConstructionResource", &[entity::IfcResource]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcConstructionEquipmentResource, entity::IfcConstructionMaterialResource,
            entity::IfcConstructionProductResource, entity::IfcCrewResource,
            entity::IfcLaborResource, entity::IfcSubContractResource,
        ]),
    ]).attributes(&[
        Attribute::optional("ResourceIdentifier", Type::Defined(ty::IfcIdentifier)),
        Attribute::optional("ResourceGroup", Type::Defined(ty::IfcLabel)),
        Attribute::optional("ResourceConsumption", Type::Defined(ty::IfcResourceConsumptionEnum)),
        Attribute::optional("BaseQuantity", Type::Entity(entity::IfcMeasureWithUnit)),
    ]),
    Entity::new("IfcContextDependentUnit", &[entity::IfcNamedUnit]).attributes(&[
        Attribute::required("Name", Type::Defined(ty::IfcLabel)),
    ]),
    Entity::new("IfcControl", &[entity::IfcObject]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcActionRequest, entity::IfcConditionCriterion, entity::IfcCostItem,
            entity::IfcCostSchedule, entity::IfcEquipmentStandard, entity::IfcFurnitureStandard,
            entity::IfcPerformanceHistory, entity::IfcPermit, entity::IfcProjectOrder,
            entity::IfcProjectOrderRecord, entity::IfcScheduleTimeControl, entity::IfcServiceLife,
            entity::IfcSpaceProgram, entity::IfcTimeSeriesSchedule, entity::IfcWorkControl,
        ]),
    ]).attributes(&[
        Attribute::inverse("Controls", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelAssignsToControl))), attr::IfcRelAssignsToControl::RelatingControl),
    ]),
    Entity::new("IfcControllerType", &[entity::IfcDistributionControlElementType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcControllerTypeEnum)),
    ]),
    Entity::new("IfcConversionBasedUnit", &[entity::IfcNamedUnit]).attributes(&[
        Attribute::required("Name", Type::Defined(ty::IfcLabel)),
        Attribute::required("ConversionFactor", Type::Entity(entity::IfcMeasureWithUnit)),
    ]),
    Entity::new("IfcCooledBeamType", &[entity::IfcEnergyConversionDeviceType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcCooledBeamTypeEnum)),
    ]).rules(&[
        Rule::new("IfcCooledBeamType.WR1", rule!(entities::ifc_cooled_beam_type_wr1))
            .note("A PredefinedType of USERDEFINED needs an ElementType that says what it is.").reads("PredefinedType ElementType"),
    ]),
    Entity::new("IfcCoolingTowerType", &[entity::IfcEnergyConversionDeviceType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcCoolingTowerTypeEnum)),
    ]).rules(&[
        Rule::new("IfcCoolingTowerType.WR1", rule!(entities::ifc_cooling_tower_type_wr1))
            .note("A PredefinedType of USERDEFINED needs an ElementType that says what it is.").reads("PredefinedType ElementType"),
    ]),
    Entity::new("IfcCoordinatedUniversalTimeOffset", &[]).attributes(&[
        Attribute::required("HourOffset", Type::Defined(ty::IfcHourInDay)),
        Attribute::optional("MinuteOffset", Type::Defined(ty::IfcMinuteInHour)),
        Attribute::required("Sense", Type::Defined(ty::IfcAheadOrBehind)),
    ]),
    Entity::new("IfcCostItem", &[entity::IfcControl]),
    Entity::new("IfcCostSchedule", &[entity::IfcControl]).attributes(&[
        Attribute::optional("SubmittedBy", Type::Defined(ty::IfcActorSelect)),
        Attribute::optional("PreparedBy", Type::Defined(ty::IfcActorSelect)),
        Attribute::optional("SubmittedOn", Type::Defined(ty::IfcDateTimeSelect)),
        Attribute::optional("Status", Type::Defined(ty::IfcLabel)),
        Attribute::optional("TargetUsers", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Defined(ty::IfcActorSelect)))),
        Attribute::optional("UpdateDate", Type::Defined(ty::IfcDateTimeSelect)),
        Attribute::required("ID", Type::Defined(ty::IfcIdentifier)),
        Attribute::required("PredefinedType", Type::Defined(ty::IfcCostScheduleTypeEnum)),
    ]).unique(&[("UR2", &[attr::IfcCostSchedule::Id])]),
    Entity::new("IfcCostValue", &[entity::IfcAppliedValue]).attributes(&[
        Attribute::required("CostType", Type::Defined(ty::IfcLabel)),
        Attribute::optional("Condition", Type::Defined(ty::IfcText)),
    ]),
    Entity::new("IfcCovering", &[entity::IfcBuildingElement]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcCoveringTypeEnum)),
        Attribute::inverse("CoversSpaces", Type::Aggregate(&Aggregate::new(Set, At(0), At(1), Type::Entity(entity::IfcRelCoversSpaces))), attr::IfcRelCoversSpaces::RelatedCoverings),
        Attribute::inverse("Covers", Type::Aggregate(&Aggregate::new(Set, At(0), At(1), Type::Entity(entity::IfcRelCoversBldgElements))), attr::IfcRelCoversBldgElements::RelatedCoverings),
    ]).rules(&[
        Rule::new("IfcCovering.WR61", rule!(entities::ifc_covering_wr61))
            .note("A PredefinedType of USERDEFINED needs an ObjectType.").reads("PredefinedType ObjectType"),
    ]),
    Entity::new("IfcCoveringType", &[entity::IfcBuildingElementType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcCoveringTypeEnum)),
    ]),
    Entity::new("IfcCraneRailAShapeProfileDef", &[entity::IfcParameterizedProfileDef]).attributes(&[
        Attribute::required("OverallHeight", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::required("BaseWidth2", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::optional("Radius", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::required("HeadWidth", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::required("HeadDepth2", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::required("HeadDepth3", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::required("WebThickness", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::required("BaseWidth4", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::required("BaseDepth1", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::required("BaseDepth2", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::required("BaseDepth3", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::optional("CentreOfGravityInY", Type::Defined(ty::IfcPositiveLengthMeasure)),
    ]),
    Entity::new("IfcCraneRailFShapeProfileDef", &[entity::IfcParameterizedProfileDef]).attributes(&[
        Attribute::required("OverallHeight", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::required("HeadWidth", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::optional("Radius", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::required("HeadDepth2", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::required("HeadDepth3", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::required("WebThickness", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::required("BaseDepth1", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::required("BaseDepth2", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::optional("CentreOfGravityInY", Type::Defined(ty::IfcPositiveLengthMeasure)),
    ]),
    Entity::new("IfcCrewResource", &[entity::IfcConstructionResource]),
    Entity::new("IfcCsgPrimitive3D", &[entity::IfcGeometricRepresentationItem]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcBlock, entity::IfcRectangularPyramid, entity::IfcRightCircularCone,
            entity::IfcRightCircularCylinder, entity::IfcSphere,
        ]),
    ]).attributes(&[
        Attribute::required("Position", Type::Entity(entity::IfcAxis2Placement3D)),
        Attribute::derived("Dim", Type::Defined(ty::IfcDimensionCount), value!(entities::ifc_csg_primitive3_d_dim)),
    ]),
    Entity::new("IfcCsgSolid", &[entity::IfcSolidModel]).attributes(&[
        Attribute::required("TreeRootExpression", Type::Defined(ty::IfcCsgSelect)),
    ]),
    Entity::new("IfcCurrencyRelationship", &[]).attributes(&[
        Attribute::required("RelatingMonetaryUnit", Type::Entity(entity::IfcMonetaryUnit)),
        Attribute::required("RelatedMonetaryUnit", Type::Entity(entity::IfcMonetaryUnit)),
        Attribute::required("ExchangeRate", Type::Defined(ty::IfcPositiveRatioMeasure)),
        Attribute::required("RateDateTime", Type::Entity(entity::IfcDateAndTime)),
        Attribute::optional("RateSource", Type::Entity(entity::IfcLibraryInformation)),
    ]),
    Entity::new("IfcCurtainWall", &[entity::IfcBuildingElement]),
    Entity::new("IfcCurtainWallType", &[entity::IfcBuildingElementType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcCurtainWallTypeEnum)),
    ]),
    Entity::new("IfcCurve", &[entity::IfcGeometricRepresentationItem]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcBoundedCurve, entity::IfcConic, entity::IfcLine, entity::IfcOffsetCurve2D,
            entity::IfcOffsetCurve3D,
        ]),
    ]).attributes(&[
        Attribute::derived("Dim", Type::Defined(ty::IfcDimensionCount), value!(entities::ifc_curve_dim_2)),
    ]),
    Entity::new("IfcCurveBoundedPlane", &[entity::IfcBoundedSurface]).attributes(&[
        Attribute::required("BasisSurface", Type::Entity(entity::IfcPlane)),
        Attribute::required("OuterBoundary", Type::Entity(entity::IfcCurve)),
        Attribute::required("InnerBoundaries", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcCurve)))),
        Attribute::derived("Dim", Type::Defined(ty::IfcDimensionCount), value!(entities::ifc_curve_bounded_plane_dim)),
    ]),
    Entity::new("IfcCurveStyle", &[entity::IfcPresentationStyle]).attributes(&[
        Attribute::optional("CurveFont", Type::Defined(ty::IfcCurveFontOrScaledCurveFontSelect)),
        Attribute::optional("CurveWidth", Type::Defined(ty::IfcSizeSelect)),
        Attribute::optional("CurveColour", Type::Defined(ty::IfcColour)),
    ]).rules(&[
        Rule::new("IfcCurveStyle.WR11", rule!(entities::ifc_curve_style_wr11))
            .note("The width must be a positive length or 'by layer'.").reads("CurveWidth"),
    ]),
    Entity::new("IfcCurveStyleFont", &[]).attributes(&[
        Attribute::optional("Name", Type::Defined(ty::IfcLabel)),
        Attribute::required("PatternList", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Entity(entity::IfcCurveStyleFontPattern)))),
    ]),
    Entity::new("IfcCurveStyleFontAndScaling", &[]).attributes(&[
        Attribute::optional("Name", Type::Defined(ty::IfcLabel)),
        Attribute::required("CurveFont", Type::Defined(ty::IfcCurveStyleFontSelect)),
        Attribute::required("CurveFontScaling", Type::Defined(ty::IfcPositiveRatioMeasure)),
    ]),
    Entity::new("IfcCurveStyleFontPattern", &[]).attributes(&[
        Attribute::required("VisibleSegmentLength", Type::Defined(ty::IfcLengthMeasure)),
        Attribute::required("InvisibleSegmentLength", Type::Defined(ty::IfcPositiveLengthMeasure)),
    ]).rules(&[
        Rule::new("IfcCurveStyleFontPattern.WR01", rule!(entities::ifc_curve_style_font_pattern_wr01))
            .note("The visible length cannot be negative.").reads("VisibleSegmentLength"),
    ]),
    Entity::new("IfcDamperType", &[entity::IfcFlowControllerType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcDamperTypeEnum)),
    ]).rules(&[
        Rule::new("IfcDamperType.WR1", rule!(entities::ifc_damper_type_wr1))
            .note("A PredefinedType of USERDEFINED needs an ElementType that says what it is.").reads("PredefinedType ElementType"),
    ]),
    Entity::new("IfcDateAndTime", &[]).attributes(&[
        Attribute::required("DateComponent", Type::Entity(entity::IfcCalendarDate)),
        Attribute::required("TimeComponent", Type::Entity(entity::IfcLocalTime)),
    ]),
    Entity::new("IfcDefinedSymbol", &[entity::IfcGeometricRepresentationItem]).attributes(&[
        Attribute::required("Definition", Type::Defined(ty::IfcDefinedSymbolSelect)),
        Attribute::required("Target", Type::Entity(entity::IfcCartesianTransformationOperator2D)),
    ]),
    Entity::new("IfcDerivedProfileDef", &[entity::IfcProfileDef]).attributes(&[
        Attribute::required("ParentProfile", Type::Entity(entity::IfcProfileDef)),
        Attribute::required("Operator", Type::Entity(entity::IfcCartesianTransformationOperator2D)),
        Attribute::optional("Label", Type::Defined(ty::IfcLabel)),
    ]).rules(&[
        Rule::new("IfcDerivedProfileDef.WR1", rule!(entities::ifc_derived_profile_def_wr1))
            .note("It must have the ProfileType of the profile that it comes from.").reads("ProfileType ParentProfile.ProfileType"),
    ]),
    Entity::new("IfcDerivedUnit", &[]).attributes(&[
        Attribute::required("Elements", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::IfcDerivedUnitElement)))),
        Attribute::required("UnitType", Type::Defined(ty::IfcDerivedUnitEnum)),
        Attribute::optional("UserDefinedType", Type::Defined(ty::IfcLabel)),
        Attribute::derived("Dimensions", Type::Entity(entity::IfcDimensionalExponents), value!(entities::ifc_derived_unit_dimensions)),
    ]).rules(&[
        Rule::new("IfcDerivedUnit.WR1", rule!(entities::ifc_derived_unit_wr1))
            .note("A derived unit needs several elements, or one whose exponent is not 1.").reads("Elements Elements.Exponent"),
        Rule::new("IfcDerivedUnit.WR2", rule!(entities::ifc_derived_unit_wr2))
            .note("A UnitType of USERDEFINED needs a UserDefinedType.").reads("UnitType UserDefinedType"),
    ]),
    Entity::new("IfcDerivedUnitElement", &[]).attributes(&[
        Attribute::required("Unit", Type::Entity(entity::IfcNamedUnit)),
        Attribute::required("Exponent", Type::Integer),
    ]),
    Entity::new("IfcDiameterDimension", &[entity::IfcDimensionCurveDirectedCallout]),
    Entity::new("IfcDimensionCalloutRelationship", &[entity::IfcDraughtingCalloutRelationship]).rules(&[
        Rule::new("IfcDimensionCalloutRelationship.WR11", rule!(entities::ifc_dimension_callout_relationship_wr11))
            .note("The Name must be 'primary' or 'secondary'.").reads("Name"),
        Rule::new("IfcDimensionCalloutRelationship.WR12", rule!(entities::ifc_dimension_callout_relationship_wr12))
            .note("The relating callout must be an angular, diameter, linear or radius dimension.").reads("RelatingDraughtingCallout"),
        Rule::new("IfcDimensionCalloutRelationship.WR13", rule!(entities::ifc_dimension_callout_relationship_wr13))
            .note("The related callout cannot be directed by a dimension curve.").reads("RelatedDraughtingCallout"),
    ]),
    Entity::new("IfcDimensionCurve", &[entity::IfcAnnotationCurveOccurrence]).attributes(&[
        Attribute::inverse("AnnotatedBySymbols", Type::Aggregate(&Aggregate::new(Set, At(0), At(2), Type::Entity(entity::IfcTerminatorSymbol))), attr::IfcTerminatorSymbol::AnnotatedCurve),
    ]).rules(&[
        Rule::new("IfcDimensionCurve.WR51", rule!(entities::ifc_dimension_curve_wr51))
            .note("A dimension curve must be in a callout."),
        Rule::new("IfcDimensionCurve.WR52", rule!(entities::ifc_dimension_curve_wr52))
            .note("A dimension curve can have one terminator at its origin and one at its target, at most.").reads(".Role").blames(Passing(0)),
        Rule::new("IfcDimensionCurve.WR53", rule!(entities::ifc_dimension_curve_wr53))
            .note("Only dimension curve terminators can annotate a dimension curve.").reads("AnnotatedBySymbols").blames(Passing(0)),
    ]),
    Entity::new("IfcDimensionCurveDirectedCallout", &[entity::IfcDraughtingCallout]).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcAngularDimension, entity::IfcDiameterDimension, entity::IfcLinearDimension,
            entity::IfcRadiusDimension,
        ]),
    ]).rules(&[
        Rule::new("IfcDimensionCurveDirectedCallout.WR41", rule!(entities::ifc_dimension_curve_directed_callout_wr41))
            .note("The callout must hold exactly one dimension curve.").reads("Contents").blames(Passing(0)),
        Rule::new("IfcDimensionCurveDirectedCallout.WR42", rule!(entities::ifc_dimension_curve_directed_callout_wr42))
            .note("The callout can hold at most two projection curves.").reads("Contents").blames(Passing(0)),
    ]),
    Entity::new("IfcDimensionCurveTerminator", &[entity::IfcTerminatorSymbol]).attributes(&[
        Attribute::required("Role", Type::Defined(ty::IfcDimensionExtentUsage)),
    ]).rules(&[
        Rule::new("IfcDimensionCurveTerminator.WR61", rule!(entities::ifc_dimension_curve_terminator_wr61))
            .note("The annotated curve must be a dimension curve.").reads("AnnotatedCurve"),
    ]),
    Entity::new("IfcDimensionPair", &[entity::IfcDraughtingCalloutRelationship]).rules(&[
        Rule::new("IfcDimensionPair.WR11", rule!(entities::ifc_dimension_pair_wr11))
            .note("The Name must be 'chained' or 'parallel'.").reads("Name"),
        Rule::new("IfcDimensionPair.WR12", rule!(entities::ifc_dimension_pair_wr12))
            .note("The relating callout must be an angular, diameter, linear or radius dimension.").reads("RelatingDraughtingCallout"),
        Rule::new("IfcDimensionPair.WR13", rule!(entities::ifc_dimension_pair_wr13))
            .note("The related callout must be an angular, diameter, linear or radius dimension.").reads("RelatedDraughtingCallout"),
    ]),
    Entity::new("IfcDimensionalExponents", &[]).attributes(&[
        Attribute::required("LengthExponent", Type::Integer),
        Attribute::required("MassExponent", Type::Integer),
        Attribute::required("TimeExponent", Type::Integer),
        Attribute::required("ElectricCurrentExponent", Type::Integer),
        Attribute::required("ThermodynamicTemperatureExponent", Type::Integer),
        Attribute::required("AmountOfSubstanceExponent", Type::Integer),
        Attribute::required("LuminousIntensityExponent", Type::Integer),
    ]),
    Entity::new("IfcDirection", &[entity::IfcGeometricRepresentationItem]).attributes(&[
        Attribute::required("DirectionRatios", Type::Aggregate(&Aggregate::new(List, At(2), At(3), Type::Real))),
        Attribute::derived("Dim", Type::Defined(ty::IfcDimensionCount), value!(entities::ifc_direction_dim)),
    ]),
    Entity::new("IfcDiscreteAccessory", &[entity::IfcElementComponent]),
    Entity::new("IfcDiscreteAccessoryType", &[entity::IfcElementComponentType]),
    Entity::new("IfcDistributionChamberElement", &[entity::IfcDistributionFlowElement]),
    Entity::new("IfcDistributionChamberElementType", &[entity::IfcDistributionFlowElementType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcDistributionChamberElementTypeEnum)),
    ]),
    Entity::new("IfcDistributionControlElement", &[entity::IfcDistributionElement]).attributes(&[
        Attribute::optional("ControlElementId", Type::Defined(ty::IfcIdentifier)),
        Attribute::inverse("AssignedToFlowElement", Type::Aggregate(&Aggregate::new(Set, At(0), At(1), Type::Entity(entity::IfcRelFlowControlElements))), attr::IfcRelFlowControlElements::RelatedControlElements),
    ]),
    Entity::new("IfcDistributionControlElementType", &[entity::IfcDistributionElementType]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcActuatorType, entity::IfcAlarmType, entity::IfcControllerType,
            entity::IfcFlowInstrumentType, entity::IfcSensorType,
        ]),
    ]),
    Entity::new("IfcDistributionElement", &[entity::IfcElement]).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcDistributionControlElement, entity::IfcDistributionFlowElement,
        ]),
    ]),
    Entity::new("IfcDistributionElementType", &[entity::IfcElementType]).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcDistributionControlElementType, entity::IfcDistributionFlowElementType,
        ]),
    ]),
    Entity::new("IfcDistributionFlowElement", &[entity::IfcDistributionElement]).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcDistributionChamberElement, entity::IfcEnergyConversionDevice,
            entity::IfcFlowController, entity::IfcFlowFitting, entity::IfcFlowMovingDevice,
            entity::IfcFlowSegment, entity::IfcFlowStorageDevice, entity::IfcFlowTerminal,
            entity::IfcFlowTreatmentDevice,
        ]),
    ]).attributes(&[
        Attribute::inverse("HasControlElements", Type::Aggregate(&Aggregate::new(Set, At(0), At(1), Type::Entity(entity::IfcRelFlowControlElements))), attr::IfcRelFlowControlElements::RelatingFlowElement),
    ]),
    Entity::new("IfcDistributionFlowElementType", &[entity::IfcDistributionElementType]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcDistributionChamberElementType, entity::IfcEnergyConversionDeviceType,
            entity::IfcFlowControllerType, entity::IfcFlowFittingType,
            entity::IfcFlowMovingDeviceType, entity::IfcFlowSegmentType,
            entity::IfcFlowStorageDeviceType, entity::IfcFlowTerminalType,
            entity::IfcFlowTreatmentDeviceType,
        ]),
    ]),
    Entity::new("IfcDistributionPort", &[entity::IfcPort]).attributes(&[
        Attribute::optional("FlowDirection", Type::Defined(ty::IfcFlowDirectionEnum)),
    ]),
    Entity::new("IfcDocumentElectronicFormat", &[]).attributes(&[
        Attribute::optional("FileExtension", Type::Defined(ty::IfcLabel)),
        Attribute::optional("MimeContentType", Type::Defined(ty::IfcLabel)),
        Attribute::optional("MimeSubtype", Type::Defined(ty::IfcLabel)),
    ]).rules(&[
        Rule::new("IfcDocumentElectronicFormat.WR1", rule!(entities::ifc_document_electronic_format_wr1))
            .note("A format needs a file extension or a MIME type.").reads("FileExtension MimeContentType"),
    ]),
    Entity::new("IfcDocumentInformation", &[]).attributes(&[
        Attribute::required("DocumentId", Type::Defined(ty::IfcIdentifier)),
        Attribute::required("Name", Type::Defined(ty::IfcLabel)),
        Attribute::optional("Description", Type::Defined(ty::IfcText)),
        Attribute::optional("DocumentReferences", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::IfcDocumentReference)))),
        Attribute::optional("Purpose", Type::Defined(ty::IfcText)),
        Attribute::optional("IntendedUse", Type::Defined(ty::IfcText)),
        Attribute::optional("Scope", Type::Defined(ty::IfcText)),
        Attribute::optional("Revision", Type::Defined(ty::IfcLabel)),
        Attribute::optional("DocumentOwner", Type::Defined(ty::IfcActorSelect)),
        Attribute::optional("Editors", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Defined(ty::IfcActorSelect)))),
        Attribute::optional("CreationTime", Type::Entity(entity::IfcDateAndTime)),
        Attribute::optional("LastRevisionTime", Type::Entity(entity::IfcDateAndTime)),
        Attribute::optional("ElectronicFormat", Type::Entity(entity::IfcDocumentElectronicFormat)),
        Attribute::optional("ValidFrom", Type::Entity(entity::IfcCalendarDate)),
        Attribute::optional("ValidUntil", Type::Entity(entity::IfcCalendarDate)),
        Attribute::optional("Confidentiality", Type::Defined(ty::IfcDocumentConfidentialityEnum)),
        Attribute::optional("Status", Type::Defined(ty::IfcDocumentStatusEnum)),
        Attribute::inverse("IsPointedTo", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcDocumentInformationRelationship))), attr::IfcDocumentInformationRelationship::RelatedDocuments),
        Attribute::inverse("IsPointer", Type::Aggregate(&Aggregate::new(Set, At(0), At(1), Type::Entity(entity::IfcDocumentInformationRelationship))), attr::IfcDocumentInformationRelationship::RelatingDocument),
    ]),
    Entity::new("IfcDocumentInformationRelationship", &[]).attributes(&[
        Attribute::required("RelatingDocument", Type::Entity(entity::IfcDocumentInformation)),
        Attribute::required("RelatedDocuments", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::IfcDocumentInformation)))),
        Attribute::optional("RelationshipType", Type::Defined(ty::IfcLabel)),
    ]),
    Entity::new("IfcDocumentReference", &[entity::IfcExternalReference]).attributes(&[
        Attribute::inverse("ReferenceToDocument", Type::Aggregate(&Aggregate::new(Set, At(0), At(1), Type::Entity(entity::IfcDocumentInformation))), attr::IfcDocumentInformation::DocumentReferences),
    ]).rules(&[
        Rule::new("IfcDocumentReference.WR1", rule!(entities::ifc_document_reference_wr1))
            .note("It needs either a Name or a document that it refers to, but not both.").reads("Name ReferenceToDocument"),
    ]),
    Entity::new("IfcDoor", &[entity::IfcBuildingElement]).attributes(&[
        Attribute::optional("OverallHeight", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::optional("OverallWidth", Type::Defined(ty::IfcPositiveLengthMeasure)),
    ]),
    Entity::new("IfcDoorLiningProperties", &[entity::IfcPropertySetDefinition]).attributes(&[
        Attribute::optional("LiningDepth", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::optional("LiningThickness", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::optional("ThresholdDepth", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::optional("ThresholdThickness", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::optional("TransomThickness", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::optional("TransomOffset", Type::Defined(ty::IfcLengthMeasure)),
        Attribute::optional("LiningOffset", Type::Defined(ty::IfcLengthMeasure)),
        Attribute::optional("ThresholdOffset", Type::Defined(ty::IfcLengthMeasure)),
        Attribute::optional("CasingThickness", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::optional("CasingDepth", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::optional("ShapeAspectStyle", Type::Entity(entity::IfcShapeAspect)),
    ]).rules(&[
        Rule::new("IfcDoorLiningProperties.WR31", rule!(entities::ifc_door_lining_properties_wr31))
            .note("A LiningThickness needs a LiningDepth.").reads("LiningDepth LiningThickness"),
        Rule::new("IfcDoorLiningProperties.WR32", rule!(entities::ifc_door_lining_properties_wr32))
            .note("A ThresholdThickness needs a ThresholdDepth.").reads("ThresholdDepth ThresholdThickness"),
        Rule::new("IfcDoorLiningProperties.WR33", rule!(entities::ifc_door_lining_properties_wr33))
            .note("The transom's offset and thickness must both be given, or neither.").reads("TransomOffset TransomThickness"),
        Rule::new("IfcDoorLiningProperties.WR34", rule!(entities::ifc_door_lining_properties_wr34))
            .note("The casing's depth and thickness must both be given, or neither.").reads("CasingDepth CasingThickness"),
        Rule::new("IfcDoorLiningProperties.WR35", rule!(entities::ifc_door_lining_properties_wr35))
            .note("These properties must belong to a door type or style.").reads("DefinesType"),
    ]),
    Entity::new("IfcDoorPanelProperties", &[entity::IfcPropertySetDefinition]).attributes(&[
        Attribute::optional("PanelDepth", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::required("PanelOperation", Type::Defined(ty::IfcDoorPanelOperationEnum)),
        Attribute::optional("PanelWidth", Type::Defined(ty::IfcNormalisedRatioMeasure)),
        Attribute::required("PanelPosition", Type::Defined(ty::IfcDoorPanelPositionEnum)),
        Attribute::optional("ShapeAspectStyle", Type::Entity(entity::IfcShapeAspect)),
    ]).rules(&[
        Rule::new("IfcDoorPanelProperties.WR31", rule!(entities::ifc_door_panel_properties_wr31))
            .note("These properties must belong to a door type or style.").reads("DefinesType"),
    ]),
    Entity::new("IfcDoorStyle", &[entity::IfcTypeProduct]).attributes(&[
        Attribute::required("OperationType", Type::Defined(ty::IfcDoorStyleOperationEnum)),
        Attribute::required("ConstructionType", Type::Defined(ty::IfcDoorStyleConstructionEnum)),
        Attribute::required("ParameterTakesPrecedence", Type::Boolean),
        Attribute::required("Sizeable", Type::Boolean),
    ]),
    Entity::new("IfcDraughtingCallout", &[entity::IfcGeometricRepresentationItem]).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcDimensionCurveDirectedCallout, entity::IfcStructuredDimensionCallout,
        ]),
    ]).attributes(&[
        Attribute::required("Contents", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Defined(ty::IfcDraughtingCalloutElement)))),
        Attribute::inverse("IsRelatedFromCallout", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcDraughtingCalloutRelationship))), attr::IfcDraughtingCalloutRelationship::RelatedDraughtingCallout),
        Attribute::inverse("IsRelatedToCallout", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcDraughtingCalloutRelationship))), attr::IfcDraughtingCalloutRelationship::RelatingDraughtingCallout),
    ]),
    Entity::new("IfcDraughtingCalloutRelationship", &[]).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcDimensionCalloutRelationship, entity::IfcDimensionPair,
        ]),
    ]).attributes(&[
        Attribute::optional("Name", Type::Defined(ty::IfcLabel)),
        Attribute::optional("Description", Type::Defined(ty::IfcText)),
        Attribute::required("RelatingDraughtingCallout", Type::Entity(entity::IfcDraughtingCallout)),
        Attribute::required("RelatedDraughtingCallout", Type::Entity(entity::IfcDraughtingCallout)),
    ]),
    Entity::new("IfcDraughtingPreDefinedColour", &[entity::IfcPreDefinedColour]).rules(&[
        Rule::new("IfcDraughtingPreDefinedColour.WR31", rule!(entities::ifc_draughting_pre_defined_colour_wr31))
            .note("The Name must be one of the eight basic colours in lower case, or 'by layer'.").reads("Name"),
    ]),
    Entity::new("IfcDraughtingPreDefinedCurveFont", &[entity::IfcPreDefinedCurveFont]).rules(&[
        Rule::new("IfcDraughtingPreDefinedCurveFont.WR31", rule!(entities::ifc_draughting_pre_defined_curve_font_wr31))
            .note("The Name must be one of the five standard line types in lower case, or 'by layer'.").reads("Name"),
    ]),
    Entity::new("IfcDraughtingPreDefinedTextFont", &[entity::IfcPreDefinedTextFont]).rules(&[
        Rule::new("IfcDraughtingPreDefinedTextFont.WR31", rule!(entities::ifc_draughting_pre_defined_text_font_wr31))
            .note("The font must be font A or B of ISO 3098-1.").reads("Name"),
    ]),
    Entity::new("IfcDuctFittingType", &[entity::IfcFlowFittingType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcDuctFittingTypeEnum)),
    ]).rules(&[
        Rule::new("IfcDuctFittingType.WR2", rule!(entities::ifc_duct_fitting_type_wr2))
            .note("A PredefinedType of USERDEFINED needs an ElementType that says what it is.").reads("PredefinedType ElementType"),
    ]),
    Entity::new("IfcDuctSegmentType", &[entity::IfcFlowSegmentType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcDuctSegmentTypeEnum)),
    ]).rules(&[
        Rule::new("IfcDuctSegmentType.WR1", rule!(entities::ifc_duct_segment_type_wr1))
            .note("A PredefinedType of USERDEFINED needs an ElementType that says what it is.").reads("PredefinedType ElementType"),
    ]),
    Entity::new("IfcDuctSilencerType", &[entity::IfcFlowTreatmentDeviceType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcDuctSilencerTypeEnum)),
    ]).rules(&[
        Rule::new("IfcDuctSilencerType.WR1", rule!(entities::ifc_duct_silencer_type_wr1))
            .note("A PredefinedType of USERDEFINED needs an ElementType that says what it is.").reads("PredefinedType ElementType"),
    ]),
    Entity::new("IfcEdge", &[entity::IfcTopologicalRepresentationItem]).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcEdgeCurve, entity::IfcOrientedEdge, entity::IfcSubedge,
        ]),
    ]).attributes(&[
        Attribute::required("EdgeStart", Type::Entity(entity::IfcVertex)),
        Attribute::required("EdgeEnd", Type::Entity(entity::IfcVertex)),
    ]),
    Entity::new("IfcEdgeCurve", &[entity::IfcEdge]).attributes(&[
        Attribute::required("EdgeGeometry", Type::Entity(entity::IfcCurve)),
        Attribute::required("SameSense", Type::Boolean),
    ]),
    Entity::new("IfcEdgeFeature", &[entity::IfcFeatureElementSubtraction]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcChamferEdgeFeature, entity::IfcRoundedEdgeFeature,
        ]),
    ]).attributes(&[
        Attribute::optional("FeatureLength", Type::Defined(ty::IfcPositiveLengthMeasure)),
    ]),
    Entity::new("IfcEdgeLoop", &[entity::IfcLoop]).attributes(&[
        Attribute::required("EdgeList", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Entity(entity::IfcOrientedEdge)))),
        Attribute::derived("Ne", Type::Integer, value!(entities::ifc_edge_loop_ne_)),
    ]).rules(&[
        Rule::new("IfcEdgeLoop.WR1", rule!(entities::ifc_edge_loop_wr1))
            .note("The last edge must end at the vertex where the first begins.").reads("EdgeList.EdgeStart EdgeList.EdgeEnd"),
        Rule::new("IfcEdgeLoop.WR2", rule!(entities::ifc_edge_loop_wr2))
            .note("Each edge must begin at the vertex where the one before it ends.").reads("EdgeList EdgeList.EdgeEnd EdgeList.EdgeStart"),
    ]),
    Entity::new("IfcElectricApplianceType", &[entity::IfcFlowTerminalType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcElectricApplianceTypeEnum)),
    ]),
    Entity::new("IfcElectricDistributionPoint", &[entity::IfcFlowController]).attributes(&[
        Attribute::required("DistributionPointFunction", Type::Defined(ty::IfcElectricDistributionPointFunctionEnum)),
        Attribute::optional("UserDefinedFunction", Type::Defined(ty::IfcLabel)),
    ]).rules(&[
        Rule::new("IfcElectricDistributionPoint.WR31", rule!(entities::ifc_electric_distribution_point_wr31))
            .note("A function of USERDEFINED needs a UserDefinedFunction.").reads("DistributionPointFunction UserDefinedFunction"),
    ]),
    Entity::new("IfcElectricFlowStorageDeviceType", &[entity::IfcFlowStorageDeviceType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcElectricFlowStorageDeviceTypeEnum)),
    ]),
    Entity::new("IfcElectricGeneratorType", &[entity::IfcEnergyConversionDeviceType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcElectricGeneratorTypeEnum)),
    ]),
    Entity::new("IfcElectricHeaterType", &[entity::IfcFlowTerminalType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcElectricHeaterTypeEnum)),
    ]),
    Entity::new("IfcElectricMotorType", &[entity::IfcEnergyConversionDeviceType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcElectricMotorTypeEnum)),
    ]),
    Entity::new("IfcElectricTimeControlType", &[entity::IfcFlowControllerType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcElectricTimeControlTypeEnum)),
    ]),
    Entity::new("IfcElectricalBaseProperties", &[entity::IfcEnergyProperties]).attributes(&[
        Attribute::optional("ElectricCurrentType", Type::Defined(ty::IfcElectricCurrentEnum)),
        Attribute::required("InputVoltage", Type::Defined(ty::IfcElectricVoltageMeasure)),
        Attribute::required("InputFrequency", Type::Defined(ty::IfcFrequencyMeasure)),
        Attribute::optional("FullLoadCurrent", Type::Defined(ty::IfcElectricCurrentMeasure)),
        Attribute::optional("MinimumCircuitCurrent", Type::Defined(ty::IfcElectricCurrentMeasure)),
        Attribute::optional("MaximumPowerInput", Type::Defined(ty::IfcPowerMeasure)),
        Attribute::optional("RatedPowerInput", Type::Defined(ty::IfcPowerMeasure)),
        Attribute::required("InputPhase", Type::Integer),
    ]),
    Entity::new("IfcElectricalCircuit", &[entity::IfcSystem]),
    Entity::new("IfcElectricalElement", &[entity::IfcElement]),
    Entity::new("IfcElement", &[entity::IfcProduct]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcBuildingElement, entity::IfcDistributionElement,
            entity::IfcElectricalElement, entity::IfcElementAssembly, entity::IfcElementComponent,
            entity::IfcEquipmentElement, entity::IfcFeatureElement, entity::IfcFurnishingElement,
            entity::IfcTransportElement, entity::IfcVirtualElement,
        ]),
    ]).attributes(&[
        Attribute::optional("Tag", Type::Defined(ty::IfcIdentifier)),
        Attribute::inverse("HasStructuralMember", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelConnectsStructuralElement))), attr::IfcRelConnectsStructuralElement::RelatingElement),
        Attribute::inverse("FillsVoids", Type::Aggregate(&Aggregate::new(Set, At(0), At(1), Type::Entity(entity::IfcRelFillsElement))), attr::IfcRelFillsElement::RelatedBuildingElement),
        Attribute::inverse("ConnectedTo", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelConnectsElements))), attr::IfcRelConnectsElements::RelatingElement),
        Attribute::inverse("HasCoverings", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelCoversBldgElements))), attr::IfcRelCoversBldgElements::RelatingBuildingElement),
        Attribute::inverse("HasProjections", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelProjectsElement))), attr::IfcRelProjectsElement::RelatingElement),
        Attribute::inverse("ReferencedInStructures", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelReferencedInSpatialStructure))), attr::IfcRelReferencedInSpatialStructure::RelatedElements),
        Attribute::inverse("HasPorts", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelConnectsPortToElement))), attr::IfcRelConnectsPortToElement::RelatedElement),
        Attribute::inverse("HasOpenings", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelVoidsElement))), attr::IfcRelVoidsElement::RelatingBuildingElement),
        Attribute::inverse("IsConnectionRealization", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelConnectsWithRealizingElements))), attr::IfcRelConnectsWithRealizingElements::RealizingElements),
        Attribute::inverse("ProvidesBoundaries", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelSpaceBoundary))), attr::IfcRelSpaceBoundary::RelatedBuildingElement),
        Attribute::inverse("ConnectedFrom", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelConnectsElements))), attr::IfcRelConnectsElements::RelatedElement),
        Attribute::inverse("ContainedInStructure", Type::Aggregate(&Aggregate::new(Set, At(0), At(1), Type::Entity(entity::IfcRelContainedInSpatialStructure))), attr::IfcRelContainedInSpatialStructure::RelatedElements),
    ]),
    Entity::new("IfcElementAssembly", &[entity::IfcElement]).attributes(&[
        Attribute::optional("AssemblyPlace", Type::Defined(ty::IfcAssemblyPlaceEnum)),
        Attribute::required("PredefinedType", Type::Defined(ty::IfcElementAssemblyTypeEnum)),
    ]).rules(&[
        Rule::new("IfcElementAssembly.WR1", rule!(entities::ifc_element_assembly_wr1))
            .note("A PredefinedType of USERDEFINED needs an ObjectType.").reads("PredefinedType ObjectType"),
    ]),
    Entity::new("IfcElementComponent", &[entity::IfcElement]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcDiscreteAccessory, entity::IfcFastener,
        ]),
    ]),
    Entity::new("IfcElementComponentType", &[entity::IfcElementType]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcDiscreteAccessoryType, entity::IfcFastenerType,
        ]),
    ]),
    Entity::new("IfcElementQuantity", &[entity::IfcPropertySetDefinition]).attributes(&[
        Attribute::optional("MethodOfMeasurement", Type::Defined(ty::IfcLabel)),
        Attribute::required("Quantities", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::IfcPhysicalQuantity)))),
    ]),
    Entity::new("IfcElementType", &[entity::IfcTypeProduct]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcBuildingElementType, entity::IfcDistributionElementType,
            entity::IfcElementComponentType, entity::IfcFurnishingElementType,
            entity::IfcSpatialStructureElementType, entity::IfcTransportElementType,
        ]),
    ]).attributes(&[
        Attribute::optional("ElementType", Type::Defined(ty::IfcLabel)),
    ]),
    Entity::new("IfcElementarySurface", &[entity::IfcSurface]).is_abstract(true).attributes(&[
        Attribute::required("Position", Type::Entity(entity::IfcAxis2Placement3D)),
        Attribute::derived("Dim", Type::Defined(ty::IfcDimensionCount), value!(entities::ifc_elementary_surface_dim)),
    ]),
    Entity::new("IfcEllipse", &[entity::IfcConic]).attributes(&[
        Attribute::required("SemiAxis1", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::required("SemiAxis2", Type::Defined(ty::IfcPositiveLengthMeasure)),
    ]),
    Entity::new("IfcEllipseProfileDef", &[entity::IfcParameterizedProfileDef]).attributes(&[
        Attribute::required("SemiAxis1", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::required("SemiAxis2", Type::Defined(ty::IfcPositiveLengthMeasure)),
    ]),
    Entity::new("IfcEnergyConversionDevice", &[entity::IfcDistributionFlowElement]),
    Entity::new("IfcEnergyConversionDeviceType", &[entity::IfcDistributionFlowElementType]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcAirToAirHeatRecoveryType, entity::IfcBoilerType, entity::IfcChillerType,
            entity::IfcCoilType, entity::IfcCondenserType, entity::IfcCooledBeamType,
            entity::IfcCoolingTowerType, entity::IfcElectricGeneratorType,
            entity::IfcElectricMotorType, entity::IfcEvaporativeCoolerType,
            entity::IfcEvaporatorType, entity::IfcHeatExchangerType, entity::IfcHumidifierType,
            entity::IfcMotorConnectionType, entity::IfcSpaceHeaterType, entity::IfcTransformerType,
            entity::IfcTubeBundleType, entity::IfcUnitaryEquipmentType,
        ]),
    ]),
    Entity::new("IfcEnergyProperties", &[entity::IfcPropertySetDefinition]).attributes(&[
        Attribute::optional("EnergySequence", Type::Defined(ty::IfcEnergySequenceEnum)),
        Attribute::optional("UserDefinedEnergySequence", Type::Defined(ty::IfcLabel)),
    ]),
    Entity::new("IfcEnvironmentalImpactValue", &[entity::IfcAppliedValue]).attributes(&[
        Attribute::required("ImpactType", Type::Defined(ty::IfcLabel)),
        Attribute::required("Category", Type::Defined(ty::IfcEnvironmentalImpactCategoryEnum)),
        Attribute::optional("UserDefinedCategory", Type::Defined(ty::IfcLabel)),
    ]).rules(&[
        Rule::new("IfcEnvironmentalImpactValue.WR1", rule!(entities::ifc_environmental_impact_value_wr1))
            .note("A Category of USERDEFINED needs a UserDefinedCategory.").reads("Category UserDefinedCategory"),
    ]),
    Entity::new("IfcEquipmentElement", &[entity::IfcElement]),
    Entity::new("IfcEquipmentStandard", &[entity::IfcControl]),
    Entity::new("IfcEvaporativeCoolerType", &[entity::IfcEnergyConversionDeviceType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcEvaporativeCoolerTypeEnum)),
    ]).rules(&[
        Rule::new("IfcEvaporativeCoolerType.WR1", rule!(entities::ifc_evaporative_cooler_type_wr1))
            .note("A PredefinedType of USERDEFINED needs an ElementType that says what it is.").reads("PredefinedType ElementType"),
    ]),
    Entity::new("IfcEvaporatorType", &[entity::IfcEnergyConversionDeviceType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcEvaporatorTypeEnum)),
    ]).rules(&[
        Rule::new("IfcEvaporatorType.WR1", rule!(entities::ifc_evaporator_type_wr1))
            .note("A PredefinedType of USERDEFINED needs an ElementType that says what it is.").reads("PredefinedType ElementType"),
    ]),
    Entity::new("IfcExtendedMaterialProperties", &[entity::IfcMaterialProperties]).attributes(&[
        Attribute::required("ExtendedProperties", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::IfcProperty)))),
        Attribute::optional("Description", Type::Defined(ty::IfcText)),
        Attribute::required("Name", Type::Defined(ty::IfcLabel)),
    ]),
    Entity::new("IfcExternalReference", &[]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcClassificationReference, entity::IfcDocumentReference,
            entity::IfcExternallyDefinedHatchStyle, entity::IfcExternallyDefinedSurfaceStyle,
            entity::IfcExternallyDefinedSymbol, entity::IfcExternallyDefinedTextFont,
            entity::IfcLibraryReference,
        ]),
    ]).attributes(&[
        Attribute::optional("Location", Type::Defined(ty::IfcLabel)),
        Attribute::optional("ItemReference", Type::Defined(ty::IfcIdentifier)),
        Attribute::optional("Name", Type::Defined(ty::IfcLabel)),
    ]).rules(&[
        Rule::new("IfcExternalReference.WR1", rule!(entities::ifc_external_reference_wr1))
            .note("A reference needs a location, an identifier or a name.").reads("ItemReference Location Name"),
    ]),
    Entity::new("IfcExternallyDefinedHatchStyle", &[entity::IfcExternalReference]),
    Entity::new("IfcExternallyDefinedSurfaceStyle", &[entity::IfcExternalReference]),
    Entity::new("IfcExternallyDefinedSymbol", &[entity::IfcExternalReference]),
    Entity::new("IfcExternallyDefinedTextFont", &[entity::IfcExternalReference]),
    Entity::new("IfcExtrudedAreaSolid", &[entity::IfcSweptAreaSolid]).attributes(&[
        Attribute::required("ExtrudedDirection", Type::Entity(entity::IfcDirection)),
        Attribute::required("Depth", Type::Defined(ty::IfcPositiveLengthMeasure)),
    ]).rules(&[
        Rule::new("IfcExtrudedAreaSolid.WR31", rule!(entities::ifc_extruded_area_solid_wr31))
            .note("The direction of extrusion cannot lie in the plane of the profile.").reads("ExtrudedDirection"),
    ]),
    Entity::new("IfcFace", &[entity::IfcTopologicalRepresentationItem]).attributes(&[
        Attribute::required("Bounds", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::IfcFaceBound)))),
    ]).rules(&[
        Rule::new("IfcFace.WR1", rule!(entities::ifc_face_wr1))
            .note("A face can have at most one outer bound.").reads("Bounds").blames(Passing(0)),
    ]),
    Entity::new("IfcFaceBasedSurfaceModel", &[entity::IfcGeometricRepresentationItem]).attributes(&[
        Attribute::required("FbsmFaces", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::IfcConnectedFaceSet)))),
        Attribute::derived("Dim", Type::Defined(ty::IfcDimensionCount), value!(entities::ifc_face_based_surface_model_dim)),
    ]),
    Entity::new("IfcFaceBound", &[entity::IfcTopologicalRepresentationItem]).attributes(&[
        Attribute::required("Bound", Type::Entity(entity::IfcLoop)),
        Attribute::required("Orientation", Type::Boolean),
    ]),
    Entity::new("IfcFaceOuterBound", &[entity::IfcFaceBound]),
    Entity::new("IfcFaceSurface", &[entity::IfcFace]).attributes(&[
        Attribute::required("FaceSurface", Type::Entity(entity::IfcSurface)),
        Attribute::required("SameSense", Type::Boolean),
    ]),
    Entity::new("IfcFacetedBrep", &[entity::IfcManifoldSolidBrep]),
    Entity::new("IfcFacetedBrepWithVoids", &[entity::IfcManifoldSolidBrep]).attributes(&[
        Attribute::required("Voids", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::IfcClosedShell)))),
    ]),
    Entity::new("IfcFailureConnectionCondition", &[entity::IfcStructuralConnectionCondition]).attributes(&[
        Attribute::optional("TensionFailureX", Type::Defined(ty::IfcForceMeasure)),
        Attribute::optional("TensionFailureY", Type::Defined(ty::IfcForceMeasure)),
        Attribute::optional("TensionFailureZ", Type::Defined(ty::IfcForceMeasure)),
        Attribute::optional("CompressionFailureX", Type::Defined(ty::IfcForceMeasure)),
        Attribute::optional("CompressionFailureY", Type::Defined(ty::IfcForceMeasure)),
        Attribute::optional("CompressionFailureZ", Type::Defined(ty::IfcForceMeasure)),
    ]),
    Entity::new("IfcFanType", &[entity::IfcFlowMovingDeviceType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcFanTypeEnum)),
    ]).rules(&[
        Rule::new("IfcFanType.WR1", rule!(entities::ifc_fan_type_wr1))
            .note("A PredefinedType of USERDEFINED needs an ElementType that says what it is.").reads("PredefinedType ElementType"),
    ]),
    Entity::new("IfcFastener", &[entity::IfcElementComponent]),
    Entity::new("IfcFastenerType", &[entity::IfcElementComponentType]),
    Entity::new("IfcFeatureElement", &[entity::IfcElement]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcFeatureElementAddition, entity::IfcFeatureElementSubtraction,
        ]),
    ]),
    Entity::new("IfcFeatureElementAddition", &[entity::IfcFeatureElement]).is_abstract(true).attributes(&[
        Attribute::inverse("ProjectsElements", Type::Entity(entity::IfcRelProjectsElement), attr::IfcRelProjectsElement::RelatedFeatureElement),
    ]),
    Entity::new("IfcFeatureElementSubtraction", &[entity::IfcFeatureElement]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcEdgeFeature, entity::IfcOpeningElement,
        ]),
    ]).attributes(&[
        Attribute::inverse("VoidsElements", Type::Entity(entity::IfcRelVoidsElement), attr::IfcRelVoidsElement::RelatedOpeningElement),
    ]),
    Entity::new("IfcFillAreaStyle", &[entity::IfcPresentationStyle]).attributes(&[
        Attribute::required("FillStyles", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Defined(ty::IfcFillStyleSelect)))),
    ]).rules(&[
        Rule::new("IfcFillAreaStyle.WR11", rule!(entities::ifc_fill_area_style_wr11))
            .note("A fill can have at most one colour.").reads("FillStyles").blames(Passing(0)),
        Rule::new("IfcFillAreaStyle.WR12", rule!(entities::ifc_fill_area_style_wr12))
            .note("A fill can have at most one externally defined hatching.").reads("FillStyles").blames(Passing(0)),
        Rule::new("IfcFillAreaStyle.WR13", rule!(entities::ifc_fill_area_style_wr13))
            .note("A fill cannot mix hatching with tiles, nor an external hatching with any other style.").reads("FillStyles"),
    ]),
    Entity::new("IfcFillAreaStyleHatching", &[entity::IfcGeometricRepresentationItem]).attributes(&[
        Attribute::required("HatchLineAppearance", Type::Entity(entity::IfcCurveStyle)),
        Attribute::required("StartOfNextHatchLine", Type::Defined(ty::IfcHatchLineDistanceSelect)),
        Attribute::optional("PointOfReferenceHatchLine", Type::Entity(entity::IfcCartesianPoint)),
        Attribute::optional("PatternStart", Type::Entity(entity::IfcCartesianPoint)),
        Attribute::required("HatchLineAngle", Type::Defined(ty::IfcPlaneAngleMeasure)),
    ]).rules(&[
        Rule::new("IfcFillAreaStyleHatching.WR21", rule!(entities::ifc_fill_area_style_hatching_wr21))
            .note("The next hatch line cannot be given by a repeat in two directions.").reads("StartOfNextHatchLine"),
        Rule::new("IfcFillAreaStyleHatching.WR22", rule!(entities::ifc_fill_area_style_hatching_wr22))
            .note("The start of the pattern must be two-dimensional.").reads("PatternStart PatternStart.Dim"),
        Rule::new("IfcFillAreaStyleHatching.WR23", rule!(entities::ifc_fill_area_style_hatching_wr23))
            .note("The point of the reference hatch line must be two-dimensional.").reads("PointOfReferenceHatchLine PointOfReferenceHatchLine.Dim"),
    ]),
    Entity::new("IfcFillAreaStyleTileSymbolWithStyle", &[entity::IfcGeometricRepresentationItem]).attributes(&[
        Attribute::required("Symbol", Type::Entity(entity::IfcAnnotationSymbolOccurrence)),
    ]),
    Entity::new("IfcFillAreaStyleTiles", &[entity::IfcGeometricRepresentationItem]).attributes(&[
        Attribute::required("TilingPattern", Type::Entity(entity::IfcOneDirectionRepeatFactor)),
        Attribute::required("Tiles", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Defined(ty::IfcFillAreaStyleTileShapeSelect)))),
        Attribute::required("TilingScale", Type::Defined(ty::IfcPositiveRatioMeasure)),
    ]),
    Entity::new("IfcFilterType", &[entity::IfcFlowTreatmentDeviceType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcFilterTypeEnum)),
    ]).rules(&[
        Rule::new("IfcFilterType.WR1", rule!(entities::ifc_filter_type_wr1))
            .note("A PredefinedType of USERDEFINED needs an ElementType that says what it is.").reads("PredefinedType ElementType"),
    ]),
    Entity::new("IfcFireSuppressionTerminalType", &[entity::IfcFlowTerminalType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcFireSuppressionTerminalTypeEnum)),
    ]),
    Entity::new("IfcFlowController", &[entity::IfcDistributionFlowElement]),
    Entity::new("IfcFlowControllerType", &[entity::IfcDistributionFlowElementType]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcAirTerminalBoxType, entity::IfcDamperType,
            entity::IfcElectricTimeControlType, entity::IfcFlowMeterType,
            entity::IfcProtectiveDeviceType, entity::IfcSwitchingDeviceType, entity::IfcValveType,
        ]),
    ]),
    Entity::new("IfcFlowFitting", &[entity::IfcDistributionFlowElement]),
    Entity::new("IfcFlowFittingType", &[entity::IfcDistributionFlowElementType]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcCableCarrierFittingType, entity::IfcDuctFittingType,
            entity::IfcJunctionBoxType, entity::IfcPipeFittingType,
        ]),
    ]),
    Entity::new("IfcFlowInstrumentType", &[entity::IfcDistributionControlElementType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcFlowInstrumentTypeEnum)),
    ]),
    Entity::new("IfcFlowMeterType", &[entity::IfcFlowControllerType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcFlowMeterTypeEnum)),
    ]).rules(&[
        Rule::new("IfcFlowMeterType.WR1", rule!(entities::ifc_flow_meter_type_wr1))
            .note("A PredefinedType of USERDEFINED needs an ElementType that says what it is.").reads("PredefinedType ElementType"),
    ]),
    Entity::new("IfcFlowMovingDevice", &[entity::IfcDistributionFlowElement]),
    Entity::new("IfcFlowMovingDeviceType", &[entity::IfcDistributionFlowElementType]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcCompressorType, entity::IfcFanType, entity::IfcPumpType,
        ]),
    ]),
    Entity::new("IfcFlowSegment", &[entity::IfcDistributionFlowElement]),
    Entity::new("IfcFlowSegmentType", &[entity::IfcDistributionFlowElementType]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcCableCarrierSegmentType, entity::IfcCableSegmentType,
            entity::IfcDuctSegmentType, entity::IfcPipeSegmentType,
        ]),
    ]),
    Entity::new("IfcFlowStorageDevice", &[entity::IfcDistributionFlowElement]),
    Entity::new("IfcFlowStorageDeviceType", &[entity::IfcDistributionFlowElementType]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcElectricFlowStorageDeviceType, entity::IfcTankType,
        ]),
    ]),
    Entity::new("IfcFlowTerminal", &[entity::IfcDistributionFlowElement]),
    Entity::new("IfcFlowTerminalType", &[entity::IfcDistributionFlowElementType]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcAirTerminalType, entity::IfcElectricApplianceType,
            entity::IfcElectricHeaterType, entity::IfcFireSuppressionTerminalType,
            entity::IfcGasTerminalType, entity::IfcLampType, entity::IfcLightFixtureType,
            entity::IfcOutletType, entity::IfcSanitaryTerminalType, entity::IfcStackTerminalType,
            entity::IfcWasteTerminalType,
        ]),
    ]),
    Entity::new("IfcFlowTreatmentDevice", &[entity::IfcDistributionFlowElement]),
    Entity::new("IfcFlowTreatmentDeviceType", &[entity::IfcDistributionFlowElementType]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcDuctSilencerType, entity::IfcFilterType,
        ]),
    ]),
    Entity::new("IfcFluidFlowProperties", &[entity::IfcPropertySetDefinition]).attributes(&[
        Attribute::required("PropertySource", Type::Defined(ty::IfcPropertySourceEnum)),
        Attribute::optional("FlowConditionTimeSeries", Type::Entity(entity::IfcTimeSeries)),
        Attribute::optional("VelocityTimeSeries", Type::Entity(entity::IfcTimeSeries)),
        Attribute::optional("FlowrateTimeSeries", Type::Entity(entity::IfcTimeSeries)),
        Attribute::required("Fluid", Type::Entity(entity::IfcMaterial)),
        Attribute::optional("PressureTimeSeries", Type::Entity(entity::IfcTimeSeries)),
        Attribute::optional("UserDefinedPropertySource", Type::Defined(ty::IfcLabel)),
        Attribute::optional("TemperatureSingleValue", Type::Defined(ty::IfcThermodynamicTemperatureMeasure)),
        Attribute::optional("WetBulbTemperatureSingleValue", Type::Defined(ty::IfcThermodynamicTemperatureMeasure)),
        Attribute::optional("WetBulbTemperatureTimeSeries", Type::Entity(entity::IfcTimeSeries)),
        Attribute::optional("TemperatureTimeSeries", Type::Entity(entity::IfcTimeSeries)),
        Attribute::optional("FlowrateSingleValue", Type::Defined(ty::IfcDerivedMeasureValue)),
        Attribute::optional("FlowConditionSingleValue", Type::Defined(ty::IfcPositiveRatioMeasure)),
        Attribute::optional("VelocitySingleValue", Type::Defined(ty::IfcLinearVelocityMeasure)),
        Attribute::optional("PressureSingleValue", Type::Defined(ty::IfcPressureMeasure)),
    ]),
    Entity::new("IfcFooting", &[entity::IfcBuildingElement]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcFootingTypeEnum)),
    ]).rules(&[
        Rule::new("IfcFooting.WR1", rule!(entities::ifc_footing_wr1))
            .note("A PredefinedType of USERDEFINED needs an ObjectType.").reads("PredefinedType ObjectType"),
    ]),
    Entity::new("IfcFuelProperties", &[entity::IfcMaterialProperties]).attributes(&[
        Attribute::optional("CombustionTemperature", Type::Defined(ty::IfcThermodynamicTemperatureMeasure)),
        Attribute::optional("CarbonContent", Type::Defined(ty::IfcPositiveRatioMeasure)),
        Attribute::optional("LowerHeatingValue", Type::Defined(ty::IfcHeatingValueMeasure)),
        Attribute::optional("HigherHeatingValue", Type::Defined(ty::IfcHeatingValueMeasure)),
    ]).unique(&[
        ("UR11", &[attr::IfcMaterialProperties::Material]),
    ]),
    Entity::new("IfcFurnishingElement", &[entity::IfcElement]),
    Entity::new("IfcFurnishingElementType", &[entity::IfcElementType]).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcFurnitureType, entity::IfcSystemFurnitureElementType,
        ]),
    ]),
    Entity::new("IfcFurnitureStandard", &[entity::IfcControl]),
    Entity::new("IfcFurnitureType", &[entity::IfcFurnishingElementType]).attributes(&[
        Attribute::required("AssemblyPlace", Type::Defined(ty::IfcAssemblyPlaceEnum)),
    ]),
    Entity::new("IfcGasTerminalType", &[entity::IfcFlowTerminalType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcGasTerminalTypeEnum)),
    ]).rules(&[
        Rule::new("IfcGasTerminalType.WR1", rule!(entities::ifc_gas_terminal_type_wr1))
            .note("A PredefinedType of USERDEFINED needs an ElementType that says what it is.").reads("PredefinedType ElementType"),
    ]),
    Entity::new("IfcGeneralMaterialProperties", &[entity::IfcMaterialProperties]).attributes(&[
        Attribute::optional("MolecularWeight", Type::Defined(ty::IfcMolecularWeightMeasure)),
        Attribute::optional("Porosity", Type::Defined(ty::IfcNormalisedRatioMeasure)),
        Attribute::optional("MassDensity", Type::Defined(ty::IfcMassDensityMeasure)),
    ]).unique(&[
        ("UR11", &[attr::IfcMaterialProperties::Material]),
    ]),
    Entity::new("IfcGeneralProfileProperties", &[entity::IfcProfileProperties]).attributes(&[
        Attribute::optional("PhysicalWeight", Type::Defined(ty::IfcMassPerLengthMeasure)),
        Attribute::optional("Perimeter", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::optional("MinimumPlateThickness", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::optional("MaximumPlateThickness", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::optional("CrossSectionArea", Type::Defined(ty::IfcAreaMeasure)),
    ]).rules(&[
        Rule::new("IfcGeneralProfileProperties.WR1", rule!(entities::ifc_general_profile_properties_wr1))
            .note("The area of the cross section must be greater than zero.").reads("CrossSectionArea"),
    ]),
    Entity::new("IfcGeometricCurveSet", &[entity::IfcGeometricSet]).rules(&[
        Rule::new("IfcGeometricCurveSet.WR1", rule!(entities::ifc_geometric_curve_set_wr1))
            .note("A set of curves cannot hold a surface.").reads("Elements").blames(Passing(0)),
    ]),
    Entity::new("IfcGeometricRepresentationContext", &[entity::IfcRepresentationContext]).attributes(&[
        Attribute::required("CoordinateSpaceDimension", Type::Defined(ty::IfcDimensionCount)),
        Attribute::optional("Precision", Type::Real),
        Attribute::required("WorldCoordinateSystem", Type::Defined(ty::IfcAxis2Placement)),
        Attribute::optional("TrueNorth", Type::Entity(entity::IfcDirection)),
        Attribute::inverse("HasSubContexts", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcGeometricRepresentationSubContext))), attr::IfcGeometricRepresentationSubContext::ParentContext),
    ]),
    Entity::new("IfcGeometricRepresentationItem", &[entity::IfcRepresentationItem]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcAnnotationFillArea, entity::IfcAnnotationSurface, entity::IfcBooleanResult,
            entity::IfcBoundingBox, entity::IfcCartesianTransformationOperator,
            entity::IfcCompositeCurveSegment, entity::IfcCsgPrimitive3D, entity::IfcCurve,
            entity::IfcDefinedSymbol, entity::IfcDirection, entity::IfcDraughtingCallout,
            entity::IfcFaceBasedSurfaceModel, entity::IfcFillAreaStyleHatching,
            entity::IfcFillAreaStyleTileSymbolWithStyle, entity::IfcFillAreaStyleTiles,
            entity::IfcGeometricSet, entity::IfcHalfSpaceSolid, entity::IfcLightSource,
            entity::IfcOneDirectionRepeatFactor, entity::IfcPlacement, entity::IfcPlanarExtent,
            entity::IfcPoint, entity::IfcSectionedSpine, entity::IfcShellBasedSurfaceModel,
            entity::IfcSolidModel, entity::IfcSurface, entity::IfcTextLiteral, entity::IfcVector,
        ]),
    ]),
    Entity::new("IfcGeometricRepresentationSubContext", &[entity::IfcGeometricRepresentationContext]).attributes(&[
        Attribute::required("ParentContext", Type::Entity(entity::IfcGeometricRepresentationContext)),
        Attribute::optional("TargetScale", Type::Defined(ty::IfcPositiveRatioMeasure)),
        Attribute::required("TargetView", Type::Defined(ty::IfcGeometricProjectionEnum)),
        Attribute::optional("UserDefinedTargetView", Type::Defined(ty::IfcLabel)),
        Attribute::derived("WorldCoordinateSystem", Type::Defined(ty::IfcAxis2Placement), value!(entities::ifc_geometric_representation_sub_context_world_coordinate_system)).redeclares(attr::IfcGeometricRepresentationContext::WorldCoordinateSystem),
        Attribute::derived("CoordinateSpaceDimension", Type::Defined(ty::IfcDimensionCount), value!(entities::ifc_geometric_representation_sub_context_coordinate_space_dimension)).redeclares(attr::IfcGeometricRepresentationContext::CoordinateSpaceDimension),
        Attribute::derived("TrueNorth", Type::Entity(entity::IfcDirection), value!(entities::ifc_geometric_representation_sub_context_true_north)).redeclares(attr::IfcGeometricRepresentationContext::TrueNorth),
        Attribute::derived("Precision", Type::Real, value!(entities::ifc_geometric_representation_sub_context_precision)).redeclares(attr::IfcGeometricRepresentationContext::Precision),
    ]).rules(&[
        Rule::new("IfcGeometricRepresentationSubContext.WR31", rule!(entities::ifc_geometric_representation_sub_context_wr31))
            .note("The parent of a subcontext cannot be another subcontext.").reads("ParentContext"),
        Rule::new("IfcGeometricRepresentationSubContext.WR32", rule!(entities::ifc_geometric_representation_sub_context_wr32))
            .note("A TargetView of USERDEFINED needs a UserDefinedTargetView.").reads("TargetView UserDefinedTargetView"),
    ]),
    Entity::new("IfcGeometricSet", &[entity::IfcGeometricRepresentationItem]).attributes(&[
        Attribute::required("Elements", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Defined(ty::IfcGeometricSetSelect)))),
        Attribute::derived("Dim", Type::Defined(ty::IfcDimensionCount), value!(entities::ifc_geometric_set_dim)),
    ]).rules(&[
        Rule::new("IfcGeometricSet.WR21", rule!(entities::ifc_geometric_set_wr21))
            .note("All its elements must have the same number of dimensions.").reads("Elements .Dim Elements.Dim").blames(Passing(0)),
    ]),
    Entity::new("IfcGrid", &[entity::IfcProduct]).attributes(&[
        Attribute::required("UAxes", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Entity(entity::IfcGridAxis)).unique(true))),
        Attribute::required("VAxes", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Entity(entity::IfcGridAxis)).unique(true))),
        Attribute::optional("WAxes", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Entity(entity::IfcGridAxis)).unique(true))),
        Attribute::inverse("ContainedInStructure", Type::Aggregate(&Aggregate::new(Set, At(0), At(1), Type::Entity(entity::IfcRelContainedInSpatialStructure))), attr::IfcRelContainedInSpatialStructure::RelatedElements),
    ]).rules(&[
        Rule::new("IfcGrid.WR41", rule!(entities::ifc_grid_wr41))
            .note("It must have an ObjectPlacement.").reads("ObjectPlacement"),
    ]),
    Entity::new("IfcGridAxis", &[]).attributes(&[
        Attribute::optional("AxisTag", Type::Defined(ty::IfcLabel)),
        Attribute::required("AxisCurve", Type::Entity(entity::IfcCurve)),
        Attribute::required("SameSense", Type::Defined(ty::IfcBoolean)),
        Attribute::inverse("PartOfW", Type::Aggregate(&Aggregate::new(Set, At(0), At(1), Type::Entity(entity::IfcGrid))), attr::IfcGrid::WAxes),
        Attribute::inverse("PartOfV", Type::Aggregate(&Aggregate::new(Set, At(0), At(1), Type::Entity(entity::IfcGrid))), attr::IfcGrid::VAxes),
        Attribute::inverse("PartOfU", Type::Aggregate(&Aggregate::new(Set, At(0), At(1), Type::Entity(entity::IfcGrid))), attr::IfcGrid::UAxes),
        Attribute::inverse("HasIntersections", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcVirtualGridIntersection))), attr::IfcVirtualGridIntersection::IntersectingAxes),
    ]).rules(&[
        Rule::new("IfcGridAxis.WR1", rule!(entities::ifc_grid_axis_wr1))
            .note("The curve must be two-dimensional.").reads("AxisCurve.Dim"),
        Rule::new("IfcGridAxis.WR2", rule!(entities::ifc_grid_axis_wr2))
            .note("An axis must be among a grid's U, V or W axes, and only one of these.").reads("PartOfU PartOfV PartOfW"),
    ]),
    Entity::new("IfcGridPlacement", &[entity::IfcObjectPlacement]).attributes(&[
        Attribute::required("PlacementLocation", Type::Entity(entity::IfcVirtualGridIntersection)),
        Attribute::optional("PlacementRefDirection", Type::Entity(entity::IfcVirtualGridIntersection)),
    ]),
    Entity::new("IfcGroup", &[entity::IfcObject]).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcAsset, entity::IfcCondition, entity::IfcInventory,
            entity::IfcStructuralLoadGroup, entity::IfcStructuralResultGroup, entity::IfcSystem,
            entity::IfcZone,
        ]),
    ]).attributes(&[
        Attribute::inverse("IsGroupedBy", Type::Entity(entity::IfcRelAssignsToGroup), attr::IfcRelAssignsToGroup::RelatingGroup),
    ]),
    Entity::new("IfcHalfSpaceSolid", &[entity::IfcGeometricRepresentationItem]).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcBoxedHalfSpace, entity::IfcPolygonalBoundedHalfSpace,
        ]),
    ]).attributes(&[
        Attribute::required("BaseSurface", Type::Entity(entity::IfcSurface)),
        Attribute::required("AgreementFlag", Type::Boolean),
        Attribute::derived("Dim", Type::Defined(ty::IfcDimensionCount), value!(entities::ifc_half_space_solid_dim)),
    ]),
    Entity::new("IfcHeatExchangerType", &[entity::IfcEnergyConversionDeviceType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcHeatExchangerTypeEnum)),
    ]).rules(&[
        Rule::new("IfcHeatExchangerType.WR1", rule!(entities::ifc_heat_exchanger_type_wr1))
            .note("A PredefinedType of USERDEFINED needs an ElementType that says what it is.").reads("PredefinedType ElementType"),
    ]),
    Entity::new("IfcHumidifierType", &[entity::IfcEnergyConversionDeviceType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcHumidifierTypeEnum)),
    ]).rules(&[
        Rule::new("IfcHumidifierType.WR1", rule!(entities::ifc_humidifier_type_wr1))
            .note("A PredefinedType of USERDEFINED needs an ElementType that says what it is.").reads("PredefinedType ElementType"),
    ]),
    Entity::new("IfcHygroscopicMaterialProperties", &[entity::IfcMaterialProperties]).attributes(&[
        Attribute::optional("UpperVaporResistanceFactor", Type::Defined(ty::IfcPositiveRatioMeasure)),
        Attribute::optional("LowerVaporResistanceFactor", Type::Defined(ty::IfcPositiveRatioMeasure)),
        Attribute::optional("IsothermalMoistureCapacity", Type::Defined(ty::IfcIsothermalMoistureCapacityMeasure)),
        Attribute::optional("VaporPermeability", Type::Defined(ty::IfcVaporPermeabilityMeasure)),
        Attribute::optional("MoistureDiffusivity", Type::Defined(ty::IfcMoistureDiffusivityMeasure)),
    ]).unique(&[
        ("UR11", &[attr::IfcMaterialProperties::Material]),
    ]),
    Entity::new("IfcIShapeProfileDef", &[entity::IfcParameterizedProfileDef]).attributes(&[
        Attribute::required("OverallWidth", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::required("OverallDepth", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::required("WebThickness", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::required("FlangeThickness", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::optional("FilletRadius", Type::Defined(ty::IfcPositiveLengthMeasure)),
    ]).rules(&[
        Rule::new("IfcIShapeProfileDef.WR1", rule!(entities::ifc_i_shape_profile_def_wr1))
            .note("The two flanges together must be thinner than the profile is deep.").reads("FlangeThickness OverallDepth"),
        Rule::new("IfcIShapeProfileDef.WR2", rule!(entities::ifc_i_shape_profile_def_wr2))
            .note("The web must be thinner than the flange is wide.").reads("WebThickness OverallWidth"),
        Rule::new("IfcIShapeProfileDef.WR3", rule!(entities::ifc_i_shape_profile_def_wr3))
            .note("The fillets must fit beside the web and between the flanges.").reads("FilletRadius OverallWidth WebThickness OverallDepth FlangeThickness"),
    ]),
    Entity::new("IfcImageTexture", &[entity::IfcSurfaceTexture]).attributes(&[
        Attribute::required("UrlReference", Type::Defined(ty::IfcIdentifier)),
    ]),
    Entity::new("IfcInventory", &[entity::IfcGroup]).attributes(&[
        Attribute::required("InventoryType", Type::Defined(ty::IfcInventoryTypeEnum)),
        Attribute::required("Jurisdiction", Type::Defined(ty::IfcActorSelect)),
        Attribute::required("ResponsiblePersons", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::IfcPerson)))),
        Attribute::required("LastUpdateDate", Type::Entity(entity::IfcCalendarDate)),
        Attribute::optional("CurrentValue", Type::Entity(entity::IfcCostValue)),
        Attribute::optional("OriginalValue", Type::Entity(entity::IfcCostValue)),
    ]).rules(&[
        Rule::new("IfcInventory.WR41", rule!(entities::ifc_inventory_wr41))
            .note("An inventory can only group spaces, assets and furnishing elements.").reads("IsGroupedBy.RelatedObjects").blames(Passing(0)),
    ]),
    Entity::new("IfcIrregularTimeSeries", &[entity::IfcTimeSeries]).attributes(&[
        Attribute::required("Values", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Entity(entity::IfcIrregularTimeSeriesValue)))),
    ]),
    Entity::new("IfcIrregularTimeSeriesValue", &[]).attributes(&[
        Attribute::required("TimeStamp", Type::Defined(ty::IfcDateTimeSelect)),
        Attribute::required("ListValues", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Defined(ty::IfcValue)))),
    ]),
    Entity::new("IfcJunctionBoxType", &[entity::IfcFlowFittingType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcJunctionBoxTypeEnum)),
    ]),
    Entity::new("IfcLShapeProfileDef", &[entity::IfcParameterizedProfileDef]).attributes(&[
        Attribute::required("Depth", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::optional("Width", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::required("Thickness", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::optional("FilletRadius", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::optional("EdgeRadius", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::optional("LegSlope", Type::Defined(ty::IfcPlaneAngleMeasure)),
        Attribute::optional("CentreOfGravityInX", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::optional("CentreOfGravityInY", Type::Defined(ty::IfcPositiveLengthMeasure)),
    ]).rules(&[
        Rule::new("IfcLShapeProfileDef.WR21", rule!(entities::ifc_l_shape_profile_def_wr21))
            .note("The thickness must be less than the depth.").reads("Thickness Depth"),
        Rule::new("IfcLShapeProfileDef.WR22", rule!(entities::ifc_l_shape_profile_def_wr22))
            .note("The thickness must be less than the width.").reads("Width Thickness"),
    ]),
    Entity::new("IfcLaborResource", &[entity::IfcConstructionResource]).attributes(&[
        Attribute::optional("SkillSet", Type::Defined(ty::IfcText)),
    ]),
    Entity::new("IfcLampType", &[entity::IfcFlowTerminalType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcLampTypeEnum)),
    ]),
    Entity::new("IfcLibraryInformation", &[]).attributes(&[
        Attribute::required("Name", Type::Defined(ty::IfcLabel)),
        Attribute::optional("Version", Type::Defined(ty::IfcLabel)),
        Attribute::optional("Publisher", Type::Entity(entity::IfcOrganization)),
        Attribute::optional("VersionDate", Type::Entity(entity::IfcCalendarDate)),
        Attribute::optional("LibraryReference", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::IfcLibraryReference)))),
    ]),
    Entity::new("IfcLibraryReference", &[entity::IfcExternalReference]).attributes(&[
        Attribute::inverse("ReferenceIntoLibrary", Type::Aggregate(&Aggregate::new(Set, At(0), At(1), Type::Entity(entity::IfcLibraryInformation))), attr::IfcLibraryInformation::LibraryReference),
    ]),
    Entity::new("IfcLightDistributionData", &[]).attributes(&[
        Attribute::required("MainPlaneAngle", Type::Defined(ty::IfcPlaneAngleMeasure)),
        Attribute::required("SecondaryPlaneAngle", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Defined(ty::IfcPlaneAngleMeasure)))),
        Attribute::required("LuminousIntensity", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Defined(ty::IfcLuminousIntensityDistributionMeasure)))),
    ]),
    Entity::new("IfcLightFixtureType", &[entity::IfcFlowTerminalType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcLightFixtureTypeEnum)),
    ]),
    Entity::new("IfcLightIntensityDistribution", &[]).attributes(&[
        Attribute::required("LightDistributionCurve", Type::Defined(ty::IfcLightDistributionCurveEnum)),
        Attribute::required("DistributionData", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Entity(entity::IfcLightDistributionData)))),
    ]),
    Entity::new("IfcLightSource", &[entity::IfcGeometricRepresentationItem]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcLightSourceAmbient, entity::IfcLightSourceDirectional,
            entity::IfcLightSourceGoniometric, entity::IfcLightSourcePositional,
        ]),
    ]).attributes(&[
        Attribute::optional("Name", Type::Defined(ty::IfcLabel)),
        Attribute::required("LightColour", Type::Entity(entity::IfcColourRgb)),
        Attribute::optional("AmbientIntensity", Type::Defined(ty::IfcNormalisedRatioMeasure)),
        Attribute::optional("Intensity", Type::Defined(ty::IfcNormalisedRatioMeasure)),
    ]),
    Entity::new("IfcLightSourceAmbient", &[entity::IfcLightSource]),
    Entity::new("IfcLightSourceDirectional", &[entity::IfcLightSource]).attributes(&[
        Attribute::required("Orientation", Type::Entity(entity::IfcDirection)),
    ]),
    Entity::new("IfcLightSourceGoniometric", &[entity::IfcLightSource]).attributes(&[
        Attribute::required("Position", Type::Entity(entity::IfcAxis2Placement3D)),
        Attribute::optional("ColourAppearance", Type::Entity(entity::IfcColourRgb)),
        Attribute::required("ColourTemperature", Type::Defined(ty::IfcThermodynamicTemperatureMeasure)),
        Attribute::required("LuminousFlux", Type::Defined(ty::IfcLuminousFluxMeasure)),
        Attribute::required("LightEmissionSource", Type::Defined(ty::IfcLightEmissionSourceEnum)),
        Attribute::required("LightDistributionDataSource", Type::Defined(ty::IfcLightDistributionDataSourceSelect)),
    ]),
    Entity::new("IfcLightSourcePositional", &[entity::IfcLightSource]).attributes(&[
        Attribute::required("Position", Type::Entity(entity::IfcCartesianPoint)),
        Attribute::required("Radius", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::required("ConstantAttenuation", Type::Defined(ty::IfcReal)),
        Attribute::required("DistanceAttenuation", Type::Defined(ty::IfcReal)),
        Attribute::required("QuadricAttenuation", Type::Defined(ty::IfcReal)),
    ]),
    Entity::new("IfcLightSourceSpot", &[entity::IfcLightSourcePositional]).attributes(&[
        Attribute::required("Orientation", Type::Entity(entity::IfcDirection)),
        Attribute::optional("ConcentrationExponent", Type::Defined(ty::IfcReal)),
        Attribute::required("SpreadAngle", Type::Defined(ty::IfcPositivePlaneAngleMeasure)),
        Attribute::required("BeamWidthAngle", Type::Defined(ty::IfcPositivePlaneAngleMeasure)),
    ]),
    Entity::new("IfcLine", &[entity::IfcCurve]).attributes(&[
        Attribute::required("Pnt", Type::Entity(entity::IfcCartesianPoint)),
        Attribute::required("Dir", Type::Entity(entity::IfcVector)),
    ]).rules(&[
        Rule::new("IfcLine.WR1", rule!(entities::ifc_line_wr1))
            .note("The point and the direction must have the same number of dimensions.").reads("Dir.Dim Pnt.Dim"),
    ]),
    Entity::new("IfcLinearDimension", &[entity::IfcDimensionCurveDirectedCallout]),
    Entity::new("IfcLocalPlacement", &[entity::IfcObjectPlacement]).attributes(&[
        Attribute::optional("PlacementRelTo", Type::Entity(entity::IfcObjectPlacement)),
        Attribute::required("RelativePlacement", Type::Defined(ty::IfcAxis2Placement)),
    ]).rules(&[
        Rule::new("IfcLocalPlacement.WR21", rule!(entities::ifc_local_placement_wr21))
            .note("A three-dimensional placement cannot be relative to a two-dimensional one.").reads("RelativePlacement PlacementRelTo"),
    ]),
    Entity::new("IfcLocalTime", &[]).attributes(&[
        Attribute::required("HourComponent", Type::Defined(ty::IfcHourInDay)),
        Attribute::optional("MinuteComponent", Type::Defined(ty::IfcMinuteInHour)),
        Attribute::optional("SecondComponent", Type::Defined(ty::IfcSecondInMinute)),
        Attribute::optional("Zone", Type::Entity(entity::IfcCoordinatedUniversalTimeOffset)),
        Attribute::optional("DaylightSavingOffset", Type::Defined(ty::IfcDaylightSavingHour)),
    ]).rules(&[
        Rule::new("IfcLocalTime.WR21", rule!(entities::ifc_local_time_wr21))
            .note("A time with seconds must have minutes too.").reads("SecondComponent MinuteComponent"),
    ]),
    Entity::new("IfcLoop", &[entity::IfcTopologicalRepresentationItem]).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcEdgeLoop, entity::IfcPolyLoop, entity::IfcVertexLoop,
        ]),
    ]),
    Entity::new("IfcManifoldSolidBrep", &[entity::IfcSolidModel]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcFacetedBrep, entity::IfcFacetedBrepWithVoids,
        ]),
    ]).attributes(&[
        Attribute::required("Outer", Type::Entity(entity::IfcClosedShell)),
    ]),
    Entity::new("IfcMappedItem", &[entity::IfcRepresentationItem]).attributes(&[
        Attribute::required("MappingSource", Type::Entity(entity::IfcRepresentationMap)),
        Attribute::required("MappingTarget", Type::Entity(entity::IfcCartesianTransformationOperator)),
    ]),
    Entity::new("IfcMaterial", &[]).attributes(&[
        Attribute::required("Name", Type::Defined(ty::IfcLabel)),
        Attribute::inverse("HasRepresentation", Type::Aggregate(&Aggregate::new(Set, At(0), At(1), Type::Entity(entity::IfcMaterialDefinitionRepresentation))), attr::IfcMaterialDefinitionRepresentation::RepresentedMaterial),
        Attribute::inverse("ClassifiedAs", Type::Aggregate(&Aggregate::new(Set, At(0), At(1), Type::Entity(entity::IfcMaterialClassificationRelationship))), attr::IfcMaterialClassificationRelationship::ClassifiedMaterial),
    ]),
    Entity::new("IfcMaterialClassificationRelationship", &[]).attributes(&[
        Attribute::required("MaterialClassifications", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Defined(ty::IfcClassificationNotationSelect)))),
        Attribute::required("ClassifiedMaterial", Type::Entity(entity::IfcMaterial)),
    ]),
    Entity::new("IfcMaterialDefinitionRepresentation", &[entity::IfcProductRepresentation]).attributes(&[
        Attribute::required("RepresentedMaterial", Type::Entity(entity::IfcMaterial)),
    ]).rules(&[
        Rule::new("IfcMaterialDefinitionRepresentation.WR11", rule!(entities::ifc_material_definition_representation_wr11))
            .note("A material can only have styled representations.").reads("Representations").blames(Passing(0)),
    ]),
    Entity::new("IfcMaterialLayer", &[]).attributes(&[
        Attribute::optional("Material", Type::Entity(entity::IfcMaterial)),
        Attribute::required("LayerThickness", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::optional("IsVentilated", Type::Defined(ty::IfcLogical)),
        Attribute::inverse("ToMaterialLayerSet", Type::Entity(entity::IfcMaterialLayerSet), attr::IfcMaterialLayerSet::MaterialLayers),
    ]),
    Entity::new("IfcMaterialLayerSet", &[]).attributes(&[
        Attribute::required("MaterialLayers", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Entity(entity::IfcMaterialLayer)))),
        Attribute::optional("LayerSetName", Type::Defined(ty::IfcLabel)),
        Attribute::derived("TotalThickness", Type::Defined(ty::IfcLengthMeasure), value!(entities::ifc_material_layer_set_total_thickness)),
    ]),
    Entity::new("IfcMaterialLayerSetUsage", &[]).attributes(&[
        Attribute::required("ForLayerSet", Type::Entity(entity::IfcMaterialLayerSet)),
        Attribute::required("LayerSetDirection", Type::Defined(ty::IfcLayerSetDirectionEnum)),
        Attribute::required("DirectionSense", Type::Defined(ty::IfcDirectionSenseEnum)),
        Attribute::required("OffsetFromReferenceLine", Type::Defined(ty::IfcLengthMeasure)),
    ]),
    Entity::new("IfcMaterialList", &[]).attributes(&[
        Attribute::required("Materials", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Entity(entity::IfcMaterial)))),
    ]),
    Entity::new("IfcMaterialProperties", &[]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcExtendedMaterialProperties, entity::IfcFuelProperties,
            entity::IfcGeneralMaterialProperties, entity::IfcHygroscopicMaterialProperties,
            entity::IfcMechanicalMaterialProperties, entity::IfcOpticalMaterialProperties,
            entity::IfcProductsOfCombustionProperties, entity::IfcThermalMaterialProperties,
            entity::IfcWaterProperties,
        ]),
    ]).attributes(&[
        Attribute::required("Material", Type::Entity(entity::IfcMaterial)),
    ]),
    Entity::new("IfcMeasureWithUnit", &[]).attributes(&[
        Attribute::required("ValueComponent", Type::Defined(ty::IfcValue)),
        Attribute::required("UnitComponent", Type::Defined(ty::IfcUnit)),
    ]),
    Entity::new("IfcMechanicalConcreteMaterialProperties", &[entity::IfcMechanicalMaterialProperties]).attributes(&[
        Attribute::optional("CompressiveStrength", Type::Defined(ty::IfcPressureMeasure)),
        Attribute::optional("MaxAggregateSize", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::optional("AdmixturesDescription", Type::Defined(ty::IfcText)),
        Attribute::optional("Workability", Type::Defined(ty::IfcText)),
        Attribute::optional("ProtectivePoreRatio", Type::Defined(ty::IfcNormalisedRatioMeasure)),
        Attribute::optional("WaterImpermeability", Type::Defined(ty::IfcText)),
    ]),
    Entity::new("IfcMechanicalFastener", &[entity::IfcFastener]).attributes(&[
        Attribute::optional("NominalDiameter", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::optional("NominalLength", Type::Defined(ty::IfcPositiveLengthMeasure)),
    ]),
    Entity::new("IfcMechanicalFastenerType", &[entity::IfcFastenerType]),
    Entity::new("IfcMechanicalMaterialProperties", &[entity::IfcMaterialProperties]).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcMechanicalConcreteMaterialProperties,
            entity::IfcMechanicalSteelMaterialProperties,
        ]),
    ]).attributes(&[
        Attribute::optional("DynamicViscosity", Type::Defined(ty::IfcDynamicViscosityMeasure)),
        Attribute::optional("YoungModulus", Type::Defined(ty::IfcModulusOfElasticityMeasure)),
        Attribute::optional("ShearModulus", Type::Defined(ty::IfcModulusOfElasticityMeasure)),
        Attribute::optional("PoissonRatio", Type::Defined(ty::IfcPositiveRatioMeasure)),
        Attribute::optional("ThermalExpansionCoefficient", Type::Defined(ty::IfcThermalExpansionCoefficientMeasure)),
    ]).unique(&[
        ("UR11", &[attr::IfcMaterialProperties::Material]),
    ]).rules(&[
        Rule::new("IfcMechanicalMaterialProperties.WR21", rule!(entities::ifc_mechanical_material_properties_wr21))
            .note("Young's modulus cannot be negative.").reads("YoungModulus"),
        Rule::new("IfcMechanicalMaterialProperties.WR22", rule!(entities::ifc_mechanical_material_properties_wr22))
            .note("The shear modulus cannot be negative.").reads("ShearModulus"),
    ]),
    Entity::new("IfcMechanicalSteelMaterialProperties", &[entity::IfcMechanicalMaterialProperties]).attributes(&[
        Attribute::optional("YieldStress", Type::Defined(ty::IfcPressureMeasure)),
        Attribute::optional("UltimateStress", Type::Defined(ty::IfcPressureMeasure)),
        Attribute::optional("UltimateStrain", Type::Defined(ty::IfcPositiveRatioMeasure)),
        Attribute::optional("HardeningModule", Type::Defined(ty::IfcModulusOfElasticityMeasure)),
        Attribute::optional("ProportionalStress", Type::Defined(ty::IfcPressureMeasure)),
        Attribute::optional("PlasticStrain", Type::Defined(ty::IfcPositiveRatioMeasure)),
        Attribute::optional("Relaxations", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::IfcRelaxation)))),
    ]).rules(&[
        Rule::new("IfcMechanicalSteelMaterialProperties.WR31", rule!(entities::ifc_mechanical_steel_material_properties_wr31))
            .note("The yield stress cannot be negative.").reads("YieldStress"),
        Rule::new("IfcMechanicalSteelMaterialProperties.WR32", rule!(entities::ifc_mechanical_steel_material_properties_wr32))
            .note("The ultimate stress cannot be negative.").reads("UltimateStress"),
        Rule::new("IfcMechanicalSteelMaterialProperties.WR33", rule!(entities::ifc_mechanical_steel_material_properties_wr33))
            .note("The hardening module cannot be negative.").reads("HardeningModule"),
        Rule::new("IfcMechanicalSteelMaterialProperties.WR34", rule!(entities::ifc_mechanical_steel_material_properties_wr34))
            .note("The proportional stress cannot be negative.").reads("ProportionalStress"),
    ]),
    Entity::new("IfcMember", &[entity::IfcBuildingElement]),
    Entity::new("IfcMemberType", &[entity::IfcBuildingElementType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcMemberTypeEnum)),
    ]),
    Entity::new("IfcMetric", &[entity::IfcConstraint]).attributes(&[
        Attribute::required("Benchmark", Type::Defined(ty::IfcBenchmarkEnum)),
        Attribute::optional("ValueSource", Type::Defined(ty::IfcLabel)),
        Attribute::required("DataValue", Type::Defined(ty::IfcMetricValueSelect)),
    ]),
    Entity::new("IfcMonetaryUnit", &[]).attributes(&[
        Attribute::required("Currency", Type::Defined(ty::IfcCurrencyEnum)),
    ]),
    Entity::new("IfcMotorConnectionType", &[entity::IfcEnergyConversionDeviceType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcMotorConnectionTypeEnum)),
    ]),
    Entity::new("IfcMove", &[entity::IfcTask]).attributes(&[
        Attribute::required("MoveFrom", Type::Entity(entity::IfcSpatialStructureElement)),
        Attribute::required("MoveTo", Type::Entity(entity::IfcSpatialStructureElement)),
        Attribute::optional("PunchList", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Defined(ty::IfcText)).unique(true))),
    ]).rules(&[
        Rule::new("IfcMove.WR1", rule!(entities::ifc_move_wr1))
            .note("A move must have something assigned to it.").reads("OperatesOn"),
        Rule::new("IfcMove.WR2", rule!(entities::ifc_move_wr2))
            .note("A move must move an actor, equipment or furniture.").reads("OperatesOn"),
        Rule::new("IfcMove.WR3", rule!(entities::ifc_move_wr3))
            .note("It must have a Name.").reads("Name"),
    ]),
    Entity::new("IfcNamedUnit", &[]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcContextDependentUnit, entity::IfcConversionBasedUnit, entity::IfcSIUnit,
        ]),
    ]).attributes(&[
        Attribute::required("Dimensions", Type::Entity(entity::IfcDimensionalExponents)),
        Attribute::required("UnitType", Type::Defined(ty::IfcUnitEnum)),
    ]).rules(&[
        Rule::new("IfcNamedUnit.WR1", rule!(entities::ifc_named_unit_wr1))
            .note("The unit's dimensions must be those of its UnitType.").reads("UnitType Dimensions").defects(&[
            Defect("the schema has two different wrong sets of dimensions for the farad, so a correct unit of electric capacitance breaks it", Some(rule!(entities::_ifc_named_unit_wr1_defect_0))),
        ]),
    ]),
    Entity::new("IfcObject", &[entity::IfcObjectDefinition]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcActor, entity::IfcControl, entity::IfcGroup, entity::IfcProcess,
            entity::IfcProduct, entity::IfcProject, entity::IfcResource,
        ]),
    ]).attributes(&[
        Attribute::optional("ObjectType", Type::Defined(ty::IfcLabel)),
        Attribute::inverse("IsDefinedBy", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelDefines))), attr::IfcRelDefines::RelatedObjects),
    ]).rules(&[
        Rule::new("IfcObject.WR1", rule!(entities::ifc_object_wr1))
            .note("An object can have at most one type.").reads("IsDefinedBy").blames(Passing(0)),
    ]),
    Entity::new("IfcObjectDefinition", &[entity::IfcRoot]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[entity::IfcObject, entity::IfcTypeObject]),
    ]).attributes(&[
        Attribute::inverse("HasAssignments", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelAssigns))), attr::IfcRelAssigns::RelatedObjects),
        Attribute::inverse("IsDecomposedBy", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelDecomposes))), attr::IfcRelDecomposes::RelatingObject),
        Attribute::inverse("Decomposes", Type::Aggregate(&Aggregate::new(Set, At(0), At(1), Type::Entity(entity::IfcRelDecomposes))), attr::IfcRelDecomposes::RelatedObjects),
        Attribute::inverse("HasAssociations", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelAssociates))), attr::IfcRelAssociates::RelatedObjects),
    ]),
    Entity::new("IfcObjectPlacement", &[]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcGridPlacement, entity::IfcLocalPlacement,
        ]),
    ]).attributes(&[
        Attribute::inverse("PlacesObject", Type::Aggregate(&Aggregate::new(Set, At(1), At(1), Type::Entity(entity::IfcProduct))), attr::IfcProduct::ObjectPlacement),
        Attribute::inverse("ReferencedByPlacements", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcLocalPlacement))), attr::IfcLocalPlacement::PlacementRelTo),
    ]),
    Entity::new("IfcObjective", &[entity::IfcConstraint]).attributes(&[
        Attribute::optional("BenchmarkValues", Type::Entity(entity::IfcMetric)),
        Attribute::optional("ResultValues", Type::Entity(entity::IfcMetric)),
        Attribute::required("ObjectiveQualifier", Type::Defined(ty::IfcObjectiveEnum)),
        Attribute::optional("UserDefinedQualifier", Type::Defined(ty::IfcLabel)),
    ]).rules(&[
        Rule::new("IfcObjective.WR21", rule!(entities::ifc_objective_wr21))
            .note("A qualifier of USERDEFINED needs a UserDefinedQualifier.").reads("ObjectiveQualifier UserDefinedQualifier"),
    ]),
    Entity::new("IfcOccupant", &[entity::IfcActor]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcOccupantTypeEnum)),
    ]).rules(&[
        Rule::new("IfcOccupant.WR31", rule!(entities::ifc_occupant_wr31))
            .note("A PredefinedType of USERDEFINED needs an ObjectType.").reads("PredefinedType ObjectType"),
    ]),
    Entity::new("IfcOffsetCurve2D", &[entity::IfcCurve]).attributes(&[
        Attribute::required("BasisCurve", Type::Entity(entity::IfcCurve)),
        Attribute::required("Distance", Type::Defined(ty::IfcLengthMeasure)),
        Attribute::required("SelfIntersect", Type::Logical),
    ]).rules(&[
        Rule::new("IfcOffsetCurve2D.WR1", rule!(entities::ifc_offset_curve2_d_wr1))
            .note("The basis curve must be two-dimensional.").reads("BasisCurve.Dim"),
    ]),
    Entity::new("IfcOffsetCurve3D", &[entity::IfcCurve]).attributes(&[
        Attribute::required("BasisCurve", Type::Entity(entity::IfcCurve)),
        Attribute::required("Distance", Type::Defined(ty::IfcLengthMeasure)),
        Attribute::required("SelfIntersect", Type::Logical),
        Attribute::required("RefDirection", Type::Entity(entity::IfcDirection)),
    ]).rules(&[
        Rule::new("IfcOffsetCurve3D.WR1", rule!(entities::ifc_offset_curve3_d_wr1))
            .note("The basis curve must be three-dimensional.").reads("BasisCurve.Dim"),
    ]),
    Entity::new("IfcOneDirectionRepeatFactor", &[entity::IfcGeometricRepresentationItem]).attributes(&[
        Attribute::required("RepeatFactor", Type::Entity(entity::IfcVector)),
    ]),
    Entity::new("IfcOpenShell", &[entity::IfcConnectedFaceSet]),
    Entity::new("IfcOpeningElement", &[entity::IfcFeatureElementSubtraction]).attributes(&[
        Attribute::inverse("HasFillings", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelFillsElement))), attr::IfcRelFillsElement::RelatingOpeningElement),
    ]),
    Entity::new("IfcOpticalMaterialProperties", &[entity::IfcMaterialProperties]).attributes(&[
        Attribute::optional("VisibleTransmittance", Type::Defined(ty::IfcPositiveRatioMeasure)),
        Attribute::optional("SolarTransmittance", Type::Defined(ty::IfcPositiveRatioMeasure)),
        Attribute::optional("ThermalIrTransmittance", Type::Defined(ty::IfcPositiveRatioMeasure)),
        Attribute::optional("ThermalIrEmissivityBack", Type::Defined(ty::IfcPositiveRatioMeasure)),
        Attribute::optional("ThermalIrEmissivityFront", Type::Defined(ty::IfcPositiveRatioMeasure)),
        Attribute::optional("VisibleReflectanceBack", Type::Defined(ty::IfcPositiveRatioMeasure)),
        Attribute::optional("VisibleReflectanceFront", Type::Defined(ty::IfcPositiveRatioMeasure)),
        Attribute::optional("SolarReflectanceFront", Type::Defined(ty::IfcPositiveRatioMeasure)),
        Attribute::optional("SolarReflectanceBack", Type::Defined(ty::IfcPositiveRatioMeasure)),
    ]).unique(&[
        ("UR11", &[attr::IfcMaterialProperties::Material]),
    ]),
    Entity::new("IfcOrderAction", &[entity::IfcTask]).attributes(&[
        Attribute::required("ActionID", Type::Defined(ty::IfcIdentifier)),
    ]).unique(&[("UR2", &[attr::IfcOrderAction::ActionID])]),
    Entity::new("IfcOrganization", &[]).attributes(&[
        Attribute::optional("Id", Type::Defined(ty::IfcIdentifier)),
        Attribute::required("Name", Type::Defined(ty::IfcLabel)),
        Attribute::optional("Description", Type::Defined(ty::IfcText)),
        Attribute::optional("Roles", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Entity(entity::IfcActorRole)))),
        Attribute::optional("Addresses", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Entity(entity::IfcAddress)))),
        Attribute::inverse("IsRelatedBy", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcOrganizationRelationship))), attr::IfcOrganizationRelationship::RelatedOrganizations),
        Attribute::inverse("Relates", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcOrganizationRelationship))), attr::IfcOrganizationRelationship::RelatingOrganization),
        Attribute::inverse("Engages", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcPersonAndOrganization))), attr::IfcPersonAndOrganization::TheOrganization),
    ]),
    Entity::new("IfcOrganizationRelationship", &[]).attributes(&[
        Attribute::required("Name", Type::Defined(ty::IfcLabel)),
        Attribute::optional("Description", Type::Defined(ty::IfcText)),
        Attribute::required("RelatingOrganization", Type::Entity(entity::IfcOrganization)),
        Attribute::required("RelatedOrganizations", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::IfcOrganization)))),
    ]),
    Entity::new("IfcOrientedEdge", &[entity::IfcEdge]).attributes(&[
        Attribute::required("EdgeElement", Type::Entity(entity::IfcEdge)),
        Attribute::required("Orientation", Type::Boolean),
        Attribute::derived("EdgeStart", Type::Entity(entity::IfcVertex), value!(entities::ifc_oriented_edge_edge_start)).redeclares(attr::IfcEdge::EdgeStart),
        Attribute::derived("EdgeEnd", Type::Entity(entity::IfcVertex), value!(entities::ifc_oriented_edge_edge_end)).redeclares(attr::IfcEdge::EdgeEnd),
    ]).rules(&[
        Rule::new("IfcOrientedEdge.WR1", rule!(entities::ifc_oriented_edge_wr1))
            .note("An oriented edge cannot be made of another.").reads("EdgeElement"),
    ]),
    Entity::new("IfcOutletType", &[entity::IfcFlowTerminalType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcOutletTypeEnum)),
    ]),
    Entity::new("IfcOwnerHistory", &[]).attributes(&[
        Attribute::required("OwningUser", Type::Entity(entity::IfcPersonAndOrganization)),
        Attribute::required("OwningApplication", Type::Entity(entity::IfcApplication)),
        Attribute::optional("State", Type::Defined(ty::IfcStateEnum)),
        Attribute::required("ChangeAction", Type::Defined(ty::IfcChangeActionEnum)),
        Attribute::optional("LastModifiedDate", Type::Defined(ty::IfcTimeStamp)),
        Attribute::optional("LastModifyingUser", Type::Entity(entity::IfcPersonAndOrganization)),
        Attribute::optional("LastModifyingApplication", Type::Entity(entity::IfcApplication)),
        Attribute::required("CreationDate", Type::Defined(ty::IfcTimeStamp)),
    ]),
    Entity::new("IfcParameterizedProfileDef", &[entity::IfcProfileDef]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcCShapeProfileDef, entity::IfcCircleProfileDef,
            entity::IfcCraneRailAShapeProfileDef, entity::IfcCraneRailFShapeProfileDef,
            entity::IfcEllipseProfileDef, entity::IfcIShapeProfileDef, entity::IfcLShapeProfileDef,
            entity::IfcRectangleProfileDef, entity::IfcTShapeProfileDef,
            entity::IfcTrapeziumProfileDef, entity::IfcUShapeProfileDef, entity::IfcZShapeProfileDef,
        ]),
    ]).attributes(&[
        Attribute::required("Position", Type::Entity(entity::IfcAxis2Placement2D)),
    ]),
    Entity::new("IfcPath", &[entity::IfcTopologicalRepresentationItem]).attributes(&[
        Attribute::required("EdgeList", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Entity(entity::IfcOrientedEdge)).unique(true))),
    ]).rules(&[
        Rule::new("IfcPath.WR1", rule!(entities::ifc_path_wr1))
            .note("Each edge must begin at the vertex where the one before it ends.").reads("EdgeList EdgeList.EdgeEnd EdgeList.EdgeStart"),
    ]),
    Entity::new("IfcPerformanceHistory", &[entity::IfcControl]).attributes(&[
        Attribute::required("LifeCyclePhase", Type::Defined(ty::IfcLabel)),
    ]),
    Entity::new("IfcPermeableCoveringProperties", &[entity::IfcPropertySetDefinition]).attributes(&[
        Attribute::required("OperationType", Type::Defined(ty::IfcPermeableCoveringOperationEnum)),
        Attribute::required("PanelPosition", Type::Defined(ty::IfcWindowPanelPositionEnum)),
        Attribute::optional("FrameDepth", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::optional("FrameThickness", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::optional("ShapeAspectStyle", Type::Entity(entity::IfcShapeAspect)),
    ]),
    Entity::new("IfcPermit", &[entity::IfcControl]).attributes(&[
        Attribute::required("PermitID", Type::Defined(ty::IfcIdentifier)),
    ]).unique(&[("UR2", &[attr::IfcPermit::PermitID])]),
    Entity::new("IfcPerson", &[]).attributes(&[
        Attribute::optional("Id", Type::Defined(ty::IfcIdentifier)),
        Attribute::optional("FamilyName", Type::Defined(ty::IfcLabel)),
        Attribute::optional("GivenName", Type::Defined(ty::IfcLabel)),
        Attribute::optional("MiddleNames", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Defined(ty::IfcLabel)))),
        Attribute::optional("PrefixTitles", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Defined(ty::IfcLabel)))),
        Attribute::optional("SuffixTitles", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Defined(ty::IfcLabel)))),
        Attribute::optional("Roles", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Entity(entity::IfcActorRole)))),
        Attribute::optional("Addresses", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Entity(entity::IfcAddress)))),
        Attribute::inverse("EngagedIn", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcPersonAndOrganization))), attr::IfcPersonAndOrganization::ThePerson),
    ]).rules(&[
        Rule::new("IfcPerson.WR1", rule!(entities::ifc_person_wr1))
            .note("A person needs a family name or a given name.").reads("FamilyName GivenName"),
    ]),
    Entity::new("IfcPersonAndOrganization", &[]).attributes(&[
        Attribute::required("ThePerson", Type::Entity(entity::IfcPerson)),
        Attribute::required("TheOrganization", Type::Entity(entity::IfcOrganization)),
        Attribute::optional("Roles", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Entity(entity::IfcActorRole)))),
    ]),
    Entity::new("IfcPhysicalComplexQuantity", &[entity::IfcPhysicalQuantity]).attributes(&[
        Attribute::required("HasQuantities", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::IfcPhysicalQuantity)))),
        Attribute::required("Discrimination", Type::Defined(ty::IfcLabel)),
        Attribute::optional("Quality", Type::Defined(ty::IfcLabel)),
        Attribute::optional("Usage", Type::Defined(ty::IfcLabel)),
    ]).rules(&[
        Rule::new("IfcPhysicalComplexQuantity.WR21", rule!(entities::ifc_physical_complex_quantity_wr21))
            .note("It cannot be one of its own parts.").reads("HasQuantities").blames(Passing(0)),
    ]),
    Entity::new("IfcPhysicalQuantity", &[]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcPhysicalComplexQuantity, entity::IfcPhysicalSimpleQuantity,
        ]),
    ]).attributes(&[
        Attribute::required("Name", Type::Defined(ty::IfcLabel)),
        Attribute::optional("Description", Type::Defined(ty::IfcText)),
        Attribute::inverse("PartOfComplex", Type::Aggregate(&Aggregate::new(Set, At(0), At(1), Type::Entity(entity::IfcPhysicalComplexQuantity))), attr::IfcPhysicalComplexQuantity::HasQuantities),
    ]),
    Entity::new("IfcPhysicalSimpleQuantity", &[entity::IfcPhysicalQuantity]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcQuantityArea, entity::IfcQuantityCount, entity::IfcQuantityLength,
            entity::IfcQuantityTime, entity::IfcQuantityVolume, entity::IfcQuantityWeight,
        ]),
    ]).attributes(&[
        Attribute::optional("Unit", Type::Entity(entity::IfcNamedUnit)),
    ]),
    Entity::new("IfcPile", &[entity::IfcBuildingElement]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcPileTypeEnum)),
        Attribute::optional("ConstructionType", Type::Defined(ty::IfcPileConstructionEnum)),
    ]).rules(&[
        Rule::new("IfcPile.WR1", rule!(entities::ifc_pile_wr1))
            .note("A PredefinedType of USERDEFINED needs an ObjectType.").reads("PredefinedType ObjectType"),
    ]),
    Entity::new("IfcPipeFittingType", &[entity::IfcFlowFittingType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcPipeFittingTypeEnum)),
    ]).rules(&[
        Rule::new("IfcPipeFittingType.WR1", rule!(entities::ifc_pipe_fitting_type_wr1))
            .note("A PredefinedType of USERDEFINED needs an ElementType that says what it is.").reads("PredefinedType ElementType"),
    ]),
    Entity::new("IfcPipeSegmentType", &[entity::IfcFlowSegmentType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcPipeSegmentTypeEnum)),
    ]).rules(&[
        Rule::new("IfcPipeSegmentType.WR1", rule!(entities::ifc_pipe_segment_type_wr1))
            .note("A PredefinedType of USERDEFINED needs an ElementType that says what it is.").reads("PredefinedType ElementType"),
    ]),
    Entity::new("IfcPixelTexture", &[entity::IfcSurfaceTexture]).attributes(&[
        Attribute::required("Width", Type::Defined(ty::IfcInteger)),
        Attribute::required("Height", Type::Defined(ty::IfcInteger)),
        Attribute::required("ColourComponents", Type::Defined(ty::IfcInteger)),
        Attribute::required("Pixel", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Binary(Width::AtMost(At(32)))))),
    ]).rules(&[
        Rule::new("IfcPixelTexture.WR21", rule!(entities::ifc_pixel_texture_wr21))
            .note("The image must be at least one pixel wide.").reads("Width"),
        Rule::new("IfcPixelTexture.WR22", rule!(entities::ifc_pixel_texture_wr22))
            .note("The image must be at least one pixel high.").reads("Height"),
        Rule::new("IfcPixelTexture.WR23", rule!(entities::ifc_pixel_texture_wr23))
            .note("A pixel has 1 to 4 colour components.").reads("ColourComponents"),
        Rule::new("IfcPixelTexture.WR24", rule!(entities::ifc_pixel_texture_wr24))
            .note("The number of pixels must be the width times the height.").reads("Pixel Width Height"),
    ]),
    Entity::new("IfcPlacement", &[entity::IfcGeometricRepresentationItem]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcAxis1Placement, entity::IfcAxis2Placement2D, entity::IfcAxis2Placement3D,
        ]),
    ]).attributes(&[
        Attribute::required("Location", Type::Entity(entity::IfcCartesianPoint)),
        Attribute::derived("Dim", Type::Defined(ty::IfcDimensionCount), value!(entities::ifc_placement_dim)),
    ]),
    Entity::new("IfcPlanarBox", &[entity::IfcPlanarExtent]).attributes(&[
        Attribute::required("Placement", Type::Defined(ty::IfcAxis2Placement)),
    ]),
    Entity::new("IfcPlanarExtent", &[entity::IfcGeometricRepresentationItem]).attributes(&[
        Attribute::required("SizeInX", Type::Defined(ty::IfcLengthMeasure)),
        Attribute::required("SizeInY", Type::Defined(ty::IfcLengthMeasure)),
    ]),
    Entity::new("IfcPlane", &[entity::IfcElementarySurface]),
    Entity::new("IfcPlate", &[entity::IfcBuildingElement]),
    Entity::new("IfcPlateType", &[entity::IfcBuildingElementType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcPlateTypeEnum)),
    ]),
    Entity::new("IfcPoint", &[entity::IfcGeometricRepresentationItem]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcCartesianPoint, entity::IfcPointOnCurve, entity::IfcPointOnSurface,
        ]),
    ]),
    Entity::new("IfcPointOnCurve", &[entity::IfcPoint]).attributes(&[
        Attribute::required("BasisCurve", Type::Entity(entity::IfcCurve)),
        Attribute::required("PointParameter", Type::Defined(ty::IfcParameterValue)),
        Attribute::derived("Dim", Type::Defined(ty::IfcDimensionCount), value!(entities::ifc_point_on_curve_dim)),
    ]),
    Entity::new("IfcPointOnSurface", &[entity::IfcPoint]).attributes(&[
        Attribute::required("BasisSurface", Type::Entity(entity::IfcSurface)),
        Attribute::required("PointParameterU", Type::Defined(ty::IfcParameterValue)),
        Attribute::required("PointParameterV", Type::Defined(ty::IfcParameterValue)),
        Attribute::derived("Dim", Type::Defined(ty::IfcDimensionCount), value!(entities::ifc_point_on_surface_dim)),
    ]),
    Entity::new("IfcPolyLoop", &[entity::IfcLoop]).attributes(&[
        Attribute::required("Polygon", Type::Aggregate(&Aggregate::new(List, At(3), Open, Type::Entity(entity::IfcCartesianPoint)).unique(true))),
    ]).rules(&[
        Rule::new("IfcPolyLoop.WR21", rule!(entities::ifc_poly_loop_wr21))
            .note("All its points must have the same number of dimensions.").reads("Polygon .Dim Polygon.Dim").blames(Passing(0)),
    ]),
    Entity::new("IfcPolygonalBoundedHalfSpace", &[entity::IfcHalfSpaceSolid]).attributes(&[
        Attribute::required("Position", Type::Entity(entity::IfcAxis2Placement3D)),
        Attribute::required("PolygonalBoundary", Type::Entity(entity::IfcBoundedCurve)),
    ]).rules(&[
        Rule::new("IfcPolygonalBoundedHalfSpace.WR41", rule!(entities::ifc_polygonal_bounded_half_space_wr41))
            .note("The boundary must be two-dimensional.").reads("PolygonalBoundary.Dim"),
        Rule::new("IfcPolygonalBoundedHalfSpace.WR42", rule!(entities::ifc_polygonal_bounded_half_space_wr42))
            .note("The boundary must be a polyline or a composite curve.").reads("PolygonalBoundary"),
    ]),
    Entity::new("IfcPolyline", &[entity::IfcBoundedCurve]).attributes(&[
        Attribute::required("Points", Type::Aggregate(&Aggregate::new(List, At(2), Open, Type::Entity(entity::IfcCartesianPoint)))),
    ]).rules(&[
        Rule::new("IfcPolyline.WR41", rule!(entities::ifc_polyline_wr41))
            .note("All its points must have the same number of dimensions.").reads("Points .Dim Points.Dim").blames(Passing(0)),
    ]),
    Entity::new("IfcPort", &[entity::IfcProduct]).is_abstract(true).attributes(&[
        Attribute::inverse("ContainedIn", Type::Entity(entity::IfcRelConnectsPortToElement), attr::IfcRelConnectsPortToElement::RelatingPort),
        Attribute::inverse("ConnectedFrom", Type::Aggregate(&Aggregate::new(Set, At(0), At(1), Type::Entity(entity::IfcRelConnectsPorts))), attr::IfcRelConnectsPorts::RelatedPort),
        Attribute::inverse("ConnectedTo", Type::Aggregate(&Aggregate::new(Set, At(0), At(1), Type::Entity(entity::IfcRelConnectsPorts))), attr::IfcRelConnectsPorts::RelatingPort),
    ]),
    Entity::new("IfcPostalAddress", &[entity::IfcAddress]).attributes(&[
        Attribute::optional("InternalLocation", Type::Defined(ty::IfcLabel)),
        Attribute::optional("AddressLines", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Defined(ty::IfcLabel)))),
        Attribute::optional("PostalBox", Type::Defined(ty::IfcLabel)),
        Attribute::optional("Town", Type::Defined(ty::IfcLabel)),
        Attribute::optional("Region", Type::Defined(ty::IfcLabel)),
        Attribute::optional("PostalCode", Type::Defined(ty::IfcLabel)),
        Attribute::optional("Country", Type::Defined(ty::IfcLabel)),
    ]).rules(&[
        Rule::new("IfcPostalAddress.WR1", rule!(entities::ifc_postal_address_wr1))
            .note("A postal address cannot be empty.").reads("InternalLocation AddressLines PostalBox PostalCode Town Region"),
    ]),
    Entity::new("IfcPreDefinedColour", &[entity::IfcPreDefinedItem]).is_abstract(true),
    Entity::new("IfcPreDefinedCurveFont", &[entity::IfcPreDefinedItem]).is_abstract(true),
    Entity::new("IfcPreDefinedDimensionSymbol", &[entity::IfcPreDefinedSymbol]).rules(&[
        Rule::new("IfcPreDefinedDimensionSymbol.WR31", rule!(entities::ifc_pre_defined_dimension_symbol_wr31))
            .note("The Name must be that of a standard dimension symbol, in lower case.").reads("Name"),
    ]),
    Entity::new("IfcPreDefinedItem", &[]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcPreDefinedColour, entity::IfcPreDefinedCurveFont,
            entity::IfcPreDefinedSymbol, entity::IfcPreDefinedTextFont,
        ]),
    ]).attributes(&[
        Attribute::required("Name", Type::Defined(ty::IfcLabel)),
    ]),
    Entity::new("IfcPreDefinedPointMarkerSymbol", &[entity::IfcPreDefinedSymbol]).rules(&[
        Rule::new("IfcPreDefinedPointMarkerSymbol.WR31", rule!(entities::ifc_pre_defined_point_marker_symbol_wr31))
            .note("The Name must be that of a standard point marker, in lower case.").reads("Name"),
    ]),
    Entity::new("IfcPreDefinedSymbol", &[entity::IfcPreDefinedItem]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcPreDefinedDimensionSymbol, entity::IfcPreDefinedPointMarkerSymbol,
            entity::IfcPreDefinedTerminatorSymbol,
        ]),
    ]),
    Entity::new("IfcPreDefinedTerminatorSymbol", &[entity::IfcPreDefinedSymbol]).rules(&[
        Rule::new("IfcPreDefinedTerminatorSymbol.WR31", rule!(entities::ifc_pre_defined_terminator_symbol_wr31))
            .note("The Name must be that of a standard terminator, in lower case.").reads("Name"),
    ]),
    Entity::new("IfcPreDefinedTextFont", &[entity::IfcPreDefinedItem]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcDraughtingPreDefinedTextFont, entity::IfcTextStyleFontModel,
        ]),
    ]),
    Entity::new("IfcPresentationLayerAssignment", &[]).attributes(&[
        Attribute::required("Name", Type::Defined(ty::IfcLabel)),
        Attribute::optional("Description", Type::Defined(ty::IfcText)),
        Attribute::required("AssignedItems", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Defined(ty::IfcLayeredItem)))),
        Attribute::optional("Identifier", Type::Defined(ty::IfcIdentifier)),
    ]),
    Entity::new("IfcPresentationLayerWithStyle", &[entity::IfcPresentationLayerAssignment]).attributes(&[
        Attribute::required("LayerOn", Type::Logical),
        Attribute::required("LayerFrozen", Type::Logical),
        Attribute::required("LayerBlocked", Type::Logical),
        Attribute::required("LayerStyles", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Defined(ty::IfcPresentationStyleSelect)))),
    ]),
    Entity::new("IfcPresentationStyle", &[]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcCurveStyle, entity::IfcFillAreaStyle, entity::IfcSurfaceStyle,
            entity::IfcSymbolStyle, entity::IfcTextStyle,
        ]),
    ]).attributes(&[
        Attribute::optional("Name", Type::Defined(ty::IfcLabel)),
    ]),
    Entity::new("IfcPresentationStyleAssignment", &[]).attributes(&[
        Attribute::required("Styles", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Defined(ty::IfcPresentationStyleSelect)))),
    ]),
    Entity::new("IfcProcedure", &[entity::IfcProcess]).attributes(&[
        Attribute::required("ProcedureID", Type::Defined(ty::IfcIdentifier)),
        Attribute::required("ProcedureType", Type::Defined(ty::IfcProcedureTypeEnum)),
        Attribute::optional("UserDefinedProcedureType", Type::Defined(ty::IfcLabel)),
    ]).rules(&[
        Rule::new("IfcProcedure.WR1", rule!(entities::ifc_procedure_wr1))
            .note("It can only be part of another process by nesting.").reads("Decomposes").blames(Passing(0)),
        Rule::new("IfcProcedure.WR2", rule!(entities::ifc_procedure_wr2))
            .note("It can only have parts by nesting.").reads("IsDecomposedBy").blames(Passing(0)),
        Rule::new("IfcProcedure.WR3", rule!(entities::ifc_procedure_wr3))
            .note("It must have a Name.").reads("Name"),
        Rule::new("IfcProcedure.WR4", rule!(entities::ifc_procedure_wr4))
            .note("A ProcedureType of USERDEFINED needs a UserDefinedProcedureType.").reads("ProcedureType UserDefinedProcedureType"),
    ]),
    Entity::new("IfcProcess", &[entity::IfcObject]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[entity::IfcProcedure, entity::IfcTask]),
    ]).attributes(&[
        Attribute::inverse("OperatesOn", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelAssignsToProcess))), attr::IfcRelAssignsToProcess::RelatingProcess),
        Attribute::inverse("IsSuccessorFrom", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelSequence))), attr::IfcRelSequence::RelatedProcess),
        Attribute::inverse("IsPredecessorTo", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelSequence))), attr::IfcRelSequence::RelatingProcess),
    ]),
    Entity::new("IfcProduct", &[entity::IfcObject]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcAnnotation, entity::IfcElement, entity::IfcGrid, entity::IfcPort,
            entity::IfcProxy, entity::IfcSpatialStructureElement, entity::IfcStructuralActivity,
            entity::IfcStructuralItem,
        ]),
    ]).attributes(&[
        Attribute::optional("ObjectPlacement", Type::Entity(entity::IfcObjectPlacement)),
        Attribute::optional("Representation", Type::Entity(entity::IfcProductRepresentation)),
        Attribute::inverse("ReferencedBy", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelAssignsToProduct))), attr::IfcRelAssignsToProduct::RelatingProduct),
    ]).rules(&[
        Rule::new("IfcProduct.WR1", rule!(entities::ifc_product_wr1))
            .note("A product that has a shape must have a placement.").reads("Representation ObjectPlacement"),
    ]),
    Entity::new("IfcProductDefinitionShape", &[entity::IfcProductRepresentation]).attributes(&[
        Attribute::inverse("ShapeOfProduct", Type::Aggregate(&Aggregate::new(Set, At(1), At(1), Type::Entity(entity::IfcProduct))), attr::IfcProduct::Representation),
        Attribute::inverse("HasShapeAspects", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcShapeAspect))), attr::IfcShapeAspect::PartOfProductDefinitionShape),
    ]).rules(&[
        Rule::new("IfcProductDefinitionShape.WR11", rule!(entities::ifc_product_definition_shape_wr11))
            .note("A product's shape can only hold shape and topology representations.").reads("Representations").blames(Passing(0)),
    ]),
    Entity::new("IfcProductRepresentation", &[]).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcMaterialDefinitionRepresentation, entity::IfcProductDefinitionShape,
        ]),
    ]).attributes(&[
        Attribute::optional("Name", Type::Defined(ty::IfcLabel)),
        Attribute::optional("Description", Type::Defined(ty::IfcText)),
        Attribute::required("Representations", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Entity(entity::IfcRepresentation)))),
    ]),
    Entity::new("IfcProductsOfCombustionProperties", &[entity::IfcMaterialProperties]).attributes(&[
        Attribute::optional("SpecificHeatCapacity", Type::Defined(ty::IfcSpecificHeatCapacityMeasure)),
        Attribute::optional("N20Content", Type::Defined(ty::IfcPositiveRatioMeasure)),
        Attribute::optional("COContent", Type::Defined(ty::IfcPositiveRatioMeasure)),
        Attribute::optional("CO2Content", Type::Defined(ty::IfcPositiveRatioMeasure)),
    ]).unique(&[
        ("UR11", &[attr::IfcMaterialProperties::Material]),
    ]),
    Entity::new("IfcProfileDef", &[]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcArbitraryClosedProfileDef, entity::IfcArbitraryOpenProfileDef,
            entity::IfcCompositeProfileDef, entity::IfcDerivedProfileDef,
            entity::IfcParameterizedProfileDef,
        ]),
    ]).attributes(&[
        Attribute::required("ProfileType", Type::Defined(ty::IfcProfileTypeEnum)),
        Attribute::optional("ProfileName", Type::Defined(ty::IfcLabel)),
    ]),
    Entity::new("IfcProfileProperties", &[]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcGeneralProfileProperties, entity::IfcRibPlateProfileProperties,
        ]),
    ]).attributes(&[
        Attribute::optional("ProfileName", Type::Defined(ty::IfcLabel)),
        Attribute::optional("ProfileDefinition", Type::Entity(entity::IfcProfileDef)),
    ]),
    Entity::new("IfcProject", &[entity::IfcObject]).attributes(&[
        Attribute::optional("LongName", Type::Defined(ty::IfcLabel)),
        Attribute::optional("Phase", Type::Defined(ty::IfcLabel)),
        Attribute::required("RepresentationContexts", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::IfcRepresentationContext)))),
        Attribute::required("UnitsInContext", Type::Entity(entity::IfcUnitAssignment)),
    ]).rules(&[
        Rule::new("IfcProject.WR31", rule!(entities::ifc_project_wr31))
            .note("It must have a Name.").reads("Name"),
        Rule::new("IfcProject.WR32", rule!(entities::ifc_project_wr32))
            .note("A project cannot list a subcontext among its contexts.").reads("RepresentationContexts").blames(Passing(0)),
        Rule::new("IfcProject.WR33", rule!(entities::ifc_project_wr33))
            .note("A project cannot be part of anything.").reads("Decomposes"),
    ]),
    Entity::new("IfcProjectOrder", &[entity::IfcControl]).attributes(&[
        Attribute::required("ID", Type::Defined(ty::IfcIdentifier)),
        Attribute::required("PredefinedType", Type::Defined(ty::IfcProjectOrderTypeEnum)),
        Attribute::optional("Status", Type::Defined(ty::IfcLabel)),
    ]).unique(&[("UR2", &[attr::IfcProjectOrder::Id])]),
    Entity::new("IfcProjectOrderRecord", &[entity::IfcControl]).attributes(&[
        Attribute::required("Records", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Entity(entity::IfcRelAssignsToProjectOrder)).unique(true))),
        Attribute::required("PredefinedType", Type::Defined(ty::IfcProjectOrderRecordTypeEnum)),
    ]),
    Entity::new("IfcProjectionCurve", &[entity::IfcAnnotationCurveOccurrence]),
    Entity::new("IfcProjectionElement", &[entity::IfcFeatureElementAddition]),
    Entity::new("IfcProperty", &[]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcComplexProperty, entity::IfcSimpleProperty,
        ]),
    ]).attributes(&[
        Attribute::required("Name", Type::Defined(ty::IfcIdentifier)),
        Attribute::optional("Description", Type::Defined(ty::IfcText)),
        Attribute::inverse("PropertyForDependance", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcPropertyDependencyRelationship))), attr::IfcPropertyDependencyRelationship::DependingProperty),
        Attribute::inverse("PropertyDependsOn", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcPropertyDependencyRelationship))), attr::IfcPropertyDependencyRelationship::DependantProperty),
        Attribute::inverse("PartOfComplex", Type::Aggregate(&Aggregate::new(Set, At(0), At(1), Type::Entity(entity::IfcComplexProperty))), attr::IfcComplexProperty::HasProperties),
    ]),
    Entity::new("IfcPropertyBoundedValue", &[entity::IfcSimpleProperty]).attributes(&[
        Attribute::optional("UpperBoundValue", Type::Defined(ty::IfcValue)),
        Attribute::optional("LowerBoundValue", Type::Defined(ty::IfcValue)),
        Attribute::optional("Unit", Type::Defined(ty::IfcUnit)),
    ]).rules(&[
        Rule::new("IfcPropertyBoundedValue.WR21", rule!(entities::ifc_property_bounded_value_wr21))
            .note("The upper and the lower bound must be of the same type.").reads("UpperBoundValue LowerBoundValue"),
        Rule::new("IfcPropertyBoundedValue.WR22", rule!(entities::ifc_property_bounded_value_wr22))
            .note("It needs an upper or a lower bound.").reads("UpperBoundValue LowerBoundValue"),
    ]),
    Entity::new("IfcPropertyConstraintRelationship", &[]).attributes(&[
        Attribute::required("RelatingConstraint", Type::Entity(entity::IfcConstraint)),
        Attribute::required("RelatedProperties", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::IfcProperty)))),
        Attribute::optional("Name", Type::Defined(ty::IfcLabel)),
        Attribute::optional("Description", Type::Defined(ty::IfcText)),
    ]),
    Entity::new("IfcPropertyDefinition", &[entity::IfcRoot]).is_abstract(true).attributes(&[
        Attribute::inverse("HasAssociations", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelAssociates))), attr::IfcRelAssociates::RelatedObjects),
    ]),
    Entity::new("IfcPropertyDependencyRelationship", &[]).attributes(&[
        Attribute::required("DependingProperty", Type::Entity(entity::IfcProperty)),
        Attribute::required("DependantProperty", Type::Entity(entity::IfcProperty)),
        Attribute::optional("Name", Type::Defined(ty::IfcLabel)),
        Attribute::optional("Description", Type::Defined(ty::IfcText)),
        Attribute::optional("Expression", Type::Defined(ty::IfcText)),
    ]).rules(&[
        Rule::new("IfcPropertyDependencyRelationship.WR1", rule!(entities::ifc_property_dependency_relationship_wr1))
            .note("A property cannot depend on itself.").reads("DependingProperty DependantProperty"),
    ]),
    Entity::new("IfcPropertyEnumeratedValue", &[entity::IfcSimpleProperty]).attributes(&[
        Attribute::required("EnumerationValues", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Defined(ty::IfcValue)))),
        Attribute::optional("EnumerationReference", Type::Entity(entity::IfcPropertyEnumeration)),
    ]).rules(&[
        Rule::new("IfcPropertyEnumeratedValue.WR1", rule!(entities::ifc_property_enumerated_value_wr1))
            .note("Each value must be one of those in its enumeration.").reads("EnumerationReference EnumerationValues EnumerationReference.EnumerationValues").blames(Failing(0)),
    ]),
    Entity::new("IfcPropertyEnumeration", &[]).attributes(&[
        Attribute::required("Name", Type::Defined(ty::IfcLabel)),
        Attribute::required("EnumerationValues", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Defined(ty::IfcValue)).unique(true))),
        Attribute::optional("Unit", Type::Defined(ty::IfcUnit)),
    ]).unique(&[
        ("UR1", &[attr::IfcPropertyEnumeration::Name]),
    ]).rules(&[
        Rule::new("IfcPropertyEnumeration.WR01", rule!(entities::ifc_property_enumeration_wr01))
            .note("All its values must be of the same type.").reads("EnumerationValues").blames(Passing(0)),
    ]),
    Entity::new("IfcPropertyListValue", &[entity::IfcSimpleProperty]).attributes(&[
        Attribute::required("ListValues", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Defined(ty::IfcValue)))),
        Attribute::optional("Unit", Type::Defined(ty::IfcUnit)),
    ]).rules(&[
        Rule::new("IfcPropertyListValue.WR31", rule!(entities::ifc_property_list_value_wr31))
            .note("All its values must be of the same type.").reads("ListValues").blames(Passing(0)),
    ]),
    Entity::new("IfcPropertyReferenceValue", &[entity::IfcSimpleProperty]).attributes(&[
        Attribute::optional("UsageName", Type::Defined(ty::IfcLabel)),
        Attribute::required("PropertyReference", Type::Defined(ty::IfcObjectReferenceSelect)),
    ]),
    Entity::new("IfcPropertySet", &[entity::IfcPropertySetDefinition]).attributes(&[
        Attribute::required("HasProperties", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::IfcProperty)))),
    ]).rules(&[
        Rule::new("IfcPropertySet.WR31", rule!(entities::ifc_property_set_wr31))
            .note("It must have a Name.").reads("Name"),
        Rule::new("IfcPropertySet.WR32", rule!(entities::ifc_property_set_wr32))
            .note("No two of its properties can have the same name.").reads("HasProperties"),
    ]),
    Entity::new("IfcPropertySetDefinition", &[entity::IfcPropertyDefinition]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcDoorLiningProperties, entity::IfcDoorPanelProperties,
            entity::IfcElementQuantity, entity::IfcEnergyProperties,
            entity::IfcFluidFlowProperties, entity::IfcPermeableCoveringProperties,
            entity::IfcPropertySet, entity::IfcReinforcementDefinitionProperties,
            entity::IfcServiceLifeFactor, entity::IfcSoundProperties, entity::IfcSoundValue,
            entity::IfcSpaceThermalLoadProperties, entity::IfcWindowLiningProperties,
            entity::IfcWindowPanelProperties,
        ]),
    ]).attributes(&[
        Attribute::inverse("PropertyDefinitionOf", Type::Aggregate(&Aggregate::new(Set, At(0), At(1), Type::Entity(entity::IfcRelDefinesByProperties))), attr::IfcRelDefinesByProperties::RelatingPropertyDefinition),
        Attribute::inverse("DefinesType", Type::Aggregate(&Aggregate::new(Set, At(0), At(1), Type::Entity(entity::IfcTypeObject))), attr::IfcTypeObject::HasPropertySets),
    ]),
    Entity::new("IfcPropertySingleValue", &[entity::IfcSimpleProperty]).attributes(&[
        Attribute::optional("NominalValue", Type::Defined(ty::IfcValue)),
        Attribute::optional("Unit", Type::Defined(ty::IfcUnit)),
    ]),
    Entity::new("IfcPropertyTableValue", &[entity::IfcSimpleProperty]).attributes(&[
        Attribute::required("DefiningValues", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Defined(ty::IfcValue)).unique(true))),
        Attribute::required("DefinedValues", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Defined(ty::IfcValue)))),
        Attribute::optional("Expression", Type::Defined(ty::IfcText)),
        Attribute::optional("DefiningUnit", Type::Defined(ty::IfcUnit)),
        Attribute::optional("DefinedUnit", Type::Defined(ty::IfcUnit)),
    ]).rules(&[
        Rule::new("IfcPropertyTableValue.WR1", rule!(entities::ifc_property_table_value_wr1))
            .note("There must be one defined value for each defining value.").reads("DefiningValues DefinedValues"),
        Rule::new("IfcPropertyTableValue.WR2", rule!(entities::ifc_property_table_value_wr2))
            .note("All defining values must be of the same type.").reads("DefiningValues").blames(Passing(0)),
        Rule::new("IfcPropertyTableValue.WR3", rule!(entities::ifc_property_table_value_wr3))
            .note("All defined values must be of the same type.").reads("DefinedValues").blames(Passing(0)),
    ]),
    Entity::new("IfcProtectiveDeviceType", &[entity::IfcFlowControllerType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcProtectiveDeviceTypeEnum)),
    ]),
    Entity::new("IfcProxy", &[entity::IfcProduct]).attributes(&[
        Attribute::required("ProxyType", Type::Defined(ty::IfcObjectTypeEnum)),
        Attribute::optional("Tag", Type::Defined(ty::IfcLabel)),
    ]).rules(&[
        Rule::new("IfcProxy.WR1", rule!(entities::ifc_proxy_wr1))
            .note("It must have a Name.").reads("Name"),
    ]),
    Entity::new("IfcPumpType", &[entity::IfcFlowMovingDeviceType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcPumpTypeEnum)),
    ]).rules(&[
        Rule::new("IfcPumpType.WR1", rule!(entities::ifc_pump_type_wr1))
            .note("A PredefinedType of USERDEFINED needs an ElementType that says what it is.").reads("PredefinedType ElementType"),
    ]),
    Entity::new("IfcQuantityArea", &[entity::IfcPhysicalSimpleQuantity]).attributes(&[
        Attribute::required("AreaValue", Type::Defined(ty::IfcAreaMeasure)),
    ]).rules(&[
        Rule::new("IfcQuantityArea.WR21", rule!(entities::ifc_quantity_area_wr21))
            .note("The unit must be one of area.").reads("Unit Unit.UnitType"),
        Rule::new("IfcQuantityArea.WR22", rule!(entities::ifc_quantity_area_wr22))
            .note("An area cannot be negative.").reads("AreaValue"),
    ]),
    Entity::new("IfcQuantityCount", &[entity::IfcPhysicalSimpleQuantity]).attributes(&[
        Attribute::required("CountValue", Type::Defined(ty::IfcCountMeasure)),
    ]).rules(&[
        Rule::new("IfcQuantityCount.WR21", rule!(entities::ifc_quantity_count_wr21))
            .note("A count cannot be negative.").reads("CountValue"),
    ]),
    Entity::new("IfcQuantityLength", &[entity::IfcPhysicalSimpleQuantity]).attributes(&[
        Attribute::required("LengthValue", Type::Defined(ty::IfcLengthMeasure)),
    ]).rules(&[
        Rule::new("IfcQuantityLength.WR21", rule!(entities::ifc_quantity_length_wr21))
            .note("The unit must be one of length.").reads("Unit Unit.UnitType"),
        Rule::new("IfcQuantityLength.WR22", rule!(entities::ifc_quantity_length_wr22))
            .note("A length cannot be negative.").reads("LengthValue"),
    ]),
    Entity::new("IfcQuantityTime", &[entity::IfcPhysicalSimpleQuantity]).attributes(&[
        Attribute::required("TimeValue", Type::Defined(ty::IfcTimeMeasure)),
    ]).rules(&[
        Rule::new("IfcQuantityTime.WR21", rule!(entities::ifc_quantity_time_wr21))
            .note("The unit must be one of time.").reads("Unit Unit.UnitType"),
        Rule::new("IfcQuantityTime.WR22", rule!(entities::ifc_quantity_time_wr22))
            .note("A time cannot be negative.").reads("TimeValue"),
    ]),
    Entity::new("IfcQuantityVolume", &[entity::IfcPhysicalSimpleQuantity]).attributes(&[
        Attribute::required("VolumeValue", Type::Defined(ty::IfcVolumeMeasure)),
    ]).rules(&[
        Rule::new("IfcQuantityVolume.WR21", rule!(entities::ifc_quantity_volume_wr21))
            .note("The unit must be one of volume.").reads("Unit Unit.UnitType"),
        Rule::new("IfcQuantityVolume.WR22", rule!(entities::ifc_quantity_volume_wr22))
            .note("A volume cannot be negative.").reads("VolumeValue"),
    ]),
    Entity::new("IfcQuantityWeight", &[entity::IfcPhysicalSimpleQuantity]).attributes(&[
        Attribute::required("WeightValue", Type::Defined(ty::IfcMassMeasure)),
    ]).rules(&[
        Rule::new("IfcQuantityWeight.WR21", rule!(entities::ifc_quantity_weight_wr21))
            .note("The unit must be one of mass.").reads("Unit Unit.UnitType"),
        Rule::new("IfcQuantityWeight.WR22", rule!(entities::ifc_quantity_weight_wr22))
            .note("A weight cannot be negative.").reads("WeightValue"),
    ]),
    Entity::new("IfcRadiusDimension", &[entity::IfcDimensionCurveDirectedCallout]),
    Entity::new("IfcRailing", &[entity::IfcBuildingElement]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcRailingTypeEnum)),
    ]).rules(&[
        Rule::new("IfcRailing.WR61", rule!(entities::ifc_railing_wr61))
            .note("A PredefinedType of USERDEFINED needs an ObjectType.").reads("PredefinedType ObjectType"),
    ]),
    Entity::new("IfcRailingType", &[entity::IfcBuildingElementType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcRailingTypeEnum)),
    ]),
    Entity::new("IfcRamp", &[entity::IfcBuildingElement]).attributes(&[
        Attribute::required("ShapeType", Type::Defined(ty::IfcRampTypeEnum)),
    ]).rules(&[
        Rule::new("IfcRamp.WR1", rule!(entities::ifc_ramp_wr1))
            .note("If it has parts, they must be in one relationship, and it cannot have a shape of its own.").reads("IsDecomposedBy Representation"),
    ]),
    Entity::new("IfcRampFlight", &[entity::IfcBuildingElement]),
    Entity::new("IfcRampFlightType", &[entity::IfcBuildingElementType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcRampFlightTypeEnum)),
    ]),
    Entity::new("IfcRationalBezierCurve", &[entity::IfcBezierCurve]).attributes(&[
        Attribute::required("WeightsData", Type::Aggregate(&Aggregate::new(List, At(2), Open, Type::Real))),
        Attribute::derived("Weights", Type::Aggregate(&Aggregate::new(Array, At(0), At(255), Type::Real)), value!(entities::ifc_rational_bezier_curve_weights)),
    ]).rules(&[
        Rule::new("IfcRationalBezierCurve.WR1", rule!(entities::ifc_rational_bezier_curve_wr1))
            .note("There must be one weight for each control point.").reads("WeightsData ControlPointsList"),
        Rule::new("IfcRationalBezierCurve.WR2", rule!(entities::ifc_rational_bezier_curve_wr2))
            .note("Every weight must be greater than zero.").reads("UpperIndexOnControlPoints Weights"),
    ]),
    Entity::new("IfcRectangleHollowProfileDef", &[entity::IfcRectangleProfileDef]).attributes(&[
        Attribute::required("WallThickness", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::optional("InnerFilletRadius", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::optional("OuterFilletRadius", Type::Defined(ty::IfcPositiveLengthMeasure)),
    ]).rules(&[
        Rule::new("IfcRectangleHollowProfileDef.WR31", rule!(entities::ifc_rectangle_hollow_profile_def_wr31))
            .note("The wall must be thinner than half the profile in both directions.").reads("WallThickness XDim YDim"),
        Rule::new("IfcRectangleHollowProfileDef.WR32", rule!(entities::ifc_rectangle_hollow_profile_def_wr32))
            .note("The radius of the corners can be at most half the shorter side.").reads("OuterFilletRadius XDim YDim"),
        Rule::new("IfcRectangleHollowProfileDef.WR33", rule!(entities::ifc_rectangle_hollow_profile_def_wr33))
            .note("The inner fillets must fit within the profile.").reads("InnerFilletRadius XDim WallThickness YDim"),
    ]),
    Entity::new("IfcRectangleProfileDef", &[entity::IfcParameterizedProfileDef]).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcRectangleHollowProfileDef, entity::IfcRoundedRectangleProfileDef,
        ]),
    ]).attributes(&[
        Attribute::required("XDim", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::required("YDim", Type::Defined(ty::IfcPositiveLengthMeasure)),
    ]),
    Entity::new("IfcRectangularPyramid", &[entity::IfcCsgPrimitive3D]).attributes(&[
        Attribute::required("XLength", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::required("YLength", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::required("Height", Type::Defined(ty::IfcPositiveLengthMeasure)),
    ]),
    Entity::new("IfcRectangularTrimmedSurface", &[entity::IfcBoundedSurface]).attributes(&[
        Attribute::required("BasisSurface", Type::Entity(entity::IfcSurface)),
        Attribute::required("U1", Type::Defined(ty::IfcParameterValue)),
        Attribute::required("V1", Type::Defined(ty::IfcParameterValue)),
        Attribute::required("U2", Type::Defined(ty::IfcParameterValue)),
        Attribute::required("V2", Type::Defined(ty::IfcParameterValue)),
        Attribute::required("Usense", Type::Boolean),
        Attribute::required("Vsense", Type::Boolean),
        Attribute::derived("Dim", Type::Defined(ty::IfcDimensionCount), value!(entities::ifc_rectangular_trimmed_surface_dim)),
    ]).rules(&[
        Rule::new("IfcRectangularTrimmedSurface.WR1", rule!(entities::ifc_rectangular_trimmed_surface_wr1))
            .note("U1 and U2 must differ.").reads("U1 U2"),
        Rule::new("IfcRectangularTrimmedSurface.WR2", rule!(entities::ifc_rectangular_trimmed_surface_wr2))
            .note("V1 and V2 must differ.").reads("V1 V2"),
        Rule::new("IfcRectangularTrimmedSurface.WR3", rule!(entities::ifc_rectangular_trimmed_surface_wr3))
            .note("Usense must be true exactly if U2 is above U1, unless the surface closes on itself in U.").reads("BasisSurface Usense U2 U1"),
        Rule::new("IfcRectangularTrimmedSurface.WR4", rule!(entities::ifc_rectangular_trimmed_surface_wr4))
            .note("Vsense must be true exactly if V2 is above V1.").reads("Vsense V2 V1"),
    ]),
    Entity::new("IfcReferencesValueDocument", &[]).attributes(&[
        Attribute::required("ReferencedDocument", Type::Defined(ty::IfcDocumentSelect)),
        Attribute::required("ReferencingValues", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::IfcAppliedValue)))),
        Attribute::optional("Name", Type::Defined(ty::IfcLabel)),
        Attribute::optional("Description", Type::Defined(ty::IfcText)),
    ]),
    Entity::new("IfcRegularTimeSeries", &[entity::IfcTimeSeries]).attributes(&[
        Attribute::required("TimeStep", Type::Defined(ty::IfcTimeMeasure)),
        Attribute::required("Values", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Entity(entity::IfcTimeSeriesValue)))),
    ]),
    Entity::new("IfcReinforcementBarProperties", &[]).attributes(&[
        Attribute::required("TotalCrossSectionArea", Type::Defined(ty::IfcAreaMeasure)),
        Attribute::required("SteelGrade", Type::Defined(ty::IfcLabel)),
        Attribute::optional("BarSurface", Type::Defined(ty::IfcReinforcingBarSurfaceEnum)),
        Attribute::optional("EffectiveDepth", Type::Defined(ty::IfcLengthMeasure)),
        Attribute::optional("NominalBarDiameter", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::optional("BarCount", Type::Defined(ty::IfcCountMeasure)),
    ]),
    Entity::new("IfcReinforcementDefinitionProperties", &[entity::IfcPropertySetDefinition]).attributes(&[
        Attribute::optional("DefinitionType", Type::Defined(ty::IfcLabel)),
        Attribute::required("ReinforcementSectionDefinitions", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Entity(entity::IfcSectionReinforcementProperties)))),
    ]),
    Entity::new("IfcReinforcingBar", &[entity::IfcReinforcingElement]).attributes(&[
        Attribute::required("NominalDiameter", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::required("CrossSectionArea", Type::Defined(ty::IfcAreaMeasure)),
        Attribute::optional("BarLength", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::required("BarRole", Type::Defined(ty::IfcReinforcingBarRoleEnum)),
        Attribute::optional("BarSurface", Type::Defined(ty::IfcReinforcingBarSurfaceEnum)),
    ]).rules(&[
        Rule::new("IfcReinforcingBar.WR1", rule!(entities::ifc_reinforcing_bar_wr1))
            .note("A BarRole of USERDEFINED needs an ObjectType.").reads("BarRole ObjectType"),
    ]),
    Entity::new("IfcReinforcingElement", &[entity::IfcBuildingElementComponent]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcReinforcingBar, entity::IfcReinforcingMesh, entity::IfcTendon,
            entity::IfcTendonAnchor,
        ]),
    ]).attributes(&[
        Attribute::optional("SteelGrade", Type::Defined(ty::IfcLabel)),
    ]),
    Entity::new("IfcReinforcingMesh", &[entity::IfcReinforcingElement]).attributes(&[
        Attribute::optional("MeshLength", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::optional("MeshWidth", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::required("LongitudinalBarNominalDiameter", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::required("TransverseBarNominalDiameter", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::required("LongitudinalBarCrossSectionArea", Type::Defined(ty::IfcAreaMeasure)),
        Attribute::required("TransverseBarCrossSectionArea", Type::Defined(ty::IfcAreaMeasure)),
        Attribute::required("LongitudinalBarSpacing", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::required("TransverseBarSpacing", Type::Defined(ty::IfcPositiveLengthMeasure)),
    ]),
    Entity::new("IfcRelAggregates", &[entity::IfcRelDecomposes]),
    Entity::new("IfcRelAssigns", &[entity::IfcRelationship]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcRelAssignsToActor, entity::IfcRelAssignsToControl,
            entity::IfcRelAssignsToGroup, entity::IfcRelAssignsToProcess,
            entity::IfcRelAssignsToProduct, entity::IfcRelAssignsToResource,
        ]),
    ]).attributes(&[
        Attribute::required("RelatedObjects", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::IfcObjectDefinition)))),
        Attribute::optional("RelatedObjectsType", Type::Defined(ty::IfcObjectTypeEnum)),
    ]).rules(&[
        Rule::new("IfcRelAssigns.WR1", rule!(entities::ifc_rel_assigns_wr1))
            .note("Every related object must be of the kind that RelatedObjectsType names.").reads("RelatedObjectsType RelatedObjects"),
    ]),
    Entity::new("IfcRelAssignsTasks", &[entity::IfcRelAssignsToControl]).attributes(&[
        Attribute::optional("TimeForTask", Type::Entity(entity::IfcScheduleTimeControl)),
    ]).rules(&[
        Rule::new("IfcRelAssignsTasks.WR1", rule!(entities::ifc_rel_assigns_tasks_wr1))
            .note("Exactly one task can be assigned.").reads("RelatedObjects"),
        Rule::new("IfcRelAssignsTasks.WR2", rule!(entities::ifc_rel_assigns_tasks_wr2))
            .note("What is assigned must be a task.").reads("RelatedObjects"),
        Rule::new("IfcRelAssignsTasks.WR3", rule!(entities::ifc_rel_assigns_tasks_wr3))
            .note("The task must be assigned to a work plan or a work schedule.").reads("RelatingControl"),
    ]),
    Entity::new("IfcRelAssignsToActor", &[entity::IfcRelAssigns]).attributes(&[
        Attribute::required("RelatingActor", Type::Entity(entity::IfcActor)),
        Attribute::optional("ActingRole", Type::Entity(entity::IfcActorRole)),
    ]).rules(&[
        Rule::new("IfcRelAssignsToActor.WR1", rule!(entities::ifc_rel_assigns_to_actor_wr1))
            .note("An object cannot be assigned to itself.").reads("RelatedObjects RelatingActor").blames(Passing(0)),
    ]),
    Entity::new("IfcRelAssignsToControl", &[entity::IfcRelAssigns]).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcRelAssignsTasks, entity::IfcRelAssignsToProjectOrder,
            entity::IfcRelSchedulesCostItems,
        ]),
    ]).attributes(&[
        Attribute::required("RelatingControl", Type::Entity(entity::IfcControl)),
    ]).rules(&[
        Rule::new("IfcRelAssignsToControl.WR1", rule!(entities::ifc_rel_assigns_to_control_wr1))
            .note("An object cannot be assigned to itself.").reads("RelatedObjects RelatingControl").blames(Passing(0)),
    ]),
    Entity::new("IfcRelAssignsToGroup", &[entity::IfcRelAssigns]).attributes(&[
        Attribute::required("RelatingGroup", Type::Entity(entity::IfcGroup)),
    ]).rules(&[
        Rule::new("IfcRelAssignsToGroup.WR1", rule!(entities::ifc_rel_assigns_to_group_wr1))
            .note("An object cannot be assigned to itself.").reads("RelatedObjects RelatingGroup").blames(Passing(0)),
    ]),
    Entity::new("IfcRelAssignsToProcess", &[entity::IfcRelAssigns]).attributes(&[
        Attribute::required("RelatingProcess", Type::Entity(entity::IfcProcess)),
        Attribute::optional("QuantityInProcess", Type::Entity(entity::IfcMeasureWithUnit)),
    ]).rules(&[
        Rule::new("IfcRelAssignsToProcess.WR1", rule!(entities::ifc_rel_assigns_to_process_wr1))
            .note("An object cannot be assigned to itself.").reads("RelatedObjects RelatingProcess").blames(Passing(0)),
    ]),
    Entity::new("IfcRelAssignsToProduct", &[entity::IfcRelAssigns]).attributes(&[
        Attribute::required("RelatingProduct", Type::Entity(entity::IfcProduct)),
    ]).rules(&[
        Rule::new("IfcRelAssignsToProduct.WR1", rule!(entities::ifc_rel_assigns_to_product_wr1))
            .note("An object cannot be assigned to itself.").reads("RelatedObjects RelatingProduct").blames(Passing(0)),
    ]),
    Entity::new("IfcRelAssignsToProjectOrder", &[entity::IfcRelAssignsToControl]),
    Entity::new("IfcRelAssignsToResource", &[entity::IfcRelAssigns]).attributes(&[
        Attribute::required("RelatingResource", Type::Entity(entity::IfcResource)),
    ]).rules(&[
        Rule::new("IfcRelAssignsToResource.WR1", rule!(entities::ifc_rel_assigns_to_resource_wr1))
            .note("An object cannot be assigned to itself.").reads("RelatedObjects RelatingResource").blames(Passing(0)),
    ]),
    Entity::new("IfcRelAssociates", &[entity::IfcRelationship]).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcRelAssociatesAppliedValue, entity::IfcRelAssociatesApproval,
            entity::IfcRelAssociatesClassification, entity::IfcRelAssociatesConstraint,
            entity::IfcRelAssociatesDocument, entity::IfcRelAssociatesLibrary,
            entity::IfcRelAssociatesMaterial, entity::IfcRelAssociatesProfileProperties,
        ]),
    ]).attributes(&[
        Attribute::required("RelatedObjects", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::IfcRoot)))),
    ]).rules(&[
        Rule::new("IfcRelAssociates.WR21", rule!(entities::ifc_rel_associates_wr21))
            .note("Only objects, types and property definitions can have associations.").reads("RelatedObjects").blames(Passing(0)),
    ]),
    Entity::new("IfcRelAssociatesAppliedValue", &[entity::IfcRelAssociates]).attributes(&[
        Attribute::required("RelatingAppliedValue", Type::Entity(entity::IfcAppliedValue)),
    ]),
    Entity::new("IfcRelAssociatesApproval", &[entity::IfcRelAssociates]).attributes(&[
        Attribute::required("RelatingApproval", Type::Entity(entity::IfcApproval)),
    ]),
    Entity::new("IfcRelAssociatesClassification", &[entity::IfcRelAssociates]).attributes(&[
        Attribute::required("RelatingClassification", Type::Defined(ty::IfcClassificationNotationSelect)),
    ]),
    Entity::new("IfcRelAssociatesConstraint", &[entity::IfcRelAssociates]).attributes(&[
        Attribute::required("Intent", Type::Defined(ty::IfcLabel)),
        Attribute::required("RelatingConstraint", Type::Entity(entity::IfcConstraint)),
    ]),
    Entity::new("IfcRelAssociatesDocument", &[entity::IfcRelAssociates]).attributes(&[
        Attribute::required("RelatingDocument", Type::Defined(ty::IfcDocumentSelect)),
    ]),
    Entity::new("IfcRelAssociatesLibrary", &[entity::IfcRelAssociates]).attributes(&[
        Attribute::required("RelatingLibrary", Type::Defined(ty::IfcLibrarySelect)),
    ]),
    Entity::new("IfcRelAssociatesMaterial", &[entity::IfcRelAssociates]).attributes(&[
        Attribute::required("RelatingMaterial", Type::Defined(ty::IfcMaterialSelect)),
    ]).rules(&[
        Rule::new("IfcRelAssociatesMaterial.WR21", rule!(entities::ifc_rel_associates_material_wr21))
            .note("An opening or a virtual element cannot have a material.").reads("RelatedObjects").blames(Passing(0)),
        Rule::new("IfcRelAssociatesMaterial.WR22", rule!(entities::ifc_rel_associates_material_wr22))
            .note("Only products and their types can have a material.").reads("RelatedObjects").blames(Passing(0)),
    ]),
    Entity::new("IfcRelAssociatesProfileProperties", &[entity::IfcRelAssociates]).attributes(&[
        Attribute::required("RelatingProfileProperties", Type::Entity(entity::IfcProfileProperties)),
        Attribute::optional("ProfileSectionLocation", Type::Entity(entity::IfcShapeAspect)),
        Attribute::optional("ProfileOrientation", Type::Defined(ty::IfcOrientationSelect)),
    ]),
    Entity::new("IfcRelConnects", &[entity::IfcRelationship]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcRelConnectsElements, entity::IfcRelConnectsPortToElement,
            entity::IfcRelConnectsPorts, entity::IfcRelConnectsStructuralActivity,
            entity::IfcRelConnectsStructuralElement, entity::IfcRelConnectsStructuralMember,
            entity::IfcRelContainedInSpatialStructure, entity::IfcRelCoversBldgElements,
            entity::IfcRelCoversSpaces, entity::IfcRelFillsElement,
            entity::IfcRelFlowControlElements, entity::IfcRelInteractionRequirements,
            entity::IfcRelProjectsElement, entity::IfcRelReferencedInSpatialStructure,
            entity::IfcRelSequence, entity::IfcRelServicesBuildings, entity::IfcRelSpaceBoundary,
            entity::IfcRelVoidsElement,
        ]),
    ]),
    Entity::new("IfcRelConnectsElements", &[entity::IfcRelConnects]).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcRelConnectsPathElements, entity::IfcRelConnectsWithRealizingElements,
        ]),
    ]).attributes(&[
        Attribute::optional("ConnectionGeometry", Type::Entity(entity::IfcConnectionGeometry)),
        Attribute::required("RelatingElement", Type::Entity(entity::IfcElement)),
        Attribute::required("RelatedElement", Type::Entity(entity::IfcElement)),
    ]).rules(&[
        Rule::new("IfcRelConnectsElements.WR31", rule!(entities::ifc_rel_connects_elements_wr31))
            .note("An element cannot be connected to itself.").reads("RelatingElement RelatedElement"),
    ]),
    Entity::new("IfcRelConnectsPathElements", &[entity::IfcRelConnectsElements]).attributes(&[
        Attribute::required("RelatingPriorities", Type::Aggregate(&Aggregate::new(List, At(0), Open, Type::Integer))),
        Attribute::required("RelatedPriorities", Type::Aggregate(&Aggregate::new(List, At(0), Open, Type::Integer))),
        Attribute::required("RelatedConnectionType", Type::Defined(ty::IfcConnectionTypeEnum)),
        Attribute::required("RelatingConnectionType", Type::Defined(ty::IfcConnectionTypeEnum)),
    ]),
    Entity::new("IfcRelConnectsPortToElement", &[entity::IfcRelConnects]).attributes(&[
        Attribute::required("RelatingPort", Type::Entity(entity::IfcPort)),
        Attribute::required("RelatedElement", Type::Entity(entity::IfcElement)),
    ]),
    Entity::new("IfcRelConnectsPorts", &[entity::IfcRelConnects]).attributes(&[
        Attribute::required("RelatingPort", Type::Entity(entity::IfcPort)),
        Attribute::required("RelatedPort", Type::Entity(entity::IfcPort)),
        Attribute::optional("RealizingElement", Type::Entity(entity::IfcElement)),
    ]),
    Entity::new("IfcRelConnectsStructuralActivity", &[entity::IfcRelConnects]).attributes(&[
        Attribute::required("RelatingElement", Type::Defined(ty::IfcStructuralActivityAssignmentSelect)),
        Attribute::required("RelatedStructuralActivity", Type::Entity(entity::IfcStructuralActivity)),
    ]),
    Entity::new("IfcRelConnectsStructuralElement", &[entity::IfcRelConnects]).attributes(&[
        Attribute::required("RelatingElement", Type::Entity(entity::IfcElement)),
        Attribute::required("RelatedStructuralMember", Type::Entity(entity::IfcStructuralMember)),
    ]),
    Entity::new("IfcRelConnectsStructuralMember", &[entity::IfcRelConnects]).attributes(&[
        Attribute::required("RelatingStructuralMember", Type::Entity(entity::IfcStructuralMember)),
        Attribute::required("RelatedStructuralConnection", Type::Entity(entity::IfcStructuralConnection)),
        Attribute::optional("AppliedCondition", Type::Entity(entity::IfcBoundaryCondition)),
        Attribute::optional("AdditionalConditions", Type::Entity(entity::IfcStructuralConnectionCondition)),
        Attribute::optional("SupportedLength", Type::Defined(ty::IfcLengthMeasure)),
        Attribute::optional("ConditionCoordinateSystem", Type::Entity(entity::IfcAxis2Placement3D)),
    ]),
    Entity::new("IfcRelConnectsWithEccentricity", &[entity::IfcRelConnectsStructuralMember]).attributes(&[
        Attribute::required("ConnectionConstraint", Type::Entity(entity::IfcConnectionGeometry)),
    ]),
    Entity::new("IfcRelConnectsWithRealizingElements", &[entity::IfcRelConnectsElements]).attributes(&[
        Attribute::required("RealizingElements", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::IfcElement)))),
        Attribute::optional("ConnectionType", Type::Defined(ty::IfcLabel)),
    ]),
    Entity::new("IfcRelContainedInSpatialStructure", &[entity::IfcRelConnects]).attributes(&[
        Attribute::required("RelatedElements", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::IfcProduct)))),
        Attribute::required("RelatingStructure", Type::Entity(entity::IfcSpatialStructureElement)),
    ]).rules(&[
        Rule::new("IfcRelContainedInSpatialStructure.WR31", rule!(entities::ifc_rel_contained_in_spatial_structure_wr31))
            .note("A site, building, storey or space is aggregated into another, never contained in it.").reads("RelatedElements").blames(Passing(0)),
    ]),
    Entity::new("IfcRelCoversBldgElements", &[entity::IfcRelConnects]).attributes(&[
        Attribute::required("RelatingBuildingElement", Type::Entity(entity::IfcElement)),
        Attribute::required("RelatedCoverings", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::IfcCovering)))),
    ]),
    Entity::new("IfcRelCoversSpaces", &[entity::IfcRelConnects]).attributes(&[
        Attribute::required("RelatedSpace", Type::Entity(entity::IfcSpace)),
        Attribute::required("RelatedCoverings", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::IfcCovering)))),
    ]),
    Entity::new("IfcRelDecomposes", &[entity::IfcRelationship]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcRelAggregates, entity::IfcRelNests,
        ]),
    ]).attributes(&[
        Attribute::required("RelatingObject", Type::Entity(entity::IfcObjectDefinition)),
        Attribute::required("RelatedObjects", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::IfcObjectDefinition)))),
    ]).rules(&[
        Rule::new("IfcRelDecomposes.WR31", rule!(entities::ifc_rel_decomposes_wr31))
            .note("An object cannot be one of its own parts.").reads("RelatedObjects RelatingObject").blames(Passing(0)),
    ]),
    Entity::new("IfcRelDefines", &[entity::IfcRelationship]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcRelDefinesByProperties, entity::IfcRelDefinesByType,
        ]),
    ]).attributes(&[
        Attribute::required("RelatedObjects", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::IfcObject)))),
    ]),
    Entity::new("IfcRelDefinesByProperties", &[entity::IfcRelDefines]).attributes(&[
        Attribute::required("RelatingPropertyDefinition", Type::Entity(entity::IfcPropertySetDefinition)),
    ]),
    Entity::new("IfcRelDefinesByType", &[entity::IfcRelDefines]).attributes(&[
        Attribute::required("RelatingType", Type::Entity(entity::IfcTypeObject)),
    ]),
    Entity::new("IfcRelFillsElement", &[entity::IfcRelConnects]).attributes(&[
        Attribute::required("RelatingOpeningElement", Type::Entity(entity::IfcOpeningElement)),
        Attribute::required("RelatedBuildingElement", Type::Entity(entity::IfcElement)),
    ]),
    Entity::new("IfcRelFlowControlElements", &[entity::IfcRelConnects]).attributes(&[
        Attribute::required("RelatedControlElements", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::IfcDistributionControlElement)))),
        Attribute::required("RelatingFlowElement", Type::Entity(entity::IfcDistributionFlowElement)),
    ]),
    Entity::new("IfcRelInteractionRequirements", &[entity::IfcRelConnects]).attributes(&[
        Attribute::optional("DailyInteraction", Type::Defined(ty::IfcCountMeasure)),
        Attribute::optional("ImportanceRating", Type::Defined(ty::IfcNormalisedRatioMeasure)),
        Attribute::optional("LocationOfInteraction", Type::Entity(entity::IfcSpatialStructureElement)),
        Attribute::required("RelatedSpaceProgram", Type::Entity(entity::IfcSpaceProgram)),
        Attribute::required("RelatingSpaceProgram", Type::Entity(entity::IfcSpaceProgram)),
    ]),
    Entity::new("IfcRelNests", &[entity::IfcRelDecomposes]).rules(&[
        Rule::new("IfcRelNests.WR1", rule!(entities::ifc_rel_nests_wr1))
            .note("The parts must be of the same entity as the whole.").reads("RelatedObjects RelatingObject").blames(Passing(0)),
    ]),
    Entity::new("IfcRelOccupiesSpaces", &[entity::IfcRelAssignsToActor]),
    Entity::new("IfcRelOverridesProperties", &[entity::IfcRelDefinesByProperties]).attributes(&[
        Attribute::required("OverridingProperties", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::IfcProperty)))),
    ]).rules(&[
        Rule::new("IfcRelOverridesProperties.WR1", rule!(entities::ifc_rel_overrides_properties_wr1))
            .note("Properties can be overridden for exactly one object.").reads("RelatedObjects"),
    ]),
    Entity::new("IfcRelProjectsElement", &[entity::IfcRelConnects]).attributes(&[
        Attribute::required("RelatingElement", Type::Entity(entity::IfcElement)),
        Attribute::required("RelatedFeatureElement", Type::Entity(entity::IfcFeatureElementAddition)),
    ]),
    Entity::new("IfcRelReferencedInSpatialStructure", &[entity::IfcRelConnects]).attributes(&[
        Attribute::required("RelatedElements", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::IfcProduct)))),
        Attribute::required("RelatingStructure", Type::Entity(entity::IfcSpatialStructureElement)),
    ]).rules(&[
        Rule::new("IfcRelReferencedInSpatialStructure.WR31", rule!(entities::ifc_rel_referenced_in_spatial_structure_wr31))
            .note("A site, building, storey or space cannot be referenced in another.").reads("RelatedElements").blames(Passing(0)),
    ]),
    Entity::new("IfcRelSchedulesCostItems", &[entity::IfcRelAssignsToControl]).rules(&[
        Rule::new("IfcRelSchedulesCostItems.WR11", rule!(entities::ifc_rel_schedules_cost_items_wr11))
            .note("Only cost items can be scheduled.").reads("RelatedObjects").blames(Passing(0)),
        Rule::new("IfcRelSchedulesCostItems.WR12", rule!(entities::ifc_rel_schedules_cost_items_wr12))
            .note("Cost items must be assigned to a cost schedule.").reads("RelatingControl"),
    ]),
    Entity::new("IfcRelSequence", &[entity::IfcRelConnects]).attributes(&[
        Attribute::required("RelatingProcess", Type::Entity(entity::IfcProcess)),
        Attribute::required("RelatedProcess", Type::Entity(entity::IfcProcess)),
        Attribute::required("TimeLag", Type::Defined(ty::IfcTimeMeasure)),
        Attribute::required("SequenceType", Type::Defined(ty::IfcSequenceEnum)),
    ]).rules(&[
        Rule::new("IfcRelSequence.WR1", rule!(entities::ifc_rel_sequence_wr1))
            .note("A process cannot follow itself.").reads("RelatingProcess RelatedProcess"),
    ]),
    Entity::new("IfcRelServicesBuildings", &[entity::IfcRelConnects]).attributes(&[
        Attribute::required("RelatingSystem", Type::Entity(entity::IfcSystem)),
        Attribute::required("RelatedBuildings", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::IfcSpatialStructureElement)))),
    ]),
    Entity::new("IfcRelSpaceBoundary", &[entity::IfcRelConnects]).attributes(&[
        Attribute::required("RelatingSpace", Type::Entity(entity::IfcSpace)),
        Attribute::optional("RelatedBuildingElement", Type::Entity(entity::IfcElement)),
        Attribute::optional("ConnectionGeometry", Type::Entity(entity::IfcConnectionGeometry)),
        Attribute::required("PhysicalOrVirtualBoundary", Type::Defined(ty::IfcPhysicalOrVirtualEnum)),
        Attribute::required("InternalOrExternalBoundary", Type::Defined(ty::IfcInternalOrExternalEnum)),
    ]).rules(&[
        Rule::new("IfcRelSpaceBoundary.WR1", rule!(entities::ifc_rel_space_boundary_wr1))
            .note("A physical boundary needs an element that is not virtual, and a virtual boundary a virtual element or none.").reads("PhysicalOrVirtualBoundary RelatedBuildingElement"),
    ]),
    Entity::new("IfcRelVoidsElement", &[entity::IfcRelConnects]).attributes(&[
        Attribute::required("RelatingBuildingElement", Type::Entity(entity::IfcElement)),
        Attribute::required("RelatedOpeningElement", Type::Entity(entity::IfcFeatureElementSubtraction)),
    ]),
    Entity::new("IfcRelationship", &[entity::IfcRoot]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcRelAssigns, entity::IfcRelAssociates, entity::IfcRelConnects,
            entity::IfcRelDecomposes, entity::IfcRelDefines,
        ]),
    ]),
    Entity::new("IfcRelaxation", &[]).attributes(&[
        Attribute::required("RelaxationValue", Type::Defined(ty::IfcNormalisedRatioMeasure)),
        Attribute::required("InitialStress", Type::Defined(ty::IfcNormalisedRatioMeasure)),
    ]),
    Entity::new("IfcRepresentation", &[]).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcShapeModel, entity::IfcStyleModel,
        ]),
    ]).attributes(&[
        Attribute::required("ContextOfItems", Type::Entity(entity::IfcRepresentationContext)),
        Attribute::optional("RepresentationIdentifier", Type::Defined(ty::IfcLabel)),
        Attribute::optional("RepresentationType", Type::Defined(ty::IfcLabel)),
        Attribute::required("Items", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::IfcRepresentationItem)))),
        Attribute::inverse("RepresentationMap", Type::Aggregate(&Aggregate::new(Set, At(0), At(1), Type::Entity(entity::IfcRepresentationMap))), attr::IfcRepresentationMap::MappedRepresentation),
        Attribute::inverse("LayerAssignments", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcPresentationLayerAssignment))), attr::IfcPresentationLayerAssignment::AssignedItems),
        Attribute::inverse("OfProductRepresentation", Type::Aggregate(&Aggregate::new(Set, At(0), At(1), Type::Entity(entity::IfcProductRepresentation))), attr::IfcProductRepresentation::Representations),
    ]),
    Entity::new("IfcRepresentationContext", &[]).attributes(&[
        Attribute::optional("ContextIdentifier", Type::Defined(ty::IfcLabel)),
        Attribute::optional("ContextType", Type::Defined(ty::IfcLabel)),
        Attribute::inverse("RepresentationsInContext", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRepresentation))), attr::IfcRepresentation::ContextOfItems),
    ]),
    Entity::new("IfcRepresentationItem", &[]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcGeometricRepresentationItem, entity::IfcMappedItem, entity::IfcStyledItem,
            entity::IfcTopologicalRepresentationItem,
        ]),
    ]).attributes(&[
        Attribute::inverse("LayerAssignments", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcPresentationLayerAssignment))), attr::IfcPresentationLayerAssignment::AssignedItems),
        Attribute::inverse("StyledByItem", Type::Aggregate(&Aggregate::new(Set, At(0), At(1), Type::Entity(entity::IfcStyledItem))), attr::IfcStyledItem::Item),
    ]),
    Entity::new("IfcRepresentationMap", &[]).attributes(&[
        Attribute::required("MappingOrigin", Type::Defined(ty::IfcAxis2Placement)),
        Attribute::required("MappedRepresentation", Type::Entity(entity::IfcRepresentation)),
        Attribute::inverse("MapUsage", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcMappedItem))), attr::IfcMappedItem::MappingSource),
    ]),
    Entity::new("IfcResource", &[entity::IfcObject]).is_abstract(true).attributes(&[
        Attribute::inverse("ResourceOf", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelAssignsToResource))), attr::IfcRelAssignsToResource::RelatingResource),
    ]),
    Entity::new("IfcRevolvedAreaSolid", &[entity::IfcSweptAreaSolid]).attributes(&[
        Attribute::required("Axis", Type::Entity(entity::IfcAxis1Placement)),
        Attribute::required("Angle", Type::Defined(ty::IfcPlaneAngleMeasure)),
        Attribute::derived("AxisLine", Type::Entity(entity::IfcLine), value!(entities::ifc_revolved_area_solid_axis_line)),
    ]).rules(&[
        Rule::new("IfcRevolvedAreaSolid.WR31", rule!(entities::ifc_revolved_area_solid_wr31))
            .note("The axis must start in the plane of the profile.").reads("Axis.Location.Coordinates"),
        Rule::new("IfcRevolvedAreaSolid.WR32", rule!(entities::ifc_revolved_area_solid_wr32))
            .note("The axis must be parallel to the plane of the profile.").reads("Axis.Z.DirectionRatios"),
    ]),
    Entity::new("IfcRibPlateProfileProperties", &[entity::IfcProfileProperties]).attributes(&[
        Attribute::optional("Thickness", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::optional("RibHeight", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::optional("RibWidth", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::optional("RibSpacing", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::required("Direction", Type::Defined(ty::IfcRibPlateDirectionEnum)),
    ]),
    Entity::new("IfcRightCircularCone", &[entity::IfcCsgPrimitive3D]).attributes(&[
        Attribute::required("Height", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::required("BottomRadius", Type::Defined(ty::IfcPositiveLengthMeasure)),
    ]),
    Entity::new("IfcRightCircularCylinder", &[entity::IfcCsgPrimitive3D]).attributes(&[
        Attribute::required("Height", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::required("Radius", Type::Defined(ty::IfcPositiveLengthMeasure)),
    ]),
    Entity::new("IfcRoof", &[entity::IfcBuildingElement]).attributes(&[
        Attribute::required("ShapeType", Type::Defined(ty::IfcRoofTypeEnum)),
    ]).rules(&[
        Rule::new("IfcRoof.WR1", rule!(entities::ifc_roof_wr1))
            .note("If it has parts, they must be in one relationship, and it cannot have a shape of its own.").reads("IsDecomposedBy Representation"),
    ]),
    Entity::new("IfcRoot", &[]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcObjectDefinition, entity::IfcPropertyDefinition, entity::IfcRelationship,
        ]),
    ]).attributes(&[
        Attribute::required("GlobalId", Type::Defined(ty::IfcGloballyUniqueId)),
        Attribute::required("OwnerHistory", Type::Entity(entity::IfcOwnerHistory)),
        Attribute::optional("Name", Type::Defined(ty::IfcLabel)),
        Attribute::optional("Description", Type::Defined(ty::IfcText)),
    ]).unique(&[("UR1", &[attr::IfcRoot::GlobalId])]),
    Entity::new("IfcRoundedEdgeFeature", &[entity::IfcEdgeFeature]).attributes(&[
        Attribute::optional("Radius", Type::Defined(ty::IfcPositiveLengthMeasure)),
    ]),
    Entity::new("IfcRoundedRectangleProfileDef", &[entity::IfcRectangleProfileDef]).attributes(&[
        Attribute::required("RoundingRadius", Type::Defined(ty::IfcPositiveLengthMeasure)),
    ]).rules(&[
        Rule::new("IfcRoundedRectangleProfileDef.WR31", rule!(entities::ifc_rounded_rectangle_profile_def_wr31))
            .note("The radius of the corners can be at most half the shorter side.").reads("RoundingRadius XDim YDim"),
    ]),
    Entity::new("IfcSIUnit", &[entity::IfcNamedUnit]).attributes(&[
        Attribute::optional("Prefix", Type::Defined(ty::IfcSIPrefix)),
        Attribute::required("Name", Type::Defined(ty::IfcSIUnitName)),
        Attribute::derived("Dimensions", Type::Entity(entity::IfcDimensionalExponents), value!(entities::ifc_si_unit_dimensions)).redeclares(attr::IfcNamedUnit::Dimensions),
    ]),
    Entity::new("IfcSanitaryTerminalType", &[entity::IfcFlowTerminalType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcSanitaryTerminalTypeEnum)),
    ]),
    Entity::new("IfcScheduleTimeControl", &[entity::IfcControl]).attributes(&[
        Attribute::optional("ActualStart", Type::Defined(ty::IfcDateTimeSelect)),
        Attribute::optional("EarlyStart", Type::Defined(ty::IfcDateTimeSelect)),
        Attribute::optional("LateStart", Type::Defined(ty::IfcDateTimeSelect)),
        Attribute::optional("ScheduleStart", Type::Defined(ty::IfcDateTimeSelect)),
        Attribute::optional("ActualFinish", Type::Defined(ty::IfcDateTimeSelect)),
        Attribute::optional("EarlyFinish", Type::Defined(ty::IfcDateTimeSelect)),
        Attribute::optional("LateFinish", Type::Defined(ty::IfcDateTimeSelect)),
        Attribute::optional("ScheduleFinish", Type::Defined(ty::IfcDateTimeSelect)),
        Attribute::optional("ScheduleDuration", Type::Defined(ty::IfcTimeMeasure)),
        Attribute::optional("ActualDuration", Type::Defined(ty::IfcTimeMeasure)),
        Attribute::optional("RemainingTime", Type::Defined(ty::IfcTimeMeasure)),
        Attribute::optional("FreeFloat", Type::Defined(ty::IfcTimeMeasure)),
        Attribute::optional("TotalFloat", Type::Defined(ty::IfcTimeMeasure)),
        Attribute::optional("IsCritical", Type::Boolean),
        Attribute::optional("StatusTime", Type::Defined(ty::IfcDateTimeSelect)),
        Attribute::optional("StartFloat", Type::Defined(ty::IfcTimeMeasure)),
        Attribute::optional("FinishFloat", Type::Defined(ty::IfcTimeMeasure)),
        Attribute::optional("Completion", Type::Defined(ty::IfcPositiveRatioMeasure)),
        Attribute::inverse("ScheduleTimeControlAssigned", Type::Entity(entity::IfcRelAssignsTasks), attr::IfcRelAssignsTasks::TimeForTask),
    ]),
    Entity::new("IfcSectionProperties", &[]).attributes(&[
        Attribute::required("SectionType", Type::Defined(ty::IfcSectionTypeEnum)),
        Attribute::required("StartProfile", Type::Entity(entity::IfcProfileDef)),
        Attribute::optional("EndProfile", Type::Entity(entity::IfcProfileDef)),
    ]),
    Entity::new("IfcSectionReinforcementProperties", &[]).attributes(&[
        Attribute::required("LongitudinalStartPosition", Type::Defined(ty::IfcLengthMeasure)),
        Attribute::required("LongitudinalEndPosition", Type::Defined(ty::IfcLengthMeasure)),
        Attribute::optional("TransversePosition", Type::Defined(ty::IfcLengthMeasure)),
        Attribute::required("ReinforcementRole", Type::Defined(ty::IfcReinforcingBarRoleEnum)),
        Attribute::required("SectionDefinition", Type::Entity(entity::IfcSectionProperties)),
        Attribute::required("CrossSectionReinforcementDefinitions", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::IfcReinforcementBarProperties)))),
    ]),
    Entity::new("IfcSectionedSpine", &[entity::IfcGeometricRepresentationItem]).attributes(&[
        Attribute::required("SpineCurve", Type::Entity(entity::IfcCompositeCurve)),
        Attribute::required("CrossSections", Type::Aggregate(&Aggregate::new(List, At(2), Open, Type::Entity(entity::IfcProfileDef)))),
        Attribute::required("CrossSectionPositions", Type::Aggregate(&Aggregate::new(List, At(2), Open, Type::Entity(entity::IfcAxis2Placement3D)))),
        Attribute::derived("Dim", Type::Defined(ty::IfcDimensionCount), value!(entities::ifc_sectioned_spine_dim)),
    ]).rules(&[
        Rule::new("IfcSectionedSpine.WR1", rule!(entities::ifc_sectioned_spine_wr1))
            .note("There must be one position for each cross section.").reads("CrossSections CrossSectionPositions"),
        Rule::new("IfcSectionedSpine.WR2", rule!(entities::ifc_sectioned_spine_wr2))
            .note("All cross sections must have the same ProfileType.").reads("CrossSections CrossSections.ProfileType .ProfileType").blames(Passing(0)),
        Rule::new("IfcSectionedSpine.WR3", rule!(entities::ifc_sectioned_spine_wr3))
            .note("The spine must be three-dimensional.").reads("SpineCurve.Dim"),
    ]),
    Entity::new("IfcSensorType", &[entity::IfcDistributionControlElementType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcSensorTypeEnum)),
    ]),
    Entity::new("IfcServiceLife", &[entity::IfcControl]).attributes(&[
        Attribute::required("ServiceLifeType", Type::Defined(ty::IfcServiceLifeTypeEnum)),
        Attribute::required("ServiceLifeDuration", Type::Defined(ty::IfcTimeMeasure)),
    ]),
    Entity::new("IfcServiceLifeFactor", &[entity::IfcPropertySetDefinition]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcServiceLifeFactorTypeEnum)),
        Attribute::optional("UpperValue", Type::Defined(ty::IfcMeasureValue)),
        Attribute::required("MostUsedValue", Type::Defined(ty::IfcMeasureValue)),
        Attribute::optional("LowerValue", Type::Defined(ty::IfcMeasureValue)),
    ]).rules(&[
        Rule::new("IfcServiceLifeFactor.WR31", rule!(entities::ifc_service_life_factor_wr31))
            .note("A PredefinedType of USERDEFINED needs an ObjectType.").reads("PredefinedType ObjectType"),
    ]),
    Entity::new("IfcShapeAspect", &[]).attributes(&[
        Attribute::required("ShapeRepresentations", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Entity(entity::IfcShapeModel)))),
        Attribute::optional("Name", Type::Defined(ty::IfcLabel)),
        Attribute::optional("Description", Type::Defined(ty::IfcText)),
        Attribute::required("ProductDefinitional", Type::Logical),
        Attribute::required("PartOfProductDefinitionShape", Type::Entity(entity::IfcProductDefinitionShape)),
    ]),
    Entity::new("IfcShapeModel", &[entity::IfcRepresentation]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcShapeRepresentation, entity::IfcTopologyRepresentation,
        ]),
    ]).attributes(&[
        Attribute::inverse("OfShapeAspect", Type::Aggregate(&Aggregate::new(Set, At(0), At(1), Type::Entity(entity::IfcShapeAspect))), attr::IfcShapeAspect::ShapeRepresentations),
    ]).rules(&[
        Rule::new("IfcShapeModel.WR11", rule!(entities::ifc_shape_model_wr11))
            .note("It must be used by one product shape, one representation map or one shape aspect.").reads("OfProductRepresentation RepresentationMap OfShapeAspect"),
    ]),
    Entity::new("IfcShapeRepresentation", &[entity::IfcShapeModel]).rules(&[
        Rule::new("IfcShapeRepresentation.WR21", rule!(entities::ifc_shape_representation_wr21))
            .note("A shape must be in a geometric context.").reads("ContextOfItems"),
        Rule::new("IfcShapeRepresentation.WR22", rule!(entities::ifc_shape_representation_wr22))
            .note("Of topological items, a shape can only hold vertices, edges and faces that have geometry.").reads("Items").blames(Passing(0)),
        Rule::new("IfcShapeRepresentation.WR23", rule!(entities::ifc_shape_representation_wr23))
            .note("It must have a RepresentationType.").reads("RepresentationType"),
        Rule::new("IfcShapeRepresentation.WR24", rule!(entities::ifc_shape_representation_wr24))
            .note("Every item must be of a kind that the RepresentationType allows.").reads("RepresentationType Items"),
    ]),
    Entity::new("IfcShellBasedSurfaceModel", &[entity::IfcGeometricRepresentationItem]).attributes(&[
        Attribute::required("SbsmBoundary", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Defined(ty::IfcShell)))),
        Attribute::derived("Dim", Type::Defined(ty::IfcDimensionCount), value!(entities::ifc_shell_based_surface_model_dim)),
    ]),
    Entity::new("IfcSimpleProperty", &[entity::IfcProperty]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcPropertyBoundedValue, entity::IfcPropertyEnumeratedValue,
            entity::IfcPropertyListValue, entity::IfcPropertyReferenceValue,
            entity::IfcPropertySingleValue, entity::IfcPropertyTableValue,
        ]),
    ]),
    Entity::new("IfcSite", &[entity::IfcSpatialStructureElement]).attributes(&[
        Attribute::optional("RefLatitude", Type::Defined(ty::IfcCompoundPlaneAngleMeasure)),
        Attribute::optional("RefLongitude", Type::Defined(ty::IfcCompoundPlaneAngleMeasure)),
        Attribute::optional("RefElevation", Type::Defined(ty::IfcLengthMeasure)),
        Attribute::optional("LandTitleNumber", Type::Defined(ty::IfcLabel)),
        Attribute::optional("SiteAddress", Type::Entity(entity::IfcPostalAddress)),
    ]),
    Entity::new("IfcSlab", &[entity::IfcBuildingElement]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcSlabTypeEnum)),
    ]).rules(&[
        Rule::new("IfcSlab.WR61", rule!(entities::ifc_slab_wr61))
            .note("A PredefinedType of USERDEFINED needs an ObjectType.").reads("PredefinedType ObjectType"),
    ]),
    Entity::new("IfcSlabType", &[entity::IfcBuildingElementType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcSlabTypeEnum)),
    ]),
    Entity::new("IfcSlippageConnectionCondition", &[entity::IfcStructuralConnectionCondition]).attributes(&[
        Attribute::optional("SlippageX", Type::Defined(ty::IfcLengthMeasure)),
        Attribute::optional("SlippageY", Type::Defined(ty::IfcLengthMeasure)),
        Attribute::optional("SlippageZ", Type::Defined(ty::IfcLengthMeasure)),
    ]),
    Entity::new("IfcSolidModel", &[entity::IfcGeometricRepresentationItem]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcCsgSolid, entity::IfcManifoldSolidBrep, entity::IfcSweptAreaSolid,
            entity::IfcSweptDiskSolid,
        ]),
    ]).attributes(&[
        Attribute::derived("Dim", Type::Defined(ty::IfcDimensionCount), value!(entities::ifc_solid_model_dim)),
    ]),
    Entity::new("IfcSoundProperties", &[entity::IfcPropertySetDefinition]).attributes(&[
        Attribute::required("IsAttenuating", Type::Defined(ty::IfcBoolean)),
        Attribute::optional("SoundScale", Type::Defined(ty::IfcSoundScaleEnum)),
        Attribute::required("SoundValues", Type::Aggregate(&Aggregate::new(List, At(1), At(8), Type::Entity(entity::IfcSoundValue)))),
    ]),
    Entity::new("IfcSoundValue", &[entity::IfcPropertySetDefinition]).attributes(&[
        Attribute::optional("SoundLevelTimeSeries", Type::Entity(entity::IfcTimeSeries)),
        Attribute::required("Frequency", Type::Defined(ty::IfcFrequencyMeasure)),
        Attribute::optional("SoundLevelSingleValue", Type::Defined(ty::IfcDerivedMeasureValue)),
    ]),
    Entity::new("IfcSpace", &[entity::IfcSpatialStructureElement]).attributes(&[
        Attribute::required("InteriorOrExteriorSpace", Type::Defined(ty::IfcInternalOrExternalEnum)),
        Attribute::optional("ElevationWithFlooring", Type::Defined(ty::IfcLengthMeasure)),
        Attribute::inverse("HasCoverings", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelCoversSpaces))), attr::IfcRelCoversSpaces::RelatedSpace),
        Attribute::inverse("BoundedBy", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelSpaceBoundary))), attr::IfcRelSpaceBoundary::RelatingSpace),
    ]),
    Entity::new("IfcSpaceHeaterType", &[entity::IfcEnergyConversionDeviceType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcSpaceHeaterTypeEnum)),
    ]).rules(&[
        Rule::new("IfcSpaceHeaterType.WR1", rule!(entities::ifc_space_heater_type_wr1))
            .note("A PredefinedType of USERDEFINED needs an ElementType that says what it is.").reads("PredefinedType ElementType"),
    ]),
    Entity::new("IfcSpaceProgram", &[entity::IfcControl]).attributes(&[
        Attribute::required("SpaceProgramIdentifier", Type::Defined(ty::IfcIdentifier)),
        Attribute::optional("MaxRequiredArea", Type::Defined(ty::IfcAreaMeasure)),
        Attribute::optional("MinRequiredArea", Type::Defined(ty::IfcAreaMeasure)),
        Attribute::optional("RequestedLocation", Type::Entity(entity::IfcSpatialStructureElement)),
        Attribute::required("StandardRequiredArea", Type::Defined(ty::IfcAreaMeasure)),
        Attribute::inverse("HasInteractionReqsFrom", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelInteractionRequirements))), attr::IfcRelInteractionRequirements::RelatedSpaceProgram),
        Attribute::inverse("HasInteractionReqsTo", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelInteractionRequirements))), attr::IfcRelInteractionRequirements::RelatingSpaceProgram),
    ]),
    Entity::new("IfcSpaceThermalLoadProperties", &[entity::IfcPropertySetDefinition]).attributes(&[
        Attribute::optional("ApplicableValueRatio", Type::Defined(ty::IfcPositiveRatioMeasure)),
        Attribute::required("ThermalLoadSource", Type::Defined(ty::IfcThermalLoadSourceEnum)),
        Attribute::required("PropertySource", Type::Defined(ty::IfcPropertySourceEnum)),
        Attribute::optional("SourceDescription", Type::Defined(ty::IfcText)),
        Attribute::required("MaximumValue", Type::Defined(ty::IfcPowerMeasure)),
        Attribute::optional("MinimumValue", Type::Defined(ty::IfcPowerMeasure)),
        Attribute::optional("ThermalLoadTimeSeriesValues", Type::Entity(entity::IfcTimeSeries)),
        Attribute::optional("UserDefinedThermalLoadSource", Type::Defined(ty::IfcLabel)),
        Attribute::optional("UserDefinedPropertySource", Type::Defined(ty::IfcLabel)),
        Attribute::required("ThermalLoadType", Type::Defined(ty::IfcThermalLoadTypeEnum)),
    ]),
    Entity::new("IfcSpaceType", &[entity::IfcSpatialStructureElementType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcSpaceTypeEnum)),
    ]),
    Entity::new("IfcSpatialStructureElement", &[entity::IfcProduct]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcBuilding, entity::IfcBuildingStorey, entity::IfcSite, entity::IfcSpace,
        ]),
    ]).attributes(&[
        Attribute::optional("LongName", Type::Defined(ty::IfcLabel)),
        Attribute::required("CompositionType", Type::Defined(ty::IfcElementCompositionEnum)),
        Attribute::inverse("ReferencesElements", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelReferencedInSpatialStructure))), attr::IfcRelReferencedInSpatialStructure::RelatingStructure),
        Attribute::inverse("ServicedBySystems", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelServicesBuildings))), attr::IfcRelServicesBuildings::RelatedBuildings),
        Attribute::inverse("ContainsElements", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelContainedInSpatialStructure))), attr::IfcRelContainedInSpatialStructure::RelatingStructure),
    ]).rules(&[
        Rule::new("IfcSpatialStructureElement.WR41", rule!(entities::ifc_spatial_structure_element_wr41))
            .note("It must be aggregated into exactly one project or other part of the spatial structure.").reads("Decomposes Decomposes.RelatingObject"),
    ]),
    Entity::new("IfcSpatialStructureElementType", &[entity::IfcElementType]).is_abstract(true),
    Entity::new("IfcSphere", &[entity::IfcCsgPrimitive3D]).attributes(&[
        Attribute::required("Radius", Type::Defined(ty::IfcPositiveLengthMeasure)),
    ]),
    Entity::new("IfcStackTerminalType", &[entity::IfcFlowTerminalType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcStackTerminalTypeEnum)),
    ]),
    Entity::new("IfcStair", &[entity::IfcBuildingElement]).attributes(&[
        Attribute::required("ShapeType", Type::Defined(ty::IfcStairTypeEnum)),
    ]).rules(&[
        Rule::new("IfcStair.WR1", rule!(entities::ifc_stair_wr1))
            .note("If it has parts, they must be in one relationship, and it cannot have a shape of its own.").reads("IsDecomposedBy Representation"),
    ]),
    Entity::new("IfcStairFlight", &[entity::IfcBuildingElement]).attributes(&[
        Attribute::optional("NumberOfRiser", Type::Integer),
        Attribute::optional("NumberOfTreads", Type::Integer),
        Attribute::optional("RiserHeight", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::optional("TreadLength", Type::Defined(ty::IfcPositiveLengthMeasure)),
    ]),
    Entity::new("IfcStairFlightType", &[entity::IfcBuildingElementType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcStairFlightTypeEnum)),
    ]),
    Entity::new("IfcStructuralAction", &[entity::IfcStructuralActivity]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcStructuralLinearAction, entity::IfcStructuralPlanarAction,
            entity::IfcStructuralPointAction,
        ]),
    ]).attributes(&[
        Attribute::required("DestabilizingLoad", Type::Boolean),
        Attribute::optional("CausedBy", Type::Entity(entity::IfcStructuralReaction)),
    ]),
    Entity::new("IfcStructuralActivity", &[entity::IfcProduct]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcStructuralAction, entity::IfcStructuralReaction,
        ]),
    ]).attributes(&[
        Attribute::required("AppliedLoad", Type::Entity(entity::IfcStructuralLoad)),
        Attribute::required("GlobalOrLocal", Type::Defined(ty::IfcGlobalOrLocalEnum)),
        Attribute::inverse("AssignedToStructuralItem", Type::Entity(entity::IfcRelConnectsStructuralActivity), attr::IfcRelConnectsStructuralActivity::RelatedStructuralActivity),
    ]),
    Entity::new("IfcStructuralAnalysisModel", &[entity::IfcSystem]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcAnalysisModelTypeEnum)),
        Attribute::optional("OrientationOf2DPlane", Type::Entity(entity::IfcAxis2Placement3D)),
        Attribute::optional("LoadedBy", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::IfcStructuralLoadGroup)))),
        Attribute::optional("HasResults", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::IfcStructuralResultGroup)))),
    ]),
    Entity::new("IfcStructuralConnection", &[entity::IfcStructuralItem]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcStructuralCurveConnection, entity::IfcStructuralPointConnection,
            entity::IfcStructuralSurfaceConnection,
        ]),
    ]).attributes(&[
        Attribute::optional("AppliedCondition", Type::Entity(entity::IfcBoundaryCondition)),
        Attribute::inverse("ConnectsStructuralMembers", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::IfcRelConnectsStructuralMember))), attr::IfcRelConnectsStructuralMember::RelatedStructuralConnection),
    ]),
    Entity::new("IfcStructuralConnectionCondition", &[]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcFailureConnectionCondition, entity::IfcSlippageConnectionCondition,
        ]),
    ]).attributes(&[
        Attribute::optional("Name", Type::Defined(ty::IfcLabel)),
    ]),
    Entity::new("IfcStructuralCurveConnection", &[entity::IfcStructuralConnection]),
    Entity::new("IfcStructuralCurveMember", &[entity::IfcStructuralMember]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcStructuralCurveTypeEnum)),
    ]),
    Entity::new("IfcStructuralCurveMemberVarying", &[entity::IfcStructuralCurveMember]),
    Entity::new("IfcStructuralItem", &[entity::IfcProduct]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcStructuralConnection, entity::IfcStructuralMember,
        ]),
    ]).attributes(&[
        Attribute::inverse("AssignedStructuralActivity", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelConnectsStructuralActivity))), attr::IfcRelConnectsStructuralActivity::RelatingElement),
    ]),
    Entity::new("IfcStructuralLinearAction", &[entity::IfcStructuralAction]).attributes(&[
        Attribute::required("ProjectedOrTrue", Type::Defined(ty::IfcProjectedOrTrueLengthEnum)),
    ]).rules(&[
        Rule::new("IfcStructuralLinearAction.WR61", rule!(entities::ifc_structural_linear_action_wr61))
            .note("The load must be a linear force or a temperature.").reads("AppliedLoad"),
    ]),
    Entity::new("IfcStructuralLinearActionVarying", &[entity::IfcStructuralLinearAction]).attributes(&[
        Attribute::required("VaryingAppliedLoadLocation", Type::Entity(entity::IfcShapeAspect)),
        Attribute::required("SubsequentAppliedLoads", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Entity(entity::IfcStructuralLoad)))),
        Attribute::derived("VaryingAppliedLoads", Type::Aggregate(&Aggregate::new(List, At(2), Open, Type::Entity(entity::IfcStructuralLoad))), value!(entities::ifc_structural_linear_action_varying_varying_applied_loads)),
    ]),
    Entity::new("IfcStructuralLoad", &[]).is_abstract(true).attributes(&[
        Attribute::optional("Name", Type::Defined(ty::IfcLabel)),
    ]),
    Entity::new("IfcStructuralLoadGroup", &[entity::IfcGroup]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcLoadGroupTypeEnum)),
        Attribute::required("ActionType", Type::Defined(ty::IfcActionTypeEnum)),
        Attribute::required("ActionSource", Type::Defined(ty::IfcActionSourceTypeEnum)),
        Attribute::optional("Coefficient", Type::Defined(ty::IfcRatioMeasure)),
        Attribute::optional("Purpose", Type::Defined(ty::IfcLabel)),
        Attribute::inverse("SourceOfResultGroup", Type::Aggregate(&Aggregate::new(Set, At(0), At(1), Type::Entity(entity::IfcStructuralResultGroup))), attr::IfcStructuralResultGroup::ResultForLoadGroup),
        Attribute::inverse("LoadGroupFor", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcStructuralAnalysisModel))), attr::IfcStructuralAnalysisModel::LoadedBy),
    ]),
    Entity::new("IfcStructuralLoadLinearForce", &[entity::IfcStructuralLoadStatic]).attributes(&[
        Attribute::optional("LinearForceX", Type::Defined(ty::IfcLinearForceMeasure)),
        Attribute::optional("LinearForceY", Type::Defined(ty::IfcLinearForceMeasure)),
        Attribute::optional("LinearForceZ", Type::Defined(ty::IfcLinearForceMeasure)),
        Attribute::optional("LinearMomentX", Type::Defined(ty::IfcLinearMomentMeasure)),
        Attribute::optional("LinearMomentY", Type::Defined(ty::IfcLinearMomentMeasure)),
        Attribute::optional("LinearMomentZ", Type::Defined(ty::IfcLinearMomentMeasure)),
    ]),
    Entity::new("IfcStructuralLoadPlanarForce", &[entity::IfcStructuralLoadStatic]).attributes(&[
        Attribute::optional("PlanarForceX", Type::Defined(ty::IfcPlanarForceMeasure)),
        Attribute::optional("PlanarForceY", Type::Defined(ty::IfcPlanarForceMeasure)),
        Attribute::optional("PlanarForceZ", Type::Defined(ty::IfcPlanarForceMeasure)),
    ]),
    Entity::new("IfcStructuralLoadSingleDisplacement", &[entity::IfcStructuralLoadStatic]).attributes(&[
        Attribute::optional("DisplacementX", Type::Defined(ty::IfcLengthMeasure)),
        Attribute::optional("DisplacementY", Type::Defined(ty::IfcLengthMeasure)),
        Attribute::optional("DisplacementZ", Type::Defined(ty::IfcLengthMeasure)),
        Attribute::optional("RotationalDisplacementRX", Type::Defined(ty::IfcPlaneAngleMeasure)),
        Attribute::optional("RotationalDisplacementRY", Type::Defined(ty::IfcPlaneAngleMeasure)),
        Attribute::optional("RotationalDisplacementRZ", Type::Defined(ty::IfcPlaneAngleMeasure)),
    ]),
    Entity::new("IfcStructuralLoadSingleDisplacementDistortion", &[entity::IfcStructuralLoadSingleDisplacement]).attributes(&[
        Attribute::optional("Distortion", Type::Defined(ty::IfcCurvatureMeasure)),
    ]),
    Entity::new("IfcStructuralLoadSingleForce", &[entity::IfcStructuralLoadStatic]).attributes(&[
        Attribute::optional("ForceX", Type::Defined(ty::IfcForceMeasure)),
        Attribute::optional("ForceY", Type::Defined(ty::IfcForceMeasure)),
        Attribute::optional("ForceZ", Type::Defined(ty::IfcForceMeasure)),
        Attribute::optional("MomentX", Type::Defined(ty::IfcTorqueMeasure)),
        Attribute::optional("MomentY", Type::Defined(ty::IfcTorqueMeasure)),
        Attribute::optional("MomentZ", Type::Defined(ty::IfcTorqueMeasure)),
    ]),
    Entity::new("IfcStructuralLoadSingleForceWarping", &[entity::IfcStructuralLoadSingleForce]).attributes(&[
        Attribute::optional("WarpingMoment", Type::Defined(ty::IfcWarpingMomentMeasure)),
    ]),
    Entity::new("IfcStructuralLoadStatic", &[entity::IfcStructuralLoad]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcStructuralLoadLinearForce, entity::IfcStructuralLoadPlanarForce,
            entity::IfcStructuralLoadSingleDisplacement, entity::IfcStructuralLoadSingleForce,
            entity::IfcStructuralLoadTemperature,
        ]),
    ]),
    Entity::new("IfcStructuralLoadTemperature", &[entity::IfcStructuralLoadStatic]).attributes(&[
        Attribute::optional("DeltaT_Constant", Type::Defined(ty::IfcThermodynamicTemperatureMeasure)),
        Attribute::optional("DeltaT_Y", Type::Defined(ty::IfcThermodynamicTemperatureMeasure)),
        Attribute::optional("DeltaT_Z", Type::Defined(ty::IfcThermodynamicTemperatureMeasure)),
    ]),
    Entity::new("IfcStructuralMember", &[entity::IfcStructuralItem]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcStructuralCurveMember, entity::IfcStructuralSurfaceMember,
        ]),
    ]).attributes(&[
        Attribute::inverse("ReferencesElement", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelConnectsStructuralElement))), attr::IfcRelConnectsStructuralElement::RelatedStructuralMember),
        Attribute::inverse("ConnectedBy", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelConnectsStructuralMember))), attr::IfcRelConnectsStructuralMember::RelatingStructuralMember),
    ]),
    Entity::new("IfcStructuralPlanarAction", &[entity::IfcStructuralAction]).attributes(&[
        Attribute::required("ProjectedOrTrue", Type::Defined(ty::IfcProjectedOrTrueLengthEnum)),
    ]).rules(&[
        Rule::new("IfcStructuralPlanarAction.WR61", rule!(entities::ifc_structural_planar_action_wr61))
            .note("The load must be a planar force or a temperature.").reads("AppliedLoad"),
    ]),
    Entity::new("IfcStructuralPlanarActionVarying", &[entity::IfcStructuralPlanarAction]).attributes(&[
        Attribute::required("VaryingAppliedLoadLocation", Type::Entity(entity::IfcShapeAspect)),
        Attribute::required("SubsequentAppliedLoads", Type::Aggregate(&Aggregate::new(List, At(2), Open, Type::Entity(entity::IfcStructuralLoad)))),
        Attribute::derived("VaryingAppliedLoads", Type::Aggregate(&Aggregate::new(List, At(3), Open, Type::Entity(entity::IfcStructuralLoad))), value!(entities::ifc_structural_planar_action_varying_varying_applied_loads)),
    ]),
    Entity::new("IfcStructuralPointAction", &[entity::IfcStructuralAction]).rules(&[
        Rule::new("IfcStructuralPointAction.WR61", rule!(entities::ifc_structural_point_action_wr61))
            .note("The load must be a single force or a single displacement.").reads("AppliedLoad"),
    ]),
    Entity::new("IfcStructuralPointConnection", &[entity::IfcStructuralConnection]),
    Entity::new("IfcStructuralPointReaction", &[entity::IfcStructuralReaction]).rules(&[
        Rule::new("IfcStructuralPointReaction.WR61", rule!(entities::ifc_structural_point_reaction_wr61))
            .note("The load must be a single force or a single displacement.").reads("AppliedLoad"),
    ]),
    Entity::new("IfcStructuralProfileProperties", &[entity::IfcGeneralProfileProperties]).attributes(&[
        Attribute::optional("TorsionalConstantX", Type::Defined(ty::IfcMomentOfInertiaMeasure)),
        Attribute::optional("MomentOfInertiaYZ", Type::Defined(ty::IfcMomentOfInertiaMeasure)),
        Attribute::optional("MomentOfInertiaY", Type::Defined(ty::IfcMomentOfInertiaMeasure)),
        Attribute::optional("MomentOfInertiaZ", Type::Defined(ty::IfcMomentOfInertiaMeasure)),
        Attribute::optional("WarpingConstant", Type::Defined(ty::IfcWarpingConstantMeasure)),
        Attribute::optional("ShearCentreZ", Type::Defined(ty::IfcLengthMeasure)),
        Attribute::optional("ShearCentreY", Type::Defined(ty::IfcLengthMeasure)),
        Attribute::optional("ShearDeformationAreaZ", Type::Defined(ty::IfcAreaMeasure)),
        Attribute::optional("ShearDeformationAreaY", Type::Defined(ty::IfcAreaMeasure)),
        Attribute::optional("MaximumSectionModulusY", Type::Defined(ty::IfcSectionModulusMeasure)),
        Attribute::optional("MinimumSectionModulusY", Type::Defined(ty::IfcSectionModulusMeasure)),
        Attribute::optional("MaximumSectionModulusZ", Type::Defined(ty::IfcSectionModulusMeasure)),
        Attribute::optional("MinimumSectionModulusZ", Type::Defined(ty::IfcSectionModulusMeasure)),
        Attribute::optional("TorsionalSectionModulus", Type::Defined(ty::IfcSectionModulusMeasure)),
        Attribute::optional("CentreOfGravityInX", Type::Defined(ty::IfcLengthMeasure)),
        Attribute::optional("CentreOfGravityInY", Type::Defined(ty::IfcLengthMeasure)),
    ]).rules(&[
        Rule::new("IfcStructuralProfileProperties.WR21", rule!(entities::ifc_structural_profile_properties_wr21))
            .note("A shear deformation area cannot be negative.").reads("ShearDeformationAreaY"),
        Rule::new("IfcStructuralProfileProperties.WR22", rule!(entities::ifc_structural_profile_properties_wr22))
            .note("A shear deformation area cannot be negative.").reads("ShearDeformationAreaZ"),
    ]),
    Entity::new("IfcStructuralReaction", &[entity::IfcStructuralActivity]).is_abstract(true).attributes(&[
        Attribute::inverse("Causes", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcStructuralAction))), attr::IfcStructuralAction::CausedBy),
    ]),
    Entity::new("IfcStructuralResultGroup", &[entity::IfcGroup]).attributes(&[
        Attribute::required("TheoryType", Type::Defined(ty::IfcAnalysisTheoryTypeEnum)),
        Attribute::optional("ResultForLoadGroup", Type::Entity(entity::IfcStructuralLoadGroup)),
        Attribute::required("IsLinear", Type::Boolean),
        Attribute::inverse("ResultGroupFor", Type::Aggregate(&Aggregate::new(Set, At(0), At(1), Type::Entity(entity::IfcStructuralAnalysisModel))), attr::IfcStructuralAnalysisModel::HasResults),
    ]),
    Entity::new("IfcStructuralSteelProfileProperties", &[entity::IfcStructuralProfileProperties]).attributes(&[
        Attribute::optional("ShearAreaZ", Type::Defined(ty::IfcAreaMeasure)),
        Attribute::optional("ShearAreaY", Type::Defined(ty::IfcAreaMeasure)),
        Attribute::optional("PlasticShapeFactorY", Type::Defined(ty::IfcPositiveRatioMeasure)),
        Attribute::optional("PlasticShapeFactorZ", Type::Defined(ty::IfcPositiveRatioMeasure)),
    ]).rules(&[
        Rule::new("IfcStructuralSteelProfileProperties.WR31", rule!(entities::ifc_structural_steel_profile_properties_wr31))
            .note("A shear area cannot be negative.").reads("ShearAreaY"),
        Rule::new("IfcStructuralSteelProfileProperties.WR32", rule!(entities::ifc_structural_steel_profile_properties_wr32))
            .note("A shear area cannot be negative.").reads("ShearAreaZ"),
    ]),
    Entity::new("IfcStructuralSurfaceConnection", &[entity::IfcStructuralConnection]),
    Entity::new("IfcStructuralSurfaceMember", &[entity::IfcStructuralMember]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcStructuralSurfaceTypeEnum)),
        Attribute::optional("Thickness", Type::Defined(ty::IfcPositiveLengthMeasure)),
    ]),
    Entity::new("IfcStructuralSurfaceMemberVarying", &[entity::IfcStructuralSurfaceMember]).attributes(&[
        Attribute::required("SubsequentThickness", Type::Aggregate(&Aggregate::new(List, At(2), Open, Type::Defined(ty::IfcPositiveLengthMeasure)))),
        Attribute::required("VaryingThicknessLocation", Type::Entity(entity::IfcShapeAspect)),
        Attribute::derived("VaryingThickness", Type::Aggregate(&Aggregate::new(List, At(3), Open, Type::Defined(ty::IfcPositiveLengthMeasure))), value!(entities::ifc_structural_surface_member_varying_varying_thickness)),
    ]).rules(&[
        Rule::new("IfcStructuralSurfaceMemberVarying.WR61", rule!(entities::ifc_structural_surface_member_varying_wr61))
            .note("It must have a Thickness.").reads("Thickness"),
        Rule::new("IfcStructuralSurfaceMemberVarying.WR62", rule!(entities::ifc_structural_surface_member_varying_wr62))
            .note("Each place where the thickness is given must be one item.").reads("VaryingThicknessLocation.ShapeRepresentations .Items").blames(Passing(0)),
        Rule::new("IfcStructuralSurfaceMemberVarying.WR63", rule!(entities::ifc_structural_surface_member_varying_wr63))
            .note("Each place where the thickness is given must be a point.").reads("VaryingThicknessLocation.ShapeRepresentations .Items").blames(Passing(0)),
    ]),
    Entity::new("IfcStructuredDimensionCallout", &[entity::IfcDraughtingCallout]).rules(&[
        Rule::new("IfcStructuredDimensionCallout.WR31", rule!(entities::ifc_structured_dimension_callout_wr31))
            .note("Each text must be named as a dimension value, a tolerance value, a unit, a prefix or a suffix.").reads("Contents .Name").blames(Passing(0)),
    ]),
    Entity::new("IfcStyleModel", &[entity::IfcRepresentation]).is_abstract(true),
    Entity::new("IfcStyledItem", &[entity::IfcRepresentationItem]).attributes(&[
        Attribute::optional("Item", Type::Entity(entity::IfcRepresentationItem)),
        Attribute::required("Styles", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::IfcPresentationStyleAssignment)))),
        Attribute::optional("Name", Type::Defined(ty::IfcLabel)),
    ]).rules(&[
        Rule::new("IfcStyledItem.WR11", rule!(entities::ifc_styled_item_wr11))
            .note("It must have exactly one style assignment.").reads("Styles"),
        Rule::new("IfcStyledItem.WR12", rule!(entities::ifc_styled_item_wr12))
            .note("A styled item cannot style another.").reads("Item"),
    ]),
    Entity::new("IfcStyledRepresentation", &[entity::IfcStyleModel]).rules(&[
        Rule::new("IfcStyledRepresentation.WR21", rule!(entities::ifc_styled_representation_wr21))
            .note("It can only hold styled items.").reads("Items").blames(Passing(0)),
    ]),
    Entity::new("IfcSubContractResource", &[entity::IfcConstructionResource]).attributes(&[
        Attribute::optional("SubContractor", Type::Defined(ty::IfcActorSelect)),
        Attribute::optional("JobDescription", Type::Defined(ty::IfcText)),
    ]),
    Entity::new("IfcSubedge", &[entity::IfcEdge]).attributes(&[
        Attribute::required("ParentEdge", Type::Entity(entity::IfcEdge)),
    ]),
    Entity::new("IfcSurface", &[entity::IfcGeometricRepresentationItem]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcBoundedSurface, entity::IfcElementarySurface, entity::IfcSweptSurface,
        ]),
    ]),
    Entity::new("IfcSurfaceCurveSweptAreaSolid", &[entity::IfcSweptAreaSolid]).attributes(&[
        Attribute::required("Directrix", Type::Entity(entity::IfcCurve)),
        Attribute::required("StartParam", Type::Defined(ty::IfcParameterValue)),
        Attribute::required("EndParam", Type::Defined(ty::IfcParameterValue)),
        Attribute::required("ReferenceSurface", Type::Entity(entity::IfcSurface)),
    ]),
    Entity::new("IfcSurfaceOfLinearExtrusion", &[entity::IfcSweptSurface]).attributes(&[
        Attribute::required("ExtrudedDirection", Type::Entity(entity::IfcDirection)),
        Attribute::required("Depth", Type::Defined(ty::IfcLengthMeasure)),
        Attribute::derived("ExtrusionAxis", Type::Entity(entity::IfcVector), value!(entities::ifc_surface_of_linear_extrusion_extrusion_axis)),
    ]).rules(&[
        Rule::new("IfcSurfaceOfLinearExtrusion.WR41", rule!(entities::ifc_surface_of_linear_extrusion_wr41))
            .note("The depth must be greater than zero.").reads("Depth"),
    ]),
    Entity::new("IfcSurfaceOfRevolution", &[entity::IfcSweptSurface]).attributes(&[
        Attribute::required("AxisPosition", Type::Entity(entity::IfcAxis1Placement)),
        Attribute::derived("AxisLine", Type::Entity(entity::IfcLine), value!(entities::ifc_surface_of_revolution_axis_line)),
    ]),
    Entity::new("IfcSurfaceStyle", &[entity::IfcPresentationStyle]).attributes(&[
        Attribute::required("Side", Type::Defined(ty::IfcSurfaceSide)),
        Attribute::required("Styles", Type::Aggregate(&Aggregate::new(Set, At(1), At(5), Type::Defined(ty::IfcSurfaceStyleElementSelect)))),
    ]).rules(&[
        Rule::new("IfcSurfaceStyle.WR11", rule!(entities::ifc_surface_style_wr11))
            .note("A surface style can have at most one shading.").reads("Styles").blames(Passing(0)),
        Rule::new("IfcSurfaceStyle.WR12", rule!(entities::ifc_surface_style_wr12))
            .note("A surface style can have at most one lighting.").reads("Styles").blames(Passing(0)),
        Rule::new("IfcSurfaceStyle.WR13", rule!(entities::ifc_surface_style_wr13))
            .note("A surface style can have at most one refraction.").reads("Styles").blames(Passing(0)),
        Rule::new("IfcSurfaceStyle.WR14", rule!(entities::ifc_surface_style_wr14))
            .note("A surface style can have at most one set of textures.").reads("Styles").blames(Passing(0)),
        Rule::new("IfcSurfaceStyle.WR15", rule!(entities::ifc_surface_style_wr15))
            .note("A surface style can have at most one externally defined style.").reads("Styles").blames(Passing(0)),
    ]),
    Entity::new("IfcSurfaceStyleLighting", &[]).attributes(&[
        Attribute::required("DiffuseTransmissionColour", Type::Entity(entity::IfcColourRgb)),
        Attribute::required("DiffuseReflectionColour", Type::Entity(entity::IfcColourRgb)),
        Attribute::required("TransmissionColour", Type::Entity(entity::IfcColourRgb)),
        Attribute::required("ReflectanceColour", Type::Entity(entity::IfcColourRgb)),
    ]),
    Entity::new("IfcSurfaceStyleRefraction", &[]).attributes(&[
        Attribute::optional("RefractionIndex", Type::Defined(ty::IfcReal)),
        Attribute::optional("DispersionFactor", Type::Defined(ty::IfcReal)),
    ]),
    Entity::new("IfcSurfaceStyleRendering", &[entity::IfcSurfaceStyleShading]).attributes(&[
        Attribute::optional("Transparency", Type::Defined(ty::IfcNormalisedRatioMeasure)),
        Attribute::optional("DiffuseColour", Type::Defined(ty::IfcColourOrFactor)),
        Attribute::optional("TransmissionColour", Type::Defined(ty::IfcColourOrFactor)),
        Attribute::optional("DiffuseTransmissionColour", Type::Defined(ty::IfcColourOrFactor)),
        Attribute::optional("ReflectionColour", Type::Defined(ty::IfcColourOrFactor)),
        Attribute::optional("SpecularColour", Type::Defined(ty::IfcColourOrFactor)),
        Attribute::optional("SpecularHighlight", Type::Defined(ty::IfcSpecularHighlightSelect)),
        Attribute::required("ReflectanceMethod", Type::Defined(ty::IfcReflectanceMethodEnum)),
    ]),
    Entity::new("IfcSurfaceStyleShading", &[]).attributes(&[
        Attribute::required("SurfaceColour", Type::Entity(entity::IfcColourRgb)),
    ]),
    Entity::new("IfcSurfaceStyleWithTextures", &[]).attributes(&[
        Attribute::required("Textures", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Entity(entity::IfcSurfaceTexture)))),
    ]),
    Entity::new("IfcSurfaceTexture", &[]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcBlobTexture, entity::IfcImageTexture, entity::IfcPixelTexture,
        ]),
    ]).attributes(&[
        Attribute::required("RepeatS", Type::Boolean),
        Attribute::required("RepeatT", Type::Boolean),
        Attribute::required("TextureType", Type::Defined(ty::IfcSurfaceTextureEnum)),
        Attribute::optional("TextureTransform", Type::Entity(entity::IfcCartesianTransformationOperator2D)),
    ]),
    Entity::new("IfcSweptAreaSolid", &[entity::IfcSolidModel]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcExtrudedAreaSolid, entity::IfcRevolvedAreaSolid,
            entity::IfcSurfaceCurveSweptAreaSolid,
        ]),
    ]).attributes(&[
        Attribute::required("SweptArea", Type::Entity(entity::IfcProfileDef)),
        Attribute::required("Position", Type::Entity(entity::IfcAxis2Placement3D)),
    ]).rules(&[
        Rule::new("IfcSweptAreaSolid.WR22", rule!(entities::ifc_swept_area_solid_wr22))
            .note("The swept profile must have the ProfileType AREA.").reads("SweptArea.ProfileType"),
    ]),
    Entity::new("IfcSweptDiskSolid", &[entity::IfcSolidModel]).attributes(&[
        Attribute::required("Directrix", Type::Entity(entity::IfcCurve)),
        Attribute::required("Radius", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::optional("InnerRadius", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::required("StartParam", Type::Defined(ty::IfcParameterValue)),
        Attribute::required("EndParam", Type::Defined(ty::IfcParameterValue)),
    ]).rules(&[
        Rule::new("IfcSweptDiskSolid.WR1", rule!(entities::ifc_swept_disk_solid_wr1))
            .note("The path of the sweep must be three-dimensional.").reads("Directrix.Dim"),
        Rule::new("IfcSweptDiskSolid.WR2", rule!(entities::ifc_swept_disk_solid_wr2))
            .note("The inner radius must be less than the radius.").reads("InnerRadius Radius"),
    ]),
    Entity::new("IfcSweptSurface", &[entity::IfcSurface]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcSurfaceOfLinearExtrusion, entity::IfcSurfaceOfRevolution,
        ]),
    ]).attributes(&[
        Attribute::required("SweptCurve", Type::Entity(entity::IfcProfileDef)),
        Attribute::required("Position", Type::Entity(entity::IfcAxis2Placement3D)),
        Attribute::derived("Dim", Type::Defined(ty::IfcDimensionCount), value!(entities::ifc_swept_surface_dim)),
    ]).rules(&[
        Rule::new("IfcSweptSurface.WR1", rule!(entities::ifc_swept_surface_wr1))
            .note("The swept profile cannot be a derived one.").reads("SweptCurve"),
        Rule::new("IfcSweptSurface.WR2", rule!(entities::ifc_swept_surface_wr2))
            .note("The swept profile must have the ProfileType CURVE.").reads("SweptCurve.ProfileType"),
    ]),
    Entity::new("IfcSwitchingDeviceType", &[entity::IfcFlowControllerType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcSwitchingDeviceTypeEnum)),
    ]),
    Entity::new("IfcSymbolStyle", &[entity::IfcPresentationStyle]).attributes(&[
        Attribute::required("StyleOfSymbol", Type::Defined(ty::IfcSymbolStyleSelect)),
    ]),
    Entity::new("IfcSystem", &[entity::IfcGroup]).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcElectricalCircuit, entity::IfcStructuralAnalysisModel,
        ]),
    ]).attributes(&[
        Attribute::inverse("ServicesBuildings", Type::Aggregate(&Aggregate::new(Set, At(0), At(1), Type::Entity(entity::IfcRelServicesBuildings))), attr::IfcRelServicesBuildings::RelatingSystem),
    ]),
    Entity::new("IfcSystemFurnitureElementType", &[entity::IfcFurnishingElementType]),
    Entity::new("IfcTShapeProfileDef", &[entity::IfcParameterizedProfileDef]).attributes(&[
        Attribute::required("Depth", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::required("FlangeWidth", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::required("WebThickness", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::required("FlangeThickness", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::optional("FilletRadius", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::optional("FlangeEdgeRadius", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::optional("WebEdgeRadius", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::optional("WebSlope", Type::Defined(ty::IfcPlaneAngleMeasure)),
        Attribute::optional("FlangeSlope", Type::Defined(ty::IfcPlaneAngleMeasure)),
        Attribute::optional("CentreOfGravityInY", Type::Defined(ty::IfcPositiveLengthMeasure)),
    ]).rules(&[
        Rule::new("IfcTShapeProfileDef.WR1", rule!(entities::ifc_t_shape_profile_def_wr1))
            .note("The flange must be thinner than the profile is deep.").reads("FlangeThickness Depth"),
        Rule::new("IfcTShapeProfileDef.WR2", rule!(entities::ifc_t_shape_profile_def_wr2))
            .note("The web must be thinner than the flange is wide.").reads("WebThickness FlangeWidth"),
    ]),
    Entity::new("IfcTable", &[]).attributes(&[
        Attribute::required("Name", Type::String(Width::Any)),
        Attribute::required("Rows", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Entity(entity::IfcTableRow)))),
        Attribute::derived("NumberOfCellsInRow", Type::Integer, value!(entities::ifc_table_number_of_cells_in_row)),
        Attribute::derived("NumberOfHeadings", Type::Integer, value!(entities::ifc_table_number_of_headings)),
        Attribute::derived("NumberOfDataRows", Type::Integer, value!(entities::ifc_table_number_of_data_rows)),
    ]).rules(&[
        Rule::new("IfcTable.WR1", rule!(entities::ifc_table_wr1))
            .note("All rows must have the same number of cells.").reads("Rows .RowCells Rows.RowCells").blames(Passing(0)),
        Rule::new("IfcTable.WR2", rule!(entities::ifc_table_wr2))
            .note("All rows must have the same number of cells.").reads("Rows .RowCells Rows.RowCells").blames(Passing(0)),
        Rule::new("IfcTable.WR3", rule!(entities::ifc_table_wr3))
            .note("A table can have at most one heading row.").reads("NumberOfHeadings"),
    ]),
    Entity::new("IfcTableRow", &[]).attributes(&[
        Attribute::required("RowCells", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Defined(ty::IfcValue)))),
        Attribute::required("IsHeading", Type::Boolean),
        Attribute::inverse("OfTable", Type::Entity(entity::IfcTable), attr::IfcTable::Rows),
    ]),
    Entity::new("IfcTankType", &[entity::IfcFlowStorageDeviceType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcTankTypeEnum)),
    ]).rules(&[
        Rule::new("IfcTankType.WR1", rule!(entities::ifc_tank_type_wr1))
            .note("A PredefinedType of USERDEFINED needs an ElementType that says what it is.").reads("PredefinedType ElementType"),
    ]),
    Entity::new("IfcTask", &[entity::IfcProcess]).constraints(&[
        Subtypes::Exclusive(&[entity::IfcMove, entity::IfcOrderAction]),
    ]).attributes(&[
        Attribute::required("TaskId", Type::Defined(ty::IfcIdentifier)),
        Attribute::optional("Status", Type::Defined(ty::IfcLabel)),
        Attribute::optional("WorkMethod", Type::Defined(ty::IfcLabel)),
        Attribute::required("IsMilestone", Type::Boolean),
        Attribute::optional("Priority", Type::Integer),
    ]).rules(&[
        Rule::new("IfcTask.WR1", rule!(entities::ifc_task_wr1))
            .note("It can only be part of another process by nesting.").reads("Decomposes").blames(Passing(0)),
        Rule::new("IfcTask.WR2", rule!(entities::ifc_task_wr2))
            .note("It can only have parts by nesting.").reads("IsDecomposedBy").blames(Passing(0)),
        Rule::new("IfcTask.WR3", rule!(entities::ifc_task_wr3))
            .note("It must have a Name.").reads("Name"),
    ]),
    Entity::new("IfcTelecomAddress", &[entity::IfcAddress]).attributes(&[
        Attribute::optional("TelephoneNumbers", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Defined(ty::IfcLabel)))),
        Attribute::optional("FacsimileNumbers", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Defined(ty::IfcLabel)))),
        Attribute::optional("PagerNumber", Type::Defined(ty::IfcLabel)),
        Attribute::optional("ElectronicMailAddresses", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Defined(ty::IfcLabel)))),
        Attribute::optional("WWWHomePageURL", Type::Defined(ty::IfcLabel)),
    ]).rules(&[
        Rule::new("IfcTelecomAddress.WR1", rule!(entities::ifc_telecom_address_wr1))
            .note("It needs at least one number or address.").reads("TelephoneNumbers PagerNumber FacsimileNumbers ElectronicMailAddresses WWWHomePageURL"),
    ]),
    Entity::new("IfcTendon", &[entity::IfcReinforcingElement]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcTendonTypeEnum)),
        Attribute::required("NominalDiameter", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::required("CrossSectionArea", Type::Defined(ty::IfcAreaMeasure)),
        Attribute::optional("TensionForce", Type::Defined(ty::IfcForceMeasure)),
        Attribute::optional("PreStress", Type::Defined(ty::IfcPressureMeasure)),
        Attribute::optional("FrictionCoefficient", Type::Defined(ty::IfcNormalisedRatioMeasure)),
        Attribute::optional("AnchorageSlip", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::optional("MinCurvatureRadius", Type::Defined(ty::IfcPositiveLengthMeasure)),
    ]).rules(&[
        Rule::new("IfcTendon.WR1", rule!(entities::ifc_tendon_wr1))
            .note("A PredefinedType of USERDEFINED needs an ObjectType.").reads("PredefinedType ObjectType"),
    ]),
    Entity::new("IfcTendonAnchor", &[entity::IfcReinforcingElement]),
    Entity::new("IfcTerminatorSymbol", &[entity::IfcAnnotationSymbolOccurrence]).attributes(&[
        Attribute::required("AnnotatedCurve", Type::Entity(entity::IfcAnnotationCurveOccurrence)),
    ]),
    Entity::new("IfcTextLiteral", &[entity::IfcGeometricRepresentationItem]).attributes(&[
        Attribute::required("Literal", Type::Defined(ty::IfcPresentableText)),
        Attribute::required("Placement", Type::Defined(ty::IfcAxis2Placement)),
        Attribute::required("Path", Type::Defined(ty::IfcTextPath)),
    ]),
    Entity::new("IfcTextLiteralWithExtent", &[entity::IfcTextLiteral]).attributes(&[
        Attribute::required("Extent", Type::Entity(entity::IfcPlanarExtent)),
        Attribute::required("BoxAlignment", Type::Defined(ty::IfcBoxAlignment)),
    ]).rules(&[
        Rule::new("IfcTextLiteralWithExtent.WR31", rule!(entities::ifc_text_literal_with_extent_wr31))
            .note("The extent cannot be a planar box.").reads("Extent"),
    ]),
    Entity::new("IfcTextStyle", &[entity::IfcPresentationStyle]).attributes(&[
        Attribute::optional("TextCharacterAppearance", Type::Defined(ty::IfcCharacterStyleSelect)),
        Attribute::optional("TextStyle", Type::Defined(ty::IfcTextStyleSelect)),
        Attribute::required("TextFontStyle", Type::Defined(ty::IfcTextFontSelect)),
    ]),
    Entity::new("IfcTextStyleFontModel", &[entity::IfcPreDefinedTextFont]).attributes(&[
        Attribute::optional("FontFamily", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Defined(ty::IfcTextFontName)))),
        Attribute::optional("FontStyle", Type::Defined(ty::IfcFontStyle)),
        Attribute::optional("FontVariant", Type::Defined(ty::IfcFontVariant)),
        Attribute::optional("FontWeight", Type::Defined(ty::IfcFontWeight)),
        Attribute::required("FontSize", Type::Defined(ty::IfcSizeSelect)),
    ]).rules(&[
        Rule::new("IfcTextStyleFontModel.WR31", rule!(entities::ifc_text_style_font_model_wr31))
            .note("The font size must be a length greater than zero.").reads("FontSize"),
    ]),
    Entity::new("IfcTextStyleForDefinedFont", &[]).attributes(&[
        Attribute::required("Colour", Type::Defined(ty::IfcColour)),
        Attribute::optional("BackgroundColour", Type::Defined(ty::IfcColour)),
    ]),
    Entity::new("IfcTextStyleTextModel", &[]).attributes(&[
        Attribute::optional("TextIndent", Type::Defined(ty::IfcSizeSelect)),
        Attribute::optional("TextAlign", Type::Defined(ty::IfcTextAlignment)),
        Attribute::optional("TextDecoration", Type::Defined(ty::IfcTextDecoration)),
        Attribute::optional("LetterSpacing", Type::Defined(ty::IfcSizeSelect)),
        Attribute::optional("WordSpacing", Type::Defined(ty::IfcSizeSelect)),
        Attribute::optional("TextTransform", Type::Defined(ty::IfcTextTransformation)),
        Attribute::optional("LineHeight", Type::Defined(ty::IfcSizeSelect)),
    ]),
    Entity::new("IfcTextStyleWithBoxCharacteristics", &[]).attributes(&[
        Attribute::optional("BoxHeight", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::optional("BoxWidth", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::optional("BoxSlantAngle", Type::Defined(ty::IfcPlaneAngleMeasure)),
        Attribute::optional("BoxRotateAngle", Type::Defined(ty::IfcPlaneAngleMeasure)),
        Attribute::optional("CharacterSpacing", Type::Defined(ty::IfcSizeSelect)),
    ]),
    Entity::new("IfcTextureCoordinate", &[]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcTextureCoordinateGenerator, entity::IfcTextureMap,
        ]),
    ]).attributes(&[
        Attribute::inverse("AnnotatedSurface", Type::Aggregate(&Aggregate::new(Set, At(1), At(1), Type::Entity(entity::IfcAnnotationSurface))), attr::IfcAnnotationSurface::TextureCoordinates),
    ]),
    Entity::new("IfcTextureCoordinateGenerator", &[entity::IfcTextureCoordinate]).attributes(&[
        Attribute::required("Mode", Type::Defined(ty::IfcLabel)),
        Attribute::required("Parameter", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Defined(ty::IfcSimpleValue)))),
    ]),
    Entity::new("IfcTextureMap", &[entity::IfcTextureCoordinate]).attributes(&[
        Attribute::required("TextureMaps", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::IfcVertexBasedTextureMap)))),
    ]).rules(&[
        Rule::new("IfcTextureMap.WR11", rule!(entities::ifc_texture_map_wr11))
            .note("A texture can only be mapped onto a surface model or a faceted solid.").reads("AnnotatedSurface.Item"),
    ]),
    Entity::new("IfcTextureVertex", &[]).attributes(&[
        Attribute::required("Coordinates", Type::Aggregate(&Aggregate::new(List, At(2), At(2), Type::Defined(ty::IfcParameterValue)))),
    ]),
    Entity::new("IfcThermalMaterialProperties", &[entity::IfcMaterialProperties]).attributes(&[
        Attribute::optional("SpecificHeatCapacity", Type::Defined(ty::IfcSpecificHeatCapacityMeasure)),
        Attribute::optional("BoilingPoint", Type::Defined(ty::IfcThermodynamicTemperatureMeasure)),
        Attribute::optional("FreezingPoint", Type::Defined(ty::IfcThermodynamicTemperatureMeasure)),
        Attribute::optional("ThermalConductivity", Type::Defined(ty::IfcThermalConductivityMeasure)),
    ]).unique(&[
        ("UR11", &[attr::IfcMaterialProperties::Material]),
    ]),
    Entity::new("IfcTimeSeries", &[]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcIrregularTimeSeries, entity::IfcRegularTimeSeries,
        ]),
    ]).attributes(&[
        Attribute::required("Name", Type::Defined(ty::IfcLabel)),
        Attribute::optional("Description", Type::Defined(ty::IfcText)),
        Attribute::required("StartTime", Type::Defined(ty::IfcDateTimeSelect)),
        Attribute::required("EndTime", Type::Defined(ty::IfcDateTimeSelect)),
        Attribute::required("TimeSeriesDataType", Type::Defined(ty::IfcTimeSeriesDataTypeEnum)),
        Attribute::required("DataOrigin", Type::Defined(ty::IfcDataOriginEnum)),
        Attribute::optional("UserDefinedDataOrigin", Type::Defined(ty::IfcLabel)),
        Attribute::optional("Unit", Type::Defined(ty::IfcUnit)),
        Attribute::inverse("DocumentedBy", Type::Aggregate(&Aggregate::new(Set, At(0), At(1), Type::Entity(entity::IfcTimeSeriesReferenceRelationship))), attr::IfcTimeSeriesReferenceRelationship::ReferencedTimeSeries),
    ]),
    Entity::new("IfcTimeSeriesReferenceRelationship", &[]).attributes(&[
        Attribute::required("ReferencedTimeSeries", Type::Entity(entity::IfcTimeSeries)),
        Attribute::required("TimeSeriesReferences", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Defined(ty::IfcDocumentSelect)))),
    ]),
    Entity::new("IfcTimeSeriesSchedule", &[entity::IfcControl]).attributes(&[
        Attribute::optional("ApplicableDates", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Defined(ty::IfcDateTimeSelect)))),
        Attribute::required("TimeSeriesScheduleType", Type::Defined(ty::IfcTimeSeriesScheduleTypeEnum)),
        Attribute::required("TimeSeries", Type::Entity(entity::IfcTimeSeries)),
    ]).rules(&[
        Rule::new("IfcTimeSeriesSchedule.WR41", rule!(entities::ifc_time_series_schedule_wr41))
            .note("A schedule type of USERDEFINED needs an ObjectType.").reads("TimeSeriesScheduleType ObjectType"),
    ]),
    Entity::new("IfcTimeSeriesValue", &[]).attributes(&[
        Attribute::required("ListValues", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Defined(ty::IfcValue)))),
    ]),
    Entity::new("IfcTopologicalRepresentationItem", &[entity::IfcRepresentationItem]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcConnectedFaceSet, entity::IfcEdge, entity::IfcFace, entity::IfcFaceBound,
            entity::IfcLoop, entity::IfcPath, entity::IfcVertex,
        ]),
    ]),
    Entity::new("IfcTopologyRepresentation", &[entity::IfcShapeModel]).rules(&[
        Rule::new("IfcTopologyRepresentation.WR21", rule!(entities::ifc_topology_representation_wr21))
            .note("It can only hold topological items.").reads("Items").blames(Passing(0)),
        Rule::new("IfcTopologyRepresentation.WR22", rule!(entities::ifc_topology_representation_wr22))
            .note("It must have a RepresentationType.").reads("RepresentationType"),
        Rule::new("IfcTopologyRepresentation.WR23", rule!(entities::ifc_topology_representation_wr23))
            .note("Every item must be of a kind that the RepresentationType allows.").reads("RepresentationType Items").blames(Failing(1)),
    ]),
    Entity::new("IfcTransformerType", &[entity::IfcEnergyConversionDeviceType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcTransformerTypeEnum)),
    ]),
    Entity::new("IfcTransportElement", &[entity::IfcElement]).attributes(&[
        Attribute::optional("OperationType", Type::Defined(ty::IfcTransportElementTypeEnum)),
        Attribute::optional("CapacityByWeight", Type::Defined(ty::IfcMassMeasure)),
        Attribute::optional("CapacityByNumber", Type::Defined(ty::IfcCountMeasure)),
    ]),
    Entity::new("IfcTransportElementType", &[entity::IfcElementType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcTransportElementTypeEnum)),
    ]),
    Entity::new("IfcTrapeziumProfileDef", &[entity::IfcParameterizedProfileDef]).attributes(&[
        Attribute::required("BottomXDim", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::required("TopXDim", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::required("YDim", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::required("TopXOffset", Type::Defined(ty::IfcLengthMeasure)),
    ]),
    Entity::new("IfcTrimmedCurve", &[entity::IfcBoundedCurve]).attributes(&[
        Attribute::required("BasisCurve", Type::Entity(entity::IfcCurve)),
        Attribute::required("Trim1", Type::Aggregate(&Aggregate::new(Set, At(1), At(2), Type::Defined(ty::IfcTrimmingSelect)))),
        Attribute::required("Trim2", Type::Aggregate(&Aggregate::new(Set, At(1), At(2), Type::Defined(ty::IfcTrimmingSelect)))),
        Attribute::required("SenseAgreement", Type::Boolean),
        Attribute::required("MasterRepresentation", Type::Defined(ty::IfcTrimmingPreference)),
    ]).rules(&[
        Rule::new("IfcTrimmedCurve.WR41", rule!(entities::ifc_trimmed_curve_wr41))
            .note("If the start is given twice, it must be once as a point and once as a parameter.").reads("Trim1"),
        Rule::new("IfcTrimmedCurve.WR42", rule!(entities::ifc_trimmed_curve_wr42))
            .note("If the end is given twice, it must be once as a point and once as a parameter.").reads("Trim2"),
        Rule::new("IfcTrimmedCurve.WR43", rule!(entities::ifc_trimmed_curve_wr43))
            .note("A curve that is already bounded cannot be trimmed.").reads("BasisCurve"),
    ]),
    Entity::new("IfcTubeBundleType", &[entity::IfcEnergyConversionDeviceType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcTubeBundleTypeEnum)),
    ]).rules(&[
        Rule::new("IfcTubeBundleType.WR1", rule!(entities::ifc_tube_bundle_type_wr1))
            .note("A PredefinedType of USERDEFINED needs an ElementType that says what it is.").reads("PredefinedType ElementType"),
    ]),
    Entity::new("IfcTwoDirectionRepeatFactor", &[entity::IfcOneDirectionRepeatFactor]).attributes(&[
        Attribute::required("SecondRepeatFactor", Type::Entity(entity::IfcVector)),
    ]),
    Entity::new("IfcTypeObject", &[entity::IfcObjectDefinition]).attributes(&[
        Attribute::optional("ApplicableOccurrence", Type::Defined(ty::IfcLabel)),
        Attribute::optional("HasPropertySets", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::IfcPropertySetDefinition)))),
        Attribute::inverse("ObjectTypeOf", Type::Aggregate(&Aggregate::new(Set, At(0), At(1), Type::Entity(entity::IfcRelDefinesByType))), attr::IfcRelDefinesByType::RelatingType),
    ]).rules(&[
        Rule::new("IfcTypeObject.WR1", rule!(entities::ifc_type_object_wr1))
            .note("It must have a Name.").reads("Name"),
    ]),
    Entity::new("IfcTypeProduct", &[entity::IfcTypeObject]).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcDoorStyle, entity::IfcElementType, entity::IfcWindowStyle,
        ]),
    ]).attributes(&[
        Attribute::optional("RepresentationMaps", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Entity(entity::IfcRepresentationMap)).unique(true))),
        Attribute::optional("Tag", Type::Defined(ty::IfcLabel)),
    ]).rules(&[
        Rule::new("IfcTypeProduct.WR41", rule!(entities::ifc_type_product_wr41))
            .note("A product type can only be given to products.").reads("ObjectTypeOf ObjectTypeOf.RelatedObjects").blames(Passing(0)),
    ]),
    Entity::new("IfcUShapeProfileDef", &[entity::IfcParameterizedProfileDef]).attributes(&[
        Attribute::required("Depth", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::required("FlangeWidth", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::required("WebThickness", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::required("FlangeThickness", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::optional("FilletRadius", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::optional("EdgeRadius", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::optional("FlangeSlope", Type::Defined(ty::IfcPlaneAngleMeasure)),
        Attribute::optional("CentreOfGravityInX", Type::Defined(ty::IfcPositiveLengthMeasure)),
    ]).rules(&[
        Rule::new("IfcUShapeProfileDef.WR21", rule!(entities::ifc_u_shape_profile_def_wr21))
            .note("The two flanges together must be thinner than the profile is deep.").reads("FlangeThickness Depth"),
        Rule::new("IfcUShapeProfileDef.WR22", rule!(entities::ifc_u_shape_profile_def_wr22))
            .note("The web must be thinner than the flange is wide.").reads("WebThickness FlangeWidth"),
    ]),
    Entity::new("IfcUnitAssignment", &[]).attributes(&[
        Attribute::required("Units", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Defined(ty::IfcUnit)))),
    ]).rules(&[
        Rule::new("IfcUnitAssignment.WR01", rule!(entities::ifc_unit_assignment_wr01))
            .note("There can be only one unit for each quantity, and one currency.").reads("Units"),
    ]),
    Entity::new("IfcUnitaryEquipmentType", &[entity::IfcEnergyConversionDeviceType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcUnitaryEquipmentTypeEnum)),
    ]).rules(&[
        Rule::new("IfcUnitaryEquipmentType.WR1", rule!(entities::ifc_unitary_equipment_type_wr1))
            .note("A PredefinedType of USERDEFINED needs an ElementType that says what it is.").reads("PredefinedType ElementType"),
    ]),
    Entity::new("IfcValveType", &[entity::IfcFlowControllerType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcValveTypeEnum)),
    ]).rules(&[
        Rule::new("IfcValveType.WR1", rule!(entities::ifc_valve_type_wr1))
            .note("A PredefinedType of USERDEFINED needs an ElementType that says what it is.").reads("PredefinedType ElementType"),
    ]),
    Entity::new("IfcVector", &[entity::IfcGeometricRepresentationItem]).attributes(&[
        Attribute::required("Orientation", Type::Entity(entity::IfcDirection)),
        Attribute::required("Magnitude", Type::Defined(ty::IfcLengthMeasure)),
        Attribute::derived("Dim", Type::Defined(ty::IfcDimensionCount), value!(entities::ifc_vector_dim)),
    ]).rules(&[
        Rule::new("IfcVector.WR1", rule!(entities::ifc_vector_wr1))
            .note("The magnitude cannot be negative.").reads("Magnitude"),
    ]),
    Entity::new("IfcVertex", &[entity::IfcTopologicalRepresentationItem]),
    Entity::new("IfcVertexBasedTextureMap", &[]).attributes(&[
        Attribute::required("TextureVertices", Type::Aggregate(&Aggregate::new(List, At(3), Open, Type::Entity(entity::IfcTextureVertex)))),
        Attribute::required("TexturePoints", Type::Aggregate(&Aggregate::new(List, At(3), Open, Type::Entity(entity::IfcCartesianPoint)))),
    ]),
    Entity::new("IfcVertexLoop", &[entity::IfcLoop]).attributes(&[
        Attribute::required("LoopVertex", Type::Entity(entity::IfcVertex)),
    ]),
    Entity::new("IfcVertexPoint", &[entity::IfcVertex]).attributes(&[
        Attribute::required("VertexGeometry", Type::Entity(entity::IfcPoint)),
    ]),
    Entity::new("IfcVibrationIsolatorType", &[entity::IfcDiscreteAccessoryType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcVibrationIsolatorTypeEnum)),
    ]).rules(&[
        Rule::new("IfcVibrationIsolatorType.WR1", rule!(entities::ifc_vibration_isolator_type_wr1))
            .note("A PredefinedType of USERDEFINED needs an ElementType that says what it is.").reads("PredefinedType ElementType"),
    ]),
    Entity::new("IfcVirtualElement", &[entity::IfcElement]),
    Entity::new("IfcVirtualGridIntersection", &[]).attributes(&[
        Attribute::required("IntersectingAxes", Type::Aggregate(&Aggregate::new(List, At(2), At(2), Type::Entity(entity::IfcGridAxis)).unique(true))),
        Attribute::required("OffsetDistances", Type::Aggregate(&Aggregate::new(List, At(2), At(3), Type::Defined(ty::IfcLengthMeasure)))),
    ]),
    Entity::new("IfcWall", &[entity::IfcBuildingElement]).rules(&[
        Rule::new("IfcWall.WR1", rule!(entities::ifc_wall_wr1))
            .note("It can be associated with a material only once.").reads("HasAssociations").blames(Passing(0)),
    ]),
    Entity::new("IfcWallStandardCase", &[entity::IfcWall]).rules(&[
        Rule::new("IfcWallStandardCase.WR1", rule!(entities::ifc_wall_standard_case_wr1))
            .note("It must be associated with exactly one material layer set usage.").reads(".RelatingMaterial").blames(Passing(0)),
    ]),
    Entity::new("IfcWallType", &[entity::IfcBuildingElementType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcWallTypeEnum)),
    ]),
    Entity::new("IfcWasteTerminalType", &[entity::IfcFlowTerminalType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcWasteTerminalTypeEnum)),
    ]),
    Entity::new("IfcWaterProperties", &[entity::IfcMaterialProperties]).attributes(&[
        Attribute::optional("IsPotable", Type::Boolean),
        Attribute::optional("Hardness", Type::Defined(ty::IfcIonConcentrationMeasure)),
        Attribute::optional("AlkalinityConcentration", Type::Defined(ty::IfcIonConcentrationMeasure)),
        Attribute::optional("AcidityConcentration", Type::Defined(ty::IfcIonConcentrationMeasure)),
        Attribute::optional("ImpuritiesContent", Type::Defined(ty::IfcNormalisedRatioMeasure)),
        Attribute::optional("PHLevel", Type::Defined(ty::IfcPHMeasure)),
        Attribute::optional("DissolvedSolidsContent", Type::Defined(ty::IfcNormalisedRatioMeasure)),
    ]).unique(&[
        ("UR11", &[attr::IfcMaterialProperties::Material]),
    ]),
    Entity::new("IfcWindow", &[entity::IfcBuildingElement]).attributes(&[
        Attribute::optional("OverallHeight", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::optional("OverallWidth", Type::Defined(ty::IfcPositiveLengthMeasure)),
    ]),
];

pub(super) static ENTITIES_2: &[Entity] = &[
    Entity::new("IfcWindowLiningProperties", &[entity::IfcPropertySetDefinition]).attributes(&[
        Attribute::optional("LiningDepth", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::optional("LiningThickness", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::optional("TransomThickness", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::optional("MullionThickness", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::optional("FirstTransomOffset", Type::Defined(ty::IfcNormalisedRatioMeasure)),
        Attribute::optional("SecondTransomOffset", Type::Defined(ty::IfcNormalisedRatioMeasure)),
        Attribute::optional("FirstMullionOffset", Type::Defined(ty::IfcNormalisedRatioMeasure)),
        Attribute::optional("SecondMullionOffset", Type::Defined(ty::IfcNormalisedRatioMeasure)),
        Attribute::optional("ShapeAspectStyle", Type::Entity(entity::IfcShapeAspect)),
    ]).rules(&[
        Rule::new("IfcWindowLiningProperties.WR31", rule!(entities::ifc_window_lining_properties_wr31))
            .note("A LiningThickness needs a LiningDepth.").reads("LiningDepth LiningThickness"),
        Rule::new("IfcWindowLiningProperties.WR32", rule!(entities::ifc_window_lining_properties_wr32))
            .note("A second transom needs a first.").reads("FirstTransomOffset SecondTransomOffset"),
        Rule::new("IfcWindowLiningProperties.WR33", rule!(entities::ifc_window_lining_properties_wr33))
            .note("A second mullion needs a first.").reads("FirstMullionOffset SecondMullionOffset"),
        Rule::new("IfcWindowLiningProperties.WR34", rule!(entities::ifc_window_lining_properties_wr34))
            .note("These properties must belong to a window type or style.").reads("DefinesType"),
    ]),
    Entity::new("IfcWindowPanelProperties", &[entity::IfcPropertySetDefinition]).attributes(&[
        Attribute::required("OperationType", Type::Defined(ty::IfcWindowPanelOperationEnum)),
        Attribute::required("PanelPosition", Type::Defined(ty::IfcWindowPanelPositionEnum)),
        Attribute::optional("FrameDepth", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::optional("FrameThickness", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::optional("ShapeAspectStyle", Type::Entity(entity::IfcShapeAspect)),
    ]),
    Entity::new("IfcWindowStyle", &[entity::IfcTypeProduct]).attributes(&[
        Attribute::required("ConstructionType", Type::Defined(ty::IfcWindowStyleConstructionEnum)),
        Attribute::required("OperationType", Type::Defined(ty::IfcWindowStyleOperationEnum)),
        Attribute::required("ParameterTakesPrecedence", Type::Boolean),
        Attribute::required("Sizeable", Type::Boolean),
    ]),
    Entity::new("IfcWorkControl", &[entity::IfcControl]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcWorkPlan, entity::IfcWorkSchedule,
        ]),
    ]).attributes(&[
        Attribute::required("Identifier", Type::Defined(ty::IfcIdentifier)),
        Attribute::required("CreationDate", Type::Defined(ty::IfcDateTimeSelect)),
        Attribute::optional("Creators", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::IfcPerson)))),
        Attribute::optional("Purpose", Type::Defined(ty::IfcLabel)),
        Attribute::optional("Duration", Type::Defined(ty::IfcTimeMeasure)),
        Attribute::optional("TotalFloat", Type::Defined(ty::IfcTimeMeasure)),
        Attribute::required("StartTime", Type::Defined(ty::IfcDateTimeSelect)),
        Attribute::optional("FinishTime", Type::Defined(ty::IfcDateTimeSelect)),
        Attribute::optional("WorkControlType", Type::Defined(ty::IfcWorkControlTypeEnum)),
        Attribute::optional("UserDefinedControlType", Type::Defined(ty::IfcLabel)),
    ]).rules(&[
        Rule::new("IfcWorkControl.WR1", rule!(entities::ifc_work_control_wr1))
            .note("A WorkControlType of USERDEFINED needs a UserDefinedControlType.").reads("WorkControlType UserDefinedControlType"),
    ]),
    Entity::new("IfcWorkPlan", &[entity::IfcWorkControl]),
    Entity::new("IfcWorkSchedule", &[entity::IfcWorkControl]),
    Entity::new("IfcZShapeProfileDef", &[entity::IfcParameterizedProfileDef]).attributes(&[
        Attribute::required("Depth", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::required("FlangeWidth", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::required("WebThickness", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::required("FlangeThickness", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::optional("FilletRadius", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::optional("EdgeRadius", Type::Defined(ty::IfcPositiveLengthMeasure)),
    ]).rules(&[
        Rule::new("IfcZShapeProfileDef.WR21", rule!(entities::ifc_z_shape_profile_def_wr21))
            .note("The two flanges together must be thinner than the profile is deep.").reads("FlangeThickness Depth"),
    ]),
    Entity::new("IfcZone", &[entity::IfcGroup]).rules(&[
        Rule::new("IfcZone.WR1", rule!(entities::ifc_zone_wr1))
            .note("A zone can only group spaces and other zones.").reads("IsGroupedBy.RelatedObjects").blames(Passing(0)),
    ]),
];
