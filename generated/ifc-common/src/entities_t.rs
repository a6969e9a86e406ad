// @generated from the EXPRESS schema IFC2X3 or IFC4 or IFC4X3_ADD2. Do not edit.
// Translated from IFC2x3 TC1, IFC4 ADD2 TC1 and IFC4.3 ADD2, copyright buildingSMART International Limited.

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
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcTShapeProfileDef.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcParameterizedProfileDef], [IfcProfileDef].
///
/// Attributes, from all versions:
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
/// 13. [IfcTShapeProfileDef::centre_of_gravity_in_y]
///
/// Inherited inverse attributes: [IfcProfileDef::has_external_reference],
/// [IfcProfileDef::has_properties].
///
/// Referred to as one of its supertypes by: [IfcCompositeProfileDef::profiles],
/// [IfcDerivedProfileDef::parent_profile],
/// [IfcExternalReferenceRelationship::related_resource_objects],
/// [IfcExternalReferenceRelationship::referencing_values],
/// [IfcExtrudedAreaSolidTapered::end_swept_area], [IfcMaterialProfile::profile],
/// [IfcProfileProperties::profile_definition], [IfcRelAssociatesProfileDef::relating_profile_def],
/// [IfcResourceApprovalRelationship::related_resource_objects],
/// [IfcResourceApprovalRelationship::approved_properties],
/// [IfcResourceConstraintRelationship::related_resource_objects],
/// [IfcRevolvedAreaSolidTapered::end_swept_area], [IfcSectionProperties::start_profile],
/// [IfcSectionProperties::end_profile], [IfcSectionedSolid::cross_sections],
/// [IfcSectionedSpine::cross_sections], [IfcSectionedSurface::cross_sections],
/// [IfcSweptAreaSolid::swept_area], [IfcSweptSurface::swept_curve],
/// [IfcConnectionPortGeometry::profile_of_port].
pub struct IfcTShapeProfileDef<'m>(IfcParameterizedProfileDef<'m>);
support::entity!(IfcTShapeProfileDef: IfcParameterizedProfileDef, []);
support::attributes!(IfcTShapeProfileDef<'m>; DEPTH: IfcPositiveLengthMeasure = Depth,
    FLANGE_WIDTH: IfcPositiveLengthMeasure = FlangeWidth,
    WEB_THICKNESS: IfcPositiveLengthMeasure = WebThickness,
    FLANGE_THICKNESS: IfcPositiveLengthMeasure = FlangeThickness,
    FILLET_RADIUS: IfcLengthMeasure = FilletRadius,
    FLANGE_EDGE_RADIUS: IfcLengthMeasure = FlangeEdgeRadius,
    WEB_EDGE_RADIUS: IfcLengthMeasure = WebEdgeRadius, WEB_SLOPE: IfcPlaneAngleMeasure = WebSlope,
    FLANGE_SLOPE: IfcPlaneAngleMeasure = FlangeSlope,
    CENTRE_OF_GRAVITY_IN_Y: IfcPositiveLengthMeasure = CentreOfGravityInY);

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
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Depth")]
    #[inline]
    pub fn depth(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get_common(self, attr::IfcTShapeProfileDef::Depth)
    }

    /// Reads the attribute `FlangeWidth : IfcPositiveLengthMeasure`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "FlangeWidth")]
    #[inline]
    pub fn flange_width(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get_common(self, attr::IfcTShapeProfileDef::FlangeWidth)
    }

    /// Reads the attribute `WebThickness : IfcPositiveLengthMeasure`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "WebThickness")]
    #[inline]
    pub fn web_thickness(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get_common(self, attr::IfcTShapeProfileDef::WebThickness)
    }

    /// Reads the attribute `FlangeThickness : IfcPositiveLengthMeasure`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "FlangeThickness")]
    #[inline]
    pub fn flange_thickness(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get_common(self, attr::IfcTShapeProfileDef::FlangeThickness)
    }

    /// How much the inside corners are rounded.
    ///
    /// Reads the attribute `FilletRadius : OPTIONAL IfcLengthMeasure`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "FilletRadius")]
    #[inline]
    pub fn fillet_radius(&self) -> Result<Option<IfcLengthMeasure>> {
        support::get_common(self, attr::IfcTShapeProfileDef::FilletRadius)
    }

    /// Reads the attribute `FlangeEdgeRadius : OPTIONAL IfcLengthMeasure`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "FlangeEdgeRadius")]
    #[inline]
    pub fn flange_edge_radius(&self) -> Result<Option<IfcLengthMeasure>> {
        support::get_common(self, attr::IfcTShapeProfileDef::FlangeEdgeRadius)
    }

    /// Reads the attribute `WebEdgeRadius : OPTIONAL IfcLengthMeasure`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "WebEdgeRadius")]
    #[inline]
    pub fn web_edge_radius(&self) -> Result<Option<IfcLengthMeasure>> {
        support::get_common(self, attr::IfcTShapeProfileDef::WebEdgeRadius)
    }

    /// Reads the attribute `WebSlope : OPTIONAL IfcPlaneAngleMeasure`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "WebSlope")]
    #[inline]
    pub fn web_slope(&self) -> Result<Option<IfcPlaneAngleMeasure>> {
        support::get_common(self, attr::IfcTShapeProfileDef::WebSlope)
    }

    /// Reads the attribute `FlangeSlope : OPTIONAL IfcPlaneAngleMeasure`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "FlangeSlope")]
    #[inline]
    pub fn flange_slope(&self) -> Result<Option<IfcPlaneAngleMeasure>> {
        support::get_common(self, attr::IfcTShapeProfileDef::FlangeSlope)
    }

    /// Reads the attribute `CentreOfGravityInY : OPTIONAL IfcPositiveLengthMeasure`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "CentreOfGravityInY")]
    #[inline]
    pub fn centre_of_gravity_in_y(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get_common(self, attr::IfcTShapeProfileDef::CentreOfGravityInY)
    }
}

/// A grid of values in rows and columns.
///
/// The entity `IfcTable`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcTable.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Attributes, from all versions:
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
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Name")]
    #[inline]
    pub fn name(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get_common(self, attr::IfcTable::Name)
    }

    /// Reads the attribute `Rows : OPTIONAL LIST [0:?] OF IfcTableRow`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Rows")]
    #[inline]
    pub fn rows(&self) -> Result<Option<rt::List<'m, IfcTableRow<'m>>>> {
        support::get_common(self, attr::IfcTable::Rows)
    }

    /// Reads the attribute `Columns : OPTIONAL LIST [0:?] OF IfcTableColumn`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Columns")]
    #[inline]
    pub fn columns(&self) -> Result<Option<rt::List<'m, IfcTableColumn<'m>>>> {
        support::get_common(self, attr::IfcTable::Columns)
    }

    /// Computes the derived attribute `NumberOfCellsInRow : IfcInteger`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "NumberOfCellsInRow")]
    #[inline]
    pub fn number_of_cells_in_row(&self) -> Result<Option<IfcInteger>> {
        support::get_common(self, attr::IfcTable::NumberOfCellsInRow)
    }

    /// Computes the derived attribute `NumberOfHeadings : IfcInteger`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "NumberOfHeadings")]
    #[inline]
    pub fn number_of_headings(&self) -> Result<Option<IfcInteger>> {
        support::get_common(self, attr::IfcTable::NumberOfHeadings)
    }

    /// Computes the derived attribute `NumberOfDataRows : IfcInteger`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "NumberOfDataRows")]
    #[inline]
    pub fn number_of_data_rows(&self) -> Result<Option<IfcInteger>> {
        support::get_common(self, attr::IfcTable::NumberOfDataRows)
    }
}

/// The heading, identifier and unit of one column of a table.
///
/// The entity `IfcTableColumn`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcTableColumn.htm).
///
/// Versions: `IFC4`, `IFC4X3_ADD2`.
///
/// Attributes, from all versions:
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
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Identifier")]
    #[inline]
    pub fn identifier(&self) -> Result<Option<IfcIdentifier<'m>>> {
        support::get_common(self, attr::IfcTableColumn::Identifier)
    }

    /// Reads the attribute `Name : OPTIONAL IfcLabel`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Name")]
    #[inline]
    pub fn name(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get_common(self, attr::IfcTableColumn::Name)
    }

    /// Reads the attribute `Description : OPTIONAL IfcText`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Description")]
    #[inline]
    pub fn description(&self) -> Result<Option<IfcText<'m>>> {
        support::get_common(self, attr::IfcTableColumn::Description)
    }

    /// Reads the attribute `Unit : OPTIONAL IfcUnit`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Unit")]
    #[inline]
    pub fn unit(&self) -> Result<Option<IfcUnit<'m>>> {
        support::get_common(self, attr::IfcTableColumn::Unit)
    }

    /// The attribute that the column's values correspond to.
    ///
    /// Reads the attribute `ReferencePath : OPTIONAL IfcReference`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "ReferencePath")]
    #[inline]
    pub fn reference_path(&self) -> Result<Option<IfcReference<'m>>> {
        support::get_common(self, attr::IfcTableColumn::ReferencePath)
    }
}

/// One line of cells in a table, holding either data or headings.
///
/// The entity `IfcTableRow`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcTableRow.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Attributes, from all versions:
/// 1. [IfcTableRow::row_cells]
/// 2. [IfcTableRow::is_heading]
///
/// Inverse attributes: [IfcTableRow::of_table].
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

    /// Reads the attribute `RowCells : OPTIONAL LIST [0:?] OF IfcValue`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "RowCells")]
    #[inline]
    pub fn row_cells(&self) -> Result<Option<rt::List<'m, IfcValue<'m>>>> {
        support::get_common(self, attr::IfcTableRow::RowCells)
    }

    /// Reads the attribute `IsHeading : OPTIONAL IfcBoolean`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "IsHeading")]
    #[inline]
    pub fn is_heading(&self) -> Result<Option<IfcBoolean>> {
        support::get_common(self, attr::IfcTableRow::IsHeading)
    }

    /// The table that has this line.
    ///
    /// Looks up the inverse attribute `OfTable : SET [0:?] OF IfcTable FOR Rows`.
    ///
    /// Versions: `IFC2X3`.
    /// It also works on models of `IFC4` and `IFC4X3_ADD2`.
    #[doc(alias = "OfTable")]
    #[inline]
    pub fn of_table(&self) -> rt::Inverse<'m, IfcTable<'m>> {
        support::inverse(self, attr::IfcTableRow::OfTable)
    }
}

/// A vessel that holds water, fuel or gas until it is needed.
///
/// The entity `IfcTank`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcTank.htm).
///
/// Versions: `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcFlowStorageDevice], [IfcDistributionFlowElement], [IfcDistributionElement],
/// [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes, from all versions:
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
/// [IfcObject::is_defined_by], [IfcProduct::referenced_by], [IfcProduct::positioned_relative_to],
/// [IfcProduct::referenced_in_structures], [IfcElement::fills_voids], [IfcElement::connected_to],
/// [IfcElement::is_interfered_by_elements], [IfcElement::interferes_elements],
/// [IfcElement::has_projections], [IfcElement::has_openings],
/// [IfcElement::is_connection_realization], [IfcElement::provides_boundaries],
/// [IfcElement::connected_from], [IfcElement::contained_in_structure], [IfcElement::has_coverings],
/// [IfcElement::has_surface_features], [IfcElement::has_structural_member], [IfcElement::has_ports],
/// [IfcDistributionFlowElement::has_control_elements].
///
/// Referred to as one of its supertypes by: [IfcRelFlowControlElements::relating_flow_element],
/// [IfcRelAdheresToElement::relating_element], [IfcRelConnectsElements::relating_element],
/// [IfcRelConnectsElements::related_element], [IfcRelConnectsPortToElement::related_element],
/// [IfcRelConnectsPorts::realizing_element], [IfcRelConnectsStructuralActivity::relating_element],
/// [IfcRelConnectsWithRealizingElements::realizing_elements],
/// [IfcRelCoversBldgElements::relating_building_element],
/// [IfcRelFillsElement::related_building_element], [IfcRelInterferesElements::relating_element],
/// [IfcRelInterferesElements::related_element], [IfcRelProjectsElement::relating_element],
/// [IfcRelSpaceBoundary::related_building_element],
/// [IfcRelSpaceBoundary1stLevel::related_building_element],
/// [IfcRelVoidsElement::relating_building_element],
/// [IfcRelConnectsStructuralElement::relating_element], [IfcRelAssignsToProduct::relating_product],
/// [IfcRelContainedInSpatialStructure::related_elements], [IfcRelPositions::related_products],
/// [IfcRelReferencedInSpatialStructure::related_elements], [IfcRelDefinesByObject::related_objects],
/// [IfcRelDefinesByObject::relating_object], [IfcRelAggregates::relating_object],
/// [IfcRelAggregates::related_objects], [IfcRelAssigns::related_objects],
/// [IfcRelAssociatesProfileDef::related_objects], [IfcRelDeclares::related_definitions],
/// [IfcRelDecomposes::relating_object], [IfcRelDecomposes::related_objects],
/// [IfcRelDefines::related_objects], [IfcRelDefinesByProperties::related_objects],
/// [IfcRelDefinesByType::related_objects], [IfcRelNests::relating_object],
/// [IfcRelNests::related_objects], [IfcRelAssociates::related_objects].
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
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcTankTypeEnum>> {
        support::get_common(self, attr::IfcTank::PredefinedType)
    }
}

/// A model of storage vessel, with the capacity that each one has.
///
/// The entity `IfcTankType`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcTankType.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcFlowStorageDeviceType], [IfcDistributionFlowElementType],
/// [IfcDistributionElementType], [IfcElementType], [IfcTypeProduct], [IfcTypeObject],
/// [IfcObjectDefinition], [IfcRoot].
///
/// Attributes, from all versions:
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
/// [IfcTypeObject::types], [IfcTypeObject::object_type_of], [IfcTypeProduct::referenced_by].
///
/// Referred to as one of its supertypes by: [IfcRelAssignsToProduct::relating_product],
/// [IfcRelDefinesByType::relating_type], [IfcRelAggregates::relating_object],
/// [IfcRelAggregates::related_objects], [IfcRelAssigns::related_objects],
/// [IfcRelAssociatesProfileDef::related_objects], [IfcRelDeclares::related_definitions],
/// [IfcRelDecomposes::relating_object], [IfcRelDecomposes::related_objects],
/// [IfcRelDefines::related_objects], [IfcRelDefinesByProperties::related_objects],
/// [IfcRelDefinesByType::related_objects], [IfcRelNests::relating_object],
/// [IfcRelNests::related_objects], [IfcRelAssociates::related_objects].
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
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcTankTypeEnum> {
        support::get_common(self, attr::IfcTankType::PredefinedType)
    }
}

/// A job in a schedule, such as pouring a slab or servicing a pump.
///
/// The entity `IfcTask`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcTask.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcProcess], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcMove], [IfcOrderAction].
///
/// Attributes, from all versions:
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
/// 14. [IfcTask::task_id] (an older name)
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
/// [IfcRelAggregates::relating_object], [IfcRelAggregates::related_objects],
/// [IfcRelAssigns::related_objects], [IfcRelAssociatesProfileDef::related_objects],
/// [IfcRelDeclares::related_definitions], [IfcRelDecomposes::relating_object],
/// [IfcRelDecomposes::related_objects], [IfcRelDefines::related_objects],
/// [IfcRelDefinesByProperties::related_objects], [IfcRelDefinesByType::related_objects],
/// [IfcRelNests::relating_object], [IfcRelNests::related_objects],
/// [IfcRelAssociates::related_objects].
pub struct IfcTask<'m>(IfcProcess<'m>);
support::entity!(IfcTask: IfcProcess, []);
support::attributes!(IfcTask<'m>; STATUS: IfcLabel<'m> = Status,
    WORK_METHOD: IfcLabel<'m> = WorkMethod, IS_MILESTONE: IfcBoolean = IsMilestone,
    PRIORITY: IfcInteger = Priority, TASK_TIME: IfcTaskTime<'m> = TaskTime,
    PREDEFINED_TYPE: IfcTaskTypeEnum = PredefinedType, TASK_ID: IfcIdentifier<'m> = TaskId);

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
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Status")]
    #[inline]
    pub fn status(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get_common(self, attr::IfcTask::Status)
    }

    /// Reads the attribute `WorkMethod : OPTIONAL IfcLabel`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "WorkMethod")]
    #[inline]
    pub fn work_method(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get_common(self, attr::IfcTask::WorkMethod)
    }

    /// True if this marks a point in time rather than work that takes time.
    ///
    /// Reads the attribute `IsMilestone : IfcBoolean`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "IsMilestone")]
    #[inline]
    pub fn is_milestone(&self) -> Result<IfcBoolean> {
        support::get_common(self, attr::IfcTask::IsMilestone)
    }

    /// Reads the attribute `Priority : OPTIONAL IfcInteger`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Priority")]
    #[inline]
    pub fn priority(&self) -> Result<Option<IfcInteger>> {
        support::get_common(self, attr::IfcTask::Priority)
    }

    /// The job's dates, duration and progress.
    ///
    /// Reads the attribute `TaskTime : OPTIONAL IfcTaskTime`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "TaskTime")]
    #[inline]
    pub fn task_time(&self) -> Result<Option<IfcTaskTime<'m>>> {
        support::get_common(self, attr::IfcTask::TaskTime)
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : OPTIONAL IfcTaskTypeEnum`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcTaskTypeEnum>> {
        support::get_common(self, attr::IfcTask::PredefinedType)
    }

    /// Reads the attribute `TaskId : OPTIONAL IfcIdentifier`.
    ///
    /// This is another name for `Identification`.
    /// Versions: `IFC2X3`, `IFC4` (as `Identification`), `IFC4X3_ADD2` (as `Identification`).
    #[doc(alias = "TaskId")]
    #[inline]
    pub fn task_id(&self) -> Result<Option<IfcIdentifier<'m>>> {
        support::get_common(self, attr::IfcTask::TaskId)
    }
}

/// The planned, earliest, latest and real dates of a job, with its duration, slack and progress.
///
/// The entity `IfcTaskTime`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcTaskTime.htm).
///
/// Versions: `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcSchedulingTime].
///
/// Subtypes: [IfcTaskTimeRecurring].
///
/// Attributes, from all versions:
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
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "DurationType")]
    #[inline]
    pub fn duration_type(&self) -> Result<Option<IfcTaskDurationEnum>> {
        support::get_common(self, attr::IfcTaskTime::DurationType)
    }

    /// Reads the attribute `ScheduleDuration : OPTIONAL IfcDuration`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "ScheduleDuration")]
    #[inline]
    pub fn schedule_duration(&self) -> Result<Option<IfcDuration<'m>>> {
        support::get_common(self, attr::IfcTaskTime::ScheduleDuration)
    }

    /// Reads the attribute `ScheduleStart : OPTIONAL IfcDateTime`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "ScheduleStart")]
    #[inline]
    pub fn schedule_start(&self) -> Result<Option<IfcDateTime<'m>>> {
        support::get_common(self, attr::IfcTaskTime::ScheduleStart)
    }

    /// Reads the attribute `ScheduleFinish : OPTIONAL IfcDateTime`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "ScheduleFinish")]
    #[inline]
    pub fn schedule_finish(&self) -> Result<Option<IfcDateTime<'m>>> {
        support::get_common(self, attr::IfcTaskTime::ScheduleFinish)
    }

    /// Reads the attribute `EarlyStart : OPTIONAL IfcDateTime`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "EarlyStart")]
    #[inline]
    pub fn early_start(&self) -> Result<Option<IfcDateTime<'m>>> {
        support::get_common(self, attr::IfcTaskTime::EarlyStart)
    }

    /// Reads the attribute `EarlyFinish : OPTIONAL IfcDateTime`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "EarlyFinish")]
    #[inline]
    pub fn early_finish(&self) -> Result<Option<IfcDateTime<'m>>> {
        support::get_common(self, attr::IfcTaskTime::EarlyFinish)
    }

    /// Reads the attribute `LateStart : OPTIONAL IfcDateTime`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "LateStart")]
    #[inline]
    pub fn late_start(&self) -> Result<Option<IfcDateTime<'m>>> {
        support::get_common(self, attr::IfcTaskTime::LateStart)
    }

    /// Reads the attribute `LateFinish : OPTIONAL IfcDateTime`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "LateFinish")]
    #[inline]
    pub fn late_finish(&self) -> Result<Option<IfcDateTime<'m>>> {
        support::get_common(self, attr::IfcTaskTime::LateFinish)
    }

    /// How far the task can slip without delaying the work that follows.
    ///
    /// Reads the attribute `FreeFloat : OPTIONAL IfcDuration`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "FreeFloat")]
    #[inline]
    pub fn free_float(&self) -> Result<Option<IfcDuration<'m>>> {
        support::get_common(self, attr::IfcTaskTime::FreeFloat)
    }

    /// The slack: how far the work can slip before the final deadline moves.
    ///
    /// Reads the attribute `TotalFloat : OPTIONAL IfcDuration`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "TotalFloat")]
    #[inline]
    pub fn total_float(&self) -> Result<Option<IfcDuration<'m>>> {
        support::get_common(self, attr::IfcTaskTime::TotalFloat)
    }

    /// Whether the task lies on the critical path, so that any delay holds up the whole job.
    ///
    /// Reads the attribute `IsCritical : OPTIONAL IfcBoolean`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "IsCritical")]
    #[inline]
    pub fn is_critical(&self) -> Result<Option<IfcBoolean>> {
        support::get_common(self, attr::IfcTaskTime::IsCritical)
    }

    /// The moment at which the progress figures were taken.
    ///
    /// Reads the attribute `StatusTime : OPTIONAL IfcDateTime`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "StatusTime")]
    #[inline]
    pub fn status_time(&self) -> Result<Option<IfcDateTime<'m>>> {
        support::get_common(self, attr::IfcTaskTime::StatusTime)
    }

    /// Reads the attribute `ActualDuration : OPTIONAL IfcDuration`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "ActualDuration")]
    #[inline]
    pub fn actual_duration(&self) -> Result<Option<IfcDuration<'m>>> {
        support::get_common(self, attr::IfcTaskTime::ActualDuration)
    }

    /// Reads the attribute `ActualStart : OPTIONAL IfcDateTime`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "ActualStart")]
    #[inline]
    pub fn actual_start(&self) -> Result<Option<IfcDateTime<'m>>> {
        support::get_common(self, attr::IfcTaskTime::ActualStart)
    }

    /// Reads the attribute `ActualFinish : OPTIONAL IfcDateTime`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "ActualFinish")]
    #[inline]
    pub fn actual_finish(&self) -> Result<Option<IfcDateTime<'m>>> {
        support::get_common(self, attr::IfcTaskTime::ActualFinish)
    }

    /// Reads the attribute `RemainingTime : OPTIONAL IfcDuration`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "RemainingTime")]
    #[inline]
    pub fn remaining_time(&self) -> Result<Option<IfcDuration<'m>>> {
        support::get_common(self, attr::IfcTaskTime::RemainingTime)
    }

    /// The share of the work already done, where 1 means finished.
    ///
    /// Reads the attribute `Completion : OPTIONAL IfcPositiveRatioMeasure`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Completion")]
    #[inline]
    pub fn completion(&self) -> Result<Option<IfcPositiveRatioMeasure>> {
        support::get_common(self, attr::IfcTaskTime::Completion)
    }
}

/// The timing of a job that repeats, such as a monthly inspection.
///
/// The entity `IfcTaskTimeRecurring`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcTaskTimeRecurring.htm).
///
/// Versions: `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcTaskTime], [IfcSchedulingTime].
///
/// Attributes, from all versions:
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
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Recurrence")]
    #[inline]
    pub fn recurrence(&self) -> Result<IfcRecurrencePattern<'m>> {
        support::get_common(self, attr::IfcTaskTimeRecurring::Recurrence)
    }
}

/// A standard job, possibly with sub-steps, that can be scheduled many times.
///
/// The entity `IfcTaskType`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcTaskType.htm).
///
/// Versions: `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcTypeProcess], [IfcTypeObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes, from all versions:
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
/// [IfcTypeObject::types], [IfcTypeObject::object_type_of], [IfcTypeProcess::operates_on].
///
/// Referred to as one of its supertypes by: [IfcRelAssignsToProcess::relating_process],
/// [IfcRelDefinesByType::relating_type], [IfcRelAggregates::relating_object],
/// [IfcRelAggregates::related_objects], [IfcRelAssigns::related_objects],
/// [IfcRelAssociatesProfileDef::related_objects], [IfcRelDeclares::related_definitions],
/// [IfcRelDecomposes::relating_object], [IfcRelDecomposes::related_objects],
/// [IfcRelDefines::related_objects], [IfcRelDefinesByProperties::related_objects],
/// [IfcRelDefinesByType::related_objects], [IfcRelNests::relating_object],
/// [IfcRelNests::related_objects], [IfcRelAssociates::related_objects].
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
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcTaskTypeEnum> {
        support::get_common(self, attr::IfcTaskType::PredefinedType)
    }

    /// Reads the attribute `WorkMethod : OPTIONAL IfcLabel`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "WorkMethod")]
    #[inline]
    pub fn work_method(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get_common(self, attr::IfcTaskType::WorkMethod)
    }
}

/// Phone numbers, email addresses and other electronic contact details.
///
/// The entity `IfcTelecomAddress`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcTelecomAddress.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcAddress].
///
/// Attributes, from all versions:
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

    /// Reads the attribute `TelephoneNumbers : OPTIONAL LIST [0:?] OF IfcLabel`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "TelephoneNumbers")]
    #[inline]
    pub fn telephone_numbers(&self) -> Result<Option<rt::List<'m, IfcLabel<'m>>>> {
        support::get_common(self, attr::IfcTelecomAddress::TelephoneNumbers)
    }

    /// Reads the attribute `FacsimileNumbers : OPTIONAL LIST [0:?] OF IfcLabel`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "FacsimileNumbers")]
    #[inline]
    pub fn facsimile_numbers(&self) -> Result<Option<rt::List<'m, IfcLabel<'m>>>> {
        support::get_common(self, attr::IfcTelecomAddress::FacsimileNumbers)
    }

    /// Reads the attribute `PagerNumber : OPTIONAL IfcLabel`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PagerNumber")]
    #[inline]
    pub fn pager_number(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get_common(self, attr::IfcTelecomAddress::PagerNumber)
    }

    /// Reads the attribute `ElectronicMailAddresses : OPTIONAL LIST [0:?] OF IfcLabel`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "ElectronicMailAddresses")]
    #[inline]
    pub fn electronic_mail_addresses(&self) -> Result<Option<rt::List<'m, IfcLabel<'m>>>> {
        support::get_common(self, attr::IfcTelecomAddress::ElectronicMailAddresses)
    }

    /// Reads the attribute `WWWHomePageURL : OPTIONAL IfcURIReference`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "WWWHomePageURL")]
    #[inline]
    pub fn www_home_page_url(&self) -> Result<Option<IfcURIReference<'m>>> {
        support::get_common(self, attr::IfcTelecomAddress::WWWHomePageURL)
    }

    /// Reads the attribute `MessagingIDs : OPTIONAL LIST [0:?] OF IfcURIReference`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "MessagingIDs")]
    #[inline]
    pub fn messaging_i_ds(&self) -> Result<Option<rt::List<'m, IfcURIReference<'m>>>> {
        support::get_common(self, attr::IfcTelecomAddress::MessagingIDs)
    }
}

/// A steel cable or bar that is pulled tight to squeeze concrete and so strengthen it.
///
/// The entity `IfcTendon`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcTendon.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcReinforcingElement], [IfcElementComponent], [IfcElement], [IfcProduct],
/// [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes, from all versions:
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
/// [IfcObject::is_defined_by], [IfcProduct::referenced_by], [IfcProduct::positioned_relative_to],
/// [IfcProduct::referenced_in_structures], [IfcElement::fills_voids], [IfcElement::connected_to],
/// [IfcElement::is_interfered_by_elements], [IfcElement::interferes_elements],
/// [IfcElement::has_projections], [IfcElement::has_openings],
/// [IfcElement::is_connection_realization], [IfcElement::provides_boundaries],
/// [IfcElement::connected_from], [IfcElement::contained_in_structure], [IfcElement::has_coverings],
/// [IfcElement::has_surface_features], [IfcElement::has_structural_member], [IfcElement::has_ports].
///
/// Referred to as one of its supertypes by: [IfcRelAdheresToElement::relating_element],
/// [IfcRelConnectsElements::relating_element], [IfcRelConnectsElements::related_element],
/// [IfcRelConnectsPortToElement::related_element], [IfcRelConnectsPorts::realizing_element],
/// [IfcRelConnectsStructuralActivity::relating_element],
/// [IfcRelConnectsWithRealizingElements::realizing_elements],
/// [IfcRelCoversBldgElements::relating_building_element],
/// [IfcRelFillsElement::related_building_element], [IfcRelInterferesElements::relating_element],
/// [IfcRelInterferesElements::related_element], [IfcRelProjectsElement::relating_element],
/// [IfcRelSpaceBoundary::related_building_element],
/// [IfcRelSpaceBoundary1stLevel::related_building_element],
/// [IfcRelVoidsElement::relating_building_element],
/// [IfcRelConnectsStructuralElement::relating_element], [IfcRelAssignsToProduct::relating_product],
/// [IfcRelContainedInSpatialStructure::related_elements], [IfcRelPositions::related_products],
/// [IfcRelReferencedInSpatialStructure::related_elements], [IfcRelDefinesByObject::related_objects],
/// [IfcRelDefinesByObject::relating_object], [IfcRelAggregates::relating_object],
/// [IfcRelAggregates::related_objects], [IfcRelAssigns::related_objects],
/// [IfcRelAssociatesProfileDef::related_objects], [IfcRelDeclares::related_definitions],
/// [IfcRelDecomposes::relating_object], [IfcRelDecomposes::related_objects],
/// [IfcRelDefines::related_objects], [IfcRelDefinesByProperties::related_objects],
/// [IfcRelDefinesByType::related_objects], [IfcRelNests::relating_object],
/// [IfcRelNests::related_objects], [IfcRelAssociates::related_objects].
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
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcTendonTypeEnum>> {
        support::get_common(self, attr::IfcTendon::PredefinedType)
    }

    /// Reads the attribute `NominalDiameter : OPTIONAL IfcPositiveLengthMeasure`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "NominalDiameter")]
    #[inline]
    pub fn nominal_diameter(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get_common(self, attr::IfcTendon::NominalDiameter)
    }

    /// Reads the attribute `CrossSectionArea : OPTIONAL IfcAreaMeasure`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "CrossSectionArea")]
    #[inline]
    pub fn cross_section_area(&self) -> Result<Option<IfcAreaMeasure>> {
        support::get_common(self, attr::IfcTendon::CrossSectionArea)
    }

    /// Reads the attribute `TensionForce : OPTIONAL IfcForceMeasure`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "TensionForce")]
    #[inline]
    pub fn tension_force(&self) -> Result<Option<IfcForceMeasure>> {
        support::get_common(self, attr::IfcTendon::TensionForce)
    }

    /// Reads the attribute `PreStress : OPTIONAL IfcPressureMeasure`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PreStress")]
    #[inline]
    pub fn pre_stress(&self) -> Result<Option<IfcPressureMeasure>> {
        support::get_common(self, attr::IfcTendon::PreStress)
    }

    /// Reads the attribute `FrictionCoefficient : OPTIONAL IfcNormalisedRatioMeasure`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "FrictionCoefficient")]
    #[inline]
    pub fn friction_coefficient(&self) -> Result<Option<IfcNormalisedRatioMeasure>> {
        support::get_common(self, attr::IfcTendon::FrictionCoefficient)
    }

    /// How far the cable draws back as it is locked off.
    ///
    /// Reads the attribute `AnchorageSlip : OPTIONAL IfcPositiveLengthMeasure`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "AnchorageSlip")]
    #[inline]
    pub fn anchorage_slip(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get_common(self, attr::IfcTendon::AnchorageSlip)
    }

    /// Reads the attribute `MinCurvatureRadius : OPTIONAL IfcPositiveLengthMeasure`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "MinCurvatureRadius")]
    #[inline]
    pub fn min_curvature_radius(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get_common(self, attr::IfcTendon::MinCurvatureRadius)
    }
}

/// The fitting that grips the end of a prestressing cable and bears on the concrete.
///
/// The entity `IfcTendonAnchor`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcTendonAnchor.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcReinforcingElement], [IfcElementComponent], [IfcElement], [IfcProduct],
/// [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes, from all versions:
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
/// [IfcObject::is_defined_by], [IfcProduct::referenced_by], [IfcProduct::positioned_relative_to],
/// [IfcProduct::referenced_in_structures], [IfcElement::fills_voids], [IfcElement::connected_to],
/// [IfcElement::is_interfered_by_elements], [IfcElement::interferes_elements],
/// [IfcElement::has_projections], [IfcElement::has_openings],
/// [IfcElement::is_connection_realization], [IfcElement::provides_boundaries],
/// [IfcElement::connected_from], [IfcElement::contained_in_structure], [IfcElement::has_coverings],
/// [IfcElement::has_surface_features], [IfcElement::has_structural_member], [IfcElement::has_ports].
///
/// Referred to as one of its supertypes by: [IfcRelAdheresToElement::relating_element],
/// [IfcRelConnectsElements::relating_element], [IfcRelConnectsElements::related_element],
/// [IfcRelConnectsPortToElement::related_element], [IfcRelConnectsPorts::realizing_element],
/// [IfcRelConnectsStructuralActivity::relating_element],
/// [IfcRelConnectsWithRealizingElements::realizing_elements],
/// [IfcRelCoversBldgElements::relating_building_element],
/// [IfcRelFillsElement::related_building_element], [IfcRelInterferesElements::relating_element],
/// [IfcRelInterferesElements::related_element], [IfcRelProjectsElement::relating_element],
/// [IfcRelSpaceBoundary::related_building_element],
/// [IfcRelSpaceBoundary1stLevel::related_building_element],
/// [IfcRelVoidsElement::relating_building_element],
/// [IfcRelConnectsStructuralElement::relating_element], [IfcRelAssignsToProduct::relating_product],
/// [IfcRelContainedInSpatialStructure::related_elements], [IfcRelPositions::related_products],
/// [IfcRelReferencedInSpatialStructure::related_elements], [IfcRelDefinesByObject::related_objects],
/// [IfcRelDefinesByObject::relating_object], [IfcRelAggregates::relating_object],
/// [IfcRelAggregates::related_objects], [IfcRelAssigns::related_objects],
/// [IfcRelAssociatesProfileDef::related_objects], [IfcRelDeclares::related_definitions],
/// [IfcRelDecomposes::relating_object], [IfcRelDecomposes::related_objects],
/// [IfcRelDefines::related_objects], [IfcRelDefinesByProperties::related_objects],
/// [IfcRelDefinesByType::related_objects], [IfcRelNests::relating_object],
/// [IfcRelNests::related_objects], [IfcRelAssociates::related_objects].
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
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcTendonAnchorTypeEnum>> {
        support::get_common(self, attr::IfcTendonAnchor::PredefinedType)
    }
}

/// A catalogue end fitting for prestressing cables.
///
/// The entity `IfcTendonAnchorType`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcTendonAnchorType.htm).
///
/// Versions: `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcReinforcingElementType], [IfcElementComponentType], [IfcElementType],
/// [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes, from all versions:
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
/// [IfcTypeObject::types], [IfcTypeObject::object_type_of], [IfcTypeProduct::referenced_by].
///
/// Referred to as one of its supertypes by: [IfcRelAssignsToProduct::relating_product],
/// [IfcRelDefinesByType::relating_type], [IfcRelAggregates::relating_object],
/// [IfcRelAggregates::related_objects], [IfcRelAssigns::related_objects],
/// [IfcRelAssociatesProfileDef::related_objects], [IfcRelDeclares::related_definitions],
/// [IfcRelDecomposes::relating_object], [IfcRelDecomposes::related_objects],
/// [IfcRelDefines::related_objects], [IfcRelDefinesByProperties::related_objects],
/// [IfcRelDefinesByType::related_objects], [IfcRelNests::relating_object],
/// [IfcRelNests::related_objects], [IfcRelAssociates::related_objects].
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
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcTendonAnchorTypeEnum> {
        support::get_common(self, attr::IfcTendonAnchorType::PredefinedType)
    }
}

/// The duct through which a prestressing cable runs inside concrete.
///
/// The entity `IfcTendonConduit`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcTendonConduit.htm).
///
/// Versions: `IFC4X3_ADD2`.
///
/// Supertypes: [IfcReinforcingElement], [IfcElementComponent], [IfcElement], [IfcProduct],
/// [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes, from all versions:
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
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::nests], [IfcObjectDefinition::is_nested_by],
/// [IfcObjectDefinition::has_context], [IfcObjectDefinition::is_decomposed_by],
/// [IfcObjectDefinition::decomposes], [IfcObjectDefinition::has_associations],
/// [IfcObject::is_declared_by], [IfcObject::declares], [IfcObject::is_typed_by],
/// [IfcObject::is_defined_by], [IfcProduct::referenced_by], [IfcProduct::positioned_relative_to],
/// [IfcProduct::referenced_in_structures], [IfcElement::fills_voids], [IfcElement::connected_to],
/// [IfcElement::is_interfered_by_elements], [IfcElement::interferes_elements],
/// [IfcElement::has_projections], [IfcElement::has_openings],
/// [IfcElement::is_connection_realization], [IfcElement::provides_boundaries],
/// [IfcElement::connected_from], [IfcElement::contained_in_structure], [IfcElement::has_coverings],
/// [IfcElement::has_surface_features], [IfcElement::has_structural_member], [IfcElement::has_ports].
///
/// Referred to as one of its supertypes by: [IfcRelAdheresToElement::relating_element],
/// [IfcRelConnectsElements::relating_element], [IfcRelConnectsElements::related_element],
/// [IfcRelConnectsPortToElement::related_element], [IfcRelConnectsPorts::realizing_element],
/// [IfcRelConnectsStructuralActivity::relating_element],
/// [IfcRelConnectsWithRealizingElements::realizing_elements],
/// [IfcRelCoversBldgElements::relating_building_element],
/// [IfcRelFillsElement::related_building_element], [IfcRelInterferesElements::relating_element],
/// [IfcRelInterferesElements::related_element], [IfcRelProjectsElement::relating_element],
/// [IfcRelSpaceBoundary::related_building_element],
/// [IfcRelSpaceBoundary1stLevel::related_building_element],
/// [IfcRelVoidsElement::relating_building_element],
/// [IfcRelConnectsStructuralElement::relating_element], [IfcRelAssignsToProduct::relating_product],
/// [IfcRelContainedInSpatialStructure::related_elements], [IfcRelPositions::related_products],
/// [IfcRelReferencedInSpatialStructure::related_elements], [IfcRelDefinesByObject::related_objects],
/// [IfcRelDefinesByObject::relating_object], [IfcRelAggregates::relating_object],
/// [IfcRelAggregates::related_objects], [IfcRelAssigns::related_objects],
/// [IfcRelAssociatesProfileDef::related_objects], [IfcRelDeclares::related_definitions],
/// [IfcRelDecomposes::relating_object], [IfcRelDecomposes::related_objects],
/// [IfcRelDefines::related_objects], [IfcRelDefinesByProperties::related_objects],
/// [IfcRelDefinesByType::related_objects], [IfcRelNests::relating_object],
/// [IfcRelNests::related_objects], [IfcRelAssociates::related_objects].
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

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : OPTIONAL IfcTendonConduitTypeEnum`.
    ///
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcTendonConduitTypeEnum>> {
        support::get_common(self, attr::IfcTendonConduit::PredefinedType)
    }
}

/// A range of ducting for prestressing cables, shared by the runs made from it.
///
/// The entity `IfcTendonConduitType`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcTendonConduitType.htm).
///
/// Versions: `IFC4X3_ADD2`.
///
/// Supertypes: [IfcReinforcingElementType], [IfcElementComponentType], [IfcElementType],
/// [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes, from all versions:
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
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::nests], [IfcObjectDefinition::is_nested_by],
/// [IfcObjectDefinition::has_context], [IfcObjectDefinition::is_decomposed_by],
/// [IfcObjectDefinition::decomposes], [IfcObjectDefinition::has_associations],
/// [IfcTypeObject::types], [IfcTypeObject::object_type_of], [IfcTypeProduct::referenced_by].
///
/// Referred to as one of its supertypes by: [IfcRelAssignsToProduct::relating_product],
/// [IfcRelDefinesByType::relating_type], [IfcRelAggregates::relating_object],
/// [IfcRelAggregates::related_objects], [IfcRelAssigns::related_objects],
/// [IfcRelAssociatesProfileDef::related_objects], [IfcRelDeclares::related_definitions],
/// [IfcRelDecomposes::relating_object], [IfcRelDecomposes::related_objects],
/// [IfcRelDefines::related_objects], [IfcRelDefinesByProperties::related_objects],
/// [IfcRelDefinesByType::related_objects], [IfcRelNests::relating_object],
/// [IfcRelNests::related_objects], [IfcRelAssociates::related_objects].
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

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : IfcTendonConduitTypeEnum`.
    ///
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcTendonConduitTypeEnum> {
        support::get_common(self, attr::IfcTendonConduitType::PredefinedType)
    }
}

/// A specification for prestressing cable, with the size that all such cables share.
///
/// The entity `IfcTendonType`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcTendonType.htm).
///
/// Versions: `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcReinforcingElementType], [IfcElementComponentType], [IfcElementType],
/// [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes, from all versions:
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
/// [IfcTypeObject::types], [IfcTypeObject::object_type_of], [IfcTypeProduct::referenced_by].
///
/// Referred to as one of its supertypes by: [IfcRelAssignsToProduct::relating_product],
/// [IfcRelDefinesByType::relating_type], [IfcRelAggregates::relating_object],
/// [IfcRelAggregates::related_objects], [IfcRelAssigns::related_objects],
/// [IfcRelAssociatesProfileDef::related_objects], [IfcRelDeclares::related_definitions],
/// [IfcRelDecomposes::relating_object], [IfcRelDecomposes::related_objects],
/// [IfcRelDefines::related_objects], [IfcRelDefinesByProperties::related_objects],
/// [IfcRelDefinesByType::related_objects], [IfcRelNests::relating_object],
/// [IfcRelNests::related_objects], [IfcRelAssociates::related_objects].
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
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcTendonTypeEnum> {
        support::get_common(self, attr::IfcTendonType::PredefinedType)
    }

    /// Reads the attribute `NominalDiameter : OPTIONAL IfcPositiveLengthMeasure`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "NominalDiameter")]
    #[inline]
    pub fn nominal_diameter(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get_common(self, attr::IfcTendonType::NominalDiameter)
    }

    /// Reads the attribute `CrossSectionArea : OPTIONAL IfcAreaMeasure`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "CrossSectionArea")]
    #[inline]
    pub fn cross_section_area(&self) -> Result<Option<IfcAreaMeasure>> {
        support::get_common(self, attr::IfcTendonType::CrossSectionArea)
    }

    /// Reads the attribute `SheathDiameter : OPTIONAL IfcPositiveLengthMeasure`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "SheathDiameter")]
    #[inline]
    pub fn sheath_diameter(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get_common(self, attr::IfcTendonType::SheathDiameter)
    }
}

/// The base of meshes, whose flat faces index a shared list of points.
///
/// The abstract entity `IfcTessellatedFaceSet`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcTessellatedFaceSet.htm).
///
/// Versions: `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcTessellatedItem], [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Subtypes: [IfcPolygonalFaceSet], [IfcTriangulatedFaceSet].
///
/// Attributes, from all versions:
/// 1. [IfcTessellatedFaceSet::coordinates] (required)
///
/// Derived attributes: [IfcTessellatedFaceSet::dim].
///
/// Inverse attributes: [IfcTessellatedFaceSet::has_colours], [IfcTessellatedFaceSet::has_textures].
///
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignment],
/// [IfcRepresentationItem::styled_by_item], [IfcRepresentationItem::layer_assignments].
///
/// Referred to by: [IfcBooleanResult::first_operand], [IfcBooleanResult::second_operand],
/// [IfcIndexedColourMap::mapped_to], [IfcIndexedTextureMap::mapped_to].
///
/// Referred to as one of its supertypes by: [IfcFillAreaStyleTiles::tiling_pattern],
/// [IfcAnnotationSurface::item], [IfcPresentationLayerAssignment::assigned_items],
/// [IfcRepresentation::items], [IfcStyledItem::item].
pub struct IfcTessellatedFaceSet<'m>(IfcTessellatedItem<'m>);
support::entity!(IfcTessellatedFaceSet: IfcTessellatedItem, [IfcBooleanOperand]);
support::attributes!(IfcTessellatedFaceSet<'m>;
    COORDINATES: IfcCartesianPointList3D<'m> = Coordinates);

impl<'m> IfcTessellatedFaceSet<'m> {
    /// The mesh's vertex positions.
    ///
    /// Reads the attribute `Coordinates : IfcCartesianPointList3D`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Coordinates")]
    #[inline]
    pub fn coordinates(&self) -> Result<IfcCartesianPointList3D<'m>> {
        support::get_common(self, attr::IfcTessellatedFaceSet::Coordinates)
    }

    /// How many coordinates a point of this geometry has, which here is always 3.
    ///
    /// Computes the derived attribute `Dim : IfcDimensionCount`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Dim")]
    #[inline]
    pub fn dim(&self) -> Result<Option<IfcDimensionCount>> {
        support::get_common(self, attr::IfcTessellatedFaceSet::Dim)
    }

    /// The per-face colouring of the mesh, if there is one.
    ///
    /// Looks up the inverse attribute `HasColours : SET [0:?] OF IfcIndexedColourMap FOR MappedTo`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    /// It finds nothing in models of `IFC2X3`.
    #[doc(alias = "HasColours")]
    #[inline]
    pub fn has_colours(&self) -> rt::Inverse<'m, IfcIndexedColourMap<'m>> {
        support::inverse(self, attr::IfcTessellatedFaceSet::HasColours)
    }

    /// The UV mappings of the mesh.
    ///
    /// Looks up the inverse attribute `HasTextures : SET [0:?] OF IfcIndexedTextureMap FOR MappedTo`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    /// It finds nothing in models of `IFC2X3`.
    #[doc(alias = "HasTextures")]
    #[inline]
    pub fn has_textures(&self) -> rt::Inverse<'m, IfcIndexedTextureMap<'m>> {
        support::inverse(self, attr::IfcTessellatedFaceSet::HasTextures)
    }
}

/// The base of meshes and their faces.
///
/// The abstract entity `IfcTessellatedItem`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcTessellatedItem.htm).
///
/// Versions: `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Subtypes: [IfcIndexedPolygonalFace], [IfcTessellatedFaceSet].
///
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignment],
/// [IfcRepresentationItem::styled_by_item], [IfcRepresentationItem::layer_assignments].
///
/// Referred to as one of its supertypes by: [IfcFillAreaStyleTiles::tiling_pattern],
/// [IfcAnnotationSurface::item], [IfcPresentationLayerAssignment::assigned_items],
/// [IfcRepresentation::items], [IfcStyledItem::item].
pub struct IfcTessellatedItem<'m>(IfcGeometricRepresentationItem<'m>);
support::entity!(IfcTessellatedItem: IfcGeometricRepresentationItem, []);

/// A string placed at a position on a drawing or in the model.
///
/// The entity `IfcTextLiteral`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcTextLiteral.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Subtypes: [IfcTextLiteralWithExtent].
///
/// Attributes, from all versions:
/// 1. [IfcTextLiteral::literal] (required)
/// 2. [IfcTextLiteral::placement] (required)
/// 3. [IfcTextLiteral::path] (required)
///
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignment],
/// [IfcRepresentationItem::styled_by_item], [IfcRepresentationItem::layer_assignments].
///
/// Referred to as one of its supertypes by: [IfcFillAreaStyleTiles::tiling_pattern],
/// [IfcAnnotationSurface::item], [IfcPresentationLayerAssignment::assigned_items],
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
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Literal")]
    #[inline]
    pub fn literal(&self) -> Result<IfcPresentableText<'m>> {
        support::get_common(self, attr::IfcTextLiteral::Literal)
    }

    /// Reads the attribute `Placement : IfcAxis2Placement`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Placement")]
    #[inline]
    pub fn placement(&self) -> Result<IfcAxis2Placement<'m>> {
        support::get_common(self, attr::IfcTextLiteral::Placement)
    }

    /// Which way the characters run, such as right or down.
    ///
    /// Reads the attribute `Path : IfcTextPath`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Path")]
    #[inline]
    pub fn path(&self) -> Result<IfcTextPath> {
        support::get_common(self, attr::IfcTextLiteral::Path)
    }
}

/// A placed string that is laid out within a box of a given size.
///
/// The entity `IfcTextLiteralWithExtent`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcTextLiteralWithExtent.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcTextLiteral], [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Attributes, from all versions:
/// 1. [IfcTextLiteral::literal] (required)
/// 2. [IfcTextLiteral::placement] (required)
/// 3. [IfcTextLiteral::path] (required)
/// 4. [IfcTextLiteralWithExtent::extent] (required)
/// 5. [IfcTextLiteralWithExtent::box_alignment] (required)
///
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignment],
/// [IfcRepresentationItem::styled_by_item], [IfcRepresentationItem::layer_assignments].
///
/// Referred to as one of its supertypes by: [IfcFillAreaStyleTiles::tiling_pattern],
/// [IfcAnnotationSurface::item], [IfcPresentationLayerAssignment::assigned_items],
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
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Extent")]
    #[inline]
    pub fn extent(&self) -> Result<IfcPlanarExtent<'m>> {
        support::get_common(self, attr::IfcTextLiteralWithExtent::Extent)
    }

    /// Which point of the box sits at the placement, such as top-left.
    ///
    /// Reads the attribute `BoxAlignment : IfcBoxAlignment`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "BoxAlignment")]
    #[inline]
    pub fn box_alignment(&self) -> Result<IfcBoxAlignment<'m>> {
        support::get_common(self, attr::IfcTextLiteralWithExtent::BoxAlignment)
    }
}

/// How to draw text: its font, colour and spacing.
///
/// The entity `IfcTextStyle`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcTextStyle.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcPresentationStyle].
///
/// Attributes, from all versions:
/// 1. [IfcPresentationStyle::name]
/// 2. [IfcTextStyle::text_character_appearance]
/// 3. [IfcTextStyle::text_style]
/// 4. [IfcTextStyle::text_font_style] (required)
/// 5. [IfcTextStyle::model_or_draughting]
///
/// Referred to by: [IfcPresentationLayerWithStyle::layer_styles],
/// [IfcPresentationStyleAssignment::styles].
///
/// Referred to as one of its supertypes by: [IfcStyledItem::styles].
pub struct IfcTextStyle<'m>(IfcPresentationStyle<'m>);
support::entity!(IfcTextStyle: IfcPresentationStyle, [IfcPresentationStyleSelect]);
support::attributes!(IfcTextStyle<'m>;
    TEXT_CHARACTER_APPEARANCE: IfcTextStyleForDefinedFont<'m> = TextCharacterAppearance,
    TEXT_STYLE: IfcTextStyleSelect<'m> = TextStyle,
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
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "TextCharacterAppearance")]
    #[inline]
    pub fn text_character_appearance(
        &self,
    ) -> Result<Option<IfcTextStyleForDefinedFont<'m>>> {
        support::get_common(self, attr::IfcTextStyle::TextCharacterAppearance)
    }

    /// The layout settings, such as spacing and alignment.
    ///
    /// Reads the attribute `TextStyle : OPTIONAL IfcTextStyleSelect`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "TextStyle")]
    #[inline]
    pub fn text_style(&self) -> Result<Option<IfcTextStyleSelect<'m>>> {
        support::get_common(self, attr::IfcTextStyle::TextStyle)
    }

    /// Reads the attribute `TextFontStyle : IfcTextFontSelect`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "TextFontStyle")]
    #[inline]
    pub fn text_font_style(&self) -> Result<IfcTextFontSelect<'m>> {
        support::get_common(self, attr::IfcTextStyle::TextFontStyle)
    }

    /// True if the style's lengths are real-world sizes, false if they are sizes on the printed sheet.
    ///
    /// Reads the attribute `ModelOrDraughting : OPTIONAL IfcBoolean`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "ModelOrDraughting")]
    #[inline]
    pub fn model_or_draughting(&self) -> Result<Option<IfcBoolean>> {
        support::get_common(self, attr::IfcTextStyle::ModelOrDraughting)
    }
}

/// A font chosen by family, slant, weight and size, as in CSS.
///
/// The entity `IfcTextStyleFontModel`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcTextStyleFontModel.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcPreDefinedTextFont], [IfcPreDefinedItem], [IfcPresentationItem].
///
/// Attributes, from all versions:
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

    /// Reads the attribute `FontFamily : OPTIONAL LIST [0:?] OF IfcTextFontName`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "FontFamily")]
    #[inline]
    pub fn font_family(&self) -> Result<Option<rt::List<'m, IfcTextFontName<'m>>>> {
        support::get_common(self, attr::IfcTextStyleFontModel::FontFamily)
    }

    /// Reads the attribute `FontStyle : OPTIONAL IfcFontStyle`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "FontStyle")]
    #[inline]
    pub fn font_style(&self) -> Result<Option<IfcFontStyle<'m>>> {
        support::get_common(self, attr::IfcTextStyleFontModel::FontStyle)
    }

    /// Reads the attribute `FontVariant : OPTIONAL IfcFontVariant`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "FontVariant")]
    #[inline]
    pub fn font_variant(&self) -> Result<Option<IfcFontVariant<'m>>> {
        support::get_common(self, attr::IfcTextStyleFontModel::FontVariant)
    }

    /// Reads the attribute `FontWeight : OPTIONAL IfcFontWeight`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "FontWeight")]
    #[inline]
    pub fn font_weight(&self) -> Result<Option<IfcFontWeight<'m>>> {
        support::get_common(self, attr::IfcTextStyleFontModel::FontWeight)
    }

    /// Reads the attribute `FontSize : IfcSizeSelect`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "FontSize")]
    #[inline]
    pub fn font_size(&self) -> Result<IfcSizeSelect<'m>> {
        support::get_common(self, attr::IfcTextStyleFontModel::FontSize)
    }
}

/// The colour of lettering and of the area behind it.
///
/// The entity `IfcTextStyleForDefinedFont`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcTextStyleForDefinedFont.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcPresentationItem].
///
/// Attributes, from all versions:
/// 1. [IfcTextStyleForDefinedFont::colour] (required)
/// 2. [IfcTextStyleForDefinedFont::background_colour]
///
/// Referred to by: [IfcTextStyle::text_character_appearance].
pub struct IfcTextStyleForDefinedFont<'m>(IfcPresentationItem<'m>);
support::entity!(IfcTextStyleForDefinedFont: IfcPresentationItem, [IfcCharacterStyleSelect]);
support::attributes!(IfcTextStyleForDefinedFont<'m>; COLOUR: IfcColour<'m> = Colour,
    BACKGROUND_COLOUR: IfcColour<'m> = BackgroundColour);

impl<'m> IfcTextStyleForDefinedFont<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(colour: impl rt::Input<IfcColour<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcTextStyleForDefinedFont::Colour, colour.into_item())])
    }

    /// Reads the attribute `Colour : IfcColour`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Colour")]
    #[inline]
    pub fn colour(&self) -> Result<IfcColour<'m>> {
        support::get_common(self, attr::IfcTextStyleForDefinedFont::Colour)
    }

    /// Reads the attribute `BackgroundColour : OPTIONAL IfcColour`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "BackgroundColour")]
    #[inline]
    pub fn background_colour(&self) -> Result<Option<IfcColour<'m>>> {
        support::get_common(self, attr::IfcTextStyleForDefinedFont::BackgroundColour)
    }
}

/// CSS-like layout settings for text, such as indent, alignment and line height.
///
/// The entity `IfcTextStyleTextModel`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcTextStyleTextModel.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcPresentationItem].
///
/// Attributes, from all versions:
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
support::entity!(IfcTextStyleTextModel: IfcPresentationItem, [IfcTextStyleSelect]);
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
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "TextIndent")]
    #[inline]
    pub fn text_indent(&self) -> Result<Option<IfcSizeSelect<'m>>> {
        support::get_common(self, attr::IfcTextStyleTextModel::TextIndent)
    }

    /// Reads the attribute `TextAlign : OPTIONAL IfcTextAlignment`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "TextAlign")]
    #[inline]
    pub fn text_align(&self) -> Result<Option<IfcTextAlignment<'m>>> {
        support::get_common(self, attr::IfcTextStyleTextModel::TextAlign)
    }

    /// Reads the attribute `TextDecoration : OPTIONAL IfcTextDecoration`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "TextDecoration")]
    #[inline]
    pub fn text_decoration(&self) -> Result<Option<IfcTextDecoration<'m>>> {
        support::get_common(self, attr::IfcTextStyleTextModel::TextDecoration)
    }

    /// Reads the attribute `LetterSpacing : OPTIONAL IfcSizeSelect`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "LetterSpacing")]
    #[inline]
    pub fn letter_spacing(&self) -> Result<Option<IfcSizeSelect<'m>>> {
        support::get_common(self, attr::IfcTextStyleTextModel::LetterSpacing)
    }

    /// Reads the attribute `WordSpacing : OPTIONAL IfcSizeSelect`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "WordSpacing")]
    #[inline]
    pub fn word_spacing(&self) -> Result<Option<IfcSizeSelect<'m>>> {
        support::get_common(self, attr::IfcTextStyleTextModel::WordSpacing)
    }

    /// Reads the attribute `TextTransform : OPTIONAL IfcTextTransformation`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "TextTransform")]
    #[inline]
    pub fn text_transform(&self) -> Result<Option<IfcTextTransformation<'m>>> {
        support::get_common(self, attr::IfcTextStyleTextModel::TextTransform)
    }

    /// Reads the attribute `LineHeight : OPTIONAL IfcSizeSelect`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "LineHeight")]
    #[inline]
    pub fn line_height(&self) -> Result<Option<IfcSizeSelect<'m>>> {
        support::get_common(self, attr::IfcTextStyleTextModel::LineHeight)
    }
}

/// The base of the ways to say how a picture is laid onto geometry.
///
/// The abstract entity `IfcTextureCoordinate`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcTextureCoordinate.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcPresentationItem].
///
/// Subtypes: [IfcIndexedTextureMap], [IfcTextureCoordinateGenerator], [IfcTextureMap].
///
/// Attributes, from all versions:
/// 1. [IfcTextureCoordinate::maps]
///
/// Inverse attributes: [IfcTextureCoordinate::annotated_surface].
///
/// Referred to by: [IfcAnnotationSurface::texture_coordinates].
pub struct IfcTextureCoordinate<'m>(IfcPresentationItem<'m>);
support::entity!(IfcTextureCoordinate: IfcPresentationItem, []);
support::attributes!(IfcTextureCoordinate<'m>; MAPS: rt::List<'m, IfcSurfaceTexture<'m>> = Maps);

impl<'m> IfcTextureCoordinate<'m> {
    /// The pictures being laid on.
    ///
    /// Reads the attribute `Maps : OPTIONAL LIST [0:?] OF IfcSurfaceTexture`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Maps")]
    #[inline]
    pub fn maps(&self) -> Result<Option<rt::List<'m, IfcSurfaceTexture<'m>>>> {
        support::get_common(self, attr::IfcTextureCoordinate::Maps)
    }

    /// The illustrative surface that uses this mapping.
    ///
    /// Looks up the inverse attribute `AnnotatedSurface : SET [0:?] OF IfcAnnotationSurface FOR
    /// TextureCoordinates`.
    ///
    /// Versions: `IFC2X3`.
    /// It finds nothing in models of `IFC4` and `IFC4X3_ADD2`.
    #[doc(alias = "AnnotatedSurface")]
    #[inline]
    pub fn annotated_surface(&self) -> rt::Inverse<'m, IfcAnnotationSurface<'m>> {
        support::inverse(self, attr::IfcTextureCoordinate::AnnotatedSurface)
    }
}

/// Lays a picture on geometry by a named rule rather than by listed UV values.
///
/// The entity `IfcTextureCoordinateGenerator`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcTextureCoordinateGenerator.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcTextureCoordinate], [IfcPresentationItem].
///
/// Attributes, from all versions:
/// 1. [IfcTextureCoordinate::maps]
/// 2. [IfcTextureCoordinateGenerator::mode] (required)
/// 3. [IfcTextureCoordinateGenerator::parameter]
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
    pub fn new(mode: impl rt::Input<IfcLabel<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcTextureCoordinateGenerator::Mode, mode.into_item())])
    }

    /// The name of the rule, such as COORD or SPHERE.
    ///
    /// Reads the attribute `Mode : IfcLabel`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Mode")]
    #[inline]
    pub fn mode(&self) -> Result<IfcLabel<'m>> {
        support::get_common(self, attr::IfcTextureCoordinateGenerator::Mode)
    }

    /// The numbers that the rule takes.
    ///
    /// Reads the attribute `Parameter : OPTIONAL LIST [0:?] OF IfcSimpleValue`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Parameter")]
    #[inline]
    pub fn parameter(&self) -> Result<Option<rt::List<'m, IfcSimpleValue<'m>>>> {
        support::get_common(self, attr::IfcTextureCoordinateGenerator::Parameter)
    }
}

/// The UV indices for the corners of one mesh polygon.
///
/// The entity `IfcTextureCoordinateIndices`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcTextureCoordinateIndices.htm).
///
/// Versions: `IFC4X3_ADD2`.
///
/// Subtypes: [IfcTextureCoordinateIndicesWithVoids].
///
/// Attributes, from all versions:
/// 1. [IfcTextureCoordinateIndices::tex_coord_index] (required)
/// 2. [IfcTextureCoordinateIndices::tex_coords_of] (required)
///
/// Inverse attributes: [IfcTextureCoordinateIndices::to_tex_map].
///
/// Referred to by: [IfcIndexedPolygonalTextureMap::tex_coord_indices].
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

    /// For each corner, a 1-based position in the mapping's list of UV pairs.
    ///
    /// Reads the attribute `TexCoordIndex : LIST [0:?] OF IfcPositiveInteger`.
    ///
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "TexCoordIndex")]
    #[inline]
    pub fn tex_coord_index(&self) -> Result<rt::List<'m, IfcPositiveInteger>> {
        support::get_common(self, attr::IfcTextureCoordinateIndices::TexCoordIndex)
    }

    /// The polygon that these indices are for.
    ///
    /// Reads the attribute `TexCoordsOf : IfcIndexedPolygonalFace`.
    ///
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "TexCoordsOf")]
    #[inline]
    pub fn tex_coords_of(&self) -> Result<IfcIndexedPolygonalFace<'m>> {
        support::get_common(self, attr::IfcTextureCoordinateIndices::TexCoordsOf)
    }

    /// The mapping that includes these indices.
    ///
    /// Looks up the inverse attribute `ToTexMap : IfcIndexedPolygonalTextureMap FOR TexCoordIndices`.
    ///
    /// Versions: `IFC4X3_ADD2`.
    /// It finds nothing in models of `IFC2X3` and `IFC4`.
    #[doc(alias = "ToTexMap")]
    #[inline]
    pub fn to_tex_map(&self) -> Result<IfcIndexedPolygonalTextureMap<'m>> {
        support::single_inverse(self, attr::IfcTextureCoordinateIndices::ToTexMap)
    }
}

/// The UV indices for a mesh polygon's outline and for the holes in it.
///
/// The entity `IfcTextureCoordinateIndicesWithVoids`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcTextureCoordinateIndicesWithVoids.htm).
///
/// Versions: `IFC4X3_ADD2`.
///
/// Supertypes: [IfcTextureCoordinateIndices].
///
/// Attributes, from all versions:
/// 1. [IfcTextureCoordinateIndices::tex_coord_index] (required)
/// 2. [IfcTextureCoordinateIndices::tex_coords_of] (required)
/// 3. [IfcTextureCoordinateIndicesWithVoids::inner_tex_coord_indices] (required)
///
/// Inherited inverse attributes: [IfcTextureCoordinateIndices::to_tex_map].
///
/// Referred to as one of its supertypes by: [IfcIndexedPolygonalTextureMap::tex_coord_indices].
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

    /// The UV indices for the corners of each hole.
    ///
    /// Reads the attribute `InnerTexCoordIndices : LIST [0:?] OF LIST [0:?] OF IfcPositiveInteger`.
    ///
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "InnerTexCoordIndices")]
    #[inline]
    pub fn inner_tex_coord_indices(
        &self,
    ) -> Result<rt::List<'m, rt::List<'m, IfcPositiveInteger>>> {
        support::get_common(
            self,
            attr::IfcTextureCoordinateIndicesWithVoids::InnerTexCoordIndices,
        )
    }
}

/// Lays a picture on geometry by listing a UV position for each corner of a face.
///
/// The entity `IfcTextureMap`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcTextureMap.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcTextureCoordinate], [IfcPresentationItem].
///
/// Attributes, from all versions:
/// 1. [IfcTextureCoordinate::maps]
/// 2. [IfcTextureMap::vertices]
/// 3. [IfcTextureMap::mapped_to]
/// 4. [IfcTextureMap::texture_maps]
///
/// Inherited inverse attributes: [IfcTextureCoordinate::annotated_surface].
///
/// Referred to as one of its supertypes by: [IfcAnnotationSurface::texture_coordinates].
pub struct IfcTextureMap<'m>(IfcTextureCoordinate<'m>);
support::entity!(IfcTextureMap: IfcTextureCoordinate, []);
support::attributes!(IfcTextureMap<'m>; VERTICES: rt::List<'m, IfcTextureVertex<'m>> = Vertices,
    MAPPED_TO: IfcFace<'m> = MappedTo,
    TEXTURE_MAPS: rt::List<'m, IfcVertexBasedTextureMap<'m>> = TextureMaps);

impl<'m> IfcTextureMap<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new() -> rt::Draft<Self> {
        support::draft([])
    }

    /// Reads the attribute `Vertices : OPTIONAL LIST [0:?] OF IfcTextureVertex`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Vertices")]
    #[inline]
    pub fn vertices(&self) -> Result<Option<rt::List<'m, IfcTextureVertex<'m>>>> {
        support::get_common(self, attr::IfcTextureMap::Vertices)
    }

    /// The face being textured.
    ///
    /// Reads the attribute `MappedTo : OPTIONAL IfcFace`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "MappedTo")]
    #[inline]
    pub fn mapped_to(&self) -> Result<Option<IfcFace<'m>>> {
        support::get_common(self, attr::IfcTextureMap::MappedTo)
    }

    /// Reads the attribute `TextureMaps : OPTIONAL SET [0:?] OF IfcVertexBasedTextureMap`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "TextureMaps")]
    #[inline]
    pub fn texture_maps(
        &self,
    ) -> Result<Option<rt::List<'m, IfcVertexBasedTextureMap<'m>>>> {
        support::get_common(self, attr::IfcTextureMap::TextureMaps)
    }
}

/// One UV position within a picture.
///
/// The entity `IfcTextureVertex`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcTextureVertex.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcPresentationItem].
///
/// Attributes, from all versions:
/// 1. [IfcTextureVertex::coordinates] (required)
///
/// Referred to by: [IfcTextureMap::vertices], [IfcVertexBasedTextureMap::texture_vertices].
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

    /// Reads the attribute `Coordinates : LIST [0:?] OF IfcParameterValue`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Coordinates")]
    #[inline]
    pub fn coordinates(&self) -> Result<rt::List<'m, IfcParameterValue>> {
        support::get_common(self, attr::IfcTextureVertex::Coordinates)
    }
}

/// Many UV positions packed into one instance, to be referred to by index.
///
/// The entity `IfcTextureVertexList`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcTextureVertexList.htm).
///
/// Versions: `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcPresentationItem].
///
/// Attributes, from all versions:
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

    /// Reads the attribute `TexCoordsList : LIST [0:?] OF LIST [0:?] OF IfcParameterValue`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "TexCoordsList")]
    #[inline]
    pub fn tex_coords_list(&self) -> Result<rt::List<'m, rt::List<'m, IfcParameterValue>>> {
        support::get_common(self, attr::IfcTextureVertexList::TexCoordsList)
    }
}

/// A transition curve whose bending is a cubic function of the distance along it, as in a Bloss
/// curve.
///
/// The entity `IfcThirdOrderPolynomialSpiral`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcThirdOrderPolynomialSpiral.htm).
///
/// Versions: `IFC4X3_ADD2`.
///
/// Supertypes: [IfcSpiral], [IfcCurve], [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Attributes, from all versions:
/// 1. [IfcSpiral::position] (required)
/// 2. [IfcThirdOrderPolynomialSpiral::cubic_term] (required)
/// 3. [IfcThirdOrderPolynomialSpiral::quadratic_term]
/// 4. [IfcThirdOrderPolynomialSpiral::linear_term]
/// 5. [IfcThirdOrderPolynomialSpiral::constant_term]
///
/// Derived attributes: [IfcCurve::dim].
///
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignment],
/// [IfcRepresentationItem::styled_by_item], [IfcRepresentationItem::layer_assignments].
///
/// Referred to as one of its supertypes by: [IfcAnnotationFillArea::outer_boundary],
/// [IfcAnnotationFillArea::inner_boundaries], [IfcArbitraryClosedProfileDef::outer_curve],
/// [IfcArbitraryProfileDefWithVoids::inner_curves], [IfcCompositeCurveSegment::parent_curve],
/// [IfcCurveBoundedPlane::outer_boundary], [IfcCurveBoundedPlane::inner_boundaries],
/// [IfcCurveSegment::parent_curve], [IfcDirectrixCurveSweptAreaSolid::directrix],
/// [IfcEdgeCurve::edge_geometry], [IfcGeometricSet::elements], [IfcGridAxis::axis_curve],
/// [IfcOffsetCurve::basis_curve], [IfcPcurve::reference_curve],
/// [IfcPointByDistanceExpression::basis_curve], [IfcPointOnCurve::basis_curve],
/// [IfcSectionedSolid::directrix], [IfcSectionedSurface::directrix], [IfcSurfaceCurve::curve3_d],
/// [IfcSweptDiskSolid::directrix], [IfcTrimmedCurve::basis_curve],
/// [IfcFillAreaStyleTiles::tiling_pattern], [IfcAnnotationSurface::item],
/// [IfcPresentationLayerAssignment::assigned_items], [IfcRepresentation::items],
/// [IfcStyledItem::item].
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
    ///
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "CubicTerm")]
    #[inline]
    pub fn cubic_term(&self) -> Result<IfcLengthMeasure> {
        support::get_common(self, attr::IfcThirdOrderPolynomialSpiral::CubicTerm)
    }

    /// Reads the attribute `QuadraticTerm : OPTIONAL IfcLengthMeasure`.
    ///
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "QuadraticTerm")]
    #[inline]
    pub fn quadratic_term(&self) -> Result<Option<IfcLengthMeasure>> {
        support::get_common(self, attr::IfcThirdOrderPolynomialSpiral::QuadraticTerm)
    }

    /// Reads the attribute `LinearTerm : OPTIONAL IfcLengthMeasure`.
    ///
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "LinearTerm")]
    #[inline]
    pub fn linear_term(&self) -> Result<Option<IfcLengthMeasure>> {
        support::get_common(self, attr::IfcThirdOrderPolynomialSpiral::LinearTerm)
    }

    /// Reads the attribute `ConstantTerm : OPTIONAL IfcLengthMeasure`.
    ///
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "ConstantTerm")]
    #[inline]
    pub fn constant_term(&self) -> Result<Option<IfcLengthMeasure>> {
        support::get_common(self, attr::IfcThirdOrderPolynomialSpiral::ConstantTerm)
    }
}

/// A span between two clock times, such as 08:00 to 12:00.
///
/// The entity `IfcTimePeriod`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcTimePeriod.htm).
///
/// Versions: `IFC4`, `IFC4X3_ADD2`.
///
/// Attributes, from all versions:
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
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "StartTime")]
    #[inline]
    pub fn start_time(&self) -> Result<IfcTime<'m>> {
        support::get_common(self, attr::IfcTimePeriod::StartTime)
    }

    /// Reads the attribute `EndTime : IfcTime`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "EndTime")]
    #[inline]
    pub fn end_time(&self) -> Result<IfcTime<'m>> {
        support::get_common(self, attr::IfcTimePeriod::EndTime)
    }
}

/// The base of logs of values over time, such as sensor readings.
///
/// The abstract entity `IfcTimeSeries`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcTimeSeries.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Subtypes: [IfcIrregularTimeSeries], [IfcRegularTimeSeries].
///
/// Attributes, from all versions:
/// 1. [IfcTimeSeries::name] (required)
/// 2. [IfcTimeSeries::description]
/// 3. [IfcTimeSeries::start_time] (required)
/// 4. [IfcTimeSeries::end_time] (required)
/// 5. [IfcTimeSeries::time_series_data_type] (required)
/// 6. [IfcTimeSeries::data_origin] (required)
/// 7. [IfcTimeSeries::user_defined_data_origin]
/// 8. [IfcTimeSeries::unit]
///
/// Inverse attributes: [IfcTimeSeries::has_external_reference], [IfcTimeSeries::documented_by].
///
/// Referred to by: [IfcExternalReferenceRelationship::related_resource_objects],
/// [IfcExternalReferenceRelationship::referencing_values], [IfcMetric::data_value],
/// [IfcPropertyReferenceValue::property_reference],
/// [IfcResourceApprovalRelationship::related_resource_objects],
/// [IfcResourceApprovalRelationship::approved_properties],
/// [IfcResourceConstraintRelationship::related_resource_objects],
/// [IfcFluidFlowProperties::flow_condition_time_series],
/// [IfcFluidFlowProperties::velocity_time_series], [IfcFluidFlowProperties::flowrate_time_series],
/// [IfcFluidFlowProperties::pressure_time_series],
/// [IfcFluidFlowProperties::wet_bulb_temperature_time_series],
/// [IfcFluidFlowProperties::temperature_time_series], [IfcSoundValue::sound_level_time_series],
/// [IfcSpaceThermalLoadProperties::thermal_load_time_series_values],
/// [IfcTimeSeriesReferenceRelationship::referenced_time_series],
/// [IfcTimeSeriesSchedule::time_series].
pub struct IfcTimeSeries<'m>(rt::Instance<'m>);
support::entity!(IfcTimeSeries, [IfcMetricValueSelect, IfcObjectReferenceSelect,
    IfcResourceObjectSelect]);
support::attributes!(IfcTimeSeries<'m>; NAME: IfcLabel<'m> = Name,
    DESCRIPTION: IfcText<'m> = Description,
    START_TIME: IfcDateTimeOrIfcDateTimeSelect<'m> = StartTime,
    END_TIME: IfcDateTimeOrIfcDateTimeSelect<'m> = EndTime,
    TIME_SERIES_DATA_TYPE: IfcTimeSeriesDataTypeEnum = TimeSeriesDataType,
    DATA_ORIGIN: IfcDataOriginEnum = DataOrigin,
    USER_DEFINED_DATA_ORIGIN: IfcLabel<'m> = UserDefinedDataOrigin, UNIT: IfcUnit<'m> = Unit);

impl<'m> IfcTimeSeries<'m> {
    /// Reads the attribute `Name : IfcLabel`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Name")]
    #[inline]
    pub fn name(&self) -> Result<IfcLabel<'m>> {
        support::get_common(self, attr::IfcTimeSeries::Name)
    }

    /// Reads the attribute `Description : OPTIONAL IfcText`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Description")]
    #[inline]
    pub fn description(&self) -> Result<Option<IfcText<'m>>> {
        support::get_common(self, attr::IfcTimeSeries::Description)
    }

    /// Reads the attribute `StartTime : IfcDateTime_or_IfcDateTimeSelect`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "StartTime")]
    #[inline]
    pub fn start_time(&self) -> Result<IfcDateTimeOrIfcDateTimeSelect<'m>> {
        support::get_common(self, attr::IfcTimeSeries::StartTime)
    }

    /// Reads the attribute `EndTime : IfcDateTime_or_IfcDateTimeSelect`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "EndTime")]
    #[inline]
    pub fn end_time(&self) -> Result<IfcDateTimeOrIfcDateTimeSelect<'m>> {
        support::get_common(self, attr::IfcTimeSeries::EndTime)
    }

    /// How values behave between samples, such as continuous or stepped.
    ///
    /// Reads the attribute `TimeSeriesDataType : IfcTimeSeriesDataTypeEnum`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "TimeSeriesDataType")]
    #[inline]
    pub fn time_series_data_type(&self) -> Result<IfcTimeSeriesDataTypeEnum> {
        support::get_common(self, attr::IfcTimeSeries::TimeSeriesDataType)
    }

    /// How the values were obtained, such as by measuring or by simulating.
    ///
    /// Reads the attribute `DataOrigin : IfcDataOriginEnum`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "DataOrigin")]
    #[inline]
    pub fn data_origin(&self) -> Result<IfcDataOriginEnum> {
        support::get_common(self, attr::IfcTimeSeries::DataOrigin)
    }

    /// Reads the attribute `UserDefinedDataOrigin : OPTIONAL IfcLabel`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "UserDefinedDataOrigin")]
    #[inline]
    pub fn user_defined_data_origin(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get_common(self, attr::IfcTimeSeries::UserDefinedDataOrigin)
    }

    /// Reads the attribute `Unit : OPTIONAL IfcUnit`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Unit")]
    #[inline]
    pub fn unit(&self) -> Result<Option<IfcUnit<'m>>> {
        support::get_common(self, attr::IfcTimeSeries::Unit)
    }

    /// The relationships that tag this instance with an entry in an outside classification, document or
    /// library.
    ///
    /// Looks up the inverse attribute `HasExternalReference : SET [0:?] OF
    /// IfcExternalReferenceRelationship FOR RelatedResourceObjects`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    /// It also works on models of `IFC2X3`.
    #[doc(alias = "HasExternalReference")]
    #[inline]
    pub fn has_external_reference(
        &self,
    ) -> rt::Inverse<'m, IfcExternalReferenceRelationship<'m>> {
        support::inverse(self, attr::IfcTimeSeries::HasExternalReference)
    }

    /// The link to documents about this log.
    ///
    /// Looks up the inverse attribute `DocumentedBy : SET [0:?] OF
    /// IfcTimeSeriesReferenceRelationship FOR ReferencedTimeSeries`.
    ///
    /// Versions: `IFC2X3`.
    /// It finds nothing in models of `IFC4` and `IFC4X3_ADD2`.
    #[doc(alias = "DocumentedBy")]
    #[inline]
    pub fn documented_by(&self) -> rt::Inverse<'m, IfcTimeSeriesReferenceRelationship<'m>> {
        support::inverse(self, attr::IfcTimeSeries::DocumentedBy)
    }
}

/// One entry in a log of evenly spaced readings.
///
/// The entity `IfcTimeSeriesValue`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcTimeSeriesValue.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Attributes, from all versions:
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

    /// Reads the attribute `ListValues : LIST [0:?] OF IfcValue`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "ListValues")]
    #[inline]
    pub fn list_values(&self) -> Result<rt::List<'m, IfcValue<'m>>> {
        support::get_common(self, attr::IfcTimeSeriesValue::ListValues)
    }
}

/// The base of vertices, edges, loops, faces and shells, which say how a shape's pieces connect.
///
/// The abstract entity `IfcTopologicalRepresentationItem`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcTopologicalRepresentationItem.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcRepresentationItem].
///
/// Subtypes: [IfcConnectedFaceSet], [IfcEdge], [IfcFace], [IfcFaceBound], [IfcLoop], [IfcPath],
/// [IfcVertex].
///
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignment],
/// [IfcRepresentationItem::styled_by_item], [IfcRepresentationItem::layer_assignments].
///
/// Referred to as one of its supertypes by: [IfcPresentationLayerAssignment::assigned_items],
/// [IfcRepresentation::items], [IfcStyledItem::item].
pub struct IfcTopologicalRepresentationItem<'m>(IfcRepresentationItem<'m>);
support::entity!(IfcTopologicalRepresentationItem: IfcRepresentationItem, []);

/// A depiction of a product as connected vertices, edges or faces, used mainly in structural
/// analysis.
///
/// The entity `IfcTopologyRepresentation`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcTopologyRepresentation.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcShapeModel], [IfcRepresentation].
///
/// Attributes, from all versions:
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
}

/// The skin of a doughnut shape.
///
/// The entity `IfcToroidalSurface`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcToroidalSurface.htm).
///
/// Versions: `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcElementarySurface], [IfcSurface], [IfcGeometricRepresentationItem],
/// [IfcRepresentationItem].
///
/// Attributes, from all versions:
/// 1. [IfcElementarySurface::position] (required)
/// 2. [IfcToroidalSurface::major_radius] (required)
/// 3. [IfcToroidalSurface::minor_radius] (required)
///
/// Derived attributes: [IfcSurface::dim].
///
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignment],
/// [IfcRepresentationItem::styled_by_item], [IfcRepresentationItem::layer_assignments].
///
/// Referred to as one of its supertypes by: [IfcConnectionSurfaceGeometry::surface_on_relating_element],
/// [IfcConnectionSurfaceGeometry::surface_on_related_element],
/// [IfcCurveBoundedSurface::basis_surface], [IfcFaceSurface::face_surface],
/// [IfcGeometricSet::elements], [IfcHalfSpaceSolid::base_surface], [IfcPcurve::basis_surface],
/// [IfcPointOnSurface::basis_surface], [IfcRectangularTrimmedSurface::basis_surface],
/// [IfcSurfaceCurveSweptAreaSolid::reference_surface], [IfcFillAreaStyleTiles::tiling_pattern],
/// [IfcAnnotationSurface::item], [IfcPresentationLayerAssignment::assigned_items],
/// [IfcRepresentation::items], [IfcStyledItem::item].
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
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "MajorRadius")]
    #[inline]
    pub fn major_radius(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get_common(self, attr::IfcToroidalSurface::MajorRadius)
    }

    /// The radius of the tube itself.
    ///
    /// Reads the attribute `MinorRadius : IfcPositiveLengthMeasure`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "MinorRadius")]
    #[inline]
    pub fn minor_radius(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get_common(self, attr::IfcToroidalSurface::MinorRadius)
    }
}

/// A part of a railway track other than the rails, such as a sleeper or derailer.
///
/// The entity `IfcTrackElement`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcTrackElement.htm).
///
/// Versions: `IFC4X3_ADD2`.
///
/// Supertypes: [IfcBuiltElement], [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition],
/// [IfcRoot].
///
/// Attributes, from all versions:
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
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::nests], [IfcObjectDefinition::is_nested_by],
/// [IfcObjectDefinition::has_context], [IfcObjectDefinition::is_decomposed_by],
/// [IfcObjectDefinition::decomposes], [IfcObjectDefinition::has_associations],
/// [IfcObject::is_declared_by], [IfcObject::declares], [IfcObject::is_typed_by],
/// [IfcObject::is_defined_by], [IfcProduct::referenced_by], [IfcProduct::positioned_relative_to],
/// [IfcProduct::referenced_in_structures], [IfcElement::fills_voids], [IfcElement::connected_to],
/// [IfcElement::is_interfered_by_elements], [IfcElement::interferes_elements],
/// [IfcElement::has_projections], [IfcElement::has_openings],
/// [IfcElement::is_connection_realization], [IfcElement::provides_boundaries],
/// [IfcElement::connected_from], [IfcElement::contained_in_structure], [IfcElement::has_coverings],
/// [IfcElement::has_surface_features], [IfcElement::has_structural_member], [IfcElement::has_ports].
///
/// Referred to as one of its supertypes by: [IfcRelAdheresToElement::relating_element],
/// [IfcRelConnectsElements::relating_element], [IfcRelConnectsElements::related_element],
/// [IfcRelConnectsPortToElement::related_element], [IfcRelConnectsPorts::realizing_element],
/// [IfcRelConnectsStructuralActivity::relating_element],
/// [IfcRelConnectsWithRealizingElements::realizing_elements],
/// [IfcRelCoversBldgElements::relating_building_element],
/// [IfcRelFillsElement::related_building_element], [IfcRelInterferesElements::relating_element],
/// [IfcRelInterferesElements::related_element], [IfcRelProjectsElement::relating_element],
/// [IfcRelSpaceBoundary::related_building_element],
/// [IfcRelSpaceBoundary1stLevel::related_building_element],
/// [IfcRelVoidsElement::relating_building_element],
/// [IfcRelConnectsStructuralElement::relating_element], [IfcRelAssignsToProduct::relating_product],
/// [IfcRelContainedInSpatialStructure::related_elements], [IfcRelPositions::related_products],
/// [IfcRelReferencedInSpatialStructure::related_elements], [IfcRelDefinesByObject::related_objects],
/// [IfcRelDefinesByObject::relating_object], [IfcRelAggregates::relating_object],
/// [IfcRelAggregates::related_objects], [IfcRelAssigns::related_objects],
/// [IfcRelAssociatesProfileDef::related_objects], [IfcRelDeclares::related_definitions],
/// [IfcRelDecomposes::relating_object], [IfcRelDecomposes::related_objects],
/// [IfcRelDefines::related_objects], [IfcRelDefinesByProperties::related_objects],
/// [IfcRelDefinesByType::related_objects], [IfcRelNests::relating_object],
/// [IfcRelNests::related_objects], [IfcRelAssociates::related_objects].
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

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : OPTIONAL IfcTrackElementTypeEnum`.
    ///
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcTrackElementTypeEnum>> {
        support::get_common(self, attr::IfcTrackElement::PredefinedType)
    }
}

/// A standard sleeper or other track part, described once for all that are laid.
///
/// The entity `IfcTrackElementType`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcTrackElementType.htm).
///
/// Versions: `IFC4X3_ADD2`.
///
/// Supertypes: [IfcBuiltElementType], [IfcElementType], [IfcTypeProduct], [IfcTypeObject],
/// [IfcObjectDefinition], [IfcRoot].
///
/// Attributes, from all versions:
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
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::nests], [IfcObjectDefinition::is_nested_by],
/// [IfcObjectDefinition::has_context], [IfcObjectDefinition::is_decomposed_by],
/// [IfcObjectDefinition::decomposes], [IfcObjectDefinition::has_associations],
/// [IfcTypeObject::types], [IfcTypeObject::object_type_of], [IfcTypeProduct::referenced_by].
///
/// Referred to as one of its supertypes by: [IfcRelAssignsToProduct::relating_product],
/// [IfcRelDefinesByType::relating_type], [IfcRelAggregates::relating_object],
/// [IfcRelAggregates::related_objects], [IfcRelAssigns::related_objects],
/// [IfcRelAssociatesProfileDef::related_objects], [IfcRelDeclares::related_definitions],
/// [IfcRelDecomposes::relating_object], [IfcRelDecomposes::related_objects],
/// [IfcRelDefines::related_objects], [IfcRelDefinesByProperties::related_objects],
/// [IfcRelDefinesByType::related_objects], [IfcRelNests::relating_object],
/// [IfcRelNests::related_objects], [IfcRelAssociates::related_objects].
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

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : IfcTrackElementTypeEnum`.
    ///
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcTrackElementTypeEnum> {
        support::get_common(self, attr::IfcTrackElementType::PredefinedType)
    }
}

/// A device that steps electrical voltage up or down.
///
/// The entity `IfcTransformer`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcTransformer.htm).
///
/// Versions: `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcEnergyConversionDevice], [IfcDistributionFlowElement], [IfcDistributionElement],
/// [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes, from all versions:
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
/// [IfcObject::is_defined_by], [IfcProduct::referenced_by], [IfcProduct::positioned_relative_to],
/// [IfcProduct::referenced_in_structures], [IfcElement::fills_voids], [IfcElement::connected_to],
/// [IfcElement::is_interfered_by_elements], [IfcElement::interferes_elements],
/// [IfcElement::has_projections], [IfcElement::has_openings],
/// [IfcElement::is_connection_realization], [IfcElement::provides_boundaries],
/// [IfcElement::connected_from], [IfcElement::contained_in_structure], [IfcElement::has_coverings],
/// [IfcElement::has_surface_features], [IfcElement::has_structural_member], [IfcElement::has_ports],
/// [IfcDistributionFlowElement::has_control_elements].
///
/// Referred to as one of its supertypes by: [IfcRelFlowControlElements::relating_flow_element],
/// [IfcRelAdheresToElement::relating_element], [IfcRelConnectsElements::relating_element],
/// [IfcRelConnectsElements::related_element], [IfcRelConnectsPortToElement::related_element],
/// [IfcRelConnectsPorts::realizing_element], [IfcRelConnectsStructuralActivity::relating_element],
/// [IfcRelConnectsWithRealizingElements::realizing_elements],
/// [IfcRelCoversBldgElements::relating_building_element],
/// [IfcRelFillsElement::related_building_element], [IfcRelInterferesElements::relating_element],
/// [IfcRelInterferesElements::related_element], [IfcRelProjectsElement::relating_element],
/// [IfcRelSpaceBoundary::related_building_element],
/// [IfcRelSpaceBoundary1stLevel::related_building_element],
/// [IfcRelVoidsElement::relating_building_element],
/// [IfcRelConnectsStructuralElement::relating_element], [IfcRelAssignsToProduct::relating_product],
/// [IfcRelContainedInSpatialStructure::related_elements], [IfcRelPositions::related_products],
/// [IfcRelReferencedInSpatialStructure::related_elements], [IfcRelDefinesByObject::related_objects],
/// [IfcRelDefinesByObject::relating_object], [IfcRelAggregates::relating_object],
/// [IfcRelAggregates::related_objects], [IfcRelAssigns::related_objects],
/// [IfcRelAssociatesProfileDef::related_objects], [IfcRelDeclares::related_definitions],
/// [IfcRelDecomposes::relating_object], [IfcRelDecomposes::related_objects],
/// [IfcRelDefines::related_objects], [IfcRelDefinesByProperties::related_objects],
/// [IfcRelDefinesByType::related_objects], [IfcRelNests::relating_object],
/// [IfcRelNests::related_objects], [IfcRelAssociates::related_objects].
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
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcTransformerTypeEnum>> {
        support::get_common(self, attr::IfcTransformer::PredefinedType)
    }
}

/// A model of voltage converter, with the ratings that its units share.
///
/// The entity `IfcTransformerType`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcTransformerType.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcEnergyConversionDeviceType], [IfcDistributionFlowElementType],
/// [IfcDistributionElementType], [IfcElementType], [IfcTypeProduct], [IfcTypeObject],
/// [IfcObjectDefinition], [IfcRoot].
///
/// Attributes, from all versions:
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
/// [IfcTypeObject::types], [IfcTypeObject::object_type_of], [IfcTypeProduct::referenced_by].
///
/// Referred to as one of its supertypes by: [IfcRelAssignsToProduct::relating_product],
/// [IfcRelDefinesByType::relating_type], [IfcRelAggregates::relating_object],
/// [IfcRelAggregates::related_objects], [IfcRelAssigns::related_objects],
/// [IfcRelAssociatesProfileDef::related_objects], [IfcRelDeclares::related_definitions],
/// [IfcRelDecomposes::relating_object], [IfcRelDecomposes::related_objects],
/// [IfcRelDefines::related_objects], [IfcRelDefinesByProperties::related_objects],
/// [IfcRelDefinesByType::related_objects], [IfcRelNests::relating_object],
/// [IfcRelNests::related_objects], [IfcRelAssociates::related_objects].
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
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcTransformerTypeEnum> {
        support::get_common(self, attr::IfcTransformerType::PredefinedType)
    }
}

/// A lift, escalator, moving walkway or crane that carries people or loads around a facility.
///
/// The entity `IfcTransportElement`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcTransportElement.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcTransportationDevice], [IfcElement], [IfcProduct], [IfcObject],
/// [IfcObjectDefinition], [IfcRoot].
///
/// Attributes, from all versions:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
/// 8. [IfcElement::tag]
/// 9. [IfcTransportElement::predefined_type]
/// 10. [IfcTransportElement::capacity_by_weight]
/// 11. [IfcTransportElement::capacity_by_number]
/// 12. [IfcTransportElement::operation_type] (an older name)
///
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::nests], [IfcObjectDefinition::is_nested_by],
/// [IfcObjectDefinition::has_context], [IfcObjectDefinition::is_decomposed_by],
/// [IfcObjectDefinition::decomposes], [IfcObjectDefinition::has_associations],
/// [IfcObject::is_declared_by], [IfcObject::declares], [IfcObject::is_typed_by],
/// [IfcObject::is_defined_by], [IfcProduct::referenced_by], [IfcProduct::positioned_relative_to],
/// [IfcProduct::referenced_in_structures], [IfcElement::fills_voids], [IfcElement::connected_to],
/// [IfcElement::is_interfered_by_elements], [IfcElement::interferes_elements],
/// [IfcElement::has_projections], [IfcElement::has_openings],
/// [IfcElement::is_connection_realization], [IfcElement::provides_boundaries],
/// [IfcElement::connected_from], [IfcElement::contained_in_structure], [IfcElement::has_coverings],
/// [IfcElement::has_surface_features], [IfcElement::has_structural_member], [IfcElement::has_ports].
///
/// Referred to as one of its supertypes by: [IfcRelAdheresToElement::relating_element],
/// [IfcRelConnectsElements::relating_element], [IfcRelConnectsElements::related_element],
/// [IfcRelConnectsPortToElement::related_element], [IfcRelConnectsPorts::realizing_element],
/// [IfcRelConnectsStructuralActivity::relating_element],
/// [IfcRelConnectsWithRealizingElements::realizing_elements],
/// [IfcRelCoversBldgElements::relating_building_element],
/// [IfcRelFillsElement::related_building_element], [IfcRelInterferesElements::relating_element],
/// [IfcRelInterferesElements::related_element], [IfcRelProjectsElement::relating_element],
/// [IfcRelSpaceBoundary::related_building_element],
/// [IfcRelSpaceBoundary1stLevel::related_building_element],
/// [IfcRelVoidsElement::relating_building_element],
/// [IfcRelConnectsStructuralElement::relating_element], [IfcRelAssignsToProduct::relating_product],
/// [IfcRelContainedInSpatialStructure::related_elements], [IfcRelPositions::related_products],
/// [IfcRelReferencedInSpatialStructure::related_elements], [IfcRelDefinesByObject::related_objects],
/// [IfcRelDefinesByObject::relating_object], [IfcRelAggregates::relating_object],
/// [IfcRelAggregates::related_objects], [IfcRelAssigns::related_objects],
/// [IfcRelAssociatesProfileDef::related_objects], [IfcRelDeclares::related_definitions],
/// [IfcRelDecomposes::relating_object], [IfcRelDecomposes::related_objects],
/// [IfcRelDefines::related_objects], [IfcRelDefinesByProperties::related_objects],
/// [IfcRelDefinesByType::related_objects], [IfcRelNests::relating_object],
/// [IfcRelNests::related_objects], [IfcRelAssociates::related_objects].
pub struct IfcTransportElement<'m>(IfcTransportationDevice<'m>);
support::entity!(IfcTransportElement: IfcTransportationDevice, []);
support::attributes!(IfcTransportElement<'m>;
    PREDEFINED_TYPE: IfcTransportElementTypeEnum = PredefinedType,
    CAPACITY_BY_WEIGHT: IfcMassMeasure = CapacityByWeight,
    CAPACITY_BY_NUMBER: IfcCountMeasure = CapacityByNumber,
    OPERATION_TYPE: IfcTransportElementTypeEnum = OperationType);

impl<'m> IfcTransportElement<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : OPTIONAL IfcTransportElementTypeEnum`.
    ///
    /// Versions: `IFC2X3` (as `OperationType`), `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcTransportElementTypeEnum>> {
        support::get_common(self, attr::IfcTransportElement::PredefinedType)
    }

    /// Reads the attribute `CapacityByWeight : OPTIONAL IfcMassMeasure`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "CapacityByWeight")]
    #[inline]
    pub fn capacity_by_weight(&self) -> Result<Option<IfcMassMeasure>> {
        support::get_common(self, attr::IfcTransportElement::CapacityByWeight)
    }

    /// Reads the attribute `CapacityByNumber : OPTIONAL IfcCountMeasure`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "CapacityByNumber")]
    #[inline]
    pub fn capacity_by_number(&self) -> Result<Option<IfcCountMeasure>> {
        support::get_common(self, attr::IfcTransportElement::CapacityByNumber)
    }

    /// Reads the attribute `OperationType : OPTIONAL IfcTransportElementTypeEnum`.
    ///
    /// This is another name for `PredefinedType`.
    /// Versions: `IFC2X3`, `IFC4` (as `PredefinedType`), `IFC4X3_ADD2` (as `PredefinedType`).
    #[doc(alias = "OperationType")]
    #[inline]
    pub fn operation_type(&self) -> Result<Option<IfcTransportElementTypeEnum>> {
        support::get_common(self, attr::IfcTransportElement::OperationType)
    }
}

/// A model of lift, escalator or crane, shared by those installed.
///
/// The entity `IfcTransportElementType`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcTransportElementType.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcTransportationDeviceType], [IfcElementType], [IfcTypeProduct], [IfcTypeObject],
/// [IfcObjectDefinition], [IfcRoot].
///
/// Attributes, from all versions:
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
/// [IfcTypeObject::types], [IfcTypeObject::object_type_of], [IfcTypeProduct::referenced_by].
///
/// Referred to as one of its supertypes by: [IfcRelAssignsToProduct::relating_product],
/// [IfcRelDefinesByType::relating_type], [IfcRelAggregates::relating_object],
/// [IfcRelAggregates::related_objects], [IfcRelAssigns::related_objects],
/// [IfcRelAssociatesProfileDef::related_objects], [IfcRelDeclares::related_definitions],
/// [IfcRelDecomposes::relating_object], [IfcRelDecomposes::related_objects],
/// [IfcRelDefines::related_objects], [IfcRelDefinesByProperties::related_objects],
/// [IfcRelDefinesByType::related_objects], [IfcRelNests::relating_object],
/// [IfcRelNests::related_objects], [IfcRelAssociates::related_objects].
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

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : IfcTransportElementTypeEnum`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcTransportElementTypeEnum> {
        support::get_common(self, attr::IfcTransportElementType::PredefinedType)
    }
}

/// The base of machines that carry people or goods, both built-in ones and vehicles.
///
/// The abstract entity `IfcTransportationDevice`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcTransportationDevice.htm).
///
/// Versions: `IFC4X3_ADD2`.
///
/// Supertypes: [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcTransportElement], [IfcVehicle].
///
/// Attributes, from all versions:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
/// 8. [IfcElement::tag]
///
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::nests], [IfcObjectDefinition::is_nested_by],
/// [IfcObjectDefinition::has_context], [IfcObjectDefinition::is_decomposed_by],
/// [IfcObjectDefinition::decomposes], [IfcObjectDefinition::has_associations],
/// [IfcObject::is_declared_by], [IfcObject::declares], [IfcObject::is_typed_by],
/// [IfcObject::is_defined_by], [IfcProduct::referenced_by], [IfcProduct::positioned_relative_to],
/// [IfcProduct::referenced_in_structures], [IfcElement::fills_voids], [IfcElement::connected_to],
/// [IfcElement::is_interfered_by_elements], [IfcElement::interferes_elements],
/// [IfcElement::has_projections], [IfcElement::has_openings],
/// [IfcElement::is_connection_realization], [IfcElement::provides_boundaries],
/// [IfcElement::connected_from], [IfcElement::contained_in_structure], [IfcElement::has_coverings],
/// [IfcElement::has_surface_features], [IfcElement::has_structural_member], [IfcElement::has_ports].
///
/// Referred to as one of its supertypes by: [IfcRelAdheresToElement::relating_element],
/// [IfcRelConnectsElements::relating_element], [IfcRelConnectsElements::related_element],
/// [IfcRelConnectsPortToElement::related_element], [IfcRelConnectsPorts::realizing_element],
/// [IfcRelConnectsStructuralActivity::relating_element],
/// [IfcRelConnectsWithRealizingElements::realizing_elements],
/// [IfcRelCoversBldgElements::relating_building_element],
/// [IfcRelFillsElement::related_building_element], [IfcRelInterferesElements::relating_element],
/// [IfcRelInterferesElements::related_element], [IfcRelProjectsElement::relating_element],
/// [IfcRelSpaceBoundary::related_building_element],
/// [IfcRelSpaceBoundary1stLevel::related_building_element],
/// [IfcRelVoidsElement::relating_building_element],
/// [IfcRelConnectsStructuralElement::relating_element], [IfcRelAssignsToProduct::relating_product],
/// [IfcRelContainedInSpatialStructure::related_elements], [IfcRelPositions::related_products],
/// [IfcRelReferencedInSpatialStructure::related_elements], [IfcRelDefinesByObject::related_objects],
/// [IfcRelDefinesByObject::relating_object], [IfcRelAggregates::relating_object],
/// [IfcRelAggregates::related_objects], [IfcRelAssigns::related_objects],
/// [IfcRelAssociatesProfileDef::related_objects], [IfcRelDeclares::related_definitions],
/// [IfcRelDecomposes::relating_object], [IfcRelDecomposes::related_objects],
/// [IfcRelDefines::related_objects], [IfcRelDefinesByProperties::related_objects],
/// [IfcRelDefinesByType::related_objects], [IfcRelNests::relating_object],
/// [IfcRelNests::related_objects], [IfcRelAssociates::related_objects].
pub struct IfcTransportationDevice<'m>(IfcElement<'m>);
support::entity!(IfcTransportationDevice: IfcElement, []);

/// The base of product models for lifts, cranes and vehicles.
///
/// The abstract entity `IfcTransportationDeviceType`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcTransportationDeviceType.htm).
///
/// Versions: `IFC4X3_ADD2`.
///
/// Supertypes: [IfcElementType], [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcTransportElementType], [IfcVehicleType].
///
/// Attributes, from all versions:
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
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::nests], [IfcObjectDefinition::is_nested_by],
/// [IfcObjectDefinition::has_context], [IfcObjectDefinition::is_decomposed_by],
/// [IfcObjectDefinition::decomposes], [IfcObjectDefinition::has_associations],
/// [IfcTypeObject::types], [IfcTypeObject::object_type_of], [IfcTypeProduct::referenced_by].
///
/// Referred to as one of its supertypes by: [IfcRelAssignsToProduct::relating_product],
/// [IfcRelDefinesByType::relating_type], [IfcRelAggregates::relating_object],
/// [IfcRelAggregates::related_objects], [IfcRelAssigns::related_objects],
/// [IfcRelAssociatesProfileDef::related_objects], [IfcRelDeclares::related_definitions],
/// [IfcRelDecomposes::relating_object], [IfcRelDecomposes::related_objects],
/// [IfcRelDefines::related_objects], [IfcRelDefinesByProperties::related_objects],
/// [IfcRelDefinesByType::related_objects], [IfcRelNests::relating_object],
/// [IfcRelNests::related_objects], [IfcRelAssociates::related_objects].
pub struct IfcTransportationDeviceType<'m>(IfcElementType<'m>);
support::entity!(IfcTransportationDeviceType: IfcElementType, []);

/// A four-sided cross section whose top and bottom are parallel.
///
/// The entity `IfcTrapeziumProfileDef`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcTrapeziumProfileDef.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcParameterizedProfileDef], [IfcProfileDef].
///
/// Attributes, from all versions:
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
/// [IfcExternalReferenceRelationship::referencing_values],
/// [IfcExtrudedAreaSolidTapered::end_swept_area], [IfcMaterialProfile::profile],
/// [IfcProfileProperties::profile_definition], [IfcRelAssociatesProfileDef::relating_profile_def],
/// [IfcResourceApprovalRelationship::related_resource_objects],
/// [IfcResourceApprovalRelationship::approved_properties],
/// [IfcResourceConstraintRelationship::related_resource_objects],
/// [IfcRevolvedAreaSolidTapered::end_swept_area], [IfcSectionProperties::start_profile],
/// [IfcSectionProperties::end_profile], [IfcSectionedSolid::cross_sections],
/// [IfcSectionedSpine::cross_sections], [IfcSectionedSurface::cross_sections],
/// [IfcSweptAreaSolid::swept_area], [IfcSweptSurface::swept_curve],
/// [IfcConnectionPortGeometry::profile_of_port].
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
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "BottomXDim")]
    #[inline]
    pub fn bottom_x_dim(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get_common(self, attr::IfcTrapeziumProfileDef::BottomXDim)
    }

    /// Reads the attribute `TopXDim : IfcPositiveLengthMeasure`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "TopXDim")]
    #[inline]
    pub fn top_x_dim(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get_common(self, attr::IfcTrapeziumProfileDef::TopXDim)
    }

    /// The height.
    ///
    /// Reads the attribute `YDim : IfcPositiveLengthMeasure`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "YDim")]
    #[inline]
    pub fn y_dim(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get_common(self, attr::IfcTrapeziumProfileDef::YDim)
    }

    /// How far the top edge's start is shifted along X from the bottom edge's start.
    ///
    /// Reads the attribute `TopXOffset : IfcLengthMeasure`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "TopXOffset")]
    #[inline]
    pub fn top_x_offset(&self) -> Result<IfcLengthMeasure> {
        support::get_common(self, attr::IfcTrapeziumProfileDef::TopXOffset)
    }
}

/// A triangle mesh, stored as a list of points and three indices for each triangle.
///
/// The entity `IfcTriangulatedFaceSet`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcTriangulatedFaceSet.htm).
///
/// Versions: `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcTessellatedFaceSet], [IfcTessellatedItem], [IfcGeometricRepresentationItem],
/// [IfcRepresentationItem].
///
/// Subtypes: [IfcTriangulatedIrregularNetwork].
///
/// Attributes, from all versions:
/// 1. [IfcTessellatedFaceSet::coordinates] (required)
/// 2. [IfcTriangulatedFaceSet::normals]
/// 3. [IfcTriangulatedFaceSet::closed]
/// 4. [IfcTriangulatedFaceSet::coord_index] (required)
/// 5. [IfcTriangulatedFaceSet::pn_index]
///
/// Derived attributes: [IfcTessellatedFaceSet::dim], [IfcTriangulatedFaceSet::number_of_triangles].
///
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignment],
/// [IfcRepresentationItem::styled_by_item], [IfcRepresentationItem::layer_assignments],
/// [IfcTessellatedFaceSet::has_colours], [IfcTessellatedFaceSet::has_textures].
///
/// Referred to as one of its supertypes by: [IfcBooleanResult::first_operand],
/// [IfcBooleanResult::second_operand], [IfcIndexedColourMap::mapped_to],
/// [IfcIndexedTextureMap::mapped_to], [IfcFillAreaStyleTiles::tiling_pattern],
/// [IfcAnnotationSurface::item], [IfcPresentationLayerAssignment::assigned_items],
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
    /// Reads the attribute `Normals : OPTIONAL LIST [0:?] OF LIST [0:?] OF IfcParameterValue`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Normals")]
    #[inline]
    pub fn normals(&self) -> Result<Option<rt::List<'m, rt::List<'m, IfcParameterValue>>>> {
        support::get_common(self, attr::IfcTriangulatedFaceSet::Normals)
    }

    /// True if the mesh is watertight and so encloses a solid.
    ///
    /// Reads the attribute `Closed : OPTIONAL IfcBoolean`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Closed")]
    #[inline]
    pub fn closed(&self) -> Result<Option<IfcBoolean>> {
        support::get_common(self, attr::IfcTriangulatedFaceSet::Closed)
    }

    /// The three 1-based corner indices of each triangle, anticlockwise from outside.
    ///
    /// Reads the attribute `CoordIndex : LIST [0:?] OF LIST [0:?] OF IfcPositiveInteger`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "CoordIndex")]
    #[inline]
    pub fn coord_index(&self) -> Result<rt::List<'m, rt::List<'m, IfcPositiveInteger>>> {
        support::get_common(self, attr::IfcTriangulatedFaceSet::CoordIndex)
    }

    /// An optional lookup table. When present, face indices point into this list, whose entries give
    /// 1\-based positions in Coordinates.
    ///
    /// Reads the attribute `PnIndex : OPTIONAL LIST [0:?] OF IfcPositiveInteger`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PnIndex")]
    #[inline]
    pub fn pn_index(&self) -> Result<Option<rt::List<'m, IfcPositiveInteger>>> {
        support::get_common(self, attr::IfcTriangulatedFaceSet::PnIndex)
    }

    /// Computes the derived attribute `NumberOfTriangles : IfcInteger`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "NumberOfTriangles")]
    #[inline]
    pub fn number_of_triangles(&self) -> Result<Option<IfcInteger>> {
        support::get_common(self, attr::IfcTriangulatedFaceSet::NumberOfTriangles)
    }
}

/// A triangle mesh of terrain, which has one height for each spot in plan.
///
/// The entity `IfcTriangulatedIrregularNetwork`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcTriangulatedIrregularNetwork.htm).
///
/// Versions: `IFC4X3_ADD2`.
///
/// Supertypes: [IfcTriangulatedFaceSet], [IfcTessellatedFaceSet], [IfcTessellatedItem],
/// [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Attributes, from all versions:
/// 1. [IfcTessellatedFaceSet::coordinates] (required)
/// 2. [IfcTriangulatedFaceSet::normals]
/// 3. [IfcTriangulatedFaceSet::closed]
/// 4. [IfcTriangulatedFaceSet::coord_index] (required)
/// 5. [IfcTriangulatedFaceSet::pn_index]
/// 6. [IfcTriangulatedIrregularNetwork::flags] (required)
///
/// Derived attributes: [IfcTessellatedFaceSet::dim], [IfcTriangulatedFaceSet::number_of_triangles].
///
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignment],
/// [IfcRepresentationItem::styled_by_item], [IfcRepresentationItem::layer_assignments],
/// [IfcTessellatedFaceSet::has_colours], [IfcTessellatedFaceSet::has_textures].
///
/// Referred to as one of its supertypes by: [IfcBooleanResult::first_operand],
/// [IfcBooleanResult::second_operand], [IfcIndexedColourMap::mapped_to],
/// [IfcIndexedTextureMap::mapped_to], [IfcFillAreaStyleTiles::tiling_pattern],
/// [IfcAnnotationSurface::item], [IfcPresentationLayerAssignment::assigned_items],
/// [IfcRepresentation::items], [IfcStyledItem::item].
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

    /// A code for each triangle, marking it as a hole or saying which edges are breaklines.
    ///
    /// Reads the attribute `Flags : LIST [0:?] OF IfcInteger`.
    ///
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "Flags")]
    #[inline]
    pub fn flags(&self) -> Result<rt::List<'m, IfcInteger>> {
        support::get_common(self, attr::IfcTriangulatedIrregularNetwork::Flags)
    }
}

/// The part of a curve between two cut points, which is the usual way to write an arc.
///
/// The entity `IfcTrimmedCurve`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcTrimmedCurve.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcBoundedCurve], [IfcCurve], [IfcGeometricRepresentationItem],
/// [IfcRepresentationItem].
///
/// Attributes, from all versions:
/// 1. [IfcTrimmedCurve::basis_curve] (required)
/// 2. [IfcTrimmedCurve::trim1] (required)
/// 3. [IfcTrimmedCurve::trim2] (required)
/// 4. [IfcTrimmedCurve::sense_agreement] (required)
/// 5. [IfcTrimmedCurve::master_representation] (required)
///
/// Derived attributes: [IfcCurve::dim].
///
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignment],
/// [IfcRepresentationItem::styled_by_item], [IfcRepresentationItem::layer_assignments].
///
/// Referred to as one of its supertypes by: [IfcArbitraryOpenProfileDef::curve],
/// [IfcConnectionCurveGeometry::curve_on_relating_element],
/// [IfcConnectionCurveGeometry::curve_on_related_element], [IfcGradientCurve::base_curve],
/// [IfcPolygonalBoundedHalfSpace::polygonal_boundary], [IfcSegmentedReferenceCurve::base_curve],
/// [IfcAnnotationFillArea::outer_boundary], [IfcAnnotationFillArea::inner_boundaries],
/// [IfcArbitraryClosedProfileDef::outer_curve], [IfcArbitraryProfileDefWithVoids::inner_curves],
/// [IfcCompositeCurveSegment::parent_curve], [IfcCurveBoundedPlane::outer_boundary],
/// [IfcCurveBoundedPlane::inner_boundaries], [IfcCurveSegment::parent_curve],
/// [IfcDirectrixCurveSweptAreaSolid::directrix], [IfcEdgeCurve::edge_geometry],
/// [IfcGeometricSet::elements], [IfcGridAxis::axis_curve], [IfcOffsetCurve::basis_curve],
/// [IfcPcurve::reference_curve], [IfcPointByDistanceExpression::basis_curve],
/// [IfcPointOnCurve::basis_curve], [IfcSectionedSolid::directrix], [IfcSectionedSurface::directrix],
/// [IfcSurfaceCurve::curve3_d], [IfcSweptDiskSolid::directrix], [IfcTrimmedCurve::basis_curve],
/// [IfcFillAreaStyleTiles::tiling_pattern], [IfcAnnotationSurface::item],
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
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "BasisCurve")]
    #[inline]
    pub fn basis_curve(&self) -> Result<IfcCurve<'m>> {
        support::get_common(self, attr::IfcTrimmedCurve::BasisCurve)
    }

    /// Where the part starts, as a point, a parameter or both.
    ///
    /// Reads the attribute `Trim1 : SET [0:?] OF IfcTrimmingSelect`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Trim1")]
    #[inline]
    pub fn trim1(&self) -> Result<rt::List<'m, IfcTrimmingSelect<'m>>> {
        support::get_common(self, attr::IfcTrimmedCurve::Trim1)
    }

    /// Where the part ends, as a point, a parameter or both.
    ///
    /// Reads the attribute `Trim2 : SET [0:?] OF IfcTrimmingSelect`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Trim2")]
    #[inline]
    pub fn trim2(&self) -> Result<rt::List<'m, IfcTrimmingSelect<'m>>> {
        support::get_common(self, attr::IfcTrimmedCurve::Trim2)
    }

    /// False if the part runs backwards along the full curve, which on a circle means clockwise.
    ///
    /// Reads the attribute `SenseAgreement : IfcBoolean`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "SenseAgreement")]
    #[inline]
    pub fn sense_agreement(&self) -> Result<IfcBoolean> {
        support::get_common(self, attr::IfcTrimmedCurve::SenseAgreement)
    }

    /// Whether to trust the points or the parameters when both are given.
    ///
    /// Reads the attribute `MasterRepresentation : IfcTrimmingPreference`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "MasterRepresentation")]
    #[inline]
    pub fn master_representation(&self) -> Result<IfcTrimmingPreference> {
        support::get_common(self, attr::IfcTrimmedCurve::MasterRepresentation)
    }
}

/// A pack of pipes that exchanges heat inside larger equipment.
///
/// The entity `IfcTubeBundle`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcTubeBundle.htm).
///
/// Versions: `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcEnergyConversionDevice], [IfcDistributionFlowElement], [IfcDistributionElement],
/// [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes, from all versions:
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
/// [IfcObject::is_defined_by], [IfcProduct::referenced_by], [IfcProduct::positioned_relative_to],
/// [IfcProduct::referenced_in_structures], [IfcElement::fills_voids], [IfcElement::connected_to],
/// [IfcElement::is_interfered_by_elements], [IfcElement::interferes_elements],
/// [IfcElement::has_projections], [IfcElement::has_openings],
/// [IfcElement::is_connection_realization], [IfcElement::provides_boundaries],
/// [IfcElement::connected_from], [IfcElement::contained_in_structure], [IfcElement::has_coverings],
/// [IfcElement::has_surface_features], [IfcElement::has_structural_member], [IfcElement::has_ports],
/// [IfcDistributionFlowElement::has_control_elements].
///
/// Referred to as one of its supertypes by: [IfcRelFlowControlElements::relating_flow_element],
/// [IfcRelAdheresToElement::relating_element], [IfcRelConnectsElements::relating_element],
/// [IfcRelConnectsElements::related_element], [IfcRelConnectsPortToElement::related_element],
/// [IfcRelConnectsPorts::realizing_element], [IfcRelConnectsStructuralActivity::relating_element],
/// [IfcRelConnectsWithRealizingElements::realizing_elements],
/// [IfcRelCoversBldgElements::relating_building_element],
/// [IfcRelFillsElement::related_building_element], [IfcRelInterferesElements::relating_element],
/// [IfcRelInterferesElements::related_element], [IfcRelProjectsElement::relating_element],
/// [IfcRelSpaceBoundary::related_building_element],
/// [IfcRelSpaceBoundary1stLevel::related_building_element],
/// [IfcRelVoidsElement::relating_building_element],
/// [IfcRelConnectsStructuralElement::relating_element], [IfcRelAssignsToProduct::relating_product],
/// [IfcRelContainedInSpatialStructure::related_elements], [IfcRelPositions::related_products],
/// [IfcRelReferencedInSpatialStructure::related_elements], [IfcRelDefinesByObject::related_objects],
/// [IfcRelDefinesByObject::relating_object], [IfcRelAggregates::relating_object],
/// [IfcRelAggregates::related_objects], [IfcRelAssigns::related_objects],
/// [IfcRelAssociatesProfileDef::related_objects], [IfcRelDeclares::related_definitions],
/// [IfcRelDecomposes::relating_object], [IfcRelDecomposes::related_objects],
/// [IfcRelDefines::related_objects], [IfcRelDefinesByProperties::related_objects],
/// [IfcRelDefinesByType::related_objects], [IfcRelNests::relating_object],
/// [IfcRelNests::related_objects], [IfcRelAssociates::related_objects].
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
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcTubeBundleTypeEnum>> {
        support::get_common(self, attr::IfcTubeBundle::PredefinedType)
    }
}

/// A design of heat-exchanging pipe pack, shared by the units that contain it.
///
/// The entity `IfcTubeBundleType`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcTubeBundleType.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcEnergyConversionDeviceType], [IfcDistributionFlowElementType],
/// [IfcDistributionElementType], [IfcElementType], [IfcTypeProduct], [IfcTypeObject],
/// [IfcObjectDefinition], [IfcRoot].
///
/// Attributes, from all versions:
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
/// [IfcTypeObject::types], [IfcTypeObject::object_type_of], [IfcTypeProduct::referenced_by].
///
/// Referred to as one of its supertypes by: [IfcRelAssignsToProduct::relating_product],
/// [IfcRelDefinesByType::relating_type], [IfcRelAggregates::relating_object],
/// [IfcRelAggregates::related_objects], [IfcRelAssigns::related_objects],
/// [IfcRelAssociatesProfileDef::related_objects], [IfcRelDeclares::related_definitions],
/// [IfcRelDecomposes::relating_object], [IfcRelDecomposes::related_objects],
/// [IfcRelDefines::related_objects], [IfcRelDefinesByProperties::related_objects],
/// [IfcRelDefinesByType::related_objects], [IfcRelNests::relating_object],
/// [IfcRelNests::related_objects], [IfcRelAssociates::related_objects].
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
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcTubeBundleTypeEnum> {
        support::get_common(self, attr::IfcTubeBundleType::PredefinedType)
    }
}

/// A reusable definition, like a catalogue entry, holding what many individual objects have in
/// common.
///
/// The entity `IfcTypeObject`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcTypeObject.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcTypeProcess], [IfcTypeProduct], [IfcTypeResource].
///
/// Attributes, from all versions:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcTypeObject::applicable_occurrence]
/// 6. [IfcTypeObject::has_property_sets]
///
/// Inverse attributes: [IfcTypeObject::types], [IfcTypeObject::object_type_of].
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
/// [IfcRelAssociatesProfileDef::related_objects], [IfcRelDeclares::related_definitions],
/// [IfcRelDecomposes::relating_object], [IfcRelDecomposes::related_objects],
/// [IfcRelDefines::related_objects], [IfcRelDefinesByProperties::related_objects],
/// [IfcRelDefinesByType::related_objects], [IfcRelNests::relating_object],
/// [IfcRelNests::related_objects], [IfcRelAssociates::related_objects].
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
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "ApplicableOccurrence")]
    #[inline]
    pub fn applicable_occurrence(&self) -> Result<Option<IfcIdentifier<'m>>> {
        support::get_common(self, attr::IfcTypeObject::ApplicableOccurrence)
    }

    /// The property sets that all objects of this type take on, unless they override them.
    ///
    /// Reads the attribute `HasPropertySets : OPTIONAL SET [0:?] OF IfcPropertySetDefinition`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "HasPropertySets")]
    #[inline]
    pub fn has_property_sets(
        &self,
    ) -> Result<Option<rt::List<'m, IfcPropertySetDefinition<'m>>>> {
        support::get_common(self, attr::IfcTypeObject::HasPropertySets)
    }

    /// The relationship to the individual objects that are of this type.
    ///
    /// Looks up the inverse attribute `Types : SET [0:?] OF IfcRelDefinesByType FOR RelatingType`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    /// It also works on models of `IFC2X3`.
    #[doc(alias = "Types")]
    #[inline]
    pub fn types(&self) -> rt::Inverse<'m, IfcRelDefinesByType<'m>> {
        support::inverse(self, attr::IfcTypeObject::Types)
    }

    /// The relationship to the individual objects that are of this type.
    ///
    /// Looks up the inverse attribute `ObjectTypeOf : SET [0:?] OF IfcRelDefinesByType FOR
    /// RelatingType`.
    ///
    /// Versions: `IFC2X3`.
    /// It also works on models of `IFC4` and `IFC4X3_ADD2`.
    #[doc(alias = "ObjectTypeOf")]
    #[inline]
    pub fn object_type_of(&self) -> rt::Inverse<'m, IfcRelDefinesByType<'m>> {
        support::inverse(self, attr::IfcTypeObject::ObjectTypeOf)
    }
}

/// The base of reusable definitions of tasks, events and procedures, with no dates.
///
/// The abstract entity `IfcTypeProcess`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcTypeProcess.htm).
///
/// Versions: `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcTypeObject], [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcEventType], [IfcProcedureType], [IfcTaskType].
///
/// Attributes, from all versions:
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
/// [IfcTypeObject::types], [IfcTypeObject::object_type_of].
///
/// Referred to by: [IfcRelAssignsToProcess::relating_process].
///
/// Referred to as one of its supertypes by: [IfcRelDefinesByType::relating_type],
/// [IfcRelAggregates::relating_object], [IfcRelAggregates::related_objects],
/// [IfcRelAssigns::related_objects], [IfcRelAssociatesProfileDef::related_objects],
/// [IfcRelDeclares::related_definitions], [IfcRelDecomposes::relating_object],
/// [IfcRelDecomposes::related_objects], [IfcRelDefines::related_objects],
/// [IfcRelDefinesByProperties::related_objects], [IfcRelDefinesByType::related_objects],
/// [IfcRelNests::relating_object], [IfcRelNests::related_objects],
/// [IfcRelAssociates::related_objects].
pub struct IfcTypeProcess<'m>(IfcTypeObject<'m>);
support::entity!(IfcTypeProcess: IfcTypeObject, [IfcProcessSelect]);
support::attributes!(IfcTypeProcess<'m>; IDENTIFICATION: IfcIdentifier<'m> = Identification,
    LONG_DESCRIPTION: IfcText<'m> = LongDescription, PROCESS_TYPE: IfcLabel<'m> = ProcessType);

impl<'m> IfcTypeProcess<'m> {
    /// Reads the attribute `Identification : OPTIONAL IfcIdentifier`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Identification")]
    #[inline]
    pub fn identification(&self) -> Result<Option<IfcIdentifier<'m>>> {
        support::get_common(self, attr::IfcTypeProcess::Identification)
    }

    /// Reads the attribute `LongDescription : OPTIONAL IfcText`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "LongDescription")]
    #[inline]
    pub fn long_description(&self) -> Result<Option<IfcText<'m>>> {
        support::get_common(self, attr::IfcTypeProcess::LongDescription)
    }

    /// Free text naming the kind, used when PredefinedType is USERDEFINED.
    ///
    /// Reads the attribute `ProcessType : OPTIONAL IfcLabel`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "ProcessType")]
    #[inline]
    pub fn process_type(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get_common(self, attr::IfcTypeProcess::ProcessType)
    }

    /// The relationships to what processes of this type work on or use.
    ///
    /// Looks up the inverse attribute `OperatesOn : SET [0:?] OF IfcRelAssignsToProcess FOR
    /// RelatingProcess`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    /// It also works on models of `IFC2X3`.
    #[doc(alias = "OperatesOn")]
    #[inline]
    pub fn operates_on(&self) -> rt::Inverse<'m, IfcRelAssignsToProcess<'m>> {
        support::inverse(self, attr::IfcTypeProcess::OperatesOn)
    }
}

/// A reusable definition of a product, which can carry geometry for every placed copy to share.
///
/// The entity `IfcTypeProduct`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcTypeProduct.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcTypeObject], [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcElementType], [IfcSpatialElementType], [IfcDoorStyle], [IfcWindowStyle].
///
/// Attributes, from all versions:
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
/// [IfcTypeObject::types], [IfcTypeObject::object_type_of].
///
/// Referred to by: [IfcRelAssignsToProduct::relating_product].
///
/// Referred to as one of its supertypes by: [IfcRelDefinesByType::relating_type],
/// [IfcRelAggregates::relating_object], [IfcRelAggregates::related_objects],
/// [IfcRelAssigns::related_objects], [IfcRelAssociatesProfileDef::related_objects],
/// [IfcRelDeclares::related_definitions], [IfcRelDecomposes::relating_object],
/// [IfcRelDecomposes::related_objects], [IfcRelDefines::related_objects],
/// [IfcRelDefinesByProperties::related_objects], [IfcRelDefinesByType::related_objects],
/// [IfcRelNests::relating_object], [IfcRelNests::related_objects],
/// [IfcRelAssociates::related_objects].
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
    /// Reads the attribute `RepresentationMaps : OPTIONAL LIST [0:?] OF IfcRepresentationMap`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "RepresentationMaps")]
    #[inline]
    pub fn representation_maps(
        &self,
    ) -> Result<Option<rt::List<'m, IfcRepresentationMap<'m>>>> {
        support::get_common(self, attr::IfcTypeProduct::RepresentationMaps)
    }

    /// A mark for the type, such as a catalogue number.
    ///
    /// Reads the attribute `Tag : OPTIONAL IfcLabel`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Tag")]
    #[inline]
    pub fn tag(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get_common(self, attr::IfcTypeProduct::Tag)
    }

    /// The relationships that assign task types or other objects to this type.
    ///
    /// Looks up the inverse attribute `ReferencedBy : SET [0:?] OF IfcRelAssignsToProduct FOR
    /// RelatingProduct`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    /// It also works on models of `IFC2X3`.
    #[doc(alias = "ReferencedBy")]
    #[inline]
    pub fn referenced_by(&self) -> rt::Inverse<'m, IfcRelAssignsToProduct<'m>> {
        support::inverse(self, attr::IfcTypeProduct::ReferencedBy)
    }
}

/// The base of reusable definitions of labour, machinery and other inputs to work.
///
/// The abstract entity `IfcTypeResource`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcTypeResource.htm).
///
/// Versions: `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcTypeObject], [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcConstructionResourceType].
///
/// Attributes, from all versions:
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
/// [IfcTypeObject::types], [IfcTypeObject::object_type_of].
///
/// Referred to by: [IfcRelAssignsToResource::relating_resource].
///
/// Referred to as one of its supertypes by: [IfcRelDefinesByType::relating_type],
/// [IfcRelAggregates::relating_object], [IfcRelAggregates::related_objects],
/// [IfcRelAssigns::related_objects], [IfcRelAssociatesProfileDef::related_objects],
/// [IfcRelDeclares::related_definitions], [IfcRelDecomposes::relating_object],
/// [IfcRelDecomposes::related_objects], [IfcRelDefines::related_objects],
/// [IfcRelDefinesByProperties::related_objects], [IfcRelDefinesByType::related_objects],
/// [IfcRelNests::relating_object], [IfcRelNests::related_objects],
/// [IfcRelAssociates::related_objects].
pub struct IfcTypeResource<'m>(IfcTypeObject<'m>);
support::entity!(IfcTypeResource: IfcTypeObject, [IfcResourceSelect]);
support::attributes!(IfcTypeResource<'m>; IDENTIFICATION: IfcIdentifier<'m> = Identification,
    LONG_DESCRIPTION: IfcText<'m> = LongDescription, RESOURCE_TYPE: IfcLabel<'m> = ResourceType);

impl<'m> IfcTypeResource<'m> {
    /// Reads the attribute `Identification : OPTIONAL IfcIdentifier`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Identification")]
    #[inline]
    pub fn identification(&self) -> Result<Option<IfcIdentifier<'m>>> {
        support::get_common(self, attr::IfcTypeResource::Identification)
    }

    /// Reads the attribute `LongDescription : OPTIONAL IfcText`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "LongDescription")]
    #[inline]
    pub fn long_description(&self) -> Result<Option<IfcText<'m>>> {
        support::get_common(self, attr::IfcTypeResource::LongDescription)
    }

    /// Free text naming the kind, used when PredefinedType is USERDEFINED.
    ///
    /// Reads the attribute `ResourceType : OPTIONAL IfcLabel`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "ResourceType")]
    #[inline]
    pub fn resource_type(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get_common(self, attr::IfcTypeResource::ResourceType)
    }

    /// The relationships to the things that can supply resources of this type.
    ///
    /// Looks up the inverse attribute `ResourceOf : SET [0:?] OF IfcRelAssignsToResource FOR
    /// RelatingResource`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    /// It also works on models of `IFC2X3`.
    #[doc(alias = "ResourceOf")]
    #[inline]
    pub fn resource_of(&self) -> rt::Inverse<'m, IfcRelAssignsToResource<'m>> {
        support::inverse(self, attr::IfcTypeResource::ResourceOf)
    }
}

/// An arrowhead or similar mark at the end of a line on a drawing.
///
/// The entity `IfcTerminatorSymbol`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcTerminatorSymbol.htm).
///
/// Versions: `IFC2X3`.
/// When a model of `IFC2X3` is migrated, these instances become `IfcStyledItem`. Reading does not convert them.
///
/// Supertypes: [IfcAnnotationSymbolOccurrence], [IfcAnnotationOccurrence], [IfcStyledItem],
/// [IfcRepresentationItem].
///
/// Subtypes: [IfcDimensionCurveTerminator].
///
/// Attributes, from all versions:
/// 1. [IfcStyledItem::item]
/// 2. [IfcAnnotationOccurrence::styles] (required)
/// 3. [IfcStyledItem::name]
/// 4. [IfcTerminatorSymbol::annotated_curve] (required)
///
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignment],
/// [IfcRepresentationItem::styled_by_item], [IfcRepresentationItem::layer_assignments].
///
/// Referred to as one of its supertypes by: [IfcDraughtingCallout::contents],
/// [IfcFillAreaStyleTileSymbolWithStyle::symbol], [IfcFillAreaStyleTiles::tiles],
/// [IfcPresentationLayerAssignment::assigned_items], [IfcRepresentation::items],
/// [IfcStyledItem::item].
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
            (attr::IfcAnnotationOccurrence::Styles, styles.into_item()),
            (attr::IfcTerminatorSymbol::AnnotatedCurve, annotated_curve.into_item()),
        ])
    }

    /// The line that the mark ends.
    ///
    /// Reads the attribute `AnnotatedCurve : IfcAnnotationCurveOccurrence`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "AnnotatedCurve")]
    #[inline]
    pub fn annotated_curve(&self) -> Result<IfcAnnotationCurveOccurrence<'m>> {
        support::get_common(self, attr::IfcTerminatorSymbol::AnnotatedCurve)
    }
}

/// The size, slant and rotation of the cell that each character is drawn in.
///
/// The entity `IfcTextStyleWithBoxCharacteristics`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcTextStyleWithBoxCharacteristics.htm).
///
/// Versions: `IFC2X3`.
///
/// Attributes, from all versions:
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
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "BoxHeight")]
    #[inline]
    pub fn box_height(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get_common(self, attr::IfcTextStyleWithBoxCharacteristics::BoxHeight)
    }

    /// Reads the attribute `BoxWidth : OPTIONAL IfcPositiveLengthMeasure`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "BoxWidth")]
    #[inline]
    pub fn box_width(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get_common(self, attr::IfcTextStyleWithBoxCharacteristics::BoxWidth)
    }

    /// Reads the attribute `BoxSlantAngle : OPTIONAL IfcPlaneAngleMeasure`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "BoxSlantAngle")]
    #[inline]
    pub fn box_slant_angle(&self) -> Result<Option<IfcPlaneAngleMeasure>> {
        support::get_common(self, attr::IfcTextStyleWithBoxCharacteristics::BoxSlantAngle)
    }

    /// Reads the attribute `BoxRotateAngle : OPTIONAL IfcPlaneAngleMeasure`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "BoxRotateAngle")]
    #[inline]
    pub fn box_rotate_angle(&self) -> Result<Option<IfcPlaneAngleMeasure>> {
        support::get_common(self, attr::IfcTextStyleWithBoxCharacteristics::BoxRotateAngle)
    }

    /// Reads the attribute `CharacterSpacing : OPTIONAL IfcSizeSelect`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "CharacterSpacing")]
    #[inline]
    pub fn character_spacing(&self) -> Result<Option<IfcSizeSelect<'m>>> {
        support::get_common(self, attr::IfcTextStyleWithBoxCharacteristics::CharacterSpacing)
    }
}

/// How a material stores and conducts heat, and when it freezes and boils.
///
/// The entity `IfcThermalMaterialProperties`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcThermalMaterialProperties.htm).
///
/// Versions: `IFC2X3`.
/// When a model of `IFC2X3` is migrated, these instances become `IfcMaterialProperties`. Reading does not convert them.
///
/// Supertypes: [IfcMaterialProperties], [IfcExtendedProperties], [IfcPropertyAbstraction].
///
/// Attributes, from all versions:
/// 1. [IfcExtendedProperties::name]
/// 2. [IfcExtendedProperties::description]
/// 3. [IfcExtendedProperties::properties]
/// 4. [IfcThermalMaterialProperties::material] (required)
/// 5. [IfcThermalMaterialProperties::specific_heat_capacity]
/// 6. [IfcThermalMaterialProperties::boiling_point]
/// 7. [IfcThermalMaterialProperties::freezing_point]
/// 8. [IfcThermalMaterialProperties::thermal_conductivity]
///
/// Inherited inverse attributes: [IfcPropertyAbstraction::has_external_references].
///
/// Referred to as one of its supertypes by: [IfcExternalReferenceRelationship::related_resource_objects],
/// [IfcExternalReferenceRelationship::referencing_values],
/// [IfcResourceApprovalRelationship::related_resource_objects],
/// [IfcResourceApprovalRelationship::approved_properties],
/// [IfcResourceConstraintRelationship::related_resource_objects].
pub struct IfcThermalMaterialProperties<'m>(IfcMaterialProperties<'m>);
support::entity!(IfcThermalMaterialProperties: IfcMaterialProperties, []);
support::attributes!(IfcThermalMaterialProperties<'m>; MATERIAL: IfcMaterial<'m> = Material,
    SPECIFIC_HEAT_CAPACITY: IfcSpecificHeatCapacityMeasure = SpecificHeatCapacity,
    BOILING_POINT: IfcThermodynamicTemperatureMeasure = BoilingPoint,
    FREEZING_POINT: IfcThermodynamicTemperatureMeasure = FreezingPoint,
    THERMAL_CONDUCTIVITY: IfcThermalConductivityMeasure = ThermalConductivity);

impl<'m> IfcThermalMaterialProperties<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(material: impl rt::Input<IfcMaterial<'m>>) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcThermalMaterialProperties::Material, material.into_item()),
        ])
    }

    /// Reads the attribute `Material : IfcMaterial`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "Material")]
    #[inline]
    pub fn material(&self) -> Result<IfcMaterial<'m>> {
        support::get_common(self, attr::IfcThermalMaterialProperties::Material)
    }

    /// Reads the attribute `SpecificHeatCapacity : OPTIONAL IfcSpecificHeatCapacityMeasure`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "SpecificHeatCapacity")]
    #[inline]
    pub fn specific_heat_capacity(&self) -> Result<Option<IfcSpecificHeatCapacityMeasure>> {
        support::get_common(self, attr::IfcThermalMaterialProperties::SpecificHeatCapacity)
    }

    /// Reads the attribute `BoilingPoint : OPTIONAL IfcThermodynamicTemperatureMeasure`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "BoilingPoint")]
    #[inline]
    pub fn boiling_point(&self) -> Result<Option<IfcThermodynamicTemperatureMeasure>> {
        support::get_common(self, attr::IfcThermalMaterialProperties::BoilingPoint)
    }

    /// Reads the attribute `FreezingPoint : OPTIONAL IfcThermodynamicTemperatureMeasure`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "FreezingPoint")]
    #[inline]
    pub fn freezing_point(&self) -> Result<Option<IfcThermodynamicTemperatureMeasure>> {
        support::get_common(self, attr::IfcThermalMaterialProperties::FreezingPoint)
    }

    /// Reads the attribute `ThermalConductivity : OPTIONAL IfcThermalConductivityMeasure`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "ThermalConductivity")]
    #[inline]
    pub fn thermal_conductivity(&self) -> Result<Option<IfcThermalConductivityMeasure>> {
        support::get_common(self, attr::IfcThermalMaterialProperties::ThermalConductivity)
    }
}

/// Links a log of values to documents about it.
///
/// The entity `IfcTimeSeriesReferenceRelationship`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcTimeSeriesReferenceRelationship.htm).
///
/// Versions: `IFC2X3`.
/// When a model of `IFC2X3` is migrated, these instances become `IfcExternalReferenceRelationship`. Reading does not convert them.
///
/// Attributes, from all versions:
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
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "ReferencedTimeSeries")]
    #[inline]
    pub fn referenced_time_series(&self) -> Result<IfcTimeSeries<'m>> {
        support::get_common(
            self,
            attr::IfcTimeSeriesReferenceRelationship::ReferencedTimeSeries,
        )
    }

    /// The documents.
    ///
    /// Reads the attribute `TimeSeriesReferences : SET [0:?] OF IfcDocumentSelect`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "TimeSeriesReferences")]
    #[inline]
    pub fn time_series_references(&self) -> Result<rt::List<'m, IfcDocumentSelect<'m>>> {
        support::get_common(
            self,
            attr::IfcTimeSeriesReferenceRelationship::TimeSeriesReferences,
        )
    }
}

/// A timetable of values, such as hourly occupancy, and the dates on which it is used.
///
/// The entity `IfcTimeSeriesSchedule`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcTimeSeriesSchedule.htm).
///
/// Versions: `IFC2X3`.
///
/// Supertypes: [IfcControl], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes, from all versions:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcTimeSeriesSchedule::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcControl::identification]
/// 7. [IfcTimeSeriesSchedule::applicable_dates]
/// 8. [IfcTimeSeriesSchedule::time_series_schedule_type] (required)
/// 9. [IfcTimeSeriesSchedule::time_series] (required)
///
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::nests], [IfcObjectDefinition::is_nested_by],
/// [IfcObjectDefinition::has_context], [IfcObjectDefinition::is_decomposed_by],
/// [IfcObjectDefinition::decomposes], [IfcObjectDefinition::has_associations],
/// [IfcObject::is_declared_by], [IfcObject::declares], [IfcObject::is_typed_by],
/// [IfcObject::is_defined_by], [IfcControl::controls].
///
/// Referred to as one of its supertypes by: [IfcRelAssignsToControl::relating_control],
/// [IfcRelDefinesByObject::related_objects], [IfcRelDefinesByObject::relating_object],
/// [IfcRelAggregates::relating_object], [IfcRelAggregates::related_objects],
/// [IfcRelAssigns::related_objects], [IfcRelAssociatesProfileDef::related_objects],
/// [IfcRelDeclares::related_definitions], [IfcRelDecomposes::relating_object],
/// [IfcRelDecomposes::related_objects], [IfcRelDefines::related_objects],
/// [IfcRelDefinesByProperties::related_objects], [IfcRelDefinesByType::related_objects],
/// [IfcRelNests::relating_object], [IfcRelNests::related_objects],
/// [IfcRelAssociates::related_objects].
pub struct IfcTimeSeriesSchedule<'m>(IfcControl<'m>);
support::entity!(IfcTimeSeriesSchedule: IfcControl, []);
support::attributes!(IfcTimeSeriesSchedule<'m>; OWNER_HISTORY: IfcOwnerHistory<'m> = OwnerHistory,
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
            (attr::IfcTimeSeriesSchedule::OwnerHistory, owner_history.into_item()),
            (
                attr::IfcTimeSeriesSchedule::TimeSeriesScheduleType,
                time_series_schedule_type.into_item(),
            ),
            (attr::IfcTimeSeriesSchedule::TimeSeries, time_series.into_item()),
        ])
    }

    /// Who made and last changed this instance, and when.
    ///
    /// Reads the attribute `OwnerHistory : IfcOwnerHistory`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "OwnerHistory")]
    #[inline]
    pub fn owner_history(&self) -> Result<IfcOwnerHistory<'m>> {
        support::get_common(self, attr::IfcTimeSeriesSchedule::OwnerHistory)
    }

    /// Reads the attribute `ApplicableDates : OPTIONAL LIST [0:?] OF IfcDateTimeSelect`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "ApplicableDates")]
    #[inline]
    pub fn applicable_dates(&self) -> Result<Option<rt::List<'m, IfcDateTimeSelect<'m>>>> {
        support::get_common(self, attr::IfcTimeSeriesSchedule::ApplicableDates)
    }

    /// Reads the attribute `TimeSeriesScheduleType : IfcTimeSeriesScheduleTypeEnum`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "TimeSeriesScheduleType")]
    #[inline]
    pub fn time_series_schedule_type(&self) -> Result<IfcTimeSeriesScheduleTypeEnum> {
        support::get_common(self, attr::IfcTimeSeriesSchedule::TimeSeriesScheduleType)
    }

    /// Reads the attribute `TimeSeries : IfcTimeSeries`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "TimeSeries")]
    #[inline]
    pub fn time_series(&self) -> Result<IfcTimeSeries<'m>> {
        support::get_common(self, attr::IfcTimeSeriesSchedule::TimeSeries)
    }
}

/// The two steps by which a tile repeats across a plane.
///
/// The entity `IfcTwoDirectionRepeatFactor`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcTwoDirectionRepeatFactor.htm).
///
/// Versions: `IFC2X3`.
///
/// Supertypes: [IfcOneDirectionRepeatFactor], [IfcGeometricRepresentationItem],
/// [IfcRepresentationItem].
///
/// Attributes, from all versions:
/// 1. [IfcOneDirectionRepeatFactor::repeat_factor] (required)
/// 2. [IfcTwoDirectionRepeatFactor::second_repeat_factor] (required)
///
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignment],
/// [IfcRepresentationItem::styled_by_item], [IfcRepresentationItem::layer_assignments].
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
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "SecondRepeatFactor")]
    #[inline]
    pub fn second_repeat_factor(&self) -> Result<IfcVector<'m>> {
        support::get_common(self, attr::IfcTwoDirectionRepeatFactor::SecondRepeatFactor)
    }
}
