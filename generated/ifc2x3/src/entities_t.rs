// @generated from the EXPRESS schema IFC2X3. Do not edit.
// Translated from IFC2x3 TC1, copyright buildingSMART International Limited.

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

/// The cross section of a tee bar, with one flange on top of a web, given by its dimensions.
///
/// The entity `IfcTShapeProfileDef`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcprofileresource/lexical/ifctshapeprofiledef.htm).
///
/// Supertypes: [IfcParameterizedProfileDef], [IfcProfileDef].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcProfileDef::profile_type] (required)
/// 2. [IfcProfileDef::profile_name]
/// 3. [IfcParameterizedProfileDef::position] (required)
/// 4. [IfcTShapeProfileDef::depth] (required)
/// 5. [IfcTShapeProfileDef::flange_width] (required)
/// 6. [IfcTShapeProfileDef::web_thickness] (required)
/// 7. [IfcTShapeProfileDef::flange_thickness] (required)
/// 8. [IfcTShapeProfileDef::fillet_radius]
/// 9. [IfcTShapeProfileDef::flange_edge_radius]
/// 10. [IfcTShapeProfileDef::web_edge_radius]
/// 11. [IfcTShapeProfileDef::web_slope]
/// 12. [IfcTShapeProfileDef::flange_slope]
/// 13. [IfcTShapeProfileDef::centre_of_gravity_in_y]
///
/// Referred to as one of its supertypes by: [IfcCompositeProfileDef::profiles],
/// [IfcConnectionPortGeometry::profile_of_port], [IfcDerivedProfileDef::parent_profile],
/// [IfcProfileProperties::profile_definition], [IfcSectionProperties::start_profile],
/// [IfcSectionProperties::end_profile], [IfcSectionedSpine::cross_sections],
/// [IfcSweptAreaSolid::swept_area], [IfcSweptSurface::swept_curve].
pub struct IfcTShapeProfileDef<'m>(IfcParameterizedProfileDef<'m>);
support::entity!(IfcTShapeProfileDef: IfcParameterizedProfileDef, []);
support::attributes!(IfcTShapeProfileDef<'m>; DEPTH: IfcPositiveLengthMeasure = Depth,
    FLANGE_WIDTH: IfcPositiveLengthMeasure = FlangeWidth,
    WEB_THICKNESS: IfcPositiveLengthMeasure = WebThickness,
    FLANGE_THICKNESS: IfcPositiveLengthMeasure = FlangeThickness,
    FILLET_RADIUS: IfcPositiveLengthMeasure = FilletRadius,
    FLANGE_EDGE_RADIUS: IfcPositiveLengthMeasure = FlangeEdgeRadius,
    WEB_EDGE_RADIUS: IfcPositiveLengthMeasure = WebEdgeRadius,
    WEB_SLOPE: IfcPlaneAngleMeasure = WebSlope, FLANGE_SLOPE: IfcPlaneAngleMeasure = FlangeSlope,
    CENTRE_OF_GRAVITY_IN_Y: IfcPositiveLengthMeasure = CentreOfGravityInY);

impl<'m> IfcTShapeProfileDef<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        profile_type: impl rt::Input<IfcProfileTypeEnum>,
        position: impl rt::Input<IfcAxis2Placement2D<'m>>,
        depth: impl rt::Input<IfcPositiveLengthMeasure>,
        flange_width: impl rt::Input<IfcPositiveLengthMeasure>,
        web_thickness: impl rt::Input<IfcPositiveLengthMeasure>,
        flange_thickness: impl rt::Input<IfcPositiveLengthMeasure>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcProfileDef::ProfileType, profile_type.into_item()),
            (attr::IfcParameterizedProfileDef::Position, position.into_item()),
            (attr::IfcTShapeProfileDef::Depth, depth.into_item()),
            (attr::IfcTShapeProfileDef::FlangeWidth, flange_width.into_item()),
            (attr::IfcTShapeProfileDef::WebThickness, web_thickness.into_item()),
            (attr::IfcTShapeProfileDef::FlangeThickness, flange_thickness.into_item()),
        ])
    }

    /// Reads the attribute `Depth : IfcPositiveLengthMeasure`.
    #[doc(alias = "Depth")]
    #[inline]
    pub fn depth(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcTShapeProfileDef::Depth)
    }

    /// Reads the attribute `FlangeWidth : IfcPositiveLengthMeasure`.
    #[doc(alias = "FlangeWidth")]
    #[inline]
    pub fn flange_width(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcTShapeProfileDef::FlangeWidth)
    }

    /// Reads the attribute `WebThickness : IfcPositiveLengthMeasure`.
    #[doc(alias = "WebThickness")]
    #[inline]
    pub fn web_thickness(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcTShapeProfileDef::WebThickness)
    }

    /// Reads the attribute `FlangeThickness : IfcPositiveLengthMeasure`.
    #[doc(alias = "FlangeThickness")]
    #[inline]
    pub fn flange_thickness(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcTShapeProfileDef::FlangeThickness)
    }

    /// How much the inside corners are rounded.
    ///
    /// Reads the attribute `FilletRadius : OPTIONAL IfcPositiveLengthMeasure`.
    #[doc(alias = "FilletRadius")]
    #[inline]
    pub fn fillet_radius(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcTShapeProfileDef::FilletRadius)
    }

    /// Reads the attribute `FlangeEdgeRadius : OPTIONAL IfcPositiveLengthMeasure`.
    #[doc(alias = "FlangeEdgeRadius")]
    #[inline]
    pub fn flange_edge_radius(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcTShapeProfileDef::FlangeEdgeRadius)
    }

    /// Reads the attribute `WebEdgeRadius : OPTIONAL IfcPositiveLengthMeasure`.
    #[doc(alias = "WebEdgeRadius")]
    #[inline]
    pub fn web_edge_radius(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcTShapeProfileDef::WebEdgeRadius)
    }

    /// Reads the attribute `WebSlope : OPTIONAL IfcPlaneAngleMeasure`.
    #[doc(alias = "WebSlope")]
    #[inline]
    pub fn web_slope(&self) -> Result<Option<IfcPlaneAngleMeasure>> {
        support::get(self, attr::IfcTShapeProfileDef::WebSlope)
    }

    /// Reads the attribute `FlangeSlope : OPTIONAL IfcPlaneAngleMeasure`.
    #[doc(alias = "FlangeSlope")]
    #[inline]
    pub fn flange_slope(&self) -> Result<Option<IfcPlaneAngleMeasure>> {
        support::get(self, attr::IfcTShapeProfileDef::FlangeSlope)
    }

    /// Reads the attribute `CentreOfGravityInY : OPTIONAL IfcPositiveLengthMeasure`.
    #[doc(alias = "CentreOfGravityInY")]
    #[inline]
    pub fn centre_of_gravity_in_y(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcTShapeProfileDef::CentreOfGravityInY)
    }

    /// The flange must be thinner than the profile is deep.
    ///
    /// Checks the rule `IfcTShapeProfileDef.WR1`.
    #[doc(alias = "WR1")]
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check(self, ifc_t_shape_profile_def_wr1)
    }

    /// The web must be thinner than the flange is wide.
    ///
    /// Checks the rule `IfcTShapeProfileDef.WR2`.
    #[doc(alias = "WR2")]
    #[inline]
    pub fn check_wr2(&self) -> rt::Outcome {
        support::check(self, ifc_t_shape_profile_def_wr2)
    }
}

/// The flange must be thinner than the profile is deep.
pub(super) fn ifc_t_shape_profile_def_wr1(this: &Maybe<IfcTShapeProfileDef>) -> Logical {
    this.flange_thickness().less(this.depth())
}

/// The web must be thinner than the flange is wide.
pub(super) fn ifc_t_shape_profile_def_wr2(this: &Maybe<IfcTShapeProfileDef>) -> Logical {
    this.web_thickness().less(this.flange_width())
}

/// A grid of values in rows and columns.
///
/// The entity `IfcTable`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcutilityresource/lexical/ifctable.htm).
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcTable::name] (required)
/// 2. [IfcTable::rows] (required)
///
/// Derived attributes: [IfcTable::number_of_cells_in_row], [IfcTable::number_of_headings],
/// [IfcTable::number_of_data_rows].
///
/// Referred to by: [IfcMetric::data_value].
pub struct IfcTable<'m>(rt::Instance<'m>);
support::entity!(IfcTable, [IfcMetricValueSelect]);
support::attributes!(IfcTable<'m>; NAME: &'m str = Name,
    ROWS: rt::List<'m, IfcTableRow<'m>> = Rows);

impl<'m> IfcTable<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        name: impl rt::Input<&'m str>,
        rows: impl rt::Input<rt::List<'m, IfcTableRow<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcTable::Name, name.into_item()),
            (attr::IfcTable::Rows, rows.into_item()),
        ])
    }

    /// Reads the attribute `Name : STRING`.
    #[doc(alias = "Name")]
    #[inline]
    pub fn name(&self) -> Result<&'m str> {
        support::get(self, attr::IfcTable::Name)
    }

    /// Reads the attribute `Rows : LIST [1:?] OF IfcTableRow`.
    #[doc(alias = "Rows")]
    #[inline]
    pub fn rows(&self) -> Result<rt::List<'m, IfcTableRow<'m>>> {
        support::get(self, attr::IfcTable::Rows)
    }

    /// Computes the derived attribute `NumberOfCellsInRow : INTEGER`.
    #[doc(alias = "NumberOfCellsInRow")]
    #[inline]
    pub fn number_of_cells_in_row(&self) -> Result<Option<i64>> {
        support::get(self, attr::IfcTable::NumberOfCellsInRow)
    }

    /// Computes the derived attribute `NumberOfHeadings : INTEGER`.
    #[doc(alias = "NumberOfHeadings")]
    #[inline]
    pub fn number_of_headings(&self) -> Result<Option<i64>> {
        support::get(self, attr::IfcTable::NumberOfHeadings)
    }

    /// Computes the derived attribute `NumberOfDataRows : INTEGER`.
    #[doc(alias = "NumberOfDataRows")]
    #[inline]
    pub fn number_of_data_rows(&self) -> Result<Option<i64>> {
        support::get(self, attr::IfcTable::NumberOfDataRows)
    }

    /// All rows must have the same number of cells.
    ///
    /// Checks the rule `IfcTable.WR1`.
    #[doc(alias = "WR1")]
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check(self, ifc_table_wr1)
    }

    /// All rows must have the same number of cells.
    ///
    /// Checks the rule `IfcTable.WR2`.
    #[doc(alias = "WR2")]
    #[inline]
    pub fn check_wr2(&self) -> rt::Outcome {
        support::check(self, ifc_table_wr2)
    }

    /// A table can have at most one heading row.
    ///
    /// Checks the rule `IfcTable.WR3`.
    #[doc(alias = "WR3")]
    #[inline]
    pub fn check_wr3(&self) -> rt::Outcome {
        support::check(self, ifc_table_wr3)
    }
}

/// Computes the derived attribute `NumberOfCellsInRow`.
pub(super) fn ifc_table_number_of_cells_in_row<'m>(
    this: &Maybe<'m, IfcTable<'m>>,
) -> Maybe<'m, i64> {
    Maybe::from(this.rows().at(1).row_cells().hiindex())
}

/// Computes the derived attribute `NumberOfHeadings`.
pub(super) fn ifc_table_number_of_headings<'m>(
    this: &Maybe<'m, IfcTable<'m>>,
) -> Maybe<'m, i64> {
    Maybe::from(this.rows().count(|temp| temp.is_heading().logical()))
}

/// Computes the derived attribute `NumberOfDataRows`.
pub(super) fn ifc_table_number_of_data_rows<'m>(
    this: &Maybe<'m, IfcTable<'m>>,
) -> Maybe<'m, i64> {
    Maybe::from(this.rows().count(|temp| !temp.is_heading().logical()))
}

/// All rows must have the same number of cells.
pub(super) fn ifc_table_wr1(this: &Maybe<IfcTable>) -> Logical {
    this.rows()
        .none(|temp| {
            temp.row_cells().hiindex().differs(this.rows().at(1).row_cells().hiindex())
        })
}

/// All rows must have the same number of cells.
pub(super) fn ifc_table_wr2(this: &Maybe<IfcTable>) -> Logical {
    this.rows()
        .none(|temp| {
            temp.row_cells().hiindex().differs(this.rows().at(1).row_cells().hiindex())
        })
}

/// A table can have at most one heading row.
pub(super) fn ifc_table_wr3(this: &Maybe<IfcTable>) -> Logical {
    this.number_of_headings().between(0, 1)
}

/// One line of cells in a table, holding either data or headings.
///
/// The entity `IfcTableRow`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcutilityresource/lexical/ifctablerow.htm).
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcTableRow::row_cells] (required)
/// 2. [IfcTableRow::is_heading] (required)
///
/// Inverse attributes: [IfcTableRow::of_table].
///
/// Referred to by: [IfcTable::rows].
pub struct IfcTableRow<'m>(rt::Instance<'m>);
support::entity!(IfcTableRow, []);
support::attributes!(IfcTableRow<'m>; ROW_CELLS: rt::List<'m, IfcValue<'m>> = RowCells,
    IS_HEADING: bool = IsHeading);

impl<'m> IfcTableRow<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        row_cells: impl rt::Input<rt::List<'m, IfcValue<'m>>>,
        is_heading: impl rt::Input<bool>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcTableRow::RowCells, row_cells.into_item()),
            (attr::IfcTableRow::IsHeading, is_heading.into_item()),
        ])
    }

    /// Reads the attribute `RowCells : LIST [1:?] OF IfcValue`.
    #[doc(alias = "RowCells")]
    #[inline]
    pub fn row_cells(&self) -> Result<rt::List<'m, IfcValue<'m>>> {
        support::get(self, attr::IfcTableRow::RowCells)
    }

    /// Reads the attribute `IsHeading : BOOLEAN`.
    #[doc(alias = "IsHeading")]
    #[inline]
    pub fn is_heading(&self) -> Result<bool> {
        support::get(self, attr::IfcTableRow::IsHeading)
    }

    /// The table that has this line.
    ///
    /// Looks up the inverse attribute `OfTable : IfcTable FOR Rows`.
    #[doc(alias = "OfTable")]
    #[inline]
    pub fn of_table(&self) -> Result<IfcTable<'m>> {
        support::single_inverse(self, attr::IfcTableRow::OfTable)
    }
}

/// A model of storage vessel, with the capacity that each one has.
///
/// The entity `IfcTankType`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifchvacdomain/lexical/ifctanktype.htm).
///
/// Supertypes: [IfcFlowStorageDeviceType], [IfcDistributionFlowElementType],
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
/// 10. [IfcTankType::predefined_type] (required)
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
pub struct IfcTankType<'m>(IfcFlowStorageDeviceType<'m>);
support::entity!(IfcTankType: IfcFlowStorageDeviceType, []);
support::attributes!(IfcTankType<'m>; PREDEFINED_TYPE: IfcTankTypeEnum = PredefinedType);

impl<'m> IfcTankType<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        predefined_type: impl rt::Input<IfcTankTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (attr::IfcTankType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : IfcTankTypeEnum`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcTankTypeEnum> {
        support::get(self, attr::IfcTankType::PredefinedType)
    }

    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    ///
    /// Checks the rule `IfcTankType.WR1`.
    #[doc(alias = "WR1")]
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check(self, ifc_tank_type_wr1)
    }
}

/// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
pub(super) fn ifc_tank_type_wr1(this: &Maybe<IfcTankType>) -> Logical {
    this.predefined_type().differs(IfcTankTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcTankTypeEnum::Userdefined)
            & this.element_type().exists())
}

/// A job in a schedule, such as pouring a slab or servicing a pump.
///
/// The entity `IfcTask`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcprocessextension/lexical/ifctask.htm).
///
/// Supertypes: [IfcProcess], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcMove], [IfcOrderAction].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcTask::task_id] (required)
/// 7. [IfcTask::status]
/// 8. [IfcTask::work_method]
/// 9. [IfcTask::is_milestone] (required)
/// 10. [IfcTask::priority]
///
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::is_decomposed_by], [IfcObjectDefinition::decomposes],
/// [IfcObjectDefinition::has_associations], [IfcObject::is_defined_by], [IfcProcess::operates_on],
/// [IfcProcess::is_successor_from], [IfcProcess::is_predecessor_to].
///
/// Referred to as one of its supertypes by: [IfcRelAssignsToProcess::relating_process],
/// [IfcRelSequence::relating_process], [IfcRelSequence::related_process],
/// [IfcRelDefines::related_objects], [IfcRelAssigns::related_objects],
/// [IfcRelDecomposes::relating_object], [IfcRelDecomposes::related_objects],
/// [IfcRelAssociates::related_objects].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcObject].
pub struct IfcTask<'m>(IfcProcess<'m>);
support::entity!(IfcTask: IfcProcess, []);
support::attributes!(IfcTask<'m>; TASK_ID: IfcIdentifier<'m> = TaskId,
    STATUS: IfcLabel<'m> = Status, WORK_METHOD: IfcLabel<'m> = WorkMethod,
    IS_MILESTONE: bool = IsMilestone, PRIORITY: i64 = Priority);

impl<'m> IfcTask<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        task_id: impl rt::Input<IfcIdentifier<'m>>,
        is_milestone: impl rt::Input<bool>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (attr::IfcTask::TaskId, task_id.into_item()),
            (attr::IfcTask::IsMilestone, is_milestone.into_item()),
        ])
    }

    /// Reads the attribute `TaskId : IfcIdentifier`.
    #[doc(alias = "TaskId")]
    #[inline]
    pub fn task_id(&self) -> Result<IfcIdentifier<'m>> {
        support::get(self, attr::IfcTask::TaskId)
    }

    /// Reads the attribute `Status : OPTIONAL IfcLabel`.
    #[doc(alias = "Status")]
    #[inline]
    pub fn status(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcTask::Status)
    }

    /// Reads the attribute `WorkMethod : OPTIONAL IfcLabel`.
    #[doc(alias = "WorkMethod")]
    #[inline]
    pub fn work_method(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcTask::WorkMethod)
    }

    /// True if this marks a point in time rather than work that takes time.
    ///
    /// Reads the attribute `IsMilestone : BOOLEAN`.
    #[doc(alias = "IsMilestone")]
    #[inline]
    pub fn is_milestone(&self) -> Result<bool> {
        support::get(self, attr::IfcTask::IsMilestone)
    }

    /// Reads the attribute `Priority : OPTIONAL INTEGER`.
    #[doc(alias = "Priority")]
    #[inline]
    pub fn priority(&self) -> Result<Option<i64>> {
        support::get(self, attr::IfcTask::Priority)
    }

    /// It can only be part of another process by nesting.
    ///
    /// Checks the rule `IfcTask.WR1`.
    #[doc(alias = "WR1")]
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check(self, ifc_task_wr1)
    }

    /// It can only have parts by nesting.
    ///
    /// Checks the rule `IfcTask.WR2`.
    #[doc(alias = "WR2")]
    #[inline]
    pub fn check_wr2(&self) -> rt::Outcome {
        support::check(self, ifc_task_wr2)
    }

    /// It must have a Name.
    ///
    /// Checks the rule `IfcTask.WR3`.
    #[doc(alias = "WR3")]
    #[inline]
    pub fn check_wr3(&self) -> rt::Outcome {
        support::check(self, ifc_task_wr3)
    }
}

/// It can only be part of another process by nesting.
pub(super) fn ifc_task_wr1(this: &Maybe<IfcTask>) -> Logical {
    this.decomposes().all(|temp| temp.is(entity::IfcRelNests))
}

/// It can only have parts by nesting.
pub(super) fn ifc_task_wr2(this: &Maybe<IfcTask>) -> Logical {
    this.is_decomposed_by().all(|temp| temp.is(entity::IfcRelNests))
}

/// It must have a Name.
pub(super) fn ifc_task_wr3(this: &Maybe<IfcTask>) -> Logical {
    Logical::from(this.name().exists())
}

/// Phone numbers, email addresses and other electronic contact details.
///
/// The entity `IfcTelecomAddress`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcactorresource/lexical/ifctelecomaddress.htm).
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
///
/// Inherited inverse attributes: [IfcAddress::of_person], [IfcAddress::of_organization].
///
/// Referred to as one of its supertypes by: [IfcOrganization::addresses], [IfcPerson::addresses],
/// [IfcPropertyReferenceValue::property_reference].
///
/// Inherits rules from: [IfcAddress].
pub struct IfcTelecomAddress<'m>(IfcAddress<'m>);
support::entity!(IfcTelecomAddress: IfcAddress, []);
support::attributes!(IfcTelecomAddress<'m>;
    TELEPHONE_NUMBERS: rt::List<'m, IfcLabel<'m>> = TelephoneNumbers,
    FACSIMILE_NUMBERS: rt::List<'m, IfcLabel<'m>> = FacsimileNumbers,
    PAGER_NUMBER: IfcLabel<'m> = PagerNumber,
    ELECTRONIC_MAIL_ADDRESSES: rt::List<'m, IfcLabel<'m>> = ElectronicMailAddresses,
    WWW_HOME_PAGE_URL: IfcLabel<'m> = WWWHomePageURL);

impl<'m> IfcTelecomAddress<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new() -> rt::Draft<Self> {
        support::draft([])
    }

    /// Reads the attribute `TelephoneNumbers : OPTIONAL LIST [1:?] OF IfcLabel`.
    #[doc(alias = "TelephoneNumbers")]
    #[inline]
    pub fn telephone_numbers(&self) -> Result<Option<rt::List<'m, IfcLabel<'m>>>> {
        support::get(self, attr::IfcTelecomAddress::TelephoneNumbers)
    }

    /// Reads the attribute `FacsimileNumbers : OPTIONAL LIST [1:?] OF IfcLabel`.
    #[doc(alias = "FacsimileNumbers")]
    #[inline]
    pub fn facsimile_numbers(&self) -> Result<Option<rt::List<'m, IfcLabel<'m>>>> {
        support::get(self, attr::IfcTelecomAddress::FacsimileNumbers)
    }

    /// Reads the attribute `PagerNumber : OPTIONAL IfcLabel`.
    #[doc(alias = "PagerNumber")]
    #[inline]
    pub fn pager_number(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcTelecomAddress::PagerNumber)
    }

    /// Reads the attribute `ElectronicMailAddresses : OPTIONAL LIST [1:?] OF IfcLabel`.
    #[doc(alias = "ElectronicMailAddresses")]
    #[inline]
    pub fn electronic_mail_addresses(&self) -> Result<Option<rt::List<'m, IfcLabel<'m>>>> {
        support::get(self, attr::IfcTelecomAddress::ElectronicMailAddresses)
    }

    /// Reads the attribute `WWWHomePageURL : OPTIONAL IfcLabel`.
    #[doc(alias = "WWWHomePageURL")]
    #[inline]
    pub fn www_home_page_url(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcTelecomAddress::WWWHomePageURL)
    }

    /// It needs at least one number or address.
    ///
    /// Checks the rule `IfcTelecomAddress.WR1`.
    #[doc(alias = "WR1")]
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check(self, ifc_telecom_address_wr1)
    }
}

/// It needs at least one number or address.
pub(super) fn ifc_telecom_address_wr1(this: &Maybe<IfcTelecomAddress>) -> Logical {
    Logical::from(
        this.telephone_numbers().exists() || this.pager_number().exists()
            || this.facsimile_numbers().exists()
            || this.electronic_mail_addresses().exists()
            || this.www_home_page_url().exists(),
    )
}

/// A steel cable or bar that is pulled tight to squeeze concrete and so strengthen it.
///
/// The entity `IfcTendon`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcstructuralelementsdomain/lexical/ifctendon.htm).
///
/// Supertypes: [IfcReinforcingElement], [IfcBuildingElementComponent], [IfcBuildingElement],
/// [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition], [IfcRoot].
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
/// 9. [IfcReinforcingElement::steel_grade]
/// 10. [IfcTendon::predefined_type] (required)
/// 11. [IfcTendon::nominal_diameter] (required)
/// 12. [IfcTendon::cross_section_area] (required)
/// 13. [IfcTendon::tension_force]
/// 14. [IfcTendon::pre_stress]
/// 15. [IfcTendon::friction_coefficient]
/// 16. [IfcTendon::anchorage_slip]
/// 17. [IfcTendon::min_curvature_radius]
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
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        predefined_type: impl rt::Input<IfcTendonTypeEnum>,
        nominal_diameter: impl rt::Input<IfcPositiveLengthMeasure>,
        cross_section_area: impl rt::Input<IfcAreaMeasure>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (attr::IfcTendon::PredefinedType, predefined_type.into_item()),
            (attr::IfcTendon::NominalDiameter, nominal_diameter.into_item()),
            (attr::IfcTendon::CrossSectionArea, cross_section_area.into_item()),
        ])
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : IfcTendonTypeEnum`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcTendonTypeEnum> {
        support::get(self, attr::IfcTendon::PredefinedType)
    }

    /// Reads the attribute `NominalDiameter : IfcPositiveLengthMeasure`.
    #[doc(alias = "NominalDiameter")]
    #[inline]
    pub fn nominal_diameter(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcTendon::NominalDiameter)
    }

    /// Reads the attribute `CrossSectionArea : IfcAreaMeasure`.
    #[doc(alias = "CrossSectionArea")]
    #[inline]
    pub fn cross_section_area(&self) -> Result<IfcAreaMeasure> {
        support::get(self, attr::IfcTendon::CrossSectionArea)
    }

    /// Reads the attribute `TensionForce : OPTIONAL IfcForceMeasure`.
    #[doc(alias = "TensionForce")]
    #[inline]
    pub fn tension_force(&self) -> Result<Option<IfcForceMeasure>> {
        support::get(self, attr::IfcTendon::TensionForce)
    }

    /// Reads the attribute `PreStress : OPTIONAL IfcPressureMeasure`.
    #[doc(alias = "PreStress")]
    #[inline]
    pub fn pre_stress(&self) -> Result<Option<IfcPressureMeasure>> {
        support::get(self, attr::IfcTendon::PreStress)
    }

    /// Reads the attribute `FrictionCoefficient : OPTIONAL IfcNormalisedRatioMeasure`.
    #[doc(alias = "FrictionCoefficient")]
    #[inline]
    pub fn friction_coefficient(&self) -> Result<Option<IfcNormalisedRatioMeasure>> {
        support::get(self, attr::IfcTendon::FrictionCoefficient)
    }

    /// How far the cable draws back as it is locked off.
    ///
    /// Reads the attribute `AnchorageSlip : OPTIONAL IfcPositiveLengthMeasure`.
    #[doc(alias = "AnchorageSlip")]
    #[inline]
    pub fn anchorage_slip(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcTendon::AnchorageSlip)
    }

    /// Reads the attribute `MinCurvatureRadius : OPTIONAL IfcPositiveLengthMeasure`.
    #[doc(alias = "MinCurvatureRadius")]
    #[inline]
    pub fn min_curvature_radius(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcTendon::MinCurvatureRadius)
    }

    /// A PredefinedType of USERDEFINED needs an ObjectType.
    ///
    /// Checks the rule `IfcTendon.WR1`.
    #[doc(alias = "WR1")]
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check(self, ifc_tendon_wr1)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType.
pub(super) fn ifc_tendon_wr1(this: &Maybe<IfcTendon>) -> Logical {
    this.predefined_type().differs(IfcTendonTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcTendonTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// The fitting that grips the end of a prestressing cable and bears on the concrete.
///
/// The entity `IfcTendonAnchor`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcstructuralelementsdomain/lexical/ifctendonanchor.htm).
///
/// Supertypes: [IfcReinforcingElement], [IfcBuildingElementComponent], [IfcBuildingElement],
/// [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition], [IfcRoot].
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
/// 9. [IfcReinforcingElement::steel_grade]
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
pub struct IfcTendonAnchor<'m>(IfcReinforcingElement<'m>);
support::entity!(IfcTendonAnchor: IfcReinforcingElement, []);

impl<'m> IfcTendonAnchor<'m> {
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

/// An arrowhead or similar mark at the end of a line on a drawing.
///
/// The entity `IfcTerminatorSymbol`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcpresentationdimensioningresource/lexical/ifcterminatorsymbol.htm).
///
/// Supertypes: [IfcAnnotationSymbolOccurrence], [IfcAnnotationOccurrence], [IfcStyledItem],
/// [IfcRepresentationItem].
///
/// Subtypes: [IfcDimensionCurveTerminator].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcStyledItem::item]
/// 2. [IfcStyledItem::styles] (required)
/// 3. [IfcStyledItem::name]
/// 4. [IfcTerminatorSymbol::annotated_curve] (required)
///
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignments],
/// [IfcRepresentationItem::styled_by_item].
///
/// Referred to as one of its supertypes by: [IfcDraughtingCallout::contents],
/// [IfcFillAreaStyleTileSymbolWithStyle::symbol], [IfcPresentationLayerAssignment::assigned_items],
/// [IfcRepresentation::items], [IfcStyledItem::item].
///
/// Inherits rules from: [IfcAnnotationSymbolOccurrence], [IfcStyledItem].
pub struct IfcTerminatorSymbol<'m>(IfcAnnotationSymbolOccurrence<'m>);
support::entity!(IfcTerminatorSymbol: IfcAnnotationSymbolOccurrence, []);
support::attributes!(IfcTerminatorSymbol<'m>;
    ANNOTATED_CURVE: IfcAnnotationCurveOccurrence<'m> = AnnotatedCurve);

impl<'m> IfcTerminatorSymbol<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        styles: impl rt::Input<rt::List<'m, IfcPresentationStyleAssignment<'m>>>,
        annotated_curve: impl rt::Input<IfcAnnotationCurveOccurrence<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcStyledItem::Styles, styles.into_item()),
            (attr::IfcTerminatorSymbol::AnnotatedCurve, annotated_curve.into_item()),
        ])
    }

    /// The line that the mark ends.
    ///
    /// Reads the attribute `AnnotatedCurve : IfcAnnotationCurveOccurrence`.
    #[doc(alias = "AnnotatedCurve")]
    #[inline]
    pub fn annotated_curve(&self) -> Result<IfcAnnotationCurveOccurrence<'m>> {
        support::get(self, attr::IfcTerminatorSymbol::AnnotatedCurve)
    }
}

/// A string placed at a position on a drawing or in the model.
///
/// The entity `IfcTextLiteral`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcpresentationdefinitionresource/lexical/ifctextliteral.htm).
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
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignments],
/// [IfcRepresentationItem::styled_by_item].
///
/// Referred to as one of its supertypes by: [IfcAnnotationSurface::item],
/// [IfcPresentationLayerAssignment::assigned_items], [IfcRepresentation::items],
/// [IfcStyledItem::item].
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

    /// The characters to show.
    ///
    /// Reads the attribute `Literal : IfcPresentableText`.
    #[doc(alias = "Literal")]
    #[inline]
    pub fn literal(&self) -> Result<IfcPresentableText<'m>> {
        support::get(self, attr::IfcTextLiteral::Literal)
    }

    /// Reads the attribute `Placement : IfcAxis2Placement`.
    #[doc(alias = "Placement")]
    #[inline]
    pub fn placement(&self) -> Result<IfcAxis2Placement<'m>> {
        support::get(self, attr::IfcTextLiteral::Placement)
    }

    /// Which way the characters run, such as right or down.
    ///
    /// Reads the attribute `Path : IfcTextPath`.
    #[doc(alias = "Path")]
    #[inline]
    pub fn path(&self) -> Result<IfcTextPath> {
        support::get(self, attr::IfcTextLiteral::Path)
    }
}

/// A placed string that is laid out within a box of a given size.
///
/// The entity `IfcTextLiteralWithExtent`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcpresentationdefinitionresource/lexical/ifctextliteralwithextent.htm).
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
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignments],
/// [IfcRepresentationItem::styled_by_item].
///
/// Referred to as one of its supertypes by: [IfcAnnotationSurface::item],
/// [IfcPresentationLayerAssignment::assigned_items], [IfcRepresentation::items],
/// [IfcStyledItem::item].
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
    #[doc(alias = "Extent")]
    #[inline]
    pub fn extent(&self) -> Result<IfcPlanarExtent<'m>> {
        support::get(self, attr::IfcTextLiteralWithExtent::Extent)
    }

    /// Which point of the box sits at the placement, such as top-left.
    ///
    /// Reads the attribute `BoxAlignment : IfcBoxAlignment`.
    #[doc(alias = "BoxAlignment")]
    #[inline]
    pub fn box_alignment(&self) -> Result<IfcBoxAlignment<'m>> {
        support::get(self, attr::IfcTextLiteralWithExtent::BoxAlignment)
    }

    /// The extent cannot be a planar box.
    ///
    /// Checks the rule `IfcTextLiteralWithExtent.WR31`.
    #[doc(alias = "WR31")]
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

/// How to draw text: its font, colour and spacing.
///
/// The entity `IfcTextStyle`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcpresentationappearanceresource/lexical/ifctextstyle.htm).
///
/// Supertypes: [IfcPresentationStyle].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcPresentationStyle::name]
/// 2. [IfcTextStyle::text_character_appearance]
/// 3. [IfcTextStyle::text_style]
/// 4. [IfcTextStyle::text_font_style] (required)
///
/// Referred to by: [IfcPresentationLayerWithStyle::layer_styles],
/// [IfcPresentationStyleAssignment::styles].
pub struct IfcTextStyle<'m>(IfcPresentationStyle<'m>);
support::entity!(IfcTextStyle: IfcPresentationStyle, [IfcPresentationStyleSelect]);
support::attributes!(IfcTextStyle<'m>;
    TEXT_CHARACTER_APPEARANCE: IfcCharacterStyleSelect<'m> = TextCharacterAppearance,
    TEXT_STYLE: IfcTextStyleSelect<'m> = TextStyle,
    TEXT_FONT_STYLE: IfcTextFontSelect<'m> = TextFontStyle);

impl<'m> IfcTextStyle<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(text_font_style: impl rt::Input<IfcTextFontSelect<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcTextStyle::TextFontStyle, text_font_style.into_item())])
    }

    /// The colours of the letters and their background.
    ///
    /// Reads the attribute `TextCharacterAppearance : OPTIONAL IfcCharacterStyleSelect`.
    #[doc(alias = "TextCharacterAppearance")]
    #[inline]
    pub fn text_character_appearance(&self) -> Result<Option<IfcCharacterStyleSelect<'m>>> {
        support::get(self, attr::IfcTextStyle::TextCharacterAppearance)
    }

    /// The layout settings, such as spacing and alignment.
    ///
    /// Reads the attribute `TextStyle : OPTIONAL IfcTextStyleSelect`.
    #[doc(alias = "TextStyle")]
    #[inline]
    pub fn text_style(&self) -> Result<Option<IfcTextStyleSelect<'m>>> {
        support::get(self, attr::IfcTextStyle::TextStyle)
    }

    /// Reads the attribute `TextFontStyle : IfcTextFontSelect`.
    #[doc(alias = "TextFontStyle")]
    #[inline]
    pub fn text_font_style(&self) -> Result<IfcTextFontSelect<'m>> {
        support::get(self, attr::IfcTextStyle::TextFontStyle)
    }
}

/// A font chosen by family, slant, weight and size, as in CSS.
///
/// The entity `IfcTextStyleFontModel`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcpresentationresource/lexical/ifctextstylefontmodel.htm).
///
/// Supertypes: [IfcPreDefinedTextFont], [IfcPreDefinedItem].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcPreDefinedItem::name] (required)
/// 2. [IfcTextStyleFontModel::font_family]
/// 3. [IfcTextStyleFontModel::font_style]
/// 4. [IfcTextStyleFontModel::font_variant]
/// 5. [IfcTextStyleFontModel::font_weight]
/// 6. [IfcTextStyleFontModel::font_size] (required)
///
/// Referred to as one of its supertypes by: [IfcTextStyle::text_font_style].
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
        font_size: impl rt::Input<IfcSizeSelect<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcPreDefinedItem::Name, name.into_item()),
            (attr::IfcTextStyleFontModel::FontSize, font_size.into_item()),
        ])
    }

    /// Reads the attribute `FontFamily : OPTIONAL LIST [1:?] OF IfcTextFontName`.
    #[doc(alias = "FontFamily")]
    #[inline]
    pub fn font_family(&self) -> Result<Option<rt::List<'m, IfcTextFontName<'m>>>> {
        support::get(self, attr::IfcTextStyleFontModel::FontFamily)
    }

    /// Reads the attribute `FontStyle : OPTIONAL IfcFontStyle`.
    #[doc(alias = "FontStyle")]
    #[inline]
    pub fn font_style(&self) -> Result<Option<IfcFontStyle<'m>>> {
        support::get(self, attr::IfcTextStyleFontModel::FontStyle)
    }

    /// Reads the attribute `FontVariant : OPTIONAL IfcFontVariant`.
    #[doc(alias = "FontVariant")]
    #[inline]
    pub fn font_variant(&self) -> Result<Option<IfcFontVariant<'m>>> {
        support::get(self, attr::IfcTextStyleFontModel::FontVariant)
    }

    /// Reads the attribute `FontWeight : OPTIONAL IfcFontWeight`.
    #[doc(alias = "FontWeight")]
    #[inline]
    pub fn font_weight(&self) -> Result<Option<IfcFontWeight<'m>>> {
        support::get(self, attr::IfcTextStyleFontModel::FontWeight)
    }

    /// Reads the attribute `FontSize : IfcSizeSelect`.
    #[doc(alias = "FontSize")]
    #[inline]
    pub fn font_size(&self) -> Result<IfcSizeSelect<'m>> {
        support::get(self, attr::IfcTextStyleFontModel::FontSize)
    }

    /// The font size must be a length greater than zero.
    ///
    /// Checks the rule `IfcTextStyleFontModel.WR31`.
    #[doc(alias = "WR31")]
    #[inline]
    pub fn check_wr31(&self) -> rt::Outcome {
        support::check(self, ifc_text_style_font_model_wr31)
    }
}

/// The font size must be a length greater than zero.
pub(super) fn ifc_text_style_font_model_wr31(
    this: &Maybe<IfcTextStyleFontModel>,
) -> Logical {
    this.font_size().is_type(ty::IfcLengthMeasure) & this.font_size().greater(0.0)
}

/// The colour of lettering and of the area behind it.
///
/// The entity `IfcTextStyleForDefinedFont`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcpresentationappearanceresource/lexical/ifctextstylefordefinedfont.htm).
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcTextStyleForDefinedFont::colour] (required)
/// 2. [IfcTextStyleForDefinedFont::background_colour]
///
/// Referred to by: [IfcTextStyle::text_character_appearance].
pub struct IfcTextStyleForDefinedFont<'m>(rt::Instance<'m>);
support::entity!(IfcTextStyleForDefinedFont, [IfcCharacterStyleSelect]);
support::attributes!(IfcTextStyleForDefinedFont<'m>; COLOUR: IfcColour<'m> = Colour,
    BACKGROUND_COLOUR: IfcColour<'m> = BackgroundColour);

impl<'m> IfcTextStyleForDefinedFont<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(colour: impl rt::Input<IfcColour<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcTextStyleForDefinedFont::Colour, colour.into_item())])
    }

    /// Reads the attribute `Colour : IfcColour`.
    #[doc(alias = "Colour")]
    #[inline]
    pub fn colour(&self) -> Result<IfcColour<'m>> {
        support::get(self, attr::IfcTextStyleForDefinedFont::Colour)
    }

    /// Reads the attribute `BackgroundColour : OPTIONAL IfcColour`.
    #[doc(alias = "BackgroundColour")]
    #[inline]
    pub fn background_colour(&self) -> Result<Option<IfcColour<'m>>> {
        support::get(self, attr::IfcTextStyleForDefinedFont::BackgroundColour)
    }
}

/// CSS-like layout settings for text, such as indent, alignment and line height.
///
/// The entity `IfcTextStyleTextModel`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcpresentationappearanceresource/lexical/ifctextstyletextmodel.htm).
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcTextStyleTextModel::text_indent]
/// 2. [IfcTextStyleTextModel::text_align]
/// 3. [IfcTextStyleTextModel::text_decoration]
/// 4. [IfcTextStyleTextModel::letter_spacing]
/// 5. [IfcTextStyleTextModel::word_spacing]
/// 6. [IfcTextStyleTextModel::text_transform]
/// 7. [IfcTextStyleTextModel::line_height]
///
/// Referred to by: [IfcTextStyle::text_style].
pub struct IfcTextStyleTextModel<'m>(rt::Instance<'m>);
support::entity!(IfcTextStyleTextModel, [IfcTextStyleSelect]);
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
    #[doc(alias = "TextIndent")]
    #[inline]
    pub fn text_indent(&self) -> Result<Option<IfcSizeSelect<'m>>> {
        support::get(self, attr::IfcTextStyleTextModel::TextIndent)
    }

    /// Reads the attribute `TextAlign : OPTIONAL IfcTextAlignment`.
    #[doc(alias = "TextAlign")]
    #[inline]
    pub fn text_align(&self) -> Result<Option<IfcTextAlignment<'m>>> {
        support::get(self, attr::IfcTextStyleTextModel::TextAlign)
    }

    /// Reads the attribute `TextDecoration : OPTIONAL IfcTextDecoration`.
    #[doc(alias = "TextDecoration")]
    #[inline]
    pub fn text_decoration(&self) -> Result<Option<IfcTextDecoration<'m>>> {
        support::get(self, attr::IfcTextStyleTextModel::TextDecoration)
    }

    /// Reads the attribute `LetterSpacing : OPTIONAL IfcSizeSelect`.
    #[doc(alias = "LetterSpacing")]
    #[inline]
    pub fn letter_spacing(&self) -> Result<Option<IfcSizeSelect<'m>>> {
        support::get(self, attr::IfcTextStyleTextModel::LetterSpacing)
    }

    /// Reads the attribute `WordSpacing : OPTIONAL IfcSizeSelect`.
    #[doc(alias = "WordSpacing")]
    #[inline]
    pub fn word_spacing(&self) -> Result<Option<IfcSizeSelect<'m>>> {
        support::get(self, attr::IfcTextStyleTextModel::WordSpacing)
    }

    /// Reads the attribute `TextTransform : OPTIONAL IfcTextTransformation`.
    #[doc(alias = "TextTransform")]
    #[inline]
    pub fn text_transform(&self) -> Result<Option<IfcTextTransformation<'m>>> {
        support::get(self, attr::IfcTextStyleTextModel::TextTransform)
    }

    /// Reads the attribute `LineHeight : OPTIONAL IfcSizeSelect`.
    #[doc(alias = "LineHeight")]
    #[inline]
    pub fn line_height(&self) -> Result<Option<IfcSizeSelect<'m>>> {
        support::get(self, attr::IfcTextStyleTextModel::LineHeight)
    }
}

/// The size, slant and rotation of the cell that each character is drawn in.
///
/// The entity `IfcTextStyleWithBoxCharacteristics`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcpresentationappearanceresource/lexical/ifctextstylewithboxcharacteristics.htm).
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcTextStyleWithBoxCharacteristics::box_height]
/// 2. [IfcTextStyleWithBoxCharacteristics::box_width]
/// 3. [IfcTextStyleWithBoxCharacteristics::box_slant_angle]
/// 4. [IfcTextStyleWithBoxCharacteristics::box_rotate_angle]
/// 5. [IfcTextStyleWithBoxCharacteristics::character_spacing]
///
/// Referred to by: [IfcTextStyle::text_style].
pub struct IfcTextStyleWithBoxCharacteristics<'m>(rt::Instance<'m>);
support::entity!(IfcTextStyleWithBoxCharacteristics, [IfcTextStyleSelect]);
support::attributes!(IfcTextStyleWithBoxCharacteristics<'m>;
    BOX_HEIGHT: IfcPositiveLengthMeasure = BoxHeight,
    BOX_WIDTH: IfcPositiveLengthMeasure = BoxWidth,
    BOX_SLANT_ANGLE: IfcPlaneAngleMeasure = BoxSlantAngle,
    BOX_ROTATE_ANGLE: IfcPlaneAngleMeasure = BoxRotateAngle,
    CHARACTER_SPACING: IfcSizeSelect<'m> = CharacterSpacing);

impl<'m> IfcTextStyleWithBoxCharacteristics<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new() -> rt::Draft<Self> {
        support::draft([])
    }

    /// Reads the attribute `BoxHeight : OPTIONAL IfcPositiveLengthMeasure`.
    #[doc(alias = "BoxHeight")]
    #[inline]
    pub fn box_height(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcTextStyleWithBoxCharacteristics::BoxHeight)
    }

    /// Reads the attribute `BoxWidth : OPTIONAL IfcPositiveLengthMeasure`.
    #[doc(alias = "BoxWidth")]
    #[inline]
    pub fn box_width(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcTextStyleWithBoxCharacteristics::BoxWidth)
    }

    /// Reads the attribute `BoxSlantAngle : OPTIONAL IfcPlaneAngleMeasure`.
    #[doc(alias = "BoxSlantAngle")]
    #[inline]
    pub fn box_slant_angle(&self) -> Result<Option<IfcPlaneAngleMeasure>> {
        support::get(self, attr::IfcTextStyleWithBoxCharacteristics::BoxSlantAngle)
    }

    /// Reads the attribute `BoxRotateAngle : OPTIONAL IfcPlaneAngleMeasure`.
    #[doc(alias = "BoxRotateAngle")]
    #[inline]
    pub fn box_rotate_angle(&self) -> Result<Option<IfcPlaneAngleMeasure>> {
        support::get(self, attr::IfcTextStyleWithBoxCharacteristics::BoxRotateAngle)
    }

    /// Reads the attribute `CharacterSpacing : OPTIONAL IfcSizeSelect`.
    #[doc(alias = "CharacterSpacing")]
    #[inline]
    pub fn character_spacing(&self) -> Result<Option<IfcSizeSelect<'m>>> {
        support::get(self, attr::IfcTextStyleWithBoxCharacteristics::CharacterSpacing)
    }
}

/// The base of the ways to say how a picture is laid onto geometry.
///
/// The abstract entity `IfcTextureCoordinate`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcpresentationdefinitionresource/lexical/ifctexturecoordinate.htm).
///
/// Subtypes: [IfcTextureCoordinateGenerator], [IfcTextureMap].
///
/// Inverse attributes: [IfcTextureCoordinate::annotated_surface].
///
/// Referred to by: [IfcAnnotationSurface::texture_coordinates].
pub struct IfcTextureCoordinate<'m>(rt::Instance<'m>);
support::entity!(IfcTextureCoordinate, []);

impl<'m> IfcTextureCoordinate<'m> {
    /// The illustrative surface that uses this mapping.
    ///
    /// Looks up the inverse attribute `AnnotatedSurface : SET [1:1] OF IfcAnnotationSurface FOR
    /// TextureCoordinates`.
    #[doc(alias = "AnnotatedSurface")]
    #[inline]
    pub fn annotated_surface(&self) -> rt::Inverse<'m, IfcAnnotationSurface<'m>> {
        support::inverse(self, attr::IfcTextureCoordinate::AnnotatedSurface)
    }
}

/// Lays a picture on geometry by a named rule rather than by listed UV values.
///
/// The entity `IfcTextureCoordinateGenerator`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcpresentationdefinitionresource/lexical/ifctexturecoordinategenerator.htm).
///
/// Supertypes: [IfcTextureCoordinate].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcTextureCoordinateGenerator::mode] (required)
/// 2. [IfcTextureCoordinateGenerator::parameter] (required)
///
/// Inherited inverse attributes: [IfcTextureCoordinate::annotated_surface].
///
/// Referred to as one of its supertypes by: [IfcAnnotationSurface::texture_coordinates].
pub struct IfcTextureCoordinateGenerator<'m>(IfcTextureCoordinate<'m>);
support::entity!(IfcTextureCoordinateGenerator: IfcTextureCoordinate, []);
support::attributes!(IfcTextureCoordinateGenerator<'m>; MODE: IfcLabel<'m> = Mode,
    PARAMETER: rt::List<'m, IfcSimpleValue<'m>> = Parameter);

impl<'m> IfcTextureCoordinateGenerator<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        mode: impl rt::Input<IfcLabel<'m>>,
        parameter: impl rt::Input<rt::List<'m, IfcSimpleValue<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcTextureCoordinateGenerator::Mode, mode.into_item()),
            (attr::IfcTextureCoordinateGenerator::Parameter, parameter.into_item()),
        ])
    }

    /// The name of the rule, such as COORD or SPHERE.
    ///
    /// Reads the attribute `Mode : IfcLabel`.
    #[doc(alias = "Mode")]
    #[inline]
    pub fn mode(&self) -> Result<IfcLabel<'m>> {
        support::get(self, attr::IfcTextureCoordinateGenerator::Mode)
    }

    /// The numbers that the rule takes.
    ///
    /// Reads the attribute `Parameter : LIST [1:?] OF IfcSimpleValue`.
    #[doc(alias = "Parameter")]
    #[inline]
    pub fn parameter(&self) -> Result<rt::List<'m, IfcSimpleValue<'m>>> {
        support::get(self, attr::IfcTextureCoordinateGenerator::Parameter)
    }
}

/// Lays a picture on geometry by listing a UV position for each corner of a face.
///
/// The entity `IfcTextureMap`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcpresentationdefinitionresource/lexical/ifctexturemap.htm).
///
/// Supertypes: [IfcTextureCoordinate].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcTextureMap::texture_maps] (required)
///
/// Inherited inverse attributes: [IfcTextureCoordinate::annotated_surface].
///
/// Referred to as one of its supertypes by: [IfcAnnotationSurface::texture_coordinates].
pub struct IfcTextureMap<'m>(IfcTextureCoordinate<'m>);
support::entity!(IfcTextureMap: IfcTextureCoordinate, []);
support::attributes!(IfcTextureMap<'m>;
    TEXTURE_MAPS: rt::List<'m, IfcVertexBasedTextureMap<'m>> = TextureMaps);

impl<'m> IfcTextureMap<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        texture_maps: impl rt::Input<rt::List<'m, IfcVertexBasedTextureMap<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([(attr::IfcTextureMap::TextureMaps, texture_maps.into_item())])
    }

    /// Reads the attribute `TextureMaps : SET [1:?] OF IfcVertexBasedTextureMap`.
    #[doc(alias = "TextureMaps")]
    #[inline]
    pub fn texture_maps(&self) -> Result<rt::List<'m, IfcVertexBasedTextureMap<'m>>> {
        support::get(self, attr::IfcTextureMap::TextureMaps)
    }

    /// A texture can only be mapped onto a surface model or a faceted solid.
    ///
    /// Checks the rule `IfcTextureMap.WR11`.
    #[doc(alias = "WR11")]
    #[inline]
    pub fn check_wr11(&self) -> rt::Outcome {
        support::check(self, ifc_texture_map_wr11)
    }
}

/// A texture can only be mapped onto a surface model or a faceted solid.
pub(super) fn ifc_texture_map_wr11(this: &Maybe<IfcTextureMap>) -> Logical {
    this.annotated_surface()
        .at(1)
        .item_()
        .count_entities(
            &[
                entity::IfcShellBasedSurfaceModel,
                entity::IfcFaceBasedSurfaceModel,
                entity::IfcFacetedBrep,
                entity::IfcFacetedBrepWithVoids,
            ],
        )
        .at_least(1)
}

/// One UV position within a picture.
///
/// The entity `IfcTextureVertex`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcpresentationdefinitionresource/lexical/ifctexturevertex.htm).
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcTextureVertex::coordinates] (required)
///
/// Referred to by: [IfcVertexBasedTextureMap::texture_vertices].
pub struct IfcTextureVertex<'m>(rt::Instance<'m>);
support::entity!(IfcTextureVertex, []);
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
    #[doc(alias = "Coordinates")]
    #[inline]
    pub fn coordinates(&self) -> Result<rt::List<'m, IfcParameterValue>> {
        support::get(self, attr::IfcTextureVertex::Coordinates)
    }
}

/// How a material stores and conducts heat, and when it freezes and boils.
///
/// The entity `IfcThermalMaterialProperties`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcmaterialpropertyresource/lexical/ifcthermalmaterialproperties.htm).
///
/// Supertypes: [IfcMaterialProperties].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcMaterialProperties::material] (required)
/// 2. [IfcThermalMaterialProperties::specific_heat_capacity]
/// 3. [IfcThermalMaterialProperties::boiling_point]
/// 4. [IfcThermalMaterialProperties::freezing_point]
/// 5. [IfcThermalMaterialProperties::thermal_conductivity]
///
/// Must be unique: `Material`.
pub struct IfcThermalMaterialProperties<'m>(IfcMaterialProperties<'m>);
support::entity!(IfcThermalMaterialProperties: IfcMaterialProperties, []);
support::attributes!(IfcThermalMaterialProperties<'m>;
    SPECIFIC_HEAT_CAPACITY: IfcSpecificHeatCapacityMeasure = SpecificHeatCapacity,
    BOILING_POINT: IfcThermodynamicTemperatureMeasure = BoilingPoint,
    FREEZING_POINT: IfcThermodynamicTemperatureMeasure = FreezingPoint,
    THERMAL_CONDUCTIVITY: IfcThermalConductivityMeasure = ThermalConductivity);

impl<'m> IfcThermalMaterialProperties<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(material: impl rt::Input<IfcMaterial<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcMaterialProperties::Material, material.into_item())])
    }

    /// Reads the attribute `SpecificHeatCapacity : OPTIONAL IfcSpecificHeatCapacityMeasure`.
    #[doc(alias = "SpecificHeatCapacity")]
    #[inline]
    pub fn specific_heat_capacity(&self) -> Result<Option<IfcSpecificHeatCapacityMeasure>> {
        support::get(self, attr::IfcThermalMaterialProperties::SpecificHeatCapacity)
    }

    /// Reads the attribute `BoilingPoint : OPTIONAL IfcThermodynamicTemperatureMeasure`.
    #[doc(alias = "BoilingPoint")]
    #[inline]
    pub fn boiling_point(&self) -> Result<Option<IfcThermodynamicTemperatureMeasure>> {
        support::get(self, attr::IfcThermalMaterialProperties::BoilingPoint)
    }

    /// Reads the attribute `FreezingPoint : OPTIONAL IfcThermodynamicTemperatureMeasure`.
    #[doc(alias = "FreezingPoint")]
    #[inline]
    pub fn freezing_point(&self) -> Result<Option<IfcThermodynamicTemperatureMeasure>> {
        support::get(self, attr::IfcThermalMaterialProperties::FreezingPoint)
    }

    /// Reads the attribute `ThermalConductivity : OPTIONAL IfcThermalConductivityMeasure`.
    #[doc(alias = "ThermalConductivity")]
    #[inline]
    pub fn thermal_conductivity(&self) -> Result<Option<IfcThermalConductivityMeasure>> {
        support::get(self, attr::IfcThermalMaterialProperties::ThermalConductivity)
    }
}

/// The base of logs of values over time, such as sensor readings.
///
/// The abstract entity `IfcTimeSeries`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifctimeseriesresource/lexical/ifctimeseries.htm).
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
/// Inverse attributes: [IfcTimeSeries::documented_by].
///
/// Referred to by: [IfcFluidFlowProperties::flow_condition_time_series],
/// [IfcFluidFlowProperties::velocity_time_series], [IfcFluidFlowProperties::flowrate_time_series],
/// [IfcFluidFlowProperties::pressure_time_series],
/// [IfcFluidFlowProperties::wet_bulb_temperature_time_series],
/// [IfcFluidFlowProperties::temperature_time_series], [IfcMetric::data_value],
/// [IfcPropertyReferenceValue::property_reference], [IfcSoundValue::sound_level_time_series],
/// [IfcSpaceThermalLoadProperties::thermal_load_time_series_values],
/// [IfcTimeSeriesReferenceRelationship::referenced_time_series],
/// [IfcTimeSeriesSchedule::time_series].
pub struct IfcTimeSeries<'m>(rt::Instance<'m>);
support::entity!(IfcTimeSeries, [IfcMetricValueSelect, IfcObjectReferenceSelect]);
support::attributes!(IfcTimeSeries<'m>; NAME: IfcLabel<'m> = Name,
    DESCRIPTION: IfcText<'m> = Description, START_TIME: IfcDateTimeSelect<'m> = StartTime,
    END_TIME: IfcDateTimeSelect<'m> = EndTime,
    TIME_SERIES_DATA_TYPE: IfcTimeSeriesDataTypeEnum = TimeSeriesDataType,
    DATA_ORIGIN: IfcDataOriginEnum = DataOrigin,
    USER_DEFINED_DATA_ORIGIN: IfcLabel<'m> = UserDefinedDataOrigin, UNIT: IfcUnit<'m> = Unit);

impl<'m> IfcTimeSeries<'m> {
    /// Reads the attribute `Name : IfcLabel`.
    #[doc(alias = "Name")]
    #[inline]
    pub fn name(&self) -> Result<IfcLabel<'m>> {
        support::get(self, attr::IfcTimeSeries::Name)
    }

    /// Reads the attribute `Description : OPTIONAL IfcText`.
    #[doc(alias = "Description")]
    #[inline]
    pub fn description(&self) -> Result<Option<IfcText<'m>>> {
        support::get(self, attr::IfcTimeSeries::Description)
    }

    /// Reads the attribute `StartTime : IfcDateTimeSelect`.
    #[doc(alias = "StartTime")]
    #[inline]
    pub fn start_time(&self) -> Result<IfcDateTimeSelect<'m>> {
        support::get(self, attr::IfcTimeSeries::StartTime)
    }

    /// Reads the attribute `EndTime : IfcDateTimeSelect`.
    #[doc(alias = "EndTime")]
    #[inline]
    pub fn end_time(&self) -> Result<IfcDateTimeSelect<'m>> {
        support::get(self, attr::IfcTimeSeries::EndTime)
    }

    /// How values behave between samples, such as continuous or stepped.
    ///
    /// Reads the attribute `TimeSeriesDataType : IfcTimeSeriesDataTypeEnum`.
    #[doc(alias = "TimeSeriesDataType")]
    #[inline]
    pub fn time_series_data_type(&self) -> Result<IfcTimeSeriesDataTypeEnum> {
        support::get(self, attr::IfcTimeSeries::TimeSeriesDataType)
    }

    /// How the values were obtained, such as by measuring or by simulating.
    ///
    /// Reads the attribute `DataOrigin : IfcDataOriginEnum`.
    #[doc(alias = "DataOrigin")]
    #[inline]
    pub fn data_origin(&self) -> Result<IfcDataOriginEnum> {
        support::get(self, attr::IfcTimeSeries::DataOrigin)
    }

    /// Reads the attribute `UserDefinedDataOrigin : OPTIONAL IfcLabel`.
    #[doc(alias = "UserDefinedDataOrigin")]
    #[inline]
    pub fn user_defined_data_origin(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcTimeSeries::UserDefinedDataOrigin)
    }

    /// Reads the attribute `Unit : OPTIONAL IfcUnit`.
    #[doc(alias = "Unit")]
    #[inline]
    pub fn unit(&self) -> Result<Option<IfcUnit<'m>>> {
        support::get(self, attr::IfcTimeSeries::Unit)
    }

    /// The link to documents about this log.
    ///
    /// Looks up the inverse attribute `DocumentedBy : SET [0:1] OF
    /// IfcTimeSeriesReferenceRelationship FOR ReferencedTimeSeries`.
    #[doc(alias = "DocumentedBy")]
    #[inline]
    pub fn documented_by(&self) -> rt::Inverse<'m, IfcTimeSeriesReferenceRelationship<'m>> {
        support::inverse(self, attr::IfcTimeSeries::DocumentedBy)
    }
}

/// Links a log of values to documents about it.
///
/// The entity `IfcTimeSeriesReferenceRelationship`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifctimeseriesresource/lexical/ifctimeseriesreferencerelationship.htm).
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcTimeSeriesReferenceRelationship::referenced_time_series] (required)
/// 2. [IfcTimeSeriesReferenceRelationship::time_series_references] (required)
pub struct IfcTimeSeriesReferenceRelationship<'m>(rt::Instance<'m>);
support::entity!(IfcTimeSeriesReferenceRelationship, []);
support::attributes!(IfcTimeSeriesReferenceRelationship<'m>;
    REFERENCED_TIME_SERIES: IfcTimeSeries<'m> = ReferencedTimeSeries,
    TIME_SERIES_REFERENCES: rt::List<'m, IfcDocumentSelect<'m>> = TimeSeriesReferences);

impl<'m> IfcTimeSeriesReferenceRelationship<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        referenced_time_series: impl rt::Input<IfcTimeSeries<'m>>,
        time_series_references: impl rt::Input<rt::List<'m, IfcDocumentSelect<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (
                attr::IfcTimeSeriesReferenceRelationship::ReferencedTimeSeries,
                referenced_time_series.into_item(),
            ),
            (
                attr::IfcTimeSeriesReferenceRelationship::TimeSeriesReferences,
                time_series_references.into_item(),
            ),
        ])
    }

    /// The log being documented.
    ///
    /// Reads the attribute `ReferencedTimeSeries : IfcTimeSeries`.
    #[doc(alias = "ReferencedTimeSeries")]
    #[inline]
    pub fn referenced_time_series(&self) -> Result<IfcTimeSeries<'m>> {
        support::get(self, attr::IfcTimeSeriesReferenceRelationship::ReferencedTimeSeries)
    }

    /// The documents.
    ///
    /// Reads the attribute `TimeSeriesReferences : SET [1:?] OF IfcDocumentSelect`.
    #[doc(alias = "TimeSeriesReferences")]
    #[inline]
    pub fn time_series_references(&self) -> Result<rt::List<'m, IfcDocumentSelect<'m>>> {
        support::get(self, attr::IfcTimeSeriesReferenceRelationship::TimeSeriesReferences)
    }
}

/// A timetable of values, such as hourly occupancy, and the dates on which it is used.
///
/// The entity `IfcTimeSeriesSchedule`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifccontrolextension/lexical/ifctimeseriesschedule.htm).
///
/// Supertypes: [IfcControl], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcTimeSeriesSchedule::applicable_dates]
/// 7. [IfcTimeSeriesSchedule::time_series_schedule_type] (required)
/// 8. [IfcTimeSeriesSchedule::time_series] (required)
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
pub struct IfcTimeSeriesSchedule<'m>(IfcControl<'m>);
support::entity!(IfcTimeSeriesSchedule: IfcControl, []);
support::attributes!(IfcTimeSeriesSchedule<'m>;
    APPLICABLE_DATES: rt::List<'m, IfcDateTimeSelect<'m>> = ApplicableDates,
    TIME_SERIES_SCHEDULE_TYPE: IfcTimeSeriesScheduleTypeEnum = TimeSeriesScheduleType,
    TIME_SERIES: IfcTimeSeries<'m> = TimeSeries);

impl<'m> IfcTimeSeriesSchedule<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        time_series_schedule_type: impl rt::Input<IfcTimeSeriesScheduleTypeEnum>,
        time_series: impl rt::Input<IfcTimeSeries<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (
                attr::IfcTimeSeriesSchedule::TimeSeriesScheduleType,
                time_series_schedule_type.into_item(),
            ),
            (attr::IfcTimeSeriesSchedule::TimeSeries, time_series.into_item()),
        ])
    }

    /// Reads the attribute `ApplicableDates : OPTIONAL LIST [1:?] OF IfcDateTimeSelect`.
    #[doc(alias = "ApplicableDates")]
    #[inline]
    pub fn applicable_dates(&self) -> Result<Option<rt::List<'m, IfcDateTimeSelect<'m>>>> {
        support::get(self, attr::IfcTimeSeriesSchedule::ApplicableDates)
    }

    /// Reads the attribute `TimeSeriesScheduleType : IfcTimeSeriesScheduleTypeEnum`.
    #[doc(alias = "TimeSeriesScheduleType")]
    #[inline]
    pub fn time_series_schedule_type(&self) -> Result<IfcTimeSeriesScheduleTypeEnum> {
        support::get(self, attr::IfcTimeSeriesSchedule::TimeSeriesScheduleType)
    }

    /// Reads the attribute `TimeSeries : IfcTimeSeries`.
    #[doc(alias = "TimeSeries")]
    #[inline]
    pub fn time_series(&self) -> Result<IfcTimeSeries<'m>> {
        support::get(self, attr::IfcTimeSeriesSchedule::TimeSeries)
    }

    /// A schedule type of USERDEFINED needs an ObjectType.
    ///
    /// Checks the rule `IfcTimeSeriesSchedule.WR41`.
    #[doc(alias = "WR41")]
    #[inline]
    pub fn check_wr41(&self) -> rt::Outcome {
        support::check(self, ifc_time_series_schedule_wr41)
    }
}

/// A schedule type of USERDEFINED needs an ObjectType.
pub(super) fn ifc_time_series_schedule_wr41(
    this: &Maybe<IfcTimeSeriesSchedule>,
) -> Logical {
    !this.time_series_schedule_type().equals(IfcTimeSeriesScheduleTypeEnum::Userdefined)
        | this.object_type().exists()
}

/// One entry in a log of evenly spaced readings.
///
/// The entity `IfcTimeSeriesValue`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifctimeseriesresource/lexical/ifctimeseriesvalue.htm).
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcTimeSeriesValue::list_values] (required)
///
/// Referred to by: [IfcRegularTimeSeries::values].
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
    #[doc(alias = "ListValues")]
    #[inline]
    pub fn list_values(&self) -> Result<rt::List<'m, IfcValue<'m>>> {
        support::get(self, attr::IfcTimeSeriesValue::ListValues)
    }
}

/// The base of vertices, edges, loops, faces and shells, which say how a shape's pieces connect.
///
/// The abstract entity `IfcTopologicalRepresentationItem`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifctopologyresource/lexical/ifctopologicalrepresentationitem.htm).
///
/// Supertypes: [IfcRepresentationItem].
///
/// Subtypes: [IfcConnectedFaceSet], [IfcEdge], [IfcFace], [IfcFaceBound], [IfcLoop], [IfcPath],
/// [IfcVertex].
///
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignments],
/// [IfcRepresentationItem::styled_by_item].
///
/// Referred to as one of its supertypes by: [IfcPresentationLayerAssignment::assigned_items],
/// [IfcRepresentation::items], [IfcStyledItem::item].
pub struct IfcTopologicalRepresentationItem<'m>(IfcRepresentationItem<'m>);
support::entity!(IfcTopologicalRepresentationItem: IfcRepresentationItem, []);

/// A depiction of a product as connected vertices, edges or faces, used mainly in structural
/// analysis.
///
/// The entity `IfcTopologyRepresentation`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcrepresentationresource/lexical/ifctopologyrepresentation.htm).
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

    /// It can only hold topological items.
    ///
    /// Checks the rule `IfcTopologyRepresentation.WR21`.
    #[doc(alias = "WR21")]
    #[inline]
    pub fn check_wr21(&self) -> rt::Outcome {
        support::check(self, ifc_topology_representation_wr21)
    }

    /// It must have a RepresentationType.
    ///
    /// Checks the rule `IfcTopologyRepresentation.WR22`.
    #[doc(alias = "WR22")]
    #[inline]
    pub fn check_wr22(&self) -> rt::Outcome {
        support::check(self, ifc_topology_representation_wr22)
    }

    /// Every item must be of a kind that the RepresentationType allows.
    ///
    /// Checks the rule `IfcTopologyRepresentation.WR23`.
    #[doc(alias = "WR23")]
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

/// A model of voltage converter, with the ratings that its units share.
///
/// The entity `IfcTransformerType`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcelectricaldomain/lexical/ifctransformertype.htm).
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
/// 10. [IfcTransformerType::predefined_type] (required)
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
pub struct IfcTransformerType<'m>(IfcEnergyConversionDeviceType<'m>);
support::entity!(IfcTransformerType: IfcEnergyConversionDeviceType, []);
support::attributes!(IfcTransformerType<'m>;
    PREDEFINED_TYPE: IfcTransformerTypeEnum = PredefinedType);

impl<'m> IfcTransformerType<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        predefined_type: impl rt::Input<IfcTransformerTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (attr::IfcTransformerType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : IfcTransformerTypeEnum`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcTransformerTypeEnum> {
        support::get(self, attr::IfcTransformerType::PredefinedType)
    }
}

/// A lift, escalator, moving walkway or crane that carries people or loads around a facility.
///
/// The entity `IfcTransportElement`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcproductextension/lexical/ifctransportelement.htm).
///
/// Supertypes: [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition], [IfcRoot].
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
/// 9. [IfcTransportElement::operation_type]
/// 10. [IfcTransportElement::capacity_by_weight]
/// 11. [IfcTransportElement::capacity_by_number]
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
pub struct IfcTransportElement<'m>(IfcElement<'m>);
support::entity!(IfcTransportElement: IfcElement, []);
support::attributes!(IfcTransportElement<'m>;
    OPERATION_TYPE: IfcTransportElementTypeEnum = OperationType,
    CAPACITY_BY_WEIGHT: IfcMassMeasure = CapacityByWeight,
    CAPACITY_BY_NUMBER: IfcCountMeasure = CapacityByNumber);

impl<'m> IfcTransportElement<'m> {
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

    /// Reads the attribute `OperationType : OPTIONAL IfcTransportElementTypeEnum`.
    #[doc(alias = "OperationType")]
    #[inline]
    pub fn operation_type(&self) -> Result<Option<IfcTransportElementTypeEnum>> {
        support::get(self, attr::IfcTransportElement::OperationType)
    }

    /// Reads the attribute `CapacityByWeight : OPTIONAL IfcMassMeasure`.
    #[doc(alias = "CapacityByWeight")]
    #[inline]
    pub fn capacity_by_weight(&self) -> Result<Option<IfcMassMeasure>> {
        support::get(self, attr::IfcTransportElement::CapacityByWeight)
    }

    /// Reads the attribute `CapacityByNumber : OPTIONAL IfcCountMeasure`.
    #[doc(alias = "CapacityByNumber")]
    #[inline]
    pub fn capacity_by_number(&self) -> Result<Option<IfcCountMeasure>> {
        support::get(self, attr::IfcTransportElement::CapacityByNumber)
    }
}

/// A model of lift, escalator or crane, shared by those installed.
///
/// The entity `IfcTransportElementType`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcproductextension/lexical/ifctransportelementtype.htm).
///
/// Supertypes: [IfcElementType], [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition], [IfcRoot].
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
/// 10. [IfcTransportElementType::predefined_type] (required)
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
pub struct IfcTransportElementType<'m>(IfcElementType<'m>);
support::entity!(IfcTransportElementType: IfcElementType, []);
support::attributes!(IfcTransportElementType<'m>;
    PREDEFINED_TYPE: IfcTransportElementTypeEnum = PredefinedType);

impl<'m> IfcTransportElementType<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        predefined_type: impl rt::Input<IfcTransportElementTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (attr::IfcTransportElementType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : IfcTransportElementTypeEnum`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcTransportElementTypeEnum> {
        support::get(self, attr::IfcTransportElementType::PredefinedType)
    }
}

/// A four-sided cross section whose top and bottom are parallel.
///
/// The entity `IfcTrapeziumProfileDef`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcprofileresource/lexical/ifctrapeziumprofiledef.htm).
///
/// Supertypes: [IfcParameterizedProfileDef], [IfcProfileDef].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcProfileDef::profile_type] (required)
/// 2. [IfcProfileDef::profile_name]
/// 3. [IfcParameterizedProfileDef::position] (required)
/// 4. [IfcTrapeziumProfileDef::bottom_x_dim] (required)
/// 5. [IfcTrapeziumProfileDef::top_x_dim] (required)
/// 6. [IfcTrapeziumProfileDef::y_dim] (required)
/// 7. [IfcTrapeziumProfileDef::top_x_offset] (required)
///
/// Referred to as one of its supertypes by: [IfcCompositeProfileDef::profiles],
/// [IfcConnectionPortGeometry::profile_of_port], [IfcDerivedProfileDef::parent_profile],
/// [IfcProfileProperties::profile_definition], [IfcSectionProperties::start_profile],
/// [IfcSectionProperties::end_profile], [IfcSectionedSpine::cross_sections],
/// [IfcSweptAreaSolid::swept_area], [IfcSweptSurface::swept_curve].
pub struct IfcTrapeziumProfileDef<'m>(IfcParameterizedProfileDef<'m>);
support::entity!(IfcTrapeziumProfileDef: IfcParameterizedProfileDef, []);
support::attributes!(IfcTrapeziumProfileDef<'m>;
    BOTTOM_X_DIM: IfcPositiveLengthMeasure = BottomXDim,
    TOP_X_DIM: IfcPositiveLengthMeasure = TopXDim, Y_DIM: IfcPositiveLengthMeasure = YDim,
    TOP_X_OFFSET: IfcLengthMeasure = TopXOffset);

impl<'m> IfcTrapeziumProfileDef<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        profile_type: impl rt::Input<IfcProfileTypeEnum>,
        position: impl rt::Input<IfcAxis2Placement2D<'m>>,
        bottom_x_dim: impl rt::Input<IfcPositiveLengthMeasure>,
        top_x_dim: impl rt::Input<IfcPositiveLengthMeasure>,
        y_dim: impl rt::Input<IfcPositiveLengthMeasure>,
        top_x_offset: impl rt::Input<IfcLengthMeasure>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcProfileDef::ProfileType, profile_type.into_item()),
            (attr::IfcParameterizedProfileDef::Position, position.into_item()),
            (attr::IfcTrapeziumProfileDef::BottomXDim, bottom_x_dim.into_item()),
            (attr::IfcTrapeziumProfileDef::TopXDim, top_x_dim.into_item()),
            (attr::IfcTrapeziumProfileDef::YDim, y_dim.into_item()),
            (attr::IfcTrapeziumProfileDef::TopXOffset, top_x_offset.into_item()),
        ])
    }

    /// Reads the attribute `BottomXDim : IfcPositiveLengthMeasure`.
    #[doc(alias = "BottomXDim")]
    #[inline]
    pub fn bottom_x_dim(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcTrapeziumProfileDef::BottomXDim)
    }

    /// Reads the attribute `TopXDim : IfcPositiveLengthMeasure`.
    #[doc(alias = "TopXDim")]
    #[inline]
    pub fn top_x_dim(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcTrapeziumProfileDef::TopXDim)
    }

    /// The height.
    ///
    /// Reads the attribute `YDim : IfcPositiveLengthMeasure`.
    #[doc(alias = "YDim")]
    #[inline]
    pub fn y_dim(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcTrapeziumProfileDef::YDim)
    }

    /// How far the top edge's start is shifted along X from the bottom edge's start.
    ///
    /// Reads the attribute `TopXOffset : IfcLengthMeasure`.
    #[doc(alias = "TopXOffset")]
    #[inline]
    pub fn top_x_offset(&self) -> Result<IfcLengthMeasure> {
        support::get(self, attr::IfcTrapeziumProfileDef::TopXOffset)
    }
}

/// The part of a curve between two cut points, which is the usual way to write an arc.
///
/// The entity `IfcTrimmedCurve`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcgeometryresource/lexical/ifctrimmedcurve.htm).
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
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignments],
/// [IfcRepresentationItem::styled_by_item].
///
/// Referred to as one of its supertypes by: [IfcArbitraryOpenProfileDef::curve],
/// [IfcConnectionCurveGeometry::curve_on_relating_element],
/// [IfcConnectionCurveGeometry::curve_on_related_element],
/// [IfcPolygonalBoundedHalfSpace::polygonal_boundary], [IfcAnnotationFillArea::outer_boundary],
/// [IfcAnnotationFillArea::inner_boundaries], [IfcArbitraryClosedProfileDef::outer_curve],
/// [IfcArbitraryProfileDefWithVoids::inner_curves], [IfcCompositeCurveSegment::parent_curve],
/// [IfcCurveBoundedPlane::outer_boundary], [IfcCurveBoundedPlane::inner_boundaries],
/// [IfcEdgeCurve::edge_geometry], [IfcGeometricSet::elements], [IfcGridAxis::axis_curve],
/// [IfcOffsetCurve2D::basis_curve], [IfcOffsetCurve3D::basis_curve], [IfcPointOnCurve::basis_curve],
/// [IfcSurfaceCurveSweptAreaSolid::directrix], [IfcSweptDiskSolid::directrix],
/// [IfcTrimmedCurve::basis_curve], [IfcAnnotationSurface::item],
/// [IfcPresentationLayerAssignment::assigned_items], [IfcRepresentation::items],
/// [IfcStyledItem::item].
pub struct IfcTrimmedCurve<'m>(IfcBoundedCurve<'m>);
support::entity!(IfcTrimmedCurve: IfcBoundedCurve, []);
support::attributes!(IfcTrimmedCurve<'m>; BASIS_CURVE: IfcCurve<'m> = BasisCurve,
    TRIM1: rt::List<'m, IfcTrimmingSelect<'m>> = Trim1,
    TRIM2: rt::List<'m, IfcTrimmingSelect<'m>> = Trim2, SENSE_AGREEMENT: bool = SenseAgreement,
    MASTER_REPRESENTATION: IfcTrimmingPreference = MasterRepresentation);

impl<'m> IfcTrimmedCurve<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        basis_curve: impl rt::Input<IfcCurve<'m>>,
        trim1: impl rt::Input<rt::List<'m, IfcTrimmingSelect<'m>>>,
        trim2: impl rt::Input<rt::List<'m, IfcTrimmingSelect<'m>>>,
        sense_agreement: impl rt::Input<bool>,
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

    /// The full curve to cut from.
    ///
    /// Reads the attribute `BasisCurve : IfcCurve`.
    #[doc(alias = "BasisCurve")]
    #[inline]
    pub fn basis_curve(&self) -> Result<IfcCurve<'m>> {
        support::get(self, attr::IfcTrimmedCurve::BasisCurve)
    }

    /// Where the part starts, as a point, a parameter or both.
    ///
    /// Reads the attribute `Trim1 : SET [1:2] OF IfcTrimmingSelect`.
    #[doc(alias = "Trim1")]
    #[inline]
    pub fn trim1(&self) -> Result<rt::List<'m, IfcTrimmingSelect<'m>>> {
        support::get(self, attr::IfcTrimmedCurve::Trim1)
    }

    /// Where the part ends, as a point, a parameter or both.
    ///
    /// Reads the attribute `Trim2 : SET [1:2] OF IfcTrimmingSelect`.
    #[doc(alias = "Trim2")]
    #[inline]
    pub fn trim2(&self) -> Result<rt::List<'m, IfcTrimmingSelect<'m>>> {
        support::get(self, attr::IfcTrimmedCurve::Trim2)
    }

    /// False if the part runs backwards along the full curve, which on a circle means clockwise.
    ///
    /// Reads the attribute `SenseAgreement : BOOLEAN`.
    #[doc(alias = "SenseAgreement")]
    #[inline]
    pub fn sense_agreement(&self) -> Result<bool> {
        support::get(self, attr::IfcTrimmedCurve::SenseAgreement)
    }

    /// Whether to trust the points or the parameters when both are given.
    ///
    /// Reads the attribute `MasterRepresentation : IfcTrimmingPreference`.
    #[doc(alias = "MasterRepresentation")]
    #[inline]
    pub fn master_representation(&self) -> Result<IfcTrimmingPreference> {
        support::get(self, attr::IfcTrimmedCurve::MasterRepresentation)
    }

    /// If the start is given twice, it must be once as a point and once as a parameter.
    ///
    /// Checks the rule `IfcTrimmedCurve.WR41`.
    #[doc(alias = "WR41")]
    #[inline]
    pub fn check_wr41(&self) -> rt::Outcome {
        support::check(self, ifc_trimmed_curve_wr41)
    }

    /// If the end is given twice, it must be once as a point and once as a parameter.
    ///
    /// Checks the rule `IfcTrimmedCurve.WR42`.
    #[doc(alias = "WR42")]
    #[inline]
    pub fn check_wr42(&self) -> rt::Outcome {
        support::check(self, ifc_trimmed_curve_wr42)
    }

    /// A curve that is already bounded cannot be trimmed.
    ///
    /// Checks the rule `IfcTrimmedCurve.WR43`.
    #[doc(alias = "WR43")]
    #[inline]
    pub fn check_wr43(&self) -> rt::Outcome {
        support::check(self, ifc_trimmed_curve_wr43)
    }
}

/// If the start is given twice, it must be once as a point and once as a parameter.
pub(super) fn ifc_trimmed_curve_wr41(this: &Maybe<IfcTrimmedCurve>) -> Logical {
    this.trim1()
        .hiindex()
        .equals(1)
        .or(|| this.trim1().at(1).type_names().differs(this.trim1().at(2).type_names()))
}

/// If the end is given twice, it must be once as a point and once as a parameter.
pub(super) fn ifc_trimmed_curve_wr42(this: &Maybe<IfcTrimmedCurve>) -> Logical {
    this.trim2()
        .hiindex()
        .equals(1)
        .or(|| this.trim2().at(1).type_names().differs(this.trim2().at(2).type_names()))
}

/// A curve that is already bounded cannot be trimmed.
pub(super) fn ifc_trimmed_curve_wr43(this: &Maybe<IfcTrimmedCurve>) -> Logical {
    Logical::from(!this.basis_curve().is(entity::IfcBoundedCurve))
}

/// A design of heat-exchanging pipe pack, shared by the units that contain it.
///
/// The entity `IfcTubeBundleType`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifchvacdomain/lexical/ifctubebundletype.htm).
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
/// 10. [IfcTubeBundleType::predefined_type] (required)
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
pub struct IfcTubeBundleType<'m>(IfcEnergyConversionDeviceType<'m>);
support::entity!(IfcTubeBundleType: IfcEnergyConversionDeviceType, []);
support::attributes!(IfcTubeBundleType<'m>;
    PREDEFINED_TYPE: IfcTubeBundleTypeEnum = PredefinedType);

impl<'m> IfcTubeBundleType<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        predefined_type: impl rt::Input<IfcTubeBundleTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (attr::IfcTubeBundleType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : IfcTubeBundleTypeEnum`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcTubeBundleTypeEnum> {
        support::get(self, attr::IfcTubeBundleType::PredefinedType)
    }

    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    ///
    /// Checks the rule `IfcTubeBundleType.WR1`.
    #[doc(alias = "WR1")]
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check(self, ifc_tube_bundle_type_wr1)
    }
}

/// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
pub(super) fn ifc_tube_bundle_type_wr1(this: &Maybe<IfcTubeBundleType>) -> Logical {
    this.predefined_type().differs(IfcTubeBundleTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcTubeBundleTypeEnum::Userdefined)
            & this.element_type().exists())
}

/// The two steps by which a tile repeats across a plane.
///
/// The entity `IfcTwoDirectionRepeatFactor`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcpresentationappearanceresource/lexical/ifctwodirectionrepeatfactor.htm).
///
/// Supertypes: [IfcOneDirectionRepeatFactor], [IfcGeometricRepresentationItem],
/// [IfcRepresentationItem].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcOneDirectionRepeatFactor::repeat_factor] (required)
/// 2. [IfcTwoDirectionRepeatFactor::second_repeat_factor] (required)
///
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignments],
/// [IfcRepresentationItem::styled_by_item].
///
/// Referred to as one of its supertypes by: [IfcFillAreaStyleHatching::start_of_next_hatch_line],
/// [IfcFillAreaStyleTiles::tiling_pattern], [IfcAnnotationSurface::item],
/// [IfcPresentationLayerAssignment::assigned_items], [IfcRepresentation::items],
/// [IfcStyledItem::item].
pub struct IfcTwoDirectionRepeatFactor<'m>(IfcOneDirectionRepeatFactor<'m>);
support::entity!(IfcTwoDirectionRepeatFactor: IfcOneDirectionRepeatFactor, []);
support::attributes!(IfcTwoDirectionRepeatFactor<'m>;
    SECOND_REPEAT_FACTOR: IfcVector<'m> = SecondRepeatFactor);

impl<'m> IfcTwoDirectionRepeatFactor<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        repeat_factor: impl rt::Input<IfcVector<'m>>,
        second_repeat_factor: impl rt::Input<IfcVector<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcOneDirectionRepeatFactor::RepeatFactor, repeat_factor.into_item()),
            (
                attr::IfcTwoDirectionRepeatFactor::SecondRepeatFactor,
                second_repeat_factor.into_item(),
            ),
        ])
    }

    /// Reads the attribute `SecondRepeatFactor : IfcVector`.
    #[doc(alias = "SecondRepeatFactor")]
    #[inline]
    pub fn second_repeat_factor(&self) -> Result<IfcVector<'m>> {
        support::get(self, attr::IfcTwoDirectionRepeatFactor::SecondRepeatFactor)
    }
}

/// A reusable definition, like a catalogue entry, holding what many individual objects have in
/// common.
///
/// The entity `IfcTypeObject`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifckernel/lexical/ifctypeobject.htm).
///
/// Supertypes: [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcTypeProduct].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcTypeObject::applicable_occurrence]
/// 6. [IfcTypeObject::has_property_sets]
///
/// Inverse attributes: [IfcTypeObject::object_type_of].
///
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::is_decomposed_by], [IfcObjectDefinition::decomposes],
/// [IfcObjectDefinition::has_associations].
///
/// Referred to by: [IfcRelDefinesByType::relating_type].
///
/// Referred to as one of its supertypes by: [IfcRelAssigns::related_objects],
/// [IfcRelDecomposes::relating_object], [IfcRelDecomposes::related_objects],
/// [IfcRelAssociates::related_objects].
///
/// Must be unique: `GlobalId`.
pub struct IfcTypeObject<'m>(IfcObjectDefinition<'m>);
support::entity!(IfcTypeObject: IfcObjectDefinition, []);
support::attributes!(IfcTypeObject<'m>; APPLICABLE_OCCURRENCE: IfcLabel<'m> = ApplicableOccurrence,
    HAS_PROPERTY_SETS: rt::List<'m, IfcPropertySetDefinition<'m>> = HasPropertySets);

impl<'m> IfcTypeObject<'m> {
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

    /// The names of the entities that may be given this type.
    ///
    /// Reads the attribute `ApplicableOccurrence : OPTIONAL IfcLabel`.
    #[doc(alias = "ApplicableOccurrence")]
    #[inline]
    pub fn applicable_occurrence(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcTypeObject::ApplicableOccurrence)
    }

    /// The property sets that all objects of this type take on, unless they override them.
    ///
    /// Reads the attribute `HasPropertySets : OPTIONAL SET [1:?] OF IfcPropertySetDefinition`.
    #[doc(alias = "HasPropertySets")]
    #[inline]
    pub fn has_property_sets(
        &self,
    ) -> Result<Option<rt::List<'m, IfcPropertySetDefinition<'m>>>> {
        support::get(self, attr::IfcTypeObject::HasPropertySets)
    }

    /// The relationship to the individual objects that are of this type.
    ///
    /// Looks up the inverse attribute `ObjectTypeOf : SET [0:1] OF IfcRelDefinesByType FOR
    /// RelatingType`.
    #[doc(alias = "ObjectTypeOf")]
    #[inline]
    pub fn object_type_of(&self) -> rt::Inverse<'m, IfcRelDefinesByType<'m>> {
        support::inverse(self, attr::IfcTypeObject::ObjectTypeOf)
    }

    /// It must have a Name.
    ///
    /// Checks the rule `IfcTypeObject.WR1`.
    #[doc(alias = "WR1")]
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check(self, ifc_type_object_wr1)
    }
}

/// It must have a Name.
pub(super) fn ifc_type_object_wr1(this: &Maybe<IfcTypeObject>) -> Logical {
    Logical::from(this.name().exists())
}

/// A reusable definition of a product, which can carry geometry for every placed copy to share.
///
/// The entity `IfcTypeProduct`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifckernel/lexical/ifctypeproduct.htm).
///
/// Supertypes: [IfcTypeObject], [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcDoorStyle], [IfcElementType], [IfcWindowStyle].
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
/// Inherits rules from: [IfcTypeObject].
pub struct IfcTypeProduct<'m>(IfcTypeObject<'m>);
support::entity!(IfcTypeProduct: IfcTypeObject, []);
support::attributes!(IfcTypeProduct<'m>;
    REPRESENTATION_MAPS: rt::List<'m, IfcRepresentationMap<'m>> = RepresentationMaps,
    TAG: IfcLabel<'m> = Tag);

impl<'m> IfcTypeProduct<'m> {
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

    /// The shared shapes that placed copies refer to.
    ///
    /// Reads the attribute `RepresentationMaps : OPTIONAL LIST [1:?] OF UNIQUE IfcRepresentationMap`.
    #[doc(alias = "RepresentationMaps")]
    #[inline]
    pub fn representation_maps(
        &self,
    ) -> Result<Option<rt::List<'m, IfcRepresentationMap<'m>>>> {
        support::get(self, attr::IfcTypeProduct::RepresentationMaps)
    }

    /// A mark for the type, such as a catalogue number.
    ///
    /// Reads the attribute `Tag : OPTIONAL IfcLabel`.
    #[doc(alias = "Tag")]
    #[inline]
    pub fn tag(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcTypeProduct::Tag)
    }

    /// A product type can only be given to products.
    ///
    /// Checks the rule `IfcTypeProduct.WR41`.
    #[doc(alias = "WR41")]
    #[inline]
    pub fn check_wr41(&self) -> rt::Outcome {
        support::check(self, ifc_type_product_wr41)
    }
}

/// A product type can only be given to products.
pub(super) fn ifc_type_product_wr41(this: &Maybe<IfcTypeProduct>) -> Logical {
    (!this.object_type_of().at(1).exists())
        .or(|| {
            this
                .object_type_of()
                .at(1)
                .related_objects()
                .all(|temp| temp.is(entity::IfcProduct))
        })
}
