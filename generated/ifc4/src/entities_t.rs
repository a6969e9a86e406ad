// @generated from the EXPRESS schema IFC4. Do not edit.
// Translated from IFC4 ADD2 TC1, copyright buildingSMART International Limited.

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
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcprofileresource/lexical/ifctshapeprofiledef.htm).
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
/// Inherited inverse attributes: [IfcProfileDef::has_external_reference],
/// [IfcProfileDef::has_properties].
///
/// Referred to as one of its supertypes by: [IfcCompositeProfileDef::profiles],
/// [IfcDerivedProfileDef::parent_profile],
/// [IfcExternalReferenceRelationship::related_resource_objects],
/// [IfcExtrudedAreaSolidTapered::end_swept_area], [IfcMaterialProfile::profile],
/// [IfcProfileProperties::profile_definition],
/// [IfcResourceApprovalRelationship::related_resource_objects],
/// [IfcResourceConstraintRelationship::related_resource_objects],
/// [IfcRevolvedAreaSolidTapered::end_swept_area], [IfcSectionProperties::start_profile],
/// [IfcSectionProperties::end_profile], [IfcSectionedSpine::cross_sections],
/// [IfcSweptAreaSolid::swept_area], [IfcSweptSurface::swept_curve].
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
    /// Reads the attribute `FilletRadius : OPTIONAL IfcNonNegativeLengthMeasure`.
    #[doc(alias = "FilletRadius")]
    #[inline]
    pub fn fillet_radius(&self) -> Result<Option<IfcNonNegativeLengthMeasure>> {
        support::get(self, attr::IfcTShapeProfileDef::FilletRadius)
    }

    /// Reads the attribute `FlangeEdgeRadius : OPTIONAL IfcNonNegativeLengthMeasure`.
    #[doc(alias = "FlangeEdgeRadius")]
    #[inline]
    pub fn flange_edge_radius(&self) -> Result<Option<IfcNonNegativeLengthMeasure>> {
        support::get(self, attr::IfcTShapeProfileDef::FlangeEdgeRadius)
    }

    /// Reads the attribute `WebEdgeRadius : OPTIONAL IfcNonNegativeLengthMeasure`.
    #[doc(alias = "WebEdgeRadius")]
    #[inline]
    pub fn web_edge_radius(&self) -> Result<Option<IfcNonNegativeLengthMeasure>> {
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

    /// The flange must be thinner than the profile is deep.
    ///
    /// Checks the rule `IfcTShapeProfileDef.ValidFlangeThickness`.
    #[doc(alias = "ValidFlangeThickness")]
    #[inline]
    pub fn check_valid_flange_thickness(&self) -> rt::Outcome {
        support::check(self, ifc_t_shape_profile_def_valid_flange_thickness)
    }

    /// The web must be thinner than the flange is wide.
    ///
    /// Checks the rule `IfcTShapeProfileDef.ValidWebThickness`.
    #[doc(alias = "ValidWebThickness")]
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

/// A grid of values in rows and columns.
///
/// The entity `IfcTable`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcutilityresource/lexical/ifctable.htm).
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcTable::name]
/// 2. [IfcTable::rows]
/// 3. [IfcTable::columns]
///
/// Derived attributes: [IfcTable::number_of_cells_in_row], [IfcTable::number_of_headings],
/// [IfcTable::number_of_data_rows].
///
/// Referred to by: [IfcMetric::data_value], [IfcPropertyReferenceValue::property_reference].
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
    #[doc(alias = "Name")]
    #[inline]
    pub fn name(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcTable::Name)
    }

    /// Reads the attribute `Rows : OPTIONAL LIST [1:?] OF IfcTableRow`.
    #[doc(alias = "Rows")]
    #[inline]
    pub fn rows(&self) -> Result<Option<rt::List<'m, IfcTableRow<'m>>>> {
        support::get(self, attr::IfcTable::Rows)
    }

    /// Reads the attribute `Columns : OPTIONAL LIST [1:?] OF IfcTableColumn`.
    #[doc(alias = "Columns")]
    #[inline]
    pub fn columns(&self) -> Result<Option<rt::List<'m, IfcTableColumn<'m>>>> {
        support::get(self, attr::IfcTable::Columns)
    }

    /// Computes the derived attribute `NumberOfCellsInRow : IfcInteger`.
    #[doc(alias = "NumberOfCellsInRow")]
    #[inline]
    pub fn number_of_cells_in_row(&self) -> Result<Option<IfcInteger>> {
        support::get(self, attr::IfcTable::NumberOfCellsInRow)
    }

    /// Computes the derived attribute `NumberOfHeadings : IfcInteger`.
    #[doc(alias = "NumberOfHeadings")]
    #[inline]
    pub fn number_of_headings(&self) -> Result<Option<IfcInteger>> {
        support::get(self, attr::IfcTable::NumberOfHeadings)
    }

    /// Computes the derived attribute `NumberOfDataRows : IfcInteger`.
    #[doc(alias = "NumberOfDataRows")]
    #[inline]
    pub fn number_of_data_rows(&self) -> Result<Option<IfcInteger>> {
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

    /// A table can have at most one heading row.
    ///
    /// Checks the rule `IfcTable.WR2`.
    #[doc(alias = "WR2")]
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

/// The heading, identifier and unit of one column of a table.
///
/// The entity `IfcTableColumn`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcutilityresource/lexical/ifctablecolumn.htm).
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcTableColumn::identifier]
/// 2. [IfcTableColumn::name]
/// 3. [IfcTableColumn::description]
/// 4. [IfcTableColumn::unit]
/// 5. [IfcTableColumn::reference_path]
///
/// Referred to by: [IfcTable::columns].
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
    #[doc(alias = "Identifier")]
    #[inline]
    pub fn identifier(&self) -> Result<Option<IfcIdentifier<'m>>> {
        support::get(self, attr::IfcTableColumn::Identifier)
    }

    /// Reads the attribute `Name : OPTIONAL IfcLabel`.
    #[doc(alias = "Name")]
    #[inline]
    pub fn name(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcTableColumn::Name)
    }

    /// Reads the attribute `Description : OPTIONAL IfcText`.
    #[doc(alias = "Description")]
    #[inline]
    pub fn description(&self) -> Result<Option<IfcText<'m>>> {
        support::get(self, attr::IfcTableColumn::Description)
    }

    /// Reads the attribute `Unit : OPTIONAL IfcUnit`.
    #[doc(alias = "Unit")]
    #[inline]
    pub fn unit(&self) -> Result<Option<IfcUnit<'m>>> {
        support::get(self, attr::IfcTableColumn::Unit)
    }

    /// The attribute that the column's values correspond to.
    ///
    /// Reads the attribute `ReferencePath : OPTIONAL IfcReference`.
    #[doc(alias = "ReferencePath")]
    #[inline]
    pub fn reference_path(&self) -> Result<Option<IfcReference<'m>>> {
        support::get(self, attr::IfcTableColumn::ReferencePath)
    }
}

/// One line of cells in a table, holding either data or headings.
///
/// The entity `IfcTableRow`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcutilityresource/lexical/ifctablerow.htm).
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcTableRow::row_cells]
/// 2. [IfcTableRow::is_heading]
///
/// Referred to by: [IfcTable::rows].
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
    #[doc(alias = "RowCells")]
    #[inline]
    pub fn row_cells(&self) -> Result<Option<rt::List<'m, IfcValue<'m>>>> {
        support::get(self, attr::IfcTableRow::RowCells)
    }

    /// Reads the attribute `IsHeading : OPTIONAL IfcBoolean`.
    #[doc(alias = "IsHeading")]
    #[inline]
    pub fn is_heading(&self) -> Result<Option<IfcBoolean>> {
        support::get(self, attr::IfcTableRow::IsHeading)
    }
}

/// A vessel that holds water, fuel or gas until it is needed.
///
/// The entity `IfcTank`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifchvacdomain/lexical/ifctank.htm).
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
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::nests], [IfcObjectDefinition::is_nested_by],
/// [IfcObjectDefinition::has_context], [IfcObjectDefinition::is_decomposed_by],
/// [IfcObjectDefinition::decomposes], [IfcObjectDefinition::has_associations],
/// [IfcObject::is_declared_by], [IfcObject::declares], [IfcObject::is_typed_by],
/// [IfcObject::is_defined_by], [IfcProduct::referenced_by], [IfcElement::fills_voids],
/// [IfcElement::connected_to], [IfcElement::is_interfered_by_elements],
/// [IfcElement::interferes_elements], [IfcElement::has_projections],
/// [IfcElement::referenced_in_structures], [IfcElement::has_openings],
/// [IfcElement::is_connection_realization], [IfcElement::provides_boundaries],
/// [IfcElement::connected_from], [IfcElement::contained_in_structure], [IfcElement::has_coverings],
/// [IfcDistributionElement::has_ports], [IfcDistributionFlowElement::has_control_elements].
///
/// Referred to as one of its supertypes by: [IfcRelFlowControlElements::relating_flow_element],
/// [IfcRelConnectsPortToElement::related_element], [IfcRelConnectsElements::relating_element],
/// [IfcRelConnectsElements::related_element], [IfcRelConnectsPorts::realizing_element],
/// [IfcRelConnectsStructuralActivity::relating_element],
/// [IfcRelConnectsWithRealizingElements::realizing_elements],
/// [IfcRelCoversBldgElements::relating_building_element],
/// [IfcRelFillsElement::related_building_element], [IfcRelInterferesElements::relating_element],
/// [IfcRelInterferesElements::related_element], [IfcRelProjectsElement::relating_element],
/// [IfcRelSpaceBoundary::related_building_element], [IfcRelVoidsElement::relating_building_element],
/// [IfcRelAssignsToProduct::relating_product], [IfcRelContainedInSpatialStructure::related_elements],
/// [IfcRelReferencedInSpatialStructure::related_elements], [IfcRelDefinesByObject::related_objects],
/// [IfcRelDefinesByObject::relating_object], [IfcRelDefinesByType::related_objects],
/// [IfcRelAggregates::relating_object], [IfcRelAggregates::related_objects],
/// [IfcRelAssigns::related_objects], [IfcRelAssociates::related_objects],
/// [IfcRelDeclares::related_definitions], [IfcRelDefinesByProperties::related_objects],
/// [IfcRelNests::relating_object], [IfcRelNests::related_objects].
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

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : OPTIONAL IfcTankTypeEnum`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcTankTypeEnum>> {
        support::get(self, attr::IfcTank::PredefinedType)
    }

    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    ///
    /// Checks the rule `IfcTank.CorrectPredefinedType`.
    #[doc(alias = "CorrectPredefinedType")]
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_tank_correct_predefined_type)
    }

    /// If it has a type, that must be an IfcTankType.
    ///
    /// Checks the rule `IfcTank.CorrectTypeAssigned`.
    #[doc(alias = "CorrectTypeAssigned")]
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

/// A model of storage vessel, with the capacity that each one has.
///
/// The entity `IfcTankType`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifchvacdomain/lexical/ifctanktype.htm).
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
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::nests], [IfcObjectDefinition::is_nested_by],
/// [IfcObjectDefinition::has_context], [IfcObjectDefinition::is_decomposed_by],
/// [IfcObjectDefinition::decomposes], [IfcObjectDefinition::has_associations],
/// [IfcTypeObject::types], [IfcTypeProduct::referenced_by].
///
/// Referred to as one of its supertypes by: [IfcRelAssignsToProduct::relating_product],
/// [IfcRelDefinesByType::relating_type], [IfcRelAggregates::relating_object],
/// [IfcRelAggregates::related_objects], [IfcRelAssigns::related_objects],
/// [IfcRelAssociates::related_objects], [IfcRelDeclares::related_definitions],
/// [IfcRelDefinesByProperties::related_objects], [IfcRelNests::relating_object],
/// [IfcRelNests::related_objects].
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
    /// Checks the rule `IfcTankType.CorrectPredefinedType`.
    #[doc(alias = "CorrectPredefinedType")]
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

/// A job in a schedule, such as pouring a slab or servicing a pump.
///
/// The entity `IfcTask`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcprocessextension/lexical/ifctask.htm).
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
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::nests], [IfcObjectDefinition::is_nested_by],
/// [IfcObjectDefinition::has_context], [IfcObjectDefinition::is_decomposed_by],
/// [IfcObjectDefinition::decomposes], [IfcObjectDefinition::has_associations],
/// [IfcObject::is_declared_by], [IfcObject::declares], [IfcObject::is_typed_by],
/// [IfcObject::is_defined_by], [IfcProcess::is_predecessor_to], [IfcProcess::is_successor_from],
/// [IfcProcess::operates_on].
///
/// Referred to as one of its supertypes by: [IfcRelAssignsToProcess::relating_process],
/// [IfcRelSequence::relating_process], [IfcRelSequence::related_process],
/// [IfcRelDefinesByObject::related_objects], [IfcRelDefinesByObject::relating_object],
/// [IfcRelDefinesByType::related_objects], [IfcRelAggregates::relating_object],
/// [IfcRelAggregates::related_objects], [IfcRelAssigns::related_objects],
/// [IfcRelAssociates::related_objects], [IfcRelDeclares::related_definitions],
/// [IfcRelDefinesByProperties::related_objects], [IfcRelNests::relating_object],
/// [IfcRelNests::related_objects].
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
    /// Reads the attribute `IsMilestone : IfcBoolean`.
    #[doc(alias = "IsMilestone")]
    #[inline]
    pub fn is_milestone(&self) -> Result<IfcBoolean> {
        support::get(self, attr::IfcTask::IsMilestone)
    }

    /// Reads the attribute `Priority : OPTIONAL IfcInteger`.
    #[doc(alias = "Priority")]
    #[inline]
    pub fn priority(&self) -> Result<Option<IfcInteger>> {
        support::get(self, attr::IfcTask::Priority)
    }

    /// The job's dates, duration and progress.
    ///
    /// Reads the attribute `TaskTime : OPTIONAL IfcTaskTime`.
    #[doc(alias = "TaskTime")]
    #[inline]
    pub fn task_time(&self) -> Result<Option<IfcTaskTime<'m>>> {
        support::get(self, attr::IfcTask::TaskTime)
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : OPTIONAL IfcTaskTypeEnum`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcTaskTypeEnum>> {
        support::get(self, attr::IfcTask::PredefinedType)
    }

    /// It must have a Name.
    ///
    /// Checks the rule `IfcTask.HasName`.
    #[doc(alias = "HasName")]
    #[inline]
    pub fn check_has_name(&self) -> rt::Outcome {
        support::check(self, ifc_task_has_name)
    }

    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    ///
    /// Checks the rule `IfcTask.CorrectPredefinedType`.
    #[doc(alias = "CorrectPredefinedType")]
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_task_correct_predefined_type)
    }
}

/// It must have a Name.
pub(super) fn ifc_task_has_name(this: &Maybe<IfcTask>) -> Logical {
    Logical::from(this.name().exists())
}

/// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
pub(super) fn ifc_task_correct_predefined_type(this: &Maybe<IfcTask>) -> Logical {
    !this.predefined_type().exists()
        | this.predefined_type().differs(IfcTaskTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcTaskTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// The planned, earliest, latest and real dates of a job, with its duration, slack and progress.
///
/// The entity `IfcTaskTime`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcdatetimeresource/lexical/ifctasktime.htm).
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
///
/// Referred to by: [IfcTask::task_time].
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

    /// Whether durations count only working hours or all time that passes.
    ///
    /// Reads the attribute `DurationType : OPTIONAL IfcTaskDurationEnum`.
    #[doc(alias = "DurationType")]
    #[inline]
    pub fn duration_type(&self) -> Result<Option<IfcTaskDurationEnum>> {
        support::get(self, attr::IfcTaskTime::DurationType)
    }

    /// Reads the attribute `ScheduleDuration : OPTIONAL IfcDuration`.
    #[doc(alias = "ScheduleDuration")]
    #[inline]
    pub fn schedule_duration(&self) -> Result<Option<IfcDuration<'m>>> {
        support::get(self, attr::IfcTaskTime::ScheduleDuration)
    }

    /// Reads the attribute `ScheduleStart : OPTIONAL IfcDateTime`.
    #[doc(alias = "ScheduleStart")]
    #[inline]
    pub fn schedule_start(&self) -> Result<Option<IfcDateTime<'m>>> {
        support::get(self, attr::IfcTaskTime::ScheduleStart)
    }

    /// Reads the attribute `ScheduleFinish : OPTIONAL IfcDateTime`.
    #[doc(alias = "ScheduleFinish")]
    #[inline]
    pub fn schedule_finish(&self) -> Result<Option<IfcDateTime<'m>>> {
        support::get(self, attr::IfcTaskTime::ScheduleFinish)
    }

    /// Reads the attribute `EarlyStart : OPTIONAL IfcDateTime`.
    #[doc(alias = "EarlyStart")]
    #[inline]
    pub fn early_start(&self) -> Result<Option<IfcDateTime<'m>>> {
        support::get(self, attr::IfcTaskTime::EarlyStart)
    }

    /// Reads the attribute `EarlyFinish : OPTIONAL IfcDateTime`.
    #[doc(alias = "EarlyFinish")]
    #[inline]
    pub fn early_finish(&self) -> Result<Option<IfcDateTime<'m>>> {
        support::get(self, attr::IfcTaskTime::EarlyFinish)
    }

    /// Reads the attribute `LateStart : OPTIONAL IfcDateTime`.
    #[doc(alias = "LateStart")]
    #[inline]
    pub fn late_start(&self) -> Result<Option<IfcDateTime<'m>>> {
        support::get(self, attr::IfcTaskTime::LateStart)
    }

    /// Reads the attribute `LateFinish : OPTIONAL IfcDateTime`.
    #[doc(alias = "LateFinish")]
    #[inline]
    pub fn late_finish(&self) -> Result<Option<IfcDateTime<'m>>> {
        support::get(self, attr::IfcTaskTime::LateFinish)
    }

    /// How far the task can slip without delaying the work that follows.
    ///
    /// Reads the attribute `FreeFloat : OPTIONAL IfcDuration`.
    #[doc(alias = "FreeFloat")]
    #[inline]
    pub fn free_float(&self) -> Result<Option<IfcDuration<'m>>> {
        support::get(self, attr::IfcTaskTime::FreeFloat)
    }

    /// The slack: how far the work can slip before the final deadline moves.
    ///
    /// Reads the attribute `TotalFloat : OPTIONAL IfcDuration`.
    #[doc(alias = "TotalFloat")]
    #[inline]
    pub fn total_float(&self) -> Result<Option<IfcDuration<'m>>> {
        support::get(self, attr::IfcTaskTime::TotalFloat)
    }

    /// Whether the task lies on the critical path, so that any delay holds up the whole job.
    ///
    /// Reads the attribute `IsCritical : OPTIONAL IfcBoolean`.
    #[doc(alias = "IsCritical")]
    #[inline]
    pub fn is_critical(&self) -> Result<Option<IfcBoolean>> {
        support::get(self, attr::IfcTaskTime::IsCritical)
    }

    /// The moment at which the progress figures were taken.
    ///
    /// Reads the attribute `StatusTime : OPTIONAL IfcDateTime`.
    #[doc(alias = "StatusTime")]
    #[inline]
    pub fn status_time(&self) -> Result<Option<IfcDateTime<'m>>> {
        support::get(self, attr::IfcTaskTime::StatusTime)
    }

    /// Reads the attribute `ActualDuration : OPTIONAL IfcDuration`.
    #[doc(alias = "ActualDuration")]
    #[inline]
    pub fn actual_duration(&self) -> Result<Option<IfcDuration<'m>>> {
        support::get(self, attr::IfcTaskTime::ActualDuration)
    }

    /// Reads the attribute `ActualStart : OPTIONAL IfcDateTime`.
    #[doc(alias = "ActualStart")]
    #[inline]
    pub fn actual_start(&self) -> Result<Option<IfcDateTime<'m>>> {
        support::get(self, attr::IfcTaskTime::ActualStart)
    }

    /// Reads the attribute `ActualFinish : OPTIONAL IfcDateTime`.
    #[doc(alias = "ActualFinish")]
    #[inline]
    pub fn actual_finish(&self) -> Result<Option<IfcDateTime<'m>>> {
        support::get(self, attr::IfcTaskTime::ActualFinish)
    }

    /// Reads the attribute `RemainingTime : OPTIONAL IfcDuration`.
    #[doc(alias = "RemainingTime")]
    #[inline]
    pub fn remaining_time(&self) -> Result<Option<IfcDuration<'m>>> {
        support::get(self, attr::IfcTaskTime::RemainingTime)
    }

    /// The share of the work already done, where 1 means finished.
    ///
    /// Reads the attribute `Completion : OPTIONAL IfcPositiveRatioMeasure`.
    #[doc(alias = "Completion")]
    #[inline]
    pub fn completion(&self) -> Result<Option<IfcPositiveRatioMeasure>> {
        support::get(self, attr::IfcTaskTime::Completion)
    }
}

/// The timing of a job that repeats, such as a monthly inspection.
///
/// The entity `IfcTaskTimeRecurring`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcdatetimeresource/lexical/ifctasktimerecurring.htm).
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
///
/// Referred to as one of its supertypes by: [IfcTask::task_time].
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
    #[doc(alias = "Recurrence")]
    #[inline]
    pub fn recurrence(&self) -> Result<IfcRecurrencePattern<'m>> {
        support::get(self, attr::IfcTaskTimeRecurring::Recurrence)
    }
}

/// A standard job, possibly with sub-steps, that can be scheduled many times.
///
/// The entity `IfcTaskType`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcprocessextension/lexical/ifctasktype.htm).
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
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::nests], [IfcObjectDefinition::is_nested_by],
/// [IfcObjectDefinition::has_context], [IfcObjectDefinition::is_decomposed_by],
/// [IfcObjectDefinition::decomposes], [IfcObjectDefinition::has_associations],
/// [IfcTypeObject::types], [IfcTypeProcess::operates_on].
///
/// Referred to as one of its supertypes by: [IfcRelAssignsToProcess::relating_process],
/// [IfcRelDefinesByType::relating_type], [IfcRelAggregates::relating_object],
/// [IfcRelAggregates::related_objects], [IfcRelAssigns::related_objects],
/// [IfcRelAssociates::related_objects], [IfcRelDeclares::related_definitions],
/// [IfcRelDefinesByProperties::related_objects], [IfcRelNests::relating_object],
/// [IfcRelNests::related_objects].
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

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : IfcTaskTypeEnum`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcTaskTypeEnum> {
        support::get(self, attr::IfcTaskType::PredefinedType)
    }

    /// Reads the attribute `WorkMethod : OPTIONAL IfcLabel`.
    #[doc(alias = "WorkMethod")]
    #[inline]
    pub fn work_method(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcTaskType::WorkMethod)
    }

    /// A PredefinedType of USERDEFINED needs a ProcessType that says what it is.
    ///
    /// Checks the rule `IfcTaskType.CorrectPredefinedType`.
    #[doc(alias = "CorrectPredefinedType")]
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

/// Phone numbers, email addresses and other electronic contact details.
///
/// The entity `IfcTelecomAddress`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcactorresource/lexical/ifctelecomaddress.htm).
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
    WWW_HOME_PAGE_URL: IfcURIReference<'m> = WWWHomePageURL,
    MESSAGING_I_DS: rt::List<'m, IfcURIReference<'m>> = MessagingIDs);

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

    /// Reads the attribute `WWWHomePageURL : OPTIONAL IfcURIReference`.
    #[doc(alias = "WWWHomePageURL")]
    #[inline]
    pub fn www_home_page_url(&self) -> Result<Option<IfcURIReference<'m>>> {
        support::get(self, attr::IfcTelecomAddress::WWWHomePageURL)
    }

    /// Reads the attribute `MessagingIDs : OPTIONAL LIST [1:?] OF IfcURIReference`.
    #[doc(alias = "MessagingIDs")]
    #[inline]
    pub fn messaging_i_ds(&self) -> Result<Option<rt::List<'m, IfcURIReference<'m>>>> {
        support::get(self, attr::IfcTelecomAddress::MessagingIDs)
    }

    /// It needs at least one number or address.
    ///
    /// Checks the rule `IfcTelecomAddress.MinimumDataProvided`.
    #[doc(alias = "MinimumDataProvided")]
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

/// A steel cable or bar that is pulled tight to squeeze concrete and so strengthen it.
///
/// The entity `IfcTendon`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcstructuralelementsdomain/lexical/ifctendon.htm).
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
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::nests], [IfcObjectDefinition::is_nested_by],
/// [IfcObjectDefinition::has_context], [IfcObjectDefinition::is_decomposed_by],
/// [IfcObjectDefinition::decomposes], [IfcObjectDefinition::has_associations],
/// [IfcObject::is_declared_by], [IfcObject::declares], [IfcObject::is_typed_by],
/// [IfcObject::is_defined_by], [IfcProduct::referenced_by], [IfcElement::fills_voids],
/// [IfcElement::connected_to], [IfcElement::is_interfered_by_elements],
/// [IfcElement::interferes_elements], [IfcElement::has_projections],
/// [IfcElement::referenced_in_structures], [IfcElement::has_openings],
/// [IfcElement::is_connection_realization], [IfcElement::provides_boundaries],
/// [IfcElement::connected_from], [IfcElement::contained_in_structure], [IfcElement::has_coverings].
///
/// Referred to as one of its supertypes by: [IfcRelConnectsElements::relating_element],
/// [IfcRelConnectsElements::related_element], [IfcRelConnectsPorts::realizing_element],
/// [IfcRelConnectsStructuralActivity::relating_element],
/// [IfcRelConnectsWithRealizingElements::realizing_elements],
/// [IfcRelCoversBldgElements::relating_building_element],
/// [IfcRelFillsElement::related_building_element], [IfcRelInterferesElements::relating_element],
/// [IfcRelInterferesElements::related_element], [IfcRelProjectsElement::relating_element],
/// [IfcRelSpaceBoundary::related_building_element], [IfcRelVoidsElement::relating_building_element],
/// [IfcRelAssignsToProduct::relating_product], [IfcRelContainedInSpatialStructure::related_elements],
/// [IfcRelReferencedInSpatialStructure::related_elements], [IfcRelDefinesByObject::related_objects],
/// [IfcRelDefinesByObject::relating_object], [IfcRelDefinesByType::related_objects],
/// [IfcRelAggregates::relating_object], [IfcRelAggregates::related_objects],
/// [IfcRelAssigns::related_objects], [IfcRelAssociates::related_objects],
/// [IfcRelDeclares::related_definitions], [IfcRelDefinesByProperties::related_objects],
/// [IfcRelNests::relating_object], [IfcRelNests::related_objects].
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

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : OPTIONAL IfcTendonTypeEnum`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcTendonTypeEnum>> {
        support::get(self, attr::IfcTendon::PredefinedType)
    }

    /// Reads the attribute `NominalDiameter : OPTIONAL IfcPositiveLengthMeasure`.
    #[doc(alias = "NominalDiameter")]
    #[inline]
    pub fn nominal_diameter(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcTendon::NominalDiameter)
    }

    /// Reads the attribute `CrossSectionArea : OPTIONAL IfcAreaMeasure`.
    #[doc(alias = "CrossSectionArea")]
    #[inline]
    pub fn cross_section_area(&self) -> Result<Option<IfcAreaMeasure>> {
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

    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    ///
    /// Checks the rule `IfcTendon.CorrectPredefinedType`.
    #[doc(alias = "CorrectPredefinedType")]
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_tendon_correct_predefined_type)
    }

    /// If it has a type, that must be an IfcTendonType.
    ///
    /// Checks the rule `IfcTendon.CorrectTypeAssigned`.
    #[doc(alias = "CorrectTypeAssigned")]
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

/// The fitting that grips the end of a prestressing cable and bears on the concrete.
///
/// The entity `IfcTendonAnchor`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcstructuralelementsdomain/lexical/ifctendonanchor.htm).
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
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::nests], [IfcObjectDefinition::is_nested_by],
/// [IfcObjectDefinition::has_context], [IfcObjectDefinition::is_decomposed_by],
/// [IfcObjectDefinition::decomposes], [IfcObjectDefinition::has_associations],
/// [IfcObject::is_declared_by], [IfcObject::declares], [IfcObject::is_typed_by],
/// [IfcObject::is_defined_by], [IfcProduct::referenced_by], [IfcElement::fills_voids],
/// [IfcElement::connected_to], [IfcElement::is_interfered_by_elements],
/// [IfcElement::interferes_elements], [IfcElement::has_projections],
/// [IfcElement::referenced_in_structures], [IfcElement::has_openings],
/// [IfcElement::is_connection_realization], [IfcElement::provides_boundaries],
/// [IfcElement::connected_from], [IfcElement::contained_in_structure], [IfcElement::has_coverings].
///
/// Referred to as one of its supertypes by: [IfcRelConnectsElements::relating_element],
/// [IfcRelConnectsElements::related_element], [IfcRelConnectsPorts::realizing_element],
/// [IfcRelConnectsStructuralActivity::relating_element],
/// [IfcRelConnectsWithRealizingElements::realizing_elements],
/// [IfcRelCoversBldgElements::relating_building_element],
/// [IfcRelFillsElement::related_building_element], [IfcRelInterferesElements::relating_element],
/// [IfcRelInterferesElements::related_element], [IfcRelProjectsElement::relating_element],
/// [IfcRelSpaceBoundary::related_building_element], [IfcRelVoidsElement::relating_building_element],
/// [IfcRelAssignsToProduct::relating_product], [IfcRelContainedInSpatialStructure::related_elements],
/// [IfcRelReferencedInSpatialStructure::related_elements], [IfcRelDefinesByObject::related_objects],
/// [IfcRelDefinesByObject::relating_object], [IfcRelDefinesByType::related_objects],
/// [IfcRelAggregates::relating_object], [IfcRelAggregates::related_objects],
/// [IfcRelAssigns::related_objects], [IfcRelAssociates::related_objects],
/// [IfcRelDeclares::related_definitions], [IfcRelDefinesByProperties::related_objects],
/// [IfcRelNests::relating_object], [IfcRelNests::related_objects].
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

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : OPTIONAL IfcTendonAnchorTypeEnum`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcTendonAnchorTypeEnum>> {
        support::get(self, attr::IfcTendonAnchor::PredefinedType)
    }

    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    ///
    /// Checks the rule `IfcTendonAnchor.CorrectPredefinedType`.
    #[doc(alias = "CorrectPredefinedType")]
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_tendon_anchor_correct_predefined_type)
    }

    /// If it has a type, that must be an IfcTendonAnchorType.
    ///
    /// Checks the rule `IfcTendonAnchor.CorrectTypeAssigned`.
    #[doc(alias = "CorrectTypeAssigned")]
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

/// A catalogue end fitting for prestressing cables.
///
/// The entity `IfcTendonAnchorType`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcstructuralelementsdomain/lexical/ifctendonanchortype.htm).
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
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::nests], [IfcObjectDefinition::is_nested_by],
/// [IfcObjectDefinition::has_context], [IfcObjectDefinition::is_decomposed_by],
/// [IfcObjectDefinition::decomposes], [IfcObjectDefinition::has_associations],
/// [IfcTypeObject::types], [IfcTypeProduct::referenced_by].
///
/// Referred to as one of its supertypes by: [IfcRelAssignsToProduct::relating_product],
/// [IfcRelDefinesByType::relating_type], [IfcRelAggregates::relating_object],
/// [IfcRelAggregates::related_objects], [IfcRelAssigns::related_objects],
/// [IfcRelAssociates::related_objects], [IfcRelDeclares::related_definitions],
/// [IfcRelDefinesByProperties::related_objects], [IfcRelNests::relating_object],
/// [IfcRelNests::related_objects].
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

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : IfcTendonAnchorTypeEnum`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcTendonAnchorTypeEnum> {
        support::get(self, attr::IfcTendonAnchorType::PredefinedType)
    }

    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    ///
    /// Checks the rule `IfcTendonAnchorType.CorrectPredefinedType`.
    #[doc(alias = "CorrectPredefinedType")]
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

/// A specification for prestressing cable, with the size that all such cables share.
///
/// The entity `IfcTendonType`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcstructuralelementsdomain/lexical/ifctendontype.htm).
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
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::nests], [IfcObjectDefinition::is_nested_by],
/// [IfcObjectDefinition::has_context], [IfcObjectDefinition::is_decomposed_by],
/// [IfcObjectDefinition::decomposes], [IfcObjectDefinition::has_associations],
/// [IfcTypeObject::types], [IfcTypeProduct::referenced_by].
///
/// Referred to as one of its supertypes by: [IfcRelAssignsToProduct::relating_product],
/// [IfcRelDefinesByType::relating_type], [IfcRelAggregates::relating_object],
/// [IfcRelAggregates::related_objects], [IfcRelAssigns::related_objects],
/// [IfcRelAssociates::related_objects], [IfcRelDeclares::related_definitions],
/// [IfcRelDefinesByProperties::related_objects], [IfcRelNests::relating_object],
/// [IfcRelNests::related_objects].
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

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : IfcTendonTypeEnum`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcTendonTypeEnum> {
        support::get(self, attr::IfcTendonType::PredefinedType)
    }

    /// Reads the attribute `NominalDiameter : OPTIONAL IfcPositiveLengthMeasure`.
    #[doc(alias = "NominalDiameter")]
    #[inline]
    pub fn nominal_diameter(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcTendonType::NominalDiameter)
    }

    /// Reads the attribute `CrossSectionArea : OPTIONAL IfcAreaMeasure`.
    #[doc(alias = "CrossSectionArea")]
    #[inline]
    pub fn cross_section_area(&self) -> Result<Option<IfcAreaMeasure>> {
        support::get(self, attr::IfcTendonType::CrossSectionArea)
    }

    /// Reads the attribute `SheathDiameter : OPTIONAL IfcPositiveLengthMeasure`.
    #[doc(alias = "SheathDiameter")]
    #[inline]
    pub fn sheath_diameter(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcTendonType::SheathDiameter)
    }

    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    ///
    /// Checks the rule `IfcTendonType.CorrectPredefinedType`.
    #[doc(alias = "CorrectPredefinedType")]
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

/// The base of meshes, whose flat faces index a shared list of points.
///
/// The abstract entity `IfcTessellatedFaceSet`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcgeometricmodelresource/lexical/ifctessellatedfaceset.htm).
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
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignment],
/// [IfcRepresentationItem::styled_by_item].
///
/// Referred to by: [IfcBooleanResult::first_operand], [IfcBooleanResult::second_operand],
/// [IfcIndexedColourMap::mapped_to], [IfcIndexedTextureMap::mapped_to].
///
/// Referred to as one of its supertypes by: [IfcPresentationLayerAssignment::assigned_items],
/// [IfcRepresentation::items], [IfcStyledItem::item].
pub struct IfcTessellatedFaceSet<'m>(IfcTessellatedItem<'m>);
support::entity!(IfcTessellatedFaceSet: IfcTessellatedItem, [IfcBooleanOperand]);
support::attributes!(IfcTessellatedFaceSet<'m>;
    COORDINATES: IfcCartesianPointList3D<'m> = Coordinates);

impl<'m> IfcTessellatedFaceSet<'m> {
    /// The mesh's vertex positions.
    ///
    /// Reads the attribute `Coordinates : IfcCartesianPointList3D`.
    #[doc(alias = "Coordinates")]
    #[inline]
    pub fn coordinates(&self) -> Result<IfcCartesianPointList3D<'m>> {
        support::get(self, attr::IfcTessellatedFaceSet::Coordinates)
    }

    /// How many coordinates a point of this geometry has, which here is always 3.
    ///
    /// Computes the derived attribute `Dim : IfcDimensionCount`.
    #[doc(alias = "Dim")]
    #[inline]
    pub fn dim(&self) -> Result<Option<IfcDimensionCount>> {
        support::get(self, attr::IfcTessellatedFaceSet::Dim)
    }

    /// The per-face colouring of the mesh, if there is one.
    ///
    /// Looks up the inverse attribute `HasColours : SET [0:1] OF IfcIndexedColourMap FOR MappedTo`.
    #[doc(alias = "HasColours")]
    #[inline]
    pub fn has_colours(&self) -> rt::Inverse<'m, IfcIndexedColourMap<'m>> {
        support::inverse(self, attr::IfcTessellatedFaceSet::HasColours)
    }

    /// The UV mappings of the mesh.
    ///
    /// Looks up the inverse attribute `HasTextures : SET [0:?] OF IfcIndexedTextureMap FOR MappedTo`.
    #[doc(alias = "HasTextures")]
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

/// The base of meshes and their faces.
///
/// The abstract entity `IfcTessellatedItem`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcgeometricmodelresource/lexical/ifctessellateditem.htm).
///
/// Supertypes: [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Subtypes: [IfcIndexedPolygonalFace], [IfcTessellatedFaceSet].
///
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignment],
/// [IfcRepresentationItem::styled_by_item].
///
/// Referred to as one of its supertypes by: [IfcPresentationLayerAssignment::assigned_items],
/// [IfcRepresentation::items], [IfcStyledItem::item].
pub struct IfcTessellatedItem<'m>(IfcGeometricRepresentationItem<'m>);
support::entity!(IfcTessellatedItem: IfcGeometricRepresentationItem, []);

/// A string placed at a position on a drawing or in the model.
///
/// The entity `IfcTextLiteral`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcpresentationdefinitionresource/lexical/ifctextliteral.htm).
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
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignment],
/// [IfcRepresentationItem::styled_by_item].
///
/// Referred to as one of its supertypes by: [IfcPresentationLayerAssignment::assigned_items],
/// [IfcRepresentation::items], [IfcStyledItem::item].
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
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcpresentationdefinitionresource/lexical/ifctextliteralwithextent.htm).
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
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignment],
/// [IfcRepresentationItem::styled_by_item].
///
/// Referred to as one of its supertypes by: [IfcPresentationLayerAssignment::assigned_items],
/// [IfcRepresentation::items], [IfcStyledItem::item].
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
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcpresentationappearanceresource/lexical/ifctextstyle.htm).
///
/// Supertypes: [IfcPresentationStyle].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcPresentationStyle::name]
/// 2. [IfcTextStyle::text_character_appearance]
/// 3. [IfcTextStyle::text_style]
/// 4. [IfcTextStyle::text_font_style] (required)
/// 5. [IfcTextStyle::model_or_draughting]
///
/// Referred to by: [IfcPresentationStyleAssignment::styles].
///
/// Referred to as one of its supertypes by: [IfcPresentationLayerWithStyle::layer_styles],
/// [IfcStyledItem::styles].
pub struct IfcTextStyle<'m>(IfcPresentationStyle<'m>);
support::entity!(IfcTextStyle: IfcPresentationStyle, [IfcPresentationStyleSelect]);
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

    /// The colours of the letters and their background.
    ///
    /// Reads the attribute `TextCharacterAppearance : OPTIONAL IfcTextStyleForDefinedFont`.
    #[doc(alias = "TextCharacterAppearance")]
    #[inline]
    pub fn text_character_appearance(
        &self,
    ) -> Result<Option<IfcTextStyleForDefinedFont<'m>>> {
        support::get(self, attr::IfcTextStyle::TextCharacterAppearance)
    }

    /// The layout settings, such as spacing and alignment.
    ///
    /// Reads the attribute `TextStyle : OPTIONAL IfcTextStyleTextModel`.
    #[doc(alias = "TextStyle")]
    #[inline]
    pub fn text_style(&self) -> Result<Option<IfcTextStyleTextModel<'m>>> {
        support::get(self, attr::IfcTextStyle::TextStyle)
    }

    /// Reads the attribute `TextFontStyle : IfcTextFontSelect`.
    #[doc(alias = "TextFontStyle")]
    #[inline]
    pub fn text_font_style(&self) -> Result<IfcTextFontSelect<'m>> {
        support::get(self, attr::IfcTextStyle::TextFontStyle)
    }

    /// True if the style's lengths are real-world sizes, false if they are sizes on the printed sheet.
    ///
    /// Reads the attribute `ModelOrDraughting : OPTIONAL IfcBoolean`.
    #[doc(alias = "ModelOrDraughting")]
    #[inline]
    pub fn model_or_draughting(&self) -> Result<Option<IfcBoolean>> {
        support::get(self, attr::IfcTextStyle::ModelOrDraughting)
    }
}

/// A font chosen by family, slant, weight and size, as in CSS.
///
/// The entity `IfcTextStyleFontModel`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcpresentationappearanceresource/lexical/ifctextstylefontmodel.htm).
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
    #[doc(alias = "FontFamily")]
    #[inline]
    pub fn font_family(&self) -> Result<rt::List<'m, IfcTextFontName<'m>>> {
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
    /// Checks the rule `IfcTextStyleFontModel.MeasureOfFontSize`.
    #[doc(alias = "MeasureOfFontSize")]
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

/// The colour of lettering and of the area behind it.
///
/// The entity `IfcTextStyleForDefinedFont`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcpresentationappearanceresource/lexical/ifctextstylefordefinedfont.htm).
///
/// Supertypes: [IfcPresentationItem].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcTextStyleForDefinedFont::colour] (required)
/// 2. [IfcTextStyleForDefinedFont::background_colour]
///
/// Referred to by: [IfcTextStyle::text_character_appearance].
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
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcpresentationappearanceresource/lexical/ifctextstyletextmodel.htm).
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
///
/// Referred to by: [IfcTextStyle::text_style].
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

/// The base of the ways to say how a picture is laid onto geometry.
///
/// The abstract entity `IfcTextureCoordinate`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcpresentationappearanceresource/lexical/ifctexturecoordinate.htm).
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
    /// The pictures being laid on.
    ///
    /// Reads the attribute `Maps : LIST [1:?] OF IfcSurfaceTexture`.
    #[doc(alias = "Maps")]
    #[inline]
    pub fn maps(&self) -> Result<rt::List<'m, IfcSurfaceTexture<'m>>> {
        support::get(self, attr::IfcTextureCoordinate::Maps)
    }
}

/// Lays a picture on geometry by a named rule rather than by listed UV values.
///
/// The entity `IfcTextureCoordinateGenerator`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcpresentationappearanceresource/lexical/ifctexturecoordinategenerator.htm).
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
    /// Reads the attribute `Parameter : OPTIONAL LIST [1:?] OF IfcReal`.
    #[doc(alias = "Parameter")]
    #[inline]
    pub fn parameter(&self) -> Result<Option<rt::List<'m, IfcReal>>> {
        support::get(self, attr::IfcTextureCoordinateGenerator::Parameter)
    }
}

/// Lays a picture on geometry by listing a UV position for each corner of a face.
///
/// The entity `IfcTextureMap`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcpresentationappearanceresource/lexical/ifctexturemap.htm).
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
    #[doc(alias = "Vertices")]
    #[inline]
    pub fn vertices(&self) -> Result<rt::List<'m, IfcTextureVertex<'m>>> {
        support::get(self, attr::IfcTextureMap::Vertices)
    }

    /// The face being textured.
    ///
    /// Reads the attribute `MappedTo : IfcFace`.
    #[doc(alias = "MappedTo")]
    #[inline]
    pub fn mapped_to(&self) -> Result<IfcFace<'m>> {
        support::get(self, attr::IfcTextureMap::MappedTo)
    }
}

/// One UV position within a picture.
///
/// The entity `IfcTextureVertex`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcpresentationappearanceresource/lexical/ifctexturevertex.htm).
///
/// Supertypes: [IfcPresentationItem].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcTextureVertex::coordinates] (required)
///
/// Referred to by: [IfcTextureMap::vertices].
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
    #[doc(alias = "Coordinates")]
    #[inline]
    pub fn coordinates(&self) -> Result<rt::List<'m, IfcParameterValue>> {
        support::get(self, attr::IfcTextureVertex::Coordinates)
    }
}

/// Many UV positions packed into one instance, to be referred to by index.
///
/// The entity `IfcTextureVertexList`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcpresentationappearanceresource/lexical/ifctexturevertexlist.htm).
///
/// Supertypes: [IfcPresentationItem].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcTextureVertexList::tex_coords_list] (required)
///
/// Referred to by: [IfcIndexedTextureMap::tex_coords].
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
    #[doc(alias = "TexCoordsList")]
    #[inline]
    pub fn tex_coords_list(&self) -> Result<rt::List<'m, rt::List<'m, IfcParameterValue>>> {
        support::get(self, attr::IfcTextureVertexList::TexCoordsList)
    }
}

/// A span between two clock times, such as 08:00 to 12:00.
///
/// The entity `IfcTimePeriod`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcdatetimeresource/lexical/ifctimeperiod.htm).
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcTimePeriod::start_time] (required)
/// 2. [IfcTimePeriod::end_time] (required)
///
/// Referred to by: [IfcRecurrencePattern::time_periods].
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
    #[doc(alias = "StartTime")]
    #[inline]
    pub fn start_time(&self) -> Result<IfcTime<'m>> {
        support::get(self, attr::IfcTimePeriod::StartTime)
    }

    /// Reads the attribute `EndTime : IfcTime`.
    #[doc(alias = "EndTime")]
    #[inline]
    pub fn end_time(&self) -> Result<IfcTime<'m>> {
        support::get(self, attr::IfcTimePeriod::EndTime)
    }
}

/// The base of logs of values over time, such as sensor readings.
///
/// The abstract entity `IfcTimeSeries`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcdatetimeresource/lexical/ifctimeseries.htm).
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
///
/// Referred to by: [IfcExternalReferenceRelationship::related_resource_objects],
/// [IfcMetric::data_value], [IfcPropertyReferenceValue::property_reference],
/// [IfcResourceApprovalRelationship::related_resource_objects],
/// [IfcResourceConstraintRelationship::related_resource_objects].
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

    /// Reads the attribute `StartTime : IfcDateTime`.
    #[doc(alias = "StartTime")]
    #[inline]
    pub fn start_time(&self) -> Result<IfcDateTime<'m>> {
        support::get(self, attr::IfcTimeSeries::StartTime)
    }

    /// Reads the attribute `EndTime : IfcDateTime`.
    #[doc(alias = "EndTime")]
    #[inline]
    pub fn end_time(&self) -> Result<IfcDateTime<'m>> {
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

    /// The relationships that tag this instance with an entry in an outside classification, document or
    /// library.
    ///
    /// Looks up the inverse attribute `HasExternalReference : SET [1:?] OF
    /// IfcExternalReferenceRelationship FOR RelatedResourceObjects`.
    #[doc(alias = "HasExternalReference")]
    #[inline]
    pub fn has_external_reference(
        &self,
    ) -> rt::Inverse<'m, IfcExternalReferenceRelationship<'m>> {
        support::inverse(self, attr::IfcTimeSeries::HasExternalReference)
    }
}

/// One entry in a log of evenly spaced readings.
///
/// The entity `IfcTimeSeriesValue`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcdatetimeresource/lexical/ifctimeseriesvalue.htm).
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
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifctopologyresource/lexical/ifctopologicalrepresentationitem.htm).
///
/// Supertypes: [IfcRepresentationItem].
///
/// Subtypes: [IfcConnectedFaceSet], [IfcEdge], [IfcFace], [IfcFaceBound], [IfcLoop], [IfcPath],
/// [IfcVertex].
///
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignment],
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
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcrepresentationresource/lexical/ifctopologyrepresentation.htm).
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

/// The skin of a doughnut shape.
///
/// The entity `IfcToroidalSurface`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcgeometryresource/lexical/ifctoroidalsurface.htm).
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
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignment],
/// [IfcRepresentationItem::styled_by_item].
///
/// Referred to as one of its supertypes by: [IfcConnectionSurfaceGeometry::surface_on_relating_element],
/// [IfcConnectionSurfaceGeometry::surface_on_related_element],
/// [IfcCurveBoundedSurface::basis_surface], [IfcFaceSurface::face_surface],
/// [IfcGeometricSet::elements], [IfcHalfSpaceSolid::base_surface], [IfcPcurve::basis_surface],
/// [IfcPointOnSurface::basis_surface], [IfcRectangularTrimmedSurface::basis_surface],
/// [IfcSurfaceCurveSweptAreaSolid::reference_surface],
/// [IfcPresentationLayerAssignment::assigned_items], [IfcRepresentation::items],
/// [IfcStyledItem::item].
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

    /// The radius of the ring, taken to the middle of the tube.
    ///
    /// Reads the attribute `MajorRadius : IfcPositiveLengthMeasure`.
    #[doc(alias = "MajorRadius")]
    #[inline]
    pub fn major_radius(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcToroidalSurface::MajorRadius)
    }

    /// The radius of the tube itself.
    ///
    /// Reads the attribute `MinorRadius : IfcPositiveLengthMeasure`.
    #[doc(alias = "MinorRadius")]
    #[inline]
    pub fn minor_radius(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcToroidalSurface::MinorRadius)
    }

    /// The minor radius must be less than the major radius.
    ///
    /// Checks the rule `IfcToroidalSurface.MajorLargerMinor`.
    #[doc(alias = "MajorLargerMinor")]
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

/// A device that steps electrical voltage up or down.
///
/// The entity `IfcTransformer`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcelectricaldomain/lexical/ifctransformer.htm).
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
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::nests], [IfcObjectDefinition::is_nested_by],
/// [IfcObjectDefinition::has_context], [IfcObjectDefinition::is_decomposed_by],
/// [IfcObjectDefinition::decomposes], [IfcObjectDefinition::has_associations],
/// [IfcObject::is_declared_by], [IfcObject::declares], [IfcObject::is_typed_by],
/// [IfcObject::is_defined_by], [IfcProduct::referenced_by], [IfcElement::fills_voids],
/// [IfcElement::connected_to], [IfcElement::is_interfered_by_elements],
/// [IfcElement::interferes_elements], [IfcElement::has_projections],
/// [IfcElement::referenced_in_structures], [IfcElement::has_openings],
/// [IfcElement::is_connection_realization], [IfcElement::provides_boundaries],
/// [IfcElement::connected_from], [IfcElement::contained_in_structure], [IfcElement::has_coverings],
/// [IfcDistributionElement::has_ports], [IfcDistributionFlowElement::has_control_elements].
///
/// Referred to as one of its supertypes by: [IfcRelFlowControlElements::relating_flow_element],
/// [IfcRelConnectsPortToElement::related_element], [IfcRelConnectsElements::relating_element],
/// [IfcRelConnectsElements::related_element], [IfcRelConnectsPorts::realizing_element],
/// [IfcRelConnectsStructuralActivity::relating_element],
/// [IfcRelConnectsWithRealizingElements::realizing_elements],
/// [IfcRelCoversBldgElements::relating_building_element],
/// [IfcRelFillsElement::related_building_element], [IfcRelInterferesElements::relating_element],
/// [IfcRelInterferesElements::related_element], [IfcRelProjectsElement::relating_element],
/// [IfcRelSpaceBoundary::related_building_element], [IfcRelVoidsElement::relating_building_element],
/// [IfcRelAssignsToProduct::relating_product], [IfcRelContainedInSpatialStructure::related_elements],
/// [IfcRelReferencedInSpatialStructure::related_elements], [IfcRelDefinesByObject::related_objects],
/// [IfcRelDefinesByObject::relating_object], [IfcRelDefinesByType::related_objects],
/// [IfcRelAggregates::relating_object], [IfcRelAggregates::related_objects],
/// [IfcRelAssigns::related_objects], [IfcRelAssociates::related_objects],
/// [IfcRelDeclares::related_definitions], [IfcRelDefinesByProperties::related_objects],
/// [IfcRelNests::relating_object], [IfcRelNests::related_objects].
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

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : OPTIONAL IfcTransformerTypeEnum`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcTransformerTypeEnum>> {
        support::get(self, attr::IfcTransformer::PredefinedType)
    }

    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    ///
    /// Checks the rule `IfcTransformer.CorrectPredefinedType`.
    #[doc(alias = "CorrectPredefinedType")]
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_transformer_correct_predefined_type)
    }

    /// If it has a type, that must be an IfcTransformerType.
    ///
    /// Checks the rule `IfcTransformer.CorrectTypeAssigned`.
    ///
    /// Known defect: it misspells IFCTRANSFORMERTYPE as IFCTRANFORMERTYPE, so every transformer
    /// that has a type breaks it
    #[doc(alias = "CorrectTypeAssigned")]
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
    this.is_typed_by().sizeof().equals(0).or(|| false)
}

/// A model of voltage converter, with the ratings that its units share.
///
/// The entity `IfcTransformerType`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcelectricaldomain/lexical/ifctransformertype.htm).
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
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::nests], [IfcObjectDefinition::is_nested_by],
/// [IfcObjectDefinition::has_context], [IfcObjectDefinition::is_decomposed_by],
/// [IfcObjectDefinition::decomposes], [IfcObjectDefinition::has_associations],
/// [IfcTypeObject::types], [IfcTypeProduct::referenced_by].
///
/// Referred to as one of its supertypes by: [IfcRelAssignsToProduct::relating_product],
/// [IfcRelDefinesByType::relating_type], [IfcRelAggregates::relating_object],
/// [IfcRelAggregates::related_objects], [IfcRelAssigns::related_objects],
/// [IfcRelAssociates::related_objects], [IfcRelDeclares::related_definitions],
/// [IfcRelDefinesByProperties::related_objects], [IfcRelNests::relating_object],
/// [IfcRelNests::related_objects].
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

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : IfcTransformerTypeEnum`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcTransformerTypeEnum> {
        support::get(self, attr::IfcTransformerType::PredefinedType)
    }

    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    ///
    /// Checks the rule `IfcTransformerType.CorrectPredefinedType`.
    #[doc(alias = "CorrectPredefinedType")]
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

/// A lift, escalator, moving walkway or crane that carries people or loads around a facility.
///
/// The entity `IfcTransportElement`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcproductextension/lexical/ifctransportelement.htm).
///
/// Supertypes: [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition], [IfcRoot].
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
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::nests], [IfcObjectDefinition::is_nested_by],
/// [IfcObjectDefinition::has_context], [IfcObjectDefinition::is_decomposed_by],
/// [IfcObjectDefinition::decomposes], [IfcObjectDefinition::has_associations],
/// [IfcObject::is_declared_by], [IfcObject::declares], [IfcObject::is_typed_by],
/// [IfcObject::is_defined_by], [IfcProduct::referenced_by], [IfcElement::fills_voids],
/// [IfcElement::connected_to], [IfcElement::is_interfered_by_elements],
/// [IfcElement::interferes_elements], [IfcElement::has_projections],
/// [IfcElement::referenced_in_structures], [IfcElement::has_openings],
/// [IfcElement::is_connection_realization], [IfcElement::provides_boundaries],
/// [IfcElement::connected_from], [IfcElement::contained_in_structure], [IfcElement::has_coverings].
///
/// Referred to as one of its supertypes by: [IfcRelConnectsElements::relating_element],
/// [IfcRelConnectsElements::related_element], [IfcRelConnectsPorts::realizing_element],
/// [IfcRelConnectsStructuralActivity::relating_element],
/// [IfcRelConnectsWithRealizingElements::realizing_elements],
/// [IfcRelCoversBldgElements::relating_building_element],
/// [IfcRelFillsElement::related_building_element], [IfcRelInterferesElements::relating_element],
/// [IfcRelInterferesElements::related_element], [IfcRelProjectsElement::relating_element],
/// [IfcRelSpaceBoundary::related_building_element], [IfcRelVoidsElement::relating_building_element],
/// [IfcRelAssignsToProduct::relating_product], [IfcRelContainedInSpatialStructure::related_elements],
/// [IfcRelReferencedInSpatialStructure::related_elements], [IfcRelDefinesByObject::related_objects],
/// [IfcRelDefinesByObject::relating_object], [IfcRelDefinesByType::related_objects],
/// [IfcRelAggregates::relating_object], [IfcRelAggregates::related_objects],
/// [IfcRelAssigns::related_objects], [IfcRelAssociates::related_objects],
/// [IfcRelDeclares::related_definitions], [IfcRelDefinesByProperties::related_objects],
/// [IfcRelNests::relating_object], [IfcRelNests::related_objects].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcProduct], [IfcObject].
pub struct IfcTransportElement<'m>(IfcElement<'m>);
support::entity!(IfcTransportElement: IfcElement, []);
support::attributes!(IfcTransportElement<'m>;
    PREDEFINED_TYPE: IfcTransportElementTypeEnum = PredefinedType);

impl<'m> IfcTransportElement<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : OPTIONAL IfcTransportElementTypeEnum`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcTransportElementTypeEnum>> {
        support::get(self, attr::IfcTransportElement::PredefinedType)
    }

    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    ///
    /// Checks the rule `IfcTransportElement.CorrectPredefinedType`.
    #[doc(alias = "CorrectPredefinedType")]
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_transport_element_correct_predefined_type)
    }

    /// If it has a type, that must be an IfcTransportElementType.
    ///
    /// Checks the rule `IfcTransportElement.CorrectTypeAssigned`.
    #[doc(alias = "CorrectTypeAssigned")]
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

/// A model of lift, escalator or crane, shared by those installed.
///
/// The entity `IfcTransportElementType`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcproductextension/lexical/ifctransportelementtype.htm).
///
/// Supertypes: [IfcElementType], [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition], [IfcRoot].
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
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::nests], [IfcObjectDefinition::is_nested_by],
/// [IfcObjectDefinition::has_context], [IfcObjectDefinition::is_decomposed_by],
/// [IfcObjectDefinition::decomposes], [IfcObjectDefinition::has_associations],
/// [IfcTypeObject::types], [IfcTypeProduct::referenced_by].
///
/// Referred to as one of its supertypes by: [IfcRelAssignsToProduct::relating_product],
/// [IfcRelDefinesByType::relating_type], [IfcRelAggregates::relating_object],
/// [IfcRelAggregates::related_objects], [IfcRelAssigns::related_objects],
/// [IfcRelAssociates::related_objects], [IfcRelDeclares::related_definitions],
/// [IfcRelDefinesByProperties::related_objects], [IfcRelNests::relating_object],
/// [IfcRelNests::related_objects].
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
        predefined_type: impl rt::Input<IfcTransportElementTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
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

    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    ///
    /// Checks the rule `IfcTransportElementType.CorrectPredefinedType`.
    #[doc(alias = "CorrectPredefinedType")]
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

/// A four-sided cross section whose top and bottom are parallel.
///
/// The entity `IfcTrapeziumProfileDef`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcprofileresource/lexical/ifctrapeziumprofiledef.htm).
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
/// Inherited inverse attributes: [IfcProfileDef::has_external_reference],
/// [IfcProfileDef::has_properties].
///
/// Referred to as one of its supertypes by: [IfcCompositeProfileDef::profiles],
/// [IfcDerivedProfileDef::parent_profile],
/// [IfcExternalReferenceRelationship::related_resource_objects],
/// [IfcExtrudedAreaSolidTapered::end_swept_area], [IfcMaterialProfile::profile],
/// [IfcProfileProperties::profile_definition],
/// [IfcResourceApprovalRelationship::related_resource_objects],
/// [IfcResourceConstraintRelationship::related_resource_objects],
/// [IfcRevolvedAreaSolidTapered::end_swept_area], [IfcSectionProperties::start_profile],
/// [IfcSectionProperties::end_profile], [IfcSectionedSpine::cross_sections],
/// [IfcSweptAreaSolid::swept_area], [IfcSweptSurface::swept_curve].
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

/// A triangle mesh, stored as a list of points and three indices for each triangle.
///
/// The entity `IfcTriangulatedFaceSet`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcgeometricmodelresource/lexical/ifctriangulatedfaceset.htm).
///
/// Supertypes: [IfcTessellatedFaceSet], [IfcTessellatedItem], [IfcGeometricRepresentationItem],
/// [IfcRepresentationItem].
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
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignment],
/// [IfcRepresentationItem::styled_by_item], [IfcTessellatedFaceSet::has_colours],
/// [IfcTessellatedFaceSet::has_textures].
///
/// Referred to as one of its supertypes by: [IfcBooleanResult::first_operand],
/// [IfcBooleanResult::second_operand], [IfcIndexedColourMap::mapped_to],
/// [IfcIndexedTextureMap::mapped_to], [IfcPresentationLayerAssignment::assigned_items],
/// [IfcRepresentation::items], [IfcStyledItem::item].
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

    /// Optional vectors, one for each vertex, that point straight out of the surface and allow smooth
    /// shading.
    ///
    /// Reads the attribute `Normals : OPTIONAL LIST [1:?] OF LIST [3:3] OF IfcParameterValue`.
    #[doc(alias = "Normals")]
    #[inline]
    pub fn normals(&self) -> Result<Option<rt::List<'m, rt::List<'m, IfcParameterValue>>>> {
        support::get(self, attr::IfcTriangulatedFaceSet::Normals)
    }

    /// True if the mesh is watertight and so encloses a solid.
    ///
    /// Reads the attribute `Closed : OPTIONAL IfcBoolean`.
    #[doc(alias = "Closed")]
    #[inline]
    pub fn closed(&self) -> Result<Option<IfcBoolean>> {
        support::get(self, attr::IfcTriangulatedFaceSet::Closed)
    }

    /// The three 1-based corner indices of each triangle, anticlockwise from outside.
    ///
    /// Reads the attribute `CoordIndex : LIST [1:?] OF LIST [3:3] OF IfcPositiveInteger`.
    #[doc(alias = "CoordIndex")]
    #[inline]
    pub fn coord_index(&self) -> Result<rt::List<'m, rt::List<'m, IfcPositiveInteger>>> {
        support::get(self, attr::IfcTriangulatedFaceSet::CoordIndex)
    }

    /// An optional lookup table. When present, face indices point into this list, whose entries give
    /// 1\-based positions in Coordinates.
    ///
    /// Reads the attribute `PnIndex : OPTIONAL LIST [1:?] OF IfcPositiveInteger`.
    #[doc(alias = "PnIndex")]
    #[inline]
    pub fn pn_index(&self) -> Result<Option<rt::List<'m, IfcPositiveInteger>>> {
        support::get(self, attr::IfcTriangulatedFaceSet::PnIndex)
    }

    /// Computes the derived attribute `NumberOfTriangles : IfcInteger`.
    #[doc(alias = "NumberOfTriangles")]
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

/// The part of a curve between two cut points, which is the usual way to write an arc.
///
/// The entity `IfcTrimmedCurve`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcgeometryresource/lexical/ifctrimmedcurve.htm).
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
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignment],
/// [IfcRepresentationItem::styled_by_item].
///
/// Referred to as one of its supertypes by: [IfcArbitraryOpenProfileDef::curve],
/// [IfcConnectionCurveGeometry::curve_on_relating_element],
/// [IfcConnectionCurveGeometry::curve_on_related_element],
/// [IfcPolygonalBoundedHalfSpace::polygonal_boundary], [IfcAnnotationFillArea::outer_boundary],
/// [IfcAnnotationFillArea::inner_boundaries], [IfcArbitraryClosedProfileDef::outer_curve],
/// [IfcArbitraryProfileDefWithVoids::inner_curves], [IfcCompositeCurveSegment::parent_curve],
/// [IfcCurveBoundedPlane::outer_boundary], [IfcCurveBoundedPlane::inner_boundaries],
/// [IfcEdgeCurve::edge_geometry], [IfcFixedReferenceSweptAreaSolid::directrix],
/// [IfcGeometricSet::elements], [IfcGridAxis::axis_curve], [IfcOffsetCurve2D::basis_curve],
/// [IfcOffsetCurve3D::basis_curve], [IfcPcurve::reference_curve], [IfcPointOnCurve::basis_curve],
/// [IfcSurfaceCurve::curve3_d], [IfcSurfaceCurveSweptAreaSolid::directrix],
/// [IfcSweptDiskSolid::directrix], [IfcTrimmedCurve::basis_curve],
/// [IfcPresentationLayerAssignment::assigned_items], [IfcRepresentation::items],
/// [IfcStyledItem::item].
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
    /// Reads the attribute `SenseAgreement : IfcBoolean`.
    #[doc(alias = "SenseAgreement")]
    #[inline]
    pub fn sense_agreement(&self) -> Result<IfcBoolean> {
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
    /// Checks the rule `IfcTrimmedCurve.Trim1ValuesConsistent`.
    #[doc(alias = "Trim1ValuesConsistent")]
    #[inline]
    pub fn check_trim1_values_consistent(&self) -> rt::Outcome {
        support::check(self, ifc_trimmed_curve_trim1_values_consistent)
    }

    /// If the end is given twice, it must be once as a point and once as a parameter.
    ///
    /// Checks the rule `IfcTrimmedCurve.Trim2ValuesConsistent`.
    #[doc(alias = "Trim2ValuesConsistent")]
    #[inline]
    pub fn check_trim2_values_consistent(&self) -> rt::Outcome {
        support::check(self, ifc_trimmed_curve_trim2_values_consistent)
    }

    /// A curve that is already bounded cannot be trimmed.
    ///
    /// Checks the rule `IfcTrimmedCurve.NoTrimOfBoundedCurves`.
    #[doc(alias = "NoTrimOfBoundedCurves")]
    #[inline]
    pub fn check_no_trim_of_bounded_curves(&self) -> rt::Outcome {
        support::check(self, ifc_trimmed_curve_no_trim_of_bounded_curves)
    }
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

/// A curve that is already bounded cannot be trimmed.
pub(super) fn ifc_trimmed_curve_no_trim_of_bounded_curves(
    this: &Maybe<IfcTrimmedCurve>,
) -> Logical {
    Logical::from(!this.basis_curve().is(entity::IfcBoundedCurve))
}

/// A pack of pipes that exchanges heat inside larger equipment.
///
/// The entity `IfcTubeBundle`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifchvacdomain/lexical/ifctubebundle.htm).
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
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::nests], [IfcObjectDefinition::is_nested_by],
/// [IfcObjectDefinition::has_context], [IfcObjectDefinition::is_decomposed_by],
/// [IfcObjectDefinition::decomposes], [IfcObjectDefinition::has_associations],
/// [IfcObject::is_declared_by], [IfcObject::declares], [IfcObject::is_typed_by],
/// [IfcObject::is_defined_by], [IfcProduct::referenced_by], [IfcElement::fills_voids],
/// [IfcElement::connected_to], [IfcElement::is_interfered_by_elements],
/// [IfcElement::interferes_elements], [IfcElement::has_projections],
/// [IfcElement::referenced_in_structures], [IfcElement::has_openings],
/// [IfcElement::is_connection_realization], [IfcElement::provides_boundaries],
/// [IfcElement::connected_from], [IfcElement::contained_in_structure], [IfcElement::has_coverings],
/// [IfcDistributionElement::has_ports], [IfcDistributionFlowElement::has_control_elements].
///
/// Referred to as one of its supertypes by: [IfcRelFlowControlElements::relating_flow_element],
/// [IfcRelConnectsPortToElement::related_element], [IfcRelConnectsElements::relating_element],
/// [IfcRelConnectsElements::related_element], [IfcRelConnectsPorts::realizing_element],
/// [IfcRelConnectsStructuralActivity::relating_element],
/// [IfcRelConnectsWithRealizingElements::realizing_elements],
/// [IfcRelCoversBldgElements::relating_building_element],
/// [IfcRelFillsElement::related_building_element], [IfcRelInterferesElements::relating_element],
/// [IfcRelInterferesElements::related_element], [IfcRelProjectsElement::relating_element],
/// [IfcRelSpaceBoundary::related_building_element], [IfcRelVoidsElement::relating_building_element],
/// [IfcRelAssignsToProduct::relating_product], [IfcRelContainedInSpatialStructure::related_elements],
/// [IfcRelReferencedInSpatialStructure::related_elements], [IfcRelDefinesByObject::related_objects],
/// [IfcRelDefinesByObject::relating_object], [IfcRelDefinesByType::related_objects],
/// [IfcRelAggregates::relating_object], [IfcRelAggregates::related_objects],
/// [IfcRelAssigns::related_objects], [IfcRelAssociates::related_objects],
/// [IfcRelDeclares::related_definitions], [IfcRelDefinesByProperties::related_objects],
/// [IfcRelNests::relating_object], [IfcRelNests::related_objects].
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

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : OPTIONAL IfcTubeBundleTypeEnum`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcTubeBundleTypeEnum>> {
        support::get(self, attr::IfcTubeBundle::PredefinedType)
    }

    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    ///
    /// Checks the rule `IfcTubeBundle.CorrectPredefinedType`.
    #[doc(alias = "CorrectPredefinedType")]
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_tube_bundle_correct_predefined_type)
    }

    /// If it has a type, that must be an IfcTubeBundleType.
    ///
    /// Checks the rule `IfcTubeBundle.CorrectTypeAssigned`.
    #[doc(alias = "CorrectTypeAssigned")]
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

/// A design of heat-exchanging pipe pack, shared by the units that contain it.
///
/// The entity `IfcTubeBundleType`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifchvacdomain/lexical/ifctubebundletype.htm).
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
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::nests], [IfcObjectDefinition::is_nested_by],
/// [IfcObjectDefinition::has_context], [IfcObjectDefinition::is_decomposed_by],
/// [IfcObjectDefinition::decomposes], [IfcObjectDefinition::has_associations],
/// [IfcTypeObject::types], [IfcTypeProduct::referenced_by].
///
/// Referred to as one of its supertypes by: [IfcRelAssignsToProduct::relating_product],
/// [IfcRelDefinesByType::relating_type], [IfcRelAggregates::relating_object],
/// [IfcRelAggregates::related_objects], [IfcRelAssigns::related_objects],
/// [IfcRelAssociates::related_objects], [IfcRelDeclares::related_definitions],
/// [IfcRelDefinesByProperties::related_objects], [IfcRelNests::relating_object],
/// [IfcRelNests::related_objects].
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
    /// Checks the rule `IfcTubeBundleType.CorrectPredefinedType`.
    #[doc(alias = "CorrectPredefinedType")]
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

/// A reusable definition, like a catalogue entry, holding what many individual objects have in
/// common.
///
/// The entity `IfcTypeObject`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifckernel/lexical/ifctypeobject.htm).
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
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::nests], [IfcObjectDefinition::is_nested_by],
/// [IfcObjectDefinition::has_context], [IfcObjectDefinition::is_decomposed_by],
/// [IfcObjectDefinition::decomposes], [IfcObjectDefinition::has_associations].
///
/// Referred to by: [IfcRelDefinesByType::relating_type].
///
/// Referred to as one of its supertypes by: [IfcRelAggregates::relating_object],
/// [IfcRelAggregates::related_objects], [IfcRelAssigns::related_objects],
/// [IfcRelAssociates::related_objects], [IfcRelDeclares::related_definitions],
/// [IfcRelDefinesByProperties::related_objects], [IfcRelNests::relating_object],
/// [IfcRelNests::related_objects].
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

    /// The names of the entities that may be given this type.
    ///
    /// Reads the attribute `ApplicableOccurrence : OPTIONAL IfcIdentifier`.
    #[doc(alias = "ApplicableOccurrence")]
    #[inline]
    pub fn applicable_occurrence(&self) -> Result<Option<IfcIdentifier<'m>>> {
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
    /// Looks up the inverse attribute `Types : SET [0:1] OF IfcRelDefinesByType FOR RelatingType`.
    #[doc(alias = "Types")]
    #[inline]
    pub fn types(&self) -> rt::Inverse<'m, IfcRelDefinesByType<'m>> {
        support::inverse(self, attr::IfcTypeObject::Types)
    }

    /// It must have a Name.
    ///
    /// Checks the rule `IfcTypeObject.NameRequired`.
    #[doc(alias = "NameRequired")]
    #[inline]
    pub fn check_name_required(&self) -> rt::Outcome {
        support::check(self, ifc_type_object_name_required)
    }

    /// No two of its property sets can have the same name.
    ///
    /// Checks the rule `IfcTypeObject.UniquePropertySetNames`.
    #[doc(alias = "UniquePropertySetNames")]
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

/// The base of reusable definitions of tasks, events and procedures, with no dates.
///
/// The abstract entity `IfcTypeProcess`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifckernel/lexical/ifctypeprocess.htm).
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
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::nests], [IfcObjectDefinition::is_nested_by],
/// [IfcObjectDefinition::has_context], [IfcObjectDefinition::is_decomposed_by],
/// [IfcObjectDefinition::decomposes], [IfcObjectDefinition::has_associations],
/// [IfcTypeObject::types].
///
/// Referred to by: [IfcRelAssignsToProcess::relating_process].
///
/// Referred to as one of its supertypes by: [IfcRelDefinesByType::relating_type],
/// [IfcRelAggregates::relating_object], [IfcRelAggregates::related_objects],
/// [IfcRelAssigns::related_objects], [IfcRelAssociates::related_objects],
/// [IfcRelDeclares::related_definitions], [IfcRelDefinesByProperties::related_objects],
/// [IfcRelNests::relating_object], [IfcRelNests::related_objects].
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
    #[doc(alias = "Identification")]
    #[inline]
    pub fn identification(&self) -> Result<Option<IfcIdentifier<'m>>> {
        support::get(self, attr::IfcTypeProcess::Identification)
    }

    /// Reads the attribute `LongDescription : OPTIONAL IfcText`.
    #[doc(alias = "LongDescription")]
    #[inline]
    pub fn long_description(&self) -> Result<Option<IfcText<'m>>> {
        support::get(self, attr::IfcTypeProcess::LongDescription)
    }

    /// Free text naming the kind, used when PredefinedType is USERDEFINED.
    ///
    /// Reads the attribute `ProcessType : OPTIONAL IfcLabel`.
    #[doc(alias = "ProcessType")]
    #[inline]
    pub fn process_type(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcTypeProcess::ProcessType)
    }

    /// The relationships to what processes of this type work on or use.
    ///
    /// Looks up the inverse attribute `OperatesOn : SET [0:?] OF IfcRelAssignsToProcess FOR
    /// RelatingProcess`.
    #[doc(alias = "OperatesOn")]
    #[inline]
    pub fn operates_on(&self) -> rt::Inverse<'m, IfcRelAssignsToProcess<'m>> {
        support::inverse(self, attr::IfcTypeProcess::OperatesOn)
    }
}

/// A reusable definition of a product, which can carry geometry for every placed copy to share.
///
/// The entity `IfcTypeProduct`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifckernel/lexical/ifctypeproduct.htm).
///
/// Supertypes: [IfcTypeObject], [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcDoorStyle], [IfcElementType], [IfcSpatialElementType], [IfcWindowStyle].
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
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::nests], [IfcObjectDefinition::is_nested_by],
/// [IfcObjectDefinition::has_context], [IfcObjectDefinition::is_decomposed_by],
/// [IfcObjectDefinition::decomposes], [IfcObjectDefinition::has_associations],
/// [IfcTypeObject::types].
///
/// Referred to by: [IfcRelAssignsToProduct::relating_product].
///
/// Referred to as one of its supertypes by: [IfcRelDefinesByType::relating_type],
/// [IfcRelAggregates::relating_object], [IfcRelAggregates::related_objects],
/// [IfcRelAssigns::related_objects], [IfcRelAssociates::related_objects],
/// [IfcRelDeclares::related_definitions], [IfcRelDefinesByProperties::related_objects],
/// [IfcRelNests::relating_object], [IfcRelNests::related_objects].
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

    /// The relationships that assign task types or other objects to this type.
    ///
    /// Looks up the inverse attribute `ReferencedBy : SET [0:?] OF IfcRelAssignsToProduct FOR
    /// RelatingProduct`.
    #[doc(alias = "ReferencedBy")]
    #[inline]
    pub fn referenced_by(&self) -> rt::Inverse<'m, IfcRelAssignsToProduct<'m>> {
        support::inverse(self, attr::IfcTypeProduct::ReferencedBy)
    }

    /// A product type can only be given to products.
    ///
    /// Checks the rule `IfcTypeProduct.ApplicableOccurrence`.
    #[doc(alias = "ApplicableOccurrence")]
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

/// The base of reusable definitions of labour, machinery and other inputs to work.
///
/// The abstract entity `IfcTypeResource`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifckernel/lexical/ifctyperesource.htm).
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
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::nests], [IfcObjectDefinition::is_nested_by],
/// [IfcObjectDefinition::has_context], [IfcObjectDefinition::is_decomposed_by],
/// [IfcObjectDefinition::decomposes], [IfcObjectDefinition::has_associations],
/// [IfcTypeObject::types].
///
/// Referred to by: [IfcRelAssignsToResource::relating_resource].
///
/// Referred to as one of its supertypes by: [IfcRelDefinesByType::relating_type],
/// [IfcRelAggregates::relating_object], [IfcRelAggregates::related_objects],
/// [IfcRelAssigns::related_objects], [IfcRelAssociates::related_objects],
/// [IfcRelDeclares::related_definitions], [IfcRelDefinesByProperties::related_objects],
/// [IfcRelNests::relating_object], [IfcRelNests::related_objects].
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
    #[doc(alias = "Identification")]
    #[inline]
    pub fn identification(&self) -> Result<Option<IfcIdentifier<'m>>> {
        support::get(self, attr::IfcTypeResource::Identification)
    }

    /// Reads the attribute `LongDescription : OPTIONAL IfcText`.
    #[doc(alias = "LongDescription")]
    #[inline]
    pub fn long_description(&self) -> Result<Option<IfcText<'m>>> {
        support::get(self, attr::IfcTypeResource::LongDescription)
    }

    /// Free text naming the kind, used when PredefinedType is USERDEFINED.
    ///
    /// Reads the attribute `ResourceType : OPTIONAL IfcLabel`.
    #[doc(alias = "ResourceType")]
    #[inline]
    pub fn resource_type(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcTypeResource::ResourceType)
    }

    /// The relationships to the things that can supply resources of this type.
    ///
    /// Looks up the inverse attribute `ResourceOf : SET [0:?] OF IfcRelAssignsToResource FOR
    /// RelatingResource`.
    #[doc(alias = "ResourceOf")]
    #[inline]
    pub fn resource_of(&self) -> rt::Inverse<'m, IfcRelAssignsToResource<'m>> {
        support::inverse(self, attr::IfcTypeResource::ResourceOf)
    }
}
