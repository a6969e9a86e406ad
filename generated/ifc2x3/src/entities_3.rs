// @generated from the EXPRESS schema IFC2X3. Do not edit.
// Translated from IFC2x3 TC1, copyright buildingSMART International Limited.

use super::ids::{self as attr, entity, ty};
use super::{access::Maybe, tables::SCHEMA, *};
use ::express_runtime::private::{
    self as support, eval, eval::{Connectives as _, Generic, Logical},
};
use ::express_runtime::{self as rt, Result};
use super::entities::*;

/// The entity `IfcMaterialLayer`.
///
/// Attributes:
/// 1. [IfcMaterialLayer::material]
/// 2. [IfcMaterialLayer::layer_thickness] (required)
/// 3. [IfcMaterialLayer::is_ventilated]
///
/// Inverses: [IfcMaterialLayer::to_material_layer_set].
pub struct IfcMaterialLayer<'m>(rt::Instance<'m>);
support::entity!(IfcMaterialLayer, [IfcMaterialSelect, IfcObjectReferenceSelect]);
support::attributes!(IfcMaterialLayer<'m>; MATERIAL: IfcMaterial<'m> = Material,
    LAYER_THICKNESS: IfcPositiveLengthMeasure = LayerThickness,
    IS_VENTILATED: IfcLogical = IsVentilated);

impl<'m> IfcMaterialLayer<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        layer_thickness: impl rt::Input<IfcPositiveLengthMeasure>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcMaterialLayer::LayerThickness, layer_thickness.into_item()),
        ])
    }

    /// `Material : OPTIONAL IfcMaterial`
    #[inline]
    pub fn material(&self) -> Result<Option<IfcMaterial<'m>>> {
        support::get(self, attr::IfcMaterialLayer::Material)
    }

    /// `LayerThickness : IfcPositiveLengthMeasure`
    #[inline]
    pub fn layer_thickness(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcMaterialLayer::LayerThickness)
    }

    /// `IsVentilated : OPTIONAL IfcLogical`
    #[inline]
    pub fn is_ventilated(&self) -> Result<Option<IfcLogical>> {
        support::get(self, attr::IfcMaterialLayer::IsVentilated)
    }

    /// Inverse: `ToMaterialLayerSet : IfcMaterialLayerSet FOR MaterialLayers`
    #[inline]
    pub fn to_material_layer_set(&self) -> Result<IfcMaterialLayerSet<'m>> {
        support::single_inverse(self, attr::IfcMaterialLayer::ToMaterialLayerSet)
    }
}

/// The entity `IfcMaterialLayerSet`.
///
/// Attributes:
/// 1. [IfcMaterialLayerSet::material_layers] (required)
/// 2. [IfcMaterialLayerSet::layer_set_name]
///
/// Derived: [IfcMaterialLayerSet::total_thickness].
pub struct IfcMaterialLayerSet<'m>(rt::Instance<'m>);
support::entity!(IfcMaterialLayerSet, [IfcMaterialSelect]);
support::attributes!(IfcMaterialLayerSet<'m>;
    MATERIAL_LAYERS: rt::List<'m, IfcMaterialLayer<'m>> = MaterialLayers,
    LAYER_SET_NAME: IfcLabel<'m> = LayerSetName);

impl<'m> IfcMaterialLayerSet<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        material_layers: impl rt::Input<rt::List<'m, IfcMaterialLayer<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcMaterialLayerSet::MaterialLayers, material_layers.into_item()),
        ])
    }

    /// `MaterialLayers : LIST [1:?] OF IfcMaterialLayer`
    #[inline]
    pub fn material_layers(&self) -> Result<rt::List<'m, IfcMaterialLayer<'m>>> {
        support::get(self, attr::IfcMaterialLayerSet::MaterialLayers)
    }

    /// `LayerSetName : OPTIONAL IfcLabel`
    #[inline]
    pub fn layer_set_name(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcMaterialLayerSet::LayerSetName)
    }

    /// Derived: `TotalThickness : IfcLengthMeasure`
    #[inline]
    pub fn total_thickness(&self) -> Result<Option<IfcLengthMeasure>> {
        support::get(self, attr::IfcMaterialLayerSet::TotalThickness)
    }
}

/// Derives `TotalThickness`.
pub(super) fn ifc_material_layer_set_total_thickness<'m>(
    this: &Maybe<'m, IfcMaterialLayerSet<'m>>,
) -> Maybe<'m, f64> {
    functions::ifc_mls_total_thickness(this)
}

/// The entity `IfcMaterialLayerSetUsage`.
///
/// Attributes:
/// 1. [IfcMaterialLayerSetUsage::for_layer_set] (required)
/// 2. [IfcMaterialLayerSetUsage::layer_set_direction] (required)
/// 3. [IfcMaterialLayerSetUsage::direction_sense] (required)
/// 4. [IfcMaterialLayerSetUsage::offset_from_reference_line] (required)
pub struct IfcMaterialLayerSetUsage<'m>(rt::Instance<'m>);
support::entity!(IfcMaterialLayerSetUsage, [IfcMaterialSelect]);
support::attributes!(IfcMaterialLayerSetUsage<'m>;
    FOR_LAYER_SET: IfcMaterialLayerSet<'m> = ForLayerSet,
    LAYER_SET_DIRECTION: IfcLayerSetDirectionEnum = LayerSetDirection,
    DIRECTION_SENSE: IfcDirectionSenseEnum = DirectionSense,
    OFFSET_FROM_REFERENCE_LINE: IfcLengthMeasure = OffsetFromReferenceLine);

impl<'m> IfcMaterialLayerSetUsage<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        for_layer_set: impl rt::Input<IfcMaterialLayerSet<'m>>,
        layer_set_direction: impl rt::Input<IfcLayerSetDirectionEnum>,
        direction_sense: impl rt::Input<IfcDirectionSenseEnum>,
        offset_from_reference_line: impl rt::Input<IfcLengthMeasure>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcMaterialLayerSetUsage::ForLayerSet, for_layer_set.into_item()),
            (
                attr::IfcMaterialLayerSetUsage::LayerSetDirection,
                layer_set_direction.into_item(),
            ),
            (
                attr::IfcMaterialLayerSetUsage::DirectionSense,
                direction_sense.into_item(),
            ),
            (
                attr::IfcMaterialLayerSetUsage::OffsetFromReferenceLine,
                offset_from_reference_line.into_item(),
            ),
        ])
    }

    /// `ForLayerSet : IfcMaterialLayerSet`
    #[inline]
    pub fn for_layer_set(&self) -> Result<IfcMaterialLayerSet<'m>> {
        support::get(self, attr::IfcMaterialLayerSetUsage::ForLayerSet)
    }

    /// `LayerSetDirection : IfcLayerSetDirectionEnum`
    #[inline]
    pub fn layer_set_direction(&self) -> Result<IfcLayerSetDirectionEnum> {
        support::get(self, attr::IfcMaterialLayerSetUsage::LayerSetDirection)
    }

    /// `DirectionSense : IfcDirectionSenseEnum`
    #[inline]
    pub fn direction_sense(&self) -> Result<IfcDirectionSenseEnum> {
        support::get(self, attr::IfcMaterialLayerSetUsage::DirectionSense)
    }

    /// `OffsetFromReferenceLine : IfcLengthMeasure`
    #[inline]
    pub fn offset_from_reference_line(&self) -> Result<IfcLengthMeasure> {
        support::get(self, attr::IfcMaterialLayerSetUsage::OffsetFromReferenceLine)
    }
}

/// The entity `IfcMaterialList`.
///
/// Attributes:
/// 1. [IfcMaterialList::materials] (required)
pub struct IfcMaterialList<'m>(rt::Instance<'m>);
support::entity!(IfcMaterialList, [IfcMaterialSelect, IfcObjectReferenceSelect]);
support::attributes!(IfcMaterialList<'m>; MATERIALS: rt::List<'m, IfcMaterial<'m>> = Materials);

impl<'m> IfcMaterialList<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        materials: impl rt::Input<rt::List<'m, IfcMaterial<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([(attr::IfcMaterialList::Materials, materials.into_item())])
    }

    /// `Materials : LIST [1:?] OF IfcMaterial`
    #[inline]
    pub fn materials(&self) -> Result<rt::List<'m, IfcMaterial<'m>>> {
        support::get(self, attr::IfcMaterialList::Materials)
    }
}

/// The abstract entity `IfcMaterialProperties`.
///
/// Subtypes: [IfcExtendedMaterialProperties], [IfcFuelProperties], [IfcGeneralMaterialProperties],
/// [IfcHygroscopicMaterialProperties], [IfcMechanicalMaterialProperties],
/// [IfcOpticalMaterialProperties], [IfcProductsOfCombustionProperties],
/// [IfcThermalMaterialProperties], [IfcWaterProperties].
///
/// Attributes:
/// 1. [IfcMaterialProperties::material] (required)
pub struct IfcMaterialProperties<'m>(rt::Instance<'m>);
support::entity!(IfcMaterialProperties, []);
support::attributes!(IfcMaterialProperties<'m>; MATERIAL: IfcMaterial<'m> = Material);

impl<'m> IfcMaterialProperties<'m> {
    /// `Material : IfcMaterial`
    #[inline]
    pub fn material(&self) -> Result<IfcMaterial<'m>> {
        support::get(self, attr::IfcMaterialProperties::Material)
    }
}

/// The entity `IfcMeasureWithUnit`.
///
/// Attributes:
/// 1. [IfcMeasureWithUnit::value_component] (required)
/// 2. [IfcMeasureWithUnit::unit_component] (required)
pub struct IfcMeasureWithUnit<'m>(rt::Instance<'m>);
support::entity!(IfcMeasureWithUnit, [IfcAppliedValueSelect, IfcConditionCriterionSelect,
    IfcMetricValueSelect]);
support::attributes!(IfcMeasureWithUnit<'m>; VALUE_COMPONENT: IfcValue<'m> = ValueComponent,
    UNIT_COMPONENT: IfcUnit<'m> = UnitComponent);

impl<'m> IfcMeasureWithUnit<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        value_component: impl rt::Input<IfcValue<'m>>,
        unit_component: impl rt::Input<IfcUnit<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcMeasureWithUnit::ValueComponent, value_component.into_item()),
            (attr::IfcMeasureWithUnit::UnitComponent, unit_component.into_item()),
        ])
    }

    /// `ValueComponent : IfcValue`
    #[inline]
    pub fn value_component(&self) -> Result<IfcValue<'m>> {
        support::get(self, attr::IfcMeasureWithUnit::ValueComponent)
    }

    /// `UnitComponent : IfcUnit`
    #[inline]
    pub fn unit_component(&self) -> Result<IfcUnit<'m>> {
        support::get(self, attr::IfcMeasureWithUnit::UnitComponent)
    }
}

/// The entity `IfcMechanicalConcreteMaterialProperties`.
///
/// Supertypes: [IfcMechanicalMaterialProperties], [IfcMaterialProperties].
///
/// Attributes:
/// 1. [IfcMaterialProperties::material] (required)
/// 2. [IfcMechanicalMaterialProperties::dynamic_viscosity]
/// 3. [IfcMechanicalMaterialProperties::young_modulus]
/// 4. [IfcMechanicalMaterialProperties::shear_modulus]
/// 5. [IfcMechanicalMaterialProperties::poisson_ratio]
/// 6. [IfcMechanicalMaterialProperties::thermal_expansion_coefficient]
/// 7. [IfcMechanicalConcreteMaterialProperties::compressive_strength]
/// 8. [IfcMechanicalConcreteMaterialProperties::max_aggregate_size]
/// 9. [IfcMechanicalConcreteMaterialProperties::admixtures_description]
/// 10. [IfcMechanicalConcreteMaterialProperties::workability]
/// 11. [IfcMechanicalConcreteMaterialProperties::protective_pore_ratio]
/// 12. [IfcMechanicalConcreteMaterialProperties::water_impermeability]
///
/// Unique: `Material`.
///
/// Rules of supertypes: [IfcMechanicalMaterialProperties].
pub struct IfcMechanicalConcreteMaterialProperties<'m>(
    IfcMechanicalMaterialProperties<'m>,
);
support::entity!(IfcMechanicalConcreteMaterialProperties: IfcMechanicalMaterialProperties,
    [IfcMaterialProperties]);
support::attributes!(IfcMechanicalConcreteMaterialProperties<'m>;
    COMPRESSIVE_STRENGTH: IfcPressureMeasure = CompressiveStrength,
    MAX_AGGREGATE_SIZE: IfcPositiveLengthMeasure = MaxAggregateSize,
    ADMIXTURES_DESCRIPTION: IfcText<'m> = AdmixturesDescription,
    WORKABILITY: IfcText<'m> = Workability,
    PROTECTIVE_PORE_RATIO: IfcNormalisedRatioMeasure = ProtectivePoreRatio,
    WATER_IMPERMEABILITY: IfcText<'m> = WaterImpermeability);

impl<'m> IfcMechanicalConcreteMaterialProperties<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(material: impl rt::Input<IfcMaterial<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcMaterialProperties::Material, material.into_item())])
    }

    /// `CompressiveStrength : OPTIONAL IfcPressureMeasure`
    #[inline]
    pub fn compressive_strength(&self) -> Result<Option<IfcPressureMeasure>> {
        support::get(
            self,
            attr::IfcMechanicalConcreteMaterialProperties::CompressiveStrength,
        )
    }

    /// `MaxAggregateSize : OPTIONAL IfcPositiveLengthMeasure`
    #[inline]
    pub fn max_aggregate_size(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(
            self,
            attr::IfcMechanicalConcreteMaterialProperties::MaxAggregateSize,
        )
    }

    /// `AdmixturesDescription : OPTIONAL IfcText`
    #[inline]
    pub fn admixtures_description(&self) -> Result<Option<IfcText<'m>>> {
        support::get(
            self,
            attr::IfcMechanicalConcreteMaterialProperties::AdmixturesDescription,
        )
    }

    /// `Workability : OPTIONAL IfcText`
    #[inline]
    pub fn workability(&self) -> Result<Option<IfcText<'m>>> {
        support::get(self, attr::IfcMechanicalConcreteMaterialProperties::Workability)
    }

    /// `ProtectivePoreRatio : OPTIONAL IfcNormalisedRatioMeasure`
    #[inline]
    pub fn protective_pore_ratio(&self) -> Result<Option<IfcNormalisedRatioMeasure>> {
        support::get(
            self,
            attr::IfcMechanicalConcreteMaterialProperties::ProtectivePoreRatio,
        )
    }

    /// `WaterImpermeability : OPTIONAL IfcText`
    #[inline]
    pub fn water_impermeability(&self) -> Result<Option<IfcText<'m>>> {
        support::get(
            self,
            attr::IfcMechanicalConcreteMaterialProperties::WaterImpermeability,
        )
    }
}

/// The entity `IfcMechanicalFastener`.
///
/// Supertypes: [IfcFastener], [IfcElementComponent], [IfcElement], [IfcProduct], [IfcObject],
/// [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
/// 8. [IfcElement::tag]
/// 9. [IfcMechanicalFastener::nominal_diameter]
/// 10. [IfcMechanicalFastener::nominal_length]
///
/// Inverses of supertypes: [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcProduct], [IfcObject].
pub struct IfcMechanicalFastener<'m>(IfcFastener<'m>);
support::entity!(IfcMechanicalFastener: IfcFastener, [IfcElementComponent, IfcElement, IfcProduct,
    IfcObject, IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcMechanicalFastener<'m>;
    NOMINAL_DIAMETER: IfcPositiveLengthMeasure = NominalDiameter,
    NOMINAL_LENGTH: IfcPositiveLengthMeasure = NominalLength);

impl<'m> IfcMechanicalFastener<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
        ])
    }

    /// `NominalDiameter : OPTIONAL IfcPositiveLengthMeasure`
    #[inline]
    pub fn nominal_diameter(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcMechanicalFastener::NominalDiameter)
    }

    /// `NominalLength : OPTIONAL IfcPositiveLengthMeasure`
    #[inline]
    pub fn nominal_length(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcMechanicalFastener::NominalLength)
    }
}

/// The entity `IfcMechanicalFastenerType`.
///
/// Supertypes: [IfcFastenerType], [IfcElementComponentType], [IfcElementType], [IfcTypeProduct],
/// [IfcTypeObject], [IfcObjectDefinition], [IfcRoot].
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
///
/// Inverses of supertypes: [IfcTypeObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcMechanicalFastenerType<'m>(IfcFastenerType<'m>);
support::entity!(IfcMechanicalFastenerType: IfcFastenerType, [IfcElementComponentType,
    IfcElementType, IfcTypeProduct, IfcTypeObject, IfcObjectDefinition, IfcRoot]);

impl<'m> IfcMechanicalFastenerType<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
        ])
    }
}

/// The entity `IfcMechanicalMaterialProperties`.
///
/// Supertypes: [IfcMaterialProperties].
///
/// Subtypes: [IfcMechanicalConcreteMaterialProperties], [IfcMechanicalSteelMaterialProperties].
///
/// Attributes:
/// 1. [IfcMaterialProperties::material] (required)
/// 2. [IfcMechanicalMaterialProperties::dynamic_viscosity]
/// 3. [IfcMechanicalMaterialProperties::young_modulus]
/// 4. [IfcMechanicalMaterialProperties::shear_modulus]
/// 5. [IfcMechanicalMaterialProperties::poisson_ratio]
/// 6. [IfcMechanicalMaterialProperties::thermal_expansion_coefficient]
///
/// Unique: `Material`.
pub struct IfcMechanicalMaterialProperties<'m>(IfcMaterialProperties<'m>);
support::entity!(IfcMechanicalMaterialProperties: IfcMaterialProperties, []);
support::attributes!(IfcMechanicalMaterialProperties<'m>;
    DYNAMIC_VISCOSITY: IfcDynamicViscosityMeasure = DynamicViscosity,
    YOUNG_MODULUS: IfcModulusOfElasticityMeasure = YoungModulus,
    SHEAR_MODULUS: IfcModulusOfElasticityMeasure = ShearModulus,
    POISSON_RATIO: IfcPositiveRatioMeasure = PoissonRatio,
    THERMAL_EXPANSION_COEFFICIENT: IfcThermalExpansionCoefficientMeasure = ThermalExpansionCoefficient);

impl<'m> IfcMechanicalMaterialProperties<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(material: impl rt::Input<IfcMaterial<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcMaterialProperties::Material, material.into_item())])
    }

    /// `DynamicViscosity : OPTIONAL IfcDynamicViscosityMeasure`
    #[inline]
    pub fn dynamic_viscosity(&self) -> Result<Option<IfcDynamicViscosityMeasure>> {
        support::get(self, attr::IfcMechanicalMaterialProperties::DynamicViscosity)
    }

    /// `YoungModulus : OPTIONAL IfcModulusOfElasticityMeasure`
    #[inline]
    pub fn young_modulus(&self) -> Result<Option<IfcModulusOfElasticityMeasure>> {
        support::get(self, attr::IfcMechanicalMaterialProperties::YoungModulus)
    }

    /// `ShearModulus : OPTIONAL IfcModulusOfElasticityMeasure`
    #[inline]
    pub fn shear_modulus(&self) -> Result<Option<IfcModulusOfElasticityMeasure>> {
        support::get(self, attr::IfcMechanicalMaterialProperties::ShearModulus)
    }

    /// `PoissonRatio : OPTIONAL IfcPositiveRatioMeasure`
    #[inline]
    pub fn poisson_ratio(&self) -> Result<Option<IfcPositiveRatioMeasure>> {
        support::get(self, attr::IfcMechanicalMaterialProperties::PoissonRatio)
    }

    /// `ThermalExpansionCoefficient : OPTIONAL IfcThermalExpansionCoefficientMeasure`
    #[inline]
    pub fn thermal_expansion_coefficient(
        &self,
    ) -> Result<Option<IfcThermalExpansionCoefficientMeasure>> {
        support::get(
            self,
            attr::IfcMechanicalMaterialProperties::ThermalExpansionCoefficient,
        )
    }

    /// Checks `IfcMechanicalMaterialProperties.WR21`.
    ///
    /// Young's modulus cannot be negative.
    #[inline]
    pub fn check_wr21(&self) -> rt::Outcome {
        support::check(self, ifc_mechanical_material_properties_wr21)
    }

    /// Checks `IfcMechanicalMaterialProperties.WR22`.
    ///
    /// The shear modulus cannot be negative.
    #[inline]
    pub fn check_wr22(&self) -> rt::Outcome {
        support::check(self, ifc_mechanical_material_properties_wr22)
    }
}

/// Young's modulus cannot be negative.
pub(super) fn ifc_mechanical_material_properties_wr21(
    this: &Maybe<IfcMechanicalMaterialProperties>,
) -> Logical {
    !this.young_modulus().exists() | this.young_modulus().at_least(0.0)
}

/// The shear modulus cannot be negative.
pub(super) fn ifc_mechanical_material_properties_wr22(
    this: &Maybe<IfcMechanicalMaterialProperties>,
) -> Logical {
    !this.shear_modulus().exists() | this.shear_modulus().at_least(0.0)
}

/// The entity `IfcMechanicalSteelMaterialProperties`.
///
/// Supertypes: [IfcMechanicalMaterialProperties], [IfcMaterialProperties].
///
/// Attributes:
/// 1. [IfcMaterialProperties::material] (required)
/// 2. [IfcMechanicalMaterialProperties::dynamic_viscosity]
/// 3. [IfcMechanicalMaterialProperties::young_modulus]
/// 4. [IfcMechanicalMaterialProperties::shear_modulus]
/// 5. [IfcMechanicalMaterialProperties::poisson_ratio]
/// 6. [IfcMechanicalMaterialProperties::thermal_expansion_coefficient]
/// 7. [IfcMechanicalSteelMaterialProperties::yield_stress]
/// 8. [IfcMechanicalSteelMaterialProperties::ultimate_stress]
/// 9. [IfcMechanicalSteelMaterialProperties::ultimate_strain]
/// 10. [IfcMechanicalSteelMaterialProperties::hardening_module]
/// 11. [IfcMechanicalSteelMaterialProperties::proportional_stress]
/// 12. [IfcMechanicalSteelMaterialProperties::plastic_strain]
/// 13. [IfcMechanicalSteelMaterialProperties::relaxations]
///
/// Unique: `Material`.
///
/// Rules of supertypes: [IfcMechanicalMaterialProperties].
pub struct IfcMechanicalSteelMaterialProperties<'m>(IfcMechanicalMaterialProperties<'m>);
support::entity!(IfcMechanicalSteelMaterialProperties: IfcMechanicalMaterialProperties,
    [IfcMaterialProperties]);
support::attributes!(IfcMechanicalSteelMaterialProperties<'m>;
    YIELD_STRESS: IfcPressureMeasure = YieldStress,
    ULTIMATE_STRESS: IfcPressureMeasure = UltimateStress,
    ULTIMATE_STRAIN: IfcPositiveRatioMeasure = UltimateStrain,
    HARDENING_MODULE: IfcModulusOfElasticityMeasure = HardeningModule,
    PROPORTIONAL_STRESS: IfcPressureMeasure = ProportionalStress,
    PLASTIC_STRAIN: IfcPositiveRatioMeasure = PlasticStrain,
    RELAXATIONS: rt::List<'m, IfcRelaxation<'m>> = Relaxations);

impl<'m> IfcMechanicalSteelMaterialProperties<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(material: impl rt::Input<IfcMaterial<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcMaterialProperties::Material, material.into_item())])
    }

    /// `YieldStress : OPTIONAL IfcPressureMeasure`
    #[inline]
    pub fn yield_stress(&self) -> Result<Option<IfcPressureMeasure>> {
        support::get(self, attr::IfcMechanicalSteelMaterialProperties::YieldStress)
    }

    /// `UltimateStress : OPTIONAL IfcPressureMeasure`
    #[inline]
    pub fn ultimate_stress(&self) -> Result<Option<IfcPressureMeasure>> {
        support::get(self, attr::IfcMechanicalSteelMaterialProperties::UltimateStress)
    }

    /// `UltimateStrain : OPTIONAL IfcPositiveRatioMeasure`
    #[inline]
    pub fn ultimate_strain(&self) -> Result<Option<IfcPositiveRatioMeasure>> {
        support::get(self, attr::IfcMechanicalSteelMaterialProperties::UltimateStrain)
    }

    /// `HardeningModule : OPTIONAL IfcModulusOfElasticityMeasure`
    #[inline]
    pub fn hardening_module(&self) -> Result<Option<IfcModulusOfElasticityMeasure>> {
        support::get(self, attr::IfcMechanicalSteelMaterialProperties::HardeningModule)
    }

    /// `ProportionalStress : OPTIONAL IfcPressureMeasure`
    #[inline]
    pub fn proportional_stress(&self) -> Result<Option<IfcPressureMeasure>> {
        support::get(
            self,
            attr::IfcMechanicalSteelMaterialProperties::ProportionalStress,
        )
    }

    /// `PlasticStrain : OPTIONAL IfcPositiveRatioMeasure`
    #[inline]
    pub fn plastic_strain(&self) -> Result<Option<IfcPositiveRatioMeasure>> {
        support::get(self, attr::IfcMechanicalSteelMaterialProperties::PlasticStrain)
    }

    /// `Relaxations : OPTIONAL SET [1:?] OF IfcRelaxation`
    #[inline]
    pub fn relaxations(&self) -> Result<Option<rt::List<'m, IfcRelaxation<'m>>>> {
        support::get(self, attr::IfcMechanicalSteelMaterialProperties::Relaxations)
    }

    /// Checks `IfcMechanicalSteelMaterialProperties.WR31`.
    ///
    /// The yield stress cannot be negative.
    #[inline]
    pub fn check_wr31(&self) -> rt::Outcome {
        support::check(self, ifc_mechanical_steel_material_properties_wr31)
    }

    /// Checks `IfcMechanicalSteelMaterialProperties.WR32`.
    ///
    /// The ultimate stress cannot be negative.
    #[inline]
    pub fn check_wr32(&self) -> rt::Outcome {
        support::check(self, ifc_mechanical_steel_material_properties_wr32)
    }

    /// Checks `IfcMechanicalSteelMaterialProperties.WR33`.
    ///
    /// The hardening module cannot be negative.
    #[inline]
    pub fn check_wr33(&self) -> rt::Outcome {
        support::check(self, ifc_mechanical_steel_material_properties_wr33)
    }

    /// Checks `IfcMechanicalSteelMaterialProperties.WR34`.
    ///
    /// The proportional stress cannot be negative.
    #[inline]
    pub fn check_wr34(&self) -> rt::Outcome {
        support::check(self, ifc_mechanical_steel_material_properties_wr34)
    }
}

/// The yield stress cannot be negative.
pub(super) fn ifc_mechanical_steel_material_properties_wr31(
    this: &Maybe<IfcMechanicalSteelMaterialProperties>,
) -> Logical {
    !this.yield_stress().exists() | this.yield_stress().at_least(0.0)
}

/// The ultimate stress cannot be negative.
pub(super) fn ifc_mechanical_steel_material_properties_wr32(
    this: &Maybe<IfcMechanicalSteelMaterialProperties>,
) -> Logical {
    !this.ultimate_stress().exists() | this.ultimate_stress().at_least(0.0)
}

/// The hardening module cannot be negative.
pub(super) fn ifc_mechanical_steel_material_properties_wr33(
    this: &Maybe<IfcMechanicalSteelMaterialProperties>,
) -> Logical {
    !this.hardening_module().exists() | this.hardening_module().at_least(0.0)
}

/// The proportional stress cannot be negative.
pub(super) fn ifc_mechanical_steel_material_properties_wr34(
    this: &Maybe<IfcMechanicalSteelMaterialProperties>,
) -> Logical {
    !this.proportional_stress().exists() | this.proportional_stress().at_least(0.0)
}

/// The entity `IfcMember`.
///
/// Supertypes: [IfcBuildingElement], [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition],
/// [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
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
pub struct IfcMember<'m>(IfcBuildingElement<'m>);
support::entity!(IfcMember: IfcBuildingElement, [IfcElement, IfcProduct, IfcObject,
    IfcObjectDefinition, IfcRoot]);

impl<'m> IfcMember<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
        ])
    }
}

/// The entity `IfcMemberType`.
///
/// Supertypes: [IfcBuildingElementType], [IfcElementType], [IfcTypeProduct], [IfcTypeObject],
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
/// 10. [IfcMemberType::predefined_type] (required)
///
/// Inverses of supertypes: [IfcTypeObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcMemberType<'m>(IfcBuildingElementType<'m>);
support::entity!(IfcMemberType: IfcBuildingElementType, [IfcElementType, IfcTypeProduct,
    IfcTypeObject, IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcMemberType<'m>; PREDEFINED_TYPE: IfcMemberTypeEnum = PredefinedType);

impl<'m> IfcMemberType<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        predefined_type: impl rt::Input<IfcMemberTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (attr::IfcMemberType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// `PredefinedType : IfcMemberTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcMemberTypeEnum> {
        support::get(self, attr::IfcMemberType::PredefinedType)
    }
}

/// The entity `IfcMetric`.
///
/// Supertypes: [IfcConstraint].
///
/// Attributes:
/// 1. [IfcConstraint::name] (required)
/// 2. [IfcConstraint::description]
/// 3. [IfcConstraint::constraint_grade] (required)
/// 4. [IfcConstraint::constraint_source]
/// 5. [IfcConstraint::creating_actor]
/// 6. [IfcConstraint::creation_time]
/// 7. [IfcConstraint::user_defined_grade]
/// 8. [IfcMetric::benchmark] (required)
/// 9. [IfcMetric::value_source]
/// 10. [IfcMetric::data_value] (required)
///
/// Inverses of supertypes: [IfcConstraint].
///
/// Rules of supertypes: [IfcConstraint].
pub struct IfcMetric<'m>(IfcConstraint<'m>);
support::entity!(IfcMetric: IfcConstraint, []);
support::attributes!(IfcMetric<'m>; BENCHMARK: IfcBenchmarkEnum = Benchmark,
    VALUE_SOURCE: IfcLabel<'m> = ValueSource, DATA_VALUE: IfcMetricValueSelect<'m> = DataValue);

impl<'m> IfcMetric<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        name: impl rt::Input<IfcLabel<'m>>,
        constraint_grade: impl rt::Input<IfcConstraintEnum>,
        benchmark: impl rt::Input<IfcBenchmarkEnum>,
        data_value: impl rt::Input<IfcMetricValueSelect<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcConstraint::Name, name.into_item()),
            (attr::IfcConstraint::ConstraintGrade, constraint_grade.into_item()),
            (attr::IfcMetric::Benchmark, benchmark.into_item()),
            (attr::IfcMetric::DataValue, data_value.into_item()),
        ])
    }

    /// `Benchmark : IfcBenchmarkEnum`
    #[inline]
    pub fn benchmark(&self) -> Result<IfcBenchmarkEnum> {
        support::get(self, attr::IfcMetric::Benchmark)
    }

    /// `ValueSource : OPTIONAL IfcLabel`
    #[inline]
    pub fn value_source(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcMetric::ValueSource)
    }

    /// `DataValue : IfcMetricValueSelect`
    #[inline]
    pub fn data_value(&self) -> Result<IfcMetricValueSelect<'m>> {
        support::get(self, attr::IfcMetric::DataValue)
    }
}

/// The entity `IfcMonetaryUnit`.
///
/// Attributes:
/// 1. [IfcMonetaryUnit::currency] (required)
pub struct IfcMonetaryUnit<'m>(rt::Instance<'m>);
support::entity!(IfcMonetaryUnit, [IfcUnit]);
support::attributes!(IfcMonetaryUnit<'m>; CURRENCY: IfcCurrencyEnum = Currency);

impl IfcMonetaryUnit<'_> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(currency: impl rt::Input<IfcCurrencyEnum>) -> rt::Draft<Self> {
        support::draft([(attr::IfcMonetaryUnit::Currency, currency.into_item())])
    }

    /// `Currency : IfcCurrencyEnum`
    #[inline]
    pub fn currency(&self) -> Result<IfcCurrencyEnum> {
        support::get(self, attr::IfcMonetaryUnit::Currency)
    }
}

/// The entity `IfcMotorConnectionType`.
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
/// 10. [IfcMotorConnectionType::predefined_type] (required)
///
/// Inverses of supertypes: [IfcTypeObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcMotorConnectionType<'m>(IfcEnergyConversionDeviceType<'m>);
support::entity!(IfcMotorConnectionType: IfcEnergyConversionDeviceType,
    [IfcDistributionFlowElementType, IfcDistributionElementType, IfcElementType, IfcTypeProduct,
    IfcTypeObject, IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcMotorConnectionType<'m>;
    PREDEFINED_TYPE: IfcMotorConnectionTypeEnum = PredefinedType);

impl<'m> IfcMotorConnectionType<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        predefined_type: impl rt::Input<IfcMotorConnectionTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (attr::IfcMotorConnectionType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// `PredefinedType : IfcMotorConnectionTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcMotorConnectionTypeEnum> {
        support::get(self, attr::IfcMotorConnectionType::PredefinedType)
    }
}

/// The entity `IfcMove`.
///
/// Supertypes: [IfcTask], [IfcProcess], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcTask::task_id] (required)
/// 7. [IfcTask::status]
/// 8. [IfcTask::work_method]
/// 9. [IfcTask::is_milestone] (required)
/// 10. [IfcTask::priority]
/// 11. [IfcMove::move_from] (required)
/// 12. [IfcMove::move_to] (required)
/// 13. [IfcMove::punch_list]
///
/// Inverses of supertypes: [IfcProcess], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcTask], [IfcObject].
pub struct IfcMove<'m>(IfcTask<'m>);
support::entity!(IfcMove: IfcTask, [IfcProcess, IfcObject, IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcMove<'m>; MOVE_FROM: IfcSpatialStructureElement<'m> = MoveFrom,
    MOVE_TO: IfcSpatialStructureElement<'m> = MoveTo,
    PUNCH_LIST: rt::List<'m, IfcText<'m>> = PunchList);

impl<'m> IfcMove<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        task_id: impl rt::Input<IfcIdentifier<'m>>,
        is_milestone: impl rt::Input<bool>,
        move_from: impl rt::Input<IfcSpatialStructureElement<'m>>,
        move_to: impl rt::Input<IfcSpatialStructureElement<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (attr::IfcTask::TaskId, task_id.into_item()),
            (attr::IfcTask::IsMilestone, is_milestone.into_item()),
            (attr::IfcMove::MoveFrom, move_from.into_item()),
            (attr::IfcMove::MoveTo, move_to.into_item()),
        ])
    }

    /// `MoveFrom : IfcSpatialStructureElement`
    #[inline]
    pub fn move_from(&self) -> Result<IfcSpatialStructureElement<'m>> {
        support::get(self, attr::IfcMove::MoveFrom)
    }

    /// `MoveTo : IfcSpatialStructureElement`
    #[inline]
    pub fn move_to(&self) -> Result<IfcSpatialStructureElement<'m>> {
        support::get(self, attr::IfcMove::MoveTo)
    }

    /// `PunchList : OPTIONAL LIST [1:?] OF UNIQUE IfcText`
    #[inline]
    pub fn punch_list(&self) -> Result<Option<rt::List<'m, IfcText<'m>>>> {
        support::get(self, attr::IfcMove::PunchList)
    }

    /// Checks `IfcMove.WR1`.
    ///
    /// A move must have something assigned to it.
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check(self, ifc_move_wr1)
    }

    /// Checks `IfcMove.WR2`.
    ///
    /// A move must move an actor, equipment or furniture.
    #[inline]
    pub fn check_wr2(&self) -> rt::Outcome {
        support::check(self, ifc_move_wr2)
    }

    /// Checks `IfcMove.WR3`.
    ///
    /// It must have a Name.
    #[inline]
    pub fn check_wr3(&self) -> rt::Outcome {
        support::check(self, ifc_move_wr3)
    }
}

/// A move must have something assigned to it.
pub(super) fn ifc_move_wr1(this: &Maybe<IfcMove>) -> Logical {
    this.operates_on().sizeof().at_least(1)
}

/// A move must move an actor, equipment or furniture.
pub(super) fn ifc_move_wr2(this: &Maybe<IfcMove>) -> Logical {
    this.operates_on()
        .any(|temp| {
            temp
                .related_objects()
                .any(|temp2| {
                    temp2.is(entity::IfcActor) || temp2.is(entity::IfcEquipmentElement)
                        || temp2.is(entity::IfcFurnishingElement)
                })
        })
}

/// It must have a Name.
pub(super) fn ifc_move_wr3(this: &Maybe<IfcMove>) -> Logical {
    Logical::from(this.name().exists())
}

/// The abstract entity `IfcNamedUnit`.
///
/// Subtypes: [IfcContextDependentUnit], [IfcConversionBasedUnit], [IfcSIUnit].
///
/// Attributes:
/// 1. [IfcNamedUnit::dimensions] (required)
/// 2. [IfcNamedUnit::unit_type] (required)
pub struct IfcNamedUnit<'m>(rt::Instance<'m>);
support::entity!(IfcNamedUnit, [IfcUnit]);
support::attributes!(IfcNamedUnit<'m>; DIMENSIONS: IfcDimensionalExponents<'m> = Dimensions,
    UNIT_TYPE: IfcUnitEnum = UnitType);

impl<'m> IfcNamedUnit<'m> {
    /// `Dimensions : IfcDimensionalExponents`
    #[inline]
    pub fn dimensions(&self) -> Result<IfcDimensionalExponents<'m>> {
        support::get(self, attr::IfcNamedUnit::Dimensions)
    }

    /// `UnitType : IfcUnitEnum`
    #[inline]
    pub fn unit_type(&self) -> Result<IfcUnitEnum> {
        support::get(self, attr::IfcNamedUnit::UnitType)
    }

    /// Checks `IfcNamedUnit.WR1`.
    ///
    /// The unit's dimensions must be those of its UnitType.
    ///
    /// Known defect: the schema has two different wrong sets of dimensions for the farad, so a correct unit of electric capacitance breaks it
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check(self, ifc_named_unit_wr1)
    }
}

/// The unit's dimensions must be those of its UnitType.
pub(super) fn ifc_named_unit_wr1(this: &Maybe<IfcNamedUnit>) -> Logical {
    functions::ifc_correct_dimensions(&this.unit_type(), &this.dimensions())
}

/// Whether its known defect is what breaks the rule above.
pub(super) fn _ifc_named_unit_wr1_defect_0(this: &Maybe<IfcNamedUnit>) -> Logical {
    this.unit_type()
        .equals(IfcUnitEnum::Electriccapacitanceunit)
        .and(|| {
            Maybe::from(this.name().equals(IfcSIUnitName::Farad))
                .nvl(|| Maybe::from(false))
                .logical()
        })
}

/// The abstract entity `IfcObject`.
///
/// Supertypes: [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcActor], [IfcControl], [IfcGroup], [IfcProcess], [IfcProduct], [IfcProject],
/// [IfcResource].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
///
/// Inverses: [IfcObject::is_defined_by].
///
/// Inverses of supertypes: [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
pub struct IfcObject<'m>(IfcObjectDefinition<'m>);
support::entity!(IfcObject: IfcObjectDefinition, [IfcRoot]);
support::attributes!(IfcObject<'m>; OBJECT_TYPE: IfcLabel<'m> = ObjectType);

impl<'m> IfcObject<'m> {
    /// `ObjectType : OPTIONAL IfcLabel`
    #[inline]
    pub fn object_type(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcObject::ObjectType)
    }

    /// Inverse: `IsDefinedBy : SET [0:?] OF IfcRelDefines FOR RelatedObjects`
    #[inline]
    pub fn is_defined_by(&self) -> rt::Inverse<'m, IfcRelDefines<'m>> {
        support::inverse(self, attr::IfcObject::IsDefinedBy)
    }

    /// Checks `IfcObject.WR1`.
    ///
    /// An object can have at most one type.
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check(self, ifc_object_wr1)
    }
}

/// An object can have at most one type.
pub(super) fn ifc_object_wr1(this: &Maybe<IfcObject>) -> Logical {
    this.is_defined_by().count(|temp| temp.is(entity::IfcRelDefinesByType)).at_most(1)
}

/// The abstract entity `IfcObjectDefinition`.
///
/// Supertypes: [IfcRoot].
///
/// Subtypes: [IfcObject], [IfcTypeObject].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
///
/// Inverses: [IfcObjectDefinition::has_assignments], [IfcObjectDefinition::is_decomposed_by],
/// [IfcObjectDefinition::decomposes], [IfcObjectDefinition::has_associations].
///
/// Unique: `GlobalId`.
pub struct IfcObjectDefinition<'m>(IfcRoot<'m>);
support::entity!(IfcObjectDefinition: IfcRoot, []);

impl<'m> IfcObjectDefinition<'m> {
    /// Inverse: `HasAssignments : SET [0:?] OF IfcRelAssigns FOR RelatedObjects`
    #[inline]
    pub fn has_assignments(&self) -> rt::Inverse<'m, IfcRelAssigns<'m>> {
        support::inverse(self, attr::IfcObjectDefinition::HasAssignments)
    }

    /// Inverse: `IsDecomposedBy : SET [0:?] OF IfcRelDecomposes FOR RelatingObject`
    #[inline]
    pub fn is_decomposed_by(&self) -> rt::Inverse<'m, IfcRelDecomposes<'m>> {
        support::inverse(self, attr::IfcObjectDefinition::IsDecomposedBy)
    }

    /// Inverse: `Decomposes : SET [0:1] OF IfcRelDecomposes FOR RelatedObjects`
    #[inline]
    pub fn decomposes(&self) -> rt::Inverse<'m, IfcRelDecomposes<'m>> {
        support::inverse(self, attr::IfcObjectDefinition::Decomposes)
    }

    /// Inverse: `HasAssociations : SET [0:?] OF IfcRelAssociates FOR RelatedObjects`
    #[inline]
    pub fn has_associations(&self) -> rt::Inverse<'m, IfcRelAssociates<'m>> {
        support::inverse(self, attr::IfcObjectDefinition::HasAssociations)
    }
}

/// The abstract entity `IfcObjectPlacement`.
///
/// Subtypes: [IfcGridPlacement], [IfcLocalPlacement].
///
/// Inverses: [IfcObjectPlacement::places_object], [IfcObjectPlacement::referenced_by_placements].
pub struct IfcObjectPlacement<'m>(rt::Instance<'m>);
support::entity!(IfcObjectPlacement, []);

impl<'m> IfcObjectPlacement<'m> {
    /// Inverse: `PlacesObject : SET [1:1] OF IfcProduct FOR ObjectPlacement`
    #[inline]
    pub fn places_object(&self) -> rt::Inverse<'m, IfcProduct<'m>> {
        support::inverse(self, attr::IfcObjectPlacement::PlacesObject)
    }

    /// Inverse: `ReferencedByPlacements : SET [0:?] OF IfcLocalPlacement FOR PlacementRelTo`
    #[inline]
    pub fn referenced_by_placements(&self) -> rt::Inverse<'m, IfcLocalPlacement<'m>> {
        support::inverse(self, attr::IfcObjectPlacement::ReferencedByPlacements)
    }
}

/// The entity `IfcObjective`.
///
/// Supertypes: [IfcConstraint].
///
/// Attributes:
/// 1. [IfcConstraint::name] (required)
/// 2. [IfcConstraint::description]
/// 3. [IfcConstraint::constraint_grade] (required)
/// 4. [IfcConstraint::constraint_source]
/// 5. [IfcConstraint::creating_actor]
/// 6. [IfcConstraint::creation_time]
/// 7. [IfcConstraint::user_defined_grade]
/// 8. [IfcObjective::benchmark_values]
/// 9. [IfcObjective::result_values]
/// 10. [IfcObjective::objective_qualifier] (required)
/// 11. [IfcObjective::user_defined_qualifier]
///
/// Inverses of supertypes: [IfcConstraint].
///
/// Rules of supertypes: [IfcConstraint].
pub struct IfcObjective<'m>(IfcConstraint<'m>);
support::entity!(IfcObjective: IfcConstraint, []);
support::attributes!(IfcObjective<'m>; BENCHMARK_VALUES: IfcMetric<'m> = BenchmarkValues,
    RESULT_VALUES: IfcMetric<'m> = ResultValues,
    OBJECTIVE_QUALIFIER: IfcObjectiveEnum = ObjectiveQualifier,
    USER_DEFINED_QUALIFIER: IfcLabel<'m> = UserDefinedQualifier);

impl<'m> IfcObjective<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        name: impl rt::Input<IfcLabel<'m>>,
        constraint_grade: impl rt::Input<IfcConstraintEnum>,
        objective_qualifier: impl rt::Input<IfcObjectiveEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcConstraint::Name, name.into_item()),
            (attr::IfcConstraint::ConstraintGrade, constraint_grade.into_item()),
            (attr::IfcObjective::ObjectiveQualifier, objective_qualifier.into_item()),
        ])
    }

    /// `BenchmarkValues : OPTIONAL IfcMetric`
    #[inline]
    pub fn benchmark_values(&self) -> Result<Option<IfcMetric<'m>>> {
        support::get(self, attr::IfcObjective::BenchmarkValues)
    }

    /// `ResultValues : OPTIONAL IfcMetric`
    #[inline]
    pub fn result_values(&self) -> Result<Option<IfcMetric<'m>>> {
        support::get(self, attr::IfcObjective::ResultValues)
    }

    /// `ObjectiveQualifier : IfcObjectiveEnum`
    #[inline]
    pub fn objective_qualifier(&self) -> Result<IfcObjectiveEnum> {
        support::get(self, attr::IfcObjective::ObjectiveQualifier)
    }

    /// `UserDefinedQualifier : OPTIONAL IfcLabel`
    #[inline]
    pub fn user_defined_qualifier(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcObjective::UserDefinedQualifier)
    }

    /// Checks `IfcObjective.WR21`.
    ///
    /// A qualifier of USERDEFINED needs a UserDefinedQualifier.
    #[inline]
    pub fn check_wr21(&self) -> rt::Outcome {
        support::check(self, ifc_objective_wr21)
    }
}

/// A qualifier of USERDEFINED needs a UserDefinedQualifier.
pub(super) fn ifc_objective_wr21(this: &Maybe<IfcObjective>) -> Logical {
    this.objective_qualifier().differs(IfcObjectiveEnum::Userdefined)
        | (this.objective_qualifier().equals(IfcObjectiveEnum::Userdefined)
            & this.user_defined_qualifier().exists())
}

/// The entity `IfcOccupant`.
///
/// Supertypes: [IfcActor], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcActor::the_actor] (required)
/// 7. [IfcOccupant::predefined_type] (required)
///
/// Inverses of supertypes: [IfcActor], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcObject].
pub struct IfcOccupant<'m>(IfcActor<'m>);
support::entity!(IfcOccupant: IfcActor, [IfcObject, IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcOccupant<'m>; PREDEFINED_TYPE: IfcOccupantTypeEnum = PredefinedType);

impl<'m> IfcOccupant<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        the_actor: impl rt::Input<IfcActorSelect<'m>>,
        predefined_type: impl rt::Input<IfcOccupantTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (attr::IfcActor::TheActor, the_actor.into_item()),
            (attr::IfcOccupant::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// `PredefinedType : IfcOccupantTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcOccupantTypeEnum> {
        support::get(self, attr::IfcOccupant::PredefinedType)
    }

    /// Checks `IfcOccupant.WR31`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType.
    #[inline]
    pub fn check_wr31(&self) -> rt::Outcome {
        support::check(self, ifc_occupant_wr31)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType.
pub(super) fn ifc_occupant_wr31(this: &Maybe<IfcOccupant>) -> Logical {
    !this.predefined_type().equals(IfcOccupantTypeEnum::Userdefined)
        | this.object_type().exists()
}

/// The entity `IfcOffsetCurve2D`.
///
/// Supertypes: [IfcCurve], [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Attributes:
/// 1. [IfcOffsetCurve2D::basis_curve] (required)
/// 2. [IfcOffsetCurve2D::distance] (required)
/// 3. [IfcOffsetCurve2D::self_intersect] (required)
///
/// Derived: [IfcCurve::dim].
///
/// Inverses of supertypes: [IfcRepresentationItem].
pub struct IfcOffsetCurve2D<'m>(IfcCurve<'m>);
support::entity!(IfcOffsetCurve2D: IfcCurve, [IfcGeometricRepresentationItem,
    IfcRepresentationItem]);
support::attributes!(IfcOffsetCurve2D<'m>; BASIS_CURVE: IfcCurve<'m> = BasisCurve,
    DISTANCE: IfcLengthMeasure = Distance, SELF_INTERSECT: rt::Logical = SelfIntersect);

impl<'m> IfcOffsetCurve2D<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        basis_curve: impl rt::Input<IfcCurve<'m>>,
        distance: impl rt::Input<IfcLengthMeasure>,
        self_intersect: impl rt::Input<rt::Logical>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcOffsetCurve2D::BasisCurve, basis_curve.into_item()),
            (attr::IfcOffsetCurve2D::Distance, distance.into_item()),
            (attr::IfcOffsetCurve2D::SelfIntersect, self_intersect.into_item()),
        ])
    }

    /// `BasisCurve : IfcCurve`
    #[inline]
    pub fn basis_curve(&self) -> Result<IfcCurve<'m>> {
        support::get(self, attr::IfcOffsetCurve2D::BasisCurve)
    }

    /// `Distance : IfcLengthMeasure`
    #[inline]
    pub fn distance(&self) -> Result<IfcLengthMeasure> {
        support::get(self, attr::IfcOffsetCurve2D::Distance)
    }

    /// `SelfIntersect : LOGICAL`
    #[inline]
    pub fn self_intersect(&self) -> Result<rt::Logical> {
        support::get(self, attr::IfcOffsetCurve2D::SelfIntersect)
    }

    /// Checks `IfcOffsetCurve2D.WR1`.
    ///
    /// The basis curve must be two-dimensional.
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check(self, ifc_offset_curve2_d_wr1)
    }
}

/// The basis curve must be two-dimensional.
pub(super) fn ifc_offset_curve2_d_wr1(this: &Maybe<IfcOffsetCurve2D>) -> Logical {
    this.basis_curve().dim().equals(2)
}

/// The entity `IfcOffsetCurve3D`.
///
/// Supertypes: [IfcCurve], [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Attributes:
/// 1. [IfcOffsetCurve3D::basis_curve] (required)
/// 2. [IfcOffsetCurve3D::distance] (required)
/// 3. [IfcOffsetCurve3D::self_intersect] (required)
/// 4. [IfcOffsetCurve3D::ref_direction] (required)
///
/// Derived: [IfcCurve::dim].
///
/// Inverses of supertypes: [IfcRepresentationItem].
pub struct IfcOffsetCurve3D<'m>(IfcCurve<'m>);
support::entity!(IfcOffsetCurve3D: IfcCurve, [IfcGeometricRepresentationItem,
    IfcRepresentationItem]);
support::attributes!(IfcOffsetCurve3D<'m>; BASIS_CURVE: IfcCurve<'m> = BasisCurve,
    DISTANCE: IfcLengthMeasure = Distance, SELF_INTERSECT: rt::Logical = SelfIntersect,
    REF_DIRECTION: IfcDirection<'m> = RefDirection);

impl<'m> IfcOffsetCurve3D<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        basis_curve: impl rt::Input<IfcCurve<'m>>,
        distance: impl rt::Input<IfcLengthMeasure>,
        self_intersect: impl rt::Input<rt::Logical>,
        ref_direction: impl rt::Input<IfcDirection<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcOffsetCurve3D::BasisCurve, basis_curve.into_item()),
            (attr::IfcOffsetCurve3D::Distance, distance.into_item()),
            (attr::IfcOffsetCurve3D::SelfIntersect, self_intersect.into_item()),
            (attr::IfcOffsetCurve3D::RefDirection, ref_direction.into_item()),
        ])
    }

    /// `BasisCurve : IfcCurve`
    #[inline]
    pub fn basis_curve(&self) -> Result<IfcCurve<'m>> {
        support::get(self, attr::IfcOffsetCurve3D::BasisCurve)
    }

    /// `Distance : IfcLengthMeasure`
    #[inline]
    pub fn distance(&self) -> Result<IfcLengthMeasure> {
        support::get(self, attr::IfcOffsetCurve3D::Distance)
    }

    /// `SelfIntersect : LOGICAL`
    #[inline]
    pub fn self_intersect(&self) -> Result<rt::Logical> {
        support::get(self, attr::IfcOffsetCurve3D::SelfIntersect)
    }

    /// `RefDirection : IfcDirection`
    #[inline]
    pub fn ref_direction(&self) -> Result<IfcDirection<'m>> {
        support::get(self, attr::IfcOffsetCurve3D::RefDirection)
    }

    /// Checks `IfcOffsetCurve3D.WR1`.
    ///
    /// The basis curve must be three-dimensional.
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check(self, ifc_offset_curve3_d_wr1)
    }
}

/// The basis curve must be three-dimensional.
pub(super) fn ifc_offset_curve3_d_wr1(this: &Maybe<IfcOffsetCurve3D>) -> Logical {
    this.basis_curve().dim().equals(3)
}

/// The entity `IfcOneDirectionRepeatFactor`.
///
/// Supertypes: [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Subtypes: [IfcTwoDirectionRepeatFactor].
///
/// Attributes:
/// 1. [IfcOneDirectionRepeatFactor::repeat_factor] (required)
///
/// Inverses of supertypes: [IfcRepresentationItem].
pub struct IfcOneDirectionRepeatFactor<'m>(IfcGeometricRepresentationItem<'m>);
support::entity!(IfcOneDirectionRepeatFactor: IfcGeometricRepresentationItem,
    [IfcRepresentationItem, IfcHatchLineDistanceSelect]);
support::attributes!(IfcOneDirectionRepeatFactor<'m>; REPEAT_FACTOR: IfcVector<'m> = RepeatFactor);

impl<'m> IfcOneDirectionRepeatFactor<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(repeat_factor: impl rt::Input<IfcVector<'m>>) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcOneDirectionRepeatFactor::RepeatFactor, repeat_factor.into_item()),
        ])
    }

    /// `RepeatFactor : IfcVector`
    #[inline]
    pub fn repeat_factor(&self) -> Result<IfcVector<'m>> {
        support::get(self, attr::IfcOneDirectionRepeatFactor::RepeatFactor)
    }
}

/// The entity `IfcOpenShell`.
///
/// Supertypes: [IfcConnectedFaceSet], [IfcTopologicalRepresentationItem], [IfcRepresentationItem].
///
/// Attributes:
/// 1. [IfcConnectedFaceSet::cfs_faces] (required)
///
/// Inverses of supertypes: [IfcRepresentationItem].
pub struct IfcOpenShell<'m>(IfcConnectedFaceSet<'m>);
support::entity!(IfcOpenShell: IfcConnectedFaceSet, [IfcTopologicalRepresentationItem,
    IfcRepresentationItem, IfcShell]);

impl<'m> IfcOpenShell<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(cfs_faces: impl rt::Input<rt::List<'m, IfcFace<'m>>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcConnectedFaceSet::CfsFaces, cfs_faces.into_item())])
    }
}

/// The entity `IfcOpeningElement`.
///
/// Supertypes: [IfcFeatureElementSubtraction], [IfcFeatureElement], [IfcElement], [IfcProduct],
/// [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
/// 8. [IfcElement::tag]
///
/// Inverses: [IfcOpeningElement::has_fillings].
///
/// Inverses of supertypes: [IfcFeatureElementSubtraction], [IfcElement], [IfcProduct], [IfcObject],
/// [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcProduct], [IfcObject].
pub struct IfcOpeningElement<'m>(IfcFeatureElementSubtraction<'m>);
support::entity!(IfcOpeningElement: IfcFeatureElementSubtraction, [IfcFeatureElement, IfcElement,
    IfcProduct, IfcObject, IfcObjectDefinition, IfcRoot]);

impl<'m> IfcOpeningElement<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
        ])
    }

    /// Inverse: `HasFillings : SET [0:?] OF IfcRelFillsElement FOR RelatingOpeningElement`
    #[inline]
    pub fn has_fillings(&self) -> rt::Inverse<'m, IfcRelFillsElement<'m>> {
        support::inverse(self, attr::IfcOpeningElement::HasFillings)
    }
}

/// The entity `IfcOpticalMaterialProperties`.
///
/// Supertypes: [IfcMaterialProperties].
///
/// Attributes:
/// 1. [IfcMaterialProperties::material] (required)
/// 2. [IfcOpticalMaterialProperties::visible_transmittance]
/// 3. [IfcOpticalMaterialProperties::solar_transmittance]
/// 4. [IfcOpticalMaterialProperties::thermal_ir_transmittance]
/// 5. [IfcOpticalMaterialProperties::thermal_ir_emissivity_back]
/// 6. [IfcOpticalMaterialProperties::thermal_ir_emissivity_front]
/// 7. [IfcOpticalMaterialProperties::visible_reflectance_back]
/// 8. [IfcOpticalMaterialProperties::visible_reflectance_front]
/// 9. [IfcOpticalMaterialProperties::solar_reflectance_front]
/// 10. [IfcOpticalMaterialProperties::solar_reflectance_back]
///
/// Unique: `Material`.
pub struct IfcOpticalMaterialProperties<'m>(IfcMaterialProperties<'m>);
support::entity!(IfcOpticalMaterialProperties: IfcMaterialProperties, []);
support::attributes!(IfcOpticalMaterialProperties<'m>;
    VISIBLE_TRANSMITTANCE: IfcPositiveRatioMeasure = VisibleTransmittance,
    SOLAR_TRANSMITTANCE: IfcPositiveRatioMeasure = SolarTransmittance,
    THERMAL_IR_TRANSMITTANCE: IfcPositiveRatioMeasure = ThermalIrTransmittance,
    THERMAL_IR_EMISSIVITY_BACK: IfcPositiveRatioMeasure = ThermalIrEmissivityBack,
    THERMAL_IR_EMISSIVITY_FRONT: IfcPositiveRatioMeasure = ThermalIrEmissivityFront,
    VISIBLE_REFLECTANCE_BACK: IfcPositiveRatioMeasure = VisibleReflectanceBack,
    VISIBLE_REFLECTANCE_FRONT: IfcPositiveRatioMeasure = VisibleReflectanceFront,
    SOLAR_REFLECTANCE_FRONT: IfcPositiveRatioMeasure = SolarReflectanceFront,
    SOLAR_REFLECTANCE_BACK: IfcPositiveRatioMeasure = SolarReflectanceBack);

impl<'m> IfcOpticalMaterialProperties<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(material: impl rt::Input<IfcMaterial<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcMaterialProperties::Material, material.into_item())])
    }

    /// `VisibleTransmittance : OPTIONAL IfcPositiveRatioMeasure`
    #[inline]
    pub fn visible_transmittance(&self) -> Result<Option<IfcPositiveRatioMeasure>> {
        support::get(self, attr::IfcOpticalMaterialProperties::VisibleTransmittance)
    }

    /// `SolarTransmittance : OPTIONAL IfcPositiveRatioMeasure`
    #[inline]
    pub fn solar_transmittance(&self) -> Result<Option<IfcPositiveRatioMeasure>> {
        support::get(self, attr::IfcOpticalMaterialProperties::SolarTransmittance)
    }

    /// `ThermalIrTransmittance : OPTIONAL IfcPositiveRatioMeasure`
    #[inline]
    pub fn thermal_ir_transmittance(&self) -> Result<Option<IfcPositiveRatioMeasure>> {
        support::get(self, attr::IfcOpticalMaterialProperties::ThermalIrTransmittance)
    }

    /// `ThermalIrEmissivityBack : OPTIONAL IfcPositiveRatioMeasure`
    #[inline]
    pub fn thermal_ir_emissivity_back(&self) -> Result<Option<IfcPositiveRatioMeasure>> {
        support::get(self, attr::IfcOpticalMaterialProperties::ThermalIrEmissivityBack)
    }

    /// `ThermalIrEmissivityFront : OPTIONAL IfcPositiveRatioMeasure`
    #[inline]
    pub fn thermal_ir_emissivity_front(
        &self,
    ) -> Result<Option<IfcPositiveRatioMeasure>> {
        support::get(self, attr::IfcOpticalMaterialProperties::ThermalIrEmissivityFront)
    }

    /// `VisibleReflectanceBack : OPTIONAL IfcPositiveRatioMeasure`
    #[inline]
    pub fn visible_reflectance_back(&self) -> Result<Option<IfcPositiveRatioMeasure>> {
        support::get(self, attr::IfcOpticalMaterialProperties::VisibleReflectanceBack)
    }

    /// `VisibleReflectanceFront : OPTIONAL IfcPositiveRatioMeasure`
    #[inline]
    pub fn visible_reflectance_front(&self) -> Result<Option<IfcPositiveRatioMeasure>> {
        support::get(self, attr::IfcOpticalMaterialProperties::VisibleReflectanceFront)
    }

    /// `SolarReflectanceFront : OPTIONAL IfcPositiveRatioMeasure`
    #[inline]
    pub fn solar_reflectance_front(&self) -> Result<Option<IfcPositiveRatioMeasure>> {
        support::get(self, attr::IfcOpticalMaterialProperties::SolarReflectanceFront)
    }

    /// `SolarReflectanceBack : OPTIONAL IfcPositiveRatioMeasure`
    #[inline]
    pub fn solar_reflectance_back(&self) -> Result<Option<IfcPositiveRatioMeasure>> {
        support::get(self, attr::IfcOpticalMaterialProperties::SolarReflectanceBack)
    }
}

/// The entity `IfcOrderAction`.
///
/// Supertypes: [IfcTask], [IfcProcess], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcTask::task_id] (required)
/// 7. [IfcTask::status]
/// 8. [IfcTask::work_method]
/// 9. [IfcTask::is_milestone] (required)
/// 10. [IfcTask::priority]
/// 11. [IfcOrderAction::action_id] (required)
///
/// Inverses of supertypes: [IfcProcess], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`, `ActionID`.
///
/// Rules of supertypes: [IfcTask], [IfcObject].
pub struct IfcOrderAction<'m>(IfcTask<'m>);
support::entity!(IfcOrderAction: IfcTask, [IfcProcess, IfcObject, IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcOrderAction<'m>; ACTION_ID: IfcIdentifier<'m> = ActionID);

impl<'m> IfcOrderAction<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        task_id: impl rt::Input<IfcIdentifier<'m>>,
        is_milestone: impl rt::Input<bool>,
        action_id: impl rt::Input<IfcIdentifier<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (attr::IfcTask::TaskId, task_id.into_item()),
            (attr::IfcTask::IsMilestone, is_milestone.into_item()),
            (attr::IfcOrderAction::ActionID, action_id.into_item()),
        ])
    }

    /// `ActionID : IfcIdentifier`
    #[inline]
    pub fn action_id(&self) -> Result<IfcIdentifier<'m>> {
        support::get(self, attr::IfcOrderAction::ActionID)
    }
}

/// The entity `IfcOrganization`.
///
/// Attributes:
/// 1. [IfcOrganization::id]
/// 2. [IfcOrganization::name] (required)
/// 3. [IfcOrganization::description]
/// 4. [IfcOrganization::roles]
/// 5. [IfcOrganization::addresses]
///
/// Inverses: [IfcOrganization::is_related_by], [IfcOrganization::relates],
/// [IfcOrganization::engages].
pub struct IfcOrganization<'m>(rt::Instance<'m>);
support::entity!(IfcOrganization, [IfcActorSelect, IfcObjectReferenceSelect]);
support::attributes!(IfcOrganization<'m>; ID: IfcIdentifier<'m> = Id, NAME: IfcLabel<'m> = Name,
    DESCRIPTION: IfcText<'m> = Description, ROLES: rt::List<'m, IfcActorRole<'m>> = Roles,
    ADDRESSES: rt::List<'m, IfcAddress<'m>> = Addresses);

impl<'m> IfcOrganization<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(name: impl rt::Input<IfcLabel<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcOrganization::Name, name.into_item())])
    }

    /// `Id : OPTIONAL IfcIdentifier`
    #[inline]
    pub fn id(&self) -> Result<Option<IfcIdentifier<'m>>> {
        support::get(self, attr::IfcOrganization::Id)
    }

    /// `Name : IfcLabel`
    #[inline]
    pub fn name(&self) -> Result<IfcLabel<'m>> {
        support::get(self, attr::IfcOrganization::Name)
    }

    /// `Description : OPTIONAL IfcText`
    #[inline]
    pub fn description(&self) -> Result<Option<IfcText<'m>>> {
        support::get(self, attr::IfcOrganization::Description)
    }

    /// `Roles : OPTIONAL LIST [1:?] OF IfcActorRole`
    #[inline]
    pub fn roles(&self) -> Result<Option<rt::List<'m, IfcActorRole<'m>>>> {
        support::get(self, attr::IfcOrganization::Roles)
    }

    /// `Addresses : OPTIONAL LIST [1:?] OF IfcAddress`
    #[inline]
    pub fn addresses(&self) -> Result<Option<rt::List<'m, IfcAddress<'m>>>> {
        support::get(self, attr::IfcOrganization::Addresses)
    }

    /// Inverse: `IsRelatedBy : SET [0:?] OF IfcOrganizationRelationship FOR RelatedOrganizations`
    #[inline]
    pub fn is_related_by(&self) -> rt::Inverse<'m, IfcOrganizationRelationship<'m>> {
        support::inverse(self, attr::IfcOrganization::IsRelatedBy)
    }

    /// Inverse: `Relates : SET [0:?] OF IfcOrganizationRelationship FOR RelatingOrganization`
    #[inline]
    pub fn relates(&self) -> rt::Inverse<'m, IfcOrganizationRelationship<'m>> {
        support::inverse(self, attr::IfcOrganization::Relates)
    }

    /// Inverse: `Engages : SET [0:?] OF IfcPersonAndOrganization FOR TheOrganization`
    #[inline]
    pub fn engages(&self) -> rt::Inverse<'m, IfcPersonAndOrganization<'m>> {
        support::inverse(self, attr::IfcOrganization::Engages)
    }
}

/// The entity `IfcOrganizationRelationship`.
///
/// Attributes:
/// 1. [IfcOrganizationRelationship::name] (required)
/// 2. [IfcOrganizationRelationship::description]
/// 3. [IfcOrganizationRelationship::relating_organization] (required)
/// 4. [IfcOrganizationRelationship::related_organizations] (required)
pub struct IfcOrganizationRelationship<'m>(rt::Instance<'m>);
support::entity!(IfcOrganizationRelationship, []);
support::attributes!(IfcOrganizationRelationship<'m>; NAME: IfcLabel<'m> = Name,
    DESCRIPTION: IfcText<'m> = Description,
    RELATING_ORGANIZATION: IfcOrganization<'m> = RelatingOrganization,
    RELATED_ORGANIZATIONS: rt::List<'m, IfcOrganization<'m>> = RelatedOrganizations);

impl<'m> IfcOrganizationRelationship<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        name: impl rt::Input<IfcLabel<'m>>,
        relating_organization: impl rt::Input<IfcOrganization<'m>>,
        related_organizations: impl rt::Input<rt::List<'m, IfcOrganization<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcOrganizationRelationship::Name, name.into_item()),
            (
                attr::IfcOrganizationRelationship::RelatingOrganization,
                relating_organization.into_item(),
            ),
            (
                attr::IfcOrganizationRelationship::RelatedOrganizations,
                related_organizations.into_item(),
            ),
        ])
    }

    /// `Name : IfcLabel`
    #[inline]
    pub fn name(&self) -> Result<IfcLabel<'m>> {
        support::get(self, attr::IfcOrganizationRelationship::Name)
    }

    /// `Description : OPTIONAL IfcText`
    #[inline]
    pub fn description(&self) -> Result<Option<IfcText<'m>>> {
        support::get(self, attr::IfcOrganizationRelationship::Description)
    }

    /// `RelatingOrganization : IfcOrganization`
    #[inline]
    pub fn relating_organization(&self) -> Result<IfcOrganization<'m>> {
        support::get(self, attr::IfcOrganizationRelationship::RelatingOrganization)
    }

    /// `RelatedOrganizations : SET [1:?] OF IfcOrganization`
    #[inline]
    pub fn related_organizations(&self) -> Result<rt::List<'m, IfcOrganization<'m>>> {
        support::get(self, attr::IfcOrganizationRelationship::RelatedOrganizations)
    }
}

/// The entity `IfcOrientedEdge`.
///
/// Supertypes: [IfcEdge], [IfcTopologicalRepresentationItem], [IfcRepresentationItem].
///
/// Attributes:
/// 1. [IfcOrientedEdge::edge_start] (derived)
/// 2. [IfcOrientedEdge::edge_end] (derived)
/// 3. [IfcOrientedEdge::edge_element] (required)
/// 4. [IfcOrientedEdge::orientation] (required)
///
/// Inverses of supertypes: [IfcRepresentationItem].
pub struct IfcOrientedEdge<'m>(IfcEdge<'m>);
support::entity!(IfcOrientedEdge: IfcEdge, [IfcTopologicalRepresentationItem,
    IfcRepresentationItem]);
support::attributes!(IfcOrientedEdge<'m>; EDGE_ELEMENT: IfcEdge<'m> = EdgeElement,
    ORIENTATION: bool = Orientation);

impl<'m> IfcOrientedEdge<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        edge_element: impl rt::Input<IfcEdge<'m>>,
        orientation: impl rt::Input<bool>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcOrientedEdge::EdgeElement, edge_element.into_item()),
            (attr::IfcOrientedEdge::Orientation, orientation.into_item()),
        ])
    }

    /// `EdgeElement : IfcEdge`
    #[inline]
    pub fn edge_element(&self) -> Result<IfcEdge<'m>> {
        support::get(self, attr::IfcOrientedEdge::EdgeElement)
    }

    /// `Orientation : BOOLEAN`
    #[inline]
    pub fn orientation(&self) -> Result<bool> {
        support::get(self, attr::IfcOrientedEdge::Orientation)
    }

    /// Derived: `EdgeStart : IfcVertex`
    #[inline]
    pub fn edge_start(&self) -> Result<Option<IfcVertex<'m>>> {
        support::get(self, attr::IfcOrientedEdge::EdgeStart)
    }

    /// Derived: `EdgeEnd : IfcVertex`
    #[inline]
    pub fn edge_end(&self) -> Result<Option<IfcVertex<'m>>> {
        support::get(self, attr::IfcOrientedEdge::EdgeEnd)
    }

    /// Checks `IfcOrientedEdge.WR1`.
    ///
    /// An oriented edge cannot be made of another.
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check(self, ifc_oriented_edge_wr1)
    }
}

/// Derives `EdgeStart`.
pub(super) fn ifc_oriented_edge_edge_start<'m>(
    this: &Maybe<'m, IfcOrientedEdge<'m>>,
) -> Maybe<'m, IfcVertex<'m>> {
    functions::ifc_boolean_choose(
            &this.orientation(),
            &this.edge_element().edge_start().cast(),
            &this.edge_element().edge_end().cast(),
        )
        .cast()
}

/// Derives `EdgeEnd`.
pub(super) fn ifc_oriented_edge_edge_end<'m>(
    this: &Maybe<'m, IfcOrientedEdge<'m>>,
) -> Maybe<'m, IfcVertex<'m>> {
    functions::ifc_boolean_choose(
            &this.orientation(),
            &this.edge_element().edge_end().cast(),
            &this.edge_element().edge_start().cast(),
        )
        .cast()
}

/// An oriented edge cannot be made of another.
pub(super) fn ifc_oriented_edge_wr1(this: &Maybe<IfcOrientedEdge>) -> Logical {
    Logical::from(!this.edge_element().is(entity::IfcOrientedEdge))
}

/// The entity `IfcOutletType`.
///
/// Supertypes: [IfcFlowTerminalType], [IfcDistributionFlowElementType], [IfcDistributionElementType],
/// [IfcElementType], [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition], [IfcRoot].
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
/// 10. [IfcOutletType::predefined_type] (required)
///
/// Inverses of supertypes: [IfcTypeObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcOutletType<'m>(IfcFlowTerminalType<'m>);
support::entity!(IfcOutletType: IfcFlowTerminalType, [IfcDistributionFlowElementType,
    IfcDistributionElementType, IfcElementType, IfcTypeProduct, IfcTypeObject, IfcObjectDefinition,
    IfcRoot]);
support::attributes!(IfcOutletType<'m>; PREDEFINED_TYPE: IfcOutletTypeEnum = PredefinedType);

impl<'m> IfcOutletType<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        predefined_type: impl rt::Input<IfcOutletTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (attr::IfcOutletType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// `PredefinedType : IfcOutletTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcOutletTypeEnum> {
        support::get(self, attr::IfcOutletType::PredefinedType)
    }
}

/// The entity `IfcOwnerHistory`.
///
/// Attributes:
/// 1. [IfcOwnerHistory::owning_user] (required)
/// 2. [IfcOwnerHistory::owning_application] (required)
/// 3. [IfcOwnerHistory::state]
/// 4. [IfcOwnerHistory::change_action] (required)
/// 5. [IfcOwnerHistory::last_modified_date]
/// 6. [IfcOwnerHistory::last_modifying_user]
/// 7. [IfcOwnerHistory::last_modifying_application]
/// 8. [IfcOwnerHistory::creation_date] (required)
pub struct IfcOwnerHistory<'m>(rt::Instance<'m>);
support::entity!(IfcOwnerHistory, []);
support::attributes!(IfcOwnerHistory<'m>; OWNING_USER: IfcPersonAndOrganization<'m> = OwningUser,
    OWNING_APPLICATION: IfcApplication<'m> = OwningApplication, STATE: IfcStateEnum = State,
    CHANGE_ACTION: IfcChangeActionEnum = ChangeAction,
    LAST_MODIFIED_DATE: IfcTimeStamp = LastModifiedDate,
    LAST_MODIFYING_USER: IfcPersonAndOrganization<'m> = LastModifyingUser,
    LAST_MODIFYING_APPLICATION: IfcApplication<'m> = LastModifyingApplication,
    CREATION_DATE: IfcTimeStamp = CreationDate);

impl<'m> IfcOwnerHistory<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        owning_user: impl rt::Input<IfcPersonAndOrganization<'m>>,
        owning_application: impl rt::Input<IfcApplication<'m>>,
        change_action: impl rt::Input<IfcChangeActionEnum>,
        creation_date: impl rt::Input<IfcTimeStamp>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcOwnerHistory::OwningUser, owning_user.into_item()),
            (attr::IfcOwnerHistory::OwningApplication, owning_application.into_item()),
            (attr::IfcOwnerHistory::ChangeAction, change_action.into_item()),
            (attr::IfcOwnerHistory::CreationDate, creation_date.into_item()),
        ])
    }

    /// `OwningUser : IfcPersonAndOrganization`
    #[inline]
    pub fn owning_user(&self) -> Result<IfcPersonAndOrganization<'m>> {
        support::get(self, attr::IfcOwnerHistory::OwningUser)
    }

    /// `OwningApplication : IfcApplication`
    #[inline]
    pub fn owning_application(&self) -> Result<IfcApplication<'m>> {
        support::get(self, attr::IfcOwnerHistory::OwningApplication)
    }

    /// `State : OPTIONAL IfcStateEnum`
    #[inline]
    pub fn state(&self) -> Result<Option<IfcStateEnum>> {
        support::get(self, attr::IfcOwnerHistory::State)
    }

    /// `ChangeAction : IfcChangeActionEnum`
    #[inline]
    pub fn change_action(&self) -> Result<IfcChangeActionEnum> {
        support::get(self, attr::IfcOwnerHistory::ChangeAction)
    }

    /// `LastModifiedDate : OPTIONAL IfcTimeStamp`
    #[inline]
    pub fn last_modified_date(&self) -> Result<Option<IfcTimeStamp>> {
        support::get(self, attr::IfcOwnerHistory::LastModifiedDate)
    }

    /// `LastModifyingUser : OPTIONAL IfcPersonAndOrganization`
    #[inline]
    pub fn last_modifying_user(&self) -> Result<Option<IfcPersonAndOrganization<'m>>> {
        support::get(self, attr::IfcOwnerHistory::LastModifyingUser)
    }

    /// `LastModifyingApplication : OPTIONAL IfcApplication`
    #[inline]
    pub fn last_modifying_application(&self) -> Result<Option<IfcApplication<'m>>> {
        support::get(self, attr::IfcOwnerHistory::LastModifyingApplication)
    }

    /// `CreationDate : IfcTimeStamp`
    #[inline]
    pub fn creation_date(&self) -> Result<IfcTimeStamp> {
        support::get(self, attr::IfcOwnerHistory::CreationDate)
    }
}

/// The abstract entity `IfcParameterizedProfileDef`.
///
/// Supertypes: [IfcProfileDef].
///
/// Subtypes: [IfcCShapeProfileDef], [IfcCircleProfileDef], [IfcCraneRailAShapeProfileDef],
/// [IfcCraneRailFShapeProfileDef], [IfcEllipseProfileDef], [IfcIShapeProfileDef],
/// [IfcLShapeProfileDef], [IfcRectangleProfileDef], [IfcTShapeProfileDef], [IfcTrapeziumProfileDef],
/// [IfcUShapeProfileDef], [IfcZShapeProfileDef].
///
/// Attributes:
/// 1. [IfcProfileDef::profile_type] (required)
/// 2. [IfcProfileDef::profile_name]
/// 3. [IfcParameterizedProfileDef::position] (required)
pub struct IfcParameterizedProfileDef<'m>(IfcProfileDef<'m>);
support::entity!(IfcParameterizedProfileDef: IfcProfileDef, []);
support::attributes!(IfcParameterizedProfileDef<'m>; POSITION: IfcAxis2Placement2D<'m> = Position);

impl<'m> IfcParameterizedProfileDef<'m> {
    /// `Position : IfcAxis2Placement2D`
    #[inline]
    pub fn position(&self) -> Result<IfcAxis2Placement2D<'m>> {
        support::get(self, attr::IfcParameterizedProfileDef::Position)
    }
}

/// The entity `IfcPath`.
///
/// Supertypes: [IfcTopologicalRepresentationItem], [IfcRepresentationItem].
///
/// Attributes:
/// 1. [IfcPath::edge_list] (required)
///
/// Inverses of supertypes: [IfcRepresentationItem].
pub struct IfcPath<'m>(IfcTopologicalRepresentationItem<'m>);
support::entity!(IfcPath: IfcTopologicalRepresentationItem, [IfcRepresentationItem]);
support::attributes!(IfcPath<'m>; EDGE_LIST: rt::List<'m, IfcOrientedEdge<'m>> = EdgeList);

impl<'m> IfcPath<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        edge_list: impl rt::Input<rt::List<'m, IfcOrientedEdge<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([(attr::IfcPath::EdgeList, edge_list.into_item())])
    }

    /// `EdgeList : LIST [1:?] OF UNIQUE IfcOrientedEdge`
    #[inline]
    pub fn edge_list(&self) -> Result<rt::List<'m, IfcOrientedEdge<'m>>> {
        support::get(self, attr::IfcPath::EdgeList)
    }

    /// Checks `IfcPath.WR1`.
    ///
    /// Each edge must begin at the vertex where the one before it ends.
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check(self, ifc_path_wr1)
    }
}

/// Each edge must begin at the vertex where the one before it ends.
pub(super) fn ifc_path_wr1(this: &Maybe<IfcPath>) -> Logical {
    functions::ifc_path_head_to_tail(this)
}

/// The entity `IfcPerformanceHistory`.
///
/// Supertypes: [IfcControl], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcPerformanceHistory::life_cycle_phase] (required)
///
/// Inverses of supertypes: [IfcControl], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcObject].
pub struct IfcPerformanceHistory<'m>(IfcControl<'m>);
support::entity!(IfcPerformanceHistory: IfcControl, [IfcObject, IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcPerformanceHistory<'m>; LIFE_CYCLE_PHASE: IfcLabel<'m> = LifeCyclePhase);

impl<'m> IfcPerformanceHistory<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        life_cycle_phase: impl rt::Input<IfcLabel<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (attr::IfcPerformanceHistory::LifeCyclePhase, life_cycle_phase.into_item()),
        ])
    }

    /// `LifeCyclePhase : IfcLabel`
    #[inline]
    pub fn life_cycle_phase(&self) -> Result<IfcLabel<'m>> {
        support::get(self, attr::IfcPerformanceHistory::LifeCyclePhase)
    }
}

/// The entity `IfcPermeableCoveringProperties`.
///
/// Supertypes: [IfcPropertySetDefinition], [IfcPropertyDefinition], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcPermeableCoveringProperties::operation_type] (required)
/// 6. [IfcPermeableCoveringProperties::panel_position] (required)
/// 7. [IfcPermeableCoveringProperties::frame_depth]
/// 8. [IfcPermeableCoveringProperties::frame_thickness]
/// 9. [IfcPermeableCoveringProperties::shape_aspect_style]
///
/// Inverses of supertypes: [IfcPropertySetDefinition], [IfcPropertyDefinition].
///
/// Unique: `GlobalId`.
pub struct IfcPermeableCoveringProperties<'m>(IfcPropertySetDefinition<'m>);
support::entity!(IfcPermeableCoveringProperties: IfcPropertySetDefinition, [IfcPropertyDefinition,
    IfcRoot]);
support::attributes!(IfcPermeableCoveringProperties<'m>;
    OPERATION_TYPE: IfcPermeableCoveringOperationEnum = OperationType,
    PANEL_POSITION: IfcWindowPanelPositionEnum = PanelPosition,
    FRAME_DEPTH: IfcPositiveLengthMeasure = FrameDepth,
    FRAME_THICKNESS: IfcPositiveLengthMeasure = FrameThickness,
    SHAPE_ASPECT_STYLE: IfcShapeAspect<'m> = ShapeAspectStyle);

impl<'m> IfcPermeableCoveringProperties<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        operation_type: impl rt::Input<IfcPermeableCoveringOperationEnum>,
        panel_position: impl rt::Input<IfcWindowPanelPositionEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (
                attr::IfcPermeableCoveringProperties::OperationType,
                operation_type.into_item(),
            ),
            (
                attr::IfcPermeableCoveringProperties::PanelPosition,
                panel_position.into_item(),
            ),
        ])
    }

    /// `OperationType : IfcPermeableCoveringOperationEnum`
    #[inline]
    pub fn operation_type(&self) -> Result<IfcPermeableCoveringOperationEnum> {
        support::get(self, attr::IfcPermeableCoveringProperties::OperationType)
    }

    /// `PanelPosition : IfcWindowPanelPositionEnum`
    #[inline]
    pub fn panel_position(&self) -> Result<IfcWindowPanelPositionEnum> {
        support::get(self, attr::IfcPermeableCoveringProperties::PanelPosition)
    }

    /// `FrameDepth : OPTIONAL IfcPositiveLengthMeasure`
    #[inline]
    pub fn frame_depth(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcPermeableCoveringProperties::FrameDepth)
    }

    /// `FrameThickness : OPTIONAL IfcPositiveLengthMeasure`
    #[inline]
    pub fn frame_thickness(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcPermeableCoveringProperties::FrameThickness)
    }

    /// `ShapeAspectStyle : OPTIONAL IfcShapeAspect`
    #[inline]
    pub fn shape_aspect_style(&self) -> Result<Option<IfcShapeAspect<'m>>> {
        support::get(self, attr::IfcPermeableCoveringProperties::ShapeAspectStyle)
    }
}

/// The entity `IfcPermit`.
///
/// Supertypes: [IfcControl], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcPermit::permit_id] (required)
///
/// Inverses of supertypes: [IfcControl], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`, `PermitID`.
///
/// Rules of supertypes: [IfcObject].
pub struct IfcPermit<'m>(IfcControl<'m>);
support::entity!(IfcPermit: IfcControl, [IfcObject, IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcPermit<'m>; PERMIT_ID: IfcIdentifier<'m> = PermitID);

impl<'m> IfcPermit<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        permit_id: impl rt::Input<IfcIdentifier<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (attr::IfcPermit::PermitID, permit_id.into_item()),
        ])
    }

    /// `PermitID : IfcIdentifier`
    #[inline]
    pub fn permit_id(&self) -> Result<IfcIdentifier<'m>> {
        support::get(self, attr::IfcPermit::PermitID)
    }
}

/// The entity `IfcPerson`.
///
/// Attributes:
/// 1. [IfcPerson::id]
/// 2. [IfcPerson::family_name]
/// 3. [IfcPerson::given_name]
/// 4. [IfcPerson::middle_names]
/// 5. [IfcPerson::prefix_titles]
/// 6. [IfcPerson::suffix_titles]
/// 7. [IfcPerson::roles]
/// 8. [IfcPerson::addresses]
///
/// Inverses: [IfcPerson::engaged_in].
pub struct IfcPerson<'m>(rt::Instance<'m>);
support::entity!(IfcPerson, [IfcActorSelect, IfcObjectReferenceSelect]);
support::attributes!(IfcPerson<'m>; ID: IfcIdentifier<'m> = Id,
    FAMILY_NAME: IfcLabel<'m> = FamilyName, GIVEN_NAME: IfcLabel<'m> = GivenName,
    MIDDLE_NAMES: rt::List<'m, IfcLabel<'m>> = MiddleNames,
    PREFIX_TITLES: rt::List<'m, IfcLabel<'m>> = PrefixTitles,
    SUFFIX_TITLES: rt::List<'m, IfcLabel<'m>> = SuffixTitles,
    ROLES: rt::List<'m, IfcActorRole<'m>> = Roles,
    ADDRESSES: rt::List<'m, IfcAddress<'m>> = Addresses);

impl<'m> IfcPerson<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new() -> rt::Draft<Self> {
        support::draft([])
    }

    /// `Id : OPTIONAL IfcIdentifier`
    #[inline]
    pub fn id(&self) -> Result<Option<IfcIdentifier<'m>>> {
        support::get(self, attr::IfcPerson::Id)
    }

    /// `FamilyName : OPTIONAL IfcLabel`
    #[inline]
    pub fn family_name(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcPerson::FamilyName)
    }

    /// `GivenName : OPTIONAL IfcLabel`
    #[inline]
    pub fn given_name(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcPerson::GivenName)
    }

    /// `MiddleNames : OPTIONAL LIST [1:?] OF IfcLabel`
    #[inline]
    pub fn middle_names(&self) -> Result<Option<rt::List<'m, IfcLabel<'m>>>> {
        support::get(self, attr::IfcPerson::MiddleNames)
    }

    /// `PrefixTitles : OPTIONAL LIST [1:?] OF IfcLabel`
    #[inline]
    pub fn prefix_titles(&self) -> Result<Option<rt::List<'m, IfcLabel<'m>>>> {
        support::get(self, attr::IfcPerson::PrefixTitles)
    }

    /// `SuffixTitles : OPTIONAL LIST [1:?] OF IfcLabel`
    #[inline]
    pub fn suffix_titles(&self) -> Result<Option<rt::List<'m, IfcLabel<'m>>>> {
        support::get(self, attr::IfcPerson::SuffixTitles)
    }

    /// `Roles : OPTIONAL LIST [1:?] OF IfcActorRole`
    #[inline]
    pub fn roles(&self) -> Result<Option<rt::List<'m, IfcActorRole<'m>>>> {
        support::get(self, attr::IfcPerson::Roles)
    }

    /// `Addresses : OPTIONAL LIST [1:?] OF IfcAddress`
    #[inline]
    pub fn addresses(&self) -> Result<Option<rt::List<'m, IfcAddress<'m>>>> {
        support::get(self, attr::IfcPerson::Addresses)
    }

    /// Inverse: `EngagedIn : SET [0:?] OF IfcPersonAndOrganization FOR ThePerson`
    #[inline]
    pub fn engaged_in(&self) -> rt::Inverse<'m, IfcPersonAndOrganization<'m>> {
        support::inverse(self, attr::IfcPerson::EngagedIn)
    }

    /// Checks `IfcPerson.WR1`.
    ///
    /// A person needs a family name or a given name.
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check(self, ifc_person_wr1)
    }
}

/// A person needs a family name or a given name.
pub(super) fn ifc_person_wr1(this: &Maybe<IfcPerson>) -> Logical {
    Logical::from(this.family_name().exists() || this.given_name().exists())
}

/// The entity `IfcPersonAndOrganization`.
///
/// Attributes:
/// 1. [IfcPersonAndOrganization::the_person] (required)
/// 2. [IfcPersonAndOrganization::the_organization] (required)
/// 3. [IfcPersonAndOrganization::roles]
pub struct IfcPersonAndOrganization<'m>(rt::Instance<'m>);
support::entity!(IfcPersonAndOrganization, [IfcActorSelect, IfcObjectReferenceSelect]);
support::attributes!(IfcPersonAndOrganization<'m>; THE_PERSON: IfcPerson<'m> = ThePerson,
    THE_ORGANIZATION: IfcOrganization<'m> = TheOrganization,
    ROLES: rt::List<'m, IfcActorRole<'m>> = Roles);

impl<'m> IfcPersonAndOrganization<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        the_person: impl rt::Input<IfcPerson<'m>>,
        the_organization: impl rt::Input<IfcOrganization<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcPersonAndOrganization::ThePerson, the_person.into_item()),
            (
                attr::IfcPersonAndOrganization::TheOrganization,
                the_organization.into_item(),
            ),
        ])
    }

    /// `ThePerson : IfcPerson`
    #[inline]
    pub fn the_person(&self) -> Result<IfcPerson<'m>> {
        support::get(self, attr::IfcPersonAndOrganization::ThePerson)
    }

    /// `TheOrganization : IfcOrganization`
    #[inline]
    pub fn the_organization(&self) -> Result<IfcOrganization<'m>> {
        support::get(self, attr::IfcPersonAndOrganization::TheOrganization)
    }

    /// `Roles : OPTIONAL LIST [1:?] OF IfcActorRole`
    #[inline]
    pub fn roles(&self) -> Result<Option<rt::List<'m, IfcActorRole<'m>>>> {
        support::get(self, attr::IfcPersonAndOrganization::Roles)
    }
}

/// The entity `IfcPhysicalComplexQuantity`.
///
/// Supertypes: [IfcPhysicalQuantity].
///
/// Attributes:
/// 1. [IfcPhysicalQuantity::name] (required)
/// 2. [IfcPhysicalQuantity::description]
/// 3. [IfcPhysicalComplexQuantity::has_quantities] (required)
/// 4. [IfcPhysicalComplexQuantity::discrimination] (required)
/// 5. [IfcPhysicalComplexQuantity::quality]
/// 6. [IfcPhysicalComplexQuantity::usage]
///
/// Inverses of supertypes: [IfcPhysicalQuantity].
pub struct IfcPhysicalComplexQuantity<'m>(IfcPhysicalQuantity<'m>);
support::entity!(IfcPhysicalComplexQuantity: IfcPhysicalQuantity, []);
support::attributes!(IfcPhysicalComplexQuantity<'m>;
    HAS_QUANTITIES: rt::List<'m, IfcPhysicalQuantity<'m>> = HasQuantities,
    DISCRIMINATION: IfcLabel<'m> = Discrimination, QUALITY: IfcLabel<'m> = Quality,
    USAGE: IfcLabel<'m> = Usage);

impl<'m> IfcPhysicalComplexQuantity<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        name: impl rt::Input<IfcLabel<'m>>,
        has_quantities: impl rt::Input<rt::List<'m, IfcPhysicalQuantity<'m>>>,
        discrimination: impl rt::Input<IfcLabel<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcPhysicalQuantity::Name, name.into_item()),
            (
                attr::IfcPhysicalComplexQuantity::HasQuantities,
                has_quantities.into_item(),
            ),
            (
                attr::IfcPhysicalComplexQuantity::Discrimination,
                discrimination.into_item(),
            ),
        ])
    }

    /// `HasQuantities : SET [1:?] OF IfcPhysicalQuantity`
    #[inline]
    pub fn has_quantities(&self) -> Result<rt::List<'m, IfcPhysicalQuantity<'m>>> {
        support::get(self, attr::IfcPhysicalComplexQuantity::HasQuantities)
    }

    /// `Discrimination : IfcLabel`
    #[inline]
    pub fn discrimination(&self) -> Result<IfcLabel<'m>> {
        support::get(self, attr::IfcPhysicalComplexQuantity::Discrimination)
    }

    /// `Quality : OPTIONAL IfcLabel`
    #[inline]
    pub fn quality(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcPhysicalComplexQuantity::Quality)
    }

    /// `Usage : OPTIONAL IfcLabel`
    #[inline]
    pub fn usage(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcPhysicalComplexQuantity::Usage)
    }

    /// Checks `IfcPhysicalComplexQuantity.WR21`.
    ///
    /// It cannot be one of its own parts.
    #[inline]
    pub fn check_wr21(&self) -> rt::Outcome {
        support::check(self, ifc_physical_complex_quantity_wr21)
    }
}

/// It cannot be one of its own parts.
pub(super) fn ifc_physical_complex_quantity_wr21(
    this: &Maybe<IfcPhysicalComplexQuantity>,
) -> Logical {
    this.has_quantities().none(|temp| this.same(&temp))
}

/// The abstract entity `IfcPhysicalQuantity`.
///
/// Subtypes: [IfcPhysicalComplexQuantity], [IfcPhysicalSimpleQuantity].
///
/// Attributes:
/// 1. [IfcPhysicalQuantity::name] (required)
/// 2. [IfcPhysicalQuantity::description]
///
/// Inverses: [IfcPhysicalQuantity::part_of_complex].
pub struct IfcPhysicalQuantity<'m>(rt::Instance<'m>);
support::entity!(IfcPhysicalQuantity, []);
support::attributes!(IfcPhysicalQuantity<'m>; NAME: IfcLabel<'m> = Name,
    DESCRIPTION: IfcText<'m> = Description);

impl<'m> IfcPhysicalQuantity<'m> {
    /// `Name : IfcLabel`
    #[inline]
    pub fn name(&self) -> Result<IfcLabel<'m>> {
        support::get(self, attr::IfcPhysicalQuantity::Name)
    }

    /// `Description : OPTIONAL IfcText`
    #[inline]
    pub fn description(&self) -> Result<Option<IfcText<'m>>> {
        support::get(self, attr::IfcPhysicalQuantity::Description)
    }

    /// Inverse: `PartOfComplex : SET [0:1] OF IfcPhysicalComplexQuantity FOR HasQuantities`
    #[inline]
    pub fn part_of_complex(&self) -> rt::Inverse<'m, IfcPhysicalComplexQuantity<'m>> {
        support::inverse(self, attr::IfcPhysicalQuantity::PartOfComplex)
    }
}

/// The abstract entity `IfcPhysicalSimpleQuantity`.
///
/// Supertypes: [IfcPhysicalQuantity].
///
/// Subtypes: [IfcQuantityArea], [IfcQuantityCount], [IfcQuantityLength], [IfcQuantityTime],
/// [IfcQuantityVolume], [IfcQuantityWeight].
///
/// Attributes:
/// 1. [IfcPhysicalQuantity::name] (required)
/// 2. [IfcPhysicalQuantity::description]
/// 3. [IfcPhysicalSimpleQuantity::unit]
///
/// Inverses of supertypes: [IfcPhysicalQuantity].
pub struct IfcPhysicalSimpleQuantity<'m>(IfcPhysicalQuantity<'m>);
support::entity!(IfcPhysicalSimpleQuantity: IfcPhysicalQuantity, []);
support::attributes!(IfcPhysicalSimpleQuantity<'m>; UNIT: IfcNamedUnit<'m> = Unit);

impl<'m> IfcPhysicalSimpleQuantity<'m> {
    /// `Unit : OPTIONAL IfcNamedUnit`
    #[inline]
    pub fn unit(&self) -> Result<Option<IfcNamedUnit<'m>>> {
        support::get(self, attr::IfcPhysicalSimpleQuantity::Unit)
    }
}

/// The entity `IfcPile`.
///
/// Supertypes: [IfcBuildingElement], [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition],
/// [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
/// 8. [IfcElement::tag]
/// 9. [IfcPile::predefined_type] (required)
/// 10. [IfcPile::construction_type]
///
/// Inverses of supertypes: [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcProduct], [IfcObject].
pub struct IfcPile<'m>(IfcBuildingElement<'m>);
support::entity!(IfcPile: IfcBuildingElement, [IfcElement, IfcProduct, IfcObject,
    IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcPile<'m>; PREDEFINED_TYPE: IfcPileTypeEnum = PredefinedType,
    CONSTRUCTION_TYPE: IfcPileConstructionEnum = ConstructionType);

impl<'m> IfcPile<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        predefined_type: impl rt::Input<IfcPileTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (attr::IfcPile::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// `PredefinedType : IfcPileTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcPileTypeEnum> {
        support::get(self, attr::IfcPile::PredefinedType)
    }

    /// `ConstructionType : OPTIONAL IfcPileConstructionEnum`
    #[inline]
    pub fn construction_type(&self) -> Result<Option<IfcPileConstructionEnum>> {
        support::get(self, attr::IfcPile::ConstructionType)
    }

    /// Checks `IfcPile.WR1`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType.
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check(self, ifc_pile_wr1)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType.
pub(super) fn ifc_pile_wr1(this: &Maybe<IfcPile>) -> Logical {
    this.predefined_type().differs(IfcPileTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcPileTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// The entity `IfcPipeFittingType`.
///
/// Supertypes: [IfcFlowFittingType], [IfcDistributionFlowElementType], [IfcDistributionElementType],
/// [IfcElementType], [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition], [IfcRoot].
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
/// 10. [IfcPipeFittingType::predefined_type] (required)
///
/// Inverses of supertypes: [IfcTypeObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcPipeFittingType<'m>(IfcFlowFittingType<'m>);
support::entity!(IfcPipeFittingType: IfcFlowFittingType, [IfcDistributionFlowElementType,
    IfcDistributionElementType, IfcElementType, IfcTypeProduct, IfcTypeObject, IfcObjectDefinition,
    IfcRoot]);
support::attributes!(IfcPipeFittingType<'m>;
    PREDEFINED_TYPE: IfcPipeFittingTypeEnum = PredefinedType);

impl<'m> IfcPipeFittingType<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        predefined_type: impl rt::Input<IfcPipeFittingTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (attr::IfcPipeFittingType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// `PredefinedType : IfcPipeFittingTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcPipeFittingTypeEnum> {
        support::get(self, attr::IfcPipeFittingType::PredefinedType)
    }

    /// Checks `IfcPipeFittingType.WR1`.
    ///
    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check(self, ifc_pipe_fitting_type_wr1)
    }
}

/// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
pub(super) fn ifc_pipe_fitting_type_wr1(this: &Maybe<IfcPipeFittingType>) -> Logical {
    this.predefined_type().differs(IfcPipeFittingTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcPipeFittingTypeEnum::Userdefined)
            & this.element_type().exists())
}

/// The entity `IfcPipeSegmentType`.
///
/// Supertypes: [IfcFlowSegmentType], [IfcDistributionFlowElementType], [IfcDistributionElementType],
/// [IfcElementType], [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition], [IfcRoot].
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
/// 10. [IfcPipeSegmentType::predefined_type] (required)
///
/// Inverses of supertypes: [IfcTypeObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcPipeSegmentType<'m>(IfcFlowSegmentType<'m>);
support::entity!(IfcPipeSegmentType: IfcFlowSegmentType, [IfcDistributionFlowElementType,
    IfcDistributionElementType, IfcElementType, IfcTypeProduct, IfcTypeObject, IfcObjectDefinition,
    IfcRoot]);
support::attributes!(IfcPipeSegmentType<'m>;
    PREDEFINED_TYPE: IfcPipeSegmentTypeEnum = PredefinedType);

impl<'m> IfcPipeSegmentType<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        predefined_type: impl rt::Input<IfcPipeSegmentTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (attr::IfcPipeSegmentType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// `PredefinedType : IfcPipeSegmentTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcPipeSegmentTypeEnum> {
        support::get(self, attr::IfcPipeSegmentType::PredefinedType)
    }

    /// Checks `IfcPipeSegmentType.WR1`.
    ///
    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check(self, ifc_pipe_segment_type_wr1)
    }
}

/// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
pub(super) fn ifc_pipe_segment_type_wr1(this: &Maybe<IfcPipeSegmentType>) -> Logical {
    this.predefined_type().differs(IfcPipeSegmentTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcPipeSegmentTypeEnum::Userdefined)
            & this.element_type().exists())
}

/// The entity `IfcPixelTexture`.
///
/// Supertypes: [IfcSurfaceTexture].
///
/// Attributes:
/// 1. [IfcSurfaceTexture::repeat_s] (required)
/// 2. [IfcSurfaceTexture::repeat_t] (required)
/// 3. [IfcSurfaceTexture::texture_type] (required)
/// 4. [IfcSurfaceTexture::texture_transform]
/// 5. [IfcPixelTexture::width] (required)
/// 6. [IfcPixelTexture::height] (required)
/// 7. [IfcPixelTexture::colour_components] (required)
/// 8. [IfcPixelTexture::pixel] (required)
pub struct IfcPixelTexture<'m>(IfcSurfaceTexture<'m>);
support::entity!(IfcPixelTexture: IfcSurfaceTexture, []);
support::attributes!(IfcPixelTexture<'m>; WIDTH: IfcInteger = Width, HEIGHT: IfcInteger = Height,
    COLOUR_COMPONENTS: IfcInteger = ColourComponents, PIXEL: rt::List<'m, rt::Bits<'m>> = Pixel);

impl<'m> IfcPixelTexture<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        repeat_s: impl rt::Input<bool>,
        repeat_t: impl rt::Input<bool>,
        texture_type: impl rt::Input<IfcSurfaceTextureEnum>,
        width: impl rt::Input<IfcInteger>,
        height: impl rt::Input<IfcInteger>,
        colour_components: impl rt::Input<IfcInteger>,
        pixel: impl rt::Input<rt::List<'m, rt::Bits<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcSurfaceTexture::RepeatS, repeat_s.into_item()),
            (attr::IfcSurfaceTexture::RepeatT, repeat_t.into_item()),
            (attr::IfcSurfaceTexture::TextureType, texture_type.into_item()),
            (attr::IfcPixelTexture::Width, width.into_item()),
            (attr::IfcPixelTexture::Height, height.into_item()),
            (attr::IfcPixelTexture::ColourComponents, colour_components.into_item()),
            (attr::IfcPixelTexture::Pixel, pixel.into_item()),
        ])
    }

    /// `Width : IfcInteger`
    #[inline]
    pub fn width(&self) -> Result<IfcInteger> {
        support::get(self, attr::IfcPixelTexture::Width)
    }

    /// `Height : IfcInteger`
    #[inline]
    pub fn height(&self) -> Result<IfcInteger> {
        support::get(self, attr::IfcPixelTexture::Height)
    }

    /// `ColourComponents : IfcInteger`
    #[inline]
    pub fn colour_components(&self) -> Result<IfcInteger> {
        support::get(self, attr::IfcPixelTexture::ColourComponents)
    }

    /// `Pixel : LIST [1:?] OF BINARY(32)`
    #[inline]
    pub fn pixel(&self) -> Result<rt::List<'m, rt::Bits<'m>>> {
        support::get(self, attr::IfcPixelTexture::Pixel)
    }

    /// Checks `IfcPixelTexture.WR21`.
    ///
    /// The image must be at least one pixel wide.
    #[inline]
    pub fn check_wr21(&self) -> rt::Outcome {
        support::check(self, ifc_pixel_texture_wr21)
    }

    /// Checks `IfcPixelTexture.WR22`.
    ///
    /// The image must be at least one pixel high.
    #[inline]
    pub fn check_wr22(&self) -> rt::Outcome {
        support::check(self, ifc_pixel_texture_wr22)
    }

    /// Checks `IfcPixelTexture.WR23`.
    ///
    /// A pixel has 1 to 4 colour components.
    #[inline]
    pub fn check_wr23(&self) -> rt::Outcome {
        support::check(self, ifc_pixel_texture_wr23)
    }

    /// Checks `IfcPixelTexture.WR24`.
    ///
    /// The number of pixels must be the width times the height.
    #[inline]
    pub fn check_wr24(&self) -> rt::Outcome {
        support::check(self, ifc_pixel_texture_wr24)
    }
}

/// The image must be at least one pixel wide.
pub(super) fn ifc_pixel_texture_wr21(this: &Maybe<IfcPixelTexture>) -> Logical {
    this.width().at_least(1)
}

/// The image must be at least one pixel high.
pub(super) fn ifc_pixel_texture_wr22(this: &Maybe<IfcPixelTexture>) -> Logical {
    this.height().at_least(1)
}

/// A pixel has 1 to 4 colour components.
pub(super) fn ifc_pixel_texture_wr23(this: &Maybe<IfcPixelTexture>) -> Logical {
    this.colour_components().between(1, 4)
}

/// The number of pixels must be the width times the height.
pub(super) fn ifc_pixel_texture_wr24(this: &Maybe<IfcPixelTexture>) -> Logical {
    this.pixel().sizeof().equals(this.width() * this.height())
}

/// The abstract entity `IfcPlacement`.
///
/// Supertypes: [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Subtypes: [IfcAxis1Placement], [IfcAxis2Placement2D], [IfcAxis2Placement3D].
///
/// Attributes:
/// 1. [IfcPlacement::location] (required)
///
/// Derived: [IfcPlacement::dim].
///
/// Inverses of supertypes: [IfcRepresentationItem].
pub struct IfcPlacement<'m>(IfcGeometricRepresentationItem<'m>);
support::entity!(IfcPlacement: IfcGeometricRepresentationItem, [IfcRepresentationItem]);
support::attributes!(IfcPlacement<'m>; LOCATION: IfcCartesianPoint<'m> = Location);

impl<'m> IfcPlacement<'m> {
    /// `Location : IfcCartesianPoint`
    #[inline]
    pub fn location(&self) -> Result<IfcCartesianPoint<'m>> {
        support::get(self, attr::IfcPlacement::Location)
    }

    /// Derived: `Dim : IfcDimensionCount`
    #[inline]
    pub fn dim(&self) -> Result<Option<IfcDimensionCount>> {
        support::get(self, attr::IfcPlacement::Dim)
    }
}

/// Derives `Dim`.
pub(super) fn ifc_placement_dim<'m>(
    this: &Maybe<'m, IfcPlacement<'m>>,
) -> Maybe<'m, i64> {
    this.location().dim()
}

/// The entity `IfcPlanarBox`.
///
/// Supertypes: [IfcPlanarExtent], [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Attributes:
/// 1. [IfcPlanarExtent::size_in_x] (required)
/// 2. [IfcPlanarExtent::size_in_y] (required)
/// 3. [IfcPlanarBox::placement] (required)
///
/// Inverses of supertypes: [IfcRepresentationItem].
pub struct IfcPlanarBox<'m>(IfcPlanarExtent<'m>);
support::entity!(IfcPlanarBox: IfcPlanarExtent, [IfcGeometricRepresentationItem,
    IfcRepresentationItem]);
support::attributes!(IfcPlanarBox<'m>; PLACEMENT: IfcAxis2Placement<'m> = Placement);

impl<'m> IfcPlanarBox<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        size_in_x: impl rt::Input<IfcLengthMeasure>,
        size_in_y: impl rt::Input<IfcLengthMeasure>,
        placement: impl rt::Input<IfcAxis2Placement<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcPlanarExtent::SizeInX, size_in_x.into_item()),
            (attr::IfcPlanarExtent::SizeInY, size_in_y.into_item()),
            (attr::IfcPlanarBox::Placement, placement.into_item()),
        ])
    }

    /// `Placement : IfcAxis2Placement`
    #[inline]
    pub fn placement(&self) -> Result<IfcAxis2Placement<'m>> {
        support::get(self, attr::IfcPlanarBox::Placement)
    }
}

/// The entity `IfcPlanarExtent`.
///
/// Supertypes: [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Subtypes: [IfcPlanarBox].
///
/// Attributes:
/// 1. [IfcPlanarExtent::size_in_x] (required)
/// 2. [IfcPlanarExtent::size_in_y] (required)
///
/// Inverses of supertypes: [IfcRepresentationItem].
pub struct IfcPlanarExtent<'m>(IfcGeometricRepresentationItem<'m>);
support::entity!(IfcPlanarExtent: IfcGeometricRepresentationItem, [IfcRepresentationItem]);
support::attributes!(IfcPlanarExtent<'m>; SIZE_IN_X: IfcLengthMeasure = SizeInX,
    SIZE_IN_Y: IfcLengthMeasure = SizeInY);

impl IfcPlanarExtent<'_> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        size_in_x: impl rt::Input<IfcLengthMeasure>,
        size_in_y: impl rt::Input<IfcLengthMeasure>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcPlanarExtent::SizeInX, size_in_x.into_item()),
            (attr::IfcPlanarExtent::SizeInY, size_in_y.into_item()),
        ])
    }

    /// `SizeInX : IfcLengthMeasure`
    #[inline]
    pub fn size_in_x(&self) -> Result<IfcLengthMeasure> {
        support::get(self, attr::IfcPlanarExtent::SizeInX)
    }

    /// `SizeInY : IfcLengthMeasure`
    #[inline]
    pub fn size_in_y(&self) -> Result<IfcLengthMeasure> {
        support::get(self, attr::IfcPlanarExtent::SizeInY)
    }
}

/// The entity `IfcPlane`.
///
/// Supertypes: [IfcElementarySurface], [IfcSurface], [IfcGeometricRepresentationItem],
/// [IfcRepresentationItem].
///
/// Attributes:
/// 1. [IfcElementarySurface::position] (required)
///
/// Derived: [IfcElementarySurface::dim].
///
/// Inverses of supertypes: [IfcRepresentationItem].
pub struct IfcPlane<'m>(IfcElementarySurface<'m>);
support::entity!(IfcPlane: IfcElementarySurface, [IfcSurface, IfcGeometricRepresentationItem,
    IfcRepresentationItem]);

impl<'m> IfcPlane<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(position: impl rt::Input<IfcAxis2Placement3D<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcElementarySurface::Position, position.into_item())])
    }
}

/// The entity `IfcPlate`.
///
/// Supertypes: [IfcBuildingElement], [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition],
/// [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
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
pub struct IfcPlate<'m>(IfcBuildingElement<'m>);
support::entity!(IfcPlate: IfcBuildingElement, [IfcElement, IfcProduct, IfcObject,
    IfcObjectDefinition, IfcRoot]);

impl<'m> IfcPlate<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
        ])
    }
}

/// The entity `IfcPlateType`.
///
/// Supertypes: [IfcBuildingElementType], [IfcElementType], [IfcTypeProduct], [IfcTypeObject],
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
/// 10. [IfcPlateType::predefined_type] (required)
///
/// Inverses of supertypes: [IfcTypeObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcPlateType<'m>(IfcBuildingElementType<'m>);
support::entity!(IfcPlateType: IfcBuildingElementType, [IfcElementType, IfcTypeProduct,
    IfcTypeObject, IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcPlateType<'m>; PREDEFINED_TYPE: IfcPlateTypeEnum = PredefinedType);

impl<'m> IfcPlateType<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        predefined_type: impl rt::Input<IfcPlateTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (attr::IfcPlateType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// `PredefinedType : IfcPlateTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcPlateTypeEnum> {
        support::get(self, attr::IfcPlateType::PredefinedType)
    }
}

/// The abstract entity `IfcPoint`.
///
/// Supertypes: [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Subtypes: [IfcCartesianPoint], [IfcPointOnCurve], [IfcPointOnSurface].
///
/// Inverses of supertypes: [IfcRepresentationItem].
pub struct IfcPoint<'m>(IfcGeometricRepresentationItem<'m>);
support::entity!(IfcPoint: IfcGeometricRepresentationItem, [IfcRepresentationItem,
    IfcGeometricSetSelect, IfcPointOrVertexPoint]);

/// The entity `IfcPointOnCurve`.
///
/// Supertypes: [IfcPoint], [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Attributes:
/// 1. [IfcPointOnCurve::basis_curve] (required)
/// 2. [IfcPointOnCurve::point_parameter] (required)
///
/// Derived: [IfcPointOnCurve::dim].
///
/// Inverses of supertypes: [IfcRepresentationItem].
pub struct IfcPointOnCurve<'m>(IfcPoint<'m>);
support::entity!(IfcPointOnCurve: IfcPoint, [IfcGeometricRepresentationItem,
    IfcRepresentationItem]);
support::attributes!(IfcPointOnCurve<'m>; BASIS_CURVE: IfcCurve<'m> = BasisCurve,
    POINT_PARAMETER: IfcParameterValue = PointParameter);

impl<'m> IfcPointOnCurve<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        basis_curve: impl rt::Input<IfcCurve<'m>>,
        point_parameter: impl rt::Input<IfcParameterValue>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcPointOnCurve::BasisCurve, basis_curve.into_item()),
            (attr::IfcPointOnCurve::PointParameter, point_parameter.into_item()),
        ])
    }

    /// `BasisCurve : IfcCurve`
    #[inline]
    pub fn basis_curve(&self) -> Result<IfcCurve<'m>> {
        support::get(self, attr::IfcPointOnCurve::BasisCurve)
    }

    /// `PointParameter : IfcParameterValue`
    #[inline]
    pub fn point_parameter(&self) -> Result<IfcParameterValue> {
        support::get(self, attr::IfcPointOnCurve::PointParameter)
    }

    /// Derived: `Dim : IfcDimensionCount`
    #[inline]
    pub fn dim(&self) -> Result<Option<IfcDimensionCount>> {
        support::get(self, attr::IfcPointOnCurve::Dim)
    }
}

/// Derives `Dim`.
pub(super) fn ifc_point_on_curve_dim<'m>(
    this: &Maybe<'m, IfcPointOnCurve<'m>>,
) -> Maybe<'m, i64> {
    this.basis_curve().dim()
}

/// The entity `IfcPointOnSurface`.
///
/// Supertypes: [IfcPoint], [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Attributes:
/// 1. [IfcPointOnSurface::basis_surface] (required)
/// 2. [IfcPointOnSurface::point_parameter_u] (required)
/// 3. [IfcPointOnSurface::point_parameter_v] (required)
///
/// Derived: [IfcPointOnSurface::dim].
///
/// Inverses of supertypes: [IfcRepresentationItem].
pub struct IfcPointOnSurface<'m>(IfcPoint<'m>);
support::entity!(IfcPointOnSurface: IfcPoint, [IfcGeometricRepresentationItem,
    IfcRepresentationItem]);
support::attributes!(IfcPointOnSurface<'m>; BASIS_SURFACE: IfcSurface<'m> = BasisSurface,
    POINT_PARAMETER_U: IfcParameterValue = PointParameterU,
    POINT_PARAMETER_V: IfcParameterValue = PointParameterV);

impl<'m> IfcPointOnSurface<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        basis_surface: impl rt::Input<IfcSurface<'m>>,
        point_parameter_u: impl rt::Input<IfcParameterValue>,
        point_parameter_v: impl rt::Input<IfcParameterValue>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcPointOnSurface::BasisSurface, basis_surface.into_item()),
            (attr::IfcPointOnSurface::PointParameterU, point_parameter_u.into_item()),
            (attr::IfcPointOnSurface::PointParameterV, point_parameter_v.into_item()),
        ])
    }

    /// `BasisSurface : IfcSurface`
    #[inline]
    pub fn basis_surface(&self) -> Result<IfcSurface<'m>> {
        support::get(self, attr::IfcPointOnSurface::BasisSurface)
    }

    /// `PointParameterU : IfcParameterValue`
    #[inline]
    pub fn point_parameter_u(&self) -> Result<IfcParameterValue> {
        support::get(self, attr::IfcPointOnSurface::PointParameterU)
    }

    /// `PointParameterV : IfcParameterValue`
    #[inline]
    pub fn point_parameter_v(&self) -> Result<IfcParameterValue> {
        support::get(self, attr::IfcPointOnSurface::PointParameterV)
    }

    /// Derived: `Dim : IfcDimensionCount`
    #[inline]
    pub fn dim(&self) -> Result<Option<IfcDimensionCount>> {
        support::get(self, attr::IfcPointOnSurface::Dim)
    }
}

/// Derives `Dim`.
pub(super) fn ifc_point_on_surface_dim<'m>(
    this: &Maybe<'m, IfcPointOnSurface<'m>>,
) -> Maybe<'m, i64> {
    this.basis_surface().dim()
}

/// The entity `IfcPolyLoop`.
///
/// Supertypes: [IfcLoop], [IfcTopologicalRepresentationItem], [IfcRepresentationItem].
///
/// Attributes:
/// 1. [IfcPolyLoop::polygon] (required)
///
/// Inverses of supertypes: [IfcRepresentationItem].
pub struct IfcPolyLoop<'m>(IfcLoop<'m>);
support::entity!(IfcPolyLoop: IfcLoop, [IfcTopologicalRepresentationItem, IfcRepresentationItem]);
support::attributes!(IfcPolyLoop<'m>; POLYGON: rt::List<'m, IfcCartesianPoint<'m>> = Polygon);

impl<'m> IfcPolyLoop<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        polygon: impl rt::Input<rt::List<'m, IfcCartesianPoint<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([(attr::IfcPolyLoop::Polygon, polygon.into_item())])
    }

    /// `Polygon : LIST [3:?] OF UNIQUE IfcCartesianPoint`
    #[inline]
    pub fn polygon(&self) -> Result<rt::List<'m, IfcCartesianPoint<'m>>> {
        support::get(self, attr::IfcPolyLoop::Polygon)
    }

    /// Checks `IfcPolyLoop.WR21`.
    ///
    /// All its points must have the same number of dimensions.
    #[inline]
    pub fn check_wr21(&self) -> rt::Outcome {
        support::check(self, ifc_poly_loop_wr21)
    }
}

/// All its points must have the same number of dimensions.
pub(super) fn ifc_poly_loop_wr21(this: &Maybe<IfcPolyLoop>) -> Logical {
    let dim = eval::once();
    this.polygon()
        .none(|temp| temp.dim().differs(dim.get_or_init(|| this.polygon().at(1).dim())))
}

/// The entity `IfcPolygonalBoundedHalfSpace`.
///
/// Supertypes: [IfcHalfSpaceSolid], [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Attributes:
/// 1. [IfcHalfSpaceSolid::base_surface] (required)
/// 2. [IfcHalfSpaceSolid::agreement_flag] (required)
/// 3. [IfcPolygonalBoundedHalfSpace::position] (required)
/// 4. [IfcPolygonalBoundedHalfSpace::polygonal_boundary] (required)
///
/// Derived: [IfcHalfSpaceSolid::dim].
///
/// Inverses of supertypes: [IfcRepresentationItem].
pub struct IfcPolygonalBoundedHalfSpace<'m>(IfcHalfSpaceSolid<'m>);
support::entity!(IfcPolygonalBoundedHalfSpace: IfcHalfSpaceSolid, [IfcGeometricRepresentationItem,
    IfcRepresentationItem]);
support::attributes!(IfcPolygonalBoundedHalfSpace<'m>;
    POSITION: IfcAxis2Placement3D<'m> = Position,
    POLYGONAL_BOUNDARY: IfcBoundedCurve<'m> = PolygonalBoundary);

impl<'m> IfcPolygonalBoundedHalfSpace<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        base_surface: impl rt::Input<IfcSurface<'m>>,
        agreement_flag: impl rt::Input<bool>,
        position: impl rt::Input<IfcAxis2Placement3D<'m>>,
        polygonal_boundary: impl rt::Input<IfcBoundedCurve<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcHalfSpaceSolid::BaseSurface, base_surface.into_item()),
            (attr::IfcHalfSpaceSolid::AgreementFlag, agreement_flag.into_item()),
            (attr::IfcPolygonalBoundedHalfSpace::Position, position.into_item()),
            (
                attr::IfcPolygonalBoundedHalfSpace::PolygonalBoundary,
                polygonal_boundary.into_item(),
            ),
        ])
    }

    /// `Position : IfcAxis2Placement3D`
    #[inline]
    pub fn position(&self) -> Result<IfcAxis2Placement3D<'m>> {
        support::get(self, attr::IfcPolygonalBoundedHalfSpace::Position)
    }

    /// `PolygonalBoundary : IfcBoundedCurve`
    #[inline]
    pub fn polygonal_boundary(&self) -> Result<IfcBoundedCurve<'m>> {
        support::get(self, attr::IfcPolygonalBoundedHalfSpace::PolygonalBoundary)
    }

    /// Checks `IfcPolygonalBoundedHalfSpace.WR41`.
    ///
    /// The boundary must be two-dimensional.
    #[inline]
    pub fn check_wr41(&self) -> rt::Outcome {
        support::check(self, ifc_polygonal_bounded_half_space_wr41)
    }

    /// Checks `IfcPolygonalBoundedHalfSpace.WR42`.
    ///
    /// The boundary must be a polyline or a composite curve.
    #[inline]
    pub fn check_wr42(&self) -> rt::Outcome {
        support::check(self, ifc_polygonal_bounded_half_space_wr42)
    }
}

/// The boundary must be two-dimensional.
pub(super) fn ifc_polygonal_bounded_half_space_wr41(
    this: &Maybe<IfcPolygonalBoundedHalfSpace>,
) -> Logical {
    this.polygonal_boundary().dim().equals(2)
}

/// The boundary must be a polyline or a composite curve.
pub(super) fn ifc_polygonal_bounded_half_space_wr42(
    this: &Maybe<IfcPolygonalBoundedHalfSpace>,
) -> Logical {
    this.polygonal_boundary()
        .count_entities(&[entity::IfcPolyline, entity::IfcCompositeCurve])
        .equals(1)
}

/// The entity `IfcPolyline`.
///
/// Supertypes: [IfcBoundedCurve], [IfcCurve], [IfcGeometricRepresentationItem],
/// [IfcRepresentationItem].
///
/// Attributes:
/// 1. [IfcPolyline::points] (required)
///
/// Derived: [IfcCurve::dim].
///
/// Inverses of supertypes: [IfcRepresentationItem].
pub struct IfcPolyline<'m>(IfcBoundedCurve<'m>);
support::entity!(IfcPolyline: IfcBoundedCurve, [IfcCurve, IfcGeometricRepresentationItem,
    IfcRepresentationItem]);
support::attributes!(IfcPolyline<'m>; POINTS: rt::List<'m, IfcCartesianPoint<'m>> = Points);

impl<'m> IfcPolyline<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        points: impl rt::Input<rt::List<'m, IfcCartesianPoint<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([(attr::IfcPolyline::Points, points.into_item())])
    }

    /// `Points : LIST [2:?] OF IfcCartesianPoint`
    #[inline]
    pub fn points(&self) -> Result<rt::List<'m, IfcCartesianPoint<'m>>> {
        support::get(self, attr::IfcPolyline::Points)
    }

    /// Checks `IfcPolyline.WR41`.
    ///
    /// All its points must have the same number of dimensions.
    #[inline]
    pub fn check_wr41(&self) -> rt::Outcome {
        support::check(self, ifc_polyline_wr41)
    }
}

/// All its points must have the same number of dimensions.
pub(super) fn ifc_polyline_wr41(this: &Maybe<IfcPolyline>) -> Logical {
    let dim = eval::once();
    this.points()
        .none(|temp| temp.dim().differs(dim.get_or_init(|| this.points().at(1).dim())))
}

/// The abstract entity `IfcPort`.
///
/// Supertypes: [IfcProduct], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcDistributionPort].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
///
/// Inverses: [IfcPort::contained_in], [IfcPort::connected_from], [IfcPort::connected_to].
///
/// Inverses of supertypes: [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcProduct], [IfcObject].
pub struct IfcPort<'m>(IfcProduct<'m>);
support::entity!(IfcPort: IfcProduct, [IfcObject, IfcObjectDefinition, IfcRoot]);

impl<'m> IfcPort<'m> {
    /// Inverse: `ContainedIn : IfcRelConnectsPortToElement FOR RelatingPort`
    #[inline]
    pub fn contained_in(&self) -> Result<IfcRelConnectsPortToElement<'m>> {
        support::single_inverse(self, attr::IfcPort::ContainedIn)
    }

    /// Inverse: `ConnectedFrom : SET [0:1] OF IfcRelConnectsPorts FOR RelatedPort`
    #[inline]
    pub fn connected_from(&self) -> rt::Inverse<'m, IfcRelConnectsPorts<'m>> {
        support::inverse(self, attr::IfcPort::ConnectedFrom)
    }

    /// Inverse: `ConnectedTo : SET [0:1] OF IfcRelConnectsPorts FOR RelatingPort`
    #[inline]
    pub fn connected_to(&self) -> rt::Inverse<'m, IfcRelConnectsPorts<'m>> {
        support::inverse(self, attr::IfcPort::ConnectedTo)
    }
}

/// The entity `IfcPostalAddress`.
///
/// Supertypes: [IfcAddress].
///
/// Attributes:
/// 1. [IfcAddress::purpose]
/// 2. [IfcAddress::description]
/// 3. [IfcAddress::user_defined_purpose]
/// 4. [IfcPostalAddress::internal_location]
/// 5. [IfcPostalAddress::address_lines]
/// 6. [IfcPostalAddress::postal_box]
/// 7. [IfcPostalAddress::town]
/// 8. [IfcPostalAddress::region]
/// 9. [IfcPostalAddress::postal_code]
/// 10. [IfcPostalAddress::country]
///
/// Inverses of supertypes: [IfcAddress].
///
/// Rules of supertypes: [IfcAddress].
pub struct IfcPostalAddress<'m>(IfcAddress<'m>);
support::entity!(IfcPostalAddress: IfcAddress, []);
support::attributes!(IfcPostalAddress<'m>; INTERNAL_LOCATION: IfcLabel<'m> = InternalLocation,
    ADDRESS_LINES: rt::List<'m, IfcLabel<'m>> = AddressLines, POSTAL_BOX: IfcLabel<'m> = PostalBox,
    TOWN: IfcLabel<'m> = Town, REGION: IfcLabel<'m> = Region,
    POSTAL_CODE: IfcLabel<'m> = PostalCode, COUNTRY: IfcLabel<'m> = Country);

impl<'m> IfcPostalAddress<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new() -> rt::Draft<Self> {
        support::draft([])
    }

    /// `InternalLocation : OPTIONAL IfcLabel`
    #[inline]
    pub fn internal_location(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcPostalAddress::InternalLocation)
    }

    /// `AddressLines : OPTIONAL LIST [1:?] OF IfcLabel`
    #[inline]
    pub fn address_lines(&self) -> Result<Option<rt::List<'m, IfcLabel<'m>>>> {
        support::get(self, attr::IfcPostalAddress::AddressLines)
    }

    /// `PostalBox : OPTIONAL IfcLabel`
    #[inline]
    pub fn postal_box(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcPostalAddress::PostalBox)
    }

    /// `Town : OPTIONAL IfcLabel`
    #[inline]
    pub fn town(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcPostalAddress::Town)
    }

    /// `Region : OPTIONAL IfcLabel`
    #[inline]
    pub fn region(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcPostalAddress::Region)
    }

    /// `PostalCode : OPTIONAL IfcLabel`
    #[inline]
    pub fn postal_code(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcPostalAddress::PostalCode)
    }

    /// `Country : OPTIONAL IfcLabel`
    #[inline]
    pub fn country(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcPostalAddress::Country)
    }

    /// Checks `IfcPostalAddress.WR1`.
    ///
    /// A postal address cannot be empty.
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check(self, ifc_postal_address_wr1)
    }
}

/// A postal address cannot be empty.
pub(super) fn ifc_postal_address_wr1(this: &Maybe<IfcPostalAddress>) -> Logical {
    Logical::from(
        this.internal_location().exists() || this.address_lines().exists()
            || this.postal_box().exists() || this.postal_code().exists()
            || this.town().exists() || this.region().exists() || this.country().exists(),
    )
}

/// The abstract entity `IfcPreDefinedColour`.
///
/// Supertypes: [IfcPreDefinedItem].
///
/// Subtypes: [IfcDraughtingPreDefinedColour].
///
/// Attributes:
/// 1. [IfcPreDefinedItem::name] (required)
pub struct IfcPreDefinedColour<'m>(IfcPreDefinedItem<'m>);
support::entity!(IfcPreDefinedColour: IfcPreDefinedItem, [IfcColour, IfcFillStyleSelect,
    IfcSymbolStyleSelect]);

/// The abstract entity `IfcPreDefinedCurveFont`.
///
/// Supertypes: [IfcPreDefinedItem].
///
/// Subtypes: [IfcDraughtingPreDefinedCurveFont].
///
/// Attributes:
/// 1. [IfcPreDefinedItem::name] (required)
pub struct IfcPreDefinedCurveFont<'m>(IfcPreDefinedItem<'m>);
support::entity!(IfcPreDefinedCurveFont: IfcPreDefinedItem, [IfcCurveFontOrScaledCurveFontSelect,
    IfcCurveStyleFontSelect]);

/// The entity `IfcPreDefinedDimensionSymbol`.
///
/// Supertypes: [IfcPreDefinedSymbol], [IfcPreDefinedItem].
///
/// Attributes:
/// 1. [IfcPreDefinedItem::name] (required)
pub struct IfcPreDefinedDimensionSymbol<'m>(IfcPreDefinedSymbol<'m>);
support::entity!(IfcPreDefinedDimensionSymbol: IfcPreDefinedSymbol, [IfcPreDefinedItem]);

impl<'m> IfcPreDefinedDimensionSymbol<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(name: impl rt::Input<IfcLabel<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcPreDefinedItem::Name, name.into_item())])
    }

    /// Checks `IfcPreDefinedDimensionSymbol.WR31`.
    ///
    /// The Name must be that of a standard dimension symbol, in lower case.
    #[inline]
    pub fn check_wr31(&self) -> rt::Outcome {
        support::check(self, ifc_pre_defined_dimension_symbol_wr31)
    }
}

/// The Name must be that of a standard dimension symbol, in lower case.
pub(super) fn ifc_pre_defined_dimension_symbol_wr31(
    this: &Maybe<IfcPreDefinedDimensionSymbol>,
) -> Logical {
    this.name()
        .is_among([
            "arc length",
            "conical taper",
            "counterbore",
            "countersink",
            "depth",
            "diameter",
            "plus minus",
            "radius",
            "slope",
            "spherical diameter",
            "spherical radius",
            "square",
        ])
}

/// The abstract entity `IfcPreDefinedItem`.
///
/// Subtypes: [IfcPreDefinedColour], [IfcPreDefinedCurveFont], [IfcPreDefinedSymbol],
/// [IfcPreDefinedTextFont].
///
/// Attributes:
/// 1. [IfcPreDefinedItem::name] (required)
pub struct IfcPreDefinedItem<'m>(rt::Instance<'m>);
support::entity!(IfcPreDefinedItem, []);
support::attributes!(IfcPreDefinedItem<'m>; NAME: IfcLabel<'m> = Name);

impl<'m> IfcPreDefinedItem<'m> {
    /// `Name : IfcLabel`
    #[inline]
    pub fn name(&self) -> Result<IfcLabel<'m>> {
        support::get(self, attr::IfcPreDefinedItem::Name)
    }
}

/// The entity `IfcPreDefinedPointMarkerSymbol`.
///
/// Supertypes: [IfcPreDefinedSymbol], [IfcPreDefinedItem].
///
/// Attributes:
/// 1. [IfcPreDefinedItem::name] (required)
pub struct IfcPreDefinedPointMarkerSymbol<'m>(IfcPreDefinedSymbol<'m>);
support::entity!(IfcPreDefinedPointMarkerSymbol: IfcPreDefinedSymbol, [IfcPreDefinedItem]);

impl<'m> IfcPreDefinedPointMarkerSymbol<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(name: impl rt::Input<IfcLabel<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcPreDefinedItem::Name, name.into_item())])
    }

    /// Checks `IfcPreDefinedPointMarkerSymbol.WR31`.
    ///
    /// The Name must be that of a standard point marker, in lower case.
    #[inline]
    pub fn check_wr31(&self) -> rt::Outcome {
        support::check(self, ifc_pre_defined_point_marker_symbol_wr31)
    }
}

/// The Name must be that of a standard point marker, in lower case.
pub(super) fn ifc_pre_defined_point_marker_symbol_wr31(
    this: &Maybe<IfcPreDefinedPointMarkerSymbol>,
) -> Logical {
    this.name()
        .is_among(["asterisk", "circle", "dot", "plus", "square", "triangle", "x"])
}

/// The abstract entity `IfcPreDefinedSymbol`.
///
/// Supertypes: [IfcPreDefinedItem].
///
/// Subtypes: [IfcPreDefinedDimensionSymbol], [IfcPreDefinedPointMarkerSymbol],
/// [IfcPreDefinedTerminatorSymbol].
///
/// Attributes:
/// 1. [IfcPreDefinedItem::name] (required)
pub struct IfcPreDefinedSymbol<'m>(IfcPreDefinedItem<'m>);
support::entity!(IfcPreDefinedSymbol: IfcPreDefinedItem, [IfcDefinedSymbolSelect]);

/// The entity `IfcPreDefinedTerminatorSymbol`.
///
/// Supertypes: [IfcPreDefinedSymbol], [IfcPreDefinedItem].
///
/// Attributes:
/// 1. [IfcPreDefinedItem::name] (required)
pub struct IfcPreDefinedTerminatorSymbol<'m>(IfcPreDefinedSymbol<'m>);
support::entity!(IfcPreDefinedTerminatorSymbol: IfcPreDefinedSymbol, [IfcPreDefinedItem]);

impl<'m> IfcPreDefinedTerminatorSymbol<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(name: impl rt::Input<IfcLabel<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcPreDefinedItem::Name, name.into_item())])
    }

    /// Checks `IfcPreDefinedTerminatorSymbol.WR31`.
    ///
    /// The Name must be that of a standard terminator, in lower case.
    #[inline]
    pub fn check_wr31(&self) -> rt::Outcome {
        support::check(self, ifc_pre_defined_terminator_symbol_wr31)
    }
}

/// The Name must be that of a standard terminator, in lower case.
pub(super) fn ifc_pre_defined_terminator_symbol_wr31(
    this: &Maybe<IfcPreDefinedTerminatorSymbol>,
) -> Logical {
    this.name()
        .is_among([
            "blanked arrow",
            "blanked box",
            "blanked dot",
            "dimension origin",
            "filled arrow",
            "filled box",
            "filled dot",
            "integral symbol",
            "open arrow",
            "slash",
            "unfilled arrow",
        ])
}

/// The abstract entity `IfcPreDefinedTextFont`.
///
/// Supertypes: [IfcPreDefinedItem].
///
/// Subtypes: [IfcDraughtingPreDefinedTextFont], [IfcTextStyleFontModel].
///
/// Attributes:
/// 1. [IfcPreDefinedItem::name] (required)
pub struct IfcPreDefinedTextFont<'m>(IfcPreDefinedItem<'m>);
support::entity!(IfcPreDefinedTextFont: IfcPreDefinedItem, [IfcTextFontSelect]);

/// The entity `IfcPresentationLayerAssignment`.
///
/// Subtypes: [IfcPresentationLayerWithStyle].
///
/// Attributes:
/// 1. [IfcPresentationLayerAssignment::name] (required)
/// 2. [IfcPresentationLayerAssignment::description]
/// 3. [IfcPresentationLayerAssignment::assigned_items] (required)
/// 4. [IfcPresentationLayerAssignment::identifier]
pub struct IfcPresentationLayerAssignment<'m>(rt::Instance<'m>);
support::entity!(IfcPresentationLayerAssignment, []);
support::attributes!(IfcPresentationLayerAssignment<'m>; NAME: IfcLabel<'m> = Name,
    DESCRIPTION: IfcText<'m> = Description,
    ASSIGNED_ITEMS: rt::List<'m, IfcLayeredItem<'m>> = AssignedItems,
    IDENTIFIER: IfcIdentifier<'m> = Identifier);

impl<'m> IfcPresentationLayerAssignment<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        name: impl rt::Input<IfcLabel<'m>>,
        assigned_items: impl rt::Input<rt::List<'m, IfcLayeredItem<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcPresentationLayerAssignment::Name, name.into_item()),
            (
                attr::IfcPresentationLayerAssignment::AssignedItems,
                assigned_items.into_item(),
            ),
        ])
    }

    /// `Name : IfcLabel`
    #[inline]
    pub fn name(&self) -> Result<IfcLabel<'m>> {
        support::get(self, attr::IfcPresentationLayerAssignment::Name)
    }

    /// `Description : OPTIONAL IfcText`
    #[inline]
    pub fn description(&self) -> Result<Option<IfcText<'m>>> {
        support::get(self, attr::IfcPresentationLayerAssignment::Description)
    }

    /// `AssignedItems : SET [1:?] OF IfcLayeredItem`
    #[inline]
    pub fn assigned_items(&self) -> Result<rt::List<'m, IfcLayeredItem<'m>>> {
        support::get(self, attr::IfcPresentationLayerAssignment::AssignedItems)
    }

    /// `Identifier : OPTIONAL IfcIdentifier`
    #[inline]
    pub fn identifier(&self) -> Result<Option<IfcIdentifier<'m>>> {
        support::get(self, attr::IfcPresentationLayerAssignment::Identifier)
    }
}

/// The entity `IfcPresentationLayerWithStyle`.
///
/// Supertypes: [IfcPresentationLayerAssignment].
///
/// Attributes:
/// 1. [IfcPresentationLayerAssignment::name] (required)
/// 2. [IfcPresentationLayerAssignment::description]
/// 3. [IfcPresentationLayerAssignment::assigned_items] (required)
/// 4. [IfcPresentationLayerAssignment::identifier]
/// 5. [IfcPresentationLayerWithStyle::layer_on] (required)
/// 6. [IfcPresentationLayerWithStyle::layer_frozen] (required)
/// 7. [IfcPresentationLayerWithStyle::layer_blocked] (required)
/// 8. [IfcPresentationLayerWithStyle::layer_styles] (required)
pub struct IfcPresentationLayerWithStyle<'m>(IfcPresentationLayerAssignment<'m>);
support::entity!(IfcPresentationLayerWithStyle: IfcPresentationLayerAssignment, []);
support::attributes!(IfcPresentationLayerWithStyle<'m>; LAYER_ON: rt::Logical = LayerOn,
    LAYER_FROZEN: rt::Logical = LayerFrozen, LAYER_BLOCKED: rt::Logical = LayerBlocked,
    LAYER_STYLES: rt::List<'m, IfcPresentationStyleSelect<'m>> = LayerStyles);

impl<'m> IfcPresentationLayerWithStyle<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        name: impl rt::Input<IfcLabel<'m>>,
        assigned_items: impl rt::Input<rt::List<'m, IfcLayeredItem<'m>>>,
        layer_on: impl rt::Input<rt::Logical>,
        layer_frozen: impl rt::Input<rt::Logical>,
        layer_blocked: impl rt::Input<rt::Logical>,
        layer_styles: impl rt::Input<rt::List<'m, IfcPresentationStyleSelect<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcPresentationLayerAssignment::Name, name.into_item()),
            (
                attr::IfcPresentationLayerAssignment::AssignedItems,
                assigned_items.into_item(),
            ),
            (attr::IfcPresentationLayerWithStyle::LayerOn, layer_on.into_item()),
            (attr::IfcPresentationLayerWithStyle::LayerFrozen, layer_frozen.into_item()),
            (
                attr::IfcPresentationLayerWithStyle::LayerBlocked,
                layer_blocked.into_item(),
            ),
            (attr::IfcPresentationLayerWithStyle::LayerStyles, layer_styles.into_item()),
        ])
    }

    /// `LayerOn : LOGICAL`
    #[inline]
    pub fn layer_on(&self) -> Result<rt::Logical> {
        support::get(self, attr::IfcPresentationLayerWithStyle::LayerOn)
    }

    /// `LayerFrozen : LOGICAL`
    #[inline]
    pub fn layer_frozen(&self) -> Result<rt::Logical> {
        support::get(self, attr::IfcPresentationLayerWithStyle::LayerFrozen)
    }

    /// `LayerBlocked : LOGICAL`
    #[inline]
    pub fn layer_blocked(&self) -> Result<rt::Logical> {
        support::get(self, attr::IfcPresentationLayerWithStyle::LayerBlocked)
    }

    /// `LayerStyles : SET [0:?] OF IfcPresentationStyleSelect`
    #[inline]
    pub fn layer_styles(&self) -> Result<rt::List<'m, IfcPresentationStyleSelect<'m>>> {
        support::get(self, attr::IfcPresentationLayerWithStyle::LayerStyles)
    }
}

/// The abstract entity `IfcPresentationStyle`.
///
/// Subtypes: [IfcCurveStyle], [IfcFillAreaStyle], [IfcSurfaceStyle], [IfcSymbolStyle],
/// [IfcTextStyle].
///
/// Attributes:
/// 1. [IfcPresentationStyle::name]
pub struct IfcPresentationStyle<'m>(rt::Instance<'m>);
support::entity!(IfcPresentationStyle, []);
support::attributes!(IfcPresentationStyle<'m>; NAME: IfcLabel<'m> = Name);

impl<'m> IfcPresentationStyle<'m> {
    /// `Name : OPTIONAL IfcLabel`
    #[inline]
    pub fn name(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcPresentationStyle::Name)
    }
}

/// The entity `IfcPresentationStyleAssignment`.
///
/// Attributes:
/// 1. [IfcPresentationStyleAssignment::styles] (required)
pub struct IfcPresentationStyleAssignment<'m>(rt::Instance<'m>);
support::entity!(IfcPresentationStyleAssignment, []);
support::attributes!(IfcPresentationStyleAssignment<'m>;
    STYLES: rt::List<'m, IfcPresentationStyleSelect<'m>> = Styles);

impl<'m> IfcPresentationStyleAssignment<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        styles: impl rt::Input<rt::List<'m, IfcPresentationStyleSelect<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcPresentationStyleAssignment::Styles, styles.into_item()),
        ])
    }

    /// `Styles : SET [1:?] OF IfcPresentationStyleSelect`
    #[inline]
    pub fn styles(&self) -> Result<rt::List<'m, IfcPresentationStyleSelect<'m>>> {
        support::get(self, attr::IfcPresentationStyleAssignment::Styles)
    }
}

/// The entity `IfcProcedure`.
///
/// Supertypes: [IfcProcess], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProcedure::procedure_id] (required)
/// 7. [IfcProcedure::procedure_type] (required)
/// 8. [IfcProcedure::user_defined_procedure_type]
///
/// Inverses of supertypes: [IfcProcess], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcObject].
pub struct IfcProcedure<'m>(IfcProcess<'m>);
support::entity!(IfcProcedure: IfcProcess, [IfcObject, IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcProcedure<'m>; PROCEDURE_ID: IfcIdentifier<'m> = ProcedureID,
    PROCEDURE_TYPE: IfcProcedureTypeEnum = ProcedureType,
    USER_DEFINED_PROCEDURE_TYPE: IfcLabel<'m> = UserDefinedProcedureType);

impl<'m> IfcProcedure<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        procedure_id: impl rt::Input<IfcIdentifier<'m>>,
        procedure_type: impl rt::Input<IfcProcedureTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (attr::IfcProcedure::ProcedureID, procedure_id.into_item()),
            (attr::IfcProcedure::ProcedureType, procedure_type.into_item()),
        ])
    }

    /// `ProcedureID : IfcIdentifier`
    #[inline]
    pub fn procedure_id(&self) -> Result<IfcIdentifier<'m>> {
        support::get(self, attr::IfcProcedure::ProcedureID)
    }

    /// `ProcedureType : IfcProcedureTypeEnum`
    #[inline]
    pub fn procedure_type(&self) -> Result<IfcProcedureTypeEnum> {
        support::get(self, attr::IfcProcedure::ProcedureType)
    }

    /// `UserDefinedProcedureType : OPTIONAL IfcLabel`
    #[inline]
    pub fn user_defined_procedure_type(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcProcedure::UserDefinedProcedureType)
    }

    /// Checks `IfcProcedure.WR1`.
    ///
    /// It can only be part of another process by nesting.
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check(self, ifc_procedure_wr1)
    }

    /// Checks `IfcProcedure.WR2`.
    ///
    /// It can only have parts by nesting.
    #[inline]
    pub fn check_wr2(&self) -> rt::Outcome {
        support::check(self, ifc_procedure_wr2)
    }

    /// Checks `IfcProcedure.WR3`.
    ///
    /// It must have a Name.
    #[inline]
    pub fn check_wr3(&self) -> rt::Outcome {
        support::check(self, ifc_procedure_wr3)
    }

    /// Checks `IfcProcedure.WR4`.
    ///
    /// A ProcedureType of USERDEFINED needs a UserDefinedProcedureType.
    #[inline]
    pub fn check_wr4(&self) -> rt::Outcome {
        support::check(self, ifc_procedure_wr4)
    }
}

/// It can only be part of another process by nesting.
pub(super) fn ifc_procedure_wr1(this: &Maybe<IfcProcedure>) -> Logical {
    this.decomposes().all(|temp| temp.is(entity::IfcRelNests))
}

/// It can only have parts by nesting.
pub(super) fn ifc_procedure_wr2(this: &Maybe<IfcProcedure>) -> Logical {
    this.is_decomposed_by().all(|temp| temp.is(entity::IfcRelNests))
}

/// It must have a Name.
pub(super) fn ifc_procedure_wr3(this: &Maybe<IfcProcedure>) -> Logical {
    Logical::from(this.name().exists())
}

/// A ProcedureType of USERDEFINED needs a UserDefinedProcedureType.
pub(super) fn ifc_procedure_wr4(this: &Maybe<IfcProcedure>) -> Logical {
    this.procedure_type().differs(IfcProcedureTypeEnum::Userdefined)
        | (this.procedure_type().equals(IfcProcedureTypeEnum::Userdefined)
            & this.user_defined_procedure_type().exists())
}

/// The abstract entity `IfcProcess`.
///
/// Supertypes: [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcProcedure], [IfcTask].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
///
/// Inverses: [IfcProcess::operates_on], [IfcProcess::is_successor_from],
/// [IfcProcess::is_predecessor_to].
///
/// Inverses of supertypes: [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcObject].
pub struct IfcProcess<'m>(IfcObject<'m>);
support::entity!(IfcProcess: IfcObject, [IfcObjectDefinition, IfcRoot]);

impl<'m> IfcProcess<'m> {
    /// Inverse: `OperatesOn : SET [0:?] OF IfcRelAssignsToProcess FOR RelatingProcess`
    #[inline]
    pub fn operates_on(&self) -> rt::Inverse<'m, IfcRelAssignsToProcess<'m>> {
        support::inverse(self, attr::IfcProcess::OperatesOn)
    }

    /// Inverse: `IsSuccessorFrom : SET [0:?] OF IfcRelSequence FOR RelatedProcess`
    #[inline]
    pub fn is_successor_from(&self) -> rt::Inverse<'m, IfcRelSequence<'m>> {
        support::inverse(self, attr::IfcProcess::IsSuccessorFrom)
    }

    /// Inverse: `IsPredecessorTo : SET [0:?] OF IfcRelSequence FOR RelatingProcess`
    #[inline]
    pub fn is_predecessor_to(&self) -> rt::Inverse<'m, IfcRelSequence<'m>> {
        support::inverse(self, attr::IfcProcess::IsPredecessorTo)
    }
}

/// The abstract entity `IfcProduct`.
///
/// Supertypes: [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcAnnotation], [IfcElement], [IfcGrid], [IfcPort], [IfcProxy],
/// [IfcSpatialStructureElement], [IfcStructuralActivity], [IfcStructuralItem].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
///
/// Inverses: [IfcProduct::referenced_by].
///
/// Inverses of supertypes: [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcObject].
pub struct IfcProduct<'m>(IfcObject<'m>);
support::entity!(IfcProduct: IfcObject, [IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcProduct<'m>; OBJECT_PLACEMENT: IfcObjectPlacement<'m> = ObjectPlacement,
    REPRESENTATION: IfcProductRepresentation<'m> = Representation);

impl<'m> IfcProduct<'m> {
    /// `ObjectPlacement : OPTIONAL IfcObjectPlacement`
    #[inline]
    pub fn object_placement(&self) -> Result<Option<IfcObjectPlacement<'m>>> {
        support::get(self, attr::IfcProduct::ObjectPlacement)
    }

    /// `Representation : OPTIONAL IfcProductRepresentation`
    #[inline]
    pub fn representation(&self) -> Result<Option<IfcProductRepresentation<'m>>> {
        support::get(self, attr::IfcProduct::Representation)
    }

    /// Inverse: `ReferencedBy : SET [0:?] OF IfcRelAssignsToProduct FOR RelatingProduct`
    #[inline]
    pub fn referenced_by(&self) -> rt::Inverse<'m, IfcRelAssignsToProduct<'m>> {
        support::inverse(self, attr::IfcProduct::ReferencedBy)
    }

    /// Checks `IfcProduct.WR1`.
    ///
    /// A product that has a shape must have a placement.
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check(self, ifc_product_wr1)
    }
}

/// A product that has a shape must have a placement.
pub(super) fn ifc_product_wr1(this: &Maybe<IfcProduct>) -> Logical {
    Logical::from(
        this.representation().exists() && this.object_placement().exists()
            || this.representation().exists()
                && !this.representation().is(entity::IfcProductDefinitionShape)
            || !this.representation().exists(),
    )
}

/// The entity `IfcProductDefinitionShape`.
///
/// Supertypes: [IfcProductRepresentation].
///
/// Attributes:
/// 1. [IfcProductRepresentation::name]
/// 2. [IfcProductRepresentation::description]
/// 3. [IfcProductRepresentation::representations] (required)
///
/// Inverses: [IfcProductDefinitionShape::shape_of_product],
/// [IfcProductDefinitionShape::has_shape_aspects].
pub struct IfcProductDefinitionShape<'m>(IfcProductRepresentation<'m>);
support::entity!(IfcProductDefinitionShape: IfcProductRepresentation, []);

impl<'m> IfcProductDefinitionShape<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        representations: impl rt::Input<rt::List<'m, IfcRepresentation<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (
                attr::IfcProductRepresentation::Representations,
                representations.into_item(),
            ),
        ])
    }

    /// Inverse: `ShapeOfProduct : SET [1:1] OF IfcProduct FOR Representation`
    #[inline]
    pub fn shape_of_product(&self) -> rt::Inverse<'m, IfcProduct<'m>> {
        support::inverse(self, attr::IfcProductDefinitionShape::ShapeOfProduct)
    }

    /// Inverse: `HasShapeAspects : SET [0:?] OF IfcShapeAspect FOR PartOfProductDefinitionShape`
    #[inline]
    pub fn has_shape_aspects(&self) -> rt::Inverse<'m, IfcShapeAspect<'m>> {
        support::inverse(self, attr::IfcProductDefinitionShape::HasShapeAspects)
    }

    /// Checks `IfcProductDefinitionShape.WR11`.
    ///
    /// A product's shape can only hold shape and topology representations.
    #[inline]
    pub fn check_wr11(&self) -> rt::Outcome {
        support::check(self, ifc_product_definition_shape_wr11)
    }
}

/// A product's shape can only hold shape and topology representations.
pub(super) fn ifc_product_definition_shape_wr11(
    this: &Maybe<IfcProductDefinitionShape>,
) -> Logical {
    this.representations().all(|temp| temp.is(entity::IfcShapeModel))
}

/// The entity `IfcProductRepresentation`.
///
/// Subtypes: [IfcMaterialDefinitionRepresentation], [IfcProductDefinitionShape].
///
/// Attributes:
/// 1. [IfcProductRepresentation::name]
/// 2. [IfcProductRepresentation::description]
/// 3. [IfcProductRepresentation::representations] (required)
pub struct IfcProductRepresentation<'m>(rt::Instance<'m>);
support::entity!(IfcProductRepresentation, []);
support::attributes!(IfcProductRepresentation<'m>; NAME: IfcLabel<'m> = Name,
    DESCRIPTION: IfcText<'m> = Description,
    REPRESENTATIONS: rt::List<'m, IfcRepresentation<'m>> = Representations);

impl<'m> IfcProductRepresentation<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        representations: impl rt::Input<rt::List<'m, IfcRepresentation<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (
                attr::IfcProductRepresentation::Representations,
                representations.into_item(),
            ),
        ])
    }

    /// `Name : OPTIONAL IfcLabel`
    #[inline]
    pub fn name(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcProductRepresentation::Name)
    }

    /// `Description : OPTIONAL IfcText`
    #[inline]
    pub fn description(&self) -> Result<Option<IfcText<'m>>> {
        support::get(self, attr::IfcProductRepresentation::Description)
    }

    /// `Representations : LIST [1:?] OF IfcRepresentation`
    #[inline]
    pub fn representations(&self) -> Result<rt::List<'m, IfcRepresentation<'m>>> {
        support::get(self, attr::IfcProductRepresentation::Representations)
    }
}

/// The entity `IfcProductsOfCombustionProperties`.
///
/// Supertypes: [IfcMaterialProperties].
///
/// Attributes:
/// 1. [IfcMaterialProperties::material] (required)
/// 2. [IfcProductsOfCombustionProperties::specific_heat_capacity]
/// 3. [IfcProductsOfCombustionProperties::n20_content]
/// 4. [IfcProductsOfCombustionProperties::co_content]
/// 5. [IfcProductsOfCombustionProperties::co2_content]
///
/// Unique: `Material`.
pub struct IfcProductsOfCombustionProperties<'m>(IfcMaterialProperties<'m>);
support::entity!(IfcProductsOfCombustionProperties: IfcMaterialProperties, []);
support::attributes!(IfcProductsOfCombustionProperties<'m>;
    SPECIFIC_HEAT_CAPACITY: IfcSpecificHeatCapacityMeasure = SpecificHeatCapacity,
    N20_CONTENT: IfcPositiveRatioMeasure = N20Content,
    CO_CONTENT: IfcPositiveRatioMeasure = COContent,
    CO2_CONTENT: IfcPositiveRatioMeasure = CO2Content);

impl<'m> IfcProductsOfCombustionProperties<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(material: impl rt::Input<IfcMaterial<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcMaterialProperties::Material, material.into_item())])
    }

    /// `SpecificHeatCapacity : OPTIONAL IfcSpecificHeatCapacityMeasure`
    #[inline]
    pub fn specific_heat_capacity(
        &self,
    ) -> Result<Option<IfcSpecificHeatCapacityMeasure>> {
        support::get(self, attr::IfcProductsOfCombustionProperties::SpecificHeatCapacity)
    }

    /// `N20Content : OPTIONAL IfcPositiveRatioMeasure`
    #[inline]
    pub fn n20_content(&self) -> Result<Option<IfcPositiveRatioMeasure>> {
        support::get(self, attr::IfcProductsOfCombustionProperties::N20Content)
    }

    /// `COContent : OPTIONAL IfcPositiveRatioMeasure`
    #[inline]
    pub fn co_content(&self) -> Result<Option<IfcPositiveRatioMeasure>> {
        support::get(self, attr::IfcProductsOfCombustionProperties::COContent)
    }

    /// `CO2Content : OPTIONAL IfcPositiveRatioMeasure`
    #[inline]
    pub fn co2_content(&self) -> Result<Option<IfcPositiveRatioMeasure>> {
        support::get(self, attr::IfcProductsOfCombustionProperties::CO2Content)
    }
}

/// The abstract entity `IfcProfileDef`.
///
/// Subtypes: [IfcArbitraryClosedProfileDef], [IfcArbitraryOpenProfileDef], [IfcCompositeProfileDef],
/// [IfcDerivedProfileDef], [IfcParameterizedProfileDef].
///
/// Attributes:
/// 1. [IfcProfileDef::profile_type] (required)
/// 2. [IfcProfileDef::profile_name]
pub struct IfcProfileDef<'m>(rt::Instance<'m>);
support::entity!(IfcProfileDef, []);
support::attributes!(IfcProfileDef<'m>; PROFILE_TYPE: IfcProfileTypeEnum = ProfileType,
    PROFILE_NAME: IfcLabel<'m> = ProfileName);

impl<'m> IfcProfileDef<'m> {
    /// `ProfileType : IfcProfileTypeEnum`
    #[inline]
    pub fn profile_type(&self) -> Result<IfcProfileTypeEnum> {
        support::get(self, attr::IfcProfileDef::ProfileType)
    }

    /// `ProfileName : OPTIONAL IfcLabel`
    #[inline]
    pub fn profile_name(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcProfileDef::ProfileName)
    }
}

/// The abstract entity `IfcProfileProperties`.
///
/// Subtypes: [IfcGeneralProfileProperties], [IfcRibPlateProfileProperties].
///
/// Attributes:
/// 1. [IfcProfileProperties::profile_name]
/// 2. [IfcProfileProperties::profile_definition]
pub struct IfcProfileProperties<'m>(rt::Instance<'m>);
support::entity!(IfcProfileProperties, []);
support::attributes!(IfcProfileProperties<'m>; PROFILE_NAME: IfcLabel<'m> = ProfileName,
    PROFILE_DEFINITION: IfcProfileDef<'m> = ProfileDefinition);

impl<'m> IfcProfileProperties<'m> {
    /// `ProfileName : OPTIONAL IfcLabel`
    #[inline]
    pub fn profile_name(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcProfileProperties::ProfileName)
    }

    /// `ProfileDefinition : OPTIONAL IfcProfileDef`
    #[inline]
    pub fn profile_definition(&self) -> Result<Option<IfcProfileDef<'m>>> {
        support::get(self, attr::IfcProfileProperties::ProfileDefinition)
    }
}

/// The entity `IfcProject`.
///
/// Supertypes: [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProject::long_name]
/// 7. [IfcProject::phase]
/// 8. [IfcProject::representation_contexts] (required)
/// 9. [IfcProject::units_in_context] (required)
///
/// Inverses of supertypes: [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcObject].
pub struct IfcProject<'m>(IfcObject<'m>);
support::entity!(IfcProject: IfcObject, [IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcProject<'m>; LONG_NAME: IfcLabel<'m> = LongName,
    PHASE: IfcLabel<'m> = Phase,
    REPRESENTATION_CONTEXTS: rt::List<'m, IfcRepresentationContext<'m>> = RepresentationContexts,
    UNITS_IN_CONTEXT: IfcUnitAssignment<'m> = UnitsInContext);

impl<'m> IfcProject<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        representation_contexts: impl rt::Input<
            rt::List<'m, IfcRepresentationContext<'m>>,
        >,
        units_in_context: impl rt::Input<IfcUnitAssignment<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (
                attr::IfcProject::RepresentationContexts,
                representation_contexts.into_item(),
            ),
            (attr::IfcProject::UnitsInContext, units_in_context.into_item()),
        ])
    }

    /// `LongName : OPTIONAL IfcLabel`
    #[inline]
    pub fn long_name(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcProject::LongName)
    }

    /// `Phase : OPTIONAL IfcLabel`
    #[inline]
    pub fn phase(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcProject::Phase)
    }

    /// `RepresentationContexts : SET [1:?] OF IfcRepresentationContext`
    #[inline]
    pub fn representation_contexts(
        &self,
    ) -> Result<rt::List<'m, IfcRepresentationContext<'m>>> {
        support::get(self, attr::IfcProject::RepresentationContexts)
    }

    /// `UnitsInContext : IfcUnitAssignment`
    #[inline]
    pub fn units_in_context(&self) -> Result<IfcUnitAssignment<'m>> {
        support::get(self, attr::IfcProject::UnitsInContext)
    }

    /// Checks `IfcProject.WR31`.
    ///
    /// It must have a Name.
    #[inline]
    pub fn check_wr31(&self) -> rt::Outcome {
        support::check(self, ifc_project_wr31)
    }

    /// Checks `IfcProject.WR32`.
    ///
    /// A project cannot list a subcontext among its contexts.
    #[inline]
    pub fn check_wr32(&self) -> rt::Outcome {
        support::check(self, ifc_project_wr32)
    }

    /// Checks `IfcProject.WR33`.
    ///
    /// A project cannot be part of anything.
    #[inline]
    pub fn check_wr33(&self) -> rt::Outcome {
        support::check(self, ifc_project_wr33)
    }
}

/// It must have a Name.
pub(super) fn ifc_project_wr31(this: &Maybe<IfcProject>) -> Logical {
    Logical::from(this.name().exists())
}

/// A project cannot list a subcontext among its contexts.
pub(super) fn ifc_project_wr32(this: &Maybe<IfcProject>) -> Logical {
    this.representation_contexts()
        .none(|temp| temp.is(entity::IfcGeometricRepresentationSubContext))
}

/// A project cannot be part of anything.
pub(super) fn ifc_project_wr33(this: &Maybe<IfcProject>) -> Logical {
    this.decomposes().sizeof().equals(0)
}

/// The entity `IfcProjectOrder`.
///
/// Supertypes: [IfcControl], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProjectOrder::id] (required)
/// 7. [IfcProjectOrder::predefined_type] (required)
/// 8. [IfcProjectOrder::status]
///
/// Inverses of supertypes: [IfcControl], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`, `ID`.
///
/// Rules of supertypes: [IfcObject].
pub struct IfcProjectOrder<'m>(IfcControl<'m>);
support::entity!(IfcProjectOrder: IfcControl, [IfcObject, IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcProjectOrder<'m>; ID: IfcIdentifier<'m> = Id,
    PREDEFINED_TYPE: IfcProjectOrderTypeEnum = PredefinedType, STATUS: IfcLabel<'m> = Status);

impl<'m> IfcProjectOrder<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        id: impl rt::Input<IfcIdentifier<'m>>,
        predefined_type: impl rt::Input<IfcProjectOrderTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (attr::IfcProjectOrder::Id, id.into_item()),
            (attr::IfcProjectOrder::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// `ID : IfcIdentifier`
    #[inline]
    pub fn id(&self) -> Result<IfcIdentifier<'m>> {
        support::get(self, attr::IfcProjectOrder::Id)
    }

    /// `PredefinedType : IfcProjectOrderTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcProjectOrderTypeEnum> {
        support::get(self, attr::IfcProjectOrder::PredefinedType)
    }

    /// `Status : OPTIONAL IfcLabel`
    #[inline]
    pub fn status(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcProjectOrder::Status)
    }
}

/// The entity `IfcProjectOrderRecord`.
///
/// Supertypes: [IfcControl], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProjectOrderRecord::records] (required)
/// 7. [IfcProjectOrderRecord::predefined_type] (required)
///
/// Inverses of supertypes: [IfcControl], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcObject].
pub struct IfcProjectOrderRecord<'m>(IfcControl<'m>);
support::entity!(IfcProjectOrderRecord: IfcControl, [IfcObject, IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcProjectOrderRecord<'m>;
    RECORDS: rt::List<'m, IfcRelAssignsToProjectOrder<'m>> = Records,
    PREDEFINED_TYPE: IfcProjectOrderRecordTypeEnum = PredefinedType);

impl<'m> IfcProjectOrderRecord<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        records: impl rt::Input<rt::List<'m, IfcRelAssignsToProjectOrder<'m>>>,
        predefined_type: impl rt::Input<IfcProjectOrderRecordTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (attr::IfcProjectOrderRecord::Records, records.into_item()),
            (attr::IfcProjectOrderRecord::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// `Records : LIST [1:?] OF UNIQUE IfcRelAssignsToProjectOrder`
    #[inline]
    pub fn records(&self) -> Result<rt::List<'m, IfcRelAssignsToProjectOrder<'m>>> {
        support::get(self, attr::IfcProjectOrderRecord::Records)
    }

    /// `PredefinedType : IfcProjectOrderRecordTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcProjectOrderRecordTypeEnum> {
        support::get(self, attr::IfcProjectOrderRecord::PredefinedType)
    }
}

/// The entity `IfcProjectionCurve`.
///
/// Supertypes: [IfcAnnotationCurveOccurrence], [IfcAnnotationOccurrence], [IfcStyledItem],
/// [IfcRepresentationItem].
///
/// Attributes:
/// 1. [IfcStyledItem::item]
/// 2. [IfcStyledItem::styles] (required)
/// 3. [IfcStyledItem::name]
///
/// Inverses of supertypes: [IfcRepresentationItem].
///
/// Rules of supertypes: [IfcAnnotationCurveOccurrence], [IfcStyledItem].
pub struct IfcProjectionCurve<'m>(IfcAnnotationCurveOccurrence<'m>);
support::entity!(IfcProjectionCurve: IfcAnnotationCurveOccurrence, [IfcAnnotationOccurrence,
    IfcStyledItem, IfcRepresentationItem]);

impl<'m> IfcProjectionCurve<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        styles: impl rt::Input<rt::List<'m, IfcPresentationStyleAssignment<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([(attr::IfcStyledItem::Styles, styles.into_item())])
    }
}

/// The entity `IfcProjectionElement`.
///
/// Supertypes: [IfcFeatureElementAddition], [IfcFeatureElement], [IfcElement], [IfcProduct],
/// [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
/// 8. [IfcElement::tag]
///
/// Inverses of supertypes: [IfcFeatureElementAddition], [IfcElement], [IfcProduct], [IfcObject],
/// [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcProduct], [IfcObject].
pub struct IfcProjectionElement<'m>(IfcFeatureElementAddition<'m>);
support::entity!(IfcProjectionElement: IfcFeatureElementAddition, [IfcFeatureElement, IfcElement,
    IfcProduct, IfcObject, IfcObjectDefinition, IfcRoot]);

impl<'m> IfcProjectionElement<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
        ])
    }
}

/// The abstract entity `IfcProperty`.
///
/// Subtypes: [IfcComplexProperty], [IfcSimpleProperty].
///
/// Attributes:
/// 1. [IfcProperty::name] (required)
/// 2. [IfcProperty::description]
///
/// Inverses: [IfcProperty::property_for_dependance], [IfcProperty::property_depends_on],
/// [IfcProperty::part_of_complex].
pub struct IfcProperty<'m>(rt::Instance<'m>);
support::entity!(IfcProperty, []);
support::attributes!(IfcProperty<'m>; NAME: IfcIdentifier<'m> = Name,
    DESCRIPTION: IfcText<'m> = Description);

impl<'m> IfcProperty<'m> {
    /// `Name : IfcIdentifier`
    #[inline]
    pub fn name(&self) -> Result<IfcIdentifier<'m>> {
        support::get(self, attr::IfcProperty::Name)
    }

    /// `Description : OPTIONAL IfcText`
    #[inline]
    pub fn description(&self) -> Result<Option<IfcText<'m>>> {
        support::get(self, attr::IfcProperty::Description)
    }

    /// Inverse: `PropertyForDependance : SET [0:?] OF IfcPropertyDependencyRelationship FOR DependingProperty`
    #[inline]
    pub fn property_for_dependance(
        &self,
    ) -> rt::Inverse<'m, IfcPropertyDependencyRelationship<'m>> {
        support::inverse(self, attr::IfcProperty::PropertyForDependance)
    }

    /// Inverse: `PropertyDependsOn : SET [0:?] OF IfcPropertyDependencyRelationship FOR DependantProperty`
    #[inline]
    pub fn property_depends_on(
        &self,
    ) -> rt::Inverse<'m, IfcPropertyDependencyRelationship<'m>> {
        support::inverse(self, attr::IfcProperty::PropertyDependsOn)
    }

    /// Inverse: `PartOfComplex : SET [0:1] OF IfcComplexProperty FOR HasProperties`
    #[inline]
    pub fn part_of_complex(&self) -> rt::Inverse<'m, IfcComplexProperty<'m>> {
        support::inverse(self, attr::IfcProperty::PartOfComplex)
    }
}

/// The entity `IfcPropertyBoundedValue`.
///
/// Supertypes: [IfcSimpleProperty], [IfcProperty].
///
/// Attributes:
/// 1. [IfcProperty::name] (required)
/// 2. [IfcProperty::description]
/// 3. [IfcPropertyBoundedValue::upper_bound_value]
/// 4. [IfcPropertyBoundedValue::lower_bound_value]
/// 5. [IfcPropertyBoundedValue::unit]
///
/// Inverses of supertypes: [IfcProperty].
pub struct IfcPropertyBoundedValue<'m>(IfcSimpleProperty<'m>);
support::entity!(IfcPropertyBoundedValue: IfcSimpleProperty, [IfcProperty]);
support::attributes!(IfcPropertyBoundedValue<'m>;
    UPPER_BOUND_VALUE: IfcValue<'m> = UpperBoundValue,
    LOWER_BOUND_VALUE: IfcValue<'m> = LowerBoundValue, UNIT: IfcUnit<'m> = Unit);

impl<'m> IfcPropertyBoundedValue<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(name: impl rt::Input<IfcIdentifier<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcProperty::Name, name.into_item())])
    }

    /// `UpperBoundValue : OPTIONAL IfcValue`
    #[inline]
    pub fn upper_bound_value(&self) -> Result<Option<IfcValue<'m>>> {
        support::get(self, attr::IfcPropertyBoundedValue::UpperBoundValue)
    }

    /// `LowerBoundValue : OPTIONAL IfcValue`
    #[inline]
    pub fn lower_bound_value(&self) -> Result<Option<IfcValue<'m>>> {
        support::get(self, attr::IfcPropertyBoundedValue::LowerBoundValue)
    }

    /// `Unit : OPTIONAL IfcUnit`
    #[inline]
    pub fn unit(&self) -> Result<Option<IfcUnit<'m>>> {
        support::get(self, attr::IfcPropertyBoundedValue::Unit)
    }

    /// Checks `IfcPropertyBoundedValue.WR21`.
    ///
    /// The upper and the lower bound must be of the same type.
    #[inline]
    pub fn check_wr21(&self) -> rt::Outcome {
        support::check(self, ifc_property_bounded_value_wr21)
    }

    /// Checks `IfcPropertyBoundedValue.WR22`.
    ///
    /// It needs an upper or a lower bound.
    #[inline]
    pub fn check_wr22(&self) -> rt::Outcome {
        support::check(self, ifc_property_bounded_value_wr22)
    }
}

/// The upper and the lower bound must be of the same type.
pub(super) fn ifc_property_bounded_value_wr21(
    this: &Maybe<IfcPropertyBoundedValue>,
) -> Logical {
    (!this.upper_bound_value().exists() || !this.lower_bound_value().exists())
        .or(|| {
            this
                .upper_bound_value()
                .type_names()
                .equals(this.lower_bound_value().type_names())
        })
}

/// It needs an upper or a lower bound.
pub(super) fn ifc_property_bounded_value_wr22(
    this: &Maybe<IfcPropertyBoundedValue>,
) -> Logical {
    Logical::from(this.upper_bound_value().exists() || this.lower_bound_value().exists())
}

/// The entity `IfcPropertyConstraintRelationship`.
///
/// Attributes:
/// 1. [IfcPropertyConstraintRelationship::relating_constraint] (required)
/// 2. [IfcPropertyConstraintRelationship::related_properties] (required)
/// 3. [IfcPropertyConstraintRelationship::name]
/// 4. [IfcPropertyConstraintRelationship::description]
pub struct IfcPropertyConstraintRelationship<'m>(rt::Instance<'m>);
support::entity!(IfcPropertyConstraintRelationship, []);
support::attributes!(IfcPropertyConstraintRelationship<'m>;
    RELATING_CONSTRAINT: IfcConstraint<'m> = RelatingConstraint,
    RELATED_PROPERTIES: rt::List<'m, IfcProperty<'m>> = RelatedProperties,
    NAME: IfcLabel<'m> = Name, DESCRIPTION: IfcText<'m> = Description);

impl<'m> IfcPropertyConstraintRelationship<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        relating_constraint: impl rt::Input<IfcConstraint<'m>>,
        related_properties: impl rt::Input<rt::List<'m, IfcProperty<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (
                attr::IfcPropertyConstraintRelationship::RelatingConstraint,
                relating_constraint.into_item(),
            ),
            (
                attr::IfcPropertyConstraintRelationship::RelatedProperties,
                related_properties.into_item(),
            ),
        ])
    }

    /// `RelatingConstraint : IfcConstraint`
    #[inline]
    pub fn relating_constraint(&self) -> Result<IfcConstraint<'m>> {
        support::get(self, attr::IfcPropertyConstraintRelationship::RelatingConstraint)
    }

    /// `RelatedProperties : SET [1:?] OF IfcProperty`
    #[inline]
    pub fn related_properties(&self) -> Result<rt::List<'m, IfcProperty<'m>>> {
        support::get(self, attr::IfcPropertyConstraintRelationship::RelatedProperties)
    }

    /// `Name : OPTIONAL IfcLabel`
    #[inline]
    pub fn name(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcPropertyConstraintRelationship::Name)
    }

    /// `Description : OPTIONAL IfcText`
    #[inline]
    pub fn description(&self) -> Result<Option<IfcText<'m>>> {
        support::get(self, attr::IfcPropertyConstraintRelationship::Description)
    }
}

/// The abstract entity `IfcPropertyDefinition`.
///
/// Supertypes: [IfcRoot].
///
/// Subtypes: [IfcPropertySetDefinition].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
///
/// Inverses: [IfcPropertyDefinition::has_associations].
///
/// Unique: `GlobalId`.
pub struct IfcPropertyDefinition<'m>(IfcRoot<'m>);
support::entity!(IfcPropertyDefinition: IfcRoot, []);

impl<'m> IfcPropertyDefinition<'m> {
    /// Inverse: `HasAssociations : SET [0:?] OF IfcRelAssociates FOR RelatedObjects`
    #[inline]
    pub fn has_associations(&self) -> rt::Inverse<'m, IfcRelAssociates<'m>> {
        support::inverse(self, attr::IfcPropertyDefinition::HasAssociations)
    }
}

/// The entity `IfcPropertyDependencyRelationship`.
///
/// Attributes:
/// 1. [IfcPropertyDependencyRelationship::depending_property] (required)
/// 2. [IfcPropertyDependencyRelationship::dependant_property] (required)
/// 3. [IfcPropertyDependencyRelationship::name]
/// 4. [IfcPropertyDependencyRelationship::description]
/// 5. [IfcPropertyDependencyRelationship::expression]
pub struct IfcPropertyDependencyRelationship<'m>(rt::Instance<'m>);
support::entity!(IfcPropertyDependencyRelationship, []);
support::attributes!(IfcPropertyDependencyRelationship<'m>;
    DEPENDING_PROPERTY: IfcProperty<'m> = DependingProperty,
    DEPENDANT_PROPERTY: IfcProperty<'m> = DependantProperty, NAME: IfcLabel<'m> = Name,
    DESCRIPTION: IfcText<'m> = Description, EXPRESSION: IfcText<'m> = Expression);

impl<'m> IfcPropertyDependencyRelationship<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        depending_property: impl rt::Input<IfcProperty<'m>>,
        dependant_property: impl rt::Input<IfcProperty<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (
                attr::IfcPropertyDependencyRelationship::DependingProperty,
                depending_property.into_item(),
            ),
            (
                attr::IfcPropertyDependencyRelationship::DependantProperty,
                dependant_property.into_item(),
            ),
        ])
    }

    /// `DependingProperty : IfcProperty`
    #[inline]
    pub fn depending_property(&self) -> Result<IfcProperty<'m>> {
        support::get(self, attr::IfcPropertyDependencyRelationship::DependingProperty)
    }

    /// `DependantProperty : IfcProperty`
    #[inline]
    pub fn dependant_property(&self) -> Result<IfcProperty<'m>> {
        support::get(self, attr::IfcPropertyDependencyRelationship::DependantProperty)
    }

    /// `Name : OPTIONAL IfcLabel`
    #[inline]
    pub fn name(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcPropertyDependencyRelationship::Name)
    }

    /// `Description : OPTIONAL IfcText`
    #[inline]
    pub fn description(&self) -> Result<Option<IfcText<'m>>> {
        support::get(self, attr::IfcPropertyDependencyRelationship::Description)
    }

    /// `Expression : OPTIONAL IfcText`
    #[inline]
    pub fn expression(&self) -> Result<Option<IfcText<'m>>> {
        support::get(self, attr::IfcPropertyDependencyRelationship::Expression)
    }

    /// Checks `IfcPropertyDependencyRelationship.WR1`.
    ///
    /// A property cannot depend on itself.
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check(self, ifc_property_dependency_relationship_wr1)
    }
}

/// A property cannot depend on itself.
pub(super) fn ifc_property_dependency_relationship_wr1(
    this: &Maybe<IfcPropertyDependencyRelationship>,
) -> Logical {
    this.depending_property().not_same(this.dependant_property())
}

/// The entity `IfcPropertyEnumeratedValue`.
///
/// Supertypes: [IfcSimpleProperty], [IfcProperty].
///
/// Attributes:
/// 1. [IfcProperty::name] (required)
/// 2. [IfcProperty::description]
/// 3. [IfcPropertyEnumeratedValue::enumeration_values] (required)
/// 4. [IfcPropertyEnumeratedValue::enumeration_reference]
///
/// Inverses of supertypes: [IfcProperty].
pub struct IfcPropertyEnumeratedValue<'m>(IfcSimpleProperty<'m>);
support::entity!(IfcPropertyEnumeratedValue: IfcSimpleProperty, [IfcProperty]);
support::attributes!(IfcPropertyEnumeratedValue<'m>;
    ENUMERATION_VALUES: rt::List<'m, IfcValue<'m>> = EnumerationValues,
    ENUMERATION_REFERENCE: IfcPropertyEnumeration<'m> = EnumerationReference);

impl<'m> IfcPropertyEnumeratedValue<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        name: impl rt::Input<IfcIdentifier<'m>>,
        enumeration_values: impl rt::Input<rt::List<'m, IfcValue<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcProperty::Name, name.into_item()),
            (
                attr::IfcPropertyEnumeratedValue::EnumerationValues,
                enumeration_values.into_item(),
            ),
        ])
    }

    /// `EnumerationValues : LIST [1:?] OF IfcValue`
    #[inline]
    pub fn enumeration_values(&self) -> Result<rt::List<'m, IfcValue<'m>>> {
        support::get(self, attr::IfcPropertyEnumeratedValue::EnumerationValues)
    }

    /// `EnumerationReference : OPTIONAL IfcPropertyEnumeration`
    #[inline]
    pub fn enumeration_reference(&self) -> Result<Option<IfcPropertyEnumeration<'m>>> {
        support::get(self, attr::IfcPropertyEnumeratedValue::EnumerationReference)
    }

    /// Checks `IfcPropertyEnumeratedValue.WR1`.
    ///
    /// Each value must be one of those in its enumeration.
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check(self, ifc_property_enumerated_value_wr1)
    }
}

/// Each value must be one of those in its enumeration.
pub(super) fn ifc_property_enumerated_value_wr1(
    this: &Maybe<IfcPropertyEnumeratedValue>,
) -> Logical {
    (!this.enumeration_reference().exists())
        .or(|| {
            ({
                let enumeration_values = eval::once();
                this.enumeration_values()
                    .count(|temp| {
                        temp
                            .is_in(
                                enumeration_values
                                    .get_or_init(|| {
                                        this.enumeration_reference().enumeration_values().gathered()
                                    }),
                            )
                    })
            })
                .equals(this.enumeration_values().sizeof())
        })
}

/// The entity `IfcPropertyEnumeration`.
///
/// Attributes:
/// 1. [IfcPropertyEnumeration::name] (required)
/// 2. [IfcPropertyEnumeration::enumeration_values] (required)
/// 3. [IfcPropertyEnumeration::unit]
///
/// Unique: `Name`.
pub struct IfcPropertyEnumeration<'m>(rt::Instance<'m>);
support::entity!(IfcPropertyEnumeration, []);
support::attributes!(IfcPropertyEnumeration<'m>; NAME: IfcLabel<'m> = Name,
    ENUMERATION_VALUES: rt::List<'m, IfcValue<'m>> = EnumerationValues, UNIT: IfcUnit<'m> = Unit);

impl<'m> IfcPropertyEnumeration<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        name: impl rt::Input<IfcLabel<'m>>,
        enumeration_values: impl rt::Input<rt::List<'m, IfcValue<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcPropertyEnumeration::Name, name.into_item()),
            (
                attr::IfcPropertyEnumeration::EnumerationValues,
                enumeration_values.into_item(),
            ),
        ])
    }

    /// `Name : IfcLabel`
    #[inline]
    pub fn name(&self) -> Result<IfcLabel<'m>> {
        support::get(self, attr::IfcPropertyEnumeration::Name)
    }

    /// `EnumerationValues : LIST [1:?] OF UNIQUE IfcValue`
    #[inline]
    pub fn enumeration_values(&self) -> Result<rt::List<'m, IfcValue<'m>>> {
        support::get(self, attr::IfcPropertyEnumeration::EnumerationValues)
    }

    /// `Unit : OPTIONAL IfcUnit`
    #[inline]
    pub fn unit(&self) -> Result<Option<IfcUnit<'m>>> {
        support::get(self, attr::IfcPropertyEnumeration::Unit)
    }

    /// Checks `IfcPropertyEnumeration.WR01`.
    ///
    /// All its values must be of the same type.
    #[inline]
    pub fn check_wr01(&self) -> rt::Outcome {
        support::check(self, ifc_property_enumeration_wr01)
    }
}

/// All its values must be of the same type.
pub(super) fn ifc_property_enumeration_wr01(
    this: &Maybe<IfcPropertyEnumeration>,
) -> Logical {
    this.enumeration_values()
        .all(|temp| {
            this.enumeration_values().at(1).type_names().equals(temp.type_names())
        })
}

/// The entity `IfcPropertyListValue`.
///
/// Supertypes: [IfcSimpleProperty], [IfcProperty].
///
/// Attributes:
/// 1. [IfcProperty::name] (required)
/// 2. [IfcProperty::description]
/// 3. [IfcPropertyListValue::list_values] (required)
/// 4. [IfcPropertyListValue::unit]
///
/// Inverses of supertypes: [IfcProperty].
pub struct IfcPropertyListValue<'m>(IfcSimpleProperty<'m>);
support::entity!(IfcPropertyListValue: IfcSimpleProperty, [IfcProperty]);
support::attributes!(IfcPropertyListValue<'m>;
    LIST_VALUES: rt::List<'m, IfcValue<'m>> = ListValues, UNIT: IfcUnit<'m> = Unit);

impl<'m> IfcPropertyListValue<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        name: impl rt::Input<IfcIdentifier<'m>>,
        list_values: impl rt::Input<rt::List<'m, IfcValue<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcProperty::Name, name.into_item()),
            (attr::IfcPropertyListValue::ListValues, list_values.into_item()),
        ])
    }

    /// `ListValues : LIST [1:?] OF IfcValue`
    #[inline]
    pub fn list_values(&self) -> Result<rt::List<'m, IfcValue<'m>>> {
        support::get(self, attr::IfcPropertyListValue::ListValues)
    }

    /// `Unit : OPTIONAL IfcUnit`
    #[inline]
    pub fn unit(&self) -> Result<Option<IfcUnit<'m>>> {
        support::get(self, attr::IfcPropertyListValue::Unit)
    }

    /// Checks `IfcPropertyListValue.WR31`.
    ///
    /// All its values must be of the same type.
    #[inline]
    pub fn check_wr31(&self) -> rt::Outcome {
        support::check(self, ifc_property_list_value_wr31)
    }
}

/// All its values must be of the same type.
pub(super) fn ifc_property_list_value_wr31(
    this: &Maybe<IfcPropertyListValue>,
) -> Logical {
    this.list_values()
        .all(|temp| this.list_values().at(1).type_names().equals(temp.type_names()))
}

/// The entity `IfcPropertyReferenceValue`.
///
/// Supertypes: [IfcSimpleProperty], [IfcProperty].
///
/// Attributes:
/// 1. [IfcProperty::name] (required)
/// 2. [IfcProperty::description]
/// 3. [IfcPropertyReferenceValue::usage_name]
/// 4. [IfcPropertyReferenceValue::property_reference] (required)
///
/// Inverses of supertypes: [IfcProperty].
pub struct IfcPropertyReferenceValue<'m>(IfcSimpleProperty<'m>);
support::entity!(IfcPropertyReferenceValue: IfcSimpleProperty, [IfcProperty]);
support::attributes!(IfcPropertyReferenceValue<'m>; USAGE_NAME: IfcLabel<'m> = UsageName,
    PROPERTY_REFERENCE: IfcObjectReferenceSelect<'m> = PropertyReference);

impl<'m> IfcPropertyReferenceValue<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        name: impl rt::Input<IfcIdentifier<'m>>,
        property_reference: impl rt::Input<IfcObjectReferenceSelect<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcProperty::Name, name.into_item()),
            (
                attr::IfcPropertyReferenceValue::PropertyReference,
                property_reference.into_item(),
            ),
        ])
    }

    /// `UsageName : OPTIONAL IfcLabel`
    #[inline]
    pub fn usage_name(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcPropertyReferenceValue::UsageName)
    }

    /// `PropertyReference : IfcObjectReferenceSelect`
    #[inline]
    pub fn property_reference(&self) -> Result<IfcObjectReferenceSelect<'m>> {
        support::get(self, attr::IfcPropertyReferenceValue::PropertyReference)
    }
}

/// The entity `IfcPropertySet`.
///
/// Supertypes: [IfcPropertySetDefinition], [IfcPropertyDefinition], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcPropertySet::has_properties] (required)
///
/// Inverses of supertypes: [IfcPropertySetDefinition], [IfcPropertyDefinition].
///
/// Unique: `GlobalId`.
pub struct IfcPropertySet<'m>(IfcPropertySetDefinition<'m>);
support::entity!(IfcPropertySet: IfcPropertySetDefinition, [IfcPropertyDefinition, IfcRoot]);
support::attributes!(IfcPropertySet<'m>;
    HAS_PROPERTIES: rt::List<'m, IfcProperty<'m>> = HasProperties);

impl<'m> IfcPropertySet<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        has_properties: impl rt::Input<rt::List<'m, IfcProperty<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (attr::IfcPropertySet::HasProperties, has_properties.into_item()),
        ])
    }

    /// `HasProperties : SET [1:?] OF IfcProperty`
    #[inline]
    pub fn has_properties(&self) -> Result<rt::List<'m, IfcProperty<'m>>> {
        support::get(self, attr::IfcPropertySet::HasProperties)
    }

    /// Checks `IfcPropertySet.WR31`.
    ///
    /// It must have a Name.
    #[inline]
    pub fn check_wr31(&self) -> rt::Outcome {
        support::check(self, ifc_property_set_wr31)
    }

    /// Checks `IfcPropertySet.WR32`.
    ///
    /// No two of its properties can have the same name.
    #[inline]
    pub fn check_wr32(&self) -> rt::Outcome {
        support::check(self, ifc_property_set_wr32)
    }
}

/// It must have a Name.
pub(super) fn ifc_property_set_wr31(this: &Maybe<IfcPropertySet>) -> Logical {
    Logical::from(this.name().exists())
}

/// No two of its properties can have the same name.
pub(super) fn ifc_property_set_wr32(this: &Maybe<IfcPropertySet>) -> Logical {
    functions::ifc_unique_property_name(&this.has_properties())
}

/// The abstract entity `IfcPropertySetDefinition`.
///
/// Supertypes: [IfcPropertyDefinition], [IfcRoot].
///
/// Subtypes: [IfcDoorLiningProperties], [IfcDoorPanelProperties], [IfcElementQuantity],
/// [IfcEnergyProperties], [IfcFluidFlowProperties], [IfcPermeableCoveringProperties],
/// [IfcPropertySet], [IfcReinforcementDefinitionProperties], [IfcServiceLifeFactor],
/// [IfcSoundProperties], [IfcSoundValue], [IfcSpaceThermalLoadProperties],
/// [IfcWindowLiningProperties], [IfcWindowPanelProperties].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
///
/// Inverses: [IfcPropertySetDefinition::property_definition_of],
/// [IfcPropertySetDefinition::defines_type].
///
/// Inverses of supertypes: [IfcPropertyDefinition].
///
/// Unique: `GlobalId`.
pub struct IfcPropertySetDefinition<'m>(IfcPropertyDefinition<'m>);
support::entity!(IfcPropertySetDefinition: IfcPropertyDefinition, [IfcRoot]);

impl<'m> IfcPropertySetDefinition<'m> {
    /// Inverse: `PropertyDefinitionOf : SET [0:1] OF IfcRelDefinesByProperties FOR RelatingPropertyDefinition`
    #[inline]
    pub fn property_definition_of(
        &self,
    ) -> rt::Inverse<'m, IfcRelDefinesByProperties<'m>> {
        support::inverse(self, attr::IfcPropertySetDefinition::PropertyDefinitionOf)
    }

    /// Inverse: `DefinesType : SET [0:1] OF IfcTypeObject FOR HasPropertySets`
    #[inline]
    pub fn defines_type(&self) -> rt::Inverse<'m, IfcTypeObject<'m>> {
        support::inverse(self, attr::IfcPropertySetDefinition::DefinesType)
    }
}

/// The entity `IfcPropertySingleValue`.
///
/// Supertypes: [IfcSimpleProperty], [IfcProperty].
///
/// Attributes:
/// 1. [IfcProperty::name] (required)
/// 2. [IfcProperty::description]
/// 3. [IfcPropertySingleValue::nominal_value]
/// 4. [IfcPropertySingleValue::unit]
///
/// Inverses of supertypes: [IfcProperty].
pub struct IfcPropertySingleValue<'m>(IfcSimpleProperty<'m>);
support::entity!(IfcPropertySingleValue: IfcSimpleProperty, [IfcProperty]);
support::attributes!(IfcPropertySingleValue<'m>; NOMINAL_VALUE: IfcValue<'m> = NominalValue,
    UNIT: IfcUnit<'m> = Unit);

impl<'m> IfcPropertySingleValue<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(name: impl rt::Input<IfcIdentifier<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcProperty::Name, name.into_item())])
    }

    /// `NominalValue : OPTIONAL IfcValue`
    #[inline]
    pub fn nominal_value(&self) -> Result<Option<IfcValue<'m>>> {
        support::get(self, attr::IfcPropertySingleValue::NominalValue)
    }

    /// `Unit : OPTIONAL IfcUnit`
    #[inline]
    pub fn unit(&self) -> Result<Option<IfcUnit<'m>>> {
        support::get(self, attr::IfcPropertySingleValue::Unit)
    }
}

/// The entity `IfcPropertyTableValue`.
///
/// Supertypes: [IfcSimpleProperty], [IfcProperty].
///
/// Attributes:
/// 1. [IfcProperty::name] (required)
/// 2. [IfcProperty::description]
/// 3. [IfcPropertyTableValue::defining_values] (required)
/// 4. [IfcPropertyTableValue::defined_values] (required)
/// 5. [IfcPropertyTableValue::expression]
/// 6. [IfcPropertyTableValue::defining_unit]
/// 7. [IfcPropertyTableValue::defined_unit]
///
/// Inverses of supertypes: [IfcProperty].
pub struct IfcPropertyTableValue<'m>(IfcSimpleProperty<'m>);
support::entity!(IfcPropertyTableValue: IfcSimpleProperty, [IfcProperty]);
support::attributes!(IfcPropertyTableValue<'m>;
    DEFINING_VALUES: rt::List<'m, IfcValue<'m>> = DefiningValues,
    DEFINED_VALUES: rt::List<'m, IfcValue<'m>> = DefinedValues,
    EXPRESSION: IfcText<'m> = Expression, DEFINING_UNIT: IfcUnit<'m> = DefiningUnit,
    DEFINED_UNIT: IfcUnit<'m> = DefinedUnit);

impl<'m> IfcPropertyTableValue<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        name: impl rt::Input<IfcIdentifier<'m>>,
        defining_values: impl rt::Input<rt::List<'m, IfcValue<'m>>>,
        defined_values: impl rt::Input<rt::List<'m, IfcValue<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcProperty::Name, name.into_item()),
            (attr::IfcPropertyTableValue::DefiningValues, defining_values.into_item()),
            (attr::IfcPropertyTableValue::DefinedValues, defined_values.into_item()),
        ])
    }

    /// `DefiningValues : LIST [1:?] OF UNIQUE IfcValue`
    #[inline]
    pub fn defining_values(&self) -> Result<rt::List<'m, IfcValue<'m>>> {
        support::get(self, attr::IfcPropertyTableValue::DefiningValues)
    }

    /// `DefinedValues : LIST [1:?] OF IfcValue`
    #[inline]
    pub fn defined_values(&self) -> Result<rt::List<'m, IfcValue<'m>>> {
        support::get(self, attr::IfcPropertyTableValue::DefinedValues)
    }

    /// `Expression : OPTIONAL IfcText`
    #[inline]
    pub fn expression(&self) -> Result<Option<IfcText<'m>>> {
        support::get(self, attr::IfcPropertyTableValue::Expression)
    }

    /// `DefiningUnit : OPTIONAL IfcUnit`
    #[inline]
    pub fn defining_unit(&self) -> Result<Option<IfcUnit<'m>>> {
        support::get(self, attr::IfcPropertyTableValue::DefiningUnit)
    }

    /// `DefinedUnit : OPTIONAL IfcUnit`
    #[inline]
    pub fn defined_unit(&self) -> Result<Option<IfcUnit<'m>>> {
        support::get(self, attr::IfcPropertyTableValue::DefinedUnit)
    }

    /// Checks `IfcPropertyTableValue.WR1`.
    ///
    /// There must be one defined value for each defining value.
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check(self, ifc_property_table_value_wr1)
    }

    /// Checks `IfcPropertyTableValue.WR2`.
    ///
    /// All defining values must be of the same type.
    #[inline]
    pub fn check_wr2(&self) -> rt::Outcome {
        support::check(self, ifc_property_table_value_wr2)
    }

    /// Checks `IfcPropertyTableValue.WR3`.
    ///
    /// All defined values must be of the same type.
    #[inline]
    pub fn check_wr3(&self) -> rt::Outcome {
        support::check(self, ifc_property_table_value_wr3)
    }
}

/// There must be one defined value for each defining value.
pub(super) fn ifc_property_table_value_wr1(
    this: &Maybe<IfcPropertyTableValue>,
) -> Logical {
    this.defining_values().sizeof().equals(this.defined_values().sizeof())
}

/// All defining values must be of the same type.
pub(super) fn ifc_property_table_value_wr2(
    this: &Maybe<IfcPropertyTableValue>,
) -> Logical {
    this.defining_values()
        .none(|temp| {
            temp.type_names().differs(this.defining_values().at(1).type_names())
        })
}

/// All defined values must be of the same type.
pub(super) fn ifc_property_table_value_wr3(
    this: &Maybe<IfcPropertyTableValue>,
) -> Logical {
    this.defined_values()
        .none(|temp| temp.type_names().differs(this.defined_values().at(1).type_names()))
}

/// The entity `IfcProtectiveDeviceType`.
///
/// Supertypes: [IfcFlowControllerType], [IfcDistributionFlowElementType],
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
/// 10. [IfcProtectiveDeviceType::predefined_type] (required)
///
/// Inverses of supertypes: [IfcTypeObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcProtectiveDeviceType<'m>(IfcFlowControllerType<'m>);
support::entity!(IfcProtectiveDeviceType: IfcFlowControllerType, [IfcDistributionFlowElementType,
    IfcDistributionElementType, IfcElementType, IfcTypeProduct, IfcTypeObject, IfcObjectDefinition,
    IfcRoot]);
support::attributes!(IfcProtectiveDeviceType<'m>;
    PREDEFINED_TYPE: IfcProtectiveDeviceTypeEnum = PredefinedType);

impl<'m> IfcProtectiveDeviceType<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        predefined_type: impl rt::Input<IfcProtectiveDeviceTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (attr::IfcProtectiveDeviceType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// `PredefinedType : IfcProtectiveDeviceTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcProtectiveDeviceTypeEnum> {
        support::get(self, attr::IfcProtectiveDeviceType::PredefinedType)
    }
}

/// The entity `IfcProxy`.
///
/// Supertypes: [IfcProduct], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
/// 8. [IfcProxy::proxy_type] (required)
/// 9. [IfcProxy::tag]
///
/// Inverses of supertypes: [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcProduct], [IfcObject].
pub struct IfcProxy<'m>(IfcProduct<'m>);
support::entity!(IfcProxy: IfcProduct, [IfcObject, IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcProxy<'m>; PROXY_TYPE: IfcObjectTypeEnum = ProxyType,
    TAG: IfcLabel<'m> = Tag);

impl<'m> IfcProxy<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        proxy_type: impl rt::Input<IfcObjectTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (attr::IfcProxy::ProxyType, proxy_type.into_item()),
        ])
    }

    /// `ProxyType : IfcObjectTypeEnum`
    #[inline]
    pub fn proxy_type(&self) -> Result<IfcObjectTypeEnum> {
        support::get(self, attr::IfcProxy::ProxyType)
    }

    /// `Tag : OPTIONAL IfcLabel`
    #[inline]
    pub fn tag(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcProxy::Tag)
    }

    /// Checks `IfcProxy.WR1`.
    ///
    /// It must have a Name.
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check(self, ifc_proxy_wr1)
    }
}

/// It must have a Name.
pub(super) fn ifc_proxy_wr1(this: &Maybe<IfcProxy>) -> Logical {
    Logical::from(this.name().exists())
}

/// The entity `IfcPumpType`.
///
/// Supertypes: [IfcFlowMovingDeviceType], [IfcDistributionFlowElementType],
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
/// 10. [IfcPumpType::predefined_type] (required)
///
/// Inverses of supertypes: [IfcTypeObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcPumpType<'m>(IfcFlowMovingDeviceType<'m>);
support::entity!(IfcPumpType: IfcFlowMovingDeviceType, [IfcDistributionFlowElementType,
    IfcDistributionElementType, IfcElementType, IfcTypeProduct, IfcTypeObject, IfcObjectDefinition,
    IfcRoot]);
support::attributes!(IfcPumpType<'m>; PREDEFINED_TYPE: IfcPumpTypeEnum = PredefinedType);

impl<'m> IfcPumpType<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        predefined_type: impl rt::Input<IfcPumpTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (attr::IfcPumpType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// `PredefinedType : IfcPumpTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcPumpTypeEnum> {
        support::get(self, attr::IfcPumpType::PredefinedType)
    }

    /// Checks `IfcPumpType.WR1`.
    ///
    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check(self, ifc_pump_type_wr1)
    }
}

/// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
pub(super) fn ifc_pump_type_wr1(this: &Maybe<IfcPumpType>) -> Logical {
    this.predefined_type().differs(IfcPumpTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcPumpTypeEnum::Userdefined)
            & this.element_type().exists())
}

/// The entity `IfcQuantityArea`.
///
/// Supertypes: [IfcPhysicalSimpleQuantity], [IfcPhysicalQuantity].
///
/// Attributes:
/// 1. [IfcPhysicalQuantity::name] (required)
/// 2. [IfcPhysicalQuantity::description]
/// 3. [IfcPhysicalSimpleQuantity::unit]
/// 4. [IfcQuantityArea::area_value] (required)
///
/// Inverses of supertypes: [IfcPhysicalQuantity].
pub struct IfcQuantityArea<'m>(IfcPhysicalSimpleQuantity<'m>);
support::entity!(IfcQuantityArea: IfcPhysicalSimpleQuantity, [IfcPhysicalQuantity]);
support::attributes!(IfcQuantityArea<'m>; AREA_VALUE: IfcAreaMeasure = AreaValue);

impl<'m> IfcQuantityArea<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        name: impl rt::Input<IfcLabel<'m>>,
        area_value: impl rt::Input<IfcAreaMeasure>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcPhysicalQuantity::Name, name.into_item()),
            (attr::IfcQuantityArea::AreaValue, area_value.into_item()),
        ])
    }

    /// `AreaValue : IfcAreaMeasure`
    #[inline]
    pub fn area_value(&self) -> Result<IfcAreaMeasure> {
        support::get(self, attr::IfcQuantityArea::AreaValue)
    }

    /// Checks `IfcQuantityArea.WR21`.
    ///
    /// The unit must be one of area.
    #[inline]
    pub fn check_wr21(&self) -> rt::Outcome {
        support::check(self, ifc_quantity_area_wr21)
    }

    /// Checks `IfcQuantityArea.WR22`.
    ///
    /// An area cannot be negative.
    #[inline]
    pub fn check_wr22(&self) -> rt::Outcome {
        support::check(self, ifc_quantity_area_wr22)
    }
}

/// The unit must be one of area.
pub(super) fn ifc_quantity_area_wr21(this: &Maybe<IfcQuantityArea>) -> Logical {
    !this.unit().exists() | this.unit().unit_type().equals(IfcUnitEnum::Areaunit)
}

/// An area cannot be negative.
pub(super) fn ifc_quantity_area_wr22(this: &Maybe<IfcQuantityArea>) -> Logical {
    this.area_value().at_least(0.0)
}

/// The entity `IfcQuantityCount`.
///
/// Supertypes: [IfcPhysicalSimpleQuantity], [IfcPhysicalQuantity].
///
/// Attributes:
/// 1. [IfcPhysicalQuantity::name] (required)
/// 2. [IfcPhysicalQuantity::description]
/// 3. [IfcPhysicalSimpleQuantity::unit]
/// 4. [IfcQuantityCount::count_value] (required)
///
/// Inverses of supertypes: [IfcPhysicalQuantity].
pub struct IfcQuantityCount<'m>(IfcPhysicalSimpleQuantity<'m>);
support::entity!(IfcQuantityCount: IfcPhysicalSimpleQuantity, [IfcPhysicalQuantity]);
support::attributes!(IfcQuantityCount<'m>; COUNT_VALUE: IfcCountMeasure = CountValue);

impl<'m> IfcQuantityCount<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        name: impl rt::Input<IfcLabel<'m>>,
        count_value: impl rt::Input<IfcCountMeasure>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcPhysicalQuantity::Name, name.into_item()),
            (attr::IfcQuantityCount::CountValue, count_value.into_item()),
        ])
    }

    /// `CountValue : IfcCountMeasure`
    #[inline]
    pub fn count_value(&self) -> Result<IfcCountMeasure> {
        support::get(self, attr::IfcQuantityCount::CountValue)
    }

    /// Checks `IfcQuantityCount.WR21`.
    ///
    /// A count cannot be negative.
    #[inline]
    pub fn check_wr21(&self) -> rt::Outcome {
        support::check(self, ifc_quantity_count_wr21)
    }
}

/// A count cannot be negative.
pub(super) fn ifc_quantity_count_wr21(this: &Maybe<IfcQuantityCount>) -> Logical {
    this.count_value().at_least(0.0)
}

/// The entity `IfcQuantityLength`.
///
/// Supertypes: [IfcPhysicalSimpleQuantity], [IfcPhysicalQuantity].
///
/// Attributes:
/// 1. [IfcPhysicalQuantity::name] (required)
/// 2. [IfcPhysicalQuantity::description]
/// 3. [IfcPhysicalSimpleQuantity::unit]
/// 4. [IfcQuantityLength::length_value] (required)
///
/// Inverses of supertypes: [IfcPhysicalQuantity].
pub struct IfcQuantityLength<'m>(IfcPhysicalSimpleQuantity<'m>);
support::entity!(IfcQuantityLength: IfcPhysicalSimpleQuantity, [IfcPhysicalQuantity]);
support::attributes!(IfcQuantityLength<'m>; LENGTH_VALUE: IfcLengthMeasure = LengthValue);

impl<'m> IfcQuantityLength<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        name: impl rt::Input<IfcLabel<'m>>,
        length_value: impl rt::Input<IfcLengthMeasure>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcPhysicalQuantity::Name, name.into_item()),
            (attr::IfcQuantityLength::LengthValue, length_value.into_item()),
        ])
    }

    /// `LengthValue : IfcLengthMeasure`
    #[inline]
    pub fn length_value(&self) -> Result<IfcLengthMeasure> {
        support::get(self, attr::IfcQuantityLength::LengthValue)
    }

    /// Checks `IfcQuantityLength.WR21`.
    ///
    /// The unit must be one of length.
    #[inline]
    pub fn check_wr21(&self) -> rt::Outcome {
        support::check(self, ifc_quantity_length_wr21)
    }

    /// Checks `IfcQuantityLength.WR22`.
    ///
    /// A length cannot be negative.
    #[inline]
    pub fn check_wr22(&self) -> rt::Outcome {
        support::check(self, ifc_quantity_length_wr22)
    }
}

/// The unit must be one of length.
pub(super) fn ifc_quantity_length_wr21(this: &Maybe<IfcQuantityLength>) -> Logical {
    !this.unit().exists() | this.unit().unit_type().equals(IfcUnitEnum::Lengthunit)
}

/// A length cannot be negative.
pub(super) fn ifc_quantity_length_wr22(this: &Maybe<IfcQuantityLength>) -> Logical {
    this.length_value().at_least(0.0)
}

/// The entity `IfcQuantityTime`.
///
/// Supertypes: [IfcPhysicalSimpleQuantity], [IfcPhysicalQuantity].
///
/// Attributes:
/// 1. [IfcPhysicalQuantity::name] (required)
/// 2. [IfcPhysicalQuantity::description]
/// 3. [IfcPhysicalSimpleQuantity::unit]
/// 4. [IfcQuantityTime::time_value] (required)
///
/// Inverses of supertypes: [IfcPhysicalQuantity].
pub struct IfcQuantityTime<'m>(IfcPhysicalSimpleQuantity<'m>);
support::entity!(IfcQuantityTime: IfcPhysicalSimpleQuantity, [IfcPhysicalQuantity]);
support::attributes!(IfcQuantityTime<'m>; TIME_VALUE: IfcTimeMeasure = TimeValue);

impl<'m> IfcQuantityTime<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        name: impl rt::Input<IfcLabel<'m>>,
        time_value: impl rt::Input<IfcTimeMeasure>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcPhysicalQuantity::Name, name.into_item()),
            (attr::IfcQuantityTime::TimeValue, time_value.into_item()),
        ])
    }

    /// `TimeValue : IfcTimeMeasure`
    #[inline]
    pub fn time_value(&self) -> Result<IfcTimeMeasure> {
        support::get(self, attr::IfcQuantityTime::TimeValue)
    }

    /// Checks `IfcQuantityTime.WR21`.
    ///
    /// The unit must be one of time.
    #[inline]
    pub fn check_wr21(&self) -> rt::Outcome {
        support::check(self, ifc_quantity_time_wr21)
    }

    /// Checks `IfcQuantityTime.WR22`.
    ///
    /// A time cannot be negative.
    #[inline]
    pub fn check_wr22(&self) -> rt::Outcome {
        support::check(self, ifc_quantity_time_wr22)
    }
}

/// The unit must be one of time.
pub(super) fn ifc_quantity_time_wr21(this: &Maybe<IfcQuantityTime>) -> Logical {
    !this.unit().exists() | this.unit().unit_type().equals(IfcUnitEnum::Timeunit)
}

/// A time cannot be negative.
pub(super) fn ifc_quantity_time_wr22(this: &Maybe<IfcQuantityTime>) -> Logical {
    this.time_value().at_least(0.0)
}

/// The entity `IfcQuantityVolume`.
///
/// Supertypes: [IfcPhysicalSimpleQuantity], [IfcPhysicalQuantity].
///
/// Attributes:
/// 1. [IfcPhysicalQuantity::name] (required)
/// 2. [IfcPhysicalQuantity::description]
/// 3. [IfcPhysicalSimpleQuantity::unit]
/// 4. [IfcQuantityVolume::volume_value] (required)
///
/// Inverses of supertypes: [IfcPhysicalQuantity].
pub struct IfcQuantityVolume<'m>(IfcPhysicalSimpleQuantity<'m>);
support::entity!(IfcQuantityVolume: IfcPhysicalSimpleQuantity, [IfcPhysicalQuantity]);
support::attributes!(IfcQuantityVolume<'m>; VOLUME_VALUE: IfcVolumeMeasure = VolumeValue);

impl<'m> IfcQuantityVolume<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        name: impl rt::Input<IfcLabel<'m>>,
        volume_value: impl rt::Input<IfcVolumeMeasure>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcPhysicalQuantity::Name, name.into_item()),
            (attr::IfcQuantityVolume::VolumeValue, volume_value.into_item()),
        ])
    }

    /// `VolumeValue : IfcVolumeMeasure`
    #[inline]
    pub fn volume_value(&self) -> Result<IfcVolumeMeasure> {
        support::get(self, attr::IfcQuantityVolume::VolumeValue)
    }

    /// Checks `IfcQuantityVolume.WR21`.
    ///
    /// The unit must be one of volume.
    #[inline]
    pub fn check_wr21(&self) -> rt::Outcome {
        support::check(self, ifc_quantity_volume_wr21)
    }

    /// Checks `IfcQuantityVolume.WR22`.
    ///
    /// A volume cannot be negative.
    #[inline]
    pub fn check_wr22(&self) -> rt::Outcome {
        support::check(self, ifc_quantity_volume_wr22)
    }
}

/// The unit must be one of volume.
pub(super) fn ifc_quantity_volume_wr21(this: &Maybe<IfcQuantityVolume>) -> Logical {
    !this.unit().exists() | this.unit().unit_type().equals(IfcUnitEnum::Volumeunit)
}

/// A volume cannot be negative.
pub(super) fn ifc_quantity_volume_wr22(this: &Maybe<IfcQuantityVolume>) -> Logical {
    this.volume_value().at_least(0.0)
}

/// The entity `IfcQuantityWeight`.
///
/// Supertypes: [IfcPhysicalSimpleQuantity], [IfcPhysicalQuantity].
///
/// Attributes:
/// 1. [IfcPhysicalQuantity::name] (required)
/// 2. [IfcPhysicalQuantity::description]
/// 3. [IfcPhysicalSimpleQuantity::unit]
/// 4. [IfcQuantityWeight::weight_value] (required)
///
/// Inverses of supertypes: [IfcPhysicalQuantity].
pub struct IfcQuantityWeight<'m>(IfcPhysicalSimpleQuantity<'m>);
support::entity!(IfcQuantityWeight: IfcPhysicalSimpleQuantity, [IfcPhysicalQuantity]);
support::attributes!(IfcQuantityWeight<'m>; WEIGHT_VALUE: IfcMassMeasure = WeightValue);

impl<'m> IfcQuantityWeight<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        name: impl rt::Input<IfcLabel<'m>>,
        weight_value: impl rt::Input<IfcMassMeasure>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcPhysicalQuantity::Name, name.into_item()),
            (attr::IfcQuantityWeight::WeightValue, weight_value.into_item()),
        ])
    }

    /// `WeightValue : IfcMassMeasure`
    #[inline]
    pub fn weight_value(&self) -> Result<IfcMassMeasure> {
        support::get(self, attr::IfcQuantityWeight::WeightValue)
    }

    /// Checks `IfcQuantityWeight.WR21`.
    ///
    /// The unit must be one of mass.
    #[inline]
    pub fn check_wr21(&self) -> rt::Outcome {
        support::check(self, ifc_quantity_weight_wr21)
    }

    /// Checks `IfcQuantityWeight.WR22`.
    ///
    /// A weight cannot be negative.
    #[inline]
    pub fn check_wr22(&self) -> rt::Outcome {
        support::check(self, ifc_quantity_weight_wr22)
    }
}

/// The unit must be one of mass.
pub(super) fn ifc_quantity_weight_wr21(this: &Maybe<IfcQuantityWeight>) -> Logical {
    !this.unit().exists() | this.unit().unit_type().equals(IfcUnitEnum::Massunit)
}

/// A weight cannot be negative.
pub(super) fn ifc_quantity_weight_wr22(this: &Maybe<IfcQuantityWeight>) -> Logical {
    this.weight_value().at_least(0.0)
}

/// The entity `IfcRadiusDimension`.
///
/// Supertypes: [IfcDimensionCurveDirectedCallout], [IfcDraughtingCallout],
/// [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Attributes:
/// 1. [IfcDraughtingCallout::contents] (required)
///
/// Inverses of supertypes: [IfcDraughtingCallout], [IfcRepresentationItem].
///
/// Rules of supertypes: [IfcDimensionCurveDirectedCallout].
pub struct IfcRadiusDimension<'m>(IfcDimensionCurveDirectedCallout<'m>);
support::entity!(IfcRadiusDimension: IfcDimensionCurveDirectedCallout, [IfcDraughtingCallout,
    IfcGeometricRepresentationItem, IfcRepresentationItem]);

impl<'m> IfcRadiusDimension<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        contents: impl rt::Input<rt::List<'m, IfcDraughtingCalloutElement<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([(attr::IfcDraughtingCallout::Contents, contents.into_item())])
    }
}

/// The entity `IfcRailing`.
///
/// Supertypes: [IfcBuildingElement], [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition],
/// [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
/// 8. [IfcElement::tag]
/// 9. [IfcRailing::predefined_type]
///
/// Inverses of supertypes: [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcProduct], [IfcObject].
pub struct IfcRailing<'m>(IfcBuildingElement<'m>);
support::entity!(IfcRailing: IfcBuildingElement, [IfcElement, IfcProduct, IfcObject,
    IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcRailing<'m>; PREDEFINED_TYPE: IfcRailingTypeEnum = PredefinedType);

impl<'m> IfcRailing<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
        ])
    }

    /// `PredefinedType : OPTIONAL IfcRailingTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcRailingTypeEnum>> {
        support::get(self, attr::IfcRailing::PredefinedType)
    }

    /// Checks `IfcRailing.WR61`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType.
    #[inline]
    pub fn check_wr61(&self) -> rt::Outcome {
        support::check(self, ifc_railing_wr61)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType.
pub(super) fn ifc_railing_wr61(this: &Maybe<IfcRailing>) -> Logical {
    !this.predefined_type().exists()
        | this.predefined_type().differs(IfcRailingTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcRailingTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// The entity `IfcRailingType`.
///
/// Supertypes: [IfcBuildingElementType], [IfcElementType], [IfcTypeProduct], [IfcTypeObject],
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
/// 10. [IfcRailingType::predefined_type] (required)
///
/// Inverses of supertypes: [IfcTypeObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcRailingType<'m>(IfcBuildingElementType<'m>);
support::entity!(IfcRailingType: IfcBuildingElementType, [IfcElementType, IfcTypeProduct,
    IfcTypeObject, IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcRailingType<'m>; PREDEFINED_TYPE: IfcRailingTypeEnum = PredefinedType);

impl<'m> IfcRailingType<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        predefined_type: impl rt::Input<IfcRailingTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (attr::IfcRailingType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// `PredefinedType : IfcRailingTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcRailingTypeEnum> {
        support::get(self, attr::IfcRailingType::PredefinedType)
    }
}

/// The entity `IfcRamp`.
///
/// Supertypes: [IfcBuildingElement], [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition],
/// [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
/// 8. [IfcElement::tag]
/// 9. [IfcRamp::shape_type] (required)
///
/// Inverses of supertypes: [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcProduct], [IfcObject].
pub struct IfcRamp<'m>(IfcBuildingElement<'m>);
support::entity!(IfcRamp: IfcBuildingElement, [IfcElement, IfcProduct, IfcObject,
    IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcRamp<'m>; SHAPE_TYPE: IfcRampTypeEnum = ShapeType);

impl<'m> IfcRamp<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        shape_type: impl rt::Input<IfcRampTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (attr::IfcRamp::ShapeType, shape_type.into_item()),
        ])
    }

    /// `ShapeType : IfcRampTypeEnum`
    #[inline]
    pub fn shape_type(&self) -> Result<IfcRampTypeEnum> {
        support::get(self, attr::IfcRamp::ShapeType)
    }

    /// Checks `IfcRamp.WR1`.
    ///
    /// If it has parts, they must be in one relationship, and it cannot have a shape of its own.
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check(self, ifc_ramp_wr1)
    }
}

/// If it has parts, they must be in one relationship, and it cannot have a shape of its own.
pub(super) fn ifc_ramp_wr1(this: &Maybe<IfcRamp>) -> Logical {
    this.is_decomposed_by()
        .hiindex()
        .equals(0)
        .or(|| {
            this.is_decomposed_by().hiindex().equals(1) & !this.representation().exists()
        })
}

/// The entity `IfcRampFlight`.
///
/// Supertypes: [IfcBuildingElement], [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition],
/// [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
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
pub struct IfcRampFlight<'m>(IfcBuildingElement<'m>);
support::entity!(IfcRampFlight: IfcBuildingElement, [IfcElement, IfcProduct, IfcObject,
    IfcObjectDefinition, IfcRoot]);

impl<'m> IfcRampFlight<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
        ])
    }
}

/// The entity `IfcRampFlightType`.
///
/// Supertypes: [IfcBuildingElementType], [IfcElementType], [IfcTypeProduct], [IfcTypeObject],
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
/// 10. [IfcRampFlightType::predefined_type] (required)
///
/// Inverses of supertypes: [IfcTypeObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcRampFlightType<'m>(IfcBuildingElementType<'m>);
support::entity!(IfcRampFlightType: IfcBuildingElementType, [IfcElementType, IfcTypeProduct,
    IfcTypeObject, IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcRampFlightType<'m>;
    PREDEFINED_TYPE: IfcRampFlightTypeEnum = PredefinedType);

impl<'m> IfcRampFlightType<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        predefined_type: impl rt::Input<IfcRampFlightTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (attr::IfcRampFlightType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// `PredefinedType : IfcRampFlightTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcRampFlightTypeEnum> {
        support::get(self, attr::IfcRampFlightType::PredefinedType)
    }
}

/// The entity `IfcRationalBezierCurve`.
///
/// Supertypes: [IfcBezierCurve], [IfcBSplineCurve], [IfcBoundedCurve], [IfcCurve],
/// [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Attributes:
/// 1. [IfcBSplineCurve::degree] (required)
/// 2. [IfcBSplineCurve::control_points_list] (required)
/// 3. [IfcBSplineCurve::curve_form] (required)
/// 4. [IfcBSplineCurve::closed_curve] (required)
/// 5. [IfcBSplineCurve::self_intersect] (required)
/// 6. [IfcRationalBezierCurve::weights_data] (required)
///
/// Derived: [IfcCurve::dim], [IfcBSplineCurve::control_points],
/// [IfcBSplineCurve::upper_index_on_control_points], [IfcRationalBezierCurve::weights].
///
/// Inverses of supertypes: [IfcRepresentationItem].
///
/// Rules of supertypes: [IfcBSplineCurve].
pub struct IfcRationalBezierCurve<'m>(IfcBezierCurve<'m>);
support::entity!(IfcRationalBezierCurve: IfcBezierCurve, [IfcBSplineCurve, IfcBoundedCurve,
    IfcCurve, IfcGeometricRepresentationItem, IfcRepresentationItem]);
support::attributes!(IfcRationalBezierCurve<'m>; WEIGHTS_DATA: rt::List<'m, f64> = WeightsData);

impl<'m> IfcRationalBezierCurve<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        degree: impl rt::Input<i64>,
        control_points_list: impl rt::Input<rt::List<'m, IfcCartesianPoint<'m>>>,
        curve_form: impl rt::Input<IfcBSplineCurveForm>,
        closed_curve: impl rt::Input<rt::Logical>,
        self_intersect: impl rt::Input<rt::Logical>,
        weights_data: impl rt::Input<rt::List<'m, f64>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcBSplineCurve::Degree, degree.into_item()),
            (attr::IfcBSplineCurve::ControlPointsList, control_points_list.into_item()),
            (attr::IfcBSplineCurve::CurveForm, curve_form.into_item()),
            (attr::IfcBSplineCurve::ClosedCurve, closed_curve.into_item()),
            (attr::IfcBSplineCurve::SelfIntersect, self_intersect.into_item()),
            (attr::IfcRationalBezierCurve::WeightsData, weights_data.into_item()),
        ])
    }

    /// `WeightsData : LIST [2:?] OF REAL`
    #[inline]
    pub fn weights_data(&self) -> Result<rt::List<'m, f64>> {
        support::get(self, attr::IfcRationalBezierCurve::WeightsData)
    }

    /// Derived: `Weights : ARRAY [0:255] OF REAL`
    #[inline]
    pub fn weights(&self) -> Result<Option<rt::List<'m, f64>>> {
        support::get(self, attr::IfcRationalBezierCurve::Weights)
    }

    /// Checks `IfcRationalBezierCurve.WR1`.
    ///
    /// There must be one weight for each control point.
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check(self, ifc_rational_bezier_curve_wr1)
    }

    /// Checks `IfcRationalBezierCurve.WR2`.
    ///
    /// Every weight must be greater than zero.
    #[inline]
    pub fn check_wr2(&self) -> rt::Outcome {
        support::check(self, ifc_rational_bezier_curve_wr2)
    }
}

/// Derives `Weights`.
pub(super) fn ifc_rational_bezier_curve_weights<'m>(
    this: &Maybe<'m, IfcRationalBezierCurve<'m>>,
) -> Maybe<'m, Vec<f64>> {
    functions::ifc_list_to_array(
            &this.weights_data().cast(),
            &Maybe::from(0),
            &this.upper_index_on_control_points(),
        )
        .cast()
}

/// There must be one weight for each control point.
pub(super) fn ifc_rational_bezier_curve_wr1(
    this: &Maybe<IfcRationalBezierCurve>,
) -> Logical {
    this.weights_data().sizeof().equals(this.control_points_list().sizeof())
}

/// Every weight must be greater than zero.
pub(super) fn ifc_rational_bezier_curve_wr2(
    this: &Maybe<IfcRationalBezierCurve>,
) -> Logical {
    Logical::from(functions::ifc_curve_weights_positive(this))
}

/// The entity `IfcRectangleHollowProfileDef`.
///
/// Supertypes: [IfcRectangleProfileDef], [IfcParameterizedProfileDef], [IfcProfileDef].
///
/// Attributes:
/// 1. [IfcProfileDef::profile_type] (required)
/// 2. [IfcProfileDef::profile_name]
/// 3. [IfcParameterizedProfileDef::position] (required)
/// 4. [IfcRectangleProfileDef::x_dim] (required)
/// 5. [IfcRectangleProfileDef::y_dim] (required)
/// 6. [IfcRectangleHollowProfileDef::wall_thickness] (required)
/// 7. [IfcRectangleHollowProfileDef::inner_fillet_radius]
/// 8. [IfcRectangleHollowProfileDef::outer_fillet_radius]
pub struct IfcRectangleHollowProfileDef<'m>(IfcRectangleProfileDef<'m>);
support::entity!(IfcRectangleHollowProfileDef: IfcRectangleProfileDef, [IfcParameterizedProfileDef,
    IfcProfileDef]);
support::attributes!(IfcRectangleHollowProfileDef<'m>;
    WALL_THICKNESS: IfcPositiveLengthMeasure = WallThickness,
    INNER_FILLET_RADIUS: IfcPositiveLengthMeasure = InnerFilletRadius,
    OUTER_FILLET_RADIUS: IfcPositiveLengthMeasure = OuterFilletRadius);

impl<'m> IfcRectangleHollowProfileDef<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        profile_type: impl rt::Input<IfcProfileTypeEnum>,
        position: impl rt::Input<IfcAxis2Placement2D<'m>>,
        x_dim: impl rt::Input<IfcPositiveLengthMeasure>,
        y_dim: impl rt::Input<IfcPositiveLengthMeasure>,
        wall_thickness: impl rt::Input<IfcPositiveLengthMeasure>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcProfileDef::ProfileType, profile_type.into_item()),
            (attr::IfcParameterizedProfileDef::Position, position.into_item()),
            (attr::IfcRectangleProfileDef::XDim, x_dim.into_item()),
            (attr::IfcRectangleProfileDef::YDim, y_dim.into_item()),
            (
                attr::IfcRectangleHollowProfileDef::WallThickness,
                wall_thickness.into_item(),
            ),
        ])
    }

    /// `WallThickness : IfcPositiveLengthMeasure`
    #[inline]
    pub fn wall_thickness(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcRectangleHollowProfileDef::WallThickness)
    }

    /// `InnerFilletRadius : OPTIONAL IfcPositiveLengthMeasure`
    #[inline]
    pub fn inner_fillet_radius(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcRectangleHollowProfileDef::InnerFilletRadius)
    }

    /// `OuterFilletRadius : OPTIONAL IfcPositiveLengthMeasure`
    #[inline]
    pub fn outer_fillet_radius(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcRectangleHollowProfileDef::OuterFilletRadius)
    }

    /// Checks `IfcRectangleHollowProfileDef.WR31`.
    ///
    /// The wall must be thinner than half the profile in both directions.
    #[inline]
    pub fn check_wr31(&self) -> rt::Outcome {
        support::check(self, ifc_rectangle_hollow_profile_def_wr31)
    }

    /// Checks `IfcRectangleHollowProfileDef.WR32`.
    ///
    /// The radius of the corners can be at most half the shorter side.
    #[inline]
    pub fn check_wr32(&self) -> rt::Outcome {
        support::check(self, ifc_rectangle_hollow_profile_def_wr32)
    }

    /// Checks `IfcRectangleHollowProfileDef.WR33`.
    ///
    /// The inner fillets must fit within the profile.
    #[inline]
    pub fn check_wr33(&self) -> rt::Outcome {
        support::check(self, ifc_rectangle_hollow_profile_def_wr33)
    }
}

/// The wall must be thinner than half the profile in both directions.
pub(super) fn ifc_rectangle_hollow_profile_def_wr31(
    this: &Maybe<IfcRectangleHollowProfileDef>,
) -> Logical {
    this.wall_thickness()
        .less(this.x_dim() / 2.0)
        .and(|| this.wall_thickness().less(this.y_dim() / 2.0))
}

/// The radius of the corners can be at most half the shorter side.
pub(super) fn ifc_rectangle_hollow_profile_def_wr32(
    this: &Maybe<IfcRectangleHollowProfileDef>,
) -> Logical {
    (!this.outer_fillet_radius().exists())
        .or(|| {
            this
                .outer_fillet_radius()
                .at_most(this.x_dim() / 2.0)
                .and(|| this.outer_fillet_radius().at_most(this.y_dim() / 2.0))
        })
}

/// The inner fillets must fit within the profile.
pub(super) fn ifc_rectangle_hollow_profile_def_wr33(
    this: &Maybe<IfcRectangleHollowProfileDef>,
) -> Logical {
    (!this.inner_fillet_radius().exists())
        .or(|| {
            this
                .inner_fillet_radius()
                .at_most(this.x_dim() / 2.0 - this.wall_thickness())
                .and(|| {
                    this
                        .inner_fillet_radius()
                        .at_most(this.y_dim() / 2.0 - this.wall_thickness())
                })
        })
}

/// The entity `IfcRectangleProfileDef`.
///
/// Supertypes: [IfcParameterizedProfileDef], [IfcProfileDef].
///
/// Subtypes: [IfcRectangleHollowProfileDef], [IfcRoundedRectangleProfileDef].
///
/// Attributes:
/// 1. [IfcProfileDef::profile_type] (required)
/// 2. [IfcProfileDef::profile_name]
/// 3. [IfcParameterizedProfileDef::position] (required)
/// 4. [IfcRectangleProfileDef::x_dim] (required)
/// 5. [IfcRectangleProfileDef::y_dim] (required)
pub struct IfcRectangleProfileDef<'m>(IfcParameterizedProfileDef<'m>);
support::entity!(IfcRectangleProfileDef: IfcParameterizedProfileDef, [IfcProfileDef]);
support::attributes!(IfcRectangleProfileDef<'m>; X_DIM: IfcPositiveLengthMeasure = XDim,
    Y_DIM: IfcPositiveLengthMeasure = YDim);

impl<'m> IfcRectangleProfileDef<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        profile_type: impl rt::Input<IfcProfileTypeEnum>,
        position: impl rt::Input<IfcAxis2Placement2D<'m>>,
        x_dim: impl rt::Input<IfcPositiveLengthMeasure>,
        y_dim: impl rt::Input<IfcPositiveLengthMeasure>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcProfileDef::ProfileType, profile_type.into_item()),
            (attr::IfcParameterizedProfileDef::Position, position.into_item()),
            (attr::IfcRectangleProfileDef::XDim, x_dim.into_item()),
            (attr::IfcRectangleProfileDef::YDim, y_dim.into_item()),
        ])
    }

    /// `XDim : IfcPositiveLengthMeasure`
    #[inline]
    pub fn x_dim(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcRectangleProfileDef::XDim)
    }

    /// `YDim : IfcPositiveLengthMeasure`
    #[inline]
    pub fn y_dim(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcRectangleProfileDef::YDim)
    }
}

/// The entity `IfcRectangularPyramid`.
///
/// Supertypes: [IfcCsgPrimitive3D], [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Attributes:
/// 1. [IfcCsgPrimitive3D::position] (required)
/// 2. [IfcRectangularPyramid::x_length] (required)
/// 3. [IfcRectangularPyramid::y_length] (required)
/// 4. [IfcRectangularPyramid::height] (required)
///
/// Derived: [IfcCsgPrimitive3D::dim].
///
/// Inverses of supertypes: [IfcRepresentationItem].
pub struct IfcRectangularPyramid<'m>(IfcCsgPrimitive3D<'m>);
support::entity!(IfcRectangularPyramid: IfcCsgPrimitive3D, [IfcGeometricRepresentationItem,
    IfcRepresentationItem]);
support::attributes!(IfcRectangularPyramid<'m>; X_LENGTH: IfcPositiveLengthMeasure = XLength,
    Y_LENGTH: IfcPositiveLengthMeasure = YLength, HEIGHT: IfcPositiveLengthMeasure = Height);

impl<'m> IfcRectangularPyramid<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        position: impl rt::Input<IfcAxis2Placement3D<'m>>,
        x_length: impl rt::Input<IfcPositiveLengthMeasure>,
        y_length: impl rt::Input<IfcPositiveLengthMeasure>,
        height: impl rt::Input<IfcPositiveLengthMeasure>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcCsgPrimitive3D::Position, position.into_item()),
            (attr::IfcRectangularPyramid::XLength, x_length.into_item()),
            (attr::IfcRectangularPyramid::YLength, y_length.into_item()),
            (attr::IfcRectangularPyramid::Height, height.into_item()),
        ])
    }

    /// `XLength : IfcPositiveLengthMeasure`
    #[inline]
    pub fn x_length(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcRectangularPyramid::XLength)
    }

    /// `YLength : IfcPositiveLengthMeasure`
    #[inline]
    pub fn y_length(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcRectangularPyramid::YLength)
    }

    /// `Height : IfcPositiveLengthMeasure`
    #[inline]
    pub fn height(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcRectangularPyramid::Height)
    }
}

/// The entity `IfcRectangularTrimmedSurface`.
///
/// Supertypes: [IfcBoundedSurface], [IfcSurface], [IfcGeometricRepresentationItem],
/// [IfcRepresentationItem].
///
/// Attributes:
/// 1. [IfcRectangularTrimmedSurface::basis_surface] (required)
/// 2. [IfcRectangularTrimmedSurface::u1] (required)
/// 3. [IfcRectangularTrimmedSurface::v1] (required)
/// 4. [IfcRectangularTrimmedSurface::u2] (required)
/// 5. [IfcRectangularTrimmedSurface::v2] (required)
/// 6. [IfcRectangularTrimmedSurface::usense] (required)
/// 7. [IfcRectangularTrimmedSurface::vsense] (required)
///
/// Derived: [IfcRectangularTrimmedSurface::dim].
///
/// Inverses of supertypes: [IfcRepresentationItem].
pub struct IfcRectangularTrimmedSurface<'m>(IfcBoundedSurface<'m>);
support::entity!(IfcRectangularTrimmedSurface: IfcBoundedSurface, [IfcSurface,
    IfcGeometricRepresentationItem, IfcRepresentationItem]);
support::attributes!(IfcRectangularTrimmedSurface<'m>;
    BASIS_SURFACE: IfcSurface<'m> = BasisSurface, U1: IfcParameterValue = U1,
    V1: IfcParameterValue = V1, U2: IfcParameterValue = U2, V2: IfcParameterValue = V2,
    USENSE: bool = Usense, VSENSE: bool = Vsense);

impl<'m> IfcRectangularTrimmedSurface<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        basis_surface: impl rt::Input<IfcSurface<'m>>,
        u1: impl rt::Input<IfcParameterValue>,
        v1: impl rt::Input<IfcParameterValue>,
        u2: impl rt::Input<IfcParameterValue>,
        v2: impl rt::Input<IfcParameterValue>,
        usense: impl rt::Input<bool>,
        vsense: impl rt::Input<bool>,
    ) -> rt::Draft<Self> {
        support::draft([
            (
                attr::IfcRectangularTrimmedSurface::BasisSurface,
                basis_surface.into_item(),
            ),
            (attr::IfcRectangularTrimmedSurface::U1, u1.into_item()),
            (attr::IfcRectangularTrimmedSurface::V1, v1.into_item()),
            (attr::IfcRectangularTrimmedSurface::U2, u2.into_item()),
            (attr::IfcRectangularTrimmedSurface::V2, v2.into_item()),
            (attr::IfcRectangularTrimmedSurface::Usense, usense.into_item()),
            (attr::IfcRectangularTrimmedSurface::Vsense, vsense.into_item()),
        ])
    }

    /// `BasisSurface : IfcSurface`
    #[inline]
    pub fn basis_surface(&self) -> Result<IfcSurface<'m>> {
        support::get(self, attr::IfcRectangularTrimmedSurface::BasisSurface)
    }

    /// `U1 : IfcParameterValue`
    #[inline]
    pub fn u1(&self) -> Result<IfcParameterValue> {
        support::get(self, attr::IfcRectangularTrimmedSurface::U1)
    }

    /// `V1 : IfcParameterValue`
    #[inline]
    pub fn v1(&self) -> Result<IfcParameterValue> {
        support::get(self, attr::IfcRectangularTrimmedSurface::V1)
    }

    /// `U2 : IfcParameterValue`
    #[inline]
    pub fn u2(&self) -> Result<IfcParameterValue> {
        support::get(self, attr::IfcRectangularTrimmedSurface::U2)
    }

    /// `V2 : IfcParameterValue`
    #[inline]
    pub fn v2(&self) -> Result<IfcParameterValue> {
        support::get(self, attr::IfcRectangularTrimmedSurface::V2)
    }

    /// `Usense : BOOLEAN`
    #[inline]
    pub fn usense(&self) -> Result<bool> {
        support::get(self, attr::IfcRectangularTrimmedSurface::Usense)
    }

    /// `Vsense : BOOLEAN`
    #[inline]
    pub fn vsense(&self) -> Result<bool> {
        support::get(self, attr::IfcRectangularTrimmedSurface::Vsense)
    }

    /// Derived: `Dim : IfcDimensionCount`
    #[inline]
    pub fn dim(&self) -> Result<Option<IfcDimensionCount>> {
        support::get(self, attr::IfcRectangularTrimmedSurface::Dim)
    }

    /// Checks `IfcRectangularTrimmedSurface.WR1`.
    ///
    /// U1 and U2 must differ.
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check(self, ifc_rectangular_trimmed_surface_wr1)
    }

    /// Checks `IfcRectangularTrimmedSurface.WR2`.
    ///
    /// V1 and V2 must differ.
    #[inline]
    pub fn check_wr2(&self) -> rt::Outcome {
        support::check(self, ifc_rectangular_trimmed_surface_wr2)
    }

    /// Checks `IfcRectangularTrimmedSurface.WR3`.
    ///
    /// Usense must be true exactly if U2 is above U1, unless the surface closes on itself in U.
    #[inline]
    pub fn check_wr3(&self) -> rt::Outcome {
        support::check(self, ifc_rectangular_trimmed_surface_wr3)
    }

    /// Checks `IfcRectangularTrimmedSurface.WR4`.
    ///
    /// Vsense must be true exactly if V2 is above V1.
    #[inline]
    pub fn check_wr4(&self) -> rt::Outcome {
        support::check(self, ifc_rectangular_trimmed_surface_wr4)
    }
}

/// Derives `Dim`.
pub(super) fn ifc_rectangular_trimmed_surface_dim<'m>(
    this: &Maybe<'m, IfcRectangularTrimmedSurface<'m>>,
) -> Maybe<'m, i64> {
    this.basis_surface().dim()
}

/// U1 and U2 must differ.
pub(super) fn ifc_rectangular_trimmed_surface_wr1(
    this: &Maybe<IfcRectangularTrimmedSurface>,
) -> Logical {
    this.u1().differs(this.u2())
}

/// V1 and V2 must differ.
pub(super) fn ifc_rectangular_trimmed_surface_wr2(
    this: &Maybe<IfcRectangularTrimmedSurface>,
) -> Logical {
    this.v1().differs(this.v2())
}

/// Usense must be true exactly if U2 is above U1, unless the surface closes on itself in U.
pub(super) fn ifc_rectangular_trimmed_surface_wr3(
    this: &Maybe<IfcRectangularTrimmedSurface>,
) -> Logical {
    (this.basis_surface().is(entity::IfcElementarySurface)
        && !this.basis_surface().is(entity::IfcPlane)
        || this.basis_surface().is(entity::IfcSurfaceOfRevolution))
        | this.usense().equals(this.u2().greater(this.u1()))
}

/// Vsense must be true exactly if V2 is above V1.
pub(super) fn ifc_rectangular_trimmed_surface_wr4(
    this: &Maybe<IfcRectangularTrimmedSurface>,
) -> Logical {
    this.vsense().equals(this.v2().greater(this.v1()))
}

/// The entity `IfcReferencesValueDocument`.
///
/// Attributes:
/// 1. [IfcReferencesValueDocument::referenced_document] (required)
/// 2. [IfcReferencesValueDocument::referencing_values] (required)
/// 3. [IfcReferencesValueDocument::name]
/// 4. [IfcReferencesValueDocument::description]
pub struct IfcReferencesValueDocument<'m>(rt::Instance<'m>);
support::entity!(IfcReferencesValueDocument, []);
support::attributes!(IfcReferencesValueDocument<'m>;
    REFERENCED_DOCUMENT: IfcDocumentSelect<'m> = ReferencedDocument,
    REFERENCING_VALUES: rt::List<'m, IfcAppliedValue<'m>> = ReferencingValues,
    NAME: IfcLabel<'m> = Name, DESCRIPTION: IfcText<'m> = Description);

impl<'m> IfcReferencesValueDocument<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        referenced_document: impl rt::Input<IfcDocumentSelect<'m>>,
        referencing_values: impl rt::Input<rt::List<'m, IfcAppliedValue<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (
                attr::IfcReferencesValueDocument::ReferencedDocument,
                referenced_document.into_item(),
            ),
            (
                attr::IfcReferencesValueDocument::ReferencingValues,
                referencing_values.into_item(),
            ),
        ])
    }

    /// `ReferencedDocument : IfcDocumentSelect`
    #[inline]
    pub fn referenced_document(&self) -> Result<IfcDocumentSelect<'m>> {
        support::get(self, attr::IfcReferencesValueDocument::ReferencedDocument)
    }

    /// `ReferencingValues : SET [1:?] OF IfcAppliedValue`
    #[inline]
    pub fn referencing_values(&self) -> Result<rt::List<'m, IfcAppliedValue<'m>>> {
        support::get(self, attr::IfcReferencesValueDocument::ReferencingValues)
    }

    /// `Name : OPTIONAL IfcLabel`
    #[inline]
    pub fn name(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcReferencesValueDocument::Name)
    }

    /// `Description : OPTIONAL IfcText`
    #[inline]
    pub fn description(&self) -> Result<Option<IfcText<'m>>> {
        support::get(self, attr::IfcReferencesValueDocument::Description)
    }
}

/// The entity `IfcRegularTimeSeries`.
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
/// 9. [IfcRegularTimeSeries::time_step] (required)
/// 10. [IfcRegularTimeSeries::values] (required)
///
/// Inverses of supertypes: [IfcTimeSeries].
pub struct IfcRegularTimeSeries<'m>(IfcTimeSeries<'m>);
support::entity!(IfcRegularTimeSeries: IfcTimeSeries, []);
support::attributes!(IfcRegularTimeSeries<'m>; TIME_STEP: IfcTimeMeasure = TimeStep,
    VALUES: rt::List<'m, IfcTimeSeriesValue<'m>> = Values);

impl<'m> IfcRegularTimeSeries<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        name: impl rt::Input<IfcLabel<'m>>,
        start_time: impl rt::Input<IfcDateTimeSelect<'m>>,
        end_time: impl rt::Input<IfcDateTimeSelect<'m>>,
        time_series_data_type: impl rt::Input<IfcTimeSeriesDataTypeEnum>,
        data_origin: impl rt::Input<IfcDataOriginEnum>,
        time_step: impl rt::Input<IfcTimeMeasure>,
        values: impl rt::Input<rt::List<'m, IfcTimeSeriesValue<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcTimeSeries::Name, name.into_item()),
            (attr::IfcTimeSeries::StartTime, start_time.into_item()),
            (attr::IfcTimeSeries::EndTime, end_time.into_item()),
            (attr::IfcTimeSeries::TimeSeriesDataType, time_series_data_type.into_item()),
            (attr::IfcTimeSeries::DataOrigin, data_origin.into_item()),
            (attr::IfcRegularTimeSeries::TimeStep, time_step.into_item()),
            (attr::IfcRegularTimeSeries::Values, values.into_item()),
        ])
    }

    /// `TimeStep : IfcTimeMeasure`
    #[inline]
    pub fn time_step(&self) -> Result<IfcTimeMeasure> {
        support::get(self, attr::IfcRegularTimeSeries::TimeStep)
    }

    /// `Values : LIST [1:?] OF IfcTimeSeriesValue`
    #[inline]
    pub fn values(&self) -> Result<rt::List<'m, IfcTimeSeriesValue<'m>>> {
        support::get(self, attr::IfcRegularTimeSeries::Values)
    }
}

/// The entity `IfcReinforcementBarProperties`.
///
/// Attributes:
/// 1. [IfcReinforcementBarProperties::total_cross_section_area] (required)
/// 2. [IfcReinforcementBarProperties::steel_grade] (required)
/// 3. [IfcReinforcementBarProperties::bar_surface]
/// 4. [IfcReinforcementBarProperties::effective_depth]
/// 5. [IfcReinforcementBarProperties::nominal_bar_diameter]
/// 6. [IfcReinforcementBarProperties::bar_count]
pub struct IfcReinforcementBarProperties<'m>(rt::Instance<'m>);
support::entity!(IfcReinforcementBarProperties, []);
support::attributes!(IfcReinforcementBarProperties<'m>;
    TOTAL_CROSS_SECTION_AREA: IfcAreaMeasure = TotalCrossSectionArea,
    STEEL_GRADE: IfcLabel<'m> = SteelGrade, BAR_SURFACE: IfcReinforcingBarSurfaceEnum = BarSurface,
    EFFECTIVE_DEPTH: IfcLengthMeasure = EffectiveDepth,
    NOMINAL_BAR_DIAMETER: IfcPositiveLengthMeasure = NominalBarDiameter,
    BAR_COUNT: IfcCountMeasure = BarCount);

impl<'m> IfcReinforcementBarProperties<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        total_cross_section_area: impl rt::Input<IfcAreaMeasure>,
        steel_grade: impl rt::Input<IfcLabel<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (
                attr::IfcReinforcementBarProperties::TotalCrossSectionArea,
                total_cross_section_area.into_item(),
            ),
            (attr::IfcReinforcementBarProperties::SteelGrade, steel_grade.into_item()),
        ])
    }

    /// `TotalCrossSectionArea : IfcAreaMeasure`
    #[inline]
    pub fn total_cross_section_area(&self) -> Result<IfcAreaMeasure> {
        support::get(self, attr::IfcReinforcementBarProperties::TotalCrossSectionArea)
    }

    /// `SteelGrade : IfcLabel`
    #[inline]
    pub fn steel_grade(&self) -> Result<IfcLabel<'m>> {
        support::get(self, attr::IfcReinforcementBarProperties::SteelGrade)
    }

    /// `BarSurface : OPTIONAL IfcReinforcingBarSurfaceEnum`
    #[inline]
    pub fn bar_surface(&self) -> Result<Option<IfcReinforcingBarSurfaceEnum>> {
        support::get(self, attr::IfcReinforcementBarProperties::BarSurface)
    }

    /// `EffectiveDepth : OPTIONAL IfcLengthMeasure`
    #[inline]
    pub fn effective_depth(&self) -> Result<Option<IfcLengthMeasure>> {
        support::get(self, attr::IfcReinforcementBarProperties::EffectiveDepth)
    }

    /// `NominalBarDiameter : OPTIONAL IfcPositiveLengthMeasure`
    #[inline]
    pub fn nominal_bar_diameter(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcReinforcementBarProperties::NominalBarDiameter)
    }

    /// `BarCount : OPTIONAL IfcCountMeasure`
    #[inline]
    pub fn bar_count(&self) -> Result<Option<IfcCountMeasure>> {
        support::get(self, attr::IfcReinforcementBarProperties::BarCount)
    }
}

/// The entity `IfcReinforcementDefinitionProperties`.
///
/// Supertypes: [IfcPropertySetDefinition], [IfcPropertyDefinition], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcReinforcementDefinitionProperties::definition_type]
/// 6. [IfcReinforcementDefinitionProperties::reinforcement_section_definitions] (required)
///
/// Inverses of supertypes: [IfcPropertySetDefinition], [IfcPropertyDefinition].
///
/// Unique: `GlobalId`.
pub struct IfcReinforcementDefinitionProperties<'m>(IfcPropertySetDefinition<'m>);
support::entity!(IfcReinforcementDefinitionProperties: IfcPropertySetDefinition,
    [IfcPropertyDefinition, IfcRoot]);
support::attributes!(IfcReinforcementDefinitionProperties<'m>;
    DEFINITION_TYPE: IfcLabel<'m> = DefinitionType,
    REINFORCEMENT_SECTION_DEFINITIONS: rt::List<'m, IfcSectionReinforcementProperties<'m>> = ReinforcementSectionDefinitions);

impl<'m> IfcReinforcementDefinitionProperties<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        reinforcement_section_definitions: impl rt::Input<
            rt::List<'m, IfcSectionReinforcementProperties<'m>>,
        >,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (
                attr::IfcReinforcementDefinitionProperties::ReinforcementSectionDefinitions,
                reinforcement_section_definitions.into_item(),
            ),
        ])
    }

    /// `DefinitionType : OPTIONAL IfcLabel`
    #[inline]
    pub fn definition_type(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcReinforcementDefinitionProperties::DefinitionType)
    }

    /// `ReinforcementSectionDefinitions : LIST [1:?] OF IfcSectionReinforcementProperties`
    #[inline]
    pub fn reinforcement_section_definitions(
        &self,
    ) -> Result<rt::List<'m, IfcSectionReinforcementProperties<'m>>> {
        support::get(
            self,
            attr::IfcReinforcementDefinitionProperties::ReinforcementSectionDefinitions,
        )
    }
}

/// The entity `IfcReinforcingBar`.
///
/// Supertypes: [IfcReinforcingElement], [IfcBuildingElementComponent], [IfcBuildingElement],
/// [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
/// 8. [IfcElement::tag]
/// 9. [IfcReinforcingElement::steel_grade]
/// 10. [IfcReinforcingBar::nominal_diameter] (required)
/// 11. [IfcReinforcingBar::cross_section_area] (required)
/// 12. [IfcReinforcingBar::bar_length]
/// 13. [IfcReinforcingBar::bar_role] (required)
/// 14. [IfcReinforcingBar::bar_surface]
///
/// Inverses of supertypes: [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcProduct], [IfcObject].
pub struct IfcReinforcingBar<'m>(IfcReinforcingElement<'m>);
support::entity!(IfcReinforcingBar: IfcReinforcingElement, [IfcBuildingElementComponent,
    IfcBuildingElement, IfcElement, IfcProduct, IfcObject, IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcReinforcingBar<'m>;
    NOMINAL_DIAMETER: IfcPositiveLengthMeasure = NominalDiameter,
    CROSS_SECTION_AREA: IfcAreaMeasure = CrossSectionArea,
    BAR_LENGTH: IfcPositiveLengthMeasure = BarLength,
    BAR_ROLE: IfcReinforcingBarRoleEnum = BarRole,
    BAR_SURFACE: IfcReinforcingBarSurfaceEnum = BarSurface);

impl<'m> IfcReinforcingBar<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        nominal_diameter: impl rt::Input<IfcPositiveLengthMeasure>,
        cross_section_area: impl rt::Input<IfcAreaMeasure>,
        bar_role: impl rt::Input<IfcReinforcingBarRoleEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (attr::IfcReinforcingBar::NominalDiameter, nominal_diameter.into_item()),
            (attr::IfcReinforcingBar::CrossSectionArea, cross_section_area.into_item()),
            (attr::IfcReinforcingBar::BarRole, bar_role.into_item()),
        ])
    }

    /// `NominalDiameter : IfcPositiveLengthMeasure`
    #[inline]
    pub fn nominal_diameter(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcReinforcingBar::NominalDiameter)
    }

    /// `CrossSectionArea : IfcAreaMeasure`
    #[inline]
    pub fn cross_section_area(&self) -> Result<IfcAreaMeasure> {
        support::get(self, attr::IfcReinforcingBar::CrossSectionArea)
    }

    /// `BarLength : OPTIONAL IfcPositiveLengthMeasure`
    #[inline]
    pub fn bar_length(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcReinforcingBar::BarLength)
    }

    /// `BarRole : IfcReinforcingBarRoleEnum`
    #[inline]
    pub fn bar_role(&self) -> Result<IfcReinforcingBarRoleEnum> {
        support::get(self, attr::IfcReinforcingBar::BarRole)
    }

    /// `BarSurface : OPTIONAL IfcReinforcingBarSurfaceEnum`
    #[inline]
    pub fn bar_surface(&self) -> Result<Option<IfcReinforcingBarSurfaceEnum>> {
        support::get(self, attr::IfcReinforcingBar::BarSurface)
    }

    /// Checks `IfcReinforcingBar.WR1`.
    ///
    /// A BarRole of USERDEFINED needs an ObjectType.
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check(self, ifc_reinforcing_bar_wr1)
    }
}

/// A BarRole of USERDEFINED needs an ObjectType.
pub(super) fn ifc_reinforcing_bar_wr1(this: &Maybe<IfcReinforcingBar>) -> Logical {
    this.bar_role().differs(IfcReinforcingBarRoleEnum::Userdefined)
        | (this.bar_role().equals(IfcReinforcingBarRoleEnum::Userdefined)
            & this.object_type().exists())
}

/// The abstract entity `IfcReinforcingElement`.
///
/// Supertypes: [IfcBuildingElementComponent], [IfcBuildingElement], [IfcElement], [IfcProduct],
/// [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcReinforcingBar], [IfcReinforcingMesh], [IfcTendon], [IfcTendonAnchor].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
/// 8. [IfcElement::tag]
/// 9. [IfcReinforcingElement::steel_grade]
///
/// Inverses of supertypes: [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcProduct], [IfcObject].
pub struct IfcReinforcingElement<'m>(IfcBuildingElementComponent<'m>);
support::entity!(IfcReinforcingElement: IfcBuildingElementComponent, [IfcBuildingElement,
    IfcElement, IfcProduct, IfcObject, IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcReinforcingElement<'m>; STEEL_GRADE: IfcLabel<'m> = SteelGrade);

impl<'m> IfcReinforcingElement<'m> {
    /// `SteelGrade : OPTIONAL IfcLabel`
    #[inline]
    pub fn steel_grade(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcReinforcingElement::SteelGrade)
    }
}

/// The entity `IfcReinforcingMesh`.
///
/// Supertypes: [IfcReinforcingElement], [IfcBuildingElementComponent], [IfcBuildingElement],
/// [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
/// 8. [IfcElement::tag]
/// 9. [IfcReinforcingElement::steel_grade]
/// 10. [IfcReinforcingMesh::mesh_length]
/// 11. [IfcReinforcingMesh::mesh_width]
/// 12. [IfcReinforcingMesh::longitudinal_bar_nominal_diameter] (required)
/// 13. [IfcReinforcingMesh::transverse_bar_nominal_diameter] (required)
/// 14. [IfcReinforcingMesh::longitudinal_bar_cross_section_area] (required)
/// 15. [IfcReinforcingMesh::transverse_bar_cross_section_area] (required)
/// 16. [IfcReinforcingMesh::longitudinal_bar_spacing] (required)
/// 17. [IfcReinforcingMesh::transverse_bar_spacing] (required)
///
/// Inverses of supertypes: [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcProduct], [IfcObject].
pub struct IfcReinforcingMesh<'m>(IfcReinforcingElement<'m>);
support::entity!(IfcReinforcingMesh: IfcReinforcingElement, [IfcBuildingElementComponent,
    IfcBuildingElement, IfcElement, IfcProduct, IfcObject, IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcReinforcingMesh<'m>; MESH_LENGTH: IfcPositiveLengthMeasure = MeshLength,
    MESH_WIDTH: IfcPositiveLengthMeasure = MeshWidth,
    LONGITUDINAL_BAR_NOMINAL_DIAMETER: IfcPositiveLengthMeasure = LongitudinalBarNominalDiameter,
    TRANSVERSE_BAR_NOMINAL_DIAMETER: IfcPositiveLengthMeasure = TransverseBarNominalDiameter,
    LONGITUDINAL_BAR_CROSS_SECTION_AREA: IfcAreaMeasure = LongitudinalBarCrossSectionArea,
    TRANSVERSE_BAR_CROSS_SECTION_AREA: IfcAreaMeasure = TransverseBarCrossSectionArea,
    LONGITUDINAL_BAR_SPACING: IfcPositiveLengthMeasure = LongitudinalBarSpacing,
    TRANSVERSE_BAR_SPACING: IfcPositiveLengthMeasure = TransverseBarSpacing);

impl<'m> IfcReinforcingMesh<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        longitudinal_bar_nominal_diameter: impl rt::Input<IfcPositiveLengthMeasure>,
        transverse_bar_nominal_diameter: impl rt::Input<IfcPositiveLengthMeasure>,
        longitudinal_bar_cross_section_area: impl rt::Input<IfcAreaMeasure>,
        transverse_bar_cross_section_area: impl rt::Input<IfcAreaMeasure>,
        longitudinal_bar_spacing: impl rt::Input<IfcPositiveLengthMeasure>,
        transverse_bar_spacing: impl rt::Input<IfcPositiveLengthMeasure>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (
                attr::IfcReinforcingMesh::LongitudinalBarNominalDiameter,
                longitudinal_bar_nominal_diameter.into_item(),
            ),
            (
                attr::IfcReinforcingMesh::TransverseBarNominalDiameter,
                transverse_bar_nominal_diameter.into_item(),
            ),
            (
                attr::IfcReinforcingMesh::LongitudinalBarCrossSectionArea,
                longitudinal_bar_cross_section_area.into_item(),
            ),
            (
                attr::IfcReinforcingMesh::TransverseBarCrossSectionArea,
                transverse_bar_cross_section_area.into_item(),
            ),
            (
                attr::IfcReinforcingMesh::LongitudinalBarSpacing,
                longitudinal_bar_spacing.into_item(),
            ),
            (
                attr::IfcReinforcingMesh::TransverseBarSpacing,
                transverse_bar_spacing.into_item(),
            ),
        ])
    }

    /// `MeshLength : OPTIONAL IfcPositiveLengthMeasure`
    #[inline]
    pub fn mesh_length(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcReinforcingMesh::MeshLength)
    }

    /// `MeshWidth : OPTIONAL IfcPositiveLengthMeasure`
    #[inline]
    pub fn mesh_width(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcReinforcingMesh::MeshWidth)
    }

    /// `LongitudinalBarNominalDiameter : IfcPositiveLengthMeasure`
    #[inline]
    pub fn longitudinal_bar_nominal_diameter(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcReinforcingMesh::LongitudinalBarNominalDiameter)
    }

    /// `TransverseBarNominalDiameter : IfcPositiveLengthMeasure`
    #[inline]
    pub fn transverse_bar_nominal_diameter(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcReinforcingMesh::TransverseBarNominalDiameter)
    }

    /// `LongitudinalBarCrossSectionArea : IfcAreaMeasure`
    #[inline]
    pub fn longitudinal_bar_cross_section_area(&self) -> Result<IfcAreaMeasure> {
        support::get(self, attr::IfcReinforcingMesh::LongitudinalBarCrossSectionArea)
    }

    /// `TransverseBarCrossSectionArea : IfcAreaMeasure`
    #[inline]
    pub fn transverse_bar_cross_section_area(&self) -> Result<IfcAreaMeasure> {
        support::get(self, attr::IfcReinforcingMesh::TransverseBarCrossSectionArea)
    }

    /// `LongitudinalBarSpacing : IfcPositiveLengthMeasure`
    #[inline]
    pub fn longitudinal_bar_spacing(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcReinforcingMesh::LongitudinalBarSpacing)
    }

    /// `TransverseBarSpacing : IfcPositiveLengthMeasure`
    #[inline]
    pub fn transverse_bar_spacing(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcReinforcingMesh::TransverseBarSpacing)
    }
}

/// The entity `IfcRelAggregates`.
///
/// Supertypes: [IfcRelDecomposes], [IfcRelationship], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcRelDecomposes::relating_object] (required)
/// 6. [IfcRelDecomposes::related_objects] (required)
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcRelDecomposes].
pub struct IfcRelAggregates<'m>(IfcRelDecomposes<'m>);
support::entity!(IfcRelAggregates: IfcRelDecomposes, [IfcRelationship, IfcRoot]);

impl<'m> IfcRelAggregates<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        relating_object: impl rt::Input<IfcObjectDefinition<'m>>,
        related_objects: impl rt::Input<rt::List<'m, IfcObjectDefinition<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (attr::IfcRelDecomposes::RelatingObject, relating_object.into_item()),
            (attr::IfcRelDecomposes::RelatedObjects, related_objects.into_item()),
        ])
    }
}

/// The abstract entity `IfcRelAssigns`.
///
/// Supertypes: [IfcRelationship], [IfcRoot].
///
/// Subtypes: [IfcRelAssignsToActor], [IfcRelAssignsToControl], [IfcRelAssignsToGroup],
/// [IfcRelAssignsToProcess], [IfcRelAssignsToProduct], [IfcRelAssignsToResource].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcRelAssigns::related_objects] (required)
/// 6. [IfcRelAssigns::related_objects_type]
///
/// Unique: `GlobalId`.
pub struct IfcRelAssigns<'m>(IfcRelationship<'m>);
support::entity!(IfcRelAssigns: IfcRelationship, [IfcRoot]);
support::attributes!(IfcRelAssigns<'m>;
    RELATED_OBJECTS: rt::List<'m, IfcObjectDefinition<'m>> = RelatedObjects,
    RELATED_OBJECTS_TYPE: IfcObjectTypeEnum = RelatedObjectsType);

impl<'m> IfcRelAssigns<'m> {
    /// `RelatedObjects : SET [1:?] OF IfcObjectDefinition`
    #[inline]
    pub fn related_objects(&self) -> Result<rt::List<'m, IfcObjectDefinition<'m>>> {
        support::get(self, attr::IfcRelAssigns::RelatedObjects)
    }

    /// `RelatedObjectsType : OPTIONAL IfcObjectTypeEnum`
    #[inline]
    pub fn related_objects_type(&self) -> Result<Option<IfcObjectTypeEnum>> {
        support::get(self, attr::IfcRelAssigns::RelatedObjectsType)
    }

    /// Checks `IfcRelAssigns.WR1`.
    ///
    /// Every related object must be of the kind that RelatedObjectsType names.
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check(self, ifc_rel_assigns_wr1)
    }
}

/// Every related object must be of the kind that RelatedObjectsType names.
pub(super) fn ifc_rel_assigns_wr1(this: &Maybe<IfcRelAssigns>) -> Logical {
    functions::ifc_correct_object_assignment(
            &this.related_objects_type(),
            &this.related_objects(),
        )
        .logical()
}

/// The entity `IfcRelAssignsTasks`.
///
/// Supertypes: [IfcRelAssignsToControl], [IfcRelAssigns], [IfcRelationship], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcRelAssigns::related_objects] (required)
/// 6. [IfcRelAssigns::related_objects_type]
/// 7. [IfcRelAssignsToControl::relating_control] (required)
/// 8. [IfcRelAssignsTasks::time_for_task]
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcRelAssignsToControl], [IfcRelAssigns].
pub struct IfcRelAssignsTasks<'m>(IfcRelAssignsToControl<'m>);
support::entity!(IfcRelAssignsTasks: IfcRelAssignsToControl, [IfcRelAssigns, IfcRelationship,
    IfcRoot]);
support::attributes!(IfcRelAssignsTasks<'m>;
    TIME_FOR_TASK: IfcScheduleTimeControl<'m> = TimeForTask);

impl<'m> IfcRelAssignsTasks<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        related_objects: impl rt::Input<rt::List<'m, IfcObjectDefinition<'m>>>,
        relating_control: impl rt::Input<IfcControl<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (attr::IfcRelAssigns::RelatedObjects, related_objects.into_item()),
            (attr::IfcRelAssignsToControl::RelatingControl, relating_control.into_item()),
        ])
    }

    /// `TimeForTask : OPTIONAL IfcScheduleTimeControl`
    #[inline]
    pub fn time_for_task(&self) -> Result<Option<IfcScheduleTimeControl<'m>>> {
        support::get(self, attr::IfcRelAssignsTasks::TimeForTask)
    }

    /// Checks `IfcRelAssignsTasks.WR1`.
    ///
    /// Exactly one task can be assigned.
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check(self, ifc_rel_assigns_tasks_wr1)
    }

    /// Checks `IfcRelAssignsTasks.WR2`.
    ///
    /// What is assigned must be a task.
    #[inline]
    pub fn check_wr2(&self) -> rt::Outcome {
        support::check(self, ifc_rel_assigns_tasks_wr2)
    }

    /// Checks `IfcRelAssignsTasks.WR3`.
    ///
    /// The task must be assigned to a work plan or a work schedule.
    #[inline]
    pub fn check_wr3(&self) -> rt::Outcome {
        support::check(self, ifc_rel_assigns_tasks_wr3)
    }
}

/// Exactly one task can be assigned.
pub(super) fn ifc_rel_assigns_tasks_wr1(this: &Maybe<IfcRelAssignsTasks>) -> Logical {
    this.related_objects().hiindex().equals(1)
}

/// What is assigned must be a task.
pub(super) fn ifc_rel_assigns_tasks_wr2(this: &Maybe<IfcRelAssignsTasks>) -> Logical {
    Logical::from(this.related_objects().at(1).is(entity::IfcTask))
}

/// The task must be assigned to a work plan or a work schedule.
pub(super) fn ifc_rel_assigns_tasks_wr3(this: &Maybe<IfcRelAssignsTasks>) -> Logical {
    Logical::from(this.relating_control().is(entity::IfcWorkControl))
}

/// The entity `IfcRelAssignsToActor`.
///
/// Supertypes: [IfcRelAssigns], [IfcRelationship], [IfcRoot].
///
/// Subtypes: [IfcRelOccupiesSpaces].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcRelAssigns::related_objects] (required)
/// 6. [IfcRelAssigns::related_objects_type]
/// 7. [IfcRelAssignsToActor::relating_actor] (required)
/// 8. [IfcRelAssignsToActor::acting_role]
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcRelAssigns].
pub struct IfcRelAssignsToActor<'m>(IfcRelAssigns<'m>);
support::entity!(IfcRelAssignsToActor: IfcRelAssigns, [IfcRelationship, IfcRoot]);
support::attributes!(IfcRelAssignsToActor<'m>; RELATING_ACTOR: IfcActor<'m> = RelatingActor,
    ACTING_ROLE: IfcActorRole<'m> = ActingRole);

impl<'m> IfcRelAssignsToActor<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        related_objects: impl rt::Input<rt::List<'m, IfcObjectDefinition<'m>>>,
        relating_actor: impl rt::Input<IfcActor<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (attr::IfcRelAssigns::RelatedObjects, related_objects.into_item()),
            (attr::IfcRelAssignsToActor::RelatingActor, relating_actor.into_item()),
        ])
    }

    /// `RelatingActor : IfcActor`
    #[inline]
    pub fn relating_actor(&self) -> Result<IfcActor<'m>> {
        support::get(self, attr::IfcRelAssignsToActor::RelatingActor)
    }

    /// `ActingRole : OPTIONAL IfcActorRole`
    #[inline]
    pub fn acting_role(&self) -> Result<Option<IfcActorRole<'m>>> {
        support::get(self, attr::IfcRelAssignsToActor::ActingRole)
    }

    /// Checks `IfcRelAssignsToActor.WR1`.
    ///
    /// An object cannot be assigned to itself.
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check(self, ifc_rel_assigns_to_actor_wr1)
    }
}

/// An object cannot be assigned to itself.
pub(super) fn ifc_rel_assigns_to_actor_wr1(
    this: &Maybe<IfcRelAssignsToActor>,
) -> Logical {
    this.related_objects().none(|temp| this.relating_actor().same(&temp))
}

/// The entity `IfcRelAssignsToControl`.
///
/// Supertypes: [IfcRelAssigns], [IfcRelationship], [IfcRoot].
///
/// Subtypes: [IfcRelAssignsTasks], [IfcRelAssignsToProjectOrder], [IfcRelSchedulesCostItems].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcRelAssigns::related_objects] (required)
/// 6. [IfcRelAssigns::related_objects_type]
/// 7. [IfcRelAssignsToControl::relating_control] (required)
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcRelAssigns].
pub struct IfcRelAssignsToControl<'m>(IfcRelAssigns<'m>);
support::entity!(IfcRelAssignsToControl: IfcRelAssigns, [IfcRelationship, IfcRoot]);
support::attributes!(IfcRelAssignsToControl<'m>;
    RELATING_CONTROL: IfcControl<'m> = RelatingControl);

impl<'m> IfcRelAssignsToControl<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        related_objects: impl rt::Input<rt::List<'m, IfcObjectDefinition<'m>>>,
        relating_control: impl rt::Input<IfcControl<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (attr::IfcRelAssigns::RelatedObjects, related_objects.into_item()),
            (attr::IfcRelAssignsToControl::RelatingControl, relating_control.into_item()),
        ])
    }

    /// `RelatingControl : IfcControl`
    #[inline]
    pub fn relating_control(&self) -> Result<IfcControl<'m>> {
        support::get(self, attr::IfcRelAssignsToControl::RelatingControl)
    }

    /// Checks `IfcRelAssignsToControl.WR1`.
    ///
    /// An object cannot be assigned to itself.
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check(self, ifc_rel_assigns_to_control_wr1)
    }
}

/// An object cannot be assigned to itself.
pub(super) fn ifc_rel_assigns_to_control_wr1(
    this: &Maybe<IfcRelAssignsToControl>,
) -> Logical {
    this.related_objects().none(|temp| this.relating_control().same(&temp))
}

/// The entity `IfcRelAssignsToGroup`.
///
/// Supertypes: [IfcRelAssigns], [IfcRelationship], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcRelAssigns::related_objects] (required)
/// 6. [IfcRelAssigns::related_objects_type]
/// 7. [IfcRelAssignsToGroup::relating_group] (required)
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcRelAssigns].
pub struct IfcRelAssignsToGroup<'m>(IfcRelAssigns<'m>);
support::entity!(IfcRelAssignsToGroup: IfcRelAssigns, [IfcRelationship, IfcRoot]);
support::attributes!(IfcRelAssignsToGroup<'m>; RELATING_GROUP: IfcGroup<'m> = RelatingGroup);

impl<'m> IfcRelAssignsToGroup<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        related_objects: impl rt::Input<rt::List<'m, IfcObjectDefinition<'m>>>,
        relating_group: impl rt::Input<IfcGroup<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (attr::IfcRelAssigns::RelatedObjects, related_objects.into_item()),
            (attr::IfcRelAssignsToGroup::RelatingGroup, relating_group.into_item()),
        ])
    }

    /// `RelatingGroup : IfcGroup`
    #[inline]
    pub fn relating_group(&self) -> Result<IfcGroup<'m>> {
        support::get(self, attr::IfcRelAssignsToGroup::RelatingGroup)
    }

    /// Checks `IfcRelAssignsToGroup.WR1`.
    ///
    /// An object cannot be assigned to itself.
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check(self, ifc_rel_assigns_to_group_wr1)
    }
}

/// An object cannot be assigned to itself.
pub(super) fn ifc_rel_assigns_to_group_wr1(
    this: &Maybe<IfcRelAssignsToGroup>,
) -> Logical {
    this.related_objects().none(|temp| this.relating_group().same(&temp))
}

/// The entity `IfcRelAssignsToProcess`.
///
/// Supertypes: [IfcRelAssigns], [IfcRelationship], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcRelAssigns::related_objects] (required)
/// 6. [IfcRelAssigns::related_objects_type]
/// 7. [IfcRelAssignsToProcess::relating_process] (required)
/// 8. [IfcRelAssignsToProcess::quantity_in_process]
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcRelAssigns].
pub struct IfcRelAssignsToProcess<'m>(IfcRelAssigns<'m>);
support::entity!(IfcRelAssignsToProcess: IfcRelAssigns, [IfcRelationship, IfcRoot]);
support::attributes!(IfcRelAssignsToProcess<'m>;
    RELATING_PROCESS: IfcProcess<'m> = RelatingProcess,
    QUANTITY_IN_PROCESS: IfcMeasureWithUnit<'m> = QuantityInProcess);

impl<'m> IfcRelAssignsToProcess<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        related_objects: impl rt::Input<rt::List<'m, IfcObjectDefinition<'m>>>,
        relating_process: impl rt::Input<IfcProcess<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (attr::IfcRelAssigns::RelatedObjects, related_objects.into_item()),
            (attr::IfcRelAssignsToProcess::RelatingProcess, relating_process.into_item()),
        ])
    }

    /// `RelatingProcess : IfcProcess`
    #[inline]
    pub fn relating_process(&self) -> Result<IfcProcess<'m>> {
        support::get(self, attr::IfcRelAssignsToProcess::RelatingProcess)
    }

    /// `QuantityInProcess : OPTIONAL IfcMeasureWithUnit`
    #[inline]
    pub fn quantity_in_process(&self) -> Result<Option<IfcMeasureWithUnit<'m>>> {
        support::get(self, attr::IfcRelAssignsToProcess::QuantityInProcess)
    }

    /// Checks `IfcRelAssignsToProcess.WR1`.
    ///
    /// An object cannot be assigned to itself.
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check(self, ifc_rel_assigns_to_process_wr1)
    }
}

/// An object cannot be assigned to itself.
pub(super) fn ifc_rel_assigns_to_process_wr1(
    this: &Maybe<IfcRelAssignsToProcess>,
) -> Logical {
    this.related_objects().none(|temp| this.relating_process().same(&temp))
}

/// The entity `IfcRelAssignsToProduct`.
///
/// Supertypes: [IfcRelAssigns], [IfcRelationship], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcRelAssigns::related_objects] (required)
/// 6. [IfcRelAssigns::related_objects_type]
/// 7. [IfcRelAssignsToProduct::relating_product] (required)
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcRelAssigns].
pub struct IfcRelAssignsToProduct<'m>(IfcRelAssigns<'m>);
support::entity!(IfcRelAssignsToProduct: IfcRelAssigns, [IfcRelationship, IfcRoot]);
support::attributes!(IfcRelAssignsToProduct<'m>;
    RELATING_PRODUCT: IfcProduct<'m> = RelatingProduct);

impl<'m> IfcRelAssignsToProduct<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        related_objects: impl rt::Input<rt::List<'m, IfcObjectDefinition<'m>>>,
        relating_product: impl rt::Input<IfcProduct<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (attr::IfcRelAssigns::RelatedObjects, related_objects.into_item()),
            (attr::IfcRelAssignsToProduct::RelatingProduct, relating_product.into_item()),
        ])
    }

    /// `RelatingProduct : IfcProduct`
    #[inline]
    pub fn relating_product(&self) -> Result<IfcProduct<'m>> {
        support::get(self, attr::IfcRelAssignsToProduct::RelatingProduct)
    }

    /// Checks `IfcRelAssignsToProduct.WR1`.
    ///
    /// An object cannot be assigned to itself.
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check(self, ifc_rel_assigns_to_product_wr1)
    }
}

/// An object cannot be assigned to itself.
pub(super) fn ifc_rel_assigns_to_product_wr1(
    this: &Maybe<IfcRelAssignsToProduct>,
) -> Logical {
    this.related_objects().none(|temp| this.relating_product().same(&temp))
}

/// The entity `IfcRelAssignsToProjectOrder`.
///
/// Supertypes: [IfcRelAssignsToControl], [IfcRelAssigns], [IfcRelationship], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcRelAssigns::related_objects] (required)
/// 6. [IfcRelAssigns::related_objects_type]
/// 7. [IfcRelAssignsToControl::relating_control] (required)
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcRelAssignsToControl], [IfcRelAssigns].
pub struct IfcRelAssignsToProjectOrder<'m>(IfcRelAssignsToControl<'m>);
support::entity!(IfcRelAssignsToProjectOrder: IfcRelAssignsToControl, [IfcRelAssigns,
    IfcRelationship, IfcRoot]);

impl<'m> IfcRelAssignsToProjectOrder<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        related_objects: impl rt::Input<rt::List<'m, IfcObjectDefinition<'m>>>,
        relating_control: impl rt::Input<IfcControl<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (attr::IfcRelAssigns::RelatedObjects, related_objects.into_item()),
            (attr::IfcRelAssignsToControl::RelatingControl, relating_control.into_item()),
        ])
    }
}

/// The entity `IfcRelAssignsToResource`.
///
/// Supertypes: [IfcRelAssigns], [IfcRelationship], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcRelAssigns::related_objects] (required)
/// 6. [IfcRelAssigns::related_objects_type]
/// 7. [IfcRelAssignsToResource::relating_resource] (required)
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcRelAssigns].
pub struct IfcRelAssignsToResource<'m>(IfcRelAssigns<'m>);
support::entity!(IfcRelAssignsToResource: IfcRelAssigns, [IfcRelationship, IfcRoot]);
support::attributes!(IfcRelAssignsToResource<'m>;
    RELATING_RESOURCE: IfcResource<'m> = RelatingResource);

impl<'m> IfcRelAssignsToResource<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        related_objects: impl rt::Input<rt::List<'m, IfcObjectDefinition<'m>>>,
        relating_resource: impl rt::Input<IfcResource<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (attr::IfcRelAssigns::RelatedObjects, related_objects.into_item()),
            (
                attr::IfcRelAssignsToResource::RelatingResource,
                relating_resource.into_item(),
            ),
        ])
    }

    /// `RelatingResource : IfcResource`
    #[inline]
    pub fn relating_resource(&self) -> Result<IfcResource<'m>> {
        support::get(self, attr::IfcRelAssignsToResource::RelatingResource)
    }

    /// Checks `IfcRelAssignsToResource.WR1`.
    ///
    /// An object cannot be assigned to itself.
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check(self, ifc_rel_assigns_to_resource_wr1)
    }
}

/// An object cannot be assigned to itself.
pub(super) fn ifc_rel_assigns_to_resource_wr1(
    this: &Maybe<IfcRelAssignsToResource>,
) -> Logical {
    this.related_objects().none(|temp| this.relating_resource().same(&temp))
}

/// The entity `IfcRelAssociates`.
///
/// Supertypes: [IfcRelationship], [IfcRoot].
///
/// Subtypes: [IfcRelAssociatesAppliedValue], [IfcRelAssociatesApproval],
/// [IfcRelAssociatesClassification], [IfcRelAssociatesConstraint], [IfcRelAssociatesDocument],
/// [IfcRelAssociatesLibrary], [IfcRelAssociatesMaterial], [IfcRelAssociatesProfileProperties].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcRelAssociates::related_objects] (required)
///
/// Unique: `GlobalId`.
pub struct IfcRelAssociates<'m>(IfcRelationship<'m>);
support::entity!(IfcRelAssociates: IfcRelationship, [IfcRoot]);
support::attributes!(IfcRelAssociates<'m>;
    RELATED_OBJECTS: rt::List<'m, IfcRoot<'m>> = RelatedObjects);

impl<'m> IfcRelAssociates<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        related_objects: impl rt::Input<rt::List<'m, IfcRoot<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (attr::IfcRelAssociates::RelatedObjects, related_objects.into_item()),
        ])
    }

    /// `RelatedObjects : SET [1:?] OF IfcRoot`
    #[inline]
    pub fn related_objects(&self) -> Result<rt::List<'m, IfcRoot<'m>>> {
        support::get(self, attr::IfcRelAssociates::RelatedObjects)
    }

    /// Checks `IfcRelAssociates.WR21`.
    ///
    /// Only objects, types and property definitions can have associations.
    #[inline]
    pub fn check_wr21(&self) -> rt::Outcome {
        support::check(self, ifc_rel_associates_wr21)
    }
}

/// Only objects, types and property definitions can have associations.
pub(super) fn ifc_rel_associates_wr21(this: &Maybe<IfcRelAssociates>) -> Logical {
    this.related_objects()
        .none(|temp| {
            !temp.is(entity::IfcObjectDefinition)
                && !temp.is(entity::IfcPropertyDefinition)
        })
}

/// The entity `IfcRelAssociatesAppliedValue`.
///
/// Supertypes: [IfcRelAssociates], [IfcRelationship], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcRelAssociates::related_objects] (required)
/// 6. [IfcRelAssociatesAppliedValue::relating_applied_value] (required)
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcRelAssociates].
pub struct IfcRelAssociatesAppliedValue<'m>(IfcRelAssociates<'m>);
support::entity!(IfcRelAssociatesAppliedValue: IfcRelAssociates, [IfcRelationship, IfcRoot]);
support::attributes!(IfcRelAssociatesAppliedValue<'m>;
    RELATING_APPLIED_VALUE: IfcAppliedValue<'m> = RelatingAppliedValue);

impl<'m> IfcRelAssociatesAppliedValue<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        related_objects: impl rt::Input<rt::List<'m, IfcRoot<'m>>>,
        relating_applied_value: impl rt::Input<IfcAppliedValue<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (attr::IfcRelAssociates::RelatedObjects, related_objects.into_item()),
            (
                attr::IfcRelAssociatesAppliedValue::RelatingAppliedValue,
                relating_applied_value.into_item(),
            ),
        ])
    }

    /// `RelatingAppliedValue : IfcAppliedValue`
    #[inline]
    pub fn relating_applied_value(&self) -> Result<IfcAppliedValue<'m>> {
        support::get(self, attr::IfcRelAssociatesAppliedValue::RelatingAppliedValue)
    }
}

/// The entity `IfcRelAssociatesApproval`.
///
/// Supertypes: [IfcRelAssociates], [IfcRelationship], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcRelAssociates::related_objects] (required)
/// 6. [IfcRelAssociatesApproval::relating_approval] (required)
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcRelAssociates].
pub struct IfcRelAssociatesApproval<'m>(IfcRelAssociates<'m>);
support::entity!(IfcRelAssociatesApproval: IfcRelAssociates, [IfcRelationship, IfcRoot]);
support::attributes!(IfcRelAssociatesApproval<'m>;
    RELATING_APPROVAL: IfcApproval<'m> = RelatingApproval);

impl<'m> IfcRelAssociatesApproval<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        related_objects: impl rt::Input<rt::List<'m, IfcRoot<'m>>>,
        relating_approval: impl rt::Input<IfcApproval<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (attr::IfcRelAssociates::RelatedObjects, related_objects.into_item()),
            (
                attr::IfcRelAssociatesApproval::RelatingApproval,
                relating_approval.into_item(),
            ),
        ])
    }

    /// `RelatingApproval : IfcApproval`
    #[inline]
    pub fn relating_approval(&self) -> Result<IfcApproval<'m>> {
        support::get(self, attr::IfcRelAssociatesApproval::RelatingApproval)
    }
}

/// The entity `IfcRelAssociatesClassification`.
///
/// Supertypes: [IfcRelAssociates], [IfcRelationship], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcRelAssociates::related_objects] (required)
/// 6. [IfcRelAssociatesClassification::relating_classification] (required)
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcRelAssociates].
pub struct IfcRelAssociatesClassification<'m>(IfcRelAssociates<'m>);
support::entity!(IfcRelAssociatesClassification: IfcRelAssociates, [IfcRelationship, IfcRoot]);
support::attributes!(IfcRelAssociatesClassification<'m>;
    RELATING_CLASSIFICATION: IfcClassificationNotationSelect<'m> = RelatingClassification);

impl<'m> IfcRelAssociatesClassification<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        related_objects: impl rt::Input<rt::List<'m, IfcRoot<'m>>>,
        relating_classification: impl rt::Input<IfcClassificationNotationSelect<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (attr::IfcRelAssociates::RelatedObjects, related_objects.into_item()),
            (
                attr::IfcRelAssociatesClassification::RelatingClassification,
                relating_classification.into_item(),
            ),
        ])
    }

    /// `RelatingClassification : IfcClassificationNotationSelect`
    #[inline]
    pub fn relating_classification(
        &self,
    ) -> Result<IfcClassificationNotationSelect<'m>> {
        support::get(self, attr::IfcRelAssociatesClassification::RelatingClassification)
    }
}

/// The entity `IfcRelAssociatesConstraint`.
///
/// Supertypes: [IfcRelAssociates], [IfcRelationship], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcRelAssociates::related_objects] (required)
/// 6. [IfcRelAssociatesConstraint::intent] (required)
/// 7. [IfcRelAssociatesConstraint::relating_constraint] (required)
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcRelAssociates].
pub struct IfcRelAssociatesConstraint<'m>(IfcRelAssociates<'m>);
support::entity!(IfcRelAssociatesConstraint: IfcRelAssociates, [IfcRelationship, IfcRoot]);
support::attributes!(IfcRelAssociatesConstraint<'m>; INTENT: IfcLabel<'m> = Intent,
    RELATING_CONSTRAINT: IfcConstraint<'m> = RelatingConstraint);

impl<'m> IfcRelAssociatesConstraint<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        related_objects: impl rt::Input<rt::List<'m, IfcRoot<'m>>>,
        intent: impl rt::Input<IfcLabel<'m>>,
        relating_constraint: impl rt::Input<IfcConstraint<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (attr::IfcRelAssociates::RelatedObjects, related_objects.into_item()),
            (attr::IfcRelAssociatesConstraint::Intent, intent.into_item()),
            (
                attr::IfcRelAssociatesConstraint::RelatingConstraint,
                relating_constraint.into_item(),
            ),
        ])
    }

    /// `Intent : IfcLabel`
    #[inline]
    pub fn intent(&self) -> Result<IfcLabel<'m>> {
        support::get(self, attr::IfcRelAssociatesConstraint::Intent)
    }

    /// `RelatingConstraint : IfcConstraint`
    #[inline]
    pub fn relating_constraint(&self) -> Result<IfcConstraint<'m>> {
        support::get(self, attr::IfcRelAssociatesConstraint::RelatingConstraint)
    }
}

/// The entity `IfcRelAssociatesDocument`.
///
/// Supertypes: [IfcRelAssociates], [IfcRelationship], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcRelAssociates::related_objects] (required)
/// 6. [IfcRelAssociatesDocument::relating_document] (required)
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcRelAssociates].
pub struct IfcRelAssociatesDocument<'m>(IfcRelAssociates<'m>);
support::entity!(IfcRelAssociatesDocument: IfcRelAssociates, [IfcRelationship, IfcRoot]);
support::attributes!(IfcRelAssociatesDocument<'m>;
    RELATING_DOCUMENT: IfcDocumentSelect<'m> = RelatingDocument);

impl<'m> IfcRelAssociatesDocument<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        related_objects: impl rt::Input<rt::List<'m, IfcRoot<'m>>>,
        relating_document: impl rt::Input<IfcDocumentSelect<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (attr::IfcRelAssociates::RelatedObjects, related_objects.into_item()),
            (
                attr::IfcRelAssociatesDocument::RelatingDocument,
                relating_document.into_item(),
            ),
        ])
    }

    /// `RelatingDocument : IfcDocumentSelect`
    #[inline]
    pub fn relating_document(&self) -> Result<IfcDocumentSelect<'m>> {
        support::get(self, attr::IfcRelAssociatesDocument::RelatingDocument)
    }
}

/// The entity `IfcRelAssociatesLibrary`.
///
/// Supertypes: [IfcRelAssociates], [IfcRelationship], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcRelAssociates::related_objects] (required)
/// 6. [IfcRelAssociatesLibrary::relating_library] (required)
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcRelAssociates].
pub struct IfcRelAssociatesLibrary<'m>(IfcRelAssociates<'m>);
support::entity!(IfcRelAssociatesLibrary: IfcRelAssociates, [IfcRelationship, IfcRoot]);
support::attributes!(IfcRelAssociatesLibrary<'m>;
    RELATING_LIBRARY: IfcLibrarySelect<'m> = RelatingLibrary);

impl<'m> IfcRelAssociatesLibrary<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        related_objects: impl rt::Input<rt::List<'m, IfcRoot<'m>>>,
        relating_library: impl rt::Input<IfcLibrarySelect<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (attr::IfcRelAssociates::RelatedObjects, related_objects.into_item()),
            (
                attr::IfcRelAssociatesLibrary::RelatingLibrary,
                relating_library.into_item(),
            ),
        ])
    }

    /// `RelatingLibrary : IfcLibrarySelect`
    #[inline]
    pub fn relating_library(&self) -> Result<IfcLibrarySelect<'m>> {
        support::get(self, attr::IfcRelAssociatesLibrary::RelatingLibrary)
    }
}

/// The entity `IfcRelAssociatesMaterial`.
///
/// Supertypes: [IfcRelAssociates], [IfcRelationship], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcRelAssociates::related_objects] (required)
/// 6. [IfcRelAssociatesMaterial::relating_material] (required)
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcRelAssociates].
pub struct IfcRelAssociatesMaterial<'m>(IfcRelAssociates<'m>);
support::entity!(IfcRelAssociatesMaterial: IfcRelAssociates, [IfcRelationship, IfcRoot]);
support::attributes!(IfcRelAssociatesMaterial<'m>;
    RELATING_MATERIAL: IfcMaterialSelect<'m> = RelatingMaterial);

impl<'m> IfcRelAssociatesMaterial<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        related_objects: impl rt::Input<rt::List<'m, IfcRoot<'m>>>,
        relating_material: impl rt::Input<IfcMaterialSelect<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (attr::IfcRelAssociates::RelatedObjects, related_objects.into_item()),
            (
                attr::IfcRelAssociatesMaterial::RelatingMaterial,
                relating_material.into_item(),
            ),
        ])
    }

    /// `RelatingMaterial : IfcMaterialSelect`
    #[inline]
    pub fn relating_material(&self) -> Result<IfcMaterialSelect<'m>> {
        support::get(self, attr::IfcRelAssociatesMaterial::RelatingMaterial)
    }

    /// Checks `IfcRelAssociatesMaterial.WR21`.
    ///
    /// An opening or a virtual element cannot have a material.
    #[inline]
    pub fn check_wr21(&self) -> rt::Outcome {
        support::check(self, ifc_rel_associates_material_wr21)
    }

    /// Checks `IfcRelAssociatesMaterial.WR22`.
    ///
    /// Only products and their types can have a material.
    #[inline]
    pub fn check_wr22(&self) -> rt::Outcome {
        support::check(self, ifc_rel_associates_material_wr22)
    }
}

/// An opening or a virtual element cannot have a material.
pub(super) fn ifc_rel_associates_material_wr21(
    this: &Maybe<IfcRelAssociatesMaterial>,
) -> Logical {
    this.related_objects()
        .none(|temp| {
            temp.is(entity::IfcFeatureElementSubtraction)
                || temp.is(entity::IfcVirtualElement)
        })
}

/// Only products and their types can have a material.
pub(super) fn ifc_rel_associates_material_wr22(
    this: &Maybe<IfcRelAssociatesMaterial>,
) -> Logical {
    this.related_objects()
        .none(|temp| !temp.is(entity::IfcProduct) && !temp.is(entity::IfcTypeProduct))
}

/// The entity `IfcRelAssociatesProfileProperties`.
///
/// Supertypes: [IfcRelAssociates], [IfcRelationship], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcRelAssociates::related_objects] (required)
/// 6. [IfcRelAssociatesProfileProperties::relating_profile_properties] (required)
/// 7. [IfcRelAssociatesProfileProperties::profile_section_location]
/// 8. [IfcRelAssociatesProfileProperties::profile_orientation]
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcRelAssociates].
pub struct IfcRelAssociatesProfileProperties<'m>(IfcRelAssociates<'m>);
support::entity!(IfcRelAssociatesProfileProperties: IfcRelAssociates, [IfcRelationship, IfcRoot]);
support::attributes!(IfcRelAssociatesProfileProperties<'m>;
    RELATING_PROFILE_PROPERTIES: IfcProfileProperties<'m> = RelatingProfileProperties,
    PROFILE_SECTION_LOCATION: IfcShapeAspect<'m> = ProfileSectionLocation,
    PROFILE_ORIENTATION: IfcOrientationSelect<'m> = ProfileOrientation);

impl<'m> IfcRelAssociatesProfileProperties<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        related_objects: impl rt::Input<rt::List<'m, IfcRoot<'m>>>,
        relating_profile_properties: impl rt::Input<IfcProfileProperties<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (attr::IfcRelAssociates::RelatedObjects, related_objects.into_item()),
            (
                attr::IfcRelAssociatesProfileProperties::RelatingProfileProperties,
                relating_profile_properties.into_item(),
            ),
        ])
    }

    /// `RelatingProfileProperties : IfcProfileProperties`
    #[inline]
    pub fn relating_profile_properties(&self) -> Result<IfcProfileProperties<'m>> {
        support::get(
            self,
            attr::IfcRelAssociatesProfileProperties::RelatingProfileProperties,
        )
    }

    /// `ProfileSectionLocation : OPTIONAL IfcShapeAspect`
    #[inline]
    pub fn profile_section_location(&self) -> Result<Option<IfcShapeAspect<'m>>> {
        support::get(
            self,
            attr::IfcRelAssociatesProfileProperties::ProfileSectionLocation,
        )
    }

    /// `ProfileOrientation : OPTIONAL IfcOrientationSelect`
    #[inline]
    pub fn profile_orientation(&self) -> Result<Option<IfcOrientationSelect<'m>>> {
        support::get(self, attr::IfcRelAssociatesProfileProperties::ProfileOrientation)
    }
}

/// The abstract entity `IfcRelConnects`.
///
/// Supertypes: [IfcRelationship], [IfcRoot].
///
/// Subtypes: [IfcRelConnectsElements], [IfcRelConnectsPortToElement], [IfcRelConnectsPorts],
/// [IfcRelConnectsStructuralActivity], [IfcRelConnectsStructuralElement],
/// [IfcRelConnectsStructuralMember], [IfcRelContainedInSpatialStructure], [IfcRelCoversBldgElements],
/// [IfcRelCoversSpaces], [IfcRelFillsElement], [IfcRelFlowControlElements],
/// [IfcRelInteractionRequirements], [IfcRelProjectsElement], [IfcRelReferencedInSpatialStructure],
/// [IfcRelSequence], [IfcRelServicesBuildings], [IfcRelSpaceBoundary], [IfcRelVoidsElement].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
///
/// Unique: `GlobalId`.
pub struct IfcRelConnects<'m>(IfcRelationship<'m>);
support::entity!(IfcRelConnects: IfcRelationship, [IfcRoot]);

/// The entity `IfcRelConnectsElements`.
///
/// Supertypes: [IfcRelConnects], [IfcRelationship], [IfcRoot].
///
/// Subtypes: [IfcRelConnectsPathElements], [IfcRelConnectsWithRealizingElements].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcRelConnectsElements::connection_geometry]
/// 6. [IfcRelConnectsElements::relating_element] (required)
/// 7. [IfcRelConnectsElements::related_element] (required)
///
/// Unique: `GlobalId`.
pub struct IfcRelConnectsElements<'m>(IfcRelConnects<'m>);
support::entity!(IfcRelConnectsElements: IfcRelConnects, [IfcRelationship, IfcRoot]);
support::attributes!(IfcRelConnectsElements<'m>;
    CONNECTION_GEOMETRY: IfcConnectionGeometry<'m> = ConnectionGeometry,
    RELATING_ELEMENT: IfcElement<'m> = RelatingElement,
    RELATED_ELEMENT: IfcElement<'m> = RelatedElement);

impl<'m> IfcRelConnectsElements<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        relating_element: impl rt::Input<IfcElement<'m>>,
        related_element: impl rt::Input<IfcElement<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (
                attr::IfcRelConnectsElements::RelatingElement,
                relating_element.into_item(),
            ),
            (attr::IfcRelConnectsElements::RelatedElement, related_element.into_item()),
        ])
    }

    /// `ConnectionGeometry : OPTIONAL IfcConnectionGeometry`
    #[inline]
    pub fn connection_geometry(&self) -> Result<Option<IfcConnectionGeometry<'m>>> {
        support::get(self, attr::IfcRelConnectsElements::ConnectionGeometry)
    }

    /// `RelatingElement : IfcElement`
    #[inline]
    pub fn relating_element(&self) -> Result<IfcElement<'m>> {
        support::get(self, attr::IfcRelConnectsElements::RelatingElement)
    }

    /// `RelatedElement : IfcElement`
    #[inline]
    pub fn related_element(&self) -> Result<IfcElement<'m>> {
        support::get(self, attr::IfcRelConnectsElements::RelatedElement)
    }

    /// Checks `IfcRelConnectsElements.WR31`.
    ///
    /// An element cannot be connected to itself.
    #[inline]
    pub fn check_wr31(&self) -> rt::Outcome {
        support::check(self, ifc_rel_connects_elements_wr31)
    }
}

/// An element cannot be connected to itself.
pub(super) fn ifc_rel_connects_elements_wr31(
    this: &Maybe<IfcRelConnectsElements>,
) -> Logical {
    this.relating_element().not_same(this.related_element())
}

/// The entity `IfcRelConnectsPathElements`.
///
/// Supertypes: [IfcRelConnectsElements], [IfcRelConnects], [IfcRelationship], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcRelConnectsElements::connection_geometry]
/// 6. [IfcRelConnectsElements::relating_element] (required)
/// 7. [IfcRelConnectsElements::related_element] (required)
/// 8. [IfcRelConnectsPathElements::relating_priorities] (required)
/// 9. [IfcRelConnectsPathElements::related_priorities] (required)
/// 10. [IfcRelConnectsPathElements::related_connection_type] (required)
/// 11. [IfcRelConnectsPathElements::relating_connection_type] (required)
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcRelConnectsElements].
pub struct IfcRelConnectsPathElements<'m>(IfcRelConnectsElements<'m>);
support::entity!(IfcRelConnectsPathElements: IfcRelConnectsElements, [IfcRelConnects,
    IfcRelationship, IfcRoot]);
support::attributes!(IfcRelConnectsPathElements<'m>;
    RELATING_PRIORITIES: rt::List<'m, i64> = RelatingPriorities,
    RELATED_PRIORITIES: rt::List<'m, i64> = RelatedPriorities,
    RELATED_CONNECTION_TYPE: IfcConnectionTypeEnum = RelatedConnectionType,
    RELATING_CONNECTION_TYPE: IfcConnectionTypeEnum = RelatingConnectionType);

impl<'m> IfcRelConnectsPathElements<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        relating_element: impl rt::Input<IfcElement<'m>>,
        related_element: impl rt::Input<IfcElement<'m>>,
        relating_priorities: impl rt::Input<rt::List<'m, i64>>,
        related_priorities: impl rt::Input<rt::List<'m, i64>>,
        related_connection_type: impl rt::Input<IfcConnectionTypeEnum>,
        relating_connection_type: impl rt::Input<IfcConnectionTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (
                attr::IfcRelConnectsElements::RelatingElement,
                relating_element.into_item(),
            ),
            (attr::IfcRelConnectsElements::RelatedElement, related_element.into_item()),
            (
                attr::IfcRelConnectsPathElements::RelatingPriorities,
                relating_priorities.into_item(),
            ),
            (
                attr::IfcRelConnectsPathElements::RelatedPriorities,
                related_priorities.into_item(),
            ),
            (
                attr::IfcRelConnectsPathElements::RelatedConnectionType,
                related_connection_type.into_item(),
            ),
            (
                attr::IfcRelConnectsPathElements::RelatingConnectionType,
                relating_connection_type.into_item(),
            ),
        ])
    }

    /// `RelatingPriorities : LIST [0:?] OF INTEGER`
    #[inline]
    pub fn relating_priorities(&self) -> Result<rt::List<'m, i64>> {
        support::get(self, attr::IfcRelConnectsPathElements::RelatingPriorities)
    }

    /// `RelatedPriorities : LIST [0:?] OF INTEGER`
    #[inline]
    pub fn related_priorities(&self) -> Result<rt::List<'m, i64>> {
        support::get(self, attr::IfcRelConnectsPathElements::RelatedPriorities)
    }

    /// `RelatedConnectionType : IfcConnectionTypeEnum`
    #[inline]
    pub fn related_connection_type(&self) -> Result<IfcConnectionTypeEnum> {
        support::get(self, attr::IfcRelConnectsPathElements::RelatedConnectionType)
    }

    /// `RelatingConnectionType : IfcConnectionTypeEnum`
    #[inline]
    pub fn relating_connection_type(&self) -> Result<IfcConnectionTypeEnum> {
        support::get(self, attr::IfcRelConnectsPathElements::RelatingConnectionType)
    }
}

/// The entity `IfcRelConnectsPortToElement`.
///
/// Supertypes: [IfcRelConnects], [IfcRelationship], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcRelConnectsPortToElement::relating_port] (required)
/// 6. [IfcRelConnectsPortToElement::related_element] (required)
///
/// Unique: `GlobalId`.
pub struct IfcRelConnectsPortToElement<'m>(IfcRelConnects<'m>);
support::entity!(IfcRelConnectsPortToElement: IfcRelConnects, [IfcRelationship, IfcRoot]);
support::attributes!(IfcRelConnectsPortToElement<'m>; RELATING_PORT: IfcPort<'m> = RelatingPort,
    RELATED_ELEMENT: IfcElement<'m> = RelatedElement);

impl<'m> IfcRelConnectsPortToElement<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        relating_port: impl rt::Input<IfcPort<'m>>,
        related_element: impl rt::Input<IfcElement<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (attr::IfcRelConnectsPortToElement::RelatingPort, relating_port.into_item()),
            (
                attr::IfcRelConnectsPortToElement::RelatedElement,
                related_element.into_item(),
            ),
        ])
    }

    /// `RelatingPort : IfcPort`
    #[inline]
    pub fn relating_port(&self) -> Result<IfcPort<'m>> {
        support::get(self, attr::IfcRelConnectsPortToElement::RelatingPort)
    }

    /// `RelatedElement : IfcElement`
    #[inline]
    pub fn related_element(&self) -> Result<IfcElement<'m>> {
        support::get(self, attr::IfcRelConnectsPortToElement::RelatedElement)
    }
}

/// The entity `IfcRelConnectsPorts`.
///
/// Supertypes: [IfcRelConnects], [IfcRelationship], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcRelConnectsPorts::relating_port] (required)
/// 6. [IfcRelConnectsPorts::related_port] (required)
/// 7. [IfcRelConnectsPorts::realizing_element]
///
/// Unique: `GlobalId`.
pub struct IfcRelConnectsPorts<'m>(IfcRelConnects<'m>);
support::entity!(IfcRelConnectsPorts: IfcRelConnects, [IfcRelationship, IfcRoot]);
support::attributes!(IfcRelConnectsPorts<'m>; RELATING_PORT: IfcPort<'m> = RelatingPort,
    RELATED_PORT: IfcPort<'m> = RelatedPort, REALIZING_ELEMENT: IfcElement<'m> = RealizingElement);

impl<'m> IfcRelConnectsPorts<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        relating_port: impl rt::Input<IfcPort<'m>>,
        related_port: impl rt::Input<IfcPort<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (attr::IfcRelConnectsPorts::RelatingPort, relating_port.into_item()),
            (attr::IfcRelConnectsPorts::RelatedPort, related_port.into_item()),
        ])
    }

    /// `RelatingPort : IfcPort`
    #[inline]
    pub fn relating_port(&self) -> Result<IfcPort<'m>> {
        support::get(self, attr::IfcRelConnectsPorts::RelatingPort)
    }

    /// `RelatedPort : IfcPort`
    #[inline]
    pub fn related_port(&self) -> Result<IfcPort<'m>> {
        support::get(self, attr::IfcRelConnectsPorts::RelatedPort)
    }

    /// `RealizingElement : OPTIONAL IfcElement`
    #[inline]
    pub fn realizing_element(&self) -> Result<Option<IfcElement<'m>>> {
        support::get(self, attr::IfcRelConnectsPorts::RealizingElement)
    }
}

/// The entity `IfcRelConnectsStructuralActivity`.
///
/// Supertypes: [IfcRelConnects], [IfcRelationship], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcRelConnectsStructuralActivity::relating_element] (required)
/// 6. [IfcRelConnectsStructuralActivity::related_structural_activity] (required)
///
/// Unique: `GlobalId`.
pub struct IfcRelConnectsStructuralActivity<'m>(IfcRelConnects<'m>);
support::entity!(IfcRelConnectsStructuralActivity: IfcRelConnects, [IfcRelationship, IfcRoot]);
support::attributes!(IfcRelConnectsStructuralActivity<'m>;
    RELATING_ELEMENT: IfcStructuralActivityAssignmentSelect<'m> = RelatingElement,
    RELATED_STRUCTURAL_ACTIVITY: IfcStructuralActivity<'m> = RelatedStructuralActivity);

impl<'m> IfcRelConnectsStructuralActivity<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        relating_element: impl rt::Input<IfcStructuralActivityAssignmentSelect<'m>>,
        related_structural_activity: impl rt::Input<IfcStructuralActivity<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (
                attr::IfcRelConnectsStructuralActivity::RelatingElement,
                relating_element.into_item(),
            ),
            (
                attr::IfcRelConnectsStructuralActivity::RelatedStructuralActivity,
                related_structural_activity.into_item(),
            ),
        ])
    }

    /// `RelatingElement : IfcStructuralActivityAssignmentSelect`
    #[inline]
    pub fn relating_element(&self) -> Result<IfcStructuralActivityAssignmentSelect<'m>> {
        support::get(self, attr::IfcRelConnectsStructuralActivity::RelatingElement)
    }

    /// `RelatedStructuralActivity : IfcStructuralActivity`
    #[inline]
    pub fn related_structural_activity(&self) -> Result<IfcStructuralActivity<'m>> {
        support::get(
            self,
            attr::IfcRelConnectsStructuralActivity::RelatedStructuralActivity,
        )
    }
}

/// The entity `IfcRelConnectsStructuralElement`.
///
/// Supertypes: [IfcRelConnects], [IfcRelationship], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcRelConnectsStructuralElement::relating_element] (required)
/// 6. [IfcRelConnectsStructuralElement::related_structural_member] (required)
///
/// Unique: `GlobalId`.
pub struct IfcRelConnectsStructuralElement<'m>(IfcRelConnects<'m>);
support::entity!(IfcRelConnectsStructuralElement: IfcRelConnects, [IfcRelationship, IfcRoot]);
support::attributes!(IfcRelConnectsStructuralElement<'m>;
    RELATING_ELEMENT: IfcElement<'m> = RelatingElement,
    RELATED_STRUCTURAL_MEMBER: IfcStructuralMember<'m> = RelatedStructuralMember);

impl<'m> IfcRelConnectsStructuralElement<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        relating_element: impl rt::Input<IfcElement<'m>>,
        related_structural_member: impl rt::Input<IfcStructuralMember<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (
                attr::IfcRelConnectsStructuralElement::RelatingElement,
                relating_element.into_item(),
            ),
            (
                attr::IfcRelConnectsStructuralElement::RelatedStructuralMember,
                related_structural_member.into_item(),
            ),
        ])
    }

    /// `RelatingElement : IfcElement`
    #[inline]
    pub fn relating_element(&self) -> Result<IfcElement<'m>> {
        support::get(self, attr::IfcRelConnectsStructuralElement::RelatingElement)
    }

    /// `RelatedStructuralMember : IfcStructuralMember`
    #[inline]
    pub fn related_structural_member(&self) -> Result<IfcStructuralMember<'m>> {
        support::get(
            self,
            attr::IfcRelConnectsStructuralElement::RelatedStructuralMember,
        )
    }
}
