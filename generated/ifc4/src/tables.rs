// @generated from the EXPRESS schema IFC4. Do not edit.
// Translated from IFC4 ADD2 TC1, copyright buildingSMART International Limited.

use super::ids::{self as attr, entity, ty};
use super::{functions, rules};
use ::express_runtime::private::tables::{Bound::*, Kind::*, *};

pub static SCHEMA: Schema = Schema::new("IFC4", ENTITIES, TYPES).rules(&[
    Rule::new("IfcRepresentationContextSameWCS.WR1", &Global(rules::ifc_representation_context_same_wcs_wr1)),
    Rule::new("IfcSingleProjectInstance.WR1", &Global(rules::ifc_single_project_instance_wr1)),
]).functions(&[
    Function("IfcAssociatedSurface", "(Arg : IfcPcurve) : IfcSurface", &Call(|it| functions::ifc_associated_surface(&it[0]))),
    Function("IfcBaseAxis", "(Dim : INTEGER; Axis1 : IfcDirection; Axis2 : IfcDirection; Axis3 : IfcDirection) : LIST OF IfcDirection", &Call(|it| functions::ifc_base_axis(&it[0], &it[1], &it[2], &it[3]))),
    Function("IfcBooleanChoose", "(B : BOOLEAN; Choice1 : GENERIC; Choice2 : GENERIC) : GENERIC", &Call(|it| functions::ifc_boolean_choose(&it[0], &it[1], &it[2]))),
    Function("IfcBuild2Axes", "(RefDirection : IfcDirection) : LIST OF IfcDirection", &Call(|it| functions::ifc_build2_axes(&it[0]))),
    Function("IfcBuildAxes", "(Axis : IfcDirection; RefDirection : IfcDirection) : LIST OF IfcDirection", &Call(|it| functions::ifc_build_axes(&it[0], &it[1]))),
    Function("IfcConsecutiveSegments", "(Segments : LIST OF IfcSegmentIndexSelect) : BOOLEAN", &Call(|it| functions::ifc_consecutive_segments(&it[0]))),
    Function("IfcConstraintsParamBSpline", "(Degree : INTEGER; UpKnots : INTEGER; UpCp : INTEGER; KnotMult : LIST OF INTEGER; Knots : LIST OF IfcParameterValue) : BOOLEAN", &Call(|it| functions::ifc_constraints_param_b_spline(&it[0], &it[1], &it[2], &it[3], &it[4]))),
    Function("IfcConvertDirectionInto2D", "(Direction : IfcDirection) : IfcDirection", &Call(|it| functions::ifc_convert_direction_into2_d(&it[0]))),
    Function("IfcCorrectDimensions", "(m : IfcUnitEnum; Dim : IfcDimensionalExponents) : LOGICAL", &Call(|it| functions::ifc_correct_dimensions(&it[0], &it[1]))),
    Function("IfcCorrectFillAreaStyle", "(Styles : SET OF IfcFillStyleSelect) : LOGICAL", &Call(|it| functions::ifc_correct_fill_area_style(&it[0]))),
    Function("IfcCorrectLocalPlacement", "(AxisPlacement : IfcAxis2Placement; RelPlacement : IfcObjectPlacement) : LOGICAL", &Call(|it| functions::ifc_correct_local_placement(&it[0], &it[1]))),
    Function("IfcCorrectObjectAssignment", "(Constraint : IfcObjectTypeEnum; Objects : SET OF IfcObjectDefinition) : LOGICAL", &Call(|it| functions::ifc_correct_object_assignment(&it[0], &it[1]))),
    Function("IfcCorrectUnitAssignment", "(Units : SET OF IfcUnit) : LOGICAL", &Call(|it| functions::ifc_correct_unit_assignment(&it[0]))),
    Function("IfcCrossProduct", "(Arg1 : IfcDirection; Arg2 : IfcDirection) : IfcVector", &Call(|it| functions::ifc_cross_product(&it[0], &it[1]))),
    Function("IfcCurveDim", "(Curve : IfcCurve) : IfcDimensionCount", &Call(|it| functions::ifc_curve_dim(&it[0]))),
    Function("IfcCurveWeightsPositive", "(B : IfcRationalBSplineCurveWithKnots) : BOOLEAN", &Call(|it| functions::ifc_curve_weights_positive(&it[0]))),
    Function("IfcDeriveDimensionalExponents", "(UnitElements : SET OF IfcDerivedUnitElement) : IfcDimensionalExponents", &Call(|it| functions::ifc_derive_dimensional_exponents(&it[0]))),
    Function("IfcDimensionsForSiUnit", "(n : IfcSIUnitName) : IfcDimensionalExponents", &Call(|it| functions::ifc_dimensions_for_si_unit(&it[0]))),
    Function("IfcDotProduct", "(Arg1 : IfcDirection; Arg2 : IfcDirection) : REAL", &Call(|it| functions::ifc_dot_product(&it[0], &it[1]))),
    Function("IfcFirstProjAxis", "(ZAxis : IfcDirection; Arg : IfcDirection) : IfcDirection", &Call(|it| functions::ifc_first_proj_axis(&it[0], &it[1]))),
    Function("IfcGetBasisSurface", "(C : IfcCurveOnSurface) : SET OF IfcSurface", &Call(|it| functions::ifc_get_basis_surface(&it[0]))),
    Function("IfcListToArray", "(Lis : LIST OF GENERIC; Low : INTEGER; U : INTEGER) : ARRAY OF GENERIC", &Call(|it| functions::ifc_list_to_array(&it[0], &it[1], &it[2]))),
    Function("IfcLoopHeadToTail", "(ALoop : IfcEdgeLoop) : LOGICAL", &Call(|it| functions::ifc_loop_head_to_tail(&it[0]))),
    Function("IfcMakeArrayOfArray", "(Lis : LIST OF LIST OF GENERIC; Low1 : INTEGER; U1 : INTEGER; Low2 : INTEGER; U2 : INTEGER) : ARRAY OF ARRAY OF GENERIC", &Call(|it| functions::ifc_make_array_of_array(&it[0], &it[1], &it[2], &it[3], &it[4]))),
    Function("IfcMlsTotalThickness", "(LayerSet : IfcMaterialLayerSet) : IfcLengthMeasure", &Call(|it| functions::ifc_mls_total_thickness(&it[0]))),
    Function("IfcNormalise", "(Arg : IfcVectorOrDirection) : IfcVectorOrDirection", &Call(|it| functions::ifc_normalise(&it[0]))),
    Function("IfcOrthogonalComplement", "(Vec : IfcDirection) : IfcDirection", &Call(|it| functions::ifc_orthogonal_complement(&it[0]))),
    Function("IfcPathHeadToTail", "(APath : IfcPath) : LOGICAL", &Call(|it| functions::ifc_path_head_to_tail(&it[0]))),
    Function("IfcPointListDim", "(PointList : IfcCartesianPointList) : IfcDimensionCount", &Call(|it| functions::ifc_point_list_dim(&it[0]))),
    Function("IfcSameAxis2Placement", "(ap1 : IfcAxis2Placement; ap2 : IfcAxis2Placement; Epsilon : REAL) : LOGICAL", &Call(|it| functions::ifc_same_axis2_placement(&it[0], &it[1], &it[2]))),
    Function("IfcSameCartesianPoint", "(cp1 : IfcCartesianPoint; cp2 : IfcCartesianPoint; Epsilon : REAL) : LOGICAL", &Call(|it| functions::ifc_same_cartesian_point(&it[0], &it[1], &it[2]))),
    Function("IfcSameDirection", "(dir1 : IfcDirection; dir2 : IfcDirection; Epsilon : REAL) : LOGICAL", &Call(|it| functions::ifc_same_direction(&it[0], &it[1], &it[2]))),
    Function("IfcSameValidPrecision", "(Epsilon1 : REAL; Epsilon2 : REAL) : LOGICAL", &Call(|it| functions::ifc_same_valid_precision(&it[0], &it[1]))),
    Function("IfcSameValue", "(Value1 : REAL; Value2 : REAL; Epsilon : REAL) : LOGICAL", &Call(|it| functions::ifc_same_value(&it[0], &it[1], &it[2]))),
    Function("IfcScalarTimesVector", "(Scalar : REAL; Vec : IfcVectorOrDirection) : IfcVector", &Call(|it| functions::ifc_scalar_times_vector(&it[0], &it[1]))),
    Function("IfcSecondProjAxis", "(ZAxis : IfcDirection; XAxis : IfcDirection; Arg : IfcDirection) : IfcDirection", &Call(|it| functions::ifc_second_proj_axis(&it[0], &it[1], &it[2]))),
    Function("IfcShapeRepresentationTypes", "(RepType : IfcLabel; Items : SET OF IfcRepresentationItem) : LOGICAL", &Call(|it| functions::ifc_shape_representation_types(&it[0], &it[1]))),
    Function("IfcSurfaceWeightsPositive", "(B : IfcRationalBSplineSurfaceWithKnots) : BOOLEAN", &Call(|it| functions::ifc_surface_weights_positive(&it[0]))),
    Function("IfcTaperedSweptAreaProfiles", "(StartArea : IfcProfileDef; EndArea : IfcProfileDef) : LOGICAL", &Call(|it| functions::ifc_tapered_swept_area_profiles(&it[0], &it[1]))),
    Function("IfcTopologyRepresentationTypes", "(RepType : IfcLabel; Items : SET OF IfcRepresentationItem) : LOGICAL", &Call(|it| functions::ifc_topology_representation_types(&it[0], &it[1]))),
    Function("IfcUniqueDefinitionNames", "(Relations : SET OF IfcRelDefinesByProperties) : LOGICAL", &Call(|it| functions::ifc_unique_definition_names(&it[0]))),
    Function("IfcUniquePropertyName", "(Properties : SET OF IfcProperty) : LOGICAL", &Call(|it| functions::ifc_unique_property_name(&it[0]))),
    Function("IfcUniquePropertySetNames", "(Properties : SET OF IfcPropertySetDefinition) : LOGICAL", &Call(|it| functions::ifc_unique_property_set_names(&it[0]))),
    Function("IfcUniquePropertyTemplateNames", "(Properties : SET OF IfcPropertyTemplate) : LOGICAL", &Call(|it| functions::ifc_unique_property_template_names(&it[0]))),
    Function("IfcUniqueQuantityNames", "(Properties : SET OF IfcPhysicalQuantity) : LOGICAL", &Call(|it| functions::ifc_unique_quantity_names(&it[0]))),
    Function("IfcVectorDifference", "(Arg1 : IfcVectorOrDirection; Arg2 : IfcVectorOrDirection) : IfcVector", &Call(|it| functions::ifc_vector_difference(&it[0], &it[1]))),
    Function("IfcVectorSum", "(Arg1 : IfcVectorOrDirection; Arg2 : IfcVectorOrDirection) : IfcVector", &Call(|it| functions::ifc_vector_sum(&it[0], &it[1]))),
]);

static ENTITIES: &[Entity] = &[
    Entity::new("IfcActionRequest", &[entity::IfcControl]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcActionRequestTypeEnum)),
        Attribute::optional("Status", Type::Defined(ty::IfcLabel)),
        Attribute::optional("LongDescription", Type::Defined(ty::IfcText)),
    ]),
    Entity::new("IfcActor", &[entity::IfcObject]).attributes(&[
        Attribute::required("TheActor", Type::Defined(ty::IfcActorSelect)),
        Attribute::inverse("IsActingUpon", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelAssignsToActor))), attr::IfcRelAssignsToActor::RelatingActor),
    ]),
    Entity::new("IfcActorRole", &[]).attributes(&[
        Attribute::required("Role", Type::Defined(ty::IfcRoleEnum)),
        Attribute::optional("UserDefinedRole", Type::Defined(ty::IfcLabel)),
        Attribute::optional("Description", Type::Defined(ty::IfcText)),
        Attribute::inverse("HasExternalReference", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcExternalReferenceRelationship))), attr::IfcExternalReferenceRelationship::RelatedResourceObjects),
    ]).rules(&[
        Rule::new("IfcActorRole.WR1", &Test(rules::ifc_actor_role_wr1)),
    ]),
    Entity::new("IfcActuator", &[entity::IfcDistributionControlElement]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcActuatorTypeEnum)),
    ]).rules(&[
        Rule::new("IfcActuator.CorrectPredefinedType", &Test(rules::ifc_actuator_correct_predefined_type)),
        Rule::new("IfcActuator.CorrectTypeAssigned", &Test(rules::ifc_actuator_correct_type_assigned)),
    ]),
    Entity::new("IfcActuatorType", &[entity::IfcDistributionControlElementType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcActuatorTypeEnum)),
    ]).rules(&[
        Rule::new("IfcActuatorType.CorrectPredefinedType", &Test(rules::ifc_actuator_type_correct_predefined_type)),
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
    Entity::new("IfcAdvancedBrep", &[entity::IfcManifoldSolidBrep]).rules(&[
        Rule::new("IfcAdvancedBrep.HasAdvancedFaces", &Test(rules::ifc_advanced_brep_has_advanced_faces)),
    ]),
    Entity::new("IfcAdvancedBrepWithVoids", &[entity::IfcAdvancedBrep]).attributes(&[
        Attribute::required("Voids", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::IfcClosedShell)))),
    ]).rules(&[
        Rule::new("IfcAdvancedBrepWithVoids.VoidsHaveAdvancedFaces", &Test(rules::ifc_advanced_brep_with_voids_voids_have_advanced_faces)).defects(&[
            Defect("its test is inverted, so it refuses exactly the voids whose faces are all advanced faces", None),
        ]),
    ]),
    Entity::new("IfcAdvancedFace", &[entity::IfcFaceSurface]).rules(&[
        Rule::new("IfcAdvancedFace.ApplicableSurface", &Test(rules::ifc_advanced_face_applicable_surface)),
        Rule::new("IfcAdvancedFace.RequiresEdgeCurve", &Test(rules::ifc_advanced_face_requires_edge_curve)),
        Rule::new("IfcAdvancedFace.ApplicableEdgeCurves", &Test(rules::ifc_advanced_face_applicable_edge_curves)),
    ]),
    Entity::new("IfcAirTerminal", &[entity::IfcFlowTerminal]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcAirTerminalTypeEnum)),
    ]).rules(&[
        Rule::new("IfcAirTerminal.CorrectPredefinedType", &Test(rules::ifc_air_terminal_correct_predefined_type)),
        Rule::new("IfcAirTerminal.CorrectTypeAssigned", &Test(rules::ifc_air_terminal_correct_type_assigned)),
    ]),
    Entity::new("IfcAirTerminalBox", &[entity::IfcFlowController]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcAirTerminalBoxTypeEnum)),
    ]).rules(&[
        Rule::new("IfcAirTerminalBox.CorrectPredefinedType", &Test(rules::ifc_air_terminal_box_correct_predefined_type)),
        Rule::new("IfcAirTerminalBox.CorrectTypeAssigned", &Test(rules::ifc_air_terminal_box_correct_type_assigned)),
    ]),
    Entity::new("IfcAirTerminalBoxType", &[entity::IfcFlowControllerType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcAirTerminalBoxTypeEnum)),
    ]).rules(&[
        Rule::new("IfcAirTerminalBoxType.CorrectPredefinedType", &Test(rules::ifc_air_terminal_box_type_correct_predefined_type)),
    ]),
    Entity::new("IfcAirTerminalType", &[entity::IfcFlowTerminalType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcAirTerminalTypeEnum)),
    ]).rules(&[
        Rule::new("IfcAirTerminalType.CorrectPredefinedType", &Test(rules::ifc_air_terminal_type_correct_predefined_type)),
    ]),
    Entity::new("IfcAirToAirHeatRecovery", &[entity::IfcEnergyConversionDevice]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcAirToAirHeatRecoveryTypeEnum)),
    ]).rules(&[
        Rule::new("IfcAirToAirHeatRecovery.CorrectPredefinedType", &Test(rules::ifc_air_to_air_heat_recovery_correct_predefined_type)),
        Rule::new("IfcAirToAirHeatRecovery.CorrectTypeAssigned", &Test(rules::ifc_air_to_air_heat_recovery_correct_type_assigned)),
    ]),
    Entity::new("IfcAirToAirHeatRecoveryType", &[entity::IfcEnergyConversionDeviceType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcAirToAirHeatRecoveryTypeEnum)),
    ]).rules(&[
        Rule::new("IfcAirToAirHeatRecoveryType.CorrectPredefinedType", &Test(rules::ifc_air_to_air_heat_recovery_type_correct_predefined_type)),
    ]),
    Entity::new("IfcAlarm", &[entity::IfcDistributionControlElement]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcAlarmTypeEnum)),
    ]).rules(&[
        Rule::new("IfcAlarm.CorrectPredefinedType", &Test(rules::ifc_alarm_correct_predefined_type)),
        Rule::new("IfcAlarm.CorrectTypeAssigned", &Test(rules::ifc_alarm_correct_type_assigned)),
    ]),
    Entity::new("IfcAlarmType", &[entity::IfcDistributionControlElementType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcAlarmTypeEnum)),
    ]).rules(&[
        Rule::new("IfcAlarmType.CorrectPredefinedType", &Test(rules::ifc_alarm_type_correct_predefined_type)),
    ]),
    Entity::new("IfcAnnotation", &[entity::IfcProduct]).attributes(&[
        Attribute::inverse("ContainedInStructure", Type::Aggregate(&Aggregate::new(Set, At(0), At(1), Type::Entity(entity::IfcRelContainedInSpatialStructure))), attr::IfcRelContainedInSpatialStructure::RelatedElements),
    ]),
    Entity::new("IfcAnnotationFillArea", &[entity::IfcGeometricRepresentationItem]).attributes(&[
        Attribute::required("OuterBoundary", Type::Entity(entity::IfcCurve)),
        Attribute::optional("InnerBoundaries", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::IfcCurve)))),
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
    Entity::new("IfcAppliedValue", &[]).attributes(&[
        Attribute::optional("Name", Type::Defined(ty::IfcLabel)),
        Attribute::optional("Description", Type::Defined(ty::IfcText)),
        Attribute::optional("AppliedValue", Type::Defined(ty::IfcAppliedValueSelect)),
        Attribute::optional("UnitBasis", Type::Entity(entity::IfcMeasureWithUnit)),
        Attribute::optional("ApplicableDate", Type::Defined(ty::IfcDate)),
        Attribute::optional("FixedUntilDate", Type::Defined(ty::IfcDate)),
        Attribute::optional("Category", Type::Defined(ty::IfcLabel)),
        Attribute::optional("Condition", Type::Defined(ty::IfcLabel)),
        Attribute::optional("ArithmeticOperator", Type::Defined(ty::IfcArithmeticOperatorEnum)),
        Attribute::optional("Components", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Entity(entity::IfcAppliedValue)))),
        Attribute::inverse("HasExternalReference", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcExternalReferenceRelationship))), attr::IfcExternalReferenceRelationship::RelatedResourceObjects),
    ]),
    Entity::new("IfcApproval", &[]).attributes(&[
        Attribute::optional("Identifier", Type::Defined(ty::IfcIdentifier)),
        Attribute::optional("Name", Type::Defined(ty::IfcLabel)),
        Attribute::optional("Description", Type::Defined(ty::IfcText)),
        Attribute::optional("TimeOfApproval", Type::Defined(ty::IfcDateTime)),
        Attribute::optional("Status", Type::Defined(ty::IfcLabel)),
        Attribute::optional("Level", Type::Defined(ty::IfcLabel)),
        Attribute::optional("Qualifier", Type::Defined(ty::IfcText)),
        Attribute::optional("RequestingApproval", Type::Defined(ty::IfcActorSelect)),
        Attribute::optional("GivingApproval", Type::Defined(ty::IfcActorSelect)),
        Attribute::inverse("HasExternalReferences", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcExternalReferenceRelationship))), attr::IfcExternalReferenceRelationship::RelatedResourceObjects),
        Attribute::inverse("ApprovedObjects", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelAssociatesApproval))), attr::IfcRelAssociatesApproval::RelatingApproval),
        Attribute::inverse("ApprovedResources", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcResourceApprovalRelationship))), attr::IfcResourceApprovalRelationship::RelatingApproval),
        Attribute::inverse("IsRelatedWith", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcApprovalRelationship))), attr::IfcApprovalRelationship::RelatedApprovals),
        Attribute::inverse("Relates", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcApprovalRelationship))), attr::IfcApprovalRelationship::RelatingApproval),
    ]).rules(&[
        Rule::new("IfcApproval.HasIdentifierOrName", &Test(rules::ifc_approval_has_identifier_or_name)),
    ]),
    Entity::new("IfcApprovalRelationship", &[entity::IfcResourceLevelRelationship]).attributes(&[
        Attribute::required("RelatingApproval", Type::Entity(entity::IfcApproval)),
        Attribute::required("RelatedApprovals", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::IfcApproval)))),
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
        Attribute::optional("Identification", Type::Defined(ty::IfcIdentifier)),
        Attribute::optional("OriginalValue", Type::Entity(entity::IfcCostValue)),
        Attribute::optional("CurrentValue", Type::Entity(entity::IfcCostValue)),
        Attribute::optional("TotalReplacementCost", Type::Entity(entity::IfcCostValue)),
        Attribute::optional("Owner", Type::Defined(ty::IfcActorSelect)),
        Attribute::optional("User", Type::Defined(ty::IfcActorSelect)),
        Attribute::optional("ResponsiblePerson", Type::Entity(entity::IfcPerson)),
        Attribute::optional("IncorporationDate", Type::Defined(ty::IfcDate)),
        Attribute::optional("DepreciatedValue", Type::Entity(entity::IfcCostValue)),
    ]),
    Entity::new("IfcAsymmetricIShapeProfileDef", &[entity::IfcParameterizedProfileDef]).attributes(&[
        Attribute::required("BottomFlangeWidth", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::required("OverallDepth", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::required("WebThickness", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::required("BottomFlangeThickness", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::optional("BottomFlangeFilletRadius", Type::Defined(ty::IfcNonNegativeLengthMeasure)),
        Attribute::required("TopFlangeWidth", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::optional("TopFlangeThickness", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::optional("TopFlangeFilletRadius", Type::Defined(ty::IfcNonNegativeLengthMeasure)),
        Attribute::optional("BottomFlangeEdgeRadius", Type::Defined(ty::IfcNonNegativeLengthMeasure)),
        Attribute::optional("BottomFlangeSlope", Type::Defined(ty::IfcPlaneAngleMeasure)),
        Attribute::optional("TopFlangeEdgeRadius", Type::Defined(ty::IfcNonNegativeLengthMeasure)),
        Attribute::optional("TopFlangeSlope", Type::Defined(ty::IfcPlaneAngleMeasure)),
    ]).rules(&[
        Rule::new("IfcAsymmetricIShapeProfileDef.ValidFlangeThickness", &Test(rules::ifc_asymmetric_i_shape_profile_def_valid_flange_thickness)),
        Rule::new("IfcAsymmetricIShapeProfileDef.ValidWebThickness", &Test(rules::ifc_asymmetric_i_shape_profile_def_valid_web_thickness)),
        Rule::new("IfcAsymmetricIShapeProfileDef.ValidBottomFilletRadius", &Test(rules::ifc_asymmetric_i_shape_profile_def_valid_bottom_fillet_radius)),
        Rule::new("IfcAsymmetricIShapeProfileDef.ValidTopFilletRadius", &Test(rules::ifc_asymmetric_i_shape_profile_def_valid_top_fillet_radius)),
    ]),
    Entity::new("IfcAudioVisualAppliance", &[entity::IfcFlowTerminal]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcAudioVisualApplianceTypeEnum)),
    ]).rules(&[
        Rule::new("IfcAudioVisualAppliance.CorrectPredefinedType", &Test(rules::ifc_audio_visual_appliance_correct_predefined_type)),
        Rule::new("IfcAudioVisualAppliance.CorrectTypeAssigned", &Test(rules::ifc_audio_visual_appliance_correct_type_assigned)),
    ]),
    Entity::new("IfcAudioVisualApplianceType", &[entity::IfcFlowTerminalType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcAudioVisualApplianceTypeEnum)),
    ]).rules(&[
        Rule::new("IfcAudioVisualApplianceType.CorrectPredefinedType", &Test(rules::ifc_audio_visual_appliance_type_correct_predefined_type)),
    ]),
    Entity::new("IfcAxis1Placement", &[entity::IfcPlacement]).attributes(&[
        Attribute::optional("Axis", Type::Entity(entity::IfcDirection)),
        Attribute::derived("Z", Type::Entity(entity::IfcDirection), &Derive(rules::ifc_axis1_placement_z)),
    ]).rules(&[
        Rule::new("IfcAxis1Placement.AxisIs3D", &Test(rules::ifc_axis1_placement_axis_is3_d)),
        Rule::new("IfcAxis1Placement.LocationIs3D", &Test(rules::ifc_axis1_placement_location_is3_d)),
    ]),
    Entity::new("IfcAxis2Placement2D", &[entity::IfcPlacement]).attributes(&[
        Attribute::optional("RefDirection", Type::Entity(entity::IfcDirection)),
        Attribute::derived("P", Type::Aggregate(&Aggregate::new(List, At(2), At(2), Type::Entity(entity::IfcDirection))), &Derive(rules::ifc_axis2_placement2_d_p)),
    ]).rules(&[
        Rule::new("IfcAxis2Placement2D.RefDirIs2D", &Test(rules::ifc_axis2_placement2_d_ref_dir_is2_d)),
        Rule::new("IfcAxis2Placement2D.LocationIs2D", &Test(rules::ifc_axis2_placement2_d_location_is2_d)),
    ]),
    Entity::new("IfcAxis2Placement3D", &[entity::IfcPlacement]).attributes(&[
        Attribute::optional("Axis", Type::Entity(entity::IfcDirection)),
        Attribute::optional("RefDirection", Type::Entity(entity::IfcDirection)),
        Attribute::derived("P", Type::Aggregate(&Aggregate::new(List, At(3), At(3), Type::Entity(entity::IfcDirection))), &Derive(rules::ifc_axis2_placement3_d_p)),
    ]).rules(&[
        Rule::new("IfcAxis2Placement3D.LocationIs3D", &Test(rules::ifc_axis2_placement3_d_location_is3_d)),
        Rule::new("IfcAxis2Placement3D.AxisIs3D", &Test(rules::ifc_axis2_placement3_d_axis_is3_d)),
        Rule::new("IfcAxis2Placement3D.RefDirIs3D", &Test(rules::ifc_axis2_placement3_d_ref_dir_is3_d)),
        Rule::new("IfcAxis2Placement3D.AxisToRefDirPosition", &Test(rules::ifc_axis2_placement3_d_axis_to_ref_dir_position)),
        Rule::new("IfcAxis2Placement3D.AxisAndRefDirProvision", &Test(rules::ifc_axis2_placement3_d_axis_and_ref_dir_provision)),
    ]),
    Entity::new("IfcBSplineCurve", &[entity::IfcBoundedCurve]).is_abstract(true).attributes(&[
        Attribute::required("Degree", Type::Defined(ty::IfcInteger)),
        Attribute::required("ControlPointsList", Type::Aggregate(&Aggregate::new(List, At(2), Open, Type::Entity(entity::IfcCartesianPoint)))),
        Attribute::required("CurveForm", Type::Defined(ty::IfcBSplineCurveForm)),
        Attribute::required("ClosedCurve", Type::Defined(ty::IfcLogical)),
        Attribute::required("SelfIntersect", Type::Defined(ty::IfcLogical)),
        Attribute::derived("UpperIndexOnControlPoints", Type::Defined(ty::IfcInteger), &Derive(rules::ifc_b_spline_curve_upper_index_on_control_points)),
        Attribute::derived("ControlPoints", Type::Aggregate(&Aggregate::new(Array, At(0), Open, Type::Entity(entity::IfcCartesianPoint))), &Derive(rules::ifc_b_spline_curve_control_points)),
    ]).rules(&[
        Rule::new("IfcBSplineCurve.SameDim", &Test(rules::ifc_b_spline_curve_same_dim)),
    ]),
    Entity::new("IfcBSplineCurveWithKnots", &[entity::IfcBSplineCurve]).attributes(&[
        Attribute::required("KnotMultiplicities", Type::Aggregate(&Aggregate::new(List, At(2), Open, Type::Defined(ty::IfcInteger)))),
        Attribute::required("Knots", Type::Aggregate(&Aggregate::new(List, At(2), Open, Type::Defined(ty::IfcParameterValue)))),
        Attribute::required("KnotSpec", Type::Defined(ty::IfcKnotType)),
        Attribute::derived("UpperIndexOnKnots", Type::Defined(ty::IfcInteger), &Derive(rules::ifc_b_spline_curve_with_knots_upper_index_on_knots)),
    ]).rules(&[
        Rule::new("IfcBSplineCurveWithKnots.ConsistentBSpline", &Test(rules::ifc_b_spline_curve_with_knots_consistent_b_spline)),
        Rule::new("IfcBSplineCurveWithKnots.CorrespondingKnotLists", &Test(rules::ifc_b_spline_curve_with_knots_corresponding_knot_lists)),
    ]),
    Entity::new("IfcBSplineSurface", &[entity::IfcBoundedSurface]).is_abstract(true).attributes(&[
        Attribute::required("UDegree", Type::Defined(ty::IfcInteger)),
        Attribute::required("VDegree", Type::Defined(ty::IfcInteger)),
        Attribute::required("ControlPointsList", Type::Aggregate(&Aggregate::new(List, At(2), Open, Type::Aggregate(&Aggregate::new(List, At(2), Open, Type::Entity(entity::IfcCartesianPoint)))))),
        Attribute::required("SurfaceForm", Type::Defined(ty::IfcBSplineSurfaceForm)),
        Attribute::required("UClosed", Type::Defined(ty::IfcLogical)),
        Attribute::required("VClosed", Type::Defined(ty::IfcLogical)),
        Attribute::required("SelfIntersect", Type::Defined(ty::IfcLogical)),
        Attribute::derived("UUpper", Type::Defined(ty::IfcInteger), &Derive(rules::ifc_b_spline_surface_u_upper)),
        Attribute::derived("VUpper", Type::Defined(ty::IfcInteger), &Derive(rules::ifc_b_spline_surface_v_upper)),
        Attribute::derived("ControlPoints", Type::Aggregate(&Aggregate::new(Array, At(0), Open, Type::Aggregate(&Aggregate::new(Array, At(0), Open, Type::Entity(entity::IfcCartesianPoint))))), &Derive(rules::ifc_b_spline_surface_control_points)),
    ]),
    Entity::new("IfcBSplineSurfaceWithKnots", &[entity::IfcBSplineSurface]).attributes(&[
        Attribute::required("UMultiplicities", Type::Aggregate(&Aggregate::new(List, At(2), Open, Type::Defined(ty::IfcInteger)))),
        Attribute::required("VMultiplicities", Type::Aggregate(&Aggregate::new(List, At(2), Open, Type::Defined(ty::IfcInteger)))),
        Attribute::required("UKnots", Type::Aggregate(&Aggregate::new(List, At(2), Open, Type::Defined(ty::IfcParameterValue)))),
        Attribute::required("VKnots", Type::Aggregate(&Aggregate::new(List, At(2), Open, Type::Defined(ty::IfcParameterValue)))),
        Attribute::required("KnotSpec", Type::Defined(ty::IfcKnotType)),
        Attribute::derived("KnotVUpper", Type::Defined(ty::IfcInteger), &Derive(rules::ifc_b_spline_surface_with_knots_knot_v_upper)),
        Attribute::derived("KnotUUpper", Type::Defined(ty::IfcInteger), &Derive(rules::ifc_b_spline_surface_with_knots_knot_u_upper)),
    ]).rules(&[
        Rule::new("IfcBSplineSurfaceWithKnots.UDirectionConstraints", &Test(rules::ifc_b_spline_surface_with_knots_u_direction_constraints)),
        Rule::new("IfcBSplineSurfaceWithKnots.VDirectionConstraints", &Test(rules::ifc_b_spline_surface_with_knots_v_direction_constraints)),
        Rule::new("IfcBSplineSurfaceWithKnots.CorrespondingULists", &Test(rules::ifc_b_spline_surface_with_knots_corresponding_u_lists)),
        Rule::new("IfcBSplineSurfaceWithKnots.CorrespondingVLists", &Test(rules::ifc_b_spline_surface_with_knots_corresponding_v_lists)),
    ]),
    Entity::new("IfcBeam", &[entity::IfcBuildingElement]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcBeamTypeEnum)),
    ]).rules(&[
        Rule::new("IfcBeam.CorrectPredefinedType", &Test(rules::ifc_beam_correct_predefined_type)),
        Rule::new("IfcBeam.CorrectTypeAssigned", &Test(rules::ifc_beam_correct_type_assigned)),
    ]),
    Entity::new("IfcBeamStandardCase", &[entity::IfcBeam]).rules(&[
        Rule::new("IfcBeamStandardCase.HasMaterialProfileSetUsage", &Test(rules::ifc_beam_standard_case_has_material_profile_set_usage)),
    ]),
    Entity::new("IfcBeamType", &[entity::IfcBuildingElementType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcBeamTypeEnum)),
    ]).rules(&[
        Rule::new("IfcBeamType.CorrectPredefinedType", &Test(rules::ifc_beam_type_correct_predefined_type)),
    ]),
    Entity::new("IfcBlobTexture", &[entity::IfcSurfaceTexture]).attributes(&[
        Attribute::required("RasterFormat", Type::Defined(ty::IfcIdentifier)),
        Attribute::required("RasterCode", Type::Defined(ty::IfcBinary)),
    ]).rules(&[
        Rule::new("IfcBlobTexture.SupportedRasterFormat", &Test(rules::ifc_blob_texture_supported_raster_format)),
        Rule::new("IfcBlobTexture.RasterCodeByteStream", &Test(rules::ifc_blob_texture_raster_code_byte_stream)),
    ]),
    Entity::new("IfcBlock", &[entity::IfcCsgPrimitive3D]).attributes(&[
        Attribute::required("XLength", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::required("YLength", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::required("ZLength", Type::Defined(ty::IfcPositiveLengthMeasure)),
    ]),
    Entity::new("IfcBoiler", &[entity::IfcEnergyConversionDevice]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcBoilerTypeEnum)),
    ]).rules(&[
        Rule::new("IfcBoiler.CorrectPredefinedType", &Test(rules::ifc_boiler_correct_predefined_type)),
        Rule::new("IfcBoiler.CorrectTypeAssigned", &Test(rules::ifc_boiler_correct_type_assigned)),
    ]),
    Entity::new("IfcBoilerType", &[entity::IfcEnergyConversionDeviceType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcBoilerTypeEnum)),
    ]).rules(&[
        Rule::new("IfcBoilerType.CorrectPredefinedType", &Test(rules::ifc_boiler_type_correct_predefined_type)),
    ]),
    Entity::new("IfcBooleanClippingResult", &[entity::IfcBooleanResult]).rules(&[
        Rule::new("IfcBooleanClippingResult.FirstOperandType", &Test(rules::ifc_boolean_clipping_result_first_operand_type)).defects(&[
            Defect("it misspells IFCSWEPTDISKSOLID as IFCSWEPTDISCSOLID, so it refuses a swept disk solid as the first operand", None),
        ]),
        Rule::new("IfcBooleanClippingResult.SecondOperandType", &Test(rules::ifc_boolean_clipping_result_second_operand_type)),
        Rule::new("IfcBooleanClippingResult.OperatorType", &Test(rules::ifc_boolean_clipping_result_operator_type)),
    ]),
    Entity::new("IfcBooleanResult", &[entity::IfcGeometricRepresentationItem]).attributes(&[
        Attribute::required("Operator", Type::Defined(ty::IfcBooleanOperator)),
        Attribute::required("FirstOperand", Type::Defined(ty::IfcBooleanOperand)),
        Attribute::required("SecondOperand", Type::Defined(ty::IfcBooleanOperand)),
        Attribute::derived("Dim", Type::Defined(ty::IfcDimensionCount), &Derive(rules::ifc_boolean_result_dim)),
    ]).rules(&[
        Rule::new("IfcBooleanResult.SameDim", &Test(rules::ifc_boolean_result_same_dim)),
        Rule::new("IfcBooleanResult.FirstOperandClosed", &Test(rules::ifc_boolean_result_first_operand_closed)),
        Rule::new("IfcBooleanResult.SecondOperandClosed", &Test(rules::ifc_boolean_result_second_operand_closed)),
    ]),
    Entity::new("IfcBoundaryCondition", &[]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcBoundaryEdgeCondition, entity::IfcBoundaryFaceCondition,
            entity::IfcBoundaryNodeCondition,
        ]),
    ]).attributes(&[
        Attribute::optional("Name", Type::Defined(ty::IfcLabel)),
    ]),
    Entity::new("IfcBoundaryCurve", &[entity::IfcCompositeCurveOnSurface]).rules(&[
        Rule::new("IfcBoundaryCurve.IsClosed", &Test(rules::ifc_boundary_curve_is_closed)),
    ]),
    Entity::new("IfcBoundaryEdgeCondition", &[entity::IfcBoundaryCondition]).attributes(&[
        Attribute::optional("TranslationalStiffnessByLengthX", Type::Defined(ty::IfcModulusOfTranslationalSubgradeReactionSelect)),
        Attribute::optional("TranslationalStiffnessByLengthY", Type::Defined(ty::IfcModulusOfTranslationalSubgradeReactionSelect)),
        Attribute::optional("TranslationalStiffnessByLengthZ", Type::Defined(ty::IfcModulusOfTranslationalSubgradeReactionSelect)),
        Attribute::optional("RotationalStiffnessByLengthX", Type::Defined(ty::IfcModulusOfRotationalSubgradeReactionSelect)),
        Attribute::optional("RotationalStiffnessByLengthY", Type::Defined(ty::IfcModulusOfRotationalSubgradeReactionSelect)),
        Attribute::optional("RotationalStiffnessByLengthZ", Type::Defined(ty::IfcModulusOfRotationalSubgradeReactionSelect)),
    ]),
    Entity::new("IfcBoundaryFaceCondition", &[entity::IfcBoundaryCondition]).attributes(&[
        Attribute::optional("TranslationalStiffnessByAreaX", Type::Defined(ty::IfcModulusOfSubgradeReactionSelect)),
        Attribute::optional("TranslationalStiffnessByAreaY", Type::Defined(ty::IfcModulusOfSubgradeReactionSelect)),
        Attribute::optional("TranslationalStiffnessByAreaZ", Type::Defined(ty::IfcModulusOfSubgradeReactionSelect)),
    ]),
    Entity::new("IfcBoundaryNodeCondition", &[entity::IfcBoundaryCondition]).attributes(&[
        Attribute::optional("TranslationalStiffnessX", Type::Defined(ty::IfcTranslationalStiffnessSelect)),
        Attribute::optional("TranslationalStiffnessY", Type::Defined(ty::IfcTranslationalStiffnessSelect)),
        Attribute::optional("TranslationalStiffnessZ", Type::Defined(ty::IfcTranslationalStiffnessSelect)),
        Attribute::optional("RotationalStiffnessX", Type::Defined(ty::IfcRotationalStiffnessSelect)),
        Attribute::optional("RotationalStiffnessY", Type::Defined(ty::IfcRotationalStiffnessSelect)),
        Attribute::optional("RotationalStiffnessZ", Type::Defined(ty::IfcRotationalStiffnessSelect)),
    ]),
    Entity::new("IfcBoundaryNodeConditionWarping", &[entity::IfcBoundaryNodeCondition]).attributes(&[
        Attribute::optional("WarpingStiffness", Type::Defined(ty::IfcWarpingStiffnessSelect)),
    ]),
    Entity::new("IfcBoundedCurve", &[entity::IfcCurve]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcBSplineCurve, entity::IfcCompositeCurve, entity::IfcIndexedPolyCurve,
            entity::IfcPolyline, entity::IfcTrimmedCurve,
        ]),
    ]),
    Entity::new("IfcBoundedSurface", &[entity::IfcSurface]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcBSplineSurface, entity::IfcCurveBoundedPlane,
            entity::IfcCurveBoundedSurface, entity::IfcRectangularTrimmedSurface,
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
        Rule::new("IfcBoxedHalfSpace.UnboundedSurface", &Test(rules::ifc_boxed_half_space_unbounded_surface)),
    ]),
    Entity::new("IfcBuilding", &[entity::IfcSpatialStructureElement]).attributes(&[
        Attribute::optional("ElevationOfRefHeight", Type::Defined(ty::IfcLengthMeasure)),
        Attribute::optional("ElevationOfTerrain", Type::Defined(ty::IfcLengthMeasure)),
        Attribute::optional("BuildingAddress", Type::Entity(entity::IfcPostalAddress)),
    ]),
    Entity::new("IfcBuildingElement", &[entity::IfcElement]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcBeam, entity::IfcBuildingElementProxy, entity::IfcChimney,
            entity::IfcColumn, entity::IfcCovering, entity::IfcCurtainWall, entity::IfcDoor,
            entity::IfcFooting, entity::IfcMember, entity::IfcPile, entity::IfcPlate,
            entity::IfcRailing, entity::IfcRamp, entity::IfcRampFlight, entity::IfcRoof,
            entity::IfcShadingDevice, entity::IfcSlab, entity::IfcStair, entity::IfcStairFlight,
            entity::IfcWall, entity::IfcWindow,
        ]),
    ]).rules(&[
        Rule::new("IfcBuildingElement.MaxOneMaterialAssociation", &Test(rules::ifc_building_element_max_one_material_association)),
    ]),
    Entity::new("IfcBuildingElementPart", &[entity::IfcElementComponent]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcBuildingElementPartTypeEnum)),
    ]).rules(&[
        Rule::new("IfcBuildingElementPart.CorrectPredefinedType", &Test(rules::ifc_building_element_part_correct_predefined_type)),
        Rule::new("IfcBuildingElementPart.CorrectTypeAssigned", &Test(rules::ifc_building_element_part_correct_type_assigned)),
    ]),
    Entity::new("IfcBuildingElementPartType", &[entity::IfcElementComponentType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcBuildingElementPartTypeEnum)),
    ]).rules(&[
        Rule::new("IfcBuildingElementPartType.CorrectPredefinedType", &Test(rules::ifc_building_element_part_type_correct_predefined_type)),
    ]),
    Entity::new("IfcBuildingElementProxy", &[entity::IfcBuildingElement]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcBuildingElementProxyTypeEnum)),
    ]).rules(&[
        Rule::new("IfcBuildingElementProxy.HasObjectName", &Test(rules::ifc_building_element_proxy_has_object_name)),
        Rule::new("IfcBuildingElementProxy.CorrectPredefinedType", &Test(rules::ifc_building_element_proxy_correct_predefined_type)),
        Rule::new("IfcBuildingElementProxy.CorrectTypeAssigned", &Test(rules::ifc_building_element_proxy_correct_type_assigned)),
    ]),
    Entity::new("IfcBuildingElementProxyType", &[entity::IfcBuildingElementType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcBuildingElementProxyTypeEnum)),
    ]).rules(&[
        Rule::new("IfcBuildingElementProxyType.CorrectPredefinedType", &Test(rules::ifc_building_element_proxy_type_correct_predefined_type)),
    ]),
    Entity::new("IfcBuildingElementType", &[entity::IfcElementType]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcBeamType, entity::IfcBuildingElementProxyType, entity::IfcChimneyType,
            entity::IfcColumnType, entity::IfcCoveringType, entity::IfcCurtainWallType,
            entity::IfcDoorType, entity::IfcFootingType, entity::IfcMemberType,
            entity::IfcPileType, entity::IfcPlateType, entity::IfcRailingType,
            entity::IfcRampFlightType, entity::IfcRampType, entity::IfcRoofType,
            entity::IfcShadingDeviceType, entity::IfcSlabType, entity::IfcStairFlightType,
            entity::IfcStairType, entity::IfcWallType, entity::IfcWindowType,
        ]),
    ]),
    Entity::new("IfcBuildingStorey", &[entity::IfcSpatialStructureElement]).attributes(&[
        Attribute::optional("Elevation", Type::Defined(ty::IfcLengthMeasure)),
    ]),
    Entity::new("IfcBuildingSystem", &[entity::IfcSystem]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcBuildingSystemTypeEnum)),
        Attribute::optional("LongName", Type::Defined(ty::IfcLabel)),
    ]),
    Entity::new("IfcBurner", &[entity::IfcEnergyConversionDevice]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcBurnerTypeEnum)),
    ]).rules(&[
        Rule::new("IfcBurner.CorrectPredefinedType", &Test(rules::ifc_burner_correct_predefined_type)),
        Rule::new("IfcBurner.CorrectTypeAssigned", &Test(rules::ifc_burner_correct_type_assigned)),
    ]),
    Entity::new("IfcBurnerType", &[entity::IfcEnergyConversionDeviceType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcBurnerTypeEnum)),
    ]).rules(&[
        Rule::new("IfcBurnerType.CorrectPredefinedType", &Test(rules::ifc_burner_type_correct_predefined_type)),
    ]),
    Entity::new("IfcCShapeProfileDef", &[entity::IfcParameterizedProfileDef]).attributes(&[
        Attribute::required("Depth", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::required("Width", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::required("WallThickness", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::required("Girth", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::optional("InternalFilletRadius", Type::Defined(ty::IfcNonNegativeLengthMeasure)),
    ]).rules(&[
        Rule::new("IfcCShapeProfileDef.ValidGirth", &Test(rules::ifc_c_shape_profile_def_valid_girth)),
        Rule::new("IfcCShapeProfileDef.ValidInternalFilletRadius", &Test(rules::ifc_c_shape_profile_def_valid_internal_fillet_radius)),
        Rule::new("IfcCShapeProfileDef.ValidWallThickness", &Test(rules::ifc_c_shape_profile_def_valid_wall_thickness)),
    ]),
    Entity::new("IfcCableCarrierFitting", &[entity::IfcFlowFitting]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcCableCarrierFittingTypeEnum)),
    ]).rules(&[
        Rule::new("IfcCableCarrierFitting.CorrectPredefinedType", &Test(rules::ifc_cable_carrier_fitting_correct_predefined_type)),
        Rule::new("IfcCableCarrierFitting.CorrectTypeAssigned", &Test(rules::ifc_cable_carrier_fitting_correct_type_assigned)),
    ]),
    Entity::new("IfcCableCarrierFittingType", &[entity::IfcFlowFittingType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcCableCarrierFittingTypeEnum)),
    ]).rules(&[
        Rule::new("IfcCableCarrierFittingType.CorrectPredefinedType", &Test(rules::ifc_cable_carrier_fitting_type_correct_predefined_type)),
    ]),
    Entity::new("IfcCableCarrierSegment", &[entity::IfcFlowSegment]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcCableCarrierSegmentTypeEnum)),
    ]).rules(&[
        Rule::new("IfcCableCarrierSegment.CorrectPredefinedType", &Test(rules::ifc_cable_carrier_segment_correct_predefined_type)),
        Rule::new("IfcCableCarrierSegment.CorrectTypeAssigned", &Test(rules::ifc_cable_carrier_segment_correct_type_assigned)),
    ]),
    Entity::new("IfcCableCarrierSegmentType", &[entity::IfcFlowSegmentType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcCableCarrierSegmentTypeEnum)),
    ]).rules(&[
        Rule::new("IfcCableCarrierSegmentType.CorrectPredefinedType", &Test(rules::ifc_cable_carrier_segment_type_correct_predefined_type)),
    ]),
    Entity::new("IfcCableFitting", &[entity::IfcFlowFitting]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcCableFittingTypeEnum)),
    ]).rules(&[
        Rule::new("IfcCableFitting.CorrectPredefinedType", &Test(rules::ifc_cable_fitting_correct_predefined_type)),
        Rule::new("IfcCableFitting.CorrectTypeAssigned", &Test(rules::ifc_cable_fitting_correct_type_assigned)),
    ]),
    Entity::new("IfcCableFittingType", &[entity::IfcFlowFittingType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcCableFittingTypeEnum)),
    ]).rules(&[
        Rule::new("IfcCableFittingType.CorrectPredefinedType", &Test(rules::ifc_cable_fitting_type_correct_predefined_type)),
    ]),
    Entity::new("IfcCableSegment", &[entity::IfcFlowSegment]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcCableSegmentTypeEnum)),
    ]).rules(&[
        Rule::new("IfcCableSegment.CorrectPredefinedType", &Test(rules::ifc_cable_segment_correct_predefined_type)),
        Rule::new("IfcCableSegment.CorrectTypeAssigned", &Test(rules::ifc_cable_segment_correct_type_assigned)),
    ]),
    Entity::new("IfcCableSegmentType", &[entity::IfcFlowSegmentType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcCableSegmentTypeEnum)),
    ]).rules(&[
        Rule::new("IfcCableSegmentType.CorrectPredefinedType", &Test(rules::ifc_cable_segment_type_correct_predefined_type)),
    ]),
    Entity::new("IfcCartesianPoint", &[entity::IfcPoint]).attributes(&[
        Attribute::required("Coordinates", Type::Aggregate(&Aggregate::new(List, At(1), At(3), Type::Defined(ty::IfcLengthMeasure)))),
        Attribute::derived("Dim", Type::Defined(ty::IfcDimensionCount), &Derive(rules::ifc_cartesian_point_dim)),
    ]).rules(&[
        Rule::new("IfcCartesianPoint.CP2Dor3D", &Test(rules::ifc_cartesian_point_cp2_dor3_d)),
    ]),
    Entity::new("IfcCartesianPointList", &[entity::IfcGeometricRepresentationItem]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcCartesianPointList2D, entity::IfcCartesianPointList3D,
        ]),
    ]).attributes(&[
        Attribute::derived("Dim", Type::Defined(ty::IfcDimensionCount), &Derive(rules::ifc_cartesian_point_list_dim)),
    ]),
    Entity::new("IfcCartesianPointList2D", &[entity::IfcCartesianPointList]).attributes(&[
        Attribute::required("CoordList", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Aggregate(&Aggregate::new(List, At(2), At(2), Type::Defined(ty::IfcLengthMeasure)))))),
    ]),
    Entity::new("IfcCartesianPointList3D", &[entity::IfcCartesianPointList]).attributes(&[
        Attribute::required("CoordList", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Aggregate(&Aggregate::new(List, At(3), At(3), Type::Defined(ty::IfcLengthMeasure)))))),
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
        Attribute::optional("Scale", Type::Defined(ty::IfcReal)),
        Attribute::derived("Scl", Type::Defined(ty::IfcReal), &Derive(rules::ifc_cartesian_transformation_operator_scl)),
        Attribute::derived("Dim", Type::Defined(ty::IfcDimensionCount), &Derive(rules::ifc_cartesian_transformation_operator_dim)),
    ]).rules(&[
        Rule::new("IfcCartesianTransformationOperator.ScaleGreaterZero", &Test(rules::ifc_cartesian_transformation_operator_scale_greater_zero)),
    ]),
    Entity::new("IfcCartesianTransformationOperator2D", &[entity::IfcCartesianTransformationOperator]).attributes(&[
        Attribute::derived("U", Type::Aggregate(&Aggregate::new(List, At(2), At(2), Type::Entity(entity::IfcDirection))), &Derive(rules::ifc_cartesian_transformation_operator2_d_u)),
    ]).rules(&[
        Rule::new("IfcCartesianTransformationOperator2D.DimEqual2", &Test(rules::ifc_cartesian_transformation_operator2_d_dim_equal2)),
        Rule::new("IfcCartesianTransformationOperator2D.Axis1Is2D", &Test(rules::ifc_cartesian_transformation_operator2_d_axis1_is2_d)),
        Rule::new("IfcCartesianTransformationOperator2D.Axis2Is2D", &Test(rules::ifc_cartesian_transformation_operator2_d_axis2_is2_d)),
    ]),
    Entity::new("IfcCartesianTransformationOperator2DnonUniform", &[entity::IfcCartesianTransformationOperator2D]).attributes(&[
        Attribute::optional("Scale2", Type::Defined(ty::IfcReal)),
        Attribute::derived("Scl2", Type::Defined(ty::IfcReal), &Derive(rules::ifc_cartesian_transformation_operator2_dnon_uniform_scl2)),
    ]).rules(&[
        Rule::new("IfcCartesianTransformationOperator2DnonUniform.Scale2GreaterZero", &Test(rules::ifc_cartesian_transformation_operator2_dnon_uniform_scale2_greater_zero)),
    ]),
    Entity::new("IfcCartesianTransformationOperator3D", &[entity::IfcCartesianTransformationOperator]).attributes(&[
        Attribute::optional("Axis3", Type::Entity(entity::IfcDirection)),
        Attribute::derived("U", Type::Aggregate(&Aggregate::new(List, At(3), At(3), Type::Entity(entity::IfcDirection))), &Derive(rules::ifc_cartesian_transformation_operator3_d_u)),
    ]).rules(&[
        Rule::new("IfcCartesianTransformationOperator3D.DimIs3D", &Test(rules::ifc_cartesian_transformation_operator3_d_dim_is3_d)),
        Rule::new("IfcCartesianTransformationOperator3D.Axis1Is3D", &Test(rules::ifc_cartesian_transformation_operator3_d_axis1_is3_d)),
        Rule::new("IfcCartesianTransformationOperator3D.Axis2Is3D", &Test(rules::ifc_cartesian_transformation_operator3_d_axis2_is3_d)),
        Rule::new("IfcCartesianTransformationOperator3D.Axis3Is3D", &Test(rules::ifc_cartesian_transformation_operator3_d_axis3_is3_d)),
    ]),
    Entity::new("IfcCartesianTransformationOperator3DnonUniform", &[entity::IfcCartesianTransformationOperator3D]).attributes(&[
        Attribute::optional("Scale2", Type::Defined(ty::IfcReal)),
        Attribute::optional("Scale3", Type::Defined(ty::IfcReal)),
        Attribute::derived("Scl2", Type::Defined(ty::IfcReal), &Derive(rules::ifc_cartesian_transformation_operator3_dnon_uniform_scl2)),
        Attribute::derived("Scl3", Type::Defined(ty::IfcReal), &Derive(rules::ifc_cartesian_transformation_operator3_dnon_uniform_scl3)),
    ]).rules(&[
        Rule::new("IfcCartesianTransformationOperator3DnonUniform.Scale2GreaterZero", &Test(rules::ifc_cartesian_transformation_operator3_dnon_uniform_scale2_greater_zero)),
        Rule::new("IfcCartesianTransformationOperator3DnonUniform.Scale3GreaterZero", &Test(rules::ifc_cartesian_transformation_operator3_dnon_uniform_scale3_greater_zero)),
    ]),
    Entity::new("IfcCenterLineProfileDef", &[entity::IfcArbitraryOpenProfileDef]).attributes(&[
        Attribute::required("Thickness", Type::Defined(ty::IfcPositiveLengthMeasure)),
    ]),
    Entity::new("IfcChiller", &[entity::IfcEnergyConversionDevice]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcChillerTypeEnum)),
    ]).rules(&[
        Rule::new("IfcChiller.CorrectPredefinedType", &Test(rules::ifc_chiller_correct_predefined_type)),
        Rule::new("IfcChiller.CorrectTypeAssigned", &Test(rules::ifc_chiller_correct_type_assigned)),
    ]),
    Entity::new("IfcChillerType", &[entity::IfcEnergyConversionDeviceType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcChillerTypeEnum)),
    ]).rules(&[
        Rule::new("IfcChillerType.CorrectPredefinedType", &Test(rules::ifc_chiller_type_correct_predefined_type)),
    ]),
    Entity::new("IfcChimney", &[entity::IfcBuildingElement]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcChimneyTypeEnum)),
    ]).rules(&[
        Rule::new("IfcChimney.CorrectPredefinedType", &Test(rules::ifc_chimney_correct_predefined_type)),
        Rule::new("IfcChimney.CorrectTypeAssigned", &Test(rules::ifc_chimney_correct_type_assigned)),
    ]),
    Entity::new("IfcChimneyType", &[entity::IfcBuildingElementType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcChimneyTypeEnum)),
    ]).rules(&[
        Rule::new("IfcChimneyType.CorrectPredefinedType", &Test(rules::ifc_chimney_type_correct_predefined_type)),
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
    Entity::new("IfcCivilElement", &[entity::IfcElement]),
    Entity::new("IfcCivilElementType", &[entity::IfcElementType]),
    Entity::new("IfcClassification", &[entity::IfcExternalInformation]).attributes(&[
        Attribute::optional("Source", Type::Defined(ty::IfcLabel)),
        Attribute::optional("Edition", Type::Defined(ty::IfcLabel)),
        Attribute::optional("EditionDate", Type::Defined(ty::IfcDate)),
        Attribute::required("Name", Type::Defined(ty::IfcLabel)),
        Attribute::optional("Description", Type::Defined(ty::IfcText)),
        Attribute::optional("Location", Type::Defined(ty::IfcURIReference)),
        Attribute::optional("ReferenceTokens", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Defined(ty::IfcIdentifier)))),
        Attribute::inverse("ClassificationForObjects", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelAssociatesClassification))), attr::IfcRelAssociatesClassification::RelatingClassification),
        Attribute::inverse("HasReferences", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcClassificationReference))), attr::IfcClassificationReference::ReferencedSource),
    ]),
    Entity::new("IfcClassificationReference", &[entity::IfcExternalReference]).attributes(&[
        Attribute::optional("ReferencedSource", Type::Defined(ty::IfcClassificationReferenceSelect)),
        Attribute::optional("Description", Type::Defined(ty::IfcText)),
        Attribute::optional("Sort", Type::Defined(ty::IfcIdentifier)),
        Attribute::inverse("ClassificationRefForObjects", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelAssociatesClassification))), attr::IfcRelAssociatesClassification::RelatingClassification),
        Attribute::inverse("HasReferences", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcClassificationReference))), attr::IfcClassificationReference::ReferencedSource),
    ]),
    Entity::new("IfcClosedShell", &[entity::IfcConnectedFaceSet]),
    Entity::new("IfcCoil", &[entity::IfcEnergyConversionDevice]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcCoilTypeEnum)),
    ]).rules(&[
        Rule::new("IfcCoil.CorrectPredefinedType", &Test(rules::ifc_coil_correct_predefined_type)),
        Rule::new("IfcCoil.CorrectTypeAssigned", &Test(rules::ifc_coil_correct_type_assigned)),
    ]),
    Entity::new("IfcCoilType", &[entity::IfcEnergyConversionDeviceType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcCoilTypeEnum)),
    ]).rules(&[
        Rule::new("IfcCoilType.CorrectPredefinedType", &Test(rules::ifc_coil_type_correct_predefined_type)),
    ]),
    Entity::new("IfcColourRgb", &[entity::IfcColourSpecification]).attributes(&[
        Attribute::required("Red", Type::Defined(ty::IfcNormalisedRatioMeasure)),
        Attribute::required("Green", Type::Defined(ty::IfcNormalisedRatioMeasure)),
        Attribute::required("Blue", Type::Defined(ty::IfcNormalisedRatioMeasure)),
    ]),
    Entity::new("IfcColourRgbList", &[entity::IfcPresentationItem]).attributes(&[
        Attribute::required("ColourList", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Aggregate(&Aggregate::new(List, At(3), At(3), Type::Defined(ty::IfcNormalisedRatioMeasure)))))),
    ]),
    Entity::new("IfcColourSpecification", &[entity::IfcPresentationItem]).is_abstract(true).attributes(&[
        Attribute::optional("Name", Type::Defined(ty::IfcLabel)),
    ]),
    Entity::new("IfcColumn", &[entity::IfcBuildingElement]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcColumnTypeEnum)),
    ]).rules(&[
        Rule::new("IfcColumn.CorrectPredefinedType", &Test(rules::ifc_column_correct_predefined_type)),
        Rule::new("IfcColumn.CorrectTypeAssigned", &Test(rules::ifc_column_correct_type_assigned)),
    ]),
    Entity::new("IfcColumnStandardCase", &[entity::IfcColumn]).rules(&[
        Rule::new("IfcColumnStandardCase.HasMaterialProfileSetUsage", &Test(rules::ifc_column_standard_case_has_material_profile_set_usage)),
    ]),
    Entity::new("IfcColumnType", &[entity::IfcBuildingElementType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcColumnTypeEnum)),
    ]).rules(&[
        Rule::new("IfcColumnType.CorrectPredefinedType", &Test(rules::ifc_column_type_correct_predefined_type)),
    ]),
    Entity::new("IfcCommunicationsAppliance", &[entity::IfcFlowTerminal]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcCommunicationsApplianceTypeEnum)),
    ]).rules(&[
        Rule::new("IfcCommunicationsAppliance.CorrectPredefinedType", &Test(rules::ifc_communications_appliance_correct_predefined_type)),
        Rule::new("IfcCommunicationsAppliance.CorrectTypeAssigned", &Test(rules::ifc_communications_appliance_correct_type_assigned)),
    ]),
    Entity::new("IfcCommunicationsApplianceType", &[entity::IfcFlowTerminalType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcCommunicationsApplianceTypeEnum)),
    ]).rules(&[
        Rule::new("IfcCommunicationsApplianceType.CorrectPredefinedType", &Test(rules::ifc_communications_appliance_type_correct_predefined_type)),
    ]),
    Entity::new("IfcComplexProperty", &[entity::IfcProperty]).attributes(&[
        Attribute::required("UsageName", Type::Defined(ty::IfcIdentifier)),
        Attribute::required("HasProperties", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::IfcProperty)))),
    ]).rules(&[
        Rule::new("IfcComplexProperty.WR21", &Test(rules::ifc_complex_property_wr21)),
        Rule::new("IfcComplexProperty.WR22", &Test(rules::ifc_complex_property_wr22)),
    ]),
    Entity::new("IfcComplexPropertyTemplate", &[entity::IfcPropertyTemplate]).attributes(&[
        Attribute::optional("UsageName", Type::Defined(ty::IfcLabel)),
        Attribute::optional("TemplateType", Type::Defined(ty::IfcComplexPropertyTemplateTypeEnum)),
        Attribute::optional("HasPropertyTemplates", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::IfcPropertyTemplate)))),
    ]).rules(&[
        Rule::new("IfcComplexPropertyTemplate.UniquePropertyNames", &Test(rules::ifc_complex_property_template_unique_property_names)),
        Rule::new("IfcComplexPropertyTemplate.NoSelfReference", &Test(rules::ifc_complex_property_template_no_self_reference)),
    ]),
    Entity::new("IfcCompositeCurve", &[entity::IfcBoundedCurve]).attributes(&[
        Attribute::required("Segments", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Entity(entity::IfcCompositeCurveSegment)))),
        Attribute::required("SelfIntersect", Type::Defined(ty::IfcLogical)),
        Attribute::derived("NSegments", Type::Defined(ty::IfcInteger), &Derive(rules::ifc_composite_curve_n_segments)),
        Attribute::derived("ClosedCurve", Type::Defined(ty::IfcLogical), &Derive(rules::ifc_composite_curve_closed_curve)),
    ]).rules(&[
        Rule::new("IfcCompositeCurve.CurveContinuous", &Test(rules::ifc_composite_curve_curve_continuous)),
        Rule::new("IfcCompositeCurve.SameDim", &Test(rules::ifc_composite_curve_same_dim)),
    ]),
    Entity::new("IfcCompositeCurveOnSurface", &[entity::IfcCompositeCurve]).attributes(&[
        Attribute::derived("BasisSurface", Type::Aggregate(&Aggregate::new(Set, At(0), At(1), Type::Entity(entity::IfcSurface))), &Derive(rules::ifc_composite_curve_on_surface_basis_surface)),
    ]).rules(&[
        Rule::new("IfcCompositeCurveOnSurface.SameSurface", &Test(rules::ifc_composite_curve_on_surface_same_surface)),
    ]),
    Entity::new("IfcCompositeCurveSegment", &[entity::IfcGeometricRepresentationItem]).attributes(&[
        Attribute::required("Transition", Type::Defined(ty::IfcTransitionCode)),
        Attribute::required("SameSense", Type::Defined(ty::IfcBoolean)),
        Attribute::required("ParentCurve", Type::Entity(entity::IfcCurve)),
        Attribute::derived("Dim", Type::Defined(ty::IfcDimensionCount), &Derive(rules::ifc_composite_curve_segment_dim)),
        Attribute::inverse("UsingCurves", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::IfcCompositeCurve))), attr::IfcCompositeCurve::Segments),
    ]).rules(&[
        Rule::new("IfcCompositeCurveSegment.ParentIsBoundedCurve", &Test(rules::ifc_composite_curve_segment_parent_is_bounded_curve)),
    ]),
    Entity::new("IfcCompositeProfileDef", &[entity::IfcProfileDef]).attributes(&[
        Attribute::required("Profiles", Type::Aggregate(&Aggregate::new(Set, At(2), Open, Type::Entity(entity::IfcProfileDef)))),
        Attribute::optional("Label", Type::Defined(ty::IfcLabel)),
    ]).rules(&[
        Rule::new("IfcCompositeProfileDef.InvariantProfileType", &Test(rules::ifc_composite_profile_def_invariant_profile_type)),
        Rule::new("IfcCompositeProfileDef.NoRecursion", &Test(rules::ifc_composite_profile_def_no_recursion)),
    ]),
    Entity::new("IfcCompressor", &[entity::IfcFlowMovingDevice]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcCompressorTypeEnum)),
    ]).rules(&[
        Rule::new("IfcCompressor.CorrectPredefinedType", &Test(rules::ifc_compressor_correct_predefined_type)),
        Rule::new("IfcCompressor.CorrectTypeAssigned", &Test(rules::ifc_compressor_correct_type_assigned)),
    ]),
    Entity::new("IfcCompressorType", &[entity::IfcFlowMovingDeviceType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcCompressorTypeEnum)),
    ]).rules(&[
        Rule::new("IfcCompressorType.CorrectPredefinedType", &Test(rules::ifc_compressor_type_correct_predefined_type)),
    ]),
    Entity::new("IfcCondenser", &[entity::IfcEnergyConversionDevice]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcCondenserTypeEnum)),
    ]).rules(&[
        Rule::new("IfcCondenser.CorrectPredefinedType", &Test(rules::ifc_condenser_correct_predefined_type)),
        Rule::new("IfcCondenser.CorrectTypeAssigned", &Test(rules::ifc_condenser_correct_type_assigned)),
    ]),
    Entity::new("IfcCondenserType", &[entity::IfcEnergyConversionDeviceType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcCondenserTypeEnum)),
    ]).rules(&[
        Rule::new("IfcCondenserType.CorrectPredefinedType", &Test(rules::ifc_condenser_type_correct_predefined_type)),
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
            entity::IfcConnectionSurfaceGeometry, entity::IfcConnectionVolumeGeometry,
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
    Entity::new("IfcConnectionSurfaceGeometry", &[entity::IfcConnectionGeometry]).attributes(&[
        Attribute::required("SurfaceOnRelatingElement", Type::Defined(ty::IfcSurfaceOrFaceSurface)),
        Attribute::optional("SurfaceOnRelatedElement", Type::Defined(ty::IfcSurfaceOrFaceSurface)),
    ]),
    Entity::new("IfcConnectionVolumeGeometry", &[entity::IfcConnectionGeometry]).attributes(&[
        Attribute::required("VolumeOnRelatingElement", Type::Defined(ty::IfcSolidOrShell)),
        Attribute::optional("VolumeOnRelatedElement", Type::Defined(ty::IfcSolidOrShell)),
    ]),
    Entity::new("IfcConstraint", &[]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[entity::IfcMetric, entity::IfcObjective]),
    ]).attributes(&[
        Attribute::required("Name", Type::Defined(ty::IfcLabel)),
        Attribute::optional("Description", Type::Defined(ty::IfcText)),
        Attribute::required("ConstraintGrade", Type::Defined(ty::IfcConstraintEnum)),
        Attribute::optional("ConstraintSource", Type::Defined(ty::IfcLabel)),
        Attribute::optional("CreatingActor", Type::Defined(ty::IfcActorSelect)),
        Attribute::optional("CreationTime", Type::Defined(ty::IfcDateTime)),
        Attribute::optional("UserDefinedGrade", Type::Defined(ty::IfcLabel)),
        Attribute::inverse("HasExternalReferences", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcExternalReferenceRelationship))), attr::IfcExternalReferenceRelationship::RelatedResourceObjects),
        Attribute::inverse("PropertiesForConstraint", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcResourceConstraintRelationship))), attr::IfcResourceConstraintRelationship::RelatingConstraint),
    ]).rules(&[
        Rule::new("IfcConstraint.WR11", &Test(rules::ifc_constraint_wr11)),
    ]),
    Entity::new("IfcConstructionEquipmentResource", &[entity::IfcConstructionResource]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcConstructionEquipmentResourceTypeEnum)),
    ]).rules(&[
        Rule::new("IfcConstructionEquipmentResource.CorrectPredefinedType", &Test(rules::ifc_construction_equipment_resource_correct_predefined_type)),
    ]),
    Entity::new("IfcConstructionEquipmentResourceType", &[entity::IfcConstructionResourceType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcConstructionEquipmentResourceTypeEnum)),
    ]).rules(&[
        Rule::new("IfcConstructionEquipmentResourceType.CorrectPredefinedType", &Test(rules::ifc_construction_equipment_resource_type_correct_predefined_type)),
    ]),
    Entity::new("IfcConstructionMaterialResource", &[entity::IfcConstructionResource]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcConstructionMaterialResourceTypeEnum)),
    ]).rules(&[
        Rule::new("IfcConstructionMaterialResource.CorrectPredefinedType", &Test(rules::ifc_construction_material_resource_correct_predefined_type)),
    ]),
    Entity::new("IfcConstructionMaterialResourceType", &[entity::IfcConstructionResourceType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcConstructionMaterialResourceTypeEnum)),
    ]).rules(&[
        Rule::new("IfcConstructionMaterialResourceType.CorrectPredefinedType", &Test(rules::ifc_construction_material_resource_type_correct_predefined_type)),
    ]),
    Entity::new("IfcConstructionProductResource", &[entity::IfcConstructionResource]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcConstructionProductResourceTypeEnum)),
    ]).rules(&[
        Rule::new("IfcConstructionProductResource.CorrectPredefinedType", &Test(rules::ifc_construction_product_resource_correct_predefined_type)),
    ]),
    Entity::new("IfcConstructionProductResourceType", &[entity::IfcConstructionResourceType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcConstructionProductResourceTypeEnum)),
    ]).rules(&[
        Rule::new("IfcConstructionProductResourceType.CorrectPredefinedType", &Test(rules::ifc_construction_product_resource_type_correct_predefined_type)),
    ]),
    Entity::new("IfcConstructionResource", &[entity::IfcResource]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcConstructionEquipmentResource, entity::IfcConstructionMaterialResource,
            entity::IfcConstructionProductResource, entity::IfcCrewResource,
            entity::IfcLaborResource, entity::IfcSubContractResource,
        ]),
    ]).attributes(&[
        Attribute::optional("Usage", Type::Entity(entity::IfcResourceTime)),
        Attribute::optional("BaseCosts", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Entity(entity::IfcAppliedValue)))),
        Attribute::optional("BaseQuantity", Type::Entity(entity::IfcPhysicalQuantity)),
    ]),
    Entity::new("IfcConstructionResourceType", &[entity::IfcTypeResource]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcConstructionEquipmentResourceType,
            entity::IfcConstructionMaterialResourceType,
            entity::IfcConstructionProductResourceType, entity::IfcCrewResourceType,
            entity::IfcLaborResourceType, entity::IfcSubContractResourceType,
        ]),
    ]).attributes(&[
        Attribute::optional("BaseCosts", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Entity(entity::IfcAppliedValue)))),
        Attribute::optional("BaseQuantity", Type::Entity(entity::IfcPhysicalQuantity)),
    ]),
    Entity::new("IfcContext", &[entity::IfcObjectDefinition]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcProject, entity::IfcProjectLibrary,
        ]),
    ]).attributes(&[
        Attribute::optional("ObjectType", Type::Defined(ty::IfcLabel)),
        Attribute::optional("LongName", Type::Defined(ty::IfcLabel)),
        Attribute::optional("Phase", Type::Defined(ty::IfcLabel)),
        Attribute::optional("RepresentationContexts", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::IfcRepresentationContext)))),
        Attribute::optional("UnitsInContext", Type::Entity(entity::IfcUnitAssignment)),
        Attribute::inverse("IsDefinedBy", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelDefinesByProperties))), attr::IfcRelDefinesByProperties::RelatedObjects),
        Attribute::inverse("Declares", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelDeclares))), attr::IfcRelDeclares::RelatingContext),
    ]),
    Entity::new("IfcContextDependentUnit", &[entity::IfcNamedUnit]).attributes(&[
        Attribute::required("Name", Type::Defined(ty::IfcLabel)),
        Attribute::inverse("HasExternalReference", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcExternalReferenceRelationship))), attr::IfcExternalReferenceRelationship::RelatedResourceObjects),
    ]),
    Entity::new("IfcControl", &[entity::IfcObject]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcActionRequest, entity::IfcCostItem, entity::IfcCostSchedule,
            entity::IfcPerformanceHistory, entity::IfcPermit, entity::IfcProjectOrder,
            entity::IfcWorkCalendar, entity::IfcWorkControl,
        ]),
    ]).attributes(&[
        Attribute::optional("Identification", Type::Defined(ty::IfcIdentifier)),
        Attribute::inverse("Controls", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelAssignsToControl))), attr::IfcRelAssignsToControl::RelatingControl),
    ]),
    Entity::new("IfcController", &[entity::IfcDistributionControlElement]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcControllerTypeEnum)),
    ]).rules(&[
        Rule::new("IfcController.CorrectPredefinedType", &Test(rules::ifc_controller_correct_predefined_type)),
        Rule::new("IfcController.CorrectTypeAssigned", &Test(rules::ifc_controller_correct_type_assigned)),
    ]),
    Entity::new("IfcControllerType", &[entity::IfcDistributionControlElementType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcControllerTypeEnum)),
    ]).rules(&[
        Rule::new("IfcControllerType.CorrectPredefinedType", &Test(rules::ifc_controller_type_correct_predefined_type)),
    ]),
    Entity::new("IfcConversionBasedUnit", &[entity::IfcNamedUnit]).attributes(&[
        Attribute::required("Name", Type::Defined(ty::IfcLabel)),
        Attribute::required("ConversionFactor", Type::Entity(entity::IfcMeasureWithUnit)),
        Attribute::inverse("HasExternalReference", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcExternalReferenceRelationship))), attr::IfcExternalReferenceRelationship::RelatedResourceObjects),
    ]),
    Entity::new("IfcConversionBasedUnitWithOffset", &[entity::IfcConversionBasedUnit]).attributes(&[
        Attribute::required("ConversionOffset", Type::Defined(ty::IfcReal)),
    ]),
    Entity::new("IfcCooledBeam", &[entity::IfcEnergyConversionDevice]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcCooledBeamTypeEnum)),
    ]).rules(&[
        Rule::new("IfcCooledBeam.CorrectPredefinedType", &Test(rules::ifc_cooled_beam_correct_predefined_type)),
        Rule::new("IfcCooledBeam.CorrectTypeAssigned", &Test(rules::ifc_cooled_beam_correct_type_assigned)),
    ]),
    Entity::new("IfcCooledBeamType", &[entity::IfcEnergyConversionDeviceType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcCooledBeamTypeEnum)),
    ]).rules(&[
        Rule::new("IfcCooledBeamType.CorrectPredefinedType", &Test(rules::ifc_cooled_beam_type_correct_predefined_type)),
    ]),
    Entity::new("IfcCoolingTower", &[entity::IfcEnergyConversionDevice]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcCoolingTowerTypeEnum)),
    ]).rules(&[
        Rule::new("IfcCoolingTower.CorrectPredefinedType", &Test(rules::ifc_cooling_tower_correct_predefined_type)),
        Rule::new("IfcCoolingTower.CorrectTypeAssigned", &Test(rules::ifc_cooling_tower_correct_type_assigned)),
    ]),
    Entity::new("IfcCoolingTowerType", &[entity::IfcEnergyConversionDeviceType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcCoolingTowerTypeEnum)),
    ]).rules(&[
        Rule::new("IfcCoolingTowerType.CorrectPredefinedType", &Test(rules::ifc_cooling_tower_type_correct_predefined_type)),
    ]),
    Entity::new("IfcCoordinateOperation", &[]).is_abstract(true).attributes(&[
        Attribute::required("SourceCRS", Type::Defined(ty::IfcCoordinateReferenceSystemSelect)),
        Attribute::required("TargetCRS", Type::Entity(entity::IfcCoordinateReferenceSystem)),
    ]),
    Entity::new("IfcCoordinateReferenceSystem", &[]).is_abstract(true).attributes(&[
        Attribute::required("Name", Type::Defined(ty::IfcLabel)),
        Attribute::optional("Description", Type::Defined(ty::IfcText)),
        Attribute::optional("GeodeticDatum", Type::Defined(ty::IfcIdentifier)),
        Attribute::optional("VerticalDatum", Type::Defined(ty::IfcIdentifier)),
        Attribute::inverse("HasCoordinateOperation", Type::Aggregate(&Aggregate::new(Set, At(0), At(1), Type::Entity(entity::IfcCoordinateOperation))), attr::IfcCoordinateOperation::SourceCRS),
    ]),
    Entity::new("IfcCostItem", &[entity::IfcControl]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcCostItemTypeEnum)),
        Attribute::optional("CostValues", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Entity(entity::IfcCostValue)))),
        Attribute::optional("CostQuantities", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Entity(entity::IfcPhysicalQuantity)))),
    ]),
    Entity::new("IfcCostSchedule", &[entity::IfcControl]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcCostScheduleTypeEnum)),
        Attribute::optional("Status", Type::Defined(ty::IfcLabel)),
        Attribute::optional("SubmittedOn", Type::Defined(ty::IfcDateTime)),
        Attribute::optional("UpdateDate", Type::Defined(ty::IfcDateTime)),
    ]),
    Entity::new("IfcCostValue", &[entity::IfcAppliedValue]),
    Entity::new("IfcCovering", &[entity::IfcBuildingElement]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcCoveringTypeEnum)),
        Attribute::inverse("CoversSpaces", Type::Aggregate(&Aggregate::new(Set, At(0), At(1), Type::Entity(entity::IfcRelCoversSpaces))), attr::IfcRelCoversSpaces::RelatedCoverings),
        Attribute::inverse("CoversElements", Type::Aggregate(&Aggregate::new(Set, At(0), At(1), Type::Entity(entity::IfcRelCoversBldgElements))), attr::IfcRelCoversBldgElements::RelatedCoverings),
    ]).rules(&[
        Rule::new("IfcCovering.CorrectPredefinedType", &Test(rules::ifc_covering_correct_predefined_type)),
        Rule::new("IfcCovering.CorrectTypeAssigned", &Test(rules::ifc_covering_correct_type_assigned)),
    ]),
    Entity::new("IfcCoveringType", &[entity::IfcBuildingElementType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcCoveringTypeEnum)),
    ]).rules(&[
        Rule::new("IfcCoveringType.CorrectPredefinedType", &Test(rules::ifc_covering_type_correct_predefined_type)),
    ]),
    Entity::new("IfcCrewResource", &[entity::IfcConstructionResource]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcCrewResourceTypeEnum)),
    ]).rules(&[
        Rule::new("IfcCrewResource.CorrectPredefinedType", &Test(rules::ifc_crew_resource_correct_predefined_type)),
    ]),
    Entity::new("IfcCrewResourceType", &[entity::IfcConstructionResourceType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcCrewResourceTypeEnum)),
    ]).rules(&[
        Rule::new("IfcCrewResourceType.CorrectPredefinedType", &Test(rules::ifc_crew_resource_type_correct_predefined_type)),
    ]),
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
    Entity::new("IfcCurrencyRelationship", &[entity::IfcResourceLevelRelationship]).attributes(&[
        Attribute::required("RelatingMonetaryUnit", Type::Entity(entity::IfcMonetaryUnit)),
        Attribute::required("RelatedMonetaryUnit", Type::Entity(entity::IfcMonetaryUnit)),
        Attribute::required("ExchangeRate", Type::Defined(ty::IfcPositiveRatioMeasure)),
        Attribute::optional("RateDateTime", Type::Defined(ty::IfcDateTime)),
        Attribute::optional("RateSource", Type::Entity(entity::IfcLibraryInformation)),
    ]),
    Entity::new("IfcCurtainWall", &[entity::IfcBuildingElement]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcCurtainWallTypeEnum)),
    ]).rules(&[
        Rule::new("IfcCurtainWall.CorrectPredefinedType", &Test(rules::ifc_curtain_wall_correct_predefined_type)),
        Rule::new("IfcCurtainWall.CorrectTypeAssigned", &Test(rules::ifc_curtain_wall_correct_type_assigned)),
    ]),
    Entity::new("IfcCurtainWallType", &[entity::IfcBuildingElementType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcCurtainWallTypeEnum)),
    ]).rules(&[
        Rule::new("IfcCurtainWallType.CorrectPredefinedType", &Test(rules::ifc_curtain_wall_type_correct_predefined_type)),
    ]),
    Entity::new("IfcCurve", &[entity::IfcGeometricRepresentationItem]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcBoundedCurve, entity::IfcConic, entity::IfcLine, entity::IfcOffsetCurve2D,
            entity::IfcOffsetCurve3D, entity::IfcPcurve, entity::IfcSurfaceCurve,
        ]),
    ]).attributes(&[
        Attribute::derived("Dim", Type::Defined(ty::IfcDimensionCount), &Derive(rules::ifc_curve_dim)),
    ]),
    Entity::new("IfcCurveBoundedPlane", &[entity::IfcBoundedSurface]).attributes(&[
        Attribute::required("BasisSurface", Type::Entity(entity::IfcPlane)),
        Attribute::required("OuterBoundary", Type::Entity(entity::IfcCurve)),
        Attribute::required("InnerBoundaries", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcCurve)))),
    ]),
    Entity::new("IfcCurveBoundedSurface", &[entity::IfcBoundedSurface]).attributes(&[
        Attribute::required("BasisSurface", Type::Entity(entity::IfcSurface)),
        Attribute::required("Boundaries", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::IfcBoundaryCurve)))),
        Attribute::required("ImplicitOuter", Type::Defined(ty::IfcBoolean)),
    ]),
    Entity::new("IfcCurveStyle", &[entity::IfcPresentationStyle]).attributes(&[
        Attribute::optional("CurveFont", Type::Defined(ty::IfcCurveFontOrScaledCurveFontSelect)),
        Attribute::optional("CurveWidth", Type::Defined(ty::IfcSizeSelect)),
        Attribute::optional("CurveColour", Type::Defined(ty::IfcColour)),
        Attribute::optional("ModelOrDraughting", Type::Defined(ty::IfcBoolean)),
    ]).rules(&[
        Rule::new("IfcCurveStyle.MeasureOfWidth", &Test(rules::ifc_curve_style_measure_of_width)),
        Rule::new("IfcCurveStyle.IdentifiableCurveStyle", &Test(rules::ifc_curve_style_identifiable_curve_style)),
    ]),
    Entity::new("IfcCurveStyleFont", &[entity::IfcPresentationItem]).attributes(&[
        Attribute::optional("Name", Type::Defined(ty::IfcLabel)),
        Attribute::required("PatternList", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Entity(entity::IfcCurveStyleFontPattern)))),
    ]),
    Entity::new("IfcCurveStyleFontAndScaling", &[entity::IfcPresentationItem]).attributes(&[
        Attribute::optional("Name", Type::Defined(ty::IfcLabel)),
        Attribute::required("CurveFont", Type::Defined(ty::IfcCurveStyleFontSelect)),
        Attribute::required("CurveFontScaling", Type::Defined(ty::IfcPositiveRatioMeasure)),
    ]),
    Entity::new("IfcCurveStyleFontPattern", &[entity::IfcPresentationItem]).attributes(&[
        Attribute::required("VisibleSegmentLength", Type::Defined(ty::IfcLengthMeasure)),
        Attribute::required("InvisibleSegmentLength", Type::Defined(ty::IfcPositiveLengthMeasure)),
    ]).rules(&[
        Rule::new("IfcCurveStyleFontPattern.VisibleLengthGreaterEqualZero", &Test(rules::ifc_curve_style_font_pattern_visible_length_greater_equal_zero)),
    ]),
    Entity::new("IfcCylindricalSurface", &[entity::IfcElementarySurface]).attributes(&[
        Attribute::required("Radius", Type::Defined(ty::IfcPositiveLengthMeasure)),
    ]),
    Entity::new("IfcDamper", &[entity::IfcFlowController]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcDamperTypeEnum)),
    ]).rules(&[
        Rule::new("IfcDamper.CorrectPredefinedType", &Test(rules::ifc_damper_correct_predefined_type)),
        Rule::new("IfcDamper.CorrectTypeAssigned", &Test(rules::ifc_damper_correct_type_assigned)),
    ]),
    Entity::new("IfcDamperType", &[entity::IfcFlowControllerType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcDamperTypeEnum)),
    ]).rules(&[
        Rule::new("IfcDamperType.CorrectPredefinedType", &Test(rules::ifc_damper_type_correct_predefined_type)),
    ]),
    Entity::new("IfcDerivedProfileDef", &[entity::IfcProfileDef]).attributes(&[
        Attribute::required("ParentProfile", Type::Entity(entity::IfcProfileDef)),
        Attribute::required("Operator", Type::Entity(entity::IfcCartesianTransformationOperator2D)),
        Attribute::optional("Label", Type::Defined(ty::IfcLabel)),
    ]).rules(&[
        Rule::new("IfcDerivedProfileDef.InvariantProfileType", &Test(rules::ifc_derived_profile_def_invariant_profile_type)),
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
        Attribute::required("DirectionRatios", Type::Aggregate(&Aggregate::new(List, At(2), At(3), Type::Defined(ty::IfcReal)))),
        Attribute::derived("Dim", Type::Defined(ty::IfcDimensionCount), &Derive(rules::ifc_direction_dim)),
    ]).rules(&[
        Rule::new("IfcDirection.MagnitudeGreaterZero", &Test(rules::ifc_direction_magnitude_greater_zero)),
    ]),
    Entity::new("IfcDiscreteAccessory", &[entity::IfcElementComponent]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcDiscreteAccessoryTypeEnum)),
    ]).rules(&[
        Rule::new("IfcDiscreteAccessory.CorrectPredefinedType", &Test(rules::ifc_discrete_accessory_correct_predefined_type)),
        Rule::new("IfcDiscreteAccessory.CorrectTypeAssigned", &Test(rules::ifc_discrete_accessory_correct_type_assigned)),
    ]),
    Entity::new("IfcDiscreteAccessoryType", &[entity::IfcElementComponentType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcDiscreteAccessoryTypeEnum)),
    ]).rules(&[
        Rule::new("IfcDiscreteAccessoryType.CorrectPredefinedType", &Test(rules::ifc_discrete_accessory_type_correct_predefined_type)),
    ]),
    Entity::new("IfcDistributionChamberElement", &[entity::IfcDistributionFlowElement]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcDistributionChamberElementTypeEnum)),
    ]).rules(&[
        Rule::new("IfcDistributionChamberElement.CorrectPredefinedType", &Test(rules::ifc_distribution_chamber_element_correct_predefined_type)),
        Rule::new("IfcDistributionChamberElement.CorrectTypeAssigned", &Test(rules::ifc_distribution_chamber_element_correct_type_assigned)),
    ]),
    Entity::new("IfcDistributionChamberElementType", &[entity::IfcDistributionFlowElementType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcDistributionChamberElementTypeEnum)),
    ]).rules(&[
        Rule::new("IfcDistributionChamberElementType.CorrectPredefinedType", &Test(rules::ifc_distribution_chamber_element_type_correct_predefined_type)),
    ]),
    Entity::new("IfcDistributionCircuit", &[entity::IfcDistributionSystem]),
    Entity::new("IfcDistributionControlElement", &[entity::IfcDistributionElement]).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcActuator, entity::IfcAlarm, entity::IfcController,
            entity::IfcFlowInstrument, entity::IfcProtectiveDeviceTrippingUnit, entity::IfcSensor,
            entity::IfcUnitaryControlElement,
        ]),
    ]).attributes(&[
        Attribute::inverse("AssignedToFlowElement", Type::Aggregate(&Aggregate::new(Set, At(0), At(1), Type::Entity(entity::IfcRelFlowControlElements))), attr::IfcRelFlowControlElements::RelatedControlElements),
    ]),
    Entity::new("IfcDistributionControlElementType", &[entity::IfcDistributionElementType]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcActuatorType, entity::IfcAlarmType, entity::IfcControllerType,
            entity::IfcFlowInstrumentType, entity::IfcProtectiveDeviceTrippingUnitType,
            entity::IfcSensorType, entity::IfcUnitaryControlElementType,
        ]),
    ]),
    Entity::new("IfcDistributionElement", &[entity::IfcElement]).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcDistributionControlElement, entity::IfcDistributionFlowElement,
        ]),
    ]).attributes(&[
        Attribute::inverse("HasPorts", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelConnectsPortToElement))), attr::IfcRelConnectsPortToElement::RelatedElement),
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
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcDistributionPortTypeEnum)),
        Attribute::optional("SystemType", Type::Defined(ty::IfcDistributionSystemEnum)),
    ]),
    Entity::new("IfcDistributionSystem", &[entity::IfcSystem]).attributes(&[
        Attribute::optional("LongName", Type::Defined(ty::IfcLabel)),
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcDistributionSystemEnum)),
    ]),
    Entity::new("IfcDocumentInformation", &[entity::IfcExternalInformation]).attributes(&[
        Attribute::required("Identification", Type::Defined(ty::IfcIdentifier)),
        Attribute::required("Name", Type::Defined(ty::IfcLabel)),
        Attribute::optional("Description", Type::Defined(ty::IfcText)),
        Attribute::optional("Location", Type::Defined(ty::IfcURIReference)),
        Attribute::optional("Purpose", Type::Defined(ty::IfcText)),
        Attribute::optional("IntendedUse", Type::Defined(ty::IfcText)),
        Attribute::optional("Scope", Type::Defined(ty::IfcText)),
        Attribute::optional("Revision", Type::Defined(ty::IfcLabel)),
        Attribute::optional("DocumentOwner", Type::Defined(ty::IfcActorSelect)),
        Attribute::optional("Editors", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Defined(ty::IfcActorSelect)))),
        Attribute::optional("CreationTime", Type::Defined(ty::IfcDateTime)),
        Attribute::optional("LastRevisionTime", Type::Defined(ty::IfcDateTime)),
        Attribute::optional("ElectronicFormat", Type::Defined(ty::IfcIdentifier)),
        Attribute::optional("ValidFrom", Type::Defined(ty::IfcDate)),
        Attribute::optional("ValidUntil", Type::Defined(ty::IfcDate)),
        Attribute::optional("Confidentiality", Type::Defined(ty::IfcDocumentConfidentialityEnum)),
        Attribute::optional("Status", Type::Defined(ty::IfcDocumentStatusEnum)),
        Attribute::inverse("DocumentInfoForObjects", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelAssociatesDocument))), attr::IfcRelAssociatesDocument::RelatingDocument),
        Attribute::inverse("HasDocumentReferences", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcDocumentReference))), attr::IfcDocumentReference::ReferencedDocument),
        Attribute::inverse("IsPointedTo", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcDocumentInformationRelationship))), attr::IfcDocumentInformationRelationship::RelatedDocuments),
        Attribute::inverse("IsPointer", Type::Aggregate(&Aggregate::new(Set, At(0), At(1), Type::Entity(entity::IfcDocumentInformationRelationship))), attr::IfcDocumentInformationRelationship::RelatingDocument),
    ]),
    Entity::new("IfcDocumentInformationRelationship", &[entity::IfcResourceLevelRelationship]).attributes(&[
        Attribute::required("RelatingDocument", Type::Entity(entity::IfcDocumentInformation)),
        Attribute::required("RelatedDocuments", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::IfcDocumentInformation)))),
        Attribute::optional("RelationshipType", Type::Defined(ty::IfcLabel)),
    ]),
    Entity::new("IfcDocumentReference", &[entity::IfcExternalReference]).attributes(&[
        Attribute::optional("Description", Type::Defined(ty::IfcText)),
        Attribute::optional("ReferencedDocument", Type::Entity(entity::IfcDocumentInformation)),
        Attribute::inverse("DocumentRefForObjects", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelAssociatesDocument))), attr::IfcRelAssociatesDocument::RelatingDocument),
    ]).rules(&[
        Rule::new("IfcDocumentReference.WR1", &Test(rules::ifc_document_reference_wr1)),
    ]),
    Entity::new("IfcDoor", &[entity::IfcBuildingElement]).attributes(&[
        Attribute::optional("OverallHeight", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::optional("OverallWidth", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcDoorTypeEnum)),
        Attribute::optional("OperationType", Type::Defined(ty::IfcDoorTypeOperationEnum)),
        Attribute::optional("UserDefinedOperationType", Type::Defined(ty::IfcLabel)),
    ]).rules(&[
        Rule::new("IfcDoor.CorrectStyleAssigned", &Test(rules::ifc_door_correct_style_assigned)),
    ]),
    Entity::new("IfcDoorLiningProperties", &[entity::IfcPreDefinedPropertySet]).attributes(&[
        Attribute::optional("LiningDepth", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::optional("LiningThickness", Type::Defined(ty::IfcNonNegativeLengthMeasure)),
        Attribute::optional("ThresholdDepth", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::optional("ThresholdThickness", Type::Defined(ty::IfcNonNegativeLengthMeasure)),
        Attribute::optional("TransomThickness", Type::Defined(ty::IfcNonNegativeLengthMeasure)),
        Attribute::optional("TransomOffset", Type::Defined(ty::IfcLengthMeasure)),
        Attribute::optional("LiningOffset", Type::Defined(ty::IfcLengthMeasure)),
        Attribute::optional("ThresholdOffset", Type::Defined(ty::IfcLengthMeasure)),
        Attribute::optional("CasingThickness", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::optional("CasingDepth", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::optional("ShapeAspectStyle", Type::Entity(entity::IfcShapeAspect)),
        Attribute::optional("LiningToPanelOffsetX", Type::Defined(ty::IfcLengthMeasure)),
        Attribute::optional("LiningToPanelOffsetY", Type::Defined(ty::IfcLengthMeasure)),
    ]).rules(&[
        Rule::new("IfcDoorLiningProperties.WR31", &Test(rules::ifc_door_lining_properties_wr31)),
        Rule::new("IfcDoorLiningProperties.WR32", &Test(rules::ifc_door_lining_properties_wr32)),
        Rule::new("IfcDoorLiningProperties.WR33", &Test(rules::ifc_door_lining_properties_wr33)),
        Rule::new("IfcDoorLiningProperties.WR34", &Test(rules::ifc_door_lining_properties_wr34)),
        Rule::new("IfcDoorLiningProperties.WR35", &Test(rules::ifc_door_lining_properties_wr35)),
    ]),
    Entity::new("IfcDoorPanelProperties", &[entity::IfcPreDefinedPropertySet]).attributes(&[
        Attribute::optional("PanelDepth", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::required("PanelOperation", Type::Defined(ty::IfcDoorPanelOperationEnum)),
        Attribute::optional("PanelWidth", Type::Defined(ty::IfcNormalisedRatioMeasure)),
        Attribute::required("PanelPosition", Type::Defined(ty::IfcDoorPanelPositionEnum)),
        Attribute::optional("ShapeAspectStyle", Type::Entity(entity::IfcShapeAspect)),
    ]).rules(&[
        Rule::new("IfcDoorPanelProperties.ApplicableToType", &Test(rules::ifc_door_panel_properties_applicable_to_type)),
    ]),
    Entity::new("IfcDoorStandardCase", &[entity::IfcDoor]),
    Entity::new("IfcDoorStyle", &[entity::IfcTypeProduct]).attributes(&[
        Attribute::required("OperationType", Type::Defined(ty::IfcDoorStyleOperationEnum)),
        Attribute::required("ConstructionType", Type::Defined(ty::IfcDoorStyleConstructionEnum)),
        Attribute::required("ParameterTakesPrecedence", Type::Defined(ty::IfcBoolean)),
        Attribute::required("Sizeable", Type::Defined(ty::IfcBoolean)),
    ]),
    Entity::new("IfcDoorType", &[entity::IfcBuildingElementType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcDoorTypeEnum)),
        Attribute::required("OperationType", Type::Defined(ty::IfcDoorTypeOperationEnum)),
        Attribute::optional("ParameterTakesPrecedence", Type::Defined(ty::IfcBoolean)),
        Attribute::optional("UserDefinedOperationType", Type::Defined(ty::IfcLabel)),
    ]).rules(&[
        Rule::new("IfcDoorType.CorrectPredefinedType", &Test(rules::ifc_door_type_correct_predefined_type)),
    ]),
    Entity::new("IfcDraughtingPreDefinedColour", &[entity::IfcPreDefinedColour]).rules(&[
        Rule::new("IfcDraughtingPreDefinedColour.PreDefinedColourNames", &Test(rules::ifc_draughting_pre_defined_colour_pre_defined_colour_names)),
    ]),
    Entity::new("IfcDraughtingPreDefinedCurveFont", &[entity::IfcPreDefinedCurveFont]).rules(&[
        Rule::new("IfcDraughtingPreDefinedCurveFont.PreDefinedCurveFontNames", &Test(rules::ifc_draughting_pre_defined_curve_font_pre_defined_curve_font_names)),
    ]),
    Entity::new("IfcDuctFitting", &[entity::IfcFlowFitting]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcDuctFittingTypeEnum)),
    ]).rules(&[
        Rule::new("IfcDuctFitting.CorrectPredefinedType", &Test(rules::ifc_duct_fitting_correct_predefined_type)),
        Rule::new("IfcDuctFitting.CorrectTypeAssigned", &Test(rules::ifc_duct_fitting_correct_type_assigned)),
    ]),
    Entity::new("IfcDuctFittingType", &[entity::IfcFlowFittingType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcDuctFittingTypeEnum)),
    ]).rules(&[
        Rule::new("IfcDuctFittingType.CorrectPredefinedType", &Test(rules::ifc_duct_fitting_type_correct_predefined_type)),
    ]),
    Entity::new("IfcDuctSegment", &[entity::IfcFlowSegment]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcDuctSegmentTypeEnum)),
    ]).rules(&[
        Rule::new("IfcDuctSegment.CorrectPredefinedType", &Test(rules::ifc_duct_segment_correct_predefined_type)),
        Rule::new("IfcDuctSegment.CorrectTypeAssigned", &Test(rules::ifc_duct_segment_correct_type_assigned)),
    ]),
    Entity::new("IfcDuctSegmentType", &[entity::IfcFlowSegmentType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcDuctSegmentTypeEnum)),
    ]).rules(&[
        Rule::new("IfcDuctSegmentType.CorrectPredefinedType", &Test(rules::ifc_duct_segment_type_correct_predefined_type)),
    ]),
    Entity::new("IfcDuctSilencer", &[entity::IfcFlowTreatmentDevice]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcDuctSilencerTypeEnum)),
    ]).rules(&[
        Rule::new("IfcDuctSilencer.CorrectPredefinedType", &Test(rules::ifc_duct_silencer_correct_predefined_type)),
        Rule::new("IfcDuctSilencer.CorrectTypeAssigned", &Test(rules::ifc_duct_silencer_correct_type_assigned)),
    ]),
    Entity::new("IfcDuctSilencerType", &[entity::IfcFlowTreatmentDeviceType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcDuctSilencerTypeEnum)),
    ]).rules(&[
        Rule::new("IfcDuctSilencerType.CorrectPredefinedType", &Test(rules::ifc_duct_silencer_type_correct_predefined_type)),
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
        Attribute::required("SameSense", Type::Defined(ty::IfcBoolean)),
    ]),
    Entity::new("IfcEdgeLoop", &[entity::IfcLoop]).attributes(&[
        Attribute::required("EdgeList", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Entity(entity::IfcOrientedEdge)))),
        Attribute::derived("Ne", Type::Defined(ty::IfcInteger), &Derive(rules::ifc_edge_loop_ne_)),
    ]).rules(&[
        Rule::new("IfcEdgeLoop.IsClosed", &Test(rules::ifc_edge_loop_is_closed)),
        Rule::new("IfcEdgeLoop.IsContinuous", &Test(rules::ifc_edge_loop_is_continuous)),
    ]),
    Entity::new("IfcElectricAppliance", &[entity::IfcFlowTerminal]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcElectricApplianceTypeEnum)),
    ]).rules(&[
        Rule::new("IfcElectricAppliance.CorrectPredefinedType", &Test(rules::ifc_electric_appliance_correct_predefined_type)),
        Rule::new("IfcElectricAppliance.CorrectTypeAssigned", &Test(rules::ifc_electric_appliance_correct_type_assigned)),
    ]),
    Entity::new("IfcElectricApplianceType", &[entity::IfcFlowTerminalType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcElectricApplianceTypeEnum)),
    ]).rules(&[
        Rule::new("IfcElectricApplianceType.CorrectPredefinedType", &Test(rules::ifc_electric_appliance_type_correct_predefined_type)),
    ]),
    Entity::new("IfcElectricDistributionBoard", &[entity::IfcFlowController]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcElectricDistributionBoardTypeEnum)),
    ]).rules(&[
        Rule::new("IfcElectricDistributionBoard.CorrectPredefinedType", &Test(rules::ifc_electric_distribution_board_correct_predefined_type)),
        Rule::new("IfcElectricDistributionBoard.CorrectTypeAssigned", &Test(rules::ifc_electric_distribution_board_correct_type_assigned)),
    ]),
    Entity::new("IfcElectricDistributionBoardType", &[entity::IfcFlowControllerType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcElectricDistributionBoardTypeEnum)),
    ]).rules(&[
        Rule::new("IfcElectricDistributionBoardType.CorrectPredefinedType", &Test(rules::ifc_electric_distribution_board_type_correct_predefined_type)),
    ]),
    Entity::new("IfcElectricFlowStorageDevice", &[entity::IfcFlowStorageDevice]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcElectricFlowStorageDeviceTypeEnum)),
    ]).rules(&[
        Rule::new("IfcElectricFlowStorageDevice.CorrectPredefinedType", &Test(rules::ifc_electric_flow_storage_device_correct_predefined_type)),
        Rule::new("IfcElectricFlowStorageDevice.CorrectTypeAssigned", &Test(rules::ifc_electric_flow_storage_device_correct_type_assigned)),
    ]),
    Entity::new("IfcElectricFlowStorageDeviceType", &[entity::IfcFlowStorageDeviceType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcElectricFlowStorageDeviceTypeEnum)),
    ]).rules(&[
        Rule::new("IfcElectricFlowStorageDeviceType.CorrectPredefinedType", &Test(rules::ifc_electric_flow_storage_device_type_correct_predefined_type)),
    ]),
    Entity::new("IfcElectricGenerator", &[entity::IfcEnergyConversionDevice]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcElectricGeneratorTypeEnum)),
    ]).rules(&[
        Rule::new("IfcElectricGenerator.CorrectPredefinedType", &Test(rules::ifc_electric_generator_correct_predefined_type)),
        Rule::new("IfcElectricGenerator.CorrectTypeAssigned", &Test(rules::ifc_electric_generator_correct_type_assigned)),
    ]),
    Entity::new("IfcElectricGeneratorType", &[entity::IfcEnergyConversionDeviceType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcElectricGeneratorTypeEnum)),
    ]).rules(&[
        Rule::new("IfcElectricGeneratorType.CorrectPredefinedType", &Test(rules::ifc_electric_generator_type_correct_predefined_type)),
    ]),
    Entity::new("IfcElectricMotor", &[entity::IfcEnergyConversionDevice]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcElectricMotorTypeEnum)),
    ]).rules(&[
        Rule::new("IfcElectricMotor.CorrectPredefinedType", &Test(rules::ifc_electric_motor_correct_predefined_type)),
        Rule::new("IfcElectricMotor.CorrectTypeAssigned", &Test(rules::ifc_electric_motor_correct_type_assigned)),
    ]),
    Entity::new("IfcElectricMotorType", &[entity::IfcEnergyConversionDeviceType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcElectricMotorTypeEnum)),
    ]).rules(&[
        Rule::new("IfcElectricMotorType.CorrectPredefinedType", &Test(rules::ifc_electric_motor_type_correct_predefined_type)),
    ]),
    Entity::new("IfcElectricTimeControl", &[entity::IfcFlowController]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcElectricTimeControlTypeEnum)),
    ]).rules(&[
        Rule::new("IfcElectricTimeControl.CorrectPredefinedType", &Test(rules::ifc_electric_time_control_correct_predefined_type)),
        Rule::new("IfcElectricTimeControl.CorrectTypeAssigned", &Test(rules::ifc_electric_time_control_correct_type_assigned)),
    ]),
    Entity::new("IfcElectricTimeControlType", &[entity::IfcFlowControllerType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcElectricTimeControlTypeEnum)),
    ]).rules(&[
        Rule::new("IfcElectricTimeControlType.CorrectPredefinedType", &Test(rules::ifc_electric_time_control_type_correct_predefined_type)),
    ]),
    Entity::new("IfcElement", &[entity::IfcProduct]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcBuildingElement, entity::IfcCivilElement, entity::IfcDistributionElement,
            entity::IfcElementAssembly, entity::IfcElementComponent, entity::IfcFeatureElement,
            entity::IfcFurnishingElement, entity::IfcGeographicElement,
            entity::IfcTransportElement, entity::IfcVirtualElement,
        ]),
    ]).attributes(&[
        Attribute::optional("Tag", Type::Defined(ty::IfcIdentifier)),
        Attribute::inverse("FillsVoids", Type::Aggregate(&Aggregate::new(Set, At(0), At(1), Type::Entity(entity::IfcRelFillsElement))), attr::IfcRelFillsElement::RelatedBuildingElement),
        Attribute::inverse("ConnectedTo", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelConnectsElements))), attr::IfcRelConnectsElements::RelatingElement),
        Attribute::inverse("IsInterferedByElements", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelInterferesElements))), attr::IfcRelInterferesElements::RelatedElement),
        Attribute::inverse("InterferesElements", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelInterferesElements))), attr::IfcRelInterferesElements::RelatingElement),
        Attribute::inverse("HasProjections", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelProjectsElement))), attr::IfcRelProjectsElement::RelatingElement),
        Attribute::inverse("ReferencedInStructures", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelReferencedInSpatialStructure))), attr::IfcRelReferencedInSpatialStructure::RelatedElements),
        Attribute::inverse("HasOpenings", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelVoidsElement))), attr::IfcRelVoidsElement::RelatingBuildingElement),
        Attribute::inverse("IsConnectionRealization", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelConnectsWithRealizingElements))), attr::IfcRelConnectsWithRealizingElements::RealizingElements),
        Attribute::inverse("ProvidesBoundaries", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelSpaceBoundary))), attr::IfcRelSpaceBoundary::RelatedBuildingElement),
        Attribute::inverse("ConnectedFrom", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelConnectsElements))), attr::IfcRelConnectsElements::RelatedElement),
        Attribute::inverse("ContainedInStructure", Type::Aggregate(&Aggregate::new(Set, At(0), At(1), Type::Entity(entity::IfcRelContainedInSpatialStructure))), attr::IfcRelContainedInSpatialStructure::RelatedElements),
        Attribute::inverse("HasCoverings", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelCoversBldgElements))), attr::IfcRelCoversBldgElements::RelatingBuildingElement),
    ]),
    Entity::new("IfcElementAssembly", &[entity::IfcElement]).attributes(&[
        Attribute::optional("AssemblyPlace", Type::Defined(ty::IfcAssemblyPlaceEnum)),
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcElementAssemblyTypeEnum)),
    ]).rules(&[
        Rule::new("IfcElementAssembly.CorrectPredefinedType", &Test(rules::ifc_element_assembly_correct_predefined_type)),
        Rule::new("IfcElementAssembly.CorrectTypeAssigned", &Test(rules::ifc_element_assembly_correct_type_assigned)),
    ]),
    Entity::new("IfcElementAssemblyType", &[entity::IfcElementType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcElementAssemblyTypeEnum)),
    ]).rules(&[
        Rule::new("IfcElementAssemblyType.CorrectPredefinedType", &Test(rules::ifc_element_assembly_type_correct_predefined_type)),
    ]),
    Entity::new("IfcElementComponent", &[entity::IfcElement]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcBuildingElementPart, entity::IfcDiscreteAccessory, entity::IfcFastener,
            entity::IfcMechanicalFastener, entity::IfcReinforcingElement,
            entity::IfcVibrationIsolator,
        ]),
    ]),
    Entity::new("IfcElementComponentType", &[entity::IfcElementType]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcBuildingElementPartType, entity::IfcDiscreteAccessoryType,
            entity::IfcFastenerType, entity::IfcMechanicalFastenerType,
            entity::IfcReinforcingElementType, entity::IfcVibrationIsolatorType,
        ]),
    ]),
    Entity::new("IfcElementQuantity", &[entity::IfcQuantitySet]).attributes(&[
        Attribute::optional("MethodOfMeasurement", Type::Defined(ty::IfcLabel)),
        Attribute::required("Quantities", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::IfcPhysicalQuantity)))),
    ]).rules(&[
        Rule::new("IfcElementQuantity.UniqueQuantityNames", &Test(rules::ifc_element_quantity_unique_quantity_names)),
    ]),
    Entity::new("IfcElementType", &[entity::IfcTypeProduct]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcBuildingElementType, entity::IfcCivilElementType,
            entity::IfcDistributionElementType, entity::IfcElementAssemblyType,
            entity::IfcElementComponentType, entity::IfcFurnishingElementType,
            entity::IfcGeographicElementType, entity::IfcTransportElementType,
        ]),
    ]).attributes(&[
        Attribute::optional("ElementType", Type::Defined(ty::IfcLabel)),
    ]),
    Entity::new("IfcElementarySurface", &[entity::IfcSurface]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcCylindricalSurface, entity::IfcPlane, entity::IfcSphericalSurface,
            entity::IfcToroidalSurface,
        ]),
    ]).attributes(&[
        Attribute::required("Position", Type::Entity(entity::IfcAxis2Placement3D)),
    ]),
    Entity::new("IfcEllipse", &[entity::IfcConic]).attributes(&[
        Attribute::required("SemiAxis1", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::required("SemiAxis2", Type::Defined(ty::IfcPositiveLengthMeasure)),
    ]),
    Entity::new("IfcEllipseProfileDef", &[entity::IfcParameterizedProfileDef]).attributes(&[
        Attribute::required("SemiAxis1", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::required("SemiAxis2", Type::Defined(ty::IfcPositiveLengthMeasure)),
    ]),
    Entity::new("IfcEnergyConversionDevice", &[entity::IfcDistributionFlowElement]).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcAirToAirHeatRecovery, entity::IfcBoiler, entity::IfcBurner,
            entity::IfcChiller, entity::IfcCoil, entity::IfcCondenser, entity::IfcCooledBeam,
            entity::IfcCoolingTower, entity::IfcElectricGenerator, entity::IfcElectricMotor,
            entity::IfcEngine, entity::IfcEvaporativeCooler, entity::IfcEvaporator,
            entity::IfcHeatExchanger, entity::IfcHumidifier, entity::IfcMotorConnection,
            entity::IfcSolarDevice, entity::IfcTransformer, entity::IfcTubeBundle,
            entity::IfcUnitaryEquipment,
        ]),
    ]),
    Entity::new("IfcEnergyConversionDeviceType", &[entity::IfcDistributionFlowElementType]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcAirToAirHeatRecoveryType, entity::IfcBoilerType, entity::IfcBurnerType,
            entity::IfcChillerType, entity::IfcCoilType, entity::IfcCondenserType,
            entity::IfcCooledBeamType, entity::IfcCoolingTowerType,
            entity::IfcElectricGeneratorType, entity::IfcElectricMotorType, entity::IfcEngineType,
            entity::IfcEvaporativeCoolerType, entity::IfcEvaporatorType,
            entity::IfcHeatExchangerType, entity::IfcHumidifierType,
            entity::IfcMotorConnectionType, entity::IfcSolarDeviceType, entity::IfcTransformerType,
            entity::IfcTubeBundleType, entity::IfcUnitaryEquipmentType,
        ]),
    ]),
    Entity::new("IfcEngine", &[entity::IfcEnergyConversionDevice]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcEngineTypeEnum)),
    ]).rules(&[
        Rule::new("IfcEngine.CorrectPredefinedType", &Test(rules::ifc_engine_correct_predefined_type)),
        Rule::new("IfcEngine.CorrectTypeAssigned", &Test(rules::ifc_engine_correct_type_assigned)),
    ]),
    Entity::new("IfcEngineType", &[entity::IfcEnergyConversionDeviceType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcEngineTypeEnum)),
    ]).rules(&[
        Rule::new("IfcEngineType.CorrectPredefinedType", &Test(rules::ifc_engine_type_correct_predefined_type)),
    ]),
    Entity::new("IfcEvaporativeCooler", &[entity::IfcEnergyConversionDevice]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcEvaporativeCoolerTypeEnum)),
    ]).rules(&[
        Rule::new("IfcEvaporativeCooler.CorrectPredefinedType", &Test(rules::ifc_evaporative_cooler_correct_predefined_type)),
        Rule::new("IfcEvaporativeCooler.CorrectTypeAssigned", &Test(rules::ifc_evaporative_cooler_correct_type_assigned)),
    ]),
    Entity::new("IfcEvaporativeCoolerType", &[entity::IfcEnergyConversionDeviceType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcEvaporativeCoolerTypeEnum)),
    ]).rules(&[
        Rule::new("IfcEvaporativeCoolerType.CorrectPredefinedType", &Test(rules::ifc_evaporative_cooler_type_correct_predefined_type)),
    ]),
    Entity::new("IfcEvaporator", &[entity::IfcEnergyConversionDevice]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcEvaporatorTypeEnum)),
    ]).rules(&[
        Rule::new("IfcEvaporator.CorrectPredefinedType", &Test(rules::ifc_evaporator_correct_predefined_type)),
        Rule::new("IfcEvaporator.CorrectTypeAssigned", &Test(rules::ifc_evaporator_correct_type_assigned)),
    ]),
    Entity::new("IfcEvaporatorType", &[entity::IfcEnergyConversionDeviceType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcEvaporatorTypeEnum)),
    ]).rules(&[
        Rule::new("IfcEvaporatorType.CorrectPredefinedType", &Test(rules::ifc_evaporator_type_correct_predefined_type)),
    ]),
    Entity::new("IfcEvent", &[entity::IfcProcess]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcEventTypeEnum)),
        Attribute::optional("EventTriggerType", Type::Defined(ty::IfcEventTriggerTypeEnum)),
        Attribute::optional("UserDefinedEventTriggerType", Type::Defined(ty::IfcLabel)),
        Attribute::optional("EventOccurenceTime", Type::Entity(entity::IfcEventTime)),
    ]).rules(&[
        Rule::new("IfcEvent.CorrectPredefinedType", &Test(rules::ifc_event_correct_predefined_type)),
        Rule::new("IfcEvent.CorrectTypeAssigned", &Test(rules::ifc_event_correct_type_assigned)),
    ]),
    Entity::new("IfcEventTime", &[entity::IfcSchedulingTime]).attributes(&[
        Attribute::optional("ActualDate", Type::Defined(ty::IfcDateTime)),
        Attribute::optional("EarlyDate", Type::Defined(ty::IfcDateTime)),
        Attribute::optional("LateDate", Type::Defined(ty::IfcDateTime)),
        Attribute::optional("ScheduleDate", Type::Defined(ty::IfcDateTime)),
    ]),
    Entity::new("IfcEventType", &[entity::IfcTypeProcess]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcEventTypeEnum)),
        Attribute::required("EventTriggerType", Type::Defined(ty::IfcEventTriggerTypeEnum)),
        Attribute::optional("UserDefinedEventTriggerType", Type::Defined(ty::IfcLabel)),
    ]).rules(&[
        Rule::new("IfcEventType.CorrectPredefinedType", &Test(rules::ifc_event_type_correct_predefined_type)),
        Rule::new("IfcEventType.CorrectEventTriggerType", &Test(rules::ifc_event_type_correct_event_trigger_type)),
    ]),
    Entity::new("IfcExtendedProperties", &[entity::IfcPropertyAbstraction]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcMaterialProperties, entity::IfcProfileProperties,
        ]),
    ]).attributes(&[
        Attribute::optional("Name", Type::Defined(ty::IfcIdentifier)),
        Attribute::optional("Description", Type::Defined(ty::IfcText)),
        Attribute::required("Properties", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::IfcProperty)))),
    ]),
    Entity::new("IfcExternalInformation", &[]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcClassification, entity::IfcDocumentInformation, entity::IfcLibraryInformation,
        ]),
    ]),
    Entity::new("IfcExternalReference", &[]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcClassificationReference, entity::IfcDocumentReference,
            entity::IfcExternallyDefinedHatchStyle, entity::IfcExternallyDefinedSurfaceStyle,
            entity::IfcExternallyDefinedTextFont, entity::IfcLibraryReference,
        ]),
    ]).attributes(&[
        Attribute::optional("Location", Type::Defined(ty::IfcURIReference)),
        Attribute::optional("Identification", Type::Defined(ty::IfcIdentifier)),
        Attribute::optional("Name", Type::Defined(ty::IfcLabel)),
        Attribute::inverse("ExternalReferenceForResources", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcExternalReferenceRelationship))), attr::IfcExternalReferenceRelationship::RelatingReference),
    ]).rules(&[
        Rule::new("IfcExternalReference.WR1", &Test(rules::ifc_external_reference_wr1)),
    ]),
    Entity::new("IfcExternalReferenceRelationship", &[entity::IfcResourceLevelRelationship]).attributes(&[
        Attribute::required("RelatingReference", Type::Entity(entity::IfcExternalReference)),
        Attribute::required("RelatedResourceObjects", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Defined(ty::IfcResourceObjectSelect)))),
    ]),
    Entity::new("IfcExternalSpatialElement", &[entity::IfcExternalSpatialStructureElement]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcExternalSpatialElementTypeEnum)),
        Attribute::inverse("BoundedBy", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelSpaceBoundary))), attr::IfcRelSpaceBoundary::RelatingSpace),
    ]),
    Entity::new("IfcExternalSpatialStructureElement", &[entity::IfcSpatialElement]).is_abstract(true),
    Entity::new("IfcExternallyDefinedHatchStyle", &[entity::IfcExternalReference]),
    Entity::new("IfcExternallyDefinedSurfaceStyle", &[entity::IfcExternalReference]),
    Entity::new("IfcExternallyDefinedTextFont", &[entity::IfcExternalReference]),
    Entity::new("IfcExtrudedAreaSolid", &[entity::IfcSweptAreaSolid]).attributes(&[
        Attribute::required("ExtrudedDirection", Type::Entity(entity::IfcDirection)),
        Attribute::required("Depth", Type::Defined(ty::IfcPositiveLengthMeasure)),
    ]).rules(&[
        Rule::new("IfcExtrudedAreaSolid.ValidExtrusionDirection", &Test(rules::ifc_extruded_area_solid_valid_extrusion_direction)),
    ]),
    Entity::new("IfcExtrudedAreaSolidTapered", &[entity::IfcExtrudedAreaSolid]).attributes(&[
        Attribute::required("EndSweptArea", Type::Entity(entity::IfcProfileDef)),
    ]).rules(&[
        Rule::new("IfcExtrudedAreaSolidTapered.CorrectProfileAssignment", &Test(rules::ifc_extruded_area_solid_tapered_correct_profile_assignment)),
    ]),
    Entity::new("IfcFace", &[entity::IfcTopologicalRepresentationItem]).attributes(&[
        Attribute::required("Bounds", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::IfcFaceBound)))),
        Attribute::inverse("HasTextureMaps", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcTextureMap))), attr::IfcTextureMap::MappedTo),
    ]).rules(&[
        Rule::new("IfcFace.HasOuterBound", &Test(rules::ifc_face_has_outer_bound)),
    ]),
    Entity::new("IfcFaceBasedSurfaceModel", &[entity::IfcGeometricRepresentationItem]).attributes(&[
        Attribute::required("FbsmFaces", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::IfcConnectedFaceSet)))),
        Attribute::derived("Dim", Type::Defined(ty::IfcDimensionCount), &Derive(rules::ifc_face_based_surface_model_dim)),
    ]),
    Entity::new("IfcFaceBound", &[entity::IfcTopologicalRepresentationItem]).attributes(&[
        Attribute::required("Bound", Type::Entity(entity::IfcLoop)),
        Attribute::required("Orientation", Type::Defined(ty::IfcBoolean)),
    ]),
    Entity::new("IfcFaceOuterBound", &[entity::IfcFaceBound]),
    Entity::new("IfcFaceSurface", &[entity::IfcFace]).attributes(&[
        Attribute::required("FaceSurface", Type::Entity(entity::IfcSurface)),
        Attribute::required("SameSense", Type::Defined(ty::IfcBoolean)),
    ]),
    Entity::new("IfcFacetedBrep", &[entity::IfcManifoldSolidBrep]),
    Entity::new("IfcFacetedBrepWithVoids", &[entity::IfcFacetedBrep]).attributes(&[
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
    Entity::new("IfcFan", &[entity::IfcFlowMovingDevice]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcFanTypeEnum)),
    ]).rules(&[
        Rule::new("IfcFan.CorrectPredefinedType", &Test(rules::ifc_fan_correct_predefined_type)),
        Rule::new("IfcFan.CorrectTypeAssigned", &Test(rules::ifc_fan_correct_type_assigned)),
    ]),
    Entity::new("IfcFanType", &[entity::IfcFlowMovingDeviceType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcFanTypeEnum)),
    ]).rules(&[
        Rule::new("IfcFanType.CorrectPredefinedType", &Test(rules::ifc_fan_type_correct_predefined_type)),
    ]),
    Entity::new("IfcFastener", &[entity::IfcElementComponent]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcFastenerTypeEnum)),
    ]).rules(&[
        Rule::new("IfcFastener.CorrectPredefinedType", &Test(rules::ifc_fastener_correct_predefined_type)),
        Rule::new("IfcFastener.CorrectTypeAssigned", &Test(rules::ifc_fastener_correct_type_assigned)),
    ]),
    Entity::new("IfcFastenerType", &[entity::IfcElementComponentType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcFastenerTypeEnum)),
    ]).rules(&[
        Rule::new("IfcFastenerType.CorrectPredefinedType", &Test(rules::ifc_fastener_type_correct_predefined_type)),
    ]),
    Entity::new("IfcFeatureElement", &[entity::IfcElement]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcFeatureElementAddition, entity::IfcFeatureElementSubtraction,
            entity::IfcSurfaceFeature,
        ]),
    ]),
    Entity::new("IfcFeatureElementAddition", &[entity::IfcFeatureElement]).is_abstract(true).attributes(&[
        Attribute::inverse("ProjectsElements", Type::Entity(entity::IfcRelProjectsElement), attr::IfcRelProjectsElement::RelatedFeatureElement),
    ]),
    Entity::new("IfcFeatureElementSubtraction", &[entity::IfcFeatureElement]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcOpeningElement, entity::IfcVoidingFeature,
        ]),
    ]).attributes(&[
        Attribute::inverse("VoidsElements", Type::Entity(entity::IfcRelVoidsElement), attr::IfcRelVoidsElement::RelatedOpeningElement),
    ]).rules(&[
        Rule::new("IfcFeatureElementSubtraction.HasNoSubtraction", &Test(rules::ifc_feature_element_subtraction_has_no_subtraction)),
        Rule::new("IfcFeatureElementSubtraction.IsNotFilling", &Test(rules::ifc_feature_element_subtraction_is_not_filling)),
    ]),
    Entity::new("IfcFillAreaStyle", &[entity::IfcPresentationStyle]).attributes(&[
        Attribute::required("FillStyles", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Defined(ty::IfcFillStyleSelect)))),
        Attribute::optional("ModelorDraughting", Type::Defined(ty::IfcBoolean)),
    ]).rules(&[
        Rule::new("IfcFillAreaStyle.MaxOneColour", &Test(rules::ifc_fill_area_style_max_one_colour)),
        Rule::new("IfcFillAreaStyle.MaxOneExtHatchStyle", &Test(rules::ifc_fill_area_style_max_one_ext_hatch_style)),
        Rule::new("IfcFillAreaStyle.ConsistentHatchStyleDef", &Test(rules::ifc_fill_area_style_consistent_hatch_style_def)),
    ]),
    Entity::new("IfcFillAreaStyleHatching", &[entity::IfcGeometricRepresentationItem]).attributes(&[
        Attribute::required("HatchLineAppearance", Type::Entity(entity::IfcCurveStyle)),
        Attribute::required("StartOfNextHatchLine", Type::Defined(ty::IfcHatchLineDistanceSelect)),
        Attribute::optional("PointOfReferenceHatchLine", Type::Entity(entity::IfcCartesianPoint)),
        Attribute::optional("PatternStart", Type::Entity(entity::IfcCartesianPoint)),
        Attribute::required("HatchLineAngle", Type::Defined(ty::IfcPlaneAngleMeasure)),
    ]).rules(&[
        Rule::new("IfcFillAreaStyleHatching.PatternStart2D", &Test(rules::ifc_fill_area_style_hatching_pattern_start2_d)),
        Rule::new("IfcFillAreaStyleHatching.RefHatchLine2D", &Test(rules::ifc_fill_area_style_hatching_ref_hatch_line2_d)),
    ]),
    Entity::new("IfcFillAreaStyleTiles", &[entity::IfcGeometricRepresentationItem]).attributes(&[
        Attribute::required("TilingPattern", Type::Aggregate(&Aggregate::new(List, At(2), At(2), Type::Entity(entity::IfcVector)))),
        Attribute::required("Tiles", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::IfcStyledItem)))),
        Attribute::required("TilingScale", Type::Defined(ty::IfcPositiveRatioMeasure)),
    ]),
    Entity::new("IfcFilter", &[entity::IfcFlowTreatmentDevice]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcFilterTypeEnum)),
    ]).rules(&[
        Rule::new("IfcFilter.CorrectPredefinedType", &Test(rules::ifc_filter_correct_predefined_type)),
        Rule::new("IfcFilter.CorrectTypeAssigned", &Test(rules::ifc_filter_correct_type_assigned)),
    ]),
    Entity::new("IfcFilterType", &[entity::IfcFlowTreatmentDeviceType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcFilterTypeEnum)),
    ]).rules(&[
        Rule::new("IfcFilterType.CorrectPredefinedType", &Test(rules::ifc_filter_type_correct_predefined_type)),
    ]),
    Entity::new("IfcFireSuppressionTerminal", &[entity::IfcFlowTerminal]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcFireSuppressionTerminalTypeEnum)),
    ]).rules(&[
        Rule::new("IfcFireSuppressionTerminal.CorrectPredefinedType", &Test(rules::ifc_fire_suppression_terminal_correct_predefined_type)),
        Rule::new("IfcFireSuppressionTerminal.CorrectTypeAssigned", &Test(rules::ifc_fire_suppression_terminal_correct_type_assigned)),
    ]),
    Entity::new("IfcFireSuppressionTerminalType", &[entity::IfcFlowTerminalType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcFireSuppressionTerminalTypeEnum)),
    ]).rules(&[
        Rule::new("IfcFireSuppressionTerminalType.CorrectPredefinedType", &Test(rules::ifc_fire_suppression_terminal_type_correct_predefined_type)),
    ]),
    Entity::new("IfcFixedReferenceSweptAreaSolid", &[entity::IfcSweptAreaSolid]).attributes(&[
        Attribute::required("Directrix", Type::Entity(entity::IfcCurve)),
        Attribute::optional("StartParam", Type::Defined(ty::IfcParameterValue)),
        Attribute::optional("EndParam", Type::Defined(ty::IfcParameterValue)),
        Attribute::required("FixedReference", Type::Entity(entity::IfcDirection)),
    ]).rules(&[
        Rule::new("IfcFixedReferenceSweptAreaSolid.DirectrixBounded", &Test(rules::ifc_fixed_reference_swept_area_solid_directrix_bounded)),
    ]),
    Entity::new("IfcFlowController", &[entity::IfcDistributionFlowElement]).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcAirTerminalBox, entity::IfcDamper, entity::IfcElectricDistributionBoard,
            entity::IfcElectricTimeControl, entity::IfcFlowMeter, entity::IfcProtectiveDevice,
            entity::IfcSwitchingDevice, entity::IfcValve,
        ]),
    ]),
    Entity::new("IfcFlowControllerType", &[entity::IfcDistributionFlowElementType]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcAirTerminalBoxType, entity::IfcDamperType,
            entity::IfcElectricDistributionBoardType, entity::IfcElectricTimeControlType,
            entity::IfcFlowMeterType, entity::IfcProtectiveDeviceType,
            entity::IfcSwitchingDeviceType, entity::IfcValveType,
        ]),
    ]),
    Entity::new("IfcFlowFitting", &[entity::IfcDistributionFlowElement]).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcCableCarrierFitting, entity::IfcCableFitting, entity::IfcDuctFitting,
            entity::IfcJunctionBox, entity::IfcPipeFitting,
        ]),
    ]),
    Entity::new("IfcFlowFittingType", &[entity::IfcDistributionFlowElementType]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcCableCarrierFittingType, entity::IfcCableFittingType,
            entity::IfcDuctFittingType, entity::IfcJunctionBoxType, entity::IfcPipeFittingType,
        ]),
    ]),
    Entity::new("IfcFlowInstrument", &[entity::IfcDistributionControlElement]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcFlowInstrumentTypeEnum)),
    ]).rules(&[
        Rule::new("IfcFlowInstrument.CorrectPredefinedType", &Test(rules::ifc_flow_instrument_correct_predefined_type)),
        Rule::new("IfcFlowInstrument.CorrectTypeAssigned", &Test(rules::ifc_flow_instrument_correct_type_assigned)),
    ]),
    Entity::new("IfcFlowInstrumentType", &[entity::IfcDistributionControlElementType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcFlowInstrumentTypeEnum)),
    ]).rules(&[
        Rule::new("IfcFlowInstrumentType.CorrectPredefinedType", &Test(rules::ifc_flow_instrument_type_correct_predefined_type)),
    ]),
    Entity::new("IfcFlowMeter", &[entity::IfcFlowController]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcFlowMeterTypeEnum)),
    ]).rules(&[
        Rule::new("IfcFlowMeter.CorrectPredefinedType", &Test(rules::ifc_flow_meter_correct_predefined_type)),
        Rule::new("IfcFlowMeter.CorrectTypeAssigned", &Test(rules::ifc_flow_meter_correct_type_assigned)),
    ]),
    Entity::new("IfcFlowMeterType", &[entity::IfcFlowControllerType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcFlowMeterTypeEnum)),
    ]).rules(&[
        Rule::new("IfcFlowMeterType.CorrectPredefinedType", &Test(rules::ifc_flow_meter_type_correct_predefined_type)),
    ]),
    Entity::new("IfcFlowMovingDevice", &[entity::IfcDistributionFlowElement]).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcCompressor, entity::IfcFan, entity::IfcPump,
        ]),
    ]),
    Entity::new("IfcFlowMovingDeviceType", &[entity::IfcDistributionFlowElementType]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcCompressorType, entity::IfcFanType, entity::IfcPumpType,
        ]),
    ]),
    Entity::new("IfcFlowSegment", &[entity::IfcDistributionFlowElement]).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcCableCarrierSegment, entity::IfcCableSegment, entity::IfcDuctSegment,
            entity::IfcPipeSegment,
        ]),
    ]),
    Entity::new("IfcFlowSegmentType", &[entity::IfcDistributionFlowElementType]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcCableCarrierSegmentType, entity::IfcCableSegmentType,
            entity::IfcDuctSegmentType, entity::IfcPipeSegmentType,
        ]),
    ]),
    Entity::new("IfcFlowStorageDevice", &[entity::IfcDistributionFlowElement]).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcElectricFlowStorageDevice, entity::IfcTank,
        ]),
    ]),
    Entity::new("IfcFlowStorageDeviceType", &[entity::IfcDistributionFlowElementType]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcElectricFlowStorageDeviceType, entity::IfcTankType,
        ]),
    ]),
    Entity::new("IfcFlowTerminal", &[entity::IfcDistributionFlowElement]).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcAirTerminal, entity::IfcAudioVisualAppliance,
            entity::IfcCommunicationsAppliance, entity::IfcElectricAppliance,
            entity::IfcFireSuppressionTerminal, entity::IfcLamp, entity::IfcLightFixture,
            entity::IfcMedicalDevice, entity::IfcOutlet, entity::IfcSanitaryTerminal,
            entity::IfcSpaceHeater, entity::IfcStackTerminal, entity::IfcWasteTerminal,
        ]),
    ]),
    Entity::new("IfcFlowTerminalType", &[entity::IfcDistributionFlowElementType]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcAirTerminalType, entity::IfcAudioVisualApplianceType,
            entity::IfcCommunicationsApplianceType, entity::IfcElectricApplianceType,
            entity::IfcFireSuppressionTerminalType, entity::IfcLampType,
            entity::IfcLightFixtureType, entity::IfcMedicalDeviceType, entity::IfcOutletType,
            entity::IfcSanitaryTerminalType, entity::IfcSpaceHeaterType,
            entity::IfcStackTerminalType, entity::IfcWasteTerminalType,
        ]),
    ]),
    Entity::new("IfcFlowTreatmentDevice", &[entity::IfcDistributionFlowElement]).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcDuctSilencer, entity::IfcFilter, entity::IfcInterceptor,
        ]),
    ]),
    Entity::new("IfcFlowTreatmentDeviceType", &[entity::IfcDistributionFlowElementType]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcDuctSilencerType, entity::IfcFilterType, entity::IfcInterceptorType,
        ]),
    ]),
    Entity::new("IfcFooting", &[entity::IfcBuildingElement]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcFootingTypeEnum)),
    ]).rules(&[
        Rule::new("IfcFooting.CorrectPredefinedType", &Test(rules::ifc_footing_correct_predefined_type)),
        Rule::new("IfcFooting.CorrectTypeAssigned", &Test(rules::ifc_footing_correct_type_assigned)),
    ]),
    Entity::new("IfcFootingType", &[entity::IfcBuildingElementType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcFootingTypeEnum)),
    ]).rules(&[
        Rule::new("IfcFootingType.CorrectPredefinedType", &Test(rules::ifc_footing_type_correct_predefined_type)),
    ]),
    Entity::new("IfcFurnishingElement", &[entity::IfcElement]).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcFurniture, entity::IfcSystemFurnitureElement,
        ]),
    ]),
    Entity::new("IfcFurnishingElementType", &[entity::IfcElementType]).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcFurnitureType, entity::IfcSystemFurnitureElementType,
        ]),
    ]),
    Entity::new("IfcFurniture", &[entity::IfcFurnishingElement]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcFurnitureTypeEnum)),
    ]).rules(&[
        Rule::new("IfcFurniture.CorrectPredefinedType", &Test(rules::ifc_furniture_correct_predefined_type)),
        Rule::new("IfcFurniture.CorrectTypeAssigned", &Test(rules::ifc_furniture_correct_type_assigned)),
    ]),
    Entity::new("IfcFurnitureType", &[entity::IfcFurnishingElementType]).attributes(&[
        Attribute::required("AssemblyPlace", Type::Defined(ty::IfcAssemblyPlaceEnum)),
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcFurnitureTypeEnum)),
    ]).rules(&[
        Rule::new("IfcFurnitureType.CorrectPredefinedType", &Test(rules::ifc_furniture_type_correct_predefined_type)),
    ]),
    Entity::new("IfcGeographicElement", &[entity::IfcElement]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcGeographicElementTypeEnum)),
    ]).rules(&[
        Rule::new("IfcGeographicElement.CorrectPredefinedType", &Test(rules::ifc_geographic_element_correct_predefined_type)),
        Rule::new("IfcGeographicElement.CorrectTypeAssigned", &Test(rules::ifc_geographic_element_correct_type_assigned)),
    ]),
    Entity::new("IfcGeographicElementType", &[entity::IfcElementType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcGeographicElementTypeEnum)),
    ]).rules(&[
        Rule::new("IfcGeographicElementType.CorrectPredefinedType", &Test(rules::ifc_geographic_element_type_correct_predefined_type)),
    ]),
    Entity::new("IfcGeometricCurveSet", &[entity::IfcGeometricSet]).rules(&[
        Rule::new("IfcGeometricCurveSet.NoSurfaces", &Test(rules::ifc_geometric_curve_set_no_surfaces)),
    ]),
    Entity::new("IfcGeometricRepresentationContext", &[entity::IfcRepresentationContext]).attributes(&[
        Attribute::required("CoordinateSpaceDimension", Type::Defined(ty::IfcDimensionCount)),
        Attribute::optional("Precision", Type::Defined(ty::IfcReal)),
        Attribute::required("WorldCoordinateSystem", Type::Defined(ty::IfcAxis2Placement)),
        Attribute::optional("TrueNorth", Type::Entity(entity::IfcDirection)),
        Attribute::inverse("HasSubContexts", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcGeometricRepresentationSubContext))), attr::IfcGeometricRepresentationSubContext::ParentContext),
        Attribute::inverse("HasCoordinateOperation", Type::Aggregate(&Aggregate::new(Set, At(0), At(1), Type::Entity(entity::IfcCoordinateOperation))), attr::IfcCoordinateOperation::SourceCRS),
    ]).rules(&[
        Rule::new("IfcGeometricRepresentationContext.North2D", &Test(rules::ifc_geometric_representation_context_north2_d)),
    ]),
    Entity::new("IfcGeometricRepresentationItem", &[entity::IfcRepresentationItem]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcAnnotationFillArea, entity::IfcBooleanResult, entity::IfcBoundingBox,
            entity::IfcCartesianPointList, entity::IfcCartesianTransformationOperator,
            entity::IfcCompositeCurveSegment, entity::IfcCsgPrimitive3D, entity::IfcCurve,
            entity::IfcDirection, entity::IfcFaceBasedSurfaceModel,
            entity::IfcFillAreaStyleHatching, entity::IfcFillAreaStyleTiles,
            entity::IfcGeometricSet, entity::IfcHalfSpaceSolid, entity::IfcLightSource,
            entity::IfcPlacement, entity::IfcPlanarExtent, entity::IfcPoint,
            entity::IfcSectionedSpine, entity::IfcShellBasedSurfaceModel, entity::IfcSolidModel,
            entity::IfcSurface, entity::IfcTessellatedItem, entity::IfcTextLiteral,
            entity::IfcVector,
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
        Attribute::derived("Precision", Type::Defined(ty::IfcReal), &Derive(rules::ifc_geometric_representation_sub_context_precision)).redeclares(attr::IfcGeometricRepresentationContext::Precision),
    ]).rules(&[
        Rule::new("IfcGeometricRepresentationSubContext.ParentNoSub", &Test(rules::ifc_geometric_representation_sub_context_parent_no_sub)),
        Rule::new("IfcGeometricRepresentationSubContext.UserTargetProvided", &Test(rules::ifc_geometric_representation_sub_context_user_target_provided)),
        Rule::new("IfcGeometricRepresentationSubContext.NoCoordOperation", &Test(rules::ifc_geometric_representation_sub_context_no_coord_operation)),
    ]),
    Entity::new("IfcGeometricSet", &[entity::IfcGeometricRepresentationItem]).attributes(&[
        Attribute::required("Elements", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Defined(ty::IfcGeometricSetSelect)))),
        Attribute::derived("Dim", Type::Defined(ty::IfcDimensionCount), &Derive(rules::ifc_geometric_set_dim)),
    ]).rules(&[
        Rule::new("IfcGeometricSet.ConsistentDim", &Test(rules::ifc_geometric_set_consistent_dim)),
    ]),
    Entity::new("IfcGrid", &[entity::IfcProduct]).attributes(&[
        Attribute::required("UAxes", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Entity(entity::IfcGridAxis)).unique(true))),
        Attribute::required("VAxes", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Entity(entity::IfcGridAxis)).unique(true))),
        Attribute::optional("WAxes", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Entity(entity::IfcGridAxis)).unique(true))),
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcGridTypeEnum)),
        Attribute::inverse("ContainedInStructure", Type::Aggregate(&Aggregate::new(Set, At(0), At(1), Type::Entity(entity::IfcRelContainedInSpatialStructure))), attr::IfcRelContainedInSpatialStructure::RelatedElements),
    ]).rules(&[
        Rule::new("IfcGrid.HasPlacement", &Test(rules::ifc_grid_has_placement)),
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
        Attribute::optional("PlacementRefDirection", Type::Defined(ty::IfcGridPlacementDirectionSelect)),
    ]),
    Entity::new("IfcGroup", &[entity::IfcObject]).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcAsset, entity::IfcInventory, entity::IfcStructuralLoadGroup,
            entity::IfcStructuralResultGroup, entity::IfcSystem,
        ]),
    ]).attributes(&[
        Attribute::inverse("IsGroupedBy", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelAssignsToGroup))), attr::IfcRelAssignsToGroup::RelatingGroup),
    ]),
    Entity::new("IfcHalfSpaceSolid", &[entity::IfcGeometricRepresentationItem]).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcBoxedHalfSpace, entity::IfcPolygonalBoundedHalfSpace,
        ]),
    ]).attributes(&[
        Attribute::required("BaseSurface", Type::Entity(entity::IfcSurface)),
        Attribute::required("AgreementFlag", Type::Defined(ty::IfcBoolean)),
        Attribute::derived("Dim", Type::Defined(ty::IfcDimensionCount), &Derive(rules::ifc_half_space_solid_dim)),
    ]),
    Entity::new("IfcHeatExchanger", &[entity::IfcEnergyConversionDevice]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcHeatExchangerTypeEnum)),
    ]).rules(&[
        Rule::new("IfcHeatExchanger.CorrectPredefinedType", &Test(rules::ifc_heat_exchanger_correct_predefined_type)),
        Rule::new("IfcHeatExchanger.CorrectTypeAssigned", &Test(rules::ifc_heat_exchanger_correct_type_assigned)),
    ]),
    Entity::new("IfcHeatExchangerType", &[entity::IfcEnergyConversionDeviceType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcHeatExchangerTypeEnum)),
    ]).rules(&[
        Rule::new("IfcHeatExchangerType.CorrectPredefinedType", &Test(rules::ifc_heat_exchanger_type_correct_predefined_type)),
    ]),
    Entity::new("IfcHumidifier", &[entity::IfcEnergyConversionDevice]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcHumidifierTypeEnum)),
    ]).rules(&[
        Rule::new("IfcHumidifier.CorrectPredefinedType", &Test(rules::ifc_humidifier_correct_predefined_type)),
        Rule::new("IfcHumidifier.CorrectTypeAssigned", &Test(rules::ifc_humidifier_correct_type_assigned)),
    ]),
    Entity::new("IfcHumidifierType", &[entity::IfcEnergyConversionDeviceType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcHumidifierTypeEnum)),
    ]).rules(&[
        Rule::new("IfcHumidifierType.CorrectPredefinedType", &Test(rules::ifc_humidifier_type_correct_predefined_type)),
    ]),
    Entity::new("IfcIShapeProfileDef", &[entity::IfcParameterizedProfileDef]).attributes(&[
        Attribute::required("OverallWidth", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::required("OverallDepth", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::required("WebThickness", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::required("FlangeThickness", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::optional("FilletRadius", Type::Defined(ty::IfcNonNegativeLengthMeasure)),
        Attribute::optional("FlangeEdgeRadius", Type::Defined(ty::IfcNonNegativeLengthMeasure)),
        Attribute::optional("FlangeSlope", Type::Defined(ty::IfcPlaneAngleMeasure)),
    ]).rules(&[
        Rule::new("IfcIShapeProfileDef.ValidFlangeThickness", &Test(rules::ifc_i_shape_profile_def_valid_flange_thickness)),
        Rule::new("IfcIShapeProfileDef.ValidWebThickness", &Test(rules::ifc_i_shape_profile_def_valid_web_thickness)),
        Rule::new("IfcIShapeProfileDef.ValidFilletRadius", &Test(rules::ifc_i_shape_profile_def_valid_fillet_radius)),
    ]),
    Entity::new("IfcImageTexture", &[entity::IfcSurfaceTexture]).attributes(&[
        Attribute::required("URLReference", Type::Defined(ty::IfcURIReference)),
    ]),
    Entity::new("IfcIndexedColourMap", &[entity::IfcPresentationItem]).attributes(&[
        Attribute::required("MappedTo", Type::Entity(entity::IfcTessellatedFaceSet)),
        Attribute::optional("Opacity", Type::Defined(ty::IfcNormalisedRatioMeasure)),
        Attribute::required("Colours", Type::Entity(entity::IfcColourRgbList)),
        Attribute::required("ColourIndex", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Defined(ty::IfcPositiveInteger)))),
    ]),
    Entity::new("IfcIndexedPolyCurve", &[entity::IfcBoundedCurve]).attributes(&[
        Attribute::required("Points", Type::Entity(entity::IfcCartesianPointList)),
        Attribute::optional("Segments", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Defined(ty::IfcSegmentIndexSelect)))),
        Attribute::optional("SelfIntersect", Type::Defined(ty::IfcBoolean)),
    ]).rules(&[
        Rule::new("IfcIndexedPolyCurve.Consecutive", &Test(rules::ifc_indexed_poly_curve_consecutive)),
    ]),
    Entity::new("IfcIndexedPolygonalFace", &[entity::IfcTessellatedItem]).attributes(&[
        Attribute::required("CoordIndex", Type::Aggregate(&Aggregate::new(List, At(3), Open, Type::Defined(ty::IfcPositiveInteger)))),
        Attribute::inverse("ToFaceSet", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::IfcPolygonalFaceSet))), attr::IfcPolygonalFaceSet::Faces),
    ]),
    Entity::new("IfcIndexedPolygonalFaceWithVoids", &[entity::IfcIndexedPolygonalFace]).attributes(&[
        Attribute::required("InnerCoordIndices", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Aggregate(&Aggregate::new(List, At(3), Open, Type::Defined(ty::IfcPositiveInteger)).unique(true))))),
    ]),
    Entity::new("IfcIndexedTextureMap", &[entity::IfcTextureCoordinate]).is_abstract(true).attributes(&[
        Attribute::required("MappedTo", Type::Entity(entity::IfcTessellatedFaceSet)),
        Attribute::required("TexCoords", Type::Entity(entity::IfcTextureVertexList)),
    ]),
    Entity::new("IfcIndexedTriangleTextureMap", &[entity::IfcIndexedTextureMap]).attributes(&[
        Attribute::optional("TexCoordIndex", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Aggregate(&Aggregate::new(List, At(3), At(3), Type::Defined(ty::IfcPositiveInteger)))))),
    ]),
    Entity::new("IfcInterceptor", &[entity::IfcFlowTreatmentDevice]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcInterceptorTypeEnum)),
    ]).rules(&[
        Rule::new("IfcInterceptor.CorrectPredefinedType", &Test(rules::ifc_interceptor_correct_predefined_type)),
        Rule::new("IfcInterceptor.CorrectTypeAssigned", &Test(rules::ifc_interceptor_correct_type_assigned)),
    ]),
    Entity::new("IfcInterceptorType", &[entity::IfcFlowTreatmentDeviceType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcInterceptorTypeEnum)),
    ]).rules(&[
        Rule::new("IfcInterceptorType.CorrectPredefinedType", &Test(rules::ifc_interceptor_type_correct_predefined_type)),
    ]),
    Entity::new("IfcIntersectionCurve", &[entity::IfcSurfaceCurve]).rules(&[
        Rule::new("IfcIntersectionCurve.TwoPCurves", &Test(rules::ifc_intersection_curve_two_p_curves)),
        Rule::new("IfcIntersectionCurve.DistinctSurfaces", &Test(rules::ifc_intersection_curve_distinct_surfaces)),
    ]),
    Entity::new("IfcInventory", &[entity::IfcGroup]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcInventoryTypeEnum)),
        Attribute::optional("Jurisdiction", Type::Defined(ty::IfcActorSelect)),
        Attribute::optional("ResponsiblePersons", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::IfcPerson)))),
        Attribute::optional("LastUpdateDate", Type::Defined(ty::IfcDate)),
        Attribute::optional("CurrentValue", Type::Entity(entity::IfcCostValue)),
        Attribute::optional("OriginalValue", Type::Entity(entity::IfcCostValue)),
    ]),
    Entity::new("IfcIrregularTimeSeries", &[entity::IfcTimeSeries]).attributes(&[
        Attribute::required("Values", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Entity(entity::IfcIrregularTimeSeriesValue)))),
    ]),
    Entity::new("IfcIrregularTimeSeriesValue", &[]).attributes(&[
        Attribute::required("TimeStamp", Type::Defined(ty::IfcDateTime)),
        Attribute::required("ListValues", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Defined(ty::IfcValue)))),
    ]),
    Entity::new("IfcJunctionBox", &[entity::IfcFlowFitting]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcJunctionBoxTypeEnum)),
    ]).rules(&[
        Rule::new("IfcJunctionBox.CorrectPredefinedType", &Test(rules::ifc_junction_box_correct_predefined_type)),
        Rule::new("IfcJunctionBox.CorrectTypeAssigned", &Test(rules::ifc_junction_box_correct_type_assigned)),
    ]),
    Entity::new("IfcJunctionBoxType", &[entity::IfcFlowFittingType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcJunctionBoxTypeEnum)),
    ]).rules(&[
        Rule::new("IfcJunctionBoxType.CorrectPredefinedType", &Test(rules::ifc_junction_box_type_correct_predefined_type)),
    ]),
    Entity::new("IfcLShapeProfileDef", &[entity::IfcParameterizedProfileDef]).attributes(&[
        Attribute::required("Depth", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::optional("Width", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::required("Thickness", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::optional("FilletRadius", Type::Defined(ty::IfcNonNegativeLengthMeasure)),
        Attribute::optional("EdgeRadius", Type::Defined(ty::IfcNonNegativeLengthMeasure)),
        Attribute::optional("LegSlope", Type::Defined(ty::IfcPlaneAngleMeasure)),
    ]).rules(&[
        Rule::new("IfcLShapeProfileDef.ValidThickness", &Test(rules::ifc_l_shape_profile_def_valid_thickness)),
    ]),
    Entity::new("IfcLaborResource", &[entity::IfcConstructionResource]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcLaborResourceTypeEnum)),
    ]).rules(&[
        Rule::new("IfcLaborResource.CorrectPredefinedType", &Test(rules::ifc_labor_resource_correct_predefined_type)),
    ]),
    Entity::new("IfcLaborResourceType", &[entity::IfcConstructionResourceType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcLaborResourceTypeEnum)),
    ]).rules(&[
        Rule::new("IfcLaborResourceType.CorrectPredefinedType", &Test(rules::ifc_labor_resource_type_correct_predefined_type)),
    ]),
    Entity::new("IfcLagTime", &[entity::IfcSchedulingTime]).attributes(&[
        Attribute::required("LagValue", Type::Defined(ty::IfcTimeOrRatioSelect)),
        Attribute::required("DurationType", Type::Defined(ty::IfcTaskDurationEnum)),
    ]),
    Entity::new("IfcLamp", &[entity::IfcFlowTerminal]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcLampTypeEnum)),
    ]).rules(&[
        Rule::new("IfcLamp.CorrectPredefinedType", &Test(rules::ifc_lamp_correct_predefined_type)),
        Rule::new("IfcLamp.CorrectTypeAssigned", &Test(rules::ifc_lamp_correct_type_assigned)),
    ]),
    Entity::new("IfcLampType", &[entity::IfcFlowTerminalType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcLampTypeEnum)),
    ]).rules(&[
        Rule::new("IfcLampType.CorrectPredefinedType", &Test(rules::ifc_lamp_type_correct_predefined_type)),
    ]),
    Entity::new("IfcLibraryInformation", &[entity::IfcExternalInformation]).attributes(&[
        Attribute::required("Name", Type::Defined(ty::IfcLabel)),
        Attribute::optional("Version", Type::Defined(ty::IfcLabel)),
        Attribute::optional("Publisher", Type::Defined(ty::IfcActorSelect)),
        Attribute::optional("VersionDate", Type::Defined(ty::IfcDateTime)),
        Attribute::optional("Location", Type::Defined(ty::IfcURIReference)),
        Attribute::optional("Description", Type::Defined(ty::IfcText)),
        Attribute::inverse("LibraryInfoForObjects", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelAssociatesLibrary))), attr::IfcRelAssociatesLibrary::RelatingLibrary),
        Attribute::inverse("HasLibraryReferences", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcLibraryReference))), attr::IfcLibraryReference::ReferencedLibrary),
    ]),
    Entity::new("IfcLibraryReference", &[entity::IfcExternalReference]).attributes(&[
        Attribute::optional("Description", Type::Defined(ty::IfcText)),
        Attribute::optional("Language", Type::Defined(ty::IfcLanguageId)),
        Attribute::optional("ReferencedLibrary", Type::Entity(entity::IfcLibraryInformation)),
        Attribute::inverse("LibraryRefForObjects", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelAssociatesLibrary))), attr::IfcRelAssociatesLibrary::RelatingLibrary),
    ]),
    Entity::new("IfcLightDistributionData", &[]).attributes(&[
        Attribute::required("MainPlaneAngle", Type::Defined(ty::IfcPlaneAngleMeasure)),
        Attribute::required("SecondaryPlaneAngle", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Defined(ty::IfcPlaneAngleMeasure)))),
        Attribute::required("LuminousIntensity", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Defined(ty::IfcLuminousIntensityDistributionMeasure)))),
    ]),
    Entity::new("IfcLightFixture", &[entity::IfcFlowTerminal]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcLightFixtureTypeEnum)),
    ]).rules(&[
        Rule::new("IfcLightFixture.CorrectPredefinedType", &Test(rules::ifc_light_fixture_correct_predefined_type)),
        Rule::new("IfcLightFixture.CorrectTypeAssigned", &Test(rules::ifc_light_fixture_correct_type_assigned)),
    ]),
    Entity::new("IfcLightFixtureType", &[entity::IfcFlowTerminalType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcLightFixtureTypeEnum)),
    ]).rules(&[
        Rule::new("IfcLightFixtureType.CorrectPredefinedType", &Test(rules::ifc_light_fixture_type_correct_predefined_type)),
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
        Rule::new("IfcLine.SameDim", &Test(rules::ifc_line_same_dim)),
    ]),
    Entity::new("IfcLocalPlacement", &[entity::IfcObjectPlacement]).attributes(&[
        Attribute::optional("PlacementRelTo", Type::Entity(entity::IfcObjectPlacement)),
        Attribute::required("RelativePlacement", Type::Defined(ty::IfcAxis2Placement)),
    ]).rules(&[
        Rule::new("IfcLocalPlacement.WR21", &Test(rules::ifc_local_placement_wr21)),
    ]),
    Entity::new("IfcLoop", &[entity::IfcTopologicalRepresentationItem]).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcEdgeLoop, entity::IfcPolyLoop, entity::IfcVertexLoop,
        ]),
    ]),
    Entity::new("IfcManifoldSolidBrep", &[entity::IfcSolidModel]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcAdvancedBrep, entity::IfcFacetedBrep,
        ]),
    ]).attributes(&[
        Attribute::required("Outer", Type::Entity(entity::IfcClosedShell)),
    ]),
    Entity::new("IfcMapConversion", &[entity::IfcCoordinateOperation]).attributes(&[
        Attribute::required("Eastings", Type::Defined(ty::IfcLengthMeasure)),
        Attribute::required("Northings", Type::Defined(ty::IfcLengthMeasure)),
        Attribute::required("OrthogonalHeight", Type::Defined(ty::IfcLengthMeasure)),
        Attribute::optional("XAxisAbscissa", Type::Defined(ty::IfcReal)),
        Attribute::optional("XAxisOrdinate", Type::Defined(ty::IfcReal)),
        Attribute::optional("Scale", Type::Defined(ty::IfcReal)),
    ]),
    Entity::new("IfcMappedItem", &[entity::IfcRepresentationItem]).attributes(&[
        Attribute::required("MappingSource", Type::Entity(entity::IfcRepresentationMap)),
        Attribute::required("MappingTarget", Type::Entity(entity::IfcCartesianTransformationOperator)),
    ]),
    Entity::new("IfcMaterial", &[entity::IfcMaterialDefinition]).attributes(&[
        Attribute::required("Name", Type::Defined(ty::IfcLabel)),
        Attribute::optional("Description", Type::Defined(ty::IfcText)),
        Attribute::optional("Category", Type::Defined(ty::IfcLabel)),
        Attribute::inverse("HasRepresentation", Type::Aggregate(&Aggregate::new(Set, At(0), At(1), Type::Entity(entity::IfcMaterialDefinitionRepresentation))), attr::IfcMaterialDefinitionRepresentation::RepresentedMaterial),
        Attribute::inverse("IsRelatedWith", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcMaterialRelationship))), attr::IfcMaterialRelationship::RelatedMaterials),
        Attribute::inverse("RelatesTo", Type::Aggregate(&Aggregate::new(Set, At(0), At(1), Type::Entity(entity::IfcMaterialRelationship))), attr::IfcMaterialRelationship::RelatingMaterial),
    ]),
    Entity::new("IfcMaterialClassificationRelationship", &[]).attributes(&[
        Attribute::required("MaterialClassifications", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Defined(ty::IfcClassificationSelect)))),
        Attribute::required("ClassifiedMaterial", Type::Entity(entity::IfcMaterial)),
    ]),
    Entity::new("IfcMaterialConstituent", &[entity::IfcMaterialDefinition]).attributes(&[
        Attribute::optional("Name", Type::Defined(ty::IfcLabel)),
        Attribute::optional("Description", Type::Defined(ty::IfcText)),
        Attribute::required("Material", Type::Entity(entity::IfcMaterial)),
        Attribute::optional("Fraction", Type::Defined(ty::IfcNormalisedRatioMeasure)),
        Attribute::optional("Category", Type::Defined(ty::IfcLabel)),
        Attribute::inverse("ToMaterialConstituentSet", Type::Entity(entity::IfcMaterialConstituentSet), attr::IfcMaterialConstituentSet::MaterialConstituents),
    ]),
    Entity::new("IfcMaterialConstituentSet", &[entity::IfcMaterialDefinition]).attributes(&[
        Attribute::optional("Name", Type::Defined(ty::IfcLabel)),
        Attribute::optional("Description", Type::Defined(ty::IfcText)),
        Attribute::optional("MaterialConstituents", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::IfcMaterialConstituent)))),
    ]),
    Entity::new("IfcMaterialDefinition", &[]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcMaterial, entity::IfcMaterialConstituent, entity::IfcMaterialConstituentSet,
            entity::IfcMaterialLayer, entity::IfcMaterialLayerSet, entity::IfcMaterialProfile,
            entity::IfcMaterialProfileSet,
        ]),
    ]).attributes(&[
        Attribute::inverse("AssociatedTo", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelAssociatesMaterial))), attr::IfcRelAssociatesMaterial::RelatingMaterial),
        Attribute::inverse("HasExternalReferences", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcExternalReferenceRelationship))), attr::IfcExternalReferenceRelationship::RelatedResourceObjects),
        Attribute::inverse("HasProperties", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcMaterialProperties))), attr::IfcMaterialProperties::Material),
    ]),
    Entity::new("IfcMaterialDefinitionRepresentation", &[entity::IfcProductRepresentation]).attributes(&[
        Attribute::required("RepresentedMaterial", Type::Entity(entity::IfcMaterial)),
    ]).rules(&[
        Rule::new("IfcMaterialDefinitionRepresentation.OnlyStyledRepresentations", &Test(rules::ifc_material_definition_representation_only_styled_representations)),
    ]),
    Entity::new("IfcMaterialLayer", &[entity::IfcMaterialDefinition]).attributes(&[
        Attribute::optional("Material", Type::Entity(entity::IfcMaterial)),
        Attribute::required("LayerThickness", Type::Defined(ty::IfcNonNegativeLengthMeasure)),
        Attribute::optional("IsVentilated", Type::Defined(ty::IfcLogical)),
        Attribute::optional("Name", Type::Defined(ty::IfcLabel)),
        Attribute::optional("Description", Type::Defined(ty::IfcText)),
        Attribute::optional("Category", Type::Defined(ty::IfcLabel)),
        Attribute::optional("Priority", Type::Defined(ty::IfcInteger)),
        Attribute::inverse("ToMaterialLayerSet", Type::Entity(entity::IfcMaterialLayerSet), attr::IfcMaterialLayerSet::MaterialLayers),
    ]).rules(&[
        Rule::new("IfcMaterialLayer.NormalizedPriority", &Test(rules::ifc_material_layer_normalized_priority)),
    ]),
    Entity::new("IfcMaterialLayerSet", &[entity::IfcMaterialDefinition]).attributes(&[
        Attribute::required("MaterialLayers", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Entity(entity::IfcMaterialLayer)))),
        Attribute::optional("LayerSetName", Type::Defined(ty::IfcLabel)),
        Attribute::optional("Description", Type::Defined(ty::IfcText)),
        Attribute::derived("TotalThickness", Type::Defined(ty::IfcLengthMeasure), &Derive(rules::ifc_material_layer_set_total_thickness)),
    ]),
    Entity::new("IfcMaterialLayerSetUsage", &[entity::IfcMaterialUsageDefinition]).attributes(&[
        Attribute::required("ForLayerSet", Type::Entity(entity::IfcMaterialLayerSet)),
        Attribute::required("LayerSetDirection", Type::Defined(ty::IfcLayerSetDirectionEnum)),
        Attribute::required("DirectionSense", Type::Defined(ty::IfcDirectionSenseEnum)),
        Attribute::required("OffsetFromReferenceLine", Type::Defined(ty::IfcLengthMeasure)),
        Attribute::optional("ReferenceExtent", Type::Defined(ty::IfcPositiveLengthMeasure)),
    ]),
    Entity::new("IfcMaterialLayerWithOffsets", &[entity::IfcMaterialLayer]).attributes(&[
        Attribute::required("OffsetDirection", Type::Defined(ty::IfcLayerSetDirectionEnum)),
        Attribute::required("OffsetValues", Type::Aggregate(&Aggregate::new(Array, At(1), At(2), Type::Defined(ty::IfcLengthMeasure)))),
    ]),
    Entity::new("IfcMaterialList", &[]).attributes(&[
        Attribute::required("Materials", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Entity(entity::IfcMaterial)))),
    ]),
    Entity::new("IfcMaterialProfile", &[entity::IfcMaterialDefinition]).attributes(&[
        Attribute::optional("Name", Type::Defined(ty::IfcLabel)),
        Attribute::optional("Description", Type::Defined(ty::IfcText)),
        Attribute::optional("Material", Type::Entity(entity::IfcMaterial)),
        Attribute::required("Profile", Type::Entity(entity::IfcProfileDef)),
        Attribute::optional("Priority", Type::Defined(ty::IfcInteger)),
        Attribute::optional("Category", Type::Defined(ty::IfcLabel)),
        Attribute::inverse("ToMaterialProfileSet", Type::Entity(entity::IfcMaterialProfileSet), attr::IfcMaterialProfileSet::MaterialProfiles),
    ]).rules(&[
        Rule::new("IfcMaterialProfile.NormalizedPriority", &Test(rules::ifc_material_profile_normalized_priority)),
    ]),
    Entity::new("IfcMaterialProfileSet", &[entity::IfcMaterialDefinition]).attributes(&[
        Attribute::optional("Name", Type::Defined(ty::IfcLabel)),
        Attribute::optional("Description", Type::Defined(ty::IfcText)),
        Attribute::required("MaterialProfiles", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Entity(entity::IfcMaterialProfile)))),
        Attribute::optional("CompositeProfile", Type::Entity(entity::IfcCompositeProfileDef)),
    ]),
    Entity::new("IfcMaterialProfileSetUsage", &[entity::IfcMaterialUsageDefinition]).attributes(&[
        Attribute::required("ForProfileSet", Type::Entity(entity::IfcMaterialProfileSet)),
        Attribute::optional("CardinalPoint", Type::Defined(ty::IfcCardinalPointReference)),
        Attribute::optional("ReferenceExtent", Type::Defined(ty::IfcPositiveLengthMeasure)),
    ]),
    Entity::new("IfcMaterialProfileSetUsageTapering", &[entity::IfcMaterialProfileSetUsage]).attributes(&[
        Attribute::required("ForProfileEndSet", Type::Entity(entity::IfcMaterialProfileSet)),
        Attribute::optional("CardinalEndPoint", Type::Defined(ty::IfcCardinalPointReference)),
    ]),
    Entity::new("IfcMaterialProfileWithOffsets", &[entity::IfcMaterialProfile]).attributes(&[
        Attribute::required("OffsetValues", Type::Aggregate(&Aggregate::new(Array, At(1), At(2), Type::Defined(ty::IfcLengthMeasure)))),
    ]),
    Entity::new("IfcMaterialProperties", &[entity::IfcExtendedProperties]).attributes(&[
        Attribute::required("Material", Type::Entity(entity::IfcMaterialDefinition)),
    ]),
    Entity::new("IfcMaterialRelationship", &[entity::IfcResourceLevelRelationship]).attributes(&[
        Attribute::required("RelatingMaterial", Type::Entity(entity::IfcMaterial)),
        Attribute::required("RelatedMaterials", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::IfcMaterial)))),
        Attribute::optional("Expression", Type::Defined(ty::IfcLabel)),
    ]),
    Entity::new("IfcMaterialUsageDefinition", &[]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcMaterialLayerSetUsage, entity::IfcMaterialProfileSetUsage,
        ]),
    ]).attributes(&[
        Attribute::inverse("AssociatedTo", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::IfcRelAssociatesMaterial))), attr::IfcRelAssociatesMaterial::RelatingMaterial),
    ]),
    Entity::new("IfcMeasureWithUnit", &[]).attributes(&[
        Attribute::required("ValueComponent", Type::Defined(ty::IfcValue)),
        Attribute::required("UnitComponent", Type::Defined(ty::IfcUnit)),
    ]),
    Entity::new("IfcMechanicalFastener", &[entity::IfcElementComponent]).attributes(&[
        Attribute::optional("NominalDiameter", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::optional("NominalLength", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcMechanicalFastenerTypeEnum)),
    ]).rules(&[
        Rule::new("IfcMechanicalFastener.CorrectPredefinedType", &Test(rules::ifc_mechanical_fastener_correct_predefined_type)),
        Rule::new("IfcMechanicalFastener.CorrectTypeAssigned", &Test(rules::ifc_mechanical_fastener_correct_type_assigned)),
    ]),
    Entity::new("IfcMechanicalFastenerType", &[entity::IfcElementComponentType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcMechanicalFastenerTypeEnum)),
        Attribute::optional("NominalDiameter", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::optional("NominalLength", Type::Defined(ty::IfcPositiveLengthMeasure)),
    ]).rules(&[
        Rule::new("IfcMechanicalFastenerType.CorrectPredefinedType", &Test(rules::ifc_mechanical_fastener_type_correct_predefined_type)),
    ]),
    Entity::new("IfcMedicalDevice", &[entity::IfcFlowTerminal]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcMedicalDeviceTypeEnum)),
    ]).rules(&[
        Rule::new("IfcMedicalDevice.CorrectPredefinedType", &Test(rules::ifc_medical_device_correct_predefined_type)),
        Rule::new("IfcMedicalDevice.CorrectTypeAssigned", &Test(rules::ifc_medical_device_correct_type_assigned)),
    ]),
    Entity::new("IfcMedicalDeviceType", &[entity::IfcFlowTerminalType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcMedicalDeviceTypeEnum)),
    ]).rules(&[
        Rule::new("IfcMedicalDeviceType.CorrectPredefinedType", &Test(rules::ifc_medical_device_type_correct_predefined_type)),
    ]),
    Entity::new("IfcMember", &[entity::IfcBuildingElement]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcMemberTypeEnum)),
    ]).rules(&[
        Rule::new("IfcMember.CorrectPredefinedType", &Test(rules::ifc_member_correct_predefined_type)),
        Rule::new("IfcMember.CorrectTypeAssigned", &Test(rules::ifc_member_correct_type_assigned)),
    ]),
    Entity::new("IfcMemberStandardCase", &[entity::IfcMember]).rules(&[
        Rule::new("IfcMemberStandardCase.HasMaterialProfileSetUsage", &Test(rules::ifc_member_standard_case_has_material_profile_set_usage)),
    ]),
    Entity::new("IfcMemberType", &[entity::IfcBuildingElementType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcMemberTypeEnum)),
    ]).rules(&[
        Rule::new("IfcMemberType.CorrectPredefinedType", &Test(rules::ifc_member_type_correct_predefined_type)),
    ]),
    Entity::new("IfcMetric", &[entity::IfcConstraint]).attributes(&[
        Attribute::required("Benchmark", Type::Defined(ty::IfcBenchmarkEnum)),
        Attribute::optional("ValueSource", Type::Defined(ty::IfcLabel)),
        Attribute::optional("DataValue", Type::Defined(ty::IfcMetricValueSelect)),
        Attribute::optional("ReferencePath", Type::Entity(entity::IfcReference)),
    ]),
    Entity::new("IfcMirroredProfileDef", &[entity::IfcDerivedProfileDef]).attributes(&[
        Attribute::derived("Operator", Type::Entity(entity::IfcCartesianTransformationOperator2D), &Derive(rules::ifc_mirrored_profile_def_operator)).redeclares(attr::IfcDerivedProfileDef::Operator),
    ]),
    Entity::new("IfcMonetaryUnit", &[]).attributes(&[
        Attribute::required("Currency", Type::Defined(ty::IfcLabel)),
    ]),
    Entity::new("IfcMotorConnection", &[entity::IfcEnergyConversionDevice]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcMotorConnectionTypeEnum)),
    ]).rules(&[
        Rule::new("IfcMotorConnection.CorrectPredefinedType", &Test(rules::ifc_motor_connection_correct_predefined_type)),
        Rule::new("IfcMotorConnection.CorrectTypeAssigned", &Test(rules::ifc_motor_connection_correct_type_assigned)),
    ]),
    Entity::new("IfcMotorConnectionType", &[entity::IfcEnergyConversionDeviceType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcMotorConnectionTypeEnum)),
    ]).rules(&[
        Rule::new("IfcMotorConnectionType.CorrectPredefinedType", &Test(rules::ifc_motor_connection_type_correct_predefined_type)),
    ]),
    Entity::new("IfcNamedUnit", &[]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcContextDependentUnit, entity::IfcConversionBasedUnit, entity::IfcSIUnit,
        ]),
    ]).attributes(&[
        Attribute::required("Dimensions", Type::Entity(entity::IfcDimensionalExponents)),
        Attribute::required("UnitType", Type::Defined(ty::IfcUnitEnum)),
    ]).rules(&[
        Rule::new("IfcNamedUnit.WR1", &Test(rules::ifc_named_unit_wr1)),
    ]),
    Entity::new("IfcObject", &[entity::IfcObjectDefinition]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcActor, entity::IfcControl, entity::IfcGroup, entity::IfcProcess,
            entity::IfcProduct, entity::IfcResource,
        ]),
    ]).attributes(&[
        Attribute::optional("ObjectType", Type::Defined(ty::IfcLabel)),
        Attribute::inverse("IsDeclaredBy", Type::Aggregate(&Aggregate::new(Set, At(0), At(1), Type::Entity(entity::IfcRelDefinesByObject))), attr::IfcRelDefinesByObject::RelatedObjects),
        Attribute::inverse("Declares", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelDefinesByObject))), attr::IfcRelDefinesByObject::RelatingObject),
        Attribute::inverse("IsTypedBy", Type::Aggregate(&Aggregate::new(Set, At(0), At(1), Type::Entity(entity::IfcRelDefinesByType))), attr::IfcRelDefinesByType::RelatedObjects),
        Attribute::inverse("IsDefinedBy", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelDefinesByProperties))), attr::IfcRelDefinesByProperties::RelatedObjects),
    ]).rules(&[
        Rule::new("IfcObject.UniquePropertySetNames", &Test(rules::ifc_object_unique_property_set_names)),
    ]),
    Entity::new("IfcObjectDefinition", &[entity::IfcRoot]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcContext, entity::IfcObject, entity::IfcTypeObject,
        ]),
    ]).attributes(&[
        Attribute::inverse("HasAssignments", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelAssigns))), attr::IfcRelAssigns::RelatedObjects),
        Attribute::inverse("Nests", Type::Aggregate(&Aggregate::new(Set, At(0), At(1), Type::Entity(entity::IfcRelNests))), attr::IfcRelNests::RelatedObjects),
        Attribute::inverse("IsNestedBy", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelNests))), attr::IfcRelNests::RelatingObject),
        Attribute::inverse("HasContext", Type::Aggregate(&Aggregate::new(Set, At(0), At(1), Type::Entity(entity::IfcRelDeclares))), attr::IfcRelDeclares::RelatedDefinitions),
        Attribute::inverse("IsDecomposedBy", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelAggregates))), attr::IfcRelAggregates::RelatingObject),
        Attribute::inverse("Decomposes", Type::Aggregate(&Aggregate::new(Set, At(0), At(1), Type::Entity(entity::IfcRelAggregates))), attr::IfcRelAggregates::RelatedObjects),
        Attribute::inverse("HasAssociations", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelAssociates))), attr::IfcRelAssociates::RelatedObjects),
    ]),
    Entity::new("IfcObjectPlacement", &[]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcGridPlacement, entity::IfcLocalPlacement,
        ]),
    ]).attributes(&[
        Attribute::inverse("PlacesObject", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcProduct))), attr::IfcProduct::ObjectPlacement),
        Attribute::inverse("ReferencedByPlacements", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcLocalPlacement))), attr::IfcLocalPlacement::PlacementRelTo),
    ]),
    Entity::new("IfcObjective", &[entity::IfcConstraint]).attributes(&[
        Attribute::optional("BenchmarkValues", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Entity(entity::IfcConstraint)))),
        Attribute::optional("LogicalAggregator", Type::Defined(ty::IfcLogicalOperatorEnum)),
        Attribute::required("ObjectiveQualifier", Type::Defined(ty::IfcObjectiveEnum)),
        Attribute::optional("UserDefinedQualifier", Type::Defined(ty::IfcLabel)),
    ]).rules(&[
        Rule::new("IfcObjective.WR21", &Test(rules::ifc_objective_wr21)),
    ]),
    Entity::new("IfcOccupant", &[entity::IfcActor]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcOccupantTypeEnum)),
    ]).rules(&[
        Rule::new("IfcOccupant.WR31", &Test(rules::ifc_occupant_wr31)),
    ]),
    Entity::new("IfcOffsetCurve2D", &[entity::IfcCurve]).attributes(&[
        Attribute::required("BasisCurve", Type::Entity(entity::IfcCurve)),
        Attribute::required("Distance", Type::Defined(ty::IfcLengthMeasure)),
        Attribute::required("SelfIntersect", Type::Defined(ty::IfcLogical)),
    ]).rules(&[
        Rule::new("IfcOffsetCurve2D.DimIs2D", &Test(rules::ifc_offset_curve2_d_dim_is2_d)),
    ]),
    Entity::new("IfcOffsetCurve3D", &[entity::IfcCurve]).attributes(&[
        Attribute::required("BasisCurve", Type::Entity(entity::IfcCurve)),
        Attribute::required("Distance", Type::Defined(ty::IfcLengthMeasure)),
        Attribute::required("SelfIntersect", Type::Defined(ty::IfcLogical)),
        Attribute::required("RefDirection", Type::Entity(entity::IfcDirection)),
    ]).rules(&[
        Rule::new("IfcOffsetCurve3D.DimIs2D", &Test(rules::ifc_offset_curve3_d_dim_is2_d)),
    ]),
    Entity::new("IfcOpenShell", &[entity::IfcConnectedFaceSet]),
    Entity::new("IfcOpeningElement", &[entity::IfcFeatureElementSubtraction]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcOpeningElementTypeEnum)),
        Attribute::inverse("HasFillings", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelFillsElement))), attr::IfcRelFillsElement::RelatingOpeningElement),
    ]),
    Entity::new("IfcOpeningStandardCase", &[entity::IfcOpeningElement]),
    Entity::new("IfcOrganization", &[]).attributes(&[
        Attribute::optional("Identification", Type::Defined(ty::IfcIdentifier)),
        Attribute::required("Name", Type::Defined(ty::IfcLabel)),
        Attribute::optional("Description", Type::Defined(ty::IfcText)),
        Attribute::optional("Roles", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Entity(entity::IfcActorRole)))),
        Attribute::optional("Addresses", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Entity(entity::IfcAddress)))),
        Attribute::inverse("IsRelatedBy", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcOrganizationRelationship))), attr::IfcOrganizationRelationship::RelatedOrganizations),
        Attribute::inverse("Relates", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcOrganizationRelationship))), attr::IfcOrganizationRelationship::RelatingOrganization),
        Attribute::inverse("Engages", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcPersonAndOrganization))), attr::IfcPersonAndOrganization::TheOrganization),
    ]),
    Entity::new("IfcOrganizationRelationship", &[entity::IfcResourceLevelRelationship]).attributes(&[
        Attribute::required("RelatingOrganization", Type::Entity(entity::IfcOrganization)),
        Attribute::required("RelatedOrganizations", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::IfcOrganization)))),
    ]),
    Entity::new("IfcOrientedEdge", &[entity::IfcEdge]).attributes(&[
        Attribute::required("EdgeElement", Type::Entity(entity::IfcEdge)),
        Attribute::required("Orientation", Type::Defined(ty::IfcBoolean)),
        Attribute::derived("EdgeStart", Type::Entity(entity::IfcVertex), &Derive(rules::ifc_oriented_edge_edge_start)).redeclares(attr::IfcEdge::EdgeStart),
        Attribute::derived("EdgeEnd", Type::Entity(entity::IfcVertex), &Derive(rules::ifc_oriented_edge_edge_end)).redeclares(attr::IfcEdge::EdgeEnd),
    ]).rules(&[
        Rule::new("IfcOrientedEdge.EdgeElementNotOriented", &Test(rules::ifc_oriented_edge_edge_element_not_oriented)),
    ]),
    Entity::new("IfcOuterBoundaryCurve", &[entity::IfcBoundaryCurve]),
    Entity::new("IfcOutlet", &[entity::IfcFlowTerminal]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcOutletTypeEnum)),
    ]).rules(&[
        Rule::new("IfcOutlet.CorrectPredefinedType", &Test(rules::ifc_outlet_correct_predefined_type)),
        Rule::new("IfcOutlet.CorrectTypeAssigned", &Test(rules::ifc_outlet_correct_type_assigned)),
    ]),
    Entity::new("IfcOutletType", &[entity::IfcFlowTerminalType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcOutletTypeEnum)),
    ]).rules(&[
        Rule::new("IfcOutletType.CorrectPredefinedType", &Test(rules::ifc_outlet_type_correct_predefined_type)),
    ]),
    Entity::new("IfcOwnerHistory", &[]).attributes(&[
        Attribute::required("OwningUser", Type::Entity(entity::IfcPersonAndOrganization)),
        Attribute::required("OwningApplication", Type::Entity(entity::IfcApplication)),
        Attribute::optional("State", Type::Defined(ty::IfcStateEnum)),
        Attribute::optional("ChangeAction", Type::Defined(ty::IfcChangeActionEnum)),
        Attribute::optional("LastModifiedDate", Type::Defined(ty::IfcTimeStamp)),
        Attribute::optional("LastModifyingUser", Type::Entity(entity::IfcPersonAndOrganization)),
        Attribute::optional("LastModifyingApplication", Type::Entity(entity::IfcApplication)),
        Attribute::required("CreationDate", Type::Defined(ty::IfcTimeStamp)),
    ]).rules(&[
        Rule::new("IfcOwnerHistory.CorrectChangeAction", &Test(rules::ifc_owner_history_correct_change_action)),
    ]),
    Entity::new("IfcParameterizedProfileDef", &[entity::IfcProfileDef]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcAsymmetricIShapeProfileDef, entity::IfcCShapeProfileDef,
            entity::IfcCircleProfileDef, entity::IfcEllipseProfileDef, entity::IfcIShapeProfileDef,
            entity::IfcLShapeProfileDef, entity::IfcRectangleProfileDef,
            entity::IfcTShapeProfileDef, entity::IfcTrapeziumProfileDef,
            entity::IfcUShapeProfileDef, entity::IfcZShapeProfileDef,
        ]),
    ]).attributes(&[
        Attribute::optional("Position", Type::Entity(entity::IfcAxis2Placement2D)),
    ]),
    Entity::new("IfcPath", &[entity::IfcTopologicalRepresentationItem]).attributes(&[
        Attribute::required("EdgeList", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Entity(entity::IfcOrientedEdge)).unique(true))),
    ]).rules(&[
        Rule::new("IfcPath.IsContinuous", &Test(rules::ifc_path_is_continuous)),
    ]),
    Entity::new("IfcPcurve", &[entity::IfcCurve]).attributes(&[
        Attribute::required("BasisSurface", Type::Entity(entity::IfcSurface)),
        Attribute::required("ReferenceCurve", Type::Entity(entity::IfcCurve)),
    ]).rules(&[
        Rule::new("IfcPcurve.DimIs2D", &Test(rules::ifc_pcurve_dim_is2_d)),
    ]),
    Entity::new("IfcPerformanceHistory", &[entity::IfcControl]).attributes(&[
        Attribute::required("LifeCyclePhase", Type::Defined(ty::IfcLabel)),
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcPerformanceHistoryTypeEnum)),
    ]),
    Entity::new("IfcPermeableCoveringProperties", &[entity::IfcPreDefinedPropertySet]).attributes(&[
        Attribute::required("OperationType", Type::Defined(ty::IfcPermeableCoveringOperationEnum)),
        Attribute::required("PanelPosition", Type::Defined(ty::IfcWindowPanelPositionEnum)),
        Attribute::optional("FrameDepth", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::optional("FrameThickness", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::optional("ShapeAspectStyle", Type::Entity(entity::IfcShapeAspect)),
    ]),
    Entity::new("IfcPermit", &[entity::IfcControl]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcPermitTypeEnum)),
        Attribute::optional("Status", Type::Defined(ty::IfcLabel)),
        Attribute::optional("LongDescription", Type::Defined(ty::IfcText)),
    ]),
    Entity::new("IfcPerson", &[]).attributes(&[
        Attribute::optional("Identification", Type::Defined(ty::IfcIdentifier)),
        Attribute::optional("FamilyName", Type::Defined(ty::IfcLabel)),
        Attribute::optional("GivenName", Type::Defined(ty::IfcLabel)),
        Attribute::optional("MiddleNames", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Defined(ty::IfcLabel)))),
        Attribute::optional("PrefixTitles", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Defined(ty::IfcLabel)))),
        Attribute::optional("SuffixTitles", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Defined(ty::IfcLabel)))),
        Attribute::optional("Roles", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Entity(entity::IfcActorRole)))),
        Attribute::optional("Addresses", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Entity(entity::IfcAddress)))),
        Attribute::inverse("EngagedIn", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcPersonAndOrganization))), attr::IfcPersonAndOrganization::ThePerson),
    ]).rules(&[
        Rule::new("IfcPerson.IdentifiablePerson", &Test(rules::ifc_person_identifiable_person)),
        Rule::new("IfcPerson.ValidSetOfNames", &Test(rules::ifc_person_valid_set_of_names)),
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
        Rule::new("IfcPhysicalComplexQuantity.NoSelfReference", &Test(rules::ifc_physical_complex_quantity_no_self_reference)),
        Rule::new("IfcPhysicalComplexQuantity.UniqueQuantityNames", &Test(rules::ifc_physical_complex_quantity_unique_quantity_names)),
    ]),
    Entity::new("IfcPhysicalQuantity", &[]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcPhysicalComplexQuantity, entity::IfcPhysicalSimpleQuantity,
        ]),
    ]).attributes(&[
        Attribute::required("Name", Type::Defined(ty::IfcLabel)),
        Attribute::optional("Description", Type::Defined(ty::IfcText)),
        Attribute::inverse("HasExternalReferences", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcExternalReferenceRelationship))), attr::IfcExternalReferenceRelationship::RelatedResourceObjects),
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
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcPileTypeEnum)),
        Attribute::optional("ConstructionType", Type::Defined(ty::IfcPileConstructionEnum)),
    ]).rules(&[
        Rule::new("IfcPile.CorrectPredefinedType", &Test(rules::ifc_pile_correct_predefined_type)),
        Rule::new("IfcPile.CorrectTypeAssigned", &Test(rules::ifc_pile_correct_type_assigned)),
    ]),
    Entity::new("IfcPileType", &[entity::IfcBuildingElementType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcPileTypeEnum)),
    ]).rules(&[
        Rule::new("IfcPileType.CorrectPredefinedType", &Test(rules::ifc_pile_type_correct_predefined_type)),
    ]),
    Entity::new("IfcPipeFitting", &[entity::IfcFlowFitting]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcPipeFittingTypeEnum)),
    ]).rules(&[
        Rule::new("IfcPipeFitting.CorrectPredefinedType", &Test(rules::ifc_pipe_fitting_correct_predefined_type)),
        Rule::new("IfcPipeFitting.CorrectTypeAssigned", &Test(rules::ifc_pipe_fitting_correct_type_assigned)),
    ]),
    Entity::new("IfcPipeFittingType", &[entity::IfcFlowFittingType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcPipeFittingTypeEnum)),
    ]).rules(&[
        Rule::new("IfcPipeFittingType.CorrectPredefinedType", &Test(rules::ifc_pipe_fitting_type_correct_predefined_type)),
    ]),
    Entity::new("IfcPipeSegment", &[entity::IfcFlowSegment]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcPipeSegmentTypeEnum)),
    ]).rules(&[
        Rule::new("IfcPipeSegment.CorrectPredefinedType", &Test(rules::ifc_pipe_segment_correct_predefined_type)),
        Rule::new("IfcPipeSegment.CorrectTypeAssigned", &Test(rules::ifc_pipe_segment_correct_type_assigned)),
    ]),
    Entity::new("IfcPipeSegmentType", &[entity::IfcFlowSegmentType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcPipeSegmentTypeEnum)),
    ]).rules(&[
        Rule::new("IfcPipeSegmentType.CorrectPredefinedType", &Test(rules::ifc_pipe_segment_type_correct_predefined_type)),
    ]),
    Entity::new("IfcPixelTexture", &[entity::IfcSurfaceTexture]).attributes(&[
        Attribute::required("Width", Type::Defined(ty::IfcInteger)),
        Attribute::required("Height", Type::Defined(ty::IfcInteger)),
        Attribute::required("ColourComponents", Type::Defined(ty::IfcInteger)),
        Attribute::required("Pixel", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Defined(ty::IfcBinary)))),
    ]).rules(&[
        Rule::new("IfcPixelTexture.MinPixelInS", &Test(rules::ifc_pixel_texture_min_pixel_in_s)),
        Rule::new("IfcPixelTexture.MinPixelInT", &Test(rules::ifc_pixel_texture_min_pixel_in_t)),
        Rule::new("IfcPixelTexture.NumberOfColours", &Test(rules::ifc_pixel_texture_number_of_colours)),
        Rule::new("IfcPixelTexture.SizeOfPixelList", &Test(rules::ifc_pixel_texture_size_of_pixel_list)),
        Rule::new("IfcPixelTexture.PixelAsByteAndSameLength", &Test(rules::ifc_pixel_texture_pixel_as_byte_and_same_length)),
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
    Entity::new("IfcPlate", &[entity::IfcBuildingElement]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcPlateTypeEnum)),
    ]).rules(&[
        Rule::new("IfcPlate.CorrectPredefinedType", &Test(rules::ifc_plate_correct_predefined_type)),
        Rule::new("IfcPlate.CorrectTypeAssigned", &Test(rules::ifc_plate_correct_type_assigned)),
    ]),
    Entity::new("IfcPlateStandardCase", &[entity::IfcPlate]).rules(&[
        Rule::new("IfcPlateStandardCase.HasMaterialLayerSetUsage", &Test(rules::ifc_plate_standard_case_has_material_layer_set_usage)),
    ]),
    Entity::new("IfcPlateType", &[entity::IfcBuildingElementType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcPlateTypeEnum)),
    ]).rules(&[
        Rule::new("IfcPlateType.CorrectPredefinedType", &Test(rules::ifc_plate_type_correct_predefined_type)),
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
        Rule::new("IfcPolyLoop.AllPointsSameDim", &Test(rules::ifc_poly_loop_all_points_same_dim)),
    ]),
    Entity::new("IfcPolygonalBoundedHalfSpace", &[entity::IfcHalfSpaceSolid]).attributes(&[
        Attribute::required("Position", Type::Entity(entity::IfcAxis2Placement3D)),
        Attribute::required("PolygonalBoundary", Type::Entity(entity::IfcBoundedCurve)),
    ]).rules(&[
        Rule::new("IfcPolygonalBoundedHalfSpace.BoundaryDim", &Test(rules::ifc_polygonal_bounded_half_space_boundary_dim)),
        Rule::new("IfcPolygonalBoundedHalfSpace.BoundaryType", &Test(rules::ifc_polygonal_bounded_half_space_boundary_type)),
    ]),
    Entity::new("IfcPolygonalFaceSet", &[entity::IfcTessellatedFaceSet]).attributes(&[
        Attribute::optional("Closed", Type::Defined(ty::IfcBoolean)),
        Attribute::required("Faces", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Entity(entity::IfcIndexedPolygonalFace)))),
        Attribute::optional("PnIndex", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Defined(ty::IfcPositiveInteger)))),
    ]),
    Entity::new("IfcPolyline", &[entity::IfcBoundedCurve]).attributes(&[
        Attribute::required("Points", Type::Aggregate(&Aggregate::new(List, At(2), Open, Type::Entity(entity::IfcCartesianPoint)))),
    ]).rules(&[
        Rule::new("IfcPolyline.SameDim", &Test(rules::ifc_polyline_same_dim)),
    ]),
    Entity::new("IfcPort", &[entity::IfcProduct]).is_abstract(true).attributes(&[
        Attribute::inverse("ContainedIn", Type::Aggregate(&Aggregate::new(Set, At(0), At(1), Type::Entity(entity::IfcRelConnectsPortToElement))), attr::IfcRelConnectsPortToElement::RelatingPort),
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
    Entity::new("IfcPreDefinedItem", &[entity::IfcPresentationItem]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcPreDefinedColour, entity::IfcPreDefinedCurveFont,
            entity::IfcPreDefinedTextFont,
        ]),
    ]).attributes(&[
        Attribute::required("Name", Type::Defined(ty::IfcLabel)),
    ]),
    Entity::new("IfcPreDefinedProperties", &[entity::IfcPropertyAbstraction]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcReinforcementBarProperties, entity::IfcSectionProperties,
            entity::IfcSectionReinforcementProperties,
        ]),
    ]),
    Entity::new("IfcPreDefinedPropertySet", &[entity::IfcPropertySetDefinition]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcDoorLiningProperties, entity::IfcDoorPanelProperties,
            entity::IfcPermeableCoveringProperties, entity::IfcReinforcementDefinitionProperties,
            entity::IfcWindowLiningProperties, entity::IfcWindowPanelProperties,
        ]),
    ]),
    Entity::new("IfcPreDefinedTextFont", &[entity::IfcPreDefinedItem]).is_abstract(true),
    Entity::new("IfcPresentationItem", &[]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcColourRgbList, entity::IfcColourSpecification, entity::IfcCurveStyleFont,
            entity::IfcCurveStyleFontAndScaling, entity::IfcCurveStyleFontPattern,
            entity::IfcIndexedColourMap, entity::IfcPreDefinedItem,
            entity::IfcSurfaceStyleLighting, entity::IfcSurfaceStyleRefraction,
            entity::IfcSurfaceStyleShading, entity::IfcSurfaceStyleWithTextures,
            entity::IfcSurfaceTexture, entity::IfcTextStyleForDefinedFont,
            entity::IfcTextStyleTextModel, entity::IfcTextureCoordinate, entity::IfcTextureVertex,
            entity::IfcTextureVertexList,
        ]),
    ]),
    Entity::new("IfcPresentationLayerAssignment", &[]).attributes(&[
        Attribute::required("Name", Type::Defined(ty::IfcLabel)),
        Attribute::optional("Description", Type::Defined(ty::IfcText)),
        Attribute::required("AssignedItems", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Defined(ty::IfcLayeredItem)))),
        Attribute::optional("Identifier", Type::Defined(ty::IfcIdentifier)),
    ]).rules(&[
        Rule::new("IfcPresentationLayerAssignment.ApplicableItems", &Test(rules::ifc_presentation_layer_assignment_applicable_items)),
    ]),
    Entity::new("IfcPresentationLayerWithStyle", &[entity::IfcPresentationLayerAssignment]).attributes(&[
        Attribute::required("LayerOn", Type::Defined(ty::IfcLogical)),
        Attribute::required("LayerFrozen", Type::Defined(ty::IfcLogical)),
        Attribute::required("LayerBlocked", Type::Defined(ty::IfcLogical)),
        Attribute::required("LayerStyles", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcPresentationStyle)))),
    ]).rules(&[
        Rule::new("IfcPresentationLayerWithStyle.ApplicableOnlyToItems", &Test(rules::ifc_presentation_layer_with_style_applicable_only_to_items)),
    ]),
    Entity::new("IfcPresentationStyle", &[]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcCurveStyle, entity::IfcFillAreaStyle, entity::IfcSurfaceStyle,
            entity::IfcTextStyle,
        ]),
    ]).attributes(&[
        Attribute::optional("Name", Type::Defined(ty::IfcLabel)),
    ]),
    Entity::new("IfcPresentationStyleAssignment", &[]).attributes(&[
        Attribute::required("Styles", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Defined(ty::IfcPresentationStyleSelect)))),
    ]),
    Entity::new("IfcProcedure", &[entity::IfcProcess]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcProcedureTypeEnum)),
    ]).rules(&[
        Rule::new("IfcProcedure.HasName", &Test(rules::ifc_procedure_has_name)),
        Rule::new("IfcProcedure.CorrectPredefinedType", &Test(rules::ifc_procedure_correct_predefined_type)),
    ]),
    Entity::new("IfcProcedureType", &[entity::IfcTypeProcess]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcProcedureTypeEnum)),
    ]).rules(&[
        Rule::new("IfcProcedureType.CorrectPredefinedType", &Test(rules::ifc_procedure_type_correct_predefined_type)),
    ]),
    Entity::new("IfcProcess", &[entity::IfcObject]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcEvent, entity::IfcProcedure, entity::IfcTask,
        ]),
    ]).attributes(&[
        Attribute::optional("Identification", Type::Defined(ty::IfcIdentifier)),
        Attribute::optional("LongDescription", Type::Defined(ty::IfcText)),
        Attribute::inverse("IsPredecessorTo", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelSequence))), attr::IfcRelSequence::RelatingProcess),
        Attribute::inverse("IsSuccessorFrom", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelSequence))), attr::IfcRelSequence::RelatedProcess),
        Attribute::inverse("OperatesOn", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelAssignsToProcess))), attr::IfcRelAssignsToProcess::RelatingProcess),
    ]),
    Entity::new("IfcProduct", &[entity::IfcObject]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcAnnotation, entity::IfcElement, entity::IfcGrid, entity::IfcPort,
            entity::IfcProxy, entity::IfcSpatialElement, entity::IfcStructuralActivity,
            entity::IfcStructuralItem,
        ]),
    ]).attributes(&[
        Attribute::optional("ObjectPlacement", Type::Entity(entity::IfcObjectPlacement)),
        Attribute::optional("Representation", Type::Entity(entity::IfcProductRepresentation)),
        Attribute::inverse("ReferencedBy", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelAssignsToProduct))), attr::IfcRelAssignsToProduct::RelatingProduct),
    ]).rules(&[
        Rule::new("IfcProduct.PlacementForShapeRepresentation", &Test(rules::ifc_product_placement_for_shape_representation)),
    ]),
    Entity::new("IfcProductDefinitionShape", &[entity::IfcProductRepresentation]).attributes(&[
        Attribute::inverse("ShapeOfProduct", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::IfcProduct))), attr::IfcProduct::Representation),
        Attribute::inverse("HasShapeAspects", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcShapeAspect))), attr::IfcShapeAspect::PartOfProductDefinitionShape),
    ]).rules(&[
        Rule::new("IfcProductDefinitionShape.OnlyShapeModel", &Test(rules::ifc_product_definition_shape_only_shape_model)),
    ]),
    Entity::new("IfcProductRepresentation", &[]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcMaterialDefinitionRepresentation, entity::IfcProductDefinitionShape,
        ]),
    ]).attributes(&[
        Attribute::optional("Name", Type::Defined(ty::IfcLabel)),
        Attribute::optional("Description", Type::Defined(ty::IfcText)),
        Attribute::required("Representations", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Entity(entity::IfcRepresentation)))),
    ]),
    Entity::new("IfcProfileDef", &[]).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcArbitraryClosedProfileDef, entity::IfcArbitraryOpenProfileDef,
            entity::IfcCompositeProfileDef, entity::IfcDerivedProfileDef,
            entity::IfcParameterizedProfileDef,
        ]),
    ]).attributes(&[
        Attribute::required("ProfileType", Type::Defined(ty::IfcProfileTypeEnum)),
        Attribute::optional("ProfileName", Type::Defined(ty::IfcLabel)),
        Attribute::inverse("HasExternalReference", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcExternalReferenceRelationship))), attr::IfcExternalReferenceRelationship::RelatedResourceObjects),
        Attribute::inverse("HasProperties", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcProfileProperties))), attr::IfcProfileProperties::ProfileDefinition),
    ]),
    Entity::new("IfcProfileProperties", &[entity::IfcExtendedProperties]).attributes(&[
        Attribute::required("ProfileDefinition", Type::Entity(entity::IfcProfileDef)),
    ]),
    Entity::new("IfcProject", &[entity::IfcContext]).rules(&[
        Rule::new("IfcProject.HasName", &Test(rules::ifc_project_has_name)),
        Rule::new("IfcProject.CorrectContext", &Test(rules::ifc_project_correct_context)),
        Rule::new("IfcProject.NoDecomposition", &Test(rules::ifc_project_no_decomposition)),
    ]),
    Entity::new("IfcProjectLibrary", &[entity::IfcContext]),
    Entity::new("IfcProjectOrder", &[entity::IfcControl]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcProjectOrderTypeEnum)),
        Attribute::optional("Status", Type::Defined(ty::IfcLabel)),
        Attribute::optional("LongDescription", Type::Defined(ty::IfcText)),
    ]),
    Entity::new("IfcProjectedCRS", &[entity::IfcCoordinateReferenceSystem]).attributes(&[
        Attribute::optional("MapProjection", Type::Defined(ty::IfcIdentifier)),
        Attribute::optional("MapZone", Type::Defined(ty::IfcIdentifier)),
        Attribute::optional("MapUnit", Type::Entity(entity::IfcNamedUnit)),
    ]).rules(&[
        Rule::new("IfcProjectedCRS.IsLengthUnit", &Test(rules::ifc_projected_crs_is_length_unit)),
    ]),
    Entity::new("IfcProjectionElement", &[entity::IfcFeatureElementAddition]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcProjectionElementTypeEnum)),
    ]),
    Entity::new("IfcProperty", &[entity::IfcPropertyAbstraction]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcComplexProperty, entity::IfcSimpleProperty,
        ]),
    ]).attributes(&[
        Attribute::required("Name", Type::Defined(ty::IfcIdentifier)),
        Attribute::optional("Description", Type::Defined(ty::IfcText)),
        Attribute::inverse("PartOfPset", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcPropertySet))), attr::IfcPropertySet::HasProperties),
        Attribute::inverse("PropertyForDependance", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcPropertyDependencyRelationship))), attr::IfcPropertyDependencyRelationship::DependingProperty),
        Attribute::inverse("PropertyDependsOn", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcPropertyDependencyRelationship))), attr::IfcPropertyDependencyRelationship::DependantProperty),
        Attribute::inverse("PartOfComplex", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcComplexProperty))), attr::IfcComplexProperty::HasProperties),
        Attribute::inverse("HasConstraints", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcResourceConstraintRelationship))), attr::IfcResourceConstraintRelationship::RelatedResourceObjects),
        Attribute::inverse("HasApprovals", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcResourceApprovalRelationship))), attr::IfcResourceApprovalRelationship::RelatedResourceObjects),
    ]),
    Entity::new("IfcPropertyAbstraction", &[]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcExtendedProperties, entity::IfcPreDefinedProperties, entity::IfcProperty,
            entity::IfcPropertyEnumeration,
        ]),
    ]).attributes(&[
        Attribute::inverse("HasExternalReferences", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcExternalReferenceRelationship))), attr::IfcExternalReferenceRelationship::RelatedResourceObjects),
    ]),
    Entity::new("IfcPropertyBoundedValue", &[entity::IfcSimpleProperty]).attributes(&[
        Attribute::optional("UpperBoundValue", Type::Defined(ty::IfcValue)),
        Attribute::optional("LowerBoundValue", Type::Defined(ty::IfcValue)),
        Attribute::optional("Unit", Type::Defined(ty::IfcUnit)),
        Attribute::optional("SetPointValue", Type::Defined(ty::IfcValue)),
    ]).rules(&[
        Rule::new("IfcPropertyBoundedValue.SameUnitUpperLower", &Test(rules::ifc_property_bounded_value_same_unit_upper_lower)),
        Rule::new("IfcPropertyBoundedValue.SameUnitUpperSet", &Test(rules::ifc_property_bounded_value_same_unit_upper_set)),
        Rule::new("IfcPropertyBoundedValue.SameUnitLowerSet", &Test(rules::ifc_property_bounded_value_same_unit_lower_set)),
    ]),
    Entity::new("IfcPropertyDefinition", &[entity::IfcRoot]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcPropertySetDefinition, entity::IfcPropertyTemplateDefinition,
        ]),
    ]).attributes(&[
        Attribute::inverse("HasContext", Type::Aggregate(&Aggregate::new(Set, At(0), At(1), Type::Entity(entity::IfcRelDeclares))), attr::IfcRelDeclares::RelatedDefinitions),
        Attribute::inverse("HasAssociations", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelAssociates))), attr::IfcRelAssociates::RelatedObjects),
    ]),
    Entity::new("IfcPropertyDependencyRelationship", &[entity::IfcResourceLevelRelationship]).attributes(&[
        Attribute::required("DependingProperty", Type::Entity(entity::IfcProperty)),
        Attribute::required("DependantProperty", Type::Entity(entity::IfcProperty)),
        Attribute::optional("Expression", Type::Defined(ty::IfcText)),
    ]).rules(&[
        Rule::new("IfcPropertyDependencyRelationship.NoSelfReference", &Test(rules::ifc_property_dependency_relationship_no_self_reference)),
    ]),
    Entity::new("IfcPropertyEnumeratedValue", &[entity::IfcSimpleProperty]).attributes(&[
        Attribute::optional("EnumerationValues", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Defined(ty::IfcValue)))),
        Attribute::optional("EnumerationReference", Type::Entity(entity::IfcPropertyEnumeration)),
    ]).rules(&[
        Rule::new("IfcPropertyEnumeratedValue.WR21", &Test(rules::ifc_property_enumerated_value_wr21)),
    ]),
    Entity::new("IfcPropertyEnumeration", &[entity::IfcPropertyAbstraction]).attributes(&[
        Attribute::required("Name", Type::Defined(ty::IfcLabel)),
        Attribute::required("EnumerationValues", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Defined(ty::IfcValue)).unique(true))),
        Attribute::optional("Unit", Type::Defined(ty::IfcUnit)),
    ]).unique(&[
        ("UR1", &[attr::IfcPropertyEnumeration::Name]),
    ]).rules(&[
        Rule::new("IfcPropertyEnumeration.WR01", &Test(rules::ifc_property_enumeration_wr01)),
    ]),
    Entity::new("IfcPropertyListValue", &[entity::IfcSimpleProperty]).attributes(&[
        Attribute::optional("ListValues", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Defined(ty::IfcValue)))),
        Attribute::optional("Unit", Type::Defined(ty::IfcUnit)),
    ]).rules(&[
        Rule::new("IfcPropertyListValue.WR31", &Test(rules::ifc_property_list_value_wr31)),
    ]),
    Entity::new("IfcPropertyReferenceValue", &[entity::IfcSimpleProperty]).attributes(&[
        Attribute::optional("UsageName", Type::Defined(ty::IfcText)),
        Attribute::optional("PropertyReference", Type::Defined(ty::IfcObjectReferenceSelect)),
    ]),
    Entity::new("IfcPropertySet", &[entity::IfcPropertySetDefinition]).attributes(&[
        Attribute::required("HasProperties", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::IfcProperty)))),
    ]).rules(&[
        Rule::new("IfcPropertySet.ExistsName", &Test(rules::ifc_property_set_exists_name)),
        Rule::new("IfcPropertySet.UniquePropertyNames", &Test(rules::ifc_property_set_unique_property_names)),
    ]),
    Entity::new("IfcPropertySetDefinition", &[entity::IfcPropertyDefinition]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcPreDefinedPropertySet, entity::IfcPropertySet, entity::IfcQuantitySet,
        ]),
    ]).attributes(&[
        Attribute::inverse("DefinesType", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcTypeObject))), attr::IfcTypeObject::HasPropertySets),
        Attribute::inverse("IsDefinedBy", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelDefinesByTemplate))), attr::IfcRelDefinesByTemplate::RelatedPropertySets),
        Attribute::inverse("DefinesOccurrence", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelDefinesByProperties))), attr::IfcRelDefinesByProperties::RelatingPropertyDefinition),
    ]),
    Entity::new("IfcPropertySetTemplate", &[entity::IfcPropertyTemplateDefinition]).attributes(&[
        Attribute::optional("TemplateType", Type::Defined(ty::IfcPropertySetTemplateTypeEnum)),
        Attribute::optional("ApplicableEntity", Type::Defined(ty::IfcIdentifier)),
        Attribute::required("HasPropertyTemplates", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::IfcPropertyTemplate)))),
        Attribute::inverse("Defines", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelDefinesByTemplate))), attr::IfcRelDefinesByTemplate::RelatingTemplate),
    ]).rules(&[
        Rule::new("IfcPropertySetTemplate.ExistsName", &Test(rules::ifc_property_set_template_exists_name)),
        Rule::new("IfcPropertySetTemplate.UniquePropertyNames", &Test(rules::ifc_property_set_template_unique_property_names)),
    ]),
    Entity::new("IfcPropertySingleValue", &[entity::IfcSimpleProperty]).attributes(&[
        Attribute::optional("NominalValue", Type::Defined(ty::IfcValue)),
        Attribute::optional("Unit", Type::Defined(ty::IfcUnit)),
    ]),
    Entity::new("IfcPropertyTableValue", &[entity::IfcSimpleProperty]).attributes(&[
        Attribute::optional("DefiningValues", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Defined(ty::IfcValue)).unique(true))),
        Attribute::optional("DefinedValues", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Defined(ty::IfcValue)))),
        Attribute::optional("Expression", Type::Defined(ty::IfcText)),
        Attribute::optional("DefiningUnit", Type::Defined(ty::IfcUnit)),
        Attribute::optional("DefinedUnit", Type::Defined(ty::IfcUnit)),
        Attribute::optional("CurveInterpolation", Type::Defined(ty::IfcCurveInterpolationEnum)),
    ]).rules(&[
        Rule::new("IfcPropertyTableValue.WR21", &Test(rules::ifc_property_table_value_wr21)),
        Rule::new("IfcPropertyTableValue.WR22", &Test(rules::ifc_property_table_value_wr22)),
        Rule::new("IfcPropertyTableValue.WR23", &Test(rules::ifc_property_table_value_wr23)),
    ]),
    Entity::new("IfcPropertyTemplate", &[entity::IfcPropertyTemplateDefinition]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcComplexPropertyTemplate, entity::IfcSimplePropertyTemplate,
        ]),
    ]).attributes(&[
        Attribute::inverse("PartOfComplexTemplate", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcComplexPropertyTemplate))), attr::IfcComplexPropertyTemplate::HasPropertyTemplates),
        Attribute::inverse("PartOfPsetTemplate", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcPropertySetTemplate))), attr::IfcPropertySetTemplate::HasPropertyTemplates),
    ]),
    Entity::new("IfcPropertyTemplateDefinition", &[entity::IfcPropertyDefinition]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcPropertySetTemplate, entity::IfcPropertyTemplate,
        ]),
    ]),
    Entity::new("IfcProtectiveDevice", &[entity::IfcFlowController]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcProtectiveDeviceTypeEnum)),
    ]).rules(&[
        Rule::new("IfcProtectiveDevice.CorrectPredefinedType", &Test(rules::ifc_protective_device_correct_predefined_type)),
        Rule::new("IfcProtectiveDevice.CorrectTypeAssigned", &Test(rules::ifc_protective_device_correct_type_assigned)),
    ]),
    Entity::new("IfcProtectiveDeviceTrippingUnit", &[entity::IfcDistributionControlElement]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcProtectiveDeviceTrippingUnitTypeEnum)),
    ]).rules(&[
        Rule::new("IfcProtectiveDeviceTrippingUnit.CorrectPredefinedType", &Test(rules::ifc_protective_device_tripping_unit_correct_predefined_type)),
        Rule::new("IfcProtectiveDeviceTrippingUnit.CorrectTypeAssigned", &Test(rules::ifc_protective_device_tripping_unit_correct_type_assigned)),
    ]),
    Entity::new("IfcProtectiveDeviceTrippingUnitType", &[entity::IfcDistributionControlElementType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcProtectiveDeviceTrippingUnitTypeEnum)),
    ]).rules(&[
        Rule::new("IfcProtectiveDeviceTrippingUnitType.CorrectPredefinedType", &Test(rules::ifc_protective_device_tripping_unit_type_correct_predefined_type)),
    ]),
    Entity::new("IfcProtectiveDeviceType", &[entity::IfcFlowControllerType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcProtectiveDeviceTypeEnum)),
    ]).rules(&[
        Rule::new("IfcProtectiveDeviceType.CorrectPredefinedType", &Test(rules::ifc_protective_device_type_correct_predefined_type)),
    ]),
    Entity::new("IfcProxy", &[entity::IfcProduct]).attributes(&[
        Attribute::required("ProxyType", Type::Defined(ty::IfcObjectTypeEnum)),
        Attribute::optional("Tag", Type::Defined(ty::IfcLabel)),
    ]).rules(&[
        Rule::new("IfcProxy.WR1", &Test(rules::ifc_proxy_wr1)),
    ]),
    Entity::new("IfcPump", &[entity::IfcFlowMovingDevice]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcPumpTypeEnum)),
    ]).rules(&[
        Rule::new("IfcPump.CorrectPredefinedType", &Test(rules::ifc_pump_correct_predefined_type)),
        Rule::new("IfcPump.CorrectTypeAssigned", &Test(rules::ifc_pump_correct_type_assigned)),
    ]),
    Entity::new("IfcPumpType", &[entity::IfcFlowMovingDeviceType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcPumpTypeEnum)),
    ]).rules(&[
        Rule::new("IfcPumpType.CorrectPredefinedType", &Test(rules::ifc_pump_type_correct_predefined_type)),
    ]),
    Entity::new("IfcQuantityArea", &[entity::IfcPhysicalSimpleQuantity]).attributes(&[
        Attribute::required("AreaValue", Type::Defined(ty::IfcAreaMeasure)),
        Attribute::optional("Formula", Type::Defined(ty::IfcLabel)),
    ]).rules(&[
        Rule::new("IfcQuantityArea.WR21", &Test(rules::ifc_quantity_area_wr21)),
        Rule::new("IfcQuantityArea.WR22", &Test(rules::ifc_quantity_area_wr22)),
    ]),
    Entity::new("IfcQuantityCount", &[entity::IfcPhysicalSimpleQuantity]).attributes(&[
        Attribute::required("CountValue", Type::Defined(ty::IfcCountMeasure)),
        Attribute::optional("Formula", Type::Defined(ty::IfcLabel)),
    ]).rules(&[
        Rule::new("IfcQuantityCount.WR21", &Test(rules::ifc_quantity_count_wr21)),
    ]),
    Entity::new("IfcQuantityLength", &[entity::IfcPhysicalSimpleQuantity]).attributes(&[
        Attribute::required("LengthValue", Type::Defined(ty::IfcLengthMeasure)),
        Attribute::optional("Formula", Type::Defined(ty::IfcLabel)),
    ]).rules(&[
        Rule::new("IfcQuantityLength.WR21", &Test(rules::ifc_quantity_length_wr21)),
        Rule::new("IfcQuantityLength.WR22", &Test(rules::ifc_quantity_length_wr22)),
    ]),
    Entity::new("IfcQuantitySet", &[entity::IfcPropertySetDefinition]).is_abstract(true),
    Entity::new("IfcQuantityTime", &[entity::IfcPhysicalSimpleQuantity]).attributes(&[
        Attribute::required("TimeValue", Type::Defined(ty::IfcTimeMeasure)),
        Attribute::optional("Formula", Type::Defined(ty::IfcLabel)),
    ]).rules(&[
        Rule::new("IfcQuantityTime.WR21", &Test(rules::ifc_quantity_time_wr21)),
        Rule::new("IfcQuantityTime.WR22", &Test(rules::ifc_quantity_time_wr22)),
    ]),
    Entity::new("IfcQuantityVolume", &[entity::IfcPhysicalSimpleQuantity]).attributes(&[
        Attribute::required("VolumeValue", Type::Defined(ty::IfcVolumeMeasure)),
        Attribute::optional("Formula", Type::Defined(ty::IfcLabel)),
    ]).rules(&[
        Rule::new("IfcQuantityVolume.WR21", &Test(rules::ifc_quantity_volume_wr21)),
        Rule::new("IfcQuantityVolume.WR22", &Test(rules::ifc_quantity_volume_wr22)),
    ]),
    Entity::new("IfcQuantityWeight", &[entity::IfcPhysicalSimpleQuantity]).attributes(&[
        Attribute::required("WeightValue", Type::Defined(ty::IfcMassMeasure)),
        Attribute::optional("Formula", Type::Defined(ty::IfcLabel)),
    ]).rules(&[
        Rule::new("IfcQuantityWeight.WR21", &Test(rules::ifc_quantity_weight_wr21)),
        Rule::new("IfcQuantityWeight.WR22", &Test(rules::ifc_quantity_weight_wr22)),
    ]),
    Entity::new("IfcRailing", &[entity::IfcBuildingElement]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcRailingTypeEnum)),
    ]).rules(&[
        Rule::new("IfcRailing.CorrectPredefinedType", &Test(rules::ifc_railing_correct_predefined_type)),
        Rule::new("IfcRailing.CorrectTypeAssigned", &Test(rules::ifc_railing_correct_type_assigned)),
    ]),
    Entity::new("IfcRailingType", &[entity::IfcBuildingElementType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcRailingTypeEnum)),
    ]).rules(&[
        Rule::new("IfcRailingType.CorrectPredefinedType", &Test(rules::ifc_railing_type_correct_predefined_type)),
    ]),
    Entity::new("IfcRamp", &[entity::IfcBuildingElement]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcRampTypeEnum)),
    ]).rules(&[
        Rule::new("IfcRamp.CorrectPredefinedType", &Test(rules::ifc_ramp_correct_predefined_type)),
        Rule::new("IfcRamp.CorrectTypeAssigned", &Test(rules::ifc_ramp_correct_type_assigned)),
    ]),
    Entity::new("IfcRampFlight", &[entity::IfcBuildingElement]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcRampFlightTypeEnum)),
    ]).rules(&[
        Rule::new("IfcRampFlight.CorrectPredefinedType", &Test(rules::ifc_ramp_flight_correct_predefined_type)),
        Rule::new("IfcRampFlight.CorrectTypeAssigned", &Test(rules::ifc_ramp_flight_correct_type_assigned)),
    ]),
    Entity::new("IfcRampFlightType", &[entity::IfcBuildingElementType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcRampFlightTypeEnum)),
    ]).rules(&[
        Rule::new("IfcRampFlightType.CorrectPredefinedType", &Test(rules::ifc_ramp_flight_type_correct_predefined_type)),
    ]),
    Entity::new("IfcRampType", &[entity::IfcBuildingElementType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcRampTypeEnum)),
    ]).rules(&[
        Rule::new("IfcRampType.CorrectPredefinedType", &Test(rules::ifc_ramp_type_correct_predefined_type)),
    ]),
    Entity::new("IfcRationalBSplineCurveWithKnots", &[entity::IfcBSplineCurveWithKnots]).attributes(&[
        Attribute::required("WeightsData", Type::Aggregate(&Aggregate::new(List, At(2), Open, Type::Defined(ty::IfcReal)))),
        Attribute::derived("Weights", Type::Aggregate(&Aggregate::new(Array, At(0), Open, Type::Defined(ty::IfcReal))), &Derive(rules::ifc_rational_b_spline_curve_with_knots_weights)),
    ]).rules(&[
        Rule::new("IfcRationalBSplineCurveWithKnots.SameNumOfWeightsAndPoints", &Test(rules::ifc_rational_b_spline_curve_with_knots_same_num_of_weights_and_points)),
        Rule::new("IfcRationalBSplineCurveWithKnots.WeightsGreaterZero", &Test(rules::ifc_rational_b_spline_curve_with_knots_weights_greater_zero)),
    ]),
    Entity::new("IfcRationalBSplineSurfaceWithKnots", &[entity::IfcBSplineSurfaceWithKnots]).attributes(&[
        Attribute::required("WeightsData", Type::Aggregate(&Aggregate::new(List, At(2), Open, Type::Aggregate(&Aggregate::new(List, At(2), Open, Type::Defined(ty::IfcReal)))))),
        Attribute::derived("Weights", Type::Aggregate(&Aggregate::new(Array, At(0), Open, Type::Aggregate(&Aggregate::new(Array, At(0), Open, Type::Defined(ty::IfcReal))))), &Derive(rules::ifc_rational_b_spline_surface_with_knots_weights)),
    ]).rules(&[
        Rule::new("IfcRationalBSplineSurfaceWithKnots.CorrespondingWeightsDataLists", &Test(rules::ifc_rational_b_spline_surface_with_knots_corresponding_weights_data_lists)),
        Rule::new("IfcRationalBSplineSurfaceWithKnots.WeightValuesGreaterZero", &Test(rules::ifc_rational_b_spline_surface_with_knots_weight_values_greater_zero)),
    ]),
    Entity::new("IfcRectangleHollowProfileDef", &[entity::IfcRectangleProfileDef]).attributes(&[
        Attribute::required("WallThickness", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::optional("InnerFilletRadius", Type::Defined(ty::IfcNonNegativeLengthMeasure)),
        Attribute::optional("OuterFilletRadius", Type::Defined(ty::IfcNonNegativeLengthMeasure)),
    ]).rules(&[
        Rule::new("IfcRectangleHollowProfileDef.ValidWallThickness", &Test(rules::ifc_rectangle_hollow_profile_def_valid_wall_thickness)),
        Rule::new("IfcRectangleHollowProfileDef.ValidInnerRadius", &Test(rules::ifc_rectangle_hollow_profile_def_valid_inner_radius)),
        Rule::new("IfcRectangleHollowProfileDef.ValidOuterRadius", &Test(rules::ifc_rectangle_hollow_profile_def_valid_outer_radius)),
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
        Attribute::required("Usense", Type::Defined(ty::IfcBoolean)),
        Attribute::required("Vsense", Type::Defined(ty::IfcBoolean)),
    ]).rules(&[
        Rule::new("IfcRectangularTrimmedSurface.U1AndU2Different", &Test(rules::ifc_rectangular_trimmed_surface_u1_and_u2_different)),
        Rule::new("IfcRectangularTrimmedSurface.V1AndV2Different", &Test(rules::ifc_rectangular_trimmed_surface_v1_and_v2_different)),
        Rule::new("IfcRectangularTrimmedSurface.UsenseCompatible", &Test(rules::ifc_rectangular_trimmed_surface_usense_compatible)),
        Rule::new("IfcRectangularTrimmedSurface.VsenseCompatible", &Test(rules::ifc_rectangular_trimmed_surface_vsense_compatible)),
    ]),
    Entity::new("IfcRecurrencePattern", &[]).attributes(&[
        Attribute::required("RecurrenceType", Type::Defined(ty::IfcRecurrenceTypeEnum)),
        Attribute::optional("DayComponent", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Defined(ty::IfcDayInMonthNumber)))),
        Attribute::optional("WeekdayComponent", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Defined(ty::IfcDayInWeekNumber)))),
        Attribute::optional("MonthComponent", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Defined(ty::IfcMonthInYearNumber)))),
        Attribute::optional("Position", Type::Defined(ty::IfcInteger)),
        Attribute::optional("Interval", Type::Defined(ty::IfcInteger)),
        Attribute::optional("Occurrences", Type::Defined(ty::IfcInteger)),
        Attribute::optional("TimePeriods", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Entity(entity::IfcTimePeriod)))),
    ]),
    Entity::new("IfcReference", &[]).attributes(&[
        Attribute::optional("TypeIdentifier", Type::Defined(ty::IfcIdentifier)),
        Attribute::optional("AttributeIdentifier", Type::Defined(ty::IfcIdentifier)),
        Attribute::optional("InstanceName", Type::Defined(ty::IfcLabel)),
        Attribute::optional("ListPositions", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Defined(ty::IfcInteger)))),
        Attribute::optional("InnerReference", Type::Entity(entity::IfcReference)),
    ]),
    Entity::new("IfcRegularTimeSeries", &[entity::IfcTimeSeries]).attributes(&[
        Attribute::required("TimeStep", Type::Defined(ty::IfcTimeMeasure)),
        Attribute::required("Values", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Entity(entity::IfcTimeSeriesValue)))),
    ]),
    Entity::new("IfcReinforcementBarProperties", &[entity::IfcPreDefinedProperties]).attributes(&[
        Attribute::required("TotalCrossSectionArea", Type::Defined(ty::IfcAreaMeasure)),
        Attribute::required("SteelGrade", Type::Defined(ty::IfcLabel)),
        Attribute::optional("BarSurface", Type::Defined(ty::IfcReinforcingBarSurfaceEnum)),
        Attribute::optional("EffectiveDepth", Type::Defined(ty::IfcLengthMeasure)),
        Attribute::optional("NominalBarDiameter", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::optional("BarCount", Type::Defined(ty::IfcCountMeasure)),
    ]),
    Entity::new("IfcReinforcementDefinitionProperties", &[entity::IfcPreDefinedPropertySet]).attributes(&[
        Attribute::optional("DefinitionType", Type::Defined(ty::IfcLabel)),
        Attribute::required("ReinforcementSectionDefinitions", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Entity(entity::IfcSectionReinforcementProperties)))),
    ]),
    Entity::new("IfcReinforcingBar", &[entity::IfcReinforcingElement]).attributes(&[
        Attribute::optional("NominalDiameter", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::optional("CrossSectionArea", Type::Defined(ty::IfcAreaMeasure)),
        Attribute::optional("BarLength", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcReinforcingBarTypeEnum)),
        Attribute::optional("BarSurface", Type::Defined(ty::IfcReinforcingBarSurfaceEnum)),
    ]).rules(&[
        Rule::new("IfcReinforcingBar.CorrectPredefinedType", &Test(rules::ifc_reinforcing_bar_correct_predefined_type)),
        Rule::new("IfcReinforcingBar.CorrectTypeAssigned", &Test(rules::ifc_reinforcing_bar_correct_type_assigned)),
    ]),
    Entity::new("IfcReinforcingBarType", &[entity::IfcReinforcingElementType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcReinforcingBarTypeEnum)),
        Attribute::optional("NominalDiameter", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::optional("CrossSectionArea", Type::Defined(ty::IfcAreaMeasure)),
        Attribute::optional("BarLength", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::optional("BarSurface", Type::Defined(ty::IfcReinforcingBarSurfaceEnum)),
        Attribute::optional("BendingShapeCode", Type::Defined(ty::IfcLabel)),
        Attribute::optional("BendingParameters", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Defined(ty::IfcBendingParameterSelect)))),
    ]).rules(&[
        Rule::new("IfcReinforcingBarType.CorrectPredefinedType", &Test(rules::ifc_reinforcing_bar_type_correct_predefined_type)),
        Rule::new("IfcReinforcingBarType.BendingShapeCodeProvided", &Test(rules::ifc_reinforcing_bar_type_bending_shape_code_provided)),
    ]),
    Entity::new("IfcReinforcingElement", &[entity::IfcElementComponent]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcReinforcingBar, entity::IfcReinforcingMesh, entity::IfcTendon,
            entity::IfcTendonAnchor,
        ]),
    ]).attributes(&[
        Attribute::optional("SteelGrade", Type::Defined(ty::IfcLabel)),
    ]),
    Entity::new("IfcReinforcingElementType", &[entity::IfcElementComponentType]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcReinforcingBarType, entity::IfcReinforcingMeshType,
            entity::IfcTendonAnchorType, entity::IfcTendonType,
        ]),
    ]),
    Entity::new("IfcReinforcingMesh", &[entity::IfcReinforcingElement]).attributes(&[
        Attribute::optional("MeshLength", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::optional("MeshWidth", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::optional("LongitudinalBarNominalDiameter", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::optional("TransverseBarNominalDiameter", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::optional("LongitudinalBarCrossSectionArea", Type::Defined(ty::IfcAreaMeasure)),
        Attribute::optional("TransverseBarCrossSectionArea", Type::Defined(ty::IfcAreaMeasure)),
        Attribute::optional("LongitudinalBarSpacing", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::optional("TransverseBarSpacing", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcReinforcingMeshTypeEnum)),
    ]).rules(&[
        Rule::new("IfcReinforcingMesh.CorrectPredefinedType", &Test(rules::ifc_reinforcing_mesh_correct_predefined_type)),
        Rule::new("IfcReinforcingMesh.CorrectTypeAssigned", &Test(rules::ifc_reinforcing_mesh_correct_type_assigned)),
    ]),
    Entity::new("IfcReinforcingMeshType", &[entity::IfcReinforcingElementType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcReinforcingMeshTypeEnum)),
        Attribute::optional("MeshLength", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::optional("MeshWidth", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::optional("LongitudinalBarNominalDiameter", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::optional("TransverseBarNominalDiameter", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::optional("LongitudinalBarCrossSectionArea", Type::Defined(ty::IfcAreaMeasure)),
        Attribute::optional("TransverseBarCrossSectionArea", Type::Defined(ty::IfcAreaMeasure)),
        Attribute::optional("LongitudinalBarSpacing", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::optional("TransverseBarSpacing", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::optional("BendingShapeCode", Type::Defined(ty::IfcLabel)),
        Attribute::optional("BendingParameters", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Defined(ty::IfcBendingParameterSelect)))),
    ]).rules(&[
        Rule::new("IfcReinforcingMeshType.CorrectPredefinedType", &Test(rules::ifc_reinforcing_mesh_type_correct_predefined_type)),
        Rule::new("IfcReinforcingMeshType.BendingShapeCodeProvided", &Test(rules::ifc_reinforcing_mesh_type_bending_shape_code_provided)),
    ]),
    Entity::new("IfcRelAggregates", &[entity::IfcRelDecomposes]).attributes(&[
        Attribute::required("RelatingObject", Type::Entity(entity::IfcObjectDefinition)),
        Attribute::required("RelatedObjects", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::IfcObjectDefinition)))),
    ]).rules(&[
        Rule::new("IfcRelAggregates.NoSelfReference", &Test(rules::ifc_rel_aggregates_no_self_reference)),
    ]),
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
    Entity::new("IfcRelAssignsToActor", &[entity::IfcRelAssigns]).attributes(&[
        Attribute::required("RelatingActor", Type::Entity(entity::IfcActor)),
        Attribute::optional("ActingRole", Type::Entity(entity::IfcActorRole)),
    ]).rules(&[
        Rule::new("IfcRelAssignsToActor.NoSelfReference", &Test(rules::ifc_rel_assigns_to_actor_no_self_reference)),
    ]),
    Entity::new("IfcRelAssignsToControl", &[entity::IfcRelAssigns]).attributes(&[
        Attribute::required("RelatingControl", Type::Entity(entity::IfcControl)),
    ]).rules(&[
        Rule::new("IfcRelAssignsToControl.NoSelfReference", &Test(rules::ifc_rel_assigns_to_control_no_self_reference)),
    ]),
    Entity::new("IfcRelAssignsToGroup", &[entity::IfcRelAssigns]).attributes(&[
        Attribute::required("RelatingGroup", Type::Entity(entity::IfcGroup)),
    ]).rules(&[
        Rule::new("IfcRelAssignsToGroup.NoSelfReference", &Test(rules::ifc_rel_assigns_to_group_no_self_reference)),
    ]),
    Entity::new("IfcRelAssignsToGroupByFactor", &[entity::IfcRelAssignsToGroup]).attributes(&[
        Attribute::required("Factor", Type::Defined(ty::IfcRatioMeasure)),
    ]),
    Entity::new("IfcRelAssignsToProcess", &[entity::IfcRelAssigns]).attributes(&[
        Attribute::required("RelatingProcess", Type::Defined(ty::IfcProcessSelect)),
        Attribute::optional("QuantityInProcess", Type::Entity(entity::IfcMeasureWithUnit)),
    ]).rules(&[
        Rule::new("IfcRelAssignsToProcess.NoSelfReference", &Test(rules::ifc_rel_assigns_to_process_no_self_reference)),
    ]),
    Entity::new("IfcRelAssignsToProduct", &[entity::IfcRelAssigns]).attributes(&[
        Attribute::required("RelatingProduct", Type::Defined(ty::IfcProductSelect)),
    ]).rules(&[
        Rule::new("IfcRelAssignsToProduct.NoSelfReference", &Test(rules::ifc_rel_assigns_to_product_no_self_reference)),
    ]),
    Entity::new("IfcRelAssignsToResource", &[entity::IfcRelAssigns]).attributes(&[
        Attribute::required("RelatingResource", Type::Defined(ty::IfcResourceSelect)),
    ]).rules(&[
        Rule::new("IfcRelAssignsToResource.NoSelfReference", &Test(rules::ifc_rel_assigns_to_resource_no_self_reference)),
    ]),
    Entity::new("IfcRelAssociates", &[entity::IfcRelationship]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcRelAssociatesApproval, entity::IfcRelAssociatesClassification,
            entity::IfcRelAssociatesConstraint, entity::IfcRelAssociatesDocument,
            entity::IfcRelAssociatesLibrary, entity::IfcRelAssociatesMaterial,
        ]),
    ]).attributes(&[
        Attribute::required("RelatedObjects", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Defined(ty::IfcDefinitionSelect)))),
    ]),
    Entity::new("IfcRelAssociatesApproval", &[entity::IfcRelAssociates]).attributes(&[
        Attribute::required("RelatingApproval", Type::Entity(entity::IfcApproval)),
    ]),
    Entity::new("IfcRelAssociatesClassification", &[entity::IfcRelAssociates]).attributes(&[
        Attribute::required("RelatingClassification", Type::Defined(ty::IfcClassificationSelect)),
    ]),
    Entity::new("IfcRelAssociatesConstraint", &[entity::IfcRelAssociates]).attributes(&[
        Attribute::optional("Intent", Type::Defined(ty::IfcLabel)),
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
        Rule::new("IfcRelAssociatesMaterial.NoVoidElement", &Test(rules::ifc_rel_associates_material_no_void_element)),
        Rule::new("IfcRelAssociatesMaterial.AllowedElements", &Test(rules::ifc_rel_associates_material_allowed_elements)),
    ]),
    Entity::new("IfcRelConnects", &[entity::IfcRelationship]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcRelConnectsElements, entity::IfcRelConnectsPortToElement,
            entity::IfcRelConnectsPorts, entity::IfcRelConnectsStructuralActivity,
            entity::IfcRelConnectsStructuralMember, entity::IfcRelContainedInSpatialStructure,
            entity::IfcRelCoversBldgElements, entity::IfcRelCoversSpaces,
            entity::IfcRelFillsElement, entity::IfcRelFlowControlElements,
            entity::IfcRelInterferesElements, entity::IfcRelReferencedInSpatialStructure,
            entity::IfcRelSequence, entity::IfcRelServicesBuildings, entity::IfcRelSpaceBoundary,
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
        Rule::new("IfcRelConnectsElements.NoSelfReference", &Test(rules::ifc_rel_connects_elements_no_self_reference)),
    ]),
    Entity::new("IfcRelConnectsPathElements", &[entity::IfcRelConnectsElements]).attributes(&[
        Attribute::required("RelatingPriorities", Type::Aggregate(&Aggregate::new(List, At(0), Open, Type::Defined(ty::IfcInteger)))),
        Attribute::required("RelatedPriorities", Type::Aggregate(&Aggregate::new(List, At(0), Open, Type::Defined(ty::IfcInteger)))),
        Attribute::required("RelatedConnectionType", Type::Defined(ty::IfcConnectionTypeEnum)),
        Attribute::required("RelatingConnectionType", Type::Defined(ty::IfcConnectionTypeEnum)),
    ]).rules(&[
        Rule::new("IfcRelConnectsPathElements.NormalizedRelatingPriorities", &Test(rules::ifc_rel_connects_path_elements_normalized_relating_priorities)),
        Rule::new("IfcRelConnectsPathElements.NormalizedRelatedPriorities", &Test(rules::ifc_rel_connects_path_elements_normalized_related_priorities)),
    ]),
    Entity::new("IfcRelConnectsPortToElement", &[entity::IfcRelConnects]).attributes(&[
        Attribute::required("RelatingPort", Type::Entity(entity::IfcPort)),
        Attribute::required("RelatedElement", Type::Entity(entity::IfcDistributionElement)),
    ]),
    Entity::new("IfcRelConnectsPorts", &[entity::IfcRelConnects]).attributes(&[
        Attribute::required("RelatingPort", Type::Entity(entity::IfcPort)),
        Attribute::required("RelatedPort", Type::Entity(entity::IfcPort)),
        Attribute::optional("RealizingElement", Type::Entity(entity::IfcElement)),
    ]).rules(&[
        Rule::new("IfcRelConnectsPorts.NoSelfReference", &Test(rules::ifc_rel_connects_ports_no_self_reference)),
    ]),
    Entity::new("IfcRelConnectsStructuralActivity", &[entity::IfcRelConnects]).attributes(&[
        Attribute::required("RelatingElement", Type::Defined(ty::IfcStructuralActivityAssignmentSelect)),
        Attribute::required("RelatedStructuralActivity", Type::Entity(entity::IfcStructuralActivity)),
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
        Attribute::required("RelatingStructure", Type::Entity(entity::IfcSpatialElement)),
    ]).rules(&[
        Rule::new("IfcRelContainedInSpatialStructure.WR31", &Test(rules::ifc_rel_contained_in_spatial_structure_wr31)),
    ]),
    Entity::new("IfcRelCoversBldgElements", &[entity::IfcRelConnects]).attributes(&[
        Attribute::required("RelatingBuildingElement", Type::Entity(entity::IfcElement)),
        Attribute::required("RelatedCoverings", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::IfcCovering)))),
    ]),
    Entity::new("IfcRelCoversSpaces", &[entity::IfcRelConnects]).attributes(&[
        Attribute::required("RelatingSpace", Type::Entity(entity::IfcSpace)),
        Attribute::required("RelatedCoverings", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::IfcCovering)))),
    ]),
    Entity::new("IfcRelDeclares", &[entity::IfcRelationship]).attributes(&[
        Attribute::required("RelatingContext", Type::Entity(entity::IfcContext)),
        Attribute::required("RelatedDefinitions", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Defined(ty::IfcDefinitionSelect)))),
    ]).rules(&[
        Rule::new("IfcRelDeclares.NoSelfReference", &Test(rules::ifc_rel_declares_no_self_reference)),
    ]),
    Entity::new("IfcRelDecomposes", &[entity::IfcRelationship]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcRelAggregates, entity::IfcRelNests, entity::IfcRelProjectsElement,
            entity::IfcRelVoidsElement,
        ]),
    ]),
    Entity::new("IfcRelDefines", &[entity::IfcRelationship]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcRelDefinesByObject, entity::IfcRelDefinesByProperties,
            entity::IfcRelDefinesByTemplate, entity::IfcRelDefinesByType,
        ]),
    ]),
    Entity::new("IfcRelDefinesByObject", &[entity::IfcRelDefines]).attributes(&[
        Attribute::required("RelatedObjects", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::IfcObject)))),
        Attribute::required("RelatingObject", Type::Entity(entity::IfcObject)),
    ]),
    Entity::new("IfcRelDefinesByProperties", &[entity::IfcRelDefines]).attributes(&[
        Attribute::required("RelatedObjects", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::IfcObjectDefinition)))),
        Attribute::required("RelatingPropertyDefinition", Type::Defined(ty::IfcPropertySetDefinitionSelect)),
    ]).rules(&[
        Rule::new("IfcRelDefinesByProperties.NoRelatedTypeObject", &Test(rules::ifc_rel_defines_by_properties_no_related_type_object)),
    ]),
    Entity::new("IfcRelDefinesByTemplate", &[entity::IfcRelDefines]).attributes(&[
        Attribute::required("RelatedPropertySets", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::IfcPropertySetDefinition)))),
        Attribute::required("RelatingTemplate", Type::Entity(entity::IfcPropertySetTemplate)),
    ]),
    Entity::new("IfcRelDefinesByType", &[entity::IfcRelDefines]).attributes(&[
        Attribute::required("RelatedObjects", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::IfcObject)))),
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
    Entity::new("IfcRelInterferesElements", &[entity::IfcRelConnects]).attributes(&[
        Attribute::required("RelatingElement", Type::Entity(entity::IfcElement)),
        Attribute::required("RelatedElement", Type::Entity(entity::IfcElement)),
        Attribute::optional("InterferenceGeometry", Type::Entity(entity::IfcConnectionGeometry)),
        Attribute::optional("InterferenceType", Type::Defined(ty::IfcIdentifier)),
        Attribute::required("ImpliedOrder", Type::Logical),
    ]).rules(&[
        Rule::new("IfcRelInterferesElements.NotSelfReference", &Test(rules::ifc_rel_interferes_elements_not_self_reference)),
    ]),
    Entity::new("IfcRelNests", &[entity::IfcRelDecomposes]).attributes(&[
        Attribute::required("RelatingObject", Type::Entity(entity::IfcObjectDefinition)),
        Attribute::required("RelatedObjects", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Entity(entity::IfcObjectDefinition)))),
    ]).rules(&[
        Rule::new("IfcRelNests.NoSelfReference", &Test(rules::ifc_rel_nests_no_self_reference)),
    ]),
    Entity::new("IfcRelProjectsElement", &[entity::IfcRelDecomposes]).attributes(&[
        Attribute::required("RelatingElement", Type::Entity(entity::IfcElement)),
        Attribute::required("RelatedFeatureElement", Type::Entity(entity::IfcFeatureElementAddition)),
    ]),
    Entity::new("IfcRelReferencedInSpatialStructure", &[entity::IfcRelConnects]).attributes(&[
        Attribute::required("RelatedElements", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::IfcProduct)))),
        Attribute::required("RelatingStructure", Type::Entity(entity::IfcSpatialElement)),
    ]).rules(&[
        Rule::new("IfcRelReferencedInSpatialStructure.AllowedRelatedElements", &Test(rules::ifc_rel_referenced_in_spatial_structure_allowed_related_elements)),
    ]),
    Entity::new("IfcRelSequence", &[entity::IfcRelConnects]).attributes(&[
        Attribute::required("RelatingProcess", Type::Entity(entity::IfcProcess)),
        Attribute::required("RelatedProcess", Type::Entity(entity::IfcProcess)),
        Attribute::optional("TimeLag", Type::Entity(entity::IfcLagTime)),
        Attribute::optional("SequenceType", Type::Defined(ty::IfcSequenceEnum)),
        Attribute::optional("UserDefinedSequenceType", Type::Defined(ty::IfcLabel)),
    ]).rules(&[
        Rule::new("IfcRelSequence.AvoidInconsistentSequence", &Test(rules::ifc_rel_sequence_avoid_inconsistent_sequence)),
        Rule::new("IfcRelSequence.CorrectSequenceType", &Test(rules::ifc_rel_sequence_correct_sequence_type)),
    ]),
    Entity::new("IfcRelServicesBuildings", &[entity::IfcRelConnects]).attributes(&[
        Attribute::required("RelatingSystem", Type::Entity(entity::IfcSystem)),
        Attribute::required("RelatedBuildings", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::IfcSpatialElement)))),
    ]),
    Entity::new("IfcRelSpaceBoundary", &[entity::IfcRelConnects]).attributes(&[
        Attribute::required("RelatingSpace", Type::Defined(ty::IfcSpaceBoundarySelect)),
        Attribute::required("RelatedBuildingElement", Type::Entity(entity::IfcElement)),
        Attribute::optional("ConnectionGeometry", Type::Entity(entity::IfcConnectionGeometry)),
        Attribute::required("PhysicalOrVirtualBoundary", Type::Defined(ty::IfcPhysicalOrVirtualEnum)),
        Attribute::required("InternalOrExternalBoundary", Type::Defined(ty::IfcInternalOrExternalEnum)),
    ]).rules(&[
        Rule::new("IfcRelSpaceBoundary.CorrectPhysOrVirt", &Test(rules::ifc_rel_space_boundary_correct_phys_or_virt)),
    ]),
    Entity::new("IfcRelSpaceBoundary1stLevel", &[entity::IfcRelSpaceBoundary]).attributes(&[
        Attribute::optional("ParentBoundary", Type::Entity(entity::IfcRelSpaceBoundary1stLevel)),
        Attribute::inverse("InnerBoundaries", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelSpaceBoundary1stLevel))), attr::IfcRelSpaceBoundary1stLevel::ParentBoundary),
    ]),
    Entity::new("IfcRelSpaceBoundary2ndLevel", &[entity::IfcRelSpaceBoundary1stLevel]).attributes(&[
        Attribute::optional("CorrespondingBoundary", Type::Entity(entity::IfcRelSpaceBoundary2ndLevel)),
        Attribute::inverse("Corresponds", Type::Aggregate(&Aggregate::new(Set, At(0), At(1), Type::Entity(entity::IfcRelSpaceBoundary2ndLevel))), attr::IfcRelSpaceBoundary2ndLevel::CorrespondingBoundary),
    ]),
    Entity::new("IfcRelVoidsElement", &[entity::IfcRelDecomposes]).attributes(&[
        Attribute::required("RelatingBuildingElement", Type::Entity(entity::IfcElement)),
        Attribute::required("RelatedOpeningElement", Type::Entity(entity::IfcFeatureElementSubtraction)),
    ]),
    Entity::new("IfcRelationship", &[entity::IfcRoot]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcRelAssigns, entity::IfcRelAssociates, entity::IfcRelConnects,
            entity::IfcRelDeclares, entity::IfcRelDecomposes, entity::IfcRelDefines,
        ]),
    ]),
    Entity::new("IfcReparametrisedCompositeCurveSegment", &[entity::IfcCompositeCurveSegment]).attributes(&[
        Attribute::required("ParamLength", Type::Defined(ty::IfcParameterValue)),
    ]).rules(&[
        Rule::new("IfcReparametrisedCompositeCurveSegment.PositiveLengthParameter", &Test(rules::ifc_reparametrised_composite_curve_segment_positive_length_parameter)),
    ]),
    Entity::new("IfcRepresentation", &[]).is_abstract(true).constraints(&[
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
        Attribute::inverse("OfProductRepresentation", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcProductRepresentation))), attr::IfcProductRepresentation::Representations),
    ]),
    Entity::new("IfcRepresentationContext", &[]).is_abstract(true).attributes(&[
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
        Attribute::inverse("LayerAssignment", Type::Aggregate(&Aggregate::new(Set, At(0), At(1), Type::Entity(entity::IfcPresentationLayerAssignment))), attr::IfcPresentationLayerAssignment::AssignedItems),
        Attribute::inverse("StyledByItem", Type::Aggregate(&Aggregate::new(Set, At(0), At(1), Type::Entity(entity::IfcStyledItem))), attr::IfcStyledItem::Item),
    ]),
    Entity::new("IfcRepresentationMap", &[]).attributes(&[
        Attribute::required("MappingOrigin", Type::Defined(ty::IfcAxis2Placement)),
        Attribute::required("MappedRepresentation", Type::Entity(entity::IfcRepresentation)),
        Attribute::inverse("HasShapeAspects", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcShapeAspect))), attr::IfcShapeAspect::PartOfProductDefinitionShape),
        Attribute::inverse("MapUsage", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcMappedItem))), attr::IfcMappedItem::MappingSource),
    ]).rules(&[
        Rule::new("IfcRepresentationMap.ApplicableMappedRepr", &Test(rules::ifc_representation_map_applicable_mapped_repr)),
    ]),
    Entity::new("IfcResource", &[entity::IfcObject]).is_abstract(true).attributes(&[
        Attribute::optional("Identification", Type::Defined(ty::IfcIdentifier)),
        Attribute::optional("LongDescription", Type::Defined(ty::IfcText)),
        Attribute::inverse("ResourceOf", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelAssignsToResource))), attr::IfcRelAssignsToResource::RelatingResource),
    ]),
    Entity::new("IfcResourceApprovalRelationship", &[entity::IfcResourceLevelRelationship]).attributes(&[
        Attribute::required("RelatedResourceObjects", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Defined(ty::IfcResourceObjectSelect)))),
        Attribute::required("RelatingApproval", Type::Entity(entity::IfcApproval)),
    ]),
    Entity::new("IfcResourceConstraintRelationship", &[entity::IfcResourceLevelRelationship]).attributes(&[
        Attribute::required("RelatingConstraint", Type::Entity(entity::IfcConstraint)),
        Attribute::required("RelatedResourceObjects", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Defined(ty::IfcResourceObjectSelect)))),
    ]),
    Entity::new("IfcResourceLevelRelationship", &[]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcApprovalRelationship, entity::IfcCurrencyRelationship,
            entity::IfcDocumentInformationRelationship, entity::IfcExternalReferenceRelationship,
            entity::IfcMaterialRelationship, entity::IfcOrganizationRelationship,
            entity::IfcPropertyDependencyRelationship, entity::IfcResourceApprovalRelationship,
            entity::IfcResourceConstraintRelationship,
        ]),
    ]).attributes(&[
        Attribute::optional("Name", Type::Defined(ty::IfcLabel)),
        Attribute::optional("Description", Type::Defined(ty::IfcText)),
    ]),
    Entity::new("IfcResourceTime", &[entity::IfcSchedulingTime]).attributes(&[
        Attribute::optional("ScheduleWork", Type::Defined(ty::IfcDuration)),
        Attribute::optional("ScheduleUsage", Type::Defined(ty::IfcPositiveRatioMeasure)),
        Attribute::optional("ScheduleStart", Type::Defined(ty::IfcDateTime)),
        Attribute::optional("ScheduleFinish", Type::Defined(ty::IfcDateTime)),
        Attribute::optional("ScheduleContour", Type::Defined(ty::IfcLabel)),
        Attribute::optional("LevelingDelay", Type::Defined(ty::IfcDuration)),
        Attribute::optional("IsOverAllocated", Type::Defined(ty::IfcBoolean)),
        Attribute::optional("StatusTime", Type::Defined(ty::IfcDateTime)),
        Attribute::optional("ActualWork", Type::Defined(ty::IfcDuration)),
        Attribute::optional("ActualUsage", Type::Defined(ty::IfcPositiveRatioMeasure)),
        Attribute::optional("ActualStart", Type::Defined(ty::IfcDateTime)),
        Attribute::optional("ActualFinish", Type::Defined(ty::IfcDateTime)),
        Attribute::optional("RemainingWork", Type::Defined(ty::IfcDuration)),
        Attribute::optional("RemainingUsage", Type::Defined(ty::IfcPositiveRatioMeasure)),
        Attribute::optional("Completion", Type::Defined(ty::IfcPositiveRatioMeasure)),
    ]),
    Entity::new("IfcRevolvedAreaSolid", &[entity::IfcSweptAreaSolid]).attributes(&[
        Attribute::required("Axis", Type::Entity(entity::IfcAxis1Placement)),
        Attribute::required("Angle", Type::Defined(ty::IfcPlaneAngleMeasure)),
        Attribute::derived("AxisLine", Type::Entity(entity::IfcLine), &Derive(rules::ifc_revolved_area_solid_axis_line)),
    ]).rules(&[
        Rule::new("IfcRevolvedAreaSolid.AxisStartInXY", &Test(rules::ifc_revolved_area_solid_axis_start_in_xy)),
        Rule::new("IfcRevolvedAreaSolid.AxisDirectionInXY", &Test(rules::ifc_revolved_area_solid_axis_direction_in_xy)),
    ]),
    Entity::new("IfcRevolvedAreaSolidTapered", &[entity::IfcRevolvedAreaSolid]).attributes(&[
        Attribute::required("EndSweptArea", Type::Entity(entity::IfcProfileDef)),
    ]).rules(&[
        Rule::new("IfcRevolvedAreaSolidTapered.CorrectProfileAssignment", &Test(rules::ifc_revolved_area_solid_tapered_correct_profile_assignment)),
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
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcRoofTypeEnum)),
    ]).rules(&[
        Rule::new("IfcRoof.CorrectPredefinedType", &Test(rules::ifc_roof_correct_predefined_type)),
        Rule::new("IfcRoof.CorrectTypeAssigned", &Test(rules::ifc_roof_correct_type_assigned)),
    ]),
    Entity::new("IfcRoofType", &[entity::IfcBuildingElementType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcRoofTypeEnum)),
    ]).rules(&[
        Rule::new("IfcRoofType.CorrectPredefinedType", &Test(rules::ifc_roof_type_correct_predefined_type)),
    ]),
    Entity::new("IfcRoot", &[]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcObjectDefinition, entity::IfcPropertyDefinition, entity::IfcRelationship,
        ]),
    ]).attributes(&[
        Attribute::required("GlobalId", Type::Defined(ty::IfcGloballyUniqueId)),
        Attribute::optional("OwnerHistory", Type::Entity(entity::IfcOwnerHistory)),
        Attribute::optional("Name", Type::Defined(ty::IfcLabel)),
        Attribute::optional("Description", Type::Defined(ty::IfcText)),
    ]).unique(&[("UR1", &[attr::IfcRoot::GlobalId])]),
    Entity::new("IfcRoundedRectangleProfileDef", &[entity::IfcRectangleProfileDef]).attributes(&[
        Attribute::required("RoundingRadius", Type::Defined(ty::IfcPositiveLengthMeasure)),
    ]).rules(&[
        Rule::new("IfcRoundedRectangleProfileDef.ValidRadius", &Test(rules::ifc_rounded_rectangle_profile_def_valid_radius)),
    ]),
    Entity::new("IfcSIUnit", &[entity::IfcNamedUnit]).attributes(&[
        Attribute::optional("Prefix", Type::Defined(ty::IfcSIPrefix)),
        Attribute::required("Name", Type::Defined(ty::IfcSIUnitName)),
        Attribute::derived("Dimensions", Type::Entity(entity::IfcDimensionalExponents), &Derive(rules::ifc_si_unit_dimensions)).redeclares(attr::IfcNamedUnit::Dimensions),
    ]),
    Entity::new("IfcSanitaryTerminal", &[entity::IfcFlowTerminal]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcSanitaryTerminalTypeEnum)),
    ]).rules(&[
        Rule::new("IfcSanitaryTerminal.CorrectPredefinedType", &Test(rules::ifc_sanitary_terminal_correct_predefined_type)),
        Rule::new("IfcSanitaryTerminal.CorrectTypeAssigned", &Test(rules::ifc_sanitary_terminal_correct_type_assigned)),
    ]),
    Entity::new("IfcSanitaryTerminalType", &[entity::IfcFlowTerminalType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcSanitaryTerminalTypeEnum)),
    ]).rules(&[
        Rule::new("IfcSanitaryTerminalType.CorrectPredefinedType", &Test(rules::ifc_sanitary_terminal_type_correct_predefined_type)),
    ]),
    Entity::new("IfcSchedulingTime", &[]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcEventTime, entity::IfcLagTime, entity::IfcResourceTime, entity::IfcTaskTime,
            entity::IfcWorkTime,
        ]),
    ]).attributes(&[
        Attribute::optional("Name", Type::Defined(ty::IfcLabel)),
        Attribute::optional("DataOrigin", Type::Defined(ty::IfcDataOriginEnum)),
        Attribute::optional("UserDefinedDataOrigin", Type::Defined(ty::IfcLabel)),
    ]),
    Entity::new("IfcSeamCurve", &[entity::IfcSurfaceCurve]).rules(&[
        Rule::new("IfcSeamCurve.TwoPCurves", &Test(rules::ifc_seam_curve_two_p_curves)),
        Rule::new("IfcSeamCurve.SameSurface", &Test(rules::ifc_seam_curve_same_surface)),
    ]),
    Entity::new("IfcSectionProperties", &[entity::IfcPreDefinedProperties]).attributes(&[
        Attribute::required("SectionType", Type::Defined(ty::IfcSectionTypeEnum)),
        Attribute::required("StartProfile", Type::Entity(entity::IfcProfileDef)),
        Attribute::optional("EndProfile", Type::Entity(entity::IfcProfileDef)),
    ]),
    Entity::new("IfcSectionReinforcementProperties", &[entity::IfcPreDefinedProperties]).attributes(&[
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
        Rule::new("IfcSectionedSpine.CorrespondingSectionPositions", &Test(rules::ifc_sectioned_spine_corresponding_section_positions)),
        Rule::new("IfcSectionedSpine.ConsistentProfileTypes", &Test(rules::ifc_sectioned_spine_consistent_profile_types)),
        Rule::new("IfcSectionedSpine.SpineCurveDim", &Test(rules::ifc_sectioned_spine_spine_curve_dim)),
    ]),
    Entity::new("IfcSensor", &[entity::IfcDistributionControlElement]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcSensorTypeEnum)),
    ]).rules(&[
        Rule::new("IfcSensor.CorrectPredefinedType", &Test(rules::ifc_sensor_correct_predefined_type)),
        Rule::new("IfcSensor.CorrectTypeAssigned", &Test(rules::ifc_sensor_correct_type_assigned)),
    ]),
    Entity::new("IfcSensorType", &[entity::IfcDistributionControlElementType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcSensorTypeEnum)),
    ]).rules(&[
        Rule::new("IfcSensorType.CorrectPredefinedType", &Test(rules::ifc_sensor_type_correct_predefined_type)),
    ]),
    Entity::new("IfcShadingDevice", &[entity::IfcBuildingElement]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcShadingDeviceTypeEnum)),
    ]).rules(&[
        Rule::new("IfcShadingDevice.CorrectPredefinedType", &Test(rules::ifc_shading_device_correct_predefined_type)),
        Rule::new("IfcShadingDevice.CorrectTypeAssigned", &Test(rules::ifc_shading_device_correct_type_assigned)),
    ]),
    Entity::new("IfcShadingDeviceType", &[entity::IfcBuildingElementType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcShadingDeviceTypeEnum)),
    ]).rules(&[
        Rule::new("IfcShadingDeviceType.CorrectPredefinedType", &Test(rules::ifc_shading_device_type_correct_predefined_type)),
    ]),
    Entity::new("IfcShapeAspect", &[]).attributes(&[
        Attribute::required("ShapeRepresentations", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Entity(entity::IfcShapeModel)))),
        Attribute::optional("Name", Type::Defined(ty::IfcLabel)),
        Attribute::optional("Description", Type::Defined(ty::IfcText)),
        Attribute::required("ProductDefinitional", Type::Defined(ty::IfcLogical)),
        Attribute::optional("PartOfProductDefinitionShape", Type::Defined(ty::IfcProductRepresentationSelect)),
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
        Rule::new("IfcShapeRepresentation.CorrectContext", &Test(rules::ifc_shape_representation_correct_context)),
        Rule::new("IfcShapeRepresentation.NoTopologicalItem", &Test(rules::ifc_shape_representation_no_topological_item)),
        Rule::new("IfcShapeRepresentation.HasRepresentationType", &Test(rules::ifc_shape_representation_has_representation_type)),
        Rule::new("IfcShapeRepresentation.HasRepresentationIdentifier", &Test(rules::ifc_shape_representation_has_representation_identifier)),
        Rule::new("IfcShapeRepresentation.CorrectItemsForType", &Test(rules::ifc_shape_representation_correct_items_for_type)),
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
    Entity::new("IfcSimplePropertyTemplate", &[entity::IfcPropertyTemplate]).attributes(&[
        Attribute::optional("TemplateType", Type::Defined(ty::IfcSimplePropertyTemplateTypeEnum)),
        Attribute::optional("PrimaryMeasureType", Type::Defined(ty::IfcLabel)),
        Attribute::optional("SecondaryMeasureType", Type::Defined(ty::IfcLabel)),
        Attribute::optional("Enumerators", Type::Entity(entity::IfcPropertyEnumeration)),
        Attribute::optional("PrimaryUnit", Type::Defined(ty::IfcUnit)),
        Attribute::optional("SecondaryUnit", Type::Defined(ty::IfcUnit)),
        Attribute::optional("Expression", Type::Defined(ty::IfcLabel)),
        Attribute::optional("AccessState", Type::Defined(ty::IfcStateEnum)),
    ]),
    Entity::new("IfcSite", &[entity::IfcSpatialStructureElement]).attributes(&[
        Attribute::optional("RefLatitude", Type::Defined(ty::IfcCompoundPlaneAngleMeasure)),
        Attribute::optional("RefLongitude", Type::Defined(ty::IfcCompoundPlaneAngleMeasure)),
        Attribute::optional("RefElevation", Type::Defined(ty::IfcLengthMeasure)),
        Attribute::optional("LandTitleNumber", Type::Defined(ty::IfcLabel)),
        Attribute::optional("SiteAddress", Type::Entity(entity::IfcPostalAddress)),
    ]),
    Entity::new("IfcSlab", &[entity::IfcBuildingElement]).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcSlabElementedCase, entity::IfcSlabStandardCase,
        ]),
    ]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcSlabTypeEnum)),
    ]).rules(&[
        Rule::new("IfcSlab.CorrectPredefinedType", &Test(rules::ifc_slab_correct_predefined_type)),
        Rule::new("IfcSlab.CorrectTypeAssigned", &Test(rules::ifc_slab_correct_type_assigned)),
    ]),
    Entity::new("IfcSlabElementedCase", &[entity::IfcSlab]).rules(&[
        Rule::new("IfcSlabElementedCase.HasDecomposition", &Test(rules::ifc_slab_elemented_case_has_decomposition)),
    ]),
    Entity::new("IfcSlabStandardCase", &[entity::IfcSlab]).rules(&[
        Rule::new("IfcSlabStandardCase.HasMaterialLayerSetusage", &Test(rules::ifc_slab_standard_case_has_material_layer_setusage)),
    ]),
    Entity::new("IfcSlabType", &[entity::IfcBuildingElementType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcSlabTypeEnum)),
    ]).rules(&[
        Rule::new("IfcSlabType.CorrectPredefinedType", &Test(rules::ifc_slab_type_correct_predefined_type)),
    ]),
    Entity::new("IfcSlippageConnectionCondition", &[entity::IfcStructuralConnectionCondition]).attributes(&[
        Attribute::optional("SlippageX", Type::Defined(ty::IfcLengthMeasure)),
        Attribute::optional("SlippageY", Type::Defined(ty::IfcLengthMeasure)),
        Attribute::optional("SlippageZ", Type::Defined(ty::IfcLengthMeasure)),
    ]),
    Entity::new("IfcSolarDevice", &[entity::IfcEnergyConversionDevice]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcSolarDeviceTypeEnum)),
    ]).rules(&[
        Rule::new("IfcSolarDevice.CorrectPredefinedType", &Test(rules::ifc_solar_device_correct_predefined_type)),
        Rule::new("IfcSolarDevice.CorrectTypeAssigned", &Test(rules::ifc_solar_device_correct_type_assigned)),
    ]),
    Entity::new("IfcSolarDeviceType", &[entity::IfcEnergyConversionDeviceType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcSolarDeviceTypeEnum)),
    ]).rules(&[
        Rule::new("IfcSolarDeviceType.CorrectPredefinedType", &Test(rules::ifc_solar_device_type_correct_predefined_type)),
    ]),
    Entity::new("IfcSolidModel", &[entity::IfcGeometricRepresentationItem]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcCsgSolid, entity::IfcManifoldSolidBrep, entity::IfcSweptAreaSolid,
            entity::IfcSweptDiskSolid,
        ]),
    ]).attributes(&[
        Attribute::derived("Dim", Type::Defined(ty::IfcDimensionCount), &Derive(rules::ifc_solid_model_dim)),
    ]),
    Entity::new("IfcSpace", &[entity::IfcSpatialStructureElement]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcSpaceTypeEnum)),
        Attribute::optional("ElevationWithFlooring", Type::Defined(ty::IfcLengthMeasure)),
        Attribute::inverse("HasCoverings", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelCoversSpaces))), attr::IfcRelCoversSpaces::RelatingSpace),
        Attribute::inverse("BoundedBy", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelSpaceBoundary))), attr::IfcRelSpaceBoundary::RelatingSpace),
    ]).rules(&[
        Rule::new("IfcSpace.CorrectPredefinedType", &Test(rules::ifc_space_correct_predefined_type)),
        Rule::new("IfcSpace.CorrectTypeAssigned", &Test(rules::ifc_space_correct_type_assigned)),
    ]),
    Entity::new("IfcSpaceHeater", &[entity::IfcFlowTerminal]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcSpaceHeaterTypeEnum)),
    ]).rules(&[
        Rule::new("IfcSpaceHeater.CorrectPredefinedType", &Test(rules::ifc_space_heater_correct_predefined_type)),
        Rule::new("IfcSpaceHeater.CorrectTypeAssigned", &Test(rules::ifc_space_heater_correct_type_assigned)),
    ]),
    Entity::new("IfcSpaceHeaterType", &[entity::IfcFlowTerminalType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcSpaceHeaterTypeEnum)),
    ]).rules(&[
        Rule::new("IfcSpaceHeaterType.CorrectPredefinedType", &Test(rules::ifc_space_heater_type_correct_predefined_type)),
    ]),
    Entity::new("IfcSpaceType", &[entity::IfcSpatialStructureElementType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcSpaceTypeEnum)),
        Attribute::optional("LongName", Type::Defined(ty::IfcLabel)),
    ]).rules(&[
        Rule::new("IfcSpaceType.CorrectPredefinedType", &Test(rules::ifc_space_type_correct_predefined_type)),
    ]),
    Entity::new("IfcSpatialElement", &[entity::IfcProduct]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcExternalSpatialStructureElement, entity::IfcSpatialStructureElement,
            entity::IfcSpatialZone,
        ]),
    ]).attributes(&[
        Attribute::optional("LongName", Type::Defined(ty::IfcLabel)),
        Attribute::inverse("ContainsElements", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelContainedInSpatialStructure))), attr::IfcRelContainedInSpatialStructure::RelatingStructure),
        Attribute::inverse("ServicedBySystems", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelServicesBuildings))), attr::IfcRelServicesBuildings::RelatedBuildings),
        Attribute::inverse("ReferencesElements", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelReferencedInSpatialStructure))), attr::IfcRelReferencedInSpatialStructure::RelatingStructure),
    ]),
    Entity::new("IfcSpatialElementType", &[entity::IfcTypeProduct]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcSpatialStructureElementType, entity::IfcSpatialZoneType,
        ]),
    ]).attributes(&[
        Attribute::optional("ElementType", Type::Defined(ty::IfcLabel)),
    ]),
    Entity::new("IfcSpatialStructureElement", &[entity::IfcSpatialElement]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcBuilding, entity::IfcBuildingStorey, entity::IfcSite, entity::IfcSpace,
        ]),
    ]).attributes(&[
        Attribute::optional("CompositionType", Type::Defined(ty::IfcElementCompositionEnum)),
    ]).rules(&[
        Rule::new("IfcSpatialStructureElement.WR41", &Test(rules::ifc_spatial_structure_element_wr41)),
    ]),
    Entity::new("IfcSpatialStructureElementType", &[entity::IfcSpatialElementType]).is_abstract(true),
    Entity::new("IfcSpatialZone", &[entity::IfcSpatialElement]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcSpatialZoneTypeEnum)),
    ]).rules(&[
        Rule::new("IfcSpatialZone.CorrectPredefinedType", &Test(rules::ifc_spatial_zone_correct_predefined_type)),
        Rule::new("IfcSpatialZone.CorrectTypeAssigned", &Test(rules::ifc_spatial_zone_correct_type_assigned)),
    ]),
    Entity::new("IfcSpatialZoneType", &[entity::IfcSpatialElementType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcSpatialZoneTypeEnum)),
        Attribute::optional("LongName", Type::Defined(ty::IfcLabel)),
    ]).rules(&[
        Rule::new("IfcSpatialZoneType.CorrectPredefinedType", &Test(rules::ifc_spatial_zone_type_correct_predefined_type)),
    ]),
    Entity::new("IfcSphere", &[entity::IfcCsgPrimitive3D]).attributes(&[
        Attribute::required("Radius", Type::Defined(ty::IfcPositiveLengthMeasure)),
    ]),
    Entity::new("IfcSphericalSurface", &[entity::IfcElementarySurface]).attributes(&[
        Attribute::required("Radius", Type::Defined(ty::IfcPositiveLengthMeasure)),
    ]),
    Entity::new("IfcStackTerminal", &[entity::IfcFlowTerminal]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcStackTerminalTypeEnum)),
    ]).rules(&[
        Rule::new("IfcStackTerminal.CorrectPredefinedType", &Test(rules::ifc_stack_terminal_correct_predefined_type)),
        Rule::new("IfcStackTerminal.CorrectTypeAssigned", &Test(rules::ifc_stack_terminal_correct_type_assigned)),
    ]),
    Entity::new("IfcStackTerminalType", &[entity::IfcFlowTerminalType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcStackTerminalTypeEnum)),
    ]).rules(&[
        Rule::new("IfcStackTerminalType.CorrectPredefinedType", &Test(rules::ifc_stack_terminal_type_correct_predefined_type)),
    ]),
    Entity::new("IfcStair", &[entity::IfcBuildingElement]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcStairTypeEnum)),
    ]).rules(&[
        Rule::new("IfcStair.CorrectPredefinedType", &Test(rules::ifc_stair_correct_predefined_type)),
        Rule::new("IfcStair.CorrectTypeAssigned", &Test(rules::ifc_stair_correct_type_assigned)),
    ]),
    Entity::new("IfcStairFlight", &[entity::IfcBuildingElement]).attributes(&[
        Attribute::optional("NumberOfRisers", Type::Defined(ty::IfcInteger)),
        Attribute::optional("NumberOfTreads", Type::Defined(ty::IfcInteger)),
        Attribute::optional("RiserHeight", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::optional("TreadLength", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcStairFlightTypeEnum)),
    ]).rules(&[
        Rule::new("IfcStairFlight.CorrectPredefinedType", &Test(rules::ifc_stair_flight_correct_predefined_type)),
        Rule::new("IfcStairFlight.CorrectTypeAssigned", &Test(rules::ifc_stair_flight_correct_type_assigned)),
    ]),
    Entity::new("IfcStairFlightType", &[entity::IfcBuildingElementType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcStairFlightTypeEnum)),
    ]).rules(&[
        Rule::new("IfcStairFlightType.CorrectPredefinedType", &Test(rules::ifc_stair_flight_type_correct_predefined_type)),
    ]),
    Entity::new("IfcStairType", &[entity::IfcBuildingElementType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcStairTypeEnum)),
    ]).rules(&[
        Rule::new("IfcStairType.CorrectPredefinedType", &Test(rules::ifc_stair_type_correct_predefined_type)),
    ]),
    Entity::new("IfcStructuralAction", &[entity::IfcStructuralActivity]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcStructuralCurveAction, entity::IfcStructuralPointAction,
            entity::IfcStructuralSurfaceAction,
        ]),
    ]).attributes(&[
        Attribute::optional("DestabilizingLoad", Type::Defined(ty::IfcBoolean)),
    ]),
    Entity::new("IfcStructuralActivity", &[entity::IfcProduct]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcStructuralAction, entity::IfcStructuralReaction,
        ]),
    ]).attributes(&[
        Attribute::required("AppliedLoad", Type::Entity(entity::IfcStructuralLoad)),
        Attribute::required("GlobalOrLocal", Type::Defined(ty::IfcGlobalOrLocalEnum)),
        Attribute::inverse("AssignedToStructuralItem", Type::Aggregate(&Aggregate::new(Set, At(0), At(1), Type::Entity(entity::IfcRelConnectsStructuralActivity))), attr::IfcRelConnectsStructuralActivity::RelatedStructuralActivity),
    ]),
    Entity::new("IfcStructuralAnalysisModel", &[entity::IfcSystem]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcAnalysisModelTypeEnum)),
        Attribute::optional("OrientationOf2DPlane", Type::Entity(entity::IfcAxis2Placement3D)),
        Attribute::optional("LoadedBy", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::IfcStructuralLoadGroup)))),
        Attribute::optional("HasResults", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::IfcStructuralResultGroup)))),
        Attribute::optional("SharedPlacement", Type::Entity(entity::IfcObjectPlacement)),
    ]).rules(&[
        Rule::new("IfcStructuralAnalysisModel.HasObjectType", &Test(rules::ifc_structural_analysis_model_has_object_type)),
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
    Entity::new("IfcStructuralCurveAction", &[entity::IfcStructuralAction]).attributes(&[
        Attribute::optional("ProjectedOrTrue", Type::Defined(ty::IfcProjectedOrTrueLengthEnum)),
        Attribute::required("PredefinedType", Type::Defined(ty::IfcStructuralCurveActivityTypeEnum)),
    ]).rules(&[
        Rule::new("IfcStructuralCurveAction.ProjectedIsGlobal", &Test(rules::ifc_structural_curve_action_projected_is_global)),
        Rule::new("IfcStructuralCurveAction.HasObjectType", &Test(rules::ifc_structural_curve_action_has_object_type)),
        Rule::new("IfcStructuralCurveAction.SuitablePredefinedType", &Test(rules::ifc_structural_curve_action_suitable_predefined_type)),
    ]),
    Entity::new("IfcStructuralCurveConnection", &[entity::IfcStructuralConnection]).attributes(&[
        Attribute::required("Axis", Type::Entity(entity::IfcDirection)),
    ]),
    Entity::new("IfcStructuralCurveMember", &[entity::IfcStructuralMember]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcStructuralCurveMemberTypeEnum)),
        Attribute::required("Axis", Type::Entity(entity::IfcDirection)),
    ]).rules(&[
        Rule::new("IfcStructuralCurveMember.HasObjectType", &Test(rules::ifc_structural_curve_member_has_object_type)),
    ]),
    Entity::new("IfcStructuralCurveMemberVarying", &[entity::IfcStructuralCurveMember]),
    Entity::new("IfcStructuralCurveReaction", &[entity::IfcStructuralReaction]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcStructuralCurveActivityTypeEnum)),
    ]).rules(&[
        Rule::new("IfcStructuralCurveReaction.HasObjectType", &Test(rules::ifc_structural_curve_reaction_has_object_type)),
        Rule::new("IfcStructuralCurveReaction.SuitablePredefinedType", &Test(rules::ifc_structural_curve_reaction_suitable_predefined_type)),
    ]),
    Entity::new("IfcStructuralItem", &[entity::IfcProduct]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcStructuralConnection, entity::IfcStructuralMember,
        ]),
    ]).attributes(&[
        Attribute::inverse("AssignedStructuralActivity", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelConnectsStructuralActivity))), attr::IfcRelConnectsStructuralActivity::RelatingElement),
    ]),
    Entity::new("IfcStructuralLinearAction", &[entity::IfcStructuralCurveAction]).rules(&[
        Rule::new("IfcStructuralLinearAction.SuitableLoadType", &Test(rules::ifc_structural_linear_action_suitable_load_type)),
        Rule::new("IfcStructuralLinearAction.ConstPredefinedType", &Test(rules::ifc_structural_linear_action_const_predefined_type)),
    ]),
    Entity::new("IfcStructuralLoad", &[]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcStructuralLoadConfiguration, entity::IfcStructuralLoadOrResult,
        ]),
    ]).attributes(&[
        Attribute::optional("Name", Type::Defined(ty::IfcLabel)),
    ]),
    Entity::new("IfcStructuralLoadCase", &[entity::IfcStructuralLoadGroup]).attributes(&[
        Attribute::optional("SelfWeightCoefficients", Type::Aggregate(&Aggregate::new(List, At(3), At(3), Type::Defined(ty::IfcRatioMeasure)))),
    ]).rules(&[
        Rule::new("IfcStructuralLoadCase.IsLoadCasePredefinedType", &Test(rules::ifc_structural_load_case_is_load_case_predefined_type)),
    ]),
    Entity::new("IfcStructuralLoadConfiguration", &[entity::IfcStructuralLoad]).attributes(&[
        Attribute::required("Values", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Entity(entity::IfcStructuralLoadOrResult)))),
        Attribute::optional("Locations", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Aggregate(&Aggregate::new(List, At(1), At(2), Type::Defined(ty::IfcLengthMeasure)))).unique(true))),
    ]).rules(&[
        Rule::new("IfcStructuralLoadConfiguration.ValidListSize", &Test(rules::ifc_structural_load_configuration_valid_list_size)),
    ]),
    Entity::new("IfcStructuralLoadGroup", &[entity::IfcGroup]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcLoadGroupTypeEnum)),
        Attribute::required("ActionType", Type::Defined(ty::IfcActionTypeEnum)),
        Attribute::required("ActionSource", Type::Defined(ty::IfcActionSourceTypeEnum)),
        Attribute::optional("Coefficient", Type::Defined(ty::IfcRatioMeasure)),
        Attribute::optional("Purpose", Type::Defined(ty::IfcLabel)),
        Attribute::inverse("SourceOfResultGroup", Type::Aggregate(&Aggregate::new(Set, At(0), At(1), Type::Entity(entity::IfcStructuralResultGroup))), attr::IfcStructuralResultGroup::ResultForLoadGroup),
        Attribute::inverse("LoadGroupFor", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcStructuralAnalysisModel))), attr::IfcStructuralAnalysisModel::LoadedBy),
    ]).rules(&[
        Rule::new("IfcStructuralLoadGroup.HasObjectType", &Test(rules::ifc_structural_load_group_has_object_type)),
    ]),
    Entity::new("IfcStructuralLoadLinearForce", &[entity::IfcStructuralLoadStatic]).attributes(&[
        Attribute::optional("LinearForceX", Type::Defined(ty::IfcLinearForceMeasure)),
        Attribute::optional("LinearForceY", Type::Defined(ty::IfcLinearForceMeasure)),
        Attribute::optional("LinearForceZ", Type::Defined(ty::IfcLinearForceMeasure)),
        Attribute::optional("LinearMomentX", Type::Defined(ty::IfcLinearMomentMeasure)),
        Attribute::optional("LinearMomentY", Type::Defined(ty::IfcLinearMomentMeasure)),
        Attribute::optional("LinearMomentZ", Type::Defined(ty::IfcLinearMomentMeasure)),
    ]),
    Entity::new("IfcStructuralLoadOrResult", &[entity::IfcStructuralLoad]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcStructuralLoadStatic, entity::IfcSurfaceReinforcementArea,
        ]),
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
    Entity::new("IfcStructuralLoadStatic", &[entity::IfcStructuralLoadOrResult]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcStructuralLoadLinearForce, entity::IfcStructuralLoadPlanarForce,
            entity::IfcStructuralLoadSingleDisplacement, entity::IfcStructuralLoadSingleForce,
            entity::IfcStructuralLoadTemperature,
        ]),
    ]),
    Entity::new("IfcStructuralLoadTemperature", &[entity::IfcStructuralLoadStatic]).attributes(&[
        Attribute::optional("DeltaTConstant", Type::Defined(ty::IfcThermodynamicTemperatureMeasure)),
        Attribute::optional("DeltaTY", Type::Defined(ty::IfcThermodynamicTemperatureMeasure)),
        Attribute::optional("DeltaTZ", Type::Defined(ty::IfcThermodynamicTemperatureMeasure)),
    ]),
    Entity::new("IfcStructuralMember", &[entity::IfcStructuralItem]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcStructuralCurveMember, entity::IfcStructuralSurfaceMember,
        ]),
    ]).attributes(&[
        Attribute::inverse("ConnectedBy", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelConnectsStructuralMember))), attr::IfcRelConnectsStructuralMember::RelatingStructuralMember),
    ]),
    Entity::new("IfcStructuralPlanarAction", &[entity::IfcStructuralSurfaceAction]).rules(&[
        Rule::new("IfcStructuralPlanarAction.SuitableLoadType", &Test(rules::ifc_structural_planar_action_suitable_load_type)),
        Rule::new("IfcStructuralPlanarAction.ConstPredefinedType", &Test(rules::ifc_structural_planar_action_const_predefined_type)),
    ]),
    Entity::new("IfcStructuralPointAction", &[entity::IfcStructuralAction]).rules(&[
        Rule::new("IfcStructuralPointAction.SuitableLoadType", &Test(rules::ifc_structural_point_action_suitable_load_type)),
    ]),
    Entity::new("IfcStructuralPointConnection", &[entity::IfcStructuralConnection]).attributes(&[
        Attribute::optional("ConditionCoordinateSystem", Type::Entity(entity::IfcAxis2Placement3D)),
    ]),
    Entity::new("IfcStructuralPointReaction", &[entity::IfcStructuralReaction]).rules(&[
        Rule::new("IfcStructuralPointReaction.SuitableLoadType", &Test(rules::ifc_structural_point_reaction_suitable_load_type)),
    ]),
    Entity::new("IfcStructuralReaction", &[entity::IfcStructuralActivity]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcStructuralCurveReaction, entity::IfcStructuralPointReaction,
            entity::IfcStructuralSurfaceReaction,
        ]),
    ]),
    Entity::new("IfcStructuralResultGroup", &[entity::IfcGroup]).attributes(&[
        Attribute::required("TheoryType", Type::Defined(ty::IfcAnalysisTheoryTypeEnum)),
        Attribute::optional("ResultForLoadGroup", Type::Entity(entity::IfcStructuralLoadGroup)),
        Attribute::required("IsLinear", Type::Defined(ty::IfcBoolean)),
        Attribute::inverse("ResultGroupFor", Type::Aggregate(&Aggregate::new(Set, At(0), At(1), Type::Entity(entity::IfcStructuralAnalysisModel))), attr::IfcStructuralAnalysisModel::HasResults),
    ]).rules(&[
        Rule::new("IfcStructuralResultGroup.HasObjectType", &Test(rules::ifc_structural_result_group_has_object_type)),
    ]),
    Entity::new("IfcStructuralSurfaceAction", &[entity::IfcStructuralAction]).attributes(&[
        Attribute::optional("ProjectedOrTrue", Type::Defined(ty::IfcProjectedOrTrueLengthEnum)),
        Attribute::required("PredefinedType", Type::Defined(ty::IfcStructuralSurfaceActivityTypeEnum)),
    ]).rules(&[
        Rule::new("IfcStructuralSurfaceAction.ProjectedIsGlobal", &Test(rules::ifc_structural_surface_action_projected_is_global)),
        Rule::new("IfcStructuralSurfaceAction.HasObjectType", &Test(rules::ifc_structural_surface_action_has_object_type)),
    ]),
    Entity::new("IfcStructuralSurfaceConnection", &[entity::IfcStructuralConnection]),
    Entity::new("IfcStructuralSurfaceMember", &[entity::IfcStructuralMember]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcStructuralSurfaceMemberTypeEnum)),
        Attribute::optional("Thickness", Type::Defined(ty::IfcPositiveLengthMeasure)),
    ]).rules(&[
        Rule::new("IfcStructuralSurfaceMember.HasObjectType", &Test(rules::ifc_structural_surface_member_has_object_type)),
    ]),
    Entity::new("IfcStructuralSurfaceMemberVarying", &[entity::IfcStructuralSurfaceMember]),
    Entity::new("IfcStructuralSurfaceReaction", &[entity::IfcStructuralReaction]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcStructuralSurfaceActivityTypeEnum)),
    ]).rules(&[
        Rule::new("IfcStructuralSurfaceReaction.HasPredefinedType", &Test(rules::ifc_structural_surface_reaction_has_predefined_type)),
    ]),
    Entity::new("IfcStyleModel", &[entity::IfcRepresentation]).is_abstract(true),
    Entity::new("IfcStyledItem", &[entity::IfcRepresentationItem]).attributes(&[
        Attribute::optional("Item", Type::Entity(entity::IfcRepresentationItem)),
        Attribute::required("Styles", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Defined(ty::IfcStyleAssignmentSelect)))),
        Attribute::optional("Name", Type::Defined(ty::IfcLabel)),
    ]).rules(&[
        Rule::new("IfcStyledItem.ApplicableItem", &Test(rules::ifc_styled_item_applicable_item)),
    ]),
    Entity::new("IfcStyledRepresentation", &[entity::IfcStyleModel]).rules(&[
        Rule::new("IfcStyledRepresentation.OnlyStyledItems", &Test(rules::ifc_styled_representation_only_styled_items)),
    ]),
    Entity::new("IfcSubContractResource", &[entity::IfcConstructionResource]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcSubContractResourceTypeEnum)),
    ]).rules(&[
        Rule::new("IfcSubContractResource.CorrectPredefinedType", &Test(rules::ifc_sub_contract_resource_correct_predefined_type)),
    ]),
    Entity::new("IfcSubContractResourceType", &[entity::IfcConstructionResourceType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcSubContractResourceTypeEnum)),
    ]).rules(&[
        Rule::new("IfcSubContractResourceType.CorrectPredefinedType", &Test(rules::ifc_sub_contract_resource_type_correct_predefined_type)),
    ]),
    Entity::new("IfcSubedge", &[entity::IfcEdge]).attributes(&[
        Attribute::required("ParentEdge", Type::Entity(entity::IfcEdge)),
    ]),
    Entity::new("IfcSurface", &[entity::IfcGeometricRepresentationItem]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcBoundedSurface, entity::IfcElementarySurface, entity::IfcSweptSurface,
        ]),
    ]).attributes(&[
        Attribute::derived("Dim", Type::Defined(ty::IfcDimensionCount), &Derive(rules::ifc_surface_dim)),
    ]),
    Entity::new("IfcSurfaceCurve", &[entity::IfcCurve]).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcIntersectionCurve, entity::IfcSeamCurve,
        ]),
    ]).attributes(&[
        Attribute::required("Curve3D", Type::Entity(entity::IfcCurve)),
        Attribute::required("AssociatedGeometry", Type::Aggregate(&Aggregate::new(List, At(1), At(2), Type::Entity(entity::IfcPcurve)))),
        Attribute::required("MasterRepresentation", Type::Defined(ty::IfcPreferredSurfaceCurveRepresentation)),
        Attribute::derived("BasisSurface", Type::Aggregate(&Aggregate::new(Set, At(1), At(2), Type::Entity(entity::IfcSurface))), &Derive(rules::ifc_surface_curve_basis_surface)),
    ]).rules(&[
        Rule::new("IfcSurfaceCurve.CurveIs3D", &Test(rules::ifc_surface_curve_curve_is3_d)),
        Rule::new("IfcSurfaceCurve.CurveIsNotPcurve", &Test(rules::ifc_surface_curve_curve_is_not_pcurve)),
    ]),
    Entity::new("IfcSurfaceCurveSweptAreaSolid", &[entity::IfcSweptAreaSolid]).attributes(&[
        Attribute::required("Directrix", Type::Entity(entity::IfcCurve)),
        Attribute::optional("StartParam", Type::Defined(ty::IfcParameterValue)),
        Attribute::optional("EndParam", Type::Defined(ty::IfcParameterValue)),
        Attribute::required("ReferenceSurface", Type::Entity(entity::IfcSurface)),
    ]).rules(&[
        Rule::new("IfcSurfaceCurveSweptAreaSolid.DirectrixBounded", &Test(rules::ifc_surface_curve_swept_area_solid_directrix_bounded)),
    ]),
    Entity::new("IfcSurfaceFeature", &[entity::IfcFeatureElement]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcSurfaceFeatureTypeEnum)),
    ]).rules(&[
        Rule::new("IfcSurfaceFeature.HasObjectType", &Test(rules::ifc_surface_feature_has_object_type)),
    ]),
    Entity::new("IfcSurfaceOfLinearExtrusion", &[entity::IfcSweptSurface]).attributes(&[
        Attribute::required("ExtrudedDirection", Type::Entity(entity::IfcDirection)),
        Attribute::required("Depth", Type::Defined(ty::IfcLengthMeasure)),
        Attribute::derived("ExtrusionAxis", Type::Entity(entity::IfcVector), &Derive(rules::ifc_surface_of_linear_extrusion_extrusion_axis)),
    ]).rules(&[
        Rule::new("IfcSurfaceOfLinearExtrusion.DepthGreaterZero", &Test(rules::ifc_surface_of_linear_extrusion_depth_greater_zero)),
    ]),
    Entity::new("IfcSurfaceOfRevolution", &[entity::IfcSweptSurface]).attributes(&[
        Attribute::required("AxisPosition", Type::Entity(entity::IfcAxis1Placement)),
        Attribute::derived("AxisLine", Type::Entity(entity::IfcLine), &Derive(rules::ifc_surface_of_revolution_axis_line)),
    ]),
    Entity::new("IfcSurfaceReinforcementArea", &[entity::IfcStructuralLoadOrResult]).attributes(&[
        Attribute::optional("SurfaceReinforcement1", Type::Aggregate(&Aggregate::new(List, At(2), At(3), Type::Defined(ty::IfcLengthMeasure)))),
        Attribute::optional("SurfaceReinforcement2", Type::Aggregate(&Aggregate::new(List, At(2), At(3), Type::Defined(ty::IfcLengthMeasure)))),
        Attribute::optional("ShearReinforcement", Type::Defined(ty::IfcRatioMeasure)),
    ]).rules(&[
        Rule::new("IfcSurfaceReinforcementArea.SurfaceAndOrShearAreaSpecified", &Test(rules::ifc_surface_reinforcement_area_surface_and_or_shear_area_specified)),
        Rule::new("IfcSurfaceReinforcementArea.NonnegativeArea1", &Test(rules::ifc_surface_reinforcement_area_nonnegative_area1)),
        Rule::new("IfcSurfaceReinforcementArea.NonnegativeArea2", &Test(rules::ifc_surface_reinforcement_area_nonnegative_area2)),
        Rule::new("IfcSurfaceReinforcementArea.NonnegativeArea3", &Test(rules::ifc_surface_reinforcement_area_nonnegative_area3)),
    ]),
    Entity::new("IfcSurfaceStyle", &[entity::IfcPresentationStyle]).attributes(&[
        Attribute::required("Side", Type::Defined(ty::IfcSurfaceSide)),
        Attribute::required("Styles", Type::Aggregate(&Aggregate::new(Set, At(1), At(5), Type::Defined(ty::IfcSurfaceStyleElementSelect)))),
    ]).rules(&[
        Rule::new("IfcSurfaceStyle.MaxOneShading", &Test(rules::ifc_surface_style_max_one_shading)),
        Rule::new("IfcSurfaceStyle.MaxOneLighting", &Test(rules::ifc_surface_style_max_one_lighting)),
        Rule::new("IfcSurfaceStyle.MaxOneRefraction", &Test(rules::ifc_surface_style_max_one_refraction)),
        Rule::new("IfcSurfaceStyle.MaxOneTextures", &Test(rules::ifc_surface_style_max_one_textures)),
        Rule::new("IfcSurfaceStyle.MaxOneExtDefined", &Test(rules::ifc_surface_style_max_one_ext_defined)),
    ]),
    Entity::new("IfcSurfaceStyleLighting", &[entity::IfcPresentationItem]).attributes(&[
        Attribute::required("DiffuseTransmissionColour", Type::Entity(entity::IfcColourRgb)),
        Attribute::required("DiffuseReflectionColour", Type::Entity(entity::IfcColourRgb)),
        Attribute::required("TransmissionColour", Type::Entity(entity::IfcColourRgb)),
        Attribute::required("ReflectanceColour", Type::Entity(entity::IfcColourRgb)),
    ]),
    Entity::new("IfcSurfaceStyleRefraction", &[entity::IfcPresentationItem]).attributes(&[
        Attribute::optional("RefractionIndex", Type::Defined(ty::IfcReal)),
        Attribute::optional("DispersionFactor", Type::Defined(ty::IfcReal)),
    ]),
    Entity::new("IfcSurfaceStyleRendering", &[entity::IfcSurfaceStyleShading]).attributes(&[
        Attribute::optional("DiffuseColour", Type::Defined(ty::IfcColourOrFactor)),
        Attribute::optional("TransmissionColour", Type::Defined(ty::IfcColourOrFactor)),
        Attribute::optional("DiffuseTransmissionColour", Type::Defined(ty::IfcColourOrFactor)),
        Attribute::optional("ReflectionColour", Type::Defined(ty::IfcColourOrFactor)),
        Attribute::optional("SpecularColour", Type::Defined(ty::IfcColourOrFactor)),
        Attribute::optional("SpecularHighlight", Type::Defined(ty::IfcSpecularHighlightSelect)),
        Attribute::required("ReflectanceMethod", Type::Defined(ty::IfcReflectanceMethodEnum)),
    ]),
    Entity::new("IfcSurfaceStyleShading", &[entity::IfcPresentationItem]).attributes(&[
        Attribute::required("SurfaceColour", Type::Entity(entity::IfcColourRgb)),
        Attribute::optional("Transparency", Type::Defined(ty::IfcNormalisedRatioMeasure)),
    ]),
    Entity::new("IfcSurfaceStyleWithTextures", &[entity::IfcPresentationItem]).attributes(&[
        Attribute::required("Textures", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Entity(entity::IfcSurfaceTexture)))),
    ]),
    Entity::new("IfcSurfaceTexture", &[entity::IfcPresentationItem]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcBlobTexture, entity::IfcImageTexture, entity::IfcPixelTexture,
        ]),
    ]).attributes(&[
        Attribute::required("RepeatS", Type::Defined(ty::IfcBoolean)),
        Attribute::required("RepeatT", Type::Defined(ty::IfcBoolean)),
        Attribute::optional("Mode", Type::Defined(ty::IfcIdentifier)),
        Attribute::optional("TextureTransform", Type::Entity(entity::IfcCartesianTransformationOperator2D)),
        Attribute::optional("Parameter", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Defined(ty::IfcIdentifier)))),
        Attribute::inverse("IsMappedBy", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcTextureCoordinate))), attr::IfcTextureCoordinate::Maps),
        Attribute::inverse("UsedInStyles", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcSurfaceStyleWithTextures))), attr::IfcSurfaceStyleWithTextures::Textures),
    ]),
    Entity::new("IfcSweptAreaSolid", &[entity::IfcSolidModel]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcExtrudedAreaSolid, entity::IfcFixedReferenceSweptAreaSolid,
            entity::IfcRevolvedAreaSolid, entity::IfcSurfaceCurveSweptAreaSolid,
        ]),
    ]).attributes(&[
        Attribute::required("SweptArea", Type::Entity(entity::IfcProfileDef)),
        Attribute::optional("Position", Type::Entity(entity::IfcAxis2Placement3D)),
    ]).rules(&[
        Rule::new("IfcSweptAreaSolid.SweptAreaType", &Test(rules::ifc_swept_area_solid_swept_area_type)),
    ]),
    Entity::new("IfcSweptDiskSolid", &[entity::IfcSolidModel]).attributes(&[
        Attribute::required("Directrix", Type::Entity(entity::IfcCurve)),
        Attribute::required("Radius", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::optional("InnerRadius", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::optional("StartParam", Type::Defined(ty::IfcParameterValue)),
        Attribute::optional("EndParam", Type::Defined(ty::IfcParameterValue)),
    ]).rules(&[
        Rule::new("IfcSweptDiskSolid.DirectrixDim", &Test(rules::ifc_swept_disk_solid_directrix_dim)),
        Rule::new("IfcSweptDiskSolid.InnerRadiusSize", &Test(rules::ifc_swept_disk_solid_inner_radius_size)),
        Rule::new("IfcSweptDiskSolid.DirectrixBounded", &Test(rules::ifc_swept_disk_solid_directrix_bounded)),
    ]),
    Entity::new("IfcSweptDiskSolidPolygonal", &[entity::IfcSweptDiskSolid]).attributes(&[
        Attribute::optional("FilletRadius", Type::Defined(ty::IfcPositiveLengthMeasure)),
    ]).rules(&[
        Rule::new("IfcSweptDiskSolidPolygonal.CorrectRadii", &Test(rules::ifc_swept_disk_solid_polygonal_correct_radii)),
        Rule::new("IfcSweptDiskSolidPolygonal.DirectrixIsPolyline", &Test(rules::ifc_swept_disk_solid_polygonal_directrix_is_polyline)),
    ]),
    Entity::new("IfcSweptSurface", &[entity::IfcSurface]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcSurfaceOfLinearExtrusion, entity::IfcSurfaceOfRevolution,
        ]),
    ]).attributes(&[
        Attribute::required("SweptCurve", Type::Entity(entity::IfcProfileDef)),
        Attribute::optional("Position", Type::Entity(entity::IfcAxis2Placement3D)),
    ]).rules(&[
        Rule::new("IfcSweptSurface.SweptCurveType", &Test(rules::ifc_swept_surface_swept_curve_type)),
    ]),
    Entity::new("IfcSwitchingDevice", &[entity::IfcFlowController]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcSwitchingDeviceTypeEnum)),
    ]).rules(&[
        Rule::new("IfcSwitchingDevice.CorrectPredefinedType", &Test(rules::ifc_switching_device_correct_predefined_type)),
        Rule::new("IfcSwitchingDevice.CorrectTypeAssigned", &Test(rules::ifc_switching_device_correct_type_assigned)),
    ]),
    Entity::new("IfcSwitchingDeviceType", &[entity::IfcFlowControllerType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcSwitchingDeviceTypeEnum)),
    ]).rules(&[
        Rule::new("IfcSwitchingDeviceType.CorrectPredefinedType", &Test(rules::ifc_switching_device_type_correct_predefined_type)),
    ]),
    Entity::new("IfcSystem", &[entity::IfcGroup]).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcBuildingSystem, entity::IfcDistributionSystem,
            entity::IfcStructuralAnalysisModel, entity::IfcZone,
        ]),
    ]).attributes(&[
        Attribute::inverse("ServicesBuildings", Type::Aggregate(&Aggregate::new(Set, At(0), At(1), Type::Entity(entity::IfcRelServicesBuildings))), attr::IfcRelServicesBuildings::RelatingSystem),
    ]),
    Entity::new("IfcSystemFurnitureElement", &[entity::IfcFurnishingElement]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcSystemFurnitureElementTypeEnum)),
    ]).rules(&[
        Rule::new("IfcSystemFurnitureElement.CorrectPredefinedType", &Test(rules::ifc_system_furniture_element_correct_predefined_type)),
        Rule::new("IfcSystemFurnitureElement.CorrectTypeAssigned", &Test(rules::ifc_system_furniture_element_correct_type_assigned)),
    ]),
    Entity::new("IfcSystemFurnitureElementType", &[entity::IfcFurnishingElementType]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcSystemFurnitureElementTypeEnum)),
    ]).rules(&[
        Rule::new("IfcSystemFurnitureElementType.CorrectPredefinedType", &Test(rules::ifc_system_furniture_element_type_correct_predefined_type)),
    ]),
    Entity::new("IfcTShapeProfileDef", &[entity::IfcParameterizedProfileDef]).attributes(&[
        Attribute::required("Depth", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::required("FlangeWidth", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::required("WebThickness", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::required("FlangeThickness", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::optional("FilletRadius", Type::Defined(ty::IfcNonNegativeLengthMeasure)),
        Attribute::optional("FlangeEdgeRadius", Type::Defined(ty::IfcNonNegativeLengthMeasure)),
        Attribute::optional("WebEdgeRadius", Type::Defined(ty::IfcNonNegativeLengthMeasure)),
        Attribute::optional("WebSlope", Type::Defined(ty::IfcPlaneAngleMeasure)),
        Attribute::optional("FlangeSlope", Type::Defined(ty::IfcPlaneAngleMeasure)),
    ]).rules(&[
        Rule::new("IfcTShapeProfileDef.ValidFlangeThickness", &Test(rules::ifc_t_shape_profile_def_valid_flange_thickness)),
        Rule::new("IfcTShapeProfileDef.ValidWebThickness", &Test(rules::ifc_t_shape_profile_def_valid_web_thickness)),
    ]),
    Entity::new("IfcTable", &[]).attributes(&[
        Attribute::optional("Name", Type::Defined(ty::IfcLabel)),
        Attribute::optional("Rows", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Entity(entity::IfcTableRow)))),
        Attribute::optional("Columns", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Entity(entity::IfcTableColumn)))),
        Attribute::derived("NumberOfCellsInRow", Type::Defined(ty::IfcInteger), &Derive(rules::ifc_table_number_of_cells_in_row)),
        Attribute::derived("NumberOfHeadings", Type::Defined(ty::IfcInteger), &Derive(rules::ifc_table_number_of_headings)),
        Attribute::derived("NumberOfDataRows", Type::Defined(ty::IfcInteger), &Derive(rules::ifc_table_number_of_data_rows)),
    ]).rules(&[
        Rule::new("IfcTable.WR1", &Test(rules::ifc_table_wr1)),
        Rule::new("IfcTable.WR2", &Test(rules::ifc_table_wr2)),
    ]),
    Entity::new("IfcTableColumn", &[]).attributes(&[
        Attribute::optional("Identifier", Type::Defined(ty::IfcIdentifier)),
        Attribute::optional("Name", Type::Defined(ty::IfcLabel)),
        Attribute::optional("Description", Type::Defined(ty::IfcText)),
        Attribute::optional("Unit", Type::Defined(ty::IfcUnit)),
        Attribute::optional("ReferencePath", Type::Entity(entity::IfcReference)),
    ]),
    Entity::new("IfcTableRow", &[]).attributes(&[
        Attribute::optional("RowCells", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Defined(ty::IfcValue)))),
        Attribute::optional("IsHeading", Type::Defined(ty::IfcBoolean)),
    ]),
    Entity::new("IfcTank", &[entity::IfcFlowStorageDevice]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcTankTypeEnum)),
    ]).rules(&[
        Rule::new("IfcTank.CorrectPredefinedType", &Test(rules::ifc_tank_correct_predefined_type)),
        Rule::new("IfcTank.CorrectTypeAssigned", &Test(rules::ifc_tank_correct_type_assigned)),
    ]),
    Entity::new("IfcTankType", &[entity::IfcFlowStorageDeviceType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcTankTypeEnum)),
    ]).rules(&[
        Rule::new("IfcTankType.CorrectPredefinedType", &Test(rules::ifc_tank_type_correct_predefined_type)),
    ]),
    Entity::new("IfcTask", &[entity::IfcProcess]).attributes(&[
        Attribute::optional("Status", Type::Defined(ty::IfcLabel)),
        Attribute::optional("WorkMethod", Type::Defined(ty::IfcLabel)),
        Attribute::required("IsMilestone", Type::Defined(ty::IfcBoolean)),
        Attribute::optional("Priority", Type::Defined(ty::IfcInteger)),
        Attribute::optional("TaskTime", Type::Entity(entity::IfcTaskTime)),
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcTaskTypeEnum)),
    ]).rules(&[
        Rule::new("IfcTask.HasName", &Test(rules::ifc_task_has_name)),
        Rule::new("IfcTask.CorrectPredefinedType", &Test(rules::ifc_task_correct_predefined_type)),
    ]),
    Entity::new("IfcTaskTime", &[entity::IfcSchedulingTime]).attributes(&[
        Attribute::optional("DurationType", Type::Defined(ty::IfcTaskDurationEnum)),
        Attribute::optional("ScheduleDuration", Type::Defined(ty::IfcDuration)),
        Attribute::optional("ScheduleStart", Type::Defined(ty::IfcDateTime)),
        Attribute::optional("ScheduleFinish", Type::Defined(ty::IfcDateTime)),
        Attribute::optional("EarlyStart", Type::Defined(ty::IfcDateTime)),
        Attribute::optional("EarlyFinish", Type::Defined(ty::IfcDateTime)),
        Attribute::optional("LateStart", Type::Defined(ty::IfcDateTime)),
        Attribute::optional("LateFinish", Type::Defined(ty::IfcDateTime)),
        Attribute::optional("FreeFloat", Type::Defined(ty::IfcDuration)),
        Attribute::optional("TotalFloat", Type::Defined(ty::IfcDuration)),
        Attribute::optional("IsCritical", Type::Defined(ty::IfcBoolean)),
        Attribute::optional("StatusTime", Type::Defined(ty::IfcDateTime)),
        Attribute::optional("ActualDuration", Type::Defined(ty::IfcDuration)),
        Attribute::optional("ActualStart", Type::Defined(ty::IfcDateTime)),
        Attribute::optional("ActualFinish", Type::Defined(ty::IfcDateTime)),
        Attribute::optional("RemainingTime", Type::Defined(ty::IfcDuration)),
        Attribute::optional("Completion", Type::Defined(ty::IfcPositiveRatioMeasure)),
    ]),
    Entity::new("IfcTaskTimeRecurring", &[entity::IfcTaskTime]).attributes(&[
        Attribute::required("Recurrence", Type::Entity(entity::IfcRecurrencePattern)),
    ]),
    Entity::new("IfcTaskType", &[entity::IfcTypeProcess]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcTaskTypeEnum)),
        Attribute::optional("WorkMethod", Type::Defined(ty::IfcLabel)),
    ]).rules(&[
        Rule::new("IfcTaskType.CorrectPredefinedType", &Test(rules::ifc_task_type_correct_predefined_type)),
    ]),
    Entity::new("IfcTelecomAddress", &[entity::IfcAddress]).attributes(&[
        Attribute::optional("TelephoneNumbers", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Defined(ty::IfcLabel)))),
        Attribute::optional("FacsimileNumbers", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Defined(ty::IfcLabel)))),
        Attribute::optional("PagerNumber", Type::Defined(ty::IfcLabel)),
        Attribute::optional("ElectronicMailAddresses", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Defined(ty::IfcLabel)))),
        Attribute::optional("WWWHomePageURL", Type::Defined(ty::IfcURIReference)),
        Attribute::optional("MessagingIDs", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Defined(ty::IfcURIReference)))),
    ]).rules(&[
        Rule::new("IfcTelecomAddress.MinimumDataProvided", &Test(rules::ifc_telecom_address_minimum_data_provided)),
    ]),
    Entity::new("IfcTendon", &[entity::IfcReinforcingElement]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcTendonTypeEnum)),
        Attribute::optional("NominalDiameter", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::optional("CrossSectionArea", Type::Defined(ty::IfcAreaMeasure)),
        Attribute::optional("TensionForce", Type::Defined(ty::IfcForceMeasure)),
        Attribute::optional("PreStress", Type::Defined(ty::IfcPressureMeasure)),
        Attribute::optional("FrictionCoefficient", Type::Defined(ty::IfcNormalisedRatioMeasure)),
        Attribute::optional("AnchorageSlip", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::optional("MinCurvatureRadius", Type::Defined(ty::IfcPositiveLengthMeasure)),
    ]).rules(&[
        Rule::new("IfcTendon.CorrectPredefinedType", &Test(rules::ifc_tendon_correct_predefined_type)),
        Rule::new("IfcTendon.CorrectTypeAssigned", &Test(rules::ifc_tendon_correct_type_assigned)),
    ]),
    Entity::new("IfcTendonAnchor", &[entity::IfcReinforcingElement]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcTendonAnchorTypeEnum)),
    ]).rules(&[
        Rule::new("IfcTendonAnchor.CorrectPredefinedType", &Test(rules::ifc_tendon_anchor_correct_predefined_type)),
        Rule::new("IfcTendonAnchor.CorrectTypeAssigned", &Test(rules::ifc_tendon_anchor_correct_type_assigned)),
    ]),
    Entity::new("IfcTendonAnchorType", &[entity::IfcReinforcingElementType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcTendonAnchorTypeEnum)),
    ]).rules(&[
        Rule::new("IfcTendonAnchorType.CorrectPredefinedType", &Test(rules::ifc_tendon_anchor_type_correct_predefined_type)),
    ]),
    Entity::new("IfcTendonType", &[entity::IfcReinforcingElementType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcTendonTypeEnum)),
        Attribute::optional("NominalDiameter", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::optional("CrossSectionArea", Type::Defined(ty::IfcAreaMeasure)),
        Attribute::optional("SheathDiameter", Type::Defined(ty::IfcPositiveLengthMeasure)),
    ]).rules(&[
        Rule::new("IfcTendonType.CorrectPredefinedType", &Test(rules::ifc_tendon_type_correct_predefined_type)),
    ]),
    Entity::new("IfcTessellatedFaceSet", &[entity::IfcTessellatedItem]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcPolygonalFaceSet, entity::IfcTriangulatedFaceSet,
        ]),
    ]).attributes(&[
        Attribute::required("Coordinates", Type::Entity(entity::IfcCartesianPointList3D)),
        Attribute::derived("Dim", Type::Defined(ty::IfcDimensionCount), &Derive(rules::ifc_tessellated_face_set_dim)),
        Attribute::inverse("HasColours", Type::Aggregate(&Aggregate::new(Set, At(0), At(1), Type::Entity(entity::IfcIndexedColourMap))), attr::IfcIndexedColourMap::MappedTo),
        Attribute::inverse("HasTextures", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcIndexedTextureMap))), attr::IfcIndexedTextureMap::MappedTo),
    ]),
    Entity::new("IfcTessellatedItem", &[entity::IfcGeometricRepresentationItem]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcIndexedPolygonalFace, entity::IfcTessellatedFaceSet,
        ]),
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
        Attribute::optional("TextCharacterAppearance", Type::Entity(entity::IfcTextStyleForDefinedFont)),
        Attribute::optional("TextStyle", Type::Entity(entity::IfcTextStyleTextModel)),
        Attribute::required("TextFontStyle", Type::Defined(ty::IfcTextFontSelect)),
        Attribute::optional("ModelOrDraughting", Type::Defined(ty::IfcBoolean)),
    ]),
    Entity::new("IfcTextStyleFontModel", &[entity::IfcPreDefinedTextFont]).attributes(&[
        Attribute::required("FontFamily", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Defined(ty::IfcTextFontName)))),
        Attribute::optional("FontStyle", Type::Defined(ty::IfcFontStyle)),
        Attribute::optional("FontVariant", Type::Defined(ty::IfcFontVariant)),
        Attribute::optional("FontWeight", Type::Defined(ty::IfcFontWeight)),
        Attribute::required("FontSize", Type::Defined(ty::IfcSizeSelect)),
    ]).rules(&[
        Rule::new("IfcTextStyleFontModel.MeasureOfFontSize", &Test(rules::ifc_text_style_font_model_measure_of_font_size)),
    ]),
    Entity::new("IfcTextStyleForDefinedFont", &[entity::IfcPresentationItem]).attributes(&[
        Attribute::required("Colour", Type::Defined(ty::IfcColour)),
        Attribute::optional("BackgroundColour", Type::Defined(ty::IfcColour)),
    ]),
    Entity::new("IfcTextStyleTextModel", &[entity::IfcPresentationItem]).attributes(&[
        Attribute::optional("TextIndent", Type::Defined(ty::IfcSizeSelect)),
        Attribute::optional("TextAlign", Type::Defined(ty::IfcTextAlignment)),
        Attribute::optional("TextDecoration", Type::Defined(ty::IfcTextDecoration)),
        Attribute::optional("LetterSpacing", Type::Defined(ty::IfcSizeSelect)),
        Attribute::optional("WordSpacing", Type::Defined(ty::IfcSizeSelect)),
        Attribute::optional("TextTransform", Type::Defined(ty::IfcTextTransformation)),
        Attribute::optional("LineHeight", Type::Defined(ty::IfcSizeSelect)),
    ]),
    Entity::new("IfcTextureCoordinate", &[entity::IfcPresentationItem]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcIndexedTextureMap, entity::IfcTextureCoordinateGenerator,
            entity::IfcTextureMap,
        ]),
    ]).attributes(&[
        Attribute::required("Maps", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Entity(entity::IfcSurfaceTexture)))),
    ]),
    Entity::new("IfcTextureCoordinateGenerator", &[entity::IfcTextureCoordinate]).attributes(&[
        Attribute::required("Mode", Type::Defined(ty::IfcLabel)),
        Attribute::optional("Parameter", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Defined(ty::IfcReal)))),
    ]),
    Entity::new("IfcTextureMap", &[entity::IfcTextureCoordinate]).attributes(&[
        Attribute::required("Vertices", Type::Aggregate(&Aggregate::new(List, At(3), Open, Type::Entity(entity::IfcTextureVertex)))),
        Attribute::required("MappedTo", Type::Entity(entity::IfcFace)),
    ]),
    Entity::new("IfcTextureVertex", &[entity::IfcPresentationItem]).attributes(&[
        Attribute::required("Coordinates", Type::Aggregate(&Aggregate::new(List, At(2), At(2), Type::Defined(ty::IfcParameterValue)))),
    ]),
    Entity::new("IfcTextureVertexList", &[entity::IfcPresentationItem]).attributes(&[
        Attribute::required("TexCoordsList", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Aggregate(&Aggregate::new(List, At(2), At(2), Type::Defined(ty::IfcParameterValue)))))),
    ]),
    Entity::new("IfcTimePeriod", &[]).attributes(&[
        Attribute::required("StartTime", Type::Defined(ty::IfcTime)),
        Attribute::required("EndTime", Type::Defined(ty::IfcTime)),
    ]),
    Entity::new("IfcTimeSeries", &[]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcIrregularTimeSeries, entity::IfcRegularTimeSeries,
        ]),
    ]).attributes(&[
        Attribute::required("Name", Type::Defined(ty::IfcLabel)),
        Attribute::optional("Description", Type::Defined(ty::IfcText)),
        Attribute::required("StartTime", Type::Defined(ty::IfcDateTime)),
        Attribute::required("EndTime", Type::Defined(ty::IfcDateTime)),
        Attribute::required("TimeSeriesDataType", Type::Defined(ty::IfcTimeSeriesDataTypeEnum)),
        Attribute::required("DataOrigin", Type::Defined(ty::IfcDataOriginEnum)),
        Attribute::optional("UserDefinedDataOrigin", Type::Defined(ty::IfcLabel)),
        Attribute::optional("Unit", Type::Defined(ty::IfcUnit)),
        Attribute::inverse("HasExternalReference", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::IfcExternalReferenceRelationship))), attr::IfcExternalReferenceRelationship::RelatedResourceObjects),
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
    Entity::new("IfcToroidalSurface", &[entity::IfcElementarySurface]).attributes(&[
        Attribute::required("MajorRadius", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::required("MinorRadius", Type::Defined(ty::IfcPositiveLengthMeasure)),
    ]).rules(&[
        Rule::new("IfcToroidalSurface.MajorLargerMinor", &Test(rules::ifc_toroidal_surface_major_larger_minor)),
    ]),
    Entity::new("IfcTransformer", &[entity::IfcEnergyConversionDevice]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcTransformerTypeEnum)),
    ]).rules(&[
        Rule::new("IfcTransformer.CorrectPredefinedType", &Test(rules::ifc_transformer_correct_predefined_type)),
        Rule::new("IfcTransformer.CorrectTypeAssigned", &Test(rules::ifc_transformer_correct_type_assigned)).defects(&[
            Defect("it misspells IFCTRANSFORMERTYPE as IFCTRANFORMERTYPE, so every transformer that has a type breaks it", None),
        ]),
    ]),
    Entity::new("IfcTransformerType", &[entity::IfcEnergyConversionDeviceType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcTransformerTypeEnum)),
    ]).rules(&[
        Rule::new("IfcTransformerType.CorrectPredefinedType", &Test(rules::ifc_transformer_type_correct_predefined_type)),
    ]),
    Entity::new("IfcTransportElement", &[entity::IfcElement]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcTransportElementTypeEnum)),
    ]).rules(&[
        Rule::new("IfcTransportElement.CorrectPredefinedType", &Test(rules::ifc_transport_element_correct_predefined_type)),
        Rule::new("IfcTransportElement.CorrectTypeAssigned", &Test(rules::ifc_transport_element_correct_type_assigned)),
    ]),
    Entity::new("IfcTransportElementType", &[entity::IfcElementType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcTransportElementTypeEnum)),
    ]).rules(&[
        Rule::new("IfcTransportElementType.CorrectPredefinedType", &Test(rules::ifc_transport_element_type_correct_predefined_type)),
    ]),
    Entity::new("IfcTrapeziumProfileDef", &[entity::IfcParameterizedProfileDef]).attributes(&[
        Attribute::required("BottomXDim", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::required("TopXDim", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::required("YDim", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::required("TopXOffset", Type::Defined(ty::IfcLengthMeasure)),
    ]),
    Entity::new("IfcTriangulatedFaceSet", &[entity::IfcTessellatedFaceSet]).attributes(&[
        Attribute::optional("Normals", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Aggregate(&Aggregate::new(List, At(3), At(3), Type::Defined(ty::IfcParameterValue)))))),
        Attribute::optional("Closed", Type::Defined(ty::IfcBoolean)),
        Attribute::required("CoordIndex", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Aggregate(&Aggregate::new(List, At(3), At(3), Type::Defined(ty::IfcPositiveInteger)))))),
        Attribute::optional("PnIndex", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Defined(ty::IfcPositiveInteger)))),
        Attribute::derived("NumberOfTriangles", Type::Defined(ty::IfcInteger), &Derive(rules::ifc_triangulated_face_set_number_of_triangles)),
    ]),
    Entity::new("IfcTrimmedCurve", &[entity::IfcBoundedCurve]).attributes(&[
        Attribute::required("BasisCurve", Type::Entity(entity::IfcCurve)),
        Attribute::required("Trim1", Type::Aggregate(&Aggregate::new(Set, At(1), At(2), Type::Defined(ty::IfcTrimmingSelect)))),
        Attribute::required("Trim2", Type::Aggregate(&Aggregate::new(Set, At(1), At(2), Type::Defined(ty::IfcTrimmingSelect)))),
        Attribute::required("SenseAgreement", Type::Defined(ty::IfcBoolean)),
        Attribute::required("MasterRepresentation", Type::Defined(ty::IfcTrimmingPreference)),
    ]).rules(&[
        Rule::new("IfcTrimmedCurve.Trim1ValuesConsistent", &Test(rules::ifc_trimmed_curve_trim1_values_consistent)),
        Rule::new("IfcTrimmedCurve.Trim2ValuesConsistent", &Test(rules::ifc_trimmed_curve_trim2_values_consistent)),
        Rule::new("IfcTrimmedCurve.NoTrimOfBoundedCurves", &Test(rules::ifc_trimmed_curve_no_trim_of_bounded_curves)),
    ]),
    Entity::new("IfcTubeBundle", &[entity::IfcEnergyConversionDevice]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcTubeBundleTypeEnum)),
    ]).rules(&[
        Rule::new("IfcTubeBundle.CorrectPredefinedType", &Test(rules::ifc_tube_bundle_correct_predefined_type)),
        Rule::new("IfcTubeBundle.CorrectTypeAssigned", &Test(rules::ifc_tube_bundle_correct_type_assigned)),
    ]),
    Entity::new("IfcTubeBundleType", &[entity::IfcEnergyConversionDeviceType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcTubeBundleTypeEnum)),
    ]).rules(&[
        Rule::new("IfcTubeBundleType.CorrectPredefinedType", &Test(rules::ifc_tube_bundle_type_correct_predefined_type)),
    ]),
    Entity::new("IfcTypeObject", &[entity::IfcObjectDefinition]).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcTypeProcess, entity::IfcTypeProduct, entity::IfcTypeResource,
        ]),
    ]).attributes(&[
        Attribute::optional("ApplicableOccurrence", Type::Defined(ty::IfcIdentifier)),
        Attribute::optional("HasPropertySets", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::IfcPropertySetDefinition)))),
        Attribute::inverse("Types", Type::Aggregate(&Aggregate::new(Set, At(0), At(1), Type::Entity(entity::IfcRelDefinesByType))), attr::IfcRelDefinesByType::RelatingType),
    ]).rules(&[
        Rule::new("IfcTypeObject.NameRequired", &Test(rules::ifc_type_object_name_required)),
        Rule::new("IfcTypeObject.UniquePropertySetNames", &Test(rules::ifc_type_object_unique_property_set_names)),
    ]),
    Entity::new("IfcTypeProcess", &[entity::IfcTypeObject]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcEventType, entity::IfcProcedureType, entity::IfcTaskType,
        ]),
    ]).attributes(&[
        Attribute::optional("Identification", Type::Defined(ty::IfcIdentifier)),
        Attribute::optional("LongDescription", Type::Defined(ty::IfcText)),
        Attribute::optional("ProcessType", Type::Defined(ty::IfcLabel)),
        Attribute::inverse("OperatesOn", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelAssignsToProcess))), attr::IfcRelAssignsToProcess::RelatingProcess),
    ]),
    Entity::new("IfcTypeProduct", &[entity::IfcTypeObject]).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcDoorStyle, entity::IfcElementType, entity::IfcSpatialElementType,
            entity::IfcWindowStyle,
        ]),
    ]).attributes(&[
        Attribute::optional("RepresentationMaps", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Entity(entity::IfcRepresentationMap)).unique(true))),
        Attribute::optional("Tag", Type::Defined(ty::IfcLabel)),
        Attribute::inverse("ReferencedBy", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelAssignsToProduct))), attr::IfcRelAssignsToProduct::RelatingProduct),
    ]).rules(&[
        Rule::new("IfcTypeProduct.ApplicableOccurrence", &Test(rules::ifc_type_product_applicable_occurrence)),
    ]),
    Entity::new("IfcTypeResource", &[entity::IfcTypeObject]).is_abstract(true).attributes(&[
        Attribute::optional("Identification", Type::Defined(ty::IfcIdentifier)),
        Attribute::optional("LongDescription", Type::Defined(ty::IfcText)),
        Attribute::optional("ResourceType", Type::Defined(ty::IfcLabel)),
        Attribute::inverse("ResourceOf", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelAssignsToResource))), attr::IfcRelAssignsToResource::RelatingResource),
    ]),
    Entity::new("IfcUShapeProfileDef", &[entity::IfcParameterizedProfileDef]).attributes(&[
        Attribute::required("Depth", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::required("FlangeWidth", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::required("WebThickness", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::required("FlangeThickness", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::optional("FilletRadius", Type::Defined(ty::IfcNonNegativeLengthMeasure)),
        Attribute::optional("EdgeRadius", Type::Defined(ty::IfcNonNegativeLengthMeasure)),
        Attribute::optional("FlangeSlope", Type::Defined(ty::IfcPlaneAngleMeasure)),
    ]).rules(&[
        Rule::new("IfcUShapeProfileDef.ValidFlangeThickness", &Test(rules::ifc_u_shape_profile_def_valid_flange_thickness)),
        Rule::new("IfcUShapeProfileDef.ValidWebThickness", &Test(rules::ifc_u_shape_profile_def_valid_web_thickness)),
    ]),
    Entity::new("IfcUnitAssignment", &[]).attributes(&[
        Attribute::required("Units", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Defined(ty::IfcUnit)))),
    ]).rules(&[
        Rule::new("IfcUnitAssignment.WR01", &Test(rules::ifc_unit_assignment_wr01)),
    ]),
    Entity::new("IfcUnitaryControlElement", &[entity::IfcDistributionControlElement]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcUnitaryControlElementTypeEnum)),
    ]).rules(&[
        Rule::new("IfcUnitaryControlElement.CorrectPredefinedType", &Test(rules::ifc_unitary_control_element_correct_predefined_type)),
        Rule::new("IfcUnitaryControlElement.CorrectTypeAssigned", &Test(rules::ifc_unitary_control_element_correct_type_assigned)),
    ]),
    Entity::new("IfcUnitaryControlElementType", &[entity::IfcDistributionControlElementType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcUnitaryControlElementTypeEnum)),
    ]).rules(&[
        Rule::new("IfcUnitaryControlElementType.CorrectPredefinedType", &Test(rules::ifc_unitary_control_element_type_correct_predefined_type)),
    ]),
    Entity::new("IfcUnitaryEquipment", &[entity::IfcEnergyConversionDevice]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcUnitaryEquipmentTypeEnum)),
    ]).rules(&[
        Rule::new("IfcUnitaryEquipment.CorrectPredefinedType", &Test(rules::ifc_unitary_equipment_correct_predefined_type)),
        Rule::new("IfcUnitaryEquipment.CorrectTypeAssigned", &Test(rules::ifc_unitary_equipment_correct_type_assigned)),
    ]),
    Entity::new("IfcUnitaryEquipmentType", &[entity::IfcEnergyConversionDeviceType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcUnitaryEquipmentTypeEnum)),
    ]).rules(&[
        Rule::new("IfcUnitaryEquipmentType.CorrectPredefinedType", &Test(rules::ifc_unitary_equipment_type_correct_predefined_type)),
    ]),
    Entity::new("IfcValve", &[entity::IfcFlowController]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcValveTypeEnum)),
    ]).rules(&[
        Rule::new("IfcValve.CorrectPredefinedType", &Test(rules::ifc_valve_correct_predefined_type)),
        Rule::new("IfcValve.CorrectTypeAssigned", &Test(rules::ifc_valve_correct_type_assigned)),
    ]),
    Entity::new("IfcValveType", &[entity::IfcFlowControllerType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcValveTypeEnum)),
    ]).rules(&[
        Rule::new("IfcValveType.CorrectPredefinedType", &Test(rules::ifc_valve_type_correct_predefined_type)),
    ]),
    Entity::new("IfcVector", &[entity::IfcGeometricRepresentationItem]).attributes(&[
        Attribute::required("Orientation", Type::Entity(entity::IfcDirection)),
        Attribute::required("Magnitude", Type::Defined(ty::IfcLengthMeasure)),
        Attribute::derived("Dim", Type::Defined(ty::IfcDimensionCount), &Derive(rules::ifc_vector_dim)),
    ]).rules(&[
        Rule::new("IfcVector.MagGreaterOrEqualZero", &Test(rules::ifc_vector_mag_greater_or_equal_zero)),
    ]),
    Entity::new("IfcVertex", &[entity::IfcTopologicalRepresentationItem]),
    Entity::new("IfcVertexLoop", &[entity::IfcLoop]).attributes(&[
        Attribute::required("LoopVertex", Type::Entity(entity::IfcVertex)),
    ]),
    Entity::new("IfcVertexPoint", &[entity::IfcVertex]).attributes(&[
        Attribute::required("VertexGeometry", Type::Entity(entity::IfcPoint)),
    ]),
    Entity::new("IfcVibrationIsolator", &[entity::IfcElementComponent]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcVibrationIsolatorTypeEnum)),
    ]).rules(&[
        Rule::new("IfcVibrationIsolator.CorrectPredefinedType", &Test(rules::ifc_vibration_isolator_correct_predefined_type)),
        Rule::new("IfcVibrationIsolator.CorrectTypeAssigned", &Test(rules::ifc_vibration_isolator_correct_type_assigned)),
    ]),
    Entity::new("IfcVibrationIsolatorType", &[entity::IfcElementComponentType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcVibrationIsolatorTypeEnum)),
    ]).rules(&[
        Rule::new("IfcVibrationIsolatorType.CorrectPredefinedType", &Test(rules::ifc_vibration_isolator_type_correct_predefined_type)),
    ]),
    Entity::new("IfcVirtualElement", &[entity::IfcElement]),
    Entity::new("IfcVirtualGridIntersection", &[]).attributes(&[
        Attribute::required("IntersectingAxes", Type::Aggregate(&Aggregate::new(List, At(2), At(2), Type::Entity(entity::IfcGridAxis)).unique(true))),
        Attribute::required("OffsetDistances", Type::Aggregate(&Aggregate::new(List, At(2), At(3), Type::Defined(ty::IfcLengthMeasure)))),
    ]),
    Entity::new("IfcVoidingFeature", &[entity::IfcFeatureElementSubtraction]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcVoidingFeatureTypeEnum)),
    ]).rules(&[
        Rule::new("IfcVoidingFeature.HasObjectType", &Test(rules::ifc_voiding_feature_has_object_type)),
    ]),
    Entity::new("IfcWall", &[entity::IfcBuildingElement]).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcWallElementedCase, entity::IfcWallStandardCase,
        ]),
    ]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcWallTypeEnum)),
    ]).rules(&[
        Rule::new("IfcWall.CorrectPredefinedType", &Test(rules::ifc_wall_correct_predefined_type)),
        Rule::new("IfcWall.CorrectTypeAssigned", &Test(rules::ifc_wall_correct_type_assigned)),
    ]),
    Entity::new("IfcWallElementedCase", &[entity::IfcWall]).rules(&[
        Rule::new("IfcWallElementedCase.HasDecomposition", &Test(rules::ifc_wall_elemented_case_has_decomposition)),
    ]),
    Entity::new("IfcWallStandardCase", &[entity::IfcWall]).rules(&[
        Rule::new("IfcWallStandardCase.HasMaterialLayerSetUsage", &Test(rules::ifc_wall_standard_case_has_material_layer_set_usage)),
    ]),
    Entity::new("IfcWallType", &[entity::IfcBuildingElementType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcWallTypeEnum)),
    ]).rules(&[
        Rule::new("IfcWallType.CorrectPredefinedType", &Test(rules::ifc_wall_type_correct_predefined_type)),
    ]),
    Entity::new("IfcWasteTerminal", &[entity::IfcFlowTerminal]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcWasteTerminalTypeEnum)),
    ]).rules(&[
        Rule::new("IfcWasteTerminal.CorrectPredefinedType", &Test(rules::ifc_waste_terminal_correct_predefined_type)),
        Rule::new("IfcWasteTerminal.CorrectTypeAssigned", &Test(rules::ifc_waste_terminal_correct_type_assigned)),
    ]),
    Entity::new("IfcWasteTerminalType", &[entity::IfcFlowTerminalType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcWasteTerminalTypeEnum)),
    ]).rules(&[
        Rule::new("IfcWasteTerminalType.CorrectPredefinedType", &Test(rules::ifc_waste_terminal_type_correct_predefined_type)),
    ]),
    Entity::new("IfcWindow", &[entity::IfcBuildingElement]).attributes(&[
        Attribute::optional("OverallHeight", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::optional("OverallWidth", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcWindowTypeEnum)),
        Attribute::optional("PartitioningType", Type::Defined(ty::IfcWindowTypePartitioningEnum)),
        Attribute::optional("UserDefinedPartitioningType", Type::Defined(ty::IfcLabel)),
    ]).rules(&[
        Rule::new("IfcWindow.CorrectStyleAssigned", &Test(rules::ifc_window_correct_style_assigned)),
    ]),
    Entity::new("IfcWindowLiningProperties", &[entity::IfcPreDefinedPropertySet]).attributes(&[
        Attribute::optional("LiningDepth", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::optional("LiningThickness", Type::Defined(ty::IfcNonNegativeLengthMeasure)),
        Attribute::optional("TransomThickness", Type::Defined(ty::IfcNonNegativeLengthMeasure)),
        Attribute::optional("MullionThickness", Type::Defined(ty::IfcNonNegativeLengthMeasure)),
        Attribute::optional("FirstTransomOffset", Type::Defined(ty::IfcNormalisedRatioMeasure)),
        Attribute::optional("SecondTransomOffset", Type::Defined(ty::IfcNormalisedRatioMeasure)),
        Attribute::optional("FirstMullionOffset", Type::Defined(ty::IfcNormalisedRatioMeasure)),
        Attribute::optional("SecondMullionOffset", Type::Defined(ty::IfcNormalisedRatioMeasure)),
        Attribute::optional("ShapeAspectStyle", Type::Entity(entity::IfcShapeAspect)),
        Attribute::optional("LiningOffset", Type::Defined(ty::IfcLengthMeasure)),
        Attribute::optional("LiningToPanelOffsetX", Type::Defined(ty::IfcLengthMeasure)),
        Attribute::optional("LiningToPanelOffsetY", Type::Defined(ty::IfcLengthMeasure)),
    ]).rules(&[
        Rule::new("IfcWindowLiningProperties.WR31", &Test(rules::ifc_window_lining_properties_wr31)),
        Rule::new("IfcWindowLiningProperties.WR32", &Test(rules::ifc_window_lining_properties_wr32)),
        Rule::new("IfcWindowLiningProperties.WR33", &Test(rules::ifc_window_lining_properties_wr33)),
        Rule::new("IfcWindowLiningProperties.WR34", &Test(rules::ifc_window_lining_properties_wr34)),
    ]),
    Entity::new("IfcWindowPanelProperties", &[entity::IfcPreDefinedPropertySet]).attributes(&[
        Attribute::required("OperationType", Type::Defined(ty::IfcWindowPanelOperationEnum)),
        Attribute::required("PanelPosition", Type::Defined(ty::IfcWindowPanelPositionEnum)),
        Attribute::optional("FrameDepth", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::optional("FrameThickness", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::optional("ShapeAspectStyle", Type::Entity(entity::IfcShapeAspect)),
    ]).rules(&[
        Rule::new("IfcWindowPanelProperties.ApplicableToType", &Test(rules::ifc_window_panel_properties_applicable_to_type)),
    ]),
    Entity::new("IfcWindowStandardCase", &[entity::IfcWindow]),
    Entity::new("IfcWindowStyle", &[entity::IfcTypeProduct]).attributes(&[
        Attribute::required("ConstructionType", Type::Defined(ty::IfcWindowStyleConstructionEnum)),
        Attribute::required("OperationType", Type::Defined(ty::IfcWindowStyleOperationEnum)),
        Attribute::required("ParameterTakesPrecedence", Type::Defined(ty::IfcBoolean)),
        Attribute::required("Sizeable", Type::Defined(ty::IfcBoolean)),
    ]),
    Entity::new("IfcWindowType", &[entity::IfcBuildingElementType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcWindowTypeEnum)),
        Attribute::required("PartitioningType", Type::Defined(ty::IfcWindowTypePartitioningEnum)),
        Attribute::optional("ParameterTakesPrecedence", Type::Defined(ty::IfcBoolean)),
        Attribute::optional("UserDefinedPartitioningType", Type::Defined(ty::IfcLabel)),
    ]).rules(&[
        Rule::new("IfcWindowType.CorrectPredefinedType", &Test(rules::ifc_window_type_correct_predefined_type)),
    ]),
    Entity::new("IfcWorkCalendar", &[entity::IfcControl]).attributes(&[
        Attribute::optional("WorkingTimes", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::IfcWorkTime)))),
        Attribute::optional("ExceptionTimes", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::IfcWorkTime)))),
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcWorkCalendarTypeEnum)),
    ]).rules(&[
        Rule::new("IfcWorkCalendar.CorrectPredefinedType", &Test(rules::ifc_work_calendar_correct_predefined_type)),
    ]),
    Entity::new("IfcWorkControl", &[entity::IfcControl]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcWorkPlan, entity::IfcWorkSchedule,
        ]),
    ]).attributes(&[
        Attribute::required("CreationDate", Type::Defined(ty::IfcDateTime)),
        Attribute::optional("Creators", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::IfcPerson)))),
        Attribute::optional("Purpose", Type::Defined(ty::IfcLabel)),
        Attribute::optional("Duration", Type::Defined(ty::IfcDuration)),
        Attribute::optional("TotalFloat", Type::Defined(ty::IfcDuration)),
        Attribute::required("StartTime", Type::Defined(ty::IfcDateTime)),
        Attribute::optional("FinishTime", Type::Defined(ty::IfcDateTime)),
    ]),
    Entity::new("IfcWorkPlan", &[entity::IfcWorkControl]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcWorkPlanTypeEnum)),
    ]).rules(&[
        Rule::new("IfcWorkPlan.CorrectPredefinedType", &Test(rules::ifc_work_plan_correct_predefined_type)),
    ]),
    Entity::new("IfcWorkSchedule", &[entity::IfcWorkControl]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcWorkScheduleTypeEnum)),
    ]).rules(&[
        Rule::new("IfcWorkSchedule.CorrectPredefinedType", &Test(rules::ifc_work_schedule_correct_predefined_type)),
    ]),
    Entity::new("IfcWorkTime", &[entity::IfcSchedulingTime]).attributes(&[
        Attribute::optional("RecurrencePattern", Type::Entity(entity::IfcRecurrencePattern)),
        Attribute::optional("Start", Type::Defined(ty::IfcDate)),
        Attribute::optional("Finish", Type::Defined(ty::IfcDate)),
    ]),
    Entity::new("IfcZShapeProfileDef", &[entity::IfcParameterizedProfileDef]).attributes(&[
        Attribute::required("Depth", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::required("FlangeWidth", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::required("WebThickness", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::required("FlangeThickness", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::optional("FilletRadius", Type::Defined(ty::IfcNonNegativeLengthMeasure)),
        Attribute::optional("EdgeRadius", Type::Defined(ty::IfcNonNegativeLengthMeasure)),
    ]).rules(&[
        Rule::new("IfcZShapeProfileDef.ValidFlangeThickness", &Test(rules::ifc_z_shape_profile_def_valid_flange_thickness)),
    ]),
    Entity::new("IfcZone", &[entity::IfcSystem]).attributes(&[
        Attribute::optional("LongName", Type::Defined(ty::IfcLabel)),
    ]).rules(&[
        Rule::new("IfcZone.WR1", &Test(rules::ifc_zone_wr1)),
    ]),
];

static TYPES: &[DefinedType] = &[
    DefinedType::new("IfcAbsorbedDoseMeasure", Type::Real),
    DefinedType::new("IfcAccelerationMeasure", Type::Real),
    DefinedType::new("IfcAmountOfSubstanceMeasure", Type::Real),
    DefinedType::new("IfcAngularVelocityMeasure", Type::Real),
    DefinedType::new("IfcArcIndex", Type::Aggregate(&Aggregate::new(List, At(3), At(3), Type::Defined(ty::IfcPositiveInteger)))),
    DefinedType::new("IfcAreaDensityMeasure", Type::Real),
    DefinedType::new("IfcAreaMeasure", Type::Real),
    DefinedType::new("IfcBinary", Type::Binary(Width::Any)),
    DefinedType::new("IfcBoolean", Type::Boolean),
    DefinedType::new("IfcBoxAlignment", Type::Defined(ty::IfcLabel)).rules(&[
        Rule::new("IfcBoxAlignment.WR1", &Test(rules::ifc_box_alignment_wr1)),
    ]),
    DefinedType::new("IfcCardinalPointReference", Type::Integer).rules(&[
        Rule::new("IfcCardinalPointReference.GreaterThanZero", &Test(rules::ifc_cardinal_point_reference_greater_than_zero)),
    ]),
    DefinedType::new("IfcComplexNumber", Type::Aggregate(&Aggregate::new(Array, At(1), At(2), Type::Real))),
    DefinedType::new("IfcCompoundPlaneAngleMeasure", Type::Aggregate(&Aggregate::new(List, At(3), At(4), Type::Integer))).rules(&[
        Rule::new("IfcCompoundPlaneAngleMeasure.MinutesInRange", &Test(rules::ifc_compound_plane_angle_measure_minutes_in_range)),
        Rule::new("IfcCompoundPlaneAngleMeasure.SecondsInRange", &Test(rules::ifc_compound_plane_angle_measure_seconds_in_range)),
        Rule::new("IfcCompoundPlaneAngleMeasure.MicrosecondsInRange", &Test(rules::ifc_compound_plane_angle_measure_microseconds_in_range)),
        Rule::new("IfcCompoundPlaneAngleMeasure.ConsistentSign", &Test(rules::ifc_compound_plane_angle_measure_consistent_sign)),
    ]),
    DefinedType::new("IfcContextDependentMeasure", Type::Real),
    DefinedType::new("IfcCountMeasure", Type::Number),
    DefinedType::new("IfcCurvatureMeasure", Type::Real),
    DefinedType::new("IfcDate", Type::String(Width::Any)),
    DefinedType::new("IfcDateTime", Type::String(Width::Any)),
    DefinedType::new("IfcDayInMonthNumber", Type::Integer).rules(&[
        Rule::new("IfcDayInMonthNumber.ValidRange", &Test(rules::ifc_day_in_month_number_valid_range)),
    ]),
    DefinedType::new("IfcDayInWeekNumber", Type::Integer).rules(&[
        Rule::new("IfcDayInWeekNumber.ValidRange", &Test(rules::ifc_day_in_week_number_valid_range)),
    ]),
    DefinedType::new("IfcDescriptiveMeasure", Type::String(Width::Any)),
    DefinedType::new("IfcDimensionCount", Type::Integer).rules(&[
        Rule::new("IfcDimensionCount.WR1", &Test(rules::ifc_dimension_count_wr1)),
    ]),
    DefinedType::new("IfcDoseEquivalentMeasure", Type::Real),
    DefinedType::new("IfcDuration", Type::String(Width::Any)),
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
    DefinedType::new("IfcIdentifier", Type::String(Width::AtMost(At(255)))),
    DefinedType::new("IfcIlluminanceMeasure", Type::Real),
    DefinedType::new("IfcInductanceMeasure", Type::Real),
    DefinedType::new("IfcInteger", Type::Integer),
    DefinedType::new("IfcIntegerCountRateMeasure", Type::Integer),
    DefinedType::new("IfcIonConcentrationMeasure", Type::Real),
    DefinedType::new("IfcIsothermalMoistureCapacityMeasure", Type::Real),
    DefinedType::new("IfcKinematicViscosityMeasure", Type::Real),
    DefinedType::new("IfcLabel", Type::String(Width::AtMost(At(255)))),
    DefinedType::new("IfcLanguageId", Type::Defined(ty::IfcIdentifier)),
    DefinedType::new("IfcLengthMeasure", Type::Real),
    DefinedType::new("IfcLineIndex", Type::Aggregate(&Aggregate::new(List, At(2), Open, Type::Defined(ty::IfcPositiveInteger)))),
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
    DefinedType::new("IfcModulusOfElasticityMeasure", Type::Real),
    DefinedType::new("IfcModulusOfLinearSubgradeReactionMeasure", Type::Real),
    DefinedType::new("IfcModulusOfRotationalSubgradeReactionMeasure", Type::Real),
    DefinedType::new("IfcModulusOfSubgradeReactionMeasure", Type::Real),
    DefinedType::new("IfcMoistureDiffusivityMeasure", Type::Real),
    DefinedType::new("IfcMolecularWeightMeasure", Type::Real),
    DefinedType::new("IfcMomentOfInertiaMeasure", Type::Real),
    DefinedType::new("IfcMonetaryMeasure", Type::Real),
    DefinedType::new("IfcMonthInYearNumber", Type::Integer).rules(&[
        Rule::new("IfcMonthInYearNumber.ValidRange", &Test(rules::ifc_month_in_year_number_valid_range)),
    ]),
    DefinedType::new("IfcNonNegativeLengthMeasure", Type::Defined(ty::IfcLengthMeasure)).rules(&[
        Rule::new("IfcNonNegativeLengthMeasure.NotNegative", &Test(rules::ifc_non_negative_length_measure_not_negative)),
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
    DefinedType::new("IfcPositiveInteger", Type::Defined(ty::IfcInteger)).rules(&[
        Rule::new("IfcPositiveInteger.WR1", &Test(rules::ifc_positive_integer_wr1)),
    ]),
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
    DefinedType::new("IfcPropertySetDefinitionSet", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::IfcPropertySetDefinition)))),
    DefinedType::new("IfcRadioActivityMeasure", Type::Real),
    DefinedType::new("IfcRatioMeasure", Type::Real),
    DefinedType::new("IfcReal", Type::Real),
    DefinedType::new("IfcRotationalFrequencyMeasure", Type::Real),
    DefinedType::new("IfcRotationalMassMeasure", Type::Real),
    DefinedType::new("IfcRotationalStiffnessMeasure", Type::Real),
    DefinedType::new("IfcSectionModulusMeasure", Type::Real),
    DefinedType::new("IfcSectionalAreaIntegralMeasure", Type::Real),
    DefinedType::new("IfcShearModulusMeasure", Type::Real),
    DefinedType::new("IfcSolidAngleMeasure", Type::Real),
    DefinedType::new("IfcSoundPowerLevelMeasure", Type::Real),
    DefinedType::new("IfcSoundPowerMeasure", Type::Real),
    DefinedType::new("IfcSoundPressureLevelMeasure", Type::Real),
    DefinedType::new("IfcSoundPressureMeasure", Type::Real),
    DefinedType::new("IfcSpecificHeatCapacityMeasure", Type::Real),
    DefinedType::new("IfcSpecularExponent", Type::Real),
    DefinedType::new("IfcSpecularRoughness", Type::Real).rules(&[
        Rule::new("IfcSpecularRoughness.WR1", &Test(rules::ifc_specular_roughness_wr1)),
    ]),
    DefinedType::new("IfcTemperatureGradientMeasure", Type::Real),
    DefinedType::new("IfcTemperatureRateOfChangeMeasure", Type::Real),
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
    DefinedType::new("IfcTime", Type::String(Width::Any)),
    DefinedType::new("IfcTimeMeasure", Type::Real),
    DefinedType::new("IfcTimeStamp", Type::Integer),
    DefinedType::new("IfcTorqueMeasure", Type::Real),
    DefinedType::new("IfcURIReference", Type::String(Width::Any)),
    DefinedType::new("IfcVaporPermeabilityMeasure", Type::Real),
    DefinedType::new("IfcVolumeMeasure", Type::Real),
    DefinedType::new("IfcVolumetricFlowRateMeasure", Type::Real),
    DefinedType::new("IfcWarpingConstantMeasure", Type::Real),
    DefinedType::new("IfcWarpingMomentMeasure", Type::Real),
    DefinedType::new("IfcActionRequestTypeEnum", Type::Enumeration(&[
        "EMAIL", "FAX", "PHONE", "POST", "VERBAL", "USERDEFINED", "NOTDEFINED",
    ])),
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
    DefinedType::new("IfcAirTerminalBoxTypeEnum", Type::Enumeration(&[
        "CONSTANTFLOW", "VARIABLEFLOWPRESSUREDEPENDANT", "VARIABLEFLOWPRESSUREINDEPENDANT",
        "USERDEFINED", "NOTDEFINED",
    ])),
    DefinedType::new("IfcAirTerminalTypeEnum", Type::Enumeration(&[
        "DIFFUSER", "GRILLE", "LOUVRE", "REGISTER", "USERDEFINED", "NOTDEFINED",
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
    DefinedType::new("IfcAudioVisualApplianceTypeEnum", Type::Enumeration(&[
        "AMPLIFIER", "CAMERA", "DISPLAY", "MICROPHONE", "PLAYER", "PROJECTOR", "RECEIVER",
        "SPEAKER", "SWITCHER", "TELEPHONE", "TUNER", "USERDEFINED", "NOTDEFINED",
    ])),
    DefinedType::new("IfcBSplineCurveForm", Type::Enumeration(&[
        "POLYLINE_FORM", "CIRCULAR_ARC", "ELLIPTIC_ARC", "PARABOLIC_ARC", "HYPERBOLIC_ARC",
        "UNSPECIFIED",
    ])),
    DefinedType::new("IfcBSplineSurfaceForm", Type::Enumeration(&[
        "PLANE_SURF", "CYLINDRICAL_SURF", "CONICAL_SURF", "SPHERICAL_SURF", "TOROIDAL_SURF",
        "SURF_OF_REVOLUTION", "RULED_SURF", "GENERALISED_CONE", "QUADRIC_SURF",
        "SURF_OF_LINEAR_EXTRUSION", "UNSPECIFIED",
    ])),
    DefinedType::new("IfcBeamTypeEnum", Type::Enumeration(&[
        "BEAM", "JOIST", "HOLLOWCORE", "LINTEL", "SPANDREL", "T_BEAM", "USERDEFINED", "NOTDEFINED",
    ])),
    DefinedType::new("IfcBenchmarkEnum", Type::Enumeration(&[
        "GREATERTHAN", "GREATERTHANOREQUALTO", "LESSTHAN", "LESSTHANOREQUALTO", "EQUALTO",
        "NOTEQUALTO", "INCLUDES", "NOTINCLUDES", "INCLUDEDIN", "NOTINCLUDEDIN",
    ])),
    DefinedType::new("IfcBoilerTypeEnum", Type::Enumeration(&["WATER", "STEAM", "USERDEFINED", "NOTDEFINED"])),
    DefinedType::new("IfcBooleanOperator", Type::Enumeration(&["UNION", "INTERSECTION", "DIFFERENCE"])),
    DefinedType::new("IfcBuildingElementPartTypeEnum", Type::Enumeration(&[
        "INSULATION", "PRECASTPANEL", "USERDEFINED", "NOTDEFINED",
    ])),
    DefinedType::new("IfcBuildingElementProxyTypeEnum", Type::Enumeration(&[
        "COMPLEX", "ELEMENT", "PARTIAL", "PROVISIONFORVOID", "PROVISIONFORSPACE", "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcBuildingSystemTypeEnum", Type::Enumeration(&[
        "FENESTRATION", "FOUNDATION", "LOADBEARING", "OUTERSHELL", "SHADING", "TRANSPORT",
        "USERDEFINED", "NOTDEFINED",
    ])),
    DefinedType::new("IfcBurnerTypeEnum", Type::Enumeration(&["USERDEFINED", "NOTDEFINED"])),
    DefinedType::new("IfcCableCarrierFittingTypeEnum", Type::Enumeration(&[
        "BEND", "CROSS", "REDUCER", "TEE", "USERDEFINED", "NOTDEFINED",
    ])),
    DefinedType::new("IfcCableCarrierSegmentTypeEnum", Type::Enumeration(&[
        "CABLELADDERSEGMENT", "CABLETRAYSEGMENT", "CABLETRUNKINGSEGMENT", "CONDUITSEGMENT",
        "USERDEFINED", "NOTDEFINED",
    ])),
    DefinedType::new("IfcCableFittingTypeEnum", Type::Enumeration(&[
        "CONNECTOR", "ENTRY", "EXIT", "JUNCTION", "TRANSITION", "USERDEFINED", "NOTDEFINED",
    ])),
    DefinedType::new("IfcCableSegmentTypeEnum", Type::Enumeration(&[
        "BUSBARSEGMENT", "CABLESEGMENT", "CONDUCTORSEGMENT", "CORESEGMENT", "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcChangeActionEnum", Type::Enumeration(&[
        "NOCHANGE", "MODIFIED", "ADDED", "DELETED", "NOTDEFINED",
    ])),
    DefinedType::new("IfcChillerTypeEnum", Type::Enumeration(&[
        "AIRCOOLED", "WATERCOOLED", "HEATRECOVERY", "USERDEFINED", "NOTDEFINED",
    ])),
    DefinedType::new("IfcChimneyTypeEnum", Type::Enumeration(&["USERDEFINED", "NOTDEFINED"])),
    DefinedType::new("IfcCoilTypeEnum", Type::Enumeration(&[
        "DXCOOLINGCOIL", "ELECTRICHEATINGCOIL", "GASHEATINGCOIL", "HYDRONICCOIL",
        "STEAMHEATINGCOIL", "WATERCOOLINGCOIL", "WATERHEATINGCOIL", "USERDEFINED", "NOTDEFINED",
    ])),
    DefinedType::new("IfcColumnTypeEnum", Type::Enumeration(&[
        "COLUMN", "PILASTER", "USERDEFINED", "NOTDEFINED",
    ])),
    DefinedType::new("IfcCommunicationsApplianceTypeEnum", Type::Enumeration(&[
        "ANTENNA", "COMPUTER", "FAX", "GATEWAY", "MODEM", "NETWORKAPPLIANCE", "NETWORKBRIDGE",
        "NETWORKHUB", "PRINTER", "REPEATER", "ROUTER", "SCANNER", "USERDEFINED", "NOTDEFINED",
    ])),
    DefinedType::new("IfcComplexPropertyTemplateTypeEnum", Type::Enumeration(&["P_COMPLEX", "Q_COMPLEX"])),
    DefinedType::new("IfcCompressorTypeEnum", Type::Enumeration(&[
        "DYNAMIC", "RECIPROCATING", "ROTARY", "SCROLL", "TROCHOIDAL", "SINGLESTAGE", "BOOSTER",
        "OPENTYPE", "HERMETIC", "SEMIHERMETIC", "WELDEDSHELLHERMETIC", "ROLLINGPISTON",
        "ROTARYVANE", "SINGLESCREW", "TWINSCREW", "USERDEFINED", "NOTDEFINED",
    ])),
    DefinedType::new("IfcCondenserTypeEnum", Type::Enumeration(&[
        "AIRCOOLED", "EVAPORATIVECOOLED", "WATERCOOLED", "WATERCOOLEDBRAZEDPLATE",
        "WATERCOOLEDSHELLCOIL", "WATERCOOLEDSHELLTUBE", "WATERCOOLEDTUBEINTUBE", "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcConnectionTypeEnum", Type::Enumeration(&["ATPATH", "ATSTART", "ATEND", "NOTDEFINED"])),
    DefinedType::new("IfcConstraintEnum", Type::Enumeration(&[
        "HARD", "SOFT", "ADVISORY", "USERDEFINED", "NOTDEFINED",
    ])),
    DefinedType::new("IfcConstructionEquipmentResourceTypeEnum", Type::Enumeration(&[
        "DEMOLISHING", "EARTHMOVING", "ERECTING", "HEATING", "LIGHTING", "PAVING", "PUMPING",
        "TRANSPORTING", "USERDEFINED", "NOTDEFINED",
    ])),
    DefinedType::new("IfcConstructionMaterialResourceTypeEnum", Type::Enumeration(&[
        "AGGREGATES", "CONCRETE", "DRYWALL", "FUEL", "GYPSUM", "MASONRY", "METAL", "PLASTIC",
        "WOOD", "NOTDEFINED", "USERDEFINED",
    ])),
    DefinedType::new("IfcConstructionProductResourceTypeEnum", Type::Enumeration(&[
        "ASSEMBLY", "FORMWORK", "USERDEFINED", "NOTDEFINED",
    ])),
    DefinedType::new("IfcControllerTypeEnum", Type::Enumeration(&[
        "FLOATING", "PROGRAMMABLE", "PROPORTIONAL", "MULTIPOSITION", "TWOPOSITION", "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcCooledBeamTypeEnum", Type::Enumeration(&[
        "ACTIVE", "PASSIVE", "USERDEFINED", "NOTDEFINED",
    ])),
    DefinedType::new("IfcCoolingTowerTypeEnum", Type::Enumeration(&[
        "NATURALDRAFT", "MECHANICALINDUCEDDRAFT", "MECHANICALFORCEDDRAFT", "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcCostItemTypeEnum", Type::Enumeration(&["USERDEFINED", "NOTDEFINED"])),
    DefinedType::new("IfcCostScheduleTypeEnum", Type::Enumeration(&[
        "BUDGET", "COSTPLAN", "ESTIMATE", "TENDER", "PRICEDBILLOFQUANTITIES",
        "UNPRICEDBILLOFQUANTITIES", "SCHEDULEOFRATES", "USERDEFINED", "NOTDEFINED",
    ])),
    DefinedType::new("IfcCoveringTypeEnum", Type::Enumeration(&[
        "CEILING", "FLOORING", "CLADDING", "ROOFING", "MOLDING", "SKIRTINGBOARD", "INSULATION",
        "MEMBRANE", "SLEEVING", "WRAPPING", "USERDEFINED", "NOTDEFINED",
    ])),
    DefinedType::new("IfcCrewResourceTypeEnum", Type::Enumeration(&["OFFICE", "SITE", "USERDEFINED", "NOTDEFINED"])),
    DefinedType::new("IfcCurtainWallTypeEnum", Type::Enumeration(&["USERDEFINED", "NOTDEFINED"])),
    DefinedType::new("IfcCurveInterpolationEnum", Type::Enumeration(&[
        "LINEAR", "LOG_LINEAR", "LOG_LOG", "NOTDEFINED",
    ])),
    DefinedType::new("IfcDamperTypeEnum", Type::Enumeration(&[
        "BACKDRAFTDAMPER", "BALANCINGDAMPER", "BLASTDAMPER", "CONTROLDAMPER", "FIREDAMPER",
        "FIRESMOKEDAMPER", "FUMEHOODEXHAUST", "GRAVITYDAMPER", "GRAVITYRELIEFDAMPER",
        "RELIEFDAMPER", "SMOKEDAMPER", "USERDEFINED", "NOTDEFINED",
    ])),
    DefinedType::new("IfcDataOriginEnum", Type::Enumeration(&[
        "MEASURED", "PREDICTED", "SIMULATED", "USERDEFINED", "NOTDEFINED",
    ])),
    DefinedType::new("IfcDerivedUnitEnum", Type::Enumeration(&[
        "ANGULARVELOCITYUNIT", "AREADENSITYUNIT", "COMPOUNDPLANEANGLEUNIT", "DYNAMICVISCOSITYUNIT",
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
        "ROTATIONALMASSUNIT", "SECTIONAREAINTEGRALUNIT", "SECTIONMODULUSUNIT",
        "SOUNDPOWERLEVELUNIT", "SOUNDPOWERUNIT", "SOUNDPRESSURELEVELUNIT", "SOUNDPRESSUREUNIT",
        "TEMPERATUREGRADIENTUNIT", "TEMPERATURERATEOFCHANGEUNIT",
        "THERMALEXPANSIONCOEFFICIENTUNIT", "WARPINGCONSTANTUNIT", "WARPINGMOMENTUNIT", "USERDEFINED",
    ])),
    DefinedType::new("IfcDirectionSenseEnum", Type::Enumeration(&["POSITIVE", "NEGATIVE"])),
    DefinedType::new("IfcDiscreteAccessoryTypeEnum", Type::Enumeration(&[
        "ANCHORPLATE", "BRACKET", "SHOE", "USERDEFINED", "NOTDEFINED",
    ])),
    DefinedType::new("IfcDistributionChamberElementTypeEnum", Type::Enumeration(&[
        "FORMEDDUCT", "INSPECTIONCHAMBER", "INSPECTIONPIT", "MANHOLE", "METERCHAMBER", "SUMP",
        "TRENCH", "VALVECHAMBER", "USERDEFINED", "NOTDEFINED",
    ])),
    DefinedType::new("IfcDistributionPortTypeEnum", Type::Enumeration(&[
        "CABLE", "CABLECARRIER", "DUCT", "PIPE", "USERDEFINED", "NOTDEFINED",
    ])),
    DefinedType::new("IfcDistributionSystemEnum", Type::Enumeration(&[
        "AIRCONDITIONING", "AUDIOVISUAL", "CHEMICAL", "CHILLEDWATER", "COMMUNICATION",
        "COMPRESSEDAIR", "CONDENSERWATER", "CONTROL", "CONVEYING", "DATA", "DISPOSAL",
        "DOMESTICCOLDWATER", "DOMESTICHOTWATER", "DRAINAGE", "EARTHING", "ELECTRICAL",
        "ELECTROACOUSTIC", "EXHAUST", "FIREPROTECTION", "FUEL", "GAS", "HAZARDOUS", "HEATING",
        "LIGHTING", "LIGHTNINGPROTECTION", "MUNICIPALSOLIDWASTE", "OIL", "OPERATIONAL",
        "POWERGENERATION", "RAINWATER", "REFRIGERATION", "SECURITY", "SEWAGE", "SIGNAL",
        "STORMWATER", "TELEPHONE", "TV", "VACUUM", "VENT", "VENTILATION", "WASTEWATER",
        "WATERSUPPLY", "USERDEFINED", "NOTDEFINED",
    ])),
    DefinedType::new("IfcDocumentConfidentialityEnum", Type::Enumeration(&[
        "PUBLIC", "RESTRICTED", "CONFIDENTIAL", "PERSONAL", "USERDEFINED", "NOTDEFINED",
    ])),
    DefinedType::new("IfcDocumentStatusEnum", Type::Enumeration(&[
        "DRAFT", "FINALDRAFT", "FINAL", "REVISION", "NOTDEFINED",
    ])),
    DefinedType::new("IfcDoorPanelOperationEnum", Type::Enumeration(&[
        "SWINGING", "DOUBLE_ACTING", "SLIDING", "FOLDING", "REVOLVING", "ROLLINGUP", "FIXEDPANEL",
        "USERDEFINED", "NOTDEFINED",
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
    DefinedType::new("IfcDoorTypeEnum", Type::Enumeration(&[
        "DOOR", "GATE", "TRAPDOOR", "USERDEFINED", "NOTDEFINED",
    ])),
    DefinedType::new("IfcDoorTypeOperationEnum", Type::Enumeration(&[
        "SINGLE_SWING_LEFT", "SINGLE_SWING_RIGHT", "DOUBLE_DOOR_SINGLE_SWING",
        "DOUBLE_DOOR_SINGLE_SWING_OPPOSITE_LEFT", "DOUBLE_DOOR_SINGLE_SWING_OPPOSITE_RIGHT",
        "DOUBLE_SWING_LEFT", "DOUBLE_SWING_RIGHT", "DOUBLE_DOOR_DOUBLE_SWING", "SLIDING_TO_LEFT",
        "SLIDING_TO_RIGHT", "DOUBLE_DOOR_SLIDING", "FOLDING_TO_LEFT", "FOLDING_TO_RIGHT",
        "DOUBLE_DOOR_FOLDING", "REVOLVING", "ROLLINGUP", "SWING_FIXED_LEFT", "SWING_FIXED_RIGHT",
        "USERDEFINED", "NOTDEFINED",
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
        "DISHWASHER", "ELECTRICCOOKER", "FREESTANDINGELECTRICHEATER", "FREESTANDINGFAN",
        "FREESTANDINGWATERHEATER", "FREESTANDINGWATERCOOLER", "FREEZER", "FRIDGE_FREEZER",
        "HANDDRYER", "KITCHENMACHINE", "MICROWAVE", "PHOTOCOPIER", "REFRIGERATOR", "TUMBLEDRYER",
        "VENDINGMACHINE", "WASHINGMACHINE", "USERDEFINED", "NOTDEFINED",
    ])),
    DefinedType::new("IfcElectricDistributionBoardTypeEnum", Type::Enumeration(&[
        "CONSUMERUNIT", "DISTRIBUTIONBOARD", "MOTORCONTROLCENTRE", "SWITCHBOARD", "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcElectricFlowStorageDeviceTypeEnum", Type::Enumeration(&[
        "BATTERY", "CAPACITORBANK", "HARMONICFILTER", "INDUCTORBANK", "UPS", "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcElectricGeneratorTypeEnum", Type::Enumeration(&[
        "CHP", "ENGINEGENERATOR", "STANDALONE", "USERDEFINED", "NOTDEFINED",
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
    DefinedType::new("IfcEngineTypeEnum", Type::Enumeration(&[
        "EXTERNALCOMBUSTION", "INTERNALCOMBUSTION", "USERDEFINED", "NOTDEFINED",
    ])),
    DefinedType::new("IfcEvaporativeCoolerTypeEnum", Type::Enumeration(&[
        "DIRECTEVAPORATIVERANDOMMEDIAAIRCOOLER", "DIRECTEVAPORATIVERIGIDMEDIAAIRCOOLER",
        "DIRECTEVAPORATIVESLINGERSPACKAGEDAIRCOOLER", "DIRECTEVAPORATIVEPACKAGEDROTARYAIRCOOLER",
        "DIRECTEVAPORATIVEAIRWASHER", "INDIRECTEVAPORATIVEPACKAGEAIRCOOLER",
        "INDIRECTEVAPORATIVEWETCOIL", "INDIRECTEVAPORATIVECOOLINGTOWERORCOILCOOLER",
        "INDIRECTDIRECTCOMBINATION", "USERDEFINED", "NOTDEFINED",
    ])),
    DefinedType::new("IfcEvaporatorTypeEnum", Type::Enumeration(&[
        "DIRECTEXPANSION", "DIRECTEXPANSIONSHELLANDTUBE", "DIRECTEXPANSIONTUBEINTUBE",
        "DIRECTEXPANSIONBRAZEDPLATE", "FLOODEDSHELLANDTUBE", "SHELLANDCOIL", "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcEventTriggerTypeEnum", Type::Enumeration(&[
        "EVENTRULE", "EVENTMESSAGE", "EVENTTIME", "EVENTCOMPLEX", "USERDEFINED", "NOTDEFINED",
    ])),
    DefinedType::new("IfcEventTypeEnum", Type::Enumeration(&[
        "STARTEVENT", "ENDEVENT", "INTERMEDIATEEVENT", "USERDEFINED", "NOTDEFINED",
    ])),
    DefinedType::new("IfcExternalSpatialElementTypeEnum", Type::Enumeration(&[
        "EXTERNAL", "EXTERNAL_EARTH", "EXTERNAL_WATER", "EXTERNAL_FIRE", "USERDEFINED", "NOTDEFINED",
    ])),
    DefinedType::new("IfcFanTypeEnum", Type::Enumeration(&[
        "CENTRIFUGALFORWARDCURVED", "CENTRIFUGALRADIAL", "CENTRIFUGALBACKWARDINCLINEDCURVED",
        "CENTRIFUGALAIRFOIL", "TUBEAXIAL", "VANEAXIAL", "PROPELLORAXIAL", "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcFastenerTypeEnum", Type::Enumeration(&[
        "GLUE", "MORTAR", "WELD", "USERDEFINED", "NOTDEFINED",
    ])),
    DefinedType::new("IfcFilterTypeEnum", Type::Enumeration(&[
        "AIRPARTICLEFILTER", "COMPRESSEDAIRFILTER", "ODORFILTER", "OILFILTER", "STRAINER",
        "WATERFILTER", "USERDEFINED", "NOTDEFINED",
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
        "ENERGYMETER", "GASMETER", "OILMETER", "WATERMETER", "USERDEFINED", "NOTDEFINED",
    ])),
    DefinedType::new("IfcFootingTypeEnum", Type::Enumeration(&[
        "CAISSON_FOUNDATION", "FOOTING_BEAM", "PAD_FOOTING", "PILE_CAP", "STRIP_FOOTING",
        "USERDEFINED", "NOTDEFINED",
    ])),
    DefinedType::new("IfcFurnitureTypeEnum", Type::Enumeration(&[
        "CHAIR", "TABLE", "DESK", "BED", "FILECABINET", "SHELF", "SOFA", "USERDEFINED", "NOTDEFINED",
    ])),
    DefinedType::new("IfcGeographicElementTypeEnum", Type::Enumeration(&["TERRAIN", "USERDEFINED", "NOTDEFINED"])),
    DefinedType::new("IfcGeometricProjectionEnum", Type::Enumeration(&[
        "GRAPH_VIEW", "SKETCH_VIEW", "MODEL_VIEW", "PLAN_VIEW", "REFLECTED_PLAN_VIEW",
        "SECTION_VIEW", "ELEVATION_VIEW", "USERDEFINED", "NOTDEFINED",
    ])),
    DefinedType::new("IfcGlobalOrLocalEnum", Type::Enumeration(&["GLOBAL_COORDS", "LOCAL_COORDS"])),
    DefinedType::new("IfcGridTypeEnum", Type::Enumeration(&[
        "RECTANGULAR", "RADIAL", "TRIANGULAR", "IRREGULAR", "USERDEFINED", "NOTDEFINED",
    ])),
    DefinedType::new("IfcHeatExchangerTypeEnum", Type::Enumeration(&[
        "PLATE", "SHELLANDTUBE", "USERDEFINED", "NOTDEFINED",
    ])),
    DefinedType::new("IfcHumidifierTypeEnum", Type::Enumeration(&[
        "STEAMINJECTION", "ADIABATICAIRWASHER", "ADIABATICPAN", "ADIABATICWETTEDELEMENT",
        "ADIABATICATOMIZING", "ADIABATICULTRASONIC", "ADIABATICRIGIDMEDIA",
        "ADIABATICCOMPRESSEDAIRNOZZLE", "ASSISTEDELECTRIC", "ASSISTEDNATURALGAS",
        "ASSISTEDPROPANE", "ASSISTEDBUTANE", "ASSISTEDSTEAM", "USERDEFINED", "NOTDEFINED",
    ])),
    DefinedType::new("IfcInterceptorTypeEnum", Type::Enumeration(&[
        "CYCLONIC", "GREASE", "OIL", "PETROL", "USERDEFINED", "NOTDEFINED",
    ])),
    DefinedType::new("IfcInternalOrExternalEnum", Type::Enumeration(&[
        "INTERNAL", "EXTERNAL", "EXTERNAL_EARTH", "EXTERNAL_WATER", "EXTERNAL_FIRE", "NOTDEFINED",
    ])),
    DefinedType::new("IfcInventoryTypeEnum", Type::Enumeration(&[
        "ASSETINVENTORY", "SPACEINVENTORY", "FURNITUREINVENTORY", "USERDEFINED", "NOTDEFINED",
    ])),
    DefinedType::new("IfcJunctionBoxTypeEnum", Type::Enumeration(&["DATA", "POWER", "USERDEFINED", "NOTDEFINED"])),
    DefinedType::new("IfcKnotType", Type::Enumeration(&[
        "UNIFORM_KNOTS", "QUASI_UNIFORM_KNOTS", "PIECEWISE_BEZIER_KNOTS", "UNSPECIFIED",
    ])),
    DefinedType::new("IfcLaborResourceTypeEnum", Type::Enumeration(&[
        "ADMINISTRATION", "CARPENTRY", "CLEANING", "CONCRETE", "DRYWALL", "ELECTRIC", "FINISHING",
        "FLOORING", "GENERAL", "HVAC", "LANDSCAPING", "MASONRY", "PAINTING", "PAVING", "PLUMBING",
        "ROOFING", "SITEGRADING", "STEELWORK", "SURVEYING", "USERDEFINED", "NOTDEFINED",
    ])),
    DefinedType::new("IfcLampTypeEnum", Type::Enumeration(&[
        "COMPACTFLUORESCENT", "FLUORESCENT", "HALOGEN", "HIGHPRESSUREMERCURY",
        "HIGHPRESSURESODIUM", "LED", "METALHALIDE", "OLED", "TUNGSTENFILAMENT", "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcLayerSetDirectionEnum", Type::Enumeration(&["AXIS1", "AXIS2", "AXIS3"])),
    DefinedType::new("IfcLightDistributionCurveEnum", Type::Enumeration(&["TYPE_A", "TYPE_B", "TYPE_C", "NOTDEFINED"])),
    DefinedType::new("IfcLightEmissionSourceEnum", Type::Enumeration(&[
        "COMPACTFLUORESCENT", "FLUORESCENT", "HIGHPRESSUREMERCURY", "HIGHPRESSURESODIUM",
        "LIGHTEMITTINGDIODE", "LOWPRESSURESODIUM", "LOWVOLTAGEHALOGEN", "MAINVOLTAGEHALOGEN",
        "METALHALIDE", "TUNGSTENFILAMENT", "NOTDEFINED",
    ])),
    DefinedType::new("IfcLightFixtureTypeEnum", Type::Enumeration(&[
        "POINTSOURCE", "DIRECTIONSOURCE", "SECURITYLIGHTING", "USERDEFINED", "NOTDEFINED",
    ])),
    DefinedType::new("IfcLoadGroupTypeEnum", Type::Enumeration(&[
        "LOAD_GROUP", "LOAD_CASE", "LOAD_COMBINATION", "USERDEFINED", "NOTDEFINED",
    ])),
    DefinedType::new("IfcLogicalOperatorEnum", Type::Enumeration(&[
        "LOGICALAND", "LOGICALOR", "LOGICALXOR", "LOGICALNOTAND", "LOGICALNOTOR",
    ])),
    DefinedType::new("IfcMechanicalFastenerTypeEnum", Type::Enumeration(&[
        "ANCHORBOLT", "BOLT", "DOWEL", "NAIL", "NAILPLATE", "RIVET", "SCREW", "SHEARCONNECTOR",
        "STAPLE", "STUDSHEARCONNECTOR", "USERDEFINED", "NOTDEFINED",
    ])),
    DefinedType::new("IfcMedicalDeviceTypeEnum", Type::Enumeration(&[
        "AIRSTATION", "FEEDAIRUNIT", "OXYGENGENERATOR", "OXYGENPLANT", "VACUUMSTATION",
        "USERDEFINED", "NOTDEFINED",
    ])),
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
        "CODECOMPLIANCE", "CODEWAIVER", "DESIGNINTENT", "EXTERNAL", "HEALTHANDSAFETY",
        "MERGECONFLICT", "MODELVIEW", "PARAMETER", "REQUIREMENT", "SPECIFICATION",
        "TRIGGERCONDITION", "USERDEFINED", "NOTDEFINED",
    ])),
    DefinedType::new("IfcOccupantTypeEnum", Type::Enumeration(&[
        "ASSIGNEE", "ASSIGNOR", "LESSEE", "LESSOR", "LETTINGAGENT", "OWNER", "TENANT",
        "USERDEFINED", "NOTDEFINED",
    ])),
    DefinedType::new("IfcOpeningElementTypeEnum", Type::Enumeration(&[
        "OPENING", "RECESS", "USERDEFINED", "NOTDEFINED",
    ])),
    DefinedType::new("IfcOutletTypeEnum", Type::Enumeration(&[
        "AUDIOVISUALOUTLET", "COMMUNICATIONSOUTLET", "POWEROUTLET", "DATAOUTLET",
        "TELEPHONEOUTLET", "USERDEFINED", "NOTDEFINED",
    ])),
    DefinedType::new("IfcPerformanceHistoryTypeEnum", Type::Enumeration(&["USERDEFINED", "NOTDEFINED"])),
    DefinedType::new("IfcPermeableCoveringOperationEnum", Type::Enumeration(&[
        "GRILL", "LOUVER", "SCREEN", "USERDEFINED", "NOTDEFINED",
    ])),
    DefinedType::new("IfcPermitTypeEnum", Type::Enumeration(&[
        "ACCESS", "BUILDING", "WORK", "USERDEFINED", "NOTDEFINED",
    ])),
    DefinedType::new("IfcPhysicalOrVirtualEnum", Type::Enumeration(&["PHYSICAL", "VIRTUAL", "NOTDEFINED"])),
    DefinedType::new("IfcPileConstructionEnum", Type::Enumeration(&[
        "CAST_IN_PLACE", "COMPOSITE", "PRECAST_CONCRETE", "PREFAB_STEEL", "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcPileTypeEnum", Type::Enumeration(&[
        "BORED", "DRIVEN", "JETGROUTING", "COHESION", "FRICTION", "SUPPORT", "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcPipeFittingTypeEnum", Type::Enumeration(&[
        "BEND", "CONNECTOR", "ENTRY", "EXIT", "JUNCTION", "OBSTRUCTION", "TRANSITION",
        "USERDEFINED", "NOTDEFINED",
    ])),
    DefinedType::new("IfcPipeSegmentTypeEnum", Type::Enumeration(&[
        "CULVERT", "FLEXIBLESEGMENT", "RIGIDSEGMENT", "GUTTER", "SPOOL", "USERDEFINED", "NOTDEFINED",
    ])),
    DefinedType::new("IfcPlateTypeEnum", Type::Enumeration(&[
        "CURTAIN_PANEL", "SHEET", "USERDEFINED", "NOTDEFINED",
    ])),
    DefinedType::new("IfcPreferredSurfaceCurveRepresentation", Type::Enumeration(&["CURVE3D", "PCURVE_S1", "PCURVE_S2"])),
    DefinedType::new("IfcProcedureTypeEnum", Type::Enumeration(&[
        "ADVICE_CAUTION", "ADVICE_NOTE", "ADVICE_WARNING", "CALIBRATION", "DIAGNOSTIC", "SHUTDOWN",
        "STARTUP", "USERDEFINED", "NOTDEFINED",
    ])),
    DefinedType::new("IfcProfileTypeEnum", Type::Enumeration(&["CURVE", "AREA"])),
    DefinedType::new("IfcProjectOrderTypeEnum", Type::Enumeration(&[
        "CHANGEORDER", "MAINTENANCEWORKORDER", "MOVEORDER", "PURCHASEORDER", "WORKORDER",
        "USERDEFINED", "NOTDEFINED",
    ])),
    DefinedType::new("IfcProjectedOrTrueLengthEnum", Type::Enumeration(&["PROJECTED_LENGTH", "TRUE_LENGTH"])),
    DefinedType::new("IfcProjectionElementTypeEnum", Type::Enumeration(&["USERDEFINED", "NOTDEFINED"])),
    DefinedType::new("IfcPropertySetTemplateTypeEnum", Type::Enumeration(&[
        "PSET_TYPEDRIVENONLY", "PSET_TYPEDRIVENOVERRIDE", "PSET_OCCURRENCEDRIVEN",
        "PSET_PERFORMANCEDRIVEN", "QTO_TYPEDRIVENONLY", "QTO_TYPEDRIVENOVERRIDE",
        "QTO_OCCURRENCEDRIVEN", "NOTDEFINED",
    ])),
    DefinedType::new("IfcProtectiveDeviceTrippingUnitTypeEnum", Type::Enumeration(&[
        "ELECTRONIC", "ELECTROMAGNETIC", "RESIDUALCURRENT", "THERMAL", "USERDEFINED", "NOTDEFINED",
    ])),
    DefinedType::new("IfcProtectiveDeviceTypeEnum", Type::Enumeration(&[
        "CIRCUITBREAKER", "EARTHLEAKAGECIRCUITBREAKER", "EARTHINGSWITCH", "FUSEDISCONNECTOR",
        "RESIDUALCURRENTCIRCUITBREAKER", "RESIDUALCURRENTSWITCH", "VARISTOR", "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcPumpTypeEnum", Type::Enumeration(&[
        "CIRCULATOR", "ENDSUCTION", "SPLITCASE", "SUBMERSIBLEPUMP", "SUMPPUMP", "VERTICALINLINE",
        "VERTICALTURBINE", "USERDEFINED", "NOTDEFINED",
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
    DefinedType::new("IfcRecurrenceTypeEnum", Type::Enumeration(&[
        "DAILY", "WEEKLY", "MONTHLY_BY_DAY_OF_MONTH", "MONTHLY_BY_POSITION", "BY_DAY_COUNT",
        "BY_WEEKDAY_COUNT", "YEARLY_BY_DAY_OF_MONTH", "YEARLY_BY_POSITION",
    ])),
    DefinedType::new("IfcReflectanceMethodEnum", Type::Enumeration(&[
        "BLINN", "FLAT", "GLASS", "MATT", "METAL", "MIRROR", "PHONG", "PLASTIC", "STRAUSS",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcReinforcingBarRoleEnum", Type::Enumeration(&[
        "MAIN", "SHEAR", "LIGATURE", "STUD", "PUNCHING", "EDGE", "RING", "ANCHORING",
        "USERDEFINED", "NOTDEFINED",
    ])),
    DefinedType::new("IfcReinforcingBarSurfaceEnum", Type::Enumeration(&["PLAIN", "TEXTURED"])),
    DefinedType::new("IfcReinforcingBarTypeEnum", Type::Enumeration(&[
        "ANCHORING", "EDGE", "LIGATURE", "MAIN", "PUNCHING", "RING", "SHEAR", "STUD",
        "USERDEFINED", "NOTDEFINED",
    ])),
    DefinedType::new("IfcReinforcingMeshTypeEnum", Type::Enumeration(&["USERDEFINED", "NOTDEFINED"])),
    DefinedType::new("IfcRoleEnum", Type::Enumeration(&[
        "SUPPLIER", "MANUFACTURER", "CONTRACTOR", "SUBCONTRACTOR", "ARCHITECT",
        "STRUCTURALENGINEER", "COSTENGINEER", "CLIENT", "BUILDINGOWNER", "BUILDINGOPERATOR",
        "MECHANICALENGINEER", "ELECTRICALENGINEER", "PROJECTMANAGER", "FACILITIESMANAGER",
        "CIVILENGINEER", "COMMISSIONINGENGINEER", "ENGINEER", "OWNER", "CONSULTANT",
        "CONSTRUCTIONMANAGER", "FIELDCONSTRUCTIONMANAGER", "RESELLER", "USERDEFINED",
    ])),
    DefinedType::new("IfcRoofTypeEnum", Type::Enumeration(&[
        "FLAT_ROOF", "SHED_ROOF", "GABLE_ROOF", "HIP_ROOF", "HIPPED_GABLE_ROOF", "GAMBREL_ROOF",
        "MANSARD_ROOF", "BARREL_ROOF", "RAINBOW_ROOF", "BUTTERFLY_ROOF", "PAVILION_ROOF",
        "DOME_ROOF", "FREEFORM", "USERDEFINED", "NOTDEFINED",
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
        "COSENSOR", "CO2SENSOR", "CONDUCTANCESENSOR", "CONTACTSENSOR", "FIRESENSOR", "FLOWSENSOR",
        "FROSTSENSOR", "GASSENSOR", "HEATSENSOR", "HUMIDITYSENSOR", "IDENTIFIERSENSOR",
        "IONCONCENTRATIONSENSOR", "LEVELSENSOR", "LIGHTSENSOR", "MOISTURESENSOR", "MOVEMENTSENSOR",
        "PHSENSOR", "PRESSURESENSOR", "RADIATIONSENSOR", "RADIOACTIVITYSENSOR", "SMOKESENSOR",
        "SOUNDSENSOR", "TEMPERATURESENSOR", "WINDSENSOR", "USERDEFINED", "NOTDEFINED",
    ])),
    DefinedType::new("IfcSequenceEnum", Type::Enumeration(&[
        "START_START", "START_FINISH", "FINISH_START", "FINISH_FINISH", "USERDEFINED", "NOTDEFINED",
    ])),
    DefinedType::new("IfcShadingDeviceTypeEnum", Type::Enumeration(&[
        "JALOUSIE", "SHUTTER", "AWNING", "USERDEFINED", "NOTDEFINED",
    ])),
    DefinedType::new("IfcSimplePropertyTemplateTypeEnum", Type::Enumeration(&[
        "P_SINGLEVALUE", "P_ENUMERATEDVALUE", "P_BOUNDEDVALUE", "P_LISTVALUE", "P_TABLEVALUE",
        "P_REFERENCEVALUE", "Q_LENGTH", "Q_AREA", "Q_VOLUME", "Q_COUNT", "Q_WEIGHT", "Q_TIME",
    ])),
    DefinedType::new("IfcSlabTypeEnum", Type::Enumeration(&[
        "FLOOR", "ROOF", "LANDING", "BASESLAB", "USERDEFINED", "NOTDEFINED",
    ])),
    DefinedType::new("IfcSolarDeviceTypeEnum", Type::Enumeration(&[
        "SOLARCOLLECTOR", "SOLARPANEL", "USERDEFINED", "NOTDEFINED",
    ])),
    DefinedType::new("IfcSpaceHeaterTypeEnum", Type::Enumeration(&[
        "CONVECTOR", "RADIATOR", "USERDEFINED", "NOTDEFINED",
    ])),
    DefinedType::new("IfcSpaceTypeEnum", Type::Enumeration(&[
        "SPACE", "PARKING", "GFA", "INTERNAL", "EXTERNAL", "USERDEFINED", "NOTDEFINED",
    ])),
    DefinedType::new("IfcSpatialZoneTypeEnum", Type::Enumeration(&[
        "CONSTRUCTION", "FIRESAFETY", "LIGHTING", "OCCUPANCY", "SECURITY", "THERMAL", "TRANSPORT",
        "VENTILATION", "USERDEFINED", "NOTDEFINED",
    ])),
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
    DefinedType::new("IfcStructuralCurveActivityTypeEnum", Type::Enumeration(&[
        "CONST", "LINEAR", "POLYGONAL", "EQUIDISTANT", "SINUS", "PARABOLA", "DISCRETE",
        "USERDEFINED", "NOTDEFINED",
    ])),
    DefinedType::new("IfcStructuralCurveMemberTypeEnum", Type::Enumeration(&[
        "RIGID_JOINED_MEMBER", "PIN_JOINED_MEMBER", "CABLE", "TENSION_MEMBER",
        "COMPRESSION_MEMBER", "USERDEFINED", "NOTDEFINED",
    ])),
    DefinedType::new("IfcStructuralSurfaceActivityTypeEnum", Type::Enumeration(&[
        "CONST", "BILINEAR", "DISCRETE", "ISOCONTOUR", "USERDEFINED", "NOTDEFINED",
    ])),
    DefinedType::new("IfcStructuralSurfaceMemberTypeEnum", Type::Enumeration(&[
        "BENDING_ELEMENT", "MEMBRANE_ELEMENT", "SHELL", "USERDEFINED", "NOTDEFINED",
    ])),
    DefinedType::new("IfcSubContractResourceTypeEnum", Type::Enumeration(&[
        "PURCHASE", "WORK", "USERDEFINED", "NOTDEFINED",
    ])),
    DefinedType::new("IfcSurfaceFeatureTypeEnum", Type::Enumeration(&[
        "MARK", "TAG", "TREATMENT", "USERDEFINED", "NOTDEFINED",
    ])),
    DefinedType::new("IfcSurfaceSide", Type::Enumeration(&["POSITIVE", "NEGATIVE", "BOTH"])),
    DefinedType::new("IfcSwitchingDeviceTypeEnum", Type::Enumeration(&[
        "CONTACTOR", "DIMMERSWITCH", "EMERGENCYSTOP", "KEYPAD", "MOMENTARYSWITCH",
        "SELECTORSWITCH", "STARTER", "SWITCHDISCONNECTOR", "TOGGLESWITCH", "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcSystemFurnitureElementTypeEnum", Type::Enumeration(&[
        "PANEL", "WORKSURFACE", "USERDEFINED", "NOTDEFINED",
    ])),
    DefinedType::new("IfcTankTypeEnum", Type::Enumeration(&[
        "BASIN", "BREAKPRESSURE", "EXPANSION", "FEEDANDEXPANSION", "PRESSUREVESSEL", "STORAGE",
        "VESSEL", "USERDEFINED", "NOTDEFINED",
    ])),
    DefinedType::new("IfcTaskDurationEnum", Type::Enumeration(&["ELAPSEDTIME", "WORKTIME", "NOTDEFINED"])),
    DefinedType::new("IfcTaskTypeEnum", Type::Enumeration(&[
        "ATTENDANCE", "CONSTRUCTION", "DEMOLITION", "DISMANTLE", "DISPOSAL", "INSTALLATION",
        "LOGISTIC", "MAINTENANCE", "MOVE", "OPERATION", "REMOVAL", "RENOVATION", "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcTendonAnchorTypeEnum", Type::Enumeration(&[
        "COUPLER", "FIXED_END", "TENSIONING_END", "USERDEFINED", "NOTDEFINED",
    ])),
    DefinedType::new("IfcTendonTypeEnum", Type::Enumeration(&[
        "BAR", "COATED", "STRAND", "WIRE", "USERDEFINED", "NOTDEFINED",
    ])),
    DefinedType::new("IfcTextPath", Type::Enumeration(&["LEFT", "RIGHT", "UP", "DOWN"])),
    DefinedType::new("IfcTimeSeriesDataTypeEnum", Type::Enumeration(&[
        "CONTINUOUS", "DISCRETE", "DISCRETEBINARY", "PIECEWISEBINARY", "PIECEWISECONSTANT",
        "PIECEWISECONTINUOUS", "NOTDEFINED",
    ])),
    DefinedType::new("IfcTransformerTypeEnum", Type::Enumeration(&[
        "CURRENT", "FREQUENCY", "INVERTER", "RECTIFIER", "VOLTAGE", "USERDEFINED", "NOTDEFINED",
    ])),
    DefinedType::new("IfcTransitionCode", Type::Enumeration(&[
        "DISCONTINUOUS", "CONTINUOUS", "CONTSAMEGRADIENT", "CONTSAMEGRADIENTSAMECURVATURE",
    ])),
    DefinedType::new("IfcTransportElementTypeEnum", Type::Enumeration(&[
        "ELEVATOR", "ESCALATOR", "MOVINGWALKWAY", "CRANEWAY", "LIFTINGGEAR", "USERDEFINED",
        "NOTDEFINED",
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
    DefinedType::new("IfcUnitaryControlElementTypeEnum", Type::Enumeration(&[
        "ALARMPANEL", "CONTROLPANEL", "GASDETECTIONPANEL", "INDICATORPANEL", "MIMICPANEL",
        "HUMIDISTAT", "THERMOSTAT", "WEATHERSTATION", "USERDEFINED", "NOTDEFINED",
    ])),
    DefinedType::new("IfcUnitaryEquipmentTypeEnum", Type::Enumeration(&[
        "AIRHANDLER", "AIRCONDITIONINGUNIT", "DEHUMIDIFIER", "SPLITSYSTEM", "ROOFTOPUNIT",
        "USERDEFINED", "NOTDEFINED",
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
    DefinedType::new("IfcVoidingFeatureTypeEnum", Type::Enumeration(&[
        "CUTOUT", "NOTCH", "HOLE", "MITER", "CHAMFER", "EDGE", "USERDEFINED", "NOTDEFINED",
    ])),
    DefinedType::new("IfcWallTypeEnum", Type::Enumeration(&[
        "MOVABLE", "PARAPET", "PARTITIONING", "PLUMBINGWALL", "SHEAR", "SOLIDWALL", "STANDARD",
        "POLYGONAL", "ELEMENTEDWALL", "USERDEFINED", "NOTDEFINED",
    ])),
    DefinedType::new("IfcWasteTerminalTypeEnum", Type::Enumeration(&[
        "FLOORTRAP", "FLOORWASTE", "GULLYSUMP", "GULLYTRAP", "ROOFDRAIN", "WASTEDISPOSALUNIT",
        "WASTETRAP", "USERDEFINED", "NOTDEFINED",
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
    DefinedType::new("IfcWindowTypeEnum", Type::Enumeration(&[
        "WINDOW", "SKYLIGHT", "LIGHTDOME", "USERDEFINED", "NOTDEFINED",
    ])),
    DefinedType::new("IfcWindowTypePartitioningEnum", Type::Enumeration(&[
        "SINGLE_PANEL", "DOUBLE_PANEL_VERTICAL", "DOUBLE_PANEL_HORIZONTAL",
        "TRIPLE_PANEL_VERTICAL", "TRIPLE_PANEL_BOTTOM", "TRIPLE_PANEL_TOP", "TRIPLE_PANEL_LEFT",
        "TRIPLE_PANEL_RIGHT", "TRIPLE_PANEL_HORIZONTAL", "USERDEFINED", "NOTDEFINED",
    ])),
    DefinedType::new("IfcWorkCalendarTypeEnum", Type::Enumeration(&[
        "FIRSTSHIFT", "SECONDSHIFT", "THIRDSHIFT", "USERDEFINED", "NOTDEFINED",
    ])),
    DefinedType::new("IfcWorkPlanTypeEnum", Type::Enumeration(&[
        "ACTUAL", "BASELINE", "PLANNED", "USERDEFINED", "NOTDEFINED",
    ])),
    DefinedType::new("IfcWorkScheduleTypeEnum", Type::Enumeration(&[
        "ACTUAL", "BASELINE", "PLANNED", "USERDEFINED", "NOTDEFINED",
    ])),
    DefinedType::new("IfcActorSelect", Type::Select(&[
        Named::Entity(entity::IfcOrganization),
        Named::Entity(entity::IfcPerson),
        Named::Entity(entity::IfcPersonAndOrganization),
    ])),
    DefinedType::new("IfcAppliedValueSelect", Type::Select(&[
        Named::Entity(entity::IfcMeasureWithUnit),
        Named::Entity(entity::IfcReference),
        Named::Type(ty::IfcValue),
    ])),
    DefinedType::new("IfcAxis2Placement", Type::Select(&[
        Named::Entity(entity::IfcAxis2Placement2D),
        Named::Entity(entity::IfcAxis2Placement3D),
    ])),
    DefinedType::new("IfcBendingParameterSelect", Type::Select(&[
        Named::Type(ty::IfcLengthMeasure),
        Named::Type(ty::IfcPlaneAngleMeasure),
    ])),
    DefinedType::new("IfcBooleanOperand", Type::Select(&[
        Named::Entity(entity::IfcBooleanResult),
        Named::Entity(entity::IfcCsgPrimitive3D),
        Named::Entity(entity::IfcHalfSpaceSolid),
        Named::Entity(entity::IfcSolidModel),
        Named::Entity(entity::IfcTessellatedFaceSet),
    ])),
    DefinedType::new("IfcClassificationReferenceSelect", Type::Select(&[
        Named::Entity(entity::IfcClassification),
        Named::Entity(entity::IfcClassificationReference),
    ])),
    DefinedType::new("IfcClassificationSelect", Type::Select(&[
        Named::Entity(entity::IfcClassification),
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
    DefinedType::new("IfcCoordinateReferenceSystemSelect", Type::Select(&[
        Named::Entity(entity::IfcCoordinateReferenceSystem),
        Named::Entity(entity::IfcGeometricRepresentationContext),
    ])),
    DefinedType::new("IfcCsgSelect", Type::Select(&[
        Named::Entity(entity::IfcBooleanResult),
        Named::Entity(entity::IfcCsgPrimitive3D),
    ])),
    DefinedType::new("IfcCurveFontOrScaledCurveFontSelect", Type::Select(&[
        Named::Entity(entity::IfcCurveStyleFontAndScaling),
        Named::Type(ty::IfcCurveStyleFontSelect),
    ])),
    DefinedType::new("IfcCurveOnSurface", Type::Select(&[
        Named::Entity(entity::IfcCompositeCurveOnSurface),
        Named::Entity(entity::IfcPcurve),
        Named::Entity(entity::IfcSurfaceCurve),
    ])),
    DefinedType::new("IfcCurveOrEdgeCurve", Type::Select(&[
        Named::Entity(entity::IfcBoundedCurve),
        Named::Entity(entity::IfcEdgeCurve),
    ])),
    DefinedType::new("IfcCurveStyleFontSelect", Type::Select(&[
        Named::Entity(entity::IfcCurveStyleFont),
        Named::Entity(entity::IfcPreDefinedCurveFont),
    ])),
    DefinedType::new("IfcDefinitionSelect", Type::Select(&[
        Named::Entity(entity::IfcObjectDefinition),
        Named::Entity(entity::IfcPropertyDefinition),
    ])),
    DefinedType::new("IfcDerivedMeasureValue", Type::Select(&[
        Named::Type(ty::IfcAbsorbedDoseMeasure),
        Named::Type(ty::IfcAccelerationMeasure),
        Named::Type(ty::IfcAngularVelocityMeasure),
        Named::Type(ty::IfcAreaDensityMeasure),
        Named::Type(ty::IfcCompoundPlaneAngleMeasure),
        Named::Type(ty::IfcCurvatureMeasure),
        Named::Type(ty::IfcDoseEquivalentMeasure),
        Named::Type(ty::IfcDynamicViscosityMeasure),
        Named::Type(ty::IfcElectricCapacitanceMeasure),
        Named::Type(ty::IfcElectricChargeMeasure),
        Named::Type(ty::IfcElectricConductanceMeasure),
        Named::Type(ty::IfcElectricResistanceMeasure),
        Named::Type(ty::IfcElectricVoltageMeasure),
        Named::Type(ty::IfcEnergyMeasure),
        Named::Type(ty::IfcForceMeasure),
        Named::Type(ty::IfcFrequencyMeasure),
        Named::Type(ty::IfcHeatFluxDensityMeasure),
        Named::Type(ty::IfcHeatingValueMeasure),
        Named::Type(ty::IfcIlluminanceMeasure),
        Named::Type(ty::IfcInductanceMeasure),
        Named::Type(ty::IfcIntegerCountRateMeasure),
        Named::Type(ty::IfcIonConcentrationMeasure),
        Named::Type(ty::IfcIsothermalMoistureCapacityMeasure),
        Named::Type(ty::IfcKinematicViscosityMeasure),
        Named::Type(ty::IfcLinearForceMeasure),
        Named::Type(ty::IfcLinearMomentMeasure),
        Named::Type(ty::IfcLinearStiffnessMeasure),
        Named::Type(ty::IfcLinearVelocityMeasure),
        Named::Type(ty::IfcLuminousFluxMeasure),
        Named::Type(ty::IfcLuminousIntensityDistributionMeasure),
        Named::Type(ty::IfcMagneticFluxDensityMeasure),
        Named::Type(ty::IfcMagneticFluxMeasure),
        Named::Type(ty::IfcMassDensityMeasure),
        Named::Type(ty::IfcMassFlowRateMeasure),
        Named::Type(ty::IfcMassPerLengthMeasure),
        Named::Type(ty::IfcModulusOfElasticityMeasure),
        Named::Type(ty::IfcModulusOfLinearSubgradeReactionMeasure),
        Named::Type(ty::IfcModulusOfRotationalSubgradeReactionMeasure),
        Named::Type(ty::IfcModulusOfSubgradeReactionMeasure),
        Named::Type(ty::IfcMoistureDiffusivityMeasure),
        Named::Type(ty::IfcMolecularWeightMeasure),
        Named::Type(ty::IfcMomentOfInertiaMeasure),
        Named::Type(ty::IfcMonetaryMeasure),
        Named::Type(ty::IfcPHMeasure),
        Named::Type(ty::IfcPlanarForceMeasure),
        Named::Type(ty::IfcPowerMeasure),
        Named::Type(ty::IfcPressureMeasure),
        Named::Type(ty::IfcRadioActivityMeasure),
        Named::Type(ty::IfcRotationalFrequencyMeasure),
        Named::Type(ty::IfcRotationalMassMeasure),
        Named::Type(ty::IfcRotationalStiffnessMeasure),
        Named::Type(ty::IfcSectionModulusMeasure),
        Named::Type(ty::IfcSectionalAreaIntegralMeasure),
        Named::Type(ty::IfcShearModulusMeasure),
        Named::Type(ty::IfcSoundPowerLevelMeasure),
        Named::Type(ty::IfcSoundPowerMeasure),
        Named::Type(ty::IfcSoundPressureLevelMeasure),
        Named::Type(ty::IfcSoundPressureMeasure),
        Named::Type(ty::IfcSpecificHeatCapacityMeasure),
        Named::Type(ty::IfcTemperatureGradientMeasure),
        Named::Type(ty::IfcTemperatureRateOfChangeMeasure),
        Named::Type(ty::IfcThermalAdmittanceMeasure),
        Named::Type(ty::IfcThermalConductivityMeasure),
        Named::Type(ty::IfcThermalExpansionCoefficientMeasure),
        Named::Type(ty::IfcThermalResistanceMeasure),
        Named::Type(ty::IfcThermalTransmittanceMeasure),
        Named::Type(ty::IfcTorqueMeasure),
        Named::Type(ty::IfcVaporPermeabilityMeasure),
        Named::Type(ty::IfcVolumetricFlowRateMeasure),
        Named::Type(ty::IfcWarpingConstantMeasure),
        Named::Type(ty::IfcWarpingMomentMeasure),
    ])),
    DefinedType::new("IfcDocumentSelect", Type::Select(&[
        Named::Entity(entity::IfcDocumentInformation),
        Named::Entity(entity::IfcDocumentReference),
    ])),
    DefinedType::new("IfcFillStyleSelect", Type::Select(&[
        Named::Type(ty::IfcColour),
        Named::Entity(entity::IfcExternallyDefinedHatchStyle),
        Named::Entity(entity::IfcFillAreaStyleHatching),
        Named::Entity(entity::IfcFillAreaStyleTiles),
    ])),
    DefinedType::new("IfcGeometricSetSelect", Type::Select(&[
        Named::Entity(entity::IfcCurve),
        Named::Entity(entity::IfcPoint),
        Named::Entity(entity::IfcSurface),
    ])),
    DefinedType::new("IfcGridPlacementDirectionSelect", Type::Select(&[
        Named::Entity(entity::IfcDirection),
        Named::Entity(entity::IfcVirtualGridIntersection),
    ])),
    DefinedType::new("IfcHatchLineDistanceSelect", Type::Select(&[
        Named::Type(ty::IfcPositiveLengthMeasure),
        Named::Entity(entity::IfcVector),
    ])),
    DefinedType::new("IfcLayeredItem", Type::Select(&[
        Named::Entity(entity::IfcRepresentation),
        Named::Entity(entity::IfcRepresentationItem),
    ])),
    DefinedType::new("IfcLibrarySelect", Type::Select(&[
        Named::Entity(entity::IfcLibraryInformation),
        Named::Entity(entity::IfcLibraryReference),
    ])),
    DefinedType::new("IfcLightDistributionDataSourceSelect", Type::Select(&[
        Named::Entity(entity::IfcExternalReference),
        Named::Entity(entity::IfcLightIntensityDistribution),
    ])),
    DefinedType::new("IfcMaterialSelect", Type::Select(&[
        Named::Entity(entity::IfcMaterialDefinition),
        Named::Entity(entity::IfcMaterialList),
        Named::Entity(entity::IfcMaterialUsageDefinition),
    ])),
    DefinedType::new("IfcMeasureValue", Type::Select(&[
        Named::Type(ty::IfcAmountOfSubstanceMeasure),
        Named::Type(ty::IfcAreaMeasure),
        Named::Type(ty::IfcComplexNumber),
        Named::Type(ty::IfcContextDependentMeasure),
        Named::Type(ty::IfcCountMeasure),
        Named::Type(ty::IfcDescriptiveMeasure),
        Named::Type(ty::IfcElectricCurrentMeasure),
        Named::Type(ty::IfcLengthMeasure),
        Named::Type(ty::IfcLuminousIntensityMeasure),
        Named::Type(ty::IfcMassMeasure),
        Named::Type(ty::IfcNonNegativeLengthMeasure),
        Named::Type(ty::IfcNormalisedRatioMeasure),
        Named::Type(ty::IfcNumericMeasure),
        Named::Type(ty::IfcParameterValue),
        Named::Type(ty::IfcPlaneAngleMeasure),
        Named::Type(ty::IfcPositiveLengthMeasure),
        Named::Type(ty::IfcPositivePlaneAngleMeasure),
        Named::Type(ty::IfcPositiveRatioMeasure),
        Named::Type(ty::IfcRatioMeasure),
        Named::Type(ty::IfcSolidAngleMeasure),
        Named::Type(ty::IfcThermodynamicTemperatureMeasure),
        Named::Type(ty::IfcTimeMeasure),
        Named::Type(ty::IfcVolumeMeasure),
    ])),
    DefinedType::new("IfcMetricValueSelect", Type::Select(&[
        Named::Entity(entity::IfcAppliedValue),
        Named::Entity(entity::IfcMeasureWithUnit),
        Named::Entity(entity::IfcReference),
        Named::Entity(entity::IfcTable),
        Named::Entity(entity::IfcTimeSeries),
        Named::Type(ty::IfcValue),
    ])),
    DefinedType::new("IfcModulusOfRotationalSubgradeReactionSelect", Type::Select(&[
        Named::Type(ty::IfcBoolean),
        Named::Type(ty::IfcModulusOfRotationalSubgradeReactionMeasure),
    ])),
    DefinedType::new("IfcModulusOfSubgradeReactionSelect", Type::Select(&[
        Named::Type(ty::IfcBoolean),
        Named::Type(ty::IfcModulusOfSubgradeReactionMeasure),
    ])),
    DefinedType::new("IfcModulusOfTranslationalSubgradeReactionSelect", Type::Select(&[
        Named::Type(ty::IfcBoolean),
        Named::Type(ty::IfcModulusOfLinearSubgradeReactionMeasure),
    ])),
    DefinedType::new("IfcObjectReferenceSelect", Type::Select(&[
        Named::Entity(entity::IfcAddress),
        Named::Entity(entity::IfcAppliedValue),
        Named::Entity(entity::IfcExternalReference),
        Named::Entity(entity::IfcMaterialDefinition),
        Named::Entity(entity::IfcOrganization),
        Named::Entity(entity::IfcPerson),
        Named::Entity(entity::IfcPersonAndOrganization),
        Named::Entity(entity::IfcTable),
        Named::Entity(entity::IfcTimeSeries),
    ])),
    DefinedType::new("IfcPointOrVertexPoint", Type::Select(&[
        Named::Entity(entity::IfcPoint),
        Named::Entity(entity::IfcVertexPoint),
    ])),
    DefinedType::new("IfcPresentationStyleSelect", Type::Select(&[
        Named::Entity(entity::IfcCurveStyle),
        Named::Entity(entity::IfcFillAreaStyle),
        Named::Type(ty::IfcNullStyle),
        Named::Entity(entity::IfcSurfaceStyle),
        Named::Entity(entity::IfcTextStyle),
    ])),
    DefinedType::new("IfcProcessSelect", Type::Select(&[
        Named::Entity(entity::IfcProcess),
        Named::Entity(entity::IfcTypeProcess),
    ])),
    DefinedType::new("IfcProductRepresentationSelect", Type::Select(&[
        Named::Entity(entity::IfcProductDefinitionShape),
        Named::Entity(entity::IfcRepresentationMap),
    ])),
    DefinedType::new("IfcProductSelect", Type::Select(&[
        Named::Entity(entity::IfcProduct),
        Named::Entity(entity::IfcTypeProduct),
    ])),
    DefinedType::new("IfcPropertySetDefinitionSelect", Type::Select(&[
        Named::Entity(entity::IfcPropertySetDefinition),
        Named::Type(ty::IfcPropertySetDefinitionSet),
    ])),
    DefinedType::new("IfcResourceObjectSelect", Type::Select(&[
        Named::Entity(entity::IfcActorRole),
        Named::Entity(entity::IfcAppliedValue),
        Named::Entity(entity::IfcApproval),
        Named::Entity(entity::IfcConstraint),
        Named::Entity(entity::IfcContextDependentUnit),
        Named::Entity(entity::IfcConversionBasedUnit),
        Named::Entity(entity::IfcExternalInformation),
        Named::Entity(entity::IfcExternalReference),
        Named::Entity(entity::IfcMaterialDefinition),
        Named::Entity(entity::IfcOrganization),
        Named::Entity(entity::IfcPerson),
        Named::Entity(entity::IfcPersonAndOrganization),
        Named::Entity(entity::IfcPhysicalQuantity),
        Named::Entity(entity::IfcProfileDef),
        Named::Entity(entity::IfcPropertyAbstraction),
        Named::Entity(entity::IfcTimeSeries),
    ])),
    DefinedType::new("IfcResourceSelect", Type::Select(&[
        Named::Entity(entity::IfcResource),
        Named::Entity(entity::IfcTypeResource),
    ])),
    DefinedType::new("IfcRotationalStiffnessSelect", Type::Select(&[
        Named::Type(ty::IfcBoolean),
        Named::Type(ty::IfcRotationalStiffnessMeasure),
    ])),
    DefinedType::new("IfcSegmentIndexSelect", Type::Select(&[
        Named::Type(ty::IfcArcIndex),
        Named::Type(ty::IfcLineIndex),
    ])),
    DefinedType::new("IfcShell", Type::Select(&[
        Named::Entity(entity::IfcClosedShell),
        Named::Entity(entity::IfcOpenShell),
    ])),
    DefinedType::new("IfcSimpleValue", Type::Select(&[
        Named::Type(ty::IfcBinary),
        Named::Type(ty::IfcBoolean),
        Named::Type(ty::IfcDate),
        Named::Type(ty::IfcDateTime),
        Named::Type(ty::IfcDuration),
        Named::Type(ty::IfcIdentifier),
        Named::Type(ty::IfcInteger),
        Named::Type(ty::IfcLabel),
        Named::Type(ty::IfcLogical),
        Named::Type(ty::IfcPositiveInteger),
        Named::Type(ty::IfcReal),
        Named::Type(ty::IfcText),
        Named::Type(ty::IfcTime),
        Named::Type(ty::IfcTimeStamp),
    ])),
    DefinedType::new("IfcSizeSelect", Type::Select(&[
        Named::Type(ty::IfcDescriptiveMeasure),
        Named::Type(ty::IfcLengthMeasure),
        Named::Type(ty::IfcNormalisedRatioMeasure),
        Named::Type(ty::IfcPositiveLengthMeasure),
        Named::Type(ty::IfcPositiveRatioMeasure),
        Named::Type(ty::IfcRatioMeasure),
    ])),
    DefinedType::new("IfcSolidOrShell", Type::Select(&[
        Named::Entity(entity::IfcClosedShell),
        Named::Entity(entity::IfcSolidModel),
    ])),
    DefinedType::new("IfcSpaceBoundarySelect", Type::Select(&[
        Named::Entity(entity::IfcExternalSpatialElement),
        Named::Entity(entity::IfcSpace),
    ])),
    DefinedType::new("IfcSpecularHighlightSelect", Type::Select(&[
        Named::Type(ty::IfcSpecularExponent),
        Named::Type(ty::IfcSpecularRoughness),
    ])),
    DefinedType::new("IfcStructuralActivityAssignmentSelect", Type::Select(&[
        Named::Entity(entity::IfcElement),
        Named::Entity(entity::IfcStructuralItem),
    ])),
    DefinedType::new("IfcStyleAssignmentSelect", Type::Select(&[
        Named::Entity(entity::IfcPresentationStyle),
        Named::Entity(entity::IfcPresentationStyleAssignment),
    ])),
    DefinedType::new("IfcSurfaceOrFaceSurface", Type::Select(&[
        Named::Entity(entity::IfcFaceBasedSurfaceModel),
        Named::Entity(entity::IfcFaceSurface),
        Named::Entity(entity::IfcSurface),
    ])),
    DefinedType::new("IfcSurfaceStyleElementSelect", Type::Select(&[
        Named::Entity(entity::IfcExternallyDefinedSurfaceStyle),
        Named::Entity(entity::IfcSurfaceStyleLighting),
        Named::Entity(entity::IfcSurfaceStyleRefraction),
        Named::Entity(entity::IfcSurfaceStyleShading),
        Named::Entity(entity::IfcSurfaceStyleWithTextures),
    ])),
    DefinedType::new("IfcTextFontSelect", Type::Select(&[
        Named::Entity(entity::IfcExternallyDefinedTextFont),
        Named::Entity(entity::IfcPreDefinedTextFont),
    ])),
    DefinedType::new("IfcTimeOrRatioSelect", Type::Select(&[
        Named::Type(ty::IfcDuration),
        Named::Type(ty::IfcRatioMeasure),
    ])),
    DefinedType::new("IfcTranslationalStiffnessSelect", Type::Select(&[
        Named::Type(ty::IfcBoolean),
        Named::Type(ty::IfcLinearStiffnessMeasure),
    ])),
    DefinedType::new("IfcTrimmingSelect", Type::Select(&[
        Named::Entity(entity::IfcCartesianPoint),
        Named::Type(ty::IfcParameterValue),
    ])),
    DefinedType::new("IfcUnit", Type::Select(&[
        Named::Entity(entity::IfcDerivedUnit),
        Named::Entity(entity::IfcMonetaryUnit),
        Named::Entity(entity::IfcNamedUnit),
    ])),
    DefinedType::new("IfcValue", Type::Select(&[
        Named::Type(ty::IfcDerivedMeasureValue),
        Named::Type(ty::IfcMeasureValue),
        Named::Type(ty::IfcSimpleValue),
    ])),
    DefinedType::new("IfcVectorOrDirection", Type::Select(&[
        Named::Entity(entity::IfcDirection),
        Named::Entity(entity::IfcVector),
    ])),
    DefinedType::new("IfcWarpingStiffnessSelect", Type::Select(&[
        Named::Type(ty::IfcBoolean),
        Named::Type(ty::IfcWarpingMomentMeasure),
    ])),
];
