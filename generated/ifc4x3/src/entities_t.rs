// @generated from the EXPRESS schema IFC4X3_ADD2. Do not edit.
// Translated from IFC4.3 ADD2, copyright buildingSMART International Limited.

//! The entities, each with its attributes and rules.
//!
//! This file contains the names that are sorted under the letter T.

use super::numbering::{self as attr, entity, ty};
use super::{access::Maybe, tables::SCHEMA, *};
use ::express_runtime::private::{
    self as support, eval, eval::{Connectives as _, Generic, Logical},
};
use ::express_runtime::{self as rt, Result};
use super::entities::*;

/// The entity `IfcTShapeProfileDef`.
///
/// Supertypes: [IfcParameterizedProfileDef], [IfcProfileDef].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcProfileDef::profile_type] (required)
/// 2. [IfcProfileDef::profile_name]
/// 3. [IfcParameterizedProfileDef::position]
/// 4. [IfcTShapeProfileDef::depth] (required)
/// 5. [IfcTShapeProfileDef::flange_width] (required)
/// 6. [IfcTShapeProfileDef::web_thickness] (required)
/// 7. [IfcTShapeProfileDef::flange_thickness] (required)
/// 8. [IfcTShapeProfileDef::fillet_radius]
/// 9. [IfcTShapeProfileDef::flange_edge_radius]
/// 10. [IfcTShapeProfileDef::web_edge_radius]
/// 11. [IfcTShapeProfileDef::web_slope]
/// 12. [IfcTShapeProfileDef::flange_slope]
///
/// Inherits inverse attributes from: [IfcProfileDef].
pub struct IfcTShapeProfileDef<'m>(IfcParameterizedProfileDef<'m>);
support::entity!(IfcTShapeProfileDef: IfcParameterizedProfileDef, []);
support::attributes!(IfcTShapeProfileDef<'m>; DEPTH: IfcPositiveLengthMeasure = Depth,
    FLANGE_WIDTH: IfcPositiveLengthMeasure = FlangeWidth,
    WEB_THICKNESS: IfcPositiveLengthMeasure = WebThickness,
    FLANGE_THICKNESS: IfcPositiveLengthMeasure = FlangeThickness,
    FILLET_RADIUS: IfcNonNegativeLengthMeasure = FilletRadius,
    FLANGE_EDGE_RADIUS: IfcNonNegativeLengthMeasure = FlangeEdgeRadius,
    WEB_EDGE_RADIUS: IfcNonNegativeLengthMeasure = WebEdgeRadius,
    WEB_SLOPE: IfcPlaneAngleMeasure = WebSlope, FLANGE_SLOPE: IfcPlaneAngleMeasure = FlangeSlope);

impl IfcTShapeProfileDef<'_> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        profile_type: impl rt::Input<IfcProfileTypeEnum>,
        depth: impl rt::Input<IfcPositiveLengthMeasure>,
        flange_width: impl rt::Input<IfcPositiveLengthMeasure>,
        web_thickness: impl rt::Input<IfcPositiveLengthMeasure>,
        flange_thickness: impl rt::Input<IfcPositiveLengthMeasure>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcProfileDef::ProfileType, profile_type.into_item()),
            (attr::IfcTShapeProfileDef::Depth, depth.into_item()),
            (attr::IfcTShapeProfileDef::FlangeWidth, flange_width.into_item()),
            (attr::IfcTShapeProfileDef::WebThickness, web_thickness.into_item()),
            (attr::IfcTShapeProfileDef::FlangeThickness, flange_thickness.into_item()),
        ])
    }

    /// Reads the attribute `Depth : IfcPositiveLengthMeasure`.
    #[inline]
    pub fn depth(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcTShapeProfileDef::Depth)
    }

    /// Reads the attribute `FlangeWidth : IfcPositiveLengthMeasure`.
    #[inline]
    pub fn flange_width(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcTShapeProfileDef::FlangeWidth)
    }

    /// Reads the attribute `WebThickness : IfcPositiveLengthMeasure`.
    #[inline]
    pub fn web_thickness(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcTShapeProfileDef::WebThickness)
    }

    /// Reads the attribute `FlangeThickness : IfcPositiveLengthMeasure`.
    #[inline]
    pub fn flange_thickness(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcTShapeProfileDef::FlangeThickness)
    }

    /// Reads the attribute `FilletRadius : OPTIONAL IfcNonNegativeLengthMeasure`.
    #[inline]
    pub fn fillet_radius(&self) -> Result<Option<IfcNonNegativeLengthMeasure>> {
        support::get(self, attr::IfcTShapeProfileDef::FilletRadius)
    }

    /// Reads the attribute `FlangeEdgeRadius : OPTIONAL IfcNonNegativeLengthMeasure`.
    #[inline]
    pub fn flange_edge_radius(&self) -> Result<Option<IfcNonNegativeLengthMeasure>> {
        support::get(self, attr::IfcTShapeProfileDef::FlangeEdgeRadius)
    }

    /// Reads the attribute `WebEdgeRadius : OPTIONAL IfcNonNegativeLengthMeasure`.
    #[inline]
    pub fn web_edge_radius(&self) -> Result<Option<IfcNonNegativeLengthMeasure>> {
        support::get(self, attr::IfcTShapeProfileDef::WebEdgeRadius)
    }

    /// Reads the attribute `WebSlope : OPTIONAL IfcPlaneAngleMeasure`.
    #[inline]
    pub fn web_slope(&self) -> Result<Option<IfcPlaneAngleMeasure>> {
        support::get(self, attr::IfcTShapeProfileDef::WebSlope)
    }

    /// Reads the attribute `FlangeSlope : OPTIONAL IfcPlaneAngleMeasure`.
    #[inline]
    pub fn flange_slope(&self) -> Result<Option<IfcPlaneAngleMeasure>> {
        support::get(self, attr::IfcTShapeProfileDef::FlangeSlope)
    }

    /// Checks the rule `IfcTShapeProfileDef.ValidFlangeThickness`.
    ///
    /// The flange must be thinner than the profile is deep.
    #[inline]
    pub fn check_valid_flange_thickness(&self) -> rt::Outcome {
        support::check(self, ifc_t_shape_profile_def_valid_flange_thickness)
    }

    /// Checks the rule `IfcTShapeProfileDef.ValidWebThickness`.
    ///
    /// The web must be thinner than the flange is wide.
    #[inline]
    pub fn check_valid_web_thickness(&self) -> rt::Outcome {
        support::check(self, ifc_t_shape_profile_def_valid_web_thickness)
    }
}

/// The flange must be thinner than the profile is deep.
pub(super) fn ifc_t_shape_profile_def_valid_flange_thickness(
    this: &Maybe<IfcTShapeProfileDef>,
) -> Logical {
    this.flange_thickness().less(this.depth())
}

/// The web must be thinner than the flange is wide.
pub(super) fn ifc_t_shape_profile_def_valid_web_thickness(
    this: &Maybe<IfcTShapeProfileDef>,
) -> Logical {
    this.web_thickness().less(this.flange_width())
}

/// The entity `IfcTable`.
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcTable::name]
/// 2. [IfcTable::rows]
/// 3. [IfcTable::columns]
///
/// Derived attributes: [IfcTable::number_of_cells_in_row], [IfcTable::number_of_headings],
/// [IfcTable::number_of_data_rows].
pub struct IfcTable<'m>(rt::Instance<'m>);
support::entity!(IfcTable, [IfcMetricValueSelect, IfcObjectReferenceSelect]);
support::attributes!(IfcTable<'m>; NAME: IfcLabel<'m> = Name,
    ROWS: rt::List<'m, IfcTableRow<'m>> = Rows,
    COLUMNS: rt::List<'m, IfcTableColumn<'m>> = Columns);

impl<'m> IfcTable<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new() -> rt::Draft<Self> {
        support::draft([])
    }

    /// Reads the attribute `Name : OPTIONAL IfcLabel`.
    #[inline]
    pub fn name(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcTable::Name)
    }

    /// Reads the attribute `Rows : OPTIONAL LIST [1:?] OF IfcTableRow`.
    #[inline]
    pub fn rows(&self) -> Result<Option<rt::List<'m, IfcTableRow<'m>>>> {
        support::get(self, attr::IfcTable::Rows)
    }

    /// Reads the attribute `Columns : OPTIONAL LIST [1:?] OF IfcTableColumn`.
    #[inline]
    pub fn columns(&self) -> Result<Option<rt::List<'m, IfcTableColumn<'m>>>> {
        support::get(self, attr::IfcTable::Columns)
    }

    /// Computes the derived attribute `NumberOfCellsInRow : IfcInteger`.
    #[inline]
    pub fn number_of_cells_in_row(&self) -> Result<Option<IfcInteger>> {
        support::get(self, attr::IfcTable::NumberOfCellsInRow)
    }

    /// Computes the derived attribute `NumberOfHeadings : IfcInteger`.
    #[inline]
    pub fn number_of_headings(&self) -> Result<Option<IfcInteger>> {
        support::get(self, attr::IfcTable::NumberOfHeadings)
    }

    /// Computes the derived attribute `NumberOfDataRows : IfcInteger`.
    #[inline]
    pub fn number_of_data_rows(&self) -> Result<Option<IfcInteger>> {
        support::get(self, attr::IfcTable::NumberOfDataRows)
    }

    /// Checks the rule `IfcTable.WR1`.
    ///
    /// All rows must have the same number of cells.
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check(self, ifc_table_wr1)
    }

    /// Checks the rule `IfcTable.WR2`.
    ///
    /// A table can have at most one heading row.
    #[inline]
    pub fn check_wr2(&self) -> rt::Outcome {
        support::check(self, ifc_table_wr2)
    }
}

/// Computes the derived attribute `NumberOfCellsInRow`.
pub(super) fn ifc_table_number_of_cells_in_row<'m>(
    this: &Maybe<'m, IfcTable<'m>>,
) -> Maybe<'m, i64> {
    Maybe::from(this.rows().at(1).row_cells().hiindex()).named(ty::IfcInteger)
}

/// Computes the derived attribute `NumberOfHeadings`.
pub(super) fn ifc_table_number_of_headings<'m>(
    this: &Maybe<'m, IfcTable<'m>>,
) -> Maybe<'m, i64> {
    Maybe::from(this.rows().count(|temp| temp.is_heading().logical()))
        .named(ty::IfcInteger)
}

/// Computes the derived attribute `NumberOfDataRows`.
pub(super) fn ifc_table_number_of_data_rows<'m>(
    this: &Maybe<'m, IfcTable<'m>>,
) -> Maybe<'m, i64> {
    Maybe::from(this.rows().count(|temp| !temp.is_heading().logical()))
        .named(ty::IfcInteger)
}

/// All rows must have the same number of cells.
pub(super) fn ifc_table_wr1(this: &Maybe<IfcTable>) -> Logical {
    this.rows()
        .none(|temp| {
            temp.row_cells().hiindex().differs(this.rows().at(1).row_cells().hiindex())
        })
}

/// A table can have at most one heading row.
pub(super) fn ifc_table_wr2(this: &Maybe<IfcTable>) -> Logical {
    this.number_of_headings().between(0, 1)
}

/// The entity `IfcTableColumn`.
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcTableColumn::identifier]
/// 2. [IfcTableColumn::name]
/// 3. [IfcTableColumn::description]
/// 4. [IfcTableColumn::unit]
/// 5. [IfcTableColumn::reference_path]
pub struct IfcTableColumn<'m>(rt::Instance<'m>);
support::entity!(IfcTableColumn, []);
support::attributes!(IfcTableColumn<'m>; IDENTIFIER: IfcIdentifier<'m> = Identifier,
    NAME: IfcLabel<'m> = Name, DESCRIPTION: IfcText<'m> = Description, UNIT: IfcUnit<'m> = Unit,
    REFERENCE_PATH: IfcReference<'m> = ReferencePath);

impl<'m> IfcTableColumn<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new() -> rt::Draft<Self> {
        support::draft([])
    }

    /// Reads the attribute `Identifier : OPTIONAL IfcIdentifier`.
    #[inline]
    pub fn identifier(&self) -> Result<Option<IfcIdentifier<'m>>> {
        support::get(self, attr::IfcTableColumn::Identifier)
    }

    /// Reads the attribute `Name : OPTIONAL IfcLabel`.
    #[inline]
    pub fn name(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcTableColumn::Name)
    }

    /// Reads the attribute `Description : OPTIONAL IfcText`.
    #[inline]
    pub fn description(&self) -> Result<Option<IfcText<'m>>> {
        support::get(self, attr::IfcTableColumn::Description)
    }

    /// Reads the attribute `Unit : OPTIONAL IfcUnit`.
    #[inline]
    pub fn unit(&self) -> Result<Option<IfcUnit<'m>>> {
        support::get(self, attr::IfcTableColumn::Unit)
    }

    /// Reads the attribute `ReferencePath : OPTIONAL IfcReference`.
    #[inline]
    pub fn reference_path(&self) -> Result<Option<IfcReference<'m>>> {
        support::get(self, attr::IfcTableColumn::ReferencePath)
    }
}

/// The entity `IfcTableRow`.
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcTableRow::row_cells]
/// 2. [IfcTableRow::is_heading]
pub struct IfcTableRow<'m>(rt::Instance<'m>);
support::entity!(IfcTableRow, []);
support::attributes!(IfcTableRow<'m>; ROW_CELLS: rt::List<'m, IfcValue<'m>> = RowCells,
    IS_HEADING: IfcBoolean = IsHeading);

impl<'m> IfcTableRow<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new() -> rt::Draft<Self> {
        support::draft([])
    }

    /// Reads the attribute `RowCells : OPTIONAL LIST [1:?] OF IfcValue`.
    #[inline]
    pub fn row_cells(&self) -> Result<Option<rt::List<'m, IfcValue<'m>>>> {
        support::get(self, attr::IfcTableRow::RowCells)
    }

    /// Reads the attribute `IsHeading : OPTIONAL IfcBoolean`.
    #[inline]
    pub fn is_heading(&self) -> Result<Option<IfcBoolean>> {
        support::get(self, attr::IfcTableRow::IsHeading)
    }
}

/// The entity `IfcTank`.
///
/// Supertypes: [IfcFlowStorageDevice], [IfcDistributionFlowElement], [IfcDistributionElement],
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
/// 9. [IfcTank::predefined_type]
///
/// Inherits inverse attributes from: [IfcDistributionFlowElement], [IfcDistributionElement],
/// [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcProduct], [IfcObject].
pub struct IfcTank<'m>(IfcFlowStorageDevice<'m>);
support::entity!(IfcTank: IfcFlowStorageDevice, []);
support::attributes!(IfcTank<'m>; PREDEFINED_TYPE: IfcTankTypeEnum = PredefinedType);

impl<'m> IfcTank<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// Reads the attribute `PredefinedType : OPTIONAL IfcTankTypeEnum`.
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcTankTypeEnum>> {
        support::get(self, attr::IfcTank::PredefinedType)
    }

    /// Checks the rule `IfcTank.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_tank_correct_predefined_type)
    }

    /// Checks the rule `IfcTank.CorrectTypeAssigned`.
    ///
    /// If it has a type, that must be an IfcTankType.
    #[inline]
    pub fn check_correct_type_assigned(&self) -> rt::Outcome {
        support::check(self, ifc_tank_correct_type_assigned)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
pub(super) fn ifc_tank_correct_predefined_type(this: &Maybe<IfcTank>) -> Logical {
    !this.predefined_type().exists()
        | this.predefined_type().differs(IfcTankTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcTankTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// If it has a type, that must be an IfcTankType.
pub(super) fn ifc_tank_correct_type_assigned(this: &Maybe<IfcTank>) -> Logical {
    this.is_typed_by()
        .sizeof()
        .equals(0)
        .or(|| this.is_typed_by().at(1).relating_type().is(entity::IfcTankType))
}

/// The entity `IfcTankType`.
///
/// Supertypes: [IfcFlowStorageDeviceType], [IfcDistributionFlowElementType],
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
/// 10. [IfcTankType::predefined_type] (required)
///
/// Inherits inverse attributes from: [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcTankType<'m>(IfcFlowStorageDeviceType<'m>);
support::entity!(IfcTankType: IfcFlowStorageDeviceType, []);
support::attributes!(IfcTankType<'m>; PREDEFINED_TYPE: IfcTankTypeEnum = PredefinedType);

impl<'m> IfcTankType<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcTankTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcTankType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// Reads the attribute `PredefinedType : IfcTankTypeEnum`.
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcTankTypeEnum> {
        support::get(self, attr::IfcTankType::PredefinedType)
    }

    /// Checks the rule `IfcTankType.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_tank_type_correct_predefined_type)
    }
}

/// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
pub(super) fn ifc_tank_type_correct_predefined_type(
    this: &Maybe<IfcTankType>,
) -> Logical {
    this.predefined_type().differs(IfcTankTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcTankTypeEnum::Userdefined)
            & this.element_type().exists())
}

/// The entity `IfcTask`.
///
/// Supertypes: [IfcProcess], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProcess::identification]
/// 7. [IfcProcess::long_description]
/// 8. [IfcTask::status]
/// 9. [IfcTask::work_method]
/// 10. [IfcTask::is_milestone] (required)
/// 11. [IfcTask::priority]
/// 12. [IfcTask::task_time]
/// 13. [IfcTask::predefined_type]
///
/// Inherits inverse attributes from: [IfcProcess], [IfcObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcObject].
pub struct IfcTask<'m>(IfcProcess<'m>);
support::entity!(IfcTask: IfcProcess, []);
support::attributes!(IfcTask<'m>; STATUS: IfcLabel<'m> = Status,
    WORK_METHOD: IfcLabel<'m> = WorkMethod, IS_MILESTONE: IfcBoolean = IsMilestone,
    PRIORITY: IfcInteger = Priority, TASK_TIME: IfcTaskTime<'m> = TaskTime,
    PREDEFINED_TYPE: IfcTaskTypeEnum = PredefinedType);

impl<'m> IfcTask<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        is_milestone: impl rt::Input<IfcBoolean>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcTask::IsMilestone, is_milestone.into_item()),
        ])
    }

    /// Reads the attribute `Status : OPTIONAL IfcLabel`.
    #[inline]
    pub fn status(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcTask::Status)
    }

    /// Reads the attribute `WorkMethod : OPTIONAL IfcLabel`.
    #[inline]
    pub fn work_method(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcTask::WorkMethod)
    }

    /// Reads the attribute `IsMilestone : IfcBoolean`.
    #[inline]
    pub fn is_milestone(&self) -> Result<IfcBoolean> {
        support::get(self, attr::IfcTask::IsMilestone)
    }

    /// Reads the attribute `Priority : OPTIONAL IfcInteger`.
    #[inline]
    pub fn priority(&self) -> Result<Option<IfcInteger>> {
        support::get(self, attr::IfcTask::Priority)
    }

    /// Reads the attribute `TaskTime : OPTIONAL IfcTaskTime`.
    #[inline]
    pub fn task_time(&self) -> Result<Option<IfcTaskTime<'m>>> {
        support::get(self, attr::IfcTask::TaskTime)
    }

    /// Reads the attribute `PredefinedType : OPTIONAL IfcTaskTypeEnum`.
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcTaskTypeEnum>> {
        support::get(self, attr::IfcTask::PredefinedType)
    }

    /// Checks the rule `IfcTask.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_task_correct_predefined_type)
    }

    /// Checks the rule `IfcTask.HasName`.
    ///
    /// It must have a Name.
    #[inline]
    pub fn check_has_name(&self) -> rt::Outcome {
        support::check(self, ifc_task_has_name)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
pub(super) fn ifc_task_correct_predefined_type(this: &Maybe<IfcTask>) -> Logical {
    !this.predefined_type().exists()
        | this.predefined_type().differs(IfcTaskTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcTaskTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// It must have a Name.
pub(super) fn ifc_task_has_name(this: &Maybe<IfcTask>) -> Logical {
    Logical::from(this.name().exists())
}

/// The entity `IfcTaskTime`.
///
/// Supertypes: [IfcSchedulingTime].
///
/// Subtypes: [IfcTaskTimeRecurring].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcSchedulingTime::name]
/// 2. [IfcSchedulingTime::data_origin]
/// 3. [IfcSchedulingTime::user_defined_data_origin]
/// 4. [IfcTaskTime::duration_type]
/// 5. [IfcTaskTime::schedule_duration]
/// 6. [IfcTaskTime::schedule_start]
/// 7. [IfcTaskTime::schedule_finish]
/// 8. [IfcTaskTime::early_start]
/// 9. [IfcTaskTime::early_finish]
/// 10. [IfcTaskTime::late_start]
/// 11. [IfcTaskTime::late_finish]
/// 12. [IfcTaskTime::free_float]
/// 13. [IfcTaskTime::total_float]
/// 14. [IfcTaskTime::is_critical]
/// 15. [IfcTaskTime::status_time]
/// 16. [IfcTaskTime::actual_duration]
/// 17. [IfcTaskTime::actual_start]
/// 18. [IfcTaskTime::actual_finish]
/// 19. [IfcTaskTime::remaining_time]
/// 20. [IfcTaskTime::completion]
pub struct IfcTaskTime<'m>(IfcSchedulingTime<'m>);
support::entity!(IfcTaskTime: IfcSchedulingTime, []);
support::attributes!(IfcTaskTime<'m>; DURATION_TYPE: IfcTaskDurationEnum = DurationType,
    SCHEDULE_DURATION: IfcDuration<'m> = ScheduleDuration,
    SCHEDULE_START: IfcDateTime<'m> = ScheduleStart,
    SCHEDULE_FINISH: IfcDateTime<'m> = ScheduleFinish, EARLY_START: IfcDateTime<'m> = EarlyStart,
    EARLY_FINISH: IfcDateTime<'m> = EarlyFinish, LATE_START: IfcDateTime<'m> = LateStart,
    LATE_FINISH: IfcDateTime<'m> = LateFinish, FREE_FLOAT: IfcDuration<'m> = FreeFloat,
    TOTAL_FLOAT: IfcDuration<'m> = TotalFloat, IS_CRITICAL: IfcBoolean = IsCritical,
    STATUS_TIME: IfcDateTime<'m> = StatusTime, ACTUAL_DURATION: IfcDuration<'m> = ActualDuration,
    ACTUAL_START: IfcDateTime<'m> = ActualStart, ACTUAL_FINISH: IfcDateTime<'m> = ActualFinish,
    REMAINING_TIME: IfcDuration<'m> = RemainingTime,
    COMPLETION: IfcPositiveRatioMeasure = Completion);

impl<'m> IfcTaskTime<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new() -> rt::Draft<Self> {
        support::draft([])
    }

    /// Reads the attribute `DurationType : OPTIONAL IfcTaskDurationEnum`.
    #[inline]
    pub fn duration_type(&self) -> Result<Option<IfcTaskDurationEnum>> {
        support::get(self, attr::IfcTaskTime::DurationType)
    }

    /// Reads the attribute `ScheduleDuration : OPTIONAL IfcDuration`.
    #[inline]
    pub fn schedule_duration(&self) -> Result<Option<IfcDuration<'m>>> {
        support::get(self, attr::IfcTaskTime::ScheduleDuration)
    }

    /// Reads the attribute `ScheduleStart : OPTIONAL IfcDateTime`.
    #[inline]
    pub fn schedule_start(&self) -> Result<Option<IfcDateTime<'m>>> {
        support::get(self, attr::IfcTaskTime::ScheduleStart)
    }

    /// Reads the attribute `ScheduleFinish : OPTIONAL IfcDateTime`.
    #[inline]
    pub fn schedule_finish(&self) -> Result<Option<IfcDateTime<'m>>> {
        support::get(self, attr::IfcTaskTime::ScheduleFinish)
    }

    /// Reads the attribute `EarlyStart : OPTIONAL IfcDateTime`.
    #[inline]
    pub fn early_start(&self) -> Result<Option<IfcDateTime<'m>>> {
        support::get(self, attr::IfcTaskTime::EarlyStart)
    }

    /// Reads the attribute `EarlyFinish : OPTIONAL IfcDateTime`.
    #[inline]
    pub fn early_finish(&self) -> Result<Option<IfcDateTime<'m>>> {
        support::get(self, attr::IfcTaskTime::EarlyFinish)
    }

    /// Reads the attribute `LateStart : OPTIONAL IfcDateTime`.
    #[inline]
    pub fn late_start(&self) -> Result<Option<IfcDateTime<'m>>> {
        support::get(self, attr::IfcTaskTime::LateStart)
    }

    /// Reads the attribute `LateFinish : OPTIONAL IfcDateTime`.
    #[inline]
    pub fn late_finish(&self) -> Result<Option<IfcDateTime<'m>>> {
        support::get(self, attr::IfcTaskTime::LateFinish)
    }

    /// Reads the attribute `FreeFloat : OPTIONAL IfcDuration`.
    #[inline]
    pub fn free_float(&self) -> Result<Option<IfcDuration<'m>>> {
        support::get(self, attr::IfcTaskTime::FreeFloat)
    }

    /// Reads the attribute `TotalFloat : OPTIONAL IfcDuration`.
    #[inline]
    pub fn total_float(&self) -> Result<Option<IfcDuration<'m>>> {
        support::get(self, attr::IfcTaskTime::TotalFloat)
    }

    /// Reads the attribute `IsCritical : OPTIONAL IfcBoolean`.
    #[inline]
    pub fn is_critical(&self) -> Result<Option<IfcBoolean>> {
        support::get(self, attr::IfcTaskTime::IsCritical)
    }

    /// Reads the attribute `StatusTime : OPTIONAL IfcDateTime`.
    #[inline]
    pub fn status_time(&self) -> Result<Option<IfcDateTime<'m>>> {
        support::get(self, attr::IfcTaskTime::StatusTime)
    }

    /// Reads the attribute `ActualDuration : OPTIONAL IfcDuration`.
    #[inline]
    pub fn actual_duration(&self) -> Result<Option<IfcDuration<'m>>> {
        support::get(self, attr::IfcTaskTime::ActualDuration)
    }

    /// Reads the attribute `ActualStart : OPTIONAL IfcDateTime`.
    #[inline]
    pub fn actual_start(&self) -> Result<Option<IfcDateTime<'m>>> {
        support::get(self, attr::IfcTaskTime::ActualStart)
    }

    /// Reads the attribute `ActualFinish : OPTIONAL IfcDateTime`.
    #[inline]
    pub fn actual_finish(&self) -> Result<Option<IfcDateTime<'m>>> {
        support::get(self, attr::IfcTaskTime::ActualFinish)
    }

    /// Reads the attribute `RemainingTime : OPTIONAL IfcDuration`.
    #[inline]
    pub fn remaining_time(&self) -> Result<Option<IfcDuration<'m>>> {
        support::get(self, attr::IfcTaskTime::RemainingTime)
    }

    /// Reads the attribute `Completion : OPTIONAL IfcPositiveRatioMeasure`.
    #[inline]
    pub fn completion(&self) -> Result<Option<IfcPositiveRatioMeasure>> {
        support::get(self, attr::IfcTaskTime::Completion)
    }
}

/// The entity `IfcTaskTimeRecurring`.
///
/// Supertypes: [IfcTaskTime], [IfcSchedulingTime].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcSchedulingTime::name]
/// 2. [IfcSchedulingTime::data_origin]
/// 3. [IfcSchedulingTime::user_defined_data_origin]
/// 4. [IfcTaskTime::duration_type]
/// 5. [IfcTaskTime::schedule_duration]
/// 6. [IfcTaskTime::schedule_start]
/// 7. [IfcTaskTime::schedule_finish]
/// 8. [IfcTaskTime::early_start]
/// 9. [IfcTaskTime::early_finish]
/// 10. [IfcTaskTime::late_start]
/// 11. [IfcTaskTime::late_finish]
/// 12. [IfcTaskTime::free_float]
/// 13. [IfcTaskTime::total_float]
/// 14. [IfcTaskTime::is_critical]
/// 15. [IfcTaskTime::status_time]
/// 16. [IfcTaskTime::actual_duration]
/// 17. [IfcTaskTime::actual_start]
/// 18. [IfcTaskTime::actual_finish]
/// 19. [IfcTaskTime::remaining_time]
/// 20. [IfcTaskTime::completion]
/// 21. [IfcTaskTimeRecurring::recurrence] (required)
pub struct IfcTaskTimeRecurring<'m>(IfcTaskTime<'m>);
support::entity!(IfcTaskTimeRecurring: IfcTaskTime, []);
support::attributes!(IfcTaskTimeRecurring<'m>; RECURRENCE: IfcRecurrencePattern<'m> = Recurrence);

impl<'m> IfcTaskTimeRecurring<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(recurrence: impl rt::Input<IfcRecurrencePattern<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcTaskTimeRecurring::Recurrence, recurrence.into_item())])
    }

    /// Reads the attribute `Recurrence : IfcRecurrencePattern`.
    #[inline]
    pub fn recurrence(&self) -> Result<IfcRecurrencePattern<'m>> {
        support::get(self, attr::IfcTaskTimeRecurring::Recurrence)
    }
}

/// The entity `IfcTaskType`.
///
/// Supertypes: [IfcTypeProcess], [IfcTypeObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcTypeObject::applicable_occurrence]
/// 6. [IfcTypeObject::has_property_sets]
/// 7. [IfcTypeProcess::identification]
/// 8. [IfcTypeProcess::long_description]
/// 9. [IfcTypeProcess::process_type]
/// 10. [IfcTaskType::predefined_type] (required)
/// 11. [IfcTaskType::work_method]
///
/// Inherits inverse attributes from: [IfcTypeProcess], [IfcTypeObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcTypeObject].
pub struct IfcTaskType<'m>(IfcTypeProcess<'m>);
support::entity!(IfcTaskType: IfcTypeProcess, []);
support::attributes!(IfcTaskType<'m>; PREDEFINED_TYPE: IfcTaskTypeEnum = PredefinedType,
    WORK_METHOD: IfcLabel<'m> = WorkMethod);

impl<'m> IfcTaskType<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcTaskTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcTaskType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// Reads the attribute `PredefinedType : IfcTaskTypeEnum`.
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcTaskTypeEnum> {
        support::get(self, attr::IfcTaskType::PredefinedType)
    }

    /// Reads the attribute `WorkMethod : OPTIONAL IfcLabel`.
    #[inline]
    pub fn work_method(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcTaskType::WorkMethod)
    }

    /// Checks the rule `IfcTaskType.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs a ProcessType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_task_type_correct_predefined_type)
    }
}

/// A PredefinedType of USERDEFINED needs a ProcessType that says what it is.
pub(super) fn ifc_task_type_correct_predefined_type(
    this: &Maybe<IfcTaskType>,
) -> Logical {
    this.predefined_type().differs(IfcTaskTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcTaskTypeEnum::Userdefined)
            & this.process_type().exists())
}

/// The entity `IfcTelecomAddress`.
///
/// Supertypes: [IfcAddress].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcAddress::purpose]
/// 2. [IfcAddress::description]
/// 3. [IfcAddress::user_defined_purpose]
/// 4. [IfcTelecomAddress::telephone_numbers]
/// 5. [IfcTelecomAddress::facsimile_numbers]
/// 6. [IfcTelecomAddress::pager_number]
/// 7. [IfcTelecomAddress::electronic_mail_addresses]
/// 8. [IfcTelecomAddress::www_home_page_url]
/// 9. [IfcTelecomAddress::messaging_i_ds]
///
/// Inherits inverse attributes from: [IfcAddress].
///
/// Inherits rules from: [IfcAddress].
pub struct IfcTelecomAddress<'m>(IfcAddress<'m>);
support::entity!(IfcTelecomAddress: IfcAddress, []);
support::attributes!(IfcTelecomAddress<'m>;
    TELEPHONE_NUMBERS: rt::List<'m, IfcLabel<'m>> = TelephoneNumbers,
    FACSIMILE_NUMBERS: rt::List<'m, IfcLabel<'m>> = FacsimileNumbers,
    PAGER_NUMBER: IfcLabel<'m> = PagerNumber,
    ELECTRONIC_MAIL_ADDRESSES: rt::List<'m, IfcLabel<'m>> = ElectronicMailAddresses,
    WWW_HOME_PAGE_URL: IfcURIReference<'m> = WWWHomePageURL,
    MESSAGING_I_DS: rt::List<'m, IfcURIReference<'m>> = MessagingIDs);

impl<'m> IfcTelecomAddress<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new() -> rt::Draft<Self> {
        support::draft([])
    }

    /// Reads the attribute `TelephoneNumbers : OPTIONAL LIST [1:?] OF IfcLabel`.
    #[inline]
    pub fn telephone_numbers(&self) -> Result<Option<rt::List<'m, IfcLabel<'m>>>> {
        support::get(self, attr::IfcTelecomAddress::TelephoneNumbers)
    }

    /// Reads the attribute `FacsimileNumbers : OPTIONAL LIST [1:?] OF IfcLabel`.
    #[inline]
    pub fn facsimile_numbers(&self) -> Result<Option<rt::List<'m, IfcLabel<'m>>>> {
        support::get(self, attr::IfcTelecomAddress::FacsimileNumbers)
    }

    /// Reads the attribute `PagerNumber : OPTIONAL IfcLabel`.
    #[inline]
    pub fn pager_number(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcTelecomAddress::PagerNumber)
    }

    /// Reads the attribute `ElectronicMailAddresses : OPTIONAL LIST [1:?] OF IfcLabel`.
    #[inline]
    pub fn electronic_mail_addresses(&self) -> Result<Option<rt::List<'m, IfcLabel<'m>>>> {
        support::get(self, attr::IfcTelecomAddress::ElectronicMailAddresses)
    }

    /// Reads the attribute `WWWHomePageURL : OPTIONAL IfcURIReference`.
    #[inline]
    pub fn www_home_page_url(&self) -> Result<Option<IfcURIReference<'m>>> {
        support::get(self, attr::IfcTelecomAddress::WWWHomePageURL)
    }

    /// Reads the attribute `MessagingIDs : OPTIONAL LIST [1:?] OF IfcURIReference`.
    #[inline]
    pub fn messaging_i_ds(&self) -> Result<Option<rt::List<'m, IfcURIReference<'m>>>> {
        support::get(self, attr::IfcTelecomAddress::MessagingIDs)
    }

    /// Checks the rule `IfcTelecomAddress.MinimumDataProvided`.
    ///
    /// It needs at least one number or address.
    #[inline]
    pub fn check_minimum_data_provided(&self) -> rt::Outcome {
        support::check(self, ifc_telecom_address_minimum_data_provided)
    }
}

/// It needs at least one number or address.
pub(super) fn ifc_telecom_address_minimum_data_provided(
    this: &Maybe<IfcTelecomAddress>,
) -> Logical {
    Logical::from(
        this.telephone_numbers().exists() || this.facsimile_numbers().exists()
            || this.pager_number().exists() || this.electronic_mail_addresses().exists()
            || this.www_home_page_url().exists() || this.messaging_i_ds().exists(),
    )
}

/// The entity `IfcTendon`.
///
/// Supertypes: [IfcReinforcingElement], [IfcElementComponent], [IfcElement], [IfcProduct],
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
/// 9. [IfcReinforcingElement::steel_grade]
/// 10. [IfcTendon::predefined_type]
/// 11. [IfcTendon::nominal_diameter]
/// 12. [IfcTendon::cross_section_area]
/// 13. [IfcTendon::tension_force]
/// 14. [IfcTendon::pre_stress]
/// 15. [IfcTendon::friction_coefficient]
/// 16. [IfcTendon::anchorage_slip]
/// 17. [IfcTendon::min_curvature_radius]
///
/// Inherits inverse attributes from: [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcProduct], [IfcObject].
pub struct IfcTendon<'m>(IfcReinforcingElement<'m>);
support::entity!(IfcTendon: IfcReinforcingElement, []);
support::attributes!(IfcTendon<'m>; PREDEFINED_TYPE: IfcTendonTypeEnum = PredefinedType,
    NOMINAL_DIAMETER: IfcPositiveLengthMeasure = NominalDiameter,
    CROSS_SECTION_AREA: IfcAreaMeasure = CrossSectionArea,
    TENSION_FORCE: IfcForceMeasure = TensionForce, PRE_STRESS: IfcPressureMeasure = PreStress,
    FRICTION_COEFFICIENT: IfcNormalisedRatioMeasure = FrictionCoefficient,
    ANCHORAGE_SLIP: IfcPositiveLengthMeasure = AnchorageSlip,
    MIN_CURVATURE_RADIUS: IfcPositiveLengthMeasure = MinCurvatureRadius);

impl<'m> IfcTendon<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// Reads the attribute `PredefinedType : OPTIONAL IfcTendonTypeEnum`.
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcTendonTypeEnum>> {
        support::get(self, attr::IfcTendon::PredefinedType)
    }

    /// Reads the attribute `NominalDiameter : OPTIONAL IfcPositiveLengthMeasure`.
    #[inline]
    pub fn nominal_diameter(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcTendon::NominalDiameter)
    }

    /// Reads the attribute `CrossSectionArea : OPTIONAL IfcAreaMeasure`.
    #[inline]
    pub fn cross_section_area(&self) -> Result<Option<IfcAreaMeasure>> {
        support::get(self, attr::IfcTendon::CrossSectionArea)
    }

    /// Reads the attribute `TensionForce : OPTIONAL IfcForceMeasure`.
    #[inline]
    pub fn tension_force(&self) -> Result<Option<IfcForceMeasure>> {
        support::get(self, attr::IfcTendon::TensionForce)
    }

    /// Reads the attribute `PreStress : OPTIONAL IfcPressureMeasure`.
    #[inline]
    pub fn pre_stress(&self) -> Result<Option<IfcPressureMeasure>> {
        support::get(self, attr::IfcTendon::PreStress)
    }

    /// Reads the attribute `FrictionCoefficient : OPTIONAL IfcNormalisedRatioMeasure`.
    #[inline]
    pub fn friction_coefficient(&self) -> Result<Option<IfcNormalisedRatioMeasure>> {
        support::get(self, attr::IfcTendon::FrictionCoefficient)
    }

    /// Reads the attribute `AnchorageSlip : OPTIONAL IfcPositiveLengthMeasure`.
    #[inline]
    pub fn anchorage_slip(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcTendon::AnchorageSlip)
    }

    /// Reads the attribute `MinCurvatureRadius : OPTIONAL IfcPositiveLengthMeasure`.
    #[inline]
    pub fn min_curvature_radius(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcTendon::MinCurvatureRadius)
    }

    /// Checks the rule `IfcTendon.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_tendon_correct_predefined_type)
    }

    /// Checks the rule `IfcTendon.CorrectTypeAssigned`.
    ///
    /// If it has a type, that must be an IfcTendonType.
    #[inline]
    pub fn check_correct_type_assigned(&self) -> rt::Outcome {
        support::check(self, ifc_tendon_correct_type_assigned)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
pub(super) fn ifc_tendon_correct_predefined_type(this: &Maybe<IfcTendon>) -> Logical {
    !this.predefined_type().exists()
        | this.predefined_type().differs(IfcTendonTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcTendonTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// If it has a type, that must be an IfcTendonType.
pub(super) fn ifc_tendon_correct_type_assigned(this: &Maybe<IfcTendon>) -> Logical {
    this.is_typed_by()
        .sizeof()
        .equals(0)
        .or(|| this.is_typed_by().at(1).relating_type().is(entity::IfcTendonType))
}

/// The entity `IfcTendonAnchor`.
///
/// Supertypes: [IfcReinforcingElement], [IfcElementComponent], [IfcElement], [IfcProduct],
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
/// 9. [IfcReinforcingElement::steel_grade]
/// 10. [IfcTendonAnchor::predefined_type]
///
/// Inherits inverse attributes from: [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcProduct], [IfcObject].
pub struct IfcTendonAnchor<'m>(IfcReinforcingElement<'m>);
support::entity!(IfcTendonAnchor: IfcReinforcingElement, []);
support::attributes!(IfcTendonAnchor<'m>;
    PREDEFINED_TYPE: IfcTendonAnchorTypeEnum = PredefinedType);

impl<'m> IfcTendonAnchor<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// Reads the attribute `PredefinedType : OPTIONAL IfcTendonAnchorTypeEnum`.
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcTendonAnchorTypeEnum>> {
        support::get(self, attr::IfcTendonAnchor::PredefinedType)
    }

    /// Checks the rule `IfcTendonAnchor.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_tendon_anchor_correct_predefined_type)
    }

    /// Checks the rule `IfcTendonAnchor.CorrectTypeAssigned`.
    ///
    /// If it has a type, that must be an IfcTendonAnchorType.
    #[inline]
    pub fn check_correct_type_assigned(&self) -> rt::Outcome {
        support::check(self, ifc_tendon_anchor_correct_type_assigned)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
pub(super) fn ifc_tendon_anchor_correct_predefined_type(
    this: &Maybe<IfcTendonAnchor>,
) -> Logical {
    !this.predefined_type().exists()
        | this.predefined_type().differs(IfcTendonAnchorTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcTendonAnchorTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// If it has a type, that must be an IfcTendonAnchorType.
pub(super) fn ifc_tendon_anchor_correct_type_assigned(
    this: &Maybe<IfcTendonAnchor>,
) -> Logical {
    this.is_typed_by()
        .sizeof()
        .equals(0)
        .or(|| this.is_typed_by().at(1).relating_type().is(entity::IfcTendonAnchorType))
}

/// The entity `IfcTendonAnchorType`.
///
/// Supertypes: [IfcReinforcingElementType], [IfcElementComponentType], [IfcElementType],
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
/// 10. [IfcTendonAnchorType::predefined_type] (required)
///
/// Inherits inverse attributes from: [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcTendonAnchorType<'m>(IfcReinforcingElementType<'m>);
support::entity!(IfcTendonAnchorType: IfcReinforcingElementType, []);
support::attributes!(IfcTendonAnchorType<'m>;
    PREDEFINED_TYPE: IfcTendonAnchorTypeEnum = PredefinedType);

impl<'m> IfcTendonAnchorType<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcTendonAnchorTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcTendonAnchorType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// Reads the attribute `PredefinedType : IfcTendonAnchorTypeEnum`.
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcTendonAnchorTypeEnum> {
        support::get(self, attr::IfcTendonAnchorType::PredefinedType)
    }

    /// Checks the rule `IfcTendonAnchorType.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_tendon_anchor_type_correct_predefined_type)
    }
}

/// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
pub(super) fn ifc_tendon_anchor_type_correct_predefined_type(
    this: &Maybe<IfcTendonAnchorType>,
) -> Logical {
    this.predefined_type().differs(IfcTendonAnchorTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcTendonAnchorTypeEnum::Userdefined)
            & this.element_type().exists())
}

/// The entity `IfcTendonConduit`.
///
/// Supertypes: [IfcReinforcingElement], [IfcElementComponent], [IfcElement], [IfcProduct],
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
/// 9. [IfcReinforcingElement::steel_grade]
/// 10. [IfcTendonConduit::predefined_type]
///
/// Inherits inverse attributes from: [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcProduct], [IfcObject].
pub struct IfcTendonConduit<'m>(IfcReinforcingElement<'m>);
support::entity!(IfcTendonConduit: IfcReinforcingElement, []);
support::attributes!(IfcTendonConduit<'m>;
    PREDEFINED_TYPE: IfcTendonConduitTypeEnum = PredefinedType);

impl<'m> IfcTendonConduit<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// Reads the attribute `PredefinedType : OPTIONAL IfcTendonConduitTypeEnum`.
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcTendonConduitTypeEnum>> {
        support::get(self, attr::IfcTendonConduit::PredefinedType)
    }

    /// Checks the rule `IfcTendonConduit.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_tendon_conduit_correct_predefined_type)
    }

    /// Checks the rule `IfcTendonConduit.CorrectTypeAssigned`.
    ///
    /// If it has a type, that must be an IfcTendonConduitType.
    #[inline]
    pub fn check_correct_type_assigned(&self) -> rt::Outcome {
        support::check(self, ifc_tendon_conduit_correct_type_assigned)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
pub(super) fn ifc_tendon_conduit_correct_predefined_type(
    this: &Maybe<IfcTendonConduit>,
) -> Logical {
    !this.predefined_type().exists()
        | this.predefined_type().differs(IfcTendonConduitTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcTendonConduitTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// If it has a type, that must be an IfcTendonConduitType.
pub(super) fn ifc_tendon_conduit_correct_type_assigned(
    this: &Maybe<IfcTendonConduit>,
) -> Logical {
    this.is_typed_by()
        .sizeof()
        .equals(0)
        .or(|| this.is_typed_by().at(1).relating_type().is(entity::IfcTendonConduitType))
}

/// The entity `IfcTendonConduitType`.
///
/// Supertypes: [IfcReinforcingElementType], [IfcElementComponentType], [IfcElementType],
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
/// 10. [IfcTendonConduitType::predefined_type] (required)
///
/// Inherits inverse attributes from: [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcTendonConduitType<'m>(IfcReinforcingElementType<'m>);
support::entity!(IfcTendonConduitType: IfcReinforcingElementType, []);
support::attributes!(IfcTendonConduitType<'m>;
    PREDEFINED_TYPE: IfcTendonConduitTypeEnum = PredefinedType);

impl<'m> IfcTendonConduitType<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcTendonConduitTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcTendonConduitType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// Reads the attribute `PredefinedType : IfcTendonConduitTypeEnum`.
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcTendonConduitTypeEnum> {
        support::get(self, attr::IfcTendonConduitType::PredefinedType)
    }

    /// Checks the rule `IfcTendonConduitType.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_tendon_conduit_type_correct_predefined_type)
    }
}

/// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
pub(super) fn ifc_tendon_conduit_type_correct_predefined_type(
    this: &Maybe<IfcTendonConduitType>,
) -> Logical {
    this.predefined_type().differs(IfcTendonConduitTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcTendonConduitTypeEnum::Userdefined)
            & this.element_type().exists())
}

/// The entity `IfcTendonType`.
///
/// Supertypes: [IfcReinforcingElementType], [IfcElementComponentType], [IfcElementType],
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
/// 10. [IfcTendonType::predefined_type] (required)
/// 11. [IfcTendonType::nominal_diameter]
/// 12. [IfcTendonType::cross_section_area]
/// 13. [IfcTendonType::sheath_diameter]
///
/// Inherits inverse attributes from: [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcTendonType<'m>(IfcReinforcingElementType<'m>);
support::entity!(IfcTendonType: IfcReinforcingElementType, []);
support::attributes!(IfcTendonType<'m>; PREDEFINED_TYPE: IfcTendonTypeEnum = PredefinedType,
    NOMINAL_DIAMETER: IfcPositiveLengthMeasure = NominalDiameter,
    CROSS_SECTION_AREA: IfcAreaMeasure = CrossSectionArea,
    SHEATH_DIAMETER: IfcPositiveLengthMeasure = SheathDiameter);

impl<'m> IfcTendonType<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcTendonTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcTendonType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// Reads the attribute `PredefinedType : IfcTendonTypeEnum`.
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcTendonTypeEnum> {
        support::get(self, attr::IfcTendonType::PredefinedType)
    }

    /// Reads the attribute `NominalDiameter : OPTIONAL IfcPositiveLengthMeasure`.
    #[inline]
    pub fn nominal_diameter(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcTendonType::NominalDiameter)
    }

    /// Reads the attribute `CrossSectionArea : OPTIONAL IfcAreaMeasure`.
    #[inline]
    pub fn cross_section_area(&self) -> Result<Option<IfcAreaMeasure>> {
        support::get(self, attr::IfcTendonType::CrossSectionArea)
    }

    /// Reads the attribute `SheathDiameter : OPTIONAL IfcPositiveLengthMeasure`.
    #[inline]
    pub fn sheath_diameter(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcTendonType::SheathDiameter)
    }

    /// Checks the rule `IfcTendonType.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_tendon_type_correct_predefined_type)
    }
}

/// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
pub(super) fn ifc_tendon_type_correct_predefined_type(
    this: &Maybe<IfcTendonType>,
) -> Logical {
    this.predefined_type().differs(IfcTendonTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcTendonTypeEnum::Userdefined)
            & this.element_type().exists())
}

/// The abstract entity `IfcTessellatedFaceSet`.
///
/// Supertypes: [IfcTessellatedItem], [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Subtypes: [IfcPolygonalFaceSet], [IfcTriangulatedFaceSet].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcTessellatedFaceSet::coordinates] (required)
///
/// Derived attributes: [IfcTessellatedFaceSet::dim].
///
/// Inverse attributes: [IfcTessellatedFaceSet::has_colours], [IfcTessellatedFaceSet::has_textures].
///
/// Inherits inverse attributes from: [IfcRepresentationItem].
pub struct IfcTessellatedFaceSet<'m>(IfcTessellatedItem<'m>);
support::entity!(IfcTessellatedFaceSet: IfcTessellatedItem, [IfcBooleanOperand]);
support::attributes!(IfcTessellatedFaceSet<'m>;
    COORDINATES: IfcCartesianPointList3D<'m> = Coordinates);

impl<'m> IfcTessellatedFaceSet<'m> {
    /// Reads the attribute `Coordinates : IfcCartesianPointList3D`.
    #[inline]
    pub fn coordinates(&self) -> Result<IfcCartesianPointList3D<'m>> {
        support::get(self, attr::IfcTessellatedFaceSet::Coordinates)
    }

    /// Computes the derived attribute `Dim : IfcDimensionCount`.
    #[inline]
    pub fn dim(&self) -> Result<Option<IfcDimensionCount>> {
        support::get(self, attr::IfcTessellatedFaceSet::Dim)
    }

    /// Looks up the inverse attribute `HasColours : SET [0:1] OF IfcIndexedColourMap FOR MappedTo`.
    #[inline]
    pub fn has_colours(&self) -> rt::Inverse<'m, IfcIndexedColourMap<'m>> {
        support::inverse(self, attr::IfcTessellatedFaceSet::HasColours)
    }

    /// Looks up the inverse attribute `HasTextures : SET [0:?] OF IfcIndexedTextureMap FOR MappedTo`.
    #[inline]
    pub fn has_textures(&self) -> rt::Inverse<'m, IfcIndexedTextureMap<'m>> {
        support::inverse(self, attr::IfcTessellatedFaceSet::HasTextures)
    }
}

/// Computes the derived attribute `Dim`.
pub(super) fn ifc_tessellated_face_set_dim<'m>(
    _: &Maybe<'m, IfcTessellatedFaceSet<'m>>,
) -> Maybe<'m, i64> {
    Maybe::from(3).named(ty::IfcDimensionCount)
}

/// The abstract entity `IfcTessellatedItem`.
///
/// Supertypes: [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Subtypes: [IfcIndexedPolygonalFace], [IfcTessellatedFaceSet].
///
/// Inherits inverse attributes from: [IfcRepresentationItem].
pub struct IfcTessellatedItem<'m>(IfcGeometricRepresentationItem<'m>);
support::entity!(IfcTessellatedItem: IfcGeometricRepresentationItem, []);

/// The entity `IfcTextLiteral`.
///
/// Supertypes: [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Subtypes: [IfcTextLiteralWithExtent].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcTextLiteral::literal] (required)
/// 2. [IfcTextLiteral::placement] (required)
/// 3. [IfcTextLiteral::path] (required)
///
/// Inherits inverse attributes from: [IfcRepresentationItem].
pub struct IfcTextLiteral<'m>(IfcGeometricRepresentationItem<'m>);
support::entity!(IfcTextLiteral: IfcGeometricRepresentationItem, []);
support::attributes!(IfcTextLiteral<'m>; LITERAL: IfcPresentableText<'m> = Literal,
    PLACEMENT: IfcAxis2Placement<'m> = Placement, PATH: IfcTextPath = Path);

impl<'m> IfcTextLiteral<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        literal: impl rt::Input<IfcPresentableText<'m>>,
        placement: impl rt::Input<IfcAxis2Placement<'m>>,
        path: impl rt::Input<IfcTextPath>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcTextLiteral::Literal, literal.into_item()),
            (attr::IfcTextLiteral::Placement, placement.into_item()),
            (attr::IfcTextLiteral::Path, path.into_item()),
        ])
    }

    /// Reads the attribute `Literal : IfcPresentableText`.
    #[inline]
    pub fn literal(&self) -> Result<IfcPresentableText<'m>> {
        support::get(self, attr::IfcTextLiteral::Literal)
    }

    /// Reads the attribute `Placement : IfcAxis2Placement`.
    #[inline]
    pub fn placement(&self) -> Result<IfcAxis2Placement<'m>> {
        support::get(self, attr::IfcTextLiteral::Placement)
    }

    /// Reads the attribute `Path : IfcTextPath`.
    #[inline]
    pub fn path(&self) -> Result<IfcTextPath> {
        support::get(self, attr::IfcTextLiteral::Path)
    }
}

/// The entity `IfcTextLiteralWithExtent`.
///
/// Supertypes: [IfcTextLiteral], [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcTextLiteral::literal] (required)
/// 2. [IfcTextLiteral::placement] (required)
/// 3. [IfcTextLiteral::path] (required)
/// 4. [IfcTextLiteralWithExtent::extent] (required)
/// 5. [IfcTextLiteralWithExtent::box_alignment] (required)
///
/// Inherits inverse attributes from: [IfcRepresentationItem].
pub struct IfcTextLiteralWithExtent<'m>(IfcTextLiteral<'m>);
support::entity!(IfcTextLiteralWithExtent: IfcTextLiteral, []);
support::attributes!(IfcTextLiteralWithExtent<'m>; EXTENT: IfcPlanarExtent<'m> = Extent,
    BOX_ALIGNMENT: IfcBoxAlignment<'m> = BoxAlignment);

impl<'m> IfcTextLiteralWithExtent<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        literal: impl rt::Input<IfcPresentableText<'m>>,
        placement: impl rt::Input<IfcAxis2Placement<'m>>,
        path: impl rt::Input<IfcTextPath>,
        extent: impl rt::Input<IfcPlanarExtent<'m>>,
        box_alignment: impl rt::Input<IfcBoxAlignment<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcTextLiteral::Literal, literal.into_item()),
            (attr::IfcTextLiteral::Placement, placement.into_item()),
            (attr::IfcTextLiteral::Path, path.into_item()),
            (attr::IfcTextLiteralWithExtent::Extent, extent.into_item()),
            (attr::IfcTextLiteralWithExtent::BoxAlignment, box_alignment.into_item()),
        ])
    }

    /// Reads the attribute `Extent : IfcPlanarExtent`.
    #[inline]
    pub fn extent(&self) -> Result<IfcPlanarExtent<'m>> {
        support::get(self, attr::IfcTextLiteralWithExtent::Extent)
    }

    /// Reads the attribute `BoxAlignment : IfcBoxAlignment`.
    #[inline]
    pub fn box_alignment(&self) -> Result<IfcBoxAlignment<'m>> {
        support::get(self, attr::IfcTextLiteralWithExtent::BoxAlignment)
    }

    /// Checks the rule `IfcTextLiteralWithExtent.WR31`.
    ///
    /// The extent cannot be a planar box.
    #[inline]
    pub fn check_wr31(&self) -> rt::Outcome {
        support::check(self, ifc_text_literal_with_extent_wr31)
    }
}

/// The extent cannot be a planar box.
pub(super) fn ifc_text_literal_with_extent_wr31(
    this: &Maybe<IfcTextLiteralWithExtent>,
) -> Logical {
    Logical::from(!this.extent().is(entity::IfcPlanarBox))
}

/// The entity `IfcTextStyle`.
///
/// Supertypes: [IfcPresentationStyle].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcPresentationStyle::name]
/// 2. [IfcTextStyle::text_character_appearance]
/// 3. [IfcTextStyle::text_style]
/// 4. [IfcTextStyle::text_font_style] (required)
/// 5. [IfcTextStyle::model_or_draughting]
pub struct IfcTextStyle<'m>(IfcPresentationStyle<'m>);
support::entity!(IfcTextStyle: IfcPresentationStyle, []);
support::attributes!(IfcTextStyle<'m>;
    TEXT_CHARACTER_APPEARANCE: IfcTextStyleForDefinedFont<'m> = TextCharacterAppearance,
    TEXT_STYLE: IfcTextStyleTextModel<'m> = TextStyle,
    TEXT_FONT_STYLE: IfcTextFontSelect<'m> = TextFontStyle,
    MODEL_OR_DRAUGHTING: IfcBoolean = ModelOrDraughting);

impl<'m> IfcTextStyle<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(text_font_style: impl rt::Input<IfcTextFontSelect<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcTextStyle::TextFontStyle, text_font_style.into_item())])
    }

    /// Reads the attribute `TextCharacterAppearance : OPTIONAL IfcTextStyleForDefinedFont`.
    #[inline]
    pub fn text_character_appearance(
        &self,
    ) -> Result<Option<IfcTextStyleForDefinedFont<'m>>> {
        support::get(self, attr::IfcTextStyle::TextCharacterAppearance)
    }

    /// Reads the attribute `TextStyle : OPTIONAL IfcTextStyleTextModel`.
    #[inline]
    pub fn text_style(&self) -> Result<Option<IfcTextStyleTextModel<'m>>> {
        support::get(self, attr::IfcTextStyle::TextStyle)
    }

    /// Reads the attribute `TextFontStyle : IfcTextFontSelect`.
    #[inline]
    pub fn text_font_style(&self) -> Result<IfcTextFontSelect<'m>> {
        support::get(self, attr::IfcTextStyle::TextFontStyle)
    }

    /// Reads the attribute `ModelOrDraughting : OPTIONAL IfcBoolean`.
    #[inline]
    pub fn model_or_draughting(&self) -> Result<Option<IfcBoolean>> {
        support::get(self, attr::IfcTextStyle::ModelOrDraughting)
    }
}

/// The entity `IfcTextStyleFontModel`.
///
/// Supertypes: [IfcPreDefinedTextFont], [IfcPreDefinedItem], [IfcPresentationItem].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcPreDefinedItem::name] (required)
/// 2. [IfcTextStyleFontModel::font_family] (required)
/// 3. [IfcTextStyleFontModel::font_style]
/// 4. [IfcTextStyleFontModel::font_variant]
/// 5. [IfcTextStyleFontModel::font_weight]
/// 6. [IfcTextStyleFontModel::font_size] (required)
pub struct IfcTextStyleFontModel<'m>(IfcPreDefinedTextFont<'m>);
support::entity!(IfcTextStyleFontModel: IfcPreDefinedTextFont, []);
support::attributes!(IfcTextStyleFontModel<'m>;
    FONT_FAMILY: rt::List<'m, IfcTextFontName<'m>> = FontFamily,
    FONT_STYLE: IfcFontStyle<'m> = FontStyle, FONT_VARIANT: IfcFontVariant<'m> = FontVariant,
    FONT_WEIGHT: IfcFontWeight<'m> = FontWeight, FONT_SIZE: IfcSizeSelect<'m> = FontSize);

impl<'m> IfcTextStyleFontModel<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        name: impl rt::Input<IfcLabel<'m>>,
        font_family: impl rt::Input<rt::List<'m, IfcTextFontName<'m>>>,
        font_size: impl rt::Input<IfcSizeSelect<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcPreDefinedItem::Name, name.into_item()),
            (attr::IfcTextStyleFontModel::FontFamily, font_family.into_item()),
            (attr::IfcTextStyleFontModel::FontSize, font_size.into_item()),
        ])
    }

    /// Reads the attribute `FontFamily : LIST [1:?] OF IfcTextFontName`.
    #[inline]
    pub fn font_family(&self) -> Result<rt::List<'m, IfcTextFontName<'m>>> {
        support::get(self, attr::IfcTextStyleFontModel::FontFamily)
    }

    /// Reads the attribute `FontStyle : OPTIONAL IfcFontStyle`.
    #[inline]
    pub fn font_style(&self) -> Result<Option<IfcFontStyle<'m>>> {
        support::get(self, attr::IfcTextStyleFontModel::FontStyle)
    }

    /// Reads the attribute `FontVariant : OPTIONAL IfcFontVariant`.
    #[inline]
    pub fn font_variant(&self) -> Result<Option<IfcFontVariant<'m>>> {
        support::get(self, attr::IfcTextStyleFontModel::FontVariant)
    }

    /// Reads the attribute `FontWeight : OPTIONAL IfcFontWeight`.
    #[inline]
    pub fn font_weight(&self) -> Result<Option<IfcFontWeight<'m>>> {
        support::get(self, attr::IfcTextStyleFontModel::FontWeight)
    }

    /// Reads the attribute `FontSize : IfcSizeSelect`.
    #[inline]
    pub fn font_size(&self) -> Result<IfcSizeSelect<'m>> {
        support::get(self, attr::IfcTextStyleFontModel::FontSize)
    }

    /// Checks the rule `IfcTextStyleFontModel.MeasureOfFontSize`.
    ///
    /// The font size must be a length greater than zero.
    #[inline]
    pub fn check_measure_of_font_size(&self) -> rt::Outcome {
        support::check(self, ifc_text_style_font_model_measure_of_font_size)
    }
}

/// The font size must be a length greater than zero.
pub(super) fn ifc_text_style_font_model_measure_of_font_size(
    this: &Maybe<IfcTextStyleFontModel>,
) -> Logical {
    this.font_size().is_type(ty::IfcLengthMeasure) & this.font_size().greater(0.0)
}

/// The entity `IfcTextStyleForDefinedFont`.
///
/// Supertypes: [IfcPresentationItem].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcTextStyleForDefinedFont::colour] (required)
/// 2. [IfcTextStyleForDefinedFont::background_colour]
pub struct IfcTextStyleForDefinedFont<'m>(IfcPresentationItem<'m>);
support::entity!(IfcTextStyleForDefinedFont: IfcPresentationItem, []);
support::attributes!(IfcTextStyleForDefinedFont<'m>; COLOUR: IfcColour<'m> = Colour,
    BACKGROUND_COLOUR: IfcColour<'m> = BackgroundColour);

impl<'m> IfcTextStyleForDefinedFont<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(colour: impl rt::Input<IfcColour<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcTextStyleForDefinedFont::Colour, colour.into_item())])
    }

    /// Reads the attribute `Colour : IfcColour`.
    #[inline]
    pub fn colour(&self) -> Result<IfcColour<'m>> {
        support::get(self, attr::IfcTextStyleForDefinedFont::Colour)
    }

    /// Reads the attribute `BackgroundColour : OPTIONAL IfcColour`.
    #[inline]
    pub fn background_colour(&self) -> Result<Option<IfcColour<'m>>> {
        support::get(self, attr::IfcTextStyleForDefinedFont::BackgroundColour)
    }
}

/// The entity `IfcTextStyleTextModel`.
///
/// Supertypes: [IfcPresentationItem].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcTextStyleTextModel::text_indent]
/// 2. [IfcTextStyleTextModel::text_align]
/// 3. [IfcTextStyleTextModel::text_decoration]
/// 4. [IfcTextStyleTextModel::letter_spacing]
/// 5. [IfcTextStyleTextModel::word_spacing]
/// 6. [IfcTextStyleTextModel::text_transform]
/// 7. [IfcTextStyleTextModel::line_height]
pub struct IfcTextStyleTextModel<'m>(IfcPresentationItem<'m>);
support::entity!(IfcTextStyleTextModel: IfcPresentationItem, []);
support::attributes!(IfcTextStyleTextModel<'m>; TEXT_INDENT: IfcSizeSelect<'m> = TextIndent,
    TEXT_ALIGN: IfcTextAlignment<'m> = TextAlign,
    TEXT_DECORATION: IfcTextDecoration<'m> = TextDecoration,
    LETTER_SPACING: IfcSizeSelect<'m> = LetterSpacing,
    WORD_SPACING: IfcSizeSelect<'m> = WordSpacing,
    TEXT_TRANSFORM: IfcTextTransformation<'m> = TextTransform,
    LINE_HEIGHT: IfcSizeSelect<'m> = LineHeight);

impl<'m> IfcTextStyleTextModel<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new() -> rt::Draft<Self> {
        support::draft([])
    }

    /// Reads the attribute `TextIndent : OPTIONAL IfcSizeSelect`.
    #[inline]
    pub fn text_indent(&self) -> Result<Option<IfcSizeSelect<'m>>> {
        support::get(self, attr::IfcTextStyleTextModel::TextIndent)
    }

    /// Reads the attribute `TextAlign : OPTIONAL IfcTextAlignment`.
    #[inline]
    pub fn text_align(&self) -> Result<Option<IfcTextAlignment<'m>>> {
        support::get(self, attr::IfcTextStyleTextModel::TextAlign)
    }

    /// Reads the attribute `TextDecoration : OPTIONAL IfcTextDecoration`.
    #[inline]
    pub fn text_decoration(&self) -> Result<Option<IfcTextDecoration<'m>>> {
        support::get(self, attr::IfcTextStyleTextModel::TextDecoration)
    }

    /// Reads the attribute `LetterSpacing : OPTIONAL IfcSizeSelect`.
    #[inline]
    pub fn letter_spacing(&self) -> Result<Option<IfcSizeSelect<'m>>> {
        support::get(self, attr::IfcTextStyleTextModel::LetterSpacing)
    }

    /// Reads the attribute `WordSpacing : OPTIONAL IfcSizeSelect`.
    #[inline]
    pub fn word_spacing(&self) -> Result<Option<IfcSizeSelect<'m>>> {
        support::get(self, attr::IfcTextStyleTextModel::WordSpacing)
    }

    /// Reads the attribute `TextTransform : OPTIONAL IfcTextTransformation`.
    #[inline]
    pub fn text_transform(&self) -> Result<Option<IfcTextTransformation<'m>>> {
        support::get(self, attr::IfcTextStyleTextModel::TextTransform)
    }

    /// Reads the attribute `LineHeight : OPTIONAL IfcSizeSelect`.
    #[inline]
    pub fn line_height(&self) -> Result<Option<IfcSizeSelect<'m>>> {
        support::get(self, attr::IfcTextStyleTextModel::LineHeight)
    }
}

/// The abstract entity `IfcTextureCoordinate`.
///
/// Supertypes: [IfcPresentationItem].
///
/// Subtypes: [IfcIndexedTextureMap], [IfcTextureCoordinateGenerator], [IfcTextureMap].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcTextureCoordinate::maps] (required)
pub struct IfcTextureCoordinate<'m>(IfcPresentationItem<'m>);
support::entity!(IfcTextureCoordinate: IfcPresentationItem, []);
support::attributes!(IfcTextureCoordinate<'m>; MAPS: rt::List<'m, IfcSurfaceTexture<'m>> = Maps);

impl<'m> IfcTextureCoordinate<'m> {
    /// Reads the attribute `Maps : LIST [1:?] OF IfcSurfaceTexture`.
    #[inline]
    pub fn maps(&self) -> Result<rt::List<'m, IfcSurfaceTexture<'m>>> {
        support::get(self, attr::IfcTextureCoordinate::Maps)
    }
}

/// The entity `IfcTextureCoordinateGenerator`.
///
/// Supertypes: [IfcTextureCoordinate], [IfcPresentationItem].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcTextureCoordinate::maps] (required)
/// 2. [IfcTextureCoordinateGenerator::mode] (required)
/// 3. [IfcTextureCoordinateGenerator::parameter]
pub struct IfcTextureCoordinateGenerator<'m>(IfcTextureCoordinate<'m>);
support::entity!(IfcTextureCoordinateGenerator: IfcTextureCoordinate, []);
support::attributes!(IfcTextureCoordinateGenerator<'m>; MODE: IfcLabel<'m> = Mode,
    PARAMETER: rt::List<'m, IfcReal> = Parameter);

impl<'m> IfcTextureCoordinateGenerator<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        maps: impl rt::Input<rt::List<'m, IfcSurfaceTexture<'m>>>,
        mode: impl rt::Input<IfcLabel<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcTextureCoordinate::Maps, maps.into_item()),
            (attr::IfcTextureCoordinateGenerator::Mode, mode.into_item()),
        ])
    }

    /// Reads the attribute `Mode : IfcLabel`.
    #[inline]
    pub fn mode(&self) -> Result<IfcLabel<'m>> {
        support::get(self, attr::IfcTextureCoordinateGenerator::Mode)
    }

    /// Reads the attribute `Parameter : OPTIONAL LIST [1:?] OF IfcReal`.
    #[inline]
    pub fn parameter(&self) -> Result<Option<rt::List<'m, IfcReal>>> {
        support::get(self, attr::IfcTextureCoordinateGenerator::Parameter)
    }
}

/// The entity `IfcTextureCoordinateIndices`.
///
/// Subtypes: [IfcTextureCoordinateIndicesWithVoids].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcTextureCoordinateIndices::tex_coord_index] (required)
/// 2. [IfcTextureCoordinateIndices::tex_coords_of] (required)
///
/// Inverse attributes: [IfcTextureCoordinateIndices::to_tex_map].
pub struct IfcTextureCoordinateIndices<'m>(rt::Instance<'m>);
support::entity!(IfcTextureCoordinateIndices, []);
support::attributes!(IfcTextureCoordinateIndices<'m>;
    TEX_COORD_INDEX: rt::List<'m, IfcPositiveInteger> = TexCoordIndex,
    TEX_COORDS_OF: IfcIndexedPolygonalFace<'m> = TexCoordsOf);

impl<'m> IfcTextureCoordinateIndices<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        tex_coord_index: impl rt::Input<rt::List<'m, IfcPositiveInteger>>,
        tex_coords_of: impl rt::Input<IfcIndexedPolygonalFace<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcTextureCoordinateIndices::TexCoordIndex, tex_coord_index.into_item()),
            (attr::IfcTextureCoordinateIndices::TexCoordsOf, tex_coords_of.into_item()),
        ])
    }

    /// Reads the attribute `TexCoordIndex : LIST [3:?] OF IfcPositiveInteger`.
    #[inline]
    pub fn tex_coord_index(&self) -> Result<rt::List<'m, IfcPositiveInteger>> {
        support::get(self, attr::IfcTextureCoordinateIndices::TexCoordIndex)
    }

    /// Reads the attribute `TexCoordsOf : IfcIndexedPolygonalFace`.
    #[inline]
    pub fn tex_coords_of(&self) -> Result<IfcIndexedPolygonalFace<'m>> {
        support::get(self, attr::IfcTextureCoordinateIndices::TexCoordsOf)
    }

    /// Looks up the inverse attribute `ToTexMap : IfcIndexedPolygonalTextureMap FOR TexCoordIndices`.
    #[inline]
    pub fn to_tex_map(&self) -> Result<IfcIndexedPolygonalTextureMap<'m>> {
        support::single_inverse(self, attr::IfcTextureCoordinateIndices::ToTexMap)
    }
}

/// The entity `IfcTextureCoordinateIndicesWithVoids`.
///
/// Supertypes: [IfcTextureCoordinateIndices].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcTextureCoordinateIndices::tex_coord_index] (required)
/// 2. [IfcTextureCoordinateIndices::tex_coords_of] (required)
/// 3. [IfcTextureCoordinateIndicesWithVoids::inner_tex_coord_indices] (required)
///
/// Inherits inverse attributes from: [IfcTextureCoordinateIndices].
pub struct IfcTextureCoordinateIndicesWithVoids<'m>(IfcTextureCoordinateIndices<'m>);
support::entity!(IfcTextureCoordinateIndicesWithVoids: IfcTextureCoordinateIndices, []);
support::attributes!(IfcTextureCoordinateIndicesWithVoids<'m>;
    INNER_TEX_COORD_INDICES: rt::List<'m, rt::List<'m, IfcPositiveInteger>> = InnerTexCoordIndices);

impl<'m> IfcTextureCoordinateIndicesWithVoids<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        tex_coord_index: impl rt::Input<rt::List<'m, IfcPositiveInteger>>,
        tex_coords_of: impl rt::Input<IfcIndexedPolygonalFace<'m>>,
        inner_tex_coord_indices: impl rt::Input<
            rt::List<'m, rt::List<'m, IfcPositiveInteger>>,
        >,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcTextureCoordinateIndices::TexCoordIndex, tex_coord_index.into_item()),
            (attr::IfcTextureCoordinateIndices::TexCoordsOf, tex_coords_of.into_item()),
            (
                attr::IfcTextureCoordinateIndicesWithVoids::InnerTexCoordIndices,
                inner_tex_coord_indices.into_item(),
            ),
        ])
    }

    /// Reads the attribute `InnerTexCoordIndices : LIST [1:?] OF LIST [3:?] OF UNIQUE
    /// IfcPositiveInteger`.
    #[inline]
    pub fn inner_tex_coord_indices(
        &self,
    ) -> Result<rt::List<'m, rt::List<'m, IfcPositiveInteger>>> {
        support::get(self, attr::IfcTextureCoordinateIndicesWithVoids::InnerTexCoordIndices)
    }
}

/// The entity `IfcTextureMap`.
///
/// Supertypes: [IfcTextureCoordinate], [IfcPresentationItem].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcTextureCoordinate::maps] (required)
/// 2. [IfcTextureMap::vertices] (required)
/// 3. [IfcTextureMap::mapped_to] (required)
pub struct IfcTextureMap<'m>(IfcTextureCoordinate<'m>);
support::entity!(IfcTextureMap: IfcTextureCoordinate, []);
support::attributes!(IfcTextureMap<'m>; VERTICES: rt::List<'m, IfcTextureVertex<'m>> = Vertices,
    MAPPED_TO: IfcFace<'m> = MappedTo);

impl<'m> IfcTextureMap<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        maps: impl rt::Input<rt::List<'m, IfcSurfaceTexture<'m>>>,
        vertices: impl rt::Input<rt::List<'m, IfcTextureVertex<'m>>>,
        mapped_to: impl rt::Input<IfcFace<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcTextureCoordinate::Maps, maps.into_item()),
            (attr::IfcTextureMap::Vertices, vertices.into_item()),
            (attr::IfcTextureMap::MappedTo, mapped_to.into_item()),
        ])
    }

    /// Reads the attribute `Vertices : LIST [3:?] OF IfcTextureVertex`.
    #[inline]
    pub fn vertices(&self) -> Result<rt::List<'m, IfcTextureVertex<'m>>> {
        support::get(self, attr::IfcTextureMap::Vertices)
    }

    /// Reads the attribute `MappedTo : IfcFace`.
    #[inline]
    pub fn mapped_to(&self) -> Result<IfcFace<'m>> {
        support::get(self, attr::IfcTextureMap::MappedTo)
    }
}

/// The entity `IfcTextureVertex`.
///
/// Supertypes: [IfcPresentationItem].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcTextureVertex::coordinates] (required)
pub struct IfcTextureVertex<'m>(IfcPresentationItem<'m>);
support::entity!(IfcTextureVertex: IfcPresentationItem, []);
support::attributes!(IfcTextureVertex<'m>;
    COORDINATES: rt::List<'m, IfcParameterValue> = Coordinates);

impl<'m> IfcTextureVertex<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        coordinates: impl rt::Input<rt::List<'m, IfcParameterValue>>,
    ) -> rt::Draft<Self> {
        support::draft([(attr::IfcTextureVertex::Coordinates, coordinates.into_item())])
    }

    /// Reads the attribute `Coordinates : LIST [2:2] OF IfcParameterValue`.
    #[inline]
    pub fn coordinates(&self) -> Result<rt::List<'m, IfcParameterValue>> {
        support::get(self, attr::IfcTextureVertex::Coordinates)
    }
}

/// The entity `IfcTextureVertexList`.
///
/// Supertypes: [IfcPresentationItem].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcTextureVertexList::tex_coords_list] (required)
pub struct IfcTextureVertexList<'m>(IfcPresentationItem<'m>);
support::entity!(IfcTextureVertexList: IfcPresentationItem, []);
support::attributes!(IfcTextureVertexList<'m>;
    TEX_COORDS_LIST: rt::List<'m, rt::List<'m, IfcParameterValue>> = TexCoordsList);

impl<'m> IfcTextureVertexList<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        tex_coords_list: impl rt::Input<rt::List<'m, rt::List<'m, IfcParameterValue>>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcTextureVertexList::TexCoordsList, tex_coords_list.into_item()),
        ])
    }

    /// Reads the attribute `TexCoordsList : LIST [1:?] OF LIST [2:2] OF IfcParameterValue`.
    #[inline]
    pub fn tex_coords_list(&self) -> Result<rt::List<'m, rt::List<'m, IfcParameterValue>>> {
        support::get(self, attr::IfcTextureVertexList::TexCoordsList)
    }
}

/// The entity `IfcThirdOrderPolynomialSpiral`.
///
/// Supertypes: [IfcSpiral], [IfcCurve], [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcSpiral::position] (required)
/// 2. [IfcThirdOrderPolynomialSpiral::cubic_term] (required)
/// 3. [IfcThirdOrderPolynomialSpiral::quadratic_term]
/// 4. [IfcThirdOrderPolynomialSpiral::linear_term]
/// 5. [IfcThirdOrderPolynomialSpiral::constant_term]
///
/// Derived attributes: [IfcCurve::dim].
///
/// Inherits inverse attributes from: [IfcRepresentationItem].
pub struct IfcThirdOrderPolynomialSpiral<'m>(IfcSpiral<'m>);
support::entity!(IfcThirdOrderPolynomialSpiral: IfcSpiral, []);
support::attributes!(IfcThirdOrderPolynomialSpiral<'m>; CUBIC_TERM: IfcLengthMeasure = CubicTerm,
    QUADRATIC_TERM: IfcLengthMeasure = QuadraticTerm, LINEAR_TERM: IfcLengthMeasure = LinearTerm,
    CONSTANT_TERM: IfcLengthMeasure = ConstantTerm);

impl<'m> IfcThirdOrderPolynomialSpiral<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        position: impl rt::Input<IfcAxis2Placement<'m>>,
        cubic_term: impl rt::Input<IfcLengthMeasure>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcSpiral::Position, position.into_item()),
            (attr::IfcThirdOrderPolynomialSpiral::CubicTerm, cubic_term.into_item()),
        ])
    }

    /// Reads the attribute `CubicTerm : IfcLengthMeasure`.
    #[inline]
    pub fn cubic_term(&self) -> Result<IfcLengthMeasure> {
        support::get(self, attr::IfcThirdOrderPolynomialSpiral::CubicTerm)
    }

    /// Reads the attribute `QuadraticTerm : OPTIONAL IfcLengthMeasure`.
    #[inline]
    pub fn quadratic_term(&self) -> Result<Option<IfcLengthMeasure>> {
        support::get(self, attr::IfcThirdOrderPolynomialSpiral::QuadraticTerm)
    }

    /// Reads the attribute `LinearTerm : OPTIONAL IfcLengthMeasure`.
    #[inline]
    pub fn linear_term(&self) -> Result<Option<IfcLengthMeasure>> {
        support::get(self, attr::IfcThirdOrderPolynomialSpiral::LinearTerm)
    }

    /// Reads the attribute `ConstantTerm : OPTIONAL IfcLengthMeasure`.
    #[inline]
    pub fn constant_term(&self) -> Result<Option<IfcLengthMeasure>> {
        support::get(self, attr::IfcThirdOrderPolynomialSpiral::ConstantTerm)
    }
}

/// The entity `IfcTimePeriod`.
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcTimePeriod::start_time] (required)
/// 2. [IfcTimePeriod::end_time] (required)
pub struct IfcTimePeriod<'m>(rt::Instance<'m>);
support::entity!(IfcTimePeriod, []);
support::attributes!(IfcTimePeriod<'m>; START_TIME: IfcTime<'m> = StartTime,
    END_TIME: IfcTime<'m> = EndTime);

impl<'m> IfcTimePeriod<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        start_time: impl rt::Input<IfcTime<'m>>,
        end_time: impl rt::Input<IfcTime<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcTimePeriod::StartTime, start_time.into_item()),
            (attr::IfcTimePeriod::EndTime, end_time.into_item()),
        ])
    }

    /// Reads the attribute `StartTime : IfcTime`.
    #[inline]
    pub fn start_time(&self) -> Result<IfcTime<'m>> {
        support::get(self, attr::IfcTimePeriod::StartTime)
    }

    /// Reads the attribute `EndTime : IfcTime`.
    #[inline]
    pub fn end_time(&self) -> Result<IfcTime<'m>> {
        support::get(self, attr::IfcTimePeriod::EndTime)
    }
}

/// The abstract entity `IfcTimeSeries`.
///
/// Subtypes: [IfcIrregularTimeSeries], [IfcRegularTimeSeries].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcTimeSeries::name] (required)
/// 2. [IfcTimeSeries::description]
/// 3. [IfcTimeSeries::start_time] (required)
/// 4. [IfcTimeSeries::end_time] (required)
/// 5. [IfcTimeSeries::time_series_data_type] (required)
/// 6. [IfcTimeSeries::data_origin] (required)
/// 7. [IfcTimeSeries::user_defined_data_origin]
/// 8. [IfcTimeSeries::unit]
///
/// Inverse attributes: [IfcTimeSeries::has_external_reference].
pub struct IfcTimeSeries<'m>(rt::Instance<'m>);
support::entity!(IfcTimeSeries, [IfcMetricValueSelect, IfcObjectReferenceSelect,
    IfcResourceObjectSelect]);
support::attributes!(IfcTimeSeries<'m>; NAME: IfcLabel<'m> = Name,
    DESCRIPTION: IfcText<'m> = Description, START_TIME: IfcDateTime<'m> = StartTime,
    END_TIME: IfcDateTime<'m> = EndTime,
    TIME_SERIES_DATA_TYPE: IfcTimeSeriesDataTypeEnum = TimeSeriesDataType,
    DATA_ORIGIN: IfcDataOriginEnum = DataOrigin,
    USER_DEFINED_DATA_ORIGIN: IfcLabel<'m> = UserDefinedDataOrigin, UNIT: IfcUnit<'m> = Unit);

impl<'m> IfcTimeSeries<'m> {
    /// Reads the attribute `Name : IfcLabel`.
    #[inline]
    pub fn name(&self) -> Result<IfcLabel<'m>> {
        support::get(self, attr::IfcTimeSeries::Name)
    }

    /// Reads the attribute `Description : OPTIONAL IfcText`.
    #[inline]
    pub fn description(&self) -> Result<Option<IfcText<'m>>> {
        support::get(self, attr::IfcTimeSeries::Description)
    }

    /// Reads the attribute `StartTime : IfcDateTime`.
    #[inline]
    pub fn start_time(&self) -> Result<IfcDateTime<'m>> {
        support::get(self, attr::IfcTimeSeries::StartTime)
    }

    /// Reads the attribute `EndTime : IfcDateTime`.
    #[inline]
    pub fn end_time(&self) -> Result<IfcDateTime<'m>> {
        support::get(self, attr::IfcTimeSeries::EndTime)
    }

    /// Reads the attribute `TimeSeriesDataType : IfcTimeSeriesDataTypeEnum`.
    #[inline]
    pub fn time_series_data_type(&self) -> Result<IfcTimeSeriesDataTypeEnum> {
        support::get(self, attr::IfcTimeSeries::TimeSeriesDataType)
    }

    /// Reads the attribute `DataOrigin : IfcDataOriginEnum`.
    #[inline]
    pub fn data_origin(&self) -> Result<IfcDataOriginEnum> {
        support::get(self, attr::IfcTimeSeries::DataOrigin)
    }

    /// Reads the attribute `UserDefinedDataOrigin : OPTIONAL IfcLabel`.
    #[inline]
    pub fn user_defined_data_origin(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcTimeSeries::UserDefinedDataOrigin)
    }

    /// Reads the attribute `Unit : OPTIONAL IfcUnit`.
    #[inline]
    pub fn unit(&self) -> Result<Option<IfcUnit<'m>>> {
        support::get(self, attr::IfcTimeSeries::Unit)
    }

    /// Looks up the inverse attribute `HasExternalReference : SET [1:?] OF
    /// IfcExternalReferenceRelationship FOR RelatedResourceObjects`.
    #[inline]
    pub fn has_external_reference(
        &self,
    ) -> rt::Inverse<'m, IfcExternalReferenceRelationship<'m>> {
        support::inverse(self, attr::IfcTimeSeries::HasExternalReference)
    }
}

/// The entity `IfcTimeSeriesValue`.
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcTimeSeriesValue::list_values] (required)
pub struct IfcTimeSeriesValue<'m>(rt::Instance<'m>);
support::entity!(IfcTimeSeriesValue, []);
support::attributes!(IfcTimeSeriesValue<'m>; LIST_VALUES: rt::List<'m, IfcValue<'m>> = ListValues);

impl<'m> IfcTimeSeriesValue<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(list_values: impl rt::Input<rt::List<'m, IfcValue<'m>>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcTimeSeriesValue::ListValues, list_values.into_item())])
    }

    /// Reads the attribute `ListValues : LIST [1:?] OF IfcValue`.
    #[inline]
    pub fn list_values(&self) -> Result<rt::List<'m, IfcValue<'m>>> {
        support::get(self, attr::IfcTimeSeriesValue::ListValues)
    }
}

/// The abstract entity `IfcTopologicalRepresentationItem`.
///
/// Supertypes: [IfcRepresentationItem].
///
/// Subtypes: [IfcConnectedFaceSet], [IfcEdge], [IfcFace], [IfcFaceBound], [IfcLoop], [IfcPath],
/// [IfcVertex].
///
/// Inherits inverse attributes from: [IfcRepresentationItem].
pub struct IfcTopologicalRepresentationItem<'m>(IfcRepresentationItem<'m>);
support::entity!(IfcTopologicalRepresentationItem: IfcRepresentationItem, []);

/// The entity `IfcTopologyRepresentation`.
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
pub struct IfcTopologyRepresentation<'m>(IfcShapeModel<'m>);
support::entity!(IfcTopologyRepresentation: IfcShapeModel, []);

impl<'m> IfcTopologyRepresentation<'m> {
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

    /// Checks the rule `IfcTopologyRepresentation.WR21`.
    ///
    /// It can only hold topological items.
    #[inline]
    pub fn check_wr21(&self) -> rt::Outcome {
        support::check(self, ifc_topology_representation_wr21)
    }

    /// Checks the rule `IfcTopologyRepresentation.WR22`.
    ///
    /// It must have a RepresentationType.
    #[inline]
    pub fn check_wr22(&self) -> rt::Outcome {
        support::check(self, ifc_topology_representation_wr22)
    }

    /// Checks the rule `IfcTopologyRepresentation.WR23`.
    ///
    /// Every item must be of a kind that the RepresentationType allows.
    #[inline]
    pub fn check_wr23(&self) -> rt::Outcome {
        support::check(self, ifc_topology_representation_wr23)
    }
}

/// It can only hold topological items.
pub(super) fn ifc_topology_representation_wr21(
    this: &Maybe<IfcTopologyRepresentation>,
) -> Logical {
    this.items().all(|temp| temp.is(entity::IfcTopologicalRepresentationItem))
}

/// It must have a RepresentationType.
pub(super) fn ifc_topology_representation_wr22(
    this: &Maybe<IfcTopologyRepresentation>,
) -> Logical {
    Logical::from(this.representation_type().exists())
}

/// Every item must be of a kind that the RepresentationType allows.
pub(super) fn ifc_topology_representation_wr23(
    this: &Maybe<IfcTopologyRepresentation>,
) -> Logical {
    algorithms::ifc_topology_representation_types(
            &this.representation_type(),
            &this.items(),
        )
        .logical()
}

/// The entity `IfcToroidalSurface`.
///
/// Supertypes: [IfcElementarySurface], [IfcSurface], [IfcGeometricRepresentationItem],
/// [IfcRepresentationItem].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcElementarySurface::position] (required)
/// 2. [IfcToroidalSurface::major_radius] (required)
/// 3. [IfcToroidalSurface::minor_radius] (required)
///
/// Derived attributes: [IfcSurface::dim].
///
/// Inherits inverse attributes from: [IfcRepresentationItem].
pub struct IfcToroidalSurface<'m>(IfcElementarySurface<'m>);
support::entity!(IfcToroidalSurface: IfcElementarySurface, []);
support::attributes!(IfcToroidalSurface<'m>; MAJOR_RADIUS: IfcPositiveLengthMeasure = MajorRadius,
    MINOR_RADIUS: IfcPositiveLengthMeasure = MinorRadius);

impl<'m> IfcToroidalSurface<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        position: impl rt::Input<IfcAxis2Placement3D<'m>>,
        major_radius: impl rt::Input<IfcPositiveLengthMeasure>,
        minor_radius: impl rt::Input<IfcPositiveLengthMeasure>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcElementarySurface::Position, position.into_item()),
            (attr::IfcToroidalSurface::MajorRadius, major_radius.into_item()),
            (attr::IfcToroidalSurface::MinorRadius, minor_radius.into_item()),
        ])
    }

    /// Reads the attribute `MajorRadius : IfcPositiveLengthMeasure`.
    #[inline]
    pub fn major_radius(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcToroidalSurface::MajorRadius)
    }

    /// Reads the attribute `MinorRadius : IfcPositiveLengthMeasure`.
    #[inline]
    pub fn minor_radius(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcToroidalSurface::MinorRadius)
    }

    /// Checks the rule `IfcToroidalSurface.MajorLargerMinor`.
    ///
    /// The minor radius must be less than the major radius.
    #[inline]
    pub fn check_major_larger_minor(&self) -> rt::Outcome {
        support::check(self, ifc_toroidal_surface_major_larger_minor)
    }
}

/// The minor radius must be less than the major radius.
pub(super) fn ifc_toroidal_surface_major_larger_minor(
    this: &Maybe<IfcToroidalSurface>,
) -> Logical {
    this.minor_radius().less(this.major_radius())
}

/// The entity `IfcTrackElement`.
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
/// 9. [IfcTrackElement::predefined_type]
///
/// Inherits inverse attributes from: [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcBuiltElement], [IfcProduct], [IfcObject].
pub struct IfcTrackElement<'m>(IfcBuiltElement<'m>);
support::entity!(IfcTrackElement: IfcBuiltElement, []);
support::attributes!(IfcTrackElement<'m>;
    PREDEFINED_TYPE: IfcTrackElementTypeEnum = PredefinedType);

impl<'m> IfcTrackElement<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// Reads the attribute `PredefinedType : OPTIONAL IfcTrackElementTypeEnum`.
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcTrackElementTypeEnum>> {
        support::get(self, attr::IfcTrackElement::PredefinedType)
    }

    /// Checks the rule `IfcTrackElement.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_track_element_correct_predefined_type)
    }

    /// Checks the rule `IfcTrackElement.CorrectTypeAssigned`.
    ///
    /// If it has a type, that must be an IfcTrackElementType.
    #[inline]
    pub fn check_correct_type_assigned(&self) -> rt::Outcome {
        support::check(self, ifc_track_element_correct_type_assigned)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
pub(super) fn ifc_track_element_correct_predefined_type(
    this: &Maybe<IfcTrackElement>,
) -> Logical {
    !this.predefined_type().exists()
        | this.predefined_type().differs(IfcTrackElementTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcTrackElementTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// If it has a type, that must be an IfcTrackElementType.
pub(super) fn ifc_track_element_correct_type_assigned(
    this: &Maybe<IfcTrackElement>,
) -> Logical {
    this.is_typed_by()
        .sizeof()
        .equals(0)
        .or(|| this.is_typed_by().at(1).relating_type().is(entity::IfcTrackElementType))
}

/// The entity `IfcTrackElementType`.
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
/// 10. [IfcTrackElementType::predefined_type] (required)
///
/// Inherits inverse attributes from: [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcTrackElementType<'m>(IfcBuiltElementType<'m>);
support::entity!(IfcTrackElementType: IfcBuiltElementType, []);
support::attributes!(IfcTrackElementType<'m>;
    PREDEFINED_TYPE: IfcTrackElementTypeEnum = PredefinedType);

impl<'m> IfcTrackElementType<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcTrackElementTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcTrackElementType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// Reads the attribute `PredefinedType : IfcTrackElementTypeEnum`.
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcTrackElementTypeEnum> {
        support::get(self, attr::IfcTrackElementType::PredefinedType)
    }

    /// Checks the rule `IfcTrackElementType.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_track_element_type_correct_predefined_type)
    }
}

/// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
pub(super) fn ifc_track_element_type_correct_predefined_type(
    this: &Maybe<IfcTrackElementType>,
) -> Logical {
    this.predefined_type().differs(IfcTrackElementTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcTrackElementTypeEnum::Userdefined)
            & this.element_type().exists())
}

/// The entity `IfcTransformer`.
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
/// 9. [IfcTransformer::predefined_type]
///
/// Inherits inverse attributes from: [IfcDistributionFlowElement], [IfcDistributionElement],
/// [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcProduct], [IfcObject].
pub struct IfcTransformer<'m>(IfcEnergyConversionDevice<'m>);
support::entity!(IfcTransformer: IfcEnergyConversionDevice, []);
support::attributes!(IfcTransformer<'m>; PREDEFINED_TYPE: IfcTransformerTypeEnum = PredefinedType);

impl<'m> IfcTransformer<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// Reads the attribute `PredefinedType : OPTIONAL IfcTransformerTypeEnum`.
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcTransformerTypeEnum>> {
        support::get(self, attr::IfcTransformer::PredefinedType)
    }

    /// Checks the rule `IfcTransformer.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_transformer_correct_predefined_type)
    }

    /// Checks the rule `IfcTransformer.CorrectTypeAssigned`.
    ///
    /// If it has a type, that must be an IfcTransformerType.
    #[inline]
    pub fn check_correct_type_assigned(&self) -> rt::Outcome {
        support::check(self, ifc_transformer_correct_type_assigned)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
pub(super) fn ifc_transformer_correct_predefined_type(
    this: &Maybe<IfcTransformer>,
) -> Logical {
    !this.predefined_type().exists()
        | this.predefined_type().differs(IfcTransformerTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcTransformerTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// If it has a type, that must be an IfcTransformerType.
pub(super) fn ifc_transformer_correct_type_assigned(
    this: &Maybe<IfcTransformer>,
) -> Logical {
    this.is_typed_by()
        .sizeof()
        .equals(0)
        .or(|| this.is_typed_by().at(1).relating_type().is(entity::IfcTransformerType))
}

/// The entity `IfcTransformerType`.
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
/// 10. [IfcTransformerType::predefined_type] (required)
///
/// Inherits inverse attributes from: [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcTransformerType<'m>(IfcEnergyConversionDeviceType<'m>);
support::entity!(IfcTransformerType: IfcEnergyConversionDeviceType, []);
support::attributes!(IfcTransformerType<'m>;
    PREDEFINED_TYPE: IfcTransformerTypeEnum = PredefinedType);

impl<'m> IfcTransformerType<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcTransformerTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcTransformerType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// Reads the attribute `PredefinedType : IfcTransformerTypeEnum`.
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcTransformerTypeEnum> {
        support::get(self, attr::IfcTransformerType::PredefinedType)
    }

    /// Checks the rule `IfcTransformerType.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_transformer_type_correct_predefined_type)
    }
}

/// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
pub(super) fn ifc_transformer_type_correct_predefined_type(
    this: &Maybe<IfcTransformerType>,
) -> Logical {
    this.predefined_type().differs(IfcTransformerTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcTransformerTypeEnum::Userdefined)
            & this.element_type().exists())
}

/// The entity `IfcTransportElement`.
///
/// Supertypes: [IfcTransportationDevice], [IfcElement], [IfcProduct], [IfcObject],
/// [IfcObjectDefinition], [IfcRoot].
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
/// 9. [IfcTransportElement::predefined_type]
///
/// Inherits inverse attributes from: [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcProduct], [IfcObject].
pub struct IfcTransportElement<'m>(IfcTransportationDevice<'m>);
support::entity!(IfcTransportElement: IfcTransportationDevice, []);
support::attributes!(IfcTransportElement<'m>;
    PREDEFINED_TYPE: IfcTransportElementTypeEnum = PredefinedType);

impl<'m> IfcTransportElement<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// Reads the attribute `PredefinedType : OPTIONAL IfcTransportElementTypeEnum`.
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcTransportElementTypeEnum>> {
        support::get(self, attr::IfcTransportElement::PredefinedType)
    }

    /// Checks the rule `IfcTransportElement.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_transport_element_correct_predefined_type)
    }

    /// Checks the rule `IfcTransportElement.CorrectTypeAssigned`.
    ///
    /// If it has a type, that must be an IfcTransportElementType.
    #[inline]
    pub fn check_correct_type_assigned(&self) -> rt::Outcome {
        support::check(self, ifc_transport_element_correct_type_assigned)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
pub(super) fn ifc_transport_element_correct_predefined_type(
    this: &Maybe<IfcTransportElement>,
) -> Logical {
    !this.predefined_type().exists()
        | this.predefined_type().differs(IfcTransportElementTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcTransportElementTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// If it has a type, that must be an IfcTransportElementType.
pub(super) fn ifc_transport_element_correct_type_assigned(
    this: &Maybe<IfcTransportElement>,
) -> Logical {
    this.is_typed_by()
        .sizeof()
        .equals(0)
        .or(|| {
            this.is_typed_by().at(1).relating_type().is(entity::IfcTransportElementType)
        })
}

/// The entity `IfcTransportElementType`.
///
/// Supertypes: [IfcTransportationDeviceType], [IfcElementType], [IfcTypeProduct], [IfcTypeObject],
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
/// 10. [IfcTransportElementType::predefined_type] (required)
///
/// Inherits inverse attributes from: [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcTransportElementType<'m>(IfcTransportationDeviceType<'m>);
support::entity!(IfcTransportElementType: IfcTransportationDeviceType, []);
support::attributes!(IfcTransportElementType<'m>;
    PREDEFINED_TYPE: IfcTransportElementTypeEnum = PredefinedType);

impl<'m> IfcTransportElementType<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcTransportElementTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcTransportElementType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// Reads the attribute `PredefinedType : IfcTransportElementTypeEnum`.
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcTransportElementTypeEnum> {
        support::get(self, attr::IfcTransportElementType::PredefinedType)
    }

    /// Checks the rule `IfcTransportElementType.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_transport_element_type_correct_predefined_type)
    }
}

/// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
pub(super) fn ifc_transport_element_type_correct_predefined_type(
    this: &Maybe<IfcTransportElementType>,
) -> Logical {
    this.predefined_type().differs(IfcTransportElementTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcTransportElementTypeEnum::Userdefined)
            & this.element_type().exists())
}

/// The abstract entity `IfcTransportationDevice`.
///
/// Supertypes: [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcTransportElement], [IfcVehicle].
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
/// Inherits rules from: [IfcProduct], [IfcObject].
pub struct IfcTransportationDevice<'m>(IfcElement<'m>);
support::entity!(IfcTransportationDevice: IfcElement, []);

/// The abstract entity `IfcTransportationDeviceType`.
///
/// Supertypes: [IfcElementType], [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcTransportElementType], [IfcVehicleType].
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
pub struct IfcTransportationDeviceType<'m>(IfcElementType<'m>);
support::entity!(IfcTransportationDeviceType: IfcElementType, []);

/// The entity `IfcTrapeziumProfileDef`.
///
/// Supertypes: [IfcParameterizedProfileDef], [IfcProfileDef].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcProfileDef::profile_type] (required)
/// 2. [IfcProfileDef::profile_name]
/// 3. [IfcParameterizedProfileDef::position]
/// 4. [IfcTrapeziumProfileDef::bottom_x_dim] (required)
/// 5. [IfcTrapeziumProfileDef::top_x_dim] (required)
/// 6. [IfcTrapeziumProfileDef::y_dim] (required)
/// 7. [IfcTrapeziumProfileDef::top_x_offset] (required)
///
/// Inherits inverse attributes from: [IfcProfileDef].
pub struct IfcTrapeziumProfileDef<'m>(IfcParameterizedProfileDef<'m>);
support::entity!(IfcTrapeziumProfileDef: IfcParameterizedProfileDef, []);
support::attributes!(IfcTrapeziumProfileDef<'m>;
    BOTTOM_X_DIM: IfcPositiveLengthMeasure = BottomXDim,
    TOP_X_DIM: IfcPositiveLengthMeasure = TopXDim, Y_DIM: IfcPositiveLengthMeasure = YDim,
    TOP_X_OFFSET: IfcLengthMeasure = TopXOffset);

impl IfcTrapeziumProfileDef<'_> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        profile_type: impl rt::Input<IfcProfileTypeEnum>,
        bottom_x_dim: impl rt::Input<IfcPositiveLengthMeasure>,
        top_x_dim: impl rt::Input<IfcPositiveLengthMeasure>,
        y_dim: impl rt::Input<IfcPositiveLengthMeasure>,
        top_x_offset: impl rt::Input<IfcLengthMeasure>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcProfileDef::ProfileType, profile_type.into_item()),
            (attr::IfcTrapeziumProfileDef::BottomXDim, bottom_x_dim.into_item()),
            (attr::IfcTrapeziumProfileDef::TopXDim, top_x_dim.into_item()),
            (attr::IfcTrapeziumProfileDef::YDim, y_dim.into_item()),
            (attr::IfcTrapeziumProfileDef::TopXOffset, top_x_offset.into_item()),
        ])
    }

    /// Reads the attribute `BottomXDim : IfcPositiveLengthMeasure`.
    #[inline]
    pub fn bottom_x_dim(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcTrapeziumProfileDef::BottomXDim)
    }

    /// Reads the attribute `TopXDim : IfcPositiveLengthMeasure`.
    #[inline]
    pub fn top_x_dim(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcTrapeziumProfileDef::TopXDim)
    }

    /// Reads the attribute `YDim : IfcPositiveLengthMeasure`.
    #[inline]
    pub fn y_dim(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcTrapeziumProfileDef::YDim)
    }

    /// Reads the attribute `TopXOffset : IfcLengthMeasure`.
    #[inline]
    pub fn top_x_offset(&self) -> Result<IfcLengthMeasure> {
        support::get(self, attr::IfcTrapeziumProfileDef::TopXOffset)
    }
}

/// The entity `IfcTriangulatedFaceSet`.
///
/// Supertypes: [IfcTessellatedFaceSet], [IfcTessellatedItem], [IfcGeometricRepresentationItem],
/// [IfcRepresentationItem].
///
/// Subtypes: [IfcTriangulatedIrregularNetwork].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcTessellatedFaceSet::coordinates] (required)
/// 2. [IfcTriangulatedFaceSet::normals]
/// 3. [IfcTriangulatedFaceSet::closed]
/// 4. [IfcTriangulatedFaceSet::coord_index] (required)
/// 5. [IfcTriangulatedFaceSet::pn_index]
///
/// Derived attributes: [IfcTessellatedFaceSet::dim], [IfcTriangulatedFaceSet::number_of_triangles].
///
/// Inherits inverse attributes from: [IfcTessellatedFaceSet], [IfcRepresentationItem].
pub struct IfcTriangulatedFaceSet<'m>(IfcTessellatedFaceSet<'m>);
support::entity!(IfcTriangulatedFaceSet: IfcTessellatedFaceSet, []);
support::attributes!(IfcTriangulatedFaceSet<'m>;
    NORMALS: rt::List<'m, rt::List<'m, IfcParameterValue>> = Normals, CLOSED: IfcBoolean = Closed,
    COORD_INDEX: rt::List<'m, rt::List<'m, IfcPositiveInteger>> = CoordIndex,
    PN_INDEX: rt::List<'m, IfcPositiveInteger> = PnIndex);

impl<'m> IfcTriangulatedFaceSet<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        coordinates: impl rt::Input<IfcCartesianPointList3D<'m>>,
        coord_index: impl rt::Input<rt::List<'m, rt::List<'m, IfcPositiveInteger>>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcTessellatedFaceSet::Coordinates, coordinates.into_item()),
            (attr::IfcTriangulatedFaceSet::CoordIndex, coord_index.into_item()),
        ])
    }

    /// Reads the attribute `Normals : OPTIONAL LIST [1:?] OF LIST [3:3] OF IfcParameterValue`.
    #[inline]
    pub fn normals(&self) -> Result<Option<rt::List<'m, rt::List<'m, IfcParameterValue>>>> {
        support::get(self, attr::IfcTriangulatedFaceSet::Normals)
    }

    /// Reads the attribute `Closed : OPTIONAL IfcBoolean`.
    #[inline]
    pub fn closed(&self) -> Result<Option<IfcBoolean>> {
        support::get(self, attr::IfcTriangulatedFaceSet::Closed)
    }

    /// Reads the attribute `CoordIndex : LIST [1:?] OF LIST [3:3] OF IfcPositiveInteger`.
    #[inline]
    pub fn coord_index(&self) -> Result<rt::List<'m, rt::List<'m, IfcPositiveInteger>>> {
        support::get(self, attr::IfcTriangulatedFaceSet::CoordIndex)
    }

    /// Reads the attribute `PnIndex : OPTIONAL LIST [1:?] OF IfcPositiveInteger`.
    #[inline]
    pub fn pn_index(&self) -> Result<Option<rt::List<'m, IfcPositiveInteger>>> {
        support::get(self, attr::IfcTriangulatedFaceSet::PnIndex)
    }

    /// Computes the derived attribute `NumberOfTriangles : IfcInteger`.
    #[inline]
    pub fn number_of_triangles(&self) -> Result<Option<IfcInteger>> {
        support::get(self, attr::IfcTriangulatedFaceSet::NumberOfTriangles)
    }
}

/// Computes the derived attribute `NumberOfTriangles`.
pub(super) fn ifc_triangulated_face_set_number_of_triangles<'m>(
    this: &Maybe<'m, IfcTriangulatedFaceSet<'m>>,
) -> Maybe<'m, i64> {
    Maybe::from(this.coord_index().sizeof()).named(ty::IfcInteger)
}

/// The entity `IfcTriangulatedIrregularNetwork`.
///
/// Supertypes: [IfcTriangulatedFaceSet], [IfcTessellatedFaceSet], [IfcTessellatedItem],
/// [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcTessellatedFaceSet::coordinates] (required)
/// 2. [IfcTriangulatedFaceSet::normals]
/// 3. [IfcTriangulatedFaceSet::closed]
/// 4. [IfcTriangulatedFaceSet::coord_index] (required)
/// 5. [IfcTriangulatedFaceSet::pn_index]
/// 6. [IfcTriangulatedIrregularNetwork::flags] (required)
///
/// Derived attributes: [IfcTessellatedFaceSet::dim], [IfcTriangulatedFaceSet::number_of_triangles].
///
/// Inherits inverse attributes from: [IfcTessellatedFaceSet], [IfcRepresentationItem].
pub struct IfcTriangulatedIrregularNetwork<'m>(IfcTriangulatedFaceSet<'m>);
support::entity!(IfcTriangulatedIrregularNetwork: IfcTriangulatedFaceSet, []);
support::attributes!(IfcTriangulatedIrregularNetwork<'m>; FLAGS: rt::List<'m, IfcInteger> = Flags);

impl<'m> IfcTriangulatedIrregularNetwork<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        coordinates: impl rt::Input<IfcCartesianPointList3D<'m>>,
        coord_index: impl rt::Input<rt::List<'m, rt::List<'m, IfcPositiveInteger>>>,
        flags: impl rt::Input<rt::List<'m, IfcInteger>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcTessellatedFaceSet::Coordinates, coordinates.into_item()),
            (attr::IfcTriangulatedFaceSet::CoordIndex, coord_index.into_item()),
            (attr::IfcTriangulatedIrregularNetwork::Flags, flags.into_item()),
        ])
    }

    /// Reads the attribute `Flags : LIST [1:?] OF IfcInteger`.
    #[inline]
    pub fn flags(&self) -> Result<rt::List<'m, IfcInteger>> {
        support::get(self, attr::IfcTriangulatedIrregularNetwork::Flags)
    }

    /// Checks the rule `IfcTriangulatedIrregularNetwork.NotClosed`.
    ///
    /// A terrain network cannot be closed.
    #[inline]
    pub fn check_not_closed(&self) -> rt::Outcome {
        support::check(self, ifc_triangulated_irregular_network_not_closed)
    }
}

/// A terrain network cannot be closed.
pub(super) fn ifc_triangulated_irregular_network_not_closed(
    this: &Maybe<IfcTriangulatedIrregularNetwork>,
) -> Logical {
    this.closed().equals(false)
}

/// The entity `IfcTrimmedCurve`.
///
/// Supertypes: [IfcBoundedCurve], [IfcCurve], [IfcGeometricRepresentationItem],
/// [IfcRepresentationItem].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcTrimmedCurve::basis_curve] (required)
/// 2. [IfcTrimmedCurve::trim1] (required)
/// 3. [IfcTrimmedCurve::trim2] (required)
/// 4. [IfcTrimmedCurve::sense_agreement] (required)
/// 5. [IfcTrimmedCurve::master_representation] (required)
///
/// Derived attributes: [IfcCurve::dim].
///
/// Inherits inverse attributes from: [IfcRepresentationItem].
pub struct IfcTrimmedCurve<'m>(IfcBoundedCurve<'m>);
support::entity!(IfcTrimmedCurve: IfcBoundedCurve, []);
support::attributes!(IfcTrimmedCurve<'m>; BASIS_CURVE: IfcCurve<'m> = BasisCurve,
    TRIM1: rt::List<'m, IfcTrimmingSelect<'m>> = Trim1,
    TRIM2: rt::List<'m, IfcTrimmingSelect<'m>> = Trim2,
    SENSE_AGREEMENT: IfcBoolean = SenseAgreement,
    MASTER_REPRESENTATION: IfcTrimmingPreference = MasterRepresentation);

impl<'m> IfcTrimmedCurve<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        basis_curve: impl rt::Input<IfcCurve<'m>>,
        trim1: impl rt::Input<rt::List<'m, IfcTrimmingSelect<'m>>>,
        trim2: impl rt::Input<rt::List<'m, IfcTrimmingSelect<'m>>>,
        sense_agreement: impl rt::Input<IfcBoolean>,
        master_representation: impl rt::Input<IfcTrimmingPreference>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcTrimmedCurve::BasisCurve, basis_curve.into_item()),
            (attr::IfcTrimmedCurve::Trim1, trim1.into_item()),
            (attr::IfcTrimmedCurve::Trim2, trim2.into_item()),
            (attr::IfcTrimmedCurve::SenseAgreement, sense_agreement.into_item()),
            (attr::IfcTrimmedCurve::MasterRepresentation, master_representation.into_item()),
        ])
    }

    /// Reads the attribute `BasisCurve : IfcCurve`.
    #[inline]
    pub fn basis_curve(&self) -> Result<IfcCurve<'m>> {
        support::get(self, attr::IfcTrimmedCurve::BasisCurve)
    }

    /// Reads the attribute `Trim1 : SET [1:2] OF IfcTrimmingSelect`.
    #[inline]
    pub fn trim1(&self) -> Result<rt::List<'m, IfcTrimmingSelect<'m>>> {
        support::get(self, attr::IfcTrimmedCurve::Trim1)
    }

    /// Reads the attribute `Trim2 : SET [1:2] OF IfcTrimmingSelect`.
    #[inline]
    pub fn trim2(&self) -> Result<rt::List<'m, IfcTrimmingSelect<'m>>> {
        support::get(self, attr::IfcTrimmedCurve::Trim2)
    }

    /// Reads the attribute `SenseAgreement : IfcBoolean`.
    #[inline]
    pub fn sense_agreement(&self) -> Result<IfcBoolean> {
        support::get(self, attr::IfcTrimmedCurve::SenseAgreement)
    }

    /// Reads the attribute `MasterRepresentation : IfcTrimmingPreference`.
    #[inline]
    pub fn master_representation(&self) -> Result<IfcTrimmingPreference> {
        support::get(self, attr::IfcTrimmedCurve::MasterRepresentation)
    }

    /// Checks the rule `IfcTrimmedCurve.NoTrimOfBoundedCurves`.
    ///
    /// A curve that is already bounded cannot be trimmed.
    #[inline]
    pub fn check_no_trim_of_bounded_curves(&self) -> rt::Outcome {
        support::check(self, ifc_trimmed_curve_no_trim_of_bounded_curves)
    }

    /// Checks the rule `IfcTrimmedCurve.Trim1ValuesConsistent`.
    ///
    /// If the start is given twice, it must be once as a point and once as a parameter.
    #[inline]
    pub fn check_trim1_values_consistent(&self) -> rt::Outcome {
        support::check(self, ifc_trimmed_curve_trim1_values_consistent)
    }

    /// Checks the rule `IfcTrimmedCurve.Trim2ValuesConsistent`.
    ///
    /// If the end is given twice, it must be once as a point and once as a parameter.
    #[inline]
    pub fn check_trim2_values_consistent(&self) -> rt::Outcome {
        support::check(self, ifc_trimmed_curve_trim2_values_consistent)
    }
}

/// A curve that is already bounded cannot be trimmed.
pub(super) fn ifc_trimmed_curve_no_trim_of_bounded_curves(
    this: &Maybe<IfcTrimmedCurve>,
) -> Logical {
    Logical::from(!this.basis_curve().is(entity::IfcBoundedCurve))
}

/// If the start is given twice, it must be once as a point and once as a parameter.
pub(super) fn ifc_trimmed_curve_trim1_values_consistent(
    this: &Maybe<IfcTrimmedCurve>,
) -> Logical {
    this.trim1()
        .hiindex()
        .equals(1)
        .or(|| this.trim1().at(1).type_names().differs(this.trim1().at(2).type_names()))
}

/// If the end is given twice, it must be once as a point and once as a parameter.
pub(super) fn ifc_trimmed_curve_trim2_values_consistent(
    this: &Maybe<IfcTrimmedCurve>,
) -> Logical {
    this.trim2()
        .hiindex()
        .equals(1)
        .or(|| this.trim2().at(1).type_names().differs(this.trim2().at(2).type_names()))
}

/// The entity `IfcTubeBundle`.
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
/// 9. [IfcTubeBundle::predefined_type]
///
/// Inherits inverse attributes from: [IfcDistributionFlowElement], [IfcDistributionElement],
/// [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcProduct], [IfcObject].
pub struct IfcTubeBundle<'m>(IfcEnergyConversionDevice<'m>);
support::entity!(IfcTubeBundle: IfcEnergyConversionDevice, []);
support::attributes!(IfcTubeBundle<'m>; PREDEFINED_TYPE: IfcTubeBundleTypeEnum = PredefinedType);

impl<'m> IfcTubeBundle<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// Reads the attribute `PredefinedType : OPTIONAL IfcTubeBundleTypeEnum`.
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcTubeBundleTypeEnum>> {
        support::get(self, attr::IfcTubeBundle::PredefinedType)
    }

    /// Checks the rule `IfcTubeBundle.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_tube_bundle_correct_predefined_type)
    }

    /// Checks the rule `IfcTubeBundle.CorrectTypeAssigned`.
    ///
    /// If it has a type, that must be an IfcTubeBundleType.
    #[inline]
    pub fn check_correct_type_assigned(&self) -> rt::Outcome {
        support::check(self, ifc_tube_bundle_correct_type_assigned)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
pub(super) fn ifc_tube_bundle_correct_predefined_type(
    this: &Maybe<IfcTubeBundle>,
) -> Logical {
    !this.predefined_type().exists()
        | this.predefined_type().differs(IfcTubeBundleTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcTubeBundleTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// If it has a type, that must be an IfcTubeBundleType.
pub(super) fn ifc_tube_bundle_correct_type_assigned(
    this: &Maybe<IfcTubeBundle>,
) -> Logical {
    this.is_typed_by()
        .sizeof()
        .equals(0)
        .or(|| this.is_typed_by().at(1).relating_type().is(entity::IfcTubeBundleType))
}

/// The entity `IfcTubeBundleType`.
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
/// 10. [IfcTubeBundleType::predefined_type] (required)
///
/// Inherits inverse attributes from: [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcTubeBundleType<'m>(IfcEnergyConversionDeviceType<'m>);
support::entity!(IfcTubeBundleType: IfcEnergyConversionDeviceType, []);
support::attributes!(IfcTubeBundleType<'m>;
    PREDEFINED_TYPE: IfcTubeBundleTypeEnum = PredefinedType);

impl<'m> IfcTubeBundleType<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcTubeBundleTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcTubeBundleType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// Reads the attribute `PredefinedType : IfcTubeBundleTypeEnum`.
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcTubeBundleTypeEnum> {
        support::get(self, attr::IfcTubeBundleType::PredefinedType)
    }

    /// Checks the rule `IfcTubeBundleType.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_tube_bundle_type_correct_predefined_type)
    }
}

/// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
pub(super) fn ifc_tube_bundle_type_correct_predefined_type(
    this: &Maybe<IfcTubeBundleType>,
) -> Logical {
    this.predefined_type().differs(IfcTubeBundleTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcTubeBundleTypeEnum::Userdefined)
            & this.element_type().exists())
}

/// The entity `IfcTypeObject`.
///
/// Supertypes: [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcTypeProcess], [IfcTypeProduct], [IfcTypeResource].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcTypeObject::applicable_occurrence]
/// 6. [IfcTypeObject::has_property_sets]
///
/// Inverse attributes: [IfcTypeObject::types].
///
/// Inherits inverse attributes from: [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
pub struct IfcTypeObject<'m>(IfcObjectDefinition<'m>);
support::entity!(IfcTypeObject: IfcObjectDefinition, []);
support::attributes!(IfcTypeObject<'m>;
    APPLICABLE_OCCURRENCE: IfcIdentifier<'m> = ApplicableOccurrence,
    HAS_PROPERTY_SETS: rt::List<'m, IfcPropertySetDefinition<'m>> = HasPropertySets);

impl<'m> IfcTypeObject<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// Reads the attribute `ApplicableOccurrence : OPTIONAL IfcIdentifier`.
    #[inline]
    pub fn applicable_occurrence(&self) -> Result<Option<IfcIdentifier<'m>>> {
        support::get(self, attr::IfcTypeObject::ApplicableOccurrence)
    }

    /// Reads the attribute `HasPropertySets : OPTIONAL SET [1:?] OF IfcPropertySetDefinition`.
    #[inline]
    pub fn has_property_sets(
        &self,
    ) -> Result<Option<rt::List<'m, IfcPropertySetDefinition<'m>>>> {
        support::get(self, attr::IfcTypeObject::HasPropertySets)
    }

    /// Looks up the inverse attribute `Types : SET [0:1] OF IfcRelDefinesByType FOR RelatingType`.
    #[inline]
    pub fn types(&self) -> rt::Inverse<'m, IfcRelDefinesByType<'m>> {
        support::inverse(self, attr::IfcTypeObject::Types)
    }

    /// Checks the rule `IfcTypeObject.NameRequired`.
    ///
    /// It must have a Name.
    #[inline]
    pub fn check_name_required(&self) -> rt::Outcome {
        support::check(self, ifc_type_object_name_required)
    }

    /// Checks the rule `IfcTypeObject.UniquePropertySetNames`.
    ///
    /// No two of its property sets can have the same name.
    #[inline]
    pub fn check_unique_property_set_names(&self) -> rt::Outcome {
        support::check(self, ifc_type_object_unique_property_set_names)
    }
}

/// It must have a Name.
pub(super) fn ifc_type_object_name_required(this: &Maybe<IfcTypeObject>) -> Logical {
    Logical::from(this.name().exists())
}

/// No two of its property sets can have the same name.
pub(super) fn ifc_type_object_unique_property_set_names(
    this: &Maybe<IfcTypeObject>,
) -> Logical {
    (!this.has_property_sets().exists())
        .or(|| algorithms::ifc_unique_property_set_names(&this.has_property_sets()))
}

/// The abstract entity `IfcTypeProcess`.
///
/// Supertypes: [IfcTypeObject], [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcEventType], [IfcProcedureType], [IfcTaskType].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcTypeObject::applicable_occurrence]
/// 6. [IfcTypeObject::has_property_sets]
/// 7. [IfcTypeProcess::identification]
/// 8. [IfcTypeProcess::long_description]
/// 9. [IfcTypeProcess::process_type]
///
/// Inverse attributes: [IfcTypeProcess::operates_on].
///
/// Inherits inverse attributes from: [IfcTypeObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcTypeObject].
pub struct IfcTypeProcess<'m>(IfcTypeObject<'m>);
support::entity!(IfcTypeProcess: IfcTypeObject, [IfcProcessSelect]);
support::attributes!(IfcTypeProcess<'m>; IDENTIFICATION: IfcIdentifier<'m> = Identification,
    LONG_DESCRIPTION: IfcText<'m> = LongDescription, PROCESS_TYPE: IfcLabel<'m> = ProcessType);

impl<'m> IfcTypeProcess<'m> {
    /// Reads the attribute `Identification : OPTIONAL IfcIdentifier`.
    #[inline]
    pub fn identification(&self) -> Result<Option<IfcIdentifier<'m>>> {
        support::get(self, attr::IfcTypeProcess::Identification)
    }

    /// Reads the attribute `LongDescription : OPTIONAL IfcText`.
    #[inline]
    pub fn long_description(&self) -> Result<Option<IfcText<'m>>> {
        support::get(self, attr::IfcTypeProcess::LongDescription)
    }

    /// Reads the attribute `ProcessType : OPTIONAL IfcLabel`.
    #[inline]
    pub fn process_type(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcTypeProcess::ProcessType)
    }

    /// Looks up the inverse attribute `OperatesOn : SET [0:?] OF IfcRelAssignsToProcess FOR
    /// RelatingProcess`.
    #[inline]
    pub fn operates_on(&self) -> rt::Inverse<'m, IfcRelAssignsToProcess<'m>> {
        support::inverse(self, attr::IfcTypeProcess::OperatesOn)
    }
}

/// The entity `IfcTypeProduct`.
///
/// Supertypes: [IfcTypeObject], [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcElementType], [IfcSpatialElementType].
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
///
/// Inverse attributes: [IfcTypeProduct::referenced_by].
///
/// Inherits inverse attributes from: [IfcTypeObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcTypeObject].
pub struct IfcTypeProduct<'m>(IfcTypeObject<'m>);
support::entity!(IfcTypeProduct: IfcTypeObject, [IfcProductSelect]);
support::attributes!(IfcTypeProduct<'m>;
    REPRESENTATION_MAPS: rt::List<'m, IfcRepresentationMap<'m>> = RepresentationMaps,
    TAG: IfcLabel<'m> = Tag);

impl<'m> IfcTypeProduct<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// Reads the attribute `RepresentationMaps : OPTIONAL LIST [1:?] OF UNIQUE IfcRepresentationMap`.
    #[inline]
    pub fn representation_maps(
        &self,
    ) -> Result<Option<rt::List<'m, IfcRepresentationMap<'m>>>> {
        support::get(self, attr::IfcTypeProduct::RepresentationMaps)
    }

    /// Reads the attribute `Tag : OPTIONAL IfcLabel`.
    #[inline]
    pub fn tag(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcTypeProduct::Tag)
    }

    /// Looks up the inverse attribute `ReferencedBy : SET [0:?] OF IfcRelAssignsToProduct FOR
    /// RelatingProduct`.
    #[inline]
    pub fn referenced_by(&self) -> rt::Inverse<'m, IfcRelAssignsToProduct<'m>> {
        support::inverse(self, attr::IfcTypeProduct::ReferencedBy)
    }

    /// Checks the rule `IfcTypeProduct.ApplicableOccurrence`.
    ///
    /// A product type can only be given to products.
    #[inline]
    pub fn check_applicable_occurrence(&self) -> rt::Outcome {
        support::check(self, ifc_type_product_applicable_occurrence)
    }
}

/// A product type can only be given to products.
pub(super) fn ifc_type_product_applicable_occurrence(
    this: &Maybe<IfcTypeProduct>,
) -> Logical {
    (!this.types().at(1).exists())
        .or(|| {
            this.types().at(1).related_objects().all(|temp| temp.is(entity::IfcProduct))
        })
}

/// The abstract entity `IfcTypeResource`.
///
/// Supertypes: [IfcTypeObject], [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcConstructionResourceType].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcTypeObject::applicable_occurrence]
/// 6. [IfcTypeObject::has_property_sets]
/// 7. [IfcTypeResource::identification]
/// 8. [IfcTypeResource::long_description]
/// 9. [IfcTypeResource::resource_type]
///
/// Inverse attributes: [IfcTypeResource::resource_of].
///
/// Inherits inverse attributes from: [IfcTypeObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcTypeObject].
pub struct IfcTypeResource<'m>(IfcTypeObject<'m>);
support::entity!(IfcTypeResource: IfcTypeObject, [IfcResourceSelect]);
support::attributes!(IfcTypeResource<'m>; IDENTIFICATION: IfcIdentifier<'m> = Identification,
    LONG_DESCRIPTION: IfcText<'m> = LongDescription, RESOURCE_TYPE: IfcLabel<'m> = ResourceType);

impl<'m> IfcTypeResource<'m> {
    /// Reads the attribute `Identification : OPTIONAL IfcIdentifier`.
    #[inline]
    pub fn identification(&self) -> Result<Option<IfcIdentifier<'m>>> {
        support::get(self, attr::IfcTypeResource::Identification)
    }

    /// Reads the attribute `LongDescription : OPTIONAL IfcText`.
    #[inline]
    pub fn long_description(&self) -> Result<Option<IfcText<'m>>> {
        support::get(self, attr::IfcTypeResource::LongDescription)
    }

    /// Reads the attribute `ResourceType : OPTIONAL IfcLabel`.
    #[inline]
    pub fn resource_type(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcTypeResource::ResourceType)
    }

    /// Looks up the inverse attribute `ResourceOf : SET [0:?] OF IfcRelAssignsToResource FOR
    /// RelatingResource`.
    #[inline]
    pub fn resource_of(&self) -> rt::Inverse<'m, IfcRelAssignsToResource<'m>> {
        support::inverse(self, attr::IfcTypeResource::ResourceOf)
    }
}
