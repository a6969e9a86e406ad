// @generated from the EXPRESS schema IFC2X3. Do not edit.
// Translated from IFC2x3 TC1, copyright buildingSMART International Limited.

//! The entities, each with its attributes and rules.
//!
//! This file contains the names that are sorted under the letter M.

use super::numbering::{self as attr, entity, ty};
use super::{access::Maybe, tables::SCHEMA, *};
use ::express_runtime::private::{
    self as support, eval, eval::{Connectives as _, Generic, Logical},
};
use ::express_runtime::{self as rt, Result};
use super::entities::*;

/// The base of solids described by the watertight skin around them (boundary representation, or
/// B-rep).
///
/// The abstract entity `IfcManifoldSolidBrep`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcgeometricmodelresource/lexical/ifcmanifoldsolidbrep.htm).
///
/// Supertypes: [IfcSolidModel], [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Subtypes: [IfcFacetedBrep], [IfcFacetedBrepWithVoids].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcManifoldSolidBrep::outer] (required)
///
/// Derived attributes: [IfcSolidModel::dim].
///
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignments],
/// [IfcRepresentationItem::styled_by_item].
///
/// Referred to as one of its supertypes by: [IfcBooleanResult::first_operand],
/// [IfcBooleanResult::second_operand], [IfcAnnotationSurface::item],
/// [IfcPresentationLayerAssignment::assigned_items], [IfcRepresentation::items],
/// [IfcStyledItem::item].
pub struct IfcManifoldSolidBrep<'m>(IfcSolidModel<'m>);
support::entity!(IfcManifoldSolidBrep: IfcSolidModel, []);
support::attributes!(IfcManifoldSolidBrep<'m>; OUTER: IfcClosedShell<'m> = Outer);

impl<'m> IfcManifoldSolidBrep<'m> {
    /// The outside skin, with normals facing outward.
    ///
    /// Reads the attribute `Outer : IfcClosedShell`.
    #[doc(alias = "Outer")]
    #[inline]
    pub fn outer(&self) -> Result<IfcClosedShell<'m>> {
        support::get(self, attr::IfcManifoldSolidBrep::Outer)
    }
}

/// A placed copy of shared geometry, like a block insert in CAD or an instanced mesh.
///
/// The entity `IfcMappedItem`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcgeometryresource/lexical/ifcmappeditem.htm).
///
/// Supertypes: [IfcRepresentationItem].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcMappedItem::mapping_source] (required)
/// 2. [IfcMappedItem::mapping_target] (required)
///
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignments],
/// [IfcRepresentationItem::styled_by_item].
///
/// Referred to as one of its supertypes by: [IfcPresentationLayerAssignment::assigned_items],
/// [IfcRepresentation::items], [IfcStyledItem::item].
pub struct IfcMappedItem<'m>(IfcRepresentationItem<'m>);
support::entity!(IfcMappedItem: IfcRepresentationItem, []);
support::attributes!(IfcMappedItem<'m>; MAPPING_SOURCE: IfcRepresentationMap<'m> = MappingSource,
    MAPPING_TARGET: IfcCartesianTransformationOperator<'m> = MappingTarget);

impl<'m> IfcMappedItem<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        mapping_source: impl rt::Input<IfcRepresentationMap<'m>>,
        mapping_target: impl rt::Input<IfcCartesianTransformationOperator<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcMappedItem::MappingSource, mapping_source.into_item()),
            (attr::IfcMappedItem::MappingTarget, mapping_target.into_item()),
        ])
    }

    /// The shared geometry to copy.
    ///
    /// Reads the attribute `MappingSource : IfcRepresentationMap`.
    #[doc(alias = "MappingSource")]
    #[inline]
    pub fn mapping_source(&self) -> Result<IfcRepresentationMap<'m>> {
        support::get(self, attr::IfcMappedItem::MappingSource)
    }

    /// The transform that positions and scales this copy.
    ///
    /// Reads the attribute `MappingTarget : IfcCartesianTransformationOperator`.
    #[doc(alias = "MappingTarget")]
    #[inline]
    pub fn mapping_target(&self) -> Result<IfcCartesianTransformationOperator<'m>> {
        support::get(self, attr::IfcMappedItem::MappingTarget)
    }
}

/// A named substance, such as concrete or oak, that elements are made of.
///
/// The entity `IfcMaterial`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcmaterialresource/lexical/ifcmaterial.htm).
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcMaterial::name] (required)
///
/// Inverse attributes: [IfcMaterial::has_representation], [IfcMaterial::classified_as].
///
/// Referred to by: [IfcFluidFlowProperties::fluid],
/// [IfcMaterialClassificationRelationship::classified_material],
/// [IfcMaterialDefinitionRepresentation::represented_material], [IfcMaterialLayer::material],
/// [IfcMaterialList::materials], [IfcMaterialProperties::material],
/// [IfcPropertyReferenceValue::property_reference], [IfcRelAssociatesMaterial::relating_material].
pub struct IfcMaterial<'m>(rt::Instance<'m>);
support::entity!(IfcMaterial, [IfcMaterialSelect, IfcObjectReferenceSelect]);
support::attributes!(IfcMaterial<'m>; NAME: IfcLabel<'m> = Name);

impl<'m> IfcMaterial<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(name: impl rt::Input<IfcLabel<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcMaterial::Name, name.into_item())])
    }

    /// Reads the attribute `Name : IfcLabel`.
    #[doc(alias = "Name")]
    #[inline]
    pub fn name(&self) -> Result<IfcLabel<'m>> {
        support::get(self, attr::IfcMaterial::Name)
    }

    /// The colours, textures and hatching that show this material.
    ///
    /// Looks up the inverse attribute `HasRepresentation : SET [0:1] OF
    /// IfcMaterialDefinitionRepresentation FOR RepresentedMaterial`.
    #[doc(alias = "HasRepresentation")]
    #[inline]
    pub fn has_representation(
        &self,
    ) -> rt::Inverse<'m, IfcMaterialDefinitionRepresentation<'m>> {
        support::inverse(self, attr::IfcMaterial::HasRepresentation)
    }

    /// The link to this material's category codes.
    ///
    /// Looks up the inverse attribute `ClassifiedAs : SET [0:1] OF
    /// IfcMaterialClassificationRelationship FOR ClassifiedMaterial`.
    #[doc(alias = "ClassifiedAs")]
    #[inline]
    pub fn classified_as(
        &self,
    ) -> rt::Inverse<'m, IfcMaterialClassificationRelationship<'m>> {
        support::inverse(self, attr::IfcMaterial::ClassifiedAs)
    }
}

/// Files a material under category codes.
///
/// The entity `IfcMaterialClassificationRelationship`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcmaterialresource/lexical/ifcmaterialclassificationrelationship.htm).
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcMaterialClassificationRelationship::material_classifications] (required)
/// 2. [IfcMaterialClassificationRelationship::classified_material] (required)
pub struct IfcMaterialClassificationRelationship<'m>(rt::Instance<'m>);
support::entity!(IfcMaterialClassificationRelationship, []);
support::attributes!(IfcMaterialClassificationRelationship<'m>;
    MATERIAL_CLASSIFICATIONS: rt::List<'m, IfcClassificationNotationSelect<'m>> = MaterialClassifications,
    CLASSIFIED_MATERIAL: IfcMaterial<'m> = ClassifiedMaterial);

impl<'m> IfcMaterialClassificationRelationship<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        material_classifications: impl rt::Input<
            rt::List<'m, IfcClassificationNotationSelect<'m>>,
        >,
        classified_material: impl rt::Input<IfcMaterial<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (
                attr::IfcMaterialClassificationRelationship::MaterialClassifications,
                material_classifications.into_item(),
            ),
            (
                attr::IfcMaterialClassificationRelationship::ClassifiedMaterial,
                classified_material.into_item(),
            ),
        ])
    }

    /// The codes that the material is filed under.
    ///
    /// Reads the attribute `MaterialClassifications : SET [1:?] OF IfcClassificationNotationSelect`.
    #[doc(alias = "MaterialClassifications")]
    #[inline]
    pub fn material_classifications(
        &self,
    ) -> Result<rt::List<'m, IfcClassificationNotationSelect<'m>>> {
        support::get(
            self,
            attr::IfcMaterialClassificationRelationship::MaterialClassifications,
        )
    }

    /// The material being filed.
    ///
    /// Reads the attribute `ClassifiedMaterial : IfcMaterial`.
    #[doc(alias = "ClassifiedMaterial")]
    #[inline]
    pub fn classified_material(&self) -> Result<IfcMaterial<'m>> {
        support::get(self, attr::IfcMaterialClassificationRelationship::ClassifiedMaterial)
    }
}

/// Gives a material its look, such as a colour, texture or hatching.
///
/// The entity `IfcMaterialDefinitionRepresentation`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcrepresentationresource/lexical/ifcmaterialdefinitionrepresentation.htm).
///
/// Supertypes: [IfcProductRepresentation].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcProductRepresentation::name]
/// 2. [IfcProductRepresentation::description]
/// 3. [IfcProductRepresentation::representations] (required)
/// 4. [IfcMaterialDefinitionRepresentation::represented_material] (required)
///
/// Referred to as one of its supertypes by: [IfcProduct::representation].
pub struct IfcMaterialDefinitionRepresentation<'m>(IfcProductRepresentation<'m>);
support::entity!(IfcMaterialDefinitionRepresentation: IfcProductRepresentation, []);
support::attributes!(IfcMaterialDefinitionRepresentation<'m>;
    REPRESENTED_MATERIAL: IfcMaterial<'m> = RepresentedMaterial);

impl<'m> IfcMaterialDefinitionRepresentation<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        representations: impl rt::Input<rt::List<'m, IfcRepresentation<'m>>>,
        represented_material: impl rt::Input<IfcMaterial<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcProductRepresentation::Representations, representations.into_item()),
            (
                attr::IfcMaterialDefinitionRepresentation::RepresentedMaterial,
                represented_material.into_item(),
            ),
        ])
    }

    /// Reads the attribute `RepresentedMaterial : IfcMaterial`.
    #[doc(alias = "RepresentedMaterial")]
    #[inline]
    pub fn represented_material(&self) -> Result<IfcMaterial<'m>> {
        support::get(self, attr::IfcMaterialDefinitionRepresentation::RepresentedMaterial)
    }

    /// A material can only have styled representations.
    ///
    /// Checks the rule `IfcMaterialDefinitionRepresentation.WR11`.
    #[doc(alias = "WR11")]
    #[inline]
    pub fn check_wr11(&self) -> rt::Outcome {
        support::check(self, ifc_material_definition_representation_wr11)
    }
}

/// A material can only have styled representations.
pub(super) fn ifc_material_definition_representation_wr11(
    this: &Maybe<IfcMaterialDefinitionRepresentation>,
) -> Logical {
    this.representations().all(|temp| temp.is(entity::IfcStyledRepresentation))
}

/// One ply of a wall, slab or roof build-up: a material and its thickness.
///
/// The entity `IfcMaterialLayer`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcmaterialresource/lexical/ifcmateriallayer.htm).
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcMaterialLayer::material]
/// 2. [IfcMaterialLayer::layer_thickness] (required)
/// 3. [IfcMaterialLayer::is_ventilated]
///
/// Inverse attributes: [IfcMaterialLayer::to_material_layer_set].
///
/// Referred to by: [IfcMaterialLayerSet::material_layers],
/// [IfcPropertyReferenceValue::property_reference], [IfcRelAssociatesMaterial::relating_material].
pub struct IfcMaterialLayer<'m>(rt::Instance<'m>);
support::entity!(IfcMaterialLayer, [IfcMaterialSelect, IfcObjectReferenceSelect]);
support::attributes!(IfcMaterialLayer<'m>; MATERIAL: IfcMaterial<'m> = Material,
    LAYER_THICKNESS: IfcPositiveLengthMeasure = LayerThickness,
    IS_VENTILATED: IfcLogical = IsVentilated);

impl<'m> IfcMaterialLayer<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        layer_thickness: impl rt::Input<IfcPositiveLengthMeasure>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcMaterialLayer::LayerThickness, layer_thickness.into_item()),
        ])
    }

    /// Reads the attribute `Material : OPTIONAL IfcMaterial`.
    #[doc(alias = "Material")]
    #[inline]
    pub fn material(&self) -> Result<Option<IfcMaterial<'m>>> {
        support::get(self, attr::IfcMaterialLayer::Material)
    }

    /// Reads the attribute `LayerThickness : IfcPositiveLengthMeasure`.
    #[doc(alias = "LayerThickness")]
    #[inline]
    pub fn layer_thickness(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcMaterialLayer::LayerThickness)
    }

    /// True for an air gap open to outside air, unknown for any other air gap, and false for solid
    /// material.
    ///
    /// Reads the attribute `IsVentilated : OPTIONAL IfcLogical`.
    #[doc(alias = "IsVentilated")]
    #[inline]
    pub fn is_ventilated(&self) -> Result<Option<IfcLogical>> {
        support::get(self, attr::IfcMaterialLayer::IsVentilated)
    }

    /// The build-up that this ply belongs to.
    ///
    /// Looks up the inverse attribute `ToMaterialLayerSet : IfcMaterialLayerSet FOR MaterialLayers`.
    #[doc(alias = "ToMaterialLayerSet")]
    #[inline]
    pub fn to_material_layer_set(&self) -> Result<IfcMaterialLayerSet<'m>> {
        support::single_inverse(self, attr::IfcMaterialLayer::ToMaterialLayerSet)
    }
}

/// The ordered stack of plies that a wall, slab or roof is made of.
///
/// The entity `IfcMaterialLayerSet`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcmaterialresource/lexical/ifcmateriallayerset.htm).
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcMaterialLayerSet::material_layers] (required)
/// 2. [IfcMaterialLayerSet::layer_set_name]
///
/// Derived attributes: [IfcMaterialLayerSet::total_thickness].
///
/// Referred to by: [IfcMaterialLayerSetUsage::for_layer_set],
/// [IfcRelAssociatesMaterial::relating_material].
pub struct IfcMaterialLayerSet<'m>(rt::Instance<'m>);
support::entity!(IfcMaterialLayerSet, [IfcMaterialSelect]);
support::attributes!(IfcMaterialLayerSet<'m>;
    MATERIAL_LAYERS: rt::List<'m, IfcMaterialLayer<'m>> = MaterialLayers,
    LAYER_SET_NAME: IfcLabel<'m> = LayerSetName);

impl<'m> IfcMaterialLayerSet<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        material_layers: impl rt::Input<rt::List<'m, IfcMaterialLayer<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcMaterialLayerSet::MaterialLayers, material_layers.into_item()),
        ])
    }

    /// Reads the attribute `MaterialLayers : LIST [1:?] OF IfcMaterialLayer`.
    #[doc(alias = "MaterialLayers")]
    #[inline]
    pub fn material_layers(&self) -> Result<rt::List<'m, IfcMaterialLayer<'m>>> {
        support::get(self, attr::IfcMaterialLayerSet::MaterialLayers)
    }

    /// Reads the attribute `LayerSetName : OPTIONAL IfcLabel`.
    #[doc(alias = "LayerSetName")]
    #[inline]
    pub fn layer_set_name(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcMaterialLayerSet::LayerSetName)
    }

    /// All the plies' thicknesses added up.
    ///
    /// Computes the derived attribute `TotalThickness : IfcLengthMeasure`.
    #[doc(alias = "TotalThickness")]
    #[inline]
    pub fn total_thickness(&self) -> Result<Option<IfcLengthMeasure>> {
        support::get(self, attr::IfcMaterialLayerSet::TotalThickness)
    }
}

/// Computes the derived attribute `TotalThickness`.
pub(super) fn ifc_material_layer_set_total_thickness<'m>(
    this: &Maybe<'m, IfcMaterialLayerSet<'m>>,
) -> Maybe<'m, f64> {
    algorithms::ifc_mls_total_thickness(this)
}

/// Says where a stack of plies sits against one particular element's reference line or plane.
///
/// The entity `IfcMaterialLayerSetUsage`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcmaterialresource/lexical/ifcmateriallayersetusage.htm).
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcMaterialLayerSetUsage::for_layer_set] (required)
/// 2. [IfcMaterialLayerSetUsage::layer_set_direction] (required)
/// 3. [IfcMaterialLayerSetUsage::direction_sense] (required)
/// 4. [IfcMaterialLayerSetUsage::offset_from_reference_line] (required)
///
/// Referred to by: [IfcRelAssociatesMaterial::relating_material].
pub struct IfcMaterialLayerSetUsage<'m>(rt::Instance<'m>);
support::entity!(IfcMaterialLayerSetUsage, [IfcMaterialSelect]);
support::attributes!(IfcMaterialLayerSetUsage<'m>;
    FOR_LAYER_SET: IfcMaterialLayerSet<'m> = ForLayerSet,
    LAYER_SET_DIRECTION: IfcLayerSetDirectionEnum = LayerSetDirection,
    DIRECTION_SENSE: IfcDirectionSenseEnum = DirectionSense,
    OFFSET_FROM_REFERENCE_LINE: IfcLengthMeasure = OffsetFromReferenceLine);

impl<'m> IfcMaterialLayerSetUsage<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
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
            (attr::IfcMaterialLayerSetUsage::DirectionSense, direction_sense.into_item()),
            (
                attr::IfcMaterialLayerSetUsage::OffsetFromReferenceLine,
                offset_from_reference_line.into_item(),
            ),
        ])
    }

    /// The stack being positioned.
    ///
    /// Reads the attribute `ForLayerSet : IfcMaterialLayerSet`.
    #[doc(alias = "ForLayerSet")]
    #[inline]
    pub fn for_layer_set(&self) -> Result<IfcMaterialLayerSet<'m>> {
        support::get(self, attr::IfcMaterialLayerSetUsage::ForLayerSet)
    }

    /// The local axis along which plies are stacked: usually Y (AXIS2) for walls and Z (AXIS3) for
    /// slabs.
    ///
    /// Reads the attribute `LayerSetDirection : IfcLayerSetDirectionEnum`.
    #[doc(alias = "LayerSetDirection")]
    #[inline]
    pub fn layer_set_direction(&self) -> Result<IfcLayerSetDirectionEnum> {
        support::get(self, attr::IfcMaterialLayerSetUsage::LayerSetDirection)
    }

    /// Whether the stack grows along that axis or against it.
    ///
    /// Reads the attribute `DirectionSense : IfcDirectionSenseEnum`.
    #[doc(alias = "DirectionSense")]
    #[inline]
    pub fn direction_sense(&self) -> Result<IfcDirectionSenseEnum> {
        support::get(self, attr::IfcMaterialLayerSetUsage::DirectionSense)
    }

    /// How far the first ply begins from the element's axis or base plane; it may be negative.
    ///
    /// Reads the attribute `OffsetFromReferenceLine : IfcLengthMeasure`.
    #[doc(alias = "OffsetFromReferenceLine")]
    #[inline]
    pub fn offset_from_reference_line(&self) -> Result<IfcLengthMeasure> {
        support::get(self, attr::IfcMaterialLayerSetUsage::OffsetFromReferenceLine)
    }
}

/// Several materials of one element, with nothing said about where each is.
///
/// The entity `IfcMaterialList`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcmaterialresource/lexical/ifcmateriallist.htm).
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcMaterialList::materials] (required)
///
/// Referred to by: [IfcPropertyReferenceValue::property_reference],
/// [IfcRelAssociatesMaterial::relating_material].
pub struct IfcMaterialList<'m>(rt::Instance<'m>);
support::entity!(IfcMaterialList, [IfcMaterialSelect, IfcObjectReferenceSelect]);
support::attributes!(IfcMaterialList<'m>; MATERIALS: rt::List<'m, IfcMaterial<'m>> = Materials);

impl<'m> IfcMaterialList<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(materials: impl rt::Input<rt::List<'m, IfcMaterial<'m>>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcMaterialList::Materials, materials.into_item())])
    }

    /// Reads the attribute `Materials : LIST [1:?] OF IfcMaterial`.
    #[doc(alias = "Materials")]
    #[inline]
    pub fn materials(&self) -> Result<rt::List<'m, IfcMaterial<'m>>> {
        support::get(self, attr::IfcMaterialList::Materials)
    }
}

/// The base of the fixed groups of data about a material, such as thermal or mechanical.
///
/// The abstract entity `IfcMaterialProperties`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcmaterialpropertyresource/lexical/ifcmaterialproperties.htm).
///
/// Subtypes: [IfcExtendedMaterialProperties], [IfcFuelProperties], [IfcGeneralMaterialProperties],
/// [IfcHygroscopicMaterialProperties], [IfcMechanicalMaterialProperties],
/// [IfcOpticalMaterialProperties], [IfcProductsOfCombustionProperties],
/// [IfcThermalMaterialProperties], [IfcWaterProperties].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcMaterialProperties::material] (required)
pub struct IfcMaterialProperties<'m>(rt::Instance<'m>);
support::entity!(IfcMaterialProperties, []);
support::attributes!(IfcMaterialProperties<'m>; MATERIAL: IfcMaterial<'m> = Material);

impl<'m> IfcMaterialProperties<'m> {
    /// Reads the attribute `Material : IfcMaterial`.
    #[doc(alias = "Material")]
    #[inline]
    pub fn material(&self) -> Result<IfcMaterial<'m>> {
        support::get(self, attr::IfcMaterialProperties::Material)
    }
}

/// A value paired with its own unit, rather than relying on the project's defaults.
///
/// The entity `IfcMeasureWithUnit`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcmeasureresource/lexical/ifcmeasurewithunit.htm).
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcMeasureWithUnit::value_component] (required)
/// 2. [IfcMeasureWithUnit::unit_component] (required)
///
/// Referred to by: [IfcAppliedValue::applied_value], [IfcAppliedValue::unit_basis],
/// [IfcConditionCriterion::criterion], [IfcConstructionResource::base_quantity],
/// [IfcConversionBasedUnit::conversion_factor], [IfcMetric::data_value],
/// [IfcRelAssignsToProcess::quantity_in_process].
pub struct IfcMeasureWithUnit<'m>(rt::Instance<'m>);
support::entity!(IfcMeasureWithUnit, [IfcAppliedValueSelect, IfcConditionCriterionSelect,
    IfcMetricValueSelect]);
support::attributes!(IfcMeasureWithUnit<'m>; VALUE_COMPONENT: IfcValue<'m> = ValueComponent,
    UNIT_COMPONENT: IfcUnit<'m> = UnitComponent);

impl<'m> IfcMeasureWithUnit<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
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

    /// Reads the attribute `ValueComponent : IfcValue`.
    #[doc(alias = "ValueComponent")]
    #[inline]
    pub fn value_component(&self) -> Result<IfcValue<'m>> {
        support::get(self, attr::IfcMeasureWithUnit::ValueComponent)
    }

    /// Reads the attribute `UnitComponent : IfcUnit`.
    #[doc(alias = "UnitComponent")]
    #[inline]
    pub fn unit_component(&self) -> Result<IfcUnit<'m>> {
        support::get(self, attr::IfcMeasureWithUnit::UnitComponent)
    }
}

/// Strength and mix data for concrete, such as crushing strength and largest stone size.
///
/// The entity `IfcMechanicalConcreteMaterialProperties`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcmaterialpropertyresource/lexical/ifcmechanicalconcretematerialproperties.htm).
///
/// Supertypes: [IfcMechanicalMaterialProperties], [IfcMaterialProperties].
///
/// Attributes, in the order in which a file lists them:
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
/// Must be unique: `Material`.
///
/// Inherits rules from: [IfcMechanicalMaterialProperties].
pub struct IfcMechanicalConcreteMaterialProperties<'m>(
    IfcMechanicalMaterialProperties<'m>,
);
support::entity!(IfcMechanicalConcreteMaterialProperties: IfcMechanicalMaterialProperties, []);
support::attributes!(IfcMechanicalConcreteMaterialProperties<'m>;
    COMPRESSIVE_STRENGTH: IfcPressureMeasure = CompressiveStrength,
    MAX_AGGREGATE_SIZE: IfcPositiveLengthMeasure = MaxAggregateSize,
    ADMIXTURES_DESCRIPTION: IfcText<'m> = AdmixturesDescription,
    WORKABILITY: IfcText<'m> = Workability,
    PROTECTIVE_PORE_RATIO: IfcNormalisedRatioMeasure = ProtectivePoreRatio,
    WATER_IMPERMEABILITY: IfcText<'m> = WaterImpermeability);

impl<'m> IfcMechanicalConcreteMaterialProperties<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(material: impl rt::Input<IfcMaterial<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcMaterialProperties::Material, material.into_item())])
    }

    /// Reads the attribute `CompressiveStrength : OPTIONAL IfcPressureMeasure`.
    #[doc(alias = "CompressiveStrength")]
    #[inline]
    pub fn compressive_strength(&self) -> Result<Option<IfcPressureMeasure>> {
        support::get(
            self,
            attr::IfcMechanicalConcreteMaterialProperties::CompressiveStrength,
        )
    }

    /// Reads the attribute `MaxAggregateSize : OPTIONAL IfcPositiveLengthMeasure`.
    #[doc(alias = "MaxAggregateSize")]
    #[inline]
    pub fn max_aggregate_size(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcMechanicalConcreteMaterialProperties::MaxAggregateSize)
    }

    /// Reads the attribute `AdmixturesDescription : OPTIONAL IfcText`.
    #[doc(alias = "AdmixturesDescription")]
    #[inline]
    pub fn admixtures_description(&self) -> Result<Option<IfcText<'m>>> {
        support::get(
            self,
            attr::IfcMechanicalConcreteMaterialProperties::AdmixturesDescription,
        )
    }

    /// Reads the attribute `Workability : OPTIONAL IfcText`.
    #[doc(alias = "Workability")]
    #[inline]
    pub fn workability(&self) -> Result<Option<IfcText<'m>>> {
        support::get(self, attr::IfcMechanicalConcreteMaterialProperties::Workability)
    }

    /// Reads the attribute `ProtectivePoreRatio : OPTIONAL IfcNormalisedRatioMeasure`.
    #[doc(alias = "ProtectivePoreRatio")]
    #[inline]
    pub fn protective_pore_ratio(&self) -> Result<Option<IfcNormalisedRatioMeasure>> {
        support::get(
            self,
            attr::IfcMechanicalConcreteMaterialProperties::ProtectivePoreRatio,
        )
    }

    /// Reads the attribute `WaterImpermeability : OPTIONAL IfcText`.
    #[doc(alias = "WaterImpermeability")]
    #[inline]
    pub fn water_impermeability(&self) -> Result<Option<IfcText<'m>>> {
        support::get(
            self,
            attr::IfcMechanicalConcreteMaterialProperties::WaterImpermeability,
        )
    }
}

/// A bolt, screw, nail or rivet, or a whole group of them.
///
/// The entity `IfcMechanicalFastener`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcsharedcomponentelements/lexical/ifcmechanicalfastener.htm).
///
/// Supertypes: [IfcFastener], [IfcElementComponent], [IfcElement], [IfcProduct], [IfcObject],
/// [IfcObjectDefinition], [IfcRoot].
///
/// Attributes, in the order in which a file lists them:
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
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::is_decomposed_by], [IfcObjectDefinition::decomposes],
/// [IfcObjectDefinition::has_associations], [IfcObject::is_defined_by], [IfcProduct::referenced_by],
/// [IfcElement::has_structural_member], [IfcElement::fills_voids], [IfcElement::connected_to],
/// [IfcElement::has_coverings], [IfcElement::has_projections],
/// [IfcElement::referenced_in_structures], [IfcElement::has_ports], [IfcElement::has_openings],
/// [IfcElement::is_connection_realization], [IfcElement::provides_boundaries],
/// [IfcElement::connected_from], [IfcElement::contained_in_structure].
///
/// Referred to as one of its supertypes by: [IfcRelConnectsElements::relating_element],
/// [IfcRelConnectsElements::related_element], [IfcRelConnectsPortToElement::related_element],
/// [IfcRelConnectsPorts::realizing_element], [IfcRelConnectsStructuralActivity::relating_element],
/// [IfcRelConnectsStructuralElement::relating_element],
/// [IfcRelConnectsWithRealizingElements::realizing_elements],
/// [IfcRelCoversBldgElements::relating_building_element],
/// [IfcRelFillsElement::related_building_element], [IfcRelProjectsElement::relating_element],
/// [IfcRelSpaceBoundary::related_building_element], [IfcRelVoidsElement::relating_building_element],
/// [IfcRelAssignsToProduct::relating_product], [IfcRelContainedInSpatialStructure::related_elements],
/// [IfcRelReferencedInSpatialStructure::related_elements], [IfcRelDefines::related_objects],
/// [IfcRelAssigns::related_objects], [IfcRelDecomposes::relating_object],
/// [IfcRelDecomposes::related_objects], [IfcRelAssociates::related_objects].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcProduct], [IfcObject].
pub struct IfcMechanicalFastener<'m>(IfcFastener<'m>);
support::entity!(IfcMechanicalFastener: IfcFastener, []);
support::attributes!(IfcMechanicalFastener<'m>;
    NOMINAL_DIAMETER: IfcPositiveLengthMeasure = NominalDiameter,
    NOMINAL_LENGTH: IfcPositiveLengthMeasure = NominalLength);

impl<'m> IfcMechanicalFastener<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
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

    /// Reads the attribute `NominalDiameter : OPTIONAL IfcPositiveLengthMeasure`.
    #[doc(alias = "NominalDiameter")]
    #[inline]
    pub fn nominal_diameter(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcMechanicalFastener::NominalDiameter)
    }

    /// Reads the attribute `NominalLength : OPTIONAL IfcPositiveLengthMeasure`.
    #[doc(alias = "NominalLength")]
    #[inline]
    pub fn nominal_length(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcMechanicalFastener::NominalLength)
    }
}

/// A catalogue bolt, screw or nail, shared by every one used.
///
/// The entity `IfcMechanicalFastenerType`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcsharedcomponentelements/lexical/ifcmechanicalfastenertype.htm).
///
/// Supertypes: [IfcFastenerType], [IfcElementComponentType], [IfcElementType], [IfcTypeProduct],
/// [IfcTypeObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes, in the order in which a file lists them:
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
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::is_decomposed_by], [IfcObjectDefinition::decomposes],
/// [IfcObjectDefinition::has_associations], [IfcTypeObject::object_type_of].
///
/// Referred to as one of its supertypes by: [IfcRelDefinesByType::relating_type],
/// [IfcRelAssigns::related_objects], [IfcRelDecomposes::relating_object],
/// [IfcRelDecomposes::related_objects], [IfcRelAssociates::related_objects].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcMechanicalFastenerType<'m>(IfcFastenerType<'m>);
support::entity!(IfcMechanicalFastenerType: IfcFastenerType, []);

impl<'m> IfcMechanicalFastenerType<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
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

/// How a material deforms under load and heat, such as its elastic and shear moduli.
///
/// The entity `IfcMechanicalMaterialProperties`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcmaterialpropertyresource/lexical/ifcmechanicalmaterialproperties.htm).
///
/// Supertypes: [IfcMaterialProperties].
///
/// Subtypes: [IfcMechanicalConcreteMaterialProperties], [IfcMechanicalSteelMaterialProperties].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcMaterialProperties::material] (required)
/// 2. [IfcMechanicalMaterialProperties::dynamic_viscosity]
/// 3. [IfcMechanicalMaterialProperties::young_modulus]
/// 4. [IfcMechanicalMaterialProperties::shear_modulus]
/// 5. [IfcMechanicalMaterialProperties::poisson_ratio]
/// 6. [IfcMechanicalMaterialProperties::thermal_expansion_coefficient]
///
/// Must be unique: `Material`.
pub struct IfcMechanicalMaterialProperties<'m>(IfcMaterialProperties<'m>);
support::entity!(IfcMechanicalMaterialProperties: IfcMaterialProperties, []);
support::attributes!(IfcMechanicalMaterialProperties<'m>;
    DYNAMIC_VISCOSITY: IfcDynamicViscosityMeasure = DynamicViscosity,
    YOUNG_MODULUS: IfcModulusOfElasticityMeasure = YoungModulus,
    SHEAR_MODULUS: IfcModulusOfElasticityMeasure = ShearModulus,
    POISSON_RATIO: IfcPositiveRatioMeasure = PoissonRatio,
    THERMAL_EXPANSION_COEFFICIENT: IfcThermalExpansionCoefficientMeasure = ThermalExpansionCoefficient);

impl<'m> IfcMechanicalMaterialProperties<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(material: impl rt::Input<IfcMaterial<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcMaterialProperties::Material, material.into_item())])
    }

    /// Reads the attribute `DynamicViscosity : OPTIONAL IfcDynamicViscosityMeasure`.
    #[doc(alias = "DynamicViscosity")]
    #[inline]
    pub fn dynamic_viscosity(&self) -> Result<Option<IfcDynamicViscosityMeasure>> {
        support::get(self, attr::IfcMechanicalMaterialProperties::DynamicViscosity)
    }

    /// Reads the attribute `YoungModulus : OPTIONAL IfcModulusOfElasticityMeasure`.
    #[doc(alias = "YoungModulus")]
    #[inline]
    pub fn young_modulus(&self) -> Result<Option<IfcModulusOfElasticityMeasure>> {
        support::get(self, attr::IfcMechanicalMaterialProperties::YoungModulus)
    }

    /// Reads the attribute `ShearModulus : OPTIONAL IfcModulusOfElasticityMeasure`.
    #[doc(alias = "ShearModulus")]
    #[inline]
    pub fn shear_modulus(&self) -> Result<Option<IfcModulusOfElasticityMeasure>> {
        support::get(self, attr::IfcMechanicalMaterialProperties::ShearModulus)
    }

    /// Reads the attribute `PoissonRatio : OPTIONAL IfcPositiveRatioMeasure`.
    #[doc(alias = "PoissonRatio")]
    #[inline]
    pub fn poisson_ratio(&self) -> Result<Option<IfcPositiveRatioMeasure>> {
        support::get(self, attr::IfcMechanicalMaterialProperties::PoissonRatio)
    }

    /// Reads the attribute `ThermalExpansionCoefficient : OPTIONAL
    /// IfcThermalExpansionCoefficientMeasure`.
    #[doc(alias = "ThermalExpansionCoefficient")]
    #[inline]
    pub fn thermal_expansion_coefficient(
        &self,
    ) -> Result<Option<IfcThermalExpansionCoefficientMeasure>> {
        support::get(
            self,
            attr::IfcMechanicalMaterialProperties::ThermalExpansionCoefficient,
        )
    }

    /// Young's modulus cannot be negative.
    ///
    /// Checks the rule `IfcMechanicalMaterialProperties.WR21`.
    #[doc(alias = "WR21")]
    #[inline]
    pub fn check_wr21(&self) -> rt::Outcome {
        support::check(self, ifc_mechanical_material_properties_wr21)
    }

    /// The shear modulus cannot be negative.
    ///
    /// Checks the rule `IfcMechanicalMaterialProperties.WR22`.
    #[doc(alias = "WR22")]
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

/// Strength data for steel, such as the stresses at which it yields and breaks.
///
/// The entity `IfcMechanicalSteelMaterialProperties`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcmaterialpropertyresource/lexical/ifcmechanicalsteelmaterialproperties.htm).
///
/// Supertypes: [IfcMechanicalMaterialProperties], [IfcMaterialProperties].
///
/// Attributes, in the order in which a file lists them:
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
/// Must be unique: `Material`.
///
/// Inherits rules from: [IfcMechanicalMaterialProperties].
pub struct IfcMechanicalSteelMaterialProperties<'m>(IfcMechanicalMaterialProperties<'m>);
support::entity!(IfcMechanicalSteelMaterialProperties: IfcMechanicalMaterialProperties, []);
support::attributes!(IfcMechanicalSteelMaterialProperties<'m>;
    YIELD_STRESS: IfcPressureMeasure = YieldStress,
    ULTIMATE_STRESS: IfcPressureMeasure = UltimateStress,
    ULTIMATE_STRAIN: IfcPositiveRatioMeasure = UltimateStrain,
    HARDENING_MODULE: IfcModulusOfElasticityMeasure = HardeningModule,
    PROPORTIONAL_STRESS: IfcPressureMeasure = ProportionalStress,
    PLASTIC_STRAIN: IfcPositiveRatioMeasure = PlasticStrain,
    RELAXATIONS: rt::List<'m, IfcRelaxation<'m>> = Relaxations);

impl<'m> IfcMechanicalSteelMaterialProperties<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(material: impl rt::Input<IfcMaterial<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcMaterialProperties::Material, material.into_item())])
    }

    /// Reads the attribute `YieldStress : OPTIONAL IfcPressureMeasure`.
    #[doc(alias = "YieldStress")]
    #[inline]
    pub fn yield_stress(&self) -> Result<Option<IfcPressureMeasure>> {
        support::get(self, attr::IfcMechanicalSteelMaterialProperties::YieldStress)
    }

    /// Reads the attribute `UltimateStress : OPTIONAL IfcPressureMeasure`.
    #[doc(alias = "UltimateStress")]
    #[inline]
    pub fn ultimate_stress(&self) -> Result<Option<IfcPressureMeasure>> {
        support::get(self, attr::IfcMechanicalSteelMaterialProperties::UltimateStress)
    }

    /// Reads the attribute `UltimateStrain : OPTIONAL IfcPositiveRatioMeasure`.
    #[doc(alias = "UltimateStrain")]
    #[inline]
    pub fn ultimate_strain(&self) -> Result<Option<IfcPositiveRatioMeasure>> {
        support::get(self, attr::IfcMechanicalSteelMaterialProperties::UltimateStrain)
    }

    /// Reads the attribute `HardeningModule : OPTIONAL IfcModulusOfElasticityMeasure`.
    #[doc(alias = "HardeningModule")]
    #[inline]
    pub fn hardening_module(&self) -> Result<Option<IfcModulusOfElasticityMeasure>> {
        support::get(self, attr::IfcMechanicalSteelMaterialProperties::HardeningModule)
    }

    /// Reads the attribute `ProportionalStress : OPTIONAL IfcPressureMeasure`.
    #[doc(alias = "ProportionalStress")]
    #[inline]
    pub fn proportional_stress(&self) -> Result<Option<IfcPressureMeasure>> {
        support::get(self, attr::IfcMechanicalSteelMaterialProperties::ProportionalStress)
    }

    /// Reads the attribute `PlasticStrain : OPTIONAL IfcPositiveRatioMeasure`.
    #[doc(alias = "PlasticStrain")]
    #[inline]
    pub fn plastic_strain(&self) -> Result<Option<IfcPositiveRatioMeasure>> {
        support::get(self, attr::IfcMechanicalSteelMaterialProperties::PlasticStrain)
    }

    /// Reads the attribute `Relaxations : OPTIONAL SET [1:?] OF IfcRelaxation`.
    #[doc(alias = "Relaxations")]
    #[inline]
    pub fn relaxations(&self) -> Result<Option<rt::List<'m, IfcRelaxation<'m>>>> {
        support::get(self, attr::IfcMechanicalSteelMaterialProperties::Relaxations)
    }

    /// The yield stress cannot be negative.
    ///
    /// Checks the rule `IfcMechanicalSteelMaterialProperties.WR31`.
    #[doc(alias = "WR31")]
    #[inline]
    pub fn check_wr31(&self) -> rt::Outcome {
        support::check(self, ifc_mechanical_steel_material_properties_wr31)
    }

    /// The ultimate stress cannot be negative.
    ///
    /// Checks the rule `IfcMechanicalSteelMaterialProperties.WR32`.
    #[doc(alias = "WR32")]
    #[inline]
    pub fn check_wr32(&self) -> rt::Outcome {
        support::check(self, ifc_mechanical_steel_material_properties_wr32)
    }

    /// The hardening module cannot be negative.
    ///
    /// Checks the rule `IfcMechanicalSteelMaterialProperties.WR33`.
    #[doc(alias = "WR33")]
    #[inline]
    pub fn check_wr33(&self) -> rt::Outcome {
        support::check(self, ifc_mechanical_steel_material_properties_wr33)
    }

    /// The proportional stress cannot be negative.
    ///
    /// Checks the rule `IfcMechanicalSteelMaterialProperties.WR34`.
    #[doc(alias = "WR34")]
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

/// A long structural piece at any angle that is not classed as a beam or column, such as a brace,
/// rafter or mullion.
///
/// The entity `IfcMember`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcsharedbldgelements/lexical/ifcmember.htm).
///
/// Supertypes: [IfcBuildingElement], [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition],
/// [IfcRoot].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
/// 8. [IfcElement::tag]
///
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::is_decomposed_by], [IfcObjectDefinition::decomposes],
/// [IfcObjectDefinition::has_associations], [IfcObject::is_defined_by], [IfcProduct::referenced_by],
/// [IfcElement::has_structural_member], [IfcElement::fills_voids], [IfcElement::connected_to],
/// [IfcElement::has_coverings], [IfcElement::has_projections],
/// [IfcElement::referenced_in_structures], [IfcElement::has_ports], [IfcElement::has_openings],
/// [IfcElement::is_connection_realization], [IfcElement::provides_boundaries],
/// [IfcElement::connected_from], [IfcElement::contained_in_structure].
///
/// Referred to as one of its supertypes by: [IfcRelConnectsElements::relating_element],
/// [IfcRelConnectsElements::related_element], [IfcRelConnectsPortToElement::related_element],
/// [IfcRelConnectsPorts::realizing_element], [IfcRelConnectsStructuralActivity::relating_element],
/// [IfcRelConnectsStructuralElement::relating_element],
/// [IfcRelConnectsWithRealizingElements::realizing_elements],
/// [IfcRelCoversBldgElements::relating_building_element],
/// [IfcRelFillsElement::related_building_element], [IfcRelProjectsElement::relating_element],
/// [IfcRelSpaceBoundary::related_building_element], [IfcRelVoidsElement::relating_building_element],
/// [IfcRelAssignsToProduct::relating_product], [IfcRelContainedInSpatialStructure::related_elements],
/// [IfcRelReferencedInSpatialStructure::related_elements], [IfcRelDefines::related_objects],
/// [IfcRelAssigns::related_objects], [IfcRelDecomposes::relating_object],
/// [IfcRelDecomposes::related_objects], [IfcRelAssociates::related_objects].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcProduct], [IfcObject].
pub struct IfcMember<'m>(IfcBuildingElement<'m>);
support::entity!(IfcMember: IfcBuildingElement, []);

impl<'m> IfcMember<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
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

/// A reusable specification for braces, studs or mullions of one section and material.
///
/// The entity `IfcMemberType`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcsharedbldgelements/lexical/ifcmembertype.htm).
///
/// Supertypes: [IfcBuildingElementType], [IfcElementType], [IfcTypeProduct], [IfcTypeObject],
/// [IfcObjectDefinition], [IfcRoot].
///
/// Attributes, in the order in which a file lists them:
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
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::is_decomposed_by], [IfcObjectDefinition::decomposes],
/// [IfcObjectDefinition::has_associations], [IfcTypeObject::object_type_of].
///
/// Referred to as one of its supertypes by: [IfcRelDefinesByType::relating_type],
/// [IfcRelAssigns::related_objects], [IfcRelDecomposes::relating_object],
/// [IfcRelDecomposes::related_objects], [IfcRelAssociates::related_objects].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcMemberType<'m>(IfcBuildingElementType<'m>);
support::entity!(IfcMemberType: IfcBuildingElementType, []);
support::attributes!(IfcMemberType<'m>; PREDEFINED_TYPE: IfcMemberTypeEnum = PredefinedType);

impl<'m> IfcMemberType<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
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

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : IfcMemberTypeEnum`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcMemberTypeEnum> {
        support::get(self, attr::IfcMemberType::PredefinedType)
    }
}

/// A testable requirement that compares a value with a target, such as at least 2 metres.
///
/// The entity `IfcMetric`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcconstraintresource/lexical/ifcmetric.htm).
///
/// Supertypes: [IfcConstraint].
///
/// Attributes, in the order in which a file lists them:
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
/// Inherited inverse attributes: [IfcConstraint::classified_as],
/// [IfcConstraint::relates_constraints], [IfcConstraint::is_related_with],
/// [IfcConstraint::properties_for_constraint], [IfcConstraint::aggregates],
/// [IfcConstraint::is_aggregated_in].
///
/// Referred to by: [IfcObjective::benchmark_values], [IfcObjective::result_values].
///
/// Referred to as one of its supertypes by: [IfcConstraintAggregationRelationship::relating_constraint],
/// [IfcConstraintAggregationRelationship::related_constraints],
/// [IfcConstraintClassificationRelationship::classified_constraint],
/// [IfcConstraintRelationship::relating_constraint],
/// [IfcConstraintRelationship::related_constraints],
/// [IfcPropertyConstraintRelationship::relating_constraint],
/// [IfcRelAssociatesConstraint::relating_constraint].
///
/// Inherits rules from: [IfcConstraint].
pub struct IfcMetric<'m>(IfcConstraint<'m>);
support::entity!(IfcMetric: IfcConstraint, []);
support::attributes!(IfcMetric<'m>; BENCHMARK: IfcBenchmarkEnum = Benchmark,
    VALUE_SOURCE: IfcLabel<'m> = ValueSource, DATA_VALUE: IfcMetricValueSelect<'m> = DataValue);

impl<'m> IfcMetric<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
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

    /// The comparison to make, such as greater than or equal to.
    ///
    /// Reads the attribute `Benchmark : IfcBenchmarkEnum`.
    #[doc(alias = "Benchmark")]
    #[inline]
    pub fn benchmark(&self) -> Result<IfcBenchmarkEnum> {
        support::get(self, attr::IfcMetric::Benchmark)
    }

    /// Reads the attribute `ValueSource : OPTIONAL IfcLabel`.
    #[doc(alias = "ValueSource")]
    #[inline]
    pub fn value_source(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcMetric::ValueSource)
    }

    /// The target to compare with.
    ///
    /// Reads the attribute `DataValue : IfcMetricValueSelect`.
    #[doc(alias = "DataValue")]
    #[inline]
    pub fn data_value(&self) -> Result<IfcMetricValueSelect<'m>> {
        support::get(self, attr::IfcMetric::DataValue)
    }
}

/// The currency that amounts of money are in.
///
/// The entity `IfcMonetaryUnit`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcmeasureresource/lexical/ifcmonetaryunit.htm).
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcMonetaryUnit::currency] (required)
///
/// Referred to by: [IfcCurrencyRelationship::relating_monetary_unit],
/// [IfcCurrencyRelationship::related_monetary_unit], [IfcMeasureWithUnit::unit_component],
/// [IfcPropertyBoundedValue::unit], [IfcPropertyEnumeration::unit], [IfcPropertyListValue::unit],
/// [IfcPropertySingleValue::unit], [IfcPropertyTableValue::defining_unit],
/// [IfcPropertyTableValue::defined_unit], [IfcTimeSeries::unit], [IfcUnitAssignment::units].
pub struct IfcMonetaryUnit<'m>(rt::Instance<'m>);
support::entity!(IfcMonetaryUnit, [IfcUnit]);
support::attributes!(IfcMonetaryUnit<'m>; CURRENCY: IfcCurrencyEnum = Currency);

impl IfcMonetaryUnit<'_> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(currency: impl rt::Input<IfcCurrencyEnum>) -> rt::Draft<Self> {
        support::draft([(attr::IfcMonetaryUnit::Currency, currency.into_item())])
    }

    /// Reads the attribute `Currency : IfcCurrencyEnum`.
    #[doc(alias = "Currency")]
    #[inline]
    pub fn currency(&self) -> Result<IfcCurrencyEnum> {
        support::get(self, attr::IfcMonetaryUnit::Currency)
    }
}

/// A catalogue belt drive or coupling, shared by each one fitted.
///
/// The entity `IfcMotorConnectionType`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcelectricaldomain/lexical/ifcmotorconnectiontype.htm).
///
/// Supertypes: [IfcEnergyConversionDeviceType], [IfcDistributionFlowElementType],
/// [IfcDistributionElementType], [IfcElementType], [IfcTypeProduct], [IfcTypeObject],
/// [IfcObjectDefinition], [IfcRoot].
///
/// Attributes, in the order in which a file lists them:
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
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::is_decomposed_by], [IfcObjectDefinition::decomposes],
/// [IfcObjectDefinition::has_associations], [IfcTypeObject::object_type_of].
///
/// Referred to as one of its supertypes by: [IfcRelDefinesByType::relating_type],
/// [IfcRelAssigns::related_objects], [IfcRelDecomposes::relating_object],
/// [IfcRelDecomposes::related_objects], [IfcRelAssociates::related_objects].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcMotorConnectionType<'m>(IfcEnergyConversionDeviceType<'m>);
support::entity!(IfcMotorConnectionType: IfcEnergyConversionDeviceType, []);
support::attributes!(IfcMotorConnectionType<'m>;
    PREDEFINED_TYPE: IfcMotorConnectionTypeEnum = PredefinedType);

impl<'m> IfcMotorConnectionType<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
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

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : IfcMotorConnectionTypeEnum`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcMotorConnectionTypeEnum> {
        support::get(self, attr::IfcMotorConnectionType::PredefinedType)
    }
}

/// A task of relocating people and their belongings to different premises or rooms.
///
/// The entity `IfcMove`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcfacilitiesmgmtdomain/lexical/ifcmove.htm).
///
/// Supertypes: [IfcTask], [IfcProcess], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes, in the order in which a file lists them:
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
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::is_decomposed_by], [IfcObjectDefinition::decomposes],
/// [IfcObjectDefinition::has_associations], [IfcObject::is_defined_by], [IfcProcess::operates_on],
/// [IfcProcess::is_successor_from], [IfcProcess::is_predecessor_to].
///
/// Referred to as one of its supertypes by: [IfcRelAssignsToProcess::relating_process],
/// [IfcRelSequence::relating_process], [IfcRelSequence::related_process],
/// [IfcRelDefines::related_objects], [IfcRelAssigns::related_objects],
/// [IfcRelDecomposes::relating_object], [IfcRelDecomposes::related_objects],
/// [IfcRelAssociates::related_objects].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcTask], [IfcObject].
pub struct IfcMove<'m>(IfcTask<'m>);
support::entity!(IfcMove: IfcTask, []);
support::attributes!(IfcMove<'m>; MOVE_FROM: IfcSpatialStructureElement<'m> = MoveFrom,
    MOVE_TO: IfcSpatialStructureElement<'m> = MoveTo,
    PUNCH_LIST: rt::List<'m, IfcText<'m>> = PunchList);

impl<'m> IfcMove<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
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

    /// Reads the attribute `MoveFrom : IfcSpatialStructureElement`.
    #[doc(alias = "MoveFrom")]
    #[inline]
    pub fn move_from(&self) -> Result<IfcSpatialStructureElement<'m>> {
        support::get(self, attr::IfcMove::MoveFrom)
    }

    /// Reads the attribute `MoveTo : IfcSpatialStructureElement`.
    #[doc(alias = "MoveTo")]
    #[inline]
    pub fn move_to(&self) -> Result<IfcSpatialStructureElement<'m>> {
        support::get(self, attr::IfcMove::MoveTo)
    }

    /// Points that need attention before the relocation counts as done.
    ///
    /// Reads the attribute `PunchList : OPTIONAL LIST [1:?] OF UNIQUE IfcText`.
    #[doc(alias = "PunchList")]
    #[inline]
    pub fn punch_list(&self) -> Result<Option<rt::List<'m, IfcText<'m>>>> {
        support::get(self, attr::IfcMove::PunchList)
    }

    /// A move must have something assigned to it.
    ///
    /// Checks the rule `IfcMove.WR1`.
    #[doc(alias = "WR1")]
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check(self, ifc_move_wr1)
    }

    /// A move must move an actor, equipment or furniture.
    ///
    /// Checks the rule `IfcMove.WR2`.
    #[doc(alias = "WR2")]
    #[inline]
    pub fn check_wr2(&self) -> rt::Outcome {
        support::check(self, ifc_move_wr2)
    }

    /// It must have a Name.
    ///
    /// Checks the rule `IfcMove.WR3`.
    #[doc(alias = "WR3")]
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
