// @generated from the EXPRESS schema IFC2X3 or IFC4 or IFC4X3_ADD2. Do not edit.
// Translated from IFC2x3 TC1, IFC4 ADD2 TC1 and IFC4.3 ADD2, copyright buildingSMART International Limited.

//! The entities, each with its attributes and rules.
//!
//! This file contains the names that are sorted under the letter L.

use super::numbering::{self as attr, entity, ty};
use super::{access::Maybe, tables::SCHEMA, *};
use ::express_runtime::private::{
    self as support, eval, eval::{Connectives as _, Generic, Logical},
};
use ::express_runtime::{self as rt, Result};
use super::entities::*;

/// The cross section of an angle bar with two legs, given by its dimensions.
///
/// The entity `IfcLShapeProfileDef`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcLShapeProfileDef.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcParameterizedProfileDef], [IfcProfileDef].
///
/// Attributes, from all versions:
/// 1. [IfcProfileDef::profile_type] (required)
/// 2. [IfcProfileDef::profile_name]
/// 3. [IfcParameterizedProfileDef::position]
/// 4. [IfcLShapeProfileDef::depth] (required)
/// 5. [IfcLShapeProfileDef::width]
/// 6. [IfcLShapeProfileDef::thickness] (required)
/// 7. [IfcLShapeProfileDef::fillet_radius]
/// 8. [IfcLShapeProfileDef::edge_radius]
/// 9. [IfcLShapeProfileDef::leg_slope]
/// 10. [IfcLShapeProfileDef::centre_of_gravity_in_x]
/// 11. [IfcLShapeProfileDef::centre_of_gravity_in_y]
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
pub struct IfcLShapeProfileDef<'m>(IfcParameterizedProfileDef<'m>);
support::entity!(IfcLShapeProfileDef: IfcParameterizedProfileDef, []);
support::attributes!(IfcLShapeProfileDef<'m>; DEPTH: IfcPositiveLengthMeasure = Depth,
    WIDTH: IfcPositiveLengthMeasure = Width, THICKNESS: IfcPositiveLengthMeasure = Thickness,
    FILLET_RADIUS: IfcLengthMeasure = FilletRadius, EDGE_RADIUS: IfcLengthMeasure = EdgeRadius,
    LEG_SLOPE: IfcPlaneAngleMeasure = LegSlope,
    CENTRE_OF_GRAVITY_IN_X: IfcPositiveLengthMeasure = CentreOfGravityInX,
    CENTRE_OF_GRAVITY_IN_Y: IfcPositiveLengthMeasure = CentreOfGravityInY);

impl IfcLShapeProfileDef<'_> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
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

    /// Reads the attribute `Depth : IfcPositiveLengthMeasure`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Depth")]
    #[inline]
    pub fn depth(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get_common(self, attr::IfcLShapeProfileDef::Depth)
    }

    /// Reads the attribute `Width : OPTIONAL IfcPositiveLengthMeasure`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Width")]
    #[inline]
    pub fn width(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get_common(self, attr::IfcLShapeProfileDef::Width)
    }

    /// Reads the attribute `Thickness : IfcPositiveLengthMeasure`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Thickness")]
    #[inline]
    pub fn thickness(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get_common(self, attr::IfcLShapeProfileDef::Thickness)
    }

    /// How much the inside corners are rounded.
    ///
    /// Reads the attribute `FilletRadius : OPTIONAL IfcLengthMeasure`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "FilletRadius")]
    #[inline]
    pub fn fillet_radius(&self) -> Result<Option<IfcLengthMeasure>> {
        support::get_common(self, attr::IfcLShapeProfileDef::FilletRadius)
    }

    /// How much the free tips of the section are rounded.
    ///
    /// Reads the attribute `EdgeRadius : OPTIONAL IfcLengthMeasure`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "EdgeRadius")]
    #[inline]
    pub fn edge_radius(&self) -> Result<Option<IfcLengthMeasure>> {
        support::get_common(self, attr::IfcLShapeProfileDef::EdgeRadius)
    }

    /// Reads the attribute `LegSlope : OPTIONAL IfcPlaneAngleMeasure`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "LegSlope")]
    #[inline]
    pub fn leg_slope(&self) -> Result<Option<IfcPlaneAngleMeasure>> {
        support::get_common(self, attr::IfcLShapeProfileDef::LegSlope)
    }

    /// Reads the attribute `CentreOfGravityInX : OPTIONAL IfcPositiveLengthMeasure`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "CentreOfGravityInX")]
    #[inline]
    pub fn centre_of_gravity_in_x(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get_common(self, attr::IfcLShapeProfileDef::CentreOfGravityInX)
    }

    /// Reads the attribute `CentreOfGravityInY : OPTIONAL IfcPositiveLengthMeasure`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "CentreOfGravityInY")]
    #[inline]
    pub fn centre_of_gravity_in_y(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get_common(self, attr::IfcLShapeProfileDef::CentreOfGravityInY)
    }
}

/// The working time of people in a trade, such as carpenters, that a job needs.
///
/// The entity `IfcLaborResource`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcLaborResource.htm).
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
/// 15. [IfcLaborResource::predefined_type]
/// 16. [IfcLaborResource::skill_set] (an older name)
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
pub struct IfcLaborResource<'m>(IfcConstructionResource<'m>);
support::entity!(IfcLaborResource: IfcConstructionResource, []);
support::attributes!(IfcLaborResource<'m>;
    PREDEFINED_TYPE: IfcLaborResourceTypeEnum = PredefinedType, SKILL_SET: IfcText<'m> = SkillSet);

impl<'m> IfcLaborResource<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : OPTIONAL IfcLaborResourceTypeEnum`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcLaborResourceTypeEnum>> {
        support::get_common(self, attr::IfcLaborResource::PredefinedType)
    }

    /// Reads the attribute `SkillSet : OPTIONAL IfcText`.
    ///
    /// This is another name for `LongDescription`.
    /// Versions: `IFC2X3`, `IFC4` (as `LongDescription`), `IFC4X3_ADD2` (as `LongDescription`).
    #[doc(alias = "SkillSet")]
    #[inline]
    pub fn skill_set(&self) -> Result<Option<IfcText<'m>>> {
        support::get_common(self, attr::IfcLaborResource::SkillSet)
    }
}

/// A trade with its standard pay rates, for planning the jobs that need it.
///
/// The entity `IfcLaborResourceType`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcLaborResourceType.htm).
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
/// 12. [IfcLaborResourceType::predefined_type] (required)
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
pub struct IfcLaborResourceType<'m>(IfcConstructionResourceType<'m>);
support::entity!(IfcLaborResourceType: IfcConstructionResourceType, []);
support::attributes!(IfcLaborResourceType<'m>;
    PREDEFINED_TYPE: IfcLaborResourceTypeEnum = PredefinedType);

impl<'m> IfcLaborResourceType<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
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

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : IfcLaborResourceTypeEnum`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcLaborResourceTypeEnum> {
        support::get_common(self, attr::IfcLaborResourceType::PredefinedType)
    }
}

/// The wait, or overlap, between one task and the next.
///
/// The entity `IfcLagTime`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcLagTime.htm).
///
/// Versions: `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcSchedulingTime].
///
/// Attributes, from all versions:
/// 1. [IfcSchedulingTime::name]
/// 2. [IfcSchedulingTime::data_origin]
/// 3. [IfcSchedulingTime::user_defined_data_origin]
/// 4. [IfcLagTime::lag_value] (required)
/// 5. [IfcLagTime::duration_type] (required)
///
/// Referred to by: [IfcRelSequence::time_lag].
pub struct IfcLagTime<'m>(IfcSchedulingTime<'m>);
support::entity!(IfcLagTime: IfcSchedulingTime, []);
support::attributes!(IfcLagTime<'m>; LAG_VALUE: IfcTimeOrRatioSelect<'m> = LagValue,
    DURATION_TYPE: IfcTaskDurationEnum = DurationType);

impl<'m> IfcLagTime<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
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

    /// The wait, as a duration or as a proportion of a task's length.
    ///
    /// Reads the attribute `LagValue : IfcTimeOrRatioSelect`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "LagValue")]
    #[inline]
    pub fn lag_value(&self) -> Result<IfcTimeOrRatioSelect<'m>> {
        support::get_common(self, attr::IfcLagTime::LagValue)
    }

    /// Whether durations count only working hours or all time that passes.
    ///
    /// Reads the attribute `DurationType : IfcTaskDurationEnum`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "DurationType")]
    #[inline]
    pub fn duration_type(&self) -> Result<IfcTaskDurationEnum> {
        support::get_common(self, attr::IfcLagTime::DurationType)
    }
}

/// The bulb or tube that gives off light, as distinct from the fixture holding it.
///
/// The entity `IfcLamp`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcLamp.htm).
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
/// 9. [IfcLamp::predefined_type]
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
pub struct IfcLamp<'m>(IfcFlowTerminal<'m>);
support::entity!(IfcLamp: IfcFlowTerminal, []);
support::attributes!(IfcLamp<'m>; PREDEFINED_TYPE: IfcLampTypeEnum = PredefinedType);

impl<'m> IfcLamp<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : OPTIONAL IfcLampTypeEnum`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcLampTypeEnum>> {
        support::get_common(self, attr::IfcLamp::PredefinedType)
    }
}

/// A catalogue bulb or tube, with the output data common to all of them.
///
/// The entity `IfcLampType`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcLampType.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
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
/// 10. [IfcLampType::predefined_type] (required)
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
pub struct IfcLampType<'m>(IfcFlowTerminalType<'m>);
support::entity!(IfcLampType: IfcFlowTerminalType, []);
support::attributes!(IfcLampType<'m>; PREDEFINED_TYPE: IfcLampTypeEnum = PredefinedType);

impl<'m> IfcLampType<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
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

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : IfcLampTypeEnum`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcLampTypeEnum> {
        support::get_common(self, attr::IfcLampType::PredefinedType)
    }
}

/// The name, version and publisher of an outside catalogue or data store.
///
/// The entity `IfcLibraryInformation`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcLibraryInformation.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcExternalInformation].
///
/// Attributes, from all versions:
/// 1. [IfcLibraryInformation::name] (required)
/// 2. [IfcLibraryInformation::version]
/// 3. [IfcLibraryInformation::publisher]
/// 4. [IfcLibraryInformation::version_date]
/// 5. [IfcLibraryInformation::location]
/// 6. [IfcLibraryInformation::description]
/// 7. [IfcLibraryInformation::library_reference]
///
/// Inverse attributes: [IfcLibraryInformation::library_info_for_objects],
/// [IfcLibraryInformation::has_library_references].
///
/// Referred to by: [IfcCurrencyRelationship::rate_source], [IfcLibraryReference::referenced_library],
/// [IfcRelAssociatesLibrary::relating_library].
///
/// Referred to as one of its supertypes by: [IfcExternalReferenceRelationship::related_resource_objects],
/// [IfcExternalReferenceRelationship::referencing_values],
/// [IfcResourceApprovalRelationship::related_resource_objects],
/// [IfcResourceApprovalRelationship::approved_properties],
/// [IfcResourceConstraintRelationship::related_resource_objects].
pub struct IfcLibraryInformation<'m>(IfcExternalInformation<'m>);
support::entity!(IfcLibraryInformation: IfcExternalInformation, [IfcLibrarySelect]);
support::attributes!(IfcLibraryInformation<'m>; NAME: IfcLabel<'m> = Name,
    VERSION: IfcLabel<'m> = Version, PUBLISHER: IfcActorSelect<'m> = Publisher,
    VERSION_DATE: IfcDateTimeOrIfcCalendarDate<'m> = VersionDate,
    LOCATION: IfcURIReference<'m> = Location, DESCRIPTION: IfcText<'m> = Description,
    LIBRARY_REFERENCE: rt::List<'m, IfcLibraryReference<'m>> = LibraryReference);

impl<'m> IfcLibraryInformation<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(name: impl rt::Input<IfcLabel<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcLibraryInformation::Name, name.into_item())])
    }

    /// Reads the attribute `Name : IfcLabel`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Name")]
    #[inline]
    pub fn name(&self) -> Result<IfcLabel<'m>> {
        support::get_common(self, attr::IfcLibraryInformation::Name)
    }

    /// Reads the attribute `Version : OPTIONAL IfcLabel`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Version")]
    #[inline]
    pub fn version(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get_common(self, attr::IfcLibraryInformation::Version)
    }

    /// Reads the attribute `Publisher : OPTIONAL IfcActorSelect`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Publisher")]
    #[inline]
    pub fn publisher(&self) -> Result<Option<IfcActorSelect<'m>>> {
        support::get_common(self, attr::IfcLibraryInformation::Publisher)
    }

    /// Reads the attribute `VersionDate : OPTIONAL IfcDateTime_or_IfcCalendarDate`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "VersionDate")]
    #[inline]
    pub fn version_date(&self) -> Result<Option<IfcDateTimeOrIfcCalendarDate<'m>>> {
        support::get_common(self, attr::IfcLibraryInformation::VersionDate)
    }

    /// Reads the attribute `Location : OPTIONAL IfcURIReference`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Location")]
    #[inline]
    pub fn location(&self) -> Result<Option<IfcURIReference<'m>>> {
        support::get_common(self, attr::IfcLibraryInformation::Location)
    }

    /// Reads the attribute `Description : OPTIONAL IfcText`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Description")]
    #[inline]
    pub fn description(&self) -> Result<Option<IfcText<'m>>> {
        support::get_common(self, attr::IfcLibraryInformation::Description)
    }

    /// The pointers to entries in this catalogue.
    ///
    /// Reads the attribute `LibraryReference : OPTIONAL SET [0:?] OF IfcLibraryReference`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "LibraryReference")]
    #[inline]
    pub fn library_reference(
        &self,
    ) -> Result<Option<rt::List<'m, IfcLibraryReference<'m>>>> {
        support::get_common(self, attr::IfcLibraryInformation::LibraryReference)
    }

    /// The relationships that attach this whole catalogue to objects.
    ///
    /// Looks up the inverse attribute `LibraryInfoForObjects : SET [0:?] OF IfcRelAssociatesLibrary
    /// FOR RelatingLibrary`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    /// It also works on models of `IFC2X3`.
    #[doc(alias = "LibraryInfoForObjects")]
    #[inline]
    pub fn library_info_for_objects(&self) -> rt::Inverse<'m, IfcRelAssociatesLibrary<'m>> {
        support::inverse(self, attr::IfcLibraryInformation::LibraryInfoForObjects)
    }

    /// The pointers to entries in this catalogue.
    ///
    /// Looks up the inverse attribute `HasLibraryReferences : SET [0:?] OF IfcLibraryReference FOR
    /// ReferencedLibrary`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    /// It finds nothing in models of `IFC2X3`.
    #[doc(alias = "HasLibraryReferences")]
    #[inline]
    pub fn has_library_references(&self) -> rt::Inverse<'m, IfcLibraryReference<'m>> {
        support::inverse(self, attr::IfcLibraryInformation::HasLibraryReferences)
    }
}

/// A pointer to one entry in an outside catalogue or data store.
///
/// The entity `IfcLibraryReference`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcLibraryReference.htm).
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
/// 5. [IfcLibraryReference::description]
/// 6. [IfcLibraryReference::language]
/// 7. [IfcLibraryReference::referenced_library]
///
/// Inverse attributes: [IfcLibraryReference::library_ref_for_objects],
/// [IfcLibraryReference::reference_into_library].
///
/// Inherited inverse attributes: [IfcExternalReference::external_reference_for_resources].
///
/// Referred to by: [IfcLibraryInformation::library_reference],
/// [IfcRelAssociatesLibrary::relating_library].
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
pub struct IfcLibraryReference<'m>(IfcExternalReference<'m>);
support::entity!(IfcLibraryReference: IfcExternalReference, [IfcLibrarySelect]);
support::attributes!(IfcLibraryReference<'m>; DESCRIPTION: IfcText<'m> = Description,
    LANGUAGE: IfcLanguageId<'m> = Language,
    REFERENCED_LIBRARY: IfcLibraryInformation<'m> = ReferencedLibrary);

impl<'m> IfcLibraryReference<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new() -> rt::Draft<Self> {
        support::draft([])
    }

    /// Reads the attribute `Description : OPTIONAL IfcText`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Description")]
    #[inline]
    pub fn description(&self) -> Result<Option<IfcText<'m>>> {
        support::get_common(self, attr::IfcLibraryReference::Description)
    }

    /// Reads the attribute `Language : OPTIONAL IfcLanguageId`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Language")]
    #[inline]
    pub fn language(&self) -> Result<Option<IfcLanguageId<'m>>> {
        support::get_common(self, attr::IfcLibraryReference::Language)
    }

    /// Reads the attribute `ReferencedLibrary : OPTIONAL IfcLibraryInformation`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "ReferencedLibrary")]
    #[inline]
    pub fn referenced_library(&self) -> Result<Option<IfcLibraryInformation<'m>>> {
        support::get_common(self, attr::IfcLibraryReference::ReferencedLibrary)
    }

    /// The relationships that attach this entry to objects.
    ///
    /// Looks up the inverse attribute `LibraryRefForObjects : SET [0:?] OF IfcRelAssociatesLibrary
    /// FOR RelatingLibrary`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    /// It also works on models of `IFC2X3`.
    #[doc(alias = "LibraryRefForObjects")]
    #[inline]
    pub fn library_ref_for_objects(&self) -> rt::Inverse<'m, IfcRelAssociatesLibrary<'m>> {
        support::inverse(self, attr::IfcLibraryReference::LibraryRefForObjects)
    }

    /// The catalogue that holds the entry.
    ///
    /// Looks up the inverse attribute `ReferenceIntoLibrary : SET [0:?] OF IfcLibraryInformation
    /// FOR LibraryReference`.
    ///
    /// Versions: `IFC2X3`.
    /// It finds nothing in models of `IFC4` and `IFC4X3_ADD2`.
    #[doc(alias = "ReferenceIntoLibrary")]
    #[inline]
    pub fn reference_into_library(&self) -> rt::Inverse<'m, IfcLibraryInformation<'m>> {
        support::inverse(self, attr::IfcLibraryReference::ReferenceIntoLibrary)
    }
}

/// A light's brightness at a series of angles within one plane, as one row of its photometric
/// table.
///
/// The entity `IfcLightDistributionData`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcLightDistributionData.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Attributes, from all versions:
/// 1. [IfcLightDistributionData::main_plane_angle] (required)
/// 2. [IfcLightDistributionData::secondary_plane_angle] (required)
/// 3. [IfcLightDistributionData::luminous_intensity] (required)
///
/// Referred to by: [IfcLightIntensityDistribution::distribution_data].
pub struct IfcLightDistributionData<'m>(rt::Instance<'m>);
support::entity!(IfcLightDistributionData, []);
support::attributes!(IfcLightDistributionData<'m>;
    MAIN_PLANE_ANGLE: IfcPlaneAngleMeasure = MainPlaneAngle,
    SECONDARY_PLANE_ANGLE: rt::List<'m, IfcPlaneAngleMeasure> = SecondaryPlaneAngle,
    LUMINOUS_INTENSITY: rt::List<'m, IfcLuminousIntensityDistributionMeasure> = LuminousIntensity);

impl<'m> IfcLightDistributionData<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        main_plane_angle: impl rt::Input<IfcPlaneAngleMeasure>,
        secondary_plane_angle: impl rt::Input<rt::List<'m, IfcPlaneAngleMeasure>>,
        luminous_intensity: impl rt::Input<
            rt::List<'m, IfcLuminousIntensityDistributionMeasure>,
        >,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcLightDistributionData::MainPlaneAngle, main_plane_angle.into_item()),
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

    /// The angle that picks the plane.
    ///
    /// Reads the attribute `MainPlaneAngle : IfcPlaneAngleMeasure`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "MainPlaneAngle")]
    #[inline]
    pub fn main_plane_angle(&self) -> Result<IfcPlaneAngleMeasure> {
        support::get_common(self, attr::IfcLightDistributionData::MainPlaneAngle)
    }

    /// The angles within that plane, one for each intensity.
    ///
    /// Reads the attribute `SecondaryPlaneAngle : LIST [0:?] OF IfcPlaneAngleMeasure`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "SecondaryPlaneAngle")]
    #[inline]
    pub fn secondary_plane_angle(&self) -> Result<rt::List<'m, IfcPlaneAngleMeasure>> {
        support::get_common(self, attr::IfcLightDistributionData::SecondaryPlaneAngle)
    }

    /// Reads the attribute `LuminousIntensity : LIST [0:?] OF IfcLuminousIntensityDistributionMeasure`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "LuminousIntensity")]
    #[inline]
    pub fn luminous_intensity(
        &self,
    ) -> Result<rt::List<'m, IfcLuminousIntensityDistributionMeasure>> {
        support::get_common(self, attr::IfcLightDistributionData::LuminousIntensity)
    }
}

/// A luminaire: the housing and optics that hold one or more bulbs.
///
/// The entity `IfcLightFixture`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcLightFixture.htm).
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
/// 9. [IfcLightFixture::predefined_type]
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
pub struct IfcLightFixture<'m>(IfcFlowTerminal<'m>);
support::entity!(IfcLightFixture: IfcFlowTerminal, []);
support::attributes!(IfcLightFixture<'m>;
    PREDEFINED_TYPE: IfcLightFixtureTypeEnum = PredefinedType);

impl<'m> IfcLightFixture<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : OPTIONAL IfcLightFixtureTypeEnum`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcLightFixtureTypeEnum>> {
        support::get_common(self, attr::IfcLightFixture::PredefinedType)
    }
}

/// A catalogue luminaire, whose shape and ratings all installed ones share.
///
/// The entity `IfcLightFixtureType`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcLightFixtureType.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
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
/// 10. [IfcLightFixtureType::predefined_type] (required)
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
pub struct IfcLightFixtureType<'m>(IfcFlowTerminalType<'m>);
support::entity!(IfcLightFixtureType: IfcFlowTerminalType, []);
support::attributes!(IfcLightFixtureType<'m>;
    PREDEFINED_TYPE: IfcLightFixtureTypeEnum = PredefinedType);

impl<'m> IfcLightFixtureType<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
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

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : IfcLightFixtureTypeEnum`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcLightFixtureTypeEnum> {
        support::get_common(self, attr::IfcLightFixtureType::PredefinedType)
    }
}

/// A table of how brightly a light shines in each direction.
///
/// The entity `IfcLightIntensityDistribution`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcLightIntensityDistribution.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Attributes, from all versions:
/// 1. [IfcLightIntensityDistribution::light_distribution_curve] (required)
/// 2. [IfcLightIntensityDistribution::distribution_data] (required)
///
/// Referred to by: [IfcLightSourceGoniometric::light_distribution_data_source].
pub struct IfcLightIntensityDistribution<'m>(rt::Instance<'m>);
support::entity!(IfcLightIntensityDistribution, [IfcLightDistributionDataSourceSelect]);
support::attributes!(IfcLightIntensityDistribution<'m>;
    LIGHT_DISTRIBUTION_CURVE: IfcLightDistributionCurveEnum = LightDistributionCurve,
    DISTRIBUTION_DATA: rt::List<'m, IfcLightDistributionData<'m>> = DistributionData);

impl<'m> IfcLightIntensityDistribution<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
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

    /// Which angle convention the table uses: type A, B or C.
    ///
    /// Reads the attribute `LightDistributionCurve : IfcLightDistributionCurveEnum`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "LightDistributionCurve")]
    #[inline]
    pub fn light_distribution_curve(&self) -> Result<IfcLightDistributionCurveEnum> {
        support::get_common(
            self,
            attr::IfcLightIntensityDistribution::LightDistributionCurve,
        )
    }

    /// Reads the attribute `DistributionData : LIST [0:?] OF IfcLightDistributionData`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "DistributionData")]
    #[inline]
    pub fn distribution_data(&self) -> Result<rt::List<'m, IfcLightDistributionData<'m>>> {
        support::get_common(self, attr::IfcLightIntensityDistribution::DistributionData)
    }
}

/// The base of the lights used to render a scene.
///
/// The abstract entity `IfcLightSource`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcLightSource.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Subtypes: [IfcLightSourceAmbient], [IfcLightSourceDirectional], [IfcLightSourceGoniometric],
/// [IfcLightSourcePositional].
///
/// Attributes, from all versions:
/// 1. [IfcLightSource::name]
/// 2. [IfcLightSource::light_colour] (required)
/// 3. [IfcLightSource::ambient_intensity]
/// 4. [IfcLightSource::intensity]
///
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignment],
/// [IfcRepresentationItem::styled_by_item], [IfcRepresentationItem::layer_assignments].
///
/// Referred to as one of its supertypes by: [IfcFillAreaStyleTiles::tiling_pattern],
/// [IfcAnnotationSurface::item], [IfcPresentationLayerAssignment::assigned_items],
/// [IfcRepresentation::items], [IfcStyledItem::item].
pub struct IfcLightSource<'m>(IfcGeometricRepresentationItem<'m>);
support::entity!(IfcLightSource: IfcGeometricRepresentationItem, []);
support::attributes!(IfcLightSource<'m>; NAME: IfcLabel<'m> = Name,
    LIGHT_COLOUR: IfcColourRgb<'m> = LightColour,
    AMBIENT_INTENSITY: IfcNormalisedRatioMeasure = AmbientIntensity,
    INTENSITY: IfcNormalisedRatioMeasure = Intensity);

impl<'m> IfcLightSource<'m> {
    /// Reads the attribute `Name : OPTIONAL IfcLabel`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Name")]
    #[inline]
    pub fn name(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get_common(self, attr::IfcLightSource::Name)
    }

    /// Reads the attribute `LightColour : IfcColourRgb`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "LightColour")]
    #[inline]
    pub fn light_colour(&self) -> Result<IfcColourRgb<'m>> {
        support::get_common(self, attr::IfcLightSource::LightColour)
    }

    /// How much this light adds to the general background glow, from 0 to 1.
    ///
    /// Reads the attribute `AmbientIntensity : OPTIONAL IfcNormalisedRatioMeasure`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "AmbientIntensity")]
    #[inline]
    pub fn ambient_intensity(&self) -> Result<Option<IfcNormalisedRatioMeasure>> {
        support::get_common(self, attr::IfcLightSource::AmbientIntensity)
    }

    /// Reads the attribute `Intensity : OPTIONAL IfcNormalisedRatioMeasure`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Intensity")]
    #[inline]
    pub fn intensity(&self) -> Result<Option<IfcNormalisedRatioMeasure>> {
        support::get_common(self, attr::IfcLightSource::Intensity)
    }
}

/// A rendering light that brightens everything evenly, from no particular direction.
///
/// The entity `IfcLightSourceAmbient`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcLightSourceAmbient.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcLightSource], [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Attributes, from all versions:
/// 1. [IfcLightSource::name]
/// 2. [IfcLightSource::light_colour] (required)
/// 3. [IfcLightSource::ambient_intensity]
/// 4. [IfcLightSource::intensity]
///
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignment],
/// [IfcRepresentationItem::styled_by_item], [IfcRepresentationItem::layer_assignments].
///
/// Referred to as one of its supertypes by: [IfcFillAreaStyleTiles::tiling_pattern],
/// [IfcAnnotationSurface::item], [IfcPresentationLayerAssignment::assigned_items],
/// [IfcRepresentation::items], [IfcStyledItem::item].
pub struct IfcLightSourceAmbient<'m>(IfcLightSource<'m>);
support::entity!(IfcLightSourceAmbient: IfcLightSource, []);

impl<'m> IfcLightSourceAmbient<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(light_colour: impl rt::Input<IfcColourRgb<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcLightSource::LightColour, light_colour.into_item())])
    }
}

/// A rendering light with parallel rays, like the sun.
///
/// The entity `IfcLightSourceDirectional`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcLightSourceDirectional.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcLightSource], [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Attributes, from all versions:
/// 1. [IfcLightSource::name]
/// 2. [IfcLightSource::light_colour] (required)
/// 3. [IfcLightSource::ambient_intensity]
/// 4. [IfcLightSource::intensity]
/// 5. [IfcLightSourceDirectional::orientation] (required)
///
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignment],
/// [IfcRepresentationItem::styled_by_item], [IfcRepresentationItem::layer_assignments].
///
/// Referred to as one of its supertypes by: [IfcFillAreaStyleTiles::tiling_pattern],
/// [IfcAnnotationSurface::item], [IfcPresentationLayerAssignment::assigned_items],
/// [IfcRepresentation::items], [IfcStyledItem::item].
pub struct IfcLightSourceDirectional<'m>(IfcLightSource<'m>);
support::entity!(IfcLightSourceDirectional: IfcLightSource, []);
support::attributes!(IfcLightSourceDirectional<'m>; ORIENTATION: IfcDirection<'m> = Orientation);

impl<'m> IfcLightSourceDirectional<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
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

    /// Reads the attribute `Orientation : IfcDirection`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Orientation")]
    #[inline]
    pub fn orientation(&self) -> Result<IfcDirection<'m>> {
        support::get_common(self, attr::IfcLightSourceDirectional::Orientation)
    }
}

/// A rendering light based on a real lamp's measured brightness in each direction.
///
/// The entity `IfcLightSourceGoniometric`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcLightSourceGoniometric.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcLightSource], [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Attributes, from all versions:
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
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignment],
/// [IfcRepresentationItem::styled_by_item], [IfcRepresentationItem::layer_assignments].
///
/// Referred to as one of its supertypes by: [IfcFillAreaStyleTiles::tiling_pattern],
/// [IfcAnnotationSurface::item], [IfcPresentationLayerAssignment::assigned_items],
/// [IfcRepresentation::items], [IfcStyledItem::item].
pub struct IfcLightSourceGoniometric<'m>(IfcLightSource<'m>);
support::entity!(IfcLightSourceGoniometric: IfcLightSource, []);
support::attributes!(IfcLightSourceGoniometric<'m>; POSITION: IfcAxis2Placement3D<'m> = Position,
    COLOUR_APPEARANCE: IfcColourRgb<'m> = ColourAppearance,
    COLOUR_TEMPERATURE: IfcThermodynamicTemperatureMeasure = ColourTemperature,
    LUMINOUS_FLUX: IfcLuminousFluxMeasure = LuminousFlux,
    LIGHT_EMISSION_SOURCE: IfcLightEmissionSourceEnum = LightEmissionSource,
    LIGHT_DISTRIBUTION_DATA_SOURCE: IfcLightDistributionDataSourceSelect<'m> = LightDistributionDataSource);

impl<'m> IfcLightSourceGoniometric<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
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

    /// Reads the attribute `Position : IfcAxis2Placement3D`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Position")]
    #[inline]
    pub fn position(&self) -> Result<IfcAxis2Placement3D<'m>> {
        support::get_common(self, attr::IfcLightSourceGoniometric::Position)
    }

    /// Reads the attribute `ColourAppearance : OPTIONAL IfcColourRgb`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "ColourAppearance")]
    #[inline]
    pub fn colour_appearance(&self) -> Result<Option<IfcColourRgb<'m>>> {
        support::get_common(self, attr::IfcLightSourceGoniometric::ColourAppearance)
    }

    /// Reads the attribute `ColourTemperature : IfcThermodynamicTemperatureMeasure`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "ColourTemperature")]
    #[inline]
    pub fn colour_temperature(&self) -> Result<IfcThermodynamicTemperatureMeasure> {
        support::get_common(self, attr::IfcLightSourceGoniometric::ColourTemperature)
    }

    /// Reads the attribute `LuminousFlux : IfcLuminousFluxMeasure`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "LuminousFlux")]
    #[inline]
    pub fn luminous_flux(&self) -> Result<IfcLuminousFluxMeasure> {
        support::get_common(self, attr::IfcLightSourceGoniometric::LuminousFlux)
    }

    /// Reads the attribute `LightEmissionSource : IfcLightEmissionSourceEnum`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "LightEmissionSource")]
    #[inline]
    pub fn light_emission_source(&self) -> Result<IfcLightEmissionSourceEnum> {
        support::get_common(self, attr::IfcLightSourceGoniometric::LightEmissionSource)
    }

    /// Reads the attribute `LightDistributionDataSource : IfcLightDistributionDataSourceSelect`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "LightDistributionDataSource")]
    #[inline]
    pub fn light_distribution_data_source(
        &self,
    ) -> Result<IfcLightDistributionDataSourceSelect<'m>> {
        support::get_common(
            self,
            attr::IfcLightSourceGoniometric::LightDistributionDataSource,
        )
    }
}

/// A rendering light that shines all around from one point and fades with distance.
///
/// The entity `IfcLightSourcePositional`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcLightSourcePositional.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcLightSource], [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Subtypes: [IfcLightSourceSpot].
///
/// Attributes, from all versions:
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
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignment],
/// [IfcRepresentationItem::styled_by_item], [IfcRepresentationItem::layer_assignments].
///
/// Referred to as one of its supertypes by: [IfcFillAreaStyleTiles::tiling_pattern],
/// [IfcAnnotationSurface::item], [IfcPresentationLayerAssignment::assigned_items],
/// [IfcRepresentation::items], [IfcStyledItem::item].
pub struct IfcLightSourcePositional<'m>(IfcLightSource<'m>);
support::entity!(IfcLightSourcePositional: IfcLightSource, []);
support::attributes!(IfcLightSourcePositional<'m>; POSITION: IfcCartesianPoint<'m> = Position,
    RADIUS: IfcPositiveLengthMeasure = Radius, CONSTANT_ATTENUATION: IfcReal = ConstantAttenuation,
    DISTANCE_ATTENUATION: IfcReal = DistanceAttenuation,
    QUADRIC_ATTENUATION: IfcReal = QuadricAttenuation);

impl<'m> IfcLightSourcePositional<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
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

    /// Reads the attribute `Position : IfcCartesianPoint`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Position")]
    #[inline]
    pub fn position(&self) -> Result<IfcCartesianPoint<'m>> {
        support::get_common(self, attr::IfcLightSourcePositional::Position)
    }

    /// How far the light reaches.
    ///
    /// Reads the attribute `Radius : IfcPositiveLengthMeasure`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Radius")]
    #[inline]
    pub fn radius(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get_common(self, attr::IfcLightSourcePositional::Radius)
    }

    /// The part of the fading that ignores distance.
    ///
    /// Reads the attribute `ConstantAttenuation : IfcReal`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "ConstantAttenuation")]
    #[inline]
    pub fn constant_attenuation(&self) -> Result<IfcReal> {
        support::get_common(self, attr::IfcLightSourcePositional::ConstantAttenuation)
    }

    /// The part of the fading that grows in step with distance.
    ///
    /// Reads the attribute `DistanceAttenuation : IfcReal`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "DistanceAttenuation")]
    #[inline]
    pub fn distance_attenuation(&self) -> Result<IfcReal> {
        support::get_common(self, attr::IfcLightSourcePositional::DistanceAttenuation)
    }

    /// The part of the fading that grows with distance squared.
    ///
    /// Reads the attribute `QuadricAttenuation : IfcReal`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "QuadricAttenuation")]
    #[inline]
    pub fn quadric_attenuation(&self) -> Result<IfcReal> {
        support::get_common(self, attr::IfcLightSourcePositional::QuadricAttenuation)
    }
}

/// A rendering light that casts a cone from one point.
///
/// The entity `IfcLightSourceSpot`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcLightSourceSpot.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcLightSourcePositional], [IfcLightSource], [IfcGeometricRepresentationItem],
/// [IfcRepresentationItem].
///
/// Attributes, from all versions:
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
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignment],
/// [IfcRepresentationItem::styled_by_item], [IfcRepresentationItem::layer_assignments].
///
/// Referred to as one of its supertypes by: [IfcFillAreaStyleTiles::tiling_pattern],
/// [IfcAnnotationSurface::item], [IfcPresentationLayerAssignment::assigned_items],
/// [IfcRepresentation::items], [IfcStyledItem::item].
pub struct IfcLightSourceSpot<'m>(IfcLightSourcePositional<'m>);
support::entity!(IfcLightSourceSpot: IfcLightSourcePositional, []);
support::attributes!(IfcLightSourceSpot<'m>; ORIENTATION: IfcDirection<'m> = Orientation,
    CONCENTRATION_EXPONENT: IfcReal = ConcentrationExponent,
    SPREAD_ANGLE: IfcPositivePlaneAngleMeasure = SpreadAngle,
    BEAM_WIDTH_ANGLE: IfcPositivePlaneAngleMeasure = BeamWidthAngle);

impl<'m> IfcLightSourceSpot<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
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

    /// Reads the attribute `Orientation : IfcDirection`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Orientation")]
    #[inline]
    pub fn orientation(&self) -> Result<IfcDirection<'m>> {
        support::get_common(self, attr::IfcLightSourceSpot::Orientation)
    }

    /// How sharply brightness drops away from the cone's centre.
    ///
    /// Reads the attribute `ConcentrationExponent : OPTIONAL IfcReal`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "ConcentrationExponent")]
    #[inline]
    pub fn concentration_exponent(&self) -> Result<Option<IfcReal>> {
        support::get_common(self, attr::IfcLightSourceSpot::ConcentrationExponent)
    }

    /// The angle off the axis beyond which there is no light.
    ///
    /// Reads the attribute `SpreadAngle : IfcPositivePlaneAngleMeasure`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "SpreadAngle")]
    #[inline]
    pub fn spread_angle(&self) -> Result<IfcPositivePlaneAngleMeasure> {
        support::get_common(self, attr::IfcLightSourceSpot::SpreadAngle)
    }

    /// The angle off the axis within which the light is at full strength.
    ///
    /// Reads the attribute `BeamWidthAngle : IfcPositivePlaneAngleMeasure`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "BeamWidthAngle")]
    #[inline]
    pub fn beam_width_angle(&self) -> Result<IfcPositivePlaneAngleMeasure> {
        support::get_common(self, attr::IfcLightSourceSpot::BeamWidthAngle)
    }
}

/// An endless straight line through a point. Trim it to get a finite piece.
///
/// The entity `IfcLine`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcLine.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcCurve], [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Attributes, from all versions:
/// 1. [IfcLine::pnt] (required)
/// 2. [IfcLine::dir] (required)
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
pub struct IfcLine<'m>(IfcCurve<'m>);
support::entity!(IfcLine: IfcCurve, []);
support::attributes!(IfcLine<'m>; PNT: IfcCartesianPoint<'m> = Pnt, DIR: IfcVector<'m> = Dir);

impl<'m> IfcLine<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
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

    /// The point at parameter 0.
    ///
    /// Reads the attribute `Pnt : IfcCartesianPoint`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Pnt")]
    #[inline]
    pub fn pnt(&self) -> Result<IfcCartesianPoint<'m>> {
        support::get_common(self, attr::IfcLine::Pnt)
    }

    /// The step taken along the line for each unit of the parameter.
    ///
    /// Reads the attribute `Dir : IfcVector`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Dir")]
    #[inline]
    pub fn dir(&self) -> Result<IfcVector<'m>> {
        support::get_common(self, attr::IfcLine::Dir)
    }
}

/// The base of the pieces of a route definition: its plan, height and banking layouts and their
/// stretches.
///
/// The entity `IfcLinearElement`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcLinearElement.htm).
///
/// Versions: `IFC4X3_ADD2`.
///
/// Supertypes: [IfcProduct], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcAlignmentCant], [IfcAlignmentHorizontal], [IfcAlignmentSegment],
/// [IfcAlignmentVertical].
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
pub struct IfcLinearElement<'m>(IfcProduct<'m>);
support::entity!(IfcLinearElement: IfcProduct, []);

impl<'m> IfcLinearElement<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }
}

/// Positions an object by how far along a route it is and how far to the side.
///
/// The entity `IfcLinearPlacement`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcLinearPlacement.htm).
///
/// Versions: `IFC4X3_ADD2`.
///
/// Supertypes: [IfcObjectPlacement].
///
/// Attributes, from all versions:
/// 1. [IfcObjectPlacement::placement_rel_to]
/// 2. [IfcLinearPlacement::relative_placement] (required)
/// 3. [IfcLinearPlacement::cartesian_position]
///
/// Inherited inverse attributes: [IfcObjectPlacement::places_object],
/// [IfcObjectPlacement::referenced_by_placements].
///
/// Referred to as one of its supertypes by: [IfcObjectPlacement::placement_rel_to],
/// [IfcProduct::object_placement], [IfcStructuralAnalysisModel::shared_placement].
pub struct IfcLinearPlacement<'m>(IfcObjectPlacement<'m>);
support::entity!(IfcLinearPlacement: IfcObjectPlacement, []);
support::attributes!(IfcLinearPlacement<'m>;
    RELATIVE_PLACEMENT: IfcAxis2PlacementLinear<'m> = RelativePlacement,
    CARTESIAN_POSITION: IfcAxis2Placement3D<'m> = CartesianPosition);

impl<'m> IfcLinearPlacement<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        relative_placement: impl rt::Input<IfcAxis2PlacementLinear<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcLinearPlacement::RelativePlacement, relative_placement.into_item()),
        ])
    }

    /// The position and axes, measured against the route's curve.
    ///
    /// Reads the attribute `RelativePlacement : IfcAxis2PlacementLinear`.
    ///
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "RelativePlacement")]
    #[inline]
    pub fn relative_placement(&self) -> Result<IfcAxis2PlacementLinear<'m>> {
        support::get_common(self, attr::IfcLinearPlacement::RelativePlacement)
    }

    /// The same position in plain coordinates, for programs that cannot follow the curve.
    ///
    /// Reads the attribute `CartesianPosition : OPTIONAL IfcAxis2Placement3D`.
    ///
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "CartesianPosition")]
    #[inline]
    pub fn cartesian_position(&self) -> Result<Option<IfcAxis2Placement3D<'m>>> {
        support::get_common(self, attr::IfcLinearPlacement::CartesianPosition)
    }
}

/// A curve, such as a road's route, that other things are located along.
///
/// The entity `IfcLinearPositioningElement`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcLinearPositioningElement.htm).
///
/// Versions: `IFC4X3_ADD2`.
///
/// Supertypes: [IfcPositioningElement], [IfcProduct], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcAlignment].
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
pub struct IfcLinearPositioningElement<'m>(IfcPositioningElement<'m>);
support::entity!(IfcLinearPositioningElement: IfcPositioningElement, []);

impl<'m> IfcLinearPositioningElement<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }
}

/// A point where liquid is loaded into or out of a pipe network, such as a loading arm.
///
/// The entity `IfcLiquidTerminal`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcLiquidTerminal.htm).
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
/// 9. [IfcLiquidTerminal::predefined_type]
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
pub struct IfcLiquidTerminal<'m>(IfcFlowTerminal<'m>);
support::entity!(IfcLiquidTerminal: IfcFlowTerminal, []);
support::attributes!(IfcLiquidTerminal<'m>;
    PREDEFINED_TYPE: IfcLiquidTerminalTypeEnum = PredefinedType);

impl<'m> IfcLiquidTerminal<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : OPTIONAL IfcLiquidTerminalTypeEnum`.
    ///
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcLiquidTerminalTypeEnum>> {
        support::get_common(self, attr::IfcLiquidTerminal::PredefinedType)
    }
}

/// A model of loading arm or hose reel, shared by those installed.
///
/// The entity `IfcLiquidTerminalType`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcLiquidTerminalType.htm).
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
/// 10. [IfcLiquidTerminalType::predefined_type] (required)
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
pub struct IfcLiquidTerminalType<'m>(IfcFlowTerminalType<'m>);
support::entity!(IfcLiquidTerminalType: IfcFlowTerminalType, []);
support::attributes!(IfcLiquidTerminalType<'m>;
    PREDEFINED_TYPE: IfcLiquidTerminalTypeEnum = PredefinedType);

impl<'m> IfcLiquidTerminalType<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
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

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : IfcLiquidTerminalTypeEnum`.
    ///
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcLiquidTerminalTypeEnum> {
        support::get_common(self, attr::IfcLiquidTerminalType::PredefinedType)
    }
}

/// An object's position and rotation, given against a parent placement or the world. Multiply up
/// the chain of parents to get world coordinates.
///
/// The entity `IfcLocalPlacement`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcLocalPlacement.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcObjectPlacement].
///
/// Attributes, from all versions:
/// 1. [IfcObjectPlacement::placement_rel_to]
/// 2. [IfcLocalPlacement::relative_placement] (required)
///
/// Inherited inverse attributes: [IfcObjectPlacement::places_object],
/// [IfcObjectPlacement::referenced_by_placements].
///
/// Referred to as one of its supertypes by: [IfcObjectPlacement::placement_rel_to],
/// [IfcProduct::object_placement], [IfcStructuralAnalysisModel::shared_placement].
pub struct IfcLocalPlacement<'m>(IfcObjectPlacement<'m>);
support::entity!(IfcLocalPlacement: IfcObjectPlacement, []);
support::attributes!(IfcLocalPlacement<'m>;
    RELATIVE_PLACEMENT: IfcAxis2Placement<'m> = RelativePlacement);

impl<'m> IfcLocalPlacement<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        relative_placement: impl rt::Input<IfcAxis2Placement<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcLocalPlacement::RelativePlacement, relative_placement.into_item()),
        ])
    }

    /// The origin and axes, in the parent's coordinates.
    ///
    /// Reads the attribute `RelativePlacement : IfcAxis2Placement`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "RelativePlacement")]
    #[inline]
    pub fn relative_placement(&self) -> Result<IfcAxis2Placement<'m>> {
        support::get_common(self, attr::IfcLocalPlacement::RelativePlacement)
    }
}

/// The base of closed rings that outline faces.
///
/// The entity `IfcLoop`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcLoop.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcTopologicalRepresentationItem], [IfcRepresentationItem].
///
/// Subtypes: [IfcEdgeLoop], [IfcPolyLoop], [IfcVertexLoop].
///
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignment],
/// [IfcRepresentationItem::styled_by_item], [IfcRepresentationItem::layer_assignments].
///
/// Referred to by: [IfcFaceBound::bound].
///
/// Referred to as one of its supertypes by: [IfcPresentationLayerAssignment::assigned_items],
/// [IfcRepresentation::items], [IfcStyledItem::item].
pub struct IfcLoop<'m>(IfcTopologicalRepresentationItem<'m>);
support::entity!(IfcLoop: IfcTopologicalRepresentationItem, []);

impl IfcLoop<'_> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new() -> rt::Draft<Self> {
        support::draft([])
    }
}

/// A marking on a drawing that shows a straight distance.
///
/// The entity `IfcLinearDimension`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcLinearDimension.htm).
///
/// Versions: `IFC2X3`.
///
/// Supertypes: [IfcDimensionCurveDirectedCallout], [IfcDraughtingCallout],
/// [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Attributes, from all versions:
/// 1. [IfcDraughtingCallout::contents] (required)
///
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignment],
/// [IfcRepresentationItem::styled_by_item], [IfcRepresentationItem::layer_assignments],
/// [IfcDraughtingCallout::is_related_from_callout], [IfcDraughtingCallout::is_related_to_callout].
///
/// Referred to as one of its supertypes by: [IfcDraughtingCalloutRelationship::relating_draughting_callout],
/// [IfcDraughtingCalloutRelationship::related_draughting_callout],
/// [IfcFillAreaStyleTiles::tiling_pattern], [IfcAnnotationSurface::item],
/// [IfcPresentationLayerAssignment::assigned_items], [IfcRepresentation::items],
/// [IfcStyledItem::item].
pub struct IfcLinearDimension<'m>(IfcDimensionCurveDirectedCallout<'m>);
support::entity!(IfcLinearDimension: IfcDimensionCurveDirectedCallout, []);

impl<'m> IfcLinearDimension<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        contents: impl rt::Input<rt::List<'m, IfcDraughtingCalloutElement<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([(attr::IfcDraughtingCallout::Contents, contents.into_item())])
    }
}

/// A clock time, optionally with its time zone and summer-time shift.
///
/// The entity `IfcLocalTime`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcLocalTime.htm).
///
/// Versions: `IFC2X3`.
///
/// Attributes, from all versions:
/// 1. [IfcLocalTime::hour_component] (required)
/// 2. [IfcLocalTime::minute_component]
/// 3. [IfcLocalTime::second_component]
/// 4. [IfcLocalTime::zone]
/// 5. [IfcLocalTime::daylight_saving_offset]
///
/// Referred to by: [IfcAppliedValue::applicable_date], [IfcAppliedValue::fixed_until_date],
/// [IfcApproval::time_of_approval], [IfcApproval::approval_date_time],
/// [IfcConstraint::creation_time], [IfcCostSchedule::submitted_on], [IfcCostSchedule::update_date],
/// [IfcIrregularTimeSeriesValue::time_stamp], [IfcMetric::data_value],
/// [IfcPropertyReferenceValue::property_reference], [IfcTimeSeries::start_time],
/// [IfcTimeSeries::end_time], [IfcWorkControl::creation_date], [IfcWorkControl::start_time],
/// [IfcWorkControl::finish_time], [IfcConditionCriterion::criterion_date_time],
/// [IfcDateAndTime::time_component], [IfcEnvironmentalImpactValue::applicable_date],
/// [IfcEnvironmentalImpactValue::fixed_until_date], [IfcScheduleTimeControl::actual_start],
/// [IfcScheduleTimeControl::early_start], [IfcScheduleTimeControl::late_start],
/// [IfcScheduleTimeControl::schedule_start], [IfcScheduleTimeControl::actual_finish],
/// [IfcScheduleTimeControl::early_finish], [IfcScheduleTimeControl::late_finish],
/// [IfcScheduleTimeControl::schedule_finish], [IfcScheduleTimeControl::status_time],
/// [IfcTimeSeriesSchedule::applicable_dates].
pub struct IfcLocalTime<'m>(rt::Instance<'m>);
support::entity!(IfcLocalTime, [IfcMetricValueSelect, IfcObjectReferenceSelect, IfcDateTimeSelect,
    IfcDateOrIfcDateTimeSelect, IfcDateTimeOrIfcDateTimeSelect]);
support::attributes!(IfcLocalTime<'m>; HOUR_COMPONENT: IfcHourInDay = HourComponent,
    MINUTE_COMPONENT: IfcMinuteInHour = MinuteComponent,
    SECOND_COMPONENT: IfcSecondInMinute = SecondComponent,
    ZONE: IfcCoordinatedUniversalTimeOffset<'m> = Zone,
    DAYLIGHT_SAVING_OFFSET: IfcDaylightSavingHour = DaylightSavingOffset);

impl<'m> IfcLocalTime<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(hour_component: impl rt::Input<IfcHourInDay>) -> rt::Draft<Self> {
        support::draft([(attr::IfcLocalTime::HourComponent, hour_component.into_item())])
    }

    /// Reads the attribute `HourComponent : IfcHourInDay`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "HourComponent")]
    #[inline]
    pub fn hour_component(&self) -> Result<IfcHourInDay> {
        support::get_common(self, attr::IfcLocalTime::HourComponent)
    }

    /// Reads the attribute `MinuteComponent : OPTIONAL IfcMinuteInHour`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "MinuteComponent")]
    #[inline]
    pub fn minute_component(&self) -> Result<Option<IfcMinuteInHour>> {
        support::get_common(self, attr::IfcLocalTime::MinuteComponent)
    }

    /// Reads the attribute `SecondComponent : OPTIONAL IfcSecondInMinute`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "SecondComponent")]
    #[inline]
    pub fn second_component(&self) -> Result<Option<IfcSecondInMinute>> {
        support::get_common(self, attr::IfcLocalTime::SecondComponent)
    }

    /// Reads the attribute `Zone : OPTIONAL IfcCoordinatedUniversalTimeOffset`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "Zone")]
    #[inline]
    pub fn zone(&self) -> Result<Option<IfcCoordinatedUniversalTimeOffset<'m>>> {
        support::get_common(self, attr::IfcLocalTime::Zone)
    }

    /// Reads the attribute `DaylightSavingOffset : OPTIONAL IfcDaylightSavingHour`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "DaylightSavingOffset")]
    #[inline]
    pub fn daylight_saving_offset(&self) -> Result<Option<IfcDaylightSavingHour>> {
        support::get_common(self, attr::IfcLocalTime::DaylightSavingOffset)
    }
}
