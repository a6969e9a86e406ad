// @generated from the EXPRESS schema IFC2X3. Do not edit.
// Translated from IFC2x3 TC1, copyright buildingSMART International Limited.

use super::ids::{self as attr, entity, ty};
use super::{functions, rules};
use ::express_runtime::private::tables::{Bound::*, Kind::*, *};

pub static SCHEMA: Schema = Schema::new("IFC2X3", ENTITIES, TYPES).rules(&[
    Rule::new("IfcRepresentationContextSameWCS.WR1", &Global(rules::ifc_representation_context_same_wcs_wr1)),
    Rule::new("IfcSingleProjectInstance.WR1", &Global(rules::ifc_single_project_instance_wr1)),
]).functions(&[
    Function("IfcAddToBeginOfList", "(AScalar : GENERIC; AList : LIST OF GENERIC) : LIST OF GENERIC", &Call(|it| functions::ifc_add_to_begin_of_list(&it[0], &it[1]))),
    Function("IfcBaseAxis", "(Dim : INTEGER; Axis1 : IfcDirection; Axis2 : IfcDirection; Axis3 : IfcDirection) : LIST OF IfcDirection", &Call(|it| functions::ifc_base_axis(&it[0], &it[1], &it[2], &it[3]))),
    Function("IfcBooleanChoose", "(B : BOOLEAN; Choice1 : GENERIC; Choice2 : GENERIC) : GENERIC", &Call(|it| functions::ifc_boolean_choose(&it[0], &it[1], &it[2]))),
    Function("IfcBuild2Axes", "(RefDirection : IfcDirection) : LIST OF IfcDirection", &Call(|it| functions::ifc_build2_axes(&it[0]))),
    Function("IfcBuildAxes", "(Axis : IfcDirection; RefDirection : IfcDirection) : LIST OF IfcDirection", &Call(|it| functions::ifc_build_axes(&it[0], &it[1]))),
    Function("IfcCorrectDimensions", "(m : IfcUnitEnum; Dim : IfcDimensionalExponents) : LOGICAL", &Call(|it| functions::ifc_correct_dimensions(&it[0], &it[1]))),
    Function("IfcCorrectFillAreaStyle", "(Styles : SET OF IfcFillStyleSelect) : LOGICAL", &Call(|it| functions::ifc_correct_fill_area_style(&it[0]))),
    Function("IfcCorrectLocalPlacement", "(AxisPlacement : IfcAxis2Placement; RelPlacement : IfcObjectPlacement) : LOGICAL", &Call(|it| functions::ifc_correct_local_placement(&it[0], &it[1]))),
    Function("IfcCorrectObjectAssignment", "(Constraint : IfcObjectTypeEnum; Objects : SET OF IfcObjectDefinition) : LOGICAL", &Call(|it| functions::ifc_correct_object_assignment(&it[0], &it[1]))),
    Function("IfcCorrectUnitAssignment", "(Units : SET OF IfcUnit) : LOGICAL", &Call(|it| functions::ifc_correct_unit_assignment(&it[0]))),
    Function("IfcCrossProduct", "(Arg1 : IfcDirection; Arg2 : IfcDirection) : IfcVector", &Call(|it| functions::ifc_cross_product(&it[0], &it[1]))),
    Function("IfcCurveDim", "(Curve : IfcCurve) : IfcDimensionCount", &Call(|it| functions::ifc_curve_dim(&it[0]))),
    Function("IfcCurveWeightsPositive", "(B : IfcRationalBezierCurve) : BOOLEAN", &Call(|it| functions::ifc_curve_weights_positive(&it[0]))),
    Function("IfcDeriveDimensionalExponents", "(UnitElements : SET OF IfcDerivedUnitElement) : IfcDimensionalExponents", &Call(|it| functions::ifc_derive_dimensional_exponents(&it[0]))),
    Function("IfcDimensionsForSiUnit", "(n : IfcSIUnitName) : IfcDimensionalExponents", &Call(|it| functions::ifc_dimensions_for_si_unit(&it[0]))),
    Function("IfcDotProduct", "(Arg1 : IfcDirection; Arg2 : IfcDirection) : REAL", &Call(|it| functions::ifc_dot_product(&it[0], &it[1]))),
    Function("IfcFirstProjAxis", "(ZAxis : IfcDirection; Arg : IfcDirection) : IfcDirection", &Call(|it| functions::ifc_first_proj_axis(&it[0], &it[1]))),
    Function("IfcLeapYear", "(Year : IfcYearNumber) : BOOLEAN", &Call(|it| functions::ifc_leap_year(&it[0]))),
    Function("IfcListToArray", "(Lis : LIST OF GENERIC; Low : INTEGER; U : INTEGER) : ARRAY OF GENERIC", &Call(|it| functions::ifc_list_to_array(&it[0], &it[1], &it[2]))),
    Function("IfcLoopHeadToTail", "(ALoop : IfcEdgeLoop) : LOGICAL", &Call(|it| functions::ifc_loop_head_to_tail(&it[0]))),
    Function("IfcMlsTotalThickness", "(LayerSet : IfcMaterialLayerSet) : IfcLengthMeasure", &Call(|it| functions::ifc_mls_total_thickness(&it[0]))),
    Function("IfcNormalise", "(Arg : IfcVectorOrDirection) : IfcVectorOrDirection", &Call(|it| functions::ifc_normalise(&it[0]))),
    Function("IfcOrthogonalComplement", "(Vec : IfcDirection) : IfcDirection", &Call(|it| functions::ifc_orthogonal_complement(&it[0]))),
    Function("IfcPathHeadToTail", "(APath : IfcPath) : LOGICAL", &Call(|it| functions::ifc_path_head_to_tail(&it[0]))),
    Function("IfcSameAxis2Placement", "(ap1 : IfcAxis2Placement; ap2 : IfcAxis2Placement; Epsilon : REAL) : LOGICAL", &Call(|it| functions::ifc_same_axis2_placement(&it[0], &it[1], &it[2]))),
    Function("IfcSameCartesianPoint", "(cp1 : IfcCartesianPoint; cp2 : IfcCartesianPoint; Epsilon : REAL) : LOGICAL", &Call(|it| functions::ifc_same_cartesian_point(&it[0], &it[1], &it[2]))),
    Function("IfcSameDirection", "(dir1 : IfcDirection; dir2 : IfcDirection; Epsilon : REAL) : LOGICAL", &Call(|it| functions::ifc_same_direction(&it[0], &it[1], &it[2]))),
    Function("IfcSameValidPrecision", "(Epsilon1 : REAL; Epsilon2 : REAL) : LOGICAL", &Call(|it| functions::ifc_same_valid_precision(&it[0], &it[1]))),
    Function("IfcSameValue", "(Value1 : REAL; Value2 : REAL; Epsilon : REAL) : LOGICAL", &Call(|it| functions::ifc_same_value(&it[0], &it[1], &it[2]))),
    Function("IfcScalarTimesVector", "(Scalar : REAL; Vec : IfcVectorOrDirection) : IfcVector", &Call(|it| functions::ifc_scalar_times_vector(&it[0], &it[1]))),
    Function("IfcSecondProjAxis", "(ZAxis : IfcDirection; XAxis : IfcDirection; Arg : IfcDirection) : IfcDirection", &Call(|it| functions::ifc_second_proj_axis(&it[0], &it[1], &it[2]))),
    Function("IfcShapeRepresentationTypes", "(RepType : IfcLabel; Items : SET OF IfcRepresentationItem) : LOGICAL", &Call(|it| functions::ifc_shape_representation_types(&it[0], &it[1]))),
    Function("IfcTopologyRepresentationTypes", "(RepType : IfcLabel; Items : SET OF IfcRepresentationItem) : LOGICAL", &Call(|it| functions::ifc_topology_representation_types(&it[0], &it[1]))),
    Function("IfcUniquePropertyName", "(Properties : SET OF IfcProperty) : LOGICAL", &Call(|it| functions::ifc_unique_property_name(&it[0]))),
    Function("IfcValidCalendarDate", "(Date : IfcCalendarDate) : LOGICAL", &Call(|it| functions::ifc_valid_calendar_date(&it[0]))),
    Function("IfcValidTime", "(Time : IfcLocalTime) : BOOLEAN", &Call(|it| functions::ifc_valid_time(&it[0]))),
    Function("IfcVectorDifference", "(Arg1 : IfcVectorOrDirection; Arg2 : IfcVectorOrDirection) : IfcVector", &Call(|it| functions::ifc_vector_difference(&it[0], &it[1]))),
    Function("IfcVectorSum", "(Arg1 : IfcVectorOrDirection; Arg2 : IfcVectorOrDirection) : IfcVector", &Call(|it| functions::ifc_vector_sum(&it[0], &it[1]))),
]);

static ENTITIES: &[Entity] = &[
    Entity::new("Ifc2DCompositeCurve", &[entity::IfcCompositeCurve]).rules(&[
        Rule::new("Ifc2DCompositeCurve.WR1", &Test(rules::ifc2_d_composite_curve_wr1)),
        Rule::new("Ifc2DCompositeCurve.WR2", &Test(rules::ifc2_d_composite_curve_wr2)),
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
        Rule::new("IfcActorRole.WR1", &Test(rules::ifc_actor_role_wr1)),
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
        Rule::new("IfcAddress.WR1", &Test(rules::ifc_address_wr1)),
    ]),
    Entity::new("IfcAirTerminalBoxType", &[entity::IfcFlowControllerType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcAirTerminalBoxTypeEnum)),
    ]).rules(&[
        Rule::new("IfcAirTerminalBoxType.WR1", &Test(rules::ifc_air_terminal_box_type_wr1)),
    ]),
    Entity::new("IfcAirTerminalType", &[entity::IfcFlowTerminalType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcAirTerminalTypeEnum)),
    ]).rules(&[
        Rule::new("IfcAirTerminalType.WR1", &Test(rules::ifc_air_terminal_type_wr1)),
    ]),
    Entity::new("IfcAirToAirHeatRecoveryType", &[entity::IfcEnergyConversionDeviceType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcAirToAirHeatRecoveryTypeEnum)),
    ]).rules(&[
        Rule::new("IfcAirToAirHeatRecoveryType.WR1", &Test(rules::ifc_air_to_air_heat_recovery_type_wr1)),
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
        Rule::new("IfcAnnotationCurveOccurrence.WR31", &Test(rules::ifc_annotation_curve_occurrence_wr31)),
    ]),
    Entity::new("IfcAnnotationFillArea", &[entity::IfcGeometricRepresentationItem]).attributes(&[
        Attribute::required("OuterBoundary", Type::Entity(entity::IfcCurve)),
        Attribute::optional("InnerBoundaries", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::IfcCurve)))),
    ]),
    Entity::new("IfcAnnotationFillAreaOccurrence", &[entity::IfcAnnotationOccurrence]).attributes(&[
        Attribute::optional("FillStyleTarget", Type::Entity(entity::IfcPoint)),
        Attribute::optional("GlobalOrLocal", Type::Defined(ty::IfcGlobalOrLocalEnum)),
    ]).rules(&[
        Rule::new("IfcAnnotationFillAreaOccurrence.WR31", &Test(rules::ifc_annotation_fill_area_occurrence_wr31)),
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
        Rule::new("IfcAnnotationSurface.WR01", &Test(rules::ifc_annotation_surface_wr01)),
    ]),
    Entity::new("IfcAnnotationSurfaceOccurrence", &[entity::IfcAnnotationOccurrence]).rules(&[
        Rule::new("IfcAnnotationSurfaceOccurrence.WR31", &Test(rules::ifc_annotation_surface_occurrence_wr31)),
    ]),
    Entity::new("IfcAnnotationSymbolOccurrence", &[entity::IfcAnnotationOccurrence]).rules(&[
        Rule::new("IfcAnnotationSymbolOccurrence.WR31", &Test(rules::ifc_annotation_symbol_occurrence_wr31)),
    ]),
    Entity::new("IfcAnnotationTextOccurrence", &[entity::IfcAnnotationOccurrence]).rules(&[
        Rule::new("IfcAnnotationTextOccurrence.WR31", &Test(rules::ifc_annotation_text_occurrence_wr31)),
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
        Rule::new("IfcAppliedValue.WR1", &Test(rules::ifc_applied_value_wr1)),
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
        Rule::new("IfcArbitraryClosedProfileDef.WR1", &Test(rules::ifc_arbitrary_closed_profile_def_wr1)),
        Rule::new("IfcArbitraryClosedProfileDef.WR2", &Test(rules::ifc_arbitrary_closed_profile_def_wr2)),
        Rule::new("IfcArbitraryClosedProfileDef.WR3", &Test(rules::ifc_arbitrary_closed_profile_def_wr3)),
    ]),
    Entity::new("IfcArbitraryOpenProfileDef", &[entity::IfcProfileDef]).attributes(&[
        Attribute::required("Curve", Type::Entity(entity::IfcBoundedCurve)),
    ]).rules(&[
        Rule::new("IfcArbitraryOpenProfileDef.WR11", &Test(rules::ifc_arbitrary_open_profile_def_wr11)),
        Rule::new("IfcArbitraryOpenProfileDef.WR12", &Test(rules::ifc_arbitrary_open_profile_def_wr12)),
    ]),
    Entity::new("IfcArbitraryProfileDefWithVoids", &[entity::IfcArbitraryClosedProfileDef]).attributes(&[
        Attribute::required("InnerCurves", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::IfcCurve)))),
    ]).rules(&[
        Rule::new("IfcArbitraryProfileDefWithVoids.WR1", &Test(rules::ifc_arbitrary_profile_def_with_voids_wr1)),
        Rule::new("IfcArbitraryProfileDefWithVoids.WR2", &Test(rules::ifc_arbitrary_profile_def_with_voids_wr2)),
        Rule::new("IfcArbitraryProfileDefWithVoids.WR3", &Test(rules::ifc_arbitrary_profile_def_with_voids_wr3)),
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
        Rule::new("IfcAsset.WR1", &Test(rules::ifc_asset_wr1)),
    ]),
    Entity::new("IfcAsymmetricIShapeProfileDef", &[entity::IfcIShapeProfileDef]).attributes(&[
        Attribute::required("TopFlangeWidth", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::optional("TopFlangeThickness", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::optional("TopFlangeFilletRadius", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::optional("CentreOfGravityInY", Type::Defined(ty::IfcPositiveLengthMeasure)),
    ]),
    Entity::new("IfcAxis1Placement", &[entity::IfcPlacement]).attributes(&[
        Attribute::optional("Axis", Type::Entity(entity::IfcDirection)),
        Attribute::derived("Z", Type::Entity(entity::IfcDirection), &Derive(rules::ifc_axis1_placement_z)),
    ]).rules(&[
        Rule::new("IfcAxis1Placement.WR1", &Test(rules::ifc_axis1_placement_wr1)),
        Rule::new("IfcAxis1Placement.WR2", &Test(rules::ifc_axis1_placement_wr2)),
    ]),
    Entity::new("IfcAxis2Placement2D", &[entity::IfcPlacement]).attributes(&[
        Attribute::optional("RefDirection", Type::Entity(entity::IfcDirection)),
        Attribute::derived("P", Type::Aggregate(&Aggregate::new(List, At(2), At(2), Type::Entity(entity::IfcDirection))), &Derive(rules::ifc_axis2_placement2_d_p)),
    ]).rules(&[
        Rule::new("IfcAxis2Placement2D.WR1", &Test(rules::ifc_axis2_placement2_d_wr1)),
        Rule::new("IfcAxis2Placement2D.WR2", &Test(rules::ifc_axis2_placement2_d_wr2)),
    ]),
    Entity::new("IfcAxis2Placement3D", &[entity::IfcPlacement]).attributes(&[
        Attribute::optional("Axis", Type::Entity(entity::IfcDirection)),
        Attribute::optional("RefDirection", Type::Entity(entity::IfcDirection)),
        Attribute::derived("P", Type::Aggregate(&Aggregate::new(List, At(3), At(3), Type::Entity(entity::IfcDirection))), &Derive(rules::ifc_axis2_placement3_d_p)),
    ]).rules(&[
        Rule::new("IfcAxis2Placement3D.WR1", &Test(rules::ifc_axis2_placement3_d_wr1)),
        Rule::new("IfcAxis2Placement3D.WR2", &Test(rules::ifc_axis2_placement3_d_wr2)),
        Rule::new("IfcAxis2Placement3D.WR3", &Test(rules::ifc_axis2_placement3_d_wr3)),
        Rule::new("IfcAxis2Placement3D.WR4", &Test(rules::ifc_axis2_placement3_d_wr4)),
        Rule::new("IfcAxis2Placement3D.WR5", &Test(rules::ifc_axis2_placement3_d_wr5)),
    ]),
    Entity::new("IfcBSplineCurve", &[entity::IfcBoundedCurve]).is_abstract(true).attributes(&[
        Attribute::required("Degree", Type::Integer),
        Attribute::required("ControlPointsList", Type::Aggregate(&Aggregate::new(List, At(2), Open, Type::Entity(entity::IfcCartesianPoint)))),
        Attribute::required("CurveForm", Type::Defined(ty::IfcBSplineCurveForm)),
        Attribute::required("ClosedCurve", Type::Logical),
        Attribute::required("SelfIntersect", Type::Logical),
        Attribute::derived("ControlPoints", Type::Aggregate(&Aggregate::new(Array, At(0), At(255), Type::Entity(entity::IfcCartesianPoint))), &Derive(rules::ifc_b_spline_curve_control_points)),
        Attribute::derived("UpperIndexOnControlPoints", Type::Integer, &Derive(rules::ifc_b_spline_curve_upper_index_on_control_points)),
    ]).rules(&[
        Rule::new("IfcBSplineCurve.WR41", &Test(rules::ifc_b_spline_curve_wr41)),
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
        Rule::new("IfcBlobTexture.WR11", &Test(rules::ifc_blob_texture_wr11)),
    ]),
    Entity::new("IfcBlock", &[entity::IfcCsgPrimitive3D]).attributes(&[
        Attribute::required("XLength", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::required("YLength", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::required("ZLength", Type::Defined(ty::IfcPositiveLengthMeasure)),
    ]),
    Entity::new("IfcBoilerType", &[entity::IfcEnergyConversionDeviceType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcBoilerTypeEnum)),
    ]).rules(&[
        Rule::new("IfcBoilerType.WR1", &Test(rules::ifc_boiler_type_wr1)),
    ]),
    Entity::new("IfcBooleanClippingResult", &[entity::IfcBooleanResult]).rules(&[
        Rule::new("IfcBooleanClippingResult.WR1", &Test(rules::ifc_boolean_clipping_result_wr1)),
        Rule::new("IfcBooleanClippingResult.WR2", &Test(rules::ifc_boolean_clipping_result_wr2)),
        Rule::new("IfcBooleanClippingResult.WR3", &Test(rules::ifc_boolean_clipping_result_wr3)),
    ]),
    Entity::new("IfcBooleanResult", &[entity::IfcGeometricRepresentationItem]).attributes(&[
        Attribute::required("Operator", Type::Defined(ty::IfcBooleanOperator)),
        Attribute::required("FirstOperand", Type::Defined(ty::IfcBooleanOperand)),
        Attribute::required("SecondOperand", Type::Defined(ty::IfcBooleanOperand)),
        Attribute::derived("Dim", Type::Defined(ty::IfcDimensionCount), &Derive(rules::ifc_boolean_result_dim)),
    ]).rules(&[
        Rule::new("IfcBooleanResult.WR1", &Test(rules::ifc_boolean_result_wr1)),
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
        Attribute::derived("Dim", Type::Defined(ty::IfcDimensionCount), &Derive(rules::ifc_bounding_box_dim)),
    ]),
    Entity::new("IfcBoxedHalfSpace", &[entity::IfcHalfSpaceSolid]).attributes(&[
        Attribute::required("Enclosure", Type::Entity(entity::IfcBoundingBox)),
    ]).rules(&[
        Rule::new("IfcBoxedHalfSpace.WR1", &Test(rules::ifc_boxed_half_space_wr1)),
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
        Rule::new("IfcBuildingElementProxy.WR1", &Test(rules::ifc_building_element_proxy_wr1)),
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
        Rule::new("IfcCShapeProfileDef.WR1", &Test(rules::ifc_c_shape_profile_def_wr1)),
        Rule::new("IfcCShapeProfileDef.WR2", &Test(rules::ifc_c_shape_profile_def_wr2)),
        Rule::new("IfcCShapeProfileDef.WR3", &Test(rules::ifc_c_shape_profile_def_wr3)),
    ]),
    Entity::new("IfcCableCarrierFittingType", &[entity::IfcFlowFittingType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcCableCarrierFittingTypeEnum)),
    ]).rules(&[
        Rule::new("IfcCableCarrierFittingType.WR1", &Test(rules::ifc_cable_carrier_fitting_type_wr1)),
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
        Rule::new("IfcCalendarDate.WR21", &Test(rules::ifc_calendar_date_wr21)),
    ]),
    Entity::new("IfcCartesianPoint", &[entity::IfcPoint]).attributes(&[
        Attribute::required("Coordinates", Type::Aggregate(&Aggregate::new(List, At(1), At(3), Type::Defined(ty::IfcLengthMeasure)))),
        Attribute::derived("Dim", Type::Defined(ty::IfcDimensionCount), &Derive(rules::ifc_cartesian_point_dim)),
    ]).rules(&[
        Rule::new("IfcCartesianPoint.WR1", &Test(rules::ifc_cartesian_point_wr1)),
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
        Attribute::derived("Scl", Type::Real, &Derive(rules::ifc_cartesian_transformation_operator_scl)),
        Attribute::derived("Dim", Type::Defined(ty::IfcDimensionCount), &Derive(rules::ifc_cartesian_transformation_operator_dim)),
    ]).rules(&[
        Rule::new("IfcCartesianTransformationOperator.WR1", &Test(rules::ifc_cartesian_transformation_operator_wr1)),
    ]),
    Entity::new("IfcCartesianTransformationOperator2D", &[entity::IfcCartesianTransformationOperator]).attributes(&[
        Attribute::derived("U", Type::Aggregate(&Aggregate::new(List, At(2), At(2), Type::Entity(entity::IfcDirection))), &Derive(rules::ifc_cartesian_transformation_operator2_d_u)),
    ]).rules(&[
        Rule::new("IfcCartesianTransformationOperator2D.WR1", &Test(rules::ifc_cartesian_transformation_operator2_d_wr1)),
        Rule::new("IfcCartesianTransformationOperator2D.WR2", &Test(rules::ifc_cartesian_transformation_operator2_d_wr2)),
        Rule::new("IfcCartesianTransformationOperator2D.WR3", &Test(rules::ifc_cartesian_transformation_operator2_d_wr3)),
    ]),
    Entity::new("IfcCartesianTransformationOperator2DnonUniform", &[entity::IfcCartesianTransformationOperator2D]).attributes(&[
        Attribute::optional("Scale2", Type::Real),
        Attribute::derived("Scl2", Type::Real, &Derive(rules::ifc_cartesian_transformation_operator2_dnon_uniform_scl2)),
    ]).rules(&[
        Rule::new("IfcCartesianTransformationOperator2DnonUniform.WR1", &Test(rules::ifc_cartesian_transformation_operator2_dnon_uniform_wr1)),
    ]),
    Entity::new("IfcCartesianTransformationOperator3D", &[entity::IfcCartesianTransformationOperator]).attributes(&[
        Attribute::optional("Axis3", Type::Entity(entity::IfcDirection)),
        Attribute::derived("U", Type::Aggregate(&Aggregate::new(List, At(3), At(3), Type::Entity(entity::IfcDirection))), &Derive(rules::ifc_cartesian_transformation_operator3_d_u)),
    ]).rules(&[
        Rule::new("IfcCartesianTransformationOperator3D.WR1", &Test(rules::ifc_cartesian_transformation_operator3_d_wr1)),
        Rule::new("IfcCartesianTransformationOperator3D.WR2", &Test(rules::ifc_cartesian_transformation_operator3_d_wr2)),
        Rule::new("IfcCartesianTransformationOperator3D.WR3", &Test(rules::ifc_cartesian_transformation_operator3_d_wr3)),
        Rule::new("IfcCartesianTransformationOperator3D.WR4", &Test(rules::ifc_cartesian_transformation_operator3_d_wr4)),
    ]),
    Entity::new("IfcCartesianTransformationOperator3DnonUniform", &[entity::IfcCartesianTransformationOperator3D]).attributes(&[
        Attribute::optional("Scale2", Type::Real),
        Attribute::optional("Scale3", Type::Real),
        Attribute::derived("Scl2", Type::Real, &Derive(rules::ifc_cartesian_transformation_operator3_dnon_uniform_scl2)),
        Attribute::derived("Scl3", Type::Real, &Derive(rules::ifc_cartesian_transformation_operator3_dnon_uniform_scl3)),
    ]).rules(&[
        Rule::new("IfcCartesianTransformationOperator3DnonUniform.WR1", &Test(rules::ifc_cartesian_transformation_operator3_dnon_uniform_wr1)),
        Rule::new("IfcCartesianTransformationOperator3DnonUniform.WR2", &Test(rules::ifc_cartesian_transformation_operator3_dnon_uniform_wr2)),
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
        Rule::new("IfcChillerType.WR1", &Test(rules::ifc_chiller_type_wr1)),
    ]),
    Entity::new("IfcCircle", &[entity::IfcConic]).attributes(&[
        Attribute::required("Radius", Type::Defined(ty::IfcPositiveLengthMeasure)),
    ]),
    Entity::new("IfcCircleHollowProfileDef", &[entity::IfcCircleProfileDef]).attributes(&[
        Attribute::required("WallThickness", Type::Defined(ty::IfcPositiveLengthMeasure)),
    ]).rules(&[
        Rule::new("IfcCircleHollowProfileDef.WR1", &Test(rules::ifc_circle_hollow_profile_def_wr1)),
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
        Rule::new("IfcCoilType.WR1", &Test(rules::ifc_coil_type_wr1)),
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
        Rule::new("IfcComplexProperty.WR21", &Test(rules::ifc_complex_property_wr21)),
        Rule::new("IfcComplexProperty.WR22", &Test(rules::ifc_complex_property_wr22)),
    ]),
    Entity::new("IfcCompositeCurve", &[entity::IfcBoundedCurve]).attributes(&[
        Attribute::required("Segments", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Entity(entity::IfcCompositeCurveSegment)))),
        Attribute::required("SelfIntersect", Type::Logical),
        Attribute::derived("NSegments", Type::Integer, &Derive(rules::ifc_composite_curve_n_segments)),
        Attribute::derived("ClosedCurve", Type::Logical, &Derive(rules::ifc_composite_curve_closed_curve)),
    ]).rules(&[
        Rule::new("IfcCompositeCurve.WR41", &Test(rules::ifc_composite_curve_wr41)),
        Rule::new("IfcCompositeCurve.WR42", &Test(rules::ifc_composite_curve_wr42)),
    ]),
    Entity::new("IfcCompositeCurveSegment", &[entity::IfcGeometricRepresentationItem]).attributes(&[
        Attribute::required("Transition", Type::Defined(ty::IfcTransitionCode)),
        Attribute::required("SameSense", Type::Boolean),
        Attribute::required("ParentCurve", Type::Entity(entity::IfcCurve)),
        Attribute::derived("Dim", Type::Defined(ty::IfcDimensionCount), &Derive(rules::ifc_composite_curve_segment_dim)),
        Attribute::inverse("UsingCurves", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::IfcCompositeCurve))), attr::IfcCompositeCurve::Segments),
    ]).rules(&[
        Rule::new("IfcCompositeCurveSegment.WR1", &Test(rules::ifc_composite_curve_segment_wr1)),
    ]),
    Entity::new("IfcCompositeProfileDef", &[entity::IfcProfileDef]).attributes(&[
        Attribute::required("Profiles", Type::Aggregate(&Aggregate::new(Set, At(2), Open, Type::Entity(entity::IfcProfileDef)))),
        Attribute::optional("Label", Type::Defined(ty::IfcLabel)),
    ]).rules(&[
        Rule::new("IfcCompositeProfileDef.WR1", &Test(rules::ifc_composite_profile_def_wr1)),
        Rule::new("IfcCompositeProfileDef.WR2", &Test(rules::ifc_composite_profile_def_wr2)),
    ]),
    Entity::new("IfcCompressorType", &[entity::IfcFlowMovingDeviceType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcCompressorTypeEnum)),
    ]).rules(&[
        Rule::new("IfcCompressorType.WR1", &Test(rules::ifc_compressor_type_wr1)),
    ]),
    Entity::new("IfcCondenserType", &[entity::IfcEnergyConversionDeviceType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcCondenserTypeEnum)),
    ]).rules(&[
        Rule::new("IfcCondenserType.WR1", &Test(rules::ifc_condenser_type_wr1)),
    ]),
    Entity::new("IfcCondition", &[entity::IfcGroup]),
    Entity::new("IfcConditionCriterion", &[entity::IfcControl]).attributes(&[
        Attribute::required("Criterion", Type::Defined(ty::IfcConditionCriterionSelect)),
        Attribute::required("CriterionDateTime", Type::Defined(ty::IfcDateTimeSelect)),
    ]).rules(&[
        Rule::new("IfcConditionCriterion.WR1", &Test(rules::ifc_condition_criterion_wr1)),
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
        Rule::new("IfcConstraint.WR11", &Test(rules::ifc_constraint_wr11)),
    ]),
    Entity::new("IfcConstraintAggregationRelationship", &[]).attributes(&[
        Attribute::optional("Name", Type::Defined(ty::IfcLabel)),
        Attribute::optional("Description", Type::Defined(ty::IfcText)),
        Attribute::required("RelatingConstraint", Type::Entity(entity::IfcConstraint)),
        Attribute::required("RelatedConstraints", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Entity(entity::IfcConstraint)).unique(true))),
        Attribute::required("LogicalAggregator", Type::Defined(ty::IfcLogicalOperatorEnum)),
    ]).rules(&[
        Rule::new("IfcConstraintAggregationRelationship.WR11", &Test(rules::ifc_constraint_aggregation_relationship_wr11)),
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
        Rule::new("IfcConstraintRelationship.WR11", &Test(rules::ifc_constraint_relationship_wr11)),
    ]),
    Entity::new("IfcConstructionEquipmentResource", &[entity::IfcConstructionResource]),
    Entity::new("IfcConstructionMaterialResource", &[entity::IfcConstructionResource]).attributes(&[
        Attribute::optional("Suppliers", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Defined(ty::IfcActorSelect)))),
        Attribute::optional("UsageRatio", Type::Defined(ty::IfcRatioMeasure)),
    ]).rules(&[
        Rule::new("IfcConstructionMaterialResource.WR1", &Test(rules::ifc_construction_material_resource_wr1)),
        Rule::new("IfcConstructionMaterialResource.WR2", &Test(rules::ifc_construction_material_resource_wr2)),
    ]),
    Entity::new("IfcConstructionProductResource", &[entity::IfcConstructionResource]).rules(&[
        Rule::new("IfcConstructionProductResource.WR1", &Test(rules::ifc_construction_product_resource_wr1)),
        Rule::new("IfcConstructionProductResource.WR2", &Test(rules::ifc_construction_product_resource_wr2)),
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
        Rule::new("IfcCooledBeamType.WR1", &Test(rules::ifc_cooled_beam_type_wr1)),
    ]),
    Entity::new("IfcCoolingTowerType", &[entity::IfcEnergyConversionDeviceType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcCoolingTowerTypeEnum)),
    ]).rules(&[
        Rule::new("IfcCoolingTowerType.WR1", &Test(rules::ifc_cooling_tower_type_wr1)),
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
        Rule::new("IfcCovering.WR61", &Test(rules::ifc_covering_wr61)),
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
        Attribute::derived("Dim", Type::Defined(ty::IfcDimensionCount), &Derive(rules::ifc_csg_primitive3_d_dim)),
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
        Attribute::derived("Dim", Type::Defined(ty::IfcDimensionCount), &Derive(rules::ifc_curve_dim)),
    ]),
    Entity::new("IfcCurveBoundedPlane", &[entity::IfcBoundedSurface]).attributes(&[
        Attribute::required("BasisSurface", Type::Entity(entity::IfcPlane)),
        Attribute::required("OuterBoundary", Type::Entity(entity::IfcCurve)),
        Attribute::required("InnerBoundaries", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcCurve)))),
        Attribute::derived("Dim", Type::Defined(ty::IfcDimensionCount), &Derive(rules::ifc_curve_bounded_plane_dim)),
    ]),
    Entity::new("IfcCurveStyle", &[entity::IfcPresentationStyle]).attributes(&[
        Attribute::optional("CurveFont", Type::Defined(ty::IfcCurveFontOrScaledCurveFontSelect)),
        Attribute::optional("CurveWidth", Type::Defined(ty::IfcSizeSelect)),
        Attribute::optional("CurveColour", Type::Defined(ty::IfcColour)),
    ]).rules(&[
        Rule::new("IfcCurveStyle.WR11", &Test(rules::ifc_curve_style_wr11)),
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
        Rule::new("IfcCurveStyleFontPattern.WR01", &Test(rules::ifc_curve_style_font_pattern_wr01)),
    ]),
    Entity::new("IfcDamperType", &[entity::IfcFlowControllerType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcDamperTypeEnum)),
    ]).rules(&[
        Rule::new("IfcDamperType.WR1", &Test(rules::ifc_damper_type_wr1)),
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
        Rule::new("IfcDerivedProfileDef.WR1", &Test(rules::ifc_derived_profile_def_wr1)),
    ]),
    Entity::new("IfcDerivedUnit", &[]).attributes(&[
        Attribute::required("Elements", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::IfcDerivedUnitElement)))),
        Attribute::required("UnitType", Type::Defined(ty::IfcDerivedUnitEnum)),
        Attribute::optional("UserDefinedType", Type::Defined(ty::IfcLabel)),
        Attribute::derived("Dimensions", Type::Entity(entity::IfcDimensionalExponents), &Derive(rules::ifc_derived_unit_dimensions)),
    ]).rules(&[
        Rule::new("IfcDerivedUnit.WR1", &Test(rules::ifc_derived_unit_wr1)),
        Rule::new("IfcDerivedUnit.WR2", &Test(rules::ifc_derived_unit_wr2)),
    ]),
    Entity::new("IfcDerivedUnitElement", &[]).attributes(&[
        Attribute::required("Unit", Type::Entity(entity::IfcNamedUnit)),
        Attribute::required("Exponent", Type::Integer),
    ]),
    Entity::new("IfcDiameterDimension", &[entity::IfcDimensionCurveDirectedCallout]),
    Entity::new("IfcDimensionCalloutRelationship", &[entity::IfcDraughtingCalloutRelationship]).rules(&[
        Rule::new("IfcDimensionCalloutRelationship.WR11", &Test(rules::ifc_dimension_callout_relationship_wr11)),
        Rule::new("IfcDimensionCalloutRelationship.WR12", &Test(rules::ifc_dimension_callout_relationship_wr12)),
        Rule::new("IfcDimensionCalloutRelationship.WR13", &Test(rules::ifc_dimension_callout_relationship_wr13)),
    ]),
    Entity::new("IfcDimensionCurve", &[entity::IfcAnnotationCurveOccurrence]).attributes(&[
        Attribute::inverse("AnnotatedBySymbols", Type::Aggregate(&Aggregate::new(Set, At(0), At(2), Type::Entity(entity::IfcTerminatorSymbol))), attr::IfcTerminatorSymbol::AnnotatedCurve),
    ]).rules(&[
        Rule::new("IfcDimensionCurve.WR51", &Test(rules::ifc_dimension_curve_wr51)),
        Rule::new("IfcDimensionCurve.WR52", &Test(rules::ifc_dimension_curve_wr52)),
        Rule::new("IfcDimensionCurve.WR53", &Test(rules::ifc_dimension_curve_wr53)),
    ]),
    Entity::new("IfcDimensionCurveDirectedCallout", &[entity::IfcDraughtingCallout]).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcAngularDimension, entity::IfcDiameterDimension, entity::IfcLinearDimension,
            entity::IfcRadiusDimension,
        ]),
    ]).rules(&[
        Rule::new("IfcDimensionCurveDirectedCallout.WR41", &Test(rules::ifc_dimension_curve_directed_callout_wr41)),
        Rule::new("IfcDimensionCurveDirectedCallout.WR42", &Test(rules::ifc_dimension_curve_directed_callout_wr42)),
    ]),
    Entity::new("IfcDimensionCurveTerminator", &[entity::IfcTerminatorSymbol]).attributes(&[
        Attribute::required("Role", Type::Defined(ty::IfcDimensionExtentUsage)),
    ]).rules(&[
        Rule::new("IfcDimensionCurveTerminator.WR61", &Test(rules::ifc_dimension_curve_terminator_wr61)),
    ]),
    Entity::new("IfcDimensionPair", &[entity::IfcDraughtingCalloutRelationship]).rules(&[
        Rule::new("IfcDimensionPair.WR11", &Test(rules::ifc_dimension_pair_wr11)),
        Rule::new("IfcDimensionPair.WR12", &Test(rules::ifc_dimension_pair_wr12)),
        Rule::new("IfcDimensionPair.WR13", &Test(rules::ifc_dimension_pair_wr13)),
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
        Attribute::derived("Dim", Type::Defined(ty::IfcDimensionCount), &Derive(rules::ifc_direction_dim)),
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
        Rule::new("IfcDocumentElectronicFormat.WR1", &Test(rules::ifc_document_electronic_format_wr1)),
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
        Rule::new("IfcDocumentReference.WR1", &Test(rules::ifc_document_reference_wr1)),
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
        Rule::new("IfcDoorLiningProperties.WR31", &Test(rules::ifc_door_lining_properties_wr31)),
        Rule::new("IfcDoorLiningProperties.WR32", &Test(rules::ifc_door_lining_properties_wr32)),
        Rule::new("IfcDoorLiningProperties.WR33", &Test(rules::ifc_door_lining_properties_wr33)),
        Rule::new("IfcDoorLiningProperties.WR34", &Test(rules::ifc_door_lining_properties_wr34)),
        Rule::new("IfcDoorLiningProperties.WR35", &Test(rules::ifc_door_lining_properties_wr35)),
    ]),
    Entity::new("IfcDoorPanelProperties", &[entity::IfcPropertySetDefinition]).attributes(&[
        Attribute::optional("PanelDepth", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::required("PanelOperation", Type::Defined(ty::IfcDoorPanelOperationEnum)),
        Attribute::optional("PanelWidth", Type::Defined(ty::IfcNormalisedRatioMeasure)),
        Attribute::required("PanelPosition", Type::Defined(ty::IfcDoorPanelPositionEnum)),
        Attribute::optional("ShapeAspectStyle", Type::Entity(entity::IfcShapeAspect)),
    ]).rules(&[
        Rule::new("IfcDoorPanelProperties.WR31", &Test(rules::ifc_door_panel_properties_wr31)),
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
        Rule::new("IfcDraughtingPreDefinedColour.WR31", &Test(rules::ifc_draughting_pre_defined_colour_wr31)),
    ]),
    Entity::new("IfcDraughtingPreDefinedCurveFont", &[entity::IfcPreDefinedCurveFont]).rules(&[
        Rule::new("IfcDraughtingPreDefinedCurveFont.WR31", &Test(rules::ifc_draughting_pre_defined_curve_font_wr31)),
    ]),
    Entity::new("IfcDraughtingPreDefinedTextFont", &[entity::IfcPreDefinedTextFont]).rules(&[
        Rule::new("IfcDraughtingPreDefinedTextFont.WR31", &Test(rules::ifc_draughting_pre_defined_text_font_wr31)),
    ]),
    Entity::new("IfcDuctFittingType", &[entity::IfcFlowFittingType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcDuctFittingTypeEnum)),
    ]).rules(&[
        Rule::new("IfcDuctFittingType.WR2", &Test(rules::ifc_duct_fitting_type_wr2)),
    ]),
    Entity::new("IfcDuctSegmentType", &[entity::IfcFlowSegmentType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcDuctSegmentTypeEnum)),
    ]).rules(&[
        Rule::new("IfcDuctSegmentType.WR1", &Test(rules::ifc_duct_segment_type_wr1)),
    ]),
    Entity::new("IfcDuctSilencerType", &[entity::IfcFlowTreatmentDeviceType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcDuctSilencerTypeEnum)),
    ]).rules(&[
        Rule::new("IfcDuctSilencerType.WR1", &Test(rules::ifc_duct_silencer_type_wr1)),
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
        Attribute::derived("Ne", Type::Integer, &Derive(rules::ifc_edge_loop_ne_)),
    ]).rules(&[
        Rule::new("IfcEdgeLoop.WR1", &Test(rules::ifc_edge_loop_wr1)),
        Rule::new("IfcEdgeLoop.WR2", &Test(rules::ifc_edge_loop_wr2)),
    ]),
    Entity::new("IfcElectricApplianceType", &[entity::IfcFlowTerminalType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcElectricApplianceTypeEnum)),
    ]),
    Entity::new("IfcElectricDistributionPoint", &[entity::IfcFlowController]).attributes(&[
        Attribute::required("DistributionPointFunction", Type::Defined(ty::IfcElectricDistributionPointFunctionEnum)),
        Attribute::optional("UserDefinedFunction", Type::Defined(ty::IfcLabel)),
    ]).rules(&[
        Rule::new("IfcElectricDistributionPoint.WR31", &Test(rules::ifc_electric_distribution_point_wr31)),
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
        Rule::new("IfcElementAssembly.WR1", &Test(rules::ifc_element_assembly_wr1)),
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
        Attribute::derived("Dim", Type::Defined(ty::IfcDimensionCount), &Derive(rules::ifc_elementary_surface_dim)),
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
        Rule::new("IfcEnvironmentalImpactValue.WR1", &Test(rules::ifc_environmental_impact_value_wr1)),
    ]),
    Entity::new("IfcEquipmentElement", &[entity::IfcElement]),
    Entity::new("IfcEquipmentStandard", &[entity::IfcControl]),
    Entity::new("IfcEvaporativeCoolerType", &[entity::IfcEnergyConversionDeviceType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcEvaporativeCoolerTypeEnum)),
    ]).rules(&[
        Rule::new("IfcEvaporativeCoolerType.WR1", &Test(rules::ifc_evaporative_cooler_type_wr1)),
    ]),
    Entity::new("IfcEvaporatorType", &[entity::IfcEnergyConversionDeviceType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcEvaporatorTypeEnum)),
    ]).rules(&[
        Rule::new("IfcEvaporatorType.WR1", &Test(rules::ifc_evaporator_type_wr1)),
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
        Rule::new("IfcExternalReference.WR1", &Test(rules::ifc_external_reference_wr1)),
    ]),
    Entity::new("IfcExternallyDefinedHatchStyle", &[entity::IfcExternalReference]),
    Entity::new("IfcExternallyDefinedSurfaceStyle", &[entity::IfcExternalReference]),
    Entity::new("IfcExternallyDefinedSymbol", &[entity::IfcExternalReference]),
    Entity::new("IfcExternallyDefinedTextFont", &[entity::IfcExternalReference]),
    Entity::new("IfcExtrudedAreaSolid", &[entity::IfcSweptAreaSolid]).attributes(&[
        Attribute::required("ExtrudedDirection", Type::Entity(entity::IfcDirection)),
        Attribute::required("Depth", Type::Defined(ty::IfcPositiveLengthMeasure)),
    ]).rules(&[
        Rule::new("IfcExtrudedAreaSolid.WR31", &Test(rules::ifc_extruded_area_solid_wr31)),
    ]),
    Entity::new("IfcFace", &[entity::IfcTopologicalRepresentationItem]).attributes(&[
        Attribute::required("Bounds", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::IfcFaceBound)))),
    ]).rules(&[
        Rule::new("IfcFace.WR1", &Test(rules::ifc_face_wr1)),
    ]),
    Entity::new("IfcFaceBasedSurfaceModel", &[entity::IfcGeometricRepresentationItem]).attributes(&[
        Attribute::required("FbsmFaces", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::IfcConnectedFaceSet)))),
        Attribute::derived("Dim", Type::Defined(ty::IfcDimensionCount), &Derive(rules::ifc_face_based_surface_model_dim)),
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
        Rule::new("IfcFanType.WR1", &Test(rules::ifc_fan_type_wr1)),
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
        Rule::new("IfcFillAreaStyle.WR11", &Test(rules::ifc_fill_area_style_wr11)),
        Rule::new("IfcFillAreaStyle.WR12", &Test(rules::ifc_fill_area_style_wr12)),
        Rule::new("IfcFillAreaStyle.WR13", &Test(rules::ifc_fill_area_style_wr13)),
    ]),
    Entity::new("IfcFillAreaStyleHatching", &[entity::IfcGeometricRepresentationItem]).attributes(&[
        Attribute::required("HatchLineAppearance", Type::Entity(entity::IfcCurveStyle)),
        Attribute::required("StartOfNextHatchLine", Type::Defined(ty::IfcHatchLineDistanceSelect)),
        Attribute::optional("PointOfReferenceHatchLine", Type::Entity(entity::IfcCartesianPoint)),
        Attribute::optional("PatternStart", Type::Entity(entity::IfcCartesianPoint)),
        Attribute::required("HatchLineAngle", Type::Defined(ty::IfcPlaneAngleMeasure)),
    ]).rules(&[
        Rule::new("IfcFillAreaStyleHatching.WR21", &Test(rules::ifc_fill_area_style_hatching_wr21)),
        Rule::new("IfcFillAreaStyleHatching.WR22", &Test(rules::ifc_fill_area_style_hatching_wr22)),
        Rule::new("IfcFillAreaStyleHatching.WR23", &Test(rules::ifc_fill_area_style_hatching_wr23)),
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
        Rule::new("IfcFilterType.WR1", &Test(rules::ifc_filter_type_wr1)),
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
        Rule::new("IfcFlowMeterType.WR1", &Test(rules::ifc_flow_meter_type_wr1)),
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
        Rule::new("IfcFooting.WR1", &Test(rules::ifc_footing_wr1)),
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
        Rule::new("IfcGasTerminalType.WR1", &Test(rules::ifc_gas_terminal_type_wr1)),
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
        Rule::new("IfcGeneralProfileProperties.WR1", &Test(rules::ifc_general_profile_properties_wr1)),
    ]),
    Entity::new("IfcGeometricCurveSet", &[entity::IfcGeometricSet]).rules(&[
        Rule::new("IfcGeometricCurveSet.WR1", &Test(rules::ifc_geometric_curve_set_wr1)),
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
        Attribute::derived("WorldCoordinateSystem", Type::Defined(ty::IfcAxis2Placement), &Derive(rules::ifc_geometric_representation_sub_context_world_coordinate_system)).redeclares(attr::IfcGeometricRepresentationContext::WorldCoordinateSystem),
        Attribute::derived("CoordinateSpaceDimension", Type::Defined(ty::IfcDimensionCount), &Derive(rules::ifc_geometric_representation_sub_context_coordinate_space_dimension)).redeclares(attr::IfcGeometricRepresentationContext::CoordinateSpaceDimension),
        Attribute::derived("TrueNorth", Type::Entity(entity::IfcDirection), &Derive(rules::ifc_geometric_representation_sub_context_true_north)).redeclares(attr::IfcGeometricRepresentationContext::TrueNorth),
        Attribute::derived("Precision", Type::Real, &Derive(rules::ifc_geometric_representation_sub_context_precision)).redeclares(attr::IfcGeometricRepresentationContext::Precision),
    ]).rules(&[
        Rule::new("IfcGeometricRepresentationSubContext.WR31", &Test(rules::ifc_geometric_representation_sub_context_wr31)),
        Rule::new("IfcGeometricRepresentationSubContext.WR32", &Test(rules::ifc_geometric_representation_sub_context_wr32)),
    ]),
    Entity::new("IfcGeometricSet", &[entity::IfcGeometricRepresentationItem]).attributes(&[
        Attribute::required("Elements", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Defined(ty::IfcGeometricSetSelect)))),
        Attribute::derived("Dim", Type::Defined(ty::IfcDimensionCount), &Derive(rules::ifc_geometric_set_dim)),
    ]).rules(&[
        Rule::new("IfcGeometricSet.WR21", &Test(rules::ifc_geometric_set_wr21)),
    ]),
    Entity::new("IfcGrid", &[entity::IfcProduct]).attributes(&[
        Attribute::required("UAxes", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Entity(entity::IfcGridAxis)).unique(true))),
        Attribute::required("VAxes", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Entity(entity::IfcGridAxis)).unique(true))),
        Attribute::optional("WAxes", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Entity(entity::IfcGridAxis)).unique(true))),
        Attribute::inverse("ContainedInStructure", Type::Aggregate(&Aggregate::new(Set, At(0), At(1), Type::Entity(entity::IfcRelContainedInSpatialStructure))), attr::IfcRelContainedInSpatialStructure::RelatedElements),
    ]).rules(&[
        Rule::new("IfcGrid.WR41", &Test(rules::ifc_grid_wr41)),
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
        Rule::new("IfcGridAxis.WR1", &Test(rules::ifc_grid_axis_wr1)),
        Rule::new("IfcGridAxis.WR2", &Test(rules::ifc_grid_axis_wr2)),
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
        Attribute::derived("Dim", Type::Defined(ty::IfcDimensionCount), &Derive(rules::ifc_half_space_solid_dim)),
    ]),
    Entity::new("IfcHeatExchangerType", &[entity::IfcEnergyConversionDeviceType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcHeatExchangerTypeEnum)),
    ]).rules(&[
        Rule::new("IfcHeatExchangerType.WR1", &Test(rules::ifc_heat_exchanger_type_wr1)),
    ]),
    Entity::new("IfcHumidifierType", &[entity::IfcEnergyConversionDeviceType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcHumidifierTypeEnum)),
    ]).rules(&[
        Rule::new("IfcHumidifierType.WR1", &Test(rules::ifc_humidifier_type_wr1)),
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
        Rule::new("IfcIShapeProfileDef.WR1", &Test(rules::ifc_i_shape_profile_def_wr1)),
        Rule::new("IfcIShapeProfileDef.WR2", &Test(rules::ifc_i_shape_profile_def_wr2)),
        Rule::new("IfcIShapeProfileDef.WR3", &Test(rules::ifc_i_shape_profile_def_wr3)),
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
        Rule::new("IfcInventory.WR41", &Test(rules::ifc_inventory_wr41)),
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
        Rule::new("IfcLShapeProfileDef.WR21", &Test(rules::ifc_l_shape_profile_def_wr21)),
        Rule::new("IfcLShapeProfileDef.WR22", &Test(rules::ifc_l_shape_profile_def_wr22)),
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
        Rule::new("IfcLine.WR1", &Test(rules::ifc_line_wr1)),
    ]),
    Entity::new("IfcLinearDimension", &[entity::IfcDimensionCurveDirectedCallout]),
    Entity::new("IfcLocalPlacement", &[entity::IfcObjectPlacement]).attributes(&[
        Attribute::optional("PlacementRelTo", Type::Entity(entity::IfcObjectPlacement)),
        Attribute::required("RelativePlacement", Type::Defined(ty::IfcAxis2Placement)),
    ]).rules(&[
        Rule::new("IfcLocalPlacement.WR21", &Test(rules::ifc_local_placement_wr21)),
    ]),
    Entity::new("IfcLocalTime", &[]).attributes(&[
        Attribute::required("HourComponent", Type::Defined(ty::IfcHourInDay)),
        Attribute::optional("MinuteComponent", Type::Defined(ty::IfcMinuteInHour)),
        Attribute::optional("SecondComponent", Type::Defined(ty::IfcSecondInMinute)),
        Attribute::optional("Zone", Type::Entity(entity::IfcCoordinatedUniversalTimeOffset)),
        Attribute::optional("DaylightSavingOffset", Type::Defined(ty::IfcDaylightSavingHour)),
    ]).rules(&[
        Rule::new("IfcLocalTime.WR21", &Test(rules::ifc_local_time_wr21)),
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
        Rule::new("IfcMaterialDefinitionRepresentation.WR11", &Test(rules::ifc_material_definition_representation_wr11)),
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
        Attribute::derived("TotalThickness", Type::Defined(ty::IfcLengthMeasure), &Derive(rules::ifc_material_layer_set_total_thickness)),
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
        Rule::new("IfcMechanicalMaterialProperties.WR21", &Test(rules::ifc_mechanical_material_properties_wr21)),
        Rule::new("IfcMechanicalMaterialProperties.WR22", &Test(rules::ifc_mechanical_material_properties_wr22)),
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
        Rule::new("IfcMechanicalSteelMaterialProperties.WR31", &Test(rules::ifc_mechanical_steel_material_properties_wr31)),
        Rule::new("IfcMechanicalSteelMaterialProperties.WR32", &Test(rules::ifc_mechanical_steel_material_properties_wr32)),
        Rule::new("IfcMechanicalSteelMaterialProperties.WR33", &Test(rules::ifc_mechanical_steel_material_properties_wr33)),
        Rule::new("IfcMechanicalSteelMaterialProperties.WR34", &Test(rules::ifc_mechanical_steel_material_properties_wr34)),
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
        Rule::new("IfcMove.WR1", &Test(rules::ifc_move_wr1)),
        Rule::new("IfcMove.WR2", &Test(rules::ifc_move_wr2)),
        Rule::new("IfcMove.WR3", &Test(rules::ifc_move_wr3)),
    ]),
    Entity::new("IfcNamedUnit", &[]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcContextDependentUnit, entity::IfcConversionBasedUnit, entity::IfcSIUnit,
        ]),
    ]).attributes(&[
        Attribute::required("Dimensions", Type::Entity(entity::IfcDimensionalExponents)),
        Attribute::required("UnitType", Type::Defined(ty::IfcUnitEnum)),
    ]).rules(&[
        Rule::new("IfcNamedUnit.WR1", &Test(rules::ifc_named_unit_wr1)).defects(&[
            Defect("the schema has two different wrong sets of dimensions for the farad, so a correct unit of electric capacitance breaks it", Some(&Test(rules::_ifc_named_unit_wr1_defect_0))),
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
        Rule::new("IfcObject.WR1", &Test(rules::ifc_object_wr1)),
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
        Rule::new("IfcObjective.WR21", &Test(rules::ifc_objective_wr21)),
    ]),
    Entity::new("IfcOccupant", &[entity::IfcActor]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcOccupantTypeEnum)),
    ]).rules(&[
        Rule::new("IfcOccupant.WR31", &Test(rules::ifc_occupant_wr31)),
    ]),
    Entity::new("IfcOffsetCurve2D", &[entity::IfcCurve]).attributes(&[
        Attribute::required("BasisCurve", Type::Entity(entity::IfcCurve)),
        Attribute::required("Distance", Type::Defined(ty::IfcLengthMeasure)),
        Attribute::required("SelfIntersect", Type::Logical),
    ]).rules(&[
        Rule::new("IfcOffsetCurve2D.WR1", &Test(rules::ifc_offset_curve2_d_wr1)),
    ]),
    Entity::new("IfcOffsetCurve3D", &[entity::IfcCurve]).attributes(&[
        Attribute::required("BasisCurve", Type::Entity(entity::IfcCurve)),
        Attribute::required("Distance", Type::Defined(ty::IfcLengthMeasure)),
        Attribute::required("SelfIntersect", Type::Logical),
        Attribute::required("RefDirection", Type::Entity(entity::IfcDirection)),
    ]).rules(&[
        Rule::new("IfcOffsetCurve3D.WR1", &Test(rules::ifc_offset_curve3_d_wr1)),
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
        Attribute::derived("EdgeStart", Type::Entity(entity::IfcVertex), &Derive(rules::ifc_oriented_edge_edge_start)).redeclares(attr::IfcEdge::EdgeStart),
        Attribute::derived("EdgeEnd", Type::Entity(entity::IfcVertex), &Derive(rules::ifc_oriented_edge_edge_end)).redeclares(attr::IfcEdge::EdgeEnd),
    ]).rules(&[
        Rule::new("IfcOrientedEdge.WR1", &Test(rules::ifc_oriented_edge_wr1)),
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
        Rule::new("IfcPath.WR1", &Test(rules::ifc_path_wr1)),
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
        Rule::new("IfcPerson.WR1", &Test(rules::ifc_person_wr1)),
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
        Rule::new("IfcPhysicalComplexQuantity.WR21", &Test(rules::ifc_physical_complex_quantity_wr21)),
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
        Rule::new("IfcPile.WR1", &Test(rules::ifc_pile_wr1)),
    ]),
    Entity::new("IfcPipeFittingType", &[entity::IfcFlowFittingType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcPipeFittingTypeEnum)),
    ]).rules(&[
        Rule::new("IfcPipeFittingType.WR1", &Test(rules::ifc_pipe_fitting_type_wr1)),
    ]),
    Entity::new("IfcPipeSegmentType", &[entity::IfcFlowSegmentType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcPipeSegmentTypeEnum)),
    ]).rules(&[
        Rule::new("IfcPipeSegmentType.WR1", &Test(rules::ifc_pipe_segment_type_wr1)),
    ]),
    Entity::new("IfcPixelTexture", &[entity::IfcSurfaceTexture]).attributes(&[
        Attribute::required("Width", Type::Defined(ty::IfcInteger)),
        Attribute::required("Height", Type::Defined(ty::IfcInteger)),
        Attribute::required("ColourComponents", Type::Defined(ty::IfcInteger)),
        Attribute::required("Pixel", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Binary(Width::AtMost(At(32)))))),
    ]).rules(&[
        Rule::new("IfcPixelTexture.WR21", &Test(rules::ifc_pixel_texture_wr21)),
        Rule::new("IfcPixelTexture.WR22", &Test(rules::ifc_pixel_texture_wr22)),
        Rule::new("IfcPixelTexture.WR23", &Test(rules::ifc_pixel_texture_wr23)),
        Rule::new("IfcPixelTexture.WR24", &Test(rules::ifc_pixel_texture_wr24)),
    ]),
    Entity::new("IfcPlacement", &[entity::IfcGeometricRepresentationItem]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcAxis1Placement, entity::IfcAxis2Placement2D, entity::IfcAxis2Placement3D,
        ]),
    ]).attributes(&[
        Attribute::required("Location", Type::Entity(entity::IfcCartesianPoint)),
        Attribute::derived("Dim", Type::Defined(ty::IfcDimensionCount), &Derive(rules::ifc_placement_dim)),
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
        Attribute::derived("Dim", Type::Defined(ty::IfcDimensionCount), &Derive(rules::ifc_point_on_curve_dim)),
    ]),
    Entity::new("IfcPointOnSurface", &[entity::IfcPoint]).attributes(&[
        Attribute::required("BasisSurface", Type::Entity(entity::IfcSurface)),
        Attribute::required("PointParameterU", Type::Defined(ty::IfcParameterValue)),
        Attribute::required("PointParameterV", Type::Defined(ty::IfcParameterValue)),
        Attribute::derived("Dim", Type::Defined(ty::IfcDimensionCount), &Derive(rules::ifc_point_on_surface_dim)),
    ]),
    Entity::new("IfcPolyLoop", &[entity::IfcLoop]).attributes(&[
        Attribute::required("Polygon", Type::Aggregate(&Aggregate::new(List, At(3), Open, Type::Entity(entity::IfcCartesianPoint)).unique(true))),
    ]).rules(&[
        Rule::new("IfcPolyLoop.WR21", &Test(rules::ifc_poly_loop_wr21)),
    ]),
    Entity::new("IfcPolygonalBoundedHalfSpace", &[entity::IfcHalfSpaceSolid]).attributes(&[
        Attribute::required("Position", Type::Entity(entity::IfcAxis2Placement3D)),
        Attribute::required("PolygonalBoundary", Type::Entity(entity::IfcBoundedCurve)),
    ]).rules(&[
        Rule::new("IfcPolygonalBoundedHalfSpace.WR41", &Test(rules::ifc_polygonal_bounded_half_space_wr41)),
        Rule::new("IfcPolygonalBoundedHalfSpace.WR42", &Test(rules::ifc_polygonal_bounded_half_space_wr42)),
    ]),
    Entity::new("IfcPolyline", &[entity::IfcBoundedCurve]).attributes(&[
        Attribute::required("Points", Type::Aggregate(&Aggregate::new(List, At(2), Open, Type::Entity(entity::IfcCartesianPoint)))),
    ]).rules(&[
        Rule::new("IfcPolyline.WR41", &Test(rules::ifc_polyline_wr41)),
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
        Rule::new("IfcPostalAddress.WR1", &Test(rules::ifc_postal_address_wr1)),
    ]),
    Entity::new("IfcPreDefinedColour", &[entity::IfcPreDefinedItem]).is_abstract(true),
    Entity::new("IfcPreDefinedCurveFont", &[entity::IfcPreDefinedItem]).is_abstract(true),
    Entity::new("IfcPreDefinedDimensionSymbol", &[entity::IfcPreDefinedSymbol]).rules(&[
        Rule::new("IfcPreDefinedDimensionSymbol.WR31", &Test(rules::ifc_pre_defined_dimension_symbol_wr31)),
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
        Rule::new("IfcPreDefinedPointMarkerSymbol.WR31", &Test(rules::ifc_pre_defined_point_marker_symbol_wr31)),
    ]),
    Entity::new("IfcPreDefinedSymbol", &[entity::IfcPreDefinedItem]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcPreDefinedDimensionSymbol, entity::IfcPreDefinedPointMarkerSymbol,
            entity::IfcPreDefinedTerminatorSymbol,
        ]),
    ]),
    Entity::new("IfcPreDefinedTerminatorSymbol", &[entity::IfcPreDefinedSymbol]).rules(&[
        Rule::new("IfcPreDefinedTerminatorSymbol.WR31", &Test(rules::ifc_pre_defined_terminator_symbol_wr31)),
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
        Rule::new("IfcProcedure.WR1", &Test(rules::ifc_procedure_wr1)),
        Rule::new("IfcProcedure.WR2", &Test(rules::ifc_procedure_wr2)),
        Rule::new("IfcProcedure.WR3", &Test(rules::ifc_procedure_wr3)),
        Rule::new("IfcProcedure.WR4", &Test(rules::ifc_procedure_wr4)),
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
        Rule::new("IfcProduct.WR1", &Test(rules::ifc_product_wr1)),
    ]),
    Entity::new("IfcProductDefinitionShape", &[entity::IfcProductRepresentation]).attributes(&[
        Attribute::inverse("ShapeOfProduct", Type::Aggregate(&Aggregate::new(Set, At(1), At(1), Type::Entity(entity::IfcProduct))), attr::IfcProduct::Representation),
        Attribute::inverse("HasShapeAspects", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcShapeAspect))), attr::IfcShapeAspect::PartOfProductDefinitionShape),
    ]).rules(&[
        Rule::new("IfcProductDefinitionShape.WR11", &Test(rules::ifc_product_definition_shape_wr11)),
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
        Rule::new("IfcProject.WR31", &Test(rules::ifc_project_wr31)),
        Rule::new("IfcProject.WR32", &Test(rules::ifc_project_wr32)),
        Rule::new("IfcProject.WR33", &Test(rules::ifc_project_wr33)),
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
        Rule::new("IfcPropertyBoundedValue.WR21", &Test(rules::ifc_property_bounded_value_wr21)),
        Rule::new("IfcPropertyBoundedValue.WR22", &Test(rules::ifc_property_bounded_value_wr22)),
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
        Rule::new("IfcPropertyDependencyRelationship.WR1", &Test(rules::ifc_property_dependency_relationship_wr1)),
    ]),
    Entity::new("IfcPropertyEnumeratedValue", &[entity::IfcSimpleProperty]).attributes(&[
        Attribute::required("EnumerationValues", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Defined(ty::IfcValue)))),
        Attribute::optional("EnumerationReference", Type::Entity(entity::IfcPropertyEnumeration)),
    ]).rules(&[
        Rule::new("IfcPropertyEnumeratedValue.WR1", &Test(rules::ifc_property_enumerated_value_wr1)),
    ]),
    Entity::new("IfcPropertyEnumeration", &[]).attributes(&[
        Attribute::required("Name", Type::Defined(ty::IfcLabel)),
        Attribute::required("EnumerationValues", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Defined(ty::IfcValue)).unique(true))),
        Attribute::optional("Unit", Type::Defined(ty::IfcUnit)),
    ]).unique(&[
        ("UR1", &[attr::IfcPropertyEnumeration::Name]),
    ]).rules(&[
        Rule::new("IfcPropertyEnumeration.WR01", &Test(rules::ifc_property_enumeration_wr01)),
    ]),
    Entity::new("IfcPropertyListValue", &[entity::IfcSimpleProperty]).attributes(&[
        Attribute::required("ListValues", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Defined(ty::IfcValue)))),
        Attribute::optional("Unit", Type::Defined(ty::IfcUnit)),
    ]).rules(&[
        Rule::new("IfcPropertyListValue.WR31", &Test(rules::ifc_property_list_value_wr31)),
    ]),
    Entity::new("IfcPropertyReferenceValue", &[entity::IfcSimpleProperty]).attributes(&[
        Attribute::optional("UsageName", Type::Defined(ty::IfcLabel)),
        Attribute::required("PropertyReference", Type::Defined(ty::IfcObjectReferenceSelect)),
    ]),
    Entity::new("IfcPropertySet", &[entity::IfcPropertySetDefinition]).attributes(&[
        Attribute::required("HasProperties", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::IfcProperty)))),
    ]).rules(&[
        Rule::new("IfcPropertySet.WR31", &Test(rules::ifc_property_set_wr31)),
        Rule::new("IfcPropertySet.WR32", &Test(rules::ifc_property_set_wr32)),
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
        Rule::new("IfcPropertyTableValue.WR1", &Test(rules::ifc_property_table_value_wr1)),
        Rule::new("IfcPropertyTableValue.WR2", &Test(rules::ifc_property_table_value_wr2)),
        Rule::new("IfcPropertyTableValue.WR3", &Test(rules::ifc_property_table_value_wr3)),
    ]),
    Entity::new("IfcProtectiveDeviceType", &[entity::IfcFlowControllerType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcProtectiveDeviceTypeEnum)),
    ]),
    Entity::new("IfcProxy", &[entity::IfcProduct]).attributes(&[
        Attribute::required("ProxyType", Type::Defined(ty::IfcObjectTypeEnum)),
        Attribute::optional("Tag", Type::Defined(ty::IfcLabel)),
    ]).rules(&[
        Rule::new("IfcProxy.WR1", &Test(rules::ifc_proxy_wr1)),
    ]),
    Entity::new("IfcPumpType", &[entity::IfcFlowMovingDeviceType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcPumpTypeEnum)),
    ]).rules(&[
        Rule::new("IfcPumpType.WR1", &Test(rules::ifc_pump_type_wr1)),
    ]),
    Entity::new("IfcQuantityArea", &[entity::IfcPhysicalSimpleQuantity]).attributes(&[
        Attribute::required("AreaValue", Type::Defined(ty::IfcAreaMeasure)),
    ]).rules(&[
        Rule::new("IfcQuantityArea.WR21", &Test(rules::ifc_quantity_area_wr21)),
        Rule::new("IfcQuantityArea.WR22", &Test(rules::ifc_quantity_area_wr22)),
    ]),
    Entity::new("IfcQuantityCount", &[entity::IfcPhysicalSimpleQuantity]).attributes(&[
        Attribute::required("CountValue", Type::Defined(ty::IfcCountMeasure)),
    ]).rules(&[
        Rule::new("IfcQuantityCount.WR21", &Test(rules::ifc_quantity_count_wr21)),
    ]),
    Entity::new("IfcQuantityLength", &[entity::IfcPhysicalSimpleQuantity]).attributes(&[
        Attribute::required("LengthValue", Type::Defined(ty::IfcLengthMeasure)),
    ]).rules(&[
        Rule::new("IfcQuantityLength.WR21", &Test(rules::ifc_quantity_length_wr21)),
        Rule::new("IfcQuantityLength.WR22", &Test(rules::ifc_quantity_length_wr22)),
    ]),
    Entity::new("IfcQuantityTime", &[entity::IfcPhysicalSimpleQuantity]).attributes(&[
        Attribute::required("TimeValue", Type::Defined(ty::IfcTimeMeasure)),
    ]).rules(&[
        Rule::new("IfcQuantityTime.WR21", &Test(rules::ifc_quantity_time_wr21)),
        Rule::new("IfcQuantityTime.WR22", &Test(rules::ifc_quantity_time_wr22)),
    ]),
    Entity::new("IfcQuantityVolume", &[entity::IfcPhysicalSimpleQuantity]).attributes(&[
        Attribute::required("VolumeValue", Type::Defined(ty::IfcVolumeMeasure)),
    ]).rules(&[
        Rule::new("IfcQuantityVolume.WR21", &Test(rules::ifc_quantity_volume_wr21)),
        Rule::new("IfcQuantityVolume.WR22", &Test(rules::ifc_quantity_volume_wr22)),
    ]),
    Entity::new("IfcQuantityWeight", &[entity::IfcPhysicalSimpleQuantity]).attributes(&[
        Attribute::required("WeightValue", Type::Defined(ty::IfcMassMeasure)),
    ]).rules(&[
        Rule::new("IfcQuantityWeight.WR21", &Test(rules::ifc_quantity_weight_wr21)),
        Rule::new("IfcQuantityWeight.WR22", &Test(rules::ifc_quantity_weight_wr22)),
    ]),
    Entity::new("IfcRadiusDimension", &[entity::IfcDimensionCurveDirectedCallout]),
    Entity::new("IfcRailing", &[entity::IfcBuildingElement]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcRailingTypeEnum)),
    ]).rules(&[
        Rule::new("IfcRailing.WR61", &Test(rules::ifc_railing_wr61)),
    ]),
    Entity::new("IfcRailingType", &[entity::IfcBuildingElementType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcRailingTypeEnum)),
    ]),
    Entity::new("IfcRamp", &[entity::IfcBuildingElement]).attributes(&[
        Attribute::required("ShapeType", Type::Defined(ty::IfcRampTypeEnum)),
    ]).rules(&[
        Rule::new("IfcRamp.WR1", &Test(rules::ifc_ramp_wr1)),
    ]),
    Entity::new("IfcRampFlight", &[entity::IfcBuildingElement]),
    Entity::new("IfcRampFlightType", &[entity::IfcBuildingElementType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcRampFlightTypeEnum)),
    ]),
    Entity::new("IfcRationalBezierCurve", &[entity::IfcBezierCurve]).attributes(&[
        Attribute::required("WeightsData", Type::Aggregate(&Aggregate::new(List, At(2), Open, Type::Real))),
        Attribute::derived("Weights", Type::Aggregate(&Aggregate::new(Array, At(0), At(255), Type::Real)), &Derive(rules::ifc_rational_bezier_curve_weights)),
    ]).rules(&[
        Rule::new("IfcRationalBezierCurve.WR1", &Test(rules::ifc_rational_bezier_curve_wr1)),
        Rule::new("IfcRationalBezierCurve.WR2", &Test(rules::ifc_rational_bezier_curve_wr2)),
    ]),
    Entity::new("IfcRectangleHollowProfileDef", &[entity::IfcRectangleProfileDef]).attributes(&[
        Attribute::required("WallThickness", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::optional("InnerFilletRadius", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::optional("OuterFilletRadius", Type::Defined(ty::IfcPositiveLengthMeasure)),
    ]).rules(&[
        Rule::new("IfcRectangleHollowProfileDef.WR31", &Test(rules::ifc_rectangle_hollow_profile_def_wr31)),
        Rule::new("IfcRectangleHollowProfileDef.WR32", &Test(rules::ifc_rectangle_hollow_profile_def_wr32)),
        Rule::new("IfcRectangleHollowProfileDef.WR33", &Test(rules::ifc_rectangle_hollow_profile_def_wr33)),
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
        Attribute::derived("Dim", Type::Defined(ty::IfcDimensionCount), &Derive(rules::ifc_rectangular_trimmed_surface_dim)),
    ]).rules(&[
        Rule::new("IfcRectangularTrimmedSurface.WR1", &Test(rules::ifc_rectangular_trimmed_surface_wr1)),
        Rule::new("IfcRectangularTrimmedSurface.WR2", &Test(rules::ifc_rectangular_trimmed_surface_wr2)),
        Rule::new("IfcRectangularTrimmedSurface.WR3", &Test(rules::ifc_rectangular_trimmed_surface_wr3)),
        Rule::new("IfcRectangularTrimmedSurface.WR4", &Test(rules::ifc_rectangular_trimmed_surface_wr4)),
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
        Rule::new("IfcReinforcingBar.WR1", &Test(rules::ifc_reinforcing_bar_wr1)),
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
        Rule::new("IfcRelAssigns.WR1", &Test(rules::ifc_rel_assigns_wr1)),
    ]),
    Entity::new("IfcRelAssignsTasks", &[entity::IfcRelAssignsToControl]).attributes(&[
        Attribute::optional("TimeForTask", Type::Entity(entity::IfcScheduleTimeControl)),
    ]).rules(&[
        Rule::new("IfcRelAssignsTasks.WR1", &Test(rules::ifc_rel_assigns_tasks_wr1)),
        Rule::new("IfcRelAssignsTasks.WR2", &Test(rules::ifc_rel_assigns_tasks_wr2)),
        Rule::new("IfcRelAssignsTasks.WR3", &Test(rules::ifc_rel_assigns_tasks_wr3)),
    ]),
    Entity::new("IfcRelAssignsToActor", &[entity::IfcRelAssigns]).attributes(&[
        Attribute::required("RelatingActor", Type::Entity(entity::IfcActor)),
        Attribute::optional("ActingRole", Type::Entity(entity::IfcActorRole)),
    ]).rules(&[
        Rule::new("IfcRelAssignsToActor.WR1", &Test(rules::ifc_rel_assigns_to_actor_wr1)),
    ]),
    Entity::new("IfcRelAssignsToControl", &[entity::IfcRelAssigns]).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcRelAssignsTasks, entity::IfcRelAssignsToProjectOrder,
            entity::IfcRelSchedulesCostItems,
        ]),
    ]).attributes(&[
        Attribute::required("RelatingControl", Type::Entity(entity::IfcControl)),
    ]).rules(&[
        Rule::new("IfcRelAssignsToControl.WR1", &Test(rules::ifc_rel_assigns_to_control_wr1)),
    ]),
    Entity::new("IfcRelAssignsToGroup", &[entity::IfcRelAssigns]).attributes(&[
        Attribute::required("RelatingGroup", Type::Entity(entity::IfcGroup)),
    ]).rules(&[
        Rule::new("IfcRelAssignsToGroup.WR1", &Test(rules::ifc_rel_assigns_to_group_wr1)),
    ]),
    Entity::new("IfcRelAssignsToProcess", &[entity::IfcRelAssigns]).attributes(&[
        Attribute::required("RelatingProcess", Type::Entity(entity::IfcProcess)),
        Attribute::optional("QuantityInProcess", Type::Entity(entity::IfcMeasureWithUnit)),
    ]).rules(&[
        Rule::new("IfcRelAssignsToProcess.WR1", &Test(rules::ifc_rel_assigns_to_process_wr1)),
    ]),
    Entity::new("IfcRelAssignsToProduct", &[entity::IfcRelAssigns]).attributes(&[
        Attribute::required("RelatingProduct", Type::Entity(entity::IfcProduct)),
    ]).rules(&[
        Rule::new("IfcRelAssignsToProduct.WR1", &Test(rules::ifc_rel_assigns_to_product_wr1)),
    ]),
    Entity::new("IfcRelAssignsToProjectOrder", &[entity::IfcRelAssignsToControl]),
    Entity::new("IfcRelAssignsToResource", &[entity::IfcRelAssigns]).attributes(&[
        Attribute::required("RelatingResource", Type::Entity(entity::IfcResource)),
    ]).rules(&[
        Rule::new("IfcRelAssignsToResource.WR1", &Test(rules::ifc_rel_assigns_to_resource_wr1)),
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
        Rule::new("IfcRelAssociates.WR21", &Test(rules::ifc_rel_associates_wr21)),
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
        Rule::new("IfcRelAssociatesMaterial.WR21", &Test(rules::ifc_rel_associates_material_wr21)),
        Rule::new("IfcRelAssociatesMaterial.WR22", &Test(rules::ifc_rel_associates_material_wr22)),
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
        Rule::new("IfcRelConnectsElements.WR31", &Test(rules::ifc_rel_connects_elements_wr31)),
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
        Rule::new("IfcRelContainedInSpatialStructure.WR31", &Test(rules::ifc_rel_contained_in_spatial_structure_wr31)),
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
        Rule::new("IfcRelDecomposes.WR31", &Test(rules::ifc_rel_decomposes_wr31)),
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
        Rule::new("IfcRelNests.WR1", &Test(rules::ifc_rel_nests_wr1)),
    ]),
    Entity::new("IfcRelOccupiesSpaces", &[entity::IfcRelAssignsToActor]),
    Entity::new("IfcRelOverridesProperties", &[entity::IfcRelDefinesByProperties]).attributes(&[
        Attribute::required("OverridingProperties", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::IfcProperty)))),
    ]).rules(&[
        Rule::new("IfcRelOverridesProperties.WR1", &Test(rules::ifc_rel_overrides_properties_wr1)),
    ]),
    Entity::new("IfcRelProjectsElement", &[entity::IfcRelConnects]).attributes(&[
        Attribute::required("RelatingElement", Type::Entity(entity::IfcElement)),
        Attribute::required("RelatedFeatureElement", Type::Entity(entity::IfcFeatureElementAddition)),
    ]),
    Entity::new("IfcRelReferencedInSpatialStructure", &[entity::IfcRelConnects]).attributes(&[
        Attribute::required("RelatedElements", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::IfcProduct)))),
        Attribute::required("RelatingStructure", Type::Entity(entity::IfcSpatialStructureElement)),
    ]).rules(&[
        Rule::new("IfcRelReferencedInSpatialStructure.WR31", &Test(rules::ifc_rel_referenced_in_spatial_structure_wr31)),
    ]),
    Entity::new("IfcRelSchedulesCostItems", &[entity::IfcRelAssignsToControl]).rules(&[
        Rule::new("IfcRelSchedulesCostItems.WR11", &Test(rules::ifc_rel_schedules_cost_items_wr11)),
        Rule::new("IfcRelSchedulesCostItems.WR12", &Test(rules::ifc_rel_schedules_cost_items_wr12)),
    ]),
    Entity::new("IfcRelSequence", &[entity::IfcRelConnects]).attributes(&[
        Attribute::required("RelatingProcess", Type::Entity(entity::IfcProcess)),
        Attribute::required("RelatedProcess", Type::Entity(entity::IfcProcess)),
        Attribute::required("TimeLag", Type::Defined(ty::IfcTimeMeasure)),
        Attribute::required("SequenceType", Type::Defined(ty::IfcSequenceEnum)),
    ]).rules(&[
        Rule::new("IfcRelSequence.WR1", &Test(rules::ifc_rel_sequence_wr1)),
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
        Rule::new("IfcRelSpaceBoundary.WR1", &Test(rules::ifc_rel_space_boundary_wr1)),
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
        Attribute::derived("AxisLine", Type::Entity(entity::IfcLine), &Derive(rules::ifc_revolved_area_solid_axis_line)),
    ]).rules(&[
        Rule::new("IfcRevolvedAreaSolid.WR31", &Test(rules::ifc_revolved_area_solid_wr31)),
        Rule::new("IfcRevolvedAreaSolid.WR32", &Test(rules::ifc_revolved_area_solid_wr32)),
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
        Rule::new("IfcRoof.WR1", &Test(rules::ifc_roof_wr1)),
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
        Rule::new("IfcRoundedRectangleProfileDef.WR31", &Test(rules::ifc_rounded_rectangle_profile_def_wr31)),
    ]),
    Entity::new("IfcSIUnit", &[entity::IfcNamedUnit]).attributes(&[
        Attribute::optional("Prefix", Type::Defined(ty::IfcSIPrefix)),
        Attribute::required("Name", Type::Defined(ty::IfcSIUnitName)),
        Attribute::derived("Dimensions", Type::Entity(entity::IfcDimensionalExponents), &Derive(rules::ifc_si_unit_dimensions)).redeclares(attr::IfcNamedUnit::Dimensions),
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
        Attribute::derived("Dim", Type::Defined(ty::IfcDimensionCount), &Derive(rules::ifc_sectioned_spine_dim)),
    ]).rules(&[
        Rule::new("IfcSectionedSpine.WR1", &Test(rules::ifc_sectioned_spine_wr1)),
        Rule::new("IfcSectionedSpine.WR2", &Test(rules::ifc_sectioned_spine_wr2)),
        Rule::new("IfcSectionedSpine.WR3", &Test(rules::ifc_sectioned_spine_wr3)),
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
        Rule::new("IfcServiceLifeFactor.WR31", &Test(rules::ifc_service_life_factor_wr31)),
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
        Rule::new("IfcShapeModel.WR11", &Test(rules::ifc_shape_model_wr11)),
    ]),
    Entity::new("IfcShapeRepresentation", &[entity::IfcShapeModel]).rules(&[
        Rule::new("IfcShapeRepresentation.WR21", &Test(rules::ifc_shape_representation_wr21)),
        Rule::new("IfcShapeRepresentation.WR22", &Test(rules::ifc_shape_representation_wr22)),
        Rule::new("IfcShapeRepresentation.WR23", &Test(rules::ifc_shape_representation_wr23)),
        Rule::new("IfcShapeRepresentation.WR24", &Test(rules::ifc_shape_representation_wr24)),
    ]),
    Entity::new("IfcShellBasedSurfaceModel", &[entity::IfcGeometricRepresentationItem]).attributes(&[
        Attribute::required("SbsmBoundary", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Defined(ty::IfcShell)))),
        Attribute::derived("Dim", Type::Defined(ty::IfcDimensionCount), &Derive(rules::ifc_shell_based_surface_model_dim)),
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
        Rule::new("IfcSlab.WR61", &Test(rules::ifc_slab_wr61)),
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
        Attribute::derived("Dim", Type::Defined(ty::IfcDimensionCount), &Derive(rules::ifc_solid_model_dim)),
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
        Rule::new("IfcSpaceHeaterType.WR1", &Test(rules::ifc_space_heater_type_wr1)),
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
        Rule::new("IfcSpatialStructureElement.WR41", &Test(rules::ifc_spatial_structure_element_wr41)),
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
        Rule::new("IfcStair.WR1", &Test(rules::ifc_stair_wr1)),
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
        Rule::new("IfcStructuralLinearAction.WR61", &Test(rules::ifc_structural_linear_action_wr61)),
    ]),
    Entity::new("IfcStructuralLinearActionVarying", &[entity::IfcStructuralLinearAction]).attributes(&[
        Attribute::required("VaryingAppliedLoadLocation", Type::Entity(entity::IfcShapeAspect)),
        Attribute::required("SubsequentAppliedLoads", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Entity(entity::IfcStructuralLoad)))),
        Attribute::derived("VaryingAppliedLoads", Type::Aggregate(&Aggregate::new(List, At(2), Open, Type::Entity(entity::IfcStructuralLoad))), &Derive(rules::ifc_structural_linear_action_varying_varying_applied_loads)),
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
        Rule::new("IfcStructuralPlanarAction.WR61", &Test(rules::ifc_structural_planar_action_wr61)),
    ]),
    Entity::new("IfcStructuralPlanarActionVarying", &[entity::IfcStructuralPlanarAction]).attributes(&[
        Attribute::required("VaryingAppliedLoadLocation", Type::Entity(entity::IfcShapeAspect)),
        Attribute::required("SubsequentAppliedLoads", Type::Aggregate(&Aggregate::new(List, At(2), Open, Type::Entity(entity::IfcStructuralLoad)))),
        Attribute::derived("VaryingAppliedLoads", Type::Aggregate(&Aggregate::new(List, At(3), Open, Type::Entity(entity::IfcStructuralLoad))), &Derive(rules::ifc_structural_planar_action_varying_varying_applied_loads)),
    ]),
    Entity::new("IfcStructuralPointAction", &[entity::IfcStructuralAction]).rules(&[
        Rule::new("IfcStructuralPointAction.WR61", &Test(rules::ifc_structural_point_action_wr61)),
    ]),
    Entity::new("IfcStructuralPointConnection", &[entity::IfcStructuralConnection]),
    Entity::new("IfcStructuralPointReaction", &[entity::IfcStructuralReaction]).rules(&[
        Rule::new("IfcStructuralPointReaction.WR61", &Test(rules::ifc_structural_point_reaction_wr61)),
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
        Rule::new("IfcStructuralProfileProperties.WR21", &Test(rules::ifc_structural_profile_properties_wr21)),
        Rule::new("IfcStructuralProfileProperties.WR22", &Test(rules::ifc_structural_profile_properties_wr22)),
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
        Rule::new("IfcStructuralSteelProfileProperties.WR31", &Test(rules::ifc_structural_steel_profile_properties_wr31)),
        Rule::new("IfcStructuralSteelProfileProperties.WR32", &Test(rules::ifc_structural_steel_profile_properties_wr32)),
    ]),
    Entity::new("IfcStructuralSurfaceConnection", &[entity::IfcStructuralConnection]),
    Entity::new("IfcStructuralSurfaceMember", &[entity::IfcStructuralMember]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcStructuralSurfaceTypeEnum)),
        Attribute::optional("Thickness", Type::Defined(ty::IfcPositiveLengthMeasure)),
    ]),
    Entity::new("IfcStructuralSurfaceMemberVarying", &[entity::IfcStructuralSurfaceMember]).attributes(&[
        Attribute::required("SubsequentThickness", Type::Aggregate(&Aggregate::new(List, At(2), Open, Type::Defined(ty::IfcPositiveLengthMeasure)))),
        Attribute::required("VaryingThicknessLocation", Type::Entity(entity::IfcShapeAspect)),
        Attribute::derived("VaryingThickness", Type::Aggregate(&Aggregate::new(List, At(3), Open, Type::Defined(ty::IfcPositiveLengthMeasure))), &Derive(rules::ifc_structural_surface_member_varying_varying_thickness)),
    ]).rules(&[
        Rule::new("IfcStructuralSurfaceMemberVarying.WR61", &Test(rules::ifc_structural_surface_member_varying_wr61)),
        Rule::new("IfcStructuralSurfaceMemberVarying.WR62", &Test(rules::ifc_structural_surface_member_varying_wr62)),
        Rule::new("IfcStructuralSurfaceMemberVarying.WR63", &Test(rules::ifc_structural_surface_member_varying_wr63)),
    ]),
    Entity::new("IfcStructuredDimensionCallout", &[entity::IfcDraughtingCallout]).rules(&[
        Rule::new("IfcStructuredDimensionCallout.WR31", &Test(rules::ifc_structured_dimension_callout_wr31)),
    ]),
    Entity::new("IfcStyleModel", &[entity::IfcRepresentation]).is_abstract(true),
    Entity::new("IfcStyledItem", &[entity::IfcRepresentationItem]).attributes(&[
        Attribute::optional("Item", Type::Entity(entity::IfcRepresentationItem)),
        Attribute::required("Styles", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::IfcPresentationStyleAssignment)))),
        Attribute::optional("Name", Type::Defined(ty::IfcLabel)),
    ]).rules(&[
        Rule::new("IfcStyledItem.WR11", &Test(rules::ifc_styled_item_wr11)),
        Rule::new("IfcStyledItem.WR12", &Test(rules::ifc_styled_item_wr12)),
    ]),
    Entity::new("IfcStyledRepresentation", &[entity::IfcStyleModel]).rules(&[
        Rule::new("IfcStyledRepresentation.WR21", &Test(rules::ifc_styled_representation_wr21)),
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
        Attribute::derived("ExtrusionAxis", Type::Entity(entity::IfcVector), &Derive(rules::ifc_surface_of_linear_extrusion_extrusion_axis)),
    ]).rules(&[
        Rule::new("IfcSurfaceOfLinearExtrusion.WR41", &Test(rules::ifc_surface_of_linear_extrusion_wr41)),
    ]),
    Entity::new("IfcSurfaceOfRevolution", &[entity::IfcSweptSurface]).attributes(&[
        Attribute::required("AxisPosition", Type::Entity(entity::IfcAxis1Placement)),
        Attribute::derived("AxisLine", Type::Entity(entity::IfcLine), &Derive(rules::ifc_surface_of_revolution_axis_line)),
    ]),
    Entity::new("IfcSurfaceStyle", &[entity::IfcPresentationStyle]).attributes(&[
        Attribute::required("Side", Type::Defined(ty::IfcSurfaceSide)),
        Attribute::required("Styles", Type::Aggregate(&Aggregate::new(Set, At(1), At(5), Type::Defined(ty::IfcSurfaceStyleElementSelect)))),
    ]).rules(&[
        Rule::new("IfcSurfaceStyle.WR11", &Test(rules::ifc_surface_style_wr11)),
        Rule::new("IfcSurfaceStyle.WR12", &Test(rules::ifc_surface_style_wr12)),
        Rule::new("IfcSurfaceStyle.WR13", &Test(rules::ifc_surface_style_wr13)),
        Rule::new("IfcSurfaceStyle.WR14", &Test(rules::ifc_surface_style_wr14)),
        Rule::new("IfcSurfaceStyle.WR15", &Test(rules::ifc_surface_style_wr15)),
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
        Rule::new("IfcSweptAreaSolid.WR22", &Test(rules::ifc_swept_area_solid_wr22)),
    ]),
    Entity::new("IfcSweptDiskSolid", &[entity::IfcSolidModel]).attributes(&[
        Attribute::required("Directrix", Type::Entity(entity::IfcCurve)),
        Attribute::required("Radius", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::optional("InnerRadius", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::required("StartParam", Type::Defined(ty::IfcParameterValue)),
        Attribute::required("EndParam", Type::Defined(ty::IfcParameterValue)),
    ]).rules(&[
        Rule::new("IfcSweptDiskSolid.WR1", &Test(rules::ifc_swept_disk_solid_wr1)),
        Rule::new("IfcSweptDiskSolid.WR2", &Test(rules::ifc_swept_disk_solid_wr2)),
    ]),
    Entity::new("IfcSweptSurface", &[entity::IfcSurface]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcSurfaceOfLinearExtrusion, entity::IfcSurfaceOfRevolution,
        ]),
    ]).attributes(&[
        Attribute::required("SweptCurve", Type::Entity(entity::IfcProfileDef)),
        Attribute::required("Position", Type::Entity(entity::IfcAxis2Placement3D)),
        Attribute::derived("Dim", Type::Defined(ty::IfcDimensionCount), &Derive(rules::ifc_swept_surface_dim)),
    ]).rules(&[
        Rule::new("IfcSweptSurface.WR1", &Test(rules::ifc_swept_surface_wr1)),
        Rule::new("IfcSweptSurface.WR2", &Test(rules::ifc_swept_surface_wr2)),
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
        Rule::new("IfcTShapeProfileDef.WR1", &Test(rules::ifc_t_shape_profile_def_wr1)),
        Rule::new("IfcTShapeProfileDef.WR2", &Test(rules::ifc_t_shape_profile_def_wr2)),
    ]),
    Entity::new("IfcTable", &[]).attributes(&[
        Attribute::required("Name", Type::String(Width::Any)),
        Attribute::required("Rows", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Entity(entity::IfcTableRow)))),
        Attribute::derived("NumberOfCellsInRow", Type::Integer, &Derive(rules::ifc_table_number_of_cells_in_row)),
        Attribute::derived("NumberOfHeadings", Type::Integer, &Derive(rules::ifc_table_number_of_headings)),
        Attribute::derived("NumberOfDataRows", Type::Integer, &Derive(rules::ifc_table_number_of_data_rows)),
    ]).rules(&[
        Rule::new("IfcTable.WR1", &Test(rules::ifc_table_wr1)),
        Rule::new("IfcTable.WR2", &Test(rules::ifc_table_wr2)),
        Rule::new("IfcTable.WR3", &Test(rules::ifc_table_wr3)),
    ]),
    Entity::new("IfcTableRow", &[]).attributes(&[
        Attribute::required("RowCells", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Defined(ty::IfcValue)))),
        Attribute::required("IsHeading", Type::Boolean),
        Attribute::inverse("OfTable", Type::Entity(entity::IfcTable), attr::IfcTable::Rows),
    ]),
    Entity::new("IfcTankType", &[entity::IfcFlowStorageDeviceType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcTankTypeEnum)),
    ]).rules(&[
        Rule::new("IfcTankType.WR1", &Test(rules::ifc_tank_type_wr1)),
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
        Rule::new("IfcTask.WR1", &Test(rules::ifc_task_wr1)),
        Rule::new("IfcTask.WR2", &Test(rules::ifc_task_wr2)),
        Rule::new("IfcTask.WR3", &Test(rules::ifc_task_wr3)),
    ]),
    Entity::new("IfcTelecomAddress", &[entity::IfcAddress]).attributes(&[
        Attribute::optional("TelephoneNumbers", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Defined(ty::IfcLabel)))),
        Attribute::optional("FacsimileNumbers", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Defined(ty::IfcLabel)))),
        Attribute::optional("PagerNumber", Type::Defined(ty::IfcLabel)),
        Attribute::optional("ElectronicMailAddresses", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Defined(ty::IfcLabel)))),
        Attribute::optional("WWWHomePageURL", Type::Defined(ty::IfcLabel)),
    ]).rules(&[
        Rule::new("IfcTelecomAddress.WR1", &Test(rules::ifc_telecom_address_wr1)),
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
        Rule::new("IfcTendon.WR1", &Test(rules::ifc_tendon_wr1)),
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
        Rule::new("IfcTextLiteralWithExtent.WR31", &Test(rules::ifc_text_literal_with_extent_wr31)),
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
        Rule::new("IfcTextStyleFontModel.WR31", &Test(rules::ifc_text_style_font_model_wr31)),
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
        Rule::new("IfcTextureMap.WR11", &Test(rules::ifc_texture_map_wr11)),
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
        Rule::new("IfcTimeSeriesSchedule.WR41", &Test(rules::ifc_time_series_schedule_wr41)),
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
        Rule::new("IfcTopologyRepresentation.WR21", &Test(rules::ifc_topology_representation_wr21)),
        Rule::new("IfcTopologyRepresentation.WR22", &Test(rules::ifc_topology_representation_wr22)),
        Rule::new("IfcTopologyRepresentation.WR23", &Test(rules::ifc_topology_representation_wr23)),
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
        Rule::new("IfcTrimmedCurve.WR41", &Test(rules::ifc_trimmed_curve_wr41)),
        Rule::new("IfcTrimmedCurve.WR42", &Test(rules::ifc_trimmed_curve_wr42)),
        Rule::new("IfcTrimmedCurve.WR43", &Test(rules::ifc_trimmed_curve_wr43)),
    ]),
    Entity::new("IfcTubeBundleType", &[entity::IfcEnergyConversionDeviceType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcTubeBundleTypeEnum)),
    ]).rules(&[
        Rule::new("IfcTubeBundleType.WR1", &Test(rules::ifc_tube_bundle_type_wr1)),
    ]),
    Entity::new("IfcTwoDirectionRepeatFactor", &[entity::IfcOneDirectionRepeatFactor]).attributes(&[
        Attribute::required("SecondRepeatFactor", Type::Entity(entity::IfcVector)),
    ]),
    Entity::new("IfcTypeObject", &[entity::IfcObjectDefinition]).attributes(&[
        Attribute::optional("ApplicableOccurrence", Type::Defined(ty::IfcLabel)),
        Attribute::optional("HasPropertySets", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::IfcPropertySetDefinition)))),
        Attribute::inverse("ObjectTypeOf", Type::Aggregate(&Aggregate::new(Set, At(0), At(1), Type::Entity(entity::IfcRelDefinesByType))), attr::IfcRelDefinesByType::RelatingType),
    ]).rules(&[
        Rule::new("IfcTypeObject.WR1", &Test(rules::ifc_type_object_wr1)),
    ]),
    Entity::new("IfcTypeProduct", &[entity::IfcTypeObject]).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcDoorStyle, entity::IfcElementType, entity::IfcWindowStyle,
        ]),
    ]).attributes(&[
        Attribute::optional("RepresentationMaps", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Entity(entity::IfcRepresentationMap)).unique(true))),
        Attribute::optional("Tag", Type::Defined(ty::IfcLabel)),
    ]).rules(&[
        Rule::new("IfcTypeProduct.WR41", &Test(rules::ifc_type_product_wr41)),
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
        Rule::new("IfcUShapeProfileDef.WR21", &Test(rules::ifc_u_shape_profile_def_wr21)),
        Rule::new("IfcUShapeProfileDef.WR22", &Test(rules::ifc_u_shape_profile_def_wr22)),
    ]),
    Entity::new("IfcUnitAssignment", &[]).attributes(&[
        Attribute::required("Units", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Defined(ty::IfcUnit)))),
    ]).rules(&[
        Rule::new("IfcUnitAssignment.WR01", &Test(rules::ifc_unit_assignment_wr01)),
    ]),
    Entity::new("IfcUnitaryEquipmentType", &[entity::IfcEnergyConversionDeviceType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcUnitaryEquipmentTypeEnum)),
    ]).rules(&[
        Rule::new("IfcUnitaryEquipmentType.WR1", &Test(rules::ifc_unitary_equipment_type_wr1)),
    ]),
    Entity::new("IfcValveType", &[entity::IfcFlowControllerType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcValveTypeEnum)),
    ]).rules(&[
        Rule::new("IfcValveType.WR1", &Test(rules::ifc_valve_type_wr1)),
    ]),
    Entity::new("IfcVector", &[entity::IfcGeometricRepresentationItem]).attributes(&[
        Attribute::required("Orientation", Type::Entity(entity::IfcDirection)),
        Attribute::required("Magnitude", Type::Defined(ty::IfcLengthMeasure)),
        Attribute::derived("Dim", Type::Defined(ty::IfcDimensionCount), &Derive(rules::ifc_vector_dim)),
    ]).rules(&[
        Rule::new("IfcVector.WR1", &Test(rules::ifc_vector_wr1)),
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
        Rule::new("IfcVibrationIsolatorType.WR1", &Test(rules::ifc_vibration_isolator_type_wr1)),
    ]),
    Entity::new("IfcVirtualElement", &[entity::IfcElement]),
    Entity::new("IfcVirtualGridIntersection", &[]).attributes(&[
        Attribute::required("IntersectingAxes", Type::Aggregate(&Aggregate::new(List, At(2), At(2), Type::Entity(entity::IfcGridAxis)).unique(true))),
        Attribute::required("OffsetDistances", Type::Aggregate(&Aggregate::new(List, At(2), At(3), Type::Defined(ty::IfcLengthMeasure)))),
    ]),
    Entity::new("IfcWall", &[entity::IfcBuildingElement]).rules(&[
        Rule::new("IfcWall.WR1", &Test(rules::ifc_wall_wr1)),
    ]),
    Entity::new("IfcWallStandardCase", &[entity::IfcWall]).rules(&[
        Rule::new("IfcWallStandardCase.WR1", &Test(rules::ifc_wall_standard_case_wr1)),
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
        Rule::new("IfcWindowLiningProperties.WR31", &Test(rules::ifc_window_lining_properties_wr31)),
        Rule::new("IfcWindowLiningProperties.WR32", &Test(rules::ifc_window_lining_properties_wr32)),
        Rule::new("IfcWindowLiningProperties.WR33", &Test(rules::ifc_window_lining_properties_wr33)),
        Rule::new("IfcWindowLiningProperties.WR34", &Test(rules::ifc_window_lining_properties_wr34)),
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
        Rule::new("IfcWorkControl.WR1", &Test(rules::ifc_work_control_wr1)),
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
        Rule::new("IfcZShapeProfileDef.WR21", &Test(rules::ifc_z_shape_profile_def_wr21)),
    ]),
    Entity::new("IfcZone", &[entity::IfcGroup]).rules(&[
        Rule::new("IfcZone.WR1", &Test(rules::ifc_zone_wr1)),
    ]),
];

static TYPES: &[DefinedType] = &[
    DefinedType::new("IfcAbsorbedDoseMeasure", Type::Real),
    DefinedType::new("IfcAccelerationMeasure", Type::Real),
    DefinedType::new("IfcAmountOfSubstanceMeasure", Type::Real),
    DefinedType::new("IfcAngularVelocityMeasure", Type::Real),
    DefinedType::new("IfcAreaMeasure", Type::Real),
    DefinedType::new("IfcBoolean", Type::Boolean),
    DefinedType::new("IfcBoxAlignment", Type::Defined(ty::IfcLabel)).rules(&[
        Rule::new("IfcBoxAlignment.WR1", &Test(rules::ifc_box_alignment_wr1)),
    ]),
    DefinedType::new("IfcComplexNumber", Type::Aggregate(&Aggregate::new(Array, At(1), At(2), Type::Real))),
    DefinedType::new("IfcCompoundPlaneAngleMeasure", Type::Aggregate(&Aggregate::new(List, At(3), At(4), Type::Integer))).rules(&[
        Rule::new("IfcCompoundPlaneAngleMeasure.WR1", &Test(rules::ifc_compound_plane_angle_measure_wr1)),
        Rule::new("IfcCompoundPlaneAngleMeasure.WR2", &Test(rules::ifc_compound_plane_angle_measure_wr2)),
        Rule::new("IfcCompoundPlaneAngleMeasure.WR3", &Test(rules::ifc_compound_plane_angle_measure_wr3)),
        Rule::new("IfcCompoundPlaneAngleMeasure.WR4", &Test(rules::ifc_compound_plane_angle_measure_wr4)),
    ]),
    DefinedType::new("IfcContextDependentMeasure", Type::Real),
    DefinedType::new("IfcCountMeasure", Type::Number),
    DefinedType::new("IfcCurvatureMeasure", Type::Real),
    DefinedType::new("IfcDayInMonthNumber", Type::Integer),
    DefinedType::new("IfcDaylightSavingHour", Type::Integer).rules(&[
        Rule::new("IfcDaylightSavingHour.WR1", &Test(rules::ifc_daylight_saving_hour_wr1)),
    ]),
    DefinedType::new("IfcDescriptiveMeasure", Type::String(Width::Any)),
    DefinedType::new("IfcDimensionCount", Type::Integer).rules(&[
        Rule::new("IfcDimensionCount.WR1", &Test(rules::ifc_dimension_count_wr1)),
    ]),
    DefinedType::new("IfcDoseEquivalentMeasure", Type::Real),
    DefinedType::new("IfcDynamicViscosityMeasure", Type::Real),
    DefinedType::new("IfcElectricCapacitanceMeasure", Type::Real),
    DefinedType::new("IfcElectricChargeMeasure", Type::Real),
    DefinedType::new("IfcElectricConductanceMeasure", Type::Real),
    DefinedType::new("IfcElectricCurrentMeasure", Type::Real),
    DefinedType::new("IfcElectricResistanceMeasure", Type::Real),
    DefinedType::new("IfcElectricVoltageMeasure", Type::Real),
    DefinedType::new("IfcEnergyMeasure", Type::Real),
    DefinedType::new("IfcFontStyle", Type::String(Width::Any)).rules(&[
        Rule::new("IfcFontStyle.WR1", &Test(rules::ifc_font_style_wr1)),
    ]),
    DefinedType::new("IfcFontVariant", Type::String(Width::Any)).rules(&[
        Rule::new("IfcFontVariant.WR1", &Test(rules::ifc_font_variant_wr1)),
    ]),
    DefinedType::new("IfcFontWeight", Type::String(Width::Any)).rules(&[
        Rule::new("IfcFontWeight.WR1", &Test(rules::ifc_font_weight_wr1)),
    ]),
    DefinedType::new("IfcForceMeasure", Type::Real),
    DefinedType::new("IfcFrequencyMeasure", Type::Real),
    DefinedType::new("IfcGloballyUniqueId", Type::String(Width::Exactly(At(22)))).identifier("IfcGloballyUniqueId.Encoding", "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz_$"),
    DefinedType::new("IfcHeatFluxDensityMeasure", Type::Real),
    DefinedType::new("IfcHeatingValueMeasure", Type::Real).rules(&[
        Rule::new("IfcHeatingValueMeasure.WR1", &Test(rules::ifc_heating_value_measure_wr1)),
    ]),
    DefinedType::new("IfcHourInDay", Type::Integer).rules(&[
        Rule::new("IfcHourInDay.WR1", &Test(rules::ifc_hour_in_day_wr1)),
    ]),
    DefinedType::new("IfcIdentifier", Type::String(Width::Any)),
    DefinedType::new("IfcIlluminanceMeasure", Type::Real),
    DefinedType::new("IfcInductanceMeasure", Type::Real),
    DefinedType::new("IfcInteger", Type::Integer),
    DefinedType::new("IfcIntegerCountRateMeasure", Type::Integer),
    DefinedType::new("IfcIonConcentrationMeasure", Type::Real),
    DefinedType::new("IfcIsothermalMoistureCapacityMeasure", Type::Real),
    DefinedType::new("IfcKinematicViscosityMeasure", Type::Real),
    DefinedType::new("IfcLabel", Type::String(Width::Any)),
    DefinedType::new("IfcLengthMeasure", Type::Real),
    DefinedType::new("IfcLinearForceMeasure", Type::Real),
    DefinedType::new("IfcLinearMomentMeasure", Type::Real),
    DefinedType::new("IfcLinearStiffnessMeasure", Type::Real),
    DefinedType::new("IfcLinearVelocityMeasure", Type::Real),
    DefinedType::new("IfcLogical", Type::Logical),
    DefinedType::new("IfcLuminousFluxMeasure", Type::Real),
    DefinedType::new("IfcLuminousIntensityDistributionMeasure", Type::Real),
    DefinedType::new("IfcLuminousIntensityMeasure", Type::Real),
    DefinedType::new("IfcMagneticFluxDensityMeasure", Type::Real),
    DefinedType::new("IfcMagneticFluxMeasure", Type::Real),
    DefinedType::new("IfcMassDensityMeasure", Type::Real),
    DefinedType::new("IfcMassFlowRateMeasure", Type::Real),
    DefinedType::new("IfcMassMeasure", Type::Real),
    DefinedType::new("IfcMassPerLengthMeasure", Type::Real),
    DefinedType::new("IfcMinuteInHour", Type::Integer).rules(&[
        Rule::new("IfcMinuteInHour.WR1", &Test(rules::ifc_minute_in_hour_wr1)),
    ]),
    DefinedType::new("IfcModulusOfElasticityMeasure", Type::Real),
    DefinedType::new("IfcModulusOfLinearSubgradeReactionMeasure", Type::Real),
    DefinedType::new("IfcModulusOfRotationalSubgradeReactionMeasure", Type::Real),
    DefinedType::new("IfcModulusOfSubgradeReactionMeasure", Type::Real),
    DefinedType::new("IfcMoistureDiffusivityMeasure", Type::Real),
    DefinedType::new("IfcMolecularWeightMeasure", Type::Real),
    DefinedType::new("IfcMomentOfInertiaMeasure", Type::Real),
    DefinedType::new("IfcMonetaryMeasure", Type::Real),
    DefinedType::new("IfcMonthInYearNumber", Type::Integer).rules(&[
        Rule::new("IfcMonthInYearNumber.WR1", &Test(rules::ifc_month_in_year_number_wr1)),
    ]),
    DefinedType::new("IfcNormalisedRatioMeasure", Type::Defined(ty::IfcRatioMeasure)).rules(&[
        Rule::new("IfcNormalisedRatioMeasure.WR1", &Test(rules::ifc_normalised_ratio_measure_wr1)),
    ]),
    DefinedType::new("IfcNumericMeasure", Type::Number),
    DefinedType::new("IfcPHMeasure", Type::Real).rules(&[
        Rule::new("IfcPHMeasure.WR21", &Test(rules::ifc_ph_measure_wr21)),
    ]),
    DefinedType::new("IfcParameterValue", Type::Real),
    DefinedType::new("IfcPlanarForceMeasure", Type::Real),
    DefinedType::new("IfcPlaneAngleMeasure", Type::Real),
    DefinedType::new("IfcPositiveLengthMeasure", Type::Defined(ty::IfcLengthMeasure)).rules(&[
        Rule::new("IfcPositiveLengthMeasure.WR1", &Test(rules::ifc_positive_length_measure_wr1)),
    ]),
    DefinedType::new("IfcPositivePlaneAngleMeasure", Type::Defined(ty::IfcPlaneAngleMeasure)).rules(&[
        Rule::new("IfcPositivePlaneAngleMeasure.WR1", &Test(rules::ifc_positive_plane_angle_measure_wr1)),
    ]),
    DefinedType::new("IfcPositiveRatioMeasure", Type::Defined(ty::IfcRatioMeasure)).rules(&[
        Rule::new("IfcPositiveRatioMeasure.WR1", &Test(rules::ifc_positive_ratio_measure_wr1)),
    ]),
    DefinedType::new("IfcPowerMeasure", Type::Real),
    DefinedType::new("IfcPresentableText", Type::String(Width::Any)),
    DefinedType::new("IfcPressureMeasure", Type::Real),
    DefinedType::new("IfcRadioActivityMeasure", Type::Real),
    DefinedType::new("IfcRatioMeasure", Type::Real),
    DefinedType::new("IfcReal", Type::Real),
    DefinedType::new("IfcRotationalFrequencyMeasure", Type::Real),
    DefinedType::new("IfcRotationalMassMeasure", Type::Real),
    DefinedType::new("IfcRotationalStiffnessMeasure", Type::Real),
    DefinedType::new("IfcSecondInMinute", Type::Real).rules(&[
        Rule::new("IfcSecondInMinute.WR1", &Test(rules::ifc_second_in_minute_wr1)),
    ]),
    DefinedType::new("IfcSectionModulusMeasure", Type::Real),
    DefinedType::new("IfcSectionalAreaIntegralMeasure", Type::Real),
    DefinedType::new("IfcShearModulusMeasure", Type::Real),
    DefinedType::new("IfcSolidAngleMeasure", Type::Real),
    DefinedType::new("IfcSoundPowerMeasure", Type::Real),
    DefinedType::new("IfcSoundPressureMeasure", Type::Real),
    DefinedType::new("IfcSpecificHeatCapacityMeasure", Type::Real),
    DefinedType::new("IfcSpecularExponent", Type::Real),
    DefinedType::new("IfcSpecularRoughness", Type::Real).rules(&[
        Rule::new("IfcSpecularRoughness.WR1", &Test(rules::ifc_specular_roughness_wr1)),
    ]),
    DefinedType::new("IfcTemperatureGradientMeasure", Type::Real),
    DefinedType::new("IfcText", Type::String(Width::Any)),
    DefinedType::new("IfcTextAlignment", Type::String(Width::Any)).rules(&[
        Rule::new("IfcTextAlignment.WR1", &Test(rules::ifc_text_alignment_wr1)),
    ]),
    DefinedType::new("IfcTextDecoration", Type::String(Width::Any)).rules(&[
        Rule::new("IfcTextDecoration.WR1", &Test(rules::ifc_text_decoration_wr1)),
    ]),
    DefinedType::new("IfcTextFontName", Type::String(Width::Any)),
    DefinedType::new("IfcTextTransformation", Type::String(Width::Any)).rules(&[
        Rule::new("IfcTextTransformation.WR1", &Test(rules::ifc_text_transformation_wr1)),
    ]),
    DefinedType::new("IfcThermalAdmittanceMeasure", Type::Real),
    DefinedType::new("IfcThermalConductivityMeasure", Type::Real),
    DefinedType::new("IfcThermalExpansionCoefficientMeasure", Type::Real),
    DefinedType::new("IfcThermalResistanceMeasure", Type::Real),
    DefinedType::new("IfcThermalTransmittanceMeasure", Type::Real),
    DefinedType::new("IfcThermodynamicTemperatureMeasure", Type::Real),
    DefinedType::new("IfcTimeMeasure", Type::Real),
    DefinedType::new("IfcTimeStamp", Type::Integer),
    DefinedType::new("IfcTorqueMeasure", Type::Real),
    DefinedType::new("IfcVaporPermeabilityMeasure", Type::Real),
    DefinedType::new("IfcVolumeMeasure", Type::Real),
    DefinedType::new("IfcVolumetricFlowRateMeasure", Type::Real),
    DefinedType::new("IfcWarpingConstantMeasure", Type::Real),
    DefinedType::new("IfcWarpingMomentMeasure", Type::Real),
    DefinedType::new("IfcYearNumber", Type::Integer),
    DefinedType::new("IfcActionSourceTypeEnum", Type::Enumeration(&[
        "DEAD_LOAD_G", "COMPLETION_G1", "LIVE_LOAD_Q", "SNOW_S", "WIND_W", "PRESTRESSING_P",
        "SETTLEMENT_U", "TEMPERATURE_T", "EARTHQUAKE_E", "FIRE", "IMPULSE", "IMPACT", "TRANSPORT",
        "ERECTION", "PROPPING", "SYSTEM_IMPERFECTION", "SHRINKAGE", "CREEP", "LACK_OF_FIT",
        "BUOYANCY", "ICE", "CURRENT", "WAVE", "RAIN", "BRAKES", "USERDEFINED", "NOTDEFINED",
    ])),
    DefinedType::new("IfcActionTypeEnum", Type::Enumeration(&[
        "PERMANENT_G", "VARIABLE_Q", "EXTRAORDINARY_A", "USERDEFINED", "NOTDEFINED",
    ])),
    DefinedType::new("IfcActuatorTypeEnum", Type::Enumeration(&[
        "ELECTRICACTUATOR", "HANDOPERATEDACTUATOR", "HYDRAULICACTUATOR", "PNEUMATICACTUATOR",
        "THERMOSTATICACTUATOR", "USERDEFINED", "NOTDEFINED",
    ])),
    DefinedType::new("IfcAddressTypeEnum", Type::Enumeration(&[
        "OFFICE", "SITE", "HOME", "DISTRIBUTIONPOINT", "USERDEFINED",
    ])),
    DefinedType::new("IfcAheadOrBehind", Type::Enumeration(&["AHEAD", "BEHIND"])),
    DefinedType::new("IfcAirTerminalBoxTypeEnum", Type::Enumeration(&[
        "CONSTANTFLOW", "VARIABLEFLOWPRESSUREDEPENDANT", "VARIABLEFLOWPRESSUREINDEPENDANT",
        "USERDEFINED", "NOTDEFINED",
    ])),
    DefinedType::new("IfcAirTerminalTypeEnum", Type::Enumeration(&[
        "GRILLE", "REGISTER", "DIFFUSER", "EYEBALL", "IRIS", "LINEARGRILLE", "LINEARDIFFUSER",
        "USERDEFINED", "NOTDEFINED",
    ])),
    DefinedType::new("IfcAirToAirHeatRecoveryTypeEnum", Type::Enumeration(&[
        "FIXEDPLATECOUNTERFLOWEXCHANGER", "FIXEDPLATECROSSFLOWEXCHANGER",
        "FIXEDPLATEPARALLELFLOWEXCHANGER", "ROTARYWHEEL", "RUNAROUNDCOILLOOP", "HEATPIPE",
        "TWINTOWERENTHALPYRECOVERYLOOPS", "THERMOSIPHONSEALEDTUBEHEATEXCHANGERS",
        "THERMOSIPHONCOILTYPEHEATEXCHANGERS", "USERDEFINED", "NOTDEFINED",
    ])),
    DefinedType::new("IfcAlarmTypeEnum", Type::Enumeration(&[
        "BELL", "BREAKGLASSBUTTON", "LIGHT", "MANUALPULLBOX", "SIREN", "WHISTLE", "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcAnalysisModelTypeEnum", Type::Enumeration(&[
        "IN_PLANE_LOADING_2D", "OUT_PLANE_LOADING_2D", "LOADING_3D", "USERDEFINED", "NOTDEFINED",
    ])),
    DefinedType::new("IfcAnalysisTheoryTypeEnum", Type::Enumeration(&[
        "FIRST_ORDER_THEORY", "SECOND_ORDER_THEORY", "THIRD_ORDER_THEORY", "FULL_NONLINEAR_THEORY",
        "USERDEFINED", "NOTDEFINED",
    ])),
    DefinedType::new("IfcArithmeticOperatorEnum", Type::Enumeration(&["ADD", "DIVIDE", "MULTIPLY", "SUBTRACT"])),
    DefinedType::new("IfcAssemblyPlaceEnum", Type::Enumeration(&["SITE", "FACTORY", "NOTDEFINED"])),
    DefinedType::new("IfcBSplineCurveForm", Type::Enumeration(&[
        "POLYLINE_FORM", "CIRCULAR_ARC", "ELLIPTIC_ARC", "PARABOLIC_ARC", "HYPERBOLIC_ARC",
        "UNSPECIFIED",
    ])),
    DefinedType::new("IfcBeamTypeEnum", Type::Enumeration(&[
        "BEAM", "JOIST", "LINTEL", "T_BEAM", "USERDEFINED", "NOTDEFINED",
    ])),
    DefinedType::new("IfcBenchmarkEnum", Type::Enumeration(&[
        "GREATERTHAN", "GREATERTHANOREQUALTO", "LESSTHAN", "LESSTHANOREQUALTO", "EQUALTO",
        "NOTEQUALTO",
    ])),
    DefinedType::new("IfcBoilerTypeEnum", Type::Enumeration(&["WATER", "STEAM", "USERDEFINED", "NOTDEFINED"])),
    DefinedType::new("IfcBooleanOperator", Type::Enumeration(&["UNION", "INTERSECTION", "DIFFERENCE"])),
    DefinedType::new("IfcBuildingElementProxyTypeEnum", Type::Enumeration(&["USERDEFINED", "NOTDEFINED"])),
    DefinedType::new("IfcCableCarrierFittingTypeEnum", Type::Enumeration(&[
        "BEND", "CROSS", "REDUCER", "TEE", "USERDEFINED", "NOTDEFINED",
    ])),
    DefinedType::new("IfcCableCarrierSegmentTypeEnum", Type::Enumeration(&[
        "CABLELADDERSEGMENT", "CABLETRAYSEGMENT", "CABLETRUNKINGSEGMENT", "CONDUITSEGMENT",
        "USERDEFINED", "NOTDEFINED",
    ])),
    DefinedType::new("IfcCableSegmentTypeEnum", Type::Enumeration(&[
        "CABLESEGMENT", "CONDUCTORSEGMENT", "USERDEFINED", "NOTDEFINED",
    ])),
    DefinedType::new("IfcChangeActionEnum", Type::Enumeration(&[
        "NOCHANGE", "MODIFIED", "ADDED", "DELETED", "MODIFIEDADDED", "MODIFIEDDELETED",
    ])),
    DefinedType::new("IfcChillerTypeEnum", Type::Enumeration(&[
        "AIRCOOLED", "WATERCOOLED", "HEATRECOVERY", "USERDEFINED", "NOTDEFINED",
    ])),
    DefinedType::new("IfcCoilTypeEnum", Type::Enumeration(&[
        "DXCOOLINGCOIL", "WATERCOOLINGCOIL", "STEAMHEATINGCOIL", "WATERHEATINGCOIL",
        "ELECTRICHEATINGCOIL", "GASHEATINGCOIL", "USERDEFINED", "NOTDEFINED",
    ])),
    DefinedType::new("IfcColumnTypeEnum", Type::Enumeration(&["COLUMN", "USERDEFINED", "NOTDEFINED"])),
    DefinedType::new("IfcCompressorTypeEnum", Type::Enumeration(&[
        "DYNAMIC", "RECIPROCATING", "ROTARY", "SCROLL", "TROCHOIDAL", "SINGLESTAGE", "BOOSTER",
        "OPENTYPE", "HERMETIC", "SEMIHERMETIC", "WELDEDSHELLHERMETIC", "ROLLINGPISTON",
        "ROTARYVANE", "SINGLESCREW", "TWINSCREW", "USERDEFINED", "NOTDEFINED",
    ])),
    DefinedType::new("IfcCondenserTypeEnum", Type::Enumeration(&[
        "WATERCOOLEDSHELLTUBE", "WATERCOOLEDSHELLCOIL", "WATERCOOLEDTUBEINTUBE",
        "WATERCOOLEDBRAZEDPLATE", "AIRCOOLED", "EVAPORATIVECOOLED", "USERDEFINED", "NOTDEFINED",
    ])),
    DefinedType::new("IfcConnectionTypeEnum", Type::Enumeration(&["ATPATH", "ATSTART", "ATEND", "NOTDEFINED"])),
    DefinedType::new("IfcConstraintEnum", Type::Enumeration(&[
        "HARD", "SOFT", "ADVISORY", "USERDEFINED", "NOTDEFINED",
    ])),
    DefinedType::new("IfcControllerTypeEnum", Type::Enumeration(&[
        "FLOATING", "PROPORTIONAL", "PROPORTIONALINTEGRAL", "PROPORTIONALINTEGRALDERIVATIVE",
        "TIMEDTWOPOSITION", "TWOPOSITION", "USERDEFINED", "NOTDEFINED",
    ])),
    DefinedType::new("IfcCooledBeamTypeEnum", Type::Enumeration(&[
        "ACTIVE", "PASSIVE", "USERDEFINED", "NOTDEFINED",
    ])),
    DefinedType::new("IfcCoolingTowerTypeEnum", Type::Enumeration(&[
        "NATURALDRAFT", "MECHANICALINDUCEDDRAFT", "MECHANICALFORCEDDRAFT", "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcCostScheduleTypeEnum", Type::Enumeration(&[
        "BUDGET", "COSTPLAN", "ESTIMATE", "TENDER", "PRICEDBILLOFQUANTITIES",
        "UNPRICEDBILLOFQUANTITIES", "SCHEDULEOFRATES", "USERDEFINED", "NOTDEFINED",
    ])),
    DefinedType::new("IfcCoveringTypeEnum", Type::Enumeration(&[
        "CEILING", "FLOORING", "CLADDING", "ROOFING", "INSULATION", "MEMBRANE", "SLEEVING",
        "WRAPPING", "USERDEFINED", "NOTDEFINED",
    ])),
    DefinedType::new("IfcCurrencyEnum", Type::Enumeration(&[
        "AED", "AES", "ATS", "AUD", "BBD", "BEG", "BGL", "BHD", "BMD", "BND", "BRL", "BSD", "BWP",
        "BZD", "CAD", "CBD", "CHF", "CLP", "CNY", "CYS", "CZK", "DDP", "DEM", "DKK", "EGL", "EST",
        "EUR", "FAK", "FIM", "FJD", "FKP", "FRF", "GBP", "GIP", "GMD", "GRX", "HKD", "HUF", "ICK",
        "IDR", "ILS", "INR", "IRP", "ITL", "JMD", "JOD", "JPY", "KES", "KRW", "KWD", "KYD", "LKR",
        "LUF", "MTL", "MUR", "MXN", "MYR", "NLG", "NZD", "OMR", "PGK", "PHP", "PKR", "PLN", "PTN",
        "QAR", "RUR", "SAR", "SCR", "SEK", "SGD", "SKP", "THB", "TRL", "TTD", "TWD", "USD", "VEB",
        "VND", "XEU", "ZAR", "ZWD", "NOK",
    ])),
    DefinedType::new("IfcCurtainWallTypeEnum", Type::Enumeration(&["USERDEFINED", "NOTDEFINED"])),
    DefinedType::new("IfcDamperTypeEnum", Type::Enumeration(&[
        "CONTROLDAMPER", "FIREDAMPER", "SMOKEDAMPER", "FIRESMOKEDAMPER", "BACKDRAFTDAMPER",
        "RELIEFDAMPER", "BLASTDAMPER", "GRAVITYDAMPER", "GRAVITYRELIEFDAMPER", "BALANCINGDAMPER",
        "FUMEHOODEXHAUST", "USERDEFINED", "NOTDEFINED",
    ])),
    DefinedType::new("IfcDataOriginEnum", Type::Enumeration(&[
        "MEASURED", "PREDICTED", "SIMULATED", "USERDEFINED", "NOTDEFINED",
    ])),
    DefinedType::new("IfcDerivedUnitEnum", Type::Enumeration(&[
        "ANGULARVELOCITYUNIT", "COMPOUNDPLANEANGLEUNIT", "DYNAMICVISCOSITYUNIT",
        "HEATFLUXDENSITYUNIT", "INTEGERCOUNTRATEUNIT", "ISOTHERMALMOISTURECAPACITYUNIT",
        "KINEMATICVISCOSITYUNIT", "LINEARVELOCITYUNIT", "MASSDENSITYUNIT", "MASSFLOWRATEUNIT",
        "MOISTUREDIFFUSIVITYUNIT", "MOLECULARWEIGHTUNIT", "SPECIFICHEATCAPACITYUNIT",
        "THERMALADMITTANCEUNIT", "THERMALCONDUCTANCEUNIT", "THERMALRESISTANCEUNIT",
        "THERMALTRANSMITTANCEUNIT", "VAPORPERMEABILITYUNIT", "VOLUMETRICFLOWRATEUNIT",
        "ROTATIONALFREQUENCYUNIT", "TORQUEUNIT", "MOMENTOFINERTIAUNIT", "LINEARMOMENTUNIT",
        "LINEARFORCEUNIT", "PLANARFORCEUNIT", "MODULUSOFELASTICITYUNIT", "SHEARMODULUSUNIT",
        "LINEARSTIFFNESSUNIT", "ROTATIONALSTIFFNESSUNIT", "MODULUSOFSUBGRADEREACTIONUNIT",
        "ACCELERATIONUNIT", "CURVATUREUNIT", "HEATINGVALUEUNIT", "IONCONCENTRATIONUNIT",
        "LUMINOUSINTENSITYDISTRIBUTIONUNIT", "MASSPERLENGTHUNIT",
        "MODULUSOFLINEARSUBGRADEREACTIONUNIT", "MODULUSOFROTATIONALSUBGRADEREACTIONUNIT", "PHUNIT",
        "ROTATIONALMASSUNIT", "SECTIONAREAINTEGRALUNIT", "SECTIONMODULUSUNIT", "SOUNDPOWERUNIT",
        "SOUNDPRESSUREUNIT", "TEMPERATUREGRADIENTUNIT", "THERMALEXPANSIONCOEFFICIENTUNIT",
        "WARPINGCONSTANTUNIT", "WARPINGMOMENTUNIT", "USERDEFINED",
    ])),
    DefinedType::new("IfcDimensionExtentUsage", Type::Enumeration(&["ORIGIN", "TARGET"])),
    DefinedType::new("IfcDirectionSenseEnum", Type::Enumeration(&["POSITIVE", "NEGATIVE"])),
    DefinedType::new("IfcDistributionChamberElementTypeEnum", Type::Enumeration(&[
        "FORMEDDUCT", "INSPECTIONCHAMBER", "INSPECTIONPIT", "MANHOLE", "METERCHAMBER", "SUMP",
        "TRENCH", "VALVECHAMBER", "USERDEFINED", "NOTDEFINED",
    ])),
    DefinedType::new("IfcDocumentConfidentialityEnum", Type::Enumeration(&[
        "PUBLIC", "RESTRICTED", "CONFIDENTIAL", "PERSONAL", "USERDEFINED", "NOTDEFINED",
    ])),
    DefinedType::new("IfcDocumentStatusEnum", Type::Enumeration(&[
        "DRAFT", "FINALDRAFT", "FINAL", "REVISION", "NOTDEFINED",
    ])),
    DefinedType::new("IfcDoorPanelOperationEnum", Type::Enumeration(&[
        "SWINGING", "DOUBLE_ACTING", "SLIDING", "FOLDING", "REVOLVING", "ROLLINGUP", "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcDoorPanelPositionEnum", Type::Enumeration(&["LEFT", "MIDDLE", "RIGHT", "NOTDEFINED"])),
    DefinedType::new("IfcDoorStyleConstructionEnum", Type::Enumeration(&[
        "ALUMINIUM", "HIGH_GRADE_STEEL", "STEEL", "WOOD", "ALUMINIUM_WOOD", "ALUMINIUM_PLASTIC",
        "PLASTIC", "USERDEFINED", "NOTDEFINED",
    ])),
    DefinedType::new("IfcDoorStyleOperationEnum", Type::Enumeration(&[
        "SINGLE_SWING_LEFT", "SINGLE_SWING_RIGHT", "DOUBLE_DOOR_SINGLE_SWING",
        "DOUBLE_DOOR_SINGLE_SWING_OPPOSITE_LEFT", "DOUBLE_DOOR_SINGLE_SWING_OPPOSITE_RIGHT",
        "DOUBLE_SWING_LEFT", "DOUBLE_SWING_RIGHT", "DOUBLE_DOOR_DOUBLE_SWING", "SLIDING_TO_LEFT",
        "SLIDING_TO_RIGHT", "DOUBLE_DOOR_SLIDING", "FOLDING_TO_LEFT", "FOLDING_TO_RIGHT",
        "DOUBLE_DOOR_FOLDING", "REVOLVING", "ROLLINGUP", "USERDEFINED", "NOTDEFINED",
    ])),
    DefinedType::new("IfcDuctFittingTypeEnum", Type::Enumeration(&[
        "BEND", "CONNECTOR", "ENTRY", "EXIT", "JUNCTION", "OBSTRUCTION", "TRANSITION",
        "USERDEFINED", "NOTDEFINED",
    ])),
    DefinedType::new("IfcDuctSegmentTypeEnum", Type::Enumeration(&[
        "RIGIDSEGMENT", "FLEXIBLESEGMENT", "USERDEFINED", "NOTDEFINED",
    ])),
    DefinedType::new("IfcDuctSilencerTypeEnum", Type::Enumeration(&[
        "FLATOVAL", "RECTANGULAR", "ROUND", "USERDEFINED", "NOTDEFINED",
    ])),
    DefinedType::new("IfcElectricApplianceTypeEnum", Type::Enumeration(&[
        "COMPUTER", "DIRECTWATERHEATER", "DISHWASHER", "ELECTRICCOOKER", "ELECTRICHEATER",
        "FACSIMILE", "FREESTANDINGFAN", "FREEZER", "FRIDGE_FREEZER", "HANDDRYER",
        "INDIRECTWATERHEATER", "MICROWAVE", "PHOTOCOPIER", "PRINTER", "REFRIGERATOR",
        "RADIANTHEATER", "SCANNER", "TELEPHONE", "TUMBLEDRYER", "TV", "VENDINGMACHINE",
        "WASHINGMACHINE", "WATERHEATER", "WATERCOOLER", "USERDEFINED", "NOTDEFINED",
    ])),
    DefinedType::new("IfcElectricCurrentEnum", Type::Enumeration(&["ALTERNATING", "DIRECT", "NOTDEFINED"])),
    DefinedType::new("IfcElectricDistributionPointFunctionEnum", Type::Enumeration(&[
        "ALARMPANEL", "CONSUMERUNIT", "CONTROLPANEL", "DISTRIBUTIONBOARD", "GASDETECTORPANEL",
        "INDICATORPANEL", "MIMICPANEL", "MOTORCONTROLCENTRE", "SWITCHBOARD", "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcElectricFlowStorageDeviceTypeEnum", Type::Enumeration(&[
        "BATTERY", "CAPACITORBANK", "HARMONICFILTER", "INDUCTORBANK", "UPS", "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcElectricGeneratorTypeEnum", Type::Enumeration(&["USERDEFINED", "NOTDEFINED"])),
    DefinedType::new("IfcElectricHeaterTypeEnum", Type::Enumeration(&[
        "ELECTRICPOINTHEATER", "ELECTRICCABLEHEATER", "ELECTRICMATHEATER", "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcElectricMotorTypeEnum", Type::Enumeration(&[
        "DC", "INDUCTION", "POLYPHASE", "RELUCTANCESYNCHRONOUS", "SYNCHRONOUS", "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcElectricTimeControlTypeEnum", Type::Enumeration(&[
        "TIMECLOCK", "TIMEDELAY", "RELAY", "USERDEFINED", "NOTDEFINED",
    ])),
    DefinedType::new("IfcElementAssemblyTypeEnum", Type::Enumeration(&[
        "ACCESSORY_ASSEMBLY", "ARCH", "BEAM_GRID", "BRACED_FRAME", "GIRDER", "REINFORCEMENT_UNIT",
        "RIGID_FRAME", "SLAB_FIELD", "TRUSS", "USERDEFINED", "NOTDEFINED",
    ])),
    DefinedType::new("IfcElementCompositionEnum", Type::Enumeration(&["COMPLEX", "ELEMENT", "PARTIAL"])),
    DefinedType::new("IfcEnergySequenceEnum", Type::Enumeration(&[
        "PRIMARY", "SECONDARY", "TERTIARY", "AUXILIARY", "USERDEFINED", "NOTDEFINED",
    ])),
    DefinedType::new("IfcEnvironmentalImpactCategoryEnum", Type::Enumeration(&[
        "COMBINEDVALUE", "DISPOSAL", "EXTRACTION", "INSTALLATION", "MANUFACTURE", "TRANSPORTATION",
        "USERDEFINED", "NOTDEFINED",
    ])),
    DefinedType::new("IfcEvaporativeCoolerTypeEnum", Type::Enumeration(&[
        "DIRECTEVAPORATIVERANDOMMEDIAAIRCOOLER", "DIRECTEVAPORATIVERIGIDMEDIAAIRCOOLER",
        "DIRECTEVAPORATIVESLINGERSPACKAGEDAIRCOOLER", "DIRECTEVAPORATIVEPACKAGEDROTARYAIRCOOLER",
        "DIRECTEVAPORATIVEAIRWASHER", "INDIRECTEVAPORATIVEPACKAGEAIRCOOLER",
        "INDIRECTEVAPORATIVEWETCOIL", "INDIRECTEVAPORATIVECOOLINGTOWERORCOILCOOLER",
        "INDIRECTDIRECTCOMBINATION", "USERDEFINED", "NOTDEFINED",
    ])),
    DefinedType::new("IfcEvaporatorTypeEnum", Type::Enumeration(&[
        "DIRECTEXPANSIONSHELLANDTUBE", "DIRECTEXPANSIONTUBEINTUBE", "DIRECTEXPANSIONBRAZEDPLATE",
        "FLOODEDSHELLANDTUBE", "SHELLANDCOIL", "USERDEFINED", "NOTDEFINED",
    ])),
    DefinedType::new("IfcFanTypeEnum", Type::Enumeration(&[
        "CENTRIFUGALFORWARDCURVED", "CENTRIFUGALRADIAL", "CENTRIFUGALBACKWARDINCLINEDCURVED",
        "CENTRIFUGALAIRFOIL", "TUBEAXIAL", "VANEAXIAL", "PROPELLORAXIAL", "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcFilterTypeEnum", Type::Enumeration(&[
        "AIRPARTICLEFILTER", "ODORFILTER", "OILFILTER", "STRAINER", "WATERFILTER", "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcFireSuppressionTerminalTypeEnum", Type::Enumeration(&[
        "BREECHINGINLET", "FIREHYDRANT", "HOSEREEL", "SPRINKLER", "SPRINKLERDEFLECTOR",
        "USERDEFINED", "NOTDEFINED",
    ])),
    DefinedType::new("IfcFlowDirectionEnum", Type::Enumeration(&[
        "SOURCE", "SINK", "SOURCEANDSINK", "NOTDEFINED",
    ])),
    DefinedType::new("IfcFlowInstrumentTypeEnum", Type::Enumeration(&[
        "PRESSUREGAUGE", "THERMOMETER", "AMMETER", "FREQUENCYMETER", "POWERFACTORMETER",
        "PHASEANGLEMETER", "VOLTMETER_PEAK", "VOLTMETER_RMS", "USERDEFINED", "NOTDEFINED",
    ])),
    DefinedType::new("IfcFlowMeterTypeEnum", Type::Enumeration(&[
        "ELECTRICMETER", "ENERGYMETER", "FLOWMETER", "GASMETER", "OILMETER", "WATERMETER",
        "USERDEFINED", "NOTDEFINED",
    ])),
    DefinedType::new("IfcFootingTypeEnum", Type::Enumeration(&[
        "FOOTING_BEAM", "PAD_FOOTING", "PILE_CAP", "STRIP_FOOTING", "USERDEFINED", "NOTDEFINED",
    ])),
    DefinedType::new("IfcGasTerminalTypeEnum", Type::Enumeration(&[
        "GASAPPLIANCE", "GASBOOSTER", "GASBURNER", "USERDEFINED", "NOTDEFINED",
    ])),
    DefinedType::new("IfcGeometricProjectionEnum", Type::Enumeration(&[
        "GRAPH_VIEW", "SKETCH_VIEW", "MODEL_VIEW", "PLAN_VIEW", "REFLECTED_PLAN_VIEW",
        "SECTION_VIEW", "ELEVATION_VIEW", "USERDEFINED", "NOTDEFINED",
    ])),
    DefinedType::new("IfcGlobalOrLocalEnum", Type::Enumeration(&["GLOBAL_COORDS", "LOCAL_COORDS"])),
    DefinedType::new("IfcHeatExchangerTypeEnum", Type::Enumeration(&[
        "PLATE", "SHELLANDTUBE", "USERDEFINED", "NOTDEFINED",
    ])),
    DefinedType::new("IfcHumidifierTypeEnum", Type::Enumeration(&[
        "STEAMINJECTION", "ADIABATICAIRWASHER", "ADIABATICPAN", "ADIABATICWETTEDELEMENT",
        "ADIABATICATOMIZING", "ADIABATICULTRASONIC", "ADIABATICRIGIDMEDIA",
        "ADIABATICCOMPRESSEDAIRNOZZLE", "ASSISTEDELECTRIC", "ASSISTEDNATURALGAS",
        "ASSISTEDPROPANE", "ASSISTEDBUTANE", "ASSISTEDSTEAM", "USERDEFINED", "NOTDEFINED",
    ])),
    DefinedType::new("IfcInternalOrExternalEnum", Type::Enumeration(&["INTERNAL", "EXTERNAL", "NOTDEFINED"])),
    DefinedType::new("IfcInventoryTypeEnum", Type::Enumeration(&[
        "ASSETINVENTORY", "SPACEINVENTORY", "FURNITUREINVENTORY", "USERDEFINED", "NOTDEFINED",
    ])),
    DefinedType::new("IfcJunctionBoxTypeEnum", Type::Enumeration(&["USERDEFINED", "NOTDEFINED"])),
    DefinedType::new("IfcLampTypeEnum", Type::Enumeration(&[
        "COMPACTFLUORESCENT", "FLUORESCENT", "HIGHPRESSUREMERCURY", "HIGHPRESSURESODIUM",
        "METALHALIDE", "TUNGSTENFILAMENT", "USERDEFINED", "NOTDEFINED",
    ])),
    DefinedType::new("IfcLayerSetDirectionEnum", Type::Enumeration(&["AXIS1", "AXIS2", "AXIS3"])),
    DefinedType::new("IfcLightDistributionCurveEnum", Type::Enumeration(&["TYPE_A", "TYPE_B", "TYPE_C", "NOTDEFINED"])),
    DefinedType::new("IfcLightEmissionSourceEnum", Type::Enumeration(&[
        "COMPACTFLUORESCENT", "FLUORESCENT", "HIGHPRESSUREMERCURY", "HIGHPRESSURESODIUM",
        "LIGHTEMITTINGDIODE", "LOWPRESSURESODIUM", "LOWVOLTAGEHALOGEN", "MAINVOLTAGEHALOGEN",
        "METALHALIDE", "TUNGSTENFILAMENT", "NOTDEFINED",
    ])),
    DefinedType::new("IfcLightFixtureTypeEnum", Type::Enumeration(&[
        "POINTSOURCE", "DIRECTIONSOURCE", "USERDEFINED", "NOTDEFINED",
    ])),
    DefinedType::new("IfcLoadGroupTypeEnum", Type::Enumeration(&[
        "LOAD_GROUP", "LOAD_CASE", "LOAD_COMBINATION_GROUP", "LOAD_COMBINATION", "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcLogicalOperatorEnum", Type::Enumeration(&["LOGICALAND", "LOGICALOR"])),
    DefinedType::new("IfcMemberTypeEnum", Type::Enumeration(&[
        "BRACE", "CHORD", "COLLAR", "MEMBER", "MULLION", "PLATE", "POST", "PURLIN", "RAFTER",
        "STRINGER", "STRUT", "STUD", "USERDEFINED", "NOTDEFINED",
    ])),
    DefinedType::new("IfcMotorConnectionTypeEnum", Type::Enumeration(&[
        "BELTDRIVE", "COUPLING", "DIRECTDRIVE", "USERDEFINED", "NOTDEFINED",
    ])),
    DefinedType::new("IfcNullStyle", Type::Enumeration(&["NULL"])),
    DefinedType::new("IfcObjectTypeEnum", Type::Enumeration(&[
        "PRODUCT", "PROCESS", "CONTROL", "RESOURCE", "ACTOR", "GROUP", "PROJECT", "NOTDEFINED",
    ])),
    DefinedType::new("IfcObjectiveEnum", Type::Enumeration(&[
        "CODECOMPLIANCE", "DESIGNINTENT", "HEALTHANDSAFETY", "REQUIREMENT", "SPECIFICATION",
        "TRIGGERCONDITION", "USERDEFINED", "NOTDEFINED",
    ])),
    DefinedType::new("IfcOccupantTypeEnum", Type::Enumeration(&[
        "ASSIGNEE", "ASSIGNOR", "LESSEE", "LESSOR", "LETTINGAGENT", "OWNER", "TENANT",
        "USERDEFINED", "NOTDEFINED",
    ])),
    DefinedType::new("IfcOutletTypeEnum", Type::Enumeration(&[
        "AUDIOVISUALOUTLET", "COMMUNICATIONSOUTLET", "POWEROUTLET", "USERDEFINED", "NOTDEFINED",
    ])),
    DefinedType::new("IfcPermeableCoveringOperationEnum", Type::Enumeration(&[
        "GRILL", "LOUVER", "SCREEN", "USERDEFINED", "NOTDEFINED",
    ])),
    DefinedType::new("IfcPhysicalOrVirtualEnum", Type::Enumeration(&["PHYSICAL", "VIRTUAL", "NOTDEFINED"])),
    DefinedType::new("IfcPileConstructionEnum", Type::Enumeration(&[
        "CAST_IN_PLACE", "COMPOSITE", "PRECAST_CONCRETE", "PREFAB_STEEL", "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcPileTypeEnum", Type::Enumeration(&[
        "COHESION", "FRICTION", "SUPPORT", "USERDEFINED", "NOTDEFINED",
    ])),
    DefinedType::new("IfcPipeFittingTypeEnum", Type::Enumeration(&[
        "BEND", "CONNECTOR", "ENTRY", "EXIT", "JUNCTION", "OBSTRUCTION", "TRANSITION",
        "USERDEFINED", "NOTDEFINED",
    ])),
    DefinedType::new("IfcPipeSegmentTypeEnum", Type::Enumeration(&[
        "FLEXIBLESEGMENT", "RIGIDSEGMENT", "GUTTER", "SPOOL", "USERDEFINED", "NOTDEFINED",
    ])),
    DefinedType::new("IfcPlateTypeEnum", Type::Enumeration(&[
        "CURTAIN_PANEL", "SHEET", "USERDEFINED", "NOTDEFINED",
    ])),
    DefinedType::new("IfcProcedureTypeEnum", Type::Enumeration(&[
        "ADVICE_CAUTION", "ADVICE_NOTE", "ADVICE_WARNING", "CALIBRATION", "DIAGNOSTIC", "SHUTDOWN",
        "STARTUP", "USERDEFINED", "NOTDEFINED",
    ])),
    DefinedType::new("IfcProfileTypeEnum", Type::Enumeration(&["CURVE", "AREA"])),
    DefinedType::new("IfcProjectOrderRecordTypeEnum", Type::Enumeration(&[
        "CHANGE", "MAINTENANCE", "MOVE", "PURCHASE", "WORK", "USERDEFINED", "NOTDEFINED",
    ])),
    DefinedType::new("IfcProjectOrderTypeEnum", Type::Enumeration(&[
        "CHANGEORDER", "MAINTENANCEWORKORDER", "MOVEORDER", "PURCHASEORDER", "WORKORDER",
        "USERDEFINED", "NOTDEFINED",
    ])),
    DefinedType::new("IfcProjectedOrTrueLengthEnum", Type::Enumeration(&["PROJECTED_LENGTH", "TRUE_LENGTH"])),
    DefinedType::new("IfcPropertySourceEnum", Type::Enumeration(&[
        "DESIGN", "DESIGNMAXIMUM", "DESIGNMINIMUM", "SIMULATED", "ASBUILT", "COMMISSIONING",
        "MEASURED", "USERDEFINED", "NOTKNOWN",
    ])),
    DefinedType::new("IfcProtectiveDeviceTypeEnum", Type::Enumeration(&[
        "FUSEDISCONNECTOR", "CIRCUITBREAKER", "EARTHFAILUREDEVICE",
        "RESIDUALCURRENTCIRCUITBREAKER", "RESIDUALCURRENTSWITCH", "VARISTOR", "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcPumpTypeEnum", Type::Enumeration(&[
        "CIRCULATOR", "ENDSUCTION", "SPLITCASE", "VERTICALINLINE", "VERTICALTURBINE",
        "USERDEFINED", "NOTDEFINED",
    ])),
    DefinedType::new("IfcRailingTypeEnum", Type::Enumeration(&[
        "HANDRAIL", "GUARDRAIL", "BALUSTRADE", "USERDEFINED", "NOTDEFINED",
    ])),
    DefinedType::new("IfcRampFlightTypeEnum", Type::Enumeration(&[
        "STRAIGHT", "SPIRAL", "USERDEFINED", "NOTDEFINED",
    ])),
    DefinedType::new("IfcRampTypeEnum", Type::Enumeration(&[
        "STRAIGHT_RUN_RAMP", "TWO_STRAIGHT_RUN_RAMP", "QUARTER_TURN_RAMP", "TWO_QUARTER_TURN_RAMP",
        "HALF_TURN_RAMP", "SPIRAL_RAMP", "USERDEFINED", "NOTDEFINED",
    ])),
    DefinedType::new("IfcReflectanceMethodEnum", Type::Enumeration(&[
        "BLINN", "FLAT", "GLASS", "MATT", "METAL", "MIRROR", "PHONG", "PLASTIC", "STRAUSS",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcReinforcingBarRoleEnum", Type::Enumeration(&[
        "MAIN", "SHEAR", "LIGATURE", "STUD", "PUNCHING", "EDGE", "RING", "USERDEFINED", "NOTDEFINED",
    ])),
    DefinedType::new("IfcReinforcingBarSurfaceEnum", Type::Enumeration(&["PLAIN", "TEXTURED"])),
    DefinedType::new("IfcResourceConsumptionEnum", Type::Enumeration(&[
        "CONSUMED", "PARTIALLYCONSUMED", "NOTCONSUMED", "OCCUPIED", "PARTIALLYOCCUPIED",
        "NOTOCCUPIED", "USERDEFINED", "NOTDEFINED",
    ])),
    DefinedType::new("IfcRibPlateDirectionEnum", Type::Enumeration(&["DIRECTION_X", "DIRECTION_Y"])),
    DefinedType::new("IfcRoleEnum", Type::Enumeration(&[
        "SUPPLIER", "MANUFACTURER", "CONTRACTOR", "SUBCONTRACTOR", "ARCHITECT",
        "STRUCTURALENGINEER", "COSTENGINEER", "CLIENT", "BUILDINGOWNER", "BUILDINGOPERATOR",
        "MECHANICALENGINEER", "ELECTRICALENGINEER", "PROJECTMANAGER", "FACILITIESMANAGER",
        "CIVILENGINEER", "COMISSIONINGENGINEER", "ENGINEER", "OWNER", "CONSULTANT",
        "CONSTRUCTIONMANAGER", "FIELDCONSTRUCTIONMANAGER", "RESELLER", "USERDEFINED",
    ])),
    DefinedType::new("IfcRoofTypeEnum", Type::Enumeration(&[
        "FLAT_ROOF", "SHED_ROOF", "GABLE_ROOF", "HIP_ROOF", "HIPPED_GABLE_ROOF", "GAMBREL_ROOF",
        "MANSARD_ROOF", "BARREL_ROOF", "RAINBOW_ROOF", "BUTTERFLY_ROOF", "PAVILION_ROOF",
        "DOME_ROOF", "FREEFORM", "NOTDEFINED",
    ])),
    DefinedType::new("IfcSIPrefix", Type::Enumeration(&[
        "EXA", "PETA", "TERA", "GIGA", "MEGA", "KILO", "HECTO", "DECA", "DECI", "CENTI", "MILLI",
        "MICRO", "NANO", "PICO", "FEMTO", "ATTO",
    ])),
    DefinedType::new("IfcSIUnitName", Type::Enumeration(&[
        "AMPERE", "BECQUEREL", "CANDELA", "COULOMB", "CUBIC_METRE", "DEGREE_CELSIUS", "FARAD",
        "GRAM", "GRAY", "HENRY", "HERTZ", "JOULE", "KELVIN", "LUMEN", "LUX", "METRE", "MOLE",
        "NEWTON", "OHM", "PASCAL", "RADIAN", "SECOND", "SIEMENS", "SIEVERT", "SQUARE_METRE",
        "STERADIAN", "TESLA", "VOLT", "WATT", "WEBER",
    ])),
    DefinedType::new("IfcSanitaryTerminalTypeEnum", Type::Enumeration(&[
        "BATH", "BIDET", "CISTERN", "SHOWER", "SINK", "SANITARYFOUNTAIN", "TOILETPAN", "URINAL",
        "WASHHANDBASIN", "WCSEAT", "USERDEFINED", "NOTDEFINED",
    ])),
    DefinedType::new("IfcSectionTypeEnum", Type::Enumeration(&["UNIFORM", "TAPERED"])),
    DefinedType::new("IfcSensorTypeEnum", Type::Enumeration(&[
        "CO2SENSOR", "FIRESENSOR", "FLOWSENSOR", "GASSENSOR", "HEATSENSOR", "HUMIDITYSENSOR",
        "LIGHTSENSOR", "MOISTURESENSOR", "MOVEMENTSENSOR", "PRESSURESENSOR", "SMOKESENSOR",
        "SOUNDSENSOR", "TEMPERATURESENSOR", "USERDEFINED", "NOTDEFINED",
    ])),
    DefinedType::new("IfcSequenceEnum", Type::Enumeration(&[
        "START_START", "START_FINISH", "FINISH_START", "FINISH_FINISH", "NOTDEFINED",
    ])),
    DefinedType::new("IfcServiceLifeFactorTypeEnum", Type::Enumeration(&[
        "A_QUALITYOFCOMPONENTS", "B_DESIGNLEVEL", "C_WORKEXECUTIONLEVEL", "D_INDOORENVIRONMENT",
        "E_OUTDOORENVIRONMENT", "F_INUSECONDITIONS", "G_MAINTENANCELEVEL", "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcServiceLifeTypeEnum", Type::Enumeration(&[
        "ACTUALSERVICELIFE", "EXPECTEDSERVICELIFE", "OPTIMISTICREFERENCESERVICELIFE",
        "PESSIMISTICREFERENCESERVICELIFE", "REFERENCESERVICELIFE",
    ])),
    DefinedType::new("IfcSlabTypeEnum", Type::Enumeration(&[
        "FLOOR", "ROOF", "LANDING", "BASESLAB", "USERDEFINED", "NOTDEFINED",
    ])),
    DefinedType::new("IfcSoundScaleEnum", Type::Enumeration(&[
        "DBA", "DBB", "DBC", "NC", "NR", "USERDEFINED", "NOTDEFINED",
    ])),
    DefinedType::new("IfcSpaceHeaterTypeEnum", Type::Enumeration(&[
        "SECTIONALRADIATOR", "PANELRADIATOR", "TUBULARRADIATOR", "CONVECTOR", "BASEBOARDHEATER",
        "FINNEDTUBEUNIT", "UNITHEATER", "USERDEFINED", "NOTDEFINED",
    ])),
    DefinedType::new("IfcSpaceTypeEnum", Type::Enumeration(&["USERDEFINED", "NOTDEFINED"])),
    DefinedType::new("IfcStackTerminalTypeEnum", Type::Enumeration(&[
        "BIRDCAGE", "COWL", "RAINWATERHOPPER", "USERDEFINED", "NOTDEFINED",
    ])),
    DefinedType::new("IfcStairFlightTypeEnum", Type::Enumeration(&[
        "STRAIGHT", "WINDER", "SPIRAL", "CURVED", "FREEFORM", "USERDEFINED", "NOTDEFINED",
    ])),
    DefinedType::new("IfcStairTypeEnum", Type::Enumeration(&[
        "STRAIGHT_RUN_STAIR", "TWO_STRAIGHT_RUN_STAIR", "QUARTER_WINDING_STAIR",
        "QUARTER_TURN_STAIR", "HALF_WINDING_STAIR", "HALF_TURN_STAIR", "TWO_QUARTER_WINDING_STAIR",
        "TWO_QUARTER_TURN_STAIR", "THREE_QUARTER_WINDING_STAIR", "THREE_QUARTER_TURN_STAIR",
        "SPIRAL_STAIR", "DOUBLE_RETURN_STAIR", "CURVED_RUN_STAIR", "TWO_CURVED_RUN_STAIR",
        "USERDEFINED", "NOTDEFINED",
    ])),
    DefinedType::new("IfcStateEnum", Type::Enumeration(&[
        "READWRITE", "READONLY", "LOCKED", "READWRITELOCKED", "READONLYLOCKED",
    ])),
    DefinedType::new("IfcStructuralCurveTypeEnum", Type::Enumeration(&[
        "RIGID_JOINED_MEMBER", "PIN_JOINED_MEMBER", "CABLE", "TENSION_MEMBER",
        "COMPRESSION_MEMBER", "USERDEFINED", "NOTDEFINED",
    ])),
    DefinedType::new("IfcStructuralSurfaceTypeEnum", Type::Enumeration(&[
        "BENDING_ELEMENT", "MEMBRANE_ELEMENT", "SHELL", "USERDEFINED", "NOTDEFINED",
    ])),
    DefinedType::new("IfcSurfaceSide", Type::Enumeration(&["POSITIVE", "NEGATIVE", "BOTH"])),
    DefinedType::new("IfcSurfaceTextureEnum", Type::Enumeration(&[
        "BUMP", "OPACITY", "REFLECTION", "SELFILLUMINATION", "SHININESS", "SPECULAR", "TEXTURE",
        "TRANSPARENCYMAP", "NOTDEFINED",
    ])),
    DefinedType::new("IfcSwitchingDeviceTypeEnum", Type::Enumeration(&[
        "CONTACTOR", "EMERGENCYSTOP", "STARTER", "SWITCHDISCONNECTOR", "TOGGLESWITCH",
        "USERDEFINED", "NOTDEFINED",
    ])),
    DefinedType::new("IfcTankTypeEnum", Type::Enumeration(&[
        "PREFORMED", "SECTIONAL", "EXPANSION", "PRESSUREVESSEL", "USERDEFINED", "NOTDEFINED",
    ])),
    DefinedType::new("IfcTendonTypeEnum", Type::Enumeration(&[
        "STRAND", "WIRE", "BAR", "COATED", "USERDEFINED", "NOTDEFINED",
    ])),
    DefinedType::new("IfcTextPath", Type::Enumeration(&["LEFT", "RIGHT", "UP", "DOWN"])),
    DefinedType::new("IfcThermalLoadSourceEnum", Type::Enumeration(&[
        "PEOPLE", "LIGHTING", "EQUIPMENT", "VENTILATIONINDOORAIR", "VENTILATIONOUTSIDEAIR",
        "RECIRCULATEDAIR", "EXHAUSTAIR", "AIREXCHANGERATE", "DRYBULBTEMPERATURE",
        "RELATIVEHUMIDITY", "INFILTRATION", "USERDEFINED", "NOTDEFINED",
    ])),
    DefinedType::new("IfcThermalLoadTypeEnum", Type::Enumeration(&["SENSIBLE", "LATENT", "RADIANT", "NOTDEFINED"])),
    DefinedType::new("IfcTimeSeriesDataTypeEnum", Type::Enumeration(&[
        "CONTINUOUS", "DISCRETE", "DISCRETEBINARY", "PIECEWISEBINARY", "PIECEWISECONSTANT",
        "PIECEWISECONTINUOUS", "NOTDEFINED",
    ])),
    DefinedType::new("IfcTimeSeriesScheduleTypeEnum", Type::Enumeration(&[
        "ANNUAL", "MONTHLY", "WEEKLY", "DAILY", "USERDEFINED", "NOTDEFINED",
    ])),
    DefinedType::new("IfcTransformerTypeEnum", Type::Enumeration(&[
        "CURRENT", "FREQUENCY", "VOLTAGE", "USERDEFINED", "NOTDEFINED",
    ])),
    DefinedType::new("IfcTransitionCode", Type::Enumeration(&[
        "DISCONTINUOUS", "CONTINUOUS", "CONTSAMEGRADIENT", "CONTSAMEGRADIENTSAMECURVATURE",
    ])),
    DefinedType::new("IfcTransportElementTypeEnum", Type::Enumeration(&[
        "ELEVATOR", "ESCALATOR", "MOVINGWALKWAY", "USERDEFINED", "NOTDEFINED",
    ])),
    DefinedType::new("IfcTrimmingPreference", Type::Enumeration(&["CARTESIAN", "PARAMETER", "UNSPECIFIED"])),
    DefinedType::new("IfcTubeBundleTypeEnum", Type::Enumeration(&["FINNED", "USERDEFINED", "NOTDEFINED"])),
    DefinedType::new("IfcUnitEnum", Type::Enumeration(&[
        "ABSORBEDDOSEUNIT", "AMOUNTOFSUBSTANCEUNIT", "AREAUNIT", "DOSEEQUIVALENTUNIT",
        "ELECTRICCAPACITANCEUNIT", "ELECTRICCHARGEUNIT", "ELECTRICCONDUCTANCEUNIT",
        "ELECTRICCURRENTUNIT", "ELECTRICRESISTANCEUNIT", "ELECTRICVOLTAGEUNIT", "ENERGYUNIT",
        "FORCEUNIT", "FREQUENCYUNIT", "ILLUMINANCEUNIT", "INDUCTANCEUNIT", "LENGTHUNIT",
        "LUMINOUSFLUXUNIT", "LUMINOUSINTENSITYUNIT", "MAGNETICFLUXDENSITYUNIT", "MAGNETICFLUXUNIT",
        "MASSUNIT", "PLANEANGLEUNIT", "POWERUNIT", "PRESSUREUNIT", "RADIOACTIVITYUNIT",
        "SOLIDANGLEUNIT", "THERMODYNAMICTEMPERATUREUNIT", "TIMEUNIT", "VOLUMEUNIT", "USERDEFINED",
    ])),
    DefinedType::new("IfcUnitaryEquipmentTypeEnum", Type::Enumeration(&[
        "AIRHANDLER", "AIRCONDITIONINGUNIT", "SPLITSYSTEM", "ROOFTOPUNIT", "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcValveTypeEnum", Type::Enumeration(&[
        "AIRRELEASE", "ANTIVACUUM", "CHANGEOVER", "CHECK", "COMMISSIONING", "DIVERTING",
        "DRAWOFFCOCK", "DOUBLECHECK", "DOUBLEREGULATING", "FAUCET", "FLUSHING", "GASCOCK",
        "GASTAP", "ISOLATING", "MIXING", "PRESSUREREDUCING", "PRESSURERELIEF", "REGULATING",
        "SAFETYCUTOFF", "STEAMTRAP", "STOPCOCK", "USERDEFINED", "NOTDEFINED",
    ])),
    DefinedType::new("IfcVibrationIsolatorTypeEnum", Type::Enumeration(&[
        "COMPRESSION", "SPRING", "USERDEFINED", "NOTDEFINED",
    ])),
    DefinedType::new("IfcWallTypeEnum", Type::Enumeration(&[
        "STANDARD", "POLYGONAL", "SHEAR", "ELEMENTEDWALL", "PLUMBINGWALL", "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcWasteTerminalTypeEnum", Type::Enumeration(&[
        "FLOORTRAP", "FLOORWASTE", "GULLYSUMP", "GULLYTRAP", "GREASEINTERCEPTOR", "OILINTERCEPTOR",
        "PETROLINTERCEPTOR", "ROOFDRAIN", "WASTEDISPOSALUNIT", "WASTETRAP", "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcWindowPanelOperationEnum", Type::Enumeration(&[
        "SIDEHUNGRIGHTHAND", "SIDEHUNGLEFTHAND", "TILTANDTURNRIGHTHAND", "TILTANDTURNLEFTHAND",
        "TOPHUNG", "BOTTOMHUNG", "PIVOTHORIZONTAL", "PIVOTVERTICAL", "SLIDINGHORIZONTAL",
        "SLIDINGVERTICAL", "REMOVABLECASEMENT", "FIXEDCASEMENT", "OTHEROPERATION", "NOTDEFINED",
    ])),
    DefinedType::new("IfcWindowPanelPositionEnum", Type::Enumeration(&[
        "LEFT", "MIDDLE", "RIGHT", "BOTTOM", "TOP", "NOTDEFINED",
    ])),
    DefinedType::new("IfcWindowStyleConstructionEnum", Type::Enumeration(&[
        "ALUMINIUM", "HIGH_GRADE_STEEL", "STEEL", "WOOD", "ALUMINIUM_WOOD", "PLASTIC",
        "OTHER_CONSTRUCTION", "NOTDEFINED",
    ])),
    DefinedType::new("IfcWindowStyleOperationEnum", Type::Enumeration(&[
        "SINGLE_PANEL", "DOUBLE_PANEL_VERTICAL", "DOUBLE_PANEL_HORIZONTAL",
        "TRIPLE_PANEL_VERTICAL", "TRIPLE_PANEL_BOTTOM", "TRIPLE_PANEL_TOP", "TRIPLE_PANEL_LEFT",
        "TRIPLE_PANEL_RIGHT", "TRIPLE_PANEL_HORIZONTAL", "USERDEFINED", "NOTDEFINED",
    ])),
    DefinedType::new("IfcWorkControlTypeEnum", Type::Enumeration(&[
        "ACTUAL", "BASELINE", "PLANNED", "USERDEFINED", "NOTDEFINED",
    ])),
    DefinedType::new("IfcActorSelect", Type::Select(&[
        Named::Entity(entity::IfcOrganization),
        Named::Entity(entity::IfcPerson),
        Named::Entity(entity::IfcPersonAndOrganization),
    ])),
    DefinedType::new("IfcAppliedValueSelect", Type::Select(&[
        Named::Type(ty::IfcRatioMeasure),
        Named::Entity(entity::IfcMeasureWithUnit),
        Named::Type(ty::IfcMonetaryMeasure),
    ])),
    DefinedType::new("IfcAxis2Placement", Type::Select(&[
        Named::Entity(entity::IfcAxis2Placement2D),
        Named::Entity(entity::IfcAxis2Placement3D),
    ])),
    DefinedType::new("IfcBooleanOperand", Type::Select(&[
        Named::Entity(entity::IfcSolidModel),
        Named::Entity(entity::IfcHalfSpaceSolid),
        Named::Entity(entity::IfcBooleanResult),
        Named::Entity(entity::IfcCsgPrimitive3D),
    ])),
    DefinedType::new("IfcCharacterStyleSelect", Type::Select(&[
        Named::Entity(entity::IfcTextStyleForDefinedFont),
    ])),
    DefinedType::new("IfcClassificationNotationSelect", Type::Select(&[
        Named::Entity(entity::IfcClassificationNotation),
        Named::Entity(entity::IfcClassificationReference),
    ])),
    DefinedType::new("IfcColour", Type::Select(&[
        Named::Entity(entity::IfcColourSpecification),
        Named::Entity(entity::IfcPreDefinedColour),
    ])),
    DefinedType::new("IfcColourOrFactor", Type::Select(&[
        Named::Entity(entity::IfcColourRgb),
        Named::Type(ty::IfcNormalisedRatioMeasure),
    ])),
    DefinedType::new("IfcConditionCriterionSelect", Type::Select(&[
        Named::Type(ty::IfcLabel),
        Named::Entity(entity::IfcMeasureWithUnit),
    ])),
    DefinedType::new("IfcCsgSelect", Type::Select(&[
        Named::Entity(entity::IfcBooleanResult),
        Named::Entity(entity::IfcCsgPrimitive3D),
    ])),
    DefinedType::new("IfcCurveFontOrScaledCurveFontSelect", Type::Select(&[
        Named::Type(ty::IfcCurveStyleFontSelect),
        Named::Entity(entity::IfcCurveStyleFontAndScaling),
    ])),
    DefinedType::new("IfcCurveOrEdgeCurve", Type::Select(&[
        Named::Entity(entity::IfcBoundedCurve),
        Named::Entity(entity::IfcEdgeCurve),
    ])),
    DefinedType::new("IfcCurveStyleFontSelect", Type::Select(&[
        Named::Entity(entity::IfcPreDefinedCurveFont),
        Named::Entity(entity::IfcCurveStyleFont),
    ])),
    DefinedType::new("IfcDateTimeSelect", Type::Select(&[
        Named::Entity(entity::IfcCalendarDate),
        Named::Entity(entity::IfcLocalTime),
        Named::Entity(entity::IfcDateAndTime),
    ])),
    DefinedType::new("IfcDefinedSymbolSelect", Type::Select(&[
        Named::Entity(entity::IfcPreDefinedSymbol),
        Named::Entity(entity::IfcExternallyDefinedSymbol),
    ])),
    DefinedType::new("IfcDerivedMeasureValue", Type::Select(&[
        Named::Type(ty::IfcVolumetricFlowRateMeasure),
        Named::Type(ty::IfcTimeStamp),
        Named::Type(ty::IfcThermalTransmittanceMeasure),
        Named::Type(ty::IfcThermalResistanceMeasure),
        Named::Type(ty::IfcThermalAdmittanceMeasure),
        Named::Type(ty::IfcPressureMeasure),
        Named::Type(ty::IfcPowerMeasure),
        Named::Type(ty::IfcMassFlowRateMeasure),
        Named::Type(ty::IfcMassDensityMeasure),
        Named::Type(ty::IfcLinearVelocityMeasure),
        Named::Type(ty::IfcKinematicViscosityMeasure),
        Named::Type(ty::IfcIntegerCountRateMeasure),
        Named::Type(ty::IfcHeatFluxDensityMeasure),
        Named::Type(ty::IfcFrequencyMeasure),
        Named::Type(ty::IfcEnergyMeasure),
        Named::Type(ty::IfcElectricVoltageMeasure),
        Named::Type(ty::IfcDynamicViscosityMeasure),
        Named::Type(ty::IfcCompoundPlaneAngleMeasure),
        Named::Type(ty::IfcAngularVelocityMeasure),
        Named::Type(ty::IfcThermalConductivityMeasure),
        Named::Type(ty::IfcMolecularWeightMeasure),
        Named::Type(ty::IfcVaporPermeabilityMeasure),
        Named::Type(ty::IfcMoistureDiffusivityMeasure),
        Named::Type(ty::IfcIsothermalMoistureCapacityMeasure),
        Named::Type(ty::IfcSpecificHeatCapacityMeasure),
        Named::Type(ty::IfcMonetaryMeasure),
        Named::Type(ty::IfcMagneticFluxDensityMeasure),
        Named::Type(ty::IfcMagneticFluxMeasure),
        Named::Type(ty::IfcLuminousFluxMeasure),
        Named::Type(ty::IfcForceMeasure),
        Named::Type(ty::IfcInductanceMeasure),
        Named::Type(ty::IfcIlluminanceMeasure),
        Named::Type(ty::IfcElectricResistanceMeasure),
        Named::Type(ty::IfcElectricConductanceMeasure),
        Named::Type(ty::IfcElectricChargeMeasure),
        Named::Type(ty::IfcDoseEquivalentMeasure),
        Named::Type(ty::IfcElectricCapacitanceMeasure),
        Named::Type(ty::IfcAbsorbedDoseMeasure),
        Named::Type(ty::IfcRadioActivityMeasure),
        Named::Type(ty::IfcRotationalFrequencyMeasure),
        Named::Type(ty::IfcTorqueMeasure),
        Named::Type(ty::IfcAccelerationMeasure),
        Named::Type(ty::IfcLinearForceMeasure),
        Named::Type(ty::IfcLinearStiffnessMeasure),
        Named::Type(ty::IfcModulusOfSubgradeReactionMeasure),
        Named::Type(ty::IfcModulusOfElasticityMeasure),
        Named::Type(ty::IfcMomentOfInertiaMeasure),
        Named::Type(ty::IfcPlanarForceMeasure),
        Named::Type(ty::IfcRotationalStiffnessMeasure),
        Named::Type(ty::IfcShearModulusMeasure),
        Named::Type(ty::IfcLinearMomentMeasure),
        Named::Type(ty::IfcLuminousIntensityDistributionMeasure),
        Named::Type(ty::IfcCurvatureMeasure),
        Named::Type(ty::IfcMassPerLengthMeasure),
        Named::Type(ty::IfcModulusOfLinearSubgradeReactionMeasure),
        Named::Type(ty::IfcModulusOfRotationalSubgradeReactionMeasure),
        Named::Type(ty::IfcRotationalMassMeasure),
        Named::Type(ty::IfcSectionalAreaIntegralMeasure),
        Named::Type(ty::IfcSectionModulusMeasure),
        Named::Type(ty::IfcTemperatureGradientMeasure),
        Named::Type(ty::IfcThermalExpansionCoefficientMeasure),
        Named::Type(ty::IfcWarpingConstantMeasure),
        Named::Type(ty::IfcWarpingMomentMeasure),
        Named::Type(ty::IfcSoundPowerMeasure),
        Named::Type(ty::IfcSoundPressureMeasure),
        Named::Type(ty::IfcHeatingValueMeasure),
        Named::Type(ty::IfcPHMeasure),
        Named::Type(ty::IfcIonConcentrationMeasure),
    ])),
    DefinedType::new("IfcDocumentSelect", Type::Select(&[
        Named::Entity(entity::IfcDocumentReference),
        Named::Entity(entity::IfcDocumentInformation),
    ])),
    DefinedType::new("IfcDraughtingCalloutElement", Type::Select(&[
        Named::Entity(entity::IfcAnnotationCurveOccurrence),
        Named::Entity(entity::IfcAnnotationTextOccurrence),
        Named::Entity(entity::IfcAnnotationSymbolOccurrence),
    ])),
    DefinedType::new("IfcFillAreaStyleTileShapeSelect", Type::Select(&[
        Named::Entity(entity::IfcFillAreaStyleTileSymbolWithStyle),
    ])),
    DefinedType::new("IfcFillStyleSelect", Type::Select(&[
        Named::Entity(entity::IfcFillAreaStyleHatching),
        Named::Entity(entity::IfcFillAreaStyleTiles),
        Named::Type(ty::IfcColour),
        Named::Entity(entity::IfcExternallyDefinedHatchStyle),
    ])),
    DefinedType::new("IfcGeometricSetSelect", Type::Select(&[
        Named::Entity(entity::IfcPoint),
        Named::Entity(entity::IfcCurve),
        Named::Entity(entity::IfcSurface),
    ])),
    DefinedType::new("IfcHatchLineDistanceSelect", Type::Select(&[
        Named::Entity(entity::IfcOneDirectionRepeatFactor),
        Named::Type(ty::IfcPositiveLengthMeasure),
    ])),
    DefinedType::new("IfcLayeredItem", Type::Select(&[
        Named::Entity(entity::IfcRepresentationItem),
        Named::Entity(entity::IfcRepresentation),
    ])),
    DefinedType::new("IfcLibrarySelect", Type::Select(&[
        Named::Entity(entity::IfcLibraryReference),
        Named::Entity(entity::IfcLibraryInformation),
    ])),
    DefinedType::new("IfcLightDistributionDataSourceSelect", Type::Select(&[
        Named::Entity(entity::IfcExternalReference),
        Named::Entity(entity::IfcLightIntensityDistribution),
    ])),
    DefinedType::new("IfcMaterialSelect", Type::Select(&[
        Named::Entity(entity::IfcMaterial),
        Named::Entity(entity::IfcMaterialList),
        Named::Entity(entity::IfcMaterialLayerSetUsage),
        Named::Entity(entity::IfcMaterialLayerSet),
        Named::Entity(entity::IfcMaterialLayer),
    ])),
    DefinedType::new("IfcMeasureValue", Type::Select(&[
        Named::Type(ty::IfcVolumeMeasure),
        Named::Type(ty::IfcTimeMeasure),
        Named::Type(ty::IfcThermodynamicTemperatureMeasure),
        Named::Type(ty::IfcSolidAngleMeasure),
        Named::Type(ty::IfcPositiveRatioMeasure),
        Named::Type(ty::IfcRatioMeasure),
        Named::Type(ty::IfcPositivePlaneAngleMeasure),
        Named::Type(ty::IfcPlaneAngleMeasure),
        Named::Type(ty::IfcParameterValue),
        Named::Type(ty::IfcNumericMeasure),
        Named::Type(ty::IfcMassMeasure),
        Named::Type(ty::IfcPositiveLengthMeasure),
        Named::Type(ty::IfcLengthMeasure),
        Named::Type(ty::IfcElectricCurrentMeasure),
        Named::Type(ty::IfcDescriptiveMeasure),
        Named::Type(ty::IfcCountMeasure),
        Named::Type(ty::IfcContextDependentMeasure),
        Named::Type(ty::IfcAreaMeasure),
        Named::Type(ty::IfcAmountOfSubstanceMeasure),
        Named::Type(ty::IfcLuminousIntensityMeasure),
        Named::Type(ty::IfcNormalisedRatioMeasure),
        Named::Type(ty::IfcComplexNumber),
    ])),
    DefinedType::new("IfcMetricValueSelect", Type::Select(&[
        Named::Type(ty::IfcDateTimeSelect),
        Named::Entity(entity::IfcMeasureWithUnit),
        Named::Entity(entity::IfcTable),
        Named::Type(ty::IfcText),
        Named::Entity(entity::IfcTimeSeries),
        Named::Entity(entity::IfcCostValue),
    ])),
    DefinedType::new("IfcObjectReferenceSelect", Type::Select(&[
        Named::Entity(entity::IfcMaterial),
        Named::Entity(entity::IfcPerson),
        Named::Entity(entity::IfcDateAndTime),
        Named::Entity(entity::IfcMaterialList),
        Named::Entity(entity::IfcOrganization),
        Named::Entity(entity::IfcCalendarDate),
        Named::Entity(entity::IfcLocalTime),
        Named::Entity(entity::IfcPersonAndOrganization),
        Named::Entity(entity::IfcMaterialLayer),
        Named::Entity(entity::IfcExternalReference),
        Named::Entity(entity::IfcTimeSeries),
        Named::Entity(entity::IfcAddress),
        Named::Entity(entity::IfcAppliedValue),
    ])),
    DefinedType::new("IfcOrientationSelect", Type::Select(&[
        Named::Type(ty::IfcPlaneAngleMeasure),
        Named::Entity(entity::IfcDirection),
    ])),
    DefinedType::new("IfcPointOrVertexPoint", Type::Select(&[
        Named::Entity(entity::IfcPoint),
        Named::Entity(entity::IfcVertexPoint),
    ])),
    DefinedType::new("IfcPresentationStyleSelect", Type::Select(&[
        Named::Type(ty::IfcNullStyle),
        Named::Entity(entity::IfcCurveStyle),
        Named::Entity(entity::IfcSymbolStyle),
        Named::Entity(entity::IfcFillAreaStyle),
        Named::Entity(entity::IfcTextStyle),
        Named::Entity(entity::IfcSurfaceStyle),
    ])),
    DefinedType::new("IfcShell", Type::Select(&[
        Named::Entity(entity::IfcClosedShell),
        Named::Entity(entity::IfcOpenShell),
    ])),
    DefinedType::new("IfcSimpleValue", Type::Select(&[
        Named::Type(ty::IfcInteger),
        Named::Type(ty::IfcReal),
        Named::Type(ty::IfcBoolean),
        Named::Type(ty::IfcIdentifier),
        Named::Type(ty::IfcText),
        Named::Type(ty::IfcLabel),
        Named::Type(ty::IfcLogical),
    ])),
    DefinedType::new("IfcSizeSelect", Type::Select(&[
        Named::Type(ty::IfcRatioMeasure),
        Named::Type(ty::IfcLengthMeasure),
        Named::Type(ty::IfcDescriptiveMeasure),
        Named::Type(ty::IfcPositiveLengthMeasure),
        Named::Type(ty::IfcNormalisedRatioMeasure),
        Named::Type(ty::IfcPositiveRatioMeasure),
    ])),
    DefinedType::new("IfcSpecularHighlightSelect", Type::Select(&[
        Named::Type(ty::IfcSpecularExponent),
        Named::Type(ty::IfcSpecularRoughness),
    ])),
    DefinedType::new("IfcStructuralActivityAssignmentSelect", Type::Select(&[
        Named::Entity(entity::IfcStructuralItem),
        Named::Entity(entity::IfcElement),
    ])),
    DefinedType::new("IfcSurfaceOrFaceSurface", Type::Select(&[
        Named::Entity(entity::IfcSurface),
        Named::Entity(entity::IfcFaceSurface),
        Named::Entity(entity::IfcFaceBasedSurfaceModel),
    ])),
    DefinedType::new("IfcSurfaceStyleElementSelect", Type::Select(&[
        Named::Entity(entity::IfcSurfaceStyleShading),
        Named::Entity(entity::IfcSurfaceStyleLighting),
        Named::Entity(entity::IfcSurfaceStyleWithTextures),
        Named::Entity(entity::IfcExternallyDefinedSurfaceStyle),
        Named::Entity(entity::IfcSurfaceStyleRefraction),
    ])),
    DefinedType::new("IfcSymbolStyleSelect", Type::Select(&[Named::Type(ty::IfcColour)])),
    DefinedType::new("IfcTextFontSelect", Type::Select(&[
        Named::Entity(entity::IfcPreDefinedTextFont),
        Named::Entity(entity::IfcExternallyDefinedTextFont),
    ])),
    DefinedType::new("IfcTextStyleSelect", Type::Select(&[
        Named::Entity(entity::IfcTextStyleWithBoxCharacteristics),
        Named::Entity(entity::IfcTextStyleTextModel),
    ])),
    DefinedType::new("IfcTrimmingSelect", Type::Select(&[
        Named::Entity(entity::IfcCartesianPoint),
        Named::Type(ty::IfcParameterValue),
    ])),
    DefinedType::new("IfcUnit", Type::Select(&[
        Named::Entity(entity::IfcDerivedUnit),
        Named::Entity(entity::IfcNamedUnit),
        Named::Entity(entity::IfcMonetaryUnit),
    ])),
    DefinedType::new("IfcValue", Type::Select(&[
        Named::Type(ty::IfcMeasureValue),
        Named::Type(ty::IfcSimpleValue),
        Named::Type(ty::IfcDerivedMeasureValue),
    ])),
    DefinedType::new("IfcVectorOrDirection", Type::Select(&[
        Named::Entity(entity::IfcDirection),
        Named::Entity(entity::IfcVector),
    ])),
];
