// @generated from the EXPRESS schema IFC2X3 or IFC4 or IFC4X3_ADD2. Do not edit.
// Translated from IFC2x3 TC1, IFC4 ADD2 TC1 and IFC4.3 ADD2, copyright buildingSMART International Limited.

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
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcManifoldSolidBrep.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcSolidModel], [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Subtypes: [IfcAdvancedBrep], [IfcFacetedBrep].
///
/// Attributes, from all versions:
/// 1. [IfcManifoldSolidBrep::outer] (required)
///
/// Derived attributes: [IfcSolidModel::dim].
///
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignment],
/// [IfcRepresentationItem::styled_by_item], [IfcRepresentationItem::layer_assignments].
///
/// Referred to as one of its supertypes by: [IfcBooleanResult::first_operand],
/// [IfcBooleanResult::second_operand], [IfcConnectionVolumeGeometry::volume_on_relating_element],
/// [IfcConnectionVolumeGeometry::volume_on_related_element], [IfcFillAreaStyleTiles::tiling_pattern],
/// [IfcAnnotationSurface::item], [IfcPresentationLayerAssignment::assigned_items],
/// [IfcRepresentation::items], [IfcStyledItem::item].
pub struct IfcManifoldSolidBrep<'m>(IfcSolidModel<'m>);
support::entity!(IfcManifoldSolidBrep: IfcSolidModel, []);
support::attributes!(IfcManifoldSolidBrep<'m>; OUTER: IfcClosedShell<'m> = Outer);

impl<'m> IfcManifoldSolidBrep<'m> {
    /// The outside skin, with normals facing outward.
    ///
    /// Reads the attribute `Outer : IfcClosedShell`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Outer")]
    #[inline]
    pub fn outer(&self) -> Result<IfcClosedShell<'m>> {
        support::get_common(self, attr::IfcManifoldSolidBrep::Outer)
    }
}

/// The shift, rotation and scale that turn model coordinates into map coordinates.
///
/// The entity `IfcMapConversion`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcMapConversion.htm).
///
/// Versions: `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcCoordinateOperation].
///
/// Subtypes: [IfcMapConversionScaled].
///
/// Attributes, from all versions:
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
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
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

    /// The map's east coordinate at the model's origin.
    ///
    /// Reads the attribute `Eastings : IfcLengthMeasure`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Eastings")]
    #[inline]
    pub fn eastings(&self) -> Result<IfcLengthMeasure> {
        support::get_common(self, attr::IfcMapConversion::Eastings)
    }

    /// The map's north coordinate at the model's origin.
    ///
    /// Reads the attribute `Northings : IfcLengthMeasure`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Northings")]
    #[inline]
    pub fn northings(&self) -> Result<IfcLengthMeasure> {
        support::get_common(self, attr::IfcMapConversion::Northings)
    }

    /// The map's height at the model's origin.
    ///
    /// Reads the attribute `OrthogonalHeight : IfcLengthMeasure`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "OrthogonalHeight")]
    #[inline]
    pub fn orthogonal_height(&self) -> Result<IfcLengthMeasure> {
        support::get_common(self, attr::IfcMapConversion::OrthogonalHeight)
    }

    /// The eastward component of the model's X axis, which with XAxisOrdinate gives the rotation.
    ///
    /// Reads the attribute `XAxisAbscissa : OPTIONAL IfcReal`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "XAxisAbscissa")]
    #[inline]
    pub fn x_axis_abscissa(&self) -> Result<Option<IfcReal>> {
        support::get_common(self, attr::IfcMapConversion::XAxisAbscissa)
    }

    /// The northward component of the model's X axis.
    ///
    /// Reads the attribute `XAxisOrdinate : OPTIONAL IfcReal`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "XAxisOrdinate")]
    #[inline]
    pub fn x_axis_ordinate(&self) -> Result<Option<IfcReal>> {
        support::get_common(self, attr::IfcMapConversion::XAxisOrdinate)
    }

    /// The factor from model lengths to map lengths; 1 when absent.
    ///
    /// Reads the attribute `Scale : OPTIONAL IfcReal`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Scale")]
    #[inline]
    pub fn scale(&self) -> Result<Option<IfcReal>> {
        support::get_common(self, attr::IfcMapConversion::Scale)
    }
}

/// A model-to-map conversion with an extra scale factor for each axis.
///
/// The entity `IfcMapConversionScaled`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcMapConversionScaled.htm).
///
/// Versions: `IFC4X3_ADD2`.
///
/// Supertypes: [IfcMapConversion], [IfcCoordinateOperation].
///
/// Attributes, from all versions:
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
pub struct IfcMapConversionScaled<'m>(IfcMapConversion<'m>);
support::entity!(IfcMapConversionScaled: IfcMapConversion, []);
support::attributes!(IfcMapConversionScaled<'m>; FACTOR_X: IfcReal = FactorX,
    FACTOR_Y: IfcReal = FactorY, FACTOR_Z: IfcReal = FactorZ);

impl<'m> IfcMapConversionScaled<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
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

    /// Reads the attribute `FactorX : IfcReal`.
    ///
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "FactorX")]
    #[inline]
    pub fn factor_x(&self) -> Result<IfcReal> {
        support::get_common(self, attr::IfcMapConversionScaled::FactorX)
    }

    /// Reads the attribute `FactorY : IfcReal`.
    ///
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "FactorY")]
    #[inline]
    pub fn factor_y(&self) -> Result<IfcReal> {
        support::get_common(self, attr::IfcMapConversionScaled::FactorY)
    }

    /// Reads the attribute `FactorZ : IfcReal`.
    ///
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "FactorZ")]
    #[inline]
    pub fn factor_z(&self) -> Result<IfcReal> {
        support::get_common(self, attr::IfcMapConversionScaled::FactorZ)
    }
}

/// A placed copy of shared geometry, like a block insert in CAD or an instanced mesh.
///
/// The entity `IfcMappedItem`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcMappedItem.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcRepresentationItem].
///
/// Attributes, from all versions:
/// 1. [IfcMappedItem::mapping_source] (required)
/// 2. [IfcMappedItem::mapping_target] (required)
///
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignment],
/// [IfcRepresentationItem::styled_by_item], [IfcRepresentationItem::layer_assignments].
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
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "MappingSource")]
    #[inline]
    pub fn mapping_source(&self) -> Result<IfcRepresentationMap<'m>> {
        support::get_common(self, attr::IfcMappedItem::MappingSource)
    }

    /// The transform that positions and scales this copy.
    ///
    /// Reads the attribute `MappingTarget : IfcCartesianTransformationOperator`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "MappingTarget")]
    #[inline]
    pub fn mapping_target(&self) -> Result<IfcCartesianTransformationOperator<'m>> {
        support::get_common(self, attr::IfcMappedItem::MappingTarget)
    }
}

/// A harbour or waterway work, such as a port, canal or dock, as a top-level place in the spatial
/// tree.
///
/// The entity `IfcMarineFacility`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcMarineFacility.htm).
///
/// Versions: `IFC4X3_ADD2`.
///
/// Supertypes: [IfcFacility], [IfcSpatialStructureElement], [IfcSpatialElement], [IfcProduct],
/// [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes, from all versions:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
/// 8. [IfcSpatialElement::long_name]
/// 9. [IfcSpatialStructureElement::composition_type]
/// 10. [IfcMarineFacility::predefined_type]
///
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::nests], [IfcObjectDefinition::is_nested_by],
/// [IfcObjectDefinition::has_context], [IfcObjectDefinition::is_decomposed_by],
/// [IfcObjectDefinition::decomposes], [IfcObjectDefinition::has_associations],
/// [IfcObject::is_declared_by], [IfcObject::declares], [IfcObject::is_typed_by],
/// [IfcObject::is_defined_by], [IfcProduct::referenced_by], [IfcProduct::positioned_relative_to],
/// [IfcProduct::referenced_in_structures], [IfcSpatialElement::contains_elements],
/// [IfcSpatialElement::serviced_by_systems], [IfcSpatialElement::references_elements],
/// [IfcSpatialElement::is_interfered_by_elements], [IfcSpatialElement::interferes_elements].
///
/// Referred to as one of its supertypes by: [IfcMove::move_from], [IfcMove::move_to],
/// [IfcRelInteractionRequirements::location_of_interaction], [IfcSpaceProgram::requested_location],
/// [IfcRelContainedInSpatialStructure::relating_structure],
/// [IfcRelInterferesElements::relating_element], [IfcRelInterferesElements::related_element],
/// [IfcRelReferencedInSpatialStructure::relating_structure],
/// [IfcRelServicesBuildings::related_buildings], [IfcRelAssignsToProduct::relating_product],
/// [IfcRelContainedInSpatialStructure::related_elements], [IfcRelPositions::related_products],
/// [IfcRelReferencedInSpatialStructure::related_elements], [IfcRelDefinesByObject::related_objects],
/// [IfcRelDefinesByObject::relating_object], [IfcRelAggregates::relating_object],
/// [IfcRelAggregates::related_objects], [IfcRelAssigns::related_objects],
/// [IfcRelAssociatesProfileDef::related_objects], [IfcRelDeclares::related_definitions],
/// [IfcRelDecomposes::relating_object], [IfcRelDecomposes::related_objects],
/// [IfcRelDefines::related_objects], [IfcRelDefinesByProperties::related_objects],
/// [IfcRelDefinesByType::related_objects], [IfcRelNests::relating_object],
/// [IfcRelNests::related_objects], [IfcRelAssociates::related_objects].
pub struct IfcMarineFacility<'m>(IfcFacility<'m>);
support::entity!(IfcMarineFacility: IfcFacility, []);
support::attributes!(IfcMarineFacility<'m>;
    PREDEFINED_TYPE: IfcMarineFacilityTypeEnum = PredefinedType);

impl<'m> IfcMarineFacility<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : OPTIONAL IfcMarineFacilityTypeEnum`.
    ///
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcMarineFacilityTypeEnum>> {
        support::get_common(self, attr::IfcMarineFacility::PredefinedType)
    }
}

/// A region of a harbour or waterway work, such as a berth or lock chamber.
///
/// The entity `IfcMarinePart`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcMarinePart.htm).
///
/// Versions: `IFC4X3_ADD2`.
///
/// Supertypes: [IfcFacilityPart], [IfcSpatialStructureElement], [IfcSpatialElement], [IfcProduct],
/// [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes, from all versions:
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
/// 11. [IfcMarinePart::predefined_type]
///
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::nests], [IfcObjectDefinition::is_nested_by],
/// [IfcObjectDefinition::has_context], [IfcObjectDefinition::is_decomposed_by],
/// [IfcObjectDefinition::decomposes], [IfcObjectDefinition::has_associations],
/// [IfcObject::is_declared_by], [IfcObject::declares], [IfcObject::is_typed_by],
/// [IfcObject::is_defined_by], [IfcProduct::referenced_by], [IfcProduct::positioned_relative_to],
/// [IfcProduct::referenced_in_structures], [IfcSpatialElement::contains_elements],
/// [IfcSpatialElement::serviced_by_systems], [IfcSpatialElement::references_elements],
/// [IfcSpatialElement::is_interfered_by_elements], [IfcSpatialElement::interferes_elements].
///
/// Referred to as one of its supertypes by: [IfcMove::move_from], [IfcMove::move_to],
/// [IfcRelInteractionRequirements::location_of_interaction], [IfcSpaceProgram::requested_location],
/// [IfcRelContainedInSpatialStructure::relating_structure],
/// [IfcRelInterferesElements::relating_element], [IfcRelInterferesElements::related_element],
/// [IfcRelReferencedInSpatialStructure::relating_structure],
/// [IfcRelServicesBuildings::related_buildings], [IfcRelAssignsToProduct::relating_product],
/// [IfcRelContainedInSpatialStructure::related_elements], [IfcRelPositions::related_products],
/// [IfcRelReferencedInSpatialStructure::related_elements], [IfcRelDefinesByObject::related_objects],
/// [IfcRelDefinesByObject::relating_object], [IfcRelAggregates::relating_object],
/// [IfcRelAggregates::related_objects], [IfcRelAssigns::related_objects],
/// [IfcRelAssociatesProfileDef::related_objects], [IfcRelDeclares::related_definitions],
/// [IfcRelDecomposes::relating_object], [IfcRelDecomposes::related_objects],
/// [IfcRelDefines::related_objects], [IfcRelDefinesByProperties::related_objects],
/// [IfcRelDefinesByType::related_objects], [IfcRelNests::relating_object],
/// [IfcRelNests::related_objects], [IfcRelAssociates::related_objects].
pub struct IfcMarinePart<'m>(IfcFacilityPart<'m>);
support::entity!(IfcMarinePart: IfcFacilityPart, []);
support::attributes!(IfcMarinePart<'m>; PREDEFINED_TYPE: IfcMarinePartTypeEnum = PredefinedType);

impl<'m> IfcMarinePart<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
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

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : OPTIONAL IfcMarinePartTypeEnum`.
    ///
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcMarinePartTypeEnum>> {
        support::get_common(self, attr::IfcMarinePart::PredefinedType)
    }
}

/// A named substance, such as concrete or oak, that elements are made of.
///
/// The entity `IfcMaterial`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcMaterial.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcMaterialDefinition].
///
/// Attributes, from all versions:
/// 1. [IfcMaterial::name] (required)
/// 2. [IfcMaterial::description]
/// 3. [IfcMaterial::category]
///
/// Inverse attributes: [IfcMaterial::has_representation], [IfcMaterial::is_related_with],
/// [IfcMaterial::relates_to], [IfcMaterial::classified_as].
///
/// Inherited inverse attributes: [IfcMaterialDefinition::associated_to],
/// [IfcMaterialDefinition::has_external_references], [IfcMaterialDefinition::has_properties].
///
/// Referred to by: [IfcMaterialClassificationRelationship::classified_material],
/// [IfcMaterialConstituent::material], [IfcMaterialDefinitionRepresentation::represented_material],
/// [IfcMaterialLayer::material], [IfcMaterialList::materials], [IfcMaterialProfile::material],
/// [IfcMaterialRelationship::relating_material], [IfcMaterialRelationship::related_materials],
/// [IfcPropertyReferenceValue::property_reference], [IfcRelAssociatesMaterial::relating_material],
/// [IfcExtendedMaterialProperties::material], [IfcFluidFlowProperties::fluid],
/// [IfcFuelProperties::material], [IfcGeneralMaterialProperties::material],
/// [IfcHygroscopicMaterialProperties::material], [IfcMechanicalMaterialProperties::material],
/// [IfcOpticalMaterialProperties::material], [IfcProductsOfCombustionProperties::material],
/// [IfcThermalMaterialProperties::material], [IfcWaterProperties::material].
///
/// Referred to as one of its supertypes by: [IfcExternalReferenceRelationship::related_resource_objects],
/// [IfcExternalReferenceRelationship::referencing_values], [IfcMaterialProperties::material],
/// [IfcResourceApprovalRelationship::related_resource_objects],
/// [IfcResourceApprovalRelationship::approved_properties],
/// [IfcResourceConstraintRelationship::related_resource_objects].
pub struct IfcMaterial<'m>(IfcMaterialDefinition<'m>);
support::entity!(IfcMaterial: IfcMaterialDefinition, []);
support::attributes!(IfcMaterial<'m>; NAME: IfcLabel<'m> = Name,
    DESCRIPTION: IfcText<'m> = Description, CATEGORY: IfcLabel<'m> = Category);

impl<'m> IfcMaterial<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(name: impl rt::Input<IfcLabel<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcMaterial::Name, name.into_item())])
    }

    /// Reads the attribute `Name : IfcLabel`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Name")]
    #[inline]
    pub fn name(&self) -> Result<IfcLabel<'m>> {
        support::get_common(self, attr::IfcMaterial::Name)
    }

    /// Reads the attribute `Description : OPTIONAL IfcText`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Description")]
    #[inline]
    pub fn description(&self) -> Result<Option<IfcText<'m>>> {
        support::get_common(self, attr::IfcMaterial::Description)
    }

    /// The broad family, such as steel or wood.
    ///
    /// Reads the attribute `Category : OPTIONAL IfcLabel`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Category")]
    #[inline]
    pub fn category(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get_common(self, attr::IfcMaterial::Category)
    }

    /// The colours, textures and hatching that show this material.
    ///
    /// Looks up the inverse attribute `HasRepresentation : SET [0:?] OF
    /// IfcMaterialDefinitionRepresentation FOR RepresentedMaterial`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "HasRepresentation")]
    #[inline]
    pub fn has_representation(
        &self,
    ) -> rt::Inverse<'m, IfcMaterialDefinitionRepresentation<'m>> {
        support::inverse(self, attr::IfcMaterial::HasRepresentation)
    }

    /// The links to mixtures in which this material is an ingredient.
    ///
    /// Looks up the inverse attribute `IsRelatedWith : SET [0:?] OF IfcMaterialRelationship FOR
    /// RelatedMaterials`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    /// It finds nothing in models of `IFC2X3`.
    #[doc(alias = "IsRelatedWith")]
    #[inline]
    pub fn is_related_with(&self) -> rt::Inverse<'m, IfcMaterialRelationship<'m>> {
        support::inverse(self, attr::IfcMaterial::IsRelatedWith)
    }

    /// The link to this material's own ingredients.
    ///
    /// Looks up the inverse attribute `RelatesTo : SET [0:?] OF IfcMaterialRelationship FOR
    /// RelatingMaterial`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    /// It finds nothing in models of `IFC2X3`.
    #[doc(alias = "RelatesTo")]
    #[inline]
    pub fn relates_to(&self) -> rt::Inverse<'m, IfcMaterialRelationship<'m>> {
        support::inverse(self, attr::IfcMaterial::RelatesTo)
    }

    /// The link to this material's category codes.
    ///
    /// Looks up the inverse attribute `ClassifiedAs : SET [0:?] OF
    /// IfcMaterialClassificationRelationship FOR ClassifiedMaterial`.
    ///
    /// Versions: `IFC2X3`.
    /// It also works on models of `IFC4` and `IFC4X3_ADD2`.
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
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcMaterialClassificationRelationship.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
/// When a model of `IFC2X3` is migrated, these instances become `IfcExternalReferenceRelationship`. Reading does not convert them.
///
/// Attributes, from all versions:
/// 1. [IfcMaterialClassificationRelationship::material_classifications] (required)
/// 2. [IfcMaterialClassificationRelationship::classified_material] (required)
pub struct IfcMaterialClassificationRelationship<'m>(rt::Instance<'m>);
support::entity!(IfcMaterialClassificationRelationship, []);
support::attributes!(IfcMaterialClassificationRelationship<'m>;
    MATERIAL_CLASSIFICATIONS: rt::List<'m, IfcClassificationSelectOrIfcClassificationNotationSelect<'m>> = MaterialClassifications,
    CLASSIFIED_MATERIAL: IfcMaterial<'m> = ClassifiedMaterial);

impl<'m> IfcMaterialClassificationRelationship<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        material_classifications: impl rt::Input<
            rt::List<'m, IfcClassificationSelectOrIfcClassificationNotationSelect<'m>>,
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
    /// Reads the attribute `MaterialClassifications : SET [0:?] OF
    /// IfcClassificationSelect_or_IfcClassificationNotationSelect`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "MaterialClassifications")]
    #[inline]
    pub fn material_classifications(
        &self,
    ) -> Result<rt::List<'m, IfcClassificationSelectOrIfcClassificationNotationSelect<'m>>> {
        support::get_common(
            self,
            attr::IfcMaterialClassificationRelationship::MaterialClassifications,
        )
    }

    /// The material being filed.
    ///
    /// Reads the attribute `ClassifiedMaterial : IfcMaterial`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "ClassifiedMaterial")]
    #[inline]
    pub fn classified_material(&self) -> Result<IfcMaterial<'m>> {
        support::get_common(
            self,
            attr::IfcMaterialClassificationRelationship::ClassifiedMaterial,
        )
    }
}

/// The material of one named part of an element, such as a window's frame.
///
/// The entity `IfcMaterialConstituent`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcMaterialConstituent.htm).
///
/// Versions: `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcMaterialDefinition].
///
/// Attributes, from all versions:
/// 1. [IfcMaterialConstituent::name]
/// 2. [IfcMaterialConstituent::description]
/// 3. [IfcMaterialConstituent::material] (required)
/// 4. [IfcMaterialConstituent::fraction]
/// 5. [IfcMaterialConstituent::category]
///
/// Inverse attributes: [IfcMaterialConstituent::to_material_constituent_set].
///
/// Inherited inverse attributes: [IfcMaterialDefinition::associated_to],
/// [IfcMaterialDefinition::has_external_references], [IfcMaterialDefinition::has_properties].
///
/// Referred to by: [IfcMaterialConstituentSet::material_constituents].
///
/// Referred to as one of its supertypes by: [IfcExternalReferenceRelationship::related_resource_objects],
/// [IfcExternalReferenceRelationship::referencing_values], [IfcMaterialProperties::material],
/// [IfcPropertyReferenceValue::property_reference], [IfcRelAssociatesMaterial::relating_material],
/// [IfcResourceApprovalRelationship::related_resource_objects],
/// [IfcResourceApprovalRelationship::approved_properties],
/// [IfcResourceConstraintRelationship::related_resource_objects].
pub struct IfcMaterialConstituent<'m>(IfcMaterialDefinition<'m>);
support::entity!(IfcMaterialConstituent: IfcMaterialDefinition, []);
support::attributes!(IfcMaterialConstituent<'m>; NAME: IfcLabel<'m> = Name,
    DESCRIPTION: IfcText<'m> = Description, MATERIAL: IfcMaterial<'m> = Material,
    FRACTION: IfcNormalisedRatioMeasure = Fraction, CATEGORY: IfcLabel<'m> = Category);

impl<'m> IfcMaterialConstituent<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(material: impl rt::Input<IfcMaterial<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcMaterialConstituent::Material, material.into_item())])
    }

    /// Reads the attribute `Name : OPTIONAL IfcLabel`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Name")]
    #[inline]
    pub fn name(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get_common(self, attr::IfcMaterialConstituent::Name)
    }

    /// Reads the attribute `Description : OPTIONAL IfcText`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Description")]
    #[inline]
    pub fn description(&self) -> Result<Option<IfcText<'m>>> {
        support::get_common(self, attr::IfcMaterialConstituent::Description)
    }

    /// Reads the attribute `Material : IfcMaterial`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Material")]
    #[inline]
    pub fn material(&self) -> Result<IfcMaterial<'m>> {
        support::get_common(self, attr::IfcMaterialConstituent::Material)
    }

    /// This part's share of the whole, from 0 to 1.
    ///
    /// Reads the attribute `Fraction : OPTIONAL IfcNormalisedRatioMeasure`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Fraction")]
    #[inline]
    pub fn fraction(&self) -> Result<Option<IfcNormalisedRatioMeasure>> {
        support::get_common(self, attr::IfcMaterialConstituent::Fraction)
    }

    /// Reads the attribute `Category : OPTIONAL IfcLabel`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Category")]
    #[inline]
    pub fn category(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get_common(self, attr::IfcMaterialConstituent::Category)
    }

    /// The set that this part belongs to.
    ///
    /// Looks up the inverse attribute `ToMaterialConstituentSet : IfcMaterialConstituentSet FOR
    /// MaterialConstituents`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    /// It finds nothing in models of `IFC2X3`.
    #[doc(alias = "ToMaterialConstituentSet")]
    #[inline]
    pub fn to_material_constituent_set(&self) -> Result<IfcMaterialConstituentSet<'m>> {
        support::single_inverse(self, attr::IfcMaterialConstituent::ToMaterialConstituentSet)
    }
}

/// The materials of an element listed by named part, such as frame and glazing, with no geometry
/// implied.
///
/// The entity `IfcMaterialConstituentSet`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcMaterialConstituentSet.htm).
///
/// Versions: `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcMaterialDefinition].
///
/// Attributes, from all versions:
/// 1. [IfcMaterialConstituentSet::name]
/// 2. [IfcMaterialConstituentSet::description]
/// 3. [IfcMaterialConstituentSet::material_constituents]
///
/// Inherited inverse attributes: [IfcMaterialDefinition::associated_to],
/// [IfcMaterialDefinition::has_external_references], [IfcMaterialDefinition::has_properties].
///
/// Referred to as one of its supertypes by: [IfcExternalReferenceRelationship::related_resource_objects],
/// [IfcExternalReferenceRelationship::referencing_values], [IfcMaterialProperties::material],
/// [IfcPropertyReferenceValue::property_reference], [IfcRelAssociatesMaterial::relating_material],
/// [IfcResourceApprovalRelationship::related_resource_objects],
/// [IfcResourceApprovalRelationship::approved_properties],
/// [IfcResourceConstraintRelationship::related_resource_objects].
pub struct IfcMaterialConstituentSet<'m>(IfcMaterialDefinition<'m>);
support::entity!(IfcMaterialConstituentSet: IfcMaterialDefinition, []);
support::attributes!(IfcMaterialConstituentSet<'m>; NAME: IfcLabel<'m> = Name,
    DESCRIPTION: IfcText<'m> = Description,
    MATERIAL_CONSTITUENTS: rt::List<'m, IfcMaterialConstituent<'m>> = MaterialConstituents);

impl<'m> IfcMaterialConstituentSet<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new() -> rt::Draft<Self> {
        support::draft([])
    }

    /// Reads the attribute `Name : OPTIONAL IfcLabel`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Name")]
    #[inline]
    pub fn name(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get_common(self, attr::IfcMaterialConstituentSet::Name)
    }

    /// Reads the attribute `Description : OPTIONAL IfcText`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Description")]
    #[inline]
    pub fn description(&self) -> Result<Option<IfcText<'m>>> {
        support::get_common(self, attr::IfcMaterialConstituentSet::Description)
    }

    /// Reads the attribute `MaterialConstituents : OPTIONAL SET [0:?] OF IfcMaterialConstituent`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "MaterialConstituents")]
    #[inline]
    pub fn material_constituents(
        &self,
    ) -> Result<Option<rt::List<'m, IfcMaterialConstituent<'m>>>> {
        support::get_common(self, attr::IfcMaterialConstituentSet::MaterialConstituents)
    }
}

/// The base of materials and of their arrangements in layers, profiles and named parts.
///
/// The abstract entity `IfcMaterialDefinition`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcMaterialDefinition.htm).
///
/// Versions: `IFC4`, `IFC4X3_ADD2`.
///
/// Subtypes: [IfcMaterial], [IfcMaterialConstituent], [IfcMaterialConstituentSet],
/// [IfcMaterialLayer], [IfcMaterialLayerSet], [IfcMaterialProfile], [IfcMaterialProfileSet].
///
/// Inverse attributes: [IfcMaterialDefinition::associated_to],
/// [IfcMaterialDefinition::has_external_references], [IfcMaterialDefinition::has_properties].
///
/// Referred to by: [IfcExternalReferenceRelationship::related_resource_objects],
/// [IfcExternalReferenceRelationship::referencing_values], [IfcMaterialProperties::material],
/// [IfcPropertyReferenceValue::property_reference], [IfcRelAssociatesMaterial::relating_material],
/// [IfcResourceApprovalRelationship::related_resource_objects],
/// [IfcResourceApprovalRelationship::approved_properties],
/// [IfcResourceConstraintRelationship::related_resource_objects].
pub struct IfcMaterialDefinition<'m>(rt::Instance<'m>);
support::entity!(IfcMaterialDefinition, [IfcMaterialSelect, IfcObjectReferenceSelect,
    IfcResourceObjectSelect]);

impl<'m> IfcMaterialDefinition<'m> {
    /// The relationships to the elements and types made of this.
    ///
    /// Looks up the inverse attribute `AssociatedTo : SET [0:?] OF IfcRelAssociatesMaterial FOR
    /// RelatingMaterial`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    /// It also works on models of `IFC2X3`.
    #[doc(alias = "AssociatedTo")]
    #[inline]
    pub fn associated_to(&self) -> rt::Inverse<'m, IfcRelAssociatesMaterial<'m>> {
        support::inverse(self, attr::IfcMaterialDefinition::AssociatedTo)
    }

    /// The relationships that tag this instance with an entry in an outside classification, document or
    /// library.
    ///
    /// Looks up the inverse attribute `HasExternalReferences : SET [0:?] OF
    /// IfcExternalReferenceRelationship FOR RelatedResourceObjects`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    /// It also works on models of `IFC2X3`.
    #[doc(alias = "HasExternalReferences")]
    #[inline]
    pub fn has_external_references(
        &self,
    ) -> rt::Inverse<'m, IfcExternalReferenceRelationship<'m>> {
        support::inverse(self, attr::IfcMaterialDefinition::HasExternalReferences)
    }

    /// The property lists that describe this material.
    ///
    /// Looks up the inverse attribute `HasProperties : SET [0:?] OF IfcMaterialProperties FOR
    /// Material`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    /// It also works on models of `IFC2X3`.
    #[doc(alias = "HasProperties")]
    #[inline]
    pub fn has_properties(&self) -> rt::Inverse<'m, IfcMaterialProperties<'m>> {
        support::inverse(self, attr::IfcMaterialDefinition::HasProperties)
    }
}

/// Gives a material its look, such as a colour, texture or hatching.
///
/// The entity `IfcMaterialDefinitionRepresentation`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcMaterialDefinitionRepresentation.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcProductRepresentation].
///
/// Attributes, from all versions:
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
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "RepresentedMaterial")]
    #[inline]
    pub fn represented_material(&self) -> Result<IfcMaterial<'m>> {
        support::get_common(
            self,
            attr::IfcMaterialDefinitionRepresentation::RepresentedMaterial,
        )
    }
}

/// One ply of a wall, slab or roof build-up: a material and its thickness.
///
/// The entity `IfcMaterialLayer`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcMaterialLayer.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcMaterialDefinition].
///
/// Subtypes: [IfcMaterialLayerWithOffsets].
///
/// Attributes, from all versions:
/// 1. [IfcMaterialLayer::material]
/// 2. [IfcMaterialLayer::layer_thickness] (required)
/// 3. [IfcMaterialLayer::is_ventilated]
/// 4. [IfcMaterialLayer::name]
/// 5. [IfcMaterialLayer::description]
/// 6. [IfcMaterialLayer::category]
/// 7. [IfcMaterialLayer::priority]
///
/// Inverse attributes: [IfcMaterialLayer::to_material_layer_set].
///
/// Inherited inverse attributes: [IfcMaterialDefinition::associated_to],
/// [IfcMaterialDefinition::has_external_references], [IfcMaterialDefinition::has_properties].
///
/// Referred to by: [IfcMaterialLayerSet::material_layers],
/// [IfcPropertyReferenceValue::property_reference], [IfcRelAssociatesMaterial::relating_material].
///
/// Referred to as one of its supertypes by: [IfcExternalReferenceRelationship::related_resource_objects],
/// [IfcExternalReferenceRelationship::referencing_values], [IfcMaterialProperties::material],
/// [IfcResourceApprovalRelationship::related_resource_objects],
/// [IfcResourceApprovalRelationship::approved_properties],
/// [IfcResourceConstraintRelationship::related_resource_objects].
pub struct IfcMaterialLayer<'m>(IfcMaterialDefinition<'m>);
support::entity!(IfcMaterialLayer: IfcMaterialDefinition, []);
support::attributes!(IfcMaterialLayer<'m>; MATERIAL: IfcMaterial<'m> = Material,
    LAYER_THICKNESS: IfcLengthMeasure = LayerThickness, IS_VENTILATED: IfcLogical = IsVentilated,
    NAME: IfcLabel<'m> = Name, DESCRIPTION: IfcText<'m> = Description,
    CATEGORY: IfcLabel<'m> = Category, PRIORITY: IfcInteger = Priority);

impl<'m> IfcMaterialLayer<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(layer_thickness: impl rt::Input<IfcLengthMeasure>) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcMaterialLayer::LayerThickness, layer_thickness.into_item()),
        ])
    }

    /// Reads the attribute `Material : OPTIONAL IfcMaterial`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Material")]
    #[inline]
    pub fn material(&self) -> Result<Option<IfcMaterial<'m>>> {
        support::get_common(self, attr::IfcMaterialLayer::Material)
    }

    /// Reads the attribute `LayerThickness : IfcLengthMeasure`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "LayerThickness")]
    #[inline]
    pub fn layer_thickness(&self) -> Result<IfcLengthMeasure> {
        support::get_common(self, attr::IfcMaterialLayer::LayerThickness)
    }

    /// True for an air gap open to outside air, unknown for any other air gap, and false for solid
    /// material.
    ///
    /// Reads the attribute `IsVentilated : OPTIONAL IfcLogical`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "IsVentilated")]
    #[inline]
    pub fn is_ventilated(&self) -> Result<Option<IfcLogical>> {
        support::get_common(self, attr::IfcMaterialLayer::IsVentilated)
    }

    /// Reads the attribute `Name : OPTIONAL IfcLabel`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Name")]
    #[inline]
    pub fn name(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get_common(self, attr::IfcMaterialLayer::Name)
    }

    /// Reads the attribute `Description : OPTIONAL IfcText`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Description")]
    #[inline]
    pub fn description(&self) -> Result<Option<IfcText<'m>>> {
        support::get_common(self, attr::IfcMaterialLayer::Description)
    }

    /// Reads the attribute `Category : OPTIONAL IfcLabel`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Category")]
    #[inline]
    pub fn category(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get_common(self, attr::IfcMaterialLayer::Category)
    }

    /// Which ply runs through where elements meet, from 0 to 100; the higher wins.
    ///
    /// Reads the attribute `Priority : OPTIONAL IfcInteger`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Priority")]
    #[inline]
    pub fn priority(&self) -> Result<Option<IfcInteger>> {
        support::get_common(self, attr::IfcMaterialLayer::Priority)
    }

    /// The build-up that this ply belongs to.
    ///
    /// Looks up the inverse attribute `ToMaterialLayerSet : IfcMaterialLayerSet FOR MaterialLayers`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "ToMaterialLayerSet")]
    #[inline]
    pub fn to_material_layer_set(&self) -> Result<IfcMaterialLayerSet<'m>> {
        support::single_inverse(self, attr::IfcMaterialLayer::ToMaterialLayerSet)
    }
}

/// The ordered stack of plies that a wall, slab or roof is made of.
///
/// The entity `IfcMaterialLayerSet`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcMaterialLayerSet.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcMaterialDefinition].
///
/// Attributes, from all versions:
/// 1. [IfcMaterialLayerSet::material_layers] (required)
/// 2. [IfcMaterialLayerSet::layer_set_name]
/// 3. [IfcMaterialLayerSet::description]
///
/// Derived attributes: [IfcMaterialLayerSet::total_thickness].
///
/// Inherited inverse attributes: [IfcMaterialDefinition::associated_to],
/// [IfcMaterialDefinition::has_external_references], [IfcMaterialDefinition::has_properties].
///
/// Referred to by: [IfcMaterialLayerSetUsage::for_layer_set],
/// [IfcRelAssociatesMaterial::relating_material].
///
/// Referred to as one of its supertypes by: [IfcExternalReferenceRelationship::related_resource_objects],
/// [IfcExternalReferenceRelationship::referencing_values], [IfcMaterialProperties::material],
/// [IfcPropertyReferenceValue::property_reference],
/// [IfcResourceApprovalRelationship::related_resource_objects],
/// [IfcResourceApprovalRelationship::approved_properties],
/// [IfcResourceConstraintRelationship::related_resource_objects].
pub struct IfcMaterialLayerSet<'m>(IfcMaterialDefinition<'m>);
support::entity!(IfcMaterialLayerSet: IfcMaterialDefinition, []);
support::attributes!(IfcMaterialLayerSet<'m>;
    MATERIAL_LAYERS: rt::List<'m, IfcMaterialLayer<'m>> = MaterialLayers,
    LAYER_SET_NAME: IfcLabel<'m> = LayerSetName, DESCRIPTION: IfcText<'m> = Description);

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

    /// Reads the attribute `MaterialLayers : LIST [0:?] OF IfcMaterialLayer`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "MaterialLayers")]
    #[inline]
    pub fn material_layers(&self) -> Result<rt::List<'m, IfcMaterialLayer<'m>>> {
        support::get_common(self, attr::IfcMaterialLayerSet::MaterialLayers)
    }

    /// Reads the attribute `LayerSetName : OPTIONAL IfcLabel`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "LayerSetName")]
    #[inline]
    pub fn layer_set_name(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get_common(self, attr::IfcMaterialLayerSet::LayerSetName)
    }

    /// Reads the attribute `Description : OPTIONAL IfcText`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Description")]
    #[inline]
    pub fn description(&self) -> Result<Option<IfcText<'m>>> {
        support::get_common(self, attr::IfcMaterialLayerSet::Description)
    }

    /// All the plies' thicknesses added up.
    ///
    /// Computes the derived attribute `TotalThickness : IfcLengthMeasure`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "TotalThickness")]
    #[inline]
    pub fn total_thickness(&self) -> Result<Option<IfcLengthMeasure>> {
        support::get_common(self, attr::IfcMaterialLayerSet::TotalThickness)
    }
}

/// Says where a stack of plies sits against one particular element's reference line or plane.
///
/// The entity `IfcMaterialLayerSetUsage`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcMaterialLayerSetUsage.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcMaterialUsageDefinition].
///
/// Attributes, from all versions:
/// 1. [IfcMaterialLayerSetUsage::for_layer_set] (required)
/// 2. [IfcMaterialLayerSetUsage::layer_set_direction] (required)
/// 3. [IfcMaterialLayerSetUsage::direction_sense] (required)
/// 4. [IfcMaterialLayerSetUsage::offset_from_reference_line] (required)
/// 5. [IfcMaterialLayerSetUsage::reference_extent]
///
/// Inherited inverse attributes: [IfcMaterialUsageDefinition::associated_to].
///
/// Referred to by: [IfcRelAssociatesMaterial::relating_material].
pub struct IfcMaterialLayerSetUsage<'m>(IfcMaterialUsageDefinition<'m>);
support::entity!(IfcMaterialLayerSetUsage: IfcMaterialUsageDefinition, []);
support::attributes!(IfcMaterialLayerSetUsage<'m>;
    FOR_LAYER_SET: IfcMaterialLayerSet<'m> = ForLayerSet,
    LAYER_SET_DIRECTION: IfcLayerSetDirectionEnum = LayerSetDirection,
    DIRECTION_SENSE: IfcDirectionSenseEnum = DirectionSense,
    OFFSET_FROM_REFERENCE_LINE: IfcLengthMeasure = OffsetFromReferenceLine,
    REFERENCE_EXTENT: IfcPositiveLengthMeasure = ReferenceExtent);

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
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "ForLayerSet")]
    #[inline]
    pub fn for_layer_set(&self) -> Result<IfcMaterialLayerSet<'m>> {
        support::get_common(self, attr::IfcMaterialLayerSetUsage::ForLayerSet)
    }

    /// The local axis along which plies are stacked: usually Y (AXIS2) for walls and Z (AXIS3) for
    /// slabs.
    ///
    /// Reads the attribute `LayerSetDirection : IfcLayerSetDirectionEnum`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "LayerSetDirection")]
    #[inline]
    pub fn layer_set_direction(&self) -> Result<IfcLayerSetDirectionEnum> {
        support::get_common(self, attr::IfcMaterialLayerSetUsage::LayerSetDirection)
    }

    /// Whether the stack grows along that axis or against it.
    ///
    /// Reads the attribute `DirectionSense : IfcDirectionSenseEnum`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "DirectionSense")]
    #[inline]
    pub fn direction_sense(&self) -> Result<IfcDirectionSenseEnum> {
        support::get_common(self, attr::IfcMaterialLayerSetUsage::DirectionSense)
    }

    /// How far the first ply begins from the element's axis or base plane; it may be negative.
    ///
    /// Reads the attribute `OffsetFromReferenceLine : IfcLengthMeasure`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "OffsetFromReferenceLine")]
    #[inline]
    pub fn offset_from_reference_line(&self) -> Result<IfcLengthMeasure> {
        support::get_common(self, attr::IfcMaterialLayerSetUsage::OffsetFromReferenceLine)
    }

    /// The height or length of the element's body, from which end offsets are counted.
    ///
    /// Reads the attribute `ReferenceExtent : OPTIONAL IfcPositiveLengthMeasure`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "ReferenceExtent")]
    #[inline]
    pub fn reference_extent(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get_common(self, attr::IfcMaterialLayerSetUsage::ReferenceExtent)
    }
}

/// A ply that stops short of, or runs past, the edges of its element.
///
/// The entity `IfcMaterialLayerWithOffsets`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcMaterialLayerWithOffsets.htm).
///
/// Versions: `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcMaterialLayer], [IfcMaterialDefinition].
///
/// Attributes, from all versions:
/// 1. [IfcMaterialLayer::material]
/// 2. [IfcMaterialLayerWithOffsets::layer_thickness] (required)
/// 3. [IfcMaterialLayer::is_ventilated]
/// 4. [IfcMaterialLayer::name]
/// 5. [IfcMaterialLayer::description]
/// 6. [IfcMaterialLayer::category]
/// 7. [IfcMaterialLayer::priority]
/// 8. [IfcMaterialLayerWithOffsets::offset_direction] (required)
/// 9. [IfcMaterialLayerWithOffsets::offset_values] (required)
///
/// Inherited inverse attributes: [IfcMaterialDefinition::associated_to],
/// [IfcMaterialDefinition::has_external_references], [IfcMaterialDefinition::has_properties],
/// [IfcMaterialLayer::to_material_layer_set].
///
/// Referred to as one of its supertypes by: [IfcMaterialLayerSet::material_layers],
/// [IfcPropertyReferenceValue::property_reference], [IfcRelAssociatesMaterial::relating_material],
/// [IfcExternalReferenceRelationship::related_resource_objects],
/// [IfcExternalReferenceRelationship::referencing_values], [IfcMaterialProperties::material],
/// [IfcResourceApprovalRelationship::related_resource_objects],
/// [IfcResourceApprovalRelationship::approved_properties],
/// [IfcResourceConstraintRelationship::related_resource_objects].
pub struct IfcMaterialLayerWithOffsets<'m>(IfcMaterialLayer<'m>);
support::entity!(IfcMaterialLayerWithOffsets: IfcMaterialLayer, []);
support::attributes!(IfcMaterialLayerWithOffsets<'m>;
    LAYER_THICKNESS: IfcNonNegativeLengthMeasure = LayerThickness,
    OFFSET_DIRECTION: IfcLayerSetDirectionEnum = OffsetDirection,
    OFFSET_VALUES: rt::List<'m, IfcLengthMeasure> = OffsetValues);

impl<'m> IfcMaterialLayerWithOffsets<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        layer_thickness: impl rt::Input<IfcNonNegativeLengthMeasure>,
        offset_direction: impl rt::Input<IfcLayerSetDirectionEnum>,
        offset_values: impl rt::Input<rt::List<'m, IfcLengthMeasure>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcMaterialLayerWithOffsets::LayerThickness, layer_thickness.into_item()),
            (
                attr::IfcMaterialLayerWithOffsets::OffsetDirection,
                offset_direction.into_item(),
            ),
            (attr::IfcMaterialLayerWithOffsets::OffsetValues, offset_values.into_item()),
        ])
    }

    /// Reads the attribute `LayerThickness : IfcNonNegativeLengthMeasure`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "LayerThickness")]
    #[inline]
    pub fn layer_thickness(&self) -> Result<IfcNonNegativeLengthMeasure> {
        support::get_common(self, attr::IfcMaterialLayerWithOffsets::LayerThickness)
    }

    /// Reads the attribute `OffsetDirection : IfcLayerSetDirectionEnum`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "OffsetDirection")]
    #[inline]
    pub fn offset_direction(&self) -> Result<IfcLayerSetDirectionEnum> {
        support::get_common(self, attr::IfcMaterialLayerWithOffsets::OffsetDirection)
    }

    /// Reads the attribute `OffsetValues : ARRAY [0:?] OF IfcLengthMeasure`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "OffsetValues")]
    #[inline]
    pub fn offset_values(&self) -> Result<rt::List<'m, IfcLengthMeasure>> {
        support::get_common(self, attr::IfcMaterialLayerWithOffsets::OffsetValues)
    }
}

/// Several materials of one element, with nothing said about where each is.
///
/// The entity `IfcMaterialList`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcMaterialList.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
/// When a model of `IFC2X3` is migrated, these instances become `IfcMaterialConstituentSet`. Reading does not convert them.
/// When a model of `IFC4` is migrated, these instances become `IfcMaterialConstituentSet`. Reading does not convert them.
///
/// Attributes, from all versions:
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

    /// Reads the attribute `Materials : LIST [0:?] OF IfcMaterial`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Materials")]
    #[inline]
    pub fn materials(&self) -> Result<rt::List<'m, IfcMaterial<'m>>> {
        support::get_common(self, attr::IfcMaterialList::Materials)
    }
}

/// A cross section paired with what it is made of, for beams and columns.
///
/// The entity `IfcMaterialProfile`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcMaterialProfile.htm).
///
/// Versions: `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcMaterialDefinition].
///
/// Subtypes: [IfcMaterialProfileWithOffsets].
///
/// Attributes, from all versions:
/// 1. [IfcMaterialProfile::name]
/// 2. [IfcMaterialProfile::description]
/// 3. [IfcMaterialProfile::material]
/// 4. [IfcMaterialProfile::profile] (required)
/// 5. [IfcMaterialProfile::priority]
/// 6. [IfcMaterialProfile::category]
///
/// Inverse attributes: [IfcMaterialProfile::to_material_profile_set].
///
/// Inherited inverse attributes: [IfcMaterialDefinition::associated_to],
/// [IfcMaterialDefinition::has_external_references], [IfcMaterialDefinition::has_properties].
///
/// Referred to by: [IfcMaterialProfileSet::material_profiles].
///
/// Referred to as one of its supertypes by: [IfcExternalReferenceRelationship::related_resource_objects],
/// [IfcExternalReferenceRelationship::referencing_values], [IfcMaterialProperties::material],
/// [IfcPropertyReferenceValue::property_reference], [IfcRelAssociatesMaterial::relating_material],
/// [IfcResourceApprovalRelationship::related_resource_objects],
/// [IfcResourceApprovalRelationship::approved_properties],
/// [IfcResourceConstraintRelationship::related_resource_objects].
pub struct IfcMaterialProfile<'m>(IfcMaterialDefinition<'m>);
support::entity!(IfcMaterialProfile: IfcMaterialDefinition, []);
support::attributes!(IfcMaterialProfile<'m>; NAME: IfcLabel<'m> = Name,
    DESCRIPTION: IfcText<'m> = Description, MATERIAL: IfcMaterial<'m> = Material,
    PROFILE: IfcProfileDef<'m> = Profile, PRIORITY: IfcInteger = Priority,
    CATEGORY: IfcLabel<'m> = Category);

impl<'m> IfcMaterialProfile<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(profile: impl rt::Input<IfcProfileDef<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcMaterialProfile::Profile, profile.into_item())])
    }

    /// Reads the attribute `Name : OPTIONAL IfcLabel`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Name")]
    #[inline]
    pub fn name(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get_common(self, attr::IfcMaterialProfile::Name)
    }

    /// Reads the attribute `Description : OPTIONAL IfcText`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Description")]
    #[inline]
    pub fn description(&self) -> Result<Option<IfcText<'m>>> {
        support::get_common(self, attr::IfcMaterialProfile::Description)
    }

    /// Reads the attribute `Material : OPTIONAL IfcMaterial`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Material")]
    #[inline]
    pub fn material(&self) -> Result<Option<IfcMaterial<'m>>> {
        support::get_common(self, attr::IfcMaterialProfile::Material)
    }

    /// Reads the attribute `Profile : IfcProfileDef`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Profile")]
    #[inline]
    pub fn profile(&self) -> Result<IfcProfileDef<'m>> {
        support::get_common(self, attr::IfcMaterialProfile::Profile)
    }

    /// Which section runs through where members meet, from 0 to 100; the higher wins.
    ///
    /// Reads the attribute `Priority : OPTIONAL IfcInteger`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Priority")]
    #[inline]
    pub fn priority(&self) -> Result<Option<IfcInteger>> {
        support::get_common(self, attr::IfcMaterialProfile::Priority)
    }

    /// Reads the attribute `Category : OPTIONAL IfcLabel`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Category")]
    #[inline]
    pub fn category(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get_common(self, attr::IfcMaterialProfile::Category)
    }

    /// The set that this section belongs to.
    ///
    /// Looks up the inverse attribute `ToMaterialProfileSet : IfcMaterialProfileSet FOR
    /// MaterialProfiles`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    /// It finds nothing in models of `IFC2X3`.
    #[doc(alias = "ToMaterialProfileSet")]
    #[inline]
    pub fn to_material_profile_set(&self) -> Result<IfcMaterialProfileSet<'m>> {
        support::single_inverse(self, attr::IfcMaterialProfile::ToMaterialProfileSet)
    }
}

/// The one or more cross sections, each with a material, that make up a beam or column.
///
/// The entity `IfcMaterialProfileSet`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcMaterialProfileSet.htm).
///
/// Versions: `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcMaterialDefinition].
///
/// Attributes, from all versions:
/// 1. [IfcMaterialProfileSet::name]
/// 2. [IfcMaterialProfileSet::description]
/// 3. [IfcMaterialProfileSet::material_profiles] (required)
/// 4. [IfcMaterialProfileSet::composite_profile]
///
/// Inherited inverse attributes: [IfcMaterialDefinition::associated_to],
/// [IfcMaterialDefinition::has_external_references], [IfcMaterialDefinition::has_properties].
///
/// Referred to by: [IfcMaterialProfileSetUsage::for_profile_set],
/// [IfcMaterialProfileSetUsageTapering::for_profile_end_set].
///
/// Referred to as one of its supertypes by: [IfcExternalReferenceRelationship::related_resource_objects],
/// [IfcExternalReferenceRelationship::referencing_values], [IfcMaterialProperties::material],
/// [IfcPropertyReferenceValue::property_reference], [IfcRelAssociatesMaterial::relating_material],
/// [IfcResourceApprovalRelationship::related_resource_objects],
/// [IfcResourceApprovalRelationship::approved_properties],
/// [IfcResourceConstraintRelationship::related_resource_objects].
pub struct IfcMaterialProfileSet<'m>(IfcMaterialDefinition<'m>);
support::entity!(IfcMaterialProfileSet: IfcMaterialDefinition, []);
support::attributes!(IfcMaterialProfileSet<'m>; NAME: IfcLabel<'m> = Name,
    DESCRIPTION: IfcText<'m> = Description,
    MATERIAL_PROFILES: rt::List<'m, IfcMaterialProfile<'m>> = MaterialProfiles,
    COMPOSITE_PROFILE: IfcCompositeProfileDef<'m> = CompositeProfile);

impl<'m> IfcMaterialProfileSet<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        material_profiles: impl rt::Input<rt::List<'m, IfcMaterialProfile<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcMaterialProfileSet::MaterialProfiles, material_profiles.into_item()),
        ])
    }

    /// Reads the attribute `Name : OPTIONAL IfcLabel`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Name")]
    #[inline]
    pub fn name(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get_common(self, attr::IfcMaterialProfileSet::Name)
    }

    /// Reads the attribute `Description : OPTIONAL IfcText`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Description")]
    #[inline]
    pub fn description(&self) -> Result<Option<IfcText<'m>>> {
        support::get_common(self, attr::IfcMaterialProfileSet::Description)
    }

    /// Reads the attribute `MaterialProfiles : LIST [0:?] OF IfcMaterialProfile`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "MaterialProfiles")]
    #[inline]
    pub fn material_profiles(&self) -> Result<rt::List<'m, IfcMaterialProfile<'m>>> {
        support::get_common(self, attr::IfcMaterialProfileSet::MaterialProfiles)
    }

    /// The combined cross section, when there are several.
    ///
    /// Reads the attribute `CompositeProfile : OPTIONAL IfcCompositeProfileDef`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "CompositeProfile")]
    #[inline]
    pub fn composite_profile(&self) -> Result<Option<IfcCompositeProfileDef<'m>>> {
        support::get_common(self, attr::IfcMaterialProfileSet::CompositeProfile)
    }
}

/// Says how a cross section is lined up with one particular member's axis.
///
/// The entity `IfcMaterialProfileSetUsage`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcMaterialProfileSetUsage.htm).
///
/// Versions: `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcMaterialUsageDefinition].
///
/// Subtypes: [IfcMaterialProfileSetUsageTapering].
///
/// Attributes, from all versions:
/// 1. [IfcMaterialProfileSetUsage::for_profile_set] (required)
/// 2. [IfcMaterialProfileSetUsage::cardinal_point]
/// 3. [IfcMaterialProfileSetUsage::reference_extent]
///
/// Inherited inverse attributes: [IfcMaterialUsageDefinition::associated_to].
///
/// Referred to as one of its supertypes by: [IfcRelAssociatesMaterial::relating_material].
pub struct IfcMaterialProfileSetUsage<'m>(IfcMaterialUsageDefinition<'m>);
support::entity!(IfcMaterialProfileSetUsage: IfcMaterialUsageDefinition, []);
support::attributes!(IfcMaterialProfileSetUsage<'m>;
    FOR_PROFILE_SET: IfcMaterialProfileSet<'m> = ForProfileSet,
    CARDINAL_POINT: IfcCardinalPointReference = CardinalPoint,
    REFERENCE_EXTENT: IfcPositiveLengthMeasure = ReferenceExtent);

impl<'m> IfcMaterialProfileSetUsage<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        for_profile_set: impl rt::Input<IfcMaterialProfileSet<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcMaterialProfileSetUsage::ForProfileSet, for_profile_set.into_item()),
        ])
    }

    /// The cross sections, with their materials, that this positions on the member's axis.
    ///
    /// Reads the attribute `ForProfileSet : IfcMaterialProfileSet`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "ForProfileSet")]
    #[inline]
    pub fn for_profile_set(&self) -> Result<IfcMaterialProfileSet<'m>> {
        support::get_common(self, attr::IfcMaterialProfileSetUsage::ForProfileSet)
    }

    /// A code for the spot on the section that the axis passes through, such as 1 for bottom left.
    ///
    /// Reads the attribute `CardinalPoint : OPTIONAL IfcCardinalPointReference`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "CardinalPoint")]
    #[inline]
    pub fn cardinal_point(&self) -> Result<Option<IfcCardinalPointReference>> {
        support::get_common(self, attr::IfcMaterialProfileSetUsage::CardinalPoint)
    }

    /// The height or length of the element's body, from which end offsets are counted.
    ///
    /// Reads the attribute `ReferenceExtent : OPTIONAL IfcPositiveLengthMeasure`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "ReferenceExtent")]
    #[inline]
    pub fn reference_extent(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get_common(self, attr::IfcMaterialProfileSetUsage::ReferenceExtent)
    }
}

/// Lines up different start and end cross sections on a member that changes size.
///
/// The entity `IfcMaterialProfileSetUsageTapering`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcMaterialProfileSetUsageTapering.htm).
///
/// Versions: `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcMaterialProfileSetUsage], [IfcMaterialUsageDefinition].
///
/// Attributes, from all versions:
/// 1. [IfcMaterialProfileSetUsage::for_profile_set] (required)
/// 2. [IfcMaterialProfileSetUsage::cardinal_point]
/// 3. [IfcMaterialProfileSetUsage::reference_extent]
/// 4. [IfcMaterialProfileSetUsageTapering::for_profile_end_set] (required)
/// 5. [IfcMaterialProfileSetUsageTapering::cardinal_end_point]
///
/// Inherited inverse attributes: [IfcMaterialUsageDefinition::associated_to].
///
/// Referred to as one of its supertypes by: [IfcRelAssociatesMaterial::relating_material].
pub struct IfcMaterialProfileSetUsageTapering<'m>(IfcMaterialProfileSetUsage<'m>);
support::entity!(IfcMaterialProfileSetUsageTapering: IfcMaterialProfileSetUsage, []);
support::attributes!(IfcMaterialProfileSetUsageTapering<'m>;
    FOR_PROFILE_END_SET: IfcMaterialProfileSet<'m> = ForProfileEndSet,
    CARDINAL_END_POINT: IfcCardinalPointReference = CardinalEndPoint);

impl<'m> IfcMaterialProfileSetUsageTapering<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        for_profile_set: impl rt::Input<IfcMaterialProfileSet<'m>>,
        for_profile_end_set: impl rt::Input<IfcMaterialProfileSet<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcMaterialProfileSetUsage::ForProfileSet, for_profile_set.into_item()),
            (
                attr::IfcMaterialProfileSetUsageTapering::ForProfileEndSet,
                for_profile_end_set.into_item(),
            ),
        ])
    }

    /// The cross sections at the far end.
    ///
    /// Reads the attribute `ForProfileEndSet : IfcMaterialProfileSet`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "ForProfileEndSet")]
    #[inline]
    pub fn for_profile_end_set(&self) -> Result<IfcMaterialProfileSet<'m>> {
        support::get_common(self, attr::IfcMaterialProfileSetUsageTapering::ForProfileEndSet)
    }

    /// A code for the spot on the far section that the axis passes through.
    ///
    /// Reads the attribute `CardinalEndPoint : OPTIONAL IfcCardinalPointReference`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "CardinalEndPoint")]
    #[inline]
    pub fn cardinal_end_point(&self) -> Result<Option<IfcCardinalPointReference>> {
        support::get_common(self, attr::IfcMaterialProfileSetUsageTapering::CardinalEndPoint)
    }
}

/// A section of a member that stops short of, or runs past, the member's ends.
///
/// The entity `IfcMaterialProfileWithOffsets`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcMaterialProfileWithOffsets.htm).
///
/// Versions: `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcMaterialProfile], [IfcMaterialDefinition].
///
/// Attributes, from all versions:
/// 1. [IfcMaterialProfile::name]
/// 2. [IfcMaterialProfile::description]
/// 3. [IfcMaterialProfile::material]
/// 4. [IfcMaterialProfile::profile] (required)
/// 5. [IfcMaterialProfile::priority]
/// 6. [IfcMaterialProfile::category]
/// 7. [IfcMaterialProfileWithOffsets::offset_values] (required)
///
/// Inherited inverse attributes: [IfcMaterialDefinition::associated_to],
/// [IfcMaterialDefinition::has_external_references], [IfcMaterialDefinition::has_properties],
/// [IfcMaterialProfile::to_material_profile_set].
///
/// Referred to as one of its supertypes by: [IfcMaterialProfileSet::material_profiles],
/// [IfcExternalReferenceRelationship::related_resource_objects],
/// [IfcExternalReferenceRelationship::referencing_values], [IfcMaterialProperties::material],
/// [IfcPropertyReferenceValue::property_reference], [IfcRelAssociatesMaterial::relating_material],
/// [IfcResourceApprovalRelationship::related_resource_objects],
/// [IfcResourceApprovalRelationship::approved_properties],
/// [IfcResourceConstraintRelationship::related_resource_objects].
pub struct IfcMaterialProfileWithOffsets<'m>(IfcMaterialProfile<'m>);
support::entity!(IfcMaterialProfileWithOffsets: IfcMaterialProfile, []);
support::attributes!(IfcMaterialProfileWithOffsets<'m>;
    OFFSET_VALUES: rt::List<'m, IfcLengthMeasure> = OffsetValues);

impl<'m> IfcMaterialProfileWithOffsets<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        profile: impl rt::Input<IfcProfileDef<'m>>,
        offset_values: impl rt::Input<rt::List<'m, IfcLengthMeasure>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcMaterialProfile::Profile, profile.into_item()),
            (attr::IfcMaterialProfileWithOffsets::OffsetValues, offset_values.into_item()),
        ])
    }

    /// Reads the attribute `OffsetValues : ARRAY [0:?] OF IfcLengthMeasure`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "OffsetValues")]
    #[inline]
    pub fn offset_values(&self) -> Result<rt::List<'m, IfcLengthMeasure>> {
        support::get_common(self, attr::IfcMaterialProfileWithOffsets::OffsetValues)
    }
}

/// A list of physical or other data about a material, such as density or conductivity.
///
/// The entity `IfcMaterialProperties`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcMaterialProperties.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcExtendedProperties], [IfcPropertyAbstraction].
///
/// Subtypes: [IfcExtendedMaterialProperties], [IfcFuelProperties], [IfcGeneralMaterialProperties],
/// [IfcHygroscopicMaterialProperties], [IfcMechanicalMaterialProperties],
/// [IfcOpticalMaterialProperties], [IfcProductsOfCombustionProperties],
/// [IfcThermalMaterialProperties], [IfcWaterProperties].
///
/// Attributes, from all versions:
/// 1. [IfcExtendedProperties::name]
/// 2. [IfcExtendedProperties::description]
/// 3. [IfcExtendedProperties::properties]
/// 4. [IfcMaterialProperties::material] (required)
///
/// Inherited inverse attributes: [IfcPropertyAbstraction::has_external_references].
///
/// Referred to as one of its supertypes by: [IfcExternalReferenceRelationship::related_resource_objects],
/// [IfcExternalReferenceRelationship::referencing_values],
/// [IfcResourceApprovalRelationship::related_resource_objects],
/// [IfcResourceApprovalRelationship::approved_properties],
/// [IfcResourceConstraintRelationship::related_resource_objects].
pub struct IfcMaterialProperties<'m>(IfcExtendedProperties<'m>);
support::entity!(IfcMaterialProperties: IfcExtendedProperties, []);
support::attributes!(IfcMaterialProperties<'m>; MATERIAL: IfcMaterialDefinition<'m> = Material);

impl<'m> IfcMaterialProperties<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(material: impl rt::Input<IfcMaterialDefinition<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcMaterialProperties::Material, material.into_item())])
    }

    /// Reads the attribute `Material : IfcMaterialDefinition`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Material")]
    #[inline]
    pub fn material(&self) -> Result<IfcMaterialDefinition<'m>> {
        support::get_common(self, attr::IfcMaterialProperties::Material)
    }
}

/// Says that one material is a mixture of others, as concrete is of cement, sand and gravel.
///
/// The entity `IfcMaterialRelationship`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcMaterialRelationship.htm).
///
/// Versions: `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcResourceLevelRelationship].
///
/// Attributes, from all versions:
/// 1. [IfcResourceLevelRelationship::name]
/// 2. [IfcResourceLevelRelationship::description]
/// 3. [IfcMaterialRelationship::relating_material] (required)
/// 4. [IfcMaterialRelationship::related_materials] (required)
/// 5. [IfcMaterialRelationship::material_expression]
/// 6. [IfcMaterialRelationship::expression] (an older name)
pub struct IfcMaterialRelationship<'m>(IfcResourceLevelRelationship<'m>);
support::entity!(IfcMaterialRelationship: IfcResourceLevelRelationship, []);
support::attributes!(IfcMaterialRelationship<'m>;
    RELATING_MATERIAL: IfcMaterial<'m> = RelatingMaterial,
    RELATED_MATERIALS: rt::List<'m, IfcMaterial<'m>> = RelatedMaterials,
    MATERIAL_EXPRESSION: IfcLabel<'m> = MaterialExpression, EXPRESSION: IfcLabel<'m> = Expression);

impl<'m> IfcMaterialRelationship<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        relating_material: impl rt::Input<IfcMaterial<'m>>,
        related_materials: impl rt::Input<rt::List<'m, IfcMaterial<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcMaterialRelationship::RelatingMaterial, relating_material.into_item()),
            (attr::IfcMaterialRelationship::RelatedMaterials, related_materials.into_item()),
        ])
    }

    /// The whole: the mixture.
    ///
    /// Reads the attribute `RelatingMaterial : IfcMaterial`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "RelatingMaterial")]
    #[inline]
    pub fn relating_material(&self) -> Result<IfcMaterial<'m>> {
        support::get_common(self, attr::IfcMaterialRelationship::RelatingMaterial)
    }

    /// The parts: its ingredients.
    ///
    /// Reads the attribute `RelatedMaterials : SET [0:?] OF IfcMaterial`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "RelatedMaterials")]
    #[inline]
    pub fn related_materials(&self) -> Result<rt::List<'m, IfcMaterial<'m>>> {
        support::get_common(self, attr::IfcMaterialRelationship::RelatedMaterials)
    }

    /// Free text about the mix, such as its proportions.
    ///
    /// Reads the attribute `MaterialExpression : OPTIONAL IfcLabel`.
    ///
    /// Versions: `IFC4` (as `Expression`), `IFC4X3_ADD2`.
    #[doc(alias = "MaterialExpression")]
    #[inline]
    pub fn material_expression(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get_common(self, attr::IfcMaterialRelationship::MaterialExpression)
    }

    /// Free text about the mix, such as its proportions.
    ///
    /// Reads the attribute `Expression : OPTIONAL IfcLabel`.
    ///
    /// This is another name for `MaterialExpression`.
    /// Versions: `IFC4`, `IFC4X3_ADD2` (as `MaterialExpression`).
    #[doc(alias = "Expression")]
    #[inline]
    pub fn expression(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get_common(self, attr::IfcMaterialRelationship::Expression)
    }
}

/// The base of records that position layers or cross sections on one particular element.
///
/// The abstract entity `IfcMaterialUsageDefinition`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcMaterialUsageDefinition.htm).
///
/// Versions: `IFC4`, `IFC4X3_ADD2`.
///
/// Subtypes: [IfcMaterialLayerSetUsage], [IfcMaterialProfileSetUsage].
///
/// Inverse attributes: [IfcMaterialUsageDefinition::associated_to].
///
/// Referred to by: [IfcRelAssociatesMaterial::relating_material].
pub struct IfcMaterialUsageDefinition<'m>(rt::Instance<'m>);
support::entity!(IfcMaterialUsageDefinition, [IfcMaterialSelect]);

impl<'m> IfcMaterialUsageDefinition<'m> {
    /// The relationships to the elements that are laid out this way.
    ///
    /// Looks up the inverse attribute `AssociatedTo : SET [0:?] OF IfcRelAssociatesMaterial FOR
    /// RelatingMaterial`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    /// It also works on models of `IFC2X3`.
    #[doc(alias = "AssociatedTo")]
    #[inline]
    pub fn associated_to(&self) -> rt::Inverse<'m, IfcRelAssociatesMaterial<'m>> {
        support::inverse(self, attr::IfcMaterialUsageDefinition::AssociatedTo)
    }
}

/// A value paired with its own unit, rather than relying on the project's defaults.
///
/// The entity `IfcMeasureWithUnit`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcMeasureWithUnit.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Attributes, from all versions:
/// 1. [IfcMeasureWithUnit::value_component] (required)
/// 2. [IfcMeasureWithUnit::unit_component] (required)
///
/// Referred to by: [IfcAppliedValue::applied_value], [IfcAppliedValue::unit_basis],
/// [IfcConstructionResource::base_quantity_ifc2x3], [IfcConversionBasedUnit::conversion_factor],
/// [IfcMetric::data_value], [IfcRelAssignsToProcess::quantity_in_process],
/// [IfcConditionCriterion::criterion].
pub struct IfcMeasureWithUnit<'m>(rt::Instance<'m>);
support::entity!(IfcMeasureWithUnit, [IfcAppliedValueSelect, IfcMetricValueSelect,
    IfcConditionCriterionSelect]);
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
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "ValueComponent")]
    #[inline]
    pub fn value_component(&self) -> Result<IfcValue<'m>> {
        support::get_common(self, attr::IfcMeasureWithUnit::ValueComponent)
    }

    /// Reads the attribute `UnitComponent : IfcUnit`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "UnitComponent")]
    #[inline]
    pub fn unit_component(&self) -> Result<IfcUnit<'m>> {
        support::get_common(self, attr::IfcMeasureWithUnit::UnitComponent)
    }
}

/// A bolt, screw, nail or rivet, or a whole group of them.
///
/// The entity `IfcMechanicalFastener`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcMechanicalFastener.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcElementComponent], [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition],
/// [IfcRoot].
///
/// Attributes, from all versions:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
/// 8. [IfcElement::tag]
/// 9. [IfcMechanicalFastener::nominal_diameter]
/// 10. [IfcMechanicalFastener::nominal_length]
/// 11. [IfcMechanicalFastener::predefined_type]
///
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::nests], [IfcObjectDefinition::is_nested_by],
/// [IfcObjectDefinition::has_context], [IfcObjectDefinition::is_decomposed_by],
/// [IfcObjectDefinition::decomposes], [IfcObjectDefinition::has_associations],
/// [IfcObject::is_declared_by], [IfcObject::declares], [IfcObject::is_typed_by],
/// [IfcObject::is_defined_by], [IfcProduct::referenced_by], [IfcProduct::positioned_relative_to],
/// [IfcProduct::referenced_in_structures], [IfcElement::fills_voids], [IfcElement::connected_to],
/// [IfcElement::is_interfered_by_elements], [IfcElement::interferes_elements],
/// [IfcElement::has_projections], [IfcElement::has_openings],
/// [IfcElement::is_connection_realization], [IfcElement::provides_boundaries],
/// [IfcElement::connected_from], [IfcElement::contained_in_structure], [IfcElement::has_coverings],
/// [IfcElement::has_surface_features], [IfcElement::has_structural_member], [IfcElement::has_ports].
///
/// Referred to as one of its supertypes by: [IfcRelAdheresToElement::relating_element],
/// [IfcRelConnectsElements::relating_element], [IfcRelConnectsElements::related_element],
/// [IfcRelConnectsPortToElement::related_element], [IfcRelConnectsPorts::realizing_element],
/// [IfcRelConnectsStructuralActivity::relating_element],
/// [IfcRelConnectsWithRealizingElements::realizing_elements],
/// [IfcRelCoversBldgElements::relating_building_element],
/// [IfcRelFillsElement::related_building_element], [IfcRelInterferesElements::relating_element],
/// [IfcRelInterferesElements::related_element], [IfcRelProjectsElement::relating_element],
/// [IfcRelSpaceBoundary::related_building_element],
/// [IfcRelSpaceBoundary1stLevel::related_building_element],
/// [IfcRelVoidsElement::relating_building_element],
/// [IfcRelConnectsStructuralElement::relating_element], [IfcRelAssignsToProduct::relating_product],
/// [IfcRelContainedInSpatialStructure::related_elements], [IfcRelPositions::related_products],
/// [IfcRelReferencedInSpatialStructure::related_elements], [IfcRelDefinesByObject::related_objects],
/// [IfcRelDefinesByObject::relating_object], [IfcRelAggregates::relating_object],
/// [IfcRelAggregates::related_objects], [IfcRelAssigns::related_objects],
/// [IfcRelAssociatesProfileDef::related_objects], [IfcRelDeclares::related_definitions],
/// [IfcRelDecomposes::relating_object], [IfcRelDecomposes::related_objects],
/// [IfcRelDefines::related_objects], [IfcRelDefinesByProperties::related_objects],
/// [IfcRelDefinesByType::related_objects], [IfcRelNests::relating_object],
/// [IfcRelNests::related_objects], [IfcRelAssociates::related_objects].
pub struct IfcMechanicalFastener<'m>(IfcElementComponent<'m>);
support::entity!(IfcMechanicalFastener: IfcElementComponent, []);
support::attributes!(IfcMechanicalFastener<'m>;
    NOMINAL_DIAMETER: IfcPositiveLengthMeasure = NominalDiameter,
    NOMINAL_LENGTH: IfcPositiveLengthMeasure = NominalLength,
    PREDEFINED_TYPE: IfcMechanicalFastenerTypeEnum = PredefinedType);

impl<'m> IfcMechanicalFastener<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// Reads the attribute `NominalDiameter : OPTIONAL IfcPositiveLengthMeasure`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "NominalDiameter")]
    #[inline]
    pub fn nominal_diameter(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get_common(self, attr::IfcMechanicalFastener::NominalDiameter)
    }

    /// Reads the attribute `NominalLength : OPTIONAL IfcPositiveLengthMeasure`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "NominalLength")]
    #[inline]
    pub fn nominal_length(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get_common(self, attr::IfcMechanicalFastener::NominalLength)
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : OPTIONAL IfcMechanicalFastenerTypeEnum`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcMechanicalFastenerTypeEnum>> {
        support::get_common(self, attr::IfcMechanicalFastener::PredefinedType)
    }
}

/// A catalogue bolt, screw or nail, shared by every one used.
///
/// The entity `IfcMechanicalFastenerType`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcMechanicalFastenerType.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcElementComponentType], [IfcElementType], [IfcTypeProduct], [IfcTypeObject],
/// [IfcObjectDefinition], [IfcRoot].
///
/// Attributes, from all versions:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcTypeObject::applicable_occurrence]
/// 6. [IfcTypeObject::has_property_sets]
/// 7. [IfcTypeProduct::representation_maps]
/// 8. [IfcTypeProduct::tag]
/// 9. [IfcElementType::element_type]
/// 10. [IfcMechanicalFastenerType::predefined_type]
/// 11. [IfcMechanicalFastenerType::nominal_diameter]
/// 12. [IfcMechanicalFastenerType::nominal_length]
///
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::nests], [IfcObjectDefinition::is_nested_by],
/// [IfcObjectDefinition::has_context], [IfcObjectDefinition::is_decomposed_by],
/// [IfcObjectDefinition::decomposes], [IfcObjectDefinition::has_associations],
/// [IfcTypeObject::types], [IfcTypeObject::object_type_of], [IfcTypeProduct::referenced_by].
///
/// Referred to as one of its supertypes by: [IfcRelAssignsToProduct::relating_product],
/// [IfcRelDefinesByType::relating_type], [IfcRelAggregates::relating_object],
/// [IfcRelAggregates::related_objects], [IfcRelAssigns::related_objects],
/// [IfcRelAssociatesProfileDef::related_objects], [IfcRelDeclares::related_definitions],
/// [IfcRelDecomposes::relating_object], [IfcRelDecomposes::related_objects],
/// [IfcRelDefines::related_objects], [IfcRelDefinesByProperties::related_objects],
/// [IfcRelDefinesByType::related_objects], [IfcRelNests::relating_object],
/// [IfcRelNests::related_objects], [IfcRelAssociates::related_objects].
pub struct IfcMechanicalFastenerType<'m>(IfcElementComponentType<'m>);
support::entity!(IfcMechanicalFastenerType: IfcElementComponentType, []);
support::attributes!(IfcMechanicalFastenerType<'m>;
    PREDEFINED_TYPE: IfcMechanicalFastenerTypeEnum = PredefinedType,
    NOMINAL_DIAMETER: IfcPositiveLengthMeasure = NominalDiameter,
    NOMINAL_LENGTH: IfcPositiveLengthMeasure = NominalLength);

impl<'m> IfcMechanicalFastenerType<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : OPTIONAL IfcMechanicalFastenerTypeEnum`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcMechanicalFastenerTypeEnum>> {
        support::get_common(self, attr::IfcMechanicalFastenerType::PredefinedType)
    }

    /// Reads the attribute `NominalDiameter : OPTIONAL IfcPositiveLengthMeasure`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "NominalDiameter")]
    #[inline]
    pub fn nominal_diameter(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get_common(self, attr::IfcMechanicalFastenerType::NominalDiameter)
    }

    /// Reads the attribute `NominalLength : OPTIONAL IfcPositiveLengthMeasure`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "NominalLength")]
    #[inline]
    pub fn nominal_length(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get_common(self, attr::IfcMechanicalFastenerType::NominalLength)
    }
}

/// Hospital equipment connected to piped gases, such as oxygen or vacuum.
///
/// The entity `IfcMedicalDevice`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcMedicalDevice.htm).
///
/// Versions: `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcFlowTerminal], [IfcDistributionFlowElement], [IfcDistributionElement],
/// [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes, from all versions:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
/// 8. [IfcElement::tag]
/// 9. [IfcMedicalDevice::predefined_type]
///
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::nests], [IfcObjectDefinition::is_nested_by],
/// [IfcObjectDefinition::has_context], [IfcObjectDefinition::is_decomposed_by],
/// [IfcObjectDefinition::decomposes], [IfcObjectDefinition::has_associations],
/// [IfcObject::is_declared_by], [IfcObject::declares], [IfcObject::is_typed_by],
/// [IfcObject::is_defined_by], [IfcProduct::referenced_by], [IfcProduct::positioned_relative_to],
/// [IfcProduct::referenced_in_structures], [IfcElement::fills_voids], [IfcElement::connected_to],
/// [IfcElement::is_interfered_by_elements], [IfcElement::interferes_elements],
/// [IfcElement::has_projections], [IfcElement::has_openings],
/// [IfcElement::is_connection_realization], [IfcElement::provides_boundaries],
/// [IfcElement::connected_from], [IfcElement::contained_in_structure], [IfcElement::has_coverings],
/// [IfcElement::has_surface_features], [IfcElement::has_structural_member], [IfcElement::has_ports],
/// [IfcDistributionFlowElement::has_control_elements].
///
/// Referred to as one of its supertypes by: [IfcRelFlowControlElements::relating_flow_element],
/// [IfcRelAdheresToElement::relating_element], [IfcRelConnectsElements::relating_element],
/// [IfcRelConnectsElements::related_element], [IfcRelConnectsPortToElement::related_element],
/// [IfcRelConnectsPorts::realizing_element], [IfcRelConnectsStructuralActivity::relating_element],
/// [IfcRelConnectsWithRealizingElements::realizing_elements],
/// [IfcRelCoversBldgElements::relating_building_element],
/// [IfcRelFillsElement::related_building_element], [IfcRelInterferesElements::relating_element],
/// [IfcRelInterferesElements::related_element], [IfcRelProjectsElement::relating_element],
/// [IfcRelSpaceBoundary::related_building_element],
/// [IfcRelSpaceBoundary1stLevel::related_building_element],
/// [IfcRelVoidsElement::relating_building_element],
/// [IfcRelConnectsStructuralElement::relating_element], [IfcRelAssignsToProduct::relating_product],
/// [IfcRelContainedInSpatialStructure::related_elements], [IfcRelPositions::related_products],
/// [IfcRelReferencedInSpatialStructure::related_elements], [IfcRelDefinesByObject::related_objects],
/// [IfcRelDefinesByObject::relating_object], [IfcRelAggregates::relating_object],
/// [IfcRelAggregates::related_objects], [IfcRelAssigns::related_objects],
/// [IfcRelAssociatesProfileDef::related_objects], [IfcRelDeclares::related_definitions],
/// [IfcRelDecomposes::relating_object], [IfcRelDecomposes::related_objects],
/// [IfcRelDefines::related_objects], [IfcRelDefinesByProperties::related_objects],
/// [IfcRelDefinesByType::related_objects], [IfcRelNests::relating_object],
/// [IfcRelNests::related_objects], [IfcRelAssociates::related_objects].
pub struct IfcMedicalDevice<'m>(IfcFlowTerminal<'m>);
support::entity!(IfcMedicalDevice: IfcFlowTerminal, []);
support::attributes!(IfcMedicalDevice<'m>;
    PREDEFINED_TYPE: IfcMedicalDeviceTypeEnum = PredefinedType);

impl<'m> IfcMedicalDevice<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : OPTIONAL IfcMedicalDeviceTypeEnum`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcMedicalDeviceTypeEnum>> {
        support::get_common(self, attr::IfcMedicalDevice::PredefinedType)
    }
}

/// A model of hospital gas equipment, shared by the installed units.
///
/// The entity `IfcMedicalDeviceType`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcMedicalDeviceType.htm).
///
/// Versions: `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcFlowTerminalType], [IfcDistributionFlowElementType], [IfcDistributionElementType],
/// [IfcElementType], [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes, from all versions:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcTypeObject::applicable_occurrence]
/// 6. [IfcTypeObject::has_property_sets]
/// 7. [IfcTypeProduct::representation_maps]
/// 8. [IfcTypeProduct::tag]
/// 9. [IfcElementType::element_type]
/// 10. [IfcMedicalDeviceType::predefined_type] (required)
///
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::nests], [IfcObjectDefinition::is_nested_by],
/// [IfcObjectDefinition::has_context], [IfcObjectDefinition::is_decomposed_by],
/// [IfcObjectDefinition::decomposes], [IfcObjectDefinition::has_associations],
/// [IfcTypeObject::types], [IfcTypeObject::object_type_of], [IfcTypeProduct::referenced_by].
///
/// Referred to as one of its supertypes by: [IfcRelAssignsToProduct::relating_product],
/// [IfcRelDefinesByType::relating_type], [IfcRelAggregates::relating_object],
/// [IfcRelAggregates::related_objects], [IfcRelAssigns::related_objects],
/// [IfcRelAssociatesProfileDef::related_objects], [IfcRelDeclares::related_definitions],
/// [IfcRelDecomposes::relating_object], [IfcRelDecomposes::related_objects],
/// [IfcRelDefines::related_objects], [IfcRelDefinesByProperties::related_objects],
/// [IfcRelDefinesByType::related_objects], [IfcRelNests::relating_object],
/// [IfcRelNests::related_objects], [IfcRelAssociates::related_objects].
pub struct IfcMedicalDeviceType<'m>(IfcFlowTerminalType<'m>);
support::entity!(IfcMedicalDeviceType: IfcFlowTerminalType, []);
support::attributes!(IfcMedicalDeviceType<'m>;
    PREDEFINED_TYPE: IfcMedicalDeviceTypeEnum = PredefinedType);

impl<'m> IfcMedicalDeviceType<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcMedicalDeviceTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcMedicalDeviceType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : IfcMedicalDeviceTypeEnum`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcMedicalDeviceTypeEnum> {
        support::get_common(self, attr::IfcMedicalDeviceType::PredefinedType)
    }
}

/// A long structural piece at any angle that is not classed as a beam or column, such as a brace,
/// rafter or mullion.
///
/// The entity `IfcMember`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcMember.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcBuiltElement], [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition],
/// [IfcRoot].
///
/// Subtypes: [IfcMemberStandardCase].
///
/// Attributes, from all versions:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
/// 8. [IfcElement::tag]
/// 9. [IfcMember::predefined_type]
///
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::nests], [IfcObjectDefinition::is_nested_by],
/// [IfcObjectDefinition::has_context], [IfcObjectDefinition::is_decomposed_by],
/// [IfcObjectDefinition::decomposes], [IfcObjectDefinition::has_associations],
/// [IfcObject::is_declared_by], [IfcObject::declares], [IfcObject::is_typed_by],
/// [IfcObject::is_defined_by], [IfcProduct::referenced_by], [IfcProduct::positioned_relative_to],
/// [IfcProduct::referenced_in_structures], [IfcElement::fills_voids], [IfcElement::connected_to],
/// [IfcElement::is_interfered_by_elements], [IfcElement::interferes_elements],
/// [IfcElement::has_projections], [IfcElement::has_openings],
/// [IfcElement::is_connection_realization], [IfcElement::provides_boundaries],
/// [IfcElement::connected_from], [IfcElement::contained_in_structure], [IfcElement::has_coverings],
/// [IfcElement::has_surface_features], [IfcElement::has_structural_member], [IfcElement::has_ports].
///
/// Referred to as one of its supertypes by: [IfcRelAdheresToElement::relating_element],
/// [IfcRelConnectsElements::relating_element], [IfcRelConnectsElements::related_element],
/// [IfcRelConnectsPortToElement::related_element], [IfcRelConnectsPorts::realizing_element],
/// [IfcRelConnectsStructuralActivity::relating_element],
/// [IfcRelConnectsWithRealizingElements::realizing_elements],
/// [IfcRelCoversBldgElements::relating_building_element],
/// [IfcRelFillsElement::related_building_element], [IfcRelInterferesElements::relating_element],
/// [IfcRelInterferesElements::related_element], [IfcRelProjectsElement::relating_element],
/// [IfcRelSpaceBoundary::related_building_element],
/// [IfcRelSpaceBoundary1stLevel::related_building_element],
/// [IfcRelVoidsElement::relating_building_element],
/// [IfcRelConnectsStructuralElement::relating_element], [IfcRelAssignsToProduct::relating_product],
/// [IfcRelContainedInSpatialStructure::related_elements], [IfcRelPositions::related_products],
/// [IfcRelReferencedInSpatialStructure::related_elements], [IfcRelDefinesByObject::related_objects],
/// [IfcRelDefinesByObject::relating_object], [IfcRelAggregates::relating_object],
/// [IfcRelAggregates::related_objects], [IfcRelAssigns::related_objects],
/// [IfcRelAssociatesProfileDef::related_objects], [IfcRelDeclares::related_definitions],
/// [IfcRelDecomposes::relating_object], [IfcRelDecomposes::related_objects],
/// [IfcRelDefines::related_objects], [IfcRelDefinesByProperties::related_objects],
/// [IfcRelDefinesByType::related_objects], [IfcRelNests::relating_object],
/// [IfcRelNests::related_objects], [IfcRelAssociates::related_objects].
pub struct IfcMember<'m>(IfcBuiltElement<'m>);
support::entity!(IfcMember: IfcBuiltElement, []);
support::attributes!(IfcMember<'m>; PREDEFINED_TYPE: IfcMemberTypeEnum = PredefinedType);

impl<'m> IfcMember<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : OPTIONAL IfcMemberTypeEnum`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcMemberTypeEnum>> {
        support::get_common(self, attr::IfcMember::PredefinedType)
    }
}

/// A reusable specification for braces, studs or mullions of one section and material.
///
/// The entity `IfcMemberType`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcMemberType.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcBuiltElementType], [IfcElementType], [IfcTypeProduct], [IfcTypeObject],
/// [IfcObjectDefinition], [IfcRoot].
///
/// Attributes, from all versions:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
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
/// [IfcObjectDefinition::nests], [IfcObjectDefinition::is_nested_by],
/// [IfcObjectDefinition::has_context], [IfcObjectDefinition::is_decomposed_by],
/// [IfcObjectDefinition::decomposes], [IfcObjectDefinition::has_associations],
/// [IfcTypeObject::types], [IfcTypeObject::object_type_of], [IfcTypeProduct::referenced_by].
///
/// Referred to as one of its supertypes by: [IfcRelAssignsToProduct::relating_product],
/// [IfcRelDefinesByType::relating_type], [IfcRelAggregates::relating_object],
/// [IfcRelAggregates::related_objects], [IfcRelAssigns::related_objects],
/// [IfcRelAssociatesProfileDef::related_objects], [IfcRelDeclares::related_definitions],
/// [IfcRelDecomposes::relating_object], [IfcRelDecomposes::related_objects],
/// [IfcRelDefines::related_objects], [IfcRelDefinesByProperties::related_objects],
/// [IfcRelDefinesByType::related_objects], [IfcRelNests::relating_object],
/// [IfcRelNests::related_objects], [IfcRelAssociates::related_objects].
pub struct IfcMemberType<'m>(IfcBuiltElementType<'m>);
support::entity!(IfcMemberType: IfcBuiltElementType, []);
support::attributes!(IfcMemberType<'m>; PREDEFINED_TYPE: IfcMemberTypeEnum = PredefinedType);

impl<'m> IfcMemberType<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcMemberTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcMemberType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : IfcMemberTypeEnum`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcMemberTypeEnum> {
        support::get_common(self, attr::IfcMemberType::PredefinedType)
    }
}

/// A testable requirement that compares a value with a target, such as at least 2 metres.
///
/// The entity `IfcMetric`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcMetric.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcConstraint].
///
/// Attributes, from all versions:
/// 1. [IfcConstraint::name] (required)
/// 2. [IfcConstraint::description]
/// 3. [IfcConstraint::constraint_grade] (required)
/// 4. [IfcConstraint::constraint_source]
/// 5. [IfcConstraint::creating_actor]
/// 6. [IfcConstraint::creation_time]
/// 7. [IfcConstraint::user_defined_grade]
/// 8. [IfcMetric::benchmark] (required)
/// 9. [IfcMetric::value_source]
/// 10. [IfcMetric::data_value]
/// 11. [IfcMetric::reference_path]
///
/// Inherited inverse attributes: [IfcConstraint::has_external_references],
/// [IfcConstraint::properties_for_constraint], [IfcConstraint::classified_as],
/// [IfcConstraint::relates_constraints], [IfcConstraint::is_related_with],
/// [IfcConstraint::properties_for_constraint_ifc2x3], [IfcConstraint::aggregates],
/// [IfcConstraint::is_aggregated_in].
///
/// Referred to by: [IfcObjective::result_values].
///
/// Referred to as one of its supertypes by: [IfcExternalReferenceRelationship::related_resource_objects],
/// [IfcExternalReferenceRelationship::referencing_values], [IfcObjective::benchmark_values],
/// [IfcRelAssociatesConstraint::relating_constraint],
/// [IfcResourceApprovalRelationship::related_resource_objects],
/// [IfcResourceApprovalRelationship::approved_properties],
/// [IfcResourceConstraintRelationship::relating_constraint],
/// [IfcResourceConstraintRelationship::related_resource_objects],
/// [IfcConstraintAggregationRelationship::relating_constraint],
/// [IfcConstraintAggregationRelationship::related_constraints],
/// [IfcConstraintClassificationRelationship::classified_constraint],
/// [IfcConstraintRelationship::relating_constraint],
/// [IfcConstraintRelationship::related_constraints],
/// [IfcPropertyConstraintRelationship::relating_constraint].
pub struct IfcMetric<'m>(IfcConstraint<'m>);
support::entity!(IfcMetric: IfcConstraint, []);
support::attributes!(IfcMetric<'m>; BENCHMARK: IfcBenchmarkEnum = Benchmark,
    VALUE_SOURCE: IfcLabel<'m> = ValueSource, DATA_VALUE: IfcMetricValueSelect<'m> = DataValue,
    REFERENCE_PATH: IfcReference<'m> = ReferencePath);

impl<'m> IfcMetric<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        name: impl rt::Input<IfcLabel<'m>>,
        constraint_grade: impl rt::Input<IfcConstraintEnum>,
        benchmark: impl rt::Input<IfcBenchmarkEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcConstraint::Name, name.into_item()),
            (attr::IfcConstraint::ConstraintGrade, constraint_grade.into_item()),
            (attr::IfcMetric::Benchmark, benchmark.into_item()),
        ])
    }

    /// The comparison to make, such as greater than or equal to.
    ///
    /// Reads the attribute `Benchmark : IfcBenchmarkEnum`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Benchmark")]
    #[inline]
    pub fn benchmark(&self) -> Result<IfcBenchmarkEnum> {
        support::get_common(self, attr::IfcMetric::Benchmark)
    }

    /// Reads the attribute `ValueSource : OPTIONAL IfcLabel`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "ValueSource")]
    #[inline]
    pub fn value_source(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get_common(self, attr::IfcMetric::ValueSource)
    }

    /// The target to compare with.
    ///
    /// Reads the attribute `DataValue : OPTIONAL IfcMetricValueSelect`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "DataValue")]
    #[inline]
    pub fn data_value(&self) -> Result<Option<IfcMetricValueSelect<'m>>> {
        support::get_common(self, attr::IfcMetric::DataValue)
    }

    /// The path to the attribute being tested.
    ///
    /// Reads the attribute `ReferencePath : OPTIONAL IfcReference`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "ReferencePath")]
    #[inline]
    pub fn reference_path(&self) -> Result<Option<IfcReference<'m>>> {
        support::get_common(self, attr::IfcMetric::ReferencePath)
    }
}

/// A cross section that is another one flipped left to right.
///
/// The entity `IfcMirroredProfileDef`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcMirroredProfileDef.htm).
///
/// Versions: `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcDerivedProfileDef], [IfcProfileDef].
///
/// Attributes, from all versions:
/// 1. [IfcProfileDef::profile_type] (required)
/// 2. [IfcProfileDef::profile_name]
/// 3. [IfcDerivedProfileDef::parent_profile] (required)
/// 4. [IfcMirroredProfileDef::operator] (derived)
/// 5. [IfcDerivedProfileDef::label]
///
/// Inherited inverse attributes: [IfcProfileDef::has_external_reference],
/// [IfcProfileDef::has_properties].
///
/// Referred to as one of its supertypes by: [IfcCompositeProfileDef::profiles],
/// [IfcDerivedProfileDef::parent_profile],
/// [IfcExternalReferenceRelationship::related_resource_objects],
/// [IfcExternalReferenceRelationship::referencing_values],
/// [IfcExtrudedAreaSolidTapered::end_swept_area], [IfcMaterialProfile::profile],
/// [IfcProfileProperties::profile_definition], [IfcRelAssociatesProfileDef::relating_profile_def],
/// [IfcResourceApprovalRelationship::related_resource_objects],
/// [IfcResourceApprovalRelationship::approved_properties],
/// [IfcResourceConstraintRelationship::related_resource_objects],
/// [IfcRevolvedAreaSolidTapered::end_swept_area], [IfcSectionProperties::start_profile],
/// [IfcSectionProperties::end_profile], [IfcSectionedSolid::cross_sections],
/// [IfcSectionedSpine::cross_sections], [IfcSectionedSurface::cross_sections],
/// [IfcSweptAreaSolid::swept_area], [IfcSweptSurface::swept_curve],
/// [IfcConnectionPortGeometry::profile_of_port].
pub struct IfcMirroredProfileDef<'m>(IfcDerivedProfileDef<'m>);
support::entity!(IfcMirroredProfileDef: IfcDerivedProfileDef, []);

impl<'m> IfcMirroredProfileDef<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        profile_type: impl rt::Input<IfcProfileTypeEnum>,
        parent_profile: impl rt::Input<IfcProfileDef<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcProfileDef::ProfileType, profile_type.into_item()),
            (attr::IfcDerivedProfileDef::ParentProfile, parent_profile.into_item()),
        ])
    }

    /// The transform that turns the original into this one.
    ///
    /// Computes the derived attribute `Operator : IfcCartesianTransformationOperator2D`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Operator")]
    #[inline]
    pub fn operator(&self) -> Result<Option<IfcCartesianTransformationOperator2D<'m>>> {
        support::get_common(self, attr::IfcMirroredProfileDef::Operator)
    }
}

/// A piece of cellular network equipment, such as a base station or radio unit.
///
/// The entity `IfcMobileTelecommunicationsAppliance`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcMobileTelecommunicationsAppliance.htm).
///
/// Versions: `IFC4X3_ADD2`.
///
/// Supertypes: [IfcFlowTerminal], [IfcDistributionFlowElement], [IfcDistributionElement],
/// [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes, from all versions:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
/// 8. [IfcElement::tag]
/// 9. [IfcMobileTelecommunicationsAppliance::predefined_type]
///
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::nests], [IfcObjectDefinition::is_nested_by],
/// [IfcObjectDefinition::has_context], [IfcObjectDefinition::is_decomposed_by],
/// [IfcObjectDefinition::decomposes], [IfcObjectDefinition::has_associations],
/// [IfcObject::is_declared_by], [IfcObject::declares], [IfcObject::is_typed_by],
/// [IfcObject::is_defined_by], [IfcProduct::referenced_by], [IfcProduct::positioned_relative_to],
/// [IfcProduct::referenced_in_structures], [IfcElement::fills_voids], [IfcElement::connected_to],
/// [IfcElement::is_interfered_by_elements], [IfcElement::interferes_elements],
/// [IfcElement::has_projections], [IfcElement::has_openings],
/// [IfcElement::is_connection_realization], [IfcElement::provides_boundaries],
/// [IfcElement::connected_from], [IfcElement::contained_in_structure], [IfcElement::has_coverings],
/// [IfcElement::has_surface_features], [IfcElement::has_structural_member], [IfcElement::has_ports],
/// [IfcDistributionFlowElement::has_control_elements].
///
/// Referred to as one of its supertypes by: [IfcRelFlowControlElements::relating_flow_element],
/// [IfcRelAdheresToElement::relating_element], [IfcRelConnectsElements::relating_element],
/// [IfcRelConnectsElements::related_element], [IfcRelConnectsPortToElement::related_element],
/// [IfcRelConnectsPorts::realizing_element], [IfcRelConnectsStructuralActivity::relating_element],
/// [IfcRelConnectsWithRealizingElements::realizing_elements],
/// [IfcRelCoversBldgElements::relating_building_element],
/// [IfcRelFillsElement::related_building_element], [IfcRelInterferesElements::relating_element],
/// [IfcRelInterferesElements::related_element], [IfcRelProjectsElement::relating_element],
/// [IfcRelSpaceBoundary::related_building_element],
/// [IfcRelSpaceBoundary1stLevel::related_building_element],
/// [IfcRelVoidsElement::relating_building_element],
/// [IfcRelConnectsStructuralElement::relating_element], [IfcRelAssignsToProduct::relating_product],
/// [IfcRelContainedInSpatialStructure::related_elements], [IfcRelPositions::related_products],
/// [IfcRelReferencedInSpatialStructure::related_elements], [IfcRelDefinesByObject::related_objects],
/// [IfcRelDefinesByObject::relating_object], [IfcRelAggregates::relating_object],
/// [IfcRelAggregates::related_objects], [IfcRelAssigns::related_objects],
/// [IfcRelAssociatesProfileDef::related_objects], [IfcRelDeclares::related_definitions],
/// [IfcRelDecomposes::relating_object], [IfcRelDecomposes::related_objects],
/// [IfcRelDefines::related_objects], [IfcRelDefinesByProperties::related_objects],
/// [IfcRelDefinesByType::related_objects], [IfcRelNests::relating_object],
/// [IfcRelNests::related_objects], [IfcRelAssociates::related_objects].
pub struct IfcMobileTelecommunicationsAppliance<'m>(IfcFlowTerminal<'m>);
support::entity!(IfcMobileTelecommunicationsAppliance: IfcFlowTerminal, []);
support::attributes!(IfcMobileTelecommunicationsAppliance<'m>;
    PREDEFINED_TYPE: IfcMobileTelecommunicationsApplianceTypeEnum = PredefinedType);

impl<'m> IfcMobileTelecommunicationsAppliance<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : OPTIONAL IfcMobileTelecommunicationsApplianceTypeEnum`.
    ///
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(
        &self,
    ) -> Result<Option<IfcMobileTelecommunicationsApplianceTypeEnum>> {
        support::get_common(self, attr::IfcMobileTelecommunicationsAppliance::PredefinedType)
    }
}

/// A model of cellular radio equipment, described once for all sites that have it.
///
/// The entity `IfcMobileTelecommunicationsApplianceType`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcMobileTelecommunicationsApplianceType.htm).
///
/// Versions: `IFC4X3_ADD2`.
///
/// Supertypes: [IfcFlowTerminalType], [IfcDistributionFlowElementType], [IfcDistributionElementType],
/// [IfcElementType], [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes, from all versions:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcTypeObject::applicable_occurrence]
/// 6. [IfcTypeObject::has_property_sets]
/// 7. [IfcTypeProduct::representation_maps]
/// 8. [IfcTypeProduct::tag]
/// 9. [IfcElementType::element_type]
/// 10. [IfcMobileTelecommunicationsApplianceType::predefined_type] (required)
///
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::nests], [IfcObjectDefinition::is_nested_by],
/// [IfcObjectDefinition::has_context], [IfcObjectDefinition::is_decomposed_by],
/// [IfcObjectDefinition::decomposes], [IfcObjectDefinition::has_associations],
/// [IfcTypeObject::types], [IfcTypeObject::object_type_of], [IfcTypeProduct::referenced_by].
///
/// Referred to as one of its supertypes by: [IfcRelAssignsToProduct::relating_product],
/// [IfcRelDefinesByType::relating_type], [IfcRelAggregates::relating_object],
/// [IfcRelAggregates::related_objects], [IfcRelAssigns::related_objects],
/// [IfcRelAssociatesProfileDef::related_objects], [IfcRelDeclares::related_definitions],
/// [IfcRelDecomposes::relating_object], [IfcRelDecomposes::related_objects],
/// [IfcRelDefines::related_objects], [IfcRelDefinesByProperties::related_objects],
/// [IfcRelDefinesByType::related_objects], [IfcRelNests::relating_object],
/// [IfcRelNests::related_objects], [IfcRelAssociates::related_objects].
pub struct IfcMobileTelecommunicationsApplianceType<'m>(IfcFlowTerminalType<'m>);
support::entity!(IfcMobileTelecommunicationsApplianceType: IfcFlowTerminalType, []);
support::attributes!(IfcMobileTelecommunicationsApplianceType<'m>;
    PREDEFINED_TYPE: IfcMobileTelecommunicationsApplianceTypeEnum = PredefinedType);

impl<'m> IfcMobileTelecommunicationsApplianceType<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcMobileTelecommunicationsApplianceTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (
                attr::IfcMobileTelecommunicationsApplianceType::PredefinedType,
                predefined_type.into_item(),
            ),
        ])
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : IfcMobileTelecommunicationsApplianceTypeEnum`.
    ///
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcMobileTelecommunicationsApplianceTypeEnum> {
        support::get_common(
            self,
            attr::IfcMobileTelecommunicationsApplianceType::PredefinedType,
        )
    }
}

/// The currency that amounts of money are in.
///
/// The entity `IfcMonetaryUnit`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcMonetaryUnit.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Attributes, from all versions:
/// 1. [IfcMonetaryUnit::currency] (required)
///
/// Referred to by: [IfcCurrencyRelationship::relating_monetary_unit],
/// [IfcCurrencyRelationship::related_monetary_unit], [IfcMeasureWithUnit::unit_component],
/// [IfcPropertyBoundedValue::unit], [IfcPropertyEnumeration::unit], [IfcPropertyListValue::unit],
/// [IfcPropertySingleValue::unit], [IfcPropertyTableValue::defining_unit],
/// [IfcPropertyTableValue::defined_unit], [IfcSimplePropertyTemplate::primary_unit],
/// [IfcSimplePropertyTemplate::secondary_unit], [IfcTableColumn::unit], [IfcTimeSeries::unit],
/// [IfcUnitAssignment::units].
pub struct IfcMonetaryUnit<'m>(rt::Instance<'m>);
support::entity!(IfcMonetaryUnit, [IfcUnit]);
support::attributes!(IfcMonetaryUnit<'m>; CURRENCY: IfcLabelOrIfcCurrencyEnum<'m> = Currency);

impl<'m> IfcMonetaryUnit<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(currency: impl rt::Input<IfcLabelOrIfcCurrencyEnum<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcMonetaryUnit::Currency, currency.into_item())])
    }

    /// Reads the attribute `Currency : IfcLabel_or_IfcCurrencyEnum`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Currency")]
    #[inline]
    pub fn currency(&self) -> Result<IfcLabelOrIfcCurrencyEnum<'m>> {
        support::get_common(self, attr::IfcMonetaryUnit::Currency)
    }
}

/// A bollard, hook or tensioner to which ships are tied.
///
/// The entity `IfcMooringDevice`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcMooringDevice.htm).
///
/// Versions: `IFC4X3_ADD2`.
///
/// Supertypes: [IfcBuiltElement], [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition],
/// [IfcRoot].
///
/// Attributes, from all versions:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
/// 8. [IfcElement::tag]
/// 9. [IfcMooringDevice::predefined_type]
///
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::nests], [IfcObjectDefinition::is_nested_by],
/// [IfcObjectDefinition::has_context], [IfcObjectDefinition::is_decomposed_by],
/// [IfcObjectDefinition::decomposes], [IfcObjectDefinition::has_associations],
/// [IfcObject::is_declared_by], [IfcObject::declares], [IfcObject::is_typed_by],
/// [IfcObject::is_defined_by], [IfcProduct::referenced_by], [IfcProduct::positioned_relative_to],
/// [IfcProduct::referenced_in_structures], [IfcElement::fills_voids], [IfcElement::connected_to],
/// [IfcElement::is_interfered_by_elements], [IfcElement::interferes_elements],
/// [IfcElement::has_projections], [IfcElement::has_openings],
/// [IfcElement::is_connection_realization], [IfcElement::provides_boundaries],
/// [IfcElement::connected_from], [IfcElement::contained_in_structure], [IfcElement::has_coverings],
/// [IfcElement::has_surface_features], [IfcElement::has_structural_member], [IfcElement::has_ports].
///
/// Referred to as one of its supertypes by: [IfcRelAdheresToElement::relating_element],
/// [IfcRelConnectsElements::relating_element], [IfcRelConnectsElements::related_element],
/// [IfcRelConnectsPortToElement::related_element], [IfcRelConnectsPorts::realizing_element],
/// [IfcRelConnectsStructuralActivity::relating_element],
/// [IfcRelConnectsWithRealizingElements::realizing_elements],
/// [IfcRelCoversBldgElements::relating_building_element],
/// [IfcRelFillsElement::related_building_element], [IfcRelInterferesElements::relating_element],
/// [IfcRelInterferesElements::related_element], [IfcRelProjectsElement::relating_element],
/// [IfcRelSpaceBoundary::related_building_element],
/// [IfcRelSpaceBoundary1stLevel::related_building_element],
/// [IfcRelVoidsElement::relating_building_element],
/// [IfcRelConnectsStructuralElement::relating_element], [IfcRelAssignsToProduct::relating_product],
/// [IfcRelContainedInSpatialStructure::related_elements], [IfcRelPositions::related_products],
/// [IfcRelReferencedInSpatialStructure::related_elements], [IfcRelDefinesByObject::related_objects],
/// [IfcRelDefinesByObject::relating_object], [IfcRelAggregates::relating_object],
/// [IfcRelAggregates::related_objects], [IfcRelAssigns::related_objects],
/// [IfcRelAssociatesProfileDef::related_objects], [IfcRelDeclares::related_definitions],
/// [IfcRelDecomposes::relating_object], [IfcRelDecomposes::related_objects],
/// [IfcRelDefines::related_objects], [IfcRelDefinesByProperties::related_objects],
/// [IfcRelDefinesByType::related_objects], [IfcRelNests::relating_object],
/// [IfcRelNests::related_objects], [IfcRelAssociates::related_objects].
pub struct IfcMooringDevice<'m>(IfcBuiltElement<'m>);
support::entity!(IfcMooringDevice: IfcBuiltElement, []);
support::attributes!(IfcMooringDevice<'m>;
    PREDEFINED_TYPE: IfcMooringDeviceTypeEnum = PredefinedType);

impl<'m> IfcMooringDevice<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : OPTIONAL IfcMooringDeviceTypeEnum`.
    ///
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcMooringDeviceTypeEnum>> {
        support::get_common(self, attr::IfcMooringDevice::PredefinedType)
    }
}

/// A model of bollard or other ship tie-up, shared by those along a quay.
///
/// The entity `IfcMooringDeviceType`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcMooringDeviceType.htm).
///
/// Versions: `IFC4X3_ADD2`.
///
/// Supertypes: [IfcBuiltElementType], [IfcElementType], [IfcTypeProduct], [IfcTypeObject],
/// [IfcObjectDefinition], [IfcRoot].
///
/// Attributes, from all versions:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcTypeObject::applicable_occurrence]
/// 6. [IfcTypeObject::has_property_sets]
/// 7. [IfcTypeProduct::representation_maps]
/// 8. [IfcTypeProduct::tag]
/// 9. [IfcElementType::element_type]
/// 10. [IfcMooringDeviceType::predefined_type] (required)
///
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::nests], [IfcObjectDefinition::is_nested_by],
/// [IfcObjectDefinition::has_context], [IfcObjectDefinition::is_decomposed_by],
/// [IfcObjectDefinition::decomposes], [IfcObjectDefinition::has_associations],
/// [IfcTypeObject::types], [IfcTypeObject::object_type_of], [IfcTypeProduct::referenced_by].
///
/// Referred to as one of its supertypes by: [IfcRelAssignsToProduct::relating_product],
/// [IfcRelDefinesByType::relating_type], [IfcRelAggregates::relating_object],
/// [IfcRelAggregates::related_objects], [IfcRelAssigns::related_objects],
/// [IfcRelAssociatesProfileDef::related_objects], [IfcRelDeclares::related_definitions],
/// [IfcRelDecomposes::relating_object], [IfcRelDecomposes::related_objects],
/// [IfcRelDefines::related_objects], [IfcRelDefinesByProperties::related_objects],
/// [IfcRelDefinesByType::related_objects], [IfcRelNests::relating_object],
/// [IfcRelNests::related_objects], [IfcRelAssociates::related_objects].
pub struct IfcMooringDeviceType<'m>(IfcBuiltElementType<'m>);
support::entity!(IfcMooringDeviceType: IfcBuiltElementType, []);
support::attributes!(IfcMooringDeviceType<'m>;
    PREDEFINED_TYPE: IfcMooringDeviceTypeEnum = PredefinedType);

impl<'m> IfcMooringDeviceType<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcMooringDeviceTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcMooringDeviceType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : IfcMooringDeviceTypeEnum`.
    ///
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcMooringDeviceTypeEnum> {
        support::get_common(self, attr::IfcMooringDeviceType::PredefinedType)
    }
}

/// The belt, coupling or direct drive between a motor and the machine that it turns.
///
/// The entity `IfcMotorConnection`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcMotorConnection.htm).
///
/// Versions: `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcEnergyConversionDevice], [IfcDistributionFlowElement], [IfcDistributionElement],
/// [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes, from all versions:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
/// 8. [IfcElement::tag]
/// 9. [IfcMotorConnection::predefined_type]
///
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::nests], [IfcObjectDefinition::is_nested_by],
/// [IfcObjectDefinition::has_context], [IfcObjectDefinition::is_decomposed_by],
/// [IfcObjectDefinition::decomposes], [IfcObjectDefinition::has_associations],
/// [IfcObject::is_declared_by], [IfcObject::declares], [IfcObject::is_typed_by],
/// [IfcObject::is_defined_by], [IfcProduct::referenced_by], [IfcProduct::positioned_relative_to],
/// [IfcProduct::referenced_in_structures], [IfcElement::fills_voids], [IfcElement::connected_to],
/// [IfcElement::is_interfered_by_elements], [IfcElement::interferes_elements],
/// [IfcElement::has_projections], [IfcElement::has_openings],
/// [IfcElement::is_connection_realization], [IfcElement::provides_boundaries],
/// [IfcElement::connected_from], [IfcElement::contained_in_structure], [IfcElement::has_coverings],
/// [IfcElement::has_surface_features], [IfcElement::has_structural_member], [IfcElement::has_ports],
/// [IfcDistributionFlowElement::has_control_elements].
///
/// Referred to as one of its supertypes by: [IfcRelFlowControlElements::relating_flow_element],
/// [IfcRelAdheresToElement::relating_element], [IfcRelConnectsElements::relating_element],
/// [IfcRelConnectsElements::related_element], [IfcRelConnectsPortToElement::related_element],
/// [IfcRelConnectsPorts::realizing_element], [IfcRelConnectsStructuralActivity::relating_element],
/// [IfcRelConnectsWithRealizingElements::realizing_elements],
/// [IfcRelCoversBldgElements::relating_building_element],
/// [IfcRelFillsElement::related_building_element], [IfcRelInterferesElements::relating_element],
/// [IfcRelInterferesElements::related_element], [IfcRelProjectsElement::relating_element],
/// [IfcRelSpaceBoundary::related_building_element],
/// [IfcRelSpaceBoundary1stLevel::related_building_element],
/// [IfcRelVoidsElement::relating_building_element],
/// [IfcRelConnectsStructuralElement::relating_element], [IfcRelAssignsToProduct::relating_product],
/// [IfcRelContainedInSpatialStructure::related_elements], [IfcRelPositions::related_products],
/// [IfcRelReferencedInSpatialStructure::related_elements], [IfcRelDefinesByObject::related_objects],
/// [IfcRelDefinesByObject::relating_object], [IfcRelAggregates::relating_object],
/// [IfcRelAggregates::related_objects], [IfcRelAssigns::related_objects],
/// [IfcRelAssociatesProfileDef::related_objects], [IfcRelDeclares::related_definitions],
/// [IfcRelDecomposes::relating_object], [IfcRelDecomposes::related_objects],
/// [IfcRelDefines::related_objects], [IfcRelDefinesByProperties::related_objects],
/// [IfcRelDefinesByType::related_objects], [IfcRelNests::relating_object],
/// [IfcRelNests::related_objects], [IfcRelAssociates::related_objects].
pub struct IfcMotorConnection<'m>(IfcEnergyConversionDevice<'m>);
support::entity!(IfcMotorConnection: IfcEnergyConversionDevice, []);
support::attributes!(IfcMotorConnection<'m>;
    PREDEFINED_TYPE: IfcMotorConnectionTypeEnum = PredefinedType);

impl<'m> IfcMotorConnection<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : OPTIONAL IfcMotorConnectionTypeEnum`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcMotorConnectionTypeEnum>> {
        support::get_common(self, attr::IfcMotorConnection::PredefinedType)
    }
}

/// A catalogue belt drive or coupling, shared by each one fitted.
///
/// The entity `IfcMotorConnectionType`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcMotorConnectionType.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcEnergyConversionDeviceType], [IfcDistributionFlowElementType],
/// [IfcDistributionElementType], [IfcElementType], [IfcTypeProduct], [IfcTypeObject],
/// [IfcObjectDefinition], [IfcRoot].
///
/// Attributes, from all versions:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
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
/// [IfcObjectDefinition::nests], [IfcObjectDefinition::is_nested_by],
/// [IfcObjectDefinition::has_context], [IfcObjectDefinition::is_decomposed_by],
/// [IfcObjectDefinition::decomposes], [IfcObjectDefinition::has_associations],
/// [IfcTypeObject::types], [IfcTypeObject::object_type_of], [IfcTypeProduct::referenced_by].
///
/// Referred to as one of its supertypes by: [IfcRelAssignsToProduct::relating_product],
/// [IfcRelDefinesByType::relating_type], [IfcRelAggregates::relating_object],
/// [IfcRelAggregates::related_objects], [IfcRelAssigns::related_objects],
/// [IfcRelAssociatesProfileDef::related_objects], [IfcRelDeclares::related_definitions],
/// [IfcRelDecomposes::relating_object], [IfcRelDecomposes::related_objects],
/// [IfcRelDefines::related_objects], [IfcRelDefinesByProperties::related_objects],
/// [IfcRelDefinesByType::related_objects], [IfcRelNests::relating_object],
/// [IfcRelNests::related_objects], [IfcRelAssociates::related_objects].
pub struct IfcMotorConnectionType<'m>(IfcEnergyConversionDeviceType<'m>);
support::entity!(IfcMotorConnectionType: IfcEnergyConversionDeviceType, []);
support::attributes!(IfcMotorConnectionType<'m>;
    PREDEFINED_TYPE: IfcMotorConnectionTypeEnum = PredefinedType);

impl<'m> IfcMotorConnectionType<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcMotorConnectionTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcMotorConnectionType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : IfcMotorConnectionTypeEnum`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcMotorConnectionTypeEnum> {
        support::get_common(self, attr::IfcMotorConnectionType::PredefinedType)
    }
}

/// A brace or similar piece whose body is its material's cross section swept along its axis.
///
/// The entity `IfcMemberStandardCase`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcMemberStandardCase.htm).
///
/// Versions: `IFC4`.
/// When a model of `IFC4` is migrated, these instances become `IfcMember`. Reading does not convert them.
///
/// Supertypes: [IfcMember], [IfcBuiltElement], [IfcElement], [IfcProduct], [IfcObject],
/// [IfcObjectDefinition], [IfcRoot].
///
/// Attributes, from all versions:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
/// 8. [IfcElement::tag]
/// 9. [IfcMember::predefined_type]
///
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::nests], [IfcObjectDefinition::is_nested_by],
/// [IfcObjectDefinition::has_context], [IfcObjectDefinition::is_decomposed_by],
/// [IfcObjectDefinition::decomposes], [IfcObjectDefinition::has_associations],
/// [IfcObject::is_declared_by], [IfcObject::declares], [IfcObject::is_typed_by],
/// [IfcObject::is_defined_by], [IfcProduct::referenced_by], [IfcProduct::positioned_relative_to],
/// [IfcProduct::referenced_in_structures], [IfcElement::fills_voids], [IfcElement::connected_to],
/// [IfcElement::is_interfered_by_elements], [IfcElement::interferes_elements],
/// [IfcElement::has_projections], [IfcElement::has_openings],
/// [IfcElement::is_connection_realization], [IfcElement::provides_boundaries],
/// [IfcElement::connected_from], [IfcElement::contained_in_structure], [IfcElement::has_coverings],
/// [IfcElement::has_surface_features], [IfcElement::has_structural_member], [IfcElement::has_ports].
///
/// Referred to as one of its supertypes by: [IfcRelAdheresToElement::relating_element],
/// [IfcRelConnectsElements::relating_element], [IfcRelConnectsElements::related_element],
/// [IfcRelConnectsPortToElement::related_element], [IfcRelConnectsPorts::realizing_element],
/// [IfcRelConnectsStructuralActivity::relating_element],
/// [IfcRelConnectsWithRealizingElements::realizing_elements],
/// [IfcRelCoversBldgElements::relating_building_element],
/// [IfcRelFillsElement::related_building_element], [IfcRelInterferesElements::relating_element],
/// [IfcRelInterferesElements::related_element], [IfcRelProjectsElement::relating_element],
/// [IfcRelSpaceBoundary::related_building_element],
/// [IfcRelSpaceBoundary1stLevel::related_building_element],
/// [IfcRelVoidsElement::relating_building_element],
/// [IfcRelConnectsStructuralElement::relating_element], [IfcRelAssignsToProduct::relating_product],
/// [IfcRelContainedInSpatialStructure::related_elements], [IfcRelPositions::related_products],
/// [IfcRelReferencedInSpatialStructure::related_elements], [IfcRelDefinesByObject::related_objects],
/// [IfcRelDefinesByObject::relating_object], [IfcRelAggregates::relating_object],
/// [IfcRelAggregates::related_objects], [IfcRelAssigns::related_objects],
/// [IfcRelAssociatesProfileDef::related_objects], [IfcRelDeclares::related_definitions],
/// [IfcRelDecomposes::relating_object], [IfcRelDecomposes::related_objects],
/// [IfcRelDefines::related_objects], [IfcRelDefinesByProperties::related_objects],
/// [IfcRelDefinesByType::related_objects], [IfcRelNests::relating_object],
/// [IfcRelNests::related_objects], [IfcRelAssociates::related_objects].
pub struct IfcMemberStandardCase<'m>(IfcMember<'m>);
support::entity!(IfcMemberStandardCase: IfcMember, []);

impl<'m> IfcMemberStandardCase<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }
}

/// Strength and mix data for concrete, such as crushing strength and largest stone size.
///
/// The entity `IfcMechanicalConcreteMaterialProperties`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcMechanicalConcreteMaterialProperties.htm).
///
/// Versions: `IFC2X3`.
/// When a model of `IFC2X3` is migrated, these instances become `IfcMaterialProperties`. Reading does not convert them.
///
/// Supertypes: [IfcMechanicalMaterialProperties], [IfcMaterialProperties], [IfcExtendedProperties],
/// [IfcPropertyAbstraction].
///
/// Attributes, from all versions:
/// 1. [IfcExtendedProperties::name]
/// 2. [IfcExtendedProperties::description]
/// 3. [IfcExtendedProperties::properties]
/// 4. [IfcMechanicalMaterialProperties::material] (required)
/// 5. [IfcMechanicalMaterialProperties::dynamic_viscosity]
/// 6. [IfcMechanicalMaterialProperties::young_modulus]
/// 7. [IfcMechanicalMaterialProperties::shear_modulus]
/// 8. [IfcMechanicalMaterialProperties::poisson_ratio]
/// 9. [IfcMechanicalMaterialProperties::thermal_expansion_coefficient]
/// 10. [IfcMechanicalConcreteMaterialProperties::compressive_strength]
/// 11. [IfcMechanicalConcreteMaterialProperties::max_aggregate_size]
/// 12. [IfcMechanicalConcreteMaterialProperties::admixtures_description]
/// 13. [IfcMechanicalConcreteMaterialProperties::workability]
/// 14. [IfcMechanicalConcreteMaterialProperties::protective_pore_ratio]
/// 15. [IfcMechanicalConcreteMaterialProperties::water_impermeability]
///
/// Inherited inverse attributes: [IfcPropertyAbstraction::has_external_references].
///
/// Referred to as one of its supertypes by: [IfcExternalReferenceRelationship::related_resource_objects],
/// [IfcExternalReferenceRelationship::referencing_values],
/// [IfcResourceApprovalRelationship::related_resource_objects],
/// [IfcResourceApprovalRelationship::approved_properties],
/// [IfcResourceConstraintRelationship::related_resource_objects].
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
        support::draft([
            (attr::IfcMechanicalMaterialProperties::Material, material.into_item()),
        ])
    }

    /// Reads the attribute `CompressiveStrength : OPTIONAL IfcPressureMeasure`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "CompressiveStrength")]
    #[inline]
    pub fn compressive_strength(&self) -> Result<Option<IfcPressureMeasure>> {
        support::get_common(
            self,
            attr::IfcMechanicalConcreteMaterialProperties::CompressiveStrength,
        )
    }

    /// Reads the attribute `MaxAggregateSize : OPTIONAL IfcPositiveLengthMeasure`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "MaxAggregateSize")]
    #[inline]
    pub fn max_aggregate_size(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get_common(
            self,
            attr::IfcMechanicalConcreteMaterialProperties::MaxAggregateSize,
        )
    }

    /// Reads the attribute `AdmixturesDescription : OPTIONAL IfcText`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "AdmixturesDescription")]
    #[inline]
    pub fn admixtures_description(&self) -> Result<Option<IfcText<'m>>> {
        support::get_common(
            self,
            attr::IfcMechanicalConcreteMaterialProperties::AdmixturesDescription,
        )
    }

    /// Reads the attribute `Workability : OPTIONAL IfcText`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "Workability")]
    #[inline]
    pub fn workability(&self) -> Result<Option<IfcText<'m>>> {
        support::get_common(self, attr::IfcMechanicalConcreteMaterialProperties::Workability)
    }

    /// Reads the attribute `ProtectivePoreRatio : OPTIONAL IfcNormalisedRatioMeasure`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "ProtectivePoreRatio")]
    #[inline]
    pub fn protective_pore_ratio(&self) -> Result<Option<IfcNormalisedRatioMeasure>> {
        support::get_common(
            self,
            attr::IfcMechanicalConcreteMaterialProperties::ProtectivePoreRatio,
        )
    }

    /// Reads the attribute `WaterImpermeability : OPTIONAL IfcText`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "WaterImpermeability")]
    #[inline]
    pub fn water_impermeability(&self) -> Result<Option<IfcText<'m>>> {
        support::get_common(
            self,
            attr::IfcMechanicalConcreteMaterialProperties::WaterImpermeability,
        )
    }
}

/// How a material deforms under load and heat, such as its elastic and shear moduli.
///
/// The entity `IfcMechanicalMaterialProperties`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcMechanicalMaterialProperties.htm).
///
/// Versions: `IFC2X3`.
/// When a model of `IFC2X3` is migrated, these instances become `IfcMaterialProperties`. Reading does not convert them.
///
/// Supertypes: [IfcMaterialProperties], [IfcExtendedProperties], [IfcPropertyAbstraction].
///
/// Subtypes: [IfcMechanicalConcreteMaterialProperties], [IfcMechanicalSteelMaterialProperties].
///
/// Attributes, from all versions:
/// 1. [IfcExtendedProperties::name]
/// 2. [IfcExtendedProperties::description]
/// 3. [IfcExtendedProperties::properties]
/// 4. [IfcMechanicalMaterialProperties::material] (required)
/// 5. [IfcMechanicalMaterialProperties::dynamic_viscosity]
/// 6. [IfcMechanicalMaterialProperties::young_modulus]
/// 7. [IfcMechanicalMaterialProperties::shear_modulus]
/// 8. [IfcMechanicalMaterialProperties::poisson_ratio]
/// 9. [IfcMechanicalMaterialProperties::thermal_expansion_coefficient]
///
/// Inherited inverse attributes: [IfcPropertyAbstraction::has_external_references].
///
/// Referred to as one of its supertypes by: [IfcExternalReferenceRelationship::related_resource_objects],
/// [IfcExternalReferenceRelationship::referencing_values],
/// [IfcResourceApprovalRelationship::related_resource_objects],
/// [IfcResourceApprovalRelationship::approved_properties],
/// [IfcResourceConstraintRelationship::related_resource_objects].
pub struct IfcMechanicalMaterialProperties<'m>(IfcMaterialProperties<'m>);
support::entity!(IfcMechanicalMaterialProperties: IfcMaterialProperties, []);
support::attributes!(IfcMechanicalMaterialProperties<'m>; MATERIAL: IfcMaterial<'m> = Material,
    DYNAMIC_VISCOSITY: IfcDynamicViscosityMeasure = DynamicViscosity,
    YOUNG_MODULUS: IfcModulusOfElasticityMeasure = YoungModulus,
    SHEAR_MODULUS: IfcModulusOfElasticityMeasure = ShearModulus,
    POISSON_RATIO: IfcPositiveRatioMeasure = PoissonRatio,
    THERMAL_EXPANSION_COEFFICIENT: IfcThermalExpansionCoefficientMeasure = ThermalExpansionCoefficient);

impl<'m> IfcMechanicalMaterialProperties<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(material: impl rt::Input<IfcMaterial<'m>>) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcMechanicalMaterialProperties::Material, material.into_item()),
        ])
    }

    /// Reads the attribute `Material : IfcMaterial`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "Material")]
    #[inline]
    pub fn material(&self) -> Result<IfcMaterial<'m>> {
        support::get_common(self, attr::IfcMechanicalMaterialProperties::Material)
    }

    /// Reads the attribute `DynamicViscosity : OPTIONAL IfcDynamicViscosityMeasure`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "DynamicViscosity")]
    #[inline]
    pub fn dynamic_viscosity(&self) -> Result<Option<IfcDynamicViscosityMeasure>> {
        support::get_common(self, attr::IfcMechanicalMaterialProperties::DynamicViscosity)
    }

    /// Reads the attribute `YoungModulus : OPTIONAL IfcModulusOfElasticityMeasure`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "YoungModulus")]
    #[inline]
    pub fn young_modulus(&self) -> Result<Option<IfcModulusOfElasticityMeasure>> {
        support::get_common(self, attr::IfcMechanicalMaterialProperties::YoungModulus)
    }

    /// Reads the attribute `ShearModulus : OPTIONAL IfcModulusOfElasticityMeasure`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "ShearModulus")]
    #[inline]
    pub fn shear_modulus(&self) -> Result<Option<IfcModulusOfElasticityMeasure>> {
        support::get_common(self, attr::IfcMechanicalMaterialProperties::ShearModulus)
    }

    /// Reads the attribute `PoissonRatio : OPTIONAL IfcPositiveRatioMeasure`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "PoissonRatio")]
    #[inline]
    pub fn poisson_ratio(&self) -> Result<Option<IfcPositiveRatioMeasure>> {
        support::get_common(self, attr::IfcMechanicalMaterialProperties::PoissonRatio)
    }

    /// Reads the attribute `ThermalExpansionCoefficient : OPTIONAL
    /// IfcThermalExpansionCoefficientMeasure`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "ThermalExpansionCoefficient")]
    #[inline]
    pub fn thermal_expansion_coefficient(
        &self,
    ) -> Result<Option<IfcThermalExpansionCoefficientMeasure>> {
        support::get_common(
            self,
            attr::IfcMechanicalMaterialProperties::ThermalExpansionCoefficient,
        )
    }
}

/// Strength data for steel, such as the stresses at which it yields and breaks.
///
/// The entity `IfcMechanicalSteelMaterialProperties`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcMechanicalSteelMaterialProperties.htm).
///
/// Versions: `IFC2X3`.
/// When a model of `IFC2X3` is migrated, these instances become `IfcMaterialProperties`. Reading does not convert them.
///
/// Supertypes: [IfcMechanicalMaterialProperties], [IfcMaterialProperties], [IfcExtendedProperties],
/// [IfcPropertyAbstraction].
///
/// Attributes, from all versions:
/// 1. [IfcExtendedProperties::name]
/// 2. [IfcExtendedProperties::description]
/// 3. [IfcExtendedProperties::properties]
/// 4. [IfcMechanicalMaterialProperties::material] (required)
/// 5. [IfcMechanicalMaterialProperties::dynamic_viscosity]
/// 6. [IfcMechanicalMaterialProperties::young_modulus]
/// 7. [IfcMechanicalMaterialProperties::shear_modulus]
/// 8. [IfcMechanicalMaterialProperties::poisson_ratio]
/// 9. [IfcMechanicalMaterialProperties::thermal_expansion_coefficient]
/// 10. [IfcMechanicalSteelMaterialProperties::yield_stress]
/// 11. [IfcMechanicalSteelMaterialProperties::ultimate_stress]
/// 12. [IfcMechanicalSteelMaterialProperties::ultimate_strain]
/// 13. [IfcMechanicalSteelMaterialProperties::hardening_module]
/// 14. [IfcMechanicalSteelMaterialProperties::proportional_stress]
/// 15. [IfcMechanicalSteelMaterialProperties::plastic_strain]
/// 16. [IfcMechanicalSteelMaterialProperties::relaxations]
///
/// Inherited inverse attributes: [IfcPropertyAbstraction::has_external_references].
///
/// Referred to as one of its supertypes by: [IfcExternalReferenceRelationship::related_resource_objects],
/// [IfcExternalReferenceRelationship::referencing_values],
/// [IfcResourceApprovalRelationship::related_resource_objects],
/// [IfcResourceApprovalRelationship::approved_properties],
/// [IfcResourceConstraintRelationship::related_resource_objects].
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
        support::draft([
            (attr::IfcMechanicalMaterialProperties::Material, material.into_item()),
        ])
    }

    /// Reads the attribute `YieldStress : OPTIONAL IfcPressureMeasure`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "YieldStress")]
    #[inline]
    pub fn yield_stress(&self) -> Result<Option<IfcPressureMeasure>> {
        support::get_common(self, attr::IfcMechanicalSteelMaterialProperties::YieldStress)
    }

    /// Reads the attribute `UltimateStress : OPTIONAL IfcPressureMeasure`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "UltimateStress")]
    #[inline]
    pub fn ultimate_stress(&self) -> Result<Option<IfcPressureMeasure>> {
        support::get_common(self, attr::IfcMechanicalSteelMaterialProperties::UltimateStress)
    }

    /// Reads the attribute `UltimateStrain : OPTIONAL IfcPositiveRatioMeasure`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "UltimateStrain")]
    #[inline]
    pub fn ultimate_strain(&self) -> Result<Option<IfcPositiveRatioMeasure>> {
        support::get_common(self, attr::IfcMechanicalSteelMaterialProperties::UltimateStrain)
    }

    /// Reads the attribute `HardeningModule : OPTIONAL IfcModulusOfElasticityMeasure`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "HardeningModule")]
    #[inline]
    pub fn hardening_module(&self) -> Result<Option<IfcModulusOfElasticityMeasure>> {
        support::get_common(
            self,
            attr::IfcMechanicalSteelMaterialProperties::HardeningModule,
        )
    }

    /// Reads the attribute `ProportionalStress : OPTIONAL IfcPressureMeasure`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "ProportionalStress")]
    #[inline]
    pub fn proportional_stress(&self) -> Result<Option<IfcPressureMeasure>> {
        support::get_common(
            self,
            attr::IfcMechanicalSteelMaterialProperties::ProportionalStress,
        )
    }

    /// Reads the attribute `PlasticStrain : OPTIONAL IfcPositiveRatioMeasure`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "PlasticStrain")]
    #[inline]
    pub fn plastic_strain(&self) -> Result<Option<IfcPositiveRatioMeasure>> {
        support::get_common(self, attr::IfcMechanicalSteelMaterialProperties::PlasticStrain)
    }

    /// Reads the attribute `Relaxations : OPTIONAL SET [0:?] OF IfcRelaxation`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "Relaxations")]
    #[inline]
    pub fn relaxations(&self) -> Result<Option<rt::List<'m, IfcRelaxation<'m>>>> {
        support::get_common(self, attr::IfcMechanicalSteelMaterialProperties::Relaxations)
    }
}

/// A task of relocating people and their belongings to different premises or rooms.
///
/// The entity `IfcMove`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcMove.htm).
///
/// Versions: `IFC2X3`.
/// When a model of `IFC2X3` is migrated, these instances become `IfcTask`. Reading does not convert them.
///
/// Supertypes: [IfcTask], [IfcProcess], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes, from all versions:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcMove::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcMove::identification] (required)
/// 7. [IfcProcess::long_description]
/// 8. [IfcTask::status]
/// 9. [IfcTask::work_method]
/// 10. [IfcMove::is_milestone] (required)
/// 11. [IfcMove::priority]
/// 12. [IfcTask::task_time]
/// 13. [IfcTask::predefined_type]
/// 14. [IfcTask::task_id] (an older name)
/// 15. [IfcMove::move_from] (required)
/// 16. [IfcMove::move_to] (required)
/// 17. [IfcMove::punch_list]
///
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::nests], [IfcObjectDefinition::is_nested_by],
/// [IfcObjectDefinition::has_context], [IfcObjectDefinition::is_decomposed_by],
/// [IfcObjectDefinition::decomposes], [IfcObjectDefinition::has_associations],
/// [IfcObject::is_declared_by], [IfcObject::declares], [IfcObject::is_typed_by],
/// [IfcObject::is_defined_by], [IfcProcess::is_predecessor_to], [IfcProcess::is_successor_from],
/// [IfcProcess::operates_on].
///
/// Referred to as one of its supertypes by: [IfcRelAssignsToProcess::relating_process],
/// [IfcRelSequence::relating_process], [IfcRelSequence::related_process],
/// [IfcRelDefinesByObject::related_objects], [IfcRelDefinesByObject::relating_object],
/// [IfcRelAggregates::relating_object], [IfcRelAggregates::related_objects],
/// [IfcRelAssigns::related_objects], [IfcRelAssociatesProfileDef::related_objects],
/// [IfcRelDeclares::related_definitions], [IfcRelDecomposes::relating_object],
/// [IfcRelDecomposes::related_objects], [IfcRelDefines::related_objects],
/// [IfcRelDefinesByProperties::related_objects], [IfcRelDefinesByType::related_objects],
/// [IfcRelNests::relating_object], [IfcRelNests::related_objects],
/// [IfcRelAssociates::related_objects].
pub struct IfcMove<'m>(IfcTask<'m>);
support::entity!(IfcMove: IfcTask, []);
support::attributes!(IfcMove<'m>; OWNER_HISTORY: IfcOwnerHistory<'m> = OwnerHistory,
    IDENTIFICATION: IfcIdentifier<'m> = Identification, IS_MILESTONE: bool = IsMilestone,
    PRIORITY: i64 = Priority, MOVE_FROM: IfcSpatialStructureElement<'m> = MoveFrom,
    MOVE_TO: IfcSpatialStructureElement<'m> = MoveTo,
    PUNCH_LIST: rt::List<'m, IfcText<'m>> = PunchList);

impl<'m> IfcMove<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        identification: impl rt::Input<IfcIdentifier<'m>>,
        is_milestone: impl rt::Input<bool>,
        move_from: impl rt::Input<IfcSpatialStructureElement<'m>>,
        move_to: impl rt::Input<IfcSpatialStructureElement<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcMove::OwnerHistory, owner_history.into_item()),
            (attr::IfcMove::Identification, identification.into_item()),
            (attr::IfcMove::IsMilestone, is_milestone.into_item()),
            (attr::IfcMove::MoveFrom, move_from.into_item()),
            (attr::IfcMove::MoveTo, move_to.into_item()),
        ])
    }

    /// Who made and last changed this instance, and when.
    ///
    /// Reads the attribute `OwnerHistory : IfcOwnerHistory`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "OwnerHistory")]
    #[inline]
    pub fn owner_history(&self) -> Result<IfcOwnerHistory<'m>> {
        support::get_common(self, attr::IfcMove::OwnerHistory)
    }

    /// Reads the attribute `Identification : IfcIdentifier`.
    ///
    /// Versions: `IFC2X3` (as `TaskId`).
    #[doc(alias = "Identification")]
    #[inline]
    pub fn identification(&self) -> Result<IfcIdentifier<'m>> {
        support::get_common(self, attr::IfcMove::Identification)
    }

    /// True if this marks a point in time rather than work that takes time.
    ///
    /// Reads the attribute `IsMilestone : BOOLEAN`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "IsMilestone")]
    #[inline]
    pub fn is_milestone(&self) -> Result<bool> {
        support::get_common(self, attr::IfcMove::IsMilestone)
    }

    /// Reads the attribute `Priority : OPTIONAL INTEGER`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "Priority")]
    #[inline]
    pub fn priority(&self) -> Result<Option<i64>> {
        support::get_common(self, attr::IfcMove::Priority)
    }

    /// Reads the attribute `MoveFrom : IfcSpatialStructureElement`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "MoveFrom")]
    #[inline]
    pub fn move_from(&self) -> Result<IfcSpatialStructureElement<'m>> {
        support::get_common(self, attr::IfcMove::MoveFrom)
    }

    /// Reads the attribute `MoveTo : IfcSpatialStructureElement`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "MoveTo")]
    #[inline]
    pub fn move_to(&self) -> Result<IfcSpatialStructureElement<'m>> {
        support::get_common(self, attr::IfcMove::MoveTo)
    }

    /// Points that need attention before the relocation counts as done.
    ///
    /// Reads the attribute `PunchList : OPTIONAL LIST [0:?] OF IfcText`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "PunchList")]
    #[inline]
    pub fn punch_list(&self) -> Result<Option<rt::List<'m, IfcText<'m>>>> {
        support::get_common(self, attr::IfcMove::PunchList)
    }
}
