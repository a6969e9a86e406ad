// @generated from the EXPRESS schema IFC2X3. Do not edit.
// Translated from IFC2x3 TC1, copyright buildingSMART International Limited.

//! Entities, each with its accessors, derivations and rules: the letter H.

use super::numbering::{self as attr, entity, ty};
use super::{access::Maybe, tables::SCHEMA, *};
use ::express_runtime::private::{
    self as support, eval, eval::{Connectives as _, Generic, Logical},
};
use ::express_runtime::{self as rt, Result};
use super::entities::*;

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
support::entity!(IfcHalfSpaceSolid: IfcGeometricRepresentationItem, [IfcBooleanOperand]);
support::attributes!(IfcHalfSpaceSolid<'m>; BASE_SURFACE: IfcSurface<'m> = BaseSurface,
    AGREEMENT_FLAG: bool = AgreementFlag);

impl<'m> IfcHalfSpaceSolid<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        base_surface: impl rt::Input<IfcSurface<'m>>,
        agreement_flag: impl rt::Input<bool>,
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

    /// `AgreementFlag : BOOLEAN`
    #[inline]
    pub fn agreement_flag(&self) -> Result<bool> {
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

/// The entity `IfcHeatExchangerType`.
///
/// Supertypes: [IfcEnergyConversionDeviceType], [IfcDistributionFlowElementType],
/// [IfcDistributionElementType], [IfcElementType], [IfcTypeProduct], [IfcTypeObject],
/// [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcTypeObject::applicable_occurrence]
/// 6. [IfcTypeObject::has_property_sets]
/// 7. [IfcTypeProduct::representation_maps]
/// 8. [IfcTypeProduct::tag]
/// 9. [IfcElementType::element_type]
/// 10. [IfcHeatExchangerType::predefined_type] (required)
///
/// Inverses of supertypes: [IfcTypeObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcHeatExchangerType<'m>(IfcEnergyConversionDeviceType<'m>);
support::entity!(IfcHeatExchangerType: IfcEnergyConversionDeviceType, []);
support::attributes!(IfcHeatExchangerType<'m>;
    PREDEFINED_TYPE: IfcHeatExchangerTypeEnum = PredefinedType);

impl<'m> IfcHeatExchangerType<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        predefined_type: impl rt::Input<IfcHeatExchangerTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (attr::IfcHeatExchangerType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// `PredefinedType : IfcHeatExchangerTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcHeatExchangerTypeEnum> {
        support::get(self, attr::IfcHeatExchangerType::PredefinedType)
    }

    /// Checks `IfcHeatExchangerType.WR1`.
    ///
    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check(self, ifc_heat_exchanger_type_wr1)
    }
}

/// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
pub(super) fn ifc_heat_exchanger_type_wr1(
    this: &Maybe<IfcHeatExchangerType>,
) -> Logical {
    this.predefined_type().differs(IfcHeatExchangerTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcHeatExchangerTypeEnum::Userdefined)
            & this.element_type().exists())
}

/// The entity `IfcHumidifierType`.
///
/// Supertypes: [IfcEnergyConversionDeviceType], [IfcDistributionFlowElementType],
/// [IfcDistributionElementType], [IfcElementType], [IfcTypeProduct], [IfcTypeObject],
/// [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcTypeObject::applicable_occurrence]
/// 6. [IfcTypeObject::has_property_sets]
/// 7. [IfcTypeProduct::representation_maps]
/// 8. [IfcTypeProduct::tag]
/// 9. [IfcElementType::element_type]
/// 10. [IfcHumidifierType::predefined_type] (required)
///
/// Inverses of supertypes: [IfcTypeObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcHumidifierType<'m>(IfcEnergyConversionDeviceType<'m>);
support::entity!(IfcHumidifierType: IfcEnergyConversionDeviceType, []);
support::attributes!(IfcHumidifierType<'m>;
    PREDEFINED_TYPE: IfcHumidifierTypeEnum = PredefinedType);

impl<'m> IfcHumidifierType<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        predefined_type: impl rt::Input<IfcHumidifierTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (attr::IfcHumidifierType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// `PredefinedType : IfcHumidifierTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcHumidifierTypeEnum> {
        support::get(self, attr::IfcHumidifierType::PredefinedType)
    }

    /// Checks `IfcHumidifierType.WR1`.
    ///
    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check(self, ifc_humidifier_type_wr1)
    }
}

/// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
pub(super) fn ifc_humidifier_type_wr1(this: &Maybe<IfcHumidifierType>) -> Logical {
    this.predefined_type().differs(IfcHumidifierTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcHumidifierTypeEnum::Userdefined)
            & this.element_type().exists())
}

/// The entity `IfcHygroscopicMaterialProperties`.
///
/// Supertypes: [IfcMaterialProperties].
///
/// Attributes:
/// 1. [IfcMaterialProperties::material] (required)
/// 2. [IfcHygroscopicMaterialProperties::upper_vapor_resistance_factor]
/// 3. [IfcHygroscopicMaterialProperties::lower_vapor_resistance_factor]
/// 4. [IfcHygroscopicMaterialProperties::isothermal_moisture_capacity]
/// 5. [IfcHygroscopicMaterialProperties::vapor_permeability]
/// 6. [IfcHygroscopicMaterialProperties::moisture_diffusivity]
///
/// Unique: `Material`.
pub struct IfcHygroscopicMaterialProperties<'m>(IfcMaterialProperties<'m>);
support::entity!(IfcHygroscopicMaterialProperties: IfcMaterialProperties, []);
support::attributes!(IfcHygroscopicMaterialProperties<'m>;
    UPPER_VAPOR_RESISTANCE_FACTOR: IfcPositiveRatioMeasure = UpperVaporResistanceFactor,
    LOWER_VAPOR_RESISTANCE_FACTOR: IfcPositiveRatioMeasure = LowerVaporResistanceFactor,
    ISOTHERMAL_MOISTURE_CAPACITY: IfcIsothermalMoistureCapacityMeasure = IsothermalMoistureCapacity,
    VAPOR_PERMEABILITY: IfcVaporPermeabilityMeasure = VaporPermeability,
    MOISTURE_DIFFUSIVITY: IfcMoistureDiffusivityMeasure = MoistureDiffusivity);

impl<'m> IfcHygroscopicMaterialProperties<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(material: impl rt::Input<IfcMaterial<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcMaterialProperties::Material, material.into_item())])
    }

    /// `UpperVaporResistanceFactor : OPTIONAL IfcPositiveRatioMeasure`
    #[inline]
    pub fn upper_vapor_resistance_factor(&self) -> Result<Option<IfcPositiveRatioMeasure>> {
        support::get(self, attr::IfcHygroscopicMaterialProperties::UpperVaporResistanceFactor)
    }

    /// `LowerVaporResistanceFactor : OPTIONAL IfcPositiveRatioMeasure`
    #[inline]
    pub fn lower_vapor_resistance_factor(&self) -> Result<Option<IfcPositiveRatioMeasure>> {
        support::get(self, attr::IfcHygroscopicMaterialProperties::LowerVaporResistanceFactor)
    }

    /// `IsothermalMoistureCapacity : OPTIONAL IfcIsothermalMoistureCapacityMeasure`
    #[inline]
    pub fn isothermal_moisture_capacity(
        &self,
    ) -> Result<Option<IfcIsothermalMoistureCapacityMeasure>> {
        support::get(self, attr::IfcHygroscopicMaterialProperties::IsothermalMoistureCapacity)
    }

    /// `VaporPermeability : OPTIONAL IfcVaporPermeabilityMeasure`
    #[inline]
    pub fn vapor_permeability(&self) -> Result<Option<IfcVaporPermeabilityMeasure>> {
        support::get(self, attr::IfcHygroscopicMaterialProperties::VaporPermeability)
    }

    /// `MoistureDiffusivity : OPTIONAL IfcMoistureDiffusivityMeasure`
    #[inline]
    pub fn moisture_diffusivity(&self) -> Result<Option<IfcMoistureDiffusivityMeasure>> {
        support::get(self, attr::IfcHygroscopicMaterialProperties::MoistureDiffusivity)
    }
}
