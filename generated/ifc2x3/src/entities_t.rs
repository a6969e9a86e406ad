// @generated from the EXPRESS schema IFC2X3. Do not edit.
// Translated from IFC2x3 TC1, copyright buildingSMART International Limited.

//! Entities, each with its accessors, derivations and rules: the letter T.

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
/// Attributes:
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
    /// A draft with the required attributes.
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

    /// `Depth : IfcPositiveLengthMeasure`
    #[inline]
    pub fn depth(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcTShapeProfileDef::Depth)
    }

    /// `FlangeWidth : IfcPositiveLengthMeasure`
    #[inline]
    pub fn flange_width(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcTShapeProfileDef::FlangeWidth)
    }

    /// `WebThickness : IfcPositiveLengthMeasure`
    #[inline]
    pub fn web_thickness(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcTShapeProfileDef::WebThickness)
    }

    /// `FlangeThickness : IfcPositiveLengthMeasure`
    #[inline]
    pub fn flange_thickness(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcTShapeProfileDef::FlangeThickness)
    }

    /// `FilletRadius : OPTIONAL IfcPositiveLengthMeasure`
    #[inline]
    pub fn fillet_radius(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcTShapeProfileDef::FilletRadius)
    }

    /// `FlangeEdgeRadius : OPTIONAL IfcPositiveLengthMeasure`
    #[inline]
    pub fn flange_edge_radius(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcTShapeProfileDef::FlangeEdgeRadius)
    }

    /// `WebEdgeRadius : OPTIONAL IfcPositiveLengthMeasure`
    #[inline]
    pub fn web_edge_radius(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcTShapeProfileDef::WebEdgeRadius)
    }

    /// `WebSlope : OPTIONAL IfcPlaneAngleMeasure`
    #[inline]
    pub fn web_slope(&self) -> Result<Option<IfcPlaneAngleMeasure>> {
        support::get(self, attr::IfcTShapeProfileDef::WebSlope)
    }

    /// `FlangeSlope : OPTIONAL IfcPlaneAngleMeasure`
    #[inline]
    pub fn flange_slope(&self) -> Result<Option<IfcPlaneAngleMeasure>> {
        support::get(self, attr::IfcTShapeProfileDef::FlangeSlope)
    }

    /// `CentreOfGravityInY : OPTIONAL IfcPositiveLengthMeasure`
    #[inline]
    pub fn centre_of_gravity_in_y(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcTShapeProfileDef::CentreOfGravityInY)
    }

    /// Checks `IfcTShapeProfileDef.WR1`.
    ///
    /// The flange must be thinner than the profile is deep.
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check(self, ifc_t_shape_profile_def_wr1)
    }

    /// Checks `IfcTShapeProfileDef.WR2`.
    ///
    /// The web must be thinner than the flange is wide.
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

/// The entity `IfcTable`.
///
/// Attributes:
/// 1. [IfcTable::name] (required)
/// 2. [IfcTable::rows] (required)
///
/// Derived: [IfcTable::number_of_cells_in_row], [IfcTable::number_of_headings],
/// [IfcTable::number_of_data_rows].
pub struct IfcTable<'m>(rt::Instance<'m>);
support::entity!(IfcTable, [IfcMetricValueSelect]);
support::attributes!(IfcTable<'m>; NAME: &'m str = Name,
    ROWS: rt::List<'m, IfcTableRow<'m>> = Rows);

impl<'m> IfcTable<'m> {
    /// A draft with the required attributes.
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

    /// `Name : STRING`
    #[inline]
    pub fn name(&self) -> Result<&'m str> {
        support::get(self, attr::IfcTable::Name)
    }

    /// `Rows : LIST [1:?] OF IfcTableRow`
    #[inline]
    pub fn rows(&self) -> Result<rt::List<'m, IfcTableRow<'m>>> {
        support::get(self, attr::IfcTable::Rows)
    }

    /// Derived: `NumberOfCellsInRow : INTEGER`
    #[inline]
    pub fn number_of_cells_in_row(&self) -> Result<Option<i64>> {
        support::get(self, attr::IfcTable::NumberOfCellsInRow)
    }

    /// Derived: `NumberOfHeadings : INTEGER`
    #[inline]
    pub fn number_of_headings(&self) -> Result<Option<i64>> {
        support::get(self, attr::IfcTable::NumberOfHeadings)
    }

    /// Derived: `NumberOfDataRows : INTEGER`
    #[inline]
    pub fn number_of_data_rows(&self) -> Result<Option<i64>> {
        support::get(self, attr::IfcTable::NumberOfDataRows)
    }

    /// Checks `IfcTable.WR1`.
    ///
    /// All rows must have the same number of cells.
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check(self, ifc_table_wr1)
    }

    /// Checks `IfcTable.WR2`.
    ///
    /// All rows must have the same number of cells.
    #[inline]
    pub fn check_wr2(&self) -> rt::Outcome {
        support::check(self, ifc_table_wr2)
    }

    /// Checks `IfcTable.WR3`.
    ///
    /// A table can have at most one heading row.
    #[inline]
    pub fn check_wr3(&self) -> rt::Outcome {
        support::check(self, ifc_table_wr3)
    }
}

/// Derives `NumberOfCellsInRow`.
pub(super) fn ifc_table_number_of_cells_in_row<'m>(
    this: &Maybe<'m, IfcTable<'m>>,
) -> Maybe<'m, i64> {
    Maybe::from(this.rows().at(1).row_cells().hiindex())
}

/// Derives `NumberOfHeadings`.
pub(super) fn ifc_table_number_of_headings<'m>(
    this: &Maybe<'m, IfcTable<'m>>,
) -> Maybe<'m, i64> {
    Maybe::from(this.rows().count(|temp| temp.is_heading().logical()))
}

/// Derives `NumberOfDataRows`.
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

/// The entity `IfcTableRow`.
///
/// Attributes:
/// 1. [IfcTableRow::row_cells] (required)
/// 2. [IfcTableRow::is_heading] (required)
///
/// Inverses: [IfcTableRow::of_table].
pub struct IfcTableRow<'m>(rt::Instance<'m>);
support::entity!(IfcTableRow, []);
support::attributes!(IfcTableRow<'m>; ROW_CELLS: rt::List<'m, IfcValue<'m>> = RowCells,
    IS_HEADING: bool = IsHeading);

impl<'m> IfcTableRow<'m> {
    /// A draft with the required attributes.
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

    /// `RowCells : LIST [1:?] OF IfcValue`
    #[inline]
    pub fn row_cells(&self) -> Result<rt::List<'m, IfcValue<'m>>> {
        support::get(self, attr::IfcTableRow::RowCells)
    }

    /// `IsHeading : BOOLEAN`
    #[inline]
    pub fn is_heading(&self) -> Result<bool> {
        support::get(self, attr::IfcTableRow::IsHeading)
    }

    /// Inverse: `OfTable : IfcTable FOR Rows`
    #[inline]
    pub fn of_table(&self) -> Result<IfcTable<'m>> {
        support::single_inverse(self, attr::IfcTableRow::OfTable)
    }
}

/// The entity `IfcTankType`.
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
/// 10. [IfcTankType::predefined_type] (required)
///
/// Inverses of supertypes: [IfcTypeObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcTankType<'m>(IfcFlowStorageDeviceType<'m>);
support::entity!(IfcTankType: IfcFlowStorageDeviceType, []);
support::attributes!(IfcTankType<'m>; PREDEFINED_TYPE: IfcTankTypeEnum = PredefinedType);

impl<'m> IfcTankType<'m> {
    /// A draft with the required attributes.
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

    /// `PredefinedType : IfcTankTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcTankTypeEnum> {
        support::get(self, attr::IfcTankType::PredefinedType)
    }

    /// Checks `IfcTankType.WR1`.
    ///
    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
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

/// The entity `IfcTask`.
///
/// Supertypes: [IfcProcess], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcMove], [IfcOrderAction].
///
/// Attributes:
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
/// Inverses of supertypes: [IfcProcess], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcObject].
pub struct IfcTask<'m>(IfcProcess<'m>);
support::entity!(IfcTask: IfcProcess, []);
support::attributes!(IfcTask<'m>; TASK_ID: IfcIdentifier<'m> = TaskId,
    STATUS: IfcLabel<'m> = Status, WORK_METHOD: IfcLabel<'m> = WorkMethod,
    IS_MILESTONE: bool = IsMilestone, PRIORITY: i64 = Priority);

impl<'m> IfcTask<'m> {
    /// A draft with the required attributes.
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

    /// `TaskId : IfcIdentifier`
    #[inline]
    pub fn task_id(&self) -> Result<IfcIdentifier<'m>> {
        support::get(self, attr::IfcTask::TaskId)
    }

    /// `Status : OPTIONAL IfcLabel`
    #[inline]
    pub fn status(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcTask::Status)
    }

    /// `WorkMethod : OPTIONAL IfcLabel`
    #[inline]
    pub fn work_method(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcTask::WorkMethod)
    }

    /// `IsMilestone : BOOLEAN`
    #[inline]
    pub fn is_milestone(&self) -> Result<bool> {
        support::get(self, attr::IfcTask::IsMilestone)
    }

    /// `Priority : OPTIONAL INTEGER`
    #[inline]
    pub fn priority(&self) -> Result<Option<i64>> {
        support::get(self, attr::IfcTask::Priority)
    }

    /// Checks `IfcTask.WR1`.
    ///
    /// It can only be part of another process by nesting.
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check(self, ifc_task_wr1)
    }

    /// Checks `IfcTask.WR2`.
    ///
    /// It can only have parts by nesting.
    #[inline]
    pub fn check_wr2(&self) -> rt::Outcome {
        support::check(self, ifc_task_wr2)
    }

    /// Checks `IfcTask.WR3`.
    ///
    /// It must have a Name.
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

/// The entity `IfcTelecomAddress`.
///
/// Supertypes: [IfcAddress].
///
/// Attributes:
/// 1. [IfcAddress::purpose]
/// 2. [IfcAddress::description]
/// 3. [IfcAddress::user_defined_purpose]
/// 4. [IfcTelecomAddress::telephone_numbers]
/// 5. [IfcTelecomAddress::facsimile_numbers]
/// 6. [IfcTelecomAddress::pager_number]
/// 7. [IfcTelecomAddress::electronic_mail_addresses]
/// 8. [IfcTelecomAddress::www_home_page_url]
///
/// Inverses of supertypes: [IfcAddress].
///
/// Rules of supertypes: [IfcAddress].
pub struct IfcTelecomAddress<'m>(IfcAddress<'m>);
support::entity!(IfcTelecomAddress: IfcAddress, []);
support::attributes!(IfcTelecomAddress<'m>;
    TELEPHONE_NUMBERS: rt::List<'m, IfcLabel<'m>> = TelephoneNumbers,
    FACSIMILE_NUMBERS: rt::List<'m, IfcLabel<'m>> = FacsimileNumbers,
    PAGER_NUMBER: IfcLabel<'m> = PagerNumber,
    ELECTRONIC_MAIL_ADDRESSES: rt::List<'m, IfcLabel<'m>> = ElectronicMailAddresses,
    WWW_HOME_PAGE_URL: IfcLabel<'m> = WWWHomePageURL);

impl<'m> IfcTelecomAddress<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new() -> rt::Draft<Self> {
        support::draft([])
    }

    /// `TelephoneNumbers : OPTIONAL LIST [1:?] OF IfcLabel`
    #[inline]
    pub fn telephone_numbers(&self) -> Result<Option<rt::List<'m, IfcLabel<'m>>>> {
        support::get(self, attr::IfcTelecomAddress::TelephoneNumbers)
    }

    /// `FacsimileNumbers : OPTIONAL LIST [1:?] OF IfcLabel`
    #[inline]
    pub fn facsimile_numbers(&self) -> Result<Option<rt::List<'m, IfcLabel<'m>>>> {
        support::get(self, attr::IfcTelecomAddress::FacsimileNumbers)
    }

    /// `PagerNumber : OPTIONAL IfcLabel`
    #[inline]
    pub fn pager_number(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcTelecomAddress::PagerNumber)
    }

    /// `ElectronicMailAddresses : OPTIONAL LIST [1:?] OF IfcLabel`
    #[inline]
    pub fn electronic_mail_addresses(&self) -> Result<Option<rt::List<'m, IfcLabel<'m>>>> {
        support::get(self, attr::IfcTelecomAddress::ElectronicMailAddresses)
    }

    /// `WWWHomePageURL : OPTIONAL IfcLabel`
    #[inline]
    pub fn www_home_page_url(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcTelecomAddress::WWWHomePageURL)
    }

    /// Checks `IfcTelecomAddress.WR1`.
    ///
    /// It needs at least one number or address.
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

/// The entity `IfcTendon`.
///
/// Supertypes: [IfcReinforcingElement], [IfcBuildingElementComponent], [IfcBuildingElement],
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
/// Inverses of supertypes: [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcProduct], [IfcObject].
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
    /// A draft with the required attributes.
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

    /// `PredefinedType : IfcTendonTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcTendonTypeEnum> {
        support::get(self, attr::IfcTendon::PredefinedType)
    }

    /// `NominalDiameter : IfcPositiveLengthMeasure`
    #[inline]
    pub fn nominal_diameter(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcTendon::NominalDiameter)
    }

    /// `CrossSectionArea : IfcAreaMeasure`
    #[inline]
    pub fn cross_section_area(&self) -> Result<IfcAreaMeasure> {
        support::get(self, attr::IfcTendon::CrossSectionArea)
    }

    /// `TensionForce : OPTIONAL IfcForceMeasure`
    #[inline]
    pub fn tension_force(&self) -> Result<Option<IfcForceMeasure>> {
        support::get(self, attr::IfcTendon::TensionForce)
    }

    /// `PreStress : OPTIONAL IfcPressureMeasure`
    #[inline]
    pub fn pre_stress(&self) -> Result<Option<IfcPressureMeasure>> {
        support::get(self, attr::IfcTendon::PreStress)
    }

    /// `FrictionCoefficient : OPTIONAL IfcNormalisedRatioMeasure`
    #[inline]
    pub fn friction_coefficient(&self) -> Result<Option<IfcNormalisedRatioMeasure>> {
        support::get(self, attr::IfcTendon::FrictionCoefficient)
    }

    /// `AnchorageSlip : OPTIONAL IfcPositiveLengthMeasure`
    #[inline]
    pub fn anchorage_slip(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcTendon::AnchorageSlip)
    }

    /// `MinCurvatureRadius : OPTIONAL IfcPositiveLengthMeasure`
    #[inline]
    pub fn min_curvature_radius(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcTendon::MinCurvatureRadius)
    }

    /// Checks `IfcTendon.WR1`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType.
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

/// The entity `IfcTendonAnchor`.
///
/// Supertypes: [IfcReinforcingElement], [IfcBuildingElementComponent], [IfcBuildingElement],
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
/// 9. [IfcReinforcingElement::steel_grade]
///
/// Inverses of supertypes: [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcProduct], [IfcObject].
pub struct IfcTendonAnchor<'m>(IfcReinforcingElement<'m>);
support::entity!(IfcTendonAnchor: IfcReinforcingElement, []);

impl<'m> IfcTendonAnchor<'m> {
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

/// The entity `IfcTerminatorSymbol`.
///
/// Supertypes: [IfcAnnotationSymbolOccurrence], [IfcAnnotationOccurrence], [IfcStyledItem],
/// [IfcRepresentationItem].
///
/// Subtypes: [IfcDimensionCurveTerminator].
///
/// Attributes:
/// 1. [IfcStyledItem::item]
/// 2. [IfcStyledItem::styles] (required)
/// 3. [IfcStyledItem::name]
/// 4. [IfcTerminatorSymbol::annotated_curve] (required)
///
/// Inverses of supertypes: [IfcRepresentationItem].
///
/// Rules of supertypes: [IfcAnnotationSymbolOccurrence], [IfcStyledItem].
pub struct IfcTerminatorSymbol<'m>(IfcAnnotationSymbolOccurrence<'m>);
support::entity!(IfcTerminatorSymbol: IfcAnnotationSymbolOccurrence, []);
support::attributes!(IfcTerminatorSymbol<'m>;
    ANNOTATED_CURVE: IfcAnnotationCurveOccurrence<'m> = AnnotatedCurve);

impl<'m> IfcTerminatorSymbol<'m> {
    /// A draft with the required attributes.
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

    /// `AnnotatedCurve : IfcAnnotationCurveOccurrence`
    #[inline]
    pub fn annotated_curve(&self) -> Result<IfcAnnotationCurveOccurrence<'m>> {
        support::get(self, attr::IfcTerminatorSymbol::AnnotatedCurve)
    }
}

/// The entity `IfcTextLiteral`.
///
/// Supertypes: [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Subtypes: [IfcTextLiteralWithExtent].
///
/// Attributes:
/// 1. [IfcTextLiteral::literal] (required)
/// 2. [IfcTextLiteral::placement] (required)
/// 3. [IfcTextLiteral::path] (required)
///
/// Inverses of supertypes: [IfcRepresentationItem].
pub struct IfcTextLiteral<'m>(IfcGeometricRepresentationItem<'m>);
support::entity!(IfcTextLiteral: IfcGeometricRepresentationItem, []);
support::attributes!(IfcTextLiteral<'m>; LITERAL: IfcPresentableText<'m> = Literal,
    PLACEMENT: IfcAxis2Placement<'m> = Placement, PATH: IfcTextPath = Path);

impl<'m> IfcTextLiteral<'m> {
    /// A draft with the required attributes.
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

    /// `Literal : IfcPresentableText`
    #[inline]
    pub fn literal(&self) -> Result<IfcPresentableText<'m>> {
        support::get(self, attr::IfcTextLiteral::Literal)
    }

    /// `Placement : IfcAxis2Placement`
    #[inline]
    pub fn placement(&self) -> Result<IfcAxis2Placement<'m>> {
        support::get(self, attr::IfcTextLiteral::Placement)
    }

    /// `Path : IfcTextPath`
    #[inline]
    pub fn path(&self) -> Result<IfcTextPath> {
        support::get(self, attr::IfcTextLiteral::Path)
    }
}

/// The entity `IfcTextLiteralWithExtent`.
///
/// Supertypes: [IfcTextLiteral], [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Attributes:
/// 1. [IfcTextLiteral::literal] (required)
/// 2. [IfcTextLiteral::placement] (required)
/// 3. [IfcTextLiteral::path] (required)
/// 4. [IfcTextLiteralWithExtent::extent] (required)
/// 5. [IfcTextLiteralWithExtent::box_alignment] (required)
///
/// Inverses of supertypes: [IfcRepresentationItem].
pub struct IfcTextLiteralWithExtent<'m>(IfcTextLiteral<'m>);
support::entity!(IfcTextLiteralWithExtent: IfcTextLiteral, []);
support::attributes!(IfcTextLiteralWithExtent<'m>; EXTENT: IfcPlanarExtent<'m> = Extent,
    BOX_ALIGNMENT: IfcBoxAlignment<'m> = BoxAlignment);

impl<'m> IfcTextLiteralWithExtent<'m> {
    /// A draft with the required attributes.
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

    /// `Extent : IfcPlanarExtent`
    #[inline]
    pub fn extent(&self) -> Result<IfcPlanarExtent<'m>> {
        support::get(self, attr::IfcTextLiteralWithExtent::Extent)
    }

    /// `BoxAlignment : IfcBoxAlignment`
    #[inline]
    pub fn box_alignment(&self) -> Result<IfcBoxAlignment<'m>> {
        support::get(self, attr::IfcTextLiteralWithExtent::BoxAlignment)
    }

    /// Checks `IfcTextLiteralWithExtent.WR31`.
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
/// Attributes:
/// 1. [IfcPresentationStyle::name]
/// 2. [IfcTextStyle::text_character_appearance]
/// 3. [IfcTextStyle::text_style]
/// 4. [IfcTextStyle::text_font_style] (required)
pub struct IfcTextStyle<'m>(IfcPresentationStyle<'m>);
support::entity!(IfcTextStyle: IfcPresentationStyle, [IfcPresentationStyleSelect]);
support::attributes!(IfcTextStyle<'m>;
    TEXT_CHARACTER_APPEARANCE: IfcCharacterStyleSelect<'m> = TextCharacterAppearance,
    TEXT_STYLE: IfcTextStyleSelect<'m> = TextStyle,
    TEXT_FONT_STYLE: IfcTextFontSelect<'m> = TextFontStyle);

impl<'m> IfcTextStyle<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(text_font_style: impl rt::Input<IfcTextFontSelect<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcTextStyle::TextFontStyle, text_font_style.into_item())])
    }

    /// `TextCharacterAppearance : OPTIONAL IfcCharacterStyleSelect`
    #[inline]
    pub fn text_character_appearance(&self) -> Result<Option<IfcCharacterStyleSelect<'m>>> {
        support::get(self, attr::IfcTextStyle::TextCharacterAppearance)
    }

    /// `TextStyle : OPTIONAL IfcTextStyleSelect`
    #[inline]
    pub fn text_style(&self) -> Result<Option<IfcTextStyleSelect<'m>>> {
        support::get(self, attr::IfcTextStyle::TextStyle)
    }

    /// `TextFontStyle : IfcTextFontSelect`
    #[inline]
    pub fn text_font_style(&self) -> Result<IfcTextFontSelect<'m>> {
        support::get(self, attr::IfcTextStyle::TextFontStyle)
    }
}

/// The entity `IfcTextStyleFontModel`.
///
/// Supertypes: [IfcPreDefinedTextFont], [IfcPreDefinedItem].
///
/// Attributes:
/// 1. [IfcPreDefinedItem::name] (required)
/// 2. [IfcTextStyleFontModel::font_family]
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
    /// A draft with the required attributes.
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

    /// `FontFamily : OPTIONAL LIST [1:?] OF IfcTextFontName`
    #[inline]
    pub fn font_family(&self) -> Result<Option<rt::List<'m, IfcTextFontName<'m>>>> {
        support::get(self, attr::IfcTextStyleFontModel::FontFamily)
    }

    /// `FontStyle : OPTIONAL IfcFontStyle`
    #[inline]
    pub fn font_style(&self) -> Result<Option<IfcFontStyle<'m>>> {
        support::get(self, attr::IfcTextStyleFontModel::FontStyle)
    }

    /// `FontVariant : OPTIONAL IfcFontVariant`
    #[inline]
    pub fn font_variant(&self) -> Result<Option<IfcFontVariant<'m>>> {
        support::get(self, attr::IfcTextStyleFontModel::FontVariant)
    }

    /// `FontWeight : OPTIONAL IfcFontWeight`
    #[inline]
    pub fn font_weight(&self) -> Result<Option<IfcFontWeight<'m>>> {
        support::get(self, attr::IfcTextStyleFontModel::FontWeight)
    }

    /// `FontSize : IfcSizeSelect`
    #[inline]
    pub fn font_size(&self) -> Result<IfcSizeSelect<'m>> {
        support::get(self, attr::IfcTextStyleFontModel::FontSize)
    }

    /// Checks `IfcTextStyleFontModel.WR31`.
    ///
    /// The font size must be a length greater than zero.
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

/// The entity `IfcTextStyleForDefinedFont`.
///
/// Attributes:
/// 1. [IfcTextStyleForDefinedFont::colour] (required)
/// 2. [IfcTextStyleForDefinedFont::background_colour]
pub struct IfcTextStyleForDefinedFont<'m>(rt::Instance<'m>);
support::entity!(IfcTextStyleForDefinedFont, [IfcCharacterStyleSelect]);
support::attributes!(IfcTextStyleForDefinedFont<'m>; COLOUR: IfcColour<'m> = Colour,
    BACKGROUND_COLOUR: IfcColour<'m> = BackgroundColour);

impl<'m> IfcTextStyleForDefinedFont<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(colour: impl rt::Input<IfcColour<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcTextStyleForDefinedFont::Colour, colour.into_item())])
    }

    /// `Colour : IfcColour`
    #[inline]
    pub fn colour(&self) -> Result<IfcColour<'m>> {
        support::get(self, attr::IfcTextStyleForDefinedFont::Colour)
    }

    /// `BackgroundColour : OPTIONAL IfcColour`
    #[inline]
    pub fn background_colour(&self) -> Result<Option<IfcColour<'m>>> {
        support::get(self, attr::IfcTextStyleForDefinedFont::BackgroundColour)
    }
}

/// The entity `IfcTextStyleTextModel`.
///
/// Attributes:
/// 1. [IfcTextStyleTextModel::text_indent]
/// 2. [IfcTextStyleTextModel::text_align]
/// 3. [IfcTextStyleTextModel::text_decoration]
/// 4. [IfcTextStyleTextModel::letter_spacing]
/// 5. [IfcTextStyleTextModel::word_spacing]
/// 6. [IfcTextStyleTextModel::text_transform]
/// 7. [IfcTextStyleTextModel::line_height]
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
    /// A draft with the required attributes.
    #[inline]
    pub fn new() -> rt::Draft<Self> {
        support::draft([])
    }

    /// `TextIndent : OPTIONAL IfcSizeSelect`
    #[inline]
    pub fn text_indent(&self) -> Result<Option<IfcSizeSelect<'m>>> {
        support::get(self, attr::IfcTextStyleTextModel::TextIndent)
    }

    /// `TextAlign : OPTIONAL IfcTextAlignment`
    #[inline]
    pub fn text_align(&self) -> Result<Option<IfcTextAlignment<'m>>> {
        support::get(self, attr::IfcTextStyleTextModel::TextAlign)
    }

    /// `TextDecoration : OPTIONAL IfcTextDecoration`
    #[inline]
    pub fn text_decoration(&self) -> Result<Option<IfcTextDecoration<'m>>> {
        support::get(self, attr::IfcTextStyleTextModel::TextDecoration)
    }

    /// `LetterSpacing : OPTIONAL IfcSizeSelect`
    #[inline]
    pub fn letter_spacing(&self) -> Result<Option<IfcSizeSelect<'m>>> {
        support::get(self, attr::IfcTextStyleTextModel::LetterSpacing)
    }

    /// `WordSpacing : OPTIONAL IfcSizeSelect`
    #[inline]
    pub fn word_spacing(&self) -> Result<Option<IfcSizeSelect<'m>>> {
        support::get(self, attr::IfcTextStyleTextModel::WordSpacing)
    }

    /// `TextTransform : OPTIONAL IfcTextTransformation`
    #[inline]
    pub fn text_transform(&self) -> Result<Option<IfcTextTransformation<'m>>> {
        support::get(self, attr::IfcTextStyleTextModel::TextTransform)
    }

    /// `LineHeight : OPTIONAL IfcSizeSelect`
    #[inline]
    pub fn line_height(&self) -> Result<Option<IfcSizeSelect<'m>>> {
        support::get(self, attr::IfcTextStyleTextModel::LineHeight)
    }
}

/// The entity `IfcTextStyleWithBoxCharacteristics`.
///
/// Attributes:
/// 1. [IfcTextStyleWithBoxCharacteristics::box_height]
/// 2. [IfcTextStyleWithBoxCharacteristics::box_width]
/// 3. [IfcTextStyleWithBoxCharacteristics::box_slant_angle]
/// 4. [IfcTextStyleWithBoxCharacteristics::box_rotate_angle]
/// 5. [IfcTextStyleWithBoxCharacteristics::character_spacing]
pub struct IfcTextStyleWithBoxCharacteristics<'m>(rt::Instance<'m>);
support::entity!(IfcTextStyleWithBoxCharacteristics, [IfcTextStyleSelect]);
support::attributes!(IfcTextStyleWithBoxCharacteristics<'m>;
    BOX_HEIGHT: IfcPositiveLengthMeasure = BoxHeight,
    BOX_WIDTH: IfcPositiveLengthMeasure = BoxWidth,
    BOX_SLANT_ANGLE: IfcPlaneAngleMeasure = BoxSlantAngle,
    BOX_ROTATE_ANGLE: IfcPlaneAngleMeasure = BoxRotateAngle,
    CHARACTER_SPACING: IfcSizeSelect<'m> = CharacterSpacing);

impl<'m> IfcTextStyleWithBoxCharacteristics<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new() -> rt::Draft<Self> {
        support::draft([])
    }

    /// `BoxHeight : OPTIONAL IfcPositiveLengthMeasure`
    #[inline]
    pub fn box_height(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcTextStyleWithBoxCharacteristics::BoxHeight)
    }

    /// `BoxWidth : OPTIONAL IfcPositiveLengthMeasure`
    #[inline]
    pub fn box_width(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcTextStyleWithBoxCharacteristics::BoxWidth)
    }

    /// `BoxSlantAngle : OPTIONAL IfcPlaneAngleMeasure`
    #[inline]
    pub fn box_slant_angle(&self) -> Result<Option<IfcPlaneAngleMeasure>> {
        support::get(self, attr::IfcTextStyleWithBoxCharacteristics::BoxSlantAngle)
    }

    /// `BoxRotateAngle : OPTIONAL IfcPlaneAngleMeasure`
    #[inline]
    pub fn box_rotate_angle(&self) -> Result<Option<IfcPlaneAngleMeasure>> {
        support::get(self, attr::IfcTextStyleWithBoxCharacteristics::BoxRotateAngle)
    }

    /// `CharacterSpacing : OPTIONAL IfcSizeSelect`
    #[inline]
    pub fn character_spacing(&self) -> Result<Option<IfcSizeSelect<'m>>> {
        support::get(self, attr::IfcTextStyleWithBoxCharacteristics::CharacterSpacing)
    }
}

/// The abstract entity `IfcTextureCoordinate`.
///
/// Subtypes: [IfcTextureCoordinateGenerator], [IfcTextureMap].
///
/// Inverses: [IfcTextureCoordinate::annotated_surface].
pub struct IfcTextureCoordinate<'m>(rt::Instance<'m>);
support::entity!(IfcTextureCoordinate, []);

impl<'m> IfcTextureCoordinate<'m> {
    /// Inverse: `AnnotatedSurface : SET [1:1] OF IfcAnnotationSurface FOR TextureCoordinates`
    #[inline]
    pub fn annotated_surface(&self) -> rt::Inverse<'m, IfcAnnotationSurface<'m>> {
        support::inverse(self, attr::IfcTextureCoordinate::AnnotatedSurface)
    }
}

/// The entity `IfcTextureCoordinateGenerator`.
///
/// Supertypes: [IfcTextureCoordinate].
///
/// Attributes:
/// 1. [IfcTextureCoordinateGenerator::mode] (required)
/// 2. [IfcTextureCoordinateGenerator::parameter] (required)
///
/// Inverses of supertypes: [IfcTextureCoordinate].
pub struct IfcTextureCoordinateGenerator<'m>(IfcTextureCoordinate<'m>);
support::entity!(IfcTextureCoordinateGenerator: IfcTextureCoordinate, []);
support::attributes!(IfcTextureCoordinateGenerator<'m>; MODE: IfcLabel<'m> = Mode,
    PARAMETER: rt::List<'m, IfcSimpleValue<'m>> = Parameter);

impl<'m> IfcTextureCoordinateGenerator<'m> {
    /// A draft with the required attributes.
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

    /// `Mode : IfcLabel`
    #[inline]
    pub fn mode(&self) -> Result<IfcLabel<'m>> {
        support::get(self, attr::IfcTextureCoordinateGenerator::Mode)
    }

    /// `Parameter : LIST [1:?] OF IfcSimpleValue`
    #[inline]
    pub fn parameter(&self) -> Result<rt::List<'m, IfcSimpleValue<'m>>> {
        support::get(self, attr::IfcTextureCoordinateGenerator::Parameter)
    }
}

/// The entity `IfcTextureMap`.
///
/// Supertypes: [IfcTextureCoordinate].
///
/// Attributes:
/// 1. [IfcTextureMap::texture_maps] (required)
///
/// Inverses of supertypes: [IfcTextureCoordinate].
pub struct IfcTextureMap<'m>(IfcTextureCoordinate<'m>);
support::entity!(IfcTextureMap: IfcTextureCoordinate, []);
support::attributes!(IfcTextureMap<'m>;
    TEXTURE_MAPS: rt::List<'m, IfcVertexBasedTextureMap<'m>> = TextureMaps);

impl<'m> IfcTextureMap<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        texture_maps: impl rt::Input<rt::List<'m, IfcVertexBasedTextureMap<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([(attr::IfcTextureMap::TextureMaps, texture_maps.into_item())])
    }

    /// `TextureMaps : SET [1:?] OF IfcVertexBasedTextureMap`
    #[inline]
    pub fn texture_maps(&self) -> Result<rt::List<'m, IfcVertexBasedTextureMap<'m>>> {
        support::get(self, attr::IfcTextureMap::TextureMaps)
    }

    /// Checks `IfcTextureMap.WR11`.
    ///
    /// A texture can only be mapped onto a surface model or a faceted solid.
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

/// The entity `IfcTextureVertex`.
///
/// Attributes:
/// 1. [IfcTextureVertex::coordinates] (required)
pub struct IfcTextureVertex<'m>(rt::Instance<'m>);
support::entity!(IfcTextureVertex, []);
support::attributes!(IfcTextureVertex<'m>;
    COORDINATES: rt::List<'m, IfcParameterValue> = Coordinates);

impl<'m> IfcTextureVertex<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        coordinates: impl rt::Input<rt::List<'m, IfcParameterValue>>,
    ) -> rt::Draft<Self> {
        support::draft([(attr::IfcTextureVertex::Coordinates, coordinates.into_item())])
    }

    /// `Coordinates : LIST [2:2] OF IfcParameterValue`
    #[inline]
    pub fn coordinates(&self) -> Result<rt::List<'m, IfcParameterValue>> {
        support::get(self, attr::IfcTextureVertex::Coordinates)
    }
}

/// The entity `IfcThermalMaterialProperties`.
///
/// Supertypes: [IfcMaterialProperties].
///
/// Attributes:
/// 1. [IfcMaterialProperties::material] (required)
/// 2. [IfcThermalMaterialProperties::specific_heat_capacity]
/// 3. [IfcThermalMaterialProperties::boiling_point]
/// 4. [IfcThermalMaterialProperties::freezing_point]
/// 5. [IfcThermalMaterialProperties::thermal_conductivity]
///
/// Unique: `Material`.
pub struct IfcThermalMaterialProperties<'m>(IfcMaterialProperties<'m>);
support::entity!(IfcThermalMaterialProperties: IfcMaterialProperties, []);
support::attributes!(IfcThermalMaterialProperties<'m>;
    SPECIFIC_HEAT_CAPACITY: IfcSpecificHeatCapacityMeasure = SpecificHeatCapacity,
    BOILING_POINT: IfcThermodynamicTemperatureMeasure = BoilingPoint,
    FREEZING_POINT: IfcThermodynamicTemperatureMeasure = FreezingPoint,
    THERMAL_CONDUCTIVITY: IfcThermalConductivityMeasure = ThermalConductivity);

impl<'m> IfcThermalMaterialProperties<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(material: impl rt::Input<IfcMaterial<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcMaterialProperties::Material, material.into_item())])
    }

    /// `SpecificHeatCapacity : OPTIONAL IfcSpecificHeatCapacityMeasure`
    #[inline]
    pub fn specific_heat_capacity(&self) -> Result<Option<IfcSpecificHeatCapacityMeasure>> {
        support::get(self, attr::IfcThermalMaterialProperties::SpecificHeatCapacity)
    }

    /// `BoilingPoint : OPTIONAL IfcThermodynamicTemperatureMeasure`
    #[inline]
    pub fn boiling_point(&self) -> Result<Option<IfcThermodynamicTemperatureMeasure>> {
        support::get(self, attr::IfcThermalMaterialProperties::BoilingPoint)
    }

    /// `FreezingPoint : OPTIONAL IfcThermodynamicTemperatureMeasure`
    #[inline]
    pub fn freezing_point(&self) -> Result<Option<IfcThermodynamicTemperatureMeasure>> {
        support::get(self, attr::IfcThermalMaterialProperties::FreezingPoint)
    }

    /// `ThermalConductivity : OPTIONAL IfcThermalConductivityMeasure`
    #[inline]
    pub fn thermal_conductivity(&self) -> Result<Option<IfcThermalConductivityMeasure>> {
        support::get(self, attr::IfcThermalMaterialProperties::ThermalConductivity)
    }
}

/// The abstract entity `IfcTimeSeries`.
///
/// Subtypes: [IfcIrregularTimeSeries], [IfcRegularTimeSeries].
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
///
/// Inverses: [IfcTimeSeries::documented_by].
pub struct IfcTimeSeries<'m>(rt::Instance<'m>);
support::entity!(IfcTimeSeries, [IfcMetricValueSelect, IfcObjectReferenceSelect]);
support::attributes!(IfcTimeSeries<'m>; NAME: IfcLabel<'m> = Name,
    DESCRIPTION: IfcText<'m> = Description, START_TIME: IfcDateTimeSelect<'m> = StartTime,
    END_TIME: IfcDateTimeSelect<'m> = EndTime,
    TIME_SERIES_DATA_TYPE: IfcTimeSeriesDataTypeEnum = TimeSeriesDataType,
    DATA_ORIGIN: IfcDataOriginEnum = DataOrigin,
    USER_DEFINED_DATA_ORIGIN: IfcLabel<'m> = UserDefinedDataOrigin, UNIT: IfcUnit<'m> = Unit);

impl<'m> IfcTimeSeries<'m> {
    /// `Name : IfcLabel`
    #[inline]
    pub fn name(&self) -> Result<IfcLabel<'m>> {
        support::get(self, attr::IfcTimeSeries::Name)
    }

    /// `Description : OPTIONAL IfcText`
    #[inline]
    pub fn description(&self) -> Result<Option<IfcText<'m>>> {
        support::get(self, attr::IfcTimeSeries::Description)
    }

    /// `StartTime : IfcDateTimeSelect`
    #[inline]
    pub fn start_time(&self) -> Result<IfcDateTimeSelect<'m>> {
        support::get(self, attr::IfcTimeSeries::StartTime)
    }

    /// `EndTime : IfcDateTimeSelect`
    #[inline]
    pub fn end_time(&self) -> Result<IfcDateTimeSelect<'m>> {
        support::get(self, attr::IfcTimeSeries::EndTime)
    }

    /// `TimeSeriesDataType : IfcTimeSeriesDataTypeEnum`
    #[inline]
    pub fn time_series_data_type(&self) -> Result<IfcTimeSeriesDataTypeEnum> {
        support::get(self, attr::IfcTimeSeries::TimeSeriesDataType)
    }

    /// `DataOrigin : IfcDataOriginEnum`
    #[inline]
    pub fn data_origin(&self) -> Result<IfcDataOriginEnum> {
        support::get(self, attr::IfcTimeSeries::DataOrigin)
    }

    /// `UserDefinedDataOrigin : OPTIONAL IfcLabel`
    #[inline]
    pub fn user_defined_data_origin(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcTimeSeries::UserDefinedDataOrigin)
    }

    /// `Unit : OPTIONAL IfcUnit`
    #[inline]
    pub fn unit(&self) -> Result<Option<IfcUnit<'m>>> {
        support::get(self, attr::IfcTimeSeries::Unit)
    }

    /// Inverse: `DocumentedBy : SET [0:1] OF IfcTimeSeriesReferenceRelationship FOR
    /// ReferencedTimeSeries`
    #[inline]
    pub fn documented_by(&self) -> rt::Inverse<'m, IfcTimeSeriesReferenceRelationship<'m>> {
        support::inverse(self, attr::IfcTimeSeries::DocumentedBy)
    }
}

/// The entity `IfcTimeSeriesReferenceRelationship`.
///
/// Attributes:
/// 1. [IfcTimeSeriesReferenceRelationship::referenced_time_series] (required)
/// 2. [IfcTimeSeriesReferenceRelationship::time_series_references] (required)
pub struct IfcTimeSeriesReferenceRelationship<'m>(rt::Instance<'m>);
support::entity!(IfcTimeSeriesReferenceRelationship, []);
support::attributes!(IfcTimeSeriesReferenceRelationship<'m>;
    REFERENCED_TIME_SERIES: IfcTimeSeries<'m> = ReferencedTimeSeries,
    TIME_SERIES_REFERENCES: rt::List<'m, IfcDocumentSelect<'m>> = TimeSeriesReferences);

impl<'m> IfcTimeSeriesReferenceRelationship<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        referenced_time_series: impl rt::Input<IfcTimeSeries<'m>>,
        time_series_references: impl rt::Input<rt::List<'m, IfcDocumentSelect<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcTimeSeriesReferenceRelationship::ReferencedTimeSeries, referenced_time_series.into_item()),
            (attr::IfcTimeSeriesReferenceRelationship::TimeSeriesReferences, time_series_references.into_item()),
        ])
    }

    /// `ReferencedTimeSeries : IfcTimeSeries`
    #[inline]
    pub fn referenced_time_series(&self) -> Result<IfcTimeSeries<'m>> {
        support::get(self, attr::IfcTimeSeriesReferenceRelationship::ReferencedTimeSeries)
    }

    /// `TimeSeriesReferences : SET [1:?] OF IfcDocumentSelect`
    #[inline]
    pub fn time_series_references(&self) -> Result<rt::List<'m, IfcDocumentSelect<'m>>> {
        support::get(self, attr::IfcTimeSeriesReferenceRelationship::TimeSeriesReferences)
    }
}

/// The entity `IfcTimeSeriesSchedule`.
///
/// Supertypes: [IfcControl], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcTimeSeriesSchedule::applicable_dates]
/// 7. [IfcTimeSeriesSchedule::time_series_schedule_type] (required)
/// 8. [IfcTimeSeriesSchedule::time_series] (required)
///
/// Inverses of supertypes: [IfcControl], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcObject].
pub struct IfcTimeSeriesSchedule<'m>(IfcControl<'m>);
support::entity!(IfcTimeSeriesSchedule: IfcControl, []);
support::attributes!(IfcTimeSeriesSchedule<'m>;
    APPLICABLE_DATES: rt::List<'m, IfcDateTimeSelect<'m>> = ApplicableDates,
    TIME_SERIES_SCHEDULE_TYPE: IfcTimeSeriesScheduleTypeEnum = TimeSeriesScheduleType,
    TIME_SERIES: IfcTimeSeries<'m> = TimeSeries);

impl<'m> IfcTimeSeriesSchedule<'m> {
    /// A draft with the required attributes.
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
            (attr::IfcTimeSeriesSchedule::TimeSeriesScheduleType, time_series_schedule_type.into_item()),
            (attr::IfcTimeSeriesSchedule::TimeSeries, time_series.into_item()),
        ])
    }

    /// `ApplicableDates : OPTIONAL LIST [1:?] OF IfcDateTimeSelect`
    #[inline]
    pub fn applicable_dates(&self) -> Result<Option<rt::List<'m, IfcDateTimeSelect<'m>>>> {
        support::get(self, attr::IfcTimeSeriesSchedule::ApplicableDates)
    }

    /// `TimeSeriesScheduleType : IfcTimeSeriesScheduleTypeEnum`
    #[inline]
    pub fn time_series_schedule_type(&self) -> Result<IfcTimeSeriesScheduleTypeEnum> {
        support::get(self, attr::IfcTimeSeriesSchedule::TimeSeriesScheduleType)
    }

    /// `TimeSeries : IfcTimeSeries`
    #[inline]
    pub fn time_series(&self) -> Result<IfcTimeSeries<'m>> {
        support::get(self, attr::IfcTimeSeriesSchedule::TimeSeries)
    }

    /// Checks `IfcTimeSeriesSchedule.WR41`.
    ///
    /// A schedule type of USERDEFINED needs an ObjectType.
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

/// The entity `IfcTimeSeriesValue`.
///
/// Attributes:
/// 1. [IfcTimeSeriesValue::list_values] (required)
pub struct IfcTimeSeriesValue<'m>(rt::Instance<'m>);
support::entity!(IfcTimeSeriesValue, []);
support::attributes!(IfcTimeSeriesValue<'m>; LIST_VALUES: rt::List<'m, IfcValue<'m>> = ListValues);

impl<'m> IfcTimeSeriesValue<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(list_values: impl rt::Input<rt::List<'m, IfcValue<'m>>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcTimeSeriesValue::ListValues, list_values.into_item())])
    }

    /// `ListValues : LIST [1:?] OF IfcValue`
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
/// Inverses of supertypes: [IfcRepresentationItem].
pub struct IfcTopologicalRepresentationItem<'m>(IfcRepresentationItem<'m>);
support::entity!(IfcTopologicalRepresentationItem: IfcRepresentationItem, []);

/// The entity `IfcTopologyRepresentation`.
///
/// Supertypes: [IfcShapeModel], [IfcRepresentation].
///
/// Attributes:
/// 1. [IfcRepresentation::context_of_items] (required)
/// 2. [IfcRepresentation::representation_identifier]
/// 3. [IfcRepresentation::representation_type]
/// 4. [IfcRepresentation::items] (required)
///
/// Inverses of supertypes: [IfcShapeModel], [IfcRepresentation].
///
/// Rules of supertypes: [IfcShapeModel].
pub struct IfcTopologyRepresentation<'m>(IfcShapeModel<'m>);
support::entity!(IfcTopologyRepresentation: IfcShapeModel, []);

impl<'m> IfcTopologyRepresentation<'m> {
    /// A draft with the required attributes.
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

    /// Checks `IfcTopologyRepresentation.WR21`.
    ///
    /// It can only hold topological items.
    #[inline]
    pub fn check_wr21(&self) -> rt::Outcome {
        support::check(self, ifc_topology_representation_wr21)
    }

    /// Checks `IfcTopologyRepresentation.WR22`.
    ///
    /// It must have a RepresentationType.
    #[inline]
    pub fn check_wr22(&self) -> rt::Outcome {
        support::check(self, ifc_topology_representation_wr22)
    }

    /// Checks `IfcTopologyRepresentation.WR23`.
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

/// The entity `IfcTransformerType`.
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
/// 10. [IfcTransformerType::predefined_type] (required)
///
/// Inverses of supertypes: [IfcTypeObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcTransformerType<'m>(IfcEnergyConversionDeviceType<'m>);
support::entity!(IfcTransformerType: IfcEnergyConversionDeviceType, []);
support::attributes!(IfcTransformerType<'m>;
    PREDEFINED_TYPE: IfcTransformerTypeEnum = PredefinedType);

impl<'m> IfcTransformerType<'m> {
    /// A draft with the required attributes.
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

    /// `PredefinedType : IfcTransformerTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcTransformerTypeEnum> {
        support::get(self, attr::IfcTransformerType::PredefinedType)
    }
}

/// The entity `IfcTransportElement`.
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
/// 9. [IfcTransportElement::operation_type]
/// 10. [IfcTransportElement::capacity_by_weight]
/// 11. [IfcTransportElement::capacity_by_number]
///
/// Inverses of supertypes: [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcProduct], [IfcObject].
pub struct IfcTransportElement<'m>(IfcElement<'m>);
support::entity!(IfcTransportElement: IfcElement, []);
support::attributes!(IfcTransportElement<'m>;
    OPERATION_TYPE: IfcTransportElementTypeEnum = OperationType,
    CAPACITY_BY_WEIGHT: IfcMassMeasure = CapacityByWeight,
    CAPACITY_BY_NUMBER: IfcCountMeasure = CapacityByNumber);

impl<'m> IfcTransportElement<'m> {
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

    /// `OperationType : OPTIONAL IfcTransportElementTypeEnum`
    #[inline]
    pub fn operation_type(&self) -> Result<Option<IfcTransportElementTypeEnum>> {
        support::get(self, attr::IfcTransportElement::OperationType)
    }

    /// `CapacityByWeight : OPTIONAL IfcMassMeasure`
    #[inline]
    pub fn capacity_by_weight(&self) -> Result<Option<IfcMassMeasure>> {
        support::get(self, attr::IfcTransportElement::CapacityByWeight)
    }

    /// `CapacityByNumber : OPTIONAL IfcCountMeasure`
    #[inline]
    pub fn capacity_by_number(&self) -> Result<Option<IfcCountMeasure>> {
        support::get(self, attr::IfcTransportElement::CapacityByNumber)
    }
}

/// The entity `IfcTransportElementType`.
///
/// Supertypes: [IfcElementType], [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition], [IfcRoot].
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
/// 10. [IfcTransportElementType::predefined_type] (required)
///
/// Inverses of supertypes: [IfcTypeObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcTransportElementType<'m>(IfcElementType<'m>);
support::entity!(IfcTransportElementType: IfcElementType, []);
support::attributes!(IfcTransportElementType<'m>;
    PREDEFINED_TYPE: IfcTransportElementTypeEnum = PredefinedType);

impl<'m> IfcTransportElementType<'m> {
    /// A draft with the required attributes.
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

    /// `PredefinedType : IfcTransportElementTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcTransportElementTypeEnum> {
        support::get(self, attr::IfcTransportElementType::PredefinedType)
    }
}

/// The entity `IfcTrapeziumProfileDef`.
///
/// Supertypes: [IfcParameterizedProfileDef], [IfcProfileDef].
///
/// Attributes:
/// 1. [IfcProfileDef::profile_type] (required)
/// 2. [IfcProfileDef::profile_name]
/// 3. [IfcParameterizedProfileDef::position] (required)
/// 4. [IfcTrapeziumProfileDef::bottom_x_dim] (required)
/// 5. [IfcTrapeziumProfileDef::top_x_dim] (required)
/// 6. [IfcTrapeziumProfileDef::y_dim] (required)
/// 7. [IfcTrapeziumProfileDef::top_x_offset] (required)
pub struct IfcTrapeziumProfileDef<'m>(IfcParameterizedProfileDef<'m>);
support::entity!(IfcTrapeziumProfileDef: IfcParameterizedProfileDef, []);
support::attributes!(IfcTrapeziumProfileDef<'m>;
    BOTTOM_X_DIM: IfcPositiveLengthMeasure = BottomXDim,
    TOP_X_DIM: IfcPositiveLengthMeasure = TopXDim, Y_DIM: IfcPositiveLengthMeasure = YDim,
    TOP_X_OFFSET: IfcLengthMeasure = TopXOffset);

impl<'m> IfcTrapeziumProfileDef<'m> {
    /// A draft with the required attributes.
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

    /// `BottomXDim : IfcPositiveLengthMeasure`
    #[inline]
    pub fn bottom_x_dim(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcTrapeziumProfileDef::BottomXDim)
    }

    /// `TopXDim : IfcPositiveLengthMeasure`
    #[inline]
    pub fn top_x_dim(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcTrapeziumProfileDef::TopXDim)
    }

    /// `YDim : IfcPositiveLengthMeasure`
    #[inline]
    pub fn y_dim(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcTrapeziumProfileDef::YDim)
    }

    /// `TopXOffset : IfcLengthMeasure`
    #[inline]
    pub fn top_x_offset(&self) -> Result<IfcLengthMeasure> {
        support::get(self, attr::IfcTrapeziumProfileDef::TopXOffset)
    }
}

/// The entity `IfcTrimmedCurve`.
///
/// Supertypes: [IfcBoundedCurve], [IfcCurve], [IfcGeometricRepresentationItem],
/// [IfcRepresentationItem].
///
/// Attributes:
/// 1. [IfcTrimmedCurve::basis_curve] (required)
/// 2. [IfcTrimmedCurve::trim1] (required)
/// 3. [IfcTrimmedCurve::trim2] (required)
/// 4. [IfcTrimmedCurve::sense_agreement] (required)
/// 5. [IfcTrimmedCurve::master_representation] (required)
///
/// Derived: [IfcCurve::dim].
///
/// Inverses of supertypes: [IfcRepresentationItem].
pub struct IfcTrimmedCurve<'m>(IfcBoundedCurve<'m>);
support::entity!(IfcTrimmedCurve: IfcBoundedCurve, []);
support::attributes!(IfcTrimmedCurve<'m>; BASIS_CURVE: IfcCurve<'m> = BasisCurve,
    TRIM1: rt::List<'m, IfcTrimmingSelect<'m>> = Trim1,
    TRIM2: rt::List<'m, IfcTrimmingSelect<'m>> = Trim2, SENSE_AGREEMENT: bool = SenseAgreement,
    MASTER_REPRESENTATION: IfcTrimmingPreference = MasterRepresentation);

impl<'m> IfcTrimmedCurve<'m> {
    /// A draft with the required attributes.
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

    /// `BasisCurve : IfcCurve`
    #[inline]
    pub fn basis_curve(&self) -> Result<IfcCurve<'m>> {
        support::get(self, attr::IfcTrimmedCurve::BasisCurve)
    }

    /// `Trim1 : SET [1:2] OF IfcTrimmingSelect`
    #[inline]
    pub fn trim1(&self) -> Result<rt::List<'m, IfcTrimmingSelect<'m>>> {
        support::get(self, attr::IfcTrimmedCurve::Trim1)
    }

    /// `Trim2 : SET [1:2] OF IfcTrimmingSelect`
    #[inline]
    pub fn trim2(&self) -> Result<rt::List<'m, IfcTrimmingSelect<'m>>> {
        support::get(self, attr::IfcTrimmedCurve::Trim2)
    }

    /// `SenseAgreement : BOOLEAN`
    #[inline]
    pub fn sense_agreement(&self) -> Result<bool> {
        support::get(self, attr::IfcTrimmedCurve::SenseAgreement)
    }

    /// `MasterRepresentation : IfcTrimmingPreference`
    #[inline]
    pub fn master_representation(&self) -> Result<IfcTrimmingPreference> {
        support::get(self, attr::IfcTrimmedCurve::MasterRepresentation)
    }

    /// Checks `IfcTrimmedCurve.WR41`.
    ///
    /// If the start is given twice, it must be once as a point and once as a parameter.
    #[inline]
    pub fn check_wr41(&self) -> rt::Outcome {
        support::check(self, ifc_trimmed_curve_wr41)
    }

    /// Checks `IfcTrimmedCurve.WR42`.
    ///
    /// If the end is given twice, it must be once as a point and once as a parameter.
    #[inline]
    pub fn check_wr42(&self) -> rt::Outcome {
        support::check(self, ifc_trimmed_curve_wr42)
    }

    /// Checks `IfcTrimmedCurve.WR43`.
    ///
    /// A curve that is already bounded cannot be trimmed.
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

/// The entity `IfcTubeBundleType`.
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
/// 10. [IfcTubeBundleType::predefined_type] (required)
///
/// Inverses of supertypes: [IfcTypeObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcTubeBundleType<'m>(IfcEnergyConversionDeviceType<'m>);
support::entity!(IfcTubeBundleType: IfcEnergyConversionDeviceType, []);
support::attributes!(IfcTubeBundleType<'m>;
    PREDEFINED_TYPE: IfcTubeBundleTypeEnum = PredefinedType);

impl<'m> IfcTubeBundleType<'m> {
    /// A draft with the required attributes.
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

    /// `PredefinedType : IfcTubeBundleTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcTubeBundleTypeEnum> {
        support::get(self, attr::IfcTubeBundleType::PredefinedType)
    }

    /// Checks `IfcTubeBundleType.WR1`.
    ///
    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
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

/// The entity `IfcTwoDirectionRepeatFactor`.
///
/// Supertypes: [IfcOneDirectionRepeatFactor], [IfcGeometricRepresentationItem],
/// [IfcRepresentationItem].
///
/// Attributes:
/// 1. [IfcOneDirectionRepeatFactor::repeat_factor] (required)
/// 2. [IfcTwoDirectionRepeatFactor::second_repeat_factor] (required)
///
/// Inverses of supertypes: [IfcRepresentationItem].
pub struct IfcTwoDirectionRepeatFactor<'m>(IfcOneDirectionRepeatFactor<'m>);
support::entity!(IfcTwoDirectionRepeatFactor: IfcOneDirectionRepeatFactor, []);
support::attributes!(IfcTwoDirectionRepeatFactor<'m>;
    SECOND_REPEAT_FACTOR: IfcVector<'m> = SecondRepeatFactor);

impl<'m> IfcTwoDirectionRepeatFactor<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        repeat_factor: impl rt::Input<IfcVector<'m>>,
        second_repeat_factor: impl rt::Input<IfcVector<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcOneDirectionRepeatFactor::RepeatFactor, repeat_factor.into_item()),
            (attr::IfcTwoDirectionRepeatFactor::SecondRepeatFactor, second_repeat_factor.into_item()),
        ])
    }

    /// `SecondRepeatFactor : IfcVector`
    #[inline]
    pub fn second_repeat_factor(&self) -> Result<IfcVector<'m>> {
        support::get(self, attr::IfcTwoDirectionRepeatFactor::SecondRepeatFactor)
    }
}

/// The entity `IfcTypeObject`.
///
/// Supertypes: [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcTypeProduct].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcTypeObject::applicable_occurrence]
/// 6. [IfcTypeObject::has_property_sets]
///
/// Inverses: [IfcTypeObject::object_type_of].
///
/// Inverses of supertypes: [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
pub struct IfcTypeObject<'m>(IfcObjectDefinition<'m>);
support::entity!(IfcTypeObject: IfcObjectDefinition, []);
support::attributes!(IfcTypeObject<'m>; APPLICABLE_OCCURRENCE: IfcLabel<'m> = ApplicableOccurrence,
    HAS_PROPERTY_SETS: rt::List<'m, IfcPropertySetDefinition<'m>> = HasPropertySets);

impl<'m> IfcTypeObject<'m> {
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

    /// `ApplicableOccurrence : OPTIONAL IfcLabel`
    #[inline]
    pub fn applicable_occurrence(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcTypeObject::ApplicableOccurrence)
    }

    /// `HasPropertySets : OPTIONAL SET [1:?] OF IfcPropertySetDefinition`
    #[inline]
    pub fn has_property_sets(
        &self,
    ) -> Result<Option<rt::List<'m, IfcPropertySetDefinition<'m>>>> {
        support::get(self, attr::IfcTypeObject::HasPropertySets)
    }

    /// Inverse: `ObjectTypeOf : SET [0:1] OF IfcRelDefinesByType FOR RelatingType`
    #[inline]
    pub fn object_type_of(&self) -> rt::Inverse<'m, IfcRelDefinesByType<'m>> {
        support::inverse(self, attr::IfcTypeObject::ObjectTypeOf)
    }

    /// Checks `IfcTypeObject.WR1`.
    ///
    /// It must have a Name.
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check(self, ifc_type_object_wr1)
    }
}

/// It must have a Name.
pub(super) fn ifc_type_object_wr1(this: &Maybe<IfcTypeObject>) -> Logical {
    Logical::from(this.name().exists())
}

/// The entity `IfcTypeProduct`.
///
/// Supertypes: [IfcTypeObject], [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcDoorStyle], [IfcElementType], [IfcWindowStyle].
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
///
/// Inverses of supertypes: [IfcTypeObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcTypeObject].
pub struct IfcTypeProduct<'m>(IfcTypeObject<'m>);
support::entity!(IfcTypeProduct: IfcTypeObject, []);
support::attributes!(IfcTypeProduct<'m>;
    REPRESENTATION_MAPS: rt::List<'m, IfcRepresentationMap<'m>> = RepresentationMaps,
    TAG: IfcLabel<'m> = Tag);

impl<'m> IfcTypeProduct<'m> {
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

    /// `RepresentationMaps : OPTIONAL LIST [1:?] OF UNIQUE IfcRepresentationMap`
    #[inline]
    pub fn representation_maps(
        &self,
    ) -> Result<Option<rt::List<'m, IfcRepresentationMap<'m>>>> {
        support::get(self, attr::IfcTypeProduct::RepresentationMaps)
    }

    /// `Tag : OPTIONAL IfcLabel`
    #[inline]
    pub fn tag(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcTypeProduct::Tag)
    }

    /// Checks `IfcTypeProduct.WR41`.
    ///
    /// A product type can only be given to products.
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
