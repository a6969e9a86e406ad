// @generated from the EXPRESS schema IFC2X3 or IFC4 or IFC4X3_ADD2. Do not edit.
// Translated from IFC2x3 TC1, IFC4 ADD2 TC1 and IFC4.3 ADD2, copyright buildingSMART International Limited.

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
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcSIUnit.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcNamedUnit].
///
/// Attributes, from all versions:
/// 1. [IfcSIUnit::dimensions] (derived)
/// 2. [IfcNamedUnit::unit_type] (required)
/// 3. [IfcSIUnit::prefix]
/// 4. [IfcSIUnit::name] (required)
///
/// Referred to as one of its supertypes by: [IfcDerivedUnitElement::unit],
/// [IfcGeographicCRS::angle_unit], [IfcGeographicCRS::height_unit],
/// [IfcMeasureWithUnit::unit_component], [IfcPhysicalSimpleQuantity::unit],
/// [IfcProjectedCRS::map_unit], [IfcPropertyBoundedValue::unit], [IfcPropertyEnumeration::unit],
/// [IfcPropertyListValue::unit], [IfcPropertySingleValue::unit],
/// [IfcPropertyTableValue::defining_unit], [IfcPropertyTableValue::defined_unit],
/// [IfcSimplePropertyTemplate::primary_unit], [IfcSimplePropertyTemplate::secondary_unit],
/// [IfcTableColumn::unit], [IfcTimeSeries::unit], [IfcUnitAssignment::units].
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
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Prefix")]
    #[inline]
    pub fn prefix(&self) -> Result<Option<IfcSIPrefix>> {
        support::get_common(self, attr::IfcSIUnit::Prefix)
    }

    /// Reads the attribute `Name : IfcSIUnitName`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Name")]
    #[inline]
    pub fn name(&self) -> Result<IfcSIUnitName> {
        support::get_common(self, attr::IfcSIUnit::Name)
    }

    /// The unit's powers of length, mass, time and the other base quantities.
    ///
    /// Computes the derived attribute `Dimensions : IfcDimensionalExponents`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    /// The formula is written differently in `IFC2X3`. Each model uses the formula of its own version.
    #[doc(alias = "Dimensions")]
    #[inline]
    pub fn dimensions(&self) -> Result<Option<IfcDimensionalExponents<'m>>> {
        support::get_common(self, attr::IfcSIUnit::Dimensions)
    }
}

/// A plumbing fixture, such as a toilet, sink, bath or shower.
///
/// The entity `IfcSanitaryTerminal`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcSanitaryTerminal.htm).
///
/// Versions: `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcFlowTerminal], [IfcDistributionFlowElement], [IfcDistributionElement],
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
/// 9. [IfcSanitaryTerminal::predefined_type]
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
pub struct IfcSanitaryTerminal<'m>(IfcFlowTerminal<'m>);
support::entity!(IfcSanitaryTerminal: IfcFlowTerminal, []);
support::attributes!(IfcSanitaryTerminal<'m>;
    PREDEFINED_TYPE: IfcSanitaryTerminalTypeEnum = PredefinedType);

impl<'m> IfcSanitaryTerminal<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : OPTIONAL IfcSanitaryTerminalTypeEnum`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcSanitaryTerminalTypeEnum>> {
        support::get_common(self, attr::IfcSanitaryTerminal::PredefinedType)
    }
}

/// A catalogue toilet, basin or bath, whose shape all installed ones reuse.
///
/// The entity `IfcSanitaryTerminalType`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcSanitaryTerminalType.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcFlowTerminalType], [IfcDistributionFlowElementType], [IfcDistributionElementType],
/// [IfcElementType], [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition], [IfcRoot].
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
/// 10. [IfcSanitaryTerminalType::predefined_type] (required)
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
pub struct IfcSanitaryTerminalType<'m>(IfcFlowTerminalType<'m>);
support::entity!(IfcSanitaryTerminalType: IfcFlowTerminalType, []);
support::attributes!(IfcSanitaryTerminalType<'m>;
    PREDEFINED_TYPE: IfcSanitaryTerminalTypeEnum = PredefinedType);

impl<'m> IfcSanitaryTerminalType<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcSanitaryTerminalTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcSanitaryTerminalType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : IfcSanitaryTerminalTypeEnum`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcSanitaryTerminalTypeEnum> {
        support::get_common(self, attr::IfcSanitaryTerminalType::PredefinedType)
    }
}

/// The base of the records of dates and durations used in planning work.
///
/// The abstract entity `IfcSchedulingTime`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcSchedulingTime.htm).
///
/// Versions: `IFC4`, `IFC4X3_ADD2`.
///
/// Subtypes: [IfcEventTime], [IfcLagTime], [IfcResourceTime], [IfcTaskTime], [IfcWorkTime].
///
/// Attributes, from all versions:
/// 1. [IfcSchedulingTime::name]
/// 2. [IfcSchedulingTime::data_origin]
/// 3. [IfcSchedulingTime::user_defined_data_origin]
pub struct IfcSchedulingTime<'m>(rt::Instance<'m>);
support::entity!(IfcSchedulingTime, []);
support::attributes!(IfcSchedulingTime<'m>; NAME: IfcLabel<'m> = Name,
    DATA_ORIGIN: IfcDataOriginEnum = DataOrigin,
    USER_DEFINED_DATA_ORIGIN: IfcLabel<'m> = UserDefinedDataOrigin);

impl<'m> IfcSchedulingTime<'m> {
    /// Reads the attribute `Name : OPTIONAL IfcLabel`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Name")]
    #[inline]
    pub fn name(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get_common(self, attr::IfcSchedulingTime::Name)
    }

    /// How the values were obtained, such as by measuring or by simulating.
    ///
    /// Reads the attribute `DataOrigin : OPTIONAL IfcDataOriginEnum`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "DataOrigin")]
    #[inline]
    pub fn data_origin(&self) -> Result<Option<IfcDataOriginEnum>> {
        support::get_common(self, attr::IfcSchedulingTime::DataOrigin)
    }

    /// Reads the attribute `UserDefinedDataOrigin : OPTIONAL IfcLabel`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "UserDefinedDataOrigin")]
    #[inline]
    pub fn user_defined_data_origin(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get_common(self, attr::IfcSchedulingTime::UserDefinedDataOrigin)
    }
}

/// The line where a closed surface, such as a cylinder, wraps round and meets itself.
///
/// The entity `IfcSeamCurve`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcSeamCurve.htm).
///
/// Versions: `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcSurfaceCurve], [IfcCurve], [IfcGeometricRepresentationItem],
/// [IfcRepresentationItem].
///
/// Attributes, from all versions:
/// 1. [IfcSurfaceCurve::curve3_d] (required)
/// 2. [IfcSurfaceCurve::associated_geometry] (required)
/// 3. [IfcSurfaceCurve::master_representation] (required)
///
/// Derived attributes: [IfcCurve::dim], [IfcSurfaceCurve::basis_surface].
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
pub struct IfcSeamCurve<'m>(IfcSurfaceCurve<'m>);
support::entity!(IfcSeamCurve: IfcSurfaceCurve, []);

impl<'m> IfcSeamCurve<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        curve3_d: impl rt::Input<IfcCurve<'m>>,
        associated_geometry: impl rt::Input<rt::List<'m, IfcPcurve<'m>>>,
        master_representation: impl rt::Input<IfcPreferredSurfaceCurveRepresentation>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcSurfaceCurve::Curve3D, curve3_d.into_item()),
            (attr::IfcSurfaceCurve::AssociatedGeometry, associated_geometry.into_item()),
            (attr::IfcSurfaceCurve::MasterRepresentation, master_representation.into_item()),
        ])
    }
}

/// A transition curve whose bending is a quadratic function of the distance along it.
///
/// The entity `IfcSecondOrderPolynomialSpiral`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcSecondOrderPolynomialSpiral.htm).
///
/// Versions: `IFC4X3_ADD2`.
///
/// Supertypes: [IfcSpiral], [IfcCurve], [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Attributes, from all versions:
/// 1. [IfcSpiral::position] (required)
/// 2. [IfcSecondOrderPolynomialSpiral::quadratic_term] (required)
/// 3. [IfcSecondOrderPolynomialSpiral::linear_term]
/// 4. [IfcSecondOrderPolynomialSpiral::constant_term]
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
pub struct IfcSecondOrderPolynomialSpiral<'m>(IfcSpiral<'m>);
support::entity!(IfcSecondOrderPolynomialSpiral: IfcSpiral, []);
support::attributes!(IfcSecondOrderPolynomialSpiral<'m>;
    QUADRATIC_TERM: IfcLengthMeasure = QuadraticTerm, LINEAR_TERM: IfcLengthMeasure = LinearTerm,
    CONSTANT_TERM: IfcLengthMeasure = ConstantTerm);

impl<'m> IfcSecondOrderPolynomialSpiral<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        position: impl rt::Input<IfcAxis2Placement<'m>>,
        quadratic_term: impl rt::Input<IfcLengthMeasure>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcSpiral::Position, position.into_item()),
            (attr::IfcSecondOrderPolynomialSpiral::QuadraticTerm, quadratic_term.into_item()),
        ])
    }

    /// Reads the attribute `QuadraticTerm : IfcLengthMeasure`.
    ///
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "QuadraticTerm")]
    #[inline]
    pub fn quadratic_term(&self) -> Result<IfcLengthMeasure> {
        support::get_common(self, attr::IfcSecondOrderPolynomialSpiral::QuadraticTerm)
    }

    /// Reads the attribute `LinearTerm : OPTIONAL IfcLengthMeasure`.
    ///
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "LinearTerm")]
    #[inline]
    pub fn linear_term(&self) -> Result<Option<IfcLengthMeasure>> {
        support::get_common(self, attr::IfcSecondOrderPolynomialSpiral::LinearTerm)
    }

    /// Reads the attribute `ConstantTerm : OPTIONAL IfcLengthMeasure`.
    ///
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "ConstantTerm")]
    #[inline]
    pub fn constant_term(&self) -> Result<Option<IfcLengthMeasure>> {
        support::get_common(self, attr::IfcSecondOrderPolynomialSpiral::ConstantTerm)
    }
}

/// The cross section of one stretch of a concrete member, either constant or tapering.
///
/// The entity `IfcSectionProperties`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcSectionProperties.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcPreDefinedProperties], [IfcPropertyAbstraction].
///
/// Attributes, from all versions:
/// 1. [IfcSectionProperties::section_type] (required)
/// 2. [IfcSectionProperties::start_profile] (required)
/// 3. [IfcSectionProperties::end_profile]
///
/// Inherited inverse attributes: [IfcPropertyAbstraction::has_external_references].
///
/// Referred to by: [IfcSectionReinforcementProperties::section_definition].
///
/// Referred to as one of its supertypes by: [IfcExternalReferenceRelationship::related_resource_objects],
/// [IfcExternalReferenceRelationship::referencing_values],
/// [IfcResourceApprovalRelationship::related_resource_objects],
/// [IfcResourceApprovalRelationship::approved_properties],
/// [IfcResourceConstraintRelationship::related_resource_objects].
pub struct IfcSectionProperties<'m>(IfcPreDefinedProperties<'m>);
support::entity!(IfcSectionProperties: IfcPreDefinedProperties, []);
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
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "SectionType")]
    #[inline]
    pub fn section_type(&self) -> Result<IfcSectionTypeEnum> {
        support::get_common(self, attr::IfcSectionProperties::SectionType)
    }

    /// Reads the attribute `StartProfile : IfcProfileDef`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "StartProfile")]
    #[inline]
    pub fn start_profile(&self) -> Result<IfcProfileDef<'m>> {
        support::get_common(self, attr::IfcSectionProperties::StartProfile)
    }

    /// Reads the attribute `EndProfile : OPTIONAL IfcProfileDef`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "EndProfile")]
    #[inline]
    pub fn end_profile(&self) -> Result<Option<IfcProfileDef<'m>>> {
        support::get_common(self, attr::IfcSectionProperties::EndProfile)
    }
}

/// The bars that serve one purpose, such as resisting shear, in one stretch of a concrete member.
///
/// The entity `IfcSectionReinforcementProperties`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcSectionReinforcementProperties.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcPreDefinedProperties], [IfcPropertyAbstraction].
///
/// Attributes, from all versions:
/// 1. [IfcSectionReinforcementProperties::longitudinal_start_position] (required)
/// 2. [IfcSectionReinforcementProperties::longitudinal_end_position] (required)
/// 3. [IfcSectionReinforcementProperties::transverse_position]
/// 4. [IfcSectionReinforcementProperties::reinforcement_role] (required)
/// 5. [IfcSectionReinforcementProperties::section_definition] (required)
/// 6. [IfcSectionReinforcementProperties::cross_section_reinforcement_definitions] (required)
///
/// Inherited inverse attributes: [IfcPropertyAbstraction::has_external_references].
///
/// Referred to by: [IfcReinforcementDefinitionProperties::reinforcement_section_definitions].
///
/// Referred to as one of its supertypes by: [IfcExternalReferenceRelationship::related_resource_objects],
/// [IfcExternalReferenceRelationship::referencing_values],
/// [IfcResourceApprovalRelationship::related_resource_objects],
/// [IfcResourceApprovalRelationship::approved_properties],
/// [IfcResourceConstraintRelationship::related_resource_objects].
pub struct IfcSectionReinforcementProperties<'m>(IfcPreDefinedProperties<'m>);
support::entity!(IfcSectionReinforcementProperties: IfcPreDefinedProperties, []);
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
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "LongitudinalStartPosition")]
    #[inline]
    pub fn longitudinal_start_position(&self) -> Result<IfcLengthMeasure> {
        support::get_common(
            self,
            attr::IfcSectionReinforcementProperties::LongitudinalStartPosition,
        )
    }

    /// Reads the attribute `LongitudinalEndPosition : IfcLengthMeasure`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "LongitudinalEndPosition")]
    #[inline]
    pub fn longitudinal_end_position(&self) -> Result<IfcLengthMeasure> {
        support::get_common(
            self,
            attr::IfcSectionReinforcementProperties::LongitudinalEndPosition,
        )
    }

    /// Reads the attribute `TransversePosition : OPTIONAL IfcLengthMeasure`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "TransversePosition")]
    #[inline]
    pub fn transverse_position(&self) -> Result<Option<IfcLengthMeasure>> {
        support::get_common(
            self,
            attr::IfcSectionReinforcementProperties::TransversePosition,
        )
    }

    /// Reads the attribute `ReinforcementRole : IfcReinforcingBarRoleEnum`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "ReinforcementRole")]
    #[inline]
    pub fn reinforcement_role(&self) -> Result<IfcReinforcingBarRoleEnum> {
        support::get_common(self, attr::IfcSectionReinforcementProperties::ReinforcementRole)
    }

    /// Reads the attribute `SectionDefinition : IfcSectionProperties`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "SectionDefinition")]
    #[inline]
    pub fn section_definition(&self) -> Result<IfcSectionProperties<'m>> {
        support::get_common(self, attr::IfcSectionReinforcementProperties::SectionDefinition)
    }

    /// Reads the attribute `CrossSectionReinforcementDefinitions : SET [0:?] OF
    /// IfcReinforcementBarProperties`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "CrossSectionReinforcementDefinitions")]
    #[inline]
    pub fn cross_section_reinforcement_definitions(
        &self,
    ) -> Result<rt::List<'m, IfcReinforcementBarProperties<'m>>> {
        support::get_common(
            self,
            attr::IfcSectionReinforcementProperties::CrossSectionReinforcementDefinitions,
        )
    }
}

/// The base of solids lofted through a series of cross sections along a path.
///
/// The abstract entity `IfcSectionedSolid`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcSectionedSolid.htm).
///
/// Versions: `IFC4X3_ADD2`.
///
/// Supertypes: [IfcSolidModel], [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Subtypes: [IfcSectionedSolidHorizontal].
///
/// Attributes, from all versions:
/// 1. [IfcSectionedSolid::directrix] (required)
/// 2. [IfcSectionedSolid::cross_sections] (required)
///
/// Derived attributes: [IfcSolidModel::dim].
///
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignment],
/// [IfcRepresentationItem::styled_by_item], [IfcRepresentationItem::layer_assignments].
///
/// Referred to as one of its supertypes by: [IfcBooleanResult::first_operand],
/// [IfcBooleanResult::second_operand], [IfcConnectionVolumeGeometry::volume_on_relating_element],
/// [IfcConnectionVolumeGeometry::volume_on_related_element], [IfcFillAreaStyleTiles::tiling_pattern],
/// [IfcAnnotationSurface::item], [IfcPresentationLayerAssignment::assigned_items],
/// [IfcRepresentation::items], [IfcStyledItem::item].
pub struct IfcSectionedSolid<'m>(IfcSolidModel<'m>);
support::entity!(IfcSectionedSolid: IfcSolidModel, []);
support::attributes!(IfcSectionedSolid<'m>; DIRECTRIX: IfcCurve<'m> = Directrix,
    CROSS_SECTIONS: rt::List<'m, IfcProfileDef<'m>> = CrossSections);

impl<'m> IfcSectionedSolid<'m> {
    /// The path that the cross section follows.
    ///
    /// Reads the attribute `Directrix : IfcCurve`.
    ///
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "Directrix")]
    #[inline]
    pub fn directrix(&self) -> Result<IfcCurve<'m>> {
        support::get_common(self, attr::IfcSectionedSolid::Directrix)
    }

    /// Reads the attribute `CrossSections : LIST [0:?] OF IfcProfileDef`.
    ///
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "CrossSections")]
    #[inline]
    pub fn cross_sections(&self) -> Result<rt::List<'m, IfcProfileDef<'m>>> {
        support::get_common(self, attr::IfcSectionedSolid::CrossSections)
    }
}

/// A solid lofted through upright cross sections at stations along a route, such as an embankment
/// or deck.
///
/// The entity `IfcSectionedSolidHorizontal`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcSectionedSolidHorizontal.htm).
///
/// Versions: `IFC4X3_ADD2`.
///
/// Supertypes: [IfcSectionedSolid], [IfcSolidModel], [IfcGeometricRepresentationItem],
/// [IfcRepresentationItem].
///
/// Attributes, from all versions:
/// 1. [IfcSectionedSolid::directrix] (required)
/// 2. [IfcSectionedSolid::cross_sections] (required)
/// 3. [IfcSectionedSolidHorizontal::cross_section_positions] (required)
///
/// Derived attributes: [IfcSolidModel::dim].
///
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignment],
/// [IfcRepresentationItem::styled_by_item], [IfcRepresentationItem::layer_assignments].
///
/// Referred to as one of its supertypes by: [IfcBooleanResult::first_operand],
/// [IfcBooleanResult::second_operand], [IfcConnectionVolumeGeometry::volume_on_relating_element],
/// [IfcConnectionVolumeGeometry::volume_on_related_element], [IfcFillAreaStyleTiles::tiling_pattern],
/// [IfcAnnotationSurface::item], [IfcPresentationLayerAssignment::assigned_items],
/// [IfcRepresentation::items], [IfcStyledItem::item].
pub struct IfcSectionedSolidHorizontal<'m>(IfcSectionedSolid<'m>);
support::entity!(IfcSectionedSolidHorizontal: IfcSectionedSolid, []);
support::attributes!(IfcSectionedSolidHorizontal<'m>;
    CROSS_SECTION_POSITIONS: rt::List<'m, IfcAxis2PlacementLinear<'m>> = CrossSectionPositions);

impl<'m> IfcSectionedSolidHorizontal<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        directrix: impl rt::Input<IfcCurve<'m>>,
        cross_sections: impl rt::Input<rt::List<'m, IfcProfileDef<'m>>>,
        cross_section_positions: impl rt::Input<rt::List<'m, IfcAxis2PlacementLinear<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcSectionedSolid::Directrix, directrix.into_item()),
            (attr::IfcSectionedSolid::CrossSections, cross_sections.into_item()),
            (
                attr::IfcSectionedSolidHorizontal::CrossSectionPositions,
                cross_section_positions.into_item(),
            ),
        ])
    }

    /// Where each cross section sits along the path, in the same order as CrossSections.
    ///
    /// Reads the attribute `CrossSectionPositions : LIST [0:?] OF IfcAxis2PlacementLinear`.
    ///
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "CrossSectionPositions")]
    #[inline]
    pub fn cross_section_positions(
        &self,
    ) -> Result<rt::List<'m, IfcAxis2PlacementLinear<'m>>> {
        support::get_common(self, attr::IfcSectionedSolidHorizontal::CrossSectionPositions)
    }
}

/// A shape described by cross sections placed at intervals along a backbone curve.
///
/// The entity `IfcSectionedSpine`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcSectionedSpine.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Attributes, from all versions:
/// 1. [IfcSectionedSpine::spine_curve] (required)
/// 2. [IfcSectionedSpine::cross_sections] (required)
/// 3. [IfcSectionedSpine::cross_section_positions] (required)
///
/// Derived attributes: [IfcSectionedSpine::dim].
///
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignment],
/// [IfcRepresentationItem::styled_by_item], [IfcRepresentationItem::layer_assignments].
///
/// Referred to as one of its supertypes by: [IfcFillAreaStyleTiles::tiling_pattern],
/// [IfcAnnotationSurface::item], [IfcPresentationLayerAssignment::assigned_items],
/// [IfcRepresentation::items], [IfcStyledItem::item].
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
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "SpineCurve")]
    #[inline]
    pub fn spine_curve(&self) -> Result<IfcCompositeCurve<'m>> {
        support::get_common(self, attr::IfcSectionedSpine::SpineCurve)
    }

    /// Reads the attribute `CrossSections : LIST [0:?] OF IfcProfileDef`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "CrossSections")]
    #[inline]
    pub fn cross_sections(&self) -> Result<rt::List<'m, IfcProfileDef<'m>>> {
        support::get_common(self, attr::IfcSectionedSpine::CrossSections)
    }

    /// Where each cross section sits along the path, in the same order as CrossSections.
    ///
    /// Reads the attribute `CrossSectionPositions : LIST [0:?] OF IfcAxis2Placement3D`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "CrossSectionPositions")]
    #[inline]
    pub fn cross_section_positions(&self) -> Result<rt::List<'m, IfcAxis2Placement3D<'m>>> {
        support::get_common(self, attr::IfcSectionedSpine::CrossSectionPositions)
    }

    /// How many coordinates a point of this geometry has, which here is always 3.
    ///
    /// Computes the derived attribute `Dim : IfcDimensionCount`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Dim")]
    #[inline]
    pub fn dim(&self) -> Result<Option<IfcDimensionCount>> {
        support::get_common(self, attr::IfcSectionedSpine::Dim)
    }
}

/// A sheet lofted through unclosed cross sections along a route, such as the top of a road.
///
/// The entity `IfcSectionedSurface`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcSectionedSurface.htm).
///
/// Versions: `IFC4X3_ADD2`.
///
/// Supertypes: [IfcSurface], [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Attributes, from all versions:
/// 1. [IfcSectionedSurface::directrix] (required)
/// 2. [IfcSectionedSurface::cross_section_positions] (required)
/// 3. [IfcSectionedSurface::cross_sections] (required)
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
pub struct IfcSectionedSurface<'m>(IfcSurface<'m>);
support::entity!(IfcSectionedSurface: IfcSurface, []);
support::attributes!(IfcSectionedSurface<'m>; DIRECTRIX: IfcCurve<'m> = Directrix,
    CROSS_SECTION_POSITIONS: rt::List<'m, IfcAxis2PlacementLinear<'m>> = CrossSectionPositions,
    CROSS_SECTIONS: rt::List<'m, IfcProfileDef<'m>> = CrossSections);

impl<'m> IfcSectionedSurface<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        directrix: impl rt::Input<IfcCurve<'m>>,
        cross_section_positions: impl rt::Input<rt::List<'m, IfcAxis2PlacementLinear<'m>>>,
        cross_sections: impl rt::Input<rt::List<'m, IfcProfileDef<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcSectionedSurface::Directrix, directrix.into_item()),
            (
                attr::IfcSectionedSurface::CrossSectionPositions,
                cross_section_positions.into_item(),
            ),
            (attr::IfcSectionedSurface::CrossSections, cross_sections.into_item()),
        ])
    }

    /// The path that the cross section follows.
    ///
    /// Reads the attribute `Directrix : IfcCurve`.
    ///
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "Directrix")]
    #[inline]
    pub fn directrix(&self) -> Result<IfcCurve<'m>> {
        support::get_common(self, attr::IfcSectionedSurface::Directrix)
    }

    /// Where each cross section sits along the path, in the same order as CrossSections.
    ///
    /// Reads the attribute `CrossSectionPositions : LIST [0:?] OF IfcAxis2PlacementLinear`.
    ///
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "CrossSectionPositions")]
    #[inline]
    pub fn cross_section_positions(
        &self,
    ) -> Result<rt::List<'m, IfcAxis2PlacementLinear<'m>>> {
        support::get_common(self, attr::IfcSectionedSurface::CrossSectionPositions)
    }

    /// Reads the attribute `CrossSections : LIST [0:?] OF IfcProfileDef`.
    ///
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "CrossSections")]
    #[inline]
    pub fn cross_sections(&self) -> Result<rt::List<'m, IfcProfileDef<'m>>> {
        support::get_common(self, attr::IfcSectionedSurface::CrossSections)
    }
}

/// The base of the pieces that are chained into a composite curve.
///
/// The abstract entity `IfcSegment`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcSegment.htm).
///
/// Versions: `IFC4X3_ADD2`.
///
/// Supertypes: [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Subtypes: [IfcCompositeCurveSegment], [IfcCurveSegment].
///
/// Attributes, from all versions:
/// 1. [IfcSegment::transition] (required)
///
/// Derived attributes: [IfcSegment::dim].
///
/// Inverse attributes: [IfcSegment::using_curves].
///
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignment],
/// [IfcRepresentationItem::styled_by_item], [IfcRepresentationItem::layer_assignments].
///
/// Referred to by: [IfcCompositeCurve::segments].
///
/// Referred to as one of its supertypes by: [IfcFillAreaStyleTiles::tiling_pattern],
/// [IfcAnnotationSurface::item], [IfcPresentationLayerAssignment::assigned_items],
/// [IfcRepresentation::items], [IfcStyledItem::item].
pub struct IfcSegment<'m>(IfcGeometricRepresentationItem<'m>);
support::entity!(IfcSegment: IfcGeometricRepresentationItem, []);
support::attributes!(IfcSegment<'m>; TRANSITION: IfcTransitionCode = Transition);

impl<'m> IfcSegment<'m> {
    /// How smoothly this piece meets the next.
    ///
    /// Reads the attribute `Transition : IfcTransitionCode`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Transition")]
    #[inline]
    pub fn transition(&self) -> Result<IfcTransitionCode> {
        support::get_common(self, attr::IfcSegment::Transition)
    }

    /// How many coordinates a point of this geometry has: 2 in a plane, 3 in space.
    ///
    /// Computes the derived attribute `Dim : IfcDimensionCount`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    /// The formula is written differently in `IFC2X3` and `IFC4`. Each model uses the formula of its own version.
    #[doc(alias = "Dim")]
    #[inline]
    pub fn dim(&self) -> Result<Option<IfcDimensionCount>> {
        support::get_common(self, attr::IfcSegment::Dim)
    }

    /// The chained paths that include this piece.
    ///
    /// Looks up the inverse attribute `UsingCurves : SET [0:?] OF IfcCompositeCurve FOR Segments`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "UsingCurves")]
    #[inline]
    pub fn using_curves(&self) -> rt::Inverse<'m, IfcCompositeCurve<'m>> {
        support::inverse(self, attr::IfcSegment::UsingCurves)
    }
}

/// A 3D route curve that adds banking to another, as for canted railway track.
///
/// The entity `IfcSegmentedReferenceCurve`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcSegmentedReferenceCurve.htm).
///
/// Versions: `IFC4X3_ADD2`.
///
/// Supertypes: [IfcCompositeCurve], [IfcBoundedCurve], [IfcCurve], [IfcGeometricRepresentationItem],
/// [IfcRepresentationItem].
///
/// Attributes, from all versions:
/// 1. [IfcCompositeCurve::segments] (required)
/// 2. [IfcCompositeCurve::self_intersect] (required)
/// 3. [IfcSegmentedReferenceCurve::base_curve] (required)
/// 4. [IfcSegmentedReferenceCurve::end_point]
///
/// Derived attributes: [IfcCurve::dim], [IfcCompositeCurve::n_segments],
/// [IfcCompositeCurve::closed_curve].
///
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignment],
/// [IfcRepresentationItem::styled_by_item], [IfcRepresentationItem::layer_assignments].
///
/// Referred to as one of its supertypes by: [IfcSectionedSpine::spine_curve],
/// [IfcArbitraryOpenProfileDef::curve], [IfcConnectionCurveGeometry::curve_on_relating_element],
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
pub struct IfcSegmentedReferenceCurve<'m>(IfcCompositeCurve<'m>);
support::entity!(IfcSegmentedReferenceCurve: IfcCompositeCurve, []);
support::attributes!(IfcSegmentedReferenceCurve<'m>; BASE_CURVE: IfcBoundedCurve<'m> = BaseCurve,
    END_POINT: IfcPlacement<'m> = EndPoint);

impl<'m> IfcSegmentedReferenceCurve<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        segments: impl rt::Input<rt::List<'m, IfcSegment<'m>>>,
        self_intersect: impl rt::Input<IfcLogical>,
        base_curve: impl rt::Input<IfcBoundedCurve<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcCompositeCurve::Segments, segments.into_item()),
            (attr::IfcCompositeCurve::SelfIntersect, self_intersect.into_item()),
            (attr::IfcSegmentedReferenceCurve::BaseCurve, base_curve.into_item()),
        ])
    }

    /// The route that the banking is measured along.
    ///
    /// Reads the attribute `BaseCurve : IfcBoundedCurve`.
    ///
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "BaseCurve")]
    #[inline]
    pub fn base_curve(&self) -> Result<IfcBoundedCurve<'m>> {
        support::get_common(self, attr::IfcSegmentedReferenceCurve::BaseCurve)
    }

    /// Reads the attribute `EndPoint : OPTIONAL IfcPlacement`.
    ///
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "EndPoint")]
    #[inline]
    pub fn end_point(&self) -> Result<Option<IfcPlacement<'m>>> {
        support::get_common(self, attr::IfcSegmentedReferenceCurve::EndPoint)
    }
}

/// A detector that reports something, such as temperature, smoke or movement, to a control system.
///
/// The entity `IfcSensor`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcSensor.htm).
///
/// Versions: `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcDistributionControlElement], [IfcDistributionElement], [IfcElement], [IfcProduct],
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
/// 9. [IfcDistributionControlElement::control_element_id]
/// 10. [IfcSensor::predefined_type]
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
/// [IfcDistributionControlElement::assigned_to_flow_element].
///
/// Referred to as one of its supertypes by: [IfcRelFlowControlElements::related_control_elements],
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
pub struct IfcSensor<'m>(IfcDistributionControlElement<'m>);
support::entity!(IfcSensor: IfcDistributionControlElement, []);
support::attributes!(IfcSensor<'m>; PREDEFINED_TYPE: IfcSensorTypeEnum = PredefinedType);

impl<'m> IfcSensor<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : OPTIONAL IfcSensorTypeEnum`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcSensorTypeEnum>> {
        support::get_common(self, attr::IfcSensor::PredefinedType)
    }
}

/// A model of detector, with the range and other data that its units share.
///
/// The entity `IfcSensorType`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcSensorType.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcDistributionControlElementType], [IfcDistributionElementType], [IfcElementType],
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
/// 10. [IfcSensorType::predefined_type] (required)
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
pub struct IfcSensorType<'m>(IfcDistributionControlElementType<'m>);
support::entity!(IfcSensorType: IfcDistributionControlElementType, []);
support::attributes!(IfcSensorType<'m>; PREDEFINED_TYPE: IfcSensorTypeEnum = PredefinedType);

impl<'m> IfcSensorType<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcSensorTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcSensorType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : IfcSensorTypeEnum`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcSensorTypeEnum> {
        support::get_common(self, attr::IfcSensorType::PredefinedType)
    }
}

/// A transition curve whose bending is a degree-7 function of the distance along it, as in a
/// Viennese bend.
///
/// The entity `IfcSeventhOrderPolynomialSpiral`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcSeventhOrderPolynomialSpiral.htm).
///
/// Versions: `IFC4X3_ADD2`.
///
/// Supertypes: [IfcSpiral], [IfcCurve], [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Attributes, from all versions:
/// 1. [IfcSpiral::position] (required)
/// 2. [IfcSeventhOrderPolynomialSpiral::septic_term] (required)
/// 3. [IfcSeventhOrderPolynomialSpiral::sextic_term]
/// 4. [IfcSeventhOrderPolynomialSpiral::quintic_term]
/// 5. [IfcSeventhOrderPolynomialSpiral::quartic_term]
/// 6. [IfcSeventhOrderPolynomialSpiral::cubic_term]
/// 7. [IfcSeventhOrderPolynomialSpiral::quadratic_term]
/// 8. [IfcSeventhOrderPolynomialSpiral::linear_term]
/// 9. [IfcSeventhOrderPolynomialSpiral::constant_term]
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
pub struct IfcSeventhOrderPolynomialSpiral<'m>(IfcSpiral<'m>);
support::entity!(IfcSeventhOrderPolynomialSpiral: IfcSpiral, []);
support::attributes!(IfcSeventhOrderPolynomialSpiral<'m>;
    SEPTIC_TERM: IfcLengthMeasure = SepticTerm, SEXTIC_TERM: IfcLengthMeasure = SexticTerm,
    QUINTIC_TERM: IfcLengthMeasure = QuinticTerm, QUARTIC_TERM: IfcLengthMeasure = QuarticTerm,
    CUBIC_TERM: IfcLengthMeasure = CubicTerm, QUADRATIC_TERM: IfcLengthMeasure = QuadraticTerm,
    LINEAR_TERM: IfcLengthMeasure = LinearTerm, CONSTANT_TERM: IfcLengthMeasure = ConstantTerm);

impl<'m> IfcSeventhOrderPolynomialSpiral<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        position: impl rt::Input<IfcAxis2Placement<'m>>,
        septic_term: impl rt::Input<IfcLengthMeasure>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcSpiral::Position, position.into_item()),
            (attr::IfcSeventhOrderPolynomialSpiral::SepticTerm, septic_term.into_item()),
        ])
    }

    /// Reads the attribute `SepticTerm : IfcLengthMeasure`.
    ///
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "SepticTerm")]
    #[inline]
    pub fn septic_term(&self) -> Result<IfcLengthMeasure> {
        support::get_common(self, attr::IfcSeventhOrderPolynomialSpiral::SepticTerm)
    }

    /// Reads the attribute `SexticTerm : OPTIONAL IfcLengthMeasure`.
    ///
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "SexticTerm")]
    #[inline]
    pub fn sextic_term(&self) -> Result<Option<IfcLengthMeasure>> {
        support::get_common(self, attr::IfcSeventhOrderPolynomialSpiral::SexticTerm)
    }

    /// Reads the attribute `QuinticTerm : OPTIONAL IfcLengthMeasure`.
    ///
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "QuinticTerm")]
    #[inline]
    pub fn quintic_term(&self) -> Result<Option<IfcLengthMeasure>> {
        support::get_common(self, attr::IfcSeventhOrderPolynomialSpiral::QuinticTerm)
    }

    /// Reads the attribute `QuarticTerm : OPTIONAL IfcLengthMeasure`.
    ///
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "QuarticTerm")]
    #[inline]
    pub fn quartic_term(&self) -> Result<Option<IfcLengthMeasure>> {
        support::get_common(self, attr::IfcSeventhOrderPolynomialSpiral::QuarticTerm)
    }

    /// Reads the attribute `CubicTerm : OPTIONAL IfcLengthMeasure`.
    ///
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "CubicTerm")]
    #[inline]
    pub fn cubic_term(&self) -> Result<Option<IfcLengthMeasure>> {
        support::get_common(self, attr::IfcSeventhOrderPolynomialSpiral::CubicTerm)
    }

    /// Reads the attribute `QuadraticTerm : OPTIONAL IfcLengthMeasure`.
    ///
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "QuadraticTerm")]
    #[inline]
    pub fn quadratic_term(&self) -> Result<Option<IfcLengthMeasure>> {
        support::get_common(self, attr::IfcSeventhOrderPolynomialSpiral::QuadraticTerm)
    }

    /// Reads the attribute `LinearTerm : OPTIONAL IfcLengthMeasure`.
    ///
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "LinearTerm")]
    #[inline]
    pub fn linear_term(&self) -> Result<Option<IfcLengthMeasure>> {
        support::get_common(self, attr::IfcSeventhOrderPolynomialSpiral::LinearTerm)
    }

    /// Reads the attribute `ConstantTerm : OPTIONAL IfcLengthMeasure`.
    ///
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "ConstantTerm")]
    #[inline]
    pub fn constant_term(&self) -> Result<Option<IfcLengthMeasure>> {
        support::get_common(self, attr::IfcSeventhOrderPolynomialSpiral::ConstantTerm)
    }
}

/// An awning, shutter or louvre that keeps the sun off.
///
/// The entity `IfcShadingDevice`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcShadingDevice.htm).
///
/// Versions: `IFC4`, `IFC4X3_ADD2`.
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
/// 9. [IfcShadingDevice::predefined_type]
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
pub struct IfcShadingDevice<'m>(IfcBuiltElement<'m>);
support::entity!(IfcShadingDevice: IfcBuiltElement, []);
support::attributes!(IfcShadingDevice<'m>;
    PREDEFINED_TYPE: IfcShadingDeviceTypeEnum = PredefinedType);

impl<'m> IfcShadingDevice<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : OPTIONAL IfcShadingDeviceTypeEnum`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcShadingDeviceTypeEnum>> {
        support::get_common(self, attr::IfcShadingDevice::PredefinedType)
    }
}

/// An awning or shutter design that is repeated across a facade.
///
/// The entity `IfcShadingDeviceType`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcShadingDeviceType.htm).
///
/// Versions: `IFC4`, `IFC4X3_ADD2`.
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
/// 10. [IfcShadingDeviceType::predefined_type] (required)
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
pub struct IfcShadingDeviceType<'m>(IfcBuiltElementType<'m>);
support::entity!(IfcShadingDeviceType: IfcBuiltElementType, []);
support::attributes!(IfcShadingDeviceType<'m>;
    PREDEFINED_TYPE: IfcShadingDeviceTypeEnum = PredefinedType);

impl<'m> IfcShadingDeviceType<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcShadingDeviceTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcShadingDeviceType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : IfcShadingDeviceTypeEnum`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcShadingDeviceTypeEnum> {
        support::get_common(self, attr::IfcShadingDeviceType::PredefinedType)
    }
}

/// A named portion of a product's geometry, such as a door's handle, so that it can be referred to
/// separately.
///
/// The entity `IfcShapeAspect`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcShapeAspect.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Attributes, from all versions:
/// 1. [IfcShapeAspect::shape_representations] (required)
/// 2. [IfcShapeAspect::name]
/// 3. [IfcShapeAspect::description]
/// 4. [IfcShapeAspect::product_definitional] (required)
/// 5. [IfcShapeAspect::part_of_product_definition_shape]
///
/// Inverse attributes: [IfcShapeAspect::has_external_references].
///
/// Referred to by: [IfcDoorLiningProperties::shape_aspect_style],
/// [IfcDoorPanelProperties::shape_aspect_style],
/// [IfcExternalReferenceRelationship::related_resource_objects],
/// [IfcExternalReferenceRelationship::referencing_values],
/// [IfcPermeableCoveringProperties::shape_aspect_style],
/// [IfcResourceApprovalRelationship::related_resource_objects],
/// [IfcResourceApprovalRelationship::approved_properties],
/// [IfcResourceConstraintRelationship::related_resource_objects],
/// [IfcStructuralSurfaceMemberVarying::varying_thickness_location],
/// [IfcWindowLiningProperties::shape_aspect_style], [IfcWindowPanelProperties::shape_aspect_style],
/// [IfcRelAssociatesProfileProperties::profile_section_location],
/// [IfcStructuralLinearActionVarying::varying_applied_load_location],
/// [IfcStructuralPlanarActionVarying::varying_applied_load_location].
pub struct IfcShapeAspect<'m>(rt::Instance<'m>);
support::entity!(IfcShapeAspect, [IfcResourceObjectSelect]);
support::attributes!(IfcShapeAspect<'m>;
    SHAPE_REPRESENTATIONS: rt::List<'m, IfcShapeModel<'m>> = ShapeRepresentations,
    NAME: IfcLabel<'m> = Name, DESCRIPTION: IfcText<'m> = Description,
    PRODUCT_DEFINITIONAL: IfcLogical = ProductDefinitional,
    PART_OF_PRODUCT_DEFINITION_SHAPE: IfcProductRepresentationSelect<'m> = PartOfProductDefinitionShape);

impl<'m> IfcShapeAspect<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        shape_representations: impl rt::Input<rt::List<'m, IfcShapeModel<'m>>>,
        product_definitional: impl rt::Input<IfcLogical>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcShapeAspect::ShapeRepresentations, shape_representations.into_item()),
            (attr::IfcShapeAspect::ProductDefinitional, product_definitional.into_item()),
        ])
    }

    /// The geometry of this portion.
    ///
    /// Reads the attribute `ShapeRepresentations : LIST [0:?] OF IfcShapeModel`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "ShapeRepresentations")]
    #[inline]
    pub fn shape_representations(&self) -> Result<rt::List<'m, IfcShapeModel<'m>>> {
        support::get_common(self, attr::IfcShapeAspect::ShapeRepresentations)
    }

    /// Reads the attribute `Name : OPTIONAL IfcLabel`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Name")]
    #[inline]
    pub fn name(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get_common(self, attr::IfcShapeAspect::Name)
    }

    /// Reads the attribute `Description : OPTIONAL IfcText`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Description")]
    #[inline]
    pub fn description(&self) -> Result<Option<IfcText<'m>>> {
        support::get_common(self, attr::IfcShapeAspect::Description)
    }

    /// True if the portion lies on the product's actual skin.
    ///
    /// Reads the attribute `ProductDefinitional : IfcLogical`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "ProductDefinitional")]
    #[inline]
    pub fn product_definitional(&self) -> Result<IfcLogical> {
        support::get_common(self, attr::IfcShapeAspect::ProductDefinitional)
    }

    /// The whole shape that this is a portion of.
    ///
    /// Reads the attribute `PartOfProductDefinitionShape : OPTIONAL IfcProductRepresentationSelect`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PartOfProductDefinitionShape")]
    #[inline]
    pub fn part_of_product_definition_shape(
        &self,
    ) -> Result<Option<IfcProductRepresentationSelect<'m>>> {
        support::get_common(self, attr::IfcShapeAspect::PartOfProductDefinitionShape)
    }

    /// The relationships that tag this instance with an entry in an outside classification, document or
    /// library.
    ///
    /// Looks up the inverse attribute `HasExternalReferences : SET [0:?] OF
    /// IfcExternalReferenceRelationship FOR RelatedResourceObjects`.
    ///
    /// Versions: `IFC4X3_ADD2`.
    /// It also works on models of `IFC2X3` and `IFC4`.
    #[doc(alias = "HasExternalReferences")]
    #[inline]
    pub fn has_external_references(
        &self,
    ) -> rt::Inverse<'m, IfcExternalReferenceRelationship<'m>> {
        support::inverse(self, attr::IfcShapeAspect::HasExternalReferences)
    }
}

/// The base of depictions that describe form, by geometry or by topology.
///
/// The abstract entity `IfcShapeModel`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcShapeModel.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcRepresentation].
///
/// Subtypes: [IfcShapeRepresentation], [IfcTopologyRepresentation].
///
/// Attributes, from all versions:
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
    /// Looks up the inverse attribute `OfShapeAspect : SET [0:?] OF IfcShapeAspect FOR
    /// ShapeRepresentations`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "OfShapeAspect")]
    #[inline]
    pub fn of_shape_aspect(&self) -> rt::Inverse<'m, IfcShapeAspect<'m>> {
        support::inverse(self, attr::IfcShapeModel::OfShapeAspect)
    }
}

/// One geometric depiction of a product, such as its 3D body, its axis or its plan outline.
///
/// The entity `IfcShapeRepresentation`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcShapeRepresentation.htm).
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
}

/// A shape given as one or more skins of faces, open or closed, and not treated as a solid.
///
/// The entity `IfcShellBasedSurfaceModel`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcShellBasedSurfaceModel.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Attributes, from all versions:
/// 1. [IfcShellBasedSurfaceModel::sbsm_boundary] (required)
///
/// Derived attributes: [IfcShellBasedSurfaceModel::dim].
///
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignment],
/// [IfcRepresentationItem::styled_by_item], [IfcRepresentationItem::layer_assignments].
///
/// Referred to as one of its supertypes by: [IfcFillAreaStyleTiles::tiling_pattern],
/// [IfcAnnotationSurface::item], [IfcPresentationLayerAssignment::assigned_items],
/// [IfcRepresentation::items], [IfcStyledItem::item].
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
    /// Reads the attribute `SbsmBoundary : SET [0:?] OF IfcShell`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "SbsmBoundary")]
    #[inline]
    pub fn sbsm_boundary(&self) -> Result<rt::List<'m, IfcShell<'m>>> {
        support::get_common(self, attr::IfcShellBasedSurfaceModel::SbsmBoundary)
    }

    /// How many coordinates a point of this geometry has, which here is always 3.
    ///
    /// Computes the derived attribute `Dim : IfcDimensionCount`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Dim")]
    #[inline]
    pub fn dim(&self) -> Result<Option<IfcDimensionCount>> {
        support::get_common(self, attr::IfcShellBasedSurfaceModel::Dim)
    }
}

/// A fixed board or marker that tells people something in words or symbols, such as a speed limit.
///
/// The entity `IfcSign`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcSign.htm).
///
/// Versions: `IFC4X3_ADD2`.
///
/// Supertypes: [IfcElementComponent], [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition],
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
/// 9. [IfcSign::predefined_type]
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
pub struct IfcSign<'m>(IfcElementComponent<'m>);
support::entity!(IfcSign: IfcElementComponent, []);
support::attributes!(IfcSign<'m>; PREDEFINED_TYPE: IfcSignTypeEnum = PredefinedType);

impl<'m> IfcSign<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : OPTIONAL IfcSignTypeEnum`.
    ///
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcSignTypeEnum>> {
        support::get_common(self, attr::IfcSign::PredefinedType)
    }
}

/// A standard board design that is put up in many places.
///
/// The entity `IfcSignType`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcSignType.htm).
///
/// Versions: `IFC4X3_ADD2`.
///
/// Supertypes: [IfcElementComponentType], [IfcElementType], [IfcTypeProduct], [IfcTypeObject],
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
/// 10. [IfcSignType::predefined_type] (required)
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
pub struct IfcSignType<'m>(IfcElementComponentType<'m>);
support::entity!(IfcSignType: IfcElementComponentType, []);
support::attributes!(IfcSignType<'m>; PREDEFINED_TYPE: IfcSignTypeEnum = PredefinedType);

impl<'m> IfcSignType<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcSignTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcSignType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : IfcSignTypeEnum`.
    ///
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcSignTypeEnum> {
        support::get_common(self, attr::IfcSignType::PredefinedType)
    }
}

/// A powered device, such as a traffic light, that gives changing instructions by light or sound.
///
/// The entity `IfcSignal`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcSignal.htm).
///
/// Versions: `IFC4X3_ADD2`.
///
/// Supertypes: [IfcFlowTerminal], [IfcDistributionFlowElement], [IfcDistributionElement],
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
/// 9. [IfcSignal::predefined_type]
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
pub struct IfcSignal<'m>(IfcFlowTerminal<'m>);
support::entity!(IfcSignal: IfcFlowTerminal, []);
support::attributes!(IfcSignal<'m>; PREDEFINED_TYPE: IfcSignalTypeEnum = PredefinedType);

impl<'m> IfcSignal<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : OPTIONAL IfcSignalTypeEnum`.
    ///
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcSignalTypeEnum>> {
        support::get_common(self, attr::IfcSignal::PredefinedType)
    }
}

/// A model of traffic or railway light, shared by those installed.
///
/// The entity `IfcSignalType`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcSignalType.htm).
///
/// Versions: `IFC4X3_ADD2`.
///
/// Supertypes: [IfcFlowTerminalType], [IfcDistributionFlowElementType], [IfcDistributionElementType],
/// [IfcElementType], [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition], [IfcRoot].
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
/// 10. [IfcSignalType::predefined_type] (required)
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
pub struct IfcSignalType<'m>(IfcFlowTerminalType<'m>);
support::entity!(IfcSignalType: IfcFlowTerminalType, []);
support::attributes!(IfcSignalType<'m>; PREDEFINED_TYPE: IfcSignalTypeEnum = PredefinedType);

impl<'m> IfcSignalType<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcSignalTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcSignalType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : IfcSignalTypeEnum`.
    ///
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcSignalTypeEnum> {
        support::get_common(self, attr::IfcSignalType::PredefinedType)
    }
}

/// The base of properties that hold values directly rather than other properties.
///
/// The abstract entity `IfcSimpleProperty`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcSimpleProperty.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcProperty], [IfcPropertyAbstraction].
///
/// Subtypes: [IfcPropertyBoundedValue], [IfcPropertyEnumeratedValue], [IfcPropertyListValue],
/// [IfcPropertyReferenceValue], [IfcPropertySingleValue], [IfcPropertyTableValue].
///
/// Attributes, from all versions:
/// 1. [IfcProperty::name] (required)
/// 2. [IfcProperty::specification]
/// 3. [IfcProperty::description] (an older name)
///
/// Inherited inverse attributes: [IfcPropertyAbstraction::has_external_references],
/// [IfcProperty::part_of_pset], [IfcProperty::property_for_dependance],
/// [IfcProperty::property_depends_on], [IfcProperty::part_of_complex],
/// [IfcProperty::has_constraints], [IfcProperty::has_approvals].
///
/// Referred to as one of its supertypes by: [IfcComplexProperty::has_properties],
/// [IfcExtendedProperties::properties], [IfcPropertyDependencyRelationship::depending_property],
/// [IfcPropertyDependencyRelationship::dependant_property], [IfcPropertySet::has_properties],
/// [IfcExtendedMaterialProperties::properties], [IfcExtendedMaterialProperties::extended_properties],
/// [IfcPropertyConstraintRelationship::related_properties],
/// [IfcRelOverridesProperties::overriding_properties],
/// [IfcExternalReferenceRelationship::related_resource_objects],
/// [IfcExternalReferenceRelationship::referencing_values],
/// [IfcResourceApprovalRelationship::related_resource_objects],
/// [IfcResourceApprovalRelationship::approved_properties],
/// [IfcResourceConstraintRelationship::related_resource_objects].
pub struct IfcSimpleProperty<'m>(IfcProperty<'m>);
support::entity!(IfcSimpleProperty: IfcProperty, []);

/// A template for one property or quantity, giving its name, data type and unit.
///
/// The entity `IfcSimplePropertyTemplate`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcSimplePropertyTemplate.htm).
///
/// Versions: `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcPropertyTemplate], [IfcPropertyTemplateDefinition], [IfcPropertyDefinition],
/// [IfcRoot].
///
/// Attributes, from all versions:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcSimplePropertyTemplate::template_type]
/// 6. [IfcSimplePropertyTemplate::primary_measure_type]
/// 7. [IfcSimplePropertyTemplate::secondary_measure_type]
/// 8. [IfcSimplePropertyTemplate::enumerators]
/// 9. [IfcSimplePropertyTemplate::primary_unit]
/// 10. [IfcSimplePropertyTemplate::secondary_unit]
/// 11. [IfcSimplePropertyTemplate::expression]
/// 12. [IfcSimplePropertyTemplate::access_state]
///
/// Inherited inverse attributes: [IfcPropertyDefinition::has_context],
/// [IfcPropertyDefinition::has_associations], [IfcPropertyTemplate::part_of_complex_template],
/// [IfcPropertyTemplate::part_of_pset_template].
///
/// Referred to as one of its supertypes by: [IfcComplexPropertyTemplate::has_property_templates],
/// [IfcPropertySetTemplate::has_property_templates], [IfcRelAssociatesProfileDef::related_objects],
/// [IfcRelDeclares::related_definitions], [IfcRelAssociates::related_objects].
pub struct IfcSimplePropertyTemplate<'m>(IfcPropertyTemplate<'m>);
support::entity!(IfcSimplePropertyTemplate: IfcPropertyTemplate, []);
support::attributes!(IfcSimplePropertyTemplate<'m>;
    TEMPLATE_TYPE: IfcSimplePropertyTemplateTypeEnum = TemplateType,
    PRIMARY_MEASURE_TYPE: IfcLabel<'m> = PrimaryMeasureType,
    SECONDARY_MEASURE_TYPE: IfcLabel<'m> = SecondaryMeasureType,
    ENUMERATORS: IfcPropertyEnumeration<'m> = Enumerators, PRIMARY_UNIT: IfcUnit<'m> = PrimaryUnit,
    SECONDARY_UNIT: IfcUnit<'m> = SecondaryUnit, EXPRESSION: IfcLabel<'m> = Expression,
    ACCESS_STATE: IfcStateEnum = AccessState);

impl<'m> IfcSimplePropertyTemplate<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// The form that the value takes, such as single, range, list or table.
    ///
    /// Reads the attribute `TemplateType : OPTIONAL IfcSimplePropertyTemplateTypeEnum`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "TemplateType")]
    #[inline]
    pub fn template_type(&self) -> Result<Option<IfcSimplePropertyTemplateTypeEnum>> {
        support::get_common(self, attr::IfcSimplePropertyTemplate::TemplateType)
    }

    /// The name of the value's data type, such as IfcLabel.
    ///
    /// Reads the attribute `PrimaryMeasureType : OPTIONAL IfcLabel`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PrimaryMeasureType")]
    #[inline]
    pub fn primary_measure_type(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get_common(self, attr::IfcSimplePropertyTemplate::PrimaryMeasureType)
    }

    /// The name of a second data type, such as that of a table's outputs.
    ///
    /// Reads the attribute `SecondaryMeasureType : OPTIONAL IfcLabel`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "SecondaryMeasureType")]
    #[inline]
    pub fn secondary_measure_type(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get_common(self, attr::IfcSimplePropertyTemplate::SecondaryMeasureType)
    }

    /// The options for a multiple-choice property.
    ///
    /// Reads the attribute `Enumerators : OPTIONAL IfcPropertyEnumeration`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Enumerators")]
    #[inline]
    pub fn enumerators(&self) -> Result<Option<IfcPropertyEnumeration<'m>>> {
        support::get_common(self, attr::IfcSimplePropertyTemplate::Enumerators)
    }

    /// Reads the attribute `PrimaryUnit : OPTIONAL IfcUnit`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PrimaryUnit")]
    #[inline]
    pub fn primary_unit(&self) -> Result<Option<IfcUnit<'m>>> {
        support::get_common(self, attr::IfcSimplePropertyTemplate::PrimaryUnit)
    }

    /// Reads the attribute `SecondaryUnit : OPTIONAL IfcUnit`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "SecondaryUnit")]
    #[inline]
    pub fn secondary_unit(&self) -> Result<Option<IfcUnit<'m>>> {
        support::get_common(self, attr::IfcSimplePropertyTemplate::SecondaryUnit)
    }

    /// A formula that relates a table's columns or computes a quantity.
    ///
    /// Reads the attribute `Expression : OPTIONAL IfcLabel`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Expression")]
    #[inline]
    pub fn expression(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get_common(self, attr::IfcSimplePropertyTemplate::Expression)
    }

    /// Whether people may edit the value.
    ///
    /// Reads the attribute `AccessState : OPTIONAL IfcStateEnum`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "AccessState")]
    #[inline]
    pub fn access_state(&self) -> Result<Option<IfcStateEnum>> {
        support::get_common(self, attr::IfcSimplePropertyTemplate::AccessState)
    }
}

/// A track transition curve whose bending changes along a straight ramp with a sine wave added.
///
/// The entity `IfcSineSpiral`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcSineSpiral.htm).
///
/// Versions: `IFC4X3_ADD2`.
///
/// Supertypes: [IfcSpiral], [IfcCurve], [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Attributes, from all versions:
/// 1. [IfcSpiral::position] (required)
/// 2. [IfcSineSpiral::sine_term] (required)
/// 3. [IfcSineSpiral::linear_term]
/// 4. [IfcSineSpiral::constant_term]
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
pub struct IfcSineSpiral<'m>(IfcSpiral<'m>);
support::entity!(IfcSineSpiral: IfcSpiral, []);
support::attributes!(IfcSineSpiral<'m>; SINE_TERM: IfcLengthMeasure = SineTerm,
    LINEAR_TERM: IfcLengthMeasure = LinearTerm, CONSTANT_TERM: IfcLengthMeasure = ConstantTerm);

impl<'m> IfcSineSpiral<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        position: impl rt::Input<IfcAxis2Placement<'m>>,
        sine_term: impl rt::Input<IfcLengthMeasure>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcSpiral::Position, position.into_item()),
            (attr::IfcSineSpiral::SineTerm, sine_term.into_item()),
        ])
    }

    /// Reads the attribute `SineTerm : IfcLengthMeasure`.
    ///
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "SineTerm")]
    #[inline]
    pub fn sine_term(&self) -> Result<IfcLengthMeasure> {
        support::get_common(self, attr::IfcSineSpiral::SineTerm)
    }

    /// Reads the attribute `LinearTerm : OPTIONAL IfcLengthMeasure`.
    ///
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "LinearTerm")]
    #[inline]
    pub fn linear_term(&self) -> Result<Option<IfcLengthMeasure>> {
        support::get_common(self, attr::IfcSineSpiral::LinearTerm)
    }

    /// Reads the attribute `ConstantTerm : OPTIONAL IfcLengthMeasure`.
    ///
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "ConstantTerm")]
    #[inline]
    pub fn constant_term(&self) -> Result<Option<IfcLengthMeasure>> {
        support::get_common(self, attr::IfcSineSpiral::ConstantTerm)
    }
}

/// The plot of land where building takes place, usually the first level below the project in the
/// spatial tree.
///
/// The entity `IfcSite`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcSite.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcSpatialStructureElement], [IfcSpatialElement], [IfcProduct], [IfcObject],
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
/// 8. [IfcSpatialElement::long_name]
/// 9. [IfcSpatialStructureElement::composition_type]
/// 10. [IfcSite::ref_latitude]
/// 11. [IfcSite::ref_longitude]
/// 12. [IfcSite::ref_elevation]
/// 13. [IfcSite::land_title_number]
/// 14. [IfcSite::site_address]
///
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::nests], [IfcObjectDefinition::is_nested_by],
/// [IfcObjectDefinition::has_context], [IfcObjectDefinition::is_decomposed_by],
/// [IfcObjectDefinition::decomposes], [IfcObjectDefinition::has_associations],
/// [IfcObject::is_declared_by], [IfcObject::declares], [IfcObject::is_typed_by],
/// [IfcObject::is_defined_by], [IfcProduct::referenced_by], [IfcProduct::positioned_relative_to],
/// [IfcProduct::referenced_in_structures], [IfcSpatialElement::contains_elements],
/// [IfcSpatialElement::serviced_by_systems], [IfcSpatialElement::references_elements],
/// [IfcSpatialElement::is_interfered_by_elements], [IfcSpatialElement::interferes_elements].
///
/// Referred to as one of its supertypes by: [IfcMove::move_from], [IfcMove::move_to],
/// [IfcRelInteractionRequirements::location_of_interaction], [IfcSpaceProgram::requested_location],
/// [IfcRelContainedInSpatialStructure::relating_structure],
/// [IfcRelInterferesElements::relating_element], [IfcRelInterferesElements::related_element],
/// [IfcRelReferencedInSpatialStructure::relating_structure],
/// [IfcRelServicesBuildings::related_buildings], [IfcRelAssignsToProduct::relating_product],
/// [IfcRelContainedInSpatialStructure::related_elements], [IfcRelPositions::related_products],
/// [IfcRelReferencedInSpatialStructure::related_elements], [IfcRelDefinesByObject::related_objects],
/// [IfcRelDefinesByObject::relating_object], [IfcRelAggregates::relating_object],
/// [IfcRelAggregates::related_objects], [IfcRelAssigns::related_objects],
/// [IfcRelAssociatesProfileDef::related_objects], [IfcRelDeclares::related_definitions],
/// [IfcRelDecomposes::relating_object], [IfcRelDecomposes::related_objects],
/// [IfcRelDefines::related_objects], [IfcRelDefinesByProperties::related_objects],
/// [IfcRelDefinesByType::related_objects], [IfcRelNests::relating_object],
/// [IfcRelNests::related_objects], [IfcRelAssociates::related_objects].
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
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// How far north the reference point is, as degrees, minutes and seconds, with millionths of a
    /// second as an optional fourth number.
    ///
    /// Reads the attribute `RefLatitude : OPTIONAL IfcCompoundPlaneAngleMeasure`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "RefLatitude")]
    #[inline]
    pub fn ref_latitude(&self) -> Result<Option<IfcCompoundPlaneAngleMeasure<'m>>> {
        support::get_common(self, attr::IfcSite::RefLatitude)
    }

    /// How far east the reference point is, as degrees, minutes and seconds, with millionths of a
    /// second as an optional fourth number.
    ///
    /// Reads the attribute `RefLongitude : OPTIONAL IfcCompoundPlaneAngleMeasure`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "RefLongitude")]
    #[inline]
    pub fn ref_longitude(&self) -> Result<Option<IfcCompoundPlaneAngleMeasure<'m>>> {
        support::get_common(self, attr::IfcSite::RefLongitude)
    }

    /// The reference point's height above the sea.
    ///
    /// Reads the attribute `RefElevation : OPTIONAL IfcLengthMeasure`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "RefElevation")]
    #[inline]
    pub fn ref_elevation(&self) -> Result<Option<IfcLengthMeasure>> {
        support::get_common(self, attr::IfcSite::RefElevation)
    }

    /// Reads the attribute `LandTitleNumber : OPTIONAL IfcLabel`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "LandTitleNumber")]
    #[inline]
    pub fn land_title_number(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get_common(self, attr::IfcSite::LandTitleNumber)
    }

    /// Reads the attribute `SiteAddress : OPTIONAL IfcPostalAddress`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "SiteAddress")]
    #[inline]
    pub fn site_address(&self) -> Result<Option<IfcPostalAddress<'m>>> {
        support::get_common(self, attr::IfcSite::SiteAddress)
    }
}

/// A broad, flat element such as a floor, roof deck or stair landing.
///
/// The entity `IfcSlab`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcSlab.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcBuiltElement], [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition],
/// [IfcRoot].
///
/// Subtypes: [IfcSlabElementedCase], [IfcSlabStandardCase].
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
/// 9. [IfcSlab::predefined_type]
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
pub struct IfcSlab<'m>(IfcBuiltElement<'m>);
support::entity!(IfcSlab: IfcBuiltElement, []);
support::attributes!(IfcSlab<'m>; PREDEFINED_TYPE: IfcSlabTypeEnum = PredefinedType);

impl<'m> IfcSlab<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : OPTIONAL IfcSlabTypeEnum`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcSlabTypeEnum>> {
        support::get_common(self, attr::IfcSlab::PredefinedType)
    }
}

/// A floor or deck build-up, usually a stack of material layers, that many slabs share.
///
/// The entity `IfcSlabType`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcSlabType.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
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
/// 10. [IfcSlabType::predefined_type] (required)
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
pub struct IfcSlabType<'m>(IfcBuiltElementType<'m>);
support::entity!(IfcSlabType: IfcBuiltElementType, []);
support::attributes!(IfcSlabType<'m>; PREDEFINED_TYPE: IfcSlabTypeEnum = PredefinedType);

impl<'m> IfcSlabType<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcSlabTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcSlabType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : IfcSlabTypeEnum`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcSlabTypeEnum> {
        support::get_common(self, attr::IfcSlabType::PredefinedType)
    }
}

/// The free play in a structural joint before it begins to take load.
///
/// The entity `IfcSlippageConnectionCondition`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcSlippageConnectionCondition.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcStructuralConnectionCondition].
///
/// Attributes, from all versions:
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
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "SlippageX")]
    #[inline]
    pub fn slippage_x(&self) -> Result<Option<IfcLengthMeasure>> {
        support::get_common(self, attr::IfcSlippageConnectionCondition::SlippageX)
    }

    /// Reads the attribute `SlippageY : OPTIONAL IfcLengthMeasure`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "SlippageY")]
    #[inline]
    pub fn slippage_y(&self) -> Result<Option<IfcLengthMeasure>> {
        support::get_common(self, attr::IfcSlippageConnectionCondition::SlippageY)
    }

    /// Reads the attribute `SlippageZ : OPTIONAL IfcLengthMeasure`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "SlippageZ")]
    #[inline]
    pub fn slippage_z(&self) -> Result<Option<IfcLengthMeasure>> {
        support::get_common(self, attr::IfcSlippageConnectionCondition::SlippageZ)
    }
}

/// A panel that turns sunlight into electricity or heat.
///
/// The entity `IfcSolarDevice`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcSolarDevice.htm).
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
/// 9. [IfcSolarDevice::predefined_type]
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
pub struct IfcSolarDevice<'m>(IfcEnergyConversionDevice<'m>);
support::entity!(IfcSolarDevice: IfcEnergyConversionDevice, []);
support::attributes!(IfcSolarDevice<'m>; PREDEFINED_TYPE: IfcSolarDeviceTypeEnum = PredefinedType);

impl<'m> IfcSolarDevice<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : OPTIONAL IfcSolarDeviceTypeEnum`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcSolarDeviceTypeEnum>> {
        support::get_common(self, attr::IfcSolarDevice::PredefinedType)
    }
}

/// A model of photovoltaic panel or solar collector, shared by all in an array.
///
/// The entity `IfcSolarDeviceType`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcSolarDeviceType.htm).
///
/// Versions: `IFC4`, `IFC4X3_ADD2`.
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
/// 10. [IfcSolarDeviceType::predefined_type] (required)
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
pub struct IfcSolarDeviceType<'m>(IfcEnergyConversionDeviceType<'m>);
support::entity!(IfcSolarDeviceType: IfcEnergyConversionDeviceType, []);
support::attributes!(IfcSolarDeviceType<'m>;
    PREDEFINED_TYPE: IfcSolarDeviceTypeEnum = PredefinedType);

impl<'m> IfcSolarDeviceType<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcSolarDeviceTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcSolarDeviceType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : IfcSolarDeviceTypeEnum`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcSolarDeviceTypeEnum> {
        support::get_common(self, attr::IfcSolarDeviceType::PredefinedType)
    }
}

/// The base of 3D shapes that have a definite inside and outside.
///
/// The abstract entity `IfcSolidModel`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcSolidModel.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Subtypes: [IfcCsgSolid], [IfcManifoldSolidBrep], [IfcSectionedSolid], [IfcSweptAreaSolid],
/// [IfcSweptDiskSolid].
///
/// Derived attributes: [IfcSolidModel::dim].
///
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignment],
/// [IfcRepresentationItem::styled_by_item], [IfcRepresentationItem::layer_assignments].
///
/// Referred to by: [IfcBooleanResult::first_operand], [IfcBooleanResult::second_operand],
/// [IfcConnectionVolumeGeometry::volume_on_relating_element],
/// [IfcConnectionVolumeGeometry::volume_on_related_element].
///
/// Referred to as one of its supertypes by: [IfcFillAreaStyleTiles::tiling_pattern],
/// [IfcAnnotationSurface::item], [IfcPresentationLayerAssignment::assigned_items],
/// [IfcRepresentation::items], [IfcStyledItem::item].
pub struct IfcSolidModel<'m>(IfcGeometricRepresentationItem<'m>);
support::entity!(IfcSolidModel: IfcGeometricRepresentationItem, [IfcBooleanOperand,
    IfcSolidOrShell]);

impl IfcSolidModel<'_> {
    /// How many coordinates a point of this geometry has, which here is always 3.
    ///
    /// Computes the derived attribute `Dim : IfcDimensionCount`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Dim")]
    #[inline]
    pub fn dim(&self) -> Result<Option<IfcDimensionCount>> {
        support::get_common(self, attr::IfcSolidModel::Dim)
    }
}

/// A room or other usable area, indoors or out, modelled as the volume that it takes up.
///
/// The entity `IfcSpace`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcSpace.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcSpatialStructureElement], [IfcSpatialElement], [IfcProduct], [IfcObject],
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
/// 8. [IfcSpatialElement::long_name]
/// 9. [IfcSpatialStructureElement::composition_type]
/// 10. [IfcSpace::predefined_type]
/// 11. [IfcSpace::elevation_with_flooring]
/// 12. [IfcSpace::interior_or_exterior_space]
///
/// Inverse attributes: [IfcSpace::has_coverings], [IfcSpace::bounded_by].
///
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::nests], [IfcObjectDefinition::is_nested_by],
/// [IfcObjectDefinition::has_context], [IfcObjectDefinition::is_decomposed_by],
/// [IfcObjectDefinition::decomposes], [IfcObjectDefinition::has_associations],
/// [IfcObject::is_declared_by], [IfcObject::declares], [IfcObject::is_typed_by],
/// [IfcObject::is_defined_by], [IfcProduct::referenced_by], [IfcProduct::positioned_relative_to],
/// [IfcProduct::referenced_in_structures], [IfcSpatialElement::contains_elements],
/// [IfcSpatialElement::serviced_by_systems], [IfcSpatialElement::references_elements],
/// [IfcSpatialElement::is_interfered_by_elements], [IfcSpatialElement::interferes_elements].
///
/// Referred to by: [IfcRelCoversSpaces::relating_space], [IfcRelCoversSpaces::related_space],
/// [IfcRelSpaceBoundary::relating_space].
///
/// Referred to as one of its supertypes by: [IfcMove::move_from], [IfcMove::move_to],
/// [IfcRelInteractionRequirements::location_of_interaction], [IfcSpaceProgram::requested_location],
/// [IfcRelContainedInSpatialStructure::relating_structure],
/// [IfcRelInterferesElements::relating_element], [IfcRelInterferesElements::related_element],
/// [IfcRelReferencedInSpatialStructure::relating_structure],
/// [IfcRelServicesBuildings::related_buildings], [IfcRelAssignsToProduct::relating_product],
/// [IfcRelContainedInSpatialStructure::related_elements], [IfcRelPositions::related_products],
/// [IfcRelReferencedInSpatialStructure::related_elements], [IfcRelDefinesByObject::related_objects],
/// [IfcRelDefinesByObject::relating_object], [IfcRelAggregates::relating_object],
/// [IfcRelAggregates::related_objects], [IfcRelAssigns::related_objects],
/// [IfcRelAssociatesProfileDef::related_objects], [IfcRelDeclares::related_definitions],
/// [IfcRelDecomposes::relating_object], [IfcRelDecomposes::related_objects],
/// [IfcRelDefines::related_objects], [IfcRelDefinesByProperties::related_objects],
/// [IfcRelDefinesByType::related_objects], [IfcRelNests::relating_object],
/// [IfcRelNests::related_objects], [IfcRelAssociates::related_objects].
pub struct IfcSpace<'m>(IfcSpatialStructureElement<'m>);
support::entity!(IfcSpace: IfcSpatialStructureElement, [IfcSpaceBoundarySelect]);
support::attributes!(IfcSpace<'m>; PREDEFINED_TYPE: IfcSpaceTypeEnum = PredefinedType,
    ELEVATION_WITH_FLOORING: IfcLengthMeasure = ElevationWithFlooring,
    INTERIOR_OR_EXTERIOR_SPACE: IfcInternalOrExternalEnum = InteriorOrExteriorSpace);

impl<'m> IfcSpace<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : OPTIONAL IfcSpaceTypeEnum`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcSpaceTypeEnum>> {
        support::get_common(self, attr::IfcSpace::PredefinedType)
    }

    /// The height of the finished floor.
    ///
    /// Reads the attribute `ElevationWithFlooring : OPTIONAL IfcLengthMeasure`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "ElevationWithFlooring")]
    #[inline]
    pub fn elevation_with_flooring(&self) -> Result<Option<IfcLengthMeasure>> {
        support::get_common(self, attr::IfcSpace::ElevationWithFlooring)
    }

    /// Reads the attribute `InteriorOrExteriorSpace : OPTIONAL IfcInternalOrExternalEnum`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "InteriorOrExteriorSpace")]
    #[inline]
    pub fn interior_or_exterior_space(&self) -> Result<Option<IfcInternalOrExternalEnum>> {
        support::get_common(self, attr::IfcSpace::InteriorOrExteriorSpace)
    }

    /// The relationships to the room's floor, wall and ceiling finishes.
    ///
    /// Looks up the inverse attribute `HasCoverings : SET [0:?] OF IfcRelCoversSpaces FOR
    /// RelatingSpace`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "HasCoverings")]
    #[inline]
    pub fn has_coverings(&self) -> rt::Inverse<'m, IfcRelCoversSpaces<'m>> {
        support::inverse(self, attr::IfcSpace::HasCoverings)
    }

    /// The relationships to the walls, slabs and other elements around the room.
    ///
    /// Looks up the inverse attribute `BoundedBy : SET [0:?] OF IfcRelSpaceBoundary FOR RelatingSpace`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "BoundedBy")]
    #[inline]
    pub fn bounded_by(&self) -> rt::Inverse<'m, IfcRelSpaceBoundary<'m>> {
        support::inverse(self, attr::IfcSpace::BoundedBy)
    }
}

/// A radiator or convector that warms a room.
///
/// The entity `IfcSpaceHeater`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcSpaceHeater.htm).
///
/// Versions: `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcFlowTerminal], [IfcDistributionFlowElement], [IfcDistributionElement],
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
/// 9. [IfcSpaceHeater::predefined_type]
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
pub struct IfcSpaceHeater<'m>(IfcFlowTerminal<'m>);
support::entity!(IfcSpaceHeater: IfcFlowTerminal, []);
support::attributes!(IfcSpaceHeater<'m>; PREDEFINED_TYPE: IfcSpaceHeaterTypeEnum = PredefinedType);

impl<'m> IfcSpaceHeater<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : OPTIONAL IfcSpaceHeaterTypeEnum`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcSpaceHeaterTypeEnum>> {
        support::get_common(self, attr::IfcSpaceHeater::PredefinedType)
    }
}

/// A catalogue radiator or convector, with the output that each one gives.
///
/// The entity `IfcSpaceHeaterType`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcSpaceHeaterType.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcFlowTerminalType], [IfcDistributionFlowElementType], [IfcDistributionElementType],
/// [IfcElementType], [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition], [IfcRoot].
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
/// 10. [IfcSpaceHeaterType::predefined_type] (required)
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
pub struct IfcSpaceHeaterType<'m>(IfcFlowTerminalType<'m>);
support::entity!(IfcSpaceHeaterType: IfcFlowTerminalType, []);
support::attributes!(IfcSpaceHeaterType<'m>;
    PREDEFINED_TYPE: IfcSpaceHeaterTypeEnum = PredefinedType);

impl<'m> IfcSpaceHeaterType<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcSpaceHeaterTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcSpaceHeaterType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : IfcSpaceHeaterTypeEnum`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcSpaceHeaterTypeEnum> {
        support::get_common(self, attr::IfcSpaceHeaterType::PredefinedType)
    }
}

/// A standard kind of room, such as a single office, with the requirements that all such rooms
/// share.
///
/// The entity `IfcSpaceType`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcSpaceType.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcSpatialStructureElementType], [IfcSpatialElementType], [IfcTypeProduct],
/// [IfcTypeObject], [IfcObjectDefinition], [IfcRoot].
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
/// 9. [IfcSpatialElementType::element_type]
/// 10. [IfcSpaceType::predefined_type] (required)
/// 11. [IfcSpaceType::long_name]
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
pub struct IfcSpaceType<'m>(IfcSpatialStructureElementType<'m>);
support::entity!(IfcSpaceType: IfcSpatialStructureElementType, []);
support::attributes!(IfcSpaceType<'m>; PREDEFINED_TYPE: IfcSpaceTypeEnum = PredefinedType,
    LONG_NAME: IfcLabel<'m> = LongName);

impl<'m> IfcSpaceType<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcSpaceTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcSpaceType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : IfcSpaceTypeEnum`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcSpaceTypeEnum> {
        support::get_common(self, attr::IfcSpaceType::PredefinedType)
    }

    /// A fuller, descriptive name, for when Name holds only a number or short code.
    ///
    /// Reads the attribute `LongName : OPTIONAL IfcLabel`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "LongName")]
    #[inline]
    pub fn long_name(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get_common(self, attr::IfcSpaceType::LongName)
    }
}

/// The base of places, such as sites, storeys, rooms and zones, as opposed to the physical things
/// in them.
///
/// The abstract entity `IfcSpatialElement`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcSpatialElement.htm).
///
/// Versions: `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcProduct], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcExternalSpatialStructureElement], [IfcSpatialStructureElement], [IfcSpatialZone].
///
/// Attributes, from all versions:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
/// 8. [IfcSpatialElement::long_name]
///
/// Inverse attributes: [IfcSpatialElement::contains_elements],
/// [IfcSpatialElement::serviced_by_systems], [IfcSpatialElement::references_elements],
/// [IfcSpatialElement::is_interfered_by_elements], [IfcSpatialElement::interferes_elements].
///
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::nests], [IfcObjectDefinition::is_nested_by],
/// [IfcObjectDefinition::has_context], [IfcObjectDefinition::is_decomposed_by],
/// [IfcObjectDefinition::decomposes], [IfcObjectDefinition::has_associations],
/// [IfcObject::is_declared_by], [IfcObject::declares], [IfcObject::is_typed_by],
/// [IfcObject::is_defined_by], [IfcProduct::referenced_by], [IfcProduct::positioned_relative_to],
/// [IfcProduct::referenced_in_structures].
///
/// Referred to by: [IfcRelContainedInSpatialStructure::relating_structure],
/// [IfcRelInterferesElements::relating_element], [IfcRelInterferesElements::related_element],
/// [IfcRelReferencedInSpatialStructure::relating_structure],
/// [IfcRelServicesBuildings::related_buildings].
///
/// Referred to as one of its supertypes by: [IfcRelAssignsToProduct::relating_product],
/// [IfcRelContainedInSpatialStructure::related_elements], [IfcRelPositions::related_products],
/// [IfcRelReferencedInSpatialStructure::related_elements], [IfcRelDefinesByObject::related_objects],
/// [IfcRelDefinesByObject::relating_object], [IfcRelAggregates::relating_object],
/// [IfcRelAggregates::related_objects], [IfcRelAssigns::related_objects],
/// [IfcRelAssociatesProfileDef::related_objects], [IfcRelDeclares::related_definitions],
/// [IfcRelDecomposes::relating_object], [IfcRelDecomposes::related_objects],
/// [IfcRelDefines::related_objects], [IfcRelDefinesByProperties::related_objects],
/// [IfcRelDefinesByType::related_objects], [IfcRelNests::relating_object],
/// [IfcRelNests::related_objects], [IfcRelAssociates::related_objects].
pub struct IfcSpatialElement<'m>(IfcProduct<'m>);
support::entity!(IfcSpatialElement: IfcProduct, [IfcInterferenceSelect]);
support::attributes!(IfcSpatialElement<'m>; LONG_NAME: IfcLabel<'m> = LongName);

impl<'m> IfcSpatialElement<'m> {
    /// A fuller, descriptive name, for when Name holds only a number or short code.
    ///
    /// Reads the attribute `LongName : OPTIONAL IfcLabel`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "LongName")]
    #[inline]
    pub fn long_name(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get_common(self, attr::IfcSpatialElement::LongName)
    }

    /// The relationships to the elements whose main location is this place.
    ///
    /// Looks up the inverse attribute `ContainsElements : SET [0:?] OF
    /// IfcRelContainedInSpatialStructure FOR RelatingStructure`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "ContainsElements")]
    #[inline]
    pub fn contains_elements(
        &self,
    ) -> rt::Inverse<'m, IfcRelContainedInSpatialStructure<'m>> {
        support::inverse(self, attr::IfcSpatialElement::ContainsElements)
    }

    /// The relationships to the systems that supply this place.
    ///
    /// Looks up the inverse attribute `ServicedBySystems : SET [0:?] OF IfcRelServicesBuildings FOR
    /// RelatedBuildings`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "ServicedBySystems")]
    #[inline]
    pub fn serviced_by_systems(&self) -> rt::Inverse<'m, IfcRelServicesBuildings<'m>> {
        support::inverse(self, attr::IfcSpatialElement::ServicedBySystems)
    }

    /// The relationships to things that reach into this place but are held by another.
    ///
    /// Looks up the inverse attribute `ReferencesElements : SET [0:?] OF
    /// IfcRelReferencedInSpatialStructure FOR RelatingStructure`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "ReferencesElements")]
    #[inline]
    pub fn references_elements(
        &self,
    ) -> rt::Inverse<'m, IfcRelReferencedInSpatialStructure<'m>> {
        support::inverse(self, attr::IfcSpatialElement::ReferencesElements)
    }

    /// The overlaps in which this place is the second (related) side.
    ///
    /// Looks up the inverse attribute `IsInterferedByElements : SET [0:?] OF
    /// IfcRelInterferesElements FOR RelatedElement`.
    ///
    /// Versions: `IFC4X3_ADD2`.
    /// It also works on models of `IFC4`.
    /// It finds nothing in models of `IFC2X3`.
    #[doc(alias = "IsInterferedByElements")]
    #[inline]
    pub fn is_interfered_by_elements(
        &self,
    ) -> rt::Inverse<'m, IfcRelInterferesElements<'m>> {
        support::inverse(self, attr::IfcSpatialElement::IsInterferedByElements)
    }

    /// The overlaps in which this place is the first (relating) side.
    ///
    /// Looks up the inverse attribute `InterferesElements : SET [0:?] OF IfcRelInterferesElements
    /// FOR RelatingElement`.
    ///
    /// Versions: `IFC4X3_ADD2`.
    /// It also works on models of `IFC4`.
    /// It finds nothing in models of `IFC2X3`.
    #[doc(alias = "InterferesElements")]
    #[inline]
    pub fn interferes_elements(&self) -> rt::Inverse<'m, IfcRelInterferesElements<'m>> {
        support::inverse(self, attr::IfcSpatialElement::InterferesElements)
    }
}

/// The base of reusable descriptions of places, such as standard rooms and zones.
///
/// The abstract entity `IfcSpatialElementType`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcSpatialElementType.htm).
///
/// Versions: `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcSpatialStructureElementType], [IfcSpatialZoneType].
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
/// 9. [IfcSpatialElementType::element_type]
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
pub struct IfcSpatialElementType<'m>(IfcTypeProduct<'m>);
support::entity!(IfcSpatialElementType: IfcTypeProduct, []);
support::attributes!(IfcSpatialElementType<'m>; ELEMENT_TYPE: IfcLabel<'m> = ElementType);

impl<'m> IfcSpatialElementType<'m> {
    /// Free text naming the kind of place, used when PredefinedType is USERDEFINED.
    ///
    /// Reads the attribute `ElementType : OPTIONAL IfcLabel`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "ElementType")]
    #[inline]
    pub fn element_type(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get_common(self, attr::IfcSpatialElementType::ElementType)
    }
}

/// The base of the places that form a project's spatial tree, such as site, building, storey and
/// room.
///
/// The abstract entity `IfcSpatialStructureElement`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcSpatialStructureElement.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcSpatialElement], [IfcProduct], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcBuildingStorey], [IfcFacility], [IfcFacilityPart], [IfcSite], [IfcSpace].
///
/// Attributes, from all versions:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
/// 8. [IfcSpatialElement::long_name]
/// 9. [IfcSpatialStructureElement::composition_type]
///
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::nests], [IfcObjectDefinition::is_nested_by],
/// [IfcObjectDefinition::has_context], [IfcObjectDefinition::is_decomposed_by],
/// [IfcObjectDefinition::decomposes], [IfcObjectDefinition::has_associations],
/// [IfcObject::is_declared_by], [IfcObject::declares], [IfcObject::is_typed_by],
/// [IfcObject::is_defined_by], [IfcProduct::referenced_by], [IfcProduct::positioned_relative_to],
/// [IfcProduct::referenced_in_structures], [IfcSpatialElement::contains_elements],
/// [IfcSpatialElement::serviced_by_systems], [IfcSpatialElement::references_elements],
/// [IfcSpatialElement::is_interfered_by_elements], [IfcSpatialElement::interferes_elements].
///
/// Referred to by: [IfcMove::move_from], [IfcMove::move_to],
/// [IfcRelInteractionRequirements::location_of_interaction], [IfcSpaceProgram::requested_location].
///
/// Referred to as one of its supertypes by: [IfcRelContainedInSpatialStructure::relating_structure],
/// [IfcRelInterferesElements::relating_element], [IfcRelInterferesElements::related_element],
/// [IfcRelReferencedInSpatialStructure::relating_structure],
/// [IfcRelServicesBuildings::related_buildings], [IfcRelAssignsToProduct::relating_product],
/// [IfcRelContainedInSpatialStructure::related_elements], [IfcRelPositions::related_products],
/// [IfcRelReferencedInSpatialStructure::related_elements], [IfcRelDefinesByObject::related_objects],
/// [IfcRelDefinesByObject::relating_object], [IfcRelAggregates::relating_object],
/// [IfcRelAggregates::related_objects], [IfcRelAssigns::related_objects],
/// [IfcRelAssociatesProfileDef::related_objects], [IfcRelDeclares::related_definitions],
/// [IfcRelDecomposes::relating_object], [IfcRelDecomposes::related_objects],
/// [IfcRelDefines::related_objects], [IfcRelDefinesByProperties::related_objects],
/// [IfcRelDefinesByType::related_objects], [IfcRelNests::relating_object],
/// [IfcRelNests::related_objects], [IfcRelAssociates::related_objects].
pub struct IfcSpatialStructureElement<'m>(IfcSpatialElement<'m>);
support::entity!(IfcSpatialStructureElement: IfcSpatialElement, []);
support::attributes!(IfcSpatialStructureElement<'m>;
    COMPOSITION_TYPE: IfcElementCompositionEnum = CompositionType);

impl IfcSpatialStructureElement<'_> {
    /// Whether this is one whole place (ELEMENT), a group of them (COMPLEX) or a piece of one
    /// (PARTIAL).
    ///
    /// Reads the attribute `CompositionType : OPTIONAL IfcElementCompositionEnum`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "CompositionType")]
    #[inline]
    pub fn composition_type(&self) -> Result<Option<IfcElementCompositionEnum>> {
        support::get_common(self, attr::IfcSpatialStructureElement::CompositionType)
    }
}

/// The base of reusable descriptions for places in the spatial tree, in practice rooms.
///
/// The abstract entity `IfcSpatialStructureElementType`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcSpatialStructureElementType.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcSpatialElementType], [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition],
/// [IfcRoot].
///
/// Subtypes: [IfcSpaceType].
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
/// 9. [IfcSpatialElementType::element_type]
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
pub struct IfcSpatialStructureElementType<'m>(IfcSpatialElementType<'m>);
support::entity!(IfcSpatialStructureElementType: IfcSpatialElementType, []);

/// A region with its own shape that may cut across rooms and storeys, such as a fire compartment.
///
/// The entity `IfcSpatialZone`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcSpatialZone.htm).
///
/// Versions: `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcSpatialElement], [IfcProduct], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes, from all versions:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
/// 8. [IfcSpatialElement::long_name]
/// 9. [IfcSpatialZone::predefined_type]
///
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::nests], [IfcObjectDefinition::is_nested_by],
/// [IfcObjectDefinition::has_context], [IfcObjectDefinition::is_decomposed_by],
/// [IfcObjectDefinition::decomposes], [IfcObjectDefinition::has_associations],
/// [IfcObject::is_declared_by], [IfcObject::declares], [IfcObject::is_typed_by],
/// [IfcObject::is_defined_by], [IfcProduct::referenced_by], [IfcProduct::positioned_relative_to],
/// [IfcProduct::referenced_in_structures], [IfcSpatialElement::contains_elements],
/// [IfcSpatialElement::serviced_by_systems], [IfcSpatialElement::references_elements],
/// [IfcSpatialElement::is_interfered_by_elements], [IfcSpatialElement::interferes_elements].
///
/// Referred to by: [IfcRelInterferesElements::interference_space].
///
/// Referred to as one of its supertypes by: [IfcRelContainedInSpatialStructure::relating_structure],
/// [IfcRelInterferesElements::relating_element], [IfcRelInterferesElements::related_element],
/// [IfcRelReferencedInSpatialStructure::relating_structure],
/// [IfcRelServicesBuildings::related_buildings], [IfcRelAssignsToProduct::relating_product],
/// [IfcRelContainedInSpatialStructure::related_elements], [IfcRelPositions::related_products],
/// [IfcRelReferencedInSpatialStructure::related_elements], [IfcRelDefinesByObject::related_objects],
/// [IfcRelDefinesByObject::relating_object], [IfcRelAggregates::relating_object],
/// [IfcRelAggregates::related_objects], [IfcRelAssigns::related_objects],
/// [IfcRelAssociatesProfileDef::related_objects], [IfcRelDeclares::related_definitions],
/// [IfcRelDecomposes::relating_object], [IfcRelDecomposes::related_objects],
/// [IfcRelDefines::related_objects], [IfcRelDefinesByProperties::related_objects],
/// [IfcRelDefinesByType::related_objects], [IfcRelNests::relating_object],
/// [IfcRelNests::related_objects], [IfcRelAssociates::related_objects].
pub struct IfcSpatialZone<'m>(IfcSpatialElement<'m>);
support::entity!(IfcSpatialZone: IfcSpatialElement, []);
support::attributes!(IfcSpatialZone<'m>; PREDEFINED_TYPE: IfcSpatialZoneTypeEnum = PredefinedType);

impl<'m> IfcSpatialZone<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : OPTIONAL IfcSpatialZoneTypeEnum`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcSpatialZoneTypeEnum>> {
        support::get_common(self, attr::IfcSpatialZone::PredefinedType)
    }
}

/// A kind of region, such as a lighting or security area, with the data that all such regions
/// share.
///
/// The entity `IfcSpatialZoneType`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcSpatialZoneType.htm).
///
/// Versions: `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcSpatialElementType], [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition],
/// [IfcRoot].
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
/// 9. [IfcSpatialElementType::element_type]
/// 10. [IfcSpatialZoneType::predefined_type] (required)
/// 11. [IfcSpatialZoneType::long_name]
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
pub struct IfcSpatialZoneType<'m>(IfcSpatialElementType<'m>);
support::entity!(IfcSpatialZoneType: IfcSpatialElementType, []);
support::attributes!(IfcSpatialZoneType<'m>;
    PREDEFINED_TYPE: IfcSpatialZoneTypeEnum = PredefinedType, LONG_NAME: IfcLabel<'m> = LongName);

impl<'m> IfcSpatialZoneType<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcSpatialZoneTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcSpatialZoneType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : IfcSpatialZoneTypeEnum`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcSpatialZoneTypeEnum> {
        support::get_common(self, attr::IfcSpatialZoneType::PredefinedType)
    }

    /// A fuller, descriptive name, for when Name holds only a number or short code.
    ///
    /// Reads the attribute `LongName : OPTIONAL IfcLabel`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "LongName")]
    #[inline]
    pub fn long_name(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get_common(self, attr::IfcSpatialZoneType::LongName)
    }
}

/// A solid ball of a given radius, for use in Boolean modelling.
///
/// The entity `IfcSphere`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcSphere.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcCsgPrimitive3D], [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Attributes, from all versions:
/// 1. [IfcCsgPrimitive3D::position] (required)
/// 2. [IfcSphere::radius] (required)
///
/// Derived attributes: [IfcCsgPrimitive3D::dim].
///
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignment],
/// [IfcRepresentationItem::styled_by_item], [IfcRepresentationItem::layer_assignments].
///
/// Referred to as one of its supertypes by: [IfcBooleanResult::first_operand],
/// [IfcBooleanResult::second_operand], [IfcCsgSolid::tree_root_expression],
/// [IfcFillAreaStyleTiles::tiling_pattern], [IfcAnnotationSurface::item],
/// [IfcPresentationLayerAssignment::assigned_items], [IfcRepresentation::items],
/// [IfcStyledItem::item].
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
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Radius")]
    #[inline]
    pub fn radius(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get_common(self, attr::IfcSphere::Radius)
    }
}

/// The skin of a ball, given by its centre and radius.
///
/// The entity `IfcSphericalSurface`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcSphericalSurface.htm).
///
/// Versions: `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcElementarySurface], [IfcSurface], [IfcGeometricRepresentationItem],
/// [IfcRepresentationItem].
///
/// Attributes, from all versions:
/// 1. [IfcElementarySurface::position] (required)
/// 2. [IfcSphericalSurface::radius] (required)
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
pub struct IfcSphericalSurface<'m>(IfcElementarySurface<'m>);
support::entity!(IfcSphericalSurface: IfcElementarySurface, []);
support::attributes!(IfcSphericalSurface<'m>; RADIUS: IfcPositiveLengthMeasure = Radius);

impl<'m> IfcSphericalSurface<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        position: impl rt::Input<IfcAxis2Placement3D<'m>>,
        radius: impl rt::Input<IfcPositiveLengthMeasure>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcElementarySurface::Position, position.into_item()),
            (attr::IfcSphericalSurface::Radius, radius.into_item()),
        ])
    }

    /// Reads the attribute `Radius : IfcPositiveLengthMeasure`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Radius")]
    #[inline]
    pub fn radius(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get_common(self, attr::IfcSphericalSurface::Radius)
    }
}

/// The base of curves whose bending changes along their length, used to ease roads and tracks into
/// bends.
///
/// The abstract entity `IfcSpiral`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcSpiral.htm).
///
/// Versions: `IFC4X3_ADD2`.
///
/// Supertypes: [IfcCurve], [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Subtypes: [IfcClothoid], [IfcCosineSpiral], [IfcSecondOrderPolynomialSpiral],
/// [IfcSeventhOrderPolynomialSpiral], [IfcSineSpiral], [IfcThirdOrderPolynomialSpiral].
///
/// Attributes, from all versions:
/// 1. [IfcSpiral::position] (required)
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
pub struct IfcSpiral<'m>(IfcCurve<'m>);
support::entity!(IfcSpiral: IfcCurve, []);
support::attributes!(IfcSpiral<'m>; POSITION: IfcAxis2Placement<'m> = Position);

impl<'m> IfcSpiral<'m> {
    /// Reads the attribute `Position : IfcAxis2Placement`.
    ///
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "Position")]
    #[inline]
    pub fn position(&self) -> Result<IfcAxis2Placement<'m>> {
        support::get_common(self, attr::IfcSpiral::Position)
    }
}

/// A cowl, cage or hopper on the upper end of a vent pipe or downpipe.
///
/// The entity `IfcStackTerminal`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcStackTerminal.htm).
///
/// Versions: `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcFlowTerminal], [IfcDistributionFlowElement], [IfcDistributionElement],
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
/// 9. [IfcStackTerminal::predefined_type]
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
pub struct IfcStackTerminal<'m>(IfcFlowTerminal<'m>);
support::entity!(IfcStackTerminal: IfcFlowTerminal, []);
support::attributes!(IfcStackTerminal<'m>;
    PREDEFINED_TYPE: IfcStackTerminalTypeEnum = PredefinedType);

impl<'m> IfcStackTerminal<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : OPTIONAL IfcStackTerminalTypeEnum`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcStackTerminalTypeEnum>> {
        support::get_common(self, attr::IfcStackTerminal::PredefinedType)
    }
}

/// A catalogue cowl or hopper, shared by the pipes that it tops.
///
/// The entity `IfcStackTerminalType`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcStackTerminalType.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcFlowTerminalType], [IfcDistributionFlowElementType], [IfcDistributionElementType],
/// [IfcElementType], [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition], [IfcRoot].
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
/// 10. [IfcStackTerminalType::predefined_type] (required)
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
pub struct IfcStackTerminalType<'m>(IfcFlowTerminalType<'m>);
support::entity!(IfcStackTerminalType: IfcFlowTerminalType, []);
support::attributes!(IfcStackTerminalType<'m>;
    PREDEFINED_TYPE: IfcStackTerminalTypeEnum = PredefinedType);

impl<'m> IfcStackTerminalType<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcStackTerminalTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcStackTerminalType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : IfcStackTerminalTypeEnum`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcStackTerminalTypeEnum> {
        support::get_common(self, attr::IfcStackTerminalType::PredefinedType)
    }
}

/// A stepped way between levels, either modelled whole or made up of flights, landings and
/// railings.
///
/// The entity `IfcStair`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcStair.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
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
/// 9. [IfcStair::predefined_type]
/// 10. [IfcStair::shape_type] (an older name)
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
pub struct IfcStair<'m>(IfcBuiltElement<'m>);
support::entity!(IfcStair: IfcBuiltElement, []);
support::attributes!(IfcStair<'m>; PREDEFINED_TYPE: IfcStairTypeEnum = PredefinedType,
    SHAPE_TYPE: IfcStairTypeEnum = ShapeType);

impl<'m> IfcStair<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : OPTIONAL IfcStairTypeEnum`.
    ///
    /// Versions: `IFC2X3` (as `ShapeType`), `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcStairTypeEnum>> {
        support::get_common(self, attr::IfcStair::PredefinedType)
    }

    /// The layout, such as straight, turning or spiral.
    ///
    /// Reads the attribute `ShapeType : OPTIONAL IfcStairTypeEnum`.
    ///
    /// This is another name for `PredefinedType`.
    /// Versions: `IFC2X3`, `IFC4` (as `PredefinedType`), `IFC4X3_ADD2` (as `PredefinedType`).
    #[doc(alias = "ShapeType")]
    #[inline]
    pub fn shape_type(&self) -> Result<Option<IfcStairTypeEnum>> {
        support::get_common(self, attr::IfcStair::ShapeType)
    }
}

/// One unbroken run of steps between landings.
///
/// The entity `IfcStairFlight`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcStairFlight.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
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
/// 9. [IfcStairFlight::number_of_risers]
/// 10. [IfcStairFlight::number_of_treads]
/// 11. [IfcStairFlight::riser_height]
/// 12. [IfcStairFlight::tread_length]
/// 13. [IfcStairFlight::predefined_type]
/// 14. [IfcStairFlight::number_of_riser] (an older name)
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
pub struct IfcStairFlight<'m>(IfcBuiltElement<'m>);
support::entity!(IfcStairFlight: IfcBuiltElement, []);
support::attributes!(IfcStairFlight<'m>; NUMBER_OF_RISERS: IfcInteger = NumberOfRisers,
    NUMBER_OF_TREADS: IfcInteger = NumberOfTreads,
    RISER_HEIGHT: IfcPositiveLengthMeasure = RiserHeight,
    TREAD_LENGTH: IfcPositiveLengthMeasure = TreadLength,
    PREDEFINED_TYPE: IfcStairFlightTypeEnum = PredefinedType,
    NUMBER_OF_RISER: IfcInteger = NumberOfRiser);

impl<'m> IfcStairFlight<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// How many upright step faces the run has.
    ///
    /// Reads the attribute `NumberOfRisers : OPTIONAL IfcInteger`.
    ///
    /// Versions: `IFC2X3` (as `NumberOfRiser`), `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "NumberOfRisers")]
    #[inline]
    pub fn number_of_risers(&self) -> Result<Option<IfcInteger>> {
        support::get_common(self, attr::IfcStairFlight::NumberOfRisers)
    }

    /// Reads the attribute `NumberOfTreads : OPTIONAL IfcInteger`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "NumberOfTreads")]
    #[inline]
    pub fn number_of_treads(&self) -> Result<Option<IfcInteger>> {
        support::get_common(self, attr::IfcStairFlight::NumberOfTreads)
    }

    /// Reads the attribute `RiserHeight : OPTIONAL IfcPositiveLengthMeasure`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "RiserHeight")]
    #[inline]
    pub fn riser_height(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get_common(self, attr::IfcStairFlight::RiserHeight)
    }

    /// How deep each step is, front to back.
    ///
    /// Reads the attribute `TreadLength : OPTIONAL IfcPositiveLengthMeasure`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "TreadLength")]
    #[inline]
    pub fn tread_length(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get_common(self, attr::IfcStairFlight::TreadLength)
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : OPTIONAL IfcStairFlightTypeEnum`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcStairFlightTypeEnum>> {
        support::get_common(self, attr::IfcStairFlight::PredefinedType)
    }

    /// How many upright step faces the run has.
    ///
    /// Reads the attribute `NumberOfRiser : OPTIONAL IfcInteger`.
    ///
    /// This is another name for `NumberOfRisers`.
    /// Versions: `IFC2X3`, `IFC4` (as `NumberOfRisers`), `IFC4X3_ADD2` (as `NumberOfRisers`).
    #[doc(alias = "NumberOfRiser")]
    #[inline]
    pub fn number_of_riser(&self) -> Result<Option<IfcInteger>> {
        support::get_common(self, attr::IfcStairFlight::NumberOfRiser)
    }
}

/// A standard run of steps, such as a precast unit, that several staircases use.
///
/// The entity `IfcStairFlightType`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcStairFlightType.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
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
/// 10. [IfcStairFlightType::predefined_type] (required)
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
pub struct IfcStairFlightType<'m>(IfcBuiltElementType<'m>);
support::entity!(IfcStairFlightType: IfcBuiltElementType, []);
support::attributes!(IfcStairFlightType<'m>;
    PREDEFINED_TYPE: IfcStairFlightTypeEnum = PredefinedType);

impl<'m> IfcStairFlightType<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcStairFlightTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcStairFlightType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : IfcStairFlightTypeEnum`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcStairFlightTypeEnum> {
        support::get_common(self, attr::IfcStairFlightType::PredefinedType)
    }
}

/// A design for a whole staircase that is repeated, for example on every floor.
///
/// The entity `IfcStairType`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcStairType.htm).
///
/// Versions: `IFC4`, `IFC4X3_ADD2`.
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
/// 10. [IfcStairType::predefined_type] (required)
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
pub struct IfcStairType<'m>(IfcBuiltElementType<'m>);
support::entity!(IfcStairType: IfcBuiltElementType, []);
support::attributes!(IfcStairType<'m>; PREDEFINED_TYPE: IfcStairTypeEnum = PredefinedType);

impl<'m> IfcStairType<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcStairTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcStairType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : IfcStairTypeEnum`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcStairTypeEnum> {
        support::get_common(self, attr::IfcStairType::PredefinedType)
    }
}

/// The base of loads placed on an analysis model, such as forces or imposed movements.
///
/// The abstract entity `IfcStructuralAction`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcStructuralAction.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcStructuralActivity], [IfcProduct], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcStructuralCurveAction], [IfcStructuralPointAction], [IfcStructuralSurfaceAction].
///
/// Attributes, from all versions:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
/// 8. [IfcStructuralActivity::applied_load] (required)
/// 9. [IfcStructuralActivity::global_or_local] (required)
/// 10. [IfcStructuralAction::destabilizing_load]
/// 11. [IfcStructuralAction::caused_by]
///
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::nests], [IfcObjectDefinition::is_nested_by],
/// [IfcObjectDefinition::has_context], [IfcObjectDefinition::is_decomposed_by],
/// [IfcObjectDefinition::decomposes], [IfcObjectDefinition::has_associations],
/// [IfcObject::is_declared_by], [IfcObject::declares], [IfcObject::is_typed_by],
/// [IfcObject::is_defined_by], [IfcProduct::referenced_by], [IfcProduct::positioned_relative_to],
/// [IfcProduct::referenced_in_structures], [IfcStructuralActivity::assigned_to_structural_item].
///
/// Referred to as one of its supertypes by: [IfcRelConnectsStructuralActivity::related_structural_activity],
/// [IfcRelAssignsToProduct::relating_product], [IfcRelContainedInSpatialStructure::related_elements],
/// [IfcRelPositions::related_products], [IfcRelReferencedInSpatialStructure::related_elements],
/// [IfcRelDefinesByObject::related_objects], [IfcRelDefinesByObject::relating_object],
/// [IfcRelAggregates::relating_object], [IfcRelAggregates::related_objects],
/// [IfcRelAssigns::related_objects], [IfcRelAssociatesProfileDef::related_objects],
/// [IfcRelDeclares::related_definitions], [IfcRelDecomposes::relating_object],
/// [IfcRelDecomposes::related_objects], [IfcRelDefines::related_objects],
/// [IfcRelDefinesByProperties::related_objects], [IfcRelDefinesByType::related_objects],
/// [IfcRelNests::relating_object], [IfcRelNests::related_objects],
/// [IfcRelAssociates::related_objects].
pub struct IfcStructuralAction<'m>(IfcStructuralActivity<'m>);
support::entity!(IfcStructuralAction: IfcStructuralActivity, []);
support::attributes!(IfcStructuralAction<'m>; DESTABILIZING_LOAD: IfcBoolean = DestabilizingLoad,
    CAUSED_BY: IfcStructuralReaction<'m> = CausedBy);

impl<'m> IfcStructuralAction<'m> {
    /// Whether the load must be considered in checks for buckling or overturning.
    ///
    /// Reads the attribute `DestabilizingLoad : OPTIONAL IfcBoolean`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "DestabilizingLoad")]
    #[inline]
    pub fn destabilizing_load(&self) -> Result<Option<IfcBoolean>> {
        support::get_common(self, attr::IfcStructuralAction::DestabilizingLoad)
    }

    /// The computed reaction that this load was carried over from.
    ///
    /// Reads the attribute `CausedBy : OPTIONAL IfcStructuralReaction`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "CausedBy")]
    #[inline]
    pub fn caused_by(&self) -> Result<Option<IfcStructuralReaction<'m>>> {
        support::get_common(self, attr::IfcStructuralAction::CausedBy)
    }
}

/// The base of both the loads on an analysis model and the reactions computed from them.
///
/// The abstract entity `IfcStructuralActivity`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcStructuralActivity.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcProduct], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcStructuralAction], [IfcStructuralReaction].
///
/// Attributes, from all versions:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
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
/// [IfcObjectDefinition::nests], [IfcObjectDefinition::is_nested_by],
/// [IfcObjectDefinition::has_context], [IfcObjectDefinition::is_decomposed_by],
/// [IfcObjectDefinition::decomposes], [IfcObjectDefinition::has_associations],
/// [IfcObject::is_declared_by], [IfcObject::declares], [IfcObject::is_typed_by],
/// [IfcObject::is_defined_by], [IfcProduct::referenced_by], [IfcProduct::positioned_relative_to],
/// [IfcProduct::referenced_in_structures].
///
/// Referred to by: [IfcRelConnectsStructuralActivity::related_structural_activity].
///
/// Referred to as one of its supertypes by: [IfcRelAssignsToProduct::relating_product],
/// [IfcRelContainedInSpatialStructure::related_elements], [IfcRelPositions::related_products],
/// [IfcRelReferencedInSpatialStructure::related_elements], [IfcRelDefinesByObject::related_objects],
/// [IfcRelDefinesByObject::relating_object], [IfcRelAggregates::relating_object],
/// [IfcRelAggregates::related_objects], [IfcRelAssigns::related_objects],
/// [IfcRelAssociatesProfileDef::related_objects], [IfcRelDeclares::related_definitions],
/// [IfcRelDecomposes::relating_object], [IfcRelDecomposes::related_objects],
/// [IfcRelDefines::related_objects], [IfcRelDefinesByProperties::related_objects],
/// [IfcRelDefinesByType::related_objects], [IfcRelNests::relating_object],
/// [IfcRelNests::related_objects], [IfcRelAssociates::related_objects].
pub struct IfcStructuralActivity<'m>(IfcProduct<'m>);
support::entity!(IfcStructuralActivity: IfcProduct, []);
support::attributes!(IfcStructuralActivity<'m>; APPLIED_LOAD: IfcStructuralLoad<'m> = AppliedLoad,
    GLOBAL_OR_LOCAL: IfcGlobalOrLocalEnum = GlobalOrLocal);

impl<'m> IfcStructuralActivity<'m> {
    /// The numbers: the forces, movements or temperatures.
    ///
    /// Reads the attribute `AppliedLoad : IfcStructuralLoad`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "AppliedLoad")]
    #[inline]
    pub fn applied_load(&self) -> Result<IfcStructuralLoad<'m>> {
        support::get_common(self, attr::IfcStructuralActivity::AppliedLoad)
    }

    /// Whether the numbers use the model's axes or those of the loaded item.
    ///
    /// Reads the attribute `GlobalOrLocal : IfcGlobalOrLocalEnum`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "GlobalOrLocal")]
    #[inline]
    pub fn global_or_local(&self) -> Result<IfcGlobalOrLocalEnum> {
        support::get_common(self, attr::IfcStructuralActivity::GlobalOrLocal)
    }

    /// The relationship to the member, joint or element that this acts on.
    ///
    /// Looks up the inverse attribute `AssignedToStructuralItem : SET [0:?] OF
    /// IfcRelConnectsStructuralActivity FOR RelatedStructuralActivity`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "AssignedToStructuralItem")]
    #[inline]
    pub fn assigned_to_structural_item(
        &self,
    ) -> rt::Inverse<'m, IfcRelConnectsStructuralActivity<'m>> {
        support::inverse(self, attr::IfcStructuralActivity::AssignedToStructuralItem)
    }
}

/// A simplified version of a structure for calculation, grouping its members, supports, loads and
/// results.
///
/// The entity `IfcStructuralAnalysisModel`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcStructuralAnalysisModel.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcSystem], [IfcGroup], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes, from all versions:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcStructuralAnalysisModel::predefined_type] (required)
/// 7. [IfcStructuralAnalysisModel::orientation_of2_d_plane]
/// 8. [IfcStructuralAnalysisModel::loaded_by]
/// 9. [IfcStructuralAnalysisModel::has_results]
/// 10. [IfcStructuralAnalysisModel::shared_placement]
///
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::nests], [IfcObjectDefinition::is_nested_by],
/// [IfcObjectDefinition::has_context], [IfcObjectDefinition::is_decomposed_by],
/// [IfcObjectDefinition::decomposes], [IfcObjectDefinition::has_associations],
/// [IfcObject::is_declared_by], [IfcObject::declares], [IfcObject::is_typed_by],
/// [IfcObject::is_defined_by], [IfcGroup::is_grouped_by], [IfcGroup::referenced_in_structures],
/// [IfcSystem::services_buildings], [IfcSystem::services_facilities].
///
/// Referred to as one of its supertypes by: [IfcRelServicesBuildings::relating_system],
/// [IfcRelAssignsToGroup::relating_group], [IfcRelReferencedInSpatialStructure::related_elements],
/// [IfcRelDefinesByObject::related_objects], [IfcRelDefinesByObject::relating_object],
/// [IfcRelAggregates::relating_object], [IfcRelAggregates::related_objects],
/// [IfcRelAssigns::related_objects], [IfcRelAssociatesProfileDef::related_objects],
/// [IfcRelDeclares::related_definitions], [IfcRelDecomposes::relating_object],
/// [IfcRelDecomposes::related_objects], [IfcRelDefines::related_objects],
/// [IfcRelDefinesByProperties::related_objects], [IfcRelDefinesByType::related_objects],
/// [IfcRelNests::relating_object], [IfcRelNests::related_objects],
/// [IfcRelAssociates::related_objects].
pub struct IfcStructuralAnalysisModel<'m>(IfcSystem<'m>);
support::entity!(IfcStructuralAnalysisModel: IfcSystem, []);
support::attributes!(IfcStructuralAnalysisModel<'m>;
    PREDEFINED_TYPE: IfcAnalysisModelTypeEnum = PredefinedType,
    ORIENTATION_OF2_D_PLANE: IfcAxis2Placement3D<'m> = OrientationOf2DPlane,
    LOADED_BY: rt::List<'m, IfcStructuralLoadGroup<'m>> = LoadedBy,
    HAS_RESULTS: rt::List<'m, IfcStructuralResultGroup<'m>> = HasResults,
    SHARED_PLACEMENT: IfcObjectPlacement<'m> = SharedPlacement);

impl<'m> IfcStructuralAnalysisModel<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcAnalysisModelTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcStructuralAnalysisModel::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : IfcAnalysisModelTypeEnum`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcAnalysisModelTypeEnum> {
        support::get_common(self, attr::IfcStructuralAnalysisModel::PredefinedType)
    }

    /// The plane in which a 2D calculation takes place.
    ///
    /// Reads the attribute `OrientationOf2DPlane : OPTIONAL IfcAxis2Placement3D`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "OrientationOf2DPlane")]
    #[inline]
    pub fn orientation_of2_d_plane(&self) -> Result<Option<IfcAxis2Placement3D<'m>>> {
        support::get_common(self, attr::IfcStructuralAnalysisModel::OrientationOf2DPlane)
    }

    /// The groups of loads to calculate for.
    ///
    /// Reads the attribute `LoadedBy : OPTIONAL SET [0:?] OF IfcStructuralLoadGroup`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "LoadedBy")]
    #[inline]
    pub fn loaded_by(&self) -> Result<Option<rt::List<'m, IfcStructuralLoadGroup<'m>>>> {
        support::get_common(self, attr::IfcStructuralAnalysisModel::LoadedBy)
    }

    /// The groups of computed results.
    ///
    /// Reads the attribute `HasResults : OPTIONAL SET [0:?] OF IfcStructuralResultGroup`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "HasResults")]
    #[inline]
    pub fn has_results(&self) -> Result<Option<rt::List<'m, IfcStructuralResultGroup<'m>>>> {
        support::get_common(self, attr::IfcStructuralAnalysisModel::HasResults)
    }

    /// The one coordinate frame that all the model's items use.
    ///
    /// Reads the attribute `SharedPlacement : OPTIONAL IfcObjectPlacement`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "SharedPlacement")]
    #[inline]
    pub fn shared_placement(&self) -> Result<Option<IfcObjectPlacement<'m>>> {
        support::get_common(self, attr::IfcStructuralAnalysisModel::SharedPlacement)
    }
}

/// The base of joints and supports in an analysis model.
///
/// The abstract entity `IfcStructuralConnection`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcStructuralConnection.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcStructuralItem], [IfcProduct], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcStructuralCurveConnection], [IfcStructuralPointConnection],
/// [IfcStructuralSurfaceConnection].
///
/// Attributes, from all versions:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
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
/// [IfcObjectDefinition::nests], [IfcObjectDefinition::is_nested_by],
/// [IfcObjectDefinition::has_context], [IfcObjectDefinition::is_decomposed_by],
/// [IfcObjectDefinition::decomposes], [IfcObjectDefinition::has_associations],
/// [IfcObject::is_declared_by], [IfcObject::declares], [IfcObject::is_typed_by],
/// [IfcObject::is_defined_by], [IfcProduct::referenced_by], [IfcProduct::positioned_relative_to],
/// [IfcProduct::referenced_in_structures], [IfcStructuralItem::assigned_structural_activity].
///
/// Referred to by: [IfcRelConnectsStructuralMember::related_structural_connection].
///
/// Referred to as one of its supertypes by: [IfcRelConnectsStructuralActivity::relating_element],
/// [IfcRelAssignsToProduct::relating_product], [IfcRelContainedInSpatialStructure::related_elements],
/// [IfcRelPositions::related_products], [IfcRelReferencedInSpatialStructure::related_elements],
/// [IfcRelDefinesByObject::related_objects], [IfcRelDefinesByObject::relating_object],
/// [IfcRelAggregates::relating_object], [IfcRelAggregates::related_objects],
/// [IfcRelAssigns::related_objects], [IfcRelAssociatesProfileDef::related_objects],
/// [IfcRelDeclares::related_definitions], [IfcRelDecomposes::relating_object],
/// [IfcRelDecomposes::related_objects], [IfcRelDefines::related_objects],
/// [IfcRelDefinesByProperties::related_objects], [IfcRelDefinesByType::related_objects],
/// [IfcRelNests::relating_object], [IfcRelNests::related_objects],
/// [IfcRelAssociates::related_objects].
pub struct IfcStructuralConnection<'m>(IfcStructuralItem<'m>);
support::entity!(IfcStructuralConnection: IfcStructuralItem, []);
support::attributes!(IfcStructuralConnection<'m>;
    APPLIED_CONDITION: IfcBoundaryCondition<'m> = AppliedCondition);

impl<'m> IfcStructuralConnection<'m> {
    /// How firmly the joint is held in place, which makes it a support.
    ///
    /// Reads the attribute `AppliedCondition : OPTIONAL IfcBoundaryCondition`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "AppliedCondition")]
    #[inline]
    pub fn applied_condition(&self) -> Result<Option<IfcBoundaryCondition<'m>>> {
        support::get_common(self, attr::IfcStructuralConnection::AppliedCondition)
    }

    /// The relationships to the members that meet here.
    ///
    /// Looks up the inverse attribute `ConnectsStructuralMembers : SET [0:?] OF
    /// IfcRelConnectsStructuralMember FOR RelatedStructuralConnection`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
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
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcStructuralConnectionCondition.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Subtypes: [IfcFailureConnectionCondition], [IfcSlippageConnectionCondition].
///
/// Attributes, from all versions:
/// 1. [IfcStructuralConnectionCondition::name]
///
/// Referred to by: [IfcRelConnectsStructuralMember::additional_conditions].
pub struct IfcStructuralConnectionCondition<'m>(rt::Instance<'m>);
support::entity!(IfcStructuralConnectionCondition, []);
support::attributes!(IfcStructuralConnectionCondition<'m>; NAME: IfcLabel<'m> = Name);

impl<'m> IfcStructuralConnectionCondition<'m> {
    /// Reads the attribute `Name : OPTIONAL IfcLabel`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Name")]
    #[inline]
    pub fn name(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get_common(self, attr::IfcStructuralConnectionCondition::Name)
    }
}

/// A load spread along a line, such as a wall's weight on a beam.
///
/// The entity `IfcStructuralCurveAction`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcStructuralCurveAction.htm).
///
/// Versions: `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcStructuralAction], [IfcStructuralActivity], [IfcProduct], [IfcObject],
/// [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcStructuralLinearAction].
///
/// Attributes, from all versions:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
/// 8. [IfcStructuralActivity::applied_load] (required)
/// 9. [IfcStructuralActivity::global_or_local] (required)
/// 10. [IfcStructuralAction::destabilizing_load]
/// 11. [IfcStructuralAction::caused_by]
/// 12. [IfcStructuralCurveAction::projected_or_true]
/// 13. [IfcStructuralCurveAction::predefined_type]
///
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::nests], [IfcObjectDefinition::is_nested_by],
/// [IfcObjectDefinition::has_context], [IfcObjectDefinition::is_decomposed_by],
/// [IfcObjectDefinition::decomposes], [IfcObjectDefinition::has_associations],
/// [IfcObject::is_declared_by], [IfcObject::declares], [IfcObject::is_typed_by],
/// [IfcObject::is_defined_by], [IfcProduct::referenced_by], [IfcProduct::positioned_relative_to],
/// [IfcProduct::referenced_in_structures], [IfcStructuralActivity::assigned_to_structural_item].
///
/// Referred to as one of its supertypes by: [IfcRelConnectsStructuralActivity::related_structural_activity],
/// [IfcRelAssignsToProduct::relating_product], [IfcRelContainedInSpatialStructure::related_elements],
/// [IfcRelPositions::related_products], [IfcRelReferencedInSpatialStructure::related_elements],
/// [IfcRelDefinesByObject::related_objects], [IfcRelDefinesByObject::relating_object],
/// [IfcRelAggregates::relating_object], [IfcRelAggregates::related_objects],
/// [IfcRelAssigns::related_objects], [IfcRelAssociatesProfileDef::related_objects],
/// [IfcRelDeclares::related_definitions], [IfcRelDecomposes::relating_object],
/// [IfcRelDecomposes::related_objects], [IfcRelDefines::related_objects],
/// [IfcRelDefinesByProperties::related_objects], [IfcRelDefinesByType::related_objects],
/// [IfcRelNests::relating_object], [IfcRelNests::related_objects],
/// [IfcRelAssociates::related_objects].
pub struct IfcStructuralCurveAction<'m>(IfcStructuralAction<'m>);
support::entity!(IfcStructuralCurveAction: IfcStructuralAction, []);
support::attributes!(IfcStructuralCurveAction<'m>;
    PROJECTED_OR_TRUE: IfcProjectedOrTrueLengthEnum = ProjectedOrTrue,
    PREDEFINED_TYPE: IfcStructuralCurveActivityTypeEnum = PredefinedType);

impl<'m> IfcStructuralCurveAction<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        applied_load: impl rt::Input<IfcStructuralLoad<'m>>,
        global_or_local: impl rt::Input<IfcGlobalOrLocalEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcStructuralActivity::AppliedLoad, applied_load.into_item()),
            (attr::IfcStructuralActivity::GlobalOrLocal, global_or_local.into_item()),
        ])
    }

    /// Whether load values count per actual size of the loaded item or per its size as seen along the
    /// load.
    ///
    /// Reads the attribute `ProjectedOrTrue : OPTIONAL IfcProjectedOrTrueLengthEnum`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "ProjectedOrTrue")]
    #[inline]
    pub fn projected_or_true(&self) -> Result<Option<IfcProjectedOrTrueLengthEnum>> {
        support::get_common(self, attr::IfcStructuralCurveAction::ProjectedOrTrue)
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : OPTIONAL IfcStructuralCurveActivityTypeEnum`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcStructuralCurveActivityTypeEnum>> {
        support::get_common(self, attr::IfcStructuralCurveAction::PredefinedType)
    }
}

/// A joint or support that runs along a line in an analysis model, such as where two slabs meet.
///
/// The entity `IfcStructuralCurveConnection`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcStructuralCurveConnection.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcStructuralConnection], [IfcStructuralItem], [IfcProduct], [IfcObject],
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
/// 8. [IfcStructuralConnection::applied_condition]
/// 9. [IfcStructuralCurveConnection::axis_direction]
/// 10. [IfcStructuralCurveConnection::axis] (an older name)
///
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::nests], [IfcObjectDefinition::is_nested_by],
/// [IfcObjectDefinition::has_context], [IfcObjectDefinition::is_decomposed_by],
/// [IfcObjectDefinition::decomposes], [IfcObjectDefinition::has_associations],
/// [IfcObject::is_declared_by], [IfcObject::declares], [IfcObject::is_typed_by],
/// [IfcObject::is_defined_by], [IfcProduct::referenced_by], [IfcProduct::positioned_relative_to],
/// [IfcProduct::referenced_in_structures], [IfcStructuralItem::assigned_structural_activity],
/// [IfcStructuralConnection::connects_structural_members].
///
/// Referred to as one of its supertypes by: [IfcRelConnectsStructuralMember::related_structural_connection],
/// [IfcRelConnectsStructuralActivity::relating_element], [IfcRelAssignsToProduct::relating_product],
/// [IfcRelContainedInSpatialStructure::related_elements], [IfcRelPositions::related_products],
/// [IfcRelReferencedInSpatialStructure::related_elements], [IfcRelDefinesByObject::related_objects],
/// [IfcRelDefinesByObject::relating_object], [IfcRelAggregates::relating_object],
/// [IfcRelAggregates::related_objects], [IfcRelAssigns::related_objects],
/// [IfcRelAssociatesProfileDef::related_objects], [IfcRelDeclares::related_definitions],
/// [IfcRelDecomposes::relating_object], [IfcRelDecomposes::related_objects],
/// [IfcRelDefines::related_objects], [IfcRelDefinesByProperties::related_objects],
/// [IfcRelDefinesByType::related_objects], [IfcRelNests::relating_object],
/// [IfcRelNests::related_objects], [IfcRelAssociates::related_objects].
pub struct IfcStructuralCurveConnection<'m>(IfcStructuralConnection<'m>);
support::entity!(IfcStructuralCurveConnection: IfcStructuralConnection, []);
support::attributes!(IfcStructuralCurveConnection<'m>;
    AXIS_DIRECTION: IfcDirection<'m> = AxisDirection, AXIS: IfcDirection<'m> = Axis);

impl<'m> IfcStructuralCurveConnection<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// The direction that fixes which way local Z points along the line.
    ///
    /// Reads the attribute `AxisDirection : OPTIONAL IfcDirection`.
    ///
    /// Versions: `IFC4` (as `Axis`), `IFC4X3_ADD2`.
    #[doc(alias = "AxisDirection")]
    #[inline]
    pub fn axis_direction(&self) -> Result<Option<IfcDirection<'m>>> {
        support::get_common(self, attr::IfcStructuralCurveConnection::AxisDirection)
    }

    /// The direction that fixes which way local Z points along the line.
    ///
    /// Reads the attribute `Axis : OPTIONAL IfcDirection`.
    ///
    /// This is another name for `AxisDirection`.
    /// Versions: `IFC4`, `IFC4X3_ADD2` (as `AxisDirection`).
    #[doc(alias = "Axis")]
    #[inline]
    pub fn axis(&self) -> Result<Option<IfcDirection<'m>>> {
        support::get_common(self, attr::IfcStructuralCurveConnection::Axis)
    }
}

/// A beam, column or cable reduced to a line for structural calculation.
///
/// The entity `IfcStructuralCurveMember`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcStructuralCurveMember.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcStructuralMember], [IfcStructuralItem], [IfcProduct], [IfcObject],
/// [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcStructuralCurveMemberVarying].
///
/// Attributes, from all versions:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
/// 8. [IfcStructuralCurveMember::predefined_type] (required)
/// 9. [IfcStructuralCurveMember::axis]
///
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::nests], [IfcObjectDefinition::is_nested_by],
/// [IfcObjectDefinition::has_context], [IfcObjectDefinition::is_decomposed_by],
/// [IfcObjectDefinition::decomposes], [IfcObjectDefinition::has_associations],
/// [IfcObject::is_declared_by], [IfcObject::declares], [IfcObject::is_typed_by],
/// [IfcObject::is_defined_by], [IfcProduct::referenced_by], [IfcProduct::positioned_relative_to],
/// [IfcProduct::referenced_in_structures], [IfcStructuralItem::assigned_structural_activity],
/// [IfcStructuralMember::connected_by], [IfcStructuralMember::references_element].
///
/// Referred to as one of its supertypes by: [IfcRelConnectsStructuralMember::relating_structural_member],
/// [IfcRelConnectsStructuralElement::related_structural_member],
/// [IfcRelConnectsStructuralActivity::relating_element], [IfcRelAssignsToProduct::relating_product],
/// [IfcRelContainedInSpatialStructure::related_elements], [IfcRelPositions::related_products],
/// [IfcRelReferencedInSpatialStructure::related_elements], [IfcRelDefinesByObject::related_objects],
/// [IfcRelDefinesByObject::relating_object], [IfcRelAggregates::relating_object],
/// [IfcRelAggregates::related_objects], [IfcRelAssigns::related_objects],
/// [IfcRelAssociatesProfileDef::related_objects], [IfcRelDeclares::related_definitions],
/// [IfcRelDecomposes::relating_object], [IfcRelDecomposes::related_objects],
/// [IfcRelDefines::related_objects], [IfcRelDefinesByProperties::related_objects],
/// [IfcRelDefinesByType::related_objects], [IfcRelNests::relating_object],
/// [IfcRelNests::related_objects], [IfcRelAssociates::related_objects].
pub struct IfcStructuralCurveMember<'m>(IfcStructuralMember<'m>);
support::entity!(IfcStructuralCurveMember: IfcStructuralMember, []);
support::attributes!(IfcStructuralCurveMember<'m>;
    PREDEFINED_TYPE: IfcStructuralCurveMemberTypeEnum = PredefinedType,
    AXIS: IfcDirection<'m> = Axis);

impl<'m> IfcStructuralCurveMember<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcStructuralCurveMemberTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcStructuralCurveMember::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : IfcStructuralCurveMemberTypeEnum`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcStructuralCurveMemberTypeEnum> {
        support::get_common(self, attr::IfcStructuralCurveMember::PredefinedType)
    }

    /// The direction that fixes which way local Z points, and so how the section is turned.
    ///
    /// Reads the attribute `Axis : OPTIONAL IfcDirection`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Axis")]
    #[inline]
    pub fn axis(&self) -> Result<Option<IfcDirection<'m>>> {
        support::get_common(self, attr::IfcStructuralCurveMember::Axis)
    }
}

/// A line member of an analysis model whose cross section changes along its length.
///
/// The entity `IfcStructuralCurveMemberVarying`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcStructuralCurveMemberVarying.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcStructuralCurveMember], [IfcStructuralMember], [IfcStructuralItem], [IfcProduct],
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
/// 8. [IfcStructuralCurveMember::predefined_type] (required)
/// 9. [IfcStructuralCurveMember::axis]
///
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::nests], [IfcObjectDefinition::is_nested_by],
/// [IfcObjectDefinition::has_context], [IfcObjectDefinition::is_decomposed_by],
/// [IfcObjectDefinition::decomposes], [IfcObjectDefinition::has_associations],
/// [IfcObject::is_declared_by], [IfcObject::declares], [IfcObject::is_typed_by],
/// [IfcObject::is_defined_by], [IfcProduct::referenced_by], [IfcProduct::positioned_relative_to],
/// [IfcProduct::referenced_in_structures], [IfcStructuralItem::assigned_structural_activity],
/// [IfcStructuralMember::connected_by], [IfcStructuralMember::references_element].
///
/// Referred to as one of its supertypes by: [IfcRelConnectsStructuralMember::relating_structural_member],
/// [IfcRelConnectsStructuralElement::related_structural_member],
/// [IfcRelConnectsStructuralActivity::relating_element], [IfcRelAssignsToProduct::relating_product],
/// [IfcRelContainedInSpatialStructure::related_elements], [IfcRelPositions::related_products],
/// [IfcRelReferencedInSpatialStructure::related_elements], [IfcRelDefinesByObject::related_objects],
/// [IfcRelDefinesByObject::relating_object], [IfcRelAggregates::relating_object],
/// [IfcRelAggregates::related_objects], [IfcRelAssigns::related_objects],
/// [IfcRelAssociatesProfileDef::related_objects], [IfcRelDeclares::related_definitions],
/// [IfcRelDecomposes::relating_object], [IfcRelDecomposes::related_objects],
/// [IfcRelDefines::related_objects], [IfcRelDefinesByProperties::related_objects],
/// [IfcRelDefinesByType::related_objects], [IfcRelNests::relating_object],
/// [IfcRelNests::related_objects], [IfcRelAssociates::related_objects].
pub struct IfcStructuralCurveMemberVarying<'m>(IfcStructuralCurveMember<'m>);
support::entity!(IfcStructuralCurveMemberVarying: IfcStructuralCurveMember, []);

impl<'m> IfcStructuralCurveMemberVarying<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcStructuralCurveMemberTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcStructuralCurveMember::PredefinedType, predefined_type.into_item()),
        ])
    }
}

/// A computed result spread along a line, such as the bending moments in a beam.
///
/// The entity `IfcStructuralCurveReaction`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcStructuralCurveReaction.htm).
///
/// Versions: `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcStructuralReaction], [IfcStructuralActivity], [IfcProduct], [IfcObject],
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
/// 8. [IfcStructuralActivity::applied_load] (required)
/// 9. [IfcStructuralActivity::global_or_local] (required)
/// 10. [IfcStructuralCurveReaction::predefined_type] (required)
///
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::nests], [IfcObjectDefinition::is_nested_by],
/// [IfcObjectDefinition::has_context], [IfcObjectDefinition::is_decomposed_by],
/// [IfcObjectDefinition::decomposes], [IfcObjectDefinition::has_associations],
/// [IfcObject::is_declared_by], [IfcObject::declares], [IfcObject::is_typed_by],
/// [IfcObject::is_defined_by], [IfcProduct::referenced_by], [IfcProduct::positioned_relative_to],
/// [IfcProduct::referenced_in_structures], [IfcStructuralActivity::assigned_to_structural_item],
/// [IfcStructuralReaction::causes].
///
/// Referred to as one of its supertypes by: [IfcStructuralAction::caused_by],
/// [IfcRelConnectsStructuralActivity::related_structural_activity],
/// [IfcRelAssignsToProduct::relating_product], [IfcRelContainedInSpatialStructure::related_elements],
/// [IfcRelPositions::related_products], [IfcRelReferencedInSpatialStructure::related_elements],
/// [IfcRelDefinesByObject::related_objects], [IfcRelDefinesByObject::relating_object],
/// [IfcRelAggregates::relating_object], [IfcRelAggregates::related_objects],
/// [IfcRelAssigns::related_objects], [IfcRelAssociatesProfileDef::related_objects],
/// [IfcRelDeclares::related_definitions], [IfcRelDecomposes::relating_object],
/// [IfcRelDecomposes::related_objects], [IfcRelDefines::related_objects],
/// [IfcRelDefinesByProperties::related_objects], [IfcRelDefinesByType::related_objects],
/// [IfcRelNests::relating_object], [IfcRelNests::related_objects],
/// [IfcRelAssociates::related_objects].
pub struct IfcStructuralCurveReaction<'m>(IfcStructuralReaction<'m>);
support::entity!(IfcStructuralCurveReaction: IfcStructuralReaction, []);
support::attributes!(IfcStructuralCurveReaction<'m>;
    PREDEFINED_TYPE: IfcStructuralCurveActivityTypeEnum = PredefinedType);

impl<'m> IfcStructuralCurveReaction<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        applied_load: impl rt::Input<IfcStructuralLoad<'m>>,
        global_or_local: impl rt::Input<IfcGlobalOrLocalEnum>,
        predefined_type: impl rt::Input<IfcStructuralCurveActivityTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcStructuralActivity::AppliedLoad, applied_load.into_item()),
            (attr::IfcStructuralActivity::GlobalOrLocal, global_or_local.into_item()),
            (attr::IfcStructuralCurveReaction::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : IfcStructuralCurveActivityTypeEnum`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcStructuralCurveActivityTypeEnum> {
        support::get_common(self, attr::IfcStructuralCurveReaction::PredefinedType)
    }
}

/// The base of the members and joints that make up an analysis model.
///
/// The abstract entity `IfcStructuralItem`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcStructuralItem.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcProduct], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcStructuralConnection], [IfcStructuralMember].
///
/// Attributes, from all versions:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
///
/// Inverse attributes: [IfcStructuralItem::assigned_structural_activity].
///
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::nests], [IfcObjectDefinition::is_nested_by],
/// [IfcObjectDefinition::has_context], [IfcObjectDefinition::is_decomposed_by],
/// [IfcObjectDefinition::decomposes], [IfcObjectDefinition::has_associations],
/// [IfcObject::is_declared_by], [IfcObject::declares], [IfcObject::is_typed_by],
/// [IfcObject::is_defined_by], [IfcProduct::referenced_by], [IfcProduct::positioned_relative_to],
/// [IfcProduct::referenced_in_structures].
///
/// Referred to by: [IfcRelConnectsStructuralActivity::relating_element].
///
/// Referred to as one of its supertypes by: [IfcRelAssignsToProduct::relating_product],
/// [IfcRelContainedInSpatialStructure::related_elements], [IfcRelPositions::related_products],
/// [IfcRelReferencedInSpatialStructure::related_elements], [IfcRelDefinesByObject::related_objects],
/// [IfcRelDefinesByObject::relating_object], [IfcRelAggregates::relating_object],
/// [IfcRelAggregates::related_objects], [IfcRelAssigns::related_objects],
/// [IfcRelAssociatesProfileDef::related_objects], [IfcRelDeclares::related_definitions],
/// [IfcRelDecomposes::relating_object], [IfcRelDecomposes::related_objects],
/// [IfcRelDefines::related_objects], [IfcRelDefinesByProperties::related_objects],
/// [IfcRelDefinesByType::related_objects], [IfcRelNests::relating_object],
/// [IfcRelNests::related_objects], [IfcRelAssociates::related_objects].
pub struct IfcStructuralItem<'m>(IfcProduct<'m>);
support::entity!(IfcStructuralItem: IfcProduct, [IfcStructuralActivityAssignmentSelect]);

impl<'m> IfcStructuralItem<'m> {
    /// The relationships to the loads and reactions on this item.
    ///
    /// Looks up the inverse attribute `AssignedStructuralActivity : SET [0:?] OF
    /// IfcRelConnectsStructuralActivity FOR RelatingElement`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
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
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcStructuralLinearAction.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcStructuralCurveAction], [IfcStructuralAction], [IfcStructuralActivity],
/// [IfcProduct], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcStructuralLinearActionVarying].
///
/// Attributes, from all versions:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
/// 8. [IfcStructuralActivity::applied_load] (required)
/// 9. [IfcStructuralActivity::global_or_local] (required)
/// 10. [IfcStructuralAction::destabilizing_load]
/// 11. [IfcStructuralAction::caused_by]
/// 12. [IfcStructuralCurveAction::projected_or_true]
/// 13. [IfcStructuralCurveAction::predefined_type]
///
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::nests], [IfcObjectDefinition::is_nested_by],
/// [IfcObjectDefinition::has_context], [IfcObjectDefinition::is_decomposed_by],
/// [IfcObjectDefinition::decomposes], [IfcObjectDefinition::has_associations],
/// [IfcObject::is_declared_by], [IfcObject::declares], [IfcObject::is_typed_by],
/// [IfcObject::is_defined_by], [IfcProduct::referenced_by], [IfcProduct::positioned_relative_to],
/// [IfcProduct::referenced_in_structures], [IfcStructuralActivity::assigned_to_structural_item].
///
/// Referred to as one of its supertypes by: [IfcRelConnectsStructuralActivity::related_structural_activity],
/// [IfcRelAssignsToProduct::relating_product], [IfcRelContainedInSpatialStructure::related_elements],
/// [IfcRelPositions::related_products], [IfcRelReferencedInSpatialStructure::related_elements],
/// [IfcRelDefinesByObject::related_objects], [IfcRelDefinesByObject::relating_object],
/// [IfcRelAggregates::relating_object], [IfcRelAggregates::related_objects],
/// [IfcRelAssigns::related_objects], [IfcRelAssociatesProfileDef::related_objects],
/// [IfcRelDeclares::related_definitions], [IfcRelDecomposes::relating_object],
/// [IfcRelDecomposes::related_objects], [IfcRelDefines::related_objects],
/// [IfcRelDefinesByProperties::related_objects], [IfcRelDefinesByType::related_objects],
/// [IfcRelNests::relating_object], [IfcRelNests::related_objects],
/// [IfcRelAssociates::related_objects].
pub struct IfcStructuralLinearAction<'m>(IfcStructuralCurveAction<'m>);
support::entity!(IfcStructuralLinearAction: IfcStructuralCurveAction, []);

impl<'m> IfcStructuralLinearAction<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        applied_load: impl rt::Input<IfcStructuralLoad<'m>>,
        global_or_local: impl rt::Input<IfcGlobalOrLocalEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcStructuralActivity::AppliedLoad, applied_load.into_item()),
            (attr::IfcStructuralActivity::GlobalOrLocal, global_or_local.into_item()),
        ])
    }
}

/// The base of the numeric values of loads and results in structural calculation.
///
/// The abstract entity `IfcStructuralLoad`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcStructuralLoad.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Subtypes: [IfcStructuralLoadConfiguration], [IfcStructuralLoadOrResult].
///
/// Attributes, from all versions:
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
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Name")]
    #[inline]
    pub fn name(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get_common(self, attr::IfcStructuralLoad::Name)
    }
}

/// A set of loads with one cause, such as wind or snow, that are applied together.
///
/// The entity `IfcStructuralLoadCase`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcStructuralLoadCase.htm).
///
/// Versions: `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcStructuralLoadGroup], [IfcGroup], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes, from all versions:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcStructuralLoadGroup::predefined_type] (required)
/// 7. [IfcStructuralLoadGroup::action_type] (required)
/// 8. [IfcStructuralLoadGroup::action_source] (required)
/// 9. [IfcStructuralLoadGroup::coefficient]
/// 10. [IfcStructuralLoadGroup::purpose]
/// 11. [IfcStructuralLoadCase::self_weight_coefficients]
///
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::nests], [IfcObjectDefinition::is_nested_by],
/// [IfcObjectDefinition::has_context], [IfcObjectDefinition::is_decomposed_by],
/// [IfcObjectDefinition::decomposes], [IfcObjectDefinition::has_associations],
/// [IfcObject::is_declared_by], [IfcObject::declares], [IfcObject::is_typed_by],
/// [IfcObject::is_defined_by], [IfcGroup::is_grouped_by], [IfcGroup::referenced_in_structures],
/// [IfcStructuralLoadGroup::source_of_result_group], [IfcStructuralLoadGroup::load_group_for].
///
/// Referred to as one of its supertypes by: [IfcStructuralAnalysisModel::loaded_by],
/// [IfcStructuralResultGroup::result_for_load_group], [IfcRelAssignsToGroup::relating_group],
/// [IfcRelReferencedInSpatialStructure::related_elements], [IfcRelDefinesByObject::related_objects],
/// [IfcRelDefinesByObject::relating_object], [IfcRelAggregates::relating_object],
/// [IfcRelAggregates::related_objects], [IfcRelAssigns::related_objects],
/// [IfcRelAssociatesProfileDef::related_objects], [IfcRelDeclares::related_definitions],
/// [IfcRelDecomposes::relating_object], [IfcRelDecomposes::related_objects],
/// [IfcRelDefines::related_objects], [IfcRelDefinesByProperties::related_objects],
/// [IfcRelDefinesByType::related_objects], [IfcRelNests::relating_object],
/// [IfcRelNests::related_objects], [IfcRelAssociates::related_objects].
pub struct IfcStructuralLoadCase<'m>(IfcStructuralLoadGroup<'m>);
support::entity!(IfcStructuralLoadCase: IfcStructuralLoadGroup, []);
support::attributes!(IfcStructuralLoadCase<'m>;
    SELF_WEIGHT_COEFFICIENTS: rt::List<'m, IfcRatioMeasure> = SelfWeightCoefficients);

impl<'m> IfcStructuralLoadCase<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcLoadGroupTypeEnum>,
        action_type: impl rt::Input<IfcActionTypeEnum>,
        action_source: impl rt::Input<IfcActionSourceTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcStructuralLoadGroup::PredefinedType, predefined_type.into_item()),
            (attr::IfcStructuralLoadGroup::ActionType, action_type.into_item()),
            (attr::IfcStructuralLoadGroup::ActionSource, action_source.into_item()),
        ])
    }

    /// How much of the structure's own weight to apply along X, Y and Z, such as (0, 0, -1).
    ///
    /// Reads the attribute `SelfWeightCoefficients : OPTIONAL LIST [0:?] OF IfcRatioMeasure`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "SelfWeightCoefficients")]
    #[inline]
    pub fn self_weight_coefficients(&self) -> Result<Option<rt::List<'m, IfcRatioMeasure>>> {
        support::get_common(self, attr::IfcStructuralLoadCase::SelfWeightCoefficients)
    }
}

/// Loads or computed results, sampled at positions along a line or across a surface.
///
/// The entity `IfcStructuralLoadConfiguration`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcStructuralLoadConfiguration.htm).
///
/// Versions: `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcStructuralLoad].
///
/// Attributes, from all versions:
/// 1. [IfcStructuralLoad::name]
/// 2. [IfcStructuralLoadConfiguration::values] (required)
/// 3. [IfcStructuralLoadConfiguration::locations]
///
/// Referred to as one of its supertypes by: [IfcStructuralActivity::applied_load],
/// [IfcStructuralLinearActionVarying::subsequent_applied_loads],
/// [IfcStructuralPlanarActionVarying::subsequent_applied_loads].
pub struct IfcStructuralLoadConfiguration<'m>(IfcStructuralLoad<'m>);
support::entity!(IfcStructuralLoadConfiguration: IfcStructuralLoad, []);
support::attributes!(IfcStructuralLoadConfiguration<'m>;
    VALUES: rt::List<'m, IfcStructuralLoadOrResult<'m>> = Values,
    LOCATIONS: rt::List<'m, rt::List<'m, IfcLengthMeasure>> = Locations);

impl<'m> IfcStructuralLoadConfiguration<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        values: impl rt::Input<rt::List<'m, IfcStructuralLoadOrResult<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([(attr::IfcStructuralLoadConfiguration::Values, values.into_item())])
    }

    /// Reads the attribute `Values : LIST [0:?] OF IfcStructuralLoadOrResult`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Values")]
    #[inline]
    pub fn values(&self) -> Result<rt::List<'m, IfcStructuralLoadOrResult<'m>>> {
        support::get_common(self, attr::IfcStructuralLoadConfiguration::Values)
    }

    /// The local position of each entry of Values.
    ///
    /// Reads the attribute `Locations : OPTIONAL LIST [0:?] OF LIST [0:?] OF IfcLengthMeasure`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Locations")]
    #[inline]
    pub fn locations(&self) -> Result<Option<rt::List<'m, rt::List<'m, IfcLengthMeasure>>>> {
        support::get_common(self, attr::IfcStructuralLoadConfiguration::Locations)
    }
}

/// A set of loads, or of other such sets, forming a load case or a combination.
///
/// The entity `IfcStructuralLoadGroup`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcStructuralLoadGroup.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcGroup], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcStructuralLoadCase].
///
/// Attributes, from all versions:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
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
/// [IfcObjectDefinition::nests], [IfcObjectDefinition::is_nested_by],
/// [IfcObjectDefinition::has_context], [IfcObjectDefinition::is_decomposed_by],
/// [IfcObjectDefinition::decomposes], [IfcObjectDefinition::has_associations],
/// [IfcObject::is_declared_by], [IfcObject::declares], [IfcObject::is_typed_by],
/// [IfcObject::is_defined_by], [IfcGroup::is_grouped_by], [IfcGroup::referenced_in_structures].
///
/// Referred to by: [IfcStructuralAnalysisModel::loaded_by],
/// [IfcStructuralResultGroup::result_for_load_group].
///
/// Referred to as one of its supertypes by: [IfcRelAssignsToGroup::relating_group],
/// [IfcRelReferencedInSpatialStructure::related_elements], [IfcRelDefinesByObject::related_objects],
/// [IfcRelDefinesByObject::relating_object], [IfcRelAggregates::relating_object],
/// [IfcRelAggregates::related_objects], [IfcRelAssigns::related_objects],
/// [IfcRelAssociatesProfileDef::related_objects], [IfcRelDeclares::related_definitions],
/// [IfcRelDecomposes::relating_object], [IfcRelDecomposes::related_objects],
/// [IfcRelDefines::related_objects], [IfcRelDefinesByProperties::related_objects],
/// [IfcRelDefinesByType::related_objects], [IfcRelNests::relating_object],
/// [IfcRelNests::related_objects], [IfcRelAssociates::related_objects].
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
        predefined_type: impl rt::Input<IfcLoadGroupTypeEnum>,
        action_type: impl rt::Input<IfcActionTypeEnum>,
        action_source: impl rt::Input<IfcActionSourceTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcStructuralLoadGroup::PredefinedType, predefined_type.into_item()),
            (attr::IfcStructuralLoadGroup::ActionType, action_type.into_item()),
            (attr::IfcStructuralLoadGroup::ActionSource, action_source.into_item()),
        ])
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : IfcLoadGroupTypeEnum`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcLoadGroupTypeEnum> {
        support::get_common(self, attr::IfcStructuralLoadGroup::PredefinedType)
    }

    /// Whether the loads are permanent, variable or accidental.
    ///
    /// Reads the attribute `ActionType : IfcActionTypeEnum`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "ActionType")]
    #[inline]
    pub fn action_type(&self) -> Result<IfcActionTypeEnum> {
        support::get_common(self, attr::IfcStructuralLoadGroup::ActionType)
    }

    /// What causes the loads, such as wind or traffic.
    ///
    /// Reads the attribute `ActionSource : IfcActionSourceTypeEnum`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "ActionSource")]
    #[inline]
    pub fn action_source(&self) -> Result<IfcActionSourceTypeEnum> {
        support::get_common(self, attr::IfcStructuralLoadGroup::ActionSource)
    }

    /// The number by which the loads are multiplied.
    ///
    /// Reads the attribute `Coefficient : OPTIONAL IfcRatioMeasure`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Coefficient")]
    #[inline]
    pub fn coefficient(&self) -> Result<Option<IfcRatioMeasure>> {
        support::get_common(self, attr::IfcStructuralLoadGroup::Coefficient)
    }

    /// Reads the attribute `Purpose : OPTIONAL IfcLabel`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Purpose")]
    #[inline]
    pub fn purpose(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get_common(self, attr::IfcStructuralLoadGroup::Purpose)
    }

    /// The results calculated for these loads.
    ///
    /// Looks up the inverse attribute `SourceOfResultGroup : SET [0:?] OF IfcStructuralResultGroup
    /// FOR ResultForLoadGroup`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "SourceOfResultGroup")]
    #[inline]
    pub fn source_of_result_group(&self) -> rt::Inverse<'m, IfcStructuralResultGroup<'m>> {
        support::inverse(self, attr::IfcStructuralLoadGroup::SourceOfResultGroup)
    }

    /// The analysis models that apply these loads.
    ///
    /// Looks up the inverse attribute `LoadGroupFor : SET [0:?] OF IfcStructuralAnalysisModel FOR
    /// LoadedBy`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "LoadGroupFor")]
    #[inline]
    pub fn load_group_for(&self) -> rt::Inverse<'m, IfcStructuralAnalysisModel<'m>> {
        support::inverse(self, attr::IfcStructuralLoadGroup::LoadGroupFor)
    }
}

/// Forces and moments for each unit of length.
///
/// The entity `IfcStructuralLoadLinearForce`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcStructuralLoadLinearForce.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcStructuralLoadStatic], [IfcStructuralLoadOrResult], [IfcStructuralLoad].
///
/// Attributes, from all versions:
/// 1. [IfcStructuralLoad::name]
/// 2. [IfcStructuralLoadLinearForce::linear_force_x]
/// 3. [IfcStructuralLoadLinearForce::linear_force_y]
/// 4. [IfcStructuralLoadLinearForce::linear_force_z]
/// 5. [IfcStructuralLoadLinearForce::linear_moment_x]
/// 6. [IfcStructuralLoadLinearForce::linear_moment_y]
/// 7. [IfcStructuralLoadLinearForce::linear_moment_z]
///
/// Referred to as one of its supertypes by: [IfcStructuralLoadConfiguration::values],
/// [IfcStructuralActivity::applied_load],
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
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "LinearForceX")]
    #[inline]
    pub fn linear_force_x(&self) -> Result<Option<IfcLinearForceMeasure>> {
        support::get_common(self, attr::IfcStructuralLoadLinearForce::LinearForceX)
    }

    /// Reads the attribute `LinearForceY : OPTIONAL IfcLinearForceMeasure`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "LinearForceY")]
    #[inline]
    pub fn linear_force_y(&self) -> Result<Option<IfcLinearForceMeasure>> {
        support::get_common(self, attr::IfcStructuralLoadLinearForce::LinearForceY)
    }

    /// Reads the attribute `LinearForceZ : OPTIONAL IfcLinearForceMeasure`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "LinearForceZ")]
    #[inline]
    pub fn linear_force_z(&self) -> Result<Option<IfcLinearForceMeasure>> {
        support::get_common(self, attr::IfcStructuralLoadLinearForce::LinearForceZ)
    }

    /// Reads the attribute `LinearMomentX : OPTIONAL IfcLinearMomentMeasure`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "LinearMomentX")]
    #[inline]
    pub fn linear_moment_x(&self) -> Result<Option<IfcLinearMomentMeasure>> {
        support::get_common(self, attr::IfcStructuralLoadLinearForce::LinearMomentX)
    }

    /// Reads the attribute `LinearMomentY : OPTIONAL IfcLinearMomentMeasure`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "LinearMomentY")]
    #[inline]
    pub fn linear_moment_y(&self) -> Result<Option<IfcLinearMomentMeasure>> {
        support::get_common(self, attr::IfcStructuralLoadLinearForce::LinearMomentY)
    }

    /// Reads the attribute `LinearMomentZ : OPTIONAL IfcLinearMomentMeasure`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "LinearMomentZ")]
    #[inline]
    pub fn linear_moment_z(&self) -> Result<Option<IfcLinearMomentMeasure>> {
        support::get_common(self, attr::IfcStructuralLoadLinearForce::LinearMomentZ)
    }
}

/// The base of single load or result values, as opposed to sampled lists of them.
///
/// The abstract entity `IfcStructuralLoadOrResult`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcStructuralLoadOrResult.htm).
///
/// Versions: `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcStructuralLoad].
///
/// Subtypes: [IfcStructuralLoadStatic], [IfcSurfaceReinforcementArea].
///
/// Attributes, from all versions:
/// 1. [IfcStructuralLoad::name]
///
/// Referred to by: [IfcStructuralLoadConfiguration::values].
///
/// Referred to as one of its supertypes by: [IfcStructuralActivity::applied_load],
/// [IfcStructuralLinearActionVarying::subsequent_applied_loads],
/// [IfcStructuralPlanarActionVarying::subsequent_applied_loads].
pub struct IfcStructuralLoadOrResult<'m>(IfcStructuralLoad<'m>);
support::entity!(IfcStructuralLoadOrResult: IfcStructuralLoad, []);

/// Forces for each unit of area, such as snow pressure.
///
/// The entity `IfcStructuralLoadPlanarForce`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcStructuralLoadPlanarForce.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcStructuralLoadStatic], [IfcStructuralLoadOrResult], [IfcStructuralLoad].
///
/// Attributes, from all versions:
/// 1. [IfcStructuralLoad::name]
/// 2. [IfcStructuralLoadPlanarForce::planar_force_x]
/// 3. [IfcStructuralLoadPlanarForce::planar_force_y]
/// 4. [IfcStructuralLoadPlanarForce::planar_force_z]
///
/// Referred to as one of its supertypes by: [IfcStructuralLoadConfiguration::values],
/// [IfcStructuralActivity::applied_load],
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
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PlanarForceX")]
    #[inline]
    pub fn planar_force_x(&self) -> Result<Option<IfcPlanarForceMeasure>> {
        support::get_common(self, attr::IfcStructuralLoadPlanarForce::PlanarForceX)
    }

    /// Reads the attribute `PlanarForceY : OPTIONAL IfcPlanarForceMeasure`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PlanarForceY")]
    #[inline]
    pub fn planar_force_y(&self) -> Result<Option<IfcPlanarForceMeasure>> {
        support::get_common(self, attr::IfcStructuralLoadPlanarForce::PlanarForceY)
    }

    /// Reads the attribute `PlanarForceZ : OPTIONAL IfcPlanarForceMeasure`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PlanarForceZ")]
    #[inline]
    pub fn planar_force_z(&self) -> Result<Option<IfcPlanarForceMeasure>> {
        support::get_common(self, attr::IfcStructuralLoadPlanarForce::PlanarForceZ)
    }
}

/// How far a point moves and turns on each axis.
///
/// The entity `IfcStructuralLoadSingleDisplacement`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcStructuralLoadSingleDisplacement.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcStructuralLoadStatic], [IfcStructuralLoadOrResult], [IfcStructuralLoad].
///
/// Subtypes: [IfcStructuralLoadSingleDisplacementDistortion].
///
/// Attributes, from all versions:
/// 1. [IfcStructuralLoad::name]
/// 2. [IfcStructuralLoadSingleDisplacement::displacement_x]
/// 3. [IfcStructuralLoadSingleDisplacement::displacement_y]
/// 4. [IfcStructuralLoadSingleDisplacement::displacement_z]
/// 5. [IfcStructuralLoadSingleDisplacement::rotational_displacement_rx]
/// 6. [IfcStructuralLoadSingleDisplacement::rotational_displacement_ry]
/// 7. [IfcStructuralLoadSingleDisplacement::rotational_displacement_rz]
///
/// Referred to as one of its supertypes by: [IfcStructuralLoadConfiguration::values],
/// [IfcStructuralActivity::applied_load],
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
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "DisplacementX")]
    #[inline]
    pub fn displacement_x(&self) -> Result<Option<IfcLengthMeasure>> {
        support::get_common(self, attr::IfcStructuralLoadSingleDisplacement::DisplacementX)
    }

    /// Reads the attribute `DisplacementY : OPTIONAL IfcLengthMeasure`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "DisplacementY")]
    #[inline]
    pub fn displacement_y(&self) -> Result<Option<IfcLengthMeasure>> {
        support::get_common(self, attr::IfcStructuralLoadSingleDisplacement::DisplacementY)
    }

    /// Reads the attribute `DisplacementZ : OPTIONAL IfcLengthMeasure`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "DisplacementZ")]
    #[inline]
    pub fn displacement_z(&self) -> Result<Option<IfcLengthMeasure>> {
        support::get_common(self, attr::IfcStructuralLoadSingleDisplacement::DisplacementZ)
    }

    /// Reads the attribute `RotationalDisplacementRX : OPTIONAL IfcPlaneAngleMeasure`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "RotationalDisplacementRX")]
    #[inline]
    pub fn rotational_displacement_rx(&self) -> Result<Option<IfcPlaneAngleMeasure>> {
        support::get_common(
            self,
            attr::IfcStructuralLoadSingleDisplacement::RotationalDisplacementRX,
        )
    }

    /// Reads the attribute `RotationalDisplacementRY : OPTIONAL IfcPlaneAngleMeasure`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "RotationalDisplacementRY")]
    #[inline]
    pub fn rotational_displacement_ry(&self) -> Result<Option<IfcPlaneAngleMeasure>> {
        support::get_common(
            self,
            attr::IfcStructuralLoadSingleDisplacement::RotationalDisplacementRY,
        )
    }

    /// Reads the attribute `RotationalDisplacementRZ : OPTIONAL IfcPlaneAngleMeasure`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "RotationalDisplacementRZ")]
    #[inline]
    pub fn rotational_displacement_rz(&self) -> Result<Option<IfcPlaneAngleMeasure>> {
        support::get_common(
            self,
            attr::IfcStructuralLoadSingleDisplacement::RotationalDisplacementRZ,
        )
    }
}

/// The movement of a point, plus the twisting of the cross section out of its plane.
///
/// The entity `IfcStructuralLoadSingleDisplacementDistortion`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcStructuralLoadSingleDisplacementDistortion.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcStructuralLoadSingleDisplacement], [IfcStructuralLoadStatic],
/// [IfcStructuralLoadOrResult], [IfcStructuralLoad].
///
/// Attributes, from all versions:
/// 1. [IfcStructuralLoad::name]
/// 2. [IfcStructuralLoadSingleDisplacement::displacement_x]
/// 3. [IfcStructuralLoadSingleDisplacement::displacement_y]
/// 4. [IfcStructuralLoadSingleDisplacement::displacement_z]
/// 5. [IfcStructuralLoadSingleDisplacement::rotational_displacement_rx]
/// 6. [IfcStructuralLoadSingleDisplacement::rotational_displacement_ry]
/// 7. [IfcStructuralLoadSingleDisplacement::rotational_displacement_rz]
/// 8. [IfcStructuralLoadSingleDisplacementDistortion::distortion]
///
/// Referred to as one of its supertypes by: [IfcStructuralLoadConfiguration::values],
/// [IfcStructuralActivity::applied_load],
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
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Distortion")]
    #[inline]
    pub fn distortion(&self) -> Result<Option<IfcCurvatureMeasure>> {
        support::get_common(
            self,
            attr::IfcStructuralLoadSingleDisplacementDistortion::Distortion,
        )
    }
}

/// The pushes and turning moments concentrated at one point.
///
/// The entity `IfcStructuralLoadSingleForce`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcStructuralLoadSingleForce.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcStructuralLoadStatic], [IfcStructuralLoadOrResult], [IfcStructuralLoad].
///
/// Subtypes: [IfcStructuralLoadSingleForceWarping].
///
/// Attributes, from all versions:
/// 1. [IfcStructuralLoad::name]
/// 2. [IfcStructuralLoadSingleForce::force_x]
/// 3. [IfcStructuralLoadSingleForce::force_y]
/// 4. [IfcStructuralLoadSingleForce::force_z]
/// 5. [IfcStructuralLoadSingleForce::moment_x]
/// 6. [IfcStructuralLoadSingleForce::moment_y]
/// 7. [IfcStructuralLoadSingleForce::moment_z]
///
/// Referred to as one of its supertypes by: [IfcStructuralLoadConfiguration::values],
/// [IfcStructuralActivity::applied_load],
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
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "ForceX")]
    #[inline]
    pub fn force_x(&self) -> Result<Option<IfcForceMeasure>> {
        support::get_common(self, attr::IfcStructuralLoadSingleForce::ForceX)
    }

    /// Reads the attribute `ForceY : OPTIONAL IfcForceMeasure`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "ForceY")]
    #[inline]
    pub fn force_y(&self) -> Result<Option<IfcForceMeasure>> {
        support::get_common(self, attr::IfcStructuralLoadSingleForce::ForceY)
    }

    /// Reads the attribute `ForceZ : OPTIONAL IfcForceMeasure`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "ForceZ")]
    #[inline]
    pub fn force_z(&self) -> Result<Option<IfcForceMeasure>> {
        support::get_common(self, attr::IfcStructuralLoadSingleForce::ForceZ)
    }

    /// Reads the attribute `MomentX : OPTIONAL IfcTorqueMeasure`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "MomentX")]
    #[inline]
    pub fn moment_x(&self) -> Result<Option<IfcTorqueMeasure>> {
        support::get_common(self, attr::IfcStructuralLoadSingleForce::MomentX)
    }

    /// Reads the attribute `MomentY : OPTIONAL IfcTorqueMeasure`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "MomentY")]
    #[inline]
    pub fn moment_y(&self) -> Result<Option<IfcTorqueMeasure>> {
        support::get_common(self, attr::IfcStructuralLoadSingleForce::MomentY)
    }

    /// Reads the attribute `MomentZ : OPTIONAL IfcTorqueMeasure`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "MomentZ")]
    #[inline]
    pub fn moment_z(&self) -> Result<Option<IfcTorqueMeasure>> {
        support::get_common(self, attr::IfcStructuralLoadSingleForce::MomentZ)
    }
}

/// The pushes and moments at a point, plus the bimoment that warps a thin-walled section.
///
/// The entity `IfcStructuralLoadSingleForceWarping`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcStructuralLoadSingleForceWarping.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcStructuralLoadSingleForce], [IfcStructuralLoadStatic],
/// [IfcStructuralLoadOrResult], [IfcStructuralLoad].
///
/// Attributes, from all versions:
/// 1. [IfcStructuralLoad::name]
/// 2. [IfcStructuralLoadSingleForce::force_x]
/// 3. [IfcStructuralLoadSingleForce::force_y]
/// 4. [IfcStructuralLoadSingleForce::force_z]
/// 5. [IfcStructuralLoadSingleForce::moment_x]
/// 6. [IfcStructuralLoadSingleForce::moment_y]
/// 7. [IfcStructuralLoadSingleForce::moment_z]
/// 8. [IfcStructuralLoadSingleForceWarping::warping_moment]
///
/// Referred to as one of its supertypes by: [IfcStructuralLoadConfiguration::values],
/// [IfcStructuralActivity::applied_load],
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
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "WarpingMoment")]
    #[inline]
    pub fn warping_moment(&self) -> Result<Option<IfcWarpingMomentMeasure>> {
        support::get_common(self, attr::IfcStructuralLoadSingleForceWarping::WarpingMoment)
    }
}

/// The base of load values that do not change with time.
///
/// The abstract entity `IfcStructuralLoadStatic`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcStructuralLoadStatic.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcStructuralLoadOrResult], [IfcStructuralLoad].
///
/// Subtypes: [IfcStructuralLoadLinearForce], [IfcStructuralLoadPlanarForce],
/// [IfcStructuralLoadSingleDisplacement], [IfcStructuralLoadSingleForce],
/// [IfcStructuralLoadTemperature].
///
/// Attributes, from all versions:
/// 1. [IfcStructuralLoad::name]
///
/// Referred to as one of its supertypes by: [IfcStructuralLoadConfiguration::values],
/// [IfcStructuralActivity::applied_load],
/// [IfcStructuralLinearActionVarying::subsequent_applied_loads],
/// [IfcStructuralPlanarActionVarying::subsequent_applied_loads].
pub struct IfcStructuralLoadStatic<'m>(IfcStructuralLoadOrResult<'m>);
support::entity!(IfcStructuralLoadStatic: IfcStructuralLoadOrResult, []);

/// A warming or cooling that strains a member, evenly or from one face to the other.
///
/// The entity `IfcStructuralLoadTemperature`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcStructuralLoadTemperature.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcStructuralLoadStatic], [IfcStructuralLoadOrResult], [IfcStructuralLoad].
///
/// Attributes, from all versions:
/// 1. [IfcStructuralLoad::name]
/// 2. [IfcStructuralLoadTemperature::delta_t_constant]
/// 3. [IfcStructuralLoadTemperature::delta_ty]
/// 4. [IfcStructuralLoadTemperature::delta_tz]
/// 5. [IfcStructuralLoadTemperature::delta_t_y] (an older name)
/// 6. [IfcStructuralLoadTemperature::delta_t_z] (an older name)
///
/// Referred to as one of its supertypes by: [IfcStructuralLoadConfiguration::values],
/// [IfcStructuralActivity::applied_load],
/// [IfcStructuralLinearActionVarying::subsequent_applied_loads],
/// [IfcStructuralPlanarActionVarying::subsequent_applied_loads].
pub struct IfcStructuralLoadTemperature<'m>(IfcStructuralLoadStatic<'m>);
support::entity!(IfcStructuralLoadTemperature: IfcStructuralLoadStatic, []);
support::attributes!(IfcStructuralLoadTemperature<'m>;
    DELTA_T_CONSTANT: IfcThermodynamicTemperatureMeasure = DeltaTConstant,
    DELTA_TY: IfcThermodynamicTemperatureMeasure = DeltaTY,
    DELTA_TZ: IfcThermodynamicTemperatureMeasure = DeltaTZ,
    DELTA_T_Y: IfcThermodynamicTemperatureMeasure = DeltaTY_2,
    DELTA_T_Z: IfcThermodynamicTemperatureMeasure = DeltaTZ_2);

impl IfcStructuralLoadTemperature<'_> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new() -> rt::Draft<Self> {
        support::draft([])
    }

    /// The warming that the whole section shares.
    ///
    /// Reads the attribute `DeltaTConstant : OPTIONAL IfcThermodynamicTemperatureMeasure`.
    ///
    /// Versions: `IFC2X3` (as `DeltaT_Constant`), `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "DeltaTConstant")]
    #[inline]
    pub fn delta_t_constant(&self) -> Result<Option<IfcThermodynamicTemperatureMeasure>> {
        support::get_common(self, attr::IfcStructuralLoadTemperature::DeltaTConstant)
    }

    /// The temperature difference across the section along local Y.
    ///
    /// Reads the attribute `DeltaTY : OPTIONAL IfcThermodynamicTemperatureMeasure`.
    ///
    /// Versions: `IFC2X3` (as `DeltaT_Y`), `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "DeltaTY")]
    #[inline]
    pub fn delta_ty(&self) -> Result<Option<IfcThermodynamicTemperatureMeasure>> {
        support::get_common(self, attr::IfcStructuralLoadTemperature::DeltaTY)
    }

    /// The temperature difference across the section along local Z.
    ///
    /// Reads the attribute `DeltaTZ : OPTIONAL IfcThermodynamicTemperatureMeasure`.
    ///
    /// Versions: `IFC2X3` (as `DeltaT_Z`), `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "DeltaTZ")]
    #[inline]
    pub fn delta_tz(&self) -> Result<Option<IfcThermodynamicTemperatureMeasure>> {
        support::get_common(self, attr::IfcStructuralLoadTemperature::DeltaTZ)
    }

    /// The temperature difference across the section along local Y.
    ///
    /// Reads the attribute `DeltaT_Y : OPTIONAL IfcThermodynamicTemperatureMeasure`.
    ///
    /// This is another name for `DeltaTY`.
    /// Versions: `IFC2X3`, `IFC4` (as `DeltaTY`), `IFC4X3_ADD2` (as `DeltaTY`).
    #[doc(alias = "DeltaT_Y")]
    #[inline]
    pub fn delta_t_y(&self) -> Result<Option<IfcThermodynamicTemperatureMeasure>> {
        support::get_common(self, attr::IfcStructuralLoadTemperature::DeltaTY_2)
    }

    /// The temperature difference across the section along local Z.
    ///
    /// Reads the attribute `DeltaT_Z : OPTIONAL IfcThermodynamicTemperatureMeasure`.
    ///
    /// This is another name for `DeltaTZ`.
    /// Versions: `IFC2X3`, `IFC4` (as `DeltaTZ`), `IFC4X3_ADD2` (as `DeltaTZ`).
    #[doc(alias = "DeltaT_Z")]
    #[inline]
    pub fn delta_t_z(&self) -> Result<Option<IfcThermodynamicTemperatureMeasure>> {
        support::get_common(self, attr::IfcStructuralLoadTemperature::DeltaTZ_2)
    }
}

/// The base of load-carrying parts reduced to lines or surfaces for calculation.
///
/// The abstract entity `IfcStructuralMember`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcStructuralMember.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcStructuralItem], [IfcProduct], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcStructuralCurveMember], [IfcStructuralSurfaceMember].
///
/// Attributes, from all versions:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
///
/// Inverse attributes: [IfcStructuralMember::connected_by],
/// [IfcStructuralMember::references_element].
///
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::nests], [IfcObjectDefinition::is_nested_by],
/// [IfcObjectDefinition::has_context], [IfcObjectDefinition::is_decomposed_by],
/// [IfcObjectDefinition::decomposes], [IfcObjectDefinition::has_associations],
/// [IfcObject::is_declared_by], [IfcObject::declares], [IfcObject::is_typed_by],
/// [IfcObject::is_defined_by], [IfcProduct::referenced_by], [IfcProduct::positioned_relative_to],
/// [IfcProduct::referenced_in_structures], [IfcStructuralItem::assigned_structural_activity].
///
/// Referred to by: [IfcRelConnectsStructuralMember::relating_structural_member],
/// [IfcRelConnectsStructuralElement::related_structural_member].
///
/// Referred to as one of its supertypes by: [IfcRelConnectsStructuralActivity::relating_element],
/// [IfcRelAssignsToProduct::relating_product], [IfcRelContainedInSpatialStructure::related_elements],
/// [IfcRelPositions::related_products], [IfcRelReferencedInSpatialStructure::related_elements],
/// [IfcRelDefinesByObject::related_objects], [IfcRelDefinesByObject::relating_object],
/// [IfcRelAggregates::relating_object], [IfcRelAggregates::related_objects],
/// [IfcRelAssigns::related_objects], [IfcRelAssociatesProfileDef::related_objects],
/// [IfcRelDeclares::related_definitions], [IfcRelDecomposes::relating_object],
/// [IfcRelDecomposes::related_objects], [IfcRelDefines::related_objects],
/// [IfcRelDefinesByProperties::related_objects], [IfcRelDefinesByType::related_objects],
/// [IfcRelNests::relating_object], [IfcRelNests::related_objects],
/// [IfcRelAssociates::related_objects].
pub struct IfcStructuralMember<'m>(IfcStructuralItem<'m>);
support::entity!(IfcStructuralMember: IfcStructuralItem, []);

impl<'m> IfcStructuralMember<'m> {
    /// The relationships to this member's joints and supports.
    ///
    /// Looks up the inverse attribute `ConnectedBy : SET [0:?] OF IfcRelConnectsStructuralMember
    /// FOR RelatingStructuralMember`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "ConnectedBy")]
    #[inline]
    pub fn connected_by(&self) -> rt::Inverse<'m, IfcRelConnectsStructuralMember<'m>> {
        support::inverse(self, attr::IfcStructuralMember::ConnectedBy)
    }

    /// The relationships to the physical elements that this stands for.
    ///
    /// Looks up the inverse attribute `ReferencesElement : SET [0:?] OF
    /// IfcRelConnectsStructuralElement FOR RelatedStructuralMember`.
    ///
    /// Versions: `IFC2X3`.
    /// It finds nothing in models of `IFC4` and `IFC4X3_ADD2`.
    #[doc(alias = "ReferencesElement")]
    #[inline]
    pub fn references_element(
        &self,
    ) -> rt::Inverse<'m, IfcRelConnectsStructuralElement<'m>> {
        support::inverse(self, attr::IfcStructuralMember::ReferencesElement)
    }
}

/// A load that is the same all over an area.
///
/// The entity `IfcStructuralPlanarAction`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcStructuralPlanarAction.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcStructuralSurfaceAction], [IfcStructuralAction], [IfcStructuralActivity],
/// [IfcProduct], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcStructuralPlanarActionVarying].
///
/// Attributes, from all versions:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
/// 8. [IfcStructuralActivity::applied_load] (required)
/// 9. [IfcStructuralActivity::global_or_local] (required)
/// 10. [IfcStructuralAction::destabilizing_load]
/// 11. [IfcStructuralAction::caused_by]
/// 12. [IfcStructuralSurfaceAction::projected_or_true]
/// 13. [IfcStructuralSurfaceAction::predefined_type]
///
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::nests], [IfcObjectDefinition::is_nested_by],
/// [IfcObjectDefinition::has_context], [IfcObjectDefinition::is_decomposed_by],
/// [IfcObjectDefinition::decomposes], [IfcObjectDefinition::has_associations],
/// [IfcObject::is_declared_by], [IfcObject::declares], [IfcObject::is_typed_by],
/// [IfcObject::is_defined_by], [IfcProduct::referenced_by], [IfcProduct::positioned_relative_to],
/// [IfcProduct::referenced_in_structures], [IfcStructuralActivity::assigned_to_structural_item].
///
/// Referred to as one of its supertypes by: [IfcRelConnectsStructuralActivity::related_structural_activity],
/// [IfcRelAssignsToProduct::relating_product], [IfcRelContainedInSpatialStructure::related_elements],
/// [IfcRelPositions::related_products], [IfcRelReferencedInSpatialStructure::related_elements],
/// [IfcRelDefinesByObject::related_objects], [IfcRelDefinesByObject::relating_object],
/// [IfcRelAggregates::relating_object], [IfcRelAggregates::related_objects],
/// [IfcRelAssigns::related_objects], [IfcRelAssociatesProfileDef::related_objects],
/// [IfcRelDeclares::related_definitions], [IfcRelDecomposes::relating_object],
/// [IfcRelDecomposes::related_objects], [IfcRelDefines::related_objects],
/// [IfcRelDefinesByProperties::related_objects], [IfcRelDefinesByType::related_objects],
/// [IfcRelNests::relating_object], [IfcRelNests::related_objects],
/// [IfcRelAssociates::related_objects].
pub struct IfcStructuralPlanarAction<'m>(IfcStructuralSurfaceAction<'m>);
support::entity!(IfcStructuralPlanarAction: IfcStructuralSurfaceAction, []);

impl<'m> IfcStructuralPlanarAction<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        applied_load: impl rt::Input<IfcStructuralLoad<'m>>,
        global_or_local: impl rt::Input<IfcGlobalOrLocalEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcStructuralActivity::AppliedLoad, applied_load.into_item()),
            (attr::IfcStructuralActivity::GlobalOrLocal, global_or_local.into_item()),
        ])
    }
}

/// A load concentrated at one spot.
///
/// The entity `IfcStructuralPointAction`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcStructuralPointAction.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcStructuralAction], [IfcStructuralActivity], [IfcProduct], [IfcObject],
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
/// 8. [IfcStructuralActivity::applied_load] (required)
/// 9. [IfcStructuralActivity::global_or_local] (required)
/// 10. [IfcStructuralAction::destabilizing_load]
/// 11. [IfcStructuralAction::caused_by]
///
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::nests], [IfcObjectDefinition::is_nested_by],
/// [IfcObjectDefinition::has_context], [IfcObjectDefinition::is_decomposed_by],
/// [IfcObjectDefinition::decomposes], [IfcObjectDefinition::has_associations],
/// [IfcObject::is_declared_by], [IfcObject::declares], [IfcObject::is_typed_by],
/// [IfcObject::is_defined_by], [IfcProduct::referenced_by], [IfcProduct::positioned_relative_to],
/// [IfcProduct::referenced_in_structures], [IfcStructuralActivity::assigned_to_structural_item].
///
/// Referred to as one of its supertypes by: [IfcRelConnectsStructuralActivity::related_structural_activity],
/// [IfcRelAssignsToProduct::relating_product], [IfcRelContainedInSpatialStructure::related_elements],
/// [IfcRelPositions::related_products], [IfcRelReferencedInSpatialStructure::related_elements],
/// [IfcRelDefinesByObject::related_objects], [IfcRelDefinesByObject::relating_object],
/// [IfcRelAggregates::relating_object], [IfcRelAggregates::related_objects],
/// [IfcRelAssigns::related_objects], [IfcRelAssociatesProfileDef::related_objects],
/// [IfcRelDeclares::related_definitions], [IfcRelDecomposes::relating_object],
/// [IfcRelDecomposes::related_objects], [IfcRelDefines::related_objects],
/// [IfcRelDefinesByProperties::related_objects], [IfcRelDefinesByType::related_objects],
/// [IfcRelNests::relating_object], [IfcRelNests::related_objects],
/// [IfcRelAssociates::related_objects].
pub struct IfcStructuralPointAction<'m>(IfcStructuralAction<'m>);
support::entity!(IfcStructuralPointAction: IfcStructuralAction, []);

impl<'m> IfcStructuralPointAction<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        applied_load: impl rt::Input<IfcStructuralLoad<'m>>,
        global_or_local: impl rt::Input<IfcGlobalOrLocalEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcStructuralActivity::AppliedLoad, applied_load.into_item()),
            (attr::IfcStructuralActivity::GlobalOrLocal, global_or_local.into_item()),
        ])
    }
}

/// A node of an analysis model, where members meet or are held up.
///
/// The entity `IfcStructuralPointConnection`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcStructuralPointConnection.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcStructuralConnection], [IfcStructuralItem], [IfcProduct], [IfcObject],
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
/// 8. [IfcStructuralConnection::applied_condition]
/// 9. [IfcStructuralPointConnection::condition_coordinate_system]
///
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::nests], [IfcObjectDefinition::is_nested_by],
/// [IfcObjectDefinition::has_context], [IfcObjectDefinition::is_decomposed_by],
/// [IfcObjectDefinition::decomposes], [IfcObjectDefinition::has_associations],
/// [IfcObject::is_declared_by], [IfcObject::declares], [IfcObject::is_typed_by],
/// [IfcObject::is_defined_by], [IfcProduct::referenced_by], [IfcProduct::positioned_relative_to],
/// [IfcProduct::referenced_in_structures], [IfcStructuralItem::assigned_structural_activity],
/// [IfcStructuralConnection::connects_structural_members].
///
/// Referred to as one of its supertypes by: [IfcRelConnectsStructuralMember::related_structural_connection],
/// [IfcRelConnectsStructuralActivity::relating_element], [IfcRelAssignsToProduct::relating_product],
/// [IfcRelContainedInSpatialStructure::related_elements], [IfcRelPositions::related_products],
/// [IfcRelReferencedInSpatialStructure::related_elements], [IfcRelDefinesByObject::related_objects],
/// [IfcRelDefinesByObject::relating_object], [IfcRelAggregates::relating_object],
/// [IfcRelAggregates::related_objects], [IfcRelAssigns::related_objects],
/// [IfcRelAssociatesProfileDef::related_objects], [IfcRelDeclares::related_definitions],
/// [IfcRelDecomposes::relating_object], [IfcRelDecomposes::related_objects],
/// [IfcRelDefines::related_objects], [IfcRelDefinesByProperties::related_objects],
/// [IfcRelDefinesByType::related_objects], [IfcRelNests::relating_object],
/// [IfcRelNests::related_objects], [IfcRelAssociates::related_objects].
pub struct IfcStructuralPointConnection<'m>(IfcStructuralConnection<'m>);
support::entity!(IfcStructuralPointConnection: IfcStructuralConnection, []);
support::attributes!(IfcStructuralPointConnection<'m>;
    CONDITION_COORDINATE_SYSTEM: IfcAxis2Placement3D<'m> = ConditionCoordinateSystem);

impl<'m> IfcStructuralPointConnection<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// The axes in which the support's stiffnesses are given.
    ///
    /// Reads the attribute `ConditionCoordinateSystem : OPTIONAL IfcAxis2Placement3D`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "ConditionCoordinateSystem")]
    #[inline]
    pub fn condition_coordinate_system(&self) -> Result<Option<IfcAxis2Placement3D<'m>>> {
        support::get_common(
            self,
            attr::IfcStructuralPointConnection::ConditionCoordinateSystem,
        )
    }
}

/// A computed force or movement at one spot, such as at a support.
///
/// The entity `IfcStructuralPointReaction`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcStructuralPointReaction.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcStructuralReaction], [IfcStructuralActivity], [IfcProduct], [IfcObject],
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
/// 8. [IfcStructuralActivity::applied_load] (required)
/// 9. [IfcStructuralActivity::global_or_local] (required)
///
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::nests], [IfcObjectDefinition::is_nested_by],
/// [IfcObjectDefinition::has_context], [IfcObjectDefinition::is_decomposed_by],
/// [IfcObjectDefinition::decomposes], [IfcObjectDefinition::has_associations],
/// [IfcObject::is_declared_by], [IfcObject::declares], [IfcObject::is_typed_by],
/// [IfcObject::is_defined_by], [IfcProduct::referenced_by], [IfcProduct::positioned_relative_to],
/// [IfcProduct::referenced_in_structures], [IfcStructuralActivity::assigned_to_structural_item],
/// [IfcStructuralReaction::causes].
///
/// Referred to as one of its supertypes by: [IfcStructuralAction::caused_by],
/// [IfcRelConnectsStructuralActivity::related_structural_activity],
/// [IfcRelAssignsToProduct::relating_product], [IfcRelContainedInSpatialStructure::related_elements],
/// [IfcRelPositions::related_products], [IfcRelReferencedInSpatialStructure::related_elements],
/// [IfcRelDefinesByObject::related_objects], [IfcRelDefinesByObject::relating_object],
/// [IfcRelAggregates::relating_object], [IfcRelAggregates::related_objects],
/// [IfcRelAssigns::related_objects], [IfcRelAssociatesProfileDef::related_objects],
/// [IfcRelDeclares::related_definitions], [IfcRelDecomposes::relating_object],
/// [IfcRelDecomposes::related_objects], [IfcRelDefines::related_objects],
/// [IfcRelDefinesByProperties::related_objects], [IfcRelDefinesByType::related_objects],
/// [IfcRelNests::relating_object], [IfcRelNests::related_objects],
/// [IfcRelAssociates::related_objects].
pub struct IfcStructuralPointReaction<'m>(IfcStructuralReaction<'m>);
support::entity!(IfcStructuralPointReaction: IfcStructuralReaction, []);

impl<'m> IfcStructuralPointReaction<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        applied_load: impl rt::Input<IfcStructuralLoad<'m>>,
        global_or_local: impl rt::Input<IfcGlobalOrLocalEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcStructuralActivity::AppliedLoad, applied_load.into_item()),
            (attr::IfcStructuralActivity::GlobalOrLocal, global_or_local.into_item()),
        ])
    }
}

/// The base of computed responses to loads, such as support forces and deflections.
///
/// The abstract entity `IfcStructuralReaction`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcStructuralReaction.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcStructuralActivity], [IfcProduct], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcStructuralCurveReaction], [IfcStructuralPointReaction],
/// [IfcStructuralSurfaceReaction].
///
/// Attributes, from all versions:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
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
/// [IfcObjectDefinition::nests], [IfcObjectDefinition::is_nested_by],
/// [IfcObjectDefinition::has_context], [IfcObjectDefinition::is_decomposed_by],
/// [IfcObjectDefinition::decomposes], [IfcObjectDefinition::has_associations],
/// [IfcObject::is_declared_by], [IfcObject::declares], [IfcObject::is_typed_by],
/// [IfcObject::is_defined_by], [IfcProduct::referenced_by], [IfcProduct::positioned_relative_to],
/// [IfcProduct::referenced_in_structures], [IfcStructuralActivity::assigned_to_structural_item].
///
/// Referred to by: [IfcStructuralAction::caused_by].
///
/// Referred to as one of its supertypes by: [IfcRelConnectsStructuralActivity::related_structural_activity],
/// [IfcRelAssignsToProduct::relating_product], [IfcRelContainedInSpatialStructure::related_elements],
/// [IfcRelPositions::related_products], [IfcRelReferencedInSpatialStructure::related_elements],
/// [IfcRelDefinesByObject::related_objects], [IfcRelDefinesByObject::relating_object],
/// [IfcRelAggregates::relating_object], [IfcRelAggregates::related_objects],
/// [IfcRelAssigns::related_objects], [IfcRelAssociatesProfileDef::related_objects],
/// [IfcRelDeclares::related_definitions], [IfcRelDecomposes::relating_object],
/// [IfcRelDecomposes::related_objects], [IfcRelDefines::related_objects],
/// [IfcRelDefinesByProperties::related_objects], [IfcRelDefinesByType::related_objects],
/// [IfcRelNests::relating_object], [IfcRelNests::related_objects],
/// [IfcRelAssociates::related_objects].
pub struct IfcStructuralReaction<'m>(IfcStructuralActivity<'m>);
support::entity!(IfcStructuralReaction: IfcStructuralActivity, []);

impl<'m> IfcStructuralReaction<'m> {
    /// The loads that this result is passed on as.
    ///
    /// Looks up the inverse attribute `Causes : SET [0:?] OF IfcStructuralAction FOR CausedBy`.
    ///
    /// Versions: `IFC2X3`.
    /// It finds nothing in models of `IFC4` and `IFC4X3_ADD2`.
    #[doc(alias = "Causes")]
    #[inline]
    pub fn causes(&self) -> rt::Inverse<'m, IfcStructuralAction<'m>> {
        support::inverse(self, attr::IfcStructuralReaction::Causes)
    }
}

/// The outcomes of a structural calculation for one load case or combination.
///
/// The entity `IfcStructuralResultGroup`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcStructuralResultGroup.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcGroup], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes, from all versions:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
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
/// [IfcObjectDefinition::nests], [IfcObjectDefinition::is_nested_by],
/// [IfcObjectDefinition::has_context], [IfcObjectDefinition::is_decomposed_by],
/// [IfcObjectDefinition::decomposes], [IfcObjectDefinition::has_associations],
/// [IfcObject::is_declared_by], [IfcObject::declares], [IfcObject::is_typed_by],
/// [IfcObject::is_defined_by], [IfcGroup::is_grouped_by], [IfcGroup::referenced_in_structures].
///
/// Referred to by: [IfcStructuralAnalysisModel::has_results].
///
/// Referred to as one of its supertypes by: [IfcRelAssignsToGroup::relating_group],
/// [IfcRelReferencedInSpatialStructure::related_elements], [IfcRelDefinesByObject::related_objects],
/// [IfcRelDefinesByObject::relating_object], [IfcRelAggregates::relating_object],
/// [IfcRelAggregates::related_objects], [IfcRelAssigns::related_objects],
/// [IfcRelAssociatesProfileDef::related_objects], [IfcRelDeclares::related_definitions],
/// [IfcRelDecomposes::relating_object], [IfcRelDecomposes::related_objects],
/// [IfcRelDefines::related_objects], [IfcRelDefinesByProperties::related_objects],
/// [IfcRelDefinesByType::related_objects], [IfcRelNests::relating_object],
/// [IfcRelNests::related_objects], [IfcRelAssociates::related_objects].
pub struct IfcStructuralResultGroup<'m>(IfcGroup<'m>);
support::entity!(IfcStructuralResultGroup: IfcGroup, []);
support::attributes!(IfcStructuralResultGroup<'m>;
    THEORY_TYPE: IfcAnalysisTheoryTypeEnum = TheoryType,
    RESULT_FOR_LOAD_GROUP: IfcStructuralLoadGroup<'m> = ResultForLoadGroup,
    IS_LINEAR: IfcBoolean = IsLinear);

impl<'m> IfcStructuralResultGroup<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        theory_type: impl rt::Input<IfcAnalysisTheoryTypeEnum>,
        is_linear: impl rt::Input<IfcBoolean>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcStructuralResultGroup::TheoryType, theory_type.into_item()),
            (attr::IfcStructuralResultGroup::IsLinear, is_linear.into_item()),
        ])
    }

    /// The method of calculation, such as first or second order.
    ///
    /// Reads the attribute `TheoryType : IfcAnalysisTheoryTypeEnum`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "TheoryType")]
    #[inline]
    pub fn theory_type(&self) -> Result<IfcAnalysisTheoryTypeEnum> {
        support::get_common(self, attr::IfcStructuralResultGroup::TheoryType)
    }

    /// The loads that produced these outcomes.
    ///
    /// Reads the attribute `ResultForLoadGroup : OPTIONAL IfcStructuralLoadGroup`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "ResultForLoadGroup")]
    #[inline]
    pub fn result_for_load_group(&self) -> Result<Option<IfcStructuralLoadGroup<'m>>> {
        support::get_common(self, attr::IfcStructuralResultGroup::ResultForLoadGroup)
    }

    /// Whether the outcomes scale with the loads, so that they can be added to others.
    ///
    /// Reads the attribute `IsLinear : IfcBoolean`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "IsLinear")]
    #[inline]
    pub fn is_linear(&self) -> Result<IfcBoolean> {
        support::get_common(self, attr::IfcStructuralResultGroup::IsLinear)
    }

    /// The analysis model that these outcomes belong to.
    ///
    /// Looks up the inverse attribute `ResultGroupFor : SET [0:?] OF IfcStructuralAnalysisModel FOR
    /// HasResults`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "ResultGroupFor")]
    #[inline]
    pub fn result_group_for(&self) -> rt::Inverse<'m, IfcStructuralAnalysisModel<'m>> {
        support::inverse(self, attr::IfcStructuralResultGroup::ResultGroupFor)
    }
}

/// A load spread across an area, such as wind on a wall.
///
/// The entity `IfcStructuralSurfaceAction`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcStructuralSurfaceAction.htm).
///
/// Versions: `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcStructuralAction], [IfcStructuralActivity], [IfcProduct], [IfcObject],
/// [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcStructuralPlanarAction].
///
/// Attributes, from all versions:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
/// 8. [IfcStructuralActivity::applied_load] (required)
/// 9. [IfcStructuralActivity::global_or_local] (required)
/// 10. [IfcStructuralAction::destabilizing_load]
/// 11. [IfcStructuralAction::caused_by]
/// 12. [IfcStructuralSurfaceAction::projected_or_true]
/// 13. [IfcStructuralSurfaceAction::predefined_type]
///
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::nests], [IfcObjectDefinition::is_nested_by],
/// [IfcObjectDefinition::has_context], [IfcObjectDefinition::is_decomposed_by],
/// [IfcObjectDefinition::decomposes], [IfcObjectDefinition::has_associations],
/// [IfcObject::is_declared_by], [IfcObject::declares], [IfcObject::is_typed_by],
/// [IfcObject::is_defined_by], [IfcProduct::referenced_by], [IfcProduct::positioned_relative_to],
/// [IfcProduct::referenced_in_structures], [IfcStructuralActivity::assigned_to_structural_item].
///
/// Referred to as one of its supertypes by: [IfcRelConnectsStructuralActivity::related_structural_activity],
/// [IfcRelAssignsToProduct::relating_product], [IfcRelContainedInSpatialStructure::related_elements],
/// [IfcRelPositions::related_products], [IfcRelReferencedInSpatialStructure::related_elements],
/// [IfcRelDefinesByObject::related_objects], [IfcRelDefinesByObject::relating_object],
/// [IfcRelAggregates::relating_object], [IfcRelAggregates::related_objects],
/// [IfcRelAssigns::related_objects], [IfcRelAssociatesProfileDef::related_objects],
/// [IfcRelDeclares::related_definitions], [IfcRelDecomposes::relating_object],
/// [IfcRelDecomposes::related_objects], [IfcRelDefines::related_objects],
/// [IfcRelDefinesByProperties::related_objects], [IfcRelDefinesByType::related_objects],
/// [IfcRelNests::relating_object], [IfcRelNests::related_objects],
/// [IfcRelAssociates::related_objects].
pub struct IfcStructuralSurfaceAction<'m>(IfcStructuralAction<'m>);
support::entity!(IfcStructuralSurfaceAction: IfcStructuralAction, []);
support::attributes!(IfcStructuralSurfaceAction<'m>;
    PROJECTED_OR_TRUE: IfcProjectedOrTrueLengthEnum = ProjectedOrTrue,
    PREDEFINED_TYPE: IfcStructuralSurfaceActivityTypeEnum = PredefinedType);

impl<'m> IfcStructuralSurfaceAction<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        applied_load: impl rt::Input<IfcStructuralLoad<'m>>,
        global_or_local: impl rt::Input<IfcGlobalOrLocalEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcStructuralActivity::AppliedLoad, applied_load.into_item()),
            (attr::IfcStructuralActivity::GlobalOrLocal, global_or_local.into_item()),
        ])
    }

    /// Whether load values count per actual size of the loaded item or per its size as seen along the
    /// load.
    ///
    /// Reads the attribute `ProjectedOrTrue : OPTIONAL IfcProjectedOrTrueLengthEnum`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "ProjectedOrTrue")]
    #[inline]
    pub fn projected_or_true(&self) -> Result<Option<IfcProjectedOrTrueLengthEnum>> {
        support::get_common(self, attr::IfcStructuralSurfaceAction::ProjectedOrTrue)
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : OPTIONAL IfcStructuralSurfaceActivityTypeEnum`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcStructuralSurfaceActivityTypeEnum>> {
        support::get_common(self, attr::IfcStructuralSurfaceAction::PredefinedType)
    }
}

/// A joint or support that covers an area in an analysis model, such as ground under a raft.
///
/// The entity `IfcStructuralSurfaceConnection`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcStructuralSurfaceConnection.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcStructuralConnection], [IfcStructuralItem], [IfcProduct], [IfcObject],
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
/// 8. [IfcStructuralConnection::applied_condition]
///
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::nests], [IfcObjectDefinition::is_nested_by],
/// [IfcObjectDefinition::has_context], [IfcObjectDefinition::is_decomposed_by],
/// [IfcObjectDefinition::decomposes], [IfcObjectDefinition::has_associations],
/// [IfcObject::is_declared_by], [IfcObject::declares], [IfcObject::is_typed_by],
/// [IfcObject::is_defined_by], [IfcProduct::referenced_by], [IfcProduct::positioned_relative_to],
/// [IfcProduct::referenced_in_structures], [IfcStructuralItem::assigned_structural_activity],
/// [IfcStructuralConnection::connects_structural_members].
///
/// Referred to as one of its supertypes by: [IfcRelConnectsStructuralMember::related_structural_connection],
/// [IfcRelConnectsStructuralActivity::relating_element], [IfcRelAssignsToProduct::relating_product],
/// [IfcRelContainedInSpatialStructure::related_elements], [IfcRelPositions::related_products],
/// [IfcRelReferencedInSpatialStructure::related_elements], [IfcRelDefinesByObject::related_objects],
/// [IfcRelDefinesByObject::relating_object], [IfcRelAggregates::relating_object],
/// [IfcRelAggregates::related_objects], [IfcRelAssigns::related_objects],
/// [IfcRelAssociatesProfileDef::related_objects], [IfcRelDeclares::related_definitions],
/// [IfcRelDecomposes::relating_object], [IfcRelDecomposes::related_objects],
/// [IfcRelDefines::related_objects], [IfcRelDefinesByProperties::related_objects],
/// [IfcRelDefinesByType::related_objects], [IfcRelNests::relating_object],
/// [IfcRelNests::related_objects], [IfcRelAssociates::related_objects].
pub struct IfcStructuralSurfaceConnection<'m>(IfcStructuralConnection<'m>);
support::entity!(IfcStructuralSurfaceConnection: IfcStructuralConnection, []);

impl<'m> IfcStructuralSurfaceConnection<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }
}

/// A slab, wall or shell reduced to a surface with a thickness for structural calculation.
///
/// The entity `IfcStructuralSurfaceMember`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcStructuralSurfaceMember.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcStructuralMember], [IfcStructuralItem], [IfcProduct], [IfcObject],
/// [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcStructuralSurfaceMemberVarying].
///
/// Attributes, from all versions:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
/// 8. [IfcStructuralSurfaceMember::predefined_type] (required)
/// 9. [IfcStructuralSurfaceMember::thickness]
///
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::nests], [IfcObjectDefinition::is_nested_by],
/// [IfcObjectDefinition::has_context], [IfcObjectDefinition::is_decomposed_by],
/// [IfcObjectDefinition::decomposes], [IfcObjectDefinition::has_associations],
/// [IfcObject::is_declared_by], [IfcObject::declares], [IfcObject::is_typed_by],
/// [IfcObject::is_defined_by], [IfcProduct::referenced_by], [IfcProduct::positioned_relative_to],
/// [IfcProduct::referenced_in_structures], [IfcStructuralItem::assigned_structural_activity],
/// [IfcStructuralMember::connected_by], [IfcStructuralMember::references_element].
///
/// Referred to as one of its supertypes by: [IfcRelConnectsStructuralMember::relating_structural_member],
/// [IfcRelConnectsStructuralElement::related_structural_member],
/// [IfcRelConnectsStructuralActivity::relating_element], [IfcRelAssignsToProduct::relating_product],
/// [IfcRelContainedInSpatialStructure::related_elements], [IfcRelPositions::related_products],
/// [IfcRelReferencedInSpatialStructure::related_elements], [IfcRelDefinesByObject::related_objects],
/// [IfcRelDefinesByObject::relating_object], [IfcRelAggregates::relating_object],
/// [IfcRelAggregates::related_objects], [IfcRelAssigns::related_objects],
/// [IfcRelAssociatesProfileDef::related_objects], [IfcRelDeclares::related_definitions],
/// [IfcRelDecomposes::relating_object], [IfcRelDecomposes::related_objects],
/// [IfcRelDefines::related_objects], [IfcRelDefinesByProperties::related_objects],
/// [IfcRelDefinesByType::related_objects], [IfcRelNests::relating_object],
/// [IfcRelNests::related_objects], [IfcRelAssociates::related_objects].
pub struct IfcStructuralSurfaceMember<'m>(IfcStructuralMember<'m>);
support::entity!(IfcStructuralSurfaceMember: IfcStructuralMember, []);
support::attributes!(IfcStructuralSurfaceMember<'m>;
    PREDEFINED_TYPE: IfcStructuralSurfaceMemberTypeEnum = PredefinedType,
    THICKNESS: IfcPositiveLengthMeasure = Thickness);

impl<'m> IfcStructuralSurfaceMember<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcStructuralSurfaceMemberTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcStructuralSurfaceMember::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : IfcStructuralSurfaceMemberTypeEnum`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcStructuralSurfaceMemberTypeEnum> {
        support::get_common(self, attr::IfcStructuralSurfaceMember::PredefinedType)
    }

    /// Reads the attribute `Thickness : OPTIONAL IfcPositiveLengthMeasure`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Thickness")]
    #[inline]
    pub fn thickness(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get_common(self, attr::IfcStructuralSurfaceMember::Thickness)
    }
}

/// A surface member of an analysis model that is thicker in some places than others.
///
/// The entity `IfcStructuralSurfaceMemberVarying`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcStructuralSurfaceMemberVarying.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcStructuralSurfaceMember], [IfcStructuralMember], [IfcStructuralItem],
/// [IfcProduct], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes, from all versions:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
/// 8. [IfcStructuralSurfaceMember::predefined_type] (required)
/// 9. [IfcStructuralSurfaceMember::thickness]
/// 10. [IfcStructuralSurfaceMemberVarying::subsequent_thickness]
/// 11. [IfcStructuralSurfaceMemberVarying::varying_thickness_location]
///
/// Derived attributes: [IfcStructuralSurfaceMemberVarying::varying_thickness].
///
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::nests], [IfcObjectDefinition::is_nested_by],
/// [IfcObjectDefinition::has_context], [IfcObjectDefinition::is_decomposed_by],
/// [IfcObjectDefinition::decomposes], [IfcObjectDefinition::has_associations],
/// [IfcObject::is_declared_by], [IfcObject::declares], [IfcObject::is_typed_by],
/// [IfcObject::is_defined_by], [IfcProduct::referenced_by], [IfcProduct::positioned_relative_to],
/// [IfcProduct::referenced_in_structures], [IfcStructuralItem::assigned_structural_activity],
/// [IfcStructuralMember::connected_by], [IfcStructuralMember::references_element].
///
/// Referred to as one of its supertypes by: [IfcRelConnectsStructuralMember::relating_structural_member],
/// [IfcRelConnectsStructuralElement::related_structural_member],
/// [IfcRelConnectsStructuralActivity::relating_element], [IfcRelAssignsToProduct::relating_product],
/// [IfcRelContainedInSpatialStructure::related_elements], [IfcRelPositions::related_products],
/// [IfcRelReferencedInSpatialStructure::related_elements], [IfcRelDefinesByObject::related_objects],
/// [IfcRelDefinesByObject::relating_object], [IfcRelAggregates::relating_object],
/// [IfcRelAggregates::related_objects], [IfcRelAssigns::related_objects],
/// [IfcRelAssociatesProfileDef::related_objects], [IfcRelDeclares::related_definitions],
/// [IfcRelDecomposes::relating_object], [IfcRelDecomposes::related_objects],
/// [IfcRelDefines::related_objects], [IfcRelDefinesByProperties::related_objects],
/// [IfcRelDefinesByType::related_objects], [IfcRelNests::relating_object],
/// [IfcRelNests::related_objects], [IfcRelAssociates::related_objects].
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
        predefined_type: impl rt::Input<IfcStructuralSurfaceMemberTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcStructuralSurfaceMember::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// The thickness values after the first, which is Thickness.
    ///
    /// Reads the attribute `SubsequentThickness : OPTIONAL LIST [0:?] OF IfcPositiveLengthMeasure`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "SubsequentThickness")]
    #[inline]
    pub fn subsequent_thickness(
        &self,
    ) -> Result<Option<rt::List<'m, IfcPositiveLengthMeasure>>> {
        support::get_common(
            self,
            attr::IfcStructuralSurfaceMemberVarying::SubsequentThickness,
        )
    }

    /// The points at which the thickness values hold.
    ///
    /// Reads the attribute `VaryingThicknessLocation : OPTIONAL IfcShapeAspect`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "VaryingThicknessLocation")]
    #[inline]
    pub fn varying_thickness_location(&self) -> Result<Option<IfcShapeAspect<'m>>> {
        support::get_common(
            self,
            attr::IfcStructuralSurfaceMemberVarying::VaryingThicknessLocation,
        )
    }

    /// All the thickness values, the first included.
    ///
    /// Computes the derived attribute `VaryingThickness : LIST [0:?] OF IfcPositiveLengthMeasure`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "VaryingThickness")]
    #[inline]
    pub fn varying_thickness(
        &self,
    ) -> Result<Option<rt::List<'m, IfcPositiveLengthMeasure>>> {
        support::get_common(self, attr::IfcStructuralSurfaceMemberVarying::VaryingThickness)
    }
}

/// A computed result spread across an area, such as soil pressure.
///
/// The entity `IfcStructuralSurfaceReaction`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcStructuralSurfaceReaction.htm).
///
/// Versions: `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcStructuralReaction], [IfcStructuralActivity], [IfcProduct], [IfcObject],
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
/// 8. [IfcStructuralActivity::applied_load] (required)
/// 9. [IfcStructuralActivity::global_or_local] (required)
/// 10. [IfcStructuralSurfaceReaction::predefined_type] (required)
///
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::nests], [IfcObjectDefinition::is_nested_by],
/// [IfcObjectDefinition::has_context], [IfcObjectDefinition::is_decomposed_by],
/// [IfcObjectDefinition::decomposes], [IfcObjectDefinition::has_associations],
/// [IfcObject::is_declared_by], [IfcObject::declares], [IfcObject::is_typed_by],
/// [IfcObject::is_defined_by], [IfcProduct::referenced_by], [IfcProduct::positioned_relative_to],
/// [IfcProduct::referenced_in_structures], [IfcStructuralActivity::assigned_to_structural_item],
/// [IfcStructuralReaction::causes].
///
/// Referred to as one of its supertypes by: [IfcStructuralAction::caused_by],
/// [IfcRelConnectsStructuralActivity::related_structural_activity],
/// [IfcRelAssignsToProduct::relating_product], [IfcRelContainedInSpatialStructure::related_elements],
/// [IfcRelPositions::related_products], [IfcRelReferencedInSpatialStructure::related_elements],
/// [IfcRelDefinesByObject::related_objects], [IfcRelDefinesByObject::relating_object],
/// [IfcRelAggregates::relating_object], [IfcRelAggregates::related_objects],
/// [IfcRelAssigns::related_objects], [IfcRelAssociatesProfileDef::related_objects],
/// [IfcRelDeclares::related_definitions], [IfcRelDecomposes::relating_object],
/// [IfcRelDecomposes::related_objects], [IfcRelDefines::related_objects],
/// [IfcRelDefinesByProperties::related_objects], [IfcRelDefinesByType::related_objects],
/// [IfcRelNests::relating_object], [IfcRelNests::related_objects],
/// [IfcRelAssociates::related_objects].
pub struct IfcStructuralSurfaceReaction<'m>(IfcStructuralReaction<'m>);
support::entity!(IfcStructuralSurfaceReaction: IfcStructuralReaction, []);
support::attributes!(IfcStructuralSurfaceReaction<'m>;
    PREDEFINED_TYPE: IfcStructuralSurfaceActivityTypeEnum = PredefinedType);

impl<'m> IfcStructuralSurfaceReaction<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        applied_load: impl rt::Input<IfcStructuralLoad<'m>>,
        global_or_local: impl rt::Input<IfcGlobalOrLocalEnum>,
        predefined_type: impl rt::Input<IfcStructuralSurfaceActivityTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcStructuralActivity::AppliedLoad, applied_load.into_item()),
            (attr::IfcStructuralActivity::GlobalOrLocal, global_or_local.into_item()),
            (attr::IfcStructuralSurfaceReaction::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : IfcStructuralSurfaceActivityTypeEnum`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcStructuralSurfaceActivityTypeEnum> {
        support::get_common(self, attr::IfcStructuralSurfaceReaction::PredefinedType)
    }
}

/// The base of depictions that hold appearance rather than geometry.
///
/// The abstract entity `IfcStyleModel`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcStyleModel.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcRepresentation].
///
/// Subtypes: [IfcStyledRepresentation].
///
/// Attributes, from all versions:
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
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcStyledItem.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcRepresentationItem].
///
/// Subtypes: [IfcAnnotationOccurrence].
///
/// Attributes, from all versions:
/// 1. [IfcStyledItem::item]
/// 2. [IfcStyledItem::styles] (required)
/// 3. [IfcStyledItem::name]
///
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignment],
/// [IfcRepresentationItem::styled_by_item], [IfcRepresentationItem::layer_assignments].
///
/// Referred to by: [IfcFillAreaStyleTiles::tiles].
///
/// Referred to as one of its supertypes by: [IfcPresentationLayerAssignment::assigned_items],
/// [IfcRepresentation::items], [IfcStyledItem::item].
pub struct IfcStyledItem<'m>(IfcRepresentationItem<'m>);
support::entity!(IfcStyledItem: IfcRepresentationItem,
    [IfcStyledItemOrIfcFillAreaStyleTileShapeSelect]);
support::attributes!(IfcStyledItem<'m>; ITEM: IfcRepresentationItem<'m> = Item,
    STYLES: rt::List<'m, IfcStyleAssignmentSelect<'m>> = Styles, NAME: IfcLabel<'m> = Name);

impl<'m> IfcStyledItem<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        styles: impl rt::Input<rt::List<'m, IfcStyleAssignmentSelect<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([(attr::IfcStyledItem::Styles, styles.into_item())])
    }

    /// The geometry being styled. It is absent when the style belongs to a material.
    ///
    /// Reads the attribute `Item : OPTIONAL IfcRepresentationItem`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Item")]
    #[inline]
    pub fn item(&self) -> Result<Option<IfcRepresentationItem<'m>>> {
        support::get_common(self, attr::IfcStyledItem::Item)
    }

    /// The appearances to apply.
    ///
    /// Reads the attribute `Styles : SET [0:?] OF IfcStyleAssignmentSelect`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Styles")]
    #[inline]
    pub fn styles(&self) -> Result<rt::List<'m, IfcStyleAssignmentSelect<'m>>> {
        support::get_common(self, attr::IfcStyledItem::Styles)
    }

    /// Reads the attribute `Name : OPTIONAL IfcLabel`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Name")]
    #[inline]
    pub fn name(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get_common(self, attr::IfcStyledItem::Name)
    }
}

/// A set of styles with no geometry, normally saying how a material looks.
///
/// The entity `IfcStyledRepresentation`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcStyledRepresentation.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcStyleModel], [IfcRepresentation].
///
/// Attributes, from all versions:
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
}

/// Work that is bought in from another firm.
///
/// The entity `IfcSubContractResource`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcSubContractResource.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcConstructionResource], [IfcResource], [IfcObject], [IfcObjectDefinition],
/// [IfcRoot].
///
/// Attributes, from all versions:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcResource::identification]
/// 7. [IfcResource::long_description]
/// 8. [IfcConstructionResource::usage]
/// 9. [IfcConstructionResource::base_costs]
/// 10. [IfcConstructionResource::base_quantity]
/// 11. [IfcConstructionResource::resource_group]
/// 12. [IfcConstructionResource::resource_consumption]
/// 13. [IfcConstructionResource::base_quantity_ifc2x3]
/// 14. [IfcConstructionResource::resource_identifier] (an older name)
/// 15. [IfcSubContractResource::predefined_type]
/// 16. [IfcSubContractResource::sub_contractor]
/// 17. [IfcSubContractResource::job_description] (an older name)
///
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::nests], [IfcObjectDefinition::is_nested_by],
/// [IfcObjectDefinition::has_context], [IfcObjectDefinition::is_decomposed_by],
/// [IfcObjectDefinition::decomposes], [IfcObjectDefinition::has_associations],
/// [IfcObject::is_declared_by], [IfcObject::declares], [IfcObject::is_typed_by],
/// [IfcObject::is_defined_by], [IfcResource::resource_of].
///
/// Referred to as one of its supertypes by: [IfcRelAssignsToResource::relating_resource],
/// [IfcRelDefinesByObject::related_objects], [IfcRelDefinesByObject::relating_object],
/// [IfcRelAggregates::relating_object], [IfcRelAggregates::related_objects],
/// [IfcRelAssigns::related_objects], [IfcRelAssociatesProfileDef::related_objects],
/// [IfcRelDeclares::related_definitions], [IfcRelDecomposes::relating_object],
/// [IfcRelDecomposes::related_objects], [IfcRelDefines::related_objects],
/// [IfcRelDefinesByProperties::related_objects], [IfcRelDefinesByType::related_objects],
/// [IfcRelNests::relating_object], [IfcRelNests::related_objects],
/// [IfcRelAssociates::related_objects].
pub struct IfcSubContractResource<'m>(IfcConstructionResource<'m>);
support::entity!(IfcSubContractResource: IfcConstructionResource, []);
support::attributes!(IfcSubContractResource<'m>;
    PREDEFINED_TYPE: IfcSubContractResourceTypeEnum = PredefinedType,
    SUB_CONTRACTOR: IfcActorSelect<'m> = SubContractor,
    JOB_DESCRIPTION: IfcText<'m> = JobDescription);

impl<'m> IfcSubContractResource<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : OPTIONAL IfcSubContractResourceTypeEnum`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcSubContractResourceTypeEnum>> {
        support::get_common(self, attr::IfcSubContractResource::PredefinedType)
    }

    /// Reads the attribute `SubContractor : OPTIONAL IfcActorSelect`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "SubContractor")]
    #[inline]
    pub fn sub_contractor(&self) -> Result<Option<IfcActorSelect<'m>>> {
        support::get_common(self, attr::IfcSubContractResource::SubContractor)
    }

    /// Reads the attribute `JobDescription : OPTIONAL IfcText`.
    ///
    /// This is another name for `LongDescription`.
    /// Versions: `IFC2X3`, `IFC4` (as `LongDescription`), `IFC4X3_ADD2` (as `LongDescription`).
    #[doc(alias = "JobDescription")]
    #[inline]
    pub fn job_description(&self) -> Result<Option<IfcText<'m>>> {
        support::get_common(self, attr::IfcSubContractResource::JobDescription)
    }
}

/// A kind of bought-in work, with the rates that its contracts share.
///
/// The entity `IfcSubContractResourceType`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcSubContractResourceType.htm).
///
/// Versions: `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcConstructionResourceType], [IfcTypeResource], [IfcTypeObject],
/// [IfcObjectDefinition], [IfcRoot].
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
/// 10. [IfcConstructionResourceType::base_costs]
/// 11. [IfcConstructionResourceType::base_quantity]
/// 12. [IfcSubContractResourceType::predefined_type] (required)
///
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::nests], [IfcObjectDefinition::is_nested_by],
/// [IfcObjectDefinition::has_context], [IfcObjectDefinition::is_decomposed_by],
/// [IfcObjectDefinition::decomposes], [IfcObjectDefinition::has_associations],
/// [IfcTypeObject::types], [IfcTypeObject::object_type_of], [IfcTypeResource::resource_of].
///
/// Referred to as one of its supertypes by: [IfcRelAssignsToResource::relating_resource],
/// [IfcRelDefinesByType::relating_type], [IfcRelAggregates::relating_object],
/// [IfcRelAggregates::related_objects], [IfcRelAssigns::related_objects],
/// [IfcRelAssociatesProfileDef::related_objects], [IfcRelDeclares::related_definitions],
/// [IfcRelDecomposes::relating_object], [IfcRelDecomposes::related_objects],
/// [IfcRelDefines::related_objects], [IfcRelDefinesByProperties::related_objects],
/// [IfcRelDefinesByType::related_objects], [IfcRelNests::relating_object],
/// [IfcRelNests::related_objects], [IfcRelAssociates::related_objects].
pub struct IfcSubContractResourceType<'m>(IfcConstructionResourceType<'m>);
support::entity!(IfcSubContractResourceType: IfcConstructionResourceType, []);
support::attributes!(IfcSubContractResourceType<'m>;
    PREDEFINED_TYPE: IfcSubContractResourceTypeEnum = PredefinedType);

impl<'m> IfcSubContractResourceType<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcSubContractResourceTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcSubContractResourceType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : IfcSubContractResourceTypeEnum`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcSubContractResourceTypeEnum> {
        support::get_common(self, attr::IfcSubContractResourceType::PredefinedType)
    }
}

/// A stretch of a longer edge, between two vertices on it.
///
/// The entity `IfcSubedge`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcSubedge.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcEdge], [IfcTopologicalRepresentationItem], [IfcRepresentationItem].
///
/// Attributes, from all versions:
/// 1. [IfcEdge::edge_start] (required)
/// 2. [IfcEdge::edge_end] (required)
/// 3. [IfcSubedge::parent_edge] (required)
///
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignment],
/// [IfcRepresentationItem::styled_by_item], [IfcRepresentationItem::layer_assignments].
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
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "ParentEdge")]
    #[inline]
    pub fn parent_edge(&self) -> Result<IfcEdge<'m>> {
        support::get_common(self, attr::IfcSubedge::ParentEdge)
    }
}

/// The base of sheets in 3D space, flat or curved, that have no thickness.
///
/// The abstract entity `IfcSurface`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcSurface.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Subtypes: [IfcBoundedSurface], [IfcElementarySurface], [IfcSectionedSurface], [IfcSweptSurface].
///
/// Derived attributes: [IfcSurface::dim].
///
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignment],
/// [IfcRepresentationItem::styled_by_item], [IfcRepresentationItem::layer_assignments].
///
/// Referred to by: [IfcConnectionSurfaceGeometry::surface_on_relating_element],
/// [IfcConnectionSurfaceGeometry::surface_on_related_element],
/// [IfcCurveBoundedSurface::basis_surface], [IfcFaceSurface::face_surface],
/// [IfcGeometricSet::elements], [IfcHalfSpaceSolid::base_surface], [IfcPcurve::basis_surface],
/// [IfcPointOnSurface::basis_surface], [IfcRectangularTrimmedSurface::basis_surface],
/// [IfcSurfaceCurveSweptAreaSolid::reference_surface].
///
/// Referred to as one of its supertypes by: [IfcFillAreaStyleTiles::tiling_pattern],
/// [IfcAnnotationSurface::item], [IfcPresentationLayerAssignment::assigned_items],
/// [IfcRepresentation::items], [IfcStyledItem::item].
pub struct IfcSurface<'m>(IfcGeometricRepresentationItem<'m>);
support::entity!(IfcSurface: IfcGeometricRepresentationItem, [IfcGeometricSetSelect,
    IfcSurfaceOrFaceSurface]);

impl IfcSurface<'_> {
    /// How many coordinates a point of this geometry has, which here is always 3.
    ///
    /// Computes the derived attribute `Dim : IfcDimensionCount`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    /// In `IFC2X3`, only some subtypes have it.
    /// The formula is written differently in `IFC2X3`. Each model uses the formula of its own version.
    #[doc(alias = "Dim")]
    #[inline]
    pub fn dim(&self) -> Result<Option<IfcDimensionCount>> {
        support::get_common(self, attr::IfcSurface::Dim)
    }
}

/// A 3D curve that lies on one or two surfaces and is also given in their (u, v) coordinates.
///
/// The entity `IfcSurfaceCurve`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcSurfaceCurve.htm).
///
/// Versions: `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcCurve], [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Subtypes: [IfcIntersectionCurve], [IfcSeamCurve].
///
/// Attributes, from all versions:
/// 1. [IfcSurfaceCurve::curve3_d] (required)
/// 2. [IfcSurfaceCurve::associated_geometry] (required)
/// 3. [IfcSurfaceCurve::master_representation] (required)
///
/// Derived attributes: [IfcCurve::dim], [IfcSurfaceCurve::basis_surface].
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
pub struct IfcSurfaceCurve<'m>(IfcCurve<'m>);
support::entity!(IfcSurfaceCurve: IfcCurve, [IfcCurveOnSurface]);
support::attributes!(IfcSurfaceCurve<'m>; CURVE3_D: IfcCurve<'m> = Curve3D,
    ASSOCIATED_GEOMETRY: rt::List<'m, IfcPcurve<'m>> = AssociatedGeometry,
    MASTER_REPRESENTATION: IfcPreferredSurfaceCurveRepresentation = MasterRepresentation);

impl<'m> IfcSurfaceCurve<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        curve3_d: impl rt::Input<IfcCurve<'m>>,
        associated_geometry: impl rt::Input<rt::List<'m, IfcPcurve<'m>>>,
        master_representation: impl rt::Input<IfcPreferredSurfaceCurveRepresentation>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcSurfaceCurve::Curve3D, curve3_d.into_item()),
            (attr::IfcSurfaceCurve::AssociatedGeometry, associated_geometry.into_item()),
            (attr::IfcSurfaceCurve::MasterRepresentation, master_representation.into_item()),
        ])
    }

    /// Reads the attribute `Curve3D : IfcCurve`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Curve3D")]
    #[inline]
    pub fn curve3_d(&self) -> Result<IfcCurve<'m>> {
        support::get_common(self, attr::IfcSurfaceCurve::Curve3D)
    }

    /// The same curve in each surface's own coordinates.
    ///
    /// Reads the attribute `AssociatedGeometry : LIST [0:?] OF IfcPcurve`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "AssociatedGeometry")]
    #[inline]
    pub fn associated_geometry(&self) -> Result<rt::List<'m, IfcPcurve<'m>>> {
        support::get_common(self, attr::IfcSurfaceCurve::AssociatedGeometry)
    }

    /// Which of the versions to trust when they differ.
    ///
    /// Reads the attribute `MasterRepresentation : IfcPreferredSurfaceCurveRepresentation`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "MasterRepresentation")]
    #[inline]
    pub fn master_representation(&self) -> Result<IfcPreferredSurfaceCurveRepresentation> {
        support::get_common(self, attr::IfcSurfaceCurve::MasterRepresentation)
    }

    /// The one or two surfaces under the curve.
    ///
    /// Computes the derived attribute `BasisSurface : SET [0:?] OF IfcSurface`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    /// The formula is written differently in `IFC4`. Each model uses the formula of its own version.
    #[doc(alias = "BasisSurface")]
    #[inline]
    pub fn basis_surface(&self) -> Result<Option<rt::List<'m, IfcSurface<'m>>>> {
        support::get_common(self, attr::IfcSurfaceCurve::BasisSurface)
    }
}

/// A solid made by sliding a cross section along a path on a surface, whose normal keeps the
/// section from twisting.
///
/// The entity `IfcSurfaceCurveSweptAreaSolid`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcSurfaceCurveSweptAreaSolid.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcDirectrixCurveSweptAreaSolid], [IfcSweptAreaSolid], [IfcSolidModel],
/// [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Attributes, from all versions:
/// 1. [IfcSweptAreaSolid::swept_area] (required)
/// 2. [IfcSweptAreaSolid::position]
/// 3. [IfcDirectrixCurveSweptAreaSolid::directrix] (required)
/// 4. [IfcDirectrixCurveSweptAreaSolid::start_param]
/// 5. [IfcDirectrixCurveSweptAreaSolid::end_param]
/// 6. [IfcSurfaceCurveSweptAreaSolid::reference_surface] (required)
///
/// Derived attributes: [IfcSolidModel::dim].
///
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignment],
/// [IfcRepresentationItem::styled_by_item], [IfcRepresentationItem::layer_assignments].
///
/// Referred to as one of its supertypes by: [IfcBooleanResult::first_operand],
/// [IfcBooleanResult::second_operand], [IfcConnectionVolumeGeometry::volume_on_relating_element],
/// [IfcConnectionVolumeGeometry::volume_on_related_element], [IfcFillAreaStyleTiles::tiling_pattern],
/// [IfcAnnotationSurface::item], [IfcPresentationLayerAssignment::assigned_items],
/// [IfcRepresentation::items], [IfcStyledItem::item].
pub struct IfcSurfaceCurveSweptAreaSolid<'m>(IfcDirectrixCurveSweptAreaSolid<'m>);
support::entity!(IfcSurfaceCurveSweptAreaSolid: IfcDirectrixCurveSweptAreaSolid, []);
support::attributes!(IfcSurfaceCurveSweptAreaSolid<'m>;
    REFERENCE_SURFACE: IfcSurface<'m> = ReferenceSurface);

impl<'m> IfcSurfaceCurveSweptAreaSolid<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        swept_area: impl rt::Input<IfcProfileDef<'m>>,
        directrix: impl rt::Input<IfcCurve<'m>>,
        reference_surface: impl rt::Input<IfcSurface<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcSweptAreaSolid::SweptArea, swept_area.into_item()),
            (attr::IfcDirectrixCurveSweptAreaSolid::Directrix, directrix.into_item()),
            (
                attr::IfcSurfaceCurveSweptAreaSolid::ReferenceSurface,
                reference_surface.into_item(),
            ),
        ])
    }

    /// The surface that holds the path and steers the section's X axis.
    ///
    /// Reads the attribute `ReferenceSurface : IfcSurface`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "ReferenceSurface")]
    #[inline]
    pub fn reference_surface(&self) -> Result<IfcSurface<'m>> {
        support::get_common(self, attr::IfcSurfaceCurveSweptAreaSolid::ReferenceSurface)
    }
}

/// A marking or treatment on an element's outside, such as a painted road line.
///
/// The entity `IfcSurfaceFeature`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcSurfaceFeature.htm).
///
/// Versions: `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcFeatureElement], [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition],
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
/// 9. [IfcSurfaceFeature::predefined_type]
///
/// Inverse attributes: [IfcSurfaceFeature::adheres_to_element].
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
/// Referred to by: [IfcRelAdheresToElement::related_surface_features].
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
pub struct IfcSurfaceFeature<'m>(IfcFeatureElement<'m>);
support::entity!(IfcSurfaceFeature: IfcFeatureElement, []);
support::attributes!(IfcSurfaceFeature<'m>;
    PREDEFINED_TYPE: IfcSurfaceFeatureTypeEnum = PredefinedType);

impl<'m> IfcSurfaceFeature<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : OPTIONAL IfcSurfaceFeatureTypeEnum`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcSurfaceFeatureTypeEnum>> {
        support::get_common(self, attr::IfcSurfaceFeature::PredefinedType)
    }

    /// The relationship to the host that carries this marking.
    ///
    /// Looks up the inverse attribute `AdheresToElement : SET [0:?] OF IfcRelAdheresToElement FOR
    /// RelatedSurfaceFeatures`.
    ///
    /// Versions: `IFC4X3_ADD2`.
    /// It finds nothing in models of `IFC2X3` and `IFC4`.
    #[doc(alias = "AdheresToElement")]
    #[inline]
    pub fn adheres_to_element(&self) -> rt::Inverse<'m, IfcRelAdheresToElement<'m>> {
        support::inverse(self, attr::IfcSurfaceFeature::AdheresToElement)
    }
}

/// A sheet made by dragging a curve in a straight line.
///
/// The entity `IfcSurfaceOfLinearExtrusion`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcSurfaceOfLinearExtrusion.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcSweptSurface], [IfcSurface], [IfcGeometricRepresentationItem],
/// [IfcRepresentationItem].
///
/// Attributes, from all versions:
/// 1. [IfcSweptSurface::swept_curve] (required)
/// 2. [IfcSweptSurface::position]
/// 3. [IfcSurfaceOfLinearExtrusion::extruded_direction] (required)
/// 4. [IfcSurfaceOfLinearExtrusion::depth] (required)
///
/// Derived attributes: [IfcSurface::dim], [IfcSurfaceOfLinearExtrusion::extrusion_axis].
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
pub struct IfcSurfaceOfLinearExtrusion<'m>(IfcSweptSurface<'m>);
support::entity!(IfcSurfaceOfLinearExtrusion: IfcSweptSurface, []);
support::attributes!(IfcSurfaceOfLinearExtrusion<'m>;
    EXTRUDED_DIRECTION: IfcDirection<'m> = ExtrudedDirection, DEPTH: IfcLengthMeasure = Depth);

impl<'m> IfcSurfaceOfLinearExtrusion<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        swept_curve: impl rt::Input<IfcProfileDef<'m>>,
        extruded_direction: impl rt::Input<IfcDirection<'m>>,
        depth: impl rt::Input<IfcLengthMeasure>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcSweptSurface::SweptCurve, swept_curve.into_item()),
            (
                attr::IfcSurfaceOfLinearExtrusion::ExtrudedDirection,
                extruded_direction.into_item(),
            ),
            (attr::IfcSurfaceOfLinearExtrusion::Depth, depth.into_item()),
        ])
    }

    /// Reads the attribute `ExtrudedDirection : IfcDirection`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "ExtrudedDirection")]
    #[inline]
    pub fn extruded_direction(&self) -> Result<IfcDirection<'m>> {
        support::get_common(self, attr::IfcSurfaceOfLinearExtrusion::ExtrudedDirection)
    }

    /// Reads the attribute `Depth : IfcLengthMeasure`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Depth")]
    #[inline]
    pub fn depth(&self) -> Result<IfcLengthMeasure> {
        support::get_common(self, attr::IfcSurfaceOfLinearExtrusion::Depth)
    }

    /// The direction and depth combined into one vector.
    ///
    /// Computes the derived attribute `ExtrusionAxis : IfcVector`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "ExtrusionAxis")]
    #[inline]
    pub fn extrusion_axis(&self) -> Result<Option<IfcVector<'m>>> {
        support::get_common(self, attr::IfcSurfaceOfLinearExtrusion::ExtrusionAxis)
    }
}

/// A sheet made by spinning a curve around an axis.
///
/// The entity `IfcSurfaceOfRevolution`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcSurfaceOfRevolution.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcSweptSurface], [IfcSurface], [IfcGeometricRepresentationItem],
/// [IfcRepresentationItem].
///
/// Attributes, from all versions:
/// 1. [IfcSweptSurface::swept_curve] (required)
/// 2. [IfcSweptSurface::position]
/// 3. [IfcSurfaceOfRevolution::axis_position] (required)
///
/// Derived attributes: [IfcSurface::dim], [IfcSurfaceOfRevolution::axis_line].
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
pub struct IfcSurfaceOfRevolution<'m>(IfcSweptSurface<'m>);
support::entity!(IfcSurfaceOfRevolution: IfcSweptSurface, []);
support::attributes!(IfcSurfaceOfRevolution<'m>;
    AXIS_POSITION: IfcAxis1Placement<'m> = AxisPosition);

impl<'m> IfcSurfaceOfRevolution<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        swept_curve: impl rt::Input<IfcProfileDef<'m>>,
        axis_position: impl rt::Input<IfcAxis1Placement<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcSweptSurface::SweptCurve, swept_curve.into_item()),
            (attr::IfcSurfaceOfRevolution::AxisPosition, axis_position.into_item()),
        ])
    }

    /// Reads the attribute `AxisPosition : IfcAxis1Placement`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "AxisPosition")]
    #[inline]
    pub fn axis_position(&self) -> Result<IfcAxis1Placement<'m>> {
        support::get_common(self, attr::IfcSurfaceOfRevolution::AxisPosition)
    }

    /// AxisPosition expressed as an endless line.
    ///
    /// Computes the derived attribute `AxisLine : IfcLine`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "AxisLine")]
    #[inline]
    pub fn axis_line(&self) -> Result<Option<IfcLine<'m>>> {
        support::get_common(self, attr::IfcSurfaceOfRevolution::AxisLine)
    }
}

/// How much steel a slab or wall needs or has, near each face and against shear.
///
/// The entity `IfcSurfaceReinforcementArea`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcSurfaceReinforcementArea.htm).
///
/// Versions: `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcStructuralLoadOrResult], [IfcStructuralLoad].
///
/// Attributes, from all versions:
/// 1. [IfcStructuralLoad::name]
/// 2. [IfcSurfaceReinforcementArea::surface_reinforcement1]
/// 3. [IfcSurfaceReinforcementArea::surface_reinforcement2]
/// 4. [IfcSurfaceReinforcementArea::shear_reinforcement]
///
/// Referred to as one of its supertypes by: [IfcStructuralLoadConfiguration::values],
/// [IfcStructuralActivity::applied_load],
/// [IfcStructuralLinearActionVarying::subsequent_applied_loads],
/// [IfcStructuralPlanarActionVarying::subsequent_applied_loads].
pub struct IfcSurfaceReinforcementArea<'m>(IfcStructuralLoadOrResult<'m>);
support::entity!(IfcSurfaceReinforcementArea: IfcStructuralLoadOrResult, []);
support::attributes!(IfcSurfaceReinforcementArea<'m>;
    SURFACE_REINFORCEMENT1: rt::List<'m, IfcLengthMeasure> = SurfaceReinforcement1,
    SURFACE_REINFORCEMENT2: rt::List<'m, IfcLengthMeasure> = SurfaceReinforcement2,
    SHEAR_REINFORCEMENT: IfcRatioMeasure = ShearReinforcement);

impl<'m> IfcSurfaceReinforcementArea<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new() -> rt::Draft<Self> {
        support::draft([])
    }

    /// The steel area per length near the local +Z face, for each bar direction.
    ///
    /// Reads the attribute `SurfaceReinforcement1 : OPTIONAL LIST [0:?] OF IfcLengthMeasure`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "SurfaceReinforcement1")]
    #[inline]
    pub fn surface_reinforcement1(&self) -> Result<Option<rt::List<'m, IfcLengthMeasure>>> {
        support::get_common(self, attr::IfcSurfaceReinforcementArea::SurfaceReinforcement1)
    }

    /// The steel area per length near the local -Z face, for each bar direction.
    ///
    /// Reads the attribute `SurfaceReinforcement2 : OPTIONAL LIST [0:?] OF IfcLengthMeasure`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "SurfaceReinforcement2")]
    #[inline]
    pub fn surface_reinforcement2(&self) -> Result<Option<rt::List<'m, IfcLengthMeasure>>> {
        support::get_common(self, attr::IfcSurfaceReinforcementArea::SurfaceReinforcement2)
    }

    /// Reads the attribute `ShearReinforcement : OPTIONAL IfcRatioMeasure`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "ShearReinforcement")]
    #[inline]
    pub fn shear_reinforcement(&self) -> Result<Option<IfcRatioMeasure>> {
        support::get_common(self, attr::IfcSurfaceReinforcementArea::ShearReinforcement)
    }
}

/// How a surface or solid looks when rendered: its colour, shine and textures.
///
/// The entity `IfcSurfaceStyle`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcSurfaceStyle.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcPresentationStyle].
///
/// Attributes, from all versions:
/// 1. [IfcPresentationStyle::name]
/// 2. [IfcSurfaceStyle::side] (required)
/// 3. [IfcSurfaceStyle::styles] (required)
///
/// Referred to by: [IfcPresentationLayerWithStyle::layer_styles],
/// [IfcPresentationStyleAssignment::styles].
///
/// Referred to as one of its supertypes by: [IfcStyledItem::styles].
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
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Side")]
    #[inline]
    pub fn side(&self) -> Result<IfcSurfaceSide> {
        support::get_common(self, attr::IfcSurfaceStyle::Side)
    }

    /// Reads the attribute `Styles : SET [0:?] OF IfcSurfaceStyleElementSelect`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Styles")]
    #[inline]
    pub fn styles(&self) -> Result<rt::List<'m, IfcSurfaceStyleElementSelect<'m>>> {
        support::get_common(self, attr::IfcSurfaceStyle::Styles)
    }
}

/// How a surface reflects and lets through light, for accurate daylight or lamp calculations.
///
/// The entity `IfcSurfaceStyleLighting`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcSurfaceStyleLighting.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcPresentationItem].
///
/// Attributes, from all versions:
/// 1. [IfcSurfaceStyleLighting::diffuse_transmission_colour] (required)
/// 2. [IfcSurfaceStyleLighting::diffuse_reflection_colour] (required)
/// 3. [IfcSurfaceStyleLighting::transmission_colour] (required)
/// 4. [IfcSurfaceStyleLighting::reflectance_colour] (required)
///
/// Referred to by: [IfcSurfaceStyle::styles].
pub struct IfcSurfaceStyleLighting<'m>(IfcPresentationItem<'m>);
support::entity!(IfcSurfaceStyleLighting: IfcPresentationItem, [IfcSurfaceStyleElementSelect]);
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
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "DiffuseTransmissionColour")]
    #[inline]
    pub fn diffuse_transmission_colour(&self) -> Result<IfcColourRgb<'m>> {
        support::get_common(self, attr::IfcSurfaceStyleLighting::DiffuseTransmissionColour)
    }

    /// Reads the attribute `DiffuseReflectionColour : IfcColourRgb`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "DiffuseReflectionColour")]
    #[inline]
    pub fn diffuse_reflection_colour(&self) -> Result<IfcColourRgb<'m>> {
        support::get_common(self, attr::IfcSurfaceStyleLighting::DiffuseReflectionColour)
    }

    /// Reads the attribute `TransmissionColour : IfcColourRgb`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "TransmissionColour")]
    #[inline]
    pub fn transmission_colour(&self) -> Result<IfcColourRgb<'m>> {
        support::get_common(self, attr::IfcSurfaceStyleLighting::TransmissionColour)
    }

    /// Reads the attribute `ReflectanceColour : IfcColourRgb`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "ReflectanceColour")]
    #[inline]
    pub fn reflectance_colour(&self) -> Result<IfcColourRgb<'m>> {
        support::get_common(self, attr::IfcSurfaceStyleLighting::ReflectanceColour)
    }
}

/// How a clear material bends light and splits it into colours.
///
/// The entity `IfcSurfaceStyleRefraction`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcSurfaceStyleRefraction.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcPresentationItem].
///
/// Attributes, from all versions:
/// 1. [IfcSurfaceStyleRefraction::refraction_index]
/// 2. [IfcSurfaceStyleRefraction::dispersion_factor]
///
/// Referred to by: [IfcSurfaceStyle::styles].
pub struct IfcSurfaceStyleRefraction<'m>(IfcPresentationItem<'m>);
support::entity!(IfcSurfaceStyleRefraction: IfcPresentationItem, [IfcSurfaceStyleElementSelect]);
support::attributes!(IfcSurfaceStyleRefraction<'m>; REFRACTION_INDEX: IfcReal = RefractionIndex,
    DISPERSION_FACTOR: IfcReal = DispersionFactor);

impl IfcSurfaceStyleRefraction<'_> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new() -> rt::Draft<Self> {
        support::draft([])
    }

    /// Reads the attribute `RefractionIndex : OPTIONAL IfcReal`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "RefractionIndex")]
    #[inline]
    pub fn refraction_index(&self) -> Result<Option<IfcReal>> {
        support::get_common(self, attr::IfcSurfaceStyleRefraction::RefractionIndex)
    }

    /// The Abbe number, which is lower the more the colours spread.
    ///
    /// Reads the attribute `DispersionFactor : OPTIONAL IfcReal`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "DispersionFactor")]
    #[inline]
    pub fn dispersion_factor(&self) -> Result<Option<IfcReal>> {
        support::get_common(self, attr::IfcSurfaceStyleRefraction::DispersionFactor)
    }
}

/// A rendering material that adds diffuse, specular and mirror terms to a base colour.
///
/// The entity `IfcSurfaceStyleRendering`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcSurfaceStyleRendering.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcSurfaceStyleShading], [IfcPresentationItem].
///
/// Attributes, from all versions:
/// 1. [IfcSurfaceStyleShading::surface_colour] (required)
/// 2. [IfcSurfaceStyleShading::transparency]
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

    /// The matte colour, given outright or as a multiple of SurfaceColour.
    ///
    /// Reads the attribute `DiffuseColour : OPTIONAL IfcColourOrFactor`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "DiffuseColour")]
    #[inline]
    pub fn diffuse_colour(&self) -> Result<Option<IfcColourOrFactor<'m>>> {
        support::get_common(self, attr::IfcSurfaceStyleRendering::DiffuseColour)
    }

    /// Reads the attribute `TransmissionColour : OPTIONAL IfcColourOrFactor`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "TransmissionColour")]
    #[inline]
    pub fn transmission_colour(&self) -> Result<Option<IfcColourOrFactor<'m>>> {
        support::get_common(self, attr::IfcSurfaceStyleRendering::TransmissionColour)
    }

    /// Reads the attribute `DiffuseTransmissionColour : OPTIONAL IfcColourOrFactor`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "DiffuseTransmissionColour")]
    #[inline]
    pub fn diffuse_transmission_colour(&self) -> Result<Option<IfcColourOrFactor<'m>>> {
        support::get_common(self, attr::IfcSurfaceStyleRendering::DiffuseTransmissionColour)
    }

    /// Reads the attribute `ReflectionColour : OPTIONAL IfcColourOrFactor`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "ReflectionColour")]
    #[inline]
    pub fn reflection_colour(&self) -> Result<Option<IfcColourOrFactor<'m>>> {
        support::get_common(self, attr::IfcSurfaceStyleRendering::ReflectionColour)
    }

    /// Reads the attribute `SpecularColour : OPTIONAL IfcColourOrFactor`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "SpecularColour")]
    #[inline]
    pub fn specular_colour(&self) -> Result<Option<IfcColourOrFactor<'m>>> {
        support::get_common(self, attr::IfcSurfaceStyleRendering::SpecularColour)
    }

    /// How tight the shiny spot is, as an exponent or a roughness.
    ///
    /// Reads the attribute `SpecularHighlight : OPTIONAL IfcSpecularHighlightSelect`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "SpecularHighlight")]
    #[inline]
    pub fn specular_highlight(&self) -> Result<Option<IfcSpecularHighlightSelect>> {
        support::get_common(self, attr::IfcSurfaceStyleRendering::SpecularHighlight)
    }

    /// The lighting model under which the other values are read.
    ///
    /// Reads the attribute `ReflectanceMethod : IfcReflectanceMethodEnum`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "ReflectanceMethod")]
    #[inline]
    pub fn reflectance_method(&self) -> Result<IfcReflectanceMethodEnum> {
        support::get_common(self, attr::IfcSurfaceStyleRendering::ReflectanceMethod)
    }
}

/// A plain colour for a surface, which is enough for simple viewers.
///
/// The entity `IfcSurfaceStyleShading`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcSurfaceStyleShading.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcPresentationItem].
///
/// Subtypes: [IfcSurfaceStyleRendering].
///
/// Attributes, from all versions:
/// 1. [IfcSurfaceStyleShading::surface_colour] (required)
/// 2. [IfcSurfaceStyleShading::transparency]
///
/// Referred to by: [IfcSurfaceStyle::styles].
pub struct IfcSurfaceStyleShading<'m>(IfcPresentationItem<'m>);
support::entity!(IfcSurfaceStyleShading: IfcPresentationItem, [IfcSurfaceStyleElementSelect]);
support::attributes!(IfcSurfaceStyleShading<'m>; SURFACE_COLOUR: IfcColourRgb<'m> = SurfaceColour,
    TRANSPARENCY: IfcNormalisedRatioMeasure = Transparency);

impl<'m> IfcSurfaceStyleShading<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(surface_colour: impl rt::Input<IfcColourRgb<'m>>) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcSurfaceStyleShading::SurfaceColour, surface_colour.into_item()),
        ])
    }

    /// Reads the attribute `SurfaceColour : IfcColourRgb`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "SurfaceColour")]
    #[inline]
    pub fn surface_colour(&self) -> Result<IfcColourRgb<'m>> {
        support::get_common(self, attr::IfcSurfaceStyleShading::SurfaceColour)
    }

    /// How see-through the surface is, from 0 for solid to 1 for invisible.
    ///
    /// Reads the attribute `Transparency : OPTIONAL IfcNormalisedRatioMeasure`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    /// In `IFC2X3`, only some subtypes have it.
    #[doc(alias = "Transparency")]
    #[inline]
    pub fn transparency(&self) -> Result<Option<IfcNormalisedRatioMeasure>> {
        support::get_common(self, attr::IfcSurfaceStyleShading::Transparency)
    }
}

/// The pictures to be wrapped onto a surface as part of its look.
///
/// The entity `IfcSurfaceStyleWithTextures`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcSurfaceStyleWithTextures.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcPresentationItem].
///
/// Attributes, from all versions:
/// 1. [IfcSurfaceStyleWithTextures::textures] (required)
///
/// Referred to by: [IfcSurfaceStyle::styles].
pub struct IfcSurfaceStyleWithTextures<'m>(IfcPresentationItem<'m>);
support::entity!(IfcSurfaceStyleWithTextures: IfcPresentationItem, [IfcSurfaceStyleElementSelect]);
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

    /// Reads the attribute `Textures : LIST [0:?] OF IfcSurfaceTexture`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Textures")]
    #[inline]
    pub fn textures(&self) -> Result<rt::List<'m, IfcSurfaceTexture<'m>>> {
        support::get_common(self, attr::IfcSurfaceStyleWithTextures::Textures)
    }
}

/// The base of pictures for wrapping onto surfaces, whether linked, embedded or written as pixels.
///
/// The abstract entity `IfcSurfaceTexture`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcSurfaceTexture.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcPresentationItem].
///
/// Subtypes: [IfcBlobTexture], [IfcImageTexture], [IfcPixelTexture].
///
/// Attributes, from all versions:
/// 1. [IfcSurfaceTexture::repeat_s] (required)
/// 2. [IfcSurfaceTexture::repeat_t] (required)
/// 3. [IfcSurfaceTexture::mode]
/// 4. [IfcSurfaceTexture::texture_transform]
/// 5. [IfcSurfaceTexture::parameter]
/// 6. [IfcSurfaceTexture::texture_type] (an older name)
///
/// Inverse attributes: [IfcSurfaceTexture::is_mapped_by], [IfcSurfaceTexture::used_in_styles].
///
/// Referred to by: [IfcIndexedTextureMap::maps], [IfcSurfaceStyleWithTextures::textures],
/// [IfcTextureCoordinate::maps].
pub struct IfcSurfaceTexture<'m>(IfcPresentationItem<'m>);
support::entity!(IfcSurfaceTexture: IfcPresentationItem, []);
support::attributes!(IfcSurfaceTexture<'m>; REPEAT_S: IfcBoolean = RepeatS,
    REPEAT_T: IfcBoolean = RepeatT, MODE: IfcIdentifierOrIfcSurfaceTextureEnum<'m> = Mode,
    TEXTURE_TRANSFORM: IfcCartesianTransformationOperator2D<'m> = TextureTransform,
    PARAMETER: rt::List<'m, IfcIdentifier<'m>> = Parameter,
    TEXTURE_TYPE: IfcIdentifierOrIfcSurfaceTextureEnum<'m> = TextureType);

impl<'m> IfcSurfaceTexture<'m> {
    /// Whether the picture tiles horizontally.
    ///
    /// Reads the attribute `RepeatS : IfcBoolean`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "RepeatS")]
    #[inline]
    pub fn repeat_s(&self) -> Result<IfcBoolean> {
        support::get_common(self, attr::IfcSurfaceTexture::RepeatS)
    }

    /// Whether the picture tiles vertically.
    ///
    /// Reads the attribute `RepeatT : IfcBoolean`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "RepeatT")]
    #[inline]
    pub fn repeat_t(&self) -> Result<IfcBoolean> {
        support::get_common(self, attr::IfcSurfaceTexture::RepeatT)
    }

    /// What the picture is used for or how it is blended, such as DIFFUSE or NORMAL.
    ///
    /// Reads the attribute `Mode : OPTIONAL IfcIdentifier_or_IfcSurfaceTextureEnum`.
    ///
    /// Versions: `IFC2X3` (as `TextureType`), `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Mode")]
    #[inline]
    pub fn mode(&self) -> Result<Option<IfcIdentifierOrIfcSurfaceTextureEnum<'m>>> {
        support::get_common(self, attr::IfcSurfaceTexture::Mode)
    }

    /// Shifts, turns and scales the picture on the surface.
    ///
    /// Reads the attribute `TextureTransform : OPTIONAL IfcCartesianTransformationOperator2D`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "TextureTransform")]
    #[inline]
    pub fn texture_transform(
        &self,
    ) -> Result<Option<IfcCartesianTransformationOperator2D<'m>>> {
        support::get_common(self, attr::IfcSurfaceTexture::TextureTransform)
    }

    /// Extra settings that go with Mode.
    ///
    /// Reads the attribute `Parameter : OPTIONAL LIST [0:?] OF IfcIdentifier`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Parameter")]
    #[inline]
    pub fn parameter(&self) -> Result<Option<rt::List<'m, IfcIdentifier<'m>>>> {
        support::get_common(self, attr::IfcSurfaceTexture::Parameter)
    }

    /// Reads the attribute `TextureType : OPTIONAL IfcIdentifier_or_IfcSurfaceTextureEnum`.
    ///
    /// This is another name for `Mode`.
    /// Versions: `IFC2X3`, `IFC4` (as `Mode`), `IFC4X3_ADD2` (as `Mode`).
    #[doc(alias = "TextureType")]
    #[inline]
    pub fn texture_type(&self) -> Result<Option<IfcIdentifierOrIfcSurfaceTextureEnum<'m>>> {
        support::get_common(self, attr::IfcSurfaceTexture::TextureType)
    }

    /// The mappings that lay this picture on geometry.
    ///
    /// Looks up the inverse attribute `IsMappedBy : SET [0:?] OF IfcTextureCoordinate FOR Maps`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    /// It finds nothing in models of `IFC2X3`.
    #[doc(alias = "IsMappedBy")]
    #[inline]
    pub fn is_mapped_by(&self) -> rt::Inverse<'m, IfcTextureCoordinate<'m>> {
        support::inverse(self, attr::IfcSurfaceTexture::IsMappedBy)
    }

    /// The looks that include this picture.
    ///
    /// Looks up the inverse attribute `UsedInStyles : SET [0:?] OF IfcSurfaceStyleWithTextures FOR
    /// Textures`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    /// It also works on models of `IFC2X3`.
    #[doc(alias = "UsedInStyles")]
    #[inline]
    pub fn used_in_styles(&self) -> rt::Inverse<'m, IfcSurfaceStyleWithTextures<'m>> {
        support::inverse(self, attr::IfcSurfaceTexture::UsedInStyles)
    }
}

/// The base of solids traced out by moving a 2D cross section.
///
/// The abstract entity `IfcSweptAreaSolid`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcSweptAreaSolid.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcSolidModel], [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Subtypes: [IfcDirectrixCurveSweptAreaSolid], [IfcExtrudedAreaSolid], [IfcRevolvedAreaSolid].
///
/// Attributes, from all versions:
/// 1. [IfcSweptAreaSolid::swept_area] (required)
/// 2. [IfcSweptAreaSolid::position]
///
/// Derived attributes: [IfcSolidModel::dim].
///
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignment],
/// [IfcRepresentationItem::styled_by_item], [IfcRepresentationItem::layer_assignments].
///
/// Referred to as one of its supertypes by: [IfcBooleanResult::first_operand],
/// [IfcBooleanResult::second_operand], [IfcConnectionVolumeGeometry::volume_on_relating_element],
/// [IfcConnectionVolumeGeometry::volume_on_related_element], [IfcFillAreaStyleTiles::tiling_pattern],
/// [IfcAnnotationSurface::item], [IfcPresentationLayerAssignment::assigned_items],
/// [IfcRepresentation::items], [IfcStyledItem::item].
pub struct IfcSweptAreaSolid<'m>(IfcSolidModel<'m>);
support::entity!(IfcSweptAreaSolid: IfcSolidModel, []);
support::attributes!(IfcSweptAreaSolid<'m>; SWEPT_AREA: IfcProfileDef<'m> = SweptArea,
    POSITION: IfcAxis2Placement3D<'m> = Position);

impl<'m> IfcSweptAreaSolid<'m> {
    /// The cross section that is moved.
    ///
    /// Reads the attribute `SweptArea : IfcProfileDef`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "SweptArea")]
    #[inline]
    pub fn swept_area(&self) -> Result<IfcProfileDef<'m>> {
        support::get_common(self, attr::IfcSweptAreaSolid::SweptArea)
    }

    /// The frame whose XY plane holds the cross section, and which places the solid.
    ///
    /// Reads the attribute `Position : OPTIONAL IfcAxis2Placement3D`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Position")]
    #[inline]
    pub fn position(&self) -> Result<Option<IfcAxis2Placement3D<'m>>> {
        support::get_common(self, attr::IfcSweptAreaSolid::Position)
    }
}

/// A rod or tube made by sliding a circle along a path, as for rebar, pipes and cables.
///
/// The entity `IfcSweptDiskSolid`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcSweptDiskSolid.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcSolidModel], [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Subtypes: [IfcSweptDiskSolidPolygonal].
///
/// Attributes, from all versions:
/// 1. [IfcSweptDiskSolid::directrix] (required)
/// 2. [IfcSweptDiskSolid::radius] (required)
/// 3. [IfcSweptDiskSolid::inner_radius]
/// 4. [IfcSweptDiskSolid::start_param]
/// 5. [IfcSweptDiskSolid::end_param]
///
/// Derived attributes: [IfcSolidModel::dim].
///
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignment],
/// [IfcRepresentationItem::styled_by_item], [IfcRepresentationItem::layer_assignments].
///
/// Referred to as one of its supertypes by: [IfcBooleanResult::first_operand],
/// [IfcBooleanResult::second_operand], [IfcConnectionVolumeGeometry::volume_on_relating_element],
/// [IfcConnectionVolumeGeometry::volume_on_related_element], [IfcFillAreaStyleTiles::tiling_pattern],
/// [IfcAnnotationSurface::item], [IfcPresentationLayerAssignment::assigned_items],
/// [IfcRepresentation::items], [IfcStyledItem::item].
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
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcSweptDiskSolid::Directrix, directrix.into_item()),
            (attr::IfcSweptDiskSolid::Radius, radius.into_item()),
        ])
    }

    /// The path that the cross section follows.
    ///
    /// Reads the attribute `Directrix : IfcCurve`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Directrix")]
    #[inline]
    pub fn directrix(&self) -> Result<IfcCurve<'m>> {
        support::get_common(self, attr::IfcSweptDiskSolid::Directrix)
    }

    /// Reads the attribute `Radius : IfcPositiveLengthMeasure`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Radius")]
    #[inline]
    pub fn radius(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get_common(self, attr::IfcSweptDiskSolid::Radius)
    }

    /// The radius of the bore, if the solid is hollow.
    ///
    /// Reads the attribute `InnerRadius : OPTIONAL IfcPositiveLengthMeasure`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "InnerRadius")]
    #[inline]
    pub fn inner_radius(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get_common(self, attr::IfcSweptDiskSolid::InnerRadius)
    }

    /// Where on the path the sweep begins.
    ///
    /// Reads the attribute `StartParam : OPTIONAL IfcParameterValue`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "StartParam")]
    #[inline]
    pub fn start_param(&self) -> Result<Option<IfcParameterValue>> {
        support::get_common(self, attr::IfcSweptDiskSolid::StartParam)
    }

    /// Where on the path the sweep stops.
    ///
    /// Reads the attribute `EndParam : OPTIONAL IfcParameterValue`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "EndParam")]
    #[inline]
    pub fn end_param(&self) -> Result<Option<IfcParameterValue>> {
        support::get_common(self, attr::IfcSweptDiskSolid::EndParam)
    }
}

/// A rod or tube that follows straight lines, optionally with rounded bends.
///
/// The entity `IfcSweptDiskSolidPolygonal`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcSweptDiskSolidPolygonal.htm).
///
/// Versions: `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcSweptDiskSolid], [IfcSolidModel], [IfcGeometricRepresentationItem],
/// [IfcRepresentationItem].
///
/// Attributes, from all versions:
/// 1. [IfcSweptDiskSolid::directrix] (required)
/// 2. [IfcSweptDiskSolid::radius] (required)
/// 3. [IfcSweptDiskSolid::inner_radius]
/// 4. [IfcSweptDiskSolid::start_param]
/// 5. [IfcSweptDiskSolid::end_param]
/// 6. [IfcSweptDiskSolidPolygonal::fillet_radius]
///
/// Derived attributes: [IfcSolidModel::dim].
///
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignment],
/// [IfcRepresentationItem::styled_by_item], [IfcRepresentationItem::layer_assignments].
///
/// Referred to as one of its supertypes by: [IfcBooleanResult::first_operand],
/// [IfcBooleanResult::second_operand], [IfcConnectionVolumeGeometry::volume_on_relating_element],
/// [IfcConnectionVolumeGeometry::volume_on_related_element], [IfcFillAreaStyleTiles::tiling_pattern],
/// [IfcAnnotationSurface::item], [IfcPresentationLayerAssignment::assigned_items],
/// [IfcRepresentation::items], [IfcStyledItem::item].
pub struct IfcSweptDiskSolidPolygonal<'m>(IfcSweptDiskSolid<'m>);
support::entity!(IfcSweptDiskSolidPolygonal: IfcSweptDiskSolid, []);
support::attributes!(IfcSweptDiskSolidPolygonal<'m>;
    FILLET_RADIUS: IfcLengthMeasure = FilletRadius);

impl<'m> IfcSweptDiskSolidPolygonal<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        directrix: impl rt::Input<IfcCurve<'m>>,
        radius: impl rt::Input<IfcPositiveLengthMeasure>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcSweptDiskSolid::Directrix, directrix.into_item()),
            (attr::IfcSweptDiskSolid::Radius, radius.into_item()),
        ])
    }

    /// The radius given to every bend.
    ///
    /// Reads the attribute `FilletRadius : OPTIONAL IfcLengthMeasure`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "FilletRadius")]
    #[inline]
    pub fn fillet_radius(&self) -> Result<Option<IfcLengthMeasure>> {
        support::get_common(self, attr::IfcSweptDiskSolidPolygonal::FilletRadius)
    }
}

/// The base of sheets traced out by moving a curve.
///
/// The abstract entity `IfcSweptSurface`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcSweptSurface.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcSurface], [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Subtypes: [IfcSurfaceOfLinearExtrusion], [IfcSurfaceOfRevolution].
///
/// Attributes, from all versions:
/// 1. [IfcSweptSurface::swept_curve] (required)
/// 2. [IfcSweptSurface::position]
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
pub struct IfcSweptSurface<'m>(IfcSurface<'m>);
support::entity!(IfcSweptSurface: IfcSurface, []);
support::attributes!(IfcSweptSurface<'m>; SWEPT_CURVE: IfcProfileDef<'m> = SweptCurve,
    POSITION: IfcAxis2Placement3D<'m> = Position);

impl<'m> IfcSweptSurface<'m> {
    /// The 2D curve that is moved.
    ///
    /// Reads the attribute `SweptCurve : IfcProfileDef`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "SweptCurve")]
    #[inline]
    pub fn swept_curve(&self) -> Result<IfcProfileDef<'m>> {
        support::get_common(self, attr::IfcSweptSurface::SweptCurve)
    }

    /// Reads the attribute `Position : OPTIONAL IfcAxis2Placement3D`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Position")]
    #[inline]
    pub fn position(&self) -> Result<Option<IfcAxis2Placement3D<'m>>> {
        support::get_common(self, attr::IfcSweptSurface::Position)
    }
}

/// A switch, dimmer or contactor that opens, closes or adjusts an electric circuit.
///
/// The entity `IfcSwitchingDevice`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcSwitchingDevice.htm).
///
/// Versions: `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcFlowController], [IfcDistributionFlowElement], [IfcDistributionElement],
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
/// 9. [IfcSwitchingDevice::predefined_type]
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
pub struct IfcSwitchingDevice<'m>(IfcFlowController<'m>);
support::entity!(IfcSwitchingDevice: IfcFlowController, []);
support::attributes!(IfcSwitchingDevice<'m>;
    PREDEFINED_TYPE: IfcSwitchingDeviceTypeEnum = PredefinedType);

impl<'m> IfcSwitchingDevice<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : OPTIONAL IfcSwitchingDeviceTypeEnum`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcSwitchingDeviceTypeEnum>> {
        support::get_common(self, attr::IfcSwitchingDevice::PredefinedType)
    }
}

/// A catalogue switch or dimmer, described once for all that are fitted.
///
/// The entity `IfcSwitchingDeviceType`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcSwitchingDeviceType.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcFlowControllerType], [IfcDistributionFlowElementType],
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
/// 10. [IfcSwitchingDeviceType::predefined_type] (required)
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
pub struct IfcSwitchingDeviceType<'m>(IfcFlowControllerType<'m>);
support::entity!(IfcSwitchingDeviceType: IfcFlowControllerType, []);
support::attributes!(IfcSwitchingDeviceType<'m>;
    PREDEFINED_TYPE: IfcSwitchingDeviceTypeEnum = PredefinedType);

impl<'m> IfcSwitchingDeviceType<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcSwitchingDeviceTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcSwitchingDeviceType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : IfcSwitchingDeviceTypeEnum`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcSwitchingDeviceTypeEnum> {
        support::get_common(self, attr::IfcSwitchingDeviceType::PredefinedType)
    }
}

/// A group of elements that work together, such as all the parts of the heating.
///
/// The entity `IfcSystem`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcSystem.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
/// In `IFC2X3`, these were not subtypes, but count as such here: `IfcZone`. These types follow the newest version.
///
/// Supertypes: [IfcGroup], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcBuildingSystem], [IfcBuiltSystem], [IfcDistributionSystem],
/// [IfcStructuralAnalysisModel], [IfcZone].
///
/// Attributes, from all versions:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
///
/// Inverse attributes: [IfcSystem::services_buildings], [IfcSystem::services_facilities].
///
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::nests], [IfcObjectDefinition::is_nested_by],
/// [IfcObjectDefinition::has_context], [IfcObjectDefinition::is_decomposed_by],
/// [IfcObjectDefinition::decomposes], [IfcObjectDefinition::has_associations],
/// [IfcObject::is_declared_by], [IfcObject::declares], [IfcObject::is_typed_by],
/// [IfcObject::is_defined_by], [IfcGroup::is_grouped_by], [IfcGroup::referenced_in_structures].
///
/// Referred to by: [IfcRelServicesBuildings::relating_system].
///
/// Referred to as one of its supertypes by: [IfcRelAssignsToGroup::relating_group],
/// [IfcRelReferencedInSpatialStructure::related_elements], [IfcRelDefinesByObject::related_objects],
/// [IfcRelDefinesByObject::relating_object], [IfcRelAggregates::relating_object],
/// [IfcRelAggregates::related_objects], [IfcRelAssigns::related_objects],
/// [IfcRelAssociatesProfileDef::related_objects], [IfcRelDeclares::related_definitions],
/// [IfcRelDecomposes::relating_object], [IfcRelDecomposes::related_objects],
/// [IfcRelDefines::related_objects], [IfcRelDefinesByProperties::related_objects],
/// [IfcRelDefinesByType::related_objects], [IfcRelNests::relating_object],
/// [IfcRelNests::related_objects], [IfcRelAssociates::related_objects].
pub struct IfcSystem<'m>(IfcGroup<'m>);
support::entity!(IfcSystem: IfcGroup, []);

impl<'m> IfcSystem<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// The relationship to the places that this system supplies.
    ///
    /// Looks up the inverse attribute `ServicesBuildings : SET [0:?] OF IfcRelServicesBuildings FOR
    /// RelatingSystem`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "ServicesBuildings")]
    #[inline]
    pub fn services_buildings(&self) -> rt::Inverse<'m, IfcRelServicesBuildings<'m>> {
        support::inverse(self, attr::IfcSystem::ServicesBuildings)
    }

    /// The relationships that list this system under the places that it supplies.
    ///
    /// Looks up the inverse attribute `ServicesFacilities : SET [0:?] OF
    /// IfcRelReferencedInSpatialStructure FOR RelatedElements`.
    ///
    /// Versions: `IFC4X3_ADD2`.
    /// It also works on models of `IFC2X3` and `IFC4`.
    #[doc(alias = "ServicesFacilities")]
    #[inline]
    pub fn services_facilities(
        &self,
    ) -> rt::Inverse<'m, IfcRelReferencedInSpatialStructure<'m>> {
        support::inverse(self, attr::IfcSystem::ServicesFacilities)
    }
}

/// One module of a furniture kit, such as a desk top or screen panel.
///
/// The entity `IfcSystemFurnitureElement`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcSystemFurnitureElement.htm).
///
/// Versions: `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcFurnishingElement], [IfcElement], [IfcProduct], [IfcObject],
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
/// 9. [IfcSystemFurnitureElement::predefined_type]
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
pub struct IfcSystemFurnitureElement<'m>(IfcFurnishingElement<'m>);
support::entity!(IfcSystemFurnitureElement: IfcFurnishingElement, []);
support::attributes!(IfcSystemFurnitureElement<'m>;
    PREDEFINED_TYPE: IfcSystemFurnitureElementTypeEnum = PredefinedType);

impl<'m> IfcSystemFurnitureElement<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : OPTIONAL IfcSystemFurnitureElementTypeEnum`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcSystemFurnitureElementTypeEnum>> {
        support::get_common(self, attr::IfcSystemFurnitureElement::PredefinedType)
    }
}

/// A catalogue module of a furniture kit, reused in many workstations.
///
/// The entity `IfcSystemFurnitureElementType`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcSystemFurnitureElementType.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcFurnishingElementType], [IfcElementType], [IfcTypeProduct], [IfcTypeObject],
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
/// 10. [IfcSystemFurnitureElementType::predefined_type]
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
pub struct IfcSystemFurnitureElementType<'m>(IfcFurnishingElementType<'m>);
support::entity!(IfcSystemFurnitureElementType: IfcFurnishingElementType, []);
support::attributes!(IfcSystemFurnitureElementType<'m>;
    PREDEFINED_TYPE: IfcSystemFurnitureElementTypeEnum = PredefinedType);

impl<'m> IfcSystemFurnitureElementType<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : OPTIONAL IfcSystemFurnitureElementTypeEnum`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcSystemFurnitureElementTypeEnum>> {
        support::get_common(self, attr::IfcSystemFurnitureElementType::PredefinedType)
    }
}

/// A floor or deck modelled as separate pieces, such as joists and boards.
///
/// The entity `IfcSlabElementedCase`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcSlabElementedCase.htm).
///
/// Versions: `IFC4`.
/// When a model of `IFC4` is migrated, these instances become `IfcSlab`. Reading does not convert them.
///
/// Supertypes: [IfcSlab], [IfcBuiltElement], [IfcElement], [IfcProduct], [IfcObject],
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
/// 9. [IfcSlab::predefined_type]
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
pub struct IfcSlabElementedCase<'m>(IfcSlab<'m>);
support::entity!(IfcSlabElementedCase: IfcSlab, []);

impl<'m> IfcSlabElementedCase<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }
}

/// A floor or deck whose body is an outline extruded by the thickness of its material layers.
///
/// The entity `IfcSlabStandardCase`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcSlabStandardCase.htm).
///
/// Versions: `IFC4`.
/// When a model of `IFC4` is migrated, these instances become `IfcSlab`. Reading does not convert them.
///
/// Supertypes: [IfcSlab], [IfcBuiltElement], [IfcElement], [IfcProduct], [IfcObject],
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
/// 9. [IfcSlab::predefined_type]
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
pub struct IfcSlabStandardCase<'m>(IfcSlab<'m>);
support::entity!(IfcSlabStandardCase: IfcSlab, []);

impl<'m> IfcSlabStandardCase<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }
}

/// The planned, earliest, latest and real dates of a task, with its slack and progress.
///
/// The entity `IfcScheduleTimeControl`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcScheduleTimeControl.htm).
///
/// Versions: `IFC2X3`.
/// When a model of `IFC2X3` is migrated, these instances become `IfcTaskTime`. Reading does not convert them.
///
/// Supertypes: [IfcControl], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes, from all versions:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcScheduleTimeControl::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcControl::identification]
/// 7. [IfcScheduleTimeControl::actual_start]
/// 8. [IfcScheduleTimeControl::early_start]
/// 9. [IfcScheduleTimeControl::late_start]
/// 10. [IfcScheduleTimeControl::schedule_start]
/// 11. [IfcScheduleTimeControl::actual_finish]
/// 12. [IfcScheduleTimeControl::early_finish]
/// 13. [IfcScheduleTimeControl::late_finish]
/// 14. [IfcScheduleTimeControl::schedule_finish]
/// 15. [IfcScheduleTimeControl::schedule_duration]
/// 16. [IfcScheduleTimeControl::actual_duration]
/// 17. [IfcScheduleTimeControl::remaining_time]
/// 18. [IfcScheduleTimeControl::free_float]
/// 19. [IfcScheduleTimeControl::total_float]
/// 20. [IfcScheduleTimeControl::is_critical]
/// 21. [IfcScheduleTimeControl::status_time]
/// 22. [IfcScheduleTimeControl::start_float]
/// 23. [IfcScheduleTimeControl::finish_float]
/// 24. [IfcScheduleTimeControl::completion]
///
/// Inverse attributes: [IfcScheduleTimeControl::schedule_time_control_assigned].
///
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::nests], [IfcObjectDefinition::is_nested_by],
/// [IfcObjectDefinition::has_context], [IfcObjectDefinition::is_decomposed_by],
/// [IfcObjectDefinition::decomposes], [IfcObjectDefinition::has_associations],
/// [IfcObject::is_declared_by], [IfcObject::declares], [IfcObject::is_typed_by],
/// [IfcObject::is_defined_by], [IfcControl::controls].
///
/// Referred to by: [IfcRelAssignsTasks::time_for_task].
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
pub struct IfcScheduleTimeControl<'m>(IfcControl<'m>);
support::entity!(IfcScheduleTimeControl: IfcControl, []);
support::attributes!(IfcScheduleTimeControl<'m>; OWNER_HISTORY: IfcOwnerHistory<'m> = OwnerHistory,
    ACTUAL_START: IfcDateTimeSelect<'m> = ActualStart,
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
            (attr::IfcScheduleTimeControl::OwnerHistory, owner_history.into_item()),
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
        support::get_common(self, attr::IfcScheduleTimeControl::OwnerHistory)
    }

    /// Reads the attribute `ActualStart : OPTIONAL IfcDateTimeSelect`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "ActualStart")]
    #[inline]
    pub fn actual_start(&self) -> Result<Option<IfcDateTimeSelect<'m>>> {
        support::get_common(self, attr::IfcScheduleTimeControl::ActualStart)
    }

    /// Reads the attribute `EarlyStart : OPTIONAL IfcDateTimeSelect`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "EarlyStart")]
    #[inline]
    pub fn early_start(&self) -> Result<Option<IfcDateTimeSelect<'m>>> {
        support::get_common(self, attr::IfcScheduleTimeControl::EarlyStart)
    }

    /// Reads the attribute `LateStart : OPTIONAL IfcDateTimeSelect`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "LateStart")]
    #[inline]
    pub fn late_start(&self) -> Result<Option<IfcDateTimeSelect<'m>>> {
        support::get_common(self, attr::IfcScheduleTimeControl::LateStart)
    }

    /// Reads the attribute `ScheduleStart : OPTIONAL IfcDateTimeSelect`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "ScheduleStart")]
    #[inline]
    pub fn schedule_start(&self) -> Result<Option<IfcDateTimeSelect<'m>>> {
        support::get_common(self, attr::IfcScheduleTimeControl::ScheduleStart)
    }

    /// Reads the attribute `ActualFinish : OPTIONAL IfcDateTimeSelect`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "ActualFinish")]
    #[inline]
    pub fn actual_finish(&self) -> Result<Option<IfcDateTimeSelect<'m>>> {
        support::get_common(self, attr::IfcScheduleTimeControl::ActualFinish)
    }

    /// Reads the attribute `EarlyFinish : OPTIONAL IfcDateTimeSelect`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "EarlyFinish")]
    #[inline]
    pub fn early_finish(&self) -> Result<Option<IfcDateTimeSelect<'m>>> {
        support::get_common(self, attr::IfcScheduleTimeControl::EarlyFinish)
    }

    /// Reads the attribute `LateFinish : OPTIONAL IfcDateTimeSelect`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "LateFinish")]
    #[inline]
    pub fn late_finish(&self) -> Result<Option<IfcDateTimeSelect<'m>>> {
        support::get_common(self, attr::IfcScheduleTimeControl::LateFinish)
    }

    /// Reads the attribute `ScheduleFinish : OPTIONAL IfcDateTimeSelect`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "ScheduleFinish")]
    #[inline]
    pub fn schedule_finish(&self) -> Result<Option<IfcDateTimeSelect<'m>>> {
        support::get_common(self, attr::IfcScheduleTimeControl::ScheduleFinish)
    }

    /// Reads the attribute `ScheduleDuration : OPTIONAL IfcTimeMeasure`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "ScheduleDuration")]
    #[inline]
    pub fn schedule_duration(&self) -> Result<Option<IfcTimeMeasure>> {
        support::get_common(self, attr::IfcScheduleTimeControl::ScheduleDuration)
    }

    /// Reads the attribute `ActualDuration : OPTIONAL IfcTimeMeasure`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "ActualDuration")]
    #[inline]
    pub fn actual_duration(&self) -> Result<Option<IfcTimeMeasure>> {
        support::get_common(self, attr::IfcScheduleTimeControl::ActualDuration)
    }

    /// Reads the attribute `RemainingTime : OPTIONAL IfcTimeMeasure`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "RemainingTime")]
    #[inline]
    pub fn remaining_time(&self) -> Result<Option<IfcTimeMeasure>> {
        support::get_common(self, attr::IfcScheduleTimeControl::RemainingTime)
    }

    /// How far the task can slip without delaying the work that follows.
    ///
    /// Reads the attribute `FreeFloat : OPTIONAL IfcTimeMeasure`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "FreeFloat")]
    #[inline]
    pub fn free_float(&self) -> Result<Option<IfcTimeMeasure>> {
        support::get_common(self, attr::IfcScheduleTimeControl::FreeFloat)
    }

    /// The slack: how far the work can slip before the final deadline moves.
    ///
    /// Reads the attribute `TotalFloat : OPTIONAL IfcTimeMeasure`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "TotalFloat")]
    #[inline]
    pub fn total_float(&self) -> Result<Option<IfcTimeMeasure>> {
        support::get_common(self, attr::IfcScheduleTimeControl::TotalFloat)
    }

    /// Whether the task lies on the critical path, so that any delay holds up the whole job.
    ///
    /// Reads the attribute `IsCritical : OPTIONAL BOOLEAN`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "IsCritical")]
    #[inline]
    pub fn is_critical(&self) -> Result<Option<bool>> {
        support::get_common(self, attr::IfcScheduleTimeControl::IsCritical)
    }

    /// The moment at which the progress figures were taken.
    ///
    /// Reads the attribute `StatusTime : OPTIONAL IfcDateTimeSelect`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "StatusTime")]
    #[inline]
    pub fn status_time(&self) -> Result<Option<IfcDateTimeSelect<'m>>> {
        support::get_common(self, attr::IfcScheduleTimeControl::StatusTime)
    }

    /// Reads the attribute `StartFloat : OPTIONAL IfcTimeMeasure`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "StartFloat")]
    #[inline]
    pub fn start_float(&self) -> Result<Option<IfcTimeMeasure>> {
        support::get_common(self, attr::IfcScheduleTimeControl::StartFloat)
    }

    /// Reads the attribute `FinishFloat : OPTIONAL IfcTimeMeasure`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "FinishFloat")]
    #[inline]
    pub fn finish_float(&self) -> Result<Option<IfcTimeMeasure>> {
        support::get_common(self, attr::IfcScheduleTimeControl::FinishFloat)
    }

    /// The share of the work already done, where 1 means finished.
    ///
    /// Reads the attribute `Completion : OPTIONAL IfcPositiveRatioMeasure`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "Completion")]
    #[inline]
    pub fn completion(&self) -> Result<Option<IfcPositiveRatioMeasure>> {
        support::get_common(self, attr::IfcScheduleTimeControl::Completion)
    }

    /// The relationship that ties these dates to a task and a schedule.
    ///
    /// Looks up the inverse attribute `ScheduleTimeControlAssigned : IfcRelAssignsTasks FOR
    /// TimeForTask`.
    ///
    /// Versions: `IFC2X3`.
    /// It finds nothing in models of `IFC4` and `IFC4X3_ADD2`.
    #[doc(alias = "ScheduleTimeControlAssigned")]
    #[inline]
    pub fn schedule_time_control_assigned(&self) -> Result<IfcRelAssignsTasks<'m>> {
        support::single_inverse(
            self,
            attr::IfcScheduleTimeControl::ScheduleTimeControlAssigned,
        )
    }
}

/// How long something is expected to last, or did last, in use.
///
/// The entity `IfcServiceLife`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcServiceLife.htm).
///
/// Versions: `IFC2X3`.
///
/// Supertypes: [IfcControl], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes, from all versions:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcServiceLife::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcControl::identification]
/// 7. [IfcServiceLife::service_life_type] (required)
/// 8. [IfcServiceLife::service_life_duration] (required)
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
pub struct IfcServiceLife<'m>(IfcControl<'m>);
support::entity!(IfcServiceLife: IfcControl, []);
support::attributes!(IfcServiceLife<'m>; OWNER_HISTORY: IfcOwnerHistory<'m> = OwnerHistory,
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
            (attr::IfcServiceLife::OwnerHistory, owner_history.into_item()),
            (attr::IfcServiceLife::ServiceLifeType, service_life_type.into_item()),
            (attr::IfcServiceLife::ServiceLifeDuration, service_life_duration.into_item()),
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
        support::get_common(self, attr::IfcServiceLife::OwnerHistory)
    }

    /// Reads the attribute `ServiceLifeType : IfcServiceLifeTypeEnum`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "ServiceLifeType")]
    #[inline]
    pub fn service_life_type(&self) -> Result<IfcServiceLifeTypeEnum> {
        support::get_common(self, attr::IfcServiceLife::ServiceLifeType)
    }

    /// Reads the attribute `ServiceLifeDuration : IfcTimeMeasure`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "ServiceLifeDuration")]
    #[inline]
    pub fn service_life_duration(&self) -> Result<IfcTimeMeasure> {
        support::get_common(self, attr::IfcServiceLife::ServiceLifeDuration)
    }
}

/// An adjustment to how long something should last, for example for workmanship or climate.
///
/// The entity `IfcServiceLifeFactor`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcServiceLifeFactor.htm).
///
/// Versions: `IFC2X3`.
/// When a model of `IFC2X3` is migrated, these instances become `IfcPropertySet`. Reading does not convert them.
///
/// Supertypes: [IfcPropertySetDefinition], [IfcPropertyDefinition], [IfcRoot].
///
/// Attributes, from all versions:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcServiceLifeFactor::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcServiceLifeFactor::predefined_type] (required)
/// 6. [IfcServiceLifeFactor::upper_value]
/// 7. [IfcServiceLifeFactor::most_used_value] (required)
/// 8. [IfcServiceLifeFactor::lower_value]
///
/// Inherited inverse attributes: [IfcPropertyDefinition::has_context],
/// [IfcPropertyDefinition::has_associations], [IfcPropertySetDefinition::defines_type],
/// [IfcPropertySetDefinition::is_defined_by], [IfcPropertySetDefinition::defines_occurrence],
/// [IfcPropertySetDefinition::property_definition_of].
///
/// Referred to as one of its supertypes by: [IfcRelDefinesByProperties::relating_property_definition],
/// [IfcRelDefinesByTemplate::related_property_sets], [IfcTypeObject::has_property_sets],
/// [IfcRelOverridesProperties::relating_property_definition],
/// [IfcRelAssociatesProfileDef::related_objects], [IfcRelDeclares::related_definitions],
/// [IfcRelAssociates::related_objects].
pub struct IfcServiceLifeFactor<'m>(IfcPropertySetDefinition<'m>);
support::entity!(IfcServiceLifeFactor: IfcPropertySetDefinition, []);
support::attributes!(IfcServiceLifeFactor<'m>; OWNER_HISTORY: IfcOwnerHistory<'m> = OwnerHistory,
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
            (attr::IfcServiceLifeFactor::OwnerHistory, owner_history.into_item()),
            (attr::IfcServiceLifeFactor::PredefinedType, predefined_type.into_item()),
            (attr::IfcServiceLifeFactor::MostUsedValue, most_used_value.into_item()),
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
        support::get_common(self, attr::IfcServiceLifeFactor::OwnerHistory)
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : IfcServiceLifeFactorTypeEnum`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcServiceLifeFactorTypeEnum> {
        support::get_common(self, attr::IfcServiceLifeFactor::PredefinedType)
    }

    /// Reads the attribute `UpperValue : OPTIONAL IfcMeasureValue`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "UpperValue")]
    #[inline]
    pub fn upper_value(&self) -> Result<Option<IfcMeasureValue<'m>>> {
        support::get_common(self, attr::IfcServiceLifeFactor::UpperValue)
    }

    /// Reads the attribute `MostUsedValue : IfcMeasureValue`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "MostUsedValue")]
    #[inline]
    pub fn most_used_value(&self) -> Result<IfcMeasureValue<'m>> {
        support::get_common(self, attr::IfcServiceLifeFactor::MostUsedValue)
    }

    /// Reads the attribute `LowerValue : OPTIONAL IfcMeasureValue`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "LowerValue")]
    #[inline]
    pub fn lower_value(&self) -> Result<Option<IfcMeasureValue<'m>>> {
        support::get_common(self, attr::IfcServiceLifeFactor::LowerValue)
    }
}

/// The noise that a piece of equipment makes or absorbs, listed by frequency.
///
/// The entity `IfcSoundProperties`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcSoundProperties.htm).
///
/// Versions: `IFC2X3`.
/// When a model of `IFC2X3` is migrated, these instances become `IfcPropertySet`. Reading does not convert them.
///
/// Supertypes: [IfcPropertySetDefinition], [IfcPropertyDefinition], [IfcRoot].
///
/// Attributes, from all versions:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcSoundProperties::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcSoundProperties::is_attenuating] (required)
/// 6. [IfcSoundProperties::sound_scale]
/// 7. [IfcSoundProperties::sound_values] (required)
///
/// Inherited inverse attributes: [IfcPropertyDefinition::has_context],
/// [IfcPropertyDefinition::has_associations], [IfcPropertySetDefinition::defines_type],
/// [IfcPropertySetDefinition::is_defined_by], [IfcPropertySetDefinition::defines_occurrence],
/// [IfcPropertySetDefinition::property_definition_of].
///
/// Referred to as one of its supertypes by: [IfcRelDefinesByProperties::relating_property_definition],
/// [IfcRelDefinesByTemplate::related_property_sets], [IfcTypeObject::has_property_sets],
/// [IfcRelOverridesProperties::relating_property_definition],
/// [IfcRelAssociatesProfileDef::related_objects], [IfcRelDeclares::related_definitions],
/// [IfcRelAssociates::related_objects].
pub struct IfcSoundProperties<'m>(IfcPropertySetDefinition<'m>);
support::entity!(IfcSoundProperties: IfcPropertySetDefinition, []);
support::attributes!(IfcSoundProperties<'m>; OWNER_HISTORY: IfcOwnerHistory<'m> = OwnerHistory,
    IS_ATTENUATING: IfcBoolean = IsAttenuating, SOUND_SCALE: IfcSoundScaleEnum = SoundScale,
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
            (attr::IfcSoundProperties::OwnerHistory, owner_history.into_item()),
            (attr::IfcSoundProperties::IsAttenuating, is_attenuating.into_item()),
            (attr::IfcSoundProperties::SoundValues, sound_values.into_item()),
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
        support::get_common(self, attr::IfcSoundProperties::OwnerHistory)
    }

    /// True if the values are noise removed rather than noise made.
    ///
    /// Reads the attribute `IsAttenuating : IfcBoolean`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "IsAttenuating")]
    #[inline]
    pub fn is_attenuating(&self) -> Result<IfcBoolean> {
        support::get_common(self, attr::IfcSoundProperties::IsAttenuating)
    }

    /// Reads the attribute `SoundScale : OPTIONAL IfcSoundScaleEnum`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "SoundScale")]
    #[inline]
    pub fn sound_scale(&self) -> Result<Option<IfcSoundScaleEnum>> {
        support::get_common(self, attr::IfcSoundProperties::SoundScale)
    }

    /// Reads the attribute `SoundValues : LIST [0:?] OF IfcSoundValue`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "SoundValues")]
    #[inline]
    pub fn sound_values(&self) -> Result<rt::List<'m, IfcSoundValue<'m>>> {
        support::get_common(self, attr::IfcSoundProperties::SoundValues)
    }
}

/// The noise level at one frequency.
///
/// The entity `IfcSoundValue`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcSoundValue.htm).
///
/// Versions: `IFC2X3`.
/// When a model of `IFC2X3` is migrated, these instances become `IfcPropertySet`. Reading does not convert them.
///
/// Supertypes: [IfcPropertySetDefinition], [IfcPropertyDefinition], [IfcRoot].
///
/// Attributes, from all versions:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcSoundValue::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcSoundValue::sound_level_time_series]
/// 6. [IfcSoundValue::frequency] (required)
/// 7. [IfcSoundValue::sound_level_single_value]
///
/// Inherited inverse attributes: [IfcPropertyDefinition::has_context],
/// [IfcPropertyDefinition::has_associations], [IfcPropertySetDefinition::defines_type],
/// [IfcPropertySetDefinition::is_defined_by], [IfcPropertySetDefinition::defines_occurrence],
/// [IfcPropertySetDefinition::property_definition_of].
///
/// Referred to by: [IfcSoundProperties::sound_values].
///
/// Referred to as one of its supertypes by: [IfcRelDefinesByProperties::relating_property_definition],
/// [IfcRelDefinesByTemplate::related_property_sets], [IfcTypeObject::has_property_sets],
/// [IfcRelOverridesProperties::relating_property_definition],
/// [IfcRelAssociatesProfileDef::related_objects], [IfcRelDeclares::related_definitions],
/// [IfcRelAssociates::related_objects].
pub struct IfcSoundValue<'m>(IfcPropertySetDefinition<'m>);
support::entity!(IfcSoundValue: IfcPropertySetDefinition, []);
support::attributes!(IfcSoundValue<'m>; OWNER_HISTORY: IfcOwnerHistory<'m> = OwnerHistory,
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
            (attr::IfcSoundValue::OwnerHistory, owner_history.into_item()),
            (attr::IfcSoundValue::Frequency, frequency.into_item()),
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
        support::get_common(self, attr::IfcSoundValue::OwnerHistory)
    }

    /// Reads the attribute `SoundLevelTimeSeries : OPTIONAL IfcTimeSeries`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "SoundLevelTimeSeries")]
    #[inline]
    pub fn sound_level_time_series(&self) -> Result<Option<IfcTimeSeries<'m>>> {
        support::get_common(self, attr::IfcSoundValue::SoundLevelTimeSeries)
    }

    /// Reads the attribute `Frequency : IfcFrequencyMeasure`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "Frequency")]
    #[inline]
    pub fn frequency(&self) -> Result<IfcFrequencyMeasure> {
        support::get_common(self, attr::IfcSoundValue::Frequency)
    }

    /// Reads the attribute `SoundLevelSingleValue : OPTIONAL IfcDerivedMeasureValue`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "SoundLevelSingleValue")]
    #[inline]
    pub fn sound_level_single_value(&self) -> Result<Option<IfcDerivedMeasureValue<'m>>> {
        support::get_common(self, attr::IfcSoundValue::SoundLevelSingleValue)
    }
}

/// What the client's brief asks of a room, such as its area and what it should be near.
///
/// The entity `IfcSpaceProgram`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcSpaceProgram.htm).
///
/// Versions: `IFC2X3`.
///
/// Supertypes: [IfcControl], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes, from all versions:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcSpaceProgram::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcControl::identification]
/// 7. [IfcSpaceProgram::space_program_identifier] (required)
/// 8. [IfcSpaceProgram::max_required_area]
/// 9. [IfcSpaceProgram::min_required_area]
/// 10. [IfcSpaceProgram::requested_location]
/// 11. [IfcSpaceProgram::standard_required_area] (required)
///
/// Inverse attributes: [IfcSpaceProgram::has_interaction_reqs_from],
/// [IfcSpaceProgram::has_interaction_reqs_to].
///
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::nests], [IfcObjectDefinition::is_nested_by],
/// [IfcObjectDefinition::has_context], [IfcObjectDefinition::is_decomposed_by],
/// [IfcObjectDefinition::decomposes], [IfcObjectDefinition::has_associations],
/// [IfcObject::is_declared_by], [IfcObject::declares], [IfcObject::is_typed_by],
/// [IfcObject::is_defined_by], [IfcControl::controls].
///
/// Referred to by: [IfcRelInteractionRequirements::related_space_program],
/// [IfcRelInteractionRequirements::relating_space_program].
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
pub struct IfcSpaceProgram<'m>(IfcControl<'m>);
support::entity!(IfcSpaceProgram: IfcControl, []);
support::attributes!(IfcSpaceProgram<'m>; OWNER_HISTORY: IfcOwnerHistory<'m> = OwnerHistory,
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
            (attr::IfcSpaceProgram::OwnerHistory, owner_history.into_item()),
            (
                attr::IfcSpaceProgram::SpaceProgramIdentifier,
                space_program_identifier.into_item(),
            ),
            (attr::IfcSpaceProgram::StandardRequiredArea, standard_required_area.into_item()),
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
        support::get_common(self, attr::IfcSpaceProgram::OwnerHistory)
    }

    /// Reads the attribute `SpaceProgramIdentifier : IfcIdentifier`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "SpaceProgramIdentifier")]
    #[inline]
    pub fn space_program_identifier(&self) -> Result<IfcIdentifier<'m>> {
        support::get_common(self, attr::IfcSpaceProgram::SpaceProgramIdentifier)
    }

    /// Reads the attribute `MaxRequiredArea : OPTIONAL IfcAreaMeasure`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "MaxRequiredArea")]
    #[inline]
    pub fn max_required_area(&self) -> Result<Option<IfcAreaMeasure>> {
        support::get_common(self, attr::IfcSpaceProgram::MaxRequiredArea)
    }

    /// Reads the attribute `MinRequiredArea : OPTIONAL IfcAreaMeasure`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "MinRequiredArea")]
    #[inline]
    pub fn min_required_area(&self) -> Result<Option<IfcAreaMeasure>> {
        support::get_common(self, attr::IfcSpaceProgram::MinRequiredArea)
    }

    /// Reads the attribute `RequestedLocation : OPTIONAL IfcSpatialStructureElement`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "RequestedLocation")]
    #[inline]
    pub fn requested_location(&self) -> Result<Option<IfcSpatialStructureElement<'m>>> {
        support::get_common(self, attr::IfcSpaceProgram::RequestedLocation)
    }

    /// Reads the attribute `StandardRequiredArea : IfcAreaMeasure`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "StandardRequiredArea")]
    #[inline]
    pub fn standard_required_area(&self) -> Result<IfcAreaMeasure> {
        support::get_common(self, attr::IfcSpaceProgram::StandardRequiredArea)
    }

    /// The traffic links that lead to this room requirement.
    ///
    /// Looks up the inverse attribute `HasInteractionReqsFrom : SET [0:?] OF
    /// IfcRelInteractionRequirements FOR RelatedSpaceProgram`.
    ///
    /// Versions: `IFC2X3`.
    /// It finds nothing in models of `IFC4` and `IFC4X3_ADD2`.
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
    ///
    /// Versions: `IFC2X3`.
    /// It finds nothing in models of `IFC4` and `IFC4X3_ADD2`.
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
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcSpaceThermalLoadProperties.htm).
///
/// Versions: `IFC2X3`.
/// When a model of `IFC2X3` is migrated, these instances become `IfcPropertySet`. Reading does not convert them.
///
/// Supertypes: [IfcPropertySetDefinition], [IfcPropertyDefinition], [IfcRoot].
///
/// Attributes, from all versions:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcSpaceThermalLoadProperties::owner_history] (required)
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
/// Inherited inverse attributes: [IfcPropertyDefinition::has_context],
/// [IfcPropertyDefinition::has_associations], [IfcPropertySetDefinition::defines_type],
/// [IfcPropertySetDefinition::is_defined_by], [IfcPropertySetDefinition::defines_occurrence],
/// [IfcPropertySetDefinition::property_definition_of].
///
/// Referred to as one of its supertypes by: [IfcRelDefinesByProperties::relating_property_definition],
/// [IfcRelDefinesByTemplate::related_property_sets], [IfcTypeObject::has_property_sets],
/// [IfcRelOverridesProperties::relating_property_definition],
/// [IfcRelAssociatesProfileDef::related_objects], [IfcRelDeclares::related_definitions],
/// [IfcRelAssociates::related_objects].
pub struct IfcSpaceThermalLoadProperties<'m>(IfcPropertySetDefinition<'m>);
support::entity!(IfcSpaceThermalLoadProperties: IfcPropertySetDefinition, []);
support::attributes!(IfcSpaceThermalLoadProperties<'m>;
    OWNER_HISTORY: IfcOwnerHistory<'m> = OwnerHistory,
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
            (attr::IfcSpaceThermalLoadProperties::OwnerHistory, owner_history.into_item()),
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

    /// Who made and last changed this instance, and when.
    ///
    /// Reads the attribute `OwnerHistory : IfcOwnerHistory`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "OwnerHistory")]
    #[inline]
    pub fn owner_history(&self) -> Result<IfcOwnerHistory<'m>> {
        support::get_common(self, attr::IfcSpaceThermalLoadProperties::OwnerHistory)
    }

    /// Reads the attribute `ApplicableValueRatio : OPTIONAL IfcPositiveRatioMeasure`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "ApplicableValueRatio")]
    #[inline]
    pub fn applicable_value_ratio(&self) -> Result<Option<IfcPositiveRatioMeasure>> {
        support::get_common(self, attr::IfcSpaceThermalLoadProperties::ApplicableValueRatio)
    }

    /// Reads the attribute `ThermalLoadSource : IfcThermalLoadSourceEnum`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "ThermalLoadSource")]
    #[inline]
    pub fn thermal_load_source(&self) -> Result<IfcThermalLoadSourceEnum> {
        support::get_common(self, attr::IfcSpaceThermalLoadProperties::ThermalLoadSource)
    }

    /// Reads the attribute `PropertySource : IfcPropertySourceEnum`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "PropertySource")]
    #[inline]
    pub fn property_source(&self) -> Result<IfcPropertySourceEnum> {
        support::get_common(self, attr::IfcSpaceThermalLoadProperties::PropertySource)
    }

    /// Reads the attribute `SourceDescription : OPTIONAL IfcText`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "SourceDescription")]
    #[inline]
    pub fn source_description(&self) -> Result<Option<IfcText<'m>>> {
        support::get_common(self, attr::IfcSpaceThermalLoadProperties::SourceDescription)
    }

    /// Reads the attribute `MaximumValue : IfcPowerMeasure`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "MaximumValue")]
    #[inline]
    pub fn maximum_value(&self) -> Result<IfcPowerMeasure> {
        support::get_common(self, attr::IfcSpaceThermalLoadProperties::MaximumValue)
    }

    /// Reads the attribute `MinimumValue : OPTIONAL IfcPowerMeasure`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "MinimumValue")]
    #[inline]
    pub fn minimum_value(&self) -> Result<Option<IfcPowerMeasure>> {
        support::get_common(self, attr::IfcSpaceThermalLoadProperties::MinimumValue)
    }

    /// Reads the attribute `ThermalLoadTimeSeriesValues : OPTIONAL IfcTimeSeries`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "ThermalLoadTimeSeriesValues")]
    #[inline]
    pub fn thermal_load_time_series_values(&self) -> Result<Option<IfcTimeSeries<'m>>> {
        support::get_common(
            self,
            attr::IfcSpaceThermalLoadProperties::ThermalLoadTimeSeriesValues,
        )
    }

    /// Reads the attribute `UserDefinedThermalLoadSource : OPTIONAL IfcLabel`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "UserDefinedThermalLoadSource")]
    #[inline]
    pub fn user_defined_thermal_load_source(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get_common(
            self,
            attr::IfcSpaceThermalLoadProperties::UserDefinedThermalLoadSource,
        )
    }

    /// Reads the attribute `UserDefinedPropertySource : OPTIONAL IfcLabel`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "UserDefinedPropertySource")]
    #[inline]
    pub fn user_defined_property_source(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get_common(
            self,
            attr::IfcSpaceThermalLoadProperties::UserDefinedPropertySource,
        )
    }

    /// Reads the attribute `ThermalLoadType : IfcThermalLoadTypeEnum`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "ThermalLoadType")]
    #[inline]
    pub fn thermal_load_type(&self) -> Result<IfcThermalLoadTypeEnum> {
        support::get_common(self, attr::IfcSpaceThermalLoadProperties::ThermalLoadType)
    }
}

/// A line load whose strength changes from point to point.
///
/// The entity `IfcStructuralLinearActionVarying`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcStructuralLinearActionVarying.htm).
///
/// Versions: `IFC2X3`.
/// When a model of `IFC2X3` is migrated, these instances become `IfcStructuralCurveAction`. Reading does not convert them.
///
/// Supertypes: [IfcStructuralLinearAction], [IfcStructuralCurveAction], [IfcStructuralAction],
/// [IfcStructuralActivity], [IfcProduct], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes, from all versions:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcStructuralLinearActionVarying::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
/// 8. [IfcStructuralActivity::applied_load] (required)
/// 9. [IfcStructuralActivity::global_or_local] (required)
/// 10. [IfcStructuralLinearActionVarying::destabilizing_load] (required)
/// 11. [IfcStructuralAction::caused_by]
/// 12. [IfcStructuralLinearActionVarying::projected_or_true] (required)
/// 13. [IfcStructuralCurveAction::predefined_type]
/// 14. [IfcStructuralLinearActionVarying::varying_applied_load_location] (required)
/// 15. [IfcStructuralLinearActionVarying::subsequent_applied_loads] (required)
///
/// Derived attributes: [IfcStructuralLinearActionVarying::varying_applied_loads].
///
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::nests], [IfcObjectDefinition::is_nested_by],
/// [IfcObjectDefinition::has_context], [IfcObjectDefinition::is_decomposed_by],
/// [IfcObjectDefinition::decomposes], [IfcObjectDefinition::has_associations],
/// [IfcObject::is_declared_by], [IfcObject::declares], [IfcObject::is_typed_by],
/// [IfcObject::is_defined_by], [IfcProduct::referenced_by], [IfcProduct::positioned_relative_to],
/// [IfcProduct::referenced_in_structures], [IfcStructuralActivity::assigned_to_structural_item].
///
/// Referred to as one of its supertypes by: [IfcRelConnectsStructuralActivity::related_structural_activity],
/// [IfcRelAssignsToProduct::relating_product], [IfcRelContainedInSpatialStructure::related_elements],
/// [IfcRelPositions::related_products], [IfcRelReferencedInSpatialStructure::related_elements],
/// [IfcRelDefinesByObject::related_objects], [IfcRelDefinesByObject::relating_object],
/// [IfcRelAggregates::relating_object], [IfcRelAggregates::related_objects],
/// [IfcRelAssigns::related_objects], [IfcRelAssociatesProfileDef::related_objects],
/// [IfcRelDeclares::related_definitions], [IfcRelDecomposes::relating_object],
/// [IfcRelDecomposes::related_objects], [IfcRelDefines::related_objects],
/// [IfcRelDefinesByProperties::related_objects], [IfcRelDefinesByType::related_objects],
/// [IfcRelNests::relating_object], [IfcRelNests::related_objects],
/// [IfcRelAssociates::related_objects].
pub struct IfcStructuralLinearActionVarying<'m>(IfcStructuralLinearAction<'m>);
support::entity!(IfcStructuralLinearActionVarying: IfcStructuralLinearAction, []);
support::attributes!(IfcStructuralLinearActionVarying<'m>;
    OWNER_HISTORY: IfcOwnerHistory<'m> = OwnerHistory,
    DESTABILIZING_LOAD: bool = DestabilizingLoad,
    PROJECTED_OR_TRUE: IfcProjectedOrTrueLengthEnum = ProjectedOrTrue,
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
            (
                attr::IfcStructuralLinearActionVarying::OwnerHistory,
                owner_history.into_item(),
            ),
            (attr::IfcStructuralActivity::AppliedLoad, applied_load.into_item()),
            (attr::IfcStructuralActivity::GlobalOrLocal, global_or_local.into_item()),
            (
                attr::IfcStructuralLinearActionVarying::DestabilizingLoad,
                destabilizing_load.into_item(),
            ),
            (
                attr::IfcStructuralLinearActionVarying::ProjectedOrTrue,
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

    /// Who made and last changed this instance, and when.
    ///
    /// Reads the attribute `OwnerHistory : IfcOwnerHistory`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "OwnerHistory")]
    #[inline]
    pub fn owner_history(&self) -> Result<IfcOwnerHistory<'m>> {
        support::get_common(self, attr::IfcStructuralLinearActionVarying::OwnerHistory)
    }

    /// Whether the load must be considered in checks for buckling or overturning.
    ///
    /// Reads the attribute `DestabilizingLoad : BOOLEAN`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "DestabilizingLoad")]
    #[inline]
    pub fn destabilizing_load(&self) -> Result<bool> {
        support::get_common(self, attr::IfcStructuralLinearActionVarying::DestabilizingLoad)
    }

    /// Whether load values count per actual size of the loaded item or per its size as seen along the
    /// load.
    ///
    /// Reads the attribute `ProjectedOrTrue : IfcProjectedOrTrueLengthEnum`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "ProjectedOrTrue")]
    #[inline]
    pub fn projected_or_true(&self) -> Result<IfcProjectedOrTrueLengthEnum> {
        support::get_common(self, attr::IfcStructuralLinearActionVarying::ProjectedOrTrue)
    }

    /// The points at which the load values hold.
    ///
    /// Reads the attribute `VaryingAppliedLoadLocation : IfcShapeAspect`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "VaryingAppliedLoadLocation")]
    #[inline]
    pub fn varying_applied_load_location(&self) -> Result<IfcShapeAspect<'m>> {
        support::get_common(
            self,
            attr::IfcStructuralLinearActionVarying::VaryingAppliedLoadLocation,
        )
    }

    /// The load values after the first, which is AppliedLoad.
    ///
    /// Reads the attribute `SubsequentAppliedLoads : LIST [0:?] OF IfcStructuralLoad`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "SubsequentAppliedLoads")]
    #[inline]
    pub fn subsequent_applied_loads(&self) -> Result<rt::List<'m, IfcStructuralLoad<'m>>> {
        support::get_common(
            self,
            attr::IfcStructuralLinearActionVarying::SubsequentAppliedLoads,
        )
    }

    /// All the load values, the first included.
    ///
    /// Computes the derived attribute `VaryingAppliedLoads : LIST [0:?] OF IfcStructuralLoad`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "VaryingAppliedLoads")]
    #[inline]
    pub fn varying_applied_loads(
        &self,
    ) -> Result<Option<rt::List<'m, IfcStructuralLoad<'m>>>> {
        support::get_common(
            self,
            attr::IfcStructuralLinearActionVarying::VaryingAppliedLoads,
        )
    }
}

/// An area load whose strength changes from point to point.
///
/// The entity `IfcStructuralPlanarActionVarying`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcStructuralPlanarActionVarying.htm).
///
/// Versions: `IFC2X3`.
/// When a model of `IFC2X3` is migrated, these instances become `IfcStructuralSurfaceAction`. Reading does not convert them.
///
/// Supertypes: [IfcStructuralPlanarAction], [IfcStructuralSurfaceAction], [IfcStructuralAction],
/// [IfcStructuralActivity], [IfcProduct], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes, from all versions:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcStructuralPlanarActionVarying::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
/// 8. [IfcStructuralActivity::applied_load] (required)
/// 9. [IfcStructuralActivity::global_or_local] (required)
/// 10. [IfcStructuralPlanarActionVarying::destabilizing_load] (required)
/// 11. [IfcStructuralAction::caused_by]
/// 12. [IfcStructuralPlanarActionVarying::projected_or_true] (required)
/// 13. [IfcStructuralSurfaceAction::predefined_type]
/// 14. [IfcStructuralPlanarActionVarying::varying_applied_load_location] (required)
/// 15. [IfcStructuralPlanarActionVarying::subsequent_applied_loads] (required)
///
/// Derived attributes: [IfcStructuralPlanarActionVarying::varying_applied_loads].
///
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::nests], [IfcObjectDefinition::is_nested_by],
/// [IfcObjectDefinition::has_context], [IfcObjectDefinition::is_decomposed_by],
/// [IfcObjectDefinition::decomposes], [IfcObjectDefinition::has_associations],
/// [IfcObject::is_declared_by], [IfcObject::declares], [IfcObject::is_typed_by],
/// [IfcObject::is_defined_by], [IfcProduct::referenced_by], [IfcProduct::positioned_relative_to],
/// [IfcProduct::referenced_in_structures], [IfcStructuralActivity::assigned_to_structural_item].
///
/// Referred to as one of its supertypes by: [IfcRelConnectsStructuralActivity::related_structural_activity],
/// [IfcRelAssignsToProduct::relating_product], [IfcRelContainedInSpatialStructure::related_elements],
/// [IfcRelPositions::related_products], [IfcRelReferencedInSpatialStructure::related_elements],
/// [IfcRelDefinesByObject::related_objects], [IfcRelDefinesByObject::relating_object],
/// [IfcRelAggregates::relating_object], [IfcRelAggregates::related_objects],
/// [IfcRelAssigns::related_objects], [IfcRelAssociatesProfileDef::related_objects],
/// [IfcRelDeclares::related_definitions], [IfcRelDecomposes::relating_object],
/// [IfcRelDecomposes::related_objects], [IfcRelDefines::related_objects],
/// [IfcRelDefinesByProperties::related_objects], [IfcRelDefinesByType::related_objects],
/// [IfcRelNests::relating_object], [IfcRelNests::related_objects],
/// [IfcRelAssociates::related_objects].
pub struct IfcStructuralPlanarActionVarying<'m>(IfcStructuralPlanarAction<'m>);
support::entity!(IfcStructuralPlanarActionVarying: IfcStructuralPlanarAction, []);
support::attributes!(IfcStructuralPlanarActionVarying<'m>;
    OWNER_HISTORY: IfcOwnerHistory<'m> = OwnerHistory,
    DESTABILIZING_LOAD: bool = DestabilizingLoad,
    PROJECTED_OR_TRUE: IfcProjectedOrTrueLengthEnum = ProjectedOrTrue,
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
            (
                attr::IfcStructuralPlanarActionVarying::OwnerHistory,
                owner_history.into_item(),
            ),
            (attr::IfcStructuralActivity::AppliedLoad, applied_load.into_item()),
            (attr::IfcStructuralActivity::GlobalOrLocal, global_or_local.into_item()),
            (
                attr::IfcStructuralPlanarActionVarying::DestabilizingLoad,
                destabilizing_load.into_item(),
            ),
            (
                attr::IfcStructuralPlanarActionVarying::ProjectedOrTrue,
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

    /// Who made and last changed this instance, and when.
    ///
    /// Reads the attribute `OwnerHistory : IfcOwnerHistory`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "OwnerHistory")]
    #[inline]
    pub fn owner_history(&self) -> Result<IfcOwnerHistory<'m>> {
        support::get_common(self, attr::IfcStructuralPlanarActionVarying::OwnerHistory)
    }

    /// Whether the load must be considered in checks for buckling or overturning.
    ///
    /// Reads the attribute `DestabilizingLoad : BOOLEAN`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "DestabilizingLoad")]
    #[inline]
    pub fn destabilizing_load(&self) -> Result<bool> {
        support::get_common(self, attr::IfcStructuralPlanarActionVarying::DestabilizingLoad)
    }

    /// Whether load values count per actual size of the loaded item or per its size as seen along the
    /// load.
    ///
    /// Reads the attribute `ProjectedOrTrue : IfcProjectedOrTrueLengthEnum`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "ProjectedOrTrue")]
    #[inline]
    pub fn projected_or_true(&self) -> Result<IfcProjectedOrTrueLengthEnum> {
        support::get_common(self, attr::IfcStructuralPlanarActionVarying::ProjectedOrTrue)
    }

    /// The points at which the load values hold.
    ///
    /// Reads the attribute `VaryingAppliedLoadLocation : IfcShapeAspect`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "VaryingAppliedLoadLocation")]
    #[inline]
    pub fn varying_applied_load_location(&self) -> Result<IfcShapeAspect<'m>> {
        support::get_common(
            self,
            attr::IfcStructuralPlanarActionVarying::VaryingAppliedLoadLocation,
        )
    }

    /// The load values after the first, which is AppliedLoad.
    ///
    /// Reads the attribute `SubsequentAppliedLoads : LIST [0:?] OF IfcStructuralLoad`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "SubsequentAppliedLoads")]
    #[inline]
    pub fn subsequent_applied_loads(&self) -> Result<rt::List<'m, IfcStructuralLoad<'m>>> {
        support::get_common(
            self,
            attr::IfcStructuralPlanarActionVarying::SubsequentAppliedLoads,
        )
    }

    /// All the load values, the first included.
    ///
    /// Computes the derived attribute `VaryingAppliedLoads : LIST [0:?] OF IfcStructuralLoad`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "VaryingAppliedLoads")]
    #[inline]
    pub fn varying_applied_loads(
        &self,
    ) -> Result<Option<rt::List<'m, IfcStructuralLoad<'m>>>> {
        support::get_common(
            self,
            attr::IfcStructuralPlanarActionVarying::VaryingAppliedLoads,
        )
    }
}

/// The figures that say how a cross section resists bending, shear and twisting.
///
/// The entity `IfcStructuralProfileProperties`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcStructuralProfileProperties.htm).
///
/// Versions: `IFC2X3`.
/// When a model of `IFC2X3` is migrated, these instances become `IfcProfileProperties`. Reading does not convert them.
///
/// Supertypes: [IfcGeneralProfileProperties], [IfcProfileProperties], [IfcExtendedProperties],
/// [IfcPropertyAbstraction].
///
/// Subtypes: [IfcStructuralSteelProfileProperties].
///
/// Attributes, from all versions:
/// 1. [IfcGeneralProfileProperties::name]
/// 2. [IfcExtendedProperties::description]
/// 3. [IfcExtendedProperties::properties]
/// 4. [IfcProfileProperties::profile_definition]
/// 5. [IfcProfileProperties::profile_name] (an older name)
/// 6. [IfcGeneralProfileProperties::physical_weight]
/// 7. [IfcGeneralProfileProperties::perimeter]
/// 8. [IfcGeneralProfileProperties::minimum_plate_thickness]
/// 9. [IfcGeneralProfileProperties::maximum_plate_thickness]
/// 10. [IfcGeneralProfileProperties::cross_section_area]
/// 11. [IfcStructuralProfileProperties::torsional_constant_x]
/// 12. [IfcStructuralProfileProperties::moment_of_inertia_yz]
/// 13. [IfcStructuralProfileProperties::moment_of_inertia_y]
/// 14. [IfcStructuralProfileProperties::moment_of_inertia_z]
/// 15. [IfcStructuralProfileProperties::warping_constant]
/// 16. [IfcStructuralProfileProperties::shear_centre_z]
/// 17. [IfcStructuralProfileProperties::shear_centre_y]
/// 18. [IfcStructuralProfileProperties::shear_deformation_area_z]
/// 19. [IfcStructuralProfileProperties::shear_deformation_area_y]
/// 20. [IfcStructuralProfileProperties::maximum_section_modulus_y]
/// 21. [IfcStructuralProfileProperties::minimum_section_modulus_y]
/// 22. [IfcStructuralProfileProperties::maximum_section_modulus_z]
/// 23. [IfcStructuralProfileProperties::minimum_section_modulus_z]
/// 24. [IfcStructuralProfileProperties::torsional_section_modulus]
/// 25. [IfcStructuralProfileProperties::centre_of_gravity_in_x]
/// 26. [IfcStructuralProfileProperties::centre_of_gravity_in_y]
///
/// Inherited inverse attributes: [IfcPropertyAbstraction::has_external_references].
///
/// Referred to as one of its supertypes by: [IfcRelAssociatesProfileProperties::relating_profile_properties],
/// [IfcExternalReferenceRelationship::related_resource_objects],
/// [IfcExternalReferenceRelationship::referencing_values],
/// [IfcResourceApprovalRelationship::related_resource_objects],
/// [IfcResourceApprovalRelationship::approved_properties],
/// [IfcResourceConstraintRelationship::related_resource_objects].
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
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "TorsionalConstantX")]
    #[inline]
    pub fn torsional_constant_x(&self) -> Result<Option<IfcMomentOfInertiaMeasure>> {
        support::get_common(self, attr::IfcStructuralProfileProperties::TorsionalConstantX)
    }

    /// Reads the attribute `MomentOfInertiaYZ : OPTIONAL IfcMomentOfInertiaMeasure`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "MomentOfInertiaYZ")]
    #[inline]
    pub fn moment_of_inertia_yz(&self) -> Result<Option<IfcMomentOfInertiaMeasure>> {
        support::get_common(self, attr::IfcStructuralProfileProperties::MomentOfInertiaYZ)
    }

    /// Reads the attribute `MomentOfInertiaY : OPTIONAL IfcMomentOfInertiaMeasure`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "MomentOfInertiaY")]
    #[inline]
    pub fn moment_of_inertia_y(&self) -> Result<Option<IfcMomentOfInertiaMeasure>> {
        support::get_common(self, attr::IfcStructuralProfileProperties::MomentOfInertiaY)
    }

    /// Reads the attribute `MomentOfInertiaZ : OPTIONAL IfcMomentOfInertiaMeasure`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "MomentOfInertiaZ")]
    #[inline]
    pub fn moment_of_inertia_z(&self) -> Result<Option<IfcMomentOfInertiaMeasure>> {
        support::get_common(self, attr::IfcStructuralProfileProperties::MomentOfInertiaZ)
    }

    /// Reads the attribute `WarpingConstant : OPTIONAL IfcWarpingConstantMeasure`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "WarpingConstant")]
    #[inline]
    pub fn warping_constant(&self) -> Result<Option<IfcWarpingConstantMeasure>> {
        support::get_common(self, attr::IfcStructuralProfileProperties::WarpingConstant)
    }

    /// Reads the attribute `ShearCentreZ : OPTIONAL IfcLengthMeasure`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "ShearCentreZ")]
    #[inline]
    pub fn shear_centre_z(&self) -> Result<Option<IfcLengthMeasure>> {
        support::get_common(self, attr::IfcStructuralProfileProperties::ShearCentreZ)
    }

    /// Reads the attribute `ShearCentreY : OPTIONAL IfcLengthMeasure`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "ShearCentreY")]
    #[inline]
    pub fn shear_centre_y(&self) -> Result<Option<IfcLengthMeasure>> {
        support::get_common(self, attr::IfcStructuralProfileProperties::ShearCentreY)
    }

    /// Reads the attribute `ShearDeformationAreaZ : OPTIONAL IfcAreaMeasure`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "ShearDeformationAreaZ")]
    #[inline]
    pub fn shear_deformation_area_z(&self) -> Result<Option<IfcAreaMeasure>> {
        support::get_common(
            self,
            attr::IfcStructuralProfileProperties::ShearDeformationAreaZ,
        )
    }

    /// Reads the attribute `ShearDeformationAreaY : OPTIONAL IfcAreaMeasure`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "ShearDeformationAreaY")]
    #[inline]
    pub fn shear_deformation_area_y(&self) -> Result<Option<IfcAreaMeasure>> {
        support::get_common(
            self,
            attr::IfcStructuralProfileProperties::ShearDeformationAreaY,
        )
    }

    /// Reads the attribute `MaximumSectionModulusY : OPTIONAL IfcSectionModulusMeasure`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "MaximumSectionModulusY")]
    #[inline]
    pub fn maximum_section_modulus_y(&self) -> Result<Option<IfcSectionModulusMeasure>> {
        support::get_common(
            self,
            attr::IfcStructuralProfileProperties::MaximumSectionModulusY,
        )
    }

    /// Reads the attribute `MinimumSectionModulusY : OPTIONAL IfcSectionModulusMeasure`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "MinimumSectionModulusY")]
    #[inline]
    pub fn minimum_section_modulus_y(&self) -> Result<Option<IfcSectionModulusMeasure>> {
        support::get_common(
            self,
            attr::IfcStructuralProfileProperties::MinimumSectionModulusY,
        )
    }

    /// Reads the attribute `MaximumSectionModulusZ : OPTIONAL IfcSectionModulusMeasure`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "MaximumSectionModulusZ")]
    #[inline]
    pub fn maximum_section_modulus_z(&self) -> Result<Option<IfcSectionModulusMeasure>> {
        support::get_common(
            self,
            attr::IfcStructuralProfileProperties::MaximumSectionModulusZ,
        )
    }

    /// Reads the attribute `MinimumSectionModulusZ : OPTIONAL IfcSectionModulusMeasure`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "MinimumSectionModulusZ")]
    #[inline]
    pub fn minimum_section_modulus_z(&self) -> Result<Option<IfcSectionModulusMeasure>> {
        support::get_common(
            self,
            attr::IfcStructuralProfileProperties::MinimumSectionModulusZ,
        )
    }

    /// Reads the attribute `TorsionalSectionModulus : OPTIONAL IfcSectionModulusMeasure`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "TorsionalSectionModulus")]
    #[inline]
    pub fn torsional_section_modulus(&self) -> Result<Option<IfcSectionModulusMeasure>> {
        support::get_common(
            self,
            attr::IfcStructuralProfileProperties::TorsionalSectionModulus,
        )
    }

    /// Reads the attribute `CentreOfGravityInX : OPTIONAL IfcLengthMeasure`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "CentreOfGravityInX")]
    #[inline]
    pub fn centre_of_gravity_in_x(&self) -> Result<Option<IfcLengthMeasure>> {
        support::get_common(self, attr::IfcStructuralProfileProperties::CentreOfGravityInX)
    }

    /// Reads the attribute `CentreOfGravityInY : OPTIONAL IfcLengthMeasure`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "CentreOfGravityInY")]
    #[inline]
    pub fn centre_of_gravity_in_y(&self) -> Result<Option<IfcLengthMeasure>> {
        support::get_common(self, attr::IfcStructuralProfileProperties::CentreOfGravityInY)
    }
}

/// Extra design figures for a steel cross section: shear areas and plastic shape factors.
///
/// The entity `IfcStructuralSteelProfileProperties`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcStructuralSteelProfileProperties.htm).
///
/// Versions: `IFC2X3`.
/// When a model of `IFC2X3` is migrated, these instances become `IfcProfileProperties`. Reading does not convert them.
///
/// Supertypes: [IfcStructuralProfileProperties], [IfcGeneralProfileProperties],
/// [IfcProfileProperties], [IfcExtendedProperties], [IfcPropertyAbstraction].
///
/// Attributes, from all versions:
/// 1. [IfcGeneralProfileProperties::name]
/// 2. [IfcExtendedProperties::description]
/// 3. [IfcExtendedProperties::properties]
/// 4. [IfcProfileProperties::profile_definition]
/// 5. [IfcProfileProperties::profile_name] (an older name)
/// 6. [IfcGeneralProfileProperties::physical_weight]
/// 7. [IfcGeneralProfileProperties::perimeter]
/// 8. [IfcGeneralProfileProperties::minimum_plate_thickness]
/// 9. [IfcGeneralProfileProperties::maximum_plate_thickness]
/// 10. [IfcGeneralProfileProperties::cross_section_area]
/// 11. [IfcStructuralProfileProperties::torsional_constant_x]
/// 12. [IfcStructuralProfileProperties::moment_of_inertia_yz]
/// 13. [IfcStructuralProfileProperties::moment_of_inertia_y]
/// 14. [IfcStructuralProfileProperties::moment_of_inertia_z]
/// 15. [IfcStructuralProfileProperties::warping_constant]
/// 16. [IfcStructuralProfileProperties::shear_centre_z]
/// 17. [IfcStructuralProfileProperties::shear_centre_y]
/// 18. [IfcStructuralProfileProperties::shear_deformation_area_z]
/// 19. [IfcStructuralProfileProperties::shear_deformation_area_y]
/// 20. [IfcStructuralProfileProperties::maximum_section_modulus_y]
/// 21. [IfcStructuralProfileProperties::minimum_section_modulus_y]
/// 22. [IfcStructuralProfileProperties::maximum_section_modulus_z]
/// 23. [IfcStructuralProfileProperties::minimum_section_modulus_z]
/// 24. [IfcStructuralProfileProperties::torsional_section_modulus]
/// 25. [IfcStructuralProfileProperties::centre_of_gravity_in_x]
/// 26. [IfcStructuralProfileProperties::centre_of_gravity_in_y]
/// 27. [IfcStructuralSteelProfileProperties::shear_area_z]
/// 28. [IfcStructuralSteelProfileProperties::shear_area_y]
/// 29. [IfcStructuralSteelProfileProperties::plastic_shape_factor_y]
/// 30. [IfcStructuralSteelProfileProperties::plastic_shape_factor_z]
///
/// Inherited inverse attributes: [IfcPropertyAbstraction::has_external_references].
///
/// Referred to as one of its supertypes by: [IfcRelAssociatesProfileProperties::relating_profile_properties],
/// [IfcExternalReferenceRelationship::related_resource_objects],
/// [IfcExternalReferenceRelationship::referencing_values],
/// [IfcResourceApprovalRelationship::related_resource_objects],
/// [IfcResourceApprovalRelationship::approved_properties],
/// [IfcResourceConstraintRelationship::related_resource_objects].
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
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "ShearAreaZ")]
    #[inline]
    pub fn shear_area_z(&self) -> Result<Option<IfcAreaMeasure>> {
        support::get_common(self, attr::IfcStructuralSteelProfileProperties::ShearAreaZ)
    }

    /// Reads the attribute `ShearAreaY : OPTIONAL IfcAreaMeasure`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "ShearAreaY")]
    #[inline]
    pub fn shear_area_y(&self) -> Result<Option<IfcAreaMeasure>> {
        support::get_common(self, attr::IfcStructuralSteelProfileProperties::ShearAreaY)
    }

    /// Reads the attribute `PlasticShapeFactorY : OPTIONAL IfcPositiveRatioMeasure`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "PlasticShapeFactorY")]
    #[inline]
    pub fn plastic_shape_factor_y(&self) -> Result<Option<IfcPositiveRatioMeasure>> {
        support::get_common(
            self,
            attr::IfcStructuralSteelProfileProperties::PlasticShapeFactorY,
        )
    }

    /// Reads the attribute `PlasticShapeFactorZ : OPTIONAL IfcPositiveRatioMeasure`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "PlasticShapeFactorZ")]
    #[inline]
    pub fn plastic_shape_factor_z(&self) -> Result<Option<IfcPositiveRatioMeasure>> {
        support::get_common(
            self,
            attr::IfcStructuralSteelProfileProperties::PlasticShapeFactorZ,
        )
    }
}

/// A dimension's text on a drawing, split into parts such as value, tolerance and unit.
///
/// The entity `IfcStructuredDimensionCallout`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcStructuredDimensionCallout.htm).
///
/// Versions: `IFC2X3`.
///
/// Supertypes: [IfcDraughtingCallout], [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Attributes, from all versions:
/// 1. [IfcDraughtingCallout::contents] (required)
///
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignment],
/// [IfcRepresentationItem::styled_by_item], [IfcRepresentationItem::layer_assignments],
/// [IfcDraughtingCallout::is_related_from_callout], [IfcDraughtingCallout::is_related_to_callout].
///
/// Referred to as one of its supertypes by: [IfcDraughtingCalloutRelationship::relating_draughting_callout],
/// [IfcDraughtingCalloutRelationship::related_draughting_callout],
/// [IfcFillAreaStyleTiles::tiling_pattern], [IfcAnnotationSurface::item],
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
}

/// The colour in which to draw a symbol.
///
/// The entity `IfcSymbolStyle`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcSymbolStyle.htm).
///
/// Versions: `IFC2X3`.
///
/// Supertypes: [IfcPresentationStyle].
///
/// Attributes, from all versions:
/// 1. [IfcPresentationStyle::name]
/// 2. [IfcSymbolStyle::style_of_symbol] (required)
///
/// Referred to by: [IfcPresentationLayerWithStyle::layer_styles],
/// [IfcPresentationStyleAssignment::styles].
///
/// Referred to as one of its supertypes by: [IfcStyledItem::styles].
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
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "StyleOfSymbol")]
    #[inline]
    pub fn style_of_symbol(&self) -> Result<IfcSymbolStyleSelect<'m>> {
        support::get_common(self, attr::IfcSymbolStyle::StyleOfSymbol)
    }
}
