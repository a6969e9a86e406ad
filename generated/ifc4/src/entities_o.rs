// @generated from the EXPRESS schema IFC4. Do not edit.
// Translated from IFC4 ADD2 TC1, copyright buildingSMART International Limited.

//! Entities, each with its accessors, derivations and rules: the letter O.

use super::numbering::{self as attr, entity, ty};
use super::{access::Maybe, tables::SCHEMA, *};
use ::express_runtime::private::{
    self as support, eval, eval::{Connectives as _, Generic, Logical},
};
use ::express_runtime::{self as rt, Result};
use super::entities::*;

/// The abstract entity `IfcObject`.
///
/// Supertypes: [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcActor], [IfcControl], [IfcGroup], [IfcProcess], [IfcProduct], [IfcResource].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
///
/// Inverses: [IfcObject::is_declared_by], [IfcObject::declares], [IfcObject::is_typed_by],
/// [IfcObject::is_defined_by].
///
/// Inverses of supertypes: [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
pub struct IfcObject<'m>(IfcObjectDefinition<'m>);
support::entity!(IfcObject: IfcObjectDefinition, []);
support::attributes!(IfcObject<'m>; OBJECT_TYPE: IfcLabel<'m> = ObjectType);

impl<'m> IfcObject<'m> {
    /// `ObjectType : OPTIONAL IfcLabel`
    #[inline]
    pub fn object_type(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcObject::ObjectType)
    }

    /// Inverse: `IsDeclaredBy : SET [0:1] OF IfcRelDefinesByObject FOR RelatedObjects`
    #[inline]
    pub fn is_declared_by(&self) -> rt::Inverse<'m, IfcRelDefinesByObject<'m>> {
        support::inverse(self, attr::IfcObject::IsDeclaredBy)
    }

    /// Inverse: `Declares : SET [0:?] OF IfcRelDefinesByObject FOR RelatingObject`
    #[inline]
    pub fn declares(&self) -> rt::Inverse<'m, IfcRelDefinesByObject<'m>> {
        support::inverse(self, attr::IfcObject::Declares)
    }

    /// Inverse: `IsTypedBy : SET [0:1] OF IfcRelDefinesByType FOR RelatedObjects`
    #[inline]
    pub fn is_typed_by(&self) -> rt::Inverse<'m, IfcRelDefinesByType<'m>> {
        support::inverse(self, attr::IfcObject::IsTypedBy)
    }

    /// Inverse: `IsDefinedBy : SET [0:?] OF IfcRelDefinesByProperties FOR RelatedObjects`
    #[inline]
    pub fn is_defined_by(&self) -> rt::Inverse<'m, IfcRelDefinesByProperties<'m>> {
        support::inverse(self, attr::IfcObject::IsDefinedBy)
    }

    /// Checks `IfcObject.UniquePropertySetNames`.
    ///
    /// No two of its property sets can have the same name.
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

/// The abstract entity `IfcObjectDefinition`.
///
/// Supertypes: [IfcRoot].
///
/// Subtypes: [IfcContext], [IfcObject], [IfcTypeObject].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
///
/// Inverses: [IfcObjectDefinition::has_assignments], [IfcObjectDefinition::nests],
/// [IfcObjectDefinition::is_nested_by], [IfcObjectDefinition::has_context],
/// [IfcObjectDefinition::is_decomposed_by], [IfcObjectDefinition::decomposes],
/// [IfcObjectDefinition::has_associations].
///
/// Unique: `GlobalId`.
pub struct IfcObjectDefinition<'m>(IfcRoot<'m>);
support::entity!(IfcObjectDefinition: IfcRoot, [IfcDefinitionSelect]);

impl<'m> IfcObjectDefinition<'m> {
    /// Inverse: `HasAssignments : SET [0:?] OF IfcRelAssigns FOR RelatedObjects`
    #[inline]
    pub fn has_assignments(&self) -> rt::Inverse<'m, IfcRelAssigns<'m>> {
        support::inverse(self, attr::IfcObjectDefinition::HasAssignments)
    }

    /// Inverse: `Nests : SET [0:1] OF IfcRelNests FOR RelatedObjects`
    #[inline]
    pub fn nests(&self) -> rt::Inverse<'m, IfcRelNests<'m>> {
        support::inverse(self, attr::IfcObjectDefinition::Nests)
    }

    /// Inverse: `IsNestedBy : SET [0:?] OF IfcRelNests FOR RelatingObject`
    #[inline]
    pub fn is_nested_by(&self) -> rt::Inverse<'m, IfcRelNests<'m>> {
        support::inverse(self, attr::IfcObjectDefinition::IsNestedBy)
    }

    /// Inverse: `HasContext : SET [0:1] OF IfcRelDeclares FOR RelatedDefinitions`
    #[inline]
    pub fn has_context(&self) -> rt::Inverse<'m, IfcRelDeclares<'m>> {
        support::inverse(self, attr::IfcObjectDefinition::HasContext)
    }

    /// Inverse: `IsDecomposedBy : SET [0:?] OF IfcRelAggregates FOR RelatingObject`
    #[inline]
    pub fn is_decomposed_by(&self) -> rt::Inverse<'m, IfcRelAggregates<'m>> {
        support::inverse(self, attr::IfcObjectDefinition::IsDecomposedBy)
    }

    /// Inverse: `Decomposes : SET [0:1] OF IfcRelAggregates FOR RelatedObjects`
    #[inline]
    pub fn decomposes(&self) -> rt::Inverse<'m, IfcRelAggregates<'m>> {
        support::inverse(self, attr::IfcObjectDefinition::Decomposes)
    }

    /// Inverse: `HasAssociations : SET [0:?] OF IfcRelAssociates FOR RelatedObjects`
    #[inline]
    pub fn has_associations(&self) -> rt::Inverse<'m, IfcRelAssociates<'m>> {
        support::inverse(self, attr::IfcObjectDefinition::HasAssociations)
    }
}

/// The abstract entity `IfcObjectPlacement`.
///
/// Subtypes: [IfcGridPlacement], [IfcLocalPlacement].
///
/// Inverses: [IfcObjectPlacement::places_object], [IfcObjectPlacement::referenced_by_placements].
pub struct IfcObjectPlacement<'m>(rt::Instance<'m>);
support::entity!(IfcObjectPlacement, []);

impl<'m> IfcObjectPlacement<'m> {
    /// Inverse: `PlacesObject : SET [0:?] OF IfcProduct FOR ObjectPlacement`
    #[inline]
    pub fn places_object(&self) -> rt::Inverse<'m, IfcProduct<'m>> {
        support::inverse(self, attr::IfcObjectPlacement::PlacesObject)
    }

    /// Inverse: `ReferencedByPlacements : SET [0:?] OF IfcLocalPlacement FOR PlacementRelTo`
    #[inline]
    pub fn referenced_by_placements(&self) -> rt::Inverse<'m, IfcLocalPlacement<'m>> {
        support::inverse(self, attr::IfcObjectPlacement::ReferencedByPlacements)
    }
}

/// The entity `IfcObjective`.
///
/// Supertypes: [IfcConstraint].
///
/// Attributes:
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
/// Inverses of supertypes: [IfcConstraint].
///
/// Rules of supertypes: [IfcConstraint].
pub struct IfcObjective<'m>(IfcConstraint<'m>);
support::entity!(IfcObjective: IfcConstraint, []);
support::attributes!(IfcObjective<'m>;
    BENCHMARK_VALUES: rt::List<'m, IfcConstraint<'m>> = BenchmarkValues,
    LOGICAL_AGGREGATOR: IfcLogicalOperatorEnum = LogicalAggregator,
    OBJECTIVE_QUALIFIER: IfcObjectiveEnum = ObjectiveQualifier,
    USER_DEFINED_QUALIFIER: IfcLabel<'m> = UserDefinedQualifier);

impl<'m> IfcObjective<'m> {
    /// A draft with the required attributes.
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

    /// `BenchmarkValues : OPTIONAL LIST [1:?] OF IfcConstraint`
    #[inline]
    pub fn benchmark_values(&self) -> Result<Option<rt::List<'m, IfcConstraint<'m>>>> {
        support::get(self, attr::IfcObjective::BenchmarkValues)
    }

    /// `LogicalAggregator : OPTIONAL IfcLogicalOperatorEnum`
    #[inline]
    pub fn logical_aggregator(&self) -> Result<Option<IfcLogicalOperatorEnum>> {
        support::get(self, attr::IfcObjective::LogicalAggregator)
    }

    /// `ObjectiveQualifier : IfcObjectiveEnum`
    #[inline]
    pub fn objective_qualifier(&self) -> Result<IfcObjectiveEnum> {
        support::get(self, attr::IfcObjective::ObjectiveQualifier)
    }

    /// `UserDefinedQualifier : OPTIONAL IfcLabel`
    #[inline]
    pub fn user_defined_qualifier(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcObjective::UserDefinedQualifier)
    }

    /// Checks `IfcObjective.WR21`.
    ///
    /// A qualifier of USERDEFINED needs a UserDefinedQualifier.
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

/// The entity `IfcOccupant`.
///
/// Supertypes: [IfcActor], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcActor::the_actor] (required)
/// 7. [IfcOccupant::predefined_type]
///
/// Inverses of supertypes: [IfcActor], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcObject].
pub struct IfcOccupant<'m>(IfcActor<'m>);
support::entity!(IfcOccupant: IfcActor, []);
support::attributes!(IfcOccupant<'m>; PREDEFINED_TYPE: IfcOccupantTypeEnum = PredefinedType);

impl<'m> IfcOccupant<'m> {
    /// A draft with the required attributes.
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

    /// `PredefinedType : OPTIONAL IfcOccupantTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcOccupantTypeEnum>> {
        support::get(self, attr::IfcOccupant::PredefinedType)
    }

    /// Checks `IfcOccupant.WR31`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType.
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

/// The entity `IfcOffsetCurve2D`.
///
/// Supertypes: [IfcCurve], [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Attributes:
/// 1. [IfcOffsetCurve2D::basis_curve] (required)
/// 2. [IfcOffsetCurve2D::distance] (required)
/// 3. [IfcOffsetCurve2D::self_intersect] (required)
///
/// Derived: [IfcCurve::dim].
///
/// Inverses of supertypes: [IfcRepresentationItem].
pub struct IfcOffsetCurve2D<'m>(IfcCurve<'m>);
support::entity!(IfcOffsetCurve2D: IfcCurve, []);
support::attributes!(IfcOffsetCurve2D<'m>; BASIS_CURVE: IfcCurve<'m> = BasisCurve,
    DISTANCE: IfcLengthMeasure = Distance, SELF_INTERSECT: IfcLogical = SelfIntersect);

impl<'m> IfcOffsetCurve2D<'m> {
    /// A draft with the required attributes.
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

    /// `BasisCurve : IfcCurve`
    #[inline]
    pub fn basis_curve(&self) -> Result<IfcCurve<'m>> {
        support::get(self, attr::IfcOffsetCurve2D::BasisCurve)
    }

    /// `Distance : IfcLengthMeasure`
    #[inline]
    pub fn distance(&self) -> Result<IfcLengthMeasure> {
        support::get(self, attr::IfcOffsetCurve2D::Distance)
    }

    /// `SelfIntersect : IfcLogical`
    #[inline]
    pub fn self_intersect(&self) -> Result<IfcLogical> {
        support::get(self, attr::IfcOffsetCurve2D::SelfIntersect)
    }

    /// Checks `IfcOffsetCurve2D.DimIs2D`.
    ///
    /// The basis curve must be two-dimensional.
    #[inline]
    pub fn check_dim_is2_d(&self) -> rt::Outcome {
        support::check(self, ifc_offset_curve2_d_dim_is2_d)
    }
}

/// The basis curve must be two-dimensional.
pub(super) fn ifc_offset_curve2_d_dim_is2_d(this: &Maybe<IfcOffsetCurve2D>) -> Logical {
    this.basis_curve().dim().equals(2)
}

/// The entity `IfcOffsetCurve3D`.
///
/// Supertypes: [IfcCurve], [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Attributes:
/// 1. [IfcOffsetCurve3D::basis_curve] (required)
/// 2. [IfcOffsetCurve3D::distance] (required)
/// 3. [IfcOffsetCurve3D::self_intersect] (required)
/// 4. [IfcOffsetCurve3D::ref_direction] (required)
///
/// Derived: [IfcCurve::dim].
///
/// Inverses of supertypes: [IfcRepresentationItem].
pub struct IfcOffsetCurve3D<'m>(IfcCurve<'m>);
support::entity!(IfcOffsetCurve3D: IfcCurve, []);
support::attributes!(IfcOffsetCurve3D<'m>; BASIS_CURVE: IfcCurve<'m> = BasisCurve,
    DISTANCE: IfcLengthMeasure = Distance, SELF_INTERSECT: IfcLogical = SelfIntersect,
    REF_DIRECTION: IfcDirection<'m> = RefDirection);

impl<'m> IfcOffsetCurve3D<'m> {
    /// A draft with the required attributes.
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

    /// `BasisCurve : IfcCurve`
    #[inline]
    pub fn basis_curve(&self) -> Result<IfcCurve<'m>> {
        support::get(self, attr::IfcOffsetCurve3D::BasisCurve)
    }

    /// `Distance : IfcLengthMeasure`
    #[inline]
    pub fn distance(&self) -> Result<IfcLengthMeasure> {
        support::get(self, attr::IfcOffsetCurve3D::Distance)
    }

    /// `SelfIntersect : IfcLogical`
    #[inline]
    pub fn self_intersect(&self) -> Result<IfcLogical> {
        support::get(self, attr::IfcOffsetCurve3D::SelfIntersect)
    }

    /// `RefDirection : IfcDirection`
    #[inline]
    pub fn ref_direction(&self) -> Result<IfcDirection<'m>> {
        support::get(self, attr::IfcOffsetCurve3D::RefDirection)
    }

    /// Checks `IfcOffsetCurve3D.DimIs2D`.
    ///
    /// The basis curve must be three-dimensional.
    #[inline]
    pub fn check_dim_is2_d(&self) -> rt::Outcome {
        support::check(self, ifc_offset_curve3_d_dim_is2_d)
    }
}

/// The basis curve must be three-dimensional.
pub(super) fn ifc_offset_curve3_d_dim_is2_d(this: &Maybe<IfcOffsetCurve3D>) -> Logical {
    this.basis_curve().dim().equals(3)
}

/// The entity `IfcOpenShell`.
///
/// Supertypes: [IfcConnectedFaceSet], [IfcTopologicalRepresentationItem], [IfcRepresentationItem].
///
/// Attributes:
/// 1. [IfcConnectedFaceSet::cfs_faces] (required)
///
/// Inverses of supertypes: [IfcRepresentationItem].
pub struct IfcOpenShell<'m>(IfcConnectedFaceSet<'m>);
support::entity!(IfcOpenShell: IfcConnectedFaceSet, [IfcShell]);

impl<'m> IfcOpenShell<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(cfs_faces: impl rt::Input<rt::List<'m, IfcFace<'m>>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcConnectedFaceSet::CfsFaces, cfs_faces.into_item())])
    }
}

/// The entity `IfcOpeningElement`.
///
/// Supertypes: [IfcFeatureElementSubtraction], [IfcFeatureElement], [IfcElement], [IfcProduct],
/// [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcOpeningStandardCase].
///
/// Attributes:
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
/// Inverses: [IfcOpeningElement::has_fillings].
///
/// Inverses of supertypes: [IfcFeatureElementSubtraction], [IfcElement], [IfcProduct], [IfcObject],
/// [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcFeatureElementSubtraction], [IfcProduct], [IfcObject].
pub struct IfcOpeningElement<'m>(IfcFeatureElementSubtraction<'m>);
support::entity!(IfcOpeningElement: IfcFeatureElementSubtraction, []);
support::attributes!(IfcOpeningElement<'m>;
    PREDEFINED_TYPE: IfcOpeningElementTypeEnum = PredefinedType);

impl<'m> IfcOpeningElement<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// `PredefinedType : OPTIONAL IfcOpeningElementTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcOpeningElementTypeEnum>> {
        support::get(self, attr::IfcOpeningElement::PredefinedType)
    }

    /// Inverse: `HasFillings : SET [0:?] OF IfcRelFillsElement FOR RelatingOpeningElement`
    #[inline]
    pub fn has_fillings(&self) -> rt::Inverse<'m, IfcRelFillsElement<'m>> {
        support::inverse(self, attr::IfcOpeningElement::HasFillings)
    }
}

/// The entity `IfcOpeningStandardCase`.
///
/// Supertypes: [IfcOpeningElement], [IfcFeatureElementSubtraction], [IfcFeatureElement],
/// [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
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
/// Inverses of supertypes: [IfcOpeningElement], [IfcFeatureElementSubtraction], [IfcElement],
/// [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcFeatureElementSubtraction], [IfcProduct], [IfcObject].
pub struct IfcOpeningStandardCase<'m>(IfcOpeningElement<'m>);
support::entity!(IfcOpeningStandardCase: IfcOpeningElement, []);

impl<'m> IfcOpeningStandardCase<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }
}

/// The entity `IfcOrganization`.
///
/// Attributes:
/// 1. [IfcOrganization::identification]
/// 2. [IfcOrganization::name] (required)
/// 3. [IfcOrganization::description]
/// 4. [IfcOrganization::roles]
/// 5. [IfcOrganization::addresses]
///
/// Inverses: [IfcOrganization::is_related_by], [IfcOrganization::relates],
/// [IfcOrganization::engages].
pub struct IfcOrganization<'m>(rt::Instance<'m>);
support::entity!(IfcOrganization, [IfcActorSelect, IfcObjectReferenceSelect,
    IfcResourceObjectSelect]);
support::attributes!(IfcOrganization<'m>; IDENTIFICATION: IfcIdentifier<'m> = Identification,
    NAME: IfcLabel<'m> = Name, DESCRIPTION: IfcText<'m> = Description,
    ROLES: rt::List<'m, IfcActorRole<'m>> = Roles,
    ADDRESSES: rt::List<'m, IfcAddress<'m>> = Addresses);

impl<'m> IfcOrganization<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(name: impl rt::Input<IfcLabel<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcOrganization::Name, name.into_item())])
    }

    /// `Identification : OPTIONAL IfcIdentifier`
    #[inline]
    pub fn identification(&self) -> Result<Option<IfcIdentifier<'m>>> {
        support::get(self, attr::IfcOrganization::Identification)
    }

    /// `Name : IfcLabel`
    #[inline]
    pub fn name(&self) -> Result<IfcLabel<'m>> {
        support::get(self, attr::IfcOrganization::Name)
    }

    /// `Description : OPTIONAL IfcText`
    #[inline]
    pub fn description(&self) -> Result<Option<IfcText<'m>>> {
        support::get(self, attr::IfcOrganization::Description)
    }

    /// `Roles : OPTIONAL LIST [1:?] OF IfcActorRole`
    #[inline]
    pub fn roles(&self) -> Result<Option<rt::List<'m, IfcActorRole<'m>>>> {
        support::get(self, attr::IfcOrganization::Roles)
    }

    /// `Addresses : OPTIONAL LIST [1:?] OF IfcAddress`
    #[inline]
    pub fn addresses(&self) -> Result<Option<rt::List<'m, IfcAddress<'m>>>> {
        support::get(self, attr::IfcOrganization::Addresses)
    }

    /// Inverse: `IsRelatedBy : SET [0:?] OF IfcOrganizationRelationship FOR RelatedOrganizations`
    #[inline]
    pub fn is_related_by(&self) -> rt::Inverse<'m, IfcOrganizationRelationship<'m>> {
        support::inverse(self, attr::IfcOrganization::IsRelatedBy)
    }

    /// Inverse: `Relates : SET [0:?] OF IfcOrganizationRelationship FOR RelatingOrganization`
    #[inline]
    pub fn relates(&self) -> rt::Inverse<'m, IfcOrganizationRelationship<'m>> {
        support::inverse(self, attr::IfcOrganization::Relates)
    }

    /// Inverse: `Engages : SET [0:?] OF IfcPersonAndOrganization FOR TheOrganization`
    #[inline]
    pub fn engages(&self) -> rt::Inverse<'m, IfcPersonAndOrganization<'m>> {
        support::inverse(self, attr::IfcOrganization::Engages)
    }
}

/// The entity `IfcOrganizationRelationship`.
///
/// Supertypes: [IfcResourceLevelRelationship].
///
/// Attributes:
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
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        relating_organization: impl rt::Input<IfcOrganization<'m>>,
        related_organizations: impl rt::Input<rt::List<'m, IfcOrganization<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcOrganizationRelationship::RelatingOrganization, relating_organization.into_item()),
            (attr::IfcOrganizationRelationship::RelatedOrganizations, related_organizations.into_item()),
        ])
    }

    /// `RelatingOrganization : IfcOrganization`
    #[inline]
    pub fn relating_organization(&self) -> Result<IfcOrganization<'m>> {
        support::get(self, attr::IfcOrganizationRelationship::RelatingOrganization)
    }

    /// `RelatedOrganizations : SET [1:?] OF IfcOrganization`
    #[inline]
    pub fn related_organizations(&self) -> Result<rt::List<'m, IfcOrganization<'m>>> {
        support::get(self, attr::IfcOrganizationRelationship::RelatedOrganizations)
    }
}

/// The entity `IfcOrientedEdge`.
///
/// Supertypes: [IfcEdge], [IfcTopologicalRepresentationItem], [IfcRepresentationItem].
///
/// Attributes:
/// 1. [IfcOrientedEdge::edge_start] (derived)
/// 2. [IfcOrientedEdge::edge_end] (derived)
/// 3. [IfcOrientedEdge::edge_element] (required)
/// 4. [IfcOrientedEdge::orientation] (required)
///
/// Inverses of supertypes: [IfcRepresentationItem].
pub struct IfcOrientedEdge<'m>(IfcEdge<'m>);
support::entity!(IfcOrientedEdge: IfcEdge, []);
support::attributes!(IfcOrientedEdge<'m>; EDGE_ELEMENT: IfcEdge<'m> = EdgeElement,
    ORIENTATION: IfcBoolean = Orientation);

impl<'m> IfcOrientedEdge<'m> {
    /// A draft with the required attributes.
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

    /// `EdgeElement : IfcEdge`
    #[inline]
    pub fn edge_element(&self) -> Result<IfcEdge<'m>> {
        support::get(self, attr::IfcOrientedEdge::EdgeElement)
    }

    /// `Orientation : IfcBoolean`
    #[inline]
    pub fn orientation(&self) -> Result<IfcBoolean> {
        support::get(self, attr::IfcOrientedEdge::Orientation)
    }

    /// Derived: `EdgeStart : IfcVertex`
    #[inline]
    pub fn edge_start(&self) -> Result<Option<IfcVertex<'m>>> {
        support::get(self, attr::IfcOrientedEdge::EdgeStart)
    }

    /// Derived: `EdgeEnd : IfcVertex`
    #[inline]
    pub fn edge_end(&self) -> Result<Option<IfcVertex<'m>>> {
        support::get(self, attr::IfcOrientedEdge::EdgeEnd)
    }

    /// Checks `IfcOrientedEdge.EdgeElementNotOriented`.
    ///
    /// An oriented edge cannot be made of another.
    #[inline]
    pub fn check_edge_element_not_oriented(&self) -> rt::Outcome {
        support::check(self, ifc_oriented_edge_edge_element_not_oriented)
    }
}

/// Derives `EdgeStart`.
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

/// Derives `EdgeEnd`.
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

/// The entity `IfcOuterBoundaryCurve`.
///
/// Supertypes: [IfcBoundaryCurve], [IfcCompositeCurveOnSurface], [IfcCompositeCurve],
/// [IfcBoundedCurve], [IfcCurve], [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Attributes:
/// 1. [IfcCompositeCurve::segments] (required)
/// 2. [IfcCompositeCurve::self_intersect] (required)
///
/// Derived: [IfcCurve::dim], [IfcCompositeCurve::n_segments], [IfcCompositeCurve::closed_curve],
/// [IfcCompositeCurveOnSurface::basis_surface].
///
/// Inverses of supertypes: [IfcRepresentationItem].
///
/// Rules of supertypes: [IfcBoundaryCurve], [IfcCompositeCurveOnSurface], [IfcCompositeCurve].
pub struct IfcOuterBoundaryCurve<'m>(IfcBoundaryCurve<'m>);
support::entity!(IfcOuterBoundaryCurve: IfcBoundaryCurve, []);

impl<'m> IfcOuterBoundaryCurve<'m> {
    /// A draft with the required attributes.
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

/// The entity `IfcOutlet`.
///
/// Supertypes: [IfcFlowTerminal], [IfcDistributionFlowElement], [IfcDistributionElement],
/// [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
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
/// Inverses of supertypes: [IfcDistributionFlowElement], [IfcDistributionElement], [IfcElement],
/// [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcProduct], [IfcObject].
pub struct IfcOutlet<'m>(IfcFlowTerminal<'m>);
support::entity!(IfcOutlet: IfcFlowTerminal, []);
support::attributes!(IfcOutlet<'m>; PREDEFINED_TYPE: IfcOutletTypeEnum = PredefinedType);

impl<'m> IfcOutlet<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// `PredefinedType : OPTIONAL IfcOutletTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcOutletTypeEnum>> {
        support::get(self, attr::IfcOutlet::PredefinedType)
    }

    /// Checks `IfcOutlet.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_outlet_correct_predefined_type)
    }

    /// Checks `IfcOutlet.CorrectTypeAssigned`.
    ///
    /// If it has a type, that must be an IfcOutletType.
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

/// The entity `IfcOutletType`.
///
/// Supertypes: [IfcFlowTerminalType], [IfcDistributionFlowElementType], [IfcDistributionElementType],
/// [IfcElementType], [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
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
/// Inverses of supertypes: [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcOutletType<'m>(IfcFlowTerminalType<'m>);
support::entity!(IfcOutletType: IfcFlowTerminalType, []);
support::attributes!(IfcOutletType<'m>; PREDEFINED_TYPE: IfcOutletTypeEnum = PredefinedType);

impl<'m> IfcOutletType<'m> {
    /// A draft with the required attributes.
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

    /// `PredefinedType : IfcOutletTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcOutletTypeEnum> {
        support::get(self, attr::IfcOutletType::PredefinedType)
    }

    /// Checks `IfcOutletType.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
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

/// The entity `IfcOwnerHistory`.
///
/// Attributes:
/// 1. [IfcOwnerHistory::owning_user] (required)
/// 2. [IfcOwnerHistory::owning_application] (required)
/// 3. [IfcOwnerHistory::state]
/// 4. [IfcOwnerHistory::change_action]
/// 5. [IfcOwnerHistory::last_modified_date]
/// 6. [IfcOwnerHistory::last_modifying_user]
/// 7. [IfcOwnerHistory::last_modifying_application]
/// 8. [IfcOwnerHistory::creation_date] (required)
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
    /// A draft with the required attributes.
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

    /// `OwningUser : IfcPersonAndOrganization`
    #[inline]
    pub fn owning_user(&self) -> Result<IfcPersonAndOrganization<'m>> {
        support::get(self, attr::IfcOwnerHistory::OwningUser)
    }

    /// `OwningApplication : IfcApplication`
    #[inline]
    pub fn owning_application(&self) -> Result<IfcApplication<'m>> {
        support::get(self, attr::IfcOwnerHistory::OwningApplication)
    }

    /// `State : OPTIONAL IfcStateEnum`
    #[inline]
    pub fn state(&self) -> Result<Option<IfcStateEnum>> {
        support::get(self, attr::IfcOwnerHistory::State)
    }

    /// `ChangeAction : OPTIONAL IfcChangeActionEnum`
    #[inline]
    pub fn change_action(&self) -> Result<Option<IfcChangeActionEnum>> {
        support::get(self, attr::IfcOwnerHistory::ChangeAction)
    }

    /// `LastModifiedDate : OPTIONAL IfcTimeStamp`
    #[inline]
    pub fn last_modified_date(&self) -> Result<Option<IfcTimeStamp>> {
        support::get(self, attr::IfcOwnerHistory::LastModifiedDate)
    }

    /// `LastModifyingUser : OPTIONAL IfcPersonAndOrganization`
    #[inline]
    pub fn last_modifying_user(&self) -> Result<Option<IfcPersonAndOrganization<'m>>> {
        support::get(self, attr::IfcOwnerHistory::LastModifyingUser)
    }

    /// `LastModifyingApplication : OPTIONAL IfcApplication`
    #[inline]
    pub fn last_modifying_application(&self) -> Result<Option<IfcApplication<'m>>> {
        support::get(self, attr::IfcOwnerHistory::LastModifyingApplication)
    }

    /// `CreationDate : IfcTimeStamp`
    #[inline]
    pub fn creation_date(&self) -> Result<IfcTimeStamp> {
        support::get(self, attr::IfcOwnerHistory::CreationDate)
    }

    /// Checks `IfcOwnerHistory.CorrectChangeAction`.
    ///
    /// A ChangeAction that tells of a change needs a LastModifiedDate.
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
