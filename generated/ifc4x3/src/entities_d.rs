// @generated from the EXPRESS schema IFC4X3_ADD2. Do not edit.
// Translated from IFC4.3 ADD2, copyright buildingSMART International Limited.

//! The entities, each with its attributes and rules.
//!
//! This file contains the names that are sorted under the letter D.

use super::numbering::{self as attr, entity, ty};
use super::{access::Maybe, tables::SCHEMA, *};
use ::express_runtime::private::{
    self as support, eval, eval::{Connectives as _, Generic, Logical},
};
use ::express_runtime::{self as rt, Result};
use super::entities::*;

/// The entity `IfcDamper`.
///
/// Supertypes: [IfcFlowController], [IfcDistributionFlowElement], [IfcDistributionElement],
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
/// 9. [IfcDamper::predefined_type]
///
/// Inherits inverse attributes from: [IfcDistributionFlowElement], [IfcDistributionElement],
/// [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcProduct], [IfcObject].
pub struct IfcDamper<'m>(IfcFlowController<'m>);
support::entity!(IfcDamper: IfcFlowController, []);
support::attributes!(IfcDamper<'m>; PREDEFINED_TYPE: IfcDamperTypeEnum = PredefinedType);

impl<'m> IfcDamper<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// Reads the attribute `PredefinedType : OPTIONAL IfcDamperTypeEnum`.
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcDamperTypeEnum>> {
        support::get(self, attr::IfcDamper::PredefinedType)
    }

    /// Checks the rule `IfcDamper.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_damper_correct_predefined_type)
    }

    /// Checks the rule `IfcDamper.CorrectTypeAssigned`.
    ///
    /// If it has a type, that must be an IfcDamperType.
    #[inline]
    pub fn check_correct_type_assigned(&self) -> rt::Outcome {
        support::check(self, ifc_damper_correct_type_assigned)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
pub(super) fn ifc_damper_correct_predefined_type(this: &Maybe<IfcDamper>) -> Logical {
    !this.predefined_type().exists()
        | this.predefined_type().differs(IfcDamperTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcDamperTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// If it has a type, that must be an IfcDamperType.
pub(super) fn ifc_damper_correct_type_assigned(this: &Maybe<IfcDamper>) -> Logical {
    this.is_typed_by()
        .sizeof()
        .equals(0)
        .or(|| this.is_typed_by().at(1).relating_type().is(entity::IfcDamperType))
}

/// The entity `IfcDamperType`.
///
/// Supertypes: [IfcFlowControllerType], [IfcDistributionFlowElementType],
/// [IfcDistributionElementType], [IfcElementType], [IfcTypeProduct], [IfcTypeObject],
/// [IfcObjectDefinition], [IfcRoot].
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
/// 10. [IfcDamperType::predefined_type] (required)
///
/// Inherits inverse attributes from: [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcDamperType<'m>(IfcFlowControllerType<'m>);
support::entity!(IfcDamperType: IfcFlowControllerType, []);
support::attributes!(IfcDamperType<'m>; PREDEFINED_TYPE: IfcDamperTypeEnum = PredefinedType);

impl<'m> IfcDamperType<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcDamperTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcDamperType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// Reads the attribute `PredefinedType : IfcDamperTypeEnum`.
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcDamperTypeEnum> {
        support::get(self, attr::IfcDamperType::PredefinedType)
    }

    /// Checks the rule `IfcDamperType.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_damper_type_correct_predefined_type)
    }
}

/// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
pub(super) fn ifc_damper_type_correct_predefined_type(
    this: &Maybe<IfcDamperType>,
) -> Logical {
    this.predefined_type().differs(IfcDamperTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcDamperTypeEnum::Userdefined)
            & this.element_type().exists())
}

/// The entity `IfcDeepFoundation`.
///
/// Supertypes: [IfcBuiltElement], [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition],
/// [IfcRoot].
///
/// Subtypes: [IfcCaissonFoundation], [IfcPile].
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
///
/// Inherits inverse attributes from: [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcBuiltElement], [IfcProduct], [IfcObject].
pub struct IfcDeepFoundation<'m>(IfcBuiltElement<'m>);
support::entity!(IfcDeepFoundation: IfcBuiltElement, []);

impl<'m> IfcDeepFoundation<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// Checks the rule `IfcDeepFoundation.CorrectTypeAssigned`.
    ///
    /// If it has a type, that must be an IfcDeepFoundationType.
    #[inline]
    pub fn check_correct_type_assigned(&self) -> rt::Outcome {
        support::check(self, ifc_deep_foundation_correct_type_assigned)
    }
}

/// If it has a type, that must be an IfcDeepFoundationType.
pub(super) fn ifc_deep_foundation_correct_type_assigned(
    this: &Maybe<IfcDeepFoundation>,
) -> Logical {
    this.is_typed_by()
        .sizeof()
        .equals(0)
        .or(|| {
            this.is_typed_by().at(1).relating_type().is(entity::IfcDeepFoundationType)
        })
}

/// The entity `IfcDeepFoundationType`.
///
/// Supertypes: [IfcBuiltElementType], [IfcElementType], [IfcTypeProduct], [IfcTypeObject],
/// [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcCaissonFoundationType], [IfcPileType].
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
///
/// Inherits inverse attributes from: [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcDeepFoundationType<'m>(IfcBuiltElementType<'m>);
support::entity!(IfcDeepFoundationType: IfcBuiltElementType, []);

impl<'m> IfcDeepFoundationType<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }
}

/// The entity `IfcDerivedProfileDef`.
///
/// Supertypes: [IfcProfileDef].
///
/// Subtypes: [IfcMirroredProfileDef].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcProfileDef::profile_type] (required)
/// 2. [IfcProfileDef::profile_name]
/// 3. [IfcDerivedProfileDef::parent_profile] (required)
/// 4. [IfcDerivedProfileDef::operator] (required)
/// 5. [IfcDerivedProfileDef::label]
///
/// Inherits inverse attributes from: [IfcProfileDef].
pub struct IfcDerivedProfileDef<'m>(IfcProfileDef<'m>);
support::entity!(IfcDerivedProfileDef: IfcProfileDef, []);
support::attributes!(IfcDerivedProfileDef<'m>; PARENT_PROFILE: IfcProfileDef<'m> = ParentProfile,
    OPERATOR: IfcCartesianTransformationOperator2D<'m> = Operator, LABEL: IfcLabel<'m> = Label);

impl<'m> IfcDerivedProfileDef<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        profile_type: impl rt::Input<IfcProfileTypeEnum>,
        parent_profile: impl rt::Input<IfcProfileDef<'m>>,
        operator: impl rt::Input<IfcCartesianTransformationOperator2D<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcProfileDef::ProfileType, profile_type.into_item()),
            (attr::IfcDerivedProfileDef::ParentProfile, parent_profile.into_item()),
            (attr::IfcDerivedProfileDef::Operator, operator.into_item()),
        ])
    }

    /// Reads the attribute `ParentProfile : IfcProfileDef`.
    #[inline]
    pub fn parent_profile(&self) -> Result<IfcProfileDef<'m>> {
        support::get(self, attr::IfcDerivedProfileDef::ParentProfile)
    }

    /// Reads the attribute `Operator : IfcCartesianTransformationOperator2D`.
    #[inline]
    pub fn operator(&self) -> Result<IfcCartesianTransformationOperator2D<'m>> {
        support::get(self, attr::IfcDerivedProfileDef::Operator)
    }

    /// Reads the attribute `Label : OPTIONAL IfcLabel`.
    #[inline]
    pub fn label(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcDerivedProfileDef::Label)
    }

    /// Checks the rule `IfcDerivedProfileDef.InvariantProfileType`.
    ///
    /// It must have the ProfileType of the profile that it comes from.
    #[inline]
    pub fn check_invariant_profile_type(&self) -> rt::Outcome {
        support::check(self, ifc_derived_profile_def_invariant_profile_type)
    }
}

/// It must have the ProfileType of the profile that it comes from.
pub(super) fn ifc_derived_profile_def_invariant_profile_type(
    this: &Maybe<IfcDerivedProfileDef>,
) -> Logical {
    this.profile_type().equals(this.parent_profile().profile_type())
}

/// The entity `IfcDerivedUnit`.
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcDerivedUnit::elements] (required)
/// 2. [IfcDerivedUnit::unit_type] (required)
/// 3. [IfcDerivedUnit::user_defined_type]
/// 4. [IfcDerivedUnit::name]
///
/// Derived attributes: [IfcDerivedUnit::dimensions].
pub struct IfcDerivedUnit<'m>(rt::Instance<'m>);
support::entity!(IfcDerivedUnit, [IfcUnit]);
support::attributes!(IfcDerivedUnit<'m>;
    ELEMENTS: rt::List<'m, IfcDerivedUnitElement<'m>> = Elements,
    UNIT_TYPE: IfcDerivedUnitEnum = UnitType, USER_DEFINED_TYPE: IfcLabel<'m> = UserDefinedType,
    NAME: IfcLabel<'m> = Name);

impl<'m> IfcDerivedUnit<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        elements: impl rt::Input<rt::List<'m, IfcDerivedUnitElement<'m>>>,
        unit_type: impl rt::Input<IfcDerivedUnitEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcDerivedUnit::Elements, elements.into_item()),
            (attr::IfcDerivedUnit::UnitType, unit_type.into_item()),
        ])
    }

    /// Reads the attribute `Elements : SET [1:?] OF IfcDerivedUnitElement`.
    #[inline]
    pub fn elements(&self) -> Result<rt::List<'m, IfcDerivedUnitElement<'m>>> {
        support::get(self, attr::IfcDerivedUnit::Elements)
    }

    /// Reads the attribute `UnitType : IfcDerivedUnitEnum`.
    #[inline]
    pub fn unit_type(&self) -> Result<IfcDerivedUnitEnum> {
        support::get(self, attr::IfcDerivedUnit::UnitType)
    }

    /// Reads the attribute `UserDefinedType : OPTIONAL IfcLabel`.
    #[inline]
    pub fn user_defined_type(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcDerivedUnit::UserDefinedType)
    }

    /// Reads the attribute `Name : OPTIONAL IfcLabel`.
    #[inline]
    pub fn name(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcDerivedUnit::Name)
    }

    /// Computes the derived attribute `Dimensions : IfcDimensionalExponents`.
    #[inline]
    pub fn dimensions(&self) -> Result<Option<IfcDimensionalExponents<'m>>> {
        support::get(self, attr::IfcDerivedUnit::Dimensions)
    }

    /// Checks the rule `IfcDerivedUnit.WR1`.
    ///
    /// A derived unit needs several elements, or one whose exponent is not 1.
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check(self, ifc_derived_unit_wr1)
    }

    /// Checks the rule `IfcDerivedUnit.WR2`.
    ///
    /// A UnitType of USERDEFINED needs a UserDefinedType.
    #[inline]
    pub fn check_wr2(&self) -> rt::Outcome {
        support::check(self, ifc_derived_unit_wr2)
    }
}

/// Computes the derived attribute `Dimensions`.
pub(super) fn ifc_derived_unit_dimensions<'m>(
    this: &Maybe<'m, IfcDerivedUnit<'m>>,
) -> Maybe<'m, IfcDimensionalExponents<'m>> {
    algorithms::ifc_derive_dimensional_exponents(&this.elements())
}

/// A derived unit needs several elements, or one whose exponent is not 1.
pub(super) fn ifc_derived_unit_wr1(this: &Maybe<IfcDerivedUnit>) -> Logical {
    this.elements().sizeof().greater(1)
        | (this.elements().sizeof().equals(1)
            & this.elements().at(1).exponent().differs(1))
}

/// A UnitType of USERDEFINED needs a UserDefinedType.
pub(super) fn ifc_derived_unit_wr2(this: &Maybe<IfcDerivedUnit>) -> Logical {
    this.unit_type().differs(IfcDerivedUnitEnum::Userdefined)
        | (this.unit_type().equals(IfcDerivedUnitEnum::Userdefined)
            & this.user_defined_type().exists())
}

/// The entity `IfcDerivedUnitElement`.
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcDerivedUnitElement::unit] (required)
/// 2. [IfcDerivedUnitElement::exponent] (required)
pub struct IfcDerivedUnitElement<'m>(rt::Instance<'m>);
support::entity!(IfcDerivedUnitElement, []);
support::attributes!(IfcDerivedUnitElement<'m>; UNIT: IfcNamedUnit<'m> = Unit,
    EXPONENT: i64 = Exponent);

impl<'m> IfcDerivedUnitElement<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        unit: impl rt::Input<IfcNamedUnit<'m>>,
        exponent: impl rt::Input<i64>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcDerivedUnitElement::Unit, unit.into_item()),
            (attr::IfcDerivedUnitElement::Exponent, exponent.into_item()),
        ])
    }

    /// Reads the attribute `Unit : IfcNamedUnit`.
    #[inline]
    pub fn unit(&self) -> Result<IfcNamedUnit<'m>> {
        support::get(self, attr::IfcDerivedUnitElement::Unit)
    }

    /// Reads the attribute `Exponent : INTEGER`.
    #[inline]
    pub fn exponent(&self) -> Result<i64> {
        support::get(self, attr::IfcDerivedUnitElement::Exponent)
    }
}

/// The entity `IfcDimensionalExponents`.
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcDimensionalExponents::length_exponent] (required)
/// 2. [IfcDimensionalExponents::mass_exponent] (required)
/// 3. [IfcDimensionalExponents::time_exponent] (required)
/// 4. [IfcDimensionalExponents::electric_current_exponent] (required)
/// 5. [IfcDimensionalExponents::thermodynamic_temperature_exponent] (required)
/// 6. [IfcDimensionalExponents::amount_of_substance_exponent] (required)
/// 7. [IfcDimensionalExponents::luminous_intensity_exponent] (required)
pub struct IfcDimensionalExponents<'m>(rt::Instance<'m>);
support::entity!(IfcDimensionalExponents, []);
support::attributes!(IfcDimensionalExponents<'m>; LENGTH_EXPONENT: i64 = LengthExponent,
    MASS_EXPONENT: i64 = MassExponent, TIME_EXPONENT: i64 = TimeExponent,
    ELECTRIC_CURRENT_EXPONENT: i64 = ElectricCurrentExponent,
    THERMODYNAMIC_TEMPERATURE_EXPONENT: i64 = ThermodynamicTemperatureExponent,
    AMOUNT_OF_SUBSTANCE_EXPONENT: i64 = AmountOfSubstanceExponent,
    LUMINOUS_INTENSITY_EXPONENT: i64 = LuminousIntensityExponent);

impl IfcDimensionalExponents<'_> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        length_exponent: impl rt::Input<i64>,
        mass_exponent: impl rt::Input<i64>,
        time_exponent: impl rt::Input<i64>,
        electric_current_exponent: impl rt::Input<i64>,
        thermodynamic_temperature_exponent: impl rt::Input<i64>,
        amount_of_substance_exponent: impl rt::Input<i64>,
        luminous_intensity_exponent: impl rt::Input<i64>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcDimensionalExponents::LengthExponent, length_exponent.into_item()),
            (attr::IfcDimensionalExponents::MassExponent, mass_exponent.into_item()),
            (attr::IfcDimensionalExponents::TimeExponent, time_exponent.into_item()),
            (
                attr::IfcDimensionalExponents::ElectricCurrentExponent,
                electric_current_exponent.into_item(),
            ),
            (
                attr::IfcDimensionalExponents::ThermodynamicTemperatureExponent,
                thermodynamic_temperature_exponent.into_item(),
            ),
            (
                attr::IfcDimensionalExponents::AmountOfSubstanceExponent,
                amount_of_substance_exponent.into_item(),
            ),
            (
                attr::IfcDimensionalExponents::LuminousIntensityExponent,
                luminous_intensity_exponent.into_item(),
            ),
        ])
    }

    /// Reads the attribute `LengthExponent : INTEGER`.
    #[inline]
    pub fn length_exponent(&self) -> Result<i64> {
        support::get(self, attr::IfcDimensionalExponents::LengthExponent)
    }

    /// Reads the attribute `MassExponent : INTEGER`.
    #[inline]
    pub fn mass_exponent(&self) -> Result<i64> {
        support::get(self, attr::IfcDimensionalExponents::MassExponent)
    }

    /// Reads the attribute `TimeExponent : INTEGER`.
    #[inline]
    pub fn time_exponent(&self) -> Result<i64> {
        support::get(self, attr::IfcDimensionalExponents::TimeExponent)
    }

    /// Reads the attribute `ElectricCurrentExponent : INTEGER`.
    #[inline]
    pub fn electric_current_exponent(&self) -> Result<i64> {
        support::get(self, attr::IfcDimensionalExponents::ElectricCurrentExponent)
    }

    /// Reads the attribute `ThermodynamicTemperatureExponent : INTEGER`.
    #[inline]
    pub fn thermodynamic_temperature_exponent(&self) -> Result<i64> {
        support::get(self, attr::IfcDimensionalExponents::ThermodynamicTemperatureExponent)
    }

    /// Reads the attribute `AmountOfSubstanceExponent : INTEGER`.
    #[inline]
    pub fn amount_of_substance_exponent(&self) -> Result<i64> {
        support::get(self, attr::IfcDimensionalExponents::AmountOfSubstanceExponent)
    }

    /// Reads the attribute `LuminousIntensityExponent : INTEGER`.
    #[inline]
    pub fn luminous_intensity_exponent(&self) -> Result<i64> {
        support::get(self, attr::IfcDimensionalExponents::LuminousIntensityExponent)
    }
}

/// The entity `IfcDirection`.
///
/// Supertypes: [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcDirection::direction_ratios] (required)
///
/// Derived attributes: [IfcDirection::dim].
///
/// Inherits inverse attributes from: [IfcRepresentationItem].
pub struct IfcDirection<'m>(IfcGeometricRepresentationItem<'m>);
support::entity!(IfcDirection: IfcGeometricRepresentationItem, [IfcGridPlacementDirectionSelect,
    IfcVectorOrDirection]);
support::attributes!(IfcDirection<'m>; DIRECTION_RATIOS: rt::List<'m, IfcReal> = DirectionRatios);

impl<'m> IfcDirection<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(direction_ratios: impl rt::Input<rt::List<'m, IfcReal>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcDirection::DirectionRatios, direction_ratios.into_item())])
    }

    /// Reads the attribute `DirectionRatios : LIST [2:3] OF IfcReal`.
    #[inline]
    pub fn direction_ratios(&self) -> Result<rt::List<'m, IfcReal>> {
        support::get(self, attr::IfcDirection::DirectionRatios)
    }

    /// Computes the derived attribute `Dim : IfcDimensionCount`.
    #[inline]
    pub fn dim(&self) -> Result<Option<IfcDimensionCount>> {
        support::get(self, attr::IfcDirection::Dim)
    }

    /// Checks the rule `IfcDirection.MagnitudeGreaterZero`.
    ///
    /// A direction cannot be all zeros.
    #[inline]
    pub fn check_magnitude_greater_zero(&self) -> rt::Outcome {
        support::check(self, ifc_direction_magnitude_greater_zero)
    }
}

/// Computes the derived attribute `Dim`.
pub(super) fn ifc_direction_dim<'m>(
    this: &Maybe<'m, IfcDirection<'m>>,
) -> Maybe<'m, i64> {
    Maybe::from(this.direction_ratios().hiindex()).named(ty::IfcDimensionCount)
}

/// A direction cannot be all zeros.
pub(super) fn ifc_direction_magnitude_greater_zero(
    this: &Maybe<IfcDirection>,
) -> Logical {
    this.direction_ratios().any(|tmp| tmp.differs(0.0))
}

/// The abstract entity `IfcDirectrixCurveSweptAreaSolid`.
///
/// Supertypes: [IfcSweptAreaSolid], [IfcSolidModel], [IfcGeometricRepresentationItem],
/// [IfcRepresentationItem].
///
/// Subtypes: [IfcFixedReferenceSweptAreaSolid], [IfcSurfaceCurveSweptAreaSolid].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcSweptAreaSolid::swept_area] (required)
/// 2. [IfcSweptAreaSolid::position]
/// 3. [IfcDirectrixCurveSweptAreaSolid::directrix] (required)
/// 4. [IfcDirectrixCurveSweptAreaSolid::start_param]
/// 5. [IfcDirectrixCurveSweptAreaSolid::end_param]
///
/// Derived attributes: [IfcSolidModel::dim].
///
/// Inherits inverse attributes from: [IfcRepresentationItem].
///
/// Inherits rules from: [IfcSweptAreaSolid].
pub struct IfcDirectrixCurveSweptAreaSolid<'m>(IfcSweptAreaSolid<'m>);
support::entity!(IfcDirectrixCurveSweptAreaSolid: IfcSweptAreaSolid, []);
support::attributes!(IfcDirectrixCurveSweptAreaSolid<'m>; DIRECTRIX: IfcCurve<'m> = Directrix,
    START_PARAM: IfcCurveMeasureSelect = StartParam, END_PARAM: IfcCurveMeasureSelect = EndParam);

impl<'m> IfcDirectrixCurveSweptAreaSolid<'m> {
    /// Reads the attribute `Directrix : IfcCurve`.
    #[inline]
    pub fn directrix(&self) -> Result<IfcCurve<'m>> {
        support::get(self, attr::IfcDirectrixCurveSweptAreaSolid::Directrix)
    }

    /// Reads the attribute `StartParam : OPTIONAL IfcCurveMeasureSelect`.
    #[inline]
    pub fn start_param(&self) -> Result<Option<IfcCurveMeasureSelect>> {
        support::get(self, attr::IfcDirectrixCurveSweptAreaSolid::StartParam)
    }

    /// Reads the attribute `EndParam : OPTIONAL IfcCurveMeasureSelect`.
    #[inline]
    pub fn end_param(&self) -> Result<Option<IfcCurveMeasureSelect>> {
        support::get(self, attr::IfcDirectrixCurveSweptAreaSolid::EndParam)
    }

    /// Checks the rule `IfcDirectrixCurveSweptAreaSolid.DirectrixBounded`.
    ///
    /// The path of the sweep must be bounded or a conic, unless StartParam and EndParam are given.
    #[inline]
    pub fn check_directrix_bounded(&self) -> rt::Outcome {
        support::check(self, ifc_directrix_curve_swept_area_solid_directrix_bounded)
    }
}

/// The path of the sweep must be bounded or a conic, unless StartParam and EndParam are given.
pub(super) fn ifc_directrix_curve_swept_area_solid_directrix_bounded(
    this: &Maybe<IfcDirectrixCurveSweptAreaSolid>,
) -> Logical {
    (this.start_param().exists() && this.end_param().exists())
        | this
            .directrix()
            .count_entities(&[entity::IfcConic, entity::IfcBoundedCurve])
            .equals(1)
}

/// The entity `IfcDirectrixDerivedReferenceSweptAreaSolid`.
///
/// Supertypes: [IfcFixedReferenceSweptAreaSolid], [IfcDirectrixCurveSweptAreaSolid],
/// [IfcSweptAreaSolid], [IfcSolidModel], [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcSweptAreaSolid::swept_area] (required)
/// 2. [IfcSweptAreaSolid::position]
/// 3. [IfcDirectrixCurveSweptAreaSolid::directrix] (required)
/// 4. [IfcDirectrixCurveSweptAreaSolid::start_param]
/// 5. [IfcDirectrixCurveSweptAreaSolid::end_param]
/// 6. [IfcFixedReferenceSweptAreaSolid::fixed_reference] (required)
///
/// Derived attributes: [IfcSolidModel::dim].
///
/// Inherits inverse attributes from: [IfcRepresentationItem].
///
/// Inherits rules from: [IfcDirectrixCurveSweptAreaSolid], [IfcSweptAreaSolid].
pub struct IfcDirectrixDerivedReferenceSweptAreaSolid<'m>(
    IfcFixedReferenceSweptAreaSolid<'m>,
);
support::entity!(IfcDirectrixDerivedReferenceSweptAreaSolid: IfcFixedReferenceSweptAreaSolid, []);

impl<'m> IfcDirectrixDerivedReferenceSweptAreaSolid<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        swept_area: impl rt::Input<IfcProfileDef<'m>>,
        directrix: impl rt::Input<IfcCurve<'m>>,
        fixed_reference: impl rt::Input<IfcDirection<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcSweptAreaSolid::SweptArea, swept_area.into_item()),
            (attr::IfcDirectrixCurveSweptAreaSolid::Directrix, directrix.into_item()),
            (
                attr::IfcFixedReferenceSweptAreaSolid::FixedReference,
                fixed_reference.into_item(),
            ),
        ])
    }
}

/// The entity `IfcDiscreteAccessory`.
///
/// Supertypes: [IfcElementComponent], [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition],
/// [IfcRoot].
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
/// 9. [IfcDiscreteAccessory::predefined_type]
///
/// Inherits inverse attributes from: [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcProduct], [IfcObject].
pub struct IfcDiscreteAccessory<'m>(IfcElementComponent<'m>);
support::entity!(IfcDiscreteAccessory: IfcElementComponent, []);
support::attributes!(IfcDiscreteAccessory<'m>;
    PREDEFINED_TYPE: IfcDiscreteAccessoryTypeEnum = PredefinedType);

impl<'m> IfcDiscreteAccessory<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// Reads the attribute `PredefinedType : OPTIONAL IfcDiscreteAccessoryTypeEnum`.
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcDiscreteAccessoryTypeEnum>> {
        support::get(self, attr::IfcDiscreteAccessory::PredefinedType)
    }

    /// Checks the rule `IfcDiscreteAccessory.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_discrete_accessory_correct_predefined_type)
    }

    /// Checks the rule `IfcDiscreteAccessory.CorrectTypeAssigned`.
    ///
    /// If it has a type, that must be an IfcDiscreteAccessoryType.
    #[inline]
    pub fn check_correct_type_assigned(&self) -> rt::Outcome {
        support::check(self, ifc_discrete_accessory_correct_type_assigned)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
pub(super) fn ifc_discrete_accessory_correct_predefined_type(
    this: &Maybe<IfcDiscreteAccessory>,
) -> Logical {
    !this.predefined_type().exists()
        | this.predefined_type().differs(IfcDiscreteAccessoryTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcDiscreteAccessoryTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// If it has a type, that must be an IfcDiscreteAccessoryType.
pub(super) fn ifc_discrete_accessory_correct_type_assigned(
    this: &Maybe<IfcDiscreteAccessory>,
) -> Logical {
    this.is_typed_by()
        .sizeof()
        .equals(0)
        .or(|| {
            this.is_typed_by().at(1).relating_type().is(entity::IfcDiscreteAccessoryType)
        })
}

/// The entity `IfcDiscreteAccessoryType`.
///
/// Supertypes: [IfcElementComponentType], [IfcElementType], [IfcTypeProduct], [IfcTypeObject],
/// [IfcObjectDefinition], [IfcRoot].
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
/// 10. [IfcDiscreteAccessoryType::predefined_type] (required)
///
/// Inherits inverse attributes from: [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcDiscreteAccessoryType<'m>(IfcElementComponentType<'m>);
support::entity!(IfcDiscreteAccessoryType: IfcElementComponentType, []);
support::attributes!(IfcDiscreteAccessoryType<'m>;
    PREDEFINED_TYPE: IfcDiscreteAccessoryTypeEnum = PredefinedType);

impl<'m> IfcDiscreteAccessoryType<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcDiscreteAccessoryTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcDiscreteAccessoryType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// Reads the attribute `PredefinedType : IfcDiscreteAccessoryTypeEnum`.
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcDiscreteAccessoryTypeEnum> {
        support::get(self, attr::IfcDiscreteAccessoryType::PredefinedType)
    }

    /// Checks the rule `IfcDiscreteAccessoryType.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_discrete_accessory_type_correct_predefined_type)
    }
}

/// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
pub(super) fn ifc_discrete_accessory_type_correct_predefined_type(
    this: &Maybe<IfcDiscreteAccessoryType>,
) -> Logical {
    this.predefined_type().differs(IfcDiscreteAccessoryTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcDiscreteAccessoryTypeEnum::Userdefined)
            & this.element_type().exists())
}

/// The entity `IfcDistributionBoard`.
///
/// Supertypes: [IfcFlowController], [IfcDistributionFlowElement], [IfcDistributionElement],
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
/// 9. [IfcDistributionBoard::predefined_type]
///
/// Inherits inverse attributes from: [IfcDistributionFlowElement], [IfcDistributionElement],
/// [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcProduct], [IfcObject].
pub struct IfcDistributionBoard<'m>(IfcFlowController<'m>);
support::entity!(IfcDistributionBoard: IfcFlowController, []);
support::attributes!(IfcDistributionBoard<'m>;
    PREDEFINED_TYPE: IfcDistributionBoardTypeEnum = PredefinedType);

impl<'m> IfcDistributionBoard<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// Reads the attribute `PredefinedType : OPTIONAL IfcDistributionBoardTypeEnum`.
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcDistributionBoardTypeEnum>> {
        support::get(self, attr::IfcDistributionBoard::PredefinedType)
    }

    /// Checks the rule `IfcDistributionBoard.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_distribution_board_correct_predefined_type)
    }

    /// Checks the rule `IfcDistributionBoard.CorrectTypeAssigned`.
    ///
    /// If it has a type, that must be an IfcDistributionBoardType.
    #[inline]
    pub fn check_correct_type_assigned(&self) -> rt::Outcome {
        support::check(self, ifc_distribution_board_correct_type_assigned)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
pub(super) fn ifc_distribution_board_correct_predefined_type(
    this: &Maybe<IfcDistributionBoard>,
) -> Logical {
    !this.predefined_type().exists()
        | this.predefined_type().differs(IfcDistributionBoardTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcDistributionBoardTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// If it has a type, that must be an IfcDistributionBoardType.
pub(super) fn ifc_distribution_board_correct_type_assigned(
    this: &Maybe<IfcDistributionBoard>,
) -> Logical {
    this.is_typed_by()
        .sizeof()
        .equals(0)
        .or(|| {
            this.is_typed_by().at(1).relating_type().is(entity::IfcDistributionBoardType)
        })
}

/// The entity `IfcDistributionBoardType`.
///
/// Supertypes: [IfcFlowControllerType], [IfcDistributionFlowElementType],
/// [IfcDistributionElementType], [IfcElementType], [IfcTypeProduct], [IfcTypeObject],
/// [IfcObjectDefinition], [IfcRoot].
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
/// 10. [IfcDistributionBoardType::predefined_type] (required)
///
/// Inherits inverse attributes from: [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcDistributionBoardType<'m>(IfcFlowControllerType<'m>);
support::entity!(IfcDistributionBoardType: IfcFlowControllerType, []);
support::attributes!(IfcDistributionBoardType<'m>;
    PREDEFINED_TYPE: IfcDistributionBoardTypeEnum = PredefinedType);

impl<'m> IfcDistributionBoardType<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcDistributionBoardTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcDistributionBoardType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// Reads the attribute `PredefinedType : IfcDistributionBoardTypeEnum`.
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcDistributionBoardTypeEnum> {
        support::get(self, attr::IfcDistributionBoardType::PredefinedType)
    }

    /// Checks the rule `IfcDistributionBoardType.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_distribution_board_type_correct_predefined_type)
    }
}

/// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
pub(super) fn ifc_distribution_board_type_correct_predefined_type(
    this: &Maybe<IfcDistributionBoardType>,
) -> Logical {
    this.predefined_type().differs(IfcDistributionBoardTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcDistributionBoardTypeEnum::Userdefined)
            & this.element_type().exists())
}

/// The entity `IfcDistributionChamberElement`.
///
/// Supertypes: [IfcDistributionFlowElement], [IfcDistributionElement], [IfcElement], [IfcProduct],
/// [IfcObject], [IfcObjectDefinition], [IfcRoot].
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
/// 9. [IfcDistributionChamberElement::predefined_type]
///
/// Inherits inverse attributes from: [IfcDistributionFlowElement], [IfcDistributionElement],
/// [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcProduct], [IfcObject].
pub struct IfcDistributionChamberElement<'m>(IfcDistributionFlowElement<'m>);
support::entity!(IfcDistributionChamberElement: IfcDistributionFlowElement, []);
support::attributes!(IfcDistributionChamberElement<'m>;
    PREDEFINED_TYPE: IfcDistributionChamberElementTypeEnum = PredefinedType);

impl<'m> IfcDistributionChamberElement<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// Reads the attribute `PredefinedType : OPTIONAL IfcDistributionChamberElementTypeEnum`.
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcDistributionChamberElementTypeEnum>> {
        support::get(self, attr::IfcDistributionChamberElement::PredefinedType)
    }

    /// Checks the rule `IfcDistributionChamberElement.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_distribution_chamber_element_correct_predefined_type)
    }

    /// Checks the rule `IfcDistributionChamberElement.CorrectTypeAssigned`.
    ///
    /// If it has a type, that must be an IfcDistributionChamberElementType.
    #[inline]
    pub fn check_correct_type_assigned(&self) -> rt::Outcome {
        support::check(self, ifc_distribution_chamber_element_correct_type_assigned)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
pub(super) fn ifc_distribution_chamber_element_correct_predefined_type(
    this: &Maybe<IfcDistributionChamberElement>,
) -> Logical {
    !this.predefined_type().exists()
        | this
            .predefined_type()
            .differs(IfcDistributionChamberElementTypeEnum::Userdefined)
        | (this
            .predefined_type()
            .equals(IfcDistributionChamberElementTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// If it has a type, that must be an IfcDistributionChamberElementType.
pub(super) fn ifc_distribution_chamber_element_correct_type_assigned(
    this: &Maybe<IfcDistributionChamberElement>,
) -> Logical {
    this.is_typed_by()
        .sizeof()
        .equals(0)
        .or(|| {
            this
                .is_typed_by()
                .at(1)
                .relating_type()
                .is(entity::IfcDistributionChamberElementType)
        })
}

/// The entity `IfcDistributionChamberElementType`.
///
/// Supertypes: [IfcDistributionFlowElementType], [IfcDistributionElementType], [IfcElementType],
/// [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition], [IfcRoot].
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
/// 10. [IfcDistributionChamberElementType::predefined_type] (required)
///
/// Inherits inverse attributes from: [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcDistributionChamberElementType<'m>(IfcDistributionFlowElementType<'m>);
support::entity!(IfcDistributionChamberElementType: IfcDistributionFlowElementType, []);
support::attributes!(IfcDistributionChamberElementType<'m>;
    PREDEFINED_TYPE: IfcDistributionChamberElementTypeEnum = PredefinedType);

impl<'m> IfcDistributionChamberElementType<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcDistributionChamberElementTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (
                attr::IfcDistributionChamberElementType::PredefinedType,
                predefined_type.into_item(),
            ),
        ])
    }

    /// Reads the attribute `PredefinedType : IfcDistributionChamberElementTypeEnum`.
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcDistributionChamberElementTypeEnum> {
        support::get(self, attr::IfcDistributionChamberElementType::PredefinedType)
    }

    /// Checks the rule `IfcDistributionChamberElementType.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_distribution_chamber_element_type_correct_predefined_type)
    }
}

/// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
pub(super) fn ifc_distribution_chamber_element_type_correct_predefined_type(
    this: &Maybe<IfcDistributionChamberElementType>,
) -> Logical {
    this.predefined_type().differs(IfcDistributionChamberElementTypeEnum::Userdefined)
        | (this
            .predefined_type()
            .equals(IfcDistributionChamberElementTypeEnum::Userdefined)
            & this.element_type().exists())
}

/// The entity `IfcDistributionCircuit`.
///
/// Supertypes: [IfcDistributionSystem], [IfcSystem], [IfcGroup], [IfcObject], [IfcObjectDefinition],
/// [IfcRoot].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcDistributionSystem::long_name]
/// 7. [IfcDistributionSystem::predefined_type]
///
/// Inherits inverse attributes from: [IfcSystem], [IfcGroup], [IfcObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcDistributionSystem], [IfcObject].
pub struct IfcDistributionCircuit<'m>(IfcDistributionSystem<'m>);
support::entity!(IfcDistributionCircuit: IfcDistributionSystem, []);

impl<'m> IfcDistributionCircuit<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }
}

/// The entity `IfcDistributionControlElement`.
///
/// Supertypes: [IfcDistributionElement], [IfcElement], [IfcProduct], [IfcObject],
/// [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcActuator], [IfcAlarm], [IfcController], [IfcFlowInstrument],
/// [IfcProtectiveDeviceTrippingUnit], [IfcSensor], [IfcUnitaryControlElement].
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
///
/// Inverse attributes: [IfcDistributionControlElement::assigned_to_flow_element].
///
/// Inherits inverse attributes from: [IfcDistributionElement], [IfcElement], [IfcProduct],
/// [IfcObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcProduct], [IfcObject].
pub struct IfcDistributionControlElement<'m>(IfcDistributionElement<'m>);
support::entity!(IfcDistributionControlElement: IfcDistributionElement, []);

impl<'m> IfcDistributionControlElement<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// Looks up the inverse attribute `AssignedToFlowElement : SET [0:1] OF
    /// IfcRelFlowControlElements FOR RelatedControlElements`.
    #[inline]
    pub fn assigned_to_flow_element(
        &self,
    ) -> rt::Inverse<'m, IfcRelFlowControlElements<'m>> {
        support::inverse(self, attr::IfcDistributionControlElement::AssignedToFlowElement)
    }
}

/// The abstract entity `IfcDistributionControlElementType`.
///
/// Supertypes: [IfcDistributionElementType], [IfcElementType], [IfcTypeProduct], [IfcTypeObject],
/// [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcActuatorType], [IfcAlarmType], [IfcControllerType], [IfcFlowInstrumentType],
/// [IfcProtectiveDeviceTrippingUnitType], [IfcSensorType], [IfcUnitaryControlElementType].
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
///
/// Inherits inverse attributes from: [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcDistributionControlElementType<'m>(IfcDistributionElementType<'m>);
support::entity!(IfcDistributionControlElementType: IfcDistributionElementType, []);

/// The entity `IfcDistributionElement`.
///
/// Supertypes: [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcDistributionControlElement], [IfcDistributionFlowElement].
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
///
/// Inverse attributes: [IfcDistributionElement::has_ports].
///
/// Inherits inverse attributes from: [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcProduct], [IfcObject].
pub struct IfcDistributionElement<'m>(IfcElement<'m>);
support::entity!(IfcDistributionElement: IfcElement, []);

impl<'m> IfcDistributionElement<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// Looks up the inverse attribute `HasPorts : SET [0:?] OF IfcRelConnectsPortToElement FOR
    /// RelatedElement`.
    #[inline]
    pub fn has_ports(&self) -> rt::Inverse<'m, IfcRelConnectsPortToElement<'m>> {
        support::inverse(self, attr::IfcDistributionElement::HasPorts)
    }
}

/// The entity `IfcDistributionElementType`.
///
/// Supertypes: [IfcElementType], [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcDistributionControlElementType], [IfcDistributionFlowElementType].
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
///
/// Inherits inverse attributes from: [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcDistributionElementType<'m>(IfcElementType<'m>);
support::entity!(IfcDistributionElementType: IfcElementType, []);

impl<'m> IfcDistributionElementType<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }
}

/// The entity `IfcDistributionFlowElement`.
///
/// Supertypes: [IfcDistributionElement], [IfcElement], [IfcProduct], [IfcObject],
/// [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcDistributionChamberElement], [IfcEnergyConversionDevice], [IfcFlowController],
/// [IfcFlowFitting], [IfcFlowMovingDevice], [IfcFlowSegment], [IfcFlowStorageDevice],
/// [IfcFlowTerminal], [IfcFlowTreatmentDevice].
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
///
/// Inverse attributes: [IfcDistributionFlowElement::has_control_elements].
///
/// Inherits inverse attributes from: [IfcDistributionElement], [IfcElement], [IfcProduct],
/// [IfcObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcProduct], [IfcObject].
pub struct IfcDistributionFlowElement<'m>(IfcDistributionElement<'m>);
support::entity!(IfcDistributionFlowElement: IfcDistributionElement, []);

impl<'m> IfcDistributionFlowElement<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// Looks up the inverse attribute `HasControlElements : SET [0:1] OF IfcRelFlowControlElements
    /// FOR RelatingFlowElement`.
    #[inline]
    pub fn has_control_elements(&self) -> rt::Inverse<'m, IfcRelFlowControlElements<'m>> {
        support::inverse(self, attr::IfcDistributionFlowElement::HasControlElements)
    }
}

/// The abstract entity `IfcDistributionFlowElementType`.
///
/// Supertypes: [IfcDistributionElementType], [IfcElementType], [IfcTypeProduct], [IfcTypeObject],
/// [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcDistributionChamberElementType], [IfcEnergyConversionDeviceType],
/// [IfcFlowControllerType], [IfcFlowFittingType], [IfcFlowMovingDeviceType], [IfcFlowSegmentType],
/// [IfcFlowStorageDeviceType], [IfcFlowTerminalType], [IfcFlowTreatmentDeviceType].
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
///
/// Inherits inverse attributes from: [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcDistributionFlowElementType<'m>(IfcDistributionElementType<'m>);
support::entity!(IfcDistributionFlowElementType: IfcDistributionElementType, []);

/// The entity `IfcDistributionPort`.
///
/// Supertypes: [IfcPort], [IfcProduct], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
/// 8. [IfcDistributionPort::flow_direction]
/// 9. [IfcDistributionPort::predefined_type]
/// 10. [IfcDistributionPort::system_type]
///
/// Inherits inverse attributes from: [IfcPort], [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcProduct], [IfcObject].
pub struct IfcDistributionPort<'m>(IfcPort<'m>);
support::entity!(IfcDistributionPort: IfcPort, []);
support::attributes!(IfcDistributionPort<'m>; FLOW_DIRECTION: IfcFlowDirectionEnum = FlowDirection,
    PREDEFINED_TYPE: IfcDistributionPortTypeEnum = PredefinedType,
    SYSTEM_TYPE: IfcDistributionSystemEnum = SystemType);

impl<'m> IfcDistributionPort<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// Reads the attribute `FlowDirection : OPTIONAL IfcFlowDirectionEnum`.
    #[inline]
    pub fn flow_direction(&self) -> Result<Option<IfcFlowDirectionEnum>> {
        support::get(self, attr::IfcDistributionPort::FlowDirection)
    }

    /// Reads the attribute `PredefinedType : OPTIONAL IfcDistributionPortTypeEnum`.
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcDistributionPortTypeEnum>> {
        support::get(self, attr::IfcDistributionPort::PredefinedType)
    }

    /// Reads the attribute `SystemType : OPTIONAL IfcDistributionSystemEnum`.
    #[inline]
    pub fn system_type(&self) -> Result<Option<IfcDistributionSystemEnum>> {
        support::get(self, attr::IfcDistributionPort::SystemType)
    }
}

/// The entity `IfcDistributionSystem`.
///
/// Supertypes: [IfcSystem], [IfcGroup], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcDistributionCircuit].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcDistributionSystem::long_name]
/// 7. [IfcDistributionSystem::predefined_type]
///
/// Inherits inverse attributes from: [IfcSystem], [IfcGroup], [IfcObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcObject].
pub struct IfcDistributionSystem<'m>(IfcSystem<'m>);
support::entity!(IfcDistributionSystem: IfcSystem, []);
support::attributes!(IfcDistributionSystem<'m>; LONG_NAME: IfcLabel<'m> = LongName,
    PREDEFINED_TYPE: IfcDistributionSystemEnum = PredefinedType);

impl<'m> IfcDistributionSystem<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// Reads the attribute `LongName : OPTIONAL IfcLabel`.
    #[inline]
    pub fn long_name(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcDistributionSystem::LongName)
    }

    /// Reads the attribute `PredefinedType : OPTIONAL IfcDistributionSystemEnum`.
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcDistributionSystemEnum>> {
        support::get(self, attr::IfcDistributionSystem::PredefinedType)
    }

    /// Checks the rule `IfcDistributionSystem.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_distribution_system_correct_predefined_type)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
pub(super) fn ifc_distribution_system_correct_predefined_type(
    this: &Maybe<IfcDistributionSystem>,
) -> Logical {
    !this.predefined_type().exists()
        | this.predefined_type().differs(IfcDistributionSystemEnum::Userdefined)
        | (this.predefined_type().equals(IfcDistributionSystemEnum::Userdefined)
            & this.object_type().exists())
}

/// The entity `IfcDocumentInformation`.
///
/// Supertypes: [IfcExternalInformation].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcDocumentInformation::identification] (required)
/// 2. [IfcDocumentInformation::name] (required)
/// 3. [IfcDocumentInformation::description]
/// 4. [IfcDocumentInformation::location]
/// 5. [IfcDocumentInformation::purpose]
/// 6. [IfcDocumentInformation::intended_use]
/// 7. [IfcDocumentInformation::scope]
/// 8. [IfcDocumentInformation::revision]
/// 9. [IfcDocumentInformation::document_owner]
/// 10. [IfcDocumentInformation::editors]
/// 11. [IfcDocumentInformation::creation_time]
/// 12. [IfcDocumentInformation::last_revision_time]
/// 13. [IfcDocumentInformation::electronic_format]
/// 14. [IfcDocumentInformation::valid_from]
/// 15. [IfcDocumentInformation::valid_until]
/// 16. [IfcDocumentInformation::confidentiality]
/// 17. [IfcDocumentInformation::status]
///
/// Inverse attributes: [IfcDocumentInformation::document_info_for_objects],
/// [IfcDocumentInformation::has_document_references], [IfcDocumentInformation::is_pointed_to],
/// [IfcDocumentInformation::is_pointer].
pub struct IfcDocumentInformation<'m>(IfcExternalInformation<'m>);
support::entity!(IfcDocumentInformation: IfcExternalInformation, [IfcDocumentSelect]);
support::attributes!(IfcDocumentInformation<'m>;
    IDENTIFICATION: IfcIdentifier<'m> = Identification, NAME: IfcLabel<'m> = Name,
    DESCRIPTION: IfcText<'m> = Description, LOCATION: IfcURIReference<'m> = Location,
    PURPOSE: IfcText<'m> = Purpose, INTENDED_USE: IfcText<'m> = IntendedUse,
    SCOPE: IfcText<'m> = Scope, REVISION: IfcLabel<'m> = Revision,
    DOCUMENT_OWNER: IfcActorSelect<'m> = DocumentOwner,
    EDITORS: rt::List<'m, IfcActorSelect<'m>> = Editors,
    CREATION_TIME: IfcDateTime<'m> = CreationTime,
    LAST_REVISION_TIME: IfcDateTime<'m> = LastRevisionTime,
    ELECTRONIC_FORMAT: IfcIdentifier<'m> = ElectronicFormat, VALID_FROM: IfcDate<'m> = ValidFrom,
    VALID_UNTIL: IfcDate<'m> = ValidUntil,
    CONFIDENTIALITY: IfcDocumentConfidentialityEnum = Confidentiality,
    STATUS: IfcDocumentStatusEnum = Status);

impl<'m> IfcDocumentInformation<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        identification: impl rt::Input<IfcIdentifier<'m>>,
        name: impl rt::Input<IfcLabel<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcDocumentInformation::Identification, identification.into_item()),
            (attr::IfcDocumentInformation::Name, name.into_item()),
        ])
    }

    /// Reads the attribute `Identification : IfcIdentifier`.
    #[inline]
    pub fn identification(&self) -> Result<IfcIdentifier<'m>> {
        support::get(self, attr::IfcDocumentInformation::Identification)
    }

    /// Reads the attribute `Name : IfcLabel`.
    #[inline]
    pub fn name(&self) -> Result<IfcLabel<'m>> {
        support::get(self, attr::IfcDocumentInformation::Name)
    }

    /// Reads the attribute `Description : OPTIONAL IfcText`.
    #[inline]
    pub fn description(&self) -> Result<Option<IfcText<'m>>> {
        support::get(self, attr::IfcDocumentInformation::Description)
    }

    /// Reads the attribute `Location : OPTIONAL IfcURIReference`.
    #[inline]
    pub fn location(&self) -> Result<Option<IfcURIReference<'m>>> {
        support::get(self, attr::IfcDocumentInformation::Location)
    }

    /// Reads the attribute `Purpose : OPTIONAL IfcText`.
    #[inline]
    pub fn purpose(&self) -> Result<Option<IfcText<'m>>> {
        support::get(self, attr::IfcDocumentInformation::Purpose)
    }

    /// Reads the attribute `IntendedUse : OPTIONAL IfcText`.
    #[inline]
    pub fn intended_use(&self) -> Result<Option<IfcText<'m>>> {
        support::get(self, attr::IfcDocumentInformation::IntendedUse)
    }

    /// Reads the attribute `Scope : OPTIONAL IfcText`.
    #[inline]
    pub fn scope(&self) -> Result<Option<IfcText<'m>>> {
        support::get(self, attr::IfcDocumentInformation::Scope)
    }

    /// Reads the attribute `Revision : OPTIONAL IfcLabel`.
    #[inline]
    pub fn revision(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcDocumentInformation::Revision)
    }

    /// Reads the attribute `DocumentOwner : OPTIONAL IfcActorSelect`.
    #[inline]
    pub fn document_owner(&self) -> Result<Option<IfcActorSelect<'m>>> {
        support::get(self, attr::IfcDocumentInformation::DocumentOwner)
    }

    /// Reads the attribute `Editors : OPTIONAL SET [1:?] OF IfcActorSelect`.
    #[inline]
    pub fn editors(&self) -> Result<Option<rt::List<'m, IfcActorSelect<'m>>>> {
        support::get(self, attr::IfcDocumentInformation::Editors)
    }

    /// Reads the attribute `CreationTime : OPTIONAL IfcDateTime`.
    #[inline]
    pub fn creation_time(&self) -> Result<Option<IfcDateTime<'m>>> {
        support::get(self, attr::IfcDocumentInformation::CreationTime)
    }

    /// Reads the attribute `LastRevisionTime : OPTIONAL IfcDateTime`.
    #[inline]
    pub fn last_revision_time(&self) -> Result<Option<IfcDateTime<'m>>> {
        support::get(self, attr::IfcDocumentInformation::LastRevisionTime)
    }

    /// Reads the attribute `ElectronicFormat : OPTIONAL IfcIdentifier`.
    #[inline]
    pub fn electronic_format(&self) -> Result<Option<IfcIdentifier<'m>>> {
        support::get(self, attr::IfcDocumentInformation::ElectronicFormat)
    }

    /// Reads the attribute `ValidFrom : OPTIONAL IfcDate`.
    #[inline]
    pub fn valid_from(&self) -> Result<Option<IfcDate<'m>>> {
        support::get(self, attr::IfcDocumentInformation::ValidFrom)
    }

    /// Reads the attribute `ValidUntil : OPTIONAL IfcDate`.
    #[inline]
    pub fn valid_until(&self) -> Result<Option<IfcDate<'m>>> {
        support::get(self, attr::IfcDocumentInformation::ValidUntil)
    }

    /// Reads the attribute `Confidentiality : OPTIONAL IfcDocumentConfidentialityEnum`.
    #[inline]
    pub fn confidentiality(&self) -> Result<Option<IfcDocumentConfidentialityEnum>> {
        support::get(self, attr::IfcDocumentInformation::Confidentiality)
    }

    /// Reads the attribute `Status : OPTIONAL IfcDocumentStatusEnum`.
    #[inline]
    pub fn status(&self) -> Result<Option<IfcDocumentStatusEnum>> {
        support::get(self, attr::IfcDocumentInformation::Status)
    }

    /// Looks up the inverse attribute `DocumentInfoForObjects : SET [0:?] OF
    /// IfcRelAssociatesDocument FOR RelatingDocument`.
    #[inline]
    pub fn document_info_for_objects(
        &self,
    ) -> rt::Inverse<'m, IfcRelAssociatesDocument<'m>> {
        support::inverse(self, attr::IfcDocumentInformation::DocumentInfoForObjects)
    }

    /// Looks up the inverse attribute `HasDocumentReferences : SET [0:?] OF IfcDocumentReference
    /// FOR ReferencedDocument`.
    #[inline]
    pub fn has_document_references(&self) -> rt::Inverse<'m, IfcDocumentReference<'m>> {
        support::inverse(self, attr::IfcDocumentInformation::HasDocumentReferences)
    }

    /// Looks up the inverse attribute `IsPointedTo : SET [0:?] OF
    /// IfcDocumentInformationRelationship FOR RelatedDocuments`.
    #[inline]
    pub fn is_pointed_to(&self) -> rt::Inverse<'m, IfcDocumentInformationRelationship<'m>> {
        support::inverse(self, attr::IfcDocumentInformation::IsPointedTo)
    }

    /// Looks up the inverse attribute `IsPointer : SET [0:1] OF IfcDocumentInformationRelationship
    /// FOR RelatingDocument`.
    #[inline]
    pub fn is_pointer(&self) -> rt::Inverse<'m, IfcDocumentInformationRelationship<'m>> {
        support::inverse(self, attr::IfcDocumentInformation::IsPointer)
    }
}

/// The entity `IfcDocumentInformationRelationship`.
///
/// Supertypes: [IfcResourceLevelRelationship].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcResourceLevelRelationship::name]
/// 2. [IfcResourceLevelRelationship::description]
/// 3. [IfcDocumentInformationRelationship::relating_document] (required)
/// 4. [IfcDocumentInformationRelationship::related_documents] (required)
/// 5. [IfcDocumentInformationRelationship::relationship_type]
pub struct IfcDocumentInformationRelationship<'m>(IfcResourceLevelRelationship<'m>);
support::entity!(IfcDocumentInformationRelationship: IfcResourceLevelRelationship, []);
support::attributes!(IfcDocumentInformationRelationship<'m>;
    RELATING_DOCUMENT: IfcDocumentInformation<'m> = RelatingDocument,
    RELATED_DOCUMENTS: rt::List<'m, IfcDocumentInformation<'m>> = RelatedDocuments,
    RELATIONSHIP_TYPE: IfcLabel<'m> = RelationshipType);

impl<'m> IfcDocumentInformationRelationship<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        relating_document: impl rt::Input<IfcDocumentInformation<'m>>,
        related_documents: impl rt::Input<rt::List<'m, IfcDocumentInformation<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (
                attr::IfcDocumentInformationRelationship::RelatingDocument,
                relating_document.into_item(),
            ),
            (
                attr::IfcDocumentInformationRelationship::RelatedDocuments,
                related_documents.into_item(),
            ),
        ])
    }

    /// Reads the attribute `RelatingDocument : IfcDocumentInformation`.
    #[inline]
    pub fn relating_document(&self) -> Result<IfcDocumentInformation<'m>> {
        support::get(self, attr::IfcDocumentInformationRelationship::RelatingDocument)
    }

    /// Reads the attribute `RelatedDocuments : SET [1:?] OF IfcDocumentInformation`.
    #[inline]
    pub fn related_documents(&self) -> Result<rt::List<'m, IfcDocumentInformation<'m>>> {
        support::get(self, attr::IfcDocumentInformationRelationship::RelatedDocuments)
    }

    /// Reads the attribute `RelationshipType : OPTIONAL IfcLabel`.
    #[inline]
    pub fn relationship_type(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcDocumentInformationRelationship::RelationshipType)
    }
}

/// The entity `IfcDocumentReference`.
///
/// Supertypes: [IfcExternalReference].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcExternalReference::location]
/// 2. [IfcExternalReference::identification]
/// 3. [IfcExternalReference::name]
/// 4. [IfcDocumentReference::description]
/// 5. [IfcDocumentReference::referenced_document]
///
/// Inverse attributes: [IfcDocumentReference::document_ref_for_objects].
///
/// Inherits inverse attributes from: [IfcExternalReference].
///
/// Inherits rules from: [IfcExternalReference].
pub struct IfcDocumentReference<'m>(IfcExternalReference<'m>);
support::entity!(IfcDocumentReference: IfcExternalReference, [IfcDocumentSelect]);
support::attributes!(IfcDocumentReference<'m>; DESCRIPTION: IfcText<'m> = Description,
    REFERENCED_DOCUMENT: IfcDocumentInformation<'m> = ReferencedDocument);

impl<'m> IfcDocumentReference<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new() -> rt::Draft<Self> {
        support::draft([])
    }

    /// Reads the attribute `Description : OPTIONAL IfcText`.
    #[inline]
    pub fn description(&self) -> Result<Option<IfcText<'m>>> {
        support::get(self, attr::IfcDocumentReference::Description)
    }

    /// Reads the attribute `ReferencedDocument : OPTIONAL IfcDocumentInformation`.
    #[inline]
    pub fn referenced_document(&self) -> Result<Option<IfcDocumentInformation<'m>>> {
        support::get(self, attr::IfcDocumentReference::ReferencedDocument)
    }

    /// Looks up the inverse attribute `DocumentRefForObjects : SET [0:?] OF
    /// IfcRelAssociatesDocument FOR RelatingDocument`.
    #[inline]
    pub fn document_ref_for_objects(&self) -> rt::Inverse<'m, IfcRelAssociatesDocument<'m>> {
        support::inverse(self, attr::IfcDocumentReference::DocumentRefForObjects)
    }

    /// Checks the rule `IfcDocumentReference.WR1`.
    ///
    /// It needs either a Name or a document that it refers to, but not both.
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check(self, ifc_document_reference_wr1)
    }
}

/// It needs either a Name or a document that it refers to, but not both.
pub(super) fn ifc_document_reference_wr1(this: &Maybe<IfcDocumentReference>) -> Logical {
    Logical::from(this.name().exists() ^ this.referenced_document().exists())
}

/// The entity `IfcDoor`.
///
/// Supertypes: [IfcBuiltElement], [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition],
/// [IfcRoot].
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
/// 9. [IfcDoor::overall_height]
/// 10. [IfcDoor::overall_width]
/// 11. [IfcDoor::predefined_type]
/// 12. [IfcDoor::operation_type]
/// 13. [IfcDoor::user_defined_operation_type]
///
/// Inherits inverse attributes from: [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcBuiltElement], [IfcProduct], [IfcObject].
pub struct IfcDoor<'m>(IfcBuiltElement<'m>);
support::entity!(IfcDoor: IfcBuiltElement, []);
support::attributes!(IfcDoor<'m>; OVERALL_HEIGHT: IfcPositiveLengthMeasure = OverallHeight,
    OVERALL_WIDTH: IfcPositiveLengthMeasure = OverallWidth,
    PREDEFINED_TYPE: IfcDoorTypeEnum = PredefinedType,
    OPERATION_TYPE: IfcDoorTypeOperationEnum = OperationType,
    USER_DEFINED_OPERATION_TYPE: IfcLabel<'m> = UserDefinedOperationType);

impl<'m> IfcDoor<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// Reads the attribute `OverallHeight : OPTIONAL IfcPositiveLengthMeasure`.
    #[inline]
    pub fn overall_height(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcDoor::OverallHeight)
    }

    /// Reads the attribute `OverallWidth : OPTIONAL IfcPositiveLengthMeasure`.
    #[inline]
    pub fn overall_width(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcDoor::OverallWidth)
    }

    /// Reads the attribute `PredefinedType : OPTIONAL IfcDoorTypeEnum`.
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcDoorTypeEnum>> {
        support::get(self, attr::IfcDoor::PredefinedType)
    }

    /// Reads the attribute `OperationType : OPTIONAL IfcDoorTypeOperationEnum`.
    #[inline]
    pub fn operation_type(&self) -> Result<Option<IfcDoorTypeOperationEnum>> {
        support::get(self, attr::IfcDoor::OperationType)
    }

    /// Reads the attribute `UserDefinedOperationType : OPTIONAL IfcLabel`.
    #[inline]
    pub fn user_defined_operation_type(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcDoor::UserDefinedOperationType)
    }

    /// Checks the rule `IfcDoor.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_door_correct_predefined_type)
    }

    /// Checks the rule `IfcDoor.CorrectTypeAssigned`.
    ///
    /// If it has a type, that must be an IfcDoorType.
    #[inline]
    pub fn check_correct_type_assigned(&self) -> rt::Outcome {
        support::check(self, ifc_door_correct_type_assigned)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
pub(super) fn ifc_door_correct_predefined_type(this: &Maybe<IfcDoor>) -> Logical {
    !this.predefined_type().exists()
        | this.predefined_type().differs(IfcDoorTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcDoorTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// If it has a type, that must be an IfcDoorType.
pub(super) fn ifc_door_correct_type_assigned(this: &Maybe<IfcDoor>) -> Logical {
    this.is_typed_by()
        .sizeof()
        .equals(0)
        .or(|| this.is_typed_by().at(1).relating_type().is(entity::IfcDoorType))
}

/// The entity `IfcDoorLiningProperties`.
///
/// Supertypes: [IfcPreDefinedPropertySet], [IfcPropertySetDefinition], [IfcPropertyDefinition],
/// [IfcRoot].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcDoorLiningProperties::lining_depth]
/// 6. [IfcDoorLiningProperties::lining_thickness]
/// 7. [IfcDoorLiningProperties::threshold_depth]
/// 8. [IfcDoorLiningProperties::threshold_thickness]
/// 9. [IfcDoorLiningProperties::transom_thickness]
/// 10. [IfcDoorLiningProperties::transom_offset]
/// 11. [IfcDoorLiningProperties::lining_offset]
/// 12. [IfcDoorLiningProperties::threshold_offset]
/// 13. [IfcDoorLiningProperties::casing_thickness]
/// 14. [IfcDoorLiningProperties::casing_depth]
/// 15. [IfcDoorLiningProperties::shape_aspect_style]
/// 16. [IfcDoorLiningProperties::lining_to_panel_offset_x]
/// 17. [IfcDoorLiningProperties::lining_to_panel_offset_y]
///
/// Inherits inverse attributes from: [IfcPropertySetDefinition], [IfcPropertyDefinition].
///
/// Must be unique: `GlobalId`.
pub struct IfcDoorLiningProperties<'m>(IfcPreDefinedPropertySet<'m>);
support::entity!(IfcDoorLiningProperties: IfcPreDefinedPropertySet, []);
support::attributes!(IfcDoorLiningProperties<'m>;
    LINING_DEPTH: IfcPositiveLengthMeasure = LiningDepth,
    LINING_THICKNESS: IfcNonNegativeLengthMeasure = LiningThickness,
    THRESHOLD_DEPTH: IfcPositiveLengthMeasure = ThresholdDepth,
    THRESHOLD_THICKNESS: IfcNonNegativeLengthMeasure = ThresholdThickness,
    TRANSOM_THICKNESS: IfcNonNegativeLengthMeasure = TransomThickness,
    TRANSOM_OFFSET: IfcLengthMeasure = TransomOffset,
    LINING_OFFSET: IfcLengthMeasure = LiningOffset,
    THRESHOLD_OFFSET: IfcLengthMeasure = ThresholdOffset,
    CASING_THICKNESS: IfcPositiveLengthMeasure = CasingThickness,
    CASING_DEPTH: IfcPositiveLengthMeasure = CasingDepth,
    SHAPE_ASPECT_STYLE: IfcShapeAspect<'m> = ShapeAspectStyle,
    LINING_TO_PANEL_OFFSET_X: IfcLengthMeasure = LiningToPanelOffsetX,
    LINING_TO_PANEL_OFFSET_Y: IfcLengthMeasure = LiningToPanelOffsetY);

impl<'m> IfcDoorLiningProperties<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// Reads the attribute `LiningDepth : OPTIONAL IfcPositiveLengthMeasure`.
    #[inline]
    pub fn lining_depth(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcDoorLiningProperties::LiningDepth)
    }

    /// Reads the attribute `LiningThickness : OPTIONAL IfcNonNegativeLengthMeasure`.
    #[inline]
    pub fn lining_thickness(&self) -> Result<Option<IfcNonNegativeLengthMeasure>> {
        support::get(self, attr::IfcDoorLiningProperties::LiningThickness)
    }

    /// Reads the attribute `ThresholdDepth : OPTIONAL IfcPositiveLengthMeasure`.
    #[inline]
    pub fn threshold_depth(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcDoorLiningProperties::ThresholdDepth)
    }

    /// Reads the attribute `ThresholdThickness : OPTIONAL IfcNonNegativeLengthMeasure`.
    #[inline]
    pub fn threshold_thickness(&self) -> Result<Option<IfcNonNegativeLengthMeasure>> {
        support::get(self, attr::IfcDoorLiningProperties::ThresholdThickness)
    }

    /// Reads the attribute `TransomThickness : OPTIONAL IfcNonNegativeLengthMeasure`.
    #[inline]
    pub fn transom_thickness(&self) -> Result<Option<IfcNonNegativeLengthMeasure>> {
        support::get(self, attr::IfcDoorLiningProperties::TransomThickness)
    }

    /// Reads the attribute `TransomOffset : OPTIONAL IfcLengthMeasure`.
    #[inline]
    pub fn transom_offset(&self) -> Result<Option<IfcLengthMeasure>> {
        support::get(self, attr::IfcDoorLiningProperties::TransomOffset)
    }

    /// Reads the attribute `LiningOffset : OPTIONAL IfcLengthMeasure`.
    #[inline]
    pub fn lining_offset(&self) -> Result<Option<IfcLengthMeasure>> {
        support::get(self, attr::IfcDoorLiningProperties::LiningOffset)
    }

    /// Reads the attribute `ThresholdOffset : OPTIONAL IfcLengthMeasure`.
    #[inline]
    pub fn threshold_offset(&self) -> Result<Option<IfcLengthMeasure>> {
        support::get(self, attr::IfcDoorLiningProperties::ThresholdOffset)
    }

    /// Reads the attribute `CasingThickness : OPTIONAL IfcPositiveLengthMeasure`.
    #[inline]
    pub fn casing_thickness(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcDoorLiningProperties::CasingThickness)
    }

    /// Reads the attribute `CasingDepth : OPTIONAL IfcPositiveLengthMeasure`.
    #[inline]
    pub fn casing_depth(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcDoorLiningProperties::CasingDepth)
    }

    /// Reads the attribute `ShapeAspectStyle : OPTIONAL IfcShapeAspect`.
    #[inline]
    pub fn shape_aspect_style(&self) -> Result<Option<IfcShapeAspect<'m>>> {
        support::get(self, attr::IfcDoorLiningProperties::ShapeAspectStyle)
    }

    /// Reads the attribute `LiningToPanelOffsetX : OPTIONAL IfcLengthMeasure`.
    #[inline]
    pub fn lining_to_panel_offset_x(&self) -> Result<Option<IfcLengthMeasure>> {
        support::get(self, attr::IfcDoorLiningProperties::LiningToPanelOffsetX)
    }

    /// Reads the attribute `LiningToPanelOffsetY : OPTIONAL IfcLengthMeasure`.
    #[inline]
    pub fn lining_to_panel_offset_y(&self) -> Result<Option<IfcLengthMeasure>> {
        support::get(self, attr::IfcDoorLiningProperties::LiningToPanelOffsetY)
    }

    /// Checks the rule `IfcDoorLiningProperties.WR31`.
    ///
    /// A LiningDepth needs a LiningThickness.
    #[inline]
    pub fn check_wr31(&self) -> rt::Outcome {
        support::check(self, ifc_door_lining_properties_wr31)
    }

    /// Checks the rule `IfcDoorLiningProperties.WR32`.
    ///
    /// A ThresholdDepth needs a ThresholdThickness.
    #[inline]
    pub fn check_wr32(&self) -> rt::Outcome {
        support::check(self, ifc_door_lining_properties_wr32)
    }

    /// Checks the rule `IfcDoorLiningProperties.WR33`.
    ///
    /// The transom's offset and thickness must both be given, or neither.
    #[inline]
    pub fn check_wr33(&self) -> rt::Outcome {
        support::check(self, ifc_door_lining_properties_wr33)
    }

    /// Checks the rule `IfcDoorLiningProperties.WR34`.
    ///
    /// The casing's depth and thickness must both be given, or neither.
    #[inline]
    pub fn check_wr34(&self) -> rt::Outcome {
        support::check(self, ifc_door_lining_properties_wr34)
    }

    /// Checks the rule `IfcDoorLiningProperties.WR35`.
    ///
    /// These properties must belong to a door type or style.
    #[inline]
    pub fn check_wr35(&self) -> rt::Outcome {
        support::check(self, ifc_door_lining_properties_wr35)
    }
}

/// A LiningDepth needs a LiningThickness.
pub(super) fn ifc_door_lining_properties_wr31(
    this: &Maybe<IfcDoorLiningProperties>,
) -> Logical {
    Logical::from(!(this.lining_depth().exists() && !this.lining_thickness().exists()))
}

/// A ThresholdDepth needs a ThresholdThickness.
pub(super) fn ifc_door_lining_properties_wr32(
    this: &Maybe<IfcDoorLiningProperties>,
) -> Logical {
    Logical::from(
        !(this.threshold_depth().exists() && !this.threshold_thickness().exists()),
    )
}

/// The transom's offset and thickness must both be given, or neither.
pub(super) fn ifc_door_lining_properties_wr33(
    this: &Maybe<IfcDoorLiningProperties>,
) -> Logical {
    Logical::from(
        (this.transom_offset().exists() && this.transom_thickness().exists())
            ^ (!this.transom_offset().exists() && !this.transom_thickness().exists()),
    )
}

/// The casing's depth and thickness must both be given, or neither.
pub(super) fn ifc_door_lining_properties_wr34(
    this: &Maybe<IfcDoorLiningProperties>,
) -> Logical {
    Logical::from(
        (this.casing_depth().exists() && this.casing_thickness().exists())
            ^ (!this.casing_depth().exists() && !this.casing_thickness().exists()),
    )
}

/// These properties must belong to a door type or style.
pub(super) fn ifc_door_lining_properties_wr35(
    this: &Maybe<IfcDoorLiningProperties>,
) -> Logical {
    Logical::from(
        this.defines_type().at(1).exists()
            && this.defines_type().at(1).is(entity::IfcDoorType),
    )
}

/// The entity `IfcDoorPanelProperties`.
///
/// Supertypes: [IfcPreDefinedPropertySet], [IfcPropertySetDefinition], [IfcPropertyDefinition],
/// [IfcRoot].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcDoorPanelProperties::panel_depth]
/// 6. [IfcDoorPanelProperties::panel_operation] (required)
/// 7. [IfcDoorPanelProperties::panel_width]
/// 8. [IfcDoorPanelProperties::panel_position] (required)
/// 9. [IfcDoorPanelProperties::shape_aspect_style]
///
/// Inherits inverse attributes from: [IfcPropertySetDefinition], [IfcPropertyDefinition].
///
/// Must be unique: `GlobalId`.
pub struct IfcDoorPanelProperties<'m>(IfcPreDefinedPropertySet<'m>);
support::entity!(IfcDoorPanelProperties: IfcPreDefinedPropertySet, []);
support::attributes!(IfcDoorPanelProperties<'m>;
    PANEL_DEPTH: IfcPositiveLengthMeasure = PanelDepth,
    PANEL_OPERATION: IfcDoorPanelOperationEnum = PanelOperation,
    PANEL_WIDTH: IfcNormalisedRatioMeasure = PanelWidth,
    PANEL_POSITION: IfcDoorPanelPositionEnum = PanelPosition,
    SHAPE_ASPECT_STYLE: IfcShapeAspect<'m> = ShapeAspectStyle);

impl<'m> IfcDoorPanelProperties<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        panel_operation: impl rt::Input<IfcDoorPanelOperationEnum>,
        panel_position: impl rt::Input<IfcDoorPanelPositionEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcDoorPanelProperties::PanelOperation, panel_operation.into_item()),
            (attr::IfcDoorPanelProperties::PanelPosition, panel_position.into_item()),
        ])
    }

    /// Reads the attribute `PanelDepth : OPTIONAL IfcPositiveLengthMeasure`.
    #[inline]
    pub fn panel_depth(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcDoorPanelProperties::PanelDepth)
    }

    /// Reads the attribute `PanelOperation : IfcDoorPanelOperationEnum`.
    #[inline]
    pub fn panel_operation(&self) -> Result<IfcDoorPanelOperationEnum> {
        support::get(self, attr::IfcDoorPanelProperties::PanelOperation)
    }

    /// Reads the attribute `PanelWidth : OPTIONAL IfcNormalisedRatioMeasure`.
    #[inline]
    pub fn panel_width(&self) -> Result<Option<IfcNormalisedRatioMeasure>> {
        support::get(self, attr::IfcDoorPanelProperties::PanelWidth)
    }

    /// Reads the attribute `PanelPosition : IfcDoorPanelPositionEnum`.
    #[inline]
    pub fn panel_position(&self) -> Result<IfcDoorPanelPositionEnum> {
        support::get(self, attr::IfcDoorPanelProperties::PanelPosition)
    }

    /// Reads the attribute `ShapeAspectStyle : OPTIONAL IfcShapeAspect`.
    #[inline]
    pub fn shape_aspect_style(&self) -> Result<Option<IfcShapeAspect<'m>>> {
        support::get(self, attr::IfcDoorPanelProperties::ShapeAspectStyle)
    }

    /// Checks the rule `IfcDoorPanelProperties.ApplicableToType`.
    ///
    /// These properties must belong to a door type or style.
    #[inline]
    pub fn check_applicable_to_type(&self) -> rt::Outcome {
        support::check(self, ifc_door_panel_properties_applicable_to_type)
    }
}

/// These properties must belong to a door type or style.
pub(super) fn ifc_door_panel_properties_applicable_to_type(
    this: &Maybe<IfcDoorPanelProperties>,
) -> Logical {
    Logical::from(
        this.defines_type().at(1).exists()
            && this.defines_type().at(1).is(entity::IfcDoorType),
    )
}

/// The entity `IfcDoorType`.
///
/// Supertypes: [IfcBuiltElementType], [IfcElementType], [IfcTypeProduct], [IfcTypeObject],
/// [IfcObjectDefinition], [IfcRoot].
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
/// 10. [IfcDoorType::predefined_type] (required)
/// 11. [IfcDoorType::operation_type] (required)
/// 12. [IfcDoorType::parameter_takes_precedence]
/// 13. [IfcDoorType::user_defined_operation_type]
///
/// Inherits inverse attributes from: [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcDoorType<'m>(IfcBuiltElementType<'m>);
support::entity!(IfcDoorType: IfcBuiltElementType, []);
support::attributes!(IfcDoorType<'m>; PREDEFINED_TYPE: IfcDoorTypeEnum = PredefinedType,
    OPERATION_TYPE: IfcDoorTypeOperationEnum = OperationType,
    PARAMETER_TAKES_PRECEDENCE: IfcBoolean = ParameterTakesPrecedence,
    USER_DEFINED_OPERATION_TYPE: IfcLabel<'m> = UserDefinedOperationType);

impl<'m> IfcDoorType<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcDoorTypeEnum>,
        operation_type: impl rt::Input<IfcDoorTypeOperationEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcDoorType::PredefinedType, predefined_type.into_item()),
            (attr::IfcDoorType::OperationType, operation_type.into_item()),
        ])
    }

    /// Reads the attribute `PredefinedType : IfcDoorTypeEnum`.
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcDoorTypeEnum> {
        support::get(self, attr::IfcDoorType::PredefinedType)
    }

    /// Reads the attribute `OperationType : IfcDoorTypeOperationEnum`.
    #[inline]
    pub fn operation_type(&self) -> Result<IfcDoorTypeOperationEnum> {
        support::get(self, attr::IfcDoorType::OperationType)
    }

    /// Reads the attribute `ParameterTakesPrecedence : OPTIONAL IfcBoolean`.
    #[inline]
    pub fn parameter_takes_precedence(&self) -> Result<Option<IfcBoolean>> {
        support::get(self, attr::IfcDoorType::ParameterTakesPrecedence)
    }

    /// Reads the attribute `UserDefinedOperationType : OPTIONAL IfcLabel`.
    #[inline]
    pub fn user_defined_operation_type(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcDoorType::UserDefinedOperationType)
    }

    /// Checks the rule `IfcDoorType.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_door_type_correct_predefined_type)
    }
}

/// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
pub(super) fn ifc_door_type_correct_predefined_type(
    this: &Maybe<IfcDoorType>,
) -> Logical {
    this.predefined_type().differs(IfcDoorTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcDoorTypeEnum::Userdefined)
            & this.element_type().exists())
}

/// The entity `IfcDraughtingPreDefinedColour`.
///
/// Supertypes: [IfcPreDefinedColour], [IfcPreDefinedItem], [IfcPresentationItem].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcPreDefinedItem::name] (required)
pub struct IfcDraughtingPreDefinedColour<'m>(IfcPreDefinedColour<'m>);
support::entity!(IfcDraughtingPreDefinedColour: IfcPreDefinedColour, []);

impl<'m> IfcDraughtingPreDefinedColour<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(name: impl rt::Input<IfcLabel<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcPreDefinedItem::Name, name.into_item())])
    }

    /// Checks the rule `IfcDraughtingPreDefinedColour.PreDefinedColourNames`.
    ///
    /// The Name must be one of the eight basic colours in lower case, or 'by layer'.
    #[inline]
    pub fn check_pre_defined_colour_names(&self) -> rt::Outcome {
        support::check(self, ifc_draughting_pre_defined_colour_pre_defined_colour_names)
    }
}

/// The Name must be one of the eight basic colours in lower case, or 'by layer'.
pub(super) fn ifc_draughting_pre_defined_colour_pre_defined_colour_names(
    this: &Maybe<IfcDraughtingPreDefinedColour>,
) -> Logical {
    this.name()
        .is_among([
            "black",
            "red",
            "green",
            "blue",
            "yellow",
            "magenta",
            "cyan",
            "white",
            "by layer",
        ])
}

/// The entity `IfcDraughtingPreDefinedCurveFont`.
///
/// Supertypes: [IfcPreDefinedCurveFont], [IfcPreDefinedItem], [IfcPresentationItem].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcPreDefinedItem::name] (required)
pub struct IfcDraughtingPreDefinedCurveFont<'m>(IfcPreDefinedCurveFont<'m>);
support::entity!(IfcDraughtingPreDefinedCurveFont: IfcPreDefinedCurveFont, []);

impl<'m> IfcDraughtingPreDefinedCurveFont<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(name: impl rt::Input<IfcLabel<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcPreDefinedItem::Name, name.into_item())])
    }

    /// Checks the rule `IfcDraughtingPreDefinedCurveFont.PreDefinedCurveFontNames`.
    ///
    /// The Name must be one of the five standard line types in lower case, or 'by layer'.
    #[inline]
    pub fn check_pre_defined_curve_font_names(&self) -> rt::Outcome {
        support::check(
            self,
            ifc_draughting_pre_defined_curve_font_pre_defined_curve_font_names,
        )
    }
}

/// The Name must be one of the five standard line types in lower case, or 'by layer'.
pub(super) fn ifc_draughting_pre_defined_curve_font_pre_defined_curve_font_names(
    this: &Maybe<IfcDraughtingPreDefinedCurveFont>,
) -> Logical {
    this.name()
        .is_among([
            "continuous",
            "chain",
            "chain double dash",
            "dashed",
            "dotted",
            "by layer",
        ])
}

/// The entity `IfcDuctFitting`.
///
/// Supertypes: [IfcFlowFitting], [IfcDistributionFlowElement], [IfcDistributionElement],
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
/// 9. [IfcDuctFitting::predefined_type]
///
/// Inherits inverse attributes from: [IfcDistributionFlowElement], [IfcDistributionElement],
/// [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcProduct], [IfcObject].
pub struct IfcDuctFitting<'m>(IfcFlowFitting<'m>);
support::entity!(IfcDuctFitting: IfcFlowFitting, []);
support::attributes!(IfcDuctFitting<'m>; PREDEFINED_TYPE: IfcDuctFittingTypeEnum = PredefinedType);

impl<'m> IfcDuctFitting<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// Reads the attribute `PredefinedType : OPTIONAL IfcDuctFittingTypeEnum`.
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcDuctFittingTypeEnum>> {
        support::get(self, attr::IfcDuctFitting::PredefinedType)
    }

    /// Checks the rule `IfcDuctFitting.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_duct_fitting_correct_predefined_type)
    }

    /// Checks the rule `IfcDuctFitting.CorrectTypeAssigned`.
    ///
    /// If it has a type, that must be an IfcDuctFittingType.
    #[inline]
    pub fn check_correct_type_assigned(&self) -> rt::Outcome {
        support::check(self, ifc_duct_fitting_correct_type_assigned)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
pub(super) fn ifc_duct_fitting_correct_predefined_type(
    this: &Maybe<IfcDuctFitting>,
) -> Logical {
    !this.predefined_type().exists()
        | this.predefined_type().differs(IfcDuctFittingTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcDuctFittingTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// If it has a type, that must be an IfcDuctFittingType.
pub(super) fn ifc_duct_fitting_correct_type_assigned(
    this: &Maybe<IfcDuctFitting>,
) -> Logical {
    this.is_typed_by()
        .sizeof()
        .equals(0)
        .or(|| this.is_typed_by().at(1).relating_type().is(entity::IfcDuctFittingType))
}

/// The entity `IfcDuctFittingType`.
///
/// Supertypes: [IfcFlowFittingType], [IfcDistributionFlowElementType], [IfcDistributionElementType],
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
/// 10. [IfcDuctFittingType::predefined_type] (required)
///
/// Inherits inverse attributes from: [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcDuctFittingType<'m>(IfcFlowFittingType<'m>);
support::entity!(IfcDuctFittingType: IfcFlowFittingType, []);
support::attributes!(IfcDuctFittingType<'m>;
    PREDEFINED_TYPE: IfcDuctFittingTypeEnum = PredefinedType);

impl<'m> IfcDuctFittingType<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcDuctFittingTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcDuctFittingType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// Reads the attribute `PredefinedType : IfcDuctFittingTypeEnum`.
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcDuctFittingTypeEnum> {
        support::get(self, attr::IfcDuctFittingType::PredefinedType)
    }

    /// Checks the rule `IfcDuctFittingType.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_duct_fitting_type_correct_predefined_type)
    }
}

/// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
pub(super) fn ifc_duct_fitting_type_correct_predefined_type(
    this: &Maybe<IfcDuctFittingType>,
) -> Logical {
    this.predefined_type().differs(IfcDuctFittingTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcDuctFittingTypeEnum::Userdefined)
            & this.element_type().exists())
}

/// The entity `IfcDuctSegment`.
///
/// Supertypes: [IfcFlowSegment], [IfcDistributionFlowElement], [IfcDistributionElement],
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
/// 9. [IfcDuctSegment::predefined_type]
///
/// Inherits inverse attributes from: [IfcDistributionFlowElement], [IfcDistributionElement],
/// [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcProduct], [IfcObject].
pub struct IfcDuctSegment<'m>(IfcFlowSegment<'m>);
support::entity!(IfcDuctSegment: IfcFlowSegment, []);
support::attributes!(IfcDuctSegment<'m>; PREDEFINED_TYPE: IfcDuctSegmentTypeEnum = PredefinedType);

impl<'m> IfcDuctSegment<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// Reads the attribute `PredefinedType : OPTIONAL IfcDuctSegmentTypeEnum`.
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcDuctSegmentTypeEnum>> {
        support::get(self, attr::IfcDuctSegment::PredefinedType)
    }

    /// Checks the rule `IfcDuctSegment.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_duct_segment_correct_predefined_type)
    }

    /// Checks the rule `IfcDuctSegment.CorrectTypeAssigned`.
    ///
    /// If it has a type, that must be an IfcDuctSegmentType.
    #[inline]
    pub fn check_correct_type_assigned(&self) -> rt::Outcome {
        support::check(self, ifc_duct_segment_correct_type_assigned)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
pub(super) fn ifc_duct_segment_correct_predefined_type(
    this: &Maybe<IfcDuctSegment>,
) -> Logical {
    !this.predefined_type().exists()
        | this.predefined_type().differs(IfcDuctSegmentTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcDuctSegmentTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// If it has a type, that must be an IfcDuctSegmentType.
pub(super) fn ifc_duct_segment_correct_type_assigned(
    this: &Maybe<IfcDuctSegment>,
) -> Logical {
    this.is_typed_by()
        .sizeof()
        .equals(0)
        .or(|| this.is_typed_by().at(1).relating_type().is(entity::IfcDuctSegmentType))
}

/// The entity `IfcDuctSegmentType`.
///
/// Supertypes: [IfcFlowSegmentType], [IfcDistributionFlowElementType], [IfcDistributionElementType],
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
/// 10. [IfcDuctSegmentType::predefined_type] (required)
///
/// Inherits inverse attributes from: [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcDuctSegmentType<'m>(IfcFlowSegmentType<'m>);
support::entity!(IfcDuctSegmentType: IfcFlowSegmentType, []);
support::attributes!(IfcDuctSegmentType<'m>;
    PREDEFINED_TYPE: IfcDuctSegmentTypeEnum = PredefinedType);

impl<'m> IfcDuctSegmentType<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcDuctSegmentTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcDuctSegmentType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// Reads the attribute `PredefinedType : IfcDuctSegmentTypeEnum`.
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcDuctSegmentTypeEnum> {
        support::get(self, attr::IfcDuctSegmentType::PredefinedType)
    }

    /// Checks the rule `IfcDuctSegmentType.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_duct_segment_type_correct_predefined_type)
    }
}

/// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
pub(super) fn ifc_duct_segment_type_correct_predefined_type(
    this: &Maybe<IfcDuctSegmentType>,
) -> Logical {
    this.predefined_type().differs(IfcDuctSegmentTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcDuctSegmentTypeEnum::Userdefined)
            & this.element_type().exists())
}

/// The entity `IfcDuctSilencer`.
///
/// Supertypes: [IfcFlowTreatmentDevice], [IfcDistributionFlowElement], [IfcDistributionElement],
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
/// 9. [IfcDuctSilencer::predefined_type]
///
/// Inherits inverse attributes from: [IfcDistributionFlowElement], [IfcDistributionElement],
/// [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcProduct], [IfcObject].
pub struct IfcDuctSilencer<'m>(IfcFlowTreatmentDevice<'m>);
support::entity!(IfcDuctSilencer: IfcFlowTreatmentDevice, []);
support::attributes!(IfcDuctSilencer<'m>;
    PREDEFINED_TYPE: IfcDuctSilencerTypeEnum = PredefinedType);

impl<'m> IfcDuctSilencer<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// Reads the attribute `PredefinedType : OPTIONAL IfcDuctSilencerTypeEnum`.
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcDuctSilencerTypeEnum>> {
        support::get(self, attr::IfcDuctSilencer::PredefinedType)
    }

    /// Checks the rule `IfcDuctSilencer.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_duct_silencer_correct_predefined_type)
    }

    /// Checks the rule `IfcDuctSilencer.CorrectTypeAssigned`.
    ///
    /// If it has a type, that must be an IfcDuctSilencerType.
    #[inline]
    pub fn check_correct_type_assigned(&self) -> rt::Outcome {
        support::check(self, ifc_duct_silencer_correct_type_assigned)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
pub(super) fn ifc_duct_silencer_correct_predefined_type(
    this: &Maybe<IfcDuctSilencer>,
) -> Logical {
    !this.predefined_type().exists()
        | this.predefined_type().differs(IfcDuctSilencerTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcDuctSilencerTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// If it has a type, that must be an IfcDuctSilencerType.
pub(super) fn ifc_duct_silencer_correct_type_assigned(
    this: &Maybe<IfcDuctSilencer>,
) -> Logical {
    this.is_typed_by()
        .sizeof()
        .equals(0)
        .or(|| this.is_typed_by().at(1).relating_type().is(entity::IfcDuctSilencerType))
}

/// The entity `IfcDuctSilencerType`.
///
/// Supertypes: [IfcFlowTreatmentDeviceType], [IfcDistributionFlowElementType],
/// [IfcDistributionElementType], [IfcElementType], [IfcTypeProduct], [IfcTypeObject],
/// [IfcObjectDefinition], [IfcRoot].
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
/// 10. [IfcDuctSilencerType::predefined_type] (required)
///
/// Inherits inverse attributes from: [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcDuctSilencerType<'m>(IfcFlowTreatmentDeviceType<'m>);
support::entity!(IfcDuctSilencerType: IfcFlowTreatmentDeviceType, []);
support::attributes!(IfcDuctSilencerType<'m>;
    PREDEFINED_TYPE: IfcDuctSilencerTypeEnum = PredefinedType);

impl<'m> IfcDuctSilencerType<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcDuctSilencerTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcDuctSilencerType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// Reads the attribute `PredefinedType : IfcDuctSilencerTypeEnum`.
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcDuctSilencerTypeEnum> {
        support::get(self, attr::IfcDuctSilencerType::PredefinedType)
    }

    /// Checks the rule `IfcDuctSilencerType.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_duct_silencer_type_correct_predefined_type)
    }
}

/// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
pub(super) fn ifc_duct_silencer_type_correct_predefined_type(
    this: &Maybe<IfcDuctSilencerType>,
) -> Logical {
    this.predefined_type().differs(IfcDuctSilencerTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcDuctSilencerTypeEnum::Userdefined)
            & this.element_type().exists())
}
