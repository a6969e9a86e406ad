// @generated from the EXPRESS schema IFC2X3 or IFC4 or IFC4X3_ADD2. Do not edit.
// Translated from IFC2x3 TC1, IFC4 ADD2 TC1 and IFC4.3 ADD2, copyright buildingSMART International Limited.

//! The entities, each with its attributes and rules.
//!
//! This file contains the names that are sorted under the letter G.

use super::numbering::{self as attr, entity, ty};
use super::{access::Maybe, tables::SCHEMA, *};
use ::express_runtime::private::{
    self as support, eval, eval::{Connectives as _, Generic, Logical},
};
use ::express_runtime::{self as rt, Result};
use super::entities::*;

/// A real-world coordinate system that uses latitude and longitude rather than a flat map.
///
/// The entity `IfcGeographicCRS`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcGeographicCRS.htm).
///
/// Versions: `IFC4X3_ADD2`.
///
/// Supertypes: [IfcCoordinateReferenceSystem].
///
/// Attributes, from all versions:
/// 1. [IfcCoordinateReferenceSystem::name]
/// 2. [IfcCoordinateReferenceSystem::description]
/// 3. [IfcCoordinateReferenceSystem::geodetic_datum]
/// 4. [IfcCoordinateReferenceSystem::vertical_datum]
/// 5. [IfcGeographicCRS::prime_meridian]
/// 6. [IfcGeographicCRS::angle_unit]
/// 7. [IfcGeographicCRS::height_unit]
///
/// Inherited inverse attributes: [IfcCoordinateReferenceSystem::has_coordinate_operation],
/// [IfcCoordinateReferenceSystem::well_known_text].
///
/// Referred to as one of its supertypes by: [IfcCoordinateOperation::source_crs],
/// [IfcCoordinateOperation::target_crs], [IfcWellKnownText::coordinate_reference_system].
pub struct IfcGeographicCRS<'m>(IfcCoordinateReferenceSystem<'m>);
support::entity!(IfcGeographicCRS: IfcCoordinateReferenceSystem, []);
support::attributes!(IfcGeographicCRS<'m>; PRIME_MERIDIAN: IfcIdentifier<'m> = PrimeMeridian,
    ANGLE_UNIT: IfcNamedUnit<'m> = AngleUnit, HEIGHT_UNIT: IfcNamedUnit<'m> = HeightUnit);

impl<'m> IfcGeographicCRS<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new() -> rt::Draft<Self> {
        support::draft([])
    }

    /// Reads the attribute `PrimeMeridian : OPTIONAL IfcIdentifier`.
    ///
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "PrimeMeridian")]
    #[inline]
    pub fn prime_meridian(&self) -> Result<Option<IfcIdentifier<'m>>> {
        support::get_common(self, attr::IfcGeographicCRS::PrimeMeridian)
    }

    /// Reads the attribute `AngleUnit : OPTIONAL IfcNamedUnit`.
    ///
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "AngleUnit")]
    #[inline]
    pub fn angle_unit(&self) -> Result<Option<IfcNamedUnit<'m>>> {
        support::get_common(self, attr::IfcGeographicCRS::AngleUnit)
    }

    /// Reads the attribute `HeightUnit : OPTIONAL IfcNamedUnit`.
    ///
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "HeightUnit")]
    #[inline]
    pub fn height_unit(&self) -> Result<Option<IfcNamedUnit<'m>>> {
        support::get_common(self, attr::IfcGeographicCRS::HeightUnit)
    }
}

/// A feature of the landscape, such as a tree or the terrain.
///
/// The entity `IfcGeographicElement`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcGeographicElement.htm).
///
/// Versions: `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition], [IfcRoot].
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
/// 9. [IfcGeographicElement::predefined_type]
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
pub struct IfcGeographicElement<'m>(IfcElement<'m>);
support::entity!(IfcGeographicElement: IfcElement, []);
support::attributes!(IfcGeographicElement<'m>;
    PREDEFINED_TYPE: IfcGeographicElementTypeEnum = PredefinedType);

impl<'m> IfcGeographicElement<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : OPTIONAL IfcGeographicElementTypeEnum`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcGeographicElementTypeEnum>> {
        support::get_common(self, attr::IfcGeographicElement::PredefinedType)
    }
}

/// A kind of landscape feature, such as a tree species, that is placed many times.
///
/// The entity `IfcGeographicElementType`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcGeographicElementType.htm).
///
/// Versions: `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcElementType], [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition], [IfcRoot].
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
/// 10. [IfcGeographicElementType::predefined_type] (required)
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
pub struct IfcGeographicElementType<'m>(IfcElementType<'m>);
support::entity!(IfcGeographicElementType: IfcElementType, []);
support::attributes!(IfcGeographicElementType<'m>;
    PREDEFINED_TYPE: IfcGeographicElementTypeEnum = PredefinedType);

impl<'m> IfcGeographicElementType<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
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

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : IfcGeographicElementTypeEnum`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcGeographicElementTypeEnum> {
        support::get_common(self, attr::IfcGeographicElementType::PredefinedType)
    }
}

/// A loose bag of points and curves, typically for plan outlines and symbols.
///
/// The entity `IfcGeometricCurveSet`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcGeometricCurveSet.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcGeometricSet], [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Attributes, from all versions:
/// 1. [IfcGeometricSet::elements] (required)
///
/// Derived attributes: [IfcGeometricSet::dim].
///
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignment],
/// [IfcRepresentationItem::styled_by_item], [IfcRepresentationItem::layer_assignments].
///
/// Referred to as one of its supertypes by: [IfcFillAreaStyleTiles::tiling_pattern],
/// [IfcAnnotationSurface::item], [IfcPresentationLayerAssignment::assigned_items],
/// [IfcRepresentation::items], [IfcStyledItem::item].
pub struct IfcGeometricCurveSet<'m>(IfcGeometricSet<'m>);
support::entity!(IfcGeometricCurveSet: IfcGeometricSet, []);

impl<'m> IfcGeometricCurveSet<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        elements: impl rt::Input<rt::List<'m, IfcGeometricSetSelect<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([(attr::IfcGeometricSet::Elements, elements.into_item())])
    }
}

/// The coordinate system that shapes are drawn in, with its dimensions, tolerance and north
/// direction.
///
/// The entity `IfcGeometricRepresentationContext`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcGeometricRepresentationContext.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcRepresentationContext].
///
/// Subtypes: [IfcGeometricRepresentationSubContext].
///
/// Attributes, from all versions:
/// 1. [IfcRepresentationContext::context_identifier]
/// 2. [IfcRepresentationContext::context_type]
/// 3. [IfcGeometricRepresentationContext::coordinate_space_dimension] (required)
/// 4. [IfcGeometricRepresentationContext::precision]
/// 5. [IfcGeometricRepresentationContext::world_coordinate_system] (required)
/// 6. [IfcGeometricRepresentationContext::true_north]
///
/// Inverse attributes: [IfcGeometricRepresentationContext::has_sub_contexts],
/// [IfcGeometricRepresentationContext::has_coordinate_operation].
///
/// Inherited inverse attributes: [IfcRepresentationContext::representations_in_context].
///
/// Referred to by: [IfcCoordinateOperation::source_crs],
/// [IfcGeometricRepresentationSubContext::parent_context].
///
/// Referred to as one of its supertypes by: [IfcContext::representation_contexts],
/// [IfcRepresentation::context_of_items].
pub struct IfcGeometricRepresentationContext<'m>(IfcRepresentationContext<'m>);
support::entity!(IfcGeometricRepresentationContext: IfcRepresentationContext,
    [IfcCoordinateReferenceSystemSelect]);
support::attributes!(IfcGeometricRepresentationContext<'m>;
    COORDINATE_SPACE_DIMENSION: IfcDimensionCount = CoordinateSpaceDimension,
    PRECISION: IfcReal = Precision,
    WORLD_COORDINATE_SYSTEM: IfcAxis2Placement<'m> = WorldCoordinateSystem,
    TRUE_NORTH: IfcDirection<'m> = TrueNorth);

impl<'m> IfcGeometricRepresentationContext<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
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

    /// Reads the attribute `CoordinateSpaceDimension : IfcDimensionCount`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "CoordinateSpaceDimension")]
    #[inline]
    pub fn coordinate_space_dimension(&self) -> Result<IfcDimensionCount> {
        support::get_common(
            self,
            attr::IfcGeometricRepresentationContext::CoordinateSpaceDimension,
        )
    }

    /// The distance below which two points count as the same.
    ///
    /// Reads the attribute `Precision : OPTIONAL IfcReal`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Precision")]
    #[inline]
    pub fn precision(&self) -> Result<Option<IfcReal>> {
        support::get_common(self, attr::IfcGeometricRepresentationContext::Precision)
    }

    /// The project's overall origin and axes.
    ///
    /// Reads the attribute `WorldCoordinateSystem : IfcAxis2Placement`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "WorldCoordinateSystem")]
    #[inline]
    pub fn world_coordinate_system(&self) -> Result<IfcAxis2Placement<'m>> {
        support::get_common(
            self,
            attr::IfcGeometricRepresentationContext::WorldCoordinateSystem,
        )
    }

    /// Which way north lies in the XY plane; along +Y when absent.
    ///
    /// Reads the attribute `TrueNorth : OPTIONAL IfcDirection`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    /// The formula is written differently in `IFC2X3`. Each model uses the formula of its own version.
    #[doc(alias = "TrueNorth")]
    #[inline]
    pub fn true_north(&self) -> Result<Option<IfcDirection<'m>>> {
        support::get_common(self, attr::IfcGeometricRepresentationContext::TrueNorth)
    }

    /// The more specific views, such as Body or Axis, that inherit these settings.
    ///
    /// Looks up the inverse attribute `HasSubContexts : SET [0:?] OF
    /// IfcGeometricRepresentationSubContext FOR ParentContext`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "HasSubContexts")]
    #[inline]
    pub fn has_sub_contexts(
        &self,
    ) -> rt::Inverse<'m, IfcGeometricRepresentationSubContext<'m>> {
        support::inverse(self, attr::IfcGeometricRepresentationContext::HasSubContexts)
    }

    /// The conversion that puts these coordinates on a map.
    ///
    /// Looks up the inverse attribute `HasCoordinateOperation : SET [0:?] OF IfcCoordinateOperation
    /// FOR SourceCRS`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    /// It finds nothing in models of `IFC2X3`.
    #[doc(alias = "HasCoordinateOperation")]
    #[inline]
    pub fn has_coordinate_operation(&self) -> rt::Inverse<'m, IfcCoordinateOperation<'m>> {
        support::inverse(
            self,
            attr::IfcGeometricRepresentationContext::HasCoordinateOperation,
        )
    }
}

/// The base of all geometry: points, directions, curves, surfaces and solids.
///
/// The abstract entity `IfcGeometricRepresentationItem`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcGeometricRepresentationItem.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcRepresentationItem].
///
/// Subtypes: [IfcAnnotationFillArea], [IfcBooleanResult], [IfcBoundingBox], [IfcCartesianPointList],
/// [IfcCartesianTransformationOperator], [IfcCsgPrimitive3D], [IfcCurve], [IfcDirection],
/// [IfcFaceBasedSurfaceModel], [IfcFillAreaStyleHatching], [IfcFillAreaStyleTiles],
/// [IfcGeometricSet], [IfcHalfSpaceSolid], [IfcLightSource], [IfcPlacement], [IfcPlanarExtent],
/// [IfcPoint], [IfcSectionedSpine], [IfcSegment], [IfcShellBasedSurfaceModel], [IfcSolidModel],
/// [IfcSurface], [IfcTessellatedItem], [IfcTextLiteral], [IfcVector], [IfcAnnotationSurface],
/// [IfcDefinedSymbol], [IfcDraughtingCallout], [IfcFillAreaStyleTileSymbolWithStyle],
/// [IfcOneDirectionRepeatFactor].
///
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignment],
/// [IfcRepresentationItem::styled_by_item], [IfcRepresentationItem::layer_assignments].
///
/// Referred to by: [IfcFillAreaStyleTiles::tiling_pattern], [IfcAnnotationSurface::item].
///
/// Referred to as one of its supertypes by: [IfcPresentationLayerAssignment::assigned_items],
/// [IfcRepresentation::items], [IfcStyledItem::item].
pub struct IfcGeometricRepresentationItem<'m>(IfcRepresentationItem<'m>);
support::entity!(IfcGeometricRepresentationItem: IfcRepresentationItem, []);

/// A label for one purpose of geometry, such as the 3D body or the plan outline. It inherits its
/// parent's coordinate system.
///
/// The entity `IfcGeometricRepresentationSubContext`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcGeometricRepresentationSubContext.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcGeometricRepresentationContext], [IfcRepresentationContext].
///
/// Attributes, from all versions:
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
/// Inherited inverse attributes: [IfcRepresentationContext::representations_in_context],
/// [IfcGeometricRepresentationContext::has_sub_contexts],
/// [IfcGeometricRepresentationContext::has_coordinate_operation].
///
/// Referred to as one of its supertypes by: [IfcCoordinateOperation::source_crs],
/// [IfcGeometricRepresentationSubContext::parent_context], [IfcContext::representation_contexts],
/// [IfcRepresentation::context_of_items].
pub struct IfcGeometricRepresentationSubContext<'m>(
    IfcGeometricRepresentationContext<'m>,
);
support::entity!(IfcGeometricRepresentationSubContext: IfcGeometricRepresentationContext, []);
support::attributes!(IfcGeometricRepresentationSubContext<'m>;
    PARENT_CONTEXT: IfcGeometricRepresentationContext<'m> = ParentContext,
    TARGET_SCALE: IfcPositiveRatioMeasure = TargetScale,
    TARGET_VIEW: IfcGeometricProjectionEnum = TargetView,
    USER_DEFINED_TARGET_VIEW: IfcLabel<'m> = UserDefinedTargetView);

impl<'m> IfcGeometricRepresentationSubContext<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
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
            (attr::IfcGeometricRepresentationSubContext::TargetView, target_view.into_item()),
        ])
    }

    /// Reads the attribute `ParentContext : IfcGeometricRepresentationContext`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "ParentContext")]
    #[inline]
    pub fn parent_context(&self) -> Result<IfcGeometricRepresentationContext<'m>> {
        support::get_common(self, attr::IfcGeometricRepresentationSubContext::ParentContext)
    }

    /// The drawing scale that the geometry suits, such as 0.01 for 1:100.
    ///
    /// Reads the attribute `TargetScale : OPTIONAL IfcPositiveRatioMeasure`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "TargetScale")]
    #[inline]
    pub fn target_scale(&self) -> Result<Option<IfcPositiveRatioMeasure>> {
        support::get_common(self, attr::IfcGeometricRepresentationSubContext::TargetScale)
    }

    /// The kind of view that the geometry suits, such as model, plan or section.
    ///
    /// Reads the attribute `TargetView : IfcGeometricProjectionEnum`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "TargetView")]
    #[inline]
    pub fn target_view(&self) -> Result<IfcGeometricProjectionEnum> {
        support::get_common(self, attr::IfcGeometricRepresentationSubContext::TargetView)
    }

    /// Reads the attribute `UserDefinedTargetView : OPTIONAL IfcLabel`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "UserDefinedTargetView")]
    #[inline]
    pub fn user_defined_target_view(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get_common(
            self,
            attr::IfcGeometricRepresentationSubContext::UserDefinedTargetView,
        )
    }

    /// Computes the derived attribute `CoordinateSpaceDimension : IfcDimensionCount`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "CoordinateSpaceDimension")]
    #[inline]
    pub fn coordinate_space_dimension(&self) -> Result<Option<IfcDimensionCount>> {
        support::get_common(
            self,
            attr::IfcGeometricRepresentationSubContext::CoordinateSpaceDimension,
        )
    }

    /// The distance below which two points count as the same.
    ///
    /// Computes the derived attribute `Precision : IfcReal`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Precision")]
    #[inline]
    pub fn precision(&self) -> Result<Option<IfcReal>> {
        support::get_common(self, attr::IfcGeometricRepresentationSubContext::Precision)
    }

    /// The project's overall origin and axes.
    ///
    /// Computes the derived attribute `WorldCoordinateSystem : IfcAxis2Placement`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "WorldCoordinateSystem")]
    #[inline]
    pub fn world_coordinate_system(&self) -> Result<Option<IfcAxis2Placement<'m>>> {
        support::get_common(
            self,
            attr::IfcGeometricRepresentationSubContext::WorldCoordinateSystem,
        )
    }

    /// Which way north lies in the XY plane; along +Y when absent.
    ///
    /// Computes the derived attribute `TrueNorth : IfcDirection`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    /// The formula is written differently in `IFC2X3`. Each model uses the formula of its own version.
    #[doc(alias = "TrueNorth")]
    #[inline]
    pub fn true_north(&self) -> Result<Option<IfcDirection<'m>>> {
        support::get_common(self, attr::IfcGeometricRepresentationSubContext::TrueNorth)
    }
}

/// A loose bag of points, curves and surfaces with no record of how they connect.
///
/// The entity `IfcGeometricSet`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcGeometricSet.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Subtypes: [IfcGeometricCurveSet].
///
/// Attributes, from all versions:
/// 1. [IfcGeometricSet::elements] (required)
///
/// Derived attributes: [IfcGeometricSet::dim].
///
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignment],
/// [IfcRepresentationItem::styled_by_item], [IfcRepresentationItem::layer_assignments].
///
/// Referred to as one of its supertypes by: [IfcFillAreaStyleTiles::tiling_pattern],
/// [IfcAnnotationSurface::item], [IfcPresentationLayerAssignment::assigned_items],
/// [IfcRepresentation::items], [IfcStyledItem::item].
pub struct IfcGeometricSet<'m>(IfcGeometricRepresentationItem<'m>);
support::entity!(IfcGeometricSet: IfcGeometricRepresentationItem, []);
support::attributes!(IfcGeometricSet<'m>;
    ELEMENTS: rt::List<'m, IfcGeometricSetSelect<'m>> = Elements);

impl<'m> IfcGeometricSet<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        elements: impl rt::Input<rt::List<'m, IfcGeometricSetSelect<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([(attr::IfcGeometricSet::Elements, elements.into_item())])
    }

    /// Reads the attribute `Elements : SET [0:?] OF IfcGeometricSetSelect`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Elements")]
    #[inline]
    pub fn elements(&self) -> Result<rt::List<'m, IfcGeometricSetSelect<'m>>> {
        support::get_common(self, attr::IfcGeometricSet::Elements)
    }

    /// How many coordinates a point of this geometry has: 2 in a plane, 3 in space.
    ///
    /// Computes the derived attribute `Dim : IfcDimensionCount`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Dim")]
    #[inline]
    pub fn dim(&self) -> Result<Option<IfcDimensionCount>> {
        support::get_common(self, attr::IfcGeometricSet::Dim)
    }
}

/// A 3D picture of the ground under an area, usually divided into soil and rock layers.
///
/// The entity `IfcGeomodel`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcGeomodel.htm).
///
/// Versions: `IFC4X3_ADD2`.
///
/// Supertypes: [IfcGeotechnicalAssembly], [IfcGeotechnicalElement], [IfcElement], [IfcProduct],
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
/// 8. [IfcElement::tag]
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
pub struct IfcGeomodel<'m>(IfcGeotechnicalAssembly<'m>);
support::entity!(IfcGeomodel: IfcGeotechnicalAssembly, []);

impl<'m> IfcGeomodel<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }
}

/// A picture of the ground on one cutting plane, showing its layers.
///
/// The entity `IfcGeoslice`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcGeoslice.htm).
///
/// Versions: `IFC4X3_ADD2`.
///
/// Supertypes: [IfcGeotechnicalAssembly], [IfcGeotechnicalElement], [IfcElement], [IfcProduct],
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
/// 8. [IfcElement::tag]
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
pub struct IfcGeoslice<'m>(IfcGeotechnicalAssembly<'m>);
support::entity!(IfcGeoslice: IfcGeotechnicalAssembly, []);

impl<'m> IfcGeoslice<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }
}

/// The base of ground models that gather soil and rock layers, along a line, on a plane or in a
/// volume.
///
/// The abstract entity `IfcGeotechnicalAssembly`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcGeotechnicalAssembly.htm).
///
/// Versions: `IFC4X3_ADD2`.
///
/// Supertypes: [IfcGeotechnicalElement], [IfcElement], [IfcProduct], [IfcObject],
/// [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcBorehole], [IfcGeomodel], [IfcGeoslice].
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
pub struct IfcGeotechnicalAssembly<'m>(IfcGeotechnicalElement<'m>);
support::entity!(IfcGeotechnicalAssembly: IfcGeotechnicalElement, []);

/// The base of everything that describes soil and rock conditions.
///
/// The abstract entity `IfcGeotechnicalElement`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcGeotechnicalElement.htm).
///
/// Versions: `IFC4X3_ADD2`.
///
/// Supertypes: [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcGeotechnicalAssembly], [IfcGeotechnicalStratum].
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
pub struct IfcGeotechnicalElement<'m>(IfcElement<'m>);
support::entity!(IfcGeotechnicalElement: IfcElement, []);

/// One fairly uniform body in the ground, such as a bed of clay, a water body or a cavity.
///
/// The entity `IfcGeotechnicalStratum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcGeotechnicalStratum.htm).
///
/// Versions: `IFC4X3_ADD2`.
///
/// Supertypes: [IfcGeotechnicalElement], [IfcElement], [IfcProduct], [IfcObject],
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
/// 9. [IfcGeotechnicalStratum::predefined_type]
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
pub struct IfcGeotechnicalStratum<'m>(IfcGeotechnicalElement<'m>);
support::entity!(IfcGeotechnicalStratum: IfcGeotechnicalElement, []);
support::attributes!(IfcGeotechnicalStratum<'m>;
    PREDEFINED_TYPE: IfcGeotechnicalStratumTypeEnum = PredefinedType);

impl<'m> IfcGeotechnicalStratum<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : OPTIONAL IfcGeotechnicalStratumTypeEnum`.
    ///
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcGeotechnicalStratumTypeEnum>> {
        support::get_common(self, attr::IfcGeotechnicalStratum::PredefinedType)
    }
}

/// A 3D route curve made by adding heights to a curve in plan.
///
/// The entity `IfcGradientCurve`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcGradientCurve.htm).
///
/// Versions: `IFC4X3_ADD2`.
///
/// Supertypes: [IfcCompositeCurve], [IfcBoundedCurve], [IfcCurve], [IfcGeometricRepresentationItem],
/// [IfcRepresentationItem].
///
/// Attributes, from all versions:
/// 1. [IfcCompositeCurve::segments] (required)
/// 2. [IfcCompositeCurve::self_intersect] (required)
/// 3. [IfcGradientCurve::base_curve] (required)
/// 4. [IfcGradientCurve::end_point]
///
/// Derived attributes: [IfcCurve::dim], [IfcCompositeCurve::n_segments],
/// [IfcCompositeCurve::closed_curve].
///
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignment],
/// [IfcRepresentationItem::styled_by_item], [IfcRepresentationItem::layer_assignments].
///
/// Referred to as one of its supertypes by: [IfcSectionedSpine::spine_curve],
/// [IfcArbitraryOpenProfileDef::curve], [IfcConnectionCurveGeometry::curve_on_relating_element],
/// [IfcConnectionCurveGeometry::curve_on_related_element], [IfcGradientCurve::base_curve],
/// [IfcPolygonalBoundedHalfSpace::polygonal_boundary], [IfcSegmentedReferenceCurve::base_curve],
/// [IfcAnnotationFillArea::outer_boundary], [IfcAnnotationFillArea::inner_boundaries],
/// [IfcArbitraryClosedProfileDef::outer_curve], [IfcArbitraryProfileDefWithVoids::inner_curves],
/// [IfcCompositeCurveSegment::parent_curve], [IfcCurveBoundedPlane::outer_boundary],
/// [IfcCurveBoundedPlane::inner_boundaries], [IfcCurveSegment::parent_curve],
/// [IfcDirectrixCurveSweptAreaSolid::directrix], [IfcEdgeCurve::edge_geometry],
/// [IfcGeometricSet::elements], [IfcGridAxis::axis_curve], [IfcOffsetCurve::basis_curve],
/// [IfcPcurve::reference_curve], [IfcPointByDistanceExpression::basis_curve],
/// [IfcPointOnCurve::basis_curve], [IfcSectionedSolid::directrix], [IfcSectionedSurface::directrix],
/// [IfcSurfaceCurve::curve3_d], [IfcSweptDiskSolid::directrix], [IfcTrimmedCurve::basis_curve],
/// [IfcFillAreaStyleTiles::tiling_pattern], [IfcAnnotationSurface::item],
/// [IfcPresentationLayerAssignment::assigned_items], [IfcRepresentation::items],
/// [IfcStyledItem::item].
pub struct IfcGradientCurve<'m>(IfcCompositeCurve<'m>);
support::entity!(IfcGradientCurve: IfcCompositeCurve, []);
support::attributes!(IfcGradientCurve<'m>; BASE_CURVE: IfcBoundedCurve<'m> = BaseCurve,
    END_POINT: IfcPlacement<'m> = EndPoint);

impl<'m> IfcGradientCurve<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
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

    /// The route as seen from above.
    ///
    /// Reads the attribute `BaseCurve : IfcBoundedCurve`.
    ///
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "BaseCurve")]
    #[inline]
    pub fn base_curve(&self) -> Result<IfcBoundedCurve<'m>> {
        support::get_common(self, attr::IfcGradientCurve::BaseCurve)
    }

    /// Reads the attribute `EndPoint : OPTIONAL IfcPlacement`.
    ///
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "EndPoint")]
    #[inline]
    pub fn end_point(&self) -> Result<Option<IfcPlacement<'m>>> {
        support::get_common(self, attr::IfcGradientCurve::EndPoint)
    }
}

/// A set of labelled reference lines, such as A, B, C and 1, 2, 3, used to lay out a building.
///
/// The entity `IfcGrid`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcGrid.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcPositioningElement], [IfcProduct], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes, from all versions:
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
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::nests], [IfcObjectDefinition::is_nested_by],
/// [IfcObjectDefinition::has_context], [IfcObjectDefinition::is_decomposed_by],
/// [IfcObjectDefinition::decomposes], [IfcObjectDefinition::has_associations],
/// [IfcObject::is_declared_by], [IfcObject::declares], [IfcObject::is_typed_by],
/// [IfcObject::is_defined_by], [IfcProduct::referenced_by], [IfcProduct::positioned_relative_to],
/// [IfcProduct::referenced_in_structures], [IfcPositioningElement::contained_in_structure],
/// [IfcPositioningElement::positions].
///
/// Referred to as one of its supertypes by: [IfcRelPositions::relating_positioning_element],
/// [IfcRelAssignsToProduct::relating_product], [IfcRelContainedInSpatialStructure::related_elements],
/// [IfcRelPositions::related_products], [IfcRelReferencedInSpatialStructure::related_elements],
/// [IfcRelDefinesByObject::related_objects], [IfcRelDefinesByObject::relating_object],
/// [IfcRelAggregates::relating_object], [IfcRelAggregates::related_objects],
/// [IfcRelAssigns::related_objects], [IfcRelAssociatesProfileDef::related_objects],
/// [IfcRelDeclares::related_definitions], [IfcRelDecomposes::relating_object],
/// [IfcRelDecomposes::related_objects], [IfcRelDefines::related_objects],
/// [IfcRelDefinesByProperties::related_objects], [IfcRelDefinesByType::related_objects],
/// [IfcRelNests::relating_object], [IfcRelNests::related_objects],
/// [IfcRelAssociates::related_objects].
pub struct IfcGrid<'m>(IfcPositioningElement<'m>);
support::entity!(IfcGrid: IfcPositioningElement, []);
support::attributes!(IfcGrid<'m>; U_AXES: rt::List<'m, IfcGridAxis<'m>> = UAxes,
    V_AXES: rt::List<'m, IfcGridAxis<'m>> = VAxes, W_AXES: rt::List<'m, IfcGridAxis<'m>> = WAxes,
    PREDEFINED_TYPE: IfcGridTypeEnum = PredefinedType);

impl<'m> IfcGrid<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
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

    /// The first family of lines.
    ///
    /// Reads the attribute `UAxes : LIST [0:?] OF IfcGridAxis`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "UAxes")]
    #[inline]
    pub fn u_axes(&self) -> Result<rt::List<'m, IfcGridAxis<'m>>> {
        support::get_common(self, attr::IfcGrid::UAxes)
    }

    /// The second family of lines, which cross the first.
    ///
    /// Reads the attribute `VAxes : LIST [0:?] OF IfcGridAxis`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "VAxes")]
    #[inline]
    pub fn v_axes(&self) -> Result<rt::List<'m, IfcGridAxis<'m>>> {
        support::get_common(self, attr::IfcGrid::VAxes)
    }

    /// A third family of lines, for triangular layouts.
    ///
    /// Reads the attribute `WAxes : OPTIONAL LIST [0:?] OF IfcGridAxis`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "WAxes")]
    #[inline]
    pub fn w_axes(&self) -> Result<Option<rt::List<'m, IfcGridAxis<'m>>>> {
        support::get_common(self, attr::IfcGrid::WAxes)
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : OPTIONAL IfcGridTypeEnum`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcGridTypeEnum>> {
        support::get_common(self, attr::IfcGrid::PredefinedType)
    }
}

/// One labelled line of a layout grid.
///
/// The entity `IfcGridAxis`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcGridAxis.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Attributes, from all versions:
/// 1. [IfcGridAxis::axis_tag]
/// 2. [IfcGridAxis::axis_curve] (required)
/// 3. [IfcGridAxis::same_sense] (required)
///
/// Inverse attributes: [IfcGridAxis::part_of_w], [IfcGridAxis::part_of_v], [IfcGridAxis::part_of_u],
/// [IfcGridAxis::has_intersections].
///
/// Referred to by: [IfcGrid::u_axes], [IfcGrid::v_axes], [IfcGrid::w_axes],
/// [IfcVirtualGridIntersection::intersecting_axes].
pub struct IfcGridAxis<'m>(rt::Instance<'m>);
support::entity!(IfcGridAxis, []);
support::attributes!(IfcGridAxis<'m>; AXIS_TAG: IfcLabel<'m> = AxisTag,
    AXIS_CURVE: IfcCurve<'m> = AxisCurve, SAME_SENSE: IfcBoolean = SameSense);

impl<'m> IfcGridAxis<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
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

    /// The line's label, such as A or 3.
    ///
    /// Reads the attribute `AxisTag : OPTIONAL IfcLabel`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "AxisTag")]
    #[inline]
    pub fn axis_tag(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get_common(self, attr::IfcGridAxis::AxisTag)
    }

    /// Reads the attribute `AxisCurve : IfcCurve`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "AxisCurve")]
    #[inline]
    pub fn axis_curve(&self) -> Result<IfcCurve<'m>> {
        support::get_common(self, attr::IfcGridAxis::AxisCurve)
    }

    /// False if the line runs against its curve's direction.
    ///
    /// Reads the attribute `SameSense : IfcBoolean`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "SameSense")]
    #[inline]
    pub fn same_sense(&self) -> Result<IfcBoolean> {
        support::get_common(self, attr::IfcGridAxis::SameSense)
    }

    /// The grid that has this line in its third family.
    ///
    /// Looks up the inverse attribute `PartOfW : SET [0:?] OF IfcGrid FOR WAxes`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PartOfW")]
    #[inline]
    pub fn part_of_w(&self) -> rt::Inverse<'m, IfcGrid<'m>> {
        support::inverse(self, attr::IfcGridAxis::PartOfW)
    }

    /// The grid that has this line in its second family.
    ///
    /// Looks up the inverse attribute `PartOfV : SET [0:?] OF IfcGrid FOR VAxes`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PartOfV")]
    #[inline]
    pub fn part_of_v(&self) -> rt::Inverse<'m, IfcGrid<'m>> {
        support::inverse(self, attr::IfcGridAxis::PartOfV)
    }

    /// The grid that has this line in its first family.
    ///
    /// Looks up the inverse attribute `PartOfU : SET [0:?] OF IfcGrid FOR UAxes`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PartOfU")]
    #[inline]
    pub fn part_of_u(&self) -> rt::Inverse<'m, IfcGrid<'m>> {
        support::inverse(self, attr::IfcGridAxis::PartOfU)
    }

    /// The crossing points that use this line.
    ///
    /// Looks up the inverse attribute `HasIntersections : SET [0:?] OF IfcVirtualGridIntersection
    /// FOR IntersectingAxes`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "HasIntersections")]
    #[inline]
    pub fn has_intersections(&self) -> rt::Inverse<'m, IfcVirtualGridIntersection<'m>> {
        support::inverse(self, attr::IfcGridAxis::HasIntersections)
    }
}

/// Positions an object where two grid lines cross, rather than by coordinates.
///
/// The entity `IfcGridPlacement`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcGridPlacement.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcObjectPlacement].
///
/// Attributes, from all versions:
/// 1. [IfcObjectPlacement::placement_rel_to]
/// 2. [IfcGridPlacement::placement_location] (required)
/// 3. [IfcGridPlacement::placement_ref_direction]
///
/// Inherited inverse attributes: [IfcObjectPlacement::places_object],
/// [IfcObjectPlacement::referenced_by_placements].
///
/// Referred to as one of its supertypes by: [IfcObjectPlacement::placement_rel_to],
/// [IfcProduct::object_placement], [IfcStructuralAnalysisModel::shared_placement].
pub struct IfcGridPlacement<'m>(IfcObjectPlacement<'m>);
support::entity!(IfcGridPlacement: IfcObjectPlacement, []);
support::attributes!(IfcGridPlacement<'m>;
    PLACEMENT_LOCATION: IfcVirtualGridIntersection<'m> = PlacementLocation,
    PLACEMENT_REF_DIRECTION: IfcGridPlacementDirectionSelect<'m> = PlacementRefDirection);

impl<'m> IfcGridPlacement<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        placement_location: impl rt::Input<IfcVirtualGridIntersection<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcGridPlacement::PlacementLocation, placement_location.into_item()),
        ])
    }

    /// The crossing that serves as the origin.
    ///
    /// Reads the attribute `PlacementLocation : IfcVirtualGridIntersection`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PlacementLocation")]
    #[inline]
    pub fn placement_location(&self) -> Result<IfcVirtualGridIntersection<'m>> {
        support::get_common(self, attr::IfcGridPlacement::PlacementLocation)
    }

    /// What the object's X axis points along or toward.
    ///
    /// Reads the attribute `PlacementRefDirection : OPTIONAL IfcGridPlacementDirectionSelect`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PlacementRefDirection")]
    #[inline]
    pub fn placement_ref_direction(
        &self,
    ) -> Result<Option<IfcGridPlacementDirectionSelect<'m>>> {
        support::get_common(self, attr::IfcGridPlacement::PlacementRefDirection)
    }
}

/// A collection of objects that belong together for some reason. It has no shape or position
/// itself.
///
/// The entity `IfcGroup`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcGroup.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcAsset], [IfcInventory], [IfcStructuralLoadGroup], [IfcStructuralResultGroup],
/// [IfcSystem], [IfcCondition].
///
/// Attributes, from all versions:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
///
/// Inverse attributes: [IfcGroup::is_grouped_by], [IfcGroup::referenced_in_structures].
///
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::nests], [IfcObjectDefinition::is_nested_by],
/// [IfcObjectDefinition::has_context], [IfcObjectDefinition::is_decomposed_by],
/// [IfcObjectDefinition::decomposes], [IfcObjectDefinition::has_associations],
/// [IfcObject::is_declared_by], [IfcObject::declares], [IfcObject::is_typed_by],
/// [IfcObject::is_defined_by].
///
/// Referred to by: [IfcRelAssignsToGroup::relating_group],
/// [IfcRelReferencedInSpatialStructure::related_elements].
///
/// Referred to as one of its supertypes by: [IfcRelDefinesByObject::related_objects],
/// [IfcRelDefinesByObject::relating_object], [IfcRelAggregates::relating_object],
/// [IfcRelAggregates::related_objects], [IfcRelAssigns::related_objects],
/// [IfcRelAssociatesProfileDef::related_objects], [IfcRelDeclares::related_definitions],
/// [IfcRelDecomposes::relating_object], [IfcRelDecomposes::related_objects],
/// [IfcRelDefines::related_objects], [IfcRelDefinesByProperties::related_objects],
/// [IfcRelDefinesByType::related_objects], [IfcRelNests::relating_object],
/// [IfcRelNests::related_objects], [IfcRelAssociates::related_objects].
pub struct IfcGroup<'m>(IfcObject<'m>);
support::entity!(IfcGroup: IfcObject, [IfcSpatialReferenceSelect]);

impl<'m> IfcGroup<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// The relationships that list this group's members.
    ///
    /// Looks up the inverse attribute `IsGroupedBy : SET [0:?] OF IfcRelAssignsToGroup FOR
    /// RelatingGroup`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "IsGroupedBy")]
    #[inline]
    pub fn is_grouped_by(&self) -> rt::Inverse<'m, IfcRelAssignsToGroup<'m>> {
        support::inverse(self, attr::IfcGroup::IsGroupedBy)
    }

    /// The relationships to the places that this group is relevant to.
    ///
    /// Looks up the inverse attribute `ReferencedInStructures : SET [0:?] OF
    /// IfcRelReferencedInSpatialStructure FOR RelatedElements`.
    ///
    /// Versions: `IFC4X3_ADD2`.
    /// It also works on models of `IFC2X3` and `IFC4`.
    #[doc(alias = "ReferencedInStructures")]
    #[inline]
    pub fn referenced_in_structures(
        &self,
    ) -> rt::Inverse<'m, IfcRelReferencedInSpatialStructure<'m>> {
        support::inverse(self, attr::IfcGroup::ReferencedInStructures)
    }
}

/// A model of gas appliance, burner or booster, shared by the terminals that use it.
///
/// The entity `IfcGasTerminalType`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcGasTerminalType.htm).
///
/// Versions: `IFC2X3`.
/// When a model of `IFC2X3` is migrated, these instances become `IfcBurnerType`. Reading does not convert them.
///
/// Supertypes: [IfcFlowTerminalType], [IfcDistributionFlowElementType], [IfcDistributionElementType],
/// [IfcElementType], [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes, from all versions:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcGasTerminalType::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcGasTerminalType::applicable_occurrence]
/// 6. [IfcTypeObject::has_property_sets]
/// 7. [IfcTypeProduct::representation_maps]
/// 8. [IfcTypeProduct::tag]
/// 9. [IfcElementType::element_type]
/// 10. [IfcGasTerminalType::predefined_type] (required)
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
pub struct IfcGasTerminalType<'m>(IfcFlowTerminalType<'m>);
support::entity!(IfcGasTerminalType: IfcFlowTerminalType, []);
support::attributes!(IfcGasTerminalType<'m>; OWNER_HISTORY: IfcOwnerHistory<'m> = OwnerHistory,
    APPLICABLE_OCCURRENCE: IfcLabel<'m> = ApplicableOccurrence,
    PREDEFINED_TYPE: IfcGasTerminalTypeEnum = PredefinedType);

impl<'m> IfcGasTerminalType<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        predefined_type: impl rt::Input<IfcGasTerminalTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcGasTerminalType::OwnerHistory, owner_history.into_item()),
            (attr::IfcGasTerminalType::PredefinedType, predefined_type.into_item()),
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
        support::get_common(self, attr::IfcGasTerminalType::OwnerHistory)
    }

    /// The names of the entities that may be given this type.
    ///
    /// Reads the attribute `ApplicableOccurrence : OPTIONAL IfcLabel`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "ApplicableOccurrence")]
    #[inline]
    pub fn applicable_occurrence(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get_common(self, attr::IfcGasTerminalType::ApplicableOccurrence)
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : IfcGasTerminalTypeEnum`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcGasTerminalTypeEnum> {
        support::get_common(self, attr::IfcGasTerminalType::PredefinedType)
    }
}

/// A material's density, porosity and molecular weight.
///
/// The entity `IfcGeneralMaterialProperties`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcGeneralMaterialProperties.htm).
///
/// Versions: `IFC2X3`.
/// When a model of `IFC2X3` is migrated, these instances become `IfcMaterialProperties`. Reading does not convert them.
///
/// Supertypes: [IfcMaterialProperties], [IfcExtendedProperties], [IfcPropertyAbstraction].
///
/// Attributes, from all versions:
/// 1. [IfcExtendedProperties::name]
/// 2. [IfcExtendedProperties::description]
/// 3. [IfcExtendedProperties::properties]
/// 4. [IfcGeneralMaterialProperties::material] (required)
/// 5. [IfcGeneralMaterialProperties::molecular_weight]
/// 6. [IfcGeneralMaterialProperties::porosity]
/// 7. [IfcGeneralMaterialProperties::mass_density]
///
/// Inherited inverse attributes: [IfcPropertyAbstraction::has_external_references].
///
/// Referred to as one of its supertypes by: [IfcExternalReferenceRelationship::related_resource_objects],
/// [IfcExternalReferenceRelationship::referencing_values],
/// [IfcResourceApprovalRelationship::related_resource_objects],
/// [IfcResourceApprovalRelationship::approved_properties],
/// [IfcResourceConstraintRelationship::related_resource_objects].
pub struct IfcGeneralMaterialProperties<'m>(IfcMaterialProperties<'m>);
support::entity!(IfcGeneralMaterialProperties: IfcMaterialProperties, []);
support::attributes!(IfcGeneralMaterialProperties<'m>; MATERIAL: IfcMaterial<'m> = Material,
    MOLECULAR_WEIGHT: IfcMolecularWeightMeasure = MolecularWeight,
    POROSITY: IfcNormalisedRatioMeasure = Porosity,
    MASS_DENSITY: IfcMassDensityMeasure = MassDensity);

impl<'m> IfcGeneralMaterialProperties<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(material: impl rt::Input<IfcMaterial<'m>>) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcGeneralMaterialProperties::Material, material.into_item()),
        ])
    }

    /// Reads the attribute `Material : IfcMaterial`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "Material")]
    #[inline]
    pub fn material(&self) -> Result<IfcMaterial<'m>> {
        support::get_common(self, attr::IfcGeneralMaterialProperties::Material)
    }

    /// Reads the attribute `MolecularWeight : OPTIONAL IfcMolecularWeightMeasure`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "MolecularWeight")]
    #[inline]
    pub fn molecular_weight(&self) -> Result<Option<IfcMolecularWeightMeasure>> {
        support::get_common(self, attr::IfcGeneralMaterialProperties::MolecularWeight)
    }

    /// Reads the attribute `Porosity : OPTIONAL IfcNormalisedRatioMeasure`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "Porosity")]
    #[inline]
    pub fn porosity(&self) -> Result<Option<IfcNormalisedRatioMeasure>> {
        support::get_common(self, attr::IfcGeneralMaterialProperties::Porosity)
    }

    /// Reads the attribute `MassDensity : OPTIONAL IfcMassDensityMeasure`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "MassDensity")]
    #[inline]
    pub fn mass_density(&self) -> Result<Option<IfcMassDensityMeasure>> {
        support::get_common(self, attr::IfcGeneralMaterialProperties::MassDensity)
    }
}

/// Basic figures for a cross section, such as its area, perimeter and weight per length.
///
/// The entity `IfcGeneralProfileProperties`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcGeneralProfileProperties.htm).
///
/// Versions: `IFC2X3`.
/// When a model of `IFC2X3` is migrated, these instances become `IfcProfileProperties`. Reading does not convert them.
///
/// Supertypes: [IfcProfileProperties], [IfcExtendedProperties], [IfcPropertyAbstraction].
///
/// Subtypes: [IfcStructuralProfileProperties].
///
/// Attributes, from all versions:
/// 1. [IfcGeneralProfileProperties::name]
/// 2. [IfcExtendedProperties::description]
/// 3. [IfcExtendedProperties::properties]
/// 4. [IfcProfileProperties::profile_definition]
/// 5. [IfcProfileProperties::profile_name] (an older name)
/// 6. [IfcGeneralProfileProperties::physical_weight]
/// 7. [IfcGeneralProfileProperties::perimeter]
/// 8. [IfcGeneralProfileProperties::minimum_plate_thickness]
/// 9. [IfcGeneralProfileProperties::maximum_plate_thickness]
/// 10. [IfcGeneralProfileProperties::cross_section_area]
///
/// Inherited inverse attributes: [IfcPropertyAbstraction::has_external_references].
///
/// Referred to as one of its supertypes by: [IfcRelAssociatesProfileProperties::relating_profile_properties],
/// [IfcExternalReferenceRelationship::related_resource_objects],
/// [IfcExternalReferenceRelationship::referencing_values],
/// [IfcResourceApprovalRelationship::related_resource_objects],
/// [IfcResourceApprovalRelationship::approved_properties],
/// [IfcResourceConstraintRelationship::related_resource_objects].
pub struct IfcGeneralProfileProperties<'m>(IfcProfileProperties<'m>);
support::entity!(IfcGeneralProfileProperties: IfcProfileProperties, []);
support::attributes!(IfcGeneralProfileProperties<'m>; NAME: IfcLabel<'m> = Name,
    PHYSICAL_WEIGHT: IfcMassPerLengthMeasure = PhysicalWeight,
    PERIMETER: IfcPositiveLengthMeasure = Perimeter,
    MINIMUM_PLATE_THICKNESS: IfcPositiveLengthMeasure = MinimumPlateThickness,
    MAXIMUM_PLATE_THICKNESS: IfcPositiveLengthMeasure = MaximumPlateThickness,
    CROSS_SECTION_AREA: IfcAreaMeasure = CrossSectionArea);

impl<'m> IfcGeneralProfileProperties<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new() -> rt::Draft<Self> {
        support::draft([])
    }

    /// Reads the attribute `Name : OPTIONAL IfcLabel`.
    ///
    /// Versions: `IFC2X3` (as `ProfileName`).
    #[doc(alias = "Name")]
    #[inline]
    pub fn name(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get_common(self, attr::IfcGeneralProfileProperties::Name)
    }

    /// Reads the attribute `PhysicalWeight : OPTIONAL IfcMassPerLengthMeasure`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "PhysicalWeight")]
    #[inline]
    pub fn physical_weight(&self) -> Result<Option<IfcMassPerLengthMeasure>> {
        support::get_common(self, attr::IfcGeneralProfileProperties::PhysicalWeight)
    }

    /// Reads the attribute `Perimeter : OPTIONAL IfcPositiveLengthMeasure`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "Perimeter")]
    #[inline]
    pub fn perimeter(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get_common(self, attr::IfcGeneralProfileProperties::Perimeter)
    }

    /// Reads the attribute `MinimumPlateThickness : OPTIONAL IfcPositiveLengthMeasure`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "MinimumPlateThickness")]
    #[inline]
    pub fn minimum_plate_thickness(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get_common(self, attr::IfcGeneralProfileProperties::MinimumPlateThickness)
    }

    /// Reads the attribute `MaximumPlateThickness : OPTIONAL IfcPositiveLengthMeasure`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "MaximumPlateThickness")]
    #[inline]
    pub fn maximum_plate_thickness(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get_common(self, attr::IfcGeneralProfileProperties::MaximumPlateThickness)
    }

    /// Reads the attribute `CrossSectionArea : OPTIONAL IfcAreaMeasure`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "CrossSectionArea")]
    #[inline]
    pub fn cross_section_area(&self) -> Result<Option<IfcAreaMeasure>> {
        support::get_common(self, attr::IfcGeneralProfileProperties::CrossSectionArea)
    }
}
