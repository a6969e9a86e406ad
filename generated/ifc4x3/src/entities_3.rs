// @generated from the EXPRESS schema IFC4X3_ADD2. Do not edit.
// Translated from IFC4.3 ADD2, copyright buildingSMART International Limited.

use super::ids::{self as attr, entity, ty};
use super::{access::Maybe, tables::SCHEMA, *};
use ::express_runtime::private::{
    self as support, eval, eval::{Connectives as _, Generic, Logical},
};
use ::express_runtime::{self as rt, Result};
use super::entities::*;

/// The abstract entity `IfcElementComponent`.
///
/// Supertypes: [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcBuildingElementPart], [IfcDiscreteAccessory], [IfcFastener],
/// [IfcImpactProtectionDevice], [IfcMechanicalFastener], [IfcReinforcingElement], [IfcSign],
/// [IfcVibrationDamper], [IfcVibrationIsolator].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
/// 8. [IfcElement::tag]
///
/// Inverses of supertypes: [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcProduct], [IfcObject].
pub struct IfcElementComponent<'m>(IfcElement<'m>);
support::entity!(IfcElementComponent: IfcElement, [IfcProduct, IfcObject, IfcObjectDefinition,
    IfcRoot]);

/// The abstract entity `IfcElementComponentType`.
///
/// Supertypes: [IfcElementType], [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcBuildingElementPartType], [IfcDiscreteAccessoryType], [IfcFastenerType],
/// [IfcImpactProtectionDeviceType], [IfcMechanicalFastenerType], [IfcReinforcingElementType],
/// [IfcSignType], [IfcVibrationDamperType], [IfcVibrationIsolatorType].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcTypeObject::applicable_occurrence]
/// 6. [IfcTypeObject::has_property_sets]
/// 7. [IfcTypeProduct::representation_maps]
/// 8. [IfcTypeProduct::tag]
/// 9. [IfcElementType::element_type]
///
/// Inverses of supertypes: [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcElementComponentType<'m>(IfcElementType<'m>);
support::entity!(IfcElementComponentType: IfcElementType, [IfcTypeProduct, IfcTypeObject,
    IfcObjectDefinition, IfcRoot]);

/// The entity `IfcElementQuantity`.
///
/// Supertypes: [IfcQuantitySet], [IfcPropertySetDefinition], [IfcPropertyDefinition], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcElementQuantity::method_of_measurement]
/// 6. [IfcElementQuantity::quantities] (required)
///
/// Inverses of supertypes: [IfcPropertySetDefinition], [IfcPropertyDefinition].
///
/// Unique: `GlobalId`.
pub struct IfcElementQuantity<'m>(IfcQuantitySet<'m>);
support::entity!(IfcElementQuantity: IfcQuantitySet, [IfcPropertySetDefinition,
    IfcPropertyDefinition, IfcRoot]);
support::attributes!(IfcElementQuantity<'m>;
    METHOD_OF_MEASUREMENT: IfcLabel<'m> = MethodOfMeasurement,
    QUANTITIES: rt::List<'m, IfcPhysicalQuantity<'m>> = Quantities);

impl<'m> IfcElementQuantity<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        quantities: impl rt::Input<rt::List<'m, IfcPhysicalQuantity<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcElementQuantity::Quantities, quantities.into_item()),
        ])
    }

    /// `MethodOfMeasurement : OPTIONAL IfcLabel`
    #[inline]
    pub fn method_of_measurement(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcElementQuantity::MethodOfMeasurement)
    }

    /// `Quantities : SET [1:?] OF IfcPhysicalQuantity`
    #[inline]
    pub fn quantities(&self) -> Result<rt::List<'m, IfcPhysicalQuantity<'m>>> {
        support::get(self, attr::IfcElementQuantity::Quantities)
    }

    /// Checks `IfcElementQuantity.UniqueQuantityNames`.
    ///
    /// No two of its quantities can have the same name.
    #[inline]
    pub fn check_unique_quantity_names(&self) -> rt::Outcome {
        support::check(self, ifc_element_quantity_unique_quantity_names)
    }
}

/// No two of its quantities can have the same name.
pub(super) fn ifc_element_quantity_unique_quantity_names(
    this: &Maybe<IfcElementQuantity>,
) -> Logical {
    functions::ifc_unique_quantity_names(&this.quantities())
}

/// The abstract entity `IfcElementType`.
///
/// Supertypes: [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcBuiltElementType], [IfcCivilElementType], [IfcDistributionElementType],
/// [IfcElementAssemblyType], [IfcElementComponentType], [IfcFurnishingElementType],
/// [IfcGeographicElementType], [IfcTransportationDeviceType].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcTypeObject::applicable_occurrence]
/// 6. [IfcTypeObject::has_property_sets]
/// 7. [IfcTypeProduct::representation_maps]
/// 8. [IfcTypeProduct::tag]
/// 9. [IfcElementType::element_type]
///
/// Inverses of supertypes: [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcElementType<'m>(IfcTypeProduct<'m>);
support::entity!(IfcElementType: IfcTypeProduct, [IfcTypeObject, IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcElementType<'m>; ELEMENT_TYPE: IfcLabel<'m> = ElementType);

impl<'m> IfcElementType<'m> {
    /// `ElementType : OPTIONAL IfcLabel`
    #[inline]
    pub fn element_type(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcElementType::ElementType)
    }
}

/// The abstract entity `IfcElementarySurface`.
///
/// Supertypes: [IfcSurface], [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Subtypes: [IfcCylindricalSurface], [IfcPlane], [IfcSphericalSurface], [IfcToroidalSurface].
///
/// Attributes:
/// 1. [IfcElementarySurface::position] (required)
///
/// Derived: [IfcSurface::dim].
///
/// Inverses of supertypes: [IfcRepresentationItem].
pub struct IfcElementarySurface<'m>(IfcSurface<'m>);
support::entity!(IfcElementarySurface: IfcSurface, [IfcGeometricRepresentationItem,
    IfcRepresentationItem]);
support::attributes!(IfcElementarySurface<'m>; POSITION: IfcAxis2Placement3D<'m> = Position);

impl<'m> IfcElementarySurface<'m> {
    /// `Position : IfcAxis2Placement3D`
    #[inline]
    pub fn position(&self) -> Result<IfcAxis2Placement3D<'m>> {
        support::get(self, attr::IfcElementarySurface::Position)
    }
}

/// The entity `IfcEllipse`.
///
/// Supertypes: [IfcConic], [IfcCurve], [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Attributes:
/// 1. [IfcConic::position] (required)
/// 2. [IfcEllipse::semi_axis1] (required)
/// 3. [IfcEllipse::semi_axis2] (required)
///
/// Derived: [IfcCurve::dim].
///
/// Inverses of supertypes: [IfcRepresentationItem].
pub struct IfcEllipse<'m>(IfcConic<'m>);
support::entity!(IfcEllipse: IfcConic, [IfcCurve, IfcGeometricRepresentationItem,
    IfcRepresentationItem]);
support::attributes!(IfcEllipse<'m>; SEMI_AXIS1: IfcPositiveLengthMeasure = SemiAxis1,
    SEMI_AXIS2: IfcPositiveLengthMeasure = SemiAxis2);

impl<'m> IfcEllipse<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        position: impl rt::Input<IfcAxis2Placement<'m>>,
        semi_axis1: impl rt::Input<IfcPositiveLengthMeasure>,
        semi_axis2: impl rt::Input<IfcPositiveLengthMeasure>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcConic::Position, position.into_item()),
            (attr::IfcEllipse::SemiAxis1, semi_axis1.into_item()),
            (attr::IfcEllipse::SemiAxis2, semi_axis2.into_item()),
        ])
    }

    /// `SemiAxis1 : IfcPositiveLengthMeasure`
    #[inline]
    pub fn semi_axis1(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcEllipse::SemiAxis1)
    }

    /// `SemiAxis2 : IfcPositiveLengthMeasure`
    #[inline]
    pub fn semi_axis2(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcEllipse::SemiAxis2)
    }
}

/// The entity `IfcEllipseProfileDef`.
///
/// Supertypes: [IfcParameterizedProfileDef], [IfcProfileDef].
///
/// Attributes:
/// 1. [IfcProfileDef::profile_type] (required)
/// 2. [IfcProfileDef::profile_name]
/// 3. [IfcParameterizedProfileDef::position]
/// 4. [IfcEllipseProfileDef::semi_axis1] (required)
/// 5. [IfcEllipseProfileDef::semi_axis2] (required)
///
/// Inverses of supertypes: [IfcProfileDef].
pub struct IfcEllipseProfileDef<'m>(IfcParameterizedProfileDef<'m>);
support::entity!(IfcEllipseProfileDef: IfcParameterizedProfileDef, [IfcProfileDef]);
support::attributes!(IfcEllipseProfileDef<'m>; SEMI_AXIS1: IfcPositiveLengthMeasure = SemiAxis1,
    SEMI_AXIS2: IfcPositiveLengthMeasure = SemiAxis2);

impl IfcEllipseProfileDef<'_> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        profile_type: impl rt::Input<IfcProfileTypeEnum>,
        semi_axis1: impl rt::Input<IfcPositiveLengthMeasure>,
        semi_axis2: impl rt::Input<IfcPositiveLengthMeasure>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcProfileDef::ProfileType, profile_type.into_item()),
            (attr::IfcEllipseProfileDef::SemiAxis1, semi_axis1.into_item()),
            (attr::IfcEllipseProfileDef::SemiAxis2, semi_axis2.into_item()),
        ])
    }

    /// `SemiAxis1 : IfcPositiveLengthMeasure`
    #[inline]
    pub fn semi_axis1(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcEllipseProfileDef::SemiAxis1)
    }

    /// `SemiAxis2 : IfcPositiveLengthMeasure`
    #[inline]
    pub fn semi_axis2(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcEllipseProfileDef::SemiAxis2)
    }
}

/// The entity `IfcEnergyConversionDevice`.
///
/// Supertypes: [IfcDistributionFlowElement], [IfcDistributionElement], [IfcElement], [IfcProduct],
/// [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcAirToAirHeatRecovery], [IfcBoiler], [IfcBurner], [IfcChiller], [IfcCoil],
/// [IfcCondenser], [IfcCooledBeam], [IfcCoolingTower], [IfcElectricGenerator], [IfcElectricMotor],
/// [IfcEngine], [IfcEvaporativeCooler], [IfcEvaporator], [IfcHeatExchanger], [IfcHumidifier],
/// [IfcMotorConnection], [IfcSolarDevice], [IfcTransformer], [IfcTubeBundle], [IfcUnitaryEquipment].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
/// 8. [IfcElement::tag]
///
/// Inverses of supertypes: [IfcDistributionFlowElement], [IfcDistributionElement], [IfcElement],
/// [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcProduct], [IfcObject].
pub struct IfcEnergyConversionDevice<'m>(IfcDistributionFlowElement<'m>);
support::entity!(IfcEnergyConversionDevice: IfcDistributionFlowElement, [IfcDistributionElement,
    IfcElement, IfcProduct, IfcObject, IfcObjectDefinition, IfcRoot]);

impl<'m> IfcEnergyConversionDevice<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }
}

/// The abstract entity `IfcEnergyConversionDeviceType`.
///
/// Supertypes: [IfcDistributionFlowElementType], [IfcDistributionElementType], [IfcElementType],
/// [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcAirToAirHeatRecoveryType], [IfcBoilerType], [IfcBurnerType], [IfcChillerType],
/// [IfcCoilType], [IfcCondenserType], [IfcCooledBeamType], [IfcCoolingTowerType],
/// [IfcElectricGeneratorType], [IfcElectricMotorType], [IfcEngineType], [IfcEvaporativeCoolerType],
/// [IfcEvaporatorType], [IfcHeatExchangerType], [IfcHumidifierType], [IfcMotorConnectionType],
/// [IfcSolarDeviceType], [IfcTransformerType], [IfcTubeBundleType], [IfcUnitaryEquipmentType].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcTypeObject::applicable_occurrence]
/// 6. [IfcTypeObject::has_property_sets]
/// 7. [IfcTypeProduct::representation_maps]
/// 8. [IfcTypeProduct::tag]
/// 9. [IfcElementType::element_type]
///
/// Inverses of supertypes: [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcEnergyConversionDeviceType<'m>(IfcDistributionFlowElementType<'m>);
support::entity!(IfcEnergyConversionDeviceType: IfcDistributionFlowElementType,
    [IfcDistributionElementType, IfcElementType, IfcTypeProduct, IfcTypeObject,
    IfcObjectDefinition, IfcRoot]);

/// The entity `IfcEngine`.
///
/// Supertypes: [IfcEnergyConversionDevice], [IfcDistributionFlowElement], [IfcDistributionElement],
/// [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
/// 8. [IfcElement::tag]
/// 9. [IfcEngine::predefined_type]
///
/// Inverses of supertypes: [IfcDistributionFlowElement], [IfcDistributionElement], [IfcElement],
/// [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcProduct], [IfcObject].
pub struct IfcEngine<'m>(IfcEnergyConversionDevice<'m>);
support::entity!(IfcEngine: IfcEnergyConversionDevice, [IfcDistributionFlowElement,
    IfcDistributionElement, IfcElement, IfcProduct, IfcObject, IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcEngine<'m>; PREDEFINED_TYPE: IfcEngineTypeEnum = PredefinedType);

impl<'m> IfcEngine<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// `PredefinedType : OPTIONAL IfcEngineTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcEngineTypeEnum>> {
        support::get(self, attr::IfcEngine::PredefinedType)
    }

    /// Checks `IfcEngine.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_engine_correct_predefined_type)
    }

    /// Checks `IfcEngine.CorrectTypeAssigned`.
    ///
    /// If it has a type, that must be an IfcEngineType.
    #[inline]
    pub fn check_correct_type_assigned(&self) -> rt::Outcome {
        support::check(self, ifc_engine_correct_type_assigned)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
pub(super) fn ifc_engine_correct_predefined_type(this: &Maybe<IfcEngine>) -> Logical {
    !this.predefined_type().exists()
        | this.predefined_type().differs(IfcEngineTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcEngineTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// If it has a type, that must be an IfcEngineType.
pub(super) fn ifc_engine_correct_type_assigned(this: &Maybe<IfcEngine>) -> Logical {
    this.is_typed_by()
        .sizeof()
        .equals(0)
        .or(|| this.is_typed_by().at(1).relating_type().is(entity::IfcEngineType))
}

/// The entity `IfcEngineType`.
///
/// Supertypes: [IfcEnergyConversionDeviceType], [IfcDistributionFlowElementType],
/// [IfcDistributionElementType], [IfcElementType], [IfcTypeProduct], [IfcTypeObject],
/// [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcTypeObject::applicable_occurrence]
/// 6. [IfcTypeObject::has_property_sets]
/// 7. [IfcTypeProduct::representation_maps]
/// 8. [IfcTypeProduct::tag]
/// 9. [IfcElementType::element_type]
/// 10. [IfcEngineType::predefined_type] (required)
///
/// Inverses of supertypes: [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcEngineType<'m>(IfcEnergyConversionDeviceType<'m>);
support::entity!(IfcEngineType: IfcEnergyConversionDeviceType, [IfcDistributionFlowElementType,
    IfcDistributionElementType, IfcElementType, IfcTypeProduct, IfcTypeObject, IfcObjectDefinition,
    IfcRoot]);
support::attributes!(IfcEngineType<'m>; PREDEFINED_TYPE: IfcEngineTypeEnum = PredefinedType);

impl<'m> IfcEngineType<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcEngineTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcEngineType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// `PredefinedType : IfcEngineTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcEngineTypeEnum> {
        support::get(self, attr::IfcEngineType::PredefinedType)
    }

    /// Checks `IfcEngineType.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_engine_type_correct_predefined_type)
    }
}

/// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
pub(super) fn ifc_engine_type_correct_predefined_type(
    this: &Maybe<IfcEngineType>,
) -> Logical {
    this.predefined_type().differs(IfcEngineTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcEngineTypeEnum::Userdefined)
            & this.element_type().exists())
}

/// The entity `IfcEvaporativeCooler`.
///
/// Supertypes: [IfcEnergyConversionDevice], [IfcDistributionFlowElement], [IfcDistributionElement],
/// [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
/// 8. [IfcElement::tag]
/// 9. [IfcEvaporativeCooler::predefined_type]
///
/// Inverses of supertypes: [IfcDistributionFlowElement], [IfcDistributionElement], [IfcElement],
/// [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcProduct], [IfcObject].
pub struct IfcEvaporativeCooler<'m>(IfcEnergyConversionDevice<'m>);
support::entity!(IfcEvaporativeCooler: IfcEnergyConversionDevice, [IfcDistributionFlowElement,
    IfcDistributionElement, IfcElement, IfcProduct, IfcObject, IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcEvaporativeCooler<'m>;
    PREDEFINED_TYPE: IfcEvaporativeCoolerTypeEnum = PredefinedType);

impl<'m> IfcEvaporativeCooler<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// `PredefinedType : OPTIONAL IfcEvaporativeCoolerTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcEvaporativeCoolerTypeEnum>> {
        support::get(self, attr::IfcEvaporativeCooler::PredefinedType)
    }

    /// Checks `IfcEvaporativeCooler.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_evaporative_cooler_correct_predefined_type)
    }

    /// Checks `IfcEvaporativeCooler.CorrectTypeAssigned`.
    ///
    /// If it has a type, that must be an IfcEvaporativeCoolerType.
    #[inline]
    pub fn check_correct_type_assigned(&self) -> rt::Outcome {
        support::check(self, ifc_evaporative_cooler_correct_type_assigned)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
pub(super) fn ifc_evaporative_cooler_correct_predefined_type(
    this: &Maybe<IfcEvaporativeCooler>,
) -> Logical {
    !this.predefined_type().exists()
        | this.predefined_type().differs(IfcEvaporativeCoolerTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcEvaporativeCoolerTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// If it has a type, that must be an IfcEvaporativeCoolerType.
pub(super) fn ifc_evaporative_cooler_correct_type_assigned(
    this: &Maybe<IfcEvaporativeCooler>,
) -> Logical {
    this.is_typed_by()
        .sizeof()
        .equals(0)
        .or(|| {
            this.is_typed_by().at(1).relating_type().is(entity::IfcEvaporativeCoolerType)
        })
}

/// The entity `IfcEvaporativeCoolerType`.
///
/// Supertypes: [IfcEnergyConversionDeviceType], [IfcDistributionFlowElementType],
/// [IfcDistributionElementType], [IfcElementType], [IfcTypeProduct], [IfcTypeObject],
/// [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcTypeObject::applicable_occurrence]
/// 6. [IfcTypeObject::has_property_sets]
/// 7. [IfcTypeProduct::representation_maps]
/// 8. [IfcTypeProduct::tag]
/// 9. [IfcElementType::element_type]
/// 10. [IfcEvaporativeCoolerType::predefined_type] (required)
///
/// Inverses of supertypes: [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcEvaporativeCoolerType<'m>(IfcEnergyConversionDeviceType<'m>);
support::entity!(IfcEvaporativeCoolerType: IfcEnergyConversionDeviceType,
    [IfcDistributionFlowElementType, IfcDistributionElementType, IfcElementType, IfcTypeProduct,
    IfcTypeObject, IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcEvaporativeCoolerType<'m>;
    PREDEFINED_TYPE: IfcEvaporativeCoolerTypeEnum = PredefinedType);

impl<'m> IfcEvaporativeCoolerType<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcEvaporativeCoolerTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcEvaporativeCoolerType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// `PredefinedType : IfcEvaporativeCoolerTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcEvaporativeCoolerTypeEnum> {
        support::get(self, attr::IfcEvaporativeCoolerType::PredefinedType)
    }

    /// Checks `IfcEvaporativeCoolerType.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_evaporative_cooler_type_correct_predefined_type)
    }
}

/// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
pub(super) fn ifc_evaporative_cooler_type_correct_predefined_type(
    this: &Maybe<IfcEvaporativeCoolerType>,
) -> Logical {
    this.predefined_type().differs(IfcEvaporativeCoolerTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcEvaporativeCoolerTypeEnum::Userdefined)
            & this.element_type().exists())
}

/// The entity `IfcEvaporator`.
///
/// Supertypes: [IfcEnergyConversionDevice], [IfcDistributionFlowElement], [IfcDistributionElement],
/// [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
/// 8. [IfcElement::tag]
/// 9. [IfcEvaporator::predefined_type]
///
/// Inverses of supertypes: [IfcDistributionFlowElement], [IfcDistributionElement], [IfcElement],
/// [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcProduct], [IfcObject].
pub struct IfcEvaporator<'m>(IfcEnergyConversionDevice<'m>);
support::entity!(IfcEvaporator: IfcEnergyConversionDevice, [IfcDistributionFlowElement,
    IfcDistributionElement, IfcElement, IfcProduct, IfcObject, IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcEvaporator<'m>; PREDEFINED_TYPE: IfcEvaporatorTypeEnum = PredefinedType);

impl<'m> IfcEvaporator<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// `PredefinedType : OPTIONAL IfcEvaporatorTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcEvaporatorTypeEnum>> {
        support::get(self, attr::IfcEvaporator::PredefinedType)
    }

    /// Checks `IfcEvaporator.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_evaporator_correct_predefined_type)
    }

    /// Checks `IfcEvaporator.CorrectTypeAssigned`.
    ///
    /// If it has a type, that must be an IfcEvaporatorType.
    #[inline]
    pub fn check_correct_type_assigned(&self) -> rt::Outcome {
        support::check(self, ifc_evaporator_correct_type_assigned)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
pub(super) fn ifc_evaporator_correct_predefined_type(
    this: &Maybe<IfcEvaporator>,
) -> Logical {
    !this.predefined_type().exists()
        | this.predefined_type().differs(IfcEvaporatorTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcEvaporatorTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// If it has a type, that must be an IfcEvaporatorType.
pub(super) fn ifc_evaporator_correct_type_assigned(
    this: &Maybe<IfcEvaporator>,
) -> Logical {
    this.is_typed_by()
        .sizeof()
        .equals(0)
        .or(|| this.is_typed_by().at(1).relating_type().is(entity::IfcEvaporatorType))
}

/// The entity `IfcEvaporatorType`.
///
/// Supertypes: [IfcEnergyConversionDeviceType], [IfcDistributionFlowElementType],
/// [IfcDistributionElementType], [IfcElementType], [IfcTypeProduct], [IfcTypeObject],
/// [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcTypeObject::applicable_occurrence]
/// 6. [IfcTypeObject::has_property_sets]
/// 7. [IfcTypeProduct::representation_maps]
/// 8. [IfcTypeProduct::tag]
/// 9. [IfcElementType::element_type]
/// 10. [IfcEvaporatorType::predefined_type] (required)
///
/// Inverses of supertypes: [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcEvaporatorType<'m>(IfcEnergyConversionDeviceType<'m>);
support::entity!(IfcEvaporatorType: IfcEnergyConversionDeviceType, [IfcDistributionFlowElementType,
    IfcDistributionElementType, IfcElementType, IfcTypeProduct, IfcTypeObject, IfcObjectDefinition,
    IfcRoot]);
support::attributes!(IfcEvaporatorType<'m>;
    PREDEFINED_TYPE: IfcEvaporatorTypeEnum = PredefinedType);

impl<'m> IfcEvaporatorType<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcEvaporatorTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcEvaporatorType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// `PredefinedType : IfcEvaporatorTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcEvaporatorTypeEnum> {
        support::get(self, attr::IfcEvaporatorType::PredefinedType)
    }

    /// Checks `IfcEvaporatorType.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_evaporator_type_correct_predefined_type)
    }
}

/// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
pub(super) fn ifc_evaporator_type_correct_predefined_type(
    this: &Maybe<IfcEvaporatorType>,
) -> Logical {
    this.predefined_type().differs(IfcEvaporatorTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcEvaporatorTypeEnum::Userdefined)
            & this.element_type().exists())
}

/// The entity `IfcEvent`.
///
/// Supertypes: [IfcProcess], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProcess::identification]
/// 7. [IfcProcess::long_description]
/// 8. [IfcEvent::predefined_type]
/// 9. [IfcEvent::event_trigger_type]
/// 10. [IfcEvent::user_defined_event_trigger_type]
/// 11. [IfcEvent::event_occurence_time]
///
/// Inverses of supertypes: [IfcProcess], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcObject].
pub struct IfcEvent<'m>(IfcProcess<'m>);
support::entity!(IfcEvent: IfcProcess, [IfcObject, IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcEvent<'m>; PREDEFINED_TYPE: IfcEventTypeEnum = PredefinedType,
    EVENT_TRIGGER_TYPE: IfcEventTriggerTypeEnum = EventTriggerType,
    USER_DEFINED_EVENT_TRIGGER_TYPE: IfcLabel<'m> = UserDefinedEventTriggerType,
    EVENT_OCCURENCE_TIME: IfcEventTime<'m> = EventOccurenceTime);

impl<'m> IfcEvent<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// `PredefinedType : OPTIONAL IfcEventTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcEventTypeEnum>> {
        support::get(self, attr::IfcEvent::PredefinedType)
    }

    /// `EventTriggerType : OPTIONAL IfcEventTriggerTypeEnum`
    #[inline]
    pub fn event_trigger_type(&self) -> Result<Option<IfcEventTriggerTypeEnum>> {
        support::get(self, attr::IfcEvent::EventTriggerType)
    }

    /// `UserDefinedEventTriggerType : OPTIONAL IfcLabel`
    #[inline]
    pub fn user_defined_event_trigger_type(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcEvent::UserDefinedEventTriggerType)
    }

    /// `EventOccurenceTime : OPTIONAL IfcEventTime`
    #[inline]
    pub fn event_occurence_time(&self) -> Result<Option<IfcEventTime<'m>>> {
        support::get(self, attr::IfcEvent::EventOccurenceTime)
    }

    /// Checks `IfcEvent.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_event_correct_predefined_type)
    }

    /// Checks `IfcEvent.CorrectTypeAssigned`.
    ///
    /// An EventTriggerType of USERDEFINED needs a UserDefinedEventTriggerType.
    #[inline]
    pub fn check_correct_type_assigned(&self) -> rt::Outcome {
        support::check(self, ifc_event_correct_type_assigned)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
pub(super) fn ifc_event_correct_predefined_type(this: &Maybe<IfcEvent>) -> Logical {
    !this.predefined_type().exists()
        | this.predefined_type().differs(IfcEventTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcEventTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// An EventTriggerType of USERDEFINED needs a UserDefinedEventTriggerType.
pub(super) fn ifc_event_correct_type_assigned(this: &Maybe<IfcEvent>) -> Logical {
    !this.event_trigger_type().exists()
        | this.event_trigger_type().differs(IfcEventTriggerTypeEnum::Userdefined)
        | (this.event_trigger_type().equals(IfcEventTriggerTypeEnum::Userdefined)
            & this.user_defined_event_trigger_type().exists())
}

/// The entity `IfcEventTime`.
///
/// Supertypes: [IfcSchedulingTime].
///
/// Attributes:
/// 1. [IfcSchedulingTime::name]
/// 2. [IfcSchedulingTime::data_origin]
/// 3. [IfcSchedulingTime::user_defined_data_origin]
/// 4. [IfcEventTime::actual_date]
/// 5. [IfcEventTime::early_date]
/// 6. [IfcEventTime::late_date]
/// 7. [IfcEventTime::schedule_date]
pub struct IfcEventTime<'m>(IfcSchedulingTime<'m>);
support::entity!(IfcEventTime: IfcSchedulingTime, []);
support::attributes!(IfcEventTime<'m>; ACTUAL_DATE: IfcDateTime<'m> = ActualDate,
    EARLY_DATE: IfcDateTime<'m> = EarlyDate, LATE_DATE: IfcDateTime<'m> = LateDate,
    SCHEDULE_DATE: IfcDateTime<'m> = ScheduleDate);

impl<'m> IfcEventTime<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new() -> rt::Draft<Self> {
        support::draft([])
    }

    /// `ActualDate : OPTIONAL IfcDateTime`
    #[inline]
    pub fn actual_date(&self) -> Result<Option<IfcDateTime<'m>>> {
        support::get(self, attr::IfcEventTime::ActualDate)
    }

    /// `EarlyDate : OPTIONAL IfcDateTime`
    #[inline]
    pub fn early_date(&self) -> Result<Option<IfcDateTime<'m>>> {
        support::get(self, attr::IfcEventTime::EarlyDate)
    }

    /// `LateDate : OPTIONAL IfcDateTime`
    #[inline]
    pub fn late_date(&self) -> Result<Option<IfcDateTime<'m>>> {
        support::get(self, attr::IfcEventTime::LateDate)
    }

    /// `ScheduleDate : OPTIONAL IfcDateTime`
    #[inline]
    pub fn schedule_date(&self) -> Result<Option<IfcDateTime<'m>>> {
        support::get(self, attr::IfcEventTime::ScheduleDate)
    }
}

/// The entity `IfcEventType`.
///
/// Supertypes: [IfcTypeProcess], [IfcTypeObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcTypeObject::applicable_occurrence]
/// 6. [IfcTypeObject::has_property_sets]
/// 7. [IfcTypeProcess::identification]
/// 8. [IfcTypeProcess::long_description]
/// 9. [IfcTypeProcess::process_type]
/// 10. [IfcEventType::predefined_type] (required)
/// 11. [IfcEventType::event_trigger_type] (required)
/// 12. [IfcEventType::user_defined_event_trigger_type]
///
/// Inverses of supertypes: [IfcTypeProcess], [IfcTypeObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcTypeObject].
pub struct IfcEventType<'m>(IfcTypeProcess<'m>);
support::entity!(IfcEventType: IfcTypeProcess, [IfcTypeObject, IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcEventType<'m>; PREDEFINED_TYPE: IfcEventTypeEnum = PredefinedType,
    EVENT_TRIGGER_TYPE: IfcEventTriggerTypeEnum = EventTriggerType,
    USER_DEFINED_EVENT_TRIGGER_TYPE: IfcLabel<'m> = UserDefinedEventTriggerType);

impl<'m> IfcEventType<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcEventTypeEnum>,
        event_trigger_type: impl rt::Input<IfcEventTriggerTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcEventType::PredefinedType, predefined_type.into_item()),
            (attr::IfcEventType::EventTriggerType, event_trigger_type.into_item()),
        ])
    }

    /// `PredefinedType : IfcEventTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcEventTypeEnum> {
        support::get(self, attr::IfcEventType::PredefinedType)
    }

    /// `EventTriggerType : IfcEventTriggerTypeEnum`
    #[inline]
    pub fn event_trigger_type(&self) -> Result<IfcEventTriggerTypeEnum> {
        support::get(self, attr::IfcEventType::EventTriggerType)
    }

    /// `UserDefinedEventTriggerType : OPTIONAL IfcLabel`
    #[inline]
    pub fn user_defined_event_trigger_type(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcEventType::UserDefinedEventTriggerType)
    }

    /// Checks `IfcEventType.CorrectEventTriggerType`.
    ///
    /// An EventTriggerType of USERDEFINED needs a UserDefinedEventTriggerType.
    #[inline]
    pub fn check_correct_event_trigger_type(&self) -> rt::Outcome {
        support::check(self, ifc_event_type_correct_event_trigger_type)
    }

    /// Checks `IfcEventType.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs a ProcessType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_event_type_correct_predefined_type)
    }
}

/// An EventTriggerType of USERDEFINED needs a UserDefinedEventTriggerType.
pub(super) fn ifc_event_type_correct_event_trigger_type(
    this: &Maybe<IfcEventType>,
) -> Logical {
    this.event_trigger_type().differs(IfcEventTriggerTypeEnum::Userdefined)
        | (this.event_trigger_type().equals(IfcEventTriggerTypeEnum::Userdefined)
            & this.user_defined_event_trigger_type().exists())
}

/// A PredefinedType of USERDEFINED needs a ProcessType that says what it is.
pub(super) fn ifc_event_type_correct_predefined_type(
    this: &Maybe<IfcEventType>,
) -> Logical {
    this.predefined_type().differs(IfcEventTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcEventTypeEnum::Userdefined)
            & this.process_type().exists())
}

/// The abstract entity `IfcExtendedProperties`.
///
/// Supertypes: [IfcPropertyAbstraction].
///
/// Subtypes: [IfcMaterialProperties], [IfcProfileProperties].
///
/// Attributes:
/// 1. [IfcExtendedProperties::name]
/// 2. [IfcExtendedProperties::description]
/// 3. [IfcExtendedProperties::properties] (required)
///
/// Inverses of supertypes: [IfcPropertyAbstraction].
pub struct IfcExtendedProperties<'m>(IfcPropertyAbstraction<'m>);
support::entity!(IfcExtendedProperties: IfcPropertyAbstraction, []);
support::attributes!(IfcExtendedProperties<'m>; NAME: IfcIdentifier<'m> = Name,
    DESCRIPTION: IfcText<'m> = Description, PROPERTIES: rt::List<'m, IfcProperty<'m>> = Properties);

impl<'m> IfcExtendedProperties<'m> {
    /// `Name : OPTIONAL IfcIdentifier`
    #[inline]
    pub fn name(&self) -> Result<Option<IfcIdentifier<'m>>> {
        support::get(self, attr::IfcExtendedProperties::Name)
    }

    /// `Description : OPTIONAL IfcText`
    #[inline]
    pub fn description(&self) -> Result<Option<IfcText<'m>>> {
        support::get(self, attr::IfcExtendedProperties::Description)
    }

    /// `Properties : SET [1:?] OF IfcProperty`
    #[inline]
    pub fn properties(&self) -> Result<rt::List<'m, IfcProperty<'m>>> {
        support::get(self, attr::IfcExtendedProperties::Properties)
    }
}

/// The abstract entity `IfcExternalInformation`.
///
/// Subtypes: [IfcClassification], [IfcDocumentInformation], [IfcLibraryInformation].
pub struct IfcExternalInformation<'m>(rt::Instance<'m>);
support::entity!(IfcExternalInformation, [IfcResourceObjectSelect]);

/// The abstract entity `IfcExternalReference`.
///
/// Subtypes: [IfcClassificationReference], [IfcDocumentReference], [IfcExternallyDefinedHatchStyle],
/// [IfcExternallyDefinedSurfaceStyle], [IfcExternallyDefinedTextFont], [IfcLibraryReference].
///
/// Attributes:
/// 1. [IfcExternalReference::location]
/// 2. [IfcExternalReference::identification]
/// 3. [IfcExternalReference::name]
///
/// Inverses: [IfcExternalReference::external_reference_for_resources].
pub struct IfcExternalReference<'m>(rt::Instance<'m>);
support::entity!(IfcExternalReference, [IfcLightDistributionDataSourceSelect,
    IfcObjectReferenceSelect, IfcResourceObjectSelect]);
support::attributes!(IfcExternalReference<'m>; LOCATION: IfcURIReference<'m> = Location,
    IDENTIFICATION: IfcIdentifier<'m> = Identification, NAME: IfcLabel<'m> = Name);

impl<'m> IfcExternalReference<'m> {
    /// `Location : OPTIONAL IfcURIReference`
    #[inline]
    pub fn location(&self) -> Result<Option<IfcURIReference<'m>>> {
        support::get(self, attr::IfcExternalReference::Location)
    }

    /// `Identification : OPTIONAL IfcIdentifier`
    #[inline]
    pub fn identification(&self) -> Result<Option<IfcIdentifier<'m>>> {
        support::get(self, attr::IfcExternalReference::Identification)
    }

    /// `Name : OPTIONAL IfcLabel`
    #[inline]
    pub fn name(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcExternalReference::Name)
    }

    /// Inverse: `ExternalReferenceForResources : SET [0:?] OF IfcExternalReferenceRelationship FOR RelatingReference`
    #[inline]
    pub fn external_reference_for_resources(
        &self,
    ) -> rt::Inverse<'m, IfcExternalReferenceRelationship<'m>> {
        support::inverse(self, attr::IfcExternalReference::ExternalReferenceForResources)
    }

    /// Checks `IfcExternalReference.WR1`.
    ///
    /// A reference needs a location, an identifier or a name.
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check(self, ifc_external_reference_wr1)
    }
}

/// A reference needs a location, an identifier or a name.
pub(super) fn ifc_external_reference_wr1(this: &Maybe<IfcExternalReference>) -> Logical {
    Logical::from(
        this.identification().exists() || this.location().exists()
            || this.name().exists(),
    )
}

/// The entity `IfcExternalReferenceRelationship`.
///
/// Supertypes: [IfcResourceLevelRelationship].
///
/// Attributes:
/// 1. [IfcResourceLevelRelationship::name]
/// 2. [IfcResourceLevelRelationship::description]
/// 3. [IfcExternalReferenceRelationship::relating_reference] (required)
/// 4. [IfcExternalReferenceRelationship::related_resource_objects] (required)
pub struct IfcExternalReferenceRelationship<'m>(IfcResourceLevelRelationship<'m>);
support::entity!(IfcExternalReferenceRelationship: IfcResourceLevelRelationship, []);
support::attributes!(IfcExternalReferenceRelationship<'m>;
    RELATING_REFERENCE: IfcExternalReference<'m> = RelatingReference,
    RELATED_RESOURCE_OBJECTS: rt::List<'m, IfcResourceObjectSelect<'m>> = RelatedResourceObjects);

impl<'m> IfcExternalReferenceRelationship<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        relating_reference: impl rt::Input<IfcExternalReference<'m>>,
        related_resource_objects: impl rt::Input<
            rt::List<'m, IfcResourceObjectSelect<'m>>,
        >,
    ) -> rt::Draft<Self> {
        support::draft([
            (
                attr::IfcExternalReferenceRelationship::RelatingReference,
                relating_reference.into_item(),
            ),
            (
                attr::IfcExternalReferenceRelationship::RelatedResourceObjects,
                related_resource_objects.into_item(),
            ),
        ])
    }

    /// `RelatingReference : IfcExternalReference`
    #[inline]
    pub fn relating_reference(&self) -> Result<IfcExternalReference<'m>> {
        support::get(self, attr::IfcExternalReferenceRelationship::RelatingReference)
    }

    /// `RelatedResourceObjects : SET [1:?] OF IfcResourceObjectSelect`
    #[inline]
    pub fn related_resource_objects(
        &self,
    ) -> Result<rt::List<'m, IfcResourceObjectSelect<'m>>> {
        support::get(
            self,
            attr::IfcExternalReferenceRelationship::RelatedResourceObjects,
        )
    }
}

/// The entity `IfcExternalSpatialElement`.
///
/// Supertypes: [IfcExternalSpatialStructureElement], [IfcSpatialElement], [IfcProduct], [IfcObject],
/// [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
/// 8. [IfcSpatialElement::long_name]
/// 9. [IfcExternalSpatialElement::predefined_type]
///
/// Inverses: [IfcExternalSpatialElement::bounded_by].
///
/// Inverses of supertypes: [IfcSpatialElement], [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcProduct], [IfcObject].
pub struct IfcExternalSpatialElement<'m>(IfcExternalSpatialStructureElement<'m>);
support::entity!(IfcExternalSpatialElement: IfcExternalSpatialStructureElement, [IfcSpatialElement,
    IfcProduct, IfcObject, IfcObjectDefinition, IfcRoot, IfcSpaceBoundarySelect]);
support::attributes!(IfcExternalSpatialElement<'m>;
    PREDEFINED_TYPE: IfcExternalSpatialElementTypeEnum = PredefinedType);

impl<'m> IfcExternalSpatialElement<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// `PredefinedType : OPTIONAL IfcExternalSpatialElementTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcExternalSpatialElementTypeEnum>> {
        support::get(self, attr::IfcExternalSpatialElement::PredefinedType)
    }

    /// Inverse: `BoundedBy : SET [0:?] OF IfcRelSpaceBoundary FOR RelatingSpace`
    #[inline]
    pub fn bounded_by(&self) -> rt::Inverse<'m, IfcRelSpaceBoundary<'m>> {
        support::inverse(self, attr::IfcExternalSpatialElement::BoundedBy)
    }
}

/// The abstract entity `IfcExternalSpatialStructureElement`.
///
/// Supertypes: [IfcSpatialElement], [IfcProduct], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcExternalSpatialElement].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
/// 8. [IfcSpatialElement::long_name]
///
/// Inverses of supertypes: [IfcSpatialElement], [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcProduct], [IfcObject].
pub struct IfcExternalSpatialStructureElement<'m>(IfcSpatialElement<'m>);
support::entity!(IfcExternalSpatialStructureElement: IfcSpatialElement, [IfcProduct, IfcObject,
    IfcObjectDefinition, IfcRoot]);

/// The entity `IfcExternallyDefinedHatchStyle`.
///
/// Supertypes: [IfcExternalReference].
///
/// Attributes:
/// 1. [IfcExternalReference::location]
/// 2. [IfcExternalReference::identification]
/// 3. [IfcExternalReference::name]
///
/// Inverses of supertypes: [IfcExternalReference].
///
/// Rules of supertypes: [IfcExternalReference].
pub struct IfcExternallyDefinedHatchStyle<'m>(IfcExternalReference<'m>);
support::entity!(IfcExternallyDefinedHatchStyle: IfcExternalReference, [IfcFillStyleSelect]);

impl IfcExternallyDefinedHatchStyle<'_> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new() -> rt::Draft<Self> {
        support::draft([])
    }
}

/// The entity `IfcExternallyDefinedSurfaceStyle`.
///
/// Supertypes: [IfcExternalReference].
///
/// Attributes:
/// 1. [IfcExternalReference::location]
/// 2. [IfcExternalReference::identification]
/// 3. [IfcExternalReference::name]
///
/// Inverses of supertypes: [IfcExternalReference].
///
/// Rules of supertypes: [IfcExternalReference].
pub struct IfcExternallyDefinedSurfaceStyle<'m>(IfcExternalReference<'m>);
support::entity!(IfcExternallyDefinedSurfaceStyle: IfcExternalReference,
    [IfcSurfaceStyleElementSelect]);

impl IfcExternallyDefinedSurfaceStyle<'_> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new() -> rt::Draft<Self> {
        support::draft([])
    }
}

/// The entity `IfcExternallyDefinedTextFont`.
///
/// Supertypes: [IfcExternalReference].
///
/// Attributes:
/// 1. [IfcExternalReference::location]
/// 2. [IfcExternalReference::identification]
/// 3. [IfcExternalReference::name]
///
/// Inverses of supertypes: [IfcExternalReference].
///
/// Rules of supertypes: [IfcExternalReference].
pub struct IfcExternallyDefinedTextFont<'m>(IfcExternalReference<'m>);
support::entity!(IfcExternallyDefinedTextFont: IfcExternalReference, [IfcTextFontSelect]);

impl IfcExternallyDefinedTextFont<'_> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new() -> rt::Draft<Self> {
        support::draft([])
    }
}

/// The entity `IfcExtrudedAreaSolid`.
///
/// Supertypes: [IfcSweptAreaSolid], [IfcSolidModel], [IfcGeometricRepresentationItem],
/// [IfcRepresentationItem].
///
/// Subtypes: [IfcExtrudedAreaSolidTapered].
///
/// Attributes:
/// 1. [IfcSweptAreaSolid::swept_area] (required)
/// 2. [IfcSweptAreaSolid::position]
/// 3. [IfcExtrudedAreaSolid::extruded_direction] (required)
/// 4. [IfcExtrudedAreaSolid::depth] (required)
///
/// Derived: [IfcSolidModel::dim].
///
/// Inverses of supertypes: [IfcRepresentationItem].
///
/// Rules of supertypes: [IfcSweptAreaSolid].
pub struct IfcExtrudedAreaSolid<'m>(IfcSweptAreaSolid<'m>);
support::entity!(IfcExtrudedAreaSolid: IfcSweptAreaSolid, [IfcSolidModel,
    IfcGeometricRepresentationItem, IfcRepresentationItem]);
support::attributes!(IfcExtrudedAreaSolid<'m>;
    EXTRUDED_DIRECTION: IfcDirection<'m> = ExtrudedDirection,
    DEPTH: IfcPositiveLengthMeasure = Depth);

impl<'m> IfcExtrudedAreaSolid<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        swept_area: impl rt::Input<IfcProfileDef<'m>>,
        extruded_direction: impl rt::Input<IfcDirection<'m>>,
        depth: impl rt::Input<IfcPositiveLengthMeasure>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcSweptAreaSolid::SweptArea, swept_area.into_item()),
            (
                attr::IfcExtrudedAreaSolid::ExtrudedDirection,
                extruded_direction.into_item(),
            ),
            (attr::IfcExtrudedAreaSolid::Depth, depth.into_item()),
        ])
    }

    /// `ExtrudedDirection : IfcDirection`
    #[inline]
    pub fn extruded_direction(&self) -> Result<IfcDirection<'m>> {
        support::get(self, attr::IfcExtrudedAreaSolid::ExtrudedDirection)
    }

    /// `Depth : IfcPositiveLengthMeasure`
    #[inline]
    pub fn depth(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcExtrudedAreaSolid::Depth)
    }

    /// Checks `IfcExtrudedAreaSolid.ValidExtrusionDirection`.
    ///
    /// The direction of extrusion cannot lie in the plane of the profile.
    #[inline]
    pub fn check_valid_extrusion_direction(&self) -> rt::Outcome {
        support::check(self, ifc_extruded_area_solid_valid_extrusion_direction)
    }
}

/// The direction of extrusion cannot lie in the plane of the profile.
pub(super) fn ifc_extruded_area_solid_valid_extrusion_direction(
    this: &Maybe<IfcExtrudedAreaSolid>,
) -> Logical {
    functions::ifc_dot_product(
            &new::ifc_direction(
                Maybe::from([0.0, 0.0, 1.0]).each_typed(ty::IfcReal).into_list(),
            ),
            &this.extruded_direction(),
        )
        .differs(0.0)
}

/// The entity `IfcExtrudedAreaSolidTapered`.
///
/// Supertypes: [IfcExtrudedAreaSolid], [IfcSweptAreaSolid], [IfcSolidModel],
/// [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Attributes:
/// 1. [IfcSweptAreaSolid::swept_area] (required)
/// 2. [IfcSweptAreaSolid::position]
/// 3. [IfcExtrudedAreaSolid::extruded_direction] (required)
/// 4. [IfcExtrudedAreaSolid::depth] (required)
/// 5. [IfcExtrudedAreaSolidTapered::end_swept_area] (required)
///
/// Derived: [IfcSolidModel::dim].
///
/// Inverses of supertypes: [IfcRepresentationItem].
///
/// Rules of supertypes: [IfcExtrudedAreaSolid], [IfcSweptAreaSolid].
pub struct IfcExtrudedAreaSolidTapered<'m>(IfcExtrudedAreaSolid<'m>);
support::entity!(IfcExtrudedAreaSolidTapered: IfcExtrudedAreaSolid, [IfcSweptAreaSolid,
    IfcSolidModel, IfcGeometricRepresentationItem, IfcRepresentationItem]);
support::attributes!(IfcExtrudedAreaSolidTapered<'m>;
    END_SWEPT_AREA: IfcProfileDef<'m> = EndSweptArea);

impl<'m> IfcExtrudedAreaSolidTapered<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        swept_area: impl rt::Input<IfcProfileDef<'m>>,
        extruded_direction: impl rt::Input<IfcDirection<'m>>,
        depth: impl rt::Input<IfcPositiveLengthMeasure>,
        end_swept_area: impl rt::Input<IfcProfileDef<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcSweptAreaSolid::SweptArea, swept_area.into_item()),
            (
                attr::IfcExtrudedAreaSolid::ExtrudedDirection,
                extruded_direction.into_item(),
            ),
            (attr::IfcExtrudedAreaSolid::Depth, depth.into_item()),
            (attr::IfcExtrudedAreaSolidTapered::EndSweptArea, end_swept_area.into_item()),
        ])
    }

    /// `EndSweptArea : IfcProfileDef`
    #[inline]
    pub fn end_swept_area(&self) -> Result<IfcProfileDef<'m>> {
        support::get(self, attr::IfcExtrudedAreaSolidTapered::EndSweptArea)
    }

    /// Checks `IfcExtrudedAreaSolidTapered.CorrectProfileAssignment`.
    ///
    /// The end profile must be derived from the start profile, or be a parameterised one of the same kind.
    #[inline]
    pub fn check_correct_profile_assignment(&self) -> rt::Outcome {
        support::check(self, ifc_extruded_area_solid_tapered_correct_profile_assignment)
    }
}

/// The end profile must be derived from the start profile, or be a parameterised one of the same kind.
pub(super) fn ifc_extruded_area_solid_tapered_correct_profile_assignment(
    this: &Maybe<IfcExtrudedAreaSolidTapered>,
) -> Logical {
    functions::ifc_tapered_swept_area_profiles(
        &this.swept_area(),
        &this.end_swept_area(),
    )
}

/// The entity `IfcFace`.
///
/// Supertypes: [IfcTopologicalRepresentationItem], [IfcRepresentationItem].
///
/// Subtypes: [IfcFaceSurface].
///
/// Attributes:
/// 1. [IfcFace::bounds] (required)
///
/// Inverses: [IfcFace::has_texture_maps].
///
/// Inverses of supertypes: [IfcRepresentationItem].
pub struct IfcFace<'m>(IfcTopologicalRepresentationItem<'m>);
support::entity!(IfcFace: IfcTopologicalRepresentationItem, [IfcRepresentationItem]);
support::attributes!(IfcFace<'m>; BOUNDS: rt::List<'m, IfcFaceBound<'m>> = Bounds);

impl<'m> IfcFace<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        bounds: impl rt::Input<rt::List<'m, IfcFaceBound<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([(attr::IfcFace::Bounds, bounds.into_item())])
    }

    /// `Bounds : SET [1:?] OF IfcFaceBound`
    #[inline]
    pub fn bounds(&self) -> Result<rt::List<'m, IfcFaceBound<'m>>> {
        support::get(self, attr::IfcFace::Bounds)
    }

    /// Inverse: `HasTextureMaps : SET [0:?] OF IfcTextureMap FOR MappedTo`
    #[inline]
    pub fn has_texture_maps(&self) -> rt::Inverse<'m, IfcTextureMap<'m>> {
        support::inverse(self, attr::IfcFace::HasTextureMaps)
    }

    /// Checks `IfcFace.HasOuterBound`.
    ///
    /// A face can have at most one outer bound.
    #[inline]
    pub fn check_has_outer_bound(&self) -> rt::Outcome {
        support::check(self, ifc_face_has_outer_bound)
    }
}

/// A face can have at most one outer bound.
pub(super) fn ifc_face_has_outer_bound(this: &Maybe<IfcFace>) -> Logical {
    this.bounds().count(|temp| temp.is(entity::IfcFaceOuterBound)).at_most(1)
}

/// The entity `IfcFaceBasedSurfaceModel`.
///
/// Supertypes: [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Attributes:
/// 1. [IfcFaceBasedSurfaceModel::fbsm_faces] (required)
///
/// Derived: [IfcFaceBasedSurfaceModel::dim].
///
/// Inverses of supertypes: [IfcRepresentationItem].
pub struct IfcFaceBasedSurfaceModel<'m>(IfcGeometricRepresentationItem<'m>);
support::entity!(IfcFaceBasedSurfaceModel: IfcGeometricRepresentationItem, [IfcRepresentationItem,
    IfcSurfaceOrFaceSurface]);
support::attributes!(IfcFaceBasedSurfaceModel<'m>;
    FBSM_FACES: rt::List<'m, IfcConnectedFaceSet<'m>> = FbsmFaces);

impl<'m> IfcFaceBasedSurfaceModel<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        fbsm_faces: impl rt::Input<rt::List<'m, IfcConnectedFaceSet<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcFaceBasedSurfaceModel::FbsmFaces, fbsm_faces.into_item()),
        ])
    }

    /// `FbsmFaces : SET [1:?] OF IfcConnectedFaceSet`
    #[inline]
    pub fn fbsm_faces(&self) -> Result<rt::List<'m, IfcConnectedFaceSet<'m>>> {
        support::get(self, attr::IfcFaceBasedSurfaceModel::FbsmFaces)
    }

    /// Derived: `Dim : IfcDimensionCount`
    #[inline]
    pub fn dim(&self) -> Result<Option<IfcDimensionCount>> {
        support::get(self, attr::IfcFaceBasedSurfaceModel::Dim)
    }
}

/// Derives `Dim`.
pub(super) fn ifc_face_based_surface_model_dim<'m>(
    _: &Maybe<'m, IfcFaceBasedSurfaceModel<'m>>,
) -> Maybe<'m, i64> {
    Maybe::from(3).named(ty::IfcDimensionCount)
}

/// The entity `IfcFaceBound`.
///
/// Supertypes: [IfcTopologicalRepresentationItem], [IfcRepresentationItem].
///
/// Subtypes: [IfcFaceOuterBound].
///
/// Attributes:
/// 1. [IfcFaceBound::bound] (required)
/// 2. [IfcFaceBound::orientation] (required)
///
/// Inverses of supertypes: [IfcRepresentationItem].
pub struct IfcFaceBound<'m>(IfcTopologicalRepresentationItem<'m>);
support::entity!(IfcFaceBound: IfcTopologicalRepresentationItem, [IfcRepresentationItem]);
support::attributes!(IfcFaceBound<'m>; BOUND: IfcLoop<'m> = Bound,
    ORIENTATION: IfcBoolean = Orientation);

impl<'m> IfcFaceBound<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        bound: impl rt::Input<IfcLoop<'m>>,
        orientation: impl rt::Input<IfcBoolean>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcFaceBound::Bound, bound.into_item()),
            (attr::IfcFaceBound::Orientation, orientation.into_item()),
        ])
    }

    /// `Bound : IfcLoop`
    #[inline]
    pub fn bound(&self) -> Result<IfcLoop<'m>> {
        support::get(self, attr::IfcFaceBound::Bound)
    }

    /// `Orientation : IfcBoolean`
    #[inline]
    pub fn orientation(&self) -> Result<IfcBoolean> {
        support::get(self, attr::IfcFaceBound::Orientation)
    }
}

/// The entity `IfcFaceOuterBound`.
///
/// Supertypes: [IfcFaceBound], [IfcTopologicalRepresentationItem], [IfcRepresentationItem].
///
/// Attributes:
/// 1. [IfcFaceBound::bound] (required)
/// 2. [IfcFaceBound::orientation] (required)
///
/// Inverses of supertypes: [IfcRepresentationItem].
pub struct IfcFaceOuterBound<'m>(IfcFaceBound<'m>);
support::entity!(IfcFaceOuterBound: IfcFaceBound, [IfcTopologicalRepresentationItem,
    IfcRepresentationItem]);

impl<'m> IfcFaceOuterBound<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        bound: impl rt::Input<IfcLoop<'m>>,
        orientation: impl rt::Input<IfcBoolean>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcFaceBound::Bound, bound.into_item()),
            (attr::IfcFaceBound::Orientation, orientation.into_item()),
        ])
    }
}

/// The entity `IfcFaceSurface`.
///
/// Supertypes: [IfcFace], [IfcTopologicalRepresentationItem], [IfcRepresentationItem].
///
/// Subtypes: [IfcAdvancedFace].
///
/// Attributes:
/// 1. [IfcFace::bounds] (required)
/// 2. [IfcFaceSurface::face_surface] (required)
/// 3. [IfcFaceSurface::same_sense] (required)
///
/// Inverses of supertypes: [IfcFace], [IfcRepresentationItem].
///
/// Rules of supertypes: [IfcFace].
pub struct IfcFaceSurface<'m>(IfcFace<'m>);
support::entity!(IfcFaceSurface: IfcFace, [IfcTopologicalRepresentationItem, IfcRepresentationItem,
    IfcSurfaceOrFaceSurface]);
support::attributes!(IfcFaceSurface<'m>; FACE_SURFACE: IfcSurface<'m> = FaceSurface,
    SAME_SENSE: IfcBoolean = SameSense);

impl<'m> IfcFaceSurface<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        bounds: impl rt::Input<rt::List<'m, IfcFaceBound<'m>>>,
        face_surface: impl rt::Input<IfcSurface<'m>>,
        same_sense: impl rt::Input<IfcBoolean>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcFace::Bounds, bounds.into_item()),
            (attr::IfcFaceSurface::FaceSurface, face_surface.into_item()),
            (attr::IfcFaceSurface::SameSense, same_sense.into_item()),
        ])
    }

    /// `FaceSurface : IfcSurface`
    #[inline]
    pub fn face_surface(&self) -> Result<IfcSurface<'m>> {
        support::get(self, attr::IfcFaceSurface::FaceSurface)
    }

    /// `SameSense : IfcBoolean`
    #[inline]
    pub fn same_sense(&self) -> Result<IfcBoolean> {
        support::get(self, attr::IfcFaceSurface::SameSense)
    }
}

/// The entity `IfcFacetedBrep`.
///
/// Supertypes: [IfcManifoldSolidBrep], [IfcSolidModel], [IfcGeometricRepresentationItem],
/// [IfcRepresentationItem].
///
/// Subtypes: [IfcFacetedBrepWithVoids].
///
/// Attributes:
/// 1. [IfcManifoldSolidBrep::outer] (required)
///
/// Derived: [IfcSolidModel::dim].
///
/// Inverses of supertypes: [IfcRepresentationItem].
pub struct IfcFacetedBrep<'m>(IfcManifoldSolidBrep<'m>);
support::entity!(IfcFacetedBrep: IfcManifoldSolidBrep, [IfcSolidModel,
    IfcGeometricRepresentationItem, IfcRepresentationItem]);

impl<'m> IfcFacetedBrep<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(outer: impl rt::Input<IfcClosedShell<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcManifoldSolidBrep::Outer, outer.into_item())])
    }
}

/// The entity `IfcFacetedBrepWithVoids`.
///
/// Supertypes: [IfcFacetedBrep], [IfcManifoldSolidBrep], [IfcSolidModel],
/// [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Attributes:
/// 1. [IfcManifoldSolidBrep::outer] (required)
/// 2. [IfcFacetedBrepWithVoids::voids] (required)
///
/// Derived: [IfcSolidModel::dim].
///
/// Inverses of supertypes: [IfcRepresentationItem].
pub struct IfcFacetedBrepWithVoids<'m>(IfcFacetedBrep<'m>);
support::entity!(IfcFacetedBrepWithVoids: IfcFacetedBrep, [IfcManifoldSolidBrep, IfcSolidModel,
    IfcGeometricRepresentationItem, IfcRepresentationItem]);
support::attributes!(IfcFacetedBrepWithVoids<'m>; VOIDS: rt::List<'m, IfcClosedShell<'m>> = Voids);

impl<'m> IfcFacetedBrepWithVoids<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        outer: impl rt::Input<IfcClosedShell<'m>>,
        voids: impl rt::Input<rt::List<'m, IfcClosedShell<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcManifoldSolidBrep::Outer, outer.into_item()),
            (attr::IfcFacetedBrepWithVoids::Voids, voids.into_item()),
        ])
    }

    /// `Voids : SET [1:?] OF IfcClosedShell`
    #[inline]
    pub fn voids(&self) -> Result<rt::List<'m, IfcClosedShell<'m>>> {
        support::get(self, attr::IfcFacetedBrepWithVoids::Voids)
    }
}

/// The entity `IfcFacility`.
///
/// Supertypes: [IfcSpatialStructureElement], [IfcSpatialElement], [IfcProduct], [IfcObject],
/// [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcBridge], [IfcBuilding], [IfcMarineFacility], [IfcRailway], [IfcRoad].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
/// 8. [IfcSpatialElement::long_name]
/// 9. [IfcSpatialStructureElement::composition_type]
///
/// Inverses of supertypes: [IfcSpatialElement], [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcSpatialStructureElement], [IfcProduct], [IfcObject].
pub struct IfcFacility<'m>(IfcSpatialStructureElement<'m>);
support::entity!(IfcFacility: IfcSpatialStructureElement, [IfcSpatialElement, IfcProduct,
    IfcObject, IfcObjectDefinition, IfcRoot]);

impl<'m> IfcFacility<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }
}

/// The abstract entity `IfcFacilityPart`.
///
/// Supertypes: [IfcSpatialStructureElement], [IfcSpatialElement], [IfcProduct], [IfcObject],
/// [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcBridgePart], [IfcFacilityPartCommon], [IfcMarinePart], [IfcRailwayPart],
/// [IfcRoadPart].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
/// 8. [IfcSpatialElement::long_name]
/// 9. [IfcSpatialStructureElement::composition_type]
/// 10. [IfcFacilityPart::usage_type] (required)
///
/// Inverses of supertypes: [IfcSpatialElement], [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcSpatialStructureElement], [IfcProduct], [IfcObject].
pub struct IfcFacilityPart<'m>(IfcSpatialStructureElement<'m>);
support::entity!(IfcFacilityPart: IfcSpatialStructureElement, [IfcSpatialElement, IfcProduct,
    IfcObject, IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcFacilityPart<'m>; USAGE_TYPE: IfcFacilityUsageEnum = UsageType);

impl IfcFacilityPart<'_> {
    /// `UsageType : IfcFacilityUsageEnum`
    #[inline]
    pub fn usage_type(&self) -> Result<IfcFacilityUsageEnum> {
        support::get(self, attr::IfcFacilityPart::UsageType)
    }
}

/// The entity `IfcFacilityPartCommon`.
///
/// Supertypes: [IfcFacilityPart], [IfcSpatialStructureElement], [IfcSpatialElement], [IfcProduct],
/// [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
/// 8. [IfcSpatialElement::long_name]
/// 9. [IfcSpatialStructureElement::composition_type]
/// 10. [IfcFacilityPart::usage_type] (required)
/// 11. [IfcFacilityPartCommon::predefined_type]
///
/// Inverses of supertypes: [IfcSpatialElement], [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcSpatialStructureElement], [IfcProduct], [IfcObject].
pub struct IfcFacilityPartCommon<'m>(IfcFacilityPart<'m>);
support::entity!(IfcFacilityPartCommon: IfcFacilityPart, [IfcSpatialStructureElement,
    IfcSpatialElement, IfcProduct, IfcObject, IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcFacilityPartCommon<'m>;
    PREDEFINED_TYPE: IfcFacilityPartCommonTypeEnum = PredefinedType);

impl<'m> IfcFacilityPartCommon<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        usage_type: impl rt::Input<IfcFacilityUsageEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcFacilityPart::UsageType, usage_type.into_item()),
        ])
    }

    /// `PredefinedType : OPTIONAL IfcFacilityPartCommonTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcFacilityPartCommonTypeEnum>> {
        support::get(self, attr::IfcFacilityPartCommon::PredefinedType)
    }

    /// Checks `IfcFacilityPartCommon.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_facility_part_common_correct_predefined_type)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
pub(super) fn ifc_facility_part_common_correct_predefined_type(
    this: &Maybe<IfcFacilityPartCommon>,
) -> Logical {
    !this.predefined_type().exists()
        | this.predefined_type().differs(IfcFacilityPartCommonTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcFacilityPartCommonTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// The entity `IfcFailureConnectionCondition`.
///
/// Supertypes: [IfcStructuralConnectionCondition].
///
/// Attributes:
/// 1. [IfcStructuralConnectionCondition::name]
/// 2. [IfcFailureConnectionCondition::tension_failure_x]
/// 3. [IfcFailureConnectionCondition::tension_failure_y]
/// 4. [IfcFailureConnectionCondition::tension_failure_z]
/// 5. [IfcFailureConnectionCondition::compression_failure_x]
/// 6. [IfcFailureConnectionCondition::compression_failure_y]
/// 7. [IfcFailureConnectionCondition::compression_failure_z]
pub struct IfcFailureConnectionCondition<'m>(IfcStructuralConnectionCondition<'m>);
support::entity!(IfcFailureConnectionCondition: IfcStructuralConnectionCondition, []);
support::attributes!(IfcFailureConnectionCondition<'m>;
    TENSION_FAILURE_X: IfcForceMeasure = TensionFailureX,
    TENSION_FAILURE_Y: IfcForceMeasure = TensionFailureY,
    TENSION_FAILURE_Z: IfcForceMeasure = TensionFailureZ,
    COMPRESSION_FAILURE_X: IfcForceMeasure = CompressionFailureX,
    COMPRESSION_FAILURE_Y: IfcForceMeasure = CompressionFailureY,
    COMPRESSION_FAILURE_Z: IfcForceMeasure = CompressionFailureZ);

impl IfcFailureConnectionCondition<'_> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new() -> rt::Draft<Self> {
        support::draft([])
    }

    /// `TensionFailureX : OPTIONAL IfcForceMeasure`
    #[inline]
    pub fn tension_failure_x(&self) -> Result<Option<IfcForceMeasure>> {
        support::get(self, attr::IfcFailureConnectionCondition::TensionFailureX)
    }

    /// `TensionFailureY : OPTIONAL IfcForceMeasure`
    #[inline]
    pub fn tension_failure_y(&self) -> Result<Option<IfcForceMeasure>> {
        support::get(self, attr::IfcFailureConnectionCondition::TensionFailureY)
    }

    /// `TensionFailureZ : OPTIONAL IfcForceMeasure`
    #[inline]
    pub fn tension_failure_z(&self) -> Result<Option<IfcForceMeasure>> {
        support::get(self, attr::IfcFailureConnectionCondition::TensionFailureZ)
    }

    /// `CompressionFailureX : OPTIONAL IfcForceMeasure`
    #[inline]
    pub fn compression_failure_x(&self) -> Result<Option<IfcForceMeasure>> {
        support::get(self, attr::IfcFailureConnectionCondition::CompressionFailureX)
    }

    /// `CompressionFailureY : OPTIONAL IfcForceMeasure`
    #[inline]
    pub fn compression_failure_y(&self) -> Result<Option<IfcForceMeasure>> {
        support::get(self, attr::IfcFailureConnectionCondition::CompressionFailureY)
    }

    /// `CompressionFailureZ : OPTIONAL IfcForceMeasure`
    #[inline]
    pub fn compression_failure_z(&self) -> Result<Option<IfcForceMeasure>> {
        support::get(self, attr::IfcFailureConnectionCondition::CompressionFailureZ)
    }
}

/// The entity `IfcFan`.
///
/// Supertypes: [IfcFlowMovingDevice], [IfcDistributionFlowElement], [IfcDistributionElement],
/// [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
/// 8. [IfcElement::tag]
/// 9. [IfcFan::predefined_type]
///
/// Inverses of supertypes: [IfcDistributionFlowElement], [IfcDistributionElement], [IfcElement],
/// [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcProduct], [IfcObject].
pub struct IfcFan<'m>(IfcFlowMovingDevice<'m>);
support::entity!(IfcFan: IfcFlowMovingDevice, [IfcDistributionFlowElement, IfcDistributionElement,
    IfcElement, IfcProduct, IfcObject, IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcFan<'m>; PREDEFINED_TYPE: IfcFanTypeEnum = PredefinedType);

impl<'m> IfcFan<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// `PredefinedType : OPTIONAL IfcFanTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcFanTypeEnum>> {
        support::get(self, attr::IfcFan::PredefinedType)
    }

    /// Checks `IfcFan.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_fan_correct_predefined_type)
    }

    /// Checks `IfcFan.CorrectTypeAssigned`.
    ///
    /// If it has a type, that must be an IfcFanType.
    #[inline]
    pub fn check_correct_type_assigned(&self) -> rt::Outcome {
        support::check(self, ifc_fan_correct_type_assigned)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
pub(super) fn ifc_fan_correct_predefined_type(this: &Maybe<IfcFan>) -> Logical {
    !this.predefined_type().exists()
        | this.predefined_type().differs(IfcFanTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcFanTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// If it has a type, that must be an IfcFanType.
pub(super) fn ifc_fan_correct_type_assigned(this: &Maybe<IfcFan>) -> Logical {
    this.is_typed_by()
        .sizeof()
        .equals(0)
        .or(|| this.is_typed_by().at(1).relating_type().is(entity::IfcFanType))
}

/// The entity `IfcFanType`.
///
/// Supertypes: [IfcFlowMovingDeviceType], [IfcDistributionFlowElementType],
/// [IfcDistributionElementType], [IfcElementType], [IfcTypeProduct], [IfcTypeObject],
/// [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcTypeObject::applicable_occurrence]
/// 6. [IfcTypeObject::has_property_sets]
/// 7. [IfcTypeProduct::representation_maps]
/// 8. [IfcTypeProduct::tag]
/// 9. [IfcElementType::element_type]
/// 10. [IfcFanType::predefined_type] (required)
///
/// Inverses of supertypes: [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcFanType<'m>(IfcFlowMovingDeviceType<'m>);
support::entity!(IfcFanType: IfcFlowMovingDeviceType, [IfcDistributionFlowElementType,
    IfcDistributionElementType, IfcElementType, IfcTypeProduct, IfcTypeObject, IfcObjectDefinition,
    IfcRoot]);
support::attributes!(IfcFanType<'m>; PREDEFINED_TYPE: IfcFanTypeEnum = PredefinedType);

impl<'m> IfcFanType<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcFanTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcFanType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// `PredefinedType : IfcFanTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcFanTypeEnum> {
        support::get(self, attr::IfcFanType::PredefinedType)
    }

    /// Checks `IfcFanType.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_fan_type_correct_predefined_type)
    }
}

/// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
pub(super) fn ifc_fan_type_correct_predefined_type(this: &Maybe<IfcFanType>) -> Logical {
    this.predefined_type().differs(IfcFanTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcFanTypeEnum::Userdefined)
            & this.element_type().exists())
}

/// The entity `IfcFastener`.
///
/// Supertypes: [IfcElementComponent], [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition],
/// [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
/// 8. [IfcElement::tag]
/// 9. [IfcFastener::predefined_type]
///
/// Inverses of supertypes: [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcProduct], [IfcObject].
pub struct IfcFastener<'m>(IfcElementComponent<'m>);
support::entity!(IfcFastener: IfcElementComponent, [IfcElement, IfcProduct, IfcObject,
    IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcFastener<'m>; PREDEFINED_TYPE: IfcFastenerTypeEnum = PredefinedType);

impl<'m> IfcFastener<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// `PredefinedType : OPTIONAL IfcFastenerTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcFastenerTypeEnum>> {
        support::get(self, attr::IfcFastener::PredefinedType)
    }

    /// Checks `IfcFastener.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_fastener_correct_predefined_type)
    }

    /// Checks `IfcFastener.CorrectTypeAssigned`.
    ///
    /// If it has a type, that must be an IfcFastenerType.
    #[inline]
    pub fn check_correct_type_assigned(&self) -> rt::Outcome {
        support::check(self, ifc_fastener_correct_type_assigned)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
pub(super) fn ifc_fastener_correct_predefined_type(
    this: &Maybe<IfcFastener>,
) -> Logical {
    !this.predefined_type().exists()
        | this.predefined_type().differs(IfcFastenerTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcFastenerTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// If it has a type, that must be an IfcFastenerType.
pub(super) fn ifc_fastener_correct_type_assigned(this: &Maybe<IfcFastener>) -> Logical {
    this.is_typed_by()
        .sizeof()
        .equals(0)
        .or(|| this.is_typed_by().at(1).relating_type().is(entity::IfcFastenerType))
}

/// The entity `IfcFastenerType`.
///
/// Supertypes: [IfcElementComponentType], [IfcElementType], [IfcTypeProduct], [IfcTypeObject],
/// [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcTypeObject::applicable_occurrence]
/// 6. [IfcTypeObject::has_property_sets]
/// 7. [IfcTypeProduct::representation_maps]
/// 8. [IfcTypeProduct::tag]
/// 9. [IfcElementType::element_type]
/// 10. [IfcFastenerType::predefined_type] (required)
///
/// Inverses of supertypes: [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcFastenerType<'m>(IfcElementComponentType<'m>);
support::entity!(IfcFastenerType: IfcElementComponentType, [IfcElementType, IfcTypeProduct,
    IfcTypeObject, IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcFastenerType<'m>; PREDEFINED_TYPE: IfcFastenerTypeEnum = PredefinedType);

impl<'m> IfcFastenerType<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcFastenerTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcFastenerType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// `PredefinedType : IfcFastenerTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcFastenerTypeEnum> {
        support::get(self, attr::IfcFastenerType::PredefinedType)
    }

    /// Checks `IfcFastenerType.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_fastener_type_correct_predefined_type)
    }
}

/// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
pub(super) fn ifc_fastener_type_correct_predefined_type(
    this: &Maybe<IfcFastenerType>,
) -> Logical {
    this.predefined_type().differs(IfcFastenerTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcFastenerTypeEnum::Userdefined)
            & this.element_type().exists())
}

/// The abstract entity `IfcFeatureElement`.
///
/// Supertypes: [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcFeatureElementAddition], [IfcFeatureElementSubtraction], [IfcSurfaceFeature].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
/// 8. [IfcElement::tag]
///
/// Inverses of supertypes: [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcProduct], [IfcObject].
pub struct IfcFeatureElement<'m>(IfcElement<'m>);
support::entity!(IfcFeatureElement: IfcElement, [IfcProduct, IfcObject, IfcObjectDefinition,
    IfcRoot]);

impl IfcFeatureElement<'_> {
    /// Checks `IfcFeatureElement.NotContained`.
    ///
    /// A feature, such as an opening, cannot be contained in the spatial structure.
    #[inline]
    pub fn check_not_contained(&self) -> rt::Outcome {
        support::check(self, ifc_feature_element_not_contained)
    }
}

/// A feature, such as an opening, cannot be contained in the spatial structure.
pub(super) fn ifc_feature_element_not_contained(
    this: &Maybe<IfcFeatureElement>,
) -> Logical {
    this.contained_in_structure().sizeof().equals(0)
}

/// The abstract entity `IfcFeatureElementAddition`.
///
/// Supertypes: [IfcFeatureElement], [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition],
/// [IfcRoot].
///
/// Subtypes: [IfcProjectionElement].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
/// 8. [IfcElement::tag]
///
/// Inverses: [IfcFeatureElementAddition::projects_elements].
///
/// Inverses of supertypes: [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcFeatureElement], [IfcProduct], [IfcObject].
pub struct IfcFeatureElementAddition<'m>(IfcFeatureElement<'m>);
support::entity!(IfcFeatureElementAddition: IfcFeatureElement, [IfcElement, IfcProduct, IfcObject,
    IfcObjectDefinition, IfcRoot]);

impl<'m> IfcFeatureElementAddition<'m> {
    /// Inverse: `ProjectsElements : IfcRelProjectsElement FOR RelatedFeatureElement`
    #[inline]
    pub fn projects_elements(&self) -> Result<IfcRelProjectsElement<'m>> {
        support::single_inverse(self, attr::IfcFeatureElementAddition::ProjectsElements)
    }
}

/// The abstract entity `IfcFeatureElementSubtraction`.
///
/// Supertypes: [IfcFeatureElement], [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition],
/// [IfcRoot].
///
/// Subtypes: [IfcEarthworksCut], [IfcOpeningElement], [IfcVoidingFeature].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
/// 8. [IfcElement::tag]
///
/// Inverses: [IfcFeatureElementSubtraction::voids_elements].
///
/// Inverses of supertypes: [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcFeatureElement], [IfcProduct], [IfcObject].
pub struct IfcFeatureElementSubtraction<'m>(IfcFeatureElement<'m>);
support::entity!(IfcFeatureElementSubtraction: IfcFeatureElement, [IfcElement, IfcProduct,
    IfcObject, IfcObjectDefinition, IfcRoot]);

impl<'m> IfcFeatureElementSubtraction<'m> {
    /// Inverse: `VoidsElements : IfcRelVoidsElement FOR RelatedOpeningElement`
    #[inline]
    pub fn voids_elements(&self) -> Result<IfcRelVoidsElement<'m>> {
        support::single_inverse(self, attr::IfcFeatureElementSubtraction::VoidsElements)
    }

    /// Checks `IfcFeatureElementSubtraction.HasNoSubtraction`.
    ///
    /// An opening or other subtraction cannot have openings of its own.
    #[inline]
    pub fn check_has_no_subtraction(&self) -> rt::Outcome {
        support::check(self, ifc_feature_element_subtraction_has_no_subtraction)
    }

    /// Checks `IfcFeatureElementSubtraction.IsNotFilling`.
    ///
    /// An opening or other subtraction cannot fill an opening.
    #[inline]
    pub fn check_is_not_filling(&self) -> rt::Outcome {
        support::check(self, ifc_feature_element_subtraction_is_not_filling)
    }
}

/// An opening or other subtraction cannot have openings of its own.
pub(super) fn ifc_feature_element_subtraction_has_no_subtraction(
    this: &Maybe<IfcFeatureElementSubtraction>,
) -> Logical {
    this.has_openings().sizeof().equals(0)
}

/// An opening or other subtraction cannot fill an opening.
pub(super) fn ifc_feature_element_subtraction_is_not_filling(
    this: &Maybe<IfcFeatureElementSubtraction>,
) -> Logical {
    this.fills_voids().sizeof().equals(0)
}

/// The entity `IfcFillAreaStyle`.
///
/// Supertypes: [IfcPresentationStyle].
///
/// Attributes:
/// 1. [IfcPresentationStyle::name]
/// 2. [IfcFillAreaStyle::fill_styles] (required)
/// 3. [IfcFillAreaStyle::model_or_draughting]
pub struct IfcFillAreaStyle<'m>(IfcPresentationStyle<'m>);
support::entity!(IfcFillAreaStyle: IfcPresentationStyle, []);
support::attributes!(IfcFillAreaStyle<'m>;
    FILL_STYLES: rt::List<'m, IfcFillStyleSelect<'m>> = FillStyles,
    MODEL_OR_DRAUGHTING: IfcBoolean = ModelOrDraughting);

impl<'m> IfcFillAreaStyle<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        fill_styles: impl rt::Input<rt::List<'m, IfcFillStyleSelect<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([(attr::IfcFillAreaStyle::FillStyles, fill_styles.into_item())])
    }

    /// `FillStyles : SET [1:?] OF IfcFillStyleSelect`
    #[inline]
    pub fn fill_styles(&self) -> Result<rt::List<'m, IfcFillStyleSelect<'m>>> {
        support::get(self, attr::IfcFillAreaStyle::FillStyles)
    }

    /// `ModelOrDraughting : OPTIONAL IfcBoolean`
    #[inline]
    pub fn model_or_draughting(&self) -> Result<Option<IfcBoolean>> {
        support::get(self, attr::IfcFillAreaStyle::ModelOrDraughting)
    }

    /// Checks `IfcFillAreaStyle.ConsistentHatchStyleDef`.
    ///
    /// A fill cannot mix hatching with tiles, nor an external hatching with any other style.
    #[inline]
    pub fn check_consistent_hatch_style_def(&self) -> rt::Outcome {
        support::check(self, ifc_fill_area_style_consistent_hatch_style_def)
    }

    /// Checks `IfcFillAreaStyle.MaxOneColour`.
    ///
    /// A fill can have at most one colour.
    #[inline]
    pub fn check_max_one_colour(&self) -> rt::Outcome {
        support::check(self, ifc_fill_area_style_max_one_colour)
    }

    /// Checks `IfcFillAreaStyle.MaxOneExtHatchStyle`.
    ///
    /// A fill can have at most one externally defined hatching.
    #[inline]
    pub fn check_max_one_ext_hatch_style(&self) -> rt::Outcome {
        support::check(self, ifc_fill_area_style_max_one_ext_hatch_style)
    }
}

/// A fill cannot mix hatching with tiles, nor an external hatching with any other style.
pub(super) fn ifc_fill_area_style_consistent_hatch_style_def(
    this: &Maybe<IfcFillAreaStyle>,
) -> Logical {
    Logical::from(functions::ifc_correct_fill_area_style(&this.fill_styles()))
}

/// A fill can have at most one colour.
pub(super) fn ifc_fill_area_style_max_one_colour(
    this: &Maybe<IfcFillAreaStyle>,
) -> Logical {
    this.fill_styles().count(|style| style.is_type(ty::IfcColour)).at_most(1)
}

/// A fill can have at most one externally defined hatching.
pub(super) fn ifc_fill_area_style_max_one_ext_hatch_style(
    this: &Maybe<IfcFillAreaStyle>,
) -> Logical {
    this.fill_styles()
        .count(|style| style.is(entity::IfcExternallyDefinedHatchStyle))
        .at_most(1)
}

/// The entity `IfcFillAreaStyleHatching`.
///
/// Supertypes: [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Attributes:
/// 1. [IfcFillAreaStyleHatching::hatch_line_appearance] (required)
/// 2. [IfcFillAreaStyleHatching::start_of_next_hatch_line] (required)
/// 3. [IfcFillAreaStyleHatching::point_of_reference_hatch_line]
/// 4. [IfcFillAreaStyleHatching::pattern_start]
/// 5. [IfcFillAreaStyleHatching::hatch_line_angle] (required)
///
/// Inverses of supertypes: [IfcRepresentationItem].
pub struct IfcFillAreaStyleHatching<'m>(IfcGeometricRepresentationItem<'m>);
support::entity!(IfcFillAreaStyleHatching: IfcGeometricRepresentationItem, [IfcRepresentationItem,
    IfcFillStyleSelect]);
support::attributes!(IfcFillAreaStyleHatching<'m>;
    HATCH_LINE_APPEARANCE: IfcCurveStyle<'m> = HatchLineAppearance,
    START_OF_NEXT_HATCH_LINE: IfcHatchLineDistanceSelect<'m> = StartOfNextHatchLine,
    POINT_OF_REFERENCE_HATCH_LINE: IfcCartesianPoint<'m> = PointOfReferenceHatchLine,
    PATTERN_START: IfcCartesianPoint<'m> = PatternStart,
    HATCH_LINE_ANGLE: IfcPlaneAngleMeasure = HatchLineAngle);

impl<'m> IfcFillAreaStyleHatching<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        hatch_line_appearance: impl rt::Input<IfcCurveStyle<'m>>,
        start_of_next_hatch_line: impl rt::Input<IfcHatchLineDistanceSelect<'m>>,
        hatch_line_angle: impl rt::Input<IfcPlaneAngleMeasure>,
    ) -> rt::Draft<Self> {
        support::draft([
            (
                attr::IfcFillAreaStyleHatching::HatchLineAppearance,
                hatch_line_appearance.into_item(),
            ),
            (
                attr::IfcFillAreaStyleHatching::StartOfNextHatchLine,
                start_of_next_hatch_line.into_item(),
            ),
            (
                attr::IfcFillAreaStyleHatching::HatchLineAngle,
                hatch_line_angle.into_item(),
            ),
        ])
    }

    /// `HatchLineAppearance : IfcCurveStyle`
    #[inline]
    pub fn hatch_line_appearance(&self) -> Result<IfcCurveStyle<'m>> {
        support::get(self, attr::IfcFillAreaStyleHatching::HatchLineAppearance)
    }

    /// `StartOfNextHatchLine : IfcHatchLineDistanceSelect`
    #[inline]
    pub fn start_of_next_hatch_line(&self) -> Result<IfcHatchLineDistanceSelect<'m>> {
        support::get(self, attr::IfcFillAreaStyleHatching::StartOfNextHatchLine)
    }

    /// `PointOfReferenceHatchLine : OPTIONAL IfcCartesianPoint`
    #[inline]
    pub fn point_of_reference_hatch_line(
        &self,
    ) -> Result<Option<IfcCartesianPoint<'m>>> {
        support::get(self, attr::IfcFillAreaStyleHatching::PointOfReferenceHatchLine)
    }

    /// `PatternStart : OPTIONAL IfcCartesianPoint`
    #[inline]
    pub fn pattern_start(&self) -> Result<Option<IfcCartesianPoint<'m>>> {
        support::get(self, attr::IfcFillAreaStyleHatching::PatternStart)
    }

    /// `HatchLineAngle : IfcPlaneAngleMeasure`
    #[inline]
    pub fn hatch_line_angle(&self) -> Result<IfcPlaneAngleMeasure> {
        support::get(self, attr::IfcFillAreaStyleHatching::HatchLineAngle)
    }

    /// Checks `IfcFillAreaStyleHatching.PatternStart2D`.
    ///
    /// The start of the pattern must be two-dimensional.
    #[inline]
    pub fn check_pattern_start2_d(&self) -> rt::Outcome {
        support::check(self, ifc_fill_area_style_hatching_pattern_start2_d)
    }

    /// Checks `IfcFillAreaStyleHatching.RefHatchLine2D`.
    ///
    /// The point of the reference hatch line must be two-dimensional.
    #[inline]
    pub fn check_ref_hatch_line2_d(&self) -> rt::Outcome {
        support::check(self, ifc_fill_area_style_hatching_ref_hatch_line2_d)
    }
}

/// The start of the pattern must be two-dimensional.
pub(super) fn ifc_fill_area_style_hatching_pattern_start2_d(
    this: &Maybe<IfcFillAreaStyleHatching>,
) -> Logical {
    (!this.pattern_start().exists()).or(|| this.pattern_start().dim().equals(2))
}

/// The point of the reference hatch line must be two-dimensional.
pub(super) fn ifc_fill_area_style_hatching_ref_hatch_line2_d(
    this: &Maybe<IfcFillAreaStyleHatching>,
) -> Logical {
    (!this.point_of_reference_hatch_line().exists())
        .or(|| this.point_of_reference_hatch_line().dim().equals(2))
}

/// The entity `IfcFillAreaStyleTiles`.
///
/// Supertypes: [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Attributes:
/// 1. [IfcFillAreaStyleTiles::tiling_pattern] (required)
/// 2. [IfcFillAreaStyleTiles::tiles] (required)
/// 3. [IfcFillAreaStyleTiles::tiling_scale] (required)
///
/// Inverses of supertypes: [IfcRepresentationItem].
pub struct IfcFillAreaStyleTiles<'m>(IfcGeometricRepresentationItem<'m>);
support::entity!(IfcFillAreaStyleTiles: IfcGeometricRepresentationItem, [IfcRepresentationItem,
    IfcFillStyleSelect]);
support::attributes!(IfcFillAreaStyleTiles<'m>;
    TILING_PATTERN: rt::List<'m, IfcVector<'m>> = TilingPattern,
    TILES: rt::List<'m, IfcStyledItem<'m>> = Tiles,
    TILING_SCALE: IfcPositiveRatioMeasure = TilingScale);

impl<'m> IfcFillAreaStyleTiles<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        tiling_pattern: impl rt::Input<rt::List<'m, IfcVector<'m>>>,
        tiles: impl rt::Input<rt::List<'m, IfcStyledItem<'m>>>,
        tiling_scale: impl rt::Input<IfcPositiveRatioMeasure>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcFillAreaStyleTiles::TilingPattern, tiling_pattern.into_item()),
            (attr::IfcFillAreaStyleTiles::Tiles, tiles.into_item()),
            (attr::IfcFillAreaStyleTiles::TilingScale, tiling_scale.into_item()),
        ])
    }

    /// `TilingPattern : LIST [2:2] OF IfcVector`
    #[inline]
    pub fn tiling_pattern(&self) -> Result<rt::List<'m, IfcVector<'m>>> {
        support::get(self, attr::IfcFillAreaStyleTiles::TilingPattern)
    }

    /// `Tiles : SET [1:?] OF IfcStyledItem`
    #[inline]
    pub fn tiles(&self) -> Result<rt::List<'m, IfcStyledItem<'m>>> {
        support::get(self, attr::IfcFillAreaStyleTiles::Tiles)
    }

    /// `TilingScale : IfcPositiveRatioMeasure`
    #[inline]
    pub fn tiling_scale(&self) -> Result<IfcPositiveRatioMeasure> {
        support::get(self, attr::IfcFillAreaStyleTiles::TilingScale)
    }
}

/// The entity `IfcFilter`.
///
/// Supertypes: [IfcFlowTreatmentDevice], [IfcDistributionFlowElement], [IfcDistributionElement],
/// [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
/// 8. [IfcElement::tag]
/// 9. [IfcFilter::predefined_type]
///
/// Inverses of supertypes: [IfcDistributionFlowElement], [IfcDistributionElement], [IfcElement],
/// [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcProduct], [IfcObject].
pub struct IfcFilter<'m>(IfcFlowTreatmentDevice<'m>);
support::entity!(IfcFilter: IfcFlowTreatmentDevice, [IfcDistributionFlowElement,
    IfcDistributionElement, IfcElement, IfcProduct, IfcObject, IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcFilter<'m>; PREDEFINED_TYPE: IfcFilterTypeEnum = PredefinedType);

impl<'m> IfcFilter<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// `PredefinedType : OPTIONAL IfcFilterTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcFilterTypeEnum>> {
        support::get(self, attr::IfcFilter::PredefinedType)
    }

    /// Checks `IfcFilter.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_filter_correct_predefined_type)
    }

    /// Checks `IfcFilter.CorrectTypeAssigned`.
    ///
    /// If it has a type, that must be an IfcFilterType.
    #[inline]
    pub fn check_correct_type_assigned(&self) -> rt::Outcome {
        support::check(self, ifc_filter_correct_type_assigned)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
pub(super) fn ifc_filter_correct_predefined_type(this: &Maybe<IfcFilter>) -> Logical {
    !this.predefined_type().exists()
        | this.predefined_type().differs(IfcFilterTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcFilterTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// If it has a type, that must be an IfcFilterType.
pub(super) fn ifc_filter_correct_type_assigned(this: &Maybe<IfcFilter>) -> Logical {
    this.is_typed_by()
        .sizeof()
        .equals(0)
        .or(|| this.is_typed_by().at(1).relating_type().is(entity::IfcFilterType))
}

/// The entity `IfcFilterType`.
///
/// Supertypes: [IfcFlowTreatmentDeviceType], [IfcDistributionFlowElementType],
/// [IfcDistributionElementType], [IfcElementType], [IfcTypeProduct], [IfcTypeObject],
/// [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcTypeObject::applicable_occurrence]
/// 6. [IfcTypeObject::has_property_sets]
/// 7. [IfcTypeProduct::representation_maps]
/// 8. [IfcTypeProduct::tag]
/// 9. [IfcElementType::element_type]
/// 10. [IfcFilterType::predefined_type] (required)
///
/// Inverses of supertypes: [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcFilterType<'m>(IfcFlowTreatmentDeviceType<'m>);
support::entity!(IfcFilterType: IfcFlowTreatmentDeviceType, [IfcDistributionFlowElementType,
    IfcDistributionElementType, IfcElementType, IfcTypeProduct, IfcTypeObject, IfcObjectDefinition,
    IfcRoot]);
support::attributes!(IfcFilterType<'m>; PREDEFINED_TYPE: IfcFilterTypeEnum = PredefinedType);

impl<'m> IfcFilterType<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcFilterTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcFilterType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// `PredefinedType : IfcFilterTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcFilterTypeEnum> {
        support::get(self, attr::IfcFilterType::PredefinedType)
    }

    /// Checks `IfcFilterType.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_filter_type_correct_predefined_type)
    }
}

/// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
pub(super) fn ifc_filter_type_correct_predefined_type(
    this: &Maybe<IfcFilterType>,
) -> Logical {
    this.predefined_type().differs(IfcFilterTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcFilterTypeEnum::Userdefined)
            & this.element_type().exists())
}

/// The entity `IfcFireSuppressionTerminal`.
///
/// Supertypes: [IfcFlowTerminal], [IfcDistributionFlowElement], [IfcDistributionElement],
/// [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
/// 8. [IfcElement::tag]
/// 9. [IfcFireSuppressionTerminal::predefined_type]
///
/// Inverses of supertypes: [IfcDistributionFlowElement], [IfcDistributionElement], [IfcElement],
/// [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcProduct], [IfcObject].
pub struct IfcFireSuppressionTerminal<'m>(IfcFlowTerminal<'m>);
support::entity!(IfcFireSuppressionTerminal: IfcFlowTerminal, [IfcDistributionFlowElement,
    IfcDistributionElement, IfcElement, IfcProduct, IfcObject, IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcFireSuppressionTerminal<'m>;
    PREDEFINED_TYPE: IfcFireSuppressionTerminalTypeEnum = PredefinedType);

impl<'m> IfcFireSuppressionTerminal<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// `PredefinedType : OPTIONAL IfcFireSuppressionTerminalTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcFireSuppressionTerminalTypeEnum>> {
        support::get(self, attr::IfcFireSuppressionTerminal::PredefinedType)
    }

    /// Checks `IfcFireSuppressionTerminal.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_fire_suppression_terminal_correct_predefined_type)
    }

    /// Checks `IfcFireSuppressionTerminal.CorrectTypeAssigned`.
    ///
    /// If it has a type, that must be an IfcFireSuppressionTerminalType.
    #[inline]
    pub fn check_correct_type_assigned(&self) -> rt::Outcome {
        support::check(self, ifc_fire_suppression_terminal_correct_type_assigned)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
pub(super) fn ifc_fire_suppression_terminal_correct_predefined_type(
    this: &Maybe<IfcFireSuppressionTerminal>,
) -> Logical {
    !this.predefined_type().exists()
        | this.predefined_type().differs(IfcFireSuppressionTerminalTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcFireSuppressionTerminalTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// If it has a type, that must be an IfcFireSuppressionTerminalType.
pub(super) fn ifc_fire_suppression_terminal_correct_type_assigned(
    this: &Maybe<IfcFireSuppressionTerminal>,
) -> Logical {
    this.is_typed_by()
        .sizeof()
        .equals(0)
        .or(|| {
            this
                .is_typed_by()
                .at(1)
                .relating_type()
                .is(entity::IfcFireSuppressionTerminalType)
        })
}

/// The entity `IfcFireSuppressionTerminalType`.
///
/// Supertypes: [IfcFlowTerminalType], [IfcDistributionFlowElementType], [IfcDistributionElementType],
/// [IfcElementType], [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcTypeObject::applicable_occurrence]
/// 6. [IfcTypeObject::has_property_sets]
/// 7. [IfcTypeProduct::representation_maps]
/// 8. [IfcTypeProduct::tag]
/// 9. [IfcElementType::element_type]
/// 10. [IfcFireSuppressionTerminalType::predefined_type] (required)
///
/// Inverses of supertypes: [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcFireSuppressionTerminalType<'m>(IfcFlowTerminalType<'m>);
support::entity!(IfcFireSuppressionTerminalType: IfcFlowTerminalType,
    [IfcDistributionFlowElementType, IfcDistributionElementType, IfcElementType, IfcTypeProduct,
    IfcTypeObject, IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcFireSuppressionTerminalType<'m>;
    PREDEFINED_TYPE: IfcFireSuppressionTerminalTypeEnum = PredefinedType);

impl<'m> IfcFireSuppressionTerminalType<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcFireSuppressionTerminalTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (
                attr::IfcFireSuppressionTerminalType::PredefinedType,
                predefined_type.into_item(),
            ),
        ])
    }

    /// `PredefinedType : IfcFireSuppressionTerminalTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcFireSuppressionTerminalTypeEnum> {
        support::get(self, attr::IfcFireSuppressionTerminalType::PredefinedType)
    }

    /// Checks `IfcFireSuppressionTerminalType.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_fire_suppression_terminal_type_correct_predefined_type)
    }
}

/// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
pub(super) fn ifc_fire_suppression_terminal_type_correct_predefined_type(
    this: &Maybe<IfcFireSuppressionTerminalType>,
) -> Logical {
    this.predefined_type().differs(IfcFireSuppressionTerminalTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcFireSuppressionTerminalTypeEnum::Userdefined)
            & this.element_type().exists())
}

/// The entity `IfcFixedReferenceSweptAreaSolid`.
///
/// Supertypes: [IfcDirectrixCurveSweptAreaSolid], [IfcSweptAreaSolid], [IfcSolidModel],
/// [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Subtypes: [IfcDirectrixDerivedReferenceSweptAreaSolid].
///
/// Attributes:
/// 1. [IfcSweptAreaSolid::swept_area] (required)
/// 2. [IfcSweptAreaSolid::position]
/// 3. [IfcDirectrixCurveSweptAreaSolid::directrix] (required)
/// 4. [IfcDirectrixCurveSweptAreaSolid::start_param]
/// 5. [IfcDirectrixCurveSweptAreaSolid::end_param]
/// 6. [IfcFixedReferenceSweptAreaSolid::fixed_reference] (required)
///
/// Derived: [IfcSolidModel::dim].
///
/// Inverses of supertypes: [IfcRepresentationItem].
///
/// Rules of supertypes: [IfcDirectrixCurveSweptAreaSolid], [IfcSweptAreaSolid].
pub struct IfcFixedReferenceSweptAreaSolid<'m>(IfcDirectrixCurveSweptAreaSolid<'m>);
support::entity!(IfcFixedReferenceSweptAreaSolid: IfcDirectrixCurveSweptAreaSolid,
    [IfcSweptAreaSolid, IfcSolidModel, IfcGeometricRepresentationItem, IfcRepresentationItem]);
support::attributes!(IfcFixedReferenceSweptAreaSolid<'m>;
    FIXED_REFERENCE: IfcDirection<'m> = FixedReference);

impl<'m> IfcFixedReferenceSweptAreaSolid<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        swept_area: impl rt::Input<IfcProfileDef<'m>>,
        directrix: impl rt::Input<IfcCurve<'m>>,
        fixed_reference: impl rt::Input<IfcDirection<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcSweptAreaSolid::SweptArea, swept_area.into_item()),
            (attr::IfcDirectrixCurveSweptAreaSolid::Directrix, directrix.into_item()),
            (
                attr::IfcFixedReferenceSweptAreaSolid::FixedReference,
                fixed_reference.into_item(),
            ),
        ])
    }

    /// `FixedReference : IfcDirection`
    #[inline]
    pub fn fixed_reference(&self) -> Result<IfcDirection<'m>> {
        support::get(self, attr::IfcFixedReferenceSweptAreaSolid::FixedReference)
    }
}

/// The entity `IfcFlowController`.
///
/// Supertypes: [IfcDistributionFlowElement], [IfcDistributionElement], [IfcElement], [IfcProduct],
/// [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcAirTerminalBox], [IfcDamper], [IfcDistributionBoard],
/// [IfcElectricDistributionBoard], [IfcElectricTimeControl], [IfcFlowMeter], [IfcProtectiveDevice],
/// [IfcSwitchingDevice], [IfcValve].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
/// 8. [IfcElement::tag]
///
/// Inverses of supertypes: [IfcDistributionFlowElement], [IfcDistributionElement], [IfcElement],
/// [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcProduct], [IfcObject].
pub struct IfcFlowController<'m>(IfcDistributionFlowElement<'m>);
support::entity!(IfcFlowController: IfcDistributionFlowElement, [IfcDistributionElement,
    IfcElement, IfcProduct, IfcObject, IfcObjectDefinition, IfcRoot]);

impl<'m> IfcFlowController<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }
}

/// The abstract entity `IfcFlowControllerType`.
///
/// Supertypes: [IfcDistributionFlowElementType], [IfcDistributionElementType], [IfcElementType],
/// [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcAirTerminalBoxType], [IfcDamperType], [IfcDistributionBoardType],
/// [IfcElectricDistributionBoardType], [IfcElectricTimeControlType], [IfcFlowMeterType],
/// [IfcProtectiveDeviceType], [IfcSwitchingDeviceType], [IfcValveType].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcTypeObject::applicable_occurrence]
/// 6. [IfcTypeObject::has_property_sets]
/// 7. [IfcTypeProduct::representation_maps]
/// 8. [IfcTypeProduct::tag]
/// 9. [IfcElementType::element_type]
///
/// Inverses of supertypes: [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcFlowControllerType<'m>(IfcDistributionFlowElementType<'m>);
support::entity!(IfcFlowControllerType: IfcDistributionFlowElementType,
    [IfcDistributionElementType, IfcElementType, IfcTypeProduct, IfcTypeObject,
    IfcObjectDefinition, IfcRoot]);

/// The entity `IfcFlowFitting`.
///
/// Supertypes: [IfcDistributionFlowElement], [IfcDistributionElement], [IfcElement], [IfcProduct],
/// [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcCableCarrierFitting], [IfcCableFitting], [IfcDuctFitting], [IfcJunctionBox],
/// [IfcPipeFitting].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
/// 8. [IfcElement::tag]
///
/// Inverses of supertypes: [IfcDistributionFlowElement], [IfcDistributionElement], [IfcElement],
/// [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcProduct], [IfcObject].
pub struct IfcFlowFitting<'m>(IfcDistributionFlowElement<'m>);
support::entity!(IfcFlowFitting: IfcDistributionFlowElement, [IfcDistributionElement, IfcElement,
    IfcProduct, IfcObject, IfcObjectDefinition, IfcRoot]);

impl<'m> IfcFlowFitting<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }
}

/// The abstract entity `IfcFlowFittingType`.
///
/// Supertypes: [IfcDistributionFlowElementType], [IfcDistributionElementType], [IfcElementType],
/// [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcCableCarrierFittingType], [IfcCableFittingType], [IfcDuctFittingType],
/// [IfcJunctionBoxType], [IfcPipeFittingType].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcTypeObject::applicable_occurrence]
/// 6. [IfcTypeObject::has_property_sets]
/// 7. [IfcTypeProduct::representation_maps]
/// 8. [IfcTypeProduct::tag]
/// 9. [IfcElementType::element_type]
///
/// Inverses of supertypes: [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcFlowFittingType<'m>(IfcDistributionFlowElementType<'m>);
support::entity!(IfcFlowFittingType: IfcDistributionFlowElementType, [IfcDistributionElementType,
    IfcElementType, IfcTypeProduct, IfcTypeObject, IfcObjectDefinition, IfcRoot]);

/// The entity `IfcFlowInstrument`.
///
/// Supertypes: [IfcDistributionControlElement], [IfcDistributionElement], [IfcElement], [IfcProduct],
/// [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
/// 8. [IfcElement::tag]
/// 9. [IfcFlowInstrument::predefined_type]
///
/// Inverses of supertypes: [IfcDistributionControlElement], [IfcDistributionElement], [IfcElement],
/// [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcProduct], [IfcObject].
pub struct IfcFlowInstrument<'m>(IfcDistributionControlElement<'m>);
support::entity!(IfcFlowInstrument: IfcDistributionControlElement, [IfcDistributionElement,
    IfcElement, IfcProduct, IfcObject, IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcFlowInstrument<'m>;
    PREDEFINED_TYPE: IfcFlowInstrumentTypeEnum = PredefinedType);

impl<'m> IfcFlowInstrument<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// `PredefinedType : OPTIONAL IfcFlowInstrumentTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcFlowInstrumentTypeEnum>> {
        support::get(self, attr::IfcFlowInstrument::PredefinedType)
    }

    /// Checks `IfcFlowInstrument.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_flow_instrument_correct_predefined_type)
    }

    /// Checks `IfcFlowInstrument.CorrectTypeAssigned`.
    ///
    /// If it has a type, that must be an IfcFlowInstrumentType.
    #[inline]
    pub fn check_correct_type_assigned(&self) -> rt::Outcome {
        support::check(self, ifc_flow_instrument_correct_type_assigned)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
pub(super) fn ifc_flow_instrument_correct_predefined_type(
    this: &Maybe<IfcFlowInstrument>,
) -> Logical {
    !this.predefined_type().exists()
        | this.predefined_type().differs(IfcFlowInstrumentTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcFlowInstrumentTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// If it has a type, that must be an IfcFlowInstrumentType.
pub(super) fn ifc_flow_instrument_correct_type_assigned(
    this: &Maybe<IfcFlowInstrument>,
) -> Logical {
    this.is_typed_by()
        .sizeof()
        .equals(0)
        .or(|| {
            this.is_typed_by().at(1).relating_type().is(entity::IfcFlowInstrumentType)
        })
}

/// The entity `IfcFlowInstrumentType`.
///
/// Supertypes: [IfcDistributionControlElementType], [IfcDistributionElementType], [IfcElementType],
/// [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcTypeObject::applicable_occurrence]
/// 6. [IfcTypeObject::has_property_sets]
/// 7. [IfcTypeProduct::representation_maps]
/// 8. [IfcTypeProduct::tag]
/// 9. [IfcElementType::element_type]
/// 10. [IfcFlowInstrumentType::predefined_type] (required)
///
/// Inverses of supertypes: [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcFlowInstrumentType<'m>(IfcDistributionControlElementType<'m>);
support::entity!(IfcFlowInstrumentType: IfcDistributionControlElementType,
    [IfcDistributionElementType, IfcElementType, IfcTypeProduct, IfcTypeObject,
    IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcFlowInstrumentType<'m>;
    PREDEFINED_TYPE: IfcFlowInstrumentTypeEnum = PredefinedType);

impl<'m> IfcFlowInstrumentType<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcFlowInstrumentTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcFlowInstrumentType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// `PredefinedType : IfcFlowInstrumentTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcFlowInstrumentTypeEnum> {
        support::get(self, attr::IfcFlowInstrumentType::PredefinedType)
    }

    /// Checks `IfcFlowInstrumentType.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_flow_instrument_type_correct_predefined_type)
    }
}

/// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
pub(super) fn ifc_flow_instrument_type_correct_predefined_type(
    this: &Maybe<IfcFlowInstrumentType>,
) -> Logical {
    this.predefined_type().differs(IfcFlowInstrumentTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcFlowInstrumentTypeEnum::Userdefined)
            & this.element_type().exists())
}

/// The entity `IfcFlowMeter`.
///
/// Supertypes: [IfcFlowController], [IfcDistributionFlowElement], [IfcDistributionElement],
/// [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
/// 8. [IfcElement::tag]
/// 9. [IfcFlowMeter::predefined_type]
///
/// Inverses of supertypes: [IfcDistributionFlowElement], [IfcDistributionElement], [IfcElement],
/// [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcProduct], [IfcObject].
pub struct IfcFlowMeter<'m>(IfcFlowController<'m>);
support::entity!(IfcFlowMeter: IfcFlowController, [IfcDistributionFlowElement,
    IfcDistributionElement, IfcElement, IfcProduct, IfcObject, IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcFlowMeter<'m>; PREDEFINED_TYPE: IfcFlowMeterTypeEnum = PredefinedType);

impl<'m> IfcFlowMeter<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// `PredefinedType : OPTIONAL IfcFlowMeterTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcFlowMeterTypeEnum>> {
        support::get(self, attr::IfcFlowMeter::PredefinedType)
    }

    /// Checks `IfcFlowMeter.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_flow_meter_correct_predefined_type)
    }

    /// Checks `IfcFlowMeter.CorrectTypeAssigned`.
    ///
    /// If it has a type, that must be an IfcFlowMeterType.
    #[inline]
    pub fn check_correct_type_assigned(&self) -> rt::Outcome {
        support::check(self, ifc_flow_meter_correct_type_assigned)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
pub(super) fn ifc_flow_meter_correct_predefined_type(
    this: &Maybe<IfcFlowMeter>,
) -> Logical {
    !this.predefined_type().exists()
        | this.predefined_type().differs(IfcFlowMeterTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcFlowMeterTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// If it has a type, that must be an IfcFlowMeterType.
pub(super) fn ifc_flow_meter_correct_type_assigned(
    this: &Maybe<IfcFlowMeter>,
) -> Logical {
    this.is_typed_by()
        .sizeof()
        .equals(0)
        .or(|| this.is_typed_by().at(1).relating_type().is(entity::IfcFlowMeterType))
}

/// The entity `IfcFlowMeterType`.
///
/// Supertypes: [IfcFlowControllerType], [IfcDistributionFlowElementType],
/// [IfcDistributionElementType], [IfcElementType], [IfcTypeProduct], [IfcTypeObject],
/// [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcTypeObject::applicable_occurrence]
/// 6. [IfcTypeObject::has_property_sets]
/// 7. [IfcTypeProduct::representation_maps]
/// 8. [IfcTypeProduct::tag]
/// 9. [IfcElementType::element_type]
/// 10. [IfcFlowMeterType::predefined_type] (required)
///
/// Inverses of supertypes: [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcFlowMeterType<'m>(IfcFlowControllerType<'m>);
support::entity!(IfcFlowMeterType: IfcFlowControllerType, [IfcDistributionFlowElementType,
    IfcDistributionElementType, IfcElementType, IfcTypeProduct, IfcTypeObject, IfcObjectDefinition,
    IfcRoot]);
support::attributes!(IfcFlowMeterType<'m>; PREDEFINED_TYPE: IfcFlowMeterTypeEnum = PredefinedType);

impl<'m> IfcFlowMeterType<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcFlowMeterTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcFlowMeterType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// `PredefinedType : IfcFlowMeterTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcFlowMeterTypeEnum> {
        support::get(self, attr::IfcFlowMeterType::PredefinedType)
    }

    /// Checks `IfcFlowMeterType.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_flow_meter_type_correct_predefined_type)
    }
}

/// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
pub(super) fn ifc_flow_meter_type_correct_predefined_type(
    this: &Maybe<IfcFlowMeterType>,
) -> Logical {
    this.predefined_type().differs(IfcFlowMeterTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcFlowMeterTypeEnum::Userdefined)
            & this.element_type().exists())
}

/// The entity `IfcFlowMovingDevice`.
///
/// Supertypes: [IfcDistributionFlowElement], [IfcDistributionElement], [IfcElement], [IfcProduct],
/// [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcCompressor], [IfcFan], [IfcPump].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
/// 8. [IfcElement::tag]
///
/// Inverses of supertypes: [IfcDistributionFlowElement], [IfcDistributionElement], [IfcElement],
/// [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcProduct], [IfcObject].
pub struct IfcFlowMovingDevice<'m>(IfcDistributionFlowElement<'m>);
support::entity!(IfcFlowMovingDevice: IfcDistributionFlowElement, [IfcDistributionElement,
    IfcElement, IfcProduct, IfcObject, IfcObjectDefinition, IfcRoot]);

impl<'m> IfcFlowMovingDevice<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }
}

/// The abstract entity `IfcFlowMovingDeviceType`.
///
/// Supertypes: [IfcDistributionFlowElementType], [IfcDistributionElementType], [IfcElementType],
/// [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcCompressorType], [IfcFanType], [IfcPumpType].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcTypeObject::applicable_occurrence]
/// 6. [IfcTypeObject::has_property_sets]
/// 7. [IfcTypeProduct::representation_maps]
/// 8. [IfcTypeProduct::tag]
/// 9. [IfcElementType::element_type]
///
/// Inverses of supertypes: [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcFlowMovingDeviceType<'m>(IfcDistributionFlowElementType<'m>);
support::entity!(IfcFlowMovingDeviceType: IfcDistributionFlowElementType,
    [IfcDistributionElementType, IfcElementType, IfcTypeProduct, IfcTypeObject,
    IfcObjectDefinition, IfcRoot]);

/// The entity `IfcFlowSegment`.
///
/// Supertypes: [IfcDistributionFlowElement], [IfcDistributionElement], [IfcElement], [IfcProduct],
/// [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcCableCarrierSegment], [IfcCableSegment], [IfcConveyorSegment], [IfcDuctSegment],
/// [IfcPipeSegment].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
/// 8. [IfcElement::tag]
///
/// Inverses of supertypes: [IfcDistributionFlowElement], [IfcDistributionElement], [IfcElement],
/// [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcProduct], [IfcObject].
pub struct IfcFlowSegment<'m>(IfcDistributionFlowElement<'m>);
support::entity!(IfcFlowSegment: IfcDistributionFlowElement, [IfcDistributionElement, IfcElement,
    IfcProduct, IfcObject, IfcObjectDefinition, IfcRoot]);

impl<'m> IfcFlowSegment<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }
}

/// The abstract entity `IfcFlowSegmentType`.
///
/// Supertypes: [IfcDistributionFlowElementType], [IfcDistributionElementType], [IfcElementType],
/// [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcCableCarrierSegmentType], [IfcCableSegmentType], [IfcConveyorSegmentType],
/// [IfcDuctSegmentType], [IfcPipeSegmentType].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcTypeObject::applicable_occurrence]
/// 6. [IfcTypeObject::has_property_sets]
/// 7. [IfcTypeProduct::representation_maps]
/// 8. [IfcTypeProduct::tag]
/// 9. [IfcElementType::element_type]
///
/// Inverses of supertypes: [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcFlowSegmentType<'m>(IfcDistributionFlowElementType<'m>);
support::entity!(IfcFlowSegmentType: IfcDistributionFlowElementType, [IfcDistributionElementType,
    IfcElementType, IfcTypeProduct, IfcTypeObject, IfcObjectDefinition, IfcRoot]);

/// The entity `IfcFlowStorageDevice`.
///
/// Supertypes: [IfcDistributionFlowElement], [IfcDistributionElement], [IfcElement], [IfcProduct],
/// [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcElectricFlowStorageDevice], [IfcTank].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
/// 8. [IfcElement::tag]
///
/// Inverses of supertypes: [IfcDistributionFlowElement], [IfcDistributionElement], [IfcElement],
/// [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcProduct], [IfcObject].
pub struct IfcFlowStorageDevice<'m>(IfcDistributionFlowElement<'m>);
support::entity!(IfcFlowStorageDevice: IfcDistributionFlowElement, [IfcDistributionElement,
    IfcElement, IfcProduct, IfcObject, IfcObjectDefinition, IfcRoot]);

impl<'m> IfcFlowStorageDevice<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }
}

/// The abstract entity `IfcFlowStorageDeviceType`.
///
/// Supertypes: [IfcDistributionFlowElementType], [IfcDistributionElementType], [IfcElementType],
/// [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcElectricFlowStorageDeviceType], [IfcTankType].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcTypeObject::applicable_occurrence]
/// 6. [IfcTypeObject::has_property_sets]
/// 7. [IfcTypeProduct::representation_maps]
/// 8. [IfcTypeProduct::tag]
/// 9. [IfcElementType::element_type]
///
/// Inverses of supertypes: [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcFlowStorageDeviceType<'m>(IfcDistributionFlowElementType<'m>);
support::entity!(IfcFlowStorageDeviceType: IfcDistributionFlowElementType,
    [IfcDistributionElementType, IfcElementType, IfcTypeProduct, IfcTypeObject,
    IfcObjectDefinition, IfcRoot]);

/// The entity `IfcFlowTerminal`.
///
/// Supertypes: [IfcDistributionFlowElement], [IfcDistributionElement], [IfcElement], [IfcProduct],
/// [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcAirTerminal], [IfcAudioVisualAppliance], [IfcCommunicationsAppliance],
/// [IfcElectricAppliance], [IfcFireSuppressionTerminal], [IfcLamp], [IfcLightFixture],
/// [IfcLiquidTerminal], [IfcMedicalDevice], [IfcMobileTelecommunicationsAppliance], [IfcOutlet],
/// [IfcSanitaryTerminal], [IfcSignal], [IfcSpaceHeater], [IfcStackTerminal], [IfcWasteTerminal].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
/// 8. [IfcElement::tag]
///
/// Inverses of supertypes: [IfcDistributionFlowElement], [IfcDistributionElement], [IfcElement],
/// [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcProduct], [IfcObject].
pub struct IfcFlowTerminal<'m>(IfcDistributionFlowElement<'m>);
support::entity!(IfcFlowTerminal: IfcDistributionFlowElement, [IfcDistributionElement, IfcElement,
    IfcProduct, IfcObject, IfcObjectDefinition, IfcRoot]);

impl<'m> IfcFlowTerminal<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }
}

/// The abstract entity `IfcFlowTerminalType`.
///
/// Supertypes: [IfcDistributionFlowElementType], [IfcDistributionElementType], [IfcElementType],
/// [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcAirTerminalType], [IfcAudioVisualApplianceType], [IfcCommunicationsApplianceType],
/// [IfcElectricApplianceType], [IfcFireSuppressionTerminalType], [IfcLampType],
/// [IfcLightFixtureType], [IfcLiquidTerminalType], [IfcMedicalDeviceType],
/// [IfcMobileTelecommunicationsApplianceType], [IfcOutletType], [IfcSanitaryTerminalType],
/// [IfcSignalType], [IfcSpaceHeaterType], [IfcStackTerminalType], [IfcWasteTerminalType].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcTypeObject::applicable_occurrence]
/// 6. [IfcTypeObject::has_property_sets]
/// 7. [IfcTypeProduct::representation_maps]
/// 8. [IfcTypeProduct::tag]
/// 9. [IfcElementType::element_type]
///
/// Inverses of supertypes: [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcFlowTerminalType<'m>(IfcDistributionFlowElementType<'m>);
support::entity!(IfcFlowTerminalType: IfcDistributionFlowElementType, [IfcDistributionElementType,
    IfcElementType, IfcTypeProduct, IfcTypeObject, IfcObjectDefinition, IfcRoot]);

/// The entity `IfcFlowTreatmentDevice`.
///
/// Supertypes: [IfcDistributionFlowElement], [IfcDistributionElement], [IfcElement], [IfcProduct],
/// [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcDuctSilencer], [IfcElectricFlowTreatmentDevice], [IfcFilter], [IfcInterceptor].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
/// 8. [IfcElement::tag]
///
/// Inverses of supertypes: [IfcDistributionFlowElement], [IfcDistributionElement], [IfcElement],
/// [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcProduct], [IfcObject].
pub struct IfcFlowTreatmentDevice<'m>(IfcDistributionFlowElement<'m>);
support::entity!(IfcFlowTreatmentDevice: IfcDistributionFlowElement, [IfcDistributionElement,
    IfcElement, IfcProduct, IfcObject, IfcObjectDefinition, IfcRoot]);

impl<'m> IfcFlowTreatmentDevice<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }
}

/// The abstract entity `IfcFlowTreatmentDeviceType`.
///
/// Supertypes: [IfcDistributionFlowElementType], [IfcDistributionElementType], [IfcElementType],
/// [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcDuctSilencerType], [IfcElectricFlowTreatmentDeviceType], [IfcFilterType],
/// [IfcInterceptorType].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcTypeObject::applicable_occurrence]
/// 6. [IfcTypeObject::has_property_sets]
/// 7. [IfcTypeProduct::representation_maps]
/// 8. [IfcTypeProduct::tag]
/// 9. [IfcElementType::element_type]
///
/// Inverses of supertypes: [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcFlowTreatmentDeviceType<'m>(IfcDistributionFlowElementType<'m>);
support::entity!(IfcFlowTreatmentDeviceType: IfcDistributionFlowElementType,
    [IfcDistributionElementType, IfcElementType, IfcTypeProduct, IfcTypeObject,
    IfcObjectDefinition, IfcRoot]);

/// The entity `IfcFooting`.
///
/// Supertypes: [IfcBuiltElement], [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition],
/// [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
/// 8. [IfcElement::tag]
/// 9. [IfcFooting::predefined_type]
///
/// Inverses of supertypes: [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcBuiltElement], [IfcProduct], [IfcObject].
pub struct IfcFooting<'m>(IfcBuiltElement<'m>);
support::entity!(IfcFooting: IfcBuiltElement, [IfcElement, IfcProduct, IfcObject,
    IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcFooting<'m>; PREDEFINED_TYPE: IfcFootingTypeEnum = PredefinedType);

impl<'m> IfcFooting<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// `PredefinedType : OPTIONAL IfcFootingTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcFootingTypeEnum>> {
        support::get(self, attr::IfcFooting::PredefinedType)
    }

    /// Checks `IfcFooting.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_footing_correct_predefined_type)
    }

    /// Checks `IfcFooting.CorrectTypeAssigned`.
    ///
    /// If it has a type, that must be an IfcFootingType.
    #[inline]
    pub fn check_correct_type_assigned(&self) -> rt::Outcome {
        support::check(self, ifc_footing_correct_type_assigned)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
pub(super) fn ifc_footing_correct_predefined_type(this: &Maybe<IfcFooting>) -> Logical {
    !this.predefined_type().exists()
        | this.predefined_type().differs(IfcFootingTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcFootingTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// If it has a type, that must be an IfcFootingType.
pub(super) fn ifc_footing_correct_type_assigned(this: &Maybe<IfcFooting>) -> Logical {
    this.is_typed_by()
        .sizeof()
        .equals(0)
        .or(|| this.is_typed_by().at(1).relating_type().is(entity::IfcFootingType))
}

/// The entity `IfcFootingType`.
///
/// Supertypes: [IfcBuiltElementType], [IfcElementType], [IfcTypeProduct], [IfcTypeObject],
/// [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcTypeObject::applicable_occurrence]
/// 6. [IfcTypeObject::has_property_sets]
/// 7. [IfcTypeProduct::representation_maps]
/// 8. [IfcTypeProduct::tag]
/// 9. [IfcElementType::element_type]
/// 10. [IfcFootingType::predefined_type] (required)
///
/// Inverses of supertypes: [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcFootingType<'m>(IfcBuiltElementType<'m>);
support::entity!(IfcFootingType: IfcBuiltElementType, [IfcElementType, IfcTypeProduct,
    IfcTypeObject, IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcFootingType<'m>; PREDEFINED_TYPE: IfcFootingTypeEnum = PredefinedType);

impl<'m> IfcFootingType<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcFootingTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcFootingType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// `PredefinedType : IfcFootingTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcFootingTypeEnum> {
        support::get(self, attr::IfcFootingType::PredefinedType)
    }

    /// Checks `IfcFootingType.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_footing_type_correct_predefined_type)
    }
}

/// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
pub(super) fn ifc_footing_type_correct_predefined_type(
    this: &Maybe<IfcFootingType>,
) -> Logical {
    this.predefined_type().differs(IfcFootingTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcFootingTypeEnum::Userdefined)
            & this.element_type().exists())
}

/// The entity `IfcFurnishingElement`.
///
/// Supertypes: [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcFurniture], [IfcSystemFurnitureElement].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
/// 8. [IfcElement::tag]
///
/// Inverses of supertypes: [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcProduct], [IfcObject].
pub struct IfcFurnishingElement<'m>(IfcElement<'m>);
support::entity!(IfcFurnishingElement: IfcElement, [IfcProduct, IfcObject, IfcObjectDefinition,
    IfcRoot]);

impl<'m> IfcFurnishingElement<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }
}

/// The entity `IfcFurnishingElementType`.
///
/// Supertypes: [IfcElementType], [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcFurnitureType], [IfcSystemFurnitureElementType].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcTypeObject::applicable_occurrence]
/// 6. [IfcTypeObject::has_property_sets]
/// 7. [IfcTypeProduct::representation_maps]
/// 8. [IfcTypeProduct::tag]
/// 9. [IfcElementType::element_type]
///
/// Inverses of supertypes: [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcFurnishingElementType<'m>(IfcElementType<'m>);
support::entity!(IfcFurnishingElementType: IfcElementType, [IfcTypeProduct, IfcTypeObject,
    IfcObjectDefinition, IfcRoot]);

impl<'m> IfcFurnishingElementType<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }
}

/// The entity `IfcFurniture`.
///
/// Supertypes: [IfcFurnishingElement], [IfcElement], [IfcProduct], [IfcObject],
/// [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
/// 8. [IfcElement::tag]
/// 9. [IfcFurniture::predefined_type]
///
/// Inverses of supertypes: [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcProduct], [IfcObject].
pub struct IfcFurniture<'m>(IfcFurnishingElement<'m>);
support::entity!(IfcFurniture: IfcFurnishingElement, [IfcElement, IfcProduct, IfcObject,
    IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcFurniture<'m>; PREDEFINED_TYPE: IfcFurnitureTypeEnum = PredefinedType);

impl<'m> IfcFurniture<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// `PredefinedType : OPTIONAL IfcFurnitureTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcFurnitureTypeEnum>> {
        support::get(self, attr::IfcFurniture::PredefinedType)
    }

    /// Checks `IfcFurniture.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_furniture_correct_predefined_type)
    }

    /// Checks `IfcFurniture.CorrectTypeAssigned`.
    ///
    /// If it has a type, that must be an IfcFurnitureType.
    #[inline]
    pub fn check_correct_type_assigned(&self) -> rt::Outcome {
        support::check(self, ifc_furniture_correct_type_assigned)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
pub(super) fn ifc_furniture_correct_predefined_type(
    this: &Maybe<IfcFurniture>,
) -> Logical {
    !this.predefined_type().exists()
        | this.predefined_type().differs(IfcFurnitureTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcFurnitureTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// If it has a type, that must be an IfcFurnitureType.
pub(super) fn ifc_furniture_correct_type_assigned(
    this: &Maybe<IfcFurniture>,
) -> Logical {
    this.is_typed_by()
        .sizeof()
        .equals(0)
        .or(|| this.is_typed_by().at(1).relating_type().is(entity::IfcFurnitureType))
}

/// The entity `IfcFurnitureType`.
///
/// Supertypes: [IfcFurnishingElementType], [IfcElementType], [IfcTypeProduct], [IfcTypeObject],
/// [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcTypeObject::applicable_occurrence]
/// 6. [IfcTypeObject::has_property_sets]
/// 7. [IfcTypeProduct::representation_maps]
/// 8. [IfcTypeProduct::tag]
/// 9. [IfcElementType::element_type]
/// 10. [IfcFurnitureType::assembly_place] (required)
/// 11. [IfcFurnitureType::predefined_type]
///
/// Inverses of supertypes: [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcFurnitureType<'m>(IfcFurnishingElementType<'m>);
support::entity!(IfcFurnitureType: IfcFurnishingElementType, [IfcElementType, IfcTypeProduct,
    IfcTypeObject, IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcFurnitureType<'m>; ASSEMBLY_PLACE: IfcAssemblyPlaceEnum = AssemblyPlace,
    PREDEFINED_TYPE: IfcFurnitureTypeEnum = PredefinedType);

impl<'m> IfcFurnitureType<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        assembly_place: impl rt::Input<IfcAssemblyPlaceEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcFurnitureType::AssemblyPlace, assembly_place.into_item()),
        ])
    }

    /// `AssemblyPlace : IfcAssemblyPlaceEnum`
    #[inline]
    pub fn assembly_place(&self) -> Result<IfcAssemblyPlaceEnum> {
        support::get(self, attr::IfcFurnitureType::AssemblyPlace)
    }

    /// `PredefinedType : OPTIONAL IfcFurnitureTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcFurnitureTypeEnum>> {
        support::get(self, attr::IfcFurnitureType::PredefinedType)
    }

    /// Checks `IfcFurnitureType.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_furniture_type_correct_predefined_type)
    }
}

/// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
pub(super) fn ifc_furniture_type_correct_predefined_type(
    this: &Maybe<IfcFurnitureType>,
) -> Logical {
    !this.predefined_type().exists()
        | this.predefined_type().differs(IfcFurnitureTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcFurnitureTypeEnum::Userdefined)
            & this.element_type().exists())
}

/// The entity `IfcGeographicCRS`.
///
/// Supertypes: [IfcCoordinateReferenceSystem].
///
/// Attributes:
/// 1. [IfcCoordinateReferenceSystem::name]
/// 2. [IfcCoordinateReferenceSystem::description]
/// 3. [IfcCoordinateReferenceSystem::geodetic_datum]
/// 4. [IfcGeographicCRS::prime_meridian]
/// 5. [IfcGeographicCRS::angle_unit]
/// 6. [IfcGeographicCRS::height_unit]
///
/// Inverses of supertypes: [IfcCoordinateReferenceSystem].
///
/// Rules of supertypes: [IfcCoordinateReferenceSystem].
pub struct IfcGeographicCRS<'m>(IfcCoordinateReferenceSystem<'m>);
support::entity!(IfcGeographicCRS: IfcCoordinateReferenceSystem, []);
support::attributes!(IfcGeographicCRS<'m>; PRIME_MERIDIAN: IfcIdentifier<'m> = PrimeMeridian,
    ANGLE_UNIT: IfcNamedUnit<'m> = AngleUnit, HEIGHT_UNIT: IfcNamedUnit<'m> = HeightUnit);

impl<'m> IfcGeographicCRS<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new() -> rt::Draft<Self> {
        support::draft([])
    }

    /// `PrimeMeridian : OPTIONAL IfcIdentifier`
    #[inline]
    pub fn prime_meridian(&self) -> Result<Option<IfcIdentifier<'m>>> {
        support::get(self, attr::IfcGeographicCRS::PrimeMeridian)
    }

    /// `AngleUnit : OPTIONAL IfcNamedUnit`
    #[inline]
    pub fn angle_unit(&self) -> Result<Option<IfcNamedUnit<'m>>> {
        support::get(self, attr::IfcGeographicCRS::AngleUnit)
    }

    /// `HeightUnit : OPTIONAL IfcNamedUnit`
    #[inline]
    pub fn height_unit(&self) -> Result<Option<IfcNamedUnit<'m>>> {
        support::get(self, attr::IfcGeographicCRS::HeightUnit)
    }

    /// Checks `IfcGeographicCRS.AngleUnitIsPlaneAngle`.
    ///
    /// The AngleUnit must be a unit of plane angle.
    #[inline]
    pub fn check_angle_unit_is_plane_angle(&self) -> rt::Outcome {
        support::check(self, ifc_geographic_crs_angle_unit_is_plane_angle)
    }

    /// Checks `IfcGeographicCRS.HeightUnitIsLength`.
    ///
    /// The HeightUnit must be a unit of length.
    #[inline]
    pub fn check_height_unit_is_length(&self) -> rt::Outcome {
        support::check(self, ifc_geographic_crs_height_unit_is_length)
    }
}

/// The AngleUnit must be a unit of plane angle.
pub(super) fn ifc_geographic_crs_angle_unit_is_plane_angle(
    this: &Maybe<IfcGeographicCRS>,
) -> Logical {
    !this.angle_unit().exists()
        | this.angle_unit().unit_type().equals(IfcUnitEnum::Planeangleunit)
}

/// The HeightUnit must be a unit of length.
pub(super) fn ifc_geographic_crs_height_unit_is_length(
    this: &Maybe<IfcGeographicCRS>,
) -> Logical {
    !this.height_unit().exists()
        | this.height_unit().unit_type().equals(IfcUnitEnum::Lengthunit)
}

/// The entity `IfcGeographicElement`.
///
/// Supertypes: [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
/// 8. [IfcElement::tag]
/// 9. [IfcGeographicElement::predefined_type]
///
/// Inverses of supertypes: [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcProduct], [IfcObject].
pub struct IfcGeographicElement<'m>(IfcElement<'m>);
support::entity!(IfcGeographicElement: IfcElement, [IfcProduct, IfcObject, IfcObjectDefinition,
    IfcRoot]);
support::attributes!(IfcGeographicElement<'m>;
    PREDEFINED_TYPE: IfcGeographicElementTypeEnum = PredefinedType);

impl<'m> IfcGeographicElement<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// `PredefinedType : OPTIONAL IfcGeographicElementTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcGeographicElementTypeEnum>> {
        support::get(self, attr::IfcGeographicElement::PredefinedType)
    }

    /// Checks `IfcGeographicElement.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_geographic_element_correct_predefined_type)
    }

    /// Checks `IfcGeographicElement.CorrectTypeAssigned`.
    ///
    /// If it has a type, that must be an IfcGeographicElementType.
    #[inline]
    pub fn check_correct_type_assigned(&self) -> rt::Outcome {
        support::check(self, ifc_geographic_element_correct_type_assigned)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
pub(super) fn ifc_geographic_element_correct_predefined_type(
    this: &Maybe<IfcGeographicElement>,
) -> Logical {
    !this.predefined_type().exists()
        | this.predefined_type().differs(IfcGeographicElementTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcGeographicElementTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// If it has a type, that must be an IfcGeographicElementType.
pub(super) fn ifc_geographic_element_correct_type_assigned(
    this: &Maybe<IfcGeographicElement>,
) -> Logical {
    this.is_typed_by()
        .sizeof()
        .equals(0)
        .or(|| {
            this.is_typed_by().at(1).relating_type().is(entity::IfcGeographicElementType)
        })
}

/// The entity `IfcGeographicElementType`.
///
/// Supertypes: [IfcElementType], [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcTypeObject::applicable_occurrence]
/// 6. [IfcTypeObject::has_property_sets]
/// 7. [IfcTypeProduct::representation_maps]
/// 8. [IfcTypeProduct::tag]
/// 9. [IfcElementType::element_type]
/// 10. [IfcGeographicElementType::predefined_type] (required)
///
/// Inverses of supertypes: [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcGeographicElementType<'m>(IfcElementType<'m>);
support::entity!(IfcGeographicElementType: IfcElementType, [IfcTypeProduct, IfcTypeObject,
    IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcGeographicElementType<'m>;
    PREDEFINED_TYPE: IfcGeographicElementTypeEnum = PredefinedType);

impl<'m> IfcGeographicElementType<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcGeographicElementTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcGeographicElementType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// `PredefinedType : IfcGeographicElementTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcGeographicElementTypeEnum> {
        support::get(self, attr::IfcGeographicElementType::PredefinedType)
    }

    /// Checks `IfcGeographicElementType.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_geographic_element_type_correct_predefined_type)
    }
}

/// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
pub(super) fn ifc_geographic_element_type_correct_predefined_type(
    this: &Maybe<IfcGeographicElementType>,
) -> Logical {
    this.predefined_type().differs(IfcGeographicElementTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcGeographicElementTypeEnum::Userdefined)
            & this.element_type().exists())
}

/// The entity `IfcGeometricCurveSet`.
///
/// Supertypes: [IfcGeometricSet], [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Attributes:
/// 1. [IfcGeometricSet::elements] (required)
///
/// Derived: [IfcGeometricSet::dim].
///
/// Inverses of supertypes: [IfcRepresentationItem].
///
/// Rules of supertypes: [IfcGeometricSet].
pub struct IfcGeometricCurveSet<'m>(IfcGeometricSet<'m>);
support::entity!(IfcGeometricCurveSet: IfcGeometricSet, [IfcGeometricRepresentationItem,
    IfcRepresentationItem]);

impl<'m> IfcGeometricCurveSet<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        elements: impl rt::Input<rt::List<'m, IfcGeometricSetSelect<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([(attr::IfcGeometricSet::Elements, elements.into_item())])
    }

    /// Checks `IfcGeometricCurveSet.NoSurfaces`.
    ///
    /// A set of curves cannot hold a surface.
    #[inline]
    pub fn check_no_surfaces(&self) -> rt::Outcome {
        support::check(self, ifc_geometric_curve_set_no_surfaces)
    }
}

/// A set of curves cannot hold a surface.
pub(super) fn ifc_geometric_curve_set_no_surfaces(
    this: &Maybe<IfcGeometricCurveSet>,
) -> Logical {
    this.elements().none(|temp| temp.is(entity::IfcSurface))
}

/// The entity `IfcGeometricRepresentationContext`.
///
/// Supertypes: [IfcRepresentationContext].
///
/// Subtypes: [IfcGeometricRepresentationSubContext].
///
/// Attributes:
/// 1. [IfcRepresentationContext::context_identifier]
/// 2. [IfcRepresentationContext::context_type]
/// 3. [IfcGeometricRepresentationContext::coordinate_space_dimension] (required)
/// 4. [IfcGeometricRepresentationContext::precision]
/// 5. [IfcGeometricRepresentationContext::world_coordinate_system] (required)
/// 6. [IfcGeometricRepresentationContext::true_north]
///
/// Inverses: [IfcGeometricRepresentationContext::has_sub_contexts],
/// [IfcGeometricRepresentationContext::has_coordinate_operation].
///
/// Inverses of supertypes: [IfcRepresentationContext].
pub struct IfcGeometricRepresentationContext<'m>(IfcRepresentationContext<'m>);
support::entity!(IfcGeometricRepresentationContext: IfcRepresentationContext,
    [IfcCoordinateReferenceSystemSelect]);
support::attributes!(IfcGeometricRepresentationContext<'m>;
    COORDINATE_SPACE_DIMENSION: IfcDimensionCount = CoordinateSpaceDimension,
    PRECISION: IfcReal = Precision,
    WORLD_COORDINATE_SYSTEM: IfcAxis2Placement<'m> = WorldCoordinateSystem,
    TRUE_NORTH: IfcDirection<'m> = TrueNorth);

impl<'m> IfcGeometricRepresentationContext<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        coordinate_space_dimension: impl rt::Input<IfcDimensionCount>,
        world_coordinate_system: impl rt::Input<IfcAxis2Placement<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (
                attr::IfcGeometricRepresentationContext::CoordinateSpaceDimension,
                coordinate_space_dimension.into_item(),
            ),
            (
                attr::IfcGeometricRepresentationContext::WorldCoordinateSystem,
                world_coordinate_system.into_item(),
            ),
        ])
    }

    /// `CoordinateSpaceDimension : IfcDimensionCount`
    #[inline]
    pub fn coordinate_space_dimension(&self) -> Result<IfcDimensionCount> {
        support::get(
            self,
            attr::IfcGeometricRepresentationContext::CoordinateSpaceDimension,
        )
    }

    /// `Precision : OPTIONAL IfcReal`
    #[inline]
    pub fn precision(&self) -> Result<Option<IfcReal>> {
        support::get(self, attr::IfcGeometricRepresentationContext::Precision)
    }

    /// `WorldCoordinateSystem : IfcAxis2Placement`
    #[inline]
    pub fn world_coordinate_system(&self) -> Result<IfcAxis2Placement<'m>> {
        support::get(
            self,
            attr::IfcGeometricRepresentationContext::WorldCoordinateSystem,
        )
    }

    /// `TrueNorth : OPTIONAL IfcDirection`
    #[inline]
    pub fn true_north(&self) -> Result<Option<IfcDirection<'m>>> {
        support::get(self, attr::IfcGeometricRepresentationContext::TrueNorth)
    }

    /// Inverse: `HasSubContexts : SET [0:?] OF IfcGeometricRepresentationSubContext FOR ParentContext`
    #[inline]
    pub fn has_sub_contexts(
        &self,
    ) -> rt::Inverse<'m, IfcGeometricRepresentationSubContext<'m>> {
        support::inverse(self, attr::IfcGeometricRepresentationContext::HasSubContexts)
    }

    /// Inverse: `HasCoordinateOperation : SET [0:1] OF IfcCoordinateOperation FOR SourceCRS`
    #[inline]
    pub fn has_coordinate_operation(
        &self,
    ) -> rt::Inverse<'m, IfcCoordinateOperation<'m>> {
        support::inverse(
            self,
            attr::IfcGeometricRepresentationContext::HasCoordinateOperation,
        )
    }

    /// Checks `IfcGeometricRepresentationContext.North2D`.
    ///
    /// TrueNorth must be two-dimensional.
    #[inline]
    pub fn check_north2_d(&self) -> rt::Outcome {
        support::check(self, ifc_geometric_representation_context_north2_d)
    }
}

/// TrueNorth must be two-dimensional.
pub(super) fn ifc_geometric_representation_context_north2_d(
    this: &Maybe<IfcGeometricRepresentationContext>,
) -> Logical {
    (!this.true_north().exists())
        .or(|| this.true_north().direction_ratios().hiindex().equals(2))
}

/// The abstract entity `IfcGeometricRepresentationItem`.
///
/// Supertypes: [IfcRepresentationItem].
///
/// Subtypes: [IfcAnnotationFillArea], [IfcBooleanResult], [IfcBoundingBox], [IfcCartesianPointList],
/// [IfcCartesianTransformationOperator], [IfcCsgPrimitive3D], [IfcCurve], [IfcDirection],
/// [IfcFaceBasedSurfaceModel], [IfcFillAreaStyleHatching], [IfcFillAreaStyleTiles],
/// [IfcGeometricSet], [IfcHalfSpaceSolid], [IfcLightSource], [IfcPlacement], [IfcPlanarExtent],
/// [IfcPoint], [IfcSectionedSpine], [IfcSegment], [IfcShellBasedSurfaceModel], [IfcSolidModel],
/// [IfcSurface], [IfcTessellatedItem], [IfcTextLiteral], [IfcVector].
///
/// Inverses of supertypes: [IfcRepresentationItem].
pub struct IfcGeometricRepresentationItem<'m>(IfcRepresentationItem<'m>);
support::entity!(IfcGeometricRepresentationItem: IfcRepresentationItem, []);

/// The entity `IfcGeometricRepresentationSubContext`.
///
/// Supertypes: [IfcGeometricRepresentationContext], [IfcRepresentationContext].
///
/// Attributes:
/// 1. [IfcRepresentationContext::context_identifier]
/// 2. [IfcRepresentationContext::context_type]
/// 3. [IfcGeometricRepresentationSubContext::coordinate_space_dimension] (derived)
/// 4. [IfcGeometricRepresentationSubContext::precision] (derived)
/// 5. [IfcGeometricRepresentationSubContext::world_coordinate_system] (derived)
/// 6. [IfcGeometricRepresentationSubContext::true_north] (derived)
/// 7. [IfcGeometricRepresentationSubContext::parent_context] (required)
/// 8. [IfcGeometricRepresentationSubContext::target_scale]
/// 9. [IfcGeometricRepresentationSubContext::target_view] (required)
/// 10. [IfcGeometricRepresentationSubContext::user_defined_target_view]
///
/// Inverses of supertypes: [IfcGeometricRepresentationContext], [IfcRepresentationContext].
///
/// Rules of supertypes: [IfcGeometricRepresentationContext].
pub struct IfcGeometricRepresentationSubContext<'m>(
    IfcGeometricRepresentationContext<'m>,
);
support::entity!(IfcGeometricRepresentationSubContext: IfcGeometricRepresentationContext,
    [IfcRepresentationContext]);
support::attributes!(IfcGeometricRepresentationSubContext<'m>;
    PARENT_CONTEXT: IfcGeometricRepresentationContext<'m> = ParentContext,
    TARGET_SCALE: IfcPositiveRatioMeasure = TargetScale,
    TARGET_VIEW: IfcGeometricProjectionEnum = TargetView,
    USER_DEFINED_TARGET_VIEW: IfcLabel<'m> = UserDefinedTargetView);

impl<'m> IfcGeometricRepresentationSubContext<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        parent_context: impl rt::Input<IfcGeometricRepresentationContext<'m>>,
        target_view: impl rt::Input<IfcGeometricProjectionEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (
                attr::IfcGeometricRepresentationSubContext::ParentContext,
                parent_context.into_item(),
            ),
            (
                attr::IfcGeometricRepresentationSubContext::TargetView,
                target_view.into_item(),
            ),
        ])
    }

    /// `ParentContext : IfcGeometricRepresentationContext`
    #[inline]
    pub fn parent_context(&self) -> Result<IfcGeometricRepresentationContext<'m>> {
        support::get(self, attr::IfcGeometricRepresentationSubContext::ParentContext)
    }

    /// `TargetScale : OPTIONAL IfcPositiveRatioMeasure`
    #[inline]
    pub fn target_scale(&self) -> Result<Option<IfcPositiveRatioMeasure>> {
        support::get(self, attr::IfcGeometricRepresentationSubContext::TargetScale)
    }

    /// `TargetView : IfcGeometricProjectionEnum`
    #[inline]
    pub fn target_view(&self) -> Result<IfcGeometricProjectionEnum> {
        support::get(self, attr::IfcGeometricRepresentationSubContext::TargetView)
    }

    /// `UserDefinedTargetView : OPTIONAL IfcLabel`
    #[inline]
    pub fn user_defined_target_view(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(
            self,
            attr::IfcGeometricRepresentationSubContext::UserDefinedTargetView,
        )
    }

    /// Derived: `WorldCoordinateSystem : IfcAxis2Placement`
    #[inline]
    pub fn world_coordinate_system(&self) -> Result<Option<IfcAxis2Placement<'m>>> {
        support::get(
            self,
            attr::IfcGeometricRepresentationSubContext::WorldCoordinateSystem,
        )
    }

    /// Derived: `CoordinateSpaceDimension : IfcDimensionCount`
    #[inline]
    pub fn coordinate_space_dimension(&self) -> Result<Option<IfcDimensionCount>> {
        support::get(
            self,
            attr::IfcGeometricRepresentationSubContext::CoordinateSpaceDimension,
        )
    }

    /// Derived: `TrueNorth : IfcDirection`
    #[inline]
    pub fn true_north(&self) -> Result<Option<IfcDirection<'m>>> {
        support::get(self, attr::IfcGeometricRepresentationSubContext::TrueNorth)
    }

    /// Derived: `Precision : IfcReal`
    #[inline]
    pub fn precision(&self) -> Result<Option<IfcReal>> {
        support::get(self, attr::IfcGeometricRepresentationSubContext::Precision)
    }

    /// Checks `IfcGeometricRepresentationSubContext.NoCoordOperation`.
    ///
    /// A subcontext cannot have a coordinate operation of its own.
    #[inline]
    pub fn check_no_coord_operation(&self) -> rt::Outcome {
        support::check(self, ifc_geometric_representation_sub_context_no_coord_operation)
    }

    /// Checks `IfcGeometricRepresentationSubContext.ParentNoSub`.
    ///
    /// The parent of a subcontext cannot be another subcontext.
    #[inline]
    pub fn check_parent_no_sub(&self) -> rt::Outcome {
        support::check(self, ifc_geometric_representation_sub_context_parent_no_sub)
    }

    /// Checks `IfcGeometricRepresentationSubContext.UserTargetProvided`.
    ///
    /// A TargetView of USERDEFINED needs a UserDefinedTargetView.
    #[inline]
    pub fn check_user_target_provided(&self) -> rt::Outcome {
        support::check(
            self,
            ifc_geometric_representation_sub_context_user_target_provided,
        )
    }
}

/// Derives `WorldCoordinateSystem`.
pub(super) fn ifc_geometric_representation_sub_context_world_coordinate_system<'m>(
    this: &Maybe<'m, IfcGeometricRepresentationSubContext<'m>>,
) -> Maybe<'m, IfcAxis2Placement<'m>> {
    this.parent_context().world_coordinate_system()
}

/// Derives `CoordinateSpaceDimension`.
pub(super) fn ifc_geometric_representation_sub_context_coordinate_space_dimension<'m>(
    this: &Maybe<'m, IfcGeometricRepresentationSubContext<'m>>,
) -> Maybe<'m, i64> {
    this.parent_context().coordinate_space_dimension()
}

/// Derives `TrueNorth`.
pub(super) fn ifc_geometric_representation_sub_context_true_north<'m>(
    this: &Maybe<'m, IfcGeometricRepresentationSubContext<'m>>,
) -> Maybe<'m, IfcDirection<'m>> {
    this.parent_context()
        .true_north()
        .nvl(|| functions::ifc_convert_direction_into2_d(
            &this
                .ifc_geometric_representation_context_world_coordinate_system()
                .p()
                .at(2),
        ))
}

/// Derives `Precision`.
pub(super) fn ifc_geometric_representation_sub_context_precision<'m>(
    this: &Maybe<'m, IfcGeometricRepresentationSubContext<'m>>,
) -> Maybe<'m, f64> {
    this.parent_context().precision().nvl(|| Maybe::from(1e-5)).typed(ty::IfcReal)
}

/// A subcontext cannot have a coordinate operation of its own.
pub(super) fn ifc_geometric_representation_sub_context_no_coord_operation(
    this: &Maybe<IfcGeometricRepresentationSubContext>,
) -> Logical {
    this.has_coordinate_operation().sizeof().equals(0)
}

/// The parent of a subcontext cannot be another subcontext.
pub(super) fn ifc_geometric_representation_sub_context_parent_no_sub(
    this: &Maybe<IfcGeometricRepresentationSubContext>,
) -> Logical {
    Logical::from(
        !this.parent_context().is(entity::IfcGeometricRepresentationSubContext),
    )
}

/// A TargetView of USERDEFINED needs a UserDefinedTargetView.
pub(super) fn ifc_geometric_representation_sub_context_user_target_provided(
    this: &Maybe<IfcGeometricRepresentationSubContext>,
) -> Logical {
    this.target_view().differs(IfcGeometricProjectionEnum::Userdefined)
        | (this.target_view().equals(IfcGeometricProjectionEnum::Userdefined)
            & this.user_defined_target_view().exists())
}

/// The entity `IfcGeometricSet`.
///
/// Supertypes: [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Subtypes: [IfcGeometricCurveSet].
///
/// Attributes:
/// 1. [IfcGeometricSet::elements] (required)
///
/// Derived: [IfcGeometricSet::dim].
///
/// Inverses of supertypes: [IfcRepresentationItem].
pub struct IfcGeometricSet<'m>(IfcGeometricRepresentationItem<'m>);
support::entity!(IfcGeometricSet: IfcGeometricRepresentationItem, [IfcRepresentationItem]);
support::attributes!(IfcGeometricSet<'m>;
    ELEMENTS: rt::List<'m, IfcGeometricSetSelect<'m>> = Elements);

impl<'m> IfcGeometricSet<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        elements: impl rt::Input<rt::List<'m, IfcGeometricSetSelect<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([(attr::IfcGeometricSet::Elements, elements.into_item())])
    }

    /// `Elements : SET [1:?] OF IfcGeometricSetSelect`
    #[inline]
    pub fn elements(&self) -> Result<rt::List<'m, IfcGeometricSetSelect<'m>>> {
        support::get(self, attr::IfcGeometricSet::Elements)
    }

    /// Derived: `Dim : IfcDimensionCount`
    #[inline]
    pub fn dim(&self) -> Result<Option<IfcDimensionCount>> {
        support::get(self, attr::IfcGeometricSet::Dim)
    }

    /// Checks `IfcGeometricSet.ConsistentDim`.
    ///
    /// All its elements must have the same number of dimensions.
    #[inline]
    pub fn check_consistent_dim(&self) -> rt::Outcome {
        support::check(self, ifc_geometric_set_consistent_dim)
    }
}

/// Derives `Dim`.
pub(super) fn ifc_geometric_set_dim<'m>(
    this: &Maybe<'m, IfcGeometricSet<'m>>,
) -> Maybe<'m, i64> {
    this.elements().at(1).dim()
}

/// All its elements must have the same number of dimensions.
pub(super) fn ifc_geometric_set_consistent_dim(
    this: &Maybe<IfcGeometricSet>,
) -> Logical {
    let dim = eval::once();
    this.elements()
        .none(|temp| temp.dim().differs(dim.get_or_init(|| this.elements().at(1).dim())))
}

/// The entity `IfcGeomodel`.
///
/// Supertypes: [IfcGeotechnicalAssembly], [IfcGeotechnicalElement], [IfcElement], [IfcProduct],
/// [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
/// 8. [IfcElement::tag]
///
/// Inverses of supertypes: [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcProduct], [IfcObject].
pub struct IfcGeomodel<'m>(IfcGeotechnicalAssembly<'m>);
support::entity!(IfcGeomodel: IfcGeotechnicalAssembly, [IfcGeotechnicalElement, IfcElement,
    IfcProduct, IfcObject, IfcObjectDefinition, IfcRoot]);

impl<'m> IfcGeomodel<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }
}

/// The entity `IfcGeoslice`.
///
/// Supertypes: [IfcGeotechnicalAssembly], [IfcGeotechnicalElement], [IfcElement], [IfcProduct],
/// [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
/// 8. [IfcElement::tag]
///
/// Inverses of supertypes: [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcProduct], [IfcObject].
pub struct IfcGeoslice<'m>(IfcGeotechnicalAssembly<'m>);
support::entity!(IfcGeoslice: IfcGeotechnicalAssembly, [IfcGeotechnicalElement, IfcElement,
    IfcProduct, IfcObject, IfcObjectDefinition, IfcRoot]);

impl<'m> IfcGeoslice<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }
}

/// The abstract entity `IfcGeotechnicalAssembly`.
///
/// Supertypes: [IfcGeotechnicalElement], [IfcElement], [IfcProduct], [IfcObject],
/// [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcBorehole], [IfcGeomodel], [IfcGeoslice].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
/// 8. [IfcElement::tag]
///
/// Inverses of supertypes: [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcProduct], [IfcObject].
pub struct IfcGeotechnicalAssembly<'m>(IfcGeotechnicalElement<'m>);
support::entity!(IfcGeotechnicalAssembly: IfcGeotechnicalElement, [IfcElement, IfcProduct,
    IfcObject, IfcObjectDefinition, IfcRoot]);

/// The abstract entity `IfcGeotechnicalElement`.
///
/// Supertypes: [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcGeotechnicalAssembly], [IfcGeotechnicalStratum].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
/// 8. [IfcElement::tag]
///
/// Inverses of supertypes: [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcProduct], [IfcObject].
pub struct IfcGeotechnicalElement<'m>(IfcElement<'m>);
support::entity!(IfcGeotechnicalElement: IfcElement, [IfcProduct, IfcObject, IfcObjectDefinition,
    IfcRoot]);

/// The entity `IfcGeotechnicalStratum`.
///
/// Supertypes: [IfcGeotechnicalElement], [IfcElement], [IfcProduct], [IfcObject],
/// [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
/// 8. [IfcElement::tag]
/// 9. [IfcGeotechnicalStratum::predefined_type]
///
/// Inverses of supertypes: [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcProduct], [IfcObject].
pub struct IfcGeotechnicalStratum<'m>(IfcGeotechnicalElement<'m>);
support::entity!(IfcGeotechnicalStratum: IfcGeotechnicalElement, [IfcElement, IfcProduct,
    IfcObject, IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcGeotechnicalStratum<'m>;
    PREDEFINED_TYPE: IfcGeotechnicalStratumTypeEnum = PredefinedType);

impl<'m> IfcGeotechnicalStratum<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// `PredefinedType : OPTIONAL IfcGeotechnicalStratumTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcGeotechnicalStratumTypeEnum>> {
        support::get(self, attr::IfcGeotechnicalStratum::PredefinedType)
    }

    /// Checks `IfcGeotechnicalStratum.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_geotechnical_stratum_correct_predefined_type)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
pub(super) fn ifc_geotechnical_stratum_correct_predefined_type(
    this: &Maybe<IfcGeotechnicalStratum>,
) -> Logical {
    !this.predefined_type().exists()
        | this.predefined_type().differs(IfcGeotechnicalStratumTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcGeotechnicalStratumTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// The entity `IfcGradientCurve`.
///
/// Supertypes: [IfcCompositeCurve], [IfcBoundedCurve], [IfcCurve], [IfcGeometricRepresentationItem],
/// [IfcRepresentationItem].
///
/// Attributes:
/// 1. [IfcCompositeCurve::segments] (required)
/// 2. [IfcCompositeCurve::self_intersect] (required)
/// 3. [IfcGradientCurve::base_curve] (required)
/// 4. [IfcGradientCurve::end_point]
///
/// Derived: [IfcCurve::dim], [IfcCompositeCurve::n_segments], [IfcCompositeCurve::closed_curve].
///
/// Inverses of supertypes: [IfcRepresentationItem].
///
/// Rules of supertypes: [IfcCompositeCurve].
pub struct IfcGradientCurve<'m>(IfcCompositeCurve<'m>);
support::entity!(IfcGradientCurve: IfcCompositeCurve, [IfcBoundedCurve, IfcCurve,
    IfcGeometricRepresentationItem, IfcRepresentationItem]);
support::attributes!(IfcGradientCurve<'m>; BASE_CURVE: IfcBoundedCurve<'m> = BaseCurve,
    END_POINT: IfcPlacement<'m> = EndPoint);

impl<'m> IfcGradientCurve<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        segments: impl rt::Input<rt::List<'m, IfcSegment<'m>>>,
        self_intersect: impl rt::Input<IfcLogical>,
        base_curve: impl rt::Input<IfcBoundedCurve<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcCompositeCurve::Segments, segments.into_item()),
            (attr::IfcCompositeCurve::SelfIntersect, self_intersect.into_item()),
            (attr::IfcGradientCurve::BaseCurve, base_curve.into_item()),
        ])
    }

    /// `BaseCurve : IfcBoundedCurve`
    #[inline]
    pub fn base_curve(&self) -> Result<IfcBoundedCurve<'m>> {
        support::get(self, attr::IfcGradientCurve::BaseCurve)
    }

    /// `EndPoint : OPTIONAL IfcPlacement`
    #[inline]
    pub fn end_point(&self) -> Result<Option<IfcPlacement<'m>>> {
        support::get(self, attr::IfcGradientCurve::EndPoint)
    }
}

/// The entity `IfcGrid`.
///
/// Supertypes: [IfcPositioningElement], [IfcProduct], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
/// 8. [IfcGrid::u_axes] (required)
/// 9. [IfcGrid::v_axes] (required)
/// 10. [IfcGrid::w_axes]
/// 11. [IfcGrid::predefined_type]
///
/// Inverses of supertypes: [IfcPositioningElement], [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcPositioningElement], [IfcProduct], [IfcObject].
pub struct IfcGrid<'m>(IfcPositioningElement<'m>);
support::entity!(IfcGrid: IfcPositioningElement, [IfcProduct, IfcObject, IfcObjectDefinition,
    IfcRoot]);
support::attributes!(IfcGrid<'m>; U_AXES: rt::List<'m, IfcGridAxis<'m>> = UAxes,
    V_AXES: rt::List<'m, IfcGridAxis<'m>> = VAxes, W_AXES: rt::List<'m, IfcGridAxis<'m>> = WAxes,
    PREDEFINED_TYPE: IfcGridTypeEnum = PredefinedType);

impl<'m> IfcGrid<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        u_axes: impl rt::Input<rt::List<'m, IfcGridAxis<'m>>>,
        v_axes: impl rt::Input<rt::List<'m, IfcGridAxis<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcGrid::UAxes, u_axes.into_item()),
            (attr::IfcGrid::VAxes, v_axes.into_item()),
        ])
    }

    /// `UAxes : LIST [1:?] OF UNIQUE IfcGridAxis`
    #[inline]
    pub fn u_axes(&self) -> Result<rt::List<'m, IfcGridAxis<'m>>> {
        support::get(self, attr::IfcGrid::UAxes)
    }

    /// `VAxes : LIST [1:?] OF UNIQUE IfcGridAxis`
    #[inline]
    pub fn v_axes(&self) -> Result<rt::List<'m, IfcGridAxis<'m>>> {
        support::get(self, attr::IfcGrid::VAxes)
    }

    /// `WAxes : OPTIONAL LIST [1:?] OF UNIQUE IfcGridAxis`
    #[inline]
    pub fn w_axes(&self) -> Result<Option<rt::List<'m, IfcGridAxis<'m>>>> {
        support::get(self, attr::IfcGrid::WAxes)
    }

    /// `PredefinedType : OPTIONAL IfcGridTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcGridTypeEnum>> {
        support::get(self, attr::IfcGrid::PredefinedType)
    }
}

/// The entity `IfcGridAxis`.
///
/// Attributes:
/// 1. [IfcGridAxis::axis_tag]
/// 2. [IfcGridAxis::axis_curve] (required)
/// 3. [IfcGridAxis::same_sense] (required)
///
/// Inverses: [IfcGridAxis::part_of_w], [IfcGridAxis::part_of_v], [IfcGridAxis::part_of_u],
/// [IfcGridAxis::has_intersections].
pub struct IfcGridAxis<'m>(rt::Instance<'m>);
support::entity!(IfcGridAxis, []);
support::attributes!(IfcGridAxis<'m>; AXIS_TAG: IfcLabel<'m> = AxisTag,
    AXIS_CURVE: IfcCurve<'m> = AxisCurve, SAME_SENSE: IfcBoolean = SameSense);

impl<'m> IfcGridAxis<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        axis_curve: impl rt::Input<IfcCurve<'m>>,
        same_sense: impl rt::Input<IfcBoolean>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcGridAxis::AxisCurve, axis_curve.into_item()),
            (attr::IfcGridAxis::SameSense, same_sense.into_item()),
        ])
    }

    /// `AxisTag : OPTIONAL IfcLabel`
    #[inline]
    pub fn axis_tag(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcGridAxis::AxisTag)
    }

    /// `AxisCurve : IfcCurve`
    #[inline]
    pub fn axis_curve(&self) -> Result<IfcCurve<'m>> {
        support::get(self, attr::IfcGridAxis::AxisCurve)
    }

    /// `SameSense : IfcBoolean`
    #[inline]
    pub fn same_sense(&self) -> Result<IfcBoolean> {
        support::get(self, attr::IfcGridAxis::SameSense)
    }

    /// Inverse: `PartOfW : SET [0:1] OF IfcGrid FOR WAxes`
    #[inline]
    pub fn part_of_w(&self) -> rt::Inverse<'m, IfcGrid<'m>> {
        support::inverse(self, attr::IfcGridAxis::PartOfW)
    }

    /// Inverse: `PartOfV : SET [0:1] OF IfcGrid FOR VAxes`
    #[inline]
    pub fn part_of_v(&self) -> rt::Inverse<'m, IfcGrid<'m>> {
        support::inverse(self, attr::IfcGridAxis::PartOfV)
    }

    /// Inverse: `PartOfU : SET [0:1] OF IfcGrid FOR UAxes`
    #[inline]
    pub fn part_of_u(&self) -> rt::Inverse<'m, IfcGrid<'m>> {
        support::inverse(self, attr::IfcGridAxis::PartOfU)
    }

    /// Inverse: `HasIntersections : SET [0:?] OF IfcVirtualGridIntersection FOR IntersectingAxes`
    #[inline]
    pub fn has_intersections(&self) -> rt::Inverse<'m, IfcVirtualGridIntersection<'m>> {
        support::inverse(self, attr::IfcGridAxis::HasIntersections)
    }

    /// Checks `IfcGridAxis.WR1`.
    ///
    /// The curve must be two-dimensional.
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check(self, ifc_grid_axis_wr1)
    }

    /// Checks `IfcGridAxis.WR2`.
    ///
    /// An axis must be among a grid's U, V or W axes, and only one of these.
    #[inline]
    pub fn check_wr2(&self) -> rt::Outcome {
        support::check(self, ifc_grid_axis_wr2)
    }
}

/// The curve must be two-dimensional.
pub(super) fn ifc_grid_axis_wr1(this: &Maybe<IfcGridAxis>) -> Logical {
    this.axis_curve().dim().equals(2)
}

/// An axis must be among a grid's U, V or W axes, and only one of these.
pub(super) fn ifc_grid_axis_wr2(this: &Maybe<IfcGridAxis>) -> Logical {
    this.part_of_u().sizeof().equals(1) ^ this.part_of_v().sizeof().equals(1)
        ^ this.part_of_w().sizeof().equals(1)
}

/// The entity `IfcGridPlacement`.
///
/// Supertypes: [IfcObjectPlacement].
///
/// Attributes:
/// 1. [IfcObjectPlacement::placement_rel_to]
/// 2. [IfcGridPlacement::placement_location] (required)
/// 3. [IfcGridPlacement::placement_ref_direction]
///
/// Inverses of supertypes: [IfcObjectPlacement].
pub struct IfcGridPlacement<'m>(IfcObjectPlacement<'m>);
support::entity!(IfcGridPlacement: IfcObjectPlacement, []);
support::attributes!(IfcGridPlacement<'m>;
    PLACEMENT_LOCATION: IfcVirtualGridIntersection<'m> = PlacementLocation,
    PLACEMENT_REF_DIRECTION: IfcGridPlacementDirectionSelect<'m> = PlacementRefDirection);

impl<'m> IfcGridPlacement<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        placement_location: impl rt::Input<IfcVirtualGridIntersection<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcGridPlacement::PlacementLocation, placement_location.into_item()),
        ])
    }

    /// `PlacementLocation : IfcVirtualGridIntersection`
    #[inline]
    pub fn placement_location(&self) -> Result<IfcVirtualGridIntersection<'m>> {
        support::get(self, attr::IfcGridPlacement::PlacementLocation)
    }

    /// `PlacementRefDirection : OPTIONAL IfcGridPlacementDirectionSelect`
    #[inline]
    pub fn placement_ref_direction(
        &self,
    ) -> Result<Option<IfcGridPlacementDirectionSelect<'m>>> {
        support::get(self, attr::IfcGridPlacement::PlacementRefDirection)
    }
}

/// The entity `IfcGroup`.
///
/// Supertypes: [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcAsset], [IfcInventory], [IfcStructuralLoadGroup], [IfcStructuralResultGroup],
/// [IfcSystem].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
///
/// Inverses: [IfcGroup::is_grouped_by], [IfcGroup::referenced_in_structures].
///
/// Inverses of supertypes: [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcObject].
pub struct IfcGroup<'m>(IfcObject<'m>);
support::entity!(IfcGroup: IfcObject, [IfcObjectDefinition, IfcRoot, IfcSpatialReferenceSelect]);

impl<'m> IfcGroup<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// Inverse: `IsGroupedBy : SET [0:?] OF IfcRelAssignsToGroup FOR RelatingGroup`
    #[inline]
    pub fn is_grouped_by(&self) -> rt::Inverse<'m, IfcRelAssignsToGroup<'m>> {
        support::inverse(self, attr::IfcGroup::IsGroupedBy)
    }

    /// Inverse: `ReferencedInStructures : SET [0:?] OF IfcRelReferencedInSpatialStructure FOR RelatedElements`
    #[inline]
    pub fn referenced_in_structures(
        &self,
    ) -> rt::Inverse<'m, IfcRelReferencedInSpatialStructure<'m>> {
        support::inverse(self, attr::IfcGroup::ReferencedInStructures)
    }
}

/// The entity `IfcHalfSpaceSolid`.
///
/// Supertypes: [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Subtypes: [IfcBoxedHalfSpace], [IfcPolygonalBoundedHalfSpace].
///
/// Attributes:
/// 1. [IfcHalfSpaceSolid::base_surface] (required)
/// 2. [IfcHalfSpaceSolid::agreement_flag] (required)
///
/// Derived: [IfcHalfSpaceSolid::dim].
///
/// Inverses of supertypes: [IfcRepresentationItem].
pub struct IfcHalfSpaceSolid<'m>(IfcGeometricRepresentationItem<'m>);
support::entity!(IfcHalfSpaceSolid: IfcGeometricRepresentationItem, [IfcRepresentationItem,
    IfcBooleanOperand]);
support::attributes!(IfcHalfSpaceSolid<'m>; BASE_SURFACE: IfcSurface<'m> = BaseSurface,
    AGREEMENT_FLAG: IfcBoolean = AgreementFlag);

impl<'m> IfcHalfSpaceSolid<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        base_surface: impl rt::Input<IfcSurface<'m>>,
        agreement_flag: impl rt::Input<IfcBoolean>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcHalfSpaceSolid::BaseSurface, base_surface.into_item()),
            (attr::IfcHalfSpaceSolid::AgreementFlag, agreement_flag.into_item()),
        ])
    }

    /// `BaseSurface : IfcSurface`
    #[inline]
    pub fn base_surface(&self) -> Result<IfcSurface<'m>> {
        support::get(self, attr::IfcHalfSpaceSolid::BaseSurface)
    }

    /// `AgreementFlag : IfcBoolean`
    #[inline]
    pub fn agreement_flag(&self) -> Result<IfcBoolean> {
        support::get(self, attr::IfcHalfSpaceSolid::AgreementFlag)
    }

    /// Derived: `Dim : IfcDimensionCount`
    #[inline]
    pub fn dim(&self) -> Result<Option<IfcDimensionCount>> {
        support::get(self, attr::IfcHalfSpaceSolid::Dim)
    }
}

/// Derives `Dim`.
pub(super) fn ifc_half_space_solid_dim<'m>(
    _: &Maybe<'m, IfcHalfSpaceSolid<'m>>,
) -> Maybe<'m, i64> {
    Maybe::from(3).named(ty::IfcDimensionCount)
}

/// The entity `IfcHeatExchanger`.
///
/// Supertypes: [IfcEnergyConversionDevice], [IfcDistributionFlowElement], [IfcDistributionElement],
/// [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
/// 8. [IfcElement::tag]
/// 9. [IfcHeatExchanger::predefined_type]
///
/// Inverses of supertypes: [IfcDistributionFlowElement], [IfcDistributionElement], [IfcElement],
/// [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcProduct], [IfcObject].
pub struct IfcHeatExchanger<'m>(IfcEnergyConversionDevice<'m>);
support::entity!(IfcHeatExchanger: IfcEnergyConversionDevice, [IfcDistributionFlowElement,
    IfcDistributionElement, IfcElement, IfcProduct, IfcObject, IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcHeatExchanger<'m>;
    PREDEFINED_TYPE: IfcHeatExchangerTypeEnum = PredefinedType);

impl<'m> IfcHeatExchanger<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// `PredefinedType : OPTIONAL IfcHeatExchangerTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcHeatExchangerTypeEnum>> {
        support::get(self, attr::IfcHeatExchanger::PredefinedType)
    }

    /// Checks `IfcHeatExchanger.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_heat_exchanger_correct_predefined_type)
    }

    /// Checks `IfcHeatExchanger.CorrectTypeAssigned`.
    ///
    /// If it has a type, that must be an IfcHeatExchangerType.
    #[inline]
    pub fn check_correct_type_assigned(&self) -> rt::Outcome {
        support::check(self, ifc_heat_exchanger_correct_type_assigned)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
pub(super) fn ifc_heat_exchanger_correct_predefined_type(
    this: &Maybe<IfcHeatExchanger>,
) -> Logical {
    !this.predefined_type().exists()
        | this.predefined_type().differs(IfcHeatExchangerTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcHeatExchangerTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// If it has a type, that must be an IfcHeatExchangerType.
pub(super) fn ifc_heat_exchanger_correct_type_assigned(
    this: &Maybe<IfcHeatExchanger>,
) -> Logical {
    this.is_typed_by()
        .sizeof()
        .equals(0)
        .or(|| this.is_typed_by().at(1).relating_type().is(entity::IfcHeatExchangerType))
}

/// The entity `IfcHeatExchangerType`.
///
/// Supertypes: [IfcEnergyConversionDeviceType], [IfcDistributionFlowElementType],
/// [IfcDistributionElementType], [IfcElementType], [IfcTypeProduct], [IfcTypeObject],
/// [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcTypeObject::applicable_occurrence]
/// 6. [IfcTypeObject::has_property_sets]
/// 7. [IfcTypeProduct::representation_maps]
/// 8. [IfcTypeProduct::tag]
/// 9. [IfcElementType::element_type]
/// 10. [IfcHeatExchangerType::predefined_type] (required)
///
/// Inverses of supertypes: [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcHeatExchangerType<'m>(IfcEnergyConversionDeviceType<'m>);
support::entity!(IfcHeatExchangerType: IfcEnergyConversionDeviceType,
    [IfcDistributionFlowElementType, IfcDistributionElementType, IfcElementType, IfcTypeProduct,
    IfcTypeObject, IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcHeatExchangerType<'m>;
    PREDEFINED_TYPE: IfcHeatExchangerTypeEnum = PredefinedType);

impl<'m> IfcHeatExchangerType<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcHeatExchangerTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcHeatExchangerType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// `PredefinedType : IfcHeatExchangerTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcHeatExchangerTypeEnum> {
        support::get(self, attr::IfcHeatExchangerType::PredefinedType)
    }

    /// Checks `IfcHeatExchangerType.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_heat_exchanger_type_correct_predefined_type)
    }
}

/// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
pub(super) fn ifc_heat_exchanger_type_correct_predefined_type(
    this: &Maybe<IfcHeatExchangerType>,
) -> Logical {
    this.predefined_type().differs(IfcHeatExchangerTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcHeatExchangerTypeEnum::Userdefined)
            & this.element_type().exists())
}

/// The entity `IfcHumidifier`.
///
/// Supertypes: [IfcEnergyConversionDevice], [IfcDistributionFlowElement], [IfcDistributionElement],
/// [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
/// 8. [IfcElement::tag]
/// 9. [IfcHumidifier::predefined_type]
///
/// Inverses of supertypes: [IfcDistributionFlowElement], [IfcDistributionElement], [IfcElement],
/// [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcProduct], [IfcObject].
pub struct IfcHumidifier<'m>(IfcEnergyConversionDevice<'m>);
support::entity!(IfcHumidifier: IfcEnergyConversionDevice, [IfcDistributionFlowElement,
    IfcDistributionElement, IfcElement, IfcProduct, IfcObject, IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcHumidifier<'m>; PREDEFINED_TYPE: IfcHumidifierTypeEnum = PredefinedType);

impl<'m> IfcHumidifier<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// `PredefinedType : OPTIONAL IfcHumidifierTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcHumidifierTypeEnum>> {
        support::get(self, attr::IfcHumidifier::PredefinedType)
    }

    /// Checks `IfcHumidifier.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_humidifier_correct_predefined_type)
    }

    /// Checks `IfcHumidifier.CorrectTypeAssigned`.
    ///
    /// If it has a type, that must be an IfcHumidifierType.
    #[inline]
    pub fn check_correct_type_assigned(&self) -> rt::Outcome {
        support::check(self, ifc_humidifier_correct_type_assigned)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
pub(super) fn ifc_humidifier_correct_predefined_type(
    this: &Maybe<IfcHumidifier>,
) -> Logical {
    !this.predefined_type().exists()
        | this.predefined_type().differs(IfcHumidifierTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcHumidifierTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// If it has a type, that must be an IfcHumidifierType.
pub(super) fn ifc_humidifier_correct_type_assigned(
    this: &Maybe<IfcHumidifier>,
) -> Logical {
    this.is_typed_by()
        .sizeof()
        .equals(0)
        .or(|| this.is_typed_by().at(1).relating_type().is(entity::IfcHumidifierType))
}

/// The entity `IfcHumidifierType`.
///
/// Supertypes: [IfcEnergyConversionDeviceType], [IfcDistributionFlowElementType],
/// [IfcDistributionElementType], [IfcElementType], [IfcTypeProduct], [IfcTypeObject],
/// [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcTypeObject::applicable_occurrence]
/// 6. [IfcTypeObject::has_property_sets]
/// 7. [IfcTypeProduct::representation_maps]
/// 8. [IfcTypeProduct::tag]
/// 9. [IfcElementType::element_type]
/// 10. [IfcHumidifierType::predefined_type] (required)
///
/// Inverses of supertypes: [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcHumidifierType<'m>(IfcEnergyConversionDeviceType<'m>);
support::entity!(IfcHumidifierType: IfcEnergyConversionDeviceType, [IfcDistributionFlowElementType,
    IfcDistributionElementType, IfcElementType, IfcTypeProduct, IfcTypeObject, IfcObjectDefinition,
    IfcRoot]);
support::attributes!(IfcHumidifierType<'m>;
    PREDEFINED_TYPE: IfcHumidifierTypeEnum = PredefinedType);

impl<'m> IfcHumidifierType<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcHumidifierTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcHumidifierType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// `PredefinedType : IfcHumidifierTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcHumidifierTypeEnum> {
        support::get(self, attr::IfcHumidifierType::PredefinedType)
    }

    /// Checks `IfcHumidifierType.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_humidifier_type_correct_predefined_type)
    }
}

/// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
pub(super) fn ifc_humidifier_type_correct_predefined_type(
    this: &Maybe<IfcHumidifierType>,
) -> Logical {
    this.predefined_type().differs(IfcHumidifierTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcHumidifierTypeEnum::Userdefined)
            & this.element_type().exists())
}

/// The entity `IfcIShapeProfileDef`.
///
/// Supertypes: [IfcParameterizedProfileDef], [IfcProfileDef].
///
/// Attributes:
/// 1. [IfcProfileDef::profile_type] (required)
/// 2. [IfcProfileDef::profile_name]
/// 3. [IfcParameterizedProfileDef::position]
/// 4. [IfcIShapeProfileDef::overall_width] (required)
/// 5. [IfcIShapeProfileDef::overall_depth] (required)
/// 6. [IfcIShapeProfileDef::web_thickness] (required)
/// 7. [IfcIShapeProfileDef::flange_thickness] (required)
/// 8. [IfcIShapeProfileDef::fillet_radius]
/// 9. [IfcIShapeProfileDef::flange_edge_radius]
/// 10. [IfcIShapeProfileDef::flange_slope]
///
/// Inverses of supertypes: [IfcProfileDef].
pub struct IfcIShapeProfileDef<'m>(IfcParameterizedProfileDef<'m>);
support::entity!(IfcIShapeProfileDef: IfcParameterizedProfileDef, [IfcProfileDef]);
support::attributes!(IfcIShapeProfileDef<'m>;
    OVERALL_WIDTH: IfcPositiveLengthMeasure = OverallWidth,
    OVERALL_DEPTH: IfcPositiveLengthMeasure = OverallDepth,
    WEB_THICKNESS: IfcPositiveLengthMeasure = WebThickness,
    FLANGE_THICKNESS: IfcPositiveLengthMeasure = FlangeThickness,
    FILLET_RADIUS: IfcNonNegativeLengthMeasure = FilletRadius,
    FLANGE_EDGE_RADIUS: IfcNonNegativeLengthMeasure = FlangeEdgeRadius,
    FLANGE_SLOPE: IfcPlaneAngleMeasure = FlangeSlope);

impl IfcIShapeProfileDef<'_> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        profile_type: impl rt::Input<IfcProfileTypeEnum>,
        overall_width: impl rt::Input<IfcPositiveLengthMeasure>,
        overall_depth: impl rt::Input<IfcPositiveLengthMeasure>,
        web_thickness: impl rt::Input<IfcPositiveLengthMeasure>,
        flange_thickness: impl rt::Input<IfcPositiveLengthMeasure>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcProfileDef::ProfileType, profile_type.into_item()),
            (attr::IfcIShapeProfileDef::OverallWidth, overall_width.into_item()),
            (attr::IfcIShapeProfileDef::OverallDepth, overall_depth.into_item()),
            (attr::IfcIShapeProfileDef::WebThickness, web_thickness.into_item()),
            (attr::IfcIShapeProfileDef::FlangeThickness, flange_thickness.into_item()),
        ])
    }

    /// `OverallWidth : IfcPositiveLengthMeasure`
    #[inline]
    pub fn overall_width(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcIShapeProfileDef::OverallWidth)
    }

    /// `OverallDepth : IfcPositiveLengthMeasure`
    #[inline]
    pub fn overall_depth(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcIShapeProfileDef::OverallDepth)
    }

    /// `WebThickness : IfcPositiveLengthMeasure`
    #[inline]
    pub fn web_thickness(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcIShapeProfileDef::WebThickness)
    }

    /// `FlangeThickness : IfcPositiveLengthMeasure`
    #[inline]
    pub fn flange_thickness(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcIShapeProfileDef::FlangeThickness)
    }

    /// `FilletRadius : OPTIONAL IfcNonNegativeLengthMeasure`
    #[inline]
    pub fn fillet_radius(&self) -> Result<Option<IfcNonNegativeLengthMeasure>> {
        support::get(self, attr::IfcIShapeProfileDef::FilletRadius)
    }

    /// `FlangeEdgeRadius : OPTIONAL IfcNonNegativeLengthMeasure`
    #[inline]
    pub fn flange_edge_radius(&self) -> Result<Option<IfcNonNegativeLengthMeasure>> {
        support::get(self, attr::IfcIShapeProfileDef::FlangeEdgeRadius)
    }

    /// `FlangeSlope : OPTIONAL IfcPlaneAngleMeasure`
    #[inline]
    pub fn flange_slope(&self) -> Result<Option<IfcPlaneAngleMeasure>> {
        support::get(self, attr::IfcIShapeProfileDef::FlangeSlope)
    }

    /// Checks `IfcIShapeProfileDef.ValidFilletRadius`.
    ///
    /// The fillets must fit beside the web and between the flanges.
    #[inline]
    pub fn check_valid_fillet_radius(&self) -> rt::Outcome {
        support::check(self, ifc_i_shape_profile_def_valid_fillet_radius)
    }

    /// Checks `IfcIShapeProfileDef.ValidFlangeThickness`.
    ///
    /// The two flanges together must be thinner than the profile is deep.
    #[inline]
    pub fn check_valid_flange_thickness(&self) -> rt::Outcome {
        support::check(self, ifc_i_shape_profile_def_valid_flange_thickness)
    }

    /// Checks `IfcIShapeProfileDef.ValidWebThickness`.
    ///
    /// The web must be thinner than the flange is wide.
    #[inline]
    pub fn check_valid_web_thickness(&self) -> rt::Outcome {
        support::check(self, ifc_i_shape_profile_def_valid_web_thickness)
    }
}

/// The fillets must fit beside the web and between the flanges.
pub(super) fn ifc_i_shape_profile_def_valid_fillet_radius(
    this: &Maybe<IfcIShapeProfileDef>,
) -> Logical {
    (!this.fillet_radius().exists())
        .or(|| {
            this
                .fillet_radius()
                .at_most((this.overall_width() - this.web_thickness()) / 2.0)
                .and(|| {
                    this
                        .fillet_radius()
                        .at_most(
                            (this.overall_depth() - 2.0 * this.flange_thickness()) / 2.0,
                        )
                })
        })
}

/// The two flanges together must be thinner than the profile is deep.
pub(super) fn ifc_i_shape_profile_def_valid_flange_thickness(
    this: &Maybe<IfcIShapeProfileDef>,
) -> Logical {
    (2.0 * this.flange_thickness()).less(this.overall_depth())
}

/// The web must be thinner than the flange is wide.
pub(super) fn ifc_i_shape_profile_def_valid_web_thickness(
    this: &Maybe<IfcIShapeProfileDef>,
) -> Logical {
    this.web_thickness().less(this.overall_width())
}

/// The entity `IfcImageTexture`.
///
/// Supertypes: [IfcSurfaceTexture], [IfcPresentationItem].
///
/// Attributes:
/// 1. [IfcSurfaceTexture::repeat_s] (required)
/// 2. [IfcSurfaceTexture::repeat_t] (required)
/// 3. [IfcSurfaceTexture::mode]
/// 4. [IfcSurfaceTexture::texture_transform]
/// 5. [IfcSurfaceTexture::parameter]
/// 6. [IfcImageTexture::url_reference] (required)
///
/// Inverses of supertypes: [IfcSurfaceTexture].
pub struct IfcImageTexture<'m>(IfcSurfaceTexture<'m>);
support::entity!(IfcImageTexture: IfcSurfaceTexture, [IfcPresentationItem]);
support::attributes!(IfcImageTexture<'m>; URL_REFERENCE: IfcURIReference<'m> = URLReference);

impl<'m> IfcImageTexture<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        repeat_s: impl rt::Input<IfcBoolean>,
        repeat_t: impl rt::Input<IfcBoolean>,
        url_reference: impl rt::Input<IfcURIReference<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcSurfaceTexture::RepeatS, repeat_s.into_item()),
            (attr::IfcSurfaceTexture::RepeatT, repeat_t.into_item()),
            (attr::IfcImageTexture::URLReference, url_reference.into_item()),
        ])
    }

    /// `URLReference : IfcURIReference`
    #[inline]
    pub fn url_reference(&self) -> Result<IfcURIReference<'m>> {
        support::get(self, attr::IfcImageTexture::URLReference)
    }
}

/// The entity `IfcImpactProtectionDevice`.
///
/// Supertypes: [IfcElementComponent], [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition],
/// [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
/// 8. [IfcElement::tag]
/// 9. [IfcImpactProtectionDevice::predefined_type]
///
/// Inverses of supertypes: [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcProduct], [IfcObject].
pub struct IfcImpactProtectionDevice<'m>(IfcElementComponent<'m>);
support::entity!(IfcImpactProtectionDevice: IfcElementComponent, [IfcElement, IfcProduct,
    IfcObject, IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcImpactProtectionDevice<'m>;
    PREDEFINED_TYPE: IfcImpactProtectionDeviceTypeEnum = PredefinedType);

impl<'m> IfcImpactProtectionDevice<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// `PredefinedType : OPTIONAL IfcImpactProtectionDeviceTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcImpactProtectionDeviceTypeEnum>> {
        support::get(self, attr::IfcImpactProtectionDevice::PredefinedType)
    }

    /// Checks `IfcImpactProtectionDevice.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_impact_protection_device_correct_predefined_type)
    }

    /// Checks `IfcImpactProtectionDevice.CorrectTypeAssigned`.
    ///
    /// If it has a type, that must be an IfcImpactProtectionDeviceType.
    #[inline]
    pub fn check_correct_type_assigned(&self) -> rt::Outcome {
        support::check(self, ifc_impact_protection_device_correct_type_assigned)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
pub(super) fn ifc_impact_protection_device_correct_predefined_type(
    this: &Maybe<IfcImpactProtectionDevice>,
) -> Logical {
    !this.predefined_type().exists()
        | this.predefined_type().differs(IfcImpactProtectionDeviceTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcImpactProtectionDeviceTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// If it has a type, that must be an IfcImpactProtectionDeviceType.
pub(super) fn ifc_impact_protection_device_correct_type_assigned(
    this: &Maybe<IfcImpactProtectionDevice>,
) -> Logical {
    this.is_typed_by()
        .sizeof()
        .equals(0)
        .or(|| {
            this
                .is_typed_by()
                .at(1)
                .relating_type()
                .is(entity::IfcImpactProtectionDeviceType)
        })
}

/// The entity `IfcImpactProtectionDeviceType`.
///
/// Supertypes: [IfcElementComponentType], [IfcElementType], [IfcTypeProduct], [IfcTypeObject],
/// [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcTypeObject::applicable_occurrence]
/// 6. [IfcTypeObject::has_property_sets]
/// 7. [IfcTypeProduct::representation_maps]
/// 8. [IfcTypeProduct::tag]
/// 9. [IfcElementType::element_type]
/// 10. [IfcImpactProtectionDeviceType::predefined_type] (required)
///
/// Inverses of supertypes: [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcImpactProtectionDeviceType<'m>(IfcElementComponentType<'m>);
support::entity!(IfcImpactProtectionDeviceType: IfcElementComponentType, [IfcElementType,
    IfcTypeProduct, IfcTypeObject, IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcImpactProtectionDeviceType<'m>;
    PREDEFINED_TYPE: IfcImpactProtectionDeviceTypeEnum = PredefinedType);

impl<'m> IfcImpactProtectionDeviceType<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcImpactProtectionDeviceTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (
                attr::IfcImpactProtectionDeviceType::PredefinedType,
                predefined_type.into_item(),
            ),
        ])
    }

    /// `PredefinedType : IfcImpactProtectionDeviceTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcImpactProtectionDeviceTypeEnum> {
        support::get(self, attr::IfcImpactProtectionDeviceType::PredefinedType)
    }

    /// Checks `IfcImpactProtectionDeviceType.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_impact_protection_device_type_correct_predefined_type)
    }
}

/// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
pub(super) fn ifc_impact_protection_device_type_correct_predefined_type(
    this: &Maybe<IfcImpactProtectionDeviceType>,
) -> Logical {
    this.predefined_type().differs(IfcImpactProtectionDeviceTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcImpactProtectionDeviceTypeEnum::Userdefined)
            & this.element_type().exists())
}

/// The entity `IfcIndexedColourMap`.
///
/// Supertypes: [IfcPresentationItem].
///
/// Attributes:
/// 1. [IfcIndexedColourMap::mapped_to] (required)
/// 2. [IfcIndexedColourMap::opacity]
/// 3. [IfcIndexedColourMap::colours] (required)
/// 4. [IfcIndexedColourMap::colour_index] (required)
pub struct IfcIndexedColourMap<'m>(IfcPresentationItem<'m>);
support::entity!(IfcIndexedColourMap: IfcPresentationItem, []);
support::attributes!(IfcIndexedColourMap<'m>; MAPPED_TO: IfcTessellatedFaceSet<'m> = MappedTo,
    OPACITY: IfcNormalisedRatioMeasure = Opacity, COLOURS: IfcColourRgbList<'m> = Colours,
    COLOUR_INDEX: rt::List<'m, IfcPositiveInteger> = ColourIndex);

impl<'m> IfcIndexedColourMap<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        mapped_to: impl rt::Input<IfcTessellatedFaceSet<'m>>,
        colours: impl rt::Input<IfcColourRgbList<'m>>,
        colour_index: impl rt::Input<rt::List<'m, IfcPositiveInteger>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcIndexedColourMap::MappedTo, mapped_to.into_item()),
            (attr::IfcIndexedColourMap::Colours, colours.into_item()),
            (attr::IfcIndexedColourMap::ColourIndex, colour_index.into_item()),
        ])
    }

    /// `MappedTo : IfcTessellatedFaceSet`
    #[inline]
    pub fn mapped_to(&self) -> Result<IfcTessellatedFaceSet<'m>> {
        support::get(self, attr::IfcIndexedColourMap::MappedTo)
    }

    /// `Opacity : OPTIONAL IfcNormalisedRatioMeasure`
    #[inline]
    pub fn opacity(&self) -> Result<Option<IfcNormalisedRatioMeasure>> {
        support::get(self, attr::IfcIndexedColourMap::Opacity)
    }

    /// `Colours : IfcColourRgbList`
    #[inline]
    pub fn colours(&self) -> Result<IfcColourRgbList<'m>> {
        support::get(self, attr::IfcIndexedColourMap::Colours)
    }

    /// `ColourIndex : LIST [1:?] OF IfcPositiveInteger`
    #[inline]
    pub fn colour_index(&self) -> Result<rt::List<'m, IfcPositiveInteger>> {
        support::get(self, attr::IfcIndexedColourMap::ColourIndex)
    }
}

/// The entity `IfcIndexedPolyCurve`.
///
/// Supertypes: [IfcBoundedCurve], [IfcCurve], [IfcGeometricRepresentationItem],
/// [IfcRepresentationItem].
///
/// Attributes:
/// 1. [IfcIndexedPolyCurve::points] (required)
/// 2. [IfcIndexedPolyCurve::segments]
/// 3. [IfcIndexedPolyCurve::self_intersect]
///
/// Derived: [IfcCurve::dim].
///
/// Inverses of supertypes: [IfcRepresentationItem].
pub struct IfcIndexedPolyCurve<'m>(IfcBoundedCurve<'m>);
support::entity!(IfcIndexedPolyCurve: IfcBoundedCurve, [IfcCurve, IfcGeometricRepresentationItem,
    IfcRepresentationItem]);
support::attributes!(IfcIndexedPolyCurve<'m>; POINTS: IfcCartesianPointList<'m> = Points,
    SEGMENTS: rt::List<'m, IfcSegmentIndexSelect<'m>> = Segments,
    SELF_INTERSECT: IfcBoolean = SelfIntersect);

impl<'m> IfcIndexedPolyCurve<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(points: impl rt::Input<IfcCartesianPointList<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcIndexedPolyCurve::Points, points.into_item())])
    }

    /// `Points : IfcCartesianPointList`
    #[inline]
    pub fn points(&self) -> Result<IfcCartesianPointList<'m>> {
        support::get(self, attr::IfcIndexedPolyCurve::Points)
    }

    /// `Segments : OPTIONAL LIST [1:?] OF IfcSegmentIndexSelect`
    #[inline]
    pub fn segments(&self) -> Result<Option<rt::List<'m, IfcSegmentIndexSelect<'m>>>> {
        support::get(self, attr::IfcIndexedPolyCurve::Segments)
    }

    /// `SelfIntersect : OPTIONAL IfcBoolean`
    #[inline]
    pub fn self_intersect(&self) -> Result<Option<IfcBoolean>> {
        support::get(self, attr::IfcIndexedPolyCurve::SelfIntersect)
    }

    /// Checks `IfcIndexedPolyCurve.Consecutive`.
    ///
    /// Each segment must begin at the point where the one before it ends.
    #[inline]
    pub fn check_consecutive(&self) -> rt::Outcome {
        support::check(self, ifc_indexed_poly_curve_consecutive)
    }
}

/// Each segment must begin at the point where the one before it ends.
pub(super) fn ifc_indexed_poly_curve_consecutive(
    this: &Maybe<IfcIndexedPolyCurve>,
) -> Logical {
    Logical::from(
        !this.segments().exists()
            || functions::ifc_consecutive_segments(&this.segments()),
    )
}

/// The entity `IfcIndexedPolygonalFace`.
///
/// Supertypes: [IfcTessellatedItem], [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Subtypes: [IfcIndexedPolygonalFaceWithVoids].
///
/// Attributes:
/// 1. [IfcIndexedPolygonalFace::coord_index] (required)
///
/// Inverses: [IfcIndexedPolygonalFace::to_face_set], [IfcIndexedPolygonalFace::has_tex_coords].
///
/// Inverses of supertypes: [IfcRepresentationItem].
pub struct IfcIndexedPolygonalFace<'m>(IfcTessellatedItem<'m>);
support::entity!(IfcIndexedPolygonalFace: IfcTessellatedItem, [IfcGeometricRepresentationItem,
    IfcRepresentationItem]);
support::attributes!(IfcIndexedPolygonalFace<'m>;
    COORD_INDEX: rt::List<'m, IfcPositiveInteger> = CoordIndex);

impl<'m> IfcIndexedPolygonalFace<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        coord_index: impl rt::Input<rt::List<'m, IfcPositiveInteger>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcIndexedPolygonalFace::CoordIndex, coord_index.into_item()),
        ])
    }

    /// `CoordIndex : LIST [3:?] OF IfcPositiveInteger`
    #[inline]
    pub fn coord_index(&self) -> Result<rt::List<'m, IfcPositiveInteger>> {
        support::get(self, attr::IfcIndexedPolygonalFace::CoordIndex)
    }

    /// Inverse: `ToFaceSet : SET [1:?] OF IfcPolygonalFaceSet FOR Faces`
    #[inline]
    pub fn to_face_set(&self) -> rt::Inverse<'m, IfcPolygonalFaceSet<'m>> {
        support::inverse(self, attr::IfcIndexedPolygonalFace::ToFaceSet)
    }

    /// Inverse: `HasTexCoords : SET [0:1] OF IfcTextureCoordinateIndices FOR TexCoordsOf`
    #[inline]
    pub fn has_tex_coords(&self) -> rt::Inverse<'m, IfcTextureCoordinateIndices<'m>> {
        support::inverse(self, attr::IfcIndexedPolygonalFace::HasTexCoords)
    }
}

/// The entity `IfcIndexedPolygonalFaceWithVoids`.
///
/// Supertypes: [IfcIndexedPolygonalFace], [IfcTessellatedItem], [IfcGeometricRepresentationItem],
/// [IfcRepresentationItem].
///
/// Attributes:
/// 1. [IfcIndexedPolygonalFace::coord_index] (required)
/// 2. [IfcIndexedPolygonalFaceWithVoids::inner_coord_indices] (required)
///
/// Inverses of supertypes: [IfcIndexedPolygonalFace], [IfcRepresentationItem].
pub struct IfcIndexedPolygonalFaceWithVoids<'m>(IfcIndexedPolygonalFace<'m>);
support::entity!(IfcIndexedPolygonalFaceWithVoids: IfcIndexedPolygonalFace, [IfcTessellatedItem,
    IfcGeometricRepresentationItem, IfcRepresentationItem]);
support::attributes!(IfcIndexedPolygonalFaceWithVoids<'m>;
    INNER_COORD_INDICES: rt::List<'m, rt::List<'m, IfcPositiveInteger>> = InnerCoordIndices);

impl<'m> IfcIndexedPolygonalFaceWithVoids<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        coord_index: impl rt::Input<rt::List<'m, IfcPositiveInteger>>,
        inner_coord_indices: impl rt::Input<
            rt::List<'m, rt::List<'m, IfcPositiveInteger>>,
        >,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcIndexedPolygonalFace::CoordIndex, coord_index.into_item()),
            (
                attr::IfcIndexedPolygonalFaceWithVoids::InnerCoordIndices,
                inner_coord_indices.into_item(),
            ),
        ])
    }

    /// `InnerCoordIndices : LIST [1:?] OF LIST [3:?] OF UNIQUE IfcPositiveInteger`
    #[inline]
    pub fn inner_coord_indices(
        &self,
    ) -> Result<rt::List<'m, rt::List<'m, IfcPositiveInteger>>> {
        support::get(self, attr::IfcIndexedPolygonalFaceWithVoids::InnerCoordIndices)
    }
}

/// The entity `IfcIndexedPolygonalTextureMap`.
///
/// Supertypes: [IfcIndexedTextureMap], [IfcTextureCoordinate], [IfcPresentationItem].
///
/// Attributes:
/// 1. [IfcTextureCoordinate::maps] (required)
/// 2. [IfcIndexedTextureMap::mapped_to] (required)
/// 3. [IfcIndexedTextureMap::tex_coords] (required)
/// 4. [IfcIndexedPolygonalTextureMap::tex_coord_indices] (required)
pub struct IfcIndexedPolygonalTextureMap<'m>(IfcIndexedTextureMap<'m>);
support::entity!(IfcIndexedPolygonalTextureMap: IfcIndexedTextureMap, [IfcTextureCoordinate,
    IfcPresentationItem]);
support::attributes!(IfcIndexedPolygonalTextureMap<'m>;
    TEX_COORD_INDICES: rt::List<'m, IfcTextureCoordinateIndices<'m>> = TexCoordIndices);

impl<'m> IfcIndexedPolygonalTextureMap<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        maps: impl rt::Input<rt::List<'m, IfcSurfaceTexture<'m>>>,
        mapped_to: impl rt::Input<IfcTessellatedFaceSet<'m>>,
        tex_coords: impl rt::Input<IfcTextureVertexList<'m>>,
        tex_coord_indices: impl rt::Input<rt::List<'m, IfcTextureCoordinateIndices<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcTextureCoordinate::Maps, maps.into_item()),
            (attr::IfcIndexedTextureMap::MappedTo, mapped_to.into_item()),
            (attr::IfcIndexedTextureMap::TexCoords, tex_coords.into_item()),
            (
                attr::IfcIndexedPolygonalTextureMap::TexCoordIndices,
                tex_coord_indices.into_item(),
            ),
        ])
    }

    /// `TexCoordIndices : SET [1:?] OF IfcTextureCoordinateIndices`
    #[inline]
    pub fn tex_coord_indices(
        &self,
    ) -> Result<rt::List<'m, IfcTextureCoordinateIndices<'m>>> {
        support::get(self, attr::IfcIndexedPolygonalTextureMap::TexCoordIndices)
    }
}

/// The abstract entity `IfcIndexedTextureMap`.
///
/// Supertypes: [IfcTextureCoordinate], [IfcPresentationItem].
///
/// Subtypes: [IfcIndexedPolygonalTextureMap], [IfcIndexedTriangleTextureMap].
///
/// Attributes:
/// 1. [IfcTextureCoordinate::maps] (required)
/// 2. [IfcIndexedTextureMap::mapped_to] (required)
/// 3. [IfcIndexedTextureMap::tex_coords] (required)
pub struct IfcIndexedTextureMap<'m>(IfcTextureCoordinate<'m>);
support::entity!(IfcIndexedTextureMap: IfcTextureCoordinate, [IfcPresentationItem]);
support::attributes!(IfcIndexedTextureMap<'m>; MAPPED_TO: IfcTessellatedFaceSet<'m> = MappedTo,
    TEX_COORDS: IfcTextureVertexList<'m> = TexCoords);

impl<'m> IfcIndexedTextureMap<'m> {
    /// `MappedTo : IfcTessellatedFaceSet`
    #[inline]
    pub fn mapped_to(&self) -> Result<IfcTessellatedFaceSet<'m>> {
        support::get(self, attr::IfcIndexedTextureMap::MappedTo)
    }

    /// `TexCoords : IfcTextureVertexList`
    #[inline]
    pub fn tex_coords(&self) -> Result<IfcTextureVertexList<'m>> {
        support::get(self, attr::IfcIndexedTextureMap::TexCoords)
    }
}

/// The entity `IfcIndexedTriangleTextureMap`.
///
/// Supertypes: [IfcIndexedTextureMap], [IfcTextureCoordinate], [IfcPresentationItem].
///
/// Attributes:
/// 1. [IfcTextureCoordinate::maps] (required)
/// 2. [IfcIndexedTextureMap::mapped_to] (required)
/// 3. [IfcIndexedTextureMap::tex_coords] (required)
/// 4. [IfcIndexedTriangleTextureMap::tex_coord_index]
pub struct IfcIndexedTriangleTextureMap<'m>(IfcIndexedTextureMap<'m>);
support::entity!(IfcIndexedTriangleTextureMap: IfcIndexedTextureMap, [IfcTextureCoordinate,
    IfcPresentationItem]);
support::attributes!(IfcIndexedTriangleTextureMap<'m>;
    TEX_COORD_INDEX: rt::List<'m, rt::List<'m, IfcPositiveInteger>> = TexCoordIndex);

impl<'m> IfcIndexedTriangleTextureMap<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        maps: impl rt::Input<rt::List<'m, IfcSurfaceTexture<'m>>>,
        mapped_to: impl rt::Input<IfcTessellatedFaceSet<'m>>,
        tex_coords: impl rt::Input<IfcTextureVertexList<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcTextureCoordinate::Maps, maps.into_item()),
            (attr::IfcIndexedTextureMap::MappedTo, mapped_to.into_item()),
            (attr::IfcIndexedTextureMap::TexCoords, tex_coords.into_item()),
        ])
    }

    /// `TexCoordIndex : OPTIONAL LIST [1:?] OF LIST [3:3] OF IfcPositiveInteger`
    #[inline]
    pub fn tex_coord_index(
        &self,
    ) -> Result<Option<rt::List<'m, rt::List<'m, IfcPositiveInteger>>>> {
        support::get(self, attr::IfcIndexedTriangleTextureMap::TexCoordIndex)
    }
}

/// The entity `IfcInterceptor`.
///
/// Supertypes: [IfcFlowTreatmentDevice], [IfcDistributionFlowElement], [IfcDistributionElement],
/// [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
/// 8. [IfcElement::tag]
/// 9. [IfcInterceptor::predefined_type]
///
/// Inverses of supertypes: [IfcDistributionFlowElement], [IfcDistributionElement], [IfcElement],
/// [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcProduct], [IfcObject].
pub struct IfcInterceptor<'m>(IfcFlowTreatmentDevice<'m>);
support::entity!(IfcInterceptor: IfcFlowTreatmentDevice, [IfcDistributionFlowElement,
    IfcDistributionElement, IfcElement, IfcProduct, IfcObject, IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcInterceptor<'m>; PREDEFINED_TYPE: IfcInterceptorTypeEnum = PredefinedType);

impl<'m> IfcInterceptor<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// `PredefinedType : OPTIONAL IfcInterceptorTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcInterceptorTypeEnum>> {
        support::get(self, attr::IfcInterceptor::PredefinedType)
    }

    /// Checks `IfcInterceptor.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_interceptor_correct_predefined_type)
    }

    /// Checks `IfcInterceptor.CorrectTypeAssigned`.
    ///
    /// If it has a type, that must be an IfcInterceptorType.
    #[inline]
    pub fn check_correct_type_assigned(&self) -> rt::Outcome {
        support::check(self, ifc_interceptor_correct_type_assigned)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
pub(super) fn ifc_interceptor_correct_predefined_type(
    this: &Maybe<IfcInterceptor>,
) -> Logical {
    !this.predefined_type().exists()
        | this.predefined_type().differs(IfcInterceptorTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcInterceptorTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// If it has a type, that must be an IfcInterceptorType.
pub(super) fn ifc_interceptor_correct_type_assigned(
    this: &Maybe<IfcInterceptor>,
) -> Logical {
    this.is_typed_by()
        .sizeof()
        .equals(0)
        .or(|| this.is_typed_by().at(1).relating_type().is(entity::IfcInterceptorType))
}

/// The entity `IfcInterceptorType`.
///
/// Supertypes: [IfcFlowTreatmentDeviceType], [IfcDistributionFlowElementType],
/// [IfcDistributionElementType], [IfcElementType], [IfcTypeProduct], [IfcTypeObject],
/// [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcTypeObject::applicable_occurrence]
/// 6. [IfcTypeObject::has_property_sets]
/// 7. [IfcTypeProduct::representation_maps]
/// 8. [IfcTypeProduct::tag]
/// 9. [IfcElementType::element_type]
/// 10. [IfcInterceptorType::predefined_type] (required)
///
/// Inverses of supertypes: [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcInterceptorType<'m>(IfcFlowTreatmentDeviceType<'m>);
support::entity!(IfcInterceptorType: IfcFlowTreatmentDeviceType, [IfcDistributionFlowElementType,
    IfcDistributionElementType, IfcElementType, IfcTypeProduct, IfcTypeObject, IfcObjectDefinition,
    IfcRoot]);
support::attributes!(IfcInterceptorType<'m>;
    PREDEFINED_TYPE: IfcInterceptorTypeEnum = PredefinedType);

impl<'m> IfcInterceptorType<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcInterceptorTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcInterceptorType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// `PredefinedType : IfcInterceptorTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcInterceptorTypeEnum> {
        support::get(self, attr::IfcInterceptorType::PredefinedType)
    }

    /// Checks `IfcInterceptorType.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_interceptor_type_correct_predefined_type)
    }
}

/// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
pub(super) fn ifc_interceptor_type_correct_predefined_type(
    this: &Maybe<IfcInterceptorType>,
) -> Logical {
    this.predefined_type().differs(IfcInterceptorTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcInterceptorTypeEnum::Userdefined)
            & this.element_type().exists())
}

/// The entity `IfcIntersectionCurve`.
///
/// Supertypes: [IfcSurfaceCurve], [IfcCurve], [IfcGeometricRepresentationItem],
/// [IfcRepresentationItem].
///
/// Attributes:
/// 1. [IfcSurfaceCurve::curve3_d] (required)
/// 2. [IfcSurfaceCurve::associated_geometry] (required)
/// 3. [IfcSurfaceCurve::master_representation] (required)
///
/// Derived: [IfcCurve::dim], [IfcSurfaceCurve::basis_surface].
///
/// Inverses of supertypes: [IfcRepresentationItem].
///
/// Rules of supertypes: [IfcSurfaceCurve].
pub struct IfcIntersectionCurve<'m>(IfcSurfaceCurve<'m>);
support::entity!(IfcIntersectionCurve: IfcSurfaceCurve, [IfcCurve, IfcGeometricRepresentationItem,
    IfcRepresentationItem]);

impl<'m> IfcIntersectionCurve<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        curve3_d: impl rt::Input<IfcCurve<'m>>,
        associated_geometry: impl rt::Input<rt::List<'m, IfcPcurve<'m>>>,
        master_representation: impl rt::Input<IfcPreferredSurfaceCurveRepresentation>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcSurfaceCurve::Curve3D, curve3_d.into_item()),
            (attr::IfcSurfaceCurve::AssociatedGeometry, associated_geometry.into_item()),
            (
                attr::IfcSurfaceCurve::MasterRepresentation,
                master_representation.into_item(),
            ),
        ])
    }

    /// Checks `IfcIntersectionCurve.DistinctSurfaces`.
    ///
    /// Its two curves must lie on different surfaces.
    #[inline]
    pub fn check_distinct_surfaces(&self) -> rt::Outcome {
        support::check(self, ifc_intersection_curve_distinct_surfaces)
    }

    /// Checks `IfcIntersectionCurve.TwoPCurves`.
    ///
    /// It needs exactly two curves on surfaces.
    #[inline]
    pub fn check_two_p_curves(&self) -> rt::Outcome {
        support::check(self, ifc_intersection_curve_two_p_curves)
    }
}

/// Its two curves must lie on different surfaces.
pub(super) fn ifc_intersection_curve_distinct_surfaces(
    this: &Maybe<IfcIntersectionCurve>,
) -> Logical {
    functions::ifc_associated_surface(&this.associated_geometry().at(1))
        .differs(functions::ifc_associated_surface(&this.associated_geometry().at(2)))
}

/// It needs exactly two curves on surfaces.
pub(super) fn ifc_intersection_curve_two_p_curves(
    this: &Maybe<IfcIntersectionCurve>,
) -> Logical {
    this.associated_geometry().sizeof().equals(2)
}

/// The entity `IfcInventory`.
///
/// Supertypes: [IfcGroup], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcInventory::predefined_type]
/// 7. [IfcInventory::jurisdiction]
/// 8. [IfcInventory::responsible_persons]
/// 9. [IfcInventory::last_update_date]
/// 10. [IfcInventory::current_value]
/// 11. [IfcInventory::original_value]
///
/// Inverses of supertypes: [IfcGroup], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcObject].
pub struct IfcInventory<'m>(IfcGroup<'m>);
support::entity!(IfcInventory: IfcGroup, [IfcObject, IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcInventory<'m>; PREDEFINED_TYPE: IfcInventoryTypeEnum = PredefinedType,
    JURISDICTION: IfcActorSelect<'m> = Jurisdiction,
    RESPONSIBLE_PERSONS: rt::List<'m, IfcPerson<'m>> = ResponsiblePersons,
    LAST_UPDATE_DATE: IfcDate<'m> = LastUpdateDate, CURRENT_VALUE: IfcCostValue<'m> = CurrentValue,
    ORIGINAL_VALUE: IfcCostValue<'m> = OriginalValue);

impl<'m> IfcInventory<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// `PredefinedType : OPTIONAL IfcInventoryTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcInventoryTypeEnum>> {
        support::get(self, attr::IfcInventory::PredefinedType)
    }

    /// `Jurisdiction : OPTIONAL IfcActorSelect`
    #[inline]
    pub fn jurisdiction(&self) -> Result<Option<IfcActorSelect<'m>>> {
        support::get(self, attr::IfcInventory::Jurisdiction)
    }

    /// `ResponsiblePersons : OPTIONAL SET [1:?] OF IfcPerson`
    #[inline]
    pub fn responsible_persons(&self) -> Result<Option<rt::List<'m, IfcPerson<'m>>>> {
        support::get(self, attr::IfcInventory::ResponsiblePersons)
    }

    /// `LastUpdateDate : OPTIONAL IfcDate`
    #[inline]
    pub fn last_update_date(&self) -> Result<Option<IfcDate<'m>>> {
        support::get(self, attr::IfcInventory::LastUpdateDate)
    }

    /// `CurrentValue : OPTIONAL IfcCostValue`
    #[inline]
    pub fn current_value(&self) -> Result<Option<IfcCostValue<'m>>> {
        support::get(self, attr::IfcInventory::CurrentValue)
    }

    /// `OriginalValue : OPTIONAL IfcCostValue`
    #[inline]
    pub fn original_value(&self) -> Result<Option<IfcCostValue<'m>>> {
        support::get(self, attr::IfcInventory::OriginalValue)
    }
}

/// The entity `IfcIrregularTimeSeries`.
///
/// Supertypes: [IfcTimeSeries].
///
/// Attributes:
/// 1. [IfcTimeSeries::name] (required)
/// 2. [IfcTimeSeries::description]
/// 3. [IfcTimeSeries::start_time] (required)
/// 4. [IfcTimeSeries::end_time] (required)
/// 5. [IfcTimeSeries::time_series_data_type] (required)
/// 6. [IfcTimeSeries::data_origin] (required)
/// 7. [IfcTimeSeries::user_defined_data_origin]
/// 8. [IfcTimeSeries::unit]
/// 9. [IfcIrregularTimeSeries::values] (required)
///
/// Inverses of supertypes: [IfcTimeSeries].
pub struct IfcIrregularTimeSeries<'m>(IfcTimeSeries<'m>);
support::entity!(IfcIrregularTimeSeries: IfcTimeSeries, []);
support::attributes!(IfcIrregularTimeSeries<'m>;
    VALUES: rt::List<'m, IfcIrregularTimeSeriesValue<'m>> = Values);

impl<'m> IfcIrregularTimeSeries<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        name: impl rt::Input<IfcLabel<'m>>,
        start_time: impl rt::Input<IfcDateTime<'m>>,
        end_time: impl rt::Input<IfcDateTime<'m>>,
        time_series_data_type: impl rt::Input<IfcTimeSeriesDataTypeEnum>,
        data_origin: impl rt::Input<IfcDataOriginEnum>,
        values: impl rt::Input<rt::List<'m, IfcIrregularTimeSeriesValue<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcTimeSeries::Name, name.into_item()),
            (attr::IfcTimeSeries::StartTime, start_time.into_item()),
            (attr::IfcTimeSeries::EndTime, end_time.into_item()),
            (attr::IfcTimeSeries::TimeSeriesDataType, time_series_data_type.into_item()),
            (attr::IfcTimeSeries::DataOrigin, data_origin.into_item()),
            (attr::IfcIrregularTimeSeries::Values, values.into_item()),
        ])
    }

    /// `Values : LIST [1:?] OF IfcIrregularTimeSeriesValue`
    #[inline]
    pub fn values(&self) -> Result<rt::List<'m, IfcIrregularTimeSeriesValue<'m>>> {
        support::get(self, attr::IfcIrregularTimeSeries::Values)
    }
}

/// The entity `IfcIrregularTimeSeriesValue`.
///
/// Attributes:
/// 1. [IfcIrregularTimeSeriesValue::time_stamp] (required)
/// 2. [IfcIrregularTimeSeriesValue::list_values] (required)
pub struct IfcIrregularTimeSeriesValue<'m>(rt::Instance<'m>);
support::entity!(IfcIrregularTimeSeriesValue, []);
support::attributes!(IfcIrregularTimeSeriesValue<'m>; TIME_STAMP: IfcDateTime<'m> = TimeStamp,
    LIST_VALUES: rt::List<'m, IfcValue<'m>> = ListValues);

impl<'m> IfcIrregularTimeSeriesValue<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        time_stamp: impl rt::Input<IfcDateTime<'m>>,
        list_values: impl rt::Input<rt::List<'m, IfcValue<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcIrregularTimeSeriesValue::TimeStamp, time_stamp.into_item()),
            (attr::IfcIrregularTimeSeriesValue::ListValues, list_values.into_item()),
        ])
    }

    /// `TimeStamp : IfcDateTime`
    #[inline]
    pub fn time_stamp(&self) -> Result<IfcDateTime<'m>> {
        support::get(self, attr::IfcIrregularTimeSeriesValue::TimeStamp)
    }

    /// `ListValues : LIST [1:?] OF IfcValue`
    #[inline]
    pub fn list_values(&self) -> Result<rt::List<'m, IfcValue<'m>>> {
        support::get(self, attr::IfcIrregularTimeSeriesValue::ListValues)
    }
}

/// The entity `IfcJunctionBox`.
///
/// Supertypes: [IfcFlowFitting], [IfcDistributionFlowElement], [IfcDistributionElement],
/// [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
/// 8. [IfcElement::tag]
/// 9. [IfcJunctionBox::predefined_type]
///
/// Inverses of supertypes: [IfcDistributionFlowElement], [IfcDistributionElement], [IfcElement],
/// [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcProduct], [IfcObject].
pub struct IfcJunctionBox<'m>(IfcFlowFitting<'m>);
support::entity!(IfcJunctionBox: IfcFlowFitting, [IfcDistributionFlowElement,
    IfcDistributionElement, IfcElement, IfcProduct, IfcObject, IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcJunctionBox<'m>; PREDEFINED_TYPE: IfcJunctionBoxTypeEnum = PredefinedType);

impl<'m> IfcJunctionBox<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// `PredefinedType : OPTIONAL IfcJunctionBoxTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcJunctionBoxTypeEnum>> {
        support::get(self, attr::IfcJunctionBox::PredefinedType)
    }

    /// Checks `IfcJunctionBox.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_junction_box_correct_predefined_type)
    }

    /// Checks `IfcJunctionBox.CorrectTypeAssigned`.
    ///
    /// If it has a type, that must be an IfcJunctionBoxType.
    #[inline]
    pub fn check_correct_type_assigned(&self) -> rt::Outcome {
        support::check(self, ifc_junction_box_correct_type_assigned)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
pub(super) fn ifc_junction_box_correct_predefined_type(
    this: &Maybe<IfcJunctionBox>,
) -> Logical {
    !this.predefined_type().exists()
        | this.predefined_type().differs(IfcJunctionBoxTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcJunctionBoxTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// If it has a type, that must be an IfcJunctionBoxType.
pub(super) fn ifc_junction_box_correct_type_assigned(
    this: &Maybe<IfcJunctionBox>,
) -> Logical {
    this.is_typed_by()
        .sizeof()
        .equals(0)
        .or(|| this.is_typed_by().at(1).relating_type().is(entity::IfcJunctionBoxType))
}

/// The entity `IfcJunctionBoxType`.
///
/// Supertypes: [IfcFlowFittingType], [IfcDistributionFlowElementType], [IfcDistributionElementType],
/// [IfcElementType], [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcTypeObject::applicable_occurrence]
/// 6. [IfcTypeObject::has_property_sets]
/// 7. [IfcTypeProduct::representation_maps]
/// 8. [IfcTypeProduct::tag]
/// 9. [IfcElementType::element_type]
/// 10. [IfcJunctionBoxType::predefined_type] (required)
///
/// Inverses of supertypes: [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcJunctionBoxType<'m>(IfcFlowFittingType<'m>);
support::entity!(IfcJunctionBoxType: IfcFlowFittingType, [IfcDistributionFlowElementType,
    IfcDistributionElementType, IfcElementType, IfcTypeProduct, IfcTypeObject, IfcObjectDefinition,
    IfcRoot]);
support::attributes!(IfcJunctionBoxType<'m>;
    PREDEFINED_TYPE: IfcJunctionBoxTypeEnum = PredefinedType);

impl<'m> IfcJunctionBoxType<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcJunctionBoxTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcJunctionBoxType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// `PredefinedType : IfcJunctionBoxTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcJunctionBoxTypeEnum> {
        support::get(self, attr::IfcJunctionBoxType::PredefinedType)
    }

    /// Checks `IfcJunctionBoxType.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_junction_box_type_correct_predefined_type)
    }
}

/// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
pub(super) fn ifc_junction_box_type_correct_predefined_type(
    this: &Maybe<IfcJunctionBoxType>,
) -> Logical {
    this.predefined_type().differs(IfcJunctionBoxTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcJunctionBoxTypeEnum::Userdefined)
            & this.element_type().exists())
}

/// The entity `IfcKerb`.
///
/// Supertypes: [IfcBuiltElement], [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition],
/// [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
/// 8. [IfcElement::tag]
/// 9. [IfcKerb::predefined_type]
///
/// Inverses of supertypes: [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcBuiltElement], [IfcProduct], [IfcObject].
pub struct IfcKerb<'m>(IfcBuiltElement<'m>);
support::entity!(IfcKerb: IfcBuiltElement, [IfcElement, IfcProduct, IfcObject, IfcObjectDefinition,
    IfcRoot]);
support::attributes!(IfcKerb<'m>; PREDEFINED_TYPE: IfcKerbTypeEnum = PredefinedType);

impl<'m> IfcKerb<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// `PredefinedType : OPTIONAL IfcKerbTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcKerbTypeEnum>> {
        support::get(self, attr::IfcKerb::PredefinedType)
    }

    /// Checks `IfcKerb.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_kerb_correct_predefined_type)
    }

    /// Checks `IfcKerb.CorrectTypeAssigned`.
    ///
    /// If it has a type, that must be an IfcKerbType.
    #[inline]
    pub fn check_correct_type_assigned(&self) -> rt::Outcome {
        support::check(self, ifc_kerb_correct_type_assigned)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
pub(super) fn ifc_kerb_correct_predefined_type(this: &Maybe<IfcKerb>) -> Logical {
    !this.predefined_type().exists()
        | this.predefined_type().differs(IfcKerbTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcKerbTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// If it has a type, that must be an IfcKerbType.
pub(super) fn ifc_kerb_correct_type_assigned(this: &Maybe<IfcKerb>) -> Logical {
    this.is_typed_by()
        .sizeof()
        .equals(0)
        .or(|| this.is_typed_by().at(1).relating_type().is(entity::IfcKerbType))
}

/// The entity `IfcKerbType`.
///
/// Supertypes: [IfcBuiltElementType], [IfcElementType], [IfcTypeProduct], [IfcTypeObject],
/// [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcTypeObject::applicable_occurrence]
/// 6. [IfcTypeObject::has_property_sets]
/// 7. [IfcTypeProduct::representation_maps]
/// 8. [IfcTypeProduct::tag]
/// 9. [IfcElementType::element_type]
/// 10. [IfcKerbType::predefined_type] (required)
///
/// Inverses of supertypes: [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcKerbType<'m>(IfcBuiltElementType<'m>);
support::entity!(IfcKerbType: IfcBuiltElementType, [IfcElementType, IfcTypeProduct, IfcTypeObject,
    IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcKerbType<'m>; PREDEFINED_TYPE: IfcKerbTypeEnum = PredefinedType);

impl<'m> IfcKerbType<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcKerbTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcKerbType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// `PredefinedType : IfcKerbTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcKerbTypeEnum> {
        support::get(self, attr::IfcKerbType::PredefinedType)
    }

    /// Checks `IfcKerbType.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_kerb_type_correct_predefined_type)
    }
}

/// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
pub(super) fn ifc_kerb_type_correct_predefined_type(
    this: &Maybe<IfcKerbType>,
) -> Logical {
    this.predefined_type().differs(IfcKerbTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcKerbTypeEnum::Userdefined)
            & this.element_type().exists())
}

/// The entity `IfcLShapeProfileDef`.
///
/// Supertypes: [IfcParameterizedProfileDef], [IfcProfileDef].
///
/// Attributes:
/// 1. [IfcProfileDef::profile_type] (required)
/// 2. [IfcProfileDef::profile_name]
/// 3. [IfcParameterizedProfileDef::position]
/// 4. [IfcLShapeProfileDef::depth] (required)
/// 5. [IfcLShapeProfileDef::width]
/// 6. [IfcLShapeProfileDef::thickness] (required)
/// 7. [IfcLShapeProfileDef::fillet_radius]
/// 8. [IfcLShapeProfileDef::edge_radius]
/// 9. [IfcLShapeProfileDef::leg_slope]
///
/// Inverses of supertypes: [IfcProfileDef].
pub struct IfcLShapeProfileDef<'m>(IfcParameterizedProfileDef<'m>);
support::entity!(IfcLShapeProfileDef: IfcParameterizedProfileDef, [IfcProfileDef]);
support::attributes!(IfcLShapeProfileDef<'m>; DEPTH: IfcPositiveLengthMeasure = Depth,
    WIDTH: IfcPositiveLengthMeasure = Width, THICKNESS: IfcPositiveLengthMeasure = Thickness,
    FILLET_RADIUS: IfcNonNegativeLengthMeasure = FilletRadius,
    EDGE_RADIUS: IfcNonNegativeLengthMeasure = EdgeRadius,
    LEG_SLOPE: IfcPlaneAngleMeasure = LegSlope);

impl IfcLShapeProfileDef<'_> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        profile_type: impl rt::Input<IfcProfileTypeEnum>,
        depth: impl rt::Input<IfcPositiveLengthMeasure>,
        thickness: impl rt::Input<IfcPositiveLengthMeasure>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcProfileDef::ProfileType, profile_type.into_item()),
            (attr::IfcLShapeProfileDef::Depth, depth.into_item()),
            (attr::IfcLShapeProfileDef::Thickness, thickness.into_item()),
        ])
    }

    /// `Depth : IfcPositiveLengthMeasure`
    #[inline]
    pub fn depth(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcLShapeProfileDef::Depth)
    }

    /// `Width : OPTIONAL IfcPositiveLengthMeasure`
    #[inline]
    pub fn width(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcLShapeProfileDef::Width)
    }

    /// `Thickness : IfcPositiveLengthMeasure`
    #[inline]
    pub fn thickness(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcLShapeProfileDef::Thickness)
    }

    /// `FilletRadius : OPTIONAL IfcNonNegativeLengthMeasure`
    #[inline]
    pub fn fillet_radius(&self) -> Result<Option<IfcNonNegativeLengthMeasure>> {
        support::get(self, attr::IfcLShapeProfileDef::FilletRadius)
    }

    /// `EdgeRadius : OPTIONAL IfcNonNegativeLengthMeasure`
    #[inline]
    pub fn edge_radius(&self) -> Result<Option<IfcNonNegativeLengthMeasure>> {
        support::get(self, attr::IfcLShapeProfileDef::EdgeRadius)
    }

    /// `LegSlope : OPTIONAL IfcPlaneAngleMeasure`
    #[inline]
    pub fn leg_slope(&self) -> Result<Option<IfcPlaneAngleMeasure>> {
        support::get(self, attr::IfcLShapeProfileDef::LegSlope)
    }

    /// Checks `IfcLShapeProfileDef.ValidThickness`.
    ///
    /// The thickness must be less than the depth and the width.
    #[inline]
    pub fn check_valid_thickness(&self) -> rt::Outcome {
        support::check(self, ifc_l_shape_profile_def_valid_thickness)
    }
}

/// The thickness must be less than the depth and the width.
pub(super) fn ifc_l_shape_profile_def_valid_thickness(
    this: &Maybe<IfcLShapeProfileDef>,
) -> Logical {
    this.thickness().less(this.depth())
        & (!this.width().exists() | this.thickness().less(this.width()))
}

/// The entity `IfcLaborResource`.
///
/// Supertypes: [IfcConstructionResource], [IfcResource], [IfcObject], [IfcObjectDefinition],
/// [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcResource::identification]
/// 7. [IfcResource::long_description]
/// 8. [IfcConstructionResource::usage]
/// 9. [IfcConstructionResource::base_costs]
/// 10. [IfcConstructionResource::base_quantity]
/// 11. [IfcLaborResource::predefined_type]
///
/// Inverses of supertypes: [IfcResource], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcObject].
pub struct IfcLaborResource<'m>(IfcConstructionResource<'m>);
support::entity!(IfcLaborResource: IfcConstructionResource, [IfcResource, IfcObject,
    IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcLaborResource<'m>;
    PREDEFINED_TYPE: IfcLaborResourceTypeEnum = PredefinedType);

impl<'m> IfcLaborResource<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// `PredefinedType : OPTIONAL IfcLaborResourceTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcLaborResourceTypeEnum>> {
        support::get(self, attr::IfcLaborResource::PredefinedType)
    }

    /// Checks `IfcLaborResource.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_labor_resource_correct_predefined_type)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
pub(super) fn ifc_labor_resource_correct_predefined_type(
    this: &Maybe<IfcLaborResource>,
) -> Logical {
    !this.predefined_type().exists()
        | this.predefined_type().differs(IfcLaborResourceTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcLaborResourceTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// The entity `IfcLaborResourceType`.
///
/// Supertypes: [IfcConstructionResourceType], [IfcTypeResource], [IfcTypeObject],
/// [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcTypeObject::applicable_occurrence]
/// 6. [IfcTypeObject::has_property_sets]
/// 7. [IfcTypeResource::identification]
/// 8. [IfcTypeResource::long_description]
/// 9. [IfcTypeResource::resource_type]
/// 10. [IfcConstructionResourceType::base_costs]
/// 11. [IfcConstructionResourceType::base_quantity]
/// 12. [IfcLaborResourceType::predefined_type] (required)
///
/// Inverses of supertypes: [IfcTypeResource], [IfcTypeObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcTypeObject].
pub struct IfcLaborResourceType<'m>(IfcConstructionResourceType<'m>);
support::entity!(IfcLaborResourceType: IfcConstructionResourceType, [IfcTypeResource,
    IfcTypeObject, IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcLaborResourceType<'m>;
    PREDEFINED_TYPE: IfcLaborResourceTypeEnum = PredefinedType);

impl<'m> IfcLaborResourceType<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcLaborResourceTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcLaborResourceType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// `PredefinedType : IfcLaborResourceTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcLaborResourceTypeEnum> {
        support::get(self, attr::IfcLaborResourceType::PredefinedType)
    }

    /// Checks `IfcLaborResourceType.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs a ResourceType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_labor_resource_type_correct_predefined_type)
    }
}

/// A PredefinedType of USERDEFINED needs a ResourceType that says what it is.
pub(super) fn ifc_labor_resource_type_correct_predefined_type(
    this: &Maybe<IfcLaborResourceType>,
) -> Logical {
    this.predefined_type().differs(IfcLaborResourceTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcLaborResourceTypeEnum::Userdefined)
            & this.resource_type().exists())
}

/// The entity `IfcLagTime`.
///
/// Supertypes: [IfcSchedulingTime].
///
/// Attributes:
/// 1. [IfcSchedulingTime::name]
/// 2. [IfcSchedulingTime::data_origin]
/// 3. [IfcSchedulingTime::user_defined_data_origin]
/// 4. [IfcLagTime::lag_value] (required)
/// 5. [IfcLagTime::duration_type] (required)
pub struct IfcLagTime<'m>(IfcSchedulingTime<'m>);
support::entity!(IfcLagTime: IfcSchedulingTime, []);
support::attributes!(IfcLagTime<'m>; LAG_VALUE: IfcTimeOrRatioSelect<'m> = LagValue,
    DURATION_TYPE: IfcTaskDurationEnum = DurationType);

impl<'m> IfcLagTime<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        lag_value: impl rt::Input<IfcTimeOrRatioSelect<'m>>,
        duration_type: impl rt::Input<IfcTaskDurationEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcLagTime::LagValue, lag_value.into_item()),
            (attr::IfcLagTime::DurationType, duration_type.into_item()),
        ])
    }

    /// `LagValue : IfcTimeOrRatioSelect`
    #[inline]
    pub fn lag_value(&self) -> Result<IfcTimeOrRatioSelect<'m>> {
        support::get(self, attr::IfcLagTime::LagValue)
    }

    /// `DurationType : IfcTaskDurationEnum`
    #[inline]
    pub fn duration_type(&self) -> Result<IfcTaskDurationEnum> {
        support::get(self, attr::IfcLagTime::DurationType)
    }
}

/// The entity `IfcLamp`.
///
/// Supertypes: [IfcFlowTerminal], [IfcDistributionFlowElement], [IfcDistributionElement],
/// [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
/// 8. [IfcElement::tag]
/// 9. [IfcLamp::predefined_type]
///
/// Inverses of supertypes: [IfcDistributionFlowElement], [IfcDistributionElement], [IfcElement],
/// [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcProduct], [IfcObject].
pub struct IfcLamp<'m>(IfcFlowTerminal<'m>);
support::entity!(IfcLamp: IfcFlowTerminal, [IfcDistributionFlowElement, IfcDistributionElement,
    IfcElement, IfcProduct, IfcObject, IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcLamp<'m>; PREDEFINED_TYPE: IfcLampTypeEnum = PredefinedType);

impl<'m> IfcLamp<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// `PredefinedType : OPTIONAL IfcLampTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcLampTypeEnum>> {
        support::get(self, attr::IfcLamp::PredefinedType)
    }

    /// Checks `IfcLamp.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_lamp_correct_predefined_type)
    }

    /// Checks `IfcLamp.CorrectTypeAssigned`.
    ///
    /// If it has a type, that must be an IfcLampType.
    #[inline]
    pub fn check_correct_type_assigned(&self) -> rt::Outcome {
        support::check(self, ifc_lamp_correct_type_assigned)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
pub(super) fn ifc_lamp_correct_predefined_type(this: &Maybe<IfcLamp>) -> Logical {
    !this.predefined_type().exists()
        | this.predefined_type().differs(IfcLampTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcLampTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// If it has a type, that must be an IfcLampType.
pub(super) fn ifc_lamp_correct_type_assigned(this: &Maybe<IfcLamp>) -> Logical {
    this.is_typed_by()
        .sizeof()
        .equals(0)
        .or(|| this.is_typed_by().at(1).relating_type().is(entity::IfcLampType))
}

/// The entity `IfcLampType`.
///
/// Supertypes: [IfcFlowTerminalType], [IfcDistributionFlowElementType], [IfcDistributionElementType],
/// [IfcElementType], [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcTypeObject::applicable_occurrence]
/// 6. [IfcTypeObject::has_property_sets]
/// 7. [IfcTypeProduct::representation_maps]
/// 8. [IfcTypeProduct::tag]
/// 9. [IfcElementType::element_type]
/// 10. [IfcLampType::predefined_type] (required)
///
/// Inverses of supertypes: [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcLampType<'m>(IfcFlowTerminalType<'m>);
support::entity!(IfcLampType: IfcFlowTerminalType, [IfcDistributionFlowElementType,
    IfcDistributionElementType, IfcElementType, IfcTypeProduct, IfcTypeObject, IfcObjectDefinition,
    IfcRoot]);
support::attributes!(IfcLampType<'m>; PREDEFINED_TYPE: IfcLampTypeEnum = PredefinedType);

impl<'m> IfcLampType<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcLampTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcLampType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// `PredefinedType : IfcLampTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcLampTypeEnum> {
        support::get(self, attr::IfcLampType::PredefinedType)
    }

    /// Checks `IfcLampType.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_lamp_type_correct_predefined_type)
    }
}

/// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
pub(super) fn ifc_lamp_type_correct_predefined_type(
    this: &Maybe<IfcLampType>,
) -> Logical {
    this.predefined_type().differs(IfcLampTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcLampTypeEnum::Userdefined)
            & this.element_type().exists())
}

/// The entity `IfcLibraryInformation`.
///
/// Supertypes: [IfcExternalInformation].
///
/// Attributes:
/// 1. [IfcLibraryInformation::name] (required)
/// 2. [IfcLibraryInformation::version]
/// 3. [IfcLibraryInformation::publisher]
/// 4. [IfcLibraryInformation::version_date]
/// 5. [IfcLibraryInformation::location]
/// 6. [IfcLibraryInformation::description]
///
/// Inverses: [IfcLibraryInformation::library_info_for_objects],
/// [IfcLibraryInformation::has_library_references].
pub struct IfcLibraryInformation<'m>(IfcExternalInformation<'m>);
support::entity!(IfcLibraryInformation: IfcExternalInformation, [IfcLibrarySelect]);
support::attributes!(IfcLibraryInformation<'m>; NAME: IfcLabel<'m> = Name,
    VERSION: IfcLabel<'m> = Version, PUBLISHER: IfcActorSelect<'m> = Publisher,
    VERSION_DATE: IfcDateTime<'m> = VersionDate, LOCATION: IfcURIReference<'m> = Location,
    DESCRIPTION: IfcText<'m> = Description);

impl<'m> IfcLibraryInformation<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(name: impl rt::Input<IfcLabel<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcLibraryInformation::Name, name.into_item())])
    }

    /// `Name : IfcLabel`
    #[inline]
    pub fn name(&self) -> Result<IfcLabel<'m>> {
        support::get(self, attr::IfcLibraryInformation::Name)
    }

    /// `Version : OPTIONAL IfcLabel`
    #[inline]
    pub fn version(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcLibraryInformation::Version)
    }

    /// `Publisher : OPTIONAL IfcActorSelect`
    #[inline]
    pub fn publisher(&self) -> Result<Option<IfcActorSelect<'m>>> {
        support::get(self, attr::IfcLibraryInformation::Publisher)
    }

    /// `VersionDate : OPTIONAL IfcDateTime`
    #[inline]
    pub fn version_date(&self) -> Result<Option<IfcDateTime<'m>>> {
        support::get(self, attr::IfcLibraryInformation::VersionDate)
    }

    /// `Location : OPTIONAL IfcURIReference`
    #[inline]
    pub fn location(&self) -> Result<Option<IfcURIReference<'m>>> {
        support::get(self, attr::IfcLibraryInformation::Location)
    }

    /// `Description : OPTIONAL IfcText`
    #[inline]
    pub fn description(&self) -> Result<Option<IfcText<'m>>> {
        support::get(self, attr::IfcLibraryInformation::Description)
    }

    /// Inverse: `LibraryInfoForObjects : SET [0:?] OF IfcRelAssociatesLibrary FOR RelatingLibrary`
    #[inline]
    pub fn library_info_for_objects(
        &self,
    ) -> rt::Inverse<'m, IfcRelAssociatesLibrary<'m>> {
        support::inverse(self, attr::IfcLibraryInformation::LibraryInfoForObjects)
    }

    /// Inverse: `HasLibraryReferences : SET [0:?] OF IfcLibraryReference FOR ReferencedLibrary`
    #[inline]
    pub fn has_library_references(&self) -> rt::Inverse<'m, IfcLibraryReference<'m>> {
        support::inverse(self, attr::IfcLibraryInformation::HasLibraryReferences)
    }
}

/// The entity `IfcLibraryReference`.
///
/// Supertypes: [IfcExternalReference].
///
/// Attributes:
/// 1. [IfcExternalReference::location]
/// 2. [IfcExternalReference::identification]
/// 3. [IfcExternalReference::name]
/// 4. [IfcLibraryReference::description]
/// 5. [IfcLibraryReference::language]
/// 6. [IfcLibraryReference::referenced_library]
///
/// Inverses: [IfcLibraryReference::library_ref_for_objects].
///
/// Inverses of supertypes: [IfcExternalReference].
///
/// Rules of supertypes: [IfcExternalReference].
pub struct IfcLibraryReference<'m>(IfcExternalReference<'m>);
support::entity!(IfcLibraryReference: IfcExternalReference, [IfcLibrarySelect]);
support::attributes!(IfcLibraryReference<'m>; DESCRIPTION: IfcText<'m> = Description,
    LANGUAGE: IfcLanguageId<'m> = Language,
    REFERENCED_LIBRARY: IfcLibraryInformation<'m> = ReferencedLibrary);

impl<'m> IfcLibraryReference<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new() -> rt::Draft<Self> {
        support::draft([])
    }

    /// `Description : OPTIONAL IfcText`
    #[inline]
    pub fn description(&self) -> Result<Option<IfcText<'m>>> {
        support::get(self, attr::IfcLibraryReference::Description)
    }

    /// `Language : OPTIONAL IfcLanguageId`
    #[inline]
    pub fn language(&self) -> Result<Option<IfcLanguageId<'m>>> {
        support::get(self, attr::IfcLibraryReference::Language)
    }

    /// `ReferencedLibrary : OPTIONAL IfcLibraryInformation`
    #[inline]
    pub fn referenced_library(&self) -> Result<Option<IfcLibraryInformation<'m>>> {
        support::get(self, attr::IfcLibraryReference::ReferencedLibrary)
    }

    /// Inverse: `LibraryRefForObjects : SET [0:?] OF IfcRelAssociatesLibrary FOR RelatingLibrary`
    #[inline]
    pub fn library_ref_for_objects(
        &self,
    ) -> rt::Inverse<'m, IfcRelAssociatesLibrary<'m>> {
        support::inverse(self, attr::IfcLibraryReference::LibraryRefForObjects)
    }
}

/// The entity `IfcLightDistributionData`.
///
/// Attributes:
/// 1. [IfcLightDistributionData::main_plane_angle] (required)
/// 2. [IfcLightDistributionData::secondary_plane_angle] (required)
/// 3. [IfcLightDistributionData::luminous_intensity] (required)
pub struct IfcLightDistributionData<'m>(rt::Instance<'m>);
support::entity!(IfcLightDistributionData, []);
support::attributes!(IfcLightDistributionData<'m>;
    MAIN_PLANE_ANGLE: IfcPlaneAngleMeasure = MainPlaneAngle,
    SECONDARY_PLANE_ANGLE: rt::List<'m, IfcPlaneAngleMeasure> = SecondaryPlaneAngle,
    LUMINOUS_INTENSITY: rt::List<'m, IfcLuminousIntensityDistributionMeasure> = LuminousIntensity);

impl<'m> IfcLightDistributionData<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        main_plane_angle: impl rt::Input<IfcPlaneAngleMeasure>,
        secondary_plane_angle: impl rt::Input<rt::List<'m, IfcPlaneAngleMeasure>>,
        luminous_intensity: impl rt::Input<
            rt::List<'m, IfcLuminousIntensityDistributionMeasure>,
        >,
    ) -> rt::Draft<Self> {
        support::draft([
            (
                attr::IfcLightDistributionData::MainPlaneAngle,
                main_plane_angle.into_item(),
            ),
            (
                attr::IfcLightDistributionData::SecondaryPlaneAngle,
                secondary_plane_angle.into_item(),
            ),
            (
                attr::IfcLightDistributionData::LuminousIntensity,
                luminous_intensity.into_item(),
            ),
        ])
    }

    /// `MainPlaneAngle : IfcPlaneAngleMeasure`
    #[inline]
    pub fn main_plane_angle(&self) -> Result<IfcPlaneAngleMeasure> {
        support::get(self, attr::IfcLightDistributionData::MainPlaneAngle)
    }

    /// `SecondaryPlaneAngle : LIST [1:?] OF IfcPlaneAngleMeasure`
    #[inline]
    pub fn secondary_plane_angle(&self) -> Result<rt::List<'m, IfcPlaneAngleMeasure>> {
        support::get(self, attr::IfcLightDistributionData::SecondaryPlaneAngle)
    }

    /// `LuminousIntensity : LIST [1:?] OF IfcLuminousIntensityDistributionMeasure`
    #[inline]
    pub fn luminous_intensity(
        &self,
    ) -> Result<rt::List<'m, IfcLuminousIntensityDistributionMeasure>> {
        support::get(self, attr::IfcLightDistributionData::LuminousIntensity)
    }
}

/// The entity `IfcLightFixture`.
///
/// Supertypes: [IfcFlowTerminal], [IfcDistributionFlowElement], [IfcDistributionElement],
/// [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
/// 8. [IfcElement::tag]
/// 9. [IfcLightFixture::predefined_type]
///
/// Inverses of supertypes: [IfcDistributionFlowElement], [IfcDistributionElement], [IfcElement],
/// [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcProduct], [IfcObject].
pub struct IfcLightFixture<'m>(IfcFlowTerminal<'m>);
support::entity!(IfcLightFixture: IfcFlowTerminal, [IfcDistributionFlowElement,
    IfcDistributionElement, IfcElement, IfcProduct, IfcObject, IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcLightFixture<'m>;
    PREDEFINED_TYPE: IfcLightFixtureTypeEnum = PredefinedType);

impl<'m> IfcLightFixture<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// `PredefinedType : OPTIONAL IfcLightFixtureTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcLightFixtureTypeEnum>> {
        support::get(self, attr::IfcLightFixture::PredefinedType)
    }

    /// Checks `IfcLightFixture.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_light_fixture_correct_predefined_type)
    }

    /// Checks `IfcLightFixture.CorrectTypeAssigned`.
    ///
    /// If it has a type, that must be an IfcLightFixtureType.
    #[inline]
    pub fn check_correct_type_assigned(&self) -> rt::Outcome {
        support::check(self, ifc_light_fixture_correct_type_assigned)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
pub(super) fn ifc_light_fixture_correct_predefined_type(
    this: &Maybe<IfcLightFixture>,
) -> Logical {
    !this.predefined_type().exists()
        | this.predefined_type().differs(IfcLightFixtureTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcLightFixtureTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// If it has a type, that must be an IfcLightFixtureType.
pub(super) fn ifc_light_fixture_correct_type_assigned(
    this: &Maybe<IfcLightFixture>,
) -> Logical {
    this.is_typed_by()
        .sizeof()
        .equals(0)
        .or(|| this.is_typed_by().at(1).relating_type().is(entity::IfcLightFixtureType))
}

/// The entity `IfcLightFixtureType`.
///
/// Supertypes: [IfcFlowTerminalType], [IfcDistributionFlowElementType], [IfcDistributionElementType],
/// [IfcElementType], [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcTypeObject::applicable_occurrence]
/// 6. [IfcTypeObject::has_property_sets]
/// 7. [IfcTypeProduct::representation_maps]
/// 8. [IfcTypeProduct::tag]
/// 9. [IfcElementType::element_type]
/// 10. [IfcLightFixtureType::predefined_type] (required)
///
/// Inverses of supertypes: [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcLightFixtureType<'m>(IfcFlowTerminalType<'m>);
support::entity!(IfcLightFixtureType: IfcFlowTerminalType, [IfcDistributionFlowElementType,
    IfcDistributionElementType, IfcElementType, IfcTypeProduct, IfcTypeObject, IfcObjectDefinition,
    IfcRoot]);
support::attributes!(IfcLightFixtureType<'m>;
    PREDEFINED_TYPE: IfcLightFixtureTypeEnum = PredefinedType);

impl<'m> IfcLightFixtureType<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcLightFixtureTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcLightFixtureType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// `PredefinedType : IfcLightFixtureTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcLightFixtureTypeEnum> {
        support::get(self, attr::IfcLightFixtureType::PredefinedType)
    }

    /// Checks `IfcLightFixtureType.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_light_fixture_type_correct_predefined_type)
    }
}

/// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
pub(super) fn ifc_light_fixture_type_correct_predefined_type(
    this: &Maybe<IfcLightFixtureType>,
) -> Logical {
    this.predefined_type().differs(IfcLightFixtureTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcLightFixtureTypeEnum::Userdefined)
            & this.element_type().exists())
}

/// The entity `IfcLightIntensityDistribution`.
///
/// Attributes:
/// 1. [IfcLightIntensityDistribution::light_distribution_curve] (required)
/// 2. [IfcLightIntensityDistribution::distribution_data] (required)
pub struct IfcLightIntensityDistribution<'m>(rt::Instance<'m>);
support::entity!(IfcLightIntensityDistribution, [IfcLightDistributionDataSourceSelect]);
support::attributes!(IfcLightIntensityDistribution<'m>;
    LIGHT_DISTRIBUTION_CURVE: IfcLightDistributionCurveEnum = LightDistributionCurve,
    DISTRIBUTION_DATA: rt::List<'m, IfcLightDistributionData<'m>> = DistributionData);

impl<'m> IfcLightIntensityDistribution<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        light_distribution_curve: impl rt::Input<IfcLightDistributionCurveEnum>,
        distribution_data: impl rt::Input<rt::List<'m, IfcLightDistributionData<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (
                attr::IfcLightIntensityDistribution::LightDistributionCurve,
                light_distribution_curve.into_item(),
            ),
            (
                attr::IfcLightIntensityDistribution::DistributionData,
                distribution_data.into_item(),
            ),
        ])
    }

    /// `LightDistributionCurve : IfcLightDistributionCurveEnum`
    #[inline]
    pub fn light_distribution_curve(&self) -> Result<IfcLightDistributionCurveEnum> {
        support::get(self, attr::IfcLightIntensityDistribution::LightDistributionCurve)
    }

    /// `DistributionData : LIST [1:?] OF IfcLightDistributionData`
    #[inline]
    pub fn distribution_data(
        &self,
    ) -> Result<rt::List<'m, IfcLightDistributionData<'m>>> {
        support::get(self, attr::IfcLightIntensityDistribution::DistributionData)
    }
}

/// The abstract entity `IfcLightSource`.
///
/// Supertypes: [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Subtypes: [IfcLightSourceAmbient], [IfcLightSourceDirectional], [IfcLightSourceGoniometric],
/// [IfcLightSourcePositional].
///
/// Attributes:
/// 1. [IfcLightSource::name]
/// 2. [IfcLightSource::light_colour] (required)
/// 3. [IfcLightSource::ambient_intensity]
/// 4. [IfcLightSource::intensity]
///
/// Inverses of supertypes: [IfcRepresentationItem].
pub struct IfcLightSource<'m>(IfcGeometricRepresentationItem<'m>);
support::entity!(IfcLightSource: IfcGeometricRepresentationItem, [IfcRepresentationItem]);
support::attributes!(IfcLightSource<'m>; NAME: IfcLabel<'m> = Name,
    LIGHT_COLOUR: IfcColourRgb<'m> = LightColour,
    AMBIENT_INTENSITY: IfcNormalisedRatioMeasure = AmbientIntensity,
    INTENSITY: IfcNormalisedRatioMeasure = Intensity);

impl<'m> IfcLightSource<'m> {
    /// `Name : OPTIONAL IfcLabel`
    #[inline]
    pub fn name(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcLightSource::Name)
    }

    /// `LightColour : IfcColourRgb`
    #[inline]
    pub fn light_colour(&self) -> Result<IfcColourRgb<'m>> {
        support::get(self, attr::IfcLightSource::LightColour)
    }

    /// `AmbientIntensity : OPTIONAL IfcNormalisedRatioMeasure`
    #[inline]
    pub fn ambient_intensity(&self) -> Result<Option<IfcNormalisedRatioMeasure>> {
        support::get(self, attr::IfcLightSource::AmbientIntensity)
    }

    /// `Intensity : OPTIONAL IfcNormalisedRatioMeasure`
    #[inline]
    pub fn intensity(&self) -> Result<Option<IfcNormalisedRatioMeasure>> {
        support::get(self, attr::IfcLightSource::Intensity)
    }
}

/// The entity `IfcLightSourceAmbient`.
///
/// Supertypes: [IfcLightSource], [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Attributes:
/// 1. [IfcLightSource::name]
/// 2. [IfcLightSource::light_colour] (required)
/// 3. [IfcLightSource::ambient_intensity]
/// 4. [IfcLightSource::intensity]
///
/// Inverses of supertypes: [IfcRepresentationItem].
pub struct IfcLightSourceAmbient<'m>(IfcLightSource<'m>);
support::entity!(IfcLightSourceAmbient: IfcLightSource, [IfcGeometricRepresentationItem,
    IfcRepresentationItem]);

impl<'m> IfcLightSourceAmbient<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(light_colour: impl rt::Input<IfcColourRgb<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcLightSource::LightColour, light_colour.into_item())])
    }
}

/// The entity `IfcLightSourceDirectional`.
///
/// Supertypes: [IfcLightSource], [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Attributes:
/// 1. [IfcLightSource::name]
/// 2. [IfcLightSource::light_colour] (required)
/// 3. [IfcLightSource::ambient_intensity]
/// 4. [IfcLightSource::intensity]
/// 5. [IfcLightSourceDirectional::orientation] (required)
///
/// Inverses of supertypes: [IfcRepresentationItem].
pub struct IfcLightSourceDirectional<'m>(IfcLightSource<'m>);
support::entity!(IfcLightSourceDirectional: IfcLightSource, [IfcGeometricRepresentationItem,
    IfcRepresentationItem]);
support::attributes!(IfcLightSourceDirectional<'m>; ORIENTATION: IfcDirection<'m> = Orientation);

impl<'m> IfcLightSourceDirectional<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        light_colour: impl rt::Input<IfcColourRgb<'m>>,
        orientation: impl rt::Input<IfcDirection<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcLightSource::LightColour, light_colour.into_item()),
            (attr::IfcLightSourceDirectional::Orientation, orientation.into_item()),
        ])
    }

    /// `Orientation : IfcDirection`
    #[inline]
    pub fn orientation(&self) -> Result<IfcDirection<'m>> {
        support::get(self, attr::IfcLightSourceDirectional::Orientation)
    }
}

/// The entity `IfcLightSourceGoniometric`.
///
/// Supertypes: [IfcLightSource], [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Attributes:
/// 1. [IfcLightSource::name]
/// 2. [IfcLightSource::light_colour] (required)
/// 3. [IfcLightSource::ambient_intensity]
/// 4. [IfcLightSource::intensity]
/// 5. [IfcLightSourceGoniometric::position] (required)
/// 6. [IfcLightSourceGoniometric::colour_appearance]
/// 7. [IfcLightSourceGoniometric::colour_temperature] (required)
/// 8. [IfcLightSourceGoniometric::luminous_flux] (required)
/// 9. [IfcLightSourceGoniometric::light_emission_source] (required)
/// 10. [IfcLightSourceGoniometric::light_distribution_data_source] (required)
///
/// Inverses of supertypes: [IfcRepresentationItem].
pub struct IfcLightSourceGoniometric<'m>(IfcLightSource<'m>);
support::entity!(IfcLightSourceGoniometric: IfcLightSource, [IfcGeometricRepresentationItem,
    IfcRepresentationItem]);
support::attributes!(IfcLightSourceGoniometric<'m>; POSITION: IfcAxis2Placement3D<'m> = Position,
    COLOUR_APPEARANCE: IfcColourRgb<'m> = ColourAppearance,
    COLOUR_TEMPERATURE: IfcThermodynamicTemperatureMeasure = ColourTemperature,
    LUMINOUS_FLUX: IfcLuminousFluxMeasure = LuminousFlux,
    LIGHT_EMISSION_SOURCE: IfcLightEmissionSourceEnum = LightEmissionSource,
    LIGHT_DISTRIBUTION_DATA_SOURCE: IfcLightDistributionDataSourceSelect<'m> = LightDistributionDataSource);

impl<'m> IfcLightSourceGoniometric<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        light_colour: impl rt::Input<IfcColourRgb<'m>>,
        position: impl rt::Input<IfcAxis2Placement3D<'m>>,
        colour_temperature: impl rt::Input<IfcThermodynamicTemperatureMeasure>,
        luminous_flux: impl rt::Input<IfcLuminousFluxMeasure>,
        light_emission_source: impl rt::Input<IfcLightEmissionSourceEnum>,
        light_distribution_data_source: impl rt::Input<
            IfcLightDistributionDataSourceSelect<'m>,
        >,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcLightSource::LightColour, light_colour.into_item()),
            (attr::IfcLightSourceGoniometric::Position, position.into_item()),
            (
                attr::IfcLightSourceGoniometric::ColourTemperature,
                colour_temperature.into_item(),
            ),
            (attr::IfcLightSourceGoniometric::LuminousFlux, luminous_flux.into_item()),
            (
                attr::IfcLightSourceGoniometric::LightEmissionSource,
                light_emission_source.into_item(),
            ),
            (
                attr::IfcLightSourceGoniometric::LightDistributionDataSource,
                light_distribution_data_source.into_item(),
            ),
        ])
    }

    /// `Position : IfcAxis2Placement3D`
    #[inline]
    pub fn position(&self) -> Result<IfcAxis2Placement3D<'m>> {
        support::get(self, attr::IfcLightSourceGoniometric::Position)
    }

    /// `ColourAppearance : OPTIONAL IfcColourRgb`
    #[inline]
    pub fn colour_appearance(&self) -> Result<Option<IfcColourRgb<'m>>> {
        support::get(self, attr::IfcLightSourceGoniometric::ColourAppearance)
    }

    /// `ColourTemperature : IfcThermodynamicTemperatureMeasure`
    #[inline]
    pub fn colour_temperature(&self) -> Result<IfcThermodynamicTemperatureMeasure> {
        support::get(self, attr::IfcLightSourceGoniometric::ColourTemperature)
    }

    /// `LuminousFlux : IfcLuminousFluxMeasure`
    #[inline]
    pub fn luminous_flux(&self) -> Result<IfcLuminousFluxMeasure> {
        support::get(self, attr::IfcLightSourceGoniometric::LuminousFlux)
    }

    /// `LightEmissionSource : IfcLightEmissionSourceEnum`
    #[inline]
    pub fn light_emission_source(&self) -> Result<IfcLightEmissionSourceEnum> {
        support::get(self, attr::IfcLightSourceGoniometric::LightEmissionSource)
    }

    /// `LightDistributionDataSource : IfcLightDistributionDataSourceSelect`
    #[inline]
    pub fn light_distribution_data_source(
        &self,
    ) -> Result<IfcLightDistributionDataSourceSelect<'m>> {
        support::get(self, attr::IfcLightSourceGoniometric::LightDistributionDataSource)
    }
}

/// The entity `IfcLightSourcePositional`.
///
/// Supertypes: [IfcLightSource], [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Subtypes: [IfcLightSourceSpot].
///
/// Attributes:
/// 1. [IfcLightSource::name]
/// 2. [IfcLightSource::light_colour] (required)
/// 3. [IfcLightSource::ambient_intensity]
/// 4. [IfcLightSource::intensity]
/// 5. [IfcLightSourcePositional::position] (required)
/// 6. [IfcLightSourcePositional::radius] (required)
/// 7. [IfcLightSourcePositional::constant_attenuation] (required)
/// 8. [IfcLightSourcePositional::distance_attenuation] (required)
/// 9. [IfcLightSourcePositional::quadric_attenuation] (required)
///
/// Inverses of supertypes: [IfcRepresentationItem].
pub struct IfcLightSourcePositional<'m>(IfcLightSource<'m>);
support::entity!(IfcLightSourcePositional: IfcLightSource, [IfcGeometricRepresentationItem,
    IfcRepresentationItem]);
support::attributes!(IfcLightSourcePositional<'m>; POSITION: IfcCartesianPoint<'m> = Position,
    RADIUS: IfcPositiveLengthMeasure = Radius, CONSTANT_ATTENUATION: IfcReal = ConstantAttenuation,
    DISTANCE_ATTENUATION: IfcReal = DistanceAttenuation,
    QUADRIC_ATTENUATION: IfcReal = QuadricAttenuation);

impl<'m> IfcLightSourcePositional<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        light_colour: impl rt::Input<IfcColourRgb<'m>>,
        position: impl rt::Input<IfcCartesianPoint<'m>>,
        radius: impl rt::Input<IfcPositiveLengthMeasure>,
        constant_attenuation: impl rt::Input<IfcReal>,
        distance_attenuation: impl rt::Input<IfcReal>,
        quadric_attenuation: impl rt::Input<IfcReal>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcLightSource::LightColour, light_colour.into_item()),
            (attr::IfcLightSourcePositional::Position, position.into_item()),
            (attr::IfcLightSourcePositional::Radius, radius.into_item()),
            (
                attr::IfcLightSourcePositional::ConstantAttenuation,
                constant_attenuation.into_item(),
            ),
            (
                attr::IfcLightSourcePositional::DistanceAttenuation,
                distance_attenuation.into_item(),
            ),
            (
                attr::IfcLightSourcePositional::QuadricAttenuation,
                quadric_attenuation.into_item(),
            ),
        ])
    }

    /// `Position : IfcCartesianPoint`
    #[inline]
    pub fn position(&self) -> Result<IfcCartesianPoint<'m>> {
        support::get(self, attr::IfcLightSourcePositional::Position)
    }

    /// `Radius : IfcPositiveLengthMeasure`
    #[inline]
    pub fn radius(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcLightSourcePositional::Radius)
    }

    /// `ConstantAttenuation : IfcReal`
    #[inline]
    pub fn constant_attenuation(&self) -> Result<IfcReal> {
        support::get(self, attr::IfcLightSourcePositional::ConstantAttenuation)
    }

    /// `DistanceAttenuation : IfcReal`
    #[inline]
    pub fn distance_attenuation(&self) -> Result<IfcReal> {
        support::get(self, attr::IfcLightSourcePositional::DistanceAttenuation)
    }

    /// `QuadricAttenuation : IfcReal`
    #[inline]
    pub fn quadric_attenuation(&self) -> Result<IfcReal> {
        support::get(self, attr::IfcLightSourcePositional::QuadricAttenuation)
    }
}

/// The entity `IfcLightSourceSpot`.
///
/// Supertypes: [IfcLightSourcePositional], [IfcLightSource], [IfcGeometricRepresentationItem],
/// [IfcRepresentationItem].
///
/// Attributes:
/// 1. [IfcLightSource::name]
/// 2. [IfcLightSource::light_colour] (required)
/// 3. [IfcLightSource::ambient_intensity]
/// 4. [IfcLightSource::intensity]
/// 5. [IfcLightSourcePositional::position] (required)
/// 6. [IfcLightSourcePositional::radius] (required)
/// 7. [IfcLightSourcePositional::constant_attenuation] (required)
/// 8. [IfcLightSourcePositional::distance_attenuation] (required)
/// 9. [IfcLightSourcePositional::quadric_attenuation] (required)
/// 10. [IfcLightSourceSpot::orientation] (required)
/// 11. [IfcLightSourceSpot::concentration_exponent]
/// 12. [IfcLightSourceSpot::spread_angle] (required)
/// 13. [IfcLightSourceSpot::beam_width_angle] (required)
///
/// Inverses of supertypes: [IfcRepresentationItem].
pub struct IfcLightSourceSpot<'m>(IfcLightSourcePositional<'m>);
support::entity!(IfcLightSourceSpot: IfcLightSourcePositional, [IfcLightSource,
    IfcGeometricRepresentationItem, IfcRepresentationItem]);
support::attributes!(IfcLightSourceSpot<'m>; ORIENTATION: IfcDirection<'m> = Orientation,
    CONCENTRATION_EXPONENT: IfcReal = ConcentrationExponent,
    SPREAD_ANGLE: IfcPositivePlaneAngleMeasure = SpreadAngle,
    BEAM_WIDTH_ANGLE: IfcPositivePlaneAngleMeasure = BeamWidthAngle);

impl<'m> IfcLightSourceSpot<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        light_colour: impl rt::Input<IfcColourRgb<'m>>,
        position: impl rt::Input<IfcCartesianPoint<'m>>,
        radius: impl rt::Input<IfcPositiveLengthMeasure>,
        constant_attenuation: impl rt::Input<IfcReal>,
        distance_attenuation: impl rt::Input<IfcReal>,
        quadric_attenuation: impl rt::Input<IfcReal>,
        orientation: impl rt::Input<IfcDirection<'m>>,
        spread_angle: impl rt::Input<IfcPositivePlaneAngleMeasure>,
        beam_width_angle: impl rt::Input<IfcPositivePlaneAngleMeasure>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcLightSource::LightColour, light_colour.into_item()),
            (attr::IfcLightSourcePositional::Position, position.into_item()),
            (attr::IfcLightSourcePositional::Radius, radius.into_item()),
            (
                attr::IfcLightSourcePositional::ConstantAttenuation,
                constant_attenuation.into_item(),
            ),
            (
                attr::IfcLightSourcePositional::DistanceAttenuation,
                distance_attenuation.into_item(),
            ),
            (
                attr::IfcLightSourcePositional::QuadricAttenuation,
                quadric_attenuation.into_item(),
            ),
            (attr::IfcLightSourceSpot::Orientation, orientation.into_item()),
            (attr::IfcLightSourceSpot::SpreadAngle, spread_angle.into_item()),
            (attr::IfcLightSourceSpot::BeamWidthAngle, beam_width_angle.into_item()),
        ])
    }

    /// `Orientation : IfcDirection`
    #[inline]
    pub fn orientation(&self) -> Result<IfcDirection<'m>> {
        support::get(self, attr::IfcLightSourceSpot::Orientation)
    }

    /// `ConcentrationExponent : OPTIONAL IfcReal`
    #[inline]
    pub fn concentration_exponent(&self) -> Result<Option<IfcReal>> {
        support::get(self, attr::IfcLightSourceSpot::ConcentrationExponent)
    }

    /// `SpreadAngle : IfcPositivePlaneAngleMeasure`
    #[inline]
    pub fn spread_angle(&self) -> Result<IfcPositivePlaneAngleMeasure> {
        support::get(self, attr::IfcLightSourceSpot::SpreadAngle)
    }

    /// `BeamWidthAngle : IfcPositivePlaneAngleMeasure`
    #[inline]
    pub fn beam_width_angle(&self) -> Result<IfcPositivePlaneAngleMeasure> {
        support::get(self, attr::IfcLightSourceSpot::BeamWidthAngle)
    }
}

/// The entity `IfcLine`.
///
/// Supertypes: [IfcCurve], [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Attributes:
/// 1. [IfcLine::pnt] (required)
/// 2. [IfcLine::dir] (required)
///
/// Derived: [IfcCurve::dim].
///
/// Inverses of supertypes: [IfcRepresentationItem].
pub struct IfcLine<'m>(IfcCurve<'m>);
support::entity!(IfcLine: IfcCurve, [IfcGeometricRepresentationItem, IfcRepresentationItem]);
support::attributes!(IfcLine<'m>; PNT: IfcCartesianPoint<'m> = Pnt, DIR: IfcVector<'m> = Dir);

impl<'m> IfcLine<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        pnt: impl rt::Input<IfcCartesianPoint<'m>>,
        dir: impl rt::Input<IfcVector<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcLine::Pnt, pnt.into_item()),
            (attr::IfcLine::Dir, dir.into_item()),
        ])
    }

    /// `Pnt : IfcCartesianPoint`
    #[inline]
    pub fn pnt(&self) -> Result<IfcCartesianPoint<'m>> {
        support::get(self, attr::IfcLine::Pnt)
    }

    /// `Dir : IfcVector`
    #[inline]
    pub fn dir(&self) -> Result<IfcVector<'m>> {
        support::get(self, attr::IfcLine::Dir)
    }

    /// Checks `IfcLine.SameDim`.
    ///
    /// The point and the direction must have the same number of dimensions.
    #[inline]
    pub fn check_same_dim(&self) -> rt::Outcome {
        support::check(self, ifc_line_same_dim)
    }
}

/// The point and the direction must have the same number of dimensions.
pub(super) fn ifc_line_same_dim(this: &Maybe<IfcLine>) -> Logical {
    this.dir().dim().equals(this.pnt().dim())
}

/// The entity `IfcLinearElement`.
///
/// Supertypes: [IfcProduct], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcAlignmentCant], [IfcAlignmentHorizontal], [IfcAlignmentSegment],
/// [IfcAlignmentVertical].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
///
/// Inverses of supertypes: [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcProduct], [IfcObject].
pub struct IfcLinearElement<'m>(IfcProduct<'m>);
support::entity!(IfcLinearElement: IfcProduct, [IfcObject, IfcObjectDefinition, IfcRoot]);

impl<'m> IfcLinearElement<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }
}

/// The entity `IfcLinearPlacement`.
///
/// Supertypes: [IfcObjectPlacement].
///
/// Attributes:
/// 1. [IfcObjectPlacement::placement_rel_to]
/// 2. [IfcLinearPlacement::relative_placement] (required)
/// 3. [IfcLinearPlacement::cartesian_position]
///
/// Inverses of supertypes: [IfcObjectPlacement].
pub struct IfcLinearPlacement<'m>(IfcObjectPlacement<'m>);
support::entity!(IfcLinearPlacement: IfcObjectPlacement, []);
support::attributes!(IfcLinearPlacement<'m>;
    RELATIVE_PLACEMENT: IfcAxis2PlacementLinear<'m> = RelativePlacement,
    CARTESIAN_POSITION: IfcAxis2Placement3D<'m> = CartesianPosition);

impl<'m> IfcLinearPlacement<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        relative_placement: impl rt::Input<IfcAxis2PlacementLinear<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcLinearPlacement::RelativePlacement, relative_placement.into_item()),
        ])
    }

    /// `RelativePlacement : IfcAxis2PlacementLinear`
    #[inline]
    pub fn relative_placement(&self) -> Result<IfcAxis2PlacementLinear<'m>> {
        support::get(self, attr::IfcLinearPlacement::RelativePlacement)
    }

    /// `CartesianPosition : OPTIONAL IfcAxis2Placement3D`
    #[inline]
    pub fn cartesian_position(&self) -> Result<Option<IfcAxis2Placement3D<'m>>> {
        support::get(self, attr::IfcLinearPlacement::CartesianPosition)
    }
}

/// The entity `IfcLinearPositioningElement`.
///
/// Supertypes: [IfcPositioningElement], [IfcProduct], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcAlignment].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
///
/// Inverses of supertypes: [IfcPositioningElement], [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcPositioningElement], [IfcProduct], [IfcObject].
pub struct IfcLinearPositioningElement<'m>(IfcPositioningElement<'m>);
support::entity!(IfcLinearPositioningElement: IfcPositioningElement, [IfcProduct, IfcObject,
    IfcObjectDefinition, IfcRoot]);

impl<'m> IfcLinearPositioningElement<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }
}

/// The entity `IfcLiquidTerminal`.
///
/// Supertypes: [IfcFlowTerminal], [IfcDistributionFlowElement], [IfcDistributionElement],
/// [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
/// 8. [IfcElement::tag]
/// 9. [IfcLiquidTerminal::predefined_type]
///
/// Inverses of supertypes: [IfcDistributionFlowElement], [IfcDistributionElement], [IfcElement],
/// [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcProduct], [IfcObject].
pub struct IfcLiquidTerminal<'m>(IfcFlowTerminal<'m>);
support::entity!(IfcLiquidTerminal: IfcFlowTerminal, [IfcDistributionFlowElement,
    IfcDistributionElement, IfcElement, IfcProduct, IfcObject, IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcLiquidTerminal<'m>;
    PREDEFINED_TYPE: IfcLiquidTerminalTypeEnum = PredefinedType);

impl<'m> IfcLiquidTerminal<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// `PredefinedType : OPTIONAL IfcLiquidTerminalTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcLiquidTerminalTypeEnum>> {
        support::get(self, attr::IfcLiquidTerminal::PredefinedType)
    }

    /// Checks `IfcLiquidTerminal.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_liquid_terminal_correct_predefined_type)
    }

    /// Checks `IfcLiquidTerminal.CorrectTypeAssigned`.
    ///
    /// If it has a type, that must be an IfcLiquidTerminalType.
    #[inline]
    pub fn check_correct_type_assigned(&self) -> rt::Outcome {
        support::check(self, ifc_liquid_terminal_correct_type_assigned)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
pub(super) fn ifc_liquid_terminal_correct_predefined_type(
    this: &Maybe<IfcLiquidTerminal>,
) -> Logical {
    !this.predefined_type().exists()
        | this.predefined_type().differs(IfcLiquidTerminalTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcLiquidTerminalTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// If it has a type, that must be an IfcLiquidTerminalType.
pub(super) fn ifc_liquid_terminal_correct_type_assigned(
    this: &Maybe<IfcLiquidTerminal>,
) -> Logical {
    this.is_typed_by()
        .sizeof()
        .equals(0)
        .or(|| {
            this.is_typed_by().at(1).relating_type().is(entity::IfcLiquidTerminalType)
        })
}

/// The entity `IfcLiquidTerminalType`.
///
/// Supertypes: [IfcFlowTerminalType], [IfcDistributionFlowElementType], [IfcDistributionElementType],
/// [IfcElementType], [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcTypeObject::applicable_occurrence]
/// 6. [IfcTypeObject::has_property_sets]
/// 7. [IfcTypeProduct::representation_maps]
/// 8. [IfcTypeProduct::tag]
/// 9. [IfcElementType::element_type]
/// 10. [IfcLiquidTerminalType::predefined_type] (required)
///
/// Inverses of supertypes: [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcLiquidTerminalType<'m>(IfcFlowTerminalType<'m>);
support::entity!(IfcLiquidTerminalType: IfcFlowTerminalType, [IfcDistributionFlowElementType,
    IfcDistributionElementType, IfcElementType, IfcTypeProduct, IfcTypeObject, IfcObjectDefinition,
    IfcRoot]);
support::attributes!(IfcLiquidTerminalType<'m>;
    PREDEFINED_TYPE: IfcLiquidTerminalTypeEnum = PredefinedType);

impl<'m> IfcLiquidTerminalType<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcLiquidTerminalTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcLiquidTerminalType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// `PredefinedType : IfcLiquidTerminalTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcLiquidTerminalTypeEnum> {
        support::get(self, attr::IfcLiquidTerminalType::PredefinedType)
    }

    /// Checks `IfcLiquidTerminalType.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_liquid_terminal_type_correct_predefined_type)
    }
}

/// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
pub(super) fn ifc_liquid_terminal_type_correct_predefined_type(
    this: &Maybe<IfcLiquidTerminalType>,
) -> Logical {
    this.predefined_type().differs(IfcLiquidTerminalTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcLiquidTerminalTypeEnum::Userdefined)
            & this.element_type().exists())
}

/// The entity `IfcLocalPlacement`.
///
/// Supertypes: [IfcObjectPlacement].
///
/// Attributes:
/// 1. [IfcObjectPlacement::placement_rel_to]
/// 2. [IfcLocalPlacement::relative_placement] (required)
///
/// Inverses of supertypes: [IfcObjectPlacement].
pub struct IfcLocalPlacement<'m>(IfcObjectPlacement<'m>);
support::entity!(IfcLocalPlacement: IfcObjectPlacement, []);
support::attributes!(IfcLocalPlacement<'m>;
    RELATIVE_PLACEMENT: IfcAxis2Placement<'m> = RelativePlacement);

impl<'m> IfcLocalPlacement<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        relative_placement: impl rt::Input<IfcAxis2Placement<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcLocalPlacement::RelativePlacement, relative_placement.into_item()),
        ])
    }

    /// `RelativePlacement : IfcAxis2Placement`
    #[inline]
    pub fn relative_placement(&self) -> Result<IfcAxis2Placement<'m>> {
        support::get(self, attr::IfcLocalPlacement::RelativePlacement)
    }

    /// Checks `IfcLocalPlacement.WR21`.
    ///
    /// A three-dimensional placement cannot be relative to a two-dimensional one.
    #[inline]
    pub fn check_wr21(&self) -> rt::Outcome {
        support::check(self, ifc_local_placement_wr21)
    }
}

/// A three-dimensional placement cannot be relative to a two-dimensional one.
pub(super) fn ifc_local_placement_wr21(this: &Maybe<IfcLocalPlacement>) -> Logical {
    functions::ifc_correct_local_placement(
            &this.relative_placement(),
            &this.placement_rel_to(),
        )
        .logical()
}

/// The entity `IfcLoop`.
///
/// Supertypes: [IfcTopologicalRepresentationItem], [IfcRepresentationItem].
///
/// Subtypes: [IfcEdgeLoop], [IfcPolyLoop], [IfcVertexLoop].
///
/// Inverses of supertypes: [IfcRepresentationItem].
pub struct IfcLoop<'m>(IfcTopologicalRepresentationItem<'m>);
support::entity!(IfcLoop: IfcTopologicalRepresentationItem, [IfcRepresentationItem]);

impl IfcLoop<'_> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new() -> rt::Draft<Self> {
        support::draft([])
    }
}

/// The abstract entity `IfcManifoldSolidBrep`.
///
/// Supertypes: [IfcSolidModel], [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Subtypes: [IfcAdvancedBrep], [IfcFacetedBrep].
///
/// Attributes:
/// 1. [IfcManifoldSolidBrep::outer] (required)
///
/// Derived: [IfcSolidModel::dim].
///
/// Inverses of supertypes: [IfcRepresentationItem].
pub struct IfcManifoldSolidBrep<'m>(IfcSolidModel<'m>);
support::entity!(IfcManifoldSolidBrep: IfcSolidModel, [IfcGeometricRepresentationItem,
    IfcRepresentationItem]);
support::attributes!(IfcManifoldSolidBrep<'m>; OUTER: IfcClosedShell<'m> = Outer);

impl<'m> IfcManifoldSolidBrep<'m> {
    /// `Outer : IfcClosedShell`
    #[inline]
    pub fn outer(&self) -> Result<IfcClosedShell<'m>> {
        support::get(self, attr::IfcManifoldSolidBrep::Outer)
    }
}

/// The entity `IfcMapConversion`.
///
/// Supertypes: [IfcCoordinateOperation].
///
/// Subtypes: [IfcMapConversionScaled].
///
/// Attributes:
/// 1. [IfcCoordinateOperation::source_crs] (required)
/// 2. [IfcCoordinateOperation::target_crs] (required)
/// 3. [IfcMapConversion::eastings] (required)
/// 4. [IfcMapConversion::northings] (required)
/// 5. [IfcMapConversion::orthogonal_height] (required)
/// 6. [IfcMapConversion::x_axis_abscissa]
/// 7. [IfcMapConversion::x_axis_ordinate]
/// 8. [IfcMapConversion::scale]
pub struct IfcMapConversion<'m>(IfcCoordinateOperation<'m>);
support::entity!(IfcMapConversion: IfcCoordinateOperation, []);
support::attributes!(IfcMapConversion<'m>; EASTINGS: IfcLengthMeasure = Eastings,
    NORTHINGS: IfcLengthMeasure = Northings,
    ORTHOGONAL_HEIGHT: IfcLengthMeasure = OrthogonalHeight,
    X_AXIS_ABSCISSA: IfcReal = XAxisAbscissa, X_AXIS_ORDINATE: IfcReal = XAxisOrdinate,
    SCALE: IfcReal = Scale);

impl<'m> IfcMapConversion<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        source_crs: impl rt::Input<IfcCoordinateReferenceSystemSelect<'m>>,
        target_crs: impl rt::Input<IfcCoordinateReferenceSystem<'m>>,
        eastings: impl rt::Input<IfcLengthMeasure>,
        northings: impl rt::Input<IfcLengthMeasure>,
        orthogonal_height: impl rt::Input<IfcLengthMeasure>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcCoordinateOperation::SourceCRS, source_crs.into_item()),
            (attr::IfcCoordinateOperation::TargetCRS, target_crs.into_item()),
            (attr::IfcMapConversion::Eastings, eastings.into_item()),
            (attr::IfcMapConversion::Northings, northings.into_item()),
            (attr::IfcMapConversion::OrthogonalHeight, orthogonal_height.into_item()),
        ])
    }

    /// `Eastings : IfcLengthMeasure`
    #[inline]
    pub fn eastings(&self) -> Result<IfcLengthMeasure> {
        support::get(self, attr::IfcMapConversion::Eastings)
    }

    /// `Northings : IfcLengthMeasure`
    #[inline]
    pub fn northings(&self) -> Result<IfcLengthMeasure> {
        support::get(self, attr::IfcMapConversion::Northings)
    }

    /// `OrthogonalHeight : IfcLengthMeasure`
    #[inline]
    pub fn orthogonal_height(&self) -> Result<IfcLengthMeasure> {
        support::get(self, attr::IfcMapConversion::OrthogonalHeight)
    }

    /// `XAxisAbscissa : OPTIONAL IfcReal`
    #[inline]
    pub fn x_axis_abscissa(&self) -> Result<Option<IfcReal>> {
        support::get(self, attr::IfcMapConversion::XAxisAbscissa)
    }

    /// `XAxisOrdinate : OPTIONAL IfcReal`
    #[inline]
    pub fn x_axis_ordinate(&self) -> Result<Option<IfcReal>> {
        support::get(self, attr::IfcMapConversion::XAxisOrdinate)
    }

    /// `Scale : OPTIONAL IfcReal`
    #[inline]
    pub fn scale(&self) -> Result<Option<IfcReal>> {
        support::get(self, attr::IfcMapConversion::Scale)
    }

    /// Checks `IfcMapConversion.TargetCRSOnlyProjected`.
    ///
    /// The target must be a projected coordinate reference system.
    #[inline]
    pub fn check_target_crs_only_projected(&self) -> rt::Outcome {
        support::check(self, ifc_map_conversion_target_crs_only_projected)
    }
}

/// The target must be a projected coordinate reference system.
pub(super) fn ifc_map_conversion_target_crs_only_projected(
    this: &Maybe<IfcMapConversion>,
) -> Logical {
    Logical::from(this.target_crs().is(entity::IfcProjectedCRS))
}

/// The entity `IfcMapConversionScaled`.
///
/// Supertypes: [IfcMapConversion], [IfcCoordinateOperation].
///
/// Attributes:
/// 1. [IfcCoordinateOperation::source_crs] (required)
/// 2. [IfcCoordinateOperation::target_crs] (required)
/// 3. [IfcMapConversion::eastings] (required)
/// 4. [IfcMapConversion::northings] (required)
/// 5. [IfcMapConversion::orthogonal_height] (required)
/// 6. [IfcMapConversion::x_axis_abscissa]
/// 7. [IfcMapConversion::x_axis_ordinate]
/// 8. [IfcMapConversion::scale]
/// 9. [IfcMapConversionScaled::factor_x] (required)
/// 10. [IfcMapConversionScaled::factor_y] (required)
/// 11. [IfcMapConversionScaled::factor_z] (required)
///
/// Rules of supertypes: [IfcMapConversion].
pub struct IfcMapConversionScaled<'m>(IfcMapConversion<'m>);
support::entity!(IfcMapConversionScaled: IfcMapConversion, [IfcCoordinateOperation]);
support::attributes!(IfcMapConversionScaled<'m>; FACTOR_X: IfcReal = FactorX,
    FACTOR_Y: IfcReal = FactorY, FACTOR_Z: IfcReal = FactorZ);

impl<'m> IfcMapConversionScaled<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        source_crs: impl rt::Input<IfcCoordinateReferenceSystemSelect<'m>>,
        target_crs: impl rt::Input<IfcCoordinateReferenceSystem<'m>>,
        eastings: impl rt::Input<IfcLengthMeasure>,
        northings: impl rt::Input<IfcLengthMeasure>,
        orthogonal_height: impl rt::Input<IfcLengthMeasure>,
        factor_x: impl rt::Input<IfcReal>,
        factor_y: impl rt::Input<IfcReal>,
        factor_z: impl rt::Input<IfcReal>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcCoordinateOperation::SourceCRS, source_crs.into_item()),
            (attr::IfcCoordinateOperation::TargetCRS, target_crs.into_item()),
            (attr::IfcMapConversion::Eastings, eastings.into_item()),
            (attr::IfcMapConversion::Northings, northings.into_item()),
            (attr::IfcMapConversion::OrthogonalHeight, orthogonal_height.into_item()),
            (attr::IfcMapConversionScaled::FactorX, factor_x.into_item()),
            (attr::IfcMapConversionScaled::FactorY, factor_y.into_item()),
            (attr::IfcMapConversionScaled::FactorZ, factor_z.into_item()),
        ])
    }

    /// `FactorX : IfcReal`
    #[inline]
    pub fn factor_x(&self) -> Result<IfcReal> {
        support::get(self, attr::IfcMapConversionScaled::FactorX)
    }

    /// `FactorY : IfcReal`
    #[inline]
    pub fn factor_y(&self) -> Result<IfcReal> {
        support::get(self, attr::IfcMapConversionScaled::FactorY)
    }

    /// `FactorZ : IfcReal`
    #[inline]
    pub fn factor_z(&self) -> Result<IfcReal> {
        support::get(self, attr::IfcMapConversionScaled::FactorZ)
    }
}
