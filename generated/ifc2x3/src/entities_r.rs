// @generated from the EXPRESS schema IFC2X3. Do not edit.
// Translated from IFC2x3 TC1, copyright buildingSMART International Limited.

//! The entities, each with its attributes and rules.
//!
//! This file contains the names that are sorted under the letter R.

use super::numbering::{self as attr, entity, ty};
use super::{access::Maybe, tables::SCHEMA, *};
use ::express_runtime::private::{
    self as support, eval, eval::{Connectives as _, Generic, Logical},
};
use ::express_runtime::{self as rt, Result};
use super::entities::*;

/// A marking on a drawing that shows the distance from an arc to its centre.
///
/// The entity `IfcRadiusDimension`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcpresentationdimensioningresource/lexical/ifcradiusdimension.htm).
///
/// Supertypes: [IfcDimensionCurveDirectedCallout], [IfcDraughtingCallout],
/// [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcDraughtingCallout::contents] (required)
///
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignments],
/// [IfcRepresentationItem::styled_by_item], [IfcDraughtingCallout::is_related_from_callout],
/// [IfcDraughtingCallout::is_related_to_callout].
///
/// Referred to as one of its supertypes by: [IfcDraughtingCalloutRelationship::relating_draughting_callout],
/// [IfcDraughtingCalloutRelationship::related_draughting_callout], [IfcAnnotationSurface::item],
/// [IfcPresentationLayerAssignment::assigned_items], [IfcRepresentation::items],
/// [IfcStyledItem::item].
///
/// Inherits rules from: [IfcDimensionCurveDirectedCallout].
pub struct IfcRadiusDimension<'m>(IfcDimensionCurveDirectedCallout<'m>);
support::entity!(IfcRadiusDimension: IfcDimensionCurveDirectedCallout, []);

impl<'m> IfcRadiusDimension<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        contents: impl rt::Input<rt::List<'m, IfcDraughtingCalloutElement<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([(attr::IfcDraughtingCallout::Contents, contents.into_item())])
    }
}

/// A handrail, balustrade or guard barrier that supports people or keeps them from falling.
///
/// The entity `IfcRailing`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcsharedbldgelements/lexical/ifcrailing.htm).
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
/// 9. [IfcRailing::predefined_type]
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
pub struct IfcRailing<'m>(IfcBuildingElement<'m>);
support::entity!(IfcRailing: IfcBuildingElement, []);
support::attributes!(IfcRailing<'m>; PREDEFINED_TYPE: IfcRailingTypeEnum = PredefinedType);

impl<'m> IfcRailing<'m> {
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

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : OPTIONAL IfcRailingTypeEnum`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcRailingTypeEnum>> {
        support::get(self, attr::IfcRailing::PredefinedType)
    }

    /// A PredefinedType of USERDEFINED needs an ObjectType.
    ///
    /// Checks the rule `IfcRailing.WR61`.
    #[doc(alias = "WR61")]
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

/// A handrail or balustrade system that is used in several places.
///
/// The entity `IfcRailingType`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcsharedbldgelements/lexical/ifcrailingtype.htm).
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
/// 10. [IfcRailingType::predefined_type] (required)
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
pub struct IfcRailingType<'m>(IfcBuildingElementType<'m>);
support::entity!(IfcRailingType: IfcBuildingElementType, []);
support::attributes!(IfcRailingType<'m>; PREDEFINED_TYPE: IfcRailingTypeEnum = PredefinedType);

impl<'m> IfcRailingType<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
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

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : IfcRailingTypeEnum`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcRailingTypeEnum> {
        support::get(self, attr::IfcRailingType::PredefinedType)
    }
}

/// A sloping way between two levels, either modelled whole or made up of inclined runs and
/// landings.
///
/// The entity `IfcRamp`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcsharedbldgelements/lexical/ifcramp.htm).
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
/// 9. [IfcRamp::shape_type] (required)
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
pub struct IfcRamp<'m>(IfcBuildingElement<'m>);
support::entity!(IfcRamp: IfcBuildingElement, []);
support::attributes!(IfcRamp<'m>; SHAPE_TYPE: IfcRampTypeEnum = ShapeType);

impl<'m> IfcRamp<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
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

    /// The layout, such as straight, turning or spiral.
    ///
    /// Reads the attribute `ShapeType : IfcRampTypeEnum`.
    #[doc(alias = "ShapeType")]
    #[inline]
    pub fn shape_type(&self) -> Result<IfcRampTypeEnum> {
        support::get(self, attr::IfcRamp::ShapeType)
    }

    /// If it has parts, they must be in one relationship, and it cannot have a shape of its own.
    ///
    /// Checks the rule `IfcRamp.WR1`.
    #[doc(alias = "WR1")]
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

/// One unbroken incline of a ramp, between landings.
///
/// The entity `IfcRampFlight`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcsharedbldgelements/lexical/ifcrampflight.htm).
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
pub struct IfcRampFlight<'m>(IfcBuildingElement<'m>);
support::entity!(IfcRampFlight: IfcBuildingElement, []);

impl<'m> IfcRampFlight<'m> {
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

/// A standard inclined run that several ramps can share.
///
/// The entity `IfcRampFlightType`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcsharedbldgelements/lexical/ifcrampflighttype.htm).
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
/// 10. [IfcRampFlightType::predefined_type] (required)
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
pub struct IfcRampFlightType<'m>(IfcBuildingElementType<'m>);
support::entity!(IfcRampFlightType: IfcBuildingElementType, []);
support::attributes!(IfcRampFlightType<'m>;
    PREDEFINED_TYPE: IfcRampFlightTypeEnum = PredefinedType);

impl<'m> IfcRampFlightType<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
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

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : IfcRampFlightTypeEnum`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcRampFlightTypeEnum> {
        support::get(self, attr::IfcRampFlightType::PredefinedType)
    }
}

/// A Bézier curve whose control points have weights.
///
/// The entity `IfcRationalBezierCurve`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcgeometryresource/lexical/ifcrationalbeziercurve.htm).
///
/// Supertypes: [IfcBezierCurve], [IfcBSplineCurve], [IfcBoundedCurve], [IfcCurve],
/// [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcBSplineCurve::degree] (required)
/// 2. [IfcBSplineCurve::control_points_list] (required)
/// 3. [IfcBSplineCurve::curve_form] (required)
/// 4. [IfcBSplineCurve::closed_curve] (required)
/// 5. [IfcBSplineCurve::self_intersect] (required)
/// 6. [IfcRationalBezierCurve::weights_data] (required)
///
/// Derived attributes: [IfcCurve::dim], [IfcBSplineCurve::control_points],
/// [IfcBSplineCurve::upper_index_on_control_points], [IfcRationalBezierCurve::weights].
///
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignments],
/// [IfcRepresentationItem::styled_by_item].
///
/// Referred to as one of its supertypes by: [IfcArbitraryOpenProfileDef::curve],
/// [IfcConnectionCurveGeometry::curve_on_relating_element],
/// [IfcConnectionCurveGeometry::curve_on_related_element],
/// [IfcPolygonalBoundedHalfSpace::polygonal_boundary], [IfcAnnotationFillArea::outer_boundary],
/// [IfcAnnotationFillArea::inner_boundaries], [IfcArbitraryClosedProfileDef::outer_curve],
/// [IfcArbitraryProfileDefWithVoids::inner_curves], [IfcCompositeCurveSegment::parent_curve],
/// [IfcCurveBoundedPlane::outer_boundary], [IfcCurveBoundedPlane::inner_boundaries],
/// [IfcEdgeCurve::edge_geometry], [IfcGeometricSet::elements], [IfcGridAxis::axis_curve],
/// [IfcOffsetCurve2D::basis_curve], [IfcOffsetCurve3D::basis_curve], [IfcPointOnCurve::basis_curve],
/// [IfcSurfaceCurveSweptAreaSolid::directrix], [IfcSweptDiskSolid::directrix],
/// [IfcTrimmedCurve::basis_curve], [IfcAnnotationSurface::item],
/// [IfcPresentationLayerAssignment::assigned_items], [IfcRepresentation::items],
/// [IfcStyledItem::item].
///
/// Inherits rules from: [IfcBSplineCurve].
pub struct IfcRationalBezierCurve<'m>(IfcBezierCurve<'m>);
support::entity!(IfcRationalBezierCurve: IfcBezierCurve, []);
support::attributes!(IfcRationalBezierCurve<'m>; WEIGHTS_DATA: rt::List<'m, f64> = WeightsData);

impl<'m> IfcRationalBezierCurve<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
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

    /// How strongly each control point pulls, in the same order as the points.
    ///
    /// Reads the attribute `WeightsData : LIST [2:?] OF REAL`.
    #[doc(alias = "WeightsData")]
    #[inline]
    pub fn weights_data(&self) -> Result<rt::List<'m, f64>> {
        support::get(self, attr::IfcRationalBezierCurve::WeightsData)
    }

    /// WeightsData as an array whose indices start at 0.
    ///
    /// Computes the derived attribute `Weights : ARRAY [0:255] OF REAL`.
    #[doc(alias = "Weights")]
    #[inline]
    pub fn weights(&self) -> Result<Option<rt::List<'m, f64>>> {
        support::get(self, attr::IfcRationalBezierCurve::Weights)
    }

    /// There must be one weight for each control point.
    ///
    /// Checks the rule `IfcRationalBezierCurve.WR1`.
    #[doc(alias = "WR1")]
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check(self, ifc_rational_bezier_curve_wr1)
    }

    /// Every weight must be greater than zero.
    ///
    /// Checks the rule `IfcRationalBezierCurve.WR2`.
    #[doc(alias = "WR2")]
    #[inline]
    pub fn check_wr2(&self) -> rt::Outcome {
        support::check(self, ifc_rational_bezier_curve_wr2)
    }
}

/// Computes the derived attribute `Weights`.
pub(super) fn ifc_rational_bezier_curve_weights<'m>(
    this: &Maybe<'m, IfcRationalBezierCurve<'m>>,
) -> Maybe<'m, Vec<f64>> {
    algorithms::ifc_list_to_array(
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
    Logical::from(algorithms::ifc_curve_weights_positive(this))
}

/// The cross section of a box-shaped tube, optionally with rounded corners.
///
/// The entity `IfcRectangleHollowProfileDef`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcprofileresource/lexical/ifcrectanglehollowprofiledef.htm).
///
/// Supertypes: [IfcRectangleProfileDef], [IfcParameterizedProfileDef], [IfcProfileDef].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcProfileDef::profile_type] (required)
/// 2. [IfcProfileDef::profile_name]
/// 3. [IfcParameterizedProfileDef::position] (required)
/// 4. [IfcRectangleProfileDef::x_dim] (required)
/// 5. [IfcRectangleProfileDef::y_dim] (required)
/// 6. [IfcRectangleHollowProfileDef::wall_thickness] (required)
/// 7. [IfcRectangleHollowProfileDef::inner_fillet_radius]
/// 8. [IfcRectangleHollowProfileDef::outer_fillet_radius]
///
/// Referred to as one of its supertypes by: [IfcCompositeProfileDef::profiles],
/// [IfcConnectionPortGeometry::profile_of_port], [IfcDerivedProfileDef::parent_profile],
/// [IfcProfileProperties::profile_definition], [IfcSectionProperties::start_profile],
/// [IfcSectionProperties::end_profile], [IfcSectionedSpine::cross_sections],
/// [IfcSweptAreaSolid::swept_area], [IfcSweptSurface::swept_curve].
pub struct IfcRectangleHollowProfileDef<'m>(IfcRectangleProfileDef<'m>);
support::entity!(IfcRectangleHollowProfileDef: IfcRectangleProfileDef, []);
support::attributes!(IfcRectangleHollowProfileDef<'m>;
    WALL_THICKNESS: IfcPositiveLengthMeasure = WallThickness,
    INNER_FILLET_RADIUS: IfcPositiveLengthMeasure = InnerFilletRadius,
    OUTER_FILLET_RADIUS: IfcPositiveLengthMeasure = OuterFilletRadius);

impl<'m> IfcRectangleHollowProfileDef<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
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
            (attr::IfcRectangleHollowProfileDef::WallThickness, wall_thickness.into_item()),
        ])
    }

    /// Reads the attribute `WallThickness : IfcPositiveLengthMeasure`.
    #[doc(alias = "WallThickness")]
    #[inline]
    pub fn wall_thickness(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcRectangleHollowProfileDef::WallThickness)
    }

    /// Reads the attribute `InnerFilletRadius : OPTIONAL IfcPositiveLengthMeasure`.
    #[doc(alias = "InnerFilletRadius")]
    #[inline]
    pub fn inner_fillet_radius(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcRectangleHollowProfileDef::InnerFilletRadius)
    }

    /// Reads the attribute `OuterFilletRadius : OPTIONAL IfcPositiveLengthMeasure`.
    #[doc(alias = "OuterFilletRadius")]
    #[inline]
    pub fn outer_fillet_radius(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcRectangleHollowProfileDef::OuterFilletRadius)
    }

    /// The wall must be thinner than half the profile in both directions.
    ///
    /// Checks the rule `IfcRectangleHollowProfileDef.WR31`.
    #[doc(alias = "WR31")]
    #[inline]
    pub fn check_wr31(&self) -> rt::Outcome {
        support::check(self, ifc_rectangle_hollow_profile_def_wr31)
    }

    /// The radius of the corners can be at most half the shorter side.
    ///
    /// Checks the rule `IfcRectangleHollowProfileDef.WR32`.
    #[doc(alias = "WR32")]
    #[inline]
    pub fn check_wr32(&self) -> rt::Outcome {
        support::check(self, ifc_rectangle_hollow_profile_def_wr32)
    }

    /// The inner fillets must fit within the profile.
    ///
    /// Checks the rule `IfcRectangleHollowProfileDef.WR33`.
    #[doc(alias = "WR33")]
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

/// A solid four-sided cross section with square corners, centred on its origin.
///
/// The entity `IfcRectangleProfileDef`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcprofileresource/lexical/ifcrectangleprofiledef.htm).
///
/// Supertypes: [IfcParameterizedProfileDef], [IfcProfileDef].
///
/// Subtypes: [IfcRectangleHollowProfileDef], [IfcRoundedRectangleProfileDef].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcProfileDef::profile_type] (required)
/// 2. [IfcProfileDef::profile_name]
/// 3. [IfcParameterizedProfileDef::position] (required)
/// 4. [IfcRectangleProfileDef::x_dim] (required)
/// 5. [IfcRectangleProfileDef::y_dim] (required)
///
/// Referred to as one of its supertypes by: [IfcCompositeProfileDef::profiles],
/// [IfcConnectionPortGeometry::profile_of_port], [IfcDerivedProfileDef::parent_profile],
/// [IfcProfileProperties::profile_definition], [IfcSectionProperties::start_profile],
/// [IfcSectionProperties::end_profile], [IfcSectionedSpine::cross_sections],
/// [IfcSweptAreaSolid::swept_area], [IfcSweptSurface::swept_curve].
pub struct IfcRectangleProfileDef<'m>(IfcParameterizedProfileDef<'m>);
support::entity!(IfcRectangleProfileDef: IfcParameterizedProfileDef, []);
support::attributes!(IfcRectangleProfileDef<'m>; X_DIM: IfcPositiveLengthMeasure = XDim,
    Y_DIM: IfcPositiveLengthMeasure = YDim);

impl<'m> IfcRectangleProfileDef<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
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

    /// The full size along X.
    ///
    /// Reads the attribute `XDim : IfcPositiveLengthMeasure`.
    #[doc(alias = "XDim")]
    #[inline]
    pub fn x_dim(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcRectangleProfileDef::XDim)
    }

    /// The full size along Y.
    ///
    /// Reads the attribute `YDim : IfcPositiveLengthMeasure`.
    #[doc(alias = "YDim")]
    #[inline]
    pub fn y_dim(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcRectangleProfileDef::YDim)
    }
}

/// A solid that narrows from a rectangle to a point, for use in Boolean modelling.
///
/// The entity `IfcRectangularPyramid`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcgeometricmodelresource/lexical/ifcrectangularpyramid.htm).
///
/// Supertypes: [IfcCsgPrimitive3D], [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcCsgPrimitive3D::position] (required)
/// 2. [IfcRectangularPyramid::x_length] (required)
/// 3. [IfcRectangularPyramid::y_length] (required)
/// 4. [IfcRectangularPyramid::height] (required)
///
/// Derived attributes: [IfcCsgPrimitive3D::dim].
///
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignments],
/// [IfcRepresentationItem::styled_by_item].
///
/// Referred to as one of its supertypes by: [IfcBooleanResult::first_operand],
/// [IfcBooleanResult::second_operand], [IfcCsgSolid::tree_root_expression],
/// [IfcAnnotationSurface::item], [IfcPresentationLayerAssignment::assigned_items],
/// [IfcRepresentation::items], [IfcStyledItem::item].
pub struct IfcRectangularPyramid<'m>(IfcCsgPrimitive3D<'m>);
support::entity!(IfcRectangularPyramid: IfcCsgPrimitive3D, []);
support::attributes!(IfcRectangularPyramid<'m>; X_LENGTH: IfcPositiveLengthMeasure = XLength,
    Y_LENGTH: IfcPositiveLengthMeasure = YLength, HEIGHT: IfcPositiveLengthMeasure = Height);

impl<'m> IfcRectangularPyramid<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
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

    /// Reads the attribute `XLength : IfcPositiveLengthMeasure`.
    #[doc(alias = "XLength")]
    #[inline]
    pub fn x_length(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcRectangularPyramid::XLength)
    }

    /// Reads the attribute `YLength : IfcPositiveLengthMeasure`.
    #[doc(alias = "YLength")]
    #[inline]
    pub fn y_length(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcRectangularPyramid::YLength)
    }

    /// Reads the attribute `Height : IfcPositiveLengthMeasure`.
    #[doc(alias = "Height")]
    #[inline]
    pub fn height(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcRectangularPyramid::Height)
    }
}

/// A four-sided patch cut from a surface by limiting each of the surface's own two coordinates, u
/// and v, to a range.
///
/// The entity `IfcRectangularTrimmedSurface`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcgeometryresource/lexical/ifcrectangulartrimmedsurface.htm).
///
/// Supertypes: [IfcBoundedSurface], [IfcSurface], [IfcGeometricRepresentationItem],
/// [IfcRepresentationItem].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRectangularTrimmedSurface::basis_surface] (required)
/// 2. [IfcRectangularTrimmedSurface::u1] (required)
/// 3. [IfcRectangularTrimmedSurface::v1] (required)
/// 4. [IfcRectangularTrimmedSurface::u2] (required)
/// 5. [IfcRectangularTrimmedSurface::v2] (required)
/// 6. [IfcRectangularTrimmedSurface::usense] (required)
/// 7. [IfcRectangularTrimmedSurface::vsense] (required)
///
/// Derived attributes: [IfcRectangularTrimmedSurface::dim].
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
pub struct IfcRectangularTrimmedSurface<'m>(IfcBoundedSurface<'m>);
support::entity!(IfcRectangularTrimmedSurface: IfcBoundedSurface, []);
support::attributes!(IfcRectangularTrimmedSurface<'m>;
    BASIS_SURFACE: IfcSurface<'m> = BasisSurface, U1: IfcParameterValue = U1,
    V1: IfcParameterValue = V1, U2: IfcParameterValue = U2, V2: IfcParameterValue = V2,
    USENSE: bool = Usense, VSENSE: bool = Vsense);

impl<'m> IfcRectangularTrimmedSurface<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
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
            (attr::IfcRectangularTrimmedSurface::BasisSurface, basis_surface.into_item()),
            (attr::IfcRectangularTrimmedSurface::U1, u1.into_item()),
            (attr::IfcRectangularTrimmedSurface::V1, v1.into_item()),
            (attr::IfcRectangularTrimmedSurface::U2, u2.into_item()),
            (attr::IfcRectangularTrimmedSurface::V2, v2.into_item()),
            (attr::IfcRectangularTrimmedSurface::Usense, usense.into_item()),
            (attr::IfcRectangularTrimmedSurface::Vsense, vsense.into_item()),
        ])
    }

    /// The surface that the patch is cut from.
    ///
    /// Reads the attribute `BasisSurface : IfcSurface`.
    #[doc(alias = "BasisSurface")]
    #[inline]
    pub fn basis_surface(&self) -> Result<IfcSurface<'m>> {
        support::get(self, attr::IfcRectangularTrimmedSurface::BasisSurface)
    }

    /// Where the patch starts in u, the first of the two coordinates that locate a point on the
    /// surface.
    ///
    /// Reads the attribute `U1 : IfcParameterValue`.
    #[doc(alias = "U1")]
    #[inline]
    pub fn u1(&self) -> Result<IfcParameterValue> {
        support::get(self, attr::IfcRectangularTrimmedSurface::U1)
    }

    /// Where the patch starts in v, the second of the two coordinates that locate a point on the
    /// surface.
    ///
    /// Reads the attribute `V1 : IfcParameterValue`.
    #[doc(alias = "V1")]
    #[inline]
    pub fn v1(&self) -> Result<IfcParameterValue> {
        support::get(self, attr::IfcRectangularTrimmedSurface::V1)
    }

    /// Where the patch ends in u, the first of the two coordinates that locate a point on the surface.
    ///
    /// Reads the attribute `U2 : IfcParameterValue`.
    #[doc(alias = "U2")]
    #[inline]
    pub fn u2(&self) -> Result<IfcParameterValue> {
        support::get(self, attr::IfcRectangularTrimmedSurface::U2)
    }

    /// Where the patch ends in v, the second of the two coordinates that locate a point on the surface.
    ///
    /// Reads the attribute `V2 : IfcParameterValue`.
    #[doc(alias = "V2")]
    #[inline]
    pub fn v2(&self) -> Result<IfcParameterValue> {
        support::get(self, attr::IfcRectangularTrimmedSurface::V2)
    }

    /// False if the patch's u runs against that of the underlying surface.
    ///
    /// Reads the attribute `Usense : BOOLEAN`.
    #[doc(alias = "Usense")]
    #[inline]
    pub fn usense(&self) -> Result<bool> {
        support::get(self, attr::IfcRectangularTrimmedSurface::Usense)
    }

    /// False if the patch's v runs against that of the underlying surface.
    ///
    /// Reads the attribute `Vsense : BOOLEAN`.
    #[doc(alias = "Vsense")]
    #[inline]
    pub fn vsense(&self) -> Result<bool> {
        support::get(self, attr::IfcRectangularTrimmedSurface::Vsense)
    }

    /// How many coordinates a point of this geometry has, which here is always 3.
    ///
    /// Computes the derived attribute `Dim : IfcDimensionCount`.
    #[doc(alias = "Dim")]
    #[inline]
    pub fn dim(&self) -> Result<Option<IfcDimensionCount>> {
        support::get(self, attr::IfcRectangularTrimmedSurface::Dim)
    }

    /// U1 and U2 must differ.
    ///
    /// Checks the rule `IfcRectangularTrimmedSurface.WR1`.
    #[doc(alias = "WR1")]
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check(self, ifc_rectangular_trimmed_surface_wr1)
    }

    /// V1 and V2 must differ.
    ///
    /// Checks the rule `IfcRectangularTrimmedSurface.WR2`.
    #[doc(alias = "WR2")]
    #[inline]
    pub fn check_wr2(&self) -> rt::Outcome {
        support::check(self, ifc_rectangular_trimmed_surface_wr2)
    }

    /// Usense must be true exactly if U2 is above U1, unless the surface closes on itself in U.
    ///
    /// Checks the rule `IfcRectangularTrimmedSurface.WR3`.
    #[doc(alias = "WR3")]
    #[inline]
    pub fn check_wr3(&self) -> rt::Outcome {
        support::check(self, ifc_rectangular_trimmed_surface_wr3)
    }

    /// Vsense must be true exactly if V2 is above V1.
    ///
    /// Checks the rule `IfcRectangularTrimmedSurface.WR4`.
    #[doc(alias = "WR4")]
    #[inline]
    pub fn check_wr4(&self) -> rt::Outcome {
        support::check(self, ifc_rectangular_trimmed_surface_wr4)
    }
}

/// Computes the derived attribute `Dim`.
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

/// Links prices or other amounts to the document that they come from.
///
/// The entity `IfcReferencesValueDocument`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifccostresource/lexical/ifcreferencesvaluedocument.htm).
///
/// Attributes, in the order in which a file lists them:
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
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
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

    /// The source, for example a supplier catalogue or a quote.
    ///
    /// Reads the attribute `ReferencedDocument : IfcDocumentSelect`.
    #[doc(alias = "ReferencedDocument")]
    #[inline]
    pub fn referenced_document(&self) -> Result<IfcDocumentSelect<'m>> {
        support::get(self, attr::IfcReferencesValueDocument::ReferencedDocument)
    }

    /// The amounts taken from it.
    ///
    /// Reads the attribute `ReferencingValues : SET [1:?] OF IfcAppliedValue`.
    #[doc(alias = "ReferencingValues")]
    #[inline]
    pub fn referencing_values(&self) -> Result<rt::List<'m, IfcAppliedValue<'m>>> {
        support::get(self, attr::IfcReferencesValueDocument::ReferencingValues)
    }

    /// Reads the attribute `Name : OPTIONAL IfcLabel`.
    #[doc(alias = "Name")]
    #[inline]
    pub fn name(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcReferencesValueDocument::Name)
    }

    /// Reads the attribute `Description : OPTIONAL IfcText`.
    #[doc(alias = "Description")]
    #[inline]
    pub fn description(&self) -> Result<Option<IfcText<'m>>> {
        support::get(self, attr::IfcReferencesValueDocument::Description)
    }
}

/// A log of values taken at a fixed interval, so that they need no timestamps.
///
/// The entity `IfcRegularTimeSeries`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifctimeseriesresource/lexical/ifcregulartimeseries.htm).
///
/// Supertypes: [IfcTimeSeries].
///
/// Attributes, in the order in which a file lists them:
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
/// Inherited inverse attributes: [IfcTimeSeries::documented_by].
///
/// Referred to as one of its supertypes by: [IfcFluidFlowProperties::flow_condition_time_series],
/// [IfcFluidFlowProperties::velocity_time_series], [IfcFluidFlowProperties::flowrate_time_series],
/// [IfcFluidFlowProperties::pressure_time_series],
/// [IfcFluidFlowProperties::wet_bulb_temperature_time_series],
/// [IfcFluidFlowProperties::temperature_time_series], [IfcMetric::data_value],
/// [IfcPropertyReferenceValue::property_reference], [IfcSoundValue::sound_level_time_series],
/// [IfcSpaceThermalLoadProperties::thermal_load_time_series_values],
/// [IfcTimeSeriesReferenceRelationship::referenced_time_series],
/// [IfcTimeSeriesSchedule::time_series].
pub struct IfcRegularTimeSeries<'m>(IfcTimeSeries<'m>);
support::entity!(IfcRegularTimeSeries: IfcTimeSeries, []);
support::attributes!(IfcRegularTimeSeries<'m>; TIME_STEP: IfcTimeMeasure = TimeStep,
    VALUES: rt::List<'m, IfcTimeSeriesValue<'m>> = Values);

impl<'m> IfcRegularTimeSeries<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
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

    /// Reads the attribute `TimeStep : IfcTimeMeasure`.
    #[doc(alias = "TimeStep")]
    #[inline]
    pub fn time_step(&self) -> Result<IfcTimeMeasure> {
        support::get(self, attr::IfcRegularTimeSeries::TimeStep)
    }

    /// Reads the attribute `Values : LIST [1:?] OF IfcTimeSeriesValue`.
    #[doc(alias = "Values")]
    #[inline]
    pub fn values(&self) -> Result<rt::List<'m, IfcTimeSeriesValue<'m>>> {
        support::get(self, attr::IfcRegularTimeSeries::Values)
    }
}

/// The steel grade, size and number of like bars in a concrete cross section.
///
/// The entity `IfcReinforcementBarProperties`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcprofilepropertyresource/lexical/ifcreinforcementbarproperties.htm).
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcReinforcementBarProperties::total_cross_section_area] (required)
/// 2. [IfcReinforcementBarProperties::steel_grade] (required)
/// 3. [IfcReinforcementBarProperties::bar_surface]
/// 4. [IfcReinforcementBarProperties::effective_depth]
/// 5. [IfcReinforcementBarProperties::nominal_bar_diameter]
/// 6. [IfcReinforcementBarProperties::bar_count]
///
/// Referred to by: [IfcSectionReinforcementProperties::cross_section_reinforcement_definitions].
pub struct IfcReinforcementBarProperties<'m>(rt::Instance<'m>);
support::entity!(IfcReinforcementBarProperties, []);
support::attributes!(IfcReinforcementBarProperties<'m>;
    TOTAL_CROSS_SECTION_AREA: IfcAreaMeasure = TotalCrossSectionArea,
    STEEL_GRADE: IfcLabel<'m> = SteelGrade, BAR_SURFACE: IfcReinforcingBarSurfaceEnum = BarSurface,
    EFFECTIVE_DEPTH: IfcLengthMeasure = EffectiveDepth,
    NOMINAL_BAR_DIAMETER: IfcPositiveLengthMeasure = NominalBarDiameter,
    BAR_COUNT: IfcCountMeasure = BarCount);

impl<'m> IfcReinforcementBarProperties<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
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

    /// Reads the attribute `TotalCrossSectionArea : IfcAreaMeasure`.
    #[doc(alias = "TotalCrossSectionArea")]
    #[inline]
    pub fn total_cross_section_area(&self) -> Result<IfcAreaMeasure> {
        support::get(self, attr::IfcReinforcementBarProperties::TotalCrossSectionArea)
    }

    /// Reads the attribute `SteelGrade : IfcLabel`.
    #[doc(alias = "SteelGrade")]
    #[inline]
    pub fn steel_grade(&self) -> Result<IfcLabel<'m>> {
        support::get(self, attr::IfcReinforcementBarProperties::SteelGrade)
    }

    /// Reads the attribute `BarSurface : OPTIONAL IfcReinforcingBarSurfaceEnum`.
    #[doc(alias = "BarSurface")]
    #[inline]
    pub fn bar_surface(&self) -> Result<Option<IfcReinforcingBarSurfaceEnum>> {
        support::get(self, attr::IfcReinforcementBarProperties::BarSurface)
    }

    /// Reads the attribute `EffectiveDepth : OPTIONAL IfcLengthMeasure`.
    #[doc(alias = "EffectiveDepth")]
    #[inline]
    pub fn effective_depth(&self) -> Result<Option<IfcLengthMeasure>> {
        support::get(self, attr::IfcReinforcementBarProperties::EffectiveDepth)
    }

    /// Reads the attribute `NominalBarDiameter : OPTIONAL IfcPositiveLengthMeasure`.
    #[doc(alias = "NominalBarDiameter")]
    #[inline]
    pub fn nominal_bar_diameter(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcReinforcementBarProperties::NominalBarDiameter)
    }

    /// Reads the attribute `BarCount : OPTIONAL IfcCountMeasure`.
    #[doc(alias = "BarCount")]
    #[inline]
    pub fn bar_count(&self) -> Result<Option<IfcCountMeasure>> {
        support::get(self, attr::IfcReinforcementBarProperties::BarCount)
    }
}

/// A summary of the steel in a concrete element, section by section, without modelling each bar.
///
/// The entity `IfcReinforcementDefinitionProperties`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcstructuralelementsdomain/lexical/ifcreinforcementdefinitionproperties.htm).
///
/// Supertypes: [IfcPropertySetDefinition], [IfcPropertyDefinition], [IfcRoot].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcReinforcementDefinitionProperties::definition_type]
/// 6. [IfcReinforcementDefinitionProperties::reinforcement_section_definitions] (required)
///
/// Inherited inverse attributes: [IfcPropertyDefinition::has_associations],
/// [IfcPropertySetDefinition::property_definition_of], [IfcPropertySetDefinition::defines_type].
///
/// Referred to as one of its supertypes by: [IfcRelDefinesByProperties::relating_property_definition],
/// [IfcTypeObject::has_property_sets], [IfcRelAssociates::related_objects].
///
/// Must be unique: `GlobalId`.
pub struct IfcReinforcementDefinitionProperties<'m>(IfcPropertySetDefinition<'m>);
support::entity!(IfcReinforcementDefinitionProperties: IfcPropertySetDefinition, []);
support::attributes!(IfcReinforcementDefinitionProperties<'m>;
    DEFINITION_TYPE: IfcLabel<'m> = DefinitionType,
    REINFORCEMENT_SECTION_DEFINITIONS: rt::List<'m, IfcSectionReinforcementProperties<'m>> = ReinforcementSectionDefinitions);

impl<'m> IfcReinforcementDefinitionProperties<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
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

    /// Reads the attribute `DefinitionType : OPTIONAL IfcLabel`.
    #[doc(alias = "DefinitionType")]
    #[inline]
    pub fn definition_type(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcReinforcementDefinitionProperties::DefinitionType)
    }

    /// Reads the attribute `ReinforcementSectionDefinitions : LIST [1:?] OF
    /// IfcSectionReinforcementProperties`.
    #[doc(alias = "ReinforcementSectionDefinitions")]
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

/// A steel rod (rebar) cast into concrete to take tension, or a set of such rods.
///
/// The entity `IfcReinforcingBar`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcstructuralelementsdomain/lexical/ifcreinforcingbar.htm).
///
/// Supertypes: [IfcReinforcingElement], [IfcBuildingElementComponent], [IfcBuildingElement],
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
/// 9. [IfcReinforcingElement::steel_grade]
/// 10. [IfcReinforcingBar::nominal_diameter] (required)
/// 11. [IfcReinforcingBar::cross_section_area] (required)
/// 12. [IfcReinforcingBar::bar_length]
/// 13. [IfcReinforcingBar::bar_role] (required)
/// 14. [IfcReinforcingBar::bar_surface]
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
pub struct IfcReinforcingBar<'m>(IfcReinforcingElement<'m>);
support::entity!(IfcReinforcingBar: IfcReinforcingElement, []);
support::attributes!(IfcReinforcingBar<'m>;
    NOMINAL_DIAMETER: IfcPositiveLengthMeasure = NominalDiameter,
    CROSS_SECTION_AREA: IfcAreaMeasure = CrossSectionArea,
    BAR_LENGTH: IfcPositiveLengthMeasure = BarLength,
    BAR_ROLE: IfcReinforcingBarRoleEnum = BarRole,
    BAR_SURFACE: IfcReinforcingBarSurfaceEnum = BarSurface);

impl<'m> IfcReinforcingBar<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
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

    /// Reads the attribute `NominalDiameter : IfcPositiveLengthMeasure`.
    #[doc(alias = "NominalDiameter")]
    #[inline]
    pub fn nominal_diameter(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcReinforcingBar::NominalDiameter)
    }

    /// Reads the attribute `CrossSectionArea : IfcAreaMeasure`.
    #[doc(alias = "CrossSectionArea")]
    #[inline]
    pub fn cross_section_area(&self) -> Result<IfcAreaMeasure> {
        support::get(self, attr::IfcReinforcingBar::CrossSectionArea)
    }

    /// Reads the attribute `BarLength : OPTIONAL IfcPositiveLengthMeasure`.
    #[doc(alias = "BarLength")]
    #[inline]
    pub fn bar_length(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcReinforcingBar::BarLength)
    }

    /// Reads the attribute `BarRole : IfcReinforcingBarRoleEnum`.
    #[doc(alias = "BarRole")]
    #[inline]
    pub fn bar_role(&self) -> Result<IfcReinforcingBarRoleEnum> {
        support::get(self, attr::IfcReinforcingBar::BarRole)
    }

    /// Reads the attribute `BarSurface : OPTIONAL IfcReinforcingBarSurfaceEnum`.
    #[doc(alias = "BarSurface")]
    #[inline]
    pub fn bar_surface(&self) -> Result<Option<IfcReinforcingBarSurfaceEnum>> {
        support::get(self, attr::IfcReinforcingBar::BarSurface)
    }

    /// A BarRole of USERDEFINED needs an ObjectType.
    ///
    /// Checks the rule `IfcReinforcingBar.WR1`.
    #[doc(alias = "WR1")]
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

/// The base of the bars, meshes and tendons that strengthen concrete from inside.
///
/// The abstract entity `IfcReinforcingElement`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcstructuralelementsdomain/lexical/ifcreinforcingelement.htm).
///
/// Supertypes: [IfcBuildingElementComponent], [IfcBuildingElement], [IfcElement], [IfcProduct],
/// [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcReinforcingBar], [IfcReinforcingMesh], [IfcTendon], [IfcTendonAnchor].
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
/// 9. [IfcReinforcingElement::steel_grade]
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
pub struct IfcReinforcingElement<'m>(IfcBuildingElementComponent<'m>);
support::entity!(IfcReinforcingElement: IfcBuildingElementComponent, []);
support::attributes!(IfcReinforcingElement<'m>; STEEL_GRADE: IfcLabel<'m> = SteelGrade);

impl<'m> IfcReinforcingElement<'m> {
    /// Reads the attribute `SteelGrade : OPTIONAL IfcLabel`.
    #[doc(alias = "SteelGrade")]
    #[inline]
    pub fn steel_grade(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcReinforcingElement::SteelGrade)
    }
}

/// A welded grid of steel wires laid in concrete.
///
/// The entity `IfcReinforcingMesh`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcstructuralelementsdomain/lexical/ifcreinforcingmesh.htm).
///
/// Supertypes: [IfcReinforcingElement], [IfcBuildingElementComponent], [IfcBuildingElement],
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
pub struct IfcReinforcingMesh<'m>(IfcReinforcingElement<'m>);
support::entity!(IfcReinforcingMesh: IfcReinforcingElement, []);
support::attributes!(IfcReinforcingMesh<'m>; MESH_LENGTH: IfcPositiveLengthMeasure = MeshLength,
    MESH_WIDTH: IfcPositiveLengthMeasure = MeshWidth,
    LONGITUDINAL_BAR_NOMINAL_DIAMETER: IfcPositiveLengthMeasure = LongitudinalBarNominalDiameter,
    TRANSVERSE_BAR_NOMINAL_DIAMETER: IfcPositiveLengthMeasure = TransverseBarNominalDiameter,
    LONGITUDINAL_BAR_CROSS_SECTION_AREA: IfcAreaMeasure = LongitudinalBarCrossSectionArea,
    TRANSVERSE_BAR_CROSS_SECTION_AREA: IfcAreaMeasure = TransverseBarCrossSectionArea,
    LONGITUDINAL_BAR_SPACING: IfcPositiveLengthMeasure = LongitudinalBarSpacing,
    TRANSVERSE_BAR_SPACING: IfcPositiveLengthMeasure = TransverseBarSpacing);

impl<'m> IfcReinforcingMesh<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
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

    /// Reads the attribute `MeshLength : OPTIONAL IfcPositiveLengthMeasure`.
    #[doc(alias = "MeshLength")]
    #[inline]
    pub fn mesh_length(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcReinforcingMesh::MeshLength)
    }

    /// Reads the attribute `MeshWidth : OPTIONAL IfcPositiveLengthMeasure`.
    #[doc(alias = "MeshWidth")]
    #[inline]
    pub fn mesh_width(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcReinforcingMesh::MeshWidth)
    }

    /// Reads the attribute `LongitudinalBarNominalDiameter : IfcPositiveLengthMeasure`.
    #[doc(alias = "LongitudinalBarNominalDiameter")]
    #[inline]
    pub fn longitudinal_bar_nominal_diameter(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcReinforcingMesh::LongitudinalBarNominalDiameter)
    }

    /// Reads the attribute `TransverseBarNominalDiameter : IfcPositiveLengthMeasure`.
    #[doc(alias = "TransverseBarNominalDiameter")]
    #[inline]
    pub fn transverse_bar_nominal_diameter(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcReinforcingMesh::TransverseBarNominalDiameter)
    }

    /// Reads the attribute `LongitudinalBarCrossSectionArea : IfcAreaMeasure`.
    #[doc(alias = "LongitudinalBarCrossSectionArea")]
    #[inline]
    pub fn longitudinal_bar_cross_section_area(&self) -> Result<IfcAreaMeasure> {
        support::get(self, attr::IfcReinforcingMesh::LongitudinalBarCrossSectionArea)
    }

    /// Reads the attribute `TransverseBarCrossSectionArea : IfcAreaMeasure`.
    #[doc(alias = "TransverseBarCrossSectionArea")]
    #[inline]
    pub fn transverse_bar_cross_section_area(&self) -> Result<IfcAreaMeasure> {
        support::get(self, attr::IfcReinforcingMesh::TransverseBarCrossSectionArea)
    }

    /// Reads the attribute `LongitudinalBarSpacing : IfcPositiveLengthMeasure`.
    #[doc(alias = "LongitudinalBarSpacing")]
    #[inline]
    pub fn longitudinal_bar_spacing(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcReinforcingMesh::LongitudinalBarSpacing)
    }

    /// Reads the attribute `TransverseBarSpacing : IfcPositiveLengthMeasure`.
    #[doc(alias = "TransverseBarSpacing")]
    #[inline]
    pub fn transverse_bar_spacing(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcReinforcingMesh::TransverseBarSpacing)
    }
}

/// Links a whole to its parts, in no particular order. It builds the tree of project, site,
/// building and storeys, and splits assemblies into pieces.
///
/// The entity `IfcRelAggregates`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifckernel/lexical/ifcrelaggregates.htm).
///
/// Supertypes: [IfcRelDecomposes], [IfcRelationship], [IfcRoot].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcRelDecomposes::relating_object] (required)
/// 6. [IfcRelDecomposes::related_objects] (required)
///
/// Referred to as one of its supertypes by: [IfcRelAssociates::related_objects].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcRelDecomposes].
pub struct IfcRelAggregates<'m>(IfcRelDecomposes<'m>);
support::entity!(IfcRelAggregates: IfcRelDecomposes, []);

impl<'m> IfcRelAggregates<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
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

/// The base of relationships that tie objects to a group, task, actor, resource, control or
/// product, without making them its parts.
///
/// The abstract entity `IfcRelAssigns`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifckernel/lexical/ifcrelassigns.htm).
///
/// Supertypes: [IfcRelationship], [IfcRoot].
///
/// Subtypes: [IfcRelAssignsToActor], [IfcRelAssignsToControl], [IfcRelAssignsToGroup],
/// [IfcRelAssignsToProcess], [IfcRelAssignsToProduct], [IfcRelAssignsToResource].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcRelAssigns::related_objects] (required)
/// 6. [IfcRelAssigns::related_objects_type]
///
/// Referred to as one of its supertypes by: [IfcRelAssociates::related_objects].
///
/// Must be unique: `GlobalId`.
pub struct IfcRelAssigns<'m>(IfcRelationship<'m>);
support::entity!(IfcRelAssigns: IfcRelationship, []);
support::attributes!(IfcRelAssigns<'m>;
    RELATED_OBJECTS: rt::List<'m, IfcObjectDefinition<'m>> = RelatedObjects,
    RELATED_OBJECTS_TYPE: IfcObjectTypeEnum = RelatedObjectsType);

impl<'m> IfcRelAssigns<'m> {
    /// The objects being assigned, such as a group's members. Each subtype adds the other end.
    ///
    /// Reads the attribute `RelatedObjects : SET [1:?] OF IfcObjectDefinition`.
    #[doc(alias = "RelatedObjects")]
    #[inline]
    pub fn related_objects(&self) -> Result<rt::List<'m, IfcObjectDefinition<'m>>> {
        support::get(self, attr::IfcRelAssigns::RelatedObjects)
    }

    /// An old hint at what family the assigned objects belong to, normally left unset.
    ///
    /// Reads the attribute `RelatedObjectsType : OPTIONAL IfcObjectTypeEnum`.
    #[doc(alias = "RelatedObjectsType")]
    #[inline]
    pub fn related_objects_type(&self) -> Result<Option<IfcObjectTypeEnum>> {
        support::get(self, attr::IfcRelAssigns::RelatedObjectsType)
    }

    /// Every related object must be of the kind that RelatedObjectsType names.
    ///
    /// Checks the rule `IfcRelAssigns.WR1`.
    #[doc(alias = "WR1")]
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check(self, ifc_rel_assigns_wr1)
    }
}

/// Every related object must be of the kind that RelatedObjectsType names.
pub(super) fn ifc_rel_assigns_wr1(this: &Maybe<IfcRelAssigns>) -> Logical {
    algorithms::ifc_correct_object_assignment(
            &this.related_objects_type(),
            &this.related_objects(),
        )
        .logical()
}

/// Puts a task into a work schedule, together with its dates.
///
/// The entity `IfcRelAssignsTasks`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcprocessextension/lexical/ifcrelassignstasks.htm).
///
/// Supertypes: [IfcRelAssignsToControl], [IfcRelAssigns], [IfcRelationship], [IfcRoot].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcRelAssigns::related_objects] (required)
/// 6. [IfcRelAssigns::related_objects_type]
/// 7. [IfcRelAssignsToControl::relating_control] (required)
/// 8. [IfcRelAssignsTasks::time_for_task]
///
/// Referred to as one of its supertypes by: [IfcRelAssociates::related_objects].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcRelAssignsToControl], [IfcRelAssigns].
pub struct IfcRelAssignsTasks<'m>(IfcRelAssignsToControl<'m>);
support::entity!(IfcRelAssignsTasks: IfcRelAssignsToControl, []);
support::attributes!(IfcRelAssignsTasks<'m>;
    TIME_FOR_TASK: IfcScheduleTimeControl<'m> = TimeForTask);

impl<'m> IfcRelAssignsTasks<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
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

    /// The task's dates and durations in this schedule.
    ///
    /// Reads the attribute `TimeForTask : OPTIONAL IfcScheduleTimeControl`.
    #[doc(alias = "TimeForTask")]
    #[inline]
    pub fn time_for_task(&self) -> Result<Option<IfcScheduleTimeControl<'m>>> {
        support::get(self, attr::IfcRelAssignsTasks::TimeForTask)
    }

    /// Exactly one task can be assigned.
    ///
    /// Checks the rule `IfcRelAssignsTasks.WR1`.
    #[doc(alias = "WR1")]
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check(self, ifc_rel_assigns_tasks_wr1)
    }

    /// What is assigned must be a task.
    ///
    /// Checks the rule `IfcRelAssignsTasks.WR2`.
    #[doc(alias = "WR2")]
    #[inline]
    pub fn check_wr2(&self) -> rt::Outcome {
        support::check(self, ifc_rel_assigns_tasks_wr2)
    }

    /// The task must be assigned to a work plan or a work schedule.
    ///
    /// Checks the rule `IfcRelAssignsTasks.WR3`.
    #[doc(alias = "WR3")]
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

/// Ties objects to whoever is responsible for them or uses them.
///
/// The entity `IfcRelAssignsToActor`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifckernel/lexical/ifcrelassignstoactor.htm).
///
/// Supertypes: [IfcRelAssigns], [IfcRelationship], [IfcRoot].
///
/// Subtypes: [IfcRelOccupiesSpaces].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcRelAssigns::related_objects] (required)
/// 6. [IfcRelAssigns::related_objects_type]
/// 7. [IfcRelAssignsToActor::relating_actor] (required)
/// 8. [IfcRelAssignsToActor::acting_role]
///
/// Referred to as one of its supertypes by: [IfcRelAssociates::related_objects].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcRelAssigns].
pub struct IfcRelAssignsToActor<'m>(IfcRelAssigns<'m>);
support::entity!(IfcRelAssignsToActor: IfcRelAssigns, []);
support::attributes!(IfcRelAssignsToActor<'m>; RELATING_ACTOR: IfcActor<'m> = RelatingActor,
    ACTING_ROLE: IfcActorRole<'m> = ActingRole);

impl<'m> IfcRelAssignsToActor<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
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

    /// The person or organization that receives the objects.
    ///
    /// Reads the attribute `RelatingActor : IfcActor`.
    #[doc(alias = "RelatingActor")]
    #[inline]
    pub fn relating_actor(&self) -> Result<IfcActor<'m>> {
        support::get(self, attr::IfcRelAssignsToActor::RelatingActor)
    }

    /// The capacity in which they deal with the objects.
    ///
    /// Reads the attribute `ActingRole : OPTIONAL IfcActorRole`.
    #[doc(alias = "ActingRole")]
    #[inline]
    pub fn acting_role(&self) -> Result<Option<IfcActorRole<'m>>> {
        support::get(self, attr::IfcRelAssignsToActor::ActingRole)
    }

    /// An object cannot be assigned to itself.
    ///
    /// Checks the rule `IfcRelAssignsToActor.WR1`.
    #[doc(alias = "WR1")]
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

/// Puts objects under a schedule, cost item, permit or other thing that governs them.
///
/// The entity `IfcRelAssignsToControl`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifckernel/lexical/ifcrelassignstocontrol.htm).
///
/// Supertypes: [IfcRelAssigns], [IfcRelationship], [IfcRoot].
///
/// Subtypes: [IfcRelAssignsTasks], [IfcRelAssignsToProjectOrder], [IfcRelSchedulesCostItems].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcRelAssigns::related_objects] (required)
/// 6. [IfcRelAssigns::related_objects_type]
/// 7. [IfcRelAssignsToControl::relating_control] (required)
///
/// Referred to as one of its supertypes by: [IfcRelAssociates::related_objects].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcRelAssigns].
pub struct IfcRelAssignsToControl<'m>(IfcRelAssigns<'m>);
support::entity!(IfcRelAssignsToControl: IfcRelAssigns, []);
support::attributes!(IfcRelAssignsToControl<'m>;
    RELATING_CONTROL: IfcControl<'m> = RelatingControl);

impl<'m> IfcRelAssignsToControl<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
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

    /// The governing side, such as the schedule or cost item.
    ///
    /// Reads the attribute `RelatingControl : IfcControl`.
    #[doc(alias = "RelatingControl")]
    #[inline]
    pub fn relating_control(&self) -> Result<IfcControl<'m>> {
        support::get(self, attr::IfcRelAssignsToControl::RelatingControl)
    }

    /// An object cannot be assigned to itself.
    ///
    /// Checks the rule `IfcRelAssignsToControl.WR1`.
    #[doc(alias = "WR1")]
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

/// Makes objects members of a group, such as a system or zone.
///
/// The entity `IfcRelAssignsToGroup`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifckernel/lexical/ifcrelassignstogroup.htm).
///
/// Supertypes: [IfcRelAssigns], [IfcRelationship], [IfcRoot].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcRelAssigns::related_objects] (required)
/// 6. [IfcRelAssigns::related_objects_type]
/// 7. [IfcRelAssignsToGroup::relating_group] (required)
///
/// Referred to as one of its supertypes by: [IfcRelAssociates::related_objects].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcRelAssigns].
pub struct IfcRelAssignsToGroup<'m>(IfcRelAssigns<'m>);
support::entity!(IfcRelAssignsToGroup: IfcRelAssigns, []);
support::attributes!(IfcRelAssignsToGroup<'m>; RELATING_GROUP: IfcGroup<'m> = RelatingGroup);

impl<'m> IfcRelAssignsToGroup<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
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

    /// The parent: the group that the members belong to.
    ///
    /// Reads the attribute `RelatingGroup : IfcGroup`.
    #[doc(alias = "RelatingGroup")]
    #[inline]
    pub fn relating_group(&self) -> Result<IfcGroup<'m>> {
        support::get(self, attr::IfcRelAssignsToGroup::RelatingGroup)
    }

    /// An object cannot be assigned to itself.
    ///
    /// Checks the rule `IfcRelAssignsToGroup.WR1`.
    #[doc(alias = "WR1")]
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

/// Ties a task or other process to the things that it needs or works on.
///
/// The entity `IfcRelAssignsToProcess`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifckernel/lexical/ifcrelassignstoprocess.htm).
///
/// Supertypes: [IfcRelAssigns], [IfcRelationship], [IfcRoot].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcRelAssigns::related_objects] (required)
/// 6. [IfcRelAssigns::related_objects_type]
/// 7. [IfcRelAssignsToProcess::relating_process] (required)
/// 8. [IfcRelAssignsToProcess::quantity_in_process]
///
/// Referred to as one of its supertypes by: [IfcRelAssociates::related_objects].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcRelAssigns].
pub struct IfcRelAssignsToProcess<'m>(IfcRelAssigns<'m>);
support::entity!(IfcRelAssignsToProcess: IfcRelAssigns, []);
support::attributes!(IfcRelAssignsToProcess<'m>;
    RELATING_PROCESS: IfcProcess<'m> = RelatingProcess,
    QUANTITY_IN_PROCESS: IfcMeasureWithUnit<'m> = QuantityInProcess);

impl<'m> IfcRelAssignsToProcess<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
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

    /// The task or other process that takes the objects as inputs.
    ///
    /// Reads the attribute `RelatingProcess : IfcProcess`.
    #[doc(alias = "RelatingProcess")]
    #[inline]
    pub fn relating_process(&self) -> Result<IfcProcess<'m>> {
        support::get(self, attr::IfcRelAssignsToProcess::RelatingProcess)
    }

    /// How much of the input the process handles.
    ///
    /// Reads the attribute `QuantityInProcess : OPTIONAL IfcMeasureWithUnit`.
    #[doc(alias = "QuantityInProcess")]
    #[inline]
    pub fn quantity_in_process(&self) -> Result<Option<IfcMeasureWithUnit<'m>>> {
        support::get(self, attr::IfcRelAssignsToProcess::QuantityInProcess)
    }

    /// An object cannot be assigned to itself.
    ///
    /// Checks the rule `IfcRelAssignsToProcess.WR1`.
    #[doc(alias = "WR1")]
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

/// Ties objects to a product, for example a task to the wall that it builds.
///
/// The entity `IfcRelAssignsToProduct`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifckernel/lexical/ifcrelassignstoproduct.htm).
///
/// Supertypes: [IfcRelAssigns], [IfcRelationship], [IfcRoot].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcRelAssigns::related_objects] (required)
/// 6. [IfcRelAssigns::related_objects_type]
/// 7. [IfcRelAssignsToProduct::relating_product] (required)
///
/// Referred to as one of its supertypes by: [IfcRelAssociates::related_objects].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcRelAssigns].
pub struct IfcRelAssignsToProduct<'m>(IfcRelAssigns<'m>);
support::entity!(IfcRelAssignsToProduct: IfcRelAssigns, []);
support::attributes!(IfcRelAssignsToProduct<'m>;
    RELATING_PRODUCT: IfcProduct<'m> = RelatingProduct);

impl<'m> IfcRelAssignsToProduct<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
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

    /// The product that the objects concern. From IFC4 on, it may also be a type.
    ///
    /// Reads the attribute `RelatingProduct : IfcProduct`.
    #[doc(alias = "RelatingProduct")]
    #[inline]
    pub fn relating_product(&self) -> Result<IfcProduct<'m>> {
        support::get(self, attr::IfcRelAssignsToProduct::RelatingProduct)
    }

    /// An object cannot be assigned to itself.
    ///
    /// Checks the rule `IfcRelAssignsToProduct.WR1`.
    #[doc(alias = "WR1")]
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

/// Ties objects to a purchase, work or change order.
///
/// The entity `IfcRelAssignsToProjectOrder`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcsharedmgmtelements/lexical/ifcrelassignstoprojectorder.htm).
///
/// Supertypes: [IfcRelAssignsToControl], [IfcRelAssigns], [IfcRelationship], [IfcRoot].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcRelAssigns::related_objects] (required)
/// 6. [IfcRelAssigns::related_objects_type]
/// 7. [IfcRelAssignsToControl::relating_control] (required)
///
/// Referred to by: [IfcProjectOrderRecord::records].
///
/// Referred to as one of its supertypes by: [IfcRelAssociates::related_objects].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcRelAssignsToControl], [IfcRelAssigns].
pub struct IfcRelAssignsToProjectOrder<'m>(IfcRelAssignsToControl<'m>);
support::entity!(IfcRelAssignsToProjectOrder: IfcRelAssignsToControl, []);

impl<'m> IfcRelAssignsToProjectOrder<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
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

/// Ties a resource to the people or products that supply it.
///
/// The entity `IfcRelAssignsToResource`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifckernel/lexical/ifcrelassignstoresource.htm).
///
/// Supertypes: [IfcRelAssigns], [IfcRelationship], [IfcRoot].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcRelAssigns::related_objects] (required)
/// 6. [IfcRelAssigns::related_objects_type]
/// 7. [IfcRelAssignsToResource::relating_resource] (required)
///
/// Referred to as one of its supertypes by: [IfcRelAssociates::related_objects].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcRelAssigns].
pub struct IfcRelAssignsToResource<'m>(IfcRelAssigns<'m>);
support::entity!(IfcRelAssignsToResource: IfcRelAssigns, []);
support::attributes!(IfcRelAssignsToResource<'m>;
    RELATING_RESOURCE: IfcResource<'m> = RelatingResource);

impl<'m> IfcRelAssignsToResource<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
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
            (attr::IfcRelAssignsToResource::RelatingResource, relating_resource.into_item()),
        ])
    }

    /// The resource, or its type, that the assigned people or products provide.
    ///
    /// Reads the attribute `RelatingResource : IfcResource`.
    #[doc(alias = "RelatingResource")]
    #[inline]
    pub fn relating_resource(&self) -> Result<IfcResource<'m>> {
        support::get(self, attr::IfcRelAssignsToResource::RelatingResource)
    }

    /// An object cannot be assigned to itself.
    ///
    /// Checks the rule `IfcRelAssignsToResource.WR1`.
    #[doc(alias = "WR1")]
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

/// The base of relationships that attach information, such as a material, classification or
/// document, to objects.
///
/// The entity `IfcRelAssociates`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifckernel/lexical/ifcrelassociates.htm).
///
/// Supertypes: [IfcRelationship], [IfcRoot].
///
/// Subtypes: [IfcRelAssociatesAppliedValue], [IfcRelAssociatesApproval],
/// [IfcRelAssociatesClassification], [IfcRelAssociatesConstraint], [IfcRelAssociatesDocument],
/// [IfcRelAssociatesLibrary], [IfcRelAssociatesMaterial], [IfcRelAssociatesProfileProperties].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcRelAssociates::related_objects] (required)
///
/// Referred to as one of its supertypes by: [IfcRelAssociates::related_objects].
///
/// Must be unique: `GlobalId`.
pub struct IfcRelAssociates<'m>(IfcRelationship<'m>);
support::entity!(IfcRelAssociates: IfcRelationship, []);
support::attributes!(IfcRelAssociates<'m>;
    RELATED_OBJECTS: rt::List<'m, IfcRoot<'m>> = RelatedObjects);

impl<'m> IfcRelAssociates<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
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

    /// The objects, types or property sets that receive the information.
    ///
    /// Reads the attribute `RelatedObjects : SET [1:?] OF IfcRoot`.
    #[doc(alias = "RelatedObjects")]
    #[inline]
    pub fn related_objects(&self) -> Result<rt::List<'m, IfcRoot<'m>>> {
        support::get(self, attr::IfcRelAssociates::RelatedObjects)
    }

    /// Only objects, types and property definitions can have associations.
    ///
    /// Checks the rule `IfcRelAssociates.WR21`.
    #[doc(alias = "WR21")]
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

/// Attaches a cost or other amount to objects.
///
/// The entity `IfcRelAssociatesAppliedValue`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcsharedmgmtelements/lexical/ifcrelassociatesappliedvalue.htm).
///
/// Supertypes: [IfcRelAssociates], [IfcRelationship], [IfcRoot].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcRelAssociates::related_objects] (required)
/// 6. [IfcRelAssociatesAppliedValue::relating_applied_value] (required)
///
/// Referred to as one of its supertypes by: [IfcRelAssociates::related_objects].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcRelAssociates].
pub struct IfcRelAssociatesAppliedValue<'m>(IfcRelAssociates<'m>);
support::entity!(IfcRelAssociatesAppliedValue: IfcRelAssociates, []);
support::attributes!(IfcRelAssociatesAppliedValue<'m>;
    RELATING_APPLIED_VALUE: IfcAppliedValue<'m> = RelatingAppliedValue);

impl<'m> IfcRelAssociatesAppliedValue<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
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

    /// The amount being attached.
    ///
    /// Reads the attribute `RelatingAppliedValue : IfcAppliedValue`.
    #[doc(alias = "RelatingAppliedValue")]
    #[inline]
    pub fn relating_applied_value(&self) -> Result<IfcAppliedValue<'m>> {
        support::get(self, attr::IfcRelAssociatesAppliedValue::RelatingAppliedValue)
    }
}

/// Attaches a sign-off to the objects that it covers.
///
/// The entity `IfcRelAssociatesApproval`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifccontrolextension/lexical/ifcrelassociatesapproval.htm).
///
/// Supertypes: [IfcRelAssociates], [IfcRelationship], [IfcRoot].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcRelAssociates::related_objects] (required)
/// 6. [IfcRelAssociatesApproval::relating_approval] (required)
///
/// Referred to as one of its supertypes by: [IfcRelAssociates::related_objects].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcRelAssociates].
pub struct IfcRelAssociatesApproval<'m>(IfcRelAssociates<'m>);
support::entity!(IfcRelAssociatesApproval: IfcRelAssociates, []);
support::attributes!(IfcRelAssociatesApproval<'m>;
    RELATING_APPROVAL: IfcApproval<'m> = RelatingApproval);

impl<'m> IfcRelAssociatesApproval<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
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
            (attr::IfcRelAssociatesApproval::RelatingApproval, relating_approval.into_item()),
        ])
    }

    /// The sign-off being attached.
    ///
    /// Reads the attribute `RelatingApproval : IfcApproval`.
    #[doc(alias = "RelatingApproval")]
    #[inline]
    pub fn relating_approval(&self) -> Result<IfcApproval<'m>> {
        support::get(self, attr::IfcRelAssociatesApproval::RelatingApproval)
    }
}

/// Files objects or types under a category code, such as one from Uniclass.
///
/// The entity `IfcRelAssociatesClassification`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifckernel/lexical/ifcrelassociatesclassification.htm).
///
/// Supertypes: [IfcRelAssociates], [IfcRelationship], [IfcRoot].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcRelAssociates::related_objects] (required)
/// 6. [IfcRelAssociatesClassification::relating_classification] (required)
///
/// Referred to as one of its supertypes by: [IfcRelAssociates::related_objects].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcRelAssociates].
pub struct IfcRelAssociatesClassification<'m>(IfcRelAssociates<'m>);
support::entity!(IfcRelAssociatesClassification: IfcRelAssociates, []);
support::attributes!(IfcRelAssociatesClassification<'m>;
    RELATING_CLASSIFICATION: IfcClassificationNotationSelect<'m> = RelatingClassification);

impl<'m> IfcRelAssociatesClassification<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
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

    /// The code that the objects are filed under.
    ///
    /// Reads the attribute `RelatingClassification : IfcClassificationNotationSelect`.
    #[doc(alias = "RelatingClassification")]
    #[inline]
    pub fn relating_classification(&self) -> Result<IfcClassificationNotationSelect<'m>> {
        support::get(self, attr::IfcRelAssociatesClassification::RelatingClassification)
    }
}

/// Attaches a requirement to the objects that must meet it.
///
/// The entity `IfcRelAssociatesConstraint`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifccontrolextension/lexical/ifcrelassociatesconstraint.htm).
///
/// Supertypes: [IfcRelAssociates], [IfcRelationship], [IfcRoot].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcRelAssociates::related_objects] (required)
/// 6. [IfcRelAssociatesConstraint::intent] (required)
/// 7. [IfcRelAssociatesConstraint::relating_constraint] (required)
///
/// Referred to as one of its supertypes by: [IfcRelAssociates::related_objects].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcRelAssociates].
pub struct IfcRelAssociatesConstraint<'m>(IfcRelAssociates<'m>);
support::entity!(IfcRelAssociatesConstraint: IfcRelAssociates, []);
support::attributes!(IfcRelAssociatesConstraint<'m>; INTENT: IfcLabel<'m> = Intent,
    RELATING_CONSTRAINT: IfcConstraint<'m> = RelatingConstraint);

impl<'m> IfcRelAssociatesConstraint<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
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

    /// Free text on why the requirement is attached, such as rationale or expected performance.
    ///
    /// Reads the attribute `Intent : IfcLabel`.
    #[doc(alias = "Intent")]
    #[inline]
    pub fn intent(&self) -> Result<IfcLabel<'m>> {
        support::get(self, attr::IfcRelAssociatesConstraint::Intent)
    }

    /// The requirement being attached.
    ///
    /// Reads the attribute `RelatingConstraint : IfcConstraint`.
    #[doc(alias = "RelatingConstraint")]
    #[inline]
    pub fn relating_constraint(&self) -> Result<IfcConstraint<'m>> {
        support::get(self, attr::IfcRelAssociatesConstraint::RelatingConstraint)
    }
}

/// Attaches an outside document, such as a manual or drawing, to objects.
///
/// The entity `IfcRelAssociatesDocument`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifckernel/lexical/ifcrelassociatesdocument.htm).
///
/// Supertypes: [IfcRelAssociates], [IfcRelationship], [IfcRoot].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcRelAssociates::related_objects] (required)
/// 6. [IfcRelAssociatesDocument::relating_document] (required)
///
/// Referred to as one of its supertypes by: [IfcRelAssociates::related_objects].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcRelAssociates].
pub struct IfcRelAssociatesDocument<'m>(IfcRelAssociates<'m>);
support::entity!(IfcRelAssociatesDocument: IfcRelAssociates, []);
support::attributes!(IfcRelAssociatesDocument<'m>;
    RELATING_DOCUMENT: IfcDocumentSelect<'m> = RelatingDocument);

impl<'m> IfcRelAssociatesDocument<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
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
            (attr::IfcRelAssociatesDocument::RelatingDocument, relating_document.into_item()),
        ])
    }

    /// The document being attached, as a full record or a pointer.
    ///
    /// Reads the attribute `RelatingDocument : IfcDocumentSelect`.
    #[doc(alias = "RelatingDocument")]
    #[inline]
    pub fn relating_document(&self) -> Result<IfcDocumentSelect<'m>> {
        support::get(self, attr::IfcRelAssociatesDocument::RelatingDocument)
    }
}

/// Links objects to an entry in an outside catalogue or data store.
///
/// The entity `IfcRelAssociatesLibrary`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifckernel/lexical/ifcrelassociateslibrary.htm).
///
/// Supertypes: [IfcRelAssociates], [IfcRelationship], [IfcRoot].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcRelAssociates::related_objects] (required)
/// 6. [IfcRelAssociatesLibrary::relating_library] (required)
///
/// Referred to as one of its supertypes by: [IfcRelAssociates::related_objects].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcRelAssociates].
pub struct IfcRelAssociatesLibrary<'m>(IfcRelAssociates<'m>);
support::entity!(IfcRelAssociatesLibrary: IfcRelAssociates, []);
support::attributes!(IfcRelAssociatesLibrary<'m>;
    RELATING_LIBRARY: IfcLibrarySelect<'m> = RelatingLibrary);

impl<'m> IfcRelAssociatesLibrary<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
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
            (attr::IfcRelAssociatesLibrary::RelatingLibrary, relating_library.into_item()),
        ])
    }

    /// The catalogue, or the entry in it.
    ///
    /// Reads the attribute `RelatingLibrary : IfcLibrarySelect`.
    #[doc(alias = "RelatingLibrary")]
    #[inline]
    pub fn relating_library(&self) -> Result<IfcLibrarySelect<'m>> {
        support::get(self, attr::IfcRelAssociatesLibrary::RelatingLibrary)
    }
}

/// Says what elements or types are made of.
///
/// The entity `IfcRelAssociatesMaterial`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcproductextension/lexical/ifcrelassociatesmaterial.htm).
///
/// Supertypes: [IfcRelAssociates], [IfcRelationship], [IfcRoot].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcRelAssociates::related_objects] (required)
/// 6. [IfcRelAssociatesMaterial::relating_material] (required)
///
/// Referred to as one of its supertypes by: [IfcRelAssociates::related_objects].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcRelAssociates].
pub struct IfcRelAssociatesMaterial<'m>(IfcRelAssociates<'m>);
support::entity!(IfcRelAssociatesMaterial: IfcRelAssociates, []);
support::attributes!(IfcRelAssociatesMaterial<'m>;
    RELATING_MATERIAL: IfcMaterialSelect<'m> = RelatingMaterial);

impl<'m> IfcRelAssociatesMaterial<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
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
            (attr::IfcRelAssociatesMaterial::RelatingMaterial, relating_material.into_item()),
        ])
    }

    /// What they are made of: a single material, or an arrangement of several, such as layers.
    ///
    /// Reads the attribute `RelatingMaterial : IfcMaterialSelect`.
    #[doc(alias = "RelatingMaterial")]
    #[inline]
    pub fn relating_material(&self) -> Result<IfcMaterialSelect<'m>> {
        support::get(self, attr::IfcRelAssociatesMaterial::RelatingMaterial)
    }

    /// An opening or a virtual element cannot have a material.
    ///
    /// Checks the rule `IfcRelAssociatesMaterial.WR21`.
    #[doc(alias = "WR21")]
    #[inline]
    pub fn check_wr21(&self) -> rt::Outcome {
        support::check(self, ifc_rel_associates_material_wr21)
    }

    /// Only products and their types can have a material.
    ///
    /// Checks the rule `IfcRelAssociatesMaterial.WR22`.
    #[doc(alias = "WR22")]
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

/// Attaches cross-section data to structural members.
///
/// The entity `IfcRelAssociatesProfileProperties`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcstructuralanalysisdomain/lexical/ifcrelassociatesprofileproperties.htm).
///
/// Supertypes: [IfcRelAssociates], [IfcRelationship], [IfcRoot].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcRelAssociates::related_objects] (required)
/// 6. [IfcRelAssociatesProfileProperties::relating_profile_properties] (required)
/// 7. [IfcRelAssociatesProfileProperties::profile_section_location]
/// 8. [IfcRelAssociatesProfileProperties::profile_orientation]
///
/// Referred to as one of its supertypes by: [IfcRelAssociates::related_objects].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcRelAssociates].
pub struct IfcRelAssociatesProfileProperties<'m>(IfcRelAssociates<'m>);
support::entity!(IfcRelAssociatesProfileProperties: IfcRelAssociates, []);
support::attributes!(IfcRelAssociatesProfileProperties<'m>;
    RELATING_PROFILE_PROPERTIES: IfcProfileProperties<'m> = RelatingProfileProperties,
    PROFILE_SECTION_LOCATION: IfcShapeAspect<'m> = ProfileSectionLocation,
    PROFILE_ORIENTATION: IfcOrientationSelect<'m> = ProfileOrientation);

impl<'m> IfcRelAssociatesProfileProperties<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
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

    /// The cross-section data being attached.
    ///
    /// Reads the attribute `RelatingProfileProperties : IfcProfileProperties`.
    #[doc(alias = "RelatingProfileProperties")]
    #[inline]
    pub fn relating_profile_properties(&self) -> Result<IfcProfileProperties<'m>> {
        support::get(
            self,
            attr::IfcRelAssociatesProfileProperties::RelatingProfileProperties,
        )
    }

    /// Where along the member the data holds.
    ///
    /// Reads the attribute `ProfileSectionLocation : OPTIONAL IfcShapeAspect`.
    #[doc(alias = "ProfileSectionLocation")]
    #[inline]
    pub fn profile_section_location(&self) -> Result<Option<IfcShapeAspect<'m>>> {
        support::get(self, attr::IfcRelAssociatesProfileProperties::ProfileSectionLocation)
    }

    /// How the section is turned about the member's axis.
    ///
    /// Reads the attribute `ProfileOrientation : OPTIONAL IfcOrientationSelect`.
    #[doc(alias = "ProfileOrientation")]
    #[inline]
    pub fn profile_orientation(&self) -> Result<Option<IfcOrientationSelect<'m>>> {
        support::get(self, attr::IfcRelAssociatesProfileProperties::ProfileOrientation)
    }
}

/// The base of relationships that join objects in some way, such as by touching, containing or
/// following one another.
///
/// The abstract entity `IfcRelConnects`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifckernel/lexical/ifcrelconnects.htm).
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
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
///
/// Referred to as one of its supertypes by: [IfcRelAssociates::related_objects].
///
/// Must be unique: `GlobalId`.
pub struct IfcRelConnects<'m>(IfcRelationship<'m>);
support::entity!(IfcRelConnects: IfcRelationship, []);

/// Records that two elements are joined, as equals rather than as whole and part.
///
/// The entity `IfcRelConnectsElements`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcproductextension/lexical/ifcrelconnectselements.htm).
///
/// Supertypes: [IfcRelConnects], [IfcRelationship], [IfcRoot].
///
/// Subtypes: [IfcRelConnectsPathElements], [IfcRelConnectsWithRealizingElements].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcRelConnectsElements::connection_geometry]
/// 6. [IfcRelConnectsElements::relating_element] (required)
/// 7. [IfcRelConnectsElements::related_element] (required)
///
/// Referred to as one of its supertypes by: [IfcRelAssociates::related_objects].
///
/// Must be unique: `GlobalId`.
pub struct IfcRelConnectsElements<'m>(IfcRelConnects<'m>);
support::entity!(IfcRelConnectsElements: IfcRelConnects, []);
support::attributes!(IfcRelConnectsElements<'m>;
    CONNECTION_GEOMETRY: IfcConnectionGeometry<'m> = ConnectionGeometry,
    RELATING_ELEMENT: IfcElement<'m> = RelatingElement,
    RELATED_ELEMENT: IfcElement<'m> = RelatedElement);

impl<'m> IfcRelConnectsElements<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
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
            (attr::IfcRelConnectsElements::RelatingElement, relating_element.into_item()),
            (attr::IfcRelConnectsElements::RelatedElement, related_element.into_item()),
        ])
    }

    /// Where the two touch, if that is known.
    ///
    /// Reads the attribute `ConnectionGeometry : OPTIONAL IfcConnectionGeometry`.
    #[doc(alias = "ConnectionGeometry")]
    #[inline]
    pub fn connection_geometry(&self) -> Result<Option<IfcConnectionGeometry<'m>>> {
        support::get(self, attr::IfcRelConnectsElements::ConnectionGeometry)
    }

    /// The first of the two elements, which lists this joint in ConnectedTo.
    ///
    /// Reads the attribute `RelatingElement : IfcElement`.
    #[doc(alias = "RelatingElement")]
    #[inline]
    pub fn relating_element(&self) -> Result<IfcElement<'m>> {
        support::get(self, attr::IfcRelConnectsElements::RelatingElement)
    }

    /// The second of the two elements, which lists this joint in ConnectedFrom.
    ///
    /// Reads the attribute `RelatedElement : IfcElement`.
    #[doc(alias = "RelatedElement")]
    #[inline]
    pub fn related_element(&self) -> Result<IfcElement<'m>> {
        support::get(self, attr::IfcRelConnectsElements::RelatedElement)
    }

    /// An element cannot be connected to itself.
    ///
    /// Checks the rule `IfcRelConnectsElements.WR31`.
    #[doc(alias = "WR31")]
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

/// Records how two elements that follow a line, typically walls, meet at a corner or T.
///
/// The entity `IfcRelConnectsPathElements`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcsharedbldgelements/lexical/ifcrelconnectspathelements.htm).
///
/// Supertypes: [IfcRelConnectsElements], [IfcRelConnects], [IfcRelationship], [IfcRoot].
///
/// Attributes, in the order in which a file lists them:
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
/// Referred to as one of its supertypes by: [IfcRelAssociates::related_objects].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcRelConnectsElements].
pub struct IfcRelConnectsPathElements<'m>(IfcRelConnectsElements<'m>);
support::entity!(IfcRelConnectsPathElements: IfcRelConnectsElements, []);
support::attributes!(IfcRelConnectsPathElements<'m>;
    RELATING_PRIORITIES: rt::List<'m, i64> = RelatingPriorities,
    RELATED_PRIORITIES: rt::List<'m, i64> = RelatedPriorities,
    RELATED_CONNECTION_TYPE: IfcConnectionTypeEnum = RelatedConnectionType,
    RELATING_CONNECTION_TYPE: IfcConnectionTypeEnum = RelatingConnectionType);

impl<'m> IfcRelConnectsPathElements<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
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
            (attr::IfcRelConnectsElements::RelatingElement, relating_element.into_item()),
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

    /// For each layer of the first element, how strongly it pushes through the joint.
    ///
    /// Reads the attribute `RelatingPriorities : LIST [0:?] OF INTEGER`.
    #[doc(alias = "RelatingPriorities")]
    #[inline]
    pub fn relating_priorities(&self) -> Result<rt::List<'m, i64>> {
        support::get(self, attr::IfcRelConnectsPathElements::RelatingPriorities)
    }

    /// For each layer of the second element, how strongly it pushes through the joint.
    ///
    /// Reads the attribute `RelatedPriorities : LIST [0:?] OF INTEGER`.
    #[doc(alias = "RelatedPriorities")]
    #[inline]
    pub fn related_priorities(&self) -> Result<rt::List<'m, i64>> {
        support::get(self, attr::IfcRelConnectsPathElements::RelatedPriorities)
    }

    /// Where the joint is on the second element: at its start, at its end or along it.
    ///
    /// Reads the attribute `RelatedConnectionType : IfcConnectionTypeEnum`.
    #[doc(alias = "RelatedConnectionType")]
    #[inline]
    pub fn related_connection_type(&self) -> Result<IfcConnectionTypeEnum> {
        support::get(self, attr::IfcRelConnectsPathElements::RelatedConnectionType)
    }

    /// Where the joint is on the first element: at its start, at its end or along it.
    ///
    /// Reads the attribute `RelatingConnectionType : IfcConnectionTypeEnum`.
    #[doc(alias = "RelatingConnectionType")]
    #[inline]
    pub fn relating_connection_type(&self) -> Result<IfcConnectionTypeEnum> {
        support::get(self, attr::IfcRelConnectsPathElements::RelatingConnectionType)
    }
}

/// Says which element a connection point belongs to. From IFC4 on, fixed ports use IfcRelNests
/// instead.
///
/// The entity `IfcRelConnectsPortToElement`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcproductextension/lexical/ifcrelconnectsporttoelement.htm).
///
/// Supertypes: [IfcRelConnects], [IfcRelationship], [IfcRoot].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcRelConnectsPortToElement::relating_port] (required)
/// 6. [IfcRelConnectsPortToElement::related_element] (required)
///
/// Referred to as one of its supertypes by: [IfcRelAssociates::related_objects].
///
/// Must be unique: `GlobalId`.
pub struct IfcRelConnectsPortToElement<'m>(IfcRelConnects<'m>);
support::entity!(IfcRelConnectsPortToElement: IfcRelConnects, []);
support::attributes!(IfcRelConnectsPortToElement<'m>; RELATING_PORT: IfcPort<'m> = RelatingPort,
    RELATED_ELEMENT: IfcElement<'m> = RelatedElement);

impl<'m> IfcRelConnectsPortToElement<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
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
            (attr::IfcRelConnectsPortToElement::RelatedElement, related_element.into_item()),
        ])
    }

    /// The connection point that belongs to the element, although it is on the relating side.
    ///
    /// Reads the attribute `RelatingPort : IfcPort`.
    #[doc(alias = "RelatingPort")]
    #[inline]
    pub fn relating_port(&self) -> Result<IfcPort<'m>> {
        support::get(self, attr::IfcRelConnectsPortToElement::RelatingPort)
    }

    /// The host that has the connection point, although it is on the related side.
    ///
    /// Reads the attribute `RelatedElement : IfcElement`.
    #[doc(alias = "RelatedElement")]
    #[inline]
    pub fn related_element(&self) -> Result<IfcElement<'m>> {
        support::get(self, attr::IfcRelConnectsPortToElement::RelatedElement)
    }
}

/// Couples two connection points, which is how pipes, ducts and cables form a network.
///
/// The entity `IfcRelConnectsPorts`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcproductextension/lexical/ifcrelconnectsports.htm).
///
/// Supertypes: [IfcRelConnects], [IfcRelationship], [IfcRoot].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcRelConnectsPorts::relating_port] (required)
/// 6. [IfcRelConnectsPorts::related_port] (required)
/// 7. [IfcRelConnectsPorts::realizing_element]
///
/// Referred to as one of its supertypes by: [IfcRelAssociates::related_objects].
///
/// Must be unique: `GlobalId`.
pub struct IfcRelConnectsPorts<'m>(IfcRelConnects<'m>);
support::entity!(IfcRelConnectsPorts: IfcRelConnects, []);
support::attributes!(IfcRelConnectsPorts<'m>; RELATING_PORT: IfcPort<'m> = RelatingPort,
    RELATED_PORT: IfcPort<'m> = RelatedPort, REALIZING_ELEMENT: IfcElement<'m> = RealizingElement);

impl<'m> IfcRelConnectsPorts<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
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

    /// The first connection point, which lists this coupling in ConnectedTo.
    ///
    /// Reads the attribute `RelatingPort : IfcPort`.
    #[doc(alias = "RelatingPort")]
    #[inline]
    pub fn relating_port(&self) -> Result<IfcPort<'m>> {
        support::get(self, attr::IfcRelConnectsPorts::RelatingPort)
    }

    /// The second connection point, which lists this coupling in ConnectedFrom.
    ///
    /// Reads the attribute `RelatedPort : IfcPort`.
    #[doc(alias = "RelatedPort")]
    #[inline]
    pub fn related_port(&self) -> Result<IfcPort<'m>> {
        support::get(self, attr::IfcRelConnectsPorts::RelatedPort)
    }

    /// The physical part that makes the coupling, if one is modelled.
    ///
    /// Reads the attribute `RealizingElement : OPTIONAL IfcElement`.
    #[doc(alias = "RealizingElement")]
    #[inline]
    pub fn realizing_element(&self) -> Result<Option<IfcElement<'m>>> {
        support::get(self, attr::IfcRelConnectsPorts::RealizingElement)
    }
}

/// Puts a load or a computed reaction on a member, joint or element.
///
/// The entity `IfcRelConnectsStructuralActivity`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcstructuralanalysisdomain/lexical/ifcrelconnectsstructuralactivity.htm).
///
/// Supertypes: [IfcRelConnects], [IfcRelationship], [IfcRoot].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcRelConnectsStructuralActivity::relating_element] (required)
/// 6. [IfcRelConnectsStructuralActivity::related_structural_activity] (required)
///
/// Referred to as one of its supertypes by: [IfcRelAssociates::related_objects].
///
/// Must be unique: `GlobalId`.
pub struct IfcRelConnectsStructuralActivity<'m>(IfcRelConnects<'m>);
support::entity!(IfcRelConnectsStructuralActivity: IfcRelConnects, []);
support::attributes!(IfcRelConnectsStructuralActivity<'m>;
    RELATING_ELEMENT: IfcStructuralActivityAssignmentSelect<'m> = RelatingElement,
    RELATED_STRUCTURAL_ACTIVITY: IfcStructuralActivity<'m> = RelatedStructuralActivity);

impl<'m> IfcRelConnectsStructuralActivity<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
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

    /// The host: the thing that is loaded.
    ///
    /// Reads the attribute `RelatingElement : IfcStructuralActivityAssignmentSelect`.
    #[doc(alias = "RelatingElement")]
    #[inline]
    pub fn relating_element(&self) -> Result<IfcStructuralActivityAssignmentSelect<'m>> {
        support::get(self, attr::IfcRelConnectsStructuralActivity::RelatingElement)
    }

    /// The load or reaction on the host.
    ///
    /// Reads the attribute `RelatedStructuralActivity : IfcStructuralActivity`.
    #[doc(alias = "RelatedStructuralActivity")]
    #[inline]
    pub fn related_structural_activity(&self) -> Result<IfcStructuralActivity<'m>> {
        support::get(self, attr::IfcRelConnectsStructuralActivity::RelatedStructuralActivity)
    }
}

/// Links a physical element to the simplified member that stands for it in structural analysis.
///
/// The entity `IfcRelConnectsStructuralElement`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcstructuralanalysisdomain/lexical/ifcrelconnectsstructuralelement.htm).
///
/// Supertypes: [IfcRelConnects], [IfcRelationship], [IfcRoot].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcRelConnectsStructuralElement::relating_element] (required)
/// 6. [IfcRelConnectsStructuralElement::related_structural_member] (required)
///
/// Referred to as one of its supertypes by: [IfcRelAssociates::related_objects].
///
/// Must be unique: `GlobalId`.
pub struct IfcRelConnectsStructuralElement<'m>(IfcRelConnects<'m>);
support::entity!(IfcRelConnectsStructuralElement: IfcRelConnects, []);
support::attributes!(IfcRelConnectsStructuralElement<'m>;
    RELATING_ELEMENT: IfcElement<'m> = RelatingElement,
    RELATED_STRUCTURAL_MEMBER: IfcStructuralMember<'m> = RelatedStructuralMember);

impl<'m> IfcRelConnectsStructuralElement<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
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

    /// The physical element.
    ///
    /// Reads the attribute `RelatingElement : IfcElement`.
    #[doc(alias = "RelatingElement")]
    #[inline]
    pub fn relating_element(&self) -> Result<IfcElement<'m>> {
        support::get(self, attr::IfcRelConnectsStructuralElement::RelatingElement)
    }

    /// Its stand-in in the analysis model.
    ///
    /// Reads the attribute `RelatedStructuralMember : IfcStructuralMember`.
    #[doc(alias = "RelatedStructuralMember")]
    #[inline]
    pub fn related_structural_member(&self) -> Result<IfcStructuralMember<'m>> {
        support::get(self, attr::IfcRelConnectsStructuralElement::RelatedStructuralMember)
    }
}

/// Attaches a member of an analysis model to a joint or support.
///
/// The entity `IfcRelConnectsStructuralMember`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcstructuralanalysisdomain/lexical/ifcrelconnectsstructuralmember.htm).
///
/// Supertypes: [IfcRelConnects], [IfcRelationship], [IfcRoot].
///
/// Subtypes: [IfcRelConnectsWithEccentricity].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcRelConnectsStructuralMember::relating_structural_member] (required)
/// 6. [IfcRelConnectsStructuralMember::related_structural_connection] (required)
/// 7. [IfcRelConnectsStructuralMember::applied_condition]
/// 8. [IfcRelConnectsStructuralMember::additional_conditions]
/// 9. [IfcRelConnectsStructuralMember::supported_length]
/// 10. [IfcRelConnectsStructuralMember::condition_coordinate_system]
///
/// Referred to as one of its supertypes by: [IfcRelAssociates::related_objects].
///
/// Must be unique: `GlobalId`.
pub struct IfcRelConnectsStructuralMember<'m>(IfcRelConnects<'m>);
support::entity!(IfcRelConnectsStructuralMember: IfcRelConnects, []);
support::attributes!(IfcRelConnectsStructuralMember<'m>;
    RELATING_STRUCTURAL_MEMBER: IfcStructuralMember<'m> = RelatingStructuralMember,
    RELATED_STRUCTURAL_CONNECTION: IfcStructuralConnection<'m> = RelatedStructuralConnection,
    APPLIED_CONDITION: IfcBoundaryCondition<'m> = AppliedCondition,
    ADDITIONAL_CONDITIONS: IfcStructuralConnectionCondition<'m> = AdditionalConditions,
    SUPPORTED_LENGTH: IfcLengthMeasure = SupportedLength,
    CONDITION_COORDINATE_SYSTEM: IfcAxis2Placement3D<'m> = ConditionCoordinateSystem);

impl<'m> IfcRelConnectsStructuralMember<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        relating_structural_member: impl rt::Input<IfcStructuralMember<'m>>,
        related_structural_connection: impl rt::Input<IfcStructuralConnection<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (
                attr::IfcRelConnectsStructuralMember::RelatingStructuralMember,
                relating_structural_member.into_item(),
            ),
            (
                attr::IfcRelConnectsStructuralMember::RelatedStructuralConnection,
                related_structural_connection.into_item(),
            ),
        ])
    }

    /// The bar or plate being attached.
    ///
    /// Reads the attribute `RelatingStructuralMember : IfcStructuralMember`.
    #[doc(alias = "RelatingStructuralMember")]
    #[inline]
    pub fn relating_structural_member(&self) -> Result<IfcStructuralMember<'m>> {
        support::get(self, attr::IfcRelConnectsStructuralMember::RelatingStructuralMember)
    }

    /// The joint or support that it is attached to.
    ///
    /// Reads the attribute `RelatedStructuralConnection : IfcStructuralConnection`.
    #[doc(alias = "RelatedStructuralConnection")]
    #[inline]
    pub fn related_structural_connection(&self) -> Result<IfcStructuralConnection<'m>> {
        support::get(self, attr::IfcRelConnectsStructuralMember::RelatedStructuralConnection)
    }

    /// How stiff the attachment is, for example hinged or rigid.
    ///
    /// Reads the attribute `AppliedCondition : OPTIONAL IfcBoundaryCondition`.
    #[doc(alias = "AppliedCondition")]
    #[inline]
    pub fn applied_condition(&self) -> Result<Option<IfcBoundaryCondition<'m>>> {
        support::get(self, attr::IfcRelConnectsStructuralMember::AppliedCondition)
    }

    /// Any slip or breaking limits of the attachment.
    ///
    /// Reads the attribute `AdditionalConditions : OPTIONAL IfcStructuralConnectionCondition`.
    #[doc(alias = "AdditionalConditions")]
    #[inline]
    pub fn additional_conditions(
        &self,
    ) -> Result<Option<IfcStructuralConnectionCondition<'m>>> {
        support::get(self, attr::IfcRelConnectsStructuralMember::AdditionalConditions)
    }

    /// How much of the member rests on the support.
    ///
    /// Reads the attribute `SupportedLength : OPTIONAL IfcLengthMeasure`.
    #[doc(alias = "SupportedLength")]
    #[inline]
    pub fn supported_length(&self) -> Result<Option<IfcLengthMeasure>> {
        support::get(self, attr::IfcRelConnectsStructuralMember::SupportedLength)
    }

    /// The axes in which the stiffnesses are given.
    ///
    /// Reads the attribute `ConditionCoordinateSystem : OPTIONAL IfcAxis2Placement3D`.
    #[doc(alias = "ConditionCoordinateSystem")]
    #[inline]
    pub fn condition_coordinate_system(&self) -> Result<Option<IfcAxis2Placement3D<'m>>> {
        support::get(self, attr::IfcRelConnectsStructuralMember::ConditionCoordinateSystem)
    }
}

/// Attaches an analysis member to a joint that lies off the member's axis.
///
/// The entity `IfcRelConnectsWithEccentricity`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcstructuralanalysisdomain/lexical/ifcrelconnectswitheccentricity.htm).
///
/// Supertypes: [IfcRelConnectsStructuralMember], [IfcRelConnects], [IfcRelationship], [IfcRoot].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcRelConnectsStructuralMember::relating_structural_member] (required)
/// 6. [IfcRelConnectsStructuralMember::related_structural_connection] (required)
/// 7. [IfcRelConnectsStructuralMember::applied_condition]
/// 8. [IfcRelConnectsStructuralMember::additional_conditions]
/// 9. [IfcRelConnectsStructuralMember::supported_length]
/// 10. [IfcRelConnectsStructuralMember::condition_coordinate_system]
/// 11. [IfcRelConnectsWithEccentricity::connection_constraint] (required)
///
/// Referred to as one of its supertypes by: [IfcRelAssociates::related_objects].
///
/// Must be unique: `GlobalId`.
pub struct IfcRelConnectsWithEccentricity<'m>(IfcRelConnectsStructuralMember<'m>);
support::entity!(IfcRelConnectsWithEccentricity: IfcRelConnectsStructuralMember, []);
support::attributes!(IfcRelConnectsWithEccentricity<'m>;
    CONNECTION_CONSTRAINT: IfcConnectionGeometry<'m> = ConnectionConstraint);

impl<'m> IfcRelConnectsWithEccentricity<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        relating_structural_member: impl rt::Input<IfcStructuralMember<'m>>,
        related_structural_connection: impl rt::Input<IfcStructuralConnection<'m>>,
        connection_constraint: impl rt::Input<IfcConnectionGeometry<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (
                attr::IfcRelConnectsStructuralMember::RelatingStructuralMember,
                relating_structural_member.into_item(),
            ),
            (
                attr::IfcRelConnectsStructuralMember::RelatedStructuralConnection,
                related_structural_connection.into_item(),
            ),
            (
                attr::IfcRelConnectsWithEccentricity::ConnectionConstraint,
                connection_constraint.into_item(),
            ),
        ])
    }

    /// The offset between the member and the joint.
    ///
    /// Reads the attribute `ConnectionConstraint : IfcConnectionGeometry`.
    #[doc(alias = "ConnectionConstraint")]
    #[inline]
    pub fn connection_constraint(&self) -> Result<IfcConnectionGeometry<'m>> {
        support::get(self, attr::IfcRelConnectsWithEccentricity::ConnectionConstraint)
    }
}

/// Records that two elements are joined by means of other parts, such as bolts or plates.
///
/// The entity `IfcRelConnectsWithRealizingElements`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcproductextension/lexical/ifcrelconnectswithrealizingelements.htm).
///
/// Supertypes: [IfcRelConnectsElements], [IfcRelConnects], [IfcRelationship], [IfcRoot].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcRelConnectsElements::connection_geometry]
/// 6. [IfcRelConnectsElements::relating_element] (required)
/// 7. [IfcRelConnectsElements::related_element] (required)
/// 8. [IfcRelConnectsWithRealizingElements::realizing_elements] (required)
/// 9. [IfcRelConnectsWithRealizingElements::connection_type]
///
/// Referred to as one of its supertypes by: [IfcRelAssociates::related_objects].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcRelConnectsElements].
pub struct IfcRelConnectsWithRealizingElements<'m>(IfcRelConnectsElements<'m>);
support::entity!(IfcRelConnectsWithRealizingElements: IfcRelConnectsElements, []);
support::attributes!(IfcRelConnectsWithRealizingElements<'m>;
    REALIZING_ELEMENTS: rt::List<'m, IfcElement<'m>> = RealizingElements,
    CONNECTION_TYPE: IfcLabel<'m> = ConnectionType);

impl<'m> IfcRelConnectsWithRealizingElements<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        relating_element: impl rt::Input<IfcElement<'m>>,
        related_element: impl rt::Input<IfcElement<'m>>,
        realizing_elements: impl rt::Input<rt::List<'m, IfcElement<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (attr::IfcRelConnectsElements::RelatingElement, relating_element.into_item()),
            (attr::IfcRelConnectsElements::RelatedElement, related_element.into_item()),
            (
                attr::IfcRelConnectsWithRealizingElements::RealizingElements,
                realizing_elements.into_item(),
            ),
        ])
    }

    /// The parts that make the joint.
    ///
    /// Reads the attribute `RealizingElements : SET [1:?] OF IfcElement`.
    #[doc(alias = "RealizingElements")]
    #[inline]
    pub fn realizing_elements(&self) -> Result<rt::List<'m, IfcElement<'m>>> {
        support::get(self, attr::IfcRelConnectsWithRealizingElements::RealizingElements)
    }

    /// Free text naming the kind of joint.
    ///
    /// Reads the attribute `ConnectionType : OPTIONAL IfcLabel`.
    #[doc(alias = "ConnectionType")]
    #[inline]
    pub fn connection_type(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcRelConnectsWithRealizingElements::ConnectionType)
    }
}

/// Says which storey, room, building or site holds a set of elements. An element has at most one
/// such container.
///
/// The entity `IfcRelContainedInSpatialStructure`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcproductextension/lexical/ifcrelcontainedinspatialstructure.htm).
///
/// Supertypes: [IfcRelConnects], [IfcRelationship], [IfcRoot].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcRelContainedInSpatialStructure::related_elements] (required)
/// 6. [IfcRelContainedInSpatialStructure::relating_structure] (required)
///
/// Referred to as one of its supertypes by: [IfcRelAssociates::related_objects].
///
/// Must be unique: `GlobalId`.
pub struct IfcRelContainedInSpatialStructure<'m>(IfcRelConnects<'m>);
support::entity!(IfcRelContainedInSpatialStructure: IfcRelConnects, []);
support::attributes!(IfcRelContainedInSpatialStructure<'m>;
    RELATED_ELEMENTS: rt::List<'m, IfcProduct<'m>> = RelatedElements,
    RELATING_STRUCTURE: IfcSpatialStructureElement<'m> = RelatingStructure);

impl<'m> IfcRelContainedInSpatialStructure<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        related_elements: impl rt::Input<rt::List<'m, IfcProduct<'m>>>,
        relating_structure: impl rt::Input<IfcSpatialStructureElement<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (
                attr::IfcRelContainedInSpatialStructure::RelatedElements,
                related_elements.into_item(),
            ),
            (
                attr::IfcRelContainedInSpatialStructure::RelatingStructure,
                relating_structure.into_item(),
            ),
        ])
    }

    /// The children: the things located in the place.
    ///
    /// Reads the attribute `RelatedElements : SET [1:?] OF IfcProduct`.
    #[doc(alias = "RelatedElements")]
    #[inline]
    pub fn related_elements(&self) -> Result<rt::List<'m, IfcProduct<'m>>> {
        support::get(self, attr::IfcRelContainedInSpatialStructure::RelatedElements)
    }

    /// The parent: the place that holds them.
    ///
    /// Reads the attribute `RelatingStructure : IfcSpatialStructureElement`.
    #[doc(alias = "RelatingStructure")]
    #[inline]
    pub fn relating_structure(&self) -> Result<IfcSpatialStructureElement<'m>> {
        support::get(self, attr::IfcRelContainedInSpatialStructure::RelatingStructure)
    }

    /// A site, building, storey or space is aggregated into another, never contained in it.
    ///
    /// Checks the rule `IfcRelContainedInSpatialStructure.WR31`.
    #[doc(alias = "WR31")]
    #[inline]
    pub fn check_wr31(&self) -> rt::Outcome {
        support::check(self, ifc_rel_contained_in_spatial_structure_wr31)
    }
}

/// A site, building, storey or space is aggregated into another, never contained in it.
pub(super) fn ifc_rel_contained_in_spatial_structure_wr31(
    this: &Maybe<IfcRelContainedInSpatialStructure>,
) -> Logical {
    this.related_elements().none(|temp| temp.is(entity::IfcSpatialStructureElement))
}

/// Links an element to the finishes laid on it, such as cladding or insulation.
///
/// The entity `IfcRelCoversBldgElements`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcproductextension/lexical/ifcrelcoversbldgelements.htm).
///
/// Supertypes: [IfcRelConnects], [IfcRelationship], [IfcRoot].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcRelCoversBldgElements::relating_building_element] (required)
/// 6. [IfcRelCoversBldgElements::related_coverings] (required)
///
/// Referred to as one of its supertypes by: [IfcRelAssociates::related_objects].
///
/// Must be unique: `GlobalId`.
pub struct IfcRelCoversBldgElements<'m>(IfcRelConnects<'m>);
support::entity!(IfcRelCoversBldgElements: IfcRelConnects, []);
support::attributes!(IfcRelCoversBldgElements<'m>;
    RELATING_BUILDING_ELEMENT: IfcElement<'m> = RelatingBuildingElement,
    RELATED_COVERINGS: rt::List<'m, IfcCovering<'m>> = RelatedCoverings);

impl<'m> IfcRelCoversBldgElements<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        relating_building_element: impl rt::Input<IfcElement<'m>>,
        related_coverings: impl rt::Input<rt::List<'m, IfcCovering<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (
                attr::IfcRelCoversBldgElements::RelatingBuildingElement,
                relating_building_element.into_item(),
            ),
            (attr::IfcRelCoversBldgElements::RelatedCoverings, related_coverings.into_item()),
        ])
    }

    /// The host that lies under the finishes.
    ///
    /// Reads the attribute `RelatingBuildingElement : IfcElement`.
    #[doc(alias = "RelatingBuildingElement")]
    #[inline]
    pub fn relating_building_element(&self) -> Result<IfcElement<'m>> {
        support::get(self, attr::IfcRelCoversBldgElements::RelatingBuildingElement)
    }

    /// The finishes on the host.
    ///
    /// Reads the attribute `RelatedCoverings : SET [1:?] OF IfcCovering`.
    #[doc(alias = "RelatedCoverings")]
    #[inline]
    pub fn related_coverings(&self) -> Result<rt::List<'m, IfcCovering<'m>>> {
        support::get(self, attr::IfcRelCoversBldgElements::RelatedCoverings)
    }
}

/// Links a room to its floor, wall and ceiling finishes.
///
/// The entity `IfcRelCoversSpaces`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcproductextension/lexical/ifcrelcoversspaces.htm).
///
/// Supertypes: [IfcRelConnects], [IfcRelationship], [IfcRoot].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcRelCoversSpaces::related_space] (required)
/// 6. [IfcRelCoversSpaces::related_coverings] (required)
///
/// Referred to as one of its supertypes by: [IfcRelAssociates::related_objects].
///
/// Must be unique: `GlobalId`.
pub struct IfcRelCoversSpaces<'m>(IfcRelConnects<'m>);
support::entity!(IfcRelCoversSpaces: IfcRelConnects, []);
support::attributes!(IfcRelCoversSpaces<'m>; RELATED_SPACE: IfcSpace<'m> = RelatedSpace,
    RELATED_COVERINGS: rt::List<'m, IfcCovering<'m>> = RelatedCoverings);

impl<'m> IfcRelCoversSpaces<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        related_space: impl rt::Input<IfcSpace<'m>>,
        related_coverings: impl rt::Input<rt::List<'m, IfcCovering<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (attr::IfcRelCoversSpaces::RelatedSpace, related_space.into_item()),
            (attr::IfcRelCoversSpaces::RelatedCoverings, related_coverings.into_item()),
        ])
    }

    /// The host: the room that has the finishes.
    ///
    /// Reads the attribute `RelatedSpace : IfcSpace`.
    #[doc(alias = "RelatedSpace")]
    #[inline]
    pub fn related_space(&self) -> Result<IfcSpace<'m>> {
        support::get(self, attr::IfcRelCoversSpaces::RelatedSpace)
    }

    /// The finishes that face into the room.
    ///
    /// Reads the attribute `RelatedCoverings : SET [1:?] OF IfcCovering`.
    #[doc(alias = "RelatedCoverings")]
    #[inline]
    pub fn related_coverings(&self) -> Result<rt::List<'m, IfcCovering<'m>>> {
        support::get(self, attr::IfcRelCoversSpaces::RelatedCoverings)
    }
}

/// The base of relationships between a whole and its parts.
///
/// The abstract entity `IfcRelDecomposes`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifckernel/lexical/ifcreldecomposes.htm).
///
/// Supertypes: [IfcRelationship], [IfcRoot].
///
/// Subtypes: [IfcRelAggregates], [IfcRelNests].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcRelDecomposes::relating_object] (required)
/// 6. [IfcRelDecomposes::related_objects] (required)
///
/// Referred to as one of its supertypes by: [IfcRelAssociates::related_objects].
///
/// Must be unique: `GlobalId`.
pub struct IfcRelDecomposes<'m>(IfcRelationship<'m>);
support::entity!(IfcRelDecomposes: IfcRelationship, []);
support::attributes!(IfcRelDecomposes<'m>;
    RELATING_OBJECT: IfcObjectDefinition<'m> = RelatingObject,
    RELATED_OBJECTS: rt::List<'m, IfcObjectDefinition<'m>> = RelatedObjects);

impl<'m> IfcRelDecomposes<'m> {
    /// The parent: the whole.
    ///
    /// Reads the attribute `RelatingObject : IfcObjectDefinition`.
    #[doc(alias = "RelatingObject")]
    #[inline]
    pub fn relating_object(&self) -> Result<IfcObjectDefinition<'m>> {
        support::get(self, attr::IfcRelDecomposes::RelatingObject)
    }

    /// The children: the parts that make up the whole.
    ///
    /// Reads the attribute `RelatedObjects : SET [1:?] OF IfcObjectDefinition`.
    #[doc(alias = "RelatedObjects")]
    #[inline]
    pub fn related_objects(&self) -> Result<rt::List<'m, IfcObjectDefinition<'m>>> {
        support::get(self, attr::IfcRelDecomposes::RelatedObjects)
    }

    /// An object cannot be one of its own parts.
    ///
    /// Checks the rule `IfcRelDecomposes.WR31`.
    #[doc(alias = "WR31")]
    #[inline]
    pub fn check_wr31(&self) -> rt::Outcome {
        support::check(self, ifc_rel_decomposes_wr31)
    }
}

/// An object cannot be one of its own parts.
pub(super) fn ifc_rel_decomposes_wr31(this: &Maybe<IfcRelDecomposes>) -> Logical {
    this.related_objects().none(|temp| this.relating_object().same(&temp))
}

/// The base of relationships that describe something by giving it a type, property sets or a
/// template.
///
/// The abstract entity `IfcRelDefines`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifckernel/lexical/ifcreldefines.htm).
///
/// Supertypes: [IfcRelationship], [IfcRoot].
///
/// Subtypes: [IfcRelDefinesByProperties], [IfcRelDefinesByType].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcRelDefines::related_objects] (required)
///
/// Referred to as one of its supertypes by: [IfcRelAssociates::related_objects].
///
/// Must be unique: `GlobalId`.
pub struct IfcRelDefines<'m>(IfcRelationship<'m>);
support::entity!(IfcRelDefines: IfcRelationship, []);
support::attributes!(IfcRelDefines<'m>;
    RELATED_OBJECTS: rt::List<'m, IfcObject<'m>> = RelatedObjects);

impl<'m> IfcRelDefines<'m> {
    /// The individual objects that receive the type or property set.
    ///
    /// Reads the attribute `RelatedObjects : SET [1:?] OF IfcObject`.
    #[doc(alias = "RelatedObjects")]
    #[inline]
    pub fn related_objects(&self) -> Result<rt::List<'m, IfcObject<'m>>> {
        support::get(self, attr::IfcRelDefines::RelatedObjects)
    }
}

/// Attaches a property set or quantity set to objects.
///
/// The entity `IfcRelDefinesByProperties`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifckernel/lexical/ifcreldefinesbyproperties.htm).
///
/// Supertypes: [IfcRelDefines], [IfcRelationship], [IfcRoot].
///
/// Subtypes: [IfcRelOverridesProperties].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcRelDefines::related_objects] (required)
/// 6. [IfcRelDefinesByProperties::relating_property_definition] (required)
///
/// Referred to as one of its supertypes by: [IfcRelAssociates::related_objects].
///
/// Must be unique: `GlobalId`.
pub struct IfcRelDefinesByProperties<'m>(IfcRelDefines<'m>);
support::entity!(IfcRelDefinesByProperties: IfcRelDefines, []);
support::attributes!(IfcRelDefinesByProperties<'m>;
    RELATING_PROPERTY_DEFINITION: IfcPropertySetDefinition<'m> = RelatingPropertyDefinition);

impl<'m> IfcRelDefinesByProperties<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        related_objects: impl rt::Input<rt::List<'m, IfcObject<'m>>>,
        relating_property_definition: impl rt::Input<IfcPropertySetDefinition<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (attr::IfcRelDefines::RelatedObjects, related_objects.into_item()),
            (
                attr::IfcRelDefinesByProperties::RelatingPropertyDefinition,
                relating_property_definition.into_item(),
            ),
        ])
    }

    /// The data: the set of properties or quantities being attached.
    ///
    /// Reads the attribute `RelatingPropertyDefinition : IfcPropertySetDefinition`.
    #[doc(alias = "RelatingPropertyDefinition")]
    #[inline]
    pub fn relating_property_definition(&self) -> Result<IfcPropertySetDefinition<'m>> {
        support::get(self, attr::IfcRelDefinesByProperties::RelatingPropertyDefinition)
    }
}

/// Gives objects their type, from which they take shared properties, materials and shapes.
///
/// The entity `IfcRelDefinesByType`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifckernel/lexical/ifcreldefinesbytype.htm).
///
/// Supertypes: [IfcRelDefines], [IfcRelationship], [IfcRoot].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcRelDefines::related_objects] (required)
/// 6. [IfcRelDefinesByType::relating_type] (required)
///
/// Referred to as one of its supertypes by: [IfcRelAssociates::related_objects].
///
/// Must be unique: `GlobalId`.
pub struct IfcRelDefinesByType<'m>(IfcRelDefines<'m>);
support::entity!(IfcRelDefinesByType: IfcRelDefines, []);
support::attributes!(IfcRelDefinesByType<'m>; RELATING_TYPE: IfcTypeObject<'m> = RelatingType);

impl<'m> IfcRelDefinesByType<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        related_objects: impl rt::Input<rt::List<'m, IfcObject<'m>>>,
        relating_type: impl rt::Input<IfcTypeObject<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (attr::IfcRelDefines::RelatedObjects, related_objects.into_item()),
            (attr::IfcRelDefinesByType::RelatingType, relating_type.into_item()),
        ])
    }

    /// The type that the objects share.
    ///
    /// Reads the attribute `RelatingType : IfcTypeObject`.
    #[doc(alias = "RelatingType")]
    #[inline]
    pub fn relating_type(&self) -> Result<IfcTypeObject<'m>> {
        support::get(self, attr::IfcRelDefinesByType::RelatingType)
    }
}

/// Puts a door, window or other element into an opening.
///
/// The entity `IfcRelFillsElement`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcproductextension/lexical/ifcrelfillselement.htm).
///
/// Supertypes: [IfcRelConnects], [IfcRelationship], [IfcRoot].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcRelFillsElement::relating_opening_element] (required)
/// 6. [IfcRelFillsElement::related_building_element] (required)
///
/// Referred to as one of its supertypes by: [IfcRelAssociates::related_objects].
///
/// Must be unique: `GlobalId`.
pub struct IfcRelFillsElement<'m>(IfcRelConnects<'m>);
support::entity!(IfcRelFillsElement: IfcRelConnects, []);
support::attributes!(IfcRelFillsElement<'m>;
    RELATING_OPENING_ELEMENT: IfcOpeningElement<'m> = RelatingOpeningElement,
    RELATED_BUILDING_ELEMENT: IfcElement<'m> = RelatedBuildingElement);

impl<'m> IfcRelFillsElement<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        relating_opening_element: impl rt::Input<IfcOpeningElement<'m>>,
        related_building_element: impl rt::Input<IfcElement<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (
                attr::IfcRelFillsElement::RelatingOpeningElement,
                relating_opening_element.into_item(),
            ),
            (
                attr::IfcRelFillsElement::RelatedBuildingElement,
                related_building_element.into_item(),
            ),
        ])
    }

    /// The host: the hole being filled.
    ///
    /// Reads the attribute `RelatingOpeningElement : IfcOpeningElement`.
    #[doc(alias = "RelatingOpeningElement")]
    #[inline]
    pub fn relating_opening_element(&self) -> Result<IfcOpeningElement<'m>> {
        support::get(self, attr::IfcRelFillsElement::RelatingOpeningElement)
    }

    /// The filler, such as the door or window.
    ///
    /// Reads the attribute `RelatedBuildingElement : IfcElement`.
    #[doc(alias = "RelatedBuildingElement")]
    #[inline]
    pub fn related_building_element(&self) -> Result<IfcElement<'m>> {
        support::get(self, attr::IfcRelFillsElement::RelatedBuildingElement)
    }
}

/// Links a valve, pump or other piece of a network to the sensors and actuators that work on it.
///
/// The entity `IfcRelFlowControlElements`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcsharedbldgserviceelements/lexical/ifcrelflowcontrolelements.htm).
///
/// Supertypes: [IfcRelConnects], [IfcRelationship], [IfcRoot].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcRelFlowControlElements::related_control_elements] (required)
/// 6. [IfcRelFlowControlElements::relating_flow_element] (required)
///
/// Referred to as one of its supertypes by: [IfcRelAssociates::related_objects].
///
/// Must be unique: `GlobalId`.
pub struct IfcRelFlowControlElements<'m>(IfcRelConnects<'m>);
support::entity!(IfcRelFlowControlElements: IfcRelConnects, []);
support::attributes!(IfcRelFlowControlElements<'m>;
    RELATED_CONTROL_ELEMENTS: rt::List<'m, IfcDistributionControlElement<'m>> = RelatedControlElements,
    RELATING_FLOW_ELEMENT: IfcDistributionFlowElement<'m> = RelatingFlowElement);

impl<'m> IfcRelFlowControlElements<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        related_control_elements: impl rt::Input<
            rt::List<'m, IfcDistributionControlElement<'m>>,
        >,
        relating_flow_element: impl rt::Input<IfcDistributionFlowElement<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (
                attr::IfcRelFlowControlElements::RelatedControlElements,
                related_control_elements.into_item(),
            ),
            (
                attr::IfcRelFlowControlElements::RelatingFlowElement,
                relating_flow_element.into_item(),
            ),
        ])
    }

    /// The devices that do the sensing or driving.
    ///
    /// Reads the attribute `RelatedControlElements : SET [1:?] OF IfcDistributionControlElement`.
    #[doc(alias = "RelatedControlElements")]
    #[inline]
    pub fn related_control_elements(
        &self,
    ) -> Result<rt::List<'m, IfcDistributionControlElement<'m>>> {
        support::get(self, attr::IfcRelFlowControlElements::RelatedControlElements)
    }

    /// The host: the equipment being watched or driven.
    ///
    /// Reads the attribute `RelatingFlowElement : IfcDistributionFlowElement`.
    #[doc(alias = "RelatingFlowElement")]
    #[inline]
    pub fn relating_flow_element(&self) -> Result<IfcDistributionFlowElement<'m>> {
        support::get(self, attr::IfcRelFlowControlElements::RelatingFlowElement)
    }
}

/// States in a design brief how much traffic is expected between two planned rooms.
///
/// The entity `IfcRelInteractionRequirements`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcarchitecturedomain/lexical/ifcrelinteractionrequirements.htm).
///
/// Supertypes: [IfcRelConnects], [IfcRelationship], [IfcRoot].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcRelInteractionRequirements::daily_interaction]
/// 6. [IfcRelInteractionRequirements::importance_rating]
/// 7. [IfcRelInteractionRequirements::location_of_interaction]
/// 8. [IfcRelInteractionRequirements::related_space_program] (required)
/// 9. [IfcRelInteractionRequirements::relating_space_program] (required)
///
/// Referred to as one of its supertypes by: [IfcRelAssociates::related_objects].
///
/// Must be unique: `GlobalId`.
pub struct IfcRelInteractionRequirements<'m>(IfcRelConnects<'m>);
support::entity!(IfcRelInteractionRequirements: IfcRelConnects, []);
support::attributes!(IfcRelInteractionRequirements<'m>;
    DAILY_INTERACTION: IfcCountMeasure = DailyInteraction,
    IMPORTANCE_RATING: IfcNormalisedRatioMeasure = ImportanceRating,
    LOCATION_OF_INTERACTION: IfcSpatialStructureElement<'m> = LocationOfInteraction,
    RELATED_SPACE_PROGRAM: IfcSpaceProgram<'m> = RelatedSpaceProgram,
    RELATING_SPACE_PROGRAM: IfcSpaceProgram<'m> = RelatingSpaceProgram);

impl<'m> IfcRelInteractionRequirements<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        related_space_program: impl rt::Input<IfcSpaceProgram<'m>>,
        relating_space_program: impl rt::Input<IfcSpaceProgram<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (
                attr::IfcRelInteractionRequirements::RelatedSpaceProgram,
                related_space_program.into_item(),
            ),
            (
                attr::IfcRelInteractionRequirements::RelatingSpaceProgram,
                relating_space_program.into_item(),
            ),
        ])
    }

    /// How many exchanges take place each day.
    ///
    /// Reads the attribute `DailyInteraction : OPTIONAL IfcCountMeasure`.
    #[doc(alias = "DailyInteraction")]
    #[inline]
    pub fn daily_interaction(&self) -> Result<Option<IfcCountMeasure>> {
        support::get(self, attr::IfcRelInteractionRequirements::DailyInteraction)
    }

    /// How much the link matters, from 0 to 1.
    ///
    /// Reads the attribute `ImportanceRating : OPTIONAL IfcNormalisedRatioMeasure`.
    #[doc(alias = "ImportanceRating")]
    #[inline]
    pub fn importance_rating(&self) -> Result<Option<IfcNormalisedRatioMeasure>> {
        support::get(self, attr::IfcRelInteractionRequirements::ImportanceRating)
    }

    /// Where the exchanges take place.
    ///
    /// Reads the attribute `LocationOfInteraction : OPTIONAL IfcSpatialStructureElement`.
    #[doc(alias = "LocationOfInteraction")]
    #[inline]
    pub fn location_of_interaction(&self) -> Result<Option<IfcSpatialStructureElement<'m>>> {
        support::get(self, attr::IfcRelInteractionRequirements::LocationOfInteraction)
    }

    /// The room requirement that the link leads to.
    ///
    /// Reads the attribute `RelatedSpaceProgram : IfcSpaceProgram`.
    #[doc(alias = "RelatedSpaceProgram")]
    #[inline]
    pub fn related_space_program(&self) -> Result<IfcSpaceProgram<'m>> {
        support::get(self, attr::IfcRelInteractionRequirements::RelatedSpaceProgram)
    }

    /// The room requirement that the link starts from.
    ///
    /// Reads the attribute `RelatingSpaceProgram : IfcSpaceProgram`.
    #[doc(alias = "RelatingSpaceProgram")]
    #[inline]
    pub fn relating_space_program(&self) -> Result<IfcSpaceProgram<'m>> {
        support::get(self, attr::IfcRelInteractionRequirements::RelatingSpaceProgram)
    }
}

/// Links a parent to children of its own kind, such as a task to its subtasks.
///
/// The entity `IfcRelNests`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifckernel/lexical/ifcrelnests.htm).
///
/// Supertypes: [IfcRelDecomposes], [IfcRelationship], [IfcRoot].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcRelDecomposes::relating_object] (required)
/// 6. [IfcRelDecomposes::related_objects] (required)
///
/// Referred to as one of its supertypes by: [IfcRelAssociates::related_objects].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcRelDecomposes].
pub struct IfcRelNests<'m>(IfcRelDecomposes<'m>);
support::entity!(IfcRelNests: IfcRelDecomposes, []);

impl<'m> IfcRelNests<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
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

    /// The parts must be of the same entity as the whole.
    ///
    /// Checks the rule `IfcRelNests.WR1`.
    #[doc(alias = "WR1")]
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check(self, ifc_rel_nests_wr1)
    }
}

/// The parts must be of the same entity as the whole.
pub(super) fn ifc_rel_nests_wr1(this: &Maybe<IfcRelNests>) -> Logical {
    this.related_objects()
        .all(|temp| this.relating_object().type_names().equals(temp.type_names()))
}

/// Links an owner or tenant to the rooms or buildings that they use.
///
/// The entity `IfcRelOccupiesSpaces`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcsharedfacilitieselements/lexical/ifcreloccupiesspaces.htm).
///
/// Supertypes: [IfcRelAssignsToActor], [IfcRelAssigns], [IfcRelationship], [IfcRoot].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcRelAssigns::related_objects] (required)
/// 6. [IfcRelAssigns::related_objects_type]
/// 7. [IfcRelAssignsToActor::relating_actor] (required)
/// 8. [IfcRelAssignsToActor::acting_role]
///
/// Referred to as one of its supertypes by: [IfcRelAssociates::related_objects].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcRelAssignsToActor], [IfcRelAssigns].
pub struct IfcRelOccupiesSpaces<'m>(IfcRelAssignsToActor<'m>);
support::entity!(IfcRelOccupiesSpaces: IfcRelAssignsToActor, []);

impl<'m> IfcRelOccupiesSpaces<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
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
}

/// Replaces some values of a shared property set for one object.
///
/// The entity `IfcRelOverridesProperties`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifckernel/lexical/ifcreloverridesproperties.htm).
///
/// Supertypes: [IfcRelDefinesByProperties], [IfcRelDefines], [IfcRelationship], [IfcRoot].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcRelDefines::related_objects] (required)
/// 6. [IfcRelDefinesByProperties::relating_property_definition] (required)
/// 7. [IfcRelOverridesProperties::overriding_properties] (required)
///
/// Referred to as one of its supertypes by: [IfcRelAssociates::related_objects].
///
/// Must be unique: `GlobalId`.
pub struct IfcRelOverridesProperties<'m>(IfcRelDefinesByProperties<'m>);
support::entity!(IfcRelOverridesProperties: IfcRelDefinesByProperties, []);
support::attributes!(IfcRelOverridesProperties<'m>;
    OVERRIDING_PROPERTIES: rt::List<'m, IfcProperty<'m>> = OverridingProperties);

impl<'m> IfcRelOverridesProperties<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        related_objects: impl rt::Input<rt::List<'m, IfcObject<'m>>>,
        relating_property_definition: impl rt::Input<IfcPropertySetDefinition<'m>>,
        overriding_properties: impl rt::Input<rt::List<'m, IfcProperty<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (attr::IfcRelDefines::RelatedObjects, related_objects.into_item()),
            (
                attr::IfcRelDefinesByProperties::RelatingPropertyDefinition,
                relating_property_definition.into_item(),
            ),
            (
                attr::IfcRelOverridesProperties::OverridingProperties,
                overriding_properties.into_item(),
            ),
        ])
    }

    /// The values that take the place of the shared ones.
    ///
    /// Reads the attribute `OverridingProperties : SET [1:?] OF IfcProperty`.
    #[doc(alias = "OverridingProperties")]
    #[inline]
    pub fn overriding_properties(&self) -> Result<rt::List<'m, IfcProperty<'m>>> {
        support::get(self, attr::IfcRelOverridesProperties::OverridingProperties)
    }

    /// Properties can be overridden for exactly one object.
    ///
    /// Checks the rule `IfcRelOverridesProperties.WR1`.
    #[doc(alias = "WR1")]
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check(self, ifc_rel_overrides_properties_wr1)
    }
}

/// Properties can be overridden for exactly one object.
pub(super) fn ifc_rel_overrides_properties_wr1(
    this: &Maybe<IfcRelOverridesProperties>,
) -> Logical {
    this.related_objects().sizeof().equals(1)
}

/// Adds a protrusion to an element's shape.
///
/// The entity `IfcRelProjectsElement`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcproductextension/lexical/ifcrelprojectselement.htm).
///
/// Supertypes: [IfcRelConnects], [IfcRelationship], [IfcRoot].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcRelProjectsElement::relating_element] (required)
/// 6. [IfcRelProjectsElement::related_feature_element] (required)
///
/// Referred to as one of its supertypes by: [IfcRelAssociates::related_objects].
///
/// Must be unique: `GlobalId`.
pub struct IfcRelProjectsElement<'m>(IfcRelConnects<'m>);
support::entity!(IfcRelProjectsElement: IfcRelConnects, []);
support::attributes!(IfcRelProjectsElement<'m>; RELATING_ELEMENT: IfcElement<'m> = RelatingElement,
    RELATED_FEATURE_ELEMENT: IfcFeatureElementAddition<'m> = RelatedFeatureElement);

impl<'m> IfcRelProjectsElement<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        relating_element: impl rt::Input<IfcElement<'m>>,
        related_feature_element: impl rt::Input<IfcFeatureElementAddition<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (attr::IfcRelProjectsElement::RelatingElement, relating_element.into_item()),
            (
                attr::IfcRelProjectsElement::RelatedFeatureElement,
                related_feature_element.into_item(),
            ),
        ])
    }

    /// The host that gains volume.
    ///
    /// Reads the attribute `RelatingElement : IfcElement`.
    #[doc(alias = "RelatingElement")]
    #[inline]
    pub fn relating_element(&self) -> Result<IfcElement<'m>> {
        support::get(self, attr::IfcRelProjectsElement::RelatingElement)
    }

    /// The protrusion added to the host.
    ///
    /// Reads the attribute `RelatedFeatureElement : IfcFeatureElementAddition`.
    #[doc(alias = "RelatedFeatureElement")]
    #[inline]
    pub fn related_feature_element(&self) -> Result<IfcFeatureElementAddition<'m>> {
        support::get(self, attr::IfcRelProjectsElement::RelatedFeatureElement)
    }
}

/// Lists things under a place other than their main container, such as a lift shaft under each
/// storey that it passes.
///
/// The entity `IfcRelReferencedInSpatialStructure`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcproductextension/lexical/ifcrelreferencedinspatialstructure.htm).
///
/// Supertypes: [IfcRelConnects], [IfcRelationship], [IfcRoot].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcRelReferencedInSpatialStructure::related_elements] (required)
/// 6. [IfcRelReferencedInSpatialStructure::relating_structure] (required)
///
/// Referred to as one of its supertypes by: [IfcRelAssociates::related_objects].
///
/// Must be unique: `GlobalId`.
pub struct IfcRelReferencedInSpatialStructure<'m>(IfcRelConnects<'m>);
support::entity!(IfcRelReferencedInSpatialStructure: IfcRelConnects, []);
support::attributes!(IfcRelReferencedInSpatialStructure<'m>;
    RELATED_ELEMENTS: rt::List<'m, IfcProduct<'m>> = RelatedElements,
    RELATING_STRUCTURE: IfcSpatialStructureElement<'m> = RelatingStructure);

impl<'m> IfcRelReferencedInSpatialStructure<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        related_elements: impl rt::Input<rt::List<'m, IfcProduct<'m>>>,
        relating_structure: impl rt::Input<IfcSpatialStructureElement<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (
                attr::IfcRelReferencedInSpatialStructure::RelatedElements,
                related_elements.into_item(),
            ),
            (
                attr::IfcRelReferencedInSpatialStructure::RelatingStructure,
                relating_structure.into_item(),
            ),
        ])
    }

    /// The things that reach into or matter to the place.
    ///
    /// Reads the attribute `RelatedElements : SET [1:?] OF IfcProduct`.
    #[doc(alias = "RelatedElements")]
    #[inline]
    pub fn related_elements(&self) -> Result<rt::List<'m, IfcProduct<'m>>> {
        support::get(self, attr::IfcRelReferencedInSpatialStructure::RelatedElements)
    }

    /// The place that lists them without owning them.
    ///
    /// Reads the attribute `RelatingStructure : IfcSpatialStructureElement`.
    #[doc(alias = "RelatingStructure")]
    #[inline]
    pub fn relating_structure(&self) -> Result<IfcSpatialStructureElement<'m>> {
        support::get(self, attr::IfcRelReferencedInSpatialStructure::RelatingStructure)
    }

    /// A site, building, storey or space cannot be referenced in another.
    ///
    /// Checks the rule `IfcRelReferencedInSpatialStructure.WR31`.
    #[doc(alias = "WR31")]
    #[inline]
    pub fn check_wr31(&self) -> rt::Outcome {
        support::check(self, ifc_rel_referenced_in_spatial_structure_wr31)
    }
}

/// A site, building, storey or space cannot be referenced in another.
pub(super) fn ifc_rel_referenced_in_spatial_structure_wr31(
    this: &Maybe<IfcRelReferencedInSpatialStructure>,
) -> Logical {
    this.related_elements().none(|temp| temp.is(entity::IfcSpatialStructureElement))
}

/// Puts cost lines into an estimate or other cost document.
///
/// The entity `IfcRelSchedulesCostItems`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcsharedmgmtelements/lexical/ifcrelschedulescostitems.htm).
///
/// Supertypes: [IfcRelAssignsToControl], [IfcRelAssigns], [IfcRelationship], [IfcRoot].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcRelAssigns::related_objects] (required)
/// 6. [IfcRelAssigns::related_objects_type]
/// 7. [IfcRelAssignsToControl::relating_control] (required)
///
/// Referred to as one of its supertypes by: [IfcRelAssociates::related_objects].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcRelAssignsToControl], [IfcRelAssigns].
pub struct IfcRelSchedulesCostItems<'m>(IfcRelAssignsToControl<'m>);
support::entity!(IfcRelSchedulesCostItems: IfcRelAssignsToControl, []);

impl<'m> IfcRelSchedulesCostItems<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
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

    /// Only cost items can be scheduled.
    ///
    /// Checks the rule `IfcRelSchedulesCostItems.WR11`.
    #[doc(alias = "WR11")]
    #[inline]
    pub fn check_wr11(&self) -> rt::Outcome {
        support::check(self, ifc_rel_schedules_cost_items_wr11)
    }

    /// Cost items must be assigned to a cost schedule.
    ///
    /// Checks the rule `IfcRelSchedulesCostItems.WR12`.
    #[doc(alias = "WR12")]
    #[inline]
    pub fn check_wr12(&self) -> rt::Outcome {
        support::check(self, ifc_rel_schedules_cost_items_wr12)
    }
}

/// Only cost items can be scheduled.
pub(super) fn ifc_rel_schedules_cost_items_wr11(
    this: &Maybe<IfcRelSchedulesCostItems>,
) -> Logical {
    this.related_objects().all(|temp| temp.is(entity::IfcCostItem))
}

/// Cost items must be assigned to a cost schedule.
pub(super) fn ifc_rel_schedules_cost_items_wr12(
    this: &Maybe<IfcRelSchedulesCostItems>,
) -> Logical {
    Logical::from(this.relating_control().is(entity::IfcCostSchedule))
}

/// Orders two tasks or other processes in time, like an arrow in a Gantt chart.
///
/// The entity `IfcRelSequence`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifckernel/lexical/ifcrelsequence.htm).
///
/// Supertypes: [IfcRelConnects], [IfcRelationship], [IfcRoot].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcRelSequence::relating_process] (required)
/// 6. [IfcRelSequence::related_process] (required)
/// 7. [IfcRelSequence::time_lag] (required)
/// 8. [IfcRelSequence::sequence_type] (required)
///
/// Referred to as one of its supertypes by: [IfcRelAssociates::related_objects].
///
/// Must be unique: `GlobalId`.
pub struct IfcRelSequence<'m>(IfcRelConnects<'m>);
support::entity!(IfcRelSequence: IfcRelConnects, []);
support::attributes!(IfcRelSequence<'m>; RELATING_PROCESS: IfcProcess<'m> = RelatingProcess,
    RELATED_PROCESS: IfcProcess<'m> = RelatedProcess, TIME_LAG: IfcTimeMeasure = TimeLag,
    SEQUENCE_TYPE: IfcSequenceEnum = SequenceType);

impl<'m> IfcRelSequence<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        relating_process: impl rt::Input<IfcProcess<'m>>,
        related_process: impl rt::Input<IfcProcess<'m>>,
        time_lag: impl rt::Input<IfcTimeMeasure>,
        sequence_type: impl rt::Input<IfcSequenceEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (attr::IfcRelSequence::RelatingProcess, relating_process.into_item()),
            (attr::IfcRelSequence::RelatedProcess, related_process.into_item()),
            (attr::IfcRelSequence::TimeLag, time_lag.into_item()),
            (attr::IfcRelSequence::SequenceType, sequence_type.into_item()),
        ])
    }

    /// The earlier process.
    ///
    /// Reads the attribute `RelatingProcess : IfcProcess`.
    #[doc(alias = "RelatingProcess")]
    #[inline]
    pub fn relating_process(&self) -> Result<IfcProcess<'m>> {
        support::get(self, attr::IfcRelSequence::RelatingProcess)
    }

    /// The later process, which depends on the earlier.
    ///
    /// Reads the attribute `RelatedProcess : IfcProcess`.
    #[doc(alias = "RelatedProcess")]
    #[inline]
    pub fn related_process(&self) -> Result<IfcProcess<'m>> {
        support::get(self, attr::IfcRelSequence::RelatedProcess)
    }

    /// The wait between the two.
    ///
    /// Reads the attribute `TimeLag : IfcTimeMeasure`.
    #[doc(alias = "TimeLag")]
    #[inline]
    pub fn time_lag(&self) -> Result<IfcTimeMeasure> {
        support::get(self, attr::IfcRelSequence::TimeLag)
    }

    /// Which ends are tied together, such as finish to start.
    ///
    /// Reads the attribute `SequenceType : IfcSequenceEnum`.
    #[doc(alias = "SequenceType")]
    #[inline]
    pub fn sequence_type(&self) -> Result<IfcSequenceEnum> {
        support::get(self, attr::IfcRelSequence::SequenceType)
    }

    /// A process cannot follow itself.
    ///
    /// Checks the rule `IfcRelSequence.WR1`.
    #[doc(alias = "WR1")]
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check(self, ifc_rel_sequence_wr1)
    }
}

/// A process cannot follow itself.
pub(super) fn ifc_rel_sequence_wr1(this: &Maybe<IfcRelSequence>) -> Logical {
    this.relating_process().not_same(this.related_process())
}

/// Says which buildings, storeys or rooms a system, such as the heating, supplies.
///
/// The entity `IfcRelServicesBuildings`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcproductextension/lexical/ifcrelservicesbuildings.htm).
///
/// Supertypes: [IfcRelConnects], [IfcRelationship], [IfcRoot].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcRelServicesBuildings::relating_system] (required)
/// 6. [IfcRelServicesBuildings::related_buildings] (required)
///
/// Referred to as one of its supertypes by: [IfcRelAssociates::related_objects].
///
/// Must be unique: `GlobalId`.
pub struct IfcRelServicesBuildings<'m>(IfcRelConnects<'m>);
support::entity!(IfcRelServicesBuildings: IfcRelConnects, []);
support::attributes!(IfcRelServicesBuildings<'m>; RELATING_SYSTEM: IfcSystem<'m> = RelatingSystem,
    RELATED_BUILDINGS: rt::List<'m, IfcSpatialStructureElement<'m>> = RelatedBuildings);

impl<'m> IfcRelServicesBuildings<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        relating_system: impl rt::Input<IfcSystem<'m>>,
        related_buildings: impl rt::Input<rt::List<'m, IfcSpatialStructureElement<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (attr::IfcRelServicesBuildings::RelatingSystem, relating_system.into_item()),
            (attr::IfcRelServicesBuildings::RelatedBuildings, related_buildings.into_item()),
        ])
    }

    /// The system that does the supplying.
    ///
    /// Reads the attribute `RelatingSystem : IfcSystem`.
    #[doc(alias = "RelatingSystem")]
    #[inline]
    pub fn relating_system(&self) -> Result<IfcSystem<'m>> {
        support::get(self, attr::IfcRelServicesBuildings::RelatingSystem)
    }

    /// The places supplied, which need not be whole buildings.
    ///
    /// Reads the attribute `RelatedBuildings : SET [1:?] OF IfcSpatialStructureElement`.
    #[doc(alias = "RelatedBuildings")]
    #[inline]
    pub fn related_buildings(&self) -> Result<rt::List<'m, IfcSpatialStructureElement<'m>>> {
        support::get(self, attr::IfcRelServicesBuildings::RelatedBuildings)
    }
}

/// Links a room to a wall, slab or other element that encloses it, as energy analysis needs.
///
/// The entity `IfcRelSpaceBoundary`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcproductextension/lexical/ifcrelspaceboundary.htm).
///
/// Supertypes: [IfcRelConnects], [IfcRelationship], [IfcRoot].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcRelSpaceBoundary::relating_space] (required)
/// 6. [IfcRelSpaceBoundary::related_building_element]
/// 7. [IfcRelSpaceBoundary::connection_geometry]
/// 8. [IfcRelSpaceBoundary::physical_or_virtual_boundary] (required)
/// 9. [IfcRelSpaceBoundary::internal_or_external_boundary] (required)
///
/// Referred to as one of its supertypes by: [IfcRelAssociates::related_objects].
///
/// Must be unique: `GlobalId`.
pub struct IfcRelSpaceBoundary<'m>(IfcRelConnects<'m>);
support::entity!(IfcRelSpaceBoundary: IfcRelConnects, []);
support::attributes!(IfcRelSpaceBoundary<'m>; RELATING_SPACE: IfcSpace<'m> = RelatingSpace,
    RELATED_BUILDING_ELEMENT: IfcElement<'m> = RelatedBuildingElement,
    CONNECTION_GEOMETRY: IfcConnectionGeometry<'m> = ConnectionGeometry,
    PHYSICAL_OR_VIRTUAL_BOUNDARY: IfcPhysicalOrVirtualEnum = PhysicalOrVirtualBoundary,
    INTERNAL_OR_EXTERNAL_BOUNDARY: IfcInternalOrExternalEnum = InternalOrExternalBoundary);

impl<'m> IfcRelSpaceBoundary<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        relating_space: impl rt::Input<IfcSpace<'m>>,
        physical_or_virtual_boundary: impl rt::Input<IfcPhysicalOrVirtualEnum>,
        internal_or_external_boundary: impl rt::Input<IfcInternalOrExternalEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (attr::IfcRelSpaceBoundary::RelatingSpace, relating_space.into_item()),
            (
                attr::IfcRelSpaceBoundary::PhysicalOrVirtualBoundary,
                physical_or_virtual_boundary.into_item(),
            ),
            (
                attr::IfcRelSpaceBoundary::InternalOrExternalBoundary,
                internal_or_external_boundary.into_item(),
            ),
        ])
    }

    /// The room, or outdoor region, being enclosed.
    ///
    /// Reads the attribute `RelatingSpace : IfcSpace`.
    #[doc(alias = "RelatingSpace")]
    #[inline]
    pub fn relating_space(&self) -> Result<IfcSpace<'m>> {
        support::get(self, attr::IfcRelSpaceBoundary::RelatingSpace)
    }

    /// The element that forms this side of the room.
    ///
    /// Reads the attribute `RelatedBuildingElement : OPTIONAL IfcElement`.
    #[doc(alias = "RelatedBuildingElement")]
    #[inline]
    pub fn related_building_element(&self) -> Result<Option<IfcElement<'m>>> {
        support::get(self, attr::IfcRelSpaceBoundary::RelatedBuildingElement)
    }

    /// The area where room and element meet, in the room's coordinates.
    ///
    /// Reads the attribute `ConnectionGeometry : OPTIONAL IfcConnectionGeometry`.
    #[doc(alias = "ConnectionGeometry")]
    #[inline]
    pub fn connection_geometry(&self) -> Result<Option<IfcConnectionGeometry<'m>>> {
        support::get(self, attr::IfcRelSpaceBoundary::ConnectionGeometry)
    }

    /// Whether something solid stands here or only an imagined divider.
    ///
    /// Reads the attribute `PhysicalOrVirtualBoundary : IfcPhysicalOrVirtualEnum`.
    #[doc(alias = "PhysicalOrVirtualBoundary")]
    #[inline]
    pub fn physical_or_virtual_boundary(&self) -> Result<IfcPhysicalOrVirtualEnum> {
        support::get(self, attr::IfcRelSpaceBoundary::PhysicalOrVirtualBoundary)
    }

    /// Whether the far side is indoors or outdoors.
    ///
    /// Reads the attribute `InternalOrExternalBoundary : IfcInternalOrExternalEnum`.
    #[doc(alias = "InternalOrExternalBoundary")]
    #[inline]
    pub fn internal_or_external_boundary(&self) -> Result<IfcInternalOrExternalEnum> {
        support::get(self, attr::IfcRelSpaceBoundary::InternalOrExternalBoundary)
    }

    /// A physical boundary needs an element that is not virtual, and a virtual boundary a virtual
    /// element or none.
    ///
    /// Checks the rule `IfcRelSpaceBoundary.WR1`.
    #[doc(alias = "WR1")]
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check(self, ifc_rel_space_boundary_wr1)
    }
}

/// A physical boundary needs an element that is not virtual, and a virtual boundary a virtual
/// element or none.
pub(super) fn ifc_rel_space_boundary_wr1(this: &Maybe<IfcRelSpaceBoundary>) -> Logical {
    (this.physical_or_virtual_boundary().equals(IfcPhysicalOrVirtualEnum::Physical)
        & (this.related_building_element().exists()
            && !this.related_building_element().is(entity::IfcVirtualElement)))
        | (this.physical_or_virtual_boundary().equals(IfcPhysicalOrVirtualEnum::Virtual)
            & (!this.related_building_element().exists()
                || this.related_building_element().is(entity::IfcVirtualElement)))
        | this
            .physical_or_virtual_boundary()
            .equals(IfcPhysicalOrVirtualEnum::Notdefined)
}

/// Cuts an opening out of a wall, slab or other element.
///
/// The entity `IfcRelVoidsElement`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcproductextension/lexical/ifcrelvoidselement.htm).
///
/// Supertypes: [IfcRelConnects], [IfcRelationship], [IfcRoot].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcRelVoidsElement::relating_building_element] (required)
/// 6. [IfcRelVoidsElement::related_opening_element] (required)
///
/// Referred to as one of its supertypes by: [IfcRelAssociates::related_objects].
///
/// Must be unique: `GlobalId`.
pub struct IfcRelVoidsElement<'m>(IfcRelConnects<'m>);
support::entity!(IfcRelVoidsElement: IfcRelConnects, []);
support::attributes!(IfcRelVoidsElement<'m>;
    RELATING_BUILDING_ELEMENT: IfcElement<'m> = RelatingBuildingElement,
    RELATED_OPENING_ELEMENT: IfcFeatureElementSubtraction<'m> = RelatedOpeningElement);

impl<'m> IfcRelVoidsElement<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        relating_building_element: impl rt::Input<IfcElement<'m>>,
        related_opening_element: impl rt::Input<IfcFeatureElementSubtraction<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (
                attr::IfcRelVoidsElement::RelatingBuildingElement,
                relating_building_element.into_item(),
            ),
            (
                attr::IfcRelVoidsElement::RelatedOpeningElement,
                related_opening_element.into_item(),
            ),
        ])
    }

    /// The host that gets the hole.
    ///
    /// Reads the attribute `RelatingBuildingElement : IfcElement`.
    #[doc(alias = "RelatingBuildingElement")]
    #[inline]
    pub fn relating_building_element(&self) -> Result<IfcElement<'m>> {
        support::get(self, attr::IfcRelVoidsElement::RelatingBuildingElement)
    }

    /// The hole: the shape to take away from the host.
    ///
    /// Reads the attribute `RelatedOpeningElement : IfcFeatureElementSubtraction`.
    #[doc(alias = "RelatedOpeningElement")]
    #[inline]
    pub fn related_opening_element(&self) -> Result<IfcFeatureElementSubtraction<'m>> {
        support::get(self, attr::IfcRelVoidsElement::RelatedOpeningElement)
    }
}

/// The base of links between objects. Each link is an instance of its own, with a Relating end and
/// a Related end in most cases.
///
/// The abstract entity `IfcRelationship`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifckernel/lexical/ifcrelationship.htm).
///
/// Supertypes: [IfcRoot].
///
/// Subtypes: [IfcRelAssigns], [IfcRelAssociates], [IfcRelConnects], [IfcRelDecomposes],
/// [IfcRelDefines].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
///
/// Referred to as one of its supertypes by: [IfcRelAssociates::related_objects].
///
/// Must be unique: `GlobalId`.
pub struct IfcRelationship<'m>(IfcRoot<'m>);
support::entity!(IfcRelationship: IfcRoot, []);

/// How much tension prestressing steel loses over time from a given starting stress.
///
/// The entity `IfcRelaxation`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcmaterialpropertyresource/lexical/ifcrelaxation.htm).
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRelaxation::relaxation_value] (required)
/// 2. [IfcRelaxation::initial_stress] (required)
///
/// Referred to by: [IfcMechanicalSteelMaterialProperties::relaxations].
pub struct IfcRelaxation<'m>(rt::Instance<'m>);
support::entity!(IfcRelaxation, []);
support::attributes!(IfcRelaxation<'m>;
    RELAXATION_VALUE: IfcNormalisedRatioMeasure = RelaxationValue,
    INITIAL_STRESS: IfcNormalisedRatioMeasure = InitialStress);

impl IfcRelaxation<'_> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        relaxation_value: impl rt::Input<IfcNormalisedRatioMeasure>,
        initial_stress: impl rt::Input<IfcNormalisedRatioMeasure>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRelaxation::RelaxationValue, relaxation_value.into_item()),
            (attr::IfcRelaxation::InitialStress, initial_stress.into_item()),
        ])
    }

    /// Reads the attribute `RelaxationValue : IfcNormalisedRatioMeasure`.
    #[doc(alias = "RelaxationValue")]
    #[inline]
    pub fn relaxation_value(&self) -> Result<IfcNormalisedRatioMeasure> {
        support::get(self, attr::IfcRelaxation::RelaxationValue)
    }

    /// Reads the attribute `InitialStress : IfcNormalisedRatioMeasure`.
    #[doc(alias = "InitialStress")]
    #[inline]
    pub fn initial_stress(&self) -> Result<IfcNormalisedRatioMeasure> {
        support::get(self, attr::IfcRelaxation::InitialStress)
    }
}

/// One depiction of something, made of a set of geometry or style items for one purpose.
///
/// The entity `IfcRepresentation`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcrepresentationresource/lexical/ifcrepresentation.htm).
///
/// Subtypes: [IfcShapeModel], [IfcStyleModel].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRepresentation::context_of_items] (required)
/// 2. [IfcRepresentation::representation_identifier]
/// 3. [IfcRepresentation::representation_type]
/// 4. [IfcRepresentation::items] (required)
///
/// Inverse attributes: [IfcRepresentation::representation_map],
/// [IfcRepresentation::layer_assignments], [IfcRepresentation::of_product_representation].
///
/// Referred to by: [IfcPresentationLayerAssignment::assigned_items],
/// [IfcProductRepresentation::representations], [IfcRepresentationMap::mapped_representation].
pub struct IfcRepresentation<'m>(rt::Instance<'m>);
support::entity!(IfcRepresentation, [IfcLayeredItem]);
support::attributes!(IfcRepresentation<'m>;
    CONTEXT_OF_ITEMS: IfcRepresentationContext<'m> = ContextOfItems,
    REPRESENTATION_IDENTIFIER: IfcLabel<'m> = RepresentationIdentifier,
    REPRESENTATION_TYPE: IfcLabel<'m> = RepresentationType,
    ITEMS: rt::List<'m, IfcRepresentationItem<'m>> = Items);

impl<'m> IfcRepresentation<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        context_of_items: impl rt::Input<IfcRepresentationContext<'m>>,
        items: impl rt::Input<rt::List<'m, IfcRepresentationItem<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRepresentation::ContextOfItems, context_of_items.into_item()),
            (attr::IfcRepresentation::Items, items.into_item()),
        ])
    }

    /// The coordinate system and kind of view that the items belong to.
    ///
    /// Reads the attribute `ContextOfItems : IfcRepresentationContext`.
    #[doc(alias = "ContextOfItems")]
    #[inline]
    pub fn context_of_items(&self) -> Result<IfcRepresentationContext<'m>> {
        support::get(self, attr::IfcRepresentation::ContextOfItems)
    }

    /// What the depiction shows, such as Body, Axis or FootPrint.
    ///
    /// Reads the attribute `RepresentationIdentifier : OPTIONAL IfcLabel`.
    #[doc(alias = "RepresentationIdentifier")]
    #[inline]
    pub fn representation_identifier(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcRepresentation::RepresentationIdentifier)
    }

    /// How the depiction is modelled, such as SweptSolid, Brep or MappedRepresentation.
    ///
    /// Reads the attribute `RepresentationType : OPTIONAL IfcLabel`.
    #[doc(alias = "RepresentationType")]
    #[inline]
    pub fn representation_type(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcRepresentation::RepresentationType)
    }

    /// The solids, curves or other pieces that make up the depiction.
    ///
    /// Reads the attribute `Items : SET [1:?] OF IfcRepresentationItem`.
    #[doc(alias = "Items")]
    #[inline]
    pub fn items(&self) -> Result<rt::List<'m, IfcRepresentationItem<'m>>> {
        support::get(self, attr::IfcRepresentation::Items)
    }

    /// The wrapper that makes this depiction reusable, if there is one.
    ///
    /// Looks up the inverse attribute `RepresentationMap : SET [0:1] OF IfcRepresentationMap FOR
    /// MappedRepresentation`.
    #[doc(alias = "RepresentationMap")]
    #[inline]
    pub fn representation_map(&self) -> rt::Inverse<'m, IfcRepresentationMap<'m>> {
        support::inverse(self, attr::IfcRepresentation::RepresentationMap)
    }

    /// The CAD layers that this depiction is on.
    ///
    /// Looks up the inverse attribute `LayerAssignments : SET [0:?] OF
    /// IfcPresentationLayerAssignment FOR AssignedItems`.
    #[doc(alias = "LayerAssignments")]
    #[inline]
    pub fn layer_assignments(&self) -> rt::Inverse<'m, IfcPresentationLayerAssignment<'m>> {
        support::inverse(self, attr::IfcRepresentation::LayerAssignments)
    }

    /// The instances, usually IfcProductDefinitionShape, that list this among the ways to show a
    /// product or material.
    ///
    /// Looks up the inverse attribute `OfProductRepresentation : SET [0:1] OF
    /// IfcProductRepresentation FOR Representations`.
    #[doc(alias = "OfProductRepresentation")]
    #[inline]
    pub fn of_product_representation(
        &self,
    ) -> rt::Inverse<'m, IfcProductRepresentation<'m>> {
        support::inverse(self, attr::IfcRepresentation::OfProductRepresentation)
    }
}

/// The setting that depictions belong to, in practice a coordinate system and a kind of view.
///
/// The entity `IfcRepresentationContext`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcrepresentationresource/lexical/ifcrepresentationcontext.htm).
///
/// Subtypes: [IfcGeometricRepresentationContext].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRepresentationContext::context_identifier]
/// 2. [IfcRepresentationContext::context_type]
///
/// Inverse attributes: [IfcRepresentationContext::representations_in_context].
///
/// Referred to by: [IfcProject::representation_contexts], [IfcRepresentation::context_of_items].
pub struct IfcRepresentationContext<'m>(rt::Instance<'m>);
support::entity!(IfcRepresentationContext, []);
support::attributes!(IfcRepresentationContext<'m>;
    CONTEXT_IDENTIFIER: IfcLabel<'m> = ContextIdentifier, CONTEXT_TYPE: IfcLabel<'m> = ContextType);

impl<'m> IfcRepresentationContext<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new() -> rt::Draft<Self> {
        support::draft([])
    }

    /// The purpose, such as Body or Axis.
    ///
    /// Reads the attribute `ContextIdentifier : OPTIONAL IfcLabel`.
    #[doc(alias = "ContextIdentifier")]
    #[inline]
    pub fn context_identifier(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcRepresentationContext::ContextIdentifier)
    }

    /// The broad kind of view, such as Model or Plan.
    ///
    /// Reads the attribute `ContextType : OPTIONAL IfcLabel`.
    #[doc(alias = "ContextType")]
    #[inline]
    pub fn context_type(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcRepresentationContext::ContextType)
    }

    /// The depictions that use this setting.
    ///
    /// Looks up the inverse attribute `RepresentationsInContext : SET [0:?] OF IfcRepresentation
    /// FOR ContextOfItems`.
    #[doc(alias = "RepresentationsInContext")]
    #[inline]
    pub fn representations_in_context(&self) -> rt::Inverse<'m, IfcRepresentation<'m>> {
        support::inverse(self, attr::IfcRepresentationContext::RepresentationsInContext)
    }
}

/// The base of the pieces from which depictions are built: geometry, topology, placed copies and
/// style links.
///
/// The abstract entity `IfcRepresentationItem`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcgeometryresource/lexical/ifcrepresentationitem.htm).
///
/// Subtypes: [IfcGeometricRepresentationItem], [IfcMappedItem], [IfcStyledItem],
/// [IfcTopologicalRepresentationItem].
///
/// Inverse attributes: [IfcRepresentationItem::layer_assignments],
/// [IfcRepresentationItem::styled_by_item].
///
/// Referred to by: [IfcPresentationLayerAssignment::assigned_items], [IfcRepresentation::items],
/// [IfcStyledItem::item].
pub struct IfcRepresentationItem<'m>(rt::Instance<'m>);
support::entity!(IfcRepresentationItem, [IfcLayeredItem]);

impl<'m> IfcRepresentationItem<'m> {
    /// The CAD layer assignments that include this piece.
    ///
    /// Looks up the inverse attribute `LayerAssignments : SET [0:?] OF
    /// IfcPresentationLayerAssignment FOR AssignedItems`.
    #[doc(alias = "LayerAssignments")]
    #[inline]
    pub fn layer_assignments(&self) -> rt::Inverse<'m, IfcPresentationLayerAssignment<'m>> {
        support::inverse(self, attr::IfcRepresentationItem::LayerAssignments)
    }

    /// The link that gives this piece its colour or other style.
    ///
    /// Looks up the inverse attribute `StyledByItem : SET [0:1] OF IfcStyledItem FOR Item`.
    #[doc(alias = "StyledByItem")]
    #[inline]
    pub fn styled_by_item(&self) -> rt::Inverse<'m, IfcStyledItem<'m>> {
        support::inverse(self, attr::IfcRepresentationItem::StyledByItem)
    }
}

/// Geometry defined once so that it can be placed many times, like a CAD block.
///
/// The entity `IfcRepresentationMap`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcgeometryresource/lexical/ifcrepresentationmap.htm).
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRepresentationMap::mapping_origin] (required)
/// 2. [IfcRepresentationMap::mapped_representation] (required)
///
/// Inverse attributes: [IfcRepresentationMap::map_usage].
///
/// Referred to by: [IfcMappedItem::mapping_source], [IfcTypeProduct::representation_maps].
pub struct IfcRepresentationMap<'m>(rt::Instance<'m>);
support::entity!(IfcRepresentationMap, []);
support::attributes!(IfcRepresentationMap<'m>;
    MAPPING_ORIGIN: IfcAxis2Placement<'m> = MappingOrigin,
    MAPPED_REPRESENTATION: IfcRepresentation<'m> = MappedRepresentation);

impl<'m> IfcRepresentationMap<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        mapping_origin: impl rt::Input<IfcAxis2Placement<'m>>,
        mapped_representation: impl rt::Input<IfcRepresentation<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRepresentationMap::MappingOrigin, mapping_origin.into_item()),
            (
                attr::IfcRepresentationMap::MappedRepresentation,
                mapped_representation.into_item(),
            ),
        ])
    }

    /// The frame that serves as the insertion point.
    ///
    /// Reads the attribute `MappingOrigin : IfcAxis2Placement`.
    #[doc(alias = "MappingOrigin")]
    #[inline]
    pub fn mapping_origin(&self) -> Result<IfcAxis2Placement<'m>> {
        support::get(self, attr::IfcRepresentationMap::MappingOrigin)
    }

    /// The geometry being shared.
    ///
    /// Reads the attribute `MappedRepresentation : IfcRepresentation`.
    #[doc(alias = "MappedRepresentation")]
    #[inline]
    pub fn mapped_representation(&self) -> Result<IfcRepresentation<'m>> {
        support::get(self, attr::IfcRepresentationMap::MappedRepresentation)
    }

    /// The placed copies.
    ///
    /// Looks up the inverse attribute `MapUsage : SET [0:?] OF IfcMappedItem FOR MappingSource`.
    #[doc(alias = "MapUsage")]
    #[inline]
    pub fn map_usage(&self) -> rt::Inverse<'m, IfcMappedItem<'m>> {
        support::inverse(self, attr::IfcRepresentationMap::MapUsage)
    }
}

/// The base of things that work draws on, such as labour, machinery and materials.
///
/// The abstract entity `IfcResource`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifckernel/lexical/ifcresource.htm).
///
/// Supertypes: [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcConstructionResource].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
///
/// Inverse attributes: [IfcResource::resource_of].
///
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::is_decomposed_by], [IfcObjectDefinition::decomposes],
/// [IfcObjectDefinition::has_associations], [IfcObject::is_defined_by].
///
/// Referred to by: [IfcRelAssignsToResource::relating_resource].
///
/// Referred to as one of its supertypes by: [IfcRelDefines::related_objects],
/// [IfcRelAssigns::related_objects], [IfcRelDecomposes::relating_object],
/// [IfcRelDecomposes::related_objects], [IfcRelAssociates::related_objects].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcObject].
pub struct IfcResource<'m>(IfcObject<'m>);
support::entity!(IfcResource: IfcObject, []);

impl<'m> IfcResource<'m> {
    /// The relationships to the people or products that supply this resource.
    ///
    /// Looks up the inverse attribute `ResourceOf : SET [0:?] OF IfcRelAssignsToResource FOR
    /// RelatingResource`.
    #[doc(alias = "ResourceOf")]
    #[inline]
    pub fn resource_of(&self) -> rt::Inverse<'m, IfcRelAssignsToResource<'m>> {
        support::inverse(self, attr::IfcResource::ResourceOf)
    }
}

/// A solid made by swinging a 2D cross section around an axis, as on a lathe.
///
/// The entity `IfcRevolvedAreaSolid`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcgeometricmodelresource/lexical/ifcrevolvedareasolid.htm).
///
/// Supertypes: [IfcSweptAreaSolid], [IfcSolidModel], [IfcGeometricRepresentationItem],
/// [IfcRepresentationItem].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcSweptAreaSolid::swept_area] (required)
/// 2. [IfcSweptAreaSolid::position] (required)
/// 3. [IfcRevolvedAreaSolid::axis] (required)
/// 4. [IfcRevolvedAreaSolid::angle] (required)
///
/// Derived attributes: [IfcSolidModel::dim], [IfcRevolvedAreaSolid::axis_line].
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
pub struct IfcRevolvedAreaSolid<'m>(IfcSweptAreaSolid<'m>);
support::entity!(IfcRevolvedAreaSolid: IfcSweptAreaSolid, []);
support::attributes!(IfcRevolvedAreaSolid<'m>; AXIS: IfcAxis1Placement<'m> = Axis,
    ANGLE: IfcPlaneAngleMeasure = Angle);

impl<'m> IfcRevolvedAreaSolid<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        swept_area: impl rt::Input<IfcProfileDef<'m>>,
        position: impl rt::Input<IfcAxis2Placement3D<'m>>,
        axis: impl rt::Input<IfcAxis1Placement<'m>>,
        angle: impl rt::Input<IfcPlaneAngleMeasure>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcSweptAreaSolid::SweptArea, swept_area.into_item()),
            (attr::IfcSweptAreaSolid::Position, position.into_item()),
            (attr::IfcRevolvedAreaSolid::Axis, axis.into_item()),
            (attr::IfcRevolvedAreaSolid::Angle, angle.into_item()),
        ])
    }

    /// Reads the attribute `Axis : IfcAxis1Placement`.
    #[doc(alias = "Axis")]
    #[inline]
    pub fn axis(&self) -> Result<IfcAxis1Placement<'m>> {
        support::get(self, attr::IfcRevolvedAreaSolid::Axis)
    }

    /// How far the section is swung.
    ///
    /// Reads the attribute `Angle : IfcPlaneAngleMeasure`.
    #[doc(alias = "Angle")]
    #[inline]
    pub fn angle(&self) -> Result<IfcPlaneAngleMeasure> {
        support::get(self, attr::IfcRevolvedAreaSolid::Angle)
    }

    /// Axis expressed as an endless line.
    ///
    /// Computes the derived attribute `AxisLine : IfcLine`.
    #[doc(alias = "AxisLine")]
    #[inline]
    pub fn axis_line(&self) -> Result<Option<IfcLine<'m>>> {
        support::get(self, attr::IfcRevolvedAreaSolid::AxisLine)
    }

    /// The axis must start in the plane of the profile.
    ///
    /// Checks the rule `IfcRevolvedAreaSolid.WR31`.
    #[doc(alias = "WR31")]
    #[inline]
    pub fn check_wr31(&self) -> rt::Outcome {
        support::check(self, ifc_revolved_area_solid_wr31)
    }

    /// The axis must be parallel to the plane of the profile.
    ///
    /// Checks the rule `IfcRevolvedAreaSolid.WR32`.
    #[doc(alias = "WR32")]
    #[inline]
    pub fn check_wr32(&self) -> rt::Outcome {
        support::check(self, ifc_revolved_area_solid_wr32)
    }
}

/// Computes the derived attribute `AxisLine`.
pub(super) fn ifc_revolved_area_solid_axis_line<'m>(
    this: &Maybe<'m, IfcRevolvedAreaSolid<'m>>,
) -> Maybe<'m, IfcLine<'m>> {
    new::ifc_line(
        this.axis().location(),
        new::ifc_vector(this.axis().z(), Maybe::from(1.0).typed(ty::IfcLengthMeasure)),
    )
}

/// The axis must start in the plane of the profile.
pub(super) fn ifc_revolved_area_solid_wr31(
    this: &Maybe<IfcRevolvedAreaSolid>,
) -> Logical {
    this.axis().location().coordinates().at(3).equals(0.0)
}

/// The axis must be parallel to the plane of the profile.
pub(super) fn ifc_revolved_area_solid_wr32(
    this: &Maybe<IfcRevolvedAreaSolid>,
) -> Logical {
    this.axis().z().direction_ratios().at(3).equals(0.0)
}

/// The thickness of a ribbed slab or sheet and the size and spacing of its ribs.
///
/// The entity `IfcRibPlateProfileProperties`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcprofilepropertyresource/lexical/ifcribplateprofileproperties.htm).
///
/// Supertypes: [IfcProfileProperties].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcProfileProperties::profile_name]
/// 2. [IfcProfileProperties::profile_definition]
/// 3. [IfcRibPlateProfileProperties::thickness]
/// 4. [IfcRibPlateProfileProperties::rib_height]
/// 5. [IfcRibPlateProfileProperties::rib_width]
/// 6. [IfcRibPlateProfileProperties::rib_spacing]
/// 7. [IfcRibPlateProfileProperties::direction] (required)
///
/// Referred to as one of its supertypes by: [IfcRelAssociatesProfileProperties::relating_profile_properties].
pub struct IfcRibPlateProfileProperties<'m>(IfcProfileProperties<'m>);
support::entity!(IfcRibPlateProfileProperties: IfcProfileProperties, []);
support::attributes!(IfcRibPlateProfileProperties<'m>;
    THICKNESS: IfcPositiveLengthMeasure = Thickness,
    RIB_HEIGHT: IfcPositiveLengthMeasure = RibHeight,
    RIB_WIDTH: IfcPositiveLengthMeasure = RibWidth,
    RIB_SPACING: IfcPositiveLengthMeasure = RibSpacing,
    DIRECTION: IfcRibPlateDirectionEnum = Direction);

impl IfcRibPlateProfileProperties<'_> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(direction: impl rt::Input<IfcRibPlateDirectionEnum>) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRibPlateProfileProperties::Direction, direction.into_item()),
        ])
    }

    /// Reads the attribute `Thickness : OPTIONAL IfcPositiveLengthMeasure`.
    #[doc(alias = "Thickness")]
    #[inline]
    pub fn thickness(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcRibPlateProfileProperties::Thickness)
    }

    /// Reads the attribute `RibHeight : OPTIONAL IfcPositiveLengthMeasure`.
    #[doc(alias = "RibHeight")]
    #[inline]
    pub fn rib_height(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcRibPlateProfileProperties::RibHeight)
    }

    /// Reads the attribute `RibWidth : OPTIONAL IfcPositiveLengthMeasure`.
    #[doc(alias = "RibWidth")]
    #[inline]
    pub fn rib_width(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcRibPlateProfileProperties::RibWidth)
    }

    /// Reads the attribute `RibSpacing : OPTIONAL IfcPositiveLengthMeasure`.
    #[doc(alias = "RibSpacing")]
    #[inline]
    pub fn rib_spacing(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcRibPlateProfileProperties::RibSpacing)
    }

    /// Reads the attribute `Direction : IfcRibPlateDirectionEnum`.
    #[doc(alias = "Direction")]
    #[inline]
    pub fn direction(&self) -> Result<IfcRibPlateDirectionEnum> {
        support::get(self, attr::IfcRibPlateProfileProperties::Direction)
    }
}

/// An upright solid that narrows from a disc to a point, for use in Boolean modelling.
///
/// The entity `IfcRightCircularCone`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcgeometricmodelresource/lexical/ifcrightcircularcone.htm).
///
/// Supertypes: [IfcCsgPrimitive3D], [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcCsgPrimitive3D::position] (required)
/// 2. [IfcRightCircularCone::height] (required)
/// 3. [IfcRightCircularCone::bottom_radius] (required)
///
/// Derived attributes: [IfcCsgPrimitive3D::dim].
///
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignments],
/// [IfcRepresentationItem::styled_by_item].
///
/// Referred to as one of its supertypes by: [IfcBooleanResult::first_operand],
/// [IfcBooleanResult::second_operand], [IfcCsgSolid::tree_root_expression],
/// [IfcAnnotationSurface::item], [IfcPresentationLayerAssignment::assigned_items],
/// [IfcRepresentation::items], [IfcStyledItem::item].
pub struct IfcRightCircularCone<'m>(IfcCsgPrimitive3D<'m>);
support::entity!(IfcRightCircularCone: IfcCsgPrimitive3D, []);
support::attributes!(IfcRightCircularCone<'m>; HEIGHT: IfcPositiveLengthMeasure = Height,
    BOTTOM_RADIUS: IfcPositiveLengthMeasure = BottomRadius);

impl<'m> IfcRightCircularCone<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        position: impl rt::Input<IfcAxis2Placement3D<'m>>,
        height: impl rt::Input<IfcPositiveLengthMeasure>,
        bottom_radius: impl rt::Input<IfcPositiveLengthMeasure>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcCsgPrimitive3D::Position, position.into_item()),
            (attr::IfcRightCircularCone::Height, height.into_item()),
            (attr::IfcRightCircularCone::BottomRadius, bottom_radius.into_item()),
        ])
    }

    /// Reads the attribute `Height : IfcPositiveLengthMeasure`.
    #[doc(alias = "Height")]
    #[inline]
    pub fn height(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcRightCircularCone::Height)
    }

    /// Reads the attribute `BottomRadius : IfcPositiveLengthMeasure`.
    #[doc(alias = "BottomRadius")]
    #[inline]
    pub fn bottom_radius(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcRightCircularCone::BottomRadius)
    }
}

/// An upright solid rod of a given radius and height, for use in Boolean modelling.
///
/// The entity `IfcRightCircularCylinder`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcgeometricmodelresource/lexical/ifcrightcircularcylinder.htm).
///
/// Supertypes: [IfcCsgPrimitive3D], [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcCsgPrimitive3D::position] (required)
/// 2. [IfcRightCircularCylinder::height] (required)
/// 3. [IfcRightCircularCylinder::radius] (required)
///
/// Derived attributes: [IfcCsgPrimitive3D::dim].
///
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignments],
/// [IfcRepresentationItem::styled_by_item].
///
/// Referred to as one of its supertypes by: [IfcBooleanResult::first_operand],
/// [IfcBooleanResult::second_operand], [IfcCsgSolid::tree_root_expression],
/// [IfcAnnotationSurface::item], [IfcPresentationLayerAssignment::assigned_items],
/// [IfcRepresentation::items], [IfcStyledItem::item].
pub struct IfcRightCircularCylinder<'m>(IfcCsgPrimitive3D<'m>);
support::entity!(IfcRightCircularCylinder: IfcCsgPrimitive3D, []);
support::attributes!(IfcRightCircularCylinder<'m>; HEIGHT: IfcPositiveLengthMeasure = Height,
    RADIUS: IfcPositiveLengthMeasure = Radius);

impl<'m> IfcRightCircularCylinder<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        position: impl rt::Input<IfcAxis2Placement3D<'m>>,
        height: impl rt::Input<IfcPositiveLengthMeasure>,
        radius: impl rt::Input<IfcPositiveLengthMeasure>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcCsgPrimitive3D::Position, position.into_item()),
            (attr::IfcRightCircularCylinder::Height, height.into_item()),
            (attr::IfcRightCircularCylinder::Radius, radius.into_item()),
        ])
    }

    /// Reads the attribute `Height : IfcPositiveLengthMeasure`.
    #[doc(alias = "Height")]
    #[inline]
    pub fn height(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcRightCircularCylinder::Height)
    }

    /// Reads the attribute `Radius : IfcPositiveLengthMeasure`.
    #[doc(alias = "Radius")]
    #[inline]
    pub fn radius(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcRightCircularCylinder::Radius)
    }
}

/// The weatherproof top of a building, either modelled whole or made up of slabs and rafters.
///
/// The entity `IfcRoof`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcsharedbldgelements/lexical/ifcroof.htm).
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
/// 9. [IfcRoof::shape_type] (required)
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
pub struct IfcRoof<'m>(IfcBuildingElement<'m>);
support::entity!(IfcRoof: IfcBuildingElement, []);
support::attributes!(IfcRoof<'m>; SHAPE_TYPE: IfcRoofTypeEnum = ShapeType);

impl<'m> IfcRoof<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        shape_type: impl rt::Input<IfcRoofTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (attr::IfcRoof::ShapeType, shape_type.into_item()),
        ])
    }

    /// The form, such as flat, gabled or hipped.
    ///
    /// Reads the attribute `ShapeType : IfcRoofTypeEnum`.
    #[doc(alias = "ShapeType")]
    #[inline]
    pub fn shape_type(&self) -> Result<IfcRoofTypeEnum> {
        support::get(self, attr::IfcRoof::ShapeType)
    }

    /// If it has parts, they must be in one relationship, and it cannot have a shape of its own.
    ///
    /// Checks the rule `IfcRoof.WR1`.
    #[doc(alias = "WR1")]
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check(self, ifc_roof_wr1)
    }
}

/// If it has parts, they must be in one relationship, and it cannot have a shape of its own.
pub(super) fn ifc_roof_wr1(this: &Maybe<IfcRoof>) -> Logical {
    this.is_decomposed_by()
        .hiindex()
        .equals(0)
        .or(|| {
            this.is_decomposed_by().hiindex().equals(1) & !this.representation().exists()
        })
}

/// The base of everything that has a GlobalId: objects, types, relationships and property sets.
///
/// The abstract entity `IfcRoot`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifckernel/lexical/ifcroot.htm).
///
/// Subtypes: [IfcObjectDefinition], [IfcPropertyDefinition], [IfcRelationship].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
///
/// Referred to by: [IfcRelAssociates::related_objects].
///
/// Must be unique: `GlobalId`.
pub struct IfcRoot<'m>(rt::Instance<'m>);
support::entity!(IfcRoot, []);
support::attributes!(IfcRoot<'m>; GLOBAL_ID: IfcGloballyUniqueId<'m> = GlobalId,
    OWNER_HISTORY: IfcOwnerHistory<'m> = OwnerHistory, NAME: IfcLabel<'m> = Name,
    DESCRIPTION: IfcText<'m> = Description);

impl<'m> IfcRoot<'m> {
    /// A 22-character encoded UUID that identifies this instance across files and revisions.
    ///
    /// Reads the attribute `GlobalId : IfcGloballyUniqueId`.
    #[doc(alias = "GlobalId")]
    #[inline]
    pub fn global_id(&self) -> Result<IfcGloballyUniqueId<'m>> {
        support::get(self, attr::IfcRoot::GlobalId)
    }

    /// Who made and last changed this instance, and when.
    ///
    /// Reads the attribute `OwnerHistory : IfcOwnerHistory`.
    #[doc(alias = "OwnerHistory")]
    #[inline]
    pub fn owner_history(&self) -> Result<IfcOwnerHistory<'m>> {
        support::get(self, attr::IfcRoot::OwnerHistory)
    }

    /// Reads the attribute `Name : OPTIONAL IfcLabel`.
    #[doc(alias = "Name")]
    #[inline]
    pub fn name(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcRoot::Name)
    }

    /// Reads the attribute `Description : OPTIONAL IfcText`.
    #[doc(alias = "Description")]
    #[inline]
    pub fn description(&self) -> Result<Option<IfcText<'m>>> {
        support::get(self, attr::IfcRoot::Description)
    }
}

/// A cut that smooths an element's sharp edge into an arc.
///
/// The entity `IfcRoundedEdgeFeature`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcsharedcomponentelements/lexical/ifcroundededgefeature.htm).
///
/// Supertypes: [IfcEdgeFeature], [IfcFeatureElementSubtraction], [IfcFeatureElement], [IfcElement],
/// [IfcProduct], [IfcObject], [IfcObjectDefinition], [IfcRoot].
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
/// 10. [IfcRoundedEdgeFeature::radius]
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
pub struct IfcRoundedEdgeFeature<'m>(IfcEdgeFeature<'m>);
support::entity!(IfcRoundedEdgeFeature: IfcEdgeFeature, []);
support::attributes!(IfcRoundedEdgeFeature<'m>; RADIUS: IfcPositiveLengthMeasure = Radius);

impl<'m> IfcRoundedEdgeFeature<'m> {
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

    /// Reads the attribute `Radius : OPTIONAL IfcPositiveLengthMeasure`.
    #[doc(alias = "Radius")]
    #[inline]
    pub fn radius(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcRoundedEdgeFeature::Radius)
    }
}

/// A solid four-sided cross section whose corners are arcs of one radius.
///
/// The entity `IfcRoundedRectangleProfileDef`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcprofileresource/lexical/ifcroundedrectangleprofiledef.htm).
///
/// Supertypes: [IfcRectangleProfileDef], [IfcParameterizedProfileDef], [IfcProfileDef].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcProfileDef::profile_type] (required)
/// 2. [IfcProfileDef::profile_name]
/// 3. [IfcParameterizedProfileDef::position] (required)
/// 4. [IfcRectangleProfileDef::x_dim] (required)
/// 5. [IfcRectangleProfileDef::y_dim] (required)
/// 6. [IfcRoundedRectangleProfileDef::rounding_radius] (required)
///
/// Referred to as one of its supertypes by: [IfcCompositeProfileDef::profiles],
/// [IfcConnectionPortGeometry::profile_of_port], [IfcDerivedProfileDef::parent_profile],
/// [IfcProfileProperties::profile_definition], [IfcSectionProperties::start_profile],
/// [IfcSectionProperties::end_profile], [IfcSectionedSpine::cross_sections],
/// [IfcSweptAreaSolid::swept_area], [IfcSweptSurface::swept_curve].
pub struct IfcRoundedRectangleProfileDef<'m>(IfcRectangleProfileDef<'m>);
support::entity!(IfcRoundedRectangleProfileDef: IfcRectangleProfileDef, []);
support::attributes!(IfcRoundedRectangleProfileDef<'m>;
    ROUNDING_RADIUS: IfcPositiveLengthMeasure = RoundingRadius);

impl<'m> IfcRoundedRectangleProfileDef<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        profile_type: impl rt::Input<IfcProfileTypeEnum>,
        position: impl rt::Input<IfcAxis2Placement2D<'m>>,
        x_dim: impl rt::Input<IfcPositiveLengthMeasure>,
        y_dim: impl rt::Input<IfcPositiveLengthMeasure>,
        rounding_radius: impl rt::Input<IfcPositiveLengthMeasure>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcProfileDef::ProfileType, profile_type.into_item()),
            (attr::IfcParameterizedProfileDef::Position, position.into_item()),
            (attr::IfcRectangleProfileDef::XDim, x_dim.into_item()),
            (attr::IfcRectangleProfileDef::YDim, y_dim.into_item()),
            (
                attr::IfcRoundedRectangleProfileDef::RoundingRadius,
                rounding_radius.into_item(),
            ),
        ])
    }

    /// Reads the attribute `RoundingRadius : IfcPositiveLengthMeasure`.
    #[doc(alias = "RoundingRadius")]
    #[inline]
    pub fn rounding_radius(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcRoundedRectangleProfileDef::RoundingRadius)
    }

    /// The radius of the corners can be at most half the shorter side.
    ///
    /// Checks the rule `IfcRoundedRectangleProfileDef.WR31`.
    #[doc(alias = "WR31")]
    #[inline]
    pub fn check_wr31(&self) -> rt::Outcome {
        support::check(self, ifc_rounded_rectangle_profile_def_wr31)
    }
}

/// The radius of the corners can be at most half the shorter side.
pub(super) fn ifc_rounded_rectangle_profile_def_wr31(
    this: &Maybe<IfcRoundedRectangleProfileDef>,
) -> Logical {
    this.rounding_radius()
        .at_most(this.x_dim() / 2.0)
        .and(|| this.rounding_radius().at_most(this.y_dim() / 2.0))
}
