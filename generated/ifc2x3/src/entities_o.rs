// @generated from the EXPRESS schema IFC2X3. Do not edit.
// Translated from IFC2x3 TC1, copyright buildingSMART International Limited.

//! The entities, each with its attributes and rules.
//!
//! This file contains the names that are sorted under the letter O.

use super::numbering::{self as attr, entity, ty};
use super::{access::Maybe, tables::SCHEMA, *};
use ::express_runtime::private::{
    self as support, eval, eval::{Connectives as _, Generic, Logical},
};
use ::express_runtime::{self as rt, Result};
use super::entities::*;

/// The base of individual things in a project, such as one wall, task or person, as opposed to
/// their shared types.
///
/// The abstract entity `IfcObject`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifckernel/lexical/ifcobject.htm).
///
/// Supertypes: [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcActor], [IfcControl], [IfcGroup], [IfcProcess], [IfcProduct], [IfcProject],
/// [IfcResource].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
///
/// Inverse attributes: [IfcObject::is_defined_by].
///
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::is_decomposed_by], [IfcObjectDefinition::decomposes],
/// [IfcObjectDefinition::has_associations].
///
/// Referred to by: [IfcRelDefines::related_objects].
///
/// Referred to as one of its supertypes by: [IfcRelAssigns::related_objects],
/// [IfcRelDecomposes::relating_object], [IfcRelDecomposes::related_objects],
/// [IfcRelAssociates::related_objects].
///
/// Must be unique: `GlobalId`.
pub struct IfcObject<'m>(IfcObjectDefinition<'m>);
support::entity!(IfcObject: IfcObjectDefinition, []);
support::attributes!(IfcObject<'m>; OBJECT_TYPE: IfcLabel<'m> = ObjectType);

impl<'m> IfcObject<'m> {
    /// Free text naming the kind of object. It is not the link to a type object.
    ///
    /// Reads the attribute `ObjectType : OPTIONAL IfcLabel`.
    #[doc(alias = "ObjectType")]
    #[inline]
    pub fn object_type(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcObject::ObjectType)
    }

    /// The relationships that give this object its type, property sets and quantities.
    ///
    /// Looks up the inverse attribute `IsDefinedBy : SET [0:?] OF IfcRelDefines FOR RelatedObjects`.
    #[doc(alias = "IsDefinedBy")]
    #[inline]
    pub fn is_defined_by(&self) -> rt::Inverse<'m, IfcRelDefines<'m>> {
        support::inverse(self, attr::IfcObject::IsDefinedBy)
    }

    /// An object can have at most one type.
    ///
    /// Checks the rule `IfcObject.WR1`.
    #[doc(alias = "WR1")]
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check(self, ifc_object_wr1)
    }
}

/// An object can have at most one type.
pub(super) fn ifc_object_wr1(this: &Maybe<IfcObject>) -> Logical {
    this.is_defined_by().count(|temp| temp.is(entity::IfcRelDefinesByType)).at_most(1)
}

/// The base of individual objects, their types and projects: everything that can have parts,
/// assignments and associations.
///
/// The abstract entity `IfcObjectDefinition`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifckernel/lexical/ifcobjectdefinition.htm).
///
/// Supertypes: [IfcRoot].
///
/// Subtypes: [IfcObject], [IfcTypeObject].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
///
/// Inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::is_decomposed_by], [IfcObjectDefinition::decomposes],
/// [IfcObjectDefinition::has_associations].
///
/// Referred to by: [IfcRelAssigns::related_objects], [IfcRelDecomposes::relating_object],
/// [IfcRelDecomposes::related_objects].
///
/// Referred to as one of its supertypes by: [IfcRelAssociates::related_objects].
///
/// Must be unique: `GlobalId`.
pub struct IfcObjectDefinition<'m>(IfcRoot<'m>);
support::entity!(IfcObjectDefinition: IfcRoot, []);

impl<'m> IfcObjectDefinition<'m> {
    /// The relationships that assign this to a group, task, actor or other object.
    ///
    /// Looks up the inverse attribute `HasAssignments : SET [0:?] OF IfcRelAssigns FOR RelatedObjects`.
    #[doc(alias = "HasAssignments")]
    #[inline]
    pub fn has_assignments(&self) -> rt::Inverse<'m, IfcRelAssigns<'m>> {
        support::inverse(self, attr::IfcObjectDefinition::HasAssignments)
    }

    /// The relationships in which this is the whole; follow them to reach its parts.
    ///
    /// Looks up the inverse attribute `IsDecomposedBy : SET [0:?] OF IfcRelDecomposes FOR
    /// RelatingObject`.
    #[doc(alias = "IsDecomposedBy")]
    #[inline]
    pub fn is_decomposed_by(&self) -> rt::Inverse<'m, IfcRelDecomposes<'m>> {
        support::inverse(self, attr::IfcObjectDefinition::IsDecomposedBy)
    }

    /// The relationship in which this is a part; follow it to reach the parent.
    ///
    /// Looks up the inverse attribute `Decomposes : SET [0:1] OF IfcRelDecomposes FOR RelatedObjects`.
    #[doc(alias = "Decomposes")]
    #[inline]
    pub fn decomposes(&self) -> rt::Inverse<'m, IfcRelDecomposes<'m>> {
        support::inverse(self, attr::IfcObjectDefinition::Decomposes)
    }

    /// The relationships that attach materials, classifications, documents and the like to this.
    ///
    /// Looks up the inverse attribute `HasAssociations : SET [0:?] OF IfcRelAssociates FOR
    /// RelatedObjects`.
    #[doc(alias = "HasAssociations")]
    #[inline]
    pub fn has_associations(&self) -> rt::Inverse<'m, IfcRelAssociates<'m>> {
        support::inverse(self, attr::IfcObjectDefinition::HasAssociations)
    }
}

/// The base of the ways to say where a product is and how it is turned.
///
/// The abstract entity `IfcObjectPlacement`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcgeometricconstraintresource/lexical/ifcobjectplacement.htm).
///
/// Subtypes: [IfcGridPlacement], [IfcLocalPlacement].
///
/// Inverse attributes: [IfcObjectPlacement::places_object],
/// [IfcObjectPlacement::referenced_by_placements].
///
/// Referred to by: [IfcLocalPlacement::placement_rel_to], [IfcProduct::object_placement].
pub struct IfcObjectPlacement<'m>(rt::Instance<'m>);
support::entity!(IfcObjectPlacement, []);

impl<'m> IfcObjectPlacement<'m> {
    /// The products positioned by this placement.
    ///
    /// Looks up the inverse attribute `PlacesObject : SET [1:1] OF IfcProduct FOR ObjectPlacement`.
    #[doc(alias = "PlacesObject")]
    #[inline]
    pub fn places_object(&self) -> rt::Inverse<'m, IfcProduct<'m>> {
        support::inverse(self, attr::IfcObjectPlacement::PlacesObject)
    }

    /// The child placements that are measured from this one.
    ///
    /// Looks up the inverse attribute `ReferencedByPlacements : SET [0:?] OF IfcLocalPlacement FOR
    /// PlacementRelTo`.
    #[doc(alias = "ReferencedByPlacements")]
    #[inline]
    pub fn referenced_by_placements(&self) -> rt::Inverse<'m, IfcLocalPlacement<'m>> {
        support::inverse(self, attr::IfcObjectPlacement::ReferencedByPlacements)
    }
}

/// A goal stated in words, such as meeting a code, which can bundle testable requirements.
///
/// The entity `IfcObjective`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcconstraintresource/lexical/ifcobjective.htm).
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
/// 8. [IfcObjective::benchmark_values]
/// 9. [IfcObjective::result_values]
/// 10. [IfcObjective::objective_qualifier] (required)
/// 11. [IfcObjective::user_defined_qualifier]
///
/// Inherited inverse attributes: [IfcConstraint::classified_as],
/// [IfcConstraint::relates_constraints], [IfcConstraint::is_related_with],
/// [IfcConstraint::properties_for_constraint], [IfcConstraint::aggregates],
/// [IfcConstraint::is_aggregated_in].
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
pub struct IfcObjective<'m>(IfcConstraint<'m>);
support::entity!(IfcObjective: IfcConstraint, []);
support::attributes!(IfcObjective<'m>; BENCHMARK_VALUES: IfcMetric<'m> = BenchmarkValues,
    RESULT_VALUES: IfcMetric<'m> = ResultValues,
    OBJECTIVE_QUALIFIER: IfcObjectiveEnum = ObjectiveQualifier,
    USER_DEFINED_QUALIFIER: IfcLabel<'m> = UserDefinedQualifier);

impl<'m> IfcObjective<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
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

    /// The requirements by which the goal is judged.
    ///
    /// Reads the attribute `BenchmarkValues : OPTIONAL IfcMetric`.
    #[doc(alias = "BenchmarkValues")]
    #[inline]
    pub fn benchmark_values(&self) -> Result<Option<IfcMetric<'m>>> {
        support::get(self, attr::IfcObjective::BenchmarkValues)
    }

    /// What was actually achieved.
    ///
    /// Reads the attribute `ResultValues : OPTIONAL IfcMetric`.
    #[doc(alias = "ResultValues")]
    #[inline]
    pub fn result_values(&self) -> Result<Option<IfcMetric<'m>>> {
        support::get(self, attr::IfcObjective::ResultValues)
    }

    /// What the goal is about, such as safety or design intent.
    ///
    /// Reads the attribute `ObjectiveQualifier : IfcObjectiveEnum`.
    #[doc(alias = "ObjectiveQualifier")]
    #[inline]
    pub fn objective_qualifier(&self) -> Result<IfcObjectiveEnum> {
        support::get(self, attr::IfcObjective::ObjectiveQualifier)
    }

    /// Reads the attribute `UserDefinedQualifier : OPTIONAL IfcLabel`.
    #[doc(alias = "UserDefinedQualifier")]
    #[inline]
    pub fn user_defined_qualifier(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcObjective::UserDefinedQualifier)
    }

    /// A qualifier of USERDEFINED needs a UserDefinedQualifier.
    ///
    /// Checks the rule `IfcObjective.WR21`.
    #[doc(alias = "WR21")]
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

/// A person or organization that owns, rents or uses a property.
///
/// The entity `IfcOccupant`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcsharedfacilitieselements/lexical/ifcoccupant.htm).
///
/// Supertypes: [IfcActor], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcActor::the_actor] (required)
/// 7. [IfcOccupant::predefined_type] (required)
///
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::is_decomposed_by], [IfcObjectDefinition::decomposes],
/// [IfcObjectDefinition::has_associations], [IfcObject::is_defined_by], [IfcActor::is_acting_upon].
///
/// Referred to as one of its supertypes by: [IfcRelAssignsToActor::relating_actor],
/// [IfcRelDefines::related_objects], [IfcRelAssigns::related_objects],
/// [IfcRelDecomposes::relating_object], [IfcRelDecomposes::related_objects],
/// [IfcRelAssociates::related_objects].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcObject].
pub struct IfcOccupant<'m>(IfcActor<'m>);
support::entity!(IfcOccupant: IfcActor, []);
support::attributes!(IfcOccupant<'m>; PREDEFINED_TYPE: IfcOccupantTypeEnum = PredefinedType);

impl<'m> IfcOccupant<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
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

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : IfcOccupantTypeEnum`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcOccupantTypeEnum> {
        support::get(self, attr::IfcOccupant::PredefinedType)
    }

    /// A PredefinedType of USERDEFINED needs an ObjectType.
    ///
    /// Checks the rule `IfcOccupant.WR31`.
    #[doc(alias = "WR31")]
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

/// A flat curve that keeps a fixed distance to one side of another.
///
/// The entity `IfcOffsetCurve2D`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcgeometryresource/lexical/ifcoffsetcurve2d.htm).
///
/// Supertypes: [IfcCurve], [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcOffsetCurve2D::basis_curve] (required)
/// 2. [IfcOffsetCurve2D::distance] (required)
/// 3. [IfcOffsetCurve2D::self_intersect] (required)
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
pub struct IfcOffsetCurve2D<'m>(IfcCurve<'m>);
support::entity!(IfcOffsetCurve2D: IfcCurve, []);
support::attributes!(IfcOffsetCurve2D<'m>; BASIS_CURVE: IfcCurve<'m> = BasisCurve,
    DISTANCE: IfcLengthMeasure = Distance, SELF_INTERSECT: rt::Logical = SelfIntersect);

impl<'m> IfcOffsetCurve2D<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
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

    /// The curve to run alongside.
    ///
    /// Reads the attribute `BasisCurve : IfcCurve`.
    #[doc(alias = "BasisCurve")]
    #[inline]
    pub fn basis_curve(&self) -> Result<IfcCurve<'m>> {
        support::get(self, attr::IfcOffsetCurve2D::BasisCurve)
    }

    /// The gap, positive to the left of the direction of travel.
    ///
    /// Reads the attribute `Distance : IfcLengthMeasure`.
    #[doc(alias = "Distance")]
    #[inline]
    pub fn distance(&self) -> Result<IfcLengthMeasure> {
        support::get(self, attr::IfcOffsetCurve2D::Distance)
    }

    /// Whether the geometry crosses itself, as a hint from the exporter.
    ///
    /// Reads the attribute `SelfIntersect : LOGICAL`.
    #[doc(alias = "SelfIntersect")]
    #[inline]
    pub fn self_intersect(&self) -> Result<rt::Logical> {
        support::get(self, attr::IfcOffsetCurve2D::SelfIntersect)
    }

    /// The basis curve must be two-dimensional.
    ///
    /// Checks the rule `IfcOffsetCurve2D.WR1`.
    #[doc(alias = "WR1")]
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check(self, ifc_offset_curve2_d_wr1)
    }
}

/// The basis curve must be two-dimensional.
pub(super) fn ifc_offset_curve2_d_wr1(this: &Maybe<IfcOffsetCurve2D>) -> Logical {
    this.basis_curve().dim().equals(2)
}

/// A curve in space that keeps a fixed distance from another.
///
/// The entity `IfcOffsetCurve3D`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcgeometryresource/lexical/ifcoffsetcurve3d.htm).
///
/// Supertypes: [IfcCurve], [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcOffsetCurve3D::basis_curve] (required)
/// 2. [IfcOffsetCurve3D::distance] (required)
/// 3. [IfcOffsetCurve3D::self_intersect] (required)
/// 4. [IfcOffsetCurve3D::ref_direction] (required)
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
pub struct IfcOffsetCurve3D<'m>(IfcCurve<'m>);
support::entity!(IfcOffsetCurve3D: IfcCurve, []);
support::attributes!(IfcOffsetCurve3D<'m>; BASIS_CURVE: IfcCurve<'m> = BasisCurve,
    DISTANCE: IfcLengthMeasure = Distance, SELF_INTERSECT: rt::Logical = SelfIntersect,
    REF_DIRECTION: IfcDirection<'m> = RefDirection);

impl<'m> IfcOffsetCurve3D<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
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

    /// The curve to run alongside.
    ///
    /// Reads the attribute `BasisCurve : IfcCurve`.
    #[doc(alias = "BasisCurve")]
    #[inline]
    pub fn basis_curve(&self) -> Result<IfcCurve<'m>> {
        support::get(self, attr::IfcOffsetCurve3D::BasisCurve)
    }

    /// Reads the attribute `Distance : IfcLengthMeasure`.
    #[doc(alias = "Distance")]
    #[inline]
    pub fn distance(&self) -> Result<IfcLengthMeasure> {
        support::get(self, attr::IfcOffsetCurve3D::Distance)
    }

    /// Whether the geometry crosses itself, as a hint from the exporter.
    ///
    /// Reads the attribute `SelfIntersect : LOGICAL`.
    #[doc(alias = "SelfIntersect")]
    #[inline]
    pub fn self_intersect(&self) -> Result<rt::Logical> {
        support::get(self, attr::IfcOffsetCurve3D::SelfIntersect)
    }

    /// The vector whose cross product with the tangent gives the side to shift toward.
    ///
    /// Reads the attribute `RefDirection : IfcDirection`.
    #[doc(alias = "RefDirection")]
    #[inline]
    pub fn ref_direction(&self) -> Result<IfcDirection<'m>> {
        support::get(self, attr::IfcOffsetCurve3D::RefDirection)
    }

    /// The basis curve must be three-dimensional.
    ///
    /// Checks the rule `IfcOffsetCurve3D.WR1`.
    #[doc(alias = "WR1")]
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check(self, ifc_offset_curve3_d_wr1)
    }
}

/// The basis curve must be three-dimensional.
pub(super) fn ifc_offset_curve3_d_wr1(this: &Maybe<IfcOffsetCurve3D>) -> Logical {
    this.basis_curve().dim().equals(3)
}

/// The step by which a hatch line or tile repeats along one direction.
///
/// The entity `IfcOneDirectionRepeatFactor`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcpresentationappearanceresource/lexical/ifconedirectionrepeatfactor.htm).
///
/// Supertypes: [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Subtypes: [IfcTwoDirectionRepeatFactor].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcOneDirectionRepeatFactor::repeat_factor] (required)
///
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignments],
/// [IfcRepresentationItem::styled_by_item].
///
/// Referred to by: [IfcFillAreaStyleHatching::start_of_next_hatch_line],
/// [IfcFillAreaStyleTiles::tiling_pattern].
///
/// Referred to as one of its supertypes by: [IfcAnnotationSurface::item],
/// [IfcPresentationLayerAssignment::assigned_items], [IfcRepresentation::items],
/// [IfcStyledItem::item].
pub struct IfcOneDirectionRepeatFactor<'m>(IfcGeometricRepresentationItem<'m>);
support::entity!(IfcOneDirectionRepeatFactor: IfcGeometricRepresentationItem,
    [IfcHatchLineDistanceSelect]);
support::attributes!(IfcOneDirectionRepeatFactor<'m>; REPEAT_FACTOR: IfcVector<'m> = RepeatFactor);

impl<'m> IfcOneDirectionRepeatFactor<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(repeat_factor: impl rt::Input<IfcVector<'m>>) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcOneDirectionRepeatFactor::RepeatFactor, repeat_factor.into_item()),
        ])
    }

    /// Reads the attribute `RepeatFactor : IfcVector`.
    #[doc(alias = "RepeatFactor")]
    #[inline]
    pub fn repeat_factor(&self) -> Result<IfcVector<'m>> {
        support::get(self, attr::IfcOneDirectionRepeatFactor::RepeatFactor)
    }
}

/// A skin of joined faces that does not seal off a volume.
///
/// The entity `IfcOpenShell`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifctopologyresource/lexical/ifcopenshell.htm).
///
/// Supertypes: [IfcConnectedFaceSet], [IfcTopologicalRepresentationItem], [IfcRepresentationItem].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcConnectedFaceSet::cfs_faces] (required)
///
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignments],
/// [IfcRepresentationItem::styled_by_item].
///
/// Referred to by: [IfcShellBasedSurfaceModel::sbsm_boundary].
///
/// Referred to as one of its supertypes by: [IfcFaceBasedSurfaceModel::fbsm_faces],
/// [IfcPresentationLayerAssignment::assigned_items], [IfcRepresentation::items],
/// [IfcStyledItem::item].
pub struct IfcOpenShell<'m>(IfcConnectedFaceSet<'m>);
support::entity!(IfcOpenShell: IfcConnectedFaceSet, [IfcShell]);

impl<'m> IfcOpenShell<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(cfs_faces: impl rt::Input<rt::List<'m, IfcFace<'m>>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcConnectedFaceSet::CfsFaces, cfs_faces.into_item())])
    }
}

/// A hole or recess to be subtracted from a wall, slab or other element, often to take a door or
/// window.
///
/// The entity `IfcOpeningElement`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcproductextension/lexical/ifcopeningelement.htm).
///
/// Supertypes: [IfcFeatureElementSubtraction], [IfcFeatureElement], [IfcElement], [IfcProduct],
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
/// Inverse attributes: [IfcOpeningElement::has_fillings].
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
/// Referred to by: [IfcRelFillsElement::relating_opening_element].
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
pub struct IfcOpeningElement<'m>(IfcFeatureElementSubtraction<'m>);
support::entity!(IfcOpeningElement: IfcFeatureElementSubtraction, []);

impl<'m> IfcOpeningElement<'m> {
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

    /// The relationships to the doors or windows that sit in this hole.
    ///
    /// Looks up the inverse attribute `HasFillings : SET [0:?] OF IfcRelFillsElement FOR
    /// RelatingOpeningElement`.
    #[doc(alias = "HasFillings")]
    #[inline]
    pub fn has_fillings(&self) -> rt::Inverse<'m, IfcRelFillsElement<'m>> {
        support::inverse(self, attr::IfcOpeningElement::HasFillings)
    }
}

/// How much light and heat radiation a material, typically glass, passes, reflects and emits.
///
/// The entity `IfcOpticalMaterialProperties`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcmaterialpropertyresource/lexical/ifcopticalmaterialproperties.htm).
///
/// Supertypes: [IfcMaterialProperties].
///
/// Attributes, in the order in which a file lists them:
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
/// Must be unique: `Material`.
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
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(material: impl rt::Input<IfcMaterial<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcMaterialProperties::Material, material.into_item())])
    }

    /// Reads the attribute `VisibleTransmittance : OPTIONAL IfcPositiveRatioMeasure`.
    #[doc(alias = "VisibleTransmittance")]
    #[inline]
    pub fn visible_transmittance(&self) -> Result<Option<IfcPositiveRatioMeasure>> {
        support::get(self, attr::IfcOpticalMaterialProperties::VisibleTransmittance)
    }

    /// Reads the attribute `SolarTransmittance : OPTIONAL IfcPositiveRatioMeasure`.
    #[doc(alias = "SolarTransmittance")]
    #[inline]
    pub fn solar_transmittance(&self) -> Result<Option<IfcPositiveRatioMeasure>> {
        support::get(self, attr::IfcOpticalMaterialProperties::SolarTransmittance)
    }

    /// Reads the attribute `ThermalIrTransmittance : OPTIONAL IfcPositiveRatioMeasure`.
    #[doc(alias = "ThermalIrTransmittance")]
    #[inline]
    pub fn thermal_ir_transmittance(&self) -> Result<Option<IfcPositiveRatioMeasure>> {
        support::get(self, attr::IfcOpticalMaterialProperties::ThermalIrTransmittance)
    }

    /// Reads the attribute `ThermalIrEmissivityBack : OPTIONAL IfcPositiveRatioMeasure`.
    #[doc(alias = "ThermalIrEmissivityBack")]
    #[inline]
    pub fn thermal_ir_emissivity_back(&self) -> Result<Option<IfcPositiveRatioMeasure>> {
        support::get(self, attr::IfcOpticalMaterialProperties::ThermalIrEmissivityBack)
    }

    /// Reads the attribute `ThermalIrEmissivityFront : OPTIONAL IfcPositiveRatioMeasure`.
    #[doc(alias = "ThermalIrEmissivityFront")]
    #[inline]
    pub fn thermal_ir_emissivity_front(&self) -> Result<Option<IfcPositiveRatioMeasure>> {
        support::get(self, attr::IfcOpticalMaterialProperties::ThermalIrEmissivityFront)
    }

    /// Reads the attribute `VisibleReflectanceBack : OPTIONAL IfcPositiveRatioMeasure`.
    #[doc(alias = "VisibleReflectanceBack")]
    #[inline]
    pub fn visible_reflectance_back(&self) -> Result<Option<IfcPositiveRatioMeasure>> {
        support::get(self, attr::IfcOpticalMaterialProperties::VisibleReflectanceBack)
    }

    /// Reads the attribute `VisibleReflectanceFront : OPTIONAL IfcPositiveRatioMeasure`.
    #[doc(alias = "VisibleReflectanceFront")]
    #[inline]
    pub fn visible_reflectance_front(&self) -> Result<Option<IfcPositiveRatioMeasure>> {
        support::get(self, attr::IfcOpticalMaterialProperties::VisibleReflectanceFront)
    }

    /// Reads the attribute `SolarReflectanceFront : OPTIONAL IfcPositiveRatioMeasure`.
    #[doc(alias = "SolarReflectanceFront")]
    #[inline]
    pub fn solar_reflectance_front(&self) -> Result<Option<IfcPositiveRatioMeasure>> {
        support::get(self, attr::IfcOpticalMaterialProperties::SolarReflectanceFront)
    }

    /// Reads the attribute `SolarReflectanceBack : OPTIONAL IfcPositiveRatioMeasure`.
    #[doc(alias = "SolarReflectanceBack")]
    #[inline]
    pub fn solar_reflectance_back(&self) -> Result<Option<IfcPositiveRatioMeasure>> {
        support::get(self, attr::IfcOpticalMaterialProperties::SolarReflectanceBack)
    }
}

/// The task of taking in a request for work and turning it into an order.
///
/// The entity `IfcOrderAction`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcfacilitiesmgmtdomain/lexical/ifcorderaction.htm).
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
/// 11. [IfcOrderAction::action_id] (required)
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
/// Must be unique: `GlobalId`, `ActionID`.
///
/// Inherits rules from: [IfcTask], [IfcObject].
pub struct IfcOrderAction<'m>(IfcTask<'m>);
support::entity!(IfcOrderAction: IfcTask, []);
support::attributes!(IfcOrderAction<'m>; ACTION_ID: IfcIdentifier<'m> = ActionID);

impl<'m> IfcOrderAction<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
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

    /// Reads the attribute `ActionID : IfcIdentifier`.
    #[doc(alias = "ActionID")]
    #[inline]
    pub fn action_id(&self) -> Result<IfcIdentifier<'m>> {
        support::get(self, attr::IfcOrderAction::ActionID)
    }
}

/// A company, department or other body involved in the project.
///
/// The entity `IfcOrganization`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcactorresource/lexical/ifcorganization.htm).
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcOrganization::id]
/// 2. [IfcOrganization::name] (required)
/// 3. [IfcOrganization::description]
/// 4. [IfcOrganization::roles]
/// 5. [IfcOrganization::addresses]
///
/// Inverse attributes: [IfcOrganization::is_related_by], [IfcOrganization::relates],
/// [IfcOrganization::engages].
///
/// Referred to by: [IfcActor::the_actor], [IfcApplication::application_developer],
/// [IfcApprovalActorRelationship::actor], [IfcAsset::owner], [IfcAsset::user],
/// [IfcConstraint::creating_actor], [IfcConstructionMaterialResource::suppliers],
/// [IfcCostSchedule::submitted_by], [IfcCostSchedule::prepared_by], [IfcCostSchedule::target_users],
/// [IfcDocumentInformation::document_owner], [IfcDocumentInformation::editors],
/// [IfcInventory::jurisdiction], [IfcLibraryInformation::publisher],
/// [IfcOrganizationRelationship::relating_organization],
/// [IfcOrganizationRelationship::related_organizations],
/// [IfcPersonAndOrganization::the_organization], [IfcPropertyReferenceValue::property_reference],
/// [IfcSubContractResource::sub_contractor].
pub struct IfcOrganization<'m>(rt::Instance<'m>);
support::entity!(IfcOrganization, [IfcActorSelect, IfcObjectReferenceSelect]);
support::attributes!(IfcOrganization<'m>; ID: IfcIdentifier<'m> = Id, NAME: IfcLabel<'m> = Name,
    DESCRIPTION: IfcText<'m> = Description, ROLES: rt::List<'m, IfcActorRole<'m>> = Roles,
    ADDRESSES: rt::List<'m, IfcAddress<'m>> = Addresses);

impl<'m> IfcOrganization<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(name: impl rt::Input<IfcLabel<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcOrganization::Name, name.into_item())])
    }

    /// Reads the attribute `Id : OPTIONAL IfcIdentifier`.
    #[doc(alias = "Id")]
    #[inline]
    pub fn id(&self) -> Result<Option<IfcIdentifier<'m>>> {
        support::get(self, attr::IfcOrganization::Id)
    }

    /// Reads the attribute `Name : IfcLabel`.
    #[doc(alias = "Name")]
    #[inline]
    pub fn name(&self) -> Result<IfcLabel<'m>> {
        support::get(self, attr::IfcOrganization::Name)
    }

    /// Reads the attribute `Description : OPTIONAL IfcText`.
    #[doc(alias = "Description")]
    #[inline]
    pub fn description(&self) -> Result<Option<IfcText<'m>>> {
        support::get(self, attr::IfcOrganization::Description)
    }

    /// Reads the attribute `Roles : OPTIONAL LIST [1:?] OF IfcActorRole`.
    #[doc(alias = "Roles")]
    #[inline]
    pub fn roles(&self) -> Result<Option<rt::List<'m, IfcActorRole<'m>>>> {
        support::get(self, attr::IfcOrganization::Roles)
    }

    /// Reads the attribute `Addresses : OPTIONAL LIST [1:?] OF IfcAddress`.
    #[doc(alias = "Addresses")]
    #[inline]
    pub fn addresses(&self) -> Result<Option<rt::List<'m, IfcAddress<'m>>>> {
        support::get(self, attr::IfcOrganization::Addresses)
    }

    /// The links in which this body is a subordinate.
    ///
    /// Looks up the inverse attribute `IsRelatedBy : SET [0:?] OF IfcOrganizationRelationship FOR
    /// RelatedOrganizations`.
    #[doc(alias = "IsRelatedBy")]
    #[inline]
    pub fn is_related_by(&self) -> rt::Inverse<'m, IfcOrganizationRelationship<'m>> {
        support::inverse(self, attr::IfcOrganization::IsRelatedBy)
    }

    /// The links in which this body is the parent.
    ///
    /// Looks up the inverse attribute `Relates : SET [0:?] OF IfcOrganizationRelationship FOR
    /// RelatingOrganization`.
    #[doc(alias = "Relates")]
    #[inline]
    pub fn relates(&self) -> rt::Inverse<'m, IfcOrganizationRelationship<'m>> {
        support::inverse(self, attr::IfcOrganization::Relates)
    }

    /// The pairings of this body with the people who act for it.
    ///
    /// Looks up the inverse attribute `Engages : SET [0:?] OF IfcPersonAndOrganization FOR
    /// TheOrganization`.
    #[doc(alias = "Engages")]
    #[inline]
    pub fn engages(&self) -> rt::Inverse<'m, IfcPersonAndOrganization<'m>> {
        support::inverse(self, attr::IfcOrganization::Engages)
    }
}

/// Links a company to others, such as its departments or subsidiaries.
///
/// The entity `IfcOrganizationRelationship`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcactorresource/lexical/ifcorganizationrelationship.htm).
///
/// Attributes, in the order in which a file lists them:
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
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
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

    /// Reads the attribute `Name : IfcLabel`.
    #[doc(alias = "Name")]
    #[inline]
    pub fn name(&self) -> Result<IfcLabel<'m>> {
        support::get(self, attr::IfcOrganizationRelationship::Name)
    }

    /// Reads the attribute `Description : OPTIONAL IfcText`.
    #[doc(alias = "Description")]
    #[inline]
    pub fn description(&self) -> Result<Option<IfcText<'m>>> {
        support::get(self, attr::IfcOrganizationRelationship::Description)
    }

    /// The parent or main body.
    ///
    /// Reads the attribute `RelatingOrganization : IfcOrganization`.
    #[doc(alias = "RelatingOrganization")]
    #[inline]
    pub fn relating_organization(&self) -> Result<IfcOrganization<'m>> {
        support::get(self, attr::IfcOrganizationRelationship::RelatingOrganization)
    }

    /// The bodies under it or tied to it.
    ///
    /// Reads the attribute `RelatedOrganizations : SET [1:?] OF IfcOrganization`.
    #[doc(alias = "RelatedOrganizations")]
    #[inline]
    pub fn related_organizations(&self) -> Result<rt::List<'m, IfcOrganization<'m>>> {
        support::get(self, attr::IfcOrganizationRelationship::RelatedOrganizations)
    }
}

/// A use of an edge in a loop, forwards or backwards, so that neighbouring faces can share the
/// edge.
///
/// The entity `IfcOrientedEdge`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifctopologyresource/lexical/ifcorientededge.htm).
///
/// Supertypes: [IfcEdge], [IfcTopologicalRepresentationItem], [IfcRepresentationItem].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcOrientedEdge::edge_start] (derived)
/// 2. [IfcOrientedEdge::edge_end] (derived)
/// 3. [IfcOrientedEdge::edge_element] (required)
/// 4. [IfcOrientedEdge::orientation] (required)
///
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignments],
/// [IfcRepresentationItem::styled_by_item].
///
/// Referred to by: [IfcEdgeLoop::edge_list], [IfcPath::edge_list].
///
/// Referred to as one of its supertypes by: [IfcOrientedEdge::edge_element],
/// [IfcSubedge::parent_edge], [IfcPresentationLayerAssignment::assigned_items],
/// [IfcRepresentation::items], [IfcStyledItem::item].
pub struct IfcOrientedEdge<'m>(IfcEdge<'m>);
support::entity!(IfcOrientedEdge: IfcEdge, []);
support::attributes!(IfcOrientedEdge<'m>; EDGE_ELEMENT: IfcEdge<'m> = EdgeElement,
    ORIENTATION: bool = Orientation);

impl<'m> IfcOrientedEdge<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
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

    /// The shared edge.
    ///
    /// Reads the attribute `EdgeElement : IfcEdge`.
    #[doc(alias = "EdgeElement")]
    #[inline]
    pub fn edge_element(&self) -> Result<IfcEdge<'m>> {
        support::get(self, attr::IfcOrientedEdge::EdgeElement)
    }

    /// False if the edge is walked from its end to its start.
    ///
    /// Reads the attribute `Orientation : BOOLEAN`.
    #[doc(alias = "Orientation")]
    #[inline]
    pub fn orientation(&self) -> Result<bool> {
        support::get(self, attr::IfcOrientedEdge::Orientation)
    }

    /// Computes the derived attribute `EdgeStart : IfcVertex`.
    #[doc(alias = "EdgeStart")]
    #[inline]
    pub fn edge_start(&self) -> Result<Option<IfcVertex<'m>>> {
        support::get(self, attr::IfcOrientedEdge::EdgeStart)
    }

    /// Computes the derived attribute `EdgeEnd : IfcVertex`.
    #[doc(alias = "EdgeEnd")]
    #[inline]
    pub fn edge_end(&self) -> Result<Option<IfcVertex<'m>>> {
        support::get(self, attr::IfcOrientedEdge::EdgeEnd)
    }

    /// An oriented edge cannot be made of another.
    ///
    /// Checks the rule `IfcOrientedEdge.WR1`.
    #[doc(alias = "WR1")]
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check(self, ifc_oriented_edge_wr1)
    }
}

/// Computes the derived attribute `EdgeStart`.
pub(super) fn ifc_oriented_edge_edge_start<'m>(
    this: &Maybe<'m, IfcOrientedEdge<'m>>,
) -> Maybe<'m, IfcVertex<'m>> {
    algorithms::ifc_boolean_choose(
            &this.orientation(),
            &this.edge_element().edge_start().cast(),
            &this.edge_element().edge_end().cast(),
        )
        .cast()
}

/// Computes the derived attribute `EdgeEnd`.
pub(super) fn ifc_oriented_edge_edge_end<'m>(
    this: &Maybe<'m, IfcOrientedEdge<'m>>,
) -> Maybe<'m, IfcVertex<'m>> {
    algorithms::ifc_boolean_choose(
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

/// A catalogue socket, described once for all that are fitted.
///
/// The entity `IfcOutletType`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcelectricaldomain/lexical/ifcoutlettype.htm).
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
/// 10. [IfcOutletType::predefined_type] (required)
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
pub struct IfcOutletType<'m>(IfcFlowTerminalType<'m>);
support::entity!(IfcOutletType: IfcFlowTerminalType, []);
support::attributes!(IfcOutletType<'m>; PREDEFINED_TYPE: IfcOutletTypeEnum = PredefinedType);

impl<'m> IfcOutletType<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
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

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : IfcOutletTypeEnum`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcOutletTypeEnum> {
        support::get(self, attr::IfcOutletType::PredefinedType)
    }
}

/// Who created and last changed an object, when, and with which program.
///
/// The entity `IfcOwnerHistory`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcutilityresource/lexical/ifcownerhistory.htm).
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcOwnerHistory::owning_user] (required)
/// 2. [IfcOwnerHistory::owning_application] (required)
/// 3. [IfcOwnerHistory::state]
/// 4. [IfcOwnerHistory::change_action] (required)
/// 5. [IfcOwnerHistory::last_modified_date]
/// 6. [IfcOwnerHistory::last_modifying_user]
/// 7. [IfcOwnerHistory::last_modifying_application]
/// 8. [IfcOwnerHistory::creation_date] (required)
///
/// Referred to by: [IfcRoot::owner_history].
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
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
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

    /// Reads the attribute `OwningUser : IfcPersonAndOrganization`.
    #[doc(alias = "OwningUser")]
    #[inline]
    pub fn owning_user(&self) -> Result<IfcPersonAndOrganization<'m>> {
        support::get(self, attr::IfcOwnerHistory::OwningUser)
    }

    /// Reads the attribute `OwningApplication : IfcApplication`.
    #[doc(alias = "OwningApplication")]
    #[inline]
    pub fn owning_application(&self) -> Result<IfcApplication<'m>> {
        support::get(self, attr::IfcOwnerHistory::OwningApplication)
    }

    /// Whether the object may be edited or is locked.
    ///
    /// Reads the attribute `State : OPTIONAL IfcStateEnum`.
    #[doc(alias = "State")]
    #[inline]
    pub fn state(&self) -> Result<Option<IfcStateEnum>> {
        support::get(self, attr::IfcOwnerHistory::State)
    }

    /// Whether the object was added, changed or deleted in the latest session.
    ///
    /// Reads the attribute `ChangeAction : IfcChangeActionEnum`.
    #[doc(alias = "ChangeAction")]
    #[inline]
    pub fn change_action(&self) -> Result<IfcChangeActionEnum> {
        support::get(self, attr::IfcOwnerHistory::ChangeAction)
    }

    /// When the object was last changed, in seconds since 1970 UTC.
    ///
    /// Reads the attribute `LastModifiedDate : OPTIONAL IfcTimeStamp`.
    #[doc(alias = "LastModifiedDate")]
    #[inline]
    pub fn last_modified_date(&self) -> Result<Option<IfcTimeStamp>> {
        support::get(self, attr::IfcOwnerHistory::LastModifiedDate)
    }

    /// Reads the attribute `LastModifyingUser : OPTIONAL IfcPersonAndOrganization`.
    #[doc(alias = "LastModifyingUser")]
    #[inline]
    pub fn last_modifying_user(&self) -> Result<Option<IfcPersonAndOrganization<'m>>> {
        support::get(self, attr::IfcOwnerHistory::LastModifyingUser)
    }

    /// Reads the attribute `LastModifyingApplication : OPTIONAL IfcApplication`.
    #[doc(alias = "LastModifyingApplication")]
    #[inline]
    pub fn last_modifying_application(&self) -> Result<Option<IfcApplication<'m>>> {
        support::get(self, attr::IfcOwnerHistory::LastModifyingApplication)
    }

    /// When the object was made, in seconds since 1970 UTC.
    ///
    /// Reads the attribute `CreationDate : IfcTimeStamp`.
    #[doc(alias = "CreationDate")]
    #[inline]
    pub fn creation_date(&self) -> Result<IfcTimeStamp> {
        support::get(self, attr::IfcOwnerHistory::CreationDate)
    }
}
