// @generated from the EXPRESS schema IFC2X3. Do not edit.
// Translated from IFC2x3 TC1, copyright buildingSMART International Limited.

//! The entities, each with its attributes and rules.
//!
//! This file contains the names that are sorted under the letter E.

use super::numbering::{self as attr, entity, ty};
use super::{access::Maybe, tables::SCHEMA, *};
use ::express_runtime::private::{
    self as support, eval, eval::{Connectives as _, Generic, Logical},
};
use ::express_runtime::{self as rt, Result};
use super::entities::*;

/// A link from one vertex to another in a shape's topology, straight unless a subtype gives it a
/// curve.
///
/// The entity `IfcEdge`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifctopologyresource/lexical/ifcedge.htm).
///
/// Supertypes: [IfcTopologicalRepresentationItem], [IfcRepresentationItem].
///
/// Subtypes: [IfcEdgeCurve], [IfcOrientedEdge], [IfcSubedge].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcEdge::edge_start] (required)
/// 2. [IfcEdge::edge_end] (required)
///
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignments],
/// [IfcRepresentationItem::styled_by_item].
///
/// Referred to by: [IfcOrientedEdge::edge_element], [IfcSubedge::parent_edge].
///
/// Referred to as one of its supertypes by: [IfcPresentationLayerAssignment::assigned_items],
/// [IfcRepresentation::items], [IfcStyledItem::item].
pub struct IfcEdge<'m>(IfcTopologicalRepresentationItem<'m>);
support::entity!(IfcEdge: IfcTopologicalRepresentationItem, []);
support::attributes!(IfcEdge<'m>; EDGE_START: IfcVertex<'m> = EdgeStart,
    EDGE_END: IfcVertex<'m> = EdgeEnd);

impl<'m> IfcEdge<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        edge_start: impl rt::Input<IfcVertex<'m>>,
        edge_end: impl rt::Input<IfcVertex<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcEdge::EdgeStart, edge_start.into_item()),
            (attr::IfcEdge::EdgeEnd, edge_end.into_item()),
        ])
    }

    /// Reads the attribute `EdgeStart : IfcVertex`.
    #[doc(alias = "EdgeStart")]
    #[inline]
    pub fn edge_start(&self) -> Result<IfcVertex<'m>> {
        support::get(self, attr::IfcEdge::EdgeStart)
    }

    /// Reads the attribute `EdgeEnd : IfcVertex`.
    #[doc(alias = "EdgeEnd")]
    #[inline]
    pub fn edge_end(&self) -> Result<IfcVertex<'m>> {
        support::get(self, attr::IfcEdge::EdgeEnd)
    }
}

/// An edge that follows a given curve between its two vertices.
///
/// The entity `IfcEdgeCurve`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifctopologyresource/lexical/ifcedgecurve.htm).
///
/// Supertypes: [IfcEdge], [IfcTopologicalRepresentationItem], [IfcRepresentationItem].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcEdge::edge_start] (required)
/// 2. [IfcEdge::edge_end] (required)
/// 3. [IfcEdgeCurve::edge_geometry] (required)
/// 4. [IfcEdgeCurve::same_sense] (required)
///
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignments],
/// [IfcRepresentationItem::styled_by_item].
///
/// Referred to by: [IfcConnectionCurveGeometry::curve_on_relating_element],
/// [IfcConnectionCurveGeometry::curve_on_related_element].
///
/// Referred to as one of its supertypes by: [IfcOrientedEdge::edge_element],
/// [IfcSubedge::parent_edge], [IfcPresentationLayerAssignment::assigned_items],
/// [IfcRepresentation::items], [IfcStyledItem::item].
pub struct IfcEdgeCurve<'m>(IfcEdge<'m>);
support::entity!(IfcEdgeCurve: IfcEdge, [IfcCurveOrEdgeCurve]);
support::attributes!(IfcEdgeCurve<'m>; EDGE_GEOMETRY: IfcCurve<'m> = EdgeGeometry,
    SAME_SENSE: bool = SameSense);

impl<'m> IfcEdgeCurve<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        edge_start: impl rt::Input<IfcVertex<'m>>,
        edge_end: impl rt::Input<IfcVertex<'m>>,
        edge_geometry: impl rt::Input<IfcCurve<'m>>,
        same_sense: impl rt::Input<bool>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcEdge::EdgeStart, edge_start.into_item()),
            (attr::IfcEdge::EdgeEnd, edge_end.into_item()),
            (attr::IfcEdgeCurve::EdgeGeometry, edge_geometry.into_item()),
            (attr::IfcEdgeCurve::SameSense, same_sense.into_item()),
        ])
    }

    /// The curve that the edge lies on, which may extend past its ends.
    ///
    /// Reads the attribute `EdgeGeometry : IfcCurve`.
    #[doc(alias = "EdgeGeometry")]
    #[inline]
    pub fn edge_geometry(&self) -> Result<IfcCurve<'m>> {
        support::get(self, attr::IfcEdgeCurve::EdgeGeometry)
    }

    /// False if the edge runs against its curve's direction.
    ///
    /// Reads the attribute `SameSense : BOOLEAN`.
    #[doc(alias = "SameSense")]
    #[inline]
    pub fn same_sense(&self) -> Result<bool> {
        support::get(self, attr::IfcEdgeCurve::SameSense)
    }
}

/// The base of cuts that reshape an element's edge, such as bevels and roundings.
///
/// The abstract entity `IfcEdgeFeature`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcsharedcomponentelements/lexical/ifcedgefeature.htm).
///
/// Supertypes: [IfcFeatureElementSubtraction], [IfcFeatureElement], [IfcElement], [IfcProduct],
/// [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcChamferEdgeFeature], [IfcRoundedEdgeFeature].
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
/// 9. [IfcEdgeFeature::feature_length]
///
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::is_decomposed_by], [IfcObjectDefinition::decomposes],
/// [IfcObjectDefinition::has_associations], [IfcObject::is_defined_by], [IfcProduct::referenced_by],
/// [IfcElement::has_structural_member], [IfcElement::fills_voids], [IfcElement::connected_to],
/// [IfcElement::has_coverings], [IfcElement::has_projections],
/// [IfcElement::referenced_in_structures], [IfcElement::has_ports], [IfcElement::has_openings],
/// [IfcElement::is_connection_realization], [IfcElement::provides_boundaries],
/// [IfcElement::connected_from], [IfcElement::contained_in_structure],
/// [IfcFeatureElementSubtraction::voids_elements].
///
/// Referred to as one of its supertypes by: [IfcRelVoidsElement::related_opening_element],
/// [IfcRelConnectsElements::relating_element], [IfcRelConnectsElements::related_element],
/// [IfcRelConnectsPortToElement::related_element], [IfcRelConnectsPorts::realizing_element],
/// [IfcRelConnectsStructuralActivity::relating_element],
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
pub struct IfcEdgeFeature<'m>(IfcFeatureElementSubtraction<'m>);
support::entity!(IfcEdgeFeature: IfcFeatureElementSubtraction, []);
support::attributes!(IfcEdgeFeature<'m>; FEATURE_LENGTH: IfcPositiveLengthMeasure = FeatureLength);

impl IfcEdgeFeature<'_> {
    /// Reads the attribute `FeatureLength : OPTIONAL IfcPositiveLengthMeasure`.
    #[doc(alias = "FeatureLength")]
    #[inline]
    pub fn feature_length(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcEdgeFeature::FeatureLength)
    }
}

/// A closed ring of edges, used to outline a face.
///
/// The entity `IfcEdgeLoop`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifctopologyresource/lexical/ifcedgeloop.htm).
///
/// Supertypes: [IfcLoop], [IfcTopologicalRepresentationItem], [IfcRepresentationItem].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcEdgeLoop::edge_list] (required)
///
/// Derived attributes: [IfcEdgeLoop::ne_].
///
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignments],
/// [IfcRepresentationItem::styled_by_item].
///
/// Referred to as one of its supertypes by: [IfcFaceBound::bound],
/// [IfcPresentationLayerAssignment::assigned_items], [IfcRepresentation::items],
/// [IfcStyledItem::item].
pub struct IfcEdgeLoop<'m>(IfcLoop<'m>);
support::entity!(IfcEdgeLoop: IfcLoop, []);
support::attributes!(IfcEdgeLoop<'m>; EDGE_LIST: rt::List<'m, IfcOrientedEdge<'m>> = EdgeList);

impl<'m> IfcEdgeLoop<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        edge_list: impl rt::Input<rt::List<'m, IfcOrientedEdge<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([(attr::IfcEdgeLoop::EdgeList, edge_list.into_item())])
    }

    /// Reads the attribute `EdgeList : LIST [1:?] OF IfcOrientedEdge`.
    #[doc(alias = "EdgeList")]
    #[inline]
    pub fn edge_list(&self) -> Result<rt::List<'m, IfcOrientedEdge<'m>>> {
        support::get(self, attr::IfcEdgeLoop::EdgeList)
    }

    /// How many edges the ring has.
    ///
    /// Computes the derived attribute `Ne : INTEGER`.
    #[doc(alias = "Ne")]
    #[inline]
    pub fn ne_(&self) -> Result<Option<i64>> {
        support::get(self, attr::IfcEdgeLoop::Ne)
    }

    /// The last edge must end at the vertex where the first begins.
    ///
    /// Checks the rule `IfcEdgeLoop.WR1`.
    #[doc(alias = "WR1")]
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check(self, ifc_edge_loop_wr1)
    }

    /// Each edge must begin at the vertex where the one before it ends.
    ///
    /// Checks the rule `IfcEdgeLoop.WR2`.
    #[doc(alias = "WR2")]
    #[inline]
    pub fn check_wr2(&self) -> rt::Outcome {
        support::check(self, ifc_edge_loop_wr2)
    }
}

/// Computes the derived attribute `Ne`.
pub(super) fn ifc_edge_loop_ne_<'m>(
    this: &Maybe<'m, IfcEdgeLoop<'m>>,
) -> Maybe<'m, i64> {
    Maybe::from(this.edge_list().sizeof())
}

/// The last edge must end at the vertex where the first begins.
pub(super) fn ifc_edge_loop_wr1(this: &Maybe<IfcEdgeLoop>) -> Logical {
    this.edge_list().at(1).edge_start().same(this.edge_list().at(this.ne_()).edge_end())
}

/// Each edge must begin at the vertex where the one before it ends.
pub(super) fn ifc_edge_loop_wr2(this: &Maybe<IfcEdgeLoop>) -> Logical {
    algorithms::ifc_loop_head_to_tail(this)
}

/// A make of fridge, cooker or similar machine, shared by all its units.
///
/// The entity `IfcElectricApplianceType`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcelectricaldomain/lexical/ifcelectricappliancetype.htm).
///
/// Supertypes: [IfcFlowTerminalType], [IfcDistributionFlowElementType], [IfcDistributionElementType],
/// [IfcElementType], [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition], [IfcRoot].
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
/// 10. [IfcElectricApplianceType::predefined_type] (required)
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
pub struct IfcElectricApplianceType<'m>(IfcFlowTerminalType<'m>);
support::entity!(IfcElectricApplianceType: IfcFlowTerminalType, []);
support::attributes!(IfcElectricApplianceType<'m>;
    PREDEFINED_TYPE: IfcElectricApplianceTypeEnum = PredefinedType);

impl<'m> IfcElectricApplianceType<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        predefined_type: impl rt::Input<IfcElectricApplianceTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (attr::IfcElectricApplianceType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : IfcElectricApplianceTypeEnum`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcElectricApplianceTypeEnum> {
        support::get(self, attr::IfcElectricApplianceType::PredefinedType)
    }
}

/// A panel or board from which power is fed to circuits.
///
/// The entity `IfcElectricDistributionPoint`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcelectricaldomain/lexical/ifcelectricdistributionpoint.htm).
///
/// Supertypes: [IfcFlowController], [IfcDistributionFlowElement], [IfcDistributionElement],
/// [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition], [IfcRoot].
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
/// 9. [IfcElectricDistributionPoint::distribution_point_function] (required)
/// 10. [IfcElectricDistributionPoint::user_defined_function]
///
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::is_decomposed_by], [IfcObjectDefinition::decomposes],
/// [IfcObjectDefinition::has_associations], [IfcObject::is_defined_by], [IfcProduct::referenced_by],
/// [IfcElement::has_structural_member], [IfcElement::fills_voids], [IfcElement::connected_to],
/// [IfcElement::has_coverings], [IfcElement::has_projections],
/// [IfcElement::referenced_in_structures], [IfcElement::has_ports], [IfcElement::has_openings],
/// [IfcElement::is_connection_realization], [IfcElement::provides_boundaries],
/// [IfcElement::connected_from], [IfcElement::contained_in_structure],
/// [IfcDistributionFlowElement::has_control_elements].
///
/// Referred to as one of its supertypes by: [IfcRelFlowControlElements::relating_flow_element],
/// [IfcRelConnectsElements::relating_element], [IfcRelConnectsElements::related_element],
/// [IfcRelConnectsPortToElement::related_element], [IfcRelConnectsPorts::realizing_element],
/// [IfcRelConnectsStructuralActivity::relating_element],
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
pub struct IfcElectricDistributionPoint<'m>(IfcFlowController<'m>);
support::entity!(IfcElectricDistributionPoint: IfcFlowController, []);
support::attributes!(IfcElectricDistributionPoint<'m>;
    DISTRIBUTION_POINT_FUNCTION: IfcElectricDistributionPointFunctionEnum = DistributionPointFunction,
    USER_DEFINED_FUNCTION: IfcLabel<'m> = UserDefinedFunction);

impl<'m> IfcElectricDistributionPoint<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        distribution_point_function: impl rt::Input<IfcElectricDistributionPointFunctionEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (
                attr::IfcElectricDistributionPoint::DistributionPointFunction,
                distribution_point_function.into_item(),
            ),
        ])
    }

    /// Reads the attribute `DistributionPointFunction : IfcElectricDistributionPointFunctionEnum`.
    #[doc(alias = "DistributionPointFunction")]
    #[inline]
    pub fn distribution_point_function(
        &self,
    ) -> Result<IfcElectricDistributionPointFunctionEnum> {
        support::get(self, attr::IfcElectricDistributionPoint::DistributionPointFunction)
    }

    /// Reads the attribute `UserDefinedFunction : OPTIONAL IfcLabel`.
    #[doc(alias = "UserDefinedFunction")]
    #[inline]
    pub fn user_defined_function(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcElectricDistributionPoint::UserDefinedFunction)
    }

    /// A function of USERDEFINED needs a UserDefinedFunction.
    ///
    /// Checks the rule `IfcElectricDistributionPoint.WR31`.
    #[doc(alias = "WR31")]
    #[inline]
    pub fn check_wr31(&self) -> rt::Outcome {
        support::check(self, ifc_electric_distribution_point_wr31)
    }
}

/// A function of USERDEFINED needs a UserDefinedFunction.
pub(super) fn ifc_electric_distribution_point_wr31(
    this: &Maybe<IfcElectricDistributionPoint>,
) -> Logical {
    this
        .distribution_point_function()
        .differs(IfcElectricDistributionPointFunctionEnum::Userdefined)
        | (this
            .distribution_point_function()
            .equals(IfcElectricDistributionPointFunctionEnum::Userdefined)
            & this.user_defined_function().exists())
}

/// A model of battery or UPS, with the ratings that its units share.
///
/// The entity `IfcElectricFlowStorageDeviceType`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcelectricaldomain/lexical/ifcelectricflowstoragedevicetype.htm).
///
/// Supertypes: [IfcFlowStorageDeviceType], [IfcDistributionFlowElementType],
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
/// 10. [IfcElectricFlowStorageDeviceType::predefined_type] (required)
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
pub struct IfcElectricFlowStorageDeviceType<'m>(IfcFlowStorageDeviceType<'m>);
support::entity!(IfcElectricFlowStorageDeviceType: IfcFlowStorageDeviceType, []);
support::attributes!(IfcElectricFlowStorageDeviceType<'m>;
    PREDEFINED_TYPE: IfcElectricFlowStorageDeviceTypeEnum = PredefinedType);

impl<'m> IfcElectricFlowStorageDeviceType<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        predefined_type: impl rt::Input<IfcElectricFlowStorageDeviceTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (
                attr::IfcElectricFlowStorageDeviceType::PredefinedType,
                predefined_type.into_item(),
            ),
        ])
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : IfcElectricFlowStorageDeviceTypeEnum`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcElectricFlowStorageDeviceTypeEnum> {
        support::get(self, attr::IfcElectricFlowStorageDeviceType::PredefinedType)
    }
}

/// A model of generating set, with the output data common to its units.
///
/// The entity `IfcElectricGeneratorType`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcelectricaldomain/lexical/ifcelectricgeneratortype.htm).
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
/// 10. [IfcElectricGeneratorType::predefined_type] (required)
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
pub struct IfcElectricGeneratorType<'m>(IfcEnergyConversionDeviceType<'m>);
support::entity!(IfcElectricGeneratorType: IfcEnergyConversionDeviceType, []);
support::attributes!(IfcElectricGeneratorType<'m>;
    PREDEFINED_TYPE: IfcElectricGeneratorTypeEnum = PredefinedType);

impl<'m> IfcElectricGeneratorType<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        predefined_type: impl rt::Input<IfcElectricGeneratorTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (attr::IfcElectricGeneratorType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : IfcElectricGeneratorTypeEnum`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcElectricGeneratorTypeEnum> {
        support::get(self, attr::IfcElectricGeneratorType::PredefinedType)
    }
}

/// A model of electrically powered heater, shared by the terminals that use it.
///
/// The entity `IfcElectricHeaterType`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcelectricaldomain/lexical/ifcelectricheatertype.htm).
///
/// Supertypes: [IfcFlowTerminalType], [IfcDistributionFlowElementType], [IfcDistributionElementType],
/// [IfcElementType], [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition], [IfcRoot].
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
/// 10. [IfcElectricHeaterType::predefined_type] (required)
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
pub struct IfcElectricHeaterType<'m>(IfcFlowTerminalType<'m>);
support::entity!(IfcElectricHeaterType: IfcFlowTerminalType, []);
support::attributes!(IfcElectricHeaterType<'m>;
    PREDEFINED_TYPE: IfcElectricHeaterTypeEnum = PredefinedType);

impl<'m> IfcElectricHeaterType<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        predefined_type: impl rt::Input<IfcElectricHeaterTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (attr::IfcElectricHeaterType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : IfcElectricHeaterTypeEnum`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcElectricHeaterTypeEnum> {
        support::get(self, attr::IfcElectricHeaterType::PredefinedType)
    }
}

/// A catalogue motor, with the ratings that every unit of it has.
///
/// The entity `IfcElectricMotorType`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcelectricaldomain/lexical/ifcelectricmotortype.htm).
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
/// 10. [IfcElectricMotorType::predefined_type] (required)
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
pub struct IfcElectricMotorType<'m>(IfcEnergyConversionDeviceType<'m>);
support::entity!(IfcElectricMotorType: IfcEnergyConversionDeviceType, []);
support::attributes!(IfcElectricMotorType<'m>;
    PREDEFINED_TYPE: IfcElectricMotorTypeEnum = PredefinedType);

impl<'m> IfcElectricMotorType<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        predefined_type: impl rt::Input<IfcElectricMotorTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (attr::IfcElectricMotorType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : IfcElectricMotorTypeEnum`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcElectricMotorTypeEnum> {
        support::get(self, attr::IfcElectricMotorType::PredefinedType)
    }
}

/// A model of timer switch, described once for all that are fitted.
///
/// The entity `IfcElectricTimeControlType`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcelectricaldomain/lexical/ifcelectrictimecontroltype.htm).
///
/// Supertypes: [IfcFlowControllerType], [IfcDistributionFlowElementType],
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
/// 10. [IfcElectricTimeControlType::predefined_type] (required)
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
pub struct IfcElectricTimeControlType<'m>(IfcFlowControllerType<'m>);
support::entity!(IfcElectricTimeControlType: IfcFlowControllerType, []);
support::attributes!(IfcElectricTimeControlType<'m>;
    PREDEFINED_TYPE: IfcElectricTimeControlTypeEnum = PredefinedType);

impl<'m> IfcElectricTimeControlType<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        predefined_type: impl rt::Input<IfcElectricTimeControlTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (attr::IfcElectricTimeControlType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : IfcElectricTimeControlTypeEnum`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcElectricTimeControlTypeEnum> {
        support::get(self, attr::IfcElectricTimeControlType::PredefinedType)
    }
}

/// The voltage, frequency, current and power that a device needs.
///
/// The entity `IfcElectricalBaseProperties`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcsharedbldgserviceelements/lexical/ifcelectricalbaseproperties.htm).
///
/// Supertypes: [IfcEnergyProperties], [IfcPropertySetDefinition], [IfcPropertyDefinition], [IfcRoot].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcEnergyProperties::energy_sequence]
/// 6. [IfcEnergyProperties::user_defined_energy_sequence]
/// 7. [IfcElectricalBaseProperties::electric_current_type]
/// 8. [IfcElectricalBaseProperties::input_voltage] (required)
/// 9. [IfcElectricalBaseProperties::input_frequency] (required)
/// 10. [IfcElectricalBaseProperties::full_load_current]
/// 11. [IfcElectricalBaseProperties::minimum_circuit_current]
/// 12. [IfcElectricalBaseProperties::maximum_power_input]
/// 13. [IfcElectricalBaseProperties::rated_power_input]
/// 14. [IfcElectricalBaseProperties::input_phase] (required)
///
/// Inherited inverse attributes: [IfcPropertyDefinition::has_associations],
/// [IfcPropertySetDefinition::property_definition_of], [IfcPropertySetDefinition::defines_type].
///
/// Referred to as one of its supertypes by: [IfcRelDefinesByProperties::relating_property_definition],
/// [IfcTypeObject::has_property_sets], [IfcRelAssociates::related_objects].
///
/// Must be unique: `GlobalId`.
pub struct IfcElectricalBaseProperties<'m>(IfcEnergyProperties<'m>);
support::entity!(IfcElectricalBaseProperties: IfcEnergyProperties, []);
support::attributes!(IfcElectricalBaseProperties<'m>;
    ELECTRIC_CURRENT_TYPE: IfcElectricCurrentEnum = ElectricCurrentType,
    INPUT_VOLTAGE: IfcElectricVoltageMeasure = InputVoltage,
    INPUT_FREQUENCY: IfcFrequencyMeasure = InputFrequency,
    FULL_LOAD_CURRENT: IfcElectricCurrentMeasure = FullLoadCurrent,
    MINIMUM_CIRCUIT_CURRENT: IfcElectricCurrentMeasure = MinimumCircuitCurrent,
    MAXIMUM_POWER_INPUT: IfcPowerMeasure = MaximumPowerInput,
    RATED_POWER_INPUT: IfcPowerMeasure = RatedPowerInput, INPUT_PHASE: i64 = InputPhase);

impl<'m> IfcElectricalBaseProperties<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        input_voltage: impl rt::Input<IfcElectricVoltageMeasure>,
        input_frequency: impl rt::Input<IfcFrequencyMeasure>,
        input_phase: impl rt::Input<i64>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (attr::IfcElectricalBaseProperties::InputVoltage, input_voltage.into_item()),
            (attr::IfcElectricalBaseProperties::InputFrequency, input_frequency.into_item()),
            (attr::IfcElectricalBaseProperties::InputPhase, input_phase.into_item()),
        ])
    }

    /// Reads the attribute `ElectricCurrentType : OPTIONAL IfcElectricCurrentEnum`.
    #[doc(alias = "ElectricCurrentType")]
    #[inline]
    pub fn electric_current_type(&self) -> Result<Option<IfcElectricCurrentEnum>> {
        support::get(self, attr::IfcElectricalBaseProperties::ElectricCurrentType)
    }

    /// Reads the attribute `InputVoltage : IfcElectricVoltageMeasure`.
    #[doc(alias = "InputVoltage")]
    #[inline]
    pub fn input_voltage(&self) -> Result<IfcElectricVoltageMeasure> {
        support::get(self, attr::IfcElectricalBaseProperties::InputVoltage)
    }

    /// Reads the attribute `InputFrequency : IfcFrequencyMeasure`.
    #[doc(alias = "InputFrequency")]
    #[inline]
    pub fn input_frequency(&self) -> Result<IfcFrequencyMeasure> {
        support::get(self, attr::IfcElectricalBaseProperties::InputFrequency)
    }

    /// Reads the attribute `FullLoadCurrent : OPTIONAL IfcElectricCurrentMeasure`.
    #[doc(alias = "FullLoadCurrent")]
    #[inline]
    pub fn full_load_current(&self) -> Result<Option<IfcElectricCurrentMeasure>> {
        support::get(self, attr::IfcElectricalBaseProperties::FullLoadCurrent)
    }

    /// Reads the attribute `MinimumCircuitCurrent : OPTIONAL IfcElectricCurrentMeasure`.
    #[doc(alias = "MinimumCircuitCurrent")]
    #[inline]
    pub fn minimum_circuit_current(&self) -> Result<Option<IfcElectricCurrentMeasure>> {
        support::get(self, attr::IfcElectricalBaseProperties::MinimumCircuitCurrent)
    }

    /// Reads the attribute `MaximumPowerInput : OPTIONAL IfcPowerMeasure`.
    #[doc(alias = "MaximumPowerInput")]
    #[inline]
    pub fn maximum_power_input(&self) -> Result<Option<IfcPowerMeasure>> {
        support::get(self, attr::IfcElectricalBaseProperties::MaximumPowerInput)
    }

    /// Reads the attribute `RatedPowerInput : OPTIONAL IfcPowerMeasure`.
    #[doc(alias = "RatedPowerInput")]
    #[inline]
    pub fn rated_power_input(&self) -> Result<Option<IfcPowerMeasure>> {
        support::get(self, attr::IfcElectricalBaseProperties::RatedPowerInput)
    }

    /// How many phases the supply has.
    ///
    /// Reads the attribute `InputPhase : INTEGER`.
    #[doc(alias = "InputPhase")]
    #[inline]
    pub fn input_phase(&self) -> Result<i64> {
        support::get(self, attr::IfcElectricalBaseProperties::InputPhase)
    }
}

/// A group of cables and devices wired together on one supply.
///
/// The entity `IfcElectricalCircuit`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcelectricaldomain/lexical/ifcelectricalcircuit.htm).
///
/// Supertypes: [IfcSystem], [IfcGroup], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
///
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::is_decomposed_by], [IfcObjectDefinition::decomposes],
/// [IfcObjectDefinition::has_associations], [IfcObject::is_defined_by], [IfcGroup::is_grouped_by],
/// [IfcSystem::services_buildings].
///
/// Referred to as one of its supertypes by: [IfcRelServicesBuildings::relating_system],
/// [IfcRelAssignsToGroup::relating_group], [IfcRelDefines::related_objects],
/// [IfcRelAssigns::related_objects], [IfcRelDecomposes::relating_object],
/// [IfcRelDecomposes::related_objects], [IfcRelAssociates::related_objects].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcObject].
pub struct IfcElectricalCircuit<'m>(IfcSystem<'m>);
support::entity!(IfcElectricalCircuit: IfcSystem, []);

impl<'m> IfcElectricalCircuit<'m> {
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

/// A generic piece of electrical equipment, with nothing more said about its kind.
///
/// The entity `IfcElectricalElement`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcproductextension/lexical/ifcelectricalelement.htm).
///
/// Supertypes: [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition], [IfcRoot].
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
pub struct IfcElectricalElement<'m>(IfcElement<'m>);
support::entity!(IfcElectricalElement: IfcElement, []);

impl<'m> IfcElectricalElement<'m> {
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

/// The base of the physical things in a facility, such as walls, pipes and furniture, and of the
/// openings in them.
///
/// The abstract entity `IfcElement`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcproductextension/lexical/ifcelement.htm).
///
/// Supertypes: [IfcProduct], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcBuildingElement], [IfcDistributionElement], [IfcElectricalElement],
/// [IfcElementAssembly], [IfcElementComponent], [IfcEquipmentElement], [IfcFeatureElement],
/// [IfcFurnishingElement], [IfcTransportElement], [IfcVirtualElement].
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
/// Inverse attributes: [IfcElement::has_structural_member], [IfcElement::fills_voids],
/// [IfcElement::connected_to], [IfcElement::has_coverings], [IfcElement::has_projections],
/// [IfcElement::referenced_in_structures], [IfcElement::has_ports], [IfcElement::has_openings],
/// [IfcElement::is_connection_realization], [IfcElement::provides_boundaries],
/// [IfcElement::connected_from], [IfcElement::contained_in_structure].
///
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::is_decomposed_by], [IfcObjectDefinition::decomposes],
/// [IfcObjectDefinition::has_associations], [IfcObject::is_defined_by], [IfcProduct::referenced_by].
///
/// Referred to by: [IfcRelConnectsElements::relating_element],
/// [IfcRelConnectsElements::related_element], [IfcRelConnectsPortToElement::related_element],
/// [IfcRelConnectsPorts::realizing_element], [IfcRelConnectsStructuralActivity::relating_element],
/// [IfcRelConnectsStructuralElement::relating_element],
/// [IfcRelConnectsWithRealizingElements::realizing_elements],
/// [IfcRelCoversBldgElements::relating_building_element],
/// [IfcRelFillsElement::related_building_element], [IfcRelProjectsElement::relating_element],
/// [IfcRelSpaceBoundary::related_building_element], [IfcRelVoidsElement::relating_building_element].
///
/// Referred to as one of its supertypes by: [IfcRelAssignsToProduct::relating_product],
/// [IfcRelContainedInSpatialStructure::related_elements],
/// [IfcRelReferencedInSpatialStructure::related_elements], [IfcRelDefines::related_objects],
/// [IfcRelAssigns::related_objects], [IfcRelDecomposes::relating_object],
/// [IfcRelDecomposes::related_objects], [IfcRelAssociates::related_objects].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcProduct], [IfcObject].
pub struct IfcElement<'m>(IfcProduct<'m>);
support::entity!(IfcElement: IfcProduct, [IfcStructuralActivityAssignmentSelect]);
support::attributes!(IfcElement<'m>; TAG: IfcIdentifier<'m> = Tag);

impl<'m> IfcElement<'m> {
    /// A mark for this one item, such as a serial number or the authoring program's own ID.
    ///
    /// Reads the attribute `Tag : OPTIONAL IfcIdentifier`.
    #[doc(alias = "Tag")]
    #[inline]
    pub fn tag(&self) -> Result<Option<IfcIdentifier<'m>>> {
        support::get(self, attr::IfcElement::Tag)
    }

    /// The relationships to the members that stand for this element in structural analysis.
    ///
    /// Looks up the inverse attribute `HasStructuralMember : SET [0:?] OF
    /// IfcRelConnectsStructuralElement FOR RelatingElement`.
    #[doc(alias = "HasStructuralMember")]
    #[inline]
    pub fn has_structural_member(
        &self,
    ) -> rt::Inverse<'m, IfcRelConnectsStructuralElement<'m>> {
        support::inverse(self, attr::IfcElement::HasStructuralMember)
    }

    /// The relationship to the opening that this element, such as a door, sits in.
    ///
    /// Looks up the inverse attribute `FillsVoids : SET [0:1] OF IfcRelFillsElement FOR
    /// RelatedBuildingElement`.
    #[doc(alias = "FillsVoids")]
    #[inline]
    pub fn fills_voids(&self) -> rt::Inverse<'m, IfcRelFillsElement<'m>> {
        support::inverse(self, attr::IfcElement::FillsVoids)
    }

    /// The joints in which this element is the first (relating) side.
    ///
    /// Looks up the inverse attribute `ConnectedTo : SET [0:?] OF IfcRelConnectsElements FOR
    /// RelatingElement`.
    #[doc(alias = "ConnectedTo")]
    #[inline]
    pub fn connected_to(&self) -> rt::Inverse<'m, IfcRelConnectsElements<'m>> {
        support::inverse(self, attr::IfcElement::ConnectedTo)
    }

    /// The relationships to the finishes laid on this element.
    ///
    /// Looks up the inverse attribute `HasCoverings : SET [0:?] OF IfcRelCoversBldgElements FOR
    /// RelatingBuildingElement`.
    #[doc(alias = "HasCoverings")]
    #[inline]
    pub fn has_coverings(&self) -> rt::Inverse<'m, IfcRelCoversBldgElements<'m>> {
        support::inverse(self, attr::IfcElement::HasCoverings)
    }

    /// The relationships to the features that add volume to this element.
    ///
    /// Looks up the inverse attribute `HasProjections : SET [0:?] OF IfcRelProjectsElement FOR
    /// RelatingElement`.
    #[doc(alias = "HasProjections")]
    #[inline]
    pub fn has_projections(&self) -> rt::Inverse<'m, IfcRelProjectsElement<'m>> {
        support::inverse(self, attr::IfcElement::HasProjections)
    }

    /// The relationships to further places that this element reaches into, besides its container.
    ///
    /// Looks up the inverse attribute `ReferencedInStructures : SET [0:?] OF
    /// IfcRelReferencedInSpatialStructure FOR RelatedElements`.
    #[doc(alias = "ReferencedInStructures")]
    #[inline]
    pub fn referenced_in_structures(
        &self,
    ) -> rt::Inverse<'m, IfcRelReferencedInSpatialStructure<'m>> {
        support::inverse(self, attr::IfcElement::ReferencedInStructures)
    }

    /// The relationships to this element's connection points.
    ///
    /// Looks up the inverse attribute `HasPorts : SET [0:?] OF IfcRelConnectsPortToElement FOR
    /// RelatedElement`.
    #[doc(alias = "HasPorts")]
    #[inline]
    pub fn has_ports(&self) -> rt::Inverse<'m, IfcRelConnectsPortToElement<'m>> {
        support::inverse(self, attr::IfcElement::HasPorts)
    }

    /// The relationships to the holes and recesses cut into this element.
    ///
    /// Looks up the inverse attribute `HasOpenings : SET [0:?] OF IfcRelVoidsElement FOR
    /// RelatingBuildingElement`.
    #[doc(alias = "HasOpenings")]
    #[inline]
    pub fn has_openings(&self) -> rt::Inverse<'m, IfcRelVoidsElement<'m>> {
        support::inverse(self, attr::IfcElement::HasOpenings)
    }

    /// The joints between other elements that this one makes, as a bolt or weld does.
    ///
    /// Looks up the inverse attribute `IsConnectionRealization : SET [0:?] OF
    /// IfcRelConnectsWithRealizingElements FOR RealizingElements`.
    #[doc(alias = "IsConnectionRealization")]
    #[inline]
    pub fn is_connection_realization(
        &self,
    ) -> rt::Inverse<'m, IfcRelConnectsWithRealizingElements<'m>> {
        support::inverse(self, attr::IfcElement::IsConnectionRealization)
    }

    /// The relationships to the rooms that this element encloses.
    ///
    /// Looks up the inverse attribute `ProvidesBoundaries : SET [0:?] OF IfcRelSpaceBoundary FOR
    /// RelatedBuildingElement`.
    #[doc(alias = "ProvidesBoundaries")]
    #[inline]
    pub fn provides_boundaries(&self) -> rt::Inverse<'m, IfcRelSpaceBoundary<'m>> {
        support::inverse(self, attr::IfcElement::ProvidesBoundaries)
    }

    /// The joints in which this element is the second (related) side.
    ///
    /// Looks up the inverse attribute `ConnectedFrom : SET [0:?] OF IfcRelConnectsElements FOR
    /// RelatedElement`.
    #[doc(alias = "ConnectedFrom")]
    #[inline]
    pub fn connected_from(&self) -> rt::Inverse<'m, IfcRelConnectsElements<'m>> {
        support::inverse(self, attr::IfcElement::ConnectedFrom)
    }

    /// The relationship to the one storey, room or other place that holds this element.
    ///
    /// Looks up the inverse attribute `ContainedInStructure : SET [0:1] OF
    /// IfcRelContainedInSpatialStructure FOR RelatedElements`.
    #[doc(alias = "ContainedInStructure")]
    #[inline]
    pub fn contained_in_structure(
        &self,
    ) -> rt::Inverse<'m, IfcRelContainedInSpatialStructure<'m>> {
        support::inverse(self, attr::IfcElement::ContainedInStructure)
    }
}

/// Several elements put together and handled as one, such as a truss or a reinforcement cage.
///
/// The entity `IfcElementAssembly`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcproductextension/lexical/ifcelementassembly.htm).
///
/// Supertypes: [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition], [IfcRoot].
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
/// 9. [IfcElementAssembly::assembly_place]
/// 10. [IfcElementAssembly::predefined_type] (required)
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
pub struct IfcElementAssembly<'m>(IfcElement<'m>);
support::entity!(IfcElementAssembly: IfcElement, []);
support::attributes!(IfcElementAssembly<'m>; ASSEMBLY_PLACE: IfcAssemblyPlaceEnum = AssemblyPlace,
    PREDEFINED_TYPE: IfcElementAssemblyTypeEnum = PredefinedType);

impl<'m> IfcElementAssembly<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        predefined_type: impl rt::Input<IfcElementAssemblyTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (attr::IfcElementAssembly::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// Whether the parts are put together in a factory or on site.
    ///
    /// Reads the attribute `AssemblyPlace : OPTIONAL IfcAssemblyPlaceEnum`.
    #[doc(alias = "AssemblyPlace")]
    #[inline]
    pub fn assembly_place(&self) -> Result<Option<IfcAssemblyPlaceEnum>> {
        support::get(self, attr::IfcElementAssembly::AssemblyPlace)
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : IfcElementAssemblyTypeEnum`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcElementAssemblyTypeEnum> {
        support::get(self, attr::IfcElementAssembly::PredefinedType)
    }

    /// A PredefinedType of USERDEFINED needs an ObjectType.
    ///
    /// Checks the rule `IfcElementAssembly.WR1`.
    #[doc(alias = "WR1")]
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check(self, ifc_element_assembly_wr1)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType.
pub(super) fn ifc_element_assembly_wr1(this: &Maybe<IfcElementAssembly>) -> Logical {
    this.predefined_type().differs(IfcElementAssemblyTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcElementAssemblyTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// The base of small parts that join or strengthen bigger elements, such as bolts, brackets and
/// rebar.
///
/// The abstract entity `IfcElementComponent`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcsharedcomponentelements/lexical/ifcelementcomponent.htm).
///
/// Supertypes: [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcDiscreteAccessory], [IfcFastener].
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
pub struct IfcElementComponent<'m>(IfcElement<'m>);
support::entity!(IfcElementComponent: IfcElement, []);

/// The base of catalogue entries for bolts, brackets and other small parts.
///
/// The abstract entity `IfcElementComponentType`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcsharedcomponentelements/lexical/ifcelementcomponenttype.htm).
///
/// Supertypes: [IfcElementType], [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcDiscreteAccessoryType], [IfcFastenerType].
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
pub struct IfcElementComponentType<'m>(IfcElementType<'m>);
support::entity!(IfcElementComponentType: IfcElementType, []);

/// A named set of measurements for an object, such as its length, area and volume. It is attached
/// like a property set.
///
/// The entity `IfcElementQuantity`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcproductextension/lexical/ifcelementquantity.htm).
///
/// Supertypes: [IfcPropertySetDefinition], [IfcPropertyDefinition], [IfcRoot].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcElementQuantity::method_of_measurement]
/// 6. [IfcElementQuantity::quantities] (required)
///
/// Inherited inverse attributes: [IfcPropertyDefinition::has_associations],
/// [IfcPropertySetDefinition::property_definition_of], [IfcPropertySetDefinition::defines_type].
///
/// Referred to as one of its supertypes by: [IfcRelDefinesByProperties::relating_property_definition],
/// [IfcTypeObject::has_property_sets], [IfcRelAssociates::related_objects].
///
/// Must be unique: `GlobalId`.
pub struct IfcElementQuantity<'m>(IfcPropertySetDefinition<'m>);
support::entity!(IfcElementQuantity: IfcPropertySetDefinition, []);
support::attributes!(IfcElementQuantity<'m>;
    METHOD_OF_MEASUREMENT: IfcLabel<'m> = MethodOfMeasurement,
    QUANTITIES: rt::List<'m, IfcPhysicalQuantity<'m>> = Quantities);

impl<'m> IfcElementQuantity<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        quantities: impl rt::Input<rt::List<'m, IfcPhysicalQuantity<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (attr::IfcElementQuantity::Quantities, quantities.into_item()),
        ])
    }

    /// The standard or rules by which the figures were taken.
    ///
    /// Reads the attribute `MethodOfMeasurement : OPTIONAL IfcLabel`.
    #[doc(alias = "MethodOfMeasurement")]
    #[inline]
    pub fn method_of_measurement(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcElementQuantity::MethodOfMeasurement)
    }

    /// Reads the attribute `Quantities : SET [1:?] OF IfcPhysicalQuantity`.
    #[doc(alias = "Quantities")]
    #[inline]
    pub fn quantities(&self) -> Result<rt::List<'m, IfcPhysicalQuantity<'m>>> {
        support::get(self, attr::IfcElementQuantity::Quantities)
    }
}

/// The base of reusable specifications for physical things, holding what all placed copies share.
///
/// The abstract entity `IfcElementType`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcproductextension/lexical/ifcelementtype.htm).
///
/// Supertypes: [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcBuildingElementType], [IfcDistributionElementType], [IfcElementComponentType],
/// [IfcFurnishingElementType], [IfcSpatialStructureElementType], [IfcTransportElementType].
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
pub struct IfcElementType<'m>(IfcTypeProduct<'m>);
support::entity!(IfcElementType: IfcTypeProduct, []);
support::attributes!(IfcElementType<'m>; ELEMENT_TYPE: IfcLabel<'m> = ElementType);

impl<'m> IfcElementType<'m> {
    /// Free text naming the kind, used when PredefinedType is USERDEFINED.
    ///
    /// Reads the attribute `ElementType : OPTIONAL IfcLabel`.
    #[doc(alias = "ElementType")]
    #[inline]
    pub fn element_type(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcElementType::ElementType)
    }
}

/// The base of surfaces with a simple formula, such as planes, cylinders and spheres.
///
/// The abstract entity `IfcElementarySurface`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcgeometryresource/lexical/ifcelementarysurface.htm).
///
/// Supertypes: [IfcSurface], [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Subtypes: [IfcPlane].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcElementarySurface::position] (required)
///
/// Derived attributes: [IfcElementarySurface::dim].
///
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignments],
/// [IfcRepresentationItem::styled_by_item].
///
/// Referred to as one of its supertypes by: [IfcConnectionSurfaceGeometry::surface_on_relating_element],
/// [IfcConnectionSurfaceGeometry::surface_on_related_element], [IfcFaceSurface::face_surface],
/// [IfcGeometricSet::elements], [IfcHalfSpaceSolid::base_surface],
/// [IfcPointOnSurface::basis_surface], [IfcRectangularTrimmedSurface::basis_surface],
/// [IfcSurfaceCurveSweptAreaSolid::reference_surface], [IfcAnnotationSurface::item],
/// [IfcPresentationLayerAssignment::assigned_items], [IfcRepresentation::items],
/// [IfcStyledItem::item].
pub struct IfcElementarySurface<'m>(IfcSurface<'m>);
support::entity!(IfcElementarySurface: IfcSurface, []);
support::attributes!(IfcElementarySurface<'m>; POSITION: IfcAxis2Placement3D<'m> = Position);

impl<'m> IfcElementarySurface<'m> {
    /// Reads the attribute `Position : IfcAxis2Placement3D`.
    #[doc(alias = "Position")]
    #[inline]
    pub fn position(&self) -> Result<IfcAxis2Placement3D<'m>> {
        support::get(self, attr::IfcElementarySurface::Position)
    }

    /// How many coordinates a point of this geometry has, which here is always 3.
    ///
    /// Computes the derived attribute `Dim : IfcDimensionCount`.
    #[doc(alias = "Dim")]
    #[inline]
    pub fn dim(&self) -> Result<Option<IfcDimensionCount>> {
        support::get(self, attr::IfcElementarySurface::Dim)
    }
}

/// Computes the derived attribute `Dim`.
pub(super) fn ifc_elementary_surface_dim<'m>(
    this: &Maybe<'m, IfcElementarySurface<'m>>,
) -> Maybe<'m, i64> {
    this.position().dim()
}

/// An oval curve given by a centre frame and two radii.
///
/// The entity `IfcEllipse`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcgeometryresource/lexical/ifcellipse.htm).
///
/// Supertypes: [IfcConic], [IfcCurve], [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcConic::position] (required)
/// 2. [IfcEllipse::semi_axis1] (required)
/// 3. [IfcEllipse::semi_axis2] (required)
///
/// Derived attributes: [IfcCurve::dim].
///
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignments],
/// [IfcRepresentationItem::styled_by_item].
///
/// Referred to as one of its supertypes by: [IfcAnnotationFillArea::outer_boundary],
/// [IfcAnnotationFillArea::inner_boundaries], [IfcArbitraryClosedProfileDef::outer_curve],
/// [IfcArbitraryProfileDefWithVoids::inner_curves], [IfcCompositeCurveSegment::parent_curve],
/// [IfcCurveBoundedPlane::outer_boundary], [IfcCurveBoundedPlane::inner_boundaries],
/// [IfcEdgeCurve::edge_geometry], [IfcGeometricSet::elements], [IfcGridAxis::axis_curve],
/// [IfcOffsetCurve2D::basis_curve], [IfcOffsetCurve3D::basis_curve], [IfcPointOnCurve::basis_curve],
/// [IfcSurfaceCurveSweptAreaSolid::directrix], [IfcSweptDiskSolid::directrix],
/// [IfcTrimmedCurve::basis_curve], [IfcAnnotationSurface::item],
/// [IfcPresentationLayerAssignment::assigned_items], [IfcRepresentation::items],
/// [IfcStyledItem::item].
pub struct IfcEllipse<'m>(IfcConic<'m>);
support::entity!(IfcEllipse: IfcConic, []);
support::attributes!(IfcEllipse<'m>; SEMI_AXIS1: IfcPositiveLengthMeasure = SemiAxis1,
    SEMI_AXIS2: IfcPositiveLengthMeasure = SemiAxis2);

impl<'m> IfcEllipse<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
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

    /// The radius along the frame's X axis.
    ///
    /// Reads the attribute `SemiAxis1 : IfcPositiveLengthMeasure`.
    #[doc(alias = "SemiAxis1")]
    #[inline]
    pub fn semi_axis1(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcEllipse::SemiAxis1)
    }

    /// The radius along the frame's Y axis.
    ///
    /// Reads the attribute `SemiAxis2 : IfcPositiveLengthMeasure`.
    #[doc(alias = "SemiAxis2")]
    #[inline]
    pub fn semi_axis2(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcEllipse::SemiAxis2)
    }
}

/// A solid oval cross section, given by two radii.
///
/// The entity `IfcEllipseProfileDef`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcprofileresource/lexical/ifcellipseprofiledef.htm).
///
/// Supertypes: [IfcParameterizedProfileDef], [IfcProfileDef].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcProfileDef::profile_type] (required)
/// 2. [IfcProfileDef::profile_name]
/// 3. [IfcParameterizedProfileDef::position] (required)
/// 4. [IfcEllipseProfileDef::semi_axis1] (required)
/// 5. [IfcEllipseProfileDef::semi_axis2] (required)
///
/// Referred to as one of its supertypes by: [IfcCompositeProfileDef::profiles],
/// [IfcConnectionPortGeometry::profile_of_port], [IfcDerivedProfileDef::parent_profile],
/// [IfcProfileProperties::profile_definition], [IfcSectionProperties::start_profile],
/// [IfcSectionProperties::end_profile], [IfcSectionedSpine::cross_sections],
/// [IfcSweptAreaSolid::swept_area], [IfcSweptSurface::swept_curve].
pub struct IfcEllipseProfileDef<'m>(IfcParameterizedProfileDef<'m>);
support::entity!(IfcEllipseProfileDef: IfcParameterizedProfileDef, []);
support::attributes!(IfcEllipseProfileDef<'m>; SEMI_AXIS1: IfcPositiveLengthMeasure = SemiAxis1,
    SEMI_AXIS2: IfcPositiveLengthMeasure = SemiAxis2);

impl<'m> IfcEllipseProfileDef<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        profile_type: impl rt::Input<IfcProfileTypeEnum>,
        position: impl rt::Input<IfcAxis2Placement2D<'m>>,
        semi_axis1: impl rt::Input<IfcPositiveLengthMeasure>,
        semi_axis2: impl rt::Input<IfcPositiveLengthMeasure>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcProfileDef::ProfileType, profile_type.into_item()),
            (attr::IfcParameterizedProfileDef::Position, position.into_item()),
            (attr::IfcEllipseProfileDef::SemiAxis1, semi_axis1.into_item()),
            (attr::IfcEllipseProfileDef::SemiAxis2, semi_axis2.into_item()),
        ])
    }

    /// Half the oval's size along X.
    ///
    /// Reads the attribute `SemiAxis1 : IfcPositiveLengthMeasure`.
    #[doc(alias = "SemiAxis1")]
    #[inline]
    pub fn semi_axis1(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcEllipseProfileDef::SemiAxis1)
    }

    /// Half the oval's size along Y.
    ///
    /// Reads the attribute `SemiAxis2 : IfcPositiveLengthMeasure`.
    #[doc(alias = "SemiAxis2")]
    #[inline]
    pub fn semi_axis2(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcEllipseProfileDef::SemiAxis2)
    }
}

/// Equipment that changes energy from one form to another or moves heat, such as a boiler, chiller
/// or motor.
///
/// The entity `IfcEnergyConversionDevice`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcsharedbldgserviceelements/lexical/ifcenergyconversiondevice.htm).
///
/// Supertypes: [IfcDistributionFlowElement], [IfcDistributionElement], [IfcElement], [IfcProduct],
/// [IfcObject], [IfcObjectDefinition], [IfcRoot].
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
/// [IfcElement::connected_from], [IfcElement::contained_in_structure],
/// [IfcDistributionFlowElement::has_control_elements].
///
/// Referred to as one of its supertypes by: [IfcRelFlowControlElements::relating_flow_element],
/// [IfcRelConnectsElements::relating_element], [IfcRelConnectsElements::related_element],
/// [IfcRelConnectsPortToElement::related_element], [IfcRelConnectsPorts::realizing_element],
/// [IfcRelConnectsStructuralActivity::relating_element],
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
pub struct IfcEnergyConversionDevice<'m>(IfcDistributionFlowElement<'m>);
support::entity!(IfcEnergyConversionDevice: IfcDistributionFlowElement, []);

impl<'m> IfcEnergyConversionDevice<'m> {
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

/// The base of product models for boilers, chillers, motors and similar plant.
///
/// The abstract entity `IfcEnergyConversionDeviceType`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcsharedbldgserviceelements/lexical/ifcenergyconversiondevicetype.htm).
///
/// Supertypes: [IfcDistributionFlowElementType], [IfcDistributionElementType], [IfcElementType],
/// [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcAirToAirHeatRecoveryType], [IfcBoilerType], [IfcChillerType], [IfcCoilType],
/// [IfcCondenserType], [IfcCooledBeamType], [IfcCoolingTowerType], [IfcElectricGeneratorType],
/// [IfcElectricMotorType], [IfcEvaporativeCoolerType], [IfcEvaporatorType], [IfcHeatExchangerType],
/// [IfcHumidifierType], [IfcMotorConnectionType], [IfcSpaceHeaterType], [IfcTransformerType],
/// [IfcTubeBundleType], [IfcUnitaryEquipmentType].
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
pub struct IfcEnergyConversionDeviceType<'m>(IfcDistributionFlowElementType<'m>);
support::entity!(IfcEnergyConversionDeviceType: IfcDistributionFlowElementType, []);

/// Data about the energy supply of a piece of equipment.
///
/// The entity `IfcEnergyProperties`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcsharedbldgserviceelements/lexical/ifcenergyproperties.htm).
///
/// Supertypes: [IfcPropertySetDefinition], [IfcPropertyDefinition], [IfcRoot].
///
/// Subtypes: [IfcElectricalBaseProperties].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcEnergyProperties::energy_sequence]
/// 6. [IfcEnergyProperties::user_defined_energy_sequence]
///
/// Inherited inverse attributes: [IfcPropertyDefinition::has_associations],
/// [IfcPropertySetDefinition::property_definition_of], [IfcPropertySetDefinition::defines_type].
///
/// Referred to as one of its supertypes by: [IfcRelDefinesByProperties::relating_property_definition],
/// [IfcTypeObject::has_property_sets], [IfcRelAssociates::related_objects].
///
/// Must be unique: `GlobalId`.
pub struct IfcEnergyProperties<'m>(IfcPropertySetDefinition<'m>);
support::entity!(IfcEnergyProperties: IfcPropertySetDefinition, []);
support::attributes!(IfcEnergyProperties<'m>;
    ENERGY_SEQUENCE: IfcEnergySequenceEnum = EnergySequence,
    USER_DEFINED_ENERGY_SEQUENCE: IfcLabel<'m> = UserDefinedEnergySequence);

impl<'m> IfcEnergyProperties<'m> {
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

    /// Whether this is the main supply or a secondary or auxiliary one.
    ///
    /// Reads the attribute `EnergySequence : OPTIONAL IfcEnergySequenceEnum`.
    #[doc(alias = "EnergySequence")]
    #[inline]
    pub fn energy_sequence(&self) -> Result<Option<IfcEnergySequenceEnum>> {
        support::get(self, attr::IfcEnergyProperties::EnergySequence)
    }

    /// Reads the attribute `UserDefinedEnergySequence : OPTIONAL IfcLabel`.
    #[doc(alias = "UserDefinedEnergySequence")]
    #[inline]
    pub fn user_defined_energy_sequence(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcEnergyProperties::UserDefinedEnergySequence)
    }
}

/// A figure for an effect on the environment, such as emissions from making or disposing of
/// something.
///
/// The entity `IfcEnvironmentalImpactValue`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifccostresource/lexical/ifcenvironmentalimpactvalue.htm).
///
/// Supertypes: [IfcAppliedValue].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcAppliedValue::name]
/// 2. [IfcAppliedValue::description]
/// 3. [IfcAppliedValue::applied_value]
/// 4. [IfcAppliedValue::unit_basis]
/// 5. [IfcAppliedValue::applicable_date]
/// 6. [IfcAppliedValue::fixed_until_date]
/// 7. [IfcEnvironmentalImpactValue::impact_type] (required)
/// 8. [IfcEnvironmentalImpactValue::category] (required)
/// 9. [IfcEnvironmentalImpactValue::user_defined_category]
///
/// Inherited inverse attributes: [IfcAppliedValue::values_referenced],
/// [IfcAppliedValue::value_of_components], [IfcAppliedValue::is_component_in].
///
/// Referred to as one of its supertypes by: [IfcAppliedValueRelationship::component_of_total],
/// [IfcAppliedValueRelationship::components], [IfcPropertyReferenceValue::property_reference],
/// [IfcReferencesValueDocument::referencing_values],
/// [IfcRelAssociatesAppliedValue::relating_applied_value].
///
/// Inherits rules from: [IfcAppliedValue].
pub struct IfcEnvironmentalImpactValue<'m>(IfcAppliedValue<'m>);
support::entity!(IfcEnvironmentalImpactValue: IfcAppliedValue, []);
support::attributes!(IfcEnvironmentalImpactValue<'m>; IMPACT_TYPE: IfcLabel<'m> = ImpactType,
    CATEGORY: IfcEnvironmentalImpactCategoryEnum = Category,
    USER_DEFINED_CATEGORY: IfcLabel<'m> = UserDefinedCategory);

impl<'m> IfcEnvironmentalImpactValue<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        impact_type: impl rt::Input<IfcLabel<'m>>,
        category: impl rt::Input<IfcEnvironmentalImpactCategoryEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcEnvironmentalImpactValue::ImpactType, impact_type.into_item()),
            (attr::IfcEnvironmentalImpactValue::Category, category.into_item()),
        ])
    }

    /// Reads the attribute `ImpactType : IfcLabel`.
    #[doc(alias = "ImpactType")]
    #[inline]
    pub fn impact_type(&self) -> Result<IfcLabel<'m>> {
        support::get(self, attr::IfcEnvironmentalImpactValue::ImpactType)
    }

    /// Reads the attribute `Category : IfcEnvironmentalImpactCategoryEnum`.
    #[doc(alias = "Category")]
    #[inline]
    pub fn category(&self) -> Result<IfcEnvironmentalImpactCategoryEnum> {
        support::get(self, attr::IfcEnvironmentalImpactValue::Category)
    }

    /// Reads the attribute `UserDefinedCategory : OPTIONAL IfcLabel`.
    #[doc(alias = "UserDefinedCategory")]
    #[inline]
    pub fn user_defined_category(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcEnvironmentalImpactValue::UserDefinedCategory)
    }

    /// A Category of USERDEFINED needs a UserDefinedCategory.
    ///
    /// Checks the rule `IfcEnvironmentalImpactValue.WR1`.
    #[doc(alias = "WR1")]
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check(self, ifc_environmental_impact_value_wr1)
    }
}

/// A Category of USERDEFINED needs a UserDefinedCategory.
pub(super) fn ifc_environmental_impact_value_wr1(
    this: &Maybe<IfcEnvironmentalImpactValue>,
) -> Logical {
    this.category().differs(IfcEnvironmentalImpactCategoryEnum::Userdefined)
        | (this.category().equals(IfcEnvironmentalImpactCategoryEnum::Userdefined)
            & this.user_defined_category().exists())
}

/// A generic ready-made appliance or machine that provides some service in a building.
///
/// The entity `IfcEquipmentElement`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcproductextension/lexical/ifcequipmentelement.htm).
///
/// Supertypes: [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition], [IfcRoot].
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
pub struct IfcEquipmentElement<'m>(IfcElement<'m>);
support::entity!(IfcEquipmentElement: IfcElement, []);

impl<'m> IfcEquipmentElement<'m> {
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

/// An organization's rule for what equipment a person should be given.
///
/// The entity `IfcEquipmentStandard`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcfacilitiesmgmtdomain/lexical/ifcequipmentstandard.htm).
///
/// Supertypes: [IfcControl], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
///
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::is_decomposed_by], [IfcObjectDefinition::decomposes],
/// [IfcObjectDefinition::has_associations], [IfcObject::is_defined_by], [IfcControl::controls].
///
/// Referred to as one of its supertypes by: [IfcRelAssignsToControl::relating_control],
/// [IfcRelDefines::related_objects], [IfcRelAssigns::related_objects],
/// [IfcRelDecomposes::relating_object], [IfcRelDecomposes::related_objects],
/// [IfcRelAssociates::related_objects].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcObject].
pub struct IfcEquipmentStandard<'m>(IfcControl<'m>);
support::entity!(IfcEquipmentStandard: IfcControl, []);

impl<'m> IfcEquipmentStandard<'m> {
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

/// A model of wet-pad or spray air cooler, described once for all its units.
///
/// The entity `IfcEvaporativeCoolerType`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifchvacdomain/lexical/ifcevaporativecoolertype.htm).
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
/// 10. [IfcEvaporativeCoolerType::predefined_type] (required)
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
pub struct IfcEvaporativeCoolerType<'m>(IfcEnergyConversionDeviceType<'m>);
support::entity!(IfcEvaporativeCoolerType: IfcEnergyConversionDeviceType, []);
support::attributes!(IfcEvaporativeCoolerType<'m>;
    PREDEFINED_TYPE: IfcEvaporativeCoolerTypeEnum = PredefinedType);

impl<'m> IfcEvaporativeCoolerType<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        predefined_type: impl rt::Input<IfcEvaporativeCoolerTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (attr::IfcEvaporativeCoolerType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : IfcEvaporativeCoolerTypeEnum`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcEvaporativeCoolerTypeEnum> {
        support::get(self, attr::IfcEvaporativeCoolerType::PredefinedType)
    }

    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    ///
    /// Checks the rule `IfcEvaporativeCoolerType.WR1`.
    #[doc(alias = "WR1")]
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check(self, ifc_evaporative_cooler_type_wr1)
    }
}

/// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
pub(super) fn ifc_evaporative_cooler_type_wr1(
    this: &Maybe<IfcEvaporativeCoolerType>,
) -> Logical {
    this.predefined_type().differs(IfcEvaporativeCoolerTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcEvaporativeCoolerTypeEnum::Userdefined)
            & this.element_type().exists())
}

/// The shared specification of a refrigerant-boiling unit in a cooling plant.
///
/// The entity `IfcEvaporatorType`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifchvacdomain/lexical/ifcevaporatortype.htm).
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
/// 10. [IfcEvaporatorType::predefined_type] (required)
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
pub struct IfcEvaporatorType<'m>(IfcEnergyConversionDeviceType<'m>);
support::entity!(IfcEvaporatorType: IfcEnergyConversionDeviceType, []);
support::attributes!(IfcEvaporatorType<'m>;
    PREDEFINED_TYPE: IfcEvaporatorTypeEnum = PredefinedType);

impl<'m> IfcEvaporatorType<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        predefined_type: impl rt::Input<IfcEvaporatorTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (attr::IfcEvaporatorType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : IfcEvaporatorTypeEnum`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcEvaporatorTypeEnum> {
        support::get(self, attr::IfcEvaporatorType::PredefinedType)
    }

    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    ///
    /// Checks the rule `IfcEvaporatorType.WR1`.
    #[doc(alias = "WR1")]
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check(self, ifc_evaporator_type_wr1)
    }
}

/// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
pub(super) fn ifc_evaporator_type_wr1(this: &Maybe<IfcEvaporatorType>) -> Logical {
    this.predefined_type().differs(IfcEvaporatorTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcEvaporatorTypeEnum::Userdefined)
            & this.element_type().exists())
}

/// A named list of free-form properties for a material.
///
/// The entity `IfcExtendedMaterialProperties`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcmaterialpropertyresource/lexical/ifcextendedmaterialproperties.htm).
///
/// Supertypes: [IfcMaterialProperties].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcMaterialProperties::material] (required)
/// 2. [IfcExtendedMaterialProperties::extended_properties] (required)
/// 3. [IfcExtendedMaterialProperties::description]
/// 4. [IfcExtendedMaterialProperties::name] (required)
pub struct IfcExtendedMaterialProperties<'m>(IfcMaterialProperties<'m>);
support::entity!(IfcExtendedMaterialProperties: IfcMaterialProperties, []);
support::attributes!(IfcExtendedMaterialProperties<'m>;
    EXTENDED_PROPERTIES: rt::List<'m, IfcProperty<'m>> = ExtendedProperties,
    DESCRIPTION: IfcText<'m> = Description, NAME: IfcLabel<'m> = Name);

impl<'m> IfcExtendedMaterialProperties<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        material: impl rt::Input<IfcMaterial<'m>>,
        extended_properties: impl rt::Input<rt::List<'m, IfcProperty<'m>>>,
        name: impl rt::Input<IfcLabel<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcMaterialProperties::Material, material.into_item()),
            (
                attr::IfcExtendedMaterialProperties::ExtendedProperties,
                extended_properties.into_item(),
            ),
            (attr::IfcExtendedMaterialProperties::Name, name.into_item()),
        ])
    }

    /// Reads the attribute `ExtendedProperties : SET [1:?] OF IfcProperty`.
    #[doc(alias = "ExtendedProperties")]
    #[inline]
    pub fn extended_properties(&self) -> Result<rt::List<'m, IfcProperty<'m>>> {
        support::get(self, attr::IfcExtendedMaterialProperties::ExtendedProperties)
    }

    /// Reads the attribute `Description : OPTIONAL IfcText`.
    #[doc(alias = "Description")]
    #[inline]
    pub fn description(&self) -> Result<Option<IfcText<'m>>> {
        support::get(self, attr::IfcExtendedMaterialProperties::Description)
    }

    /// Reads the attribute `Name : IfcLabel`.
    #[doc(alias = "Name")]
    #[inline]
    pub fn name(&self) -> Result<IfcLabel<'m>> {
        support::get(self, attr::IfcExtendedMaterialProperties::Name)
    }
}

/// The base of pointers to something outside the file, by address or by code.
///
/// The abstract entity `IfcExternalReference`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcexternalreferenceresource/lexical/ifcexternalreference.htm).
///
/// Subtypes: [IfcClassificationReference], [IfcDocumentReference], [IfcExternallyDefinedHatchStyle],
/// [IfcExternallyDefinedSurfaceStyle], [IfcExternallyDefinedSymbol], [IfcExternallyDefinedTextFont],
/// [IfcLibraryReference].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcExternalReference::location]
/// 2. [IfcExternalReference::item_reference]
/// 3. [IfcExternalReference::name]
///
/// Referred to by: [IfcLightSourceGoniometric::light_distribution_data_source],
/// [IfcPropertyReferenceValue::property_reference].
pub struct IfcExternalReference<'m>(rt::Instance<'m>);
support::entity!(IfcExternalReference, [IfcLightDistributionDataSourceSelect,
    IfcObjectReferenceSelect]);
support::attributes!(IfcExternalReference<'m>; LOCATION: IfcLabel<'m> = Location,
    ITEM_REFERENCE: IfcIdentifier<'m> = ItemReference, NAME: IfcLabel<'m> = Name);

impl<'m> IfcExternalReference<'m> {
    /// The URL or other address of the thing pointed at.
    ///
    /// Reads the attribute `Location : OPTIONAL IfcLabel`.
    #[doc(alias = "Location")]
    #[inline]
    pub fn location(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcExternalReference::Location)
    }

    /// The code that picks out the item in its source, for example a Uniclass number.
    ///
    /// Reads the attribute `ItemReference : OPTIONAL IfcIdentifier`.
    #[doc(alias = "ItemReference")]
    #[inline]
    pub fn item_reference(&self) -> Result<Option<IfcIdentifier<'m>>> {
        support::get(self, attr::IfcExternalReference::ItemReference)
    }

    /// Reads the attribute `Name : OPTIONAL IfcLabel`.
    #[doc(alias = "Name")]
    #[inline]
    pub fn name(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcExternalReference::Name)
    }

    /// A reference needs a location, an identifier or a name.
    ///
    /// Checks the rule `IfcExternalReference.WR1`.
    #[doc(alias = "WR1")]
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check(self, ifc_external_reference_wr1)
    }
}

/// A reference needs a location, an identifier or a name.
pub(super) fn ifc_external_reference_wr1(this: &Maybe<IfcExternalReference>) -> Logical {
    Logical::from(
        this.item_reference().exists() || this.location().exists()
            || this.name().exists(),
    )
}

/// A hatch pattern that is named here but kept in an outside source.
///
/// The entity `IfcExternallyDefinedHatchStyle`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcpresentationappearanceresource/lexical/ifcexternallydefinedhatchstyle.htm).
///
/// Supertypes: [IfcExternalReference].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcExternalReference::location]
/// 2. [IfcExternalReference::item_reference]
/// 3. [IfcExternalReference::name]
///
/// Referred to by: [IfcFillAreaStyle::fill_styles].
///
/// Referred to as one of its supertypes by: [IfcLightSourceGoniometric::light_distribution_data_source],
/// [IfcPropertyReferenceValue::property_reference].
///
/// Inherits rules from: [IfcExternalReference].
pub struct IfcExternallyDefinedHatchStyle<'m>(IfcExternalReference<'m>);
support::entity!(IfcExternallyDefinedHatchStyle: IfcExternalReference, [IfcFillStyleSelect]);

impl IfcExternallyDefinedHatchStyle<'_> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new() -> rt::Draft<Self> {
        support::draft([])
    }
}

/// A surface appearance kept outside the file, for example in a renderer's library.
///
/// The entity `IfcExternallyDefinedSurfaceStyle`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcpresentationappearanceresource/lexical/ifcexternallydefinedsurfacestyle.htm).
///
/// Supertypes: [IfcExternalReference].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcExternalReference::location]
/// 2. [IfcExternalReference::item_reference]
/// 3. [IfcExternalReference::name]
///
/// Referred to by: [IfcSurfaceStyle::styles].
///
/// Referred to as one of its supertypes by: [IfcLightSourceGoniometric::light_distribution_data_source],
/// [IfcPropertyReferenceValue::property_reference].
///
/// Inherits rules from: [IfcExternalReference].
pub struct IfcExternallyDefinedSurfaceStyle<'m>(IfcExternalReference<'m>);
support::entity!(IfcExternallyDefinedSurfaceStyle: IfcExternalReference,
    [IfcSurfaceStyleElementSelect]);

impl IfcExternallyDefinedSurfaceStyle<'_> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new() -> rt::Draft<Self> {
        support::draft([])
    }
}

/// A drawing symbol to be looked up in an outside source.
///
/// The entity `IfcExternallyDefinedSymbol`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcpresentationdefinitionresource/lexical/ifcexternallydefinedsymbol.htm).
///
/// Supertypes: [IfcExternalReference].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcExternalReference::location]
/// 2. [IfcExternalReference::item_reference]
/// 3. [IfcExternalReference::name]
///
/// Referred to by: [IfcDefinedSymbol::definition].
///
/// Referred to as one of its supertypes by: [IfcLightSourceGoniometric::light_distribution_data_source],
/// [IfcPropertyReferenceValue::property_reference].
///
/// Inherits rules from: [IfcExternalReference].
pub struct IfcExternallyDefinedSymbol<'m>(IfcExternalReference<'m>);
support::entity!(IfcExternallyDefinedSymbol: IfcExternalReference, [IfcDefinedSymbolSelect]);

impl IfcExternallyDefinedSymbol<'_> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new() -> rt::Draft<Self> {
        support::draft([])
    }
}

/// A typeface that the file points to rather than describes.
///
/// The entity `IfcExternallyDefinedTextFont`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcpresentationresource/lexical/ifcexternallydefinedtextfont.htm).
///
/// Supertypes: [IfcExternalReference].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcExternalReference::location]
/// 2. [IfcExternalReference::item_reference]
/// 3. [IfcExternalReference::name]
///
/// Referred to by: [IfcTextStyle::text_font_style].
///
/// Referred to as one of its supertypes by: [IfcLightSourceGoniometric::light_distribution_data_source],
/// [IfcPropertyReferenceValue::property_reference].
///
/// Inherits rules from: [IfcExternalReference].
pub struct IfcExternallyDefinedTextFont<'m>(IfcExternalReference<'m>);
support::entity!(IfcExternallyDefinedTextFont: IfcExternalReference, [IfcTextFontSelect]);

impl IfcExternallyDefinedTextFont<'_> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new() -> rt::Draft<Self> {
        support::draft([])
    }
}

/// A solid made by pushing a 2D cross section along a straight line. Most walls, slabs and beams
/// are modelled this way.
///
/// The entity `IfcExtrudedAreaSolid`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcgeometricmodelresource/lexical/ifcextrudedareasolid.htm).
///
/// Supertypes: [IfcSweptAreaSolid], [IfcSolidModel], [IfcGeometricRepresentationItem],
/// [IfcRepresentationItem].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcSweptAreaSolid::swept_area] (required)
/// 2. [IfcSweptAreaSolid::position] (required)
/// 3. [IfcExtrudedAreaSolid::extruded_direction] (required)
/// 4. [IfcExtrudedAreaSolid::depth] (required)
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
///
/// Inherits rules from: [IfcSweptAreaSolid].
pub struct IfcExtrudedAreaSolid<'m>(IfcSweptAreaSolid<'m>);
support::entity!(IfcExtrudedAreaSolid: IfcSweptAreaSolid, []);
support::attributes!(IfcExtrudedAreaSolid<'m>;
    EXTRUDED_DIRECTION: IfcDirection<'m> = ExtrudedDirection,
    DEPTH: IfcPositiveLengthMeasure = Depth);

impl<'m> IfcExtrudedAreaSolid<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        swept_area: impl rt::Input<IfcProfileDef<'m>>,
        position: impl rt::Input<IfcAxis2Placement3D<'m>>,
        extruded_direction: impl rt::Input<IfcDirection<'m>>,
        depth: impl rt::Input<IfcPositiveLengthMeasure>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcSweptAreaSolid::SweptArea, swept_area.into_item()),
            (attr::IfcSweptAreaSolid::Position, position.into_item()),
            (attr::IfcExtrudedAreaSolid::ExtrudedDirection, extruded_direction.into_item()),
            (attr::IfcExtrudedAreaSolid::Depth, depth.into_item()),
        ])
    }

    /// Which way to push, in the coordinates of Position.
    ///
    /// Reads the attribute `ExtrudedDirection : IfcDirection`.
    #[doc(alias = "ExtrudedDirection")]
    #[inline]
    pub fn extruded_direction(&self) -> Result<IfcDirection<'m>> {
        support::get(self, attr::IfcExtrudedAreaSolid::ExtrudedDirection)
    }

    /// How far to push.
    ///
    /// Reads the attribute `Depth : IfcPositiveLengthMeasure`.
    #[doc(alias = "Depth")]
    #[inline]
    pub fn depth(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcExtrudedAreaSolid::Depth)
    }

    /// The direction of extrusion cannot lie in the plane of the profile.
    ///
    /// Checks the rule `IfcExtrudedAreaSolid.WR31`.
    #[doc(alias = "WR31")]
    #[inline]
    pub fn check_wr31(&self) -> rt::Outcome {
        support::check(self, ifc_extruded_area_solid_wr31)
    }
}

/// The direction of extrusion cannot lie in the plane of the profile.
pub(super) fn ifc_extruded_area_solid_wr31(
    this: &Maybe<IfcExtrudedAreaSolid>,
) -> Logical {
    algorithms::ifc_dot_product(
            &new::ifc_direction(Maybe::from([0.0, 0.0, 1.0]).into_list()),
            &this.extruded_direction(),
        )
        .differs(0.0)
}
