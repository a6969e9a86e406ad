// @generated from the EXPRESS schema IFC4X3_ADD2. Do not edit.
// Translated from IFC4.3 ADD2, copyright buildingSMART International Limited.

use super::ids::{self as attr, entity, ty};
use super::{access::Maybe as Maybe, entities, functions, types};
use ::express_runtime::private::tables::{Bound::*, Culprits::*, Kind::*, *};
use super::tables::*;

pub(super) static ENTITIES_2: &[Entity] = &[
    Entity::new("IfcPropertyEnumeration", &[entity::IfcPropertyAbstraction]).attributes(&[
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
        Attribute::optional("ListValues", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Defined(ty::IfcValue)))),
        Attribute::optional("Unit", Type::Defined(ty::IfcUnit)),
    ]).rules(&[
        Rule::new("IfcPropertyListValue.WR31", rule!(entities::ifc_property_list_value_wr31))
            .note("All its values must be of the same type.").reads("ListValues").blames(Passing(0)),
    ]),
    Entity::new("IfcPropertyReferenceValue", &[entity::IfcSimpleProperty]).attributes(&[
        Attribute::optional("UsageName", Type::Defined(ty::IfcText)),
        Attribute::optional("PropertyReference", Type::Defined(ty::IfcObjectReferenceSelect)),
    ]),
    Entity::new("IfcPropertySet", &[entity::IfcPropertySetDefinition]).attributes(&[
        Attribute::required("HasProperties", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::IfcProperty)))),
    ]).rules(&[
        Rule::new("IfcPropertySet.ExistsName", rule!(entities::ifc_property_set_exists_name))
            .note("It must have a Name.").reads("Name"),
        Rule::new("IfcPropertySet.UniquePropertyNames", rule!(entities::ifc_property_set_unique_property_names))
            .note("No two of its properties can have the same name.").reads("HasProperties"),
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
        Rule::new("IfcPropertySetTemplate.ExistsName", rule!(entities::ifc_property_set_template_exists_name))
            .note("It must have a Name.").reads("Name"),
        Rule::new("IfcPropertySetTemplate.UniquePropertyNames", rule!(entities::ifc_property_set_template_unique_property_names))
            .note("No two of its property templates can have the same name.").reads("HasPropertyTemplates"),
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
        Rule::new("IfcPropertyTableValue.WR21", rule!(entities::ifc_property_table_value_wr21))
            .note("There must be one defined value for each defining value.").reads("DefiningValues DefinedValues"),
        Rule::new("IfcPropertyTableValue.WR22", rule!(entities::ifc_property_table_value_wr22))
            .note("All defining values must be of the same type.").reads("DefiningValues").blames(Passing(0)),
        Rule::new("IfcPropertyTableValue.WR23", rule!(entities::ifc_property_table_value_wr23))
            .note("All defined values must be of the same type.").reads("DefinedValues").blames(Passing(0)),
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
        Rule::new("IfcProtectiveDevice.CorrectPredefinedType", rule!(entities::ifc_protective_device_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads("PredefinedType ObjectType"),
        Rule::new("IfcProtectiveDevice.CorrectTypeAssigned", rule!(entities::ifc_protective_device_correct_type_assigned))
            .note("If it has a type, that must be an IfcProtectiveDeviceType.").reads("IsTypedBy IsTypedBy.RelatingType"),
    ]),
    Entity::new("IfcProtectiveDeviceTrippingUnit", &[entity::IfcDistributionControlElement]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcProtectiveDeviceTrippingUnitTypeEnum)),
    ]).rules(&[
        Rule::new("IfcProtectiveDeviceTrippingUnit.CorrectPredefinedType", rule!(entities::ifc_protective_device_tripping_unit_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads("PredefinedType ObjectType"),
        Rule::new("IfcProtectiveDeviceTrippingUnit.CorrectTypeAssigned", rule!(entities::ifc_protective_device_tripping_unit_correct_type_assigned))
            .note("If it has a type, that must be an IfcProtectiveDeviceTrippingUnitType.").reads("IsTypedBy IsTypedBy.RelatingType"),
    ]),
    Entity::new("IfcProtectiveDeviceTrippingUnitType", &[entity::IfcDistributionControlElementType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcProtectiveDeviceTrippingUnitTypeEnum)),
    ]).rules(&[
        Rule::new("IfcProtectiveDeviceTrippingUnitType.CorrectPredefinedType", rule!(entities::ifc_protective_device_tripping_unit_type_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ElementType that says what it is.").reads("PredefinedType ElementType"),
    ]),
    Entity::new("IfcProtectiveDeviceType", &[entity::IfcFlowControllerType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcProtectiveDeviceTypeEnum)),
    ]).rules(&[
        Rule::new("IfcProtectiveDeviceType.CorrectPredefinedType", rule!(entities::ifc_protective_device_type_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ElementType that says what it is.").reads("PredefinedType ElementType"),
    ]),
    Entity::new("IfcPump", &[entity::IfcFlowMovingDevice]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcPumpTypeEnum)),
    ]).rules(&[
        Rule::new("IfcPump.CorrectPredefinedType", rule!(entities::ifc_pump_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads("PredefinedType ObjectType"),
        Rule::new("IfcPump.CorrectTypeAssigned", rule!(entities::ifc_pump_correct_type_assigned))
            .note("If it has a type, that must be an IfcPumpType.").reads("IsTypedBy IsTypedBy.RelatingType"),
    ]),
    Entity::new("IfcPumpType", &[entity::IfcFlowMovingDeviceType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcPumpTypeEnum)),
    ]).rules(&[
        Rule::new("IfcPumpType.CorrectPredefinedType", rule!(entities::ifc_pump_type_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ElementType that says what it is.").reads("PredefinedType ElementType"),
    ]),
    Entity::new("IfcQuantityArea", &[entity::IfcPhysicalSimpleQuantity]).attributes(&[
        Attribute::required("AreaValue", Type::Defined(ty::IfcAreaMeasure)),
        Attribute::optional("Formula", Type::Defined(ty::IfcLabel)),
    ]).rules(&[
        Rule::new("IfcQuantityArea.WR21", rule!(entities::ifc_quantity_area_wr21))
            .note("The unit must be one of area.").reads("Unit Unit.UnitType"),
        Rule::new("IfcQuantityArea.WR22", rule!(entities::ifc_quantity_area_wr22))
            .note("An area cannot be negative.").reads("AreaValue"),
    ]),
    Entity::new("IfcQuantityCount", &[entity::IfcPhysicalSimpleQuantity]).attributes(&[
        Attribute::required("CountValue", Type::Defined(ty::IfcCountMeasure)),
        Attribute::optional("Formula", Type::Defined(ty::IfcLabel)),
    ]).rules(&[
        Rule::new("IfcQuantityCount.WR21", rule!(entities::ifc_quantity_count_wr21))
            .note("A count cannot be negative.").reads("CountValue"),
    ]),
    Entity::new("IfcQuantityLength", &[entity::IfcPhysicalSimpleQuantity]).attributes(&[
        Attribute::required("LengthValue", Type::Defined(ty::IfcLengthMeasure)),
        Attribute::optional("Formula", Type::Defined(ty::IfcLabel)),
    ]).rules(&[
        Rule::new("IfcQuantityLength.WR21", rule!(entities::ifc_quantity_length_wr21))
            .note("The unit must be one of length.").reads("Unit Unit.UnitType"),
        Rule::new("IfcQuantityLength.WR22", rule!(entities::ifc_quantity_length_wr22))
            .note("A length cannot be negative.").reads("LengthValue"),
    ]),
    Entity::new("IfcQuantityNumber", &[entity::IfcPhysicalSimpleQuantity]).attributes(&[
        Attribute::required("NumberValue", Type::Defined(ty::IfcNumericMeasure)),
        Attribute::optional("Formula", Type::Defined(ty::IfcLabel)),
    ]),
    Entity::new("IfcQuantitySet", &[entity::IfcPropertySetDefinition]).is_abstract(true),
    Entity::new("IfcQuantityTime", &[entity::IfcPhysicalSimpleQuantity]).attributes(&[
        Attribute::required("TimeValue", Type::Defined(ty::IfcTimeMeasure)),
        Attribute::optional("Formula", Type::Defined(ty::IfcLabel)),
    ]).rules(&[
        Rule::new("IfcQuantityTime.WR21", rule!(entities::ifc_quantity_time_wr21))
            .note("The unit must be one of time.").reads("Unit Unit.UnitType"),
        Rule::new("IfcQuantityTime.WR22", rule!(entities::ifc_quantity_time_wr22))
            .note("A time cannot be negative.").reads("TimeValue"),
    ]),
    Entity::new("IfcQuantityVolume", &[entity::IfcPhysicalSimpleQuantity]).attributes(&[
        Attribute::required("VolumeValue", Type::Defined(ty::IfcVolumeMeasure)),
        Attribute::optional("Formula", Type::Defined(ty::IfcLabel)),
    ]).rules(&[
        Rule::new("IfcQuantityVolume.WR21", rule!(entities::ifc_quantity_volume_wr21))
            .note("The unit must be one of volume.").reads("Unit Unit.UnitType"),
        Rule::new("IfcQuantityVolume.WR22", rule!(entities::ifc_quantity_volume_wr22))
            .note("A volume cannot be negative.").reads("VolumeValue"),
    ]),
    Entity::new("IfcQuantityWeight", &[entity::IfcPhysicalSimpleQuantity]).attributes(&[
        Attribute::required("WeightValue", Type::Defined(ty::IfcMassMeasure)),
        Attribute::optional("Formula", Type::Defined(ty::IfcLabel)),
    ]).rules(&[
        Rule::new("IfcQuantityWeight.WR21", rule!(entities::ifc_quantity_weight_wr21))
            .note("The unit must be one of mass.").reads("Unit Unit.UnitType"),
        Rule::new("IfcQuantityWeight.WR22", rule!(entities::ifc_quantity_weight_wr22))
            .note("A weight cannot be negative.").reads("WeightValue"),
    ]),
    Entity::new("IfcRail", &[entity::IfcBuiltElement]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcRailTypeEnum)),
    ]).rules(&[
        Rule::new("IfcRail.CorrectPredefinedType", rule!(entities::ifc_rail_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads("PredefinedType ObjectType"),
        Rule::new("IfcRail.CorrectTypeAssigned", rule!(entities::ifc_rail_correct_type_assigned))
            .note("If it has a type, that must be an IfcRailType.").reads("IsTypedBy IsTypedBy.RelatingType"),
    ]),
    Entity::new("IfcRailType", &[entity::IfcBuiltElementType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcRailTypeEnum)),
    ]).rules(&[
        Rule::new("IfcRailType.CorrectPredefinedType", rule!(entities::ifc_rail_type_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ElementType that says what it is.").reads("PredefinedType ElementType"),
    ]),
    Entity::new("IfcRailing", &[entity::IfcBuiltElement]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcRailingTypeEnum)),
    ]).rules(&[
        Rule::new("IfcRailing.CorrectPredefinedType", rule!(entities::ifc_railing_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads("PredefinedType ObjectType"),
        Rule::new("IfcRailing.CorrectTypeAssigned", rule!(entities::ifc_railing_correct_type_assigned))
            .note("If it has a type, that must be an IfcRailingType.").reads("IsTypedBy IsTypedBy.RelatingType"),
    ]),
    Entity::new("IfcRailingType", &[entity::IfcBuiltElementType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcRailingTypeEnum)),
    ]).rules(&[
        Rule::new("IfcRailingType.CorrectPredefinedType", rule!(entities::ifc_railing_type_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ElementType that says what it is.").reads("PredefinedType ElementType"),
    ]),
    Entity::new("IfcRailway", &[entity::IfcFacility]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcRailwayTypeEnum)),
    ]).rules(&[
        Rule::new("IfcRailway.CorrectPredefinedType", rule!(entities::ifc_railway_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads("PredefinedType ObjectType"),
    ]),
    Entity::new("IfcRailwayPart", &[entity::IfcFacilityPart]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcRailwayPartTypeEnum)),
    ]).rules(&[
        Rule::new("IfcRailwayPart.CorrectPredefinedType", rule!(entities::ifc_railway_part_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads("PredefinedType ObjectType"),
    ]),
    Entity::new("IfcRamp", &[entity::IfcBuiltElement]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcRampTypeEnum)),
    ]).rules(&[
        Rule::new("IfcRamp.CorrectPredefinedType", rule!(entities::ifc_ramp_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads("PredefinedType ObjectType"),
        Rule::new("IfcRamp.CorrectTypeAssigned", rule!(entities::ifc_ramp_correct_type_assigned))
            .note("If it has a type, that must be an IfcRampType.").reads("IsTypedBy IsTypedBy.RelatingType"),
    ]),
    Entity::new("IfcRampFlight", &[entity::IfcBuiltElement]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcRampFlightTypeEnum)),
    ]).rules(&[
        Rule::new("IfcRampFlight.CorrectPredefinedType", rule!(entities::ifc_ramp_flight_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads("PredefinedType ObjectType"),
        Rule::new("IfcRampFlight.CorrectTypeAssigned", rule!(entities::ifc_ramp_flight_correct_type_assigned))
            .note("If it has a type, that must be an IfcRampFlightType.").reads("IsTypedBy IsTypedBy.RelatingType"),
    ]),
    Entity::new("IfcRampFlightType", &[entity::IfcBuiltElementType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcRampFlightTypeEnum)),
    ]).rules(&[
        Rule::new("IfcRampFlightType.CorrectPredefinedType", rule!(entities::ifc_ramp_flight_type_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ElementType that says what it is.").reads("PredefinedType ElementType"),
    ]),
    Entity::new("IfcRampType", &[entity::IfcBuiltElementType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcRampTypeEnum)),
    ]).rules(&[
        Rule::new("IfcRampType.CorrectPredefinedType", rule!(entities::ifc_ramp_type_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ElementType that says what it is.").reads("PredefinedType ElementType"),
    ]),
    Entity::new("IfcRationalBSplineCurveWithKnots", &[entity::IfcBSplineCurveWithKnots]).attributes(&[
        Attribute::required("WeightsData", Type::Aggregate(&Aggregate::new(List, At(2), Open, Type::Defined(ty::IfcReal)))),
        Attribute::derived("Weights", Type::Aggregate(&Aggregate::new(Array, At(0), Open, Type::Defined(ty::IfcReal))), value!(entities::ifc_rational_b_spline_curve_with_knots_weights)),
    ]).rules(&[
        Rule::new("IfcRationalBSplineCurveWithKnots.SameNumOfWeightsAndPoints", rule!(entities::ifc_rational_b_spline_curve_with_knots_same_num_of_weights_and_points))
            .note("There must be one weight for each control point.").reads("WeightsData ControlPointsList"),
        Rule::new("IfcRationalBSplineCurveWithKnots.WeightsGreaterZero", rule!(entities::ifc_rational_b_spline_curve_with_knots_weights_greater_zero))
            .note("Every weight must be greater than zero.").reads("UpperIndexOnControlPoints Weights"),
    ]),
    Entity::new("IfcRationalBSplineSurfaceWithKnots", &[entity::IfcBSplineSurfaceWithKnots]).attributes(&[
        Attribute::required("WeightsData", Type::Aggregate(&Aggregate::new(List, At(2), Open, Type::Aggregate(&Aggregate::new(List, At(2), Open, Type::Defined(ty::IfcReal)))))),
        Attribute::derived("Weights", Type::Aggregate(&Aggregate::new(Array, At(0), Open, Type::Aggregate(&Aggregate::new(Array, At(0), Open, Type::Defined(ty::IfcReal))))), value!(entities::ifc_rational_b_spline_surface_with_knots_weights)),
    ]).rules(&[
        Rule::new("IfcRationalBSplineSurfaceWithKnots.CorrespondingWeightsDataLists", rule!(entities::ifc_rational_b_spline_surface_with_knots_corresponding_weights_data_lists))
            .note("There must be one weight for each control point.").reads("WeightsData ControlPointsList"),
        Rule::new("IfcRationalBSplineSurfaceWithKnots.WeightValuesGreaterZero", rule!(entities::ifc_rational_b_spline_surface_with_knots_weight_values_greater_zero))
            .note("Every weight must be greater than zero.").reads("Weights UUpper VUpper"),
    ]),
    Entity::new("IfcRectangleHollowProfileDef", &[entity::IfcRectangleProfileDef]).attributes(&[
        Attribute::required("WallThickness", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::optional("InnerFilletRadius", Type::Defined(ty::IfcNonNegativeLengthMeasure)),
        Attribute::optional("OuterFilletRadius", Type::Defined(ty::IfcNonNegativeLengthMeasure)),
    ]).rules(&[
        Rule::new("IfcRectangleHollowProfileDef.ValidInnerRadius", rule!(entities::ifc_rectangle_hollow_profile_def_valid_inner_radius))
            .note("The inner fillets must fit within the profile.").reads("InnerFilletRadius XDim WallThickness YDim"),
        Rule::new("IfcRectangleHollowProfileDef.ValidOuterRadius", rule!(entities::ifc_rectangle_hollow_profile_def_valid_outer_radius))
            .note("The radius of the corners can be at most half the shorter side.").reads("OuterFilletRadius XDim YDim"),
        Rule::new("IfcRectangleHollowProfileDef.ValidWallThickness", rule!(entities::ifc_rectangle_hollow_profile_def_valid_wall_thickness))
            .note("The wall must be thinner than half the profile in both directions.").reads("WallThickness XDim YDim"),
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
        Rule::new("IfcRectangularTrimmedSurface.U1AndU2Different", rule!(entities::ifc_rectangular_trimmed_surface_u1_and_u2_different))
            .note("U1 and U2 must differ.").reads("U1 U2"),
        Rule::new("IfcRectangularTrimmedSurface.UsenseCompatible", rule!(entities::ifc_rectangular_trimmed_surface_usense_compatible))
            .note("Usense must be true exactly if U2 is above U1, unless the surface closes on itself in U.").reads("BasisSurface Usense U2 U1"),
        Rule::new("IfcRectangularTrimmedSurface.V1AndV2Different", rule!(entities::ifc_rectangular_trimmed_surface_v1_and_v2_different))
            .note("V1 and V2 must differ.").reads("V1 V2"),
        Rule::new("IfcRectangularTrimmedSurface.VsenseCompatible", rule!(entities::ifc_rectangular_trimmed_surface_vsense_compatible))
            .note("Vsense must be true exactly if V2 is above V1.").reads("Vsense V2 V1"),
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
    Entity::new("IfcReferent", &[entity::IfcPositioningElement]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcReferentTypeEnum)),
    ]),
    Entity::new("IfcRegularTimeSeries", &[entity::IfcTimeSeries]).attributes(&[
        Attribute::required("TimeStep", Type::Defined(ty::IfcTimeMeasure)),
        Attribute::required("Values", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Entity(entity::IfcTimeSeriesValue)))),
    ]),
    Entity::new("IfcReinforcedSoil", &[entity::IfcEarthworksElement]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcReinforcedSoilTypeEnum)),
    ]).rules(&[
        Rule::new("IfcReinforcedSoil.CorrectPredefinedType", rule!(entities::ifc_reinforced_soil_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads("PredefinedType ObjectType"),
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
        Rule::new("IfcReinforcingBar.CorrectPredefinedType", rule!(entities::ifc_reinforcing_bar_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads("PredefinedType ObjectType"),
        Rule::new("IfcReinforcingBar.CorrectTypeAssigned", rule!(entities::ifc_reinforcing_bar_correct_type_assigned))
            .note("If it has a type, that must be an IfcReinforcingBarType.").reads("IsTypedBy IsTypedBy.RelatingType"),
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
        Rule::new("IfcReinforcingBarType.BendingShapeCodeProvided", rule!(entities::ifc_reinforcing_bar_type_bending_shape_code_provided))
            .note("Bending parameters need a BendingShapeCode.").reads("BendingParameters BendingShapeCode"),
        Rule::new("IfcReinforcingBarType.CorrectPredefinedType", rule!(entities::ifc_reinforcing_bar_type_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ElementType that says what it is.").reads("PredefinedType ElementType"),
    ]),
    Entity::new("IfcReinforcingElement", &[entity::IfcElementComponent]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcReinforcingBar, entity::IfcReinforcingMesh, entity::IfcTendon,
            entity::IfcTendonAnchor, entity::IfcTendonConduit,
        ]),
    ]).attributes(&[
        Attribute::optional("SteelGrade", Type::Defined(ty::IfcLabel)),
    ]),
    Entity::new("IfcReinforcingElementType", &[entity::IfcElementComponentType]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcReinforcingBarType, entity::IfcReinforcingMeshType,
            entity::IfcTendonAnchorType, entity::IfcTendonConduitType, entity::IfcTendonType,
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
        Rule::new("IfcReinforcingMesh.CorrectPredefinedType", rule!(entities::ifc_reinforcing_mesh_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads("PredefinedType ObjectType"),
        Rule::new("IfcReinforcingMesh.CorrectTypeAssigned", rule!(entities::ifc_reinforcing_mesh_correct_type_assigned))
            .note("If it has a type, that must be an IfcReinforcingMeshType.").reads("IsTypedBy IsTypedBy.RelatingType"),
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
        Rule::new("IfcReinforcingMeshType.BendingShapeCodeProvided", rule!(entities::ifc_reinforcing_mesh_type_bending_shape_code_provided))
            .note("Bending parameters need a BendingShapeCode.").reads("BendingParameters BendingShapeCode"),
        Rule::new("IfcReinforcingMeshType.CorrectPredefinedType", rule!(entities::ifc_reinforcing_mesh_type_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ElementType that says what it is.").reads("PredefinedType ElementType"),
    ]),
    Entity::new("IfcRelAdheresToElement", &[entity::IfcRelDecomposes]).attributes(&[
        Attribute::required("RelatingElement", Type::Entity(entity::IfcElement)),
        Attribute::required("RelatedSurfaceFeatures", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::IfcSurfaceFeature)))),
    ]),
    Entity::new("IfcRelAggregates", &[entity::IfcRelDecomposes]).attributes(&[
        Attribute::required("RelatingObject", Type::Entity(entity::IfcObjectDefinition)),
        Attribute::required("RelatedObjects", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::IfcObjectDefinition)))),
    ]).rules(&[
        Rule::new("IfcRelAggregates.NoSelfReference", rule!(entities::ifc_rel_aggregates_no_self_reference))
            .note("An object cannot be one of its own parts.").reads("RelatedObjects RelatingObject").blames(Passing(0)),
    ]),
    Entity::new("IfcRelAssigns", &[entity::IfcRelationship]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcRelAssignsToActor, entity::IfcRelAssignsToControl,
            entity::IfcRelAssignsToGroup, entity::IfcRelAssignsToProcess,
            entity::IfcRelAssignsToProduct, entity::IfcRelAssignsToResource,
        ]),
    ]).attributes(&[
        Attribute::required("RelatedObjects", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::IfcObjectDefinition)))),
        Attribute::optional("RelatedObjectsType", Type::Defined(ty::IfcStrippedOptional)),
    ]),
    Entity::new("IfcRelAssignsToActor", &[entity::IfcRelAssigns]).attributes(&[
        Attribute::required("RelatingActor", Type::Entity(entity::IfcActor)),
        Attribute::optional("ActingRole", Type::Entity(entity::IfcActorRole)),
    ]).rules(&[
        Rule::new("IfcRelAssignsToActor.NoSelfReference", rule!(entities::ifc_rel_assigns_to_actor_no_self_reference))
            .note("An object cannot be assigned to itself.").reads("RelatedObjects RelatingActor").blames(Passing(0)),
    ]),
    Entity::new("IfcRelAssignsToControl", &[entity::IfcRelAssigns]).attributes(&[
        Attribute::required("RelatingControl", Type::Entity(entity::IfcControl)),
    ]).rules(&[
        Rule::new("IfcRelAssignsToControl.NoSelfReference", rule!(entities::ifc_rel_assigns_to_control_no_self_reference))
            .note("An object cannot be assigned to itself.").reads("RelatedObjects RelatingControl").blames(Passing(0)),
    ]),
    Entity::new("IfcRelAssignsToGroup", &[entity::IfcRelAssigns]).attributes(&[
        Attribute::required("RelatingGroup", Type::Entity(entity::IfcGroup)),
    ]).rules(&[
        Rule::new("IfcRelAssignsToGroup.NoSelfReference", rule!(entities::ifc_rel_assigns_to_group_no_self_reference))
            .note("An object cannot be assigned to itself.").reads("RelatedObjects RelatingGroup").blames(Passing(0)),
    ]),
    Entity::new("IfcRelAssignsToGroupByFactor", &[entity::IfcRelAssignsToGroup]).attributes(&[
        Attribute::required("Factor", Type::Defined(ty::IfcRatioMeasure)),
    ]),
    Entity::new("IfcRelAssignsToProcess", &[entity::IfcRelAssigns]).attributes(&[
        Attribute::required("RelatingProcess", Type::Defined(ty::IfcProcessSelect)),
        Attribute::optional("QuantityInProcess", Type::Entity(entity::IfcMeasureWithUnit)),
    ]).rules(&[
        Rule::new("IfcRelAssignsToProcess.NoSelfReference", rule!(entities::ifc_rel_assigns_to_process_no_self_reference))
            .note("An object cannot be assigned to itself.").reads("RelatedObjects RelatingProcess").blames(Passing(0)),
    ]),
    Entity::new("IfcRelAssignsToProduct", &[entity::IfcRelAssigns]).attributes(&[
        Attribute::required("RelatingProduct", Type::Defined(ty::IfcProductSelect)),
    ]).rules(&[
        Rule::new("IfcRelAssignsToProduct.NoSelfReference", rule!(entities::ifc_rel_assigns_to_product_no_self_reference))
            .note("An object cannot be assigned to itself.").reads("RelatedObjects RelatingProduct").blames(Passing(0)),
    ]),
    Entity::new("IfcRelAssignsToResource", &[entity::IfcRelAssigns]).attributes(&[
        Attribute::required("RelatingResource", Type::Defined(ty::IfcResourceSelect)),
    ]).rules(&[
        Rule::new("IfcRelAssignsToResource.NoSelfReference", rule!(entities::ifc_rel_assigns_to_resource_no_self_reference))
            .note("An object cannot be assigned to itself.").reads("RelatedObjects RelatingResource").blames(Passing(0)),
    ]),
    Entity::new("IfcRelAssociates", &[entity::IfcRelationship]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcRelAssociatesApproval, entity::IfcRelAssociatesClassification,
            entity::IfcRelAssociatesConstraint, entity::IfcRelAssociatesDocument,
            entity::IfcRelAssociatesLibrary, entity::IfcRelAssociatesMaterial,
            entity::IfcRelAssociatesProfileDef,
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
        Rule::new("IfcRelAssociatesMaterial.AllowedElements", rule!(entities::ifc_rel_associates_material_allowed_elements))
            .note("Only elements, their types, structural members and ports can have a material.").reads("RelatedObjects").blames(Passing(0)),
        Rule::new("IfcRelAssociatesMaterial.NoVoidElement", rule!(entities::ifc_rel_associates_material_no_void_element))
            .note("An opening or a virtual element cannot have a material.").reads("RelatedObjects").blames(Passing(0)),
    ]),
    Entity::new("IfcRelAssociatesProfileDef", &[entity::IfcRelAssociates]).attributes(&[
        Attribute::required("RelatingProfileDef", Type::Entity(entity::IfcProfileDef)),
    ]),
    Entity::new("IfcRelConnects", &[entity::IfcRelationship]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcRelConnectsElements, entity::IfcRelConnectsPortToElement,
            entity::IfcRelConnectsPorts, entity::IfcRelConnectsStructuralActivity,
            entity::IfcRelConnectsStructuralMember, entity::IfcRelContainedInSpatialStructure,
            entity::IfcRelCoversBldgElements, entity::IfcRelCoversSpaces,
            entity::IfcRelFillsElement, entity::IfcRelFlowControlElements,
            entity::IfcRelInterferesElements, entity::IfcRelPositions,
            entity::IfcRelReferencedInSpatialStructure, entity::IfcRelSequence,
            entity::IfcRelServicesBuildings, entity::IfcRelSpaceBoundary,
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
        Rule::new("IfcRelConnectsElements.NoSelfReference", rule!(entities::ifc_rel_connects_elements_no_self_reference))
            .note("An element cannot be connected to itself.").reads("RelatingElement RelatedElement"),
    ]),
    Entity::new("IfcRelConnectsPathElements", &[entity::IfcRelConnectsElements]).attributes(&[
        Attribute::required("RelatingPriorities", Type::Aggregate(&Aggregate::new(List, At(0), Open, Type::Defined(ty::IfcInteger)))),
        Attribute::required("RelatedPriorities", Type::Aggregate(&Aggregate::new(List, At(0), Open, Type::Defined(ty::IfcInteger)))),
        Attribute::required("RelatedConnectionType", Type::Defined(ty::IfcConnectionTypeEnum)),
        Attribute::required("RelatingConnectionType", Type::Defined(ty::IfcConnectionTypeEnum)),
    ]).rules(&[
        Rule::new("IfcRelConnectsPathElements.NormalizedRelatedPriorities", rule!(entities::ifc_rel_connects_path_elements_normalized_related_priorities))
            .note("A priority is from 0 to 100.").reads("RelatedPriorities").blames(Failing(0)),
        Rule::new("IfcRelConnectsPathElements.NormalizedRelatingPriorities", rule!(entities::ifc_rel_connects_path_elements_normalized_relating_priorities))
            .note("A priority is from 0 to 100.").reads("RelatingPriorities").blames(Failing(0)),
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
        Rule::new("IfcRelConnectsPorts.NoSelfReference", rule!(entities::ifc_rel_connects_ports_no_self_reference))
            .note("A port cannot be connected to itself.").reads("RelatingPort RelatedPort"),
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
        Rule::new("IfcRelContainedInSpatialStructure.WR31", rule!(entities::ifc_rel_contained_in_spatial_structure_wr31))
            .note("A site, building, storey or space is aggregated into another, never contained in it.").reads("RelatedElements").blames(Passing(0)),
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
        Rule::new("IfcRelDeclares.NoSelfReference", rule!(entities::ifc_rel_declares_no_self_reference))
            .note("A project or library cannot declare itself.").reads("RelatedDefinitions RelatingContext").blames(Passing(0)),
    ]),
    Entity::new("IfcRelDecomposes", &[entity::IfcRelationship]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcRelAdheresToElement, entity::IfcRelAggregates, entity::IfcRelNests,
            entity::IfcRelProjectsElement, entity::IfcRelVoidsElement,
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
        Rule::new("IfcRelDefinesByProperties.NoRelatedTypeObject", rule!(entities::ifc_rel_defines_by_properties_no_related_type_object))
            .note("A type holds its property sets itself, and cannot get them through this relationship.").reads("RelatedObjects").blames(Passing(0)),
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
        Attribute::required("RelatingElement", Type::Defined(ty::IfcInterferenceSelect)),
        Attribute::required("RelatedElement", Type::Defined(ty::IfcInterferenceSelect)),
        Attribute::optional("InterferenceGeometry", Type::Entity(entity::IfcConnectionGeometry)),
        Attribute::optional("InterferenceType", Type::Defined(ty::IfcIdentifier)),
        Attribute::required("ImpliedOrder", Type::Defined(ty::IfcLogical)),
        Attribute::optional("InterferenceSpace", Type::Entity(entity::IfcSpatialZone)),
    ]).rules(&[
        Rule::new("IfcRelInterferesElements.NoSelfReference", rule!(entities::ifc_rel_interferes_elements_no_self_reference))
            .note("An element cannot interfere with itself.").reads("RelatingElement RelatedElement"),
    ]),
    Entity::new("IfcRelNests", &[entity::IfcRelDecomposes]).attributes(&[
        Attribute::required("RelatingObject", Type::Entity(entity::IfcObjectDefinition)),
        Attribute::required("RelatedObjects", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Entity(entity::IfcObjectDefinition)))),
    ]).rules(&[
        Rule::new("IfcRelNests.NoSelfReference", rule!(entities::ifc_rel_nests_no_self_reference))
            .note("An object cannot be one of its own parts.").reads("RelatedObjects RelatingObject").blames(Passing(0)),
    ]),
    Entity::new("IfcRelPositions", &[entity::IfcRelConnects]).attributes(&[
        Attribute::required("RelatingPositioningElement", Type::Entity(entity::IfcPositioningElement)),
        Attribute::required("RelatedProducts", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::IfcProduct)))),
    ]).rules(&[
        Rule::new("IfcRelPositions.NoSelfReference", rule!(entities::ifc_rel_positions_no_self_reference))
            .note("An element cannot position itself.").reads("RelatedProducts RelatingPositioningElement").blames(Passing(0)),
    ]),
    Entity::new("IfcRelProjectsElement", &[entity::IfcRelDecomposes]).attributes(&[
        Attribute::required("RelatingElement", Type::Entity(entity::IfcElement)),
        Attribute::required("RelatedFeatureElement", Type::Entity(entity::IfcFeatureElementAddition)),
    ]),
    Entity::new("IfcRelReferencedInSpatialStructure", &[entity::IfcRelConnects]).attributes(&[
        Attribute::required("RelatedElements", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Defined(ty::IfcSpatialReferenceSelect)))),
        Attribute::required("RelatingStructure", Type::Entity(entity::IfcSpatialElement)),
    ]).rules(&[
        Rule::new("IfcRelReferencedInSpatialStructure.AllowedRelatedElements", rule!(entities::ifc_rel_referenced_in_spatial_structure_allowed_related_elements))
            .note("Of the spatial structure, only spaces can be referenced in another part of it.").reads("RelatedElements").blames(Passing(0)),
    ]),
    Entity::new("IfcRelSequence", &[entity::IfcRelConnects]).attributes(&[
        Attribute::required("RelatingProcess", Type::Entity(entity::IfcProcess)),
        Attribute::required("RelatedProcess", Type::Entity(entity::IfcProcess)),
        Attribute::optional("TimeLag", Type::Entity(entity::IfcLagTime)),
        Attribute::optional("SequenceType", Type::Defined(ty::IfcSequenceEnum)),
        Attribute::optional("UserDefinedSequenceType", Type::Defined(ty::IfcLabel)),
    ]).rules(&[
        Rule::new("IfcRelSequence.AvoidInconsistentSequence", rule!(entities::ifc_rel_sequence_avoid_inconsistent_sequence))
            .note("A process cannot follow itself.").reads("RelatingProcess RelatedProcess"),
        Rule::new("IfcRelSequence.CorrectSequenceType", rule!(entities::ifc_rel_sequence_correct_sequence_type))
            .note("A SequenceType of USERDEFINED needs a UserDefinedSequenceType.").reads("SequenceType UserDefinedSequenceType"),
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
        Rule::new("IfcRelSpaceBoundary.CorrectPhysOrVirt", rule!(entities::ifc_rel_space_boundary_correct_phys_or_virt))
            .note("A physical boundary needs an element that is not virtual, and a virtual boundary a virtual element or an opening.").reads("PhysicalOrVirtualBoundary RelatedBuildingElement"),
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
        Rule::new("IfcReparametrisedCompositeCurveSegment.PositiveLengthParameter", rule!(entities::ifc_reparametrised_composite_curve_segment_positive_length_parameter))
            .note("ParamLength must be greater than zero.").reads("ParamLength"),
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
        Rule::new("IfcRepresentationMap.ApplicableMappedRepr", rule!(entities::ifc_representation_map_applicable_mapped_repr))
            .note("Only a shape or topology representation can be mapped.").reads("MappedRepresentation"),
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
        Attribute::derived("AxisLine", Type::Entity(entity::IfcLine), value!(entities::ifc_revolved_area_solid_axis_line)),
    ]).rules(&[
        Rule::new("IfcRevolvedAreaSolid.AxisDirectionInXY", rule!(entities::ifc_revolved_area_solid_axis_direction_in_xy))
            .note("The axis must be parallel to the plane of the profile.").reads("Axis.Z.DirectionRatios"),
        Rule::new("IfcRevolvedAreaSolid.AxisStartInXY", rule!(entities::ifc_revolved_area_solid_axis_start_in_xy))
            .note("The axis must start in the plane of the profile.").reads("Axis.Location Axis.Location.Coordinates"),
    ]),
    Entity::new("IfcRevolvedAreaSolidTapered", &[entity::IfcRevolvedAreaSolid]).attributes(&[
        Attribute::required("EndSweptArea", Type::Entity(entity::IfcProfileDef)),
    ]).rules(&[
        Rule::new("IfcRevolvedAreaSolidTapered.CorrectProfileAssignment", rule!(entities::ifc_revolved_area_solid_tapered_correct_profile_assignment))
            .note("The end profile must be derived from the start profile, or be a parameterised one of the same kind.").reads("SweptArea EndSweptArea"),
    ]),
    Entity::new("IfcRightCircularCone", &[entity::IfcCsgPrimitive3D]).attributes(&[
        Attribute::required("Height", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::required("BottomRadius", Type::Defined(ty::IfcPositiveLengthMeasure)),
    ]),
    Entity::new("IfcRightCircularCylinder", &[entity::IfcCsgPrimitive3D]).attributes(&[
        Attribute::required("Height", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::required("Radius", Type::Defined(ty::IfcPositiveLengthMeasure)),
    ]),
    Entity::new("IfcRigidOperation", &[entity::IfcCoordinateOperation]).attributes(&[
        Attribute::required("FirstCoordinate", Type::Defined(ty::IfcMeasureValue)),
        Attribute::required("SecondCoordinate", Type::Defined(ty::IfcMeasureValue)),
        Attribute::optional("Height", Type::Defined(ty::IfcLengthMeasure)),
    ]).rules(&[
        Rule::new("IfcRigidOperation.SameCoordinateType", rule!(entities::ifc_rigid_operation_same_coordinate_type))
            .note("The two coordinates must both be lengths or both be angles.").reads("FirstCoordinate SecondCoordinate"),
    ]),
    Entity::new("IfcRoad", &[entity::IfcFacility]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcRoadTypeEnum)),
    ]).rules(&[
        Rule::new("IfcRoad.CorrectPredefinedType", rule!(entities::ifc_road_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads("PredefinedType ObjectType"),
    ]),
    Entity::new("IfcRoadPart", &[entity::IfcFacilityPart]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcRoadPartTypeEnum)),
    ]).rules(&[
        Rule::new("IfcRoadPart.CorrectPredefinedType", rule!(entities::ifc_road_part_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads("PredefinedType ObjectType"),
    ]),
    Entity::new("IfcRoof", &[entity::IfcBuiltElement]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcRoofTypeEnum)),
    ]).rules(&[
        Rule::new("IfcRoof.CorrectPredefinedType", rule!(entities::ifc_roof_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads("PredefinedType ObjectType"),
        Rule::new("IfcRoof.CorrectTypeAssigned", rule!(entities::ifc_roof_correct_type_assigned))
            .note("If it has a type, that must be an IfcRoofType.").reads("IsTypedBy IsTypedBy.RelatingType"),
    ]),
    Entity::new("IfcRoofType", &[entity::IfcBuiltElementType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcRoofTypeEnum)),
    ]).rules(&[
        Rule::new("IfcRoofType.CorrectPredefinedType", rule!(entities::ifc_roof_type_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ElementType that says what it is.").reads("PredefinedType ElementType"),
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
        Rule::new("IfcRoundedRectangleProfileDef.ValidRadius", rule!(entities::ifc_rounded_rectangle_profile_def_valid_radius))
            .note("The radius of the corners can be at most half the shorter side.").reads("RoundingRadius XDim YDim"),
    ]),
    Entity::new("IfcSIUnit", &[entity::IfcNamedUnit]).attributes(&[
        Attribute::optional("Prefix", Type::Defined(ty::IfcSIPrefix)),
        Attribute::required("Name", Type::Defined(ty::IfcSIUnitName)),
        Attribute::derived("Dimensions", Type::Entity(entity::IfcDimensionalExponents), value!(entities::ifc_si_unit_dimensions)).redeclares(attr::IfcNamedUnit::Dimensions),
    ]),
    Entity::new("IfcSanitaryTerminal", &[entity::IfcFlowTerminal]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcSanitaryTerminalTypeEnum)),
    ]).rules(&[
        Rule::new("IfcSanitaryTerminal.CorrectPredefinedType", rule!(entities::ifc_sanitary_terminal_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads("PredefinedType ObjectType"),
        Rule::new("IfcSanitaryTerminal.CorrectTypeAssigned", rule!(entities::ifc_sanitary_terminal_correct_type_assigned))
            .note("If it has a type, that must be an IfcSanitaryTerminalType.").reads("IsTypedBy IsTypedBy.RelatingType"),
    ]),
    Entity::new("IfcSanitaryTerminalType", &[entity::IfcFlowTerminalType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcSanitaryTerminalTypeEnum)),
    ]).rules(&[
        Rule::new("IfcSanitaryTerminalType.CorrectPredefinedType", rule!(entities::ifc_sanitary_terminal_type_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ElementType that says what it is.").reads("PredefinedType ElementType"),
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
        Rule::new("IfcSeamCurve.SameSurface", rule!(entities::ifc_seam_curve_same_surface))
            .note("Its two curves must lie on the same surface.").reads("AssociatedGeometry"),
        Rule::new("IfcSeamCurve.TwoPCurves", rule!(entities::ifc_seam_curve_two_p_curves))
            .note("It needs exactly two curves on surfaces.").reads("AssociatedGeometry"),
    ]),
    Entity::new("IfcSecondOrderPolynomialSpiral", &[entity::IfcSpiral]).attributes(&[
        Attribute::required("QuadraticTerm", Type::Defined(ty::IfcLengthMeasure)),
        Attribute::optional("LinearTerm", Type::Defined(ty::IfcLengthMeasure)),
        Attribute::optional("ConstantTerm", Type::Defined(ty::IfcLengthMeasure)),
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
    Entity::new("IfcSectionedSolid", &[entity::IfcSolidModel]).is_abstract(true).attributes(&[
        Attribute::required("Directrix", Type::Entity(entity::IfcCurve)),
        Attribute::required("CrossSections", Type::Aggregate(&Aggregate::new(List, At(2), Open, Type::Entity(entity::IfcProfileDef)))),
    ]).rules(&[
        Rule::new("IfcSectionedSolid.ConsistentProfileTypes", rule!(entities::ifc_sectioned_solid_consistent_profile_types))
            .note("All cross sections must have the same ProfileType.").reads("CrossSections CrossSections.ProfileType .ProfileType").blames(Passing(0)),
        Rule::new("IfcSectionedSolid.DirectrixIs3D", rule!(entities::ifc_sectioned_solid_directrix_is3_d))
            .note("The path of the sweep must be three-dimensional.").reads("Directrix.Dim"),
        Rule::new("IfcSectionedSolid.SectionsSameType", rule!(entities::ifc_sectioned_solid_sections_same_type))
            .note("All cross sections must be of the same entity.").reads("CrossSections").blames(Passing(0)),
    ]),
    Entity::new("IfcSectionedSolidHorizontal", &[entity::IfcSectionedSolid]).attributes(&[
        Attribute::required("CrossSectionPositions", Type::Aggregate(&Aggregate::new(List, At(2), Open, Type::Entity(entity::IfcAxis2PlacementLinear)))),
    ]).rules(&[
        Rule::new("IfcSectionedSolidHorizontal.CorrespondingSectionPositions", rule!(entities::ifc_sectioned_solid_horizontal_corresponding_section_positions))
            .note("There must be one position for each cross section.").reads("CrossSections CrossSectionPositions"),
        Rule::new("IfcSectionedSolidHorizontal.NoLongitudinalOffsets", rule!(entities::ifc_sectioned_solid_horizontal_no_longitudinal_offsets))
            .note("The position of a cross section cannot have a longitudinal offset.").reads("CrossSectionPositions .Location.OffsetLongitudinal").blames(Passing(0)),
    ]),
    Entity::new("IfcSectionedSpine", &[entity::IfcGeometricRepresentationItem]).attributes(&[
        Attribute::required("SpineCurve", Type::Entity(entity::IfcCompositeCurve)),
        Attribute::required("CrossSections", Type::Aggregate(&Aggregate::new(List, At(2), Open, Type::Entity(entity::IfcProfileDef)))),
        Attribute::required("CrossSectionPositions", Type::Aggregate(&Aggregate::new(List, At(2), Open, Type::Entity(entity::IfcAxis2Placement3D)))),
        Attribute::derived("Dim", Type::Defined(ty::IfcDimensionCount), value!(entities::ifc_sectioned_spine_dim)),
    ]).rules(&[
        Rule::new("IfcSectionedSpine.ConsistentProfileTypes", rule!(entities::ifc_sectioned_spine_consistent_profile_types))
            .note("All cross sections must have the same ProfileType.").reads("CrossSections CrossSections.ProfileType .ProfileType").blames(Passing(0)),
        Rule::new("IfcSectionedSpine.CorrespondingSectionPositions", rule!(entities::ifc_sectioned_spine_corresponding_section_positions))
            .note("There must be one position for each cross section.").reads("CrossSections CrossSectionPositions"),
        Rule::new("IfcSectionedSpine.SpineCurveDim", rule!(entities::ifc_sectioned_spine_spine_curve_dim))
            .note("The spine must be three-dimensional.").reads("SpineCurve.Dim"),
    ]),
    Entity::new("IfcSectionedSurface", &[entity::IfcSurface]).attributes(&[
        Attribute::required("Directrix", Type::Entity(entity::IfcCurve)),
        Attribute::required("CrossSectionPositions", Type::Aggregate(&Aggregate::new(List, At(2), Open, Type::Entity(entity::IfcAxis2PlacementLinear)))),
        Attribute::required("CrossSections", Type::Aggregate(&Aggregate::new(List, At(2), Open, Type::Entity(entity::IfcProfileDef)))),
    ]).rules(&[
        Rule::new("IfcSectionedSurface.AreaProfileTypes", rule!(entities::ifc_sectioned_surface_area_profile_types))
            .note("At least one cross section must have the ProfileType CURVE.").reads("CrossSections"),
        Rule::new("IfcSectionedSurface.CorrespondingSectionPositions", rule!(entities::ifc_sectioned_surface_corresponding_section_positions))
            .note("There must be one position for each cross section.").reads("CrossSections CrossSectionPositions"),
        Rule::new("IfcSectionedSurface.DirectrixIs3D", rule!(entities::ifc_sectioned_surface_directrix_is3_d))
            .note("The path of the sweep must be three-dimensional.").reads("Directrix.Dim"),
        Rule::new("IfcSectionedSurface.NoOffsets", rule!(entities::ifc_sectioned_surface_no_offsets))
            .note("The position of a cross section cannot have an offset.").reads("CrossSectionPositions .Location.OffsetLateral .Location.OffsetVertical .Location.OffsetLongitudinal").blames(Passing(0)),
        Rule::new("IfcSectionedSurface.SectionsSameType", rule!(entities::ifc_sectioned_surface_sections_same_type))
            .note("All cross sections must be of the same entity.").reads("CrossSections").blames(Passing(0)),
    ]),
    Entity::new("IfcSegment", &[entity::IfcGeometricRepresentationItem]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcCompositeCurveSegment, entity::IfcCurveSegment,
        ]),
    ]).attributes(&[
        Attribute::required("Transition", Type::Defined(ty::IfcTransitionCode)),
        Attribute::derived("Dim", Type::Defined(ty::IfcDimensionCount), value!(entities::ifc_segment_dim_2)),
        Attribute::inverse("UsingCurves", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::IfcCompositeCurve))), attr::IfcCompositeCurve::Segments),
    ]),
    Entity::new("IfcSegmentedReferenceCurve", &[entity::IfcCompositeCurve]).attributes(&[
        Attribute::required("BaseCurve", Type::Entity(entity::IfcBoundedCurve)),
        Attribute::optional("EndPoint", Type::Entity(entity::IfcPlacement)),
    ]),
    Entity::new("IfcSensor", &[entity::IfcDistributionControlElement]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcSensorTypeEnum)),
    ]).rules(&[
        Rule::new("IfcSensor.CorrectPredefinedType", rule!(entities::ifc_sensor_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads("PredefinedType ObjectType"),
        Rule::new("IfcSensor.CorrectTypeAssigned", rule!(entities::ifc_sensor_correct_type_assigned))
            .note("If it has a type, that must be an IfcSensorType.").reads("IsTypedBy IsTypedBy.RelatingType"),
    ]),
    Entity::new("IfcSensorType", &[entity::IfcDistributionControlElementType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcSensorTypeEnum)),
    ]).rules(&[
        Rule::new("IfcSensorType.CorrectPredefinedType", rule!(entities::ifc_sensor_type_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ElementType that says what it is.").reads("PredefinedType ElementType"),
    ]),
    Entity::new("IfcSeventhOrderPolynomialSpiral", &[entity::IfcSpiral]).attributes(&[
        Attribute::required("SepticTerm", Type::Defined(ty::IfcLengthMeasure)),
        Attribute::optional("SexticTerm", Type::Defined(ty::IfcLengthMeasure)),
        Attribute::optional("QuinticTerm", Type::Defined(ty::IfcLengthMeasure)),
        Attribute::optional("QuarticTerm", Type::Defined(ty::IfcLengthMeasure)),
        Attribute::optional("CubicTerm", Type::Defined(ty::IfcLengthMeasure)),
        Attribute::optional("QuadraticTerm", Type::Defined(ty::IfcLengthMeasure)),
        Attribute::optional("LinearTerm", Type::Defined(ty::IfcLengthMeasure)),
        Attribute::optional("ConstantTerm", Type::Defined(ty::IfcLengthMeasure)),
    ]),
    Entity::new("IfcShadingDevice", &[entity::IfcBuiltElement]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcShadingDeviceTypeEnum)),
    ]).rules(&[
        Rule::new("IfcShadingDevice.CorrectPredefinedType", rule!(entities::ifc_shading_device_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads("PredefinedType ObjectType"),
        Rule::new("IfcShadingDevice.CorrectTypeAssigned", rule!(entities::ifc_shading_device_correct_type_assigned))
            .note("If it has a type, that must be an IfcShadingDeviceType.").reads("IsTypedBy IsTypedBy.RelatingType"),
    ]),
    Entity::new("IfcShadingDeviceType", &[entity::IfcBuiltElementType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcShadingDeviceTypeEnum)),
    ]).rules(&[
        Rule::new("IfcShadingDeviceType.CorrectPredefinedType", rule!(entities::ifc_shading_device_type_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ElementType that says what it is.").reads("PredefinedType ElementType"),
    ]),
    Entity::new("IfcShapeAspect", &[]).attributes(&[
        Attribute::required("ShapeRepresentations", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Entity(entity::IfcShapeModel)))),
        Attribute::optional("Name", Type::Defined(ty::IfcLabel)),
        Attribute::optional("Description", Type::Defined(ty::IfcText)),
        Attribute::required("ProductDefinitional", Type::Defined(ty::IfcLogical)),
        Attribute::optional("PartOfProductDefinitionShape", Type::Defined(ty::IfcProductRepresentationSelect)),
        Attribute::inverse("HasExternalReferences", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcExternalReferenceRelationship))), attr::IfcExternalReferenceRelationship::RelatedResourceObjects),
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
        Rule::new("IfcShapeRepresentation.CorrectContext", rule!(entities::ifc_shape_representation_correct_context))
            .note("A shape must be in a geometric context.").reads("ContextOfItems"),
        Rule::new("IfcShapeRepresentation.CorrectItemsForType", rule!(entities::ifc_shape_representation_correct_items_for_type))
            .note("Every item must be of a kind that the RepresentationType allows.").reads("RepresentationType Items"),
        Rule::new("IfcShapeRepresentation.HasRepresentationIdentifier", rule!(entities::ifc_shape_representation_has_representation_identifier))
            .note("It must have a RepresentationIdentifier.").reads("RepresentationIdentifier"),
        Rule::new("IfcShapeRepresentation.HasRepresentationType", rule!(entities::ifc_shape_representation_has_representation_type))
            .note("It must have a RepresentationType.").reads("RepresentationType"),
        Rule::new("IfcShapeRepresentation.NoTopologicalItem", rule!(entities::ifc_shape_representation_no_topological_item))
            .note("Of topological items, a shape can only hold vertices, edges and faces that have geometry.").reads("Items").blames(Passing(0)),
    ]),
    Entity::new("IfcShellBasedSurfaceModel", &[entity::IfcGeometricRepresentationItem]).attributes(&[
        Attribute::required("SbsmBoundary", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Defined(ty::IfcShell)))),
        Attribute::derived("Dim", Type::Defined(ty::IfcDimensionCount), value!(entities::ifc_shell_based_surface_model_dim)),
    ]),
    Entity::new("IfcSign", &[entity::IfcElementComponent]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcSignTypeEnum)),
    ]).rules(&[
        Rule::new("IfcSign.CorrectPredefinedType", rule!(entities::ifc_sign_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads("PredefinedType ObjectType"),
        Rule::new("IfcSign.CorrectTypeAssigned", rule!(entities::ifc_sign_correct_type_assigned))
            .note("If it has a type, that must be an IfcSignType.").reads("IsTypedBy IsTypedBy.RelatingType"),
    ]),
    Entity::new("IfcSignType", &[entity::IfcElementComponentType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcSignTypeEnum)),
    ]).rules(&[
        Rule::new("IfcSignType.CorrectPredefinedType", rule!(entities::ifc_sign_type_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ElementType that says what it is.").reads("PredefinedType ElementType"),
    ]),
    Entity::new("IfcSignal", &[entity::IfcFlowTerminal]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcSignalTypeEnum)),
    ]).rules(&[
        Rule::new("IfcSignal.CorrectPredefinedType", rule!(entities::ifc_signal_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads("PredefinedType ObjectType"),
        Rule::new("IfcSignal.CorrectTypeAssigned", rule!(entities::ifc_signal_correct_type_assigned))
            .note("If it has a type, that must be an IfcSignalType.").reads("IsTypedBy IsTypedBy.RelatingType"),
    ]),
    Entity::new("IfcSignalType", &[entity::IfcFlowTerminalType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcSignalTypeEnum)),
    ]).rules(&[
        Rule::new("IfcSignalType.CorrectPredefinedType", rule!(entities::ifc_signal_type_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ElementType that says what it is.").reads("PredefinedType ElementType"),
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
    Entity::new("IfcSineSpiral", &[entity::IfcSpiral]).attributes(&[
        Attribute::required("SineTerm", Type::Defined(ty::IfcLengthMeasure)),
        Attribute::optional("LinearTerm", Type::Defined(ty::IfcLengthMeasure)),
        Attribute::optional("ConstantTerm", Type::Defined(ty::IfcLengthMeasure)),
    ]),
    Entity::new("IfcSite", &[entity::IfcSpatialStructureElement]).attributes(&[
        Attribute::optional("RefLatitude", Type::Defined(ty::IfcCompoundPlaneAngleMeasure)),
        Attribute::optional("RefLongitude", Type::Defined(ty::IfcCompoundPlaneAngleMeasure)),
        Attribute::optional("RefElevation", Type::Defined(ty::IfcLengthMeasure)),
        Attribute::optional("LandTitleNumber", Type::Defined(ty::IfcLabel)),
        Attribute::optional("SiteAddress", Type::Entity(entity::IfcPostalAddress)),
    ]),
    Entity::new("IfcSlab", &[entity::IfcBuiltElement]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcSlabTypeEnum)),
    ]).rules(&[
        Rule::new("IfcSlab.CorrectPredefinedType", rule!(entities::ifc_slab_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads("PredefinedType ObjectType"),
        Rule::new("IfcSlab.CorrectTypeAssigned", rule!(entities::ifc_slab_correct_type_assigned))
            .note("If it has a type, that must be an IfcSlabType.").reads("IsTypedBy IsTypedBy.RelatingType"),
    ]),
    Entity::new("IfcSlabType", &[entity::IfcBuiltElementType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcSlabTypeEnum)),
    ]).rules(&[
        Rule::new("IfcSlabType.CorrectPredefinedType", rule!(entities::ifc_slab_type_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ElementType that says what it is.").reads("PredefinedType ElementType"),
    ]),
    Entity::new("IfcSlippageConnectionCondition", &[entity::IfcStructuralConnectionCondition]).attributes(&[
        Attribute::optional("SlippageX", Type::Defined(ty::IfcLengthMeasure)),
        Attribute::optional("SlippageY", Type::Defined(ty::IfcLengthMeasure)),
        Attribute::optional("SlippageZ", Type::Defined(ty::IfcLengthMeasure)),
    ]),
    Entity::new("IfcSolarDevice", &[entity::IfcEnergyConversionDevice]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcSolarDeviceTypeEnum)),
    ]).rules(&[
        Rule::new("IfcSolarDevice.CorrectPredefinedType", rule!(entities::ifc_solar_device_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads("PredefinedType ObjectType"),
        Rule::new("IfcSolarDevice.CorrectTypeAssigned", rule!(entities::ifc_solar_device_correct_type_assigned))
            .note("If it has a type, that must be an IfcSolarDeviceType.").reads("IsTypedBy IsTypedBy.RelatingType"),
    ]),
    Entity::new("IfcSolarDeviceType", &[entity::IfcEnergyConversionDeviceType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcSolarDeviceTypeEnum)),
    ]).rules(&[
        Rule::new("IfcSolarDeviceType.CorrectPredefinedType", rule!(entities::ifc_solar_device_type_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ElementType that says what it is.").reads("PredefinedType ElementType"),
    ]),
    Entity::new("IfcSolidModel", &[entity::IfcGeometricRepresentationItem]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcCsgSolid, entity::IfcManifoldSolidBrep, entity::IfcSectionedSolid,
            entity::IfcSweptAreaSolid, entity::IfcSweptDiskSolid,
        ]),
    ]).attributes(&[
        Attribute::derived("Dim", Type::Defined(ty::IfcDimensionCount), value!(entities::ifc_solid_model_dim)),
    ]),
    Entity::new("IfcSpace", &[entity::IfcSpatialStructureElement]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcSpaceTypeEnum)),
        Attribute::optional("ElevationWithFlooring", Type::Defined(ty::IfcLengthMeasure)),
        Attribute::inverse("HasCoverings", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelCoversSpaces))), attr::IfcRelCoversSpaces::RelatingSpace),
        Attribute::inverse("BoundedBy", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelSpaceBoundary))), attr::IfcRelSpaceBoundary::RelatingSpace),
    ]).rules(&[
        Rule::new("IfcSpace.CorrectPredefinedType", rule!(entities::ifc_space_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads("PredefinedType ObjectType"),
        Rule::new("IfcSpace.CorrectTypeAssigned", rule!(entities::ifc_space_correct_type_assigned))
            .note("If it has a type, that must be an IfcSpaceType.").reads("IsTypedBy IsTypedBy.RelatingType"),
    ]),
    Entity::new("IfcSpaceHeater", &[entity::IfcFlowTerminal]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcSpaceHeaterTypeEnum)),
    ]).rules(&[
        Rule::new("IfcSpaceHeater.CorrectPredefinedType", rule!(entities::ifc_space_heater_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads("PredefinedType ObjectType"),
        Rule::new("IfcSpaceHeater.CorrectTypeAssigned", rule!(entities::ifc_space_heater_correct_type_assigned))
            .note("If it has a type, that must be an IfcSpaceHeaterType.").reads("IsTypedBy IsTypedBy.RelatingType"),
    ]),
    Entity::new("IfcSpaceHeaterType", &[entity::IfcFlowTerminalType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcSpaceHeaterTypeEnum)),
    ]).rules(&[
        Rule::new("IfcSpaceHeaterType.CorrectPredefinedType", rule!(entities::ifc_space_heater_type_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ElementType that says what it is.").reads("PredefinedType ElementType"),
    ]),
    Entity::new("IfcSpaceType", &[entity::IfcSpatialStructureElementType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcSpaceTypeEnum)),
        Attribute::optional("LongName", Type::Defined(ty::IfcLabel)),
    ]).rules(&[
        Rule::new("IfcSpaceType.CorrectPredefinedType", rule!(entities::ifc_space_type_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ElementType that says what it is.").reads("PredefinedType ElementType"),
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
        Attribute::inverse("IsInterferedByElements", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelInterferesElements))), attr::IfcRelInterferesElements::RelatedElement),
        Attribute::inverse("InterferesElements", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelInterferesElements))), attr::IfcRelInterferesElements::RelatingElement),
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
            entity::IfcBuildingStorey, entity::IfcFacility, entity::IfcFacilityPart,
            entity::IfcSite, entity::IfcSpace,
        ]),
    ]).attributes(&[
        Attribute::optional("CompositionType", Type::Defined(ty::IfcElementCompositionEnum)),
    ]).rules(&[
        Rule::new("IfcSpatialStructureElement.WR41", rule!(entities::ifc_spatial_structure_element_wr41))
            .note("It must be aggregated into exactly one project or other part of the spatial structure.").reads("Decomposes Decomposes.RelatingObject"),
    ]),
    Entity::new("IfcSpatialStructureElementType", &[entity::IfcSpatialElementType]).is_abstract(true),
    Entity::new("IfcSpatialZone", &[entity::IfcSpatialElement]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcSpatialZoneTypeEnum)),
    ]).rules(&[
        Rule::new("IfcSpatialZone.CorrectPredefinedType", rule!(entities::ifc_spatial_zone_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads("PredefinedType ObjectType"),
        Rule::new("IfcSpatialZone.CorrectTypeAssigned", rule!(entities::ifc_spatial_zone_correct_type_assigned))
            .note("If it has a type, that must be an IfcSpatialZoneType.").reads("IsTypedBy IsTypedBy.RelatingType"),
    ]),
    Entity::new("IfcSpatialZoneType", &[entity::IfcSpatialElementType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcSpatialZoneTypeEnum)),
        Attribute::optional("LongName", Type::Defined(ty::IfcLabel)),
    ]).rules(&[
        Rule::new("IfcSpatialZoneType.CorrectPredefinedType", rule!(entities::ifc_spatial_zone_type_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ElementType that says what it is.").reads("PredefinedType ElementType"),
    ]),
    Entity::new("IfcSphere", &[entity::IfcCsgPrimitive3D]).attributes(&[
        Attribute::required("Radius", Type::Defined(ty::IfcPositiveLengthMeasure)),
    ]),
    Entity::new("IfcSphericalSurface", &[entity::IfcElementarySurface]).attributes(&[
        Attribute::required("Radius", Type::Defined(ty::IfcPositiveLengthMeasure)),
    ]),
    Entity::new("IfcSpiral", &[entity::IfcCurve]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcClothoid, entity::IfcCosineSpiral, entity::IfcSecondOrderPolynomialSpiral,
            entity::IfcSeventhOrderPolynomialSpiral, entity::IfcSineSpiral,
            entity::IfcThirdOrderPolynomialSpiral,
        ]),
    ]).attributes(&[
        Attribute::required("Position", Type::Defined(ty::IfcAxis2Placement)),
    ]),
    Entity::new("IfcStackTerminal", &[entity::IfcFlowTerminal]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcStackTerminalTypeEnum)),
    ]).rules(&[
        Rule::new("IfcStackTerminal.CorrectPredefinedType", rule!(entities::ifc_stack_terminal_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads("PredefinedType ObjectType"),
        Rule::new("IfcStackTerminal.CorrectTypeAssigned", rule!(entities::ifc_stack_terminal_correct_type_assigned))
            .note("If it has a type, that must be an IfcStackTerminalType.").reads("IsTypedBy IsTypedBy.RelatingType"),
    ]),
    Entity::new("IfcStackTerminalType", &[entity::IfcFlowTerminalType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcStackTerminalTypeEnum)),
    ]).rules(&[
        Rule::new("IfcStackTerminalType.CorrectPredefinedType", rule!(entities::ifc_stack_terminal_type_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ElementType that says what it is.").reads("PredefinedType ElementType"),
    ]),
    Entity::new("IfcStair", &[entity::IfcBuiltElement]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcStairTypeEnum)),
    ]).rules(&[
        Rule::new("IfcStair.CorrectPredefinedType", rule!(entities::ifc_stair_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads("PredefinedType ObjectType"),
        Rule::new("IfcStair.CorrectTypeAssigned", rule!(entities::ifc_stair_correct_type_assigned))
            .note("If it has a type, that must be an IfcStairType.").reads("IsTypedBy IsTypedBy.RelatingType"),
    ]),
    Entity::new("IfcStairFlight", &[entity::IfcBuiltElement]).attributes(&[
        Attribute::optional("NumberOfRisers", Type::Defined(ty::IfcInteger)),
        Attribute::optional("NumberOfTreads", Type::Defined(ty::IfcInteger)),
        Attribute::optional("RiserHeight", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::optional("TreadLength", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcStairFlightTypeEnum)),
    ]).rules(&[
        Rule::new("IfcStairFlight.CorrectPredefinedType", rule!(entities::ifc_stair_flight_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads("PredefinedType ObjectType"),
        Rule::new("IfcStairFlight.CorrectTypeAssigned", rule!(entities::ifc_stair_flight_correct_type_assigned))
            .note("If it has a type, that must be an IfcStairFlightType.").reads("IsTypedBy IsTypedBy.RelatingType"),
    ]),
    Entity::new("IfcStairFlightType", &[entity::IfcBuiltElementType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcStairFlightTypeEnum)),
    ]).rules(&[
        Rule::new("IfcStairFlightType.CorrectPredefinedType", rule!(entities::ifc_stair_flight_type_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ElementType that says what it is.").reads("PredefinedType ElementType"),
    ]),
    Entity::new("IfcStairType", &[entity::IfcBuiltElementType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcStairTypeEnum)),
    ]).rules(&[
        Rule::new("IfcStairType.CorrectPredefinedType", rule!(entities::ifc_stair_type_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ElementType that says what it is.").reads("PredefinedType ElementType"),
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
        Rule::new("IfcStructuralAnalysisModel.CorrectPredefinedType", rule!(entities::ifc_structural_analysis_model_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads("PredefinedType ObjectType"),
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
        Rule::new("IfcStructuralCurveAction.HasObjectType", rule!(entities::ifc_structural_curve_action_has_object_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType.").reads("PredefinedType ObjectType"),
        Rule::new("IfcStructuralCurveAction.ProjectedIsGlobal", rule!(entities::ifc_structural_curve_action_projected_is_global))
            .note("A load on the projected length must be in global coordinates.").reads("ProjectedOrTrue GlobalOrLocal"),
        Rule::new("IfcStructuralCurveAction.SuitablePredefinedType", rule!(entities::ifc_structural_curve_action_suitable_predefined_type))
            .note("An action cannot be EQUIDISTANT.").reads("PredefinedType"),
    ]),
    Entity::new("IfcStructuralCurveConnection", &[entity::IfcStructuralConnection]).attributes(&[
        Attribute::required("AxisDirection", Type::Entity(entity::IfcDirection)),
    ]),
    Entity::new("IfcStructuralCurveMember", &[entity::IfcStructuralMember]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcStructuralCurveMemberTypeEnum)),
        Attribute::required("Axis", Type::Entity(entity::IfcDirection)),
    ]).rules(&[
        Rule::new("IfcStructuralCurveMember.HasObjectType", rule!(entities::ifc_structural_curve_member_has_object_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType.").reads("PredefinedType ObjectType"),
    ]),
    Entity::new("IfcStructuralCurveMemberVarying", &[entity::IfcStructuralCurveMember]),
    Entity::new("IfcStructuralCurveReaction", &[entity::IfcStructuralReaction]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcStructuralCurveActivityTypeEnum)),
    ]).rules(&[
        Rule::new("IfcStructuralCurveReaction.HasObjectType", rule!(entities::ifc_structural_curve_reaction_has_object_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType.").reads("PredefinedType ObjectType"),
        Rule::new("IfcStructuralCurveReaction.SuitablePredefinedType", rule!(entities::ifc_structural_curve_reaction_suitable_predefined_type))
            .note("A reaction cannot be SINUS or PARABOLA.").reads("PredefinedType"),
    ]),
    Entity::new("IfcStructuralItem", &[entity::IfcProduct]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcStructuralConnection, entity::IfcStructuralMember,
        ]),
    ]).attributes(&[
        Attribute::inverse("AssignedStructuralActivity", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelConnectsStructuralActivity))), attr::IfcRelConnectsStructuralActivity::RelatingElement),
    ]),
    Entity::new("IfcStructuralLinearAction", &[entity::IfcStructuralCurveAction]).rules(&[
        Rule::new("IfcStructuralLinearAction.ConstPredefinedType", rule!(entities::ifc_structural_linear_action_const_predefined_type))
            .note("The PredefinedType must be CONST.").reads("PredefinedType"),
        Rule::new("IfcStructuralLinearAction.SuitableLoadType", rule!(entities::ifc_structural_linear_action_suitable_load_type))
            .note("The load must be a linear force or a temperature.").reads("AppliedLoad"),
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
        Rule::new("IfcStructuralLoadCase.IsLoadCasePredefinedType", rule!(entities::ifc_structural_load_case_is_load_case_predefined_type))
            .note("The PredefinedType must be LOAD_CASE.").reads("PredefinedType"),
    ]),
    Entity::new("IfcStructuralLoadConfiguration", &[entity::IfcStructuralLoad]).attributes(&[
        Attribute::required("Values", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Entity(entity::IfcStructuralLoadOrResult)))),
        Attribute::optional("Locations", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Aggregate(&Aggregate::new(List, At(1), At(2), Type::Defined(ty::IfcLengthMeasure)))).unique(true))),
    ]).rules(&[
        Rule::new("IfcStructuralLoadConfiguration.ValidListSize", rule!(entities::ifc_structural_load_configuration_valid_list_size))
            .note("There must be one location for each value.").reads("Locations Values"),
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
        Rule::new("IfcStructuralLoadGroup.HasObjectType", rule!(entities::ifc_structural_load_group_has_object_type))
            .note("A type or source of USERDEFINED needs an ObjectType.").reads("PredefinedType ActionType ActionSource ObjectType"),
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
        Rule::new("IfcStructuralPlanarAction.ConstPredefinedType", rule!(entities::ifc_structural_planar_action_const_predefined_type))
            .note("The PredefinedType must be CONST.").reads("PredefinedType"),
        Rule::new("IfcStructuralPlanarAction.SuitableLoadType", rule!(entities::ifc_structural_planar_action_suitable_load_type))
            .note("The load must be a planar force or a temperature.").reads("AppliedLoad"),
    ]),
    Entity::new("IfcStructuralPointAction", &[entity::IfcStructuralAction]).rules(&[
        Rule::new("IfcStructuralPointAction.SuitableLoadType", rule!(entities::ifc_structural_point_action_suitable_load_type))
            .note("The load must be a single force or a single displacement.").reads("AppliedLoad"),
    ]),
    Entity::new("IfcStructuralPointConnection", &[entity::IfcStructuralConnection]).attributes(&[
        Attribute::optional("ConditionCoordinateSystem", Type::Entity(entity::IfcAxis2Placement3D)),
    ]),
    Entity::new("IfcStructuralPointReaction", &[entity::IfcStructuralReaction]).rules(&[
        Rule::new("IfcStructuralPointReaction.SuitableLoadType", rule!(entities::ifc_structural_point_reaction_suitable_load_type))
            .note("The load must be a single force or a single displacement.").reads("AppliedLoad"),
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
        Rule::new("IfcStructuralResultGroup.HasObjectType", rule!(entities::ifc_structural_result_group_has_object_type))
            .note("A TheoryType of USERDEFINED needs an ObjectType.").reads("TheoryType ObjectType"),
    ]),
    Entity::new("IfcStructuralSurfaceAction", &[entity::IfcStructuralAction]).attributes(&[
        Attribute::optional("ProjectedOrTrue", Type::Defined(ty::IfcProjectedOrTrueLengthEnum)),
        Attribute::required("PredefinedType", Type::Defined(ty::IfcStructuralSurfaceActivityTypeEnum)),
    ]).rules(&[
        Rule::new("IfcStructuralSurfaceAction.HasObjectType", rule!(entities::ifc_structural_surface_action_has_object_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType.").reads("PredefinedType ObjectType"),
        Rule::new("IfcStructuralSurfaceAction.ProjectedIsGlobal", rule!(entities::ifc_structural_surface_action_projected_is_global))
            .note("A load on the projected length must be in global coordinates.").reads("ProjectedOrTrue GlobalOrLocal"),
    ]),
    Entity::new("IfcStructuralSurfaceConnection", &[entity::IfcStructuralConnection]),
    Entity::new("IfcStructuralSurfaceMember", &[entity::IfcStructuralMember]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcStructuralSurfaceMemberTypeEnum)),
        Attribute::optional("Thickness", Type::Defined(ty::IfcPositiveLengthMeasure)),
    ]).rules(&[
        Rule::new("IfcStructuralSurfaceMember.HasObjectType", rule!(entities::ifc_structural_surface_member_has_object_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType.").reads("PredefinedType ObjectType"),
    ]),
    Entity::new("IfcStructuralSurfaceMemberVarying", &[entity::IfcStructuralSurfaceMember]),
    Entity::new("IfcStructuralSurfaceReaction", &[entity::IfcStructuralReaction]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcStructuralSurfaceActivityTypeEnum)),
    ]).rules(&[
        Rule::new("IfcStructuralSurfaceReaction.HasPredefinedType", rule!(entities::ifc_structural_surface_reaction_has_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType.").reads("PredefinedType ObjectType"),
    ]),
    Entity::new("IfcStyleModel", &[entity::IfcRepresentation]).is_abstract(true),
    Entity::new("IfcStyledItem", &[entity::IfcRepresentationItem]).attributes(&[
        Attribute::optional("Item", Type::Entity(entity::IfcRepresentationItem)),
        Attribute::required("Styles", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::IfcPresentationStyle)))),
        Attribute::optional("Name", Type::Defined(ty::IfcLabel)),
    ]).rules(&[
        Rule::new("IfcStyledItem.ApplicableItem", rule!(entities::ifc_styled_item_applicable_item))
            .note("A styled item cannot style another.").reads("Item"),
    ]),
    Entity::new("IfcStyledRepresentation", &[entity::IfcStyleModel]).rules(&[
        Rule::new("IfcStyledRepresentation.OnlyStyledItems", rule!(entities::ifc_styled_representation_only_styled_items))
            .note("It can only hold styled items.").reads("Items").blames(Passing(0)),
    ]),
    Entity::new("IfcSubContractResource", &[entity::IfcConstructionResource]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcSubContractResourceTypeEnum)),
    ]).rules(&[
        Rule::new("IfcSubContractResource.CorrectPredefinedType", rule!(entities::ifc_sub_contract_resource_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads("PredefinedType ObjectType"),
    ]),
    Entity::new("IfcSubContractResourceType", &[entity::IfcConstructionResourceType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcSubContractResourceTypeEnum)),
    ]).rules(&[
        Rule::new("IfcSubContractResourceType.CorrectPredefinedType", rule!(entities::ifc_sub_contract_resource_type_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs a ResourceType that says what it is.").reads("PredefinedType ResourceType"),
    ]),
    Entity::new("IfcSubedge", &[entity::IfcEdge]).attributes(&[
        Attribute::required("ParentEdge", Type::Entity(entity::IfcEdge)),
    ]),
    Entity::new("IfcSurface", &[entity::IfcGeometricRepresentationItem]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcBoundedSurface, entity::IfcElementarySurface, entity::IfcSectionedSurface,
            entity::IfcSweptSurface,
        ]),
    ]).attributes(&[
        Attribute::derived("Dim", Type::Defined(ty::IfcDimensionCount), value!(entities::ifc_surface_dim)),
    ]),
    Entity::new("IfcSurfaceCurve", &[entity::IfcCurve]).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcIntersectionCurve, entity::IfcSeamCurve,
        ]),
    ]).attributes(&[
        Attribute::required("Curve3D", Type::Entity(entity::IfcCurve)),
        Attribute::required("AssociatedGeometry", Type::Aggregate(&Aggregate::new(List, At(1), At(2), Type::Entity(entity::IfcPcurve)))),
        Attribute::required("MasterRepresentation", Type::Defined(ty::IfcPreferredSurfaceCurveRepresentation)),
        Attribute::derived("BasisSurface", Type::Aggregate(&Aggregate::new(Set, At(1), At(2), Type::Entity(entity::IfcSurface))), value!(entities::ifc_surface_curve_basis_surface)),
    ]).rules(&[
        Rule::new("IfcSurfaceCurve.CurveIs3D", rule!(entities::ifc_surface_curve_curve_is3_d))
            .note("Curve3D must be three-dimensional.").reads("Curve3D.Dim"),
        Rule::new("IfcSurfaceCurve.CurveIsNotPcurve", rule!(entities::ifc_surface_curve_curve_is_not_pcurve))
            .note("Curve3D cannot be a curve in a surface's parameters.").reads("Curve3D"),
    ]),
    Entity::new("IfcSurfaceCurveSweptAreaSolid", &[entity::IfcDirectrixCurveSweptAreaSolid]).attributes(&[
        Attribute::required("ReferenceSurface", Type::Entity(entity::IfcSurface)),
    ]),
    Entity::new("IfcSurfaceFeature", &[entity::IfcFeatureElement]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcSurfaceFeatureTypeEnum)),
        Attribute::inverse("AdheresToElement", Type::Entity(entity::IfcRelAdheresToElement), attr::IfcRelAdheresToElement::RelatedSurfaceFeatures),
    ]).rules(&[
        Rule::new("IfcSurfaceFeature.CorrectPredefinedType", rule!(entities::ifc_surface_feature_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads("PredefinedType ObjectType"),
    ]),
    Entity::new("IfcSurfaceOfLinearExtrusion", &[entity::IfcSweptSurface]).attributes(&[
        Attribute::required("ExtrudedDirection", Type::Entity(entity::IfcDirection)),
        Attribute::required("Depth", Type::Defined(ty::IfcLengthMeasure)),
        Attribute::derived("ExtrusionAxis", Type::Entity(entity::IfcVector), value!(entities::ifc_surface_of_linear_extrusion_extrusion_axis)),
    ]).rules(&[
        Rule::new("IfcSurfaceOfLinearExtrusion.DepthGreaterZero", rule!(entities::ifc_surface_of_linear_extrusion_depth_greater_zero))
            .note("The depth must be greater than zero.").reads("Depth"),
    ]),
    Entity::new("IfcSurfaceOfRevolution", &[entity::IfcSweptSurface]).attributes(&[
        Attribute::required("AxisPosition", Type::Entity(entity::IfcAxis1Placement)),
        Attribute::derived("AxisLine", Type::Entity(entity::IfcLine), value!(entities::ifc_surface_of_revolution_axis_line)),
    ]),
    Entity::new("IfcSurfaceReinforcementArea", &[entity::IfcStructuralLoadOrResult]).attributes(&[
        Attribute::optional("SurfaceReinforcement1", Type::Aggregate(&Aggregate::new(List, At(2), At(3), Type::Defined(ty::IfcLengthMeasure)))),
        Attribute::optional("SurfaceReinforcement2", Type::Aggregate(&Aggregate::new(List, At(2), At(3), Type::Defined(ty::IfcLengthMeasure)))),
        Attribute::optional("ShearReinforcement", Type::Defined(ty::IfcRatioMeasure)),
    ]).rules(&[
        Rule::new("IfcSurfaceReinforcementArea.NonnegativeArea1", rule!(entities::ifc_surface_reinforcement_area_nonnegative_area1))
            .note("An area of reinforcement cannot be negative.").reads("SurfaceReinforcement1"),
        Rule::new("IfcSurfaceReinforcementArea.NonnegativeArea2", rule!(entities::ifc_surface_reinforcement_area_nonnegative_area2))
            .note("An area of reinforcement cannot be negative.").reads("SurfaceReinforcement2"),
        Rule::new("IfcSurfaceReinforcementArea.NonnegativeArea3", rule!(entities::ifc_surface_reinforcement_area_nonnegative_area3))
            .note("An area of reinforcement cannot be negative.").reads("ShearReinforcement"),
        Rule::new("IfcSurfaceReinforcementArea.SurfaceAndOrShearAreaSpecified", rule!(entities::ifc_surface_reinforcement_area_surface_and_or_shear_area_specified))
            .note("It needs an area of surface or shear reinforcement.").reads("SurfaceReinforcement1 SurfaceReinforcement2 ShearReinforcement"),
    ]),
    Entity::new("IfcSurfaceStyle", &[entity::IfcPresentationStyle]).attributes(&[
        Attribute::required("Side", Type::Defined(ty::IfcSurfaceSide)),
        Attribute::required("Styles", Type::Aggregate(&Aggregate::new(Set, At(1), At(5), Type::Defined(ty::IfcSurfaceStyleElementSelect)))),
    ]).rules(&[
        Rule::new("IfcSurfaceStyle.MaxOneExtDefined", rule!(entities::ifc_surface_style_max_one_ext_defined))
            .note("A surface style can have at most one externally defined style.").reads("Styles").blames(Passing(0)),
        Rule::new("IfcSurfaceStyle.MaxOneLighting", rule!(entities::ifc_surface_style_max_one_lighting))
            .note("A surface style can have at most one lighting.").reads("Styles").blames(Passing(0)),
        Rule::new("IfcSurfaceStyle.MaxOneRefraction", rule!(entities::ifc_surface_style_max_one_refraction))
            .note("A surface style can have at most one refraction.").reads("Styles").blames(Passing(0)),
        Rule::new("IfcSurfaceStyle.MaxOneShading", rule!(entities::ifc_surface_style_max_one_shading))
            .note("A surface style can have at most one shading.").reads("Styles").blames(Passing(0)),
        Rule::new("IfcSurfaceStyle.MaxOneTextures", rule!(entities::ifc_surface_style_max_one_textures))
            .note("A surface style can have at most one set of textures.").reads("Styles").blames(Passing(0)),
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
            entity::IfcDirectrixCurveSweptAreaSolid, entity::IfcExtrudedAreaSolid,
            entity::IfcRevolvedAreaSolid,
        ]),
    ]).attributes(&[
        Attribute::required("SweptArea", Type::Entity(entity::IfcProfileDef)),
        Attribute::optional("Position", Type::Entity(entity::IfcAxis2Placement3D)),
    ]).rules(&[
        Rule::new("IfcSweptAreaSolid.SweptAreaType", rule!(entities::ifc_swept_area_solid_swept_area_type))
            .note("The swept profile must have the ProfileType AREA.").reads("SweptArea.ProfileType"),
    ]),
    Entity::new("IfcSweptDiskSolid", &[entity::IfcSolidModel]).attributes(&[
        Attribute::required("Directrix", Type::Entity(entity::IfcCurve)),
        Attribute::required("Radius", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::optional("InnerRadius", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::optional("StartParam", Type::Defined(ty::IfcParameterValue)),
        Attribute::optional("EndParam", Type::Defined(ty::IfcParameterValue)),
    ]).rules(&[
        Rule::new("IfcSweptDiskSolid.DirectrixBounded", rule!(entities::ifc_swept_disk_solid_directrix_bounded))
            .note("The path of the sweep must be bounded or a conic, unless StartParam and EndParam are given.").reads("StartParam EndParam Directrix"),
        Rule::new("IfcSweptDiskSolid.DirectrixDim", rule!(entities::ifc_swept_disk_solid_directrix_dim))
            .note("The path of the sweep must be three-dimensional.").reads("Directrix.Dim"),
        Rule::new("IfcSweptDiskSolid.InnerRadiusSize", rule!(entities::ifc_swept_disk_solid_inner_radius_size))
            .note("The inner radius must be less than the radius.").reads("InnerRadius Radius"),
    ]),
    Entity::new("IfcSweptDiskSolidPolygonal", &[entity::IfcSweptDiskSolid]).attributes(&[
        Attribute::optional("FilletRadius", Type::Defined(ty::IfcNonNegativeLengthMeasure)),
    ]).rules(&[
        Rule::new("IfcSweptDiskSolidPolygonal.CorrectRadii", rule!(entities::ifc_swept_disk_solid_polygonal_correct_radii))
            .note("The fillet radius must be at least the radius.").reads("FilletRadius Radius"),
        Rule::new("IfcSweptDiskSolidPolygonal.DirectrixIsPolyline", rule!(entities::ifc_swept_disk_solid_polygonal_directrix_is_polyline))
            .note("The path of the sweep must consist of straight lines.").reads("Directrix Directrix.Segments"),
    ]),
    Entity::new("IfcSweptSurface", &[entity::IfcSurface]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcSurfaceOfLinearExtrusion, entity::IfcSurfaceOfRevolution,
        ]),
    ]).attributes(&[
        Attribute::required("SweptCurve", Type::Entity(entity::IfcProfileDef)),
        Attribute::optional("Position", Type::Entity(entity::IfcAxis2Placement3D)),
    ]).rules(&[
        Rule::new("IfcSweptSurface.SweptCurveType", rule!(entities::ifc_swept_surface_swept_curve_type))
            .note("The swept profile must have the ProfileType CURVE.").reads("SweptCurve.ProfileType"),
    ]),
    Entity::new("IfcSwitchingDevice", &[entity::IfcFlowController]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcSwitchingDeviceTypeEnum)),
    ]).rules(&[
        Rule::new("IfcSwitchingDevice.CorrectPredefinedType", rule!(entities::ifc_switching_device_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads("PredefinedType ObjectType"),
        Rule::new("IfcSwitchingDevice.CorrectTypeAssigned", rule!(entities::ifc_switching_device_correct_type_assigned))
            .note("If it has a type, that must be an IfcSwitchingDeviceType.").reads("IsTypedBy IsTypedBy.RelatingType"),
    ]),
    Entity::new("IfcSwitchingDeviceType", &[entity::IfcFlowControllerType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcSwitchingDeviceTypeEnum)),
    ]).rules(&[
        Rule::new("IfcSwitchingDeviceType.CorrectPredefinedType", rule!(entities::ifc_switching_device_type_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ElementType that says what it is.").reads("PredefinedType ElementType"),
    ]),
    Entity::new("IfcSystem", &[entity::IfcGroup]).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcBuildingSystem, entity::IfcBuiltSystem, entity::IfcDistributionSystem,
            entity::IfcStructuralAnalysisModel, entity::IfcZone,
        ]),
    ]).attributes(&[
        Attribute::inverse("ServicesBuildings", Type::Aggregate(&Aggregate::new(Set, At(0), At(1), Type::Entity(entity::IfcRelServicesBuildings))), attr::IfcRelServicesBuildings::RelatingSystem),
        Attribute::inverse("ServicesFacilities", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelReferencedInSpatialStructure))), attr::IfcRelReferencedInSpatialStructure::RelatedElements),
    ]),
    Entity::new("IfcSystemFurnitureElement", &[entity::IfcFurnishingElement]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcSystemFurnitureElementTypeEnum)),
    ]).rules(&[
        Rule::new("IfcSystemFurnitureElement.CorrectPredefinedType", rule!(entities::ifc_system_furniture_element_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads("PredefinedType ObjectType"),
        Rule::new("IfcSystemFurnitureElement.CorrectTypeAssigned", rule!(entities::ifc_system_furniture_element_correct_type_assigned))
            .note("If it has a type, that must be an IfcSystemFurnitureElementType.").reads("IsTypedBy IsTypedBy.RelatingType"),
    ]),
    Entity::new("IfcSystemFurnitureElementType", &[entity::IfcFurnishingElementType]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcSystemFurnitureElementTypeEnum)),
    ]).rules(&[
        Rule::new("IfcSystemFurnitureElementType.CorrectPredefinedType", rule!(entities::ifc_system_furniture_element_type_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ElementType that says what it is.").reads("PredefinedType ElementType"),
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
        Rule::new("IfcTShapeProfileDef.ValidFlangeThickness", rule!(entities::ifc_t_shape_profile_def_valid_flange_thickness))
            .note("The flange must be thinner than the profile is deep.").reads("FlangeThickness Depth"),
        Rule::new("IfcTShapeProfileDef.ValidWebThickness", rule!(entities::ifc_t_shape_profile_def_valid_web_thickness))
            .note("The web must be thinner than the flange is wide.").reads("WebThickness FlangeWidth"),
    ]),
    Entity::new("IfcTable", &[]).attributes(&[
        Attribute::optional("Name", Type::Defined(ty::IfcLabel)),
        Attribute::optional("Rows", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Entity(entity::IfcTableRow)))),
        Attribute::optional("Columns", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Entity(entity::IfcTableColumn)))),
        Attribute::derived("NumberOfCellsInRow", Type::Defined(ty::IfcInteger), value!(entities::ifc_table_number_of_cells_in_row)),
        Attribute::derived("NumberOfHeadings", Type::Defined(ty::IfcInteger), value!(entities::ifc_table_number_of_headings)),
        Attribute::derived("NumberOfDataRows", Type::Defined(ty::IfcInteger), value!(entities::ifc_table_number_of_data_rows)),
    ]).rules(&[
        Rule::new("IfcTable.WR1", rule!(entities::ifc_table_wr1))
            .note("All rows must have the same number of cells.").reads("Rows .RowCells Rows.RowCells").blames(Passing(0)),
        Rule::new("IfcTable.WR2", rule!(entities::ifc_table_wr2))
            .note("A table can have at most one heading row.").reads("NumberOfHeadings"),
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
        Rule::new("IfcTank.CorrectPredefinedType", rule!(entities::ifc_tank_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads("PredefinedType ObjectType"),
        Rule::new("IfcTank.CorrectTypeAssigned", rule!(entities::ifc_tank_correct_type_assigned))
            .note("If it has a type, that must be an IfcTankType.").reads("IsTypedBy IsTypedBy.RelatingType"),
    ]),
    Entity::new("IfcTankType", &[entity::IfcFlowStorageDeviceType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcTankTypeEnum)),
    ]).rules(&[
        Rule::new("IfcTankType.CorrectPredefinedType", rule!(entities::ifc_tank_type_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ElementType that says what it is.").reads("PredefinedType ElementType"),
    ]),
    Entity::new("IfcTask", &[entity::IfcProcess]).attributes(&[
        Attribute::optional("Status", Type::Defined(ty::IfcLabel)),
        Attribute::optional("WorkMethod", Type::Defined(ty::IfcLabel)),
        Attribute::required("IsMilestone", Type::Defined(ty::IfcBoolean)),
        Attribute::optional("Priority", Type::Defined(ty::IfcInteger)),
        Attribute::optional("TaskTime", Type::Entity(entity::IfcTaskTime)),
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcTaskTypeEnum)),
    ]).rules(&[
        Rule::new("IfcTask.CorrectPredefinedType", rule!(entities::ifc_task_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads("PredefinedType ObjectType"),
        Rule::new("IfcTask.HasName", rule!(entities::ifc_task_has_name))
            .note("It must have a Name.").reads("Name"),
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
        Rule::new("IfcTaskType.CorrectPredefinedType", rule!(entities::ifc_task_type_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs a ProcessType that says what it is.").reads("PredefinedType ProcessType"),
    ]),
    Entity::new("IfcTelecomAddress", &[entity::IfcAddress]).attributes(&[
        Attribute::optional("TelephoneNumbers", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Defined(ty::IfcLabel)))),
        Attribute::optional("FacsimileNumbers", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Defined(ty::IfcLabel)))),
        Attribute::optional("PagerNumber", Type::Defined(ty::IfcLabel)),
        Attribute::optional("ElectronicMailAddresses", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Defined(ty::IfcLabel)))),
        Attribute::optional("WWWHomePageURL", Type::Defined(ty::IfcURIReference)),
        Attribute::optional("MessagingIDs", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Defined(ty::IfcURIReference)))),
    ]).rules(&[
        Rule::new("IfcTelecomAddress.MinimumDataProvided", rule!(entities::ifc_telecom_address_minimum_data_provided))
            .note("It needs at least one number or address.").reads("TelephoneNumbers FacsimileNumbers PagerNumber ElectronicMailAddresses WWWHomePageURL MessagingIDs"),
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
        Rule::new("IfcTendon.CorrectPredefinedType", rule!(entities::ifc_tendon_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads("PredefinedType ObjectType"),
        Rule::new("IfcTendon.CorrectTypeAssigned", rule!(entities::ifc_tendon_correct_type_assigned))
            .note("If it has a type, that must be an IfcTendonType.").reads("IsTypedBy IsTypedBy.RelatingType"),
    ]),
    Entity::new("IfcTendonAnchor", &[entity::IfcReinforcingElement]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcTendonAnchorTypeEnum)),
    ]).rules(&[
        Rule::new("IfcTendonAnchor.CorrectPredefinedType", rule!(entities::ifc_tendon_anchor_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads("PredefinedType ObjectType"),
        Rule::new("IfcTendonAnchor.CorrectTypeAssigned", rule!(entities::ifc_tendon_anchor_correct_type_assigned))
            .note("If it has a type, that must be an IfcTendonAnchorType.").reads("IsTypedBy IsTypedBy.RelatingType"),
    ]),
    Entity::new("IfcTendonAnchorType", &[entity::IfcReinforcingElementType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcTendonAnchorTypeEnum)),
    ]).rules(&[
        Rule::new("IfcTendonAnchorType.CorrectPredefinedType", rule!(entities::ifc_tendon_anchor_type_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ElementType that says what it is.").reads("PredefinedType ElementType"),
    ]),
    Entity::new("IfcTendonConduit", &[entity::IfcReinforcingElement]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcTendonConduitTypeEnum)),
    ]).rules(&[
        Rule::new("IfcTendonConduit.CorrectPredefinedType", rule!(entities::ifc_tendon_conduit_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads("PredefinedType ObjectType"),
        Rule::new("IfcTendonConduit.CorrectTypeAssigned", rule!(entities::ifc_tendon_conduit_correct_type_assigned))
            .note("If it has a type, that must be an IfcTendonConduitType.").reads("IsTypedBy IsTypedBy.RelatingType"),
    ]),
    Entity::new("IfcTendonConduitType", &[entity::IfcReinforcingElementType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcTendonConduitTypeEnum)),
    ]).rules(&[
        Rule::new("IfcTendonConduitType.CorrectPredefinedType", rule!(entities::ifc_tendon_conduit_type_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ElementType that says what it is.").reads("PredefinedType ElementType"),
    ]),
    Entity::new("IfcTendonType", &[entity::IfcReinforcingElementType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcTendonTypeEnum)),
        Attribute::optional("NominalDiameter", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::optional("CrossSectionArea", Type::Defined(ty::IfcAreaMeasure)),
        Attribute::optional("SheathDiameter", Type::Defined(ty::IfcPositiveLengthMeasure)),
    ]).rules(&[
        Rule::new("IfcTendonType.CorrectPredefinedType", rule!(entities::ifc_tendon_type_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ElementType that says what it is.").reads("PredefinedType ElementType"),
    ]),
    Entity::new("IfcTessellatedFaceSet", &[entity::IfcTessellatedItem]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcPolygonalFaceSet, entity::IfcTriangulatedFaceSet,
        ]),
    ]).attributes(&[
        Attribute::required("Coordinates", Type::Entity(entity::IfcCartesianPointList3D)),
        Attribute::derived("Dim", Type::Defined(ty::IfcDimensionCount), value!(entities::ifc_tessellated_face_set_dim)),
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
        Rule::new("IfcTextLiteralWithExtent.WR31", rule!(entities::ifc_text_literal_with_extent_wr31))
            .note("The extent cannot be a planar box.").reads("Extent"),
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
        Rule::new("IfcTextStyleFontModel.MeasureOfFontSize", rule!(entities::ifc_text_style_font_model_measure_of_font_size))
            .note("The font size must be a length greater than zero.").reads("FontSize"),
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
    Entity::new("IfcTextureCoordinateIndices", &[]).attributes(&[
        Attribute::required("TexCoordIndex", Type::Aggregate(&Aggregate::new(List, At(3), Open, Type::Defined(ty::IfcPositiveInteger)))),
        Attribute::required("TexCoordsOf", Type::Entity(entity::IfcIndexedPolygonalFace)),
        Attribute::inverse("ToTexMap", Type::Entity(entity::IfcIndexedPolygonalTextureMap), attr::IfcIndexedPolygonalTextureMap::TexCoordIndices),
    ]),
    Entity::new("IfcTextureCoordinateIndicesWithVoids", &[entity::IfcTextureCoordinateIndices]).attributes(&[
        Attribute::required("InnerTexCoordIndices", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Aggregate(&Aggregate::new(List, At(3), Open, Type::Defined(ty::IfcPositiveInteger)).unique(true))))),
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
    Entity::new("IfcThirdOrderPolynomialSpiral", &[entity::IfcSpiral]).attributes(&[
        Attribute::required("CubicTerm", Type::Defined(ty::IfcLengthMeasure)),
        Attribute::optional("QuadraticTerm", Type::Defined(ty::IfcLengthMeasure)),
        Attribute::optional("LinearTerm", Type::Defined(ty::IfcLengthMeasure)),
        Attribute::optional("ConstantTerm", Type::Defined(ty::IfcLengthMeasure)),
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
        Rule::new("IfcTopologyRepresentation.WR21", rule!(entities::ifc_topology_representation_wr21))
            .note("It can only hold topological items.").reads("Items").blames(Passing(0)),
        Rule::new("IfcTopologyRepresentation.WR22", rule!(entities::ifc_topology_representation_wr22))
            .note("It must have a RepresentationType.").reads("RepresentationType"),
        Rule::new("IfcTopologyRepresentation.WR23", rule!(entities::ifc_topology_representation_wr23))
            .note("Every item must be of a kind that the RepresentationType allows.").reads("RepresentationType Items").blames(Failing(1)),
    ]),
    Entity::new("IfcToroidalSurface", &[entity::IfcElementarySurface]).attributes(&[
        Attribute::required("MajorRadius", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::required("MinorRadius", Type::Defined(ty::IfcPositiveLengthMeasure)),
    ]).rules(&[
        Rule::new("IfcToroidalSurface.MajorLargerMinor", rule!(entities::ifc_toroidal_surface_major_larger_minor))
            .note("The minor radius must be less than the major radius.").reads("MinorRadius MajorRadius"),
    ]),
    Entity::new("IfcTrackElement", &[entity::IfcBuiltElement]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcTrackElementTypeEnum)),
    ]).rules(&[
        Rule::new("IfcTrackElement.CorrectPredefinedType", rule!(entities::ifc_track_element_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads("PredefinedType ObjectType"),
        Rule::new("IfcTrackElement.CorrectTypeAssigned", rule!(entities::ifc_track_element_correct_type_assigned))
            .note("If it has a type, that must be an IfcTrackElementType.").reads("IsTypedBy IsTypedBy.RelatingType"),
    ]),
    Entity::new("IfcTrackElementType", &[entity::IfcBuiltElementType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcTrackElementTypeEnum)),
    ]).rules(&[
        Rule::new("IfcTrackElementType.CorrectPredefinedType", rule!(entities::ifc_track_element_type_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ElementType that says what it is.").reads("PredefinedType ElementType"),
    ]),
    Entity::new("IfcTransformer", &[entity::IfcEnergyConversionDevice]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcTransformerTypeEnum)),
    ]).rules(&[
        Rule::new("IfcTransformer.CorrectPredefinedType", rule!(entities::ifc_transformer_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads("PredefinedType ObjectType"),
        Rule::new("IfcTransformer.CorrectTypeAssigned", rule!(entities::ifc_transformer_correct_type_assigned))
            .note("If it has a type, that must be an IfcTransformerType.").reads("IsTypedBy IsTypedBy.RelatingType"),
    ]),
    Entity::new("IfcTransformerType", &[entity::IfcEnergyConversionDeviceType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcTransformerTypeEnum)),
    ]).rules(&[
        Rule::new("IfcTransformerType.CorrectPredefinedType", rule!(entities::ifc_transformer_type_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ElementType that says what it is.").reads("PredefinedType ElementType"),
    ]),
    Entity::new("IfcTransportElement", &[entity::IfcTransportationDevice]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcTransportElementTypeEnum)),
    ]).rules(&[
        Rule::new("IfcTransportElement.CorrectPredefinedType", rule!(entities::ifc_transport_element_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads("PredefinedType ObjectType"),
        Rule::new("IfcTransportElement.CorrectTypeAssigned", rule!(entities::ifc_transport_element_correct_type_assigned))
            .note("If it has a type, that must be an IfcTransportElementType.").reads("IsTypedBy IsTypedBy.RelatingType"),
    ]),
    Entity::new("IfcTransportElementType", &[entity::IfcTransportationDeviceType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcTransportElementTypeEnum)),
    ]).rules(&[
        Rule::new("IfcTransportElementType.CorrectPredefinedType", rule!(entities::ifc_transport_element_type_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ElementType that says what it is.").reads("PredefinedType ElementType"),
    ]),
    Entity::new("IfcTransportationDevice", &[entity::IfcElement]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcTransportElement, entity::IfcVehicle,
        ]),
    ]),
    Entity::new("IfcTransportationDeviceType", &[entity::IfcElementType]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcTransportElementType, entity::IfcVehicleType,
        ]),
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
        Attribute::derived("NumberOfTriangles", Type::Defined(ty::IfcInteger), value!(entities::ifc_triangulated_face_set_number_of_triangles)),
    ]),
    Entity::new("IfcTriangulatedIrregularNetwork", &[entity::IfcTriangulatedFaceSet]).attributes(&[
        Attribute::required("Flags", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Defined(ty::IfcInteger)))),
    ]).rules(&[
        Rule::new("IfcTriangulatedIrregularNetwork.NotClosed", rule!(entities::ifc_triangulated_irregular_network_not_closed))
            .note("A terrain network cannot be closed.").reads("Closed"),
    ]),
    Entity::new("IfcTrimmedCurve", &[entity::IfcBoundedCurve]).attributes(&[
        Attribute::required("BasisCurve", Type::Entity(entity::IfcCurve)),
        Attribute::required("Trim1", Type::Aggregate(&Aggregate::new(Set, At(1), At(2), Type::Defined(ty::IfcTrimmingSelect)))),
        Attribute::required("Trim2", Type::Aggregate(&Aggregate::new(Set, At(1), At(2), Type::Defined(ty::IfcTrimmingSelect)))),
        Attribute::required("SenseAgreement", Type::Defined(ty::IfcBoolean)),
        Attribute::required("MasterRepresentation", Type::Defined(ty::IfcTrimmingPreference)),
    ]).rules(&[
        Rule::new("IfcTrimmedCurve.NoTrimOfBoundedCurves", rule!(entities::ifc_trimmed_curve_no_trim_of_bounded_curves))
            .note("A curve that is already bounded cannot be trimmed.").reads("BasisCurve"),
        Rule::new("IfcTrimmedCurve.Trim1ValuesConsistent", rule!(entities::ifc_trimmed_curve_trim1_values_consistent))
            .note("If the start is given twice, it must be once as a point and once as a parameter.").reads("Trim1"),
        Rule::new("IfcTrimmedCurve.Trim2ValuesConsistent", rule!(entities::ifc_trimmed_curve_trim2_values_consistent))
            .note("If the end is given twice, it must be once as a point and once as a parameter.").reads("Trim2"),
    ]),
    Entity::new("IfcTubeBundle", &[entity::IfcEnergyConversionDevice]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcTubeBundleTypeEnum)),
    ]).rules(&[
        Rule::new("IfcTubeBundle.CorrectPredefinedType", rule!(entities::ifc_tube_bundle_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads("PredefinedType ObjectType"),
        Rule::new("IfcTubeBundle.CorrectTypeAssigned", rule!(entities::ifc_tube_bundle_correct_type_assigned))
            .note("If it has a type, that must be an IfcTubeBundleType.").reads("IsTypedBy IsTypedBy.RelatingType"),
    ]),
    Entity::new("IfcTubeBundleType", &[entity::IfcEnergyConversionDeviceType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcTubeBundleTypeEnum)),
    ]).rules(&[
        Rule::new("IfcTubeBundleType.CorrectPredefinedType", rule!(entities::ifc_tube_bundle_type_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ElementType that says what it is.").reads("PredefinedType ElementType"),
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
        Rule::new("IfcTypeObject.NameRequired", rule!(entities::ifc_type_object_name_required))
            .note("It must have a Name.").reads("Name"),
        Rule::new("IfcTypeObject.UniquePropertySetNames", rule!(entities::ifc_type_object_unique_property_set_names))
            .note("No two of its property sets can have the same name.").reads("HasPropertySets"),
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
            entity::IfcElementType, entity::IfcSpatialElementType,
        ]),
    ]).attributes(&[
        Attribute::optional("RepresentationMaps", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Entity(entity::IfcRepresentationMap)).unique(true))),
        Attribute::optional("Tag", Type::Defined(ty::IfcLabel)),
        Attribute::inverse("ReferencedBy", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelAssignsToProduct))), attr::IfcRelAssignsToProduct::RelatingProduct),
    ]).rules(&[
        Rule::new("IfcTypeProduct.ApplicableOccurrence", rule!(entities::ifc_type_product_applicable_occurrence))
            .note("A product type can only be given to products.").reads("Types Types.RelatedObjects").blames(Passing(0)),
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
        Rule::new("IfcUShapeProfileDef.ValidFlangeThickness", rule!(entities::ifc_u_shape_profile_def_valid_flange_thickness))
            .note("The two flanges together must be thinner than the profile is deep.").reads("FlangeThickness Depth"),
        Rule::new("IfcUShapeProfileDef.ValidWebThickness", rule!(entities::ifc_u_shape_profile_def_valid_web_thickness))
            .note("The web must be thinner than the flange is wide.").reads("WebThickness FlangeWidth"),
    ]),
    Entity::new("IfcUnitAssignment", &[]).attributes(&[
        Attribute::required("Units", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Defined(ty::IfcUnit)))),
    ]).rules(&[
        Rule::new("IfcUnitAssignment.WR01", rule!(entities::ifc_unit_assignment_wr01))
            .note("There can be only one unit for each quantity, and one currency.").reads("Units"),
    ]),
    Entity::new("IfcUnitaryControlElement", &[entity::IfcDistributionControlElement]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcUnitaryControlElementTypeEnum)),
    ]).rules(&[
        Rule::new("IfcUnitaryControlElement.CorrectPredefinedType", rule!(entities::ifc_unitary_control_element_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads("PredefinedType ObjectType"),
        Rule::new("IfcUnitaryControlElement.CorrectTypeAssigned", rule!(entities::ifc_unitary_control_element_correct_type_assigned))
            .note("If it has a type, that must be an IfcUnitaryControlElementType.").reads("IsTypedBy IsTypedBy.RelatingType"),
    ]),
    Entity::new("IfcUnitaryControlElementType", &[entity::IfcDistributionControlElementType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcUnitaryControlElementTypeEnum)),
    ]).rules(&[
        Rule::new("IfcUnitaryControlElementType.CorrectPredefinedType", rule!(entities::ifc_unitary_control_element_type_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ElementType that says what it is.").reads("PredefinedType ElementType"),
    ]),
    Entity::new("IfcUnitaryEquipment", &[entity::IfcEnergyConversionDevice]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcUnitaryEquipmentTypeEnum)),
    ]).rules(&[
        Rule::new("IfcUnitaryEquipment.CorrectPredefinedType", rule!(entities::ifc_unitary_equipment_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads("PredefinedType ObjectType"),
        Rule::new("IfcUnitaryEquipment.CorrectTypeAssigned", rule!(entities::ifc_unitary_equipment_correct_type_assigned))
            .note("If it has a type, that must be an IfcUnitaryEquipmentType.").reads("IsTypedBy IsTypedBy.RelatingType"),
    ]),
    Entity::new("IfcUnitaryEquipmentType", &[entity::IfcEnergyConversionDeviceType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcUnitaryEquipmentTypeEnum)),
    ]).rules(&[
        Rule::new("IfcUnitaryEquipmentType.CorrectPredefinedType", rule!(entities::ifc_unitary_equipment_type_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ElementType that says what it is.").reads("PredefinedType ElementType"),
    ]),
    Entity::new("IfcValve", &[entity::IfcFlowController]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcValveTypeEnum)),
    ]).rules(&[
        Rule::new("IfcValve.CorrectPredefinedType", rule!(entities::ifc_valve_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads("PredefinedType ObjectType"),
        Rule::new("IfcValve.CorrectTypeAssigned", rule!(entities::ifc_valve_correct_type_assigned))
            .note("If it has a type, that must be an IfcValveType.").reads("IsTypedBy IsTypedBy.RelatingType"),
    ]),
    Entity::new("IfcValveType", &[entity::IfcFlowControllerType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcValveTypeEnum)),
    ]).rules(&[
        Rule::new("IfcValveType.CorrectPredefinedType", rule!(entities::ifc_valve_type_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ElementType that says what it is.").reads("PredefinedType ElementType"),
    ]),
    Entity::new("IfcVector", &[entity::IfcGeometricRepresentationItem]).attributes(&[
        Attribute::required("Orientation", Type::Entity(entity::IfcDirection)),
        Attribute::required("Magnitude", Type::Defined(ty::IfcLengthMeasure)),
        Attribute::derived("Dim", Type::Defined(ty::IfcDimensionCount), value!(entities::ifc_vector_dim)),
    ]).rules(&[
        Rule::new("IfcVector.MagGreaterOrEqualZero", rule!(entities::ifc_vector_mag_greater_or_equal_zero))
            .note("The magnitude cannot be negative.").reads("Magnitude"),
    ]),
    Entity::new("IfcVehicle", &[entity::IfcTransportationDevice]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcVehicleTypeEnum)),
    ]).rules(&[
        Rule::new("IfcVehicle.CorrectPredefinedType", rule!(entities::ifc_vehicle_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads("PredefinedType ObjectType"),
        Rule::new("IfcVehicle.CorrectTypeAssigned", rule!(entities::ifc_vehicle_correct_type_assigned))
            .note("If it has a type, that must be an IfcVehicleType.").reads("IsTypedBy IsTypedBy.RelatingType"),
    ]),
    Entity::new("IfcVehicleType", &[entity::IfcTransportationDeviceType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcVehicleTypeEnum)),
    ]).rules(&[
        Rule::new("IfcVehicleType.CorrectPredefinedType", rule!(entities::ifc_vehicle_type_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ElementType that says what it is.").reads("PredefinedType ElementType"),
    ]),
    Entity::new("IfcVertex", &[entity::IfcTopologicalRepresentationItem]),
    Entity::new("IfcVertexLoop", &[entity::IfcLoop]).attributes(&[
        Attribute::required("LoopVertex", Type::Entity(entity::IfcVertex)),
    ]),
    Entity::new("IfcVertexPoint", &[entity::IfcVertex]).attributes(&[
        Attribute::required("VertexGeometry", Type::Entity(entity::IfcPoint)),
    ]),
    Entity::new("IfcVibrationDamper", &[entity::IfcElementComponent]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcVibrationDamperTypeEnum)),
    ]).rules(&[
        Rule::new("IfcVibrationDamper.CorrectPredefinedType", rule!(entities::ifc_vibration_damper_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads("PredefinedType ObjectType"),
        Rule::new("IfcVibrationDamper.CorrectTypeAssigned", rule!(entities::ifc_vibration_damper_correct_type_assigned))
            .note("If it has a type, that must be an IfcVibrationDamperType.").reads("IsTypedBy IsTypedBy.RelatingType"),
    ]),
    Entity::new("IfcVibrationDamperType", &[entity::IfcElementComponentType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcVibrationDamperTypeEnum)),
    ]).rules(&[
        Rule::new("IfcVibrationDamperType.CorrectPredefinedType", rule!(entities::ifc_vibration_damper_type_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ElementType that says what it is.").reads("PredefinedType ElementType"),
    ]),
    Entity::new("IfcVibrationIsolator", &[entity::IfcElementComponent]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcVibrationIsolatorTypeEnum)),
    ]).rules(&[
        Rule::new("IfcVibrationIsolator.CorrectPredefinedType", rule!(entities::ifc_vibration_isolator_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads("PredefinedType ObjectType"),
        Rule::new("IfcVibrationIsolator.CorrectTypeAssigned", rule!(entities::ifc_vibration_isolator_correct_type_assigned))
            .note("If it has a type, that must be an IfcVibrationIsolatorType.").reads("IsTypedBy IsTypedBy.RelatingType"),
    ]),
    Entity::new("IfcVibrationIsolatorType", &[entity::IfcElementComponentType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcVibrationIsolatorTypeEnum)),
    ]).rules(&[
        Rule::new("IfcVibrationIsolatorType.CorrectPredefinedType", rule!(entities::ifc_vibration_isolator_type_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ElementType that says what it is.").reads("PredefinedType ElementType"),
    ]),
    Entity::new("IfcVirtualElement", &[entity::IfcElement]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcVirtualElementTypeEnum)),
    ]).rules(&[
        Rule::new("IfcVirtualElement.CorrectPredefinedType", rule!(entities::ifc_virtual_element_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads("PredefinedType ObjectType"),
    ]),
    Entity::new("IfcVirtualGridIntersection", &[]).attributes(&[
        Attribute::required("IntersectingAxes", Type::Aggregate(&Aggregate::new(List, At(2), At(2), Type::Entity(entity::IfcGridAxis)).unique(true))),
        Attribute::required("OffsetDistances", Type::Aggregate(&Aggregate::new(List, At(2), At(3), Type::Defined(ty::IfcLengthMeasure)))),
    ]),
    Entity::new("IfcVoidingFeature", &[entity::IfcFeatureElementSubtraction]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcVoidingFeatureTypeEnum)),
    ]).rules(&[
        Rule::new("IfcVoidingFeature.CorrectPredefinedType", rule!(entities::ifc_voiding_feature_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads("PredefinedType ObjectType"),
    ]),
    Entity::new("IfcWall", &[entity::IfcBuiltElement]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcWallTypeEnum)),
    ]).rules(&[
        Rule::new("IfcWall.CorrectPredefinedType", rule!(entities::ifc_wall_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads("PredefinedType ObjectType"),
        Rule::new("IfcWall.CorrectTypeAssigned", rule!(entities::ifc_wall_correct_type_assigned))
            .note("If it has a type, that must be an IfcWallType.").reads("IsTypedBy IsTypedBy.RelatingType"),
    ]),
    Entity::new("IfcWallStandardCase", &[entity::IfcWall]).rules(&[
        Rule::new("IfcWallStandardCase.HasMaterialLayerSetUsage", rule!(entities::ifc_wall_standard_case_has_material_layer_set_usage))
            .note("It must be associated with exactly one material layer set usage.").reads(".RelatingMaterial").blames(Passing(0)),
    ]),
    Entity::new("IfcWallType", &[entity::IfcBuiltElementType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcWallTypeEnum)),
    ]).rules(&[
        Rule::new("IfcWallType.CorrectPredefinedType", rule!(entities::ifc_wall_type_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ElementType that says what it is.").reads("PredefinedType ElementType"),
    ]),
    Entity::new("IfcWasteTerminal", &[entity::IfcFlowTerminal]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcWasteTerminalTypeEnum)),
    ]).rules(&[
        Rule::new("IfcWasteTerminal.CorrectPredefinedType", rule!(entities::ifc_waste_terminal_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads("PredefinedType ObjectType"),
        Rule::new("IfcWasteTerminal.CorrectTypeAssigned", rule!(entities::ifc_waste_terminal_correct_type_assigned))
            .note("If it has a type, that must be an IfcWasteTerminalType.").reads("IsTypedBy IsTypedBy.RelatingType"),
    ]),
    Entity::new("IfcWasteTerminalType", &[entity::IfcFlowTerminalType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcWasteTerminalTypeEnum)),
    ]).rules(&[
        Rule::new("IfcWasteTerminalType.CorrectPredefinedType", rule!(entities::ifc_waste_terminal_type_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ElementType that says what it is.").reads("PredefinedType ElementType"),
    ]),
    Entity::new("IfcWellKnownText", &[]).attributes(&[
        Attribute::required("WellKnownText", Type::Defined(ty::IfcWellKnownTextLiteral)),
        Attribute::required("CoordinateReferenceSystem", Type::Entity(entity::IfcCoordinateReferenceSystem)),
    ]),
    Entity::new("IfcWindow", &[entity::IfcBuiltElement]).attributes(&[
        Attribute::optional("OverallHeight", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::optional("OverallWidth", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcWindowTypeEnum)),
        Attribute::optional("PartitioningType", Type::Defined(ty::IfcWindowTypePartitioningEnum)),
        Attribute::optional("UserDefinedPartitioningType", Type::Defined(ty::IfcLabel)),
    ]).rules(&[
        Rule::new("IfcWindow.CorrectPredefinedType", rule!(entities::ifc_window_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads("PredefinedType ObjectType"),
        Rule::new("IfcWindow.CorrectTypeAssigned", rule!(entities::ifc_window_correct_type_assigned))
            .note("If it has a type, that must be an IfcWindowType.").reads("IsTypedBy IsTypedBy.RelatingType"),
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
        Rule::new("IfcWindowLiningProperties.WR31", rule!(entities::ifc_window_lining_properties_wr31))
            .note("A LiningDepth needs a LiningThickness.").reads("LiningDepth LiningThickness"),
        Rule::new("IfcWindowLiningProperties.WR32", rule!(entities::ifc_window_lining_properties_wr32))
            .note("A second transom needs a first.").reads("FirstTransomOffset SecondTransomOffset"),
        Rule::new("IfcWindowLiningProperties.WR33", rule!(entities::ifc_window_lining_properties_wr33))
            .note("A second mullion needs a first.").reads("FirstMullionOffset SecondMullionOffset"),
        Rule::new("IfcWindowLiningProperties.WR34", rule!(entities::ifc_window_lining_properties_wr34))
            .note("These properties must belong to a window type or style.").reads("DefinesType"),
    ]),
    Entity::new("IfcWindowPanelProperties", &[entity::IfcPreDefinedPropertySet]).attributes(&[
        Attribute::required("OperationType", Type::Defined(ty::IfcWindowPanelOperationEnum)),
        Attribute::required("PanelPosition", Type::Defined(ty::IfcWindowPanelPositionEnum)),
        Attribute::optional("FrameDepth", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::optional("FrameThickness", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::optional("ShapeAspectStyle", Type::Entity(entity::IfcShapeAspect)),
    ]).rules(&[
        Rule::new("IfcWindowPanelProperties.ApplicableToType", rule!(entities::ifc_window_panel_properties_applicable_to_type))
            .note("These properties must belong to a window type or style.").reads("DefinesType"),
    ]),
    Entity::new("IfcWindowType", &[entity::IfcBuiltElementType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcWindowTypeEnum)),
        Attribute::required("PartitioningType", Type::Defined(ty::IfcWindowTypePartitioningEnum)),
        Attribute::optional("ParameterTakesPrecedence", Type::Defined(ty::IfcBoolean)),
        Attribute::optional("UserDefinedPartitioningType", Type::Defined(ty::IfcLabel)),
    ]).rules(&[
        Rule::new("IfcWindowType.CorrectPredefinedType", rule!(entities::ifc_window_type_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ElementType that says what it is.").reads("PredefinedType ElementType"),
    ]),
    Entity::new("IfcWorkCalendar", &[entity::IfcControl]).attributes(&[
        Attribute::optional("WorkingTimes", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::IfcWorkTime)))),
        Attribute::optional("ExceptionTimes", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::IfcWorkTime)))),
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcWorkCalendarTypeEnum)),
    ]).rules(&[
        Rule::new("IfcWorkCalendar.CorrectPredefinedType", rule!(entities::ifc_work_calendar_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads("PredefinedType ObjectType"),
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
        Rule::new("IfcWorkPlan.CorrectPredefinedType", rule!(entities::ifc_work_plan_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads("PredefinedType ObjectType"),
    ]),
    Entity::new("IfcWorkSchedule", &[entity::IfcWorkControl]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcWorkScheduleTypeEnum)),
    ]).rules(&[
        Rule::new("IfcWorkSchedule.CorrectPredefinedType", rule!(entities::ifc_work_schedule_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads("PredefinedType ObjectType"),
    ]),
    Entity::new("IfcWorkTime", &[entity::IfcSchedulingTime]).attributes(&[
        Attribute::optional("RecurrencePattern", Type::Entity(entity::IfcRecurrencePattern)),
        Attribute::optional("StartDate", Type::Defined(ty::IfcDate)),
        Attribute::optional("FinishDate", Type::Defined(ty::IfcDate)),
    ]),
    Entity::new("IfcZShapeProfileDef", &[entity::IfcParameterizedProfileDef]).attributes(&[
        Attribute::required("Depth", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::required("FlangeWidth", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::required("WebThickness", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::required("FlangeThickness", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::optional("FilletRadius", Type::Defined(ty::IfcNonNegativeLengthMeasure)),
        Attribute::optional("EdgeRadius", Type::Defined(ty::IfcNonNegativeLengthMeasure)),
    ]).rules(&[
        Rule::new("IfcZShapeProfileDef.ValidFlangeThickness", rule!(entities::ifc_z_shape_profile_def_valid_flange_thickness))
            .note("The two flanges together must be thinner than the profile is deep.").reads("FlangeThickness Depth"),
    ]),
    Entity::new("IfcZone", &[entity::IfcSystem]).attributes(&[
        Attribute::optional("LongName", Type::Defined(ty::IfcLabel)),
    ]).rules(&[
        Rule::new("IfcZone.WR1", rule!(entities::ifc_zone_wr1))
            .note("A zone can only group spaces and other zones.").reads("IsGroupedBy IsGroupedBy.RelatedObjects").blames(Passing(0)),
    ]),
];

pub(super) static TYPES: &[DefinedType] = &[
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
        Rule::new("IfcBoxAlignment.WR1", rule!(types::ifc_box_alignment_wr1))
            .note("An alignment must be one of the nine from 'top-left' to 'bottom-right', with 'center' for the middle."),
    ]),
    DefinedType::new("IfcCardinalPointReference", Type::Integer).rules(&[
        Rule::new("IfcCardinalPointReference.GreaterThanZero", rule!(types::ifc_cardinal_point_reference_greater_than_zero))
            .note("The value must be greater than zero."),
    ]),
    DefinedType::new("IfcComplexNumber", Type::Aggregate(&Aggregate::new(Array, At(1), At(2), Type::Real))),
    DefinedType::new("IfcCompoundPlaneAngleMeasure", Type::Aggregate(&Aggregate::new(List, At(3), At(4), Type::Integer))).rules(&[
        Rule::new("IfcCompoundPlaneAngleMeasure.MinutesInRange", rule!(types::ifc_compound_plane_angle_measure_minutes_in_range))
            .note("The minutes must be from -59 to 59."),
        Rule::new("IfcCompoundPlaneAngleMeasure.SecondsInRange", rule!(types::ifc_compound_plane_angle_measure_seconds_in_range))
            .note("The seconds must be from -59 to 59."),
        Rule::new("IfcCompoundPlaneAngleMeasure.MicrosecondsInRange", rule!(types::ifc_compound_plane_angle_measure_microseconds_in_range))
            .note("The millionths must make less than one second."),
        Rule::new("IfcCompoundPlaneAngleMeasure.ConsistentSign", rule!(types::ifc_compound_plane_angle_measure_consistent_sign))
            .note("All parts of the angle must have the same sign."),
    ]),
    DefinedType::new("IfcContextDependentMeasure", Type::Real),
    DefinedType::new("IfcCountMeasure", Type::Integer),
    DefinedType::new("IfcCurvatureMeasure", Type::Real),
    DefinedType::new("IfcDate", Type::String(Width::Any)),
    DefinedType::new("IfcDateTime", Type::String(Width::Any)),
    DefinedType::new("IfcDayInMonthNumber", Type::Integer).rules(&[
        Rule::new("IfcDayInMonthNumber.ValidRange", rule!(types::ifc_day_in_month_number_valid_range))
            .note("A day of the month is from 1 to 31."),
    ]),
    DefinedType::new("IfcDayInWeekNumber", Type::Integer).rules(&[
        Rule::new("IfcDayInWeekNumber.ValidRange", rule!(types::ifc_day_in_week_number_valid_range))
            .note("A day of the week is from 1 to 7."),
    ]),
    DefinedType::new("IfcDescriptiveMeasure", Type::String(Width::Any)),
    DefinedType::new("IfcDimensionCount", Type::Integer).rules(&[
        Rule::new("IfcDimensionCount.WR1", rule!(types::ifc_dimension_count_wr1))
            .note("There can be 1, 2 or 3 dimensions."),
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
        Rule::new("IfcFontStyle.WR1", rule!(types::ifc_font_style_wr1))
            .note("A font style is 'normal', 'italic' or 'oblique'."),
    ]),
    DefinedType::new("IfcFontVariant", Type::String(Width::Any)).rules(&[
        Rule::new("IfcFontVariant.WR1", rule!(types::ifc_font_variant_wr1))
            .note("A font variant is 'normal' or 'small-caps'."),
    ]),
    DefinedType::new("IfcFontWeight", Type::String(Width::Any)).rules(&[
        Rule::new("IfcFontWeight.WR1", rule!(types::ifc_font_weight_wr1))
            .note("A font weight is 'normal', 'small-caps' or a multiple of 100 up to 900."),
    ]),
    DefinedType::new("IfcForceMeasure", Type::Real),
    DefinedType::new("IfcFrequencyMeasure", Type::Real),
    DefinedType::new("IfcGloballyUniqueId", Type::String(Width::Exactly(At(22)))).identifier("IfcGloballyUniqueId.Encoding", "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz_$"),
    DefinedType::new("IfcHeatFluxDensityMeasure", Type::Real),
    DefinedType::new("IfcHeatingValueMeasure", Type::Real).rules(&[
        Rule::new("IfcHeatingValueMeasure.WR1", rule!(types::ifc_heating_value_measure_wr1))
            .note("The value must be greater than zero."),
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
        Rule::new("IfcMonthInYearNumber.ValidRange", rule!(types::ifc_month_in_year_number_valid_range))
            .note("A month is from 1 to 12."),
    ]),
    DefinedType::new("IfcNonNegativeLengthMeasure", Type::Defined(ty::IfcLengthMeasure)).rules(&[
        Rule::new("IfcNonNegativeLengthMeasure.NotNegative", rule!(types::ifc_non_negative_length_measure_not_negative))
            .note("A length cannot be negative."),
    ]),
    DefinedType::new("IfcNormalisedRatioMeasure", Type::Defined(ty::IfcRatioMeasure)).rules(&[
        Rule::new("IfcNormalisedRatioMeasure.WR1", rule!(types::ifc_normalised_ratio_measure_wr1))
            .note("The value must be from 0 to 1."),
    ]),
    DefinedType::new("IfcNumericMeasure", Type::Number),
    DefinedType::new("IfcPHMeasure", Type::Real).rules(&[
        Rule::new("IfcPHMeasure.WR21", rule!(types::ifc_ph_measure_wr21))
            .note("A pH is from 0 to 14."),
    ]),
    DefinedType::new("IfcParameterValue", Type::Real),
    DefinedType::new("IfcPlanarForceMeasure", Type::Real),
    DefinedType::new("IfcPlaneAngleMeasure", Type::Real),
    DefinedType::new("IfcPositiveInteger", Type::Defined(ty::IfcInteger)).rules(&[
        Rule::new("IfcPositiveInteger.WR1", rule!(types::ifc_positive_integer_wr1))
            .note("The value must be greater than zero."),
    ]),
    DefinedType::new("IfcPositiveLengthMeasure", Type::Defined(ty::IfcLengthMeasure)).rules(&[
        Rule::new("IfcPositiveLengthMeasure.WR1", rule!(types::ifc_positive_length_measure_wr1))
            .note("The value must be greater than zero."),
    ]),
    DefinedType::new("IfcPositivePlaneAngleMeasure", Type::Defined(ty::IfcPlaneAngleMeasure)).rules(&[
        Rule::new("IfcPositivePlaneAngleMeasure.WR1", rule!(types::ifc_positive_plane_angle_measure_wr1))
            .note("The value must be greater than zero."),
    ]),
    DefinedType::new("IfcPositiveRatioMeasure", Type::Defined(ty::IfcRatioMeasure)).rules(&[
        Rule::new("IfcPositiveRatioMeasure.WR1", rule!(types::ifc_positive_ratio_measure_wr1))
            .note("The value must be greater than zero."),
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
        Rule::new("IfcSpecularRoughness.WR1", rule!(types::ifc_specular_roughness_wr1))
            .note("The value must be from 0 to 1."),
    ]),
    DefinedType::new("IfcStrippedOptional", Type::Boolean),
    DefinedType::new("IfcTemperatureGradientMeasure", Type::Real),
    DefinedType::new("IfcTemperatureRateOfChangeMeasure", Type::Real),
    DefinedType::new("IfcText", Type::String(Width::Any)),
    DefinedType::new("IfcTextAlignment", Type::String(Width::Any)).rules(&[
        Rule::new("IfcTextAlignment.WR1", rule!(types::ifc_text_alignment_wr1))
            .note("Text is aligned 'left', 'right', 'center' or 'justify'."),
    ]),
    DefinedType::new("IfcTextDecoration", Type::String(Width::Any)).rules(&[
        Rule::new("IfcTextDecoration.WR1", rule!(types::ifc_text_decoration_wr1))
            .note("A decoration is 'none', 'underline', 'overline', 'line-through' or 'blink'."),
    ]),
    DefinedType::new("IfcTextFontName", Type::String(Width::Any)),
    DefinedType::new("IfcTextTransformation", Type::String(Width::Any)).rules(&[
        Rule::new("IfcTextTransformation.WR1", rule!(types::ifc_text_transformation_wr1))
            .note("A transformation is 'capitalize', 'uppercase', 'lowercase' or 'none'."),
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
    DefinedType::new("IfcWellKnownTextLiteral", Type::String(Width::Any)),
    DefinedType::new("IfcActionRequestTypeEnum", Type::Enumeration(&[
        "EMAIL",
        "FAX",
        "PHONE",
        "POST",
        "VERBAL",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcActionSourceTypeEnum", Type::Enumeration(&[
        "BRAKES",
        "BUOYANCY",
        "COMPLETION_G1",
        "CREEP",
        "CURRENT",
        "DEAD_LOAD_G",
        "EARTHQUAKE_E",
        "ERECTION",
        "FIRE",
        "ICE",
        "IMPACT",
        "IMPULSE",
        "LACK_OF_FIT",
        "LIVE_LOAD_Q",
        "PRESTRESSING_P",
        "PROPPING",
        "RAIN",
        "SETTLEMENT_U",
        "SHRINKAGE",
        "SNOW_S",
        "SYSTEM_IMPERFECTION",
        "TEMPERATURE_T",
        "TRANSPORT",
        "WAVE",
        "WIND_W",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcActionTypeEnum", Type::Enumeration(&[
        "EXTRAORDINARY_A",
        "PERMANENT_G",
        "VARIABLE_Q",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcActuatorTypeEnum", Type::Enumeration(&[
        "ELECTRICACTUATOR",
        "HANDOPERATEDACTUATOR",
        "HYDRAULICACTUATOR",
        "PNEUMATICACTUATOR",
        "THERMOSTATICACTUATOR",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcAddressTypeEnum", Type::Enumeration(&[
        "DISTRIBUTIONPOINT",
        "HOME",
        "OFFICE",
        "SITE",
        "USERDEFINED",
    ])),
    DefinedType::new("IfcAirTerminalBoxTypeEnum", Type::Enumeration(&[
        "CONSTANTFLOW",
        "VARIABLEFLOWPRESSUREDEPENDANT",
        "VARIABLEFLOWPRESSUREINDEPENDANT",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcAirTerminalTypeEnum", Type::Enumeration(&[
        "DIFFUSER",
        "GRILLE",
        "LOUVRE",
        "REGISTER",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcAirToAirHeatRecoveryTypeEnum", Type::Enumeration(&[
        "FIXEDPLATECOUNTERFLOWEXCHANGER",
        "FIXEDPLATECROSSFLOWEXCHANGER",
        "FIXEDPLATEPARALLELFLOWEXCHANGER",
        "HEATPIPE",
        "ROTARYWHEEL",
        "RUNAROUNDCOILLOOP",
        "THERMOSIPHONCOILTYPEHEATEXCHANGERS",
        "THERMOSIPHONSEALEDTUBEHEATEXCHANGERS",
        "TWINTOWERENTHALPYRECOVERYLOOPS",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcAlarmTypeEnum", Type::Enumeration(&[
        "BELL",
        "BREAKGLASSBUTTON",
        "LIGHT",
        "MANUALPULLBOX",
        "RAILWAYCROCODILE",
        "RAILWAYDETONATOR",
        "SIREN",
        "WHISTLE",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcAlignmentCantSegmentTypeEnum", Type::Enumeration(&[
        "BLOSSCURVE",
        "CONSTANTCANT",
        "COSINECURVE",
        "HELMERTCURVE",
        "LINEARTRANSITION",
        "SINECURVE",
        "VIENNESEBEND",
    ])),
    DefinedType::new("IfcAlignmentHorizontalSegmentTypeEnum", Type::Enumeration(&[
        "BLOSSCURVE",
        "CIRCULARARC",
        "CLOTHOID",
        "COSINECURVE",
        "CUBIC",
        "HELMERTCURVE",
        "LINE",
        "SINECURVE",
        "VIENNESEBEND",
    ])),
    DefinedType::new("IfcAlignmentTypeEnum", Type::Enumeration(&["USERDEFINED", "NOTDEFINED"])),
    DefinedType::new("IfcAlignmentVerticalSegmentTypeEnum", Type::Enumeration(&[
        "CIRCULARARC",
        "CLOTHOID",
        "CONSTANTGRADIENT",
        "PARABOLICARC",
    ])),
    DefinedType::new("IfcAnalysisModelTypeEnum", Type::Enumeration(&[
        "IN_PLANE_LOADING_2D",
        "LOADING_3D",
        "OUT_PLANE_LOADING_2D",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcAnalysisTheoryTypeEnum", Type::Enumeration(&[
        "FIRST_ORDER_THEORY",
        "FULL_NONLINEAR_THEORY",
        "SECOND_ORDER_THEORY",
        "THIRD_ORDER_THEORY",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcAnnotationTypeEnum", Type::Enumeration(&[
        "CONTOURLINE",
        "DIMENSION",
        "ISOBAR",
        "ISOLUX",
        "ISOTHERM",
        "LEADER",
        "SURVEY",
        "SYMBOL",
        "TEXT",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcArithmeticOperatorEnum", Type::Enumeration(&[
        "ADD",
        "DIVIDE",
        "MODULO",
        "MULTIPLY",
        "SUBTRACT",
    ])),
    DefinedType::new("IfcAssemblyPlaceEnum", Type::Enumeration(&["FACTORY", "SITE", "NOTDEFINED"])),
    DefinedType::new("IfcAudioVisualApplianceTypeEnum", Type::Enumeration(&[
        "AMPLIFIER",
        "CAMERA",
        "COMMUNICATIONTERMINAL",
        "DISPLAY",
        "MICROPHONE",
        "PLAYER",
        "PROJECTOR",
        "RECEIVER",
        "RECORDINGEQUIPMENT",
        "SPEAKER",
        "SWITCHER",
        "TELEPHONE",
        "TUNER",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcBSplineCurveForm", Type::Enumeration(&[
        "CIRCULAR_ARC",
        "ELLIPTIC_ARC",
        "HYPERBOLIC_ARC",
        "PARABOLIC_ARC",
        "POLYLINE_FORM",
        "UNSPECIFIED",
    ])),
    DefinedType::new("IfcBSplineSurfaceForm", Type::Enumeration(&[
        "CONICAL_SURF",
        "CYLINDRICAL_SURF",
        "GENERALISED_CONE",
        "PLANE_SURF",
        "QUADRIC_SURF",
        "RULED_SURF",
        "SPHERICAL_SURF",
        "SURF_OF_LINEAR_EXTRUSION",
        "SURF_OF_REVOLUTION",
        "TOROIDAL_SURF",
        "UNSPECIFIED",
    ])),
    DefinedType::new("IfcBeamTypeEnum", Type::Enumeration(&[
        "BEAM",
        "CORNICE",
        "DIAPHRAGM",
        "EDGEBEAM",
        "GIRDER_SEGMENT",
        "HATSTONE",
        "HOLLOWCORE",
        "JOIST",
        "LINTEL",
        "PIERCAP",
        "SPANDREL",
        "T_BEAM",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcBearingTypeEnum", Type::Enumeration(&[
        "CYLINDRICAL",
        "DISK",
        "ELASTOMERIC",
        "GUIDE",
        "POT",
        "ROCKER",
        "ROLLER",
        "SPHERICAL",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcBenchmarkEnum", Type::Enumeration(&[
        "EQUALTO",
        "GREATERTHAN",
        "GREATERTHANOREQUALTO",
        "INCLUDEDIN",
        "INCLUDES",
        "LESSTHAN",
        "LESSTHANOREQUALTO",
        "NOTEQUALTO",
        "NOTINCLUDEDIN",
        "NOTINCLUDES",
    ])),
    DefinedType::new("IfcBoilerTypeEnum", Type::Enumeration(&["STEAM", "WATER", "USERDEFINED", "NOTDEFINED"])),
    DefinedType::new("IfcBooleanOperator", Type::Enumeration(&["DIFFERENCE", "INTERSECTION", "UNION"])),
    DefinedType::new("IfcBridgePartTypeEnum", Type::Enumeration(&[
        "ABUTMENT",
        "DECK",
        "DECK_SEGMENT",
        "FOUNDATION",
        "PIER",
        "PIER_SEGMENT",
        "PYLON",
        "SUBSTRUCTURE",
        "SUPERSTRUCTURE",
        "SURFACESTRUCTURE",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcBridgeTypeEnum", Type::Enumeration(&[
        "ARCHED",
        "CABLE_STAYED",
        "CANTILEVER",
        "CULVERT",
        "FRAMEWORK",
        "GIRDER",
        "SUSPENSION",
        "TRUSS",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcBuildingElementPartTypeEnum", Type::Enumeration(&[
        "APRON",
        "ARMOURUNIT",
        "INSULATION",
        "PRECASTPANEL",
        "SAFETYCAGE",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcBuildingElementProxyTypeEnum", Type::Enumeration(&[
        "COMPLEX",
        "ELEMENT",
        "PARTIAL",
        "PROVISIONFORSPACE",
        "PROVISIONFORVOID",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcBuildingSystemTypeEnum", Type::Enumeration(&[
        "FENESTRATION",
        "FOUNDATION",
        "LOADBEARING",
        "OUTERSHELL",
        "SHADING",
        "TRANSPORT",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcBuiltSystemTypeEnum", Type::Enumeration(&[
        "EROSIONPREVENTION",
        "FENESTRATION",
        "FOUNDATION",
        "LOADBEARING",
        "MOORING",
        "OUTERSHELL",
        "PRESTRESSING",
        "RAILWAYLINE",
        "RAILWAYTRACK",
        "REINFORCING",
        "SHADING",
        "TRACKCIRCUIT",
        "TRANSPORT",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcBurnerTypeEnum", Type::Enumeration(&["USERDEFINED", "NOTDEFINED"])),
    DefinedType::new("IfcCableCarrierFittingTypeEnum", Type::Enumeration(&[
        "BEND",
        "CONNECTOR",
        "CROSS",
        "JUNCTION",
        "REDUCER",
        "TEE",
        "TRANSITION",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcCableCarrierSegmentTypeEnum", Type::Enumeration(&[
        "CABLEBRACKET",
        "CABLELADDERSEGMENT",
        "CABLETRAYSEGMENT",
        "CABLETRUNKINGSEGMENT",
        "CATENARYWIRE",
        "CONDUITSEGMENT",
        "DROPPER",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcCableFittingTypeEnum", Type::Enumeration(&[
        "CONNECTOR",
        "ENTRY",
        "EXIT",
        "FANOUT",
        "JUNCTION",
        "TRANSITION",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcCableSegmentTypeEnum", Type::Enumeration(&[
        "BUSBARSEGMENT",
        "CABLESEGMENT",
        "CONDUCTORSEGMENT",
        "CONTACTWIRESEGMENT",
        "CORESEGMENT",
        "FIBERSEGMENT",
        "FIBERTUBE",
        "OPTICALCABLESEGMENT",
        "STITCHWIRE",
        "WIREPAIRSEGMENT",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcCaissonFoundationTypeEnum", Type::Enumeration(&[
        "CAISSON",
        "WELL",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcChangeActionEnum", Type::Enumeration(&[
        "ADDED",
        "DELETED",
        "MODIFIED",
        "NOCHANGE",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcChillerTypeEnum", Type::Enumeration(&[
        "AIRCOOLED",
        "HEATRECOVERY",
        "WATERCOOLED",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcChimneyTypeEnum", Type::Enumeration(&["USERDEFINED", "NOTDEFINED"])),
    DefinedType::new("IfcCoilTypeEnum", Type::Enumeration(&[
        "DXCOOLINGCOIL",
        "ELECTRICHEATINGCOIL",
        "GASHEATINGCOIL",
        "HYDRONICCOIL",
        "STEAMHEATINGCOIL",
        "WATERCOOLINGCOIL",
        "WATERHEATINGCOIL",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcColumnTypeEnum", Type::Enumeration(&[
        "COLUMN",
        "PIERSTEM",
        "PIERSTEM_SEGMENT",
        "PILASTER",
        "STANDCOLUMN",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcCommunicationsApplianceTypeEnum", Type::Enumeration(&[
        "ANTENNA",
        "AUTOMATON",
        "COMPUTER",
        "FAX",
        "GATEWAY",
        "INTELLIGENTPERIPHERAL",
        "IPNETWORKEQUIPMENT",
        "LINESIDEELECTRONICUNIT",
        "MODEM",
        "NETWORKAPPLIANCE",
        "NETWORKBRIDGE",
        "NETWORKHUB",
        "OPTICALLINETERMINAL",
        "OPTICALNETWORKUNIT",
        "PRINTER",
        "RADIOBLOCKCENTER",
        "REPEATER",
        "ROUTER",
        "SCANNER",
        "TELECOMMAND",
        "TELEPHONYEXCHANGE",
        "TRANSITIONCOMPONENT",
        "TRANSPONDER",
        "TRANSPORTEQUIPMENT",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcComplexPropertyTemplateTypeEnum", Type::Enumeration(&["P_COMPLEX", "Q_COMPLEX"])),
    DefinedType::new("IfcCompressorTypeEnum", Type::Enumeration(&[
        "BOOSTER",
        "DYNAMIC",
        "HERMETIC",
        "OPENTYPE",
        "RECIPROCATING",
        "ROLLINGPISTON",
        "ROTARY",
        "ROTARYVANE",
        "SCROLL",
        "SEMIHERMETIC",
        "SINGLESCREW",
        "SINGLESTAGE",
        "TROCHOIDAL",
        "TWINSCREW",
        "WELDEDSHELLHERMETIC",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcCondenserTypeEnum", Type::Enumeration(&[
        "AIRCOOLED",
        "EVAPORATIVECOOLED",
        "WATERCOOLED",
        "WATERCOOLEDBRAZEDPLATE",
        "WATERCOOLEDSHELLCOIL",
        "WATERCOOLEDSHELLTUBE",
        "WATERCOOLEDTUBEINTUBE",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcConnectionTypeEnum", Type::Enumeration(&["ATEND", "ATPATH", "ATSTART", "NOTDEFINED"])),
    DefinedType::new("IfcConstraintEnum", Type::Enumeration(&[
        "ADVISORY",
        "HARD",
        "SOFT",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcConstructionEquipmentResourceTypeEnum", Type::Enumeration(&[
        "DEMOLISHING",
        "EARTHMOVING",
        "ERECTING",
        "HEATING",
        "LIGHTING",
        "PAVING",
        "PUMPING",
        "TRANSPORTING",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcConstructionMaterialResourceTypeEnum", Type::Enumeration(&[
        "AGGREGATES",
        "CONCRETE",
        "DRYWALL",
        "FUEL",
        "GYPSUM",
        "MASONRY",
        "METAL",
        "PLASTIC",
        "WOOD",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcConstructionProductResourceTypeEnum", Type::Enumeration(&[
        "ASSEMBLY",
        "FORMWORK",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcControllerTypeEnum", Type::Enumeration(&[
        "FLOATING",
        "MULTIPOSITION",
        "PROGRAMMABLE",
        "PROPORTIONAL",
        "TWOPOSITION",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcConveyorSegmentTypeEnum", Type::Enumeration(&[
        "BELTCONVEYOR",
        "BUCKETCONVEYOR",
        "CHUTECONVEYOR",
        "SCREWCONVEYOR",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcCooledBeamTypeEnum", Type::Enumeration(&[
        "ACTIVE",
        "PASSIVE",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcCoolingTowerTypeEnum", Type::Enumeration(&[
        "MECHANICALFORCEDDRAFT",
        "MECHANICALINDUCEDDRAFT",
        "NATURALDRAFT",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcCostItemTypeEnum", Type::Enumeration(&["USERDEFINED", "NOTDEFINED"])),
    DefinedType::new("IfcCostScheduleTypeEnum", Type::Enumeration(&[
        "BUDGET",
        "COSTPLAN",
        "ESTIMATE",
        "PRICEDBILLOFQUANTITIES",
        "SCHEDULEOFRATES",
        "TENDER",
        "UNPRICEDBILLOFQUANTITIES",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcCourseTypeEnum", Type::Enumeration(&[
        "ARMOUR",
        "BALLASTBED",
        "CORE",
        "FILTER",
        "PAVEMENT",
        "PROTECTION",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcCoveringTypeEnum", Type::Enumeration(&[
        "CEILING",
        "CLADDING",
        "COPING",
        "FLOORING",
        "INSULATION",
        "MEMBRANE",
        "MOLDING",
        "ROOFING",
        "SKIRTINGBOARD",
        "SLEEVING",
        "TOPPING",
        "WRAPPING",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcCrewResourceTypeEnum", Type::Enumeration(&["OFFICE", "SITE", "USERDEFINED", "NOTDEFINED"])),
    DefinedType::new("IfcCurtainWallTypeEnum", Type::Enumeration(&["USERDEFINED", "NOTDEFINED"])),
    DefinedType::new("IfcCurveInterpolationEnum", Type::Enumeration(&[
        "LINEAR",
        "LOG_LINEAR",
        "LOG_LOG",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcDamperTypeEnum", Type::Enumeration(&[
        "BACKDRAFTDAMPER",
        "BALANCINGDAMPER",
        "BLASTDAMPER",
        "CONTROLDAMPER",
        "FIREDAMPER",
        "FIRESMOKEDAMPER",
        "FUMEHOODEXHAUST",
        "GRAVITYDAMPER",
        "GRAVITYRELIEFDAMPER",
        "RELIEFDAMPER",
        "SMOKEDAMPER",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcDataOriginEnum", Type::Enumeration(&[
        "MEASURED",
        "PREDICTED",
        "SIMULATED",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcDerivedUnitEnum", Type::Enumeration(&[
        "ACCELERATIONUNIT",
        "ANGULARVELOCITYUNIT",
        "AREADENSITYUNIT",
        "COMPOUNDPLANEANGLEUNIT",
        "CURVATUREUNIT",
        "DYNAMICVISCOSITYUNIT",
        "HEATFLUXDENSITYUNIT",
        "HEATINGVALUEUNIT",
        "INTEGERCOUNTRATEUNIT",
        "IONCONCENTRATIONUNIT",
        "ISOTHERMALMOISTURECAPACITYUNIT",
        "KINEMATICVISCOSITYUNIT",
        "LINEARFORCEUNIT",
        "LINEARMOMENTUNIT",
        "LINEARSTIFFNESSUNIT",
        "LINEARVELOCITYUNIT",
        "LUMINOUSINTENSITYDISTRIBUTIONUNIT",
        "MASSDENSITYUNIT",
        "MASSFLOWRATEUNIT",
        "MASSPERLENGTHUNIT",
        "MODULUSOFELASTICITYUNIT",
        "MODULUSOFLINEARSUBGRADEREACTIONUNIT",
        "MODULUSOFROTATIONALSUBGRADEREACTIONUNIT",
        "MODULUSOFSUBGRADEREACTIONUNIT",
        "MOISTUREDIFFUSIVITYUNIT",
        "MOLECULARWEIGHTUNIT",
        "MOMENTOFINERTIAUNIT",
        "PHUNIT",
        "PLANARFORCEUNIT",
        "ROTATIONALFREQUENCYUNIT",
        "ROTATIONALMASSUNIT",
        "ROTATIONALSTIFFNESSUNIT",
        "SECTIONAREAINTEGRALUNIT",
        "SECTIONMODULUSUNIT",
        "SHEARMODULUSUNIT",
        "SOUNDPOWERLEVELUNIT",
        "SOUNDPOWERUNIT",
        "SOUNDPRESSURELEVELUNIT",
        "SOUNDPRESSUREUNIT",
        "SPECIFICHEATCAPACITYUNIT",
        "TEMPERATUREGRADIENTUNIT",
        "TEMPERATURERATEOFCHANGEUNIT",
        "THERMALADMITTANCEUNIT",
        "THERMALCONDUCTANCEUNIT",
        "THERMALEXPANSIONCOEFFICIENTUNIT",
        "THERMALRESISTANCEUNIT",
        "THERMALTRANSMITTANCEUNIT",
        "TORQUEUNIT",
        "VAPORPERMEABILITYUNIT",
        "VOLUMETRICFLOWRATEUNIT",
        "WARPINGCONSTANTUNIT",
        "WARPINGMOMENTUNIT",
        "USERDEFINED",
    ])),
    DefinedType::new("IfcDirectionSenseEnum", Type::Enumeration(&["NEGATIVE", "POSITIVE"])),
    DefinedType::new("IfcDiscreteAccessoryTypeEnum", Type::Enumeration(&[
        "ANCHORPLATE",
        "BIRDPROTECTION",
        "BRACKET",
        "CABLEARRANGER",
        "ELASTIC_CUSHION",
        "EXPANSION_JOINT_DEVICE",
        "FILLER",
        "FLASHING",
        "INSULATOR",
        "LOCK",
        "PANEL_STRENGTHENING",
        "POINTMACHINEMOUNTINGDEVICE",
        "POINT_MACHINE_LOCKING_DEVICE",
        "RAILBRACE",
        "RAILPAD",
        "RAIL_LUBRICATION",
        "RAIL_MECHANICAL_EQUIPMENT",
        "SHOE",
        "SLIDINGCHAIR",
        "SOUNDABSORPTION",
        "TENSIONINGEQUIPMENT",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcDistributionBoardTypeEnum", Type::Enumeration(&[
        "CONSUMERUNIT",
        "DISPATCHINGBOARD",
        "DISTRIBUTIONBOARD",
        "DISTRIBUTIONFRAME",
        "MOTORCONTROLCENTRE",
        "SWITCHBOARD",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcDistributionChamberElementTypeEnum", Type::Enumeration(&[
        "FORMEDDUCT",
        "INSPECTIONCHAMBER",
        "INSPECTIONPIT",
        "MANHOLE",
        "METERCHAMBER",
        "SUMP",
        "TRENCH",
        "VALVECHAMBER",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcDistributionPortTypeEnum", Type::Enumeration(&[
        "CABLE",
        "CABLECARRIER",
        "DUCT",
        "PIPE",
        "WIRELESS",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcDistributionSystemEnum", Type::Enumeration(&[
        "AIRCONDITIONING",
        "AUDIOVISUAL",
        "CATENARY_SYSTEM",
        "CHEMICAL",
        "CHILLEDWATER",
        "COMMUNICATION",
        "COMPRESSEDAIR",
        "CONDENSERWATER",
        "CONTROL",
        "CONVEYING",
        "DATA",
        "DISPOSAL",
        "DOMESTICCOLDWATER",
        "DOMESTICHOTWATER",
        "DRAINAGE",
        "EARTHING",
        "ELECTRICAL",
        "ELECTROACOUSTIC",
        "EXHAUST",
        "FIREPROTECTION",
        "FIXEDTRANSMISSIONNETWORK",
        "FUEL",
        "GAS",
        "HAZARDOUS",
        "HEATING",
        "LIGHTING",
        "LIGHTNINGPROTECTION",
        "MOBILENETWORK",
        "MONITORINGSYSTEM",
        "MUNICIPALSOLIDWASTE",
        "OIL",
        "OPERATIONAL",
        "OPERATIONALTELEPHONYSYSTEM",
        "OVERHEAD_CONTACTLINE_SYSTEM",
        "POWERGENERATION",
        "RAINWATER",
        "REFRIGERATION",
        "RETURN_CIRCUIT",
        "SECURITY",
        "SEWAGE",
        "SIGNAL",
        "STORMWATER",
        "TELEPHONE",
        "TV",
        "VACUUM",
        "VENT",
        "VENTILATION",
        "WASTEWATER",
        "WATERSUPPLY",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcDocumentConfidentialityEnum", Type::Enumeration(&[
        "CONFIDENTIAL",
        "PERSONAL",
        "PUBLIC",
        "RESTRICTED",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcDocumentStatusEnum", Type::Enumeration(&[
        "DRAFT",
        "FINAL",
        "FINALDRAFT",
        "REVISION",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcDoorPanelOperationEnum", Type::Enumeration(&[
        "DOUBLE_ACTING",
        "FIXEDPANEL",
        "FOLDING",
        "REVOLVING",
        "ROLLINGUP",
        "SLIDING",
        "SWINGING",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcDoorPanelPositionEnum", Type::Enumeration(&["LEFT", "MIDDLE", "RIGHT", "NOTDEFINED"])),
    DefinedType::new("IfcDoorTypeEnum", Type::Enumeration(&[
        "BOOM_BARRIER",
        "DOOR",
        "GATE",
        "TRAPDOOR",
        "TURNSTILE",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcDoorTypeOperationEnum", Type::Enumeration(&[
        "DOUBLE_DOOR_DOUBLE_SWING",
        "DOUBLE_DOOR_FOLDING",
        "DOUBLE_DOOR_LIFTING_VERTICAL",
        "DOUBLE_DOOR_SINGLE_SWING",
        "DOUBLE_DOOR_SINGLE_SWING_OPPOSITE_LEFT",
        "DOUBLE_DOOR_SINGLE_SWING_OPPOSITE_RIGHT",
        "DOUBLE_DOOR_SLIDING",
        "DOUBLE_SWING_LEFT",
        "DOUBLE_SWING_RIGHT",
        "FOLDING_TO_LEFT",
        "FOLDING_TO_RIGHT",
        "LIFTING_HORIZONTAL",
        "LIFTING_VERTICAL_LEFT",
        "LIFTING_VERTICAL_RIGHT",
        "REVOLVING",
        "REVOLVING_VERTICAL",
        "ROLLINGUP",
        "SINGLE_SWING_LEFT",
        "SINGLE_SWING_RIGHT",
        "SLIDING_TO_LEFT",
        "SLIDING_TO_RIGHT",
        "SWING_FIXED_LEFT",
        "SWING_FIXED_RIGHT",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcDuctFittingTypeEnum", Type::Enumeration(&[
        "BEND",
        "CONNECTOR",
        "ENTRY",
        "EXIT",
        "JUNCTION",
        "OBSTRUCTION",
        "TRANSITION",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcDuctSegmentTypeEnum", Type::Enumeration(&[
        "FLEXIBLESEGMENT",
        "RIGIDSEGMENT",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcDuctSilencerTypeEnum", Type::Enumeration(&[
        "FLATOVAL",
        "RECTANGULAR",
        "ROUND",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcEarthworksCutTypeEnum", Type::Enumeration(&[
        "BASE_EXCAVATION",
        "CUT",
        "DREDGING",
        "EXCAVATION",
        "OVEREXCAVATION",
        "PAVEMENTMILLING",
        "STEPEXCAVATION",
        "TOPSOILREMOVAL",
        "TRENCH",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcEarthworksFillTypeEnum", Type::Enumeration(&[
        "BACKFILL",
        "COUNTERWEIGHT",
        "EMBANKMENT",
        "SLOPEFILL",
        "SUBGRADE",
        "SUBGRADEBED",
        "TRANSITIONSECTION",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcElectricApplianceTypeEnum", Type::Enumeration(&[
        "DISHWASHER",
        "ELECTRICCOOKER",
        "FREESTANDINGELECTRICHEATER",
        "FREESTANDINGFAN",
        "FREESTANDINGWATERCOOLER",
        "FREESTANDINGWATERHEATER",
        "FREEZER",
        "FRIDGE_FREEZER",
        "HANDDRYER",
        "KITCHENMACHINE",
        "MICROWAVE",
        "PHOTOCOPIER",
        "REFRIGERATOR",
        "TUMBLEDRYER",
        "VENDINGMACHINE",
        "WASHINGMACHINE",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcElectricDistributionBoardTypeEnum", Type::Enumeration(&[
        "CONSUMERUNIT",
        "DISTRIBUTIONBOARD",
        "MOTORCONTROLCENTRE",
        "SWITCHBOARD",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcElectricFlowStorageDeviceTypeEnum", Type::Enumeration(&[
        "BATTERY",
        "CAPACITOR",
        "CAPACITORBANK",
        "COMPENSATOR",
        "HARMONICFILTER",
        "INDUCTOR",
        "INDUCTORBANK",
        "RECHARGER",
        "UPS",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcElectricFlowTreatmentDeviceTypeEnum", Type::Enumeration(&[
        "ELECTRONICFILTER",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcElectricGeneratorTypeEnum", Type::Enumeration(&[
        "CHP",
        "ENGINEGENERATOR",
        "STANDALONE",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcElectricMotorTypeEnum", Type::Enumeration(&[
        "DC",
        "INDUCTION",
        "POLYPHASE",
        "RELUCTANCESYNCHRONOUS",
        "SYNCHRONOUS",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcElectricTimeControlTypeEnum", Type::Enumeration(&[
        "RELAY",
        "TIMECLOCK",
        "TIMEDELAY",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcElementAssemblyTypeEnum", Type::Enumeration(&[
        "ABUTMENT",
        "ACCESSORY_ASSEMBLY",
        "ARCH",
        "BEAM_GRID",
        "BRACED_FRAME",
        "CROSS_BRACING",
        "DECK",
        "DILATATIONPANEL",
        "ENTRANCEWORKS",
        "GIRDER",
        "GRID",
        "MAST",
        "PIER",
        "PYLON",
        "RAIL_MECHANICAL_EQUIPMENT_ASSEMBLY",
        "REINFORCEMENT_UNIT",
        "RIGID_FRAME",
        "SHELTER",
        "SIGNALASSEMBLY",
        "SLAB_FIELD",
        "SUMPBUSTER",
        "SUPPORTINGASSEMBLY",
        "SUSPENSIONASSEMBLY",
        "TRACKPANEL",
        "TRACTION_SWITCHING_ASSEMBLY",
        "TRAFFIC_CALMING_DEVICE",
        "TRUSS",
        "TURNOUTPANEL",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcElementCompositionEnum", Type::Enumeration(&["COMPLEX", "ELEMENT", "PARTIAL"])),
    DefinedType::new("IfcEngineTypeEnum", Type::Enumeration(&[
        "EXTERNALCOMBUSTION",
        "INTERNALCOMBUSTION",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcEvaporativeCoolerTypeEnum", Type::Enumeration(&[
        "DIRECTEVAPORATIVEAIRWASHER",
        "DIRECTEVAPORATIVEPACKAGEDROTARYAIRCOOLER",
        "DIRECTEVAPORATIVERANDOMMEDIAAIRCOOLER",
        "DIRECTEVAPORATIVERIGIDMEDIAAIRCOOLER",
        "DIRECTEVAPORATIVESLINGERSPACKAGEDAIRCOOLER",
        "INDIRECTDIRECTCOMBINATION",
        "INDIRECTEVAPORATIVECOOLINGTOWERORCOILCOOLER",
        "INDIRECTEVAPORATIVEPACKAGEAIRCOOLER",
        "INDIRECTEVAPORATIVEWETCOIL",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcEvaporatorTypeEnum", Type::Enumeration(&[
        "DIRECTEXPANSION",
        "DIRECTEXPANSIONBRAZEDPLATE",
        "DIRECTEXPANSIONSHELLANDTUBE",
        "DIRECTEXPANSIONTUBEINTUBE",
        "FLOODEDSHELLANDTUBE",
        "SHELLANDCOIL",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcEventTriggerTypeEnum", Type::Enumeration(&[
        "EVENTCOMPLEX",
        "EVENTMESSAGE",
        "EVENTRULE",
        "EVENTTIME",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcEventTypeEnum", Type::Enumeration(&[
        "ENDEVENT",
        "INTERMEDIATEEVENT",
        "STARTEVENT",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcExternalSpatialElementTypeEnum", Type::Enumeration(&[
        "EXTERNAL",
        "EXTERNAL_EARTH",
        "EXTERNAL_FIRE",
        "EXTERNAL_WATER",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcFacilityPartCommonTypeEnum", Type::Enumeration(&[
        "ABOVEGROUND",
        "BELOWGROUND",
        "JUNCTION",
        "LEVELCROSSING",
        "SEGMENT",
        "SUBSTRUCTURE",
        "SUPERSTRUCTURE",
        "TERMINAL",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcFacilityUsageEnum", Type::Enumeration(&[
        "LATERAL",
        "LONGITUDINAL",
        "REGION",
        "VERTICAL",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcFanTypeEnum", Type::Enumeration(&[
        "CENTRIFUGALAIRFOIL",
        "CENTRIFUGALBACKWARDINCLINEDCURVED",
        "CENTRIFUGALFORWARDCURVED",
        "CENTRIFUGALRADIAL",
        "PROPELLORAXIAL",
        "TUBEAXIAL",
        "VANEAXIAL",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcFastenerTypeEnum", Type::Enumeration(&[
        "GLUE",
        "MORTAR",
        "WELD",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcFilterTypeEnum", Type::Enumeration(&[
        "AIRPARTICLEFILTER",
        "COMPRESSEDAIRFILTER",
        "ODORFILTER",
        "OILFILTER",
        "STRAINER",
        "WATERFILTER",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcFireSuppressionTerminalTypeEnum", Type::Enumeration(&[
        "BREECHINGINLET",
        "FIREHYDRANT",
        "FIREMONITOR",
        "HOSEREEL",
        "SPRINKLER",
        "SPRINKLERDEFLECTOR",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcFlowDirectionEnum", Type::Enumeration(&[
        "SINK",
        "SOURCE",
        "SOURCEANDSINK",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcFlowInstrumentTypeEnum", Type::Enumeration(&[
        "AMMETER",
        "COMBINED",
        "FREQUENCYMETER",
        "PHASEANGLEMETER",
        "POWERFACTORMETER",
        "PRESSUREGAUGE",
        "THERMOMETER",
        "VOLTMETER",
        "VOLTMETER_PEAK",
        "VOLTMETER_RMS",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcFlowMeterTypeEnum", Type::Enumeration(&[
        "ENERGYMETER",
        "GASMETER",
        "OILMETER",
        "WATERMETER",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcFootingTypeEnum", Type::Enumeration(&[
        "CAISSON_FOUNDATION",
        "FOOTING_BEAM",
        "PAD_FOOTING",
        "PILE_CAP",
        "STRIP_FOOTING",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcFurnitureTypeEnum", Type::Enumeration(&[
        "BED",
        "CHAIR",
        "DESK",
        "FILECABINET",
        "SHELF",
        "SOFA",
        "TABLE",
        "TECHNICALCABINET",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcGeographicElementTypeEnum", Type::Enumeration(&[
        "SOIL_BORING_POINT",
        "TERRAIN",
        "VEGETATION",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcGeometricProjectionEnum", Type::Enumeration(&[
        "ELEVATION_VIEW",
        "GRAPH_VIEW",
        "MODEL_VIEW",
        "PLAN_VIEW",
        "REFLECTED_PLAN_VIEW",
        "SECTION_VIEW",
        "SKETCH_VIEW",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcGeotechnicalStratumTypeEnum", Type::Enumeration(&[
        "SOLID",
        "VOID",
        "WATER",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcGlobalOrLocalEnum", Type::Enumeration(&["GLOBAL_COORDS", "LOCAL_COORDS"])),
    DefinedType::new("IfcGridTypeEnum", Type::Enumeration(&[
        "IRREGULAR",
        "RADIAL",
        "RECTANGULAR",
        "TRIANGULAR",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcHeatExchangerTypeEnum", Type::Enumeration(&[
        "PLATE",
        "SHELLANDTUBE",
        "TURNOUTHEATING",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcHumidifierTypeEnum", Type::Enumeration(&[
        "ADIABATICAIRWASHER",
        "ADIABATICATOMIZING",
        "ADIABATICCOMPRESSEDAIRNOZZLE",
        "ADIABATICPAN",
        "ADIABATICRIGIDMEDIA",
        "ADIABATICULTRASONIC",
        "ADIABATICWETTEDELEMENT",
        "ASSISTEDBUTANE",
        "ASSISTEDELECTRIC",
        "ASSISTEDNATURALGAS",
        "ASSISTEDPROPANE",
        "ASSISTEDSTEAM",
        "STEAMINJECTION",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcImpactProtectionDeviceTypeEnum", Type::Enumeration(&[
        "BUMPER",
        "CRASHCUSHION",
        "DAMPINGSYSTEM",
        "FENDER",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcInterceptorTypeEnum", Type::Enumeration(&[
        "CYCLONIC",
        "GREASE",
        "OIL",
        "PETROL",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcInternalOrExternalEnum", Type::Enumeration(&[
        "EXTERNAL",
        "EXTERNAL_EARTH",
        "EXTERNAL_FIRE",
        "EXTERNAL_WATER",
        "INTERNAL",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcInventoryTypeEnum", Type::Enumeration(&[
        "ASSETINVENTORY",
        "FURNITUREINVENTORY",
        "SPACEINVENTORY",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcJunctionBoxTypeEnum", Type::Enumeration(&["DATA", "POWER", "USERDEFINED", "NOTDEFINED"])),
    DefinedType::new("IfcKerbTypeEnum", Type::Enumeration(&["USERDEFINED", "NOTDEFINED"])),
    DefinedType::new("IfcKnotType", Type::Enumeration(&[
        "PIECEWISE_BEZIER_KNOTS",
        "QUASI_UNIFORM_KNOTS",
        "UNIFORM_KNOTS",
        "UNSPECIFIED",
    ])),
    DefinedType::new("IfcLaborResourceTypeEnum", Type::Enumeration(&[
        "ADMINISTRATION",
        "CARPENTRY",
        "CLEANING",
        "CONCRETE",
        "DRYWALL",
        "ELECTRIC",
        "FINISHING",
        "FLOORING",
        "GENERAL",
        "HVAC",
        "LANDSCAPING",
        "MASONRY",
        "PAINTING",
        "PAVING",
        "PLUMBING",
        "ROOFING",
        "SITEGRADING",
        "STEELWORK",
        "SURVEYING",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcLampTypeEnum", Type::Enumeration(&[
        "COMPACTFLUORESCENT",
        "FLUORESCENT",
        "HALOGEN",
        "HIGHPRESSUREMERCURY",
        "HIGHPRESSURESODIUM",
        "LED",
        "METALHALIDE",
        "OLED",
        "TUNGSTENFILAMENT",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcLayerSetDirectionEnum", Type::Enumeration(&["AXIS1", "AXIS2", "AXIS3"])),
    DefinedType::new("IfcLightDistributionCurveEnum", Type::Enumeration(&["TYPE_A", "TYPE_B", "TYPE_C", "NOTDEFINED"])),
    DefinedType::new("IfcLightEmissionSourceEnum", Type::Enumeration(&[
        "COMPACTFLUORESCENT",
        "FLUORESCENT",
        "HIGHPRESSUREMERCURY",
        "HIGHPRESSURESODIUM",
        "LIGHTEMITTINGDIODE",
        "LOWPRESSURESODIUM",
        "LOWVOLTAGEHALOGEN",
        "MAINVOLTAGEHALOGEN",
        "METALHALIDE",
        "TUNGSTENFILAMENT",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcLightFixtureTypeEnum", Type::Enumeration(&[
        "DIRECTIONSOURCE",
        "POINTSOURCE",
        "SECURITYLIGHTING",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcLiquidTerminalTypeEnum", Type::Enumeration(&[
        "HOSEREEL",
        "LOADINGARM",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcLoadGroupTypeEnum", Type::Enumeration(&[
        "LOAD_CASE",
        "LOAD_COMBINATION",
        "LOAD_GROUP",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcLogicalOperatorEnum", Type::Enumeration(&[
        "LOGICALAND",
        "LOGICALNOTAND",
        "LOGICALNOTOR",
        "LOGICALOR",
        "LOGICALXOR",
    ])),
    DefinedType::new("IfcMarineFacilityTypeEnum", Type::Enumeration(&[
        "BARRIERBEACH",
        "BREAKWATER",
        "CANAL",
        "DRYDOCK",
        "FLOATINGDOCK",
        "HYDROLIFT",
        "JETTY",
        "LAUNCHRECOVERY",
        "MARINEDEFENCE",
        "NAVIGATIONALCHANNEL",
        "PORT",
        "QUAY",
        "REVETMENT",
        "SHIPLIFT",
        "SHIPLOCK",
        "SHIPYARD",
        "SLIPWAY",
        "WATERWAY",
        "WATERWAYSHIPLIFT",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcMarinePartTypeEnum", Type::Enumeration(&[
        "ABOVEWATERLINE",
        "ANCHORAGE",
        "APPROACHCHANNEL",
        "BELOWWATERLINE",
        "BERTHINGSTRUCTURE",
        "CHAMBER",
        "CILL_LEVEL",
        "COPELEVEL",
        "CORE",
        "CREST",
        "GATEHEAD",
        "GUDINGSTRUCTURE",
        "HIGHWATERLINE",
        "LANDFIELD",
        "LEEWARDSIDE",
        "LOWWATERLINE",
        "MANUFACTURING",
        "NAVIGATIONALAREA",
        "PROTECTION",
        "SHIPTRANSFER",
        "STORAGEAREA",
        "VEHICLESERVICING",
        "WATERFIELD",
        "WEATHERSIDE",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcMechanicalFastenerTypeEnum", Type::Enumeration(&[
        "ANCHORBOLT",
        "BOLT",
        "CHAIN",
        "COUPLER",
        "DOWEL",
        "NAIL",
        "NAILPLATE",
        "RAILFASTENING",
        "RAILJOINT",
        "RIVET",
        "ROPE",
        "SCREW",
        "SHEARCONNECTOR",
        "STAPLE",
        "STUDSHEARCONNECTOR",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcMedicalDeviceTypeEnum", Type::Enumeration(&[
        "AIRSTATION",
        "FEEDAIRUNIT",
        "OXYGENGENERATOR",
        "OXYGENPLANT",
        "VACUUMSTATION",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcMemberTypeEnum", Type::Enumeration(&[
        "ARCH_SEGMENT",
        "BRACE",
        "CHORD",
        "COLLAR",
        "MEMBER",
        "MULLION",
        "PLATE",
        "POST",
        "PURLIN",
        "RAFTER",
        "STAY_CABLE",
        "STIFFENING_RIB",
        "STRINGER",
        "STRUCTURALCABLE",
        "STRUT",
        "STUD",
        "SUSPENDER",
        "SUSPENSION_CABLE",
        "TIEBAR",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcMobileTelecommunicationsApplianceTypeEnum", Type::Enumeration(&[
        "ACCESSPOINT",
        "BASEBANDUNIT",
        "BASETRANSCEIVERSTATION",
        "E_UTRAN_NODE_B",
        "GATEWAY_GPRS_SUPPORT_NODE",
        "MASTERUNIT",
        "MOBILESWITCHINGCENTER",
        "MSCSERVER",
        "PACKETCONTROLUNIT",
        "REMOTERADIOUNIT",
        "REMOTEUNIT",
        "SERVICE_GPRS_SUPPORT_NODE",
        "SUBSCRIBERSERVER",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcMooringDeviceTypeEnum", Type::Enumeration(&[
        "BOLLARD",
        "LINETENSIONER",
        "MAGNETICDEVICE",
        "MOORINGHOOKS",
        "VACUUMDEVICE",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcMotorConnectionTypeEnum", Type::Enumeration(&[
        "BELTDRIVE",
        "COUPLING",
        "DIRECTDRIVE",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcNavigationElementTypeEnum", Type::Enumeration(&["BEACON", "BUOY", "USERDEFINED", "NOTDEFINED"])),
    DefinedType::new("IfcObjectiveEnum", Type::Enumeration(&[
        "CODECOMPLIANCE",
        "CODEWAIVER",
        "DESIGNINTENT",
        "EXTERNAL",
        "HEALTHANDSAFETY",
        "MERGECONFLICT",
        "MODELVIEW",
        "PARAMETER",
        "REQUIREMENT",
        "SPECIFICATION",
        "TRIGGERCONDITION",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcOccupantTypeEnum", Type::Enumeration(&[
        "ASSIGNEE",
        "ASSIGNOR",
        "LESSEE",
        "LESSOR",
        "LETTINGAGENT",
        "OWNER",
        "TENANT",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcOpeningElementTypeEnum", Type::Enumeration(&[
        "OPENING",
        "RECESS",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcOutletTypeEnum", Type::Enumeration(&[
        "AUDIOVISUALOUTLET",
        "COMMUNICATIONSOUTLET",
        "DATAOUTLET",
        "POWEROUTLET",
        "TELEPHONEOUTLET",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcPavementTypeEnum", Type::Enumeration(&[
        "FLEXIBLE",
        "RIGID",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcPerformanceHistoryTypeEnum", Type::Enumeration(&["USERDEFINED", "NOTDEFINED"])),
    DefinedType::new("IfcPermeableCoveringOperationEnum", Type::Enumeration(&[
        "GRILL",
        "LOUVER",
        "SCREEN",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcPermitTypeEnum", Type::Enumeration(&[
        "ACCESS",
        "BUILDING",
        "WORK",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcPhysicalOrVirtualEnum", Type::Enumeration(&["PHYSICAL", "VIRTUAL", "NOTDEFINED"])),
    DefinedType::new("IfcPileConstructionEnum", Type::Enumeration(&[
        "CAST_IN_PLACE",
        "COMPOSITE",
        "PRECAST_CONCRETE",
        "PREFAB_STEEL",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcPileTypeEnum", Type::Enumeration(&[
        "BORED",
        "COHESION",
        "DRIVEN",
        "FRICTION",
        "JETGROUTING",
        "SUPPORT",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcPipeFittingTypeEnum", Type::Enumeration(&[
        "BEND",
        "CONNECTOR",
        "ENTRY",
        "EXIT",
        "JUNCTION",
        "OBSTRUCTION",
        "TRANSITION",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcPipeSegmentTypeEnum", Type::Enumeration(&[
        "CULVERT",
        "FLEXIBLESEGMENT",
        "GUTTER",
        "RIGIDSEGMENT",
        "SPOOL",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcPlateTypeEnum", Type::Enumeration(&[
        "BASE_PLATE",
        "COVER_PLATE",
        "CURTAIN_PANEL",
        "FLANGE_PLATE",
        "GUSSET_PLATE",
        "SHEET",
        "SPLICE_PLATE",
        "STIFFENER_PLATE",
        "WEB_PLATE",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcPreferredSurfaceCurveRepresentation", Type::Enumeration(&["CURVE3D", "PCURVE_S1", "PCURVE_S2"])),
    DefinedType::new("IfcProcedureTypeEnum", Type::Enumeration(&[
        "ADVICE_CAUTION",
        "ADVICE_NOTE",
        "ADVICE_WARNING",
        "CALIBRATION",
        "DIAGNOSTIC",
        "SHUTDOWN",
        "STARTUP",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcProfileTypeEnum", Type::Enumeration(&["AREA", "CURVE"])),
    DefinedType::new("IfcProjectOrderTypeEnum", Type::Enumeration(&[
        "CHANGEORDER",
        "MAINTENANCEWORKORDER",
        "MOVEORDER",
        "PURCHASEORDER",
        "WORKORDER",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcProjectedOrTrueLengthEnum", Type::Enumeration(&["PROJECTED_LENGTH", "TRUE_LENGTH"])),
    DefinedType::new("IfcProjectionElementTypeEnum", Type::Enumeration(&[
        "BLISTER",
        "DEVIATOR",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcPropertySetTemplateTypeEnum", Type::Enumeration(&[
        "PSET_MATERIALDRIVEN",
        "PSET_OCCURRENCEDRIVEN",
        "PSET_PERFORMANCEDRIVEN",
        "PSET_PROFILEDRIVEN",
        "PSET_TYPEDRIVENONLY",
        "PSET_TYPEDRIVENOVERRIDE",
        "QTO_OCCURRENCEDRIVEN",
        "QTO_TYPEDRIVENONLY",
        "QTO_TYPEDRIVENOVERRIDE",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcProtectiveDeviceTrippingUnitTypeEnum", Type::Enumeration(&[
        "ELECTROMAGNETIC",
        "ELECTRONIC",
        "RESIDUALCURRENT",
        "THERMAL",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcProtectiveDeviceTypeEnum", Type::Enumeration(&[
        "ANTI_ARCING_DEVICE",
        "CIRCUITBREAKER",
        "EARTHINGSWITCH",
        "EARTHLEAKAGECIRCUITBREAKER",
        "FUSEDISCONNECTOR",
        "RESIDUALCURRENTCIRCUITBREAKER",
        "RESIDUALCURRENTSWITCH",
        "SPARKGAP",
        "VARISTOR",
        "VOLTAGELIMITER",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcPumpTypeEnum", Type::Enumeration(&[
        "CIRCULATOR",
        "ENDSUCTION",
        "SPLITCASE",
        "SUBMERSIBLEPUMP",
        "SUMPPUMP",
        "VERTICALINLINE",
        "VERTICALTURBINE",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcRailTypeEnum", Type::Enumeration(&[
        "BLADE",
        "CHECKRAIL",
        "GUARDRAIL",
        "RACKRAIL",
        "RAIL",
        "STOCKRAIL",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcRailingTypeEnum", Type::Enumeration(&[
        "BALUSTRADE",
        "FENCE",
        "GUARDRAIL",
        "HANDRAIL",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcRailwayPartTypeEnum", Type::Enumeration(&[
        "ABOVETRACK",
        "DILATIONTRACK",
        "LINESIDE",
        "LINESIDEPART",
        "PLAINTRACK",
        "SUBSTRUCTURE",
        "TRACK",
        "TRACKPART",
        "TURNOUTTRACK",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcRailwayTypeEnum", Type::Enumeration(&["USERDEFINED", "NOTDEFINED"])),
    DefinedType::new("IfcRampFlightTypeEnum", Type::Enumeration(&[
        "SPIRAL",
        "STRAIGHT",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcRampTypeEnum", Type::Enumeration(&[
        "HALF_TURN_RAMP",
        "QUARTER_TURN_RAMP",
        "SPIRAL_RAMP",
        "STRAIGHT_RUN_RAMP",
        "TWO_QUARTER_TURN_RAMP",
        "TWO_STRAIGHT_RUN_RAMP",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcRecurrenceTypeEnum", Type::Enumeration(&[
        "BY_DAY_COUNT",
        "BY_WEEKDAY_COUNT",
        "DAILY",
        "MONTHLY_BY_DAY_OF_MONTH",
        "MONTHLY_BY_POSITION",
        "WEEKLY",
        "YEARLY_BY_DAY_OF_MONTH",
        "YEARLY_BY_POSITION",
    ])),
    DefinedType::new("IfcReferentTypeEnum", Type::Enumeration(&[
        "BOUNDARY",
        "INTERSECTION",
        "KILOPOINT",
        "LANDMARK",
        "MILEPOINT",
        "POSITION",
        "REFERENCEMARKER",
        "STATION",
        "SUPERELEVATIONEVENT",
        "WIDTHEVENT",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcReflectanceMethodEnum", Type::Enumeration(&[
        "BLINN",
        "FLAT",
        "GLASS",
        "MATT",
        "METAL",
        "MIRROR",
        "PHONG",
        "PHYSICAL",
        "PLASTIC",
        "STRAUSS",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcReinforcedSoilTypeEnum", Type::Enumeration(&[
        "DYNAMICALLYCOMPACTED",
        "GROUTED",
        "REPLACED",
        "ROLLERCOMPACTED",
        "SURCHARGEPRELOADED",
        "VERTICALLYDRAINED",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcReinforcingBarRoleEnum", Type::Enumeration(&[
        "ANCHORING",
        "EDGE",
        "LIGATURE",
        "MAIN",
        "PUNCHING",
        "RING",
        "SHEAR",
        "STUD",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcReinforcingBarSurfaceEnum", Type::Enumeration(&["PLAIN", "TEXTURED"])),
    DefinedType::new("IfcReinforcingBarTypeEnum", Type::Enumeration(&[
        "ANCHORING",
        "EDGE",
        "LIGATURE",
        "MAIN",
        "PUNCHING",
        "RING",
        "SHEAR",
        "SPACEBAR",
        "STUD",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcReinforcingMeshTypeEnum", Type::Enumeration(&["USERDEFINED", "NOTDEFINED"])),
    DefinedType::new("IfcRoadPartTypeEnum", Type::Enumeration(&[
        "BICYCLECROSSING",
        "BUS_STOP",
        "CARRIAGEWAY",
        "CENTRALISLAND",
        "CENTRALRESERVE",
        "HARDSHOULDER",
        "INTERSECTION",
        "LAYBY",
        "PARKINGBAY",
        "PASSINGBAY",
        "PEDESTRIAN_CROSSING",
        "RAILWAYCROSSING",
        "REFUGEISLAND",
        "ROADSEGMENT",
        "ROADSIDE",
        "ROADSIDEPART",
        "ROADWAYPLATEAU",
        "ROUNDABOUT",
        "SHOULDER",
        "SIDEWALK",
        "SOFTSHOULDER",
        "TOLLPLAZA",
        "TRAFFICISLAND",
        "TRAFFICLANE",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcRoadTypeEnum", Type::Enumeration(&["USERDEFINED", "NOTDEFINED"])),
    DefinedType::new("IfcRoleEnum", Type::Enumeration(&[
        "ARCHITECT",
        "BUILDINGOPERATOR",
        "BUILDINGOWNER",
        "CIVILENGINEER",
        "CLIENT",
        "COMMISSIONINGENGINEER",
        "CONSTRUCTIONMANAGER",
        "CONSULTANT",
        "CONTRACTOR",
        "COSTENGINEER",
        "ELECTRICALENGINEER",
        "ENGINEER",
        "FACILITIESMANAGER",
        "FIELDCONSTRUCTIONMANAGER",
        "MANUFACTURER",
        "MECHANICALENGINEER",
        "OWNER",
        "PROJECTMANAGER",
        "RESELLER",
        "STRUCTURALENGINEER",
        "SUBCONTRACTOR",
        "SUPPLIER",
        "USERDEFINED",
    ])),
    DefinedType::new("IfcRoofTypeEnum", Type::Enumeration(&[
        "BARREL_ROOF",
        "BUTTERFLY_ROOF",
        "DOME_ROOF",
        "FLAT_ROOF",
        "FREEFORM",
        "GABLE_ROOF",
        "GAMBREL_ROOF",
        "HIPPED_GABLE_ROOF",
        "HIP_ROOF",
        "MANSARD_ROOF",
        "PAVILION_ROOF",
        "RAINBOW_ROOF",
        "SHED_ROOF",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcSIPrefix", Type::Enumeration(&[
        "ATTO",
        "CENTI",
        "DECA",
        "DECI",
        "EXA",
        "FEMTO",
        "GIGA",
        "HECTO",
        "KILO",
        "MEGA",
        "MICRO",
        "MILLI",
        "NANO",
        "PETA",
        "PICO",
        "TERA",
    ])),
    DefinedType::new("IfcSIUnitName", Type::Enumeration(&[
        "AMPERE",
        "BECQUEREL",
        "CANDELA",
        "COULOMB",
        "CUBIC_METRE",
        "DEGREE_CELSIUS",
        "FARAD",
        "GRAM",
        "GRAY",
        "HENRY",
        "HERTZ",
        "JOULE",
        "KELVIN",
        "LUMEN",
        "LUX",
        "METRE",
        "MOLE",
        "NEWTON",
        "OHM",
        "PASCAL",
        "RADIAN",
        "SECOND",
        "SIEMENS",
        "SIEVERT",
        "SQUARE_METRE",
        "STERADIAN",
        "TESLA",
        "VOLT",
        "WATT",
        "WEBER",
    ])),
    DefinedType::new("IfcSanitaryTerminalTypeEnum", Type::Enumeration(&[
        "BATH",
        "BIDET",
        "CISTERN",
        "SANITARYFOUNTAIN",
        "SHOWER",
        "SINK",
        "TOILETPAN",
        "URINAL",
        "WASHHANDBASIN",
        "WCSEAT",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcSectionTypeEnum", Type::Enumeration(&["TAPERED", "UNIFORM"])),
    DefinedType::new("IfcSensorTypeEnum", Type::Enumeration(&[
        "CO2SENSOR",
        "CONDUCTANCESENSOR",
        "CONTACTSENSOR",
        "COSENSOR",
        "EARTHQUAKESENSOR",
        "FIRESENSOR",
        "FLOWSENSOR",
        "FOREIGNOBJECTDETECTIONSENSOR",
        "FROSTSENSOR",
        "GASSENSOR",
        "HEATSENSOR",
        "HUMIDITYSENSOR",
        "IDENTIFIERSENSOR",
        "IONCONCENTRATIONSENSOR",
        "LEVELSENSOR",
        "LIGHTSENSOR",
        "MOISTURESENSOR",
        "MOVEMENTSENSOR",
        "OBSTACLESENSOR",
        "PHSENSOR",
        "PRESSURESENSOR",
        "RADIATIONSENSOR",
        "RADIOACTIVITYSENSOR",
        "RAINSENSOR",
        "SMOKESENSOR",
        "SNOWDEPTHSENSOR",
        "SOUNDSENSOR",
        "TEMPERATURESENSOR",
        "TRAINSENSOR",
        "TURNOUTCLOSURESENSOR",
        "WHEELSENSOR",
        "WINDSENSOR",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcSequenceEnum", Type::Enumeration(&[
        "FINISH_FINISH",
        "FINISH_START",
        "START_FINISH",
        "START_START",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcShadingDeviceTypeEnum", Type::Enumeration(&[
        "AWNING",
        "JALOUSIE",
        "SHUTTER",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcSignTypeEnum", Type::Enumeration(&[
        "MARKER",
        "MIRROR",
        "PICTORAL",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcSignalTypeEnum", Type::Enumeration(&[
        "AUDIO",
        "MIXED",
        "VISUAL",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcSimplePropertyTemplateTypeEnum", Type::Enumeration(&[
        "P_BOUNDEDVALUE",
        "P_ENUMERATEDVALUE",
        "P_LISTVALUE",
        "P_REFERENCEVALUE",
        "P_SINGLEVALUE",
        "P_TABLEVALUE",
        "Q_AREA",
        "Q_COUNT",
        "Q_LENGTH",
        "Q_NUMBER",
        "Q_TIME",
        "Q_VOLUME",
        "Q_WEIGHT",
    ])),
    DefinedType::new("IfcSlabTypeEnum", Type::Enumeration(&[
        "APPROACH_SLAB",
        "BASESLAB",
        "FLOOR",
        "LANDING",
        "PAVING",
        "ROOF",
        "SIDEWALK",
        "TRACKSLAB",
        "WEARING",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcSolarDeviceTypeEnum", Type::Enumeration(&[
        "SOLARCOLLECTOR",
        "SOLARPANEL",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcSpaceHeaterTypeEnum", Type::Enumeration(&[
        "CONVECTOR",
        "RADIATOR",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcSpaceTypeEnum", Type::Enumeration(&[
        "BERTH",
        "EXTERNAL",
        "GFA",
        "INTERNAL",
        "PARKING",
        "SPACE",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcSpatialZoneTypeEnum", Type::Enumeration(&[
        "CONSTRUCTION",
        "FIRESAFETY",
        "INTERFERENCE",
        "LIGHTING",
        "OCCUPANCY",
        "RESERVATION",
        "SECURITY",
        "THERMAL",
        "TRANSPORT",
        "VENTILATION",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcStackTerminalTypeEnum", Type::Enumeration(&[
        "BIRDCAGE",
        "COWL",
        "RAINWATERHOPPER",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcStairFlightTypeEnum", Type::Enumeration(&[
        "CURVED",
        "FREEFORM",
        "SPIRAL",
        "STRAIGHT",
        "WINDER",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcStairTypeEnum", Type::Enumeration(&[
        "CURVED_RUN_STAIR",
        "DOUBLE_RETURN_STAIR",
        "HALF_TURN_STAIR",
        "HALF_WINDING_STAIR",
        "LADDER",
        "QUARTER_TURN_STAIR",
        "QUARTER_WINDING_STAIR",
        "SPIRAL_STAIR",
        "STRAIGHT_RUN_STAIR",
        "THREE_QUARTER_TURN_STAIR",
        "THREE_QUARTER_WINDING_STAIR",
        "TWO_CURVED_RUN_STAIR",
        "TWO_QUARTER_TURN_STAIR",
        "TWO_QUARTER_WINDING_STAIR",
        "TWO_STRAIGHT_RUN_STAIR",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcStateEnum", Type::Enumeration(&[
        "LOCKED",
        "READONLY",
        "READONLYLOCKED",
        "READWRITE",
        "READWRITELOCKED",
    ])),
    DefinedType::new("IfcStructuralCurveActivityTypeEnum", Type::Enumeration(&[
        "CONST",
        "DISCRETE",
        "EQUIDISTANT",
        "LINEAR",
        "PARABOLA",
        "POLYGONAL",
        "SINUS",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcStructuralCurveMemberTypeEnum", Type::Enumeration(&[
        "CABLE",
        "COMPRESSION_MEMBER",
        "PIN_JOINED_MEMBER",
        "RIGID_JOINED_MEMBER",
        "TENSION_MEMBER",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcStructuralSurfaceActivityTypeEnum", Type::Enumeration(&[
        "BILINEAR",
        "CONST",
        "DISCRETE",
        "ISOCONTOUR",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcStructuralSurfaceMemberTypeEnum", Type::Enumeration(&[
        "BENDING_ELEMENT",
        "MEMBRANE_ELEMENT",
        "SHELL",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcSubContractResourceTypeEnum", Type::Enumeration(&[
        "PURCHASE",
        "WORK",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcSurfaceFeatureTypeEnum", Type::Enumeration(&[
        "DEFECT",
        "HATCHMARKING",
        "LINEMARKING",
        "MARK",
        "NONSKIDSURFACING",
        "PAVEMENTSURFACEMARKING",
        "RUMBLESTRIP",
        "SYMBOLMARKING",
        "TAG",
        "TRANSVERSERUMBLESTRIP",
        "TREATMENT",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcSurfaceSide", Type::Enumeration(&["BOTH", "NEGATIVE", "POSITIVE"])),
    DefinedType::new("IfcSwitchingDeviceTypeEnum", Type::Enumeration(&[
        "CONTACTOR",
        "DIMMERSWITCH",
        "EMERGENCYSTOP",
        "KEYPAD",
        "MOMENTARYSWITCH",
        "RELAY",
        "SELECTORSWITCH",
        "STARTER",
        "START_AND_STOP_EQUIPMENT",
        "SWITCHDISCONNECTOR",
        "TOGGLESWITCH",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcSystemFurnitureElementTypeEnum", Type::Enumeration(&[
        "PANEL",
        "SUBRACK",
        "WORKSURFACE",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcTankTypeEnum", Type::Enumeration(&[
        "BASIN",
        "BREAKPRESSURE",
        "EXPANSION",
        "FEEDANDEXPANSION",
        "OILRETENTIONTRAY",
        "PRESSUREVESSEL",
        "STORAGE",
        "VESSEL",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcTaskDurationEnum", Type::Enumeration(&["ELAPSEDTIME", "WORKTIME", "NOTDEFINED"])),
    DefinedType::new("IfcTaskTypeEnum", Type::Enumeration(&[
        "ADJUSTMENT",
        "ATTENDANCE",
        "CALIBRATION",
        "CONSTRUCTION",
        "DEMOLITION",
        "DISMANTLE",
        "DISPOSAL",
        "EMERGENCY",
        "INSPECTION",
        "INSTALLATION",
        "LOGISTIC",
        "MAINTENANCE",
        "MOVE",
        "OPERATION",
        "REMOVAL",
        "RENOVATION",
        "SAFETY",
        "SHUTDOWN",
        "STARTUP",
        "TESTING",
        "TROUBLESHOOTING",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcTendonAnchorTypeEnum", Type::Enumeration(&[
        "COUPLER",
        "FIXED_END",
        "TENSIONING_END",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcTendonConduitTypeEnum", Type::Enumeration(&[
        "COUPLER",
        "DIABOLO",
        "DUCT",
        "GROUTING_DUCT",
        "TRUMPET",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcTendonTypeEnum", Type::Enumeration(&[
        "BAR",
        "COATED",
        "STRAND",
        "WIRE",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcTextPath", Type::Enumeration(&["DOWN", "LEFT", "RIGHT", "UP"])),
    DefinedType::new("IfcTimeSeriesDataTypeEnum", Type::Enumeration(&[
        "CONTINUOUS",
        "DISCRETE",
        "DISCRETEBINARY",
        "PIECEWISEBINARY",
        "PIECEWISECONSTANT",
        "PIECEWISECONTINUOUS",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcTrackElementTypeEnum", Type::Enumeration(&[
        "BLOCKINGDEVICE",
        "DERAILER",
        "FROG",
        "HALF_SET_OF_BLADES",
        "SLEEPER",
        "SPEEDREGULATOR",
        "TRACKENDOFALIGNMENT",
        "VEHICLESTOP",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcTransformerTypeEnum", Type::Enumeration(&[
        "CHOPPER",
        "COMBINED",
        "CURRENT",
        "FREQUENCY",
        "INVERTER",
        "RECTIFIER",
        "VOLTAGE",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcTransitionCode", Type::Enumeration(&[
        "CONTINUOUS",
        "CONTSAMEGRADIENT",
        "CONTSAMEGRADIENTSAMECURVATURE",
        "DISCONTINUOUS",
    ])),
    DefinedType::new("IfcTransportElementTypeEnum", Type::Enumeration(&[
        "CRANEWAY",
        "ELEVATOR",
        "ESCALATOR",
        "HAULINGGEAR",
        "LIFTINGGEAR",
        "MOVINGWALKWAY",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcTrimmingPreference", Type::Enumeration(&["CARTESIAN", "PARAMETER", "UNSPECIFIED"])),
    DefinedType::new("IfcTubeBundleTypeEnum", Type::Enumeration(&["FINNED", "USERDEFINED", "NOTDEFINED"])),
    DefinedType::new("IfcUnitEnum", Type::Enumeration(&[
        "ABSORBEDDOSEUNIT",
        "AMOUNTOFSUBSTANCEUNIT",
        "AREAUNIT",
        "DOSEEQUIVALENTUNIT",
        "ELECTRICCAPACITANCEUNIT",
        "ELECTRICCHARGEUNIT",
        "ELECTRICCONDUCTANCEUNIT",
        "ELECTRICCURRENTUNIT",
        "ELECTRICRESISTANCEUNIT",
        "ELECTRICVOLTAGEUNIT",
        "ENERGYUNIT",
        "FORCEUNIT",
        "FREQUENCYUNIT",
        "ILLUMINANCEUNIT",
        "INDUCTANCEUNIT",
        "LENGTHUNIT",
        "LUMINOUSFLUXUNIT",
        "LUMINOUSINTENSITYUNIT",
        "MAGNETICFLUXDENSITYUNIT",
        "MAGNETICFLUXUNIT",
        "MASSUNIT",
        "PLANEANGLEUNIT",
        "POWERUNIT",
        "PRESSUREUNIT",
        "RADIOACTIVITYUNIT",
        "SOLIDANGLEUNIT",
        "THERMODYNAMICTEMPERATUREUNIT",
        "TIMEUNIT",
        "VOLUMEUNIT",
        "USERDEFINED",
    ])),
    DefinedType::new("IfcUnitaryControlElementTypeEnum", Type::Enumeration(&[
        "ALARMPANEL",
        "BASESTATIONCONTROLLER",
        "COMBINED",
        "CONTROLPANEL",
        "GASDETECTIONPANEL",
        "HUMIDISTAT",
        "INDICATORPANEL",
        "MIMICPANEL",
        "THERMOSTAT",
        "WEATHERSTATION",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcUnitaryEquipmentTypeEnum", Type::Enumeration(&[
        "AIRCONDITIONINGUNIT",
        "AIRHANDLER",
        "DEHUMIDIFIER",
        "ROOFTOPUNIT",
        "SPLITSYSTEM",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcValveTypeEnum", Type::Enumeration(&[
        "AIRRELEASE",
        "ANTIVACUUM",
        "CHANGEOVER",
        "CHECK",
        "COMMISSIONING",
        "DIVERTING",
        "DOUBLECHECK",
        "DOUBLEREGULATING",
        "DRAWOFFCOCK",
        "FAUCET",
        "FLUSHING",
        "GASCOCK",
        "GASTAP",
        "ISOLATING",
        "MIXING",
        "PRESSUREREDUCING",
        "PRESSURERELIEF",
        "REGULATING",
        "SAFETYCUTOFF",
        "STEAMTRAP",
        "STOPCOCK",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcVehicleTypeEnum", Type::Enumeration(&[
        "CARGO",
        "ROLLINGSTOCK",
        "VEHICLE",
        "VEHICLEAIR",
        "VEHICLEMARINE",
        "VEHICLETRACKED",
        "VEHICLEWHEELED",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcVibrationDamperTypeEnum", Type::Enumeration(&[
        "AXIAL_YIELD",
        "BENDING_YIELD",
        "FRICTION",
        "RUBBER",
        "SHEAR_YIELD",
        "VISCOUS",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcVibrationIsolatorTypeEnum", Type::Enumeration(&[
        "BASE",
        "COMPRESSION",
        "SPRING",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcVirtualElementTypeEnum", Type::Enumeration(&[
        "BOUNDARY",
        "CLEARANCE",
        "PROVISIONFORVOID",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcVoidingFeatureTypeEnum", Type::Enumeration(&[
        "CHAMFER",
        "CUTOUT",
        "EDGE",
        "HOLE",
        "MITER",
        "NOTCH",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcWallTypeEnum", Type::Enumeration(&[
        "ELEMENTEDWALL",
        "MOVABLE",
        "PARAPET",
        "PARTITIONING",
        "PLUMBINGWALL",
        "POLYGONAL",
        "RETAININGWALL",
        "SHEAR",
        "SOLIDWALL",
        "STANDARD",
        "WAVEWALL",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcWasteTerminalTypeEnum", Type::Enumeration(&[
        "FLOORTRAP",
        "FLOORWASTE",
        "GULLYSUMP",
        "GULLYTRAP",
        "ROOFDRAIN",
        "WASTEDISPOSALUNIT",
        "WASTETRAP",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcWindowPanelOperationEnum", Type::Enumeration(&[
        "BOTTOMHUNG",
        "FIXEDCASEMENT",
        "OTHEROPERATION",
        "PIVOTHORIZONTAL",
        "PIVOTVERTICAL",
        "REMOVABLECASEMENT",
        "SIDEHUNGLEFTHAND",
        "SIDEHUNGRIGHTHAND",
        "SLIDINGHORIZONTAL",
        "SLIDINGVERTICAL",
        "TILTANDTURNLEFTHAND",
        "TILTANDTURNRIGHTHAND",
        "TOPHUNG",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcWindowPanelPositionEnum", Type::Enumeration(&[
        "BOTTOM",
        "LEFT",
        "MIDDLE",
        "RIGHT",
        "TOP",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcWindowTypeEnum", Type::Enumeration(&[
        "LIGHTDOME",
        "SKYLIGHT",
        "WINDOW",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcWindowTypePartitioningEnum", Type::Enumeration(&[
        "DOUBLE_PANEL_HORIZONTAL",
        "DOUBLE_PANEL_VERTICAL",
        "SINGLE_PANEL",
        "TRIPLE_PANEL_BOTTOM",
        "TRIPLE_PANEL_HORIZONTAL",
        "TRIPLE_PANEL_LEFT",
        "TRIPLE_PANEL_RIGHT",
        "TRIPLE_PANEL_TOP",
        "TRIPLE_PANEL_VERTICAL",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcWorkCalendarTypeEnum", Type::Enumeration(&[
        "FIRSTSHIFT",
        "SECONDSHIFT",
        "THIRDSHIFT",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcWorkPlanTypeEnum", Type::Enumeration(&[
        "ACTUAL",
        "BASELINE",
        "PLANNED",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcWorkScheduleTypeEnum", Type::Enumeration(&[
        "ACTUAL",
        "BASELINE",
        "PLANNED",
        "USERDEFINED",
        "NOTDEFINED",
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
    DefinedType::new("IfcCurveMeasureSelect", Type::Select(&[
        Named::Type(ty::IfcLengthMeasure),
        Named::Type(ty::IfcParameterValue),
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
    DefinedType::new("IfcInterferenceSelect", Type::Select(&[
        Named::Entity(entity::IfcElement),
        Named::Entity(entity::IfcSpatialElement),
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
        Named::Entity(entity::IfcShapeAspect),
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
        Named::Type(ty::IfcURIReference),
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
    DefinedType::new("IfcSpatialReferenceSelect", Type::Select(&[
        Named::Entity(entity::IfcGroup),
        Named::Entity(entity::IfcProduct),
    ])),
    DefinedType::new("IfcSpecularHighlightSelect", Type::Select(&[
        Named::Type(ty::IfcSpecularExponent),
        Named::Type(ty::IfcSpecularRoughness),
    ])),
    DefinedType::new("IfcStructuralActivityAssignmentSelect", Type::Select(&[
        Named::Entity(entity::IfcElement),
        Named::Entity(entity::IfcStructuralItem),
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

pub(super) static RULES: &[Rule] = &[
    Rule::new("IfcRepresentationContextSameWCS.WR1", &Global(types::ifc_representation_context_same_wcs_wr1))
        .note("All geometric contexts must agree in their world coordinate system and precision."),
    Rule::new("IfcSingleProjectInstance.WR1", &Global(types::ifc_single_project_instance_wr1))
        .note("A model can have at most one project."),
];

pub(super) static FUNCTIONS: &[Function] = &[
    Function("IfcAssociatedSurface", "(Arg : IfcPcurve) : IfcSurface", &Call(|it| functions::ifc_associated_surface(&Maybe::of(&it[0])).into())),
    Function("IfcBaseAxis", "(Dim : INTEGER; Axis1 : IfcDirection; Axis2 : IfcDirection; Axis3 : IfcDirection) : LIST OF IfcDirection", &Call(|it| functions::ifc_base_axis(&Maybe::of(&it[0]), &Maybe::of(&it[1]), &Maybe::of(&it[2]), &Maybe::of(&it[3])).into())),
    Function("IfcBooleanChoose", "(B : BOOLEAN; Choice1 : GENERIC; Choice2 : GENERIC) : GENERIC", &Call(|it| functions::ifc_boolean_choose(&Maybe::of(&it[0]), &Maybe::of(&it[1]), &Maybe::of(&it[2])).into())),
    Function("IfcBuild2Axes", "(RefDirection : IfcDirection) : LIST OF IfcDirection", &Call(|it| functions::ifc_build2_axes(&Maybe::of(&it[0])).into())),
    Function("IfcBuildAxes", "(Axis : IfcDirection; RefDirection : IfcDirection) : LIST OF IfcDirection", &Call(|it| functions::ifc_build_axes(&Maybe::of(&it[0]), &Maybe::of(&it[1])).into())),
    Function("IfcConsecutiveSegments", "(Segments : LIST OF IfcSegmentIndexSelect) : BOOLEAN", &Call(|it| functions::ifc_consecutive_segments(&Maybe::of(&it[0])).into())),
    Function("IfcConstraintsParamBSpline", "(Degree : INTEGER; UpKnots : INTEGER; UpCp : INTEGER; KnotMult : LIST OF INTEGER; Knots : LIST OF IfcParameterValue) : BOOLEAN", &Call(|it| functions::ifc_constraints_param_b_spline(&Maybe::of(&it[0]), &Maybe::of(&it[1]), &Maybe::of(&it[2]), &Maybe::of(&it[3]), &Maybe::of(&it[4])).into())),
    Function("IfcConvertDirectionInto2D", "(Direction : IfcDirection) : IfcDirection", &Call(|it| functions::ifc_convert_direction_into2_d(&Maybe::of(&it[0])).into())),
    Function("IfcCorrectDimensions", "(m : IfcUnitEnum; Dim : IfcDimensionalExponents) : LOGICAL", &Call(|it| functions::ifc_correct_dimensions(&Maybe::of(&it[0]), &Maybe::of(&it[1])).into())),
    Function("IfcCorrectFillAreaStyle", "(Styles : SET OF IfcFillStyleSelect) : LOGICAL", &Call(|it| functions::ifc_correct_fill_area_style(&Maybe::of(&it[0])).into())),
    Function("IfcCorrectLocalPlacement", "(AxisPlacement : IfcAxis2Placement; RelPlacement : IfcObjectPlacement) : LOGICAL", &Call(|it| functions::ifc_correct_local_placement(&Maybe::of(&it[0]), &Maybe::of(&it[1])).into())),
    Function("IfcCorrectUnitAssignment", "(Units : SET OF IfcUnit) : LOGICAL", &Call(|it| functions::ifc_correct_unit_assignment(&Maybe::of(&it[0])).into())),
    Function("IfcCrossProduct", "(Arg1 : IfcDirection; Arg2 : IfcDirection) : IfcVector", &Call(|it| functions::ifc_cross_product(&Maybe::of(&it[0]), &Maybe::of(&it[1])).into())),
    Function("IfcCurveDim", "(Curve : IfcCurve) : IfcDimensionCount", &Call(|it| functions::ifc_curve_dim(&Maybe::of(&it[0])).into())),
    Function("IfcCurveWeightsPositive", "(B : IfcRationalBSplineCurveWithKnots) : BOOLEAN", &Call(|it| functions::ifc_curve_weights_positive(&Maybe::of(&it[0])).into())),
    Function("IfcDeriveDimensionalExponents", "(UnitElements : SET OF IfcDerivedUnitElement) : IfcDimensionalExponents", &Call(|it| functions::ifc_derive_dimensional_exponents(&Maybe::of(&it[0])).into())),
    Function("IfcDimensionsForSIUnit", "(n : IfcSIUnitName) : IfcDimensionalExponents", &Call(|it| functions::ifc_dimensions_for_si_unit(&Maybe::of(&it[0])).into())),
    Function("IfcDotProduct", "(Arg1 : IfcDirection; Arg2 : IfcDirection) : REAL", &Call(|it| functions::ifc_dot_product(&Maybe::of(&it[0]), &Maybe::of(&it[1])).into())),
    Function("IfcFirstProjAxis", "(ZAxis : IfcDirection; Arg : IfcDirection) : IfcDirection", &Call(|it| functions::ifc_first_proj_axis(&Maybe::of(&it[0]), &Maybe::of(&it[1])).into())),
    Function("IfcGetBasisSurface", "(C : IfcCurveOnSurface) : SET OF IfcSurface", &Call(|it| functions::ifc_get_basis_surface(&Maybe::of(&it[0])).into())),
    Function("IfcListToArray", "(Lis : LIST OF GENERIC; Low : INTEGER; U : INTEGER) : ARRAY OF GENERIC", &Call(|it| functions::ifc_list_to_array(&Maybe::of(&it[0]), &Maybe::of(&it[1]), &Maybe::of(&it[2])).into())),
    Function("IfcLoopHeadToTail", "(ALoop : IfcEdgeLoop) : LOGICAL", &Call(|it| functions::ifc_loop_head_to_tail(&Maybe::of(&it[0])).into())),
    Function("IfcMakeArrayOfArray", "(Lis : LIST OF LIST OF GENERIC; Low1 : INTEGER; U1 : INTEGER; Low2 : INTEGER; U2 : INTEGER) : ARRAY OF ARRAY OF GENERIC", &Call(|it| functions::ifc_make_array_of_array(&Maybe::of(&it[0]), &Maybe::of(&it[1]), &Maybe::of(&it[2]), &Maybe::of(&it[3]), &Maybe::of(&it[4])).into())),
    Function("IfcMlsTotalThickness", "(LayerSet : IfcMaterialLayerSet) : IfcLengthMeasure", &Call(|it| functions::ifc_mls_total_thickness(&Maybe::of(&it[0])).into())),
    Function("IfcNormalise", "(Arg : IfcVectorOrDirection) : IfcVectorOrDirection", &Call(|it| functions::ifc_normalise(&Maybe::of(&it[0])).into())),
    Function("IfcOrthogonalComplement", "(Vec : IfcDirection) : IfcDirection", &Call(|it| functions::ifc_orthogonal_complement(&Maybe::of(&it[0])).into())),
    Function("IfcPathHeadToTail", "(APath : IfcPath) : LOGICAL", &Call(|it| functions::ifc_path_head_to_tail(&Maybe::of(&it[0])).into())),
    Function("IfcPointDim", "(Point : IfcPoint) : IfcDimensionCount", &Call(|it| functions::ifc_point_dim(&Maybe::of(&it[0])).into())),
    Function("IfcPointListDim", "(PointList : IfcCartesianPointList) : IfcDimensionCount", &Call(|it| functions::ifc_point_list_dim(&Maybe::of(&it[0])).into())),
    Function("IfcSameAxis2Placement", "(ap1 : IfcAxis2Placement; ap2 : IfcAxis2Placement; Epsilon : REAL) : LOGICAL", &Call(|it| functions::ifc_same_axis2_placement(&Maybe::of(&it[0]), &Maybe::of(&it[1]), &Maybe::of(&it[2])).into())),
    Function("IfcSameCartesianPoint", "(cp1 : IfcCartesianPoint; cp2 : IfcCartesianPoint; Epsilon : REAL) : LOGICAL", &Call(|it| functions::ifc_same_cartesian_point(&Maybe::of(&it[0]), &Maybe::of(&it[1]), &Maybe::of(&it[2])).into())),
    Function("IfcSameDirection", "(dir1 : IfcDirection; dir2 : IfcDirection; Epsilon : REAL) : LOGICAL", &Call(|it| functions::ifc_same_direction(&Maybe::of(&it[0]), &Maybe::of(&it[1]), &Maybe::of(&it[2])).into())),
    Function("IfcSameValidPrecision", "(Epsilon1 : REAL; Epsilon2 : REAL) : LOGICAL", &Call(|it| functions::ifc_same_valid_precision(&Maybe::of(&it[0]), &Maybe::of(&it[1])).into())),
    Function("IfcSameValue", "(Value1 : REAL; Value2 : REAL; Epsilon : REAL) : LOGICAL", &Call(|it| functions::ifc_same_value(&Maybe::of(&it[0]), &Maybe::of(&it[1]), &Maybe::of(&it[2])).into())),
    Function("IfcScalarTimesVector", "(Scalar : REAL; Vec : IfcVectorOrDirection) : IfcVector", &Call(|it| functions::ifc_scalar_times_vector(&Maybe::of(&it[0]), &Maybe::of(&it[1])).into())),
    Function("IfcSecondProjAxis", "(ZAxis : IfcDirection; XAxis : IfcDirection; Arg : IfcDirection) : IfcDirection", &Call(|it| functions::ifc_second_proj_axis(&Maybe::of(&it[0]), &Maybe::of(&it[1]), &Maybe::of(&it[2])).into())),
    Function("IfcSegmentDim", "(Segment : IfcSegment) : IfcDimensionCount", &Call(|it| functions::ifc_segment_dim(&Maybe::of(&it[0])).into())),
    Function("IfcShapeRepresentationTypes", "(RepType : IfcLabel; Items : SET OF IfcRepresentationItem) : LOGICAL", &Call(|it| functions::ifc_shape_representation_types(&Maybe::of(&it[0]), &Maybe::of(&it[1])).into())),
    Function("IfcSurfaceWeightsPositive", "(B : IfcRationalBSplineSurfaceWithKnots) : BOOLEAN", &Call(|it| functions::ifc_surface_weights_positive(&Maybe::of(&it[0])).into())),
    Function("IfcTaperedSweptAreaProfiles", "(StartArea : IfcProfileDef; EndArea : IfcProfileDef) : LOGICAL", &Call(|it| functions::ifc_tapered_swept_area_profiles(&Maybe::of(&it[0]), &Maybe::of(&it[1])).into())),
    Function("IfcTopologyRepresentationTypes", "(RepType : IfcLabel; Items : SET OF IfcRepresentationItem) : LOGICAL", &Call(|it| functions::ifc_topology_representation_types(&Maybe::of(&it[0]), &Maybe::of(&it[1])).into())),
    Function("IfcUniqueDefinitionNames", "(Relations : SET OF IfcRelDefinesByProperties) : LOGICAL", &Call(|it| functions::ifc_unique_definition_names(&Maybe::of(&it[0])).into())),
    Function("IfcUniquePropertyName", "(Properties : SET OF IfcProperty) : LOGICAL", &Call(|it| functions::ifc_unique_property_name(&Maybe::of(&it[0])).into())),
    Function("IfcUniquePropertySetNames", "(Properties : SET OF IfcPropertySetDefinition) : LOGICAL", &Call(|it| functions::ifc_unique_property_set_names(&Maybe::of(&it[0])).into())),
    Function("IfcUniquePropertyTemplateNames", "(Properties : SET OF IfcPropertyTemplate) : LOGICAL", &Call(|it| functions::ifc_unique_property_template_names(&Maybe::of(&it[0])).into())),
    Function("IfcUniqueQuantityNames", "(Properties : SET OF IfcPhysicalQuantity) : LOGICAL", &Call(|it| functions::ifc_unique_quantity_names(&Maybe::of(&it[0])).into())),
    Function("IfcVectorDifference", "(Arg1 : IfcVectorOrDirection; Arg2 : IfcVectorOrDirection) : IfcVector", &Call(|it| functions::ifc_vector_difference(&Maybe::of(&it[0]), &Maybe::of(&it[1])).into())),
    Function("IfcVectorSum", "(Arg1 : IfcVectorOrDirection; Arg2 : IfcVectorOrDirection) : IfcVector", &Call(|it| functions::ifc_vector_sum(&Maybe::of(&it[0]), &Maybe::of(&it[1])).into())),
];
