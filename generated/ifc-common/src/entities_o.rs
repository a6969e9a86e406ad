// @generated from the EXPRESS schema IFC2X3 or IFC4 or IFC4X3_ADD2. Do not edit.
// Translated from IFC2x3 TC1, IFC4 ADD2 TC1 and IFC4.3 ADD2, copyright buildingSMART International Limited.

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
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcObject.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
/// In `IFC2X3`, these were subtypes, but do not count as such here: `IfcProject`. These types follow the newest version.
///
/// Supertypes: [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcActor], [IfcControl], [IfcGroup], [IfcProcess], [IfcProduct], [IfcResource].
///
/// Attributes, from all versions:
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
/// [IfcRelDefinesByObject::relating_object].
///
/// Referred to as one of its supertypes by: [IfcRelAggregates::relating_object],
/// [IfcRelAggregates::related_objects], [IfcRelAssigns::related_objects],
/// [IfcRelAssociatesProfileDef::related_objects], [IfcRelDeclares::related_definitions],
/// [IfcRelDecomposes::relating_object], [IfcRelDecomposes::related_objects],
/// [IfcRelDefines::related_objects], [IfcRelDefinesByProperties::related_objects],
/// [IfcRelDefinesByType::related_objects], [IfcRelNests::relating_object],
/// [IfcRelNests::related_objects], [IfcRelAssociates::related_objects].
pub struct IfcObject<'m>(IfcObjectDefinition<'m>);
support::entity!(IfcObject: IfcObjectDefinition, []);
support::attributes!(IfcObject<'m>; OBJECT_TYPE: IfcLabel<'m> = ObjectType);

impl<'m> IfcObject<'m> {
    /// Free text naming the kind, used when PredefinedType is USERDEFINED. It is not the link to a type
    /// object.
    ///
    /// Reads the attribute `ObjectType : OPTIONAL IfcLabel`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "ObjectType")]
    #[inline]
    pub fn object_type(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get_common(self, attr::IfcObject::ObjectType)
    }

    /// The relationship to the part of a type that this object is a copy of.
    ///
    /// Looks up the inverse attribute `IsDeclaredBy : SET [0:?] OF IfcRelDefinesByObject FOR
    /// RelatedObjects`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    /// It finds nothing in models of `IFC2X3`.
    #[doc(alias = "IsDeclaredBy")]
    #[inline]
    pub fn is_declared_by(&self) -> rt::Inverse<'m, IfcRelDefinesByObject<'m>> {
        support::inverse(self, attr::IfcObject::IsDeclaredBy)
    }

    /// The relationships to the placed parts that copy this part of a type.
    ///
    /// Looks up the inverse attribute `Declares : SET [0:?] OF IfcRelDefinesByObject FOR
    /// RelatingObject`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    /// It finds nothing in models of `IFC2X3`.
    #[doc(alias = "Declares")]
    #[inline]
    pub fn declares(&self) -> rt::Inverse<'m, IfcRelDefinesByObject<'m>> {
        support::inverse(self, attr::IfcObject::Declares)
    }

    /// The relationship to the type whose shared data this object takes on.
    ///
    /// Looks up the inverse attribute `IsTypedBy : SET [0:?] OF IfcRelDefinesByType FOR
    /// RelatedObjects`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    /// It also works on models of `IFC2X3`.
    #[doc(alias = "IsTypedBy")]
    #[inline]
    pub fn is_typed_by(&self) -> rt::Inverse<'m, IfcRelDefinesByType<'m>> {
        support::inverse(self, attr::IfcObject::IsTypedBy)
    }

    /// The relationships that attach property sets and quantities to this object.
    ///
    /// Looks up the inverse attribute `IsDefinedBy : SET [0:?] OF IfcRelDefinesByProperties FOR
    /// RelatedObjects`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    /// `IFC2X3` defines it as `IfcRelDefines FOR RelatedObjects`, but this method has the newest meaning for every version.
    #[doc(alias = "IsDefinedBy")]
    #[inline]
    pub fn is_defined_by(&self) -> rt::Inverse<'m, IfcRelDefinesByProperties<'m>> {
        support::inverse(self, attr::IfcObject::IsDefinedBy)
    }
}

/// The base of individual objects, their types and projects: everything that can have parts,
/// assignments and associations.
///
/// The abstract entity `IfcObjectDefinition`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcObjectDefinition.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcRoot].
///
/// Subtypes: [IfcContext], [IfcObject], [IfcTypeObject].
///
/// Attributes, from all versions:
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
/// [IfcRelAssigns::related_objects], [IfcRelAssociatesProfileDef::related_objects],
/// [IfcRelDeclares::related_definitions], [IfcRelDecomposes::relating_object],
/// [IfcRelDecomposes::related_objects], [IfcRelDefines::related_objects],
/// [IfcRelDefinesByProperties::related_objects], [IfcRelDefinesByType::related_objects],
/// [IfcRelNests::relating_object], [IfcRelNests::related_objects].
///
/// Referred to as one of its supertypes by: [IfcRelAssociates::related_objects].
pub struct IfcObjectDefinition<'m>(IfcRoot<'m>);
support::entity!(IfcObjectDefinition: IfcRoot, [IfcDefinitionSelect]);

impl<'m> IfcObjectDefinition<'m> {
    /// The relationships that assign this to a group, task, actor or other object.
    ///
    /// Looks up the inverse attribute `HasAssignments : SET [0:?] OF IfcRelAssigns FOR RelatedObjects`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "HasAssignments")]
    #[inline]
    pub fn has_assignments(&self) -> rt::Inverse<'m, IfcRelAssigns<'m>> {
        support::inverse(self, attr::IfcObjectDefinition::HasAssignments)
    }

    /// The relationship in which this is an ordered child; follow it to reach the parent.
    ///
    /// Looks up the inverse attribute `Nests : SET [0:?] OF IfcRelNests FOR RelatedObjects`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    /// It also works on models of `IFC2X3`.
    #[doc(alias = "Nests")]
    #[inline]
    pub fn nests(&self) -> rt::Inverse<'m, IfcRelNests<'m>> {
        support::inverse(self, attr::IfcObjectDefinition::Nests)
    }

    /// The relationships in which this is the parent; follow them to reach its ordered children, such
    /// as ports.
    ///
    /// Looks up the inverse attribute `IsNestedBy : SET [0:?] OF IfcRelNests FOR RelatingObject`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    /// It also works on models of `IFC2X3`.
    #[doc(alias = "IsNestedBy")]
    #[inline]
    pub fn is_nested_by(&self) -> rt::Inverse<'m, IfcRelNests<'m>> {
        support::inverse(self, attr::IfcObjectDefinition::IsNestedBy)
    }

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
        support::inverse(self, attr::IfcObjectDefinition::HasContext)
    }

    /// The relationships in which this is the whole; follow them to reach its parts.
    ///
    /// Looks up the inverse attribute `IsDecomposedBy : SET [0:?] OF IfcRelAggregates FOR
    /// RelatingObject`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    /// `IFC2X3` defines it as `IfcRelDecomposes FOR RelatingObject`, but this method has the newest meaning for every version.
    #[doc(alias = "IsDecomposedBy")]
    #[inline]
    pub fn is_decomposed_by(&self) -> rt::Inverse<'m, IfcRelAggregates<'m>> {
        support::inverse(self, attr::IfcObjectDefinition::IsDecomposedBy)
    }

    /// The relationship in which this is a part; follow it to reach the parent.
    ///
    /// Looks up the inverse attribute `Decomposes : SET [0:?] OF IfcRelAggregates FOR RelatedObjects`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    /// `IFC2X3` defines it as `IfcRelDecomposes FOR RelatedObjects`, but this method has the newest meaning for every version.
    #[doc(alias = "Decomposes")]
    #[inline]
    pub fn decomposes(&self) -> rt::Inverse<'m, IfcRelAggregates<'m>> {
        support::inverse(self, attr::IfcObjectDefinition::Decomposes)
    }

    /// The relationships that attach materials, classifications, documents and the like to this.
    ///
    /// Looks up the inverse attribute `HasAssociations : SET [0:?] OF IfcRelAssociates FOR
    /// RelatedObjects`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "HasAssociations")]
    #[inline]
    pub fn has_associations(&self) -> rt::Inverse<'m, IfcRelAssociates<'m>> {
        support::inverse(self, attr::IfcObjectDefinition::HasAssociations)
    }
}

/// The base of the ways to say where a product is and how it is turned.
///
/// The abstract entity `IfcObjectPlacement`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcObjectPlacement.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Subtypes: [IfcGridPlacement], [IfcLinearPlacement], [IfcLocalPlacement].
///
/// Attributes, from all versions:
/// 1. [IfcObjectPlacement::placement_rel_to]
///
/// Inverse attributes: [IfcObjectPlacement::places_object],
/// [IfcObjectPlacement::referenced_by_placements].
///
/// Referred to by: [IfcObjectPlacement::placement_rel_to], [IfcProduct::object_placement],
/// [IfcStructuralAnalysisModel::shared_placement].
pub struct IfcObjectPlacement<'m>(rt::Instance<'m>);
support::entity!(IfcObjectPlacement, []);
support::attributes!(IfcObjectPlacement<'m>;
    PLACEMENT_REL_TO: IfcObjectPlacement<'m> = PlacementRelTo);

impl<'m> IfcObjectPlacement<'m> {
    /// The parent placement that this one is measured from. Without one, world coordinates apply.
    ///
    /// Reads the attribute `PlacementRelTo : OPTIONAL IfcObjectPlacement`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    /// In `IFC2X3`, only some subtypes have it.
    /// In `IFC4`, only some subtypes have it.
    #[doc(alias = "PlacementRelTo")]
    #[inline]
    pub fn placement_rel_to(&self) -> Result<Option<IfcObjectPlacement<'m>>> {
        support::get_common(self, attr::IfcObjectPlacement::PlacementRelTo)
    }

    /// The products positioned by this placement.
    ///
    /// Looks up the inverse attribute `PlacesObject : SET [0:?] OF IfcProduct FOR ObjectPlacement`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PlacesObject")]
    #[inline]
    pub fn places_object(&self) -> rt::Inverse<'m, IfcProduct<'m>> {
        support::inverse(self, attr::IfcObjectPlacement::PlacesObject)
    }

    /// The child placements that are measured from this one.
    ///
    /// Looks up the inverse attribute `ReferencedByPlacements : SET [0:?] OF IfcObjectPlacement FOR
    /// PlacementRelTo`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    /// `IFC4` defines it as `IfcLocalPlacement FOR PlacementRelTo`, but this method has the newest meaning for every version.
    /// `IFC2X3` defines it as `IfcLocalPlacement FOR PlacementRelTo`, but this method has the newest meaning for every version.
    #[doc(alias = "ReferencedByPlacements")]
    #[inline]
    pub fn referenced_by_placements(&self) -> rt::Inverse<'m, IfcObjectPlacement<'m>> {
        support::inverse(self, attr::IfcObjectPlacement::ReferencedByPlacements)
    }
}

/// A goal stated in words, such as meeting a code, which can bundle testable requirements.
///
/// The entity `IfcObjective`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcObjective.htm).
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
/// 8. [IfcObjective::benchmark_values]
/// 9. [IfcObjective::logical_aggregator]
/// 10. [IfcObjective::objective_qualifier] (required)
/// 11. [IfcObjective::user_defined_qualifier]
/// 12. [IfcObjective::result_values]
///
/// Inherited inverse attributes: [IfcConstraint::has_external_references],
/// [IfcConstraint::properties_for_constraint], [IfcConstraint::classified_as],
/// [IfcConstraint::relates_constraints], [IfcConstraint::is_related_with],
/// [IfcConstraint::properties_for_constraint_ifc2x3], [IfcConstraint::aggregates],
/// [IfcConstraint::is_aggregated_in].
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
pub struct IfcObjective<'m>(IfcConstraint<'m>);
support::entity!(IfcObjective: IfcConstraint, []);
support::attributes!(IfcObjective<'m>;
    BENCHMARK_VALUES: rt::List<'m, IfcConstraint<'m>> = BenchmarkValues,
    LOGICAL_AGGREGATOR: IfcLogicalOperatorEnum = LogicalAggregator,
    OBJECTIVE_QUALIFIER: IfcObjectiveEnum = ObjectiveQualifier,
    USER_DEFINED_QUALIFIER: IfcLabel<'m> = UserDefinedQualifier,
    RESULT_VALUES: IfcMetric<'m> = ResultValues);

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
    /// Reads the attribute `BenchmarkValues : OPTIONAL LIST [0:?] OF IfcConstraint`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "BenchmarkValues")]
    #[inline]
    pub fn benchmark_values(&self) -> Result<Option<rt::List<'m, IfcConstraint<'m>>>> {
        support::get_common(self, attr::IfcObjective::BenchmarkValues)
    }

    /// How the requirements combine, such as AND or OR.
    ///
    /// Reads the attribute `LogicalAggregator : OPTIONAL IfcLogicalOperatorEnum`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "LogicalAggregator")]
    #[inline]
    pub fn logical_aggregator(&self) -> Result<Option<IfcLogicalOperatorEnum>> {
        support::get_common(self, attr::IfcObjective::LogicalAggregator)
    }

    /// What the goal is about, such as safety or design intent.
    ///
    /// Reads the attribute `ObjectiveQualifier : IfcObjectiveEnum`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "ObjectiveQualifier")]
    #[inline]
    pub fn objective_qualifier(&self) -> Result<IfcObjectiveEnum> {
        support::get_common(self, attr::IfcObjective::ObjectiveQualifier)
    }

    /// Reads the attribute `UserDefinedQualifier : OPTIONAL IfcLabel`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "UserDefinedQualifier")]
    #[inline]
    pub fn user_defined_qualifier(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get_common(self, attr::IfcObjective::UserDefinedQualifier)
    }

    /// What was actually achieved.
    ///
    /// Reads the attribute `ResultValues : OPTIONAL IfcMetric`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "ResultValues")]
    #[inline]
    pub fn result_values(&self) -> Result<Option<IfcMetric<'m>>> {
        support::get_common(self, attr::IfcObjective::ResultValues)
    }
}

/// A person or organization that owns, rents or uses a property.
///
/// The entity `IfcOccupant`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcOccupant.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcActor], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes, from all versions:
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
/// [IfcRelAggregates::relating_object], [IfcRelAggregates::related_objects],
/// [IfcRelAssigns::related_objects], [IfcRelAssociatesProfileDef::related_objects],
/// [IfcRelDeclares::related_definitions], [IfcRelDecomposes::relating_object],
/// [IfcRelDecomposes::related_objects], [IfcRelDefines::related_objects],
/// [IfcRelDefinesByProperties::related_objects], [IfcRelDefinesByType::related_objects],
/// [IfcRelNests::relating_object], [IfcRelNests::related_objects],
/// [IfcRelAssociates::related_objects].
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
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcOccupantTypeEnum>> {
        support::get_common(self, attr::IfcOccupant::PredefinedType)
    }
}

/// The base of curves that run alongside another at some distance.
///
/// The abstract entity `IfcOffsetCurve`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcOffsetCurve.htm).
///
/// Versions: `IFC4X3_ADD2`.
///
/// Supertypes: [IfcCurve], [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Subtypes: [IfcOffsetCurve2D], [IfcOffsetCurve3D], [IfcOffsetCurveByDistances].
///
/// Attributes, from all versions:
/// 1. [IfcOffsetCurve::basis_curve] (required)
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
pub struct IfcOffsetCurve<'m>(IfcCurve<'m>);
support::entity!(IfcOffsetCurve: IfcCurve, []);
support::attributes!(IfcOffsetCurve<'m>; BASIS_CURVE: IfcCurve<'m> = BasisCurve);

impl<'m> IfcOffsetCurve<'m> {
    /// The curve to run alongside.
    ///
    /// Reads the attribute `BasisCurve : IfcCurve`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "BasisCurve")]
    #[inline]
    pub fn basis_curve(&self) -> Result<IfcCurve<'m>> {
        support::get_common(self, attr::IfcOffsetCurve::BasisCurve)
    }
}

/// A flat curve that keeps a fixed distance to one side of another.
///
/// The entity `IfcOffsetCurve2D`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcOffsetCurve2D.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcOffsetCurve], [IfcCurve], [IfcGeometricRepresentationItem],
/// [IfcRepresentationItem].
///
/// Attributes, from all versions:
/// 1. [IfcOffsetCurve::basis_curve] (required)
/// 2. [IfcOffsetCurve2D::distance] (required)
/// 3. [IfcOffsetCurve2D::self_intersect] (required)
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
pub struct IfcOffsetCurve2D<'m>(IfcOffsetCurve<'m>);
support::entity!(IfcOffsetCurve2D: IfcOffsetCurve, []);
support::attributes!(IfcOffsetCurve2D<'m>; DISTANCE: IfcLengthMeasure = Distance,
    SELF_INTERSECT: IfcLogical = SelfIntersect);

impl<'m> IfcOffsetCurve2D<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        basis_curve: impl rt::Input<IfcCurve<'m>>,
        distance: impl rt::Input<IfcLengthMeasure>,
        self_intersect: impl rt::Input<IfcLogical>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcOffsetCurve::BasisCurve, basis_curve.into_item()),
            (attr::IfcOffsetCurve2D::Distance, distance.into_item()),
            (attr::IfcOffsetCurve2D::SelfIntersect, self_intersect.into_item()),
        ])
    }

    /// The gap, positive to the left of the direction of travel.
    ///
    /// Reads the attribute `Distance : IfcLengthMeasure`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Distance")]
    #[inline]
    pub fn distance(&self) -> Result<IfcLengthMeasure> {
        support::get_common(self, attr::IfcOffsetCurve2D::Distance)
    }

    /// Whether the geometry crosses itself, as a hint from the exporter.
    ///
    /// Reads the attribute `SelfIntersect : IfcLogical`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "SelfIntersect")]
    #[inline]
    pub fn self_intersect(&self) -> Result<IfcLogical> {
        support::get_common(self, attr::IfcOffsetCurve2D::SelfIntersect)
    }
}

/// A curve in space that keeps a fixed distance from another.
///
/// The entity `IfcOffsetCurve3D`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcOffsetCurve3D.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcOffsetCurve], [IfcCurve], [IfcGeometricRepresentationItem],
/// [IfcRepresentationItem].
///
/// Attributes, from all versions:
/// 1. [IfcOffsetCurve::basis_curve] (required)
/// 2. [IfcOffsetCurve3D::distance] (required)
/// 3. [IfcOffsetCurve3D::self_intersect] (required)
/// 4. [IfcOffsetCurve3D::ref_direction] (required)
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
pub struct IfcOffsetCurve3D<'m>(IfcOffsetCurve<'m>);
support::entity!(IfcOffsetCurve3D: IfcOffsetCurve, []);
support::attributes!(IfcOffsetCurve3D<'m>; DISTANCE: IfcLengthMeasure = Distance,
    SELF_INTERSECT: IfcLogical = SelfIntersect, REF_DIRECTION: IfcDirection<'m> = RefDirection);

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
            (attr::IfcOffsetCurve::BasisCurve, basis_curve.into_item()),
            (attr::IfcOffsetCurve3D::Distance, distance.into_item()),
            (attr::IfcOffsetCurve3D::SelfIntersect, self_intersect.into_item()),
            (attr::IfcOffsetCurve3D::RefDirection, ref_direction.into_item()),
        ])
    }

    /// Reads the attribute `Distance : IfcLengthMeasure`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Distance")]
    #[inline]
    pub fn distance(&self) -> Result<IfcLengthMeasure> {
        support::get_common(self, attr::IfcOffsetCurve3D::Distance)
    }

    /// Whether the geometry crosses itself, as a hint from the exporter.
    ///
    /// Reads the attribute `SelfIntersect : IfcLogical`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "SelfIntersect")]
    #[inline]
    pub fn self_intersect(&self) -> Result<IfcLogical> {
        support::get_common(self, attr::IfcOffsetCurve3D::SelfIntersect)
    }

    /// The vector whose cross product with the tangent gives the side to shift toward.
    ///
    /// Reads the attribute `RefDirection : IfcDirection`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "RefDirection")]
    #[inline]
    pub fn ref_direction(&self) -> Result<IfcDirection<'m>> {
        support::get_common(self, attr::IfcOffsetCurve3D::RefDirection)
    }
}

/// A curve that follows another at a gap that can vary, such as the edge of a widening road.
///
/// The entity `IfcOffsetCurveByDistances`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcOffsetCurveByDistances.htm).
///
/// Versions: `IFC4X3_ADD2`.
///
/// Supertypes: [IfcOffsetCurve], [IfcCurve], [IfcGeometricRepresentationItem],
/// [IfcRepresentationItem].
///
/// Attributes, from all versions:
/// 1. [IfcOffsetCurve::basis_curve] (required)
/// 2. [IfcOffsetCurveByDistances::offset_values] (required)
/// 3. [IfcOffsetCurveByDistances::tag]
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
pub struct IfcOffsetCurveByDistances<'m>(IfcOffsetCurve<'m>);
support::entity!(IfcOffsetCurveByDistances: IfcOffsetCurve, []);
support::attributes!(IfcOffsetCurveByDistances<'m>;
    OFFSET_VALUES: rt::List<'m, IfcPointByDistanceExpression<'m>> = OffsetValues,
    TAG: IfcLabel<'m> = Tag);

impl<'m> IfcOffsetCurveByDistances<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        basis_curve: impl rt::Input<IfcCurve<'m>>,
        offset_values: impl rt::Input<rt::List<'m, IfcPointByDistanceExpression<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcOffsetCurve::BasisCurve, basis_curve.into_item()),
            (attr::IfcOffsetCurveByDistances::OffsetValues, offset_values.into_item()),
        ])
    }

    /// The gaps at successive stations.
    ///
    /// Reads the attribute `OffsetValues : LIST [0:?] OF IfcPointByDistanceExpression`.
    ///
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "OffsetValues")]
    #[inline]
    pub fn offset_values(&self) -> Result<rt::List<'m, IfcPointByDistanceExpression<'m>>> {
        support::get_common(self, attr::IfcOffsetCurveByDistances::OffsetValues)
    }

    /// Reads the attribute `Tag : OPTIONAL IfcLabel`.
    ///
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "Tag")]
    #[inline]
    pub fn tag(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get_common(self, attr::IfcOffsetCurveByDistances::Tag)
    }
}

/// An unclosed cross section given as a run of widths and slopes, such as the top of a road.
///
/// The entity `IfcOpenCrossProfileDef`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcOpenCrossProfileDef.htm).
///
/// Versions: `IFC4X3_ADD2`.
///
/// Supertypes: [IfcProfileDef].
///
/// Attributes, from all versions:
/// 1. [IfcProfileDef::profile_type] (required)
/// 2. [IfcProfileDef::profile_name]
/// 3. [IfcOpenCrossProfileDef::horizontal_widths] (required)
/// 4. [IfcOpenCrossProfileDef::widths] (required)
/// 5. [IfcOpenCrossProfileDef::slopes] (required)
/// 6. [IfcOpenCrossProfileDef::tags]
/// 7. [IfcOpenCrossProfileDef::offset_point]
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
pub struct IfcOpenCrossProfileDef<'m>(IfcProfileDef<'m>);
support::entity!(IfcOpenCrossProfileDef: IfcProfileDef, []);
support::attributes!(IfcOpenCrossProfileDef<'m>; HORIZONTAL_WIDTHS: IfcBoolean = HorizontalWidths,
    WIDTHS: rt::List<'m, IfcNonNegativeLengthMeasure> = Widths,
    SLOPES: rt::List<'m, IfcPlaneAngleMeasure> = Slopes, TAGS: rt::List<'m, IfcLabel<'m>> = Tags,
    OFFSET_POINT: IfcCartesianPoint<'m> = OffsetPoint);

impl<'m> IfcOpenCrossProfileDef<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        profile_type: impl rt::Input<IfcProfileTypeEnum>,
        horizontal_widths: impl rt::Input<IfcBoolean>,
        widths: impl rt::Input<rt::List<'m, IfcNonNegativeLengthMeasure>>,
        slopes: impl rt::Input<rt::List<'m, IfcPlaneAngleMeasure>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcProfileDef::ProfileType, profile_type.into_item()),
            (attr::IfcOpenCrossProfileDef::HorizontalWidths, horizontal_widths.into_item()),
            (attr::IfcOpenCrossProfileDef::Widths, widths.into_item()),
            (attr::IfcOpenCrossProfileDef::Slopes, slopes.into_item()),
        ])
    }

    /// True if widths are taken on the level, false if along each slope.
    ///
    /// Reads the attribute `HorizontalWidths : IfcBoolean`.
    ///
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "HorizontalWidths")]
    #[inline]
    pub fn horizontal_widths(&self) -> Result<IfcBoolean> {
        support::get_common(self, attr::IfcOpenCrossProfileDef::HorizontalWidths)
    }

    /// Reads the attribute `Widths : LIST [0:?] OF IfcNonNegativeLengthMeasure`.
    ///
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "Widths")]
    #[inline]
    pub fn widths(&self) -> Result<rt::List<'m, IfcNonNegativeLengthMeasure>> {
        support::get_common(self, attr::IfcOpenCrossProfileDef::Widths)
    }

    /// Reads the attribute `Slopes : LIST [0:?] OF IfcPlaneAngleMeasure`.
    ///
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "Slopes")]
    #[inline]
    pub fn slopes(&self) -> Result<rt::List<'m, IfcPlaneAngleMeasure>> {
        support::get_common(self, attr::IfcOpenCrossProfileDef::Slopes)
    }

    /// A label for each break point, used to match points between sections.
    ///
    /// Reads the attribute `Tags : OPTIONAL LIST [0:?] OF IfcLabel`.
    ///
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "Tags")]
    #[inline]
    pub fn tags(&self) -> Result<Option<rt::List<'m, IfcLabel<'m>>>> {
        support::get_common(self, attr::IfcOpenCrossProfileDef::Tags)
    }

    /// Where the run begins.
    ///
    /// Reads the attribute `OffsetPoint : OPTIONAL IfcCartesianPoint`.
    ///
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "OffsetPoint")]
    #[inline]
    pub fn offset_point(&self) -> Result<Option<IfcCartesianPoint<'m>>> {
        support::get_common(self, attr::IfcOpenCrossProfileDef::OffsetPoint)
    }
}

/// A skin of joined faces that does not seal off a volume.
///
/// The entity `IfcOpenShell`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcOpenShell.htm).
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
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcOpeningElement.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcFeatureElementSubtraction], [IfcFeatureElement], [IfcElement], [IfcProduct],
/// [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcOpeningStandardCase].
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
/// 9. [IfcOpeningElement::predefined_type]
///
/// Inverse attributes: [IfcOpeningElement::has_fillings].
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
/// Referred to by: [IfcRelFillsElement::relating_opening_element].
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
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcOpeningElementTypeEnum>> {
        support::get_common(self, attr::IfcOpeningElement::PredefinedType)
    }

    /// The relationships to the doors or windows that sit in this hole.
    ///
    /// Looks up the inverse attribute `HasFillings : SET [0:?] OF IfcRelFillsElement FOR
    /// RelatingOpeningElement`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "HasFillings")]
    #[inline]
    pub fn has_fillings(&self) -> rt::Inverse<'m, IfcRelFillsElement<'m>> {
        support::inverse(self, attr::IfcOpeningElement::HasFillings)
    }
}

/// A company, department or other body involved in the project.
///
/// The entity `IfcOrganization`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcOrganization.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Attributes, from all versions:
/// 1. [IfcOrganization::identification]
/// 2. [IfcOrganization::name] (required)
/// 3. [IfcOrganization::description]
/// 4. [IfcOrganization::roles]
/// 5. [IfcOrganization::addresses]
/// 6. [IfcOrganization::id] (an older name)
///
/// Inverse attributes: [IfcOrganization::is_related_by], [IfcOrganization::relates],
/// [IfcOrganization::engages].
///
/// Referred to by: [IfcActor::the_actor], [IfcApplication::application_developer],
/// [IfcApproval::requesting_approval], [IfcApproval::giving_approval], [IfcAsset::owner],
/// [IfcAsset::user], [IfcConstraint::creating_actor], [IfcConstructionMaterialResource::suppliers],
/// [IfcCostSchedule::submitted_by], [IfcCostSchedule::prepared_by], [IfcCostSchedule::target_users],
/// [IfcDocumentInformation::document_owner], [IfcDocumentInformation::editors],
/// [IfcExternalReferenceRelationship::related_resource_objects],
/// [IfcExternalReferenceRelationship::referencing_values], [IfcInventory::jurisdiction],
/// [IfcLibraryInformation::publisher], [IfcOrganizationRelationship::relating_organization],
/// [IfcOrganizationRelationship::related_organizations],
/// [IfcPersonAndOrganization::the_organization], [IfcPropertyReferenceValue::property_reference],
/// [IfcResourceApprovalRelationship::related_resource_objects],
/// [IfcResourceApprovalRelationship::approved_properties],
/// [IfcResourceConstraintRelationship::related_resource_objects],
/// [IfcSubContractResource::sub_contractor], [IfcApprovalActorRelationship::actor].
pub struct IfcOrganization<'m>(rt::Instance<'m>);
support::entity!(IfcOrganization, [IfcActorSelect, IfcObjectReferenceSelect,
    IfcResourceObjectSelect]);
support::attributes!(IfcOrganization<'m>; IDENTIFICATION: IfcIdentifier<'m> = Identification,
    NAME: IfcLabel<'m> = Name, DESCRIPTION: IfcText<'m> = Description,
    ROLES: rt::List<'m, IfcActorRole<'m>> = Roles,
    ADDRESSES: rt::List<'m, IfcAddress<'m>> = Addresses, ID: IfcIdentifier<'m> = Id);

impl<'m> IfcOrganization<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(name: impl rt::Input<IfcLabel<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcOrganization::Name, name.into_item())])
    }

    /// Reads the attribute `Identification : OPTIONAL IfcIdentifier`.
    ///
    /// Versions: `IFC2X3` (as `Id`), `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Identification")]
    #[inline]
    pub fn identification(&self) -> Result<Option<IfcIdentifier<'m>>> {
        support::get_common(self, attr::IfcOrganization::Identification)
    }

    /// Reads the attribute `Name : IfcLabel`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Name")]
    #[inline]
    pub fn name(&self) -> Result<IfcLabel<'m>> {
        support::get_common(self, attr::IfcOrganization::Name)
    }

    /// Reads the attribute `Description : OPTIONAL IfcText`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Description")]
    #[inline]
    pub fn description(&self) -> Result<Option<IfcText<'m>>> {
        support::get_common(self, attr::IfcOrganization::Description)
    }

    /// Reads the attribute `Roles : OPTIONAL LIST [0:?] OF IfcActorRole`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Roles")]
    #[inline]
    pub fn roles(&self) -> Result<Option<rt::List<'m, IfcActorRole<'m>>>> {
        support::get_common(self, attr::IfcOrganization::Roles)
    }

    /// Reads the attribute `Addresses : OPTIONAL LIST [0:?] OF IfcAddress`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Addresses")]
    #[inline]
    pub fn addresses(&self) -> Result<Option<rt::List<'m, IfcAddress<'m>>>> {
        support::get_common(self, attr::IfcOrganization::Addresses)
    }

    /// Reads the attribute `Id : OPTIONAL IfcIdentifier`.
    ///
    /// This is another name for `Identification`.
    /// Versions: `IFC2X3`, `IFC4` (as `Identification`), `IFC4X3_ADD2` (as `Identification`).
    #[doc(alias = "Id")]
    #[inline]
    pub fn id(&self) -> Result<Option<IfcIdentifier<'m>>> {
        support::get_common(self, attr::IfcOrganization::Id)
    }

    /// The links in which this body is a subordinate.
    ///
    /// Looks up the inverse attribute `IsRelatedBy : SET [0:?] OF IfcOrganizationRelationship FOR
    /// RelatedOrganizations`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "IsRelatedBy")]
    #[inline]
    pub fn is_related_by(&self) -> rt::Inverse<'m, IfcOrganizationRelationship<'m>> {
        support::inverse(self, attr::IfcOrganization::IsRelatedBy)
    }

    /// The links in which this body is the parent.
    ///
    /// Looks up the inverse attribute `Relates : SET [0:?] OF IfcOrganizationRelationship FOR
    /// RelatingOrganization`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Relates")]
    #[inline]
    pub fn relates(&self) -> rt::Inverse<'m, IfcOrganizationRelationship<'m>> {
        support::inverse(self, attr::IfcOrganization::Relates)
    }

    /// The pairings of this body with the people who act for it.
    ///
    /// Looks up the inverse attribute `Engages : SET [0:?] OF IfcPersonAndOrganization FOR
    /// TheOrganization`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Engages")]
    #[inline]
    pub fn engages(&self) -> rt::Inverse<'m, IfcPersonAndOrganization<'m>> {
        support::inverse(self, attr::IfcOrganization::Engages)
    }
}

/// Links a company to others, such as its departments or subsidiaries.
///
/// The entity `IfcOrganizationRelationship`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcOrganizationRelationship.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcResourceLevelRelationship].
///
/// Attributes, from all versions:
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
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "RelatingOrganization")]
    #[inline]
    pub fn relating_organization(&self) -> Result<IfcOrganization<'m>> {
        support::get_common(self, attr::IfcOrganizationRelationship::RelatingOrganization)
    }

    /// The bodies under it or tied to it.
    ///
    /// Reads the attribute `RelatedOrganizations : SET [0:?] OF IfcOrganization`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "RelatedOrganizations")]
    #[inline]
    pub fn related_organizations(&self) -> Result<rt::List<'m, IfcOrganization<'m>>> {
        support::get_common(self, attr::IfcOrganizationRelationship::RelatedOrganizations)
    }
}

/// A use of an edge in a loop, forwards or backwards, so that neighbouring faces can share the
/// edge.
///
/// The entity `IfcOrientedEdge`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcOrientedEdge.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcEdge], [IfcTopologicalRepresentationItem], [IfcRepresentationItem].
///
/// Attributes, from all versions:
/// 1. [IfcOrientedEdge::edge_start] (derived)
/// 2. [IfcOrientedEdge::edge_end] (derived)
/// 3. [IfcOrientedEdge::edge_element] (required)
/// 4. [IfcOrientedEdge::orientation] (required)
///
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignment],
/// [IfcRepresentationItem::styled_by_item], [IfcRepresentationItem::layer_assignments].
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
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "EdgeElement")]
    #[inline]
    pub fn edge_element(&self) -> Result<IfcEdge<'m>> {
        support::get_common(self, attr::IfcOrientedEdge::EdgeElement)
    }

    /// False if the edge is walked from its end to its start.
    ///
    /// Reads the attribute `Orientation : IfcBoolean`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Orientation")]
    #[inline]
    pub fn orientation(&self) -> Result<IfcBoolean> {
        support::get_common(self, attr::IfcOrientedEdge::Orientation)
    }

    /// Computes the derived attribute `EdgeStart : IfcVertex`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "EdgeStart")]
    #[inline]
    pub fn edge_start(&self) -> Result<Option<IfcVertex<'m>>> {
        support::get_common(self, attr::IfcOrientedEdge::EdgeStart)
    }

    /// Computes the derived attribute `EdgeEnd : IfcVertex`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "EdgeEnd")]
    #[inline]
    pub fn edge_end(&self) -> Result<Option<IfcVertex<'m>>> {
        support::get_common(self, attr::IfcOrientedEdge::EdgeEnd)
    }
}

/// The loop on a surface that is a patch's outline rather than a hole.
///
/// The entity `IfcOuterBoundaryCurve`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcOuterBoundaryCurve.htm).
///
/// Versions: `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcBoundaryCurve], [IfcCompositeCurveOnSurface], [IfcCompositeCurve],
/// [IfcBoundedCurve], [IfcCurve], [IfcGeometricRepresentationItem], [IfcRepresentationItem].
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
/// Referred to as one of its supertypes by: [IfcCurveBoundedSurface::boundaries],
/// [IfcSectionedSpine::spine_curve], [IfcArbitraryOpenProfileDef::curve],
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
pub struct IfcOuterBoundaryCurve<'m>(IfcBoundaryCurve<'m>);
support::entity!(IfcOuterBoundaryCurve: IfcBoundaryCurve, []);

impl<'m> IfcOuterBoundaryCurve<'m> {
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
}

/// A socket for power, data or telephone plugs.
///
/// The entity `IfcOutlet`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcOutlet.htm).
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
/// 9. [IfcOutlet::predefined_type]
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
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcOutletTypeEnum>> {
        support::get_common(self, attr::IfcOutlet::PredefinedType)
    }
}

/// A catalogue socket, described once for all that are fitted.
///
/// The entity `IfcOutletType`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcOutletType.htm).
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
/// 10. [IfcOutletType::predefined_type] (required)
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
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcOutletTypeEnum> {
        support::get_common(self, attr::IfcOutletType::PredefinedType)
    }
}

/// Who created and last changed an object, when, and with which program.
///
/// The entity `IfcOwnerHistory`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcOwnerHistory.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Attributes, from all versions:
/// 1. [IfcOwnerHistory::owning_user] (required)
/// 2. [IfcOwnerHistory::owning_application] (required)
/// 3. [IfcOwnerHistory::state]
/// 4. [IfcOwnerHistory::change_action]
/// 5. [IfcOwnerHistory::last_modified_date]
/// 6. [IfcOwnerHistory::last_modifying_user]
/// 7. [IfcOwnerHistory::last_modifying_application]
/// 8. [IfcOwnerHistory::creation_date] (required)
///
/// Referred to by: [IfcRoot::owner_history], [IfcBuildingElementComponent::owner_history],
/// [IfcCondition::owner_history], [IfcConditionCriterion::owner_history],
/// [IfcEdgeFeature::owner_history], [IfcElectricHeaterType::owner_history],
/// [IfcElectricalElement::owner_history], [IfcEnergyProperties::owner_history],
/// [IfcEquipmentElement::owner_history], [IfcEquipmentStandard::owner_history],
/// [IfcFluidFlowProperties::owner_history], [IfcFurnitureStandard::owner_history],
/// [IfcGasTerminalType::owner_history], [IfcMove::owner_history], [IfcOrderAction::owner_history],
/// [IfcProjectOrderRecord::owner_history], [IfcRelAssignsTasks::owner_history],
/// [IfcRelAssignsToProjectOrder::owner_history], [IfcRelAssociatesAppliedValue::owner_history],
/// [IfcRelAssociatesProfileProperties::owner_history],
/// [IfcRelConnectsStructuralElement::owner_history], [IfcRelInteractionRequirements::owner_history],
/// [IfcRelOccupiesSpaces::owner_history], [IfcRelOverridesProperties::owner_history],
/// [IfcRelSchedulesCostItems::owner_history], [IfcScheduleTimeControl::owner_history],
/// [IfcServiceLife::owner_history], [IfcServiceLifeFactor::owner_history],
/// [IfcSoundProperties::owner_history], [IfcSoundValue::owner_history],
/// [IfcSpaceProgram::owner_history], [IfcSpaceThermalLoadProperties::owner_history],
/// [IfcStructuralLinearActionVarying::owner_history],
/// [IfcStructuralPlanarActionVarying::owner_history], [IfcTimeSeriesSchedule::owner_history].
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
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "OwningUser")]
    #[inline]
    pub fn owning_user(&self) -> Result<IfcPersonAndOrganization<'m>> {
        support::get_common(self, attr::IfcOwnerHistory::OwningUser)
    }

    /// Reads the attribute `OwningApplication : IfcApplication`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "OwningApplication")]
    #[inline]
    pub fn owning_application(&self) -> Result<IfcApplication<'m>> {
        support::get_common(self, attr::IfcOwnerHistory::OwningApplication)
    }

    /// Whether the object may be edited or is locked.
    ///
    /// Reads the attribute `State : OPTIONAL IfcStateEnum`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "State")]
    #[inline]
    pub fn state(&self) -> Result<Option<IfcStateEnum>> {
        support::get_common(self, attr::IfcOwnerHistory::State)
    }

    /// Whether the object was added, changed or deleted in the latest session.
    ///
    /// Reads the attribute `ChangeAction : OPTIONAL IfcChangeActionEnum`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "ChangeAction")]
    #[inline]
    pub fn change_action(&self) -> Result<Option<IfcChangeActionEnum>> {
        support::get_common(self, attr::IfcOwnerHistory::ChangeAction)
    }

    /// When the object was last changed, in seconds since 1970 UTC.
    ///
    /// Reads the attribute `LastModifiedDate : OPTIONAL IfcTimeStamp`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "LastModifiedDate")]
    #[inline]
    pub fn last_modified_date(&self) -> Result<Option<IfcTimeStamp>> {
        support::get_common(self, attr::IfcOwnerHistory::LastModifiedDate)
    }

    /// Reads the attribute `LastModifyingUser : OPTIONAL IfcPersonAndOrganization`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "LastModifyingUser")]
    #[inline]
    pub fn last_modifying_user(&self) -> Result<Option<IfcPersonAndOrganization<'m>>> {
        support::get_common(self, attr::IfcOwnerHistory::LastModifyingUser)
    }

    /// Reads the attribute `LastModifyingApplication : OPTIONAL IfcApplication`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "LastModifyingApplication")]
    #[inline]
    pub fn last_modifying_application(&self) -> Result<Option<IfcApplication<'m>>> {
        support::get_common(self, attr::IfcOwnerHistory::LastModifyingApplication)
    }

    /// When the object was made, in seconds since 1970 UTC.
    ///
    /// Reads the attribute `CreationDate : IfcTimeStamp`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "CreationDate")]
    #[inline]
    pub fn creation_date(&self) -> Result<IfcTimeStamp> {
        support::get_common(self, attr::IfcOwnerHistory::CreationDate)
    }
}

/// A hole that is a single straight extrusion right through a wall or slab.
///
/// The entity `IfcOpeningStandardCase`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcOpeningStandardCase.htm).
///
/// Versions: `IFC4`.
/// When a model of `IFC4` is migrated, these instances become `IfcOpeningElement`. Reading does not convert them.
///
/// Supertypes: [IfcOpeningElement], [IfcFeatureElementSubtraction], [IfcFeatureElement],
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
/// 9. [IfcOpeningElement::predefined_type]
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
/// [IfcFeatureElementSubtraction::voids_elements], [IfcOpeningElement::has_fillings].
///
/// Referred to as one of its supertypes by: [IfcRelFillsElement::relating_opening_element],
/// [IfcRelVoidsElement::related_opening_element], [IfcRelAdheresToElement::relating_element],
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
pub struct IfcOpeningStandardCase<'m>(IfcOpeningElement<'m>);
support::entity!(IfcOpeningStandardCase: IfcOpeningElement, []);

impl<'m> IfcOpeningStandardCase<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }
}

/// The step by which a hatch line or tile repeats along one direction.
///
/// The entity `IfcOneDirectionRepeatFactor`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcOneDirectionRepeatFactor.htm).
///
/// Versions: `IFC2X3`.
///
/// Supertypes: [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Subtypes: [IfcTwoDirectionRepeatFactor].
///
/// Attributes, from all versions:
/// 1. [IfcOneDirectionRepeatFactor::repeat_factor] (required)
///
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignment],
/// [IfcRepresentationItem::styled_by_item], [IfcRepresentationItem::layer_assignments].
///
/// Referred to by: [IfcFillAreaStyleHatching::start_of_next_hatch_line].
///
/// Referred to as one of its supertypes by: [IfcFillAreaStyleTiles::tiling_pattern],
/// [IfcAnnotationSurface::item], [IfcPresentationLayerAssignment::assigned_items],
/// [IfcRepresentation::items], [IfcStyledItem::item].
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
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "RepeatFactor")]
    #[inline]
    pub fn repeat_factor(&self) -> Result<IfcVector<'m>> {
        support::get_common(self, attr::IfcOneDirectionRepeatFactor::RepeatFactor)
    }
}

/// How much light and heat radiation a material, typically glass, passes, reflects and emits.
///
/// The entity `IfcOpticalMaterialProperties`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcOpticalMaterialProperties.htm).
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
/// 4. [IfcOpticalMaterialProperties::material] (required)
/// 5. [IfcOpticalMaterialProperties::visible_transmittance]
/// 6. [IfcOpticalMaterialProperties::solar_transmittance]
/// 7. [IfcOpticalMaterialProperties::thermal_ir_transmittance]
/// 8. [IfcOpticalMaterialProperties::thermal_ir_emissivity_back]
/// 9. [IfcOpticalMaterialProperties::thermal_ir_emissivity_front]
/// 10. [IfcOpticalMaterialProperties::visible_reflectance_back]
/// 11. [IfcOpticalMaterialProperties::visible_reflectance_front]
/// 12. [IfcOpticalMaterialProperties::solar_reflectance_front]
/// 13. [IfcOpticalMaterialProperties::solar_reflectance_back]
///
/// Inherited inverse attributes: [IfcPropertyAbstraction::has_external_references].
///
/// Referred to as one of its supertypes by: [IfcExternalReferenceRelationship::related_resource_objects],
/// [IfcExternalReferenceRelationship::referencing_values],
/// [IfcResourceApprovalRelationship::related_resource_objects],
/// [IfcResourceApprovalRelationship::approved_properties],
/// [IfcResourceConstraintRelationship::related_resource_objects].
pub struct IfcOpticalMaterialProperties<'m>(IfcMaterialProperties<'m>);
support::entity!(IfcOpticalMaterialProperties: IfcMaterialProperties, []);
support::attributes!(IfcOpticalMaterialProperties<'m>; MATERIAL: IfcMaterial<'m> = Material,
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
        support::draft([
            (attr::IfcOpticalMaterialProperties::Material, material.into_item()),
        ])
    }

    /// Reads the attribute `Material : IfcMaterial`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "Material")]
    #[inline]
    pub fn material(&self) -> Result<IfcMaterial<'m>> {
        support::get_common(self, attr::IfcOpticalMaterialProperties::Material)
    }

    /// Reads the attribute `VisibleTransmittance : OPTIONAL IfcPositiveRatioMeasure`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "VisibleTransmittance")]
    #[inline]
    pub fn visible_transmittance(&self) -> Result<Option<IfcPositiveRatioMeasure>> {
        support::get_common(self, attr::IfcOpticalMaterialProperties::VisibleTransmittance)
    }

    /// Reads the attribute `SolarTransmittance : OPTIONAL IfcPositiveRatioMeasure`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "SolarTransmittance")]
    #[inline]
    pub fn solar_transmittance(&self) -> Result<Option<IfcPositiveRatioMeasure>> {
        support::get_common(self, attr::IfcOpticalMaterialProperties::SolarTransmittance)
    }

    /// Reads the attribute `ThermalIrTransmittance : OPTIONAL IfcPositiveRatioMeasure`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "ThermalIrTransmittance")]
    #[inline]
    pub fn thermal_ir_transmittance(&self) -> Result<Option<IfcPositiveRatioMeasure>> {
        support::get_common(self, attr::IfcOpticalMaterialProperties::ThermalIrTransmittance)
    }

    /// Reads the attribute `ThermalIrEmissivityBack : OPTIONAL IfcPositiveRatioMeasure`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "ThermalIrEmissivityBack")]
    #[inline]
    pub fn thermal_ir_emissivity_back(&self) -> Result<Option<IfcPositiveRatioMeasure>> {
        support::get_common(
            self,
            attr::IfcOpticalMaterialProperties::ThermalIrEmissivityBack,
        )
    }

    /// Reads the attribute `ThermalIrEmissivityFront : OPTIONAL IfcPositiveRatioMeasure`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "ThermalIrEmissivityFront")]
    #[inline]
    pub fn thermal_ir_emissivity_front(&self) -> Result<Option<IfcPositiveRatioMeasure>> {
        support::get_common(
            self,
            attr::IfcOpticalMaterialProperties::ThermalIrEmissivityFront,
        )
    }

    /// Reads the attribute `VisibleReflectanceBack : OPTIONAL IfcPositiveRatioMeasure`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "VisibleReflectanceBack")]
    #[inline]
    pub fn visible_reflectance_back(&self) -> Result<Option<IfcPositiveRatioMeasure>> {
        support::get_common(self, attr::IfcOpticalMaterialProperties::VisibleReflectanceBack)
    }

    /// Reads the attribute `VisibleReflectanceFront : OPTIONAL IfcPositiveRatioMeasure`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "VisibleReflectanceFront")]
    #[inline]
    pub fn visible_reflectance_front(&self) -> Result<Option<IfcPositiveRatioMeasure>> {
        support::get_common(
            self,
            attr::IfcOpticalMaterialProperties::VisibleReflectanceFront,
        )
    }

    /// Reads the attribute `SolarReflectanceFront : OPTIONAL IfcPositiveRatioMeasure`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "SolarReflectanceFront")]
    #[inline]
    pub fn solar_reflectance_front(&self) -> Result<Option<IfcPositiveRatioMeasure>> {
        support::get_common(self, attr::IfcOpticalMaterialProperties::SolarReflectanceFront)
    }

    /// Reads the attribute `SolarReflectanceBack : OPTIONAL IfcPositiveRatioMeasure`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "SolarReflectanceBack")]
    #[inline]
    pub fn solar_reflectance_back(&self) -> Result<Option<IfcPositiveRatioMeasure>> {
        support::get_common(self, attr::IfcOpticalMaterialProperties::SolarReflectanceBack)
    }
}

/// The task of taking in a request for work and turning it into an order.
///
/// The entity `IfcOrderAction`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcOrderAction.htm).
///
/// Versions: `IFC2X3`.
/// When a model of `IFC2X3` is migrated, these instances become `IfcTask`. Reading does not convert them.
///
/// Supertypes: [IfcTask], [IfcProcess], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes, from all versions:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcOrderAction::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcOrderAction::identification] (required)
/// 7. [IfcProcess::long_description]
/// 8. [IfcTask::status]
/// 9. [IfcTask::work_method]
/// 10. [IfcOrderAction::is_milestone] (required)
/// 11. [IfcOrderAction::priority]
/// 12. [IfcTask::task_time]
/// 13. [IfcTask::predefined_type]
/// 14. [IfcTask::task_id] (an older name)
/// 15. [IfcOrderAction::action_id] (required)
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
pub struct IfcOrderAction<'m>(IfcTask<'m>);
support::entity!(IfcOrderAction: IfcTask, []);
support::attributes!(IfcOrderAction<'m>; OWNER_HISTORY: IfcOwnerHistory<'m> = OwnerHistory,
    IDENTIFICATION: IfcIdentifier<'m> = Identification, IS_MILESTONE: bool = IsMilestone,
    PRIORITY: i64 = Priority, ACTION_ID: IfcIdentifier<'m> = ActionID);

impl<'m> IfcOrderAction<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        identification: impl rt::Input<IfcIdentifier<'m>>,
        is_milestone: impl rt::Input<bool>,
        action_id: impl rt::Input<IfcIdentifier<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcOrderAction::OwnerHistory, owner_history.into_item()),
            (attr::IfcOrderAction::Identification, identification.into_item()),
            (attr::IfcOrderAction::IsMilestone, is_milestone.into_item()),
            (attr::IfcOrderAction::ActionID, action_id.into_item()),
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
        support::get_common(self, attr::IfcOrderAction::OwnerHistory)
    }

    /// Reads the attribute `Identification : IfcIdentifier`.
    ///
    /// Versions: `IFC2X3` (as `TaskId`).
    #[doc(alias = "Identification")]
    #[inline]
    pub fn identification(&self) -> Result<IfcIdentifier<'m>> {
        support::get_common(self, attr::IfcOrderAction::Identification)
    }

    /// True if this marks a point in time rather than work that takes time.
    ///
    /// Reads the attribute `IsMilestone : BOOLEAN`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "IsMilestone")]
    #[inline]
    pub fn is_milestone(&self) -> Result<bool> {
        support::get_common(self, attr::IfcOrderAction::IsMilestone)
    }

    /// Reads the attribute `Priority : OPTIONAL INTEGER`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "Priority")]
    #[inline]
    pub fn priority(&self) -> Result<Option<i64>> {
        support::get_common(self, attr::IfcOrderAction::Priority)
    }

    /// Reads the attribute `ActionID : IfcIdentifier`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "ActionID")]
    #[inline]
    pub fn action_id(&self) -> Result<IfcIdentifier<'m>> {
        support::get_common(self, attr::IfcOrderAction::ActionID)
    }
}
