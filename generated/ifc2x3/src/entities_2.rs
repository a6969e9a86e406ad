// @generated from the EXPRESS schema IFC2X3. Do not edit.
// Translated from IFC2x3 TC1, copyright buildingSMART International Limited.

use super::ids::{self as attr, entity, ty};
use super::{access::Maybe, tables::SCHEMA, *};
use ::express_runtime::private::{
    self as support, eval, eval::{Connectives as _, Generic, Logical},
};
use ::express_runtime::{self as rt, Result};
use super::entities::*;

/// The entity `IfcDimensionCurveTerminator`.
///
/// Supertypes: [IfcTerminatorSymbol], [IfcAnnotationSymbolOccurrence], [IfcAnnotationOccurrence],
/// [IfcStyledItem], [IfcRepresentationItem].
///
/// Attributes:
/// 1. [IfcStyledItem::item]
/// 2. [IfcStyledItem::styles] (required)
/// 3. [IfcStyledItem::name]
/// 4. [IfcTerminatorSymbol::annotated_curve] (required)
/// 5. [IfcDimensionCurveTerminator::role] (required)
///
/// Inverses of supertypes: [IfcRepresentationItem].
///
/// Rules of supertypes: [IfcAnnotationSymbolOccurrence], [IfcStyledItem].
pub struct IfcDimensionCurveTerminator<'m>(IfcTerminatorSymbol<'m>);
support::entity!(IfcDimensionCurveTerminator: IfcTerminatorSymbol, [IfcAnnotationSymbolOccurrence,
    IfcAnnotationOccurrence, IfcStyledItem, IfcRepresentationItem]);
support::attributes!(IfcDimensionCurveTerminator<'m>; ROLE: IfcDimensionExtentUsage = Role);

impl<'m> IfcDimensionCurveTerminator<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        styles: impl rt::Input<rt::List<'m, IfcPresentationStyleAssignment<'m>>>,
        annotated_curve: impl rt::Input<IfcAnnotationCurveOccurrence<'m>>,
        role: impl rt::Input<IfcDimensionExtentUsage>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcStyledItem::Styles, styles.into_item()),
            (attr::IfcTerminatorSymbol::AnnotatedCurve, annotated_curve.into_item()),
            (attr::IfcDimensionCurveTerminator::Role, role.into_item()),
        ])
    }

    /// `Role : IfcDimensionExtentUsage`
    #[inline]
    pub fn role(&self) -> Result<IfcDimensionExtentUsage> {
        support::get(self, attr::IfcDimensionCurveTerminator::Role)
    }

    /// Checks `IfcDimensionCurveTerminator.WR61`.
    ///
    /// The annotated curve must be a dimension curve.
    #[inline]
    pub fn check_wr61(&self) -> rt::Outcome {
        support::check(self, ifc_dimension_curve_terminator_wr61)
    }
}

/// The annotated curve must be a dimension curve.
pub(super) fn ifc_dimension_curve_terminator_wr61(
    this: &Maybe<IfcDimensionCurveTerminator>,
) -> Logical {
    Logical::from(this.annotated_curve().is(entity::IfcDimensionCurve))
}

/// The entity `IfcDimensionPair`.
///
/// Supertypes: [IfcDraughtingCalloutRelationship].
///
/// Attributes:
/// 1. [IfcDraughtingCalloutRelationship::name]
/// 2. [IfcDraughtingCalloutRelationship::description]
/// 3. [IfcDraughtingCalloutRelationship::relating_draughting_callout] (required)
/// 4. [IfcDraughtingCalloutRelationship::related_draughting_callout] (required)
pub struct IfcDimensionPair<'m>(IfcDraughtingCalloutRelationship<'m>);
support::entity!(IfcDimensionPair: IfcDraughtingCalloutRelationship, []);

impl<'m> IfcDimensionPair<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        relating_draughting_callout: impl rt::Input<IfcDraughtingCallout<'m>>,
        related_draughting_callout: impl rt::Input<IfcDraughtingCallout<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (
                attr::IfcDraughtingCalloutRelationship::RelatingDraughtingCallout,
                relating_draughting_callout.into_item(),
            ),
            (
                attr::IfcDraughtingCalloutRelationship::RelatedDraughtingCallout,
                related_draughting_callout.into_item(),
            ),
        ])
    }

    /// Checks `IfcDimensionPair.WR11`.
    ///
    /// The Name must be 'chained' or 'parallel'.
    #[inline]
    pub fn check_wr11(&self) -> rt::Outcome {
        support::check(self, ifc_dimension_pair_wr11)
    }

    /// Checks `IfcDimensionPair.WR12`.
    ///
    /// The relating callout must be an angular, diameter, linear or radius dimension.
    #[inline]
    pub fn check_wr12(&self) -> rt::Outcome {
        support::check(self, ifc_dimension_pair_wr12)
    }

    /// Checks `IfcDimensionPair.WR13`.
    ///
    /// The related callout must be an angular, diameter, linear or radius dimension.
    #[inline]
    pub fn check_wr13(&self) -> rt::Outcome {
        support::check(self, ifc_dimension_pair_wr13)
    }
}

/// The Name must be 'chained' or 'parallel'.
pub(super) fn ifc_dimension_pair_wr11(this: &Maybe<IfcDimensionPair>) -> Logical {
    this.name().is_among(["chained", "parallel"])
}

/// The relating callout must be an angular, diameter, linear or radius dimension.
pub(super) fn ifc_dimension_pair_wr12(this: &Maybe<IfcDimensionPair>) -> Logical {
    this.relating_draughting_callout()
        .count_entities(
            &[
                entity::IfcAngularDimension,
                entity::IfcDiameterDimension,
                entity::IfcLinearDimension,
                entity::IfcRadiusDimension,
            ],
        )
        .equals(1)
}

/// The related callout must be an angular, diameter, linear or radius dimension.
pub(super) fn ifc_dimension_pair_wr13(this: &Maybe<IfcDimensionPair>) -> Logical {
    this.related_draughting_callout()
        .count_entities(
            &[
                entity::IfcAngularDimension,
                entity::IfcDiameterDimension,
                entity::IfcLinearDimension,
                entity::IfcRadiusDimension,
            ],
        )
        .equals(1)
}

/// The entity `IfcDimensionalExponents`.
///
/// Attributes:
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
    /// A draft with the required attributes.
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

    /// `LengthExponent : INTEGER`
    #[inline]
    pub fn length_exponent(&self) -> Result<i64> {
        support::get(self, attr::IfcDimensionalExponents::LengthExponent)
    }

    /// `MassExponent : INTEGER`
    #[inline]
    pub fn mass_exponent(&self) -> Result<i64> {
        support::get(self, attr::IfcDimensionalExponents::MassExponent)
    }

    /// `TimeExponent : INTEGER`
    #[inline]
    pub fn time_exponent(&self) -> Result<i64> {
        support::get(self, attr::IfcDimensionalExponents::TimeExponent)
    }

    /// `ElectricCurrentExponent : INTEGER`
    #[inline]
    pub fn electric_current_exponent(&self) -> Result<i64> {
        support::get(self, attr::IfcDimensionalExponents::ElectricCurrentExponent)
    }

    /// `ThermodynamicTemperatureExponent : INTEGER`
    #[inline]
    pub fn thermodynamic_temperature_exponent(&self) -> Result<i64> {
        support::get(
            self,
            attr::IfcDimensionalExponents::ThermodynamicTemperatureExponent,
        )
    }

    /// `AmountOfSubstanceExponent : INTEGER`
    #[inline]
    pub fn amount_of_substance_exponent(&self) -> Result<i64> {
        support::get(self, attr::IfcDimensionalExponents::AmountOfSubstanceExponent)
    }

    /// `LuminousIntensityExponent : INTEGER`
    #[inline]
    pub fn luminous_intensity_exponent(&self) -> Result<i64> {
        support::get(self, attr::IfcDimensionalExponents::LuminousIntensityExponent)
    }
}

/// The entity `IfcDirection`.
///
/// Supertypes: [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Attributes:
/// 1. [IfcDirection::direction_ratios] (required)
///
/// Derived: [IfcDirection::dim].
///
/// Inverses of supertypes: [IfcRepresentationItem].
pub struct IfcDirection<'m>(IfcGeometricRepresentationItem<'m>);
support::entity!(IfcDirection: IfcGeometricRepresentationItem, [IfcRepresentationItem,
    IfcOrientationSelect, IfcVectorOrDirection]);
support::attributes!(IfcDirection<'m>; DIRECTION_RATIOS: rt::List<'m, f64> = DirectionRatios);

impl<'m> IfcDirection<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(direction_ratios: impl rt::Input<rt::List<'m, f64>>) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcDirection::DirectionRatios, direction_ratios.into_item()),
        ])
    }

    /// `DirectionRatios : LIST [2:3] OF REAL`
    #[inline]
    pub fn direction_ratios(&self) -> Result<rt::List<'m, f64>> {
        support::get(self, attr::IfcDirection::DirectionRatios)
    }

    /// Derived: `Dim : IfcDimensionCount`
    #[inline]
    pub fn dim(&self) -> Result<Option<IfcDimensionCount>> {
        support::get(self, attr::IfcDirection::Dim)
    }
}

/// Derives `Dim`.
pub(super) fn ifc_direction_dim<'m>(
    this: &Maybe<'m, IfcDirection<'m>>,
) -> Maybe<'m, i64> {
    Maybe::from(this.direction_ratios().hiindex()).named(ty::IfcDimensionCount)
}

/// The entity `IfcDiscreteAccessory`.
///
/// Supertypes: [IfcElementComponent], [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition],
/// [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
/// 8. [IfcElement::tag]
///
/// Inverses of supertypes: [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcProduct], [IfcObject].
pub struct IfcDiscreteAccessory<'m>(IfcElementComponent<'m>);
support::entity!(IfcDiscreteAccessory: IfcElementComponent, [IfcElement, IfcProduct, IfcObject,
    IfcObjectDefinition, IfcRoot]);

impl<'m> IfcDiscreteAccessory<'m> {
    /// A draft with the required attributes.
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

/// The entity `IfcDiscreteAccessoryType`.
///
/// Supertypes: [IfcElementComponentType], [IfcElementType], [IfcTypeProduct], [IfcTypeObject],
/// [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcVibrationIsolatorType].
///
/// Attributes:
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
/// Inverses of supertypes: [IfcTypeObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcDiscreteAccessoryType<'m>(IfcElementComponentType<'m>);
support::entity!(IfcDiscreteAccessoryType: IfcElementComponentType, [IfcElementType,
    IfcTypeProduct, IfcTypeObject, IfcObjectDefinition, IfcRoot]);

impl<'m> IfcDiscreteAccessoryType<'m> {
    /// A draft with the required attributes.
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

/// The entity `IfcDistributionChamberElement`.
///
/// Supertypes: [IfcDistributionFlowElement], [IfcDistributionElement], [IfcElement], [IfcProduct],
/// [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
/// 8. [IfcElement::tag]
///
/// Inverses of supertypes: [IfcDistributionFlowElement], [IfcElement], [IfcProduct], [IfcObject],
/// [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcProduct], [IfcObject].
pub struct IfcDistributionChamberElement<'m>(IfcDistributionFlowElement<'m>);
support::entity!(IfcDistributionChamberElement: IfcDistributionFlowElement,
    [IfcDistributionElement, IfcElement, IfcProduct, IfcObject, IfcObjectDefinition, IfcRoot]);

impl<'m> IfcDistributionChamberElement<'m> {
    /// A draft with the required attributes.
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

/// The entity `IfcDistributionChamberElementType`.
///
/// Supertypes: [IfcDistributionFlowElementType], [IfcDistributionElementType], [IfcElementType],
/// [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcTypeObject::applicable_occurrence]
/// 6. [IfcTypeObject::has_property_sets]
/// 7. [IfcTypeProduct::representation_maps]
/// 8. [IfcTypeProduct::tag]
/// 9. [IfcElementType::element_type]
/// 10. [IfcDistributionChamberElementType::predefined_type] (required)
///
/// Inverses of supertypes: [IfcTypeObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcDistributionChamberElementType<'m>(IfcDistributionFlowElementType<'m>);
support::entity!(IfcDistributionChamberElementType: IfcDistributionFlowElementType,
    [IfcDistributionElementType, IfcElementType, IfcTypeProduct, IfcTypeObject,
    IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcDistributionChamberElementType<'m>;
    PREDEFINED_TYPE: IfcDistributionChamberElementTypeEnum = PredefinedType);

impl<'m> IfcDistributionChamberElementType<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        predefined_type: impl rt::Input<IfcDistributionChamberElementTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (
                attr::IfcDistributionChamberElementType::PredefinedType,
                predefined_type.into_item(),
            ),
        ])
    }

    /// `PredefinedType : IfcDistributionChamberElementTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcDistributionChamberElementTypeEnum> {
        support::get(self, attr::IfcDistributionChamberElementType::PredefinedType)
    }
}

/// The entity `IfcDistributionControlElement`.
///
/// Supertypes: [IfcDistributionElement], [IfcElement], [IfcProduct], [IfcObject],
/// [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
/// 8. [IfcElement::tag]
/// 9. [IfcDistributionControlElement::control_element_id]
///
/// Inverses: [IfcDistributionControlElement::assigned_to_flow_element].
///
/// Inverses of supertypes: [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcProduct], [IfcObject].
pub struct IfcDistributionControlElement<'m>(IfcDistributionElement<'m>);
support::entity!(IfcDistributionControlElement: IfcDistributionElement, [IfcElement, IfcProduct,
    IfcObject, IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcDistributionControlElement<'m>;
    CONTROL_ELEMENT_ID: IfcIdentifier<'m> = ControlElementId);

impl<'m> IfcDistributionControlElement<'m> {
    /// A draft with the required attributes.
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

    /// `ControlElementId : OPTIONAL IfcIdentifier`
    #[inline]
    pub fn control_element_id(&self) -> Result<Option<IfcIdentifier<'m>>> {
        support::get(self, attr::IfcDistributionControlElement::ControlElementId)
    }

    /// Inverse: `AssignedToFlowElement : SET [0:1] OF IfcRelFlowControlElements FOR RelatedControlElements`
    #[inline]
    pub fn assigned_to_flow_element(
        &self,
    ) -> rt::Inverse<'m, IfcRelFlowControlElements<'m>> {
        support::inverse(
            self,
            attr::IfcDistributionControlElement::AssignedToFlowElement,
        )
    }
}

/// The abstract entity `IfcDistributionControlElementType`.
///
/// Supertypes: [IfcDistributionElementType], [IfcElementType], [IfcTypeProduct], [IfcTypeObject],
/// [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcActuatorType], [IfcAlarmType], [IfcControllerType], [IfcFlowInstrumentType],
/// [IfcSensorType].
///
/// Attributes:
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
/// Inverses of supertypes: [IfcTypeObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcDistributionControlElementType<'m>(IfcDistributionElementType<'m>);
support::entity!(IfcDistributionControlElementType: IfcDistributionElementType, [IfcElementType,
    IfcTypeProduct, IfcTypeObject, IfcObjectDefinition, IfcRoot]);

/// The entity `IfcDistributionElement`.
///
/// Supertypes: [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcDistributionControlElement], [IfcDistributionFlowElement].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
/// 8. [IfcElement::tag]
///
/// Inverses of supertypes: [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcProduct], [IfcObject].
pub struct IfcDistributionElement<'m>(IfcElement<'m>);
support::entity!(IfcDistributionElement: IfcElement, [IfcProduct, IfcObject, IfcObjectDefinition,
    IfcRoot]);

impl<'m> IfcDistributionElement<'m> {
    /// A draft with the required attributes.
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

/// The entity `IfcDistributionElementType`.
///
/// Supertypes: [IfcElementType], [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcDistributionControlElementType], [IfcDistributionFlowElementType].
///
/// Attributes:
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
/// Inverses of supertypes: [IfcTypeObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcDistributionElementType<'m>(IfcElementType<'m>);
support::entity!(IfcDistributionElementType: IfcElementType, [IfcTypeProduct, IfcTypeObject,
    IfcObjectDefinition, IfcRoot]);

impl<'m> IfcDistributionElementType<'m> {
    /// A draft with the required attributes.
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

/// The entity `IfcDistributionFlowElement`.
///
/// Supertypes: [IfcDistributionElement], [IfcElement], [IfcProduct], [IfcObject],
/// [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcDistributionChamberElement], [IfcEnergyConversionDevice], [IfcFlowController],
/// [IfcFlowFitting], [IfcFlowMovingDevice], [IfcFlowSegment], [IfcFlowStorageDevice],
/// [IfcFlowTerminal], [IfcFlowTreatmentDevice].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
/// 8. [IfcElement::tag]
///
/// Inverses: [IfcDistributionFlowElement::has_control_elements].
///
/// Inverses of supertypes: [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcProduct], [IfcObject].
pub struct IfcDistributionFlowElement<'m>(IfcDistributionElement<'m>);
support::entity!(IfcDistributionFlowElement: IfcDistributionElement, [IfcElement, IfcProduct,
    IfcObject, IfcObjectDefinition, IfcRoot]);

impl<'m> IfcDistributionFlowElement<'m> {
    /// A draft with the required attributes.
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

    /// Inverse: `HasControlElements : SET [0:1] OF IfcRelFlowControlElements FOR RelatingFlowElement`
    #[inline]
    pub fn has_control_elements(
        &self,
    ) -> rt::Inverse<'m, IfcRelFlowControlElements<'m>> {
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
/// Attributes:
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
/// Inverses of supertypes: [IfcTypeObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcDistributionFlowElementType<'m>(IfcDistributionElementType<'m>);
support::entity!(IfcDistributionFlowElementType: IfcDistributionElementType, [IfcElementType,
    IfcTypeProduct, IfcTypeObject, IfcObjectDefinition, IfcRoot]);

/// The entity `IfcDistributionPort`.
///
/// Supertypes: [IfcPort], [IfcProduct], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
/// 8. [IfcDistributionPort::flow_direction]
///
/// Inverses of supertypes: [IfcPort], [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcProduct], [IfcObject].
pub struct IfcDistributionPort<'m>(IfcPort<'m>);
support::entity!(IfcDistributionPort: IfcPort, [IfcProduct, IfcObject, IfcObjectDefinition,
    IfcRoot]);
support::attributes!(IfcDistributionPort<'m>; FLOW_DIRECTION: IfcFlowDirectionEnum = FlowDirection);

impl<'m> IfcDistributionPort<'m> {
    /// A draft with the required attributes.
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

    /// `FlowDirection : OPTIONAL IfcFlowDirectionEnum`
    #[inline]
    pub fn flow_direction(&self) -> Result<Option<IfcFlowDirectionEnum>> {
        support::get(self, attr::IfcDistributionPort::FlowDirection)
    }
}

/// The entity `IfcDocumentElectronicFormat`.
///
/// Attributes:
/// 1. [IfcDocumentElectronicFormat::file_extension]
/// 2. [IfcDocumentElectronicFormat::mime_content_type]
/// 3. [IfcDocumentElectronicFormat::mime_subtype]
pub struct IfcDocumentElectronicFormat<'m>(rt::Instance<'m>);
support::entity!(IfcDocumentElectronicFormat, []);
support::attributes!(IfcDocumentElectronicFormat<'m>; FILE_EXTENSION: IfcLabel<'m> = FileExtension,
    MIME_CONTENT_TYPE: IfcLabel<'m> = MimeContentType, MIME_SUBTYPE: IfcLabel<'m> = MimeSubtype);

impl<'m> IfcDocumentElectronicFormat<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new() -> rt::Draft<Self> {
        support::draft([])
    }

    /// `FileExtension : OPTIONAL IfcLabel`
    #[inline]
    pub fn file_extension(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcDocumentElectronicFormat::FileExtension)
    }

    /// `MimeContentType : OPTIONAL IfcLabel`
    #[inline]
    pub fn mime_content_type(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcDocumentElectronicFormat::MimeContentType)
    }

    /// `MimeSubtype : OPTIONAL IfcLabel`
    #[inline]
    pub fn mime_subtype(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcDocumentElectronicFormat::MimeSubtype)
    }

    /// Checks `IfcDocumentElectronicFormat.WR1`.
    ///
    /// A format needs a file extension or a MIME type.
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check(self, ifc_document_electronic_format_wr1)
    }
}

/// A format needs a file extension or a MIME type.
pub(super) fn ifc_document_electronic_format_wr1(
    this: &Maybe<IfcDocumentElectronicFormat>,
) -> Logical {
    Logical::from(this.file_extension().exists() || this.mime_content_type().exists())
}

/// The entity `IfcDocumentInformation`.
///
/// Attributes:
/// 1. [IfcDocumentInformation::document_id] (required)
/// 2. [IfcDocumentInformation::name] (required)
/// 3. [IfcDocumentInformation::description]
/// 4. [IfcDocumentInformation::document_references]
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
/// Inverses: [IfcDocumentInformation::is_pointed_to], [IfcDocumentInformation::is_pointer].
pub struct IfcDocumentInformation<'m>(rt::Instance<'m>);
support::entity!(IfcDocumentInformation, [IfcDocumentSelect]);
support::attributes!(IfcDocumentInformation<'m>; DOCUMENT_ID: IfcIdentifier<'m> = DocumentId,
    NAME: IfcLabel<'m> = Name, DESCRIPTION: IfcText<'m> = Description,
    DOCUMENT_REFERENCES: rt::List<'m, IfcDocumentReference<'m>> = DocumentReferences,
    PURPOSE: IfcText<'m> = Purpose, INTENDED_USE: IfcText<'m> = IntendedUse,
    SCOPE: IfcText<'m> = Scope, REVISION: IfcLabel<'m> = Revision,
    DOCUMENT_OWNER: IfcActorSelect<'m> = DocumentOwner,
    EDITORS: rt::List<'m, IfcActorSelect<'m>> = Editors,
    CREATION_TIME: IfcDateAndTime<'m> = CreationTime,
    LAST_REVISION_TIME: IfcDateAndTime<'m> = LastRevisionTime,
    ELECTRONIC_FORMAT: IfcDocumentElectronicFormat<'m> = ElectronicFormat,
    VALID_FROM: IfcCalendarDate<'m> = ValidFrom, VALID_UNTIL: IfcCalendarDate<'m> = ValidUntil,
    CONFIDENTIALITY: IfcDocumentConfidentialityEnum = Confidentiality,
    STATUS: IfcDocumentStatusEnum = Status);

impl<'m> IfcDocumentInformation<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        document_id: impl rt::Input<IfcIdentifier<'m>>,
        name: impl rt::Input<IfcLabel<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcDocumentInformation::DocumentId, document_id.into_item()),
            (attr::IfcDocumentInformation::Name, name.into_item()),
        ])
    }

    /// `DocumentId : IfcIdentifier`
    #[inline]
    pub fn document_id(&self) -> Result<IfcIdentifier<'m>> {
        support::get(self, attr::IfcDocumentInformation::DocumentId)
    }

    /// `Name : IfcLabel`
    #[inline]
    pub fn name(&self) -> Result<IfcLabel<'m>> {
        support::get(self, attr::IfcDocumentInformation::Name)
    }

    /// `Description : OPTIONAL IfcText`
    #[inline]
    pub fn description(&self) -> Result<Option<IfcText<'m>>> {
        support::get(self, attr::IfcDocumentInformation::Description)
    }

    /// `DocumentReferences : OPTIONAL SET [1:?] OF IfcDocumentReference`
    #[inline]
    pub fn document_references(
        &self,
    ) -> Result<Option<rt::List<'m, IfcDocumentReference<'m>>>> {
        support::get(self, attr::IfcDocumentInformation::DocumentReferences)
    }

    /// `Purpose : OPTIONAL IfcText`
    #[inline]
    pub fn purpose(&self) -> Result<Option<IfcText<'m>>> {
        support::get(self, attr::IfcDocumentInformation::Purpose)
    }

    /// `IntendedUse : OPTIONAL IfcText`
    #[inline]
    pub fn intended_use(&self) -> Result<Option<IfcText<'m>>> {
        support::get(self, attr::IfcDocumentInformation::IntendedUse)
    }

    /// `Scope : OPTIONAL IfcText`
    #[inline]
    pub fn scope(&self) -> Result<Option<IfcText<'m>>> {
        support::get(self, attr::IfcDocumentInformation::Scope)
    }

    /// `Revision : OPTIONAL IfcLabel`
    #[inline]
    pub fn revision(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcDocumentInformation::Revision)
    }

    /// `DocumentOwner : OPTIONAL IfcActorSelect`
    #[inline]
    pub fn document_owner(&self) -> Result<Option<IfcActorSelect<'m>>> {
        support::get(self, attr::IfcDocumentInformation::DocumentOwner)
    }

    /// `Editors : OPTIONAL SET [1:?] OF IfcActorSelect`
    #[inline]
    pub fn editors(&self) -> Result<Option<rt::List<'m, IfcActorSelect<'m>>>> {
        support::get(self, attr::IfcDocumentInformation::Editors)
    }

    /// `CreationTime : OPTIONAL IfcDateAndTime`
    #[inline]
    pub fn creation_time(&self) -> Result<Option<IfcDateAndTime<'m>>> {
        support::get(self, attr::IfcDocumentInformation::CreationTime)
    }

    /// `LastRevisionTime : OPTIONAL IfcDateAndTime`
    #[inline]
    pub fn last_revision_time(&self) -> Result<Option<IfcDateAndTime<'m>>> {
        support::get(self, attr::IfcDocumentInformation::LastRevisionTime)
    }

    /// `ElectronicFormat : OPTIONAL IfcDocumentElectronicFormat`
    #[inline]
    pub fn electronic_format(&self) -> Result<Option<IfcDocumentElectronicFormat<'m>>> {
        support::get(self, attr::IfcDocumentInformation::ElectronicFormat)
    }

    /// `ValidFrom : OPTIONAL IfcCalendarDate`
    #[inline]
    pub fn valid_from(&self) -> Result<Option<IfcCalendarDate<'m>>> {
        support::get(self, attr::IfcDocumentInformation::ValidFrom)
    }

    /// `ValidUntil : OPTIONAL IfcCalendarDate`
    #[inline]
    pub fn valid_until(&self) -> Result<Option<IfcCalendarDate<'m>>> {
        support::get(self, attr::IfcDocumentInformation::ValidUntil)
    }

    /// `Confidentiality : OPTIONAL IfcDocumentConfidentialityEnum`
    #[inline]
    pub fn confidentiality(&self) -> Result<Option<IfcDocumentConfidentialityEnum>> {
        support::get(self, attr::IfcDocumentInformation::Confidentiality)
    }

    /// `Status : OPTIONAL IfcDocumentStatusEnum`
    #[inline]
    pub fn status(&self) -> Result<Option<IfcDocumentStatusEnum>> {
        support::get(self, attr::IfcDocumentInformation::Status)
    }

    /// Inverse: `IsPointedTo : SET [0:?] OF IfcDocumentInformationRelationship FOR RelatedDocuments`
    #[inline]
    pub fn is_pointed_to(
        &self,
    ) -> rt::Inverse<'m, IfcDocumentInformationRelationship<'m>> {
        support::inverse(self, attr::IfcDocumentInformation::IsPointedTo)
    }

    /// Inverse: `IsPointer : SET [0:1] OF IfcDocumentInformationRelationship FOR RelatingDocument`
    #[inline]
    pub fn is_pointer(&self) -> rt::Inverse<'m, IfcDocumentInformationRelationship<'m>> {
        support::inverse(self, attr::IfcDocumentInformation::IsPointer)
    }
}

/// The entity `IfcDocumentInformationRelationship`.
///
/// Attributes:
/// 1. [IfcDocumentInformationRelationship::relating_document] (required)
/// 2. [IfcDocumentInformationRelationship::related_documents] (required)
/// 3. [IfcDocumentInformationRelationship::relationship_type]
pub struct IfcDocumentInformationRelationship<'m>(rt::Instance<'m>);
support::entity!(IfcDocumentInformationRelationship, []);
support::attributes!(IfcDocumentInformationRelationship<'m>;
    RELATING_DOCUMENT: IfcDocumentInformation<'m> = RelatingDocument,
    RELATED_DOCUMENTS: rt::List<'m, IfcDocumentInformation<'m>> = RelatedDocuments,
    RELATIONSHIP_TYPE: IfcLabel<'m> = RelationshipType);

impl<'m> IfcDocumentInformationRelationship<'m> {
    /// A draft with the required attributes.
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

    /// `RelatingDocument : IfcDocumentInformation`
    #[inline]
    pub fn relating_document(&self) -> Result<IfcDocumentInformation<'m>> {
        support::get(self, attr::IfcDocumentInformationRelationship::RelatingDocument)
    }

    /// `RelatedDocuments : SET [1:?] OF IfcDocumentInformation`
    #[inline]
    pub fn related_documents(&self) -> Result<rt::List<'m, IfcDocumentInformation<'m>>> {
        support::get(self, attr::IfcDocumentInformationRelationship::RelatedDocuments)
    }

    /// `RelationshipType : OPTIONAL IfcLabel`
    #[inline]
    pub fn relationship_type(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcDocumentInformationRelationship::RelationshipType)
    }
}

/// The entity `IfcDocumentReference`.
///
/// Supertypes: [IfcExternalReference].
///
/// Attributes:
/// 1. [IfcExternalReference::location]
/// 2. [IfcExternalReference::item_reference]
/// 3. [IfcExternalReference::name]
///
/// Inverses: [IfcDocumentReference::reference_to_document].
///
/// Rules of supertypes: [IfcExternalReference].
pub struct IfcDocumentReference<'m>(IfcExternalReference<'m>);
support::entity!(IfcDocumentReference: IfcExternalReference, [IfcDocumentSelect]);

impl<'m> IfcDocumentReference<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new() -> rt::Draft<Self> {
        support::draft([])
    }

    /// Inverse: `ReferenceToDocument : SET [0:1] OF IfcDocumentInformation FOR DocumentReferences`
    #[inline]
    pub fn reference_to_document(&self) -> rt::Inverse<'m, IfcDocumentInformation<'m>> {
        support::inverse(self, attr::IfcDocumentReference::ReferenceToDocument)
    }

    /// Checks `IfcDocumentReference.WR1`.
    ///
    /// It needs either a Name or a document that it refers to, but not both.
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check(self, ifc_document_reference_wr1)
    }
}

/// It needs either a Name or a document that it refers to, but not both.
pub(super) fn ifc_document_reference_wr1(this: &Maybe<IfcDocumentReference>) -> Logical {
    Logical::from(this.name().exists() ^ this.reference_to_document().at(1).exists())
}

/// The entity `IfcDoor`.
///
/// Supertypes: [IfcBuildingElement], [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition],
/// [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
/// 8. [IfcElement::tag]
/// 9. [IfcDoor::overall_height]
/// 10. [IfcDoor::overall_width]
///
/// Inverses of supertypes: [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcProduct], [IfcObject].
pub struct IfcDoor<'m>(IfcBuildingElement<'m>);
support::entity!(IfcDoor: IfcBuildingElement, [IfcElement, IfcProduct, IfcObject,
    IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcDoor<'m>; OVERALL_HEIGHT: IfcPositiveLengthMeasure = OverallHeight,
    OVERALL_WIDTH: IfcPositiveLengthMeasure = OverallWidth);

impl<'m> IfcDoor<'m> {
    /// A draft with the required attributes.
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

    /// `OverallHeight : OPTIONAL IfcPositiveLengthMeasure`
    #[inline]
    pub fn overall_height(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcDoor::OverallHeight)
    }

    /// `OverallWidth : OPTIONAL IfcPositiveLengthMeasure`
    #[inline]
    pub fn overall_width(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcDoor::OverallWidth)
    }
}

/// The entity `IfcDoorLiningProperties`.
///
/// Supertypes: [IfcPropertySetDefinition], [IfcPropertyDefinition], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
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
///
/// Inverses of supertypes: [IfcPropertySetDefinition], [IfcPropertyDefinition].
///
/// Unique: `GlobalId`.
pub struct IfcDoorLiningProperties<'m>(IfcPropertySetDefinition<'m>);
support::entity!(IfcDoorLiningProperties: IfcPropertySetDefinition, [IfcPropertyDefinition,
    IfcRoot]);
support::attributes!(IfcDoorLiningProperties<'m>;
    LINING_DEPTH: IfcPositiveLengthMeasure = LiningDepth,
    LINING_THICKNESS: IfcPositiveLengthMeasure = LiningThickness,
    THRESHOLD_DEPTH: IfcPositiveLengthMeasure = ThresholdDepth,
    THRESHOLD_THICKNESS: IfcPositiveLengthMeasure = ThresholdThickness,
    TRANSOM_THICKNESS: IfcPositiveLengthMeasure = TransomThickness,
    TRANSOM_OFFSET: IfcLengthMeasure = TransomOffset,
    LINING_OFFSET: IfcLengthMeasure = LiningOffset,
    THRESHOLD_OFFSET: IfcLengthMeasure = ThresholdOffset,
    CASING_THICKNESS: IfcPositiveLengthMeasure = CasingThickness,
    CASING_DEPTH: IfcPositiveLengthMeasure = CasingDepth,
    SHAPE_ASPECT_STYLE: IfcShapeAspect<'m> = ShapeAspectStyle);

impl<'m> IfcDoorLiningProperties<'m> {
    /// A draft with the required attributes.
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

    /// `LiningDepth : OPTIONAL IfcPositiveLengthMeasure`
    #[inline]
    pub fn lining_depth(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcDoorLiningProperties::LiningDepth)
    }

    /// `LiningThickness : OPTIONAL IfcPositiveLengthMeasure`
    #[inline]
    pub fn lining_thickness(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcDoorLiningProperties::LiningThickness)
    }

    /// `ThresholdDepth : OPTIONAL IfcPositiveLengthMeasure`
    #[inline]
    pub fn threshold_depth(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcDoorLiningProperties::ThresholdDepth)
    }

    /// `ThresholdThickness : OPTIONAL IfcPositiveLengthMeasure`
    #[inline]
    pub fn threshold_thickness(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcDoorLiningProperties::ThresholdThickness)
    }

    /// `TransomThickness : OPTIONAL IfcPositiveLengthMeasure`
    #[inline]
    pub fn transom_thickness(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcDoorLiningProperties::TransomThickness)
    }

    /// `TransomOffset : OPTIONAL IfcLengthMeasure`
    #[inline]
    pub fn transom_offset(&self) -> Result<Option<IfcLengthMeasure>> {
        support::get(self, attr::IfcDoorLiningProperties::TransomOffset)
    }

    /// `LiningOffset : OPTIONAL IfcLengthMeasure`
    #[inline]
    pub fn lining_offset(&self) -> Result<Option<IfcLengthMeasure>> {
        support::get(self, attr::IfcDoorLiningProperties::LiningOffset)
    }

    /// `ThresholdOffset : OPTIONAL IfcLengthMeasure`
    #[inline]
    pub fn threshold_offset(&self) -> Result<Option<IfcLengthMeasure>> {
        support::get(self, attr::IfcDoorLiningProperties::ThresholdOffset)
    }

    /// `CasingThickness : OPTIONAL IfcPositiveLengthMeasure`
    #[inline]
    pub fn casing_thickness(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcDoorLiningProperties::CasingThickness)
    }

    /// `CasingDepth : OPTIONAL IfcPositiveLengthMeasure`
    #[inline]
    pub fn casing_depth(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcDoorLiningProperties::CasingDepth)
    }

    /// `ShapeAspectStyle : OPTIONAL IfcShapeAspect`
    #[inline]
    pub fn shape_aspect_style(&self) -> Result<Option<IfcShapeAspect<'m>>> {
        support::get(self, attr::IfcDoorLiningProperties::ShapeAspectStyle)
    }

    /// Checks `IfcDoorLiningProperties.WR31`.
    ///
    /// A LiningThickness needs a LiningDepth.
    #[inline]
    pub fn check_wr31(&self) -> rt::Outcome {
        support::check(self, ifc_door_lining_properties_wr31)
    }

    /// Checks `IfcDoorLiningProperties.WR32`.
    ///
    /// A ThresholdThickness needs a ThresholdDepth.
    #[inline]
    pub fn check_wr32(&self) -> rt::Outcome {
        support::check(self, ifc_door_lining_properties_wr32)
    }

    /// Checks `IfcDoorLiningProperties.WR33`.
    ///
    /// The transom's offset and thickness must both be given, or neither.
    #[inline]
    pub fn check_wr33(&self) -> rt::Outcome {
        support::check(self, ifc_door_lining_properties_wr33)
    }

    /// Checks `IfcDoorLiningProperties.WR34`.
    ///
    /// The casing's depth and thickness must both be given, or neither.
    #[inline]
    pub fn check_wr34(&self) -> rt::Outcome {
        support::check(self, ifc_door_lining_properties_wr34)
    }

    /// Checks `IfcDoorLiningProperties.WR35`.
    ///
    /// These properties must belong to a door type or style.
    #[inline]
    pub fn check_wr35(&self) -> rt::Outcome {
        support::check(self, ifc_door_lining_properties_wr35)
    }
}

/// A LiningThickness needs a LiningDepth.
pub(super) fn ifc_door_lining_properties_wr31(
    this: &Maybe<IfcDoorLiningProperties>,
) -> Logical {
    Logical::from(!(!this.lining_depth().exists() && this.lining_thickness().exists()))
}

/// A ThresholdThickness needs a ThresholdDepth.
pub(super) fn ifc_door_lining_properties_wr32(
    this: &Maybe<IfcDoorLiningProperties>,
) -> Logical {
    Logical::from(
        !(!this.threshold_depth().exists() && this.threshold_thickness().exists()),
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
            && this.defines_type().at(1).is(entity::IfcDoorStyle),
    )
}

/// The entity `IfcDoorPanelProperties`.
///
/// Supertypes: [IfcPropertySetDefinition], [IfcPropertyDefinition], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcDoorPanelProperties::panel_depth]
/// 6. [IfcDoorPanelProperties::panel_operation] (required)
/// 7. [IfcDoorPanelProperties::panel_width]
/// 8. [IfcDoorPanelProperties::panel_position] (required)
/// 9. [IfcDoorPanelProperties::shape_aspect_style]
///
/// Inverses of supertypes: [IfcPropertySetDefinition], [IfcPropertyDefinition].
///
/// Unique: `GlobalId`.
pub struct IfcDoorPanelProperties<'m>(IfcPropertySetDefinition<'m>);
support::entity!(IfcDoorPanelProperties: IfcPropertySetDefinition, [IfcPropertyDefinition,
    IfcRoot]);
support::attributes!(IfcDoorPanelProperties<'m>;
    PANEL_DEPTH: IfcPositiveLengthMeasure = PanelDepth,
    PANEL_OPERATION: IfcDoorPanelOperationEnum = PanelOperation,
    PANEL_WIDTH: IfcNormalisedRatioMeasure = PanelWidth,
    PANEL_POSITION: IfcDoorPanelPositionEnum = PanelPosition,
    SHAPE_ASPECT_STYLE: IfcShapeAspect<'m> = ShapeAspectStyle);

impl<'m> IfcDoorPanelProperties<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        panel_operation: impl rt::Input<IfcDoorPanelOperationEnum>,
        panel_position: impl rt::Input<IfcDoorPanelPositionEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (attr::IfcDoorPanelProperties::PanelOperation, panel_operation.into_item()),
            (attr::IfcDoorPanelProperties::PanelPosition, panel_position.into_item()),
        ])
    }

    /// `PanelDepth : OPTIONAL IfcPositiveLengthMeasure`
    #[inline]
    pub fn panel_depth(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcDoorPanelProperties::PanelDepth)
    }

    /// `PanelOperation : IfcDoorPanelOperationEnum`
    #[inline]
    pub fn panel_operation(&self) -> Result<IfcDoorPanelOperationEnum> {
        support::get(self, attr::IfcDoorPanelProperties::PanelOperation)
    }

    /// `PanelWidth : OPTIONAL IfcNormalisedRatioMeasure`
    #[inline]
    pub fn panel_width(&self) -> Result<Option<IfcNormalisedRatioMeasure>> {
        support::get(self, attr::IfcDoorPanelProperties::PanelWidth)
    }

    /// `PanelPosition : IfcDoorPanelPositionEnum`
    #[inline]
    pub fn panel_position(&self) -> Result<IfcDoorPanelPositionEnum> {
        support::get(self, attr::IfcDoorPanelProperties::PanelPosition)
    }

    /// `ShapeAspectStyle : OPTIONAL IfcShapeAspect`
    #[inline]
    pub fn shape_aspect_style(&self) -> Result<Option<IfcShapeAspect<'m>>> {
        support::get(self, attr::IfcDoorPanelProperties::ShapeAspectStyle)
    }

    /// Checks `IfcDoorPanelProperties.WR31`.
    ///
    /// These properties must belong to a door type or style.
    #[inline]
    pub fn check_wr31(&self) -> rt::Outcome {
        support::check(self, ifc_door_panel_properties_wr31)
    }
}

/// These properties must belong to a door type or style.
pub(super) fn ifc_door_panel_properties_wr31(
    this: &Maybe<IfcDoorPanelProperties>,
) -> Logical {
    Logical::from(
        this.defines_type().at(1).exists()
            && this.defines_type().at(1).is(entity::IfcDoorStyle),
    )
}

/// The entity `IfcDoorStyle`.
///
/// Supertypes: [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcTypeObject::applicable_occurrence]
/// 6. [IfcTypeObject::has_property_sets]
/// 7. [IfcTypeProduct::representation_maps]
/// 8. [IfcTypeProduct::tag]
/// 9. [IfcDoorStyle::operation_type] (required)
/// 10. [IfcDoorStyle::construction_type] (required)
/// 11. [IfcDoorStyle::parameter_takes_precedence] (required)
/// 12. [IfcDoorStyle::sizeable] (required)
///
/// Inverses of supertypes: [IfcTypeObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcDoorStyle<'m>(IfcTypeProduct<'m>);
support::entity!(IfcDoorStyle: IfcTypeProduct, [IfcTypeObject, IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcDoorStyle<'m>; OPERATION_TYPE: IfcDoorStyleOperationEnum = OperationType,
    CONSTRUCTION_TYPE: IfcDoorStyleConstructionEnum = ConstructionType,
    PARAMETER_TAKES_PRECEDENCE: bool = ParameterTakesPrecedence, SIZEABLE: bool = Sizeable);

impl<'m> IfcDoorStyle<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        operation_type: impl rt::Input<IfcDoorStyleOperationEnum>,
        construction_type: impl rt::Input<IfcDoorStyleConstructionEnum>,
        parameter_takes_precedence: impl rt::Input<bool>,
        sizeable: impl rt::Input<bool>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (attr::IfcDoorStyle::OperationType, operation_type.into_item()),
            (attr::IfcDoorStyle::ConstructionType, construction_type.into_item()),
            (
                attr::IfcDoorStyle::ParameterTakesPrecedence,
                parameter_takes_precedence.into_item(),
            ),
            (attr::IfcDoorStyle::Sizeable, sizeable.into_item()),
        ])
    }

    /// `OperationType : IfcDoorStyleOperationEnum`
    #[inline]
    pub fn operation_type(&self) -> Result<IfcDoorStyleOperationEnum> {
        support::get(self, attr::IfcDoorStyle::OperationType)
    }

    /// `ConstructionType : IfcDoorStyleConstructionEnum`
    #[inline]
    pub fn construction_type(&self) -> Result<IfcDoorStyleConstructionEnum> {
        support::get(self, attr::IfcDoorStyle::ConstructionType)
    }

    /// `ParameterTakesPrecedence : BOOLEAN`
    #[inline]
    pub fn parameter_takes_precedence(&self) -> Result<bool> {
        support::get(self, attr::IfcDoorStyle::ParameterTakesPrecedence)
    }

    /// `Sizeable : BOOLEAN`
    #[inline]
    pub fn sizeable(&self) -> Result<bool> {
        support::get(self, attr::IfcDoorStyle::Sizeable)
    }
}

/// The entity `IfcDraughtingCallout`.
///
/// Supertypes: [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Subtypes: [IfcDimensionCurveDirectedCallout], [IfcStructuredDimensionCallout].
///
/// Attributes:
/// 1. [IfcDraughtingCallout::contents] (required)
///
/// Inverses: [IfcDraughtingCallout::is_related_from_callout],
/// [IfcDraughtingCallout::is_related_to_callout].
///
/// Inverses of supertypes: [IfcRepresentationItem].
pub struct IfcDraughtingCallout<'m>(IfcGeometricRepresentationItem<'m>);
support::entity!(IfcDraughtingCallout: IfcGeometricRepresentationItem, [IfcRepresentationItem]);
support::attributes!(IfcDraughtingCallout<'m>;
    CONTENTS: rt::List<'m, IfcDraughtingCalloutElement<'m>> = Contents);

impl<'m> IfcDraughtingCallout<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        contents: impl rt::Input<rt::List<'m, IfcDraughtingCalloutElement<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([(attr::IfcDraughtingCallout::Contents, contents.into_item())])
    }

    /// `Contents : SET [1:?] OF IfcDraughtingCalloutElement`
    #[inline]
    pub fn contents(&self) -> Result<rt::List<'m, IfcDraughtingCalloutElement<'m>>> {
        support::get(self, attr::IfcDraughtingCallout::Contents)
    }

    /// Inverse: `IsRelatedFromCallout : SET [0:?] OF IfcDraughtingCalloutRelationship FOR RelatedDraughtingCallout`
    #[inline]
    pub fn is_related_from_callout(
        &self,
    ) -> rt::Inverse<'m, IfcDraughtingCalloutRelationship<'m>> {
        support::inverse(self, attr::IfcDraughtingCallout::IsRelatedFromCallout)
    }

    /// Inverse: `IsRelatedToCallout : SET [0:?] OF IfcDraughtingCalloutRelationship FOR RelatingDraughtingCallout`
    #[inline]
    pub fn is_related_to_callout(
        &self,
    ) -> rt::Inverse<'m, IfcDraughtingCalloutRelationship<'m>> {
        support::inverse(self, attr::IfcDraughtingCallout::IsRelatedToCallout)
    }
}

/// The entity `IfcDraughtingCalloutRelationship`.
///
/// Subtypes: [IfcDimensionCalloutRelationship], [IfcDimensionPair].
///
/// Attributes:
/// 1. [IfcDraughtingCalloutRelationship::name]
/// 2. [IfcDraughtingCalloutRelationship::description]
/// 3. [IfcDraughtingCalloutRelationship::relating_draughting_callout] (required)
/// 4. [IfcDraughtingCalloutRelationship::related_draughting_callout] (required)
pub struct IfcDraughtingCalloutRelationship<'m>(rt::Instance<'m>);
support::entity!(IfcDraughtingCalloutRelationship, []);
support::attributes!(IfcDraughtingCalloutRelationship<'m>; NAME: IfcLabel<'m> = Name,
    DESCRIPTION: IfcText<'m> = Description,
    RELATING_DRAUGHTING_CALLOUT: IfcDraughtingCallout<'m> = RelatingDraughtingCallout,
    RELATED_DRAUGHTING_CALLOUT: IfcDraughtingCallout<'m> = RelatedDraughtingCallout);

impl<'m> IfcDraughtingCalloutRelationship<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        relating_draughting_callout: impl rt::Input<IfcDraughtingCallout<'m>>,
        related_draughting_callout: impl rt::Input<IfcDraughtingCallout<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (
                attr::IfcDraughtingCalloutRelationship::RelatingDraughtingCallout,
                relating_draughting_callout.into_item(),
            ),
            (
                attr::IfcDraughtingCalloutRelationship::RelatedDraughtingCallout,
                related_draughting_callout.into_item(),
            ),
        ])
    }

    /// `Name : OPTIONAL IfcLabel`
    #[inline]
    pub fn name(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcDraughtingCalloutRelationship::Name)
    }

    /// `Description : OPTIONAL IfcText`
    #[inline]
    pub fn description(&self) -> Result<Option<IfcText<'m>>> {
        support::get(self, attr::IfcDraughtingCalloutRelationship::Description)
    }

    /// `RelatingDraughtingCallout : IfcDraughtingCallout`
    #[inline]
    pub fn relating_draughting_callout(&self) -> Result<IfcDraughtingCallout<'m>> {
        support::get(
            self,
            attr::IfcDraughtingCalloutRelationship::RelatingDraughtingCallout,
        )
    }

    /// `RelatedDraughtingCallout : IfcDraughtingCallout`
    #[inline]
    pub fn related_draughting_callout(&self) -> Result<IfcDraughtingCallout<'m>> {
        support::get(
            self,
            attr::IfcDraughtingCalloutRelationship::RelatedDraughtingCallout,
        )
    }
}

/// The entity `IfcDraughtingPreDefinedColour`.
///
/// Supertypes: [IfcPreDefinedColour], [IfcPreDefinedItem].
///
/// Attributes:
/// 1. [IfcPreDefinedItem::name] (required)
pub struct IfcDraughtingPreDefinedColour<'m>(IfcPreDefinedColour<'m>);
support::entity!(IfcDraughtingPreDefinedColour: IfcPreDefinedColour, [IfcPreDefinedItem]);

impl<'m> IfcDraughtingPreDefinedColour<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(name: impl rt::Input<IfcLabel<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcPreDefinedItem::Name, name.into_item())])
    }

    /// Checks `IfcDraughtingPreDefinedColour.WR31`.
    ///
    /// The Name must be one of the eight basic colours in lower case, or 'by layer'.
    #[inline]
    pub fn check_wr31(&self) -> rt::Outcome {
        support::check(self, ifc_draughting_pre_defined_colour_wr31)
    }
}

/// The Name must be one of the eight basic colours in lower case, or 'by layer'.
pub(super) fn ifc_draughting_pre_defined_colour_wr31(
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
/// Supertypes: [IfcPreDefinedCurveFont], [IfcPreDefinedItem].
///
/// Attributes:
/// 1. [IfcPreDefinedItem::name] (required)
pub struct IfcDraughtingPreDefinedCurveFont<'m>(IfcPreDefinedCurveFont<'m>);
support::entity!(IfcDraughtingPreDefinedCurveFont: IfcPreDefinedCurveFont, [IfcPreDefinedItem]);

impl<'m> IfcDraughtingPreDefinedCurveFont<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(name: impl rt::Input<IfcLabel<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcPreDefinedItem::Name, name.into_item())])
    }

    /// Checks `IfcDraughtingPreDefinedCurveFont.WR31`.
    ///
    /// The Name must be one of the five standard line types in lower case, or 'by layer'.
    #[inline]
    pub fn check_wr31(&self) -> rt::Outcome {
        support::check(self, ifc_draughting_pre_defined_curve_font_wr31)
    }
}

/// The Name must be one of the five standard line types in lower case, or 'by layer'.
pub(super) fn ifc_draughting_pre_defined_curve_font_wr31(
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

/// The entity `IfcDraughtingPreDefinedTextFont`.
///
/// Supertypes: [IfcPreDefinedTextFont], [IfcPreDefinedItem].
///
/// Attributes:
/// 1. [IfcPreDefinedItem::name] (required)
pub struct IfcDraughtingPreDefinedTextFont<'m>(IfcPreDefinedTextFont<'m>);
support::entity!(IfcDraughtingPreDefinedTextFont: IfcPreDefinedTextFont, [IfcPreDefinedItem]);

impl<'m> IfcDraughtingPreDefinedTextFont<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(name: impl rt::Input<IfcLabel<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcPreDefinedItem::Name, name.into_item())])
    }

    /// Checks `IfcDraughtingPreDefinedTextFont.WR31`.
    ///
    /// The font must be font A or B of ISO 3098-1.
    #[inline]
    pub fn check_wr31(&self) -> rt::Outcome {
        support::check(self, ifc_draughting_pre_defined_text_font_wr31)
    }
}

/// The font must be font A or B of ISO 3098-1.
pub(super) fn ifc_draughting_pre_defined_text_font_wr31(
    this: &Maybe<IfcDraughtingPreDefinedTextFont>,
) -> Logical {
    this.name().is_among(["ISO 3098-1 font A", "ISO 3098-1 font B"])
}

/// The entity `IfcDuctFittingType`.
///
/// Supertypes: [IfcFlowFittingType], [IfcDistributionFlowElementType], [IfcDistributionElementType],
/// [IfcElementType], [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcTypeObject::applicable_occurrence]
/// 6. [IfcTypeObject::has_property_sets]
/// 7. [IfcTypeProduct::representation_maps]
/// 8. [IfcTypeProduct::tag]
/// 9. [IfcElementType::element_type]
/// 10. [IfcDuctFittingType::predefined_type] (required)
///
/// Inverses of supertypes: [IfcTypeObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcDuctFittingType<'m>(IfcFlowFittingType<'m>);
support::entity!(IfcDuctFittingType: IfcFlowFittingType, [IfcDistributionFlowElementType,
    IfcDistributionElementType, IfcElementType, IfcTypeProduct, IfcTypeObject, IfcObjectDefinition,
    IfcRoot]);
support::attributes!(IfcDuctFittingType<'m>;
    PREDEFINED_TYPE: IfcDuctFittingTypeEnum = PredefinedType);

impl<'m> IfcDuctFittingType<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        predefined_type: impl rt::Input<IfcDuctFittingTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (attr::IfcDuctFittingType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// `PredefinedType : IfcDuctFittingTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcDuctFittingTypeEnum> {
        support::get(self, attr::IfcDuctFittingType::PredefinedType)
    }

    /// Checks `IfcDuctFittingType.WR2`.
    ///
    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    #[inline]
    pub fn check_wr2(&self) -> rt::Outcome {
        support::check(self, ifc_duct_fitting_type_wr2)
    }
}

/// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
pub(super) fn ifc_duct_fitting_type_wr2(this: &Maybe<IfcDuctFittingType>) -> Logical {
    this.predefined_type().differs(IfcDuctFittingTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcDuctFittingTypeEnum::Userdefined)
            & this.element_type().exists())
}

/// The entity `IfcDuctSegmentType`.
///
/// Supertypes: [IfcFlowSegmentType], [IfcDistributionFlowElementType], [IfcDistributionElementType],
/// [IfcElementType], [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcTypeObject::applicable_occurrence]
/// 6. [IfcTypeObject::has_property_sets]
/// 7. [IfcTypeProduct::representation_maps]
/// 8. [IfcTypeProduct::tag]
/// 9. [IfcElementType::element_type]
/// 10. [IfcDuctSegmentType::predefined_type] (required)
///
/// Inverses of supertypes: [IfcTypeObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcDuctSegmentType<'m>(IfcFlowSegmentType<'m>);
support::entity!(IfcDuctSegmentType: IfcFlowSegmentType, [IfcDistributionFlowElementType,
    IfcDistributionElementType, IfcElementType, IfcTypeProduct, IfcTypeObject, IfcObjectDefinition,
    IfcRoot]);
support::attributes!(IfcDuctSegmentType<'m>;
    PREDEFINED_TYPE: IfcDuctSegmentTypeEnum = PredefinedType);

impl<'m> IfcDuctSegmentType<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        predefined_type: impl rt::Input<IfcDuctSegmentTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (attr::IfcDuctSegmentType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// `PredefinedType : IfcDuctSegmentTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcDuctSegmentTypeEnum> {
        support::get(self, attr::IfcDuctSegmentType::PredefinedType)
    }

    /// Checks `IfcDuctSegmentType.WR1`.
    ///
    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check(self, ifc_duct_segment_type_wr1)
    }
}

/// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
pub(super) fn ifc_duct_segment_type_wr1(this: &Maybe<IfcDuctSegmentType>) -> Logical {
    this.predefined_type().differs(IfcDuctSegmentTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcDuctSegmentTypeEnum::Userdefined)
            & this.element_type().exists())
}

/// The entity `IfcDuctSilencerType`.
///
/// Supertypes: [IfcFlowTreatmentDeviceType], [IfcDistributionFlowElementType],
/// [IfcDistributionElementType], [IfcElementType], [IfcTypeProduct], [IfcTypeObject],
/// [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcTypeObject::applicable_occurrence]
/// 6. [IfcTypeObject::has_property_sets]
/// 7. [IfcTypeProduct::representation_maps]
/// 8. [IfcTypeProduct::tag]
/// 9. [IfcElementType::element_type]
/// 10. [IfcDuctSilencerType::predefined_type] (required)
///
/// Inverses of supertypes: [IfcTypeObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcDuctSilencerType<'m>(IfcFlowTreatmentDeviceType<'m>);
support::entity!(IfcDuctSilencerType: IfcFlowTreatmentDeviceType, [IfcDistributionFlowElementType,
    IfcDistributionElementType, IfcElementType, IfcTypeProduct, IfcTypeObject, IfcObjectDefinition,
    IfcRoot]);
support::attributes!(IfcDuctSilencerType<'m>;
    PREDEFINED_TYPE: IfcDuctSilencerTypeEnum = PredefinedType);

impl<'m> IfcDuctSilencerType<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        predefined_type: impl rt::Input<IfcDuctSilencerTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (attr::IfcDuctSilencerType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// `PredefinedType : IfcDuctSilencerTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcDuctSilencerTypeEnum> {
        support::get(self, attr::IfcDuctSilencerType::PredefinedType)
    }

    /// Checks `IfcDuctSilencerType.WR1`.
    ///
    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check(self, ifc_duct_silencer_type_wr1)
    }
}

/// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
pub(super) fn ifc_duct_silencer_type_wr1(this: &Maybe<IfcDuctSilencerType>) -> Logical {
    this.predefined_type().differs(IfcDuctSilencerTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcDuctSilencerTypeEnum::Userdefined)
            & this.element_type().exists())
}

/// The entity `IfcEdge`.
///
/// Supertypes: [IfcTopologicalRepresentationItem], [IfcRepresentationItem].
///
/// Subtypes: [IfcEdgeCurve], [IfcOrientedEdge], [IfcSubedge].
///
/// Attributes:
/// 1. [IfcEdge::edge_start] (required)
/// 2. [IfcEdge::edge_end] (required)
///
/// Inverses of supertypes: [IfcRepresentationItem].
pub struct IfcEdge<'m>(IfcTopologicalRepresentationItem<'m>);
support::entity!(IfcEdge: IfcTopologicalRepresentationItem, [IfcRepresentationItem]);
support::attributes!(IfcEdge<'m>; EDGE_START: IfcVertex<'m> = EdgeStart,
    EDGE_END: IfcVertex<'m> = EdgeEnd);

impl<'m> IfcEdge<'m> {
    /// A draft with the required attributes.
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

    /// `EdgeStart : IfcVertex`
    #[inline]
    pub fn edge_start(&self) -> Result<IfcVertex<'m>> {
        support::get(self, attr::IfcEdge::EdgeStart)
    }

    /// `EdgeEnd : IfcVertex`
    #[inline]
    pub fn edge_end(&self) -> Result<IfcVertex<'m>> {
        support::get(self, attr::IfcEdge::EdgeEnd)
    }
}

/// The entity `IfcEdgeCurve`.
///
/// Supertypes: [IfcEdge], [IfcTopologicalRepresentationItem], [IfcRepresentationItem].
///
/// Attributes:
/// 1. [IfcEdge::edge_start] (required)
/// 2. [IfcEdge::edge_end] (required)
/// 3. [IfcEdgeCurve::edge_geometry] (required)
/// 4. [IfcEdgeCurve::same_sense] (required)
///
/// Inverses of supertypes: [IfcRepresentationItem].
pub struct IfcEdgeCurve<'m>(IfcEdge<'m>);
support::entity!(IfcEdgeCurve: IfcEdge, [IfcTopologicalRepresentationItem, IfcRepresentationItem,
    IfcCurveOrEdgeCurve]);
support::attributes!(IfcEdgeCurve<'m>; EDGE_GEOMETRY: IfcCurve<'m> = EdgeGeometry,
    SAME_SENSE: bool = SameSense);

impl<'m> IfcEdgeCurve<'m> {
    /// A draft with the required attributes.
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

    /// `EdgeGeometry : IfcCurve`
    #[inline]
    pub fn edge_geometry(&self) -> Result<IfcCurve<'m>> {
        support::get(self, attr::IfcEdgeCurve::EdgeGeometry)
    }

    /// `SameSense : BOOLEAN`
    #[inline]
    pub fn same_sense(&self) -> Result<bool> {
        support::get(self, attr::IfcEdgeCurve::SameSense)
    }
}

/// The abstract entity `IfcEdgeFeature`.
///
/// Supertypes: [IfcFeatureElementSubtraction], [IfcFeatureElement], [IfcElement], [IfcProduct],
/// [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcChamferEdgeFeature], [IfcRoundedEdgeFeature].
///
/// Attributes:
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
/// Inverses of supertypes: [IfcFeatureElementSubtraction], [IfcElement], [IfcProduct], [IfcObject],
/// [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcProduct], [IfcObject].
pub struct IfcEdgeFeature<'m>(IfcFeatureElementSubtraction<'m>);
support::entity!(IfcEdgeFeature: IfcFeatureElementSubtraction, [IfcFeatureElement, IfcElement,
    IfcProduct, IfcObject, IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcEdgeFeature<'m>; FEATURE_LENGTH: IfcPositiveLengthMeasure = FeatureLength);

impl IfcEdgeFeature<'_> {
    /// `FeatureLength : OPTIONAL IfcPositiveLengthMeasure`
    #[inline]
    pub fn feature_length(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcEdgeFeature::FeatureLength)
    }
}

/// The entity `IfcEdgeLoop`.
///
/// Supertypes: [IfcLoop], [IfcTopologicalRepresentationItem], [IfcRepresentationItem].
///
/// Attributes:
/// 1. [IfcEdgeLoop::edge_list] (required)
///
/// Derived: [IfcEdgeLoop::ne_].
///
/// Inverses of supertypes: [IfcRepresentationItem].
pub struct IfcEdgeLoop<'m>(IfcLoop<'m>);
support::entity!(IfcEdgeLoop: IfcLoop, [IfcTopologicalRepresentationItem, IfcRepresentationItem]);
support::attributes!(IfcEdgeLoop<'m>; EDGE_LIST: rt::List<'m, IfcOrientedEdge<'m>> = EdgeList);

impl<'m> IfcEdgeLoop<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        edge_list: impl rt::Input<rt::List<'m, IfcOrientedEdge<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([(attr::IfcEdgeLoop::EdgeList, edge_list.into_item())])
    }

    /// `EdgeList : LIST [1:?] OF IfcOrientedEdge`
    #[inline]
    pub fn edge_list(&self) -> Result<rt::List<'m, IfcOrientedEdge<'m>>> {
        support::get(self, attr::IfcEdgeLoop::EdgeList)
    }

    /// Derived: `Ne : INTEGER`
    #[inline]
    pub fn ne_(&self) -> Result<Option<i64>> {
        support::get(self, attr::IfcEdgeLoop::Ne)
    }

    /// Checks `IfcEdgeLoop.WR1`.
    ///
    /// The last edge must end at the vertex where the first begins.
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check(self, ifc_edge_loop_wr1)
    }

    /// Checks `IfcEdgeLoop.WR2`.
    ///
    /// Each edge must begin at the vertex where the one before it ends.
    #[inline]
    pub fn check_wr2(&self) -> rt::Outcome {
        support::check(self, ifc_edge_loop_wr2)
    }
}

/// Derives `Ne`.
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
    functions::ifc_loop_head_to_tail(this)
}

/// The entity `IfcElectricApplianceType`.
///
/// Supertypes: [IfcFlowTerminalType], [IfcDistributionFlowElementType], [IfcDistributionElementType],
/// [IfcElementType], [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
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
/// Inverses of supertypes: [IfcTypeObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcElectricApplianceType<'m>(IfcFlowTerminalType<'m>);
support::entity!(IfcElectricApplianceType: IfcFlowTerminalType, [IfcDistributionFlowElementType,
    IfcDistributionElementType, IfcElementType, IfcTypeProduct, IfcTypeObject, IfcObjectDefinition,
    IfcRoot]);
support::attributes!(IfcElectricApplianceType<'m>;
    PREDEFINED_TYPE: IfcElectricApplianceTypeEnum = PredefinedType);

impl<'m> IfcElectricApplianceType<'m> {
    /// A draft with the required attributes.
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

    /// `PredefinedType : IfcElectricApplianceTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcElectricApplianceTypeEnum> {
        support::get(self, attr::IfcElectricApplianceType::PredefinedType)
    }
}

/// The entity `IfcElectricDistributionPoint`.
///
/// Supertypes: [IfcFlowController], [IfcDistributionFlowElement], [IfcDistributionElement],
/// [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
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
/// Inverses of supertypes: [IfcDistributionFlowElement], [IfcElement], [IfcProduct], [IfcObject],
/// [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcProduct], [IfcObject].
pub struct IfcElectricDistributionPoint<'m>(IfcFlowController<'m>);
support::entity!(IfcElectricDistributionPoint: IfcFlowController, [IfcDistributionFlowElement,
    IfcDistributionElement, IfcElement, IfcProduct, IfcObject, IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcElectricDistributionPoint<'m>;
    DISTRIBUTION_POINT_FUNCTION: IfcElectricDistributionPointFunctionEnum = DistributionPointFunction,
    USER_DEFINED_FUNCTION: IfcLabel<'m> = UserDefinedFunction);

impl<'m> IfcElectricDistributionPoint<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        distribution_point_function: impl rt::Input<
            IfcElectricDistributionPointFunctionEnum,
        >,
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

    /// `DistributionPointFunction : IfcElectricDistributionPointFunctionEnum`
    #[inline]
    pub fn distribution_point_function(
        &self,
    ) -> Result<IfcElectricDistributionPointFunctionEnum> {
        support::get(self, attr::IfcElectricDistributionPoint::DistributionPointFunction)
    }

    /// `UserDefinedFunction : OPTIONAL IfcLabel`
    #[inline]
    pub fn user_defined_function(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcElectricDistributionPoint::UserDefinedFunction)
    }

    /// Checks `IfcElectricDistributionPoint.WR31`.
    ///
    /// A function of USERDEFINED needs a UserDefinedFunction.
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

/// The entity `IfcElectricFlowStorageDeviceType`.
///
/// Supertypes: [IfcFlowStorageDeviceType], [IfcDistributionFlowElementType],
/// [IfcDistributionElementType], [IfcElementType], [IfcTypeProduct], [IfcTypeObject],
/// [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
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
/// Inverses of supertypes: [IfcTypeObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcElectricFlowStorageDeviceType<'m>(IfcFlowStorageDeviceType<'m>);
support::entity!(IfcElectricFlowStorageDeviceType: IfcFlowStorageDeviceType,
    [IfcDistributionFlowElementType, IfcDistributionElementType, IfcElementType, IfcTypeProduct,
    IfcTypeObject, IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcElectricFlowStorageDeviceType<'m>;
    PREDEFINED_TYPE: IfcElectricFlowStorageDeviceTypeEnum = PredefinedType);

impl<'m> IfcElectricFlowStorageDeviceType<'m> {
    /// A draft with the required attributes.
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

    /// `PredefinedType : IfcElectricFlowStorageDeviceTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcElectricFlowStorageDeviceTypeEnum> {
        support::get(self, attr::IfcElectricFlowStorageDeviceType::PredefinedType)
    }
}

/// The entity `IfcElectricGeneratorType`.
///
/// Supertypes: [IfcEnergyConversionDeviceType], [IfcDistributionFlowElementType],
/// [IfcDistributionElementType], [IfcElementType], [IfcTypeProduct], [IfcTypeObject],
/// [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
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
/// Inverses of supertypes: [IfcTypeObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcElectricGeneratorType<'m>(IfcEnergyConversionDeviceType<'m>);
support::entity!(IfcElectricGeneratorType: IfcEnergyConversionDeviceType,
    [IfcDistributionFlowElementType, IfcDistributionElementType, IfcElementType, IfcTypeProduct,
    IfcTypeObject, IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcElectricGeneratorType<'m>;
    PREDEFINED_TYPE: IfcElectricGeneratorTypeEnum = PredefinedType);

impl<'m> IfcElectricGeneratorType<'m> {
    /// A draft with the required attributes.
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

    /// `PredefinedType : IfcElectricGeneratorTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcElectricGeneratorTypeEnum> {
        support::get(self, attr::IfcElectricGeneratorType::PredefinedType)
    }
}

/// The entity `IfcElectricHeaterType`.
///
/// Supertypes: [IfcFlowTerminalType], [IfcDistributionFlowElementType], [IfcDistributionElementType],
/// [IfcElementType], [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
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
/// Inverses of supertypes: [IfcTypeObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcElectricHeaterType<'m>(IfcFlowTerminalType<'m>);
support::entity!(IfcElectricHeaterType: IfcFlowTerminalType, [IfcDistributionFlowElementType,
    IfcDistributionElementType, IfcElementType, IfcTypeProduct, IfcTypeObject, IfcObjectDefinition,
    IfcRoot]);
support::attributes!(IfcElectricHeaterType<'m>;
    PREDEFINED_TYPE: IfcElectricHeaterTypeEnum = PredefinedType);

impl<'m> IfcElectricHeaterType<'m> {
    /// A draft with the required attributes.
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

    /// `PredefinedType : IfcElectricHeaterTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcElectricHeaterTypeEnum> {
        support::get(self, attr::IfcElectricHeaterType::PredefinedType)
    }
}

/// The entity `IfcElectricMotorType`.
///
/// Supertypes: [IfcEnergyConversionDeviceType], [IfcDistributionFlowElementType],
/// [IfcDistributionElementType], [IfcElementType], [IfcTypeProduct], [IfcTypeObject],
/// [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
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
/// Inverses of supertypes: [IfcTypeObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcElectricMotorType<'m>(IfcEnergyConversionDeviceType<'m>);
support::entity!(IfcElectricMotorType: IfcEnergyConversionDeviceType,
    [IfcDistributionFlowElementType, IfcDistributionElementType, IfcElementType, IfcTypeProduct,
    IfcTypeObject, IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcElectricMotorType<'m>;
    PREDEFINED_TYPE: IfcElectricMotorTypeEnum = PredefinedType);

impl<'m> IfcElectricMotorType<'m> {
    /// A draft with the required attributes.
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

    /// `PredefinedType : IfcElectricMotorTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcElectricMotorTypeEnum> {
        support::get(self, attr::IfcElectricMotorType::PredefinedType)
    }
}

/// The entity `IfcElectricTimeControlType`.
///
/// Supertypes: [IfcFlowControllerType], [IfcDistributionFlowElementType],
/// [IfcDistributionElementType], [IfcElementType], [IfcTypeProduct], [IfcTypeObject],
/// [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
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
/// Inverses of supertypes: [IfcTypeObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcElectricTimeControlType<'m>(IfcFlowControllerType<'m>);
support::entity!(IfcElectricTimeControlType: IfcFlowControllerType,
    [IfcDistributionFlowElementType, IfcDistributionElementType, IfcElementType, IfcTypeProduct,
    IfcTypeObject, IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcElectricTimeControlType<'m>;
    PREDEFINED_TYPE: IfcElectricTimeControlTypeEnum = PredefinedType);

impl<'m> IfcElectricTimeControlType<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        predefined_type: impl rt::Input<IfcElectricTimeControlTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (
                attr::IfcElectricTimeControlType::PredefinedType,
                predefined_type.into_item(),
            ),
        ])
    }

    /// `PredefinedType : IfcElectricTimeControlTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcElectricTimeControlTypeEnum> {
        support::get(self, attr::IfcElectricTimeControlType::PredefinedType)
    }
}

/// The entity `IfcElectricalBaseProperties`.
///
/// Supertypes: [IfcEnergyProperties], [IfcPropertySetDefinition], [IfcPropertyDefinition], [IfcRoot].
///
/// Attributes:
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
/// Inverses of supertypes: [IfcPropertySetDefinition], [IfcPropertyDefinition].
///
/// Unique: `GlobalId`.
pub struct IfcElectricalBaseProperties<'m>(IfcEnergyProperties<'m>);
support::entity!(IfcElectricalBaseProperties: IfcEnergyProperties, [IfcPropertySetDefinition,
    IfcPropertyDefinition, IfcRoot]);
support::attributes!(IfcElectricalBaseProperties<'m>;
    ELECTRIC_CURRENT_TYPE: IfcElectricCurrentEnum = ElectricCurrentType,
    INPUT_VOLTAGE: IfcElectricVoltageMeasure = InputVoltage,
    INPUT_FREQUENCY: IfcFrequencyMeasure = InputFrequency,
    FULL_LOAD_CURRENT: IfcElectricCurrentMeasure = FullLoadCurrent,
    MINIMUM_CIRCUIT_CURRENT: IfcElectricCurrentMeasure = MinimumCircuitCurrent,
    MAXIMUM_POWER_INPUT: IfcPowerMeasure = MaximumPowerInput,
    RATED_POWER_INPUT: IfcPowerMeasure = RatedPowerInput, INPUT_PHASE: i64 = InputPhase);

impl<'m> IfcElectricalBaseProperties<'m> {
    /// A draft with the required attributes.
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
            (
                attr::IfcElectricalBaseProperties::InputFrequency,
                input_frequency.into_item(),
            ),
            (attr::IfcElectricalBaseProperties::InputPhase, input_phase.into_item()),
        ])
    }

    /// `ElectricCurrentType : OPTIONAL IfcElectricCurrentEnum`
    #[inline]
    pub fn electric_current_type(&self) -> Result<Option<IfcElectricCurrentEnum>> {
        support::get(self, attr::IfcElectricalBaseProperties::ElectricCurrentType)
    }

    /// `InputVoltage : IfcElectricVoltageMeasure`
    #[inline]
    pub fn input_voltage(&self) -> Result<IfcElectricVoltageMeasure> {
        support::get(self, attr::IfcElectricalBaseProperties::InputVoltage)
    }

    /// `InputFrequency : IfcFrequencyMeasure`
    #[inline]
    pub fn input_frequency(&self) -> Result<IfcFrequencyMeasure> {
        support::get(self, attr::IfcElectricalBaseProperties::InputFrequency)
    }

    /// `FullLoadCurrent : OPTIONAL IfcElectricCurrentMeasure`
    #[inline]
    pub fn full_load_current(&self) -> Result<Option<IfcElectricCurrentMeasure>> {
        support::get(self, attr::IfcElectricalBaseProperties::FullLoadCurrent)
    }

    /// `MinimumCircuitCurrent : OPTIONAL IfcElectricCurrentMeasure`
    #[inline]
    pub fn minimum_circuit_current(&self) -> Result<Option<IfcElectricCurrentMeasure>> {
        support::get(self, attr::IfcElectricalBaseProperties::MinimumCircuitCurrent)
    }

    /// `MaximumPowerInput : OPTIONAL IfcPowerMeasure`
    #[inline]
    pub fn maximum_power_input(&self) -> Result<Option<IfcPowerMeasure>> {
        support::get(self, attr::IfcElectricalBaseProperties::MaximumPowerInput)
    }

    /// `RatedPowerInput : OPTIONAL IfcPowerMeasure`
    #[inline]
    pub fn rated_power_input(&self) -> Result<Option<IfcPowerMeasure>> {
        support::get(self, attr::IfcElectricalBaseProperties::RatedPowerInput)
    }

    /// `InputPhase : INTEGER`
    #[inline]
    pub fn input_phase(&self) -> Result<i64> {
        support::get(self, attr::IfcElectricalBaseProperties::InputPhase)
    }
}

/// The entity `IfcElectricalCircuit`.
///
/// Supertypes: [IfcSystem], [IfcGroup], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
///
/// Inverses of supertypes: [IfcSystem], [IfcGroup], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcObject].
pub struct IfcElectricalCircuit<'m>(IfcSystem<'m>);
support::entity!(IfcElectricalCircuit: IfcSystem, [IfcGroup, IfcObject, IfcObjectDefinition,
    IfcRoot]);

impl<'m> IfcElectricalCircuit<'m> {
    /// A draft with the required attributes.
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

/// The entity `IfcElectricalElement`.
///
/// Supertypes: [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
/// 8. [IfcElement::tag]
///
/// Inverses of supertypes: [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcProduct], [IfcObject].
pub struct IfcElectricalElement<'m>(IfcElement<'m>);
support::entity!(IfcElectricalElement: IfcElement, [IfcProduct, IfcObject, IfcObjectDefinition,
    IfcRoot]);

impl<'m> IfcElectricalElement<'m> {
    /// A draft with the required attributes.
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

/// The abstract entity `IfcElement`.
///
/// Supertypes: [IfcProduct], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcBuildingElement], [IfcDistributionElement], [IfcElectricalElement],
/// [IfcElementAssembly], [IfcElementComponent], [IfcEquipmentElement], [IfcFeatureElement],
/// [IfcFurnishingElement], [IfcTransportElement], [IfcVirtualElement].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
/// 8. [IfcElement::tag]
///
/// Inverses: [IfcElement::has_structural_member], [IfcElement::fills_voids],
/// [IfcElement::connected_to], [IfcElement::has_coverings], [IfcElement::has_projections],
/// [IfcElement::referenced_in_structures], [IfcElement::has_ports], [IfcElement::has_openings],
/// [IfcElement::is_connection_realization], [IfcElement::provides_boundaries],
/// [IfcElement::connected_from], [IfcElement::contained_in_structure].
///
/// Inverses of supertypes: [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcProduct], [IfcObject].
pub struct IfcElement<'m>(IfcProduct<'m>);
support::entity!(IfcElement: IfcProduct, [IfcObject, IfcObjectDefinition, IfcRoot,
    IfcStructuralActivityAssignmentSelect]);
support::attributes!(IfcElement<'m>; TAG: IfcIdentifier<'m> = Tag);

impl<'m> IfcElement<'m> {
    /// `Tag : OPTIONAL IfcIdentifier`
    #[inline]
    pub fn tag(&self) -> Result<Option<IfcIdentifier<'m>>> {
        support::get(self, attr::IfcElement::Tag)
    }

    /// Inverse: `HasStructuralMember : SET [0:?] OF IfcRelConnectsStructuralElement FOR RelatingElement`
    #[inline]
    pub fn has_structural_member(
        &self,
    ) -> rt::Inverse<'m, IfcRelConnectsStructuralElement<'m>> {
        support::inverse(self, attr::IfcElement::HasStructuralMember)
    }

    /// Inverse: `FillsVoids : SET [0:1] OF IfcRelFillsElement FOR RelatedBuildingElement`
    #[inline]
    pub fn fills_voids(&self) -> rt::Inverse<'m, IfcRelFillsElement<'m>> {
        support::inverse(self, attr::IfcElement::FillsVoids)
    }

    /// Inverse: `ConnectedTo : SET [0:?] OF IfcRelConnectsElements FOR RelatingElement`
    #[inline]
    pub fn connected_to(&self) -> rt::Inverse<'m, IfcRelConnectsElements<'m>> {
        support::inverse(self, attr::IfcElement::ConnectedTo)
    }

    /// Inverse: `HasCoverings : SET [0:?] OF IfcRelCoversBldgElements FOR RelatingBuildingElement`
    #[inline]
    pub fn has_coverings(&self) -> rt::Inverse<'m, IfcRelCoversBldgElements<'m>> {
        support::inverse(self, attr::IfcElement::HasCoverings)
    }

    /// Inverse: `HasProjections : SET [0:?] OF IfcRelProjectsElement FOR RelatingElement`
    #[inline]
    pub fn has_projections(&self) -> rt::Inverse<'m, IfcRelProjectsElement<'m>> {
        support::inverse(self, attr::IfcElement::HasProjections)
    }

    /// Inverse: `ReferencedInStructures : SET [0:?] OF IfcRelReferencedInSpatialStructure FOR RelatedElements`
    #[inline]
    pub fn referenced_in_structures(
        &self,
    ) -> rt::Inverse<'m, IfcRelReferencedInSpatialStructure<'m>> {
        support::inverse(self, attr::IfcElement::ReferencedInStructures)
    }

    /// Inverse: `HasPorts : SET [0:?] OF IfcRelConnectsPortToElement FOR RelatedElement`
    #[inline]
    pub fn has_ports(&self) -> rt::Inverse<'m, IfcRelConnectsPortToElement<'m>> {
        support::inverse(self, attr::IfcElement::HasPorts)
    }

    /// Inverse: `HasOpenings : SET [0:?] OF IfcRelVoidsElement FOR RelatingBuildingElement`
    #[inline]
    pub fn has_openings(&self) -> rt::Inverse<'m, IfcRelVoidsElement<'m>> {
        support::inverse(self, attr::IfcElement::HasOpenings)
    }

    /// Inverse: `IsConnectionRealization : SET [0:?] OF IfcRelConnectsWithRealizingElements FOR RealizingElements`
    #[inline]
    pub fn is_connection_realization(
        &self,
    ) -> rt::Inverse<'m, IfcRelConnectsWithRealizingElements<'m>> {
        support::inverse(self, attr::IfcElement::IsConnectionRealization)
    }

    /// Inverse: `ProvidesBoundaries : SET [0:?] OF IfcRelSpaceBoundary FOR RelatedBuildingElement`
    #[inline]
    pub fn provides_boundaries(&self) -> rt::Inverse<'m, IfcRelSpaceBoundary<'m>> {
        support::inverse(self, attr::IfcElement::ProvidesBoundaries)
    }

    /// Inverse: `ConnectedFrom : SET [0:?] OF IfcRelConnectsElements FOR RelatedElement`
    #[inline]
    pub fn connected_from(&self) -> rt::Inverse<'m, IfcRelConnectsElements<'m>> {
        support::inverse(self, attr::IfcElement::ConnectedFrom)
    }

    /// Inverse: `ContainedInStructure : SET [0:1] OF IfcRelContainedInSpatialStructure FOR RelatedElements`
    #[inline]
    pub fn contained_in_structure(
        &self,
    ) -> rt::Inverse<'m, IfcRelContainedInSpatialStructure<'m>> {
        support::inverse(self, attr::IfcElement::ContainedInStructure)
    }
}

/// The entity `IfcElementAssembly`.
///
/// Supertypes: [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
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
/// Inverses of supertypes: [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcProduct], [IfcObject].
pub struct IfcElementAssembly<'m>(IfcElement<'m>);
support::entity!(IfcElementAssembly: IfcElement, [IfcProduct, IfcObject, IfcObjectDefinition,
    IfcRoot]);
support::attributes!(IfcElementAssembly<'m>; ASSEMBLY_PLACE: IfcAssemblyPlaceEnum = AssemblyPlace,
    PREDEFINED_TYPE: IfcElementAssemblyTypeEnum = PredefinedType);

impl<'m> IfcElementAssembly<'m> {
    /// A draft with the required attributes.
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

    /// `AssemblyPlace : OPTIONAL IfcAssemblyPlaceEnum`
    #[inline]
    pub fn assembly_place(&self) -> Result<Option<IfcAssemblyPlaceEnum>> {
        support::get(self, attr::IfcElementAssembly::AssemblyPlace)
    }

    /// `PredefinedType : IfcElementAssemblyTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcElementAssemblyTypeEnum> {
        support::get(self, attr::IfcElementAssembly::PredefinedType)
    }

    /// Checks `IfcElementAssembly.WR1`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType.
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

/// The abstract entity `IfcElementComponent`.
///
/// Supertypes: [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcDiscreteAccessory], [IfcFastener].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
/// 8. [IfcElement::tag]
///
/// Inverses of supertypes: [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcProduct], [IfcObject].
pub struct IfcElementComponent<'m>(IfcElement<'m>);
support::entity!(IfcElementComponent: IfcElement, [IfcProduct, IfcObject, IfcObjectDefinition,
    IfcRoot]);

/// The abstract entity `IfcElementComponentType`.
///
/// Supertypes: [IfcElementType], [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcDiscreteAccessoryType], [IfcFastenerType].
///
/// Attributes:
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
/// Inverses of supertypes: [IfcTypeObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcElementComponentType<'m>(IfcElementType<'m>);
support::entity!(IfcElementComponentType: IfcElementType, [IfcTypeProduct, IfcTypeObject,
    IfcObjectDefinition, IfcRoot]);

/// The entity `IfcElementQuantity`.
///
/// Supertypes: [IfcPropertySetDefinition], [IfcPropertyDefinition], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcElementQuantity::method_of_measurement]
/// 6. [IfcElementQuantity::quantities] (required)
///
/// Inverses of supertypes: [IfcPropertySetDefinition], [IfcPropertyDefinition].
///
/// Unique: `GlobalId`.
pub struct IfcElementQuantity<'m>(IfcPropertySetDefinition<'m>);
support::entity!(IfcElementQuantity: IfcPropertySetDefinition, [IfcPropertyDefinition, IfcRoot]);
support::attributes!(IfcElementQuantity<'m>;
    METHOD_OF_MEASUREMENT: IfcLabel<'m> = MethodOfMeasurement,
    QUANTITIES: rt::List<'m, IfcPhysicalQuantity<'m>> = Quantities);

impl<'m> IfcElementQuantity<'m> {
    /// A draft with the required attributes.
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

    /// `MethodOfMeasurement : OPTIONAL IfcLabel`
    #[inline]
    pub fn method_of_measurement(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcElementQuantity::MethodOfMeasurement)
    }

    /// `Quantities : SET [1:?] OF IfcPhysicalQuantity`
    #[inline]
    pub fn quantities(&self) -> Result<rt::List<'m, IfcPhysicalQuantity<'m>>> {
        support::get(self, attr::IfcElementQuantity::Quantities)
    }
}

/// The abstract entity `IfcElementType`.
///
/// Supertypes: [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcBuildingElementType], [IfcDistributionElementType], [IfcElementComponentType],
/// [IfcFurnishingElementType], [IfcSpatialStructureElementType], [IfcTransportElementType].
///
/// Attributes:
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
/// Inverses of supertypes: [IfcTypeObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcElementType<'m>(IfcTypeProduct<'m>);
support::entity!(IfcElementType: IfcTypeProduct, [IfcTypeObject, IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcElementType<'m>; ELEMENT_TYPE: IfcLabel<'m> = ElementType);

impl<'m> IfcElementType<'m> {
    /// `ElementType : OPTIONAL IfcLabel`
    #[inline]
    pub fn element_type(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcElementType::ElementType)
    }
}

/// The abstract entity `IfcElementarySurface`.
///
/// Supertypes: [IfcSurface], [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Subtypes: [IfcPlane].
///
/// Attributes:
/// 1. [IfcElementarySurface::position] (required)
///
/// Derived: [IfcElementarySurface::dim].
///
/// Inverses of supertypes: [IfcRepresentationItem].
pub struct IfcElementarySurface<'m>(IfcSurface<'m>);
support::entity!(IfcElementarySurface: IfcSurface, [IfcGeometricRepresentationItem,
    IfcRepresentationItem]);
support::attributes!(IfcElementarySurface<'m>; POSITION: IfcAxis2Placement3D<'m> = Position);

impl<'m> IfcElementarySurface<'m> {
    /// `Position : IfcAxis2Placement3D`
    #[inline]
    pub fn position(&self) -> Result<IfcAxis2Placement3D<'m>> {
        support::get(self, attr::IfcElementarySurface::Position)
    }

    /// Derived: `Dim : IfcDimensionCount`
    #[inline]
    pub fn dim(&self) -> Result<Option<IfcDimensionCount>> {
        support::get(self, attr::IfcElementarySurface::Dim)
    }
}

/// Derives `Dim`.
pub(super) fn ifc_elementary_surface_dim<'m>(
    this: &Maybe<'m, IfcElementarySurface<'m>>,
) -> Maybe<'m, i64> {
    this.position().dim()
}

/// The entity `IfcEllipse`.
///
/// Supertypes: [IfcConic], [IfcCurve], [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Attributes:
/// 1. [IfcConic::position] (required)
/// 2. [IfcEllipse::semi_axis1] (required)
/// 3. [IfcEllipse::semi_axis2] (required)
///
/// Derived: [IfcCurve::dim].
///
/// Inverses of supertypes: [IfcRepresentationItem].
pub struct IfcEllipse<'m>(IfcConic<'m>);
support::entity!(IfcEllipse: IfcConic, [IfcCurve, IfcGeometricRepresentationItem,
    IfcRepresentationItem]);
support::attributes!(IfcEllipse<'m>; SEMI_AXIS1: IfcPositiveLengthMeasure = SemiAxis1,
    SEMI_AXIS2: IfcPositiveLengthMeasure = SemiAxis2);

impl<'m> IfcEllipse<'m> {
    /// A draft with the required attributes.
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

    /// `SemiAxis1 : IfcPositiveLengthMeasure`
    #[inline]
    pub fn semi_axis1(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcEllipse::SemiAxis1)
    }

    /// `SemiAxis2 : IfcPositiveLengthMeasure`
    #[inline]
    pub fn semi_axis2(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcEllipse::SemiAxis2)
    }
}

/// The entity `IfcEllipseProfileDef`.
///
/// Supertypes: [IfcParameterizedProfileDef], [IfcProfileDef].
///
/// Attributes:
/// 1. [IfcProfileDef::profile_type] (required)
/// 2. [IfcProfileDef::profile_name]
/// 3. [IfcParameterizedProfileDef::position] (required)
/// 4. [IfcEllipseProfileDef::semi_axis1] (required)
/// 5. [IfcEllipseProfileDef::semi_axis2] (required)
pub struct IfcEllipseProfileDef<'m>(IfcParameterizedProfileDef<'m>);
support::entity!(IfcEllipseProfileDef: IfcParameterizedProfileDef, [IfcProfileDef]);
support::attributes!(IfcEllipseProfileDef<'m>; SEMI_AXIS1: IfcPositiveLengthMeasure = SemiAxis1,
    SEMI_AXIS2: IfcPositiveLengthMeasure = SemiAxis2);

impl<'m> IfcEllipseProfileDef<'m> {
    /// A draft with the required attributes.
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

    /// `SemiAxis1 : IfcPositiveLengthMeasure`
    #[inline]
    pub fn semi_axis1(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcEllipseProfileDef::SemiAxis1)
    }

    /// `SemiAxis2 : IfcPositiveLengthMeasure`
    #[inline]
    pub fn semi_axis2(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcEllipseProfileDef::SemiAxis2)
    }
}

/// The entity `IfcEnergyConversionDevice`.
///
/// Supertypes: [IfcDistributionFlowElement], [IfcDistributionElement], [IfcElement], [IfcProduct],
/// [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
/// 8. [IfcElement::tag]
///
/// Inverses of supertypes: [IfcDistributionFlowElement], [IfcElement], [IfcProduct], [IfcObject],
/// [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcProduct], [IfcObject].
pub struct IfcEnergyConversionDevice<'m>(IfcDistributionFlowElement<'m>);
support::entity!(IfcEnergyConversionDevice: IfcDistributionFlowElement, [IfcDistributionElement,
    IfcElement, IfcProduct, IfcObject, IfcObjectDefinition, IfcRoot]);

impl<'m> IfcEnergyConversionDevice<'m> {
    /// A draft with the required attributes.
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

/// The abstract entity `IfcEnergyConversionDeviceType`.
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
/// Attributes:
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
/// Inverses of supertypes: [IfcTypeObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcEnergyConversionDeviceType<'m>(IfcDistributionFlowElementType<'m>);
support::entity!(IfcEnergyConversionDeviceType: IfcDistributionFlowElementType,
    [IfcDistributionElementType, IfcElementType, IfcTypeProduct, IfcTypeObject,
    IfcObjectDefinition, IfcRoot]);

/// The entity `IfcEnergyProperties`.
///
/// Supertypes: [IfcPropertySetDefinition], [IfcPropertyDefinition], [IfcRoot].
///
/// Subtypes: [IfcElectricalBaseProperties].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcEnergyProperties::energy_sequence]
/// 6. [IfcEnergyProperties::user_defined_energy_sequence]
///
/// Inverses of supertypes: [IfcPropertySetDefinition], [IfcPropertyDefinition].
///
/// Unique: `GlobalId`.
pub struct IfcEnergyProperties<'m>(IfcPropertySetDefinition<'m>);
support::entity!(IfcEnergyProperties: IfcPropertySetDefinition, [IfcPropertyDefinition, IfcRoot]);
support::attributes!(IfcEnergyProperties<'m>;
    ENERGY_SEQUENCE: IfcEnergySequenceEnum = EnergySequence,
    USER_DEFINED_ENERGY_SEQUENCE: IfcLabel<'m> = UserDefinedEnergySequence);

impl<'m> IfcEnergyProperties<'m> {
    /// A draft with the required attributes.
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

    /// `EnergySequence : OPTIONAL IfcEnergySequenceEnum`
    #[inline]
    pub fn energy_sequence(&self) -> Result<Option<IfcEnergySequenceEnum>> {
        support::get(self, attr::IfcEnergyProperties::EnergySequence)
    }

    /// `UserDefinedEnergySequence : OPTIONAL IfcLabel`
    #[inline]
    pub fn user_defined_energy_sequence(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcEnergyProperties::UserDefinedEnergySequence)
    }
}

/// The entity `IfcEnvironmentalImpactValue`.
///
/// Supertypes: [IfcAppliedValue].
///
/// Attributes:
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
/// Inverses of supertypes: [IfcAppliedValue].
///
/// Rules of supertypes: [IfcAppliedValue].
pub struct IfcEnvironmentalImpactValue<'m>(IfcAppliedValue<'m>);
support::entity!(IfcEnvironmentalImpactValue: IfcAppliedValue, []);
support::attributes!(IfcEnvironmentalImpactValue<'m>; IMPACT_TYPE: IfcLabel<'m> = ImpactType,
    CATEGORY: IfcEnvironmentalImpactCategoryEnum = Category,
    USER_DEFINED_CATEGORY: IfcLabel<'m> = UserDefinedCategory);

impl<'m> IfcEnvironmentalImpactValue<'m> {
    /// A draft with the required attributes.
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

    /// `ImpactType : IfcLabel`
    #[inline]
    pub fn impact_type(&self) -> Result<IfcLabel<'m>> {
        support::get(self, attr::IfcEnvironmentalImpactValue::ImpactType)
    }

    /// `Category : IfcEnvironmentalImpactCategoryEnum`
    #[inline]
    pub fn category(&self) -> Result<IfcEnvironmentalImpactCategoryEnum> {
        support::get(self, attr::IfcEnvironmentalImpactValue::Category)
    }

    /// `UserDefinedCategory : OPTIONAL IfcLabel`
    #[inline]
    pub fn user_defined_category(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcEnvironmentalImpactValue::UserDefinedCategory)
    }

    /// Checks `IfcEnvironmentalImpactValue.WR1`.
    ///
    /// A Category of USERDEFINED needs a UserDefinedCategory.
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

/// The entity `IfcEquipmentElement`.
///
/// Supertypes: [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
/// 8. [IfcElement::tag]
///
/// Inverses of supertypes: [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcProduct], [IfcObject].
pub struct IfcEquipmentElement<'m>(IfcElement<'m>);
support::entity!(IfcEquipmentElement: IfcElement, [IfcProduct, IfcObject, IfcObjectDefinition,
    IfcRoot]);

impl<'m> IfcEquipmentElement<'m> {
    /// A draft with the required attributes.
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

/// The entity `IfcEquipmentStandard`.
///
/// Supertypes: [IfcControl], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
///
/// Inverses of supertypes: [IfcControl], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcObject].
pub struct IfcEquipmentStandard<'m>(IfcControl<'m>);
support::entity!(IfcEquipmentStandard: IfcControl, [IfcObject, IfcObjectDefinition, IfcRoot]);

impl<'m> IfcEquipmentStandard<'m> {
    /// A draft with the required attributes.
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

/// The entity `IfcEvaporativeCoolerType`.
///
/// Supertypes: [IfcEnergyConversionDeviceType], [IfcDistributionFlowElementType],
/// [IfcDistributionElementType], [IfcElementType], [IfcTypeProduct], [IfcTypeObject],
/// [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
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
/// Inverses of supertypes: [IfcTypeObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcEvaporativeCoolerType<'m>(IfcEnergyConversionDeviceType<'m>);
support::entity!(IfcEvaporativeCoolerType: IfcEnergyConversionDeviceType,
    [IfcDistributionFlowElementType, IfcDistributionElementType, IfcElementType, IfcTypeProduct,
    IfcTypeObject, IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcEvaporativeCoolerType<'m>;
    PREDEFINED_TYPE: IfcEvaporativeCoolerTypeEnum = PredefinedType);

impl<'m> IfcEvaporativeCoolerType<'m> {
    /// A draft with the required attributes.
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

    /// `PredefinedType : IfcEvaporativeCoolerTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcEvaporativeCoolerTypeEnum> {
        support::get(self, attr::IfcEvaporativeCoolerType::PredefinedType)
    }

    /// Checks `IfcEvaporativeCoolerType.WR1`.
    ///
    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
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

/// The entity `IfcEvaporatorType`.
///
/// Supertypes: [IfcEnergyConversionDeviceType], [IfcDistributionFlowElementType],
/// [IfcDistributionElementType], [IfcElementType], [IfcTypeProduct], [IfcTypeObject],
/// [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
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
/// Inverses of supertypes: [IfcTypeObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcEvaporatorType<'m>(IfcEnergyConversionDeviceType<'m>);
support::entity!(IfcEvaporatorType: IfcEnergyConversionDeviceType, [IfcDistributionFlowElementType,
    IfcDistributionElementType, IfcElementType, IfcTypeProduct, IfcTypeObject, IfcObjectDefinition,
    IfcRoot]);
support::attributes!(IfcEvaporatorType<'m>;
    PREDEFINED_TYPE: IfcEvaporatorTypeEnum = PredefinedType);

impl<'m> IfcEvaporatorType<'m> {
    /// A draft with the required attributes.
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

    /// `PredefinedType : IfcEvaporatorTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcEvaporatorTypeEnum> {
        support::get(self, attr::IfcEvaporatorType::PredefinedType)
    }

    /// Checks `IfcEvaporatorType.WR1`.
    ///
    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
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

/// The entity `IfcExtendedMaterialProperties`.
///
/// Supertypes: [IfcMaterialProperties].
///
/// Attributes:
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
    /// A draft with the required attributes.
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

    /// `ExtendedProperties : SET [1:?] OF IfcProperty`
    #[inline]
    pub fn extended_properties(&self) -> Result<rt::List<'m, IfcProperty<'m>>> {
        support::get(self, attr::IfcExtendedMaterialProperties::ExtendedProperties)
    }

    /// `Description : OPTIONAL IfcText`
    #[inline]
    pub fn description(&self) -> Result<Option<IfcText<'m>>> {
        support::get(self, attr::IfcExtendedMaterialProperties::Description)
    }

    /// `Name : IfcLabel`
    #[inline]
    pub fn name(&self) -> Result<IfcLabel<'m>> {
        support::get(self, attr::IfcExtendedMaterialProperties::Name)
    }
}

/// The abstract entity `IfcExternalReference`.
///
/// Subtypes: [IfcClassificationReference], [IfcDocumentReference], [IfcExternallyDefinedHatchStyle],
/// [IfcExternallyDefinedSurfaceStyle], [IfcExternallyDefinedSymbol], [IfcExternallyDefinedTextFont],
/// [IfcLibraryReference].
///
/// Attributes:
/// 1. [IfcExternalReference::location]
/// 2. [IfcExternalReference::item_reference]
/// 3. [IfcExternalReference::name]
pub struct IfcExternalReference<'m>(rt::Instance<'m>);
support::entity!(IfcExternalReference, [IfcLightDistributionDataSourceSelect,
    IfcObjectReferenceSelect]);
support::attributes!(IfcExternalReference<'m>; LOCATION: IfcLabel<'m> = Location,
    ITEM_REFERENCE: IfcIdentifier<'m> = ItemReference, NAME: IfcLabel<'m> = Name);

impl<'m> IfcExternalReference<'m> {
    /// `Location : OPTIONAL IfcLabel`
    #[inline]
    pub fn location(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcExternalReference::Location)
    }

    /// `ItemReference : OPTIONAL IfcIdentifier`
    #[inline]
    pub fn item_reference(&self) -> Result<Option<IfcIdentifier<'m>>> {
        support::get(self, attr::IfcExternalReference::ItemReference)
    }

    /// `Name : OPTIONAL IfcLabel`
    #[inline]
    pub fn name(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcExternalReference::Name)
    }

    /// Checks `IfcExternalReference.WR1`.
    ///
    /// A reference needs a location, an identifier or a name.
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

/// The entity `IfcExternallyDefinedHatchStyle`.
///
/// Supertypes: [IfcExternalReference].
///
/// Attributes:
/// 1. [IfcExternalReference::location]
/// 2. [IfcExternalReference::item_reference]
/// 3. [IfcExternalReference::name]
///
/// Rules of supertypes: [IfcExternalReference].
pub struct IfcExternallyDefinedHatchStyle<'m>(IfcExternalReference<'m>);
support::entity!(IfcExternallyDefinedHatchStyle: IfcExternalReference, [IfcFillStyleSelect]);

impl IfcExternallyDefinedHatchStyle<'_> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new() -> rt::Draft<Self> {
        support::draft([])
    }
}

/// The entity `IfcExternallyDefinedSurfaceStyle`.
///
/// Supertypes: [IfcExternalReference].
///
/// Attributes:
/// 1. [IfcExternalReference::location]
/// 2. [IfcExternalReference::item_reference]
/// 3. [IfcExternalReference::name]
///
/// Rules of supertypes: [IfcExternalReference].
pub struct IfcExternallyDefinedSurfaceStyle<'m>(IfcExternalReference<'m>);
support::entity!(IfcExternallyDefinedSurfaceStyle: IfcExternalReference,
    [IfcSurfaceStyleElementSelect]);

impl IfcExternallyDefinedSurfaceStyle<'_> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new() -> rt::Draft<Self> {
        support::draft([])
    }
}

/// The entity `IfcExternallyDefinedSymbol`.
///
/// Supertypes: [IfcExternalReference].
///
/// Attributes:
/// 1. [IfcExternalReference::location]
/// 2. [IfcExternalReference::item_reference]
/// 3. [IfcExternalReference::name]
///
/// Rules of supertypes: [IfcExternalReference].
pub struct IfcExternallyDefinedSymbol<'m>(IfcExternalReference<'m>);
support::entity!(IfcExternallyDefinedSymbol: IfcExternalReference, [IfcDefinedSymbolSelect]);

impl IfcExternallyDefinedSymbol<'_> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new() -> rt::Draft<Self> {
        support::draft([])
    }
}

/// The entity `IfcExternallyDefinedTextFont`.
///
/// Supertypes: [IfcExternalReference].
///
/// Attributes:
/// 1. [IfcExternalReference::location]
/// 2. [IfcExternalReference::item_reference]
/// 3. [IfcExternalReference::name]
///
/// Rules of supertypes: [IfcExternalReference].
pub struct IfcExternallyDefinedTextFont<'m>(IfcExternalReference<'m>);
support::entity!(IfcExternallyDefinedTextFont: IfcExternalReference, [IfcTextFontSelect]);

impl IfcExternallyDefinedTextFont<'_> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new() -> rt::Draft<Self> {
        support::draft([])
    }
}

/// The entity `IfcExtrudedAreaSolid`.
///
/// Supertypes: [IfcSweptAreaSolid], [IfcSolidModel], [IfcGeometricRepresentationItem],
/// [IfcRepresentationItem].
///
/// Attributes:
/// 1. [IfcSweptAreaSolid::swept_area] (required)
/// 2. [IfcSweptAreaSolid::position] (required)
/// 3. [IfcExtrudedAreaSolid::extruded_direction] (required)
/// 4. [IfcExtrudedAreaSolid::depth] (required)
///
/// Derived: [IfcSolidModel::dim].
///
/// Inverses of supertypes: [IfcRepresentationItem].
///
/// Rules of supertypes: [IfcSweptAreaSolid].
pub struct IfcExtrudedAreaSolid<'m>(IfcSweptAreaSolid<'m>);
support::entity!(IfcExtrudedAreaSolid: IfcSweptAreaSolid, [IfcSolidModel,
    IfcGeometricRepresentationItem, IfcRepresentationItem]);
support::attributes!(IfcExtrudedAreaSolid<'m>;
    EXTRUDED_DIRECTION: IfcDirection<'m> = ExtrudedDirection,
    DEPTH: IfcPositiveLengthMeasure = Depth);

impl<'m> IfcExtrudedAreaSolid<'m> {
    /// A draft with the required attributes.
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
            (
                attr::IfcExtrudedAreaSolid::ExtrudedDirection,
                extruded_direction.into_item(),
            ),
            (attr::IfcExtrudedAreaSolid::Depth, depth.into_item()),
        ])
    }

    /// `ExtrudedDirection : IfcDirection`
    #[inline]
    pub fn extruded_direction(&self) -> Result<IfcDirection<'m>> {
        support::get(self, attr::IfcExtrudedAreaSolid::ExtrudedDirection)
    }

    /// `Depth : IfcPositiveLengthMeasure`
    #[inline]
    pub fn depth(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcExtrudedAreaSolid::Depth)
    }

    /// Checks `IfcExtrudedAreaSolid.WR31`.
    ///
    /// The direction of extrusion cannot lie in the plane of the profile.
    #[inline]
    pub fn check_wr31(&self) -> rt::Outcome {
        support::check(self, ifc_extruded_area_solid_wr31)
    }
}

/// The direction of extrusion cannot lie in the plane of the profile.
pub(super) fn ifc_extruded_area_solid_wr31(
    this: &Maybe<IfcExtrudedAreaSolid>,
) -> Logical {
    functions::ifc_dot_product(
            &new::ifc_direction(Maybe::from([0.0, 0.0, 1.0]).into_list()),
            &this.extruded_direction(),
        )
        .differs(0.0)
}

/// The entity `IfcFace`.
///
/// Supertypes: [IfcTopologicalRepresentationItem], [IfcRepresentationItem].
///
/// Subtypes: [IfcFaceSurface].
///
/// Attributes:
/// 1. [IfcFace::bounds] (required)
///
/// Inverses of supertypes: [IfcRepresentationItem].
pub struct IfcFace<'m>(IfcTopologicalRepresentationItem<'m>);
support::entity!(IfcFace: IfcTopologicalRepresentationItem, [IfcRepresentationItem]);
support::attributes!(IfcFace<'m>; BOUNDS: rt::List<'m, IfcFaceBound<'m>> = Bounds);

impl<'m> IfcFace<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        bounds: impl rt::Input<rt::List<'m, IfcFaceBound<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([(attr::IfcFace::Bounds, bounds.into_item())])
    }

    /// `Bounds : SET [1:?] OF IfcFaceBound`
    #[inline]
    pub fn bounds(&self) -> Result<rt::List<'m, IfcFaceBound<'m>>> {
        support::get(self, attr::IfcFace::Bounds)
    }

    /// Checks `IfcFace.WR1`.
    ///
    /// A face can have at most one outer bound.
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check(self, ifc_face_wr1)
    }
}

/// A face can have at most one outer bound.
pub(super) fn ifc_face_wr1(this: &Maybe<IfcFace>) -> Logical {
    this.bounds().count(|temp| temp.is(entity::IfcFaceOuterBound)).at_most(1)
}

/// The entity `IfcFaceBasedSurfaceModel`.
///
/// Supertypes: [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Attributes:
/// 1. [IfcFaceBasedSurfaceModel::fbsm_faces] (required)
///
/// Derived: [IfcFaceBasedSurfaceModel::dim].
///
/// Inverses of supertypes: [IfcRepresentationItem].
pub struct IfcFaceBasedSurfaceModel<'m>(IfcGeometricRepresentationItem<'m>);
support::entity!(IfcFaceBasedSurfaceModel: IfcGeometricRepresentationItem, [IfcRepresentationItem,
    IfcSurfaceOrFaceSurface]);
support::attributes!(IfcFaceBasedSurfaceModel<'m>;
    FBSM_FACES: rt::List<'m, IfcConnectedFaceSet<'m>> = FbsmFaces);

impl<'m> IfcFaceBasedSurfaceModel<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        fbsm_faces: impl rt::Input<rt::List<'m, IfcConnectedFaceSet<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcFaceBasedSurfaceModel::FbsmFaces, fbsm_faces.into_item()),
        ])
    }

    /// `FbsmFaces : SET [1:?] OF IfcConnectedFaceSet`
    #[inline]
    pub fn fbsm_faces(&self) -> Result<rt::List<'m, IfcConnectedFaceSet<'m>>> {
        support::get(self, attr::IfcFaceBasedSurfaceModel::FbsmFaces)
    }

    /// Derived: `Dim : IfcDimensionCount`
    #[inline]
    pub fn dim(&self) -> Result<Option<IfcDimensionCount>> {
        support::get(self, attr::IfcFaceBasedSurfaceModel::Dim)
    }
}

/// Derives `Dim`.
pub(super) fn ifc_face_based_surface_model_dim<'m>(
    _: &Maybe<'m, IfcFaceBasedSurfaceModel<'m>>,
) -> Maybe<'m, i64> {
    Maybe::from(3).named(ty::IfcDimensionCount)
}

/// The entity `IfcFaceBound`.
///
/// Supertypes: [IfcTopologicalRepresentationItem], [IfcRepresentationItem].
///
/// Subtypes: [IfcFaceOuterBound].
///
/// Attributes:
/// 1. [IfcFaceBound::bound] (required)
/// 2. [IfcFaceBound::orientation] (required)
///
/// Inverses of supertypes: [IfcRepresentationItem].
pub struct IfcFaceBound<'m>(IfcTopologicalRepresentationItem<'m>);
support::entity!(IfcFaceBound: IfcTopologicalRepresentationItem, [IfcRepresentationItem]);
support::attributes!(IfcFaceBound<'m>; BOUND: IfcLoop<'m> = Bound, ORIENTATION: bool = Orientation);

impl<'m> IfcFaceBound<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        bound: impl rt::Input<IfcLoop<'m>>,
        orientation: impl rt::Input<bool>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcFaceBound::Bound, bound.into_item()),
            (attr::IfcFaceBound::Orientation, orientation.into_item()),
        ])
    }

    /// `Bound : IfcLoop`
    #[inline]
    pub fn bound(&self) -> Result<IfcLoop<'m>> {
        support::get(self, attr::IfcFaceBound::Bound)
    }

    /// `Orientation : BOOLEAN`
    #[inline]
    pub fn orientation(&self) -> Result<bool> {
        support::get(self, attr::IfcFaceBound::Orientation)
    }
}

/// The entity `IfcFaceOuterBound`.
///
/// Supertypes: [IfcFaceBound], [IfcTopologicalRepresentationItem], [IfcRepresentationItem].
///
/// Attributes:
/// 1. [IfcFaceBound::bound] (required)
/// 2. [IfcFaceBound::orientation] (required)
///
/// Inverses of supertypes: [IfcRepresentationItem].
pub struct IfcFaceOuterBound<'m>(IfcFaceBound<'m>);
support::entity!(IfcFaceOuterBound: IfcFaceBound, [IfcTopologicalRepresentationItem,
    IfcRepresentationItem]);

impl<'m> IfcFaceOuterBound<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        bound: impl rt::Input<IfcLoop<'m>>,
        orientation: impl rt::Input<bool>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcFaceBound::Bound, bound.into_item()),
            (attr::IfcFaceBound::Orientation, orientation.into_item()),
        ])
    }
}

/// The entity `IfcFaceSurface`.
///
/// Supertypes: [IfcFace], [IfcTopologicalRepresentationItem], [IfcRepresentationItem].
///
/// Attributes:
/// 1. [IfcFace::bounds] (required)
/// 2. [IfcFaceSurface::face_surface] (required)
/// 3. [IfcFaceSurface::same_sense] (required)
///
/// Inverses of supertypes: [IfcRepresentationItem].
///
/// Rules of supertypes: [IfcFace].
pub struct IfcFaceSurface<'m>(IfcFace<'m>);
support::entity!(IfcFaceSurface: IfcFace, [IfcTopologicalRepresentationItem, IfcRepresentationItem,
    IfcSurfaceOrFaceSurface]);
support::attributes!(IfcFaceSurface<'m>; FACE_SURFACE: IfcSurface<'m> = FaceSurface,
    SAME_SENSE: bool = SameSense);

impl<'m> IfcFaceSurface<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        bounds: impl rt::Input<rt::List<'m, IfcFaceBound<'m>>>,
        face_surface: impl rt::Input<IfcSurface<'m>>,
        same_sense: impl rt::Input<bool>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcFace::Bounds, bounds.into_item()),
            (attr::IfcFaceSurface::FaceSurface, face_surface.into_item()),
            (attr::IfcFaceSurface::SameSense, same_sense.into_item()),
        ])
    }

    /// `FaceSurface : IfcSurface`
    #[inline]
    pub fn face_surface(&self) -> Result<IfcSurface<'m>> {
        support::get(self, attr::IfcFaceSurface::FaceSurface)
    }

    /// `SameSense : BOOLEAN`
    #[inline]
    pub fn same_sense(&self) -> Result<bool> {
        support::get(self, attr::IfcFaceSurface::SameSense)
    }
}

/// The entity `IfcFacetedBrep`.
///
/// Supertypes: [IfcManifoldSolidBrep], [IfcSolidModel], [IfcGeometricRepresentationItem],
/// [IfcRepresentationItem].
///
/// Attributes:
/// 1. [IfcManifoldSolidBrep::outer] (required)
///
/// Derived: [IfcSolidModel::dim].
///
/// Inverses of supertypes: [IfcRepresentationItem].
pub struct IfcFacetedBrep<'m>(IfcManifoldSolidBrep<'m>);
support::entity!(IfcFacetedBrep: IfcManifoldSolidBrep, [IfcSolidModel,
    IfcGeometricRepresentationItem, IfcRepresentationItem]);

impl<'m> IfcFacetedBrep<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(outer: impl rt::Input<IfcClosedShell<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcManifoldSolidBrep::Outer, outer.into_item())])
    }
}

/// The entity `IfcFacetedBrepWithVoids`.
///
/// Supertypes: [IfcManifoldSolidBrep], [IfcSolidModel], [IfcGeometricRepresentationItem],
/// [IfcRepresentationItem].
///
/// Attributes:
/// 1. [IfcManifoldSolidBrep::outer] (required)
/// 2. [IfcFacetedBrepWithVoids::voids] (required)
///
/// Derived: [IfcSolidModel::dim].
///
/// Inverses of supertypes: [IfcRepresentationItem].
pub struct IfcFacetedBrepWithVoids<'m>(IfcManifoldSolidBrep<'m>);
support::entity!(IfcFacetedBrepWithVoids: IfcManifoldSolidBrep, [IfcSolidModel,
    IfcGeometricRepresentationItem, IfcRepresentationItem]);
support::attributes!(IfcFacetedBrepWithVoids<'m>; VOIDS: rt::List<'m, IfcClosedShell<'m>> = Voids);

impl<'m> IfcFacetedBrepWithVoids<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        outer: impl rt::Input<IfcClosedShell<'m>>,
        voids: impl rt::Input<rt::List<'m, IfcClosedShell<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcManifoldSolidBrep::Outer, outer.into_item()),
            (attr::IfcFacetedBrepWithVoids::Voids, voids.into_item()),
        ])
    }

    /// `Voids : SET [1:?] OF IfcClosedShell`
    #[inline]
    pub fn voids(&self) -> Result<rt::List<'m, IfcClosedShell<'m>>> {
        support::get(self, attr::IfcFacetedBrepWithVoids::Voids)
    }
}

/// The entity `IfcFailureConnectionCondition`.
///
/// Supertypes: [IfcStructuralConnectionCondition].
///
/// Attributes:
/// 1. [IfcStructuralConnectionCondition::name]
/// 2. [IfcFailureConnectionCondition::tension_failure_x]
/// 3. [IfcFailureConnectionCondition::tension_failure_y]
/// 4. [IfcFailureConnectionCondition::tension_failure_z]
/// 5. [IfcFailureConnectionCondition::compression_failure_x]
/// 6. [IfcFailureConnectionCondition::compression_failure_y]
/// 7. [IfcFailureConnectionCondition::compression_failure_z]
pub struct IfcFailureConnectionCondition<'m>(IfcStructuralConnectionCondition<'m>);
support::entity!(IfcFailureConnectionCondition: IfcStructuralConnectionCondition, []);
support::attributes!(IfcFailureConnectionCondition<'m>;
    TENSION_FAILURE_X: IfcForceMeasure = TensionFailureX,
    TENSION_FAILURE_Y: IfcForceMeasure = TensionFailureY,
    TENSION_FAILURE_Z: IfcForceMeasure = TensionFailureZ,
    COMPRESSION_FAILURE_X: IfcForceMeasure = CompressionFailureX,
    COMPRESSION_FAILURE_Y: IfcForceMeasure = CompressionFailureY,
    COMPRESSION_FAILURE_Z: IfcForceMeasure = CompressionFailureZ);

impl IfcFailureConnectionCondition<'_> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new() -> rt::Draft<Self> {
        support::draft([])
    }

    /// `TensionFailureX : OPTIONAL IfcForceMeasure`
    #[inline]
    pub fn tension_failure_x(&self) -> Result<Option<IfcForceMeasure>> {
        support::get(self, attr::IfcFailureConnectionCondition::TensionFailureX)
    }

    /// `TensionFailureY : OPTIONAL IfcForceMeasure`
    #[inline]
    pub fn tension_failure_y(&self) -> Result<Option<IfcForceMeasure>> {
        support::get(self, attr::IfcFailureConnectionCondition::TensionFailureY)
    }

    /// `TensionFailureZ : OPTIONAL IfcForceMeasure`
    #[inline]
    pub fn tension_failure_z(&self) -> Result<Option<IfcForceMeasure>> {
        support::get(self, attr::IfcFailureConnectionCondition::TensionFailureZ)
    }

    /// `CompressionFailureX : OPTIONAL IfcForceMeasure`
    #[inline]
    pub fn compression_failure_x(&self) -> Result<Option<IfcForceMeasure>> {
        support::get(self, attr::IfcFailureConnectionCondition::CompressionFailureX)
    }

    /// `CompressionFailureY : OPTIONAL IfcForceMeasure`
    #[inline]
    pub fn compression_failure_y(&self) -> Result<Option<IfcForceMeasure>> {
        support::get(self, attr::IfcFailureConnectionCondition::CompressionFailureY)
    }

    /// `CompressionFailureZ : OPTIONAL IfcForceMeasure`
    #[inline]
    pub fn compression_failure_z(&self) -> Result<Option<IfcForceMeasure>> {
        support::get(self, attr::IfcFailureConnectionCondition::CompressionFailureZ)
    }
}

/// The entity `IfcFanType`.
///
/// Supertypes: [IfcFlowMovingDeviceType], [IfcDistributionFlowElementType],
/// [IfcDistributionElementType], [IfcElementType], [IfcTypeProduct], [IfcTypeObject],
/// [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcTypeObject::applicable_occurrence]
/// 6. [IfcTypeObject::has_property_sets]
/// 7. [IfcTypeProduct::representation_maps]
/// 8. [IfcTypeProduct::tag]
/// 9. [IfcElementType::element_type]
/// 10. [IfcFanType::predefined_type] (required)
///
/// Inverses of supertypes: [IfcTypeObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcFanType<'m>(IfcFlowMovingDeviceType<'m>);
support::entity!(IfcFanType: IfcFlowMovingDeviceType, [IfcDistributionFlowElementType,
    IfcDistributionElementType, IfcElementType, IfcTypeProduct, IfcTypeObject, IfcObjectDefinition,
    IfcRoot]);
support::attributes!(IfcFanType<'m>; PREDEFINED_TYPE: IfcFanTypeEnum = PredefinedType);

impl<'m> IfcFanType<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        predefined_type: impl rt::Input<IfcFanTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (attr::IfcFanType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// `PredefinedType : IfcFanTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcFanTypeEnum> {
        support::get(self, attr::IfcFanType::PredefinedType)
    }

    /// Checks `IfcFanType.WR1`.
    ///
    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check(self, ifc_fan_type_wr1)
    }
}

/// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
pub(super) fn ifc_fan_type_wr1(this: &Maybe<IfcFanType>) -> Logical {
    this.predefined_type().differs(IfcFanTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcFanTypeEnum::Userdefined)
            & this.element_type().exists())
}

/// The entity `IfcFastener`.
///
/// Supertypes: [IfcElementComponent], [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition],
/// [IfcRoot].
///
/// Subtypes: [IfcMechanicalFastener].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
/// 8. [IfcElement::tag]
///
/// Inverses of supertypes: [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcProduct], [IfcObject].
pub struct IfcFastener<'m>(IfcElementComponent<'m>);
support::entity!(IfcFastener: IfcElementComponent, [IfcElement, IfcProduct, IfcObject,
    IfcObjectDefinition, IfcRoot]);

impl<'m> IfcFastener<'m> {
    /// A draft with the required attributes.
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

/// The entity `IfcFastenerType`.
///
/// Supertypes: [IfcElementComponentType], [IfcElementType], [IfcTypeProduct], [IfcTypeObject],
/// [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcMechanicalFastenerType].
///
/// Attributes:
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
/// Inverses of supertypes: [IfcTypeObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcFastenerType<'m>(IfcElementComponentType<'m>);
support::entity!(IfcFastenerType: IfcElementComponentType, [IfcElementType, IfcTypeProduct,
    IfcTypeObject, IfcObjectDefinition, IfcRoot]);

impl<'m> IfcFastenerType<'m> {
    /// A draft with the required attributes.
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

/// The abstract entity `IfcFeatureElement`.
///
/// Supertypes: [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcFeatureElementAddition], [IfcFeatureElementSubtraction].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
/// 8. [IfcElement::tag]
///
/// Inverses of supertypes: [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcProduct], [IfcObject].
pub struct IfcFeatureElement<'m>(IfcElement<'m>);
support::entity!(IfcFeatureElement: IfcElement, [IfcProduct, IfcObject, IfcObjectDefinition,
    IfcRoot]);

/// The abstract entity `IfcFeatureElementAddition`.
///
/// Supertypes: [IfcFeatureElement], [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition],
/// [IfcRoot].
///
/// Subtypes: [IfcProjectionElement].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
/// 8. [IfcElement::tag]
///
/// Inverses: [IfcFeatureElementAddition::projects_elements].
///
/// Inverses of supertypes: [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcProduct], [IfcObject].
pub struct IfcFeatureElementAddition<'m>(IfcFeatureElement<'m>);
support::entity!(IfcFeatureElementAddition: IfcFeatureElement, [IfcElement, IfcProduct, IfcObject,
    IfcObjectDefinition, IfcRoot]);

impl<'m> IfcFeatureElementAddition<'m> {
    /// Inverse: `ProjectsElements : IfcRelProjectsElement FOR RelatedFeatureElement`
    #[inline]
    pub fn projects_elements(&self) -> Result<IfcRelProjectsElement<'m>> {
        support::single_inverse(self, attr::IfcFeatureElementAddition::ProjectsElements)
    }
}

/// The abstract entity `IfcFeatureElementSubtraction`.
///
/// Supertypes: [IfcFeatureElement], [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition],
/// [IfcRoot].
///
/// Subtypes: [IfcEdgeFeature], [IfcOpeningElement].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
/// 8. [IfcElement::tag]
///
/// Inverses: [IfcFeatureElementSubtraction::voids_elements].
///
/// Inverses of supertypes: [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcProduct], [IfcObject].
pub struct IfcFeatureElementSubtraction<'m>(IfcFeatureElement<'m>);
support::entity!(IfcFeatureElementSubtraction: IfcFeatureElement, [IfcElement, IfcProduct,
    IfcObject, IfcObjectDefinition, IfcRoot]);

impl<'m> IfcFeatureElementSubtraction<'m> {
    /// Inverse: `VoidsElements : IfcRelVoidsElement FOR RelatedOpeningElement`
    #[inline]
    pub fn voids_elements(&self) -> Result<IfcRelVoidsElement<'m>> {
        support::single_inverse(self, attr::IfcFeatureElementSubtraction::VoidsElements)
    }
}

/// The entity `IfcFillAreaStyle`.
///
/// Supertypes: [IfcPresentationStyle].
///
/// Attributes:
/// 1. [IfcPresentationStyle::name]
/// 2. [IfcFillAreaStyle::fill_styles] (required)
pub struct IfcFillAreaStyle<'m>(IfcPresentationStyle<'m>);
support::entity!(IfcFillAreaStyle: IfcPresentationStyle, [IfcPresentationStyleSelect]);
support::attributes!(IfcFillAreaStyle<'m>;
    FILL_STYLES: rt::List<'m, IfcFillStyleSelect<'m>> = FillStyles);

impl<'m> IfcFillAreaStyle<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        fill_styles: impl rt::Input<rt::List<'m, IfcFillStyleSelect<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([(attr::IfcFillAreaStyle::FillStyles, fill_styles.into_item())])
    }

    /// `FillStyles : SET [1:?] OF IfcFillStyleSelect`
    #[inline]
    pub fn fill_styles(&self) -> Result<rt::List<'m, IfcFillStyleSelect<'m>>> {
        support::get(self, attr::IfcFillAreaStyle::FillStyles)
    }

    /// Checks `IfcFillAreaStyle.WR11`.
    ///
    /// A fill can have at most one colour.
    #[inline]
    pub fn check_wr11(&self) -> rt::Outcome {
        support::check(self, ifc_fill_area_style_wr11)
    }

    /// Checks `IfcFillAreaStyle.WR12`.
    ///
    /// A fill can have at most one externally defined hatching.
    #[inline]
    pub fn check_wr12(&self) -> rt::Outcome {
        support::check(self, ifc_fill_area_style_wr12)
    }

    /// Checks `IfcFillAreaStyle.WR13`.
    ///
    /// A fill cannot mix hatching with tiles, nor an external hatching with any other style.
    #[inline]
    pub fn check_wr13(&self) -> rt::Outcome {
        support::check(self, ifc_fill_area_style_wr13)
    }
}

/// A fill can have at most one colour.
pub(super) fn ifc_fill_area_style_wr11(this: &Maybe<IfcFillAreaStyle>) -> Logical {
    this.fill_styles().count(|style| style.is_type(ty::IfcColour)).at_most(1)
}

/// A fill can have at most one externally defined hatching.
pub(super) fn ifc_fill_area_style_wr12(this: &Maybe<IfcFillAreaStyle>) -> Logical {
    this.fill_styles()
        .count(|style| style.is(entity::IfcExternallyDefinedHatchStyle))
        .at_most(1)
}

/// A fill cannot mix hatching with tiles, nor an external hatching with any other style.
pub(super) fn ifc_fill_area_style_wr13(this: &Maybe<IfcFillAreaStyle>) -> Logical {
    Logical::from(functions::ifc_correct_fill_area_style(&this.fill_styles()))
}

/// The entity `IfcFillAreaStyleHatching`.
///
/// Supertypes: [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Attributes:
/// 1. [IfcFillAreaStyleHatching::hatch_line_appearance] (required)
/// 2. [IfcFillAreaStyleHatching::start_of_next_hatch_line] (required)
/// 3. [IfcFillAreaStyleHatching::point_of_reference_hatch_line]
/// 4. [IfcFillAreaStyleHatching::pattern_start]
/// 5. [IfcFillAreaStyleHatching::hatch_line_angle] (required)
///
/// Inverses of supertypes: [IfcRepresentationItem].
pub struct IfcFillAreaStyleHatching<'m>(IfcGeometricRepresentationItem<'m>);
support::entity!(IfcFillAreaStyleHatching: IfcGeometricRepresentationItem, [IfcRepresentationItem,
    IfcFillStyleSelect]);
support::attributes!(IfcFillAreaStyleHatching<'m>;
    HATCH_LINE_APPEARANCE: IfcCurveStyle<'m> = HatchLineAppearance,
    START_OF_NEXT_HATCH_LINE: IfcHatchLineDistanceSelect<'m> = StartOfNextHatchLine,
    POINT_OF_REFERENCE_HATCH_LINE: IfcCartesianPoint<'m> = PointOfReferenceHatchLine,
    PATTERN_START: IfcCartesianPoint<'m> = PatternStart,
    HATCH_LINE_ANGLE: IfcPlaneAngleMeasure = HatchLineAngle);

impl<'m> IfcFillAreaStyleHatching<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        hatch_line_appearance: impl rt::Input<IfcCurveStyle<'m>>,
        start_of_next_hatch_line: impl rt::Input<IfcHatchLineDistanceSelect<'m>>,
        hatch_line_angle: impl rt::Input<IfcPlaneAngleMeasure>,
    ) -> rt::Draft<Self> {
        support::draft([
            (
                attr::IfcFillAreaStyleHatching::HatchLineAppearance,
                hatch_line_appearance.into_item(),
            ),
            (
                attr::IfcFillAreaStyleHatching::StartOfNextHatchLine,
                start_of_next_hatch_line.into_item(),
            ),
            (
                attr::IfcFillAreaStyleHatching::HatchLineAngle,
                hatch_line_angle.into_item(),
            ),
        ])
    }

    /// `HatchLineAppearance : IfcCurveStyle`
    #[inline]
    pub fn hatch_line_appearance(&self) -> Result<IfcCurveStyle<'m>> {
        support::get(self, attr::IfcFillAreaStyleHatching::HatchLineAppearance)
    }

    /// `StartOfNextHatchLine : IfcHatchLineDistanceSelect`
    #[inline]
    pub fn start_of_next_hatch_line(&self) -> Result<IfcHatchLineDistanceSelect<'m>> {
        support::get(self, attr::IfcFillAreaStyleHatching::StartOfNextHatchLine)
    }

    /// `PointOfReferenceHatchLine : OPTIONAL IfcCartesianPoint`
    #[inline]
    pub fn point_of_reference_hatch_line(
        &self,
    ) -> Result<Option<IfcCartesianPoint<'m>>> {
        support::get(self, attr::IfcFillAreaStyleHatching::PointOfReferenceHatchLine)
    }

    /// `PatternStart : OPTIONAL IfcCartesianPoint`
    #[inline]
    pub fn pattern_start(&self) -> Result<Option<IfcCartesianPoint<'m>>> {
        support::get(self, attr::IfcFillAreaStyleHatching::PatternStart)
    }

    /// `HatchLineAngle : IfcPlaneAngleMeasure`
    #[inline]
    pub fn hatch_line_angle(&self) -> Result<IfcPlaneAngleMeasure> {
        support::get(self, attr::IfcFillAreaStyleHatching::HatchLineAngle)
    }

    /// Checks `IfcFillAreaStyleHatching.WR21`.
    ///
    /// The next hatch line cannot be given by a repeat in two directions.
    #[inline]
    pub fn check_wr21(&self) -> rt::Outcome {
        support::check(self, ifc_fill_area_style_hatching_wr21)
    }

    /// Checks `IfcFillAreaStyleHatching.WR22`.
    ///
    /// The start of the pattern must be two-dimensional.
    #[inline]
    pub fn check_wr22(&self) -> rt::Outcome {
        support::check(self, ifc_fill_area_style_hatching_wr22)
    }

    /// Checks `IfcFillAreaStyleHatching.WR23`.
    ///
    /// The point of the reference hatch line must be two-dimensional.
    #[inline]
    pub fn check_wr23(&self) -> rt::Outcome {
        support::check(self, ifc_fill_area_style_hatching_wr23)
    }
}

/// The next hatch line cannot be given by a repeat in two directions.
pub(super) fn ifc_fill_area_style_hatching_wr21(
    this: &Maybe<IfcFillAreaStyleHatching>,
) -> Logical {
    Logical::from(
        !this.start_of_next_hatch_line().is(entity::IfcTwoDirectionRepeatFactor),
    )
}

/// The start of the pattern must be two-dimensional.
pub(super) fn ifc_fill_area_style_hatching_wr22(
    this: &Maybe<IfcFillAreaStyleHatching>,
) -> Logical {
    (!this.pattern_start().exists()).or(|| this.pattern_start().dim().equals(2))
}

/// The point of the reference hatch line must be two-dimensional.
pub(super) fn ifc_fill_area_style_hatching_wr23(
    this: &Maybe<IfcFillAreaStyleHatching>,
) -> Logical {
    (!this.point_of_reference_hatch_line().exists())
        .or(|| this.point_of_reference_hatch_line().dim().equals(2))
}

/// The entity `IfcFillAreaStyleTileSymbolWithStyle`.
///
/// Supertypes: [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Attributes:
/// 1. [IfcFillAreaStyleTileSymbolWithStyle::symbol] (required)
///
/// Inverses of supertypes: [IfcRepresentationItem].
pub struct IfcFillAreaStyleTileSymbolWithStyle<'m>(IfcGeometricRepresentationItem<'m>);
support::entity!(IfcFillAreaStyleTileSymbolWithStyle: IfcGeometricRepresentationItem,
    [IfcRepresentationItem, IfcFillAreaStyleTileShapeSelect]);
support::attributes!(IfcFillAreaStyleTileSymbolWithStyle<'m>;
    SYMBOL: IfcAnnotationSymbolOccurrence<'m> = Symbol);

impl<'m> IfcFillAreaStyleTileSymbolWithStyle<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        symbol: impl rt::Input<IfcAnnotationSymbolOccurrence<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcFillAreaStyleTileSymbolWithStyle::Symbol, symbol.into_item()),
        ])
    }

    /// `Symbol : IfcAnnotationSymbolOccurrence`
    #[inline]
    pub fn symbol(&self) -> Result<IfcAnnotationSymbolOccurrence<'m>> {
        support::get(self, attr::IfcFillAreaStyleTileSymbolWithStyle::Symbol)
    }
}

/// The entity `IfcFillAreaStyleTiles`.
///
/// Supertypes: [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Attributes:
/// 1. [IfcFillAreaStyleTiles::tiling_pattern] (required)
/// 2. [IfcFillAreaStyleTiles::tiles] (required)
/// 3. [IfcFillAreaStyleTiles::tiling_scale] (required)
///
/// Inverses of supertypes: [IfcRepresentationItem].
pub struct IfcFillAreaStyleTiles<'m>(IfcGeometricRepresentationItem<'m>);
support::entity!(IfcFillAreaStyleTiles: IfcGeometricRepresentationItem, [IfcRepresentationItem,
    IfcFillStyleSelect]);
support::attributes!(IfcFillAreaStyleTiles<'m>;
    TILING_PATTERN: IfcOneDirectionRepeatFactor<'m> = TilingPattern,
    TILES: rt::List<'m, IfcFillAreaStyleTileShapeSelect<'m>> = Tiles,
    TILING_SCALE: IfcPositiveRatioMeasure = TilingScale);

impl<'m> IfcFillAreaStyleTiles<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        tiling_pattern: impl rt::Input<IfcOneDirectionRepeatFactor<'m>>,
        tiles: impl rt::Input<rt::List<'m, IfcFillAreaStyleTileShapeSelect<'m>>>,
        tiling_scale: impl rt::Input<IfcPositiveRatioMeasure>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcFillAreaStyleTiles::TilingPattern, tiling_pattern.into_item()),
            (attr::IfcFillAreaStyleTiles::Tiles, tiles.into_item()),
            (attr::IfcFillAreaStyleTiles::TilingScale, tiling_scale.into_item()),
        ])
    }

    /// `TilingPattern : IfcOneDirectionRepeatFactor`
    #[inline]
    pub fn tiling_pattern(&self) -> Result<IfcOneDirectionRepeatFactor<'m>> {
        support::get(self, attr::IfcFillAreaStyleTiles::TilingPattern)
    }

    /// `Tiles : SET [1:?] OF IfcFillAreaStyleTileShapeSelect`
    #[inline]
    pub fn tiles(&self) -> Result<rt::List<'m, IfcFillAreaStyleTileShapeSelect<'m>>> {
        support::get(self, attr::IfcFillAreaStyleTiles::Tiles)
    }

    /// `TilingScale : IfcPositiveRatioMeasure`
    #[inline]
    pub fn tiling_scale(&self) -> Result<IfcPositiveRatioMeasure> {
        support::get(self, attr::IfcFillAreaStyleTiles::TilingScale)
    }
}

/// The entity `IfcFilterType`.
///
/// Supertypes: [IfcFlowTreatmentDeviceType], [IfcDistributionFlowElementType],
/// [IfcDistributionElementType], [IfcElementType], [IfcTypeProduct], [IfcTypeObject],
/// [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcTypeObject::applicable_occurrence]
/// 6. [IfcTypeObject::has_property_sets]
/// 7. [IfcTypeProduct::representation_maps]
/// 8. [IfcTypeProduct::tag]
/// 9. [IfcElementType::element_type]
/// 10. [IfcFilterType::predefined_type] (required)
///
/// Inverses of supertypes: [IfcTypeObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcFilterType<'m>(IfcFlowTreatmentDeviceType<'m>);
support::entity!(IfcFilterType: IfcFlowTreatmentDeviceType, [IfcDistributionFlowElementType,
    IfcDistributionElementType, IfcElementType, IfcTypeProduct, IfcTypeObject, IfcObjectDefinition,
    IfcRoot]);
support::attributes!(IfcFilterType<'m>; PREDEFINED_TYPE: IfcFilterTypeEnum = PredefinedType);

impl<'m> IfcFilterType<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        predefined_type: impl rt::Input<IfcFilterTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (attr::IfcFilterType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// `PredefinedType : IfcFilterTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcFilterTypeEnum> {
        support::get(self, attr::IfcFilterType::PredefinedType)
    }

    /// Checks `IfcFilterType.WR1`.
    ///
    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check(self, ifc_filter_type_wr1)
    }
}

/// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
pub(super) fn ifc_filter_type_wr1(this: &Maybe<IfcFilterType>) -> Logical {
    this.predefined_type().differs(IfcFilterTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcFilterTypeEnum::Userdefined)
            & this.element_type().exists())
}

/// The entity `IfcFireSuppressionTerminalType`.
///
/// Supertypes: [IfcFlowTerminalType], [IfcDistributionFlowElementType], [IfcDistributionElementType],
/// [IfcElementType], [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcTypeObject::applicable_occurrence]
/// 6. [IfcTypeObject::has_property_sets]
/// 7. [IfcTypeProduct::representation_maps]
/// 8. [IfcTypeProduct::tag]
/// 9. [IfcElementType::element_type]
/// 10. [IfcFireSuppressionTerminalType::predefined_type] (required)
///
/// Inverses of supertypes: [IfcTypeObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcFireSuppressionTerminalType<'m>(IfcFlowTerminalType<'m>);
support::entity!(IfcFireSuppressionTerminalType: IfcFlowTerminalType,
    [IfcDistributionFlowElementType, IfcDistributionElementType, IfcElementType, IfcTypeProduct,
    IfcTypeObject, IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcFireSuppressionTerminalType<'m>;
    PREDEFINED_TYPE: IfcFireSuppressionTerminalTypeEnum = PredefinedType);

impl<'m> IfcFireSuppressionTerminalType<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        predefined_type: impl rt::Input<IfcFireSuppressionTerminalTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (
                attr::IfcFireSuppressionTerminalType::PredefinedType,
                predefined_type.into_item(),
            ),
        ])
    }

    /// `PredefinedType : IfcFireSuppressionTerminalTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcFireSuppressionTerminalTypeEnum> {
        support::get(self, attr::IfcFireSuppressionTerminalType::PredefinedType)
    }
}

/// The entity `IfcFlowController`.
///
/// Supertypes: [IfcDistributionFlowElement], [IfcDistributionElement], [IfcElement], [IfcProduct],
/// [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcElectricDistributionPoint].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
/// 8. [IfcElement::tag]
///
/// Inverses of supertypes: [IfcDistributionFlowElement], [IfcElement], [IfcProduct], [IfcObject],
/// [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcProduct], [IfcObject].
pub struct IfcFlowController<'m>(IfcDistributionFlowElement<'m>);
support::entity!(IfcFlowController: IfcDistributionFlowElement, [IfcDistributionElement,
    IfcElement, IfcProduct, IfcObject, IfcObjectDefinition, IfcRoot]);

impl<'m> IfcFlowController<'m> {
    /// A draft with the required attributes.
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

/// The abstract entity `IfcFlowControllerType`.
///
/// Supertypes: [IfcDistributionFlowElementType], [IfcDistributionElementType], [IfcElementType],
/// [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcAirTerminalBoxType], [IfcDamperType], [IfcElectricTimeControlType],
/// [IfcFlowMeterType], [IfcProtectiveDeviceType], [IfcSwitchingDeviceType], [IfcValveType].
///
/// Attributes:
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
/// Inverses of supertypes: [IfcTypeObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcFlowControllerType<'m>(IfcDistributionFlowElementType<'m>);
support::entity!(IfcFlowControllerType: IfcDistributionFlowElementType,
    [IfcDistributionElementType, IfcElementType, IfcTypeProduct, IfcTypeObject,
    IfcObjectDefinition, IfcRoot]);

/// The entity `IfcFlowFitting`.
///
/// Supertypes: [IfcDistributionFlowElement], [IfcDistributionElement], [IfcElement], [IfcProduct],
/// [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
/// 8. [IfcElement::tag]
///
/// Inverses of supertypes: [IfcDistributionFlowElement], [IfcElement], [IfcProduct], [IfcObject],
/// [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcProduct], [IfcObject].
pub struct IfcFlowFitting<'m>(IfcDistributionFlowElement<'m>);
support::entity!(IfcFlowFitting: IfcDistributionFlowElement, [IfcDistributionElement, IfcElement,
    IfcProduct, IfcObject, IfcObjectDefinition, IfcRoot]);

impl<'m> IfcFlowFitting<'m> {
    /// A draft with the required attributes.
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

/// The abstract entity `IfcFlowFittingType`.
///
/// Supertypes: [IfcDistributionFlowElementType], [IfcDistributionElementType], [IfcElementType],
/// [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcCableCarrierFittingType], [IfcDuctFittingType], [IfcJunctionBoxType],
/// [IfcPipeFittingType].
///
/// Attributes:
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
/// Inverses of supertypes: [IfcTypeObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcFlowFittingType<'m>(IfcDistributionFlowElementType<'m>);
support::entity!(IfcFlowFittingType: IfcDistributionFlowElementType, [IfcDistributionElementType,
    IfcElementType, IfcTypeProduct, IfcTypeObject, IfcObjectDefinition, IfcRoot]);

/// The entity `IfcFlowInstrumentType`.
///
/// Supertypes: [IfcDistributionControlElementType], [IfcDistributionElementType], [IfcElementType],
/// [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcTypeObject::applicable_occurrence]
/// 6. [IfcTypeObject::has_property_sets]
/// 7. [IfcTypeProduct::representation_maps]
/// 8. [IfcTypeProduct::tag]
/// 9. [IfcElementType::element_type]
/// 10. [IfcFlowInstrumentType::predefined_type] (required)
///
/// Inverses of supertypes: [IfcTypeObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcFlowInstrumentType<'m>(IfcDistributionControlElementType<'m>);
support::entity!(IfcFlowInstrumentType: IfcDistributionControlElementType,
    [IfcDistributionElementType, IfcElementType, IfcTypeProduct, IfcTypeObject,
    IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcFlowInstrumentType<'m>;
    PREDEFINED_TYPE: IfcFlowInstrumentTypeEnum = PredefinedType);

impl<'m> IfcFlowInstrumentType<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        predefined_type: impl rt::Input<IfcFlowInstrumentTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (attr::IfcFlowInstrumentType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// `PredefinedType : IfcFlowInstrumentTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcFlowInstrumentTypeEnum> {
        support::get(self, attr::IfcFlowInstrumentType::PredefinedType)
    }
}

/// The entity `IfcFlowMeterType`.
///
/// Supertypes: [IfcFlowControllerType], [IfcDistributionFlowElementType],
/// [IfcDistributionElementType], [IfcElementType], [IfcTypeProduct], [IfcTypeObject],
/// [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcTypeObject::applicable_occurrence]
/// 6. [IfcTypeObject::has_property_sets]
/// 7. [IfcTypeProduct::representation_maps]
/// 8. [IfcTypeProduct::tag]
/// 9. [IfcElementType::element_type]
/// 10. [IfcFlowMeterType::predefined_type] (required)
///
/// Inverses of supertypes: [IfcTypeObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcFlowMeterType<'m>(IfcFlowControllerType<'m>);
support::entity!(IfcFlowMeterType: IfcFlowControllerType, [IfcDistributionFlowElementType,
    IfcDistributionElementType, IfcElementType, IfcTypeProduct, IfcTypeObject, IfcObjectDefinition,
    IfcRoot]);
support::attributes!(IfcFlowMeterType<'m>; PREDEFINED_TYPE: IfcFlowMeterTypeEnum = PredefinedType);

impl<'m> IfcFlowMeterType<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        predefined_type: impl rt::Input<IfcFlowMeterTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (attr::IfcFlowMeterType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// `PredefinedType : IfcFlowMeterTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcFlowMeterTypeEnum> {
        support::get(self, attr::IfcFlowMeterType::PredefinedType)
    }

    /// Checks `IfcFlowMeterType.WR1`.
    ///
    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check(self, ifc_flow_meter_type_wr1)
    }
}

/// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
pub(super) fn ifc_flow_meter_type_wr1(this: &Maybe<IfcFlowMeterType>) -> Logical {
    this.predefined_type().differs(IfcFlowMeterTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcFlowMeterTypeEnum::Userdefined)
            & this.element_type().exists())
}

/// The entity `IfcFlowMovingDevice`.
///
/// Supertypes: [IfcDistributionFlowElement], [IfcDistributionElement], [IfcElement], [IfcProduct],
/// [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
/// 8. [IfcElement::tag]
///
/// Inverses of supertypes: [IfcDistributionFlowElement], [IfcElement], [IfcProduct], [IfcObject],
/// [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcProduct], [IfcObject].
pub struct IfcFlowMovingDevice<'m>(IfcDistributionFlowElement<'m>);
support::entity!(IfcFlowMovingDevice: IfcDistributionFlowElement, [IfcDistributionElement,
    IfcElement, IfcProduct, IfcObject, IfcObjectDefinition, IfcRoot]);

impl<'m> IfcFlowMovingDevice<'m> {
    /// A draft with the required attributes.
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

/// The abstract entity `IfcFlowMovingDeviceType`.
///
/// Supertypes: [IfcDistributionFlowElementType], [IfcDistributionElementType], [IfcElementType],
/// [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcCompressorType], [IfcFanType], [IfcPumpType].
///
/// Attributes:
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
/// Inverses of supertypes: [IfcTypeObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcFlowMovingDeviceType<'m>(IfcDistributionFlowElementType<'m>);
support::entity!(IfcFlowMovingDeviceType: IfcDistributionFlowElementType,
    [IfcDistributionElementType, IfcElementType, IfcTypeProduct, IfcTypeObject,
    IfcObjectDefinition, IfcRoot]);

/// The entity `IfcFlowSegment`.
///
/// Supertypes: [IfcDistributionFlowElement], [IfcDistributionElement], [IfcElement], [IfcProduct],
/// [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
/// 8. [IfcElement::tag]
///
/// Inverses of supertypes: [IfcDistributionFlowElement], [IfcElement], [IfcProduct], [IfcObject],
/// [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcProduct], [IfcObject].
pub struct IfcFlowSegment<'m>(IfcDistributionFlowElement<'m>);
support::entity!(IfcFlowSegment: IfcDistributionFlowElement, [IfcDistributionElement, IfcElement,
    IfcProduct, IfcObject, IfcObjectDefinition, IfcRoot]);

impl<'m> IfcFlowSegment<'m> {
    /// A draft with the required attributes.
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

/// The abstract entity `IfcFlowSegmentType`.
///
/// Supertypes: [IfcDistributionFlowElementType], [IfcDistributionElementType], [IfcElementType],
/// [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcCableCarrierSegmentType], [IfcCableSegmentType], [IfcDuctSegmentType],
/// [IfcPipeSegmentType].
///
/// Attributes:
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
/// Inverses of supertypes: [IfcTypeObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcFlowSegmentType<'m>(IfcDistributionFlowElementType<'m>);
support::entity!(IfcFlowSegmentType: IfcDistributionFlowElementType, [IfcDistributionElementType,
    IfcElementType, IfcTypeProduct, IfcTypeObject, IfcObjectDefinition, IfcRoot]);

/// The entity `IfcFlowStorageDevice`.
///
/// Supertypes: [IfcDistributionFlowElement], [IfcDistributionElement], [IfcElement], [IfcProduct],
/// [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
/// 8. [IfcElement::tag]
///
/// Inverses of supertypes: [IfcDistributionFlowElement], [IfcElement], [IfcProduct], [IfcObject],
/// [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcProduct], [IfcObject].
pub struct IfcFlowStorageDevice<'m>(IfcDistributionFlowElement<'m>);
support::entity!(IfcFlowStorageDevice: IfcDistributionFlowElement, [IfcDistributionElement,
    IfcElement, IfcProduct, IfcObject, IfcObjectDefinition, IfcRoot]);

impl<'m> IfcFlowStorageDevice<'m> {
    /// A draft with the required attributes.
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

/// The abstract entity `IfcFlowStorageDeviceType`.
///
/// Supertypes: [IfcDistributionFlowElementType], [IfcDistributionElementType], [IfcElementType],
/// [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcElectricFlowStorageDeviceType], [IfcTankType].
///
/// Attributes:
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
/// Inverses of supertypes: [IfcTypeObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcFlowStorageDeviceType<'m>(IfcDistributionFlowElementType<'m>);
support::entity!(IfcFlowStorageDeviceType: IfcDistributionFlowElementType,
    [IfcDistributionElementType, IfcElementType, IfcTypeProduct, IfcTypeObject,
    IfcObjectDefinition, IfcRoot]);

/// The entity `IfcFlowTerminal`.
///
/// Supertypes: [IfcDistributionFlowElement], [IfcDistributionElement], [IfcElement], [IfcProduct],
/// [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
/// 8. [IfcElement::tag]
///
/// Inverses of supertypes: [IfcDistributionFlowElement], [IfcElement], [IfcProduct], [IfcObject],
/// [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcProduct], [IfcObject].
pub struct IfcFlowTerminal<'m>(IfcDistributionFlowElement<'m>);
support::entity!(IfcFlowTerminal: IfcDistributionFlowElement, [IfcDistributionElement, IfcElement,
    IfcProduct, IfcObject, IfcObjectDefinition, IfcRoot]);

impl<'m> IfcFlowTerminal<'m> {
    /// A draft with the required attributes.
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

/// The abstract entity `IfcFlowTerminalType`.
///
/// Supertypes: [IfcDistributionFlowElementType], [IfcDistributionElementType], [IfcElementType],
/// [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcAirTerminalType], [IfcElectricApplianceType], [IfcElectricHeaterType],
/// [IfcFireSuppressionTerminalType], [IfcGasTerminalType], [IfcLampType], [IfcLightFixtureType],
/// [IfcOutletType], [IfcSanitaryTerminalType], [IfcStackTerminalType], [IfcWasteTerminalType].
///
/// Attributes:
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
/// Inverses of supertypes: [IfcTypeObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcFlowTerminalType<'m>(IfcDistributionFlowElementType<'m>);
support::entity!(IfcFlowTerminalType: IfcDistributionFlowElementType, [IfcDistributionElementType,
    IfcElementType, IfcTypeProduct, IfcTypeObject, IfcObjectDefinition, IfcRoot]);

/// The entity `IfcFlowTreatmentDevice`.
///
/// Supertypes: [IfcDistributionFlowElement], [IfcDistributionElement], [IfcElement], [IfcProduct],
/// [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
/// 8. [IfcElement::tag]
///
/// Inverses of supertypes: [IfcDistributionFlowElement], [IfcElement], [IfcProduct], [IfcObject],
/// [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcProduct], [IfcObject].
pub struct IfcFlowTreatmentDevice<'m>(IfcDistributionFlowElement<'m>);
support::entity!(IfcFlowTreatmentDevice: IfcDistributionFlowElement, [IfcDistributionElement,
    IfcElement, IfcProduct, IfcObject, IfcObjectDefinition, IfcRoot]);

impl<'m> IfcFlowTreatmentDevice<'m> {
    /// A draft with the required attributes.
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

/// The abstract entity `IfcFlowTreatmentDeviceType`.
///
/// Supertypes: [IfcDistributionFlowElementType], [IfcDistributionElementType], [IfcElementType],
/// [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcDuctSilencerType], [IfcFilterType].
///
/// Attributes:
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
/// Inverses of supertypes: [IfcTypeObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcFlowTreatmentDeviceType<'m>(IfcDistributionFlowElementType<'m>);
support::entity!(IfcFlowTreatmentDeviceType: IfcDistributionFlowElementType,
    [IfcDistributionElementType, IfcElementType, IfcTypeProduct, IfcTypeObject,
    IfcObjectDefinition, IfcRoot]);

/// The entity `IfcFluidFlowProperties`.
///
/// Supertypes: [IfcPropertySetDefinition], [IfcPropertyDefinition], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcFluidFlowProperties::property_source] (required)
/// 6. [IfcFluidFlowProperties::flow_condition_time_series]
/// 7. [IfcFluidFlowProperties::velocity_time_series]
/// 8. [IfcFluidFlowProperties::flowrate_time_series]
/// 9. [IfcFluidFlowProperties::fluid] (required)
/// 10. [IfcFluidFlowProperties::pressure_time_series]
/// 11. [IfcFluidFlowProperties::user_defined_property_source]
/// 12. [IfcFluidFlowProperties::temperature_single_value]
/// 13. [IfcFluidFlowProperties::wet_bulb_temperature_single_value]
/// 14. [IfcFluidFlowProperties::wet_bulb_temperature_time_series]
/// 15. [IfcFluidFlowProperties::temperature_time_series]
/// 16. [IfcFluidFlowProperties::flowrate_single_value]
/// 17. [IfcFluidFlowProperties::flow_condition_single_value]
/// 18. [IfcFluidFlowProperties::velocity_single_value]
/// 19. [IfcFluidFlowProperties::pressure_single_value]
///
/// Inverses of supertypes: [IfcPropertySetDefinition], [IfcPropertyDefinition].
///
/// Unique: `GlobalId`.
pub struct IfcFluidFlowProperties<'m>(IfcPropertySetDefinition<'m>);
support::entity!(IfcFluidFlowProperties: IfcPropertySetDefinition, [IfcPropertyDefinition,
    IfcRoot]);
support::attributes!(IfcFluidFlowProperties<'m>;
    PROPERTY_SOURCE: IfcPropertySourceEnum = PropertySource,
    FLOW_CONDITION_TIME_SERIES: IfcTimeSeries<'m> = FlowConditionTimeSeries,
    VELOCITY_TIME_SERIES: IfcTimeSeries<'m> = VelocityTimeSeries,
    FLOWRATE_TIME_SERIES: IfcTimeSeries<'m> = FlowrateTimeSeries, FLUID: IfcMaterial<'m> = Fluid,
    PRESSURE_TIME_SERIES: IfcTimeSeries<'m> = PressureTimeSeries,
    USER_DEFINED_PROPERTY_SOURCE: IfcLabel<'m> = UserDefinedPropertySource,
    TEMPERATURE_SINGLE_VALUE: IfcThermodynamicTemperatureMeasure = TemperatureSingleValue,
    WET_BULB_TEMPERATURE_SINGLE_VALUE: IfcThermodynamicTemperatureMeasure = WetBulbTemperatureSingleValue,
    WET_BULB_TEMPERATURE_TIME_SERIES: IfcTimeSeries<'m> = WetBulbTemperatureTimeSeries,
    TEMPERATURE_TIME_SERIES: IfcTimeSeries<'m> = TemperatureTimeSeries,
    FLOWRATE_SINGLE_VALUE: IfcDerivedMeasureValue<'m> = FlowrateSingleValue,
    FLOW_CONDITION_SINGLE_VALUE: IfcPositiveRatioMeasure = FlowConditionSingleValue,
    VELOCITY_SINGLE_VALUE: IfcLinearVelocityMeasure = VelocitySingleValue,
    PRESSURE_SINGLE_VALUE: IfcPressureMeasure = PressureSingleValue);

impl<'m> IfcFluidFlowProperties<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        property_source: impl rt::Input<IfcPropertySourceEnum>,
        fluid: impl rt::Input<IfcMaterial<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (attr::IfcFluidFlowProperties::PropertySource, property_source.into_item()),
            (attr::IfcFluidFlowProperties::Fluid, fluid.into_item()),
        ])
    }

    /// `PropertySource : IfcPropertySourceEnum`
    #[inline]
    pub fn property_source(&self) -> Result<IfcPropertySourceEnum> {
        support::get(self, attr::IfcFluidFlowProperties::PropertySource)
    }

    /// `FlowConditionTimeSeries : OPTIONAL IfcTimeSeries`
    #[inline]
    pub fn flow_condition_time_series(&self) -> Result<Option<IfcTimeSeries<'m>>> {
        support::get(self, attr::IfcFluidFlowProperties::FlowConditionTimeSeries)
    }

    /// `VelocityTimeSeries : OPTIONAL IfcTimeSeries`
    #[inline]
    pub fn velocity_time_series(&self) -> Result<Option<IfcTimeSeries<'m>>> {
        support::get(self, attr::IfcFluidFlowProperties::VelocityTimeSeries)
    }

    /// `FlowrateTimeSeries : OPTIONAL IfcTimeSeries`
    #[inline]
    pub fn flowrate_time_series(&self) -> Result<Option<IfcTimeSeries<'m>>> {
        support::get(self, attr::IfcFluidFlowProperties::FlowrateTimeSeries)
    }

    /// `Fluid : IfcMaterial`
    #[inline]
    pub fn fluid(&self) -> Result<IfcMaterial<'m>> {
        support::get(self, attr::IfcFluidFlowProperties::Fluid)
    }

    /// `PressureTimeSeries : OPTIONAL IfcTimeSeries`
    #[inline]
    pub fn pressure_time_series(&self) -> Result<Option<IfcTimeSeries<'m>>> {
        support::get(self, attr::IfcFluidFlowProperties::PressureTimeSeries)
    }

    /// `UserDefinedPropertySource : OPTIONAL IfcLabel`
    #[inline]
    pub fn user_defined_property_source(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcFluidFlowProperties::UserDefinedPropertySource)
    }

    /// `TemperatureSingleValue : OPTIONAL IfcThermodynamicTemperatureMeasure`
    #[inline]
    pub fn temperature_single_value(
        &self,
    ) -> Result<Option<IfcThermodynamicTemperatureMeasure>> {
        support::get(self, attr::IfcFluidFlowProperties::TemperatureSingleValue)
    }

    /// `WetBulbTemperatureSingleValue : OPTIONAL IfcThermodynamicTemperatureMeasure`
    #[inline]
    pub fn wet_bulb_temperature_single_value(
        &self,
    ) -> Result<Option<IfcThermodynamicTemperatureMeasure>> {
        support::get(self, attr::IfcFluidFlowProperties::WetBulbTemperatureSingleValue)
    }

    /// `WetBulbTemperatureTimeSeries : OPTIONAL IfcTimeSeries`
    #[inline]
    pub fn wet_bulb_temperature_time_series(&self) -> Result<Option<IfcTimeSeries<'m>>> {
        support::get(self, attr::IfcFluidFlowProperties::WetBulbTemperatureTimeSeries)
    }

    /// `TemperatureTimeSeries : OPTIONAL IfcTimeSeries`
    #[inline]
    pub fn temperature_time_series(&self) -> Result<Option<IfcTimeSeries<'m>>> {
        support::get(self, attr::IfcFluidFlowProperties::TemperatureTimeSeries)
    }

    /// `FlowrateSingleValue : OPTIONAL IfcDerivedMeasureValue`
    #[inline]
    pub fn flowrate_single_value(&self) -> Result<Option<IfcDerivedMeasureValue<'m>>> {
        support::get(self, attr::IfcFluidFlowProperties::FlowrateSingleValue)
    }

    /// `FlowConditionSingleValue : OPTIONAL IfcPositiveRatioMeasure`
    #[inline]
    pub fn flow_condition_single_value(
        &self,
    ) -> Result<Option<IfcPositiveRatioMeasure>> {
        support::get(self, attr::IfcFluidFlowProperties::FlowConditionSingleValue)
    }

    /// `VelocitySingleValue : OPTIONAL IfcLinearVelocityMeasure`
    #[inline]
    pub fn velocity_single_value(&self) -> Result<Option<IfcLinearVelocityMeasure>> {
        support::get(self, attr::IfcFluidFlowProperties::VelocitySingleValue)
    }

    /// `PressureSingleValue : OPTIONAL IfcPressureMeasure`
    #[inline]
    pub fn pressure_single_value(&self) -> Result<Option<IfcPressureMeasure>> {
        support::get(self, attr::IfcFluidFlowProperties::PressureSingleValue)
    }
}

/// The entity `IfcFooting`.
///
/// Supertypes: [IfcBuildingElement], [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition],
/// [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
/// 8. [IfcElement::tag]
/// 9. [IfcFooting::predefined_type] (required)
///
/// Inverses of supertypes: [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcProduct], [IfcObject].
pub struct IfcFooting<'m>(IfcBuildingElement<'m>);
support::entity!(IfcFooting: IfcBuildingElement, [IfcElement, IfcProduct, IfcObject,
    IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcFooting<'m>; PREDEFINED_TYPE: IfcFootingTypeEnum = PredefinedType);

impl<'m> IfcFooting<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        predefined_type: impl rt::Input<IfcFootingTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (attr::IfcFooting::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// `PredefinedType : IfcFootingTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcFootingTypeEnum> {
        support::get(self, attr::IfcFooting::PredefinedType)
    }

    /// Checks `IfcFooting.WR1`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType.
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check(self, ifc_footing_wr1)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType.
pub(super) fn ifc_footing_wr1(this: &Maybe<IfcFooting>) -> Logical {
    this.predefined_type().differs(IfcFootingTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcFootingTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// The entity `IfcFuelProperties`.
///
/// Supertypes: [IfcMaterialProperties].
///
/// Attributes:
/// 1. [IfcMaterialProperties::material] (required)
/// 2. [IfcFuelProperties::combustion_temperature]
/// 3. [IfcFuelProperties::carbon_content]
/// 4. [IfcFuelProperties::lower_heating_value]
/// 5. [IfcFuelProperties::higher_heating_value]
///
/// Unique: `Material`.
pub struct IfcFuelProperties<'m>(IfcMaterialProperties<'m>);
support::entity!(IfcFuelProperties: IfcMaterialProperties, []);
support::attributes!(IfcFuelProperties<'m>;
    COMBUSTION_TEMPERATURE: IfcThermodynamicTemperatureMeasure = CombustionTemperature,
    CARBON_CONTENT: IfcPositiveRatioMeasure = CarbonContent,
    LOWER_HEATING_VALUE: IfcHeatingValueMeasure = LowerHeatingValue,
    HIGHER_HEATING_VALUE: IfcHeatingValueMeasure = HigherHeatingValue);

impl<'m> IfcFuelProperties<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(material: impl rt::Input<IfcMaterial<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcMaterialProperties::Material, material.into_item())])
    }

    /// `CombustionTemperature : OPTIONAL IfcThermodynamicTemperatureMeasure`
    #[inline]
    pub fn combustion_temperature(
        &self,
    ) -> Result<Option<IfcThermodynamicTemperatureMeasure>> {
        support::get(self, attr::IfcFuelProperties::CombustionTemperature)
    }

    /// `CarbonContent : OPTIONAL IfcPositiveRatioMeasure`
    #[inline]
    pub fn carbon_content(&self) -> Result<Option<IfcPositiveRatioMeasure>> {
        support::get(self, attr::IfcFuelProperties::CarbonContent)
    }

    /// `LowerHeatingValue : OPTIONAL IfcHeatingValueMeasure`
    #[inline]
    pub fn lower_heating_value(&self) -> Result<Option<IfcHeatingValueMeasure>> {
        support::get(self, attr::IfcFuelProperties::LowerHeatingValue)
    }

    /// `HigherHeatingValue : OPTIONAL IfcHeatingValueMeasure`
    #[inline]
    pub fn higher_heating_value(&self) -> Result<Option<IfcHeatingValueMeasure>> {
        support::get(self, attr::IfcFuelProperties::HigherHeatingValue)
    }
}

/// The entity `IfcFurnishingElement`.
///
/// Supertypes: [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
/// 8. [IfcElement::tag]
///
/// Inverses of supertypes: [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcProduct], [IfcObject].
pub struct IfcFurnishingElement<'m>(IfcElement<'m>);
support::entity!(IfcFurnishingElement: IfcElement, [IfcProduct, IfcObject, IfcObjectDefinition,
    IfcRoot]);

impl<'m> IfcFurnishingElement<'m> {
    /// A draft with the required attributes.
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

/// The entity `IfcFurnishingElementType`.
///
/// Supertypes: [IfcElementType], [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcFurnitureType], [IfcSystemFurnitureElementType].
///
/// Attributes:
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
/// Inverses of supertypes: [IfcTypeObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcFurnishingElementType<'m>(IfcElementType<'m>);
support::entity!(IfcFurnishingElementType: IfcElementType, [IfcTypeProduct, IfcTypeObject,
    IfcObjectDefinition, IfcRoot]);

impl<'m> IfcFurnishingElementType<'m> {
    /// A draft with the required attributes.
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

/// The entity `IfcFurnitureStandard`.
///
/// Supertypes: [IfcControl], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
///
/// Inverses of supertypes: [IfcControl], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcObject].
pub struct IfcFurnitureStandard<'m>(IfcControl<'m>);
support::entity!(IfcFurnitureStandard: IfcControl, [IfcObject, IfcObjectDefinition, IfcRoot]);

impl<'m> IfcFurnitureStandard<'m> {
    /// A draft with the required attributes.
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

/// The entity `IfcFurnitureType`.
///
/// Supertypes: [IfcFurnishingElementType], [IfcElementType], [IfcTypeProduct], [IfcTypeObject],
/// [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcTypeObject::applicable_occurrence]
/// 6. [IfcTypeObject::has_property_sets]
/// 7. [IfcTypeProduct::representation_maps]
/// 8. [IfcTypeProduct::tag]
/// 9. [IfcElementType::element_type]
/// 10. [IfcFurnitureType::assembly_place] (required)
///
/// Inverses of supertypes: [IfcTypeObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcFurnitureType<'m>(IfcFurnishingElementType<'m>);
support::entity!(IfcFurnitureType: IfcFurnishingElementType, [IfcElementType, IfcTypeProduct,
    IfcTypeObject, IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcFurnitureType<'m>; ASSEMBLY_PLACE: IfcAssemblyPlaceEnum = AssemblyPlace);

impl<'m> IfcFurnitureType<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        assembly_place: impl rt::Input<IfcAssemblyPlaceEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (attr::IfcFurnitureType::AssemblyPlace, assembly_place.into_item()),
        ])
    }

    /// `AssemblyPlace : IfcAssemblyPlaceEnum`
    #[inline]
    pub fn assembly_place(&self) -> Result<IfcAssemblyPlaceEnum> {
        support::get(self, attr::IfcFurnitureType::AssemblyPlace)
    }
}

/// The entity `IfcGasTerminalType`.
///
/// Supertypes: [IfcFlowTerminalType], [IfcDistributionFlowElementType], [IfcDistributionElementType],
/// [IfcElementType], [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcTypeObject::applicable_occurrence]
/// 6. [IfcTypeObject::has_property_sets]
/// 7. [IfcTypeProduct::representation_maps]
/// 8. [IfcTypeProduct::tag]
/// 9. [IfcElementType::element_type]
/// 10. [IfcGasTerminalType::predefined_type] (required)
///
/// Inverses of supertypes: [IfcTypeObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcGasTerminalType<'m>(IfcFlowTerminalType<'m>);
support::entity!(IfcGasTerminalType: IfcFlowTerminalType, [IfcDistributionFlowElementType,
    IfcDistributionElementType, IfcElementType, IfcTypeProduct, IfcTypeObject, IfcObjectDefinition,
    IfcRoot]);
support::attributes!(IfcGasTerminalType<'m>;
    PREDEFINED_TYPE: IfcGasTerminalTypeEnum = PredefinedType);

impl<'m> IfcGasTerminalType<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        predefined_type: impl rt::Input<IfcGasTerminalTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (attr::IfcGasTerminalType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// `PredefinedType : IfcGasTerminalTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcGasTerminalTypeEnum> {
        support::get(self, attr::IfcGasTerminalType::PredefinedType)
    }

    /// Checks `IfcGasTerminalType.WR1`.
    ///
    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check(self, ifc_gas_terminal_type_wr1)
    }
}

/// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
pub(super) fn ifc_gas_terminal_type_wr1(this: &Maybe<IfcGasTerminalType>) -> Logical {
    this.predefined_type().differs(IfcGasTerminalTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcGasTerminalTypeEnum::Userdefined)
            & this.element_type().exists())
}

/// The entity `IfcGeneralMaterialProperties`.
///
/// Supertypes: [IfcMaterialProperties].
///
/// Attributes:
/// 1. [IfcMaterialProperties::material] (required)
/// 2. [IfcGeneralMaterialProperties::molecular_weight]
/// 3. [IfcGeneralMaterialProperties::porosity]
/// 4. [IfcGeneralMaterialProperties::mass_density]
///
/// Unique: `Material`.
pub struct IfcGeneralMaterialProperties<'m>(IfcMaterialProperties<'m>);
support::entity!(IfcGeneralMaterialProperties: IfcMaterialProperties, []);
support::attributes!(IfcGeneralMaterialProperties<'m>;
    MOLECULAR_WEIGHT: IfcMolecularWeightMeasure = MolecularWeight,
    POROSITY: IfcNormalisedRatioMeasure = Porosity,
    MASS_DENSITY: IfcMassDensityMeasure = MassDensity);

impl<'m> IfcGeneralMaterialProperties<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(material: impl rt::Input<IfcMaterial<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcMaterialProperties::Material, material.into_item())])
    }

    /// `MolecularWeight : OPTIONAL IfcMolecularWeightMeasure`
    #[inline]
    pub fn molecular_weight(&self) -> Result<Option<IfcMolecularWeightMeasure>> {
        support::get(self, attr::IfcGeneralMaterialProperties::MolecularWeight)
    }

    /// `Porosity : OPTIONAL IfcNormalisedRatioMeasure`
    #[inline]
    pub fn porosity(&self) -> Result<Option<IfcNormalisedRatioMeasure>> {
        support::get(self, attr::IfcGeneralMaterialProperties::Porosity)
    }

    /// `MassDensity : OPTIONAL IfcMassDensityMeasure`
    #[inline]
    pub fn mass_density(&self) -> Result<Option<IfcMassDensityMeasure>> {
        support::get(self, attr::IfcGeneralMaterialProperties::MassDensity)
    }
}

/// The entity `IfcGeneralProfileProperties`.
///
/// Supertypes: [IfcProfileProperties].
///
/// Subtypes: [IfcStructuralProfileProperties].
///
/// Attributes:
/// 1. [IfcProfileProperties::profile_name]
/// 2. [IfcProfileProperties::profile_definition]
/// 3. [IfcGeneralProfileProperties::physical_weight]
/// 4. [IfcGeneralProfileProperties::perimeter]
/// 5. [IfcGeneralProfileProperties::minimum_plate_thickness]
/// 6. [IfcGeneralProfileProperties::maximum_plate_thickness]
/// 7. [IfcGeneralProfileProperties::cross_section_area]
pub struct IfcGeneralProfileProperties<'m>(IfcProfileProperties<'m>);
support::entity!(IfcGeneralProfileProperties: IfcProfileProperties, []);
support::attributes!(IfcGeneralProfileProperties<'m>;
    PHYSICAL_WEIGHT: IfcMassPerLengthMeasure = PhysicalWeight,
    PERIMETER: IfcPositiveLengthMeasure = Perimeter,
    MINIMUM_PLATE_THICKNESS: IfcPositiveLengthMeasure = MinimumPlateThickness,
    MAXIMUM_PLATE_THICKNESS: IfcPositiveLengthMeasure = MaximumPlateThickness,
    CROSS_SECTION_AREA: IfcAreaMeasure = CrossSectionArea);

impl IfcGeneralProfileProperties<'_> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new() -> rt::Draft<Self> {
        support::draft([])
    }

    /// `PhysicalWeight : OPTIONAL IfcMassPerLengthMeasure`
    #[inline]
    pub fn physical_weight(&self) -> Result<Option<IfcMassPerLengthMeasure>> {
        support::get(self, attr::IfcGeneralProfileProperties::PhysicalWeight)
    }

    /// `Perimeter : OPTIONAL IfcPositiveLengthMeasure`
    #[inline]
    pub fn perimeter(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcGeneralProfileProperties::Perimeter)
    }

    /// `MinimumPlateThickness : OPTIONAL IfcPositiveLengthMeasure`
    #[inline]
    pub fn minimum_plate_thickness(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcGeneralProfileProperties::MinimumPlateThickness)
    }

    /// `MaximumPlateThickness : OPTIONAL IfcPositiveLengthMeasure`
    #[inline]
    pub fn maximum_plate_thickness(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcGeneralProfileProperties::MaximumPlateThickness)
    }

    /// `CrossSectionArea : OPTIONAL IfcAreaMeasure`
    #[inline]
    pub fn cross_section_area(&self) -> Result<Option<IfcAreaMeasure>> {
        support::get(self, attr::IfcGeneralProfileProperties::CrossSectionArea)
    }

    /// Checks `IfcGeneralProfileProperties.WR1`.
    ///
    /// The area of the cross section must be greater than zero.
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check(self, ifc_general_profile_properties_wr1)
    }
}

/// The area of the cross section must be greater than zero.
pub(super) fn ifc_general_profile_properties_wr1(
    this: &Maybe<IfcGeneralProfileProperties>,
) -> Logical {
    !this.cross_section_area().exists() | this.cross_section_area().greater(0.0)
}

/// The entity `IfcGeometricCurveSet`.
///
/// Supertypes: [IfcGeometricSet], [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Attributes:
/// 1. [IfcGeometricSet::elements] (required)
///
/// Derived: [IfcGeometricSet::dim].
///
/// Inverses of supertypes: [IfcRepresentationItem].
///
/// Rules of supertypes: [IfcGeometricSet].
pub struct IfcGeometricCurveSet<'m>(IfcGeometricSet<'m>);
support::entity!(IfcGeometricCurveSet: IfcGeometricSet, [IfcGeometricRepresentationItem,
    IfcRepresentationItem]);

impl<'m> IfcGeometricCurveSet<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        elements: impl rt::Input<rt::List<'m, IfcGeometricSetSelect<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([(attr::IfcGeometricSet::Elements, elements.into_item())])
    }

    /// Checks `IfcGeometricCurveSet.WR1`.
    ///
    /// A set of curves cannot hold a surface.
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check(self, ifc_geometric_curve_set_wr1)
    }
}

/// A set of curves cannot hold a surface.
pub(super) fn ifc_geometric_curve_set_wr1(
    this: &Maybe<IfcGeometricCurveSet>,
) -> Logical {
    this.elements().none(|temp| temp.is(entity::IfcSurface))
}

/// The entity `IfcGeometricRepresentationContext`.
///
/// Supertypes: [IfcRepresentationContext].
///
/// Subtypes: [IfcGeometricRepresentationSubContext].
///
/// Attributes:
/// 1. [IfcRepresentationContext::context_identifier]
/// 2. [IfcRepresentationContext::context_type]
/// 3. [IfcGeometricRepresentationContext::coordinate_space_dimension] (required)
/// 4. [IfcGeometricRepresentationContext::precision]
/// 5. [IfcGeometricRepresentationContext::world_coordinate_system] (required)
/// 6. [IfcGeometricRepresentationContext::true_north]
///
/// Inverses: [IfcGeometricRepresentationContext::has_sub_contexts].
///
/// Inverses of supertypes: [IfcRepresentationContext].
pub struct IfcGeometricRepresentationContext<'m>(IfcRepresentationContext<'m>);
support::entity!(IfcGeometricRepresentationContext: IfcRepresentationContext, []);
support::attributes!(IfcGeometricRepresentationContext<'m>;
    COORDINATE_SPACE_DIMENSION: IfcDimensionCount = CoordinateSpaceDimension,
    PRECISION: f64 = Precision,
    WORLD_COORDINATE_SYSTEM: IfcAxis2Placement<'m> = WorldCoordinateSystem,
    TRUE_NORTH: IfcDirection<'m> = TrueNorth);

impl<'m> IfcGeometricRepresentationContext<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        coordinate_space_dimension: impl rt::Input<IfcDimensionCount>,
        world_coordinate_system: impl rt::Input<IfcAxis2Placement<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (
                attr::IfcGeometricRepresentationContext::CoordinateSpaceDimension,
                coordinate_space_dimension.into_item(),
            ),
            (
                attr::IfcGeometricRepresentationContext::WorldCoordinateSystem,
                world_coordinate_system.into_item(),
            ),
        ])
    }

    /// `CoordinateSpaceDimension : IfcDimensionCount`
    #[inline]
    pub fn coordinate_space_dimension(&self) -> Result<IfcDimensionCount> {
        support::get(
            self,
            attr::IfcGeometricRepresentationContext::CoordinateSpaceDimension,
        )
    }

    /// `Precision : OPTIONAL REAL`
    #[inline]
    pub fn precision(&self) -> Result<Option<f64>> {
        support::get(self, attr::IfcGeometricRepresentationContext::Precision)
    }

    /// `WorldCoordinateSystem : IfcAxis2Placement`
    #[inline]
    pub fn world_coordinate_system(&self) -> Result<IfcAxis2Placement<'m>> {
        support::get(
            self,
            attr::IfcGeometricRepresentationContext::WorldCoordinateSystem,
        )
    }

    /// `TrueNorth : OPTIONAL IfcDirection`
    #[inline]
    pub fn true_north(&self) -> Result<Option<IfcDirection<'m>>> {
        support::get(self, attr::IfcGeometricRepresentationContext::TrueNorth)
    }

    /// Inverse: `HasSubContexts : SET [0:?] OF IfcGeometricRepresentationSubContext FOR ParentContext`
    #[inline]
    pub fn has_sub_contexts(
        &self,
    ) -> rt::Inverse<'m, IfcGeometricRepresentationSubContext<'m>> {
        support::inverse(self, attr::IfcGeometricRepresentationContext::HasSubContexts)
    }
}

/// The abstract entity `IfcGeometricRepresentationItem`.
///
/// Supertypes: [IfcRepresentationItem].
///
/// Subtypes: [IfcAnnotationFillArea], [IfcAnnotationSurface], [IfcBooleanResult], [IfcBoundingBox],
/// [IfcCartesianTransformationOperator], [IfcCompositeCurveSegment], [IfcCsgPrimitive3D], [IfcCurve],
/// [IfcDefinedSymbol], [IfcDirection], [IfcDraughtingCallout], [IfcFaceBasedSurfaceModel],
/// [IfcFillAreaStyleHatching], [IfcFillAreaStyleTileSymbolWithStyle], [IfcFillAreaStyleTiles],
/// [IfcGeometricSet], [IfcHalfSpaceSolid], [IfcLightSource], [IfcOneDirectionRepeatFactor],
/// [IfcPlacement], [IfcPlanarExtent], [IfcPoint], [IfcSectionedSpine], [IfcShellBasedSurfaceModel],
/// [IfcSolidModel], [IfcSurface], [IfcTextLiteral], [IfcVector].
///
/// Inverses of supertypes: [IfcRepresentationItem].
pub struct IfcGeometricRepresentationItem<'m>(IfcRepresentationItem<'m>);
support::entity!(IfcGeometricRepresentationItem: IfcRepresentationItem, []);

/// The entity `IfcGeometricRepresentationSubContext`.
///
/// Supertypes: [IfcGeometricRepresentationContext], [IfcRepresentationContext].
///
/// Attributes:
/// 1. [IfcRepresentationContext::context_identifier]
/// 2. [IfcRepresentationContext::context_type]
/// 3. [IfcGeometricRepresentationSubContext::coordinate_space_dimension] (derived)
/// 4. [IfcGeometricRepresentationSubContext::precision] (derived)
/// 5. [IfcGeometricRepresentationSubContext::world_coordinate_system] (derived)
/// 6. [IfcGeometricRepresentationSubContext::true_north] (derived)
/// 7. [IfcGeometricRepresentationSubContext::parent_context] (required)
/// 8. [IfcGeometricRepresentationSubContext::target_scale]
/// 9. [IfcGeometricRepresentationSubContext::target_view] (required)
/// 10. [IfcGeometricRepresentationSubContext::user_defined_target_view]
///
/// Inverses of supertypes: [IfcGeometricRepresentationContext], [IfcRepresentationContext].
pub struct IfcGeometricRepresentationSubContext<'m>(
    IfcGeometricRepresentationContext<'m>,
);
support::entity!(IfcGeometricRepresentationSubContext: IfcGeometricRepresentationContext,
    [IfcRepresentationContext]);
support::attributes!(IfcGeometricRepresentationSubContext<'m>;
    PARENT_CONTEXT: IfcGeometricRepresentationContext<'m> = ParentContext,
    TARGET_SCALE: IfcPositiveRatioMeasure = TargetScale,
    TARGET_VIEW: IfcGeometricProjectionEnum = TargetView,
    USER_DEFINED_TARGET_VIEW: IfcLabel<'m> = UserDefinedTargetView);

impl<'m> IfcGeometricRepresentationSubContext<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        parent_context: impl rt::Input<IfcGeometricRepresentationContext<'m>>,
        target_view: impl rt::Input<IfcGeometricProjectionEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (
                attr::IfcGeometricRepresentationSubContext::ParentContext,
                parent_context.into_item(),
            ),
            (
                attr::IfcGeometricRepresentationSubContext::TargetView,
                target_view.into_item(),
            ),
        ])
    }

    /// `ParentContext : IfcGeometricRepresentationContext`
    #[inline]
    pub fn parent_context(&self) -> Result<IfcGeometricRepresentationContext<'m>> {
        support::get(self, attr::IfcGeometricRepresentationSubContext::ParentContext)
    }

    /// `TargetScale : OPTIONAL IfcPositiveRatioMeasure`
    #[inline]
    pub fn target_scale(&self) -> Result<Option<IfcPositiveRatioMeasure>> {
        support::get(self, attr::IfcGeometricRepresentationSubContext::TargetScale)
    }

    /// `TargetView : IfcGeometricProjectionEnum`
    #[inline]
    pub fn target_view(&self) -> Result<IfcGeometricProjectionEnum> {
        support::get(self, attr::IfcGeometricRepresentationSubContext::TargetView)
    }

    /// `UserDefinedTargetView : OPTIONAL IfcLabel`
    #[inline]
    pub fn user_defined_target_view(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(
            self,
            attr::IfcGeometricRepresentationSubContext::UserDefinedTargetView,
        )
    }

    /// Derived: `WorldCoordinateSystem : IfcAxis2Placement`
    #[inline]
    pub fn world_coordinate_system(&self) -> Result<Option<IfcAxis2Placement<'m>>> {
        support::get(
            self,
            attr::IfcGeometricRepresentationSubContext::WorldCoordinateSystem,
        )
    }

    /// Derived: `CoordinateSpaceDimension : IfcDimensionCount`
    #[inline]
    pub fn coordinate_space_dimension(&self) -> Result<Option<IfcDimensionCount>> {
        support::get(
            self,
            attr::IfcGeometricRepresentationSubContext::CoordinateSpaceDimension,
        )
    }

    /// Derived: `TrueNorth : IfcDirection`
    #[inline]
    pub fn true_north(&self) -> Result<Option<IfcDirection<'m>>> {
        support::get(self, attr::IfcGeometricRepresentationSubContext::TrueNorth)
    }

    /// Derived: `Precision : REAL`
    #[inline]
    pub fn precision(&self) -> Result<Option<f64>> {
        support::get(self, attr::IfcGeometricRepresentationSubContext::Precision)
    }

    /// Checks `IfcGeometricRepresentationSubContext.WR31`.
    ///
    /// The parent of a subcontext cannot be another subcontext.
    #[inline]
    pub fn check_wr31(&self) -> rt::Outcome {
        support::check(self, ifc_geometric_representation_sub_context_wr31)
    }

    /// Checks `IfcGeometricRepresentationSubContext.WR32`.
    ///
    /// A TargetView of USERDEFINED needs a UserDefinedTargetView.
    #[inline]
    pub fn check_wr32(&self) -> rt::Outcome {
        support::check(self, ifc_geometric_representation_sub_context_wr32)
    }
}

/// Derives `WorldCoordinateSystem`.
pub(super) fn ifc_geometric_representation_sub_context_world_coordinate_system<'m>(
    this: &Maybe<'m, IfcGeometricRepresentationSubContext<'m>>,
) -> Maybe<'m, IfcAxis2Placement<'m>> {
    this.parent_context().world_coordinate_system()
}

/// Derives `CoordinateSpaceDimension`.
pub(super) fn ifc_geometric_representation_sub_context_coordinate_space_dimension<'m>(
    this: &Maybe<'m, IfcGeometricRepresentationSubContext<'m>>,
) -> Maybe<'m, i64> {
    this.parent_context().coordinate_space_dimension()
}

/// Derives `TrueNorth`.
pub(super) fn ifc_geometric_representation_sub_context_true_north<'m>(
    this: &Maybe<'m, IfcGeometricRepresentationSubContext<'m>>,
) -> Maybe<'m, IfcDirection<'m>> {
    this.parent_context().true_north().nvl(|| this.world_coordinate_system().p().at(2))
}

/// Derives `Precision`.
pub(super) fn ifc_geometric_representation_sub_context_precision<'m>(
    this: &Maybe<'m, IfcGeometricRepresentationSubContext<'m>>,
) -> Maybe<'m, f64> {
    this.parent_context().precision().nvl(|| Maybe::from(1e-5))
}

/// The parent of a subcontext cannot be another subcontext.
pub(super) fn ifc_geometric_representation_sub_context_wr31(
    this: &Maybe<IfcGeometricRepresentationSubContext>,
) -> Logical {
    Logical::from(
        !this.parent_context().is(entity::IfcGeometricRepresentationSubContext),
    )
}

/// A TargetView of USERDEFINED needs a UserDefinedTargetView.
pub(super) fn ifc_geometric_representation_sub_context_wr32(
    this: &Maybe<IfcGeometricRepresentationSubContext>,
) -> Logical {
    this.target_view().differs(IfcGeometricProjectionEnum::Userdefined)
        | (this.target_view().equals(IfcGeometricProjectionEnum::Userdefined)
            & this.user_defined_target_view().exists())
}

/// The entity `IfcGeometricSet`.
///
/// Supertypes: [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Subtypes: [IfcGeometricCurveSet].
///
/// Attributes:
/// 1. [IfcGeometricSet::elements] (required)
///
/// Derived: [IfcGeometricSet::dim].
///
/// Inverses of supertypes: [IfcRepresentationItem].
pub struct IfcGeometricSet<'m>(IfcGeometricRepresentationItem<'m>);
support::entity!(IfcGeometricSet: IfcGeometricRepresentationItem, [IfcRepresentationItem]);
support::attributes!(IfcGeometricSet<'m>;
    ELEMENTS: rt::List<'m, IfcGeometricSetSelect<'m>> = Elements);

impl<'m> IfcGeometricSet<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        elements: impl rt::Input<rt::List<'m, IfcGeometricSetSelect<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([(attr::IfcGeometricSet::Elements, elements.into_item())])
    }

    /// `Elements : SET [1:?] OF IfcGeometricSetSelect`
    #[inline]
    pub fn elements(&self) -> Result<rt::List<'m, IfcGeometricSetSelect<'m>>> {
        support::get(self, attr::IfcGeometricSet::Elements)
    }

    /// Derived: `Dim : IfcDimensionCount`
    #[inline]
    pub fn dim(&self) -> Result<Option<IfcDimensionCount>> {
        support::get(self, attr::IfcGeometricSet::Dim)
    }

    /// Checks `IfcGeometricSet.WR21`.
    ///
    /// All its elements must have the same number of dimensions.
    #[inline]
    pub fn check_wr21(&self) -> rt::Outcome {
        support::check(self, ifc_geometric_set_wr21)
    }
}

/// Derives `Dim`.
pub(super) fn ifc_geometric_set_dim<'m>(
    this: &Maybe<'m, IfcGeometricSet<'m>>,
) -> Maybe<'m, i64> {
    this.elements().at(1).dim()
}

/// All its elements must have the same number of dimensions.
pub(super) fn ifc_geometric_set_wr21(this: &Maybe<IfcGeometricSet>) -> Logical {
    let dim = eval::once();
    this.elements()
        .none(|temp| temp.dim().differs(dim.get_or_init(|| this.elements().at(1).dim())))
}

/// The entity `IfcGrid`.
///
/// Supertypes: [IfcProduct], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
/// 8. [IfcGrid::u_axes] (required)
/// 9. [IfcGrid::v_axes] (required)
/// 10. [IfcGrid::w_axes]
///
/// Inverses: [IfcGrid::contained_in_structure].
///
/// Inverses of supertypes: [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcProduct], [IfcObject].
pub struct IfcGrid<'m>(IfcProduct<'m>);
support::entity!(IfcGrid: IfcProduct, [IfcObject, IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcGrid<'m>; U_AXES: rt::List<'m, IfcGridAxis<'m>> = UAxes,
    V_AXES: rt::List<'m, IfcGridAxis<'m>> = VAxes, W_AXES: rt::List<'m, IfcGridAxis<'m>> = WAxes);

impl<'m> IfcGrid<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        u_axes: impl rt::Input<rt::List<'m, IfcGridAxis<'m>>>,
        v_axes: impl rt::Input<rt::List<'m, IfcGridAxis<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (attr::IfcGrid::UAxes, u_axes.into_item()),
            (attr::IfcGrid::VAxes, v_axes.into_item()),
        ])
    }

    /// `UAxes : LIST [1:?] OF UNIQUE IfcGridAxis`
    #[inline]
    pub fn u_axes(&self) -> Result<rt::List<'m, IfcGridAxis<'m>>> {
        support::get(self, attr::IfcGrid::UAxes)
    }

    /// `VAxes : LIST [1:?] OF UNIQUE IfcGridAxis`
    #[inline]
    pub fn v_axes(&self) -> Result<rt::List<'m, IfcGridAxis<'m>>> {
        support::get(self, attr::IfcGrid::VAxes)
    }

    /// `WAxes : OPTIONAL LIST [1:?] OF UNIQUE IfcGridAxis`
    #[inline]
    pub fn w_axes(&self) -> Result<Option<rt::List<'m, IfcGridAxis<'m>>>> {
        support::get(self, attr::IfcGrid::WAxes)
    }

    /// Inverse: `ContainedInStructure : SET [0:1] OF IfcRelContainedInSpatialStructure FOR RelatedElements`
    #[inline]
    pub fn contained_in_structure(
        &self,
    ) -> rt::Inverse<'m, IfcRelContainedInSpatialStructure<'m>> {
        support::inverse(self, attr::IfcGrid::ContainedInStructure)
    }

    /// Checks `IfcGrid.WR41`.
    ///
    /// It must have an ObjectPlacement.
    #[inline]
    pub fn check_wr41(&self) -> rt::Outcome {
        support::check(self, ifc_grid_wr41)
    }
}

/// It must have an ObjectPlacement.
pub(super) fn ifc_grid_wr41(this: &Maybe<IfcGrid>) -> Logical {
    Logical::from(this.object_placement().exists())
}

/// The entity `IfcGridAxis`.
///
/// Attributes:
/// 1. [IfcGridAxis::axis_tag]
/// 2. [IfcGridAxis::axis_curve] (required)
/// 3. [IfcGridAxis::same_sense] (required)
///
/// Inverses: [IfcGridAxis::part_of_w], [IfcGridAxis::part_of_v], [IfcGridAxis::part_of_u],
/// [IfcGridAxis::has_intersections].
pub struct IfcGridAxis<'m>(rt::Instance<'m>);
support::entity!(IfcGridAxis, []);
support::attributes!(IfcGridAxis<'m>; AXIS_TAG: IfcLabel<'m> = AxisTag,
    AXIS_CURVE: IfcCurve<'m> = AxisCurve, SAME_SENSE: IfcBoolean = SameSense);

impl<'m> IfcGridAxis<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        axis_curve: impl rt::Input<IfcCurve<'m>>,
        same_sense: impl rt::Input<IfcBoolean>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcGridAxis::AxisCurve, axis_curve.into_item()),
            (attr::IfcGridAxis::SameSense, same_sense.into_item()),
        ])
    }

    /// `AxisTag : OPTIONAL IfcLabel`
    #[inline]
    pub fn axis_tag(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcGridAxis::AxisTag)
    }

    /// `AxisCurve : IfcCurve`
    #[inline]
    pub fn axis_curve(&self) -> Result<IfcCurve<'m>> {
        support::get(self, attr::IfcGridAxis::AxisCurve)
    }

    /// `SameSense : IfcBoolean`
    #[inline]
    pub fn same_sense(&self) -> Result<IfcBoolean> {
        support::get(self, attr::IfcGridAxis::SameSense)
    }

    /// Inverse: `PartOfW : SET [0:1] OF IfcGrid FOR WAxes`
    #[inline]
    pub fn part_of_w(&self) -> rt::Inverse<'m, IfcGrid<'m>> {
        support::inverse(self, attr::IfcGridAxis::PartOfW)
    }

    /// Inverse: `PartOfV : SET [0:1] OF IfcGrid FOR VAxes`
    #[inline]
    pub fn part_of_v(&self) -> rt::Inverse<'m, IfcGrid<'m>> {
        support::inverse(self, attr::IfcGridAxis::PartOfV)
    }

    /// Inverse: `PartOfU : SET [0:1] OF IfcGrid FOR UAxes`
    #[inline]
    pub fn part_of_u(&self) -> rt::Inverse<'m, IfcGrid<'m>> {
        support::inverse(self, attr::IfcGridAxis::PartOfU)
    }

    /// Inverse: `HasIntersections : SET [0:?] OF IfcVirtualGridIntersection FOR IntersectingAxes`
    #[inline]
    pub fn has_intersections(&self) -> rt::Inverse<'m, IfcVirtualGridIntersection<'m>> {
        support::inverse(self, attr::IfcGridAxis::HasIntersections)
    }

    /// Checks `IfcGridAxis.WR1`.
    ///
    /// The curve must be two-dimensional.
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check(self, ifc_grid_axis_wr1)
    }

    /// Checks `IfcGridAxis.WR2`.
    ///
    /// An axis must be among a grid's U, V or W axes, and only one of these.
    #[inline]
    pub fn check_wr2(&self) -> rt::Outcome {
        support::check(self, ifc_grid_axis_wr2)
    }
}

/// The curve must be two-dimensional.
pub(super) fn ifc_grid_axis_wr1(this: &Maybe<IfcGridAxis>) -> Logical {
    this.axis_curve().dim().equals(2)
}

/// An axis must be among a grid's U, V or W axes, and only one of these.
pub(super) fn ifc_grid_axis_wr2(this: &Maybe<IfcGridAxis>) -> Logical {
    this.part_of_u().sizeof().equals(1) ^ this.part_of_v().sizeof().equals(1)
        ^ this.part_of_w().sizeof().equals(1)
}

/// The entity `IfcGridPlacement`.
///
/// Supertypes: [IfcObjectPlacement].
///
/// Attributes:
/// 1. [IfcGridPlacement::placement_location] (required)
/// 2. [IfcGridPlacement::placement_ref_direction]
///
/// Inverses of supertypes: [IfcObjectPlacement].
pub struct IfcGridPlacement<'m>(IfcObjectPlacement<'m>);
support::entity!(IfcGridPlacement: IfcObjectPlacement, []);
support::attributes!(IfcGridPlacement<'m>;
    PLACEMENT_LOCATION: IfcVirtualGridIntersection<'m> = PlacementLocation,
    PLACEMENT_REF_DIRECTION: IfcVirtualGridIntersection<'m> = PlacementRefDirection);

impl<'m> IfcGridPlacement<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        placement_location: impl rt::Input<IfcVirtualGridIntersection<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcGridPlacement::PlacementLocation, placement_location.into_item()),
        ])
    }

    /// `PlacementLocation : IfcVirtualGridIntersection`
    #[inline]
    pub fn placement_location(&self) -> Result<IfcVirtualGridIntersection<'m>> {
        support::get(self, attr::IfcGridPlacement::PlacementLocation)
    }

    /// `PlacementRefDirection : OPTIONAL IfcVirtualGridIntersection`
    #[inline]
    pub fn placement_ref_direction(
        &self,
    ) -> Result<Option<IfcVirtualGridIntersection<'m>>> {
        support::get(self, attr::IfcGridPlacement::PlacementRefDirection)
    }
}

/// The entity `IfcGroup`.
///
/// Supertypes: [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcAsset], [IfcCondition], [IfcInventory], [IfcStructuralLoadGroup],
/// [IfcStructuralResultGroup], [IfcSystem], [IfcZone].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
///
/// Inverses: [IfcGroup::is_grouped_by].
///
/// Inverses of supertypes: [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcObject].
pub struct IfcGroup<'m>(IfcObject<'m>);
support::entity!(IfcGroup: IfcObject, [IfcObjectDefinition, IfcRoot]);

impl<'m> IfcGroup<'m> {
    /// A draft with the required attributes.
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

    /// Inverse: `IsGroupedBy : IfcRelAssignsToGroup FOR RelatingGroup`
    #[inline]
    pub fn is_grouped_by(&self) -> Result<IfcRelAssignsToGroup<'m>> {
        support::single_inverse(self, attr::IfcGroup::IsGroupedBy)
    }
}

/// The entity `IfcHalfSpaceSolid`.
///
/// Supertypes: [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Subtypes: [IfcBoxedHalfSpace], [IfcPolygonalBoundedHalfSpace].
///
/// Attributes:
/// 1. [IfcHalfSpaceSolid::base_surface] (required)
/// 2. [IfcHalfSpaceSolid::agreement_flag] (required)
///
/// Derived: [IfcHalfSpaceSolid::dim].
///
/// Inverses of supertypes: [IfcRepresentationItem].
pub struct IfcHalfSpaceSolid<'m>(IfcGeometricRepresentationItem<'m>);
support::entity!(IfcHalfSpaceSolid: IfcGeometricRepresentationItem, [IfcRepresentationItem,
    IfcBooleanOperand]);
support::attributes!(IfcHalfSpaceSolid<'m>; BASE_SURFACE: IfcSurface<'m> = BaseSurface,
    AGREEMENT_FLAG: bool = AgreementFlag);

impl<'m> IfcHalfSpaceSolid<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        base_surface: impl rt::Input<IfcSurface<'m>>,
        agreement_flag: impl rt::Input<bool>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcHalfSpaceSolid::BaseSurface, base_surface.into_item()),
            (attr::IfcHalfSpaceSolid::AgreementFlag, agreement_flag.into_item()),
        ])
    }

    /// `BaseSurface : IfcSurface`
    #[inline]
    pub fn base_surface(&self) -> Result<IfcSurface<'m>> {
        support::get(self, attr::IfcHalfSpaceSolid::BaseSurface)
    }

    /// `AgreementFlag : BOOLEAN`
    #[inline]
    pub fn agreement_flag(&self) -> Result<bool> {
        support::get(self, attr::IfcHalfSpaceSolid::AgreementFlag)
    }

    /// Derived: `Dim : IfcDimensionCount`
    #[inline]
    pub fn dim(&self) -> Result<Option<IfcDimensionCount>> {
        support::get(self, attr::IfcHalfSpaceSolid::Dim)
    }
}

/// Derives `Dim`.
pub(super) fn ifc_half_space_solid_dim<'m>(
    _: &Maybe<'m, IfcHalfSpaceSolid<'m>>,
) -> Maybe<'m, i64> {
    Maybe::from(3).named(ty::IfcDimensionCount)
}

/// The entity `IfcHeatExchangerType`.
///
/// Supertypes: [IfcEnergyConversionDeviceType], [IfcDistributionFlowElementType],
/// [IfcDistributionElementType], [IfcElementType], [IfcTypeProduct], [IfcTypeObject],
/// [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcTypeObject::applicable_occurrence]
/// 6. [IfcTypeObject::has_property_sets]
/// 7. [IfcTypeProduct::representation_maps]
/// 8. [IfcTypeProduct::tag]
/// 9. [IfcElementType::element_type]
/// 10. [IfcHeatExchangerType::predefined_type] (required)
///
/// Inverses of supertypes: [IfcTypeObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcHeatExchangerType<'m>(IfcEnergyConversionDeviceType<'m>);
support::entity!(IfcHeatExchangerType: IfcEnergyConversionDeviceType,
    [IfcDistributionFlowElementType, IfcDistributionElementType, IfcElementType, IfcTypeProduct,
    IfcTypeObject, IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcHeatExchangerType<'m>;
    PREDEFINED_TYPE: IfcHeatExchangerTypeEnum = PredefinedType);

impl<'m> IfcHeatExchangerType<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        predefined_type: impl rt::Input<IfcHeatExchangerTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (attr::IfcHeatExchangerType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// `PredefinedType : IfcHeatExchangerTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcHeatExchangerTypeEnum> {
        support::get(self, attr::IfcHeatExchangerType::PredefinedType)
    }

    /// Checks `IfcHeatExchangerType.WR1`.
    ///
    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check(self, ifc_heat_exchanger_type_wr1)
    }
}

/// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
pub(super) fn ifc_heat_exchanger_type_wr1(
    this: &Maybe<IfcHeatExchangerType>,
) -> Logical {
    this.predefined_type().differs(IfcHeatExchangerTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcHeatExchangerTypeEnum::Userdefined)
            & this.element_type().exists())
}

/// The entity `IfcHumidifierType`.
///
/// Supertypes: [IfcEnergyConversionDeviceType], [IfcDistributionFlowElementType],
/// [IfcDistributionElementType], [IfcElementType], [IfcTypeProduct], [IfcTypeObject],
/// [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcTypeObject::applicable_occurrence]
/// 6. [IfcTypeObject::has_property_sets]
/// 7. [IfcTypeProduct::representation_maps]
/// 8. [IfcTypeProduct::tag]
/// 9. [IfcElementType::element_type]
/// 10. [IfcHumidifierType::predefined_type] (required)
///
/// Inverses of supertypes: [IfcTypeObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcHumidifierType<'m>(IfcEnergyConversionDeviceType<'m>);
support::entity!(IfcHumidifierType: IfcEnergyConversionDeviceType, [IfcDistributionFlowElementType,
    IfcDistributionElementType, IfcElementType, IfcTypeProduct, IfcTypeObject, IfcObjectDefinition,
    IfcRoot]);
support::attributes!(IfcHumidifierType<'m>;
    PREDEFINED_TYPE: IfcHumidifierTypeEnum = PredefinedType);

impl<'m> IfcHumidifierType<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        predefined_type: impl rt::Input<IfcHumidifierTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (attr::IfcHumidifierType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// `PredefinedType : IfcHumidifierTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcHumidifierTypeEnum> {
        support::get(self, attr::IfcHumidifierType::PredefinedType)
    }

    /// Checks `IfcHumidifierType.WR1`.
    ///
    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check(self, ifc_humidifier_type_wr1)
    }
}

/// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
pub(super) fn ifc_humidifier_type_wr1(this: &Maybe<IfcHumidifierType>) -> Logical {
    this.predefined_type().differs(IfcHumidifierTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcHumidifierTypeEnum::Userdefined)
            & this.element_type().exists())
}

/// The entity `IfcHygroscopicMaterialProperties`.
///
/// Supertypes: [IfcMaterialProperties].
///
/// Attributes:
/// 1. [IfcMaterialProperties::material] (required)
/// 2. [IfcHygroscopicMaterialProperties::upper_vapor_resistance_factor]
/// 3. [IfcHygroscopicMaterialProperties::lower_vapor_resistance_factor]
/// 4. [IfcHygroscopicMaterialProperties::isothermal_moisture_capacity]
/// 5. [IfcHygroscopicMaterialProperties::vapor_permeability]
/// 6. [IfcHygroscopicMaterialProperties::moisture_diffusivity]
///
/// Unique: `Material`.
pub struct IfcHygroscopicMaterialProperties<'m>(IfcMaterialProperties<'m>);
support::entity!(IfcHygroscopicMaterialProperties: IfcMaterialProperties, []);
support::attributes!(IfcHygroscopicMaterialProperties<'m>;
    UPPER_VAPOR_RESISTANCE_FACTOR: IfcPositiveRatioMeasure = UpperVaporResistanceFactor,
    LOWER_VAPOR_RESISTANCE_FACTOR: IfcPositiveRatioMeasure = LowerVaporResistanceFactor,
    ISOTHERMAL_MOISTURE_CAPACITY: IfcIsothermalMoistureCapacityMeasure = IsothermalMoistureCapacity,
    VAPOR_PERMEABILITY: IfcVaporPermeabilityMeasure = VaporPermeability,
    MOISTURE_DIFFUSIVITY: IfcMoistureDiffusivityMeasure = MoistureDiffusivity);

impl<'m> IfcHygroscopicMaterialProperties<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(material: impl rt::Input<IfcMaterial<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcMaterialProperties::Material, material.into_item())])
    }

    /// `UpperVaporResistanceFactor : OPTIONAL IfcPositiveRatioMeasure`
    #[inline]
    pub fn upper_vapor_resistance_factor(
        &self,
    ) -> Result<Option<IfcPositiveRatioMeasure>> {
        support::get(
            self,
            attr::IfcHygroscopicMaterialProperties::UpperVaporResistanceFactor,
        )
    }

    /// `LowerVaporResistanceFactor : OPTIONAL IfcPositiveRatioMeasure`
    #[inline]
    pub fn lower_vapor_resistance_factor(
        &self,
    ) -> Result<Option<IfcPositiveRatioMeasure>> {
        support::get(
            self,
            attr::IfcHygroscopicMaterialProperties::LowerVaporResistanceFactor,
        )
    }

    /// `IsothermalMoistureCapacity : OPTIONAL IfcIsothermalMoistureCapacityMeasure`
    #[inline]
    pub fn isothermal_moisture_capacity(
        &self,
    ) -> Result<Option<IfcIsothermalMoistureCapacityMeasure>> {
        support::get(
            self,
            attr::IfcHygroscopicMaterialProperties::IsothermalMoistureCapacity,
        )
    }

    /// `VaporPermeability : OPTIONAL IfcVaporPermeabilityMeasure`
    #[inline]
    pub fn vapor_permeability(&self) -> Result<Option<IfcVaporPermeabilityMeasure>> {
        support::get(self, attr::IfcHygroscopicMaterialProperties::VaporPermeability)
    }

    /// `MoistureDiffusivity : OPTIONAL IfcMoistureDiffusivityMeasure`
    #[inline]
    pub fn moisture_diffusivity(&self) -> Result<Option<IfcMoistureDiffusivityMeasure>> {
        support::get(self, attr::IfcHygroscopicMaterialProperties::MoistureDiffusivity)
    }
}

/// The entity `IfcIShapeProfileDef`.
///
/// Supertypes: [IfcParameterizedProfileDef], [IfcProfileDef].
///
/// Subtypes: [IfcAsymmetricIShapeProfileDef].
///
/// Attributes:
/// 1. [IfcProfileDef::profile_type] (required)
/// 2. [IfcProfileDef::profile_name]
/// 3. [IfcParameterizedProfileDef::position] (required)
/// 4. [IfcIShapeProfileDef::overall_width] (required)
/// 5. [IfcIShapeProfileDef::overall_depth] (required)
/// 6. [IfcIShapeProfileDef::web_thickness] (required)
/// 7. [IfcIShapeProfileDef::flange_thickness] (required)
/// 8. [IfcIShapeProfileDef::fillet_radius]
pub struct IfcIShapeProfileDef<'m>(IfcParameterizedProfileDef<'m>);
support::entity!(IfcIShapeProfileDef: IfcParameterizedProfileDef, [IfcProfileDef]);
support::attributes!(IfcIShapeProfileDef<'m>;
    OVERALL_WIDTH: IfcPositiveLengthMeasure = OverallWidth,
    OVERALL_DEPTH: IfcPositiveLengthMeasure = OverallDepth,
    WEB_THICKNESS: IfcPositiveLengthMeasure = WebThickness,
    FLANGE_THICKNESS: IfcPositiveLengthMeasure = FlangeThickness,
    FILLET_RADIUS: IfcPositiveLengthMeasure = FilletRadius);

impl<'m> IfcIShapeProfileDef<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        profile_type: impl rt::Input<IfcProfileTypeEnum>,
        position: impl rt::Input<IfcAxis2Placement2D<'m>>,
        overall_width: impl rt::Input<IfcPositiveLengthMeasure>,
        overall_depth: impl rt::Input<IfcPositiveLengthMeasure>,
        web_thickness: impl rt::Input<IfcPositiveLengthMeasure>,
        flange_thickness: impl rt::Input<IfcPositiveLengthMeasure>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcProfileDef::ProfileType, profile_type.into_item()),
            (attr::IfcParameterizedProfileDef::Position, position.into_item()),
            (attr::IfcIShapeProfileDef::OverallWidth, overall_width.into_item()),
            (attr::IfcIShapeProfileDef::OverallDepth, overall_depth.into_item()),
            (attr::IfcIShapeProfileDef::WebThickness, web_thickness.into_item()),
            (attr::IfcIShapeProfileDef::FlangeThickness, flange_thickness.into_item()),
        ])
    }

    /// `OverallWidth : IfcPositiveLengthMeasure`
    #[inline]
    pub fn overall_width(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcIShapeProfileDef::OverallWidth)
    }

    /// `OverallDepth : IfcPositiveLengthMeasure`
    #[inline]
    pub fn overall_depth(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcIShapeProfileDef::OverallDepth)
    }

    /// `WebThickness : IfcPositiveLengthMeasure`
    #[inline]
    pub fn web_thickness(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcIShapeProfileDef::WebThickness)
    }

    /// `FlangeThickness : IfcPositiveLengthMeasure`
    #[inline]
    pub fn flange_thickness(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcIShapeProfileDef::FlangeThickness)
    }

    /// `FilletRadius : OPTIONAL IfcPositiveLengthMeasure`
    #[inline]
    pub fn fillet_radius(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcIShapeProfileDef::FilletRadius)
    }

    /// Checks `IfcIShapeProfileDef.WR1`.
    ///
    /// The two flanges together must be thinner than the profile is deep.
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check(self, ifc_i_shape_profile_def_wr1)
    }

    /// Checks `IfcIShapeProfileDef.WR2`.
    ///
    /// The web must be thinner than the flange is wide.
    #[inline]
    pub fn check_wr2(&self) -> rt::Outcome {
        support::check(self, ifc_i_shape_profile_def_wr2)
    }

    /// Checks `IfcIShapeProfileDef.WR3`.
    ///
    /// The fillets must fit beside the web and between the flanges.
    #[inline]
    pub fn check_wr3(&self) -> rt::Outcome {
        support::check(self, ifc_i_shape_profile_def_wr3)
    }
}

/// The two flanges together must be thinner than the profile is deep.
pub(super) fn ifc_i_shape_profile_def_wr1(this: &Maybe<IfcIShapeProfileDef>) -> Logical {
    this.flange_thickness().less(this.overall_depth() / 2.0)
}

/// The web must be thinner than the flange is wide.
pub(super) fn ifc_i_shape_profile_def_wr2(this: &Maybe<IfcIShapeProfileDef>) -> Logical {
    this.web_thickness().less(this.overall_width())
}

/// The fillets must fit beside the web and between the flanges.
pub(super) fn ifc_i_shape_profile_def_wr3(this: &Maybe<IfcIShapeProfileDef>) -> Logical {
    (!this.fillet_radius().exists())
        .or(|| {
            this
                .fillet_radius()
                .at_most((this.overall_width() - this.web_thickness()) / 2.0)
                .and(|| {
                    this
                        .fillet_radius()
                        .at_most(
                            (this.overall_depth() - 2.0 * this.flange_thickness()) / 2.0,
                        )
                })
        })
}

/// The entity `IfcImageTexture`.
///
/// Supertypes: [IfcSurfaceTexture].
///
/// Attributes:
/// 1. [IfcSurfaceTexture::repeat_s] (required)
/// 2. [IfcSurfaceTexture::repeat_t] (required)
/// 3. [IfcSurfaceTexture::texture_type] (required)
/// 4. [IfcSurfaceTexture::texture_transform]
/// 5. [IfcImageTexture::url_reference] (required)
pub struct IfcImageTexture<'m>(IfcSurfaceTexture<'m>);
support::entity!(IfcImageTexture: IfcSurfaceTexture, []);
support::attributes!(IfcImageTexture<'m>; URL_REFERENCE: IfcIdentifier<'m> = UrlReference);

impl<'m> IfcImageTexture<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        repeat_s: impl rt::Input<bool>,
        repeat_t: impl rt::Input<bool>,
        texture_type: impl rt::Input<IfcSurfaceTextureEnum>,
        url_reference: impl rt::Input<IfcIdentifier<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcSurfaceTexture::RepeatS, repeat_s.into_item()),
            (attr::IfcSurfaceTexture::RepeatT, repeat_t.into_item()),
            (attr::IfcSurfaceTexture::TextureType, texture_type.into_item()),
            (attr::IfcImageTexture::UrlReference, url_reference.into_item()),
        ])
    }

    /// `UrlReference : IfcIdentifier`
    #[inline]
    pub fn url_reference(&self) -> Result<IfcIdentifier<'m>> {
        support::get(self, attr::IfcImageTexture::UrlReference)
    }
}

/// The entity `IfcInventory`.
///
/// Supertypes: [IfcGroup], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcInventory::inventory_type] (required)
/// 7. [IfcInventory::jurisdiction] (required)
/// 8. [IfcInventory::responsible_persons] (required)
/// 9. [IfcInventory::last_update_date] (required)
/// 10. [IfcInventory::current_value]
/// 11. [IfcInventory::original_value]
///
/// Inverses of supertypes: [IfcGroup], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcObject].
pub struct IfcInventory<'m>(IfcGroup<'m>);
support::entity!(IfcInventory: IfcGroup, [IfcObject, IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcInventory<'m>; INVENTORY_TYPE: IfcInventoryTypeEnum = InventoryType,
    JURISDICTION: IfcActorSelect<'m> = Jurisdiction,
    RESPONSIBLE_PERSONS: rt::List<'m, IfcPerson<'m>> = ResponsiblePersons,
    LAST_UPDATE_DATE: IfcCalendarDate<'m> = LastUpdateDate,
    CURRENT_VALUE: IfcCostValue<'m> = CurrentValue,
    ORIGINAL_VALUE: IfcCostValue<'m> = OriginalValue);

impl<'m> IfcInventory<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        inventory_type: impl rt::Input<IfcInventoryTypeEnum>,
        jurisdiction: impl rt::Input<IfcActorSelect<'m>>,
        responsible_persons: impl rt::Input<rt::List<'m, IfcPerson<'m>>>,
        last_update_date: impl rt::Input<IfcCalendarDate<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (attr::IfcInventory::InventoryType, inventory_type.into_item()),
            (attr::IfcInventory::Jurisdiction, jurisdiction.into_item()),
            (attr::IfcInventory::ResponsiblePersons, responsible_persons.into_item()),
            (attr::IfcInventory::LastUpdateDate, last_update_date.into_item()),
        ])
    }

    /// `InventoryType : IfcInventoryTypeEnum`
    #[inline]
    pub fn inventory_type(&self) -> Result<IfcInventoryTypeEnum> {
        support::get(self, attr::IfcInventory::InventoryType)
    }

    /// `Jurisdiction : IfcActorSelect`
    #[inline]
    pub fn jurisdiction(&self) -> Result<IfcActorSelect<'m>> {
        support::get(self, attr::IfcInventory::Jurisdiction)
    }

    /// `ResponsiblePersons : SET [1:?] OF IfcPerson`
    #[inline]
    pub fn responsible_persons(&self) -> Result<rt::List<'m, IfcPerson<'m>>> {
        support::get(self, attr::IfcInventory::ResponsiblePersons)
    }

    /// `LastUpdateDate : IfcCalendarDate`
    #[inline]
    pub fn last_update_date(&self) -> Result<IfcCalendarDate<'m>> {
        support::get(self, attr::IfcInventory::LastUpdateDate)
    }

    /// `CurrentValue : OPTIONAL IfcCostValue`
    #[inline]
    pub fn current_value(&self) -> Result<Option<IfcCostValue<'m>>> {
        support::get(self, attr::IfcInventory::CurrentValue)
    }

    /// `OriginalValue : OPTIONAL IfcCostValue`
    #[inline]
    pub fn original_value(&self) -> Result<Option<IfcCostValue<'m>>> {
        support::get(self, attr::IfcInventory::OriginalValue)
    }

    /// Checks `IfcInventory.WR41`.
    ///
    /// An inventory can only group spaces, assets and furnishing elements.
    #[inline]
    pub fn check_wr41(&self) -> rt::Outcome {
        support::check(self, ifc_inventory_wr41)
    }
}

/// An inventory can only group spaces, assets and furnishing elements.
pub(super) fn ifc_inventory_wr41(this: &Maybe<IfcInventory>) -> Logical {
    this.is_grouped_by()
        .related_objects()
        .none(|temp| {
            !temp.is(entity::IfcSpace) && !temp.is(entity::IfcAsset)
                && !temp.is(entity::IfcFurnishingElement)
        })
}

/// The entity `IfcIrregularTimeSeries`.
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
/// 9. [IfcIrregularTimeSeries::values] (required)
///
/// Inverses of supertypes: [IfcTimeSeries].
pub struct IfcIrregularTimeSeries<'m>(IfcTimeSeries<'m>);
support::entity!(IfcIrregularTimeSeries: IfcTimeSeries, []);
support::attributes!(IfcIrregularTimeSeries<'m>;
    VALUES: rt::List<'m, IfcIrregularTimeSeriesValue<'m>> = Values);

impl<'m> IfcIrregularTimeSeries<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        name: impl rt::Input<IfcLabel<'m>>,
        start_time: impl rt::Input<IfcDateTimeSelect<'m>>,
        end_time: impl rt::Input<IfcDateTimeSelect<'m>>,
        time_series_data_type: impl rt::Input<IfcTimeSeriesDataTypeEnum>,
        data_origin: impl rt::Input<IfcDataOriginEnum>,
        values: impl rt::Input<rt::List<'m, IfcIrregularTimeSeriesValue<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcTimeSeries::Name, name.into_item()),
            (attr::IfcTimeSeries::StartTime, start_time.into_item()),
            (attr::IfcTimeSeries::EndTime, end_time.into_item()),
            (attr::IfcTimeSeries::TimeSeriesDataType, time_series_data_type.into_item()),
            (attr::IfcTimeSeries::DataOrigin, data_origin.into_item()),
            (attr::IfcIrregularTimeSeries::Values, values.into_item()),
        ])
    }

    /// `Values : LIST [1:?] OF IfcIrregularTimeSeriesValue`
    #[inline]
    pub fn values(&self) -> Result<rt::List<'m, IfcIrregularTimeSeriesValue<'m>>> {
        support::get(self, attr::IfcIrregularTimeSeries::Values)
    }
}

/// The entity `IfcIrregularTimeSeriesValue`.
///
/// Attributes:
/// 1. [IfcIrregularTimeSeriesValue::time_stamp] (required)
/// 2. [IfcIrregularTimeSeriesValue::list_values] (required)
pub struct IfcIrregularTimeSeriesValue<'m>(rt::Instance<'m>);
support::entity!(IfcIrregularTimeSeriesValue, []);
support::attributes!(IfcIrregularTimeSeriesValue<'m>;
    TIME_STAMP: IfcDateTimeSelect<'m> = TimeStamp,
    LIST_VALUES: rt::List<'m, IfcValue<'m>> = ListValues);

impl<'m> IfcIrregularTimeSeriesValue<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        time_stamp: impl rt::Input<IfcDateTimeSelect<'m>>,
        list_values: impl rt::Input<rt::List<'m, IfcValue<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcIrregularTimeSeriesValue::TimeStamp, time_stamp.into_item()),
            (attr::IfcIrregularTimeSeriesValue::ListValues, list_values.into_item()),
        ])
    }

    /// `TimeStamp : IfcDateTimeSelect`
    #[inline]
    pub fn time_stamp(&self) -> Result<IfcDateTimeSelect<'m>> {
        support::get(self, attr::IfcIrregularTimeSeriesValue::TimeStamp)
    }

    /// `ListValues : LIST [1:?] OF IfcValue`
    #[inline]
    pub fn list_values(&self) -> Result<rt::List<'m, IfcValue<'m>>> {
        support::get(self, attr::IfcIrregularTimeSeriesValue::ListValues)
    }
}

/// The entity `IfcJunctionBoxType`.
///
/// Supertypes: [IfcFlowFittingType], [IfcDistributionFlowElementType], [IfcDistributionElementType],
/// [IfcElementType], [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcTypeObject::applicable_occurrence]
/// 6. [IfcTypeObject::has_property_sets]
/// 7. [IfcTypeProduct::representation_maps]
/// 8. [IfcTypeProduct::tag]
/// 9. [IfcElementType::element_type]
/// 10. [IfcJunctionBoxType::predefined_type] (required)
///
/// Inverses of supertypes: [IfcTypeObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcJunctionBoxType<'m>(IfcFlowFittingType<'m>);
support::entity!(IfcJunctionBoxType: IfcFlowFittingType, [IfcDistributionFlowElementType,
    IfcDistributionElementType, IfcElementType, IfcTypeProduct, IfcTypeObject, IfcObjectDefinition,
    IfcRoot]);
support::attributes!(IfcJunctionBoxType<'m>;
    PREDEFINED_TYPE: IfcJunctionBoxTypeEnum = PredefinedType);

impl<'m> IfcJunctionBoxType<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        predefined_type: impl rt::Input<IfcJunctionBoxTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (attr::IfcJunctionBoxType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// `PredefinedType : IfcJunctionBoxTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcJunctionBoxTypeEnum> {
        support::get(self, attr::IfcJunctionBoxType::PredefinedType)
    }
}

/// The entity `IfcLShapeProfileDef`.
///
/// Supertypes: [IfcParameterizedProfileDef], [IfcProfileDef].
///
/// Attributes:
/// 1. [IfcProfileDef::profile_type] (required)
/// 2. [IfcProfileDef::profile_name]
/// 3. [IfcParameterizedProfileDef::position] (required)
/// 4. [IfcLShapeProfileDef::depth] (required)
/// 5. [IfcLShapeProfileDef::width]
/// 6. [IfcLShapeProfileDef::thickness] (required)
/// 7. [IfcLShapeProfileDef::fillet_radius]
/// 8. [IfcLShapeProfileDef::edge_radius]
/// 9. [IfcLShapeProfileDef::leg_slope]
/// 10. [IfcLShapeProfileDef::centre_of_gravity_in_x]
/// 11. [IfcLShapeProfileDef::centre_of_gravity_in_y]
pub struct IfcLShapeProfileDef<'m>(IfcParameterizedProfileDef<'m>);
support::entity!(IfcLShapeProfileDef: IfcParameterizedProfileDef, [IfcProfileDef]);
support::attributes!(IfcLShapeProfileDef<'m>; DEPTH: IfcPositiveLengthMeasure = Depth,
    WIDTH: IfcPositiveLengthMeasure = Width, THICKNESS: IfcPositiveLengthMeasure = Thickness,
    FILLET_RADIUS: IfcPositiveLengthMeasure = FilletRadius,
    EDGE_RADIUS: IfcPositiveLengthMeasure = EdgeRadius, LEG_SLOPE: IfcPlaneAngleMeasure = LegSlope,
    CENTRE_OF_GRAVITY_IN_X: IfcPositiveLengthMeasure = CentreOfGravityInX,
    CENTRE_OF_GRAVITY_IN_Y: IfcPositiveLengthMeasure = CentreOfGravityInY);

impl<'m> IfcLShapeProfileDef<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        profile_type: impl rt::Input<IfcProfileTypeEnum>,
        position: impl rt::Input<IfcAxis2Placement2D<'m>>,
        depth: impl rt::Input<IfcPositiveLengthMeasure>,
        thickness: impl rt::Input<IfcPositiveLengthMeasure>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcProfileDef::ProfileType, profile_type.into_item()),
            (attr::IfcParameterizedProfileDef::Position, position.into_item()),
            (attr::IfcLShapeProfileDef::Depth, depth.into_item()),
            (attr::IfcLShapeProfileDef::Thickness, thickness.into_item()),
        ])
    }

    /// `Depth : IfcPositiveLengthMeasure`
    #[inline]
    pub fn depth(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcLShapeProfileDef::Depth)
    }

    /// `Width : OPTIONAL IfcPositiveLengthMeasure`
    #[inline]
    pub fn width(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcLShapeProfileDef::Width)
    }

    /// `Thickness : IfcPositiveLengthMeasure`
    #[inline]
    pub fn thickness(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcLShapeProfileDef::Thickness)
    }

    /// `FilletRadius : OPTIONAL IfcPositiveLengthMeasure`
    #[inline]
    pub fn fillet_radius(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcLShapeProfileDef::FilletRadius)
    }

    /// `EdgeRadius : OPTIONAL IfcPositiveLengthMeasure`
    #[inline]
    pub fn edge_radius(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcLShapeProfileDef::EdgeRadius)
    }

    /// `LegSlope : OPTIONAL IfcPlaneAngleMeasure`
    #[inline]
    pub fn leg_slope(&self) -> Result<Option<IfcPlaneAngleMeasure>> {
        support::get(self, attr::IfcLShapeProfileDef::LegSlope)
    }

    /// `CentreOfGravityInX : OPTIONAL IfcPositiveLengthMeasure`
    #[inline]
    pub fn centre_of_gravity_in_x(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcLShapeProfileDef::CentreOfGravityInX)
    }

    /// `CentreOfGravityInY : OPTIONAL IfcPositiveLengthMeasure`
    #[inline]
    pub fn centre_of_gravity_in_y(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcLShapeProfileDef::CentreOfGravityInY)
    }

    /// Checks `IfcLShapeProfileDef.WR21`.
    ///
    /// The thickness must be less than the depth.
    #[inline]
    pub fn check_wr21(&self) -> rt::Outcome {
        support::check(self, ifc_l_shape_profile_def_wr21)
    }

    /// Checks `IfcLShapeProfileDef.WR22`.
    ///
    /// The thickness must be less than the width.
    #[inline]
    pub fn check_wr22(&self) -> rt::Outcome {
        support::check(self, ifc_l_shape_profile_def_wr22)
    }
}

/// The thickness must be less than the depth.
pub(super) fn ifc_l_shape_profile_def_wr21(
    this: &Maybe<IfcLShapeProfileDef>,
) -> Logical {
    this.thickness().less(this.depth())
}

/// The thickness must be less than the width.
pub(super) fn ifc_l_shape_profile_def_wr22(
    this: &Maybe<IfcLShapeProfileDef>,
) -> Logical {
    !this.width().exists() | this.thickness().less(this.width())
}

/// The entity `IfcLaborResource`.
///
/// Supertypes: [IfcConstructionResource], [IfcResource], [IfcObject], [IfcObjectDefinition],
/// [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcConstructionResource::resource_identifier]
/// 7. [IfcConstructionResource::resource_group]
/// 8. [IfcConstructionResource::resource_consumption]
/// 9. [IfcConstructionResource::base_quantity]
/// 10. [IfcLaborResource::skill_set]
///
/// Inverses of supertypes: [IfcResource], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcObject].
pub struct IfcLaborResource<'m>(IfcConstructionResource<'m>);
support::entity!(IfcLaborResource: IfcConstructionResource, [IfcResource, IfcObject,
    IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcLaborResource<'m>; SKILL_SET: IfcText<'m> = SkillSet);

impl<'m> IfcLaborResource<'m> {
    /// A draft with the required attributes.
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

    /// `SkillSet : OPTIONAL IfcText`
    #[inline]
    pub fn skill_set(&self) -> Result<Option<IfcText<'m>>> {
        support::get(self, attr::IfcLaborResource::SkillSet)
    }
}

/// The entity `IfcLampType`.
///
/// Supertypes: [IfcFlowTerminalType], [IfcDistributionFlowElementType], [IfcDistributionElementType],
/// [IfcElementType], [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcTypeObject::applicable_occurrence]
/// 6. [IfcTypeObject::has_property_sets]
/// 7. [IfcTypeProduct::representation_maps]
/// 8. [IfcTypeProduct::tag]
/// 9. [IfcElementType::element_type]
/// 10. [IfcLampType::predefined_type] (required)
///
/// Inverses of supertypes: [IfcTypeObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcLampType<'m>(IfcFlowTerminalType<'m>);
support::entity!(IfcLampType: IfcFlowTerminalType, [IfcDistributionFlowElementType,
    IfcDistributionElementType, IfcElementType, IfcTypeProduct, IfcTypeObject, IfcObjectDefinition,
    IfcRoot]);
support::attributes!(IfcLampType<'m>; PREDEFINED_TYPE: IfcLampTypeEnum = PredefinedType);

impl<'m> IfcLampType<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        predefined_type: impl rt::Input<IfcLampTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (attr::IfcLampType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// `PredefinedType : IfcLampTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcLampTypeEnum> {
        support::get(self, attr::IfcLampType::PredefinedType)
    }
}

/// The entity `IfcLibraryInformation`.
///
/// Attributes:
/// 1. [IfcLibraryInformation::name] (required)
/// 2. [IfcLibraryInformation::version]
/// 3. [IfcLibraryInformation::publisher]
/// 4. [IfcLibraryInformation::version_date]
/// 5. [IfcLibraryInformation::library_reference]
pub struct IfcLibraryInformation<'m>(rt::Instance<'m>);
support::entity!(IfcLibraryInformation, [IfcLibrarySelect]);
support::attributes!(IfcLibraryInformation<'m>; NAME: IfcLabel<'m> = Name,
    VERSION: IfcLabel<'m> = Version, PUBLISHER: IfcOrganization<'m> = Publisher,
    VERSION_DATE: IfcCalendarDate<'m> = VersionDate,
    LIBRARY_REFERENCE: rt::List<'m, IfcLibraryReference<'m>> = LibraryReference);

impl<'m> IfcLibraryInformation<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(name: impl rt::Input<IfcLabel<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcLibraryInformation::Name, name.into_item())])
    }

    /// `Name : IfcLabel`
    #[inline]
    pub fn name(&self) -> Result<IfcLabel<'m>> {
        support::get(self, attr::IfcLibraryInformation::Name)
    }

    /// `Version : OPTIONAL IfcLabel`
    #[inline]
    pub fn version(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcLibraryInformation::Version)
    }

    /// `Publisher : OPTIONAL IfcOrganization`
    #[inline]
    pub fn publisher(&self) -> Result<Option<IfcOrganization<'m>>> {
        support::get(self, attr::IfcLibraryInformation::Publisher)
    }

    /// `VersionDate : OPTIONAL IfcCalendarDate`
    #[inline]
    pub fn version_date(&self) -> Result<Option<IfcCalendarDate<'m>>> {
        support::get(self, attr::IfcLibraryInformation::VersionDate)
    }

    /// `LibraryReference : OPTIONAL SET [1:?] OF IfcLibraryReference`
    #[inline]
    pub fn library_reference(
        &self,
    ) -> Result<Option<rt::List<'m, IfcLibraryReference<'m>>>> {
        support::get(self, attr::IfcLibraryInformation::LibraryReference)
    }
}

/// The entity `IfcLibraryReference`.
///
/// Supertypes: [IfcExternalReference].
///
/// Attributes:
/// 1. [IfcExternalReference::location]
/// 2. [IfcExternalReference::item_reference]
/// 3. [IfcExternalReference::name]
///
/// Inverses: [IfcLibraryReference::reference_into_library].
///
/// Rules of supertypes: [IfcExternalReference].
pub struct IfcLibraryReference<'m>(IfcExternalReference<'m>);
support::entity!(IfcLibraryReference: IfcExternalReference, [IfcLibrarySelect]);

impl<'m> IfcLibraryReference<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new() -> rt::Draft<Self> {
        support::draft([])
    }

    /// Inverse: `ReferenceIntoLibrary : SET [0:1] OF IfcLibraryInformation FOR LibraryReference`
    #[inline]
    pub fn reference_into_library(&self) -> rt::Inverse<'m, IfcLibraryInformation<'m>> {
        support::inverse(self, attr::IfcLibraryReference::ReferenceIntoLibrary)
    }
}

/// The entity `IfcLightDistributionData`.
///
/// Attributes:
/// 1. [IfcLightDistributionData::main_plane_angle] (required)
/// 2. [IfcLightDistributionData::secondary_plane_angle] (required)
/// 3. [IfcLightDistributionData::luminous_intensity] (required)
pub struct IfcLightDistributionData<'m>(rt::Instance<'m>);
support::entity!(IfcLightDistributionData, []);
support::attributes!(IfcLightDistributionData<'m>;
    MAIN_PLANE_ANGLE: IfcPlaneAngleMeasure = MainPlaneAngle,
    SECONDARY_PLANE_ANGLE: rt::List<'m, IfcPlaneAngleMeasure> = SecondaryPlaneAngle,
    LUMINOUS_INTENSITY: rt::List<'m, IfcLuminousIntensityDistributionMeasure> = LuminousIntensity);

impl<'m> IfcLightDistributionData<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        main_plane_angle: impl rt::Input<IfcPlaneAngleMeasure>,
        secondary_plane_angle: impl rt::Input<rt::List<'m, IfcPlaneAngleMeasure>>,
        luminous_intensity: impl rt::Input<
            rt::List<'m, IfcLuminousIntensityDistributionMeasure>,
        >,
    ) -> rt::Draft<Self> {
        support::draft([
            (
                attr::IfcLightDistributionData::MainPlaneAngle,
                main_plane_angle.into_item(),
            ),
            (
                attr::IfcLightDistributionData::SecondaryPlaneAngle,
                secondary_plane_angle.into_item(),
            ),
            (
                attr::IfcLightDistributionData::LuminousIntensity,
                luminous_intensity.into_item(),
            ),
        ])
    }

    /// `MainPlaneAngle : IfcPlaneAngleMeasure`
    #[inline]
    pub fn main_plane_angle(&self) -> Result<IfcPlaneAngleMeasure> {
        support::get(self, attr::IfcLightDistributionData::MainPlaneAngle)
    }

    /// `SecondaryPlaneAngle : LIST [1:?] OF IfcPlaneAngleMeasure`
    #[inline]
    pub fn secondary_plane_angle(&self) -> Result<rt::List<'m, IfcPlaneAngleMeasure>> {
        support::get(self, attr::IfcLightDistributionData::SecondaryPlaneAngle)
    }

    /// `LuminousIntensity : LIST [1:?] OF IfcLuminousIntensityDistributionMeasure`
    #[inline]
    pub fn luminous_intensity(
        &self,
    ) -> Result<rt::List<'m, IfcLuminousIntensityDistributionMeasure>> {
        support::get(self, attr::IfcLightDistributionData::LuminousIntensity)
    }
}

/// The entity `IfcLightFixtureType`.
///
/// Supertypes: [IfcFlowTerminalType], [IfcDistributionFlowElementType], [IfcDistributionElementType],
/// [IfcElementType], [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcTypeObject::applicable_occurrence]
/// 6. [IfcTypeObject::has_property_sets]
/// 7. [IfcTypeProduct::representation_maps]
/// 8. [IfcTypeProduct::tag]
/// 9. [IfcElementType::element_type]
/// 10. [IfcLightFixtureType::predefined_type] (required)
///
/// Inverses of supertypes: [IfcTypeObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcLightFixtureType<'m>(IfcFlowTerminalType<'m>);
support::entity!(IfcLightFixtureType: IfcFlowTerminalType, [IfcDistributionFlowElementType,
    IfcDistributionElementType, IfcElementType, IfcTypeProduct, IfcTypeObject, IfcObjectDefinition,
    IfcRoot]);
support::attributes!(IfcLightFixtureType<'m>;
    PREDEFINED_TYPE: IfcLightFixtureTypeEnum = PredefinedType);

impl<'m> IfcLightFixtureType<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        predefined_type: impl rt::Input<IfcLightFixtureTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (attr::IfcLightFixtureType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// `PredefinedType : IfcLightFixtureTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcLightFixtureTypeEnum> {
        support::get(self, attr::IfcLightFixtureType::PredefinedType)
    }
}

/// The entity `IfcLightIntensityDistribution`.
///
/// Attributes:
/// 1. [IfcLightIntensityDistribution::light_distribution_curve] (required)
/// 2. [IfcLightIntensityDistribution::distribution_data] (required)
pub struct IfcLightIntensityDistribution<'m>(rt::Instance<'m>);
support::entity!(IfcLightIntensityDistribution, [IfcLightDistributionDataSourceSelect]);
support::attributes!(IfcLightIntensityDistribution<'m>;
    LIGHT_DISTRIBUTION_CURVE: IfcLightDistributionCurveEnum = LightDistributionCurve,
    DISTRIBUTION_DATA: rt::List<'m, IfcLightDistributionData<'m>> = DistributionData);

impl<'m> IfcLightIntensityDistribution<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        light_distribution_curve: impl rt::Input<IfcLightDistributionCurveEnum>,
        distribution_data: impl rt::Input<rt::List<'m, IfcLightDistributionData<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (
                attr::IfcLightIntensityDistribution::LightDistributionCurve,
                light_distribution_curve.into_item(),
            ),
            (
                attr::IfcLightIntensityDistribution::DistributionData,
                distribution_data.into_item(),
            ),
        ])
    }

    /// `LightDistributionCurve : IfcLightDistributionCurveEnum`
    #[inline]
    pub fn light_distribution_curve(&self) -> Result<IfcLightDistributionCurveEnum> {
        support::get(self, attr::IfcLightIntensityDistribution::LightDistributionCurve)
    }

    /// `DistributionData : LIST [1:?] OF IfcLightDistributionData`
    #[inline]
    pub fn distribution_data(
        &self,
    ) -> Result<rt::List<'m, IfcLightDistributionData<'m>>> {
        support::get(self, attr::IfcLightIntensityDistribution::DistributionData)
    }
}

/// The abstract entity `IfcLightSource`.
///
/// Supertypes: [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Subtypes: [IfcLightSourceAmbient], [IfcLightSourceDirectional], [IfcLightSourceGoniometric],
/// [IfcLightSourcePositional].
///
/// Attributes:
/// 1. [IfcLightSource::name]
/// 2. [IfcLightSource::light_colour] (required)
/// 3. [IfcLightSource::ambient_intensity]
/// 4. [IfcLightSource::intensity]
///
/// Inverses of supertypes: [IfcRepresentationItem].
pub struct IfcLightSource<'m>(IfcGeometricRepresentationItem<'m>);
support::entity!(IfcLightSource: IfcGeometricRepresentationItem, [IfcRepresentationItem]);
support::attributes!(IfcLightSource<'m>; NAME: IfcLabel<'m> = Name,
    LIGHT_COLOUR: IfcColourRgb<'m> = LightColour,
    AMBIENT_INTENSITY: IfcNormalisedRatioMeasure = AmbientIntensity,
    INTENSITY: IfcNormalisedRatioMeasure = Intensity);

impl<'m> IfcLightSource<'m> {
    /// `Name : OPTIONAL IfcLabel`
    #[inline]
    pub fn name(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcLightSource::Name)
    }

    /// `LightColour : IfcColourRgb`
    #[inline]
    pub fn light_colour(&self) -> Result<IfcColourRgb<'m>> {
        support::get(self, attr::IfcLightSource::LightColour)
    }

    /// `AmbientIntensity : OPTIONAL IfcNormalisedRatioMeasure`
    #[inline]
    pub fn ambient_intensity(&self) -> Result<Option<IfcNormalisedRatioMeasure>> {
        support::get(self, attr::IfcLightSource::AmbientIntensity)
    }

    /// `Intensity : OPTIONAL IfcNormalisedRatioMeasure`
    #[inline]
    pub fn intensity(&self) -> Result<Option<IfcNormalisedRatioMeasure>> {
        support::get(self, attr::IfcLightSource::Intensity)
    }
}

/// The entity `IfcLightSourceAmbient`.
///
/// Supertypes: [IfcLightSource], [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Attributes:
/// 1. [IfcLightSource::name]
/// 2. [IfcLightSource::light_colour] (required)
/// 3. [IfcLightSource::ambient_intensity]
/// 4. [IfcLightSource::intensity]
///
/// Inverses of supertypes: [IfcRepresentationItem].
pub struct IfcLightSourceAmbient<'m>(IfcLightSource<'m>);
support::entity!(IfcLightSourceAmbient: IfcLightSource, [IfcGeometricRepresentationItem,
    IfcRepresentationItem]);

impl<'m> IfcLightSourceAmbient<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(light_colour: impl rt::Input<IfcColourRgb<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcLightSource::LightColour, light_colour.into_item())])
    }
}

/// The entity `IfcLightSourceDirectional`.
///
/// Supertypes: [IfcLightSource], [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Attributes:
/// 1. [IfcLightSource::name]
/// 2. [IfcLightSource::light_colour] (required)
/// 3. [IfcLightSource::ambient_intensity]
/// 4. [IfcLightSource::intensity]
/// 5. [IfcLightSourceDirectional::orientation] (required)
///
/// Inverses of supertypes: [IfcRepresentationItem].
pub struct IfcLightSourceDirectional<'m>(IfcLightSource<'m>);
support::entity!(IfcLightSourceDirectional: IfcLightSource, [IfcGeometricRepresentationItem,
    IfcRepresentationItem]);
support::attributes!(IfcLightSourceDirectional<'m>; ORIENTATION: IfcDirection<'m> = Orientation);

impl<'m> IfcLightSourceDirectional<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        light_colour: impl rt::Input<IfcColourRgb<'m>>,
        orientation: impl rt::Input<IfcDirection<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcLightSource::LightColour, light_colour.into_item()),
            (attr::IfcLightSourceDirectional::Orientation, orientation.into_item()),
        ])
    }

    /// `Orientation : IfcDirection`
    #[inline]
    pub fn orientation(&self) -> Result<IfcDirection<'m>> {
        support::get(self, attr::IfcLightSourceDirectional::Orientation)
    }
}

/// The entity `IfcLightSourceGoniometric`.
///
/// Supertypes: [IfcLightSource], [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Attributes:
/// 1. [IfcLightSource::name]
/// 2. [IfcLightSource::light_colour] (required)
/// 3. [IfcLightSource::ambient_intensity]
/// 4. [IfcLightSource::intensity]
/// 5. [IfcLightSourceGoniometric::position] (required)
/// 6. [IfcLightSourceGoniometric::colour_appearance]
/// 7. [IfcLightSourceGoniometric::colour_temperature] (required)
/// 8. [IfcLightSourceGoniometric::luminous_flux] (required)
/// 9. [IfcLightSourceGoniometric::light_emission_source] (required)
/// 10. [IfcLightSourceGoniometric::light_distribution_data_source] (required)
///
/// Inverses of supertypes: [IfcRepresentationItem].
pub struct IfcLightSourceGoniometric<'m>(IfcLightSource<'m>);
support::entity!(IfcLightSourceGoniometric: IfcLightSource, [IfcGeometricRepresentationItem,
    IfcRepresentationItem]);
support::attributes!(IfcLightSourceGoniometric<'m>; POSITION: IfcAxis2Placement3D<'m> = Position,
    COLOUR_APPEARANCE: IfcColourRgb<'m> = ColourAppearance,
    COLOUR_TEMPERATURE: IfcThermodynamicTemperatureMeasure = ColourTemperature,
    LUMINOUS_FLUX: IfcLuminousFluxMeasure = LuminousFlux,
    LIGHT_EMISSION_SOURCE: IfcLightEmissionSourceEnum = LightEmissionSource,
    LIGHT_DISTRIBUTION_DATA_SOURCE: IfcLightDistributionDataSourceSelect<'m> = LightDistributionDataSource);

impl<'m> IfcLightSourceGoniometric<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        light_colour: impl rt::Input<IfcColourRgb<'m>>,
        position: impl rt::Input<IfcAxis2Placement3D<'m>>,
        colour_temperature: impl rt::Input<IfcThermodynamicTemperatureMeasure>,
        luminous_flux: impl rt::Input<IfcLuminousFluxMeasure>,
        light_emission_source: impl rt::Input<IfcLightEmissionSourceEnum>,
        light_distribution_data_source: impl rt::Input<
            IfcLightDistributionDataSourceSelect<'m>,
        >,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcLightSource::LightColour, light_colour.into_item()),
            (attr::IfcLightSourceGoniometric::Position, position.into_item()),
            (
                attr::IfcLightSourceGoniometric::ColourTemperature,
                colour_temperature.into_item(),
            ),
            (attr::IfcLightSourceGoniometric::LuminousFlux, luminous_flux.into_item()),
            (
                attr::IfcLightSourceGoniometric::LightEmissionSource,
                light_emission_source.into_item(),
            ),
            (
                attr::IfcLightSourceGoniometric::LightDistributionDataSource,
                light_distribution_data_source.into_item(),
            ),
        ])
    }

    /// `Position : IfcAxis2Placement3D`
    #[inline]
    pub fn position(&self) -> Result<IfcAxis2Placement3D<'m>> {
        support::get(self, attr::IfcLightSourceGoniometric::Position)
    }

    /// `ColourAppearance : OPTIONAL IfcColourRgb`
    #[inline]
    pub fn colour_appearance(&self) -> Result<Option<IfcColourRgb<'m>>> {
        support::get(self, attr::IfcLightSourceGoniometric::ColourAppearance)
    }

    /// `ColourTemperature : IfcThermodynamicTemperatureMeasure`
    #[inline]
    pub fn colour_temperature(&self) -> Result<IfcThermodynamicTemperatureMeasure> {
        support::get(self, attr::IfcLightSourceGoniometric::ColourTemperature)
    }

    /// `LuminousFlux : IfcLuminousFluxMeasure`
    #[inline]
    pub fn luminous_flux(&self) -> Result<IfcLuminousFluxMeasure> {
        support::get(self, attr::IfcLightSourceGoniometric::LuminousFlux)
    }

    /// `LightEmissionSource : IfcLightEmissionSourceEnum`
    #[inline]
    pub fn light_emission_source(&self) -> Result<IfcLightEmissionSourceEnum> {
        support::get(self, attr::IfcLightSourceGoniometric::LightEmissionSource)
    }

    /// `LightDistributionDataSource : IfcLightDistributionDataSourceSelect`
    #[inline]
    pub fn light_distribution_data_source(
        &self,
    ) -> Result<IfcLightDistributionDataSourceSelect<'m>> {
        support::get(self, attr::IfcLightSourceGoniometric::LightDistributionDataSource)
    }
}

/// The entity `IfcLightSourcePositional`.
///
/// Supertypes: [IfcLightSource], [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Subtypes: [IfcLightSourceSpot].
///
/// Attributes:
/// 1. [IfcLightSource::name]
/// 2. [IfcLightSource::light_colour] (required)
/// 3. [IfcLightSource::ambient_intensity]
/// 4. [IfcLightSource::intensity]
/// 5. [IfcLightSourcePositional::position] (required)
/// 6. [IfcLightSourcePositional::radius] (required)
/// 7. [IfcLightSourcePositional::constant_attenuation] (required)
/// 8. [IfcLightSourcePositional::distance_attenuation] (required)
/// 9. [IfcLightSourcePositional::quadric_attenuation] (required)
///
/// Inverses of supertypes: [IfcRepresentationItem].
pub struct IfcLightSourcePositional<'m>(IfcLightSource<'m>);
support::entity!(IfcLightSourcePositional: IfcLightSource, [IfcGeometricRepresentationItem,
    IfcRepresentationItem]);
support::attributes!(IfcLightSourcePositional<'m>; POSITION: IfcCartesianPoint<'m> = Position,
    RADIUS: IfcPositiveLengthMeasure = Radius, CONSTANT_ATTENUATION: IfcReal = ConstantAttenuation,
    DISTANCE_ATTENUATION: IfcReal = DistanceAttenuation,
    QUADRIC_ATTENUATION: IfcReal = QuadricAttenuation);

impl<'m> IfcLightSourcePositional<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        light_colour: impl rt::Input<IfcColourRgb<'m>>,
        position: impl rt::Input<IfcCartesianPoint<'m>>,
        radius: impl rt::Input<IfcPositiveLengthMeasure>,
        constant_attenuation: impl rt::Input<IfcReal>,
        distance_attenuation: impl rt::Input<IfcReal>,
        quadric_attenuation: impl rt::Input<IfcReal>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcLightSource::LightColour, light_colour.into_item()),
            (attr::IfcLightSourcePositional::Position, position.into_item()),
            (attr::IfcLightSourcePositional::Radius, radius.into_item()),
            (
                attr::IfcLightSourcePositional::ConstantAttenuation,
                constant_attenuation.into_item(),
            ),
            (
                attr::IfcLightSourcePositional::DistanceAttenuation,
                distance_attenuation.into_item(),
            ),
            (
                attr::IfcLightSourcePositional::QuadricAttenuation,
                quadric_attenuation.into_item(),
            ),
        ])
    }

    /// `Position : IfcCartesianPoint`
    #[inline]
    pub fn position(&self) -> Result<IfcCartesianPoint<'m>> {
        support::get(self, attr::IfcLightSourcePositional::Position)
    }

    /// `Radius : IfcPositiveLengthMeasure`
    #[inline]
    pub fn radius(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcLightSourcePositional::Radius)
    }

    /// `ConstantAttenuation : IfcReal`
    #[inline]
    pub fn constant_attenuation(&self) -> Result<IfcReal> {
        support::get(self, attr::IfcLightSourcePositional::ConstantAttenuation)
    }

    /// `DistanceAttenuation : IfcReal`
    #[inline]
    pub fn distance_attenuation(&self) -> Result<IfcReal> {
        support::get(self, attr::IfcLightSourcePositional::DistanceAttenuation)
    }

    /// `QuadricAttenuation : IfcReal`
    #[inline]
    pub fn quadric_attenuation(&self) -> Result<IfcReal> {
        support::get(self, attr::IfcLightSourcePositional::QuadricAttenuation)
    }
}

/// The entity `IfcLightSourceSpot`.
///
/// Supertypes: [IfcLightSourcePositional], [IfcLightSource], [IfcGeometricRepresentationItem],
/// [IfcRepresentationItem].
///
/// Attributes:
/// 1. [IfcLightSource::name]
/// 2. [IfcLightSource::light_colour] (required)
/// 3. [IfcLightSource::ambient_intensity]
/// 4. [IfcLightSource::intensity]
/// 5. [IfcLightSourcePositional::position] (required)
/// 6. [IfcLightSourcePositional::radius] (required)
/// 7. [IfcLightSourcePositional::constant_attenuation] (required)
/// 8. [IfcLightSourcePositional::distance_attenuation] (required)
/// 9. [IfcLightSourcePositional::quadric_attenuation] (required)
/// 10. [IfcLightSourceSpot::orientation] (required)
/// 11. [IfcLightSourceSpot::concentration_exponent]
/// 12. [IfcLightSourceSpot::spread_angle] (required)
/// 13. [IfcLightSourceSpot::beam_width_angle] (required)
///
/// Inverses of supertypes: [IfcRepresentationItem].
pub struct IfcLightSourceSpot<'m>(IfcLightSourcePositional<'m>);
support::entity!(IfcLightSourceSpot: IfcLightSourcePositional, [IfcLightSource,
    IfcGeometricRepresentationItem, IfcRepresentationItem]);
support::attributes!(IfcLightSourceSpot<'m>; ORIENTATION: IfcDirection<'m> = Orientation,
    CONCENTRATION_EXPONENT: IfcReal = ConcentrationExponent,
    SPREAD_ANGLE: IfcPositivePlaneAngleMeasure = SpreadAngle,
    BEAM_WIDTH_ANGLE: IfcPositivePlaneAngleMeasure = BeamWidthAngle);

impl<'m> IfcLightSourceSpot<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        light_colour: impl rt::Input<IfcColourRgb<'m>>,
        position: impl rt::Input<IfcCartesianPoint<'m>>,
        radius: impl rt::Input<IfcPositiveLengthMeasure>,
        constant_attenuation: impl rt::Input<IfcReal>,
        distance_attenuation: impl rt::Input<IfcReal>,
        quadric_attenuation: impl rt::Input<IfcReal>,
        orientation: impl rt::Input<IfcDirection<'m>>,
        spread_angle: impl rt::Input<IfcPositivePlaneAngleMeasure>,
        beam_width_angle: impl rt::Input<IfcPositivePlaneAngleMeasure>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcLightSource::LightColour, light_colour.into_item()),
            (attr::IfcLightSourcePositional::Position, position.into_item()),
            (attr::IfcLightSourcePositional::Radius, radius.into_item()),
            (
                attr::IfcLightSourcePositional::ConstantAttenuation,
                constant_attenuation.into_item(),
            ),
            (
                attr::IfcLightSourcePositional::DistanceAttenuation,
                distance_attenuation.into_item(),
            ),
            (
                attr::IfcLightSourcePositional::QuadricAttenuation,
                quadric_attenuation.into_item(),
            ),
            (attr::IfcLightSourceSpot::Orientation, orientation.into_item()),
            (attr::IfcLightSourceSpot::SpreadAngle, spread_angle.into_item()),
            (attr::IfcLightSourceSpot::BeamWidthAngle, beam_width_angle.into_item()),
        ])
    }

    /// `Orientation : IfcDirection`
    #[inline]
    pub fn orientation(&self) -> Result<IfcDirection<'m>> {
        support::get(self, attr::IfcLightSourceSpot::Orientation)
    }

    /// `ConcentrationExponent : OPTIONAL IfcReal`
    #[inline]
    pub fn concentration_exponent(&self) -> Result<Option<IfcReal>> {
        support::get(self, attr::IfcLightSourceSpot::ConcentrationExponent)
    }

    /// `SpreadAngle : IfcPositivePlaneAngleMeasure`
    #[inline]
    pub fn spread_angle(&self) -> Result<IfcPositivePlaneAngleMeasure> {
        support::get(self, attr::IfcLightSourceSpot::SpreadAngle)
    }

    /// `BeamWidthAngle : IfcPositivePlaneAngleMeasure`
    #[inline]
    pub fn beam_width_angle(&self) -> Result<IfcPositivePlaneAngleMeasure> {
        support::get(self, attr::IfcLightSourceSpot::BeamWidthAngle)
    }
}

/// The entity `IfcLine`.
///
/// Supertypes: [IfcCurve], [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Attributes:
/// 1. [IfcLine::pnt] (required)
/// 2. [IfcLine::dir] (required)
///
/// Derived: [IfcCurve::dim].
///
/// Inverses of supertypes: [IfcRepresentationItem].
pub struct IfcLine<'m>(IfcCurve<'m>);
support::entity!(IfcLine: IfcCurve, [IfcGeometricRepresentationItem, IfcRepresentationItem]);
support::attributes!(IfcLine<'m>; PNT: IfcCartesianPoint<'m> = Pnt, DIR: IfcVector<'m> = Dir);

impl<'m> IfcLine<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        pnt: impl rt::Input<IfcCartesianPoint<'m>>,
        dir: impl rt::Input<IfcVector<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcLine::Pnt, pnt.into_item()),
            (attr::IfcLine::Dir, dir.into_item()),
        ])
    }

    /// `Pnt : IfcCartesianPoint`
    #[inline]
    pub fn pnt(&self) -> Result<IfcCartesianPoint<'m>> {
        support::get(self, attr::IfcLine::Pnt)
    }

    /// `Dir : IfcVector`
    #[inline]
    pub fn dir(&self) -> Result<IfcVector<'m>> {
        support::get(self, attr::IfcLine::Dir)
    }

    /// Checks `IfcLine.WR1`.
    ///
    /// The point and the direction must have the same number of dimensions.
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check(self, ifc_line_wr1)
    }
}

/// The point and the direction must have the same number of dimensions.
pub(super) fn ifc_line_wr1(this: &Maybe<IfcLine>) -> Logical {
    this.dir().dim().equals(this.pnt().dim())
}

/// The entity `IfcLinearDimension`.
///
/// Supertypes: [IfcDimensionCurveDirectedCallout], [IfcDraughtingCallout],
/// [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Attributes:
/// 1. [IfcDraughtingCallout::contents] (required)
///
/// Inverses of supertypes: [IfcDraughtingCallout], [IfcRepresentationItem].
///
/// Rules of supertypes: [IfcDimensionCurveDirectedCallout].
pub struct IfcLinearDimension<'m>(IfcDimensionCurveDirectedCallout<'m>);
support::entity!(IfcLinearDimension: IfcDimensionCurveDirectedCallout, [IfcDraughtingCallout,
    IfcGeometricRepresentationItem, IfcRepresentationItem]);

impl<'m> IfcLinearDimension<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        contents: impl rt::Input<rt::List<'m, IfcDraughtingCalloutElement<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([(attr::IfcDraughtingCallout::Contents, contents.into_item())])
    }
}

/// The entity `IfcLocalPlacement`.
///
/// Supertypes: [IfcObjectPlacement].
///
/// Attributes:
/// 1. [IfcLocalPlacement::placement_rel_to]
/// 2. [IfcLocalPlacement::relative_placement] (required)
///
/// Inverses of supertypes: [IfcObjectPlacement].
pub struct IfcLocalPlacement<'m>(IfcObjectPlacement<'m>);
support::entity!(IfcLocalPlacement: IfcObjectPlacement, []);
support::attributes!(IfcLocalPlacement<'m>;
    PLACEMENT_REL_TO: IfcObjectPlacement<'m> = PlacementRelTo,
    RELATIVE_PLACEMENT: IfcAxis2Placement<'m> = RelativePlacement);

impl<'m> IfcLocalPlacement<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        relative_placement: impl rt::Input<IfcAxis2Placement<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcLocalPlacement::RelativePlacement, relative_placement.into_item()),
        ])
    }

    /// `PlacementRelTo : OPTIONAL IfcObjectPlacement`
    #[inline]
    pub fn placement_rel_to(&self) -> Result<Option<IfcObjectPlacement<'m>>> {
        support::get(self, attr::IfcLocalPlacement::PlacementRelTo)
    }

    /// `RelativePlacement : IfcAxis2Placement`
    #[inline]
    pub fn relative_placement(&self) -> Result<IfcAxis2Placement<'m>> {
        support::get(self, attr::IfcLocalPlacement::RelativePlacement)
    }

    /// Checks `IfcLocalPlacement.WR21`.
    ///
    /// A three-dimensional placement cannot be relative to a two-dimensional one.
    #[inline]
    pub fn check_wr21(&self) -> rt::Outcome {
        support::check(self, ifc_local_placement_wr21)
    }
}

/// A three-dimensional placement cannot be relative to a two-dimensional one.
pub(super) fn ifc_local_placement_wr21(this: &Maybe<IfcLocalPlacement>) -> Logical {
    functions::ifc_correct_local_placement(
            &this.relative_placement(),
            &this.placement_rel_to(),
        )
        .logical()
}

/// The entity `IfcLocalTime`.
///
/// Attributes:
/// 1. [IfcLocalTime::hour_component] (required)
/// 2. [IfcLocalTime::minute_component]
/// 3. [IfcLocalTime::second_component]
/// 4. [IfcLocalTime::zone]
/// 5. [IfcLocalTime::daylight_saving_offset]
pub struct IfcLocalTime<'m>(rt::Instance<'m>);
support::entity!(IfcLocalTime, [IfcDateTimeSelect, IfcMetricValueSelect, IfcObjectReferenceSelect]);
support::attributes!(IfcLocalTime<'m>; HOUR_COMPONENT: IfcHourInDay = HourComponent,
    MINUTE_COMPONENT: IfcMinuteInHour = MinuteComponent,
    SECOND_COMPONENT: IfcSecondInMinute = SecondComponent,
    ZONE: IfcCoordinatedUniversalTimeOffset<'m> = Zone,
    DAYLIGHT_SAVING_OFFSET: IfcDaylightSavingHour = DaylightSavingOffset);

impl<'m> IfcLocalTime<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(hour_component: impl rt::Input<IfcHourInDay>) -> rt::Draft<Self> {
        support::draft([(attr::IfcLocalTime::HourComponent, hour_component.into_item())])
    }

    /// `HourComponent : IfcHourInDay`
    #[inline]
    pub fn hour_component(&self) -> Result<IfcHourInDay> {
        support::get(self, attr::IfcLocalTime::HourComponent)
    }

    /// `MinuteComponent : OPTIONAL IfcMinuteInHour`
    #[inline]
    pub fn minute_component(&self) -> Result<Option<IfcMinuteInHour>> {
        support::get(self, attr::IfcLocalTime::MinuteComponent)
    }

    /// `SecondComponent : OPTIONAL IfcSecondInMinute`
    #[inline]
    pub fn second_component(&self) -> Result<Option<IfcSecondInMinute>> {
        support::get(self, attr::IfcLocalTime::SecondComponent)
    }

    /// `Zone : OPTIONAL IfcCoordinatedUniversalTimeOffset`
    #[inline]
    pub fn zone(&self) -> Result<Option<IfcCoordinatedUniversalTimeOffset<'m>>> {
        support::get(self, attr::IfcLocalTime::Zone)
    }

    /// `DaylightSavingOffset : OPTIONAL IfcDaylightSavingHour`
    #[inline]
    pub fn daylight_saving_offset(&self) -> Result<Option<IfcDaylightSavingHour>> {
        support::get(self, attr::IfcLocalTime::DaylightSavingOffset)
    }

    /// Checks `IfcLocalTime.WR21`.
    ///
    /// A time with seconds must have minutes too.
    #[inline]
    pub fn check_wr21(&self) -> rt::Outcome {
        support::check(self, ifc_local_time_wr21)
    }
}

/// A time with seconds must have minutes too.
pub(super) fn ifc_local_time_wr21(this: &Maybe<IfcLocalTime>) -> Logical {
    Logical::from(functions::ifc_valid_time(this))
}

/// The entity `IfcLoop`.
///
/// Supertypes: [IfcTopologicalRepresentationItem], [IfcRepresentationItem].
///
/// Subtypes: [IfcEdgeLoop], [IfcPolyLoop], [IfcVertexLoop].
///
/// Inverses of supertypes: [IfcRepresentationItem].
pub struct IfcLoop<'m>(IfcTopologicalRepresentationItem<'m>);
support::entity!(IfcLoop: IfcTopologicalRepresentationItem, [IfcRepresentationItem]);

impl IfcLoop<'_> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new() -> rt::Draft<Self> {
        support::draft([])
    }
}

/// The abstract entity `IfcManifoldSolidBrep`.
///
/// Supertypes: [IfcSolidModel], [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Subtypes: [IfcFacetedBrep], [IfcFacetedBrepWithVoids].
///
/// Attributes:
/// 1. [IfcManifoldSolidBrep::outer] (required)
///
/// Derived: [IfcSolidModel::dim].
///
/// Inverses of supertypes: [IfcRepresentationItem].
pub struct IfcManifoldSolidBrep<'m>(IfcSolidModel<'m>);
support::entity!(IfcManifoldSolidBrep: IfcSolidModel, [IfcGeometricRepresentationItem,
    IfcRepresentationItem]);
support::attributes!(IfcManifoldSolidBrep<'m>; OUTER: IfcClosedShell<'m> = Outer);

impl<'m> IfcManifoldSolidBrep<'m> {
    /// `Outer : IfcClosedShell`
    #[inline]
    pub fn outer(&self) -> Result<IfcClosedShell<'m>> {
        support::get(self, attr::IfcManifoldSolidBrep::Outer)
    }
}

/// The entity `IfcMappedItem`.
///
/// Supertypes: [IfcRepresentationItem].
///
/// Attributes:
/// 1. [IfcMappedItem::mapping_source] (required)
/// 2. [IfcMappedItem::mapping_target] (required)
///
/// Inverses of supertypes: [IfcRepresentationItem].
pub struct IfcMappedItem<'m>(IfcRepresentationItem<'m>);
support::entity!(IfcMappedItem: IfcRepresentationItem, []);
support::attributes!(IfcMappedItem<'m>; MAPPING_SOURCE: IfcRepresentationMap<'m> = MappingSource,
    MAPPING_TARGET: IfcCartesianTransformationOperator<'m> = MappingTarget);

impl<'m> IfcMappedItem<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        mapping_source: impl rt::Input<IfcRepresentationMap<'m>>,
        mapping_target: impl rt::Input<IfcCartesianTransformationOperator<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcMappedItem::MappingSource, mapping_source.into_item()),
            (attr::IfcMappedItem::MappingTarget, mapping_target.into_item()),
        ])
    }

    /// `MappingSource : IfcRepresentationMap`
    #[inline]
    pub fn mapping_source(&self) -> Result<IfcRepresentationMap<'m>> {
        support::get(self, attr::IfcMappedItem::MappingSource)
    }

    /// `MappingTarget : IfcCartesianTransformationOperator`
    #[inline]
    pub fn mapping_target(&self) -> Result<IfcCartesianTransformationOperator<'m>> {
        support::get(self, attr::IfcMappedItem::MappingTarget)
    }
}

/// The entity `IfcMaterial`.
///
/// Attributes:
/// 1. [IfcMaterial::name] (required)
///
/// Inverses: [IfcMaterial::has_representation], [IfcMaterial::classified_as].
pub struct IfcMaterial<'m>(rt::Instance<'m>);
support::entity!(IfcMaterial, [IfcMaterialSelect, IfcObjectReferenceSelect]);
support::attributes!(IfcMaterial<'m>; NAME: IfcLabel<'m> = Name);

impl<'m> IfcMaterial<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(name: impl rt::Input<IfcLabel<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcMaterial::Name, name.into_item())])
    }

    /// `Name : IfcLabel`
    #[inline]
    pub fn name(&self) -> Result<IfcLabel<'m>> {
        support::get(self, attr::IfcMaterial::Name)
    }

    /// Inverse: `HasRepresentation : SET [0:1] OF IfcMaterialDefinitionRepresentation FOR RepresentedMaterial`
    #[inline]
    pub fn has_representation(
        &self,
    ) -> rt::Inverse<'m, IfcMaterialDefinitionRepresentation<'m>> {
        support::inverse(self, attr::IfcMaterial::HasRepresentation)
    }

    /// Inverse: `ClassifiedAs : SET [0:1] OF IfcMaterialClassificationRelationship FOR ClassifiedMaterial`
    #[inline]
    pub fn classified_as(
        &self,
    ) -> rt::Inverse<'m, IfcMaterialClassificationRelationship<'m>> {
        support::inverse(self, attr::IfcMaterial::ClassifiedAs)
    }
}

/// The entity `IfcMaterialClassificationRelationship`.
///
/// Attributes:
/// 1. [IfcMaterialClassificationRelationship::material_classifications] (required)
/// 2. [IfcMaterialClassificationRelationship::classified_material] (required)
pub struct IfcMaterialClassificationRelationship<'m>(rt::Instance<'m>);
support::entity!(IfcMaterialClassificationRelationship, []);
support::attributes!(IfcMaterialClassificationRelationship<'m>;
    MATERIAL_CLASSIFICATIONS: rt::List<'m, IfcClassificationNotationSelect<'m>> = MaterialClassifications,
    CLASSIFIED_MATERIAL: IfcMaterial<'m> = ClassifiedMaterial);

impl<'m> IfcMaterialClassificationRelationship<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        material_classifications: impl rt::Input<
            rt::List<'m, IfcClassificationNotationSelect<'m>>,
        >,
        classified_material: impl rt::Input<IfcMaterial<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (
                attr::IfcMaterialClassificationRelationship::MaterialClassifications,
                material_classifications.into_item(),
            ),
            (
                attr::IfcMaterialClassificationRelationship::ClassifiedMaterial,
                classified_material.into_item(),
            ),
        ])
    }

    /// `MaterialClassifications : SET [1:?] OF IfcClassificationNotationSelect`
    #[inline]
    pub fn material_classifications(
        &self,
    ) -> Result<rt::List<'m, IfcClassificationNotationSelect<'m>>> {
        support::get(
            self,
            attr::IfcMaterialClassificationRelationship::MaterialClassifications,
        )
    }

    /// `ClassifiedMaterial : IfcMaterial`
    #[inline]
    pub fn classified_material(&self) -> Result<IfcMaterial<'m>> {
        support::get(
            self,
            attr::IfcMaterialClassificationRelationship::ClassifiedMaterial,
        )
    }
}

/// The entity `IfcMaterialDefinitionRepresentation`.
///
/// Supertypes: [IfcProductRepresentation].
///
/// Attributes:
/// 1. [IfcProductRepresentation::name]
/// 2. [IfcProductRepresentation::description]
/// 3. [IfcProductRepresentation::representations] (required)
/// 4. [IfcMaterialDefinitionRepresentation::represented_material] (required)
pub struct IfcMaterialDefinitionRepresentation<'m>(IfcProductRepresentation<'m>);
support::entity!(IfcMaterialDefinitionRepresentation: IfcProductRepresentation, []);
support::attributes!(IfcMaterialDefinitionRepresentation<'m>;
    REPRESENTED_MATERIAL: IfcMaterial<'m> = RepresentedMaterial);

impl<'m> IfcMaterialDefinitionRepresentation<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        representations: impl rt::Input<rt::List<'m, IfcRepresentation<'m>>>,
        represented_material: impl rt::Input<IfcMaterial<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (
                attr::IfcProductRepresentation::Representations,
                representations.into_item(),
            ),
            (
                attr::IfcMaterialDefinitionRepresentation::RepresentedMaterial,
                represented_material.into_item(),
            ),
        ])
    }

    /// `RepresentedMaterial : IfcMaterial`
    #[inline]
    pub fn represented_material(&self) -> Result<IfcMaterial<'m>> {
        support::get(
            self,
            attr::IfcMaterialDefinitionRepresentation::RepresentedMaterial,
        )
    }

    /// Checks `IfcMaterialDefinitionRepresentation.WR11`.
    ///
    /// A material can only have styled representations.
    #[inline]
    pub fn check_wr11(&self) -> rt::Outcome {
        support::check(self, ifc_material_definition_representation_wr11)
    }
}

/// A material can only have styled representations.
pub(super) fn ifc_material_definition_representation_wr11(
    this: &Maybe<IfcMaterialDefinitionRepresentation>,
) -> Logical {
    this.representations().all(|temp| temp.is(entity::IfcStyledRepresentation))
}
