// @generated from the EXPRESS schema IFC2X3 or IFC4 or IFC4X3_ADD2. Do not edit.
// Translated from IFC2x3 TC1, IFC4 ADD2 TC1 and IFC4.3 ADD2, copyright buildingSMART International Limited.

//! The entities, each with its attributes and rules.
//!
//! This file contains the names that are sorted under the letter P.

use super::numbering::{self as attr, entity, ty};
use super::{access::Maybe, tables::SCHEMA, *};
use ::express_runtime::private::{
    self as support, eval, eval::{Connectives as _, Generic, Logical},
};
use ::express_runtime::{self as rt, Result};
use super::entities::*;

/// The base of standard cross sections, such as rectangles and I shapes, that a few dimensions
/// describe.
///
/// The abstract entity `IfcParameterizedProfileDef`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcParameterizedProfileDef.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcProfileDef].
///
/// Subtypes: [IfcAsymmetricIShapeProfileDef], [IfcCShapeProfileDef], [IfcCircleProfileDef],
/// [IfcEllipseProfileDef], [IfcIShapeProfileDef], [IfcLShapeProfileDef], [IfcRectangleProfileDef],
/// [IfcTShapeProfileDef], [IfcTrapeziumProfileDef], [IfcUShapeProfileDef], [IfcZShapeProfileDef],
/// [IfcCraneRailAShapeProfileDef], [IfcCraneRailFShapeProfileDef].
///
/// Attributes, from all versions:
/// 1. [IfcProfileDef::profile_type] (required)
/// 2. [IfcProfileDef::profile_name]
/// 3. [IfcParameterizedProfileDef::position]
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
pub struct IfcParameterizedProfileDef<'m>(IfcProfileDef<'m>);
support::entity!(IfcParameterizedProfileDef: IfcProfileDef, []);
support::attributes!(IfcParameterizedProfileDef<'m>; POSITION: IfcAxis2Placement2D<'m> = Position);

impl<'m> IfcParameterizedProfileDef<'m> {
    /// Shifts and turns the section within its plane.
    ///
    /// Reads the attribute `Position : OPTIONAL IfcAxis2Placement2D`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Position")]
    #[inline]
    pub fn position(&self) -> Result<Option<IfcAxis2Placement2D<'m>>> {
        support::get_common(self, attr::IfcParameterizedProfileDef::Position)
    }
}

/// A chain of edges, each starting where the one before ends.
///
/// The entity `IfcPath`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcPath.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcTopologicalRepresentationItem], [IfcRepresentationItem].
///
/// Attributes, from all versions:
/// 1. [IfcPath::edge_list] (required)
///
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignment],
/// [IfcRepresentationItem::styled_by_item], [IfcRepresentationItem::layer_assignments].
///
/// Referred to as one of its supertypes by: [IfcPresentationLayerAssignment::assigned_items],
/// [IfcRepresentation::items], [IfcStyledItem::item].
pub struct IfcPath<'m>(IfcTopologicalRepresentationItem<'m>);
support::entity!(IfcPath: IfcTopologicalRepresentationItem, []);
support::attributes!(IfcPath<'m>; EDGE_LIST: rt::List<'m, IfcOrientedEdge<'m>> = EdgeList);

impl<'m> IfcPath<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        edge_list: impl rt::Input<rt::List<'m, IfcOrientedEdge<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([(attr::IfcPath::EdgeList, edge_list.into_item())])
    }

    /// Reads the attribute `EdgeList : LIST [0:?] OF IfcOrientedEdge`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "EdgeList")]
    #[inline]
    pub fn edge_list(&self) -> Result<rt::List<'m, IfcOrientedEdge<'m>>> {
        support::get_common(self, attr::IfcPath::EdgeList)
    }
}

/// The hard, layered surface of a road, runway or footpath.
///
/// The entity `IfcPavement`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcPavement.htm).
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
/// 9. [IfcPavement::predefined_type]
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
pub struct IfcPavement<'m>(IfcBuiltElement<'m>);
support::entity!(IfcPavement: IfcBuiltElement, []);
support::attributes!(IfcPavement<'m>; PREDEFINED_TYPE: IfcPavementTypeEnum = PredefinedType);

impl<'m> IfcPavement<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : OPTIONAL IfcPavementTypeEnum`.
    ///
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcPavementTypeEnum>> {
        support::get_common(self, attr::IfcPavement::PredefinedType)
    }
}

/// A standard road surface build-up, shared by the stretches that have it.
///
/// The entity `IfcPavementType`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcPavementType.htm).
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
/// 10. [IfcPavementType::predefined_type] (required)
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
pub struct IfcPavementType<'m>(IfcBuiltElementType<'m>);
support::entity!(IfcPavementType: IfcBuiltElementType, []);
support::attributes!(IfcPavementType<'m>; PREDEFINED_TYPE: IfcPavementTypeEnum = PredefinedType);

impl<'m> IfcPavementType<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcPavementTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcPavementType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : IfcPavementTypeEnum`.
    ///
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcPavementTypeEnum> {
        support::get_common(self, attr::IfcPavementType::PredefinedType)
    }
}

/// A curve drawn in a surface's own (u, v) coordinates, so that it lies exactly on the surface.
///
/// The entity `IfcPcurve`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcPcurve.htm).
///
/// Versions: `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcCurve], [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Attributes, from all versions:
/// 1. [IfcPcurve::basis_surface] (required)
/// 2. [IfcPcurve::reference_curve] (required)
///
/// Derived attributes: [IfcCurve::dim].
///
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignment],
/// [IfcRepresentationItem::styled_by_item], [IfcRepresentationItem::layer_assignments].
///
/// Referred to by: [IfcSurfaceCurve::associated_geometry].
///
/// Referred to as one of its supertypes by: [IfcAnnotationFillArea::outer_boundary],
/// [IfcAnnotationFillArea::inner_boundaries], [IfcArbitraryClosedProfileDef::outer_curve],
/// [IfcArbitraryProfileDefWithVoids::inner_curves], [IfcCompositeCurveSegment::parent_curve],
/// [IfcCurveBoundedPlane::outer_boundary], [IfcCurveBoundedPlane::inner_boundaries],
/// [IfcCurveSegment::parent_curve], [IfcDirectrixCurveSweptAreaSolid::directrix],
/// [IfcEdgeCurve::edge_geometry], [IfcGeometricSet::elements], [IfcGridAxis::axis_curve],
/// [IfcOffsetCurve::basis_curve], [IfcPcurve::reference_curve],
/// [IfcPointByDistanceExpression::basis_curve], [IfcPointOnCurve::basis_curve],
/// [IfcSectionedSolid::directrix], [IfcSectionedSurface::directrix], [IfcSurfaceCurve::curve3_d],
/// [IfcSweptDiskSolid::directrix], [IfcTrimmedCurve::basis_curve],
/// [IfcFillAreaStyleTiles::tiling_pattern], [IfcAnnotationSurface::item],
/// [IfcPresentationLayerAssignment::assigned_items], [IfcRepresentation::items],
/// [IfcStyledItem::item].
pub struct IfcPcurve<'m>(IfcCurve<'m>);
support::entity!(IfcPcurve: IfcCurve, [IfcCurveOnSurface]);
support::attributes!(IfcPcurve<'m>; BASIS_SURFACE: IfcSurface<'m> = BasisSurface,
    REFERENCE_CURVE: IfcCurve<'m> = ReferenceCurve);

impl<'m> IfcPcurve<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        basis_surface: impl rt::Input<IfcSurface<'m>>,
        reference_curve: impl rt::Input<IfcCurve<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcPcurve::BasisSurface, basis_surface.into_item()),
            (attr::IfcPcurve::ReferenceCurve, reference_curve.into_item()),
        ])
    }

    /// The surface drawn on.
    ///
    /// Reads the attribute `BasisSurface : IfcSurface`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "BasisSurface")]
    #[inline]
    pub fn basis_surface(&self) -> Result<IfcSurface<'m>> {
        support::get_common(self, attr::IfcPcurve::BasisSurface)
    }

    /// The 2D curve whose coordinates are read as u and v.
    ///
    /// Reads the attribute `ReferenceCurve : IfcCurve`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "ReferenceCurve")]
    #[inline]
    pub fn reference_curve(&self) -> Result<IfcCurve<'m>> {
        support::get_common(self, attr::IfcPcurve::ReferenceCurve)
    }
}

/// A record of how something behaved over time, such as logged sensor readings.
///
/// The entity `IfcPerformanceHistory`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcPerformanceHistory.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcControl], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes, from all versions:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcControl::identification]
/// 7. [IfcPerformanceHistory::life_cycle_phase] (required)
/// 8. [IfcPerformanceHistory::predefined_type]
///
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::nests], [IfcObjectDefinition::is_nested_by],
/// [IfcObjectDefinition::has_context], [IfcObjectDefinition::is_decomposed_by],
/// [IfcObjectDefinition::decomposes], [IfcObjectDefinition::has_associations],
/// [IfcObject::is_declared_by], [IfcObject::declares], [IfcObject::is_typed_by],
/// [IfcObject::is_defined_by], [IfcControl::controls].
///
/// Referred to as one of its supertypes by: [IfcRelAssignsToControl::relating_control],
/// [IfcRelDefinesByObject::related_objects], [IfcRelDefinesByObject::relating_object],
/// [IfcRelAggregates::relating_object], [IfcRelAggregates::related_objects],
/// [IfcRelAssigns::related_objects], [IfcRelAssociatesProfileDef::related_objects],
/// [IfcRelDeclares::related_definitions], [IfcRelDecomposes::relating_object],
/// [IfcRelDecomposes::related_objects], [IfcRelDefines::related_objects],
/// [IfcRelDefinesByProperties::related_objects], [IfcRelDefinesByType::related_objects],
/// [IfcRelNests::relating_object], [IfcRelNests::related_objects],
/// [IfcRelAssociates::related_objects].
pub struct IfcPerformanceHistory<'m>(IfcControl<'m>);
support::entity!(IfcPerformanceHistory: IfcControl, []);
support::attributes!(IfcPerformanceHistory<'m>; LIFE_CYCLE_PHASE: IfcLabel<'m> = LifeCyclePhase,
    PREDEFINED_TYPE: IfcPerformanceHistoryTypeEnum = PredefinedType);

impl<'m> IfcPerformanceHistory<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        life_cycle_phase: impl rt::Input<IfcLabel<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcPerformanceHistory::LifeCyclePhase, life_cycle_phase.into_item()),
        ])
    }

    /// Reads the attribute `LifeCyclePhase : IfcLabel`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "LifeCyclePhase")]
    #[inline]
    pub fn life_cycle_phase(&self) -> Result<IfcLabel<'m>> {
        support::get_common(self, attr::IfcPerformanceHistory::LifeCyclePhase)
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : OPTIONAL IfcPerformanceHistoryTypeEnum`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcPerformanceHistoryTypeEnum>> {
        support::get_common(self, attr::IfcPerformanceHistory::PredefinedType)
    }
}

/// The frame size and position of a grille, louvre or screen in a door or window.
///
/// The entity `IfcPermeableCoveringProperties`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcPermeableCoveringProperties.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcPreDefinedPropertySet], [IfcPropertySetDefinition], [IfcPropertyDefinition],
/// [IfcRoot].
///
/// Attributes, from all versions:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcPermeableCoveringProperties::operation_type] (required)
/// 6. [IfcPermeableCoveringProperties::panel_position] (required)
/// 7. [IfcPermeableCoveringProperties::frame_depth]
/// 8. [IfcPermeableCoveringProperties::frame_thickness]
/// 9. [IfcPermeableCoveringProperties::shape_aspect_style]
///
/// Inherited inverse attributes: [IfcPropertyDefinition::has_context],
/// [IfcPropertyDefinition::has_associations], [IfcPropertySetDefinition::defines_type],
/// [IfcPropertySetDefinition::is_defined_by], [IfcPropertySetDefinition::defines_occurrence],
/// [IfcPropertySetDefinition::property_definition_of].
///
/// Referred to as one of its supertypes by: [IfcRelDefinesByProperties::relating_property_definition],
/// [IfcRelDefinesByTemplate::related_property_sets], [IfcTypeObject::has_property_sets],
/// [IfcRelOverridesProperties::relating_property_definition],
/// [IfcRelAssociatesProfileDef::related_objects], [IfcRelDeclares::related_definitions],
/// [IfcRelAssociates::related_objects].
pub struct IfcPermeableCoveringProperties<'m>(IfcPreDefinedPropertySet<'m>);
support::entity!(IfcPermeableCoveringProperties: IfcPreDefinedPropertySet, []);
support::attributes!(IfcPermeableCoveringProperties<'m>;
    OPERATION_TYPE: IfcPermeableCoveringOperationEnum = OperationType,
    PANEL_POSITION: IfcWindowPanelPositionEnum = PanelPosition,
    FRAME_DEPTH: IfcPositiveLengthMeasure = FrameDepth,
    FRAME_THICKNESS: IfcPositiveLengthMeasure = FrameThickness,
    SHAPE_ASPECT_STYLE: IfcShapeAspect<'m> = ShapeAspectStyle);

impl<'m> IfcPermeableCoveringProperties<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        operation_type: impl rt::Input<IfcPermeableCoveringOperationEnum>,
        panel_position: impl rt::Input<IfcWindowPanelPositionEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (
                attr::IfcPermeableCoveringProperties::OperationType,
                operation_type.into_item(),
            ),
            (attr::IfcPermeableCoveringProperties::PanelPosition, panel_position.into_item()),
        ])
    }

    /// Reads the attribute `OperationType : IfcPermeableCoveringOperationEnum`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "OperationType")]
    #[inline]
    pub fn operation_type(&self) -> Result<IfcPermeableCoveringOperationEnum> {
        support::get_common(self, attr::IfcPermeableCoveringProperties::OperationType)
    }

    /// Reads the attribute `PanelPosition : IfcWindowPanelPositionEnum`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PanelPosition")]
    #[inline]
    pub fn panel_position(&self) -> Result<IfcWindowPanelPositionEnum> {
        support::get_common(self, attr::IfcPermeableCoveringProperties::PanelPosition)
    }

    /// Reads the attribute `FrameDepth : OPTIONAL IfcPositiveLengthMeasure`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "FrameDepth")]
    #[inline]
    pub fn frame_depth(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get_common(self, attr::IfcPermeableCoveringProperties::FrameDepth)
    }

    /// Reads the attribute `FrameThickness : OPTIONAL IfcPositiveLengthMeasure`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "FrameThickness")]
    #[inline]
    pub fn frame_thickness(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get_common(self, attr::IfcPermeableCoveringProperties::FrameThickness)
    }

    /// The piece of the door or window geometry that these parameters describe.
    ///
    /// Reads the attribute `ShapeAspectStyle : OPTIONAL IfcShapeAspect`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "ShapeAspectStyle")]
    #[inline]
    pub fn shape_aspect_style(&self) -> Result<Option<IfcShapeAspect<'m>>> {
        support::get_common(self, attr::IfcPermeableCoveringProperties::ShapeAspectStyle)
    }
}

/// An official go-ahead for work or access, such as a building consent.
///
/// The entity `IfcPermit`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcPermit.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcControl], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes, from all versions:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcControl::identification]
/// 7. [IfcPermit::predefined_type]
/// 8. [IfcPermit::status]
/// 9. [IfcPermit::long_description]
/// 10. [IfcPermit::permit_id] (an older name)
///
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::nests], [IfcObjectDefinition::is_nested_by],
/// [IfcObjectDefinition::has_context], [IfcObjectDefinition::is_decomposed_by],
/// [IfcObjectDefinition::decomposes], [IfcObjectDefinition::has_associations],
/// [IfcObject::is_declared_by], [IfcObject::declares], [IfcObject::is_typed_by],
/// [IfcObject::is_defined_by], [IfcControl::controls].
///
/// Referred to as one of its supertypes by: [IfcRelAssignsToControl::relating_control],
/// [IfcRelDefinesByObject::related_objects], [IfcRelDefinesByObject::relating_object],
/// [IfcRelAggregates::relating_object], [IfcRelAggregates::related_objects],
/// [IfcRelAssigns::related_objects], [IfcRelAssociatesProfileDef::related_objects],
/// [IfcRelDeclares::related_definitions], [IfcRelDecomposes::relating_object],
/// [IfcRelDecomposes::related_objects], [IfcRelDefines::related_objects],
/// [IfcRelDefinesByProperties::related_objects], [IfcRelDefinesByType::related_objects],
/// [IfcRelNests::relating_object], [IfcRelNests::related_objects],
/// [IfcRelAssociates::related_objects].
pub struct IfcPermit<'m>(IfcControl<'m>);
support::entity!(IfcPermit: IfcControl, []);
support::attributes!(IfcPermit<'m>; PREDEFINED_TYPE: IfcPermitTypeEnum = PredefinedType,
    STATUS: IfcLabel<'m> = Status, LONG_DESCRIPTION: IfcText<'m> = LongDescription,
    PERMIT_ID: IfcIdentifier<'m> = PermitID);

impl<'m> IfcPermit<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : OPTIONAL IfcPermitTypeEnum`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcPermitTypeEnum>> {
        support::get_common(self, attr::IfcPermit::PredefinedType)
    }

    /// Reads the attribute `Status : OPTIONAL IfcLabel`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Status")]
    #[inline]
    pub fn status(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get_common(self, attr::IfcPermit::Status)
    }

    /// Reads the attribute `LongDescription : OPTIONAL IfcText`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "LongDescription")]
    #[inline]
    pub fn long_description(&self) -> Result<Option<IfcText<'m>>> {
        support::get_common(self, attr::IfcPermit::LongDescription)
    }

    /// Reads the attribute `PermitID : OPTIONAL IfcIdentifier`.
    ///
    /// This is another name for `Identification`.
    /// Versions: `IFC2X3`, `IFC4` (as `Identification`), `IFC4X3_ADD2` (as `Identification`).
    #[doc(alias = "PermitID")]
    #[inline]
    pub fn permit_id(&self) -> Result<Option<IfcIdentifier<'m>>> {
        support::get_common(self, attr::IfcPermit::PermitID)
    }
}

/// A human being, with names, roles and contact details.
///
/// The entity `IfcPerson`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcPerson.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Attributes, from all versions:
/// 1. [IfcPerson::identification]
/// 2. [IfcPerson::family_name]
/// 3. [IfcPerson::given_name]
/// 4. [IfcPerson::middle_names]
/// 5. [IfcPerson::prefix_titles]
/// 6. [IfcPerson::suffix_titles]
/// 7. [IfcPerson::roles]
/// 8. [IfcPerson::addresses]
/// 9. [IfcPerson::id] (an older name)
///
/// Inverse attributes: [IfcPerson::engaged_in].
///
/// Referred to by: [IfcActor::the_actor], [IfcApproval::requesting_approval],
/// [IfcApproval::giving_approval], [IfcAsset::owner], [IfcAsset::user],
/// [IfcAsset::responsible_person], [IfcConstraint::creating_actor],
/// [IfcConstructionMaterialResource::suppliers], [IfcCostSchedule::submitted_by],
/// [IfcCostSchedule::prepared_by], [IfcCostSchedule::target_users],
/// [IfcDocumentInformation::document_owner], [IfcDocumentInformation::editors],
/// [IfcExternalReferenceRelationship::related_resource_objects],
/// [IfcExternalReferenceRelationship::referencing_values], [IfcInventory::jurisdiction],
/// [IfcInventory::responsible_persons], [IfcLibraryInformation::publisher],
/// [IfcPersonAndOrganization::the_person], [IfcPropertyReferenceValue::property_reference],
/// [IfcResourceApprovalRelationship::related_resource_objects],
/// [IfcResourceApprovalRelationship::approved_properties],
/// [IfcResourceConstraintRelationship::related_resource_objects],
/// [IfcSubContractResource::sub_contractor], [IfcWorkControl::creators],
/// [IfcApprovalActorRelationship::actor].
pub struct IfcPerson<'m>(rt::Instance<'m>);
support::entity!(IfcPerson, [IfcActorSelect, IfcObjectReferenceSelect, IfcResourceObjectSelect]);
support::attributes!(IfcPerson<'m>; IDENTIFICATION: IfcIdentifier<'m> = Identification,
    FAMILY_NAME: IfcLabel<'m> = FamilyName, GIVEN_NAME: IfcLabel<'m> = GivenName,
    MIDDLE_NAMES: rt::List<'m, IfcLabel<'m>> = MiddleNames,
    PREFIX_TITLES: rt::List<'m, IfcLabel<'m>> = PrefixTitles,
    SUFFIX_TITLES: rt::List<'m, IfcLabel<'m>> = SuffixTitles,
    ROLES: rt::List<'m, IfcActorRole<'m>> = Roles,
    ADDRESSES: rt::List<'m, IfcAddress<'m>> = Addresses, ID: IfcIdentifier<'m> = Id);

impl<'m> IfcPerson<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new() -> rt::Draft<Self> {
        support::draft([])
    }

    /// Reads the attribute `Identification : OPTIONAL IfcIdentifier`.
    ///
    /// Versions: `IFC2X3` (as `Id`), `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Identification")]
    #[inline]
    pub fn identification(&self) -> Result<Option<IfcIdentifier<'m>>> {
        support::get_common(self, attr::IfcPerson::Identification)
    }

    /// Reads the attribute `FamilyName : OPTIONAL IfcLabel`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "FamilyName")]
    #[inline]
    pub fn family_name(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get_common(self, attr::IfcPerson::FamilyName)
    }

    /// Reads the attribute `GivenName : OPTIONAL IfcLabel`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "GivenName")]
    #[inline]
    pub fn given_name(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get_common(self, attr::IfcPerson::GivenName)
    }

    /// Reads the attribute `MiddleNames : OPTIONAL LIST [0:?] OF IfcLabel`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "MiddleNames")]
    #[inline]
    pub fn middle_names(&self) -> Result<Option<rt::List<'m, IfcLabel<'m>>>> {
        support::get_common(self, attr::IfcPerson::MiddleNames)
    }

    /// Reads the attribute `PrefixTitles : OPTIONAL LIST [0:?] OF IfcLabel`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PrefixTitles")]
    #[inline]
    pub fn prefix_titles(&self) -> Result<Option<rt::List<'m, IfcLabel<'m>>>> {
        support::get_common(self, attr::IfcPerson::PrefixTitles)
    }

    /// Reads the attribute `SuffixTitles : OPTIONAL LIST [0:?] OF IfcLabel`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "SuffixTitles")]
    #[inline]
    pub fn suffix_titles(&self) -> Result<Option<rt::List<'m, IfcLabel<'m>>>> {
        support::get_common(self, attr::IfcPerson::SuffixTitles)
    }

    /// Reads the attribute `Roles : OPTIONAL LIST [0:?] OF IfcActorRole`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Roles")]
    #[inline]
    pub fn roles(&self) -> Result<Option<rt::List<'m, IfcActorRole<'m>>>> {
        support::get_common(self, attr::IfcPerson::Roles)
    }

    /// Reads the attribute `Addresses : OPTIONAL LIST [0:?] OF IfcAddress`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Addresses")]
    #[inline]
    pub fn addresses(&self) -> Result<Option<rt::List<'m, IfcAddress<'m>>>> {
        support::get_common(self, attr::IfcPerson::Addresses)
    }

    /// Reads the attribute `Id : OPTIONAL IfcIdentifier`.
    ///
    /// This is another name for `Identification`.
    /// Versions: `IFC2X3`, `IFC4` (as `Identification`), `IFC4X3_ADD2` (as `Identification`).
    #[doc(alias = "Id")]
    #[inline]
    pub fn id(&self) -> Result<Option<IfcIdentifier<'m>>> {
        support::get_common(self, attr::IfcPerson::Id)
    }

    /// The pairings of this person with the organizations that they act for.
    ///
    /// Looks up the inverse attribute `EngagedIn : SET [0:?] OF IfcPersonAndOrganization FOR
    /// ThePerson`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "EngagedIn")]
    #[inline]
    pub fn engaged_in(&self) -> rt::Inverse<'m, IfcPersonAndOrganization<'m>> {
        support::inverse(self, attr::IfcPerson::EngagedIn)
    }
}

/// A person in their capacity as a member of a company or other body.
///
/// The entity `IfcPersonAndOrganization`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcPersonAndOrganization.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Attributes, from all versions:
/// 1. [IfcPersonAndOrganization::the_person] (required)
/// 2. [IfcPersonAndOrganization::the_organization] (required)
/// 3. [IfcPersonAndOrganization::roles]
///
/// Referred to by: [IfcActor::the_actor], [IfcApproval::requesting_approval],
/// [IfcApproval::giving_approval], [IfcAsset::owner], [IfcAsset::user],
/// [IfcConstraint::creating_actor], [IfcConstructionMaterialResource::suppliers],
/// [IfcCostSchedule::submitted_by], [IfcCostSchedule::prepared_by], [IfcCostSchedule::target_users],
/// [IfcDocumentInformation::document_owner], [IfcDocumentInformation::editors],
/// [IfcExternalReferenceRelationship::related_resource_objects],
/// [IfcExternalReferenceRelationship::referencing_values], [IfcInventory::jurisdiction],
/// [IfcLibraryInformation::publisher], [IfcOwnerHistory::owning_user],
/// [IfcOwnerHistory::last_modifying_user], [IfcPropertyReferenceValue::property_reference],
/// [IfcResourceApprovalRelationship::related_resource_objects],
/// [IfcResourceApprovalRelationship::approved_properties],
/// [IfcResourceConstraintRelationship::related_resource_objects],
/// [IfcSubContractResource::sub_contractor], [IfcApprovalActorRelationship::actor].
pub struct IfcPersonAndOrganization<'m>(rt::Instance<'m>);
support::entity!(IfcPersonAndOrganization, [IfcActorSelect, IfcObjectReferenceSelect,
    IfcResourceObjectSelect]);
support::attributes!(IfcPersonAndOrganization<'m>; THE_PERSON: IfcPerson<'m> = ThePerson,
    THE_ORGANIZATION: IfcOrganization<'m> = TheOrganization,
    ROLES: rt::List<'m, IfcActorRole<'m>> = Roles);

impl<'m> IfcPersonAndOrganization<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        the_person: impl rt::Input<IfcPerson<'m>>,
        the_organization: impl rt::Input<IfcOrganization<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcPersonAndOrganization::ThePerson, the_person.into_item()),
            (attr::IfcPersonAndOrganization::TheOrganization, the_organization.into_item()),
        ])
    }

    /// Reads the attribute `ThePerson : IfcPerson`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "ThePerson")]
    #[inline]
    pub fn the_person(&self) -> Result<IfcPerson<'m>> {
        support::get_common(self, attr::IfcPersonAndOrganization::ThePerson)
    }

    /// Reads the attribute `TheOrganization : IfcOrganization`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "TheOrganization")]
    #[inline]
    pub fn the_organization(&self) -> Result<IfcOrganization<'m>> {
        support::get_common(self, attr::IfcPersonAndOrganization::TheOrganization)
    }

    /// Reads the attribute `Roles : OPTIONAL LIST [0:?] OF IfcActorRole`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Roles")]
    #[inline]
    pub fn roles(&self) -> Result<Option<rt::List<'m, IfcActorRole<'m>>>> {
        support::get_common(self, attr::IfcPersonAndOrganization::Roles)
    }
}

/// A bundle of measurements about one part of an element, such as a single wall layer.
///
/// The entity `IfcPhysicalComplexQuantity`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcPhysicalComplexQuantity.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcPhysicalQuantity].
///
/// Attributes, from all versions:
/// 1. [IfcPhysicalQuantity::name] (required)
/// 2. [IfcPhysicalQuantity::description]
/// 3. [IfcPhysicalComplexQuantity::has_quantities] (required)
/// 4. [IfcPhysicalComplexQuantity::discrimination] (required)
/// 5. [IfcPhysicalComplexQuantity::quality]
/// 6. [IfcPhysicalComplexQuantity::usage]
///
/// Inherited inverse attributes: [IfcPhysicalQuantity::has_external_references],
/// [IfcPhysicalQuantity::part_of_complex].
///
/// Referred to as one of its supertypes by: [IfcConstructionResource::base_quantity],
/// [IfcConstructionResourceType::base_quantity], [IfcCostItem::cost_quantities],
/// [IfcElementQuantity::quantities], [IfcExternalReferenceRelationship::related_resource_objects],
/// [IfcExternalReferenceRelationship::referencing_values],
/// [IfcPhysicalComplexQuantity::has_quantities],
/// [IfcResourceApprovalRelationship::related_resource_objects],
/// [IfcResourceApprovalRelationship::approved_properties],
/// [IfcResourceConstraintRelationship::related_resource_objects].
pub struct IfcPhysicalComplexQuantity<'m>(IfcPhysicalQuantity<'m>);
support::entity!(IfcPhysicalComplexQuantity: IfcPhysicalQuantity, []);
support::attributes!(IfcPhysicalComplexQuantity<'m>;
    HAS_QUANTITIES: rt::List<'m, IfcPhysicalQuantity<'m>> = HasQuantities,
    DISCRIMINATION: IfcLabel<'m> = Discrimination, QUALITY: IfcLabel<'m> = Quality,
    USAGE: IfcLabel<'m> = Usage);

impl<'m> IfcPhysicalComplexQuantity<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        name: impl rt::Input<IfcLabel<'m>>,
        has_quantities: impl rt::Input<rt::List<'m, IfcPhysicalQuantity<'m>>>,
        discrimination: impl rt::Input<IfcLabel<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcPhysicalQuantity::Name, name.into_item()),
            (attr::IfcPhysicalComplexQuantity::HasQuantities, has_quantities.into_item()),
            (attr::IfcPhysicalComplexQuantity::Discrimination, discrimination.into_item()),
        ])
    }

    /// The measurements in the bundle.
    ///
    /// Reads the attribute `HasQuantities : SET [0:?] OF IfcPhysicalQuantity`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "HasQuantities")]
    #[inline]
    pub fn has_quantities(&self) -> Result<rt::List<'m, IfcPhysicalQuantity<'m>>> {
        support::get_common(self, attr::IfcPhysicalComplexQuantity::HasQuantities)
    }

    /// What sets this bundle apart from others, such as the layer.
    ///
    /// Reads the attribute `Discrimination : IfcLabel`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Discrimination")]
    #[inline]
    pub fn discrimination(&self) -> Result<IfcLabel<'m>> {
        support::get_common(self, attr::IfcPhysicalComplexQuantity::Discrimination)
    }

    /// Reads the attribute `Quality : OPTIONAL IfcLabel`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Quality")]
    #[inline]
    pub fn quality(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get_common(self, attr::IfcPhysicalComplexQuantity::Quality)
    }

    /// Reads the attribute `Usage : OPTIONAL IfcLabel`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Usage")]
    #[inline]
    pub fn usage(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get_common(self, attr::IfcPhysicalComplexQuantity::Usage)
    }
}

/// The base of named measurements, such as lengths, areas and counts, used for take-offs.
///
/// The abstract entity `IfcPhysicalQuantity`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcPhysicalQuantity.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Subtypes: [IfcPhysicalComplexQuantity], [IfcPhysicalSimpleQuantity].
///
/// Attributes, from all versions:
/// 1. [IfcPhysicalQuantity::name] (required)
/// 2. [IfcPhysicalQuantity::description]
///
/// Inverse attributes: [IfcPhysicalQuantity::has_external_references],
/// [IfcPhysicalQuantity::part_of_complex].
///
/// Referred to by: [IfcConstructionResource::base_quantity],
/// [IfcConstructionResourceType::base_quantity], [IfcCostItem::cost_quantities],
/// [IfcElementQuantity::quantities], [IfcExternalReferenceRelationship::related_resource_objects],
/// [IfcExternalReferenceRelationship::referencing_values],
/// [IfcPhysicalComplexQuantity::has_quantities],
/// [IfcResourceApprovalRelationship::related_resource_objects],
/// [IfcResourceApprovalRelationship::approved_properties],
/// [IfcResourceConstraintRelationship::related_resource_objects].
pub struct IfcPhysicalQuantity<'m>(rt::Instance<'m>);
support::entity!(IfcPhysicalQuantity, [IfcResourceObjectSelect]);
support::attributes!(IfcPhysicalQuantity<'m>; NAME: IfcLabel<'m> = Name,
    DESCRIPTION: IfcText<'m> = Description);

impl<'m> IfcPhysicalQuantity<'m> {
    /// Reads the attribute `Name : IfcLabel`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Name")]
    #[inline]
    pub fn name(&self) -> Result<IfcLabel<'m>> {
        support::get_common(self, attr::IfcPhysicalQuantity::Name)
    }

    /// Reads the attribute `Description : OPTIONAL IfcText`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Description")]
    #[inline]
    pub fn description(&self) -> Result<Option<IfcText<'m>>> {
        support::get_common(self, attr::IfcPhysicalQuantity::Description)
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
        support::inverse(self, attr::IfcPhysicalQuantity::HasExternalReferences)
    }

    /// The bundle that includes this measurement.
    ///
    /// Looks up the inverse attribute `PartOfComplex : SET [0:?] OF IfcPhysicalComplexQuantity FOR
    /// HasQuantities`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PartOfComplex")]
    #[inline]
    pub fn part_of_complex(&self) -> rt::Inverse<'m, IfcPhysicalComplexQuantity<'m>> {
        support::inverse(self, attr::IfcPhysicalQuantity::PartOfComplex)
    }
}

/// The base of measurements that consist of one number.
///
/// The abstract entity `IfcPhysicalSimpleQuantity`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcPhysicalSimpleQuantity.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcPhysicalQuantity].
///
/// Subtypes: [IfcQuantityArea], [IfcQuantityCount], [IfcQuantityLength], [IfcQuantityNumber],
/// [IfcQuantityTime], [IfcQuantityVolume], [IfcQuantityWeight].
///
/// Attributes, from all versions:
/// 1. [IfcPhysicalQuantity::name] (required)
/// 2. [IfcPhysicalQuantity::description]
/// 3. [IfcPhysicalSimpleQuantity::unit]
///
/// Inherited inverse attributes: [IfcPhysicalQuantity::has_external_references],
/// [IfcPhysicalQuantity::part_of_complex].
///
/// Referred to as one of its supertypes by: [IfcConstructionResource::base_quantity],
/// [IfcConstructionResourceType::base_quantity], [IfcCostItem::cost_quantities],
/// [IfcElementQuantity::quantities], [IfcExternalReferenceRelationship::related_resource_objects],
/// [IfcExternalReferenceRelationship::referencing_values],
/// [IfcPhysicalComplexQuantity::has_quantities],
/// [IfcResourceApprovalRelationship::related_resource_objects],
/// [IfcResourceApprovalRelationship::approved_properties],
/// [IfcResourceConstraintRelationship::related_resource_objects].
pub struct IfcPhysicalSimpleQuantity<'m>(IfcPhysicalQuantity<'m>);
support::entity!(IfcPhysicalSimpleQuantity: IfcPhysicalQuantity, []);
support::attributes!(IfcPhysicalSimpleQuantity<'m>; UNIT: IfcNamedUnit<'m> = Unit);

impl<'m> IfcPhysicalSimpleQuantity<'m> {
    /// The unit of the number. When absent, the project's default applies.
    ///
    /// Reads the attribute `Unit : OPTIONAL IfcNamedUnit`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Unit")]
    #[inline]
    pub fn unit(&self) -> Result<Option<IfcNamedUnit<'m>>> {
        support::get_common(self, attr::IfcPhysicalSimpleQuantity::Unit)
    }
}

/// A long post driven or cast deep in the ground to hold a structure up.
///
/// The entity `IfcPile`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcPile.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcDeepFoundation], [IfcBuiltElement], [IfcElement], [IfcProduct], [IfcObject],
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
/// 9. [IfcPile::predefined_type]
/// 10. [IfcPile::construction_type]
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
pub struct IfcPile<'m>(IfcDeepFoundation<'m>);
support::entity!(IfcPile: IfcDeepFoundation, []);
support::attributes!(IfcPile<'m>; PREDEFINED_TYPE: IfcPileTypeEnum = PredefinedType,
    CONSTRUCTION_TYPE: IfcPileConstructionEnum = ConstructionType);

impl<'m> IfcPile<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : OPTIONAL IfcPileTypeEnum`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcPileTypeEnum>> {
        support::get_common(self, attr::IfcPile::PredefinedType)
    }

    /// Reads the attribute `ConstructionType : OPTIONAL IfcPileConstructionEnum`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "ConstructionType")]
    #[inline]
    pub fn construction_type(&self) -> Result<Option<IfcPileConstructionEnum>> {
        support::get_common(self, attr::IfcPile::ConstructionType)
    }
}

/// A specification for foundation posts of one section and method.
///
/// The entity `IfcPileType`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcPileType.htm).
///
/// Versions: `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcDeepFoundationType], [IfcBuiltElementType], [IfcElementType], [IfcTypeProduct],
/// [IfcTypeObject], [IfcObjectDefinition], [IfcRoot].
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
/// 10. [IfcPileType::predefined_type] (required)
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
pub struct IfcPileType<'m>(IfcDeepFoundationType<'m>);
support::entity!(IfcPileType: IfcDeepFoundationType, []);
support::attributes!(IfcPileType<'m>; PREDEFINED_TYPE: IfcPileTypeEnum = PredefinedType);

impl<'m> IfcPileType<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcPileTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcPileType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : IfcPileTypeEnum`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcPileTypeEnum> {
        support::get_common(self, attr::IfcPileType::PredefinedType)
    }
}

/// An elbow, tee or reducer that joins lengths of pipe.
///
/// The entity `IfcPipeFitting`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcPipeFitting.htm).
///
/// Versions: `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcFlowFitting], [IfcDistributionFlowElement], [IfcDistributionElement],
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
/// 9. [IfcPipeFitting::predefined_type]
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
pub struct IfcPipeFitting<'m>(IfcFlowFitting<'m>);
support::entity!(IfcPipeFitting: IfcFlowFitting, []);
support::attributes!(IfcPipeFitting<'m>; PREDEFINED_TYPE: IfcPipeFittingTypeEnum = PredefinedType);

impl<'m> IfcPipeFitting<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : OPTIONAL IfcPipeFittingTypeEnum`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcPipeFittingTypeEnum>> {
        support::get_common(self, attr::IfcPipeFitting::PredefinedType)
    }
}

/// A catalogue elbow, tee or reducer, shared by each one in the pipework.
///
/// The entity `IfcPipeFittingType`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcPipeFittingType.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcFlowFittingType], [IfcDistributionFlowElementType], [IfcDistributionElementType],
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
/// 10. [IfcPipeFittingType::predefined_type] (required)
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
pub struct IfcPipeFittingType<'m>(IfcFlowFittingType<'m>);
support::entity!(IfcPipeFittingType: IfcFlowFittingType, []);
support::attributes!(IfcPipeFittingType<'m>;
    PREDEFINED_TYPE: IfcPipeFittingTypeEnum = PredefinedType);

impl<'m> IfcPipeFittingType<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcPipeFittingTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcPipeFittingType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : IfcPipeFittingTypeEnum`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcPipeFittingTypeEnum> {
        support::get_common(self, attr::IfcPipeFittingType::PredefinedType)
    }
}

/// One length of tube or gutter carrying liquid or gas.
///
/// The entity `IfcPipeSegment`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcPipeSegment.htm).
///
/// Versions: `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcFlowSegment], [IfcDistributionFlowElement], [IfcDistributionElement],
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
/// 9. [IfcPipeSegment::predefined_type]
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
pub struct IfcPipeSegment<'m>(IfcFlowSegment<'m>);
support::entity!(IfcPipeSegment: IfcFlowSegment, []);
support::attributes!(IfcPipeSegment<'m>; PREDEFINED_TYPE: IfcPipeSegmentTypeEnum = PredefinedType);

impl<'m> IfcPipeSegment<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : OPTIONAL IfcPipeSegmentTypeEnum`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcPipeSegmentTypeEnum>> {
        support::get_common(self, attr::IfcPipeSegment::PredefinedType)
    }
}

/// A range of tubing, fixing the bore and material of the lengths cut from it.
///
/// The entity `IfcPipeSegmentType`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcPipeSegmentType.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcFlowSegmentType], [IfcDistributionFlowElementType], [IfcDistributionElementType],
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
/// 10. [IfcPipeSegmentType::predefined_type] (required)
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
pub struct IfcPipeSegmentType<'m>(IfcFlowSegmentType<'m>);
support::entity!(IfcPipeSegmentType: IfcFlowSegmentType, []);
support::attributes!(IfcPipeSegmentType<'m>;
    PREDEFINED_TYPE: IfcPipeSegmentTypeEnum = PredefinedType);

impl<'m> IfcPipeSegmentType<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcPipeSegmentTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcPipeSegmentType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : IfcPipeSegmentTypeEnum`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcPipeSegmentTypeEnum> {
        support::get_common(self, attr::IfcPipeSegmentType::PredefinedType)
    }
}

/// A texture whose raw pixels are written out in the file.
///
/// The entity `IfcPixelTexture`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcPixelTexture.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcSurfaceTexture], [IfcPresentationItem].
///
/// Attributes, from all versions:
/// 1. [IfcSurfaceTexture::repeat_s] (required)
/// 2. [IfcSurfaceTexture::repeat_t] (required)
/// 3. [IfcSurfaceTexture::mode]
/// 4. [IfcSurfaceTexture::texture_transform]
/// 5. [IfcSurfaceTexture::parameter]
/// 6. [IfcSurfaceTexture::texture_type] (an older name)
/// 7. [IfcPixelTexture::width] (required)
/// 8. [IfcPixelTexture::height] (required)
/// 9. [IfcPixelTexture::colour_components] (required)
/// 10. [IfcPixelTexture::pixel] (required)
///
/// Inherited inverse attributes: [IfcSurfaceTexture::is_mapped_by],
/// [IfcSurfaceTexture::used_in_styles].
///
/// Referred to as one of its supertypes by: [IfcIndexedTextureMap::maps],
/// [IfcSurfaceStyleWithTextures::textures], [IfcTextureCoordinate::maps].
pub struct IfcPixelTexture<'m>(IfcSurfaceTexture<'m>);
support::entity!(IfcPixelTexture: IfcSurfaceTexture, []);
support::attributes!(IfcPixelTexture<'m>; WIDTH: IfcInteger = Width, HEIGHT: IfcInteger = Height,
    COLOUR_COMPONENTS: IfcInteger = ColourComponents, PIXEL: rt::List<'m, IfcBinary<'m>> = Pixel);

impl<'m> IfcPixelTexture<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        repeat_s: impl rt::Input<IfcBoolean>,
        repeat_t: impl rt::Input<IfcBoolean>,
        width: impl rt::Input<IfcInteger>,
        height: impl rt::Input<IfcInteger>,
        colour_components: impl rt::Input<IfcInteger>,
        pixel: impl rt::Input<rt::List<'m, IfcBinary<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcSurfaceTexture::RepeatS, repeat_s.into_item()),
            (attr::IfcSurfaceTexture::RepeatT, repeat_t.into_item()),
            (attr::IfcPixelTexture::Width, width.into_item()),
            (attr::IfcPixelTexture::Height, height.into_item()),
            (attr::IfcPixelTexture::ColourComponents, colour_components.into_item()),
            (attr::IfcPixelTexture::Pixel, pixel.into_item()),
        ])
    }

    /// Reads the attribute `Width : IfcInteger`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Width")]
    #[inline]
    pub fn width(&self) -> Result<IfcInteger> {
        support::get_common(self, attr::IfcPixelTexture::Width)
    }

    /// Reads the attribute `Height : IfcInteger`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Height")]
    #[inline]
    pub fn height(&self) -> Result<IfcInteger> {
        support::get_common(self, attr::IfcPixelTexture::Height)
    }

    /// Channels in each pixel: 1 grey, 2 grey and alpha, 3 RGB, 4 RGBA.
    ///
    /// Reads the attribute `ColourComponents : IfcInteger`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "ColourComponents")]
    #[inline]
    pub fn colour_components(&self) -> Result<IfcInteger> {
        support::get_common(self, attr::IfcPixelTexture::ColourComponents)
    }

    /// The pixels row by row, starting at the lower left.
    ///
    /// Reads the attribute `Pixel : LIST [0:?] OF IfcBinary`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Pixel")]
    #[inline]
    pub fn pixel(&self) -> Result<rt::List<'m, IfcBinary<'m>>> {
        support::get_common(self, attr::IfcPixelTexture::Pixel)
    }
}

/// The base of coordinate frames and axes that position geometry.
///
/// The abstract entity `IfcPlacement`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcPlacement.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Subtypes: [IfcAxis1Placement], [IfcAxis2Placement2D], [IfcAxis2Placement3D],
/// [IfcAxis2PlacementLinear].
///
/// Attributes, from all versions:
/// 1. [IfcPlacement::location] (required)
///
/// Derived attributes: [IfcPlacement::dim].
///
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignment],
/// [IfcRepresentationItem::styled_by_item], [IfcRepresentationItem::layer_assignments].
///
/// Referred to by: [IfcCurveSegment::placement], [IfcGradientCurve::end_point],
/// [IfcPolynomialCurve::position], [IfcSegmentedReferenceCurve::end_point].
///
/// Referred to as one of its supertypes by: [IfcFillAreaStyleTiles::tiling_pattern],
/// [IfcAnnotationSurface::item], [IfcPresentationLayerAssignment::assigned_items],
/// [IfcRepresentation::items], [IfcStyledItem::item].
pub struct IfcPlacement<'m>(IfcGeometricRepresentationItem<'m>);
support::entity!(IfcPlacement: IfcGeometricRepresentationItem, []);
support::attributes!(IfcPlacement<'m>; LOCATION: IfcPoint<'m> = Location);

impl<'m> IfcPlacement<'m> {
    /// The origin.
    ///
    /// Reads the attribute `Location : IfcPoint`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Location")]
    #[inline]
    pub fn location(&self) -> Result<IfcPoint<'m>> {
        support::get_common(self, attr::IfcPlacement::Location)
    }

    /// How many coordinates a point of this geometry has: 2 in a plane, 3 in space.
    ///
    /// Computes the derived attribute `Dim : IfcDimensionCount`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Dim")]
    #[inline]
    pub fn dim(&self) -> Result<Option<IfcDimensionCount>> {
        support::get_common(self, attr::IfcPlacement::Dim)
    }
}

/// A rectangle with a size and a position, such as the frame around a text.
///
/// The entity `IfcPlanarBox`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcPlanarBox.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcPlanarExtent], [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Attributes, from all versions:
/// 1. [IfcPlanarExtent::size_in_x] (required)
/// 2. [IfcPlanarExtent::size_in_y] (required)
/// 3. [IfcPlanarBox::placement] (required)
///
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignment],
/// [IfcRepresentationItem::styled_by_item], [IfcRepresentationItem::layer_assignments].
///
/// Referred to as one of its supertypes by: [IfcTextLiteralWithExtent::extent],
/// [IfcFillAreaStyleTiles::tiling_pattern], [IfcAnnotationSurface::item],
/// [IfcPresentationLayerAssignment::assigned_items], [IfcRepresentation::items],
/// [IfcStyledItem::item].
pub struct IfcPlanarBox<'m>(IfcPlanarExtent<'m>);
support::entity!(IfcPlanarBox: IfcPlanarExtent, []);
support::attributes!(IfcPlanarBox<'m>; PLACEMENT: IfcAxis2Placement<'m> = Placement);

impl<'m> IfcPlanarBox<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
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

    /// Reads the attribute `Placement : IfcAxis2Placement`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Placement")]
    #[inline]
    pub fn placement(&self) -> Result<IfcAxis2Placement<'m>> {
        support::get_common(self, attr::IfcPlanarBox::Placement)
    }
}

/// A width and a height, with no position.
///
/// The entity `IfcPlanarExtent`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcPlanarExtent.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Subtypes: [IfcPlanarBox].
///
/// Attributes, from all versions:
/// 1. [IfcPlanarExtent::size_in_x] (required)
/// 2. [IfcPlanarExtent::size_in_y] (required)
///
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignment],
/// [IfcRepresentationItem::styled_by_item], [IfcRepresentationItem::layer_assignments].
///
/// Referred to by: [IfcTextLiteralWithExtent::extent].
///
/// Referred to as one of its supertypes by: [IfcFillAreaStyleTiles::tiling_pattern],
/// [IfcAnnotationSurface::item], [IfcPresentationLayerAssignment::assigned_items],
/// [IfcRepresentation::items], [IfcStyledItem::item].
pub struct IfcPlanarExtent<'m>(IfcGeometricRepresentationItem<'m>);
support::entity!(IfcPlanarExtent: IfcGeometricRepresentationItem, []);
support::attributes!(IfcPlanarExtent<'m>; SIZE_IN_X: IfcLengthMeasure = SizeInX,
    SIZE_IN_Y: IfcLengthMeasure = SizeInY);

impl IfcPlanarExtent<'_> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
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

    /// Reads the attribute `SizeInX : IfcLengthMeasure`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "SizeInX")]
    #[inline]
    pub fn size_in_x(&self) -> Result<IfcLengthMeasure> {
        support::get_common(self, attr::IfcPlanarExtent::SizeInX)
    }

    /// Reads the attribute `SizeInY : IfcLengthMeasure`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "SizeInY")]
    #[inline]
    pub fn size_in_y(&self) -> Result<IfcLengthMeasure> {
        support::get_common(self, attr::IfcPlanarExtent::SizeInY)
    }
}

/// An endless flat surface: the XY plane of its frame.
///
/// The entity `IfcPlane`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcPlane.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcElementarySurface], [IfcSurface], [IfcGeometricRepresentationItem],
/// [IfcRepresentationItem].
///
/// Attributes, from all versions:
/// 1. [IfcElementarySurface::position] (required)
///
/// Derived attributes: [IfcSurface::dim].
///
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignment],
/// [IfcRepresentationItem::styled_by_item], [IfcRepresentationItem::layer_assignments].
///
/// Referred to by: [IfcCurveBoundedPlane::basis_surface].
///
/// Referred to as one of its supertypes by: [IfcConnectionSurfaceGeometry::surface_on_relating_element],
/// [IfcConnectionSurfaceGeometry::surface_on_related_element],
/// [IfcCurveBoundedSurface::basis_surface], [IfcFaceSurface::face_surface],
/// [IfcGeometricSet::elements], [IfcHalfSpaceSolid::base_surface], [IfcPcurve::basis_surface],
/// [IfcPointOnSurface::basis_surface], [IfcRectangularTrimmedSurface::basis_surface],
/// [IfcSurfaceCurveSweptAreaSolid::reference_surface], [IfcFillAreaStyleTiles::tiling_pattern],
/// [IfcAnnotationSurface::item], [IfcPresentationLayerAssignment::assigned_items],
/// [IfcRepresentation::items], [IfcStyledItem::item].
pub struct IfcPlane<'m>(IfcElementarySurface<'m>);
support::entity!(IfcPlane: IfcElementarySurface, []);

impl<'m> IfcPlane<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(position: impl rt::Input<IfcAxis2Placement3D<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcElementarySurface::Position, position.into_item())])
    }
}

/// A thin, usually flat piece, such as a steel gusset or a glass pane in a facade.
///
/// The entity `IfcPlate`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcPlate.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcBuiltElement], [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition],
/// [IfcRoot].
///
/// Subtypes: [IfcPlateStandardCase].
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
/// 9. [IfcPlate::predefined_type]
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
pub struct IfcPlate<'m>(IfcBuiltElement<'m>);
support::entity!(IfcPlate: IfcBuiltElement, []);
support::attributes!(IfcPlate<'m>; PREDEFINED_TYPE: IfcPlateTypeEnum = PredefinedType);

impl<'m> IfcPlate<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : OPTIONAL IfcPlateTypeEnum`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcPlateTypeEnum>> {
        support::get_common(self, attr::IfcPlate::PredefinedType)
    }
}

/// A sheet specification, such as a thickness and material, shared by many panels.
///
/// The entity `IfcPlateType`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcPlateType.htm).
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
/// 10. [IfcPlateType::predefined_type] (required)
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
pub struct IfcPlateType<'m>(IfcBuiltElementType<'m>);
support::entity!(IfcPlateType: IfcBuiltElementType, []);
support::attributes!(IfcPlateType<'m>; PREDEFINED_TYPE: IfcPlateTypeEnum = PredefinedType);

impl<'m> IfcPlateType<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcPlateTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcPlateType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : IfcPlateTypeEnum`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcPlateTypeEnum> {
        support::get_common(self, attr::IfcPlateType::PredefinedType)
    }
}

/// The base of the ways to give a position: by coordinates, or on a curve or surface.
///
/// The abstract entity `IfcPoint`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcPoint.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Subtypes: [IfcCartesianPoint], [IfcPointByDistanceExpression], [IfcPointOnCurve],
/// [IfcPointOnSurface].
///
/// Derived attributes: [IfcPoint::dim].
///
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignment],
/// [IfcRepresentationItem::styled_by_item], [IfcRepresentationItem::layer_assignments].
///
/// Referred to by: [IfcConnectionPointGeometry::point_on_relating_element],
/// [IfcConnectionPointGeometry::point_on_related_element], [IfcGeometricSet::elements],
/// [IfcPlacement::location], [IfcVertexPoint::vertex_geometry],
/// [IfcAnnotationFillAreaOccurrence::fill_style_target].
///
/// Referred to as one of its supertypes by: [IfcFillAreaStyleTiles::tiling_pattern],
/// [IfcAnnotationSurface::item], [IfcPresentationLayerAssignment::assigned_items],
/// [IfcRepresentation::items], [IfcStyledItem::item].
pub struct IfcPoint<'m>(IfcGeometricRepresentationItem<'m>);
support::entity!(IfcPoint: IfcGeometricRepresentationItem, [IfcGeometricSetSelect,
    IfcPointOrVertexPoint]);

impl IfcPoint<'_> {
    /// How many coordinates a point of this geometry has: 2 in a plane, 3 in space.
    ///
    /// Computes the derived attribute `Dim : IfcDimensionCount`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    /// The formula is written differently in `IFC2X3` and `IFC4`. Each model uses the formula of its own version.
    #[doc(alias = "Dim")]
    #[inline]
    pub fn dim(&self) -> Result<Option<IfcDimensionCount>> {
        support::get_common(self, attr::IfcPoint::Dim)
    }
}

/// A position given by how far along a curve it is, plus sideways and upward offsets.
///
/// The entity `IfcPointByDistanceExpression`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcPointByDistanceExpression.htm).
///
/// Versions: `IFC4X3_ADD2`.
///
/// Supertypes: [IfcPoint], [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Attributes, from all versions:
/// 1. [IfcPointByDistanceExpression::distance_along] (required)
/// 2. [IfcPointByDistanceExpression::offset_lateral]
/// 3. [IfcPointByDistanceExpression::offset_vertical]
/// 4. [IfcPointByDistanceExpression::offset_longitudinal]
/// 5. [IfcPointByDistanceExpression::basis_curve] (required)
///
/// Derived attributes: [IfcPoint::dim].
///
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignment],
/// [IfcRepresentationItem::styled_by_item], [IfcRepresentationItem::layer_assignments].
///
/// Referred to by: [IfcOffsetCurveByDistances::offset_values].
///
/// Referred to as one of its supertypes by: [IfcConnectionPointGeometry::point_on_relating_element],
/// [IfcConnectionPointGeometry::point_on_related_element], [IfcGeometricSet::elements],
/// [IfcPlacement::location], [IfcVertexPoint::vertex_geometry],
/// [IfcAnnotationFillAreaOccurrence::fill_style_target], [IfcFillAreaStyleTiles::tiling_pattern],
/// [IfcAnnotationSurface::item], [IfcPresentationLayerAssignment::assigned_items],
/// [IfcRepresentation::items], [IfcStyledItem::item].
pub struct IfcPointByDistanceExpression<'m>(IfcPoint<'m>);
support::entity!(IfcPointByDistanceExpression: IfcPoint, []);
support::attributes!(IfcPointByDistanceExpression<'m>;
    DISTANCE_ALONG: IfcCurveMeasureSelect = DistanceAlong,
    OFFSET_LATERAL: IfcLengthMeasure = OffsetLateral,
    OFFSET_VERTICAL: IfcLengthMeasure = OffsetVertical,
    OFFSET_LONGITUDINAL: IfcLengthMeasure = OffsetLongitudinal,
    BASIS_CURVE: IfcCurve<'m> = BasisCurve);

impl<'m> IfcPointByDistanceExpression<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        distance_along: impl rt::Input<IfcCurveMeasureSelect>,
        basis_curve: impl rt::Input<IfcCurve<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcPointByDistanceExpression::DistanceAlong, distance_along.into_item()),
            (attr::IfcPointByDistanceExpression::BasisCurve, basis_curve.into_item()),
        ])
    }

    /// Reads the attribute `DistanceAlong : IfcCurveMeasureSelect`.
    ///
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "DistanceAlong")]
    #[inline]
    pub fn distance_along(&self) -> Result<IfcCurveMeasureSelect> {
        support::get_common(self, attr::IfcPointByDistanceExpression::DistanceAlong)
    }

    /// The sideways shift, positive to the left when facing along the curve.
    ///
    /// Reads the attribute `OffsetLateral : OPTIONAL IfcLengthMeasure`.
    ///
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "OffsetLateral")]
    #[inline]
    pub fn offset_lateral(&self) -> Result<Option<IfcLengthMeasure>> {
        support::get_common(self, attr::IfcPointByDistanceExpression::OffsetLateral)
    }

    /// The upward shift, square to the curve.
    ///
    /// Reads the attribute `OffsetVertical : OPTIONAL IfcLengthMeasure`.
    ///
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "OffsetVertical")]
    #[inline]
    pub fn offset_vertical(&self) -> Result<Option<IfcLengthMeasure>> {
        support::get_common(self, attr::IfcPointByDistanceExpression::OffsetVertical)
    }

    /// A last shift along the tangent.
    ///
    /// Reads the attribute `OffsetLongitudinal : OPTIONAL IfcLengthMeasure`.
    ///
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "OffsetLongitudinal")]
    #[inline]
    pub fn offset_longitudinal(&self) -> Result<Option<IfcLengthMeasure>> {
        support::get_common(self, attr::IfcPointByDistanceExpression::OffsetLongitudinal)
    }

    /// The curve to measure along.
    ///
    /// Reads the attribute `BasisCurve : IfcCurve`.
    ///
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "BasisCurve")]
    #[inline]
    pub fn basis_curve(&self) -> Result<IfcCurve<'m>> {
        support::get_common(self, attr::IfcPointByDistanceExpression::BasisCurve)
    }
}

/// A position picked out on a curve by one parameter.
///
/// The entity `IfcPointOnCurve`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcPointOnCurve.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcPoint], [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Attributes, from all versions:
/// 1. [IfcPointOnCurve::basis_curve] (required)
/// 2. [IfcPointOnCurve::point_parameter] (required)
///
/// Derived attributes: [IfcPoint::dim].
///
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignment],
/// [IfcRepresentationItem::styled_by_item], [IfcRepresentationItem::layer_assignments].
///
/// Referred to as one of its supertypes by: [IfcConnectionPointGeometry::point_on_relating_element],
/// [IfcConnectionPointGeometry::point_on_related_element], [IfcGeometricSet::elements],
/// [IfcPlacement::location], [IfcVertexPoint::vertex_geometry],
/// [IfcAnnotationFillAreaOccurrence::fill_style_target], [IfcFillAreaStyleTiles::tiling_pattern],
/// [IfcAnnotationSurface::item], [IfcPresentationLayerAssignment::assigned_items],
/// [IfcRepresentation::items], [IfcStyledItem::item].
pub struct IfcPointOnCurve<'m>(IfcPoint<'m>);
support::entity!(IfcPointOnCurve: IfcPoint, []);
support::attributes!(IfcPointOnCurve<'m>; BASIS_CURVE: IfcCurve<'m> = BasisCurve,
    POINT_PARAMETER: IfcParameterValue = PointParameter);

impl<'m> IfcPointOnCurve<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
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

    /// Reads the attribute `BasisCurve : IfcCurve`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "BasisCurve")]
    #[inline]
    pub fn basis_curve(&self) -> Result<IfcCurve<'m>> {
        support::get_common(self, attr::IfcPointOnCurve::BasisCurve)
    }

    /// Reads the attribute `PointParameter : IfcParameterValue`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PointParameter")]
    #[inline]
    pub fn point_parameter(&self) -> Result<IfcParameterValue> {
        support::get_common(self, attr::IfcPointOnCurve::PointParameter)
    }
}

/// A position picked out on a surface by its u and v parameters.
///
/// The entity `IfcPointOnSurface`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcPointOnSurface.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcPoint], [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Attributes, from all versions:
/// 1. [IfcPointOnSurface::basis_surface] (required)
/// 2. [IfcPointOnSurface::point_parameter_u] (required)
/// 3. [IfcPointOnSurface::point_parameter_v] (required)
///
/// Derived attributes: [IfcPoint::dim].
///
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignment],
/// [IfcRepresentationItem::styled_by_item], [IfcRepresentationItem::layer_assignments].
///
/// Referred to as one of its supertypes by: [IfcConnectionPointGeometry::point_on_relating_element],
/// [IfcConnectionPointGeometry::point_on_related_element], [IfcGeometricSet::elements],
/// [IfcPlacement::location], [IfcVertexPoint::vertex_geometry],
/// [IfcAnnotationFillAreaOccurrence::fill_style_target], [IfcFillAreaStyleTiles::tiling_pattern],
/// [IfcAnnotationSurface::item], [IfcPresentationLayerAssignment::assigned_items],
/// [IfcRepresentation::items], [IfcStyledItem::item].
pub struct IfcPointOnSurface<'m>(IfcPoint<'m>);
support::entity!(IfcPointOnSurface: IfcPoint, []);
support::attributes!(IfcPointOnSurface<'m>; BASIS_SURFACE: IfcSurface<'m> = BasisSurface,
    POINT_PARAMETER_U: IfcParameterValue = PointParameterU,
    POINT_PARAMETER_V: IfcParameterValue = PointParameterV);

impl<'m> IfcPointOnSurface<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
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

    /// Reads the attribute `BasisSurface : IfcSurface`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "BasisSurface")]
    #[inline]
    pub fn basis_surface(&self) -> Result<IfcSurface<'m>> {
        support::get_common(self, attr::IfcPointOnSurface::BasisSurface)
    }

    /// Reads the attribute `PointParameterU : IfcParameterValue`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PointParameterU")]
    #[inline]
    pub fn point_parameter_u(&self) -> Result<IfcParameterValue> {
        support::get_common(self, attr::IfcPointOnSurface::PointParameterU)
    }

    /// Reads the attribute `PointParameterV : IfcParameterValue`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PointParameterV")]
    #[inline]
    pub fn point_parameter_v(&self) -> Result<IfcParameterValue> {
        support::get_common(self, attr::IfcPointOnSurface::PointParameterV)
    }
}

/// A flat polygon outline given by its corner points.
///
/// The entity `IfcPolyLoop`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcPolyLoop.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcLoop], [IfcTopologicalRepresentationItem], [IfcRepresentationItem].
///
/// Attributes, from all versions:
/// 1. [IfcPolyLoop::polygon] (required)
///
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignment],
/// [IfcRepresentationItem::styled_by_item], [IfcRepresentationItem::layer_assignments].
///
/// Referred to as one of its supertypes by: [IfcFaceBound::bound],
/// [IfcPresentationLayerAssignment::assigned_items], [IfcRepresentation::items],
/// [IfcStyledItem::item].
pub struct IfcPolyLoop<'m>(IfcLoop<'m>);
support::entity!(IfcPolyLoop: IfcLoop, []);
support::attributes!(IfcPolyLoop<'m>; POLYGON: rt::List<'m, IfcCartesianPoint<'m>> = Polygon);

impl<'m> IfcPolyLoop<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        polygon: impl rt::Input<rt::List<'m, IfcCartesianPoint<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([(attr::IfcPolyLoop::Polygon, polygon.into_item())])
    }

    /// The corners in order. The last joins back to the first, which is not listed twice.
    ///
    /// Reads the attribute `Polygon : LIST [0:?] OF IfcCartesianPoint`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Polygon")]
    #[inline]
    pub fn polygon(&self) -> Result<rt::List<'m, IfcCartesianPoint<'m>>> {
        support::get_common(self, attr::IfcPolyLoop::Polygon)
    }
}

/// One side of a plane, limited to an endless prism, so that it trims only part of a solid.
///
/// The entity `IfcPolygonalBoundedHalfSpace`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcPolygonalBoundedHalfSpace.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcHalfSpaceSolid], [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Attributes, from all versions:
/// 1. [IfcHalfSpaceSolid::base_surface] (required)
/// 2. [IfcHalfSpaceSolid::agreement_flag] (required)
/// 3. [IfcPolygonalBoundedHalfSpace::position] (required)
/// 4. [IfcPolygonalBoundedHalfSpace::polygonal_boundary] (required)
///
/// Derived attributes: [IfcHalfSpaceSolid::dim].
///
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignment],
/// [IfcRepresentationItem::styled_by_item], [IfcRepresentationItem::layer_assignments].
///
/// Referred to as one of its supertypes by: [IfcBooleanResult::first_operand],
/// [IfcBooleanResult::second_operand], [IfcFillAreaStyleTiles::tiling_pattern],
/// [IfcAnnotationSurface::item], [IfcPresentationLayerAssignment::assigned_items],
/// [IfcRepresentation::items], [IfcStyledItem::item].
pub struct IfcPolygonalBoundedHalfSpace<'m>(IfcHalfSpaceSolid<'m>);
support::entity!(IfcPolygonalBoundedHalfSpace: IfcHalfSpaceSolid, []);
support::attributes!(IfcPolygonalBoundedHalfSpace<'m>;
    POSITION: IfcAxis2Placement3D<'m> = Position,
    POLYGONAL_BOUNDARY: IfcBoundedCurve<'m> = PolygonalBoundary);

impl<'m> IfcPolygonalBoundedHalfSpace<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        base_surface: impl rt::Input<IfcSurface<'m>>,
        agreement_flag: impl rt::Input<IfcBoolean>,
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

    /// The frame whose XY plane holds the outline and whose Z axis the prism follows.
    ///
    /// Reads the attribute `Position : IfcAxis2Placement3D`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Position")]
    #[inline]
    pub fn position(&self) -> Result<IfcAxis2Placement3D<'m>> {
        support::get_common(self, attr::IfcPolygonalBoundedHalfSpace::Position)
    }

    /// The prism's outline.
    ///
    /// Reads the attribute `PolygonalBoundary : IfcBoundedCurve`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PolygonalBoundary")]
    #[inline]
    pub fn polygonal_boundary(&self) -> Result<IfcBoundedCurve<'m>> {
        support::get_common(self, attr::IfcPolygonalBoundedHalfSpace::PolygonalBoundary)
    }
}

/// A mesh of flat polygons, possibly with holes, that index a shared list of points.
///
/// The entity `IfcPolygonalFaceSet`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcPolygonalFaceSet.htm).
///
/// Versions: `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcTessellatedFaceSet], [IfcTessellatedItem], [IfcGeometricRepresentationItem],
/// [IfcRepresentationItem].
///
/// Attributes, from all versions:
/// 1. [IfcTessellatedFaceSet::coordinates] (required)
/// 2. [IfcPolygonalFaceSet::closed]
/// 3. [IfcPolygonalFaceSet::faces] (required)
/// 4. [IfcPolygonalFaceSet::pn_index]
///
/// Derived attributes: [IfcTessellatedFaceSet::dim].
///
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignment],
/// [IfcRepresentationItem::styled_by_item], [IfcRepresentationItem::layer_assignments],
/// [IfcTessellatedFaceSet::has_colours], [IfcTessellatedFaceSet::has_textures].
///
/// Referred to as one of its supertypes by: [IfcBooleanResult::first_operand],
/// [IfcBooleanResult::second_operand], [IfcIndexedColourMap::mapped_to],
/// [IfcIndexedTextureMap::mapped_to], [IfcFillAreaStyleTiles::tiling_pattern],
/// [IfcAnnotationSurface::item], [IfcPresentationLayerAssignment::assigned_items],
/// [IfcRepresentation::items], [IfcStyledItem::item].
pub struct IfcPolygonalFaceSet<'m>(IfcTessellatedFaceSet<'m>);
support::entity!(IfcPolygonalFaceSet: IfcTessellatedFaceSet, []);
support::attributes!(IfcPolygonalFaceSet<'m>; CLOSED: IfcBoolean = Closed,
    FACES: rt::List<'m, IfcIndexedPolygonalFace<'m>> = Faces,
    PN_INDEX: rt::List<'m, IfcPositiveInteger> = PnIndex);

impl<'m> IfcPolygonalFaceSet<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        coordinates: impl rt::Input<IfcCartesianPointList3D<'m>>,
        faces: impl rt::Input<rt::List<'m, IfcIndexedPolygonalFace<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcTessellatedFaceSet::Coordinates, coordinates.into_item()),
            (attr::IfcPolygonalFaceSet::Faces, faces.into_item()),
        ])
    }

    /// True if the mesh is watertight and so encloses a solid.
    ///
    /// Reads the attribute `Closed : OPTIONAL IfcBoolean`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Closed")]
    #[inline]
    pub fn closed(&self) -> Result<Option<IfcBoolean>> {
        support::get_common(self, attr::IfcPolygonalFaceSet::Closed)
    }

    /// Reads the attribute `Faces : LIST [0:?] OF IfcIndexedPolygonalFace`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Faces")]
    #[inline]
    pub fn faces(&self) -> Result<rt::List<'m, IfcIndexedPolygonalFace<'m>>> {
        support::get_common(self, attr::IfcPolygonalFaceSet::Faces)
    }

    /// An optional lookup table. When present, face indices point into this list, whose entries give
    /// 1\-based positions in Coordinates.
    ///
    /// Reads the attribute `PnIndex : OPTIONAL LIST [0:?] OF IfcPositiveInteger`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PnIndex")]
    #[inline]
    pub fn pn_index(&self) -> Result<Option<rt::List<'m, IfcPositiveInteger>>> {
        support::get_common(self, attr::IfcPolygonalFaceSet::PnIndex)
    }
}

/// A path of straight lines through a list of points. It is closed when it ends where it began.
///
/// The entity `IfcPolyline`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcPolyline.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcBoundedCurve], [IfcCurve], [IfcGeometricRepresentationItem],
/// [IfcRepresentationItem].
///
/// Attributes, from all versions:
/// 1. [IfcPolyline::points] (required)
///
/// Derived attributes: [IfcCurve::dim].
///
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignment],
/// [IfcRepresentationItem::styled_by_item], [IfcRepresentationItem::layer_assignments].
///
/// Referred to as one of its supertypes by: [IfcArbitraryOpenProfileDef::curve],
/// [IfcConnectionCurveGeometry::curve_on_relating_element],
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
pub struct IfcPolyline<'m>(IfcBoundedCurve<'m>);
support::entity!(IfcPolyline: IfcBoundedCurve, []);
support::attributes!(IfcPolyline<'m>; POINTS: rt::List<'m, IfcCartesianPoint<'m>> = Points);

impl<'m> IfcPolyline<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        points: impl rt::Input<rt::List<'m, IfcCartesianPoint<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([(attr::IfcPolyline::Points, points.into_item())])
    }

    /// Reads the attribute `Points : LIST [0:?] OF IfcCartesianPoint`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Points")]
    #[inline]
    pub fn points(&self) -> Result<rt::List<'m, IfcCartesianPoint<'m>>> {
        support::get_common(self, attr::IfcPolyline::Points)
    }
}

/// A curve whose X, Y and Z are each a polynomial of one parameter, such as a parabola.
///
/// The entity `IfcPolynomialCurve`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcPolynomialCurve.htm).
///
/// Versions: `IFC4X3_ADD2`.
///
/// Supertypes: [IfcCurve], [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Attributes, from all versions:
/// 1. [IfcPolynomialCurve::position] (required)
/// 2. [IfcPolynomialCurve::coefficients_x]
/// 3. [IfcPolynomialCurve::coefficients_y]
/// 4. [IfcPolynomialCurve::coefficients_z]
///
/// Derived attributes: [IfcCurve::dim].
///
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignment],
/// [IfcRepresentationItem::styled_by_item], [IfcRepresentationItem::layer_assignments].
///
/// Referred to as one of its supertypes by: [IfcAnnotationFillArea::outer_boundary],
/// [IfcAnnotationFillArea::inner_boundaries], [IfcArbitraryClosedProfileDef::outer_curve],
/// [IfcArbitraryProfileDefWithVoids::inner_curves], [IfcCompositeCurveSegment::parent_curve],
/// [IfcCurveBoundedPlane::outer_boundary], [IfcCurveBoundedPlane::inner_boundaries],
/// [IfcCurveSegment::parent_curve], [IfcDirectrixCurveSweptAreaSolid::directrix],
/// [IfcEdgeCurve::edge_geometry], [IfcGeometricSet::elements], [IfcGridAxis::axis_curve],
/// [IfcOffsetCurve::basis_curve], [IfcPcurve::reference_curve],
/// [IfcPointByDistanceExpression::basis_curve], [IfcPointOnCurve::basis_curve],
/// [IfcSectionedSolid::directrix], [IfcSectionedSurface::directrix], [IfcSurfaceCurve::curve3_d],
/// [IfcSweptDiskSolid::directrix], [IfcTrimmedCurve::basis_curve],
/// [IfcFillAreaStyleTiles::tiling_pattern], [IfcAnnotationSurface::item],
/// [IfcPresentationLayerAssignment::assigned_items], [IfcRepresentation::items],
/// [IfcStyledItem::item].
pub struct IfcPolynomialCurve<'m>(IfcCurve<'m>);
support::entity!(IfcPolynomialCurve: IfcCurve, []);
support::attributes!(IfcPolynomialCurve<'m>; POSITION: IfcPlacement<'m> = Position,
    COEFFICIENTS_X: rt::List<'m, IfcReal> = CoefficientsX,
    COEFFICIENTS_Y: rt::List<'m, IfcReal> = CoefficientsY,
    COEFFICIENTS_Z: rt::List<'m, IfcReal> = CoefficientsZ);

impl<'m> IfcPolynomialCurve<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(position: impl rt::Input<IfcPlacement<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcPolynomialCurve::Position, position.into_item())])
    }

    /// Reads the attribute `Position : IfcPlacement`.
    ///
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "Position")]
    #[inline]
    pub fn position(&self) -> Result<IfcPlacement<'m>> {
        support::get_common(self, attr::IfcPolynomialCurve::Position)
    }

    /// The polynomial for X, constant term first.
    ///
    /// Reads the attribute `CoefficientsX : OPTIONAL LIST [0:?] OF IfcReal`.
    ///
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "CoefficientsX")]
    #[inline]
    pub fn coefficients_x(&self) -> Result<Option<rt::List<'m, IfcReal>>> {
        support::get_common(self, attr::IfcPolynomialCurve::CoefficientsX)
    }

    /// The polynomial for Y, constant term first.
    ///
    /// Reads the attribute `CoefficientsY : OPTIONAL LIST [0:?] OF IfcReal`.
    ///
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "CoefficientsY")]
    #[inline]
    pub fn coefficients_y(&self) -> Result<Option<rt::List<'m, IfcReal>>> {
        support::get_common(self, attr::IfcPolynomialCurve::CoefficientsY)
    }

    /// The polynomial for Z, constant term first.
    ///
    /// Reads the attribute `CoefficientsZ : OPTIONAL LIST [0:?] OF IfcReal`.
    ///
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "CoefficientsZ")]
    #[inline]
    pub fn coefficients_z(&self) -> Result<Option<rt::List<'m, IfcReal>>> {
        support::get_common(self, attr::IfcPolynomialCurve::CoefficientsZ)
    }
}

/// The base of the connection points through which elements are coupled into networks.
///
/// The abstract entity `IfcPort`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcPort.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcProduct], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcDistributionPort].
///
/// Attributes, from all versions:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
///
/// Inverse attributes: [IfcPort::contained_in], [IfcPort::connected_from], [IfcPort::connected_to].
///
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::nests], [IfcObjectDefinition::is_nested_by],
/// [IfcObjectDefinition::has_context], [IfcObjectDefinition::is_decomposed_by],
/// [IfcObjectDefinition::decomposes], [IfcObjectDefinition::has_associations],
/// [IfcObject::is_declared_by], [IfcObject::declares], [IfcObject::is_typed_by],
/// [IfcObject::is_defined_by], [IfcProduct::referenced_by], [IfcProduct::positioned_relative_to],
/// [IfcProduct::referenced_in_structures].
///
/// Referred to by: [IfcRelConnectsPortToElement::relating_port],
/// [IfcRelConnectsPorts::relating_port], [IfcRelConnectsPorts::related_port].
///
/// Referred to as one of its supertypes by: [IfcRelAssignsToProduct::relating_product],
/// [IfcRelContainedInSpatialStructure::related_elements], [IfcRelPositions::related_products],
/// [IfcRelReferencedInSpatialStructure::related_elements], [IfcRelDefinesByObject::related_objects],
/// [IfcRelDefinesByObject::relating_object], [IfcRelAggregates::relating_object],
/// [IfcRelAggregates::related_objects], [IfcRelAssigns::related_objects],
/// [IfcRelAssociatesProfileDef::related_objects], [IfcRelDeclares::related_definitions],
/// [IfcRelDecomposes::relating_object], [IfcRelDecomposes::related_objects],
/// [IfcRelDefines::related_objects], [IfcRelDefinesByProperties::related_objects],
/// [IfcRelDefinesByType::related_objects], [IfcRelNests::relating_object],
/// [IfcRelNests::related_objects], [IfcRelAssociates::related_objects].
pub struct IfcPort<'m>(IfcProduct<'m>);
support::entity!(IfcPort: IfcProduct, []);

impl<'m> IfcPort<'m> {
    /// The relationship to the element that has this connection point.
    ///
    /// Looks up the inverse attribute `ContainedIn : SET [0:?] OF IfcRelConnectsPortToElement FOR
    /// RelatingPort`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "ContainedIn")]
    #[inline]
    pub fn contained_in(&self) -> rt::Inverse<'m, IfcRelConnectsPortToElement<'m>> {
        support::inverse(self, attr::IfcPort::ContainedIn)
    }

    /// The coupling in which this is the second (related) port.
    ///
    /// Looks up the inverse attribute `ConnectedFrom : SET [0:?] OF IfcRelConnectsPorts FOR
    /// RelatedPort`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "ConnectedFrom")]
    #[inline]
    pub fn connected_from(&self) -> rt::Inverse<'m, IfcRelConnectsPorts<'m>> {
        support::inverse(self, attr::IfcPort::ConnectedFrom)
    }

    /// The coupling in which this is the first (relating) port.
    ///
    /// Looks up the inverse attribute `ConnectedTo : SET [0:?] OF IfcRelConnectsPorts FOR
    /// RelatingPort`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "ConnectedTo")]
    #[inline]
    pub fn connected_to(&self) -> rt::Inverse<'m, IfcRelConnectsPorts<'m>> {
        support::inverse(self, attr::IfcPort::ConnectedTo)
    }
}

/// The base of references that other things are located by, such as grids, routes and kilometre
/// points.
///
/// The abstract entity `IfcPositioningElement`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcPositioningElement.htm).
///
/// Versions: `IFC4X3_ADD2`.
///
/// Supertypes: [IfcProduct], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcGrid], [IfcLinearPositioningElement], [IfcReferent].
///
/// Attributes, from all versions:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
///
/// Inverse attributes: [IfcPositioningElement::contained_in_structure],
/// [IfcPositioningElement::positions].
///
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::nests], [IfcObjectDefinition::is_nested_by],
/// [IfcObjectDefinition::has_context], [IfcObjectDefinition::is_decomposed_by],
/// [IfcObjectDefinition::decomposes], [IfcObjectDefinition::has_associations],
/// [IfcObject::is_declared_by], [IfcObject::declares], [IfcObject::is_typed_by],
/// [IfcObject::is_defined_by], [IfcProduct::referenced_by], [IfcProduct::positioned_relative_to],
/// [IfcProduct::referenced_in_structures].
///
/// Referred to by: [IfcRelPositions::relating_positioning_element].
///
/// Referred to as one of its supertypes by: [IfcRelAssignsToProduct::relating_product],
/// [IfcRelContainedInSpatialStructure::related_elements], [IfcRelPositions::related_products],
/// [IfcRelReferencedInSpatialStructure::related_elements], [IfcRelDefinesByObject::related_objects],
/// [IfcRelDefinesByObject::relating_object], [IfcRelAggregates::relating_object],
/// [IfcRelAggregates::related_objects], [IfcRelAssigns::related_objects],
/// [IfcRelAssociatesProfileDef::related_objects], [IfcRelDeclares::related_definitions],
/// [IfcRelDecomposes::relating_object], [IfcRelDecomposes::related_objects],
/// [IfcRelDefines::related_objects], [IfcRelDefinesByProperties::related_objects],
/// [IfcRelDefinesByType::related_objects], [IfcRelNests::relating_object],
/// [IfcRelNests::related_objects], [IfcRelAssociates::related_objects].
pub struct IfcPositioningElement<'m>(IfcProduct<'m>);
support::entity!(IfcPositioningElement: IfcProduct, []);

impl<'m> IfcPositioningElement<'m> {
    /// The relationship to the site or other place that holds this reference.
    ///
    /// Looks up the inverse attribute `ContainedInStructure : SET [0:?] OF
    /// IfcRelContainedInSpatialStructure FOR RelatedElements`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "ContainedInStructure")]
    #[inline]
    pub fn contained_in_structure(
        &self,
    ) -> rt::Inverse<'m, IfcRelContainedInSpatialStructure<'m>> {
        support::inverse(self, attr::IfcPositioningElement::ContainedInStructure)
    }

    /// The relationships to the products located by this reference.
    ///
    /// Looks up the inverse attribute `Positions : SET [0:?] OF IfcRelPositions FOR
    /// RelatingPositioningElement`.
    ///
    /// Versions: `IFC4X3_ADD2`.
    /// It finds nothing in models of `IFC2X3` and `IFC4`.
    #[doc(alias = "Positions")]
    #[inline]
    pub fn positions(&self) -> rt::Inverse<'m, IfcRelPositions<'m>> {
        support::inverse(self, attr::IfcPositioningElement::Positions)
    }
}

/// A street address or post box.
///
/// The entity `IfcPostalAddress`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcPostalAddress.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcAddress].
///
/// Attributes, from all versions:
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
/// Inherited inverse attributes: [IfcAddress::of_person], [IfcAddress::of_organization].
///
/// Referred to by: [IfcBuilding::building_address], [IfcSite::site_address].
///
/// Referred to as one of its supertypes by: [IfcOrganization::addresses], [IfcPerson::addresses],
/// [IfcPropertyReferenceValue::property_reference].
pub struct IfcPostalAddress<'m>(IfcAddress<'m>);
support::entity!(IfcPostalAddress: IfcAddress, []);
support::attributes!(IfcPostalAddress<'m>; INTERNAL_LOCATION: IfcLabel<'m> = InternalLocation,
    ADDRESS_LINES: rt::List<'m, IfcLabel<'m>> = AddressLines, POSTAL_BOX: IfcLabel<'m> = PostalBox,
    TOWN: IfcLabel<'m> = Town, REGION: IfcLabel<'m> = Region,
    POSTAL_CODE: IfcLabel<'m> = PostalCode, COUNTRY: IfcLabel<'m> = Country);

impl<'m> IfcPostalAddress<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new() -> rt::Draft<Self> {
        support::draft([])
    }

    /// A room or mail stop inside the organization.
    ///
    /// Reads the attribute `InternalLocation : OPTIONAL IfcLabel`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "InternalLocation")]
    #[inline]
    pub fn internal_location(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get_common(self, attr::IfcPostalAddress::InternalLocation)
    }

    /// Reads the attribute `AddressLines : OPTIONAL LIST [0:?] OF IfcLabel`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "AddressLines")]
    #[inline]
    pub fn address_lines(&self) -> Result<Option<rt::List<'m, IfcLabel<'m>>>> {
        support::get_common(self, attr::IfcPostalAddress::AddressLines)
    }

    /// Reads the attribute `PostalBox : OPTIONAL IfcLabel`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PostalBox")]
    #[inline]
    pub fn postal_box(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get_common(self, attr::IfcPostalAddress::PostalBox)
    }

    /// Reads the attribute `Town : OPTIONAL IfcLabel`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Town")]
    #[inline]
    pub fn town(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get_common(self, attr::IfcPostalAddress::Town)
    }

    /// Reads the attribute `Region : OPTIONAL IfcLabel`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Region")]
    #[inline]
    pub fn region(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get_common(self, attr::IfcPostalAddress::Region)
    }

    /// Reads the attribute `PostalCode : OPTIONAL IfcLabel`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PostalCode")]
    #[inline]
    pub fn postal_code(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get_common(self, attr::IfcPostalAddress::PostalCode)
    }

    /// Reads the attribute `Country : OPTIONAL IfcLabel`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Country")]
    #[inline]
    pub fn country(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get_common(self, attr::IfcPostalAddress::Country)
    }
}

/// The base of colours picked by an agreed name.
///
/// The abstract entity `IfcPreDefinedColour`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcPreDefinedColour.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcPreDefinedItem], [IfcPresentationItem].
///
/// Subtypes: [IfcDraughtingPreDefinedColour].
///
/// Attributes, from all versions:
/// 1. [IfcPreDefinedItem::name] (required)
///
/// Referred to by: [IfcCurveStyle::curve_colour], [IfcFillAreaStyle::fill_styles],
/// [IfcTextStyleForDefinedFont::colour], [IfcTextStyleForDefinedFont::background_colour],
/// [IfcSymbolStyle::style_of_symbol].
pub struct IfcPreDefinedColour<'m>(IfcPreDefinedItem<'m>);
support::entity!(IfcPreDefinedColour: IfcPreDefinedItem, [IfcColour, IfcFillStyleSelect,
    IfcSymbolStyleSelect]);

/// The base of line patterns picked by an agreed name.
///
/// The abstract entity `IfcPreDefinedCurveFont`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcPreDefinedCurveFont.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcPreDefinedItem], [IfcPresentationItem].
///
/// Subtypes: [IfcDraughtingPreDefinedCurveFont].
///
/// Attributes, from all versions:
/// 1. [IfcPreDefinedItem::name] (required)
///
/// Referred to by: [IfcCurveStyle::curve_font], [IfcCurveStyleFontAndScaling::curve_style_font],
/// [IfcCurveStyleFontAndScaling::curve_font].
pub struct IfcPreDefinedCurveFont<'m>(IfcPreDefinedItem<'m>);
support::entity!(IfcPreDefinedCurveFont: IfcPreDefinedItem, [IfcCurveFontOrScaledCurveFontSelect,
    IfcCurveStyleFontSelect]);

/// The base of colours, fonts and patterns that are identified only by a name which all programs
/// know.
///
/// The abstract entity `IfcPreDefinedItem`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcPreDefinedItem.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcPresentationItem].
///
/// Subtypes: [IfcPreDefinedColour], [IfcPreDefinedCurveFont], [IfcPreDefinedTextFont],
/// [IfcPreDefinedSymbol].
///
/// Attributes, from all versions:
/// 1. [IfcPreDefinedItem::name] (required)
pub struct IfcPreDefinedItem<'m>(IfcPresentationItem<'m>);
support::entity!(IfcPreDefinedItem: IfcPresentationItem, []);
support::attributes!(IfcPreDefinedItem<'m>; NAME: IfcLabel<'m> = Name);

impl<'m> IfcPreDefinedItem<'m> {
    /// Reads the attribute `Name : IfcLabel`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Name")]
    #[inline]
    pub fn name(&self) -> Result<IfcLabel<'m>> {
        support::get_common(self, attr::IfcPreDefinedItem::Name)
    }
}

/// The base of fixed groups of data about cross sections and their reinforcement.
///
/// The abstract entity `IfcPreDefinedProperties`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcPreDefinedProperties.htm).
///
/// Versions: `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcPropertyAbstraction].
///
/// Subtypes: [IfcReinforcementBarProperties], [IfcSectionProperties],
/// [IfcSectionReinforcementProperties].
///
/// Inherited inverse attributes: [IfcPropertyAbstraction::has_external_references].
///
/// Referred to as one of its supertypes by: [IfcExternalReferenceRelationship::related_resource_objects],
/// [IfcExternalReferenceRelationship::referencing_values],
/// [IfcResourceApprovalRelationship::related_resource_objects],
/// [IfcResourceApprovalRelationship::approved_properties],
/// [IfcResourceConstraintRelationship::related_resource_objects].
pub struct IfcPreDefinedProperties<'m>(IfcPropertyAbstraction<'m>);
support::entity!(IfcPreDefinedProperties: IfcPropertyAbstraction, []);

/// The base of property sets whose fields are schema attributes rather than name-value pairs.
///
/// The abstract entity `IfcPreDefinedPropertySet`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcPreDefinedPropertySet.htm).
///
/// Versions: `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcPropertySetDefinition], [IfcPropertyDefinition], [IfcRoot].
///
/// Subtypes: [IfcDoorLiningProperties], [IfcDoorPanelProperties], [IfcPermeableCoveringProperties],
/// [IfcReinforcementDefinitionProperties], [IfcWindowLiningProperties], [IfcWindowPanelProperties].
///
/// Attributes, from all versions:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
///
/// Inherited inverse attributes: [IfcPropertyDefinition::has_context],
/// [IfcPropertyDefinition::has_associations], [IfcPropertySetDefinition::defines_type],
/// [IfcPropertySetDefinition::is_defined_by], [IfcPropertySetDefinition::defines_occurrence],
/// [IfcPropertySetDefinition::property_definition_of].
///
/// Referred to as one of its supertypes by: [IfcRelDefinesByProperties::relating_property_definition],
/// [IfcRelDefinesByTemplate::related_property_sets], [IfcTypeObject::has_property_sets],
/// [IfcRelOverridesProperties::relating_property_definition],
/// [IfcRelAssociatesProfileDef::related_objects], [IfcRelDeclares::related_definitions],
/// [IfcRelAssociates::related_objects].
pub struct IfcPreDefinedPropertySet<'m>(IfcPropertySetDefinition<'m>);
support::entity!(IfcPreDefinedPropertySet: IfcPropertySetDefinition, []);

/// The base of typefaces picked by name.
///
/// The abstract entity `IfcPreDefinedTextFont`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcPreDefinedTextFont.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcPreDefinedItem], [IfcPresentationItem].
///
/// Subtypes: [IfcTextStyleFontModel], [IfcDraughtingPreDefinedTextFont].
///
/// Attributes, from all versions:
/// 1. [IfcPreDefinedItem::name] (required)
///
/// Referred to by: [IfcTextStyle::text_font_style].
pub struct IfcPreDefinedTextFont<'m>(IfcPreDefinedItem<'m>);
support::entity!(IfcPreDefinedTextFont: IfcPreDefinedItem, [IfcTextFontSelect]);

/// The base of the ingredients of styles, such as colours, textures and dash patterns.
///
/// The abstract entity `IfcPresentationItem`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcPresentationItem.htm).
///
/// Versions: `IFC4`, `IFC4X3_ADD2`.
///
/// Subtypes: [IfcColourRgbList], [IfcColourSpecification], [IfcCurveStyleFont],
/// [IfcCurveStyleFontAndScaling], [IfcCurveStyleFontPattern], [IfcIndexedColourMap],
/// [IfcPreDefinedItem], [IfcSurfaceStyleLighting], [IfcSurfaceStyleRefraction],
/// [IfcSurfaceStyleShading], [IfcSurfaceStyleWithTextures], [IfcSurfaceTexture],
/// [IfcTextStyleForDefinedFont], [IfcTextStyleTextModel], [IfcTextureCoordinate], [IfcTextureVertex],
/// [IfcTextureVertexList].
pub struct IfcPresentationItem<'m>(rt::Instance<'m>);
support::entity!(IfcPresentationItem, []);

/// A CAD layer: a name and the geometry that is on it.
///
/// The entity `IfcPresentationLayerAssignment`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcPresentationLayerAssignment.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Subtypes: [IfcPresentationLayerWithStyle].
///
/// Attributes, from all versions:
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
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        name: impl rt::Input<IfcLabel<'m>>,
        assigned_items: impl rt::Input<rt::List<'m, IfcLayeredItem<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcPresentationLayerAssignment::Name, name.into_item()),
            (attr::IfcPresentationLayerAssignment::AssignedItems, assigned_items.into_item()),
        ])
    }

    /// Reads the attribute `Name : IfcLabel`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Name")]
    #[inline]
    pub fn name(&self) -> Result<IfcLabel<'m>> {
        support::get_common(self, attr::IfcPresentationLayerAssignment::Name)
    }

    /// Reads the attribute `Description : OPTIONAL IfcText`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Description")]
    #[inline]
    pub fn description(&self) -> Result<Option<IfcText<'m>>> {
        support::get_common(self, attr::IfcPresentationLayerAssignment::Description)
    }

    /// The shapes or single geometry items on the layer.
    ///
    /// Reads the attribute `AssignedItems : SET [0:?] OF IfcLayeredItem`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "AssignedItems")]
    #[inline]
    pub fn assigned_items(&self) -> Result<rt::List<'m, IfcLayeredItem<'m>>> {
        support::get_common(self, attr::IfcPresentationLayerAssignment::AssignedItems)
    }

    /// Reads the attribute `Identifier : OPTIONAL IfcIdentifier`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Identifier")]
    #[inline]
    pub fn identifier(&self) -> Result<Option<IfcIdentifier<'m>>> {
        support::get_common(self, attr::IfcPresentationLayerAssignment::Identifier)
    }
}

/// A CAD layer that also has visibility and lock flags and default styles.
///
/// The entity `IfcPresentationLayerWithStyle`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcPresentationLayerWithStyle.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcPresentationLayerAssignment].
///
/// Attributes, from all versions:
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
support::attributes!(IfcPresentationLayerWithStyle<'m>; LAYER_ON: IfcLogical = LayerOn,
    LAYER_FROZEN: IfcLogical = LayerFrozen, LAYER_BLOCKED: IfcLogical = LayerBlocked,
    LAYER_STYLES: rt::List<'m, IfcPresentationStyleOrIfcPresentationStyleSelect<'m>> = LayerStyles);

impl<'m> IfcPresentationLayerWithStyle<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        name: impl rt::Input<IfcLabel<'m>>,
        assigned_items: impl rt::Input<rt::List<'m, IfcLayeredItem<'m>>>,
        layer_on: impl rt::Input<IfcLogical>,
        layer_frozen: impl rt::Input<IfcLogical>,
        layer_blocked: impl rt::Input<IfcLogical>,
        layer_styles: impl rt::Input<
            rt::List<'m, IfcPresentationStyleOrIfcPresentationStyleSelect<'m>>,
        >,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcPresentationLayerAssignment::Name, name.into_item()),
            (
                attr::IfcPresentationLayerAssignment::AssignedItems,
                assigned_items.into_item(),
            ),
            (attr::IfcPresentationLayerWithStyle::LayerOn, layer_on.into_item()),
            (attr::IfcPresentationLayerWithStyle::LayerFrozen, layer_frozen.into_item()),
            (attr::IfcPresentationLayerWithStyle::LayerBlocked, layer_blocked.into_item()),
            (attr::IfcPresentationLayerWithStyle::LayerStyles, layer_styles.into_item()),
        ])
    }

    /// Whether the layer is shown.
    ///
    /// Reads the attribute `LayerOn : IfcLogical`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "LayerOn")]
    #[inline]
    pub fn layer_on(&self) -> Result<IfcLogical> {
        support::get_common(self, attr::IfcPresentationLayerWithStyle::LayerOn)
    }

    /// Reads the attribute `LayerFrozen : IfcLogical`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "LayerFrozen")]
    #[inline]
    pub fn layer_frozen(&self) -> Result<IfcLogical> {
        support::get_common(self, attr::IfcPresentationLayerWithStyle::LayerFrozen)
    }

    /// Whether the layer is locked against editing.
    ///
    /// Reads the attribute `LayerBlocked : IfcLogical`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "LayerBlocked")]
    #[inline]
    pub fn layer_blocked(&self) -> Result<IfcLogical> {
        support::get_common(self, attr::IfcPresentationLayerWithStyle::LayerBlocked)
    }

    /// Reads the attribute `LayerStyles : SET [0:?] OF
    /// IfcPresentationStyle_or_IfcPresentationStyleSelect`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "LayerStyles")]
    #[inline]
    pub fn layer_styles(
        &self,
    ) -> Result<rt::List<'m, IfcPresentationStyleOrIfcPresentationStyleSelect<'m>>> {
        support::get_common(self, attr::IfcPresentationLayerWithStyle::LayerStyles)
    }
}

/// The base of appearance settings for lines, fills, surfaces and text.
///
/// The abstract entity `IfcPresentationStyle`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcPresentationStyle.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Subtypes: [IfcCurveStyle], [IfcFillAreaStyle], [IfcSurfaceStyle], [IfcTextStyle],
/// [IfcSymbolStyle].
///
/// Attributes, from all versions:
/// 1. [IfcPresentationStyle::name]
///
/// Referred to by: [IfcPresentationLayerWithStyle::layer_styles], [IfcStyledItem::styles].
pub struct IfcPresentationStyle<'m>(rt::Instance<'m>);
support::entity!(IfcPresentationStyle, [IfcStyleAssignmentSelect,
    IfcPresentationStyleOrIfcPresentationStyleSelect]);
support::attributes!(IfcPresentationStyle<'m>; NAME: IfcLabel<'m> = Name);

impl<'m> IfcPresentationStyle<'m> {
    /// Reads the attribute `Name : OPTIONAL IfcLabel`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Name")]
    #[inline]
    pub fn name(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get_common(self, attr::IfcPresentationStyle::Name)
    }
}

/// A set of steps to follow, such as for starting up equipment, with no dates attached.
///
/// The entity `IfcProcedure`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcProcedure.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcProcess], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes, from all versions:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProcess::identification]
/// 7. [IfcProcess::long_description]
/// 8. [IfcProcedure::predefined_type]
/// 9. [IfcProcedure::user_defined_procedure_type]
/// 10. [IfcProcedure::procedure_id] (an older name)
/// 11. [IfcProcedure::procedure_type] (an older name)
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
pub struct IfcProcedure<'m>(IfcProcess<'m>);
support::entity!(IfcProcedure: IfcProcess, []);
support::attributes!(IfcProcedure<'m>; PREDEFINED_TYPE: IfcProcedureTypeEnum = PredefinedType,
    USER_DEFINED_PROCEDURE_TYPE: IfcLabel<'m> = UserDefinedProcedureType,
    PROCEDURE_ID: IfcIdentifier<'m> = ProcedureID,
    PROCEDURE_TYPE: IfcProcedureTypeEnum = ProcedureType);

impl<'m> IfcProcedure<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : OPTIONAL IfcProcedureTypeEnum`.
    ///
    /// Versions: `IFC2X3` (as `ProcedureType`), `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcProcedureTypeEnum>> {
        support::get_common(self, attr::IfcProcedure::PredefinedType)
    }

    /// Reads the attribute `UserDefinedProcedureType : OPTIONAL IfcLabel`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "UserDefinedProcedureType")]
    #[inline]
    pub fn user_defined_procedure_type(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get_common(self, attr::IfcProcedure::UserDefinedProcedureType)
    }

    /// Reads the attribute `ProcedureID : OPTIONAL IfcIdentifier`.
    ///
    /// This is another name for `Identification`.
    /// Versions: `IFC2X3`, `IFC4` (as `Identification`), `IFC4X3_ADD2` (as `Identification`).
    #[doc(alias = "ProcedureID")]
    #[inline]
    pub fn procedure_id(&self) -> Result<Option<IfcIdentifier<'m>>> {
        support::get_common(self, attr::IfcProcedure::ProcedureID)
    }

    /// Reads the attribute `ProcedureType : OPTIONAL IfcProcedureTypeEnum`.
    ///
    /// This is another name for `PredefinedType`.
    /// Versions: `IFC2X3`, `IFC4` (as `PredefinedType`), `IFC4X3_ADD2` (as `PredefinedType`).
    #[doc(alias = "ProcedureType")]
    #[inline]
    pub fn procedure_type(&self) -> Result<Option<IfcProcedureTypeEnum>> {
        support::get_common(self, attr::IfcProcedure::ProcedureType)
    }
}

/// A standard set of steps that can be carried out on many occasions.
///
/// The entity `IfcProcedureType`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcProcedureType.htm).
///
/// Versions: `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcTypeProcess], [IfcTypeObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes, from all versions:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcTypeObject::applicable_occurrence]
/// 6. [IfcTypeObject::has_property_sets]
/// 7. [IfcTypeProcess::identification]
/// 8. [IfcTypeProcess::long_description]
/// 9. [IfcTypeProcess::process_type]
/// 10. [IfcProcedureType::predefined_type] (required)
///
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::nests], [IfcObjectDefinition::is_nested_by],
/// [IfcObjectDefinition::has_context], [IfcObjectDefinition::is_decomposed_by],
/// [IfcObjectDefinition::decomposes], [IfcObjectDefinition::has_associations],
/// [IfcTypeObject::types], [IfcTypeObject::object_type_of], [IfcTypeProcess::operates_on].
///
/// Referred to as one of its supertypes by: [IfcRelAssignsToProcess::relating_process],
/// [IfcRelDefinesByType::relating_type], [IfcRelAggregates::relating_object],
/// [IfcRelAggregates::related_objects], [IfcRelAssigns::related_objects],
/// [IfcRelAssociatesProfileDef::related_objects], [IfcRelDeclares::related_definitions],
/// [IfcRelDecomposes::relating_object], [IfcRelDecomposes::related_objects],
/// [IfcRelDefines::related_objects], [IfcRelDefinesByProperties::related_objects],
/// [IfcRelDefinesByType::related_objects], [IfcRelNests::relating_object],
/// [IfcRelNests::related_objects], [IfcRelAssociates::related_objects].
pub struct IfcProcedureType<'m>(IfcTypeProcess<'m>);
support::entity!(IfcProcedureType: IfcTypeProcess, []);
support::attributes!(IfcProcedureType<'m>; PREDEFINED_TYPE: IfcProcedureTypeEnum = PredefinedType);

impl<'m> IfcProcedureType<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcProcedureTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcProcedureType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : IfcProcedureTypeEnum`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcProcedureTypeEnum> {
        support::get_common(self, attr::IfcProcedureType::PredefinedType)
    }
}

/// The base of things that happen: tasks, events and procedures.
///
/// The abstract entity `IfcProcess`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcProcess.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcEvent], [IfcProcedure], [IfcTask].
///
/// Attributes, from all versions:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProcess::identification]
/// 7. [IfcProcess::long_description]
///
/// Inverse attributes: [IfcProcess::is_predecessor_to], [IfcProcess::is_successor_from],
/// [IfcProcess::operates_on].
///
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::nests], [IfcObjectDefinition::is_nested_by],
/// [IfcObjectDefinition::has_context], [IfcObjectDefinition::is_decomposed_by],
/// [IfcObjectDefinition::decomposes], [IfcObjectDefinition::has_associations],
/// [IfcObject::is_declared_by], [IfcObject::declares], [IfcObject::is_typed_by],
/// [IfcObject::is_defined_by].
///
/// Referred to by: [IfcRelAssignsToProcess::relating_process], [IfcRelSequence::relating_process],
/// [IfcRelSequence::related_process].
///
/// Referred to as one of its supertypes by: [IfcRelDefinesByObject::related_objects],
/// [IfcRelDefinesByObject::relating_object], [IfcRelAggregates::relating_object],
/// [IfcRelAggregates::related_objects], [IfcRelAssigns::related_objects],
/// [IfcRelAssociatesProfileDef::related_objects], [IfcRelDeclares::related_definitions],
/// [IfcRelDecomposes::relating_object], [IfcRelDecomposes::related_objects],
/// [IfcRelDefines::related_objects], [IfcRelDefinesByProperties::related_objects],
/// [IfcRelDefinesByType::related_objects], [IfcRelNests::relating_object],
/// [IfcRelNests::related_objects], [IfcRelAssociates::related_objects].
pub struct IfcProcess<'m>(IfcObject<'m>);
support::entity!(IfcProcess: IfcObject, [IfcProcessSelect]);
support::attributes!(IfcProcess<'m>; IDENTIFICATION: IfcIdentifier<'m> = Identification,
    LONG_DESCRIPTION: IfcText<'m> = LongDescription);

impl<'m> IfcProcess<'m> {
    /// Reads the attribute `Identification : OPTIONAL IfcIdentifier`.
    ///
    /// Versions: `IFC2X3` (as `TaskId`), `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Identification")]
    #[inline]
    pub fn identification(&self) -> Result<Option<IfcIdentifier<'m>>> {
        support::get_common(self, attr::IfcProcess::Identification)
    }

    /// Reads the attribute `LongDescription : OPTIONAL IfcText`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "LongDescription")]
    #[inline]
    pub fn long_description(&self) -> Result<Option<IfcText<'m>>> {
        support::get_common(self, attr::IfcProcess::LongDescription)
    }

    /// The links to the processes that come after this one.
    ///
    /// Looks up the inverse attribute `IsPredecessorTo : SET [0:?] OF IfcRelSequence FOR
    /// RelatingProcess`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "IsPredecessorTo")]
    #[inline]
    pub fn is_predecessor_to(&self) -> rt::Inverse<'m, IfcRelSequence<'m>> {
        support::inverse(self, attr::IfcProcess::IsPredecessorTo)
    }

    /// The links to the processes that come before this one.
    ///
    /// Looks up the inverse attribute `IsSuccessorFrom : SET [0:?] OF IfcRelSequence FOR
    /// RelatedProcess`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "IsSuccessorFrom")]
    #[inline]
    pub fn is_successor_from(&self) -> rt::Inverse<'m, IfcRelSequence<'m>> {
        support::inverse(self, attr::IfcProcess::IsSuccessorFrom)
    }

    /// The relationships to what this process works on or uses.
    ///
    /// Looks up the inverse attribute `OperatesOn : SET [0:?] OF IfcRelAssignsToProcess FOR
    /// RelatingProcess`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "OperatesOn")]
    #[inline]
    pub fn operates_on(&self) -> rt::Inverse<'m, IfcRelAssignsToProcess<'m>> {
        support::inverse(self, attr::IfcProcess::OperatesOn)
    }
}

/// The base of objects that can have a position and a shape, including elements, rooms, storeys and
/// annotations.
///
/// The abstract entity `IfcProduct`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcProduct.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcAnnotation], [IfcElement], [IfcLinearElement], [IfcPort], [IfcPositioningElement],
/// [IfcSpatialElement], [IfcStructuralActivity], [IfcStructuralItem], [IfcProxy].
///
/// Attributes, from all versions:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
///
/// Inverse attributes: [IfcProduct::referenced_by], [IfcProduct::positioned_relative_to],
/// [IfcProduct::referenced_in_structures].
///
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::nests], [IfcObjectDefinition::is_nested_by],
/// [IfcObjectDefinition::has_context], [IfcObjectDefinition::is_decomposed_by],
/// [IfcObjectDefinition::decomposes], [IfcObjectDefinition::has_associations],
/// [IfcObject::is_declared_by], [IfcObject::declares], [IfcObject::is_typed_by],
/// [IfcObject::is_defined_by].
///
/// Referred to by: [IfcRelAssignsToProduct::relating_product],
/// [IfcRelContainedInSpatialStructure::related_elements], [IfcRelPositions::related_products],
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
pub struct IfcProduct<'m>(IfcObject<'m>);
support::entity!(IfcProduct: IfcObject, [IfcProductSelect, IfcSpatialReferenceSelect]);
support::attributes!(IfcProduct<'m>; OBJECT_PLACEMENT: IfcObjectPlacement<'m> = ObjectPlacement,
    REPRESENTATION: IfcProductRepresentation<'m> = Representation);

impl<'m> IfcProduct<'m> {
    /// Where the product is: the coordinate frame in which its shapes are drawn.
    ///
    /// Reads the attribute `ObjectPlacement : OPTIONAL IfcObjectPlacement`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "ObjectPlacement")]
    #[inline]
    pub fn object_placement(&self) -> Result<Option<IfcObjectPlacement<'m>>> {
        support::get_common(self, attr::IfcProduct::ObjectPlacement)
    }

    /// The product's shapes, such as its 3D body and its plan outline.
    ///
    /// Reads the attribute `Representation : OPTIONAL IfcProductRepresentation`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Representation")]
    #[inline]
    pub fn representation(&self) -> Result<Option<IfcProductRepresentation<'m>>> {
        support::get_common(self, attr::IfcProduct::Representation)
    }

    /// The relationships that assign tasks or other objects to this product.
    ///
    /// Looks up the inverse attribute `ReferencedBy : SET [0:?] OF IfcRelAssignsToProduct FOR
    /// RelatingProduct`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "ReferencedBy")]
    #[inline]
    pub fn referenced_by(&self) -> rt::Inverse<'m, IfcRelAssignsToProduct<'m>> {
        support::inverse(self, attr::IfcProduct::ReferencedBy)
    }

    /// The relationships to the grids or routes that this product is located by.
    ///
    /// Looks up the inverse attribute `PositionedRelativeTo : SET [0:?] OF IfcRelPositions FOR
    /// RelatedProducts`.
    ///
    /// Versions: `IFC4X3_ADD2`.
    /// It finds nothing in models of `IFC2X3` and `IFC4`.
    #[doc(alias = "PositionedRelativeTo")]
    #[inline]
    pub fn positioned_relative_to(&self) -> rt::Inverse<'m, IfcRelPositions<'m>> {
        support::inverse(self, attr::IfcProduct::PositionedRelativeTo)
    }

    /// The relationships to further places that this product reaches into, besides its container.
    ///
    /// Looks up the inverse attribute `ReferencedInStructures : SET [0:?] OF
    /// IfcRelReferencedInSpatialStructure FOR RelatedElements`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "ReferencedInStructures")]
    #[inline]
    pub fn referenced_in_structures(
        &self,
    ) -> rt::Inverse<'m, IfcRelReferencedInSpatialStructure<'m>> {
        support::inverse(self, attr::IfcProduct::ReferencedInStructures)
    }
}

/// The holder of all of a product's alternative shapes, such as body, axis and footprint.
///
/// The entity `IfcProductDefinitionShape`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcProductDefinitionShape.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcProductRepresentation].
///
/// Attributes, from all versions:
/// 1. [IfcProductRepresentation::name]
/// 2. [IfcProductRepresentation::description]
/// 3. [IfcProductRepresentation::representations] (required)
///
/// Inverse attributes: [IfcProductDefinitionShape::shape_of_product],
/// [IfcProductDefinitionShape::has_shape_aspects].
///
/// Referred to by: [IfcShapeAspect::part_of_product_definition_shape].
///
/// Referred to as one of its supertypes by: [IfcProduct::representation].
pub struct IfcProductDefinitionShape<'m>(IfcProductRepresentation<'m>);
support::entity!(IfcProductDefinitionShape: IfcProductRepresentation,
    [IfcProductRepresentationSelect]);

impl<'m> IfcProductDefinitionShape<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        representations: impl rt::Input<rt::List<'m, IfcRepresentation<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcProductRepresentation::Representations, representations.into_item()),
        ])
    }

    /// The products that have these shapes.
    ///
    /// Looks up the inverse attribute `ShapeOfProduct : SET [0:?] OF IfcProduct FOR Representation`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "ShapeOfProduct")]
    #[inline]
    pub fn shape_of_product(&self) -> rt::Inverse<'m, IfcProduct<'m>> {
        support::inverse(self, attr::IfcProductDefinitionShape::ShapeOfProduct)
    }

    /// The named portions of the shape.
    ///
    /// Looks up the inverse attribute `HasShapeAspects : SET [0:?] OF IfcShapeAspect FOR
    /// PartOfProductDefinitionShape`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "HasShapeAspects")]
    #[inline]
    pub fn has_shape_aspects(&self) -> rt::Inverse<'m, IfcShapeAspect<'m>> {
        support::inverse(self, attr::IfcProductDefinitionShape::HasShapeAspects)
    }
}

/// The base of holders that gather the ways to depict one product or material.
///
/// The entity `IfcProductRepresentation`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcProductRepresentation.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
/// When a model of `IFC2X3` is migrated, these instances become `IfcProductDefinitionShape`. Reading does not convert them.
///
/// Subtypes: [IfcMaterialDefinitionRepresentation], [IfcProductDefinitionShape].
///
/// Attributes, from all versions:
/// 1. [IfcProductRepresentation::name]
/// 2. [IfcProductRepresentation::description]
/// 3. [IfcProductRepresentation::representations] (required)
///
/// Referred to by: [IfcProduct::representation].
pub struct IfcProductRepresentation<'m>(rt::Instance<'m>);
support::entity!(IfcProductRepresentation, []);
support::attributes!(IfcProductRepresentation<'m>; NAME: IfcLabel<'m> = Name,
    DESCRIPTION: IfcText<'m> = Description,
    REPRESENTATIONS: rt::List<'m, IfcRepresentation<'m>> = Representations);

impl<'m> IfcProductRepresentation<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        representations: impl rt::Input<rt::List<'m, IfcRepresentation<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcProductRepresentation::Representations, representations.into_item()),
        ])
    }

    /// Reads the attribute `Name : OPTIONAL IfcLabel`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Name")]
    #[inline]
    pub fn name(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get_common(self, attr::IfcProductRepresentation::Name)
    }

    /// Reads the attribute `Description : OPTIONAL IfcText`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Description")]
    #[inline]
    pub fn description(&self) -> Result<Option<IfcText<'m>>> {
        support::get_common(self, attr::IfcProductRepresentation::Description)
    }

    /// The alternative depictions, each for its own purpose.
    ///
    /// Reads the attribute `Representations : LIST [0:?] OF IfcRepresentation`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Representations")]
    #[inline]
    pub fn representations(&self) -> Result<rt::List<'m, IfcRepresentation<'m>>> {
        support::get_common(self, attr::IfcProductRepresentation::Representations)
    }
}

/// A 2D cross section, which can be extruded or swept to make a 3D shape.
///
/// The entity `IfcProfileDef`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcProfileDef.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Subtypes: [IfcArbitraryClosedProfileDef], [IfcArbitraryOpenProfileDef], [IfcCompositeProfileDef],
/// [IfcDerivedProfileDef], [IfcOpenCrossProfileDef], [IfcParameterizedProfileDef].
///
/// Attributes, from all versions:
/// 1. [IfcProfileDef::profile_type] (required)
/// 2. [IfcProfileDef::profile_name]
///
/// Inverse attributes: [IfcProfileDef::has_external_reference], [IfcProfileDef::has_properties].
///
/// Referred to by: [IfcCompositeProfileDef::profiles], [IfcDerivedProfileDef::parent_profile],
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
pub struct IfcProfileDef<'m>(rt::Instance<'m>);
support::entity!(IfcProfileDef, [IfcResourceObjectSelect]);
support::attributes!(IfcProfileDef<'m>; PROFILE_TYPE: IfcProfileTypeEnum = ProfileType,
    PROFILE_NAME: IfcLabel<'m> = ProfileName);

impl<'m> IfcProfileDef<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(profile_type: impl rt::Input<IfcProfileTypeEnum>) -> rt::Draft<Self> {
        support::draft([(attr::IfcProfileDef::ProfileType, profile_type.into_item())])
    }

    /// Whether the section is a filled area, giving solids, or only a line, giving surfaces.
    ///
    /// Reads the attribute `ProfileType : IfcProfileTypeEnum`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "ProfileType")]
    #[inline]
    pub fn profile_type(&self) -> Result<IfcProfileTypeEnum> {
        support::get_common(self, attr::IfcProfileDef::ProfileType)
    }

    /// Reads the attribute `ProfileName : OPTIONAL IfcLabel`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "ProfileName")]
    #[inline]
    pub fn profile_name(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get_common(self, attr::IfcProfileDef::ProfileName)
    }

    /// The relationships that tag this instance with an entry in an outside classification, document or
    /// library.
    ///
    /// Looks up the inverse attribute `HasExternalReference : SET [0:?] OF
    /// IfcExternalReferenceRelationship FOR RelatedResourceObjects`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    /// It also works on models of `IFC2X3`.
    #[doc(alias = "HasExternalReference")]
    #[inline]
    pub fn has_external_reference(
        &self,
    ) -> rt::Inverse<'m, IfcExternalReferenceRelationship<'m>> {
        support::inverse(self, attr::IfcProfileDef::HasExternalReference)
    }

    /// The property lists that describe this section.
    ///
    /// Looks up the inverse attribute `HasProperties : SET [0:?] OF IfcProfileProperties FOR
    /// ProfileDefinition`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    /// It also works on models of `IFC2X3`.
    #[doc(alias = "HasProperties")]
    #[inline]
    pub fn has_properties(&self) -> rt::Inverse<'m, IfcProfileProperties<'m>> {
        support::inverse(self, attr::IfcProfileDef::HasProperties)
    }
}

/// Engineering data about a cross section, such as its area or stiffness.
///
/// The entity `IfcProfileProperties`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcProfileProperties.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcExtendedProperties], [IfcPropertyAbstraction].
///
/// Subtypes: [IfcGeneralProfileProperties], [IfcRibPlateProfileProperties].
///
/// Attributes, from all versions:
/// 1. [IfcExtendedProperties::name]
/// 2. [IfcExtendedProperties::description]
/// 3. [IfcExtendedProperties::properties]
/// 4. [IfcProfileProperties::profile_definition]
/// 5. [IfcProfileProperties::profile_name] (an older name)
///
/// Inherited inverse attributes: [IfcPropertyAbstraction::has_external_references].
///
/// Referred to by: [IfcRelAssociatesProfileProperties::relating_profile_properties].
///
/// Referred to as one of its supertypes by: [IfcExternalReferenceRelationship::related_resource_objects],
/// [IfcExternalReferenceRelationship::referencing_values],
/// [IfcResourceApprovalRelationship::related_resource_objects],
/// [IfcResourceApprovalRelationship::approved_properties],
/// [IfcResourceConstraintRelationship::related_resource_objects].
pub struct IfcProfileProperties<'m>(IfcExtendedProperties<'m>);
support::entity!(IfcProfileProperties: IfcExtendedProperties, []);
support::attributes!(IfcProfileProperties<'m>;
    PROFILE_DEFINITION: IfcProfileDef<'m> = ProfileDefinition,
    PROFILE_NAME: IfcIdentifier<'m> = ProfileName);

impl<'m> IfcProfileProperties<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new() -> rt::Draft<Self> {
        support::draft([])
    }

    /// Reads the attribute `ProfileDefinition : OPTIONAL IfcProfileDef`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "ProfileDefinition")]
    #[inline]
    pub fn profile_definition(&self) -> Result<Option<IfcProfileDef<'m>>> {
        support::get_common(self, attr::IfcProfileProperties::ProfileDefinition)
    }

    /// Reads the attribute `ProfileName : OPTIONAL IfcIdentifier`.
    ///
    /// This is another name for `Name`.
    /// Versions: `IFC2X3`, `IFC4` (as `Name`), `IFC4X3_ADD2` (as `Name`).
    #[doc(alias = "ProfileName")]
    #[inline]
    pub fn profile_name(&self) -> Result<Option<IfcIdentifier<'m>>> {
        support::get_common(self, attr::IfcProfileProperties::ProfileName)
    }
}

/// The root of a model, of which a file has one. It sets the units and coordinate systems, and the
/// spatial tree hangs from it.
///
/// The entity `IfcProject`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcProject.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcContext], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes, from all versions:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcContext::object_type]
/// 6. [IfcContext::long_name]
/// 7. [IfcContext::phase]
/// 8. [IfcContext::representation_contexts]
/// 9. [IfcContext::units_in_context]
///
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::nests], [IfcObjectDefinition::is_nested_by],
/// [IfcObjectDefinition::has_context], [IfcObjectDefinition::is_decomposed_by],
/// [IfcObjectDefinition::decomposes], [IfcObjectDefinition::has_associations],
/// [IfcContext::is_defined_by], [IfcContext::declares].
///
/// Referred to as one of its supertypes by: [IfcRelDeclares::relating_context],
/// [IfcRelAggregates::relating_object], [IfcRelAggregates::related_objects],
/// [IfcRelAssigns::related_objects], [IfcRelAssociatesProfileDef::related_objects],
/// [IfcRelDeclares::related_definitions], [IfcRelDecomposes::relating_object],
/// [IfcRelDecomposes::related_objects], [IfcRelDefines::related_objects],
/// [IfcRelDefinesByProperties::related_objects], [IfcRelDefinesByType::related_objects],
/// [IfcRelNests::relating_object], [IfcRelNests::related_objects],
/// [IfcRelAssociates::related_objects].
pub struct IfcProject<'m>(IfcContext<'m>);
support::entity!(IfcProject: IfcContext, []);

impl<'m> IfcProject<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }
}

/// A collection of reusable types and property templates that a project draws on.
///
/// The entity `IfcProjectLibrary`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcProjectLibrary.htm).
///
/// Versions: `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcContext], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes, from all versions:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcContext::object_type]
/// 6. [IfcContext::long_name]
/// 7. [IfcContext::phase]
/// 8. [IfcContext::representation_contexts]
/// 9. [IfcContext::units_in_context]
///
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::nests], [IfcObjectDefinition::is_nested_by],
/// [IfcObjectDefinition::has_context], [IfcObjectDefinition::is_decomposed_by],
/// [IfcObjectDefinition::decomposes], [IfcObjectDefinition::has_associations],
/// [IfcContext::is_defined_by], [IfcContext::declares].
///
/// Referred to as one of its supertypes by: [IfcRelDeclares::relating_context],
/// [IfcRelAggregates::relating_object], [IfcRelAggregates::related_objects],
/// [IfcRelAssigns::related_objects], [IfcRelAssociatesProfileDef::related_objects],
/// [IfcRelDeclares::related_definitions], [IfcRelDecomposes::relating_object],
/// [IfcRelDecomposes::related_objects], [IfcRelDefines::related_objects],
/// [IfcRelDefinesByProperties::related_objects], [IfcRelDefinesByType::related_objects],
/// [IfcRelNests::relating_object], [IfcRelNests::related_objects],
/// [IfcRelAssociates::related_objects].
pub struct IfcProjectLibrary<'m>(IfcContext<'m>);
support::entity!(IfcProjectLibrary: IfcContext, []);

impl<'m> IfcProjectLibrary<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }
}

/// An instruction to buy or do something, such as a purchase, work or change order.
///
/// The entity `IfcProjectOrder`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcProjectOrder.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcControl], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes, from all versions:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcControl::identification]
/// 7. [IfcProjectOrder::predefined_type]
/// 8. [IfcProjectOrder::status]
/// 9. [IfcProjectOrder::long_description]
/// 10. [IfcProjectOrder::id] (an older name)
///
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::nests], [IfcObjectDefinition::is_nested_by],
/// [IfcObjectDefinition::has_context], [IfcObjectDefinition::is_decomposed_by],
/// [IfcObjectDefinition::decomposes], [IfcObjectDefinition::has_associations],
/// [IfcObject::is_declared_by], [IfcObject::declares], [IfcObject::is_typed_by],
/// [IfcObject::is_defined_by], [IfcControl::controls].
///
/// Referred to as one of its supertypes by: [IfcRelAssignsToControl::relating_control],
/// [IfcRelDefinesByObject::related_objects], [IfcRelDefinesByObject::relating_object],
/// [IfcRelAggregates::relating_object], [IfcRelAggregates::related_objects],
/// [IfcRelAssigns::related_objects], [IfcRelAssociatesProfileDef::related_objects],
/// [IfcRelDeclares::related_definitions], [IfcRelDecomposes::relating_object],
/// [IfcRelDecomposes::related_objects], [IfcRelDefines::related_objects],
/// [IfcRelDefinesByProperties::related_objects], [IfcRelDefinesByType::related_objects],
/// [IfcRelNests::relating_object], [IfcRelNests::related_objects],
/// [IfcRelAssociates::related_objects].
pub struct IfcProjectOrder<'m>(IfcControl<'m>);
support::entity!(IfcProjectOrder: IfcControl, []);
support::attributes!(IfcProjectOrder<'m>;
    PREDEFINED_TYPE: IfcProjectOrderTypeEnum = PredefinedType, STATUS: IfcLabel<'m> = Status,
    LONG_DESCRIPTION: IfcText<'m> = LongDescription, ID: IfcIdentifier<'m> = Id);

impl<'m> IfcProjectOrder<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : OPTIONAL IfcProjectOrderTypeEnum`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcProjectOrderTypeEnum>> {
        support::get_common(self, attr::IfcProjectOrder::PredefinedType)
    }

    /// Reads the attribute `Status : OPTIONAL IfcLabel`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Status")]
    #[inline]
    pub fn status(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get_common(self, attr::IfcProjectOrder::Status)
    }

    /// Reads the attribute `LongDescription : OPTIONAL IfcText`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "LongDescription")]
    #[inline]
    pub fn long_description(&self) -> Result<Option<IfcText<'m>>> {
        support::get_common(self, attr::IfcProjectOrder::LongDescription)
    }

    /// Reads the attribute `ID : OPTIONAL IfcIdentifier`.
    ///
    /// This is another name for `Identification`.
    /// Versions: `IFC2X3`, `IFC4` (as `Identification`), `IFC4X3_ADD2` (as `Identification`).
    #[doc(alias = "ID")]
    #[inline]
    pub fn id(&self) -> Result<Option<IfcIdentifier<'m>>> {
        support::get_common(self, attr::IfcProjectOrder::Id)
    }
}

/// A flat map coordinate system with eastings and northings, such as a UTM zone.
///
/// The entity `IfcProjectedCRS`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcProjectedCRS.htm).
///
/// Versions: `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcCoordinateReferenceSystem].
///
/// Attributes, from all versions:
/// 1. [IfcCoordinateReferenceSystem::name]
/// 2. [IfcCoordinateReferenceSystem::description]
/// 3. [IfcCoordinateReferenceSystem::geodetic_datum]
/// 4. [IfcCoordinateReferenceSystem::vertical_datum]
/// 5. [IfcProjectedCRS::map_projection]
/// 6. [IfcProjectedCRS::map_zone]
/// 7. [IfcProjectedCRS::map_unit]
///
/// Inherited inverse attributes: [IfcCoordinateReferenceSystem::has_coordinate_operation],
/// [IfcCoordinateReferenceSystem::well_known_text].
///
/// Referred to as one of its supertypes by: [IfcCoordinateOperation::source_crs],
/// [IfcCoordinateOperation::target_crs], [IfcWellKnownText::coordinate_reference_system].
pub struct IfcProjectedCRS<'m>(IfcCoordinateReferenceSystem<'m>);
support::entity!(IfcProjectedCRS: IfcCoordinateReferenceSystem, []);
support::attributes!(IfcProjectedCRS<'m>; MAP_PROJECTION: IfcIdentifier<'m> = MapProjection,
    MAP_ZONE: IfcIdentifier<'m> = MapZone, MAP_UNIT: IfcNamedUnit<'m> = MapUnit);

impl<'m> IfcProjectedCRS<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new() -> rt::Draft<Self> {
        support::draft([])
    }

    /// Reads the attribute `MapProjection : OPTIONAL IfcIdentifier`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "MapProjection")]
    #[inline]
    pub fn map_projection(&self) -> Result<Option<IfcIdentifier<'m>>> {
        support::get_common(self, attr::IfcProjectedCRS::MapProjection)
    }

    /// Reads the attribute `MapZone : OPTIONAL IfcIdentifier`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "MapZone")]
    #[inline]
    pub fn map_zone(&self) -> Result<Option<IfcIdentifier<'m>>> {
        support::get_common(self, attr::IfcProjectedCRS::MapZone)
    }

    /// Reads the attribute `MapUnit : OPTIONAL IfcNamedUnit`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "MapUnit")]
    #[inline]
    pub fn map_unit(&self) -> Result<Option<IfcNamedUnit<'m>>> {
        support::get_common(self, attr::IfcProjectedCRS::MapUnit)
    }
}

/// A lump added onto a host element, such as a ledge on a wall.
///
/// The entity `IfcProjectionElement`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcProjectionElement.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcFeatureElementAddition], [IfcFeatureElement], [IfcElement], [IfcProduct],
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
/// 9. [IfcProjectionElement::predefined_type]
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
/// [IfcFeatureElementAddition::projects_elements].
///
/// Referred to as one of its supertypes by: [IfcRelProjectsElement::related_feature_element],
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
pub struct IfcProjectionElement<'m>(IfcFeatureElementAddition<'m>);
support::entity!(IfcProjectionElement: IfcFeatureElementAddition, []);
support::attributes!(IfcProjectionElement<'m>;
    PREDEFINED_TYPE: IfcProjectionElementTypeEnum = PredefinedType);

impl<'m> IfcProjectionElement<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : OPTIONAL IfcProjectionElementTypeEnum`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcProjectionElementTypeEnum>> {
        support::get_common(self, attr::IfcProjectionElement::PredefinedType)
    }
}

/// The base of the named values held in property sets.
///
/// The abstract entity `IfcProperty`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcProperty.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcPropertyAbstraction].
///
/// Subtypes: [IfcComplexProperty], [IfcSimpleProperty].
///
/// Attributes, from all versions:
/// 1. [IfcProperty::name] (required)
/// 2. [IfcProperty::specification]
/// 3. [IfcProperty::description] (an older name)
///
/// Inverse attributes: [IfcProperty::part_of_pset], [IfcProperty::property_for_dependance],
/// [IfcProperty::property_depends_on], [IfcProperty::part_of_complex],
/// [IfcProperty::has_constraints], [IfcProperty::has_approvals].
///
/// Inherited inverse attributes: [IfcPropertyAbstraction::has_external_references].
///
/// Referred to by: [IfcComplexProperty::has_properties], [IfcExtendedProperties::properties],
/// [IfcPropertyDependencyRelationship::depending_property],
/// [IfcPropertyDependencyRelationship::dependant_property], [IfcPropertySet::has_properties],
/// [IfcExtendedMaterialProperties::properties], [IfcExtendedMaterialProperties::extended_properties],
/// [IfcPropertyConstraintRelationship::related_properties],
/// [IfcRelOverridesProperties::overriding_properties].
///
/// Referred to as one of its supertypes by: [IfcExternalReferenceRelationship::related_resource_objects],
/// [IfcExternalReferenceRelationship::referencing_values],
/// [IfcResourceApprovalRelationship::related_resource_objects],
/// [IfcResourceApprovalRelationship::approved_properties],
/// [IfcResourceConstraintRelationship::related_resource_objects].
pub struct IfcProperty<'m>(IfcPropertyAbstraction<'m>);
support::entity!(IfcProperty: IfcPropertyAbstraction, []);
support::attributes!(IfcProperty<'m>; NAME: IfcIdentifier<'m> = Name,
    SPECIFICATION: IfcText<'m> = Specification, DESCRIPTION: IfcText<'m> = Description);

impl<'m> IfcProperty<'m> {
    /// Reads the attribute `Name : IfcIdentifier`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Name")]
    #[inline]
    pub fn name(&self) -> Result<IfcIdentifier<'m>> {
        support::get_common(self, attr::IfcProperty::Name)
    }

    /// What the property means, in words or as a link.
    ///
    /// Reads the attribute `Specification : OPTIONAL IfcText`.
    ///
    /// Versions: `IFC2X3` (as `Description`), `IFC4` (as `Description`), `IFC4X3_ADD2`.
    #[doc(alias = "Specification")]
    #[inline]
    pub fn specification(&self) -> Result<Option<IfcText<'m>>> {
        support::get_common(self, attr::IfcProperty::Specification)
    }

    /// Reads the attribute `Description : OPTIONAL IfcText`.
    ///
    /// This is another name for `Specification`.
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2` (as `Specification`).
    #[doc(alias = "Description")]
    #[inline]
    pub fn description(&self) -> Result<Option<IfcText<'m>>> {
        support::get_common(self, attr::IfcProperty::Description)
    }

    /// The property sets that include this property.
    ///
    /// Looks up the inverse attribute `PartOfPset : SET [0:?] OF IfcPropertySet FOR HasProperties`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    /// It also works on models of `IFC2X3`.
    #[doc(alias = "PartOfPset")]
    #[inline]
    pub fn part_of_pset(&self) -> rt::Inverse<'m, IfcPropertySet<'m>> {
        support::inverse(self, attr::IfcProperty::PartOfPset)
    }

    /// The links to properties whose values follow from this one.
    ///
    /// Looks up the inverse attribute `PropertyForDependance : SET [0:?] OF
    /// IfcPropertyDependencyRelationship FOR DependingProperty`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PropertyForDependance")]
    #[inline]
    pub fn property_for_dependance(
        &self,
    ) -> rt::Inverse<'m, IfcPropertyDependencyRelationship<'m>> {
        support::inverse(self, attr::IfcProperty::PropertyForDependance)
    }

    /// The links to properties that this one's value follows from.
    ///
    /// Looks up the inverse attribute `PropertyDependsOn : SET [0:?] OF
    /// IfcPropertyDependencyRelationship FOR DependantProperty`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PropertyDependsOn")]
    #[inline]
    pub fn property_depends_on(
        &self,
    ) -> rt::Inverse<'m, IfcPropertyDependencyRelationship<'m>> {
        support::inverse(self, attr::IfcProperty::PropertyDependsOn)
    }

    /// The nested bundles that include this property.
    ///
    /// Looks up the inverse attribute `PartOfComplex : SET [0:?] OF IfcComplexProperty FOR
    /// HasProperties`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PartOfComplex")]
    #[inline]
    pub fn part_of_complex(&self) -> rt::Inverse<'m, IfcComplexProperty<'m>> {
        support::inverse(self, attr::IfcProperty::PartOfComplex)
    }

    /// The links to requirements placed on this property.
    ///
    /// Looks up the inverse attribute `HasConstraints : SET [0:?] OF
    /// IfcResourceConstraintRelationship FOR RelatedResourceObjects`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    /// It finds nothing in models of `IFC2X3`.
    #[doc(alias = "HasConstraints")]
    #[inline]
    pub fn has_constraints(&self) -> rt::Inverse<'m, IfcResourceConstraintRelationship<'m>> {
        support::inverse(self, attr::IfcProperty::HasConstraints)
    }

    /// The links to sign-offs of this property.
    ///
    /// Looks up the inverse attribute `HasApprovals : SET [0:?] OF IfcResourceApprovalRelationship
    /// FOR RelatedResourceObjects`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    /// It also works on models of `IFC2X3`.
    #[doc(alias = "HasApprovals")]
    #[inline]
    pub fn has_approvals(&self) -> rt::Inverse<'m, IfcResourceApprovalRelationship<'m>> {
        support::inverse(self, attr::IfcProperty::HasApprovals)
    }
}

/// The base of properties, their lists of allowed values, and property lists for materials and
/// sections.
///
/// The abstract entity `IfcPropertyAbstraction`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcPropertyAbstraction.htm).
///
/// Versions: `IFC4`, `IFC4X3_ADD2`.
///
/// Subtypes: [IfcExtendedProperties], [IfcPreDefinedProperties], [IfcProperty],
/// [IfcPropertyEnumeration].
///
/// Inverse attributes: [IfcPropertyAbstraction::has_external_references].
///
/// Referred to by: [IfcExternalReferenceRelationship::related_resource_objects],
/// [IfcExternalReferenceRelationship::referencing_values],
/// [IfcResourceApprovalRelationship::related_resource_objects],
/// [IfcResourceApprovalRelationship::approved_properties],
/// [IfcResourceConstraintRelationship::related_resource_objects].
pub struct IfcPropertyAbstraction<'m>(rt::Instance<'m>);
support::entity!(IfcPropertyAbstraction, [IfcResourceObjectSelect]);

impl<'m> IfcPropertyAbstraction<'m> {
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
        support::inverse(self, attr::IfcPropertyAbstraction::HasExternalReferences)
    }
}

/// A property whose value is a range, with a minimum, a maximum or both.
///
/// The entity `IfcPropertyBoundedValue`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcPropertyBoundedValue.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcSimpleProperty], [IfcProperty], [IfcPropertyAbstraction].
///
/// Attributes, from all versions:
/// 1. [IfcProperty::name] (required)
/// 2. [IfcProperty::specification]
/// 3. [IfcProperty::description] (an older name)
/// 4. [IfcPropertyBoundedValue::upper_bound_value]
/// 5. [IfcPropertyBoundedValue::lower_bound_value]
/// 6. [IfcPropertyBoundedValue::unit]
/// 7. [IfcPropertyBoundedValue::set_point_value]
///
/// Inherited inverse attributes: [IfcPropertyAbstraction::has_external_references],
/// [IfcProperty::part_of_pset], [IfcProperty::property_for_dependance],
/// [IfcProperty::property_depends_on], [IfcProperty::part_of_complex],
/// [IfcProperty::has_constraints], [IfcProperty::has_approvals].
///
/// Referred to as one of its supertypes by: [IfcComplexProperty::has_properties],
/// [IfcExtendedProperties::properties], [IfcPropertyDependencyRelationship::depending_property],
/// [IfcPropertyDependencyRelationship::dependant_property], [IfcPropertySet::has_properties],
/// [IfcExtendedMaterialProperties::properties], [IfcExtendedMaterialProperties::extended_properties],
/// [IfcPropertyConstraintRelationship::related_properties],
/// [IfcRelOverridesProperties::overriding_properties],
/// [IfcExternalReferenceRelationship::related_resource_objects],
/// [IfcExternalReferenceRelationship::referencing_values],
/// [IfcResourceApprovalRelationship::related_resource_objects],
/// [IfcResourceApprovalRelationship::approved_properties],
/// [IfcResourceConstraintRelationship::related_resource_objects].
pub struct IfcPropertyBoundedValue<'m>(IfcSimpleProperty<'m>);
support::entity!(IfcPropertyBoundedValue: IfcSimpleProperty, []);
support::attributes!(IfcPropertyBoundedValue<'m>;
    UPPER_BOUND_VALUE: IfcValue<'m> = UpperBoundValue,
    LOWER_BOUND_VALUE: IfcValue<'m> = LowerBoundValue, UNIT: IfcUnit<'m> = Unit,
    SET_POINT_VALUE: IfcValue<'m> = SetPointValue);

impl<'m> IfcPropertyBoundedValue<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(name: impl rt::Input<IfcIdentifier<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcProperty::Name, name.into_item())])
    }

    /// Reads the attribute `UpperBoundValue : OPTIONAL IfcValue`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "UpperBoundValue")]
    #[inline]
    pub fn upper_bound_value(&self) -> Result<Option<IfcValue<'m>>> {
        support::get_common(self, attr::IfcPropertyBoundedValue::UpperBoundValue)
    }

    /// Reads the attribute `LowerBoundValue : OPTIONAL IfcValue`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "LowerBoundValue")]
    #[inline]
    pub fn lower_bound_value(&self) -> Result<Option<IfcValue<'m>>> {
        support::get_common(self, attr::IfcPropertyBoundedValue::LowerBoundValue)
    }

    /// Reads the attribute `Unit : OPTIONAL IfcUnit`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Unit")]
    #[inline]
    pub fn unit(&self) -> Result<Option<IfcUnit<'m>>> {
        support::get_common(self, attr::IfcPropertyBoundedValue::Unit)
    }

    /// The value to aim for within the range.
    ///
    /// Reads the attribute `SetPointValue : OPTIONAL IfcValue`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "SetPointValue")]
    #[inline]
    pub fn set_point_value(&self) -> Result<Option<IfcValue<'m>>> {
        support::get_common(self, attr::IfcPropertyBoundedValue::SetPointValue)
    }
}

/// The base of property sets and the templates for them.
///
/// The abstract entity `IfcPropertyDefinition`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcPropertyDefinition.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcRoot].
///
/// Subtypes: [IfcPropertySetDefinition], [IfcPropertyTemplateDefinition].
///
/// Attributes, from all versions:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
///
/// Inverse attributes: [IfcPropertyDefinition::has_context],
/// [IfcPropertyDefinition::has_associations].
///
/// Referred to by: [IfcRelAssociatesProfileDef::related_objects],
/// [IfcRelDeclares::related_definitions].
///
/// Referred to as one of its supertypes by: [IfcRelAssociates::related_objects].
pub struct IfcPropertyDefinition<'m>(IfcRoot<'m>);
support::entity!(IfcPropertyDefinition: IfcRoot, [IfcDefinitionSelect]);

impl<'m> IfcPropertyDefinition<'m> {
    /// The relationship to the project or library in which this is registered.
    ///
    /// Looks up the inverse attribute `HasContext : SET [0:?] OF IfcRelDeclares FOR
    /// RelatedDefinitions`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    /// It finds nothing in models of `IFC2X3`.
    #[doc(alias = "HasContext")]
    #[inline]
    pub fn has_context(&self) -> rt::Inverse<'m, IfcRelDeclares<'m>> {
        support::inverse(self, attr::IfcPropertyDefinition::HasContext)
    }

    /// The relationships that attach classifications, documents or library entries to this.
    ///
    /// Looks up the inverse attribute `HasAssociations : SET [0:?] OF IfcRelAssociates FOR
    /// RelatedObjects`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "HasAssociations")]
    #[inline]
    pub fn has_associations(&self) -> rt::Inverse<'m, IfcRelAssociates<'m>> {
        support::inverse(self, attr::IfcPropertyDefinition::HasAssociations)
    }
}

/// Notes that one property's value follows from another's.
///
/// The entity `IfcPropertyDependencyRelationship`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcPropertyDependencyRelationship.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcResourceLevelRelationship].
///
/// Attributes, from all versions:
/// 1. [IfcResourceLevelRelationship::name]
/// 2. [IfcResourceLevelRelationship::description]
/// 3. [IfcPropertyDependencyRelationship::depending_property] (required)
/// 4. [IfcPropertyDependencyRelationship::dependant_property] (required)
/// 5. [IfcPropertyDependencyRelationship::expression]
pub struct IfcPropertyDependencyRelationship<'m>(IfcResourceLevelRelationship<'m>);
support::entity!(IfcPropertyDependencyRelationship: IfcResourceLevelRelationship, []);
support::attributes!(IfcPropertyDependencyRelationship<'m>;
    DEPENDING_PROPERTY: IfcProperty<'m> = DependingProperty,
    DEPENDANT_PROPERTY: IfcProperty<'m> = DependantProperty, EXPRESSION: IfcText<'m> = Expression);

impl<'m> IfcPropertyDependencyRelationship<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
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

    /// The input: the property that the other follows from.
    ///
    /// Reads the attribute `DependingProperty : IfcProperty`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "DependingProperty")]
    #[inline]
    pub fn depending_property(&self) -> Result<IfcProperty<'m>> {
        support::get_common(self, attr::IfcPropertyDependencyRelationship::DependingProperty)
    }

    /// The output: the property that is affected.
    ///
    /// Reads the attribute `DependantProperty : IfcProperty`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "DependantProperty")]
    #[inline]
    pub fn dependant_property(&self) -> Result<IfcProperty<'m>> {
        support::get_common(self, attr::IfcPropertyDependencyRelationship::DependantProperty)
    }

    /// Free text saying how one follows from the other.
    ///
    /// Reads the attribute `Expression : OPTIONAL IfcText`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Expression")]
    #[inline]
    pub fn expression(&self) -> Result<Option<IfcText<'m>>> {
        support::get_common(self, attr::IfcPropertyDependencyRelationship::Expression)
    }
}

/// A property whose value is one or more picks from a list of options.
///
/// The entity `IfcPropertyEnumeratedValue`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcPropertyEnumeratedValue.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcSimpleProperty], [IfcProperty], [IfcPropertyAbstraction].
///
/// Attributes, from all versions:
/// 1. [IfcProperty::name] (required)
/// 2. [IfcProperty::specification]
/// 3. [IfcProperty::description] (an older name)
/// 4. [IfcPropertyEnumeratedValue::enumeration_values]
/// 5. [IfcPropertyEnumeratedValue::enumeration_reference]
///
/// Inherited inverse attributes: [IfcPropertyAbstraction::has_external_references],
/// [IfcProperty::part_of_pset], [IfcProperty::property_for_dependance],
/// [IfcProperty::property_depends_on], [IfcProperty::part_of_complex],
/// [IfcProperty::has_constraints], [IfcProperty::has_approvals].
///
/// Referred to as one of its supertypes by: [IfcComplexProperty::has_properties],
/// [IfcExtendedProperties::properties], [IfcPropertyDependencyRelationship::depending_property],
/// [IfcPropertyDependencyRelationship::dependant_property], [IfcPropertySet::has_properties],
/// [IfcExtendedMaterialProperties::properties], [IfcExtendedMaterialProperties::extended_properties],
/// [IfcPropertyConstraintRelationship::related_properties],
/// [IfcRelOverridesProperties::overriding_properties],
/// [IfcExternalReferenceRelationship::related_resource_objects],
/// [IfcExternalReferenceRelationship::referencing_values],
/// [IfcResourceApprovalRelationship::related_resource_objects],
/// [IfcResourceApprovalRelationship::approved_properties],
/// [IfcResourceConstraintRelationship::related_resource_objects].
pub struct IfcPropertyEnumeratedValue<'m>(IfcSimpleProperty<'m>);
support::entity!(IfcPropertyEnumeratedValue: IfcSimpleProperty, []);
support::attributes!(IfcPropertyEnumeratedValue<'m>;
    ENUMERATION_VALUES: rt::List<'m, IfcValue<'m>> = EnumerationValues,
    ENUMERATION_REFERENCE: IfcPropertyEnumeration<'m> = EnumerationReference);

impl<'m> IfcPropertyEnumeratedValue<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(name: impl rt::Input<IfcIdentifier<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcProperty::Name, name.into_item())])
    }

    /// The options that were picked.
    ///
    /// Reads the attribute `EnumerationValues : OPTIONAL LIST [0:?] OF IfcValue`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "EnumerationValues")]
    #[inline]
    pub fn enumeration_values(&self) -> Result<Option<rt::List<'m, IfcValue<'m>>>> {
        support::get_common(self, attr::IfcPropertyEnumeratedValue::EnumerationValues)
    }

    /// The full list of options.
    ///
    /// Reads the attribute `EnumerationReference : OPTIONAL IfcPropertyEnumeration`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "EnumerationReference")]
    #[inline]
    pub fn enumeration_reference(&self) -> Result<Option<IfcPropertyEnumeration<'m>>> {
        support::get_common(self, attr::IfcPropertyEnumeratedValue::EnumerationReference)
    }
}

/// A named list of the options that a multiple-choice property may take.
///
/// The entity `IfcPropertyEnumeration`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcPropertyEnumeration.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcPropertyAbstraction].
///
/// Attributes, from all versions:
/// 1. [IfcPropertyEnumeration::name] (required)
/// 2. [IfcPropertyEnumeration::enumeration_values] (required)
/// 3. [IfcPropertyEnumeration::unit]
///
/// Inherited inverse attributes: [IfcPropertyAbstraction::has_external_references].
///
/// Referred to by: [IfcPropertyEnumeratedValue::enumeration_reference],
/// [IfcSimplePropertyTemplate::enumerators].
///
/// Referred to as one of its supertypes by: [IfcExternalReferenceRelationship::related_resource_objects],
/// [IfcExternalReferenceRelationship::referencing_values],
/// [IfcResourceApprovalRelationship::related_resource_objects],
/// [IfcResourceApprovalRelationship::approved_properties],
/// [IfcResourceConstraintRelationship::related_resource_objects].
pub struct IfcPropertyEnumeration<'m>(IfcPropertyAbstraction<'m>);
support::entity!(IfcPropertyEnumeration: IfcPropertyAbstraction, []);
support::attributes!(IfcPropertyEnumeration<'m>; NAME: IfcLabel<'m> = Name,
    ENUMERATION_VALUES: rt::List<'m, IfcValue<'m>> = EnumerationValues, UNIT: IfcUnit<'m> = Unit);

impl<'m> IfcPropertyEnumeration<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        name: impl rt::Input<IfcLabel<'m>>,
        enumeration_values: impl rt::Input<rt::List<'m, IfcValue<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcPropertyEnumeration::Name, name.into_item()),
            (attr::IfcPropertyEnumeration::EnumerationValues, enumeration_values.into_item()),
        ])
    }

    /// Reads the attribute `Name : IfcLabel`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Name")]
    #[inline]
    pub fn name(&self) -> Result<IfcLabel<'m>> {
        support::get_common(self, attr::IfcPropertyEnumeration::Name)
    }

    /// Reads the attribute `EnumerationValues : LIST [0:?] OF IfcValue`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "EnumerationValues")]
    #[inline]
    pub fn enumeration_values(&self) -> Result<rt::List<'m, IfcValue<'m>>> {
        support::get_common(self, attr::IfcPropertyEnumeration::EnumerationValues)
    }

    /// Reads the attribute `Unit : OPTIONAL IfcUnit`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Unit")]
    #[inline]
    pub fn unit(&self) -> Result<Option<IfcUnit<'m>>> {
        support::get_common(self, attr::IfcPropertyEnumeration::Unit)
    }
}

/// A property that holds several values of one type, in order.
///
/// The entity `IfcPropertyListValue`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcPropertyListValue.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcSimpleProperty], [IfcProperty], [IfcPropertyAbstraction].
///
/// Attributes, from all versions:
/// 1. [IfcProperty::name] (required)
/// 2. [IfcProperty::specification]
/// 3. [IfcProperty::description] (an older name)
/// 4. [IfcPropertyListValue::list_values]
/// 5. [IfcPropertyListValue::unit]
///
/// Inherited inverse attributes: [IfcPropertyAbstraction::has_external_references],
/// [IfcProperty::part_of_pset], [IfcProperty::property_for_dependance],
/// [IfcProperty::property_depends_on], [IfcProperty::part_of_complex],
/// [IfcProperty::has_constraints], [IfcProperty::has_approvals].
///
/// Referred to as one of its supertypes by: [IfcComplexProperty::has_properties],
/// [IfcExtendedProperties::properties], [IfcPropertyDependencyRelationship::depending_property],
/// [IfcPropertyDependencyRelationship::dependant_property], [IfcPropertySet::has_properties],
/// [IfcExtendedMaterialProperties::properties], [IfcExtendedMaterialProperties::extended_properties],
/// [IfcPropertyConstraintRelationship::related_properties],
/// [IfcRelOverridesProperties::overriding_properties],
/// [IfcExternalReferenceRelationship::related_resource_objects],
/// [IfcExternalReferenceRelationship::referencing_values],
/// [IfcResourceApprovalRelationship::related_resource_objects],
/// [IfcResourceApprovalRelationship::approved_properties],
/// [IfcResourceConstraintRelationship::related_resource_objects].
pub struct IfcPropertyListValue<'m>(IfcSimpleProperty<'m>);
support::entity!(IfcPropertyListValue: IfcSimpleProperty, []);
support::attributes!(IfcPropertyListValue<'m>;
    LIST_VALUES: rt::List<'m, IfcValue<'m>> = ListValues, UNIT: IfcUnit<'m> = Unit);

impl<'m> IfcPropertyListValue<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(name: impl rt::Input<IfcIdentifier<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcProperty::Name, name.into_item())])
    }

    /// Reads the attribute `ListValues : OPTIONAL LIST [0:?] OF IfcValue`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "ListValues")]
    #[inline]
    pub fn list_values(&self) -> Result<Option<rt::List<'m, IfcValue<'m>>>> {
        support::get_common(self, attr::IfcPropertyListValue::ListValues)
    }

    /// Reads the attribute `Unit : OPTIONAL IfcUnit`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Unit")]
    #[inline]
    pub fn unit(&self) -> Result<Option<IfcUnit<'m>>> {
        support::get_common(self, attr::IfcPropertyListValue::Unit)
    }
}

/// A property that points at another instance, such as a material, person or time series.
///
/// The entity `IfcPropertyReferenceValue`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcPropertyReferenceValue.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcSimpleProperty], [IfcProperty], [IfcPropertyAbstraction].
///
/// Attributes, from all versions:
/// 1. [IfcProperty::name] (required)
/// 2. [IfcProperty::specification]
/// 3. [IfcProperty::description] (an older name)
/// 4. [IfcPropertyReferenceValue::usage_name]
/// 5. [IfcPropertyReferenceValue::property_reference]
///
/// Inherited inverse attributes: [IfcPropertyAbstraction::has_external_references],
/// [IfcProperty::part_of_pset], [IfcProperty::property_for_dependance],
/// [IfcProperty::property_depends_on], [IfcProperty::part_of_complex],
/// [IfcProperty::has_constraints], [IfcProperty::has_approvals].
///
/// Referred to as one of its supertypes by: [IfcComplexProperty::has_properties],
/// [IfcExtendedProperties::properties], [IfcPropertyDependencyRelationship::depending_property],
/// [IfcPropertyDependencyRelationship::dependant_property], [IfcPropertySet::has_properties],
/// [IfcExtendedMaterialProperties::properties], [IfcExtendedMaterialProperties::extended_properties],
/// [IfcPropertyConstraintRelationship::related_properties],
/// [IfcRelOverridesProperties::overriding_properties],
/// [IfcExternalReferenceRelationship::related_resource_objects],
/// [IfcExternalReferenceRelationship::referencing_values],
/// [IfcResourceApprovalRelationship::related_resource_objects],
/// [IfcResourceApprovalRelationship::approved_properties],
/// [IfcResourceConstraintRelationship::related_resource_objects].
pub struct IfcPropertyReferenceValue<'m>(IfcSimpleProperty<'m>);
support::entity!(IfcPropertyReferenceValue: IfcSimpleProperty, []);
support::attributes!(IfcPropertyReferenceValue<'m>; USAGE_NAME: IfcText<'m> = UsageName,
    PROPERTY_REFERENCE: IfcObjectReferenceSelect<'m> = PropertyReference);

impl<'m> IfcPropertyReferenceValue<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(name: impl rt::Input<IfcIdentifier<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcProperty::Name, name.into_item())])
    }

    /// What the instance is used for here.
    ///
    /// Reads the attribute `UsageName : OPTIONAL IfcText`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "UsageName")]
    #[inline]
    pub fn usage_name(&self) -> Result<Option<IfcText<'m>>> {
        support::get_common(self, attr::IfcPropertyReferenceValue::UsageName)
    }

    /// The instance pointed at.
    ///
    /// Reads the attribute `PropertyReference : OPTIONAL IfcObjectReferenceSelect`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PropertyReference")]
    #[inline]
    pub fn property_reference(&self) -> Result<Option<IfcObjectReferenceSelect<'m>>> {
        support::get_common(self, attr::IfcPropertyReferenceValue::PropertyReference)
    }
}

/// A named group of name-value pairs attached to objects or types, such as Pset\_WallCommon. Most
/// non-geometric data lives in these.
///
/// The entity `IfcPropertySet`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcPropertySet.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcPropertySetDefinition], [IfcPropertyDefinition], [IfcRoot].
///
/// Attributes, from all versions:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcPropertySet::has_properties] (required)
///
/// Inherited inverse attributes: [IfcPropertyDefinition::has_context],
/// [IfcPropertyDefinition::has_associations], [IfcPropertySetDefinition::defines_type],
/// [IfcPropertySetDefinition::is_defined_by], [IfcPropertySetDefinition::defines_occurrence],
/// [IfcPropertySetDefinition::property_definition_of].
///
/// Referred to as one of its supertypes by: [IfcRelDefinesByProperties::relating_property_definition],
/// [IfcRelDefinesByTemplate::related_property_sets], [IfcTypeObject::has_property_sets],
/// [IfcRelOverridesProperties::relating_property_definition],
/// [IfcRelAssociatesProfileDef::related_objects], [IfcRelDeclares::related_definitions],
/// [IfcRelAssociates::related_objects].
pub struct IfcPropertySet<'m>(IfcPropertySetDefinition<'m>);
support::entity!(IfcPropertySet: IfcPropertySetDefinition, []);
support::attributes!(IfcPropertySet<'m>;
    HAS_PROPERTIES: rt::List<'m, IfcProperty<'m>> = HasProperties);

impl<'m> IfcPropertySet<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        has_properties: impl rt::Input<rt::List<'m, IfcProperty<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcPropertySet::HasProperties, has_properties.into_item()),
        ])
    }

    /// The name-value pairs in the group.
    ///
    /// Reads the attribute `HasProperties : SET [0:?] OF IfcProperty`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "HasProperties")]
    #[inline]
    pub fn has_properties(&self) -> Result<rt::List<'m, IfcProperty<'m>>> {
        support::get_common(self, attr::IfcPropertySet::HasProperties)
    }
}

/// The base of the groups of data that attach to objects and types: property sets and quantity
/// sets.
///
/// The abstract entity `IfcPropertySetDefinition`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcPropertySetDefinition.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcPropertyDefinition], [IfcRoot].
///
/// Subtypes: [IfcPreDefinedPropertySet], [IfcPropertySet], [IfcQuantitySet], [IfcEnergyProperties],
/// [IfcFluidFlowProperties], [IfcServiceLifeFactor], [IfcSoundProperties], [IfcSoundValue],
/// [IfcSpaceThermalLoadProperties].
///
/// Attributes, from all versions:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
///
/// Inverse attributes: [IfcPropertySetDefinition::defines_type],
/// [IfcPropertySetDefinition::is_defined_by], [IfcPropertySetDefinition::defines_occurrence],
/// [IfcPropertySetDefinition::property_definition_of].
///
/// Inherited inverse attributes: [IfcPropertyDefinition::has_context],
/// [IfcPropertyDefinition::has_associations].
///
/// Referred to by: [IfcRelDefinesByProperties::relating_property_definition],
/// [IfcRelDefinesByTemplate::related_property_sets], [IfcTypeObject::has_property_sets],
/// [IfcRelOverridesProperties::relating_property_definition].
///
/// Referred to as one of its supertypes by: [IfcRelAssociatesProfileDef::related_objects],
/// [IfcRelDeclares::related_definitions], [IfcRelAssociates::related_objects].
pub struct IfcPropertySetDefinition<'m>(IfcPropertyDefinition<'m>);
support::entity!(IfcPropertySetDefinition: IfcPropertyDefinition, [IfcPropertySetDefinitionSelect]);

impl<'m> IfcPropertySetDefinition<'m> {
    /// The types that hold this set.
    ///
    /// Looks up the inverse attribute `DefinesType : SET [0:?] OF IfcTypeObject FOR HasPropertySets`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "DefinesType")]
    #[inline]
    pub fn defines_type(&self) -> rt::Inverse<'m, IfcTypeObject<'m>> {
        support::inverse(self, attr::IfcPropertySetDefinition::DefinesType)
    }

    /// The relationships to the templates that this set follows.
    ///
    /// Looks up the inverse attribute `IsDefinedBy : SET [0:?] OF IfcRelDefinesByTemplate FOR
    /// RelatedPropertySets`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    /// It finds nothing in models of `IFC2X3`.
    #[doc(alias = "IsDefinedBy")]
    #[inline]
    pub fn is_defined_by(&self) -> rt::Inverse<'m, IfcRelDefinesByTemplate<'m>> {
        support::inverse(self, attr::IfcPropertySetDefinition::IsDefinedBy)
    }

    /// The relationships that attach this set to individual objects.
    ///
    /// Looks up the inverse attribute `DefinesOccurrence : SET [0:?] OF IfcRelDefinesByProperties
    /// FOR RelatingPropertyDefinition`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    /// It also works on models of `IFC2X3`.
    #[doc(alias = "DefinesOccurrence")]
    #[inline]
    pub fn defines_occurrence(&self) -> rt::Inverse<'m, IfcRelDefinesByProperties<'m>> {
        support::inverse(self, attr::IfcPropertySetDefinition::DefinesOccurrence)
    }

    /// The relationships that attach this set to individual objects.
    ///
    /// Looks up the inverse attribute `PropertyDefinitionOf : SET [0:?] OF
    /// IfcRelDefinesByProperties FOR RelatingPropertyDefinition`.
    ///
    /// Versions: `IFC2X3`.
    /// It also works on models of `IFC4` and `IFC4X3_ADD2`.
    #[doc(alias = "PropertyDefinitionOf")]
    #[inline]
    pub fn property_definition_of(&self) -> rt::Inverse<'m, IfcRelDefinesByProperties<'m>> {
        support::inverse(self, attr::IfcPropertySetDefinition::PropertyDefinitionOf)
    }
}

/// A template saying which properties a property set should have and what it may be attached to.
///
/// The entity `IfcPropertySetTemplate`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcPropertySetTemplate.htm).
///
/// Versions: `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcPropertyTemplateDefinition], [IfcPropertyDefinition], [IfcRoot].
///
/// Attributes, from all versions:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcPropertySetTemplate::template_type]
/// 6. [IfcPropertySetTemplate::applicable_entity]
/// 7. [IfcPropertySetTemplate::has_property_templates] (required)
///
/// Inverse attributes: [IfcPropertySetTemplate::defines].
///
/// Inherited inverse attributes: [IfcPropertyDefinition::has_context],
/// [IfcPropertyDefinition::has_associations].
///
/// Referred to by: [IfcRelDefinesByTemplate::relating_template].
///
/// Referred to as one of its supertypes by: [IfcRelAssociatesProfileDef::related_objects],
/// [IfcRelDeclares::related_definitions], [IfcRelAssociates::related_objects].
pub struct IfcPropertySetTemplate<'m>(IfcPropertyTemplateDefinition<'m>);
support::entity!(IfcPropertySetTemplate: IfcPropertyTemplateDefinition, []);
support::attributes!(IfcPropertySetTemplate<'m>;
    TEMPLATE_TYPE: IfcPropertySetTemplateTypeEnum = TemplateType,
    APPLICABLE_ENTITY: IfcIdentifier<'m> = ApplicableEntity,
    HAS_PROPERTY_TEMPLATES: rt::List<'m, IfcPropertyTemplate<'m>> = HasPropertyTemplates);

impl<'m> IfcPropertySetTemplate<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        has_property_templates: impl rt::Input<rt::List<'m, IfcPropertyTemplate<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (
                attr::IfcPropertySetTemplate::HasPropertyTemplates,
                has_property_templates.into_item(),
            ),
        ])
    }

    /// Whether the set holds properties or quantities, and whether it belongs on types, individual
    /// objects or both.
    ///
    /// Reads the attribute `TemplateType : OPTIONAL IfcPropertySetTemplateTypeEnum`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "TemplateType")]
    #[inline]
    pub fn template_type(&self) -> Result<Option<IfcPropertySetTemplateTypeEnum>> {
        support::get_common(self, attr::IfcPropertySetTemplate::TemplateType)
    }

    /// The names of the entities that the set is meant for, separated by commas.
    ///
    /// Reads the attribute `ApplicableEntity : OPTIONAL IfcIdentifier`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "ApplicableEntity")]
    #[inline]
    pub fn applicable_entity(&self) -> Result<Option<IfcIdentifier<'m>>> {
        support::get_common(self, attr::IfcPropertySetTemplate::ApplicableEntity)
    }

    /// The templates for the set's properties.
    ///
    /// Reads the attribute `HasPropertyTemplates : SET [0:?] OF IfcPropertyTemplate`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "HasPropertyTemplates")]
    #[inline]
    pub fn has_property_templates(&self) -> Result<rt::List<'m, IfcPropertyTemplate<'m>>> {
        support::get_common(self, attr::IfcPropertySetTemplate::HasPropertyTemplates)
    }

    /// The relationships to the sets that follow this template.
    ///
    /// Looks up the inverse attribute `Defines : SET [0:?] OF IfcRelDefinesByTemplate FOR
    /// RelatingTemplate`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    /// It finds nothing in models of `IFC2X3`.
    #[doc(alias = "Defines")]
    #[inline]
    pub fn defines(&self) -> rt::Inverse<'m, IfcRelDefinesByTemplate<'m>> {
        support::inverse(self, attr::IfcPropertySetTemplate::Defines)
    }
}

/// A name with one value, which is the most common kind of property.
///
/// The entity `IfcPropertySingleValue`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcPropertySingleValue.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcSimpleProperty], [IfcProperty], [IfcPropertyAbstraction].
///
/// Attributes, from all versions:
/// 1. [IfcProperty::name] (required)
/// 2. [IfcProperty::specification]
/// 3. [IfcProperty::description] (an older name)
/// 4. [IfcPropertySingleValue::nominal_value]
/// 5. [IfcPropertySingleValue::unit]
///
/// Inherited inverse attributes: [IfcPropertyAbstraction::has_external_references],
/// [IfcProperty::part_of_pset], [IfcProperty::property_for_dependance],
/// [IfcProperty::property_depends_on], [IfcProperty::part_of_complex],
/// [IfcProperty::has_constraints], [IfcProperty::has_approvals].
///
/// Referred to as one of its supertypes by: [IfcComplexProperty::has_properties],
/// [IfcExtendedProperties::properties], [IfcPropertyDependencyRelationship::depending_property],
/// [IfcPropertyDependencyRelationship::dependant_property], [IfcPropertySet::has_properties],
/// [IfcExtendedMaterialProperties::properties], [IfcExtendedMaterialProperties::extended_properties],
/// [IfcPropertyConstraintRelationship::related_properties],
/// [IfcRelOverridesProperties::overriding_properties],
/// [IfcExternalReferenceRelationship::related_resource_objects],
/// [IfcExternalReferenceRelationship::referencing_values],
/// [IfcResourceApprovalRelationship::related_resource_objects],
/// [IfcResourceApprovalRelationship::approved_properties],
/// [IfcResourceConstraintRelationship::related_resource_objects].
pub struct IfcPropertySingleValue<'m>(IfcSimpleProperty<'m>);
support::entity!(IfcPropertySingleValue: IfcSimpleProperty, []);
support::attributes!(IfcPropertySingleValue<'m>; NOMINAL_VALUE: IfcValue<'m> = NominalValue,
    UNIT: IfcUnit<'m> = Unit);

impl<'m> IfcPropertySingleValue<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(name: impl rt::Input<IfcIdentifier<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcProperty::Name, name.into_item())])
    }

    /// The value, wrapped in a type that says what it is, such as a label or a length.
    ///
    /// Reads the attribute `NominalValue : OPTIONAL IfcValue`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "NominalValue")]
    #[inline]
    pub fn nominal_value(&self) -> Result<Option<IfcValue<'m>>> {
        support::get_common(self, attr::IfcPropertySingleValue::NominalValue)
    }

    /// The value's unit. When absent, the project's default applies.
    ///
    /// Reads the attribute `Unit : OPTIONAL IfcUnit`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Unit")]
    #[inline]
    pub fn unit(&self) -> Result<Option<IfcUnit<'m>>> {
        support::get_common(self, attr::IfcPropertySingleValue::Unit)
    }
}

/// A property that is a lookup table from inputs to outputs, such as sound loss by frequency.
///
/// The entity `IfcPropertyTableValue`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcPropertyTableValue.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcSimpleProperty], [IfcProperty], [IfcPropertyAbstraction].
///
/// Attributes, from all versions:
/// 1. [IfcProperty::name] (required)
/// 2. [IfcProperty::specification]
/// 3. [IfcProperty::description] (an older name)
/// 4. [IfcPropertyTableValue::defining_values]
/// 5. [IfcPropertyTableValue::defined_values]
/// 6. [IfcPropertyTableValue::expression]
/// 7. [IfcPropertyTableValue::defining_unit]
/// 8. [IfcPropertyTableValue::defined_unit]
/// 9. [IfcPropertyTableValue::curve_interpolation]
///
/// Inherited inverse attributes: [IfcPropertyAbstraction::has_external_references],
/// [IfcProperty::part_of_pset], [IfcProperty::property_for_dependance],
/// [IfcProperty::property_depends_on], [IfcProperty::part_of_complex],
/// [IfcProperty::has_constraints], [IfcProperty::has_approvals].
///
/// Referred to as one of its supertypes by: [IfcComplexProperty::has_properties],
/// [IfcExtendedProperties::properties], [IfcPropertyDependencyRelationship::depending_property],
/// [IfcPropertyDependencyRelationship::dependant_property], [IfcPropertySet::has_properties],
/// [IfcExtendedMaterialProperties::properties], [IfcExtendedMaterialProperties::extended_properties],
/// [IfcPropertyConstraintRelationship::related_properties],
/// [IfcRelOverridesProperties::overriding_properties],
/// [IfcExternalReferenceRelationship::related_resource_objects],
/// [IfcExternalReferenceRelationship::referencing_values],
/// [IfcResourceApprovalRelationship::related_resource_objects],
/// [IfcResourceApprovalRelationship::approved_properties],
/// [IfcResourceConstraintRelationship::related_resource_objects].
pub struct IfcPropertyTableValue<'m>(IfcSimpleProperty<'m>);
support::entity!(IfcPropertyTableValue: IfcSimpleProperty, []);
support::attributes!(IfcPropertyTableValue<'m>;
    DEFINING_VALUES: rt::List<'m, IfcValue<'m>> = DefiningValues,
    DEFINED_VALUES: rt::List<'m, IfcValue<'m>> = DefinedValues,
    EXPRESSION: IfcText<'m> = Expression, DEFINING_UNIT: IfcUnit<'m> = DefiningUnit,
    DEFINED_UNIT: IfcUnit<'m> = DefinedUnit,
    CURVE_INTERPOLATION: IfcCurveInterpolationEnum = CurveInterpolation);

impl<'m> IfcPropertyTableValue<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(name: impl rt::Input<IfcIdentifier<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcProperty::Name, name.into_item())])
    }

    /// The inputs.
    ///
    /// Reads the attribute `DefiningValues : OPTIONAL LIST [0:?] OF IfcValue`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "DefiningValues")]
    #[inline]
    pub fn defining_values(&self) -> Result<Option<rt::List<'m, IfcValue<'m>>>> {
        support::get_common(self, attr::IfcPropertyTableValue::DefiningValues)
    }

    /// The outputs, one for each input.
    ///
    /// Reads the attribute `DefinedValues : OPTIONAL LIST [0:?] OF IfcValue`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "DefinedValues")]
    #[inline]
    pub fn defined_values(&self) -> Result<Option<rt::List<'m, IfcValue<'m>>>> {
        support::get_common(self, attr::IfcPropertyTableValue::DefinedValues)
    }

    /// Reads the attribute `Expression : OPTIONAL IfcText`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Expression")]
    #[inline]
    pub fn expression(&self) -> Result<Option<IfcText<'m>>> {
        support::get_common(self, attr::IfcPropertyTableValue::Expression)
    }

    /// The unit of the inputs.
    ///
    /// Reads the attribute `DefiningUnit : OPTIONAL IfcUnit`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "DefiningUnit")]
    #[inline]
    pub fn defining_unit(&self) -> Result<Option<IfcUnit<'m>>> {
        support::get_common(self, attr::IfcPropertyTableValue::DefiningUnit)
    }

    /// The unit of the outputs.
    ///
    /// Reads the attribute `DefinedUnit : OPTIONAL IfcUnit`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "DefinedUnit")]
    #[inline]
    pub fn defined_unit(&self) -> Result<Option<IfcUnit<'m>>> {
        support::get_common(self, attr::IfcPropertyTableValue::DefinedUnit)
    }

    /// How to estimate between rows, such as linearly or logarithmically.
    ///
    /// Reads the attribute `CurveInterpolation : OPTIONAL IfcCurveInterpolationEnum`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "CurveInterpolation")]
    #[inline]
    pub fn curve_interpolation(&self) -> Result<Option<IfcCurveInterpolationEnum>> {
        support::get_common(self, attr::IfcPropertyTableValue::CurveInterpolation)
    }
}

/// The base of templates for individual properties.
///
/// The abstract entity `IfcPropertyTemplate`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcPropertyTemplate.htm).
///
/// Versions: `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcPropertyTemplateDefinition], [IfcPropertyDefinition], [IfcRoot].
///
/// Subtypes: [IfcComplexPropertyTemplate], [IfcSimplePropertyTemplate].
///
/// Attributes, from all versions:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
///
/// Inverse attributes: [IfcPropertyTemplate::part_of_complex_template],
/// [IfcPropertyTemplate::part_of_pset_template].
///
/// Inherited inverse attributes: [IfcPropertyDefinition::has_context],
/// [IfcPropertyDefinition::has_associations].
///
/// Referred to by: [IfcComplexPropertyTemplate::has_property_templates],
/// [IfcPropertySetTemplate::has_property_templates].
///
/// Referred to as one of its supertypes by: [IfcRelAssociatesProfileDef::related_objects],
/// [IfcRelDeclares::related_definitions], [IfcRelAssociates::related_objects].
pub struct IfcPropertyTemplate<'m>(IfcPropertyTemplateDefinition<'m>);
support::entity!(IfcPropertyTemplate: IfcPropertyTemplateDefinition, []);

impl<'m> IfcPropertyTemplate<'m> {
    /// The templates of nested bundles that include this one.
    ///
    /// Looks up the inverse attribute `PartOfComplexTemplate : SET [0:?] OF
    /// IfcComplexPropertyTemplate FOR HasPropertyTemplates`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    /// It finds nothing in models of `IFC2X3`.
    #[doc(alias = "PartOfComplexTemplate")]
    #[inline]
    pub fn part_of_complex_template(
        &self,
    ) -> rt::Inverse<'m, IfcComplexPropertyTemplate<'m>> {
        support::inverse(self, attr::IfcPropertyTemplate::PartOfComplexTemplate)
    }

    /// The templates of property sets that include this one.
    ///
    /// Looks up the inverse attribute `PartOfPsetTemplate : SET [0:?] OF IfcPropertySetTemplate FOR
    /// HasPropertyTemplates`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    /// It finds nothing in models of `IFC2X3`.
    #[doc(alias = "PartOfPsetTemplate")]
    #[inline]
    pub fn part_of_pset_template(&self) -> rt::Inverse<'m, IfcPropertySetTemplate<'m>> {
        support::inverse(self, attr::IfcPropertyTemplate::PartOfPsetTemplate)
    }
}

/// The base of templates for both properties and whole property sets.
///
/// The abstract entity `IfcPropertyTemplateDefinition`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcPropertyTemplateDefinition.htm).
///
/// Versions: `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcPropertyDefinition], [IfcRoot].
///
/// Subtypes: [IfcPropertySetTemplate], [IfcPropertyTemplate].
///
/// Attributes, from all versions:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
///
/// Inherited inverse attributes: [IfcPropertyDefinition::has_context],
/// [IfcPropertyDefinition::has_associations].
///
/// Referred to as one of its supertypes by: [IfcRelAssociatesProfileDef::related_objects],
/// [IfcRelDeclares::related_definitions], [IfcRelAssociates::related_objects].
pub struct IfcPropertyTemplateDefinition<'m>(IfcPropertyDefinition<'m>);
support::entity!(IfcPropertyTemplateDefinition: IfcPropertyDefinition, []);

/// A fuse or circuit breaker that cuts the power when there is a fault.
///
/// The entity `IfcProtectiveDevice`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcProtectiveDevice.htm).
///
/// Versions: `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcFlowController], [IfcDistributionFlowElement], [IfcDistributionElement],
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
/// 9. [IfcProtectiveDevice::predefined_type]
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
pub struct IfcProtectiveDevice<'m>(IfcFlowController<'m>);
support::entity!(IfcProtectiveDevice: IfcFlowController, []);
support::attributes!(IfcProtectiveDevice<'m>;
    PREDEFINED_TYPE: IfcProtectiveDeviceTypeEnum = PredefinedType);

impl<'m> IfcProtectiveDevice<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : OPTIONAL IfcProtectiveDeviceTypeEnum`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcProtectiveDeviceTypeEnum>> {
        support::get_common(self, attr::IfcProtectiveDevice::PredefinedType)
    }
}

/// The sensing part of a circuit breaker, which detects a fault and makes the breaker open.
///
/// The entity `IfcProtectiveDeviceTrippingUnit`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcProtectiveDeviceTrippingUnit.htm).
///
/// Versions: `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcDistributionControlElement], [IfcDistributionElement], [IfcElement], [IfcProduct],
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
/// 9. [IfcDistributionControlElement::control_element_id]
/// 10. [IfcProtectiveDeviceTrippingUnit::predefined_type]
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
/// [IfcDistributionControlElement::assigned_to_flow_element].
///
/// Referred to as one of its supertypes by: [IfcRelFlowControlElements::related_control_elements],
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
pub struct IfcProtectiveDeviceTrippingUnit<'m>(IfcDistributionControlElement<'m>);
support::entity!(IfcProtectiveDeviceTrippingUnit: IfcDistributionControlElement, []);
support::attributes!(IfcProtectiveDeviceTrippingUnit<'m>;
    PREDEFINED_TYPE: IfcProtectiveDeviceTrippingUnitTypeEnum = PredefinedType);

impl<'m> IfcProtectiveDeviceTrippingUnit<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : OPTIONAL IfcProtectiveDeviceTrippingUnitTypeEnum`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(
        &self,
    ) -> Result<Option<IfcProtectiveDeviceTrippingUnitTypeEnum>> {
        support::get_common(self, attr::IfcProtectiveDeviceTrippingUnit::PredefinedType)
    }
}

/// A model of breaker fault sensor, with the response curves that its units share.
///
/// The entity `IfcProtectiveDeviceTrippingUnitType`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcProtectiveDeviceTrippingUnitType.htm).
///
/// Versions: `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcDistributionControlElementType], [IfcDistributionElementType], [IfcElementType],
/// [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition], [IfcRoot].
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
/// 10. [IfcProtectiveDeviceTrippingUnitType::predefined_type] (required)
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
pub struct IfcProtectiveDeviceTrippingUnitType<'m>(
    IfcDistributionControlElementType<'m>,
);
support::entity!(IfcProtectiveDeviceTrippingUnitType: IfcDistributionControlElementType, []);
support::attributes!(IfcProtectiveDeviceTrippingUnitType<'m>;
    PREDEFINED_TYPE: IfcProtectiveDeviceTrippingUnitTypeEnum = PredefinedType);

impl<'m> IfcProtectiveDeviceTrippingUnitType<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcProtectiveDeviceTrippingUnitTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (
                attr::IfcProtectiveDeviceTrippingUnitType::PredefinedType,
                predefined_type.into_item(),
            ),
        ])
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : IfcProtectiveDeviceTrippingUnitTypeEnum`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcProtectiveDeviceTrippingUnitTypeEnum> {
        support::get_common(self, attr::IfcProtectiveDeviceTrippingUnitType::PredefinedType)
    }
}

/// A catalogue fuse or breaker, with the ratings that all of them share.
///
/// The entity `IfcProtectiveDeviceType`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcProtectiveDeviceType.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcFlowControllerType], [IfcDistributionFlowElementType],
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
/// 10. [IfcProtectiveDeviceType::predefined_type] (required)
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
pub struct IfcProtectiveDeviceType<'m>(IfcFlowControllerType<'m>);
support::entity!(IfcProtectiveDeviceType: IfcFlowControllerType, []);
support::attributes!(IfcProtectiveDeviceType<'m>;
    PREDEFINED_TYPE: IfcProtectiveDeviceTypeEnum = PredefinedType);

impl<'m> IfcProtectiveDeviceType<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcProtectiveDeviceTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcProtectiveDeviceType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : IfcProtectiveDeviceTypeEnum`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcProtectiveDeviceTypeEnum> {
        support::get_common(self, attr::IfcProtectiveDeviceType::PredefinedType)
    }
}

/// A machine that pushes liquid through pipes.
///
/// The entity `IfcPump`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcPump.htm).
///
/// Versions: `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcFlowMovingDevice], [IfcDistributionFlowElement], [IfcDistributionElement],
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
/// 9. [IfcPump::predefined_type]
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
pub struct IfcPump<'m>(IfcFlowMovingDevice<'m>);
support::entity!(IfcPump: IfcFlowMovingDevice, []);
support::attributes!(IfcPump<'m>; PREDEFINED_TYPE: IfcPumpTypeEnum = PredefinedType);

impl<'m> IfcPump<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : OPTIONAL IfcPumpTypeEnum`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcPumpTypeEnum>> {
        support::get_common(self, attr::IfcPump::PredefinedType)
    }
}

/// A model of liquid mover, with the performance data common to its units.
///
/// The entity `IfcPumpType`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcPumpType.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcFlowMovingDeviceType], [IfcDistributionFlowElementType],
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
/// 10. [IfcPumpType::predefined_type] (required)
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
pub struct IfcPumpType<'m>(IfcFlowMovingDeviceType<'m>);
support::entity!(IfcPumpType: IfcFlowMovingDeviceType, []);
support::attributes!(IfcPumpType<'m>; PREDEFINED_TYPE: IfcPumpTypeEnum = PredefinedType);

impl<'m> IfcPumpType<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcPumpTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcPumpType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : IfcPumpTypeEnum`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcPumpTypeEnum> {
        support::get_common(self, attr::IfcPumpType::PredefinedType)
    }
}

/// A flat sheet whose body is an outline extruded by the thickness of its material layers.
///
/// The entity `IfcPlateStandardCase`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcPlateStandardCase.htm).
///
/// Versions: `IFC4`.
/// When a model of `IFC4` is migrated, these instances become `IfcPlate`. Reading does not convert them.
///
/// Supertypes: [IfcPlate], [IfcBuiltElement], [IfcElement], [IfcProduct], [IfcObject],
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
/// 9. [IfcPlate::predefined_type]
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
pub struct IfcPlateStandardCase<'m>(IfcPlate<'m>);
support::entity!(IfcPlateStandardCase: IfcPlate, []);

impl<'m> IfcPlateStandardCase<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }
}

/// A wrapper around the styles given to a piece of geometry. IFC2X3 requires it, while later files
/// list styles directly.
///
/// The entity `IfcPresentationStyleAssignment`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcPresentationStyleAssignment.htm).
///
/// Versions: `IFC2X3`, `IFC4`.
///
/// Attributes, from all versions:
/// 1. [IfcPresentationStyleAssignment::styles] (required)
///
/// Referred to by: [IfcStyledItem::styles], [IfcAnnotationOccurrence::styles].
pub struct IfcPresentationStyleAssignment<'m>(rt::Instance<'m>);
support::entity!(IfcPresentationStyleAssignment, [IfcStyleAssignmentSelect]);
support::attributes!(IfcPresentationStyleAssignment<'m>;
    STYLES: rt::List<'m, IfcPresentationStyleSelect<'m>> = Styles);

impl<'m> IfcPresentationStyleAssignment<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        styles: impl rt::Input<rt::List<'m, IfcPresentationStyleSelect<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([(attr::IfcPresentationStyleAssignment::Styles, styles.into_item())])
    }

    /// Reads the attribute `Styles : SET [0:?] OF IfcPresentationStyleSelect`.
    ///
    /// Versions: `IFC2X3`, `IFC4`.
    #[doc(alias = "Styles")]
    #[inline]
    pub fn styles(&self) -> Result<rt::List<'m, IfcPresentationStyleSelect<'m>>> {
        support::get_common(self, attr::IfcPresentationStyleAssignment::Styles)
    }
}

/// A stand-in for any kind of object that the schema has no entity for.
///
/// The entity `IfcProxy`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcProxy.htm).
///
/// Versions: `IFC2X3`, `IFC4`.
/// When a model of `IFC4` is migrated, these instances become `IfcBuildingElementProxy`. Reading does not convert them.
///
/// Supertypes: [IfcProduct], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes, from all versions:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
/// 8. [IfcProxy::proxy_type] (required)
/// 9. [IfcProxy::tag]
///
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::nests], [IfcObjectDefinition::is_nested_by],
/// [IfcObjectDefinition::has_context], [IfcObjectDefinition::is_decomposed_by],
/// [IfcObjectDefinition::decomposes], [IfcObjectDefinition::has_associations],
/// [IfcObject::is_declared_by], [IfcObject::declares], [IfcObject::is_typed_by],
/// [IfcObject::is_defined_by], [IfcProduct::referenced_by], [IfcProduct::positioned_relative_to],
/// [IfcProduct::referenced_in_structures].
///
/// Referred to as one of its supertypes by: [IfcRelAssignsToProduct::relating_product],
/// [IfcRelContainedInSpatialStructure::related_elements], [IfcRelPositions::related_products],
/// [IfcRelReferencedInSpatialStructure::related_elements], [IfcRelDefinesByObject::related_objects],
/// [IfcRelDefinesByObject::relating_object], [IfcRelAggregates::relating_object],
/// [IfcRelAggregates::related_objects], [IfcRelAssigns::related_objects],
/// [IfcRelAssociatesProfileDef::related_objects], [IfcRelDeclares::related_definitions],
/// [IfcRelDecomposes::relating_object], [IfcRelDecomposes::related_objects],
/// [IfcRelDefines::related_objects], [IfcRelDefinesByProperties::related_objects],
/// [IfcRelDefinesByType::related_objects], [IfcRelNests::relating_object],
/// [IfcRelNests::related_objects], [IfcRelAssociates::related_objects].
pub struct IfcProxy<'m>(IfcProduct<'m>);
support::entity!(IfcProxy: IfcProduct, []);
support::attributes!(IfcProxy<'m>; PROXY_TYPE: IfcObjectTypeEnum = ProxyType,
    TAG: IfcLabel<'m> = Tag);

impl<'m> IfcProxy<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        proxy_type: impl rt::Input<IfcObjectTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcProxy::ProxyType, proxy_type.into_item()),
        ])
    }

    /// The broad family of the thing stood in for, such as product or process.
    ///
    /// Reads the attribute `ProxyType : IfcObjectTypeEnum`.
    ///
    /// Versions: `IFC2X3`, `IFC4`.
    #[doc(alias = "ProxyType")]
    #[inline]
    pub fn proxy_type(&self) -> Result<IfcObjectTypeEnum> {
        support::get_common(self, attr::IfcProxy::ProxyType)
    }

    /// Reads the attribute `Tag : OPTIONAL IfcLabel`.
    ///
    /// Versions: `IFC2X3`, `IFC4`.
    #[doc(alias = "Tag")]
    #[inline]
    pub fn tag(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get_common(self, attr::IfcProxy::Tag)
    }
}

/// A standard sign used in measurements on drawings, such as the one for diameter.
///
/// The entity `IfcPreDefinedDimensionSymbol`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcPreDefinedDimensionSymbol.htm).
///
/// Versions: `IFC2X3`.
///
/// Supertypes: [IfcPreDefinedSymbol], [IfcPreDefinedItem], [IfcPresentationItem].
///
/// Attributes, from all versions:
/// 1. [IfcPreDefinedItem::name] (required)
///
/// Referred to as one of its supertypes by: [IfcDefinedSymbol::definition].
pub struct IfcPreDefinedDimensionSymbol<'m>(IfcPreDefinedSymbol<'m>);
support::entity!(IfcPreDefinedDimensionSymbol: IfcPreDefinedSymbol, []);

impl<'m> IfcPreDefinedDimensionSymbol<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(name: impl rt::Input<IfcLabel<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcPreDefinedItem::Name, name.into_item())])
    }
}

/// A standard mark for a point on a drawing, such as a dot or cross.
///
/// The entity `IfcPreDefinedPointMarkerSymbol`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcPreDefinedPointMarkerSymbol.htm).
///
/// Versions: `IFC2X3`.
///
/// Supertypes: [IfcPreDefinedSymbol], [IfcPreDefinedItem], [IfcPresentationItem].
///
/// Attributes, from all versions:
/// 1. [IfcPreDefinedItem::name] (required)
///
/// Referred to as one of its supertypes by: [IfcDefinedSymbol::definition].
pub struct IfcPreDefinedPointMarkerSymbol<'m>(IfcPreDefinedSymbol<'m>);
support::entity!(IfcPreDefinedPointMarkerSymbol: IfcPreDefinedSymbol, []);

impl<'m> IfcPreDefinedPointMarkerSymbol<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(name: impl rt::Input<IfcLabel<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcPreDefinedItem::Name, name.into_item())])
    }
}

/// A drawing symbol picked by an agreed name.
///
/// The abstract entity `IfcPreDefinedSymbol`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcPreDefinedSymbol.htm).
///
/// Versions: `IFC2X3`.
///
/// Supertypes: [IfcPreDefinedItem], [IfcPresentationItem].
///
/// Subtypes: [IfcPreDefinedDimensionSymbol], [IfcPreDefinedPointMarkerSymbol],
/// [IfcPreDefinedTerminatorSymbol].
///
/// Attributes, from all versions:
/// 1. [IfcPreDefinedItem::name] (required)
///
/// Referred to by: [IfcDefinedSymbol::definition].
pub struct IfcPreDefinedSymbol<'m>(IfcPreDefinedItem<'m>);
support::entity!(IfcPreDefinedSymbol: IfcPreDefinedItem, [IfcDefinedSymbolSelect]);

/// A standard line ending, such as a filled arrow or a slash.
///
/// The entity `IfcPreDefinedTerminatorSymbol`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcPreDefinedTerminatorSymbol.htm).
///
/// Versions: `IFC2X3`.
///
/// Supertypes: [IfcPreDefinedSymbol], [IfcPreDefinedItem], [IfcPresentationItem].
///
/// Attributes, from all versions:
/// 1. [IfcPreDefinedItem::name] (required)
///
/// Referred to as one of its supertypes by: [IfcDefinedSymbol::definition].
pub struct IfcPreDefinedTerminatorSymbol<'m>(IfcPreDefinedSymbol<'m>);
support::entity!(IfcPreDefinedTerminatorSymbol: IfcPreDefinedSymbol, []);

impl<'m> IfcPreDefinedTerminatorSymbol<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(name: impl rt::Input<IfcLabel<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcPreDefinedItem::Name, name.into_item())])
    }
}

/// The make-up and heat capacity of the gases given off by burning.
///
/// The entity `IfcProductsOfCombustionProperties`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcProductsOfCombustionProperties.htm).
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
/// 4. [IfcProductsOfCombustionProperties::material] (required)
/// 5. [IfcProductsOfCombustionProperties::specific_heat_capacity]
/// 6. [IfcProductsOfCombustionProperties::n20_content]
/// 7. [IfcProductsOfCombustionProperties::co_content]
/// 8. [IfcProductsOfCombustionProperties::co2_content]
///
/// Inherited inverse attributes: [IfcPropertyAbstraction::has_external_references].
///
/// Referred to as one of its supertypes by: [IfcExternalReferenceRelationship::related_resource_objects],
/// [IfcExternalReferenceRelationship::referencing_values],
/// [IfcResourceApprovalRelationship::related_resource_objects],
/// [IfcResourceApprovalRelationship::approved_properties],
/// [IfcResourceConstraintRelationship::related_resource_objects].
pub struct IfcProductsOfCombustionProperties<'m>(IfcMaterialProperties<'m>);
support::entity!(IfcProductsOfCombustionProperties: IfcMaterialProperties, []);
support::attributes!(IfcProductsOfCombustionProperties<'m>; MATERIAL: IfcMaterial<'m> = Material,
    SPECIFIC_HEAT_CAPACITY: IfcSpecificHeatCapacityMeasure = SpecificHeatCapacity,
    N20_CONTENT: IfcPositiveRatioMeasure = N20Content,
    CO_CONTENT: IfcPositiveRatioMeasure = COContent,
    CO2_CONTENT: IfcPositiveRatioMeasure = CO2Content);

impl<'m> IfcProductsOfCombustionProperties<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(material: impl rt::Input<IfcMaterial<'m>>) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcProductsOfCombustionProperties::Material, material.into_item()),
        ])
    }

    /// Reads the attribute `Material : IfcMaterial`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "Material")]
    #[inline]
    pub fn material(&self) -> Result<IfcMaterial<'m>> {
        support::get_common(self, attr::IfcProductsOfCombustionProperties::Material)
    }

    /// Reads the attribute `SpecificHeatCapacity : OPTIONAL IfcSpecificHeatCapacityMeasure`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "SpecificHeatCapacity")]
    #[inline]
    pub fn specific_heat_capacity(&self) -> Result<Option<IfcSpecificHeatCapacityMeasure>> {
        support::get_common(
            self,
            attr::IfcProductsOfCombustionProperties::SpecificHeatCapacity,
        )
    }

    /// Reads the attribute `N20Content : OPTIONAL IfcPositiveRatioMeasure`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "N20Content")]
    #[inline]
    pub fn n20_content(&self) -> Result<Option<IfcPositiveRatioMeasure>> {
        support::get_common(self, attr::IfcProductsOfCombustionProperties::N20Content)
    }

    /// Reads the attribute `COContent : OPTIONAL IfcPositiveRatioMeasure`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "COContent")]
    #[inline]
    pub fn co_content(&self) -> Result<Option<IfcPositiveRatioMeasure>> {
        support::get_common(self, attr::IfcProductsOfCombustionProperties::COContent)
    }

    /// Reads the attribute `CO2Content : OPTIONAL IfcPositiveRatioMeasure`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "CO2Content")]
    #[inline]
    pub fn co2_content(&self) -> Result<Option<IfcPositiveRatioMeasure>> {
        support::get_common(self, attr::IfcProductsOfCombustionProperties::CO2Content)
    }
}

/// A register of the orders issued during a project.
///
/// The entity `IfcProjectOrderRecord`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcProjectOrderRecord.htm).
///
/// Versions: `IFC2X3`.
///
/// Supertypes: [IfcControl], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes, from all versions:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcProjectOrderRecord::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcControl::identification]
/// 7. [IfcProjectOrderRecord::records] (required)
/// 8. [IfcProjectOrderRecord::predefined_type] (required)
///
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::nests], [IfcObjectDefinition::is_nested_by],
/// [IfcObjectDefinition::has_context], [IfcObjectDefinition::is_decomposed_by],
/// [IfcObjectDefinition::decomposes], [IfcObjectDefinition::has_associations],
/// [IfcObject::is_declared_by], [IfcObject::declares], [IfcObject::is_typed_by],
/// [IfcObject::is_defined_by], [IfcControl::controls].
///
/// Referred to as one of its supertypes by: [IfcRelAssignsToControl::relating_control],
/// [IfcRelDefinesByObject::related_objects], [IfcRelDefinesByObject::relating_object],
/// [IfcRelAggregates::relating_object], [IfcRelAggregates::related_objects],
/// [IfcRelAssigns::related_objects], [IfcRelAssociatesProfileDef::related_objects],
/// [IfcRelDeclares::related_definitions], [IfcRelDecomposes::relating_object],
/// [IfcRelDecomposes::related_objects], [IfcRelDefines::related_objects],
/// [IfcRelDefinesByProperties::related_objects], [IfcRelDefinesByType::related_objects],
/// [IfcRelNests::relating_object], [IfcRelNests::related_objects],
/// [IfcRelAssociates::related_objects].
pub struct IfcProjectOrderRecord<'m>(IfcControl<'m>);
support::entity!(IfcProjectOrderRecord: IfcControl, []);
support::attributes!(IfcProjectOrderRecord<'m>; OWNER_HISTORY: IfcOwnerHistory<'m> = OwnerHistory,
    RECORDS: rt::List<'m, IfcRelAssignsToProjectOrder<'m>> = Records,
    PREDEFINED_TYPE: IfcProjectOrderRecordTypeEnum = PredefinedType);

impl<'m> IfcProjectOrderRecord<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        records: impl rt::Input<rt::List<'m, IfcRelAssignsToProjectOrder<'m>>>,
        predefined_type: impl rt::Input<IfcProjectOrderRecordTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcProjectOrderRecord::OwnerHistory, owner_history.into_item()),
            (attr::IfcProjectOrderRecord::Records, records.into_item()),
            (attr::IfcProjectOrderRecord::PredefinedType, predefined_type.into_item()),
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
        support::get_common(self, attr::IfcProjectOrderRecord::OwnerHistory)
    }

    /// Reads the attribute `Records : LIST [0:?] OF IfcRelAssignsToProjectOrder`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "Records")]
    #[inline]
    pub fn records(&self) -> Result<rt::List<'m, IfcRelAssignsToProjectOrder<'m>>> {
        support::get_common(self, attr::IfcProjectOrderRecord::Records)
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : IfcProjectOrderRecordTypeEnum`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcProjectOrderRecordTypeEnum> {
        support::get_common(self, attr::IfcProjectOrderRecord::PredefinedType)
    }
}

/// The extension line on a drawing that leads from an object out to its measurement line.
///
/// The entity `IfcProjectionCurve`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcProjectionCurve.htm).
///
/// Versions: `IFC2X3`.
/// When a model of `IFC2X3` is migrated, these instances become `IfcStyledItem`. Reading does not convert them.
///
/// Supertypes: [IfcAnnotationCurveOccurrence], [IfcAnnotationOccurrence], [IfcStyledItem],
/// [IfcRepresentationItem].
///
/// Attributes, from all versions:
/// 1. [IfcStyledItem::item]
/// 2. [IfcAnnotationOccurrence::styles] (required)
/// 3. [IfcStyledItem::name]
///
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignment],
/// [IfcRepresentationItem::styled_by_item], [IfcRepresentationItem::layer_assignments].
///
/// Referred to as one of its supertypes by: [IfcDraughtingCallout::contents],
/// [IfcTerminatorSymbol::annotated_curve], [IfcFillAreaStyleTiles::tiles],
/// [IfcPresentationLayerAssignment::assigned_items], [IfcRepresentation::items],
/// [IfcStyledItem::item].
pub struct IfcProjectionCurve<'m>(IfcAnnotationCurveOccurrence<'m>);
support::entity!(IfcProjectionCurve: IfcAnnotationCurveOccurrence, []);

impl<'m> IfcProjectionCurve<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        styles: impl rt::Input<rt::List<'m, IfcPresentationStyleAssignment<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([(attr::IfcAnnotationOccurrence::Styles, styles.into_item())])
    }
}

/// Places a requirement on individual properties.
///
/// The entity `IfcPropertyConstraintRelationship`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcPropertyConstraintRelationship.htm).
///
/// Versions: `IFC2X3`.
/// When a model of `IFC2X3` is migrated, these instances become `IfcResourceConstraintRelationship`. Reading does not convert them.
///
/// Attributes, from all versions:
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
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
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

    /// The requirement.
    ///
    /// Reads the attribute `RelatingConstraint : IfcConstraint`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "RelatingConstraint")]
    #[inline]
    pub fn relating_constraint(&self) -> Result<IfcConstraint<'m>> {
        support::get_common(
            self,
            attr::IfcPropertyConstraintRelationship::RelatingConstraint,
        )
    }

    /// The properties that must meet it.
    ///
    /// Reads the attribute `RelatedProperties : SET [0:?] OF IfcProperty`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "RelatedProperties")]
    #[inline]
    pub fn related_properties(&self) -> Result<rt::List<'m, IfcProperty<'m>>> {
        support::get_common(self, attr::IfcPropertyConstraintRelationship::RelatedProperties)
    }

    /// Reads the attribute `Name : OPTIONAL IfcLabel`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "Name")]
    #[inline]
    pub fn name(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get_common(self, attr::IfcPropertyConstraintRelationship::Name)
    }

    /// Reads the attribute `Description : OPTIONAL IfcText`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "Description")]
    #[inline]
    pub fn description(&self) -> Result<Option<IfcText<'m>>> {
        support::get_common(self, attr::IfcPropertyConstraintRelationship::Description)
    }
}
