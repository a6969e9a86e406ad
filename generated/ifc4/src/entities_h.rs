// @generated from the EXPRESS schema IFC4. Do not edit.
// Translated from IFC4 ADD2 TC1, copyright buildingSMART International Limited.

//! The entities, each with its attributes and rules.
//!
//! This file contains the names that are sorted under the letter H.

use super::numbering::{self as attr, entity, ty};
use super::{access::Maybe, tables::SCHEMA, *};
use ::express_runtime::private::{
    self as support, eval, eval::{Connectives as _, Generic, Logical},
};
use ::express_runtime::{self as rt, Result};
use super::entities::*;

/// The entity `IfcHalfSpaceSolid`.
///
/// Supertypes: [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Subtypes: [IfcBoxedHalfSpace], [IfcPolygonalBoundedHalfSpace].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcHalfSpaceSolid::base_surface] (required)
/// 2. [IfcHalfSpaceSolid::agreement_flag] (required)
///
/// Derived attributes: [IfcHalfSpaceSolid::dim].
///
/// Inherits inverse attributes from: [IfcRepresentationItem].
pub struct IfcHalfSpaceSolid<'m>(IfcGeometricRepresentationItem<'m>);
support::entity!(IfcHalfSpaceSolid: IfcGeometricRepresentationItem, [IfcBooleanOperand]);
support::attributes!(IfcHalfSpaceSolid<'m>; BASE_SURFACE: IfcSurface<'m> = BaseSurface,
    AGREEMENT_FLAG: IfcBoolean = AgreementFlag);

impl<'m> IfcHalfSpaceSolid<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        base_surface: impl rt::Input<IfcSurface<'m>>,
        agreement_flag: impl rt::Input<IfcBoolean>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcHalfSpaceSolid::BaseSurface, base_surface.into_item()),
            (attr::IfcHalfSpaceSolid::AgreementFlag, agreement_flag.into_item()),
        ])
    }

    /// Reads the attribute `BaseSurface : IfcSurface`.
    #[inline]
    pub fn base_surface(&self) -> Result<IfcSurface<'m>> {
        support::get(self, attr::IfcHalfSpaceSolid::BaseSurface)
    }

    /// Reads the attribute `AgreementFlag : IfcBoolean`.
    #[inline]
    pub fn agreement_flag(&self) -> Result<IfcBoolean> {
        support::get(self, attr::IfcHalfSpaceSolid::AgreementFlag)
    }

    /// Computes the derived attribute `Dim : IfcDimensionCount`.
    #[inline]
    pub fn dim(&self) -> Result<Option<IfcDimensionCount>> {
        support::get(self, attr::IfcHalfSpaceSolid::Dim)
    }
}

/// Computes the derived attribute `Dim`.
pub(super) fn ifc_half_space_solid_dim<'m>(
    _: &Maybe<'m, IfcHalfSpaceSolid<'m>>,
) -> Maybe<'m, i64> {
    Maybe::from(3).named(ty::IfcDimensionCount)
}

/// The entity `IfcHeatExchanger`.
///
/// Supertypes: [IfcEnergyConversionDevice], [IfcDistributionFlowElement], [IfcDistributionElement],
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
/// 9. [IfcHeatExchanger::predefined_type]
///
/// Inherits inverse attributes from: [IfcDistributionFlowElement], [IfcDistributionElement],
/// [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcProduct], [IfcObject].
pub struct IfcHeatExchanger<'m>(IfcEnergyConversionDevice<'m>);
support::entity!(IfcHeatExchanger: IfcEnergyConversionDevice, []);
support::attributes!(IfcHeatExchanger<'m>;
    PREDEFINED_TYPE: IfcHeatExchangerTypeEnum = PredefinedType);

impl<'m> IfcHeatExchanger<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// Reads the attribute `PredefinedType : OPTIONAL IfcHeatExchangerTypeEnum`.
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcHeatExchangerTypeEnum>> {
        support::get(self, attr::IfcHeatExchanger::PredefinedType)
    }

    /// Checks the rule `IfcHeatExchanger.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_heat_exchanger_correct_predefined_type)
    }

    /// Checks the rule `IfcHeatExchanger.CorrectTypeAssigned`.
    ///
    /// If it has a type, that must be an IfcHeatExchangerType.
    #[inline]
    pub fn check_correct_type_assigned(&self) -> rt::Outcome {
        support::check(self, ifc_heat_exchanger_correct_type_assigned)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
pub(super) fn ifc_heat_exchanger_correct_predefined_type(
    this: &Maybe<IfcHeatExchanger>,
) -> Logical {
    !this.predefined_type().exists()
        | this.predefined_type().differs(IfcHeatExchangerTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcHeatExchangerTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// If it has a type, that must be an IfcHeatExchangerType.
pub(super) fn ifc_heat_exchanger_correct_type_assigned(
    this: &Maybe<IfcHeatExchanger>,
) -> Logical {
    this.is_typed_by()
        .sizeof()
        .equals(0)
        .or(|| this.is_typed_by().at(1).relating_type().is(entity::IfcHeatExchangerType))
}

/// The entity `IfcHeatExchangerType`.
///
/// Supertypes: [IfcEnergyConversionDeviceType], [IfcDistributionFlowElementType],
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
/// 10. [IfcHeatExchangerType::predefined_type] (required)
///
/// Inherits inverse attributes from: [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcHeatExchangerType<'m>(IfcEnergyConversionDeviceType<'m>);
support::entity!(IfcHeatExchangerType: IfcEnergyConversionDeviceType, []);
support::attributes!(IfcHeatExchangerType<'m>;
    PREDEFINED_TYPE: IfcHeatExchangerTypeEnum = PredefinedType);

impl<'m> IfcHeatExchangerType<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcHeatExchangerTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcHeatExchangerType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// Reads the attribute `PredefinedType : IfcHeatExchangerTypeEnum`.
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcHeatExchangerTypeEnum> {
        support::get(self, attr::IfcHeatExchangerType::PredefinedType)
    }

    /// Checks the rule `IfcHeatExchangerType.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_heat_exchanger_type_correct_predefined_type)
    }
}

/// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
pub(super) fn ifc_heat_exchanger_type_correct_predefined_type(
    this: &Maybe<IfcHeatExchangerType>,
) -> Logical {
    this.predefined_type().differs(IfcHeatExchangerTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcHeatExchangerTypeEnum::Userdefined)
            & this.element_type().exists())
}

/// The entity `IfcHumidifier`.
///
/// Supertypes: [IfcEnergyConversionDevice], [IfcDistributionFlowElement], [IfcDistributionElement],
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
/// 9. [IfcHumidifier::predefined_type]
///
/// Inherits inverse attributes from: [IfcDistributionFlowElement], [IfcDistributionElement],
/// [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcProduct], [IfcObject].
pub struct IfcHumidifier<'m>(IfcEnergyConversionDevice<'m>);
support::entity!(IfcHumidifier: IfcEnergyConversionDevice, []);
support::attributes!(IfcHumidifier<'m>; PREDEFINED_TYPE: IfcHumidifierTypeEnum = PredefinedType);

impl<'m> IfcHumidifier<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// Reads the attribute `PredefinedType : OPTIONAL IfcHumidifierTypeEnum`.
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcHumidifierTypeEnum>> {
        support::get(self, attr::IfcHumidifier::PredefinedType)
    }

    /// Checks the rule `IfcHumidifier.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_humidifier_correct_predefined_type)
    }

    /// Checks the rule `IfcHumidifier.CorrectTypeAssigned`.
    ///
    /// If it has a type, that must be an IfcHumidifierType.
    #[inline]
    pub fn check_correct_type_assigned(&self) -> rt::Outcome {
        support::check(self, ifc_humidifier_correct_type_assigned)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
pub(super) fn ifc_humidifier_correct_predefined_type(
    this: &Maybe<IfcHumidifier>,
) -> Logical {
    !this.predefined_type().exists()
        | this.predefined_type().differs(IfcHumidifierTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcHumidifierTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// If it has a type, that must be an IfcHumidifierType.
pub(super) fn ifc_humidifier_correct_type_assigned(
    this: &Maybe<IfcHumidifier>,
) -> Logical {
    this.is_typed_by()
        .sizeof()
        .equals(0)
        .or(|| this.is_typed_by().at(1).relating_type().is(entity::IfcHumidifierType))
}

/// The entity `IfcHumidifierType`.
///
/// Supertypes: [IfcEnergyConversionDeviceType], [IfcDistributionFlowElementType],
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
/// 10. [IfcHumidifierType::predefined_type] (required)
///
/// Inherits inverse attributes from: [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcHumidifierType<'m>(IfcEnergyConversionDeviceType<'m>);
support::entity!(IfcHumidifierType: IfcEnergyConversionDeviceType, []);
support::attributes!(IfcHumidifierType<'m>;
    PREDEFINED_TYPE: IfcHumidifierTypeEnum = PredefinedType);

impl<'m> IfcHumidifierType<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcHumidifierTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcHumidifierType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// Reads the attribute `PredefinedType : IfcHumidifierTypeEnum`.
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcHumidifierTypeEnum> {
        support::get(self, attr::IfcHumidifierType::PredefinedType)
    }

    /// Checks the rule `IfcHumidifierType.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_humidifier_type_correct_predefined_type)
    }
}

/// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
pub(super) fn ifc_humidifier_type_correct_predefined_type(
    this: &Maybe<IfcHumidifierType>,
) -> Logical {
    this.predefined_type().differs(IfcHumidifierTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcHumidifierTypeEnum::Userdefined)
            & this.element_type().exists())
}
