// @generated from the EXPRESS schema IFC4. Do not edit.
// Translated from IFC4 ADD2 TC1, copyright buildingSMART International Limited.

use super::ids::{self as attr, entity, ty};
use super::{access::Maybe, tables::SCHEMA, *};
use ::express_runtime::private::{
    self as support, eval, eval::{Connectives as _, Generic, Logical},
};
use ::express_runtime::{self as rt, Result};
use super::entities::*;

/// The entity `IfcPermit`.
///
/// Supertypes: [IfcControl], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcControl::identification]
/// 7. [IfcPermit::predefined_type]
/// 8. [IfcPermit::status]
/// 9. [IfcPermit::long_description]
///
/// Inverses of supertypes: [IfcControl], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcObject].
pub struct IfcPermit<'m>(IfcControl<'m>);
support::entity!(IfcPermit: IfcControl, [IfcObject, IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcPermit<'m>; PREDEFINED_TYPE: IfcPermitTypeEnum = PredefinedType,
    STATUS: IfcLabel<'m> = Status, LONG_DESCRIPTION: IfcText<'m> = LongDescription);

impl<'m> IfcPermit<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// `PredefinedType : OPTIONAL IfcPermitTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcPermitTypeEnum>> {
        support::get(self, attr::IfcPermit::PredefinedType)
    }

    /// `Status : OPTIONAL IfcLabel`
    #[inline]
    pub fn status(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcPermit::Status)
    }

    /// `LongDescription : OPTIONAL IfcText`
    #[inline]
    pub fn long_description(&self) -> Result<Option<IfcText<'m>>> {
        support::get(self, attr::IfcPermit::LongDescription)
    }
}

/// The entity `IfcPerson`.
///
/// Attributes:
/// 1. [IfcPerson::identification]
/// 2. [IfcPerson::family_name]
/// 3. [IfcPerson::given_name]
/// 4. [IfcPerson::middle_names]
/// 5. [IfcPerson::prefix_titles]
/// 6. [IfcPerson::suffix_titles]
/// 7. [IfcPerson::roles]
/// 8. [IfcPerson::addresses]
///
/// Inverses: [IfcPerson::engaged_in].
pub struct IfcPerson<'m>(rt::Instance<'m>);
support::entity!(IfcPerson, [IfcActorSelect, IfcObjectReferenceSelect, IfcResourceObjectSelect]);
support::attributes!(IfcPerson<'m>; IDENTIFICATION: IfcIdentifier<'m> = Identification,
    FAMILY_NAME: IfcLabel<'m> = FamilyName, GIVEN_NAME: IfcLabel<'m> = GivenName,
    MIDDLE_NAMES: rt::List<'m, IfcLabel<'m>> = MiddleNames,
    PREFIX_TITLES: rt::List<'m, IfcLabel<'m>> = PrefixTitles,
    SUFFIX_TITLES: rt::List<'m, IfcLabel<'m>> = SuffixTitles,
    ROLES: rt::List<'m, IfcActorRole<'m>> = Roles,
    ADDRESSES: rt::List<'m, IfcAddress<'m>> = Addresses);

impl<'m> IfcPerson<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new() -> rt::Draft<Self> {
        support::draft([])
    }

    /// `Identification : OPTIONAL IfcIdentifier`
    #[inline]
    pub fn identification(&self) -> Result<Option<IfcIdentifier<'m>>> {
        support::get(self, attr::IfcPerson::Identification)
    }

    /// `FamilyName : OPTIONAL IfcLabel`
    #[inline]
    pub fn family_name(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcPerson::FamilyName)
    }

    /// `GivenName : OPTIONAL IfcLabel`
    #[inline]
    pub fn given_name(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcPerson::GivenName)
    }

    /// `MiddleNames : OPTIONAL LIST [1:?] OF IfcLabel`
    #[inline]
    pub fn middle_names(&self) -> Result<Option<rt::List<'m, IfcLabel<'m>>>> {
        support::get(self, attr::IfcPerson::MiddleNames)
    }

    /// `PrefixTitles : OPTIONAL LIST [1:?] OF IfcLabel`
    #[inline]
    pub fn prefix_titles(&self) -> Result<Option<rt::List<'m, IfcLabel<'m>>>> {
        support::get(self, attr::IfcPerson::PrefixTitles)
    }

    /// `SuffixTitles : OPTIONAL LIST [1:?] OF IfcLabel`
    #[inline]
    pub fn suffix_titles(&self) -> Result<Option<rt::List<'m, IfcLabel<'m>>>> {
        support::get(self, attr::IfcPerson::SuffixTitles)
    }

    /// `Roles : OPTIONAL LIST [1:?] OF IfcActorRole`
    #[inline]
    pub fn roles(&self) -> Result<Option<rt::List<'m, IfcActorRole<'m>>>> {
        support::get(self, attr::IfcPerson::Roles)
    }

    /// `Addresses : OPTIONAL LIST [1:?] OF IfcAddress`
    #[inline]
    pub fn addresses(&self) -> Result<Option<rt::List<'m, IfcAddress<'m>>>> {
        support::get(self, attr::IfcPerson::Addresses)
    }

    /// Inverse: `EngagedIn : SET [0:?] OF IfcPersonAndOrganization FOR ThePerson`
    #[inline]
    pub fn engaged_in(&self) -> rt::Inverse<'m, IfcPersonAndOrganization<'m>> {
        support::inverse(self, attr::IfcPerson::EngagedIn)
    }

    /// Checks `IfcPerson.IdentifiablePerson`.
    ///
    /// A person needs an identification, a family name or a given name.
    #[inline]
    pub fn check_identifiable_person(&self) -> rt::Outcome {
        support::check(self, ifc_person_identifiable_person)
    }

    /// Checks `IfcPerson.ValidSetOfNames`.
    ///
    /// Middle names need a family name or a given name.
    #[inline]
    pub fn check_valid_set_of_names(&self) -> rt::Outcome {
        support::check(self, ifc_person_valid_set_of_names)
    }
}

/// A person needs an identification, a family name or a given name.
pub(super) fn ifc_person_identifiable_person(this: &Maybe<IfcPerson>) -> Logical {
    Logical::from(
        this.identification().exists() || this.family_name().exists()
            || this.given_name().exists(),
    )
}

/// Middle names need a family name or a given name.
pub(super) fn ifc_person_valid_set_of_names(this: &Maybe<IfcPerson>) -> Logical {
    Logical::from(
        !this.middle_names().exists() || this.family_name().exists()
            || this.given_name().exists(),
    )
}

/// The entity `IfcPersonAndOrganization`.
///
/// Attributes:
/// 1. [IfcPersonAndOrganization::the_person] (required)
/// 2. [IfcPersonAndOrganization::the_organization] (required)
/// 3. [IfcPersonAndOrganization::roles]
pub struct IfcPersonAndOrganization<'m>(rt::Instance<'m>);
support::entity!(IfcPersonAndOrganization, [IfcActorSelect, IfcObjectReferenceSelect,
    IfcResourceObjectSelect]);
support::attributes!(IfcPersonAndOrganization<'m>; THE_PERSON: IfcPerson<'m> = ThePerson,
    THE_ORGANIZATION: IfcOrganization<'m> = TheOrganization,
    ROLES: rt::List<'m, IfcActorRole<'m>> = Roles);

impl<'m> IfcPersonAndOrganization<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        the_person: impl rt::Input<IfcPerson<'m>>,
        the_organization: impl rt::Input<IfcOrganization<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcPersonAndOrganization::ThePerson, the_person.into_item()),
            (
                attr::IfcPersonAndOrganization::TheOrganization,
                the_organization.into_item(),
            ),
        ])
    }

    /// `ThePerson : IfcPerson`
    #[inline]
    pub fn the_person(&self) -> Result<IfcPerson<'m>> {
        support::get(self, attr::IfcPersonAndOrganization::ThePerson)
    }

    /// `TheOrganization : IfcOrganization`
    #[inline]
    pub fn the_organization(&self) -> Result<IfcOrganization<'m>> {
        support::get(self, attr::IfcPersonAndOrganization::TheOrganization)
    }

    /// `Roles : OPTIONAL LIST [1:?] OF IfcActorRole`
    #[inline]
    pub fn roles(&self) -> Result<Option<rt::List<'m, IfcActorRole<'m>>>> {
        support::get(self, attr::IfcPersonAndOrganization::Roles)
    }
}

/// The entity `IfcPhysicalComplexQuantity`.
///
/// Supertypes: [IfcPhysicalQuantity].
///
/// Attributes:
/// 1. [IfcPhysicalQuantity::name] (required)
/// 2. [IfcPhysicalQuantity::description]
/// 3. [IfcPhysicalComplexQuantity::has_quantities] (required)
/// 4. [IfcPhysicalComplexQuantity::discrimination] (required)
/// 5. [IfcPhysicalComplexQuantity::quality]
/// 6. [IfcPhysicalComplexQuantity::usage]
///
/// Inverses of supertypes: [IfcPhysicalQuantity].
pub struct IfcPhysicalComplexQuantity<'m>(IfcPhysicalQuantity<'m>);
support::entity!(IfcPhysicalComplexQuantity: IfcPhysicalQuantity, []);
support::attributes!(IfcPhysicalComplexQuantity<'m>;
    HAS_QUANTITIES: rt::List<'m, IfcPhysicalQuantity<'m>> = HasQuantities,
    DISCRIMINATION: IfcLabel<'m> = Discrimination, QUALITY: IfcLabel<'m> = Quality,
    USAGE: IfcLabel<'m> = Usage);

impl<'m> IfcPhysicalComplexQuantity<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        name: impl rt::Input<IfcLabel<'m>>,
        has_quantities: impl rt::Input<rt::List<'m, IfcPhysicalQuantity<'m>>>,
        discrimination: impl rt::Input<IfcLabel<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcPhysicalQuantity::Name, name.into_item()),
            (
                attr::IfcPhysicalComplexQuantity::HasQuantities,
                has_quantities.into_item(),
            ),
            (
                attr::IfcPhysicalComplexQuantity::Discrimination,
                discrimination.into_item(),
            ),
        ])
    }

    /// `HasQuantities : SET [1:?] OF IfcPhysicalQuantity`
    #[inline]
    pub fn has_quantities(&self) -> Result<rt::List<'m, IfcPhysicalQuantity<'m>>> {
        support::get(self, attr::IfcPhysicalComplexQuantity::HasQuantities)
    }

    /// `Discrimination : IfcLabel`
    #[inline]
    pub fn discrimination(&self) -> Result<IfcLabel<'m>> {
        support::get(self, attr::IfcPhysicalComplexQuantity::Discrimination)
    }

    /// `Quality : OPTIONAL IfcLabel`
    #[inline]
    pub fn quality(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcPhysicalComplexQuantity::Quality)
    }

    /// `Usage : OPTIONAL IfcLabel`
    #[inline]
    pub fn usage(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcPhysicalComplexQuantity::Usage)
    }

    /// Checks `IfcPhysicalComplexQuantity.NoSelfReference`.
    ///
    /// It cannot be one of its own parts.
    #[inline]
    pub fn check_no_self_reference(&self) -> rt::Outcome {
        support::check(self, ifc_physical_complex_quantity_no_self_reference)
    }

    /// Checks `IfcPhysicalComplexQuantity.UniqueQuantityNames`.
    ///
    /// No two of its quantities can have the same name.
    #[inline]
    pub fn check_unique_quantity_names(&self) -> rt::Outcome {
        support::check(self, ifc_physical_complex_quantity_unique_quantity_names)
    }
}

/// It cannot be one of its own parts.
pub(super) fn ifc_physical_complex_quantity_no_self_reference(
    this: &Maybe<IfcPhysicalComplexQuantity>,
) -> Logical {
    this.has_quantities().none(|temp| this.same(&temp))
}

/// No two of its quantities can have the same name.
pub(super) fn ifc_physical_complex_quantity_unique_quantity_names(
    this: &Maybe<IfcPhysicalComplexQuantity>,
) -> Logical {
    functions::ifc_unique_quantity_names(&this.has_quantities())
}

/// The abstract entity `IfcPhysicalQuantity`.
///
/// Subtypes: [IfcPhysicalComplexQuantity], [IfcPhysicalSimpleQuantity].
///
/// Attributes:
/// 1. [IfcPhysicalQuantity::name] (required)
/// 2. [IfcPhysicalQuantity::description]
///
/// Inverses: [IfcPhysicalQuantity::has_external_references], [IfcPhysicalQuantity::part_of_complex].
pub struct IfcPhysicalQuantity<'m>(rt::Instance<'m>);
support::entity!(IfcPhysicalQuantity, [IfcResourceObjectSelect]);
support::attributes!(IfcPhysicalQuantity<'m>; NAME: IfcLabel<'m> = Name,
    DESCRIPTION: IfcText<'m> = Description);

impl<'m> IfcPhysicalQuantity<'m> {
    /// `Name : IfcLabel`
    #[inline]
    pub fn name(&self) -> Result<IfcLabel<'m>> {
        support::get(self, attr::IfcPhysicalQuantity::Name)
    }

    /// `Description : OPTIONAL IfcText`
    #[inline]
    pub fn description(&self) -> Result<Option<IfcText<'m>>> {
        support::get(self, attr::IfcPhysicalQuantity::Description)
    }

    /// Inverse: `HasExternalReferences : SET [0:?] OF IfcExternalReferenceRelationship FOR RelatedResourceObjects`
    #[inline]
    pub fn has_external_references(
        &self,
    ) -> rt::Inverse<'m, IfcExternalReferenceRelationship<'m>> {
        support::inverse(self, attr::IfcPhysicalQuantity::HasExternalReferences)
    }

    /// Inverse: `PartOfComplex : SET [0:1] OF IfcPhysicalComplexQuantity FOR HasQuantities`
    #[inline]
    pub fn part_of_complex(&self) -> rt::Inverse<'m, IfcPhysicalComplexQuantity<'m>> {
        support::inverse(self, attr::IfcPhysicalQuantity::PartOfComplex)
    }
}

/// The abstract entity `IfcPhysicalSimpleQuantity`.
///
/// Supertypes: [IfcPhysicalQuantity].
///
/// Subtypes: [IfcQuantityArea], [IfcQuantityCount], [IfcQuantityLength], [IfcQuantityTime],
/// [IfcQuantityVolume], [IfcQuantityWeight].
///
/// Attributes:
/// 1. [IfcPhysicalQuantity::name] (required)
/// 2. [IfcPhysicalQuantity::description]
/// 3. [IfcPhysicalSimpleQuantity::unit]
///
/// Inverses of supertypes: [IfcPhysicalQuantity].
pub struct IfcPhysicalSimpleQuantity<'m>(IfcPhysicalQuantity<'m>);
support::entity!(IfcPhysicalSimpleQuantity: IfcPhysicalQuantity, []);
support::attributes!(IfcPhysicalSimpleQuantity<'m>; UNIT: IfcNamedUnit<'m> = Unit);

impl<'m> IfcPhysicalSimpleQuantity<'m> {
    /// `Unit : OPTIONAL IfcNamedUnit`
    #[inline]
    pub fn unit(&self) -> Result<Option<IfcNamedUnit<'m>>> {
        support::get(self, attr::IfcPhysicalSimpleQuantity::Unit)
    }
}

/// The entity `IfcPile`.
///
/// Supertypes: [IfcBuildingElement], [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition],
/// [IfcRoot].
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
/// 9. [IfcPile::predefined_type]
/// 10. [IfcPile::construction_type]
///
/// Inverses of supertypes: [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcBuildingElement], [IfcProduct], [IfcObject].
pub struct IfcPile<'m>(IfcBuildingElement<'m>);
support::entity!(IfcPile: IfcBuildingElement, [IfcElement, IfcProduct, IfcObject,
    IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcPile<'m>; PREDEFINED_TYPE: IfcPileTypeEnum = PredefinedType,
    CONSTRUCTION_TYPE: IfcPileConstructionEnum = ConstructionType);

impl<'m> IfcPile<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// `PredefinedType : OPTIONAL IfcPileTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcPileTypeEnum>> {
        support::get(self, attr::IfcPile::PredefinedType)
    }

    /// `ConstructionType : OPTIONAL IfcPileConstructionEnum`
    #[inline]
    pub fn construction_type(&self) -> Result<Option<IfcPileConstructionEnum>> {
        support::get(self, attr::IfcPile::ConstructionType)
    }

    /// Checks `IfcPile.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_pile_correct_predefined_type)
    }

    /// Checks `IfcPile.CorrectTypeAssigned`.
    ///
    /// If it has a type, that must be an IfcPileType.
    #[inline]
    pub fn check_correct_type_assigned(&self) -> rt::Outcome {
        support::check(self, ifc_pile_correct_type_assigned)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
pub(super) fn ifc_pile_correct_predefined_type(this: &Maybe<IfcPile>) -> Logical {
    !this.predefined_type().exists()
        | this.predefined_type().differs(IfcPileTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcPileTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// If it has a type, that must be an IfcPileType.
pub(super) fn ifc_pile_correct_type_assigned(this: &Maybe<IfcPile>) -> Logical {
    this.is_typed_by()
        .sizeof()
        .equals(0)
        .or(|| this.is_typed_by().at(1).relating_type().is(entity::IfcPileType))
}

/// The entity `IfcPileType`.
///
/// Supertypes: [IfcBuildingElementType], [IfcElementType], [IfcTypeProduct], [IfcTypeObject],
/// [IfcObjectDefinition], [IfcRoot].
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
/// 10. [IfcPileType::predefined_type] (required)
///
/// Inverses of supertypes: [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcPileType<'m>(IfcBuildingElementType<'m>);
support::entity!(IfcPileType: IfcBuildingElementType, [IfcElementType, IfcTypeProduct,
    IfcTypeObject, IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcPileType<'m>; PREDEFINED_TYPE: IfcPileTypeEnum = PredefinedType);

impl<'m> IfcPileType<'m> {
    /// A draft with the required attributes.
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

    /// `PredefinedType : IfcPileTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcPileTypeEnum> {
        support::get(self, attr::IfcPileType::PredefinedType)
    }

    /// Checks `IfcPileType.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_pile_type_correct_predefined_type)
    }
}

/// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
pub(super) fn ifc_pile_type_correct_predefined_type(
    this: &Maybe<IfcPileType>,
) -> Logical {
    this.predefined_type().differs(IfcPileTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcPileTypeEnum::Userdefined)
            & this.element_type().exists())
}

/// The entity `IfcPipeFitting`.
///
/// Supertypes: [IfcFlowFitting], [IfcDistributionFlowElement], [IfcDistributionElement],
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
/// 9. [IfcPipeFitting::predefined_type]
///
/// Inverses of supertypes: [IfcDistributionFlowElement], [IfcDistributionElement], [IfcElement],
/// [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcProduct], [IfcObject].
pub struct IfcPipeFitting<'m>(IfcFlowFitting<'m>);
support::entity!(IfcPipeFitting: IfcFlowFitting, [IfcDistributionFlowElement,
    IfcDistributionElement, IfcElement, IfcProduct, IfcObject, IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcPipeFitting<'m>; PREDEFINED_TYPE: IfcPipeFittingTypeEnum = PredefinedType);

impl<'m> IfcPipeFitting<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// `PredefinedType : OPTIONAL IfcPipeFittingTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcPipeFittingTypeEnum>> {
        support::get(self, attr::IfcPipeFitting::PredefinedType)
    }

    /// Checks `IfcPipeFitting.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_pipe_fitting_correct_predefined_type)
    }

    /// Checks `IfcPipeFitting.CorrectTypeAssigned`.
    ///
    /// If it has a type, that must be an IfcPipeFittingType.
    #[inline]
    pub fn check_correct_type_assigned(&self) -> rt::Outcome {
        support::check(self, ifc_pipe_fitting_correct_type_assigned)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
pub(super) fn ifc_pipe_fitting_correct_predefined_type(
    this: &Maybe<IfcPipeFitting>,
) -> Logical {
    !this.predefined_type().exists()
        | this.predefined_type().differs(IfcPipeFittingTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcPipeFittingTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// If it has a type, that must be an IfcPipeFittingType.
pub(super) fn ifc_pipe_fitting_correct_type_assigned(
    this: &Maybe<IfcPipeFitting>,
) -> Logical {
    this.is_typed_by()
        .sizeof()
        .equals(0)
        .or(|| this.is_typed_by().at(1).relating_type().is(entity::IfcPipeFittingType))
}

/// The entity `IfcPipeFittingType`.
///
/// Supertypes: [IfcFlowFittingType], [IfcDistributionFlowElementType], [IfcDistributionElementType],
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
/// 10. [IfcPipeFittingType::predefined_type] (required)
///
/// Inverses of supertypes: [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcPipeFittingType<'m>(IfcFlowFittingType<'m>);
support::entity!(IfcPipeFittingType: IfcFlowFittingType, [IfcDistributionFlowElementType,
    IfcDistributionElementType, IfcElementType, IfcTypeProduct, IfcTypeObject, IfcObjectDefinition,
    IfcRoot]);
support::attributes!(IfcPipeFittingType<'m>;
    PREDEFINED_TYPE: IfcPipeFittingTypeEnum = PredefinedType);

impl<'m> IfcPipeFittingType<'m> {
    /// A draft with the required attributes.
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

    /// `PredefinedType : IfcPipeFittingTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcPipeFittingTypeEnum> {
        support::get(self, attr::IfcPipeFittingType::PredefinedType)
    }

    /// Checks `IfcPipeFittingType.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_pipe_fitting_type_correct_predefined_type)
    }
}

/// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
pub(super) fn ifc_pipe_fitting_type_correct_predefined_type(
    this: &Maybe<IfcPipeFittingType>,
) -> Logical {
    this.predefined_type().differs(IfcPipeFittingTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcPipeFittingTypeEnum::Userdefined)
            & this.element_type().exists())
}

/// The entity `IfcPipeSegment`.
///
/// Supertypes: [IfcFlowSegment], [IfcDistributionFlowElement], [IfcDistributionElement],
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
/// 9. [IfcPipeSegment::predefined_type]
///
/// Inverses of supertypes: [IfcDistributionFlowElement], [IfcDistributionElement], [IfcElement],
/// [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcProduct], [IfcObject].
pub struct IfcPipeSegment<'m>(IfcFlowSegment<'m>);
support::entity!(IfcPipeSegment: IfcFlowSegment, [IfcDistributionFlowElement,
    IfcDistributionElement, IfcElement, IfcProduct, IfcObject, IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcPipeSegment<'m>; PREDEFINED_TYPE: IfcPipeSegmentTypeEnum = PredefinedType);

impl<'m> IfcPipeSegment<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// `PredefinedType : OPTIONAL IfcPipeSegmentTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcPipeSegmentTypeEnum>> {
        support::get(self, attr::IfcPipeSegment::PredefinedType)
    }

    /// Checks `IfcPipeSegment.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_pipe_segment_correct_predefined_type)
    }

    /// Checks `IfcPipeSegment.CorrectTypeAssigned`.
    ///
    /// If it has a type, that must be an IfcPipeSegmentType.
    #[inline]
    pub fn check_correct_type_assigned(&self) -> rt::Outcome {
        support::check(self, ifc_pipe_segment_correct_type_assigned)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
pub(super) fn ifc_pipe_segment_correct_predefined_type(
    this: &Maybe<IfcPipeSegment>,
) -> Logical {
    !this.predefined_type().exists()
        | this.predefined_type().differs(IfcPipeSegmentTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcPipeSegmentTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// If it has a type, that must be an IfcPipeSegmentType.
pub(super) fn ifc_pipe_segment_correct_type_assigned(
    this: &Maybe<IfcPipeSegment>,
) -> Logical {
    this.is_typed_by()
        .sizeof()
        .equals(0)
        .or(|| this.is_typed_by().at(1).relating_type().is(entity::IfcPipeSegmentType))
}

/// The entity `IfcPipeSegmentType`.
///
/// Supertypes: [IfcFlowSegmentType], [IfcDistributionFlowElementType], [IfcDistributionElementType],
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
/// 10. [IfcPipeSegmentType::predefined_type] (required)
///
/// Inverses of supertypes: [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcPipeSegmentType<'m>(IfcFlowSegmentType<'m>);
support::entity!(IfcPipeSegmentType: IfcFlowSegmentType, [IfcDistributionFlowElementType,
    IfcDistributionElementType, IfcElementType, IfcTypeProduct, IfcTypeObject, IfcObjectDefinition,
    IfcRoot]);
support::attributes!(IfcPipeSegmentType<'m>;
    PREDEFINED_TYPE: IfcPipeSegmentTypeEnum = PredefinedType);

impl<'m> IfcPipeSegmentType<'m> {
    /// A draft with the required attributes.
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

    /// `PredefinedType : IfcPipeSegmentTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcPipeSegmentTypeEnum> {
        support::get(self, attr::IfcPipeSegmentType::PredefinedType)
    }

    /// Checks `IfcPipeSegmentType.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_pipe_segment_type_correct_predefined_type)
    }
}

/// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
pub(super) fn ifc_pipe_segment_type_correct_predefined_type(
    this: &Maybe<IfcPipeSegmentType>,
) -> Logical {
    this.predefined_type().differs(IfcPipeSegmentTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcPipeSegmentTypeEnum::Userdefined)
            & this.element_type().exists())
}

/// The entity `IfcPixelTexture`.
///
/// Supertypes: [IfcSurfaceTexture], [IfcPresentationItem].
///
/// Attributes:
/// 1. [IfcSurfaceTexture::repeat_s] (required)
/// 2. [IfcSurfaceTexture::repeat_t] (required)
/// 3. [IfcSurfaceTexture::mode]
/// 4. [IfcSurfaceTexture::texture_transform]
/// 5. [IfcSurfaceTexture::parameter]
/// 6. [IfcPixelTexture::width] (required)
/// 7. [IfcPixelTexture::height] (required)
/// 8. [IfcPixelTexture::colour_components] (required)
/// 9. [IfcPixelTexture::pixel] (required)
///
/// Inverses of supertypes: [IfcSurfaceTexture].
pub struct IfcPixelTexture<'m>(IfcSurfaceTexture<'m>);
support::entity!(IfcPixelTexture: IfcSurfaceTexture, [IfcPresentationItem]);
support::attributes!(IfcPixelTexture<'m>; WIDTH: IfcInteger = Width, HEIGHT: IfcInteger = Height,
    COLOUR_COMPONENTS: IfcInteger = ColourComponents, PIXEL: rt::List<'m, IfcBinary<'m>> = Pixel);

impl<'m> IfcPixelTexture<'m> {
    /// A draft with the required attributes.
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

    /// `Width : IfcInteger`
    #[inline]
    pub fn width(&self) -> Result<IfcInteger> {
        support::get(self, attr::IfcPixelTexture::Width)
    }

    /// `Height : IfcInteger`
    #[inline]
    pub fn height(&self) -> Result<IfcInteger> {
        support::get(self, attr::IfcPixelTexture::Height)
    }

    /// `ColourComponents : IfcInteger`
    #[inline]
    pub fn colour_components(&self) -> Result<IfcInteger> {
        support::get(self, attr::IfcPixelTexture::ColourComponents)
    }

    /// `Pixel : LIST [1:?] OF IfcBinary`
    #[inline]
    pub fn pixel(&self) -> Result<rt::List<'m, IfcBinary<'m>>> {
        support::get(self, attr::IfcPixelTexture::Pixel)
    }

    /// Checks `IfcPixelTexture.MinPixelInS`.
    ///
    /// The image must be at least one pixel wide.
    #[inline]
    pub fn check_min_pixel_in_s(&self) -> rt::Outcome {
        support::check(self, ifc_pixel_texture_min_pixel_in_s)
    }

    /// Checks `IfcPixelTexture.MinPixelInT`.
    ///
    /// The image must be at least one pixel high.
    #[inline]
    pub fn check_min_pixel_in_t(&self) -> rt::Outcome {
        support::check(self, ifc_pixel_texture_min_pixel_in_t)
    }

    /// Checks `IfcPixelTexture.NumberOfColours`.
    ///
    /// A pixel has 1 to 4 colour components.
    #[inline]
    pub fn check_number_of_colours(&self) -> rt::Outcome {
        support::check(self, ifc_pixel_texture_number_of_colours)
    }

    /// Checks `IfcPixelTexture.SizeOfPixelList`.
    ///
    /// The number of pixels must be the width times the height.
    #[inline]
    pub fn check_size_of_pixel_list(&self) -> rt::Outcome {
        support::check(self, ifc_pixel_texture_size_of_pixel_list)
    }

    /// Checks `IfcPixelTexture.PixelAsByteAndSameLength`.
    ///
    /// All pixels must have the same number of whole bytes.
    #[inline]
    pub fn check_pixel_as_byte_and_same_length(&self) -> rt::Outcome {
        support::check(self, ifc_pixel_texture_pixel_as_byte_and_same_length)
    }
}

/// The image must be at least one pixel wide.
pub(super) fn ifc_pixel_texture_min_pixel_in_s(
    this: &Maybe<IfcPixelTexture>,
) -> Logical {
    this.width().at_least(1)
}

/// The image must be at least one pixel high.
pub(super) fn ifc_pixel_texture_min_pixel_in_t(
    this: &Maybe<IfcPixelTexture>,
) -> Logical {
    this.height().at_least(1)
}

/// A pixel has 1 to 4 colour components.
pub(super) fn ifc_pixel_texture_number_of_colours(
    this: &Maybe<IfcPixelTexture>,
) -> Logical {
    this.colour_components().between(1, 4)
}

/// The number of pixels must be the width times the height.
pub(super) fn ifc_pixel_texture_size_of_pixel_list(
    this: &Maybe<IfcPixelTexture>,
) -> Logical {
    this.pixel().sizeof().equals(this.width() * this.height())
}

/// All pixels must have the same number of whole bytes.
pub(super) fn ifc_pixel_texture_pixel_as_byte_and_same_length(
    this: &Maybe<IfcPixelTexture>,
) -> Logical {
    this.pixel()
        .count(|temp| {
            Maybe::from(temp.blength()).modulo(8).equals(0).is_true()
                && temp.blength().equals(this.pixel().at(1).blength()).is_true()
        })
        .equals(this.pixel().sizeof())
}

/// The abstract entity `IfcPlacement`.
///
/// Supertypes: [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Subtypes: [IfcAxis1Placement], [IfcAxis2Placement2D], [IfcAxis2Placement3D].
///
/// Attributes:
/// 1. [IfcPlacement::location] (required)
///
/// Derived: [IfcPlacement::dim].
///
/// Inverses of supertypes: [IfcRepresentationItem].
pub struct IfcPlacement<'m>(IfcGeometricRepresentationItem<'m>);
support::entity!(IfcPlacement: IfcGeometricRepresentationItem, [IfcRepresentationItem]);
support::attributes!(IfcPlacement<'m>; LOCATION: IfcCartesianPoint<'m> = Location);

impl<'m> IfcPlacement<'m> {
    /// `Location : IfcCartesianPoint`
    #[inline]
    pub fn location(&self) -> Result<IfcCartesianPoint<'m>> {
        support::get(self, attr::IfcPlacement::Location)
    }

    /// Derived: `Dim : IfcDimensionCount`
    #[inline]
    pub fn dim(&self) -> Result<Option<IfcDimensionCount>> {
        support::get(self, attr::IfcPlacement::Dim)
    }
}

/// Derives `Dim`.
pub(super) fn ifc_placement_dim<'m>(
    this: &Maybe<'m, IfcPlacement<'m>>,
) -> Maybe<'m, i64> {
    this.location().dim()
}

/// The entity `IfcPlanarBox`.
///
/// Supertypes: [IfcPlanarExtent], [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Attributes:
/// 1. [IfcPlanarExtent::size_in_x] (required)
/// 2. [IfcPlanarExtent::size_in_y] (required)
/// 3. [IfcPlanarBox::placement] (required)
///
/// Inverses of supertypes: [IfcRepresentationItem].
pub struct IfcPlanarBox<'m>(IfcPlanarExtent<'m>);
support::entity!(IfcPlanarBox: IfcPlanarExtent, [IfcGeometricRepresentationItem,
    IfcRepresentationItem]);
support::attributes!(IfcPlanarBox<'m>; PLACEMENT: IfcAxis2Placement<'m> = Placement);

impl<'m> IfcPlanarBox<'m> {
    /// A draft with the required attributes.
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

    /// `Placement : IfcAxis2Placement`
    #[inline]
    pub fn placement(&self) -> Result<IfcAxis2Placement<'m>> {
        support::get(self, attr::IfcPlanarBox::Placement)
    }
}

/// The entity `IfcPlanarExtent`.
///
/// Supertypes: [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Subtypes: [IfcPlanarBox].
///
/// Attributes:
/// 1. [IfcPlanarExtent::size_in_x] (required)
/// 2. [IfcPlanarExtent::size_in_y] (required)
///
/// Inverses of supertypes: [IfcRepresentationItem].
pub struct IfcPlanarExtent<'m>(IfcGeometricRepresentationItem<'m>);
support::entity!(IfcPlanarExtent: IfcGeometricRepresentationItem, [IfcRepresentationItem]);
support::attributes!(IfcPlanarExtent<'m>; SIZE_IN_X: IfcLengthMeasure = SizeInX,
    SIZE_IN_Y: IfcLengthMeasure = SizeInY);

impl IfcPlanarExtent<'_> {
    /// A draft with the required attributes.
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

    /// `SizeInX : IfcLengthMeasure`
    #[inline]
    pub fn size_in_x(&self) -> Result<IfcLengthMeasure> {
        support::get(self, attr::IfcPlanarExtent::SizeInX)
    }

    /// `SizeInY : IfcLengthMeasure`
    #[inline]
    pub fn size_in_y(&self) -> Result<IfcLengthMeasure> {
        support::get(self, attr::IfcPlanarExtent::SizeInY)
    }
}

/// The entity `IfcPlane`.
///
/// Supertypes: [IfcElementarySurface], [IfcSurface], [IfcGeometricRepresentationItem],
/// [IfcRepresentationItem].
///
/// Attributes:
/// 1. [IfcElementarySurface::position] (required)
///
/// Derived: [IfcSurface::dim].
///
/// Inverses of supertypes: [IfcRepresentationItem].
pub struct IfcPlane<'m>(IfcElementarySurface<'m>);
support::entity!(IfcPlane: IfcElementarySurface, [IfcSurface, IfcGeometricRepresentationItem,
    IfcRepresentationItem]);

impl<'m> IfcPlane<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(position: impl rt::Input<IfcAxis2Placement3D<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcElementarySurface::Position, position.into_item())])
    }
}

/// The entity `IfcPlate`.
///
/// Supertypes: [IfcBuildingElement], [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition],
/// [IfcRoot].
///
/// Subtypes: [IfcPlateStandardCase].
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
/// 9. [IfcPlate::predefined_type]
///
/// Inverses of supertypes: [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcBuildingElement], [IfcProduct], [IfcObject].
pub struct IfcPlate<'m>(IfcBuildingElement<'m>);
support::entity!(IfcPlate: IfcBuildingElement, [IfcElement, IfcProduct, IfcObject,
    IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcPlate<'m>; PREDEFINED_TYPE: IfcPlateTypeEnum = PredefinedType);

impl<'m> IfcPlate<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// `PredefinedType : OPTIONAL IfcPlateTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcPlateTypeEnum>> {
        support::get(self, attr::IfcPlate::PredefinedType)
    }

    /// Checks `IfcPlate.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_plate_correct_predefined_type)
    }

    /// Checks `IfcPlate.CorrectTypeAssigned`.
    ///
    /// If it has a type, that must be an IfcPlateType.
    #[inline]
    pub fn check_correct_type_assigned(&self) -> rt::Outcome {
        support::check(self, ifc_plate_correct_type_assigned)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
pub(super) fn ifc_plate_correct_predefined_type(this: &Maybe<IfcPlate>) -> Logical {
    !this.predefined_type().exists()
        | this.predefined_type().differs(IfcPlateTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcPlateTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// If it has a type, that must be an IfcPlateType.
pub(super) fn ifc_plate_correct_type_assigned(this: &Maybe<IfcPlate>) -> Logical {
    this.is_typed_by()
        .sizeof()
        .equals(0)
        .or(|| this.is_typed_by().at(1).relating_type().is(entity::IfcPlateType))
}

/// The entity `IfcPlateStandardCase`.
///
/// Supertypes: [IfcPlate], [IfcBuildingElement], [IfcElement], [IfcProduct], [IfcObject],
/// [IfcObjectDefinition], [IfcRoot].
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
/// 9. [IfcPlate::predefined_type]
///
/// Inverses of supertypes: [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcPlate], [IfcBuildingElement], [IfcProduct], [IfcObject].
pub struct IfcPlateStandardCase<'m>(IfcPlate<'m>);
support::entity!(IfcPlateStandardCase: IfcPlate, [IfcBuildingElement, IfcElement, IfcProduct,
    IfcObject, IfcObjectDefinition, IfcRoot]);

impl<'m> IfcPlateStandardCase<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// Checks `IfcPlateStandardCase.HasMaterialLayerSetUsage`.
    ///
    /// It must be associated with exactly one material layer set usage.
    #[inline]
    pub fn check_has_material_layer_set_usage(&self) -> rt::Outcome {
        support::check(self, ifc_plate_standard_case_has_material_layer_set_usage)
    }
}

/// It must be associated with exactly one material layer set usage.
pub(super) fn ifc_plate_standard_case_has_material_layer_set_usage(
    this: &Maybe<IfcPlateStandardCase>,
) -> Logical {
    this.used_in(IfcRelAssociates::RELATED_OBJECTS)
        .count(|temp| {
            temp.is(entity::IfcRelAssociatesMaterial)
                && temp.relating_material().is(entity::IfcMaterialLayerSetUsage)
        })
        .equals(1)
}

/// The entity `IfcPlateType`.
///
/// Supertypes: [IfcBuildingElementType], [IfcElementType], [IfcTypeProduct], [IfcTypeObject],
/// [IfcObjectDefinition], [IfcRoot].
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
/// 10. [IfcPlateType::predefined_type] (required)
///
/// Inverses of supertypes: [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcPlateType<'m>(IfcBuildingElementType<'m>);
support::entity!(IfcPlateType: IfcBuildingElementType, [IfcElementType, IfcTypeProduct,
    IfcTypeObject, IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcPlateType<'m>; PREDEFINED_TYPE: IfcPlateTypeEnum = PredefinedType);

impl<'m> IfcPlateType<'m> {
    /// A draft with the required attributes.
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

    /// `PredefinedType : IfcPlateTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcPlateTypeEnum> {
        support::get(self, attr::IfcPlateType::PredefinedType)
    }

    /// Checks `IfcPlateType.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_plate_type_correct_predefined_type)
    }
}

/// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
pub(super) fn ifc_plate_type_correct_predefined_type(
    this: &Maybe<IfcPlateType>,
) -> Logical {
    this.predefined_type().differs(IfcPlateTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcPlateTypeEnum::Userdefined)
            & this.element_type().exists())
}

/// The abstract entity `IfcPoint`.
///
/// Supertypes: [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Subtypes: [IfcCartesianPoint], [IfcPointOnCurve], [IfcPointOnSurface].
///
/// Inverses of supertypes: [IfcRepresentationItem].
pub struct IfcPoint<'m>(IfcGeometricRepresentationItem<'m>);
support::entity!(IfcPoint: IfcGeometricRepresentationItem, [IfcRepresentationItem,
    IfcGeometricSetSelect, IfcPointOrVertexPoint]);

/// The entity `IfcPointOnCurve`.
///
/// Supertypes: [IfcPoint], [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Attributes:
/// 1. [IfcPointOnCurve::basis_curve] (required)
/// 2. [IfcPointOnCurve::point_parameter] (required)
///
/// Derived: [IfcPointOnCurve::dim].
///
/// Inverses of supertypes: [IfcRepresentationItem].
pub struct IfcPointOnCurve<'m>(IfcPoint<'m>);
support::entity!(IfcPointOnCurve: IfcPoint, [IfcGeometricRepresentationItem,
    IfcRepresentationItem]);
support::attributes!(IfcPointOnCurve<'m>; BASIS_CURVE: IfcCurve<'m> = BasisCurve,
    POINT_PARAMETER: IfcParameterValue = PointParameter);

impl<'m> IfcPointOnCurve<'m> {
    /// A draft with the required attributes.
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

    /// `BasisCurve : IfcCurve`
    #[inline]
    pub fn basis_curve(&self) -> Result<IfcCurve<'m>> {
        support::get(self, attr::IfcPointOnCurve::BasisCurve)
    }

    /// `PointParameter : IfcParameterValue`
    #[inline]
    pub fn point_parameter(&self) -> Result<IfcParameterValue> {
        support::get(self, attr::IfcPointOnCurve::PointParameter)
    }

    /// Derived: `Dim : IfcDimensionCount`
    #[inline]
    pub fn dim(&self) -> Result<Option<IfcDimensionCount>> {
        support::get(self, attr::IfcPointOnCurve::Dim)
    }
}

/// Derives `Dim`.
pub(super) fn ifc_point_on_curve_dim<'m>(
    this: &Maybe<'m, IfcPointOnCurve<'m>>,
) -> Maybe<'m, i64> {
    this.basis_curve().dim()
}

/// The entity `IfcPointOnSurface`.
///
/// Supertypes: [IfcPoint], [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Attributes:
/// 1. [IfcPointOnSurface::basis_surface] (required)
/// 2. [IfcPointOnSurface::point_parameter_u] (required)
/// 3. [IfcPointOnSurface::point_parameter_v] (required)
///
/// Derived: [IfcPointOnSurface::dim].
///
/// Inverses of supertypes: [IfcRepresentationItem].
pub struct IfcPointOnSurface<'m>(IfcPoint<'m>);
support::entity!(IfcPointOnSurface: IfcPoint, [IfcGeometricRepresentationItem,
    IfcRepresentationItem]);
support::attributes!(IfcPointOnSurface<'m>; BASIS_SURFACE: IfcSurface<'m> = BasisSurface,
    POINT_PARAMETER_U: IfcParameterValue = PointParameterU,
    POINT_PARAMETER_V: IfcParameterValue = PointParameterV);

impl<'m> IfcPointOnSurface<'m> {
    /// A draft with the required attributes.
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

    /// `BasisSurface : IfcSurface`
    #[inline]
    pub fn basis_surface(&self) -> Result<IfcSurface<'m>> {
        support::get(self, attr::IfcPointOnSurface::BasisSurface)
    }

    /// `PointParameterU : IfcParameterValue`
    #[inline]
    pub fn point_parameter_u(&self) -> Result<IfcParameterValue> {
        support::get(self, attr::IfcPointOnSurface::PointParameterU)
    }

    /// `PointParameterV : IfcParameterValue`
    #[inline]
    pub fn point_parameter_v(&self) -> Result<IfcParameterValue> {
        support::get(self, attr::IfcPointOnSurface::PointParameterV)
    }

    /// Derived: `Dim : IfcDimensionCount`
    #[inline]
    pub fn dim(&self) -> Result<Option<IfcDimensionCount>> {
        support::get(self, attr::IfcPointOnSurface::Dim)
    }
}

/// Derives `Dim`.
pub(super) fn ifc_point_on_surface_dim<'m>(
    this: &Maybe<'m, IfcPointOnSurface<'m>>,
) -> Maybe<'m, i64> {
    this.basis_surface().dim()
}

/// The entity `IfcPolyLoop`.
///
/// Supertypes: [IfcLoop], [IfcTopologicalRepresentationItem], [IfcRepresentationItem].
///
/// Attributes:
/// 1. [IfcPolyLoop::polygon] (required)
///
/// Inverses of supertypes: [IfcRepresentationItem].
pub struct IfcPolyLoop<'m>(IfcLoop<'m>);
support::entity!(IfcPolyLoop: IfcLoop, [IfcTopologicalRepresentationItem, IfcRepresentationItem]);
support::attributes!(IfcPolyLoop<'m>; POLYGON: rt::List<'m, IfcCartesianPoint<'m>> = Polygon);

impl<'m> IfcPolyLoop<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        polygon: impl rt::Input<rt::List<'m, IfcCartesianPoint<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([(attr::IfcPolyLoop::Polygon, polygon.into_item())])
    }

    /// `Polygon : LIST [3:?] OF UNIQUE IfcCartesianPoint`
    #[inline]
    pub fn polygon(&self) -> Result<rt::List<'m, IfcCartesianPoint<'m>>> {
        support::get(self, attr::IfcPolyLoop::Polygon)
    }

    /// Checks `IfcPolyLoop.AllPointsSameDim`.
    ///
    /// All its points must have the same number of dimensions.
    #[inline]
    pub fn check_all_points_same_dim(&self) -> rt::Outcome {
        support::check(self, ifc_poly_loop_all_points_same_dim)
    }
}

/// All its points must have the same number of dimensions.
pub(super) fn ifc_poly_loop_all_points_same_dim(this: &Maybe<IfcPolyLoop>) -> Logical {
    let dim = eval::once();
    this.polygon()
        .none(|temp| temp.dim().differs(dim.get_or_init(|| this.polygon().at(1).dim())))
}

/// The entity `IfcPolygonalBoundedHalfSpace`.
///
/// Supertypes: [IfcHalfSpaceSolid], [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Attributes:
/// 1. [IfcHalfSpaceSolid::base_surface] (required)
/// 2. [IfcHalfSpaceSolid::agreement_flag] (required)
/// 3. [IfcPolygonalBoundedHalfSpace::position] (required)
/// 4. [IfcPolygonalBoundedHalfSpace::polygonal_boundary] (required)
///
/// Derived: [IfcHalfSpaceSolid::dim].
///
/// Inverses of supertypes: [IfcRepresentationItem].
pub struct IfcPolygonalBoundedHalfSpace<'m>(IfcHalfSpaceSolid<'m>);
support::entity!(IfcPolygonalBoundedHalfSpace: IfcHalfSpaceSolid, [IfcGeometricRepresentationItem,
    IfcRepresentationItem]);
support::attributes!(IfcPolygonalBoundedHalfSpace<'m>;
    POSITION: IfcAxis2Placement3D<'m> = Position,
    POLYGONAL_BOUNDARY: IfcBoundedCurve<'m> = PolygonalBoundary);

impl<'m> IfcPolygonalBoundedHalfSpace<'m> {
    /// A draft with the required attributes.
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

    /// `Position : IfcAxis2Placement3D`
    #[inline]
    pub fn position(&self) -> Result<IfcAxis2Placement3D<'m>> {
        support::get(self, attr::IfcPolygonalBoundedHalfSpace::Position)
    }

    /// `PolygonalBoundary : IfcBoundedCurve`
    #[inline]
    pub fn polygonal_boundary(&self) -> Result<IfcBoundedCurve<'m>> {
        support::get(self, attr::IfcPolygonalBoundedHalfSpace::PolygonalBoundary)
    }

    /// Checks `IfcPolygonalBoundedHalfSpace.BoundaryDim`.
    ///
    /// The boundary must be two-dimensional.
    #[inline]
    pub fn check_boundary_dim(&self) -> rt::Outcome {
        support::check(self, ifc_polygonal_bounded_half_space_boundary_dim)
    }

    /// Checks `IfcPolygonalBoundedHalfSpace.BoundaryType`.
    ///
    /// The boundary must be a polyline or a composite curve.
    #[inline]
    pub fn check_boundary_type(&self) -> rt::Outcome {
        support::check(self, ifc_polygonal_bounded_half_space_boundary_type)
    }
}

/// The boundary must be two-dimensional.
pub(super) fn ifc_polygonal_bounded_half_space_boundary_dim(
    this: &Maybe<IfcPolygonalBoundedHalfSpace>,
) -> Logical {
    this.polygonal_boundary().dim().equals(2)
}

/// The boundary must be a polyline or a composite curve.
pub(super) fn ifc_polygonal_bounded_half_space_boundary_type(
    this: &Maybe<IfcPolygonalBoundedHalfSpace>,
) -> Logical {
    this.polygonal_boundary()
        .count_entities(&[entity::IfcPolyline, entity::IfcCompositeCurve])
        .equals(1)
}

/// The entity `IfcPolygonalFaceSet`.
///
/// Supertypes: [IfcTessellatedFaceSet], [IfcTessellatedItem], [IfcGeometricRepresentationItem],
/// [IfcRepresentationItem].
///
/// Attributes:
/// 1. [IfcTessellatedFaceSet::coordinates] (required)
/// 2. [IfcPolygonalFaceSet::closed]
/// 3. [IfcPolygonalFaceSet::faces] (required)
/// 4. [IfcPolygonalFaceSet::pn_index]
///
/// Derived: [IfcTessellatedFaceSet::dim].
///
/// Inverses of supertypes: [IfcTessellatedFaceSet], [IfcRepresentationItem].
pub struct IfcPolygonalFaceSet<'m>(IfcTessellatedFaceSet<'m>);
support::entity!(IfcPolygonalFaceSet: IfcTessellatedFaceSet, [IfcTessellatedItem,
    IfcGeometricRepresentationItem, IfcRepresentationItem]);
support::attributes!(IfcPolygonalFaceSet<'m>; CLOSED: IfcBoolean = Closed,
    FACES: rt::List<'m, IfcIndexedPolygonalFace<'m>> = Faces,
    PN_INDEX: rt::List<'m, IfcPositiveInteger> = PnIndex);

impl<'m> IfcPolygonalFaceSet<'m> {
    /// A draft with the required attributes.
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

    /// `Closed : OPTIONAL IfcBoolean`
    #[inline]
    pub fn closed(&self) -> Result<Option<IfcBoolean>> {
        support::get(self, attr::IfcPolygonalFaceSet::Closed)
    }

    /// `Faces : LIST [1:?] OF IfcIndexedPolygonalFace`
    #[inline]
    pub fn faces(&self) -> Result<rt::List<'m, IfcIndexedPolygonalFace<'m>>> {
        support::get(self, attr::IfcPolygonalFaceSet::Faces)
    }

    /// `PnIndex : OPTIONAL LIST [1:?] OF IfcPositiveInteger`
    #[inline]
    pub fn pn_index(&self) -> Result<Option<rt::List<'m, IfcPositiveInteger>>> {
        support::get(self, attr::IfcPolygonalFaceSet::PnIndex)
    }
}

/// The entity `IfcPolyline`.
///
/// Supertypes: [IfcBoundedCurve], [IfcCurve], [IfcGeometricRepresentationItem],
/// [IfcRepresentationItem].
///
/// Attributes:
/// 1. [IfcPolyline::points] (required)
///
/// Derived: [IfcCurve::dim].
///
/// Inverses of supertypes: [IfcRepresentationItem].
pub struct IfcPolyline<'m>(IfcBoundedCurve<'m>);
support::entity!(IfcPolyline: IfcBoundedCurve, [IfcCurve, IfcGeometricRepresentationItem,
    IfcRepresentationItem]);
support::attributes!(IfcPolyline<'m>; POINTS: rt::List<'m, IfcCartesianPoint<'m>> = Points);

impl<'m> IfcPolyline<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        points: impl rt::Input<rt::List<'m, IfcCartesianPoint<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([(attr::IfcPolyline::Points, points.into_item())])
    }

    /// `Points : LIST [2:?] OF IfcCartesianPoint`
    #[inline]
    pub fn points(&self) -> Result<rt::List<'m, IfcCartesianPoint<'m>>> {
        support::get(self, attr::IfcPolyline::Points)
    }

    /// Checks `IfcPolyline.SameDim`.
    ///
    /// All its points must have the same number of dimensions.
    #[inline]
    pub fn check_same_dim(&self) -> rt::Outcome {
        support::check(self, ifc_polyline_same_dim)
    }
}

/// All its points must have the same number of dimensions.
pub(super) fn ifc_polyline_same_dim(this: &Maybe<IfcPolyline>) -> Logical {
    let dim = eval::once();
    this.points()
        .none(|temp| temp.dim().differs(dim.get_or_init(|| this.points().at(1).dim())))
}

/// The abstract entity `IfcPort`.
///
/// Supertypes: [IfcProduct], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcDistributionPort].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
///
/// Inverses: [IfcPort::contained_in], [IfcPort::connected_from], [IfcPort::connected_to].
///
/// Inverses of supertypes: [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcProduct], [IfcObject].
pub struct IfcPort<'m>(IfcProduct<'m>);
support::entity!(IfcPort: IfcProduct, [IfcObject, IfcObjectDefinition, IfcRoot]);

impl<'m> IfcPort<'m> {
    /// Inverse: `ContainedIn : SET [0:1] OF IfcRelConnectsPortToElement FOR RelatingPort`
    #[inline]
    pub fn contained_in(&self) -> rt::Inverse<'m, IfcRelConnectsPortToElement<'m>> {
        support::inverse(self, attr::IfcPort::ContainedIn)
    }

    /// Inverse: `ConnectedFrom : SET [0:1] OF IfcRelConnectsPorts FOR RelatedPort`
    #[inline]
    pub fn connected_from(&self) -> rt::Inverse<'m, IfcRelConnectsPorts<'m>> {
        support::inverse(self, attr::IfcPort::ConnectedFrom)
    }

    /// Inverse: `ConnectedTo : SET [0:1] OF IfcRelConnectsPorts FOR RelatingPort`
    #[inline]
    pub fn connected_to(&self) -> rt::Inverse<'m, IfcRelConnectsPorts<'m>> {
        support::inverse(self, attr::IfcPort::ConnectedTo)
    }
}

/// The entity `IfcPostalAddress`.
///
/// Supertypes: [IfcAddress].
///
/// Attributes:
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
/// Inverses of supertypes: [IfcAddress].
///
/// Rules of supertypes: [IfcAddress].
pub struct IfcPostalAddress<'m>(IfcAddress<'m>);
support::entity!(IfcPostalAddress: IfcAddress, []);
support::attributes!(IfcPostalAddress<'m>; INTERNAL_LOCATION: IfcLabel<'m> = InternalLocation,
    ADDRESS_LINES: rt::List<'m, IfcLabel<'m>> = AddressLines, POSTAL_BOX: IfcLabel<'m> = PostalBox,
    TOWN: IfcLabel<'m> = Town, REGION: IfcLabel<'m> = Region,
    POSTAL_CODE: IfcLabel<'m> = PostalCode, COUNTRY: IfcLabel<'m> = Country);

impl<'m> IfcPostalAddress<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new() -> rt::Draft<Self> {
        support::draft([])
    }

    /// `InternalLocation : OPTIONAL IfcLabel`
    #[inline]
    pub fn internal_location(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcPostalAddress::InternalLocation)
    }

    /// `AddressLines : OPTIONAL LIST [1:?] OF IfcLabel`
    #[inline]
    pub fn address_lines(&self) -> Result<Option<rt::List<'m, IfcLabel<'m>>>> {
        support::get(self, attr::IfcPostalAddress::AddressLines)
    }

    /// `PostalBox : OPTIONAL IfcLabel`
    #[inline]
    pub fn postal_box(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcPostalAddress::PostalBox)
    }

    /// `Town : OPTIONAL IfcLabel`
    #[inline]
    pub fn town(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcPostalAddress::Town)
    }

    /// `Region : OPTIONAL IfcLabel`
    #[inline]
    pub fn region(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcPostalAddress::Region)
    }

    /// `PostalCode : OPTIONAL IfcLabel`
    #[inline]
    pub fn postal_code(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcPostalAddress::PostalCode)
    }

    /// `Country : OPTIONAL IfcLabel`
    #[inline]
    pub fn country(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcPostalAddress::Country)
    }

    /// Checks `IfcPostalAddress.WR1`.
    ///
    /// A postal address cannot be empty.
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check(self, ifc_postal_address_wr1)
    }
}

/// A postal address cannot be empty.
pub(super) fn ifc_postal_address_wr1(this: &Maybe<IfcPostalAddress>) -> Logical {
    Logical::from(
        this.internal_location().exists() || this.address_lines().exists()
            || this.postal_box().exists() || this.postal_code().exists()
            || this.town().exists() || this.region().exists() || this.country().exists(),
    )
}

/// The abstract entity `IfcPreDefinedColour`.
///
/// Supertypes: [IfcPreDefinedItem], [IfcPresentationItem].
///
/// Subtypes: [IfcDraughtingPreDefinedColour].
///
/// Attributes:
/// 1. [IfcPreDefinedItem::name] (required)
pub struct IfcPreDefinedColour<'m>(IfcPreDefinedItem<'m>);
support::entity!(IfcPreDefinedColour: IfcPreDefinedItem, [IfcPresentationItem, IfcColour,
    IfcFillStyleSelect]);

/// The abstract entity `IfcPreDefinedCurveFont`.
///
/// Supertypes: [IfcPreDefinedItem], [IfcPresentationItem].
///
/// Subtypes: [IfcDraughtingPreDefinedCurveFont].
///
/// Attributes:
/// 1. [IfcPreDefinedItem::name] (required)
pub struct IfcPreDefinedCurveFont<'m>(IfcPreDefinedItem<'m>);
support::entity!(IfcPreDefinedCurveFont: IfcPreDefinedItem, [IfcPresentationItem,
    IfcCurveFontOrScaledCurveFontSelect, IfcCurveStyleFontSelect]);

/// The abstract entity `IfcPreDefinedItem`.
///
/// Supertypes: [IfcPresentationItem].
///
/// Subtypes: [IfcPreDefinedColour], [IfcPreDefinedCurveFont], [IfcPreDefinedTextFont].
///
/// Attributes:
/// 1. [IfcPreDefinedItem::name] (required)
pub struct IfcPreDefinedItem<'m>(IfcPresentationItem<'m>);
support::entity!(IfcPreDefinedItem: IfcPresentationItem, []);
support::attributes!(IfcPreDefinedItem<'m>; NAME: IfcLabel<'m> = Name);

impl<'m> IfcPreDefinedItem<'m> {
    /// `Name : IfcLabel`
    #[inline]
    pub fn name(&self) -> Result<IfcLabel<'m>> {
        support::get(self, attr::IfcPreDefinedItem::Name)
    }
}

/// The abstract entity `IfcPreDefinedProperties`.
///
/// Supertypes: [IfcPropertyAbstraction].
///
/// Subtypes: [IfcReinforcementBarProperties], [IfcSectionProperties],
/// [IfcSectionReinforcementProperties].
///
/// Inverses of supertypes: [IfcPropertyAbstraction].
pub struct IfcPreDefinedProperties<'m>(IfcPropertyAbstraction<'m>);
support::entity!(IfcPreDefinedProperties: IfcPropertyAbstraction, []);

/// The abstract entity `IfcPreDefinedPropertySet`.
///
/// Supertypes: [IfcPropertySetDefinition], [IfcPropertyDefinition], [IfcRoot].
///
/// Subtypes: [IfcDoorLiningProperties], [IfcDoorPanelProperties], [IfcPermeableCoveringProperties],
/// [IfcReinforcementDefinitionProperties], [IfcWindowLiningProperties], [IfcWindowPanelProperties].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
///
/// Inverses of supertypes: [IfcPropertySetDefinition], [IfcPropertyDefinition].
///
/// Unique: `GlobalId`.
pub struct IfcPreDefinedPropertySet<'m>(IfcPropertySetDefinition<'m>);
support::entity!(IfcPreDefinedPropertySet: IfcPropertySetDefinition, [IfcPropertyDefinition,
    IfcRoot]);

/// The abstract entity `IfcPreDefinedTextFont`.
///
/// Supertypes: [IfcPreDefinedItem], [IfcPresentationItem].
///
/// Subtypes: [IfcTextStyleFontModel].
///
/// Attributes:
/// 1. [IfcPreDefinedItem::name] (required)
pub struct IfcPreDefinedTextFont<'m>(IfcPreDefinedItem<'m>);
support::entity!(IfcPreDefinedTextFont: IfcPreDefinedItem, [IfcPresentationItem,
    IfcTextFontSelect]);

/// The abstract entity `IfcPresentationItem`.
///
/// Subtypes: [IfcColourRgbList], [IfcColourSpecification], [IfcCurveStyleFont],
/// [IfcCurveStyleFontAndScaling], [IfcCurveStyleFontPattern], [IfcIndexedColourMap],
/// [IfcPreDefinedItem], [IfcSurfaceStyleLighting], [IfcSurfaceStyleRefraction],
/// [IfcSurfaceStyleShading], [IfcSurfaceStyleWithTextures], [IfcSurfaceTexture],
/// [IfcTextStyleForDefinedFont], [IfcTextStyleTextModel], [IfcTextureCoordinate], [IfcTextureVertex],
/// [IfcTextureVertexList].
pub struct IfcPresentationItem<'m>(rt::Instance<'m>);
support::entity!(IfcPresentationItem, []);

/// The entity `IfcPresentationLayerAssignment`.
///
/// Subtypes: [IfcPresentationLayerWithStyle].
///
/// Attributes:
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
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        name: impl rt::Input<IfcLabel<'m>>,
        assigned_items: impl rt::Input<rt::List<'m, IfcLayeredItem<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcPresentationLayerAssignment::Name, name.into_item()),
            (
                attr::IfcPresentationLayerAssignment::AssignedItems,
                assigned_items.into_item(),
            ),
        ])
    }

    /// `Name : IfcLabel`
    #[inline]
    pub fn name(&self) -> Result<IfcLabel<'m>> {
        support::get(self, attr::IfcPresentationLayerAssignment::Name)
    }

    /// `Description : OPTIONAL IfcText`
    #[inline]
    pub fn description(&self) -> Result<Option<IfcText<'m>>> {
        support::get(self, attr::IfcPresentationLayerAssignment::Description)
    }

    /// `AssignedItems : SET [1:?] OF IfcLayeredItem`
    #[inline]
    pub fn assigned_items(&self) -> Result<rt::List<'m, IfcLayeredItem<'m>>> {
        support::get(self, attr::IfcPresentationLayerAssignment::AssignedItems)
    }

    /// `Identifier : OPTIONAL IfcIdentifier`
    #[inline]
    pub fn identifier(&self) -> Result<Option<IfcIdentifier<'m>>> {
        support::get(self, attr::IfcPresentationLayerAssignment::Identifier)
    }

    /// Checks `IfcPresentationLayerAssignment.ApplicableItems`.
    ///
    /// A layer can only hold shape representations, geometric items and mapped items.
    #[inline]
    pub fn check_applicable_items(&self) -> rt::Outcome {
        support::check(self, ifc_presentation_layer_assignment_applicable_items)
    }
}

/// A layer can only hold shape representations, geometric items and mapped items.
pub(super) fn ifc_presentation_layer_assignment_applicable_items(
    this: &Maybe<IfcPresentationLayerAssignment>,
) -> Logical {
    this.assigned_items()
        .count(|temp| {
            temp
                .count_entities(
                    &[
                        entity::IfcShapeRepresentation,
                        entity::IfcGeometricRepresentationItem,
                        entity::IfcMappedItem,
                    ],
                )
                .equals(1)
        })
        .equals(this.assigned_items().sizeof())
}

/// The entity `IfcPresentationLayerWithStyle`.
///
/// Supertypes: [IfcPresentationLayerAssignment].
///
/// Attributes:
/// 1. [IfcPresentationLayerAssignment::name] (required)
/// 2. [IfcPresentationLayerAssignment::description]
/// 3. [IfcPresentationLayerAssignment::assigned_items] (required)
/// 4. [IfcPresentationLayerAssignment::identifier]
/// 5. [IfcPresentationLayerWithStyle::layer_on] (required)
/// 6. [IfcPresentationLayerWithStyle::layer_frozen] (required)
/// 7. [IfcPresentationLayerWithStyle::layer_blocked] (required)
/// 8. [IfcPresentationLayerWithStyle::layer_styles] (required)
///
/// Rules of supertypes: [IfcPresentationLayerAssignment].
pub struct IfcPresentationLayerWithStyle<'m>(IfcPresentationLayerAssignment<'m>);
support::entity!(IfcPresentationLayerWithStyle: IfcPresentationLayerAssignment, []);
support::attributes!(IfcPresentationLayerWithStyle<'m>; LAYER_ON: IfcLogical = LayerOn,
    LAYER_FROZEN: IfcLogical = LayerFrozen, LAYER_BLOCKED: IfcLogical = LayerBlocked,
    LAYER_STYLES: rt::List<'m, IfcPresentationStyle<'m>> = LayerStyles);

impl<'m> IfcPresentationLayerWithStyle<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        name: impl rt::Input<IfcLabel<'m>>,
        assigned_items: impl rt::Input<rt::List<'m, IfcLayeredItem<'m>>>,
        layer_on: impl rt::Input<IfcLogical>,
        layer_frozen: impl rt::Input<IfcLogical>,
        layer_blocked: impl rt::Input<IfcLogical>,
        layer_styles: impl rt::Input<rt::List<'m, IfcPresentationStyle<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcPresentationLayerAssignment::Name, name.into_item()),
            (
                attr::IfcPresentationLayerAssignment::AssignedItems,
                assigned_items.into_item(),
            ),
            (attr::IfcPresentationLayerWithStyle::LayerOn, layer_on.into_item()),
            (attr::IfcPresentationLayerWithStyle::LayerFrozen, layer_frozen.into_item()),
            (
                attr::IfcPresentationLayerWithStyle::LayerBlocked,
                layer_blocked.into_item(),
            ),
            (attr::IfcPresentationLayerWithStyle::LayerStyles, layer_styles.into_item()),
        ])
    }

    /// `LayerOn : IfcLogical`
    #[inline]
    pub fn layer_on(&self) -> Result<IfcLogical> {
        support::get(self, attr::IfcPresentationLayerWithStyle::LayerOn)
    }

    /// `LayerFrozen : IfcLogical`
    #[inline]
    pub fn layer_frozen(&self) -> Result<IfcLogical> {
        support::get(self, attr::IfcPresentationLayerWithStyle::LayerFrozen)
    }

    /// `LayerBlocked : IfcLogical`
    #[inline]
    pub fn layer_blocked(&self) -> Result<IfcLogical> {
        support::get(self, attr::IfcPresentationLayerWithStyle::LayerBlocked)
    }

    /// `LayerStyles : SET [0:?] OF IfcPresentationStyle`
    #[inline]
    pub fn layer_styles(&self) -> Result<rt::List<'m, IfcPresentationStyle<'m>>> {
        support::get(self, attr::IfcPresentationLayerWithStyle::LayerStyles)
    }

    /// Checks `IfcPresentationLayerWithStyle.ApplicableOnlyToItems`.
    ///
    /// A layer with a style can only hold geometric and mapped items, not whole representations.
    #[inline]
    pub fn check_applicable_only_to_items(&self) -> rt::Outcome {
        support::check(self, ifc_presentation_layer_with_style_applicable_only_to_items)
    }
}

/// A layer with a style can only hold geometric and mapped items, not whole representations.
pub(super) fn ifc_presentation_layer_with_style_applicable_only_to_items(
    this: &Maybe<IfcPresentationLayerWithStyle>,
) -> Logical {
    this.assigned_items()
        .count(|temp| {
            temp
                .count_entities(
                    &[entity::IfcGeometricRepresentationItem, entity::IfcMappedItem],
                )
                .equals(1)
        })
        .equals(this.assigned_items().sizeof())
}

/// The abstract entity `IfcPresentationStyle`.
///
/// Subtypes: [IfcCurveStyle], [IfcFillAreaStyle], [IfcSurfaceStyle], [IfcTextStyle].
///
/// Attributes:
/// 1. [IfcPresentationStyle::name]
pub struct IfcPresentationStyle<'m>(rt::Instance<'m>);
support::entity!(IfcPresentationStyle, [IfcStyleAssignmentSelect]);
support::attributes!(IfcPresentationStyle<'m>; NAME: IfcLabel<'m> = Name);

impl<'m> IfcPresentationStyle<'m> {
    /// `Name : OPTIONAL IfcLabel`
    #[inline]
    pub fn name(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcPresentationStyle::Name)
    }
}

/// The entity `IfcPresentationStyleAssignment`.
///
/// Attributes:
/// 1. [IfcPresentationStyleAssignment::styles] (required)
pub struct IfcPresentationStyleAssignment<'m>(rt::Instance<'m>);
support::entity!(IfcPresentationStyleAssignment, [IfcStyleAssignmentSelect]);
support::attributes!(IfcPresentationStyleAssignment<'m>;
    STYLES: rt::List<'m, IfcPresentationStyleSelect<'m>> = Styles);

impl<'m> IfcPresentationStyleAssignment<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        styles: impl rt::Input<rt::List<'m, IfcPresentationStyleSelect<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcPresentationStyleAssignment::Styles, styles.into_item()),
        ])
    }

    /// `Styles : SET [1:?] OF IfcPresentationStyleSelect`
    #[inline]
    pub fn styles(&self) -> Result<rt::List<'m, IfcPresentationStyleSelect<'m>>> {
        support::get(self, attr::IfcPresentationStyleAssignment::Styles)
    }
}

/// The entity `IfcProcedure`.
///
/// Supertypes: [IfcProcess], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProcess::identification]
/// 7. [IfcProcess::long_description]
/// 8. [IfcProcedure::predefined_type]
///
/// Inverses of supertypes: [IfcProcess], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcObject].
pub struct IfcProcedure<'m>(IfcProcess<'m>);
support::entity!(IfcProcedure: IfcProcess, [IfcObject, IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcProcedure<'m>; PREDEFINED_TYPE: IfcProcedureTypeEnum = PredefinedType);

impl<'m> IfcProcedure<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// `PredefinedType : OPTIONAL IfcProcedureTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcProcedureTypeEnum>> {
        support::get(self, attr::IfcProcedure::PredefinedType)
    }

    /// Checks `IfcProcedure.HasName`.
    ///
    /// It must have a Name.
    #[inline]
    pub fn check_has_name(&self) -> rt::Outcome {
        support::check(self, ifc_procedure_has_name)
    }

    /// Checks `IfcProcedure.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_procedure_correct_predefined_type)
    }
}

/// It must have a Name.
pub(super) fn ifc_procedure_has_name(this: &Maybe<IfcProcedure>) -> Logical {
    Logical::from(this.name().exists())
}

/// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
pub(super) fn ifc_procedure_correct_predefined_type(
    this: &Maybe<IfcProcedure>,
) -> Logical {
    !this.predefined_type().exists()
        | this.predefined_type().differs(IfcProcedureTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcProcedureTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// The entity `IfcProcedureType`.
///
/// Supertypes: [IfcTypeProcess], [IfcTypeObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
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
/// Inverses of supertypes: [IfcTypeProcess], [IfcTypeObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcTypeObject].
pub struct IfcProcedureType<'m>(IfcTypeProcess<'m>);
support::entity!(IfcProcedureType: IfcTypeProcess, [IfcTypeObject, IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcProcedureType<'m>; PREDEFINED_TYPE: IfcProcedureTypeEnum = PredefinedType);

impl<'m> IfcProcedureType<'m> {
    /// A draft with the required attributes.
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

    /// `PredefinedType : IfcProcedureTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcProcedureTypeEnum> {
        support::get(self, attr::IfcProcedureType::PredefinedType)
    }

    /// Checks `IfcProcedureType.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs a ProcessType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_procedure_type_correct_predefined_type)
    }
}

/// A PredefinedType of USERDEFINED needs a ProcessType that says what it is.
pub(super) fn ifc_procedure_type_correct_predefined_type(
    this: &Maybe<IfcProcedureType>,
) -> Logical {
    this.predefined_type().differs(IfcProcedureTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcProcedureTypeEnum::Userdefined)
            & this.process_type().exists())
}

/// The abstract entity `IfcProcess`.
///
/// Supertypes: [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcEvent], [IfcProcedure], [IfcTask].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProcess::identification]
/// 7. [IfcProcess::long_description]
///
/// Inverses: [IfcProcess::is_predecessor_to], [IfcProcess::is_successor_from],
/// [IfcProcess::operates_on].
///
/// Inverses of supertypes: [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcObject].
pub struct IfcProcess<'m>(IfcObject<'m>);
support::entity!(IfcProcess: IfcObject, [IfcObjectDefinition, IfcRoot, IfcProcessSelect]);
support::attributes!(IfcProcess<'m>; IDENTIFICATION: IfcIdentifier<'m> = Identification,
    LONG_DESCRIPTION: IfcText<'m> = LongDescription);

impl<'m> IfcProcess<'m> {
    /// `Identification : OPTIONAL IfcIdentifier`
    #[inline]
    pub fn identification(&self) -> Result<Option<IfcIdentifier<'m>>> {
        support::get(self, attr::IfcProcess::Identification)
    }

    /// `LongDescription : OPTIONAL IfcText`
    #[inline]
    pub fn long_description(&self) -> Result<Option<IfcText<'m>>> {
        support::get(self, attr::IfcProcess::LongDescription)
    }

    /// Inverse: `IsPredecessorTo : SET [0:?] OF IfcRelSequence FOR RelatingProcess`
    #[inline]
    pub fn is_predecessor_to(&self) -> rt::Inverse<'m, IfcRelSequence<'m>> {
        support::inverse(self, attr::IfcProcess::IsPredecessorTo)
    }

    /// Inverse: `IsSuccessorFrom : SET [0:?] OF IfcRelSequence FOR RelatedProcess`
    #[inline]
    pub fn is_successor_from(&self) -> rt::Inverse<'m, IfcRelSequence<'m>> {
        support::inverse(self, attr::IfcProcess::IsSuccessorFrom)
    }

    /// Inverse: `OperatesOn : SET [0:?] OF IfcRelAssignsToProcess FOR RelatingProcess`
    #[inline]
    pub fn operates_on(&self) -> rt::Inverse<'m, IfcRelAssignsToProcess<'m>> {
        support::inverse(self, attr::IfcProcess::OperatesOn)
    }
}

/// The abstract entity `IfcProduct`.
///
/// Supertypes: [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcAnnotation], [IfcElement], [IfcGrid], [IfcPort], [IfcProxy], [IfcSpatialElement],
/// [IfcStructuralActivity], [IfcStructuralItem].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
///
/// Inverses: [IfcProduct::referenced_by].
///
/// Inverses of supertypes: [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcObject].
pub struct IfcProduct<'m>(IfcObject<'m>);
support::entity!(IfcProduct: IfcObject, [IfcObjectDefinition, IfcRoot, IfcProductSelect]);
support::attributes!(IfcProduct<'m>; OBJECT_PLACEMENT: IfcObjectPlacement<'m> = ObjectPlacement,
    REPRESENTATION: IfcProductRepresentation<'m> = Representation);

impl<'m> IfcProduct<'m> {
    /// `ObjectPlacement : OPTIONAL IfcObjectPlacement`
    #[inline]
    pub fn object_placement(&self) -> Result<Option<IfcObjectPlacement<'m>>> {
        support::get(self, attr::IfcProduct::ObjectPlacement)
    }

    /// `Representation : OPTIONAL IfcProductRepresentation`
    #[inline]
    pub fn representation(&self) -> Result<Option<IfcProductRepresentation<'m>>> {
        support::get(self, attr::IfcProduct::Representation)
    }

    /// Inverse: `ReferencedBy : SET [0:?] OF IfcRelAssignsToProduct FOR RelatingProduct`
    #[inline]
    pub fn referenced_by(&self) -> rt::Inverse<'m, IfcRelAssignsToProduct<'m>> {
        support::inverse(self, attr::IfcProduct::ReferencedBy)
    }

    /// Checks `IfcProduct.PlacementForShapeRepresentation`.
    ///
    /// A product that has a shape must have a placement.
    #[inline]
    pub fn check_placement_for_shape_representation(&self) -> rt::Outcome {
        support::check(self, ifc_product_placement_for_shape_representation)
    }
}

/// A product that has a shape must have a placement.
pub(super) fn ifc_product_placement_for_shape_representation(
    this: &Maybe<IfcProduct>,
) -> Logical {
    (this.representation().exists() && this.object_placement().exists())
        .or(|| {
            this
                .representation()
                .exists()
                .and(|| {
                    this
                        .representation()
                        .representations()
                        .none(|temp| temp.is(entity::IfcShapeRepresentation))
                })
        }) | !this.representation().exists()
}

/// The entity `IfcProductDefinitionShape`.
///
/// Supertypes: [IfcProductRepresentation].
///
/// Attributes:
/// 1. [IfcProductRepresentation::name]
/// 2. [IfcProductRepresentation::description]
/// 3. [IfcProductRepresentation::representations] (required)
///
/// Inverses: [IfcProductDefinitionShape::shape_of_product],
/// [IfcProductDefinitionShape::has_shape_aspects].
pub struct IfcProductDefinitionShape<'m>(IfcProductRepresentation<'m>);
support::entity!(IfcProductDefinitionShape: IfcProductRepresentation,
    [IfcProductRepresentationSelect]);

impl<'m> IfcProductDefinitionShape<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        representations: impl rt::Input<rt::List<'m, IfcRepresentation<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (
                attr::IfcProductRepresentation::Representations,
                representations.into_item(),
            ),
        ])
    }

    /// Inverse: `ShapeOfProduct : SET [1:?] OF IfcProduct FOR Representation`
    #[inline]
    pub fn shape_of_product(&self) -> rt::Inverse<'m, IfcProduct<'m>> {
        support::inverse(self, attr::IfcProductDefinitionShape::ShapeOfProduct)
    }

    /// Inverse: `HasShapeAspects : SET [0:?] OF IfcShapeAspect FOR PartOfProductDefinitionShape`
    #[inline]
    pub fn has_shape_aspects(&self) -> rt::Inverse<'m, IfcShapeAspect<'m>> {
        support::inverse(self, attr::IfcProductDefinitionShape::HasShapeAspects)
    }

    /// Checks `IfcProductDefinitionShape.OnlyShapeModel`.
    ///
    /// A product's shape can only hold shape and topology representations.
    #[inline]
    pub fn check_only_shape_model(&self) -> rt::Outcome {
        support::check(self, ifc_product_definition_shape_only_shape_model)
    }
}

/// A product's shape can only hold shape and topology representations.
pub(super) fn ifc_product_definition_shape_only_shape_model(
    this: &Maybe<IfcProductDefinitionShape>,
) -> Logical {
    this.representations().all(|temp| temp.is(entity::IfcShapeModel))
}

/// The abstract entity `IfcProductRepresentation`.
///
/// Subtypes: [IfcMaterialDefinitionRepresentation], [IfcProductDefinitionShape].
///
/// Attributes:
/// 1. [IfcProductRepresentation::name]
/// 2. [IfcProductRepresentation::description]
/// 3. [IfcProductRepresentation::representations] (required)
pub struct IfcProductRepresentation<'m>(rt::Instance<'m>);
support::entity!(IfcProductRepresentation, []);
support::attributes!(IfcProductRepresentation<'m>; NAME: IfcLabel<'m> = Name,
    DESCRIPTION: IfcText<'m> = Description,
    REPRESENTATIONS: rt::List<'m, IfcRepresentation<'m>> = Representations);

impl<'m> IfcProductRepresentation<'m> {
    /// `Name : OPTIONAL IfcLabel`
    #[inline]
    pub fn name(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcProductRepresentation::Name)
    }

    /// `Description : OPTIONAL IfcText`
    #[inline]
    pub fn description(&self) -> Result<Option<IfcText<'m>>> {
        support::get(self, attr::IfcProductRepresentation::Description)
    }

    /// `Representations : LIST [1:?] OF IfcRepresentation`
    #[inline]
    pub fn representations(&self) -> Result<rt::List<'m, IfcRepresentation<'m>>> {
        support::get(self, attr::IfcProductRepresentation::Representations)
    }
}

/// The entity `IfcProfileDef`.
///
/// Subtypes: [IfcArbitraryClosedProfileDef], [IfcArbitraryOpenProfileDef], [IfcCompositeProfileDef],
/// [IfcDerivedProfileDef], [IfcParameterizedProfileDef].
///
/// Attributes:
/// 1. [IfcProfileDef::profile_type] (required)
/// 2. [IfcProfileDef::profile_name]
///
/// Inverses: [IfcProfileDef::has_external_reference], [IfcProfileDef::has_properties].
pub struct IfcProfileDef<'m>(rt::Instance<'m>);
support::entity!(IfcProfileDef, [IfcResourceObjectSelect]);
support::attributes!(IfcProfileDef<'m>; PROFILE_TYPE: IfcProfileTypeEnum = ProfileType,
    PROFILE_NAME: IfcLabel<'m> = ProfileName);

impl<'m> IfcProfileDef<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(profile_type: impl rt::Input<IfcProfileTypeEnum>) -> rt::Draft<Self> {
        support::draft([(attr::IfcProfileDef::ProfileType, profile_type.into_item())])
    }

    /// `ProfileType : IfcProfileTypeEnum`
    #[inline]
    pub fn profile_type(&self) -> Result<IfcProfileTypeEnum> {
        support::get(self, attr::IfcProfileDef::ProfileType)
    }

    /// `ProfileName : OPTIONAL IfcLabel`
    #[inline]
    pub fn profile_name(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcProfileDef::ProfileName)
    }

    /// Inverse: `HasExternalReference : SET [0:?] OF IfcExternalReferenceRelationship FOR RelatedResourceObjects`
    #[inline]
    pub fn has_external_reference(
        &self,
    ) -> rt::Inverse<'m, IfcExternalReferenceRelationship<'m>> {
        support::inverse(self, attr::IfcProfileDef::HasExternalReference)
    }

    /// Inverse: `HasProperties : SET [0:?] OF IfcProfileProperties FOR ProfileDefinition`
    #[inline]
    pub fn has_properties(&self) -> rt::Inverse<'m, IfcProfileProperties<'m>> {
        support::inverse(self, attr::IfcProfileDef::HasProperties)
    }
}

/// The entity `IfcProfileProperties`.
///
/// Supertypes: [IfcExtendedProperties], [IfcPropertyAbstraction].
///
/// Attributes:
/// 1. [IfcExtendedProperties::name]
/// 2. [IfcExtendedProperties::description]
/// 3. [IfcExtendedProperties::properties] (required)
/// 4. [IfcProfileProperties::profile_definition] (required)
///
/// Inverses of supertypes: [IfcPropertyAbstraction].
pub struct IfcProfileProperties<'m>(IfcExtendedProperties<'m>);
support::entity!(IfcProfileProperties: IfcExtendedProperties, [IfcPropertyAbstraction]);
support::attributes!(IfcProfileProperties<'m>;
    PROFILE_DEFINITION: IfcProfileDef<'m> = ProfileDefinition);

impl<'m> IfcProfileProperties<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        properties: impl rt::Input<rt::List<'m, IfcProperty<'m>>>,
        profile_definition: impl rt::Input<IfcProfileDef<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcExtendedProperties::Properties, properties.into_item()),
            (
                attr::IfcProfileProperties::ProfileDefinition,
                profile_definition.into_item(),
            ),
        ])
    }

    /// `ProfileDefinition : IfcProfileDef`
    #[inline]
    pub fn profile_definition(&self) -> Result<IfcProfileDef<'m>> {
        support::get(self, attr::IfcProfileProperties::ProfileDefinition)
    }
}

/// The entity `IfcProject`.
///
/// Supertypes: [IfcContext], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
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
/// Inverses of supertypes: [IfcContext], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
pub struct IfcProject<'m>(IfcContext<'m>);
support::entity!(IfcProject: IfcContext, [IfcObjectDefinition, IfcRoot]);

impl<'m> IfcProject<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// Checks `IfcProject.HasName`.
    ///
    /// It must have a Name.
    #[inline]
    pub fn check_has_name(&self) -> rt::Outcome {
        support::check(self, ifc_project_has_name)
    }

    /// Checks `IfcProject.CorrectContext`.
    ///
    /// A project cannot list a subcontext among its contexts.
    #[inline]
    pub fn check_correct_context(&self) -> rt::Outcome {
        support::check(self, ifc_project_correct_context)
    }

    /// Checks `IfcProject.NoDecomposition`.
    ///
    /// A project cannot be part of anything.
    #[inline]
    pub fn check_no_decomposition(&self) -> rt::Outcome {
        support::check(self, ifc_project_no_decomposition)
    }
}

/// It must have a Name.
pub(super) fn ifc_project_has_name(this: &Maybe<IfcProject>) -> Logical {
    Logical::from(this.name().exists())
}

/// A project cannot list a subcontext among its contexts.
pub(super) fn ifc_project_correct_context(this: &Maybe<IfcProject>) -> Logical {
    (!this.representation_contexts().exists())
        .or(|| {
            this
                .representation_contexts()
                .none(|temp| temp.is(entity::IfcGeometricRepresentationSubContext))
        })
}

/// A project cannot be part of anything.
pub(super) fn ifc_project_no_decomposition(this: &Maybe<IfcProject>) -> Logical {
    this.decomposes().sizeof().equals(0)
}

/// The entity `IfcProjectLibrary`.
///
/// Supertypes: [IfcContext], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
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
/// Inverses of supertypes: [IfcContext], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
pub struct IfcProjectLibrary<'m>(IfcContext<'m>);
support::entity!(IfcProjectLibrary: IfcContext, [IfcObjectDefinition, IfcRoot]);

impl<'m> IfcProjectLibrary<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }
}

/// The entity `IfcProjectOrder`.
///
/// Supertypes: [IfcControl], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcControl::identification]
/// 7. [IfcProjectOrder::predefined_type]
/// 8. [IfcProjectOrder::status]
/// 9. [IfcProjectOrder::long_description]
///
/// Inverses of supertypes: [IfcControl], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcObject].
pub struct IfcProjectOrder<'m>(IfcControl<'m>);
support::entity!(IfcProjectOrder: IfcControl, [IfcObject, IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcProjectOrder<'m>;
    PREDEFINED_TYPE: IfcProjectOrderTypeEnum = PredefinedType, STATUS: IfcLabel<'m> = Status,
    LONG_DESCRIPTION: IfcText<'m> = LongDescription);

impl<'m> IfcProjectOrder<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// `PredefinedType : OPTIONAL IfcProjectOrderTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcProjectOrderTypeEnum>> {
        support::get(self, attr::IfcProjectOrder::PredefinedType)
    }

    /// `Status : OPTIONAL IfcLabel`
    #[inline]
    pub fn status(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcProjectOrder::Status)
    }

    /// `LongDescription : OPTIONAL IfcText`
    #[inline]
    pub fn long_description(&self) -> Result<Option<IfcText<'m>>> {
        support::get(self, attr::IfcProjectOrder::LongDescription)
    }
}

/// The entity `IfcProjectedCRS`.
///
/// Supertypes: [IfcCoordinateReferenceSystem].
///
/// Attributes:
/// 1. [IfcCoordinateReferenceSystem::name] (required)
/// 2. [IfcCoordinateReferenceSystem::description]
/// 3. [IfcCoordinateReferenceSystem::geodetic_datum]
/// 4. [IfcCoordinateReferenceSystem::vertical_datum]
/// 5. [IfcProjectedCRS::map_projection]
/// 6. [IfcProjectedCRS::map_zone]
/// 7. [IfcProjectedCRS::map_unit]
///
/// Inverses of supertypes: [IfcCoordinateReferenceSystem].
pub struct IfcProjectedCRS<'m>(IfcCoordinateReferenceSystem<'m>);
support::entity!(IfcProjectedCRS: IfcCoordinateReferenceSystem, []);
support::attributes!(IfcProjectedCRS<'m>; MAP_PROJECTION: IfcIdentifier<'m> = MapProjection,
    MAP_ZONE: IfcIdentifier<'m> = MapZone, MAP_UNIT: IfcNamedUnit<'m> = MapUnit);

impl<'m> IfcProjectedCRS<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(name: impl rt::Input<IfcLabel<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcCoordinateReferenceSystem::Name, name.into_item())])
    }

    /// `MapProjection : OPTIONAL IfcIdentifier`
    #[inline]
    pub fn map_projection(&self) -> Result<Option<IfcIdentifier<'m>>> {
        support::get(self, attr::IfcProjectedCRS::MapProjection)
    }

    /// `MapZone : OPTIONAL IfcIdentifier`
    #[inline]
    pub fn map_zone(&self) -> Result<Option<IfcIdentifier<'m>>> {
        support::get(self, attr::IfcProjectedCRS::MapZone)
    }

    /// `MapUnit : OPTIONAL IfcNamedUnit`
    #[inline]
    pub fn map_unit(&self) -> Result<Option<IfcNamedUnit<'m>>> {
        support::get(self, attr::IfcProjectedCRS::MapUnit)
    }

    /// Checks `IfcProjectedCRS.IsLengthUnit`.
    ///
    /// The MapUnit must be a unit of length.
    #[inline]
    pub fn check_is_length_unit(&self) -> rt::Outcome {
        support::check(self, ifc_projected_crs_is_length_unit)
    }
}

/// The MapUnit must be a unit of length.
pub(super) fn ifc_projected_crs_is_length_unit(
    this: &Maybe<IfcProjectedCRS>,
) -> Logical {
    !this.map_unit().exists()
        | this.map_unit().unit_type().equals(IfcUnitEnum::Lengthunit)
}

/// The entity `IfcProjectionElement`.
///
/// Supertypes: [IfcFeatureElementAddition], [IfcFeatureElement], [IfcElement], [IfcProduct],
/// [IfcObject], [IfcObjectDefinition], [IfcRoot].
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
/// 9. [IfcProjectionElement::predefined_type]
///
/// Inverses of supertypes: [IfcFeatureElementAddition], [IfcElement], [IfcProduct], [IfcObject],
/// [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcProduct], [IfcObject].
pub struct IfcProjectionElement<'m>(IfcFeatureElementAddition<'m>);
support::entity!(IfcProjectionElement: IfcFeatureElementAddition, [IfcFeatureElement, IfcElement,
    IfcProduct, IfcObject, IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcProjectionElement<'m>;
    PREDEFINED_TYPE: IfcProjectionElementTypeEnum = PredefinedType);

impl<'m> IfcProjectionElement<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// `PredefinedType : OPTIONAL IfcProjectionElementTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcProjectionElementTypeEnum>> {
        support::get(self, attr::IfcProjectionElement::PredefinedType)
    }
}

/// The abstract entity `IfcProperty`.
///
/// Supertypes: [IfcPropertyAbstraction].
///
/// Subtypes: [IfcComplexProperty], [IfcSimpleProperty].
///
/// Attributes:
/// 1. [IfcProperty::name] (required)
/// 2. [IfcProperty::description]
///
/// Inverses: [IfcProperty::part_of_pset], [IfcProperty::property_for_dependance],
/// [IfcProperty::property_depends_on], [IfcProperty::part_of_complex],
/// [IfcProperty::has_constraints], [IfcProperty::has_approvals].
///
/// Inverses of supertypes: [IfcPropertyAbstraction].
pub struct IfcProperty<'m>(IfcPropertyAbstraction<'m>);
support::entity!(IfcProperty: IfcPropertyAbstraction, []);
support::attributes!(IfcProperty<'m>; NAME: IfcIdentifier<'m> = Name,
    DESCRIPTION: IfcText<'m> = Description);

impl<'m> IfcProperty<'m> {
    /// `Name : IfcIdentifier`
    #[inline]
    pub fn name(&self) -> Result<IfcIdentifier<'m>> {
        support::get(self, attr::IfcProperty::Name)
    }

    /// `Description : OPTIONAL IfcText`
    #[inline]
    pub fn description(&self) -> Result<Option<IfcText<'m>>> {
        support::get(self, attr::IfcProperty::Description)
    }

    /// Inverse: `PartOfPset : SET [0:?] OF IfcPropertySet FOR HasProperties`
    #[inline]
    pub fn part_of_pset(&self) -> rt::Inverse<'m, IfcPropertySet<'m>> {
        support::inverse(self, attr::IfcProperty::PartOfPset)
    }

    /// Inverse: `PropertyForDependance : SET [0:?] OF IfcPropertyDependencyRelationship FOR DependingProperty`
    #[inline]
    pub fn property_for_dependance(
        &self,
    ) -> rt::Inverse<'m, IfcPropertyDependencyRelationship<'m>> {
        support::inverse(self, attr::IfcProperty::PropertyForDependance)
    }

    /// Inverse: `PropertyDependsOn : SET [0:?] OF IfcPropertyDependencyRelationship FOR DependantProperty`
    #[inline]
    pub fn property_depends_on(
        &self,
    ) -> rt::Inverse<'m, IfcPropertyDependencyRelationship<'m>> {
        support::inverse(self, attr::IfcProperty::PropertyDependsOn)
    }

    /// Inverse: `PartOfComplex : SET [0:?] OF IfcComplexProperty FOR HasProperties`
    #[inline]
    pub fn part_of_complex(&self) -> rt::Inverse<'m, IfcComplexProperty<'m>> {
        support::inverse(self, attr::IfcProperty::PartOfComplex)
    }

    /// Inverse: `HasConstraints : SET [0:?] OF IfcResourceConstraintRelationship FOR RelatedResourceObjects`
    #[inline]
    pub fn has_constraints(
        &self,
    ) -> rt::Inverse<'m, IfcResourceConstraintRelationship<'m>> {
        support::inverse(self, attr::IfcProperty::HasConstraints)
    }

    /// Inverse: `HasApprovals : SET [0:?] OF IfcResourceApprovalRelationship FOR RelatedResourceObjects`
    #[inline]
    pub fn has_approvals(&self) -> rt::Inverse<'m, IfcResourceApprovalRelationship<'m>> {
        support::inverse(self, attr::IfcProperty::HasApprovals)
    }
}

/// The abstract entity `IfcPropertyAbstraction`.
///
/// Subtypes: [IfcExtendedProperties], [IfcPreDefinedProperties], [IfcProperty],
/// [IfcPropertyEnumeration].
///
/// Inverses: [IfcPropertyAbstraction::has_external_references].
pub struct IfcPropertyAbstraction<'m>(rt::Instance<'m>);
support::entity!(IfcPropertyAbstraction, [IfcResourceObjectSelect]);

impl<'m> IfcPropertyAbstraction<'m> {
    /// Inverse: `HasExternalReferences : SET [0:?] OF IfcExternalReferenceRelationship FOR RelatedResourceObjects`
    #[inline]
    pub fn has_external_references(
        &self,
    ) -> rt::Inverse<'m, IfcExternalReferenceRelationship<'m>> {
        support::inverse(self, attr::IfcPropertyAbstraction::HasExternalReferences)
    }
}

/// The entity `IfcPropertyBoundedValue`.
///
/// Supertypes: [IfcSimpleProperty], [IfcProperty], [IfcPropertyAbstraction].
///
/// Attributes:
/// 1. [IfcProperty::name] (required)
/// 2. [IfcProperty::description]
/// 3. [IfcPropertyBoundedValue::upper_bound_value]
/// 4. [IfcPropertyBoundedValue::lower_bound_value]
/// 5. [IfcPropertyBoundedValue::unit]
/// 6. [IfcPropertyBoundedValue::set_point_value]
///
/// Inverses of supertypes: [IfcProperty], [IfcPropertyAbstraction].
pub struct IfcPropertyBoundedValue<'m>(IfcSimpleProperty<'m>);
support::entity!(IfcPropertyBoundedValue: IfcSimpleProperty, [IfcProperty, IfcPropertyAbstraction]);
support::attributes!(IfcPropertyBoundedValue<'m>;
    UPPER_BOUND_VALUE: IfcValue<'m> = UpperBoundValue,
    LOWER_BOUND_VALUE: IfcValue<'m> = LowerBoundValue, UNIT: IfcUnit<'m> = Unit,
    SET_POINT_VALUE: IfcValue<'m> = SetPointValue);

impl<'m> IfcPropertyBoundedValue<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(name: impl rt::Input<IfcIdentifier<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcProperty::Name, name.into_item())])
    }

    /// `UpperBoundValue : OPTIONAL IfcValue`
    #[inline]
    pub fn upper_bound_value(&self) -> Result<Option<IfcValue<'m>>> {
        support::get(self, attr::IfcPropertyBoundedValue::UpperBoundValue)
    }

    /// `LowerBoundValue : OPTIONAL IfcValue`
    #[inline]
    pub fn lower_bound_value(&self) -> Result<Option<IfcValue<'m>>> {
        support::get(self, attr::IfcPropertyBoundedValue::LowerBoundValue)
    }

    /// `Unit : OPTIONAL IfcUnit`
    #[inline]
    pub fn unit(&self) -> Result<Option<IfcUnit<'m>>> {
        support::get(self, attr::IfcPropertyBoundedValue::Unit)
    }

    /// `SetPointValue : OPTIONAL IfcValue`
    #[inline]
    pub fn set_point_value(&self) -> Result<Option<IfcValue<'m>>> {
        support::get(self, attr::IfcPropertyBoundedValue::SetPointValue)
    }

    /// Checks `IfcPropertyBoundedValue.SameUnitUpperLower`.
    ///
    /// The upper and the lower bound must be of the same type.
    #[inline]
    pub fn check_same_unit_upper_lower(&self) -> rt::Outcome {
        support::check(self, ifc_property_bounded_value_same_unit_upper_lower)
    }

    /// Checks `IfcPropertyBoundedValue.SameUnitUpperSet`.
    ///
    /// The upper bound and the set point must be of the same type.
    #[inline]
    pub fn check_same_unit_upper_set(&self) -> rt::Outcome {
        support::check(self, ifc_property_bounded_value_same_unit_upper_set)
    }

    /// Checks `IfcPropertyBoundedValue.SameUnitLowerSet`.
    ///
    /// The lower bound and the set point must be of the same type.
    #[inline]
    pub fn check_same_unit_lower_set(&self) -> rt::Outcome {
        support::check(self, ifc_property_bounded_value_same_unit_lower_set)
    }
}

/// The upper and the lower bound must be of the same type.
pub(super) fn ifc_property_bounded_value_same_unit_upper_lower(
    this: &Maybe<IfcPropertyBoundedValue>,
) -> Logical {
    (!this.upper_bound_value().exists() || !this.lower_bound_value().exists())
        .or(|| {
            this
                .upper_bound_value()
                .type_names()
                .equals(this.lower_bound_value().type_names())
        })
}

/// The upper bound and the set point must be of the same type.
pub(super) fn ifc_property_bounded_value_same_unit_upper_set(
    this: &Maybe<IfcPropertyBoundedValue>,
) -> Logical {
    (!this.upper_bound_value().exists() || !this.set_point_value().exists())
        .or(|| {
            this
                .upper_bound_value()
                .type_names()
                .equals(this.set_point_value().type_names())
        })
}

/// The lower bound and the set point must be of the same type.
pub(super) fn ifc_property_bounded_value_same_unit_lower_set(
    this: &Maybe<IfcPropertyBoundedValue>,
) -> Logical {
    (!this.lower_bound_value().exists() || !this.set_point_value().exists())
        .or(|| {
            this
                .lower_bound_value()
                .type_names()
                .equals(this.set_point_value().type_names())
        })
}

/// The abstract entity `IfcPropertyDefinition`.
///
/// Supertypes: [IfcRoot].
///
/// Subtypes: [IfcPropertySetDefinition], [IfcPropertyTemplateDefinition].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
///
/// Inverses: [IfcPropertyDefinition::has_context], [IfcPropertyDefinition::has_associations].
///
/// Unique: `GlobalId`.
pub struct IfcPropertyDefinition<'m>(IfcRoot<'m>);
support::entity!(IfcPropertyDefinition: IfcRoot, [IfcDefinitionSelect]);

impl<'m> IfcPropertyDefinition<'m> {
    /// Inverse: `HasContext : SET [0:1] OF IfcRelDeclares FOR RelatedDefinitions`
    #[inline]
    pub fn has_context(&self) -> rt::Inverse<'m, IfcRelDeclares<'m>> {
        support::inverse(self, attr::IfcPropertyDefinition::HasContext)
    }

    /// Inverse: `HasAssociations : SET [0:?] OF IfcRelAssociates FOR RelatedObjects`
    #[inline]
    pub fn has_associations(&self) -> rt::Inverse<'m, IfcRelAssociates<'m>> {
        support::inverse(self, attr::IfcPropertyDefinition::HasAssociations)
    }
}

/// The entity `IfcPropertyDependencyRelationship`.
///
/// Supertypes: [IfcResourceLevelRelationship].
///
/// Attributes:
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
    /// A draft with the required attributes.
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

    /// `DependingProperty : IfcProperty`
    #[inline]
    pub fn depending_property(&self) -> Result<IfcProperty<'m>> {
        support::get(self, attr::IfcPropertyDependencyRelationship::DependingProperty)
    }

    /// `DependantProperty : IfcProperty`
    #[inline]
    pub fn dependant_property(&self) -> Result<IfcProperty<'m>> {
        support::get(self, attr::IfcPropertyDependencyRelationship::DependantProperty)
    }

    /// `Expression : OPTIONAL IfcText`
    #[inline]
    pub fn expression(&self) -> Result<Option<IfcText<'m>>> {
        support::get(self, attr::IfcPropertyDependencyRelationship::Expression)
    }

    /// Checks `IfcPropertyDependencyRelationship.NoSelfReference`.
    ///
    /// A property cannot depend on itself.
    #[inline]
    pub fn check_no_self_reference(&self) -> rt::Outcome {
        support::check(self, ifc_property_dependency_relationship_no_self_reference)
    }
}

/// A property cannot depend on itself.
pub(super) fn ifc_property_dependency_relationship_no_self_reference(
    this: &Maybe<IfcPropertyDependencyRelationship>,
) -> Logical {
    this.depending_property().not_same(this.dependant_property())
}

/// The entity `IfcPropertyEnumeratedValue`.
///
/// Supertypes: [IfcSimpleProperty], [IfcProperty], [IfcPropertyAbstraction].
///
/// Attributes:
/// 1. [IfcProperty::name] (required)
/// 2. [IfcProperty::description]
/// 3. [IfcPropertyEnumeratedValue::enumeration_values]
/// 4. [IfcPropertyEnumeratedValue::enumeration_reference]
///
/// Inverses of supertypes: [IfcProperty], [IfcPropertyAbstraction].
pub struct IfcPropertyEnumeratedValue<'m>(IfcSimpleProperty<'m>);
support::entity!(IfcPropertyEnumeratedValue: IfcSimpleProperty, [IfcProperty,
    IfcPropertyAbstraction]);
support::attributes!(IfcPropertyEnumeratedValue<'m>;
    ENUMERATION_VALUES: rt::List<'m, IfcValue<'m>> = EnumerationValues,
    ENUMERATION_REFERENCE: IfcPropertyEnumeration<'m> = EnumerationReference);

impl<'m> IfcPropertyEnumeratedValue<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(name: impl rt::Input<IfcIdentifier<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcProperty::Name, name.into_item())])
    }

    /// `EnumerationValues : OPTIONAL LIST [1:?] OF IfcValue`
    #[inline]
    pub fn enumeration_values(&self) -> Result<Option<rt::List<'m, IfcValue<'m>>>> {
        support::get(self, attr::IfcPropertyEnumeratedValue::EnumerationValues)
    }

    /// `EnumerationReference : OPTIONAL IfcPropertyEnumeration`
    #[inline]
    pub fn enumeration_reference(&self) -> Result<Option<IfcPropertyEnumeration<'m>>> {
        support::get(self, attr::IfcPropertyEnumeratedValue::EnumerationReference)
    }

    /// Checks `IfcPropertyEnumeratedValue.WR21`.
    ///
    /// Each value must be one of those in its enumeration.
    #[inline]
    pub fn check_wr21(&self) -> rt::Outcome {
        support::check(self, ifc_property_enumerated_value_wr21)
    }
}

/// Each value must be one of those in its enumeration.
pub(super) fn ifc_property_enumerated_value_wr21(
    this: &Maybe<IfcPropertyEnumeratedValue>,
) -> Logical {
    (!this.enumeration_reference().exists() || !this.enumeration_values().exists())
        .or(|| {
            ({
                let enumeration_values = eval::once();
                this.enumeration_values()
                    .count(|temp| {
                        temp
                            .is_in(
                                enumeration_values
                                    .get_or_init(|| {
                                        this.enumeration_reference().enumeration_values().gathered()
                                    }),
                            )
                    })
            })
                .equals(this.enumeration_values().sizeof())
        })
}

/// The entity `IfcPropertyEnumeration`.
///
/// Supertypes: [IfcPropertyAbstraction].
///
/// Attributes:
/// 1. [IfcPropertyEnumeration::name] (required)
/// 2. [IfcPropertyEnumeration::enumeration_values] (required)
/// 3. [IfcPropertyEnumeration::unit]
///
/// Inverses of supertypes: [IfcPropertyAbstraction].
///
/// Unique: `Name`.
pub struct IfcPropertyEnumeration<'m>(IfcPropertyAbstraction<'m>);
support::entity!(IfcPropertyEnumeration: IfcPropertyAbstraction, []);
support::attributes!(IfcPropertyEnumeration<'m>; NAME: IfcLabel<'m> = Name,
    ENUMERATION_VALUES: rt::List<'m, IfcValue<'m>> = EnumerationValues, UNIT: IfcUnit<'m> = Unit);

impl<'m> IfcPropertyEnumeration<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        name: impl rt::Input<IfcLabel<'m>>,
        enumeration_values: impl rt::Input<rt::List<'m, IfcValue<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcPropertyEnumeration::Name, name.into_item()),
            (
                attr::IfcPropertyEnumeration::EnumerationValues,
                enumeration_values.into_item(),
            ),
        ])
    }

    /// `Name : IfcLabel`
    #[inline]
    pub fn name(&self) -> Result<IfcLabel<'m>> {
        support::get(self, attr::IfcPropertyEnumeration::Name)
    }

    /// `EnumerationValues : LIST [1:?] OF UNIQUE IfcValue`
    #[inline]
    pub fn enumeration_values(&self) -> Result<rt::List<'m, IfcValue<'m>>> {
        support::get(self, attr::IfcPropertyEnumeration::EnumerationValues)
    }

    /// `Unit : OPTIONAL IfcUnit`
    #[inline]
    pub fn unit(&self) -> Result<Option<IfcUnit<'m>>> {
        support::get(self, attr::IfcPropertyEnumeration::Unit)
    }

    /// Checks `IfcPropertyEnumeration.WR01`.
    ///
    /// All its values must be of the same type.
    #[inline]
    pub fn check_wr01(&self) -> rt::Outcome {
        support::check(self, ifc_property_enumeration_wr01)
    }
}

/// All its values must be of the same type.
pub(super) fn ifc_property_enumeration_wr01(
    this: &Maybe<IfcPropertyEnumeration>,
) -> Logical {
    this.enumeration_values()
        .all(|temp| {
            this.enumeration_values().at(1).type_names().equals(temp.type_names())
        })
}

/// The entity `IfcPropertyListValue`.
///
/// Supertypes: [IfcSimpleProperty], [IfcProperty], [IfcPropertyAbstraction].
///
/// Attributes:
/// 1. [IfcProperty::name] (required)
/// 2. [IfcProperty::description]
/// 3. [IfcPropertyListValue::list_values]
/// 4. [IfcPropertyListValue::unit]
///
/// Inverses of supertypes: [IfcProperty], [IfcPropertyAbstraction].
pub struct IfcPropertyListValue<'m>(IfcSimpleProperty<'m>);
support::entity!(IfcPropertyListValue: IfcSimpleProperty, [IfcProperty, IfcPropertyAbstraction]);
support::attributes!(IfcPropertyListValue<'m>;
    LIST_VALUES: rt::List<'m, IfcValue<'m>> = ListValues, UNIT: IfcUnit<'m> = Unit);

impl<'m> IfcPropertyListValue<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(name: impl rt::Input<IfcIdentifier<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcProperty::Name, name.into_item())])
    }

    /// `ListValues : OPTIONAL LIST [1:?] OF IfcValue`
    #[inline]
    pub fn list_values(&self) -> Result<Option<rt::List<'m, IfcValue<'m>>>> {
        support::get(self, attr::IfcPropertyListValue::ListValues)
    }

    /// `Unit : OPTIONAL IfcUnit`
    #[inline]
    pub fn unit(&self) -> Result<Option<IfcUnit<'m>>> {
        support::get(self, attr::IfcPropertyListValue::Unit)
    }

    /// Checks `IfcPropertyListValue.WR31`.
    ///
    /// All its values must be of the same type.
    #[inline]
    pub fn check_wr31(&self) -> rt::Outcome {
        support::check(self, ifc_property_list_value_wr31)
    }
}

/// All its values must be of the same type.
pub(super) fn ifc_property_list_value_wr31(
    this: &Maybe<IfcPropertyListValue>,
) -> Logical {
    this.list_values()
        .all(|temp| this.list_values().at(1).type_names().equals(temp.type_names()))
}

/// The entity `IfcPropertyReferenceValue`.
///
/// Supertypes: [IfcSimpleProperty], [IfcProperty], [IfcPropertyAbstraction].
///
/// Attributes:
/// 1. [IfcProperty::name] (required)
/// 2. [IfcProperty::description]
/// 3. [IfcPropertyReferenceValue::usage_name]
/// 4. [IfcPropertyReferenceValue::property_reference]
///
/// Inverses of supertypes: [IfcProperty], [IfcPropertyAbstraction].
pub struct IfcPropertyReferenceValue<'m>(IfcSimpleProperty<'m>);
support::entity!(IfcPropertyReferenceValue: IfcSimpleProperty, [IfcProperty,
    IfcPropertyAbstraction]);
support::attributes!(IfcPropertyReferenceValue<'m>; USAGE_NAME: IfcText<'m> = UsageName,
    PROPERTY_REFERENCE: IfcObjectReferenceSelect<'m> = PropertyReference);

impl<'m> IfcPropertyReferenceValue<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(name: impl rt::Input<IfcIdentifier<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcProperty::Name, name.into_item())])
    }

    /// `UsageName : OPTIONAL IfcText`
    #[inline]
    pub fn usage_name(&self) -> Result<Option<IfcText<'m>>> {
        support::get(self, attr::IfcPropertyReferenceValue::UsageName)
    }

    /// `PropertyReference : OPTIONAL IfcObjectReferenceSelect`
    #[inline]
    pub fn property_reference(&self) -> Result<Option<IfcObjectReferenceSelect<'m>>> {
        support::get(self, attr::IfcPropertyReferenceValue::PropertyReference)
    }
}

/// The entity `IfcPropertySet`.
///
/// Supertypes: [IfcPropertySetDefinition], [IfcPropertyDefinition], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcPropertySet::has_properties] (required)
///
/// Inverses of supertypes: [IfcPropertySetDefinition], [IfcPropertyDefinition].
///
/// Unique: `GlobalId`.
pub struct IfcPropertySet<'m>(IfcPropertySetDefinition<'m>);
support::entity!(IfcPropertySet: IfcPropertySetDefinition, [IfcPropertyDefinition, IfcRoot]);
support::attributes!(IfcPropertySet<'m>;
    HAS_PROPERTIES: rt::List<'m, IfcProperty<'m>> = HasProperties);

impl<'m> IfcPropertySet<'m> {
    /// A draft with the required attributes.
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

    /// `HasProperties : SET [1:?] OF IfcProperty`
    #[inline]
    pub fn has_properties(&self) -> Result<rt::List<'m, IfcProperty<'m>>> {
        support::get(self, attr::IfcPropertySet::HasProperties)
    }

    /// Checks `IfcPropertySet.ExistsName`.
    ///
    /// It must have a Name.
    #[inline]
    pub fn check_exists_name(&self) -> rt::Outcome {
        support::check(self, ifc_property_set_exists_name)
    }

    /// Checks `IfcPropertySet.UniquePropertyNames`.
    ///
    /// No two of its properties can have the same name.
    #[inline]
    pub fn check_unique_property_names(&self) -> rt::Outcome {
        support::check(self, ifc_property_set_unique_property_names)
    }
}

/// It must have a Name.
pub(super) fn ifc_property_set_exists_name(this: &Maybe<IfcPropertySet>) -> Logical {
    Logical::from(this.name().exists())
}

/// No two of its properties can have the same name.
pub(super) fn ifc_property_set_unique_property_names(
    this: &Maybe<IfcPropertySet>,
) -> Logical {
    functions::ifc_unique_property_name(&this.has_properties())
}

/// The abstract entity `IfcPropertySetDefinition`.
///
/// Supertypes: [IfcPropertyDefinition], [IfcRoot].
///
/// Subtypes: [IfcPreDefinedPropertySet], [IfcPropertySet], [IfcQuantitySet].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
///
/// Inverses: [IfcPropertySetDefinition::defines_type], [IfcPropertySetDefinition::is_defined_by],
/// [IfcPropertySetDefinition::defines_occurrence].
///
/// Inverses of supertypes: [IfcPropertyDefinition].
///
/// Unique: `GlobalId`.
pub struct IfcPropertySetDefinition<'m>(IfcPropertyDefinition<'m>);
support::entity!(IfcPropertySetDefinition: IfcPropertyDefinition, [IfcRoot,
    IfcPropertySetDefinitionSelect]);

impl<'m> IfcPropertySetDefinition<'m> {
    /// Inverse: `DefinesType : SET [0:?] OF IfcTypeObject FOR HasPropertySets`
    #[inline]
    pub fn defines_type(&self) -> rt::Inverse<'m, IfcTypeObject<'m>> {
        support::inverse(self, attr::IfcPropertySetDefinition::DefinesType)
    }

    /// Inverse: `IsDefinedBy : SET [0:?] OF IfcRelDefinesByTemplate FOR RelatedPropertySets`
    #[inline]
    pub fn is_defined_by(&self) -> rt::Inverse<'m, IfcRelDefinesByTemplate<'m>> {
        support::inverse(self, attr::IfcPropertySetDefinition::IsDefinedBy)
    }

    /// Inverse: `DefinesOccurrence : SET [0:?] OF IfcRelDefinesByProperties FOR RelatingPropertyDefinition`
    #[inline]
    pub fn defines_occurrence(&self) -> rt::Inverse<'m, IfcRelDefinesByProperties<'m>> {
        support::inverse(self, attr::IfcPropertySetDefinition::DefinesOccurrence)
    }
}

/// The entity `IfcPropertySetTemplate`.
///
/// Supertypes: [IfcPropertyTemplateDefinition], [IfcPropertyDefinition], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcPropertySetTemplate::template_type]
/// 6. [IfcPropertySetTemplate::applicable_entity]
/// 7. [IfcPropertySetTemplate::has_property_templates] (required)
///
/// Inverses: [IfcPropertySetTemplate::defines].
///
/// Inverses of supertypes: [IfcPropertyDefinition].
///
/// Unique: `GlobalId`.
pub struct IfcPropertySetTemplate<'m>(IfcPropertyTemplateDefinition<'m>);
support::entity!(IfcPropertySetTemplate: IfcPropertyTemplateDefinition, [IfcPropertyDefinition,
    IfcRoot]);
support::attributes!(IfcPropertySetTemplate<'m>;
    TEMPLATE_TYPE: IfcPropertySetTemplateTypeEnum = TemplateType,
    APPLICABLE_ENTITY: IfcIdentifier<'m> = ApplicableEntity,
    HAS_PROPERTY_TEMPLATES: rt::List<'m, IfcPropertyTemplate<'m>> = HasPropertyTemplates);

impl<'m> IfcPropertySetTemplate<'m> {
    /// A draft with the required attributes.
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

    /// `TemplateType : OPTIONAL IfcPropertySetTemplateTypeEnum`
    #[inline]
    pub fn template_type(&self) -> Result<Option<IfcPropertySetTemplateTypeEnum>> {
        support::get(self, attr::IfcPropertySetTemplate::TemplateType)
    }

    /// `ApplicableEntity : OPTIONAL IfcIdentifier`
    #[inline]
    pub fn applicable_entity(&self) -> Result<Option<IfcIdentifier<'m>>> {
        support::get(self, attr::IfcPropertySetTemplate::ApplicableEntity)
    }

    /// `HasPropertyTemplates : SET [1:?] OF IfcPropertyTemplate`
    #[inline]
    pub fn has_property_templates(
        &self,
    ) -> Result<rt::List<'m, IfcPropertyTemplate<'m>>> {
        support::get(self, attr::IfcPropertySetTemplate::HasPropertyTemplates)
    }

    /// Inverse: `Defines : SET [0:?] OF IfcRelDefinesByTemplate FOR RelatingTemplate`
    #[inline]
    pub fn defines(&self) -> rt::Inverse<'m, IfcRelDefinesByTemplate<'m>> {
        support::inverse(self, attr::IfcPropertySetTemplate::Defines)
    }

    /// Checks `IfcPropertySetTemplate.ExistsName`.
    ///
    /// It must have a Name.
    #[inline]
    pub fn check_exists_name(&self) -> rt::Outcome {
        support::check(self, ifc_property_set_template_exists_name)
    }

    /// Checks `IfcPropertySetTemplate.UniquePropertyNames`.
    ///
    /// No two of its property templates can have the same name.
    #[inline]
    pub fn check_unique_property_names(&self) -> rt::Outcome {
        support::check(self, ifc_property_set_template_unique_property_names)
    }
}

/// It must have a Name.
pub(super) fn ifc_property_set_template_exists_name(
    this: &Maybe<IfcPropertySetTemplate>,
) -> Logical {
    Logical::from(this.name().exists())
}

/// No two of its property templates can have the same name.
pub(super) fn ifc_property_set_template_unique_property_names(
    this: &Maybe<IfcPropertySetTemplate>,
) -> Logical {
    functions::ifc_unique_property_template_names(&this.has_property_templates())
}

/// The entity `IfcPropertySingleValue`.
///
/// Supertypes: [IfcSimpleProperty], [IfcProperty], [IfcPropertyAbstraction].
///
/// Attributes:
/// 1. [IfcProperty::name] (required)
/// 2. [IfcProperty::description]
/// 3. [IfcPropertySingleValue::nominal_value]
/// 4. [IfcPropertySingleValue::unit]
///
/// Inverses of supertypes: [IfcProperty], [IfcPropertyAbstraction].
pub struct IfcPropertySingleValue<'m>(IfcSimpleProperty<'m>);
support::entity!(IfcPropertySingleValue: IfcSimpleProperty, [IfcProperty, IfcPropertyAbstraction]);
support::attributes!(IfcPropertySingleValue<'m>; NOMINAL_VALUE: IfcValue<'m> = NominalValue,
    UNIT: IfcUnit<'m> = Unit);

impl<'m> IfcPropertySingleValue<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(name: impl rt::Input<IfcIdentifier<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcProperty::Name, name.into_item())])
    }

    /// `NominalValue : OPTIONAL IfcValue`
    #[inline]
    pub fn nominal_value(&self) -> Result<Option<IfcValue<'m>>> {
        support::get(self, attr::IfcPropertySingleValue::NominalValue)
    }

    /// `Unit : OPTIONAL IfcUnit`
    #[inline]
    pub fn unit(&self) -> Result<Option<IfcUnit<'m>>> {
        support::get(self, attr::IfcPropertySingleValue::Unit)
    }
}

/// The entity `IfcPropertyTableValue`.
///
/// Supertypes: [IfcSimpleProperty], [IfcProperty], [IfcPropertyAbstraction].
///
/// Attributes:
/// 1. [IfcProperty::name] (required)
/// 2. [IfcProperty::description]
/// 3. [IfcPropertyTableValue::defining_values]
/// 4. [IfcPropertyTableValue::defined_values]
/// 5. [IfcPropertyTableValue::expression]
/// 6. [IfcPropertyTableValue::defining_unit]
/// 7. [IfcPropertyTableValue::defined_unit]
/// 8. [IfcPropertyTableValue::curve_interpolation]
///
/// Inverses of supertypes: [IfcProperty], [IfcPropertyAbstraction].
pub struct IfcPropertyTableValue<'m>(IfcSimpleProperty<'m>);
support::entity!(IfcPropertyTableValue: IfcSimpleProperty, [IfcProperty, IfcPropertyAbstraction]);
support::attributes!(IfcPropertyTableValue<'m>;
    DEFINING_VALUES: rt::List<'m, IfcValue<'m>> = DefiningValues,
    DEFINED_VALUES: rt::List<'m, IfcValue<'m>> = DefinedValues,
    EXPRESSION: IfcText<'m> = Expression, DEFINING_UNIT: IfcUnit<'m> = DefiningUnit,
    DEFINED_UNIT: IfcUnit<'m> = DefinedUnit,
    CURVE_INTERPOLATION: IfcCurveInterpolationEnum = CurveInterpolation);

impl<'m> IfcPropertyTableValue<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(name: impl rt::Input<IfcIdentifier<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcProperty::Name, name.into_item())])
    }

    /// `DefiningValues : OPTIONAL LIST [1:?] OF UNIQUE IfcValue`
    #[inline]
    pub fn defining_values(&self) -> Result<Option<rt::List<'m, IfcValue<'m>>>> {
        support::get(self, attr::IfcPropertyTableValue::DefiningValues)
    }

    /// `DefinedValues : OPTIONAL LIST [1:?] OF IfcValue`
    #[inline]
    pub fn defined_values(&self) -> Result<Option<rt::List<'m, IfcValue<'m>>>> {
        support::get(self, attr::IfcPropertyTableValue::DefinedValues)
    }

    /// `Expression : OPTIONAL IfcText`
    #[inline]
    pub fn expression(&self) -> Result<Option<IfcText<'m>>> {
        support::get(self, attr::IfcPropertyTableValue::Expression)
    }

    /// `DefiningUnit : OPTIONAL IfcUnit`
    #[inline]
    pub fn defining_unit(&self) -> Result<Option<IfcUnit<'m>>> {
        support::get(self, attr::IfcPropertyTableValue::DefiningUnit)
    }

    /// `DefinedUnit : OPTIONAL IfcUnit`
    #[inline]
    pub fn defined_unit(&self) -> Result<Option<IfcUnit<'m>>> {
        support::get(self, attr::IfcPropertyTableValue::DefinedUnit)
    }

    /// `CurveInterpolation : OPTIONAL IfcCurveInterpolationEnum`
    #[inline]
    pub fn curve_interpolation(&self) -> Result<Option<IfcCurveInterpolationEnum>> {
        support::get(self, attr::IfcPropertyTableValue::CurveInterpolation)
    }

    /// Checks `IfcPropertyTableValue.WR21`.
    ///
    /// There must be one defined value for each defining value.
    #[inline]
    pub fn check_wr21(&self) -> rt::Outcome {
        support::check(self, ifc_property_table_value_wr21)
    }

    /// Checks `IfcPropertyTableValue.WR22`.
    ///
    /// All defining values must be of the same type.
    #[inline]
    pub fn check_wr22(&self) -> rt::Outcome {
        support::check(self, ifc_property_table_value_wr22)
    }

    /// Checks `IfcPropertyTableValue.WR23`.
    ///
    /// All defined values must be of the same type.
    #[inline]
    pub fn check_wr23(&self) -> rt::Outcome {
        support::check(self, ifc_property_table_value_wr23)
    }
}

/// There must be one defined value for each defining value.
pub(super) fn ifc_property_table_value_wr21(
    this: &Maybe<IfcPropertyTableValue>,
) -> Logical {
    (!this.defining_values().exists() && !this.defined_values().exists())
        | this.defining_values().sizeof().equals(this.defined_values().sizeof())
}

/// All defining values must be of the same type.
pub(super) fn ifc_property_table_value_wr22(
    this: &Maybe<IfcPropertyTableValue>,
) -> Logical {
    (!this.defining_values().exists())
        .or(|| {
            this
                .defining_values()
                .none(|temp| {
                    temp.type_names().differs(this.defining_values().at(1).type_names())
                })
        })
}

/// All defined values must be of the same type.
pub(super) fn ifc_property_table_value_wr23(
    this: &Maybe<IfcPropertyTableValue>,
) -> Logical {
    (!this.defined_values().exists())
        .or(|| {
            this
                .defined_values()
                .none(|temp| {
                    temp.type_names().differs(this.defined_values().at(1).type_names())
                })
        })
}

/// The abstract entity `IfcPropertyTemplate`.
///
/// Supertypes: [IfcPropertyTemplateDefinition], [IfcPropertyDefinition], [IfcRoot].
///
/// Subtypes: [IfcComplexPropertyTemplate], [IfcSimplePropertyTemplate].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
///
/// Inverses: [IfcPropertyTemplate::part_of_complex_template],
/// [IfcPropertyTemplate::part_of_pset_template].
///
/// Inverses of supertypes: [IfcPropertyDefinition].
///
/// Unique: `GlobalId`.
pub struct IfcPropertyTemplate<'m>(IfcPropertyTemplateDefinition<'m>);
support::entity!(IfcPropertyTemplate: IfcPropertyTemplateDefinition, [IfcPropertyDefinition,
    IfcRoot]);

impl<'m> IfcPropertyTemplate<'m> {
    /// Inverse: `PartOfComplexTemplate : SET [0:?] OF IfcComplexPropertyTemplate FOR HasPropertyTemplates`
    #[inline]
    pub fn part_of_complex_template(
        &self,
    ) -> rt::Inverse<'m, IfcComplexPropertyTemplate<'m>> {
        support::inverse(self, attr::IfcPropertyTemplate::PartOfComplexTemplate)
    }

    /// Inverse: `PartOfPsetTemplate : SET [0:?] OF IfcPropertySetTemplate FOR HasPropertyTemplates`
    #[inline]
    pub fn part_of_pset_template(&self) -> rt::Inverse<'m, IfcPropertySetTemplate<'m>> {
        support::inverse(self, attr::IfcPropertyTemplate::PartOfPsetTemplate)
    }
}

/// The abstract entity `IfcPropertyTemplateDefinition`.
///
/// Supertypes: [IfcPropertyDefinition], [IfcRoot].
///
/// Subtypes: [IfcPropertySetTemplate], [IfcPropertyTemplate].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
///
/// Inverses of supertypes: [IfcPropertyDefinition].
///
/// Unique: `GlobalId`.
pub struct IfcPropertyTemplateDefinition<'m>(IfcPropertyDefinition<'m>);
support::entity!(IfcPropertyTemplateDefinition: IfcPropertyDefinition, [IfcRoot]);

/// The entity `IfcProtectiveDevice`.
///
/// Supertypes: [IfcFlowController], [IfcDistributionFlowElement], [IfcDistributionElement],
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
/// 9. [IfcProtectiveDevice::predefined_type]
///
/// Inverses of supertypes: [IfcDistributionFlowElement], [IfcDistributionElement], [IfcElement],
/// [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcProduct], [IfcObject].
pub struct IfcProtectiveDevice<'m>(IfcFlowController<'m>);
support::entity!(IfcProtectiveDevice: IfcFlowController, [IfcDistributionFlowElement,
    IfcDistributionElement, IfcElement, IfcProduct, IfcObject, IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcProtectiveDevice<'m>;
    PREDEFINED_TYPE: IfcProtectiveDeviceTypeEnum = PredefinedType);

impl<'m> IfcProtectiveDevice<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// `PredefinedType : OPTIONAL IfcProtectiveDeviceTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcProtectiveDeviceTypeEnum>> {
        support::get(self, attr::IfcProtectiveDevice::PredefinedType)
    }

    /// Checks `IfcProtectiveDevice.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_protective_device_correct_predefined_type)
    }

    /// Checks `IfcProtectiveDevice.CorrectTypeAssigned`.
    ///
    /// If it has a type, that must be an IfcProtectiveDeviceType.
    #[inline]
    pub fn check_correct_type_assigned(&self) -> rt::Outcome {
        support::check(self, ifc_protective_device_correct_type_assigned)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
pub(super) fn ifc_protective_device_correct_predefined_type(
    this: &Maybe<IfcProtectiveDevice>,
) -> Logical {
    !this.predefined_type().exists()
        | this.predefined_type().differs(IfcProtectiveDeviceTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcProtectiveDeviceTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// If it has a type, that must be an IfcProtectiveDeviceType.
pub(super) fn ifc_protective_device_correct_type_assigned(
    this: &Maybe<IfcProtectiveDevice>,
) -> Logical {
    this.is_typed_by()
        .sizeof()
        .equals(0)
        .or(|| {
            this.is_typed_by().at(1).relating_type().is(entity::IfcProtectiveDeviceType)
        })
}

/// The entity `IfcProtectiveDeviceTrippingUnit`.
///
/// Supertypes: [IfcDistributionControlElement], [IfcDistributionElement], [IfcElement], [IfcProduct],
/// [IfcObject], [IfcObjectDefinition], [IfcRoot].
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
/// 9. [IfcProtectiveDeviceTrippingUnit::predefined_type]
///
/// Inverses of supertypes: [IfcDistributionControlElement], [IfcDistributionElement], [IfcElement],
/// [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcProduct], [IfcObject].
pub struct IfcProtectiveDeviceTrippingUnit<'m>(IfcDistributionControlElement<'m>);
support::entity!(IfcProtectiveDeviceTrippingUnit: IfcDistributionControlElement,
    [IfcDistributionElement, IfcElement, IfcProduct, IfcObject, IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcProtectiveDeviceTrippingUnit<'m>;
    PREDEFINED_TYPE: IfcProtectiveDeviceTrippingUnitTypeEnum = PredefinedType);

impl<'m> IfcProtectiveDeviceTrippingUnit<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// `PredefinedType : OPTIONAL IfcProtectiveDeviceTrippingUnitTypeEnum`
    #[inline]
    pub fn predefined_type(
        &self,
    ) -> Result<Option<IfcProtectiveDeviceTrippingUnitTypeEnum>> {
        support::get(self, attr::IfcProtectiveDeviceTrippingUnit::PredefinedType)
    }

    /// Checks `IfcProtectiveDeviceTrippingUnit.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_protective_device_tripping_unit_correct_predefined_type)
    }

    /// Checks `IfcProtectiveDeviceTrippingUnit.CorrectTypeAssigned`.
    ///
    /// If it has a type, that must be an IfcProtectiveDeviceTrippingUnitType.
    #[inline]
    pub fn check_correct_type_assigned(&self) -> rt::Outcome {
        support::check(self, ifc_protective_device_tripping_unit_correct_type_assigned)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
pub(super) fn ifc_protective_device_tripping_unit_correct_predefined_type(
    this: &Maybe<IfcProtectiveDeviceTrippingUnit>,
) -> Logical {
    !this.predefined_type().exists()
        | this
            .predefined_type()
            .differs(IfcProtectiveDeviceTrippingUnitTypeEnum::Userdefined)
        | (this
            .predefined_type()
            .equals(IfcProtectiveDeviceTrippingUnitTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// If it has a type, that must be an IfcProtectiveDeviceTrippingUnitType.
pub(super) fn ifc_protective_device_tripping_unit_correct_type_assigned(
    this: &Maybe<IfcProtectiveDeviceTrippingUnit>,
) -> Logical {
    this.is_typed_by()
        .sizeof()
        .equals(0)
        .or(|| {
            this
                .is_typed_by()
                .at(1)
                .relating_type()
                .is(entity::IfcProtectiveDeviceTrippingUnitType)
        })
}

/// The entity `IfcProtectiveDeviceTrippingUnitType`.
///
/// Supertypes: [IfcDistributionControlElementType], [IfcDistributionElementType], [IfcElementType],
/// [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition], [IfcRoot].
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
/// 10. [IfcProtectiveDeviceTrippingUnitType::predefined_type] (required)
///
/// Inverses of supertypes: [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcProtectiveDeviceTrippingUnitType<'m>(
    IfcDistributionControlElementType<'m>,
);
support::entity!(IfcProtectiveDeviceTrippingUnitType: IfcDistributionControlElementType,
    [IfcDistributionElementType, IfcElementType, IfcTypeProduct, IfcTypeObject,
    IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcProtectiveDeviceTrippingUnitType<'m>;
    PREDEFINED_TYPE: IfcProtectiveDeviceTrippingUnitTypeEnum = PredefinedType);

impl<'m> IfcProtectiveDeviceTrippingUnitType<'m> {
    /// A draft with the required attributes.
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

    /// `PredefinedType : IfcProtectiveDeviceTrippingUnitTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcProtectiveDeviceTrippingUnitTypeEnum> {
        support::get(self, attr::IfcProtectiveDeviceTrippingUnitType::PredefinedType)
    }

    /// Checks `IfcProtectiveDeviceTrippingUnitType.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(
            self,
            ifc_protective_device_tripping_unit_type_correct_predefined_type,
        )
    }
}

/// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
pub(super) fn ifc_protective_device_tripping_unit_type_correct_predefined_type(
    this: &Maybe<IfcProtectiveDeviceTrippingUnitType>,
) -> Logical {
    this.predefined_type().differs(IfcProtectiveDeviceTrippingUnitTypeEnum::Userdefined)
        | (this
            .predefined_type()
            .equals(IfcProtectiveDeviceTrippingUnitTypeEnum::Userdefined)
            & this.element_type().exists())
}

/// The entity `IfcProtectiveDeviceType`.
///
/// Supertypes: [IfcFlowControllerType], [IfcDistributionFlowElementType],
/// [IfcDistributionElementType], [IfcElementType], [IfcTypeProduct], [IfcTypeObject],
/// [IfcObjectDefinition], [IfcRoot].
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
/// 10. [IfcProtectiveDeviceType::predefined_type] (required)
///
/// Inverses of supertypes: [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcProtectiveDeviceType<'m>(IfcFlowControllerType<'m>);
support::entity!(IfcProtectiveDeviceType: IfcFlowControllerType, [IfcDistributionFlowElementType,
    IfcDistributionElementType, IfcElementType, IfcTypeProduct, IfcTypeObject, IfcObjectDefinition,
    IfcRoot]);
support::attributes!(IfcProtectiveDeviceType<'m>;
    PREDEFINED_TYPE: IfcProtectiveDeviceTypeEnum = PredefinedType);

impl<'m> IfcProtectiveDeviceType<'m> {
    /// A draft with the required attributes.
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

    /// `PredefinedType : IfcProtectiveDeviceTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcProtectiveDeviceTypeEnum> {
        support::get(self, attr::IfcProtectiveDeviceType::PredefinedType)
    }

    /// Checks `IfcProtectiveDeviceType.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_protective_device_type_correct_predefined_type)
    }
}

/// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
pub(super) fn ifc_protective_device_type_correct_predefined_type(
    this: &Maybe<IfcProtectiveDeviceType>,
) -> Logical {
    this.predefined_type().differs(IfcProtectiveDeviceTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcProtectiveDeviceTypeEnum::Userdefined)
            & this.element_type().exists())
}

/// The entity `IfcProxy`.
///
/// Supertypes: [IfcProduct], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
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
/// Inverses of supertypes: [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcProduct], [IfcObject].
pub struct IfcProxy<'m>(IfcProduct<'m>);
support::entity!(IfcProxy: IfcProduct, [IfcObject, IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcProxy<'m>; PROXY_TYPE: IfcObjectTypeEnum = ProxyType,
    TAG: IfcLabel<'m> = Tag);

impl<'m> IfcProxy<'m> {
    /// A draft with the required attributes.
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

    /// `ProxyType : IfcObjectTypeEnum`
    #[inline]
    pub fn proxy_type(&self) -> Result<IfcObjectTypeEnum> {
        support::get(self, attr::IfcProxy::ProxyType)
    }

    /// `Tag : OPTIONAL IfcLabel`
    #[inline]
    pub fn tag(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcProxy::Tag)
    }

    /// Checks `IfcProxy.WR1`.
    ///
    /// It must have a Name.
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check(self, ifc_proxy_wr1)
    }
}

/// It must have a Name.
pub(super) fn ifc_proxy_wr1(this: &Maybe<IfcProxy>) -> Logical {
    Logical::from(this.name().exists())
}

/// The entity `IfcPump`.
///
/// Supertypes: [IfcFlowMovingDevice], [IfcDistributionFlowElement], [IfcDistributionElement],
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
/// 9. [IfcPump::predefined_type]
///
/// Inverses of supertypes: [IfcDistributionFlowElement], [IfcDistributionElement], [IfcElement],
/// [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcProduct], [IfcObject].
pub struct IfcPump<'m>(IfcFlowMovingDevice<'m>);
support::entity!(IfcPump: IfcFlowMovingDevice, [IfcDistributionFlowElement, IfcDistributionElement,
    IfcElement, IfcProduct, IfcObject, IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcPump<'m>; PREDEFINED_TYPE: IfcPumpTypeEnum = PredefinedType);

impl<'m> IfcPump<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// `PredefinedType : OPTIONAL IfcPumpTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcPumpTypeEnum>> {
        support::get(self, attr::IfcPump::PredefinedType)
    }

    /// Checks `IfcPump.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_pump_correct_predefined_type)
    }

    /// Checks `IfcPump.CorrectTypeAssigned`.
    ///
    /// If it has a type, that must be an IfcPumpType.
    #[inline]
    pub fn check_correct_type_assigned(&self) -> rt::Outcome {
        support::check(self, ifc_pump_correct_type_assigned)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
pub(super) fn ifc_pump_correct_predefined_type(this: &Maybe<IfcPump>) -> Logical {
    !this.predefined_type().exists()
        | this.predefined_type().differs(IfcPumpTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcPumpTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// If it has a type, that must be an IfcPumpType.
pub(super) fn ifc_pump_correct_type_assigned(this: &Maybe<IfcPump>) -> Logical {
    this.is_typed_by()
        .sizeof()
        .equals(0)
        .or(|| this.is_typed_by().at(1).relating_type().is(entity::IfcPumpType))
}

/// The entity `IfcPumpType`.
///
/// Supertypes: [IfcFlowMovingDeviceType], [IfcDistributionFlowElementType],
/// [IfcDistributionElementType], [IfcElementType], [IfcTypeProduct], [IfcTypeObject],
/// [IfcObjectDefinition], [IfcRoot].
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
/// 10. [IfcPumpType::predefined_type] (required)
///
/// Inverses of supertypes: [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcPumpType<'m>(IfcFlowMovingDeviceType<'m>);
support::entity!(IfcPumpType: IfcFlowMovingDeviceType, [IfcDistributionFlowElementType,
    IfcDistributionElementType, IfcElementType, IfcTypeProduct, IfcTypeObject, IfcObjectDefinition,
    IfcRoot]);
support::attributes!(IfcPumpType<'m>; PREDEFINED_TYPE: IfcPumpTypeEnum = PredefinedType);

impl<'m> IfcPumpType<'m> {
    /// A draft with the required attributes.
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

    /// `PredefinedType : IfcPumpTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcPumpTypeEnum> {
        support::get(self, attr::IfcPumpType::PredefinedType)
    }

    /// Checks `IfcPumpType.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_pump_type_correct_predefined_type)
    }
}

/// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
pub(super) fn ifc_pump_type_correct_predefined_type(
    this: &Maybe<IfcPumpType>,
) -> Logical {
    this.predefined_type().differs(IfcPumpTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcPumpTypeEnum::Userdefined)
            & this.element_type().exists())
}

/// The entity `IfcQuantityArea`.
///
/// Supertypes: [IfcPhysicalSimpleQuantity], [IfcPhysicalQuantity].
///
/// Attributes:
/// 1. [IfcPhysicalQuantity::name] (required)
/// 2. [IfcPhysicalQuantity::description]
/// 3. [IfcPhysicalSimpleQuantity::unit]
/// 4. [IfcQuantityArea::area_value] (required)
/// 5. [IfcQuantityArea::formula]
///
/// Inverses of supertypes: [IfcPhysicalQuantity].
pub struct IfcQuantityArea<'m>(IfcPhysicalSimpleQuantity<'m>);
support::entity!(IfcQuantityArea: IfcPhysicalSimpleQuantity, [IfcPhysicalQuantity]);
support::attributes!(IfcQuantityArea<'m>; AREA_VALUE: IfcAreaMeasure = AreaValue,
    FORMULA: IfcLabel<'m> = Formula);

impl<'m> IfcQuantityArea<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        name: impl rt::Input<IfcLabel<'m>>,
        area_value: impl rt::Input<IfcAreaMeasure>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcPhysicalQuantity::Name, name.into_item()),
            (attr::IfcQuantityArea::AreaValue, area_value.into_item()),
        ])
    }

    /// `AreaValue : IfcAreaMeasure`
    #[inline]
    pub fn area_value(&self) -> Result<IfcAreaMeasure> {
        support::get(self, attr::IfcQuantityArea::AreaValue)
    }

    /// `Formula : OPTIONAL IfcLabel`
    #[inline]
    pub fn formula(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcQuantityArea::Formula)
    }

    /// Checks `IfcQuantityArea.WR21`.
    ///
    /// The unit must be one of area.
    #[inline]
    pub fn check_wr21(&self) -> rt::Outcome {
        support::check(self, ifc_quantity_area_wr21)
    }

    /// Checks `IfcQuantityArea.WR22`.
    ///
    /// An area cannot be negative.
    #[inline]
    pub fn check_wr22(&self) -> rt::Outcome {
        support::check(self, ifc_quantity_area_wr22)
    }
}

/// The unit must be one of area.
pub(super) fn ifc_quantity_area_wr21(this: &Maybe<IfcQuantityArea>) -> Logical {
    !this.unit().exists() | this.unit().unit_type().equals(IfcUnitEnum::Areaunit)
}

/// An area cannot be negative.
pub(super) fn ifc_quantity_area_wr22(this: &Maybe<IfcQuantityArea>) -> Logical {
    this.area_value().at_least(0.0)
}

/// The entity `IfcQuantityCount`.
///
/// Supertypes: [IfcPhysicalSimpleQuantity], [IfcPhysicalQuantity].
///
/// Attributes:
/// 1. [IfcPhysicalQuantity::name] (required)
/// 2. [IfcPhysicalQuantity::description]
/// 3. [IfcPhysicalSimpleQuantity::unit]
/// 4. [IfcQuantityCount::count_value] (required)
/// 5. [IfcQuantityCount::formula]
///
/// Inverses of supertypes: [IfcPhysicalQuantity].
pub struct IfcQuantityCount<'m>(IfcPhysicalSimpleQuantity<'m>);
support::entity!(IfcQuantityCount: IfcPhysicalSimpleQuantity, [IfcPhysicalQuantity]);
support::attributes!(IfcQuantityCount<'m>; COUNT_VALUE: IfcCountMeasure = CountValue,
    FORMULA: IfcLabel<'m> = Formula);

impl<'m> IfcQuantityCount<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        name: impl rt::Input<IfcLabel<'m>>,
        count_value: impl rt::Input<IfcCountMeasure>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcPhysicalQuantity::Name, name.into_item()),
            (attr::IfcQuantityCount::CountValue, count_value.into_item()),
        ])
    }

    /// `CountValue : IfcCountMeasure`
    #[inline]
    pub fn count_value(&self) -> Result<IfcCountMeasure> {
        support::get(self, attr::IfcQuantityCount::CountValue)
    }

    /// `Formula : OPTIONAL IfcLabel`
    #[inline]
    pub fn formula(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcQuantityCount::Formula)
    }

    /// Checks `IfcQuantityCount.WR21`.
    ///
    /// A count cannot be negative.
    #[inline]
    pub fn check_wr21(&self) -> rt::Outcome {
        support::check(self, ifc_quantity_count_wr21)
    }
}

/// A count cannot be negative.
pub(super) fn ifc_quantity_count_wr21(this: &Maybe<IfcQuantityCount>) -> Logical {
    this.count_value().at_least(0.0)
}

/// The entity `IfcQuantityLength`.
///
/// Supertypes: [IfcPhysicalSimpleQuantity], [IfcPhysicalQuantity].
///
/// Attributes:
/// 1. [IfcPhysicalQuantity::name] (required)
/// 2. [IfcPhysicalQuantity::description]
/// 3. [IfcPhysicalSimpleQuantity::unit]
/// 4. [IfcQuantityLength::length_value] (required)
/// 5. [IfcQuantityLength::formula]
///
/// Inverses of supertypes: [IfcPhysicalQuantity].
pub struct IfcQuantityLength<'m>(IfcPhysicalSimpleQuantity<'m>);
support::entity!(IfcQuantityLength: IfcPhysicalSimpleQuantity, [IfcPhysicalQuantity]);
support::attributes!(IfcQuantityLength<'m>; LENGTH_VALUE: IfcLengthMeasure = LengthValue,
    FORMULA: IfcLabel<'m> = Formula);

impl<'m> IfcQuantityLength<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        name: impl rt::Input<IfcLabel<'m>>,
        length_value: impl rt::Input<IfcLengthMeasure>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcPhysicalQuantity::Name, name.into_item()),
            (attr::IfcQuantityLength::LengthValue, length_value.into_item()),
        ])
    }

    /// `LengthValue : IfcLengthMeasure`
    #[inline]
    pub fn length_value(&self) -> Result<IfcLengthMeasure> {
        support::get(self, attr::IfcQuantityLength::LengthValue)
    }

    /// `Formula : OPTIONAL IfcLabel`
    #[inline]
    pub fn formula(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcQuantityLength::Formula)
    }

    /// Checks `IfcQuantityLength.WR21`.
    ///
    /// The unit must be one of length.
    #[inline]
    pub fn check_wr21(&self) -> rt::Outcome {
        support::check(self, ifc_quantity_length_wr21)
    }

    /// Checks `IfcQuantityLength.WR22`.
    ///
    /// A length cannot be negative.
    #[inline]
    pub fn check_wr22(&self) -> rt::Outcome {
        support::check(self, ifc_quantity_length_wr22)
    }
}

/// The unit must be one of length.
pub(super) fn ifc_quantity_length_wr21(this: &Maybe<IfcQuantityLength>) -> Logical {
    !this.unit().exists() | this.unit().unit_type().equals(IfcUnitEnum::Lengthunit)
}

/// A length cannot be negative.
pub(super) fn ifc_quantity_length_wr22(this: &Maybe<IfcQuantityLength>) -> Logical {
    this.length_value().at_least(0.0)
}

/// The abstract entity `IfcQuantitySet`.
///
/// Supertypes: [IfcPropertySetDefinition], [IfcPropertyDefinition], [IfcRoot].
///
/// Subtypes: [IfcElementQuantity].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
///
/// Inverses of supertypes: [IfcPropertySetDefinition], [IfcPropertyDefinition].
///
/// Unique: `GlobalId`.
pub struct IfcQuantitySet<'m>(IfcPropertySetDefinition<'m>);
support::entity!(IfcQuantitySet: IfcPropertySetDefinition, [IfcPropertyDefinition, IfcRoot]);

/// The entity `IfcQuantityTime`.
///
/// Supertypes: [IfcPhysicalSimpleQuantity], [IfcPhysicalQuantity].
///
/// Attributes:
/// 1. [IfcPhysicalQuantity::name] (required)
/// 2. [IfcPhysicalQuantity::description]
/// 3. [IfcPhysicalSimpleQuantity::unit]
/// 4. [IfcQuantityTime::time_value] (required)
/// 5. [IfcQuantityTime::formula]
///
/// Inverses of supertypes: [IfcPhysicalQuantity].
pub struct IfcQuantityTime<'m>(IfcPhysicalSimpleQuantity<'m>);
support::entity!(IfcQuantityTime: IfcPhysicalSimpleQuantity, [IfcPhysicalQuantity]);
support::attributes!(IfcQuantityTime<'m>; TIME_VALUE: IfcTimeMeasure = TimeValue,
    FORMULA: IfcLabel<'m> = Formula);

impl<'m> IfcQuantityTime<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        name: impl rt::Input<IfcLabel<'m>>,
        time_value: impl rt::Input<IfcTimeMeasure>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcPhysicalQuantity::Name, name.into_item()),
            (attr::IfcQuantityTime::TimeValue, time_value.into_item()),
        ])
    }

    /// `TimeValue : IfcTimeMeasure`
    #[inline]
    pub fn time_value(&self) -> Result<IfcTimeMeasure> {
        support::get(self, attr::IfcQuantityTime::TimeValue)
    }

    /// `Formula : OPTIONAL IfcLabel`
    #[inline]
    pub fn formula(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcQuantityTime::Formula)
    }

    /// Checks `IfcQuantityTime.WR21`.
    ///
    /// The unit must be one of time.
    #[inline]
    pub fn check_wr21(&self) -> rt::Outcome {
        support::check(self, ifc_quantity_time_wr21)
    }

    /// Checks `IfcQuantityTime.WR22`.
    ///
    /// A time cannot be negative.
    #[inline]
    pub fn check_wr22(&self) -> rt::Outcome {
        support::check(self, ifc_quantity_time_wr22)
    }
}

/// The unit must be one of time.
pub(super) fn ifc_quantity_time_wr21(this: &Maybe<IfcQuantityTime>) -> Logical {
    !this.unit().exists() | this.unit().unit_type().equals(IfcUnitEnum::Timeunit)
}

/// A time cannot be negative.
pub(super) fn ifc_quantity_time_wr22(this: &Maybe<IfcQuantityTime>) -> Logical {
    this.time_value().at_least(0.0)
}

/// The entity `IfcQuantityVolume`.
///
/// Supertypes: [IfcPhysicalSimpleQuantity], [IfcPhysicalQuantity].
///
/// Attributes:
/// 1. [IfcPhysicalQuantity::name] (required)
/// 2. [IfcPhysicalQuantity::description]
/// 3. [IfcPhysicalSimpleQuantity::unit]
/// 4. [IfcQuantityVolume::volume_value] (required)
/// 5. [IfcQuantityVolume::formula]
///
/// Inverses of supertypes: [IfcPhysicalQuantity].
pub struct IfcQuantityVolume<'m>(IfcPhysicalSimpleQuantity<'m>);
support::entity!(IfcQuantityVolume: IfcPhysicalSimpleQuantity, [IfcPhysicalQuantity]);
support::attributes!(IfcQuantityVolume<'m>; VOLUME_VALUE: IfcVolumeMeasure = VolumeValue,
    FORMULA: IfcLabel<'m> = Formula);

impl<'m> IfcQuantityVolume<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        name: impl rt::Input<IfcLabel<'m>>,
        volume_value: impl rt::Input<IfcVolumeMeasure>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcPhysicalQuantity::Name, name.into_item()),
            (attr::IfcQuantityVolume::VolumeValue, volume_value.into_item()),
        ])
    }

    /// `VolumeValue : IfcVolumeMeasure`
    #[inline]
    pub fn volume_value(&self) -> Result<IfcVolumeMeasure> {
        support::get(self, attr::IfcQuantityVolume::VolumeValue)
    }

    /// `Formula : OPTIONAL IfcLabel`
    #[inline]
    pub fn formula(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcQuantityVolume::Formula)
    }

    /// Checks `IfcQuantityVolume.WR21`.
    ///
    /// The unit must be one of volume.
    #[inline]
    pub fn check_wr21(&self) -> rt::Outcome {
        support::check(self, ifc_quantity_volume_wr21)
    }

    /// Checks `IfcQuantityVolume.WR22`.
    ///
    /// A volume cannot be negative.
    #[inline]
    pub fn check_wr22(&self) -> rt::Outcome {
        support::check(self, ifc_quantity_volume_wr22)
    }
}

/// The unit must be one of volume.
pub(super) fn ifc_quantity_volume_wr21(this: &Maybe<IfcQuantityVolume>) -> Logical {
    !this.unit().exists() | this.unit().unit_type().equals(IfcUnitEnum::Volumeunit)
}

/// A volume cannot be negative.
pub(super) fn ifc_quantity_volume_wr22(this: &Maybe<IfcQuantityVolume>) -> Logical {
    this.volume_value().at_least(0.0)
}

/// The entity `IfcQuantityWeight`.
///
/// Supertypes: [IfcPhysicalSimpleQuantity], [IfcPhysicalQuantity].
///
/// Attributes:
/// 1. [IfcPhysicalQuantity::name] (required)
/// 2. [IfcPhysicalQuantity::description]
/// 3. [IfcPhysicalSimpleQuantity::unit]
/// 4. [IfcQuantityWeight::weight_value] (required)
/// 5. [IfcQuantityWeight::formula]
///
/// Inverses of supertypes: [IfcPhysicalQuantity].
pub struct IfcQuantityWeight<'m>(IfcPhysicalSimpleQuantity<'m>);
support::entity!(IfcQuantityWeight: IfcPhysicalSimpleQuantity, [IfcPhysicalQuantity]);
support::attributes!(IfcQuantityWeight<'m>; WEIGHT_VALUE: IfcMassMeasure = WeightValue,
    FORMULA: IfcLabel<'m> = Formula);

impl<'m> IfcQuantityWeight<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        name: impl rt::Input<IfcLabel<'m>>,
        weight_value: impl rt::Input<IfcMassMeasure>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcPhysicalQuantity::Name, name.into_item()),
            (attr::IfcQuantityWeight::WeightValue, weight_value.into_item()),
        ])
    }

    /// `WeightValue : IfcMassMeasure`
    #[inline]
    pub fn weight_value(&self) -> Result<IfcMassMeasure> {
        support::get(self, attr::IfcQuantityWeight::WeightValue)
    }

    /// `Formula : OPTIONAL IfcLabel`
    #[inline]
    pub fn formula(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcQuantityWeight::Formula)
    }

    /// Checks `IfcQuantityWeight.WR21`.
    ///
    /// The unit must be one of mass.
    #[inline]
    pub fn check_wr21(&self) -> rt::Outcome {
        support::check(self, ifc_quantity_weight_wr21)
    }

    /// Checks `IfcQuantityWeight.WR22`.
    ///
    /// A weight cannot be negative.
    #[inline]
    pub fn check_wr22(&self) -> rt::Outcome {
        support::check(self, ifc_quantity_weight_wr22)
    }
}

/// The unit must be one of mass.
pub(super) fn ifc_quantity_weight_wr21(this: &Maybe<IfcQuantityWeight>) -> Logical {
    !this.unit().exists() | this.unit().unit_type().equals(IfcUnitEnum::Massunit)
}

/// A weight cannot be negative.
pub(super) fn ifc_quantity_weight_wr22(this: &Maybe<IfcQuantityWeight>) -> Logical {
    this.weight_value().at_least(0.0)
}

/// The entity `IfcRailing`.
///
/// Supertypes: [IfcBuildingElement], [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition],
/// [IfcRoot].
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
/// 9. [IfcRailing::predefined_type]
///
/// Inverses of supertypes: [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcBuildingElement], [IfcProduct], [IfcObject].
pub struct IfcRailing<'m>(IfcBuildingElement<'m>);
support::entity!(IfcRailing: IfcBuildingElement, [IfcElement, IfcProduct, IfcObject,
    IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcRailing<'m>; PREDEFINED_TYPE: IfcRailingTypeEnum = PredefinedType);

impl<'m> IfcRailing<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// `PredefinedType : OPTIONAL IfcRailingTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcRailingTypeEnum>> {
        support::get(self, attr::IfcRailing::PredefinedType)
    }

    /// Checks `IfcRailing.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_railing_correct_predefined_type)
    }

    /// Checks `IfcRailing.CorrectTypeAssigned`.
    ///
    /// If it has a type, that must be an IfcRailingType.
    #[inline]
    pub fn check_correct_type_assigned(&self) -> rt::Outcome {
        support::check(self, ifc_railing_correct_type_assigned)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
pub(super) fn ifc_railing_correct_predefined_type(this: &Maybe<IfcRailing>) -> Logical {
    !this.predefined_type().exists()
        | this.predefined_type().differs(IfcRailingTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcRailingTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// If it has a type, that must be an IfcRailingType.
pub(super) fn ifc_railing_correct_type_assigned(this: &Maybe<IfcRailing>) -> Logical {
    this.is_typed_by()
        .sizeof()
        .equals(0)
        .or(|| this.is_typed_by().at(1).relating_type().is(entity::IfcRailingType))
}

/// The entity `IfcRailingType`.
///
/// Supertypes: [IfcBuildingElementType], [IfcElementType], [IfcTypeProduct], [IfcTypeObject],
/// [IfcObjectDefinition], [IfcRoot].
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
/// 10. [IfcRailingType::predefined_type] (required)
///
/// Inverses of supertypes: [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcRailingType<'m>(IfcBuildingElementType<'m>);
support::entity!(IfcRailingType: IfcBuildingElementType, [IfcElementType, IfcTypeProduct,
    IfcTypeObject, IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcRailingType<'m>; PREDEFINED_TYPE: IfcRailingTypeEnum = PredefinedType);

impl<'m> IfcRailingType<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcRailingTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRailingType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// `PredefinedType : IfcRailingTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcRailingTypeEnum> {
        support::get(self, attr::IfcRailingType::PredefinedType)
    }

    /// Checks `IfcRailingType.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_railing_type_correct_predefined_type)
    }
}

/// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
pub(super) fn ifc_railing_type_correct_predefined_type(
    this: &Maybe<IfcRailingType>,
) -> Logical {
    this.predefined_type().differs(IfcRailingTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcRailingTypeEnum::Userdefined)
            & this.element_type().exists())
}

/// The entity `IfcRamp`.
///
/// Supertypes: [IfcBuildingElement], [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition],
/// [IfcRoot].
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
/// 9. [IfcRamp::predefined_type]
///
/// Inverses of supertypes: [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcBuildingElement], [IfcProduct], [IfcObject].
pub struct IfcRamp<'m>(IfcBuildingElement<'m>);
support::entity!(IfcRamp: IfcBuildingElement, [IfcElement, IfcProduct, IfcObject,
    IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcRamp<'m>; PREDEFINED_TYPE: IfcRampTypeEnum = PredefinedType);

impl<'m> IfcRamp<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// `PredefinedType : OPTIONAL IfcRampTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcRampTypeEnum>> {
        support::get(self, attr::IfcRamp::PredefinedType)
    }

    /// Checks `IfcRamp.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_ramp_correct_predefined_type)
    }

    /// Checks `IfcRamp.CorrectTypeAssigned`.
    ///
    /// If it has a type, that must be an IfcRampType.
    #[inline]
    pub fn check_correct_type_assigned(&self) -> rt::Outcome {
        support::check(self, ifc_ramp_correct_type_assigned)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
pub(super) fn ifc_ramp_correct_predefined_type(this: &Maybe<IfcRamp>) -> Logical {
    !this.predefined_type().exists()
        | this.predefined_type().differs(IfcRampTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcRampTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// If it has a type, that must be an IfcRampType.
pub(super) fn ifc_ramp_correct_type_assigned(this: &Maybe<IfcRamp>) -> Logical {
    this.is_typed_by()
        .sizeof()
        .equals(0)
        .or(|| this.is_typed_by().at(1).relating_type().is(entity::IfcRampType))
}

/// The entity `IfcRampFlight`.
///
/// Supertypes: [IfcBuildingElement], [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition],
/// [IfcRoot].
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
/// 9. [IfcRampFlight::predefined_type]
///
/// Inverses of supertypes: [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcBuildingElement], [IfcProduct], [IfcObject].
pub struct IfcRampFlight<'m>(IfcBuildingElement<'m>);
support::entity!(IfcRampFlight: IfcBuildingElement, [IfcElement, IfcProduct, IfcObject,
    IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcRampFlight<'m>; PREDEFINED_TYPE: IfcRampFlightTypeEnum = PredefinedType);

impl<'m> IfcRampFlight<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// `PredefinedType : OPTIONAL IfcRampFlightTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcRampFlightTypeEnum>> {
        support::get(self, attr::IfcRampFlight::PredefinedType)
    }

    /// Checks `IfcRampFlight.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_ramp_flight_correct_predefined_type)
    }

    /// Checks `IfcRampFlight.CorrectTypeAssigned`.
    ///
    /// If it has a type, that must be an IfcRampFlightType.
    #[inline]
    pub fn check_correct_type_assigned(&self) -> rt::Outcome {
        support::check(self, ifc_ramp_flight_correct_type_assigned)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
pub(super) fn ifc_ramp_flight_correct_predefined_type(
    this: &Maybe<IfcRampFlight>,
) -> Logical {
    !this.predefined_type().exists()
        | this.predefined_type().differs(IfcRampFlightTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcRampFlightTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// If it has a type, that must be an IfcRampFlightType.
pub(super) fn ifc_ramp_flight_correct_type_assigned(
    this: &Maybe<IfcRampFlight>,
) -> Logical {
    this.is_typed_by()
        .sizeof()
        .equals(0)
        .or(|| this.is_typed_by().at(1).relating_type().is(entity::IfcRampFlightType))
}

/// The entity `IfcRampFlightType`.
///
/// Supertypes: [IfcBuildingElementType], [IfcElementType], [IfcTypeProduct], [IfcTypeObject],
/// [IfcObjectDefinition], [IfcRoot].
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
/// 10. [IfcRampFlightType::predefined_type] (required)
///
/// Inverses of supertypes: [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcRampFlightType<'m>(IfcBuildingElementType<'m>);
support::entity!(IfcRampFlightType: IfcBuildingElementType, [IfcElementType, IfcTypeProduct,
    IfcTypeObject, IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcRampFlightType<'m>;
    PREDEFINED_TYPE: IfcRampFlightTypeEnum = PredefinedType);

impl<'m> IfcRampFlightType<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcRampFlightTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRampFlightType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// `PredefinedType : IfcRampFlightTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcRampFlightTypeEnum> {
        support::get(self, attr::IfcRampFlightType::PredefinedType)
    }

    /// Checks `IfcRampFlightType.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_ramp_flight_type_correct_predefined_type)
    }
}

/// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
pub(super) fn ifc_ramp_flight_type_correct_predefined_type(
    this: &Maybe<IfcRampFlightType>,
) -> Logical {
    this.predefined_type().differs(IfcRampFlightTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcRampFlightTypeEnum::Userdefined)
            & this.element_type().exists())
}

/// The entity `IfcRampType`.
///
/// Supertypes: [IfcBuildingElementType], [IfcElementType], [IfcTypeProduct], [IfcTypeObject],
/// [IfcObjectDefinition], [IfcRoot].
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
/// 10. [IfcRampType::predefined_type] (required)
///
/// Inverses of supertypes: [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcRampType<'m>(IfcBuildingElementType<'m>);
support::entity!(IfcRampType: IfcBuildingElementType, [IfcElementType, IfcTypeProduct,
    IfcTypeObject, IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcRampType<'m>; PREDEFINED_TYPE: IfcRampTypeEnum = PredefinedType);

impl<'m> IfcRampType<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcRampTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRampType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// `PredefinedType : IfcRampTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcRampTypeEnum> {
        support::get(self, attr::IfcRampType::PredefinedType)
    }

    /// Checks `IfcRampType.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_ramp_type_correct_predefined_type)
    }
}

/// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
pub(super) fn ifc_ramp_type_correct_predefined_type(
    this: &Maybe<IfcRampType>,
) -> Logical {
    this.predefined_type().differs(IfcRampTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcRampTypeEnum::Userdefined)
            & this.element_type().exists())
}

/// The entity `IfcRationalBSplineCurveWithKnots`.
///
/// Supertypes: [IfcBSplineCurveWithKnots], [IfcBSplineCurve], [IfcBoundedCurve], [IfcCurve],
/// [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Attributes:
/// 1. [IfcBSplineCurve::degree] (required)
/// 2. [IfcBSplineCurve::control_points_list] (required)
/// 3. [IfcBSplineCurve::curve_form] (required)
/// 4. [IfcBSplineCurve::closed_curve] (required)
/// 5. [IfcBSplineCurve::self_intersect] (required)
/// 6. [IfcBSplineCurveWithKnots::knot_multiplicities] (required)
/// 7. [IfcBSplineCurveWithKnots::knots] (required)
/// 8. [IfcBSplineCurveWithKnots::knot_spec] (required)
/// 9. [IfcRationalBSplineCurveWithKnots::weights_data] (required)
///
/// Derived: [IfcCurve::dim], [IfcBSplineCurve::upper_index_on_control_points],
/// [IfcBSplineCurve::control_points], [IfcBSplineCurveWithKnots::upper_index_on_knots],
/// [IfcRationalBSplineCurveWithKnots::weights].
///
/// Inverses of supertypes: [IfcRepresentationItem].
///
/// Rules of supertypes: [IfcBSplineCurveWithKnots], [IfcBSplineCurve].
pub struct IfcRationalBSplineCurveWithKnots<'m>(IfcBSplineCurveWithKnots<'m>);
support::entity!(IfcRationalBSplineCurveWithKnots: IfcBSplineCurveWithKnots, [IfcBSplineCurve,
    IfcBoundedCurve, IfcCurve, IfcGeometricRepresentationItem, IfcRepresentationItem]);
support::attributes!(IfcRationalBSplineCurveWithKnots<'m>;
    WEIGHTS_DATA: rt::List<'m, IfcReal> = WeightsData);

impl<'m> IfcRationalBSplineCurveWithKnots<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        degree: impl rt::Input<IfcInteger>,
        control_points_list: impl rt::Input<rt::List<'m, IfcCartesianPoint<'m>>>,
        curve_form: impl rt::Input<IfcBSplineCurveForm>,
        closed_curve: impl rt::Input<IfcLogical>,
        self_intersect: impl rt::Input<IfcLogical>,
        knot_multiplicities: impl rt::Input<rt::List<'m, IfcInteger>>,
        knots: impl rt::Input<rt::List<'m, IfcParameterValue>>,
        knot_spec: impl rt::Input<IfcKnotType>,
        weights_data: impl rt::Input<rt::List<'m, IfcReal>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcBSplineCurve::Degree, degree.into_item()),
            (attr::IfcBSplineCurve::ControlPointsList, control_points_list.into_item()),
            (attr::IfcBSplineCurve::CurveForm, curve_form.into_item()),
            (attr::IfcBSplineCurve::ClosedCurve, closed_curve.into_item()),
            (attr::IfcBSplineCurve::SelfIntersect, self_intersect.into_item()),
            (
                attr::IfcBSplineCurveWithKnots::KnotMultiplicities,
                knot_multiplicities.into_item(),
            ),
            (attr::IfcBSplineCurveWithKnots::Knots, knots.into_item()),
            (attr::IfcBSplineCurveWithKnots::KnotSpec, knot_spec.into_item()),
            (
                attr::IfcRationalBSplineCurveWithKnots::WeightsData,
                weights_data.into_item(),
            ),
        ])
    }

    /// `WeightsData : LIST [2:?] OF IfcReal`
    #[inline]
    pub fn weights_data(&self) -> Result<rt::List<'m, IfcReal>> {
        support::get(self, attr::IfcRationalBSplineCurveWithKnots::WeightsData)
    }

    /// Derived: `Weights : ARRAY [0:upperindexoncontrolpoints] OF IfcReal`
    #[inline]
    pub fn weights(&self) -> Result<Option<rt::List<'m, IfcReal>>> {
        support::get(self, attr::IfcRationalBSplineCurveWithKnots::Weights)
    }

    /// Checks `IfcRationalBSplineCurveWithKnots.SameNumOfWeightsAndPoints`.
    ///
    /// There must be one weight for each control point.
    #[inline]
    pub fn check_same_num_of_weights_and_points(&self) -> rt::Outcome {
        support::check(
            self,
            ifc_rational_b_spline_curve_with_knots_same_num_of_weights_and_points,
        )
    }

    /// Checks `IfcRationalBSplineCurveWithKnots.WeightsGreaterZero`.
    ///
    /// Every weight must be greater than zero.
    #[inline]
    pub fn check_weights_greater_zero(&self) -> rt::Outcome {
        support::check(self, ifc_rational_b_spline_curve_with_knots_weights_greater_zero)
    }
}

/// Derives `Weights`.
pub(super) fn ifc_rational_b_spline_curve_with_knots_weights<'m>(
    this: &Maybe<'m, IfcRationalBSplineCurveWithKnots<'m>>,
) -> Maybe<'m, Vec<f64>> {
    functions::ifc_list_to_array(
            &this.weights_data().cast(),
            &Maybe::from(0),
            &this.upper_index_on_control_points(),
        )
        .cast()
}

/// There must be one weight for each control point.
pub(super) fn ifc_rational_b_spline_curve_with_knots_same_num_of_weights_and_points(
    this: &Maybe<IfcRationalBSplineCurveWithKnots>,
) -> Logical {
    this.weights_data().sizeof().equals(this.control_points_list().sizeof())
}

/// Every weight must be greater than zero.
pub(super) fn ifc_rational_b_spline_curve_with_knots_weights_greater_zero(
    this: &Maybe<IfcRationalBSplineCurveWithKnots>,
) -> Logical {
    Logical::from(functions::ifc_curve_weights_positive(this))
}

/// The entity `IfcRationalBSplineSurfaceWithKnots`.
///
/// Supertypes: [IfcBSplineSurfaceWithKnots], [IfcBSplineSurface], [IfcBoundedSurface], [IfcSurface],
/// [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Attributes:
/// 1. [IfcBSplineSurface::u_degree] (required)
/// 2. [IfcBSplineSurface::v_degree] (required)
/// 3. [IfcBSplineSurface::control_points_list] (required)
/// 4. [IfcBSplineSurface::surface_form] (required)
/// 5. [IfcBSplineSurface::u_closed] (required)
/// 6. [IfcBSplineSurface::v_closed] (required)
/// 7. [IfcBSplineSurface::self_intersect] (required)
/// 8. [IfcBSplineSurfaceWithKnots::u_multiplicities] (required)
/// 9. [IfcBSplineSurfaceWithKnots::v_multiplicities] (required)
/// 10. [IfcBSplineSurfaceWithKnots::u_knots] (required)
/// 11. [IfcBSplineSurfaceWithKnots::v_knots] (required)
/// 12. [IfcBSplineSurfaceWithKnots::knot_spec] (required)
/// 13. [IfcRationalBSplineSurfaceWithKnots::weights_data] (required)
///
/// Derived: [IfcSurface::dim], [IfcBSplineSurface::u_upper], [IfcBSplineSurface::v_upper],
/// [IfcBSplineSurface::control_points], [IfcBSplineSurfaceWithKnots::knot_v_upper],
/// [IfcBSplineSurfaceWithKnots::knot_u_upper], [IfcRationalBSplineSurfaceWithKnots::weights].
///
/// Inverses of supertypes: [IfcRepresentationItem].
///
/// Rules of supertypes: [IfcBSplineSurfaceWithKnots].
pub struct IfcRationalBSplineSurfaceWithKnots<'m>(IfcBSplineSurfaceWithKnots<'m>);
support::entity!(IfcRationalBSplineSurfaceWithKnots: IfcBSplineSurfaceWithKnots,
    [IfcBSplineSurface, IfcBoundedSurface, IfcSurface, IfcGeometricRepresentationItem,
    IfcRepresentationItem]);
support::attributes!(IfcRationalBSplineSurfaceWithKnots<'m>;
    WEIGHTS_DATA: rt::List<'m, rt::List<'m, IfcReal>> = WeightsData);

impl<'m> IfcRationalBSplineSurfaceWithKnots<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        u_degree: impl rt::Input<IfcInteger>,
        v_degree: impl rt::Input<IfcInteger>,
        control_points_list: impl rt::Input<
            rt::List<'m, rt::List<'m, IfcCartesianPoint<'m>>>,
        >,
        surface_form: impl rt::Input<IfcBSplineSurfaceForm>,
        u_closed: impl rt::Input<IfcLogical>,
        v_closed: impl rt::Input<IfcLogical>,
        self_intersect: impl rt::Input<IfcLogical>,
        u_multiplicities: impl rt::Input<rt::List<'m, IfcInteger>>,
        v_multiplicities: impl rt::Input<rt::List<'m, IfcInteger>>,
        u_knots: impl rt::Input<rt::List<'m, IfcParameterValue>>,
        v_knots: impl rt::Input<rt::List<'m, IfcParameterValue>>,
        knot_spec: impl rt::Input<IfcKnotType>,
        weights_data: impl rt::Input<rt::List<'m, rt::List<'m, IfcReal>>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcBSplineSurface::UDegree, u_degree.into_item()),
            (attr::IfcBSplineSurface::VDegree, v_degree.into_item()),
            (
                attr::IfcBSplineSurface::ControlPointsList,
                control_points_list.into_item(),
            ),
            (attr::IfcBSplineSurface::SurfaceForm, surface_form.into_item()),
            (attr::IfcBSplineSurface::UClosed, u_closed.into_item()),
            (attr::IfcBSplineSurface::VClosed, v_closed.into_item()),
            (attr::IfcBSplineSurface::SelfIntersect, self_intersect.into_item()),
            (
                attr::IfcBSplineSurfaceWithKnots::UMultiplicities,
                u_multiplicities.into_item(),
            ),
            (
                attr::IfcBSplineSurfaceWithKnots::VMultiplicities,
                v_multiplicities.into_item(),
            ),
            (attr::IfcBSplineSurfaceWithKnots::UKnots, u_knots.into_item()),
            (attr::IfcBSplineSurfaceWithKnots::VKnots, v_knots.into_item()),
            (attr::IfcBSplineSurfaceWithKnots::KnotSpec, knot_spec.into_item()),
            (
                attr::IfcRationalBSplineSurfaceWithKnots::WeightsData,
                weights_data.into_item(),
            ),
        ])
    }

    /// `WeightsData : LIST [2:?] OF LIST [2:?] OF IfcReal`
    #[inline]
    pub fn weights_data(&self) -> Result<rt::List<'m, rt::List<'m, IfcReal>>> {
        support::get(self, attr::IfcRationalBSplineSurfaceWithKnots::WeightsData)
    }

    /// Derived: `Weights : ARRAY [0:uupper] OF ARRAY [0:vupper] OF IfcReal`
    #[inline]
    pub fn weights(&self) -> Result<Option<rt::List<'m, rt::List<'m, IfcReal>>>> {
        support::get(self, attr::IfcRationalBSplineSurfaceWithKnots::Weights)
    }

    /// Checks `IfcRationalBSplineSurfaceWithKnots.CorrespondingWeightsDataLists`.
    ///
    /// There must be one weight for each control point.
    #[inline]
    pub fn check_corresponding_weights_data_lists(&self) -> rt::Outcome {
        support::check(
            self,
            ifc_rational_b_spline_surface_with_knots_corresponding_weights_data_lists,
        )
    }

    /// Checks `IfcRationalBSplineSurfaceWithKnots.WeightValuesGreaterZero`.
    ///
    /// Every weight must be greater than zero.
    #[inline]
    pub fn check_weight_values_greater_zero(&self) -> rt::Outcome {
        support::check(
            self,
            ifc_rational_b_spline_surface_with_knots_weight_values_greater_zero,
        )
    }
}

/// Derives `Weights`.
pub(super) fn ifc_rational_b_spline_surface_with_knots_weights<'m>(
    this: &Maybe<'m, IfcRationalBSplineSurfaceWithKnots<'m>>,
) -> Maybe<'m, Vec<Vec<f64>>> {
    functions::ifc_make_array_of_array(
            &this.weights_data().cast(),
            &Maybe::from(0),
            &this.u_upper(),
            &Maybe::from(0),
            &this.v_upper(),
        )
        .cast()
}

/// There must be one weight for each control point.
pub(super) fn ifc_rational_b_spline_surface_with_knots_corresponding_weights_data_lists(
    this: &Maybe<IfcRationalBSplineSurfaceWithKnots>,
) -> Logical {
    this.weights_data().sizeof().equals(this.control_points_list().sizeof())
        & this
            .weights_data()
            .at(1)
            .sizeof()
            .equals(this.control_points_list().at(1).sizeof())
}

/// Every weight must be greater than zero.
pub(super) fn ifc_rational_b_spline_surface_with_knots_weight_values_greater_zero(
    this: &Maybe<IfcRationalBSplineSurfaceWithKnots>,
) -> Logical {
    Logical::from(functions::ifc_surface_weights_positive(this))
}

/// The entity `IfcRectangleHollowProfileDef`.
///
/// Supertypes: [IfcRectangleProfileDef], [IfcParameterizedProfileDef], [IfcProfileDef].
///
/// Attributes:
/// 1. [IfcProfileDef::profile_type] (required)
/// 2. [IfcProfileDef::profile_name]
/// 3. [IfcParameterizedProfileDef::position]
/// 4. [IfcRectangleProfileDef::x_dim] (required)
/// 5. [IfcRectangleProfileDef::y_dim] (required)
/// 6. [IfcRectangleHollowProfileDef::wall_thickness] (required)
/// 7. [IfcRectangleHollowProfileDef::inner_fillet_radius]
/// 8. [IfcRectangleHollowProfileDef::outer_fillet_radius]
///
/// Inverses of supertypes: [IfcProfileDef].
pub struct IfcRectangleHollowProfileDef<'m>(IfcRectangleProfileDef<'m>);
support::entity!(IfcRectangleHollowProfileDef: IfcRectangleProfileDef, [IfcParameterizedProfileDef,
    IfcProfileDef]);
support::attributes!(IfcRectangleHollowProfileDef<'m>;
    WALL_THICKNESS: IfcPositiveLengthMeasure = WallThickness,
    INNER_FILLET_RADIUS: IfcNonNegativeLengthMeasure = InnerFilletRadius,
    OUTER_FILLET_RADIUS: IfcNonNegativeLengthMeasure = OuterFilletRadius);

impl IfcRectangleHollowProfileDef<'_> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        profile_type: impl rt::Input<IfcProfileTypeEnum>,
        x_dim: impl rt::Input<IfcPositiveLengthMeasure>,
        y_dim: impl rt::Input<IfcPositiveLengthMeasure>,
        wall_thickness: impl rt::Input<IfcPositiveLengthMeasure>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcProfileDef::ProfileType, profile_type.into_item()),
            (attr::IfcRectangleProfileDef::XDim, x_dim.into_item()),
            (attr::IfcRectangleProfileDef::YDim, y_dim.into_item()),
            (
                attr::IfcRectangleHollowProfileDef::WallThickness,
                wall_thickness.into_item(),
            ),
        ])
    }

    /// `WallThickness : IfcPositiveLengthMeasure`
    #[inline]
    pub fn wall_thickness(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcRectangleHollowProfileDef::WallThickness)
    }

    /// `InnerFilletRadius : OPTIONAL IfcNonNegativeLengthMeasure`
    #[inline]
    pub fn inner_fillet_radius(&self) -> Result<Option<IfcNonNegativeLengthMeasure>> {
        support::get(self, attr::IfcRectangleHollowProfileDef::InnerFilletRadius)
    }

    /// `OuterFilletRadius : OPTIONAL IfcNonNegativeLengthMeasure`
    #[inline]
    pub fn outer_fillet_radius(&self) -> Result<Option<IfcNonNegativeLengthMeasure>> {
        support::get(self, attr::IfcRectangleHollowProfileDef::OuterFilletRadius)
    }

    /// Checks `IfcRectangleHollowProfileDef.ValidWallThickness`.
    ///
    /// The wall must be thinner than half the profile in both directions.
    #[inline]
    pub fn check_valid_wall_thickness(&self) -> rt::Outcome {
        support::check(self, ifc_rectangle_hollow_profile_def_valid_wall_thickness)
    }

    /// Checks `IfcRectangleHollowProfileDef.ValidInnerRadius`.
    ///
    /// The inner fillets must fit within the profile.
    #[inline]
    pub fn check_valid_inner_radius(&self) -> rt::Outcome {
        support::check(self, ifc_rectangle_hollow_profile_def_valid_inner_radius)
    }

    /// Checks `IfcRectangleHollowProfileDef.ValidOuterRadius`.
    ///
    /// The radius of the corners can be at most half the shorter side.
    #[inline]
    pub fn check_valid_outer_radius(&self) -> rt::Outcome {
        support::check(self, ifc_rectangle_hollow_profile_def_valid_outer_radius)
    }
}

/// The wall must be thinner than half the profile in both directions.
pub(super) fn ifc_rectangle_hollow_profile_def_valid_wall_thickness(
    this: &Maybe<IfcRectangleHollowProfileDef>,
) -> Logical {
    this.wall_thickness()
        .less(this.x_dim() / 2.0)
        .and(|| this.wall_thickness().less(this.y_dim() / 2.0))
}

/// The inner fillets must fit within the profile.
pub(super) fn ifc_rectangle_hollow_profile_def_valid_inner_radius(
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

/// The radius of the corners can be at most half the shorter side.
pub(super) fn ifc_rectangle_hollow_profile_def_valid_outer_radius(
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

/// The entity `IfcRectangleProfileDef`.
///
/// Supertypes: [IfcParameterizedProfileDef], [IfcProfileDef].
///
/// Subtypes: [IfcRectangleHollowProfileDef], [IfcRoundedRectangleProfileDef].
///
/// Attributes:
/// 1. [IfcProfileDef::profile_type] (required)
/// 2. [IfcProfileDef::profile_name]
/// 3. [IfcParameterizedProfileDef::position]
/// 4. [IfcRectangleProfileDef::x_dim] (required)
/// 5. [IfcRectangleProfileDef::y_dim] (required)
///
/// Inverses of supertypes: [IfcProfileDef].
pub struct IfcRectangleProfileDef<'m>(IfcParameterizedProfileDef<'m>);
support::entity!(IfcRectangleProfileDef: IfcParameterizedProfileDef, [IfcProfileDef]);
support::attributes!(IfcRectangleProfileDef<'m>; X_DIM: IfcPositiveLengthMeasure = XDim,
    Y_DIM: IfcPositiveLengthMeasure = YDim);

impl IfcRectangleProfileDef<'_> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        profile_type: impl rt::Input<IfcProfileTypeEnum>,
        x_dim: impl rt::Input<IfcPositiveLengthMeasure>,
        y_dim: impl rt::Input<IfcPositiveLengthMeasure>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcProfileDef::ProfileType, profile_type.into_item()),
            (attr::IfcRectangleProfileDef::XDim, x_dim.into_item()),
            (attr::IfcRectangleProfileDef::YDim, y_dim.into_item()),
        ])
    }

    /// `XDim : IfcPositiveLengthMeasure`
    #[inline]
    pub fn x_dim(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcRectangleProfileDef::XDim)
    }

    /// `YDim : IfcPositiveLengthMeasure`
    #[inline]
    pub fn y_dim(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcRectangleProfileDef::YDim)
    }
}

/// The entity `IfcRectangularPyramid`.
///
/// Supertypes: [IfcCsgPrimitive3D], [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Attributes:
/// 1. [IfcCsgPrimitive3D::position] (required)
/// 2. [IfcRectangularPyramid::x_length] (required)
/// 3. [IfcRectangularPyramid::y_length] (required)
/// 4. [IfcRectangularPyramid::height] (required)
///
/// Derived: [IfcCsgPrimitive3D::dim].
///
/// Inverses of supertypes: [IfcRepresentationItem].
pub struct IfcRectangularPyramid<'m>(IfcCsgPrimitive3D<'m>);
support::entity!(IfcRectangularPyramid: IfcCsgPrimitive3D, [IfcGeometricRepresentationItem,
    IfcRepresentationItem]);
support::attributes!(IfcRectangularPyramid<'m>; X_LENGTH: IfcPositiveLengthMeasure = XLength,
    Y_LENGTH: IfcPositiveLengthMeasure = YLength, HEIGHT: IfcPositiveLengthMeasure = Height);

impl<'m> IfcRectangularPyramid<'m> {
    /// A draft with the required attributes.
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

    /// `XLength : IfcPositiveLengthMeasure`
    #[inline]
    pub fn x_length(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcRectangularPyramid::XLength)
    }

    /// `YLength : IfcPositiveLengthMeasure`
    #[inline]
    pub fn y_length(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcRectangularPyramid::YLength)
    }

    /// `Height : IfcPositiveLengthMeasure`
    #[inline]
    pub fn height(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcRectangularPyramid::Height)
    }
}

/// The entity `IfcRectangularTrimmedSurface`.
///
/// Supertypes: [IfcBoundedSurface], [IfcSurface], [IfcGeometricRepresentationItem],
/// [IfcRepresentationItem].
///
/// Attributes:
/// 1. [IfcRectangularTrimmedSurface::basis_surface] (required)
/// 2. [IfcRectangularTrimmedSurface::u1] (required)
/// 3. [IfcRectangularTrimmedSurface::v1] (required)
/// 4. [IfcRectangularTrimmedSurface::u2] (required)
/// 5. [IfcRectangularTrimmedSurface::v2] (required)
/// 6. [IfcRectangularTrimmedSurface::usense] (required)
/// 7. [IfcRectangularTrimmedSurface::vsense] (required)
///
/// Derived: [IfcSurface::dim].
///
/// Inverses of supertypes: [IfcRepresentationItem].
pub struct IfcRectangularTrimmedSurface<'m>(IfcBoundedSurface<'m>);
support::entity!(IfcRectangularTrimmedSurface: IfcBoundedSurface, [IfcSurface,
    IfcGeometricRepresentationItem, IfcRepresentationItem]);
support::attributes!(IfcRectangularTrimmedSurface<'m>;
    BASIS_SURFACE: IfcSurface<'m> = BasisSurface, U1: IfcParameterValue = U1,
    V1: IfcParameterValue = V1, U2: IfcParameterValue = U2, V2: IfcParameterValue = V2,
    USENSE: IfcBoolean = Usense, VSENSE: IfcBoolean = Vsense);

impl<'m> IfcRectangularTrimmedSurface<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        basis_surface: impl rt::Input<IfcSurface<'m>>,
        u1: impl rt::Input<IfcParameterValue>,
        v1: impl rt::Input<IfcParameterValue>,
        u2: impl rt::Input<IfcParameterValue>,
        v2: impl rt::Input<IfcParameterValue>,
        usense: impl rt::Input<IfcBoolean>,
        vsense: impl rt::Input<IfcBoolean>,
    ) -> rt::Draft<Self> {
        support::draft([
            (
                attr::IfcRectangularTrimmedSurface::BasisSurface,
                basis_surface.into_item(),
            ),
            (attr::IfcRectangularTrimmedSurface::U1, u1.into_item()),
            (attr::IfcRectangularTrimmedSurface::V1, v1.into_item()),
            (attr::IfcRectangularTrimmedSurface::U2, u2.into_item()),
            (attr::IfcRectangularTrimmedSurface::V2, v2.into_item()),
            (attr::IfcRectangularTrimmedSurface::Usense, usense.into_item()),
            (attr::IfcRectangularTrimmedSurface::Vsense, vsense.into_item()),
        ])
    }

    /// `BasisSurface : IfcSurface`
    #[inline]
    pub fn basis_surface(&self) -> Result<IfcSurface<'m>> {
        support::get(self, attr::IfcRectangularTrimmedSurface::BasisSurface)
    }

    /// `U1 : IfcParameterValue`
    #[inline]
    pub fn u1(&self) -> Result<IfcParameterValue> {
        support::get(self, attr::IfcRectangularTrimmedSurface::U1)
    }

    /// `V1 : IfcParameterValue`
    #[inline]
    pub fn v1(&self) -> Result<IfcParameterValue> {
        support::get(self, attr::IfcRectangularTrimmedSurface::V1)
    }

    /// `U2 : IfcParameterValue`
    #[inline]
    pub fn u2(&self) -> Result<IfcParameterValue> {
        support::get(self, attr::IfcRectangularTrimmedSurface::U2)
    }

    /// `V2 : IfcParameterValue`
    #[inline]
    pub fn v2(&self) -> Result<IfcParameterValue> {
        support::get(self, attr::IfcRectangularTrimmedSurface::V2)
    }

    /// `Usense : IfcBoolean`
    #[inline]
    pub fn usense(&self) -> Result<IfcBoolean> {
        support::get(self, attr::IfcRectangularTrimmedSurface::Usense)
    }

    /// `Vsense : IfcBoolean`
    #[inline]
    pub fn vsense(&self) -> Result<IfcBoolean> {
        support::get(self, attr::IfcRectangularTrimmedSurface::Vsense)
    }

    /// Checks `IfcRectangularTrimmedSurface.U1AndU2Different`.
    ///
    /// U1 and U2 must differ.
    #[inline]
    pub fn check_u1_and_u2_different(&self) -> rt::Outcome {
        support::check(self, ifc_rectangular_trimmed_surface_u1_and_u2_different)
    }

    /// Checks `IfcRectangularTrimmedSurface.V1AndV2Different`.
    ///
    /// V1 and V2 must differ.
    #[inline]
    pub fn check_v1_and_v2_different(&self) -> rt::Outcome {
        support::check(self, ifc_rectangular_trimmed_surface_v1_and_v2_different)
    }

    /// Checks `IfcRectangularTrimmedSurface.UsenseCompatible`.
    ///
    /// Usense must be true exactly if U2 is above U1, unless the surface closes on itself in U.
    #[inline]
    pub fn check_usense_compatible(&self) -> rt::Outcome {
        support::check(self, ifc_rectangular_trimmed_surface_usense_compatible)
    }

    /// Checks `IfcRectangularTrimmedSurface.VsenseCompatible`.
    ///
    /// Vsense must be true exactly if V2 is above V1.
    #[inline]
    pub fn check_vsense_compatible(&self) -> rt::Outcome {
        support::check(self, ifc_rectangular_trimmed_surface_vsense_compatible)
    }
}

/// U1 and U2 must differ.
pub(super) fn ifc_rectangular_trimmed_surface_u1_and_u2_different(
    this: &Maybe<IfcRectangularTrimmedSurface>,
) -> Logical {
    this.u1().differs(this.u2())
}

/// V1 and V2 must differ.
pub(super) fn ifc_rectangular_trimmed_surface_v1_and_v2_different(
    this: &Maybe<IfcRectangularTrimmedSurface>,
) -> Logical {
    this.v1().differs(this.v2())
}

/// Usense must be true exactly if U2 is above U1, unless the surface closes on itself in U.
pub(super) fn ifc_rectangular_trimmed_surface_usense_compatible(
    this: &Maybe<IfcRectangularTrimmedSurface>,
) -> Logical {
    (this.basis_surface().is(entity::IfcElementarySurface)
        && !this.basis_surface().is(entity::IfcPlane)
        || this.basis_surface().is(entity::IfcSurfaceOfRevolution))
        | this.usense().equals(this.u2().greater(this.u1()))
}

/// Vsense must be true exactly if V2 is above V1.
pub(super) fn ifc_rectangular_trimmed_surface_vsense_compatible(
    this: &Maybe<IfcRectangularTrimmedSurface>,
) -> Logical {
    this.vsense().equals(this.v2().greater(this.v1()))
}

/// The entity `IfcRecurrencePattern`.
///
/// Attributes:
/// 1. [IfcRecurrencePattern::recurrence_type] (required)
/// 2. [IfcRecurrencePattern::day_component]
/// 3. [IfcRecurrencePattern::weekday_component]
/// 4. [IfcRecurrencePattern::month_component]
/// 5. [IfcRecurrencePattern::position]
/// 6. [IfcRecurrencePattern::interval]
/// 7. [IfcRecurrencePattern::occurrences]
/// 8. [IfcRecurrencePattern::time_periods]
pub struct IfcRecurrencePattern<'m>(rt::Instance<'m>);
support::entity!(IfcRecurrencePattern, []);
support::attributes!(IfcRecurrencePattern<'m>;
    RECURRENCE_TYPE: IfcRecurrenceTypeEnum = RecurrenceType,
    DAY_COMPONENT: rt::List<'m, IfcDayInMonthNumber> = DayComponent,
    WEEKDAY_COMPONENT: rt::List<'m, IfcDayInWeekNumber> = WeekdayComponent,
    MONTH_COMPONENT: rt::List<'m, IfcMonthInYearNumber> = MonthComponent,
    POSITION: IfcInteger = Position, INTERVAL: IfcInteger = Interval,
    OCCURRENCES: IfcInteger = Occurrences,
    TIME_PERIODS: rt::List<'m, IfcTimePeriod<'m>> = TimePeriods);

impl<'m> IfcRecurrencePattern<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        recurrence_type: impl rt::Input<IfcRecurrenceTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRecurrencePattern::RecurrenceType, recurrence_type.into_item()),
        ])
    }

    /// `RecurrenceType : IfcRecurrenceTypeEnum`
    #[inline]
    pub fn recurrence_type(&self) -> Result<IfcRecurrenceTypeEnum> {
        support::get(self, attr::IfcRecurrencePattern::RecurrenceType)
    }

    /// `DayComponent : OPTIONAL SET [1:?] OF IfcDayInMonthNumber`
    #[inline]
    pub fn day_component(&self) -> Result<Option<rt::List<'m, IfcDayInMonthNumber>>> {
        support::get(self, attr::IfcRecurrencePattern::DayComponent)
    }

    /// `WeekdayComponent : OPTIONAL SET [1:?] OF IfcDayInWeekNumber`
    #[inline]
    pub fn weekday_component(&self) -> Result<Option<rt::List<'m, IfcDayInWeekNumber>>> {
        support::get(self, attr::IfcRecurrencePattern::WeekdayComponent)
    }

    /// `MonthComponent : OPTIONAL SET [1:?] OF IfcMonthInYearNumber`
    #[inline]
    pub fn month_component(&self) -> Result<Option<rt::List<'m, IfcMonthInYearNumber>>> {
        support::get(self, attr::IfcRecurrencePattern::MonthComponent)
    }

    /// `Position : OPTIONAL IfcInteger`
    #[inline]
    pub fn position(&self) -> Result<Option<IfcInteger>> {
        support::get(self, attr::IfcRecurrencePattern::Position)
    }

    /// `Interval : OPTIONAL IfcInteger`
    #[inline]
    pub fn interval(&self) -> Result<Option<IfcInteger>> {
        support::get(self, attr::IfcRecurrencePattern::Interval)
    }

    /// `Occurrences : OPTIONAL IfcInteger`
    #[inline]
    pub fn occurrences(&self) -> Result<Option<IfcInteger>> {
        support::get(self, attr::IfcRecurrencePattern::Occurrences)
    }

    /// `TimePeriods : OPTIONAL LIST [1:?] OF IfcTimePeriod`
    #[inline]
    pub fn time_periods(&self) -> Result<Option<rt::List<'m, IfcTimePeriod<'m>>>> {
        support::get(self, attr::IfcRecurrencePattern::TimePeriods)
    }
}

/// The entity `IfcReference`.
///
/// Attributes:
/// 1. [IfcReference::type_identifier]
/// 2. [IfcReference::attribute_identifier]
/// 3. [IfcReference::instance_name]
/// 4. [IfcReference::list_positions]
/// 5. [IfcReference::inner_reference]
pub struct IfcReference<'m>(rt::Instance<'m>);
support::entity!(IfcReference, [IfcAppliedValueSelect, IfcMetricValueSelect]);
support::attributes!(IfcReference<'m>; TYPE_IDENTIFIER: IfcIdentifier<'m> = TypeIdentifier,
    ATTRIBUTE_IDENTIFIER: IfcIdentifier<'m> = AttributeIdentifier,
    INSTANCE_NAME: IfcLabel<'m> = InstanceName,
    LIST_POSITIONS: rt::List<'m, IfcInteger> = ListPositions,
    INNER_REFERENCE: IfcReference<'m> = InnerReference);

impl<'m> IfcReference<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new() -> rt::Draft<Self> {
        support::draft([])
    }

    /// `TypeIdentifier : OPTIONAL IfcIdentifier`
    #[inline]
    pub fn type_identifier(&self) -> Result<Option<IfcIdentifier<'m>>> {
        support::get(self, attr::IfcReference::TypeIdentifier)
    }

    /// `AttributeIdentifier : OPTIONAL IfcIdentifier`
    #[inline]
    pub fn attribute_identifier(&self) -> Result<Option<IfcIdentifier<'m>>> {
        support::get(self, attr::IfcReference::AttributeIdentifier)
    }

    /// `InstanceName : OPTIONAL IfcLabel`
    #[inline]
    pub fn instance_name(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcReference::InstanceName)
    }

    /// `ListPositions : OPTIONAL LIST [1:?] OF IfcInteger`
    #[inline]
    pub fn list_positions(&self) -> Result<Option<rt::List<'m, IfcInteger>>> {
        support::get(self, attr::IfcReference::ListPositions)
    }

    /// `InnerReference : OPTIONAL IfcReference`
    #[inline]
    pub fn inner_reference(&self) -> Result<Option<IfcReference<'m>>> {
        support::get(self, attr::IfcReference::InnerReference)
    }
}

/// The entity `IfcRegularTimeSeries`.
///
/// Supertypes: [IfcTimeSeries].
///
/// Attributes:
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
/// Inverses of supertypes: [IfcTimeSeries].
pub struct IfcRegularTimeSeries<'m>(IfcTimeSeries<'m>);
support::entity!(IfcRegularTimeSeries: IfcTimeSeries, []);
support::attributes!(IfcRegularTimeSeries<'m>; TIME_STEP: IfcTimeMeasure = TimeStep,
    VALUES: rt::List<'m, IfcTimeSeriesValue<'m>> = Values);

impl<'m> IfcRegularTimeSeries<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        name: impl rt::Input<IfcLabel<'m>>,
        start_time: impl rt::Input<IfcDateTime<'m>>,
        end_time: impl rt::Input<IfcDateTime<'m>>,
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

    /// `TimeStep : IfcTimeMeasure`
    #[inline]
    pub fn time_step(&self) -> Result<IfcTimeMeasure> {
        support::get(self, attr::IfcRegularTimeSeries::TimeStep)
    }

    /// `Values : LIST [1:?] OF IfcTimeSeriesValue`
    #[inline]
    pub fn values(&self) -> Result<rt::List<'m, IfcTimeSeriesValue<'m>>> {
        support::get(self, attr::IfcRegularTimeSeries::Values)
    }
}

/// The entity `IfcReinforcementBarProperties`.
///
/// Supertypes: [IfcPreDefinedProperties], [IfcPropertyAbstraction].
///
/// Attributes:
/// 1. [IfcReinforcementBarProperties::total_cross_section_area] (required)
/// 2. [IfcReinforcementBarProperties::steel_grade] (required)
/// 3. [IfcReinforcementBarProperties::bar_surface]
/// 4. [IfcReinforcementBarProperties::effective_depth]
/// 5. [IfcReinforcementBarProperties::nominal_bar_diameter]
/// 6. [IfcReinforcementBarProperties::bar_count]
///
/// Inverses of supertypes: [IfcPropertyAbstraction].
pub struct IfcReinforcementBarProperties<'m>(IfcPreDefinedProperties<'m>);
support::entity!(IfcReinforcementBarProperties: IfcPreDefinedProperties, [IfcPropertyAbstraction]);
support::attributes!(IfcReinforcementBarProperties<'m>;
    TOTAL_CROSS_SECTION_AREA: IfcAreaMeasure = TotalCrossSectionArea,
    STEEL_GRADE: IfcLabel<'m> = SteelGrade, BAR_SURFACE: IfcReinforcingBarSurfaceEnum = BarSurface,
    EFFECTIVE_DEPTH: IfcLengthMeasure = EffectiveDepth,
    NOMINAL_BAR_DIAMETER: IfcPositiveLengthMeasure = NominalBarDiameter,
    BAR_COUNT: IfcCountMeasure = BarCount);

impl<'m> IfcReinforcementBarProperties<'m> {
    /// A draft with the required attributes.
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

    /// `TotalCrossSectionArea : IfcAreaMeasure`
    #[inline]
    pub fn total_cross_section_area(&self) -> Result<IfcAreaMeasure> {
        support::get(self, attr::IfcReinforcementBarProperties::TotalCrossSectionArea)
    }

    /// `SteelGrade : IfcLabel`
    #[inline]
    pub fn steel_grade(&self) -> Result<IfcLabel<'m>> {
        support::get(self, attr::IfcReinforcementBarProperties::SteelGrade)
    }

    /// `BarSurface : OPTIONAL IfcReinforcingBarSurfaceEnum`
    #[inline]
    pub fn bar_surface(&self) -> Result<Option<IfcReinforcingBarSurfaceEnum>> {
        support::get(self, attr::IfcReinforcementBarProperties::BarSurface)
    }

    /// `EffectiveDepth : OPTIONAL IfcLengthMeasure`
    #[inline]
    pub fn effective_depth(&self) -> Result<Option<IfcLengthMeasure>> {
        support::get(self, attr::IfcReinforcementBarProperties::EffectiveDepth)
    }

    /// `NominalBarDiameter : OPTIONAL IfcPositiveLengthMeasure`
    #[inline]
    pub fn nominal_bar_diameter(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcReinforcementBarProperties::NominalBarDiameter)
    }

    /// `BarCount : OPTIONAL IfcCountMeasure`
    #[inline]
    pub fn bar_count(&self) -> Result<Option<IfcCountMeasure>> {
        support::get(self, attr::IfcReinforcementBarProperties::BarCount)
    }
}

/// The entity `IfcReinforcementDefinitionProperties`.
///
/// Supertypes: [IfcPreDefinedPropertySet], [IfcPropertySetDefinition], [IfcPropertyDefinition],
/// [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcReinforcementDefinitionProperties::definition_type]
/// 6. [IfcReinforcementDefinitionProperties::reinforcement_section_definitions] (required)
///
/// Inverses of supertypes: [IfcPropertySetDefinition], [IfcPropertyDefinition].
///
/// Unique: `GlobalId`.
pub struct IfcReinforcementDefinitionProperties<'m>(IfcPreDefinedPropertySet<'m>);
support::entity!(IfcReinforcementDefinitionProperties: IfcPreDefinedPropertySet,
    [IfcPropertySetDefinition, IfcPropertyDefinition, IfcRoot]);
support::attributes!(IfcReinforcementDefinitionProperties<'m>;
    DEFINITION_TYPE: IfcLabel<'m> = DefinitionType,
    REINFORCEMENT_SECTION_DEFINITIONS: rt::List<'m, IfcSectionReinforcementProperties<'m>> = ReinforcementSectionDefinitions);

impl<'m> IfcReinforcementDefinitionProperties<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        reinforcement_section_definitions: impl rt::Input<
            rt::List<'m, IfcSectionReinforcementProperties<'m>>,
        >,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (
                attr::IfcReinforcementDefinitionProperties::ReinforcementSectionDefinitions,
                reinforcement_section_definitions.into_item(),
            ),
        ])
    }

    /// `DefinitionType : OPTIONAL IfcLabel`
    #[inline]
    pub fn definition_type(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcReinforcementDefinitionProperties::DefinitionType)
    }

    /// `ReinforcementSectionDefinitions : LIST [1:?] OF IfcSectionReinforcementProperties`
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

/// The entity `IfcReinforcingBar`.
///
/// Supertypes: [IfcReinforcingElement], [IfcElementComponent], [IfcElement], [IfcProduct],
/// [IfcObject], [IfcObjectDefinition], [IfcRoot].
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
/// 9. [IfcReinforcingElement::steel_grade]
/// 10. [IfcReinforcingBar::nominal_diameter]
/// 11. [IfcReinforcingBar::cross_section_area]
/// 12. [IfcReinforcingBar::bar_length]
/// 13. [IfcReinforcingBar::predefined_type]
/// 14. [IfcReinforcingBar::bar_surface]
///
/// Inverses of supertypes: [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcProduct], [IfcObject].
pub struct IfcReinforcingBar<'m>(IfcReinforcingElement<'m>);
support::entity!(IfcReinforcingBar: IfcReinforcingElement, [IfcElementComponent, IfcElement,
    IfcProduct, IfcObject, IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcReinforcingBar<'m>;
    NOMINAL_DIAMETER: IfcPositiveLengthMeasure = NominalDiameter,
    CROSS_SECTION_AREA: IfcAreaMeasure = CrossSectionArea,
    BAR_LENGTH: IfcPositiveLengthMeasure = BarLength,
    PREDEFINED_TYPE: IfcReinforcingBarTypeEnum = PredefinedType,
    BAR_SURFACE: IfcReinforcingBarSurfaceEnum = BarSurface);

impl<'m> IfcReinforcingBar<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// `NominalDiameter : OPTIONAL IfcPositiveLengthMeasure`
    #[inline]
    pub fn nominal_diameter(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcReinforcingBar::NominalDiameter)
    }

    /// `CrossSectionArea : OPTIONAL IfcAreaMeasure`
    #[inline]
    pub fn cross_section_area(&self) -> Result<Option<IfcAreaMeasure>> {
        support::get(self, attr::IfcReinforcingBar::CrossSectionArea)
    }

    /// `BarLength : OPTIONAL IfcPositiveLengthMeasure`
    #[inline]
    pub fn bar_length(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcReinforcingBar::BarLength)
    }

    /// `PredefinedType : OPTIONAL IfcReinforcingBarTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcReinforcingBarTypeEnum>> {
        support::get(self, attr::IfcReinforcingBar::PredefinedType)
    }

    /// `BarSurface : OPTIONAL IfcReinforcingBarSurfaceEnum`
    #[inline]
    pub fn bar_surface(&self) -> Result<Option<IfcReinforcingBarSurfaceEnum>> {
        support::get(self, attr::IfcReinforcingBar::BarSurface)
    }

    /// Checks `IfcReinforcingBar.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_reinforcing_bar_correct_predefined_type)
    }

    /// Checks `IfcReinforcingBar.CorrectTypeAssigned`.
    ///
    /// If it has a type, that must be an IfcReinforcingBarType.
    #[inline]
    pub fn check_correct_type_assigned(&self) -> rt::Outcome {
        support::check(self, ifc_reinforcing_bar_correct_type_assigned)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
pub(super) fn ifc_reinforcing_bar_correct_predefined_type(
    this: &Maybe<IfcReinforcingBar>,
) -> Logical {
    !this.predefined_type().exists()
        | this.predefined_type().differs(IfcReinforcingBarTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcReinforcingBarTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// If it has a type, that must be an IfcReinforcingBarType.
pub(super) fn ifc_reinforcing_bar_correct_type_assigned(
    this: &Maybe<IfcReinforcingBar>,
) -> Logical {
    this.is_typed_by()
        .sizeof()
        .equals(0)
        .or(|| {
            this.is_typed_by().at(1).relating_type().is(entity::IfcReinforcingBarType)
        })
}

/// The entity `IfcReinforcingBarType`.
///
/// Supertypes: [IfcReinforcingElementType], [IfcElementComponentType], [IfcElementType],
/// [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition], [IfcRoot].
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
/// 10. [IfcReinforcingBarType::predefined_type] (required)
/// 11. [IfcReinforcingBarType::nominal_diameter]
/// 12. [IfcReinforcingBarType::cross_section_area]
/// 13. [IfcReinforcingBarType::bar_length]
/// 14. [IfcReinforcingBarType::bar_surface]
/// 15. [IfcReinforcingBarType::bending_shape_code]
/// 16. [IfcReinforcingBarType::bending_parameters]
///
/// Inverses of supertypes: [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcReinforcingBarType<'m>(IfcReinforcingElementType<'m>);
support::entity!(IfcReinforcingBarType: IfcReinforcingElementType, [IfcElementComponentType,
    IfcElementType, IfcTypeProduct, IfcTypeObject, IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcReinforcingBarType<'m>;
    PREDEFINED_TYPE: IfcReinforcingBarTypeEnum = PredefinedType,
    NOMINAL_DIAMETER: IfcPositiveLengthMeasure = NominalDiameter,
    CROSS_SECTION_AREA: IfcAreaMeasure = CrossSectionArea,
    BAR_LENGTH: IfcPositiveLengthMeasure = BarLength,
    BAR_SURFACE: IfcReinforcingBarSurfaceEnum = BarSurface,
    BENDING_SHAPE_CODE: IfcLabel<'m> = BendingShapeCode,
    BENDING_PARAMETERS: rt::List<'m, IfcBendingParameterSelect> = BendingParameters);

impl<'m> IfcReinforcingBarType<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcReinforcingBarTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcReinforcingBarType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// `PredefinedType : IfcReinforcingBarTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcReinforcingBarTypeEnum> {
        support::get(self, attr::IfcReinforcingBarType::PredefinedType)
    }

    /// `NominalDiameter : OPTIONAL IfcPositiveLengthMeasure`
    #[inline]
    pub fn nominal_diameter(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcReinforcingBarType::NominalDiameter)
    }

    /// `CrossSectionArea : OPTIONAL IfcAreaMeasure`
    #[inline]
    pub fn cross_section_area(&self) -> Result<Option<IfcAreaMeasure>> {
        support::get(self, attr::IfcReinforcingBarType::CrossSectionArea)
    }

    /// `BarLength : OPTIONAL IfcPositiveLengthMeasure`
    #[inline]
    pub fn bar_length(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcReinforcingBarType::BarLength)
    }

    /// `BarSurface : OPTIONAL IfcReinforcingBarSurfaceEnum`
    #[inline]
    pub fn bar_surface(&self) -> Result<Option<IfcReinforcingBarSurfaceEnum>> {
        support::get(self, attr::IfcReinforcingBarType::BarSurface)
    }

    /// `BendingShapeCode : OPTIONAL IfcLabel`
    #[inline]
    pub fn bending_shape_code(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcReinforcingBarType::BendingShapeCode)
    }

    /// `BendingParameters : OPTIONAL LIST [1:?] OF IfcBendingParameterSelect`
    #[inline]
    pub fn bending_parameters(
        &self,
    ) -> Result<Option<rt::List<'m, IfcBendingParameterSelect>>> {
        support::get(self, attr::IfcReinforcingBarType::BendingParameters)
    }

    /// Checks `IfcReinforcingBarType.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_reinforcing_bar_type_correct_predefined_type)
    }

    /// Checks `IfcReinforcingBarType.BendingShapeCodeProvided`.
    ///
    /// Bending parameters need a BendingShapeCode.
    #[inline]
    pub fn check_bending_shape_code_provided(&self) -> rt::Outcome {
        support::check(self, ifc_reinforcing_bar_type_bending_shape_code_provided)
    }
}

/// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
pub(super) fn ifc_reinforcing_bar_type_correct_predefined_type(
    this: &Maybe<IfcReinforcingBarType>,
) -> Logical {
    this.predefined_type().differs(IfcReinforcingBarTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcReinforcingBarTypeEnum::Userdefined)
            & this.element_type().exists())
}

/// Bending parameters need a BendingShapeCode.
pub(super) fn ifc_reinforcing_bar_type_bending_shape_code_provided(
    this: &Maybe<IfcReinforcingBarType>,
) -> Logical {
    Logical::from(
        !this.bending_parameters().exists() || this.bending_shape_code().exists(),
    )
}

/// The abstract entity `IfcReinforcingElement`.
///
/// Supertypes: [IfcElementComponent], [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition],
/// [IfcRoot].
///
/// Subtypes: [IfcReinforcingBar], [IfcReinforcingMesh], [IfcTendon], [IfcTendonAnchor].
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
/// 9. [IfcReinforcingElement::steel_grade]
///
/// Inverses of supertypes: [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcProduct], [IfcObject].
pub struct IfcReinforcingElement<'m>(IfcElementComponent<'m>);
support::entity!(IfcReinforcingElement: IfcElementComponent, [IfcElement, IfcProduct, IfcObject,
    IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcReinforcingElement<'m>; STEEL_GRADE: IfcLabel<'m> = SteelGrade);

impl<'m> IfcReinforcingElement<'m> {
    /// `SteelGrade : OPTIONAL IfcLabel`
    #[inline]
    pub fn steel_grade(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcReinforcingElement::SteelGrade)
    }
}

/// The abstract entity `IfcReinforcingElementType`.
///
/// Supertypes: [IfcElementComponentType], [IfcElementType], [IfcTypeProduct], [IfcTypeObject],
/// [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcReinforcingBarType], [IfcReinforcingMeshType], [IfcTendonAnchorType],
/// [IfcTendonType].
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
///
/// Inverses of supertypes: [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcReinforcingElementType<'m>(IfcElementComponentType<'m>);
support::entity!(IfcReinforcingElementType: IfcElementComponentType, [IfcElementType,
    IfcTypeProduct, IfcTypeObject, IfcObjectDefinition, IfcRoot]);

/// The entity `IfcReinforcingMesh`.
///
/// Supertypes: [IfcReinforcingElement], [IfcElementComponent], [IfcElement], [IfcProduct],
/// [IfcObject], [IfcObjectDefinition], [IfcRoot].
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
/// 9. [IfcReinforcingElement::steel_grade]
/// 10. [IfcReinforcingMesh::mesh_length]
/// 11. [IfcReinforcingMesh::mesh_width]
/// 12. [IfcReinforcingMesh::longitudinal_bar_nominal_diameter]
/// 13. [IfcReinforcingMesh::transverse_bar_nominal_diameter]
/// 14. [IfcReinforcingMesh::longitudinal_bar_cross_section_area]
/// 15. [IfcReinforcingMesh::transverse_bar_cross_section_area]
/// 16. [IfcReinforcingMesh::longitudinal_bar_spacing]
/// 17. [IfcReinforcingMesh::transverse_bar_spacing]
/// 18. [IfcReinforcingMesh::predefined_type]
///
/// Inverses of supertypes: [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcProduct], [IfcObject].
pub struct IfcReinforcingMesh<'m>(IfcReinforcingElement<'m>);
support::entity!(IfcReinforcingMesh: IfcReinforcingElement, [IfcElementComponent, IfcElement,
    IfcProduct, IfcObject, IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcReinforcingMesh<'m>; MESH_LENGTH: IfcPositiveLengthMeasure = MeshLength,
    MESH_WIDTH: IfcPositiveLengthMeasure = MeshWidth,
    LONGITUDINAL_BAR_NOMINAL_DIAMETER: IfcPositiveLengthMeasure = LongitudinalBarNominalDiameter,
    TRANSVERSE_BAR_NOMINAL_DIAMETER: IfcPositiveLengthMeasure = TransverseBarNominalDiameter,
    LONGITUDINAL_BAR_CROSS_SECTION_AREA: IfcAreaMeasure = LongitudinalBarCrossSectionArea,
    TRANSVERSE_BAR_CROSS_SECTION_AREA: IfcAreaMeasure = TransverseBarCrossSectionArea,
    LONGITUDINAL_BAR_SPACING: IfcPositiveLengthMeasure = LongitudinalBarSpacing,
    TRANSVERSE_BAR_SPACING: IfcPositiveLengthMeasure = TransverseBarSpacing,
    PREDEFINED_TYPE: IfcReinforcingMeshTypeEnum = PredefinedType);

impl<'m> IfcReinforcingMesh<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// `MeshLength : OPTIONAL IfcPositiveLengthMeasure`
    #[inline]
    pub fn mesh_length(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcReinforcingMesh::MeshLength)
    }

    /// `MeshWidth : OPTIONAL IfcPositiveLengthMeasure`
    #[inline]
    pub fn mesh_width(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcReinforcingMesh::MeshWidth)
    }

    /// `LongitudinalBarNominalDiameter : OPTIONAL IfcPositiveLengthMeasure`
    #[inline]
    pub fn longitudinal_bar_nominal_diameter(
        &self,
    ) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcReinforcingMesh::LongitudinalBarNominalDiameter)
    }

    /// `TransverseBarNominalDiameter : OPTIONAL IfcPositiveLengthMeasure`
    #[inline]
    pub fn transverse_bar_nominal_diameter(
        &self,
    ) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcReinforcingMesh::TransverseBarNominalDiameter)
    }

    /// `LongitudinalBarCrossSectionArea : OPTIONAL IfcAreaMeasure`
    #[inline]
    pub fn longitudinal_bar_cross_section_area(&self) -> Result<Option<IfcAreaMeasure>> {
        support::get(self, attr::IfcReinforcingMesh::LongitudinalBarCrossSectionArea)
    }

    /// `TransverseBarCrossSectionArea : OPTIONAL IfcAreaMeasure`
    #[inline]
    pub fn transverse_bar_cross_section_area(&self) -> Result<Option<IfcAreaMeasure>> {
        support::get(self, attr::IfcReinforcingMesh::TransverseBarCrossSectionArea)
    }

    /// `LongitudinalBarSpacing : OPTIONAL IfcPositiveLengthMeasure`
    #[inline]
    pub fn longitudinal_bar_spacing(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcReinforcingMesh::LongitudinalBarSpacing)
    }

    /// `TransverseBarSpacing : OPTIONAL IfcPositiveLengthMeasure`
    #[inline]
    pub fn transverse_bar_spacing(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcReinforcingMesh::TransverseBarSpacing)
    }

    /// `PredefinedType : OPTIONAL IfcReinforcingMeshTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcReinforcingMeshTypeEnum>> {
        support::get(self, attr::IfcReinforcingMesh::PredefinedType)
    }

    /// Checks `IfcReinforcingMesh.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_reinforcing_mesh_correct_predefined_type)
    }

    /// Checks `IfcReinforcingMesh.CorrectTypeAssigned`.
    ///
    /// If it has a type, that must be an IfcReinforcingMeshType.
    #[inline]
    pub fn check_correct_type_assigned(&self) -> rt::Outcome {
        support::check(self, ifc_reinforcing_mesh_correct_type_assigned)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
pub(super) fn ifc_reinforcing_mesh_correct_predefined_type(
    this: &Maybe<IfcReinforcingMesh>,
) -> Logical {
    !this.predefined_type().exists()
        | this.predefined_type().differs(IfcReinforcingMeshTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcReinforcingMeshTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// If it has a type, that must be an IfcReinforcingMeshType.
pub(super) fn ifc_reinforcing_mesh_correct_type_assigned(
    this: &Maybe<IfcReinforcingMesh>,
) -> Logical {
    this.is_typed_by()
        .sizeof()
        .equals(0)
        .or(|| {
            this.is_typed_by().at(1).relating_type().is(entity::IfcReinforcingMeshType)
        })
}

/// The entity `IfcReinforcingMeshType`.
///
/// Supertypes: [IfcReinforcingElementType], [IfcElementComponentType], [IfcElementType],
/// [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition], [IfcRoot].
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
/// 10. [IfcReinforcingMeshType::predefined_type] (required)
/// 11. [IfcReinforcingMeshType::mesh_length]
/// 12. [IfcReinforcingMeshType::mesh_width]
/// 13. [IfcReinforcingMeshType::longitudinal_bar_nominal_diameter]
/// 14. [IfcReinforcingMeshType::transverse_bar_nominal_diameter]
/// 15. [IfcReinforcingMeshType::longitudinal_bar_cross_section_area]
/// 16. [IfcReinforcingMeshType::transverse_bar_cross_section_area]
/// 17. [IfcReinforcingMeshType::longitudinal_bar_spacing]
/// 18. [IfcReinforcingMeshType::transverse_bar_spacing]
/// 19. [IfcReinforcingMeshType::bending_shape_code]
/// 20. [IfcReinforcingMeshType::bending_parameters]
///
/// Inverses of supertypes: [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcReinforcingMeshType<'m>(IfcReinforcingElementType<'m>);
support::entity!(IfcReinforcingMeshType: IfcReinforcingElementType, [IfcElementComponentType,
    IfcElementType, IfcTypeProduct, IfcTypeObject, IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcReinforcingMeshType<'m>;
    PREDEFINED_TYPE: IfcReinforcingMeshTypeEnum = PredefinedType,
    MESH_LENGTH: IfcPositiveLengthMeasure = MeshLength,
    MESH_WIDTH: IfcPositiveLengthMeasure = MeshWidth,
    LONGITUDINAL_BAR_NOMINAL_DIAMETER: IfcPositiveLengthMeasure = LongitudinalBarNominalDiameter,
    TRANSVERSE_BAR_NOMINAL_DIAMETER: IfcPositiveLengthMeasure = TransverseBarNominalDiameter,
    LONGITUDINAL_BAR_CROSS_SECTION_AREA: IfcAreaMeasure = LongitudinalBarCrossSectionArea,
    TRANSVERSE_BAR_CROSS_SECTION_AREA: IfcAreaMeasure = TransverseBarCrossSectionArea,
    LONGITUDINAL_BAR_SPACING: IfcPositiveLengthMeasure = LongitudinalBarSpacing,
    TRANSVERSE_BAR_SPACING: IfcPositiveLengthMeasure = TransverseBarSpacing,
    BENDING_SHAPE_CODE: IfcLabel<'m> = BendingShapeCode,
    BENDING_PARAMETERS: rt::List<'m, IfcBendingParameterSelect> = BendingParameters);

impl<'m> IfcReinforcingMeshType<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcReinforcingMeshTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcReinforcingMeshType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// `PredefinedType : IfcReinforcingMeshTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcReinforcingMeshTypeEnum> {
        support::get(self, attr::IfcReinforcingMeshType::PredefinedType)
    }

    /// `MeshLength : OPTIONAL IfcPositiveLengthMeasure`
    #[inline]
    pub fn mesh_length(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcReinforcingMeshType::MeshLength)
    }

    /// `MeshWidth : OPTIONAL IfcPositiveLengthMeasure`
    #[inline]
    pub fn mesh_width(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcReinforcingMeshType::MeshWidth)
    }

    /// `LongitudinalBarNominalDiameter : OPTIONAL IfcPositiveLengthMeasure`
    #[inline]
    pub fn longitudinal_bar_nominal_diameter(
        &self,
    ) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcReinforcingMeshType::LongitudinalBarNominalDiameter)
    }

    /// `TransverseBarNominalDiameter : OPTIONAL IfcPositiveLengthMeasure`
    #[inline]
    pub fn transverse_bar_nominal_diameter(
        &self,
    ) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcReinforcingMeshType::TransverseBarNominalDiameter)
    }

    /// `LongitudinalBarCrossSectionArea : OPTIONAL IfcAreaMeasure`
    #[inline]
    pub fn longitudinal_bar_cross_section_area(&self) -> Result<Option<IfcAreaMeasure>> {
        support::get(self, attr::IfcReinforcingMeshType::LongitudinalBarCrossSectionArea)
    }

    /// `TransverseBarCrossSectionArea : OPTIONAL IfcAreaMeasure`
    #[inline]
    pub fn transverse_bar_cross_section_area(&self) -> Result<Option<IfcAreaMeasure>> {
        support::get(self, attr::IfcReinforcingMeshType::TransverseBarCrossSectionArea)
    }

    /// `LongitudinalBarSpacing : OPTIONAL IfcPositiveLengthMeasure`
    #[inline]
    pub fn longitudinal_bar_spacing(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcReinforcingMeshType::LongitudinalBarSpacing)
    }

    /// `TransverseBarSpacing : OPTIONAL IfcPositiveLengthMeasure`
    #[inline]
    pub fn transverse_bar_spacing(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcReinforcingMeshType::TransverseBarSpacing)
    }

    /// `BendingShapeCode : OPTIONAL IfcLabel`
    #[inline]
    pub fn bending_shape_code(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcReinforcingMeshType::BendingShapeCode)
    }

    /// `BendingParameters : OPTIONAL LIST [1:?] OF IfcBendingParameterSelect`
    #[inline]
    pub fn bending_parameters(
        &self,
    ) -> Result<Option<rt::List<'m, IfcBendingParameterSelect>>> {
        support::get(self, attr::IfcReinforcingMeshType::BendingParameters)
    }

    /// Checks `IfcReinforcingMeshType.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_reinforcing_mesh_type_correct_predefined_type)
    }

    /// Checks `IfcReinforcingMeshType.BendingShapeCodeProvided`.
    ///
    /// Bending parameters need a BendingShapeCode.
    #[inline]
    pub fn check_bending_shape_code_provided(&self) -> rt::Outcome {
        support::check(self, ifc_reinforcing_mesh_type_bending_shape_code_provided)
    }
}

/// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
pub(super) fn ifc_reinforcing_mesh_type_correct_predefined_type(
    this: &Maybe<IfcReinforcingMeshType>,
) -> Logical {
    this.predefined_type().differs(IfcReinforcingMeshTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcReinforcingMeshTypeEnum::Userdefined)
            & this.element_type().exists())
}

/// Bending parameters need a BendingShapeCode.
pub(super) fn ifc_reinforcing_mesh_type_bending_shape_code_provided(
    this: &Maybe<IfcReinforcingMeshType>,
) -> Logical {
    Logical::from(
        !this.bending_parameters().exists() || this.bending_shape_code().exists(),
    )
}

/// The entity `IfcRelAggregates`.
///
/// Supertypes: [IfcRelDecomposes], [IfcRelationship], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcRelAggregates::relating_object] (required)
/// 6. [IfcRelAggregates::related_objects] (required)
///
/// Unique: `GlobalId`.
pub struct IfcRelAggregates<'m>(IfcRelDecomposes<'m>);
support::entity!(IfcRelAggregates: IfcRelDecomposes, [IfcRelationship, IfcRoot]);
support::attributes!(IfcRelAggregates<'m>;
    RELATING_OBJECT: IfcObjectDefinition<'m> = RelatingObject,
    RELATED_OBJECTS: rt::List<'m, IfcObjectDefinition<'m>> = RelatedObjects);

impl<'m> IfcRelAggregates<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        relating_object: impl rt::Input<IfcObjectDefinition<'m>>,
        related_objects: impl rt::Input<rt::List<'m, IfcObjectDefinition<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRelAggregates::RelatingObject, relating_object.into_item()),
            (attr::IfcRelAggregates::RelatedObjects, related_objects.into_item()),
        ])
    }

    /// `RelatingObject : IfcObjectDefinition`
    #[inline]
    pub fn relating_object(&self) -> Result<IfcObjectDefinition<'m>> {
        support::get(self, attr::IfcRelAggregates::RelatingObject)
    }

    /// `RelatedObjects : SET [1:?] OF IfcObjectDefinition`
    #[inline]
    pub fn related_objects(&self) -> Result<rt::List<'m, IfcObjectDefinition<'m>>> {
        support::get(self, attr::IfcRelAggregates::RelatedObjects)
    }

    /// Checks `IfcRelAggregates.NoSelfReference`.
    ///
    /// An object cannot be one of its own parts.
    #[inline]
    pub fn check_no_self_reference(&self) -> rt::Outcome {
        support::check(self, ifc_rel_aggregates_no_self_reference)
    }
}

/// An object cannot be one of its own parts.
pub(super) fn ifc_rel_aggregates_no_self_reference(
    this: &Maybe<IfcRelAggregates>,
) -> Logical {
    this.related_objects().none(|temp| this.relating_object().same(&temp))
}

/// The abstract entity `IfcRelAssigns`.
///
/// Supertypes: [IfcRelationship], [IfcRoot].
///
/// Subtypes: [IfcRelAssignsToActor], [IfcRelAssignsToControl], [IfcRelAssignsToGroup],
/// [IfcRelAssignsToProcess], [IfcRelAssignsToProduct], [IfcRelAssignsToResource].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcRelAssigns::related_objects] (required)
/// 6. [IfcRelAssigns::related_objects_type]
///
/// Unique: `GlobalId`.
pub struct IfcRelAssigns<'m>(IfcRelationship<'m>);
support::entity!(IfcRelAssigns: IfcRelationship, [IfcRoot]);
support::attributes!(IfcRelAssigns<'m>;
    RELATED_OBJECTS: rt::List<'m, IfcObjectDefinition<'m>> = RelatedObjects,
    RELATED_OBJECTS_TYPE: IfcObjectTypeEnum = RelatedObjectsType);

impl<'m> IfcRelAssigns<'m> {
    /// `RelatedObjects : SET [1:?] OF IfcObjectDefinition`
    #[inline]
    pub fn related_objects(&self) -> Result<rt::List<'m, IfcObjectDefinition<'m>>> {
        support::get(self, attr::IfcRelAssigns::RelatedObjects)
    }

    /// `RelatedObjectsType : OPTIONAL IfcObjectTypeEnum`
    #[inline]
    pub fn related_objects_type(&self) -> Result<Option<IfcObjectTypeEnum>> {
        support::get(self, attr::IfcRelAssigns::RelatedObjectsType)
    }

    /// Checks `IfcRelAssigns.WR1`.
    ///
    /// Every related object must be of the kind that RelatedObjectsType names.
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check(self, ifc_rel_assigns_wr1)
    }
}

/// Every related object must be of the kind that RelatedObjectsType names.
pub(super) fn ifc_rel_assigns_wr1(this: &Maybe<IfcRelAssigns>) -> Logical {
    functions::ifc_correct_object_assignment(
            &this.related_objects_type(),
            &this.related_objects(),
        )
        .logical()
}

/// The entity `IfcRelAssignsToActor`.
///
/// Supertypes: [IfcRelAssigns], [IfcRelationship], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcRelAssigns::related_objects] (required)
/// 6. [IfcRelAssigns::related_objects_type]
/// 7. [IfcRelAssignsToActor::relating_actor] (required)
/// 8. [IfcRelAssignsToActor::acting_role]
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcRelAssigns].
pub struct IfcRelAssignsToActor<'m>(IfcRelAssigns<'m>);
support::entity!(IfcRelAssignsToActor: IfcRelAssigns, [IfcRelationship, IfcRoot]);
support::attributes!(IfcRelAssignsToActor<'m>; RELATING_ACTOR: IfcActor<'m> = RelatingActor,
    ACTING_ROLE: IfcActorRole<'m> = ActingRole);

impl<'m> IfcRelAssignsToActor<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        related_objects: impl rt::Input<rt::List<'m, IfcObjectDefinition<'m>>>,
        relating_actor: impl rt::Input<IfcActor<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRelAssigns::RelatedObjects, related_objects.into_item()),
            (attr::IfcRelAssignsToActor::RelatingActor, relating_actor.into_item()),
        ])
    }

    /// `RelatingActor : IfcActor`
    #[inline]
    pub fn relating_actor(&self) -> Result<IfcActor<'m>> {
        support::get(self, attr::IfcRelAssignsToActor::RelatingActor)
    }

    /// `ActingRole : OPTIONAL IfcActorRole`
    #[inline]
    pub fn acting_role(&self) -> Result<Option<IfcActorRole<'m>>> {
        support::get(self, attr::IfcRelAssignsToActor::ActingRole)
    }

    /// Checks `IfcRelAssignsToActor.NoSelfReference`.
    ///
    /// An object cannot be assigned to itself.
    #[inline]
    pub fn check_no_self_reference(&self) -> rt::Outcome {
        support::check(self, ifc_rel_assigns_to_actor_no_self_reference)
    }
}

/// An object cannot be assigned to itself.
pub(super) fn ifc_rel_assigns_to_actor_no_self_reference(
    this: &Maybe<IfcRelAssignsToActor>,
) -> Logical {
    this.related_objects().none(|temp| this.relating_actor().same(&temp))
}

/// The entity `IfcRelAssignsToControl`.
///
/// Supertypes: [IfcRelAssigns], [IfcRelationship], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcRelAssigns::related_objects] (required)
/// 6. [IfcRelAssigns::related_objects_type]
/// 7. [IfcRelAssignsToControl::relating_control] (required)
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcRelAssigns].
pub struct IfcRelAssignsToControl<'m>(IfcRelAssigns<'m>);
support::entity!(IfcRelAssignsToControl: IfcRelAssigns, [IfcRelationship, IfcRoot]);
support::attributes!(IfcRelAssignsToControl<'m>;
    RELATING_CONTROL: IfcControl<'m> = RelatingControl);

impl<'m> IfcRelAssignsToControl<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        related_objects: impl rt::Input<rt::List<'m, IfcObjectDefinition<'m>>>,
        relating_control: impl rt::Input<IfcControl<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRelAssigns::RelatedObjects, related_objects.into_item()),
            (attr::IfcRelAssignsToControl::RelatingControl, relating_control.into_item()),
        ])
    }

    /// `RelatingControl : IfcControl`
    #[inline]
    pub fn relating_control(&self) -> Result<IfcControl<'m>> {
        support::get(self, attr::IfcRelAssignsToControl::RelatingControl)
    }

    /// Checks `IfcRelAssignsToControl.NoSelfReference`.
    ///
    /// An object cannot be assigned to itself.
    #[inline]
    pub fn check_no_self_reference(&self) -> rt::Outcome {
        support::check(self, ifc_rel_assigns_to_control_no_self_reference)
    }
}

/// An object cannot be assigned to itself.
pub(super) fn ifc_rel_assigns_to_control_no_self_reference(
    this: &Maybe<IfcRelAssignsToControl>,
) -> Logical {
    this.related_objects().none(|temp| this.relating_control().same(&temp))
}

/// The entity `IfcRelAssignsToGroup`.
///
/// Supertypes: [IfcRelAssigns], [IfcRelationship], [IfcRoot].
///
/// Subtypes: [IfcRelAssignsToGroupByFactor].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcRelAssigns::related_objects] (required)
/// 6. [IfcRelAssigns::related_objects_type]
/// 7. [IfcRelAssignsToGroup::relating_group] (required)
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcRelAssigns].
pub struct IfcRelAssignsToGroup<'m>(IfcRelAssigns<'m>);
support::entity!(IfcRelAssignsToGroup: IfcRelAssigns, [IfcRelationship, IfcRoot]);
support::attributes!(IfcRelAssignsToGroup<'m>; RELATING_GROUP: IfcGroup<'m> = RelatingGroup);

impl<'m> IfcRelAssignsToGroup<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        related_objects: impl rt::Input<rt::List<'m, IfcObjectDefinition<'m>>>,
        relating_group: impl rt::Input<IfcGroup<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRelAssigns::RelatedObjects, related_objects.into_item()),
            (attr::IfcRelAssignsToGroup::RelatingGroup, relating_group.into_item()),
        ])
    }

    /// `RelatingGroup : IfcGroup`
    #[inline]
    pub fn relating_group(&self) -> Result<IfcGroup<'m>> {
        support::get(self, attr::IfcRelAssignsToGroup::RelatingGroup)
    }

    /// Checks `IfcRelAssignsToGroup.NoSelfReference`.
    ///
    /// An object cannot be assigned to itself.
    #[inline]
    pub fn check_no_self_reference(&self) -> rt::Outcome {
        support::check(self, ifc_rel_assigns_to_group_no_self_reference)
    }
}

/// An object cannot be assigned to itself.
pub(super) fn ifc_rel_assigns_to_group_no_self_reference(
    this: &Maybe<IfcRelAssignsToGroup>,
) -> Logical {
    this.related_objects().none(|temp| this.relating_group().same(&temp))
}

/// The entity `IfcRelAssignsToGroupByFactor`.
///
/// Supertypes: [IfcRelAssignsToGroup], [IfcRelAssigns], [IfcRelationship], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcRelAssigns::related_objects] (required)
/// 6. [IfcRelAssigns::related_objects_type]
/// 7. [IfcRelAssignsToGroup::relating_group] (required)
/// 8. [IfcRelAssignsToGroupByFactor::factor] (required)
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcRelAssignsToGroup], [IfcRelAssigns].
pub struct IfcRelAssignsToGroupByFactor<'m>(IfcRelAssignsToGroup<'m>);
support::entity!(IfcRelAssignsToGroupByFactor: IfcRelAssignsToGroup, [IfcRelAssigns,
    IfcRelationship, IfcRoot]);
support::attributes!(IfcRelAssignsToGroupByFactor<'m>; FACTOR: IfcRatioMeasure = Factor);

impl<'m> IfcRelAssignsToGroupByFactor<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        related_objects: impl rt::Input<rt::List<'m, IfcObjectDefinition<'m>>>,
        relating_group: impl rt::Input<IfcGroup<'m>>,
        factor: impl rt::Input<IfcRatioMeasure>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRelAssigns::RelatedObjects, related_objects.into_item()),
            (attr::IfcRelAssignsToGroup::RelatingGroup, relating_group.into_item()),
            (attr::IfcRelAssignsToGroupByFactor::Factor, factor.into_item()),
        ])
    }

    /// `Factor : IfcRatioMeasure`
    #[inline]
    pub fn factor(&self) -> Result<IfcRatioMeasure> {
        support::get(self, attr::IfcRelAssignsToGroupByFactor::Factor)
    }
}

/// The entity `IfcRelAssignsToProcess`.
///
/// Supertypes: [IfcRelAssigns], [IfcRelationship], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcRelAssigns::related_objects] (required)
/// 6. [IfcRelAssigns::related_objects_type]
/// 7. [IfcRelAssignsToProcess::relating_process] (required)
/// 8. [IfcRelAssignsToProcess::quantity_in_process]
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcRelAssigns].
pub struct IfcRelAssignsToProcess<'m>(IfcRelAssigns<'m>);
support::entity!(IfcRelAssignsToProcess: IfcRelAssigns, [IfcRelationship, IfcRoot]);
support::attributes!(IfcRelAssignsToProcess<'m>;
    RELATING_PROCESS: IfcProcessSelect<'m> = RelatingProcess,
    QUANTITY_IN_PROCESS: IfcMeasureWithUnit<'m> = QuantityInProcess);

impl<'m> IfcRelAssignsToProcess<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        related_objects: impl rt::Input<rt::List<'m, IfcObjectDefinition<'m>>>,
        relating_process: impl rt::Input<IfcProcessSelect<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRelAssigns::RelatedObjects, related_objects.into_item()),
            (attr::IfcRelAssignsToProcess::RelatingProcess, relating_process.into_item()),
        ])
    }

    /// `RelatingProcess : IfcProcessSelect`
    #[inline]
    pub fn relating_process(&self) -> Result<IfcProcessSelect<'m>> {
        support::get(self, attr::IfcRelAssignsToProcess::RelatingProcess)
    }

    /// `QuantityInProcess : OPTIONAL IfcMeasureWithUnit`
    #[inline]
    pub fn quantity_in_process(&self) -> Result<Option<IfcMeasureWithUnit<'m>>> {
        support::get(self, attr::IfcRelAssignsToProcess::QuantityInProcess)
    }

    /// Checks `IfcRelAssignsToProcess.NoSelfReference`.
    ///
    /// An object cannot be assigned to itself.
    #[inline]
    pub fn check_no_self_reference(&self) -> rt::Outcome {
        support::check(self, ifc_rel_assigns_to_process_no_self_reference)
    }
}

/// An object cannot be assigned to itself.
pub(super) fn ifc_rel_assigns_to_process_no_self_reference(
    this: &Maybe<IfcRelAssignsToProcess>,
) -> Logical {
    this.related_objects().none(|temp| this.relating_process().same(&temp))
}

/// The entity `IfcRelAssignsToProduct`.
///
/// Supertypes: [IfcRelAssigns], [IfcRelationship], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcRelAssigns::related_objects] (required)
/// 6. [IfcRelAssigns::related_objects_type]
/// 7. [IfcRelAssignsToProduct::relating_product] (required)
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcRelAssigns].
pub struct IfcRelAssignsToProduct<'m>(IfcRelAssigns<'m>);
support::entity!(IfcRelAssignsToProduct: IfcRelAssigns, [IfcRelationship, IfcRoot]);
support::attributes!(IfcRelAssignsToProduct<'m>;
    RELATING_PRODUCT: IfcProductSelect<'m> = RelatingProduct);

impl<'m> IfcRelAssignsToProduct<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        related_objects: impl rt::Input<rt::List<'m, IfcObjectDefinition<'m>>>,
        relating_product: impl rt::Input<IfcProductSelect<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRelAssigns::RelatedObjects, related_objects.into_item()),
            (attr::IfcRelAssignsToProduct::RelatingProduct, relating_product.into_item()),
        ])
    }

    /// `RelatingProduct : IfcProductSelect`
    #[inline]
    pub fn relating_product(&self) -> Result<IfcProductSelect<'m>> {
        support::get(self, attr::IfcRelAssignsToProduct::RelatingProduct)
    }

    /// Checks `IfcRelAssignsToProduct.NoSelfReference`.
    ///
    /// An object cannot be assigned to itself.
    #[inline]
    pub fn check_no_self_reference(&self) -> rt::Outcome {
        support::check(self, ifc_rel_assigns_to_product_no_self_reference)
    }
}

/// An object cannot be assigned to itself.
pub(super) fn ifc_rel_assigns_to_product_no_self_reference(
    this: &Maybe<IfcRelAssignsToProduct>,
) -> Logical {
    this.related_objects().none(|temp| this.relating_product().same(&temp))
}

/// The entity `IfcRelAssignsToResource`.
///
/// Supertypes: [IfcRelAssigns], [IfcRelationship], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcRelAssigns::related_objects] (required)
/// 6. [IfcRelAssigns::related_objects_type]
/// 7. [IfcRelAssignsToResource::relating_resource] (required)
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcRelAssigns].
pub struct IfcRelAssignsToResource<'m>(IfcRelAssigns<'m>);
support::entity!(IfcRelAssignsToResource: IfcRelAssigns, [IfcRelationship, IfcRoot]);
support::attributes!(IfcRelAssignsToResource<'m>;
    RELATING_RESOURCE: IfcResourceSelect<'m> = RelatingResource);

impl<'m> IfcRelAssignsToResource<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        related_objects: impl rt::Input<rt::List<'m, IfcObjectDefinition<'m>>>,
        relating_resource: impl rt::Input<IfcResourceSelect<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRelAssigns::RelatedObjects, related_objects.into_item()),
            (
                attr::IfcRelAssignsToResource::RelatingResource,
                relating_resource.into_item(),
            ),
        ])
    }

    /// `RelatingResource : IfcResourceSelect`
    #[inline]
    pub fn relating_resource(&self) -> Result<IfcResourceSelect<'m>> {
        support::get(self, attr::IfcRelAssignsToResource::RelatingResource)
    }

    /// Checks `IfcRelAssignsToResource.NoSelfReference`.
    ///
    /// An object cannot be assigned to itself.
    #[inline]
    pub fn check_no_self_reference(&self) -> rt::Outcome {
        support::check(self, ifc_rel_assigns_to_resource_no_self_reference)
    }
}

/// An object cannot be assigned to itself.
pub(super) fn ifc_rel_assigns_to_resource_no_self_reference(
    this: &Maybe<IfcRelAssignsToResource>,
) -> Logical {
    this.related_objects().none(|temp| this.relating_resource().same(&temp))
}

/// The abstract entity `IfcRelAssociates`.
///
/// Supertypes: [IfcRelationship], [IfcRoot].
///
/// Subtypes: [IfcRelAssociatesApproval], [IfcRelAssociatesClassification],
/// [IfcRelAssociatesConstraint], [IfcRelAssociatesDocument], [IfcRelAssociatesLibrary],
/// [IfcRelAssociatesMaterial].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcRelAssociates::related_objects] (required)
///
/// Unique: `GlobalId`.
pub struct IfcRelAssociates<'m>(IfcRelationship<'m>);
support::entity!(IfcRelAssociates: IfcRelationship, [IfcRoot]);
support::attributes!(IfcRelAssociates<'m>;
    RELATED_OBJECTS: rt::List<'m, IfcDefinitionSelect<'m>> = RelatedObjects);

impl<'m> IfcRelAssociates<'m> {
    /// `RelatedObjects : SET [1:?] OF IfcDefinitionSelect`
    #[inline]
    pub fn related_objects(&self) -> Result<rt::List<'m, IfcDefinitionSelect<'m>>> {
        support::get(self, attr::IfcRelAssociates::RelatedObjects)
    }
}

/// The entity `IfcRelAssociatesApproval`.
///
/// Supertypes: [IfcRelAssociates], [IfcRelationship], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcRelAssociates::related_objects] (required)
/// 6. [IfcRelAssociatesApproval::relating_approval] (required)
///
/// Unique: `GlobalId`.
pub struct IfcRelAssociatesApproval<'m>(IfcRelAssociates<'m>);
support::entity!(IfcRelAssociatesApproval: IfcRelAssociates, [IfcRelationship, IfcRoot]);
support::attributes!(IfcRelAssociatesApproval<'m>;
    RELATING_APPROVAL: IfcApproval<'m> = RelatingApproval);

impl<'m> IfcRelAssociatesApproval<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        related_objects: impl rt::Input<rt::List<'m, IfcDefinitionSelect<'m>>>,
        relating_approval: impl rt::Input<IfcApproval<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRelAssociates::RelatedObjects, related_objects.into_item()),
            (
                attr::IfcRelAssociatesApproval::RelatingApproval,
                relating_approval.into_item(),
            ),
        ])
    }

    /// `RelatingApproval : IfcApproval`
    #[inline]
    pub fn relating_approval(&self) -> Result<IfcApproval<'m>> {
        support::get(self, attr::IfcRelAssociatesApproval::RelatingApproval)
    }
}

/// The entity `IfcRelAssociatesClassification`.
///
/// Supertypes: [IfcRelAssociates], [IfcRelationship], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcRelAssociates::related_objects] (required)
/// 6. [IfcRelAssociatesClassification::relating_classification] (required)
///
/// Unique: `GlobalId`.
pub struct IfcRelAssociatesClassification<'m>(IfcRelAssociates<'m>);
support::entity!(IfcRelAssociatesClassification: IfcRelAssociates, [IfcRelationship, IfcRoot]);
support::attributes!(IfcRelAssociatesClassification<'m>;
    RELATING_CLASSIFICATION: IfcClassificationSelect<'m> = RelatingClassification);

impl<'m> IfcRelAssociatesClassification<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        related_objects: impl rt::Input<rt::List<'m, IfcDefinitionSelect<'m>>>,
        relating_classification: impl rt::Input<IfcClassificationSelect<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRelAssociates::RelatedObjects, related_objects.into_item()),
            (
                attr::IfcRelAssociatesClassification::RelatingClassification,
                relating_classification.into_item(),
            ),
        ])
    }

    /// `RelatingClassification : IfcClassificationSelect`
    #[inline]
    pub fn relating_classification(&self) -> Result<IfcClassificationSelect<'m>> {
        support::get(self, attr::IfcRelAssociatesClassification::RelatingClassification)
    }
}

/// The entity `IfcRelAssociatesConstraint`.
///
/// Supertypes: [IfcRelAssociates], [IfcRelationship], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcRelAssociates::related_objects] (required)
/// 6. [IfcRelAssociatesConstraint::intent]
/// 7. [IfcRelAssociatesConstraint::relating_constraint] (required)
///
/// Unique: `GlobalId`.
pub struct IfcRelAssociatesConstraint<'m>(IfcRelAssociates<'m>);
support::entity!(IfcRelAssociatesConstraint: IfcRelAssociates, [IfcRelationship, IfcRoot]);
support::attributes!(IfcRelAssociatesConstraint<'m>; INTENT: IfcLabel<'m> = Intent,
    RELATING_CONSTRAINT: IfcConstraint<'m> = RelatingConstraint);

impl<'m> IfcRelAssociatesConstraint<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        related_objects: impl rt::Input<rt::List<'m, IfcDefinitionSelect<'m>>>,
        relating_constraint: impl rt::Input<IfcConstraint<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRelAssociates::RelatedObjects, related_objects.into_item()),
            (
                attr::IfcRelAssociatesConstraint::RelatingConstraint,
                relating_constraint.into_item(),
            ),
        ])
    }

    /// `Intent : OPTIONAL IfcLabel`
    #[inline]
    pub fn intent(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcRelAssociatesConstraint::Intent)
    }

    /// `RelatingConstraint : IfcConstraint`
    #[inline]
    pub fn relating_constraint(&self) -> Result<IfcConstraint<'m>> {
        support::get(self, attr::IfcRelAssociatesConstraint::RelatingConstraint)
    }
}

/// The entity `IfcRelAssociatesDocument`.
///
/// Supertypes: [IfcRelAssociates], [IfcRelationship], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcRelAssociates::related_objects] (required)
/// 6. [IfcRelAssociatesDocument::relating_document] (required)
///
/// Unique: `GlobalId`.
pub struct IfcRelAssociatesDocument<'m>(IfcRelAssociates<'m>);
support::entity!(IfcRelAssociatesDocument: IfcRelAssociates, [IfcRelationship, IfcRoot]);
support::attributes!(IfcRelAssociatesDocument<'m>;
    RELATING_DOCUMENT: IfcDocumentSelect<'m> = RelatingDocument);

impl<'m> IfcRelAssociatesDocument<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        related_objects: impl rt::Input<rt::List<'m, IfcDefinitionSelect<'m>>>,
        relating_document: impl rt::Input<IfcDocumentSelect<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRelAssociates::RelatedObjects, related_objects.into_item()),
            (
                attr::IfcRelAssociatesDocument::RelatingDocument,
                relating_document.into_item(),
            ),
        ])
    }

    /// `RelatingDocument : IfcDocumentSelect`
    #[inline]
    pub fn relating_document(&self) -> Result<IfcDocumentSelect<'m>> {
        support::get(self, attr::IfcRelAssociatesDocument::RelatingDocument)
    }
}

/// The entity `IfcRelAssociatesLibrary`.
///
/// Supertypes: [IfcRelAssociates], [IfcRelationship], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcRelAssociates::related_objects] (required)
/// 6. [IfcRelAssociatesLibrary::relating_library] (required)
///
/// Unique: `GlobalId`.
pub struct IfcRelAssociatesLibrary<'m>(IfcRelAssociates<'m>);
support::entity!(IfcRelAssociatesLibrary: IfcRelAssociates, [IfcRelationship, IfcRoot]);
support::attributes!(IfcRelAssociatesLibrary<'m>;
    RELATING_LIBRARY: IfcLibrarySelect<'m> = RelatingLibrary);

impl<'m> IfcRelAssociatesLibrary<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        related_objects: impl rt::Input<rt::List<'m, IfcDefinitionSelect<'m>>>,
        relating_library: impl rt::Input<IfcLibrarySelect<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRelAssociates::RelatedObjects, related_objects.into_item()),
            (
                attr::IfcRelAssociatesLibrary::RelatingLibrary,
                relating_library.into_item(),
            ),
        ])
    }

    /// `RelatingLibrary : IfcLibrarySelect`
    #[inline]
    pub fn relating_library(&self) -> Result<IfcLibrarySelect<'m>> {
        support::get(self, attr::IfcRelAssociatesLibrary::RelatingLibrary)
    }
}

/// The entity `IfcRelAssociatesMaterial`.
///
/// Supertypes: [IfcRelAssociates], [IfcRelationship], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcRelAssociates::related_objects] (required)
/// 6. [IfcRelAssociatesMaterial::relating_material] (required)
///
/// Unique: `GlobalId`.
pub struct IfcRelAssociatesMaterial<'m>(IfcRelAssociates<'m>);
support::entity!(IfcRelAssociatesMaterial: IfcRelAssociates, [IfcRelationship, IfcRoot]);
support::attributes!(IfcRelAssociatesMaterial<'m>;
    RELATING_MATERIAL: IfcMaterialSelect<'m> = RelatingMaterial);

impl<'m> IfcRelAssociatesMaterial<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        related_objects: impl rt::Input<rt::List<'m, IfcDefinitionSelect<'m>>>,
        relating_material: impl rt::Input<IfcMaterialSelect<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRelAssociates::RelatedObjects, related_objects.into_item()),
            (
                attr::IfcRelAssociatesMaterial::RelatingMaterial,
                relating_material.into_item(),
            ),
        ])
    }

    /// `RelatingMaterial : IfcMaterialSelect`
    #[inline]
    pub fn relating_material(&self) -> Result<IfcMaterialSelect<'m>> {
        support::get(self, attr::IfcRelAssociatesMaterial::RelatingMaterial)
    }

    /// Checks `IfcRelAssociatesMaterial.NoVoidElement`.
    ///
    /// An opening or a virtual element cannot have a material.
    #[inline]
    pub fn check_no_void_element(&self) -> rt::Outcome {
        support::check(self, ifc_rel_associates_material_no_void_element)
    }

    /// Checks `IfcRelAssociatesMaterial.AllowedElements`.
    ///
    /// Only elements, their types, structural members and ports can have a material.
    #[inline]
    pub fn check_allowed_elements(&self) -> rt::Outcome {
        support::check(self, ifc_rel_associates_material_allowed_elements)
    }
}

/// An opening or a virtual element cannot have a material.
pub(super) fn ifc_rel_associates_material_no_void_element(
    this: &Maybe<IfcRelAssociatesMaterial>,
) -> Logical {
    this.related_objects()
        .none(|temp| {
            temp.is(entity::IfcFeatureElementSubtraction)
                || temp.is(entity::IfcVirtualElement)
        })
}

/// Only elements, their types, structural members and ports can have a material.
pub(super) fn ifc_rel_associates_material_allowed_elements(
    this: &Maybe<IfcRelAssociatesMaterial>,
) -> Logical {
    this.related_objects()
        .none(|temp| {
            temp
                .count_entities(
                    &[
                        entity::IfcElement,
                        entity::IfcElementType,
                        entity::IfcWindowStyle,
                        entity::IfcDoorStyle,
                        entity::IfcStructuralMember,
                        entity::IfcPort,
                    ],
                )
                .equals(0)
        })
}

/// The abstract entity `IfcRelConnects`.
///
/// Supertypes: [IfcRelationship], [IfcRoot].
///
/// Subtypes: [IfcRelConnectsElements], [IfcRelConnectsPortToElement], [IfcRelConnectsPorts],
/// [IfcRelConnectsStructuralActivity], [IfcRelConnectsStructuralMember],
/// [IfcRelContainedInSpatialStructure], [IfcRelCoversBldgElements], [IfcRelCoversSpaces],
/// [IfcRelFillsElement], [IfcRelFlowControlElements], [IfcRelInterferesElements],
/// [IfcRelReferencedInSpatialStructure], [IfcRelSequence], [IfcRelServicesBuildings],
/// [IfcRelSpaceBoundary].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
///
/// Unique: `GlobalId`.
pub struct IfcRelConnects<'m>(IfcRelationship<'m>);
support::entity!(IfcRelConnects: IfcRelationship, [IfcRoot]);

/// The entity `IfcRelConnectsElements`.
///
/// Supertypes: [IfcRelConnects], [IfcRelationship], [IfcRoot].
///
/// Subtypes: [IfcRelConnectsPathElements], [IfcRelConnectsWithRealizingElements].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcRelConnectsElements::connection_geometry]
/// 6. [IfcRelConnectsElements::relating_element] (required)
/// 7. [IfcRelConnectsElements::related_element] (required)
///
/// Unique: `GlobalId`.
pub struct IfcRelConnectsElements<'m>(IfcRelConnects<'m>);
support::entity!(IfcRelConnectsElements: IfcRelConnects, [IfcRelationship, IfcRoot]);
support::attributes!(IfcRelConnectsElements<'m>;
    CONNECTION_GEOMETRY: IfcConnectionGeometry<'m> = ConnectionGeometry,
    RELATING_ELEMENT: IfcElement<'m> = RelatingElement,
    RELATED_ELEMENT: IfcElement<'m> = RelatedElement);

impl<'m> IfcRelConnectsElements<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        relating_element: impl rt::Input<IfcElement<'m>>,
        related_element: impl rt::Input<IfcElement<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (
                attr::IfcRelConnectsElements::RelatingElement,
                relating_element.into_item(),
            ),
            (attr::IfcRelConnectsElements::RelatedElement, related_element.into_item()),
        ])
    }

    /// `ConnectionGeometry : OPTIONAL IfcConnectionGeometry`
    #[inline]
    pub fn connection_geometry(&self) -> Result<Option<IfcConnectionGeometry<'m>>> {
        support::get(self, attr::IfcRelConnectsElements::ConnectionGeometry)
    }

    /// `RelatingElement : IfcElement`
    #[inline]
    pub fn relating_element(&self) -> Result<IfcElement<'m>> {
        support::get(self, attr::IfcRelConnectsElements::RelatingElement)
    }

    /// `RelatedElement : IfcElement`
    #[inline]
    pub fn related_element(&self) -> Result<IfcElement<'m>> {
        support::get(self, attr::IfcRelConnectsElements::RelatedElement)
    }

    /// Checks `IfcRelConnectsElements.NoSelfReference`.
    ///
    /// An element cannot be connected to itself.
    #[inline]
    pub fn check_no_self_reference(&self) -> rt::Outcome {
        support::check(self, ifc_rel_connects_elements_no_self_reference)
    }
}

/// An element cannot be connected to itself.
pub(super) fn ifc_rel_connects_elements_no_self_reference(
    this: &Maybe<IfcRelConnectsElements>,
) -> Logical {
    this.relating_element().not_same(this.related_element())
}

/// The entity `IfcRelConnectsPathElements`.
///
/// Supertypes: [IfcRelConnectsElements], [IfcRelConnects], [IfcRelationship], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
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
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcRelConnectsElements].
pub struct IfcRelConnectsPathElements<'m>(IfcRelConnectsElements<'m>);
support::entity!(IfcRelConnectsPathElements: IfcRelConnectsElements, [IfcRelConnects,
    IfcRelationship, IfcRoot]);
support::attributes!(IfcRelConnectsPathElements<'m>;
    RELATING_PRIORITIES: rt::List<'m, IfcInteger> = RelatingPriorities,
    RELATED_PRIORITIES: rt::List<'m, IfcInteger> = RelatedPriorities,
    RELATED_CONNECTION_TYPE: IfcConnectionTypeEnum = RelatedConnectionType,
    RELATING_CONNECTION_TYPE: IfcConnectionTypeEnum = RelatingConnectionType);

impl<'m> IfcRelConnectsPathElements<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        relating_element: impl rt::Input<IfcElement<'m>>,
        related_element: impl rt::Input<IfcElement<'m>>,
        relating_priorities: impl rt::Input<rt::List<'m, IfcInteger>>,
        related_priorities: impl rt::Input<rt::List<'m, IfcInteger>>,
        related_connection_type: impl rt::Input<IfcConnectionTypeEnum>,
        relating_connection_type: impl rt::Input<IfcConnectionTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (
                attr::IfcRelConnectsElements::RelatingElement,
                relating_element.into_item(),
            ),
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

    /// `RelatingPriorities : LIST [0:?] OF IfcInteger`
    #[inline]
    pub fn relating_priorities(&self) -> Result<rt::List<'m, IfcInteger>> {
        support::get(self, attr::IfcRelConnectsPathElements::RelatingPriorities)
    }

    /// `RelatedPriorities : LIST [0:?] OF IfcInteger`
    #[inline]
    pub fn related_priorities(&self) -> Result<rt::List<'m, IfcInteger>> {
        support::get(self, attr::IfcRelConnectsPathElements::RelatedPriorities)
    }

    /// `RelatedConnectionType : IfcConnectionTypeEnum`
    #[inline]
    pub fn related_connection_type(&self) -> Result<IfcConnectionTypeEnum> {
        support::get(self, attr::IfcRelConnectsPathElements::RelatedConnectionType)
    }

    /// `RelatingConnectionType : IfcConnectionTypeEnum`
    #[inline]
    pub fn relating_connection_type(&self) -> Result<IfcConnectionTypeEnum> {
        support::get(self, attr::IfcRelConnectsPathElements::RelatingConnectionType)
    }

    /// Checks `IfcRelConnectsPathElements.NormalizedRelatingPriorities`.
    ///
    /// A priority is from 0 to 100.
    #[inline]
    pub fn check_normalized_relating_priorities(&self) -> rt::Outcome {
        support::check(
            self,
            ifc_rel_connects_path_elements_normalized_relating_priorities,
        )
    }

    /// Checks `IfcRelConnectsPathElements.NormalizedRelatedPriorities`.
    ///
    /// A priority is from 0 to 100.
    #[inline]
    pub fn check_normalized_related_priorities(&self) -> rt::Outcome {
        support::check(
            self,
            ifc_rel_connects_path_elements_normalized_related_priorities,
        )
    }
}

/// A priority is from 0 to 100.
pub(super) fn ifc_rel_connects_path_elements_normalized_relating_priorities(
    this: &Maybe<IfcRelConnectsPathElements>,
) -> Logical {
    this.relating_priorities()
        .sizeof()
        .equals(0)
        .or(|| {
            this
                .relating_priorities()
                .count(|temp| temp.between(0, 100))
                .equals(this.relating_priorities().sizeof())
        })
}

/// A priority is from 0 to 100.
pub(super) fn ifc_rel_connects_path_elements_normalized_related_priorities(
    this: &Maybe<IfcRelConnectsPathElements>,
) -> Logical {
    this.related_priorities()
        .sizeof()
        .equals(0)
        .or(|| {
            this
                .related_priorities()
                .count(|temp| temp.between(0, 100))
                .equals(this.related_priorities().sizeof())
        })
}

/// The entity `IfcRelConnectsPortToElement`.
///
/// Supertypes: [IfcRelConnects], [IfcRelationship], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcRelConnectsPortToElement::relating_port] (required)
/// 6. [IfcRelConnectsPortToElement::related_element] (required)
///
/// Unique: `GlobalId`.
pub struct IfcRelConnectsPortToElement<'m>(IfcRelConnects<'m>);
support::entity!(IfcRelConnectsPortToElement: IfcRelConnects, [IfcRelationship, IfcRoot]);
support::attributes!(IfcRelConnectsPortToElement<'m>; RELATING_PORT: IfcPort<'m> = RelatingPort,
    RELATED_ELEMENT: IfcDistributionElement<'m> = RelatedElement);

impl<'m> IfcRelConnectsPortToElement<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        relating_port: impl rt::Input<IfcPort<'m>>,
        related_element: impl rt::Input<IfcDistributionElement<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRelConnectsPortToElement::RelatingPort, relating_port.into_item()),
            (
                attr::IfcRelConnectsPortToElement::RelatedElement,
                related_element.into_item(),
            ),
        ])
    }

    /// `RelatingPort : IfcPort`
    #[inline]
    pub fn relating_port(&self) -> Result<IfcPort<'m>> {
        support::get(self, attr::IfcRelConnectsPortToElement::RelatingPort)
    }

    /// `RelatedElement : IfcDistributionElement`
    #[inline]
    pub fn related_element(&self) -> Result<IfcDistributionElement<'m>> {
        support::get(self, attr::IfcRelConnectsPortToElement::RelatedElement)
    }
}

/// The entity `IfcRelConnectsPorts`.
///
/// Supertypes: [IfcRelConnects], [IfcRelationship], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcRelConnectsPorts::relating_port] (required)
/// 6. [IfcRelConnectsPorts::related_port] (required)
/// 7. [IfcRelConnectsPorts::realizing_element]
///
/// Unique: `GlobalId`.
pub struct IfcRelConnectsPorts<'m>(IfcRelConnects<'m>);
support::entity!(IfcRelConnectsPorts: IfcRelConnects, [IfcRelationship, IfcRoot]);
support::attributes!(IfcRelConnectsPorts<'m>; RELATING_PORT: IfcPort<'m> = RelatingPort,
    RELATED_PORT: IfcPort<'m> = RelatedPort, REALIZING_ELEMENT: IfcElement<'m> = RealizingElement);

impl<'m> IfcRelConnectsPorts<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        relating_port: impl rt::Input<IfcPort<'m>>,
        related_port: impl rt::Input<IfcPort<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRelConnectsPorts::RelatingPort, relating_port.into_item()),
            (attr::IfcRelConnectsPorts::RelatedPort, related_port.into_item()),
        ])
    }

    /// `RelatingPort : IfcPort`
    #[inline]
    pub fn relating_port(&self) -> Result<IfcPort<'m>> {
        support::get(self, attr::IfcRelConnectsPorts::RelatingPort)
    }

    /// `RelatedPort : IfcPort`
    #[inline]
    pub fn related_port(&self) -> Result<IfcPort<'m>> {
        support::get(self, attr::IfcRelConnectsPorts::RelatedPort)
    }

    /// `RealizingElement : OPTIONAL IfcElement`
    #[inline]
    pub fn realizing_element(&self) -> Result<Option<IfcElement<'m>>> {
        support::get(self, attr::IfcRelConnectsPorts::RealizingElement)
    }

    /// Checks `IfcRelConnectsPorts.NoSelfReference`.
    ///
    /// A port cannot be connected to itself.
    #[inline]
    pub fn check_no_self_reference(&self) -> rt::Outcome {
        support::check(self, ifc_rel_connects_ports_no_self_reference)
    }
}

/// A port cannot be connected to itself.
pub(super) fn ifc_rel_connects_ports_no_self_reference(
    this: &Maybe<IfcRelConnectsPorts>,
) -> Logical {
    this.relating_port().not_same(this.related_port())
}

/// The entity `IfcRelConnectsStructuralActivity`.
///
/// Supertypes: [IfcRelConnects], [IfcRelationship], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcRelConnectsStructuralActivity::relating_element] (required)
/// 6. [IfcRelConnectsStructuralActivity::related_structural_activity] (required)
///
/// Unique: `GlobalId`.
pub struct IfcRelConnectsStructuralActivity<'m>(IfcRelConnects<'m>);
support::entity!(IfcRelConnectsStructuralActivity: IfcRelConnects, [IfcRelationship, IfcRoot]);
support::attributes!(IfcRelConnectsStructuralActivity<'m>;
    RELATING_ELEMENT: IfcStructuralActivityAssignmentSelect<'m> = RelatingElement,
    RELATED_STRUCTURAL_ACTIVITY: IfcStructuralActivity<'m> = RelatedStructuralActivity);

impl<'m> IfcRelConnectsStructuralActivity<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        relating_element: impl rt::Input<IfcStructuralActivityAssignmentSelect<'m>>,
        related_structural_activity: impl rt::Input<IfcStructuralActivity<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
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

    /// `RelatingElement : IfcStructuralActivityAssignmentSelect`
    #[inline]
    pub fn relating_element(&self) -> Result<IfcStructuralActivityAssignmentSelect<'m>> {
        support::get(self, attr::IfcRelConnectsStructuralActivity::RelatingElement)
    }

    /// `RelatedStructuralActivity : IfcStructuralActivity`
    #[inline]
    pub fn related_structural_activity(&self) -> Result<IfcStructuralActivity<'m>> {
        support::get(
            self,
            attr::IfcRelConnectsStructuralActivity::RelatedStructuralActivity,
        )
    }
}

/// The entity `IfcRelConnectsStructuralMember`.
///
/// Supertypes: [IfcRelConnects], [IfcRelationship], [IfcRoot].
///
/// Subtypes: [IfcRelConnectsWithEccentricity].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcRelConnectsStructuralMember::relating_structural_member] (required)
/// 6. [IfcRelConnectsStructuralMember::related_structural_connection] (required)
/// 7. [IfcRelConnectsStructuralMember::applied_condition]
/// 8. [IfcRelConnectsStructuralMember::additional_conditions]
/// 9. [IfcRelConnectsStructuralMember::supported_length]
/// 10. [IfcRelConnectsStructuralMember::condition_coordinate_system]
///
/// Unique: `GlobalId`.
pub struct IfcRelConnectsStructuralMember<'m>(IfcRelConnects<'m>);
support::entity!(IfcRelConnectsStructuralMember: IfcRelConnects, [IfcRelationship, IfcRoot]);
support::attributes!(IfcRelConnectsStructuralMember<'m>;
    RELATING_STRUCTURAL_MEMBER: IfcStructuralMember<'m> = RelatingStructuralMember,
    RELATED_STRUCTURAL_CONNECTION: IfcStructuralConnection<'m> = RelatedStructuralConnection,
    APPLIED_CONDITION: IfcBoundaryCondition<'m> = AppliedCondition,
    ADDITIONAL_CONDITIONS: IfcStructuralConnectionCondition<'m> = AdditionalConditions,
    SUPPORTED_LENGTH: IfcLengthMeasure = SupportedLength,
    CONDITION_COORDINATE_SYSTEM: IfcAxis2Placement3D<'m> = ConditionCoordinateSystem);

impl<'m> IfcRelConnectsStructuralMember<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        relating_structural_member: impl rt::Input<IfcStructuralMember<'m>>,
        related_structural_connection: impl rt::Input<IfcStructuralConnection<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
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

    /// `RelatingStructuralMember : IfcStructuralMember`
    #[inline]
    pub fn relating_structural_member(&self) -> Result<IfcStructuralMember<'m>> {
        support::get(
            self,
            attr::IfcRelConnectsStructuralMember::RelatingStructuralMember,
        )
    }

    /// `RelatedStructuralConnection : IfcStructuralConnection`
    #[inline]
    pub fn related_structural_connection(&self) -> Result<IfcStructuralConnection<'m>> {
        support::get(
            self,
            attr::IfcRelConnectsStructuralMember::RelatedStructuralConnection,
        )
    }

    /// `AppliedCondition : OPTIONAL IfcBoundaryCondition`
    #[inline]
    pub fn applied_condition(&self) -> Result<Option<IfcBoundaryCondition<'m>>> {
        support::get(self, attr::IfcRelConnectsStructuralMember::AppliedCondition)
    }

    /// `AdditionalConditions : OPTIONAL IfcStructuralConnectionCondition`
    #[inline]
    pub fn additional_conditions(
        &self,
    ) -> Result<Option<IfcStructuralConnectionCondition<'m>>> {
        support::get(self, attr::IfcRelConnectsStructuralMember::AdditionalConditions)
    }

    /// `SupportedLength : OPTIONAL IfcLengthMeasure`
    #[inline]
    pub fn supported_length(&self) -> Result<Option<IfcLengthMeasure>> {
        support::get(self, attr::IfcRelConnectsStructuralMember::SupportedLength)
    }

    /// `ConditionCoordinateSystem : OPTIONAL IfcAxis2Placement3D`
    #[inline]
    pub fn condition_coordinate_system(
        &self,
    ) -> Result<Option<IfcAxis2Placement3D<'m>>> {
        support::get(
            self,
            attr::IfcRelConnectsStructuralMember::ConditionCoordinateSystem,
        )
    }
}

/// The entity `IfcRelConnectsWithEccentricity`.
///
/// Supertypes: [IfcRelConnectsStructuralMember], [IfcRelConnects], [IfcRelationship], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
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
/// Unique: `GlobalId`.
pub struct IfcRelConnectsWithEccentricity<'m>(IfcRelConnectsStructuralMember<'m>);
support::entity!(IfcRelConnectsWithEccentricity: IfcRelConnectsStructuralMember, [IfcRelConnects,
    IfcRelationship, IfcRoot]);
support::attributes!(IfcRelConnectsWithEccentricity<'m>;
    CONNECTION_CONSTRAINT: IfcConnectionGeometry<'m> = ConnectionConstraint);

impl<'m> IfcRelConnectsWithEccentricity<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        relating_structural_member: impl rt::Input<IfcStructuralMember<'m>>,
        related_structural_connection: impl rt::Input<IfcStructuralConnection<'m>>,
        connection_constraint: impl rt::Input<IfcConnectionGeometry<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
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

    /// `ConnectionConstraint : IfcConnectionGeometry`
    #[inline]
    pub fn connection_constraint(&self) -> Result<IfcConnectionGeometry<'m>> {
        support::get(self, attr::IfcRelConnectsWithEccentricity::ConnectionConstraint)
    }
}

/// The entity `IfcRelConnectsWithRealizingElements`.
///
/// Supertypes: [IfcRelConnectsElements], [IfcRelConnects], [IfcRelationship], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcRelConnectsElements::connection_geometry]
/// 6. [IfcRelConnectsElements::relating_element] (required)
/// 7. [IfcRelConnectsElements::related_element] (required)
/// 8. [IfcRelConnectsWithRealizingElements::realizing_elements] (required)
/// 9. [IfcRelConnectsWithRealizingElements::connection_type]
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcRelConnectsElements].
pub struct IfcRelConnectsWithRealizingElements<'m>(IfcRelConnectsElements<'m>);
support::entity!(IfcRelConnectsWithRealizingElements: IfcRelConnectsElements, [IfcRelConnects,
    IfcRelationship, IfcRoot]);
support::attributes!(IfcRelConnectsWithRealizingElements<'m>;
    REALIZING_ELEMENTS: rt::List<'m, IfcElement<'m>> = RealizingElements,
    CONNECTION_TYPE: IfcLabel<'m> = ConnectionType);

impl<'m> IfcRelConnectsWithRealizingElements<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        relating_element: impl rt::Input<IfcElement<'m>>,
        related_element: impl rt::Input<IfcElement<'m>>,
        realizing_elements: impl rt::Input<rt::List<'m, IfcElement<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (
                attr::IfcRelConnectsElements::RelatingElement,
                relating_element.into_item(),
            ),
            (attr::IfcRelConnectsElements::RelatedElement, related_element.into_item()),
            (
                attr::IfcRelConnectsWithRealizingElements::RealizingElements,
                realizing_elements.into_item(),
            ),
        ])
    }

    /// `RealizingElements : SET [1:?] OF IfcElement`
    #[inline]
    pub fn realizing_elements(&self) -> Result<rt::List<'m, IfcElement<'m>>> {
        support::get(self, attr::IfcRelConnectsWithRealizingElements::RealizingElements)
    }

    /// `ConnectionType : OPTIONAL IfcLabel`
    #[inline]
    pub fn connection_type(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcRelConnectsWithRealizingElements::ConnectionType)
    }
}

/// The entity `IfcRelContainedInSpatialStructure`.
///
/// Supertypes: [IfcRelConnects], [IfcRelationship], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcRelContainedInSpatialStructure::related_elements] (required)
/// 6. [IfcRelContainedInSpatialStructure::relating_structure] (required)
///
/// Unique: `GlobalId`.
pub struct IfcRelContainedInSpatialStructure<'m>(IfcRelConnects<'m>);
support::entity!(IfcRelContainedInSpatialStructure: IfcRelConnects, [IfcRelationship, IfcRoot]);
support::attributes!(IfcRelContainedInSpatialStructure<'m>;
    RELATED_ELEMENTS: rt::List<'m, IfcProduct<'m>> = RelatedElements,
    RELATING_STRUCTURE: IfcSpatialElement<'m> = RelatingStructure);

impl<'m> IfcRelContainedInSpatialStructure<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        related_elements: impl rt::Input<rt::List<'m, IfcProduct<'m>>>,
        relating_structure: impl rt::Input<IfcSpatialElement<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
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

    /// `RelatedElements : SET [1:?] OF IfcProduct`
    #[inline]
    pub fn related_elements(&self) -> Result<rt::List<'m, IfcProduct<'m>>> {
        support::get(self, attr::IfcRelContainedInSpatialStructure::RelatedElements)
    }

    /// `RelatingStructure : IfcSpatialElement`
    #[inline]
    pub fn relating_structure(&self) -> Result<IfcSpatialElement<'m>> {
        support::get(self, attr::IfcRelContainedInSpatialStructure::RelatingStructure)
    }

    /// Checks `IfcRelContainedInSpatialStructure.WR31`.
    ///
    /// A site, building, storey or space is aggregated into another, never contained in it.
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

/// The entity `IfcRelCoversBldgElements`.
///
/// Supertypes: [IfcRelConnects], [IfcRelationship], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcRelCoversBldgElements::relating_building_element] (required)
/// 6. [IfcRelCoversBldgElements::related_coverings] (required)
///
/// Unique: `GlobalId`.
pub struct IfcRelCoversBldgElements<'m>(IfcRelConnects<'m>);
support::entity!(IfcRelCoversBldgElements: IfcRelConnects, [IfcRelationship, IfcRoot]);
support::attributes!(IfcRelCoversBldgElements<'m>;
    RELATING_BUILDING_ELEMENT: IfcElement<'m> = RelatingBuildingElement,
    RELATED_COVERINGS: rt::List<'m, IfcCovering<'m>> = RelatedCoverings);

impl<'m> IfcRelCoversBldgElements<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        relating_building_element: impl rt::Input<IfcElement<'m>>,
        related_coverings: impl rt::Input<rt::List<'m, IfcCovering<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (
                attr::IfcRelCoversBldgElements::RelatingBuildingElement,
                relating_building_element.into_item(),
            ),
            (
                attr::IfcRelCoversBldgElements::RelatedCoverings,
                related_coverings.into_item(),
            ),
        ])
    }

    /// `RelatingBuildingElement : IfcElement`
    #[inline]
    pub fn relating_building_element(&self) -> Result<IfcElement<'m>> {
        support::get(self, attr::IfcRelCoversBldgElements::RelatingBuildingElement)
    }

    /// `RelatedCoverings : SET [1:?] OF IfcCovering`
    #[inline]
    pub fn related_coverings(&self) -> Result<rt::List<'m, IfcCovering<'m>>> {
        support::get(self, attr::IfcRelCoversBldgElements::RelatedCoverings)
    }
}

/// The entity `IfcRelCoversSpaces`.
///
/// Supertypes: [IfcRelConnects], [IfcRelationship], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcRelCoversSpaces::relating_space] (required)
/// 6. [IfcRelCoversSpaces::related_coverings] (required)
///
/// Unique: `GlobalId`.
pub struct IfcRelCoversSpaces<'m>(IfcRelConnects<'m>);
support::entity!(IfcRelCoversSpaces: IfcRelConnects, [IfcRelationship, IfcRoot]);
support::attributes!(IfcRelCoversSpaces<'m>; RELATING_SPACE: IfcSpace<'m> = RelatingSpace,
    RELATED_COVERINGS: rt::List<'m, IfcCovering<'m>> = RelatedCoverings);

impl<'m> IfcRelCoversSpaces<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        relating_space: impl rt::Input<IfcSpace<'m>>,
        related_coverings: impl rt::Input<rt::List<'m, IfcCovering<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRelCoversSpaces::RelatingSpace, relating_space.into_item()),
            (attr::IfcRelCoversSpaces::RelatedCoverings, related_coverings.into_item()),
        ])
    }

    /// `RelatingSpace : IfcSpace`
    #[inline]
    pub fn relating_space(&self) -> Result<IfcSpace<'m>> {
        support::get(self, attr::IfcRelCoversSpaces::RelatingSpace)
    }

    /// `RelatedCoverings : SET [1:?] OF IfcCovering`
    #[inline]
    pub fn related_coverings(&self) -> Result<rt::List<'m, IfcCovering<'m>>> {
        support::get(self, attr::IfcRelCoversSpaces::RelatedCoverings)
    }
}

/// The entity `IfcRelDeclares`.
///
/// Supertypes: [IfcRelationship], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcRelDeclares::relating_context] (required)
/// 6. [IfcRelDeclares::related_definitions] (required)
///
/// Unique: `GlobalId`.
pub struct IfcRelDeclares<'m>(IfcRelationship<'m>);
support::entity!(IfcRelDeclares: IfcRelationship, [IfcRoot]);
support::attributes!(IfcRelDeclares<'m>; RELATING_CONTEXT: IfcContext<'m> = RelatingContext,
    RELATED_DEFINITIONS: rt::List<'m, IfcDefinitionSelect<'m>> = RelatedDefinitions);

impl<'m> IfcRelDeclares<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        relating_context: impl rt::Input<IfcContext<'m>>,
        related_definitions: impl rt::Input<rt::List<'m, IfcDefinitionSelect<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRelDeclares::RelatingContext, relating_context.into_item()),
            (attr::IfcRelDeclares::RelatedDefinitions, related_definitions.into_item()),
        ])
    }

    /// `RelatingContext : IfcContext`
    #[inline]
    pub fn relating_context(&self) -> Result<IfcContext<'m>> {
        support::get(self, attr::IfcRelDeclares::RelatingContext)
    }

    /// `RelatedDefinitions : SET [1:?] OF IfcDefinitionSelect`
    #[inline]
    pub fn related_definitions(&self) -> Result<rt::List<'m, IfcDefinitionSelect<'m>>> {
        support::get(self, attr::IfcRelDeclares::RelatedDefinitions)
    }

    /// Checks `IfcRelDeclares.NoSelfReference`.
    ///
    /// A project or library cannot declare itself.
    #[inline]
    pub fn check_no_self_reference(&self) -> rt::Outcome {
        support::check(self, ifc_rel_declares_no_self_reference)
    }
}

/// A project or library cannot declare itself.
pub(super) fn ifc_rel_declares_no_self_reference(
    this: &Maybe<IfcRelDeclares>,
) -> Logical {
    this.related_definitions().none(|temp| this.relating_context().same(&temp))
}

/// The abstract entity `IfcRelDecomposes`.
///
/// Supertypes: [IfcRelationship], [IfcRoot].
///
/// Subtypes: [IfcRelAggregates], [IfcRelNests], [IfcRelProjectsElement], [IfcRelVoidsElement].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
///
/// Unique: `GlobalId`.
pub struct IfcRelDecomposes<'m>(IfcRelationship<'m>);
support::entity!(IfcRelDecomposes: IfcRelationship, [IfcRoot]);

/// The abstract entity `IfcRelDefines`.
///
/// Supertypes: [IfcRelationship], [IfcRoot].
///
/// Subtypes: [IfcRelDefinesByObject], [IfcRelDefinesByProperties], [IfcRelDefinesByTemplate],
/// [IfcRelDefinesByType].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
///
/// Unique: `GlobalId`.
pub struct IfcRelDefines<'m>(IfcRelationship<'m>);
support::entity!(IfcRelDefines: IfcRelationship, [IfcRoot]);

/// The entity `IfcRelDefinesByObject`.
///
/// Supertypes: [IfcRelDefines], [IfcRelationship], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcRelDefinesByObject::related_objects] (required)
/// 6. [IfcRelDefinesByObject::relating_object] (required)
///
/// Unique: `GlobalId`.
pub struct IfcRelDefinesByObject<'m>(IfcRelDefines<'m>);
support::entity!(IfcRelDefinesByObject: IfcRelDefines, [IfcRelationship, IfcRoot]);
support::attributes!(IfcRelDefinesByObject<'m>;
    RELATED_OBJECTS: rt::List<'m, IfcObject<'m>> = RelatedObjects,
    RELATING_OBJECT: IfcObject<'m> = RelatingObject);

impl<'m> IfcRelDefinesByObject<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        related_objects: impl rt::Input<rt::List<'m, IfcObject<'m>>>,
        relating_object: impl rt::Input<IfcObject<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRelDefinesByObject::RelatedObjects, related_objects.into_item()),
            (attr::IfcRelDefinesByObject::RelatingObject, relating_object.into_item()),
        ])
    }

    /// `RelatedObjects : SET [1:?] OF IfcObject`
    #[inline]
    pub fn related_objects(&self) -> Result<rt::List<'m, IfcObject<'m>>> {
        support::get(self, attr::IfcRelDefinesByObject::RelatedObjects)
    }

    /// `RelatingObject : IfcObject`
    #[inline]
    pub fn relating_object(&self) -> Result<IfcObject<'m>> {
        support::get(self, attr::IfcRelDefinesByObject::RelatingObject)
    }
}

/// The entity `IfcRelDefinesByProperties`.
///
/// Supertypes: [IfcRelDefines], [IfcRelationship], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcRelDefinesByProperties::related_objects] (required)
/// 6. [IfcRelDefinesByProperties::relating_property_definition] (required)
///
/// Unique: `GlobalId`.
pub struct IfcRelDefinesByProperties<'m>(IfcRelDefines<'m>);
support::entity!(IfcRelDefinesByProperties: IfcRelDefines, [IfcRelationship, IfcRoot]);
support::attributes!(IfcRelDefinesByProperties<'m>;
    RELATED_OBJECTS: rt::List<'m, IfcObjectDefinition<'m>> = RelatedObjects,
    RELATING_PROPERTY_DEFINITION: IfcPropertySetDefinitionSelect<'m> = RelatingPropertyDefinition);

impl<'m> IfcRelDefinesByProperties<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        related_objects: impl rt::Input<rt::List<'m, IfcObjectDefinition<'m>>>,
        relating_property_definition: impl rt::Input<IfcPropertySetDefinitionSelect<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (
                attr::IfcRelDefinesByProperties::RelatedObjects,
                related_objects.into_item(),
            ),
            (
                attr::IfcRelDefinesByProperties::RelatingPropertyDefinition,
                relating_property_definition.into_item(),
            ),
        ])
    }

    /// `RelatedObjects : SET [1:?] OF IfcObjectDefinition`
    #[inline]
    pub fn related_objects(&self) -> Result<rt::List<'m, IfcObjectDefinition<'m>>> {
        support::get(self, attr::IfcRelDefinesByProperties::RelatedObjects)
    }

    /// `RelatingPropertyDefinition : IfcPropertySetDefinitionSelect`
    #[inline]
    pub fn relating_property_definition(
        &self,
    ) -> Result<IfcPropertySetDefinitionSelect<'m>> {
        support::get(self, attr::IfcRelDefinesByProperties::RelatingPropertyDefinition)
    }

    /// Checks `IfcRelDefinesByProperties.NoRelatedTypeObject`.
    ///
    /// A type holds its property sets itself, and cannot get them through this relationship.
    #[inline]
    pub fn check_no_related_type_object(&self) -> rt::Outcome {
        support::check(self, ifc_rel_defines_by_properties_no_related_type_object)
    }
}

/// A type holds its property sets itself, and cannot get them through this relationship.
pub(super) fn ifc_rel_defines_by_properties_no_related_type_object(
    this: &Maybe<IfcRelDefinesByProperties>,
) -> Logical {
    this.related_objects().none(|types| types.is(entity::IfcTypeObject))
}

/// The entity `IfcRelDefinesByTemplate`.
///
/// Supertypes: [IfcRelDefines], [IfcRelationship], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcRelDefinesByTemplate::related_property_sets] (required)
/// 6. [IfcRelDefinesByTemplate::relating_template] (required)
///
/// Unique: `GlobalId`.
pub struct IfcRelDefinesByTemplate<'m>(IfcRelDefines<'m>);
support::entity!(IfcRelDefinesByTemplate: IfcRelDefines, [IfcRelationship, IfcRoot]);
support::attributes!(IfcRelDefinesByTemplate<'m>;
    RELATED_PROPERTY_SETS: rt::List<'m, IfcPropertySetDefinition<'m>> = RelatedPropertySets,
    RELATING_TEMPLATE: IfcPropertySetTemplate<'m> = RelatingTemplate);

impl<'m> IfcRelDefinesByTemplate<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        related_property_sets: impl rt::Input<
            rt::List<'m, IfcPropertySetDefinition<'m>>,
        >,
        relating_template: impl rt::Input<IfcPropertySetTemplate<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (
                attr::IfcRelDefinesByTemplate::RelatedPropertySets,
                related_property_sets.into_item(),
            ),
            (
                attr::IfcRelDefinesByTemplate::RelatingTemplate,
                relating_template.into_item(),
            ),
        ])
    }

    /// `RelatedPropertySets : SET [1:?] OF IfcPropertySetDefinition`
    #[inline]
    pub fn related_property_sets(
        &self,
    ) -> Result<rt::List<'m, IfcPropertySetDefinition<'m>>> {
        support::get(self, attr::IfcRelDefinesByTemplate::RelatedPropertySets)
    }

    /// `RelatingTemplate : IfcPropertySetTemplate`
    #[inline]
    pub fn relating_template(&self) -> Result<IfcPropertySetTemplate<'m>> {
        support::get(self, attr::IfcRelDefinesByTemplate::RelatingTemplate)
    }
}

/// The entity `IfcRelDefinesByType`.
///
/// Supertypes: [IfcRelDefines], [IfcRelationship], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcRelDefinesByType::related_objects] (required)
/// 6. [IfcRelDefinesByType::relating_type] (required)
///
/// Unique: `GlobalId`.
pub struct IfcRelDefinesByType<'m>(IfcRelDefines<'m>);
support::entity!(IfcRelDefinesByType: IfcRelDefines, [IfcRelationship, IfcRoot]);
support::attributes!(IfcRelDefinesByType<'m>;
    RELATED_OBJECTS: rt::List<'m, IfcObject<'m>> = RelatedObjects,
    RELATING_TYPE: IfcTypeObject<'m> = RelatingType);

impl<'m> IfcRelDefinesByType<'m> {
    /// A draft with the required attributes.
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

    /// `RelatedObjects : SET [1:?] OF IfcObject`
    #[inline]
    pub fn related_objects(&self) -> Result<rt::List<'m, IfcObject<'m>>> {
        support::get(self, attr::IfcRelDefinesByType::RelatedObjects)
    }

    /// `RelatingType : IfcTypeObject`
    #[inline]
    pub fn relating_type(&self) -> Result<IfcTypeObject<'m>> {
        support::get(self, attr::IfcRelDefinesByType::RelatingType)
    }
}
