// @generated from the EXPRESS schema FP_NESTS. Do not edit.

//! The entities, each with its attributes and rules.

use super::numbering::{self as attr, entity, ty};
use super::{access::Maybe, tables::SCHEMA, *};
use ::express_runtime::private::{
    self as support, eval, eval::{Connectives as _, Generic, Logical},
};
use ::express_runtime::{self as rt, Result};

/// Who is answerable for an object or a relationship.
///
/// The entity `IfcOwnerHistory`.
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcOwnerHistory::owner] (required)
///
/// Referred to by: [IfcRoot::owner_history].
pub struct IfcOwnerHistory<'m>(rt::Instance<'m>);
support::entity!(IfcOwnerHistory, []);
support::attributes!(IfcOwnerHistory<'m>; OWNER: IfcLabel<'m> = Owner);

impl<'m> IfcOwnerHistory<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(owner: impl rt::Input<IfcLabel<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcOwnerHistory::Owner, owner.into_item())])
    }

    /// Reads the attribute `Owner : IfcLabel`.
    #[doc(alias = "Owner")]
    #[inline]
    pub fn owner(&self) -> Result<IfcLabel<'m>> {
        support::get(self, attr::IfcOwnerHistory::Owner)
    }
}

/// Anything with an identity of its own.
///
/// The abstract entity `IfcRoot`.
///
/// Subtypes: [IfcObject], [IfcTypeObject], [IfcRelationship].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::name]
/// 3. [IfcRoot::description]
/// 4. [IfcRoot::owner_history]
///
/// Must be unique: `GlobalId`.
pub struct IfcRoot<'m>(rt::Instance<'m>);
support::entity!(IfcRoot, []);
support::attributes!(IfcRoot<'m>; GLOBAL_ID: IfcGloballyUniqueId<'m> = GlobalId,
    NAME: IfcLabel<'m> = Name, DESCRIPTION: IfcText<'m> = Description,
    OWNER_HISTORY: IfcOwnerHistory<'m> = OwnerHistory);

impl<'m> IfcRoot<'m> {
    /// Reads the attribute `GlobalId : IfcGloballyUniqueId`.
    #[doc(alias = "GlobalId")]
    #[inline]
    pub fn global_id(&self) -> Result<IfcGloballyUniqueId<'m>> {
        support::get(self, attr::IfcRoot::GlobalId)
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

    /// Reads the attribute `OwnerHistory : OPTIONAL IfcOwnerHistory`.
    #[doc(alias = "OwnerHistory")]
    #[inline]
    pub fn owner_history(&self) -> Result<Option<IfcOwnerHistory<'m>>> {
        support::get(self, attr::IfcRoot::OwnerHistory)
    }
}

/// A thing that can be a whole, a part, or both.
///
/// The abstract entity `IfcObject`.
///
/// Supertypes: [IfcRoot].
///
/// Subtypes: [IfcTank], [IfcCostSchedule].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::name]
/// 3. [IfcRoot::description]
/// 4. [IfcRoot::owner_history]
/// 5. [IfcObject::object_type]
///
/// Inverse attributes: [IfcObject::decomposes], [IfcObject::is_decomposed_by],
/// [IfcObject::is_defined_by].
///
/// Referred to by: [IfcRelDefinesByType::related_objects], [IfcRelDecomposes::relating_object],
/// [IfcRelDecomposes::related_objects].
///
/// Must be unique: `GlobalId`.
pub struct IfcObject<'m>(IfcRoot<'m>);
support::entity!(IfcObject: IfcRoot, []);
support::attributes!(IfcObject<'m>; OBJECT_TYPE: IfcLabel<'m> = ObjectType);

impl<'m> IfcObject<'m> {
    /// Reads the attribute `ObjectType : OPTIONAL IfcLabel`.
    #[doc(alias = "ObjectType")]
    #[inline]
    pub fn object_type(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcObject::ObjectType)
    }

    /// Leads to its one whole.
    ///
    /// Looks up the inverse attribute `Decomposes : SET [0:1] OF IfcRelDecomposes FOR RelatedObjects`.
    #[doc(alias = "Decomposes")]
    #[inline]
    pub fn decomposes(&self) -> rt::Inverse<'m, IfcRelDecomposes<'m>> {
        support::inverse(self, attr::IfcObject::Decomposes)
    }

    /// Leads to its parts.
    ///
    /// Looks up the inverse attribute `IsDecomposedBy : SET [0:?] OF IfcRelDecomposes FOR
    /// RelatingObject`.
    #[doc(alias = "IsDecomposedBy")]
    #[inline]
    pub fn is_decomposed_by(&self) -> rt::Inverse<'m, IfcRelDecomposes<'m>> {
        support::inverse(self, attr::IfcObject::IsDecomposedBy)
    }

    /// Leads to its type.
    ///
    /// Looks up the inverse attribute `IsDefinedBy : SET [0:?] OF IfcRelDefinesByType FOR
    /// RelatedObjects`.
    #[doc(alias = "IsDefinedBy")]
    #[inline]
    pub fn is_defined_by(&self) -> rt::Inverse<'m, IfcRelDefinesByType<'m>> {
        support::inverse(self, attr::IfcObject::IsDefinedBy)
    }

    /// An object has at most one type.
    ///
    /// Checks the rule `IfcObject.WR1`.
    ///
    /// ```text
    /// SIZEOF(IsDefinedBy) < 2
    /// ```
    #[doc(alias = "WR1")]
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check(self, ifc_object_wr1)
    }
}

/// `WR1 : SIZEOF(IsDefinedBy) < 2`
pub(super) fn ifc_object_wr1(this: &Maybe<IfcObject>) -> Logical {
    this.is_defined_by().sizeof().less(2)
}

/// A vessel, or one compartment of a vessel.
///
/// The entity `IfcTank`.
///
/// Supertypes: [IfcObject], [IfcRoot].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::name]
/// 3. [IfcRoot::description]
/// 4. [IfcRoot::owner_history]
/// 5. [IfcObject::object_type]
///
/// Inherited inverse attributes: [IfcObject::decomposes], [IfcObject::is_decomposed_by],
/// [IfcObject::is_defined_by].
///
/// Referred to as one of its supertypes by: [IfcRelDefinesByType::related_objects],
/// [IfcRelDecomposes::relating_object], [IfcRelDecomposes::related_objects].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcObject].
pub struct IfcTank<'m>(IfcObject<'m>);
support::entity!(IfcTank: IfcObject, []);

impl<'m> IfcTank<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }
}

/// A list of costs, or one section of such a list.
///
/// The entity `IfcCostSchedule`.
///
/// Supertypes: [IfcObject], [IfcRoot].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::name]
/// 3. [IfcRoot::description]
/// 4. [IfcRoot::owner_history]
/// 5. [IfcObject::object_type]
///
/// Inherited inverse attributes: [IfcObject::decomposes], [IfcObject::is_decomposed_by],
/// [IfcObject::is_defined_by].
///
/// Referred to as one of its supertypes by: [IfcRelDefinesByType::related_objects],
/// [IfcRelDecomposes::relating_object], [IfcRelDecomposes::related_objects].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcObject].
pub struct IfcCostSchedule<'m>(IfcObject<'m>);
support::entity!(IfcCostSchedule: IfcObject, []);

impl<'m> IfcCostSchedule<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }
}

/// What several objects have in common.
///
/// The entity `IfcTypeObject`.
///
/// Supertypes: [IfcRoot].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::name]
/// 3. [IfcRoot::description]
/// 4. [IfcRoot::owner_history]
///
/// Referred to by: [IfcRelDefinesByType::relating_type].
///
/// Must be unique: `GlobalId`.
pub struct IfcTypeObject<'m>(IfcRoot<'m>);
support::entity!(IfcTypeObject: IfcRoot, []);

impl<'m> IfcTypeObject<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }
}

/// A link between objects.
///
/// The abstract entity `IfcRelationship`.
///
/// Supertypes: [IfcRoot].
///
/// Subtypes: [IfcRelDefinesByType], [IfcRelDecomposes].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::name]
/// 3. [IfcRoot::description]
/// 4. [IfcRoot::owner_history]
///
/// Must be unique: `GlobalId`.
pub struct IfcRelationship<'m>(IfcRoot<'m>);
support::entity!(IfcRelationship: IfcRoot, []);

/// Gives objects their type.
///
/// The entity `IfcRelDefinesByType`.
///
/// Supertypes: [IfcRelationship], [IfcRoot].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::name]
/// 3. [IfcRoot::description]
/// 4. [IfcRoot::owner_history]
/// 5. [IfcRelDefinesByType::related_objects] (required)
/// 6. [IfcRelDefinesByType::relating_type] (required)
///
/// Must be unique: `GlobalId`.
pub struct IfcRelDefinesByType<'m>(IfcRelationship<'m>);
support::entity!(IfcRelDefinesByType: IfcRelationship, []);
support::attributes!(IfcRelDefinesByType<'m>;
    RELATED_OBJECTS: rt::List<'m, IfcObject<'m>> = RelatedObjects,
    RELATING_TYPE: IfcTypeObject<'m> = RelatingType);

impl<'m> IfcRelDefinesByType<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        related_objects: impl rt::Input<rt::List<'m, IfcObject<'m>>>,
        relating_type: impl rt::Input<IfcTypeObject<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRelDefinesByType::RelatedObjects, related_objects.into_item()),
            (attr::IfcRelDefinesByType::RelatingType, relating_type.into_item()),
        ])
    }

    /// Reads the attribute `RelatedObjects : SET [1:?] OF IfcObject`.
    #[doc(alias = "RelatedObjects")]
    #[inline]
    pub fn related_objects(&self) -> Result<rt::List<'m, IfcObject<'m>>> {
        support::get(self, attr::IfcRelDefinesByType::RelatedObjects)
    }

    /// Reads the attribute `RelatingType : IfcTypeObject`.
    #[doc(alias = "RelatingType")]
    #[inline]
    pub fn relating_type(&self) -> Result<IfcTypeObject<'m>> {
        support::get(self, attr::IfcRelDefinesByType::RelatingType)
    }
}

/// Links a whole to its parts.
///
/// The abstract entity `IfcRelDecomposes`.
///
/// Supertypes: [IfcRelationship], [IfcRoot].
///
/// Subtypes: [IfcRelNests].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::name]
/// 3. [IfcRoot::description]
/// 4. [IfcRoot::owner_history]
/// 5. [IfcRelDecomposes::relating_object] (required)
/// 6. [IfcRelDecomposes::related_objects] (required)
///
/// Must be unique: `GlobalId`.
pub struct IfcRelDecomposes<'m>(IfcRelationship<'m>);
support::entity!(IfcRelDecomposes: IfcRelationship, []);
support::attributes!(IfcRelDecomposes<'m>; RELATING_OBJECT: IfcObject<'m> = RelatingObject,
    RELATED_OBJECTS: rt::List<'m, IfcObject<'m>> = RelatedObjects);

impl<'m> IfcRelDecomposes<'m> {
    /// The whole.
    ///
    /// Reads the attribute `RelatingObject : IfcObject`.
    #[doc(alias = "RelatingObject")]
    #[inline]
    pub fn relating_object(&self) -> Result<IfcObject<'m>> {
        support::get(self, attr::IfcRelDecomposes::RelatingObject)
    }

    /// The parts.
    ///
    /// Reads the attribute `RelatedObjects : SET [1:?] OF IfcObject`.
    #[doc(alias = "RelatedObjects")]
    #[inline]
    pub fn related_objects(&self) -> Result<rt::List<'m, IfcObject<'m>>> {
        support::get(self, attr::IfcRelDecomposes::RelatedObjects)
    }

    /// Nothing is a part of itself.
    ///
    /// Checks the rule `IfcRelDecomposes.WR1`.
    ///
    /// ```text
    /// NOT (RelatingObject IN RelatedObjects)
    /// ```
    #[doc(alias = "WR1")]
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check(self, ifc_rel_decomposes_wr1)
    }
}

/// `WR1 : NOT (RelatingObject IN RelatedObjects)`
pub(super) fn ifc_rel_decomposes_wr1(this: &Maybe<IfcRelDecomposes>) -> Logical {
    !this.relating_object().is_in(&this.related_objects())
}

/// A decomposition into parts of the same entity as the whole.
///
/// The entity `IfcRelNests`.
///
/// Supertypes: [IfcRelDecomposes], [IfcRelationship], [IfcRoot].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::name]
/// 3. [IfcRoot::description]
/// 4. [IfcRoot::owner_history]
/// 5. [IfcRelDecomposes::relating_object] (required)
/// 6. [IfcRelDecomposes::related_objects] (required)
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
        relating_object: impl rt::Input<IfcObject<'m>>,
        related_objects: impl rt::Input<rt::List<'m, IfcObject<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRelDecomposes::RelatingObject, relating_object.into_item()),
            (attr::IfcRelDecomposes::RelatedObjects, related_objects.into_item()),
        ])
    }

    /// Every part is of the same entity as the whole.
    ///
    /// Checks the rule `IfcRelNests.WR1`.
    ///
    /// ```text
    /// SIZEOF(QUERY(Part <* RelatedObjects | TYPEOF(Part) <> TYPEOF(RelatingObject))) = 0
    /// ```
    #[doc(alias = "WR1")]
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check(self, ifc_rel_nests_wr1)
    }
}

/// `WR1 : SIZEOF(QUERY(Part <* RelatedObjects | TYPEOF(Part) <> TYPEOF(RelatingObject))) = 0`
pub(super) fn ifc_rel_nests_wr1(this: &Maybe<IfcRelNests>) -> Logical {
    this.related_objects()
        .none(|part| part.type_names().differs(this.relating_object().type_names()))
}
