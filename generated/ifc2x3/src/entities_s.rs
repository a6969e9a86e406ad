// @generated from the EXPRESS schema IFC2X3. Do not edit.
// Translated from IFC2x3 TC1, copyright buildingSMART International Limited.

//! The entities, each with its attributes and rules.
//!
//! This file contains the names that are sorted under the letter S.

use super::numbering::{self as attr, entity, ty};
use super::{access::Maybe, tables::SCHEMA, *};
use ::express_runtime::private::{
    self as support, eval, eval::{Connectives as _, Generic, Logical},
};
use ::express_runtime::{self as rt, Result};
use super::entities::*;

/// The entity `IfcSIUnit`.
///
/// Supertypes: [IfcNamedUnit].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcSIUnit::dimensions] (derived)
/// 2. [IfcNamedUnit::unit_type] (required)
/// 3. [IfcSIUnit::prefix]
/// 4. [IfcSIUnit::name] (required)
///
/// Inherits rules from: [IfcNamedUnit].
pub struct IfcSIUnit<'m>(IfcNamedUnit<'m>);
support::entity!(IfcSIUnit: IfcNamedUnit, []);
support::attributes!(IfcSIUnit<'m>; PREFIX: IfcSIPrefix = Prefix, NAME: IfcSIUnitName = Name);

impl<'m> IfcSIUnit<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        unit_type: impl rt::Input<IfcUnitEnum>,
        name: impl rt::Input<IfcSIUnitName>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcNamedUnit::UnitType, unit_type.into_item()),
            (attr::IfcSIUnit::Name, name.into_item()),
        ])
    }

    /// Reads the attribute `Prefix : OPTIONAL IfcSIPrefix`.
    #[inline]
    pub fn prefix(&self) -> Result<Option<IfcSIPrefix>> {
        support::get(self, attr::IfcSIUnit::Prefix)
    }

    /// Reads the attribute `Name : IfcSIUnitName`.
    #[inline]
    pub fn name(&self) -> Result<IfcSIUnitName> {
        support::get(self, attr::IfcSIUnit::Name)
    }

    /// Computes the derived attribute `Dimensions : IfcDimensionalExponents`.
    #[inline]
    pub fn dimensions(&self) -> Result<Option<IfcDimensionalExponents<'m>>> {
        support::get(self, attr::IfcSIUnit::Dimensions)
    }
}

/// Computes the derived attribute `Dimensions`.
pub(super) fn ifc_si_unit_dimensions<'m>(
    this: &Maybe<'m, IfcSIUnit<'m>>,
) -> Maybe<'m, IfcDimensionalExponents<'m>> {
    algorithms::ifc_dimensions_for_si_unit(&this.name())
}

/// The entity `IfcSanitaryTerminalType`.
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
/// 10. [IfcSanitaryTerminalType::predefined_type] (required)
///
/// Inherits inverse attributes from: [IfcTypeObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcSanitaryTerminalType<'m>(IfcFlowTerminalType<'m>);
support::entity!(IfcSanitaryTerminalType: IfcFlowTerminalType, []);
support::attributes!(IfcSanitaryTerminalType<'m>;
    PREDEFINED_TYPE: IfcSanitaryTerminalTypeEnum = PredefinedType);

impl<'m> IfcSanitaryTerminalType<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        predefined_type: impl rt::Input<IfcSanitaryTerminalTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (attr::IfcSanitaryTerminalType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// Reads the attribute `PredefinedType : IfcSanitaryTerminalTypeEnum`.
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcSanitaryTerminalTypeEnum> {
        support::get(self, attr::IfcSanitaryTerminalType::PredefinedType)
    }
}

/// The entity `IfcScheduleTimeControl`.
///
/// Supertypes: [IfcControl], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcScheduleTimeControl::actual_start]
/// 7. [IfcScheduleTimeControl::early_start]
/// 8. [IfcScheduleTimeControl::late_start]
/// 9. [IfcScheduleTimeControl::schedule_start]
/// 10. [IfcScheduleTimeControl::actual_finish]
/// 11. [IfcScheduleTimeControl::early_finish]
/// 12. [IfcScheduleTimeControl::late_finish]
/// 13. [IfcScheduleTimeControl::schedule_finish]
/// 14. [IfcScheduleTimeControl::schedule_duration]
/// 15. [IfcScheduleTimeControl::actual_duration]
/// 16. [IfcScheduleTimeControl::remaining_time]
/// 17. [IfcScheduleTimeControl::free_float]
/// 18. [IfcScheduleTimeControl::total_float]
/// 19. [IfcScheduleTimeControl::is_critical]
/// 20. [IfcScheduleTimeControl::status_time]
/// 21. [IfcScheduleTimeControl::start_float]
/// 22. [IfcScheduleTimeControl::finish_float]
/// 23. [IfcScheduleTimeControl::completion]
///
/// Inverse attributes: [IfcScheduleTimeControl::schedule_time_control_assigned].
///
/// Inherits inverse attributes from: [IfcControl], [IfcObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcObject].
pub struct IfcScheduleTimeControl<'m>(IfcControl<'m>);
support::entity!(IfcScheduleTimeControl: IfcControl, []);
support::attributes!(IfcScheduleTimeControl<'m>; ACTUAL_START: IfcDateTimeSelect<'m> = ActualStart,
    EARLY_START: IfcDateTimeSelect<'m> = EarlyStart, LATE_START: IfcDateTimeSelect<'m> = LateStart,
    SCHEDULE_START: IfcDateTimeSelect<'m> = ScheduleStart,
    ACTUAL_FINISH: IfcDateTimeSelect<'m> = ActualFinish,
    EARLY_FINISH: IfcDateTimeSelect<'m> = EarlyFinish,
    LATE_FINISH: IfcDateTimeSelect<'m> = LateFinish,
    SCHEDULE_FINISH: IfcDateTimeSelect<'m> = ScheduleFinish,
    SCHEDULE_DURATION: IfcTimeMeasure = ScheduleDuration,
    ACTUAL_DURATION: IfcTimeMeasure = ActualDuration,
    REMAINING_TIME: IfcTimeMeasure = RemainingTime, FREE_FLOAT: IfcTimeMeasure = FreeFloat,
    TOTAL_FLOAT: IfcTimeMeasure = TotalFloat, IS_CRITICAL: bool = IsCritical,
    STATUS_TIME: IfcDateTimeSelect<'m> = StatusTime, START_FLOAT: IfcTimeMeasure = StartFloat,
    FINISH_FLOAT: IfcTimeMeasure = FinishFloat, COMPLETION: IfcPositiveRatioMeasure = Completion);

impl<'m> IfcScheduleTimeControl<'m> {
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

    /// Reads the attribute `ActualStart : OPTIONAL IfcDateTimeSelect`.
    #[inline]
    pub fn actual_start(&self) -> Result<Option<IfcDateTimeSelect<'m>>> {
        support::get(self, attr::IfcScheduleTimeControl::ActualStart)
    }

    /// Reads the attribute `EarlyStart : OPTIONAL IfcDateTimeSelect`.
    #[inline]
    pub fn early_start(&self) -> Result<Option<IfcDateTimeSelect<'m>>> {
        support::get(self, attr::IfcScheduleTimeControl::EarlyStart)
    }

    /// Reads the attribute `LateStart : OPTIONAL IfcDateTimeSelect`.
    #[inline]
    pub fn late_start(&self) -> Result<Option<IfcDateTimeSelect<'m>>> {
        support::get(self, attr::IfcScheduleTimeControl::LateStart)
    }

    /// Reads the attribute `ScheduleStart : OPTIONAL IfcDateTimeSelect`.
    #[inline]
    pub fn schedule_start(&self) -> Result<Option<IfcDateTimeSelect<'m>>> {
        support::get(self, attr::IfcScheduleTimeControl::ScheduleStart)
    }

    /// Reads the attribute `ActualFinish : OPTIONAL IfcDateTimeSelect`.
    #[inline]
    pub fn actual_finish(&self) -> Result<Option<IfcDateTimeSelect<'m>>> {
        support::get(self, attr::IfcScheduleTimeControl::ActualFinish)
    }

    /// Reads the attribute `EarlyFinish : OPTIONAL IfcDateTimeSelect`.
    #[inline]
    pub fn early_finish(&self) -> Result<Option<IfcDateTimeSelect<'m>>> {
        support::get(self, attr::IfcScheduleTimeControl::EarlyFinish)
    }

    /// Reads the attribute `LateFinish : OPTIONAL IfcDateTimeSelect`.
    #[inline]
    pub fn late_finish(&self) -> Result<Option<IfcDateTimeSelect<'m>>> {
        support::get(self, attr::IfcScheduleTimeControl::LateFinish)
    }

    /// Reads the attribute `ScheduleFinish : OPTIONAL IfcDateTimeSelect`.
    #[inline]
    pub fn schedule_finish(&self) -> Result<Option<IfcDateTimeSelect<'m>>> {
        support::get(self, attr::IfcScheduleTimeControl::ScheduleFinish)
    }

    /// Reads the attribute `ScheduleDuration : OPTIONAL IfcTimeMeasure`.
    #[inline]
    pub fn schedule_duration(&self) -> Result<Option<IfcTimeMeasure>> {
        support::get(self, attr::IfcScheduleTimeControl::ScheduleDuration)
    }

    /// Reads the attribute `ActualDuration : OPTIONAL IfcTimeMeasure`.
    #[inline]
    pub fn actual_duration(&self) -> Result<Option<IfcTimeMeasure>> {
        support::get(self, attr::IfcScheduleTimeControl::ActualDuration)
    }

    /// Reads the attribute `RemainingTime : OPTIONAL IfcTimeMeasure`.
    #[inline]
    pub fn remaining_time(&self) -> Result<Option<IfcTimeMeasure>> {
        support::get(self, attr::IfcScheduleTimeControl::RemainingTime)
    }

    /// Reads the attribute `FreeFloat : OPTIONAL IfcTimeMeasure`.
    #[inline]
    pub fn free_float(&self) -> Result<Option<IfcTimeMeasure>> {
        support::get(self, attr::IfcScheduleTimeControl::FreeFloat)
    }

    /// Reads the attribute `TotalFloat : OPTIONAL IfcTimeMeasure`.
    #[inline]
    pub fn total_float(&self) -> Result<Option<IfcTimeMeasure>> {
        support::get(self, attr::IfcScheduleTimeControl::TotalFloat)
    }

    /// Reads the attribute `IsCritical : OPTIONAL BOOLEAN`.
    #[inline]
    pub fn is_critical(&self) -> Result<Option<bool>> {
        support::get(self, attr::IfcScheduleTimeControl::IsCritical)
    }

    /// Reads the attribute `StatusTime : OPTIONAL IfcDateTimeSelect`.
    #[inline]
    pub fn status_time(&self) -> Result<Option<IfcDateTimeSelect<'m>>> {
        support::get(self, attr::IfcScheduleTimeControl::StatusTime)
    }

    /// Reads the attribute `StartFloat : OPTIONAL IfcTimeMeasure`.
    #[inline]
    pub fn start_float(&self) -> Result<Option<IfcTimeMeasure>> {
        support::get(self, attr::IfcScheduleTimeControl::StartFloat)
    }

    /// Reads the attribute `FinishFloat : OPTIONAL IfcTimeMeasure`.
    #[inline]
    pub fn finish_float(&self) -> Result<Option<IfcTimeMeasure>> {
        support::get(self, attr::IfcScheduleTimeControl::FinishFloat)
    }

    /// Reads the attribute `Completion : OPTIONAL IfcPositiveRatioMeasure`.
    #[inline]
    pub fn completion(&self) -> Result<Option<IfcPositiveRatioMeasure>> {
        support::get(self, attr::IfcScheduleTimeControl::Completion)
    }

    /// Looks up the inverse attribute `ScheduleTimeControlAssigned : IfcRelAssignsTasks FOR
    /// TimeForTask`.
    #[inline]
    pub fn schedule_time_control_assigned(&self) -> Result<IfcRelAssignsTasks<'m>> {
        support::single_inverse(
            self,
            attr::IfcScheduleTimeControl::ScheduleTimeControlAssigned,
        )
    }
}

/// The entity `IfcSectionProperties`.
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcSectionProperties::section_type] (required)
/// 2. [IfcSectionProperties::start_profile] (required)
/// 3. [IfcSectionProperties::end_profile]
pub struct IfcSectionProperties<'m>(rt::Instance<'m>);
support::entity!(IfcSectionProperties, []);
support::attributes!(IfcSectionProperties<'m>; SECTION_TYPE: IfcSectionTypeEnum = SectionType,
    START_PROFILE: IfcProfileDef<'m> = StartProfile, END_PROFILE: IfcProfileDef<'m> = EndProfile);

impl<'m> IfcSectionProperties<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        section_type: impl rt::Input<IfcSectionTypeEnum>,
        start_profile: impl rt::Input<IfcProfileDef<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcSectionProperties::SectionType, section_type.into_item()),
            (attr::IfcSectionProperties::StartProfile, start_profile.into_item()),
        ])
    }

    /// Reads the attribute `SectionType : IfcSectionTypeEnum`.
    #[inline]
    pub fn section_type(&self) -> Result<IfcSectionTypeEnum> {
        support::get(self, attr::IfcSectionProperties::SectionType)
    }

    /// Reads the attribute `StartProfile : IfcProfileDef`.
    #[inline]
    pub fn start_profile(&self) -> Result<IfcProfileDef<'m>> {
        support::get(self, attr::IfcSectionProperties::StartProfile)
    }

    /// Reads the attribute `EndProfile : OPTIONAL IfcProfileDef`.
    #[inline]
    pub fn end_profile(&self) -> Result<Option<IfcProfileDef<'m>>> {
        support::get(self, attr::IfcSectionProperties::EndProfile)
    }
}

/// The entity `IfcSectionReinforcementProperties`.
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcSectionReinforcementProperties::longitudinal_start_position] (required)
/// 2. [IfcSectionReinforcementProperties::longitudinal_end_position] (required)
/// 3. [IfcSectionReinforcementProperties::transverse_position]
/// 4. [IfcSectionReinforcementProperties::reinforcement_role] (required)
/// 5. [IfcSectionReinforcementProperties::section_definition] (required)
/// 6. [IfcSectionReinforcementProperties::cross_section_reinforcement_definitions] (required)
pub struct IfcSectionReinforcementProperties<'m>(rt::Instance<'m>);
support::entity!(IfcSectionReinforcementProperties, []);
support::attributes!(IfcSectionReinforcementProperties<'m>;
    LONGITUDINAL_START_POSITION: IfcLengthMeasure = LongitudinalStartPosition,
    LONGITUDINAL_END_POSITION: IfcLengthMeasure = LongitudinalEndPosition,
    TRANSVERSE_POSITION: IfcLengthMeasure = TransversePosition,
    REINFORCEMENT_ROLE: IfcReinforcingBarRoleEnum = ReinforcementRole,
    SECTION_DEFINITION: IfcSectionProperties<'m> = SectionDefinition,
    CROSS_SECTION_REINFORCEMENT_DEFINITIONS: rt::List<'m, IfcReinforcementBarProperties<'m>> = CrossSectionReinforcementDefinitions);

impl<'m> IfcSectionReinforcementProperties<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        longitudinal_start_position: impl rt::Input<IfcLengthMeasure>,
        longitudinal_end_position: impl rt::Input<IfcLengthMeasure>,
        reinforcement_role: impl rt::Input<IfcReinforcingBarRoleEnum>,
        section_definition: impl rt::Input<IfcSectionProperties<'m>>,
        cross_section_reinforcement_definitions: impl rt::Input<
            rt::List<'m, IfcReinforcementBarProperties<'m>>,
        >,
    ) -> rt::Draft<Self> {
        support::draft([
            (
                attr::IfcSectionReinforcementProperties::LongitudinalStartPosition,
                longitudinal_start_position.into_item(),
            ),
            (
                attr::IfcSectionReinforcementProperties::LongitudinalEndPosition,
                longitudinal_end_position.into_item(),
            ),
            (
                attr::IfcSectionReinforcementProperties::ReinforcementRole,
                reinforcement_role.into_item(),
            ),
            (
                attr::IfcSectionReinforcementProperties::SectionDefinition,
                section_definition.into_item(),
            ),
            (
                attr::IfcSectionReinforcementProperties::CrossSectionReinforcementDefinitions,
                cross_section_reinforcement_definitions.into_item(),
            ),
        ])
    }

    /// Reads the attribute `LongitudinalStartPosition : IfcLengthMeasure`.
    #[inline]
    pub fn longitudinal_start_position(&self) -> Result<IfcLengthMeasure> {
        support::get(
            self,
            attr::IfcSectionReinforcementProperties::LongitudinalStartPosition,
        )
    }

    /// Reads the attribute `LongitudinalEndPosition : IfcLengthMeasure`.
    #[inline]
    pub fn longitudinal_end_position(&self) -> Result<IfcLengthMeasure> {
        support::get(self, attr::IfcSectionReinforcementProperties::LongitudinalEndPosition)
    }

    /// Reads the attribute `TransversePosition : OPTIONAL IfcLengthMeasure`.
    #[inline]
    pub fn transverse_position(&self) -> Result<Option<IfcLengthMeasure>> {
        support::get(self, attr::IfcSectionReinforcementProperties::TransversePosition)
    }

    /// Reads the attribute `ReinforcementRole : IfcReinforcingBarRoleEnum`.
    #[inline]
    pub fn reinforcement_role(&self) -> Result<IfcReinforcingBarRoleEnum> {
        support::get(self, attr::IfcSectionReinforcementProperties::ReinforcementRole)
    }

    /// Reads the attribute `SectionDefinition : IfcSectionProperties`.
    #[inline]
    pub fn section_definition(&self) -> Result<IfcSectionProperties<'m>> {
        support::get(self, attr::IfcSectionReinforcementProperties::SectionDefinition)
    }

    /// Reads the attribute `CrossSectionReinforcementDefinitions : SET [1:?] OF
    /// IfcReinforcementBarProperties`.
    #[inline]
    pub fn cross_section_reinforcement_definitions(
        &self,
    ) -> Result<rt::List<'m, IfcReinforcementBarProperties<'m>>> {
        support::get(
            self,
            attr::IfcSectionReinforcementProperties::CrossSectionReinforcementDefinitions,
        )
    }
}

/// The entity `IfcSectionedSpine`.
///
/// Supertypes: [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcSectionedSpine::spine_curve] (required)
/// 2. [IfcSectionedSpine::cross_sections] (required)
/// 3. [IfcSectionedSpine::cross_section_positions] (required)
///
/// Derived attributes: [IfcSectionedSpine::dim].
///
/// Inherits inverse attributes from: [IfcRepresentationItem].
pub struct IfcSectionedSpine<'m>(IfcGeometricRepresentationItem<'m>);
support::entity!(IfcSectionedSpine: IfcGeometricRepresentationItem, []);
support::attributes!(IfcSectionedSpine<'m>; SPINE_CURVE: IfcCompositeCurve<'m> = SpineCurve,
    CROSS_SECTIONS: rt::List<'m, IfcProfileDef<'m>> = CrossSections,
    CROSS_SECTION_POSITIONS: rt::List<'m, IfcAxis2Placement3D<'m>> = CrossSectionPositions);

impl<'m> IfcSectionedSpine<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        spine_curve: impl rt::Input<IfcCompositeCurve<'m>>,
        cross_sections: impl rt::Input<rt::List<'m, IfcProfileDef<'m>>>,
        cross_section_positions: impl rt::Input<rt::List<'m, IfcAxis2Placement3D<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcSectionedSpine::SpineCurve, spine_curve.into_item()),
            (attr::IfcSectionedSpine::CrossSections, cross_sections.into_item()),
            (
                attr::IfcSectionedSpine::CrossSectionPositions,
                cross_section_positions.into_item(),
            ),
        ])
    }

    /// Reads the attribute `SpineCurve : IfcCompositeCurve`.
    #[inline]
    pub fn spine_curve(&self) -> Result<IfcCompositeCurve<'m>> {
        support::get(self, attr::IfcSectionedSpine::SpineCurve)
    }

    /// Reads the attribute `CrossSections : LIST [2:?] OF IfcProfileDef`.
    #[inline]
    pub fn cross_sections(&self) -> Result<rt::List<'m, IfcProfileDef<'m>>> {
        support::get(self, attr::IfcSectionedSpine::CrossSections)
    }

    /// Reads the attribute `CrossSectionPositions : LIST [2:?] OF IfcAxis2Placement3D`.
    #[inline]
    pub fn cross_section_positions(&self) -> Result<rt::List<'m, IfcAxis2Placement3D<'m>>> {
        support::get(self, attr::IfcSectionedSpine::CrossSectionPositions)
    }

    /// Computes the derived attribute `Dim : IfcDimensionCount`.
    #[inline]
    pub fn dim(&self) -> Result<Option<IfcDimensionCount>> {
        support::get(self, attr::IfcSectionedSpine::Dim)
    }

    /// Checks the rule `IfcSectionedSpine.WR1`.
    ///
    /// There must be one position for each cross section.
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check(self, ifc_sectioned_spine_wr1)
    }

    /// Checks the rule `IfcSectionedSpine.WR2`.
    ///
    /// All cross sections must have the same ProfileType.
    #[inline]
    pub fn check_wr2(&self) -> rt::Outcome {
        support::check(self, ifc_sectioned_spine_wr2)
    }

    /// Checks the rule `IfcSectionedSpine.WR3`.
    ///
    /// The spine must be three-dimensional.
    #[inline]
    pub fn check_wr3(&self) -> rt::Outcome {
        support::check(self, ifc_sectioned_spine_wr3)
    }
}

/// Computes the derived attribute `Dim`.
pub(super) fn ifc_sectioned_spine_dim<'m>(
    _: &Maybe<'m, IfcSectionedSpine<'m>>,
) -> Maybe<'m, i64> {
    Maybe::from(3).named(ty::IfcDimensionCount)
}

/// There must be one position for each cross section.
pub(super) fn ifc_sectioned_spine_wr1(this: &Maybe<IfcSectionedSpine>) -> Logical {
    this.cross_sections().sizeof().equals(this.cross_section_positions().sizeof())
}

/// All cross sections must have the same ProfileType.
pub(super) fn ifc_sectioned_spine_wr2(this: &Maybe<IfcSectionedSpine>) -> Logical {
    this.cross_sections()
        .none(|temp| {
            this.cross_sections().at(1).profile_type().differs(temp.profile_type())
        })
}

/// The spine must be three-dimensional.
pub(super) fn ifc_sectioned_spine_wr3(this: &Maybe<IfcSectionedSpine>) -> Logical {
    this.spine_curve().dim().equals(3)
}

/// The entity `IfcSensorType`.
///
/// Supertypes: [IfcDistributionControlElementType], [IfcDistributionElementType], [IfcElementType],
/// [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition], [IfcRoot].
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
/// 10. [IfcSensorType::predefined_type] (required)
///
/// Inherits inverse attributes from: [IfcTypeObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcSensorType<'m>(IfcDistributionControlElementType<'m>);
support::entity!(IfcSensorType: IfcDistributionControlElementType, []);
support::attributes!(IfcSensorType<'m>; PREDEFINED_TYPE: IfcSensorTypeEnum = PredefinedType);

impl<'m> IfcSensorType<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        predefined_type: impl rt::Input<IfcSensorTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (attr::IfcSensorType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// Reads the attribute `PredefinedType : IfcSensorTypeEnum`.
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcSensorTypeEnum> {
        support::get(self, attr::IfcSensorType::PredefinedType)
    }
}

/// The entity `IfcServiceLife`.
///
/// Supertypes: [IfcControl], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcServiceLife::service_life_type] (required)
/// 7. [IfcServiceLife::service_life_duration] (required)
///
/// Inherits inverse attributes from: [IfcControl], [IfcObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcObject].
pub struct IfcServiceLife<'m>(IfcControl<'m>);
support::entity!(IfcServiceLife: IfcControl, []);
support::attributes!(IfcServiceLife<'m>;
    SERVICE_LIFE_TYPE: IfcServiceLifeTypeEnum = ServiceLifeType,
    SERVICE_LIFE_DURATION: IfcTimeMeasure = ServiceLifeDuration);

impl<'m> IfcServiceLife<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        service_life_type: impl rt::Input<IfcServiceLifeTypeEnum>,
        service_life_duration: impl rt::Input<IfcTimeMeasure>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (attr::IfcServiceLife::ServiceLifeType, service_life_type.into_item()),
            (attr::IfcServiceLife::ServiceLifeDuration, service_life_duration.into_item()),
        ])
    }

    /// Reads the attribute `ServiceLifeType : IfcServiceLifeTypeEnum`.
    #[inline]
    pub fn service_life_type(&self) -> Result<IfcServiceLifeTypeEnum> {
        support::get(self, attr::IfcServiceLife::ServiceLifeType)
    }

    /// Reads the attribute `ServiceLifeDuration : IfcTimeMeasure`.
    #[inline]
    pub fn service_life_duration(&self) -> Result<IfcTimeMeasure> {
        support::get(self, attr::IfcServiceLife::ServiceLifeDuration)
    }
}

/// The entity `IfcServiceLifeFactor`.
///
/// Supertypes: [IfcPropertySetDefinition], [IfcPropertyDefinition], [IfcRoot].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcServiceLifeFactor::predefined_type] (required)
/// 6. [IfcServiceLifeFactor::upper_value]
/// 7. [IfcServiceLifeFactor::most_used_value] (required)
/// 8. [IfcServiceLifeFactor::lower_value]
///
/// Inherits inverse attributes from: [IfcPropertySetDefinition], [IfcPropertyDefinition].
///
/// Must be unique: `GlobalId`.
pub struct IfcServiceLifeFactor<'m>(IfcPropertySetDefinition<'m>);
support::entity!(IfcServiceLifeFactor: IfcPropertySetDefinition, []);
support::attributes!(IfcServiceLifeFactor<'m>;
    PREDEFINED_TYPE: IfcServiceLifeFactorTypeEnum = PredefinedType,
    UPPER_VALUE: IfcMeasureValue<'m> = UpperValue,
    MOST_USED_VALUE: IfcMeasureValue<'m> = MostUsedValue,
    LOWER_VALUE: IfcMeasureValue<'m> = LowerValue);

impl<'m> IfcServiceLifeFactor<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        predefined_type: impl rt::Input<IfcServiceLifeFactorTypeEnum>,
        most_used_value: impl rt::Input<IfcMeasureValue<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (attr::IfcServiceLifeFactor::PredefinedType, predefined_type.into_item()),
            (attr::IfcServiceLifeFactor::MostUsedValue, most_used_value.into_item()),
        ])
    }

    /// Reads the attribute `PredefinedType : IfcServiceLifeFactorTypeEnum`.
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcServiceLifeFactorTypeEnum> {
        support::get(self, attr::IfcServiceLifeFactor::PredefinedType)
    }

    /// Reads the attribute `UpperValue : OPTIONAL IfcMeasureValue`.
    #[inline]
    pub fn upper_value(&self) -> Result<Option<IfcMeasureValue<'m>>> {
        support::get(self, attr::IfcServiceLifeFactor::UpperValue)
    }

    /// Reads the attribute `MostUsedValue : IfcMeasureValue`.
    #[inline]
    pub fn most_used_value(&self) -> Result<IfcMeasureValue<'m>> {
        support::get(self, attr::IfcServiceLifeFactor::MostUsedValue)
    }

    /// Reads the attribute `LowerValue : OPTIONAL IfcMeasureValue`.
    #[inline]
    pub fn lower_value(&self) -> Result<Option<IfcMeasureValue<'m>>> {
        support::get(self, attr::IfcServiceLifeFactor::LowerValue)
    }

    /// Checks the rule `IfcServiceLifeFactor.WR31`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType.
    #[inline]
    pub fn check_wr31(&self) -> rt::Outcome {
        support::check(self, ifc_service_life_factor_wr31)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType.
pub(super) fn ifc_service_life_factor_wr31(
    this: &Maybe<IfcServiceLifeFactor>,
) -> Logical {
    !this.predefined_type().equals(IfcServiceLifeFactorTypeEnum::Userdefined)
        | this.object_type().exists()
}

/// The entity `IfcShapeAspect`.
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcShapeAspect::shape_representations] (required)
/// 2. [IfcShapeAspect::name]
/// 3. [IfcShapeAspect::description]
/// 4. [IfcShapeAspect::product_definitional] (required)
/// 5. [IfcShapeAspect::part_of_product_definition_shape] (required)
pub struct IfcShapeAspect<'m>(rt::Instance<'m>);
support::entity!(IfcShapeAspect, []);
support::attributes!(IfcShapeAspect<'m>;
    SHAPE_REPRESENTATIONS: rt::List<'m, IfcShapeModel<'m>> = ShapeRepresentations,
    NAME: IfcLabel<'m> = Name, DESCRIPTION: IfcText<'m> = Description,
    PRODUCT_DEFINITIONAL: rt::Logical = ProductDefinitional,
    PART_OF_PRODUCT_DEFINITION_SHAPE: IfcProductDefinitionShape<'m> = PartOfProductDefinitionShape);

impl<'m> IfcShapeAspect<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        shape_representations: impl rt::Input<rt::List<'m, IfcShapeModel<'m>>>,
        product_definitional: impl rt::Input<rt::Logical>,
        part_of_product_definition_shape: impl rt::Input<IfcProductDefinitionShape<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcShapeAspect::ShapeRepresentations, shape_representations.into_item()),
            (attr::IfcShapeAspect::ProductDefinitional, product_definitional.into_item()),
            (
                attr::IfcShapeAspect::PartOfProductDefinitionShape,
                part_of_product_definition_shape.into_item(),
            ),
        ])
    }

    /// Reads the attribute `ShapeRepresentations : LIST [1:?] OF IfcShapeModel`.
    #[inline]
    pub fn shape_representations(&self) -> Result<rt::List<'m, IfcShapeModel<'m>>> {
        support::get(self, attr::IfcShapeAspect::ShapeRepresentations)
    }

    /// Reads the attribute `Name : OPTIONAL IfcLabel`.
    #[inline]
    pub fn name(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcShapeAspect::Name)
    }

    /// Reads the attribute `Description : OPTIONAL IfcText`.
    #[inline]
    pub fn description(&self) -> Result<Option<IfcText<'m>>> {
        support::get(self, attr::IfcShapeAspect::Description)
    }

    /// Reads the attribute `ProductDefinitional : LOGICAL`.
    #[inline]
    pub fn product_definitional(&self) -> Result<rt::Logical> {
        support::get(self, attr::IfcShapeAspect::ProductDefinitional)
    }

    /// Reads the attribute `PartOfProductDefinitionShape : IfcProductDefinitionShape`.
    #[inline]
    pub fn part_of_product_definition_shape(&self) -> Result<IfcProductDefinitionShape<'m>> {
        support::get(self, attr::IfcShapeAspect::PartOfProductDefinitionShape)
    }
}

/// The abstract entity `IfcShapeModel`.
///
/// Supertypes: [IfcRepresentation].
///
/// Subtypes: [IfcShapeRepresentation], [IfcTopologyRepresentation].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRepresentation::context_of_items] (required)
/// 2. [IfcRepresentation::representation_identifier]
/// 3. [IfcRepresentation::representation_type]
/// 4. [IfcRepresentation::items] (required)
///
/// Inverse attributes: [IfcShapeModel::of_shape_aspect].
///
/// Inherits inverse attributes from: [IfcRepresentation].
pub struct IfcShapeModel<'m>(IfcRepresentation<'m>);
support::entity!(IfcShapeModel: IfcRepresentation, []);

impl<'m> IfcShapeModel<'m> {
    /// Looks up the inverse attribute `OfShapeAspect : SET [0:1] OF IfcShapeAspect FOR
    /// ShapeRepresentations`.
    #[inline]
    pub fn of_shape_aspect(&self) -> rt::Inverse<'m, IfcShapeAspect<'m>> {
        support::inverse(self, attr::IfcShapeModel::OfShapeAspect)
    }

    /// Checks the rule `IfcShapeModel.WR11`.
    ///
    /// It must be used by one product shape, one representation map or one shape aspect.
    #[inline]
    pub fn check_wr11(&self) -> rt::Outcome {
        support::check(self, ifc_shape_model_wr11)
    }
}

/// It must be used by one product shape, one representation map or one shape aspect.
pub(super) fn ifc_shape_model_wr11(this: &Maybe<IfcShapeModel>) -> Logical {
    this.of_product_representation().sizeof().equals(1)
        ^ this.representation_map().sizeof().equals(1)
        ^ this.of_shape_aspect().sizeof().equals(1)
}

/// The entity `IfcShapeRepresentation`.
///
/// Supertypes: [IfcShapeModel], [IfcRepresentation].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRepresentation::context_of_items] (required)
/// 2. [IfcRepresentation::representation_identifier]
/// 3. [IfcRepresentation::representation_type]
/// 4. [IfcRepresentation::items] (required)
///
/// Inherits inverse attributes from: [IfcShapeModel], [IfcRepresentation].
///
/// Inherits rules from: [IfcShapeModel].
pub struct IfcShapeRepresentation<'m>(IfcShapeModel<'m>);
support::entity!(IfcShapeRepresentation: IfcShapeModel, []);

impl<'m> IfcShapeRepresentation<'m> {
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

    /// Checks the rule `IfcShapeRepresentation.WR21`.
    ///
    /// A shape must be in a geometric context.
    #[inline]
    pub fn check_wr21(&self) -> rt::Outcome {
        support::check(self, ifc_shape_representation_wr21)
    }

    /// Checks the rule `IfcShapeRepresentation.WR22`.
    ///
    /// Of topological items, a shape can only hold vertices, edges and faces that have geometry.
    #[inline]
    pub fn check_wr22(&self) -> rt::Outcome {
        support::check(self, ifc_shape_representation_wr22)
    }

    /// Checks the rule `IfcShapeRepresentation.WR23`.
    ///
    /// It must have a RepresentationType.
    #[inline]
    pub fn check_wr23(&self) -> rt::Outcome {
        support::check(self, ifc_shape_representation_wr23)
    }

    /// Checks the rule `IfcShapeRepresentation.WR24`.
    ///
    /// Every item must be of a kind that the RepresentationType allows.
    #[inline]
    pub fn check_wr24(&self) -> rt::Outcome {
        support::check(self, ifc_shape_representation_wr24)
    }
}

/// A shape must be in a geometric context.
pub(super) fn ifc_shape_representation_wr21(
    this: &Maybe<IfcShapeRepresentation>,
) -> Logical {
    Logical::from(this.context_of_items().is(entity::IfcGeometricRepresentationContext))
}

/// Of topological items, a shape can only hold vertices, edges and faces that have geometry.
pub(super) fn ifc_shape_representation_wr22(
    this: &Maybe<IfcShapeRepresentation>,
) -> Logical {
    this.items()
        .none(|temp| {
            temp.is(entity::IfcTopologicalRepresentationItem)
                && temp
                    .count_entities(
                        &[
                            entity::IfcVertexPoint,
                            entity::IfcEdgeCurve,
                            entity::IfcFaceSurface,
                        ],
                    )
                    .equals(1)
                    .is_false()
        })
}

/// It must have a RepresentationType.
pub(super) fn ifc_shape_representation_wr23(
    this: &Maybe<IfcShapeRepresentation>,
) -> Logical {
    Logical::from(this.representation_type().exists())
}

/// Every item must be of a kind that the RepresentationType allows.
pub(super) fn ifc_shape_representation_wr24(
    this: &Maybe<IfcShapeRepresentation>,
) -> Logical {
    algorithms::ifc_shape_representation_types(
            &this.representation_type(),
            &this.items(),
        )
        .logical()
}

/// The entity `IfcShellBasedSurfaceModel`.
///
/// Supertypes: [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcShellBasedSurfaceModel::sbsm_boundary] (required)
///
/// Derived attributes: [IfcShellBasedSurfaceModel::dim].
///
/// Inherits inverse attributes from: [IfcRepresentationItem].
pub struct IfcShellBasedSurfaceModel<'m>(IfcGeometricRepresentationItem<'m>);
support::entity!(IfcShellBasedSurfaceModel: IfcGeometricRepresentationItem, []);
support::attributes!(IfcShellBasedSurfaceModel<'m>;
    SBSM_BOUNDARY: rt::List<'m, IfcShell<'m>> = SbsmBoundary);

impl<'m> IfcShellBasedSurfaceModel<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        sbsm_boundary: impl rt::Input<rt::List<'m, IfcShell<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcShellBasedSurfaceModel::SbsmBoundary, sbsm_boundary.into_item()),
        ])
    }

    /// Reads the attribute `SbsmBoundary : SET [1:?] OF IfcShell`.
    #[inline]
    pub fn sbsm_boundary(&self) -> Result<rt::List<'m, IfcShell<'m>>> {
        support::get(self, attr::IfcShellBasedSurfaceModel::SbsmBoundary)
    }

    /// Computes the derived attribute `Dim : IfcDimensionCount`.
    #[inline]
    pub fn dim(&self) -> Result<Option<IfcDimensionCount>> {
        support::get(self, attr::IfcShellBasedSurfaceModel::Dim)
    }
}

/// Computes the derived attribute `Dim`.
pub(super) fn ifc_shell_based_surface_model_dim<'m>(
    _: &Maybe<'m, IfcShellBasedSurfaceModel<'m>>,
) -> Maybe<'m, i64> {
    Maybe::from(3).named(ty::IfcDimensionCount)
}

/// The abstract entity `IfcSimpleProperty`.
///
/// Supertypes: [IfcProperty].
///
/// Subtypes: [IfcPropertyBoundedValue], [IfcPropertyEnumeratedValue], [IfcPropertyListValue],
/// [IfcPropertyReferenceValue], [IfcPropertySingleValue], [IfcPropertyTableValue].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcProperty::name] (required)
/// 2. [IfcProperty::description]
///
/// Inherits inverse attributes from: [IfcProperty].
pub struct IfcSimpleProperty<'m>(IfcProperty<'m>);
support::entity!(IfcSimpleProperty: IfcProperty, []);

/// The entity `IfcSite`.
///
/// Supertypes: [IfcSpatialStructureElement], [IfcProduct], [IfcObject], [IfcObjectDefinition],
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
/// 8. [IfcSpatialStructureElement::long_name]
/// 9. [IfcSpatialStructureElement::composition_type] (required)
/// 10. [IfcSite::ref_latitude]
/// 11. [IfcSite::ref_longitude]
/// 12. [IfcSite::ref_elevation]
/// 13. [IfcSite::land_title_number]
/// 14. [IfcSite::site_address]
///
/// Inherits inverse attributes from: [IfcSpatialStructureElement], [IfcProduct], [IfcObject],
/// [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcSpatialStructureElement], [IfcProduct], [IfcObject].
pub struct IfcSite<'m>(IfcSpatialStructureElement<'m>);
support::entity!(IfcSite: IfcSpatialStructureElement, []);
support::attributes!(IfcSite<'m>; REF_LATITUDE: IfcCompoundPlaneAngleMeasure<'m> = RefLatitude,
    REF_LONGITUDE: IfcCompoundPlaneAngleMeasure<'m> = RefLongitude,
    REF_ELEVATION: IfcLengthMeasure = RefElevation,
    LAND_TITLE_NUMBER: IfcLabel<'m> = LandTitleNumber,
    SITE_ADDRESS: IfcPostalAddress<'m> = SiteAddress);

impl<'m> IfcSite<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        composition_type: impl rt::Input<IfcElementCompositionEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (attr::IfcSpatialStructureElement::CompositionType, composition_type.into_item()),
        ])
    }

    /// Reads the attribute `RefLatitude : OPTIONAL IfcCompoundPlaneAngleMeasure`.
    #[inline]
    pub fn ref_latitude(&self) -> Result<Option<IfcCompoundPlaneAngleMeasure<'m>>> {
        support::get(self, attr::IfcSite::RefLatitude)
    }

    /// Reads the attribute `RefLongitude : OPTIONAL IfcCompoundPlaneAngleMeasure`.
    #[inline]
    pub fn ref_longitude(&self) -> Result<Option<IfcCompoundPlaneAngleMeasure<'m>>> {
        support::get(self, attr::IfcSite::RefLongitude)
    }

    /// Reads the attribute `RefElevation : OPTIONAL IfcLengthMeasure`.
    #[inline]
    pub fn ref_elevation(&self) -> Result<Option<IfcLengthMeasure>> {
        support::get(self, attr::IfcSite::RefElevation)
    }

    /// Reads the attribute `LandTitleNumber : OPTIONAL IfcLabel`.
    #[inline]
    pub fn land_title_number(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcSite::LandTitleNumber)
    }

    /// Reads the attribute `SiteAddress : OPTIONAL IfcPostalAddress`.
    #[inline]
    pub fn site_address(&self) -> Result<Option<IfcPostalAddress<'m>>> {
        support::get(self, attr::IfcSite::SiteAddress)
    }
}

/// The entity `IfcSlab`.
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
/// 9. [IfcSlab::predefined_type]
///
/// Inherits inverse attributes from: [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcProduct], [IfcObject].
pub struct IfcSlab<'m>(IfcBuildingElement<'m>);
support::entity!(IfcSlab: IfcBuildingElement, []);
support::attributes!(IfcSlab<'m>; PREDEFINED_TYPE: IfcSlabTypeEnum = PredefinedType);

impl<'m> IfcSlab<'m> {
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

    /// Reads the attribute `PredefinedType : OPTIONAL IfcSlabTypeEnum`.
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcSlabTypeEnum>> {
        support::get(self, attr::IfcSlab::PredefinedType)
    }

    /// Checks the rule `IfcSlab.WR61`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType.
    #[inline]
    pub fn check_wr61(&self) -> rt::Outcome {
        support::check(self, ifc_slab_wr61)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType.
pub(super) fn ifc_slab_wr61(this: &Maybe<IfcSlab>) -> Logical {
    !this.predefined_type().exists()
        | this.predefined_type().differs(IfcSlabTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcSlabTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// The entity `IfcSlabType`.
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
/// 10. [IfcSlabType::predefined_type] (required)
///
/// Inherits inverse attributes from: [IfcTypeObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcSlabType<'m>(IfcBuildingElementType<'m>);
support::entity!(IfcSlabType: IfcBuildingElementType, []);
support::attributes!(IfcSlabType<'m>; PREDEFINED_TYPE: IfcSlabTypeEnum = PredefinedType);

impl<'m> IfcSlabType<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        predefined_type: impl rt::Input<IfcSlabTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (attr::IfcSlabType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// Reads the attribute `PredefinedType : IfcSlabTypeEnum`.
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcSlabTypeEnum> {
        support::get(self, attr::IfcSlabType::PredefinedType)
    }
}

/// The entity `IfcSlippageConnectionCondition`.
///
/// Supertypes: [IfcStructuralConnectionCondition].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcStructuralConnectionCondition::name]
/// 2. [IfcSlippageConnectionCondition::slippage_x]
/// 3. [IfcSlippageConnectionCondition::slippage_y]
/// 4. [IfcSlippageConnectionCondition::slippage_z]
pub struct IfcSlippageConnectionCondition<'m>(IfcStructuralConnectionCondition<'m>);
support::entity!(IfcSlippageConnectionCondition: IfcStructuralConnectionCondition, []);
support::attributes!(IfcSlippageConnectionCondition<'m>; SLIPPAGE_X: IfcLengthMeasure = SlippageX,
    SLIPPAGE_Y: IfcLengthMeasure = SlippageY, SLIPPAGE_Z: IfcLengthMeasure = SlippageZ);

impl IfcSlippageConnectionCondition<'_> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new() -> rt::Draft<Self> {
        support::draft([])
    }

    /// Reads the attribute `SlippageX : OPTIONAL IfcLengthMeasure`.
    #[inline]
    pub fn slippage_x(&self) -> Result<Option<IfcLengthMeasure>> {
        support::get(self, attr::IfcSlippageConnectionCondition::SlippageX)
    }

    /// Reads the attribute `SlippageY : OPTIONAL IfcLengthMeasure`.
    #[inline]
    pub fn slippage_y(&self) -> Result<Option<IfcLengthMeasure>> {
        support::get(self, attr::IfcSlippageConnectionCondition::SlippageY)
    }

    /// Reads the attribute `SlippageZ : OPTIONAL IfcLengthMeasure`.
    #[inline]
    pub fn slippage_z(&self) -> Result<Option<IfcLengthMeasure>> {
        support::get(self, attr::IfcSlippageConnectionCondition::SlippageZ)
    }
}

/// The abstract entity `IfcSolidModel`.
///
/// Supertypes: [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Subtypes: [IfcCsgSolid], [IfcManifoldSolidBrep], [IfcSweptAreaSolid], [IfcSweptDiskSolid].
///
/// Derived attributes: [IfcSolidModel::dim].
///
/// Inherits inverse attributes from: [IfcRepresentationItem].
pub struct IfcSolidModel<'m>(IfcGeometricRepresentationItem<'m>);
support::entity!(IfcSolidModel: IfcGeometricRepresentationItem, [IfcBooleanOperand]);

impl IfcSolidModel<'_> {
    /// Computes the derived attribute `Dim : IfcDimensionCount`.
    #[inline]
    pub fn dim(&self) -> Result<Option<IfcDimensionCount>> {
        support::get(self, attr::IfcSolidModel::Dim)
    }
}

/// Computes the derived attribute `Dim`.
pub(super) fn ifc_solid_model_dim<'m>(
    _: &Maybe<'m, IfcSolidModel<'m>>,
) -> Maybe<'m, i64> {
    Maybe::from(3).named(ty::IfcDimensionCount)
}

/// The entity `IfcSoundProperties`.
///
/// Supertypes: [IfcPropertySetDefinition], [IfcPropertyDefinition], [IfcRoot].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcSoundProperties::is_attenuating] (required)
/// 6. [IfcSoundProperties::sound_scale]
/// 7. [IfcSoundProperties::sound_values] (required)
///
/// Inherits inverse attributes from: [IfcPropertySetDefinition], [IfcPropertyDefinition].
///
/// Must be unique: `GlobalId`.
pub struct IfcSoundProperties<'m>(IfcPropertySetDefinition<'m>);
support::entity!(IfcSoundProperties: IfcPropertySetDefinition, []);
support::attributes!(IfcSoundProperties<'m>; IS_ATTENUATING: IfcBoolean = IsAttenuating,
    SOUND_SCALE: IfcSoundScaleEnum = SoundScale,
    SOUND_VALUES: rt::List<'m, IfcSoundValue<'m>> = SoundValues);

impl<'m> IfcSoundProperties<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        is_attenuating: impl rt::Input<IfcBoolean>,
        sound_values: impl rt::Input<rt::List<'m, IfcSoundValue<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (attr::IfcSoundProperties::IsAttenuating, is_attenuating.into_item()),
            (attr::IfcSoundProperties::SoundValues, sound_values.into_item()),
        ])
    }

    /// Reads the attribute `IsAttenuating : IfcBoolean`.
    #[inline]
    pub fn is_attenuating(&self) -> Result<IfcBoolean> {
        support::get(self, attr::IfcSoundProperties::IsAttenuating)
    }

    /// Reads the attribute `SoundScale : OPTIONAL IfcSoundScaleEnum`.
    #[inline]
    pub fn sound_scale(&self) -> Result<Option<IfcSoundScaleEnum>> {
        support::get(self, attr::IfcSoundProperties::SoundScale)
    }

    /// Reads the attribute `SoundValues : LIST [1:8] OF IfcSoundValue`.
    #[inline]
    pub fn sound_values(&self) -> Result<rt::List<'m, IfcSoundValue<'m>>> {
        support::get(self, attr::IfcSoundProperties::SoundValues)
    }
}

/// The entity `IfcSoundValue`.
///
/// Supertypes: [IfcPropertySetDefinition], [IfcPropertyDefinition], [IfcRoot].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcSoundValue::sound_level_time_series]
/// 6. [IfcSoundValue::frequency] (required)
/// 7. [IfcSoundValue::sound_level_single_value]
///
/// Inherits inverse attributes from: [IfcPropertySetDefinition], [IfcPropertyDefinition].
///
/// Must be unique: `GlobalId`.
pub struct IfcSoundValue<'m>(IfcPropertySetDefinition<'m>);
support::entity!(IfcSoundValue: IfcPropertySetDefinition, []);
support::attributes!(IfcSoundValue<'m>;
    SOUND_LEVEL_TIME_SERIES: IfcTimeSeries<'m> = SoundLevelTimeSeries,
    FREQUENCY: IfcFrequencyMeasure = Frequency,
    SOUND_LEVEL_SINGLE_VALUE: IfcDerivedMeasureValue<'m> = SoundLevelSingleValue);

impl<'m> IfcSoundValue<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        frequency: impl rt::Input<IfcFrequencyMeasure>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (attr::IfcSoundValue::Frequency, frequency.into_item()),
        ])
    }

    /// Reads the attribute `SoundLevelTimeSeries : OPTIONAL IfcTimeSeries`.
    #[inline]
    pub fn sound_level_time_series(&self) -> Result<Option<IfcTimeSeries<'m>>> {
        support::get(self, attr::IfcSoundValue::SoundLevelTimeSeries)
    }

    /// Reads the attribute `Frequency : IfcFrequencyMeasure`.
    #[inline]
    pub fn frequency(&self) -> Result<IfcFrequencyMeasure> {
        support::get(self, attr::IfcSoundValue::Frequency)
    }

    /// Reads the attribute `SoundLevelSingleValue : OPTIONAL IfcDerivedMeasureValue`.
    #[inline]
    pub fn sound_level_single_value(&self) -> Result<Option<IfcDerivedMeasureValue<'m>>> {
        support::get(self, attr::IfcSoundValue::SoundLevelSingleValue)
    }
}

/// The entity `IfcSpace`.
///
/// Supertypes: [IfcSpatialStructureElement], [IfcProduct], [IfcObject], [IfcObjectDefinition],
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
/// 8. [IfcSpatialStructureElement::long_name]
/// 9. [IfcSpatialStructureElement::composition_type] (required)
/// 10. [IfcSpace::interior_or_exterior_space] (required)
/// 11. [IfcSpace::elevation_with_flooring]
///
/// Inverse attributes: [IfcSpace::has_coverings], [IfcSpace::bounded_by].
///
/// Inherits inverse attributes from: [IfcSpatialStructureElement], [IfcProduct], [IfcObject],
/// [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcSpatialStructureElement], [IfcProduct], [IfcObject].
pub struct IfcSpace<'m>(IfcSpatialStructureElement<'m>);
support::entity!(IfcSpace: IfcSpatialStructureElement, []);
support::attributes!(IfcSpace<'m>;
    INTERIOR_OR_EXTERIOR_SPACE: IfcInternalOrExternalEnum = InteriorOrExteriorSpace,
    ELEVATION_WITH_FLOORING: IfcLengthMeasure = ElevationWithFlooring);

impl<'m> IfcSpace<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        composition_type: impl rt::Input<IfcElementCompositionEnum>,
        interior_or_exterior_space: impl rt::Input<IfcInternalOrExternalEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (
                attr::IfcSpatialStructureElement::CompositionType,
                composition_type.into_item(),
            ),
            (attr::IfcSpace::InteriorOrExteriorSpace, interior_or_exterior_space.into_item()),
        ])
    }

    /// Reads the attribute `InteriorOrExteriorSpace : IfcInternalOrExternalEnum`.
    #[inline]
    pub fn interior_or_exterior_space(&self) -> Result<IfcInternalOrExternalEnum> {
        support::get(self, attr::IfcSpace::InteriorOrExteriorSpace)
    }

    /// Reads the attribute `ElevationWithFlooring : OPTIONAL IfcLengthMeasure`.
    #[inline]
    pub fn elevation_with_flooring(&self) -> Result<Option<IfcLengthMeasure>> {
        support::get(self, attr::IfcSpace::ElevationWithFlooring)
    }

    /// Looks up the inverse attribute `HasCoverings : SET [0:?] OF IfcRelCoversSpaces FOR
    /// RelatedSpace`.
    #[inline]
    pub fn has_coverings(&self) -> rt::Inverse<'m, IfcRelCoversSpaces<'m>> {
        support::inverse(self, attr::IfcSpace::HasCoverings)
    }

    /// Looks up the inverse attribute `BoundedBy : SET [0:?] OF IfcRelSpaceBoundary FOR RelatingSpace`.
    #[inline]
    pub fn bounded_by(&self) -> rt::Inverse<'m, IfcRelSpaceBoundary<'m>> {
        support::inverse(self, attr::IfcSpace::BoundedBy)
    }
}

/// The entity `IfcSpaceHeaterType`.
///
/// Supertypes: [IfcEnergyConversionDeviceType], [IfcDistributionFlowElementType],
/// [IfcDistributionElementType], [IfcElementType], [IfcTypeProduct], [IfcTypeObject],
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
/// 10. [IfcSpaceHeaterType::predefined_type] (required)
///
/// Inherits inverse attributes from: [IfcTypeObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcSpaceHeaterType<'m>(IfcEnergyConversionDeviceType<'m>);
support::entity!(IfcSpaceHeaterType: IfcEnergyConversionDeviceType, []);
support::attributes!(IfcSpaceHeaterType<'m>;
    PREDEFINED_TYPE: IfcSpaceHeaterTypeEnum = PredefinedType);

impl<'m> IfcSpaceHeaterType<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        predefined_type: impl rt::Input<IfcSpaceHeaterTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (attr::IfcSpaceHeaterType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// Reads the attribute `PredefinedType : IfcSpaceHeaterTypeEnum`.
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcSpaceHeaterTypeEnum> {
        support::get(self, attr::IfcSpaceHeaterType::PredefinedType)
    }

    /// Checks the rule `IfcSpaceHeaterType.WR1`.
    ///
    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check(self, ifc_space_heater_type_wr1)
    }
}

/// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
pub(super) fn ifc_space_heater_type_wr1(this: &Maybe<IfcSpaceHeaterType>) -> Logical {
    this.predefined_type().differs(IfcSpaceHeaterTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcSpaceHeaterTypeEnum::Userdefined)
            & this.element_type().exists())
}

/// The entity `IfcSpaceProgram`.
///
/// Supertypes: [IfcControl], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcSpaceProgram::space_program_identifier] (required)
/// 7. [IfcSpaceProgram::max_required_area]
/// 8. [IfcSpaceProgram::min_required_area]
/// 9. [IfcSpaceProgram::requested_location]
/// 10. [IfcSpaceProgram::standard_required_area] (required)
///
/// Inverse attributes: [IfcSpaceProgram::has_interaction_reqs_from],
/// [IfcSpaceProgram::has_interaction_reqs_to].
///
/// Inherits inverse attributes from: [IfcControl], [IfcObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcObject].
pub struct IfcSpaceProgram<'m>(IfcControl<'m>);
support::entity!(IfcSpaceProgram: IfcControl, []);
support::attributes!(IfcSpaceProgram<'m>;
    SPACE_PROGRAM_IDENTIFIER: IfcIdentifier<'m> = SpaceProgramIdentifier,
    MAX_REQUIRED_AREA: IfcAreaMeasure = MaxRequiredArea,
    MIN_REQUIRED_AREA: IfcAreaMeasure = MinRequiredArea,
    REQUESTED_LOCATION: IfcSpatialStructureElement<'m> = RequestedLocation,
    STANDARD_REQUIRED_AREA: IfcAreaMeasure = StandardRequiredArea);

impl<'m> IfcSpaceProgram<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        space_program_identifier: impl rt::Input<IfcIdentifier<'m>>,
        standard_required_area: impl rt::Input<IfcAreaMeasure>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (
                attr::IfcSpaceProgram::SpaceProgramIdentifier,
                space_program_identifier.into_item(),
            ),
            (attr::IfcSpaceProgram::StandardRequiredArea, standard_required_area.into_item()),
        ])
    }

    /// Reads the attribute `SpaceProgramIdentifier : IfcIdentifier`.
    #[inline]
    pub fn space_program_identifier(&self) -> Result<IfcIdentifier<'m>> {
        support::get(self, attr::IfcSpaceProgram::SpaceProgramIdentifier)
    }

    /// Reads the attribute `MaxRequiredArea : OPTIONAL IfcAreaMeasure`.
    #[inline]
    pub fn max_required_area(&self) -> Result<Option<IfcAreaMeasure>> {
        support::get(self, attr::IfcSpaceProgram::MaxRequiredArea)
    }

    /// Reads the attribute `MinRequiredArea : OPTIONAL IfcAreaMeasure`.
    #[inline]
    pub fn min_required_area(&self) -> Result<Option<IfcAreaMeasure>> {
        support::get(self, attr::IfcSpaceProgram::MinRequiredArea)
    }

    /// Reads the attribute `RequestedLocation : OPTIONAL IfcSpatialStructureElement`.
    #[inline]
    pub fn requested_location(&self) -> Result<Option<IfcSpatialStructureElement<'m>>> {
        support::get(self, attr::IfcSpaceProgram::RequestedLocation)
    }

    /// Reads the attribute `StandardRequiredArea : IfcAreaMeasure`.
    #[inline]
    pub fn standard_required_area(&self) -> Result<IfcAreaMeasure> {
        support::get(self, attr::IfcSpaceProgram::StandardRequiredArea)
    }

    /// Looks up the inverse attribute `HasInteractionReqsFrom : SET [0:?] OF
    /// IfcRelInteractionRequirements FOR RelatedSpaceProgram`.
    #[inline]
    pub fn has_interaction_reqs_from(
        &self,
    ) -> rt::Inverse<'m, IfcRelInteractionRequirements<'m>> {
        support::inverse(self, attr::IfcSpaceProgram::HasInteractionReqsFrom)
    }

    /// Looks up the inverse attribute `HasInteractionReqsTo : SET [0:?] OF
    /// IfcRelInteractionRequirements FOR RelatingSpaceProgram`.
    #[inline]
    pub fn has_interaction_reqs_to(
        &self,
    ) -> rt::Inverse<'m, IfcRelInteractionRequirements<'m>> {
        support::inverse(self, attr::IfcSpaceProgram::HasInteractionReqsTo)
    }
}

/// The entity `IfcSpaceThermalLoadProperties`.
///
/// Supertypes: [IfcPropertySetDefinition], [IfcPropertyDefinition], [IfcRoot].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcSpaceThermalLoadProperties::applicable_value_ratio]
/// 6. [IfcSpaceThermalLoadProperties::thermal_load_source] (required)
/// 7. [IfcSpaceThermalLoadProperties::property_source] (required)
/// 8. [IfcSpaceThermalLoadProperties::source_description]
/// 9. [IfcSpaceThermalLoadProperties::maximum_value] (required)
/// 10. [IfcSpaceThermalLoadProperties::minimum_value]
/// 11. [IfcSpaceThermalLoadProperties::thermal_load_time_series_values]
/// 12. [IfcSpaceThermalLoadProperties::user_defined_thermal_load_source]
/// 13. [IfcSpaceThermalLoadProperties::user_defined_property_source]
/// 14. [IfcSpaceThermalLoadProperties::thermal_load_type] (required)
///
/// Inherits inverse attributes from: [IfcPropertySetDefinition], [IfcPropertyDefinition].
///
/// Must be unique: `GlobalId`.
pub struct IfcSpaceThermalLoadProperties<'m>(IfcPropertySetDefinition<'m>);
support::entity!(IfcSpaceThermalLoadProperties: IfcPropertySetDefinition, []);
support::attributes!(IfcSpaceThermalLoadProperties<'m>;
    APPLICABLE_VALUE_RATIO: IfcPositiveRatioMeasure = ApplicableValueRatio,
    THERMAL_LOAD_SOURCE: IfcThermalLoadSourceEnum = ThermalLoadSource,
    PROPERTY_SOURCE: IfcPropertySourceEnum = PropertySource,
    SOURCE_DESCRIPTION: IfcText<'m> = SourceDescription,
    MAXIMUM_VALUE: IfcPowerMeasure = MaximumValue, MINIMUM_VALUE: IfcPowerMeasure = MinimumValue,
    THERMAL_LOAD_TIME_SERIES_VALUES: IfcTimeSeries<'m> = ThermalLoadTimeSeriesValues,
    USER_DEFINED_THERMAL_LOAD_SOURCE: IfcLabel<'m> = UserDefinedThermalLoadSource,
    USER_DEFINED_PROPERTY_SOURCE: IfcLabel<'m> = UserDefinedPropertySource,
    THERMAL_LOAD_TYPE: IfcThermalLoadTypeEnum = ThermalLoadType);

impl<'m> IfcSpaceThermalLoadProperties<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        thermal_load_source: impl rt::Input<IfcThermalLoadSourceEnum>,
        property_source: impl rt::Input<IfcPropertySourceEnum>,
        maximum_value: impl rt::Input<IfcPowerMeasure>,
        thermal_load_type: impl rt::Input<IfcThermalLoadTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (
                attr::IfcSpaceThermalLoadProperties::ThermalLoadSource,
                thermal_load_source.into_item(),
            ),
            (
                attr::IfcSpaceThermalLoadProperties::PropertySource,
                property_source.into_item(),
            ),
            (attr::IfcSpaceThermalLoadProperties::MaximumValue, maximum_value.into_item()),
            (
                attr::IfcSpaceThermalLoadProperties::ThermalLoadType,
                thermal_load_type.into_item(),
            ),
        ])
    }

    /// Reads the attribute `ApplicableValueRatio : OPTIONAL IfcPositiveRatioMeasure`.
    #[inline]
    pub fn applicable_value_ratio(&self) -> Result<Option<IfcPositiveRatioMeasure>> {
        support::get(self, attr::IfcSpaceThermalLoadProperties::ApplicableValueRatio)
    }

    /// Reads the attribute `ThermalLoadSource : IfcThermalLoadSourceEnum`.
    #[inline]
    pub fn thermal_load_source(&self) -> Result<IfcThermalLoadSourceEnum> {
        support::get(self, attr::IfcSpaceThermalLoadProperties::ThermalLoadSource)
    }

    /// Reads the attribute `PropertySource : IfcPropertySourceEnum`.
    #[inline]
    pub fn property_source(&self) -> Result<IfcPropertySourceEnum> {
        support::get(self, attr::IfcSpaceThermalLoadProperties::PropertySource)
    }

    /// Reads the attribute `SourceDescription : OPTIONAL IfcText`.
    #[inline]
    pub fn source_description(&self) -> Result<Option<IfcText<'m>>> {
        support::get(self, attr::IfcSpaceThermalLoadProperties::SourceDescription)
    }

    /// Reads the attribute `MaximumValue : IfcPowerMeasure`.
    #[inline]
    pub fn maximum_value(&self) -> Result<IfcPowerMeasure> {
        support::get(self, attr::IfcSpaceThermalLoadProperties::MaximumValue)
    }

    /// Reads the attribute `MinimumValue : OPTIONAL IfcPowerMeasure`.
    #[inline]
    pub fn minimum_value(&self) -> Result<Option<IfcPowerMeasure>> {
        support::get(self, attr::IfcSpaceThermalLoadProperties::MinimumValue)
    }

    /// Reads the attribute `ThermalLoadTimeSeriesValues : OPTIONAL IfcTimeSeries`.
    #[inline]
    pub fn thermal_load_time_series_values(&self) -> Result<Option<IfcTimeSeries<'m>>> {
        support::get(self, attr::IfcSpaceThermalLoadProperties::ThermalLoadTimeSeriesValues)
    }

    /// Reads the attribute `UserDefinedThermalLoadSource : OPTIONAL IfcLabel`.
    #[inline]
    pub fn user_defined_thermal_load_source(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcSpaceThermalLoadProperties::UserDefinedThermalLoadSource)
    }

    /// Reads the attribute `UserDefinedPropertySource : OPTIONAL IfcLabel`.
    #[inline]
    pub fn user_defined_property_source(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcSpaceThermalLoadProperties::UserDefinedPropertySource)
    }

    /// Reads the attribute `ThermalLoadType : IfcThermalLoadTypeEnum`.
    #[inline]
    pub fn thermal_load_type(&self) -> Result<IfcThermalLoadTypeEnum> {
        support::get(self, attr::IfcSpaceThermalLoadProperties::ThermalLoadType)
    }
}

/// The entity `IfcSpaceType`.
///
/// Supertypes: [IfcSpatialStructureElementType], [IfcElementType], [IfcTypeProduct], [IfcTypeObject],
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
/// 10. [IfcSpaceType::predefined_type] (required)
///
/// Inherits inverse attributes from: [IfcTypeObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcSpaceType<'m>(IfcSpatialStructureElementType<'m>);
support::entity!(IfcSpaceType: IfcSpatialStructureElementType, []);
support::attributes!(IfcSpaceType<'m>; PREDEFINED_TYPE: IfcSpaceTypeEnum = PredefinedType);

impl<'m> IfcSpaceType<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        predefined_type: impl rt::Input<IfcSpaceTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (attr::IfcSpaceType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// Reads the attribute `PredefinedType : IfcSpaceTypeEnum`.
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcSpaceTypeEnum> {
        support::get(self, attr::IfcSpaceType::PredefinedType)
    }
}

/// The abstract entity `IfcSpatialStructureElement`.
///
/// Supertypes: [IfcProduct], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcBuilding], [IfcBuildingStorey], [IfcSite], [IfcSpace].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
/// 8. [IfcSpatialStructureElement::long_name]
/// 9. [IfcSpatialStructureElement::composition_type] (required)
///
/// Inverse attributes: [IfcSpatialStructureElement::references_elements],
/// [IfcSpatialStructureElement::serviced_by_systems],
/// [IfcSpatialStructureElement::contains_elements].
///
/// Inherits inverse attributes from: [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcProduct], [IfcObject].
pub struct IfcSpatialStructureElement<'m>(IfcProduct<'m>);
support::entity!(IfcSpatialStructureElement: IfcProduct, []);
support::attributes!(IfcSpatialStructureElement<'m>; LONG_NAME: IfcLabel<'m> = LongName,
    COMPOSITION_TYPE: IfcElementCompositionEnum = CompositionType);

impl<'m> IfcSpatialStructureElement<'m> {
    /// Reads the attribute `LongName : OPTIONAL IfcLabel`.
    #[inline]
    pub fn long_name(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcSpatialStructureElement::LongName)
    }

    /// Reads the attribute `CompositionType : IfcElementCompositionEnum`.
    #[inline]
    pub fn composition_type(&self) -> Result<IfcElementCompositionEnum> {
        support::get(self, attr::IfcSpatialStructureElement::CompositionType)
    }

    /// Looks up the inverse attribute `ReferencesElements : SET [0:?] OF
    /// IfcRelReferencedInSpatialStructure FOR RelatingStructure`.
    #[inline]
    pub fn references_elements(
        &self,
    ) -> rt::Inverse<'m, IfcRelReferencedInSpatialStructure<'m>> {
        support::inverse(self, attr::IfcSpatialStructureElement::ReferencesElements)
    }

    /// Looks up the inverse attribute `ServicedBySystems : SET [0:?] OF IfcRelServicesBuildings FOR
    /// RelatedBuildings`.
    #[inline]
    pub fn serviced_by_systems(&self) -> rt::Inverse<'m, IfcRelServicesBuildings<'m>> {
        support::inverse(self, attr::IfcSpatialStructureElement::ServicedBySystems)
    }

    /// Looks up the inverse attribute `ContainsElements : SET [0:?] OF
    /// IfcRelContainedInSpatialStructure FOR RelatingStructure`.
    #[inline]
    pub fn contains_elements(
        &self,
    ) -> rt::Inverse<'m, IfcRelContainedInSpatialStructure<'m>> {
        support::inverse(self, attr::IfcSpatialStructureElement::ContainsElements)
    }

    /// Checks the rule `IfcSpatialStructureElement.WR41`.
    ///
    /// It must be aggregated into exactly one project or other part of the spatial structure.
    #[inline]
    pub fn check_wr41(&self) -> rt::Outcome {
        support::check(self, ifc_spatial_structure_element_wr41)
    }
}

/// It must be aggregated into exactly one project or other part of the spatial structure.
pub(super) fn ifc_spatial_structure_element_wr41(
    this: &Maybe<IfcSpatialStructureElement>,
) -> Logical {
    this.decomposes()
        .hiindex()
        .equals(1)
        .and(|| this.decomposes().at(1).is(entity::IfcRelAggregates))
        .and(|| {
            this.decomposes().at(1).relating_object().is(entity::IfcProject)
                || this
                    .decomposes()
                    .at(1)
                    .relating_object()
                    .is(entity::IfcSpatialStructureElement)
        })
}

/// The abstract entity `IfcSpatialStructureElementType`.
///
/// Supertypes: [IfcElementType], [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcSpaceType].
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
///
/// Inherits inverse attributes from: [IfcTypeObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcSpatialStructureElementType<'m>(IfcElementType<'m>);
support::entity!(IfcSpatialStructureElementType: IfcElementType, []);

/// The entity `IfcSphere`.
///
/// Supertypes: [IfcCsgPrimitive3D], [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcCsgPrimitive3D::position] (required)
/// 2. [IfcSphere::radius] (required)
///
/// Derived attributes: [IfcCsgPrimitive3D::dim].
///
/// Inherits inverse attributes from: [IfcRepresentationItem].
pub struct IfcSphere<'m>(IfcCsgPrimitive3D<'m>);
support::entity!(IfcSphere: IfcCsgPrimitive3D, []);
support::attributes!(IfcSphere<'m>; RADIUS: IfcPositiveLengthMeasure = Radius);

impl<'m> IfcSphere<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        position: impl rt::Input<IfcAxis2Placement3D<'m>>,
        radius: impl rt::Input<IfcPositiveLengthMeasure>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcCsgPrimitive3D::Position, position.into_item()),
            (attr::IfcSphere::Radius, radius.into_item()),
        ])
    }

    /// Reads the attribute `Radius : IfcPositiveLengthMeasure`.
    #[inline]
    pub fn radius(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcSphere::Radius)
    }
}

/// The entity `IfcStackTerminalType`.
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
/// 10. [IfcStackTerminalType::predefined_type] (required)
///
/// Inherits inverse attributes from: [IfcTypeObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcStackTerminalType<'m>(IfcFlowTerminalType<'m>);
support::entity!(IfcStackTerminalType: IfcFlowTerminalType, []);
support::attributes!(IfcStackTerminalType<'m>;
    PREDEFINED_TYPE: IfcStackTerminalTypeEnum = PredefinedType);

impl<'m> IfcStackTerminalType<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        predefined_type: impl rt::Input<IfcStackTerminalTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (attr::IfcStackTerminalType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// Reads the attribute `PredefinedType : IfcStackTerminalTypeEnum`.
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcStackTerminalTypeEnum> {
        support::get(self, attr::IfcStackTerminalType::PredefinedType)
    }
}

/// The entity `IfcStair`.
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
/// 9. [IfcStair::shape_type] (required)
///
/// Inherits inverse attributes from: [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcProduct], [IfcObject].
pub struct IfcStair<'m>(IfcBuildingElement<'m>);
support::entity!(IfcStair: IfcBuildingElement, []);
support::attributes!(IfcStair<'m>; SHAPE_TYPE: IfcStairTypeEnum = ShapeType);

impl<'m> IfcStair<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        shape_type: impl rt::Input<IfcStairTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (attr::IfcStair::ShapeType, shape_type.into_item()),
        ])
    }

    /// Reads the attribute `ShapeType : IfcStairTypeEnum`.
    #[inline]
    pub fn shape_type(&self) -> Result<IfcStairTypeEnum> {
        support::get(self, attr::IfcStair::ShapeType)
    }

    /// Checks the rule `IfcStair.WR1`.
    ///
    /// If it has parts, they must be in one relationship, and it cannot have a shape of its own.
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check(self, ifc_stair_wr1)
    }
}

/// If it has parts, they must be in one relationship, and it cannot have a shape of its own.
pub(super) fn ifc_stair_wr1(this: &Maybe<IfcStair>) -> Logical {
    this.is_decomposed_by()
        .hiindex()
        .equals(0)
        .or(|| {
            this.is_decomposed_by().hiindex().equals(1) & !this.representation().exists()
        })
}

/// The entity `IfcStairFlight`.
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
/// 9. [IfcStairFlight::number_of_riser]
/// 10. [IfcStairFlight::number_of_treads]
/// 11. [IfcStairFlight::riser_height]
/// 12. [IfcStairFlight::tread_length]
///
/// Inherits inverse attributes from: [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcProduct], [IfcObject].
pub struct IfcStairFlight<'m>(IfcBuildingElement<'m>);
support::entity!(IfcStairFlight: IfcBuildingElement, []);
support::attributes!(IfcStairFlight<'m>; NUMBER_OF_RISER: i64 = NumberOfRiser,
    NUMBER_OF_TREADS: i64 = NumberOfTreads, RISER_HEIGHT: IfcPositiveLengthMeasure = RiserHeight,
    TREAD_LENGTH: IfcPositiveLengthMeasure = TreadLength);

impl<'m> IfcStairFlight<'m> {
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

    /// Reads the attribute `NumberOfRiser : OPTIONAL INTEGER`.
    #[inline]
    pub fn number_of_riser(&self) -> Result<Option<i64>> {
        support::get(self, attr::IfcStairFlight::NumberOfRiser)
    }

    /// Reads the attribute `NumberOfTreads : OPTIONAL INTEGER`.
    #[inline]
    pub fn number_of_treads(&self) -> Result<Option<i64>> {
        support::get(self, attr::IfcStairFlight::NumberOfTreads)
    }

    /// Reads the attribute `RiserHeight : OPTIONAL IfcPositiveLengthMeasure`.
    #[inline]
    pub fn riser_height(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcStairFlight::RiserHeight)
    }

    /// Reads the attribute `TreadLength : OPTIONAL IfcPositiveLengthMeasure`.
    #[inline]
    pub fn tread_length(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcStairFlight::TreadLength)
    }
}

/// The entity `IfcStairFlightType`.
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
/// 10. [IfcStairFlightType::predefined_type] (required)
///
/// Inherits inverse attributes from: [IfcTypeObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcStairFlightType<'m>(IfcBuildingElementType<'m>);
support::entity!(IfcStairFlightType: IfcBuildingElementType, []);
support::attributes!(IfcStairFlightType<'m>;
    PREDEFINED_TYPE: IfcStairFlightTypeEnum = PredefinedType);

impl<'m> IfcStairFlightType<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        predefined_type: impl rt::Input<IfcStairFlightTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (attr::IfcStairFlightType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// Reads the attribute `PredefinedType : IfcStairFlightTypeEnum`.
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcStairFlightTypeEnum> {
        support::get(self, attr::IfcStairFlightType::PredefinedType)
    }
}

/// The abstract entity `IfcStructuralAction`.
///
/// Supertypes: [IfcStructuralActivity], [IfcProduct], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcStructuralLinearAction], [IfcStructuralPlanarAction], [IfcStructuralPointAction].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
/// 8. [IfcStructuralActivity::applied_load] (required)
/// 9. [IfcStructuralActivity::global_or_local] (required)
/// 10. [IfcStructuralAction::destabilizing_load] (required)
/// 11. [IfcStructuralAction::caused_by]
///
/// Inherits inverse attributes from: [IfcStructuralActivity], [IfcProduct], [IfcObject],
/// [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcProduct], [IfcObject].
pub struct IfcStructuralAction<'m>(IfcStructuralActivity<'m>);
support::entity!(IfcStructuralAction: IfcStructuralActivity, []);
support::attributes!(IfcStructuralAction<'m>; DESTABILIZING_LOAD: bool = DestabilizingLoad,
    CAUSED_BY: IfcStructuralReaction<'m> = CausedBy);

impl<'m> IfcStructuralAction<'m> {
    /// Reads the attribute `DestabilizingLoad : BOOLEAN`.
    #[inline]
    pub fn destabilizing_load(&self) -> Result<bool> {
        support::get(self, attr::IfcStructuralAction::DestabilizingLoad)
    }

    /// Reads the attribute `CausedBy : OPTIONAL IfcStructuralReaction`.
    #[inline]
    pub fn caused_by(&self) -> Result<Option<IfcStructuralReaction<'m>>> {
        support::get(self, attr::IfcStructuralAction::CausedBy)
    }
}

/// The abstract entity `IfcStructuralActivity`.
///
/// Supertypes: [IfcProduct], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcStructuralAction], [IfcStructuralReaction].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
/// 8. [IfcStructuralActivity::applied_load] (required)
/// 9. [IfcStructuralActivity::global_or_local] (required)
///
/// Inverse attributes: [IfcStructuralActivity::assigned_to_structural_item].
///
/// Inherits inverse attributes from: [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcProduct], [IfcObject].
pub struct IfcStructuralActivity<'m>(IfcProduct<'m>);
support::entity!(IfcStructuralActivity: IfcProduct, []);
support::attributes!(IfcStructuralActivity<'m>; APPLIED_LOAD: IfcStructuralLoad<'m> = AppliedLoad,
    GLOBAL_OR_LOCAL: IfcGlobalOrLocalEnum = GlobalOrLocal);

impl<'m> IfcStructuralActivity<'m> {
    /// Reads the attribute `AppliedLoad : IfcStructuralLoad`.
    #[inline]
    pub fn applied_load(&self) -> Result<IfcStructuralLoad<'m>> {
        support::get(self, attr::IfcStructuralActivity::AppliedLoad)
    }

    /// Reads the attribute `GlobalOrLocal : IfcGlobalOrLocalEnum`.
    #[inline]
    pub fn global_or_local(&self) -> Result<IfcGlobalOrLocalEnum> {
        support::get(self, attr::IfcStructuralActivity::GlobalOrLocal)
    }

    /// Looks up the inverse attribute `AssignedToStructuralItem : IfcRelConnectsStructuralActivity
    /// FOR RelatedStructuralActivity`.
    #[inline]
    pub fn assigned_to_structural_item(
        &self,
    ) -> Result<IfcRelConnectsStructuralActivity<'m>> {
        support::single_inverse(self, attr::IfcStructuralActivity::AssignedToStructuralItem)
    }
}

/// The entity `IfcStructuralAnalysisModel`.
///
/// Supertypes: [IfcSystem], [IfcGroup], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcStructuralAnalysisModel::predefined_type] (required)
/// 7. [IfcStructuralAnalysisModel::orientation_of2_d_plane]
/// 8. [IfcStructuralAnalysisModel::loaded_by]
/// 9. [IfcStructuralAnalysisModel::has_results]
///
/// Inherits inverse attributes from: [IfcSystem], [IfcGroup], [IfcObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcObject].
pub struct IfcStructuralAnalysisModel<'m>(IfcSystem<'m>);
support::entity!(IfcStructuralAnalysisModel: IfcSystem, []);
support::attributes!(IfcStructuralAnalysisModel<'m>;
    PREDEFINED_TYPE: IfcAnalysisModelTypeEnum = PredefinedType,
    ORIENTATION_OF2_D_PLANE: IfcAxis2Placement3D<'m> = OrientationOf2DPlane,
    LOADED_BY: rt::List<'m, IfcStructuralLoadGroup<'m>> = LoadedBy,
    HAS_RESULTS: rt::List<'m, IfcStructuralResultGroup<'m>> = HasResults);

impl<'m> IfcStructuralAnalysisModel<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        predefined_type: impl rt::Input<IfcAnalysisModelTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (attr::IfcStructuralAnalysisModel::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// Reads the attribute `PredefinedType : IfcAnalysisModelTypeEnum`.
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcAnalysisModelTypeEnum> {
        support::get(self, attr::IfcStructuralAnalysisModel::PredefinedType)
    }

    /// Reads the attribute `OrientationOf2DPlane : OPTIONAL IfcAxis2Placement3D`.
    #[inline]
    pub fn orientation_of2_d_plane(&self) -> Result<Option<IfcAxis2Placement3D<'m>>> {
        support::get(self, attr::IfcStructuralAnalysisModel::OrientationOf2DPlane)
    }

    /// Reads the attribute `LoadedBy : OPTIONAL SET [1:?] OF IfcStructuralLoadGroup`.
    #[inline]
    pub fn loaded_by(&self) -> Result<Option<rt::List<'m, IfcStructuralLoadGroup<'m>>>> {
        support::get(self, attr::IfcStructuralAnalysisModel::LoadedBy)
    }

    /// Reads the attribute `HasResults : OPTIONAL SET [1:?] OF IfcStructuralResultGroup`.
    #[inline]
    pub fn has_results(&self) -> Result<Option<rt::List<'m, IfcStructuralResultGroup<'m>>>> {
        support::get(self, attr::IfcStructuralAnalysisModel::HasResults)
    }
}

/// The abstract entity `IfcStructuralConnection`.
///
/// Supertypes: [IfcStructuralItem], [IfcProduct], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcStructuralCurveConnection], [IfcStructuralPointConnection],
/// [IfcStructuralSurfaceConnection].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
/// 8. [IfcStructuralConnection::applied_condition]
///
/// Inverse attributes: [IfcStructuralConnection::connects_structural_members].
///
/// Inherits inverse attributes from: [IfcStructuralItem], [IfcProduct], [IfcObject],
/// [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcProduct], [IfcObject].
pub struct IfcStructuralConnection<'m>(IfcStructuralItem<'m>);
support::entity!(IfcStructuralConnection: IfcStructuralItem, []);
support::attributes!(IfcStructuralConnection<'m>;
    APPLIED_CONDITION: IfcBoundaryCondition<'m> = AppliedCondition);

impl<'m> IfcStructuralConnection<'m> {
    /// Reads the attribute `AppliedCondition : OPTIONAL IfcBoundaryCondition`.
    #[inline]
    pub fn applied_condition(&self) -> Result<Option<IfcBoundaryCondition<'m>>> {
        support::get(self, attr::IfcStructuralConnection::AppliedCondition)
    }

    /// Looks up the inverse attribute `ConnectsStructuralMembers : SET [1:?] OF
    /// IfcRelConnectsStructuralMember FOR RelatedStructuralConnection`.
    #[inline]
    pub fn connects_structural_members(
        &self,
    ) -> rt::Inverse<'m, IfcRelConnectsStructuralMember<'m>> {
        support::inverse(self, attr::IfcStructuralConnection::ConnectsStructuralMembers)
    }
}

/// The abstract entity `IfcStructuralConnectionCondition`.
///
/// Subtypes: [IfcFailureConnectionCondition], [IfcSlippageConnectionCondition].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcStructuralConnectionCondition::name]
pub struct IfcStructuralConnectionCondition<'m>(rt::Instance<'m>);
support::entity!(IfcStructuralConnectionCondition, []);
support::attributes!(IfcStructuralConnectionCondition<'m>; NAME: IfcLabel<'m> = Name);

impl<'m> IfcStructuralConnectionCondition<'m> {
    /// Reads the attribute `Name : OPTIONAL IfcLabel`.
    #[inline]
    pub fn name(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcStructuralConnectionCondition::Name)
    }
}

/// The entity `IfcStructuralCurveConnection`.
///
/// Supertypes: [IfcStructuralConnection], [IfcStructuralItem], [IfcProduct], [IfcObject],
/// [IfcObjectDefinition], [IfcRoot].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
/// 8. [IfcStructuralConnection::applied_condition]
///
/// Inherits inverse attributes from: [IfcStructuralConnection], [IfcStructuralItem], [IfcProduct],
/// [IfcObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcProduct], [IfcObject].
pub struct IfcStructuralCurveConnection<'m>(IfcStructuralConnection<'m>);
support::entity!(IfcStructuralCurveConnection: IfcStructuralConnection, []);

impl<'m> IfcStructuralCurveConnection<'m> {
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

/// The entity `IfcStructuralCurveMember`.
///
/// Supertypes: [IfcStructuralMember], [IfcStructuralItem], [IfcProduct], [IfcObject],
/// [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcStructuralCurveMemberVarying].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
/// 8. [IfcStructuralCurveMember::predefined_type] (required)
///
/// Inherits inverse attributes from: [IfcStructuralMember], [IfcStructuralItem], [IfcProduct],
/// [IfcObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcProduct], [IfcObject].
pub struct IfcStructuralCurveMember<'m>(IfcStructuralMember<'m>);
support::entity!(IfcStructuralCurveMember: IfcStructuralMember, []);
support::attributes!(IfcStructuralCurveMember<'m>;
    PREDEFINED_TYPE: IfcStructuralCurveTypeEnum = PredefinedType);

impl<'m> IfcStructuralCurveMember<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        predefined_type: impl rt::Input<IfcStructuralCurveTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (attr::IfcStructuralCurveMember::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// Reads the attribute `PredefinedType : IfcStructuralCurveTypeEnum`.
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcStructuralCurveTypeEnum> {
        support::get(self, attr::IfcStructuralCurveMember::PredefinedType)
    }
}

/// The entity `IfcStructuralCurveMemberVarying`.
///
/// Supertypes: [IfcStructuralCurveMember], [IfcStructuralMember], [IfcStructuralItem], [IfcProduct],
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
/// 8. [IfcStructuralCurveMember::predefined_type] (required)
///
/// Inherits inverse attributes from: [IfcStructuralMember], [IfcStructuralItem], [IfcProduct],
/// [IfcObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcProduct], [IfcObject].
pub struct IfcStructuralCurveMemberVarying<'m>(IfcStructuralCurveMember<'m>);
support::entity!(IfcStructuralCurveMemberVarying: IfcStructuralCurveMember, []);

impl<'m> IfcStructuralCurveMemberVarying<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        predefined_type: impl rt::Input<IfcStructuralCurveTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (attr::IfcStructuralCurveMember::PredefinedType, predefined_type.into_item()),
        ])
    }
}

/// The abstract entity `IfcStructuralItem`.
///
/// Supertypes: [IfcProduct], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcStructuralConnection], [IfcStructuralMember].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
///
/// Inverse attributes: [IfcStructuralItem::assigned_structural_activity].
///
/// Inherits inverse attributes from: [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcProduct], [IfcObject].
pub struct IfcStructuralItem<'m>(IfcProduct<'m>);
support::entity!(IfcStructuralItem: IfcProduct, [IfcStructuralActivityAssignmentSelect]);

impl<'m> IfcStructuralItem<'m> {
    /// Looks up the inverse attribute `AssignedStructuralActivity : SET [0:?] OF
    /// IfcRelConnectsStructuralActivity FOR RelatingElement`.
    #[inline]
    pub fn assigned_structural_activity(
        &self,
    ) -> rt::Inverse<'m, IfcRelConnectsStructuralActivity<'m>> {
        support::inverse(self, attr::IfcStructuralItem::AssignedStructuralActivity)
    }
}

/// The entity `IfcStructuralLinearAction`.
///
/// Supertypes: [IfcStructuralAction], [IfcStructuralActivity], [IfcProduct], [IfcObject],
/// [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcStructuralLinearActionVarying].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
/// 8. [IfcStructuralActivity::applied_load] (required)
/// 9. [IfcStructuralActivity::global_or_local] (required)
/// 10. [IfcStructuralAction::destabilizing_load] (required)
/// 11. [IfcStructuralAction::caused_by]
/// 12. [IfcStructuralLinearAction::projected_or_true] (required)
///
/// Inherits inverse attributes from: [IfcStructuralActivity], [IfcProduct], [IfcObject],
/// [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcProduct], [IfcObject].
pub struct IfcStructuralLinearAction<'m>(IfcStructuralAction<'m>);
support::entity!(IfcStructuralLinearAction: IfcStructuralAction, []);
support::attributes!(IfcStructuralLinearAction<'m>;
    PROJECTED_OR_TRUE: IfcProjectedOrTrueLengthEnum = ProjectedOrTrue);

impl<'m> IfcStructuralLinearAction<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        applied_load: impl rt::Input<IfcStructuralLoad<'m>>,
        global_or_local: impl rt::Input<IfcGlobalOrLocalEnum>,
        destabilizing_load: impl rt::Input<bool>,
        projected_or_true: impl rt::Input<IfcProjectedOrTrueLengthEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (attr::IfcStructuralActivity::AppliedLoad, applied_load.into_item()),
            (attr::IfcStructuralActivity::GlobalOrLocal, global_or_local.into_item()),
            (attr::IfcStructuralAction::DestabilizingLoad, destabilizing_load.into_item()),
            (attr::IfcStructuralLinearAction::ProjectedOrTrue, projected_or_true.into_item()),
        ])
    }

    /// Reads the attribute `ProjectedOrTrue : IfcProjectedOrTrueLengthEnum`.
    #[inline]
    pub fn projected_or_true(&self) -> Result<IfcProjectedOrTrueLengthEnum> {
        support::get(self, attr::IfcStructuralLinearAction::ProjectedOrTrue)
    }

    /// Checks the rule `IfcStructuralLinearAction.WR61`.
    ///
    /// The load must be a linear force or a temperature.
    #[inline]
    pub fn check_wr61(&self) -> rt::Outcome {
        support::check(self, ifc_structural_linear_action_wr61)
    }
}

/// The load must be a linear force or a temperature.
pub(super) fn ifc_structural_linear_action_wr61(
    this: &Maybe<IfcStructuralLinearAction>,
) -> Logical {
    this.applied_load()
        .count_entities(
            &[entity::IfcStructuralLoadLinearForce, entity::IfcStructuralLoadTemperature],
        )
        .equals(1)
}

/// The entity `IfcStructuralLinearActionVarying`.
///
/// Supertypes: [IfcStructuralLinearAction], [IfcStructuralAction], [IfcStructuralActivity],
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
/// 8. [IfcStructuralActivity::applied_load] (required)
/// 9. [IfcStructuralActivity::global_or_local] (required)
/// 10. [IfcStructuralAction::destabilizing_load] (required)
/// 11. [IfcStructuralAction::caused_by]
/// 12. [IfcStructuralLinearAction::projected_or_true] (required)
/// 13. [IfcStructuralLinearActionVarying::varying_applied_load_location] (required)
/// 14. [IfcStructuralLinearActionVarying::subsequent_applied_loads] (required)
///
/// Derived attributes: [IfcStructuralLinearActionVarying::varying_applied_loads].
///
/// Inherits inverse attributes from: [IfcStructuralActivity], [IfcProduct], [IfcObject],
/// [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcStructuralLinearAction], [IfcProduct], [IfcObject].
pub struct IfcStructuralLinearActionVarying<'m>(IfcStructuralLinearAction<'m>);
support::entity!(IfcStructuralLinearActionVarying: IfcStructuralLinearAction, []);
support::attributes!(IfcStructuralLinearActionVarying<'m>;
    VARYING_APPLIED_LOAD_LOCATION: IfcShapeAspect<'m> = VaryingAppliedLoadLocation,
    SUBSEQUENT_APPLIED_LOADS: rt::List<'m, IfcStructuralLoad<'m>> = SubsequentAppliedLoads);

impl<'m> IfcStructuralLinearActionVarying<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        applied_load: impl rt::Input<IfcStructuralLoad<'m>>,
        global_or_local: impl rt::Input<IfcGlobalOrLocalEnum>,
        destabilizing_load: impl rt::Input<bool>,
        projected_or_true: impl rt::Input<IfcProjectedOrTrueLengthEnum>,
        varying_applied_load_location: impl rt::Input<IfcShapeAspect<'m>>,
        subsequent_applied_loads: impl rt::Input<rt::List<'m, IfcStructuralLoad<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (attr::IfcStructuralActivity::AppliedLoad, applied_load.into_item()),
            (attr::IfcStructuralActivity::GlobalOrLocal, global_or_local.into_item()),
            (attr::IfcStructuralAction::DestabilizingLoad, destabilizing_load.into_item()),
            (
                attr::IfcStructuralLinearAction::ProjectedOrTrue,
                projected_or_true.into_item(),
            ),
            (
                attr::IfcStructuralLinearActionVarying::VaryingAppliedLoadLocation,
                varying_applied_load_location.into_item(),
            ),
            (
                attr::IfcStructuralLinearActionVarying::SubsequentAppliedLoads,
                subsequent_applied_loads.into_item(),
            ),
        ])
    }

    /// Reads the attribute `VaryingAppliedLoadLocation : IfcShapeAspect`.
    #[inline]
    pub fn varying_applied_load_location(&self) -> Result<IfcShapeAspect<'m>> {
        support::get(
            self,
            attr::IfcStructuralLinearActionVarying::VaryingAppliedLoadLocation,
        )
    }

    /// Reads the attribute `SubsequentAppliedLoads : LIST [1:?] OF IfcStructuralLoad`.
    #[inline]
    pub fn subsequent_applied_loads(&self) -> Result<rt::List<'m, IfcStructuralLoad<'m>>> {
        support::get(self, attr::IfcStructuralLinearActionVarying::SubsequentAppliedLoads)
    }

    /// Computes the derived attribute `VaryingAppliedLoads : LIST [2:?] OF IfcStructuralLoad`.
    #[inline]
    pub fn varying_applied_loads(
        &self,
    ) -> Result<Option<rt::List<'m, IfcStructuralLoad<'m>>>> {
        support::get(self, attr::IfcStructuralLinearActionVarying::VaryingAppliedLoads)
    }
}

/// Computes the derived attribute `VaryingAppliedLoads`.
pub(super) fn ifc_structural_linear_action_varying_varying_applied_loads<'m>(
    this: &Maybe<'m, IfcStructuralLinearActionVarying<'m>>,
) -> Maybe<'m, Vec<IfcStructuralLoad<'m>>> {
    algorithms::ifc_add_to_begin_of_list(
            &this.applied_load().cast(),
            &this.subsequent_applied_loads().cast(),
        )
        .cast()
}

/// The abstract entity `IfcStructuralLoad`.
///
/// Subtypes: [IfcStructuralLoadStatic].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcStructuralLoad::name]
pub struct IfcStructuralLoad<'m>(rt::Instance<'m>);
support::entity!(IfcStructuralLoad, []);
support::attributes!(IfcStructuralLoad<'m>; NAME: IfcLabel<'m> = Name);

impl<'m> IfcStructuralLoad<'m> {
    /// Reads the attribute `Name : OPTIONAL IfcLabel`.
    #[inline]
    pub fn name(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcStructuralLoad::Name)
    }
}

/// The entity `IfcStructuralLoadGroup`.
///
/// Supertypes: [IfcGroup], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcStructuralLoadGroup::predefined_type] (required)
/// 7. [IfcStructuralLoadGroup::action_type] (required)
/// 8. [IfcStructuralLoadGroup::action_source] (required)
/// 9. [IfcStructuralLoadGroup::coefficient]
/// 10. [IfcStructuralLoadGroup::purpose]
///
/// Inverse attributes: [IfcStructuralLoadGroup::source_of_result_group],
/// [IfcStructuralLoadGroup::load_group_for].
///
/// Inherits inverse attributes from: [IfcGroup], [IfcObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcObject].
pub struct IfcStructuralLoadGroup<'m>(IfcGroup<'m>);
support::entity!(IfcStructuralLoadGroup: IfcGroup, []);
support::attributes!(IfcStructuralLoadGroup<'m>;
    PREDEFINED_TYPE: IfcLoadGroupTypeEnum = PredefinedType,
    ACTION_TYPE: IfcActionTypeEnum = ActionType,
    ACTION_SOURCE: IfcActionSourceTypeEnum = ActionSource,
    COEFFICIENT: IfcRatioMeasure = Coefficient, PURPOSE: IfcLabel<'m> = Purpose);

impl<'m> IfcStructuralLoadGroup<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        predefined_type: impl rt::Input<IfcLoadGroupTypeEnum>,
        action_type: impl rt::Input<IfcActionTypeEnum>,
        action_source: impl rt::Input<IfcActionSourceTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (attr::IfcStructuralLoadGroup::PredefinedType, predefined_type.into_item()),
            (attr::IfcStructuralLoadGroup::ActionType, action_type.into_item()),
            (attr::IfcStructuralLoadGroup::ActionSource, action_source.into_item()),
        ])
    }

    /// Reads the attribute `PredefinedType : IfcLoadGroupTypeEnum`.
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcLoadGroupTypeEnum> {
        support::get(self, attr::IfcStructuralLoadGroup::PredefinedType)
    }

    /// Reads the attribute `ActionType : IfcActionTypeEnum`.
    #[inline]
    pub fn action_type(&self) -> Result<IfcActionTypeEnum> {
        support::get(self, attr::IfcStructuralLoadGroup::ActionType)
    }

    /// Reads the attribute `ActionSource : IfcActionSourceTypeEnum`.
    #[inline]
    pub fn action_source(&self) -> Result<IfcActionSourceTypeEnum> {
        support::get(self, attr::IfcStructuralLoadGroup::ActionSource)
    }

    /// Reads the attribute `Coefficient : OPTIONAL IfcRatioMeasure`.
    #[inline]
    pub fn coefficient(&self) -> Result<Option<IfcRatioMeasure>> {
        support::get(self, attr::IfcStructuralLoadGroup::Coefficient)
    }

    /// Reads the attribute `Purpose : OPTIONAL IfcLabel`.
    #[inline]
    pub fn purpose(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcStructuralLoadGroup::Purpose)
    }

    /// Looks up the inverse attribute `SourceOfResultGroup : SET [0:1] OF IfcStructuralResultGroup
    /// FOR ResultForLoadGroup`.
    #[inline]
    pub fn source_of_result_group(&self) -> rt::Inverse<'m, IfcStructuralResultGroup<'m>> {
        support::inverse(self, attr::IfcStructuralLoadGroup::SourceOfResultGroup)
    }

    /// Looks up the inverse attribute `LoadGroupFor : SET [0:?] OF IfcStructuralAnalysisModel FOR
    /// LoadedBy`.
    #[inline]
    pub fn load_group_for(&self) -> rt::Inverse<'m, IfcStructuralAnalysisModel<'m>> {
        support::inverse(self, attr::IfcStructuralLoadGroup::LoadGroupFor)
    }
}

/// The entity `IfcStructuralLoadLinearForce`.
///
/// Supertypes: [IfcStructuralLoadStatic], [IfcStructuralLoad].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcStructuralLoad::name]
/// 2. [IfcStructuralLoadLinearForce::linear_force_x]
/// 3. [IfcStructuralLoadLinearForce::linear_force_y]
/// 4. [IfcStructuralLoadLinearForce::linear_force_z]
/// 5. [IfcStructuralLoadLinearForce::linear_moment_x]
/// 6. [IfcStructuralLoadLinearForce::linear_moment_y]
/// 7. [IfcStructuralLoadLinearForce::linear_moment_z]
pub struct IfcStructuralLoadLinearForce<'m>(IfcStructuralLoadStatic<'m>);
support::entity!(IfcStructuralLoadLinearForce: IfcStructuralLoadStatic, []);
support::attributes!(IfcStructuralLoadLinearForce<'m>;
    LINEAR_FORCE_X: IfcLinearForceMeasure = LinearForceX,
    LINEAR_FORCE_Y: IfcLinearForceMeasure = LinearForceY,
    LINEAR_FORCE_Z: IfcLinearForceMeasure = LinearForceZ,
    LINEAR_MOMENT_X: IfcLinearMomentMeasure = LinearMomentX,
    LINEAR_MOMENT_Y: IfcLinearMomentMeasure = LinearMomentY,
    LINEAR_MOMENT_Z: IfcLinearMomentMeasure = LinearMomentZ);

impl IfcStructuralLoadLinearForce<'_> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new() -> rt::Draft<Self> {
        support::draft([])
    }

    /// Reads the attribute `LinearForceX : OPTIONAL IfcLinearForceMeasure`.
    #[inline]
    pub fn linear_force_x(&self) -> Result<Option<IfcLinearForceMeasure>> {
        support::get(self, attr::IfcStructuralLoadLinearForce::LinearForceX)
    }

    /// Reads the attribute `LinearForceY : OPTIONAL IfcLinearForceMeasure`.
    #[inline]
    pub fn linear_force_y(&self) -> Result<Option<IfcLinearForceMeasure>> {
        support::get(self, attr::IfcStructuralLoadLinearForce::LinearForceY)
    }

    /// Reads the attribute `LinearForceZ : OPTIONAL IfcLinearForceMeasure`.
    #[inline]
    pub fn linear_force_z(&self) -> Result<Option<IfcLinearForceMeasure>> {
        support::get(self, attr::IfcStructuralLoadLinearForce::LinearForceZ)
    }

    /// Reads the attribute `LinearMomentX : OPTIONAL IfcLinearMomentMeasure`.
    #[inline]
    pub fn linear_moment_x(&self) -> Result<Option<IfcLinearMomentMeasure>> {
        support::get(self, attr::IfcStructuralLoadLinearForce::LinearMomentX)
    }

    /// Reads the attribute `LinearMomentY : OPTIONAL IfcLinearMomentMeasure`.
    #[inline]
    pub fn linear_moment_y(&self) -> Result<Option<IfcLinearMomentMeasure>> {
        support::get(self, attr::IfcStructuralLoadLinearForce::LinearMomentY)
    }

    /// Reads the attribute `LinearMomentZ : OPTIONAL IfcLinearMomentMeasure`.
    #[inline]
    pub fn linear_moment_z(&self) -> Result<Option<IfcLinearMomentMeasure>> {
        support::get(self, attr::IfcStructuralLoadLinearForce::LinearMomentZ)
    }
}

/// The entity `IfcStructuralLoadPlanarForce`.
///
/// Supertypes: [IfcStructuralLoadStatic], [IfcStructuralLoad].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcStructuralLoad::name]
/// 2. [IfcStructuralLoadPlanarForce::planar_force_x]
/// 3. [IfcStructuralLoadPlanarForce::planar_force_y]
/// 4. [IfcStructuralLoadPlanarForce::planar_force_z]
pub struct IfcStructuralLoadPlanarForce<'m>(IfcStructuralLoadStatic<'m>);
support::entity!(IfcStructuralLoadPlanarForce: IfcStructuralLoadStatic, []);
support::attributes!(IfcStructuralLoadPlanarForce<'m>;
    PLANAR_FORCE_X: IfcPlanarForceMeasure = PlanarForceX,
    PLANAR_FORCE_Y: IfcPlanarForceMeasure = PlanarForceY,
    PLANAR_FORCE_Z: IfcPlanarForceMeasure = PlanarForceZ);

impl IfcStructuralLoadPlanarForce<'_> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new() -> rt::Draft<Self> {
        support::draft([])
    }

    /// Reads the attribute `PlanarForceX : OPTIONAL IfcPlanarForceMeasure`.
    #[inline]
    pub fn planar_force_x(&self) -> Result<Option<IfcPlanarForceMeasure>> {
        support::get(self, attr::IfcStructuralLoadPlanarForce::PlanarForceX)
    }

    /// Reads the attribute `PlanarForceY : OPTIONAL IfcPlanarForceMeasure`.
    #[inline]
    pub fn planar_force_y(&self) -> Result<Option<IfcPlanarForceMeasure>> {
        support::get(self, attr::IfcStructuralLoadPlanarForce::PlanarForceY)
    }

    /// Reads the attribute `PlanarForceZ : OPTIONAL IfcPlanarForceMeasure`.
    #[inline]
    pub fn planar_force_z(&self) -> Result<Option<IfcPlanarForceMeasure>> {
        support::get(self, attr::IfcStructuralLoadPlanarForce::PlanarForceZ)
    }
}

/// The entity `IfcStructuralLoadSingleDisplacement`.
///
/// Supertypes: [IfcStructuralLoadStatic], [IfcStructuralLoad].
///
/// Subtypes: [IfcStructuralLoadSingleDisplacementDistortion].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcStructuralLoad::name]
/// 2. [IfcStructuralLoadSingleDisplacement::displacement_x]
/// 3. [IfcStructuralLoadSingleDisplacement::displacement_y]
/// 4. [IfcStructuralLoadSingleDisplacement::displacement_z]
/// 5. [IfcStructuralLoadSingleDisplacement::rotational_displacement_rx]
/// 6. [IfcStructuralLoadSingleDisplacement::rotational_displacement_ry]
/// 7. [IfcStructuralLoadSingleDisplacement::rotational_displacement_rz]
pub struct IfcStructuralLoadSingleDisplacement<'m>(IfcStructuralLoadStatic<'m>);
support::entity!(IfcStructuralLoadSingleDisplacement: IfcStructuralLoadStatic, []);
support::attributes!(IfcStructuralLoadSingleDisplacement<'m>;
    DISPLACEMENT_X: IfcLengthMeasure = DisplacementX,
    DISPLACEMENT_Y: IfcLengthMeasure = DisplacementY,
    DISPLACEMENT_Z: IfcLengthMeasure = DisplacementZ,
    ROTATIONAL_DISPLACEMENT_RX: IfcPlaneAngleMeasure = RotationalDisplacementRX,
    ROTATIONAL_DISPLACEMENT_RY: IfcPlaneAngleMeasure = RotationalDisplacementRY,
    ROTATIONAL_DISPLACEMENT_RZ: IfcPlaneAngleMeasure = RotationalDisplacementRZ);

impl IfcStructuralLoadSingleDisplacement<'_> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new() -> rt::Draft<Self> {
        support::draft([])
    }

    /// Reads the attribute `DisplacementX : OPTIONAL IfcLengthMeasure`.
    #[inline]
    pub fn displacement_x(&self) -> Result<Option<IfcLengthMeasure>> {
        support::get(self, attr::IfcStructuralLoadSingleDisplacement::DisplacementX)
    }

    /// Reads the attribute `DisplacementY : OPTIONAL IfcLengthMeasure`.
    #[inline]
    pub fn displacement_y(&self) -> Result<Option<IfcLengthMeasure>> {
        support::get(self, attr::IfcStructuralLoadSingleDisplacement::DisplacementY)
    }

    /// Reads the attribute `DisplacementZ : OPTIONAL IfcLengthMeasure`.
    #[inline]
    pub fn displacement_z(&self) -> Result<Option<IfcLengthMeasure>> {
        support::get(self, attr::IfcStructuralLoadSingleDisplacement::DisplacementZ)
    }

    /// Reads the attribute `RotationalDisplacementRX : OPTIONAL IfcPlaneAngleMeasure`.
    #[inline]
    pub fn rotational_displacement_rx(&self) -> Result<Option<IfcPlaneAngleMeasure>> {
        support::get(
            self,
            attr::IfcStructuralLoadSingleDisplacement::RotationalDisplacementRX,
        )
    }

    /// Reads the attribute `RotationalDisplacementRY : OPTIONAL IfcPlaneAngleMeasure`.
    #[inline]
    pub fn rotational_displacement_ry(&self) -> Result<Option<IfcPlaneAngleMeasure>> {
        support::get(
            self,
            attr::IfcStructuralLoadSingleDisplacement::RotationalDisplacementRY,
        )
    }

    /// Reads the attribute `RotationalDisplacementRZ : OPTIONAL IfcPlaneAngleMeasure`.
    #[inline]
    pub fn rotational_displacement_rz(&self) -> Result<Option<IfcPlaneAngleMeasure>> {
        support::get(
            self,
            attr::IfcStructuralLoadSingleDisplacement::RotationalDisplacementRZ,
        )
    }
}

/// The entity `IfcStructuralLoadSingleDisplacementDistortion`.
///
/// Supertypes: [IfcStructuralLoadSingleDisplacement], [IfcStructuralLoadStatic], [IfcStructuralLoad].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcStructuralLoad::name]
/// 2. [IfcStructuralLoadSingleDisplacement::displacement_x]
/// 3. [IfcStructuralLoadSingleDisplacement::displacement_y]
/// 4. [IfcStructuralLoadSingleDisplacement::displacement_z]
/// 5. [IfcStructuralLoadSingleDisplacement::rotational_displacement_rx]
/// 6. [IfcStructuralLoadSingleDisplacement::rotational_displacement_ry]
/// 7. [IfcStructuralLoadSingleDisplacement::rotational_displacement_rz]
/// 8. [IfcStructuralLoadSingleDisplacementDistortion::distortion]
pub struct IfcStructuralLoadSingleDisplacementDistortion<'m>(
    IfcStructuralLoadSingleDisplacement<'m>,
);
support::entity!(IfcStructuralLoadSingleDisplacementDistortion: IfcStructuralLoadSingleDisplacement,
    []);
support::attributes!(IfcStructuralLoadSingleDisplacementDistortion<'m>;
    DISTORTION: IfcCurvatureMeasure = Distortion);

impl IfcStructuralLoadSingleDisplacementDistortion<'_> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new() -> rt::Draft<Self> {
        support::draft([])
    }

    /// Reads the attribute `Distortion : OPTIONAL IfcCurvatureMeasure`.
    #[inline]
    pub fn distortion(&self) -> Result<Option<IfcCurvatureMeasure>> {
        support::get(self, attr::IfcStructuralLoadSingleDisplacementDistortion::Distortion)
    }
}

/// The entity `IfcStructuralLoadSingleForce`.
///
/// Supertypes: [IfcStructuralLoadStatic], [IfcStructuralLoad].
///
/// Subtypes: [IfcStructuralLoadSingleForceWarping].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcStructuralLoad::name]
/// 2. [IfcStructuralLoadSingleForce::force_x]
/// 3. [IfcStructuralLoadSingleForce::force_y]
/// 4. [IfcStructuralLoadSingleForce::force_z]
/// 5. [IfcStructuralLoadSingleForce::moment_x]
/// 6. [IfcStructuralLoadSingleForce::moment_y]
/// 7. [IfcStructuralLoadSingleForce::moment_z]
pub struct IfcStructuralLoadSingleForce<'m>(IfcStructuralLoadStatic<'m>);
support::entity!(IfcStructuralLoadSingleForce: IfcStructuralLoadStatic, []);
support::attributes!(IfcStructuralLoadSingleForce<'m>; FORCE_X: IfcForceMeasure = ForceX,
    FORCE_Y: IfcForceMeasure = ForceY, FORCE_Z: IfcForceMeasure = ForceZ,
    MOMENT_X: IfcTorqueMeasure = MomentX, MOMENT_Y: IfcTorqueMeasure = MomentY,
    MOMENT_Z: IfcTorqueMeasure = MomentZ);

impl IfcStructuralLoadSingleForce<'_> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new() -> rt::Draft<Self> {
        support::draft([])
    }

    /// Reads the attribute `ForceX : OPTIONAL IfcForceMeasure`.
    #[inline]
    pub fn force_x(&self) -> Result<Option<IfcForceMeasure>> {
        support::get(self, attr::IfcStructuralLoadSingleForce::ForceX)
    }

    /// Reads the attribute `ForceY : OPTIONAL IfcForceMeasure`.
    #[inline]
    pub fn force_y(&self) -> Result<Option<IfcForceMeasure>> {
        support::get(self, attr::IfcStructuralLoadSingleForce::ForceY)
    }

    /// Reads the attribute `ForceZ : OPTIONAL IfcForceMeasure`.
    #[inline]
    pub fn force_z(&self) -> Result<Option<IfcForceMeasure>> {
        support::get(self, attr::IfcStructuralLoadSingleForce::ForceZ)
    }

    /// Reads the attribute `MomentX : OPTIONAL IfcTorqueMeasure`.
    #[inline]
    pub fn moment_x(&self) -> Result<Option<IfcTorqueMeasure>> {
        support::get(self, attr::IfcStructuralLoadSingleForce::MomentX)
    }

    /// Reads the attribute `MomentY : OPTIONAL IfcTorqueMeasure`.
    #[inline]
    pub fn moment_y(&self) -> Result<Option<IfcTorqueMeasure>> {
        support::get(self, attr::IfcStructuralLoadSingleForce::MomentY)
    }

    /// Reads the attribute `MomentZ : OPTIONAL IfcTorqueMeasure`.
    #[inline]
    pub fn moment_z(&self) -> Result<Option<IfcTorqueMeasure>> {
        support::get(self, attr::IfcStructuralLoadSingleForce::MomentZ)
    }
}

/// The entity `IfcStructuralLoadSingleForceWarping`.
///
/// Supertypes: [IfcStructuralLoadSingleForce], [IfcStructuralLoadStatic], [IfcStructuralLoad].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcStructuralLoad::name]
/// 2. [IfcStructuralLoadSingleForce::force_x]
/// 3. [IfcStructuralLoadSingleForce::force_y]
/// 4. [IfcStructuralLoadSingleForce::force_z]
/// 5. [IfcStructuralLoadSingleForce::moment_x]
/// 6. [IfcStructuralLoadSingleForce::moment_y]
/// 7. [IfcStructuralLoadSingleForce::moment_z]
/// 8. [IfcStructuralLoadSingleForceWarping::warping_moment]
pub struct IfcStructuralLoadSingleForceWarping<'m>(IfcStructuralLoadSingleForce<'m>);
support::entity!(IfcStructuralLoadSingleForceWarping: IfcStructuralLoadSingleForce, []);
support::attributes!(IfcStructuralLoadSingleForceWarping<'m>;
    WARPING_MOMENT: IfcWarpingMomentMeasure = WarpingMoment);

impl IfcStructuralLoadSingleForceWarping<'_> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new() -> rt::Draft<Self> {
        support::draft([])
    }

    /// Reads the attribute `WarpingMoment : OPTIONAL IfcWarpingMomentMeasure`.
    #[inline]
    pub fn warping_moment(&self) -> Result<Option<IfcWarpingMomentMeasure>> {
        support::get(self, attr::IfcStructuralLoadSingleForceWarping::WarpingMoment)
    }
}

/// The abstract entity `IfcStructuralLoadStatic`.
///
/// Supertypes: [IfcStructuralLoad].
///
/// Subtypes: [IfcStructuralLoadLinearForce], [IfcStructuralLoadPlanarForce],
/// [IfcStructuralLoadSingleDisplacement], [IfcStructuralLoadSingleForce],
/// [IfcStructuralLoadTemperature].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcStructuralLoad::name]
pub struct IfcStructuralLoadStatic<'m>(IfcStructuralLoad<'m>);
support::entity!(IfcStructuralLoadStatic: IfcStructuralLoad, []);

/// The entity `IfcStructuralLoadTemperature`.
///
/// Supertypes: [IfcStructuralLoadStatic], [IfcStructuralLoad].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcStructuralLoad::name]
/// 2. [IfcStructuralLoadTemperature::delta_t_constant]
/// 3. [IfcStructuralLoadTemperature::delta_t_y]
/// 4. [IfcStructuralLoadTemperature::delta_t_z]
pub struct IfcStructuralLoadTemperature<'m>(IfcStructuralLoadStatic<'m>);
support::entity!(IfcStructuralLoadTemperature: IfcStructuralLoadStatic, []);
support::attributes!(IfcStructuralLoadTemperature<'m>;
    DELTA_T_CONSTANT: IfcThermodynamicTemperatureMeasure = DeltaTConstant,
    DELTA_T_Y: IfcThermodynamicTemperatureMeasure = DeltaTY,
    DELTA_T_Z: IfcThermodynamicTemperatureMeasure = DeltaTZ);

impl IfcStructuralLoadTemperature<'_> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new() -> rt::Draft<Self> {
        support::draft([])
    }

    /// Reads the attribute `DeltaT_Constant : OPTIONAL IfcThermodynamicTemperatureMeasure`.
    #[inline]
    pub fn delta_t_constant(&self) -> Result<Option<IfcThermodynamicTemperatureMeasure>> {
        support::get(self, attr::IfcStructuralLoadTemperature::DeltaTConstant)
    }

    /// Reads the attribute `DeltaT_Y : OPTIONAL IfcThermodynamicTemperatureMeasure`.
    #[inline]
    pub fn delta_t_y(&self) -> Result<Option<IfcThermodynamicTemperatureMeasure>> {
        support::get(self, attr::IfcStructuralLoadTemperature::DeltaTY)
    }

    /// Reads the attribute `DeltaT_Z : OPTIONAL IfcThermodynamicTemperatureMeasure`.
    #[inline]
    pub fn delta_t_z(&self) -> Result<Option<IfcThermodynamicTemperatureMeasure>> {
        support::get(self, attr::IfcStructuralLoadTemperature::DeltaTZ)
    }
}

/// The abstract entity `IfcStructuralMember`.
///
/// Supertypes: [IfcStructuralItem], [IfcProduct], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcStructuralCurveMember], [IfcStructuralSurfaceMember].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
///
/// Inverse attributes: [IfcStructuralMember::references_element],
/// [IfcStructuralMember::connected_by].
///
/// Inherits inverse attributes from: [IfcStructuralItem], [IfcProduct], [IfcObject],
/// [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcProduct], [IfcObject].
pub struct IfcStructuralMember<'m>(IfcStructuralItem<'m>);
support::entity!(IfcStructuralMember: IfcStructuralItem, []);

impl<'m> IfcStructuralMember<'m> {
    /// Looks up the inverse attribute `ReferencesElement : SET [0:?] OF
    /// IfcRelConnectsStructuralElement FOR RelatedStructuralMember`.
    #[inline]
    pub fn references_element(
        &self,
    ) -> rt::Inverse<'m, IfcRelConnectsStructuralElement<'m>> {
        support::inverse(self, attr::IfcStructuralMember::ReferencesElement)
    }

    /// Looks up the inverse attribute `ConnectedBy : SET [0:?] OF IfcRelConnectsStructuralMember
    /// FOR RelatingStructuralMember`.
    #[inline]
    pub fn connected_by(&self) -> rt::Inverse<'m, IfcRelConnectsStructuralMember<'m>> {
        support::inverse(self, attr::IfcStructuralMember::ConnectedBy)
    }
}

/// The entity `IfcStructuralPlanarAction`.
///
/// Supertypes: [IfcStructuralAction], [IfcStructuralActivity], [IfcProduct], [IfcObject],
/// [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcStructuralPlanarActionVarying].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
/// 8. [IfcStructuralActivity::applied_load] (required)
/// 9. [IfcStructuralActivity::global_or_local] (required)
/// 10. [IfcStructuralAction::destabilizing_load] (required)
/// 11. [IfcStructuralAction::caused_by]
/// 12. [IfcStructuralPlanarAction::projected_or_true] (required)
///
/// Inherits inverse attributes from: [IfcStructuralActivity], [IfcProduct], [IfcObject],
/// [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcProduct], [IfcObject].
pub struct IfcStructuralPlanarAction<'m>(IfcStructuralAction<'m>);
support::entity!(IfcStructuralPlanarAction: IfcStructuralAction, []);
support::attributes!(IfcStructuralPlanarAction<'m>;
    PROJECTED_OR_TRUE: IfcProjectedOrTrueLengthEnum = ProjectedOrTrue);

impl<'m> IfcStructuralPlanarAction<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        applied_load: impl rt::Input<IfcStructuralLoad<'m>>,
        global_or_local: impl rt::Input<IfcGlobalOrLocalEnum>,
        destabilizing_load: impl rt::Input<bool>,
        projected_or_true: impl rt::Input<IfcProjectedOrTrueLengthEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (attr::IfcStructuralActivity::AppliedLoad, applied_load.into_item()),
            (attr::IfcStructuralActivity::GlobalOrLocal, global_or_local.into_item()),
            (attr::IfcStructuralAction::DestabilizingLoad, destabilizing_load.into_item()),
            (attr::IfcStructuralPlanarAction::ProjectedOrTrue, projected_or_true.into_item()),
        ])
    }

    /// Reads the attribute `ProjectedOrTrue : IfcProjectedOrTrueLengthEnum`.
    #[inline]
    pub fn projected_or_true(&self) -> Result<IfcProjectedOrTrueLengthEnum> {
        support::get(self, attr::IfcStructuralPlanarAction::ProjectedOrTrue)
    }

    /// Checks the rule `IfcStructuralPlanarAction.WR61`.
    ///
    /// The load must be a planar force or a temperature.
    #[inline]
    pub fn check_wr61(&self) -> rt::Outcome {
        support::check(self, ifc_structural_planar_action_wr61)
    }
}

/// The load must be a planar force or a temperature.
pub(super) fn ifc_structural_planar_action_wr61(
    this: &Maybe<IfcStructuralPlanarAction>,
) -> Logical {
    this.applied_load()
        .count_entities(
            &[entity::IfcStructuralLoadPlanarForce, entity::IfcStructuralLoadTemperature],
        )
        .equals(1)
}

/// The entity `IfcStructuralPlanarActionVarying`.
///
/// Supertypes: [IfcStructuralPlanarAction], [IfcStructuralAction], [IfcStructuralActivity],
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
/// 8. [IfcStructuralActivity::applied_load] (required)
/// 9. [IfcStructuralActivity::global_or_local] (required)
/// 10. [IfcStructuralAction::destabilizing_load] (required)
/// 11. [IfcStructuralAction::caused_by]
/// 12. [IfcStructuralPlanarAction::projected_or_true] (required)
/// 13. [IfcStructuralPlanarActionVarying::varying_applied_load_location] (required)
/// 14. [IfcStructuralPlanarActionVarying::subsequent_applied_loads] (required)
///
/// Derived attributes: [IfcStructuralPlanarActionVarying::varying_applied_loads].
///
/// Inherits inverse attributes from: [IfcStructuralActivity], [IfcProduct], [IfcObject],
/// [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcStructuralPlanarAction], [IfcProduct], [IfcObject].
pub struct IfcStructuralPlanarActionVarying<'m>(IfcStructuralPlanarAction<'m>);
support::entity!(IfcStructuralPlanarActionVarying: IfcStructuralPlanarAction, []);
support::attributes!(IfcStructuralPlanarActionVarying<'m>;
    VARYING_APPLIED_LOAD_LOCATION: IfcShapeAspect<'m> = VaryingAppliedLoadLocation,
    SUBSEQUENT_APPLIED_LOADS: rt::List<'m, IfcStructuralLoad<'m>> = SubsequentAppliedLoads);

impl<'m> IfcStructuralPlanarActionVarying<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        applied_load: impl rt::Input<IfcStructuralLoad<'m>>,
        global_or_local: impl rt::Input<IfcGlobalOrLocalEnum>,
        destabilizing_load: impl rt::Input<bool>,
        projected_or_true: impl rt::Input<IfcProjectedOrTrueLengthEnum>,
        varying_applied_load_location: impl rt::Input<IfcShapeAspect<'m>>,
        subsequent_applied_loads: impl rt::Input<rt::List<'m, IfcStructuralLoad<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (attr::IfcStructuralActivity::AppliedLoad, applied_load.into_item()),
            (attr::IfcStructuralActivity::GlobalOrLocal, global_or_local.into_item()),
            (attr::IfcStructuralAction::DestabilizingLoad, destabilizing_load.into_item()),
            (
                attr::IfcStructuralPlanarAction::ProjectedOrTrue,
                projected_or_true.into_item(),
            ),
            (
                attr::IfcStructuralPlanarActionVarying::VaryingAppliedLoadLocation,
                varying_applied_load_location.into_item(),
            ),
            (
                attr::IfcStructuralPlanarActionVarying::SubsequentAppliedLoads,
                subsequent_applied_loads.into_item(),
            ),
        ])
    }

    /// Reads the attribute `VaryingAppliedLoadLocation : IfcShapeAspect`.
    #[inline]
    pub fn varying_applied_load_location(&self) -> Result<IfcShapeAspect<'m>> {
        support::get(
            self,
            attr::IfcStructuralPlanarActionVarying::VaryingAppliedLoadLocation,
        )
    }

    /// Reads the attribute `SubsequentAppliedLoads : LIST [2:?] OF IfcStructuralLoad`.
    #[inline]
    pub fn subsequent_applied_loads(&self) -> Result<rt::List<'m, IfcStructuralLoad<'m>>> {
        support::get(self, attr::IfcStructuralPlanarActionVarying::SubsequentAppliedLoads)
    }

    /// Computes the derived attribute `VaryingAppliedLoads : LIST [3:?] OF IfcStructuralLoad`.
    #[inline]
    pub fn varying_applied_loads(
        &self,
    ) -> Result<Option<rt::List<'m, IfcStructuralLoad<'m>>>> {
        support::get(self, attr::IfcStructuralPlanarActionVarying::VaryingAppliedLoads)
    }
}

/// Computes the derived attribute `VaryingAppliedLoads`.
pub(super) fn ifc_structural_planar_action_varying_varying_applied_loads<'m>(
    this: &Maybe<'m, IfcStructuralPlanarActionVarying<'m>>,
) -> Maybe<'m, Vec<IfcStructuralLoad<'m>>> {
    algorithms::ifc_add_to_begin_of_list(
            &this.applied_load().cast(),
            &this.subsequent_applied_loads().cast(),
        )
        .cast()
}

/// The entity `IfcStructuralPointAction`.
///
/// Supertypes: [IfcStructuralAction], [IfcStructuralActivity], [IfcProduct], [IfcObject],
/// [IfcObjectDefinition], [IfcRoot].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
/// 8. [IfcStructuralActivity::applied_load] (required)
/// 9. [IfcStructuralActivity::global_or_local] (required)
/// 10. [IfcStructuralAction::destabilizing_load] (required)
/// 11. [IfcStructuralAction::caused_by]
///
/// Inherits inverse attributes from: [IfcStructuralActivity], [IfcProduct], [IfcObject],
/// [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcProduct], [IfcObject].
pub struct IfcStructuralPointAction<'m>(IfcStructuralAction<'m>);
support::entity!(IfcStructuralPointAction: IfcStructuralAction, []);

impl<'m> IfcStructuralPointAction<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        applied_load: impl rt::Input<IfcStructuralLoad<'m>>,
        global_or_local: impl rt::Input<IfcGlobalOrLocalEnum>,
        destabilizing_load: impl rt::Input<bool>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (attr::IfcStructuralActivity::AppliedLoad, applied_load.into_item()),
            (attr::IfcStructuralActivity::GlobalOrLocal, global_or_local.into_item()),
            (attr::IfcStructuralAction::DestabilizingLoad, destabilizing_load.into_item()),
        ])
    }

    /// Checks the rule `IfcStructuralPointAction.WR61`.
    ///
    /// The load must be a single force or a single displacement.
    #[inline]
    pub fn check_wr61(&self) -> rt::Outcome {
        support::check(self, ifc_structural_point_action_wr61)
    }
}

/// The load must be a single force or a single displacement.
pub(super) fn ifc_structural_point_action_wr61(
    this: &Maybe<IfcStructuralPointAction>,
) -> Logical {
    this.applied_load()
        .count_entities(
            &[
                entity::IfcStructuralLoadSingleForce,
                entity::IfcStructuralLoadSingleDisplacement,
            ],
        )
        .equals(1)
}

/// The entity `IfcStructuralPointConnection`.
///
/// Supertypes: [IfcStructuralConnection], [IfcStructuralItem], [IfcProduct], [IfcObject],
/// [IfcObjectDefinition], [IfcRoot].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
/// 8. [IfcStructuralConnection::applied_condition]
///
/// Inherits inverse attributes from: [IfcStructuralConnection], [IfcStructuralItem], [IfcProduct],
/// [IfcObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcProduct], [IfcObject].
pub struct IfcStructuralPointConnection<'m>(IfcStructuralConnection<'m>);
support::entity!(IfcStructuralPointConnection: IfcStructuralConnection, []);

impl<'m> IfcStructuralPointConnection<'m> {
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

/// The entity `IfcStructuralPointReaction`.
///
/// Supertypes: [IfcStructuralReaction], [IfcStructuralActivity], [IfcProduct], [IfcObject],
/// [IfcObjectDefinition], [IfcRoot].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
/// 8. [IfcStructuralActivity::applied_load] (required)
/// 9. [IfcStructuralActivity::global_or_local] (required)
///
/// Inherits inverse attributes from: [IfcStructuralReaction], [IfcStructuralActivity], [IfcProduct],
/// [IfcObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcProduct], [IfcObject].
pub struct IfcStructuralPointReaction<'m>(IfcStructuralReaction<'m>);
support::entity!(IfcStructuralPointReaction: IfcStructuralReaction, []);

impl<'m> IfcStructuralPointReaction<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        applied_load: impl rt::Input<IfcStructuralLoad<'m>>,
        global_or_local: impl rt::Input<IfcGlobalOrLocalEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (attr::IfcStructuralActivity::AppliedLoad, applied_load.into_item()),
            (attr::IfcStructuralActivity::GlobalOrLocal, global_or_local.into_item()),
        ])
    }

    /// Checks the rule `IfcStructuralPointReaction.WR61`.
    ///
    /// The load must be a single force or a single displacement.
    #[inline]
    pub fn check_wr61(&self) -> rt::Outcome {
        support::check(self, ifc_structural_point_reaction_wr61)
    }
}

/// The load must be a single force or a single displacement.
pub(super) fn ifc_structural_point_reaction_wr61(
    this: &Maybe<IfcStructuralPointReaction>,
) -> Logical {
    this.applied_load()
        .count_entities(
            &[
                entity::IfcStructuralLoadSingleForce,
                entity::IfcStructuralLoadSingleDisplacement,
            ],
        )
        .equals(1)
}

/// The entity `IfcStructuralProfileProperties`.
///
/// Supertypes: [IfcGeneralProfileProperties], [IfcProfileProperties].
///
/// Subtypes: [IfcStructuralSteelProfileProperties].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcProfileProperties::profile_name]
/// 2. [IfcProfileProperties::profile_definition]
/// 3. [IfcGeneralProfileProperties::physical_weight]
/// 4. [IfcGeneralProfileProperties::perimeter]
/// 5. [IfcGeneralProfileProperties::minimum_plate_thickness]
/// 6. [IfcGeneralProfileProperties::maximum_plate_thickness]
/// 7. [IfcGeneralProfileProperties::cross_section_area]
/// 8. [IfcStructuralProfileProperties::torsional_constant_x]
/// 9. [IfcStructuralProfileProperties::moment_of_inertia_yz]
/// 10. [IfcStructuralProfileProperties::moment_of_inertia_y]
/// 11. [IfcStructuralProfileProperties::moment_of_inertia_z]
/// 12. [IfcStructuralProfileProperties::warping_constant]
/// 13. [IfcStructuralProfileProperties::shear_centre_z]
/// 14. [IfcStructuralProfileProperties::shear_centre_y]
/// 15. [IfcStructuralProfileProperties::shear_deformation_area_z]
/// 16. [IfcStructuralProfileProperties::shear_deformation_area_y]
/// 17. [IfcStructuralProfileProperties::maximum_section_modulus_y]
/// 18. [IfcStructuralProfileProperties::minimum_section_modulus_y]
/// 19. [IfcStructuralProfileProperties::maximum_section_modulus_z]
/// 20. [IfcStructuralProfileProperties::minimum_section_modulus_z]
/// 21. [IfcStructuralProfileProperties::torsional_section_modulus]
/// 22. [IfcStructuralProfileProperties::centre_of_gravity_in_x]
/// 23. [IfcStructuralProfileProperties::centre_of_gravity_in_y]
///
/// Inherits rules from: [IfcGeneralProfileProperties].
pub struct IfcStructuralProfileProperties<'m>(IfcGeneralProfileProperties<'m>);
support::entity!(IfcStructuralProfileProperties: IfcGeneralProfileProperties, []);
support::attributes!(IfcStructuralProfileProperties<'m>;
    TORSIONAL_CONSTANT_X: IfcMomentOfInertiaMeasure = TorsionalConstantX,
    MOMENT_OF_INERTIA_YZ: IfcMomentOfInertiaMeasure = MomentOfInertiaYZ,
    MOMENT_OF_INERTIA_Y: IfcMomentOfInertiaMeasure = MomentOfInertiaY,
    MOMENT_OF_INERTIA_Z: IfcMomentOfInertiaMeasure = MomentOfInertiaZ,
    WARPING_CONSTANT: IfcWarpingConstantMeasure = WarpingConstant,
    SHEAR_CENTRE_Z: IfcLengthMeasure = ShearCentreZ,
    SHEAR_CENTRE_Y: IfcLengthMeasure = ShearCentreY,
    SHEAR_DEFORMATION_AREA_Z: IfcAreaMeasure = ShearDeformationAreaZ,
    SHEAR_DEFORMATION_AREA_Y: IfcAreaMeasure = ShearDeformationAreaY,
    MAXIMUM_SECTION_MODULUS_Y: IfcSectionModulusMeasure = MaximumSectionModulusY,
    MINIMUM_SECTION_MODULUS_Y: IfcSectionModulusMeasure = MinimumSectionModulusY,
    MAXIMUM_SECTION_MODULUS_Z: IfcSectionModulusMeasure = MaximumSectionModulusZ,
    MINIMUM_SECTION_MODULUS_Z: IfcSectionModulusMeasure = MinimumSectionModulusZ,
    TORSIONAL_SECTION_MODULUS: IfcSectionModulusMeasure = TorsionalSectionModulus,
    CENTRE_OF_GRAVITY_IN_X: IfcLengthMeasure = CentreOfGravityInX,
    CENTRE_OF_GRAVITY_IN_Y: IfcLengthMeasure = CentreOfGravityInY);

impl IfcStructuralProfileProperties<'_> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new() -> rt::Draft<Self> {
        support::draft([])
    }

    /// Reads the attribute `TorsionalConstantX : OPTIONAL IfcMomentOfInertiaMeasure`.
    #[inline]
    pub fn torsional_constant_x(&self) -> Result<Option<IfcMomentOfInertiaMeasure>> {
        support::get(self, attr::IfcStructuralProfileProperties::TorsionalConstantX)
    }

    /// Reads the attribute `MomentOfInertiaYZ : OPTIONAL IfcMomentOfInertiaMeasure`.
    #[inline]
    pub fn moment_of_inertia_yz(&self) -> Result<Option<IfcMomentOfInertiaMeasure>> {
        support::get(self, attr::IfcStructuralProfileProperties::MomentOfInertiaYZ)
    }

    /// Reads the attribute `MomentOfInertiaY : OPTIONAL IfcMomentOfInertiaMeasure`.
    #[inline]
    pub fn moment_of_inertia_y(&self) -> Result<Option<IfcMomentOfInertiaMeasure>> {
        support::get(self, attr::IfcStructuralProfileProperties::MomentOfInertiaY)
    }

    /// Reads the attribute `MomentOfInertiaZ : OPTIONAL IfcMomentOfInertiaMeasure`.
    #[inline]
    pub fn moment_of_inertia_z(&self) -> Result<Option<IfcMomentOfInertiaMeasure>> {
        support::get(self, attr::IfcStructuralProfileProperties::MomentOfInertiaZ)
    }

    /// Reads the attribute `WarpingConstant : OPTIONAL IfcWarpingConstantMeasure`.
    #[inline]
    pub fn warping_constant(&self) -> Result<Option<IfcWarpingConstantMeasure>> {
        support::get(self, attr::IfcStructuralProfileProperties::WarpingConstant)
    }

    /// Reads the attribute `ShearCentreZ : OPTIONAL IfcLengthMeasure`.
    #[inline]
    pub fn shear_centre_z(&self) -> Result<Option<IfcLengthMeasure>> {
        support::get(self, attr::IfcStructuralProfileProperties::ShearCentreZ)
    }

    /// Reads the attribute `ShearCentreY : OPTIONAL IfcLengthMeasure`.
    #[inline]
    pub fn shear_centre_y(&self) -> Result<Option<IfcLengthMeasure>> {
        support::get(self, attr::IfcStructuralProfileProperties::ShearCentreY)
    }

    /// Reads the attribute `ShearDeformationAreaZ : OPTIONAL IfcAreaMeasure`.
    #[inline]
    pub fn shear_deformation_area_z(&self) -> Result<Option<IfcAreaMeasure>> {
        support::get(self, attr::IfcStructuralProfileProperties::ShearDeformationAreaZ)
    }

    /// Reads the attribute `ShearDeformationAreaY : OPTIONAL IfcAreaMeasure`.
    #[inline]
    pub fn shear_deformation_area_y(&self) -> Result<Option<IfcAreaMeasure>> {
        support::get(self, attr::IfcStructuralProfileProperties::ShearDeformationAreaY)
    }

    /// Reads the attribute `MaximumSectionModulusY : OPTIONAL IfcSectionModulusMeasure`.
    #[inline]
    pub fn maximum_section_modulus_y(&self) -> Result<Option<IfcSectionModulusMeasure>> {
        support::get(self, attr::IfcStructuralProfileProperties::MaximumSectionModulusY)
    }

    /// Reads the attribute `MinimumSectionModulusY : OPTIONAL IfcSectionModulusMeasure`.
    #[inline]
    pub fn minimum_section_modulus_y(&self) -> Result<Option<IfcSectionModulusMeasure>> {
        support::get(self, attr::IfcStructuralProfileProperties::MinimumSectionModulusY)
    }

    /// Reads the attribute `MaximumSectionModulusZ : OPTIONAL IfcSectionModulusMeasure`.
    #[inline]
    pub fn maximum_section_modulus_z(&self) -> Result<Option<IfcSectionModulusMeasure>> {
        support::get(self, attr::IfcStructuralProfileProperties::MaximumSectionModulusZ)
    }

    /// Reads the attribute `MinimumSectionModulusZ : OPTIONAL IfcSectionModulusMeasure`.
    #[inline]
    pub fn minimum_section_modulus_z(&self) -> Result<Option<IfcSectionModulusMeasure>> {
        support::get(self, attr::IfcStructuralProfileProperties::MinimumSectionModulusZ)
    }

    /// Reads the attribute `TorsionalSectionModulus : OPTIONAL IfcSectionModulusMeasure`.
    #[inline]
    pub fn torsional_section_modulus(&self) -> Result<Option<IfcSectionModulusMeasure>> {
        support::get(self, attr::IfcStructuralProfileProperties::TorsionalSectionModulus)
    }

    /// Reads the attribute `CentreOfGravityInX : OPTIONAL IfcLengthMeasure`.
    #[inline]
    pub fn centre_of_gravity_in_x(&self) -> Result<Option<IfcLengthMeasure>> {
        support::get(self, attr::IfcStructuralProfileProperties::CentreOfGravityInX)
    }

    /// Reads the attribute `CentreOfGravityInY : OPTIONAL IfcLengthMeasure`.
    #[inline]
    pub fn centre_of_gravity_in_y(&self) -> Result<Option<IfcLengthMeasure>> {
        support::get(self, attr::IfcStructuralProfileProperties::CentreOfGravityInY)
    }

    /// Checks the rule `IfcStructuralProfileProperties.WR21`.
    ///
    /// A shear deformation area cannot be negative.
    #[inline]
    pub fn check_wr21(&self) -> rt::Outcome {
        support::check(self, ifc_structural_profile_properties_wr21)
    }

    /// Checks the rule `IfcStructuralProfileProperties.WR22`.
    ///
    /// A shear deformation area cannot be negative.
    #[inline]
    pub fn check_wr22(&self) -> rt::Outcome {
        support::check(self, ifc_structural_profile_properties_wr22)
    }
}

/// A shear deformation area cannot be negative.
pub(super) fn ifc_structural_profile_properties_wr21(
    this: &Maybe<IfcStructuralProfileProperties>,
) -> Logical {
    !this.shear_deformation_area_y().exists()
        | this.shear_deformation_area_y().at_least(0.0)
}

/// A shear deformation area cannot be negative.
pub(super) fn ifc_structural_profile_properties_wr22(
    this: &Maybe<IfcStructuralProfileProperties>,
) -> Logical {
    !this.shear_deformation_area_z().exists()
        | this.shear_deformation_area_z().at_least(0.0)
}

/// The abstract entity `IfcStructuralReaction`.
///
/// Supertypes: [IfcStructuralActivity], [IfcProduct], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcStructuralPointReaction].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
/// 8. [IfcStructuralActivity::applied_load] (required)
/// 9. [IfcStructuralActivity::global_or_local] (required)
///
/// Inverse attributes: [IfcStructuralReaction::causes].
///
/// Inherits inverse attributes from: [IfcStructuralActivity], [IfcProduct], [IfcObject],
/// [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcProduct], [IfcObject].
pub struct IfcStructuralReaction<'m>(IfcStructuralActivity<'m>);
support::entity!(IfcStructuralReaction: IfcStructuralActivity, []);

impl<'m> IfcStructuralReaction<'m> {
    /// Looks up the inverse attribute `Causes : SET [0:?] OF IfcStructuralAction FOR CausedBy`.
    #[inline]
    pub fn causes(&self) -> rt::Inverse<'m, IfcStructuralAction<'m>> {
        support::inverse(self, attr::IfcStructuralReaction::Causes)
    }
}

/// The entity `IfcStructuralResultGroup`.
///
/// Supertypes: [IfcGroup], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcStructuralResultGroup::theory_type] (required)
/// 7. [IfcStructuralResultGroup::result_for_load_group]
/// 8. [IfcStructuralResultGroup::is_linear] (required)
///
/// Inverse attributes: [IfcStructuralResultGroup::result_group_for].
///
/// Inherits inverse attributes from: [IfcGroup], [IfcObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcObject].
pub struct IfcStructuralResultGroup<'m>(IfcGroup<'m>);
support::entity!(IfcStructuralResultGroup: IfcGroup, []);
support::attributes!(IfcStructuralResultGroup<'m>;
    THEORY_TYPE: IfcAnalysisTheoryTypeEnum = TheoryType,
    RESULT_FOR_LOAD_GROUP: IfcStructuralLoadGroup<'m> = ResultForLoadGroup,
    IS_LINEAR: bool = IsLinear);

impl<'m> IfcStructuralResultGroup<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        theory_type: impl rt::Input<IfcAnalysisTheoryTypeEnum>,
        is_linear: impl rt::Input<bool>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (attr::IfcStructuralResultGroup::TheoryType, theory_type.into_item()),
            (attr::IfcStructuralResultGroup::IsLinear, is_linear.into_item()),
        ])
    }

    /// Reads the attribute `TheoryType : IfcAnalysisTheoryTypeEnum`.
    #[inline]
    pub fn theory_type(&self) -> Result<IfcAnalysisTheoryTypeEnum> {
        support::get(self, attr::IfcStructuralResultGroup::TheoryType)
    }

    /// Reads the attribute `ResultForLoadGroup : OPTIONAL IfcStructuralLoadGroup`.
    #[inline]
    pub fn result_for_load_group(&self) -> Result<Option<IfcStructuralLoadGroup<'m>>> {
        support::get(self, attr::IfcStructuralResultGroup::ResultForLoadGroup)
    }

    /// Reads the attribute `IsLinear : BOOLEAN`.
    #[inline]
    pub fn is_linear(&self) -> Result<bool> {
        support::get(self, attr::IfcStructuralResultGroup::IsLinear)
    }

    /// Looks up the inverse attribute `ResultGroupFor : SET [0:1] OF IfcStructuralAnalysisModel FOR
    /// HasResults`.
    #[inline]
    pub fn result_group_for(&self) -> rt::Inverse<'m, IfcStructuralAnalysisModel<'m>> {
        support::inverse(self, attr::IfcStructuralResultGroup::ResultGroupFor)
    }
}

/// The entity `IfcStructuralSteelProfileProperties`.
///
/// Supertypes: [IfcStructuralProfileProperties], [IfcGeneralProfileProperties],
/// [IfcProfileProperties].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcProfileProperties::profile_name]
/// 2. [IfcProfileProperties::profile_definition]
/// 3. [IfcGeneralProfileProperties::physical_weight]
/// 4. [IfcGeneralProfileProperties::perimeter]
/// 5. [IfcGeneralProfileProperties::minimum_plate_thickness]
/// 6. [IfcGeneralProfileProperties::maximum_plate_thickness]
/// 7. [IfcGeneralProfileProperties::cross_section_area]
/// 8. [IfcStructuralProfileProperties::torsional_constant_x]
/// 9. [IfcStructuralProfileProperties::moment_of_inertia_yz]
/// 10. [IfcStructuralProfileProperties::moment_of_inertia_y]
/// 11. [IfcStructuralProfileProperties::moment_of_inertia_z]
/// 12. [IfcStructuralProfileProperties::warping_constant]
/// 13. [IfcStructuralProfileProperties::shear_centre_z]
/// 14. [IfcStructuralProfileProperties::shear_centre_y]
/// 15. [IfcStructuralProfileProperties::shear_deformation_area_z]
/// 16. [IfcStructuralProfileProperties::shear_deformation_area_y]
/// 17. [IfcStructuralProfileProperties::maximum_section_modulus_y]
/// 18. [IfcStructuralProfileProperties::minimum_section_modulus_y]
/// 19. [IfcStructuralProfileProperties::maximum_section_modulus_z]
/// 20. [IfcStructuralProfileProperties::minimum_section_modulus_z]
/// 21. [IfcStructuralProfileProperties::torsional_section_modulus]
/// 22. [IfcStructuralProfileProperties::centre_of_gravity_in_x]
/// 23. [IfcStructuralProfileProperties::centre_of_gravity_in_y]
/// 24. [IfcStructuralSteelProfileProperties::shear_area_z]
/// 25. [IfcStructuralSteelProfileProperties::shear_area_y]
/// 26. [IfcStructuralSteelProfileProperties::plastic_shape_factor_y]
/// 27. [IfcStructuralSteelProfileProperties::plastic_shape_factor_z]
///
/// Inherits rules from: [IfcStructuralProfileProperties], [IfcGeneralProfileProperties].
pub struct IfcStructuralSteelProfileProperties<'m>(IfcStructuralProfileProperties<'m>);
support::entity!(IfcStructuralSteelProfileProperties: IfcStructuralProfileProperties, []);
support::attributes!(IfcStructuralSteelProfileProperties<'m>;
    SHEAR_AREA_Z: IfcAreaMeasure = ShearAreaZ, SHEAR_AREA_Y: IfcAreaMeasure = ShearAreaY,
    PLASTIC_SHAPE_FACTOR_Y: IfcPositiveRatioMeasure = PlasticShapeFactorY,
    PLASTIC_SHAPE_FACTOR_Z: IfcPositiveRatioMeasure = PlasticShapeFactorZ);

impl IfcStructuralSteelProfileProperties<'_> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new() -> rt::Draft<Self> {
        support::draft([])
    }

    /// Reads the attribute `ShearAreaZ : OPTIONAL IfcAreaMeasure`.
    #[inline]
    pub fn shear_area_z(&self) -> Result<Option<IfcAreaMeasure>> {
        support::get(self, attr::IfcStructuralSteelProfileProperties::ShearAreaZ)
    }

    /// Reads the attribute `ShearAreaY : OPTIONAL IfcAreaMeasure`.
    #[inline]
    pub fn shear_area_y(&self) -> Result<Option<IfcAreaMeasure>> {
        support::get(self, attr::IfcStructuralSteelProfileProperties::ShearAreaY)
    }

    /// Reads the attribute `PlasticShapeFactorY : OPTIONAL IfcPositiveRatioMeasure`.
    #[inline]
    pub fn plastic_shape_factor_y(&self) -> Result<Option<IfcPositiveRatioMeasure>> {
        support::get(self, attr::IfcStructuralSteelProfileProperties::PlasticShapeFactorY)
    }

    /// Reads the attribute `PlasticShapeFactorZ : OPTIONAL IfcPositiveRatioMeasure`.
    #[inline]
    pub fn plastic_shape_factor_z(&self) -> Result<Option<IfcPositiveRatioMeasure>> {
        support::get(self, attr::IfcStructuralSteelProfileProperties::PlasticShapeFactorZ)
    }

    /// Checks the rule `IfcStructuralSteelProfileProperties.WR31`.
    ///
    /// A shear area cannot be negative.
    #[inline]
    pub fn check_wr31(&self) -> rt::Outcome {
        support::check(self, ifc_structural_steel_profile_properties_wr31)
    }

    /// Checks the rule `IfcStructuralSteelProfileProperties.WR32`.
    ///
    /// A shear area cannot be negative.
    #[inline]
    pub fn check_wr32(&self) -> rt::Outcome {
        support::check(self, ifc_structural_steel_profile_properties_wr32)
    }
}

/// A shear area cannot be negative.
pub(super) fn ifc_structural_steel_profile_properties_wr31(
    this: &Maybe<IfcStructuralSteelProfileProperties>,
) -> Logical {
    !this.shear_area_y().exists() | this.shear_area_y().at_least(0.0)
}

/// A shear area cannot be negative.
pub(super) fn ifc_structural_steel_profile_properties_wr32(
    this: &Maybe<IfcStructuralSteelProfileProperties>,
) -> Logical {
    !this.shear_area_z().exists() | this.shear_area_z().at_least(0.0)
}

/// The entity `IfcStructuralSurfaceConnection`.
///
/// Supertypes: [IfcStructuralConnection], [IfcStructuralItem], [IfcProduct], [IfcObject],
/// [IfcObjectDefinition], [IfcRoot].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
/// 8. [IfcStructuralConnection::applied_condition]
///
/// Inherits inverse attributes from: [IfcStructuralConnection], [IfcStructuralItem], [IfcProduct],
/// [IfcObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcProduct], [IfcObject].
pub struct IfcStructuralSurfaceConnection<'m>(IfcStructuralConnection<'m>);
support::entity!(IfcStructuralSurfaceConnection: IfcStructuralConnection, []);

impl<'m> IfcStructuralSurfaceConnection<'m> {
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

/// The entity `IfcStructuralSurfaceMember`.
///
/// Supertypes: [IfcStructuralMember], [IfcStructuralItem], [IfcProduct], [IfcObject],
/// [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcStructuralSurfaceMemberVarying].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
/// 8. [IfcStructuralSurfaceMember::predefined_type] (required)
/// 9. [IfcStructuralSurfaceMember::thickness]
///
/// Inherits inverse attributes from: [IfcStructuralMember], [IfcStructuralItem], [IfcProduct],
/// [IfcObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcProduct], [IfcObject].
pub struct IfcStructuralSurfaceMember<'m>(IfcStructuralMember<'m>);
support::entity!(IfcStructuralSurfaceMember: IfcStructuralMember, []);
support::attributes!(IfcStructuralSurfaceMember<'m>;
    PREDEFINED_TYPE: IfcStructuralSurfaceTypeEnum = PredefinedType,
    THICKNESS: IfcPositiveLengthMeasure = Thickness);

impl<'m> IfcStructuralSurfaceMember<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        predefined_type: impl rt::Input<IfcStructuralSurfaceTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (attr::IfcStructuralSurfaceMember::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// Reads the attribute `PredefinedType : IfcStructuralSurfaceTypeEnum`.
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcStructuralSurfaceTypeEnum> {
        support::get(self, attr::IfcStructuralSurfaceMember::PredefinedType)
    }

    /// Reads the attribute `Thickness : OPTIONAL IfcPositiveLengthMeasure`.
    #[inline]
    pub fn thickness(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcStructuralSurfaceMember::Thickness)
    }
}

/// The entity `IfcStructuralSurfaceMemberVarying`.
///
/// Supertypes: [IfcStructuralSurfaceMember], [IfcStructuralMember], [IfcStructuralItem],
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
/// 8. [IfcStructuralSurfaceMember::predefined_type] (required)
/// 9. [IfcStructuralSurfaceMember::thickness]
/// 10. [IfcStructuralSurfaceMemberVarying::subsequent_thickness] (required)
/// 11. [IfcStructuralSurfaceMemberVarying::varying_thickness_location] (required)
///
/// Derived attributes: [IfcStructuralSurfaceMemberVarying::varying_thickness].
///
/// Inherits inverse attributes from: [IfcStructuralMember], [IfcStructuralItem], [IfcProduct],
/// [IfcObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcProduct], [IfcObject].
pub struct IfcStructuralSurfaceMemberVarying<'m>(IfcStructuralSurfaceMember<'m>);
support::entity!(IfcStructuralSurfaceMemberVarying: IfcStructuralSurfaceMember, []);
support::attributes!(IfcStructuralSurfaceMemberVarying<'m>;
    SUBSEQUENT_THICKNESS: rt::List<'m, IfcPositiveLengthMeasure> = SubsequentThickness,
    VARYING_THICKNESS_LOCATION: IfcShapeAspect<'m> = VaryingThicknessLocation);

impl<'m> IfcStructuralSurfaceMemberVarying<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        predefined_type: impl rt::Input<IfcStructuralSurfaceTypeEnum>,
        subsequent_thickness: impl rt::Input<rt::List<'m, IfcPositiveLengthMeasure>>,
        varying_thickness_location: impl rt::Input<IfcShapeAspect<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (attr::IfcStructuralSurfaceMember::PredefinedType, predefined_type.into_item()),
            (
                attr::IfcStructuralSurfaceMemberVarying::SubsequentThickness,
                subsequent_thickness.into_item(),
            ),
            (
                attr::IfcStructuralSurfaceMemberVarying::VaryingThicknessLocation,
                varying_thickness_location.into_item(),
            ),
        ])
    }

    /// Reads the attribute `SubsequentThickness : LIST [2:?] OF IfcPositiveLengthMeasure`.
    #[inline]
    pub fn subsequent_thickness(&self) -> Result<rt::List<'m, IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcStructuralSurfaceMemberVarying::SubsequentThickness)
    }

    /// Reads the attribute `VaryingThicknessLocation : IfcShapeAspect`.
    #[inline]
    pub fn varying_thickness_location(&self) -> Result<IfcShapeAspect<'m>> {
        support::get(self, attr::IfcStructuralSurfaceMemberVarying::VaryingThicknessLocation)
    }

    /// Computes the derived attribute `VaryingThickness : LIST [3:?] OF IfcPositiveLengthMeasure`.
    #[inline]
    pub fn varying_thickness(
        &self,
    ) -> Result<Option<rt::List<'m, IfcPositiveLengthMeasure>>> {
        support::get(self, attr::IfcStructuralSurfaceMemberVarying::VaryingThickness)
    }

    /// Checks the rule `IfcStructuralSurfaceMemberVarying.WR61`.
    ///
    /// It must have a Thickness.
    #[inline]
    pub fn check_wr61(&self) -> rt::Outcome {
        support::check(self, ifc_structural_surface_member_varying_wr61)
    }

    /// Checks the rule `IfcStructuralSurfaceMemberVarying.WR62`.
    ///
    /// Each place where the thickness is given must be one item.
    #[inline]
    pub fn check_wr62(&self) -> rt::Outcome {
        support::check(self, ifc_structural_surface_member_varying_wr62)
    }

    /// Checks the rule `IfcStructuralSurfaceMemberVarying.WR63`.
    ///
    /// Each place where the thickness is given must be a point.
    #[inline]
    pub fn check_wr63(&self) -> rt::Outcome {
        support::check(self, ifc_structural_surface_member_varying_wr63)
    }
}

/// Computes the derived attribute `VaryingThickness`.
pub(super) fn ifc_structural_surface_member_varying_varying_thickness<'m>(
    this: &Maybe<'m, IfcStructuralSurfaceMemberVarying<'m>>,
) -> Maybe<'m, Vec<f64>> {
    algorithms::ifc_add_to_begin_of_list(
            &this.thickness().cast(),
            &this.subsequent_thickness().cast(),
        )
        .cast()
}

/// It must have a Thickness.
pub(super) fn ifc_structural_surface_member_varying_wr61(
    this: &Maybe<IfcStructuralSurfaceMemberVarying>,
) -> Logical {
    Logical::from(this.thickness().exists())
}

/// Each place where the thickness is given must be one item.
pub(super) fn ifc_structural_surface_member_varying_wr62(
    this: &Maybe<IfcStructuralSurfaceMemberVarying>,
) -> Logical {
    this.varying_thickness_location()
        .shape_representations()
        .all(|temp| temp.items().sizeof().equals(1))
}

/// Each place where the thickness is given must be a point.
pub(super) fn ifc_structural_surface_member_varying_wr63(
    this: &Maybe<IfcStructuralSurfaceMemberVarying>,
) -> Logical {
    this.varying_thickness_location()
        .shape_representations()
        .none(|temp| {
            !temp.items().at(1).is(entity::IfcCartesianPoint)
                && !temp.items().at(1).is(entity::IfcPointOnSurface)
        })
}

/// The entity `IfcStructuredDimensionCallout`.
///
/// Supertypes: [IfcDraughtingCallout], [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcDraughtingCallout::contents] (required)
///
/// Inherits inverse attributes from: [IfcDraughtingCallout], [IfcRepresentationItem].
pub struct IfcStructuredDimensionCallout<'m>(IfcDraughtingCallout<'m>);
support::entity!(IfcStructuredDimensionCallout: IfcDraughtingCallout, []);

impl<'m> IfcStructuredDimensionCallout<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        contents: impl rt::Input<rt::List<'m, IfcDraughtingCalloutElement<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([(attr::IfcDraughtingCallout::Contents, contents.into_item())])
    }

    /// Checks the rule `IfcStructuredDimensionCallout.WR31`.
    ///
    /// Each text must be named as a dimension value, a tolerance value, a unit, a prefix or a suffix.
    #[inline]
    pub fn check_wr31(&self) -> rt::Outcome {
        support::check(self, ifc_structured_dimension_callout_wr31)
    }
}

/// Each text must be named as a dimension value, a tolerance value, a unit, a prefix or a suffix.
pub(super) fn ifc_structured_dimension_callout_wr31(
    this: &Maybe<IfcStructuredDimensionCallout>,
) -> Logical {
    let invariant = eval::once();
    this.contents()
        .query(|con| con.is(entity::IfcAnnotationTextOccurrence))
        .all(|ato| {
            ato
                .name()
                .is_in(
                    invariant
                        .get_or_init(|| Maybe::from([
                            "dimension value",
                            "tolerance value",
                            "unit text",
                            "prefix text",
                            "suffix text",
                        ])),
                )
        })
}

/// The abstract entity `IfcStyleModel`.
///
/// Supertypes: [IfcRepresentation].
///
/// Subtypes: [IfcStyledRepresentation].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRepresentation::context_of_items] (required)
/// 2. [IfcRepresentation::representation_identifier]
/// 3. [IfcRepresentation::representation_type]
/// 4. [IfcRepresentation::items] (required)
///
/// Inherits inverse attributes from: [IfcRepresentation].
pub struct IfcStyleModel<'m>(IfcRepresentation<'m>);
support::entity!(IfcStyleModel: IfcRepresentation, []);

/// The entity `IfcStyledItem`.
///
/// Supertypes: [IfcRepresentationItem].
///
/// Subtypes: [IfcAnnotationOccurrence].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcStyledItem::item]
/// 2. [IfcStyledItem::styles] (required)
/// 3. [IfcStyledItem::name]
///
/// Inherits inverse attributes from: [IfcRepresentationItem].
pub struct IfcStyledItem<'m>(IfcRepresentationItem<'m>);
support::entity!(IfcStyledItem: IfcRepresentationItem, []);
support::attributes!(IfcStyledItem<'m>; ITEM: IfcRepresentationItem<'m> = Item,
    STYLES: rt::List<'m, IfcPresentationStyleAssignment<'m>> = Styles, NAME: IfcLabel<'m> = Name);

impl<'m> IfcStyledItem<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        styles: impl rt::Input<rt::List<'m, IfcPresentationStyleAssignment<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([(attr::IfcStyledItem::Styles, styles.into_item())])
    }

    /// Reads the attribute `Item : OPTIONAL IfcRepresentationItem`.
    #[inline]
    pub fn item(&self) -> Result<Option<IfcRepresentationItem<'m>>> {
        support::get(self, attr::IfcStyledItem::Item)
    }

    /// Reads the attribute `Styles : SET [1:?] OF IfcPresentationStyleAssignment`.
    #[inline]
    pub fn styles(&self) -> Result<rt::List<'m, IfcPresentationStyleAssignment<'m>>> {
        support::get(self, attr::IfcStyledItem::Styles)
    }

    /// Reads the attribute `Name : OPTIONAL IfcLabel`.
    #[inline]
    pub fn name(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcStyledItem::Name)
    }

    /// Checks the rule `IfcStyledItem.WR11`.
    ///
    /// It must have exactly one style assignment.
    #[inline]
    pub fn check_wr11(&self) -> rt::Outcome {
        support::check(self, ifc_styled_item_wr11)
    }

    /// Checks the rule `IfcStyledItem.WR12`.
    ///
    /// A styled item cannot style another.
    #[inline]
    pub fn check_wr12(&self) -> rt::Outcome {
        support::check(self, ifc_styled_item_wr12)
    }
}

/// It must have exactly one style assignment.
pub(super) fn ifc_styled_item_wr11(this: &Maybe<IfcStyledItem>) -> Logical {
    this.styles().sizeof().equals(1)
}

/// A styled item cannot style another.
pub(super) fn ifc_styled_item_wr12(this: &Maybe<IfcStyledItem>) -> Logical {
    Logical::from(!this.item_().is(entity::IfcStyledItem))
}

/// The entity `IfcStyledRepresentation`.
///
/// Supertypes: [IfcStyleModel], [IfcRepresentation].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRepresentation::context_of_items] (required)
/// 2. [IfcRepresentation::representation_identifier]
/// 3. [IfcRepresentation::representation_type]
/// 4. [IfcRepresentation::items] (required)
///
/// Inherits inverse attributes from: [IfcRepresentation].
pub struct IfcStyledRepresentation<'m>(IfcStyleModel<'m>);
support::entity!(IfcStyledRepresentation: IfcStyleModel, []);

impl<'m> IfcStyledRepresentation<'m> {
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

    /// Checks the rule `IfcStyledRepresentation.WR21`.
    ///
    /// It can only hold styled items.
    #[inline]
    pub fn check_wr21(&self) -> rt::Outcome {
        support::check(self, ifc_styled_representation_wr21)
    }
}

/// It can only hold styled items.
pub(super) fn ifc_styled_representation_wr21(
    this: &Maybe<IfcStyledRepresentation>,
) -> Logical {
    this.items().all(|temp| temp.is(entity::IfcStyledItem))
}

/// The entity `IfcSubContractResource`.
///
/// Supertypes: [IfcConstructionResource], [IfcResource], [IfcObject], [IfcObjectDefinition],
/// [IfcRoot].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcConstructionResource::resource_identifier]
/// 7. [IfcConstructionResource::resource_group]
/// 8. [IfcConstructionResource::resource_consumption]
/// 9. [IfcConstructionResource::base_quantity]
/// 10. [IfcSubContractResource::sub_contractor]
/// 11. [IfcSubContractResource::job_description]
///
/// Inherits inverse attributes from: [IfcResource], [IfcObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcObject].
pub struct IfcSubContractResource<'m>(IfcConstructionResource<'m>);
support::entity!(IfcSubContractResource: IfcConstructionResource, []);
support::attributes!(IfcSubContractResource<'m>;
    SUB_CONTRACTOR: IfcActorSelect<'m> = SubContractor,
    JOB_DESCRIPTION: IfcText<'m> = JobDescription);

impl<'m> IfcSubContractResource<'m> {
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

    /// Reads the attribute `SubContractor : OPTIONAL IfcActorSelect`.
    #[inline]
    pub fn sub_contractor(&self) -> Result<Option<IfcActorSelect<'m>>> {
        support::get(self, attr::IfcSubContractResource::SubContractor)
    }

    /// Reads the attribute `JobDescription : OPTIONAL IfcText`.
    #[inline]
    pub fn job_description(&self) -> Result<Option<IfcText<'m>>> {
        support::get(self, attr::IfcSubContractResource::JobDescription)
    }
}

/// The entity `IfcSubedge`.
///
/// Supertypes: [IfcEdge], [IfcTopologicalRepresentationItem], [IfcRepresentationItem].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcEdge::edge_start] (required)
/// 2. [IfcEdge::edge_end] (required)
/// 3. [IfcSubedge::parent_edge] (required)
///
/// Inherits inverse attributes from: [IfcRepresentationItem].
pub struct IfcSubedge<'m>(IfcEdge<'m>);
support::entity!(IfcSubedge: IfcEdge, []);
support::attributes!(IfcSubedge<'m>; PARENT_EDGE: IfcEdge<'m> = ParentEdge);

impl<'m> IfcSubedge<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        edge_start: impl rt::Input<IfcVertex<'m>>,
        edge_end: impl rt::Input<IfcVertex<'m>>,
        parent_edge: impl rt::Input<IfcEdge<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcEdge::EdgeStart, edge_start.into_item()),
            (attr::IfcEdge::EdgeEnd, edge_end.into_item()),
            (attr::IfcSubedge::ParentEdge, parent_edge.into_item()),
        ])
    }

    /// Reads the attribute `ParentEdge : IfcEdge`.
    #[inline]
    pub fn parent_edge(&self) -> Result<IfcEdge<'m>> {
        support::get(self, attr::IfcSubedge::ParentEdge)
    }
}

/// The abstract entity `IfcSurface`.
///
/// Supertypes: [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Subtypes: [IfcBoundedSurface], [IfcElementarySurface], [IfcSweptSurface].
///
/// Inherits inverse attributes from: [IfcRepresentationItem].
pub struct IfcSurface<'m>(IfcGeometricRepresentationItem<'m>);
support::entity!(IfcSurface: IfcGeometricRepresentationItem, [IfcGeometricSetSelect,
    IfcSurfaceOrFaceSurface]);

/// The entity `IfcSurfaceCurveSweptAreaSolid`.
///
/// Supertypes: [IfcSweptAreaSolid], [IfcSolidModel], [IfcGeometricRepresentationItem],
/// [IfcRepresentationItem].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcSweptAreaSolid::swept_area] (required)
/// 2. [IfcSweptAreaSolid::position] (required)
/// 3. [IfcSurfaceCurveSweptAreaSolid::directrix] (required)
/// 4. [IfcSurfaceCurveSweptAreaSolid::start_param] (required)
/// 5. [IfcSurfaceCurveSweptAreaSolid::end_param] (required)
/// 6. [IfcSurfaceCurveSweptAreaSolid::reference_surface] (required)
///
/// Derived attributes: [IfcSolidModel::dim].
///
/// Inherits inverse attributes from: [IfcRepresentationItem].
///
/// Inherits rules from: [IfcSweptAreaSolid].
pub struct IfcSurfaceCurveSweptAreaSolid<'m>(IfcSweptAreaSolid<'m>);
support::entity!(IfcSurfaceCurveSweptAreaSolid: IfcSweptAreaSolid, []);
support::attributes!(IfcSurfaceCurveSweptAreaSolid<'m>; DIRECTRIX: IfcCurve<'m> = Directrix,
    START_PARAM: IfcParameterValue = StartParam, END_PARAM: IfcParameterValue = EndParam,
    REFERENCE_SURFACE: IfcSurface<'m> = ReferenceSurface);

impl<'m> IfcSurfaceCurveSweptAreaSolid<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        swept_area: impl rt::Input<IfcProfileDef<'m>>,
        position: impl rt::Input<IfcAxis2Placement3D<'m>>,
        directrix: impl rt::Input<IfcCurve<'m>>,
        start_param: impl rt::Input<IfcParameterValue>,
        end_param: impl rt::Input<IfcParameterValue>,
        reference_surface: impl rt::Input<IfcSurface<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcSweptAreaSolid::SweptArea, swept_area.into_item()),
            (attr::IfcSweptAreaSolid::Position, position.into_item()),
            (attr::IfcSurfaceCurveSweptAreaSolid::Directrix, directrix.into_item()),
            (attr::IfcSurfaceCurveSweptAreaSolid::StartParam, start_param.into_item()),
            (attr::IfcSurfaceCurveSweptAreaSolid::EndParam, end_param.into_item()),
            (
                attr::IfcSurfaceCurveSweptAreaSolid::ReferenceSurface,
                reference_surface.into_item(),
            ),
        ])
    }

    /// Reads the attribute `Directrix : IfcCurve`.
    #[inline]
    pub fn directrix(&self) -> Result<IfcCurve<'m>> {
        support::get(self, attr::IfcSurfaceCurveSweptAreaSolid::Directrix)
    }

    /// Reads the attribute `StartParam : IfcParameterValue`.
    #[inline]
    pub fn start_param(&self) -> Result<IfcParameterValue> {
        support::get(self, attr::IfcSurfaceCurveSweptAreaSolid::StartParam)
    }

    /// Reads the attribute `EndParam : IfcParameterValue`.
    #[inline]
    pub fn end_param(&self) -> Result<IfcParameterValue> {
        support::get(self, attr::IfcSurfaceCurveSweptAreaSolid::EndParam)
    }

    /// Reads the attribute `ReferenceSurface : IfcSurface`.
    #[inline]
    pub fn reference_surface(&self) -> Result<IfcSurface<'m>> {
        support::get(self, attr::IfcSurfaceCurveSweptAreaSolid::ReferenceSurface)
    }
}

/// The entity `IfcSurfaceOfLinearExtrusion`.
///
/// Supertypes: [IfcSweptSurface], [IfcSurface], [IfcGeometricRepresentationItem],
/// [IfcRepresentationItem].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcSweptSurface::swept_curve] (required)
/// 2. [IfcSweptSurface::position] (required)
/// 3. [IfcSurfaceOfLinearExtrusion::extruded_direction] (required)
/// 4. [IfcSurfaceOfLinearExtrusion::depth] (required)
///
/// Derived attributes: [IfcSweptSurface::dim], [IfcSurfaceOfLinearExtrusion::extrusion_axis].
///
/// Inherits inverse attributes from: [IfcRepresentationItem].
///
/// Inherits rules from: [IfcSweptSurface].
pub struct IfcSurfaceOfLinearExtrusion<'m>(IfcSweptSurface<'m>);
support::entity!(IfcSurfaceOfLinearExtrusion: IfcSweptSurface, []);
support::attributes!(IfcSurfaceOfLinearExtrusion<'m>;
    EXTRUDED_DIRECTION: IfcDirection<'m> = ExtrudedDirection, DEPTH: IfcLengthMeasure = Depth);

impl<'m> IfcSurfaceOfLinearExtrusion<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        swept_curve: impl rt::Input<IfcProfileDef<'m>>,
        position: impl rt::Input<IfcAxis2Placement3D<'m>>,
        extruded_direction: impl rt::Input<IfcDirection<'m>>,
        depth: impl rt::Input<IfcLengthMeasure>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcSweptSurface::SweptCurve, swept_curve.into_item()),
            (attr::IfcSweptSurface::Position, position.into_item()),
            (
                attr::IfcSurfaceOfLinearExtrusion::ExtrudedDirection,
                extruded_direction.into_item(),
            ),
            (attr::IfcSurfaceOfLinearExtrusion::Depth, depth.into_item()),
        ])
    }

    /// Reads the attribute `ExtrudedDirection : IfcDirection`.
    #[inline]
    pub fn extruded_direction(&self) -> Result<IfcDirection<'m>> {
        support::get(self, attr::IfcSurfaceOfLinearExtrusion::ExtrudedDirection)
    }

    /// Reads the attribute `Depth : IfcLengthMeasure`.
    #[inline]
    pub fn depth(&self) -> Result<IfcLengthMeasure> {
        support::get(self, attr::IfcSurfaceOfLinearExtrusion::Depth)
    }

    /// Computes the derived attribute `ExtrusionAxis : IfcVector`.
    #[inline]
    pub fn extrusion_axis(&self) -> Result<Option<IfcVector<'m>>> {
        support::get(self, attr::IfcSurfaceOfLinearExtrusion::ExtrusionAxis)
    }

    /// Checks the rule `IfcSurfaceOfLinearExtrusion.WR41`.
    ///
    /// The depth must be greater than zero.
    #[inline]
    pub fn check_wr41(&self) -> rt::Outcome {
        support::check(self, ifc_surface_of_linear_extrusion_wr41)
    }
}

/// Computes the derived attribute `ExtrusionAxis`.
pub(super) fn ifc_surface_of_linear_extrusion_extrusion_axis<'m>(
    this: &Maybe<'m, IfcSurfaceOfLinearExtrusion<'m>>,
) -> Maybe<'m, IfcVector<'m>> {
    new::ifc_vector(this.extruded_direction(), this.depth())
}

/// The depth must be greater than zero.
pub(super) fn ifc_surface_of_linear_extrusion_wr41(
    this: &Maybe<IfcSurfaceOfLinearExtrusion>,
) -> Logical {
    this.depth().greater(0.0)
}

/// The entity `IfcSurfaceOfRevolution`.
///
/// Supertypes: [IfcSweptSurface], [IfcSurface], [IfcGeometricRepresentationItem],
/// [IfcRepresentationItem].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcSweptSurface::swept_curve] (required)
/// 2. [IfcSweptSurface::position] (required)
/// 3. [IfcSurfaceOfRevolution::axis_position] (required)
///
/// Derived attributes: [IfcSweptSurface::dim], [IfcSurfaceOfRevolution::axis_line].
///
/// Inherits inverse attributes from: [IfcRepresentationItem].
///
/// Inherits rules from: [IfcSweptSurface].
pub struct IfcSurfaceOfRevolution<'m>(IfcSweptSurface<'m>);
support::entity!(IfcSurfaceOfRevolution: IfcSweptSurface, []);
support::attributes!(IfcSurfaceOfRevolution<'m>;
    AXIS_POSITION: IfcAxis1Placement<'m> = AxisPosition);

impl<'m> IfcSurfaceOfRevolution<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        swept_curve: impl rt::Input<IfcProfileDef<'m>>,
        position: impl rt::Input<IfcAxis2Placement3D<'m>>,
        axis_position: impl rt::Input<IfcAxis1Placement<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcSweptSurface::SweptCurve, swept_curve.into_item()),
            (attr::IfcSweptSurface::Position, position.into_item()),
            (attr::IfcSurfaceOfRevolution::AxisPosition, axis_position.into_item()),
        ])
    }

    /// Reads the attribute `AxisPosition : IfcAxis1Placement`.
    #[inline]
    pub fn axis_position(&self) -> Result<IfcAxis1Placement<'m>> {
        support::get(self, attr::IfcSurfaceOfRevolution::AxisPosition)
    }

    /// Computes the derived attribute `AxisLine : IfcLine`.
    #[inline]
    pub fn axis_line(&self) -> Result<Option<IfcLine<'m>>> {
        support::get(self, attr::IfcSurfaceOfRevolution::AxisLine)
    }
}

/// Computes the derived attribute `AxisLine`.
pub(super) fn ifc_surface_of_revolution_axis_line<'m>(
    this: &Maybe<'m, IfcSurfaceOfRevolution<'m>>,
) -> Maybe<'m, IfcLine<'m>> {
    new::ifc_line(
        this.axis_position().location(),
        new::ifc_vector(
            this.axis_position().z(),
            Maybe::from(1.0).typed(ty::IfcLengthMeasure),
        ),
    )
}

/// The entity `IfcSurfaceStyle`.
///
/// Supertypes: [IfcPresentationStyle].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcPresentationStyle::name]
/// 2. [IfcSurfaceStyle::side] (required)
/// 3. [IfcSurfaceStyle::styles] (required)
pub struct IfcSurfaceStyle<'m>(IfcPresentationStyle<'m>);
support::entity!(IfcSurfaceStyle: IfcPresentationStyle, [IfcPresentationStyleSelect]);
support::attributes!(IfcSurfaceStyle<'m>; SIDE: IfcSurfaceSide = Side,
    STYLES: rt::List<'m, IfcSurfaceStyleElementSelect<'m>> = Styles);

impl<'m> IfcSurfaceStyle<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        side: impl rt::Input<IfcSurfaceSide>,
        styles: impl rt::Input<rt::List<'m, IfcSurfaceStyleElementSelect<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcSurfaceStyle::Side, side.into_item()),
            (attr::IfcSurfaceStyle::Styles, styles.into_item()),
        ])
    }

    /// Reads the attribute `Side : IfcSurfaceSide`.
    #[inline]
    pub fn side(&self) -> Result<IfcSurfaceSide> {
        support::get(self, attr::IfcSurfaceStyle::Side)
    }

    /// Reads the attribute `Styles : SET [1:5] OF IfcSurfaceStyleElementSelect`.
    #[inline]
    pub fn styles(&self) -> Result<rt::List<'m, IfcSurfaceStyleElementSelect<'m>>> {
        support::get(self, attr::IfcSurfaceStyle::Styles)
    }

    /// Checks the rule `IfcSurfaceStyle.WR11`.
    ///
    /// A surface style can have at most one shading.
    #[inline]
    pub fn check_wr11(&self) -> rt::Outcome {
        support::check(self, ifc_surface_style_wr11)
    }

    /// Checks the rule `IfcSurfaceStyle.WR12`.
    ///
    /// A surface style can have at most one lighting.
    #[inline]
    pub fn check_wr12(&self) -> rt::Outcome {
        support::check(self, ifc_surface_style_wr12)
    }

    /// Checks the rule `IfcSurfaceStyle.WR13`.
    ///
    /// A surface style can have at most one refraction.
    #[inline]
    pub fn check_wr13(&self) -> rt::Outcome {
        support::check(self, ifc_surface_style_wr13)
    }

    /// Checks the rule `IfcSurfaceStyle.WR14`.
    ///
    /// A surface style can have at most one set of textures.
    #[inline]
    pub fn check_wr14(&self) -> rt::Outcome {
        support::check(self, ifc_surface_style_wr14)
    }

    /// Checks the rule `IfcSurfaceStyle.WR15`.
    ///
    /// A surface style can have at most one externally defined style.
    #[inline]
    pub fn check_wr15(&self) -> rt::Outcome {
        support::check(self, ifc_surface_style_wr15)
    }
}

/// A surface style can have at most one shading.
pub(super) fn ifc_surface_style_wr11(this: &Maybe<IfcSurfaceStyle>) -> Logical {
    this.styles().count(|style| style.is(entity::IfcSurfaceStyleShading)).at_most(1)
}

/// A surface style can have at most one lighting.
pub(super) fn ifc_surface_style_wr12(this: &Maybe<IfcSurfaceStyle>) -> Logical {
    this.styles().count(|style| style.is(entity::IfcSurfaceStyleLighting)).at_most(1)
}

/// A surface style can have at most one refraction.
pub(super) fn ifc_surface_style_wr13(this: &Maybe<IfcSurfaceStyle>) -> Logical {
    this.styles().count(|style| style.is(entity::IfcSurfaceStyleRefraction)).at_most(1)
}

/// A surface style can have at most one set of textures.
pub(super) fn ifc_surface_style_wr14(this: &Maybe<IfcSurfaceStyle>) -> Logical {
    this.styles().count(|style| style.is(entity::IfcSurfaceStyleWithTextures)).at_most(1)
}

/// A surface style can have at most one externally defined style.
pub(super) fn ifc_surface_style_wr15(this: &Maybe<IfcSurfaceStyle>) -> Logical {
    this.styles()
        .count(|style| style.is(entity::IfcExternallyDefinedSurfaceStyle))
        .at_most(1)
}

/// The entity `IfcSurfaceStyleLighting`.
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcSurfaceStyleLighting::diffuse_transmission_colour] (required)
/// 2. [IfcSurfaceStyleLighting::diffuse_reflection_colour] (required)
/// 3. [IfcSurfaceStyleLighting::transmission_colour] (required)
/// 4. [IfcSurfaceStyleLighting::reflectance_colour] (required)
pub struct IfcSurfaceStyleLighting<'m>(rt::Instance<'m>);
support::entity!(IfcSurfaceStyleLighting, [IfcSurfaceStyleElementSelect]);
support::attributes!(IfcSurfaceStyleLighting<'m>;
    DIFFUSE_TRANSMISSION_COLOUR: IfcColourRgb<'m> = DiffuseTransmissionColour,
    DIFFUSE_REFLECTION_COLOUR: IfcColourRgb<'m> = DiffuseReflectionColour,
    TRANSMISSION_COLOUR: IfcColourRgb<'m> = TransmissionColour,
    REFLECTANCE_COLOUR: IfcColourRgb<'m> = ReflectanceColour);

impl<'m> IfcSurfaceStyleLighting<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        diffuse_transmission_colour: impl rt::Input<IfcColourRgb<'m>>,
        diffuse_reflection_colour: impl rt::Input<IfcColourRgb<'m>>,
        transmission_colour: impl rt::Input<IfcColourRgb<'m>>,
        reflectance_colour: impl rt::Input<IfcColourRgb<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (
                attr::IfcSurfaceStyleLighting::DiffuseTransmissionColour,
                diffuse_transmission_colour.into_item(),
            ),
            (
                attr::IfcSurfaceStyleLighting::DiffuseReflectionColour,
                diffuse_reflection_colour.into_item(),
            ),
            (
                attr::IfcSurfaceStyleLighting::TransmissionColour,
                transmission_colour.into_item(),
            ),
            (
                attr::IfcSurfaceStyleLighting::ReflectanceColour,
                reflectance_colour.into_item(),
            ),
        ])
    }

    /// Reads the attribute `DiffuseTransmissionColour : IfcColourRgb`.
    #[inline]
    pub fn diffuse_transmission_colour(&self) -> Result<IfcColourRgb<'m>> {
        support::get(self, attr::IfcSurfaceStyleLighting::DiffuseTransmissionColour)
    }

    /// Reads the attribute `DiffuseReflectionColour : IfcColourRgb`.
    #[inline]
    pub fn diffuse_reflection_colour(&self) -> Result<IfcColourRgb<'m>> {
        support::get(self, attr::IfcSurfaceStyleLighting::DiffuseReflectionColour)
    }

    /// Reads the attribute `TransmissionColour : IfcColourRgb`.
    #[inline]
    pub fn transmission_colour(&self) -> Result<IfcColourRgb<'m>> {
        support::get(self, attr::IfcSurfaceStyleLighting::TransmissionColour)
    }

    /// Reads the attribute `ReflectanceColour : IfcColourRgb`.
    #[inline]
    pub fn reflectance_colour(&self) -> Result<IfcColourRgb<'m>> {
        support::get(self, attr::IfcSurfaceStyleLighting::ReflectanceColour)
    }
}

/// The entity `IfcSurfaceStyleRefraction`.
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcSurfaceStyleRefraction::refraction_index]
/// 2. [IfcSurfaceStyleRefraction::dispersion_factor]
pub struct IfcSurfaceStyleRefraction<'m>(rt::Instance<'m>);
support::entity!(IfcSurfaceStyleRefraction, [IfcSurfaceStyleElementSelect]);
support::attributes!(IfcSurfaceStyleRefraction<'m>; REFRACTION_INDEX: IfcReal = RefractionIndex,
    DISPERSION_FACTOR: IfcReal = DispersionFactor);

impl IfcSurfaceStyleRefraction<'_> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new() -> rt::Draft<Self> {
        support::draft([])
    }

    /// Reads the attribute `RefractionIndex : OPTIONAL IfcReal`.
    #[inline]
    pub fn refraction_index(&self) -> Result<Option<IfcReal>> {
        support::get(self, attr::IfcSurfaceStyleRefraction::RefractionIndex)
    }

    /// Reads the attribute `DispersionFactor : OPTIONAL IfcReal`.
    #[inline]
    pub fn dispersion_factor(&self) -> Result<Option<IfcReal>> {
        support::get(self, attr::IfcSurfaceStyleRefraction::DispersionFactor)
    }
}

/// The entity `IfcSurfaceStyleRendering`.
///
/// Supertypes: [IfcSurfaceStyleShading].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcSurfaceStyleShading::surface_colour] (required)
/// 2. [IfcSurfaceStyleRendering::transparency]
/// 3. [IfcSurfaceStyleRendering::diffuse_colour]
/// 4. [IfcSurfaceStyleRendering::transmission_colour]
/// 5. [IfcSurfaceStyleRendering::diffuse_transmission_colour]
/// 6. [IfcSurfaceStyleRendering::reflection_colour]
/// 7. [IfcSurfaceStyleRendering::specular_colour]
/// 8. [IfcSurfaceStyleRendering::specular_highlight]
/// 9. [IfcSurfaceStyleRendering::reflectance_method] (required)
pub struct IfcSurfaceStyleRendering<'m>(IfcSurfaceStyleShading<'m>);
support::entity!(IfcSurfaceStyleRendering: IfcSurfaceStyleShading, []);
support::attributes!(IfcSurfaceStyleRendering<'m>;
    TRANSPARENCY: IfcNormalisedRatioMeasure = Transparency,
    DIFFUSE_COLOUR: IfcColourOrFactor<'m> = DiffuseColour,
    TRANSMISSION_COLOUR: IfcColourOrFactor<'m> = TransmissionColour,
    DIFFUSE_TRANSMISSION_COLOUR: IfcColourOrFactor<'m> = DiffuseTransmissionColour,
    REFLECTION_COLOUR: IfcColourOrFactor<'m> = ReflectionColour,
    SPECULAR_COLOUR: IfcColourOrFactor<'m> = SpecularColour,
    SPECULAR_HIGHLIGHT: IfcSpecularHighlightSelect = SpecularHighlight,
    REFLECTANCE_METHOD: IfcReflectanceMethodEnum = ReflectanceMethod);

impl<'m> IfcSurfaceStyleRendering<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        surface_colour: impl rt::Input<IfcColourRgb<'m>>,
        reflectance_method: impl rt::Input<IfcReflectanceMethodEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcSurfaceStyleShading::SurfaceColour, surface_colour.into_item()),
            (
                attr::IfcSurfaceStyleRendering::ReflectanceMethod,
                reflectance_method.into_item(),
            ),
        ])
    }

    /// Reads the attribute `Transparency : OPTIONAL IfcNormalisedRatioMeasure`.
    #[inline]
    pub fn transparency(&self) -> Result<Option<IfcNormalisedRatioMeasure>> {
        support::get(self, attr::IfcSurfaceStyleRendering::Transparency)
    }

    /// Reads the attribute `DiffuseColour : OPTIONAL IfcColourOrFactor`.
    #[inline]
    pub fn diffuse_colour(&self) -> Result<Option<IfcColourOrFactor<'m>>> {
        support::get(self, attr::IfcSurfaceStyleRendering::DiffuseColour)
    }

    /// Reads the attribute `TransmissionColour : OPTIONAL IfcColourOrFactor`.
    #[inline]
    pub fn transmission_colour(&self) -> Result<Option<IfcColourOrFactor<'m>>> {
        support::get(self, attr::IfcSurfaceStyleRendering::TransmissionColour)
    }

    /// Reads the attribute `DiffuseTransmissionColour : OPTIONAL IfcColourOrFactor`.
    #[inline]
    pub fn diffuse_transmission_colour(&self) -> Result<Option<IfcColourOrFactor<'m>>> {
        support::get(self, attr::IfcSurfaceStyleRendering::DiffuseTransmissionColour)
    }

    /// Reads the attribute `ReflectionColour : OPTIONAL IfcColourOrFactor`.
    #[inline]
    pub fn reflection_colour(&self) -> Result<Option<IfcColourOrFactor<'m>>> {
        support::get(self, attr::IfcSurfaceStyleRendering::ReflectionColour)
    }

    /// Reads the attribute `SpecularColour : OPTIONAL IfcColourOrFactor`.
    #[inline]
    pub fn specular_colour(&self) -> Result<Option<IfcColourOrFactor<'m>>> {
        support::get(self, attr::IfcSurfaceStyleRendering::SpecularColour)
    }

    /// Reads the attribute `SpecularHighlight : OPTIONAL IfcSpecularHighlightSelect`.
    #[inline]
    pub fn specular_highlight(&self) -> Result<Option<IfcSpecularHighlightSelect>> {
        support::get(self, attr::IfcSurfaceStyleRendering::SpecularHighlight)
    }

    /// Reads the attribute `ReflectanceMethod : IfcReflectanceMethodEnum`.
    #[inline]
    pub fn reflectance_method(&self) -> Result<IfcReflectanceMethodEnum> {
        support::get(self, attr::IfcSurfaceStyleRendering::ReflectanceMethod)
    }
}

/// The entity `IfcSurfaceStyleShading`.
///
/// Subtypes: [IfcSurfaceStyleRendering].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcSurfaceStyleShading::surface_colour] (required)
pub struct IfcSurfaceStyleShading<'m>(rt::Instance<'m>);
support::entity!(IfcSurfaceStyleShading, [IfcSurfaceStyleElementSelect]);
support::attributes!(IfcSurfaceStyleShading<'m>; SURFACE_COLOUR: IfcColourRgb<'m> = SurfaceColour);

impl<'m> IfcSurfaceStyleShading<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(surface_colour: impl rt::Input<IfcColourRgb<'m>>) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcSurfaceStyleShading::SurfaceColour, surface_colour.into_item()),
        ])
    }

    /// Reads the attribute `SurfaceColour : IfcColourRgb`.
    #[inline]
    pub fn surface_colour(&self) -> Result<IfcColourRgb<'m>> {
        support::get(self, attr::IfcSurfaceStyleShading::SurfaceColour)
    }
}

/// The entity `IfcSurfaceStyleWithTextures`.
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcSurfaceStyleWithTextures::textures] (required)
pub struct IfcSurfaceStyleWithTextures<'m>(rt::Instance<'m>);
support::entity!(IfcSurfaceStyleWithTextures, [IfcSurfaceStyleElementSelect]);
support::attributes!(IfcSurfaceStyleWithTextures<'m>;
    TEXTURES: rt::List<'m, IfcSurfaceTexture<'m>> = Textures);

impl<'m> IfcSurfaceStyleWithTextures<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        textures: impl rt::Input<rt::List<'m, IfcSurfaceTexture<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([(attr::IfcSurfaceStyleWithTextures::Textures, textures.into_item())])
    }

    /// Reads the attribute `Textures : LIST [1:?] OF IfcSurfaceTexture`.
    #[inline]
    pub fn textures(&self) -> Result<rt::List<'m, IfcSurfaceTexture<'m>>> {
        support::get(self, attr::IfcSurfaceStyleWithTextures::Textures)
    }
}

/// The abstract entity `IfcSurfaceTexture`.
///
/// Subtypes: [IfcBlobTexture], [IfcImageTexture], [IfcPixelTexture].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcSurfaceTexture::repeat_s] (required)
/// 2. [IfcSurfaceTexture::repeat_t] (required)
/// 3. [IfcSurfaceTexture::texture_type] (required)
/// 4. [IfcSurfaceTexture::texture_transform]
pub struct IfcSurfaceTexture<'m>(rt::Instance<'m>);
support::entity!(IfcSurfaceTexture, []);
support::attributes!(IfcSurfaceTexture<'m>; REPEAT_S: bool = RepeatS, REPEAT_T: bool = RepeatT,
    TEXTURE_TYPE: IfcSurfaceTextureEnum = TextureType,
    TEXTURE_TRANSFORM: IfcCartesianTransformationOperator2D<'m> = TextureTransform);

impl<'m> IfcSurfaceTexture<'m> {
    /// Reads the attribute `RepeatS : BOOLEAN`.
    #[inline]
    pub fn repeat_s(&self) -> Result<bool> {
        support::get(self, attr::IfcSurfaceTexture::RepeatS)
    }

    /// Reads the attribute `RepeatT : BOOLEAN`.
    #[inline]
    pub fn repeat_t(&self) -> Result<bool> {
        support::get(self, attr::IfcSurfaceTexture::RepeatT)
    }

    /// Reads the attribute `TextureType : IfcSurfaceTextureEnum`.
    #[inline]
    pub fn texture_type(&self) -> Result<IfcSurfaceTextureEnum> {
        support::get(self, attr::IfcSurfaceTexture::TextureType)
    }

    /// Reads the attribute `TextureTransform : OPTIONAL IfcCartesianTransformationOperator2D`.
    #[inline]
    pub fn texture_transform(
        &self,
    ) -> Result<Option<IfcCartesianTransformationOperator2D<'m>>> {
        support::get(self, attr::IfcSurfaceTexture::TextureTransform)
    }
}

/// The abstract entity `IfcSweptAreaSolid`.
///
/// Supertypes: [IfcSolidModel], [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Subtypes: [IfcExtrudedAreaSolid], [IfcRevolvedAreaSolid], [IfcSurfaceCurveSweptAreaSolid].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcSweptAreaSolid::swept_area] (required)
/// 2. [IfcSweptAreaSolid::position] (required)
///
/// Derived attributes: [IfcSolidModel::dim].
///
/// Inherits inverse attributes from: [IfcRepresentationItem].
pub struct IfcSweptAreaSolid<'m>(IfcSolidModel<'m>);
support::entity!(IfcSweptAreaSolid: IfcSolidModel, []);
support::attributes!(IfcSweptAreaSolid<'m>; SWEPT_AREA: IfcProfileDef<'m> = SweptArea,
    POSITION: IfcAxis2Placement3D<'m> = Position);

impl<'m> IfcSweptAreaSolid<'m> {
    /// Reads the attribute `SweptArea : IfcProfileDef`.
    #[inline]
    pub fn swept_area(&self) -> Result<IfcProfileDef<'m>> {
        support::get(self, attr::IfcSweptAreaSolid::SweptArea)
    }

    /// Reads the attribute `Position : IfcAxis2Placement3D`.
    #[inline]
    pub fn position(&self) -> Result<IfcAxis2Placement3D<'m>> {
        support::get(self, attr::IfcSweptAreaSolid::Position)
    }

    /// Checks the rule `IfcSweptAreaSolid.WR22`.
    ///
    /// The swept profile must have the ProfileType AREA.
    #[inline]
    pub fn check_wr22(&self) -> rt::Outcome {
        support::check(self, ifc_swept_area_solid_wr22)
    }
}

/// The swept profile must have the ProfileType AREA.
pub(super) fn ifc_swept_area_solid_wr22(this: &Maybe<IfcSweptAreaSolid>) -> Logical {
    this.swept_area().profile_type().equals(IfcProfileTypeEnum::Area)
}

/// The entity `IfcSweptDiskSolid`.
///
/// Supertypes: [IfcSolidModel], [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcSweptDiskSolid::directrix] (required)
/// 2. [IfcSweptDiskSolid::radius] (required)
/// 3. [IfcSweptDiskSolid::inner_radius]
/// 4. [IfcSweptDiskSolid::start_param] (required)
/// 5. [IfcSweptDiskSolid::end_param] (required)
///
/// Derived attributes: [IfcSolidModel::dim].
///
/// Inherits inverse attributes from: [IfcRepresentationItem].
pub struct IfcSweptDiskSolid<'m>(IfcSolidModel<'m>);
support::entity!(IfcSweptDiskSolid: IfcSolidModel, []);
support::attributes!(IfcSweptDiskSolid<'m>; DIRECTRIX: IfcCurve<'m> = Directrix,
    RADIUS: IfcPositiveLengthMeasure = Radius,
    INNER_RADIUS: IfcPositiveLengthMeasure = InnerRadius,
    START_PARAM: IfcParameterValue = StartParam, END_PARAM: IfcParameterValue = EndParam);

impl<'m> IfcSweptDiskSolid<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        directrix: impl rt::Input<IfcCurve<'m>>,
        radius: impl rt::Input<IfcPositiveLengthMeasure>,
        start_param: impl rt::Input<IfcParameterValue>,
        end_param: impl rt::Input<IfcParameterValue>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcSweptDiskSolid::Directrix, directrix.into_item()),
            (attr::IfcSweptDiskSolid::Radius, radius.into_item()),
            (attr::IfcSweptDiskSolid::StartParam, start_param.into_item()),
            (attr::IfcSweptDiskSolid::EndParam, end_param.into_item()),
        ])
    }

    /// Reads the attribute `Directrix : IfcCurve`.
    #[inline]
    pub fn directrix(&self) -> Result<IfcCurve<'m>> {
        support::get(self, attr::IfcSweptDiskSolid::Directrix)
    }

    /// Reads the attribute `Radius : IfcPositiveLengthMeasure`.
    #[inline]
    pub fn radius(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcSweptDiskSolid::Radius)
    }

    /// Reads the attribute `InnerRadius : OPTIONAL IfcPositiveLengthMeasure`.
    #[inline]
    pub fn inner_radius(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcSweptDiskSolid::InnerRadius)
    }

    /// Reads the attribute `StartParam : IfcParameterValue`.
    #[inline]
    pub fn start_param(&self) -> Result<IfcParameterValue> {
        support::get(self, attr::IfcSweptDiskSolid::StartParam)
    }

    /// Reads the attribute `EndParam : IfcParameterValue`.
    #[inline]
    pub fn end_param(&self) -> Result<IfcParameterValue> {
        support::get(self, attr::IfcSweptDiskSolid::EndParam)
    }

    /// Checks the rule `IfcSweptDiskSolid.WR1`.
    ///
    /// The path of the sweep must be three-dimensional.
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check(self, ifc_swept_disk_solid_wr1)
    }

    /// Checks the rule `IfcSweptDiskSolid.WR2`.
    ///
    /// The inner radius must be less than the radius.
    #[inline]
    pub fn check_wr2(&self) -> rt::Outcome {
        support::check(self, ifc_swept_disk_solid_wr2)
    }
}

/// The path of the sweep must be three-dimensional.
pub(super) fn ifc_swept_disk_solid_wr1(this: &Maybe<IfcSweptDiskSolid>) -> Logical {
    this.directrix().dim().equals(3)
}

/// The inner radius must be less than the radius.
pub(super) fn ifc_swept_disk_solid_wr2(this: &Maybe<IfcSweptDiskSolid>) -> Logical {
    !this.inner_radius().exists() | this.radius().greater(this.inner_radius())
}

/// The abstract entity `IfcSweptSurface`.
///
/// Supertypes: [IfcSurface], [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Subtypes: [IfcSurfaceOfLinearExtrusion], [IfcSurfaceOfRevolution].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcSweptSurface::swept_curve] (required)
/// 2. [IfcSweptSurface::position] (required)
///
/// Derived attributes: [IfcSweptSurface::dim].
///
/// Inherits inverse attributes from: [IfcRepresentationItem].
pub struct IfcSweptSurface<'m>(IfcSurface<'m>);
support::entity!(IfcSweptSurface: IfcSurface, []);
support::attributes!(IfcSweptSurface<'m>; SWEPT_CURVE: IfcProfileDef<'m> = SweptCurve,
    POSITION: IfcAxis2Placement3D<'m> = Position);

impl<'m> IfcSweptSurface<'m> {
    /// Reads the attribute `SweptCurve : IfcProfileDef`.
    #[inline]
    pub fn swept_curve(&self) -> Result<IfcProfileDef<'m>> {
        support::get(self, attr::IfcSweptSurface::SweptCurve)
    }

    /// Reads the attribute `Position : IfcAxis2Placement3D`.
    #[inline]
    pub fn position(&self) -> Result<IfcAxis2Placement3D<'m>> {
        support::get(self, attr::IfcSweptSurface::Position)
    }

    /// Computes the derived attribute `Dim : IfcDimensionCount`.
    #[inline]
    pub fn dim(&self) -> Result<Option<IfcDimensionCount>> {
        support::get(self, attr::IfcSweptSurface::Dim)
    }

    /// Checks the rule `IfcSweptSurface.WR1`.
    ///
    /// The swept profile cannot be a derived one.
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check(self, ifc_swept_surface_wr1)
    }

    /// Checks the rule `IfcSweptSurface.WR2`.
    ///
    /// The swept profile must have the ProfileType CURVE.
    #[inline]
    pub fn check_wr2(&self) -> rt::Outcome {
        support::check(self, ifc_swept_surface_wr2)
    }
}

/// Computes the derived attribute `Dim`.
pub(super) fn ifc_swept_surface_dim<'m>(
    this: &Maybe<'m, IfcSweptSurface<'m>>,
) -> Maybe<'m, i64> {
    this.position().dim()
}

/// The swept profile cannot be a derived one.
pub(super) fn ifc_swept_surface_wr1(this: &Maybe<IfcSweptSurface>) -> Logical {
    Logical::from(!this.swept_curve().is(entity::IfcDerivedProfileDef))
}

/// The swept profile must have the ProfileType CURVE.
pub(super) fn ifc_swept_surface_wr2(this: &Maybe<IfcSweptSurface>) -> Logical {
    this.swept_curve().profile_type().equals(IfcProfileTypeEnum::Curve)
}

/// The entity `IfcSwitchingDeviceType`.
///
/// Supertypes: [IfcFlowControllerType], [IfcDistributionFlowElementType],
/// [IfcDistributionElementType], [IfcElementType], [IfcTypeProduct], [IfcTypeObject],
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
/// 10. [IfcSwitchingDeviceType::predefined_type] (required)
///
/// Inherits inverse attributes from: [IfcTypeObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcSwitchingDeviceType<'m>(IfcFlowControllerType<'m>);
support::entity!(IfcSwitchingDeviceType: IfcFlowControllerType, []);
support::attributes!(IfcSwitchingDeviceType<'m>;
    PREDEFINED_TYPE: IfcSwitchingDeviceTypeEnum = PredefinedType);

impl<'m> IfcSwitchingDeviceType<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        predefined_type: impl rt::Input<IfcSwitchingDeviceTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (attr::IfcSwitchingDeviceType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// Reads the attribute `PredefinedType : IfcSwitchingDeviceTypeEnum`.
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcSwitchingDeviceTypeEnum> {
        support::get(self, attr::IfcSwitchingDeviceType::PredefinedType)
    }
}

/// The entity `IfcSymbolStyle`.
///
/// Supertypes: [IfcPresentationStyle].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcPresentationStyle::name]
/// 2. [IfcSymbolStyle::style_of_symbol] (required)
pub struct IfcSymbolStyle<'m>(IfcPresentationStyle<'m>);
support::entity!(IfcSymbolStyle: IfcPresentationStyle, [IfcPresentationStyleSelect]);
support::attributes!(IfcSymbolStyle<'m>; STYLE_OF_SYMBOL: IfcSymbolStyleSelect<'m> = StyleOfSymbol);

impl<'m> IfcSymbolStyle<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        style_of_symbol: impl rt::Input<IfcSymbolStyleSelect<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([(attr::IfcSymbolStyle::StyleOfSymbol, style_of_symbol.into_item())])
    }

    /// Reads the attribute `StyleOfSymbol : IfcSymbolStyleSelect`.
    #[inline]
    pub fn style_of_symbol(&self) -> Result<IfcSymbolStyleSelect<'m>> {
        support::get(self, attr::IfcSymbolStyle::StyleOfSymbol)
    }
}

/// The entity `IfcSystem`.
///
/// Supertypes: [IfcGroup], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcElectricalCircuit], [IfcStructuralAnalysisModel].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
///
/// Inverse attributes: [IfcSystem::services_buildings].
///
/// Inherits inverse attributes from: [IfcGroup], [IfcObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcObject].
pub struct IfcSystem<'m>(IfcGroup<'m>);
support::entity!(IfcSystem: IfcGroup, []);

impl<'m> IfcSystem<'m> {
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

    /// Looks up the inverse attribute `ServicesBuildings : SET [0:1] OF IfcRelServicesBuildings FOR
    /// RelatingSystem`.
    #[inline]
    pub fn services_buildings(&self) -> rt::Inverse<'m, IfcRelServicesBuildings<'m>> {
        support::inverse(self, attr::IfcSystem::ServicesBuildings)
    }
}

/// The entity `IfcSystemFurnitureElementType`.
///
/// Supertypes: [IfcFurnishingElementType], [IfcElementType], [IfcTypeProduct], [IfcTypeObject],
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
///
/// Inherits inverse attributes from: [IfcTypeObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcSystemFurnitureElementType<'m>(IfcFurnishingElementType<'m>);
support::entity!(IfcSystemFurnitureElementType: IfcFurnishingElementType, []);

impl<'m> IfcSystemFurnitureElementType<'m> {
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
