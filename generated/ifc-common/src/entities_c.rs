// @generated from the EXPRESS schema IFC2X3 or IFC4 or IFC4X3_ADD2. Do not edit.
// Translated from IFC2x3 TC1, IFC4 ADD2 TC1 and IFC4.3 ADD2, copyright buildingSMART International Limited.

//! The entities, each with its attributes and rules.
//!
//! This file contains the names that are sorted under the letter C.

use super::numbering::{self as attr, entity, ty};
use super::{access::Maybe, tables::SCHEMA, *};
use ::express_runtime::private::{
    self as support, eval, eval::{Connectives as _, Generic, Logical},
};
use ::express_runtime::{self as rt, Result};
use super::entities::*;

/// A thin-walled channel cross section with inward-turned lips, given by its dimensions.
///
/// The entity `IfcCShapeProfileDef`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcCShapeProfileDef.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcParameterizedProfileDef], [IfcProfileDef].
///
/// Attributes, from all versions:
/// 1. [IfcProfileDef::profile_type] (required)
/// 2. [IfcProfileDef::profile_name]
/// 3. [IfcParameterizedProfileDef::position]
/// 4. [IfcCShapeProfileDef::depth] (required)
/// 5. [IfcCShapeProfileDef::width] (required)
/// 6. [IfcCShapeProfileDef::wall_thickness] (required)
/// 7. [IfcCShapeProfileDef::girth] (required)
/// 8. [IfcCShapeProfileDef::internal_fillet_radius]
/// 9. [IfcCShapeProfileDef::centre_of_gravity_in_x]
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
pub struct IfcCShapeProfileDef<'m>(IfcParameterizedProfileDef<'m>);
support::entity!(IfcCShapeProfileDef: IfcParameterizedProfileDef, []);
support::attributes!(IfcCShapeProfileDef<'m>; DEPTH: IfcPositiveLengthMeasure = Depth,
    WIDTH: IfcPositiveLengthMeasure = Width,
    WALL_THICKNESS: IfcPositiveLengthMeasure = WallThickness,
    GIRTH: IfcPositiveLengthMeasure = Girth,
    INTERNAL_FILLET_RADIUS: IfcLengthMeasure = InternalFilletRadius,
    CENTRE_OF_GRAVITY_IN_X: IfcPositiveLengthMeasure = CentreOfGravityInX);

impl IfcCShapeProfileDef<'_> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        profile_type: impl rt::Input<IfcProfileTypeEnum>,
        depth: impl rt::Input<IfcPositiveLengthMeasure>,
        width: impl rt::Input<IfcPositiveLengthMeasure>,
        wall_thickness: impl rt::Input<IfcPositiveLengthMeasure>,
        girth: impl rt::Input<IfcPositiveLengthMeasure>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcProfileDef::ProfileType, profile_type.into_item()),
            (attr::IfcCShapeProfileDef::Depth, depth.into_item()),
            (attr::IfcCShapeProfileDef::Width, width.into_item()),
            (attr::IfcCShapeProfileDef::WallThickness, wall_thickness.into_item()),
            (attr::IfcCShapeProfileDef::Girth, girth.into_item()),
        ])
    }

    /// Reads the attribute `Depth : IfcPositiveLengthMeasure`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Depth")]
    #[inline]
    pub fn depth(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get_common(self, attr::IfcCShapeProfileDef::Depth)
    }

    /// Reads the attribute `Width : IfcPositiveLengthMeasure`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Width")]
    #[inline]
    pub fn width(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get_common(self, attr::IfcCShapeProfileDef::Width)
    }

    /// Reads the attribute `WallThickness : IfcPositiveLengthMeasure`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "WallThickness")]
    #[inline]
    pub fn wall_thickness(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get_common(self, attr::IfcCShapeProfileDef::WallThickness)
    }

    /// The length of each lip.
    ///
    /// Reads the attribute `Girth : IfcPositiveLengthMeasure`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Girth")]
    #[inline]
    pub fn girth(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get_common(self, attr::IfcCShapeProfileDef::Girth)
    }

    /// Reads the attribute `InternalFilletRadius : OPTIONAL IfcLengthMeasure`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "InternalFilletRadius")]
    #[inline]
    pub fn internal_fillet_radius(&self) -> Result<Option<IfcLengthMeasure>> {
        support::get_common(self, attr::IfcCShapeProfileDef::InternalFilletRadius)
    }

    /// Reads the attribute `CentreOfGravityInX : OPTIONAL IfcPositiveLengthMeasure`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "CentreOfGravityInX")]
    #[inline]
    pub fn centre_of_gravity_in_x(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get_common(self, attr::IfcCShapeProfileDef::CentreOfGravityInX)
    }
}

/// A bend, tee, cross or reducer that joins lengths of cable tray or conduit.
///
/// The entity `IfcCableCarrierFitting`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcCableCarrierFitting.htm).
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
/// 9. [IfcCableCarrierFitting::predefined_type]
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
pub struct IfcCableCarrierFitting<'m>(IfcFlowFitting<'m>);
support::entity!(IfcCableCarrierFitting: IfcFlowFitting, []);
support::attributes!(IfcCableCarrierFitting<'m>;
    PREDEFINED_TYPE: IfcCableCarrierFittingTypeEnum = PredefinedType);

impl<'m> IfcCableCarrierFitting<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : OPTIONAL IfcCableCarrierFittingTypeEnum`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcCableCarrierFittingTypeEnum>> {
        support::get_common(self, attr::IfcCableCarrierFitting::PredefinedType)
    }
}

/// A catalogue bend, tee or reducer for cable trays, shared by each one fitted.
///
/// The entity `IfcCableCarrierFittingType`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcCableCarrierFittingType.htm).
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
/// 10. [IfcCableCarrierFittingType::predefined_type] (required)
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
pub struct IfcCableCarrierFittingType<'m>(IfcFlowFittingType<'m>);
support::entity!(IfcCableCarrierFittingType: IfcFlowFittingType, []);
support::attributes!(IfcCableCarrierFittingType<'m>;
    PREDEFINED_TYPE: IfcCableCarrierFittingTypeEnum = PredefinedType);

impl<'m> IfcCableCarrierFittingType<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcCableCarrierFittingTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcCableCarrierFittingType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : IfcCableCarrierFittingTypeEnum`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcCableCarrierFittingTypeEnum> {
        support::get_common(self, attr::IfcCableCarrierFittingType::PredefinedType)
    }
}

/// A length of tray, ladder, trunking or conduit that holds cables.
///
/// The entity `IfcCableCarrierSegment`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcCableCarrierSegment.htm).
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
/// 9. [IfcCableCarrierSegment::predefined_type]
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
pub struct IfcCableCarrierSegment<'m>(IfcFlowSegment<'m>);
support::entity!(IfcCableCarrierSegment: IfcFlowSegment, []);
support::attributes!(IfcCableCarrierSegment<'m>;
    PREDEFINED_TYPE: IfcCableCarrierSegmentTypeEnum = PredefinedType);

impl<'m> IfcCableCarrierSegment<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : OPTIONAL IfcCableCarrierSegmentTypeEnum`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcCableCarrierSegmentTypeEnum>> {
        support::get_common(self, attr::IfcCableCarrierSegment::PredefinedType)
    }
}

/// A range of tray or conduit, giving the section and material of all lengths cut from it.
///
/// The entity `IfcCableCarrierSegmentType`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcCableCarrierSegmentType.htm).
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
/// 10. [IfcCableCarrierSegmentType::predefined_type] (required)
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
pub struct IfcCableCarrierSegmentType<'m>(IfcFlowSegmentType<'m>);
support::entity!(IfcCableCarrierSegmentType: IfcFlowSegmentType, []);
support::attributes!(IfcCableCarrierSegmentType<'m>;
    PREDEFINED_TYPE: IfcCableCarrierSegmentTypeEnum = PredefinedType);

impl<'m> IfcCableCarrierSegmentType<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcCableCarrierSegmentTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcCableCarrierSegmentType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : IfcCableCarrierSegmentTypeEnum`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcCableCarrierSegmentTypeEnum> {
        support::get_common(self, attr::IfcCableCarrierSegmentType::PredefinedType)
    }
}

/// A connector that joins or ends electrical or data cables.
///
/// The entity `IfcCableFitting`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcCableFitting.htm).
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
/// 9. [IfcCableFitting::predefined_type]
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
pub struct IfcCableFitting<'m>(IfcFlowFitting<'m>);
support::entity!(IfcCableFitting: IfcFlowFitting, []);
support::attributes!(IfcCableFitting<'m>;
    PREDEFINED_TYPE: IfcCableFittingTypeEnum = PredefinedType);

impl<'m> IfcCableFitting<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : OPTIONAL IfcCableFittingTypeEnum`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcCableFittingTypeEnum>> {
        support::get_common(self, attr::IfcCableFitting::PredefinedType)
    }
}

/// A catalogue cable connector, with the data common to every one used.
///
/// The entity `IfcCableFittingType`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcCableFittingType.htm).
///
/// Versions: `IFC4`, `IFC4X3_ADD2`.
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
/// 10. [IfcCableFittingType::predefined_type] (required)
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
pub struct IfcCableFittingType<'m>(IfcFlowFittingType<'m>);
support::entity!(IfcCableFittingType: IfcFlowFittingType, []);
support::attributes!(IfcCableFittingType<'m>;
    PREDEFINED_TYPE: IfcCableFittingTypeEnum = PredefinedType);

impl<'m> IfcCableFittingType<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcCableFittingTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcCableFittingType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : IfcCableFittingTypeEnum`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcCableFittingTypeEnum> {
        support::get_common(self, attr::IfcCableFittingType::PredefinedType)
    }
}

/// A run of wire, cable or busbar carrying power or signals.
///
/// The entity `IfcCableSegment`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcCableSegment.htm).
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
/// 9. [IfcCableSegment::predefined_type]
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
pub struct IfcCableSegment<'m>(IfcFlowSegment<'m>);
support::entity!(IfcCableSegment: IfcFlowSegment, []);
support::attributes!(IfcCableSegment<'m>;
    PREDEFINED_TYPE: IfcCableSegmentTypeEnum = PredefinedType);

impl<'m> IfcCableSegment<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : OPTIONAL IfcCableSegmentTypeEnum`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcCableSegmentTypeEnum>> {
        support::get_common(self, attr::IfcCableSegment::PredefinedType)
    }
}

/// A grade of wire or busbar, specified once for all runs made of it.
///
/// The entity `IfcCableSegmentType`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcCableSegmentType.htm).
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
/// 10. [IfcCableSegmentType::predefined_type] (required)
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
pub struct IfcCableSegmentType<'m>(IfcFlowSegmentType<'m>);
support::entity!(IfcCableSegmentType: IfcFlowSegmentType, []);
support::attributes!(IfcCableSegmentType<'m>;
    PREDEFINED_TYPE: IfcCableSegmentTypeEnum = PredefinedType);

impl<'m> IfcCableSegmentType<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcCableSegmentTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcCableSegmentType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : IfcCableSegmentTypeEnum`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcCableSegmentTypeEnum> {
        support::get_common(self, attr::IfcCableSegmentType::PredefinedType)
    }
}

/// A large hollow box or shaft sunk into the ground to support a structure.
///
/// The entity `IfcCaissonFoundation`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcCaissonFoundation.htm).
///
/// Versions: `IFC4X3_ADD2`.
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
/// 9. [IfcCaissonFoundation::predefined_type]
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
pub struct IfcCaissonFoundation<'m>(IfcDeepFoundation<'m>);
support::entity!(IfcCaissonFoundation: IfcDeepFoundation, []);
support::attributes!(IfcCaissonFoundation<'m>;
    PREDEFINED_TYPE: IfcCaissonFoundationTypeEnum = PredefinedType);

impl<'m> IfcCaissonFoundation<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : OPTIONAL IfcCaissonFoundationTypeEnum`.
    ///
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcCaissonFoundationTypeEnum>> {
        support::get_common(self, attr::IfcCaissonFoundation::PredefinedType)
    }
}

/// A standard design for sunken box foundations that is built more than once.
///
/// The entity `IfcCaissonFoundationType`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcCaissonFoundationType.htm).
///
/// Versions: `IFC4X3_ADD2`.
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
/// 10. [IfcCaissonFoundationType::predefined_type] (required)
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
pub struct IfcCaissonFoundationType<'m>(IfcDeepFoundationType<'m>);
support::entity!(IfcCaissonFoundationType: IfcDeepFoundationType, []);
support::attributes!(IfcCaissonFoundationType<'m>;
    PREDEFINED_TYPE: IfcCaissonFoundationTypeEnum = PredefinedType);

impl<'m> IfcCaissonFoundationType<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcCaissonFoundationTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcCaissonFoundationType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : IfcCaissonFoundationTypeEnum`.
    ///
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcCaissonFoundationTypeEnum> {
        support::get_common(self, attr::IfcCaissonFoundationType::PredefinedType)
    }
}

/// A position given by two or three coordinates.
///
/// The entity `IfcCartesianPoint`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcCartesianPoint.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcPoint], [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Attributes, from all versions:
/// 1. [IfcCartesianPoint::coordinates] (required)
///
/// Derived attributes: [IfcPoint::dim].
///
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignment],
/// [IfcRepresentationItem::styled_by_item], [IfcRepresentationItem::layer_assignments].
///
/// Referred to by: [IfcAlignmentHorizontalSegment::start_point],
/// [IfcBSplineCurve::control_points_list], [IfcBSplineSurface::control_points_list],
/// [IfcBoundingBox::corner], [IfcCartesianTransformationOperator::local_origin],
/// [IfcFillAreaStyleHatching::point_of_reference_hatch_line],
/// [IfcFillAreaStyleHatching::pattern_start], [IfcLightSourcePositional::position], [IfcLine::pnt],
/// [IfcOpenCrossProfileDef::offset_point], [IfcPolyLoop::polygon], [IfcPolyline::points],
/// [IfcTrimmedCurve::trim1], [IfcTrimmedCurve::trim2], [IfcVertexBasedTextureMap::texture_points].
///
/// Referred to as one of its supertypes by: [IfcConnectionPointGeometry::point_on_relating_element],
/// [IfcConnectionPointGeometry::point_on_related_element], [IfcGeometricSet::elements],
/// [IfcPlacement::location], [IfcVertexPoint::vertex_geometry],
/// [IfcAnnotationFillAreaOccurrence::fill_style_target], [IfcFillAreaStyleTiles::tiling_pattern],
/// [IfcAnnotationSurface::item], [IfcPresentationLayerAssignment::assigned_items],
/// [IfcRepresentation::items], [IfcStyledItem::item].
pub struct IfcCartesianPoint<'m>(IfcPoint<'m>);
support::entity!(IfcCartesianPoint: IfcPoint, [IfcTrimmingSelect]);
support::attributes!(IfcCartesianPoint<'m>;
    COORDINATES: rt::List<'m, IfcLengthMeasure> = Coordinates);

impl<'m> IfcCartesianPoint<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        coordinates: impl rt::Input<rt::List<'m, IfcLengthMeasure>>,
    ) -> rt::Draft<Self> {
        support::draft([(attr::IfcCartesianPoint::Coordinates, coordinates.into_item())])
    }

    /// X, Y and, in 3D, Z, in the project's length unit.
    ///
    /// Reads the attribute `Coordinates : LIST [0:?] OF IfcLengthMeasure`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Coordinates")]
    #[inline]
    pub fn coordinates(&self) -> Result<rt::List<'m, IfcLengthMeasure>> {
        support::get_common(self, attr::IfcCartesianPoint::Coordinates)
    }
}

/// The base of compact arrays of points, which meshes and indexed curves refer into by position.
///
/// The abstract entity `IfcCartesianPointList`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcCartesianPointList.htm).
///
/// Versions: `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Subtypes: [IfcCartesianPointList2D], [IfcCartesianPointList3D].
///
/// Derived attributes: [IfcCartesianPointList::dim].
///
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignment],
/// [IfcRepresentationItem::styled_by_item], [IfcRepresentationItem::layer_assignments].
///
/// Referred to by: [IfcIndexedPolyCurve::points].
///
/// Referred to as one of its supertypes by: [IfcFillAreaStyleTiles::tiling_pattern],
/// [IfcAnnotationSurface::item], [IfcPresentationLayerAssignment::assigned_items],
/// [IfcRepresentation::items], [IfcStyledItem::item].
pub struct IfcCartesianPointList<'m>(IfcGeometricRepresentationItem<'m>);
support::entity!(IfcCartesianPointList: IfcGeometricRepresentationItem, []);

impl IfcCartesianPointList<'_> {
    /// How many coordinates a point of this geometry has: 2 in a plane, 3 in space.
    ///
    /// Computes the derived attribute `Dim : IfcDimensionCount`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Dim")]
    #[inline]
    pub fn dim(&self) -> Result<Option<IfcDimensionCount>> {
        support::get_common(self, attr::IfcCartesianPointList::Dim)
    }
}

/// Many 2D points packed into one instance, to be referred to by 1-based index.
///
/// The entity `IfcCartesianPointList2D`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcCartesianPointList2D.htm).
///
/// Versions: `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcCartesianPointList], [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Attributes, from all versions:
/// 1. [IfcCartesianPointList2D::coord_list] (required)
/// 2. [IfcCartesianPointList2D::tag_list]
///
/// Derived attributes: [IfcCartesianPointList::dim].
///
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignment],
/// [IfcRepresentationItem::styled_by_item], [IfcRepresentationItem::layer_assignments].
///
/// Referred to as one of its supertypes by: [IfcIndexedPolyCurve::points],
/// [IfcFillAreaStyleTiles::tiling_pattern], [IfcAnnotationSurface::item],
/// [IfcPresentationLayerAssignment::assigned_items], [IfcRepresentation::items],
/// [IfcStyledItem::item].
pub struct IfcCartesianPointList2D<'m>(IfcCartesianPointList<'m>);
support::entity!(IfcCartesianPointList2D: IfcCartesianPointList, []);
support::attributes!(IfcCartesianPointList2D<'m>;
    COORD_LIST: rt::List<'m, rt::List<'m, IfcLengthMeasure>> = CoordList,
    TAG_LIST: rt::List<'m, IfcLabel<'m>> = TagList);

impl<'m> IfcCartesianPointList2D<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        coord_list: impl rt::Input<rt::List<'m, rt::List<'m, IfcLengthMeasure>>>,
    ) -> rt::Draft<Self> {
        support::draft([(attr::IfcCartesianPointList2D::CoordList, coord_list.into_item())])
    }

    /// One X, Y pair for each point.
    ///
    /// Reads the attribute `CoordList : LIST [0:?] OF LIST [0:?] OF IfcLengthMeasure`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "CoordList")]
    #[inline]
    pub fn coord_list(&self) -> Result<rt::List<'m, rt::List<'m, IfcLengthMeasure>>> {
        support::get_common(self, attr::IfcCartesianPointList2D::CoordList)
    }

    /// A label for each point, in the same order as the coordinates.
    ///
    /// Reads the attribute `TagList : OPTIONAL LIST [0:?] OF IfcLabel`.
    ///
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "TagList")]
    #[inline]
    pub fn tag_list(&self) -> Result<Option<rt::List<'m, IfcLabel<'m>>>> {
        support::get_common(self, attr::IfcCartesianPointList2D::TagList)
    }
}

/// Many 3D points packed into one instance, typically the vertex buffer of a mesh.
///
/// The entity `IfcCartesianPointList3D`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcCartesianPointList3D.htm).
///
/// Versions: `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcCartesianPointList], [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Attributes, from all versions:
/// 1. [IfcCartesianPointList3D::coord_list] (required)
/// 2. [IfcCartesianPointList3D::tag_list]
///
/// Derived attributes: [IfcCartesianPointList::dim].
///
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignment],
/// [IfcRepresentationItem::styled_by_item], [IfcRepresentationItem::layer_assignments].
///
/// Referred to by: [IfcTessellatedFaceSet::coordinates].
///
/// Referred to as one of its supertypes by: [IfcIndexedPolyCurve::points],
/// [IfcFillAreaStyleTiles::tiling_pattern], [IfcAnnotationSurface::item],
/// [IfcPresentationLayerAssignment::assigned_items], [IfcRepresentation::items],
/// [IfcStyledItem::item].
pub struct IfcCartesianPointList3D<'m>(IfcCartesianPointList<'m>);
support::entity!(IfcCartesianPointList3D: IfcCartesianPointList, []);
support::attributes!(IfcCartesianPointList3D<'m>;
    COORD_LIST: rt::List<'m, rt::List<'m, IfcLengthMeasure>> = CoordList,
    TAG_LIST: rt::List<'m, IfcLabel<'m>> = TagList);

impl<'m> IfcCartesianPointList3D<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        coord_list: impl rt::Input<rt::List<'m, rt::List<'m, IfcLengthMeasure>>>,
    ) -> rt::Draft<Self> {
        support::draft([(attr::IfcCartesianPointList3D::CoordList, coord_list.into_item())])
    }

    /// One X, Y, Z triple for each point.
    ///
    /// Reads the attribute `CoordList : LIST [0:?] OF LIST [0:?] OF IfcLengthMeasure`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "CoordList")]
    #[inline]
    pub fn coord_list(&self) -> Result<rt::List<'m, rt::List<'m, IfcLengthMeasure>>> {
        support::get_common(self, attr::IfcCartesianPointList3D::CoordList)
    }

    /// A label for each point, in the same order as the coordinates.
    ///
    /// Reads the attribute `TagList : OPTIONAL LIST [0:?] OF IfcLabel`.
    ///
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "TagList")]
    #[inline]
    pub fn tag_list(&self) -> Result<Option<rt::List<'m, IfcLabel<'m>>>> {
        support::get_common(self, attr::IfcCartesianPointList3D::TagList)
    }
}

/// The base of transforms that move, rotate, mirror and scale geometry.
///
/// The abstract entity `IfcCartesianTransformationOperator`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcCartesianTransformationOperator.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Subtypes: [IfcCartesianTransformationOperator2D], [IfcCartesianTransformationOperator3D].
///
/// Attributes, from all versions:
/// 1. [IfcCartesianTransformationOperator::axis1]
/// 2. [IfcCartesianTransformationOperator::axis2]
/// 3. [IfcCartesianTransformationOperator::local_origin] (required)
/// 4. [IfcCartesianTransformationOperator::scale]
///
/// Derived attributes: [IfcCartesianTransformationOperator::scl],
/// [IfcCartesianTransformationOperator::dim].
///
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignment],
/// [IfcRepresentationItem::styled_by_item], [IfcRepresentationItem::layer_assignments].
///
/// Referred to by: [IfcMappedItem::mapping_target].
///
/// Referred to as one of its supertypes by: [IfcFillAreaStyleTiles::tiling_pattern],
/// [IfcAnnotationSurface::item], [IfcPresentationLayerAssignment::assigned_items],
/// [IfcRepresentation::items], [IfcStyledItem::item].
pub struct IfcCartesianTransformationOperator<'m>(IfcGeometricRepresentationItem<'m>);
support::entity!(IfcCartesianTransformationOperator: IfcGeometricRepresentationItem, []);
support::attributes!(IfcCartesianTransformationOperator<'m>; AXIS1: IfcDirection<'m> = Axis1,
    AXIS2: IfcDirection<'m> = Axis2, LOCAL_ORIGIN: IfcCartesianPoint<'m> = LocalOrigin,
    SCALE: IfcReal = Scale);

impl<'m> IfcCartesianTransformationOperator<'m> {
    /// Where the X axis points after the transform.
    ///
    /// Reads the attribute `Axis1 : OPTIONAL IfcDirection`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Axis1")]
    #[inline]
    pub fn axis1(&self) -> Result<Option<IfcDirection<'m>>> {
        support::get_common(self, attr::IfcCartesianTransformationOperator::Axis1)
    }

    /// Where the Y axis points after the transform.
    ///
    /// Reads the attribute `Axis2 : OPTIONAL IfcDirection`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Axis2")]
    #[inline]
    pub fn axis2(&self) -> Result<Option<IfcDirection<'m>>> {
        support::get_common(self, attr::IfcCartesianTransformationOperator::Axis2)
    }

    /// Where the origin is moved to.
    ///
    /// Reads the attribute `LocalOrigin : IfcCartesianPoint`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "LocalOrigin")]
    #[inline]
    pub fn local_origin(&self) -> Result<IfcCartesianPoint<'m>> {
        support::get_common(self, attr::IfcCartesianTransformationOperator::LocalOrigin)
    }

    /// Reads the attribute `Scale : OPTIONAL IfcReal`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Scale")]
    #[inline]
    pub fn scale(&self) -> Result<Option<IfcReal>> {
        support::get_common(self, attr::IfcCartesianTransformationOperator::Scale)
    }

    /// Scale, or 1 when that is absent.
    ///
    /// Computes the derived attribute `Scl : IfcReal`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Scl")]
    #[inline]
    pub fn scl(&self) -> Result<Option<IfcReal>> {
        support::get_common(self, attr::IfcCartesianTransformationOperator::Scl)
    }

    /// How many coordinates a point of this geometry has: 2 in a plane, 3 in space.
    ///
    /// Computes the derived attribute `Dim : IfcDimensionCount`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Dim")]
    #[inline]
    pub fn dim(&self) -> Result<Option<IfcDimensionCount>> {
        support::get_common(self, attr::IfcCartesianTransformationOperator::Dim)
    }
}

/// A transform in the plane that moves, turns, mirrors and evenly scales.
///
/// The entity `IfcCartesianTransformationOperator2D`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcCartesianTransformationOperator2D.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcCartesianTransformationOperator], [IfcGeometricRepresentationItem],
/// [IfcRepresentationItem].
///
/// Subtypes: [IfcCartesianTransformationOperator2DnonUniform].
///
/// Attributes, from all versions:
/// 1. [IfcCartesianTransformationOperator::axis1]
/// 2. [IfcCartesianTransformationOperator::axis2]
/// 3. [IfcCartesianTransformationOperator::local_origin] (required)
/// 4. [IfcCartesianTransformationOperator::scale]
///
/// Derived attributes: [IfcCartesianTransformationOperator::scl],
/// [IfcCartesianTransformationOperator::dim], [IfcCartesianTransformationOperator2D::u].
///
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignment],
/// [IfcRepresentationItem::styled_by_item], [IfcRepresentationItem::layer_assignments].
///
/// Referred to by: [IfcDerivedProfileDef::operator], [IfcSurfaceTexture::texture_transform],
/// [IfcDefinedSymbol::target].
///
/// Referred to as one of its supertypes by: [IfcMappedItem::mapping_target],
/// [IfcFillAreaStyleTiles::tiling_pattern], [IfcAnnotationSurface::item],
/// [IfcPresentationLayerAssignment::assigned_items], [IfcRepresentation::items],
/// [IfcStyledItem::item].
pub struct IfcCartesianTransformationOperator2D<'m>(
    IfcCartesianTransformationOperator<'m>,
);
support::entity!(IfcCartesianTransformationOperator2D: IfcCartesianTransformationOperator, []);

impl<'m> IfcCartesianTransformationOperator2D<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(local_origin: impl rt::Input<IfcCartesianPoint<'m>>) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcCartesianTransformationOperator::LocalOrigin, local_origin.into_item()),
        ])
    }

    /// The transformed X and Y axes as unit vectors.
    ///
    /// Computes the derived attribute `U : LIST [0:?] OF IfcDirection`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    /// The formula is written differently in `IFC2X3`. Each model uses the formula of its own version.
    #[doc(alias = "U")]
    #[inline]
    pub fn u(&self) -> Result<Option<rt::List<'m, IfcDirection<'m>>>> {
        support::get_common(self, attr::IfcCartesianTransformationOperator2D::U)
    }
}

/// A transform in the plane that can stretch X and Y by different factors.
///
/// The entity `IfcCartesianTransformationOperator2DnonUniform`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcCartesianTransformationOperator2DnonUniform.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcCartesianTransformationOperator2D], [IfcCartesianTransformationOperator],
/// [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Attributes, from all versions:
/// 1. [IfcCartesianTransformationOperator::axis1]
/// 2. [IfcCartesianTransformationOperator::axis2]
/// 3. [IfcCartesianTransformationOperator::local_origin] (required)
/// 4. [IfcCartesianTransformationOperator::scale]
/// 5. [IfcCartesianTransformationOperator2DnonUniform::scale2]
///
/// Derived attributes: [IfcCartesianTransformationOperator::scl],
/// [IfcCartesianTransformationOperator::dim], [IfcCartesianTransformationOperator2D::u],
/// [IfcCartesianTransformationOperator2DnonUniform::scl2].
///
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignment],
/// [IfcRepresentationItem::styled_by_item], [IfcRepresentationItem::layer_assignments].
///
/// Referred to as one of its supertypes by: [IfcDerivedProfileDef::operator],
/// [IfcSurfaceTexture::texture_transform], [IfcDefinedSymbol::target],
/// [IfcMappedItem::mapping_target], [IfcFillAreaStyleTiles::tiling_pattern],
/// [IfcAnnotationSurface::item], [IfcPresentationLayerAssignment::assigned_items],
/// [IfcRepresentation::items], [IfcStyledItem::item].
pub struct IfcCartesianTransformationOperator2DnonUniform<'m>(
    IfcCartesianTransformationOperator2D<'m>,
);
support::entity!(IfcCartesianTransformationOperator2DnonUniform: IfcCartesianTransformationOperator2D,
    []);
support::attributes!(IfcCartesianTransformationOperator2DnonUniform<'m>; SCALE2: IfcReal = Scale2);

impl<'m> IfcCartesianTransformationOperator2DnonUniform<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(local_origin: impl rt::Input<IfcCartesianPoint<'m>>) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcCartesianTransformationOperator::LocalOrigin, local_origin.into_item()),
        ])
    }

    /// The stretch along Y.
    ///
    /// Reads the attribute `Scale2 : OPTIONAL IfcReal`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Scale2")]
    #[inline]
    pub fn scale2(&self) -> Result<Option<IfcReal>> {
        support::get_common(
            self,
            attr::IfcCartesianTransformationOperator2DnonUniform::Scale2,
        )
    }

    /// The stretch along Y, falling back to the X factor.
    ///
    /// Computes the derived attribute `Scl2 : IfcReal`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Scl2")]
    #[inline]
    pub fn scl2(&self) -> Result<Option<IfcReal>> {
        support::get_common(self, attr::IfcCartesianTransformationOperator2DnonUniform::Scl2)
    }
}

/// A transform in space that moves, turns, mirrors and evenly scales, typically to place a copy of
/// shared geometry.
///
/// The entity `IfcCartesianTransformationOperator3D`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcCartesianTransformationOperator3D.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcCartesianTransformationOperator], [IfcGeometricRepresentationItem],
/// [IfcRepresentationItem].
///
/// Subtypes: [IfcCartesianTransformationOperator3DnonUniform].
///
/// Attributes, from all versions:
/// 1. [IfcCartesianTransformationOperator::axis1]
/// 2. [IfcCartesianTransformationOperator::axis2]
/// 3. [IfcCartesianTransformationOperator::local_origin] (required)
/// 4. [IfcCartesianTransformationOperator::scale]
/// 5. [IfcCartesianTransformationOperator3D::axis3]
///
/// Derived attributes: [IfcCartesianTransformationOperator::scl],
/// [IfcCartesianTransformationOperator::dim], [IfcCartesianTransformationOperator3D::u].
///
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignment],
/// [IfcRepresentationItem::styled_by_item], [IfcRepresentationItem::layer_assignments].
///
/// Referred to as one of its supertypes by: [IfcMappedItem::mapping_target],
/// [IfcFillAreaStyleTiles::tiling_pattern], [IfcAnnotationSurface::item],
/// [IfcPresentationLayerAssignment::assigned_items], [IfcRepresentation::items],
/// [IfcStyledItem::item].
pub struct IfcCartesianTransformationOperator3D<'m>(
    IfcCartesianTransformationOperator<'m>,
);
support::entity!(IfcCartesianTransformationOperator3D: IfcCartesianTransformationOperator, []);
support::attributes!(IfcCartesianTransformationOperator3D<'m>; AXIS3: IfcDirection<'m> = Axis3);

impl<'m> IfcCartesianTransformationOperator3D<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(local_origin: impl rt::Input<IfcCartesianPoint<'m>>) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcCartesianTransformationOperator::LocalOrigin, local_origin.into_item()),
        ])
    }

    /// Where the Z axis points after the transform.
    ///
    /// Reads the attribute `Axis3 : OPTIONAL IfcDirection`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Axis3")]
    #[inline]
    pub fn axis3(&self) -> Result<Option<IfcDirection<'m>>> {
        support::get_common(self, attr::IfcCartesianTransformationOperator3D::Axis3)
    }

    /// The transformed X, Y and Z axes as unit vectors.
    ///
    /// Computes the derived attribute `U : LIST [0:?] OF IfcDirection`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    /// The formula is written differently in `IFC2X3`. Each model uses the formula of its own version.
    #[doc(alias = "U")]
    #[inline]
    pub fn u(&self) -> Result<Option<rt::List<'m, IfcDirection<'m>>>> {
        support::get_common(self, attr::IfcCartesianTransformationOperator3D::U)
    }
}

/// A transform in space with a separate stretch factor for each axis.
///
/// The entity `IfcCartesianTransformationOperator3DnonUniform`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcCartesianTransformationOperator3DnonUniform.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcCartesianTransformationOperator3D], [IfcCartesianTransformationOperator],
/// [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Attributes, from all versions:
/// 1. [IfcCartesianTransformationOperator::axis1]
/// 2. [IfcCartesianTransformationOperator::axis2]
/// 3. [IfcCartesianTransformationOperator::local_origin] (required)
/// 4. [IfcCartesianTransformationOperator::scale]
/// 5. [IfcCartesianTransformationOperator3D::axis3]
/// 6. [IfcCartesianTransformationOperator3DnonUniform::scale2]
/// 7. [IfcCartesianTransformationOperator3DnonUniform::scale3]
///
/// Derived attributes: [IfcCartesianTransformationOperator::scl],
/// [IfcCartesianTransformationOperator::dim], [IfcCartesianTransformationOperator3D::u],
/// [IfcCartesianTransformationOperator3DnonUniform::scl2],
/// [IfcCartesianTransformationOperator3DnonUniform::scl3].
///
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignment],
/// [IfcRepresentationItem::styled_by_item], [IfcRepresentationItem::layer_assignments].
///
/// Referred to as one of its supertypes by: [IfcMappedItem::mapping_target],
/// [IfcFillAreaStyleTiles::tiling_pattern], [IfcAnnotationSurface::item],
/// [IfcPresentationLayerAssignment::assigned_items], [IfcRepresentation::items],
/// [IfcStyledItem::item].
pub struct IfcCartesianTransformationOperator3DnonUniform<'m>(
    IfcCartesianTransformationOperator3D<'m>,
);
support::entity!(IfcCartesianTransformationOperator3DnonUniform: IfcCartesianTransformationOperator3D,
    []);
support::attributes!(IfcCartesianTransformationOperator3DnonUniform<'m>; SCALE2: IfcReal = Scale2,
    SCALE3: IfcReal = Scale3);

impl<'m> IfcCartesianTransformationOperator3DnonUniform<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(local_origin: impl rt::Input<IfcCartesianPoint<'m>>) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcCartesianTransformationOperator::LocalOrigin, local_origin.into_item()),
        ])
    }

    /// The stretch along Y.
    ///
    /// Reads the attribute `Scale2 : OPTIONAL IfcReal`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Scale2")]
    #[inline]
    pub fn scale2(&self) -> Result<Option<IfcReal>> {
        support::get_common(
            self,
            attr::IfcCartesianTransformationOperator3DnonUniform::Scale2,
        )
    }

    /// The stretch along Z.
    ///
    /// Reads the attribute `Scale3 : OPTIONAL IfcReal`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Scale3")]
    #[inline]
    pub fn scale3(&self) -> Result<Option<IfcReal>> {
        support::get_common(
            self,
            attr::IfcCartesianTransformationOperator3DnonUniform::Scale3,
        )
    }

    /// The stretch along Y, falling back to the X factor.
    ///
    /// Computes the derived attribute `Scl2 : IfcReal`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Scl2")]
    #[inline]
    pub fn scl2(&self) -> Result<Option<IfcReal>> {
        support::get_common(self, attr::IfcCartesianTransformationOperator3DnonUniform::Scl2)
    }

    /// The stretch along Z, falling back to the X factor.
    ///
    /// Computes the derived attribute `Scl3 : IfcReal`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Scl3")]
    #[inline]
    pub fn scl3(&self) -> Result<Option<IfcReal>> {
        support::get_common(self, attr::IfcCartesianTransformationOperator3DnonUniform::Scl3)
    }
}

/// A cross section made by thickening a 2D line equally on both sides, as for bent sheet metal.
///
/// The entity `IfcCenterLineProfileDef`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcCenterLineProfileDef.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcArbitraryOpenProfileDef], [IfcProfileDef].
///
/// Attributes, from all versions:
/// 1. [IfcProfileDef::profile_type] (required)
/// 2. [IfcProfileDef::profile_name]
/// 3. [IfcArbitraryOpenProfileDef::curve] (required)
/// 4. [IfcCenterLineProfileDef::thickness] (required)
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
pub struct IfcCenterLineProfileDef<'m>(IfcArbitraryOpenProfileDef<'m>);
support::entity!(IfcCenterLineProfileDef: IfcArbitraryOpenProfileDef, []);
support::attributes!(IfcCenterLineProfileDef<'m>; THICKNESS: IfcPositiveLengthMeasure = Thickness);

impl<'m> IfcCenterLineProfileDef<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        profile_type: impl rt::Input<IfcProfileTypeEnum>,
        curve: impl rt::Input<IfcBoundedCurve<'m>>,
        thickness: impl rt::Input<IfcPositiveLengthMeasure>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcProfileDef::ProfileType, profile_type.into_item()),
            (attr::IfcArbitraryOpenProfileDef::Curve, curve.into_item()),
            (attr::IfcCenterLineProfileDef::Thickness, thickness.into_item()),
        ])
    }

    /// Reads the attribute `Thickness : IfcPositiveLengthMeasure`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Thickness")]
    #[inline]
    pub fn thickness(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get_common(self, attr::IfcCenterLineProfileDef::Thickness)
    }
}

/// A refrigeration machine that produces cold water for cooling a building.
///
/// The entity `IfcChiller`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcChiller.htm).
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
/// 9. [IfcChiller::predefined_type]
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
pub struct IfcChiller<'m>(IfcEnergyConversionDevice<'m>);
support::entity!(IfcChiller: IfcEnergyConversionDevice, []);
support::attributes!(IfcChiller<'m>; PREDEFINED_TYPE: IfcChillerTypeEnum = PredefinedType);

impl<'m> IfcChiller<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : OPTIONAL IfcChillerTypeEnum`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcChillerTypeEnum>> {
        support::get_common(self, attr::IfcChiller::PredefinedType)
    }
}

/// A model of water-cooling machine, with the capacity and other data that its units share.
///
/// The entity `IfcChillerType`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcChillerType.htm).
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
/// 10. [IfcChillerType::predefined_type] (required)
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
pub struct IfcChillerType<'m>(IfcEnergyConversionDeviceType<'m>);
support::entity!(IfcChillerType: IfcEnergyConversionDeviceType, []);
support::attributes!(IfcChillerType<'m>; PREDEFINED_TYPE: IfcChillerTypeEnum = PredefinedType);

impl<'m> IfcChillerType<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcChillerTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcChillerType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : IfcChillerTypeEnum`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcChillerTypeEnum> {
        support::get_common(self, attr::IfcChillerType::PredefinedType)
    }
}

/// An upright shaft that leads smoke and flue gases out of a building.
///
/// The entity `IfcChimney`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcChimney.htm).
///
/// Versions: `IFC4`, `IFC4X3_ADD2`.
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
/// 9. [IfcChimney::predefined_type]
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
pub struct IfcChimney<'m>(IfcBuiltElement<'m>);
support::entity!(IfcChimney: IfcBuiltElement, []);
support::attributes!(IfcChimney<'m>; PREDEFINED_TYPE: IfcChimneyTypeEnum = PredefinedType);

impl<'m> IfcChimney<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : OPTIONAL IfcChimneyTypeEnum`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcChimneyTypeEnum>> {
        support::get_common(self, attr::IfcChimney::PredefinedType)
    }
}

/// A flue shaft design that several chimneys can share.
///
/// The entity `IfcChimneyType`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcChimneyType.htm).
///
/// Versions: `IFC4`, `IFC4X3_ADD2`.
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
/// 10. [IfcChimneyType::predefined_type] (required)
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
pub struct IfcChimneyType<'m>(IfcBuiltElementType<'m>);
support::entity!(IfcChimneyType: IfcBuiltElementType, []);
support::attributes!(IfcChimneyType<'m>; PREDEFINED_TYPE: IfcChimneyTypeEnum = PredefinedType);

impl<'m> IfcChimneyType<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcChimneyTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcChimneyType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : IfcChimneyTypeEnum`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcChimneyTypeEnum> {
        support::get_common(self, attr::IfcChimneyType::PredefinedType)
    }
}

/// A full round curve given by a centre frame and a radius. Arcs are made by trimming one.
///
/// The entity `IfcCircle`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcCircle.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcConic], [IfcCurve], [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Attributes, from all versions:
/// 1. [IfcConic::position] (required)
/// 2. [IfcCircle::radius] (required)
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
pub struct IfcCircle<'m>(IfcConic<'m>);
support::entity!(IfcCircle: IfcConic, []);
support::attributes!(IfcCircle<'m>; RADIUS: IfcPositiveLengthMeasure = Radius);

impl<'m> IfcCircle<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        position: impl rt::Input<IfcAxis2Placement<'m>>,
        radius: impl rt::Input<IfcPositiveLengthMeasure>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcConic::Position, position.into_item()),
            (attr::IfcCircle::Radius, radius.into_item()),
        ])
    }

    /// Reads the attribute `Radius : IfcPositiveLengthMeasure`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Radius")]
    #[inline]
    pub fn radius(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get_common(self, attr::IfcCircle::Radius)
    }
}

/// The ring-shaped cross section of a round tube.
///
/// The entity `IfcCircleHollowProfileDef`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcCircleHollowProfileDef.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcCircleProfileDef], [IfcParameterizedProfileDef], [IfcProfileDef].
///
/// Attributes, from all versions:
/// 1. [IfcProfileDef::profile_type] (required)
/// 2. [IfcProfileDef::profile_name]
/// 3. [IfcParameterizedProfileDef::position]
/// 4. [IfcCircleProfileDef::radius] (required)
/// 5. [IfcCircleHollowProfileDef::wall_thickness] (required)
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
pub struct IfcCircleHollowProfileDef<'m>(IfcCircleProfileDef<'m>);
support::entity!(IfcCircleHollowProfileDef: IfcCircleProfileDef, []);
support::attributes!(IfcCircleHollowProfileDef<'m>;
    WALL_THICKNESS: IfcPositiveLengthMeasure = WallThickness);

impl IfcCircleHollowProfileDef<'_> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        profile_type: impl rt::Input<IfcProfileTypeEnum>,
        radius: impl rt::Input<IfcPositiveLengthMeasure>,
        wall_thickness: impl rt::Input<IfcPositiveLengthMeasure>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcProfileDef::ProfileType, profile_type.into_item()),
            (attr::IfcCircleProfileDef::Radius, radius.into_item()),
            (attr::IfcCircleHollowProfileDef::WallThickness, wall_thickness.into_item()),
        ])
    }

    /// Reads the attribute `WallThickness : IfcPositiveLengthMeasure`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "WallThickness")]
    #[inline]
    pub fn wall_thickness(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get_common(self, attr::IfcCircleHollowProfileDef::WallThickness)
    }
}

/// A solid round cross section, given by its radius.
///
/// The entity `IfcCircleProfileDef`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcCircleProfileDef.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcParameterizedProfileDef], [IfcProfileDef].
///
/// Subtypes: [IfcCircleHollowProfileDef].
///
/// Attributes, from all versions:
/// 1. [IfcProfileDef::profile_type] (required)
/// 2. [IfcProfileDef::profile_name]
/// 3. [IfcParameterizedProfileDef::position]
/// 4. [IfcCircleProfileDef::radius] (required)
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
pub struct IfcCircleProfileDef<'m>(IfcParameterizedProfileDef<'m>);
support::entity!(IfcCircleProfileDef: IfcParameterizedProfileDef, []);
support::attributes!(IfcCircleProfileDef<'m>; RADIUS: IfcPositiveLengthMeasure = Radius);

impl IfcCircleProfileDef<'_> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        profile_type: impl rt::Input<IfcProfileTypeEnum>,
        radius: impl rt::Input<IfcPositiveLengthMeasure>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcProfileDef::ProfileType, profile_type.into_item()),
            (attr::IfcCircleProfileDef::Radius, radius.into_item()),
        ])
    }

    /// Reads the attribute `Radius : IfcPositiveLengthMeasure`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Radius")]
    #[inline]
    pub fn radius(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get_common(self, attr::IfcCircleProfileDef::Radius)
    }
}

/// A generic piece of civil engineering work for which no more specific entity exists.
///
/// The entity `IfcCivilElement`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcCivilElement.htm).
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
pub struct IfcCivilElement<'m>(IfcElement<'m>);
support::entity!(IfcCivilElement: IfcElement, []);

impl<'m> IfcCivilElement<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }
}

/// Shared data for civil engineering items that have no entity of their own.
///
/// The entity `IfcCivilElementType`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcCivilElementType.htm).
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
pub struct IfcCivilElementType<'m>(IfcElementType<'m>);
support::entity!(IfcCivilElementType: IfcElementType, []);

impl<'m> IfcCivilElementType<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }
}

/// A system of category codes, such as Uniclass or OmniClass, that objects can be filed under.
///
/// The entity `IfcClassification`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcClassification.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcExternalInformation].
///
/// Attributes, from all versions:
/// 1. [IfcClassification::source]
/// 2. [IfcClassification::edition]
/// 3. [IfcClassification::edition_date]
/// 4. [IfcClassification::name] (required)
/// 5. [IfcClassification::description]
/// 6. [IfcClassification::specification]
/// 7. [IfcClassification::reference_tokens]
/// 8. [IfcClassification::location] (an older name)
///
/// Inverse attributes: [IfcClassification::classification_for_objects],
/// [IfcClassification::has_references], [IfcClassification::contains].
///
/// Referred to by: [IfcClassificationReference::referenced_source],
/// [IfcMaterialClassificationRelationship::material_classifications],
/// [IfcRelAssociatesClassification::relating_classification], [IfcClassificationItem::item_of].
///
/// Referred to as one of its supertypes by: [IfcExternalReferenceRelationship::related_resource_objects],
/// [IfcExternalReferenceRelationship::referencing_values],
/// [IfcResourceApprovalRelationship::related_resource_objects],
/// [IfcResourceApprovalRelationship::approved_properties],
/// [IfcResourceConstraintRelationship::related_resource_objects].
pub struct IfcClassification<'m>(IfcExternalInformation<'m>);
support::entity!(IfcClassification: IfcExternalInformation, [IfcClassificationReferenceSelect,
    IfcClassificationSelect, IfcClassificationSelectOrIfcClassificationNotationSelect]);
support::attributes!(IfcClassification<'m>; SOURCE: IfcLabel<'m> = Source,
    EDITION: IfcLabel<'m> = Edition, EDITION_DATE: IfcDateOrIfcCalendarDate<'m> = EditionDate,
    NAME: IfcLabel<'m> = Name, DESCRIPTION: IfcText<'m> = Description,
    SPECIFICATION: IfcURIReference<'m> = Specification,
    REFERENCE_TOKENS: rt::List<'m, IfcIdentifier<'m>> = ReferenceTokens,
    LOCATION: IfcURIReference<'m> = Location);

impl<'m> IfcClassification<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(name: impl rt::Input<IfcLabel<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcClassification::Name, name.into_item())])
    }

    /// Who publishes the system.
    ///
    /// Reads the attribute `Source : OPTIONAL IfcLabel`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Source")]
    #[inline]
    pub fn source(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get_common(self, attr::IfcClassification::Source)
    }

    /// Reads the attribute `Edition : OPTIONAL IfcLabel`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Edition")]
    #[inline]
    pub fn edition(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get_common(self, attr::IfcClassification::Edition)
    }

    /// Reads the attribute `EditionDate : OPTIONAL IfcDate_or_IfcCalendarDate`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "EditionDate")]
    #[inline]
    pub fn edition_date(&self) -> Result<Option<IfcDateOrIfcCalendarDate<'m>>> {
        support::get_common(self, attr::IfcClassification::EditionDate)
    }

    /// Reads the attribute `Name : IfcLabel`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Name")]
    #[inline]
    pub fn name(&self) -> Result<IfcLabel<'m>> {
        support::get_common(self, attr::IfcClassification::Name)
    }

    /// Reads the attribute `Description : OPTIONAL IfcText`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Description")]
    #[inline]
    pub fn description(&self) -> Result<Option<IfcText<'m>>> {
        support::get_common(self, attr::IfcClassification::Description)
    }

    /// The web address where the system is published.
    ///
    /// Reads the attribute `Specification : OPTIONAL IfcURIReference`.
    ///
    /// Versions: `IFC4` (as `Location`), `IFC4X3_ADD2`.
    #[doc(alias = "Specification")]
    #[inline]
    pub fn specification(&self) -> Result<Option<IfcURIReference<'m>>> {
        support::get_common(self, attr::IfcClassification::Specification)
    }

    /// The separator characters that split a code into its levels.
    ///
    /// Reads the attribute `ReferenceTokens : OPTIONAL LIST [0:?] OF IfcIdentifier`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "ReferenceTokens")]
    #[inline]
    pub fn reference_tokens(&self) -> Result<Option<rt::List<'m, IfcIdentifier<'m>>>> {
        support::get_common(self, attr::IfcClassification::ReferenceTokens)
    }

    /// Reads the attribute `Location : OPTIONAL IfcURIReference`.
    ///
    /// This is another name for `Specification`.
    /// Versions: `IFC4`, `IFC4X3_ADD2` (as `Specification`).
    #[doc(alias = "Location")]
    #[inline]
    pub fn location(&self) -> Result<Option<IfcURIReference<'m>>> {
        support::get_common(self, attr::IfcClassification::Location)
    }

    /// The relationships that attach this whole system to objects.
    ///
    /// Looks up the inverse attribute `ClassificationForObjects : SET [0:?] OF
    /// IfcRelAssociatesClassification FOR RelatingClassification`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    /// It also works on models of `IFC2X3`.
    #[doc(alias = "ClassificationForObjects")]
    #[inline]
    pub fn classification_for_objects(
        &self,
    ) -> rt::Inverse<'m, IfcRelAssociatesClassification<'m>> {
        support::inverse(self, attr::IfcClassification::ClassificationForObjects)
    }

    /// The codes that sit directly under this system.
    ///
    /// Looks up the inverse attribute `HasReferences : SET [0:?] OF IfcClassificationReference FOR
    /// ReferencedSource`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    /// It also works on models of `IFC2X3`.
    #[doc(alias = "HasReferences")]
    #[inline]
    pub fn has_references(&self) -> rt::Inverse<'m, IfcClassificationReference<'m>> {
        support::inverse(self, attr::IfcClassification::HasReferences)
    }

    /// The entries that belong to this system.
    ///
    /// Looks up the inverse attribute `Contains : SET [0:?] OF IfcClassificationItem FOR ItemOf`.
    ///
    /// Versions: `IFC2X3`.
    /// It finds nothing in models of `IFC4` and `IFC4X3_ADD2`.
    #[doc(alias = "Contains")]
    #[inline]
    pub fn contains(&self) -> rt::Inverse<'m, IfcClassificationItem<'m>> {
        support::inverse(self, attr::IfcClassification::Contains)
    }
}

/// A single category code from a system such as Uniclass, ready to attach to objects.
///
/// The entity `IfcClassificationReference`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcClassificationReference.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcExternalReference].
///
/// Attributes, from all versions:
/// 1. [IfcExternalReference::location]
/// 2. [IfcExternalReference::identification]
/// 3. [IfcExternalReference::name]
/// 4. [IfcExternalReference::item_reference] (an older name)
/// 5. [IfcClassificationReference::referenced_source]
/// 6. [IfcClassificationReference::description]
/// 7. [IfcClassificationReference::sort]
///
/// Inverse attributes: [IfcClassificationReference::classification_ref_for_objects],
/// [IfcClassificationReference::has_references].
///
/// Inherited inverse attributes: [IfcExternalReference::external_reference_for_resources].
///
/// Referred to by: [IfcClassificationReference::referenced_source],
/// [IfcMaterialClassificationRelationship::material_classifications],
/// [IfcRelAssociatesClassification::relating_classification],
/// [IfcConstraintClassificationRelationship::related_classifications].
///
/// Referred to as one of its supertypes by: [IfcExternalReferenceRelationship::relating_reference],
/// [IfcExternalReferenceRelationship::related_resource_objects],
/// [IfcExternalReferenceRelationship::referenced_document],
/// [IfcExternalReferenceRelationship::referencing_values],
/// [IfcLightSourceGoniometric::light_distribution_data_source],
/// [IfcPropertyReferenceValue::property_reference],
/// [IfcResourceApprovalRelationship::related_resource_objects],
/// [IfcResourceApprovalRelationship::approved_properties],
/// [IfcResourceConstraintRelationship::related_resource_objects].
pub struct IfcClassificationReference<'m>(IfcExternalReference<'m>);
support::entity!(IfcClassificationReference: IfcExternalReference,
    [IfcClassificationReferenceSelect, IfcClassificationSelect, IfcClassificationNotationSelect,
    IfcClassificationSelectOrIfcClassificationNotationSelect]);
support::attributes!(IfcClassificationReference<'m>;
    REFERENCED_SOURCE: IfcClassificationReferenceSelect<'m> = ReferencedSource,
    DESCRIPTION: IfcText<'m> = Description, SORT: IfcIdentifier<'m> = Sort);

impl<'m> IfcClassificationReference<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new() -> rt::Draft<Self> {
        support::draft([])
    }

    /// The parent: the system that the code comes from, or a broader code in it.
    ///
    /// Reads the attribute `ReferencedSource : OPTIONAL IfcClassificationReferenceSelect`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "ReferencedSource")]
    #[inline]
    pub fn referenced_source(&self) -> Result<Option<IfcClassificationReferenceSelect<'m>>> {
        support::get_common(self, attr::IfcClassificationReference::ReferencedSource)
    }

    /// Reads the attribute `Description : OPTIONAL IfcText`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Description")]
    #[inline]
    pub fn description(&self) -> Result<Option<IfcText<'m>>> {
        support::get_common(self, attr::IfcClassificationReference::Description)
    }

    /// A key for ordering this code among its siblings.
    ///
    /// Reads the attribute `Sort : OPTIONAL IfcIdentifier`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Sort")]
    #[inline]
    pub fn sort(&self) -> Result<Option<IfcIdentifier<'m>>> {
        support::get_common(self, attr::IfcClassificationReference::Sort)
    }

    /// The relationships that file objects under this code.
    ///
    /// Looks up the inverse attribute `ClassificationRefForObjects : SET [0:?] OF
    /// IfcRelAssociatesClassification FOR RelatingClassification`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    /// It also works on models of `IFC2X3`.
    #[doc(alias = "ClassificationRefForObjects")]
    #[inline]
    pub fn classification_ref_for_objects(
        &self,
    ) -> rt::Inverse<'m, IfcRelAssociatesClassification<'m>> {
        support::inverse(self, attr::IfcClassificationReference::ClassificationRefForObjects)
    }

    /// The narrower codes that name this one as their source.
    ///
    /// Looks up the inverse attribute `HasReferences : SET [0:?] OF IfcClassificationReference FOR
    /// ReferencedSource`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    /// It also works on models of `IFC2X3`.
    #[doc(alias = "HasReferences")]
    #[inline]
    pub fn has_references(&self) -> rt::Inverse<'m, IfcClassificationReference<'m>> {
        support::inverse(self, attr::IfcClassificationReference::HasReferences)
    }
}

/// A watertight set of faces that encloses a volume.
///
/// The entity `IfcClosedShell`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcClosedShell.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcConnectedFaceSet], [IfcTopologicalRepresentationItem], [IfcRepresentationItem].
///
/// Attributes, from all versions:
/// 1. [IfcConnectedFaceSet::cfs_faces] (required)
///
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignment],
/// [IfcRepresentationItem::styled_by_item], [IfcRepresentationItem::layer_assignments].
///
/// Referred to by: [IfcAdvancedBrepWithVoids::voids],
/// [IfcConnectionVolumeGeometry::volume_on_relating_element],
/// [IfcConnectionVolumeGeometry::volume_on_related_element], [IfcFacetedBrepWithVoids::voids],
/// [IfcManifoldSolidBrep::outer], [IfcShellBasedSurfaceModel::sbsm_boundary].
///
/// Referred to as one of its supertypes by: [IfcFaceBasedSurfaceModel::fbsm_faces],
/// [IfcPresentationLayerAssignment::assigned_items], [IfcRepresentation::items],
/// [IfcStyledItem::item].
pub struct IfcClosedShell<'m>(IfcConnectedFaceSet<'m>);
support::entity!(IfcClosedShell: IfcConnectedFaceSet, [IfcShell, IfcSolidOrShell]);

impl<'m> IfcClosedShell<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(cfs_faces: impl rt::Input<rt::List<'m, IfcFace<'m>>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcConnectedFaceSet::CfsFaces, cfs_faces.into_item())])
    }
}

/// A spiral that tightens at a steady rate, used to ease a road or track from a straight into a
/// bend.
///
/// The entity `IfcClothoid`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcClothoid.htm).
///
/// Versions: `IFC4X3_ADD2`.
///
/// Supertypes: [IfcSpiral], [IfcCurve], [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Attributes, from all versions:
/// 1. [IfcSpiral::position] (required)
/// 2. [IfcClothoid::clothoid_constant] (required)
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
pub struct IfcClothoid<'m>(IfcSpiral<'m>);
support::entity!(IfcClothoid: IfcSpiral, []);
support::attributes!(IfcClothoid<'m>; CLOTHOID_CONSTANT: IfcLengthMeasure = ClothoidConstant);

impl<'m> IfcClothoid<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        position: impl rt::Input<IfcAxis2Placement<'m>>,
        clothoid_constant: impl rt::Input<IfcLengthMeasure>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcSpiral::Position, position.into_item()),
            (attr::IfcClothoid::ClothoidConstant, clothoid_constant.into_item()),
        ])
    }

    /// The parameter A, whose square equals radius times distance along the spiral. Its sign picks the
    /// way it turns.
    ///
    /// Reads the attribute `ClothoidConstant : IfcLengthMeasure`.
    ///
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "ClothoidConstant")]
    #[inline]
    pub fn clothoid_constant(&self) -> Result<IfcLengthMeasure> {
        support::get_common(self, attr::IfcClothoid::ClothoidConstant)
    }
}

/// A bank of tubes that heats or cools the air blown across it.
///
/// The entity `IfcCoil`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcCoil.htm).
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
/// 9. [IfcCoil::predefined_type]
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
pub struct IfcCoil<'m>(IfcEnergyConversionDevice<'m>);
support::entity!(IfcCoil: IfcEnergyConversionDevice, []);
support::attributes!(IfcCoil<'m>; PREDEFINED_TYPE: IfcCoilTypeEnum = PredefinedType);

impl<'m> IfcCoil<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : OPTIONAL IfcCoilTypeEnum`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcCoilTypeEnum>> {
        support::get_common(self, attr::IfcCoil::PredefinedType)
    }
}

/// A model of air heating or cooling battery, shared by the installed units.
///
/// The entity `IfcCoilType`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcCoilType.htm).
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
/// 10. [IfcCoilType::predefined_type] (required)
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
pub struct IfcCoilType<'m>(IfcEnergyConversionDeviceType<'m>);
support::entity!(IfcCoilType: IfcEnergyConversionDeviceType, []);
support::attributes!(IfcCoilType<'m>; PREDEFINED_TYPE: IfcCoilTypeEnum = PredefinedType);

impl<'m> IfcCoilType<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcCoilTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcCoilType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : IfcCoilTypeEnum`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcCoilTypeEnum> {
        support::get_common(self, attr::IfcCoilType::PredefinedType)
    }
}

/// A colour given as red, green and blue values from 0 to 1.
///
/// The entity `IfcColourRgb`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcColourRgb.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcColourSpecification], [IfcPresentationItem].
///
/// Attributes, from all versions:
/// 1. [IfcColourSpecification::name]
/// 2. [IfcColourRgb::red] (required)
/// 3. [IfcColourRgb::green] (required)
/// 4. [IfcColourRgb::blue] (required)
///
/// Referred to by: [IfcLightSource::light_colour], [IfcLightSourceGoniometric::colour_appearance],
/// [IfcSurfaceStyleLighting::diffuse_transmission_colour],
/// [IfcSurfaceStyleLighting::diffuse_reflection_colour],
/// [IfcSurfaceStyleLighting::transmission_colour], [IfcSurfaceStyleLighting::reflectance_colour],
/// [IfcSurfaceStyleRendering::diffuse_colour], [IfcSurfaceStyleRendering::transmission_colour],
/// [IfcSurfaceStyleRendering::diffuse_transmission_colour],
/// [IfcSurfaceStyleRendering::reflection_colour], [IfcSurfaceStyleRendering::specular_colour],
/// [IfcSurfaceStyleShading::surface_colour].
///
/// Referred to as one of its supertypes by: [IfcCurveStyle::curve_colour],
/// [IfcFillAreaStyle::fill_styles], [IfcTextStyleForDefinedFont::colour],
/// [IfcTextStyleForDefinedFont::background_colour], [IfcSymbolStyle::style_of_symbol].
pub struct IfcColourRgb<'m>(IfcColourSpecification<'m>);
support::entity!(IfcColourRgb: IfcColourSpecification, [IfcColourOrFactor]);
support::attributes!(IfcColourRgb<'m>; RED: IfcNormalisedRatioMeasure = Red,
    GREEN: IfcNormalisedRatioMeasure = Green, BLUE: IfcNormalisedRatioMeasure = Blue);

impl IfcColourRgb<'_> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        red: impl rt::Input<IfcNormalisedRatioMeasure>,
        green: impl rt::Input<IfcNormalisedRatioMeasure>,
        blue: impl rt::Input<IfcNormalisedRatioMeasure>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcColourRgb::Red, red.into_item()),
            (attr::IfcColourRgb::Green, green.into_item()),
            (attr::IfcColourRgb::Blue, blue.into_item()),
        ])
    }

    /// Reads the attribute `Red : IfcNormalisedRatioMeasure`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Red")]
    #[inline]
    pub fn red(&self) -> Result<IfcNormalisedRatioMeasure> {
        support::get_common(self, attr::IfcColourRgb::Red)
    }

    /// Reads the attribute `Green : IfcNormalisedRatioMeasure`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Green")]
    #[inline]
    pub fn green(&self) -> Result<IfcNormalisedRatioMeasure> {
        support::get_common(self, attr::IfcColourRgb::Green)
    }

    /// Reads the attribute `Blue : IfcNormalisedRatioMeasure`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Blue")]
    #[inline]
    pub fn blue(&self) -> Result<IfcNormalisedRatioMeasure> {
        support::get_common(self, attr::IfcColourRgb::Blue)
    }
}

/// A palette of RGB triples that mesh faces pick from by index.
///
/// The entity `IfcColourRgbList`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcColourRgbList.htm).
///
/// Versions: `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcPresentationItem].
///
/// Attributes, from all versions:
/// 1. [IfcColourRgbList::colour_list] (required)
///
/// Referred to by: [IfcIndexedColourMap::colours].
pub struct IfcColourRgbList<'m>(IfcPresentationItem<'m>);
support::entity!(IfcColourRgbList: IfcPresentationItem, []);
support::attributes!(IfcColourRgbList<'m>;
    COLOUR_LIST: rt::List<'m, rt::List<'m, IfcNormalisedRatioMeasure>> = ColourList);

impl<'m> IfcColourRgbList<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        colour_list: impl rt::Input<rt::List<'m, rt::List<'m, IfcNormalisedRatioMeasure>>>,
    ) -> rt::Draft<Self> {
        support::draft([(attr::IfcColourRgbList::ColourList, colour_list.into_item())])
    }

    /// Reads the attribute `ColourList : LIST [0:?] OF LIST [0:?] OF IfcNormalisedRatioMeasure`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "ColourList")]
    #[inline]
    pub fn colour_list(
        &self,
    ) -> Result<rt::List<'m, rt::List<'m, IfcNormalisedRatioMeasure>>> {
        support::get_common(self, attr::IfcColourRgbList::ColourList)
    }
}

/// The base of colours given by numeric components rather than by a standard name.
///
/// The abstract entity `IfcColourSpecification`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcColourSpecification.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcPresentationItem].
///
/// Subtypes: [IfcColourRgb].
///
/// Attributes, from all versions:
/// 1. [IfcColourSpecification::name]
///
/// Referred to by: [IfcCurveStyle::curve_colour], [IfcFillAreaStyle::fill_styles],
/// [IfcTextStyleForDefinedFont::colour], [IfcTextStyleForDefinedFont::background_colour],
/// [IfcSymbolStyle::style_of_symbol].
pub struct IfcColourSpecification<'m>(IfcPresentationItem<'m>);
support::entity!(IfcColourSpecification: IfcPresentationItem, [IfcColour, IfcFillStyleSelect,
    IfcSymbolStyleSelect]);
support::attributes!(IfcColourSpecification<'m>; NAME: IfcLabel<'m> = Name);

impl<'m> IfcColourSpecification<'m> {
    /// Reads the attribute `Name : OPTIONAL IfcLabel`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Name")]
    #[inline]
    pub fn name(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get_common(self, attr::IfcColourSpecification::Name)
    }
}

/// An upright member, such as a pillar or post, that usually carries weight from above.
///
/// The entity `IfcColumn`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcColumn.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcBuiltElement], [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition],
/// [IfcRoot].
///
/// Subtypes: [IfcColumnStandardCase].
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
/// 9. [IfcColumn::predefined_type]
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
pub struct IfcColumn<'m>(IfcBuiltElement<'m>);
support::entity!(IfcColumn: IfcBuiltElement, []);
support::attributes!(IfcColumn<'m>; PREDEFINED_TYPE: IfcColumnTypeEnum = PredefinedType);

impl<'m> IfcColumn<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : OPTIONAL IfcColumnTypeEnum`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcColumnTypeEnum>> {
        support::get_common(self, attr::IfcColumn::PredefinedType)
    }
}

/// A reusable pillar specification, typically a cross section and material used throughout a frame.
///
/// The entity `IfcColumnType`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcColumnType.htm).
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
/// 10. [IfcColumnType::predefined_type] (required)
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
pub struct IfcColumnType<'m>(IfcBuiltElementType<'m>);
support::entity!(IfcColumnType: IfcBuiltElementType, []);
support::attributes!(IfcColumnType<'m>; PREDEFINED_TYPE: IfcColumnTypeEnum = PredefinedType);

impl<'m> IfcColumnType<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcColumnTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcColumnType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : IfcColumnTypeEnum`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcColumnTypeEnum> {
        support::get_common(self, attr::IfcColumnType::PredefinedType)
    }
}

/// A piece of network or telecom equipment, such as a router, modem or antenna.
///
/// The entity `IfcCommunicationsAppliance`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcCommunicationsAppliance.htm).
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
/// 9. [IfcCommunicationsAppliance::predefined_type]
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
pub struct IfcCommunicationsAppliance<'m>(IfcFlowTerminal<'m>);
support::entity!(IfcCommunicationsAppliance: IfcFlowTerminal, []);
support::attributes!(IfcCommunicationsAppliance<'m>;
    PREDEFINED_TYPE: IfcCommunicationsApplianceTypeEnum = PredefinedType);

impl<'m> IfcCommunicationsAppliance<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : OPTIONAL IfcCommunicationsApplianceTypeEnum`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcCommunicationsApplianceTypeEnum>> {
        support::get_common(self, attr::IfcCommunicationsAppliance::PredefinedType)
    }
}

/// A model of router, modem or similar device, with the data its units share.
///
/// The entity `IfcCommunicationsApplianceType`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcCommunicationsApplianceType.htm).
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
/// 10. [IfcCommunicationsApplianceType::predefined_type] (required)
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
pub struct IfcCommunicationsApplianceType<'m>(IfcFlowTerminalType<'m>);
support::entity!(IfcCommunicationsApplianceType: IfcFlowTerminalType, []);
support::attributes!(IfcCommunicationsApplianceType<'m>;
    PREDEFINED_TYPE: IfcCommunicationsApplianceTypeEnum = PredefinedType);

impl<'m> IfcCommunicationsApplianceType<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcCommunicationsApplianceTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (
                attr::IfcCommunicationsApplianceType::PredefinedType,
                predefined_type.into_item(),
            ),
        ])
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : IfcCommunicationsApplianceTypeEnum`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcCommunicationsApplianceTypeEnum> {
        support::get_common(self, attr::IfcCommunicationsApplianceType::PredefinedType)
    }
}

/// A named bundle of properties that nests inside a property set as if it were one property.
///
/// The entity `IfcComplexProperty`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcComplexProperty.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcProperty], [IfcPropertyAbstraction].
///
/// Attributes, from all versions:
/// 1. [IfcProperty::name] (required)
/// 2. [IfcProperty::specification]
/// 3. [IfcProperty::description] (an older name)
/// 4. [IfcComplexProperty::usage_name] (required)
/// 5. [IfcComplexProperty::has_properties] (required)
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
pub struct IfcComplexProperty<'m>(IfcProperty<'m>);
support::entity!(IfcComplexProperty: IfcProperty, []);
support::attributes!(IfcComplexProperty<'m>; USAGE_NAME: IfcIdentifier<'m> = UsageName,
    HAS_PROPERTIES: rt::List<'m, IfcProperty<'m>> = HasProperties);

impl<'m> IfcComplexProperty<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        name: impl rt::Input<IfcIdentifier<'m>>,
        usage_name: impl rt::Input<IfcIdentifier<'m>>,
        has_properties: impl rt::Input<rt::List<'m, IfcProperty<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcProperty::Name, name.into_item()),
            (attr::IfcComplexProperty::UsageName, usage_name.into_item()),
            (attr::IfcComplexProperty::HasProperties, has_properties.into_item()),
        ])
    }

    /// The role that the bundle plays in its property set.
    ///
    /// Reads the attribute `UsageName : IfcIdentifier`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "UsageName")]
    #[inline]
    pub fn usage_name(&self) -> Result<IfcIdentifier<'m>> {
        support::get_common(self, attr::IfcComplexProperty::UsageName)
    }

    /// The properties inside the bundle.
    ///
    /// Reads the attribute `HasProperties : SET [0:?] OF IfcProperty`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "HasProperties")]
    #[inline]
    pub fn has_properties(&self) -> Result<rt::List<'m, IfcProperty<'m>>> {
        support::get_common(self, attr::IfcComplexProperty::HasProperties)
    }
}

/// A template for a nested bundle of properties or quantities.
///
/// The entity `IfcComplexPropertyTemplate`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcComplexPropertyTemplate.htm).
///
/// Versions: `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcPropertyTemplate], [IfcPropertyTemplateDefinition], [IfcPropertyDefinition],
/// [IfcRoot].
///
/// Attributes, from all versions:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcComplexPropertyTemplate::usage_name]
/// 6. [IfcComplexPropertyTemplate::template_type]
/// 7. [IfcComplexPropertyTemplate::has_property_templates]
///
/// Inherited inverse attributes: [IfcPropertyDefinition::has_context],
/// [IfcPropertyDefinition::has_associations], [IfcPropertyTemplate::part_of_complex_template],
/// [IfcPropertyTemplate::part_of_pset_template].
///
/// Referred to as one of its supertypes by: [IfcComplexPropertyTemplate::has_property_templates],
/// [IfcPropertySetTemplate::has_property_templates], [IfcRelAssociatesProfileDef::related_objects],
/// [IfcRelDeclares::related_definitions], [IfcRelAssociates::related_objects].
pub struct IfcComplexPropertyTemplate<'m>(IfcPropertyTemplate<'m>);
support::entity!(IfcComplexPropertyTemplate: IfcPropertyTemplate, []);
support::attributes!(IfcComplexPropertyTemplate<'m>; USAGE_NAME: IfcLabel<'m> = UsageName,
    TEMPLATE_TYPE: IfcComplexPropertyTemplateTypeEnum = TemplateType,
    HAS_PROPERTY_TEMPLATES: rt::List<'m, IfcPropertyTemplate<'m>> = HasPropertyTemplates);

impl<'m> IfcComplexPropertyTemplate<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// Reads the attribute `UsageName : OPTIONAL IfcLabel`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "UsageName")]
    #[inline]
    pub fn usage_name(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get_common(self, attr::IfcComplexPropertyTemplate::UsageName)
    }

    /// Reads the attribute `TemplateType : OPTIONAL IfcComplexPropertyTemplateTypeEnum`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "TemplateType")]
    #[inline]
    pub fn template_type(&self) -> Result<Option<IfcComplexPropertyTemplateTypeEnum>> {
        support::get_common(self, attr::IfcComplexPropertyTemplate::TemplateType)
    }

    /// The templates for the bundle's members.
    ///
    /// Reads the attribute `HasPropertyTemplates : OPTIONAL SET [0:?] OF IfcPropertyTemplate`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "HasPropertyTemplates")]
    #[inline]
    pub fn has_property_templates(
        &self,
    ) -> Result<Option<rt::List<'m, IfcPropertyTemplate<'m>>>> {
        support::get_common(self, attr::IfcComplexPropertyTemplate::HasPropertyTemplates)
    }
}

/// A path made by joining several curve pieces end to end.
///
/// The entity `IfcCompositeCurve`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcCompositeCurve.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcBoundedCurve], [IfcCurve], [IfcGeometricRepresentationItem],
/// [IfcRepresentationItem].
///
/// Subtypes: [IfcCompositeCurveOnSurface], [IfcGradientCurve], [IfcSegmentedReferenceCurve],
/// [Ifc2DCompositeCurve].
///
/// Attributes, from all versions:
/// 1. [IfcCompositeCurve::segments] (required)
/// 2. [IfcCompositeCurve::self_intersect] (required)
///
/// Derived attributes: [IfcCurve::dim], [IfcCompositeCurve::n_segments],
/// [IfcCompositeCurve::closed_curve].
///
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignment],
/// [IfcRepresentationItem::styled_by_item], [IfcRepresentationItem::layer_assignments].
///
/// Referred to by: [IfcSectionedSpine::spine_curve].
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
pub struct IfcCompositeCurve<'m>(IfcBoundedCurve<'m>);
support::entity!(IfcCompositeCurve: IfcBoundedCurve, []);
support::attributes!(IfcCompositeCurve<'m>; SEGMENTS: rt::List<'m, IfcSegment<'m>> = Segments,
    SELF_INTERSECT: IfcLogical = SelfIntersect);

impl<'m> IfcCompositeCurve<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        segments: impl rt::Input<rt::List<'m, IfcSegment<'m>>>,
        self_intersect: impl rt::Input<IfcLogical>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcCompositeCurve::Segments, segments.into_item()),
            (attr::IfcCompositeCurve::SelfIntersect, self_intersect.into_item()),
        ])
    }

    /// Reads the attribute `Segments : LIST [0:?] OF IfcSegment`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Segments")]
    #[inline]
    pub fn segments(&self) -> Result<rt::List<'m, IfcSegment<'m>>> {
        support::get_common(self, attr::IfcCompositeCurve::Segments)
    }

    /// Whether the geometry crosses itself, as a hint from the exporter.
    ///
    /// Reads the attribute `SelfIntersect : IfcLogical`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "SelfIntersect")]
    #[inline]
    pub fn self_intersect(&self) -> Result<IfcLogical> {
        support::get_common(self, attr::IfcCompositeCurve::SelfIntersect)
    }

    /// How many pieces the path has.
    ///
    /// Computes the derived attribute `NSegments : IfcInteger`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "NSegments")]
    #[inline]
    pub fn n_segments(&self) -> Result<Option<IfcInteger>> {
        support::get_common(self, attr::IfcCompositeCurve::NSegments)
    }

    /// Whether the last piece leads back into the first.
    ///
    /// Computes the derived attribute `ClosedCurve : IfcLogical`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "ClosedCurve")]
    #[inline]
    pub fn closed_curve(&self) -> Result<Option<IfcLogical>> {
        support::get_common(self, attr::IfcCompositeCurve::ClosedCurve)
    }
}

/// A chain of curve pieces that all lie on one surface.
///
/// The entity `IfcCompositeCurveOnSurface`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcCompositeCurveOnSurface.htm).
///
/// Versions: `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcCompositeCurve], [IfcBoundedCurve], [IfcCurve], [IfcGeometricRepresentationItem],
/// [IfcRepresentationItem].
///
/// Subtypes: [IfcBoundaryCurve].
///
/// Attributes, from all versions:
/// 1. [IfcCompositeCurve::segments] (required)
/// 2. [IfcCompositeCurve::self_intersect] (required)
///
/// Derived attributes: [IfcCurve::dim], [IfcCompositeCurve::n_segments],
/// [IfcCompositeCurve::closed_curve], [IfcCompositeCurveOnSurface::basis_surface].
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
pub struct IfcCompositeCurveOnSurface<'m>(IfcCompositeCurve<'m>);
support::entity!(IfcCompositeCurveOnSurface: IfcCompositeCurve, [IfcCurveOnSurface]);

impl<'m> IfcCompositeCurveOnSurface<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        segments: impl rt::Input<rt::List<'m, IfcSegment<'m>>>,
        self_intersect: impl rt::Input<IfcLogical>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcCompositeCurve::Segments, segments.into_item()),
            (attr::IfcCompositeCurve::SelfIntersect, self_intersect.into_item()),
        ])
    }

    /// The surface that all the pieces share.
    ///
    /// Computes the derived attribute `BasisSurface : SET [0:?] OF IfcSurface`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    /// The formula is written differently in `IFC4`. Each model uses the formula of its own version.
    #[doc(alias = "BasisSurface")]
    #[inline]
    pub fn basis_surface(&self) -> Result<Option<rt::List<'m, IfcSurface<'m>>>> {
        support::get_common(self, attr::IfcCompositeCurveOnSurface::BasisSurface)
    }
}

/// One piece of a chained path: a finite curve and the way it is travelled.
///
/// The entity `IfcCompositeCurveSegment`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcCompositeCurveSegment.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcSegment], [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Subtypes: [IfcReparametrisedCompositeCurveSegment].
///
/// Attributes, from all versions:
/// 1. [IfcSegment::transition] (required)
/// 2. [IfcCompositeCurveSegment::same_sense] (required)
/// 3. [IfcCompositeCurveSegment::parent_curve] (required)
///
/// Derived attributes: [IfcSegment::dim].
///
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignment],
/// [IfcRepresentationItem::styled_by_item], [IfcRepresentationItem::layer_assignments],
/// [IfcSegment::using_curves].
///
/// Referred to by: [Ifc2DCompositeCurve::segments].
///
/// Referred to as one of its supertypes by: [IfcCompositeCurve::segments],
/// [IfcFillAreaStyleTiles::tiling_pattern], [IfcAnnotationSurface::item],
/// [IfcPresentationLayerAssignment::assigned_items], [IfcRepresentation::items],
/// [IfcStyledItem::item].
pub struct IfcCompositeCurveSegment<'m>(IfcSegment<'m>);
support::entity!(IfcCompositeCurveSegment: IfcSegment, []);
support::attributes!(IfcCompositeCurveSegment<'m>; SAME_SENSE: IfcBoolean = SameSense,
    PARENT_CURVE: IfcCurve<'m> = ParentCurve);

impl<'m> IfcCompositeCurveSegment<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        transition: impl rt::Input<IfcTransitionCode>,
        same_sense: impl rt::Input<IfcBoolean>,
        parent_curve: impl rt::Input<IfcCurve<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcSegment::Transition, transition.into_item()),
            (attr::IfcCompositeCurveSegment::SameSense, same_sense.into_item()),
            (attr::IfcCompositeCurveSegment::ParentCurve, parent_curve.into_item()),
        ])
    }

    /// False if the piece runs backwards along ParentCurve.
    ///
    /// Reads the attribute `SameSense : IfcBoolean`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "SameSense")]
    #[inline]
    pub fn same_sense(&self) -> Result<IfcBoolean> {
        support::get_common(self, attr::IfcCompositeCurveSegment::SameSense)
    }

    /// The curve that gives this piece its shape.
    ///
    /// Reads the attribute `ParentCurve : IfcCurve`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "ParentCurve")]
    #[inline]
    pub fn parent_curve(&self) -> Result<IfcCurve<'m>> {
        support::get_common(self, attr::IfcCompositeCurveSegment::ParentCurve)
    }
}

/// A cross section put together from several others, such as two angles back to back.
///
/// The entity `IfcCompositeProfileDef`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcCompositeProfileDef.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcProfileDef].
///
/// Attributes, from all versions:
/// 1. [IfcProfileDef::profile_type] (required)
/// 2. [IfcProfileDef::profile_name]
/// 3. [IfcCompositeProfileDef::profiles] (required)
/// 4. [IfcCompositeProfileDef::label]
///
/// Inherited inverse attributes: [IfcProfileDef::has_external_reference],
/// [IfcProfileDef::has_properties].
///
/// Referred to by: [IfcMaterialProfileSet::composite_profile].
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
pub struct IfcCompositeProfileDef<'m>(IfcProfileDef<'m>);
support::entity!(IfcCompositeProfileDef: IfcProfileDef, []);
support::attributes!(IfcCompositeProfileDef<'m>;
    PROFILES: rt::List<'m, IfcProfileDef<'m>> = Profiles, LABEL: IfcLabel<'m> = Label);

impl<'m> IfcCompositeProfileDef<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        profile_type: impl rt::Input<IfcProfileTypeEnum>,
        profiles: impl rt::Input<rt::List<'m, IfcProfileDef<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcProfileDef::ProfileType, profile_type.into_item()),
            (attr::IfcCompositeProfileDef::Profiles, profiles.into_item()),
        ])
    }

    /// Reads the attribute `Profiles : SET [0:?] OF IfcProfileDef`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Profiles")]
    #[inline]
    pub fn profiles(&self) -> Result<rt::List<'m, IfcProfileDef<'m>>> {
        support::get_common(self, attr::IfcCompositeProfileDef::Profiles)
    }

    /// Reads the attribute `Label : OPTIONAL IfcLabel`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Label")]
    #[inline]
    pub fn label(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get_common(self, attr::IfcCompositeProfileDef::Label)
    }
}

/// A machine that raises the pressure of a gas, usually the refrigerant in a cooling plant.
///
/// The entity `IfcCompressor`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcCompressor.htm).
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
/// 9. [IfcCompressor::predefined_type]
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
pub struct IfcCompressor<'m>(IfcFlowMovingDevice<'m>);
support::entity!(IfcCompressor: IfcFlowMovingDevice, []);
support::attributes!(IfcCompressor<'m>; PREDEFINED_TYPE: IfcCompressorTypeEnum = PredefinedType);

impl<'m> IfcCompressor<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : OPTIONAL IfcCompressorTypeEnum`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcCompressorTypeEnum>> {
        support::get_common(self, attr::IfcCompressor::PredefinedType)
    }
}

/// A model of gas-pressurizing machine, described once for all its units.
///
/// The entity `IfcCompressorType`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcCompressorType.htm).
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
/// 10. [IfcCompressorType::predefined_type] (required)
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
pub struct IfcCompressorType<'m>(IfcFlowMovingDeviceType<'m>);
support::entity!(IfcCompressorType: IfcFlowMovingDeviceType, []);
support::attributes!(IfcCompressorType<'m>;
    PREDEFINED_TYPE: IfcCompressorTypeEnum = PredefinedType);

impl<'m> IfcCompressorType<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcCompressorTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcCompressorType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : IfcCompressorTypeEnum`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcCompressorTypeEnum> {
        support::get_common(self, attr::IfcCompressorType::PredefinedType)
    }
}

/// The part of a cooling circuit that sheds heat by turning refrigerant vapour back into liquid.
///
/// The entity `IfcCondenser`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcCondenser.htm).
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
/// 9. [IfcCondenser::predefined_type]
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
pub struct IfcCondenser<'m>(IfcEnergyConversionDevice<'m>);
support::entity!(IfcCondenser: IfcEnergyConversionDevice, []);
support::attributes!(IfcCondenser<'m>; PREDEFINED_TYPE: IfcCondenserTypeEnum = PredefinedType);

impl<'m> IfcCondenser<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : OPTIONAL IfcCondenserTypeEnum`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcCondenserTypeEnum>> {
        support::get_common(self, attr::IfcCondenser::PredefinedType)
    }
}

/// The shared specification of a refrigerant-liquefying unit, whether cooled by air or water.
///
/// The entity `IfcCondenserType`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcCondenserType.htm).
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
/// 10. [IfcCondenserType::predefined_type] (required)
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
pub struct IfcCondenserType<'m>(IfcEnergyConversionDeviceType<'m>);
support::entity!(IfcCondenserType: IfcEnergyConversionDeviceType, []);
support::attributes!(IfcCondenserType<'m>; PREDEFINED_TYPE: IfcCondenserTypeEnum = PredefinedType);

impl<'m> IfcCondenserType<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcCondenserTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcCondenserType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : IfcCondenserTypeEnum`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcCondenserTypeEnum> {
        support::get_common(self, attr::IfcCondenserType::PredefinedType)
    }
}

/// The base of circles and ellipses.
///
/// The abstract entity `IfcConic`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcConic.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcCurve], [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Subtypes: [IfcCircle], [IfcEllipse].
///
/// Attributes, from all versions:
/// 1. [IfcConic::position] (required)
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
pub struct IfcConic<'m>(IfcCurve<'m>);
support::entity!(IfcConic: IfcCurve, []);
support::attributes!(IfcConic<'m>; POSITION: IfcAxis2Placement<'m> = Position);

impl<'m> IfcConic<'m> {
    /// The frame that sets the curve's centre, plane and rotation.
    ///
    /// Reads the attribute `Position : IfcAxis2Placement`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Position")]
    #[inline]
    pub fn position(&self) -> Result<IfcAxis2Placement<'m>> {
        support::get_common(self, attr::IfcConic::Position)
    }
}

/// A group of faces that touch one another to form one continuous skin.
///
/// The entity `IfcConnectedFaceSet`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcConnectedFaceSet.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcTopologicalRepresentationItem], [IfcRepresentationItem].
///
/// Subtypes: [IfcClosedShell], [IfcOpenShell].
///
/// Attributes, from all versions:
/// 1. [IfcConnectedFaceSet::cfs_faces] (required)
///
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignment],
/// [IfcRepresentationItem::styled_by_item], [IfcRepresentationItem::layer_assignments].
///
/// Referred to by: [IfcFaceBasedSurfaceModel::fbsm_faces].
///
/// Referred to as one of its supertypes by: [IfcPresentationLayerAssignment::assigned_items],
/// [IfcRepresentation::items], [IfcStyledItem::item].
pub struct IfcConnectedFaceSet<'m>(IfcTopologicalRepresentationItem<'m>);
support::entity!(IfcConnectedFaceSet: IfcTopologicalRepresentationItem, []);
support::attributes!(IfcConnectedFaceSet<'m>; CFS_FACES: rt::List<'m, IfcFace<'m>> = CfsFaces);

impl<'m> IfcConnectedFaceSet<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(cfs_faces: impl rt::Input<rt::List<'m, IfcFace<'m>>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcConnectedFaceSet::CfsFaces, cfs_faces.into_item())])
    }

    /// The faces of the skin.
    ///
    /// Reads the attribute `CfsFaces : SET [0:?] OF IfcFace`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "CfsFaces")]
    #[inline]
    pub fn cfs_faces(&self) -> Result<rt::List<'m, IfcFace<'m>>> {
        support::get_common(self, attr::IfcConnectedFaceSet::CfsFaces)
    }
}

/// The line along which two joined objects touch.
///
/// The entity `IfcConnectionCurveGeometry`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcConnectionCurveGeometry.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcConnectionGeometry].
///
/// Attributes, from all versions:
/// 1. [IfcConnectionCurveGeometry::curve_on_relating_element] (required)
/// 2. [IfcConnectionCurveGeometry::curve_on_related_element]
///
/// Referred to as one of its supertypes by: [IfcRelConnectsElements::connection_geometry],
/// [IfcRelConnectsWithEccentricity::connection_constraint],
/// [IfcRelInterferesElements::interference_geometry], [IfcRelSpaceBoundary::connection_geometry].
pub struct IfcConnectionCurveGeometry<'m>(IfcConnectionGeometry<'m>);
support::entity!(IfcConnectionCurveGeometry: IfcConnectionGeometry, []);
support::attributes!(IfcConnectionCurveGeometry<'m>;
    CURVE_ON_RELATING_ELEMENT: IfcCurveOrEdgeCurve<'m> = CurveOnRelatingElement,
    CURVE_ON_RELATED_ELEMENT: IfcCurveOrEdgeCurve<'m> = CurveOnRelatedElement);

impl<'m> IfcConnectionCurveGeometry<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        curve_on_relating_element: impl rt::Input<IfcCurveOrEdgeCurve<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (
                attr::IfcConnectionCurveGeometry::CurveOnRelatingElement,
                curve_on_relating_element.into_item(),
            ),
        ])
    }

    /// The contact line in the first object's coordinates.
    ///
    /// Reads the attribute `CurveOnRelatingElement : IfcCurveOrEdgeCurve`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "CurveOnRelatingElement")]
    #[inline]
    pub fn curve_on_relating_element(&self) -> Result<IfcCurveOrEdgeCurve<'m>> {
        support::get_common(self, attr::IfcConnectionCurveGeometry::CurveOnRelatingElement)
    }

    /// The contact line in the second object's coordinates.
    ///
    /// Reads the attribute `CurveOnRelatedElement : OPTIONAL IfcCurveOrEdgeCurve`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "CurveOnRelatedElement")]
    #[inline]
    pub fn curve_on_related_element(&self) -> Result<Option<IfcCurveOrEdgeCurve<'m>>> {
        support::get_common(self, attr::IfcConnectionCurveGeometry::CurveOnRelatedElement)
    }
}

/// The base of the descriptions of where two joined objects touch: at a point, line, area or
/// volume.
///
/// The abstract entity `IfcConnectionGeometry`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcConnectionGeometry.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Subtypes: [IfcConnectionCurveGeometry], [IfcConnectionPointGeometry],
/// [IfcConnectionSurfaceGeometry], [IfcConnectionVolumeGeometry], [IfcConnectionPortGeometry].
///
/// Referred to by: [IfcRelConnectsElements::connection_geometry],
/// [IfcRelConnectsWithEccentricity::connection_constraint],
/// [IfcRelInterferesElements::interference_geometry], [IfcRelSpaceBoundary::connection_geometry].
pub struct IfcConnectionGeometry<'m>(rt::Instance<'m>);
support::entity!(IfcConnectionGeometry, []);

/// A point joint at which the two sides do not quite meet, with the gap along each axis.
///
/// The entity `IfcConnectionPointEccentricity`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcConnectionPointEccentricity.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcConnectionPointGeometry], [IfcConnectionGeometry].
///
/// Attributes, from all versions:
/// 1. [IfcConnectionPointGeometry::point_on_relating_element] (required)
/// 2. [IfcConnectionPointGeometry::point_on_related_element]
/// 3. [IfcConnectionPointEccentricity::eccentricity_in_x]
/// 4. [IfcConnectionPointEccentricity::eccentricity_in_y]
/// 5. [IfcConnectionPointEccentricity::eccentricity_in_z]
///
/// Referred to as one of its supertypes by: [IfcRelConnectsElements::connection_geometry],
/// [IfcRelConnectsWithEccentricity::connection_constraint],
/// [IfcRelInterferesElements::interference_geometry], [IfcRelSpaceBoundary::connection_geometry].
pub struct IfcConnectionPointEccentricity<'m>(IfcConnectionPointGeometry<'m>);
support::entity!(IfcConnectionPointEccentricity: IfcConnectionPointGeometry, []);
support::attributes!(IfcConnectionPointEccentricity<'m>;
    ECCENTRICITY_IN_X: IfcLengthMeasure = EccentricityInX,
    ECCENTRICITY_IN_Y: IfcLengthMeasure = EccentricityInY,
    ECCENTRICITY_IN_Z: IfcLengthMeasure = EccentricityInZ);

impl<'m> IfcConnectionPointEccentricity<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        point_on_relating_element: impl rt::Input<IfcPointOrVertexPoint<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (
                attr::IfcConnectionPointGeometry::PointOnRelatingElement,
                point_on_relating_element.into_item(),
            ),
        ])
    }

    /// Reads the attribute `EccentricityInX : OPTIONAL IfcLengthMeasure`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "EccentricityInX")]
    #[inline]
    pub fn eccentricity_in_x(&self) -> Result<Option<IfcLengthMeasure>> {
        support::get_common(self, attr::IfcConnectionPointEccentricity::EccentricityInX)
    }

    /// Reads the attribute `EccentricityInY : OPTIONAL IfcLengthMeasure`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "EccentricityInY")]
    #[inline]
    pub fn eccentricity_in_y(&self) -> Result<Option<IfcLengthMeasure>> {
        support::get_common(self, attr::IfcConnectionPointEccentricity::EccentricityInY)
    }

    /// Reads the attribute `EccentricityInZ : OPTIONAL IfcLengthMeasure`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "EccentricityInZ")]
    #[inline]
    pub fn eccentricity_in_z(&self) -> Result<Option<IfcLengthMeasure>> {
        support::get_common(self, attr::IfcConnectionPointEccentricity::EccentricityInZ)
    }
}

/// The single spot at which two joined objects touch.
///
/// The entity `IfcConnectionPointGeometry`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcConnectionPointGeometry.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcConnectionGeometry].
///
/// Subtypes: [IfcConnectionPointEccentricity].
///
/// Attributes, from all versions:
/// 1. [IfcConnectionPointGeometry::point_on_relating_element] (required)
/// 2. [IfcConnectionPointGeometry::point_on_related_element]
///
/// Referred to as one of its supertypes by: [IfcRelConnectsElements::connection_geometry],
/// [IfcRelConnectsWithEccentricity::connection_constraint],
/// [IfcRelInterferesElements::interference_geometry], [IfcRelSpaceBoundary::connection_geometry].
pub struct IfcConnectionPointGeometry<'m>(IfcConnectionGeometry<'m>);
support::entity!(IfcConnectionPointGeometry: IfcConnectionGeometry, []);
support::attributes!(IfcConnectionPointGeometry<'m>;
    POINT_ON_RELATING_ELEMENT: IfcPointOrVertexPoint<'m> = PointOnRelatingElement,
    POINT_ON_RELATED_ELEMENT: IfcPointOrVertexPoint<'m> = PointOnRelatedElement);

impl<'m> IfcConnectionPointGeometry<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        point_on_relating_element: impl rt::Input<IfcPointOrVertexPoint<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (
                attr::IfcConnectionPointGeometry::PointOnRelatingElement,
                point_on_relating_element.into_item(),
            ),
        ])
    }

    /// The contact point in the first object's coordinates.
    ///
    /// Reads the attribute `PointOnRelatingElement : IfcPointOrVertexPoint`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PointOnRelatingElement")]
    #[inline]
    pub fn point_on_relating_element(&self) -> Result<IfcPointOrVertexPoint<'m>> {
        support::get_common(self, attr::IfcConnectionPointGeometry::PointOnRelatingElement)
    }

    /// The contact point in the second object's coordinates.
    ///
    /// Reads the attribute `PointOnRelatedElement : OPTIONAL IfcPointOrVertexPoint`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PointOnRelatedElement")]
    #[inline]
    pub fn point_on_related_element(&self) -> Result<Option<IfcPointOrVertexPoint<'m>>> {
        support::get_common(self, attr::IfcConnectionPointGeometry::PointOnRelatedElement)
    }
}

/// The area over which two objects touch, most often a room and a wall that bounds it.
///
/// The entity `IfcConnectionSurfaceGeometry`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcConnectionSurfaceGeometry.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcConnectionGeometry].
///
/// Attributes, from all versions:
/// 1. [IfcConnectionSurfaceGeometry::surface_on_relating_element] (required)
/// 2. [IfcConnectionSurfaceGeometry::surface_on_related_element]
///
/// Referred to as one of its supertypes by: [IfcRelConnectsElements::connection_geometry],
/// [IfcRelConnectsWithEccentricity::connection_constraint],
/// [IfcRelInterferesElements::interference_geometry], [IfcRelSpaceBoundary::connection_geometry].
pub struct IfcConnectionSurfaceGeometry<'m>(IfcConnectionGeometry<'m>);
support::entity!(IfcConnectionSurfaceGeometry: IfcConnectionGeometry, []);
support::attributes!(IfcConnectionSurfaceGeometry<'m>;
    SURFACE_ON_RELATING_ELEMENT: IfcSurfaceOrFaceSurface<'m> = SurfaceOnRelatingElement,
    SURFACE_ON_RELATED_ELEMENT: IfcSurfaceOrFaceSurface<'m> = SurfaceOnRelatedElement);

impl<'m> IfcConnectionSurfaceGeometry<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        surface_on_relating_element: impl rt::Input<IfcSurfaceOrFaceSurface<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (
                attr::IfcConnectionSurfaceGeometry::SurfaceOnRelatingElement,
                surface_on_relating_element.into_item(),
            ),
        ])
    }

    /// The contact area in the first object's coordinates, which for a space boundary are the room's.
    ///
    /// Reads the attribute `SurfaceOnRelatingElement : IfcSurfaceOrFaceSurface`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "SurfaceOnRelatingElement")]
    #[inline]
    pub fn surface_on_relating_element(&self) -> Result<IfcSurfaceOrFaceSurface<'m>> {
        support::get_common(
            self,
            attr::IfcConnectionSurfaceGeometry::SurfaceOnRelatingElement,
        )
    }

    /// The contact area in the second object's coordinates.
    ///
    /// Reads the attribute `SurfaceOnRelatedElement : OPTIONAL IfcSurfaceOrFaceSurface`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "SurfaceOnRelatedElement")]
    #[inline]
    pub fn surface_on_related_element(&self) -> Result<Option<IfcSurfaceOrFaceSurface<'m>>> {
        support::get_common(
            self,
            attr::IfcConnectionSurfaceGeometry::SurfaceOnRelatedElement,
        )
    }
}

/// The region of space that two joined or clashing objects both occupy.
///
/// The entity `IfcConnectionVolumeGeometry`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcConnectionVolumeGeometry.htm).
///
/// Versions: `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcConnectionGeometry].
///
/// Attributes, from all versions:
/// 1. [IfcConnectionVolumeGeometry::volume_on_relating_element] (required)
/// 2. [IfcConnectionVolumeGeometry::volume_on_related_element]
///
/// Referred to as one of its supertypes by: [IfcRelConnectsElements::connection_geometry],
/// [IfcRelConnectsWithEccentricity::connection_constraint],
/// [IfcRelInterferesElements::interference_geometry], [IfcRelSpaceBoundary::connection_geometry].
pub struct IfcConnectionVolumeGeometry<'m>(IfcConnectionGeometry<'m>);
support::entity!(IfcConnectionVolumeGeometry: IfcConnectionGeometry, []);
support::attributes!(IfcConnectionVolumeGeometry<'m>;
    VOLUME_ON_RELATING_ELEMENT: IfcSolidOrShell<'m> = VolumeOnRelatingElement,
    VOLUME_ON_RELATED_ELEMENT: IfcSolidOrShell<'m> = VolumeOnRelatedElement);

impl<'m> IfcConnectionVolumeGeometry<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        volume_on_relating_element: impl rt::Input<IfcSolidOrShell<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (
                attr::IfcConnectionVolumeGeometry::VolumeOnRelatingElement,
                volume_on_relating_element.into_item(),
            ),
        ])
    }

    /// The overlap in the first object's coordinates.
    ///
    /// Reads the attribute `VolumeOnRelatingElement : IfcSolidOrShell`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "VolumeOnRelatingElement")]
    #[inline]
    pub fn volume_on_relating_element(&self) -> Result<IfcSolidOrShell<'m>> {
        support::get_common(self, attr::IfcConnectionVolumeGeometry::VolumeOnRelatingElement)
    }

    /// The overlap in the second object's coordinates.
    ///
    /// Reads the attribute `VolumeOnRelatedElement : OPTIONAL IfcSolidOrShell`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "VolumeOnRelatedElement")]
    #[inline]
    pub fn volume_on_related_element(&self) -> Result<Option<IfcSolidOrShell<'m>>> {
        support::get_common(self, attr::IfcConnectionVolumeGeometry::VolumeOnRelatedElement)
    }
}

/// The base of requirements and limits that can be placed on objects or property values.
///
/// The abstract entity `IfcConstraint`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcConstraint.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Subtypes: [IfcMetric], [IfcObjective].
///
/// Attributes, from all versions:
/// 1. [IfcConstraint::name] (required)
/// 2. [IfcConstraint::description]
/// 3. [IfcConstraint::constraint_grade] (required)
/// 4. [IfcConstraint::constraint_source]
/// 5. [IfcConstraint::creating_actor]
/// 6. [IfcConstraint::creation_time]
/// 7. [IfcConstraint::user_defined_grade]
///
/// Inverse attributes: [IfcConstraint::has_external_references],
/// [IfcConstraint::properties_for_constraint], [IfcConstraint::classified_as],
/// [IfcConstraint::relates_constraints], [IfcConstraint::is_related_with],
/// [IfcConstraint::properties_for_constraint_ifc2x3], [IfcConstraint::aggregates],
/// [IfcConstraint::is_aggregated_in].
///
/// Referred to by: [IfcExternalReferenceRelationship::related_resource_objects],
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
pub struct IfcConstraint<'m>(rt::Instance<'m>);
support::entity!(IfcConstraint, [IfcResourceObjectSelect]);
support::attributes!(IfcConstraint<'m>; NAME: IfcLabel<'m> = Name,
    DESCRIPTION: IfcText<'m> = Description, CONSTRAINT_GRADE: IfcConstraintEnum = ConstraintGrade,
    CONSTRAINT_SOURCE: IfcLabel<'m> = ConstraintSource,
    CREATING_ACTOR: IfcActorSelect<'m> = CreatingActor,
    CREATION_TIME: IfcDateTimeOrIfcDateTimeSelect<'m> = CreationTime,
    USER_DEFINED_GRADE: IfcLabel<'m> = UserDefinedGrade);

impl<'m> IfcConstraint<'m> {
    /// Reads the attribute `Name : IfcLabel`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Name")]
    #[inline]
    pub fn name(&self) -> Result<IfcLabel<'m>> {
        support::get_common(self, attr::IfcConstraint::Name)
    }

    /// Reads the attribute `Description : OPTIONAL IfcText`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Description")]
    #[inline]
    pub fn description(&self) -> Result<Option<IfcText<'m>>> {
        support::get_common(self, attr::IfcConstraint::Description)
    }

    /// How binding the requirement is: hard, soft or advisory.
    ///
    /// Reads the attribute `ConstraintGrade : IfcConstraintEnum`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "ConstraintGrade")]
    #[inline]
    pub fn constraint_grade(&self) -> Result<IfcConstraintEnum> {
        support::get_common(self, attr::IfcConstraint::ConstraintGrade)
    }

    /// Reads the attribute `ConstraintSource : OPTIONAL IfcLabel`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "ConstraintSource")]
    #[inline]
    pub fn constraint_source(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get_common(self, attr::IfcConstraint::ConstraintSource)
    }

    /// Reads the attribute `CreatingActor : OPTIONAL IfcActorSelect`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "CreatingActor")]
    #[inline]
    pub fn creating_actor(&self) -> Result<Option<IfcActorSelect<'m>>> {
        support::get_common(self, attr::IfcConstraint::CreatingActor)
    }

    /// Reads the attribute `CreationTime : OPTIONAL IfcDateTime_or_IfcDateTimeSelect`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "CreationTime")]
    #[inline]
    pub fn creation_time(&self) -> Result<Option<IfcDateTimeOrIfcDateTimeSelect<'m>>> {
        support::get_common(self, attr::IfcConstraint::CreationTime)
    }

    /// Reads the attribute `UserDefinedGrade : OPTIONAL IfcLabel`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "UserDefinedGrade")]
    #[inline]
    pub fn user_defined_grade(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get_common(self, attr::IfcConstraint::UserDefinedGrade)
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
        support::inverse(self, attr::IfcConstraint::HasExternalReferences)
    }

    /// The links to the properties or other data that this requirement limits.
    ///
    /// Looks up the inverse attribute `PropertiesForConstraint : SET [0:?] OF
    /// IfcResourceConstraintRelationship FOR RelatingConstraint`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    /// It finds nothing in models of `IFC2X3`.
    #[doc(alias = "PropertiesForConstraint")]
    #[inline]
    pub fn properties_for_constraint(
        &self,
    ) -> rt::Inverse<'m, IfcResourceConstraintRelationship<'m>> {
        support::inverse(self, attr::IfcConstraint::PropertiesForConstraint)
    }

    /// The links to this requirement's category codes.
    ///
    /// Looks up the inverse attribute `ClassifiedAs : SET [0:?] OF
    /// IfcConstraintClassificationRelationship FOR ClassifiedConstraint`.
    ///
    /// Versions: `IFC2X3`.
    /// It finds nothing in models of `IFC4` and `IFC4X3_ADD2`.
    #[doc(alias = "ClassifiedAs")]
    #[inline]
    pub fn classified_as(
        &self,
    ) -> rt::Inverse<'m, IfcConstraintClassificationRelationship<'m>> {
        support::inverse(self, attr::IfcConstraint::ClassifiedAs)
    }

    /// The links in which this is the main requirement.
    ///
    /// Looks up the inverse attribute `RelatesConstraints : SET [0:?] OF IfcConstraintRelationship
    /// FOR RelatingConstraint`.
    ///
    /// Versions: `IFC2X3`.
    /// It finds nothing in models of `IFC4` and `IFC4X3_ADD2`.
    #[doc(alias = "RelatesConstraints")]
    #[inline]
    pub fn relates_constraints(&self) -> rt::Inverse<'m, IfcConstraintRelationship<'m>> {
        support::inverse(self, attr::IfcConstraint::RelatesConstraints)
    }

    /// The links in which this is a subordinate requirement.
    ///
    /// Looks up the inverse attribute `IsRelatedWith : SET [0:?] OF IfcConstraintRelationship FOR
    /// RelatedConstraints`.
    ///
    /// Versions: `IFC2X3`.
    /// It finds nothing in models of `IFC4` and `IFC4X3_ADD2`.
    #[doc(alias = "IsRelatedWith")]
    #[inline]
    pub fn is_related_with(&self) -> rt::Inverse<'m, IfcConstraintRelationship<'m>> {
        support::inverse(self, attr::IfcConstraint::IsRelatedWith)
    }

    /// Looks up the inverse attribute `PropertiesForConstraint_ifc2x3 : SET [0:?] OF
    /// IfcPropertyConstraintRelationship FOR RelatingConstraint`.
    ///
    /// Versions: `IFC2X3`.
    /// It finds nothing in models of `IFC4` and `IFC4X3_ADD2`.
    #[doc(alias = "PropertiesForConstraint_ifc2x3")]
    #[inline]
    pub fn properties_for_constraint_ifc2x3(
        &self,
    ) -> rt::Inverse<'m, IfcPropertyConstraintRelationship<'m>> {
        support::inverse(self, attr::IfcConstraint::PropertiesForConstraintIfc2x3)
    }

    /// The links to the requirements that this one is composed of.
    ///
    /// Looks up the inverse attribute `Aggregates : SET [0:?] OF
    /// IfcConstraintAggregationRelationship FOR RelatingConstraint`.
    ///
    /// Versions: `IFC2X3`.
    /// It finds nothing in models of `IFC4` and `IFC4X3_ADD2`.
    #[doc(alias = "Aggregates")]
    #[inline]
    pub fn aggregates(&self) -> rt::Inverse<'m, IfcConstraintAggregationRelationship<'m>> {
        support::inverse(self, attr::IfcConstraint::Aggregates)
    }

    /// The links to the combined requirements that include this one.
    ///
    /// Looks up the inverse attribute `IsAggregatedIn : SET [0:?] OF
    /// IfcConstraintAggregationRelationship FOR RelatedConstraints`.
    ///
    /// Versions: `IFC2X3`.
    /// It finds nothing in models of `IFC4` and `IFC4X3_ADD2`.
    #[doc(alias = "IsAggregatedIn")]
    #[inline]
    pub fn is_aggregated_in(
        &self,
    ) -> rt::Inverse<'m, IfcConstraintAggregationRelationship<'m>> {
        support::inverse(self, attr::IfcConstraint::IsAggregatedIn)
    }
}

/// The use of machinery, such as a crane or excavator, to get building work done.
///
/// The entity `IfcConstructionEquipmentResource`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcConstructionEquipmentResource.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcConstructionResource], [IfcResource], [IfcObject], [IfcObjectDefinition],
/// [IfcRoot].
///
/// Attributes, from all versions:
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
/// 11. [IfcConstructionResource::resource_group]
/// 12. [IfcConstructionResource::resource_consumption]
/// 13. [IfcConstructionResource::base_quantity_ifc2x3]
/// 14. [IfcConstructionResource::resource_identifier] (an older name)
/// 15. [IfcConstructionEquipmentResource::predefined_type]
///
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::nests], [IfcObjectDefinition::is_nested_by],
/// [IfcObjectDefinition::has_context], [IfcObjectDefinition::is_decomposed_by],
/// [IfcObjectDefinition::decomposes], [IfcObjectDefinition::has_associations],
/// [IfcObject::is_declared_by], [IfcObject::declares], [IfcObject::is_typed_by],
/// [IfcObject::is_defined_by], [IfcResource::resource_of].
///
/// Referred to as one of its supertypes by: [IfcRelAssignsToResource::relating_resource],
/// [IfcRelDefinesByObject::related_objects], [IfcRelDefinesByObject::relating_object],
/// [IfcRelAggregates::relating_object], [IfcRelAggregates::related_objects],
/// [IfcRelAssigns::related_objects], [IfcRelAssociatesProfileDef::related_objects],
/// [IfcRelDeclares::related_definitions], [IfcRelDecomposes::relating_object],
/// [IfcRelDecomposes::related_objects], [IfcRelDefines::related_objects],
/// [IfcRelDefinesByProperties::related_objects], [IfcRelDefinesByType::related_objects],
/// [IfcRelNests::relating_object], [IfcRelNests::related_objects],
/// [IfcRelAssociates::related_objects].
pub struct IfcConstructionEquipmentResource<'m>(IfcConstructionResource<'m>);
support::entity!(IfcConstructionEquipmentResource: IfcConstructionResource, []);
support::attributes!(IfcConstructionEquipmentResource<'m>;
    PREDEFINED_TYPE: IfcConstructionEquipmentResourceTypeEnum = PredefinedType);

impl<'m> IfcConstructionEquipmentResource<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : OPTIONAL IfcConstructionEquipmentResourceTypeEnum`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(
        &self,
    ) -> Result<Option<IfcConstructionEquipmentResourceTypeEnum>> {
        support::get_common(self, attr::IfcConstructionEquipmentResource::PredefinedType)
    }
}

/// A class of site machinery with its standard rates, for planning jobs that need it.
///
/// The entity `IfcConstructionEquipmentResourceType`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcConstructionEquipmentResourceType.htm).
///
/// Versions: `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcConstructionResourceType], [IfcTypeResource], [IfcTypeObject],
/// [IfcObjectDefinition], [IfcRoot].
///
/// Attributes, from all versions:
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
/// 12. [IfcConstructionEquipmentResourceType::predefined_type] (required)
///
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::nests], [IfcObjectDefinition::is_nested_by],
/// [IfcObjectDefinition::has_context], [IfcObjectDefinition::is_decomposed_by],
/// [IfcObjectDefinition::decomposes], [IfcObjectDefinition::has_associations],
/// [IfcTypeObject::types], [IfcTypeObject::object_type_of], [IfcTypeResource::resource_of].
///
/// Referred to as one of its supertypes by: [IfcRelAssignsToResource::relating_resource],
/// [IfcRelDefinesByType::relating_type], [IfcRelAggregates::relating_object],
/// [IfcRelAggregates::related_objects], [IfcRelAssigns::related_objects],
/// [IfcRelAssociatesProfileDef::related_objects], [IfcRelDeclares::related_definitions],
/// [IfcRelDecomposes::relating_object], [IfcRelDecomposes::related_objects],
/// [IfcRelDefines::related_objects], [IfcRelDefinesByProperties::related_objects],
/// [IfcRelDefinesByType::related_objects], [IfcRelNests::relating_object],
/// [IfcRelNests::related_objects], [IfcRelAssociates::related_objects].
pub struct IfcConstructionEquipmentResourceType<'m>(IfcConstructionResourceType<'m>);
support::entity!(IfcConstructionEquipmentResourceType: IfcConstructionResourceType, []);
support::attributes!(IfcConstructionEquipmentResourceType<'m>;
    PREDEFINED_TYPE: IfcConstructionEquipmentResourceTypeEnum = PredefinedType);

impl<'m> IfcConstructionEquipmentResourceType<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcConstructionEquipmentResourceTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (
                attr::IfcConstructionEquipmentResourceType::PredefinedType,
                predefined_type.into_item(),
            ),
        ])
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : IfcConstructionEquipmentResourceTypeEnum`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcConstructionEquipmentResourceTypeEnum> {
        support::get_common(self, attr::IfcConstructionEquipmentResourceType::PredefinedType)
    }
}

/// A supply of bulk material, such as sand or concrete, that building work uses up.
///
/// The entity `IfcConstructionMaterialResource`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcConstructionMaterialResource.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcConstructionResource], [IfcResource], [IfcObject], [IfcObjectDefinition],
/// [IfcRoot].
///
/// Attributes, from all versions:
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
/// 11. [IfcConstructionResource::resource_group]
/// 12. [IfcConstructionResource::resource_consumption]
/// 13. [IfcConstructionResource::base_quantity_ifc2x3]
/// 14. [IfcConstructionResource::resource_identifier] (an older name)
/// 15. [IfcConstructionMaterialResource::predefined_type]
/// 16. [IfcConstructionMaterialResource::suppliers]
/// 17. [IfcConstructionMaterialResource::usage_ratio]
///
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::nests], [IfcObjectDefinition::is_nested_by],
/// [IfcObjectDefinition::has_context], [IfcObjectDefinition::is_decomposed_by],
/// [IfcObjectDefinition::decomposes], [IfcObjectDefinition::has_associations],
/// [IfcObject::is_declared_by], [IfcObject::declares], [IfcObject::is_typed_by],
/// [IfcObject::is_defined_by], [IfcResource::resource_of].
///
/// Referred to as one of its supertypes by: [IfcRelAssignsToResource::relating_resource],
/// [IfcRelDefinesByObject::related_objects], [IfcRelDefinesByObject::relating_object],
/// [IfcRelAggregates::relating_object], [IfcRelAggregates::related_objects],
/// [IfcRelAssigns::related_objects], [IfcRelAssociatesProfileDef::related_objects],
/// [IfcRelDeclares::related_definitions], [IfcRelDecomposes::relating_object],
/// [IfcRelDecomposes::related_objects], [IfcRelDefines::related_objects],
/// [IfcRelDefinesByProperties::related_objects], [IfcRelDefinesByType::related_objects],
/// [IfcRelNests::relating_object], [IfcRelNests::related_objects],
/// [IfcRelAssociates::related_objects].
pub struct IfcConstructionMaterialResource<'m>(IfcConstructionResource<'m>);
support::entity!(IfcConstructionMaterialResource: IfcConstructionResource, []);
support::attributes!(IfcConstructionMaterialResource<'m>;
    PREDEFINED_TYPE: IfcConstructionMaterialResourceTypeEnum = PredefinedType,
    SUPPLIERS: rt::List<'m, IfcActorSelect<'m>> = Suppliers,
    USAGE_RATIO: IfcRatioMeasure = UsageRatio);

impl<'m> IfcConstructionMaterialResource<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : OPTIONAL IfcConstructionMaterialResourceTypeEnum`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(
        &self,
    ) -> Result<Option<IfcConstructionMaterialResourceTypeEnum>> {
        support::get_common(self, attr::IfcConstructionMaterialResource::PredefinedType)
    }

    /// Reads the attribute `Suppliers : OPTIONAL SET [0:?] OF IfcActorSelect`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "Suppliers")]
    #[inline]
    pub fn suppliers(&self) -> Result<Option<rt::List<'m, IfcActorSelect<'m>>>> {
        support::get_common(self, attr::IfcConstructionMaterialResource::Suppliers)
    }

    /// How much of the supplied material ends up in use rather than wasted.
    ///
    /// Reads the attribute `UsageRatio : OPTIONAL IfcRatioMeasure`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "UsageRatio")]
    #[inline]
    pub fn usage_ratio(&self) -> Result<Option<IfcRatioMeasure>> {
        support::get_common(self, attr::IfcConstructionMaterialResource::UsageRatio)
    }
}

/// A kind of bulk supply with its standard costs, reused across estimates.
///
/// The entity `IfcConstructionMaterialResourceType`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcConstructionMaterialResourceType.htm).
///
/// Versions: `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcConstructionResourceType], [IfcTypeResource], [IfcTypeObject],
/// [IfcObjectDefinition], [IfcRoot].
///
/// Attributes, from all versions:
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
/// 12. [IfcConstructionMaterialResourceType::predefined_type] (required)
///
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::nests], [IfcObjectDefinition::is_nested_by],
/// [IfcObjectDefinition::has_context], [IfcObjectDefinition::is_decomposed_by],
/// [IfcObjectDefinition::decomposes], [IfcObjectDefinition::has_associations],
/// [IfcTypeObject::types], [IfcTypeObject::object_type_of], [IfcTypeResource::resource_of].
///
/// Referred to as one of its supertypes by: [IfcRelAssignsToResource::relating_resource],
/// [IfcRelDefinesByType::relating_type], [IfcRelAggregates::relating_object],
/// [IfcRelAggregates::related_objects], [IfcRelAssigns::related_objects],
/// [IfcRelAssociatesProfileDef::related_objects], [IfcRelDeclares::related_definitions],
/// [IfcRelDecomposes::relating_object], [IfcRelDecomposes::related_objects],
/// [IfcRelDefines::related_objects], [IfcRelDefinesByProperties::related_objects],
/// [IfcRelDefinesByType::related_objects], [IfcRelNests::relating_object],
/// [IfcRelNests::related_objects], [IfcRelAssociates::related_objects].
pub struct IfcConstructionMaterialResourceType<'m>(IfcConstructionResourceType<'m>);
support::entity!(IfcConstructionMaterialResourceType: IfcConstructionResourceType, []);
support::attributes!(IfcConstructionMaterialResourceType<'m>;
    PREDEFINED_TYPE: IfcConstructionMaterialResourceTypeEnum = PredefinedType);

impl<'m> IfcConstructionMaterialResourceType<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcConstructionMaterialResourceTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (
                attr::IfcConstructionMaterialResourceType::PredefinedType,
                predefined_type.into_item(),
            ),
        ])
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : IfcConstructionMaterialResourceTypeEnum`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcConstructionMaterialResourceTypeEnum> {
        support::get_common(self, attr::IfcConstructionMaterialResourceType::PredefinedType)
    }
}

/// The use of a made item, such as formwork or a precast unit, as an input to building work.
///
/// The entity `IfcConstructionProductResource`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcConstructionProductResource.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcConstructionResource], [IfcResource], [IfcObject], [IfcObjectDefinition],
/// [IfcRoot].
///
/// Attributes, from all versions:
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
/// 11. [IfcConstructionResource::resource_group]
/// 12. [IfcConstructionResource::resource_consumption]
/// 13. [IfcConstructionResource::base_quantity_ifc2x3]
/// 14. [IfcConstructionResource::resource_identifier] (an older name)
/// 15. [IfcConstructionProductResource::predefined_type]
///
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::nests], [IfcObjectDefinition::is_nested_by],
/// [IfcObjectDefinition::has_context], [IfcObjectDefinition::is_decomposed_by],
/// [IfcObjectDefinition::decomposes], [IfcObjectDefinition::has_associations],
/// [IfcObject::is_declared_by], [IfcObject::declares], [IfcObject::is_typed_by],
/// [IfcObject::is_defined_by], [IfcResource::resource_of].
///
/// Referred to as one of its supertypes by: [IfcRelAssignsToResource::relating_resource],
/// [IfcRelDefinesByObject::related_objects], [IfcRelDefinesByObject::relating_object],
/// [IfcRelAggregates::relating_object], [IfcRelAggregates::related_objects],
/// [IfcRelAssigns::related_objects], [IfcRelAssociatesProfileDef::related_objects],
/// [IfcRelDeclares::related_definitions], [IfcRelDecomposes::relating_object],
/// [IfcRelDecomposes::related_objects], [IfcRelDefines::related_objects],
/// [IfcRelDefinesByProperties::related_objects], [IfcRelDefinesByType::related_objects],
/// [IfcRelNests::relating_object], [IfcRelNests::related_objects],
/// [IfcRelAssociates::related_objects].
pub struct IfcConstructionProductResource<'m>(IfcConstructionResource<'m>);
support::entity!(IfcConstructionProductResource: IfcConstructionResource, []);
support::attributes!(IfcConstructionProductResource<'m>;
    PREDEFINED_TYPE: IfcConstructionProductResourceTypeEnum = PredefinedType);

impl<'m> IfcConstructionProductResource<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : OPTIONAL IfcConstructionProductResourceTypeEnum`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcConstructionProductResourceTypeEnum>> {
        support::get_common(self, attr::IfcConstructionProductResource::PredefinedType)
    }
}

/// A kind of made item needed for site work, with the rates that its uses share.
///
/// The entity `IfcConstructionProductResourceType`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcConstructionProductResourceType.htm).
///
/// Versions: `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcConstructionResourceType], [IfcTypeResource], [IfcTypeObject],
/// [IfcObjectDefinition], [IfcRoot].
///
/// Attributes, from all versions:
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
/// 12. [IfcConstructionProductResourceType::predefined_type] (required)
///
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::nests], [IfcObjectDefinition::is_nested_by],
/// [IfcObjectDefinition::has_context], [IfcObjectDefinition::is_decomposed_by],
/// [IfcObjectDefinition::decomposes], [IfcObjectDefinition::has_associations],
/// [IfcTypeObject::types], [IfcTypeObject::object_type_of], [IfcTypeResource::resource_of].
///
/// Referred to as one of its supertypes by: [IfcRelAssignsToResource::relating_resource],
/// [IfcRelDefinesByType::relating_type], [IfcRelAggregates::relating_object],
/// [IfcRelAggregates::related_objects], [IfcRelAssigns::related_objects],
/// [IfcRelAssociatesProfileDef::related_objects], [IfcRelDeclares::related_definitions],
/// [IfcRelDecomposes::relating_object], [IfcRelDecomposes::related_objects],
/// [IfcRelDefines::related_objects], [IfcRelDefinesByProperties::related_objects],
/// [IfcRelDefinesByType::related_objects], [IfcRelNests::relating_object],
/// [IfcRelNests::related_objects], [IfcRelAssociates::related_objects].
pub struct IfcConstructionProductResourceType<'m>(IfcConstructionResourceType<'m>);
support::entity!(IfcConstructionProductResourceType: IfcConstructionResourceType, []);
support::attributes!(IfcConstructionProductResourceType<'m>;
    PREDEFINED_TYPE: IfcConstructionProductResourceTypeEnum = PredefinedType);

impl<'m> IfcConstructionProductResourceType<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcConstructionProductResourceTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (
                attr::IfcConstructionProductResourceType::PredefinedType,
                predefined_type.into_item(),
            ),
        ])
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : IfcConstructionProductResourceTypeEnum`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcConstructionProductResourceTypeEnum> {
        support::get_common(self, attr::IfcConstructionProductResourceType::PredefinedType)
    }
}

/// The base of what building work draws on: labour, crews, machinery, materials, products and
/// subcontracts.
///
/// The abstract entity `IfcConstructionResource`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcConstructionResource.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcResource], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcConstructionEquipmentResource], [IfcConstructionMaterialResource],
/// [IfcConstructionProductResource], [IfcCrewResource], [IfcLaborResource], [IfcSubContractResource].
///
/// Attributes, from all versions:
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
/// 11. [IfcConstructionResource::resource_group]
/// 12. [IfcConstructionResource::resource_consumption]
/// 13. [IfcConstructionResource::base_quantity_ifc2x3]
/// 14. [IfcConstructionResource::resource_identifier] (an older name)
///
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::nests], [IfcObjectDefinition::is_nested_by],
/// [IfcObjectDefinition::has_context], [IfcObjectDefinition::is_decomposed_by],
/// [IfcObjectDefinition::decomposes], [IfcObjectDefinition::has_associations],
/// [IfcObject::is_declared_by], [IfcObject::declares], [IfcObject::is_typed_by],
/// [IfcObject::is_defined_by], [IfcResource::resource_of].
///
/// Referred to as one of its supertypes by: [IfcRelAssignsToResource::relating_resource],
/// [IfcRelDefinesByObject::related_objects], [IfcRelDefinesByObject::relating_object],
/// [IfcRelAggregates::relating_object], [IfcRelAggregates::related_objects],
/// [IfcRelAssigns::related_objects], [IfcRelAssociatesProfileDef::related_objects],
/// [IfcRelDeclares::related_definitions], [IfcRelDecomposes::relating_object],
/// [IfcRelDecomposes::related_objects], [IfcRelDefines::related_objects],
/// [IfcRelDefinesByProperties::related_objects], [IfcRelDefinesByType::related_objects],
/// [IfcRelNests::relating_object], [IfcRelNests::related_objects],
/// [IfcRelAssociates::related_objects].
pub struct IfcConstructionResource<'m>(IfcResource<'m>);
support::entity!(IfcConstructionResource: IfcResource, []);
support::attributes!(IfcConstructionResource<'m>; USAGE: IfcResourceTime<'m> = Usage,
    BASE_COSTS: rt::List<'m, IfcAppliedValue<'m>> = BaseCosts,
    BASE_QUANTITY: IfcPhysicalQuantity<'m> = BaseQuantity,
    RESOURCE_GROUP: IfcLabel<'m> = ResourceGroup,
    RESOURCE_CONSUMPTION: IfcResourceConsumptionEnum = ResourceConsumption,
    BASE_QUANTITY_IFC2X3: IfcMeasureWithUnit<'m> = BaseQuantityIfc2x3,
    RESOURCE_IDENTIFIER: IfcIdentifier<'m> = ResourceIdentifier);

impl<'m> IfcConstructionResource<'m> {
    /// The planned and actual effort and dates for this resource.
    ///
    /// Reads the attribute `Usage : OPTIONAL IfcResourceTime`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Usage")]
    #[inline]
    pub fn usage(&self) -> Result<Option<IfcResourceTime<'m>>> {
        support::get_common(self, attr::IfcConstructionResource::Usage)
    }

    /// The rates per unit from which the cost of using the resource is worked out.
    ///
    /// Reads the attribute `BaseCosts : OPTIONAL LIST [0:?] OF IfcAppliedValue`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "BaseCosts")]
    #[inline]
    pub fn base_costs(&self) -> Result<Option<rt::List<'m, IfcAppliedValue<'m>>>> {
        support::get_common(self, attr::IfcConstructionResource::BaseCosts)
    }

    /// How much of the resource the job needs, such as hours or volume.
    ///
    /// Reads the attribute `BaseQuantity : OPTIONAL IfcPhysicalQuantity`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "BaseQuantity")]
    #[inline]
    pub fn base_quantity(&self) -> Result<Option<IfcPhysicalQuantity<'m>>> {
        support::get_common(self, attr::IfcConstructionResource::BaseQuantity)
    }

    /// Reads the attribute `ResourceGroup : OPTIONAL IfcLabel`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "ResourceGroup")]
    #[inline]
    pub fn resource_group(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get_common(self, attr::IfcConstructionResource::ResourceGroup)
    }

    /// Reads the attribute `ResourceConsumption : OPTIONAL IfcResourceConsumptionEnum`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "ResourceConsumption")]
    #[inline]
    pub fn resource_consumption(&self) -> Result<Option<IfcResourceConsumptionEnum>> {
        support::get_common(self, attr::IfcConstructionResource::ResourceConsumption)
    }

    /// Reads the attribute `BaseQuantity_ifc2x3 : OPTIONAL IfcMeasureWithUnit`.
    ///
    /// Versions: `IFC2X3` (as `BaseQuantity`).
    #[doc(alias = "BaseQuantity_ifc2x3")]
    #[inline]
    pub fn base_quantity_ifc2x3(&self) -> Result<Option<IfcMeasureWithUnit<'m>>> {
        support::get_common(self, attr::IfcConstructionResource::BaseQuantityIfc2x3)
    }

    /// Reads the attribute `ResourceIdentifier : OPTIONAL IfcIdentifier`.
    ///
    /// This is another name for `Identification`.
    /// Versions: `IFC2X3`, `IFC4` (as `Identification`), `IFC4X3_ADD2` (as `Identification`).
    #[doc(alias = "ResourceIdentifier")]
    #[inline]
    pub fn resource_identifier(&self) -> Result<Option<IfcIdentifier<'m>>> {
        support::get_common(self, attr::IfcConstructionResource::ResourceIdentifier)
    }
}

/// The base of reusable rate cards for labour, machinery, materials and other inputs to site work.
///
/// The abstract entity `IfcConstructionResourceType`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcConstructionResourceType.htm).
///
/// Versions: `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcTypeResource], [IfcTypeObject], [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcConstructionEquipmentResourceType], [IfcConstructionMaterialResourceType],
/// [IfcConstructionProductResourceType], [IfcCrewResourceType], [IfcLaborResourceType],
/// [IfcSubContractResourceType].
///
/// Attributes, from all versions:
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
///
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::nests], [IfcObjectDefinition::is_nested_by],
/// [IfcObjectDefinition::has_context], [IfcObjectDefinition::is_decomposed_by],
/// [IfcObjectDefinition::decomposes], [IfcObjectDefinition::has_associations],
/// [IfcTypeObject::types], [IfcTypeObject::object_type_of], [IfcTypeResource::resource_of].
///
/// Referred to as one of its supertypes by: [IfcRelAssignsToResource::relating_resource],
/// [IfcRelDefinesByType::relating_type], [IfcRelAggregates::relating_object],
/// [IfcRelAggregates::related_objects], [IfcRelAssigns::related_objects],
/// [IfcRelAssociatesProfileDef::related_objects], [IfcRelDeclares::related_definitions],
/// [IfcRelDecomposes::relating_object], [IfcRelDecomposes::related_objects],
/// [IfcRelDefines::related_objects], [IfcRelDefinesByProperties::related_objects],
/// [IfcRelDefinesByType::related_objects], [IfcRelNests::relating_object],
/// [IfcRelNests::related_objects], [IfcRelAssociates::related_objects].
pub struct IfcConstructionResourceType<'m>(IfcTypeResource<'m>);
support::entity!(IfcConstructionResourceType: IfcTypeResource, []);
support::attributes!(IfcConstructionResourceType<'m>;
    BASE_COSTS: rt::List<'m, IfcAppliedValue<'m>> = BaseCosts,
    BASE_QUANTITY: IfcPhysicalQuantity<'m> = BaseQuantity);

impl<'m> IfcConstructionResourceType<'m> {
    /// The rates per unit from which the cost of using the resource is worked out.
    ///
    /// Reads the attribute `BaseCosts : OPTIONAL LIST [0:?] OF IfcAppliedValue`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "BaseCosts")]
    #[inline]
    pub fn base_costs(&self) -> Result<Option<rt::List<'m, IfcAppliedValue<'m>>>> {
        support::get_common(self, attr::IfcConstructionResourceType::BaseCosts)
    }

    /// Reads the attribute `BaseQuantity : OPTIONAL IfcPhysicalQuantity`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "BaseQuantity")]
    #[inline]
    pub fn base_quantity(&self) -> Result<Option<IfcPhysicalQuantity<'m>>> {
        support::get_common(self, attr::IfcConstructionResourceType::BaseQuantity)
    }
}

/// The base of projects and project libraries, which set the units and coordinate systems for
/// everything in them.
///
/// The abstract entity `IfcContext`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcContext.htm).
///
/// Versions: `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcProject], [IfcProjectLibrary].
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
/// Inverse attributes: [IfcContext::is_defined_by], [IfcContext::declares].
///
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::nests], [IfcObjectDefinition::is_nested_by],
/// [IfcObjectDefinition::has_context], [IfcObjectDefinition::is_decomposed_by],
/// [IfcObjectDefinition::decomposes], [IfcObjectDefinition::has_associations].
///
/// Referred to by: [IfcRelDeclares::relating_context].
///
/// Referred to as one of its supertypes by: [IfcRelAggregates::relating_object],
/// [IfcRelAggregates::related_objects], [IfcRelAssigns::related_objects],
/// [IfcRelAssociatesProfileDef::related_objects], [IfcRelDeclares::related_definitions],
/// [IfcRelDecomposes::relating_object], [IfcRelDecomposes::related_objects],
/// [IfcRelDefines::related_objects], [IfcRelDefinesByProperties::related_objects],
/// [IfcRelDefinesByType::related_objects], [IfcRelNests::relating_object],
/// [IfcRelNests::related_objects], [IfcRelAssociates::related_objects].
pub struct IfcContext<'m>(IfcObjectDefinition<'m>);
support::entity!(IfcContext: IfcObjectDefinition, []);
support::attributes!(IfcContext<'m>; OBJECT_TYPE: IfcLabel<'m> = ObjectType,
    LONG_NAME: IfcLabel<'m> = LongName, PHASE: IfcLabel<'m> = Phase,
    REPRESENTATION_CONTEXTS: rt::List<'m, IfcRepresentationContext<'m>> = RepresentationContexts,
    UNITS_IN_CONTEXT: IfcUnitAssignment<'m> = UnitsInContext);

impl<'m> IfcContext<'m> {
    /// Free text saying what kind of project or library this is.
    ///
    /// Reads the attribute `ObjectType : OPTIONAL IfcLabel`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "ObjectType")]
    #[inline]
    pub fn object_type(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get_common(self, attr::IfcContext::ObjectType)
    }

    /// A fuller, descriptive name, for when Name holds only a number or short code.
    ///
    /// Reads the attribute `LongName : OPTIONAL IfcLabel`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "LongName")]
    #[inline]
    pub fn long_name(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get_common(self, attr::IfcContext::LongName)
    }

    /// The stage that the project has reached, such as design or construction.
    ///
    /// Reads the attribute `Phase : OPTIONAL IfcLabel`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Phase")]
    #[inline]
    pub fn phase(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get_common(self, attr::IfcContext::Phase)
    }

    /// The coordinate systems and precision settings that shapes refer to.
    ///
    /// Reads the attribute `RepresentationContexts : OPTIONAL SET [0:?] OF IfcRepresentationContext`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "RepresentationContexts")]
    #[inline]
    pub fn representation_contexts(
        &self,
    ) -> Result<Option<rt::List<'m, IfcRepresentationContext<'m>>>> {
        support::get_common(self, attr::IfcContext::RepresentationContexts)
    }

    /// The default units for every measure that names none of its own.
    ///
    /// Reads the attribute `UnitsInContext : OPTIONAL IfcUnitAssignment`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "UnitsInContext")]
    #[inline]
    pub fn units_in_context(&self) -> Result<Option<IfcUnitAssignment<'m>>> {
        support::get_common(self, attr::IfcContext::UnitsInContext)
    }

    /// The relationships that attach property sets to the project or library.
    ///
    /// Looks up the inverse attribute `IsDefinedBy : SET [0:?] OF IfcRelDefinesByProperties FOR
    /// RelatedObjects`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    /// `IFC2X3` defines it as `IfcRelDefines FOR RelatedObjects`, but this method has the newest meaning for every version.
    #[doc(alias = "IsDefinedBy")]
    #[inline]
    pub fn is_defined_by(&self) -> rt::Inverse<'m, IfcRelDefinesByProperties<'m>> {
        support::inverse(self, attr::IfcContext::IsDefinedBy)
    }

    /// The relationships that list the types, templates and other top-level items registered here.
    ///
    /// Looks up the inverse attribute `Declares : SET [0:?] OF IfcRelDeclares FOR RelatingContext`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    /// It finds nothing in models of `IFC2X3`.
    #[doc(alias = "Declares")]
    #[inline]
    pub fn declares(&self) -> rt::Inverse<'m, IfcRelDeclares<'m>> {
        support::inverse(self, attr::IfcContext::Declares)
    }
}

/// A unit that cannot be converted to SI, such as pieces or bags.
///
/// The entity `IfcContextDependentUnit`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcContextDependentUnit.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcNamedUnit].
///
/// Attributes, from all versions:
/// 1. [IfcNamedUnit::dimensions] (required)
/// 2. [IfcNamedUnit::unit_type] (required)
/// 3. [IfcContextDependentUnit::name] (required)
///
/// Inverse attributes: [IfcContextDependentUnit::has_external_reference].
///
/// Referred to by: [IfcExternalReferenceRelationship::related_resource_objects],
/// [IfcExternalReferenceRelationship::referencing_values],
/// [IfcResourceApprovalRelationship::related_resource_objects],
/// [IfcResourceApprovalRelationship::approved_properties],
/// [IfcResourceConstraintRelationship::related_resource_objects].
///
/// Referred to as one of its supertypes by: [IfcDerivedUnitElement::unit],
/// [IfcGeographicCRS::angle_unit], [IfcGeographicCRS::height_unit],
/// [IfcMeasureWithUnit::unit_component], [IfcPhysicalSimpleQuantity::unit],
/// [IfcProjectedCRS::map_unit], [IfcPropertyBoundedValue::unit], [IfcPropertyEnumeration::unit],
/// [IfcPropertyListValue::unit], [IfcPropertySingleValue::unit],
/// [IfcPropertyTableValue::defining_unit], [IfcPropertyTableValue::defined_unit],
/// [IfcSimplePropertyTemplate::primary_unit], [IfcSimplePropertyTemplate::secondary_unit],
/// [IfcTableColumn::unit], [IfcTimeSeries::unit], [IfcUnitAssignment::units].
pub struct IfcContextDependentUnit<'m>(IfcNamedUnit<'m>);
support::entity!(IfcContextDependentUnit: IfcNamedUnit, [IfcResourceObjectSelect]);
support::attributes!(IfcContextDependentUnit<'m>; NAME: IfcLabel<'m> = Name);

impl<'m> IfcContextDependentUnit<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        dimensions: impl rt::Input<IfcDimensionalExponents<'m>>,
        unit_type: impl rt::Input<IfcUnitEnum>,
        name: impl rt::Input<IfcLabel<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcNamedUnit::Dimensions, dimensions.into_item()),
            (attr::IfcNamedUnit::UnitType, unit_type.into_item()),
            (attr::IfcContextDependentUnit::Name, name.into_item()),
        ])
    }

    /// Reads the attribute `Name : IfcLabel`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Name")]
    #[inline]
    pub fn name(&self) -> Result<IfcLabel<'m>> {
        support::get_common(self, attr::IfcContextDependentUnit::Name)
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
        support::inverse(self, attr::IfcContextDependentUnit::HasExternalReference)
    }
}

/// The base of things that govern work or products, such as schedules, cost items, permits and
/// orders.
///
/// The abstract entity `IfcControl`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcControl.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcActionRequest], [IfcCostItem], [IfcCostSchedule], [IfcPerformanceHistory],
/// [IfcPermit], [IfcProjectOrder], [IfcWorkCalendar], [IfcWorkControl], [IfcConditionCriterion],
/// [IfcEquipmentStandard], [IfcFurnitureStandard], [IfcProjectOrderRecord], [IfcScheduleTimeControl],
/// [IfcServiceLife], [IfcSpaceProgram], [IfcTimeSeriesSchedule].
///
/// Attributes, from all versions:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcControl::identification]
///
/// Inverse attributes: [IfcControl::controls].
///
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::nests], [IfcObjectDefinition::is_nested_by],
/// [IfcObjectDefinition::has_context], [IfcObjectDefinition::is_decomposed_by],
/// [IfcObjectDefinition::decomposes], [IfcObjectDefinition::has_associations],
/// [IfcObject::is_declared_by], [IfcObject::declares], [IfcObject::is_typed_by],
/// [IfcObject::is_defined_by].
///
/// Referred to by: [IfcRelAssignsToControl::relating_control].
///
/// Referred to as one of its supertypes by: [IfcRelDefinesByObject::related_objects],
/// [IfcRelDefinesByObject::relating_object], [IfcRelAggregates::relating_object],
/// [IfcRelAggregates::related_objects], [IfcRelAssigns::related_objects],
/// [IfcRelAssociatesProfileDef::related_objects], [IfcRelDeclares::related_definitions],
/// [IfcRelDecomposes::relating_object], [IfcRelDecomposes::related_objects],
/// [IfcRelDefines::related_objects], [IfcRelDefinesByProperties::related_objects],
/// [IfcRelDefinesByType::related_objects], [IfcRelNests::relating_object],
/// [IfcRelNests::related_objects], [IfcRelAssociates::related_objects].
pub struct IfcControl<'m>(IfcObject<'m>);
support::entity!(IfcControl: IfcObject, []);
support::attributes!(IfcControl<'m>; IDENTIFICATION: IfcIdentifier<'m> = Identification);

impl<'m> IfcControl<'m> {
    /// Reads the attribute `Identification : OPTIONAL IfcIdentifier`.
    ///
    /// Versions: `IFC2X3` (as `RequestID`), `IFC4`, `IFC4X3_ADD2`.
    /// In `IFC2X3`, only some subtypes have it.
    #[doc(alias = "Identification")]
    #[inline]
    pub fn identification(&self) -> Result<Option<IfcIdentifier<'m>>> {
        support::get_common(self, attr::IfcControl::Identification)
    }

    /// The relationships that list the objects which this one governs.
    ///
    /// Looks up the inverse attribute `Controls : SET [0:?] OF IfcRelAssignsToControl FOR
    /// RelatingControl`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Controls")]
    #[inline]
    pub fn controls(&self) -> rt::Inverse<'m, IfcRelAssignsToControl<'m>> {
        support::inverse(self, attr::IfcControl::Controls)
    }
}

/// A building automation unit, in hardware or software, that reads signals and decides what
/// equipment should do.
///
/// The entity `IfcController`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcController.htm).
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
/// 10. [IfcController::predefined_type]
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
pub struct IfcController<'m>(IfcDistributionControlElement<'m>);
support::entity!(IfcController: IfcDistributionControlElement, []);
support::attributes!(IfcController<'m>; PREDEFINED_TYPE: IfcControllerTypeEnum = PredefinedType);

impl<'m> IfcController<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : OPTIONAL IfcControllerTypeEnum`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcControllerTypeEnum>> {
        support::get_common(self, attr::IfcController::PredefinedType)
    }
}

/// A model of automation logic unit, with the settings common to all that are deployed.
///
/// The entity `IfcControllerType`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcControllerType.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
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
/// 10. [IfcControllerType::predefined_type] (required)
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
pub struct IfcControllerType<'m>(IfcDistributionControlElementType<'m>);
support::entity!(IfcControllerType: IfcDistributionControlElementType, []);
support::attributes!(IfcControllerType<'m>;
    PREDEFINED_TYPE: IfcControllerTypeEnum = PredefinedType);

impl<'m> IfcControllerType<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcControllerTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcControllerType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : IfcControllerTypeEnum`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcControllerTypeEnum> {
        support::get_common(self, attr::IfcControllerType::PredefinedType)
    }
}

/// A unit defined as a multiple of another, such as the inch or the degree.
///
/// The entity `IfcConversionBasedUnit`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcConversionBasedUnit.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcNamedUnit].
///
/// Subtypes: [IfcConversionBasedUnitWithOffset].
///
/// Attributes, from all versions:
/// 1. [IfcNamedUnit::dimensions] (required)
/// 2. [IfcNamedUnit::unit_type] (required)
/// 3. [IfcConversionBasedUnit::name] (required)
/// 4. [IfcConversionBasedUnit::conversion_factor] (required)
///
/// Inverse attributes: [IfcConversionBasedUnit::has_external_reference].
///
/// Referred to by: [IfcExternalReferenceRelationship::related_resource_objects],
/// [IfcExternalReferenceRelationship::referencing_values],
/// [IfcResourceApprovalRelationship::related_resource_objects],
/// [IfcResourceApprovalRelationship::approved_properties],
/// [IfcResourceConstraintRelationship::related_resource_objects].
///
/// Referred to as one of its supertypes by: [IfcDerivedUnitElement::unit],
/// [IfcGeographicCRS::angle_unit], [IfcGeographicCRS::height_unit],
/// [IfcMeasureWithUnit::unit_component], [IfcPhysicalSimpleQuantity::unit],
/// [IfcProjectedCRS::map_unit], [IfcPropertyBoundedValue::unit], [IfcPropertyEnumeration::unit],
/// [IfcPropertyListValue::unit], [IfcPropertySingleValue::unit],
/// [IfcPropertyTableValue::defining_unit], [IfcPropertyTableValue::defined_unit],
/// [IfcSimplePropertyTemplate::primary_unit], [IfcSimplePropertyTemplate::secondary_unit],
/// [IfcTableColumn::unit], [IfcTimeSeries::unit], [IfcUnitAssignment::units].
pub struct IfcConversionBasedUnit<'m>(IfcNamedUnit<'m>);
support::entity!(IfcConversionBasedUnit: IfcNamedUnit, [IfcResourceObjectSelect]);
support::attributes!(IfcConversionBasedUnit<'m>; NAME: IfcLabel<'m> = Name,
    CONVERSION_FACTOR: IfcMeasureWithUnit<'m> = ConversionFactor);

impl<'m> IfcConversionBasedUnit<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        dimensions: impl rt::Input<IfcDimensionalExponents<'m>>,
        unit_type: impl rt::Input<IfcUnitEnum>,
        name: impl rt::Input<IfcLabel<'m>>,
        conversion_factor: impl rt::Input<IfcMeasureWithUnit<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcNamedUnit::Dimensions, dimensions.into_item()),
            (attr::IfcNamedUnit::UnitType, unit_type.into_item()),
            (attr::IfcConversionBasedUnit::Name, name.into_item()),
            (attr::IfcConversionBasedUnit::ConversionFactor, conversion_factor.into_item()),
        ])
    }

    /// Reads the attribute `Name : IfcLabel`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Name")]
    #[inline]
    pub fn name(&self) -> Result<IfcLabel<'m>> {
        support::get_common(self, attr::IfcConversionBasedUnit::Name)
    }

    /// What one of this unit equals in the other, such as 25.4 millimetres for an inch.
    ///
    /// Reads the attribute `ConversionFactor : IfcMeasureWithUnit`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "ConversionFactor")]
    #[inline]
    pub fn conversion_factor(&self) -> Result<IfcMeasureWithUnit<'m>> {
        support::get_common(self, attr::IfcConversionBasedUnit::ConversionFactor)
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
        support::inverse(self, attr::IfcConversionBasedUnit::HasExternalReference)
    }
}

/// A unit whose conversion needs a shift as well as a factor, such as degrees Fahrenheit.
///
/// The entity `IfcConversionBasedUnitWithOffset`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcConversionBasedUnitWithOffset.htm).
///
/// Versions: `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcConversionBasedUnit], [IfcNamedUnit].
///
/// Attributes, from all versions:
/// 1. [IfcNamedUnit::dimensions] (required)
/// 2. [IfcNamedUnit::unit_type] (required)
/// 3. [IfcConversionBasedUnit::name] (required)
/// 4. [IfcConversionBasedUnit::conversion_factor] (required)
/// 5. [IfcConversionBasedUnitWithOffset::conversion_offset] (required)
///
/// Inherited inverse attributes: [IfcConversionBasedUnit::has_external_reference].
///
/// Referred to as one of its supertypes by: [IfcExternalReferenceRelationship::related_resource_objects],
/// [IfcExternalReferenceRelationship::referencing_values],
/// [IfcResourceApprovalRelationship::related_resource_objects],
/// [IfcResourceApprovalRelationship::approved_properties],
/// [IfcResourceConstraintRelationship::related_resource_objects], [IfcDerivedUnitElement::unit],
/// [IfcGeographicCRS::angle_unit], [IfcGeographicCRS::height_unit],
/// [IfcMeasureWithUnit::unit_component], [IfcPhysicalSimpleQuantity::unit],
/// [IfcProjectedCRS::map_unit], [IfcPropertyBoundedValue::unit], [IfcPropertyEnumeration::unit],
/// [IfcPropertyListValue::unit], [IfcPropertySingleValue::unit],
/// [IfcPropertyTableValue::defining_unit], [IfcPropertyTableValue::defined_unit],
/// [IfcSimplePropertyTemplate::primary_unit], [IfcSimplePropertyTemplate::secondary_unit],
/// [IfcTableColumn::unit], [IfcTimeSeries::unit], [IfcUnitAssignment::units].
pub struct IfcConversionBasedUnitWithOffset<'m>(IfcConversionBasedUnit<'m>);
support::entity!(IfcConversionBasedUnitWithOffset: IfcConversionBasedUnit, []);
support::attributes!(IfcConversionBasedUnitWithOffset<'m>;
    CONVERSION_OFFSET: IfcReal = ConversionOffset);

impl<'m> IfcConversionBasedUnitWithOffset<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        dimensions: impl rt::Input<IfcDimensionalExponents<'m>>,
        unit_type: impl rt::Input<IfcUnitEnum>,
        name: impl rt::Input<IfcLabel<'m>>,
        conversion_factor: impl rt::Input<IfcMeasureWithUnit<'m>>,
        conversion_offset: impl rt::Input<IfcReal>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcNamedUnit::Dimensions, dimensions.into_item()),
            (attr::IfcNamedUnit::UnitType, unit_type.into_item()),
            (attr::IfcConversionBasedUnit::Name, name.into_item()),
            (attr::IfcConversionBasedUnit::ConversionFactor, conversion_factor.into_item()),
            (
                attr::IfcConversionBasedUnitWithOffset::ConversionOffset,
                conversion_offset.into_item(),
            ),
        ])
    }

    /// The shift that is added once the factor has been used.
    ///
    /// Reads the attribute `ConversionOffset : IfcReal`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "ConversionOffset")]
    #[inline]
    pub fn conversion_offset(&self) -> Result<IfcReal> {
        support::get_common(self, attr::IfcConversionBasedUnitWithOffset::ConversionOffset)
    }
}

/// One run of a belt, chute or screw that moves goods or bulk material.
///
/// The entity `IfcConveyorSegment`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcConveyorSegment.htm).
///
/// Versions: `IFC4X3_ADD2`.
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
/// 9. [IfcConveyorSegment::predefined_type]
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
pub struct IfcConveyorSegment<'m>(IfcFlowSegment<'m>);
support::entity!(IfcConveyorSegment: IfcFlowSegment, []);
support::attributes!(IfcConveyorSegment<'m>;
    PREDEFINED_TYPE: IfcConveyorSegmentTypeEnum = PredefinedType);

impl<'m> IfcConveyorSegment<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : OPTIONAL IfcConveyorSegmentTypeEnum`.
    ///
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcConveyorSegmentTypeEnum>> {
        support::get_common(self, attr::IfcConveyorSegment::PredefinedType)
    }
}

/// A design of belt, chute or screw run, shared by the sections built to it.
///
/// The entity `IfcConveyorSegmentType`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcConveyorSegmentType.htm).
///
/// Versions: `IFC4X3_ADD2`.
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
/// 10. [IfcConveyorSegmentType::predefined_type] (required)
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
pub struct IfcConveyorSegmentType<'m>(IfcFlowSegmentType<'m>);
support::entity!(IfcConveyorSegmentType: IfcFlowSegmentType, []);
support::attributes!(IfcConveyorSegmentType<'m>;
    PREDEFINED_TYPE: IfcConveyorSegmentTypeEnum = PredefinedType);

impl<'m> IfcConveyorSegmentType<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcConveyorSegmentTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcConveyorSegmentType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : IfcConveyorSegmentTypeEnum`.
    ///
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcConveyorSegmentTypeEnum> {
        support::get_common(self, attr::IfcConveyorSegmentType::PredefinedType)
    }
}

/// A ceiling unit that cools a room with chilled water running through finned pipes. It is not
/// structural.
///
/// The entity `IfcCooledBeam`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcCooledBeam.htm).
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
/// 9. [IfcCooledBeam::predefined_type]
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
pub struct IfcCooledBeam<'m>(IfcEnergyConversionDevice<'m>);
support::entity!(IfcCooledBeam: IfcEnergyConversionDevice, []);
support::attributes!(IfcCooledBeam<'m>; PREDEFINED_TYPE: IfcCooledBeamTypeEnum = PredefinedType);

impl<'m> IfcCooledBeam<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : OPTIONAL IfcCooledBeamTypeEnum`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcCooledBeamTypeEnum>> {
        support::get_common(self, attr::IfcCooledBeam::PredefinedType)
    }
}

/// A model of chilled ceiling unit, active or passive, described once for all rooms that use it.
///
/// The entity `IfcCooledBeamType`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcCooledBeamType.htm).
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
/// 10. [IfcCooledBeamType::predefined_type] (required)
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
pub struct IfcCooledBeamType<'m>(IfcEnergyConversionDeviceType<'m>);
support::entity!(IfcCooledBeamType: IfcEnergyConversionDeviceType, []);
support::attributes!(IfcCooledBeamType<'m>;
    PREDEFINED_TYPE: IfcCooledBeamTypeEnum = PredefinedType);

impl<'m> IfcCooledBeamType<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcCooledBeamTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcCooledBeamType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : IfcCooledBeamTypeEnum`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcCooledBeamTypeEnum> {
        support::get_common(self, attr::IfcCooledBeamType::PredefinedType)
    }
}

/// An outdoor unit that gets rid of waste heat by evaporating some of the water passing through.
///
/// The entity `IfcCoolingTower`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcCoolingTower.htm).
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
/// 9. [IfcCoolingTower::predefined_type]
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
pub struct IfcCoolingTower<'m>(IfcEnergyConversionDevice<'m>);
support::entity!(IfcCoolingTower: IfcEnergyConversionDevice, []);
support::attributes!(IfcCoolingTower<'m>;
    PREDEFINED_TYPE: IfcCoolingTowerTypeEnum = PredefinedType);

impl<'m> IfcCoolingTower<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : OPTIONAL IfcCoolingTowerTypeEnum`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcCoolingTowerTypeEnum>> {
        support::get_common(self, attr::IfcCoolingTower::PredefinedType)
    }
}

/// A model of evaporative heat-rejection unit and the ratings that its installations share.
///
/// The entity `IfcCoolingTowerType`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcCoolingTowerType.htm).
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
/// 10. [IfcCoolingTowerType::predefined_type] (required)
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
pub struct IfcCoolingTowerType<'m>(IfcEnergyConversionDeviceType<'m>);
support::entity!(IfcCoolingTowerType: IfcEnergyConversionDeviceType, []);
support::attributes!(IfcCoolingTowerType<'m>;
    PREDEFINED_TYPE: IfcCoolingTowerTypeEnum = PredefinedType);

impl<'m> IfcCoolingTowerType<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcCoolingTowerTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcCoolingTowerType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : IfcCoolingTowerTypeEnum`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcCoolingTowerTypeEnum> {
        support::get_common(self, attr::IfcCoolingTowerType::PredefinedType)
    }
}

/// The base of conversions from one coordinate system to another, used to put a model on the map.
///
/// The abstract entity `IfcCoordinateOperation`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcCoordinateOperation.htm).
///
/// Versions: `IFC4`, `IFC4X3_ADD2`.
///
/// Subtypes: [IfcMapConversion], [IfcRigidOperation].
///
/// Attributes, from all versions:
/// 1. [IfcCoordinateOperation::source_crs] (required)
/// 2. [IfcCoordinateOperation::target_crs] (required)
pub struct IfcCoordinateOperation<'m>(rt::Instance<'m>);
support::entity!(IfcCoordinateOperation, []);
support::attributes!(IfcCoordinateOperation<'m>;
    SOURCE_CRS: IfcCoordinateReferenceSystemSelect<'m> = SourceCRS,
    TARGET_CRS: IfcCoordinateReferenceSystem<'m> = TargetCRS);

impl<'m> IfcCoordinateOperation<'m> {
    /// The system to convert from, usually the model's own geometric context.
    ///
    /// Reads the attribute `SourceCRS : IfcCoordinateReferenceSystemSelect`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "SourceCRS")]
    #[inline]
    pub fn source_crs(&self) -> Result<IfcCoordinateReferenceSystemSelect<'m>> {
        support::get_common(self, attr::IfcCoordinateOperation::SourceCRS)
    }

    /// The system to convert into.
    ///
    /// Reads the attribute `TargetCRS : IfcCoordinateReferenceSystem`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "TargetCRS")]
    #[inline]
    pub fn target_crs(&self) -> Result<IfcCoordinateReferenceSystem<'m>> {
        support::get_common(self, attr::IfcCoordinateOperation::TargetCRS)
    }
}

/// The base of real-world coordinate systems, normally named by an EPSG code.
///
/// The abstract entity `IfcCoordinateReferenceSystem`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcCoordinateReferenceSystem.htm).
///
/// Versions: `IFC4`, `IFC4X3_ADD2`.
///
/// Subtypes: [IfcGeographicCRS], [IfcProjectedCRS].
///
/// Attributes, from all versions:
/// 1. [IfcCoordinateReferenceSystem::name]
/// 2. [IfcCoordinateReferenceSystem::description]
/// 3. [IfcCoordinateReferenceSystem::geodetic_datum]
/// 4. [IfcCoordinateReferenceSystem::vertical_datum]
///
/// Inverse attributes: [IfcCoordinateReferenceSystem::has_coordinate_operation],
/// [IfcCoordinateReferenceSystem::well_known_text].
///
/// Referred to by: [IfcCoordinateOperation::source_crs], [IfcCoordinateOperation::target_crs],
/// [IfcWellKnownText::coordinate_reference_system].
pub struct IfcCoordinateReferenceSystem<'m>(rt::Instance<'m>);
support::entity!(IfcCoordinateReferenceSystem, [IfcCoordinateReferenceSystemSelect]);
support::attributes!(IfcCoordinateReferenceSystem<'m>; NAME: IfcLabel<'m> = Name,
    DESCRIPTION: IfcText<'m> = Description, GEODETIC_DATUM: IfcIdentifier<'m> = GeodeticDatum,
    VERTICAL_DATUM: IfcIdentifier<'m> = VerticalDatum);

impl<'m> IfcCoordinateReferenceSystem<'m> {
    /// Reads the attribute `Name : OPTIONAL IfcLabel`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Name")]
    #[inline]
    pub fn name(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get_common(self, attr::IfcCoordinateReferenceSystem::Name)
    }

    /// Reads the attribute `Description : OPTIONAL IfcText`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Description")]
    #[inline]
    pub fn description(&self) -> Result<Option<IfcText<'m>>> {
        support::get_common(self, attr::IfcCoordinateReferenceSystem::Description)
    }

    /// The model of the Earth's shape and position that the coordinates rest on.
    ///
    /// Reads the attribute `GeodeticDatum : OPTIONAL IfcIdentifier`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "GeodeticDatum")]
    #[inline]
    pub fn geodetic_datum(&self) -> Result<Option<IfcIdentifier<'m>>> {
        support::get_common(self, attr::IfcCoordinateReferenceSystem::GeodeticDatum)
    }

    /// The level from which heights are counted.
    ///
    /// Reads the attribute `VerticalDatum : OPTIONAL IfcIdentifier`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    /// In `IFC4X3_ADD2`, only some subtypes have it.
    #[doc(alias = "VerticalDatum")]
    #[inline]
    pub fn vertical_datum(&self) -> Result<Option<IfcIdentifier<'m>>> {
        support::get_common(self, attr::IfcCoordinateReferenceSystem::VerticalDatum)
    }

    /// The conversion that starts from this system.
    ///
    /// Looks up the inverse attribute `HasCoordinateOperation : SET [0:?] OF IfcCoordinateOperation
    /// FOR SourceCRS`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    /// It finds nothing in models of `IFC2X3`.
    #[doc(alias = "HasCoordinateOperation")]
    #[inline]
    pub fn has_coordinate_operation(&self) -> rt::Inverse<'m, IfcCoordinateOperation<'m>> {
        support::inverse(self, attr::IfcCoordinateReferenceSystem::HasCoordinateOperation)
    }

    /// The system's full definition in WKT notation, if there is one.
    ///
    /// Looks up the inverse attribute `WellKnownText : SET [0:?] OF IfcWellKnownText FOR
    /// CoordinateReferenceSystem`.
    ///
    /// Versions: `IFC4X3_ADD2`.
    /// It finds nothing in models of `IFC2X3` and `IFC4`.
    #[doc(alias = "WellKnownText")]
    #[inline]
    pub fn well_known_text(&self) -> rt::Inverse<'m, IfcWellKnownText<'m>> {
        support::inverse(self, attr::IfcCoordinateReferenceSystem::WellKnownText)
    }
}

/// A track transition curve whose bending grows along a cosine wave.
///
/// The entity `IfcCosineSpiral`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcCosineSpiral.htm).
///
/// Versions: `IFC4X3_ADD2`.
///
/// Supertypes: [IfcSpiral], [IfcCurve], [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Attributes, from all versions:
/// 1. [IfcSpiral::position] (required)
/// 2. [IfcCosineSpiral::cosine_term] (required)
/// 3. [IfcCosineSpiral::constant_term]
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
pub struct IfcCosineSpiral<'m>(IfcSpiral<'m>);
support::entity!(IfcCosineSpiral: IfcSpiral, []);
support::attributes!(IfcCosineSpiral<'m>; COSINE_TERM: IfcLengthMeasure = CosineTerm,
    CONSTANT_TERM: IfcLengthMeasure = ConstantTerm);

impl<'m> IfcCosineSpiral<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        position: impl rt::Input<IfcAxis2Placement<'m>>,
        cosine_term: impl rt::Input<IfcLengthMeasure>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcSpiral::Position, position.into_item()),
            (attr::IfcCosineSpiral::CosineTerm, cosine_term.into_item()),
        ])
    }

    /// Reads the attribute `CosineTerm : IfcLengthMeasure`.
    ///
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "CosineTerm")]
    #[inline]
    pub fn cosine_term(&self) -> Result<IfcLengthMeasure> {
        support::get_common(self, attr::IfcCosineSpiral::CosineTerm)
    }

    /// Reads the attribute `ConstantTerm : OPTIONAL IfcLengthMeasure`.
    ///
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "ConstantTerm")]
    #[inline]
    pub fn constant_term(&self) -> Result<Option<IfcLengthMeasure>> {
        support::get_common(self, attr::IfcCosineSpiral::ConstantTerm)
    }
}

/// One line of an estimate or bill, with its rates and quantities. Lines can be nested to form
/// subtotals.
///
/// The entity `IfcCostItem`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcCostItem.htm).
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
/// 7. [IfcCostItem::predefined_type]
/// 8. [IfcCostItem::cost_values]
/// 9. [IfcCostItem::cost_quantities]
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
pub struct IfcCostItem<'m>(IfcControl<'m>);
support::entity!(IfcCostItem: IfcControl, []);
support::attributes!(IfcCostItem<'m>; PREDEFINED_TYPE: IfcCostItemTypeEnum = PredefinedType,
    COST_VALUES: rt::List<'m, IfcCostValue<'m>> = CostValues,
    COST_QUANTITIES: rt::List<'m, IfcPhysicalQuantity<'m>> = CostQuantities);

impl<'m> IfcCostItem<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : OPTIONAL IfcCostItemTypeEnum`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcCostItemTypeEnum>> {
        support::get_common(self, attr::IfcCostItem::PredefinedType)
    }

    /// The prices, which count per unit when quantities are given.
    ///
    /// Reads the attribute `CostValues : OPTIONAL LIST [0:?] OF IfcCostValue`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "CostValues")]
    #[inline]
    pub fn cost_values(&self) -> Result<Option<rt::List<'m, IfcCostValue<'m>>>> {
        support::get_common(self, attr::IfcCostItem::CostValues)
    }

    /// The amounts that are summed and multiplied by the prices.
    ///
    /// Reads the attribute `CostQuantities : OPTIONAL LIST [0:?] OF IfcPhysicalQuantity`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "CostQuantities")]
    #[inline]
    pub fn cost_quantities(&self) -> Result<Option<rt::List<'m, IfcPhysicalQuantity<'m>>>> {
        support::get_common(self, attr::IfcCostItem::CostQuantities)
    }
}

/// A document made of cost lines, such as an estimate, budget or bill of quantities.
///
/// The entity `IfcCostSchedule`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcCostSchedule.htm).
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
/// 7. [IfcCostSchedule::predefined_type]
/// 8. [IfcCostSchedule::status]
/// 9. [IfcCostSchedule::submitted_on]
/// 10. [IfcCostSchedule::update_date]
/// 11. [IfcCostSchedule::submitted_by]
/// 12. [IfcCostSchedule::prepared_by]
/// 13. [IfcCostSchedule::target_users]
/// 14. [IfcCostSchedule::id] (an older name)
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
pub struct IfcCostSchedule<'m>(IfcControl<'m>);
support::entity!(IfcCostSchedule: IfcControl, []);
support::attributes!(IfcCostSchedule<'m>;
    PREDEFINED_TYPE: IfcCostScheduleTypeEnum = PredefinedType, STATUS: IfcLabel<'m> = Status,
    SUBMITTED_ON: IfcDateTimeOrIfcDateTimeSelect<'m> = SubmittedOn,
    UPDATE_DATE: IfcDateTimeOrIfcDateTimeSelect<'m> = UpdateDate,
    SUBMITTED_BY: IfcActorSelect<'m> = SubmittedBy, PREPARED_BY: IfcActorSelect<'m> = PreparedBy,
    TARGET_USERS: rt::List<'m, IfcActorSelect<'m>> = TargetUsers, ID: IfcIdentifier<'m> = Id);

impl<'m> IfcCostSchedule<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : OPTIONAL IfcCostScheduleTypeEnum`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcCostScheduleTypeEnum>> {
        support::get_common(self, attr::IfcCostSchedule::PredefinedType)
    }

    /// Reads the attribute `Status : OPTIONAL IfcLabel`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Status")]
    #[inline]
    pub fn status(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get_common(self, attr::IfcCostSchedule::Status)
    }

    /// Reads the attribute `SubmittedOn : OPTIONAL IfcDateTime_or_IfcDateTimeSelect`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "SubmittedOn")]
    #[inline]
    pub fn submitted_on(&self) -> Result<Option<IfcDateTimeOrIfcDateTimeSelect<'m>>> {
        support::get_common(self, attr::IfcCostSchedule::SubmittedOn)
    }

    /// Reads the attribute `UpdateDate : OPTIONAL IfcDateTime_or_IfcDateTimeSelect`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "UpdateDate")]
    #[inline]
    pub fn update_date(&self) -> Result<Option<IfcDateTimeOrIfcDateTimeSelect<'m>>> {
        support::get_common(self, attr::IfcCostSchedule::UpdateDate)
    }

    /// Reads the attribute `SubmittedBy : OPTIONAL IfcActorSelect`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "SubmittedBy")]
    #[inline]
    pub fn submitted_by(&self) -> Result<Option<IfcActorSelect<'m>>> {
        support::get_common(self, attr::IfcCostSchedule::SubmittedBy)
    }

    /// Reads the attribute `PreparedBy : OPTIONAL IfcActorSelect`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "PreparedBy")]
    #[inline]
    pub fn prepared_by(&self) -> Result<Option<IfcActorSelect<'m>>> {
        support::get_common(self, attr::IfcCostSchedule::PreparedBy)
    }

    /// Reads the attribute `TargetUsers : OPTIONAL SET [0:?] OF IfcActorSelect`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "TargetUsers")]
    #[inline]
    pub fn target_users(&self) -> Result<Option<rt::List<'m, IfcActorSelect<'m>>>> {
        support::get_common(self, attr::IfcCostSchedule::TargetUsers)
    }

    /// Reads the attribute `ID : OPTIONAL IfcIdentifier`.
    ///
    /// This is another name for `Identification`.
    /// Versions: `IFC2X3`, `IFC4` (as `Identification`), `IFC4X3_ADD2` (as `Identification`).
    #[doc(alias = "ID")]
    #[inline]
    pub fn id(&self) -> Result<Option<IfcIdentifier<'m>>> {
        support::get_common(self, attr::IfcCostSchedule::Id)
    }
}

/// A price, rate or surcharge, which may be computed from other ones.
///
/// The entity `IfcCostValue`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcCostValue.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcAppliedValue].
///
/// Attributes, from all versions:
/// 1. [IfcAppliedValue::name]
/// 2. [IfcAppliedValue::description]
/// 3. [IfcAppliedValue::applied_value]
/// 4. [IfcAppliedValue::unit_basis]
/// 5. [IfcAppliedValue::applicable_date]
/// 6. [IfcAppliedValue::fixed_until_date]
/// 7. [IfcAppliedValue::category]
/// 8. [IfcAppliedValue::condition]
/// 9. [IfcAppliedValue::arithmetic_operator]
/// 10. [IfcAppliedValue::components]
/// 11. [IfcCostValue::cost_type] (an older name)
///
/// Inherited inverse attributes: [IfcAppliedValue::has_external_reference],
/// [IfcAppliedValue::values_referenced], [IfcAppliedValue::value_of_components],
/// [IfcAppliedValue::is_component_in].
///
/// Referred to by: [IfcAsset::original_value], [IfcAsset::current_value],
/// [IfcAsset::total_replacement_cost], [IfcAsset::depreciated_value], [IfcCostItem::cost_values],
/// [IfcInventory::current_value], [IfcInventory::original_value], [IfcMetric::data_value].
///
/// Referred to as one of its supertypes by: [IfcAppliedValue::components],
/// [IfcConstructionResource::base_costs], [IfcConstructionResourceType::base_costs],
/// [IfcExternalReferenceRelationship::related_resource_objects],
/// [IfcExternalReferenceRelationship::referencing_values],
/// [IfcPropertyReferenceValue::property_reference],
/// [IfcResourceApprovalRelationship::related_resource_objects],
/// [IfcResourceApprovalRelationship::approved_properties],
/// [IfcResourceConstraintRelationship::related_resource_objects],
/// [IfcAppliedValueRelationship::component_of_total], [IfcAppliedValueRelationship::components],
/// [IfcRelAssociatesAppliedValue::relating_applied_value].
pub struct IfcCostValue<'m>(IfcAppliedValue<'m>);
support::entity!(IfcCostValue: IfcAppliedValue, []);
support::attributes!(IfcCostValue<'m>; COST_TYPE: IfcLabel<'m> = CostType);

impl<'m> IfcCostValue<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new() -> rt::Draft<Self> {
        support::draft([])
    }

    /// Reads the attribute `CostType : OPTIONAL IfcLabel`.
    ///
    /// This is another name for `Category`.
    /// Versions: `IFC2X3`, `IFC4` (as `Category`), `IFC4X3_ADD2` (as `Category`).
    #[doc(alias = "CostType")]
    #[inline]
    pub fn cost_type(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get_common(self, attr::IfcCostValue::CostType)
    }
}

/// A layer of material spread on site, such as the ballast under a track or one bed of a road.
///
/// The entity `IfcCourse`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcCourse.htm).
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
/// 9. [IfcCourse::predefined_type]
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
pub struct IfcCourse<'m>(IfcBuiltElement<'m>);
support::entity!(IfcCourse: IfcBuiltElement, []);
support::attributes!(IfcCourse<'m>; PREDEFINED_TYPE: IfcCourseTypeEnum = PredefinedType);

impl<'m> IfcCourse<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : OPTIONAL IfcCourseTypeEnum`.
    ///
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcCourseTypeEnum>> {
        support::get_common(self, attr::IfcCourse::PredefinedType)
    }
}

/// A specification for a spread layer, such as a grade of asphalt or ballast, used in many places.
///
/// The entity `IfcCourseType`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcCourseType.htm).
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
/// 10. [IfcCourseType::predefined_type] (required)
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
pub struct IfcCourseType<'m>(IfcBuiltElementType<'m>);
support::entity!(IfcCourseType: IfcBuiltElementType, []);
support::attributes!(IfcCourseType<'m>; PREDEFINED_TYPE: IfcCourseTypeEnum = PredefinedType);

impl<'m> IfcCourseType<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcCourseTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcCourseType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : IfcCourseTypeEnum`.
    ///
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcCourseTypeEnum> {
        support::get_common(self, attr::IfcCourseType::PredefinedType)
    }
}

/// A finish laid over something else, such as flooring, a ceiling, cladding or insulation.
///
/// The entity `IfcCovering`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcCovering.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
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
/// 9. [IfcCovering::predefined_type]
///
/// Inverse attributes: [IfcCovering::covers_spaces], [IfcCovering::covers_elements],
/// [IfcCovering::covers].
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
/// Referred to by: [IfcRelCoversBldgElements::related_coverings],
/// [IfcRelCoversSpaces::related_coverings].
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
pub struct IfcCovering<'m>(IfcBuiltElement<'m>);
support::entity!(IfcCovering: IfcBuiltElement, []);
support::attributes!(IfcCovering<'m>; PREDEFINED_TYPE: IfcCoveringTypeEnum = PredefinedType);

impl<'m> IfcCovering<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : OPTIONAL IfcCoveringTypeEnum`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcCoveringTypeEnum>> {
        support::get_common(self, attr::IfcCovering::PredefinedType)
    }

    /// The relationship to the room that this finish faces.
    ///
    /// Looks up the inverse attribute `CoversSpaces : SET [0:?] OF IfcRelCoversSpaces FOR
    /// RelatedCoverings`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "CoversSpaces")]
    #[inline]
    pub fn covers_spaces(&self) -> rt::Inverse<'m, IfcRelCoversSpaces<'m>> {
        support::inverse(self, attr::IfcCovering::CoversSpaces)
    }

    /// The relationship to the element that this finish is laid on.
    ///
    /// Looks up the inverse attribute `CoversElements : SET [0:?] OF IfcRelCoversBldgElements FOR
    /// RelatedCoverings`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    /// It also works on models of `IFC2X3`.
    #[doc(alias = "CoversElements")]
    #[inline]
    pub fn covers_elements(&self) -> rt::Inverse<'m, IfcRelCoversBldgElements<'m>> {
        support::inverse(self, attr::IfcCovering::CoversElements)
    }

    /// The relationship to the element that this finish is laid on.
    ///
    /// Looks up the inverse attribute `Covers : SET [0:?] OF IfcRelCoversBldgElements FOR
    /// RelatedCoverings`.
    ///
    /// Versions: `IFC2X3`.
    /// It also works on models of `IFC4` and `IFC4X3_ADD2`.
    #[doc(alias = "Covers")]
    #[inline]
    pub fn covers(&self) -> rt::Inverse<'m, IfcRelCoversBldgElements<'m>> {
        support::inverse(self, attr::IfcCovering::Covers)
    }
}

/// A finish specification, such as one carpet or ceiling tile, shared by all areas that have it.
///
/// The entity `IfcCoveringType`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcCoveringType.htm).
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
/// 10. [IfcCoveringType::predefined_type] (required)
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
pub struct IfcCoveringType<'m>(IfcBuiltElementType<'m>);
support::entity!(IfcCoveringType: IfcBuiltElementType, []);
support::attributes!(IfcCoveringType<'m>; PREDEFINED_TYPE: IfcCoveringTypeEnum = PredefinedType);

impl<'m> IfcCoveringType<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcCoveringTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcCoveringType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : IfcCoveringTypeEnum`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcCoveringTypeEnum> {
        support::get_common(self, attr::IfcCoveringType::PredefinedType)
    }
}

/// A team of workers and their machinery, planned as one unit.
///
/// The entity `IfcCrewResource`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcCrewResource.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcConstructionResource], [IfcResource], [IfcObject], [IfcObjectDefinition],
/// [IfcRoot].
///
/// Attributes, from all versions:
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
/// 11. [IfcConstructionResource::resource_group]
/// 12. [IfcConstructionResource::resource_consumption]
/// 13. [IfcConstructionResource::base_quantity_ifc2x3]
/// 14. [IfcConstructionResource::resource_identifier] (an older name)
/// 15. [IfcCrewResource::predefined_type]
///
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::nests], [IfcObjectDefinition::is_nested_by],
/// [IfcObjectDefinition::has_context], [IfcObjectDefinition::is_decomposed_by],
/// [IfcObjectDefinition::decomposes], [IfcObjectDefinition::has_associations],
/// [IfcObject::is_declared_by], [IfcObject::declares], [IfcObject::is_typed_by],
/// [IfcObject::is_defined_by], [IfcResource::resource_of].
///
/// Referred to as one of its supertypes by: [IfcRelAssignsToResource::relating_resource],
/// [IfcRelDefinesByObject::related_objects], [IfcRelDefinesByObject::relating_object],
/// [IfcRelAggregates::relating_object], [IfcRelAggregates::related_objects],
/// [IfcRelAssigns::related_objects], [IfcRelAssociatesProfileDef::related_objects],
/// [IfcRelDeclares::related_definitions], [IfcRelDecomposes::relating_object],
/// [IfcRelDecomposes::related_objects], [IfcRelDefines::related_objects],
/// [IfcRelDefinesByProperties::related_objects], [IfcRelDefinesByType::related_objects],
/// [IfcRelNests::relating_object], [IfcRelNests::related_objects],
/// [IfcRelAssociates::related_objects].
pub struct IfcCrewResource<'m>(IfcConstructionResource<'m>);
support::entity!(IfcCrewResource: IfcConstructionResource, []);
support::attributes!(IfcCrewResource<'m>;
    PREDEFINED_TYPE: IfcCrewResourceTypeEnum = PredefinedType);

impl<'m> IfcCrewResource<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : OPTIONAL IfcCrewResourceTypeEnum`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcCrewResourceTypeEnum>> {
        support::get_common(self, attr::IfcCrewResource::PredefinedType)
    }
}

/// A standard team make-up that can be booked for many jobs.
///
/// The entity `IfcCrewResourceType`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcCrewResourceType.htm).
///
/// Versions: `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcConstructionResourceType], [IfcTypeResource], [IfcTypeObject],
/// [IfcObjectDefinition], [IfcRoot].
///
/// Attributes, from all versions:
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
/// 12. [IfcCrewResourceType::predefined_type] (required)
///
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::nests], [IfcObjectDefinition::is_nested_by],
/// [IfcObjectDefinition::has_context], [IfcObjectDefinition::is_decomposed_by],
/// [IfcObjectDefinition::decomposes], [IfcObjectDefinition::has_associations],
/// [IfcTypeObject::types], [IfcTypeObject::object_type_of], [IfcTypeResource::resource_of].
///
/// Referred to as one of its supertypes by: [IfcRelAssignsToResource::relating_resource],
/// [IfcRelDefinesByType::relating_type], [IfcRelAggregates::relating_object],
/// [IfcRelAggregates::related_objects], [IfcRelAssigns::related_objects],
/// [IfcRelAssociatesProfileDef::related_objects], [IfcRelDeclares::related_definitions],
/// [IfcRelDecomposes::relating_object], [IfcRelDecomposes::related_objects],
/// [IfcRelDefines::related_objects], [IfcRelDefinesByProperties::related_objects],
/// [IfcRelDefinesByType::related_objects], [IfcRelNests::relating_object],
/// [IfcRelNests::related_objects], [IfcRelAssociates::related_objects].
pub struct IfcCrewResourceType<'m>(IfcConstructionResourceType<'m>);
support::entity!(IfcCrewResourceType: IfcConstructionResourceType, []);
support::attributes!(IfcCrewResourceType<'m>;
    PREDEFINED_TYPE: IfcCrewResourceTypeEnum = PredefinedType);

impl<'m> IfcCrewResourceType<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcCrewResourceTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcCrewResourceType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : IfcCrewResourceTypeEnum`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcCrewResourceTypeEnum> {
        support::get_common(self, attr::IfcCrewResourceType::PredefinedType)
    }
}

/// The base of simple solids, such as boxes, spheres and cones, that Boolean operations combine.
///
/// The abstract entity `IfcCsgPrimitive3D`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcCsgPrimitive3D.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Subtypes: [IfcBlock], [IfcRectangularPyramid], [IfcRightCircularCone], [IfcRightCircularCylinder],
/// [IfcSphere].
///
/// Attributes, from all versions:
/// 1. [IfcCsgPrimitive3D::position] (required)
///
/// Derived attributes: [IfcCsgPrimitive3D::dim].
///
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignment],
/// [IfcRepresentationItem::styled_by_item], [IfcRepresentationItem::layer_assignments].
///
/// Referred to by: [IfcBooleanResult::first_operand], [IfcBooleanResult::second_operand],
/// [IfcCsgSolid::tree_root_expression].
///
/// Referred to as one of its supertypes by: [IfcFillAreaStyleTiles::tiling_pattern],
/// [IfcAnnotationSurface::item], [IfcPresentationLayerAssignment::assigned_items],
/// [IfcRepresentation::items], [IfcStyledItem::item].
pub struct IfcCsgPrimitive3D<'m>(IfcGeometricRepresentationItem<'m>);
support::entity!(IfcCsgPrimitive3D: IfcGeometricRepresentationItem, [IfcBooleanOperand,
    IfcCsgSelect]);
support::attributes!(IfcCsgPrimitive3D<'m>; POSITION: IfcAxis2Placement3D<'m> = Position);

impl<'m> IfcCsgPrimitive3D<'m> {
    /// Reads the attribute `Position : IfcAxis2Placement3D`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Position")]
    #[inline]
    pub fn position(&self) -> Result<IfcAxis2Placement3D<'m>> {
        support::get_common(self, attr::IfcCsgPrimitive3D::Position)
    }

    /// How many coordinates a point of this geometry has, which here is always 3.
    ///
    /// Computes the derived attribute `Dim : IfcDimensionCount`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Dim")]
    #[inline]
    pub fn dim(&self) -> Result<Option<IfcDimensionCount>> {
        support::get_common(self, attr::IfcCsgPrimitive3D::Dim)
    }
}

/// A solid built by adding, subtracting and intersecting simpler solids (constructive solid
/// geometry).
///
/// The entity `IfcCsgSolid`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcCsgSolid.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcSolidModel], [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Attributes, from all versions:
/// 1. [IfcCsgSolid::tree_root_expression] (required)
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
pub struct IfcCsgSolid<'m>(IfcSolidModel<'m>);
support::entity!(IfcCsgSolid: IfcSolidModel, []);
support::attributes!(IfcCsgSolid<'m>; TREE_ROOT_EXPRESSION: IfcCsgSelect<'m> = TreeRootExpression);

impl<'m> IfcCsgSolid<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(tree_root_expression: impl rt::Input<IfcCsgSelect<'m>>) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcCsgSolid::TreeRootExpression, tree_root_expression.into_item()),
        ])
    }

    /// The final operation, or lone primitive, that yields the solid.
    ///
    /// Reads the attribute `TreeRootExpression : IfcCsgSelect`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "TreeRootExpression")]
    #[inline]
    pub fn tree_root_expression(&self) -> Result<IfcCsgSelect<'m>> {
        support::get_common(self, attr::IfcCsgSolid::TreeRootExpression)
    }
}

/// An exchange rate between two currencies, with its date and where it came from.
///
/// The entity `IfcCurrencyRelationship`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcCurrencyRelationship.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcResourceLevelRelationship].
///
/// Attributes, from all versions:
/// 1. [IfcResourceLevelRelationship::name]
/// 2. [IfcResourceLevelRelationship::description]
/// 3. [IfcCurrencyRelationship::relating_monetary_unit] (required)
/// 4. [IfcCurrencyRelationship::related_monetary_unit] (required)
/// 5. [IfcCurrencyRelationship::exchange_rate] (required)
/// 6. [IfcCurrencyRelationship::rate_date_time]
/// 7. [IfcCurrencyRelationship::rate_source]
pub struct IfcCurrencyRelationship<'m>(IfcResourceLevelRelationship<'m>);
support::entity!(IfcCurrencyRelationship: IfcResourceLevelRelationship, []);
support::attributes!(IfcCurrencyRelationship<'m>;
    RELATING_MONETARY_UNIT: IfcMonetaryUnit<'m> = RelatingMonetaryUnit,
    RELATED_MONETARY_UNIT: IfcMonetaryUnit<'m> = RelatedMonetaryUnit,
    EXCHANGE_RATE: IfcPositiveRatioMeasure = ExchangeRate,
    RATE_DATE_TIME: IfcDateTimeOrIfcDateAndTime<'m> = RateDateTime,
    RATE_SOURCE: IfcLibraryInformation<'m> = RateSource);

impl<'m> IfcCurrencyRelationship<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        relating_monetary_unit: impl rt::Input<IfcMonetaryUnit<'m>>,
        related_monetary_unit: impl rt::Input<IfcMonetaryUnit<'m>>,
        exchange_rate: impl rt::Input<IfcPositiveRatioMeasure>,
    ) -> rt::Draft<Self> {
        support::draft([
            (
                attr::IfcCurrencyRelationship::RelatingMonetaryUnit,
                relating_monetary_unit.into_item(),
            ),
            (
                attr::IfcCurrencyRelationship::RelatedMonetaryUnit,
                related_monetary_unit.into_item(),
            ),
            (attr::IfcCurrencyRelationship::ExchangeRate, exchange_rate.into_item()),
        ])
    }

    /// The currency to convert from.
    ///
    /// Reads the attribute `RelatingMonetaryUnit : IfcMonetaryUnit`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "RelatingMonetaryUnit")]
    #[inline]
    pub fn relating_monetary_unit(&self) -> Result<IfcMonetaryUnit<'m>> {
        support::get_common(self, attr::IfcCurrencyRelationship::RelatingMonetaryUnit)
    }

    /// The currency to convert into.
    ///
    /// Reads the attribute `RelatedMonetaryUnit : IfcMonetaryUnit`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "RelatedMonetaryUnit")]
    #[inline]
    pub fn related_monetary_unit(&self) -> Result<IfcMonetaryUnit<'m>> {
        support::get_common(self, attr::IfcCurrencyRelationship::RelatedMonetaryUnit)
    }

    /// How much of the second currency one unit of the first buys.
    ///
    /// Reads the attribute `ExchangeRate : IfcPositiveRatioMeasure`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "ExchangeRate")]
    #[inline]
    pub fn exchange_rate(&self) -> Result<IfcPositiveRatioMeasure> {
        support::get_common(self, attr::IfcCurrencyRelationship::ExchangeRate)
    }

    /// When the rate was valid.
    ///
    /// Reads the attribute `RateDateTime : OPTIONAL IfcDateTime_or_IfcDateAndTime`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "RateDateTime")]
    #[inline]
    pub fn rate_date_time(&self) -> Result<Option<IfcDateTimeOrIfcDateAndTime<'m>>> {
        support::get_common(self, attr::IfcCurrencyRelationship::RateDateTime)
    }

    /// Who published the rate.
    ///
    /// Reads the attribute `RateSource : OPTIONAL IfcLibraryInformation`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "RateSource")]
    #[inline]
    pub fn rate_source(&self) -> Result<Option<IfcLibraryInformation<'m>>> {
        support::get_common(self, attr::IfcCurrencyRelationship::RateSource)
    }
}

/// A light facade, often glass in metal frames, that hangs on a building without holding it up.
///
/// The entity `IfcCurtainWall`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcCurtainWall.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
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
/// 9. [IfcCurtainWall::predefined_type]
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
pub struct IfcCurtainWall<'m>(IfcBuiltElement<'m>);
support::entity!(IfcCurtainWall: IfcBuiltElement, []);
support::attributes!(IfcCurtainWall<'m>; PREDEFINED_TYPE: IfcCurtainWallTypeEnum = PredefinedType);

impl<'m> IfcCurtainWall<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : OPTIONAL IfcCurtainWallTypeEnum`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcCurtainWallTypeEnum>> {
        support::get_common(self, attr::IfcCurtainWall::PredefinedType)
    }
}

/// A facade system whose description several hung walls share.
///
/// The entity `IfcCurtainWallType`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcCurtainWallType.htm).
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
/// 10. [IfcCurtainWallType::predefined_type] (required)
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
pub struct IfcCurtainWallType<'m>(IfcBuiltElementType<'m>);
support::entity!(IfcCurtainWallType: IfcBuiltElementType, []);
support::attributes!(IfcCurtainWallType<'m>;
    PREDEFINED_TYPE: IfcCurtainWallTypeEnum = PredefinedType);

impl<'m> IfcCurtainWallType<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcCurtainWallTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcCurtainWallType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : IfcCurtainWallTypeEnum`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcCurtainWallTypeEnum> {
        support::get_common(self, attr::IfcCurtainWallType::PredefinedType)
    }
}

/// The base of all lines and paths, straight or bent, in 2D or 3D.
///
/// The abstract entity `IfcCurve`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcCurve.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Subtypes: [IfcBoundedCurve], [IfcConic], [IfcLine], [IfcOffsetCurve], [IfcPcurve],
/// [IfcPolynomialCurve], [IfcSpiral], [IfcSurfaceCurve].
///
/// Derived attributes: [IfcCurve::dim].
///
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignment],
/// [IfcRepresentationItem::styled_by_item], [IfcRepresentationItem::layer_assignments].
///
/// Referred to by: [IfcAnnotationFillArea::outer_boundary],
/// [IfcAnnotationFillArea::inner_boundaries], [IfcArbitraryClosedProfileDef::outer_curve],
/// [IfcArbitraryProfileDefWithVoids::inner_curves], [IfcCompositeCurveSegment::parent_curve],
/// [IfcCurveBoundedPlane::outer_boundary], [IfcCurveBoundedPlane::inner_boundaries],
/// [IfcCurveSegment::parent_curve], [IfcDirectrixCurveSweptAreaSolid::directrix],
/// [IfcEdgeCurve::edge_geometry], [IfcGeometricSet::elements], [IfcGridAxis::axis_curve],
/// [IfcOffsetCurve::basis_curve], [IfcPcurve::reference_curve],
/// [IfcPointByDistanceExpression::basis_curve], [IfcPointOnCurve::basis_curve],
/// [IfcSectionedSolid::directrix], [IfcSectionedSurface::directrix], [IfcSurfaceCurve::curve3_d],
/// [IfcSweptDiskSolid::directrix], [IfcTrimmedCurve::basis_curve].
///
/// Referred to as one of its supertypes by: [IfcFillAreaStyleTiles::tiling_pattern],
/// [IfcAnnotationSurface::item], [IfcPresentationLayerAssignment::assigned_items],
/// [IfcRepresentation::items], [IfcStyledItem::item].
pub struct IfcCurve<'m>(IfcGeometricRepresentationItem<'m>);
support::entity!(IfcCurve: IfcGeometricRepresentationItem, [IfcGeometricSetSelect]);

impl IfcCurve<'_> {
    /// How many coordinates a point of this geometry has: 2 in a plane, 3 in space.
    ///
    /// Computes the derived attribute `Dim : IfcDimensionCount`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    /// The formula is written differently in `IFC2X3` and `IFC4`. Each model uses the formula of its own version.
    #[doc(alias = "Dim")]
    #[inline]
    pub fn dim(&self) -> Result<Option<IfcDimensionCount>> {
        support::get_common(self, attr::IfcCurve::Dim)
    }
}

/// A flat patch cut from a plane by an outline, possibly with holes.
///
/// The entity `IfcCurveBoundedPlane`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcCurveBoundedPlane.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcBoundedSurface], [IfcSurface], [IfcGeometricRepresentationItem],
/// [IfcRepresentationItem].
///
/// Attributes, from all versions:
/// 1. [IfcCurveBoundedPlane::basis_surface] (required)
/// 2. [IfcCurveBoundedPlane::outer_boundary] (required)
/// 3. [IfcCurveBoundedPlane::inner_boundaries] (required)
///
/// Derived attributes: [IfcSurface::dim].
///
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignment],
/// [IfcRepresentationItem::styled_by_item], [IfcRepresentationItem::layer_assignments].
///
/// Referred to as one of its supertypes by: [IfcConnectionSurfaceGeometry::surface_on_relating_element],
/// [IfcConnectionSurfaceGeometry::surface_on_related_element],
/// [IfcCurveBoundedSurface::basis_surface], [IfcFaceSurface::face_surface],
/// [IfcGeometricSet::elements], [IfcHalfSpaceSolid::base_surface], [IfcPcurve::basis_surface],
/// [IfcPointOnSurface::basis_surface], [IfcRectangularTrimmedSurface::basis_surface],
/// [IfcSurfaceCurveSweptAreaSolid::reference_surface], [IfcFillAreaStyleTiles::tiling_pattern],
/// [IfcAnnotationSurface::item], [IfcPresentationLayerAssignment::assigned_items],
/// [IfcRepresentation::items], [IfcStyledItem::item].
pub struct IfcCurveBoundedPlane<'m>(IfcBoundedSurface<'m>);
support::entity!(IfcCurveBoundedPlane: IfcBoundedSurface, []);
support::attributes!(IfcCurveBoundedPlane<'m>; BASIS_SURFACE: IfcPlane<'m> = BasisSurface,
    OUTER_BOUNDARY: IfcCurve<'m> = OuterBoundary,
    INNER_BOUNDARIES: rt::List<'m, IfcCurve<'m>> = InnerBoundaries);

impl<'m> IfcCurveBoundedPlane<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        basis_surface: impl rt::Input<IfcPlane<'m>>,
        outer_boundary: impl rt::Input<IfcCurve<'m>>,
        inner_boundaries: impl rt::Input<rt::List<'m, IfcCurve<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcCurveBoundedPlane::BasisSurface, basis_surface.into_item()),
            (attr::IfcCurveBoundedPlane::OuterBoundary, outer_boundary.into_item()),
            (attr::IfcCurveBoundedPlane::InnerBoundaries, inner_boundaries.into_item()),
        ])
    }

    /// The plane that the patch lies in, whose coordinates the outlines use.
    ///
    /// Reads the attribute `BasisSurface : IfcPlane`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "BasisSurface")]
    #[inline]
    pub fn basis_surface(&self) -> Result<IfcPlane<'m>> {
        support::get_common(self, attr::IfcCurveBoundedPlane::BasisSurface)
    }

    /// Reads the attribute `OuterBoundary : IfcCurve`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "OuterBoundary")]
    #[inline]
    pub fn outer_boundary(&self) -> Result<IfcCurve<'m>> {
        support::get_common(self, attr::IfcCurveBoundedPlane::OuterBoundary)
    }

    /// Reads the attribute `InnerBoundaries : SET [0:?] OF IfcCurve`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "InnerBoundaries")]
    #[inline]
    pub fn inner_boundaries(&self) -> Result<rt::List<'m, IfcCurve<'m>>> {
        support::get_common(self, attr::IfcCurveBoundedPlane::InnerBoundaries)
    }
}

/// A patch cut from any surface by loops drawn on it.
///
/// The entity `IfcCurveBoundedSurface`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcCurveBoundedSurface.htm).
///
/// Versions: `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcBoundedSurface], [IfcSurface], [IfcGeometricRepresentationItem],
/// [IfcRepresentationItem].
///
/// Attributes, from all versions:
/// 1. [IfcCurveBoundedSurface::basis_surface] (required)
/// 2. [IfcCurveBoundedSurface::boundaries] (required)
/// 3. [IfcCurveBoundedSurface::implicit_outer] (required)
///
/// Derived attributes: [IfcSurface::dim].
///
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignment],
/// [IfcRepresentationItem::styled_by_item], [IfcRepresentationItem::layer_assignments].
///
/// Referred to as one of its supertypes by: [IfcConnectionSurfaceGeometry::surface_on_relating_element],
/// [IfcConnectionSurfaceGeometry::surface_on_related_element],
/// [IfcCurveBoundedSurface::basis_surface], [IfcFaceSurface::face_surface],
/// [IfcGeometricSet::elements], [IfcHalfSpaceSolid::base_surface], [IfcPcurve::basis_surface],
/// [IfcPointOnSurface::basis_surface], [IfcRectangularTrimmedSurface::basis_surface],
/// [IfcSurfaceCurveSweptAreaSolid::reference_surface], [IfcFillAreaStyleTiles::tiling_pattern],
/// [IfcAnnotationSurface::item], [IfcPresentationLayerAssignment::assigned_items],
/// [IfcRepresentation::items], [IfcStyledItem::item].
pub struct IfcCurveBoundedSurface<'m>(IfcBoundedSurface<'m>);
support::entity!(IfcCurveBoundedSurface: IfcBoundedSurface, []);
support::attributes!(IfcCurveBoundedSurface<'m>; BASIS_SURFACE: IfcSurface<'m> = BasisSurface,
    BOUNDARIES: rt::List<'m, IfcBoundaryCurve<'m>> = Boundaries,
    IMPLICIT_OUTER: IfcBoolean = ImplicitOuter);

impl<'m> IfcCurveBoundedSurface<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        basis_surface: impl rt::Input<IfcSurface<'m>>,
        boundaries: impl rt::Input<rt::List<'m, IfcBoundaryCurve<'m>>>,
        implicit_outer: impl rt::Input<IfcBoolean>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcCurveBoundedSurface::BasisSurface, basis_surface.into_item()),
            (attr::IfcCurveBoundedSurface::Boundaries, boundaries.into_item()),
            (attr::IfcCurveBoundedSurface::ImplicitOuter, implicit_outer.into_item()),
        ])
    }

    /// The surface that the patch is cut from.
    ///
    /// Reads the attribute `BasisSurface : IfcSurface`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "BasisSurface")]
    #[inline]
    pub fn basis_surface(&self) -> Result<IfcSurface<'m>> {
        support::get_common(self, attr::IfcCurveBoundedSurface::BasisSurface)
    }

    /// Reads the attribute `Boundaries : SET [0:?] OF IfcBoundaryCurve`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Boundaries")]
    #[inline]
    pub fn boundaries(&self) -> Result<rt::List<'m, IfcBoundaryCurve<'m>>> {
        support::get_common(self, attr::IfcCurveBoundedSurface::Boundaries)
    }

    /// True if the surface's own natural edge serves as the outline.
    ///
    /// Reads the attribute `ImplicitOuter : IfcBoolean`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "ImplicitOuter")]
    #[inline]
    pub fn implicit_outer(&self) -> Result<IfcBoolean> {
        support::get_common(self, attr::IfcCurveBoundedSurface::ImplicitOuter)
    }
}

/// A stretch cut from a curve and moved into place, as one piece of a route's geometry.
///
/// The entity `IfcCurveSegment`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcCurveSegment.htm).
///
/// Versions: `IFC4X3_ADD2`.
///
/// Supertypes: [IfcSegment], [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Attributes, from all versions:
/// 1. [IfcSegment::transition] (required)
/// 2. [IfcCurveSegment::placement] (required)
/// 3. [IfcCurveSegment::segment_start] (required)
/// 4. [IfcCurveSegment::segment_length] (required)
/// 5. [IfcCurveSegment::parent_curve] (required)
///
/// Derived attributes: [IfcSegment::dim].
///
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignment],
/// [IfcRepresentationItem::styled_by_item], [IfcRepresentationItem::layer_assignments],
/// [IfcSegment::using_curves].
///
/// Referred to as one of its supertypes by: [IfcCompositeCurve::segments],
/// [IfcFillAreaStyleTiles::tiling_pattern], [IfcAnnotationSurface::item],
/// [IfcPresentationLayerAssignment::assigned_items], [IfcRepresentation::items],
/// [IfcStyledItem::item].
pub struct IfcCurveSegment<'m>(IfcSegment<'m>);
support::entity!(IfcCurveSegment: IfcSegment, []);
support::attributes!(IfcCurveSegment<'m>; PLACEMENT: IfcPlacement<'m> = Placement,
    SEGMENT_START: IfcCurveMeasureSelect = SegmentStart,
    SEGMENT_LENGTH: IfcCurveMeasureSelect = SegmentLength,
    PARENT_CURVE: IfcCurve<'m> = ParentCurve);

impl<'m> IfcCurveSegment<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        transition: impl rt::Input<IfcTransitionCode>,
        placement: impl rt::Input<IfcPlacement<'m>>,
        segment_start: impl rt::Input<IfcCurveMeasureSelect>,
        segment_length: impl rt::Input<IfcCurveMeasureSelect>,
        parent_curve: impl rt::Input<IfcCurve<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcSegment::Transition, transition.into_item()),
            (attr::IfcCurveSegment::Placement, placement.into_item()),
            (attr::IfcCurveSegment::SegmentStart, segment_start.into_item()),
            (attr::IfcCurveSegment::SegmentLength, segment_length.into_item()),
            (attr::IfcCurveSegment::ParentCurve, parent_curve.into_item()),
        ])
    }

    /// Where the stretch begins and which way it heads.
    ///
    /// Reads the attribute `Placement : IfcPlacement`.
    ///
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "Placement")]
    #[inline]
    pub fn placement(&self) -> Result<IfcPlacement<'m>> {
        support::get_common(self, attr::IfcCurveSegment::Placement)
    }

    /// Where on ParentCurve the cut begins.
    ///
    /// Reads the attribute `SegmentStart : IfcCurveMeasureSelect`.
    ///
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "SegmentStart")]
    #[inline]
    pub fn segment_start(&self) -> Result<IfcCurveMeasureSelect> {
        support::get_common(self, attr::IfcCurveSegment::SegmentStart)
    }

    /// How far the cut runs along ParentCurve; a negative value runs backwards.
    ///
    /// Reads the attribute `SegmentLength : IfcCurveMeasureSelect`.
    ///
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "SegmentLength")]
    #[inline]
    pub fn segment_length(&self) -> Result<IfcCurveMeasureSelect> {
        support::get_common(self, attr::IfcCurveSegment::SegmentLength)
    }

    /// The curve that the stretch is cut from.
    ///
    /// Reads the attribute `ParentCurve : IfcCurve`.
    ///
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "ParentCurve")]
    #[inline]
    pub fn parent_curve(&self) -> Result<IfcCurve<'m>> {
        support::get_common(self, attr::IfcCurveSegment::ParentCurve)
    }
}

/// How to draw a line: its colour, thickness and dash pattern.
///
/// The entity `IfcCurveStyle`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcCurveStyle.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcPresentationStyle].
///
/// Attributes, from all versions:
/// 1. [IfcPresentationStyle::name]
/// 2. [IfcCurveStyle::curve_font]
/// 3. [IfcCurveStyle::curve_width]
/// 4. [IfcCurveStyle::curve_colour]
/// 5. [IfcCurveStyle::model_or_draughting]
///
/// Referred to by: [IfcFillAreaStyleHatching::hatch_line_appearance],
/// [IfcPresentationLayerWithStyle::layer_styles], [IfcPresentationStyleAssignment::styles].
///
/// Referred to as one of its supertypes by: [IfcStyledItem::styles].
pub struct IfcCurveStyle<'m>(IfcPresentationStyle<'m>);
support::entity!(IfcCurveStyle: IfcPresentationStyle, [IfcPresentationStyleSelect]);
support::attributes!(IfcCurveStyle<'m>;
    CURVE_FONT: IfcCurveFontOrScaledCurveFontSelect<'m> = CurveFont,
    CURVE_WIDTH: IfcSizeSelect<'m> = CurveWidth, CURVE_COLOUR: IfcColour<'m> = CurveColour,
    MODEL_OR_DRAUGHTING: IfcBoolean = ModelOrDraughting);

impl<'m> IfcCurveStyle<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new() -> rt::Draft<Self> {
        support::draft([])
    }

    /// The dash pattern.
    ///
    /// Reads the attribute `CurveFont : OPTIONAL IfcCurveFontOrScaledCurveFontSelect`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "CurveFont")]
    #[inline]
    pub fn curve_font(&self) -> Result<Option<IfcCurveFontOrScaledCurveFontSelect<'m>>> {
        support::get_common(self, attr::IfcCurveStyle::CurveFont)
    }

    /// Reads the attribute `CurveWidth : OPTIONAL IfcSizeSelect`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "CurveWidth")]
    #[inline]
    pub fn curve_width(&self) -> Result<Option<IfcSizeSelect<'m>>> {
        support::get_common(self, attr::IfcCurveStyle::CurveWidth)
    }

    /// Reads the attribute `CurveColour : OPTIONAL IfcColour`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "CurveColour")]
    #[inline]
    pub fn curve_colour(&self) -> Result<Option<IfcColour<'m>>> {
        support::get_common(self, attr::IfcCurveStyle::CurveColour)
    }

    /// True if the style's lengths are real-world sizes, false if they are sizes on the printed sheet.
    ///
    /// Reads the attribute `ModelOrDraughting : OPTIONAL IfcBoolean`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "ModelOrDraughting")]
    #[inline]
    pub fn model_or_draughting(&self) -> Result<Option<IfcBoolean>> {
        support::get_common(self, attr::IfcCurveStyle::ModelOrDraughting)
    }
}

/// A dash pattern for lines, given as a repeating run of strokes and gaps.
///
/// The entity `IfcCurveStyleFont`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcCurveStyleFont.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcPresentationItem].
///
/// Attributes, from all versions:
/// 1. [IfcCurveStyleFont::name]
/// 2. [IfcCurveStyleFont::pattern_list] (required)
///
/// Referred to by: [IfcCurveStyle::curve_font], [IfcCurveStyleFontAndScaling::curve_style_font],
/// [IfcCurveStyleFontAndScaling::curve_font].
pub struct IfcCurveStyleFont<'m>(IfcPresentationItem<'m>);
support::entity!(IfcCurveStyleFont: IfcPresentationItem, [IfcCurveFontOrScaledCurveFontSelect,
    IfcCurveStyleFontSelect]);
support::attributes!(IfcCurveStyleFont<'m>; NAME: IfcLabel<'m> = Name,
    PATTERN_LIST: rt::List<'m, IfcCurveStyleFontPattern<'m>> = PatternList);

impl<'m> IfcCurveStyleFont<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        pattern_list: impl rt::Input<rt::List<'m, IfcCurveStyleFontPattern<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([(attr::IfcCurveStyleFont::PatternList, pattern_list.into_item())])
    }

    /// Reads the attribute `Name : OPTIONAL IfcLabel`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Name")]
    #[inline]
    pub fn name(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get_common(self, attr::IfcCurveStyleFont::Name)
    }

    /// Reads the attribute `PatternList : LIST [0:?] OF IfcCurveStyleFontPattern`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PatternList")]
    #[inline]
    pub fn pattern_list(&self) -> Result<rt::List<'m, IfcCurveStyleFontPattern<'m>>> {
        support::get_common(self, attr::IfcCurveStyleFont::PatternList)
    }
}

/// A dash pattern enlarged or shrunk by a factor.
///
/// The entity `IfcCurveStyleFontAndScaling`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcCurveStyleFontAndScaling.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcPresentationItem].
///
/// Attributes, from all versions:
/// 1. [IfcCurveStyleFontAndScaling::name]
/// 2. [IfcCurveStyleFontAndScaling::curve_style_font] (required)
/// 3. [IfcCurveStyleFontAndScaling::curve_font_scaling] (required)
/// 4. [IfcCurveStyleFontAndScaling::curve_font] (an older name)
///
/// Referred to by: [IfcCurveStyle::curve_font].
pub struct IfcCurveStyleFontAndScaling<'m>(IfcPresentationItem<'m>);
support::entity!(IfcCurveStyleFontAndScaling: IfcPresentationItem,
    [IfcCurveFontOrScaledCurveFontSelect]);
support::attributes!(IfcCurveStyleFontAndScaling<'m>; NAME: IfcLabel<'m> = Name,
    CURVE_STYLE_FONT: IfcCurveStyleFontSelect<'m> = CurveStyleFont,
    CURVE_FONT_SCALING: IfcPositiveRatioMeasure = CurveFontScaling,
    CURVE_FONT: IfcCurveStyleFontSelect<'m> = CurveFont);

impl<'m> IfcCurveStyleFontAndScaling<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        curve_style_font: impl rt::Input<IfcCurveStyleFontSelect<'m>>,
        curve_font_scaling: impl rt::Input<IfcPositiveRatioMeasure>,
    ) -> rt::Draft<Self> {
        support::draft([
            (
                attr::IfcCurveStyleFontAndScaling::CurveStyleFont,
                curve_style_font.into_item(),
            ),
            (
                attr::IfcCurveStyleFontAndScaling::CurveFontScaling,
                curve_font_scaling.into_item(),
            ),
        ])
    }

    /// Reads the attribute `Name : OPTIONAL IfcLabel`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Name")]
    #[inline]
    pub fn name(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get_common(self, attr::IfcCurveStyleFontAndScaling::Name)
    }

    /// Reads the attribute `CurveStyleFont : IfcCurveStyleFontSelect`.
    ///
    /// Versions: `IFC2X3` (as `CurveFont`), `IFC4` (as `CurveFont`), `IFC4X3_ADD2`.
    #[doc(alias = "CurveStyleFont")]
    #[inline]
    pub fn curve_style_font(&self) -> Result<IfcCurveStyleFontSelect<'m>> {
        support::get_common(self, attr::IfcCurveStyleFontAndScaling::CurveStyleFont)
    }

    /// Reads the attribute `CurveFontScaling : IfcPositiveRatioMeasure`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "CurveFontScaling")]
    #[inline]
    pub fn curve_font_scaling(&self) -> Result<IfcPositiveRatioMeasure> {
        support::get_common(self, attr::IfcCurveStyleFontAndScaling::CurveFontScaling)
    }

    /// Reads the attribute `CurveFont : IfcCurveStyleFontSelect`.
    ///
    /// This is another name for `CurveStyleFont`.
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2` (as `CurveStyleFont`).
    #[doc(alias = "CurveFont")]
    #[inline]
    pub fn curve_font(&self) -> Result<IfcCurveStyleFontSelect<'m>> {
        support::get_common(self, attr::IfcCurveStyleFontAndScaling::CurveFont)
    }
}

/// One stroke and the gap after it in a dash pattern.
///
/// The entity `IfcCurveStyleFontPattern`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcCurveStyleFontPattern.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcPresentationItem].
///
/// Attributes, from all versions:
/// 1. [IfcCurveStyleFontPattern::visible_segment_length] (required)
/// 2. [IfcCurveStyleFontPattern::invisible_segment_length] (required)
///
/// Referred to by: [IfcCurveStyleFont::pattern_list].
pub struct IfcCurveStyleFontPattern<'m>(IfcPresentationItem<'m>);
support::entity!(IfcCurveStyleFontPattern: IfcPresentationItem, []);
support::attributes!(IfcCurveStyleFontPattern<'m>;
    VISIBLE_SEGMENT_LENGTH: IfcLengthMeasure = VisibleSegmentLength,
    INVISIBLE_SEGMENT_LENGTH: IfcPositiveLengthMeasure = InvisibleSegmentLength);

impl IfcCurveStyleFontPattern<'_> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        visible_segment_length: impl rt::Input<IfcLengthMeasure>,
        invisible_segment_length: impl rt::Input<IfcPositiveLengthMeasure>,
    ) -> rt::Draft<Self> {
        support::draft([
            (
                attr::IfcCurveStyleFontPattern::VisibleSegmentLength,
                visible_segment_length.into_item(),
            ),
            (
                attr::IfcCurveStyleFontPattern::InvisibleSegmentLength,
                invisible_segment_length.into_item(),
            ),
        ])
    }

    /// Reads the attribute `VisibleSegmentLength : IfcLengthMeasure`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "VisibleSegmentLength")]
    #[inline]
    pub fn visible_segment_length(&self) -> Result<IfcLengthMeasure> {
        support::get_common(self, attr::IfcCurveStyleFontPattern::VisibleSegmentLength)
    }

    /// Reads the attribute `InvisibleSegmentLength : IfcPositiveLengthMeasure`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "InvisibleSegmentLength")]
    #[inline]
    pub fn invisible_segment_length(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get_common(self, attr::IfcCurveStyleFontPattern::InvisibleSegmentLength)
    }
}

/// An endless round tube of a given radius around its frame's Z axis.
///
/// The entity `IfcCylindricalSurface`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcCylindricalSurface.htm).
///
/// Versions: `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcElementarySurface], [IfcSurface], [IfcGeometricRepresentationItem],
/// [IfcRepresentationItem].
///
/// Attributes, from all versions:
/// 1. [IfcElementarySurface::position] (required)
/// 2. [IfcCylindricalSurface::radius] (required)
///
/// Derived attributes: [IfcSurface::dim].
///
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignment],
/// [IfcRepresentationItem::styled_by_item], [IfcRepresentationItem::layer_assignments].
///
/// Referred to as one of its supertypes by: [IfcConnectionSurfaceGeometry::surface_on_relating_element],
/// [IfcConnectionSurfaceGeometry::surface_on_related_element],
/// [IfcCurveBoundedSurface::basis_surface], [IfcFaceSurface::face_surface],
/// [IfcGeometricSet::elements], [IfcHalfSpaceSolid::base_surface], [IfcPcurve::basis_surface],
/// [IfcPointOnSurface::basis_surface], [IfcRectangularTrimmedSurface::basis_surface],
/// [IfcSurfaceCurveSweptAreaSolid::reference_surface], [IfcFillAreaStyleTiles::tiling_pattern],
/// [IfcAnnotationSurface::item], [IfcPresentationLayerAssignment::assigned_items],
/// [IfcRepresentation::items], [IfcStyledItem::item].
pub struct IfcCylindricalSurface<'m>(IfcElementarySurface<'m>);
support::entity!(IfcCylindricalSurface: IfcElementarySurface, []);
support::attributes!(IfcCylindricalSurface<'m>; RADIUS: IfcPositiveLengthMeasure = Radius);

impl<'m> IfcCylindricalSurface<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        position: impl rt::Input<IfcAxis2Placement3D<'m>>,
        radius: impl rt::Input<IfcPositiveLengthMeasure>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcElementarySurface::Position, position.into_item()),
            (attr::IfcCylindricalSurface::Radius, radius.into_item()),
        ])
    }

    /// Reads the attribute `Radius : IfcPositiveLengthMeasure`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Radius")]
    #[inline]
    pub fn radius(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get_common(self, attr::IfcCylindricalSurface::Radius)
    }
}

/// A column whose body is simply its material's cross section swept along its axis.
///
/// The entity `IfcColumnStandardCase`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcColumnStandardCase.htm).
///
/// Versions: `IFC4`.
/// When a model of `IFC4` is migrated, these instances become `IfcColumn`. Reading does not convert them.
///
/// Supertypes: [IfcColumn], [IfcBuiltElement], [IfcElement], [IfcProduct], [IfcObject],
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
/// 9. [IfcColumn::predefined_type]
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
pub struct IfcColumnStandardCase<'m>(IfcColumn<'m>);
support::entity!(IfcColumnStandardCase: IfcColumn, []);

impl<'m> IfcColumnStandardCase<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }
}

/// A day, month and year, with no time of day.
///
/// The entity `IfcCalendarDate`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcCalendarDate.htm).
///
/// Versions: `IFC2X3`.
///
/// Attributes, from all versions:
/// 1. [IfcCalendarDate::day_component] (required)
/// 2. [IfcCalendarDate::month_component] (required)
/// 3. [IfcCalendarDate::year_component] (required)
///
/// Referred to by: [IfcAppliedValue::applicable_date], [IfcAppliedValue::fixed_until_date],
/// [IfcApproval::time_of_approval], [IfcApproval::approval_date_time],
/// [IfcAsset::incorporation_date], [IfcClassification::edition_date], [IfcConstraint::creation_time],
/// [IfcCostSchedule::submitted_on], [IfcCostSchedule::update_date],
/// [IfcDocumentInformation::valid_from], [IfcDocumentInformation::valid_until],
/// [IfcInventory::last_update_date], [IfcIrregularTimeSeriesValue::time_stamp],
/// [IfcLibraryInformation::version_date], [IfcMetric::data_value],
/// [IfcPropertyReferenceValue::property_reference], [IfcTimeSeries::start_time],
/// [IfcTimeSeries::end_time], [IfcWorkControl::creation_date], [IfcWorkControl::start_time],
/// [IfcWorkControl::finish_time], [IfcConditionCriterion::criterion_date_time],
/// [IfcDateAndTime::date_component], [IfcEnvironmentalImpactValue::applicable_date],
/// [IfcEnvironmentalImpactValue::fixed_until_date], [IfcScheduleTimeControl::actual_start],
/// [IfcScheduleTimeControl::early_start], [IfcScheduleTimeControl::late_start],
/// [IfcScheduleTimeControl::schedule_start], [IfcScheduleTimeControl::actual_finish],
/// [IfcScheduleTimeControl::early_finish], [IfcScheduleTimeControl::late_finish],
/// [IfcScheduleTimeControl::schedule_finish], [IfcScheduleTimeControl::status_time],
/// [IfcTimeSeriesSchedule::applicable_dates].
pub struct IfcCalendarDate<'m>(rt::Instance<'m>);
support::entity!(IfcCalendarDate, [IfcMetricValueSelect, IfcObjectReferenceSelect,
    IfcDateTimeSelect, IfcDateOrIfcDateTimeSelect, IfcDateTimeOrIfcDateTimeSelect,
    IfcDateOrIfcCalendarDate, IfcDateTimeOrIfcCalendarDate]);
support::attributes!(IfcCalendarDate<'m>; DAY_COMPONENT: IfcDayInMonthNumber = DayComponent,
    MONTH_COMPONENT: IfcMonthInYearNumber = MonthComponent,
    YEAR_COMPONENT: IfcYearNumber = YearComponent);

impl IfcCalendarDate<'_> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        day_component: impl rt::Input<IfcDayInMonthNumber>,
        month_component: impl rt::Input<IfcMonthInYearNumber>,
        year_component: impl rt::Input<IfcYearNumber>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcCalendarDate::DayComponent, day_component.into_item()),
            (attr::IfcCalendarDate::MonthComponent, month_component.into_item()),
            (attr::IfcCalendarDate::YearComponent, year_component.into_item()),
        ])
    }

    /// Reads the attribute `DayComponent : IfcDayInMonthNumber`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "DayComponent")]
    #[inline]
    pub fn day_component(&self) -> Result<IfcDayInMonthNumber> {
        support::get_common(self, attr::IfcCalendarDate::DayComponent)
    }

    /// Reads the attribute `MonthComponent : IfcMonthInYearNumber`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "MonthComponent")]
    #[inline]
    pub fn month_component(&self) -> Result<IfcMonthInYearNumber> {
        support::get_common(self, attr::IfcCalendarDate::MonthComponent)
    }

    /// Reads the attribute `YearComponent : IfcYearNumber`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "YearComponent")]
    #[inline]
    pub fn year_component(&self) -> Result<IfcYearNumber> {
        support::get_common(self, attr::IfcCalendarDate::YearComponent)
    }
}

/// A bevel cut along an edge of an element.
///
/// The entity `IfcChamferEdgeFeature`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcChamferEdgeFeature.htm).
///
/// Versions: `IFC2X3`.
/// When a model of `IFC2X3` is migrated, these instances become `IfcVoidingFeature`. Reading does not convert them.
///
/// Supertypes: [IfcEdgeFeature], [IfcFeatureElementSubtraction], [IfcFeatureElement], [IfcElement],
/// [IfcProduct], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes, from all versions:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcEdgeFeature::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
/// 8. [IfcElement::tag]
/// 9. [IfcEdgeFeature::feature_length]
/// 10. [IfcChamferEdgeFeature::width]
/// 11. [IfcChamferEdgeFeature::height]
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
/// [IfcFeatureElementSubtraction::voids_elements].
///
/// Referred to as one of its supertypes by: [IfcRelVoidsElement::related_opening_element],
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
pub struct IfcChamferEdgeFeature<'m>(IfcEdgeFeature<'m>);
support::entity!(IfcChamferEdgeFeature: IfcEdgeFeature, []);
support::attributes!(IfcChamferEdgeFeature<'m>; WIDTH: IfcPositiveLengthMeasure = Width,
    HEIGHT: IfcPositiveLengthMeasure = Height);

impl<'m> IfcChamferEdgeFeature<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcEdgeFeature::OwnerHistory, owner_history.into_item()),
        ])
    }

    /// Reads the attribute `Width : OPTIONAL IfcPositiveLengthMeasure`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "Width")]
    #[inline]
    pub fn width(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get_common(self, attr::IfcChamferEdgeFeature::Width)
    }

    /// Reads the attribute `Height : OPTIONAL IfcPositiveLengthMeasure`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "Height")]
    #[inline]
    pub fn height(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get_common(self, attr::IfcChamferEdgeFeature::Height)
    }
}

/// One entry in a table of category codes, with its code and title.
///
/// The entity `IfcClassificationItem`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcClassificationItem.htm).
///
/// Versions: `IFC2X3`.
/// When a model of `IFC2X3` is migrated, these instances become `IfcClassificationReference`. Reading does not convert them.
///
/// Attributes, from all versions:
/// 1. [IfcClassificationItem::notation] (required)
/// 2. [IfcClassificationItem::item_of]
/// 3. [IfcClassificationItem::title] (required)
///
/// Inverse attributes: [IfcClassificationItem::is_classified_item_in],
/// [IfcClassificationItem::is_classifying_item_in].
///
/// Referred to by: [IfcClassificationItemRelationship::relating_item],
/// [IfcClassificationItemRelationship::related_items].
pub struct IfcClassificationItem<'m>(rt::Instance<'m>);
support::entity!(IfcClassificationItem, []);
support::attributes!(IfcClassificationItem<'m>;
    NOTATION: IfcClassificationNotationFacet<'m> = Notation,
    ITEM_OF: IfcClassification<'m> = ItemOf, TITLE: IfcLabel<'m> = Title);

impl<'m> IfcClassificationItem<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        notation: impl rt::Input<IfcClassificationNotationFacet<'m>>,
        title: impl rt::Input<IfcLabel<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcClassificationItem::Notation, notation.into_item()),
            (attr::IfcClassificationItem::Title, title.into_item()),
        ])
    }

    /// Reads the attribute `Notation : IfcClassificationNotationFacet`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "Notation")]
    #[inline]
    pub fn notation(&self) -> Result<IfcClassificationNotationFacet<'m>> {
        support::get_common(self, attr::IfcClassificationItem::Notation)
    }

    /// The system that this entry belongs to.
    ///
    /// Reads the attribute `ItemOf : OPTIONAL IfcClassification`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "ItemOf")]
    #[inline]
    pub fn item_of(&self) -> Result<Option<IfcClassification<'m>>> {
        support::get_common(self, attr::IfcClassificationItem::ItemOf)
    }

    /// Reads the attribute `Title : IfcLabel`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "Title")]
    #[inline]
    pub fn title(&self) -> Result<IfcLabel<'m>> {
        support::get_common(self, attr::IfcClassificationItem::Title)
    }

    /// The link to this entry's parent.
    ///
    /// Looks up the inverse attribute `IsClassifiedItemIn : SET [0:?] OF
    /// IfcClassificationItemRelationship FOR RelatedItems`.
    ///
    /// Versions: `IFC2X3`.
    /// It finds nothing in models of `IFC4` and `IFC4X3_ADD2`.
    #[doc(alias = "IsClassifiedItemIn")]
    #[inline]
    pub fn is_classified_item_in(
        &self,
    ) -> rt::Inverse<'m, IfcClassificationItemRelationship<'m>> {
        support::inverse(self, attr::IfcClassificationItem::IsClassifiedItemIn)
    }

    /// The link to this entry's children.
    ///
    /// Looks up the inverse attribute `IsClassifyingItemIn : SET [0:?] OF
    /// IfcClassificationItemRelationship FOR RelatingItem`.
    ///
    /// Versions: `IFC2X3`.
    /// It finds nothing in models of `IFC4` and `IFC4X3_ADD2`.
    #[doc(alias = "IsClassifyingItemIn")]
    #[inline]
    pub fn is_classifying_item_in(
        &self,
    ) -> rt::Inverse<'m, IfcClassificationItemRelationship<'m>> {
        support::inverse(self, attr::IfcClassificationItem::IsClassifyingItemIn)
    }
}

/// Arranges category codes in a tree by linking an entry to those beneath it.
///
/// The entity `IfcClassificationItemRelationship`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcClassificationItemRelationship.htm).
///
/// Versions: `IFC2X3`.
///
/// Attributes, from all versions:
/// 1. [IfcClassificationItemRelationship::relating_item] (required)
/// 2. [IfcClassificationItemRelationship::related_items] (required)
pub struct IfcClassificationItemRelationship<'m>(rt::Instance<'m>);
support::entity!(IfcClassificationItemRelationship, []);
support::attributes!(IfcClassificationItemRelationship<'m>;
    RELATING_ITEM: IfcClassificationItem<'m> = RelatingItem,
    RELATED_ITEMS: rt::List<'m, IfcClassificationItem<'m>> = RelatedItems);

impl<'m> IfcClassificationItemRelationship<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        relating_item: impl rt::Input<IfcClassificationItem<'m>>,
        related_items: impl rt::Input<rt::List<'m, IfcClassificationItem<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (
                attr::IfcClassificationItemRelationship::RelatingItem,
                relating_item.into_item(),
            ),
            (
                attr::IfcClassificationItemRelationship::RelatedItems,
                related_items.into_item(),
            ),
        ])
    }

    /// The parent entry.
    ///
    /// Reads the attribute `RelatingItem : IfcClassificationItem`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "RelatingItem")]
    #[inline]
    pub fn relating_item(&self) -> Result<IfcClassificationItem<'m>> {
        support::get_common(self, attr::IfcClassificationItemRelationship::RelatingItem)
    }

    /// The child entries.
    ///
    /// Reads the attribute `RelatedItems : SET [0:?] OF IfcClassificationItem`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "RelatedItems")]
    #[inline]
    pub fn related_items(&self) -> Result<rt::List<'m, IfcClassificationItem<'m>>> {
        support::get_common(self, attr::IfcClassificationItemRelationship::RelatedItems)
    }
}

/// A complete category code, assembled from one or more pieces.
///
/// The entity `IfcClassificationNotation`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcClassificationNotation.htm).
///
/// Versions: `IFC2X3`.
/// When a model of `IFC2X3` is migrated, these instances become `IfcClassificationReference`. Reading does not convert them.
///
/// Attributes, from all versions:
/// 1. [IfcClassificationNotation::notation_facets] (required)
///
/// Referred to by: [IfcMaterialClassificationRelationship::material_classifications],
/// [IfcRelAssociatesClassification::relating_classification],
/// [IfcConstraintClassificationRelationship::related_classifications].
pub struct IfcClassificationNotation<'m>(rt::Instance<'m>);
support::entity!(IfcClassificationNotation, [IfcClassificationNotationSelect,
    IfcClassificationSelectOrIfcClassificationNotationSelect]);
support::attributes!(IfcClassificationNotation<'m>;
    NOTATION_FACETS: rt::List<'m, IfcClassificationNotationFacet<'m>> = NotationFacets);

impl<'m> IfcClassificationNotation<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        notation_facets: impl rt::Input<rt::List<'m, IfcClassificationNotationFacet<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcClassificationNotation::NotationFacets, notation_facets.into_item()),
        ])
    }

    /// Reads the attribute `NotationFacets : SET [0:?] OF IfcClassificationNotationFacet`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "NotationFacets")]
    #[inline]
    pub fn notation_facets(
        &self,
    ) -> Result<rt::List<'m, IfcClassificationNotationFacet<'m>>> {
        support::get_common(self, attr::IfcClassificationNotation::NotationFacets)
    }
}

/// One piece of a category code, held as a string.
///
/// The entity `IfcClassificationNotationFacet`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcClassificationNotationFacet.htm).
///
/// Versions: `IFC2X3`.
///
/// Attributes, from all versions:
/// 1. [IfcClassificationNotationFacet::notation_value] (required)
///
/// Referred to by: [IfcClassificationItem::notation], [IfcClassificationNotation::notation_facets].
pub struct IfcClassificationNotationFacet<'m>(rt::Instance<'m>);
support::entity!(IfcClassificationNotationFacet, []);
support::attributes!(IfcClassificationNotationFacet<'m>;
    NOTATION_VALUE: IfcLabel<'m> = NotationValue);

impl<'m> IfcClassificationNotationFacet<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(notation_value: impl rt::Input<IfcLabel<'m>>) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcClassificationNotationFacet::NotationValue, notation_value.into_item()),
        ])
    }

    /// Reads the attribute `NotationValue : IfcLabel`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "NotationValue")]
    #[inline]
    pub fn notation_value(&self) -> Result<IfcLabel<'m>> {
        support::get_common(self, attr::IfcClassificationNotationFacet::NotationValue)
    }
}

/// The state of repair of something, expressed as a group of assessed criteria.
///
/// The entity `IfcCondition`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcCondition.htm).
///
/// Versions: `IFC2X3`.
/// When a model of `IFC2X3` is migrated, these instances become `IfcGroup`. Reading does not convert them.
///
/// Supertypes: [IfcGroup], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes, from all versions:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcCondition::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
///
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::nests], [IfcObjectDefinition::is_nested_by],
/// [IfcObjectDefinition::has_context], [IfcObjectDefinition::is_decomposed_by],
/// [IfcObjectDefinition::decomposes], [IfcObjectDefinition::has_associations],
/// [IfcObject::is_declared_by], [IfcObject::declares], [IfcObject::is_typed_by],
/// [IfcObject::is_defined_by], [IfcGroup::is_grouped_by], [IfcGroup::referenced_in_structures].
///
/// Referred to as one of its supertypes by: [IfcRelAssignsToGroup::relating_group],
/// [IfcRelReferencedInSpatialStructure::related_elements], [IfcRelDefinesByObject::related_objects],
/// [IfcRelDefinesByObject::relating_object], [IfcRelAggregates::relating_object],
/// [IfcRelAggregates::related_objects], [IfcRelAssigns::related_objects],
/// [IfcRelAssociatesProfileDef::related_objects], [IfcRelDeclares::related_definitions],
/// [IfcRelDecomposes::relating_object], [IfcRelDecomposes::related_objects],
/// [IfcRelDefines::related_objects], [IfcRelDefinesByProperties::related_objects],
/// [IfcRelDefinesByType::related_objects], [IfcRelNests::relating_object],
/// [IfcRelNests::related_objects], [IfcRelAssociates::related_objects].
pub struct IfcCondition<'m>(IfcGroup<'m>);
support::entity!(IfcCondition: IfcGroup, []);
support::attributes!(IfcCondition<'m>; OWNER_HISTORY: IfcOwnerHistory<'m> = OwnerHistory);

impl<'m> IfcCondition<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcCondition::OwnerHistory, owner_history.into_item()),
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
        support::get_common(self, attr::IfcCondition::OwnerHistory)
    }
}

/// One measured or judged indicator of how well something is holding up.
///
/// The entity `IfcConditionCriterion`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcConditionCriterion.htm).
///
/// Versions: `IFC2X3`.
///
/// Supertypes: [IfcControl], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes, from all versions:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcConditionCriterion::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcControl::identification]
/// 7. [IfcConditionCriterion::criterion] (required)
/// 8. [IfcConditionCriterion::criterion_date_time] (required)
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
pub struct IfcConditionCriterion<'m>(IfcControl<'m>);
support::entity!(IfcConditionCriterion: IfcControl, []);
support::attributes!(IfcConditionCriterion<'m>; OWNER_HISTORY: IfcOwnerHistory<'m> = OwnerHistory,
    CRITERION: IfcConditionCriterionSelect<'m> = Criterion,
    CRITERION_DATE_TIME: IfcDateTimeSelect<'m> = CriterionDateTime);

impl<'m> IfcConditionCriterion<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        criterion: impl rt::Input<IfcConditionCriterionSelect<'m>>,
        criterion_date_time: impl rt::Input<IfcDateTimeSelect<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcConditionCriterion::OwnerHistory, owner_history.into_item()),
            (attr::IfcConditionCriterion::Criterion, criterion.into_item()),
            (attr::IfcConditionCriterion::CriterionDateTime, criterion_date_time.into_item()),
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
        support::get_common(self, attr::IfcConditionCriterion::OwnerHistory)
    }

    /// The reading or verdict.
    ///
    /// Reads the attribute `Criterion : IfcConditionCriterionSelect`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "Criterion")]
    #[inline]
    pub fn criterion(&self) -> Result<IfcConditionCriterionSelect<'m>> {
        support::get_common(self, attr::IfcConditionCriterion::Criterion)
    }

    /// Reads the attribute `CriterionDateTime : IfcDateTimeSelect`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "CriterionDateTime")]
    #[inline]
    pub fn criterion_date_time(&self) -> Result<IfcDateTimeSelect<'m>> {
        support::get_common(self, attr::IfcConditionCriterion::CriterionDateTime)
    }
}

/// The position and outline of the opening where two ports are coupled.
///
/// The entity `IfcConnectionPortGeometry`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcConnectionPortGeometry.htm).
///
/// Versions: `IFC2X3`.
///
/// Supertypes: [IfcConnectionGeometry].
///
/// Attributes, from all versions:
/// 1. [IfcConnectionPortGeometry::location_at_relating_element] (required)
/// 2. [IfcConnectionPortGeometry::location_at_related_element]
/// 3. [IfcConnectionPortGeometry::profile_of_port] (required)
///
/// Referred to as one of its supertypes by: [IfcRelConnectsElements::connection_geometry],
/// [IfcRelConnectsWithEccentricity::connection_constraint],
/// [IfcRelInterferesElements::interference_geometry], [IfcRelSpaceBoundary::connection_geometry].
pub struct IfcConnectionPortGeometry<'m>(IfcConnectionGeometry<'m>);
support::entity!(IfcConnectionPortGeometry: IfcConnectionGeometry, []);
support::attributes!(IfcConnectionPortGeometry<'m>;
    LOCATION_AT_RELATING_ELEMENT: IfcAxis2Placement<'m> = LocationAtRelatingElement,
    LOCATION_AT_RELATED_ELEMENT: IfcAxis2Placement<'m> = LocationAtRelatedElement,
    PROFILE_OF_PORT: IfcProfileDef<'m> = ProfileOfPort);

impl<'m> IfcConnectionPortGeometry<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        location_at_relating_element: impl rt::Input<IfcAxis2Placement<'m>>,
        profile_of_port: impl rt::Input<IfcProfileDef<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (
                attr::IfcConnectionPortGeometry::LocationAtRelatingElement,
                location_at_relating_element.into_item(),
            ),
            (attr::IfcConnectionPortGeometry::ProfileOfPort, profile_of_port.into_item()),
        ])
    }

    /// Reads the attribute `LocationAtRelatingElement : IfcAxis2Placement`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "LocationAtRelatingElement")]
    #[inline]
    pub fn location_at_relating_element(&self) -> Result<IfcAxis2Placement<'m>> {
        support::get_common(self, attr::IfcConnectionPortGeometry::LocationAtRelatingElement)
    }

    /// Reads the attribute `LocationAtRelatedElement : OPTIONAL IfcAxis2Placement`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "LocationAtRelatedElement")]
    #[inline]
    pub fn location_at_related_element(&self) -> Result<Option<IfcAxis2Placement<'m>>> {
        support::get_common(self, attr::IfcConnectionPortGeometry::LocationAtRelatedElement)
    }

    /// Reads the attribute `ProfileOfPort : IfcProfileDef`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "ProfileOfPort")]
    #[inline]
    pub fn profile_of_port(&self) -> Result<IfcProfileDef<'m>> {
        support::get_common(self, attr::IfcConnectionPortGeometry::ProfileOfPort)
    }
}

/// Builds one requirement out of several others with AND or OR.
///
/// The entity `IfcConstraintAggregationRelationship`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcConstraintAggregationRelationship.htm).
///
/// Versions: `IFC2X3`.
/// When a model of `IFC2X3` is migrated, these instances become `IfcResourceConstraintRelationship`. Reading does not convert them.
///
/// Attributes, from all versions:
/// 1. [IfcConstraintAggregationRelationship::name]
/// 2. [IfcConstraintAggregationRelationship::description]
/// 3. [IfcConstraintAggregationRelationship::relating_constraint] (required)
/// 4. [IfcConstraintAggregationRelationship::related_constraints] (required)
/// 5. [IfcConstraintAggregationRelationship::logical_aggregator] (required)
pub struct IfcConstraintAggregationRelationship<'m>(rt::Instance<'m>);
support::entity!(IfcConstraintAggregationRelationship, []);
support::attributes!(IfcConstraintAggregationRelationship<'m>; NAME: IfcLabel<'m> = Name,
    DESCRIPTION: IfcText<'m> = Description,
    RELATING_CONSTRAINT: IfcConstraint<'m> = RelatingConstraint,
    RELATED_CONSTRAINTS: rt::List<'m, IfcConstraint<'m>> = RelatedConstraints,
    LOGICAL_AGGREGATOR: IfcLogicalOperatorEnum = LogicalAggregator);

impl<'m> IfcConstraintAggregationRelationship<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        relating_constraint: impl rt::Input<IfcConstraint<'m>>,
        related_constraints: impl rt::Input<rt::List<'m, IfcConstraint<'m>>>,
        logical_aggregator: impl rt::Input<IfcLogicalOperatorEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (
                attr::IfcConstraintAggregationRelationship::RelatingConstraint,
                relating_constraint.into_item(),
            ),
            (
                attr::IfcConstraintAggregationRelationship::RelatedConstraints,
                related_constraints.into_item(),
            ),
            (
                attr::IfcConstraintAggregationRelationship::LogicalAggregator,
                logical_aggregator.into_item(),
            ),
        ])
    }

    /// Reads the attribute `Name : OPTIONAL IfcLabel`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "Name")]
    #[inline]
    pub fn name(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get_common(self, attr::IfcConstraintAggregationRelationship::Name)
    }

    /// Reads the attribute `Description : OPTIONAL IfcText`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "Description")]
    #[inline]
    pub fn description(&self) -> Result<Option<IfcText<'m>>> {
        support::get_common(self, attr::IfcConstraintAggregationRelationship::Description)
    }

    /// The whole: the combined requirement.
    ///
    /// Reads the attribute `RelatingConstraint : IfcConstraint`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "RelatingConstraint")]
    #[inline]
    pub fn relating_constraint(&self) -> Result<IfcConstraint<'m>> {
        support::get_common(
            self,
            attr::IfcConstraintAggregationRelationship::RelatingConstraint,
        )
    }

    /// The parts: the requirements being combined.
    ///
    /// Reads the attribute `RelatedConstraints : LIST [0:?] OF IfcConstraint`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "RelatedConstraints")]
    #[inline]
    pub fn related_constraints(&self) -> Result<rt::List<'m, IfcConstraint<'m>>> {
        support::get_common(
            self,
            attr::IfcConstraintAggregationRelationship::RelatedConstraints,
        )
    }

    /// Whether all of the parts must hold or just one.
    ///
    /// Reads the attribute `LogicalAggregator : IfcLogicalOperatorEnum`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "LogicalAggregator")]
    #[inline]
    pub fn logical_aggregator(&self) -> Result<IfcLogicalOperatorEnum> {
        support::get_common(
            self,
            attr::IfcConstraintAggregationRelationship::LogicalAggregator,
        )
    }
}

/// Files a requirement under category codes.
///
/// The entity `IfcConstraintClassificationRelationship`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcConstraintClassificationRelationship.htm).
///
/// Versions: `IFC2X3`.
/// When a model of `IFC2X3` is migrated, these instances become `IfcExternalReferenceRelationship`. Reading does not convert them.
///
/// Attributes, from all versions:
/// 1. [IfcConstraintClassificationRelationship::classified_constraint] (required)
/// 2. [IfcConstraintClassificationRelationship::related_classifications] (required)
pub struct IfcConstraintClassificationRelationship<'m>(rt::Instance<'m>);
support::entity!(IfcConstraintClassificationRelationship, []);
support::attributes!(IfcConstraintClassificationRelationship<'m>;
    CLASSIFIED_CONSTRAINT: IfcConstraint<'m> = ClassifiedConstraint,
    RELATED_CLASSIFICATIONS: rt::List<'m, IfcClassificationNotationSelect<'m>> = RelatedClassifications);

impl<'m> IfcConstraintClassificationRelationship<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        classified_constraint: impl rt::Input<IfcConstraint<'m>>,
        related_classifications: impl rt::Input<
            rt::List<'m, IfcClassificationNotationSelect<'m>>,
        >,
    ) -> rt::Draft<Self> {
        support::draft([
            (
                attr::IfcConstraintClassificationRelationship::ClassifiedConstraint,
                classified_constraint.into_item(),
            ),
            (
                attr::IfcConstraintClassificationRelationship::RelatedClassifications,
                related_classifications.into_item(),
            ),
        ])
    }

    /// The requirement being filed.
    ///
    /// Reads the attribute `ClassifiedConstraint : IfcConstraint`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "ClassifiedConstraint")]
    #[inline]
    pub fn classified_constraint(&self) -> Result<IfcConstraint<'m>> {
        support::get_common(
            self,
            attr::IfcConstraintClassificationRelationship::ClassifiedConstraint,
        )
    }

    /// The codes that it is filed under.
    ///
    /// Reads the attribute `RelatedClassifications : SET [0:?] OF IfcClassificationNotationSelect`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "RelatedClassifications")]
    #[inline]
    pub fn related_classifications(
        &self,
    ) -> Result<rt::List<'m, IfcClassificationNotationSelect<'m>>> {
        support::get_common(
            self,
            attr::IfcConstraintClassificationRelationship::RelatedClassifications,
        )
    }
}

/// A general link from one requirement to others that bear on it.
///
/// The entity `IfcConstraintRelationship`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcConstraintRelationship.htm).
///
/// Versions: `IFC2X3`.
/// When a model of `IFC2X3` is migrated, these instances become `IfcResourceConstraintRelationship`. Reading does not convert them.
///
/// Attributes, from all versions:
/// 1. [IfcConstraintRelationship::name]
/// 2. [IfcConstraintRelationship::description]
/// 3. [IfcConstraintRelationship::relating_constraint] (required)
/// 4. [IfcConstraintRelationship::related_constraints] (required)
pub struct IfcConstraintRelationship<'m>(rt::Instance<'m>);
support::entity!(IfcConstraintRelationship, []);
support::attributes!(IfcConstraintRelationship<'m>; NAME: IfcLabel<'m> = Name,
    DESCRIPTION: IfcText<'m> = Description,
    RELATING_CONSTRAINT: IfcConstraint<'m> = RelatingConstraint,
    RELATED_CONSTRAINTS: rt::List<'m, IfcConstraint<'m>> = RelatedConstraints);

impl<'m> IfcConstraintRelationship<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        relating_constraint: impl rt::Input<IfcConstraint<'m>>,
        related_constraints: impl rt::Input<rt::List<'m, IfcConstraint<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (
                attr::IfcConstraintRelationship::RelatingConstraint,
                relating_constraint.into_item(),
            ),
            (
                attr::IfcConstraintRelationship::RelatedConstraints,
                related_constraints.into_item(),
            ),
        ])
    }

    /// Reads the attribute `Name : OPTIONAL IfcLabel`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "Name")]
    #[inline]
    pub fn name(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get_common(self, attr::IfcConstraintRelationship::Name)
    }

    /// Reads the attribute `Description : OPTIONAL IfcText`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "Description")]
    #[inline]
    pub fn description(&self) -> Result<Option<IfcText<'m>>> {
        support::get_common(self, attr::IfcConstraintRelationship::Description)
    }

    /// The main requirement.
    ///
    /// Reads the attribute `RelatingConstraint : IfcConstraint`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "RelatingConstraint")]
    #[inline]
    pub fn relating_constraint(&self) -> Result<IfcConstraint<'m>> {
        support::get_common(self, attr::IfcConstraintRelationship::RelatingConstraint)
    }

    /// The requirements tied to the main one.
    ///
    /// Reads the attribute `RelatedConstraints : SET [0:?] OF IfcConstraint`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "RelatedConstraints")]
    #[inline]
    pub fn related_constraints(&self) -> Result<rt::List<'m, IfcConstraint<'m>>> {
        support::get_common(self, attr::IfcConstraintRelationship::RelatedConstraints)
    }
}

/// A time zone, given as hours and minutes away from UTC.
///
/// The entity `IfcCoordinatedUniversalTimeOffset`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcCoordinatedUniversalTimeOffset.htm).
///
/// Versions: `IFC2X3`.
///
/// Attributes, from all versions:
/// 1. [IfcCoordinatedUniversalTimeOffset::hour_offset] (required)
/// 2. [IfcCoordinatedUniversalTimeOffset::minute_offset]
/// 3. [IfcCoordinatedUniversalTimeOffset::sense] (required)
///
/// Referred to by: [IfcLocalTime::zone].
pub struct IfcCoordinatedUniversalTimeOffset<'m>(rt::Instance<'m>);
support::entity!(IfcCoordinatedUniversalTimeOffset, []);
support::attributes!(IfcCoordinatedUniversalTimeOffset<'m>; HOUR_OFFSET: IfcHourInDay = HourOffset,
    MINUTE_OFFSET: IfcMinuteInHour = MinuteOffset, SENSE: IfcAheadOrBehind = Sense);

impl IfcCoordinatedUniversalTimeOffset<'_> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        hour_offset: impl rt::Input<IfcHourInDay>,
        sense: impl rt::Input<IfcAheadOrBehind>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcCoordinatedUniversalTimeOffset::HourOffset, hour_offset.into_item()),
            (attr::IfcCoordinatedUniversalTimeOffset::Sense, sense.into_item()),
        ])
    }

    /// Reads the attribute `HourOffset : IfcHourInDay`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "HourOffset")]
    #[inline]
    pub fn hour_offset(&self) -> Result<IfcHourInDay> {
        support::get_common(self, attr::IfcCoordinatedUniversalTimeOffset::HourOffset)
    }

    /// Reads the attribute `MinuteOffset : OPTIONAL IfcMinuteInHour`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "MinuteOffset")]
    #[inline]
    pub fn minute_offset(&self) -> Result<Option<IfcMinuteInHour>> {
        support::get_common(self, attr::IfcCoordinatedUniversalTimeOffset::MinuteOffset)
    }

    /// Whether local time is ahead of UTC or behind it.
    ///
    /// Reads the attribute `Sense : IfcAheadOrBehind`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "Sense")]
    #[inline]
    pub fn sense(&self) -> Result<IfcAheadOrBehind> {
        support::get_common(self, attr::IfcCoordinatedUniversalTimeOffset::Sense)
    }
}

/// The cross section of a wide-footed rail for cranes to run on.
///
/// The entity `IfcCraneRailAShapeProfileDef`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcCraneRailAShapeProfileDef.htm).
///
/// Versions: `IFC2X3`.
///
/// Supertypes: [IfcParameterizedProfileDef], [IfcProfileDef].
///
/// Attributes, from all versions:
/// 1. [IfcProfileDef::profile_type] (required)
/// 2. [IfcProfileDef::profile_name]
/// 3. [IfcCraneRailAShapeProfileDef::position] (required)
/// 4. [IfcCraneRailAShapeProfileDef::overall_height] (required)
/// 5. [IfcCraneRailAShapeProfileDef::base_width2] (required)
/// 6. [IfcCraneRailAShapeProfileDef::radius]
/// 7. [IfcCraneRailAShapeProfileDef::head_width] (required)
/// 8. [IfcCraneRailAShapeProfileDef::head_depth2] (required)
/// 9. [IfcCraneRailAShapeProfileDef::head_depth3] (required)
/// 10. [IfcCraneRailAShapeProfileDef::web_thickness] (required)
/// 11. [IfcCraneRailAShapeProfileDef::base_width4] (required)
/// 12. [IfcCraneRailAShapeProfileDef::base_depth1] (required)
/// 13. [IfcCraneRailAShapeProfileDef::base_depth2] (required)
/// 14. [IfcCraneRailAShapeProfileDef::base_depth3] (required)
/// 15. [IfcCraneRailAShapeProfileDef::centre_of_gravity_in_y]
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
pub struct IfcCraneRailAShapeProfileDef<'m>(IfcParameterizedProfileDef<'m>);
support::entity!(IfcCraneRailAShapeProfileDef: IfcParameterizedProfileDef, []);
support::attributes!(IfcCraneRailAShapeProfileDef<'m>;
    POSITION: IfcAxis2Placement2D<'m> = Position,
    OVERALL_HEIGHT: IfcPositiveLengthMeasure = OverallHeight,
    BASE_WIDTH2: IfcPositiveLengthMeasure = BaseWidth2, RADIUS: IfcPositiveLengthMeasure = Radius,
    HEAD_WIDTH: IfcPositiveLengthMeasure = HeadWidth,
    HEAD_DEPTH2: IfcPositiveLengthMeasure = HeadDepth2,
    HEAD_DEPTH3: IfcPositiveLengthMeasure = HeadDepth3,
    WEB_THICKNESS: IfcPositiveLengthMeasure = WebThickness,
    BASE_WIDTH4: IfcPositiveLengthMeasure = BaseWidth4,
    BASE_DEPTH1: IfcPositiveLengthMeasure = BaseDepth1,
    BASE_DEPTH2: IfcPositiveLengthMeasure = BaseDepth2,
    BASE_DEPTH3: IfcPositiveLengthMeasure = BaseDepth3,
    CENTRE_OF_GRAVITY_IN_Y: IfcPositiveLengthMeasure = CentreOfGravityInY);

impl<'m> IfcCraneRailAShapeProfileDef<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        profile_type: impl rt::Input<IfcProfileTypeEnum>,
        position: impl rt::Input<IfcAxis2Placement2D<'m>>,
        overall_height: impl rt::Input<IfcPositiveLengthMeasure>,
        base_width2: impl rt::Input<IfcPositiveLengthMeasure>,
        head_width: impl rt::Input<IfcPositiveLengthMeasure>,
        head_depth2: impl rt::Input<IfcPositiveLengthMeasure>,
        head_depth3: impl rt::Input<IfcPositiveLengthMeasure>,
        web_thickness: impl rt::Input<IfcPositiveLengthMeasure>,
        base_width4: impl rt::Input<IfcPositiveLengthMeasure>,
        base_depth1: impl rt::Input<IfcPositiveLengthMeasure>,
        base_depth2: impl rt::Input<IfcPositiveLengthMeasure>,
        base_depth3: impl rt::Input<IfcPositiveLengthMeasure>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcProfileDef::ProfileType, profile_type.into_item()),
            (attr::IfcCraneRailAShapeProfileDef::Position, position.into_item()),
            (attr::IfcCraneRailAShapeProfileDef::OverallHeight, overall_height.into_item()),
            (attr::IfcCraneRailAShapeProfileDef::BaseWidth2, base_width2.into_item()),
            (attr::IfcCraneRailAShapeProfileDef::HeadWidth, head_width.into_item()),
            (attr::IfcCraneRailAShapeProfileDef::HeadDepth2, head_depth2.into_item()),
            (attr::IfcCraneRailAShapeProfileDef::HeadDepth3, head_depth3.into_item()),
            (attr::IfcCraneRailAShapeProfileDef::WebThickness, web_thickness.into_item()),
            (attr::IfcCraneRailAShapeProfileDef::BaseWidth4, base_width4.into_item()),
            (attr::IfcCraneRailAShapeProfileDef::BaseDepth1, base_depth1.into_item()),
            (attr::IfcCraneRailAShapeProfileDef::BaseDepth2, base_depth2.into_item()),
            (attr::IfcCraneRailAShapeProfileDef::BaseDepth3, base_depth3.into_item()),
        ])
    }

    /// Shifts and turns the section within its plane.
    ///
    /// Reads the attribute `Position : IfcAxis2Placement2D`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "Position")]
    #[inline]
    pub fn position(&self) -> Result<IfcAxis2Placement2D<'m>> {
        support::get_common(self, attr::IfcCraneRailAShapeProfileDef::Position)
    }

    /// Reads the attribute `OverallHeight : IfcPositiveLengthMeasure`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "OverallHeight")]
    #[inline]
    pub fn overall_height(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get_common(self, attr::IfcCraneRailAShapeProfileDef::OverallHeight)
    }

    /// Reads the attribute `BaseWidth2 : IfcPositiveLengthMeasure`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "BaseWidth2")]
    #[inline]
    pub fn base_width2(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get_common(self, attr::IfcCraneRailAShapeProfileDef::BaseWidth2)
    }

    /// Reads the attribute `Radius : OPTIONAL IfcPositiveLengthMeasure`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "Radius")]
    #[inline]
    pub fn radius(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get_common(self, attr::IfcCraneRailAShapeProfileDef::Radius)
    }

    /// Reads the attribute `HeadWidth : IfcPositiveLengthMeasure`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "HeadWidth")]
    #[inline]
    pub fn head_width(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get_common(self, attr::IfcCraneRailAShapeProfileDef::HeadWidth)
    }

    /// Reads the attribute `HeadDepth2 : IfcPositiveLengthMeasure`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "HeadDepth2")]
    #[inline]
    pub fn head_depth2(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get_common(self, attr::IfcCraneRailAShapeProfileDef::HeadDepth2)
    }

    /// Reads the attribute `HeadDepth3 : IfcPositiveLengthMeasure`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "HeadDepth3")]
    #[inline]
    pub fn head_depth3(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get_common(self, attr::IfcCraneRailAShapeProfileDef::HeadDepth3)
    }

    /// Reads the attribute `WebThickness : IfcPositiveLengthMeasure`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "WebThickness")]
    #[inline]
    pub fn web_thickness(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get_common(self, attr::IfcCraneRailAShapeProfileDef::WebThickness)
    }

    /// Reads the attribute `BaseWidth4 : IfcPositiveLengthMeasure`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "BaseWidth4")]
    #[inline]
    pub fn base_width4(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get_common(self, attr::IfcCraneRailAShapeProfileDef::BaseWidth4)
    }

    /// Reads the attribute `BaseDepth1 : IfcPositiveLengthMeasure`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "BaseDepth1")]
    #[inline]
    pub fn base_depth1(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get_common(self, attr::IfcCraneRailAShapeProfileDef::BaseDepth1)
    }

    /// Reads the attribute `BaseDepth2 : IfcPositiveLengthMeasure`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "BaseDepth2")]
    #[inline]
    pub fn base_depth2(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get_common(self, attr::IfcCraneRailAShapeProfileDef::BaseDepth2)
    }

    /// Reads the attribute `BaseDepth3 : IfcPositiveLengthMeasure`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "BaseDepth3")]
    #[inline]
    pub fn base_depth3(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get_common(self, attr::IfcCraneRailAShapeProfileDef::BaseDepth3)
    }

    /// Reads the attribute `CentreOfGravityInY : OPTIONAL IfcPositiveLengthMeasure`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "CentreOfGravityInY")]
    #[inline]
    pub fn centre_of_gravity_in_y(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get_common(self, attr::IfcCraneRailAShapeProfileDef::CentreOfGravityInY)
    }
}

/// The cross section of a form F rail for cranes to run on, which has no wide foot.
///
/// The entity `IfcCraneRailFShapeProfileDef`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcCraneRailFShapeProfileDef.htm).
///
/// Versions: `IFC2X3`.
///
/// Supertypes: [IfcParameterizedProfileDef], [IfcProfileDef].
///
/// Attributes, from all versions:
/// 1. [IfcProfileDef::profile_type] (required)
/// 2. [IfcProfileDef::profile_name]
/// 3. [IfcCraneRailFShapeProfileDef::position] (required)
/// 4. [IfcCraneRailFShapeProfileDef::overall_height] (required)
/// 5. [IfcCraneRailFShapeProfileDef::head_width] (required)
/// 6. [IfcCraneRailFShapeProfileDef::radius]
/// 7. [IfcCraneRailFShapeProfileDef::head_depth2] (required)
/// 8. [IfcCraneRailFShapeProfileDef::head_depth3] (required)
/// 9. [IfcCraneRailFShapeProfileDef::web_thickness] (required)
/// 10. [IfcCraneRailFShapeProfileDef::base_depth1] (required)
/// 11. [IfcCraneRailFShapeProfileDef::base_depth2] (required)
/// 12. [IfcCraneRailFShapeProfileDef::centre_of_gravity_in_y]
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
pub struct IfcCraneRailFShapeProfileDef<'m>(IfcParameterizedProfileDef<'m>);
support::entity!(IfcCraneRailFShapeProfileDef: IfcParameterizedProfileDef, []);
support::attributes!(IfcCraneRailFShapeProfileDef<'m>;
    POSITION: IfcAxis2Placement2D<'m> = Position,
    OVERALL_HEIGHT: IfcPositiveLengthMeasure = OverallHeight,
    HEAD_WIDTH: IfcPositiveLengthMeasure = HeadWidth, RADIUS: IfcPositiveLengthMeasure = Radius,
    HEAD_DEPTH2: IfcPositiveLengthMeasure = HeadDepth2,
    HEAD_DEPTH3: IfcPositiveLengthMeasure = HeadDepth3,
    WEB_THICKNESS: IfcPositiveLengthMeasure = WebThickness,
    BASE_DEPTH1: IfcPositiveLengthMeasure = BaseDepth1,
    BASE_DEPTH2: IfcPositiveLengthMeasure = BaseDepth2,
    CENTRE_OF_GRAVITY_IN_Y: IfcPositiveLengthMeasure = CentreOfGravityInY);

impl<'m> IfcCraneRailFShapeProfileDef<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        profile_type: impl rt::Input<IfcProfileTypeEnum>,
        position: impl rt::Input<IfcAxis2Placement2D<'m>>,
        overall_height: impl rt::Input<IfcPositiveLengthMeasure>,
        head_width: impl rt::Input<IfcPositiveLengthMeasure>,
        head_depth2: impl rt::Input<IfcPositiveLengthMeasure>,
        head_depth3: impl rt::Input<IfcPositiveLengthMeasure>,
        web_thickness: impl rt::Input<IfcPositiveLengthMeasure>,
        base_depth1: impl rt::Input<IfcPositiveLengthMeasure>,
        base_depth2: impl rt::Input<IfcPositiveLengthMeasure>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcProfileDef::ProfileType, profile_type.into_item()),
            (attr::IfcCraneRailFShapeProfileDef::Position, position.into_item()),
            (attr::IfcCraneRailFShapeProfileDef::OverallHeight, overall_height.into_item()),
            (attr::IfcCraneRailFShapeProfileDef::HeadWidth, head_width.into_item()),
            (attr::IfcCraneRailFShapeProfileDef::HeadDepth2, head_depth2.into_item()),
            (attr::IfcCraneRailFShapeProfileDef::HeadDepth3, head_depth3.into_item()),
            (attr::IfcCraneRailFShapeProfileDef::WebThickness, web_thickness.into_item()),
            (attr::IfcCraneRailFShapeProfileDef::BaseDepth1, base_depth1.into_item()),
            (attr::IfcCraneRailFShapeProfileDef::BaseDepth2, base_depth2.into_item()),
        ])
    }

    /// Shifts and turns the section within its plane.
    ///
    /// Reads the attribute `Position : IfcAxis2Placement2D`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "Position")]
    #[inline]
    pub fn position(&self) -> Result<IfcAxis2Placement2D<'m>> {
        support::get_common(self, attr::IfcCraneRailFShapeProfileDef::Position)
    }

    /// Reads the attribute `OverallHeight : IfcPositiveLengthMeasure`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "OverallHeight")]
    #[inline]
    pub fn overall_height(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get_common(self, attr::IfcCraneRailFShapeProfileDef::OverallHeight)
    }

    /// Reads the attribute `HeadWidth : IfcPositiveLengthMeasure`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "HeadWidth")]
    #[inline]
    pub fn head_width(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get_common(self, attr::IfcCraneRailFShapeProfileDef::HeadWidth)
    }

    /// Reads the attribute `Radius : OPTIONAL IfcPositiveLengthMeasure`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "Radius")]
    #[inline]
    pub fn radius(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get_common(self, attr::IfcCraneRailFShapeProfileDef::Radius)
    }

    /// Reads the attribute `HeadDepth2 : IfcPositiveLengthMeasure`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "HeadDepth2")]
    #[inline]
    pub fn head_depth2(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get_common(self, attr::IfcCraneRailFShapeProfileDef::HeadDepth2)
    }

    /// Reads the attribute `HeadDepth3 : IfcPositiveLengthMeasure`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "HeadDepth3")]
    #[inline]
    pub fn head_depth3(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get_common(self, attr::IfcCraneRailFShapeProfileDef::HeadDepth3)
    }

    /// Reads the attribute `WebThickness : IfcPositiveLengthMeasure`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "WebThickness")]
    #[inline]
    pub fn web_thickness(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get_common(self, attr::IfcCraneRailFShapeProfileDef::WebThickness)
    }

    /// Reads the attribute `BaseDepth1 : IfcPositiveLengthMeasure`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "BaseDepth1")]
    #[inline]
    pub fn base_depth1(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get_common(self, attr::IfcCraneRailFShapeProfileDef::BaseDepth1)
    }

    /// Reads the attribute `BaseDepth2 : IfcPositiveLengthMeasure`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "BaseDepth2")]
    #[inline]
    pub fn base_depth2(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get_common(self, attr::IfcCraneRailFShapeProfileDef::BaseDepth2)
    }

    /// Reads the attribute `CentreOfGravityInY : OPTIONAL IfcPositiveLengthMeasure`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "CentreOfGravityInY")]
    #[inline]
    pub fn centre_of_gravity_in_y(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get_common(self, attr::IfcCraneRailFShapeProfileDef::CentreOfGravityInY)
    }
}
