// @generated from the EXPRESS schema IFC4. Do not edit.
// Translated from IFC4 ADD2 TC1, copyright buildingSMART International Limited.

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
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifckernel/lexical/ifcobject.htm).
///
/// Supertypes: [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcActor], [IfcControl], [IfcGroup], [IfcProcess], [IfcProduct], [IfcResource].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
///
/// Inverse attributes: [IfcObject::is_declared_by], [IfcObject::declares], [IfcObject::is_typed_by],
/// [IfcObject::is_defined_by].
///
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::nests], [IfcObjectDefinition::is_nested_by],
/// [IfcObjectDefinition::has_context], [IfcObjectDefinition::is_decomposed_by],
/// [IfcObjectDefinition::decomposes], [IfcObjectDefinition::has_associations].
///
/// Referred to by: [IfcRelDefinesByObject::related_objects],
/// [IfcRelDefinesByObject::relating_object], [IfcRelDefinesByType::related_objects].
///
/// Referred to as one of its supertypes by: [IfcRelAggregates::relating_object],
/// [IfcRelAggregates::related_objects], [IfcRelAssigns::related_objects],
/// [IfcRelAssociates::related_objects], [IfcRelDeclares::related_definitions],
/// [IfcRelDefinesByProperties::related_objects], [IfcRelNests::relating_object],
/// [IfcRelNests::related_objects].
///
/// Must be unique: `GlobalId`.
pub struct IfcObject<'m>(IfcObjectDefinition<'m>);
support::entity!(IfcObject: IfcObjectDefinition, []);
support::attributes!(IfcObject<'m>; OBJECT_TYPE: IfcLabel<'m> = ObjectType);

impl<'m> IfcObject<'m> {
    /// Free text naming the kind, used when PredefinedType is USERDEFINED. It is not the link to a type
    /// object.
    ///
    /// Reads the attribute `ObjectType : OPTIONAL IfcLabel`.
    #[doc(alias = "ObjectType")]
    #[inline]
    pub fn object_type(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcObject::ObjectType)
    }

    /// The relationship to the part of a type that this object is a copy of.
    ///
    /// Looks up the inverse attribute `IsDeclaredBy : SET [0:1] OF IfcRelDefinesByObject FOR
    /// RelatedObjects`.
    #[doc(alias = "IsDeclaredBy")]
    #[inline]
    pub fn is_declared_by(&self) -> rt::Inverse<'m, IfcRelDefinesByObject<'m>> {
        support::inverse(self, attr::IfcObject::IsDeclaredBy)
    }

    /// The relationships to the placed parts that copy this part of a type.
    ///
    /// Looks up the inverse attribute `Declares : SET [0:?] OF IfcRelDefinesByObject FOR
    /// RelatingObject`.
    #[doc(alias = "Declares")]
    #[inline]
    pub fn declares(&self) -> rt::Inverse<'m, IfcRelDefinesByObject<'m>> {
        support::inverse(self, attr::IfcObject::Declares)
    }

    /// The relationship to the type whose shared data this object takes on.
    ///
    /// Looks up the inverse attribute `IsTypedBy : SET [0:1] OF IfcRelDefinesByType FOR
    /// RelatedObjects`.
    #[doc(alias = "IsTypedBy")]
    #[inline]
    pub fn is_typed_by(&self) -> rt::Inverse<'m, IfcRelDefinesByType<'m>> {
        support::inverse(self, attr::IfcObject::IsTypedBy)
    }

    /// The relationships that attach property sets and quantities to this object.
    ///
    /// Looks up the inverse attribute `IsDefinedBy : SET [0:?] OF IfcRelDefinesByProperties FOR
    /// RelatedObjects`.
    #[doc(alias = "IsDefinedBy")]
    #[inline]
    pub fn is_defined_by(&self) -> rt::Inverse<'m, IfcRelDefinesByProperties<'m>> {
        support::inverse(self, attr::IfcObject::IsDefinedBy)
    }

    /// No two of its property sets can have the same name.
    ///
    /// Checks the rule `IfcObject.UniquePropertySetNames`.
    #[doc(alias = "UniquePropertySetNames")]
    #[inline]
    pub fn check_unique_property_set_names(&self) -> rt::Outcome {
        support::check(self, ifc_object_unique_property_set_names)
    }
}

/// No two of its property sets can have the same name.
pub(super) fn ifc_object_unique_property_set_names(this: &Maybe<IfcObject>) -> Logical {
    this.is_defined_by()
        .sizeof()
        .equals(0)
        .or(|| algorithms::ifc_unique_definition_names(&this.is_defined_by()))
}

/// The base of individual objects, their types and projects: everything that can have parts,
/// assignments and associations.
///
/// The abstract entity `IfcObjectDefinition`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifckernel/lexical/ifcobjectdefinition.htm).
///
/// Supertypes: [IfcRoot].
///
/// Subtypes: [IfcContext], [IfcObject], [IfcTypeObject].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
///
/// Inverse attributes: [IfcObjectDefinition::has_assignments], [IfcObjectDefinition::nests],
/// [IfcObjectDefinition::is_nested_by], [IfcObjectDefinition::has_context],
/// [IfcObjectDefinition::is_decomposed_by], [IfcObjectDefinition::decomposes],
/// [IfcObjectDefinition::has_associations].
///
/// Referred to by: [IfcRelAggregates::relating_object], [IfcRelAggregates::related_objects],
/// [IfcRelAssigns::related_objects], [IfcRelAssociates::related_objects],
/// [IfcRelDeclares::related_definitions], [IfcRelDefinesByProperties::related_objects],
/// [IfcRelNests::relating_object], [IfcRelNests::related_objects].
///
/// Must be unique: `GlobalId`.
pub struct IfcObjectDefinition<'m>(IfcRoot<'m>);
support::entity!(IfcObjectDefinition: IfcRoot, [IfcDefinitionSelect]);

impl<'m> IfcObjectDefinition<'m> {
    /// The relationships that assign this to a group, task, actor or other object.
    ///
    /// Looks up the inverse attribute `HasAssignments : SET [0:?] OF IfcRelAssigns FOR RelatedObjects`.
    #[doc(alias = "HasAssignments")]
    #[inline]
    pub fn has_assignments(&self) -> rt::Inverse<'m, IfcRelAssigns<'m>> {
        support::inverse(self, attr::IfcObjectDefinition::HasAssignments)
    }

    /// The relationship in which this is an ordered child; follow it to reach the parent.
    ///
    /// Looks up the inverse attribute `Nests : SET [0:1] OF IfcRelNests FOR RelatedObjects`.
    #[doc(alias = "Nests")]
    #[inline]
    pub fn nests(&self) -> rt::Inverse<'m, IfcRelNests<'m>> {
        support::inverse(self, attr::IfcObjectDefinition::Nests)
    }

    /// The relationships in which this is the parent; follow them to reach its ordered children, such
    /// as ports.
    ///
    /// Looks up the inverse attribute `IsNestedBy : SET [0:?] OF IfcRelNests FOR RelatingObject`.
    #[doc(alias = "IsNestedBy")]
    #[inline]
    pub fn is_nested_by(&self) -> rt::Inverse<'m, IfcRelNests<'m>> {
        support::inverse(self, attr::IfcObjectDefinition::IsNestedBy)
    }

    /// The relationship to the project or library in which this is registered.
    ///
    /// Looks up the inverse attribute `HasContext : SET [0:1] OF IfcRelDeclares FOR
    /// RelatedDefinitions`.
    #[doc(alias = "HasContext")]
    #[inline]
    pub fn has_context(&self) -> rt::Inverse<'m, IfcRelDeclares<'m>> {
        support::inverse(self, attr::IfcObjectDefinition::HasContext)
    }

    /// The relationships in which this is the whole; follow them to reach its parts.
    ///
    /// Looks up the inverse attribute `IsDecomposedBy : SET [0:?] OF IfcRelAggregates FOR
    /// RelatingObject`.
    #[doc(alias = "IsDecomposedBy")]
    #[inline]
    pub fn is_decomposed_by(&self) -> rt::Inverse<'m, IfcRelAggregates<'m>> {
        support::inverse(self, attr::IfcObjectDefinition::IsDecomposedBy)
    }

    /// The relationship in which this is a part; follow it to reach the parent.
    ///
    /// Looks up the inverse attribute `Decomposes : SET [0:1] OF IfcRelAggregates FOR RelatedObjects`.
    #[doc(alias = "Decomposes")]
    #[inline]
    pub fn decomposes(&self) -> rt::Inverse<'m, IfcRelAggregates<'m>> {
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
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcgeometricconstraintresource/lexical/ifcobjectplacement.htm).
///
/// Subtypes: [IfcGridPlacement], [IfcLocalPlacement].
///
/// Inverse attributes: [IfcObjectPlacement::places_object],
/// [IfcObjectPlacement::referenced_by_placements].
///
/// Referred to by: [IfcLocalPlacement::placement_rel_to], [IfcProduct::object_placement],
/// [IfcStructuralAnalysisModel::shared_placement].
pub struct IfcObjectPlacement<'m>(rt::Instance<'m>);
support::entity!(IfcObjectPlacement, []);

impl<'m> IfcObjectPlacement<'m> {
    /// The products positioned by this placement.
    ///
    /// Looks up the inverse attribute `PlacesObject : SET [0:?] OF IfcProduct FOR ObjectPlacement`.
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
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcconstraintresource/lexical/ifcobjective.htm).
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
/// 9. [IfcObjective::logical_aggregator]
/// 10. [IfcObjective::objective_qualifier] (required)
/// 11. [IfcObjective::user_defined_qualifier]
///
/// Inherited inverse attributes: [IfcConstraint::has_external_references],
/// [IfcConstraint::properties_for_constraint].
///
/// Referred to as one of its supertypes by: [IfcExternalReferenceRelationship::related_resource_objects],
/// [IfcObjective::benchmark_values], [IfcRelAssociatesConstraint::relating_constraint],
/// [IfcResourceApprovalRelationship::related_resource_objects],
/// [IfcResourceConstraintRelationship::relating_constraint],
/// [IfcResourceConstraintRelationship::related_resource_objects].
///
/// Inherits rules from: [IfcConstraint].
pub struct IfcObjective<'m>(IfcConstraint<'m>);
support::entity!(IfcObjective: IfcConstraint, []);
support::attributes!(IfcObjective<'m>;
    BENCHMARK_VALUES: rt::List<'m, IfcConstraint<'m>> = BenchmarkValues,
    LOGICAL_AGGREGATOR: IfcLogicalOperatorEnum = LogicalAggregator,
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
    /// Reads the attribute `BenchmarkValues : OPTIONAL LIST [1:?] OF IfcConstraint`.
    #[doc(alias = "BenchmarkValues")]
    #[inline]
    pub fn benchmark_values(&self) -> Result<Option<rt::List<'m, IfcConstraint<'m>>>> {
        support::get(self, attr::IfcObjective::BenchmarkValues)
    }

    /// How the requirements combine, such as AND or OR.
    ///
    /// Reads the attribute `LogicalAggregator : OPTIONAL IfcLogicalOperatorEnum`.
    #[doc(alias = "LogicalAggregator")]
    #[inline]
    pub fn logical_aggregator(&self) -> Result<Option<IfcLogicalOperatorEnum>> {
        support::get(self, attr::IfcObjective::LogicalAggregator)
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
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcsharedfacilitieselements/lexical/ifcoccupant.htm).
///
/// Supertypes: [IfcActor], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcActor::the_actor] (required)
/// 7. [IfcOccupant::predefined_type]
///
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::nests], [IfcObjectDefinition::is_nested_by],
/// [IfcObjectDefinition::has_context], [IfcObjectDefinition::is_decomposed_by],
/// [IfcObjectDefinition::decomposes], [IfcObjectDefinition::has_associations],
/// [IfcObject::is_declared_by], [IfcObject::declares], [IfcObject::is_typed_by],
/// [IfcObject::is_defined_by], [IfcActor::is_acting_upon].
///
/// Referred to as one of its supertypes by: [IfcRelAssignsToActor::relating_actor],
/// [IfcRelDefinesByObject::related_objects], [IfcRelDefinesByObject::relating_object],
/// [IfcRelDefinesByType::related_objects], [IfcRelAggregates::relating_object],
/// [IfcRelAggregates::related_objects], [IfcRelAssigns::related_objects],
/// [IfcRelAssociates::related_objects], [IfcRelDeclares::related_definitions],
/// [IfcRelDefinesByProperties::related_objects], [IfcRelNests::relating_object],
/// [IfcRelNests::related_objects].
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
        the_actor: impl rt::Input<IfcActorSelect<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcActor::TheActor, the_actor.into_item()),
        ])
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : OPTIONAL IfcOccupantTypeEnum`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcOccupantTypeEnum>> {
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
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcgeometryresource/lexical/ifcoffsetcurve2d.htm).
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
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignment],
/// [IfcRepresentationItem::styled_by_item].
///
/// Referred to as one of its supertypes by: [IfcAnnotationFillArea::outer_boundary],
/// [IfcAnnotationFillArea::inner_boundaries], [IfcArbitraryClosedProfileDef::outer_curve],
/// [IfcArbitraryProfileDefWithVoids::inner_curves], [IfcCompositeCurveSegment::parent_curve],
/// [IfcCurveBoundedPlane::outer_boundary], [IfcCurveBoundedPlane::inner_boundaries],
/// [IfcEdgeCurve::edge_geometry], [IfcFixedReferenceSweptAreaSolid::directrix],
/// [IfcGeometricSet::elements], [IfcGridAxis::axis_curve], [IfcOffsetCurve2D::basis_curve],
/// [IfcOffsetCurve3D::basis_curve], [IfcPcurve::reference_curve], [IfcPointOnCurve::basis_curve],
/// [IfcSurfaceCurve::curve3_d], [IfcSurfaceCurveSweptAreaSolid::directrix],
/// [IfcSweptDiskSolid::directrix], [IfcTrimmedCurve::basis_curve],
/// [IfcPresentationLayerAssignment::assigned_items], [IfcRepresentation::items],
/// [IfcStyledItem::item].
pub struct IfcOffsetCurve2D<'m>(IfcCurve<'m>);
support::entity!(IfcOffsetCurve2D: IfcCurve, []);
support::attributes!(IfcOffsetCurve2D<'m>; BASIS_CURVE: IfcCurve<'m> = BasisCurve,
    DISTANCE: IfcLengthMeasure = Distance, SELF_INTERSECT: IfcLogical = SelfIntersect);

impl<'m> IfcOffsetCurve2D<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        basis_curve: impl rt::Input<IfcCurve<'m>>,
        distance: impl rt::Input<IfcLengthMeasure>,
        self_intersect: impl rt::Input<IfcLogical>,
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
    /// Reads the attribute `SelfIntersect : IfcLogical`.
    #[doc(alias = "SelfIntersect")]
    #[inline]
    pub fn self_intersect(&self) -> Result<IfcLogical> {
        support::get(self, attr::IfcOffsetCurve2D::SelfIntersect)
    }

    /// The basis curve must be two-dimensional.
    ///
    /// Checks the rule `IfcOffsetCurve2D.DimIs2D`.
    #[doc(alias = "DimIs2D")]
    #[inline]
    pub fn check_dim_is2_d(&self) -> rt::Outcome {
        support::check(self, ifc_offset_curve2_d_dim_is2_d)
    }
}

/// The basis curve must be two-dimensional.
pub(super) fn ifc_offset_curve2_d_dim_is2_d(this: &Maybe<IfcOffsetCurve2D>) -> Logical {
    this.basis_curve().dim().equals(2)
}

/// A curve in space that keeps a fixed distance from another.
///
/// The entity `IfcOffsetCurve3D`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcgeometryresource/lexical/ifcoffsetcurve3d.htm).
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
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignment],
/// [IfcRepresentationItem::styled_by_item].
///
/// Referred to as one of its supertypes by: [IfcAnnotationFillArea::outer_boundary],
/// [IfcAnnotationFillArea::inner_boundaries], [IfcArbitraryClosedProfileDef::outer_curve],
/// [IfcArbitraryProfileDefWithVoids::inner_curves], [IfcCompositeCurveSegment::parent_curve],
/// [IfcCurveBoundedPlane::outer_boundary], [IfcCurveBoundedPlane::inner_boundaries],
/// [IfcEdgeCurve::edge_geometry], [IfcFixedReferenceSweptAreaSolid::directrix],
/// [IfcGeometricSet::elements], [IfcGridAxis::axis_curve], [IfcOffsetCurve2D::basis_curve],
/// [IfcOffsetCurve3D::basis_curve], [IfcPcurve::reference_curve], [IfcPointOnCurve::basis_curve],
/// [IfcSurfaceCurve::curve3_d], [IfcSurfaceCurveSweptAreaSolid::directrix],
/// [IfcSweptDiskSolid::directrix], [IfcTrimmedCurve::basis_curve],
/// [IfcPresentationLayerAssignment::assigned_items], [IfcRepresentation::items],
/// [IfcStyledItem::item].
pub struct IfcOffsetCurve3D<'m>(IfcCurve<'m>);
support::entity!(IfcOffsetCurve3D: IfcCurve, []);
support::attributes!(IfcOffsetCurve3D<'m>; BASIS_CURVE: IfcCurve<'m> = BasisCurve,
    DISTANCE: IfcLengthMeasure = Distance, SELF_INTERSECT: IfcLogical = SelfIntersect,
    REF_DIRECTION: IfcDirection<'m> = RefDirection);

impl<'m> IfcOffsetCurve3D<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        basis_curve: impl rt::Input<IfcCurve<'m>>,
        distance: impl rt::Input<IfcLengthMeasure>,
        self_intersect: impl rt::Input<IfcLogical>,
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
    /// Reads the attribute `SelfIntersect : IfcLogical`.
    #[doc(alias = "SelfIntersect")]
    #[inline]
    pub fn self_intersect(&self) -> Result<IfcLogical> {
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
    /// Checks the rule `IfcOffsetCurve3D.DimIs2D`.
    #[doc(alias = "DimIs2D")]
    #[inline]
    pub fn check_dim_is2_d(&self) -> rt::Outcome {
        support::check(self, ifc_offset_curve3_d_dim_is2_d)
    }
}

/// The basis curve must be three-dimensional.
pub(super) fn ifc_offset_curve3_d_dim_is2_d(this: &Maybe<IfcOffsetCurve3D>) -> Logical {
    this.basis_curve().dim().equals(3)
}

/// A skin of joined faces that does not seal off a volume.
///
/// The entity `IfcOpenShell`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifctopologyresource/lexical/ifcopenshell.htm).
///
/// Supertypes: [IfcConnectedFaceSet], [IfcTopologicalRepresentationItem], [IfcRepresentationItem].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcConnectedFaceSet::cfs_faces] (required)
///
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignment],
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
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcproductextension/lexical/ifcopeningelement.htm).
///
/// Supertypes: [IfcFeatureElementSubtraction], [IfcFeatureElement], [IfcElement], [IfcProduct],
/// [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcOpeningStandardCase].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
/// 8. [IfcElement::tag]
/// 9. [IfcOpeningElement::predefined_type]
///
/// Inverse attributes: [IfcOpeningElement::has_fillings].
///
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::nests], [IfcObjectDefinition::is_nested_by],
/// [IfcObjectDefinition::has_context], [IfcObjectDefinition::is_decomposed_by],
/// [IfcObjectDefinition::decomposes], [IfcObjectDefinition::has_associations],
/// [IfcObject::is_declared_by], [IfcObject::declares], [IfcObject::is_typed_by],
/// [IfcObject::is_defined_by], [IfcProduct::referenced_by], [IfcElement::fills_voids],
/// [IfcElement::connected_to], [IfcElement::is_interfered_by_elements],
/// [IfcElement::interferes_elements], [IfcElement::has_projections],
/// [IfcElement::referenced_in_structures], [IfcElement::has_openings],
/// [IfcElement::is_connection_realization], [IfcElement::provides_boundaries],
/// [IfcElement::connected_from], [IfcElement::contained_in_structure], [IfcElement::has_coverings],
/// [IfcFeatureElementSubtraction::voids_elements].
///
/// Referred to by: [IfcRelFillsElement::relating_opening_element].
///
/// Referred to as one of its supertypes by: [IfcRelVoidsElement::related_opening_element],
/// [IfcRelConnectsElements::relating_element], [IfcRelConnectsElements::related_element],
/// [IfcRelConnectsPorts::realizing_element], [IfcRelConnectsStructuralActivity::relating_element],
/// [IfcRelConnectsWithRealizingElements::realizing_elements],
/// [IfcRelCoversBldgElements::relating_building_element],
/// [IfcRelFillsElement::related_building_element], [IfcRelInterferesElements::relating_element],
/// [IfcRelInterferesElements::related_element], [IfcRelProjectsElement::relating_element],
/// [IfcRelSpaceBoundary::related_building_element], [IfcRelVoidsElement::relating_building_element],
/// [IfcRelAssignsToProduct::relating_product], [IfcRelContainedInSpatialStructure::related_elements],
/// [IfcRelReferencedInSpatialStructure::related_elements], [IfcRelDefinesByObject::related_objects],
/// [IfcRelDefinesByObject::relating_object], [IfcRelDefinesByType::related_objects],
/// [IfcRelAggregates::relating_object], [IfcRelAggregates::related_objects],
/// [IfcRelAssigns::related_objects], [IfcRelAssociates::related_objects],
/// [IfcRelDeclares::related_definitions], [IfcRelDefinesByProperties::related_objects],
/// [IfcRelNests::relating_object], [IfcRelNests::related_objects].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcFeatureElementSubtraction], [IfcProduct], [IfcObject].
pub struct IfcOpeningElement<'m>(IfcFeatureElementSubtraction<'m>);
support::entity!(IfcOpeningElement: IfcFeatureElementSubtraction, []);
support::attributes!(IfcOpeningElement<'m>;
    PREDEFINED_TYPE: IfcOpeningElementTypeEnum = PredefinedType);

impl<'m> IfcOpeningElement<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : OPTIONAL IfcOpeningElementTypeEnum`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcOpeningElementTypeEnum>> {
        support::get(self, attr::IfcOpeningElement::PredefinedType)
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

/// A hole that is a single straight extrusion right through a wall or slab.
///
/// The entity `IfcOpeningStandardCase`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcproductextension/lexical/ifcopeningstandardcase.htm).
///
/// Supertypes: [IfcOpeningElement], [IfcFeatureElementSubtraction], [IfcFeatureElement],
/// [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
/// 8. [IfcElement::tag]
/// 9. [IfcOpeningElement::predefined_type]
///
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::nests], [IfcObjectDefinition::is_nested_by],
/// [IfcObjectDefinition::has_context], [IfcObjectDefinition::is_decomposed_by],
/// [IfcObjectDefinition::decomposes], [IfcObjectDefinition::has_associations],
/// [IfcObject::is_declared_by], [IfcObject::declares], [IfcObject::is_typed_by],
/// [IfcObject::is_defined_by], [IfcProduct::referenced_by], [IfcElement::fills_voids],
/// [IfcElement::connected_to], [IfcElement::is_interfered_by_elements],
/// [IfcElement::interferes_elements], [IfcElement::has_projections],
/// [IfcElement::referenced_in_structures], [IfcElement::has_openings],
/// [IfcElement::is_connection_realization], [IfcElement::provides_boundaries],
/// [IfcElement::connected_from], [IfcElement::contained_in_structure], [IfcElement::has_coverings],
/// [IfcFeatureElementSubtraction::voids_elements], [IfcOpeningElement::has_fillings].
///
/// Referred to as one of its supertypes by: [IfcRelFillsElement::relating_opening_element],
/// [IfcRelVoidsElement::related_opening_element], [IfcRelConnectsElements::relating_element],
/// [IfcRelConnectsElements::related_element], [IfcRelConnectsPorts::realizing_element],
/// [IfcRelConnectsStructuralActivity::relating_element],
/// [IfcRelConnectsWithRealizingElements::realizing_elements],
/// [IfcRelCoversBldgElements::relating_building_element],
/// [IfcRelFillsElement::related_building_element], [IfcRelInterferesElements::relating_element],
/// [IfcRelInterferesElements::related_element], [IfcRelProjectsElement::relating_element],
/// [IfcRelSpaceBoundary::related_building_element], [IfcRelVoidsElement::relating_building_element],
/// [IfcRelAssignsToProduct::relating_product], [IfcRelContainedInSpatialStructure::related_elements],
/// [IfcRelReferencedInSpatialStructure::related_elements], [IfcRelDefinesByObject::related_objects],
/// [IfcRelDefinesByObject::relating_object], [IfcRelDefinesByType::related_objects],
/// [IfcRelAggregates::relating_object], [IfcRelAggregates::related_objects],
/// [IfcRelAssigns::related_objects], [IfcRelAssociates::related_objects],
/// [IfcRelDeclares::related_definitions], [IfcRelDefinesByProperties::related_objects],
/// [IfcRelNests::relating_object], [IfcRelNests::related_objects].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcFeatureElementSubtraction], [IfcProduct], [IfcObject].
pub struct IfcOpeningStandardCase<'m>(IfcOpeningElement<'m>);
support::entity!(IfcOpeningStandardCase: IfcOpeningElement, []);

impl<'m> IfcOpeningStandardCase<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }
}

/// A company, department or other body involved in the project.
///
/// The entity `IfcOrganization`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcactorresource/lexical/ifcorganization.htm).
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcOrganization::identification]
/// 2. [IfcOrganization::name] (required)
/// 3. [IfcOrganization::description]
/// 4. [IfcOrganization::roles]
/// 5. [IfcOrganization::addresses]
///
/// Inverse attributes: [IfcOrganization::is_related_by], [IfcOrganization::relates],
/// [IfcOrganization::engages].
///
/// Referred to by: [IfcActor::the_actor], [IfcApplication::application_developer],
/// [IfcApproval::requesting_approval], [IfcApproval::giving_approval], [IfcAsset::owner],
/// [IfcAsset::user], [IfcConstraint::creating_actor], [IfcDocumentInformation::document_owner],
/// [IfcDocumentInformation::editors], [IfcExternalReferenceRelationship::related_resource_objects],
/// [IfcInventory::jurisdiction], [IfcLibraryInformation::publisher],
/// [IfcOrganizationRelationship::relating_organization],
/// [IfcOrganizationRelationship::related_organizations],
/// [IfcPersonAndOrganization::the_organization], [IfcPropertyReferenceValue::property_reference],
/// [IfcResourceApprovalRelationship::related_resource_objects],
/// [IfcResourceConstraintRelationship::related_resource_objects].
pub struct IfcOrganization<'m>(rt::Instance<'m>);
support::entity!(IfcOrganization, [IfcActorSelect, IfcObjectReferenceSelect,
    IfcResourceObjectSelect]);
support::attributes!(IfcOrganization<'m>; IDENTIFICATION: IfcIdentifier<'m> = Identification,
    NAME: IfcLabel<'m> = Name, DESCRIPTION: IfcText<'m> = Description,
    ROLES: rt::List<'m, IfcActorRole<'m>> = Roles,
    ADDRESSES: rt::List<'m, IfcAddress<'m>> = Addresses);

impl<'m> IfcOrganization<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(name: impl rt::Input<IfcLabel<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcOrganization::Name, name.into_item())])
    }

    /// Reads the attribute `Identification : OPTIONAL IfcIdentifier`.
    #[doc(alias = "Identification")]
    #[inline]
    pub fn identification(&self) -> Result<Option<IfcIdentifier<'m>>> {
        support::get(self, attr::IfcOrganization::Identification)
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
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcactorresource/lexical/ifcorganizationrelationship.htm).
///
/// Supertypes: [IfcResourceLevelRelationship].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcResourceLevelRelationship::name]
/// 2. [IfcResourceLevelRelationship::description]
/// 3. [IfcOrganizationRelationship::relating_organization] (required)
/// 4. [IfcOrganizationRelationship::related_organizations] (required)
pub struct IfcOrganizationRelationship<'m>(IfcResourceLevelRelationship<'m>);
support::entity!(IfcOrganizationRelationship: IfcResourceLevelRelationship, []);
support::attributes!(IfcOrganizationRelationship<'m>;
    RELATING_ORGANIZATION: IfcOrganization<'m> = RelatingOrganization,
    RELATED_ORGANIZATIONS: rt::List<'m, IfcOrganization<'m>> = RelatedOrganizations);

impl<'m> IfcOrganizationRelationship<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        relating_organization: impl rt::Input<IfcOrganization<'m>>,
        related_organizations: impl rt::Input<rt::List<'m, IfcOrganization<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([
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
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifctopologyresource/lexical/ifcorientededge.htm).
///
/// Supertypes: [IfcEdge], [IfcTopologicalRepresentationItem], [IfcRepresentationItem].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcOrientedEdge::edge_start] (derived)
/// 2. [IfcOrientedEdge::edge_end] (derived)
/// 3. [IfcOrientedEdge::edge_element] (required)
/// 4. [IfcOrientedEdge::orientation] (required)
///
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignment],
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
    ORIENTATION: IfcBoolean = Orientation);

impl<'m> IfcOrientedEdge<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        edge_element: impl rt::Input<IfcEdge<'m>>,
        orientation: impl rt::Input<IfcBoolean>,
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
    /// Reads the attribute `Orientation : IfcBoolean`.
    #[doc(alias = "Orientation")]
    #[inline]
    pub fn orientation(&self) -> Result<IfcBoolean> {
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
    /// Checks the rule `IfcOrientedEdge.EdgeElementNotOriented`.
    #[doc(alias = "EdgeElementNotOriented")]
    #[inline]
    pub fn check_edge_element_not_oriented(&self) -> rt::Outcome {
        support::check(self, ifc_oriented_edge_edge_element_not_oriented)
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
pub(super) fn ifc_oriented_edge_edge_element_not_oriented(
    this: &Maybe<IfcOrientedEdge>,
) -> Logical {
    Logical::from(!this.edge_element().is(entity::IfcOrientedEdge))
}

/// The loop on a surface that is a patch's outline rather than a hole.
///
/// The entity `IfcOuterBoundaryCurve`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcgeometryresource/lexical/ifcouterboundarycurve.htm).
///
/// Supertypes: [IfcBoundaryCurve], [IfcCompositeCurveOnSurface], [IfcCompositeCurve],
/// [IfcBoundedCurve], [IfcCurve], [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcCompositeCurve::segments] (required)
/// 2. [IfcCompositeCurve::self_intersect] (required)
///
/// Derived attributes: [IfcCurve::dim], [IfcCompositeCurve::n_segments],
/// [IfcCompositeCurve::closed_curve], [IfcCompositeCurveOnSurface::basis_surface].
///
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignment],
/// [IfcRepresentationItem::styled_by_item].
///
/// Referred to as one of its supertypes by: [IfcCurveBoundedSurface::boundaries],
/// [IfcSectionedSpine::spine_curve], [IfcArbitraryOpenProfileDef::curve],
/// [IfcConnectionCurveGeometry::curve_on_relating_element],
/// [IfcConnectionCurveGeometry::curve_on_related_element],
/// [IfcPolygonalBoundedHalfSpace::polygonal_boundary], [IfcAnnotationFillArea::outer_boundary],
/// [IfcAnnotationFillArea::inner_boundaries], [IfcArbitraryClosedProfileDef::outer_curve],
/// [IfcArbitraryProfileDefWithVoids::inner_curves], [IfcCompositeCurveSegment::parent_curve],
/// [IfcCurveBoundedPlane::outer_boundary], [IfcCurveBoundedPlane::inner_boundaries],
/// [IfcEdgeCurve::edge_geometry], [IfcFixedReferenceSweptAreaSolid::directrix],
/// [IfcGeometricSet::elements], [IfcGridAxis::axis_curve], [IfcOffsetCurve2D::basis_curve],
/// [IfcOffsetCurve3D::basis_curve], [IfcPcurve::reference_curve], [IfcPointOnCurve::basis_curve],
/// [IfcSurfaceCurve::curve3_d], [IfcSurfaceCurveSweptAreaSolid::directrix],
/// [IfcSweptDiskSolid::directrix], [IfcTrimmedCurve::basis_curve],
/// [IfcPresentationLayerAssignment::assigned_items], [IfcRepresentation::items],
/// [IfcStyledItem::item].
///
/// Inherits rules from: [IfcBoundaryCurve], [IfcCompositeCurveOnSurface], [IfcCompositeCurve].
pub struct IfcOuterBoundaryCurve<'m>(IfcBoundaryCurve<'m>);
support::entity!(IfcOuterBoundaryCurve: IfcBoundaryCurve, []);

impl<'m> IfcOuterBoundaryCurve<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        segments: impl rt::Input<rt::List<'m, IfcCompositeCurveSegment<'m>>>,
        self_intersect: impl rt::Input<IfcLogical>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcCompositeCurve::Segments, segments.into_item()),
            (attr::IfcCompositeCurve::SelfIntersect, self_intersect.into_item()),
        ])
    }
}

/// A socket for power, data or telephone plugs.
///
/// The entity `IfcOutlet`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcelectricaldomain/lexical/ifcoutlet.htm).
///
/// Supertypes: [IfcFlowTerminal], [IfcDistributionFlowElement], [IfcDistributionElement],
/// [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
/// 8. [IfcElement::tag]
/// 9. [IfcOutlet::predefined_type]
///
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::nests], [IfcObjectDefinition::is_nested_by],
/// [IfcObjectDefinition::has_context], [IfcObjectDefinition::is_decomposed_by],
/// [IfcObjectDefinition::decomposes], [IfcObjectDefinition::has_associations],
/// [IfcObject::is_declared_by], [IfcObject::declares], [IfcObject::is_typed_by],
/// [IfcObject::is_defined_by], [IfcProduct::referenced_by], [IfcElement::fills_voids],
/// [IfcElement::connected_to], [IfcElement::is_interfered_by_elements],
/// [IfcElement::interferes_elements], [IfcElement::has_projections],
/// [IfcElement::referenced_in_structures], [IfcElement::has_openings],
/// [IfcElement::is_connection_realization], [IfcElement::provides_boundaries],
/// [IfcElement::connected_from], [IfcElement::contained_in_structure], [IfcElement::has_coverings],
/// [IfcDistributionElement::has_ports], [IfcDistributionFlowElement::has_control_elements].
///
/// Referred to as one of its supertypes by: [IfcRelFlowControlElements::relating_flow_element],
/// [IfcRelConnectsPortToElement::related_element], [IfcRelConnectsElements::relating_element],
/// [IfcRelConnectsElements::related_element], [IfcRelConnectsPorts::realizing_element],
/// [IfcRelConnectsStructuralActivity::relating_element],
/// [IfcRelConnectsWithRealizingElements::realizing_elements],
/// [IfcRelCoversBldgElements::relating_building_element],
/// [IfcRelFillsElement::related_building_element], [IfcRelInterferesElements::relating_element],
/// [IfcRelInterferesElements::related_element], [IfcRelProjectsElement::relating_element],
/// [IfcRelSpaceBoundary::related_building_element], [IfcRelVoidsElement::relating_building_element],
/// [IfcRelAssignsToProduct::relating_product], [IfcRelContainedInSpatialStructure::related_elements],
/// [IfcRelReferencedInSpatialStructure::related_elements], [IfcRelDefinesByObject::related_objects],
/// [IfcRelDefinesByObject::relating_object], [IfcRelDefinesByType::related_objects],
/// [IfcRelAggregates::relating_object], [IfcRelAggregates::related_objects],
/// [IfcRelAssigns::related_objects], [IfcRelAssociates::related_objects],
/// [IfcRelDeclares::related_definitions], [IfcRelDefinesByProperties::related_objects],
/// [IfcRelNests::relating_object], [IfcRelNests::related_objects].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcProduct], [IfcObject].
pub struct IfcOutlet<'m>(IfcFlowTerminal<'m>);
support::entity!(IfcOutlet: IfcFlowTerminal, []);
support::attributes!(IfcOutlet<'m>; PREDEFINED_TYPE: IfcOutletTypeEnum = PredefinedType);

impl<'m> IfcOutlet<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : OPTIONAL IfcOutletTypeEnum`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcOutletTypeEnum>> {
        support::get(self, attr::IfcOutlet::PredefinedType)
    }

    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    ///
    /// Checks the rule `IfcOutlet.CorrectPredefinedType`.
    #[doc(alias = "CorrectPredefinedType")]
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_outlet_correct_predefined_type)
    }

    /// If it has a type, that must be an IfcOutletType.
    ///
    /// Checks the rule `IfcOutlet.CorrectTypeAssigned`.
    #[doc(alias = "CorrectTypeAssigned")]
    #[inline]
    pub fn check_correct_type_assigned(&self) -> rt::Outcome {
        support::check(self, ifc_outlet_correct_type_assigned)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
pub(super) fn ifc_outlet_correct_predefined_type(this: &Maybe<IfcOutlet>) -> Logical {
    !this.predefined_type().exists()
        | this.predefined_type().differs(IfcOutletTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcOutletTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// If it has a type, that must be an IfcOutletType.
pub(super) fn ifc_outlet_correct_type_assigned(this: &Maybe<IfcOutlet>) -> Logical {
    this.is_typed_by()
        .sizeof()
        .equals(0)
        .or(|| this.is_typed_by().at(1).relating_type().is(entity::IfcOutletType))
}

/// A catalogue socket, described once for all that are fitted.
///
/// The entity `IfcOutletType`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcelectricaldomain/lexical/ifcoutlettype.htm).
///
/// Supertypes: [IfcFlowTerminalType], [IfcDistributionFlowElementType], [IfcDistributionElementType],
/// [IfcElementType], [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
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
/// [IfcObjectDefinition::nests], [IfcObjectDefinition::is_nested_by],
/// [IfcObjectDefinition::has_context], [IfcObjectDefinition::is_decomposed_by],
/// [IfcObjectDefinition::decomposes], [IfcObjectDefinition::has_associations],
/// [IfcTypeObject::types], [IfcTypeProduct::referenced_by].
///
/// Referred to as one of its supertypes by: [IfcRelAssignsToProduct::relating_product],
/// [IfcRelDefinesByType::relating_type], [IfcRelAggregates::relating_object],
/// [IfcRelAggregates::related_objects], [IfcRelAssigns::related_objects],
/// [IfcRelAssociates::related_objects], [IfcRelDeclares::related_definitions],
/// [IfcRelDefinesByProperties::related_objects], [IfcRelNests::relating_object],
/// [IfcRelNests::related_objects].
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
        predefined_type: impl rt::Input<IfcOutletTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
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

    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    ///
    /// Checks the rule `IfcOutletType.CorrectPredefinedType`.
    #[doc(alias = "CorrectPredefinedType")]
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_outlet_type_correct_predefined_type)
    }
}

/// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
pub(super) fn ifc_outlet_type_correct_predefined_type(
    this: &Maybe<IfcOutletType>,
) -> Logical {
    this.predefined_type().differs(IfcOutletTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcOutletTypeEnum::Userdefined)
            & this.element_type().exists())
}

/// Who created and last changed an object, when, and with which program.
///
/// The entity `IfcOwnerHistory`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcutilityresource/lexical/ifcownerhistory.htm).
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcOwnerHistory::owning_user] (required)
/// 2. [IfcOwnerHistory::owning_application] (required)
/// 3. [IfcOwnerHistory::state]
/// 4. [IfcOwnerHistory::change_action]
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
        creation_date: impl rt::Input<IfcTimeStamp>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcOwnerHistory::OwningUser, owning_user.into_item()),
            (attr::IfcOwnerHistory::OwningApplication, owning_application.into_item()),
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
    /// Reads the attribute `ChangeAction : OPTIONAL IfcChangeActionEnum`.
    #[doc(alias = "ChangeAction")]
    #[inline]
    pub fn change_action(&self) -> Result<Option<IfcChangeActionEnum>> {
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

    /// A ChangeAction that tells of a change needs a LastModifiedDate.
    ///
    /// Checks the rule `IfcOwnerHistory.CorrectChangeAction`.
    #[doc(alias = "CorrectChangeAction")]
    #[inline]
    pub fn check_correct_change_action(&self) -> rt::Outcome {
        support::check(self, ifc_owner_history_correct_change_action)
    }
}

/// A ChangeAction that tells of a change needs a LastModifiedDate.
pub(super) fn ifc_owner_history_correct_change_action(
    this: &Maybe<IfcOwnerHistory>,
) -> Logical {
    (this.last_modified_date().exists()
        || !this.last_modified_date().exists() && !this.change_action().exists())
        | ((!this.last_modified_date().exists() && this.change_action().exists())
            & (this.change_action().equals(IfcChangeActionEnum::Notdefined)
                | this.change_action().equals(IfcChangeActionEnum::Nochange)))
}
