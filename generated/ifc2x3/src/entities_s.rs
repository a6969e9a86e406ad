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

/// A metric unit with an optional prefix, such as MILLI and METRE for millimetres.
///
/// The entity `IfcSIUnit`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcmeasureresource/lexical/ifcsiunit.htm).
///
/// Supertypes: [IfcNamedUnit].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcSIUnit::dimensions] (derived)
/// 2. [IfcNamedUnit::unit_type] (required)
/// 3. [IfcSIUnit::prefix]
/// 4. [IfcSIUnit::name] (required)
///
/// Referred to as one of its supertypes by: [IfcDerivedUnitElement::unit],
/// [IfcMeasureWithUnit::unit_component], [IfcPhysicalSimpleQuantity::unit],
/// [IfcPropertyBoundedValue::unit], [IfcPropertyEnumeration::unit], [IfcPropertyListValue::unit],
/// [IfcPropertySingleValue::unit], [IfcPropertyTableValue::defining_unit],
/// [IfcPropertyTableValue::defined_unit], [IfcTimeSeries::unit], [IfcUnitAssignment::units].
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

    /// The power-of-ten multiplier, such as MILLI or KILO.
    ///
    /// Reads the attribute `Prefix : OPTIONAL IfcSIPrefix`.
    #[doc(alias = "Prefix")]
    #[inline]
    pub fn prefix(&self) -> Result<Option<IfcSIPrefix>> {
        support::get(self, attr::IfcSIUnit::Prefix)
    }

    /// Reads the attribute `Name : IfcSIUnitName`.
    #[doc(alias = "Name")]
    #[inline]
    pub fn name(&self) -> Result<IfcSIUnitName> {
        support::get(self, attr::IfcSIUnit::Name)
    }

    /// The unit's powers of length, mass, time and the other base quantities.
    ///
    /// Computes the derived attribute `Dimensions : IfcDimensionalExponents`.
    #[doc(alias = "Dimensions")]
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

/// A catalogue toilet, basin or bath, whose shape all installed ones reuse.
///
/// The entity `IfcSanitaryTerminalType`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcplumbingfireprotectiondomain/lexical/ifcsanitaryterminaltype.htm).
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

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : IfcSanitaryTerminalTypeEnum`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcSanitaryTerminalTypeEnum> {
        support::get(self, attr::IfcSanitaryTerminalType::PredefinedType)
    }
}

/// The planned, earliest, latest and real dates of a task, with its slack and progress.
///
/// The entity `IfcScheduleTimeControl`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcprocessextension/lexical/ifcscheduletimecontrol.htm).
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
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::is_decomposed_by], [IfcObjectDefinition::decomposes],
/// [IfcObjectDefinition::has_associations], [IfcObject::is_defined_by], [IfcControl::controls].
///
/// Referred to by: [IfcRelAssignsTasks::time_for_task].
///
/// Referred to as one of its supertypes by: [IfcRelAssignsToControl::relating_control],
/// [IfcRelDefines::related_objects], [IfcRelAssigns::related_objects],
/// [IfcRelDecomposes::relating_object], [IfcRelDecomposes::related_objects],
/// [IfcRelAssociates::related_objects].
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
    #[doc(alias = "ActualStart")]
    #[inline]
    pub fn actual_start(&self) -> Result<Option<IfcDateTimeSelect<'m>>> {
        support::get(self, attr::IfcScheduleTimeControl::ActualStart)
    }

    /// Reads the attribute `EarlyStart : OPTIONAL IfcDateTimeSelect`.
    #[doc(alias = "EarlyStart")]
    #[inline]
    pub fn early_start(&self) -> Result<Option<IfcDateTimeSelect<'m>>> {
        support::get(self, attr::IfcScheduleTimeControl::EarlyStart)
    }

    /// Reads the attribute `LateStart : OPTIONAL IfcDateTimeSelect`.
    #[doc(alias = "LateStart")]
    #[inline]
    pub fn late_start(&self) -> Result<Option<IfcDateTimeSelect<'m>>> {
        support::get(self, attr::IfcScheduleTimeControl::LateStart)
    }

    /// Reads the attribute `ScheduleStart : OPTIONAL IfcDateTimeSelect`.
    #[doc(alias = "ScheduleStart")]
    #[inline]
    pub fn schedule_start(&self) -> Result<Option<IfcDateTimeSelect<'m>>> {
        support::get(self, attr::IfcScheduleTimeControl::ScheduleStart)
    }

    /// Reads the attribute `ActualFinish : OPTIONAL IfcDateTimeSelect`.
    #[doc(alias = "ActualFinish")]
    #[inline]
    pub fn actual_finish(&self) -> Result<Option<IfcDateTimeSelect<'m>>> {
        support::get(self, attr::IfcScheduleTimeControl::ActualFinish)
    }

    /// Reads the attribute `EarlyFinish : OPTIONAL IfcDateTimeSelect`.
    #[doc(alias = "EarlyFinish")]
    #[inline]
    pub fn early_finish(&self) -> Result<Option<IfcDateTimeSelect<'m>>> {
        support::get(self, attr::IfcScheduleTimeControl::EarlyFinish)
    }

    /// Reads the attribute `LateFinish : OPTIONAL IfcDateTimeSelect`.
    #[doc(alias = "LateFinish")]
    #[inline]
    pub fn late_finish(&self) -> Result<Option<IfcDateTimeSelect<'m>>> {
        support::get(self, attr::IfcScheduleTimeControl::LateFinish)
    }

    /// Reads the attribute `ScheduleFinish : OPTIONAL IfcDateTimeSelect`.
    #[doc(alias = "ScheduleFinish")]
    #[inline]
    pub fn schedule_finish(&self) -> Result<Option<IfcDateTimeSelect<'m>>> {
        support::get(self, attr::IfcScheduleTimeControl::ScheduleFinish)
    }

    /// Reads the attribute `ScheduleDuration : OPTIONAL IfcTimeMeasure`.
    #[doc(alias = "ScheduleDuration")]
    #[inline]
    pub fn schedule_duration(&self) -> Result<Option<IfcTimeMeasure>> {
        support::get(self, attr::IfcScheduleTimeControl::ScheduleDuration)
    }

    /// Reads the attribute `ActualDuration : OPTIONAL IfcTimeMeasure`.
    #[doc(alias = "ActualDuration")]
    #[inline]
    pub fn actual_duration(&self) -> Result<Option<IfcTimeMeasure>> {
        support::get(self, attr::IfcScheduleTimeControl::ActualDuration)
    }

    /// Reads the attribute `RemainingTime : OPTIONAL IfcTimeMeasure`.
    #[doc(alias = "RemainingTime")]
    #[inline]
    pub fn remaining_time(&self) -> Result<Option<IfcTimeMeasure>> {
        support::get(self, attr::IfcScheduleTimeControl::RemainingTime)
    }

    /// How far the task can slip without delaying the work that follows.
    ///
    /// Reads the attribute `FreeFloat : OPTIONAL IfcTimeMeasure`.
    #[doc(alias = "FreeFloat")]
    #[inline]
    pub fn free_float(&self) -> Result<Option<IfcTimeMeasure>> {
        support::get(self, attr::IfcScheduleTimeControl::FreeFloat)
    }

    /// The slack: how far the work can slip before the final deadline moves.
    ///
    /// Reads the attribute `TotalFloat : OPTIONAL IfcTimeMeasure`.
    #[doc(alias = "TotalFloat")]
    #[inline]
    pub fn total_float(&self) -> Result<Option<IfcTimeMeasure>> {
        support::get(self, attr::IfcScheduleTimeControl::TotalFloat)
    }

    /// Whether the task lies on the critical path, so that any delay holds up the whole job.
    ///
    /// Reads the attribute `IsCritical : OPTIONAL BOOLEAN`.
    #[doc(alias = "IsCritical")]
    #[inline]
    pub fn is_critical(&self) -> Result<Option<bool>> {
        support::get(self, attr::IfcScheduleTimeControl::IsCritical)
    }

    /// The moment at which the progress figures were taken.
    ///
    /// Reads the attribute `StatusTime : OPTIONAL IfcDateTimeSelect`.
    #[doc(alias = "StatusTime")]
    #[inline]
    pub fn status_time(&self) -> Result<Option<IfcDateTimeSelect<'m>>> {
        support::get(self, attr::IfcScheduleTimeControl::StatusTime)
    }

    /// Reads the attribute `StartFloat : OPTIONAL IfcTimeMeasure`.
    #[doc(alias = "StartFloat")]
    #[inline]
    pub fn start_float(&self) -> Result<Option<IfcTimeMeasure>> {
        support::get(self, attr::IfcScheduleTimeControl::StartFloat)
    }

    /// Reads the attribute `FinishFloat : OPTIONAL IfcTimeMeasure`.
    #[doc(alias = "FinishFloat")]
    #[inline]
    pub fn finish_float(&self) -> Result<Option<IfcTimeMeasure>> {
        support::get(self, attr::IfcScheduleTimeControl::FinishFloat)
    }

    /// The share of the work already done, where 1 means finished.
    ///
    /// Reads the attribute `Completion : OPTIONAL IfcPositiveRatioMeasure`.
    #[doc(alias = "Completion")]
    #[inline]
    pub fn completion(&self) -> Result<Option<IfcPositiveRatioMeasure>> {
        support::get(self, attr::IfcScheduleTimeControl::Completion)
    }

    /// The relationship that ties these dates to a task and a schedule.
    ///
    /// Looks up the inverse attribute `ScheduleTimeControlAssigned : IfcRelAssignsTasks FOR
    /// TimeForTask`.
    #[doc(alias = "ScheduleTimeControlAssigned")]
    #[inline]
    pub fn schedule_time_control_assigned(&self) -> Result<IfcRelAssignsTasks<'m>> {
        support::single_inverse(
            self,
            attr::IfcScheduleTimeControl::ScheduleTimeControlAssigned,
        )
    }
}

/// The cross section of one stretch of a concrete member, either constant or tapering.
///
/// The entity `IfcSectionProperties`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcprofilepropertyresource/lexical/ifcsectionproperties.htm).
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcSectionProperties::section_type] (required)
/// 2. [IfcSectionProperties::start_profile] (required)
/// 3. [IfcSectionProperties::end_profile]
///
/// Referred to by: [IfcSectionReinforcementProperties::section_definition].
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
    #[doc(alias = "SectionType")]
    #[inline]
    pub fn section_type(&self) -> Result<IfcSectionTypeEnum> {
        support::get(self, attr::IfcSectionProperties::SectionType)
    }

    /// Reads the attribute `StartProfile : IfcProfileDef`.
    #[doc(alias = "StartProfile")]
    #[inline]
    pub fn start_profile(&self) -> Result<IfcProfileDef<'m>> {
        support::get(self, attr::IfcSectionProperties::StartProfile)
    }

    /// Reads the attribute `EndProfile : OPTIONAL IfcProfileDef`.
    #[doc(alias = "EndProfile")]
    #[inline]
    pub fn end_profile(&self) -> Result<Option<IfcProfileDef<'m>>> {
        support::get(self, attr::IfcSectionProperties::EndProfile)
    }
}

/// The bars that serve one purpose, such as resisting shear, in one stretch of a concrete member.
///
/// The entity `IfcSectionReinforcementProperties`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcprofilepropertyresource/lexical/ifcsectionreinforcementproperties.htm).
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcSectionReinforcementProperties::longitudinal_start_position] (required)
/// 2. [IfcSectionReinforcementProperties::longitudinal_end_position] (required)
/// 3. [IfcSectionReinforcementProperties::transverse_position]
/// 4. [IfcSectionReinforcementProperties::reinforcement_role] (required)
/// 5. [IfcSectionReinforcementProperties::section_definition] (required)
/// 6. [IfcSectionReinforcementProperties::cross_section_reinforcement_definitions] (required)
///
/// Referred to by: [IfcReinforcementDefinitionProperties::reinforcement_section_definitions].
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
    #[doc(alias = "LongitudinalStartPosition")]
    #[inline]
    pub fn longitudinal_start_position(&self) -> Result<IfcLengthMeasure> {
        support::get(
            self,
            attr::IfcSectionReinforcementProperties::LongitudinalStartPosition,
        )
    }

    /// Reads the attribute `LongitudinalEndPosition : IfcLengthMeasure`.
    #[doc(alias = "LongitudinalEndPosition")]
    #[inline]
    pub fn longitudinal_end_position(&self) -> Result<IfcLengthMeasure> {
        support::get(self, attr::IfcSectionReinforcementProperties::LongitudinalEndPosition)
    }

    /// Reads the attribute `TransversePosition : OPTIONAL IfcLengthMeasure`.
    #[doc(alias = "TransversePosition")]
    #[inline]
    pub fn transverse_position(&self) -> Result<Option<IfcLengthMeasure>> {
        support::get(self, attr::IfcSectionReinforcementProperties::TransversePosition)
    }

    /// Reads the attribute `ReinforcementRole : IfcReinforcingBarRoleEnum`.
    #[doc(alias = "ReinforcementRole")]
    #[inline]
    pub fn reinforcement_role(&self) -> Result<IfcReinforcingBarRoleEnum> {
        support::get(self, attr::IfcSectionReinforcementProperties::ReinforcementRole)
    }

    /// Reads the attribute `SectionDefinition : IfcSectionProperties`.
    #[doc(alias = "SectionDefinition")]
    #[inline]
    pub fn section_definition(&self) -> Result<IfcSectionProperties<'m>> {
        support::get(self, attr::IfcSectionReinforcementProperties::SectionDefinition)
    }

    /// Reads the attribute `CrossSectionReinforcementDefinitions : SET [1:?] OF
    /// IfcReinforcementBarProperties`.
    #[doc(alias = "CrossSectionReinforcementDefinitions")]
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

/// A shape described by cross sections placed at intervals along a backbone curve.
///
/// The entity `IfcSectionedSpine`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcgeometricmodelresource/lexical/ifcsectionedspine.htm).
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
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignments],
/// [IfcRepresentationItem::styled_by_item].
///
/// Referred to as one of its supertypes by: [IfcAnnotationSurface::item],
/// [IfcPresentationLayerAssignment::assigned_items], [IfcRepresentation::items],
/// [IfcStyledItem::item].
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
    #[doc(alias = "SpineCurve")]
    #[inline]
    pub fn spine_curve(&self) -> Result<IfcCompositeCurve<'m>> {
        support::get(self, attr::IfcSectionedSpine::SpineCurve)
    }

    /// Reads the attribute `CrossSections : LIST [2:?] OF IfcProfileDef`.
    #[doc(alias = "CrossSections")]
    #[inline]
    pub fn cross_sections(&self) -> Result<rt::List<'m, IfcProfileDef<'m>>> {
        support::get(self, attr::IfcSectionedSpine::CrossSections)
    }

    /// Where each cross section sits along the path, in the same order as CrossSections.
    ///
    /// Reads the attribute `CrossSectionPositions : LIST [2:?] OF IfcAxis2Placement3D`.
    #[doc(alias = "CrossSectionPositions")]
    #[inline]
    pub fn cross_section_positions(&self) -> Result<rt::List<'m, IfcAxis2Placement3D<'m>>> {
        support::get(self, attr::IfcSectionedSpine::CrossSectionPositions)
    }

    /// How many coordinates a point of this geometry has, which here is always 3.
    ///
    /// Computes the derived attribute `Dim : IfcDimensionCount`.
    #[doc(alias = "Dim")]
    #[inline]
    pub fn dim(&self) -> Result<Option<IfcDimensionCount>> {
        support::get(self, attr::IfcSectionedSpine::Dim)
    }

    /// There must be one position for each cross section.
    ///
    /// Checks the rule `IfcSectionedSpine.WR1`.
    #[doc(alias = "WR1")]
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check(self, ifc_sectioned_spine_wr1)
    }

    /// All cross sections must have the same ProfileType.
    ///
    /// Checks the rule `IfcSectionedSpine.WR2`.
    #[doc(alias = "WR2")]
    #[inline]
    pub fn check_wr2(&self) -> rt::Outcome {
        support::check(self, ifc_sectioned_spine_wr2)
    }

    /// The spine must be three-dimensional.
    ///
    /// Checks the rule `IfcSectionedSpine.WR3`.
    #[doc(alias = "WR3")]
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

/// A model of detector, with the range and other data that its units share.
///
/// The entity `IfcSensorType`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcbuildingcontrolsdomain/lexical/ifcsensortype.htm).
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

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : IfcSensorTypeEnum`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcSensorTypeEnum> {
        support::get(self, attr::IfcSensorType::PredefinedType)
    }
}

/// How long something is expected to last, or did last, in use.
///
/// The entity `IfcServiceLife`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcsharedfacilitieselements/lexical/ifcservicelife.htm).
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
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::is_decomposed_by], [IfcObjectDefinition::decomposes],
/// [IfcObjectDefinition::has_associations], [IfcObject::is_defined_by], [IfcControl::controls].
///
/// Referred to as one of its supertypes by: [IfcRelAssignsToControl::relating_control],
/// [IfcRelDefines::related_objects], [IfcRelAssigns::related_objects],
/// [IfcRelDecomposes::relating_object], [IfcRelDecomposes::related_objects],
/// [IfcRelAssociates::related_objects].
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
    #[doc(alias = "ServiceLifeType")]
    #[inline]
    pub fn service_life_type(&self) -> Result<IfcServiceLifeTypeEnum> {
        support::get(self, attr::IfcServiceLife::ServiceLifeType)
    }

    /// Reads the attribute `ServiceLifeDuration : IfcTimeMeasure`.
    #[doc(alias = "ServiceLifeDuration")]
    #[inline]
    pub fn service_life_duration(&self) -> Result<IfcTimeMeasure> {
        support::get(self, attr::IfcServiceLife::ServiceLifeDuration)
    }
}

/// An adjustment to how long something should last, for example for workmanship or climate.
///
/// The entity `IfcServiceLifeFactor`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcsharedfacilitieselements/lexical/ifcservicelifefactor.htm).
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
/// Inherited inverse attributes: [IfcPropertyDefinition::has_associations],
/// [IfcPropertySetDefinition::property_definition_of], [IfcPropertySetDefinition::defines_type].
///
/// Referred to as one of its supertypes by: [IfcRelDefinesByProperties::relating_property_definition],
/// [IfcTypeObject::has_property_sets], [IfcRelAssociates::related_objects].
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

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : IfcServiceLifeFactorTypeEnum`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcServiceLifeFactorTypeEnum> {
        support::get(self, attr::IfcServiceLifeFactor::PredefinedType)
    }

    /// Reads the attribute `UpperValue : OPTIONAL IfcMeasureValue`.
    #[doc(alias = "UpperValue")]
    #[inline]
    pub fn upper_value(&self) -> Result<Option<IfcMeasureValue<'m>>> {
        support::get(self, attr::IfcServiceLifeFactor::UpperValue)
    }

    /// Reads the attribute `MostUsedValue : IfcMeasureValue`.
    #[doc(alias = "MostUsedValue")]
    #[inline]
    pub fn most_used_value(&self) -> Result<IfcMeasureValue<'m>> {
        support::get(self, attr::IfcServiceLifeFactor::MostUsedValue)
    }

    /// Reads the attribute `LowerValue : OPTIONAL IfcMeasureValue`.
    #[doc(alias = "LowerValue")]
    #[inline]
    pub fn lower_value(&self) -> Result<Option<IfcMeasureValue<'m>>> {
        support::get(self, attr::IfcServiceLifeFactor::LowerValue)
    }

    /// A PredefinedType of USERDEFINED needs an ObjectType.
    ///
    /// Checks the rule `IfcServiceLifeFactor.WR31`.
    #[doc(alias = "WR31")]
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

/// A named portion of a product's geometry, such as a door's handle, so that it can be referred to
/// separately.
///
/// The entity `IfcShapeAspect`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcrepresentationresource/lexical/ifcshapeaspect.htm).
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcShapeAspect::shape_representations] (required)
/// 2. [IfcShapeAspect::name]
/// 3. [IfcShapeAspect::description]
/// 4. [IfcShapeAspect::product_definitional] (required)
/// 5. [IfcShapeAspect::part_of_product_definition_shape] (required)
///
/// Referred to by: [IfcDoorLiningProperties::shape_aspect_style],
/// [IfcDoorPanelProperties::shape_aspect_style],
/// [IfcPermeableCoveringProperties::shape_aspect_style],
/// [IfcRelAssociatesProfileProperties::profile_section_location],
/// [IfcStructuralLinearActionVarying::varying_applied_load_location],
/// [IfcStructuralPlanarActionVarying::varying_applied_load_location],
/// [IfcStructuralSurfaceMemberVarying::varying_thickness_location],
/// [IfcWindowLiningProperties::shape_aspect_style], [IfcWindowPanelProperties::shape_aspect_style].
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

    /// The geometry of this portion.
    ///
    /// Reads the attribute `ShapeRepresentations : LIST [1:?] OF IfcShapeModel`.
    #[doc(alias = "ShapeRepresentations")]
    #[inline]
    pub fn shape_representations(&self) -> Result<rt::List<'m, IfcShapeModel<'m>>> {
        support::get(self, attr::IfcShapeAspect::ShapeRepresentations)
    }

    /// Reads the attribute `Name : OPTIONAL IfcLabel`.
    #[doc(alias = "Name")]
    #[inline]
    pub fn name(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcShapeAspect::Name)
    }

    /// Reads the attribute `Description : OPTIONAL IfcText`.
    #[doc(alias = "Description")]
    #[inline]
    pub fn description(&self) -> Result<Option<IfcText<'m>>> {
        support::get(self, attr::IfcShapeAspect::Description)
    }

    /// True if the portion lies on the product's actual skin.
    ///
    /// Reads the attribute `ProductDefinitional : LOGICAL`.
    #[doc(alias = "ProductDefinitional")]
    #[inline]
    pub fn product_definitional(&self) -> Result<rt::Logical> {
        support::get(self, attr::IfcShapeAspect::ProductDefinitional)
    }

    /// The whole shape that this is a portion of.
    ///
    /// Reads the attribute `PartOfProductDefinitionShape : IfcProductDefinitionShape`.
    #[doc(alias = "PartOfProductDefinitionShape")]
    #[inline]
    pub fn part_of_product_definition_shape(&self) -> Result<IfcProductDefinitionShape<'m>> {
        support::get(self, attr::IfcShapeAspect::PartOfProductDefinitionShape)
    }
}

/// The base of depictions that describe form, by geometry or by topology.
///
/// The abstract entity `IfcShapeModel`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcrepresentationresource/lexical/ifcshapemodel.htm).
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
/// Inherited inverse attributes: [IfcRepresentation::representation_map],
/// [IfcRepresentation::layer_assignments], [IfcRepresentation::of_product_representation].
///
/// Referred to by: [IfcShapeAspect::shape_representations].
///
/// Referred to as one of its supertypes by: [IfcPresentationLayerAssignment::assigned_items],
/// [IfcProductRepresentation::representations], [IfcRepresentationMap::mapped_representation].
pub struct IfcShapeModel<'m>(IfcRepresentation<'m>);
support::entity!(IfcShapeModel: IfcRepresentation, []);

impl<'m> IfcShapeModel<'m> {
    /// The named portion that this depicts, if it is not the whole product.
    ///
    /// Looks up the inverse attribute `OfShapeAspect : SET [0:1] OF IfcShapeAspect FOR
    /// ShapeRepresentations`.
    #[doc(alias = "OfShapeAspect")]
    #[inline]
    pub fn of_shape_aspect(&self) -> rt::Inverse<'m, IfcShapeAspect<'m>> {
        support::inverse(self, attr::IfcShapeModel::OfShapeAspect)
    }

    /// It must be used by one product shape, one representation map or one shape aspect.
    ///
    /// Checks the rule `IfcShapeModel.WR11`.
    #[doc(alias = "WR11")]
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

/// One geometric depiction of a product, such as its 3D body, its axis or its plan outline.
///
/// The entity `IfcShapeRepresentation`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcrepresentationresource/lexical/ifcshaperepresentation.htm).
///
/// Supertypes: [IfcShapeModel], [IfcRepresentation].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRepresentation::context_of_items] (required)
/// 2. [IfcRepresentation::representation_identifier]
/// 3. [IfcRepresentation::representation_type]
/// 4. [IfcRepresentation::items] (required)
///
/// Inherited inverse attributes: [IfcRepresentation::representation_map],
/// [IfcRepresentation::layer_assignments], [IfcRepresentation::of_product_representation],
/// [IfcShapeModel::of_shape_aspect].
///
/// Referred to as one of its supertypes by: [IfcShapeAspect::shape_representations],
/// [IfcPresentationLayerAssignment::assigned_items], [IfcProductRepresentation::representations],
/// [IfcRepresentationMap::mapped_representation].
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

    /// A shape must be in a geometric context.
    ///
    /// Checks the rule `IfcShapeRepresentation.WR21`.
    #[doc(alias = "WR21")]
    #[inline]
    pub fn check_wr21(&self) -> rt::Outcome {
        support::check(self, ifc_shape_representation_wr21)
    }

    /// Of topological items, a shape can only hold vertices, edges and faces that have geometry.
    ///
    /// Checks the rule `IfcShapeRepresentation.WR22`.
    #[doc(alias = "WR22")]
    #[inline]
    pub fn check_wr22(&self) -> rt::Outcome {
        support::check(self, ifc_shape_representation_wr22)
    }

    /// It must have a RepresentationType.
    ///
    /// Checks the rule `IfcShapeRepresentation.WR23`.
    #[doc(alias = "WR23")]
    #[inline]
    pub fn check_wr23(&self) -> rt::Outcome {
        support::check(self, ifc_shape_representation_wr23)
    }

    /// Every item must be of a kind that the RepresentationType allows.
    ///
    /// Checks the rule `IfcShapeRepresentation.WR24`.
    #[doc(alias = "WR24")]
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

/// A shape given as one or more skins of faces, open or closed, and not treated as a solid.
///
/// The entity `IfcShellBasedSurfaceModel`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcgeometricmodelresource/lexical/ifcshellbasedsurfacemodel.htm).
///
/// Supertypes: [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcShellBasedSurfaceModel::sbsm_boundary] (required)
///
/// Derived attributes: [IfcShellBasedSurfaceModel::dim].
///
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignments],
/// [IfcRepresentationItem::styled_by_item].
///
/// Referred to as one of its supertypes by: [IfcAnnotationSurface::item],
/// [IfcPresentationLayerAssignment::assigned_items], [IfcRepresentation::items],
/// [IfcStyledItem::item].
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

    /// The skins that make up the shape.
    ///
    /// Reads the attribute `SbsmBoundary : SET [1:?] OF IfcShell`.
    #[doc(alias = "SbsmBoundary")]
    #[inline]
    pub fn sbsm_boundary(&self) -> Result<rt::List<'m, IfcShell<'m>>> {
        support::get(self, attr::IfcShellBasedSurfaceModel::SbsmBoundary)
    }

    /// How many coordinates a point of this geometry has, which here is always 3.
    ///
    /// Computes the derived attribute `Dim : IfcDimensionCount`.
    #[doc(alias = "Dim")]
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

/// The base of properties that hold values directly rather than other properties.
///
/// The abstract entity `IfcSimpleProperty`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcpropertyresource/lexical/ifcsimpleproperty.htm).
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
/// Inherited inverse attributes: [IfcProperty::property_for_dependance],
/// [IfcProperty::property_depends_on], [IfcProperty::part_of_complex].
///
/// Referred to as one of its supertypes by: [IfcApprovalPropertyRelationship::approved_properties],
/// [IfcComplexProperty::has_properties], [IfcExtendedMaterialProperties::extended_properties],
/// [IfcPropertyConstraintRelationship::related_properties],
/// [IfcPropertyDependencyRelationship::depending_property],
/// [IfcPropertyDependencyRelationship::dependant_property], [IfcPropertySet::has_properties],
/// [IfcRelOverridesProperties::overriding_properties].
pub struct IfcSimpleProperty<'m>(IfcProperty<'m>);
support::entity!(IfcSimpleProperty: IfcProperty, []);

/// The plot of land where building takes place, usually the first level below the project in the
/// spatial tree.
///
/// The entity `IfcSite`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcproductextension/lexical/ifcsite.htm).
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
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::is_decomposed_by], [IfcObjectDefinition::decomposes],
/// [IfcObjectDefinition::has_associations], [IfcObject::is_defined_by], [IfcProduct::referenced_by],
/// [IfcSpatialStructureElement::references_elements],
/// [IfcSpatialStructureElement::serviced_by_systems],
/// [IfcSpatialStructureElement::contains_elements].
///
/// Referred to as one of its supertypes by: [IfcMove::move_from], [IfcMove::move_to],
/// [IfcRelContainedInSpatialStructure::relating_structure],
/// [IfcRelInteractionRequirements::location_of_interaction],
/// [IfcRelReferencedInSpatialStructure::relating_structure],
/// [IfcRelServicesBuildings::related_buildings], [IfcSpaceProgram::requested_location],
/// [IfcRelAssignsToProduct::relating_product], [IfcRelContainedInSpatialStructure::related_elements],
/// [IfcRelReferencedInSpatialStructure::related_elements], [IfcRelDefines::related_objects],
/// [IfcRelAssigns::related_objects], [IfcRelDecomposes::relating_object],
/// [IfcRelDecomposes::related_objects], [IfcRelAssociates::related_objects].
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

    /// How far north the reference point is, as degrees, minutes and seconds, with millionths of a
    /// second as an optional fourth number.
    ///
    /// Reads the attribute `RefLatitude : OPTIONAL IfcCompoundPlaneAngleMeasure`.
    #[doc(alias = "RefLatitude")]
    #[inline]
    pub fn ref_latitude(&self) -> Result<Option<IfcCompoundPlaneAngleMeasure<'m>>> {
        support::get(self, attr::IfcSite::RefLatitude)
    }

    /// How far east the reference point is, as degrees, minutes and seconds, with millionths of a
    /// second as an optional fourth number.
    ///
    /// Reads the attribute `RefLongitude : OPTIONAL IfcCompoundPlaneAngleMeasure`.
    #[doc(alias = "RefLongitude")]
    #[inline]
    pub fn ref_longitude(&self) -> Result<Option<IfcCompoundPlaneAngleMeasure<'m>>> {
        support::get(self, attr::IfcSite::RefLongitude)
    }

    /// The reference point's height above the sea.
    ///
    /// Reads the attribute `RefElevation : OPTIONAL IfcLengthMeasure`.
    #[doc(alias = "RefElevation")]
    #[inline]
    pub fn ref_elevation(&self) -> Result<Option<IfcLengthMeasure>> {
        support::get(self, attr::IfcSite::RefElevation)
    }

    /// Reads the attribute `LandTitleNumber : OPTIONAL IfcLabel`.
    #[doc(alias = "LandTitleNumber")]
    #[inline]
    pub fn land_title_number(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcSite::LandTitleNumber)
    }

    /// Reads the attribute `SiteAddress : OPTIONAL IfcPostalAddress`.
    #[doc(alias = "SiteAddress")]
    #[inline]
    pub fn site_address(&self) -> Result<Option<IfcPostalAddress<'m>>> {
        support::get(self, attr::IfcSite::SiteAddress)
    }
}

/// A broad, flat element such as a floor, roof deck or stair landing.
///
/// The entity `IfcSlab`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcsharedbldgelements/lexical/ifcslab.htm).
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
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::is_decomposed_by], [IfcObjectDefinition::decomposes],
/// [IfcObjectDefinition::has_associations], [IfcObject::is_defined_by], [IfcProduct::referenced_by],
/// [IfcElement::has_structural_member], [IfcElement::fills_voids], [IfcElement::connected_to],
/// [IfcElement::has_coverings], [IfcElement::has_projections],
/// [IfcElement::referenced_in_structures], [IfcElement::has_ports], [IfcElement::has_openings],
/// [IfcElement::is_connection_realization], [IfcElement::provides_boundaries],
/// [IfcElement::connected_from], [IfcElement::contained_in_structure].
///
/// Referred to as one of its supertypes by: [IfcRelConnectsElements::relating_element],
/// [IfcRelConnectsElements::related_element], [IfcRelConnectsPortToElement::related_element],
/// [IfcRelConnectsPorts::realizing_element], [IfcRelConnectsStructuralActivity::relating_element],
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

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : OPTIONAL IfcSlabTypeEnum`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcSlabTypeEnum>> {
        support::get(self, attr::IfcSlab::PredefinedType)
    }

    /// A PredefinedType of USERDEFINED needs an ObjectType.
    ///
    /// Checks the rule `IfcSlab.WR61`.
    #[doc(alias = "WR61")]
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

/// A floor or deck build-up, usually a stack of material layers, that many slabs share.
///
/// The entity `IfcSlabType`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcsharedbldgelements/lexical/ifcslabtype.htm).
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

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : IfcSlabTypeEnum`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcSlabTypeEnum> {
        support::get(self, attr::IfcSlabType::PredefinedType)
    }
}

/// The free play in a structural joint before it begins to take load.
///
/// The entity `IfcSlippageConnectionCondition`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcstructuralloadresource/lexical/ifcslippageconnectioncondition.htm).
///
/// Supertypes: [IfcStructuralConnectionCondition].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcStructuralConnectionCondition::name]
/// 2. [IfcSlippageConnectionCondition::slippage_x]
/// 3. [IfcSlippageConnectionCondition::slippage_y]
/// 4. [IfcSlippageConnectionCondition::slippage_z]
///
/// Referred to as one of its supertypes by: [IfcRelConnectsStructuralMember::additional_conditions].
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
    #[doc(alias = "SlippageX")]
    #[inline]
    pub fn slippage_x(&self) -> Result<Option<IfcLengthMeasure>> {
        support::get(self, attr::IfcSlippageConnectionCondition::SlippageX)
    }

    /// Reads the attribute `SlippageY : OPTIONAL IfcLengthMeasure`.
    #[doc(alias = "SlippageY")]
    #[inline]
    pub fn slippage_y(&self) -> Result<Option<IfcLengthMeasure>> {
        support::get(self, attr::IfcSlippageConnectionCondition::SlippageY)
    }

    /// Reads the attribute `SlippageZ : OPTIONAL IfcLengthMeasure`.
    #[doc(alias = "SlippageZ")]
    #[inline]
    pub fn slippage_z(&self) -> Result<Option<IfcLengthMeasure>> {
        support::get(self, attr::IfcSlippageConnectionCondition::SlippageZ)
    }
}

/// The base of 3D shapes that have a definite inside and outside.
///
/// The abstract entity `IfcSolidModel`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcgeometricmodelresource/lexical/ifcsolidmodel.htm).
///
/// Supertypes: [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Subtypes: [IfcCsgSolid], [IfcManifoldSolidBrep], [IfcSweptAreaSolid], [IfcSweptDiskSolid].
///
/// Derived attributes: [IfcSolidModel::dim].
///
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignments],
/// [IfcRepresentationItem::styled_by_item].
///
/// Referred to by: [IfcBooleanResult::first_operand], [IfcBooleanResult::second_operand].
///
/// Referred to as one of its supertypes by: [IfcAnnotationSurface::item],
/// [IfcPresentationLayerAssignment::assigned_items], [IfcRepresentation::items],
/// [IfcStyledItem::item].
pub struct IfcSolidModel<'m>(IfcGeometricRepresentationItem<'m>);
support::entity!(IfcSolidModel: IfcGeometricRepresentationItem, [IfcBooleanOperand]);

impl IfcSolidModel<'_> {
    /// How many coordinates a point of this geometry has, which here is always 3.
    ///
    /// Computes the derived attribute `Dim : IfcDimensionCount`.
    #[doc(alias = "Dim")]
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

/// The noise that a piece of equipment makes or absorbs, listed by frequency.
///
/// The entity `IfcSoundProperties`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcsharedbldgserviceelements/lexical/ifcsoundproperties.htm).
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
/// Inherited inverse attributes: [IfcPropertyDefinition::has_associations],
/// [IfcPropertySetDefinition::property_definition_of], [IfcPropertySetDefinition::defines_type].
///
/// Referred to as one of its supertypes by: [IfcRelDefinesByProperties::relating_property_definition],
/// [IfcTypeObject::has_property_sets], [IfcRelAssociates::related_objects].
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

    /// True if the values are noise removed rather than noise made.
    ///
    /// Reads the attribute `IsAttenuating : IfcBoolean`.
    #[doc(alias = "IsAttenuating")]
    #[inline]
    pub fn is_attenuating(&self) -> Result<IfcBoolean> {
        support::get(self, attr::IfcSoundProperties::IsAttenuating)
    }

    /// Reads the attribute `SoundScale : OPTIONAL IfcSoundScaleEnum`.
    #[doc(alias = "SoundScale")]
    #[inline]
    pub fn sound_scale(&self) -> Result<Option<IfcSoundScaleEnum>> {
        support::get(self, attr::IfcSoundProperties::SoundScale)
    }

    /// Reads the attribute `SoundValues : LIST [1:8] OF IfcSoundValue`.
    #[doc(alias = "SoundValues")]
    #[inline]
    pub fn sound_values(&self) -> Result<rt::List<'m, IfcSoundValue<'m>>> {
        support::get(self, attr::IfcSoundProperties::SoundValues)
    }
}

/// The noise level at one frequency.
///
/// The entity `IfcSoundValue`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcsharedbldgserviceelements/lexical/ifcsoundvalue.htm).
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
/// Inherited inverse attributes: [IfcPropertyDefinition::has_associations],
/// [IfcPropertySetDefinition::property_definition_of], [IfcPropertySetDefinition::defines_type].
///
/// Referred to by: [IfcSoundProperties::sound_values].
///
/// Referred to as one of its supertypes by: [IfcRelDefinesByProperties::relating_property_definition],
/// [IfcTypeObject::has_property_sets], [IfcRelAssociates::related_objects].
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
    #[doc(alias = "SoundLevelTimeSeries")]
    #[inline]
    pub fn sound_level_time_series(&self) -> Result<Option<IfcTimeSeries<'m>>> {
        support::get(self, attr::IfcSoundValue::SoundLevelTimeSeries)
    }

    /// Reads the attribute `Frequency : IfcFrequencyMeasure`.
    #[doc(alias = "Frequency")]
    #[inline]
    pub fn frequency(&self) -> Result<IfcFrequencyMeasure> {
        support::get(self, attr::IfcSoundValue::Frequency)
    }

    /// Reads the attribute `SoundLevelSingleValue : OPTIONAL IfcDerivedMeasureValue`.
    #[doc(alias = "SoundLevelSingleValue")]
    #[inline]
    pub fn sound_level_single_value(&self) -> Result<Option<IfcDerivedMeasureValue<'m>>> {
        support::get(self, attr::IfcSoundValue::SoundLevelSingleValue)
    }
}

/// A room or other usable area, indoors or out, modelled as the volume that it takes up.
///
/// The entity `IfcSpace`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcproductextension/lexical/ifcspace.htm).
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
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::is_decomposed_by], [IfcObjectDefinition::decomposes],
/// [IfcObjectDefinition::has_associations], [IfcObject::is_defined_by], [IfcProduct::referenced_by],
/// [IfcSpatialStructureElement::references_elements],
/// [IfcSpatialStructureElement::serviced_by_systems],
/// [IfcSpatialStructureElement::contains_elements].
///
/// Referred to by: [IfcRelCoversSpaces::related_space], [IfcRelSpaceBoundary::relating_space].
///
/// Referred to as one of its supertypes by: [IfcMove::move_from], [IfcMove::move_to],
/// [IfcRelContainedInSpatialStructure::relating_structure],
/// [IfcRelInteractionRequirements::location_of_interaction],
/// [IfcRelReferencedInSpatialStructure::relating_structure],
/// [IfcRelServicesBuildings::related_buildings], [IfcSpaceProgram::requested_location],
/// [IfcRelAssignsToProduct::relating_product], [IfcRelContainedInSpatialStructure::related_elements],
/// [IfcRelReferencedInSpatialStructure::related_elements], [IfcRelDefines::related_objects],
/// [IfcRelAssigns::related_objects], [IfcRelDecomposes::relating_object],
/// [IfcRelDecomposes::related_objects], [IfcRelAssociates::related_objects].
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
    #[doc(alias = "InteriorOrExteriorSpace")]
    #[inline]
    pub fn interior_or_exterior_space(&self) -> Result<IfcInternalOrExternalEnum> {
        support::get(self, attr::IfcSpace::InteriorOrExteriorSpace)
    }

    /// The height of the finished floor.
    ///
    /// Reads the attribute `ElevationWithFlooring : OPTIONAL IfcLengthMeasure`.
    #[doc(alias = "ElevationWithFlooring")]
    #[inline]
    pub fn elevation_with_flooring(&self) -> Result<Option<IfcLengthMeasure>> {
        support::get(self, attr::IfcSpace::ElevationWithFlooring)
    }

    /// The relationships to the room's floor, wall and ceiling finishes.
    ///
    /// Looks up the inverse attribute `HasCoverings : SET [0:?] OF IfcRelCoversSpaces FOR
    /// RelatedSpace`.
    #[doc(alias = "HasCoverings")]
    #[inline]
    pub fn has_coverings(&self) -> rt::Inverse<'m, IfcRelCoversSpaces<'m>> {
        support::inverse(self, attr::IfcSpace::HasCoverings)
    }

    /// The relationships to the walls, slabs and other elements around the room.
    ///
    /// Looks up the inverse attribute `BoundedBy : SET [0:?] OF IfcRelSpaceBoundary FOR RelatingSpace`.
    #[doc(alias = "BoundedBy")]
    #[inline]
    pub fn bounded_by(&self) -> rt::Inverse<'m, IfcRelSpaceBoundary<'m>> {
        support::inverse(self, attr::IfcSpace::BoundedBy)
    }
}

/// A catalogue radiator or convector, with the output that each one gives.
///
/// The entity `IfcSpaceHeaterType`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifchvacdomain/lexical/ifcspaceheatertype.htm).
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

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : IfcSpaceHeaterTypeEnum`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcSpaceHeaterTypeEnum> {
        support::get(self, attr::IfcSpaceHeaterType::PredefinedType)
    }

    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    ///
    /// Checks the rule `IfcSpaceHeaterType.WR1`.
    #[doc(alias = "WR1")]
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

/// What the client's brief asks of a room, such as its area and what it should be near.
///
/// The entity `IfcSpaceProgram`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcarchitecturedomain/lexical/ifcspaceprogram.htm).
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
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::is_decomposed_by], [IfcObjectDefinition::decomposes],
/// [IfcObjectDefinition::has_associations], [IfcObject::is_defined_by], [IfcControl::controls].
///
/// Referred to by: [IfcRelInteractionRequirements::related_space_program],
/// [IfcRelInteractionRequirements::relating_space_program].
///
/// Referred to as one of its supertypes by: [IfcRelAssignsToControl::relating_control],
/// [IfcRelDefines::related_objects], [IfcRelAssigns::related_objects],
/// [IfcRelDecomposes::relating_object], [IfcRelDecomposes::related_objects],
/// [IfcRelAssociates::related_objects].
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
    #[doc(alias = "SpaceProgramIdentifier")]
    #[inline]
    pub fn space_program_identifier(&self) -> Result<IfcIdentifier<'m>> {
        support::get(self, attr::IfcSpaceProgram::SpaceProgramIdentifier)
    }

    /// Reads the attribute `MaxRequiredArea : OPTIONAL IfcAreaMeasure`.
    #[doc(alias = "MaxRequiredArea")]
    #[inline]
    pub fn max_required_area(&self) -> Result<Option<IfcAreaMeasure>> {
        support::get(self, attr::IfcSpaceProgram::MaxRequiredArea)
    }

    /// Reads the attribute `MinRequiredArea : OPTIONAL IfcAreaMeasure`.
    #[doc(alias = "MinRequiredArea")]
    #[inline]
    pub fn min_required_area(&self) -> Result<Option<IfcAreaMeasure>> {
        support::get(self, attr::IfcSpaceProgram::MinRequiredArea)
    }

    /// Reads the attribute `RequestedLocation : OPTIONAL IfcSpatialStructureElement`.
    #[doc(alias = "RequestedLocation")]
    #[inline]
    pub fn requested_location(&self) -> Result<Option<IfcSpatialStructureElement<'m>>> {
        support::get(self, attr::IfcSpaceProgram::RequestedLocation)
    }

    /// Reads the attribute `StandardRequiredArea : IfcAreaMeasure`.
    #[doc(alias = "StandardRequiredArea")]
    #[inline]
    pub fn standard_required_area(&self) -> Result<IfcAreaMeasure> {
        support::get(self, attr::IfcSpaceProgram::StandardRequiredArea)
    }

    /// The traffic links that lead to this room requirement.
    ///
    /// Looks up the inverse attribute `HasInteractionReqsFrom : SET [0:?] OF
    /// IfcRelInteractionRequirements FOR RelatedSpaceProgram`.
    #[doc(alias = "HasInteractionReqsFrom")]
    #[inline]
    pub fn has_interaction_reqs_from(
        &self,
    ) -> rt::Inverse<'m, IfcRelInteractionRequirements<'m>> {
        support::inverse(self, attr::IfcSpaceProgram::HasInteractionReqsFrom)
    }

    /// The traffic links that start from this room requirement.
    ///
    /// Looks up the inverse attribute `HasInteractionReqsTo : SET [0:?] OF
    /// IfcRelInteractionRequirements FOR RelatingSpaceProgram`.
    #[doc(alias = "HasInteractionReqsTo")]
    #[inline]
    pub fn has_interaction_reqs_to(
        &self,
    ) -> rt::Inverse<'m, IfcRelInteractionRequirements<'m>> {
        support::inverse(self, attr::IfcSpaceProgram::HasInteractionReqsTo)
    }
}

/// The heat that a room gains or loses from one cause, such as people or lighting.
///
/// The entity `IfcSpaceThermalLoadProperties`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcsharedbldgserviceelements/lexical/ifcspacethermalloadproperties.htm).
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
/// Inherited inverse attributes: [IfcPropertyDefinition::has_associations],
/// [IfcPropertySetDefinition::property_definition_of], [IfcPropertySetDefinition::defines_type].
///
/// Referred to as one of its supertypes by: [IfcRelDefinesByProperties::relating_property_definition],
/// [IfcTypeObject::has_property_sets], [IfcRelAssociates::related_objects].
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
    #[doc(alias = "ApplicableValueRatio")]
    #[inline]
    pub fn applicable_value_ratio(&self) -> Result<Option<IfcPositiveRatioMeasure>> {
        support::get(self, attr::IfcSpaceThermalLoadProperties::ApplicableValueRatio)
    }

    /// Reads the attribute `ThermalLoadSource : IfcThermalLoadSourceEnum`.
    #[doc(alias = "ThermalLoadSource")]
    #[inline]
    pub fn thermal_load_source(&self) -> Result<IfcThermalLoadSourceEnum> {
        support::get(self, attr::IfcSpaceThermalLoadProperties::ThermalLoadSource)
    }

    /// Reads the attribute `PropertySource : IfcPropertySourceEnum`.
    #[doc(alias = "PropertySource")]
    #[inline]
    pub fn property_source(&self) -> Result<IfcPropertySourceEnum> {
        support::get(self, attr::IfcSpaceThermalLoadProperties::PropertySource)
    }

    /// Reads the attribute `SourceDescription : OPTIONAL IfcText`.
    #[doc(alias = "SourceDescription")]
    #[inline]
    pub fn source_description(&self) -> Result<Option<IfcText<'m>>> {
        support::get(self, attr::IfcSpaceThermalLoadProperties::SourceDescription)
    }

    /// Reads the attribute `MaximumValue : IfcPowerMeasure`.
    #[doc(alias = "MaximumValue")]
    #[inline]
    pub fn maximum_value(&self) -> Result<IfcPowerMeasure> {
        support::get(self, attr::IfcSpaceThermalLoadProperties::MaximumValue)
    }

    /// Reads the attribute `MinimumValue : OPTIONAL IfcPowerMeasure`.
    #[doc(alias = "MinimumValue")]
    #[inline]
    pub fn minimum_value(&self) -> Result<Option<IfcPowerMeasure>> {
        support::get(self, attr::IfcSpaceThermalLoadProperties::MinimumValue)
    }

    /// Reads the attribute `ThermalLoadTimeSeriesValues : OPTIONAL IfcTimeSeries`.
    #[doc(alias = "ThermalLoadTimeSeriesValues")]
    #[inline]
    pub fn thermal_load_time_series_values(&self) -> Result<Option<IfcTimeSeries<'m>>> {
        support::get(self, attr::IfcSpaceThermalLoadProperties::ThermalLoadTimeSeriesValues)
    }

    /// Reads the attribute `UserDefinedThermalLoadSource : OPTIONAL IfcLabel`.
    #[doc(alias = "UserDefinedThermalLoadSource")]
    #[inline]
    pub fn user_defined_thermal_load_source(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcSpaceThermalLoadProperties::UserDefinedThermalLoadSource)
    }

    /// Reads the attribute `UserDefinedPropertySource : OPTIONAL IfcLabel`.
    #[doc(alias = "UserDefinedPropertySource")]
    #[inline]
    pub fn user_defined_property_source(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcSpaceThermalLoadProperties::UserDefinedPropertySource)
    }

    /// Reads the attribute `ThermalLoadType : IfcThermalLoadTypeEnum`.
    #[doc(alias = "ThermalLoadType")]
    #[inline]
    pub fn thermal_load_type(&self) -> Result<IfcThermalLoadTypeEnum> {
        support::get(self, attr::IfcSpaceThermalLoadProperties::ThermalLoadType)
    }
}

/// A standard kind of room, such as a single office, with the requirements that all such rooms
/// share.
///
/// The entity `IfcSpaceType`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcproductextension/lexical/ifcspacetype.htm).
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

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : IfcSpaceTypeEnum`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcSpaceTypeEnum> {
        support::get(self, attr::IfcSpaceType::PredefinedType)
    }
}

/// The base of the places that form a project's spatial tree, such as site, building, storey and
/// room.
///
/// The abstract entity `IfcSpatialStructureElement`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcproductextension/lexical/ifcspatialstructureelement.htm).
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
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::is_decomposed_by], [IfcObjectDefinition::decomposes],
/// [IfcObjectDefinition::has_associations], [IfcObject::is_defined_by], [IfcProduct::referenced_by].
///
/// Referred to by: [IfcMove::move_from], [IfcMove::move_to],
/// [IfcRelContainedInSpatialStructure::relating_structure],
/// [IfcRelInteractionRequirements::location_of_interaction],
/// [IfcRelReferencedInSpatialStructure::relating_structure],
/// [IfcRelServicesBuildings::related_buildings], [IfcSpaceProgram::requested_location].
///
/// Referred to as one of its supertypes by: [IfcRelAssignsToProduct::relating_product],
/// [IfcRelContainedInSpatialStructure::related_elements],
/// [IfcRelReferencedInSpatialStructure::related_elements], [IfcRelDefines::related_objects],
/// [IfcRelAssigns::related_objects], [IfcRelDecomposes::relating_object],
/// [IfcRelDecomposes::related_objects], [IfcRelAssociates::related_objects].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcProduct], [IfcObject].
pub struct IfcSpatialStructureElement<'m>(IfcProduct<'m>);
support::entity!(IfcSpatialStructureElement: IfcProduct, []);
support::attributes!(IfcSpatialStructureElement<'m>; LONG_NAME: IfcLabel<'m> = LongName,
    COMPOSITION_TYPE: IfcElementCompositionEnum = CompositionType);

impl<'m> IfcSpatialStructureElement<'m> {
    /// A fuller, descriptive name, for when Name holds only a number or short code.
    ///
    /// Reads the attribute `LongName : OPTIONAL IfcLabel`.
    #[doc(alias = "LongName")]
    #[inline]
    pub fn long_name(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcSpatialStructureElement::LongName)
    }

    /// Whether this is one whole place (ELEMENT), a group of them (COMPLEX) or a piece of one
    /// (PARTIAL).
    ///
    /// Reads the attribute `CompositionType : IfcElementCompositionEnum`.
    #[doc(alias = "CompositionType")]
    #[inline]
    pub fn composition_type(&self) -> Result<IfcElementCompositionEnum> {
        support::get(self, attr::IfcSpatialStructureElement::CompositionType)
    }

    /// The relationships to things that reach into this place but are held by another.
    ///
    /// Looks up the inverse attribute `ReferencesElements : SET [0:?] OF
    /// IfcRelReferencedInSpatialStructure FOR RelatingStructure`.
    #[doc(alias = "ReferencesElements")]
    #[inline]
    pub fn references_elements(
        &self,
    ) -> rt::Inverse<'m, IfcRelReferencedInSpatialStructure<'m>> {
        support::inverse(self, attr::IfcSpatialStructureElement::ReferencesElements)
    }

    /// The relationships to the systems that supply this place.
    ///
    /// Looks up the inverse attribute `ServicedBySystems : SET [0:?] OF IfcRelServicesBuildings FOR
    /// RelatedBuildings`.
    #[doc(alias = "ServicedBySystems")]
    #[inline]
    pub fn serviced_by_systems(&self) -> rt::Inverse<'m, IfcRelServicesBuildings<'m>> {
        support::inverse(self, attr::IfcSpatialStructureElement::ServicedBySystems)
    }

    /// The relationships to the elements whose main location is this place.
    ///
    /// Looks up the inverse attribute `ContainsElements : SET [0:?] OF
    /// IfcRelContainedInSpatialStructure FOR RelatingStructure`.
    #[doc(alias = "ContainsElements")]
    #[inline]
    pub fn contains_elements(
        &self,
    ) -> rt::Inverse<'m, IfcRelContainedInSpatialStructure<'m>> {
        support::inverse(self, attr::IfcSpatialStructureElement::ContainsElements)
    }

    /// It must be aggregated into exactly one project or other part of the spatial structure.
    ///
    /// Checks the rule `IfcSpatialStructureElement.WR41`.
    #[doc(alias = "WR41")]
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

/// The base of reusable descriptions for places in the spatial tree, in practice rooms.
///
/// The abstract entity `IfcSpatialStructureElementType`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcproductextension/lexical/ifcspatialstructureelementtype.htm).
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
pub struct IfcSpatialStructureElementType<'m>(IfcElementType<'m>);
support::entity!(IfcSpatialStructureElementType: IfcElementType, []);

/// A solid ball of a given radius, for use in Boolean modelling.
///
/// The entity `IfcSphere`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcgeometricmodelresource/lexical/ifcsphere.htm).
///
/// Supertypes: [IfcCsgPrimitive3D], [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcCsgPrimitive3D::position] (required)
/// 2. [IfcSphere::radius] (required)
///
/// Derived attributes: [IfcCsgPrimitive3D::dim].
///
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignments],
/// [IfcRepresentationItem::styled_by_item].
///
/// Referred to as one of its supertypes by: [IfcBooleanResult::first_operand],
/// [IfcBooleanResult::second_operand], [IfcCsgSolid::tree_root_expression],
/// [IfcAnnotationSurface::item], [IfcPresentationLayerAssignment::assigned_items],
/// [IfcRepresentation::items], [IfcStyledItem::item].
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
    #[doc(alias = "Radius")]
    #[inline]
    pub fn radius(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcSphere::Radius)
    }
}

/// A catalogue cowl or hopper, shared by the pipes that it tops.
///
/// The entity `IfcStackTerminalType`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcplumbingfireprotectiondomain/lexical/ifcstackterminaltype.htm).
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

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : IfcStackTerminalTypeEnum`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcStackTerminalTypeEnum> {
        support::get(self, attr::IfcStackTerminalType::PredefinedType)
    }
}

/// A stepped way between levels, either modelled whole or made up of flights, landings and
/// railings.
///
/// The entity `IfcStair`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcsharedbldgelements/lexical/ifcstair.htm).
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
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::is_decomposed_by], [IfcObjectDefinition::decomposes],
/// [IfcObjectDefinition::has_associations], [IfcObject::is_defined_by], [IfcProduct::referenced_by],
/// [IfcElement::has_structural_member], [IfcElement::fills_voids], [IfcElement::connected_to],
/// [IfcElement::has_coverings], [IfcElement::has_projections],
/// [IfcElement::referenced_in_structures], [IfcElement::has_ports], [IfcElement::has_openings],
/// [IfcElement::is_connection_realization], [IfcElement::provides_boundaries],
/// [IfcElement::connected_from], [IfcElement::contained_in_structure].
///
/// Referred to as one of its supertypes by: [IfcRelConnectsElements::relating_element],
/// [IfcRelConnectsElements::related_element], [IfcRelConnectsPortToElement::related_element],
/// [IfcRelConnectsPorts::realizing_element], [IfcRelConnectsStructuralActivity::relating_element],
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

    /// The layout, such as straight, turning or spiral.
    ///
    /// Reads the attribute `ShapeType : IfcStairTypeEnum`.
    #[doc(alias = "ShapeType")]
    #[inline]
    pub fn shape_type(&self) -> Result<IfcStairTypeEnum> {
        support::get(self, attr::IfcStair::ShapeType)
    }

    /// If it has parts, they must be in one relationship, and it cannot have a shape of its own.
    ///
    /// Checks the rule `IfcStair.WR1`.
    #[doc(alias = "WR1")]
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

/// One unbroken run of steps between landings.
///
/// The entity `IfcStairFlight`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcsharedbldgelements/lexical/ifcstairflight.htm).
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
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::is_decomposed_by], [IfcObjectDefinition::decomposes],
/// [IfcObjectDefinition::has_associations], [IfcObject::is_defined_by], [IfcProduct::referenced_by],
/// [IfcElement::has_structural_member], [IfcElement::fills_voids], [IfcElement::connected_to],
/// [IfcElement::has_coverings], [IfcElement::has_projections],
/// [IfcElement::referenced_in_structures], [IfcElement::has_ports], [IfcElement::has_openings],
/// [IfcElement::is_connection_realization], [IfcElement::provides_boundaries],
/// [IfcElement::connected_from], [IfcElement::contained_in_structure].
///
/// Referred to as one of its supertypes by: [IfcRelConnectsElements::relating_element],
/// [IfcRelConnectsElements::related_element], [IfcRelConnectsPortToElement::related_element],
/// [IfcRelConnectsPorts::realizing_element], [IfcRelConnectsStructuralActivity::relating_element],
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

    /// How many upright step faces the run has.
    ///
    /// Reads the attribute `NumberOfRiser : OPTIONAL INTEGER`.
    #[doc(alias = "NumberOfRiser")]
    #[inline]
    pub fn number_of_riser(&self) -> Result<Option<i64>> {
        support::get(self, attr::IfcStairFlight::NumberOfRiser)
    }

    /// Reads the attribute `NumberOfTreads : OPTIONAL INTEGER`.
    #[doc(alias = "NumberOfTreads")]
    #[inline]
    pub fn number_of_treads(&self) -> Result<Option<i64>> {
        support::get(self, attr::IfcStairFlight::NumberOfTreads)
    }

    /// Reads the attribute `RiserHeight : OPTIONAL IfcPositiveLengthMeasure`.
    #[doc(alias = "RiserHeight")]
    #[inline]
    pub fn riser_height(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcStairFlight::RiserHeight)
    }

    /// How deep each step is, front to back.
    ///
    /// Reads the attribute `TreadLength : OPTIONAL IfcPositiveLengthMeasure`.
    #[doc(alias = "TreadLength")]
    #[inline]
    pub fn tread_length(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcStairFlight::TreadLength)
    }
}

/// A standard run of steps, such as a precast unit, that several staircases use.
///
/// The entity `IfcStairFlightType`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcsharedbldgelements/lexical/ifcstairflighttype.htm).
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

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : IfcStairFlightTypeEnum`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcStairFlightTypeEnum> {
        support::get(self, attr::IfcStairFlightType::PredefinedType)
    }
}

/// The base of loads placed on an analysis model, such as forces or imposed movements.
///
/// The abstract entity `IfcStructuralAction`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcstructuralanalysisdomain/lexical/ifcstructuralaction.htm).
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
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::is_decomposed_by], [IfcObjectDefinition::decomposes],
/// [IfcObjectDefinition::has_associations], [IfcObject::is_defined_by], [IfcProduct::referenced_by],
/// [IfcStructuralActivity::assigned_to_structural_item].
///
/// Referred to as one of its supertypes by: [IfcRelConnectsStructuralActivity::related_structural_activity],
/// [IfcRelAssignsToProduct::relating_product], [IfcRelContainedInSpatialStructure::related_elements],
/// [IfcRelReferencedInSpatialStructure::related_elements], [IfcRelDefines::related_objects],
/// [IfcRelAssigns::related_objects], [IfcRelDecomposes::relating_object],
/// [IfcRelDecomposes::related_objects], [IfcRelAssociates::related_objects].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcProduct], [IfcObject].
pub struct IfcStructuralAction<'m>(IfcStructuralActivity<'m>);
support::entity!(IfcStructuralAction: IfcStructuralActivity, []);
support::attributes!(IfcStructuralAction<'m>; DESTABILIZING_LOAD: bool = DestabilizingLoad,
    CAUSED_BY: IfcStructuralReaction<'m> = CausedBy);

impl<'m> IfcStructuralAction<'m> {
    /// Whether the load must be considered in checks for buckling or overturning.
    ///
    /// Reads the attribute `DestabilizingLoad : BOOLEAN`.
    #[doc(alias = "DestabilizingLoad")]
    #[inline]
    pub fn destabilizing_load(&self) -> Result<bool> {
        support::get(self, attr::IfcStructuralAction::DestabilizingLoad)
    }

    /// The computed reaction that this load was carried over from.
    ///
    /// Reads the attribute `CausedBy : OPTIONAL IfcStructuralReaction`.
    #[doc(alias = "CausedBy")]
    #[inline]
    pub fn caused_by(&self) -> Result<Option<IfcStructuralReaction<'m>>> {
        support::get(self, attr::IfcStructuralAction::CausedBy)
    }
}

/// The base of both the loads on an analysis model and the reactions computed from them.
///
/// The abstract entity `IfcStructuralActivity`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcstructuralanalysisdomain/lexical/ifcstructuralactivity.htm).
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
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::is_decomposed_by], [IfcObjectDefinition::decomposes],
/// [IfcObjectDefinition::has_associations], [IfcObject::is_defined_by], [IfcProduct::referenced_by].
///
/// Referred to by: [IfcRelConnectsStructuralActivity::related_structural_activity].
///
/// Referred to as one of its supertypes by: [IfcRelAssignsToProduct::relating_product],
/// [IfcRelContainedInSpatialStructure::related_elements],
/// [IfcRelReferencedInSpatialStructure::related_elements], [IfcRelDefines::related_objects],
/// [IfcRelAssigns::related_objects], [IfcRelDecomposes::relating_object],
/// [IfcRelDecomposes::related_objects], [IfcRelAssociates::related_objects].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcProduct], [IfcObject].
pub struct IfcStructuralActivity<'m>(IfcProduct<'m>);
support::entity!(IfcStructuralActivity: IfcProduct, []);
support::attributes!(IfcStructuralActivity<'m>; APPLIED_LOAD: IfcStructuralLoad<'m> = AppliedLoad,
    GLOBAL_OR_LOCAL: IfcGlobalOrLocalEnum = GlobalOrLocal);

impl<'m> IfcStructuralActivity<'m> {
    /// The numbers: the forces, movements or temperatures.
    ///
    /// Reads the attribute `AppliedLoad : IfcStructuralLoad`.
    #[doc(alias = "AppliedLoad")]
    #[inline]
    pub fn applied_load(&self) -> Result<IfcStructuralLoad<'m>> {
        support::get(self, attr::IfcStructuralActivity::AppliedLoad)
    }

    /// Whether the numbers use the model's axes or those of the loaded item.
    ///
    /// Reads the attribute `GlobalOrLocal : IfcGlobalOrLocalEnum`.
    #[doc(alias = "GlobalOrLocal")]
    #[inline]
    pub fn global_or_local(&self) -> Result<IfcGlobalOrLocalEnum> {
        support::get(self, attr::IfcStructuralActivity::GlobalOrLocal)
    }

    /// The relationship to the member, joint or element that this acts on.
    ///
    /// Looks up the inverse attribute `AssignedToStructuralItem : IfcRelConnectsStructuralActivity
    /// FOR RelatedStructuralActivity`.
    #[doc(alias = "AssignedToStructuralItem")]
    #[inline]
    pub fn assigned_to_structural_item(
        &self,
    ) -> Result<IfcRelConnectsStructuralActivity<'m>> {
        support::single_inverse(self, attr::IfcStructuralActivity::AssignedToStructuralItem)
    }
}

/// A simplified version of a structure for calculation, grouping its members, supports, loads and
/// results.
///
/// The entity `IfcStructuralAnalysisModel`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcstructuralanalysisdomain/lexical/ifcstructuralanalysismodel.htm).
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
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::is_decomposed_by], [IfcObjectDefinition::decomposes],
/// [IfcObjectDefinition::has_associations], [IfcObject::is_defined_by], [IfcGroup::is_grouped_by],
/// [IfcSystem::services_buildings].
///
/// Referred to as one of its supertypes by: [IfcRelServicesBuildings::relating_system],
/// [IfcRelAssignsToGroup::relating_group], [IfcRelDefines::related_objects],
/// [IfcRelAssigns::related_objects], [IfcRelDecomposes::relating_object],
/// [IfcRelDecomposes::related_objects], [IfcRelAssociates::related_objects].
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

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : IfcAnalysisModelTypeEnum`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcAnalysisModelTypeEnum> {
        support::get(self, attr::IfcStructuralAnalysisModel::PredefinedType)
    }

    /// The plane in which a 2D calculation takes place.
    ///
    /// Reads the attribute `OrientationOf2DPlane : OPTIONAL IfcAxis2Placement3D`.
    #[doc(alias = "OrientationOf2DPlane")]
    #[inline]
    pub fn orientation_of2_d_plane(&self) -> Result<Option<IfcAxis2Placement3D<'m>>> {
        support::get(self, attr::IfcStructuralAnalysisModel::OrientationOf2DPlane)
    }

    /// The groups of loads to calculate for.
    ///
    /// Reads the attribute `LoadedBy : OPTIONAL SET [1:?] OF IfcStructuralLoadGroup`.
    #[doc(alias = "LoadedBy")]
    #[inline]
    pub fn loaded_by(&self) -> Result<Option<rt::List<'m, IfcStructuralLoadGroup<'m>>>> {
        support::get(self, attr::IfcStructuralAnalysisModel::LoadedBy)
    }

    /// The groups of computed results.
    ///
    /// Reads the attribute `HasResults : OPTIONAL SET [1:?] OF IfcStructuralResultGroup`.
    #[doc(alias = "HasResults")]
    #[inline]
    pub fn has_results(&self) -> Result<Option<rt::List<'m, IfcStructuralResultGroup<'m>>>> {
        support::get(self, attr::IfcStructuralAnalysisModel::HasResults)
    }
}

/// The base of joints and supports in an analysis model.
///
/// The abstract entity `IfcStructuralConnection`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcstructuralanalysisdomain/lexical/ifcstructuralconnection.htm).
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
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::is_decomposed_by], [IfcObjectDefinition::decomposes],
/// [IfcObjectDefinition::has_associations], [IfcObject::is_defined_by], [IfcProduct::referenced_by],
/// [IfcStructuralItem::assigned_structural_activity].
///
/// Referred to by: [IfcRelConnectsStructuralMember::related_structural_connection].
///
/// Referred to as one of its supertypes by: [IfcRelConnectsStructuralActivity::relating_element],
/// [IfcRelAssignsToProduct::relating_product], [IfcRelContainedInSpatialStructure::related_elements],
/// [IfcRelReferencedInSpatialStructure::related_elements], [IfcRelDefines::related_objects],
/// [IfcRelAssigns::related_objects], [IfcRelDecomposes::relating_object],
/// [IfcRelDecomposes::related_objects], [IfcRelAssociates::related_objects].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcProduct], [IfcObject].
pub struct IfcStructuralConnection<'m>(IfcStructuralItem<'m>);
support::entity!(IfcStructuralConnection: IfcStructuralItem, []);
support::attributes!(IfcStructuralConnection<'m>;
    APPLIED_CONDITION: IfcBoundaryCondition<'m> = AppliedCondition);

impl<'m> IfcStructuralConnection<'m> {
    /// How firmly the joint is held in place, which makes it a support.
    ///
    /// Reads the attribute `AppliedCondition : OPTIONAL IfcBoundaryCondition`.
    #[doc(alias = "AppliedCondition")]
    #[inline]
    pub fn applied_condition(&self) -> Result<Option<IfcBoundaryCondition<'m>>> {
        support::get(self, attr::IfcStructuralConnection::AppliedCondition)
    }

    /// The relationships to the members that meet here.
    ///
    /// Looks up the inverse attribute `ConnectsStructuralMembers : SET [1:?] OF
    /// IfcRelConnectsStructuralMember FOR RelatedStructuralConnection`.
    #[doc(alias = "ConnectsStructuralMembers")]
    #[inline]
    pub fn connects_structural_members(
        &self,
    ) -> rt::Inverse<'m, IfcRelConnectsStructuralMember<'m>> {
        support::inverse(self, attr::IfcStructuralConnection::ConnectsStructuralMembers)
    }
}

/// The base of special behaviours of a joint, such as slipping or breaking.
///
/// The abstract entity `IfcStructuralConnectionCondition`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcstructuralloadresource/lexical/ifcstructuralconnectioncondition.htm).
///
/// Subtypes: [IfcFailureConnectionCondition], [IfcSlippageConnectionCondition].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcStructuralConnectionCondition::name]
///
/// Referred to by: [IfcRelConnectsStructuralMember::additional_conditions].
pub struct IfcStructuralConnectionCondition<'m>(rt::Instance<'m>);
support::entity!(IfcStructuralConnectionCondition, []);
support::attributes!(IfcStructuralConnectionCondition<'m>; NAME: IfcLabel<'m> = Name);

impl<'m> IfcStructuralConnectionCondition<'m> {
    /// Reads the attribute `Name : OPTIONAL IfcLabel`.
    #[doc(alias = "Name")]
    #[inline]
    pub fn name(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcStructuralConnectionCondition::Name)
    }
}

/// A joint or support that runs along a line in an analysis model, such as where two slabs meet.
///
/// The entity `IfcStructuralCurveConnection`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcstructuralanalysisdomain/lexical/ifcstructuralcurveconnection.htm).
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
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::is_decomposed_by], [IfcObjectDefinition::decomposes],
/// [IfcObjectDefinition::has_associations], [IfcObject::is_defined_by], [IfcProduct::referenced_by],
/// [IfcStructuralItem::assigned_structural_activity],
/// [IfcStructuralConnection::connects_structural_members].
///
/// Referred to as one of its supertypes by: [IfcRelConnectsStructuralMember::related_structural_connection],
/// [IfcRelConnectsStructuralActivity::relating_element], [IfcRelAssignsToProduct::relating_product],
/// [IfcRelContainedInSpatialStructure::related_elements],
/// [IfcRelReferencedInSpatialStructure::related_elements], [IfcRelDefines::related_objects],
/// [IfcRelAssigns::related_objects], [IfcRelDecomposes::relating_object],
/// [IfcRelDecomposes::related_objects], [IfcRelAssociates::related_objects].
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

/// A beam, column or cable reduced to a line for structural calculation.
///
/// The entity `IfcStructuralCurveMember`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcstructuralanalysisdomain/lexical/ifcstructuralcurvemember.htm).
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
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::is_decomposed_by], [IfcObjectDefinition::decomposes],
/// [IfcObjectDefinition::has_associations], [IfcObject::is_defined_by], [IfcProduct::referenced_by],
/// [IfcStructuralItem::assigned_structural_activity], [IfcStructuralMember::references_element],
/// [IfcStructuralMember::connected_by].
///
/// Referred to as one of its supertypes by: [IfcRelConnectsStructuralElement::related_structural_member],
/// [IfcRelConnectsStructuralMember::relating_structural_member],
/// [IfcRelConnectsStructuralActivity::relating_element], [IfcRelAssignsToProduct::relating_product],
/// [IfcRelContainedInSpatialStructure::related_elements],
/// [IfcRelReferencedInSpatialStructure::related_elements], [IfcRelDefines::related_objects],
/// [IfcRelAssigns::related_objects], [IfcRelDecomposes::relating_object],
/// [IfcRelDecomposes::related_objects], [IfcRelAssociates::related_objects].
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

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : IfcStructuralCurveTypeEnum`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcStructuralCurveTypeEnum> {
        support::get(self, attr::IfcStructuralCurveMember::PredefinedType)
    }
}

/// A line member of an analysis model whose cross section changes along its length.
///
/// The entity `IfcStructuralCurveMemberVarying`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcstructuralanalysisdomain/lexical/ifcstructuralcurvemembervarying.htm).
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
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::is_decomposed_by], [IfcObjectDefinition::decomposes],
/// [IfcObjectDefinition::has_associations], [IfcObject::is_defined_by], [IfcProduct::referenced_by],
/// [IfcStructuralItem::assigned_structural_activity], [IfcStructuralMember::references_element],
/// [IfcStructuralMember::connected_by].
///
/// Referred to as one of its supertypes by: [IfcRelConnectsStructuralElement::related_structural_member],
/// [IfcRelConnectsStructuralMember::relating_structural_member],
/// [IfcRelConnectsStructuralActivity::relating_element], [IfcRelAssignsToProduct::relating_product],
/// [IfcRelContainedInSpatialStructure::related_elements],
/// [IfcRelReferencedInSpatialStructure::related_elements], [IfcRelDefines::related_objects],
/// [IfcRelAssigns::related_objects], [IfcRelDecomposes::relating_object],
/// [IfcRelDecomposes::related_objects], [IfcRelAssociates::related_objects].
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

/// The base of the members and joints that make up an analysis model.
///
/// The abstract entity `IfcStructuralItem`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcstructuralanalysisdomain/lexical/ifcstructuralitem.htm).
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
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::is_decomposed_by], [IfcObjectDefinition::decomposes],
/// [IfcObjectDefinition::has_associations], [IfcObject::is_defined_by], [IfcProduct::referenced_by].
///
/// Referred to by: [IfcRelConnectsStructuralActivity::relating_element].
///
/// Referred to as one of its supertypes by: [IfcRelAssignsToProduct::relating_product],
/// [IfcRelContainedInSpatialStructure::related_elements],
/// [IfcRelReferencedInSpatialStructure::related_elements], [IfcRelDefines::related_objects],
/// [IfcRelAssigns::related_objects], [IfcRelDecomposes::relating_object],
/// [IfcRelDecomposes::related_objects], [IfcRelAssociates::related_objects].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcProduct], [IfcObject].
pub struct IfcStructuralItem<'m>(IfcProduct<'m>);
support::entity!(IfcStructuralItem: IfcProduct, [IfcStructuralActivityAssignmentSelect]);

impl<'m> IfcStructuralItem<'m> {
    /// The relationships to the loads and reactions on this item.
    ///
    /// Looks up the inverse attribute `AssignedStructuralActivity : SET [0:?] OF
    /// IfcRelConnectsStructuralActivity FOR RelatingElement`.
    #[doc(alias = "AssignedStructuralActivity")]
    #[inline]
    pub fn assigned_structural_activity(
        &self,
    ) -> rt::Inverse<'m, IfcRelConnectsStructuralActivity<'m>> {
        support::inverse(self, attr::IfcStructuralItem::AssignedStructuralActivity)
    }
}

/// A load that is the same all along a line.
///
/// The entity `IfcStructuralLinearAction`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcstructuralanalysisdomain/lexical/ifcstructurallinearaction.htm).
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
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::is_decomposed_by], [IfcObjectDefinition::decomposes],
/// [IfcObjectDefinition::has_associations], [IfcObject::is_defined_by], [IfcProduct::referenced_by],
/// [IfcStructuralActivity::assigned_to_structural_item].
///
/// Referred to as one of its supertypes by: [IfcRelConnectsStructuralActivity::related_structural_activity],
/// [IfcRelAssignsToProduct::relating_product], [IfcRelContainedInSpatialStructure::related_elements],
/// [IfcRelReferencedInSpatialStructure::related_elements], [IfcRelDefines::related_objects],
/// [IfcRelAssigns::related_objects], [IfcRelDecomposes::relating_object],
/// [IfcRelDecomposes::related_objects], [IfcRelAssociates::related_objects].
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

    /// Whether load values count per actual size of the loaded item or per its size as seen along the
    /// load.
    ///
    /// Reads the attribute `ProjectedOrTrue : IfcProjectedOrTrueLengthEnum`.
    #[doc(alias = "ProjectedOrTrue")]
    #[inline]
    pub fn projected_or_true(&self) -> Result<IfcProjectedOrTrueLengthEnum> {
        support::get(self, attr::IfcStructuralLinearAction::ProjectedOrTrue)
    }

    /// The load must be a linear force or a temperature.
    ///
    /// Checks the rule `IfcStructuralLinearAction.WR61`.
    #[doc(alias = "WR61")]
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

/// A line load whose strength changes from point to point.
///
/// The entity `IfcStructuralLinearActionVarying`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcstructuralanalysisdomain/lexical/ifcstructurallinearactionvarying.htm).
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
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::is_decomposed_by], [IfcObjectDefinition::decomposes],
/// [IfcObjectDefinition::has_associations], [IfcObject::is_defined_by], [IfcProduct::referenced_by],
/// [IfcStructuralActivity::assigned_to_structural_item].
///
/// Referred to as one of its supertypes by: [IfcRelConnectsStructuralActivity::related_structural_activity],
/// [IfcRelAssignsToProduct::relating_product], [IfcRelContainedInSpatialStructure::related_elements],
/// [IfcRelReferencedInSpatialStructure::related_elements], [IfcRelDefines::related_objects],
/// [IfcRelAssigns::related_objects], [IfcRelDecomposes::relating_object],
/// [IfcRelDecomposes::related_objects], [IfcRelAssociates::related_objects].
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

    /// The points at which the load values hold.
    ///
    /// Reads the attribute `VaryingAppliedLoadLocation : IfcShapeAspect`.
    #[doc(alias = "VaryingAppliedLoadLocation")]
    #[inline]
    pub fn varying_applied_load_location(&self) -> Result<IfcShapeAspect<'m>> {
        support::get(
            self,
            attr::IfcStructuralLinearActionVarying::VaryingAppliedLoadLocation,
        )
    }

    /// The load values after the first, which is AppliedLoad.
    ///
    /// Reads the attribute `SubsequentAppliedLoads : LIST [1:?] OF IfcStructuralLoad`.
    #[doc(alias = "SubsequentAppliedLoads")]
    #[inline]
    pub fn subsequent_applied_loads(&self) -> Result<rt::List<'m, IfcStructuralLoad<'m>>> {
        support::get(self, attr::IfcStructuralLinearActionVarying::SubsequentAppliedLoads)
    }

    /// All the load values, the first included.
    ///
    /// Computes the derived attribute `VaryingAppliedLoads : LIST [2:?] OF IfcStructuralLoad`.
    #[doc(alias = "VaryingAppliedLoads")]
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

/// The base of the numeric values of loads and results in structural calculation.
///
/// The abstract entity `IfcStructuralLoad`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcstructuralloadresource/lexical/ifcstructuralload.htm).
///
/// Subtypes: [IfcStructuralLoadStatic].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcStructuralLoad::name]
///
/// Referred to by: [IfcStructuralActivity::applied_load],
/// [IfcStructuralLinearActionVarying::subsequent_applied_loads],
/// [IfcStructuralPlanarActionVarying::subsequent_applied_loads].
pub struct IfcStructuralLoad<'m>(rt::Instance<'m>);
support::entity!(IfcStructuralLoad, []);
support::attributes!(IfcStructuralLoad<'m>; NAME: IfcLabel<'m> = Name);

impl<'m> IfcStructuralLoad<'m> {
    /// Reads the attribute `Name : OPTIONAL IfcLabel`.
    #[doc(alias = "Name")]
    #[inline]
    pub fn name(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcStructuralLoad::Name)
    }
}

/// A set of loads, or of other such sets, forming a load case or a combination.
///
/// The entity `IfcStructuralLoadGroup`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcstructuralanalysisdomain/lexical/ifcstructuralloadgroup.htm).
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
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::is_decomposed_by], [IfcObjectDefinition::decomposes],
/// [IfcObjectDefinition::has_associations], [IfcObject::is_defined_by], [IfcGroup::is_grouped_by].
///
/// Referred to by: [IfcStructuralAnalysisModel::loaded_by],
/// [IfcStructuralResultGroup::result_for_load_group].
///
/// Referred to as one of its supertypes by: [IfcRelAssignsToGroup::relating_group],
/// [IfcRelDefines::related_objects], [IfcRelAssigns::related_objects],
/// [IfcRelDecomposes::relating_object], [IfcRelDecomposes::related_objects],
/// [IfcRelAssociates::related_objects].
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

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : IfcLoadGroupTypeEnum`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcLoadGroupTypeEnum> {
        support::get(self, attr::IfcStructuralLoadGroup::PredefinedType)
    }

    /// Whether the loads are permanent, variable or accidental.
    ///
    /// Reads the attribute `ActionType : IfcActionTypeEnum`.
    #[doc(alias = "ActionType")]
    #[inline]
    pub fn action_type(&self) -> Result<IfcActionTypeEnum> {
        support::get(self, attr::IfcStructuralLoadGroup::ActionType)
    }

    /// What causes the loads, such as wind or traffic.
    ///
    /// Reads the attribute `ActionSource : IfcActionSourceTypeEnum`.
    #[doc(alias = "ActionSource")]
    #[inline]
    pub fn action_source(&self) -> Result<IfcActionSourceTypeEnum> {
        support::get(self, attr::IfcStructuralLoadGroup::ActionSource)
    }

    /// The number by which the loads are multiplied.
    ///
    /// Reads the attribute `Coefficient : OPTIONAL IfcRatioMeasure`.
    #[doc(alias = "Coefficient")]
    #[inline]
    pub fn coefficient(&self) -> Result<Option<IfcRatioMeasure>> {
        support::get(self, attr::IfcStructuralLoadGroup::Coefficient)
    }

    /// Reads the attribute `Purpose : OPTIONAL IfcLabel`.
    #[doc(alias = "Purpose")]
    #[inline]
    pub fn purpose(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcStructuralLoadGroup::Purpose)
    }

    /// The results calculated for these loads.
    ///
    /// Looks up the inverse attribute `SourceOfResultGroup : SET [0:1] OF IfcStructuralResultGroup
    /// FOR ResultForLoadGroup`.
    #[doc(alias = "SourceOfResultGroup")]
    #[inline]
    pub fn source_of_result_group(&self) -> rt::Inverse<'m, IfcStructuralResultGroup<'m>> {
        support::inverse(self, attr::IfcStructuralLoadGroup::SourceOfResultGroup)
    }

    /// The analysis models that apply these loads.
    ///
    /// Looks up the inverse attribute `LoadGroupFor : SET [0:?] OF IfcStructuralAnalysisModel FOR
    /// LoadedBy`.
    #[doc(alias = "LoadGroupFor")]
    #[inline]
    pub fn load_group_for(&self) -> rt::Inverse<'m, IfcStructuralAnalysisModel<'m>> {
        support::inverse(self, attr::IfcStructuralLoadGroup::LoadGroupFor)
    }
}

/// Forces and moments for each unit of length.
///
/// The entity `IfcStructuralLoadLinearForce`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcstructuralloadresource/lexical/ifcstructuralloadlinearforce.htm).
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
///
/// Referred to as one of its supertypes by: [IfcStructuralActivity::applied_load],
/// [IfcStructuralLinearActionVarying::subsequent_applied_loads],
/// [IfcStructuralPlanarActionVarying::subsequent_applied_loads].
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
    #[doc(alias = "LinearForceX")]
    #[inline]
    pub fn linear_force_x(&self) -> Result<Option<IfcLinearForceMeasure>> {
        support::get(self, attr::IfcStructuralLoadLinearForce::LinearForceX)
    }

    /// Reads the attribute `LinearForceY : OPTIONAL IfcLinearForceMeasure`.
    #[doc(alias = "LinearForceY")]
    #[inline]
    pub fn linear_force_y(&self) -> Result<Option<IfcLinearForceMeasure>> {
        support::get(self, attr::IfcStructuralLoadLinearForce::LinearForceY)
    }

    /// Reads the attribute `LinearForceZ : OPTIONAL IfcLinearForceMeasure`.
    #[doc(alias = "LinearForceZ")]
    #[inline]
    pub fn linear_force_z(&self) -> Result<Option<IfcLinearForceMeasure>> {
        support::get(self, attr::IfcStructuralLoadLinearForce::LinearForceZ)
    }

    /// Reads the attribute `LinearMomentX : OPTIONAL IfcLinearMomentMeasure`.
    #[doc(alias = "LinearMomentX")]
    #[inline]
    pub fn linear_moment_x(&self) -> Result<Option<IfcLinearMomentMeasure>> {
        support::get(self, attr::IfcStructuralLoadLinearForce::LinearMomentX)
    }

    /// Reads the attribute `LinearMomentY : OPTIONAL IfcLinearMomentMeasure`.
    #[doc(alias = "LinearMomentY")]
    #[inline]
    pub fn linear_moment_y(&self) -> Result<Option<IfcLinearMomentMeasure>> {
        support::get(self, attr::IfcStructuralLoadLinearForce::LinearMomentY)
    }

    /// Reads the attribute `LinearMomentZ : OPTIONAL IfcLinearMomentMeasure`.
    #[doc(alias = "LinearMomentZ")]
    #[inline]
    pub fn linear_moment_z(&self) -> Result<Option<IfcLinearMomentMeasure>> {
        support::get(self, attr::IfcStructuralLoadLinearForce::LinearMomentZ)
    }
}

/// Forces for each unit of area, such as snow pressure.
///
/// The entity `IfcStructuralLoadPlanarForce`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcstructuralloadresource/lexical/ifcstructuralloadplanarforce.htm).
///
/// Supertypes: [IfcStructuralLoadStatic], [IfcStructuralLoad].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcStructuralLoad::name]
/// 2. [IfcStructuralLoadPlanarForce::planar_force_x]
/// 3. [IfcStructuralLoadPlanarForce::planar_force_y]
/// 4. [IfcStructuralLoadPlanarForce::planar_force_z]
///
/// Referred to as one of its supertypes by: [IfcStructuralActivity::applied_load],
/// [IfcStructuralLinearActionVarying::subsequent_applied_loads],
/// [IfcStructuralPlanarActionVarying::subsequent_applied_loads].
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
    #[doc(alias = "PlanarForceX")]
    #[inline]
    pub fn planar_force_x(&self) -> Result<Option<IfcPlanarForceMeasure>> {
        support::get(self, attr::IfcStructuralLoadPlanarForce::PlanarForceX)
    }

    /// Reads the attribute `PlanarForceY : OPTIONAL IfcPlanarForceMeasure`.
    #[doc(alias = "PlanarForceY")]
    #[inline]
    pub fn planar_force_y(&self) -> Result<Option<IfcPlanarForceMeasure>> {
        support::get(self, attr::IfcStructuralLoadPlanarForce::PlanarForceY)
    }

    /// Reads the attribute `PlanarForceZ : OPTIONAL IfcPlanarForceMeasure`.
    #[doc(alias = "PlanarForceZ")]
    #[inline]
    pub fn planar_force_z(&self) -> Result<Option<IfcPlanarForceMeasure>> {
        support::get(self, attr::IfcStructuralLoadPlanarForce::PlanarForceZ)
    }
}

/// How far a point moves and turns on each axis.
///
/// The entity `IfcStructuralLoadSingleDisplacement`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcstructuralloadresource/lexical/ifcstructuralloadsingledisplacement.htm).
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
///
/// Referred to as one of its supertypes by: [IfcStructuralActivity::applied_load],
/// [IfcStructuralLinearActionVarying::subsequent_applied_loads],
/// [IfcStructuralPlanarActionVarying::subsequent_applied_loads].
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
    #[doc(alias = "DisplacementX")]
    #[inline]
    pub fn displacement_x(&self) -> Result<Option<IfcLengthMeasure>> {
        support::get(self, attr::IfcStructuralLoadSingleDisplacement::DisplacementX)
    }

    /// Reads the attribute `DisplacementY : OPTIONAL IfcLengthMeasure`.
    #[doc(alias = "DisplacementY")]
    #[inline]
    pub fn displacement_y(&self) -> Result<Option<IfcLengthMeasure>> {
        support::get(self, attr::IfcStructuralLoadSingleDisplacement::DisplacementY)
    }

    /// Reads the attribute `DisplacementZ : OPTIONAL IfcLengthMeasure`.
    #[doc(alias = "DisplacementZ")]
    #[inline]
    pub fn displacement_z(&self) -> Result<Option<IfcLengthMeasure>> {
        support::get(self, attr::IfcStructuralLoadSingleDisplacement::DisplacementZ)
    }

    /// Reads the attribute `RotationalDisplacementRX : OPTIONAL IfcPlaneAngleMeasure`.
    #[doc(alias = "RotationalDisplacementRX")]
    #[inline]
    pub fn rotational_displacement_rx(&self) -> Result<Option<IfcPlaneAngleMeasure>> {
        support::get(
            self,
            attr::IfcStructuralLoadSingleDisplacement::RotationalDisplacementRX,
        )
    }

    /// Reads the attribute `RotationalDisplacementRY : OPTIONAL IfcPlaneAngleMeasure`.
    #[doc(alias = "RotationalDisplacementRY")]
    #[inline]
    pub fn rotational_displacement_ry(&self) -> Result<Option<IfcPlaneAngleMeasure>> {
        support::get(
            self,
            attr::IfcStructuralLoadSingleDisplacement::RotationalDisplacementRY,
        )
    }

    /// Reads the attribute `RotationalDisplacementRZ : OPTIONAL IfcPlaneAngleMeasure`.
    #[doc(alias = "RotationalDisplacementRZ")]
    #[inline]
    pub fn rotational_displacement_rz(&self) -> Result<Option<IfcPlaneAngleMeasure>> {
        support::get(
            self,
            attr::IfcStructuralLoadSingleDisplacement::RotationalDisplacementRZ,
        )
    }
}

/// The movement of a point, plus the twisting of the cross section out of its plane.
///
/// The entity `IfcStructuralLoadSingleDisplacementDistortion`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcstructuralloadresource/lexical/ifcstructuralloadsingledisplacementdistortion.htm).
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
///
/// Referred to as one of its supertypes by: [IfcStructuralActivity::applied_load],
/// [IfcStructuralLinearActionVarying::subsequent_applied_loads],
/// [IfcStructuralPlanarActionVarying::subsequent_applied_loads].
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
    #[doc(alias = "Distortion")]
    #[inline]
    pub fn distortion(&self) -> Result<Option<IfcCurvatureMeasure>> {
        support::get(self, attr::IfcStructuralLoadSingleDisplacementDistortion::Distortion)
    }
}

/// The pushes and turning moments concentrated at one point.
///
/// The entity `IfcStructuralLoadSingleForce`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcstructuralloadresource/lexical/ifcstructuralloadsingleforce.htm).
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
///
/// Referred to as one of its supertypes by: [IfcStructuralActivity::applied_load],
/// [IfcStructuralLinearActionVarying::subsequent_applied_loads],
/// [IfcStructuralPlanarActionVarying::subsequent_applied_loads].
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
    #[doc(alias = "ForceX")]
    #[inline]
    pub fn force_x(&self) -> Result<Option<IfcForceMeasure>> {
        support::get(self, attr::IfcStructuralLoadSingleForce::ForceX)
    }

    /// Reads the attribute `ForceY : OPTIONAL IfcForceMeasure`.
    #[doc(alias = "ForceY")]
    #[inline]
    pub fn force_y(&self) -> Result<Option<IfcForceMeasure>> {
        support::get(self, attr::IfcStructuralLoadSingleForce::ForceY)
    }

    /// Reads the attribute `ForceZ : OPTIONAL IfcForceMeasure`.
    #[doc(alias = "ForceZ")]
    #[inline]
    pub fn force_z(&self) -> Result<Option<IfcForceMeasure>> {
        support::get(self, attr::IfcStructuralLoadSingleForce::ForceZ)
    }

    /// Reads the attribute `MomentX : OPTIONAL IfcTorqueMeasure`.
    #[doc(alias = "MomentX")]
    #[inline]
    pub fn moment_x(&self) -> Result<Option<IfcTorqueMeasure>> {
        support::get(self, attr::IfcStructuralLoadSingleForce::MomentX)
    }

    /// Reads the attribute `MomentY : OPTIONAL IfcTorqueMeasure`.
    #[doc(alias = "MomentY")]
    #[inline]
    pub fn moment_y(&self) -> Result<Option<IfcTorqueMeasure>> {
        support::get(self, attr::IfcStructuralLoadSingleForce::MomentY)
    }

    /// Reads the attribute `MomentZ : OPTIONAL IfcTorqueMeasure`.
    #[doc(alias = "MomentZ")]
    #[inline]
    pub fn moment_z(&self) -> Result<Option<IfcTorqueMeasure>> {
        support::get(self, attr::IfcStructuralLoadSingleForce::MomentZ)
    }
}

/// The pushes and moments at a point, plus the bimoment that warps a thin-walled section.
///
/// The entity `IfcStructuralLoadSingleForceWarping`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcstructuralloadresource/lexical/ifcstructuralloadsingleforcewarping.htm).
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
///
/// Referred to as one of its supertypes by: [IfcStructuralActivity::applied_load],
/// [IfcStructuralLinearActionVarying::subsequent_applied_loads],
/// [IfcStructuralPlanarActionVarying::subsequent_applied_loads].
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
    #[doc(alias = "WarpingMoment")]
    #[inline]
    pub fn warping_moment(&self) -> Result<Option<IfcWarpingMomentMeasure>> {
        support::get(self, attr::IfcStructuralLoadSingleForceWarping::WarpingMoment)
    }
}

/// The base of load values that do not change with time.
///
/// The abstract entity `IfcStructuralLoadStatic`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcstructuralloadresource/lexical/ifcstructuralloadstatic.htm).
///
/// Supertypes: [IfcStructuralLoad].
///
/// Subtypes: [IfcStructuralLoadLinearForce], [IfcStructuralLoadPlanarForce],
/// [IfcStructuralLoadSingleDisplacement], [IfcStructuralLoadSingleForce],
/// [IfcStructuralLoadTemperature].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcStructuralLoad::name]
///
/// Referred to as one of its supertypes by: [IfcStructuralActivity::applied_load],
/// [IfcStructuralLinearActionVarying::subsequent_applied_loads],
/// [IfcStructuralPlanarActionVarying::subsequent_applied_loads].
pub struct IfcStructuralLoadStatic<'m>(IfcStructuralLoad<'m>);
support::entity!(IfcStructuralLoadStatic: IfcStructuralLoad, []);

/// A warming or cooling that strains a member, evenly or from one face to the other.
///
/// The entity `IfcStructuralLoadTemperature`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcstructuralloadresource/lexical/ifcstructuralloadtemperature.htm).
///
/// Supertypes: [IfcStructuralLoadStatic], [IfcStructuralLoad].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcStructuralLoad::name]
/// 2. [IfcStructuralLoadTemperature::delta_t_constant]
/// 3. [IfcStructuralLoadTemperature::delta_t_y]
/// 4. [IfcStructuralLoadTemperature::delta_t_z]
///
/// Referred to as one of its supertypes by: [IfcStructuralActivity::applied_load],
/// [IfcStructuralLinearActionVarying::subsequent_applied_loads],
/// [IfcStructuralPlanarActionVarying::subsequent_applied_loads].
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

    /// The warming that the whole section shares.
    ///
    /// Reads the attribute `DeltaT_Constant : OPTIONAL IfcThermodynamicTemperatureMeasure`.
    #[doc(alias = "DeltaT_Constant")]
    #[inline]
    pub fn delta_t_constant(&self) -> Result<Option<IfcThermodynamicTemperatureMeasure>> {
        support::get(self, attr::IfcStructuralLoadTemperature::DeltaTConstant)
    }

    /// The temperature difference across the section along local Y.
    ///
    /// Reads the attribute `DeltaT_Y : OPTIONAL IfcThermodynamicTemperatureMeasure`.
    #[doc(alias = "DeltaT_Y")]
    #[inline]
    pub fn delta_t_y(&self) -> Result<Option<IfcThermodynamicTemperatureMeasure>> {
        support::get(self, attr::IfcStructuralLoadTemperature::DeltaTY)
    }

    /// The temperature difference across the section along local Z.
    ///
    /// Reads the attribute `DeltaT_Z : OPTIONAL IfcThermodynamicTemperatureMeasure`.
    #[doc(alias = "DeltaT_Z")]
    #[inline]
    pub fn delta_t_z(&self) -> Result<Option<IfcThermodynamicTemperatureMeasure>> {
        support::get(self, attr::IfcStructuralLoadTemperature::DeltaTZ)
    }
}

/// The base of load-carrying parts reduced to lines or surfaces for calculation.
///
/// The abstract entity `IfcStructuralMember`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcstructuralanalysisdomain/lexical/ifcstructuralmember.htm).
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
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::is_decomposed_by], [IfcObjectDefinition::decomposes],
/// [IfcObjectDefinition::has_associations], [IfcObject::is_defined_by], [IfcProduct::referenced_by],
/// [IfcStructuralItem::assigned_structural_activity].
///
/// Referred to by: [IfcRelConnectsStructuralElement::related_structural_member],
/// [IfcRelConnectsStructuralMember::relating_structural_member].
///
/// Referred to as one of its supertypes by: [IfcRelConnectsStructuralActivity::relating_element],
/// [IfcRelAssignsToProduct::relating_product], [IfcRelContainedInSpatialStructure::related_elements],
/// [IfcRelReferencedInSpatialStructure::related_elements], [IfcRelDefines::related_objects],
/// [IfcRelAssigns::related_objects], [IfcRelDecomposes::relating_object],
/// [IfcRelDecomposes::related_objects], [IfcRelAssociates::related_objects].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcProduct], [IfcObject].
pub struct IfcStructuralMember<'m>(IfcStructuralItem<'m>);
support::entity!(IfcStructuralMember: IfcStructuralItem, []);

impl<'m> IfcStructuralMember<'m> {
    /// The relationships to the physical elements that this stands for.
    ///
    /// Looks up the inverse attribute `ReferencesElement : SET [0:?] OF
    /// IfcRelConnectsStructuralElement FOR RelatedStructuralMember`.
    #[doc(alias = "ReferencesElement")]
    #[inline]
    pub fn references_element(
        &self,
    ) -> rt::Inverse<'m, IfcRelConnectsStructuralElement<'m>> {
        support::inverse(self, attr::IfcStructuralMember::ReferencesElement)
    }

    /// The relationships to this member's joints and supports.
    ///
    /// Looks up the inverse attribute `ConnectedBy : SET [0:?] OF IfcRelConnectsStructuralMember
    /// FOR RelatingStructuralMember`.
    #[doc(alias = "ConnectedBy")]
    #[inline]
    pub fn connected_by(&self) -> rt::Inverse<'m, IfcRelConnectsStructuralMember<'m>> {
        support::inverse(self, attr::IfcStructuralMember::ConnectedBy)
    }
}

/// A load that is the same all over an area.
///
/// The entity `IfcStructuralPlanarAction`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcstructuralanalysisdomain/lexical/ifcstructuralplanaraction.htm).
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
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::is_decomposed_by], [IfcObjectDefinition::decomposes],
/// [IfcObjectDefinition::has_associations], [IfcObject::is_defined_by], [IfcProduct::referenced_by],
/// [IfcStructuralActivity::assigned_to_structural_item].
///
/// Referred to as one of its supertypes by: [IfcRelConnectsStructuralActivity::related_structural_activity],
/// [IfcRelAssignsToProduct::relating_product], [IfcRelContainedInSpatialStructure::related_elements],
/// [IfcRelReferencedInSpatialStructure::related_elements], [IfcRelDefines::related_objects],
/// [IfcRelAssigns::related_objects], [IfcRelDecomposes::relating_object],
/// [IfcRelDecomposes::related_objects], [IfcRelAssociates::related_objects].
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

    /// Whether load values count per actual size of the loaded item or per its size as seen along the
    /// load.
    ///
    /// Reads the attribute `ProjectedOrTrue : IfcProjectedOrTrueLengthEnum`.
    #[doc(alias = "ProjectedOrTrue")]
    #[inline]
    pub fn projected_or_true(&self) -> Result<IfcProjectedOrTrueLengthEnum> {
        support::get(self, attr::IfcStructuralPlanarAction::ProjectedOrTrue)
    }

    /// The load must be a planar force or a temperature.
    ///
    /// Checks the rule `IfcStructuralPlanarAction.WR61`.
    #[doc(alias = "WR61")]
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

/// An area load whose strength changes from point to point.
///
/// The entity `IfcStructuralPlanarActionVarying`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcstructuralanalysisdomain/lexical/ifcstructuralplanaractionvarying.htm).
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
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::is_decomposed_by], [IfcObjectDefinition::decomposes],
/// [IfcObjectDefinition::has_associations], [IfcObject::is_defined_by], [IfcProduct::referenced_by],
/// [IfcStructuralActivity::assigned_to_structural_item].
///
/// Referred to as one of its supertypes by: [IfcRelConnectsStructuralActivity::related_structural_activity],
/// [IfcRelAssignsToProduct::relating_product], [IfcRelContainedInSpatialStructure::related_elements],
/// [IfcRelReferencedInSpatialStructure::related_elements], [IfcRelDefines::related_objects],
/// [IfcRelAssigns::related_objects], [IfcRelDecomposes::relating_object],
/// [IfcRelDecomposes::related_objects], [IfcRelAssociates::related_objects].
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

    /// The points at which the load values hold.
    ///
    /// Reads the attribute `VaryingAppliedLoadLocation : IfcShapeAspect`.
    #[doc(alias = "VaryingAppliedLoadLocation")]
    #[inline]
    pub fn varying_applied_load_location(&self) -> Result<IfcShapeAspect<'m>> {
        support::get(
            self,
            attr::IfcStructuralPlanarActionVarying::VaryingAppliedLoadLocation,
        )
    }

    /// The load values after the first, which is AppliedLoad.
    ///
    /// Reads the attribute `SubsequentAppliedLoads : LIST [2:?] OF IfcStructuralLoad`.
    #[doc(alias = "SubsequentAppliedLoads")]
    #[inline]
    pub fn subsequent_applied_loads(&self) -> Result<rt::List<'m, IfcStructuralLoad<'m>>> {
        support::get(self, attr::IfcStructuralPlanarActionVarying::SubsequentAppliedLoads)
    }

    /// All the load values, the first included.
    ///
    /// Computes the derived attribute `VaryingAppliedLoads : LIST [3:?] OF IfcStructuralLoad`.
    #[doc(alias = "VaryingAppliedLoads")]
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

/// A load concentrated at one spot.
///
/// The entity `IfcStructuralPointAction`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcstructuralanalysisdomain/lexical/ifcstructuralpointaction.htm).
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
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::is_decomposed_by], [IfcObjectDefinition::decomposes],
/// [IfcObjectDefinition::has_associations], [IfcObject::is_defined_by], [IfcProduct::referenced_by],
/// [IfcStructuralActivity::assigned_to_structural_item].
///
/// Referred to as one of its supertypes by: [IfcRelConnectsStructuralActivity::related_structural_activity],
/// [IfcRelAssignsToProduct::relating_product], [IfcRelContainedInSpatialStructure::related_elements],
/// [IfcRelReferencedInSpatialStructure::related_elements], [IfcRelDefines::related_objects],
/// [IfcRelAssigns::related_objects], [IfcRelDecomposes::relating_object],
/// [IfcRelDecomposes::related_objects], [IfcRelAssociates::related_objects].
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

    /// The load must be a single force or a single displacement.
    ///
    /// Checks the rule `IfcStructuralPointAction.WR61`.
    #[doc(alias = "WR61")]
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

/// A node of an analysis model, where members meet or are held up.
///
/// The entity `IfcStructuralPointConnection`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcstructuralanalysisdomain/lexical/ifcstructuralpointconnection.htm).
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
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::is_decomposed_by], [IfcObjectDefinition::decomposes],
/// [IfcObjectDefinition::has_associations], [IfcObject::is_defined_by], [IfcProduct::referenced_by],
/// [IfcStructuralItem::assigned_structural_activity],
/// [IfcStructuralConnection::connects_structural_members].
///
/// Referred to as one of its supertypes by: [IfcRelConnectsStructuralMember::related_structural_connection],
/// [IfcRelConnectsStructuralActivity::relating_element], [IfcRelAssignsToProduct::relating_product],
/// [IfcRelContainedInSpatialStructure::related_elements],
/// [IfcRelReferencedInSpatialStructure::related_elements], [IfcRelDefines::related_objects],
/// [IfcRelAssigns::related_objects], [IfcRelDecomposes::relating_object],
/// [IfcRelDecomposes::related_objects], [IfcRelAssociates::related_objects].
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

/// A computed force or movement at one spot, such as at a support.
///
/// The entity `IfcStructuralPointReaction`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcstructuralanalysisdomain/lexical/ifcstructuralpointreaction.htm).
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
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::is_decomposed_by], [IfcObjectDefinition::decomposes],
/// [IfcObjectDefinition::has_associations], [IfcObject::is_defined_by], [IfcProduct::referenced_by],
/// [IfcStructuralActivity::assigned_to_structural_item], [IfcStructuralReaction::causes].
///
/// Referred to as one of its supertypes by: [IfcStructuralAction::caused_by],
/// [IfcRelConnectsStructuralActivity::related_structural_activity],
/// [IfcRelAssignsToProduct::relating_product], [IfcRelContainedInSpatialStructure::related_elements],
/// [IfcRelReferencedInSpatialStructure::related_elements], [IfcRelDefines::related_objects],
/// [IfcRelAssigns::related_objects], [IfcRelDecomposes::relating_object],
/// [IfcRelDecomposes::related_objects], [IfcRelAssociates::related_objects].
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

    /// The load must be a single force or a single displacement.
    ///
    /// Checks the rule `IfcStructuralPointReaction.WR61`.
    #[doc(alias = "WR61")]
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

/// The figures that say how a cross section resists bending, shear and twisting.
///
/// The entity `IfcStructuralProfileProperties`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcprofilepropertyresource/lexical/ifcstructuralprofileproperties.htm).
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
/// Referred to as one of its supertypes by: [IfcRelAssociatesProfileProperties::relating_profile_properties].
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
    #[doc(alias = "TorsionalConstantX")]
    #[inline]
    pub fn torsional_constant_x(&self) -> Result<Option<IfcMomentOfInertiaMeasure>> {
        support::get(self, attr::IfcStructuralProfileProperties::TorsionalConstantX)
    }

    /// Reads the attribute `MomentOfInertiaYZ : OPTIONAL IfcMomentOfInertiaMeasure`.
    #[doc(alias = "MomentOfInertiaYZ")]
    #[inline]
    pub fn moment_of_inertia_yz(&self) -> Result<Option<IfcMomentOfInertiaMeasure>> {
        support::get(self, attr::IfcStructuralProfileProperties::MomentOfInertiaYZ)
    }

    /// Reads the attribute `MomentOfInertiaY : OPTIONAL IfcMomentOfInertiaMeasure`.
    #[doc(alias = "MomentOfInertiaY")]
    #[inline]
    pub fn moment_of_inertia_y(&self) -> Result<Option<IfcMomentOfInertiaMeasure>> {
        support::get(self, attr::IfcStructuralProfileProperties::MomentOfInertiaY)
    }

    /// Reads the attribute `MomentOfInertiaZ : OPTIONAL IfcMomentOfInertiaMeasure`.
    #[doc(alias = "MomentOfInertiaZ")]
    #[inline]
    pub fn moment_of_inertia_z(&self) -> Result<Option<IfcMomentOfInertiaMeasure>> {
        support::get(self, attr::IfcStructuralProfileProperties::MomentOfInertiaZ)
    }

    /// Reads the attribute `WarpingConstant : OPTIONAL IfcWarpingConstantMeasure`.
    #[doc(alias = "WarpingConstant")]
    #[inline]
    pub fn warping_constant(&self) -> Result<Option<IfcWarpingConstantMeasure>> {
        support::get(self, attr::IfcStructuralProfileProperties::WarpingConstant)
    }

    /// Reads the attribute `ShearCentreZ : OPTIONAL IfcLengthMeasure`.
    #[doc(alias = "ShearCentreZ")]
    #[inline]
    pub fn shear_centre_z(&self) -> Result<Option<IfcLengthMeasure>> {
        support::get(self, attr::IfcStructuralProfileProperties::ShearCentreZ)
    }

    /// Reads the attribute `ShearCentreY : OPTIONAL IfcLengthMeasure`.
    #[doc(alias = "ShearCentreY")]
    #[inline]
    pub fn shear_centre_y(&self) -> Result<Option<IfcLengthMeasure>> {
        support::get(self, attr::IfcStructuralProfileProperties::ShearCentreY)
    }

    /// Reads the attribute `ShearDeformationAreaZ : OPTIONAL IfcAreaMeasure`.
    #[doc(alias = "ShearDeformationAreaZ")]
    #[inline]
    pub fn shear_deformation_area_z(&self) -> Result<Option<IfcAreaMeasure>> {
        support::get(self, attr::IfcStructuralProfileProperties::ShearDeformationAreaZ)
    }

    /// Reads the attribute `ShearDeformationAreaY : OPTIONAL IfcAreaMeasure`.
    #[doc(alias = "ShearDeformationAreaY")]
    #[inline]
    pub fn shear_deformation_area_y(&self) -> Result<Option<IfcAreaMeasure>> {
        support::get(self, attr::IfcStructuralProfileProperties::ShearDeformationAreaY)
    }

    /// Reads the attribute `MaximumSectionModulusY : OPTIONAL IfcSectionModulusMeasure`.
    #[doc(alias = "MaximumSectionModulusY")]
    #[inline]
    pub fn maximum_section_modulus_y(&self) -> Result<Option<IfcSectionModulusMeasure>> {
        support::get(self, attr::IfcStructuralProfileProperties::MaximumSectionModulusY)
    }

    /// Reads the attribute `MinimumSectionModulusY : OPTIONAL IfcSectionModulusMeasure`.
    #[doc(alias = "MinimumSectionModulusY")]
    #[inline]
    pub fn minimum_section_modulus_y(&self) -> Result<Option<IfcSectionModulusMeasure>> {
        support::get(self, attr::IfcStructuralProfileProperties::MinimumSectionModulusY)
    }

    /// Reads the attribute `MaximumSectionModulusZ : OPTIONAL IfcSectionModulusMeasure`.
    #[doc(alias = "MaximumSectionModulusZ")]
    #[inline]
    pub fn maximum_section_modulus_z(&self) -> Result<Option<IfcSectionModulusMeasure>> {
        support::get(self, attr::IfcStructuralProfileProperties::MaximumSectionModulusZ)
    }

    /// Reads the attribute `MinimumSectionModulusZ : OPTIONAL IfcSectionModulusMeasure`.
    #[doc(alias = "MinimumSectionModulusZ")]
    #[inline]
    pub fn minimum_section_modulus_z(&self) -> Result<Option<IfcSectionModulusMeasure>> {
        support::get(self, attr::IfcStructuralProfileProperties::MinimumSectionModulusZ)
    }

    /// Reads the attribute `TorsionalSectionModulus : OPTIONAL IfcSectionModulusMeasure`.
    #[doc(alias = "TorsionalSectionModulus")]
    #[inline]
    pub fn torsional_section_modulus(&self) -> Result<Option<IfcSectionModulusMeasure>> {
        support::get(self, attr::IfcStructuralProfileProperties::TorsionalSectionModulus)
    }

    /// Reads the attribute `CentreOfGravityInX : OPTIONAL IfcLengthMeasure`.
    #[doc(alias = "CentreOfGravityInX")]
    #[inline]
    pub fn centre_of_gravity_in_x(&self) -> Result<Option<IfcLengthMeasure>> {
        support::get(self, attr::IfcStructuralProfileProperties::CentreOfGravityInX)
    }

    /// Reads the attribute `CentreOfGravityInY : OPTIONAL IfcLengthMeasure`.
    #[doc(alias = "CentreOfGravityInY")]
    #[inline]
    pub fn centre_of_gravity_in_y(&self) -> Result<Option<IfcLengthMeasure>> {
        support::get(self, attr::IfcStructuralProfileProperties::CentreOfGravityInY)
    }

    /// A shear deformation area cannot be negative.
    ///
    /// Checks the rule `IfcStructuralProfileProperties.WR21`.
    #[doc(alias = "WR21")]
    #[inline]
    pub fn check_wr21(&self) -> rt::Outcome {
        support::check(self, ifc_structural_profile_properties_wr21)
    }

    /// A shear deformation area cannot be negative.
    ///
    /// Checks the rule `IfcStructuralProfileProperties.WR22`.
    #[doc(alias = "WR22")]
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

/// The base of computed responses to loads, such as support forces and deflections.
///
/// The abstract entity `IfcStructuralReaction`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcstructuralanalysisdomain/lexical/ifcstructuralreaction.htm).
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
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::is_decomposed_by], [IfcObjectDefinition::decomposes],
/// [IfcObjectDefinition::has_associations], [IfcObject::is_defined_by], [IfcProduct::referenced_by],
/// [IfcStructuralActivity::assigned_to_structural_item].
///
/// Referred to by: [IfcStructuralAction::caused_by].
///
/// Referred to as one of its supertypes by: [IfcRelConnectsStructuralActivity::related_structural_activity],
/// [IfcRelAssignsToProduct::relating_product], [IfcRelContainedInSpatialStructure::related_elements],
/// [IfcRelReferencedInSpatialStructure::related_elements], [IfcRelDefines::related_objects],
/// [IfcRelAssigns::related_objects], [IfcRelDecomposes::relating_object],
/// [IfcRelDecomposes::related_objects], [IfcRelAssociates::related_objects].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcProduct], [IfcObject].
pub struct IfcStructuralReaction<'m>(IfcStructuralActivity<'m>);
support::entity!(IfcStructuralReaction: IfcStructuralActivity, []);

impl<'m> IfcStructuralReaction<'m> {
    /// The loads that this result is passed on as.
    ///
    /// Looks up the inverse attribute `Causes : SET [0:?] OF IfcStructuralAction FOR CausedBy`.
    #[doc(alias = "Causes")]
    #[inline]
    pub fn causes(&self) -> rt::Inverse<'m, IfcStructuralAction<'m>> {
        support::inverse(self, attr::IfcStructuralReaction::Causes)
    }
}

/// The outcomes of a structural calculation for one load case or combination.
///
/// The entity `IfcStructuralResultGroup`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcstructuralanalysisdomain/lexical/ifcstructuralresultgroup.htm).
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
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::is_decomposed_by], [IfcObjectDefinition::decomposes],
/// [IfcObjectDefinition::has_associations], [IfcObject::is_defined_by], [IfcGroup::is_grouped_by].
///
/// Referred to by: [IfcStructuralAnalysisModel::has_results].
///
/// Referred to as one of its supertypes by: [IfcRelAssignsToGroup::relating_group],
/// [IfcRelDefines::related_objects], [IfcRelAssigns::related_objects],
/// [IfcRelDecomposes::relating_object], [IfcRelDecomposes::related_objects],
/// [IfcRelAssociates::related_objects].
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

    /// The method of calculation, such as first or second order.
    ///
    /// Reads the attribute `TheoryType : IfcAnalysisTheoryTypeEnum`.
    #[doc(alias = "TheoryType")]
    #[inline]
    pub fn theory_type(&self) -> Result<IfcAnalysisTheoryTypeEnum> {
        support::get(self, attr::IfcStructuralResultGroup::TheoryType)
    }

    /// The loads that produced these outcomes.
    ///
    /// Reads the attribute `ResultForLoadGroup : OPTIONAL IfcStructuralLoadGroup`.
    #[doc(alias = "ResultForLoadGroup")]
    #[inline]
    pub fn result_for_load_group(&self) -> Result<Option<IfcStructuralLoadGroup<'m>>> {
        support::get(self, attr::IfcStructuralResultGroup::ResultForLoadGroup)
    }

    /// Whether the outcomes scale with the loads, so that they can be added to others.
    ///
    /// Reads the attribute `IsLinear : BOOLEAN`.
    #[doc(alias = "IsLinear")]
    #[inline]
    pub fn is_linear(&self) -> Result<bool> {
        support::get(self, attr::IfcStructuralResultGroup::IsLinear)
    }

    /// The analysis model that these outcomes belong to.
    ///
    /// Looks up the inverse attribute `ResultGroupFor : SET [0:1] OF IfcStructuralAnalysisModel FOR
    /// HasResults`.
    #[doc(alias = "ResultGroupFor")]
    #[inline]
    pub fn result_group_for(&self) -> rt::Inverse<'m, IfcStructuralAnalysisModel<'m>> {
        support::inverse(self, attr::IfcStructuralResultGroup::ResultGroupFor)
    }
}

/// Extra design figures for a steel cross section: shear areas and plastic shape factors.
///
/// The entity `IfcStructuralSteelProfileProperties`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcprofilepropertyresource/lexical/ifcstructuralsteelprofileproperties.htm).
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
/// Referred to as one of its supertypes by: [IfcRelAssociatesProfileProperties::relating_profile_properties].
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
    #[doc(alias = "ShearAreaZ")]
    #[inline]
    pub fn shear_area_z(&self) -> Result<Option<IfcAreaMeasure>> {
        support::get(self, attr::IfcStructuralSteelProfileProperties::ShearAreaZ)
    }

    /// Reads the attribute `ShearAreaY : OPTIONAL IfcAreaMeasure`.
    #[doc(alias = "ShearAreaY")]
    #[inline]
    pub fn shear_area_y(&self) -> Result<Option<IfcAreaMeasure>> {
        support::get(self, attr::IfcStructuralSteelProfileProperties::ShearAreaY)
    }

    /// Reads the attribute `PlasticShapeFactorY : OPTIONAL IfcPositiveRatioMeasure`.
    #[doc(alias = "PlasticShapeFactorY")]
    #[inline]
    pub fn plastic_shape_factor_y(&self) -> Result<Option<IfcPositiveRatioMeasure>> {
        support::get(self, attr::IfcStructuralSteelProfileProperties::PlasticShapeFactorY)
    }

    /// Reads the attribute `PlasticShapeFactorZ : OPTIONAL IfcPositiveRatioMeasure`.
    #[doc(alias = "PlasticShapeFactorZ")]
    #[inline]
    pub fn plastic_shape_factor_z(&self) -> Result<Option<IfcPositiveRatioMeasure>> {
        support::get(self, attr::IfcStructuralSteelProfileProperties::PlasticShapeFactorZ)
    }

    /// A shear area cannot be negative.
    ///
    /// Checks the rule `IfcStructuralSteelProfileProperties.WR31`.
    #[doc(alias = "WR31")]
    #[inline]
    pub fn check_wr31(&self) -> rt::Outcome {
        support::check(self, ifc_structural_steel_profile_properties_wr31)
    }

    /// A shear area cannot be negative.
    ///
    /// Checks the rule `IfcStructuralSteelProfileProperties.WR32`.
    #[doc(alias = "WR32")]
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

/// A joint or support that covers an area in an analysis model, such as ground under a raft.
///
/// The entity `IfcStructuralSurfaceConnection`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcstructuralanalysisdomain/lexical/ifcstructuralsurfaceconnection.htm).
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
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::is_decomposed_by], [IfcObjectDefinition::decomposes],
/// [IfcObjectDefinition::has_associations], [IfcObject::is_defined_by], [IfcProduct::referenced_by],
/// [IfcStructuralItem::assigned_structural_activity],
/// [IfcStructuralConnection::connects_structural_members].
///
/// Referred to as one of its supertypes by: [IfcRelConnectsStructuralMember::related_structural_connection],
/// [IfcRelConnectsStructuralActivity::relating_element], [IfcRelAssignsToProduct::relating_product],
/// [IfcRelContainedInSpatialStructure::related_elements],
/// [IfcRelReferencedInSpatialStructure::related_elements], [IfcRelDefines::related_objects],
/// [IfcRelAssigns::related_objects], [IfcRelDecomposes::relating_object],
/// [IfcRelDecomposes::related_objects], [IfcRelAssociates::related_objects].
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

/// A slab, wall or shell reduced to a surface with a thickness for structural calculation.
///
/// The entity `IfcStructuralSurfaceMember`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcstructuralanalysisdomain/lexical/ifcstructuralsurfacemember.htm).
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
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::is_decomposed_by], [IfcObjectDefinition::decomposes],
/// [IfcObjectDefinition::has_associations], [IfcObject::is_defined_by], [IfcProduct::referenced_by],
/// [IfcStructuralItem::assigned_structural_activity], [IfcStructuralMember::references_element],
/// [IfcStructuralMember::connected_by].
///
/// Referred to as one of its supertypes by: [IfcRelConnectsStructuralElement::related_structural_member],
/// [IfcRelConnectsStructuralMember::relating_structural_member],
/// [IfcRelConnectsStructuralActivity::relating_element], [IfcRelAssignsToProduct::relating_product],
/// [IfcRelContainedInSpatialStructure::related_elements],
/// [IfcRelReferencedInSpatialStructure::related_elements], [IfcRelDefines::related_objects],
/// [IfcRelAssigns::related_objects], [IfcRelDecomposes::relating_object],
/// [IfcRelDecomposes::related_objects], [IfcRelAssociates::related_objects].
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

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : IfcStructuralSurfaceTypeEnum`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcStructuralSurfaceTypeEnum> {
        support::get(self, attr::IfcStructuralSurfaceMember::PredefinedType)
    }

    /// Reads the attribute `Thickness : OPTIONAL IfcPositiveLengthMeasure`.
    #[doc(alias = "Thickness")]
    #[inline]
    pub fn thickness(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcStructuralSurfaceMember::Thickness)
    }
}

/// A surface member of an analysis model that is thicker in some places than others.
///
/// The entity `IfcStructuralSurfaceMemberVarying`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcstructuralanalysisdomain/lexical/ifcstructuralsurfacemembervarying.htm).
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
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::is_decomposed_by], [IfcObjectDefinition::decomposes],
/// [IfcObjectDefinition::has_associations], [IfcObject::is_defined_by], [IfcProduct::referenced_by],
/// [IfcStructuralItem::assigned_structural_activity], [IfcStructuralMember::references_element],
/// [IfcStructuralMember::connected_by].
///
/// Referred to as one of its supertypes by: [IfcRelConnectsStructuralElement::related_structural_member],
/// [IfcRelConnectsStructuralMember::relating_structural_member],
/// [IfcRelConnectsStructuralActivity::relating_element], [IfcRelAssignsToProduct::relating_product],
/// [IfcRelContainedInSpatialStructure::related_elements],
/// [IfcRelReferencedInSpatialStructure::related_elements], [IfcRelDefines::related_objects],
/// [IfcRelAssigns::related_objects], [IfcRelDecomposes::relating_object],
/// [IfcRelDecomposes::related_objects], [IfcRelAssociates::related_objects].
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

    /// The thickness values after the first, which is Thickness.
    ///
    /// Reads the attribute `SubsequentThickness : LIST [2:?] OF IfcPositiveLengthMeasure`.
    #[doc(alias = "SubsequentThickness")]
    #[inline]
    pub fn subsequent_thickness(&self) -> Result<rt::List<'m, IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcStructuralSurfaceMemberVarying::SubsequentThickness)
    }

    /// The points at which the thickness values hold.
    ///
    /// Reads the attribute `VaryingThicknessLocation : IfcShapeAspect`.
    #[doc(alias = "VaryingThicknessLocation")]
    #[inline]
    pub fn varying_thickness_location(&self) -> Result<IfcShapeAspect<'m>> {
        support::get(self, attr::IfcStructuralSurfaceMemberVarying::VaryingThicknessLocation)
    }

    /// All the thickness values, the first included.
    ///
    /// Computes the derived attribute `VaryingThickness : LIST [3:?] OF IfcPositiveLengthMeasure`.
    #[doc(alias = "VaryingThickness")]
    #[inline]
    pub fn varying_thickness(
        &self,
    ) -> Result<Option<rt::List<'m, IfcPositiveLengthMeasure>>> {
        support::get(self, attr::IfcStructuralSurfaceMemberVarying::VaryingThickness)
    }

    /// It must have a Thickness.
    ///
    /// Checks the rule `IfcStructuralSurfaceMemberVarying.WR61`.
    #[doc(alias = "WR61")]
    #[inline]
    pub fn check_wr61(&self) -> rt::Outcome {
        support::check(self, ifc_structural_surface_member_varying_wr61)
    }

    /// Each place where the thickness is given must be one item.
    ///
    /// Checks the rule `IfcStructuralSurfaceMemberVarying.WR62`.
    #[doc(alias = "WR62")]
    #[inline]
    pub fn check_wr62(&self) -> rt::Outcome {
        support::check(self, ifc_structural_surface_member_varying_wr62)
    }

    /// Each place where the thickness is given must be a point.
    ///
    /// Checks the rule `IfcStructuralSurfaceMemberVarying.WR63`.
    #[doc(alias = "WR63")]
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

/// A dimension's text on a drawing, split into parts such as value, tolerance and unit.
///
/// The entity `IfcStructuredDimensionCallout`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcpresentationdimensioningresource/lexical/ifcstructureddimensioncallout.htm).
///
/// Supertypes: [IfcDraughtingCallout], [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcDraughtingCallout::contents] (required)
///
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignments],
/// [IfcRepresentationItem::styled_by_item], [IfcDraughtingCallout::is_related_from_callout],
/// [IfcDraughtingCallout::is_related_to_callout].
///
/// Referred to as one of its supertypes by: [IfcDraughtingCalloutRelationship::relating_draughting_callout],
/// [IfcDraughtingCalloutRelationship::related_draughting_callout], [IfcAnnotationSurface::item],
/// [IfcPresentationLayerAssignment::assigned_items], [IfcRepresentation::items],
/// [IfcStyledItem::item].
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

    /// Each text must be named as a dimension value, a tolerance value, a unit, a prefix or a suffix.
    ///
    /// Checks the rule `IfcStructuredDimensionCallout.WR31`.
    #[doc(alias = "WR31")]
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

/// The base of depictions that hold appearance rather than geometry.
///
/// The abstract entity `IfcStyleModel`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcrepresentationresource/lexical/ifcstylemodel.htm).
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
/// Inherited inverse attributes: [IfcRepresentation::representation_map],
/// [IfcRepresentation::layer_assignments], [IfcRepresentation::of_product_representation].
///
/// Referred to as one of its supertypes by: [IfcPresentationLayerAssignment::assigned_items],
/// [IfcProductRepresentation::representations], [IfcRepresentationMap::mapped_representation].
pub struct IfcStyleModel<'m>(IfcRepresentation<'m>);
support::entity!(IfcStyleModel: IfcRepresentation, []);

/// Gives a piece of geometry its colour or other appearance.
///
/// The entity `IfcStyledItem`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcpresentationappearanceresource/lexical/ifcstyleditem.htm).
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
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignments],
/// [IfcRepresentationItem::styled_by_item].
///
/// Referred to as one of its supertypes by: [IfcPresentationLayerAssignment::assigned_items],
/// [IfcRepresentation::items], [IfcStyledItem::item].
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

    /// The geometry being styled. It is absent when the style belongs to a material.
    ///
    /// Reads the attribute `Item : OPTIONAL IfcRepresentationItem`.
    #[doc(alias = "Item")]
    #[inline]
    pub fn item(&self) -> Result<Option<IfcRepresentationItem<'m>>> {
        support::get(self, attr::IfcStyledItem::Item)
    }

    /// The appearances to apply.
    ///
    /// Reads the attribute `Styles : SET [1:?] OF IfcPresentationStyleAssignment`.
    #[doc(alias = "Styles")]
    #[inline]
    pub fn styles(&self) -> Result<rt::List<'m, IfcPresentationStyleAssignment<'m>>> {
        support::get(self, attr::IfcStyledItem::Styles)
    }

    /// Reads the attribute `Name : OPTIONAL IfcLabel`.
    #[doc(alias = "Name")]
    #[inline]
    pub fn name(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcStyledItem::Name)
    }

    /// It must have exactly one style assignment.
    ///
    /// Checks the rule `IfcStyledItem.WR11`.
    #[doc(alias = "WR11")]
    #[inline]
    pub fn check_wr11(&self) -> rt::Outcome {
        support::check(self, ifc_styled_item_wr11)
    }

    /// A styled item cannot style another.
    ///
    /// Checks the rule `IfcStyledItem.WR12`.
    #[doc(alias = "WR12")]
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

/// A set of styles with no geometry, normally saying how a material looks.
///
/// The entity `IfcStyledRepresentation`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcrepresentationresource/lexical/ifcstyledrepresentation.htm).
///
/// Supertypes: [IfcStyleModel], [IfcRepresentation].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRepresentation::context_of_items] (required)
/// 2. [IfcRepresentation::representation_identifier]
/// 3. [IfcRepresentation::representation_type]
/// 4. [IfcRepresentation::items] (required)
///
/// Inherited inverse attributes: [IfcRepresentation::representation_map],
/// [IfcRepresentation::layer_assignments], [IfcRepresentation::of_product_representation].
///
/// Referred to as one of its supertypes by: [IfcPresentationLayerAssignment::assigned_items],
/// [IfcProductRepresentation::representations], [IfcRepresentationMap::mapped_representation].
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

    /// It can only hold styled items.
    ///
    /// Checks the rule `IfcStyledRepresentation.WR21`.
    #[doc(alias = "WR21")]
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

/// Work that is bought in from another firm.
///
/// The entity `IfcSubContractResource`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcconstructionmgmtdomain/lexical/ifcsubcontractresource.htm).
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
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::is_decomposed_by], [IfcObjectDefinition::decomposes],
/// [IfcObjectDefinition::has_associations], [IfcObject::is_defined_by], [IfcResource::resource_of].
///
/// Referred to as one of its supertypes by: [IfcRelAssignsToResource::relating_resource],
/// [IfcRelDefines::related_objects], [IfcRelAssigns::related_objects],
/// [IfcRelDecomposes::relating_object], [IfcRelDecomposes::related_objects],
/// [IfcRelAssociates::related_objects].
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
    #[doc(alias = "SubContractor")]
    #[inline]
    pub fn sub_contractor(&self) -> Result<Option<IfcActorSelect<'m>>> {
        support::get(self, attr::IfcSubContractResource::SubContractor)
    }

    /// Reads the attribute `JobDescription : OPTIONAL IfcText`.
    #[doc(alias = "JobDescription")]
    #[inline]
    pub fn job_description(&self) -> Result<Option<IfcText<'m>>> {
        support::get(self, attr::IfcSubContractResource::JobDescription)
    }
}

/// A stretch of a longer edge, between two vertices on it.
///
/// The entity `IfcSubedge`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifctopologyresource/lexical/ifcsubedge.htm).
///
/// Supertypes: [IfcEdge], [IfcTopologicalRepresentationItem], [IfcRepresentationItem].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcEdge::edge_start] (required)
/// 2. [IfcEdge::edge_end] (required)
/// 3. [IfcSubedge::parent_edge] (required)
///
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignments],
/// [IfcRepresentationItem::styled_by_item].
///
/// Referred to as one of its supertypes by: [IfcOrientedEdge::edge_element],
/// [IfcSubedge::parent_edge], [IfcPresentationLayerAssignment::assigned_items],
/// [IfcRepresentation::items], [IfcStyledItem::item].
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
    #[doc(alias = "ParentEdge")]
    #[inline]
    pub fn parent_edge(&self) -> Result<IfcEdge<'m>> {
        support::get(self, attr::IfcSubedge::ParentEdge)
    }
}

/// The base of sheets in 3D space, flat or curved, that have no thickness.
///
/// The abstract entity `IfcSurface`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcgeometryresource/lexical/ifcsurface.htm).
///
/// Supertypes: [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Subtypes: [IfcBoundedSurface], [IfcElementarySurface], [IfcSweptSurface].
///
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignments],
/// [IfcRepresentationItem::styled_by_item].
///
/// Referred to by: [IfcConnectionSurfaceGeometry::surface_on_relating_element],
/// [IfcConnectionSurfaceGeometry::surface_on_related_element], [IfcFaceSurface::face_surface],
/// [IfcGeometricSet::elements], [IfcHalfSpaceSolid::base_surface],
/// [IfcPointOnSurface::basis_surface], [IfcRectangularTrimmedSurface::basis_surface],
/// [IfcSurfaceCurveSweptAreaSolid::reference_surface].
///
/// Referred to as one of its supertypes by: [IfcAnnotationSurface::item],
/// [IfcPresentationLayerAssignment::assigned_items], [IfcRepresentation::items],
/// [IfcStyledItem::item].
pub struct IfcSurface<'m>(IfcGeometricRepresentationItem<'m>);
support::entity!(IfcSurface: IfcGeometricRepresentationItem, [IfcGeometricSetSelect,
    IfcSurfaceOrFaceSurface]);

/// A solid made by sliding a cross section along a path on a surface, whose normal keeps the
/// section from twisting.
///
/// The entity `IfcSurfaceCurveSweptAreaSolid`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcgeometricmodelresource/lexical/ifcsurfacecurvesweptareasolid.htm).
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
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignments],
/// [IfcRepresentationItem::styled_by_item].
///
/// Referred to as one of its supertypes by: [IfcBooleanResult::first_operand],
/// [IfcBooleanResult::second_operand], [IfcAnnotationSurface::item],
/// [IfcPresentationLayerAssignment::assigned_items], [IfcRepresentation::items],
/// [IfcStyledItem::item].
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

    /// The path that the cross section follows.
    ///
    /// Reads the attribute `Directrix : IfcCurve`.
    #[doc(alias = "Directrix")]
    #[inline]
    pub fn directrix(&self) -> Result<IfcCurve<'m>> {
        support::get(self, attr::IfcSurfaceCurveSweptAreaSolid::Directrix)
    }

    /// Where on the path the sweep begins.
    ///
    /// Reads the attribute `StartParam : IfcParameterValue`.
    #[doc(alias = "StartParam")]
    #[inline]
    pub fn start_param(&self) -> Result<IfcParameterValue> {
        support::get(self, attr::IfcSurfaceCurveSweptAreaSolid::StartParam)
    }

    /// Where on the path the sweep stops.
    ///
    /// Reads the attribute `EndParam : IfcParameterValue`.
    #[doc(alias = "EndParam")]
    #[inline]
    pub fn end_param(&self) -> Result<IfcParameterValue> {
        support::get(self, attr::IfcSurfaceCurveSweptAreaSolid::EndParam)
    }

    /// The surface that holds the path and steers the section's X axis.
    ///
    /// Reads the attribute `ReferenceSurface : IfcSurface`.
    #[doc(alias = "ReferenceSurface")]
    #[inline]
    pub fn reference_surface(&self) -> Result<IfcSurface<'m>> {
        support::get(self, attr::IfcSurfaceCurveSweptAreaSolid::ReferenceSurface)
    }
}

/// A sheet made by dragging a curve in a straight line.
///
/// The entity `IfcSurfaceOfLinearExtrusion`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcgeometryresource/lexical/ifcsurfaceoflinearextrusion.htm).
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
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignments],
/// [IfcRepresentationItem::styled_by_item].
///
/// Referred to as one of its supertypes by: [IfcConnectionSurfaceGeometry::surface_on_relating_element],
/// [IfcConnectionSurfaceGeometry::surface_on_related_element], [IfcFaceSurface::face_surface],
/// [IfcGeometricSet::elements], [IfcHalfSpaceSolid::base_surface],
/// [IfcPointOnSurface::basis_surface], [IfcRectangularTrimmedSurface::basis_surface],
/// [IfcSurfaceCurveSweptAreaSolid::reference_surface], [IfcAnnotationSurface::item],
/// [IfcPresentationLayerAssignment::assigned_items], [IfcRepresentation::items],
/// [IfcStyledItem::item].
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
    #[doc(alias = "ExtrudedDirection")]
    #[inline]
    pub fn extruded_direction(&self) -> Result<IfcDirection<'m>> {
        support::get(self, attr::IfcSurfaceOfLinearExtrusion::ExtrudedDirection)
    }

    /// Reads the attribute `Depth : IfcLengthMeasure`.
    #[doc(alias = "Depth")]
    #[inline]
    pub fn depth(&self) -> Result<IfcLengthMeasure> {
        support::get(self, attr::IfcSurfaceOfLinearExtrusion::Depth)
    }

    /// The direction and depth combined into one vector.
    ///
    /// Computes the derived attribute `ExtrusionAxis : IfcVector`.
    #[doc(alias = "ExtrusionAxis")]
    #[inline]
    pub fn extrusion_axis(&self) -> Result<Option<IfcVector<'m>>> {
        support::get(self, attr::IfcSurfaceOfLinearExtrusion::ExtrusionAxis)
    }

    /// The depth must be greater than zero.
    ///
    /// Checks the rule `IfcSurfaceOfLinearExtrusion.WR41`.
    #[doc(alias = "WR41")]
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

/// A sheet made by spinning a curve around an axis.
///
/// The entity `IfcSurfaceOfRevolution`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcgeometryresource/lexical/ifcsurfaceofrevolution.htm).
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
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignments],
/// [IfcRepresentationItem::styled_by_item].
///
/// Referred to as one of its supertypes by: [IfcConnectionSurfaceGeometry::surface_on_relating_element],
/// [IfcConnectionSurfaceGeometry::surface_on_related_element], [IfcFaceSurface::face_surface],
/// [IfcGeometricSet::elements], [IfcHalfSpaceSolid::base_surface],
/// [IfcPointOnSurface::basis_surface], [IfcRectangularTrimmedSurface::basis_surface],
/// [IfcSurfaceCurveSweptAreaSolid::reference_surface], [IfcAnnotationSurface::item],
/// [IfcPresentationLayerAssignment::assigned_items], [IfcRepresentation::items],
/// [IfcStyledItem::item].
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
    #[doc(alias = "AxisPosition")]
    #[inline]
    pub fn axis_position(&self) -> Result<IfcAxis1Placement<'m>> {
        support::get(self, attr::IfcSurfaceOfRevolution::AxisPosition)
    }

    /// AxisPosition expressed as an endless line.
    ///
    /// Computes the derived attribute `AxisLine : IfcLine`.
    #[doc(alias = "AxisLine")]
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

/// How a surface or solid looks when rendered: its colour, shine and textures.
///
/// The entity `IfcSurfaceStyle`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcpresentationappearanceresource/lexical/ifcsurfacestyle.htm).
///
/// Supertypes: [IfcPresentationStyle].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcPresentationStyle::name]
/// 2. [IfcSurfaceStyle::side] (required)
/// 3. [IfcSurfaceStyle::styles] (required)
///
/// Referred to by: [IfcPresentationLayerWithStyle::layer_styles],
/// [IfcPresentationStyleAssignment::styles].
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

    /// Whether the look is for the front, the back or both.
    ///
    /// Reads the attribute `Side : IfcSurfaceSide`.
    #[doc(alias = "Side")]
    #[inline]
    pub fn side(&self) -> Result<IfcSurfaceSide> {
        support::get(self, attr::IfcSurfaceStyle::Side)
    }

    /// Reads the attribute `Styles : SET [1:5] OF IfcSurfaceStyleElementSelect`.
    #[doc(alias = "Styles")]
    #[inline]
    pub fn styles(&self) -> Result<rt::List<'m, IfcSurfaceStyleElementSelect<'m>>> {
        support::get(self, attr::IfcSurfaceStyle::Styles)
    }

    /// A surface style can have at most one shading.
    ///
    /// Checks the rule `IfcSurfaceStyle.WR11`.
    #[doc(alias = "WR11")]
    #[inline]
    pub fn check_wr11(&self) -> rt::Outcome {
        support::check(self, ifc_surface_style_wr11)
    }

    /// A surface style can have at most one lighting.
    ///
    /// Checks the rule `IfcSurfaceStyle.WR12`.
    #[doc(alias = "WR12")]
    #[inline]
    pub fn check_wr12(&self) -> rt::Outcome {
        support::check(self, ifc_surface_style_wr12)
    }

    /// A surface style can have at most one refraction.
    ///
    /// Checks the rule `IfcSurfaceStyle.WR13`.
    #[doc(alias = "WR13")]
    #[inline]
    pub fn check_wr13(&self) -> rt::Outcome {
        support::check(self, ifc_surface_style_wr13)
    }

    /// A surface style can have at most one set of textures.
    ///
    /// Checks the rule `IfcSurfaceStyle.WR14`.
    #[doc(alias = "WR14")]
    #[inline]
    pub fn check_wr14(&self) -> rt::Outcome {
        support::check(self, ifc_surface_style_wr14)
    }

    /// A surface style can have at most one externally defined style.
    ///
    /// Checks the rule `IfcSurfaceStyle.WR15`.
    #[doc(alias = "WR15")]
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

/// How a surface reflects and lets through light, for accurate daylight or lamp calculations.
///
/// The entity `IfcSurfaceStyleLighting`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcpresentationappearanceresource/lexical/ifcsurfacestylelighting.htm).
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcSurfaceStyleLighting::diffuse_transmission_colour] (required)
/// 2. [IfcSurfaceStyleLighting::diffuse_reflection_colour] (required)
/// 3. [IfcSurfaceStyleLighting::transmission_colour] (required)
/// 4. [IfcSurfaceStyleLighting::reflectance_colour] (required)
///
/// Referred to by: [IfcSurfaceStyle::styles].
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
    #[doc(alias = "DiffuseTransmissionColour")]
    #[inline]
    pub fn diffuse_transmission_colour(&self) -> Result<IfcColourRgb<'m>> {
        support::get(self, attr::IfcSurfaceStyleLighting::DiffuseTransmissionColour)
    }

    /// Reads the attribute `DiffuseReflectionColour : IfcColourRgb`.
    #[doc(alias = "DiffuseReflectionColour")]
    #[inline]
    pub fn diffuse_reflection_colour(&self) -> Result<IfcColourRgb<'m>> {
        support::get(self, attr::IfcSurfaceStyleLighting::DiffuseReflectionColour)
    }

    /// Reads the attribute `TransmissionColour : IfcColourRgb`.
    #[doc(alias = "TransmissionColour")]
    #[inline]
    pub fn transmission_colour(&self) -> Result<IfcColourRgb<'m>> {
        support::get(self, attr::IfcSurfaceStyleLighting::TransmissionColour)
    }

    /// Reads the attribute `ReflectanceColour : IfcColourRgb`.
    #[doc(alias = "ReflectanceColour")]
    #[inline]
    pub fn reflectance_colour(&self) -> Result<IfcColourRgb<'m>> {
        support::get(self, attr::IfcSurfaceStyleLighting::ReflectanceColour)
    }
}

/// How a clear material bends light and splits it into colours.
///
/// The entity `IfcSurfaceStyleRefraction`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcpresentationappearanceresource/lexical/ifcsurfacestylerefraction.htm).
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcSurfaceStyleRefraction::refraction_index]
/// 2. [IfcSurfaceStyleRefraction::dispersion_factor]
///
/// Referred to by: [IfcSurfaceStyle::styles].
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
    #[doc(alias = "RefractionIndex")]
    #[inline]
    pub fn refraction_index(&self) -> Result<Option<IfcReal>> {
        support::get(self, attr::IfcSurfaceStyleRefraction::RefractionIndex)
    }

    /// The Abbe number, which is lower the more the colours spread.
    ///
    /// Reads the attribute `DispersionFactor : OPTIONAL IfcReal`.
    #[doc(alias = "DispersionFactor")]
    #[inline]
    pub fn dispersion_factor(&self) -> Result<Option<IfcReal>> {
        support::get(self, attr::IfcSurfaceStyleRefraction::DispersionFactor)
    }
}

/// A rendering material that adds diffuse, specular and mirror terms to a base colour.
///
/// The entity `IfcSurfaceStyleRendering`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcpresentationappearanceresource/lexical/ifcsurfacestylerendering.htm).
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
///
/// Referred to as one of its supertypes by: [IfcSurfaceStyle::styles].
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

    /// How see-through the surface is, from 0 for solid to 1 for invisible.
    ///
    /// Reads the attribute `Transparency : OPTIONAL IfcNormalisedRatioMeasure`.
    #[doc(alias = "Transparency")]
    #[inline]
    pub fn transparency(&self) -> Result<Option<IfcNormalisedRatioMeasure>> {
        support::get(self, attr::IfcSurfaceStyleRendering::Transparency)
    }

    /// The matte colour, given outright or as a multiple of SurfaceColour.
    ///
    /// Reads the attribute `DiffuseColour : OPTIONAL IfcColourOrFactor`.
    #[doc(alias = "DiffuseColour")]
    #[inline]
    pub fn diffuse_colour(&self) -> Result<Option<IfcColourOrFactor<'m>>> {
        support::get(self, attr::IfcSurfaceStyleRendering::DiffuseColour)
    }

    /// Reads the attribute `TransmissionColour : OPTIONAL IfcColourOrFactor`.
    #[doc(alias = "TransmissionColour")]
    #[inline]
    pub fn transmission_colour(&self) -> Result<Option<IfcColourOrFactor<'m>>> {
        support::get(self, attr::IfcSurfaceStyleRendering::TransmissionColour)
    }

    /// Reads the attribute `DiffuseTransmissionColour : OPTIONAL IfcColourOrFactor`.
    #[doc(alias = "DiffuseTransmissionColour")]
    #[inline]
    pub fn diffuse_transmission_colour(&self) -> Result<Option<IfcColourOrFactor<'m>>> {
        support::get(self, attr::IfcSurfaceStyleRendering::DiffuseTransmissionColour)
    }

    /// Reads the attribute `ReflectionColour : OPTIONAL IfcColourOrFactor`.
    #[doc(alias = "ReflectionColour")]
    #[inline]
    pub fn reflection_colour(&self) -> Result<Option<IfcColourOrFactor<'m>>> {
        support::get(self, attr::IfcSurfaceStyleRendering::ReflectionColour)
    }

    /// Reads the attribute `SpecularColour : OPTIONAL IfcColourOrFactor`.
    #[doc(alias = "SpecularColour")]
    #[inline]
    pub fn specular_colour(&self) -> Result<Option<IfcColourOrFactor<'m>>> {
        support::get(self, attr::IfcSurfaceStyleRendering::SpecularColour)
    }

    /// How tight the shiny spot is, as an exponent or a roughness.
    ///
    /// Reads the attribute `SpecularHighlight : OPTIONAL IfcSpecularHighlightSelect`.
    #[doc(alias = "SpecularHighlight")]
    #[inline]
    pub fn specular_highlight(&self) -> Result<Option<IfcSpecularHighlightSelect>> {
        support::get(self, attr::IfcSurfaceStyleRendering::SpecularHighlight)
    }

    /// The lighting model under which the other values are read.
    ///
    /// Reads the attribute `ReflectanceMethod : IfcReflectanceMethodEnum`.
    #[doc(alias = "ReflectanceMethod")]
    #[inline]
    pub fn reflectance_method(&self) -> Result<IfcReflectanceMethodEnum> {
        support::get(self, attr::IfcSurfaceStyleRendering::ReflectanceMethod)
    }
}

/// A plain colour for a surface, which is enough for simple viewers.
///
/// The entity `IfcSurfaceStyleShading`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcpresentationappearanceresource/lexical/ifcsurfacestyleshading.htm).
///
/// Subtypes: [IfcSurfaceStyleRendering].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcSurfaceStyleShading::surface_colour] (required)
///
/// Referred to by: [IfcSurfaceStyle::styles].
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
    #[doc(alias = "SurfaceColour")]
    #[inline]
    pub fn surface_colour(&self) -> Result<IfcColourRgb<'m>> {
        support::get(self, attr::IfcSurfaceStyleShading::SurfaceColour)
    }
}

/// The pictures to be wrapped onto a surface as part of its look.
///
/// The entity `IfcSurfaceStyleWithTextures`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcpresentationappearanceresource/lexical/ifcsurfacestylewithtextures.htm).
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcSurfaceStyleWithTextures::textures] (required)
///
/// Referred to by: [IfcSurfaceStyle::styles].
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
    #[doc(alias = "Textures")]
    #[inline]
    pub fn textures(&self) -> Result<rt::List<'m, IfcSurfaceTexture<'m>>> {
        support::get(self, attr::IfcSurfaceStyleWithTextures::Textures)
    }
}

/// The base of pictures for wrapping onto surfaces, whether linked, embedded or written as pixels.
///
/// The abstract entity `IfcSurfaceTexture`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcpresentationappearanceresource/lexical/ifcsurfacetexture.htm).
///
/// Subtypes: [IfcBlobTexture], [IfcImageTexture], [IfcPixelTexture].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcSurfaceTexture::repeat_s] (required)
/// 2. [IfcSurfaceTexture::repeat_t] (required)
/// 3. [IfcSurfaceTexture::texture_type] (required)
/// 4. [IfcSurfaceTexture::texture_transform]
///
/// Referred to by: [IfcSurfaceStyleWithTextures::textures].
pub struct IfcSurfaceTexture<'m>(rt::Instance<'m>);
support::entity!(IfcSurfaceTexture, []);
support::attributes!(IfcSurfaceTexture<'m>; REPEAT_S: bool = RepeatS, REPEAT_T: bool = RepeatT,
    TEXTURE_TYPE: IfcSurfaceTextureEnum = TextureType,
    TEXTURE_TRANSFORM: IfcCartesianTransformationOperator2D<'m> = TextureTransform);

impl<'m> IfcSurfaceTexture<'m> {
    /// Whether the picture tiles horizontally.
    ///
    /// Reads the attribute `RepeatS : BOOLEAN`.
    #[doc(alias = "RepeatS")]
    #[inline]
    pub fn repeat_s(&self) -> Result<bool> {
        support::get(self, attr::IfcSurfaceTexture::RepeatS)
    }

    /// Whether the picture tiles vertically.
    ///
    /// Reads the attribute `RepeatT : BOOLEAN`.
    #[doc(alias = "RepeatT")]
    #[inline]
    pub fn repeat_t(&self) -> Result<bool> {
        support::get(self, attr::IfcSurfaceTexture::RepeatT)
    }

    /// Reads the attribute `TextureType : IfcSurfaceTextureEnum`.
    #[doc(alias = "TextureType")]
    #[inline]
    pub fn texture_type(&self) -> Result<IfcSurfaceTextureEnum> {
        support::get(self, attr::IfcSurfaceTexture::TextureType)
    }

    /// Shifts, turns and scales the picture on the surface.
    ///
    /// Reads the attribute `TextureTransform : OPTIONAL IfcCartesianTransformationOperator2D`.
    #[doc(alias = "TextureTransform")]
    #[inline]
    pub fn texture_transform(
        &self,
    ) -> Result<Option<IfcCartesianTransformationOperator2D<'m>>> {
        support::get(self, attr::IfcSurfaceTexture::TextureTransform)
    }
}

/// The base of solids traced out by moving a 2D cross section.
///
/// The abstract entity `IfcSweptAreaSolid`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcgeometricmodelresource/lexical/ifcsweptareasolid.htm).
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
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignments],
/// [IfcRepresentationItem::styled_by_item].
///
/// Referred to as one of its supertypes by: [IfcBooleanResult::first_operand],
/// [IfcBooleanResult::second_operand], [IfcAnnotationSurface::item],
/// [IfcPresentationLayerAssignment::assigned_items], [IfcRepresentation::items],
/// [IfcStyledItem::item].
pub struct IfcSweptAreaSolid<'m>(IfcSolidModel<'m>);
support::entity!(IfcSweptAreaSolid: IfcSolidModel, []);
support::attributes!(IfcSweptAreaSolid<'m>; SWEPT_AREA: IfcProfileDef<'m> = SweptArea,
    POSITION: IfcAxis2Placement3D<'m> = Position);

impl<'m> IfcSweptAreaSolid<'m> {
    /// The cross section that is moved.
    ///
    /// Reads the attribute `SweptArea : IfcProfileDef`.
    #[doc(alias = "SweptArea")]
    #[inline]
    pub fn swept_area(&self) -> Result<IfcProfileDef<'m>> {
        support::get(self, attr::IfcSweptAreaSolid::SweptArea)
    }

    /// The frame whose XY plane holds the cross section, and which places the solid.
    ///
    /// Reads the attribute `Position : IfcAxis2Placement3D`.
    #[doc(alias = "Position")]
    #[inline]
    pub fn position(&self) -> Result<IfcAxis2Placement3D<'m>> {
        support::get(self, attr::IfcSweptAreaSolid::Position)
    }

    /// The swept profile must have the ProfileType AREA.
    ///
    /// Checks the rule `IfcSweptAreaSolid.WR22`.
    #[doc(alias = "WR22")]
    #[inline]
    pub fn check_wr22(&self) -> rt::Outcome {
        support::check(self, ifc_swept_area_solid_wr22)
    }
}

/// The swept profile must have the ProfileType AREA.
pub(super) fn ifc_swept_area_solid_wr22(this: &Maybe<IfcSweptAreaSolid>) -> Logical {
    this.swept_area().profile_type().equals(IfcProfileTypeEnum::Area)
}

/// A rod or tube made by sliding a circle along a path, as for rebar, pipes and cables.
///
/// The entity `IfcSweptDiskSolid`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcgeometricmodelresource/lexical/ifcsweptdisksolid.htm).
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
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignments],
/// [IfcRepresentationItem::styled_by_item].
///
/// Referred to as one of its supertypes by: [IfcBooleanResult::first_operand],
/// [IfcBooleanResult::second_operand], [IfcAnnotationSurface::item],
/// [IfcPresentationLayerAssignment::assigned_items], [IfcRepresentation::items],
/// [IfcStyledItem::item].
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

    /// The path that the cross section follows.
    ///
    /// Reads the attribute `Directrix : IfcCurve`.
    #[doc(alias = "Directrix")]
    #[inline]
    pub fn directrix(&self) -> Result<IfcCurve<'m>> {
        support::get(self, attr::IfcSweptDiskSolid::Directrix)
    }

    /// Reads the attribute `Radius : IfcPositiveLengthMeasure`.
    #[doc(alias = "Radius")]
    #[inline]
    pub fn radius(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcSweptDiskSolid::Radius)
    }

    /// The radius of the bore, if the solid is hollow.
    ///
    /// Reads the attribute `InnerRadius : OPTIONAL IfcPositiveLengthMeasure`.
    #[doc(alias = "InnerRadius")]
    #[inline]
    pub fn inner_radius(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcSweptDiskSolid::InnerRadius)
    }

    /// Where on the path the sweep begins.
    ///
    /// Reads the attribute `StartParam : IfcParameterValue`.
    #[doc(alias = "StartParam")]
    #[inline]
    pub fn start_param(&self) -> Result<IfcParameterValue> {
        support::get(self, attr::IfcSweptDiskSolid::StartParam)
    }

    /// Where on the path the sweep stops.
    ///
    /// Reads the attribute `EndParam : IfcParameterValue`.
    #[doc(alias = "EndParam")]
    #[inline]
    pub fn end_param(&self) -> Result<IfcParameterValue> {
        support::get(self, attr::IfcSweptDiskSolid::EndParam)
    }

    /// The path of the sweep must be three-dimensional.
    ///
    /// Checks the rule `IfcSweptDiskSolid.WR1`.
    #[doc(alias = "WR1")]
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check(self, ifc_swept_disk_solid_wr1)
    }

    /// The inner radius must be less than the radius.
    ///
    /// Checks the rule `IfcSweptDiskSolid.WR2`.
    #[doc(alias = "WR2")]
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

/// The base of sheets traced out by moving a curve.
///
/// The abstract entity `IfcSweptSurface`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcgeometryresource/lexical/ifcsweptsurface.htm).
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
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignments],
/// [IfcRepresentationItem::styled_by_item].
///
/// Referred to as one of its supertypes by: [IfcConnectionSurfaceGeometry::surface_on_relating_element],
/// [IfcConnectionSurfaceGeometry::surface_on_related_element], [IfcFaceSurface::face_surface],
/// [IfcGeometricSet::elements], [IfcHalfSpaceSolid::base_surface],
/// [IfcPointOnSurface::basis_surface], [IfcRectangularTrimmedSurface::basis_surface],
/// [IfcSurfaceCurveSweptAreaSolid::reference_surface], [IfcAnnotationSurface::item],
/// [IfcPresentationLayerAssignment::assigned_items], [IfcRepresentation::items],
/// [IfcStyledItem::item].
pub struct IfcSweptSurface<'m>(IfcSurface<'m>);
support::entity!(IfcSweptSurface: IfcSurface, []);
support::attributes!(IfcSweptSurface<'m>; SWEPT_CURVE: IfcProfileDef<'m> = SweptCurve,
    POSITION: IfcAxis2Placement3D<'m> = Position);

impl<'m> IfcSweptSurface<'m> {
    /// The 2D curve that is moved.
    ///
    /// Reads the attribute `SweptCurve : IfcProfileDef`.
    #[doc(alias = "SweptCurve")]
    #[inline]
    pub fn swept_curve(&self) -> Result<IfcProfileDef<'m>> {
        support::get(self, attr::IfcSweptSurface::SweptCurve)
    }

    /// Reads the attribute `Position : IfcAxis2Placement3D`.
    #[doc(alias = "Position")]
    #[inline]
    pub fn position(&self) -> Result<IfcAxis2Placement3D<'m>> {
        support::get(self, attr::IfcSweptSurface::Position)
    }

    /// How many coordinates a point of this geometry has, which here is always 3.
    ///
    /// Computes the derived attribute `Dim : IfcDimensionCount`.
    #[doc(alias = "Dim")]
    #[inline]
    pub fn dim(&self) -> Result<Option<IfcDimensionCount>> {
        support::get(self, attr::IfcSweptSurface::Dim)
    }

    /// The swept profile cannot be a derived one.
    ///
    /// Checks the rule `IfcSweptSurface.WR1`.
    #[doc(alias = "WR1")]
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check(self, ifc_swept_surface_wr1)
    }

    /// The swept profile must have the ProfileType CURVE.
    ///
    /// Checks the rule `IfcSweptSurface.WR2`.
    #[doc(alias = "WR2")]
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

/// A catalogue switch or dimmer, described once for all that are fitted.
///
/// The entity `IfcSwitchingDeviceType`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcelectricaldomain/lexical/ifcswitchingdevicetype.htm).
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

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : IfcSwitchingDeviceTypeEnum`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcSwitchingDeviceTypeEnum> {
        support::get(self, attr::IfcSwitchingDeviceType::PredefinedType)
    }
}

/// The colour in which to draw a symbol.
///
/// The entity `IfcSymbolStyle`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcpresentationappearanceresource/lexical/ifcsymbolstyle.htm).
///
/// Supertypes: [IfcPresentationStyle].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcPresentationStyle::name]
/// 2. [IfcSymbolStyle::style_of_symbol] (required)
///
/// Referred to by: [IfcPresentationLayerWithStyle::layer_styles],
/// [IfcPresentationStyleAssignment::styles].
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
    #[doc(alias = "StyleOfSymbol")]
    #[inline]
    pub fn style_of_symbol(&self) -> Result<IfcSymbolStyleSelect<'m>> {
        support::get(self, attr::IfcSymbolStyle::StyleOfSymbol)
    }
}

/// A group of elements that work together, such as all the parts of the heating.
///
/// The entity `IfcSystem`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcproductextension/lexical/ifcsystem.htm).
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
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::is_decomposed_by], [IfcObjectDefinition::decomposes],
/// [IfcObjectDefinition::has_associations], [IfcObject::is_defined_by], [IfcGroup::is_grouped_by].
///
/// Referred to by: [IfcRelServicesBuildings::relating_system].
///
/// Referred to as one of its supertypes by: [IfcRelAssignsToGroup::relating_group],
/// [IfcRelDefines::related_objects], [IfcRelAssigns::related_objects],
/// [IfcRelDecomposes::relating_object], [IfcRelDecomposes::related_objects],
/// [IfcRelAssociates::related_objects].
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

    /// The relationship to the places that this system supplies.
    ///
    /// Looks up the inverse attribute `ServicesBuildings : SET [0:1] OF IfcRelServicesBuildings FOR
    /// RelatingSystem`.
    #[doc(alias = "ServicesBuildings")]
    #[inline]
    pub fn services_buildings(&self) -> rt::Inverse<'m, IfcRelServicesBuildings<'m>> {
        support::inverse(self, attr::IfcSystem::ServicesBuildings)
    }
}

/// A catalogue module of a furniture kit, reused in many workstations.
///
/// The entity `IfcSystemFurnitureElementType`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcsharedfacilitieselements/lexical/ifcsystemfurnitureelementtype.htm).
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
