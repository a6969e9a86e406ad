// @generated from the EXPRESS schema IFC4. Do not edit.
// Translated from IFC4 ADD2 TC1, copyright buildingSMART International Limited.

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
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcmeasureresource/lexical/ifcsiunit.htm).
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
/// [IfcProjectedCRS::map_unit], [IfcPropertyBoundedValue::unit], [IfcPropertyEnumeration::unit],
/// [IfcPropertyListValue::unit], [IfcPropertySingleValue::unit],
/// [IfcPropertyTableValue::defining_unit], [IfcPropertyTableValue::defined_unit],
/// [IfcSimplePropertyTemplate::primary_unit], [IfcSimplePropertyTemplate::secondary_unit],
/// [IfcTableColumn::unit], [IfcTimeSeries::unit], [IfcUnitAssignment::units].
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

/// A plumbing fixture, such as a toilet, sink, bath or shower.
///
/// The entity `IfcSanitaryTerminal`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcplumbingfireprotectiondomain/lexical/ifcsanitaryterminal.htm).
///
/// Supertypes: [IfcFlowTerminal], [IfcDistributionFlowElement], [IfcDistributionElement],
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
/// 9. [IfcSanitaryTerminal::predefined_type]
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
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcSanitaryTerminalTypeEnum>> {
        support::get(self, attr::IfcSanitaryTerminal::PredefinedType)
    }

    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    ///
    /// Checks the rule `IfcSanitaryTerminal.CorrectPredefinedType`.
    #[doc(alias = "CorrectPredefinedType")]
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_sanitary_terminal_correct_predefined_type)
    }

    /// If it has a type, that must be an IfcSanitaryTerminalType.
    ///
    /// Checks the rule `IfcSanitaryTerminal.CorrectTypeAssigned`.
    #[doc(alias = "CorrectTypeAssigned")]
    #[inline]
    pub fn check_correct_type_assigned(&self) -> rt::Outcome {
        support::check(self, ifc_sanitary_terminal_correct_type_assigned)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
pub(super) fn ifc_sanitary_terminal_correct_predefined_type(
    this: &Maybe<IfcSanitaryTerminal>,
) -> Logical {
    !this.predefined_type().exists()
        | this.predefined_type().differs(IfcSanitaryTerminalTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcSanitaryTerminalTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// If it has a type, that must be an IfcSanitaryTerminalType.
pub(super) fn ifc_sanitary_terminal_correct_type_assigned(
    this: &Maybe<IfcSanitaryTerminal>,
) -> Logical {
    this.is_typed_by()
        .sizeof()
        .equals(0)
        .or(|| {
            this.is_typed_by().at(1).relating_type().is(entity::IfcSanitaryTerminalType)
        })
}

/// A catalogue toilet, basin or bath, whose shape all installed ones reuse.
///
/// The entity `IfcSanitaryTerminalType`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcplumbingfireprotectiondomain/lexical/ifcsanitaryterminaltype.htm).
///
/// Supertypes: [IfcFlowTerminalType], [IfcDistributionFlowElementType], [IfcDistributionElementType],
/// [IfcElementType], [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition], [IfcRoot].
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
/// 10. [IfcSanitaryTerminalType::predefined_type] (required)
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
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcSanitaryTerminalTypeEnum> {
        support::get(self, attr::IfcSanitaryTerminalType::PredefinedType)
    }

    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    ///
    /// Checks the rule `IfcSanitaryTerminalType.CorrectPredefinedType`.
    #[doc(alias = "CorrectPredefinedType")]
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_sanitary_terminal_type_correct_predefined_type)
    }
}

/// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
pub(super) fn ifc_sanitary_terminal_type_correct_predefined_type(
    this: &Maybe<IfcSanitaryTerminalType>,
) -> Logical {
    this.predefined_type().differs(IfcSanitaryTerminalTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcSanitaryTerminalTypeEnum::Userdefined)
            & this.element_type().exists())
}

/// The base of the records of dates and durations used in planning work.
///
/// The abstract entity `IfcSchedulingTime`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcdatetimeresource/lexical/ifcschedulingtime.htm).
///
/// Subtypes: [IfcEventTime], [IfcLagTime], [IfcResourceTime], [IfcTaskTime], [IfcWorkTime].
///
/// Attributes, in the order in which a file lists them:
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
    #[doc(alias = "Name")]
    #[inline]
    pub fn name(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcSchedulingTime::Name)
    }

    /// How the values were obtained, such as by measuring or by simulating.
    ///
    /// Reads the attribute `DataOrigin : OPTIONAL IfcDataOriginEnum`.
    #[doc(alias = "DataOrigin")]
    #[inline]
    pub fn data_origin(&self) -> Result<Option<IfcDataOriginEnum>> {
        support::get(self, attr::IfcSchedulingTime::DataOrigin)
    }

    /// Reads the attribute `UserDefinedDataOrigin : OPTIONAL IfcLabel`.
    #[doc(alias = "UserDefinedDataOrigin")]
    #[inline]
    pub fn user_defined_data_origin(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcSchedulingTime::UserDefinedDataOrigin)
    }
}

/// The line where a closed surface, such as a cylinder, wraps round and meets itself.
///
/// The entity `IfcSeamCurve`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcgeometryresource/lexical/ifcseamcurve.htm).
///
/// Supertypes: [IfcSurfaceCurve], [IfcCurve], [IfcGeometricRepresentationItem],
/// [IfcRepresentationItem].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcSurfaceCurve::curve3_d] (required)
/// 2. [IfcSurfaceCurve::associated_geometry] (required)
/// 3. [IfcSurfaceCurve::master_representation] (required)
///
/// Derived attributes: [IfcCurve::dim], [IfcSurfaceCurve::basis_surface].
///
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignment],
/// [IfcRepresentationItem::styled_by_item].
///
/// Referred to as one of its supertypes by: [IfcAnnotationFillArea::outer_boundary],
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
///
/// Inherits rules from: [IfcSurfaceCurve].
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

    /// It needs exactly two curves on surfaces.
    ///
    /// Checks the rule `IfcSeamCurve.TwoPCurves`.
    #[doc(alias = "TwoPCurves")]
    #[inline]
    pub fn check_two_p_curves(&self) -> rt::Outcome {
        support::check(self, ifc_seam_curve_two_p_curves)
    }

    /// Its two curves must lie on the same surface.
    ///
    /// Checks the rule `IfcSeamCurve.SameSurface`.
    #[doc(alias = "SameSurface")]
    #[inline]
    pub fn check_same_surface(&self) -> rt::Outcome {
        support::check(self, ifc_seam_curve_same_surface)
    }
}

/// It needs exactly two curves on surfaces.
pub(super) fn ifc_seam_curve_two_p_curves(this: &Maybe<IfcSeamCurve>) -> Logical {
    this.associated_geometry().sizeof().equals(2)
}

/// Its two curves must lie on the same surface.
pub(super) fn ifc_seam_curve_same_surface(this: &Maybe<IfcSeamCurve>) -> Logical {
    algorithms::ifc_associated_surface(&this.associated_geometry().at(1))
        .equals(algorithms::ifc_associated_surface(&this.associated_geometry().at(2)))
}

/// The cross section of one stretch of a concrete member, either constant or tapering.
///
/// The entity `IfcSectionProperties`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcprofileresource/lexical/ifcsectionproperties.htm).
///
/// Supertypes: [IfcPreDefinedProperties], [IfcPropertyAbstraction].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcSectionProperties::section_type] (required)
/// 2. [IfcSectionProperties::start_profile] (required)
/// 3. [IfcSectionProperties::end_profile]
///
/// Inherited inverse attributes: [IfcPropertyAbstraction::has_external_references].
///
/// Referred to by: [IfcSectionReinforcementProperties::section_definition].
///
/// Referred to as one of its supertypes by: [IfcExternalReferenceRelationship::related_resource_objects],
/// [IfcResourceApprovalRelationship::related_resource_objects],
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
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcprofileresource/lexical/ifcsectionreinforcementproperties.htm).
///
/// Supertypes: [IfcPreDefinedProperties], [IfcPropertyAbstraction].
///
/// Attributes, in the order in which a file lists them:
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
/// [IfcResourceApprovalRelationship::related_resource_objects],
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
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcgeometricmodelresource/lexical/ifcsectionedspine.htm).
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
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignment],
/// [IfcRepresentationItem::styled_by_item].
///
/// Referred to as one of its supertypes by: [IfcPresentationLayerAssignment::assigned_items],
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
    /// Checks the rule `IfcSectionedSpine.CorrespondingSectionPositions`.
    #[doc(alias = "CorrespondingSectionPositions")]
    #[inline]
    pub fn check_corresponding_section_positions(&self) -> rt::Outcome {
        support::check(self, ifc_sectioned_spine_corresponding_section_positions)
    }

    /// All cross sections must have the same ProfileType.
    ///
    /// Checks the rule `IfcSectionedSpine.ConsistentProfileTypes`.
    #[doc(alias = "ConsistentProfileTypes")]
    #[inline]
    pub fn check_consistent_profile_types(&self) -> rt::Outcome {
        support::check(self, ifc_sectioned_spine_consistent_profile_types)
    }

    /// The spine must be three-dimensional.
    ///
    /// Checks the rule `IfcSectionedSpine.SpineCurveDim`.
    #[doc(alias = "SpineCurveDim")]
    #[inline]
    pub fn check_spine_curve_dim(&self) -> rt::Outcome {
        support::check(self, ifc_sectioned_spine_spine_curve_dim)
    }
}

/// Computes the derived attribute `Dim`.
pub(super) fn ifc_sectioned_spine_dim<'m>(
    _: &Maybe<'m, IfcSectionedSpine<'m>>,
) -> Maybe<'m, i64> {
    Maybe::from(3).named(ty::IfcDimensionCount)
}

/// There must be one position for each cross section.
pub(super) fn ifc_sectioned_spine_corresponding_section_positions(
    this: &Maybe<IfcSectionedSpine>,
) -> Logical {
    this.cross_sections().sizeof().equals(this.cross_section_positions().sizeof())
}

/// All cross sections must have the same ProfileType.
pub(super) fn ifc_sectioned_spine_consistent_profile_types(
    this: &Maybe<IfcSectionedSpine>,
) -> Logical {
    this.cross_sections()
        .none(|temp| {
            this.cross_sections().at(1).profile_type().differs(temp.profile_type())
        })
}

/// The spine must be three-dimensional.
pub(super) fn ifc_sectioned_spine_spine_curve_dim(
    this: &Maybe<IfcSectionedSpine>,
) -> Logical {
    this.spine_curve().dim().equals(3)
}

/// A detector that reports something, such as temperature, smoke or movement, to a control system.
///
/// The entity `IfcSensor`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcbuildingcontrolsdomain/lexical/ifcsensor.htm).
///
/// Supertypes: [IfcDistributionControlElement], [IfcDistributionElement], [IfcElement], [IfcProduct],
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
/// 9. [IfcSensor::predefined_type]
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
/// [IfcDistributionElement::has_ports], [IfcDistributionControlElement::assigned_to_flow_element].
///
/// Referred to as one of its supertypes by: [IfcRelFlowControlElements::related_control_elements],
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
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcSensorTypeEnum>> {
        support::get(self, attr::IfcSensor::PredefinedType)
    }

    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    ///
    /// Checks the rule `IfcSensor.CorrectPredefinedType`.
    #[doc(alias = "CorrectPredefinedType")]
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_sensor_correct_predefined_type)
    }

    /// If it has a type, that must be an IfcSensorType.
    ///
    /// Checks the rule `IfcSensor.CorrectTypeAssigned`.
    #[doc(alias = "CorrectTypeAssigned")]
    #[inline]
    pub fn check_correct_type_assigned(&self) -> rt::Outcome {
        support::check(self, ifc_sensor_correct_type_assigned)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
pub(super) fn ifc_sensor_correct_predefined_type(this: &Maybe<IfcSensor>) -> Logical {
    !this.predefined_type().exists()
        | this.predefined_type().differs(IfcSensorTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcSensorTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// If it has a type, that must be an IfcSensorType.
pub(super) fn ifc_sensor_correct_type_assigned(this: &Maybe<IfcSensor>) -> Logical {
    this.is_typed_by()
        .sizeof()
        .equals(0)
        .or(|| this.is_typed_by().at(1).relating_type().is(entity::IfcSensorType))
}

/// A model of detector, with the range and other data that its units share.
///
/// The entity `IfcSensorType`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcbuildingcontrolsdomain/lexical/ifcsensortype.htm).
///
/// Supertypes: [IfcDistributionControlElementType], [IfcDistributionElementType], [IfcElementType],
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
/// 10. [IfcSensorType::predefined_type] (required)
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
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcSensorTypeEnum> {
        support::get(self, attr::IfcSensorType::PredefinedType)
    }

    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    ///
    /// Checks the rule `IfcSensorType.CorrectPredefinedType`.
    #[doc(alias = "CorrectPredefinedType")]
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_sensor_type_correct_predefined_type)
    }
}

/// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
pub(super) fn ifc_sensor_type_correct_predefined_type(
    this: &Maybe<IfcSensorType>,
) -> Logical {
    this.predefined_type().differs(IfcSensorTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcSensorTypeEnum::Userdefined)
            & this.element_type().exists())
}

/// An awning, shutter or louvre that keeps the sun off.
///
/// The entity `IfcShadingDevice`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcsharedbldgelements/lexical/ifcshadingdevice.htm).
///
/// Supertypes: [IfcBuildingElement], [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition],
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
/// 9. [IfcShadingDevice::predefined_type]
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
/// Inherits rules from: [IfcBuildingElement], [IfcProduct], [IfcObject].
pub struct IfcShadingDevice<'m>(IfcBuildingElement<'m>);
support::entity!(IfcShadingDevice: IfcBuildingElement, []);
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
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcShadingDeviceTypeEnum>> {
        support::get(self, attr::IfcShadingDevice::PredefinedType)
    }

    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    ///
    /// Checks the rule `IfcShadingDevice.CorrectPredefinedType`.
    #[doc(alias = "CorrectPredefinedType")]
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_shading_device_correct_predefined_type)
    }

    /// If it has a type, that must be an IfcShadingDeviceType.
    ///
    /// Checks the rule `IfcShadingDevice.CorrectTypeAssigned`.
    #[doc(alias = "CorrectTypeAssigned")]
    #[inline]
    pub fn check_correct_type_assigned(&self) -> rt::Outcome {
        support::check(self, ifc_shading_device_correct_type_assigned)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
pub(super) fn ifc_shading_device_correct_predefined_type(
    this: &Maybe<IfcShadingDevice>,
) -> Logical {
    !this.predefined_type().exists()
        | this.predefined_type().differs(IfcShadingDeviceTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcShadingDeviceTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// If it has a type, that must be an IfcShadingDeviceType.
pub(super) fn ifc_shading_device_correct_type_assigned(
    this: &Maybe<IfcShadingDevice>,
) -> Logical {
    this.is_typed_by()
        .sizeof()
        .equals(0)
        .or(|| this.is_typed_by().at(1).relating_type().is(entity::IfcShadingDeviceType))
}

/// An awning or shutter design that is repeated across a facade.
///
/// The entity `IfcShadingDeviceType`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcsharedbldgelements/lexical/ifcshadingdevicetype.htm).
///
/// Supertypes: [IfcBuildingElementType], [IfcElementType], [IfcTypeProduct], [IfcTypeObject],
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
/// 10. [IfcShadingDeviceType::predefined_type] (required)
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
pub struct IfcShadingDeviceType<'m>(IfcBuildingElementType<'m>);
support::entity!(IfcShadingDeviceType: IfcBuildingElementType, []);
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
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcShadingDeviceTypeEnum> {
        support::get(self, attr::IfcShadingDeviceType::PredefinedType)
    }

    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    ///
    /// Checks the rule `IfcShadingDeviceType.CorrectPredefinedType`.
    #[doc(alias = "CorrectPredefinedType")]
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_shading_device_type_correct_predefined_type)
    }
}

/// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
pub(super) fn ifc_shading_device_type_correct_predefined_type(
    this: &Maybe<IfcShadingDeviceType>,
) -> Logical {
    this.predefined_type().differs(IfcShadingDeviceTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcShadingDeviceTypeEnum::Userdefined)
            & this.element_type().exists())
}

/// A named portion of a product's geometry, such as a door's handle, so that it can be referred to
/// separately.
///
/// The entity `IfcShapeAspect`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcrepresentationresource/lexical/ifcshapeaspect.htm).
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcShapeAspect::shape_representations] (required)
/// 2. [IfcShapeAspect::name]
/// 3. [IfcShapeAspect::description]
/// 4. [IfcShapeAspect::product_definitional] (required)
/// 5. [IfcShapeAspect::part_of_product_definition_shape]
///
/// Referred to by: [IfcDoorLiningProperties::shape_aspect_style],
/// [IfcDoorPanelProperties::shape_aspect_style],
/// [IfcPermeableCoveringProperties::shape_aspect_style],
/// [IfcWindowLiningProperties::shape_aspect_style], [IfcWindowPanelProperties::shape_aspect_style].
pub struct IfcShapeAspect<'m>(rt::Instance<'m>);
support::entity!(IfcShapeAspect, []);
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
    /// Reads the attribute `ProductDefinitional : IfcLogical`.
    #[doc(alias = "ProductDefinitional")]
    #[inline]
    pub fn product_definitional(&self) -> Result<IfcLogical> {
        support::get(self, attr::IfcShapeAspect::ProductDefinitional)
    }

    /// The whole shape that this is a portion of.
    ///
    /// Reads the attribute `PartOfProductDefinitionShape : OPTIONAL IfcProductRepresentationSelect`.
    #[doc(alias = "PartOfProductDefinitionShape")]
    #[inline]
    pub fn part_of_product_definition_shape(
        &self,
    ) -> Result<Option<IfcProductRepresentationSelect<'m>>> {
        support::get(self, attr::IfcShapeAspect::PartOfProductDefinitionShape)
    }
}

/// The base of depictions that describe form, by geometry or by topology.
///
/// The abstract entity `IfcShapeModel`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcrepresentationresource/lexical/ifcshapemodel.htm).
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
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcrepresentationresource/lexical/ifcshaperepresentation.htm).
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
    /// Checks the rule `IfcShapeRepresentation.CorrectContext`.
    #[doc(alias = "CorrectContext")]
    #[inline]
    pub fn check_correct_context(&self) -> rt::Outcome {
        support::check(self, ifc_shape_representation_correct_context)
    }

    /// Of topological items, a shape can only hold vertices, edges and faces that have geometry.
    ///
    /// Checks the rule `IfcShapeRepresentation.NoTopologicalItem`.
    #[doc(alias = "NoTopologicalItem")]
    #[inline]
    pub fn check_no_topological_item(&self) -> rt::Outcome {
        support::check(self, ifc_shape_representation_no_topological_item)
    }

    /// It must have a RepresentationType.
    ///
    /// Checks the rule `IfcShapeRepresentation.HasRepresentationType`.
    #[doc(alias = "HasRepresentationType")]
    #[inline]
    pub fn check_has_representation_type(&self) -> rt::Outcome {
        support::check(self, ifc_shape_representation_has_representation_type)
    }

    /// It must have a RepresentationIdentifier.
    ///
    /// Checks the rule `IfcShapeRepresentation.HasRepresentationIdentifier`.
    #[doc(alias = "HasRepresentationIdentifier")]
    #[inline]
    pub fn check_has_representation_identifier(&self) -> rt::Outcome {
        support::check(self, ifc_shape_representation_has_representation_identifier)
    }

    /// Every item must be of a kind that the RepresentationType allows.
    ///
    /// Checks the rule `IfcShapeRepresentation.CorrectItemsForType`.
    #[doc(alias = "CorrectItemsForType")]
    #[inline]
    pub fn check_correct_items_for_type(&self) -> rt::Outcome {
        support::check(self, ifc_shape_representation_correct_items_for_type)
    }
}

/// A shape must be in a geometric context.
pub(super) fn ifc_shape_representation_correct_context(
    this: &Maybe<IfcShapeRepresentation>,
) -> Logical {
    Logical::from(this.context_of_items().is(entity::IfcGeometricRepresentationContext))
}

/// Of topological items, a shape can only hold vertices, edges and faces that have geometry.
pub(super) fn ifc_shape_representation_no_topological_item(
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
pub(super) fn ifc_shape_representation_has_representation_type(
    this: &Maybe<IfcShapeRepresentation>,
) -> Logical {
    Logical::from(this.representation_type().exists())
}

/// It must have a RepresentationIdentifier.
pub(super) fn ifc_shape_representation_has_representation_identifier(
    this: &Maybe<IfcShapeRepresentation>,
) -> Logical {
    Logical::from(this.representation_identifier().exists())
}

/// Every item must be of a kind that the RepresentationType allows.
pub(super) fn ifc_shape_representation_correct_items_for_type(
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
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcgeometricmodelresource/lexical/ifcshellbasedsurfacemodel.htm).
///
/// Supertypes: [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcShellBasedSurfaceModel::sbsm_boundary] (required)
///
/// Derived attributes: [IfcShellBasedSurfaceModel::dim].
///
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignment],
/// [IfcRepresentationItem::styled_by_item].
///
/// Referred to as one of its supertypes by: [IfcPresentationLayerAssignment::assigned_items],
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
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcpropertyresource/lexical/ifcsimpleproperty.htm).
///
/// Supertypes: [IfcProperty], [IfcPropertyAbstraction].
///
/// Subtypes: [IfcPropertyBoundedValue], [IfcPropertyEnumeratedValue], [IfcPropertyListValue],
/// [IfcPropertyReferenceValue], [IfcPropertySingleValue], [IfcPropertyTableValue].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcProperty::name] (required)
/// 2. [IfcProperty::description]
///
/// Inherited inverse attributes: [IfcPropertyAbstraction::has_external_references],
/// [IfcProperty::part_of_pset], [IfcProperty::property_for_dependance],
/// [IfcProperty::property_depends_on], [IfcProperty::part_of_complex],
/// [IfcProperty::has_constraints], [IfcProperty::has_approvals].
///
/// Referred to as one of its supertypes by: [IfcComplexProperty::has_properties],
/// [IfcExtendedProperties::properties], [IfcPropertyDependencyRelationship::depending_property],
/// [IfcPropertyDependencyRelationship::dependant_property], [IfcPropertySet::has_properties],
/// [IfcExternalReferenceRelationship::related_resource_objects],
/// [IfcResourceApprovalRelationship::related_resource_objects],
/// [IfcResourceConstraintRelationship::related_resource_objects].
pub struct IfcSimpleProperty<'m>(IfcProperty<'m>);
support::entity!(IfcSimpleProperty: IfcProperty, []);

/// A template for one property or quantity, giving its name, data type and unit.
///
/// The entity `IfcSimplePropertyTemplate`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifckernel/lexical/ifcsimplepropertytemplate.htm).
///
/// Supertypes: [IfcPropertyTemplate], [IfcPropertyTemplateDefinition], [IfcPropertyDefinition],
/// [IfcRoot].
///
/// Attributes, in the order in which a file lists them:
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
/// [IfcPropertySetTemplate::has_property_templates], [IfcRelAssociates::related_objects],
/// [IfcRelDeclares::related_definitions].
///
/// Must be unique: `GlobalId`.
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
    #[doc(alias = "TemplateType")]
    #[inline]
    pub fn template_type(&self) -> Result<Option<IfcSimplePropertyTemplateTypeEnum>> {
        support::get(self, attr::IfcSimplePropertyTemplate::TemplateType)
    }

    /// The name of the value's data type, such as IfcLabel.
    ///
    /// Reads the attribute `PrimaryMeasureType : OPTIONAL IfcLabel`.
    #[doc(alias = "PrimaryMeasureType")]
    #[inline]
    pub fn primary_measure_type(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcSimplePropertyTemplate::PrimaryMeasureType)
    }

    /// The name of a second data type, such as that of a table's outputs.
    ///
    /// Reads the attribute `SecondaryMeasureType : OPTIONAL IfcLabel`.
    #[doc(alias = "SecondaryMeasureType")]
    #[inline]
    pub fn secondary_measure_type(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcSimplePropertyTemplate::SecondaryMeasureType)
    }

    /// The options for a multiple-choice property.
    ///
    /// Reads the attribute `Enumerators : OPTIONAL IfcPropertyEnumeration`.
    #[doc(alias = "Enumerators")]
    #[inline]
    pub fn enumerators(&self) -> Result<Option<IfcPropertyEnumeration<'m>>> {
        support::get(self, attr::IfcSimplePropertyTemplate::Enumerators)
    }

    /// Reads the attribute `PrimaryUnit : OPTIONAL IfcUnit`.
    #[doc(alias = "PrimaryUnit")]
    #[inline]
    pub fn primary_unit(&self) -> Result<Option<IfcUnit<'m>>> {
        support::get(self, attr::IfcSimplePropertyTemplate::PrimaryUnit)
    }

    /// Reads the attribute `SecondaryUnit : OPTIONAL IfcUnit`.
    #[doc(alias = "SecondaryUnit")]
    #[inline]
    pub fn secondary_unit(&self) -> Result<Option<IfcUnit<'m>>> {
        support::get(self, attr::IfcSimplePropertyTemplate::SecondaryUnit)
    }

    /// A formula that relates a table's columns or computes a quantity.
    ///
    /// Reads the attribute `Expression : OPTIONAL IfcLabel`.
    #[doc(alias = "Expression")]
    #[inline]
    pub fn expression(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcSimplePropertyTemplate::Expression)
    }

    /// Whether people may edit the value.
    ///
    /// Reads the attribute `AccessState : OPTIONAL IfcStateEnum`.
    #[doc(alias = "AccessState")]
    #[inline]
    pub fn access_state(&self) -> Result<Option<IfcStateEnum>> {
        support::get(self, attr::IfcSimplePropertyTemplate::AccessState)
    }
}

/// The plot of land where building takes place, usually the first level below the project in the
/// spatial tree.
///
/// The entity `IfcSite`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcproductextension/lexical/ifcsite.htm).
///
/// Supertypes: [IfcSpatialStructureElement], [IfcSpatialElement], [IfcProduct], [IfcObject],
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
/// [IfcObject::is_defined_by], [IfcProduct::referenced_by], [IfcSpatialElement::contains_elements],
/// [IfcSpatialElement::serviced_by_systems], [IfcSpatialElement::references_elements].
///
/// Referred to as one of its supertypes by: [IfcRelContainedInSpatialStructure::relating_structure],
/// [IfcRelReferencedInSpatialStructure::relating_structure],
/// [IfcRelServicesBuildings::related_buildings], [IfcRelAssignsToProduct::relating_product],
/// [IfcRelContainedInSpatialStructure::related_elements],
/// [IfcRelReferencedInSpatialStructure::related_elements], [IfcRelDefinesByObject::related_objects],
/// [IfcRelDefinesByObject::relating_object], [IfcRelDefinesByType::related_objects],
/// [IfcRelAggregates::relating_object], [IfcRelAggregates::related_objects],
/// [IfcRelAssigns::related_objects], [IfcRelAssociates::related_objects],
/// [IfcRelDeclares::related_definitions], [IfcRelDefinesByProperties::related_objects],
/// [IfcRelNests::relating_object], [IfcRelNests::related_objects].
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
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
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
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcsharedbldgelements/lexical/ifcslab.htm).
///
/// Supertypes: [IfcBuildingElement], [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition],
/// [IfcRoot].
///
/// Subtypes: [IfcSlabElementedCase], [IfcSlabStandardCase].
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
/// 9. [IfcSlab::predefined_type]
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
/// Inherits rules from: [IfcBuildingElement], [IfcProduct], [IfcObject].
pub struct IfcSlab<'m>(IfcBuildingElement<'m>);
support::entity!(IfcSlab: IfcBuildingElement, []);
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
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcSlabTypeEnum>> {
        support::get(self, attr::IfcSlab::PredefinedType)
    }

    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    ///
    /// Checks the rule `IfcSlab.CorrectPredefinedType`.
    #[doc(alias = "CorrectPredefinedType")]
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_slab_correct_predefined_type)
    }

    /// If it has a type, that must be an IfcSlabType.
    ///
    /// Checks the rule `IfcSlab.CorrectTypeAssigned`.
    #[doc(alias = "CorrectTypeAssigned")]
    #[inline]
    pub fn check_correct_type_assigned(&self) -> rt::Outcome {
        support::check(self, ifc_slab_correct_type_assigned)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
pub(super) fn ifc_slab_correct_predefined_type(this: &Maybe<IfcSlab>) -> Logical {
    !this.predefined_type().exists()
        | this.predefined_type().differs(IfcSlabTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcSlabTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// If it has a type, that must be an IfcSlabType.
pub(super) fn ifc_slab_correct_type_assigned(this: &Maybe<IfcSlab>) -> Logical {
    this.is_typed_by()
        .sizeof()
        .equals(0)
        .or(|| this.is_typed_by().at(1).relating_type().is(entity::IfcSlabType))
}

/// A floor or deck modelled as separate pieces, such as joists and boards.
///
/// The entity `IfcSlabElementedCase`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcsharedbldgelements/lexical/ifcslabelementedcase.htm).
///
/// Supertypes: [IfcSlab], [IfcBuildingElement], [IfcElement], [IfcProduct], [IfcObject],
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
/// 9. [IfcSlab::predefined_type]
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
/// Inherits rules from: [IfcSlab], [IfcBuildingElement], [IfcProduct], [IfcObject].
pub struct IfcSlabElementedCase<'m>(IfcSlab<'m>);
support::entity!(IfcSlabElementedCase: IfcSlab, []);

impl<'m> IfcSlabElementedCase<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// It must be made of parts.
    ///
    /// Checks the rule `IfcSlabElementedCase.HasDecomposition`.
    #[doc(alias = "HasDecomposition")]
    #[inline]
    pub fn check_has_decomposition(&self) -> rt::Outcome {
        support::check(self, ifc_slab_elemented_case_has_decomposition)
    }
}

/// It must be made of parts.
pub(super) fn ifc_slab_elemented_case_has_decomposition(
    this: &Maybe<IfcSlabElementedCase>,
) -> Logical {
    this.is_decomposed_by().hiindex().greater(0)
}

/// A floor or deck whose body is an outline extruded by the thickness of its material layers.
///
/// The entity `IfcSlabStandardCase`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcsharedbldgelements/lexical/ifcslabstandardcase.htm).
///
/// Supertypes: [IfcSlab], [IfcBuildingElement], [IfcElement], [IfcProduct], [IfcObject],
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
/// 9. [IfcSlab::predefined_type]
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
/// Inherits rules from: [IfcSlab], [IfcBuildingElement], [IfcProduct], [IfcObject].
pub struct IfcSlabStandardCase<'m>(IfcSlab<'m>);
support::entity!(IfcSlabStandardCase: IfcSlab, []);

impl<'m> IfcSlabStandardCase<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// It must be associated with exactly one material layer set usage.
    ///
    /// Checks the rule `IfcSlabStandardCase.HasMaterialLayerSetusage`.
    #[doc(alias = "HasMaterialLayerSetusage")]
    #[inline]
    pub fn check_has_material_layer_setusage(&self) -> rt::Outcome {
        support::check(self, ifc_slab_standard_case_has_material_layer_setusage)
    }
}

/// It must be associated with exactly one material layer set usage.
pub(super) fn ifc_slab_standard_case_has_material_layer_setusage(
    this: &Maybe<IfcSlabStandardCase>,
) -> Logical {
    this.used_in(IfcRelAssociates::RELATED_OBJECTS)
        .count(|temp| {
            temp.is(entity::IfcRelAssociatesMaterial)
                && temp.relating_material().is(entity::IfcMaterialLayerSetUsage)
        })
        .equals(1)
}

/// A floor or deck build-up, usually a stack of material layers, that many slabs share.
///
/// The entity `IfcSlabType`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcsharedbldgelements/lexical/ifcslabtype.htm).
///
/// Supertypes: [IfcBuildingElementType], [IfcElementType], [IfcTypeProduct], [IfcTypeObject],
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
/// 10. [IfcSlabType::predefined_type] (required)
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
pub struct IfcSlabType<'m>(IfcBuildingElementType<'m>);
support::entity!(IfcSlabType: IfcBuildingElementType, []);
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
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcSlabTypeEnum> {
        support::get(self, attr::IfcSlabType::PredefinedType)
    }

    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    ///
    /// Checks the rule `IfcSlabType.CorrectPredefinedType`.
    #[doc(alias = "CorrectPredefinedType")]
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_slab_type_correct_predefined_type)
    }
}

/// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
pub(super) fn ifc_slab_type_correct_predefined_type(
    this: &Maybe<IfcSlabType>,
) -> Logical {
    this.predefined_type().differs(IfcSlabTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcSlabTypeEnum::Userdefined)
            & this.element_type().exists())
}

/// The free play in a structural joint before it begins to take load.
///
/// The entity `IfcSlippageConnectionCondition`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcstructuralloadresource/lexical/ifcslippageconnectioncondition.htm).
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

/// A panel that turns sunlight into electricity or heat.
///
/// The entity `IfcSolarDevice`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcelectricaldomain/lexical/ifcsolardevice.htm).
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
/// 9. [IfcSolarDevice::predefined_type]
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
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcSolarDeviceTypeEnum>> {
        support::get(self, attr::IfcSolarDevice::PredefinedType)
    }

    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    ///
    /// Checks the rule `IfcSolarDevice.CorrectPredefinedType`.
    #[doc(alias = "CorrectPredefinedType")]
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_solar_device_correct_predefined_type)
    }

    /// If it has a type, that must be an IfcSolarDeviceType.
    ///
    /// Checks the rule `IfcSolarDevice.CorrectTypeAssigned`.
    #[doc(alias = "CorrectTypeAssigned")]
    #[inline]
    pub fn check_correct_type_assigned(&self) -> rt::Outcome {
        support::check(self, ifc_solar_device_correct_type_assigned)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
pub(super) fn ifc_solar_device_correct_predefined_type(
    this: &Maybe<IfcSolarDevice>,
) -> Logical {
    !this.predefined_type().exists()
        | this.predefined_type().differs(IfcSolarDeviceTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcSolarDeviceTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// If it has a type, that must be an IfcSolarDeviceType.
pub(super) fn ifc_solar_device_correct_type_assigned(
    this: &Maybe<IfcSolarDevice>,
) -> Logical {
    this.is_typed_by()
        .sizeof()
        .equals(0)
        .or(|| this.is_typed_by().at(1).relating_type().is(entity::IfcSolarDeviceType))
}

/// A model of photovoltaic panel or solar collector, shared by all in an array.
///
/// The entity `IfcSolarDeviceType`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcelectricaldomain/lexical/ifcsolardevicetype.htm).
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
/// 10. [IfcSolarDeviceType::predefined_type] (required)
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
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcSolarDeviceTypeEnum> {
        support::get(self, attr::IfcSolarDeviceType::PredefinedType)
    }

    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    ///
    /// Checks the rule `IfcSolarDeviceType.CorrectPredefinedType`.
    #[doc(alias = "CorrectPredefinedType")]
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_solar_device_type_correct_predefined_type)
    }
}

/// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
pub(super) fn ifc_solar_device_type_correct_predefined_type(
    this: &Maybe<IfcSolarDeviceType>,
) -> Logical {
    this.predefined_type().differs(IfcSolarDeviceTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcSolarDeviceTypeEnum::Userdefined)
            & this.element_type().exists())
}

/// The base of 3D shapes that have a definite inside and outside.
///
/// The abstract entity `IfcSolidModel`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcgeometricmodelresource/lexical/ifcsolidmodel.htm).
///
/// Supertypes: [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Subtypes: [IfcCsgSolid], [IfcManifoldSolidBrep], [IfcSweptAreaSolid], [IfcSweptDiskSolid].
///
/// Derived attributes: [IfcSolidModel::dim].
///
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignment],
/// [IfcRepresentationItem::styled_by_item].
///
/// Referred to by: [IfcBooleanResult::first_operand], [IfcBooleanResult::second_operand],
/// [IfcConnectionVolumeGeometry::volume_on_relating_element],
/// [IfcConnectionVolumeGeometry::volume_on_related_element].
///
/// Referred to as one of its supertypes by: [IfcPresentationLayerAssignment::assigned_items],
/// [IfcRepresentation::items], [IfcStyledItem::item].
pub struct IfcSolidModel<'m>(IfcGeometricRepresentationItem<'m>);
support::entity!(IfcSolidModel: IfcGeometricRepresentationItem, [IfcBooleanOperand,
    IfcSolidOrShell]);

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

/// A room or other usable area, indoors or out, modelled as the volume that it takes up.
///
/// The entity `IfcSpace`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcproductextension/lexical/ifcspace.htm).
///
/// Supertypes: [IfcSpatialStructureElement], [IfcSpatialElement], [IfcProduct], [IfcObject],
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
/// 8. [IfcSpatialElement::long_name]
/// 9. [IfcSpatialStructureElement::composition_type]
/// 10. [IfcSpace::predefined_type]
/// 11. [IfcSpace::elevation_with_flooring]
///
/// Inverse attributes: [IfcSpace::has_coverings], [IfcSpace::bounded_by].
///
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::nests], [IfcObjectDefinition::is_nested_by],
/// [IfcObjectDefinition::has_context], [IfcObjectDefinition::is_decomposed_by],
/// [IfcObjectDefinition::decomposes], [IfcObjectDefinition::has_associations],
/// [IfcObject::is_declared_by], [IfcObject::declares], [IfcObject::is_typed_by],
/// [IfcObject::is_defined_by], [IfcProduct::referenced_by], [IfcSpatialElement::contains_elements],
/// [IfcSpatialElement::serviced_by_systems], [IfcSpatialElement::references_elements].
///
/// Referred to by: [IfcRelCoversSpaces::relating_space], [IfcRelSpaceBoundary::relating_space].
///
/// Referred to as one of its supertypes by: [IfcRelContainedInSpatialStructure::relating_structure],
/// [IfcRelReferencedInSpatialStructure::relating_structure],
/// [IfcRelServicesBuildings::related_buildings], [IfcRelAssignsToProduct::relating_product],
/// [IfcRelContainedInSpatialStructure::related_elements],
/// [IfcRelReferencedInSpatialStructure::related_elements], [IfcRelDefinesByObject::related_objects],
/// [IfcRelDefinesByObject::relating_object], [IfcRelDefinesByType::related_objects],
/// [IfcRelAggregates::relating_object], [IfcRelAggregates::related_objects],
/// [IfcRelAssigns::related_objects], [IfcRelAssociates::related_objects],
/// [IfcRelDeclares::related_definitions], [IfcRelDefinesByProperties::related_objects],
/// [IfcRelNests::relating_object], [IfcRelNests::related_objects].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcSpatialStructureElement], [IfcProduct], [IfcObject].
pub struct IfcSpace<'m>(IfcSpatialStructureElement<'m>);
support::entity!(IfcSpace: IfcSpatialStructureElement, [IfcSpaceBoundarySelect]);
support::attributes!(IfcSpace<'m>; PREDEFINED_TYPE: IfcSpaceTypeEnum = PredefinedType,
    ELEVATION_WITH_FLOORING: IfcLengthMeasure = ElevationWithFlooring);

impl<'m> IfcSpace<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : OPTIONAL IfcSpaceTypeEnum`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcSpaceTypeEnum>> {
        support::get(self, attr::IfcSpace::PredefinedType)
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
    /// RelatingSpace`.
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

    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    ///
    /// Checks the rule `IfcSpace.CorrectPredefinedType`.
    #[doc(alias = "CorrectPredefinedType")]
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_space_correct_predefined_type)
    }

    /// If it has a type, that must be an IfcSpaceType.
    ///
    /// Checks the rule `IfcSpace.CorrectTypeAssigned`.
    #[doc(alias = "CorrectTypeAssigned")]
    #[inline]
    pub fn check_correct_type_assigned(&self) -> rt::Outcome {
        support::check(self, ifc_space_correct_type_assigned)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
pub(super) fn ifc_space_correct_predefined_type(this: &Maybe<IfcSpace>) -> Logical {
    !this.predefined_type().exists()
        | this.predefined_type().differs(IfcSpaceTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcSpaceTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// If it has a type, that must be an IfcSpaceType.
pub(super) fn ifc_space_correct_type_assigned(this: &Maybe<IfcSpace>) -> Logical {
    this.is_typed_by()
        .sizeof()
        .equals(0)
        .or(|| this.is_typed_by().at(1).relating_type().is(entity::IfcSpaceType))
}

/// A radiator or convector that warms a room.
///
/// The entity `IfcSpaceHeater`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifchvacdomain/lexical/ifcspaceheater.htm).
///
/// Supertypes: [IfcFlowTerminal], [IfcDistributionFlowElement], [IfcDistributionElement],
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
/// 9. [IfcSpaceHeater::predefined_type]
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
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcSpaceHeaterTypeEnum>> {
        support::get(self, attr::IfcSpaceHeater::PredefinedType)
    }

    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    ///
    /// Checks the rule `IfcSpaceHeater.CorrectPredefinedType`.
    #[doc(alias = "CorrectPredefinedType")]
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_space_heater_correct_predefined_type)
    }

    /// If it has a type, that must be an IfcSpaceHeaterType.
    ///
    /// Checks the rule `IfcSpaceHeater.CorrectTypeAssigned`.
    #[doc(alias = "CorrectTypeAssigned")]
    #[inline]
    pub fn check_correct_type_assigned(&self) -> rt::Outcome {
        support::check(self, ifc_space_heater_correct_type_assigned)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
pub(super) fn ifc_space_heater_correct_predefined_type(
    this: &Maybe<IfcSpaceHeater>,
) -> Logical {
    !this.predefined_type().exists()
        | this.predefined_type().differs(IfcSpaceHeaterTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcSpaceHeaterTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// If it has a type, that must be an IfcSpaceHeaterType.
pub(super) fn ifc_space_heater_correct_type_assigned(
    this: &Maybe<IfcSpaceHeater>,
) -> Logical {
    this.is_typed_by()
        .sizeof()
        .equals(0)
        .or(|| this.is_typed_by().at(1).relating_type().is(entity::IfcSpaceHeaterType))
}

/// A catalogue radiator or convector, with the output that each one gives.
///
/// The entity `IfcSpaceHeaterType`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifchvacdomain/lexical/ifcspaceheatertype.htm).
///
/// Supertypes: [IfcFlowTerminalType], [IfcDistributionFlowElementType], [IfcDistributionElementType],
/// [IfcElementType], [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition], [IfcRoot].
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
/// 10. [IfcSpaceHeaterType::predefined_type] (required)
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
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcSpaceHeaterTypeEnum> {
        support::get(self, attr::IfcSpaceHeaterType::PredefinedType)
    }

    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    ///
    /// Checks the rule `IfcSpaceHeaterType.CorrectPredefinedType`.
    #[doc(alias = "CorrectPredefinedType")]
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_space_heater_type_correct_predefined_type)
    }
}

/// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
pub(super) fn ifc_space_heater_type_correct_predefined_type(
    this: &Maybe<IfcSpaceHeaterType>,
) -> Logical {
    this.predefined_type().differs(IfcSpaceHeaterTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcSpaceHeaterTypeEnum::Userdefined)
            & this.element_type().exists())
}

/// A standard kind of room, such as a single office, with the requirements that all such rooms
/// share.
///
/// The entity `IfcSpaceType`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcproductextension/lexical/ifcspacetype.htm).
///
/// Supertypes: [IfcSpatialStructureElementType], [IfcSpatialElementType], [IfcTypeProduct],
/// [IfcTypeObject], [IfcObjectDefinition], [IfcRoot].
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
/// 9. [IfcSpatialElementType::element_type]
/// 10. [IfcSpaceType::predefined_type] (required)
/// 11. [IfcSpaceType::long_name]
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
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcSpaceTypeEnum> {
        support::get(self, attr::IfcSpaceType::PredefinedType)
    }

    /// A fuller, descriptive name, for when Name holds only a number or short code.
    ///
    /// Reads the attribute `LongName : OPTIONAL IfcLabel`.
    #[doc(alias = "LongName")]
    #[inline]
    pub fn long_name(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcSpaceType::LongName)
    }

    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    ///
    /// Checks the rule `IfcSpaceType.CorrectPredefinedType`.
    #[doc(alias = "CorrectPredefinedType")]
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_space_type_correct_predefined_type)
    }
}

/// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
pub(super) fn ifc_space_type_correct_predefined_type(
    this: &Maybe<IfcSpaceType>,
) -> Logical {
    this.predefined_type().differs(IfcSpaceTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcSpaceTypeEnum::Userdefined)
            & this.element_type().exists())
}

/// The base of places, such as sites, storeys, rooms and zones, as opposed to the physical things
/// in them.
///
/// The abstract entity `IfcSpatialElement`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcproductextension/lexical/ifcspatialelement.htm).
///
/// Supertypes: [IfcProduct], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcExternalSpatialStructureElement], [IfcSpatialStructureElement], [IfcSpatialZone].
///
/// Attributes, in the order in which a file lists them:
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
/// [IfcSpatialElement::serviced_by_systems], [IfcSpatialElement::references_elements].
///
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::nests], [IfcObjectDefinition::is_nested_by],
/// [IfcObjectDefinition::has_context], [IfcObjectDefinition::is_decomposed_by],
/// [IfcObjectDefinition::decomposes], [IfcObjectDefinition::has_associations],
/// [IfcObject::is_declared_by], [IfcObject::declares], [IfcObject::is_typed_by],
/// [IfcObject::is_defined_by], [IfcProduct::referenced_by].
///
/// Referred to by: [IfcRelContainedInSpatialStructure::relating_structure],
/// [IfcRelReferencedInSpatialStructure::relating_structure],
/// [IfcRelServicesBuildings::related_buildings].
///
/// Referred to as one of its supertypes by: [IfcRelAssignsToProduct::relating_product],
/// [IfcRelContainedInSpatialStructure::related_elements],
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
pub struct IfcSpatialElement<'m>(IfcProduct<'m>);
support::entity!(IfcSpatialElement: IfcProduct, []);
support::attributes!(IfcSpatialElement<'m>; LONG_NAME: IfcLabel<'m> = LongName);

impl<'m> IfcSpatialElement<'m> {
    /// A fuller, descriptive name, for when Name holds only a number or short code.
    ///
    /// Reads the attribute `LongName : OPTIONAL IfcLabel`.
    #[doc(alias = "LongName")]
    #[inline]
    pub fn long_name(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcSpatialElement::LongName)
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
        support::inverse(self, attr::IfcSpatialElement::ContainsElements)
    }

    /// The relationships to the systems that supply this place.
    ///
    /// Looks up the inverse attribute `ServicedBySystems : SET [0:?] OF IfcRelServicesBuildings FOR
    /// RelatedBuildings`.
    #[doc(alias = "ServicedBySystems")]
    #[inline]
    pub fn serviced_by_systems(&self) -> rt::Inverse<'m, IfcRelServicesBuildings<'m>> {
        support::inverse(self, attr::IfcSpatialElement::ServicedBySystems)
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
        support::inverse(self, attr::IfcSpatialElement::ReferencesElements)
    }
}

/// The base of reusable descriptions of places, such as standard rooms and zones.
///
/// The abstract entity `IfcSpatialElementType`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcproductextension/lexical/ifcspatialelementtype.htm).
///
/// Supertypes: [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcSpatialStructureElementType], [IfcSpatialZoneType].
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
/// 9. [IfcSpatialElementType::element_type]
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
pub struct IfcSpatialElementType<'m>(IfcTypeProduct<'m>);
support::entity!(IfcSpatialElementType: IfcTypeProduct, []);
support::attributes!(IfcSpatialElementType<'m>; ELEMENT_TYPE: IfcLabel<'m> = ElementType);

impl<'m> IfcSpatialElementType<'m> {
    /// Free text naming the kind of place, used when PredefinedType is USERDEFINED.
    ///
    /// Reads the attribute `ElementType : OPTIONAL IfcLabel`.
    #[doc(alias = "ElementType")]
    #[inline]
    pub fn element_type(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcSpatialElementType::ElementType)
    }
}

/// The base of the places that form a project's spatial tree, such as site, building, storey and
/// room.
///
/// The abstract entity `IfcSpatialStructureElement`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcproductextension/lexical/ifcspatialstructureelement.htm).
///
/// Supertypes: [IfcSpatialElement], [IfcProduct], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcBuilding], [IfcBuildingStorey], [IfcSite], [IfcSpace].
///
/// Attributes, in the order in which a file lists them:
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
/// [IfcObject::is_defined_by], [IfcProduct::referenced_by], [IfcSpatialElement::contains_elements],
/// [IfcSpatialElement::serviced_by_systems], [IfcSpatialElement::references_elements].
///
/// Referred to as one of its supertypes by: [IfcRelContainedInSpatialStructure::relating_structure],
/// [IfcRelReferencedInSpatialStructure::relating_structure],
/// [IfcRelServicesBuildings::related_buildings], [IfcRelAssignsToProduct::relating_product],
/// [IfcRelContainedInSpatialStructure::related_elements],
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
pub struct IfcSpatialStructureElement<'m>(IfcSpatialElement<'m>);
support::entity!(IfcSpatialStructureElement: IfcSpatialElement, []);
support::attributes!(IfcSpatialStructureElement<'m>;
    COMPOSITION_TYPE: IfcElementCompositionEnum = CompositionType);

impl IfcSpatialStructureElement<'_> {
    /// Whether this is one whole place (ELEMENT), a group of them (COMPLEX) or a piece of one
    /// (PARTIAL).
    ///
    /// Reads the attribute `CompositionType : OPTIONAL IfcElementCompositionEnum`.
    #[doc(alias = "CompositionType")]
    #[inline]
    pub fn composition_type(&self) -> Result<Option<IfcElementCompositionEnum>> {
        support::get(self, attr::IfcSpatialStructureElement::CompositionType)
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
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcproductextension/lexical/ifcspatialstructureelementtype.htm).
///
/// Supertypes: [IfcSpatialElementType], [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition],
/// [IfcRoot].
///
/// Subtypes: [IfcSpaceType].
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
/// 9. [IfcSpatialElementType::element_type]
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
pub struct IfcSpatialStructureElementType<'m>(IfcSpatialElementType<'m>);
support::entity!(IfcSpatialStructureElementType: IfcSpatialElementType, []);

/// A region with its own shape that may cut across rooms and storeys, such as a fire compartment.
///
/// The entity `IfcSpatialZone`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcproductextension/lexical/ifcspatialzone.htm).
///
/// Supertypes: [IfcSpatialElement], [IfcProduct], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes, in the order in which a file lists them:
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
/// [IfcObject::is_defined_by], [IfcProduct::referenced_by], [IfcSpatialElement::contains_elements],
/// [IfcSpatialElement::serviced_by_systems], [IfcSpatialElement::references_elements].
///
/// Referred to as one of its supertypes by: [IfcRelContainedInSpatialStructure::relating_structure],
/// [IfcRelReferencedInSpatialStructure::relating_structure],
/// [IfcRelServicesBuildings::related_buildings], [IfcRelAssignsToProduct::relating_product],
/// [IfcRelContainedInSpatialStructure::related_elements],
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
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcSpatialZoneTypeEnum>> {
        support::get(self, attr::IfcSpatialZone::PredefinedType)
    }

    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    ///
    /// Checks the rule `IfcSpatialZone.CorrectPredefinedType`.
    #[doc(alias = "CorrectPredefinedType")]
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_spatial_zone_correct_predefined_type)
    }

    /// If it has a type, that must be an IfcSpatialZoneType.
    ///
    /// Checks the rule `IfcSpatialZone.CorrectTypeAssigned`.
    #[doc(alias = "CorrectTypeAssigned")]
    #[inline]
    pub fn check_correct_type_assigned(&self) -> rt::Outcome {
        support::check(self, ifc_spatial_zone_correct_type_assigned)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
pub(super) fn ifc_spatial_zone_correct_predefined_type(
    this: &Maybe<IfcSpatialZone>,
) -> Logical {
    !this.predefined_type().exists()
        | this.predefined_type().differs(IfcSpatialZoneTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcSpatialZoneTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// If it has a type, that must be an IfcSpatialZoneType.
pub(super) fn ifc_spatial_zone_correct_type_assigned(
    this: &Maybe<IfcSpatialZone>,
) -> Logical {
    this.is_typed_by()
        .sizeof()
        .equals(0)
        .or(|| this.is_typed_by().at(1).relating_type().is(entity::IfcSpatialZoneType))
}

/// A kind of region, such as a lighting or security area, with the data that all such regions
/// share.
///
/// The entity `IfcSpatialZoneType`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcproductextension/lexical/ifcspatialzonetype.htm).
///
/// Supertypes: [IfcSpatialElementType], [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition],
/// [IfcRoot].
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
/// 9. [IfcSpatialElementType::element_type]
/// 10. [IfcSpatialZoneType::predefined_type] (required)
/// 11. [IfcSpatialZoneType::long_name]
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
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcSpatialZoneTypeEnum> {
        support::get(self, attr::IfcSpatialZoneType::PredefinedType)
    }

    /// A fuller, descriptive name, for when Name holds only a number or short code.
    ///
    /// Reads the attribute `LongName : OPTIONAL IfcLabel`.
    #[doc(alias = "LongName")]
    #[inline]
    pub fn long_name(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcSpatialZoneType::LongName)
    }

    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    ///
    /// Checks the rule `IfcSpatialZoneType.CorrectPredefinedType`.
    #[doc(alias = "CorrectPredefinedType")]
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_spatial_zone_type_correct_predefined_type)
    }
}

/// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
pub(super) fn ifc_spatial_zone_type_correct_predefined_type(
    this: &Maybe<IfcSpatialZoneType>,
) -> Logical {
    this.predefined_type().differs(IfcSpatialZoneTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcSpatialZoneTypeEnum::Userdefined)
            & this.element_type().exists())
}

/// A solid ball of a given radius, for use in Boolean modelling.
///
/// The entity `IfcSphere`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcgeometricmodelresource/lexical/ifcsphere.htm).
///
/// Supertypes: [IfcCsgPrimitive3D], [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcCsgPrimitive3D::position] (required)
/// 2. [IfcSphere::radius] (required)
///
/// Derived attributes: [IfcCsgPrimitive3D::dim].
///
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignment],
/// [IfcRepresentationItem::styled_by_item].
///
/// Referred to as one of its supertypes by: [IfcBooleanResult::first_operand],
/// [IfcBooleanResult::second_operand], [IfcCsgSolid::tree_root_expression],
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
    #[doc(alias = "Radius")]
    #[inline]
    pub fn radius(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcSphere::Radius)
    }
}

/// The skin of a ball, given by its centre and radius.
///
/// The entity `IfcSphericalSurface`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcgeometryresource/lexical/ifcsphericalsurface.htm).
///
/// Supertypes: [IfcElementarySurface], [IfcSurface], [IfcGeometricRepresentationItem],
/// [IfcRepresentationItem].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcElementarySurface::position] (required)
/// 2. [IfcSphericalSurface::radius] (required)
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
    #[doc(alias = "Radius")]
    #[inline]
    pub fn radius(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcSphericalSurface::Radius)
    }
}

/// A cowl, cage or hopper on the upper end of a vent pipe or downpipe.
///
/// The entity `IfcStackTerminal`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcplumbingfireprotectiondomain/lexical/ifcstackterminal.htm).
///
/// Supertypes: [IfcFlowTerminal], [IfcDistributionFlowElement], [IfcDistributionElement],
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
/// 9. [IfcStackTerminal::predefined_type]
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
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcStackTerminalTypeEnum>> {
        support::get(self, attr::IfcStackTerminal::PredefinedType)
    }

    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    ///
    /// Checks the rule `IfcStackTerminal.CorrectPredefinedType`.
    #[doc(alias = "CorrectPredefinedType")]
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_stack_terminal_correct_predefined_type)
    }

    /// If it has a type, that must be an IfcStackTerminalType.
    ///
    /// Checks the rule `IfcStackTerminal.CorrectTypeAssigned`.
    #[doc(alias = "CorrectTypeAssigned")]
    #[inline]
    pub fn check_correct_type_assigned(&self) -> rt::Outcome {
        support::check(self, ifc_stack_terminal_correct_type_assigned)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
pub(super) fn ifc_stack_terminal_correct_predefined_type(
    this: &Maybe<IfcStackTerminal>,
) -> Logical {
    !this.predefined_type().exists()
        | this.predefined_type().differs(IfcStackTerminalTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcStackTerminalTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// If it has a type, that must be an IfcStackTerminalType.
pub(super) fn ifc_stack_terminal_correct_type_assigned(
    this: &Maybe<IfcStackTerminal>,
) -> Logical {
    this.is_typed_by()
        .sizeof()
        .equals(0)
        .or(|| this.is_typed_by().at(1).relating_type().is(entity::IfcStackTerminalType))
}

/// A catalogue cowl or hopper, shared by the pipes that it tops.
///
/// The entity `IfcStackTerminalType`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcplumbingfireprotectiondomain/lexical/ifcstackterminaltype.htm).
///
/// Supertypes: [IfcFlowTerminalType], [IfcDistributionFlowElementType], [IfcDistributionElementType],
/// [IfcElementType], [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition], [IfcRoot].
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
/// 10. [IfcStackTerminalType::predefined_type] (required)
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
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcStackTerminalTypeEnum> {
        support::get(self, attr::IfcStackTerminalType::PredefinedType)
    }

    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    ///
    /// Checks the rule `IfcStackTerminalType.CorrectPredefinedType`.
    #[doc(alias = "CorrectPredefinedType")]
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_stack_terminal_type_correct_predefined_type)
    }
}

/// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
pub(super) fn ifc_stack_terminal_type_correct_predefined_type(
    this: &Maybe<IfcStackTerminalType>,
) -> Logical {
    this.predefined_type().differs(IfcStackTerminalTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcStackTerminalTypeEnum::Userdefined)
            & this.element_type().exists())
}

/// A stepped way between levels, either modelled whole or made up of flights, landings and
/// railings.
///
/// The entity `IfcStair`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcsharedbldgelements/lexical/ifcstair.htm).
///
/// Supertypes: [IfcBuildingElement], [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition],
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
/// 9. [IfcStair::predefined_type]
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
/// Inherits rules from: [IfcBuildingElement], [IfcProduct], [IfcObject].
pub struct IfcStair<'m>(IfcBuildingElement<'m>);
support::entity!(IfcStair: IfcBuildingElement, []);
support::attributes!(IfcStair<'m>; PREDEFINED_TYPE: IfcStairTypeEnum = PredefinedType);

impl<'m> IfcStair<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : OPTIONAL IfcStairTypeEnum`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcStairTypeEnum>> {
        support::get(self, attr::IfcStair::PredefinedType)
    }

    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    ///
    /// Checks the rule `IfcStair.CorrectPredefinedType`.
    #[doc(alias = "CorrectPredefinedType")]
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_stair_correct_predefined_type)
    }

    /// If it has a type, that must be an IfcStairType.
    ///
    /// Checks the rule `IfcStair.CorrectTypeAssigned`.
    #[doc(alias = "CorrectTypeAssigned")]
    #[inline]
    pub fn check_correct_type_assigned(&self) -> rt::Outcome {
        support::check(self, ifc_stair_correct_type_assigned)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
pub(super) fn ifc_stair_correct_predefined_type(this: &Maybe<IfcStair>) -> Logical {
    !this.predefined_type().exists()
        | this.predefined_type().differs(IfcStairTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcStairTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// If it has a type, that must be an IfcStairType.
pub(super) fn ifc_stair_correct_type_assigned(this: &Maybe<IfcStair>) -> Logical {
    this.is_typed_by()
        .sizeof()
        .equals(0)
        .or(|| this.is_typed_by().at(1).relating_type().is(entity::IfcStairType))
}

/// One unbroken run of steps between landings.
///
/// The entity `IfcStairFlight`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcsharedbldgelements/lexical/ifcstairflight.htm).
///
/// Supertypes: [IfcBuildingElement], [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition],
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
/// 9. [IfcStairFlight::number_of_risers]
/// 10. [IfcStairFlight::number_of_treads]
/// 11. [IfcStairFlight::riser_height]
/// 12. [IfcStairFlight::tread_length]
/// 13. [IfcStairFlight::predefined_type]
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
/// Inherits rules from: [IfcBuildingElement], [IfcProduct], [IfcObject].
pub struct IfcStairFlight<'m>(IfcBuildingElement<'m>);
support::entity!(IfcStairFlight: IfcBuildingElement, []);
support::attributes!(IfcStairFlight<'m>; NUMBER_OF_RISERS: IfcInteger = NumberOfRisers,
    NUMBER_OF_TREADS: IfcInteger = NumberOfTreads,
    RISER_HEIGHT: IfcPositiveLengthMeasure = RiserHeight,
    TREAD_LENGTH: IfcPositiveLengthMeasure = TreadLength,
    PREDEFINED_TYPE: IfcStairFlightTypeEnum = PredefinedType);

impl<'m> IfcStairFlight<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// How many upright step faces the run has.
    ///
    /// Reads the attribute `NumberOfRisers : OPTIONAL IfcInteger`.
    #[doc(alias = "NumberOfRisers")]
    #[inline]
    pub fn number_of_risers(&self) -> Result<Option<IfcInteger>> {
        support::get(self, attr::IfcStairFlight::NumberOfRisers)
    }

    /// Reads the attribute `NumberOfTreads : OPTIONAL IfcInteger`.
    #[doc(alias = "NumberOfTreads")]
    #[inline]
    pub fn number_of_treads(&self) -> Result<Option<IfcInteger>> {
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

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : OPTIONAL IfcStairFlightTypeEnum`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcStairFlightTypeEnum>> {
        support::get(self, attr::IfcStairFlight::PredefinedType)
    }

    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    ///
    /// Checks the rule `IfcStairFlight.CorrectPredefinedType`.
    #[doc(alias = "CorrectPredefinedType")]
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_stair_flight_correct_predefined_type)
    }

    /// If it has a type, that must be an IfcStairFlightType.
    ///
    /// Checks the rule `IfcStairFlight.CorrectTypeAssigned`.
    #[doc(alias = "CorrectTypeAssigned")]
    #[inline]
    pub fn check_correct_type_assigned(&self) -> rt::Outcome {
        support::check(self, ifc_stair_flight_correct_type_assigned)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
pub(super) fn ifc_stair_flight_correct_predefined_type(
    this: &Maybe<IfcStairFlight>,
) -> Logical {
    !this.predefined_type().exists()
        | this.predefined_type().differs(IfcStairFlightTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcStairFlightTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// If it has a type, that must be an IfcStairFlightType.
pub(super) fn ifc_stair_flight_correct_type_assigned(
    this: &Maybe<IfcStairFlight>,
) -> Logical {
    this.is_typed_by()
        .sizeof()
        .equals(0)
        .or(|| this.is_typed_by().at(1).relating_type().is(entity::IfcStairFlightType))
}

/// A standard run of steps, such as a precast unit, that several staircases use.
///
/// The entity `IfcStairFlightType`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcsharedbldgelements/lexical/ifcstairflighttype.htm).
///
/// Supertypes: [IfcBuildingElementType], [IfcElementType], [IfcTypeProduct], [IfcTypeObject],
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
/// 10. [IfcStairFlightType::predefined_type] (required)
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
pub struct IfcStairFlightType<'m>(IfcBuildingElementType<'m>);
support::entity!(IfcStairFlightType: IfcBuildingElementType, []);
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
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcStairFlightTypeEnum> {
        support::get(self, attr::IfcStairFlightType::PredefinedType)
    }

    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    ///
    /// Checks the rule `IfcStairFlightType.CorrectPredefinedType`.
    #[doc(alias = "CorrectPredefinedType")]
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_stair_flight_type_correct_predefined_type)
    }
}

/// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
pub(super) fn ifc_stair_flight_type_correct_predefined_type(
    this: &Maybe<IfcStairFlightType>,
) -> Logical {
    this.predefined_type().differs(IfcStairFlightTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcStairFlightTypeEnum::Userdefined)
            & this.element_type().exists())
}

/// A design for a whole staircase that is repeated, for example on every floor.
///
/// The entity `IfcStairType`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcsharedbldgelements/lexical/ifcstairtype.htm).
///
/// Supertypes: [IfcBuildingElementType], [IfcElementType], [IfcTypeProduct], [IfcTypeObject],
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
/// 10. [IfcStairType::predefined_type] (required)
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
pub struct IfcStairType<'m>(IfcBuildingElementType<'m>);
support::entity!(IfcStairType: IfcBuildingElementType, []);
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
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcStairTypeEnum> {
        support::get(self, attr::IfcStairType::PredefinedType)
    }

    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    ///
    /// Checks the rule `IfcStairType.CorrectPredefinedType`.
    #[doc(alias = "CorrectPredefinedType")]
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_stair_type_correct_predefined_type)
    }
}

/// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
pub(super) fn ifc_stair_type_correct_predefined_type(
    this: &Maybe<IfcStairType>,
) -> Logical {
    this.predefined_type().differs(IfcStairTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcStairTypeEnum::Userdefined)
            & this.element_type().exists())
}

/// The base of loads placed on an analysis model, such as forces or imposed movements.
///
/// The abstract entity `IfcStructuralAction`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcstructuralanalysisdomain/lexical/ifcstructuralaction.htm).
///
/// Supertypes: [IfcStructuralActivity], [IfcProduct], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcStructuralCurveAction], [IfcStructuralPointAction], [IfcStructuralSurfaceAction].
///
/// Attributes, in the order in which a file lists them:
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
///
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::nests], [IfcObjectDefinition::is_nested_by],
/// [IfcObjectDefinition::has_context], [IfcObjectDefinition::is_decomposed_by],
/// [IfcObjectDefinition::decomposes], [IfcObjectDefinition::has_associations],
/// [IfcObject::is_declared_by], [IfcObject::declares], [IfcObject::is_typed_by],
/// [IfcObject::is_defined_by], [IfcProduct::referenced_by],
/// [IfcStructuralActivity::assigned_to_structural_item].
///
/// Referred to as one of its supertypes by: [IfcRelConnectsStructuralActivity::related_structural_activity],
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
pub struct IfcStructuralAction<'m>(IfcStructuralActivity<'m>);
support::entity!(IfcStructuralAction: IfcStructuralActivity, []);
support::attributes!(IfcStructuralAction<'m>; DESTABILIZING_LOAD: IfcBoolean = DestabilizingLoad);

impl IfcStructuralAction<'_> {
    /// Whether the load must be considered in checks for buckling or overturning.
    ///
    /// Reads the attribute `DestabilizingLoad : OPTIONAL IfcBoolean`.
    #[doc(alias = "DestabilizingLoad")]
    #[inline]
    pub fn destabilizing_load(&self) -> Result<Option<IfcBoolean>> {
        support::get(self, attr::IfcStructuralAction::DestabilizingLoad)
    }
}

/// The base of both the loads on an analysis model and the reactions computed from them.
///
/// The abstract entity `IfcStructuralActivity`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcstructuralanalysisdomain/lexical/ifcstructuralactivity.htm).
///
/// Supertypes: [IfcProduct], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcStructuralAction], [IfcStructuralReaction].
///
/// Attributes, in the order in which a file lists them:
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
/// [IfcObject::is_defined_by], [IfcProduct::referenced_by].
///
/// Referred to by: [IfcRelConnectsStructuralActivity::related_structural_activity].
///
/// Referred to as one of its supertypes by: [IfcRelAssignsToProduct::relating_product],
/// [IfcRelContainedInSpatialStructure::related_elements],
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
    /// Looks up the inverse attribute `AssignedToStructuralItem : SET [0:1] OF
    /// IfcRelConnectsStructuralActivity FOR RelatedStructuralActivity`.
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
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcstructuralanalysisdomain/lexical/ifcstructuralanalysismodel.htm).
///
/// Supertypes: [IfcSystem], [IfcGroup], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes, in the order in which a file lists them:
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
/// [IfcObject::is_defined_by], [IfcGroup::is_grouped_by], [IfcSystem::services_buildings].
///
/// Referred to as one of its supertypes by: [IfcRelServicesBuildings::relating_system],
/// [IfcRelAssignsToGroup::relating_group], [IfcRelDefinesByObject::related_objects],
/// [IfcRelDefinesByObject::relating_object], [IfcRelDefinesByType::related_objects],
/// [IfcRelAggregates::relating_object], [IfcRelAggregates::related_objects],
/// [IfcRelAssigns::related_objects], [IfcRelAssociates::related_objects],
/// [IfcRelDeclares::related_definitions], [IfcRelDefinesByProperties::related_objects],
/// [IfcRelNests::relating_object], [IfcRelNests::related_objects].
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

    /// The one coordinate frame that all the model's items use.
    ///
    /// Reads the attribute `SharedPlacement : OPTIONAL IfcObjectPlacement`.
    #[doc(alias = "SharedPlacement")]
    #[inline]
    pub fn shared_placement(&self) -> Result<Option<IfcObjectPlacement<'m>>> {
        support::get(self, attr::IfcStructuralAnalysisModel::SharedPlacement)
    }

    /// A PredefinedType of USERDEFINED needs an ObjectType.
    ///
    /// Checks the rule `IfcStructuralAnalysisModel.HasObjectType`.
    #[doc(alias = "HasObjectType")]
    #[inline]
    pub fn check_has_object_type(&self) -> rt::Outcome {
        support::check(self, ifc_structural_analysis_model_has_object_type)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType.
pub(super) fn ifc_structural_analysis_model_has_object_type(
    this: &Maybe<IfcStructuralAnalysisModel>,
) -> Logical {
    this.predefined_type().differs(IfcAnalysisModelTypeEnum::Userdefined)
        | this.object_type().exists()
}

/// The base of joints and supports in an analysis model.
///
/// The abstract entity `IfcStructuralConnection`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcstructuralanalysisdomain/lexical/ifcstructuralconnection.htm).
///
/// Supertypes: [IfcStructuralItem], [IfcProduct], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcStructuralCurveConnection], [IfcStructuralPointConnection],
/// [IfcStructuralSurfaceConnection].
///
/// Attributes, in the order in which a file lists them:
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
/// [IfcObject::is_defined_by], [IfcProduct::referenced_by],
/// [IfcStructuralItem::assigned_structural_activity].
///
/// Referred to by: [IfcRelConnectsStructuralMember::related_structural_connection].
///
/// Referred to as one of its supertypes by: [IfcRelConnectsStructuralActivity::relating_element],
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
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcstructuralloadresource/lexical/ifcstructuralconnectioncondition.htm).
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

/// A load spread along a line, such as a wall's weight on a beam.
///
/// The entity `IfcStructuralCurveAction`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcstructuralanalysisdomain/lexical/ifcstructuralcurveaction.htm).
///
/// Supertypes: [IfcStructuralAction], [IfcStructuralActivity], [IfcProduct], [IfcObject],
/// [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcStructuralLinearAction].
///
/// Attributes, in the order in which a file lists them:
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
/// 11. [IfcStructuralCurveAction::projected_or_true]
/// 12. [IfcStructuralCurveAction::predefined_type] (required)
///
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::nests], [IfcObjectDefinition::is_nested_by],
/// [IfcObjectDefinition::has_context], [IfcObjectDefinition::is_decomposed_by],
/// [IfcObjectDefinition::decomposes], [IfcObjectDefinition::has_associations],
/// [IfcObject::is_declared_by], [IfcObject::declares], [IfcObject::is_typed_by],
/// [IfcObject::is_defined_by], [IfcProduct::referenced_by],
/// [IfcStructuralActivity::assigned_to_structural_item].
///
/// Referred to as one of its supertypes by: [IfcRelConnectsStructuralActivity::related_structural_activity],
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
        predefined_type: impl rt::Input<IfcStructuralCurveActivityTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcStructuralActivity::AppliedLoad, applied_load.into_item()),
            (attr::IfcStructuralActivity::GlobalOrLocal, global_or_local.into_item()),
            (attr::IfcStructuralCurveAction::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// Whether load values count per actual size of the loaded item or per its size as seen along the
    /// load.
    ///
    /// Reads the attribute `ProjectedOrTrue : OPTIONAL IfcProjectedOrTrueLengthEnum`.
    #[doc(alias = "ProjectedOrTrue")]
    #[inline]
    pub fn projected_or_true(&self) -> Result<Option<IfcProjectedOrTrueLengthEnum>> {
        support::get(self, attr::IfcStructuralCurveAction::ProjectedOrTrue)
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : IfcStructuralCurveActivityTypeEnum`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcStructuralCurveActivityTypeEnum> {
        support::get(self, attr::IfcStructuralCurveAction::PredefinedType)
    }

    /// A load on the projected length must be in global coordinates.
    ///
    /// Checks the rule `IfcStructuralCurveAction.ProjectedIsGlobal`.
    #[doc(alias = "ProjectedIsGlobal")]
    #[inline]
    pub fn check_projected_is_global(&self) -> rt::Outcome {
        support::check(self, ifc_structural_curve_action_projected_is_global)
    }

    /// A PredefinedType of USERDEFINED needs an ObjectType.
    ///
    /// Checks the rule `IfcStructuralCurveAction.HasObjectType`.
    #[doc(alias = "HasObjectType")]
    #[inline]
    pub fn check_has_object_type(&self) -> rt::Outcome {
        support::check(self, ifc_structural_curve_action_has_object_type)
    }

    /// An action cannot be EQUIDISTANT.
    ///
    /// Checks the rule `IfcStructuralCurveAction.SuitablePredefinedType`.
    #[doc(alias = "SuitablePredefinedType")]
    #[inline]
    pub fn check_suitable_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_structural_curve_action_suitable_predefined_type)
    }
}

/// A load on the projected length must be in global coordinates.
pub(super) fn ifc_structural_curve_action_projected_is_global(
    this: &Maybe<IfcStructuralCurveAction>,
) -> Logical {
    !this.projected_or_true().exists()
        | this.projected_or_true().differs(IfcProjectedOrTrueLengthEnum::ProjectedLength)
        | this.global_or_local().equals(IfcGlobalOrLocalEnum::GlobalCoords)
}

/// A PredefinedType of USERDEFINED needs an ObjectType.
pub(super) fn ifc_structural_curve_action_has_object_type(
    this: &Maybe<IfcStructuralCurveAction>,
) -> Logical {
    this.predefined_type().differs(IfcStructuralCurveActivityTypeEnum::Userdefined)
        | this.object_type().exists()
}

/// An action cannot be EQUIDISTANT.
pub(super) fn ifc_structural_curve_action_suitable_predefined_type(
    this: &Maybe<IfcStructuralCurveAction>,
) -> Logical {
    this.predefined_type().differs(IfcStructuralCurveActivityTypeEnum::Equidistant)
}

/// A joint or support that runs along a line in an analysis model, such as where two slabs meet.
///
/// The entity `IfcStructuralCurveConnection`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcstructuralanalysisdomain/lexical/ifcstructuralcurveconnection.htm).
///
/// Supertypes: [IfcStructuralConnection], [IfcStructuralItem], [IfcProduct], [IfcObject],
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
/// 8. [IfcStructuralConnection::applied_condition]
/// 9. [IfcStructuralCurveConnection::axis] (required)
///
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::nests], [IfcObjectDefinition::is_nested_by],
/// [IfcObjectDefinition::has_context], [IfcObjectDefinition::is_decomposed_by],
/// [IfcObjectDefinition::decomposes], [IfcObjectDefinition::has_associations],
/// [IfcObject::is_declared_by], [IfcObject::declares], [IfcObject::is_typed_by],
/// [IfcObject::is_defined_by], [IfcProduct::referenced_by],
/// [IfcStructuralItem::assigned_structural_activity],
/// [IfcStructuralConnection::connects_structural_members].
///
/// Referred to as one of its supertypes by: [IfcRelConnectsStructuralMember::related_structural_connection],
/// [IfcRelConnectsStructuralActivity::relating_element], [IfcRelAssignsToProduct::relating_product],
/// [IfcRelContainedInSpatialStructure::related_elements],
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
pub struct IfcStructuralCurveConnection<'m>(IfcStructuralConnection<'m>);
support::entity!(IfcStructuralCurveConnection: IfcStructuralConnection, []);
support::attributes!(IfcStructuralCurveConnection<'m>; AXIS: IfcDirection<'m> = Axis);

impl<'m> IfcStructuralCurveConnection<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        axis: impl rt::Input<IfcDirection<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcStructuralCurveConnection::Axis, axis.into_item()),
        ])
    }

    /// The direction that fixes which way local Z points along the line.
    ///
    /// Reads the attribute `Axis : IfcDirection`.
    #[doc(alias = "Axis")]
    #[inline]
    pub fn axis(&self) -> Result<IfcDirection<'m>> {
        support::get(self, attr::IfcStructuralCurveConnection::Axis)
    }
}

/// A beam, column or cable reduced to a line for structural calculation.
///
/// The entity `IfcStructuralCurveMember`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcstructuralanalysisdomain/lexical/ifcstructuralcurvemember.htm).
///
/// Supertypes: [IfcStructuralMember], [IfcStructuralItem], [IfcProduct], [IfcObject],
/// [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcStructuralCurveMemberVarying].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
/// 8. [IfcStructuralCurveMember::predefined_type] (required)
/// 9. [IfcStructuralCurveMember::axis] (required)
///
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::nests], [IfcObjectDefinition::is_nested_by],
/// [IfcObjectDefinition::has_context], [IfcObjectDefinition::is_decomposed_by],
/// [IfcObjectDefinition::decomposes], [IfcObjectDefinition::has_associations],
/// [IfcObject::is_declared_by], [IfcObject::declares], [IfcObject::is_typed_by],
/// [IfcObject::is_defined_by], [IfcProduct::referenced_by],
/// [IfcStructuralItem::assigned_structural_activity], [IfcStructuralMember::connected_by].
///
/// Referred to as one of its supertypes by: [IfcRelConnectsStructuralMember::relating_structural_member],
/// [IfcRelConnectsStructuralActivity::relating_element], [IfcRelAssignsToProduct::relating_product],
/// [IfcRelContainedInSpatialStructure::related_elements],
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
        axis: impl rt::Input<IfcDirection<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcStructuralCurveMember::PredefinedType, predefined_type.into_item()),
            (attr::IfcStructuralCurveMember::Axis, axis.into_item()),
        ])
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : IfcStructuralCurveMemberTypeEnum`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcStructuralCurveMemberTypeEnum> {
        support::get(self, attr::IfcStructuralCurveMember::PredefinedType)
    }

    /// The direction that fixes which way local Z points, and so how the section is turned.
    ///
    /// Reads the attribute `Axis : IfcDirection`.
    #[doc(alias = "Axis")]
    #[inline]
    pub fn axis(&self) -> Result<IfcDirection<'m>> {
        support::get(self, attr::IfcStructuralCurveMember::Axis)
    }

    /// A PredefinedType of USERDEFINED needs an ObjectType.
    ///
    /// Checks the rule `IfcStructuralCurveMember.HasObjectType`.
    #[doc(alias = "HasObjectType")]
    #[inline]
    pub fn check_has_object_type(&self) -> rt::Outcome {
        support::check(self, ifc_structural_curve_member_has_object_type)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType.
pub(super) fn ifc_structural_curve_member_has_object_type(
    this: &Maybe<IfcStructuralCurveMember>,
) -> Logical {
    this.predefined_type().differs(IfcStructuralCurveMemberTypeEnum::Userdefined)
        | this.object_type().exists()
}

/// A line member of an analysis model whose cross section changes along its length.
///
/// The entity `IfcStructuralCurveMemberVarying`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcstructuralanalysisdomain/lexical/ifcstructuralcurvemembervarying.htm).
///
/// Supertypes: [IfcStructuralCurveMember], [IfcStructuralMember], [IfcStructuralItem], [IfcProduct],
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
/// 8. [IfcStructuralCurveMember::predefined_type] (required)
/// 9. [IfcStructuralCurveMember::axis] (required)
///
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::nests], [IfcObjectDefinition::is_nested_by],
/// [IfcObjectDefinition::has_context], [IfcObjectDefinition::is_decomposed_by],
/// [IfcObjectDefinition::decomposes], [IfcObjectDefinition::has_associations],
/// [IfcObject::is_declared_by], [IfcObject::declares], [IfcObject::is_typed_by],
/// [IfcObject::is_defined_by], [IfcProduct::referenced_by],
/// [IfcStructuralItem::assigned_structural_activity], [IfcStructuralMember::connected_by].
///
/// Referred to as one of its supertypes by: [IfcRelConnectsStructuralMember::relating_structural_member],
/// [IfcRelConnectsStructuralActivity::relating_element], [IfcRelAssignsToProduct::relating_product],
/// [IfcRelContainedInSpatialStructure::related_elements],
/// [IfcRelReferencedInSpatialStructure::related_elements], [IfcRelDefinesByObject::related_objects],
/// [IfcRelDefinesByObject::relating_object], [IfcRelDefinesByType::related_objects],
/// [IfcRelAggregates::relating_object], [IfcRelAggregates::related_objects],
/// [IfcRelAssigns::related_objects], [IfcRelAssociates::related_objects],
/// [IfcRelDeclares::related_definitions], [IfcRelDefinesByProperties::related_objects],
/// [IfcRelNests::relating_object], [IfcRelNests::related_objects].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcStructuralCurveMember], [IfcProduct], [IfcObject].
pub struct IfcStructuralCurveMemberVarying<'m>(IfcStructuralCurveMember<'m>);
support::entity!(IfcStructuralCurveMemberVarying: IfcStructuralCurveMember, []);

impl<'m> IfcStructuralCurveMemberVarying<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcStructuralCurveMemberTypeEnum>,
        axis: impl rt::Input<IfcDirection<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcStructuralCurveMember::PredefinedType, predefined_type.into_item()),
            (attr::IfcStructuralCurveMember::Axis, axis.into_item()),
        ])
    }
}

/// A computed result spread along a line, such as the bending moments in a beam.
///
/// The entity `IfcStructuralCurveReaction`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcstructuralanalysisdomain/lexical/ifcstructuralcurvereaction.htm).
///
/// Supertypes: [IfcStructuralReaction], [IfcStructuralActivity], [IfcProduct], [IfcObject],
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
/// 8. [IfcStructuralActivity::applied_load] (required)
/// 9. [IfcStructuralActivity::global_or_local] (required)
/// 10. [IfcStructuralCurveReaction::predefined_type] (required)
///
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::nests], [IfcObjectDefinition::is_nested_by],
/// [IfcObjectDefinition::has_context], [IfcObjectDefinition::is_decomposed_by],
/// [IfcObjectDefinition::decomposes], [IfcObjectDefinition::has_associations],
/// [IfcObject::is_declared_by], [IfcObject::declares], [IfcObject::is_typed_by],
/// [IfcObject::is_defined_by], [IfcProduct::referenced_by],
/// [IfcStructuralActivity::assigned_to_structural_item].
///
/// Referred to as one of its supertypes by: [IfcRelConnectsStructuralActivity::related_structural_activity],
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
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcStructuralCurveActivityTypeEnum> {
        support::get(self, attr::IfcStructuralCurveReaction::PredefinedType)
    }

    /// A PredefinedType of USERDEFINED needs an ObjectType.
    ///
    /// Checks the rule `IfcStructuralCurveReaction.HasObjectType`.
    #[doc(alias = "HasObjectType")]
    #[inline]
    pub fn check_has_object_type(&self) -> rt::Outcome {
        support::check(self, ifc_structural_curve_reaction_has_object_type)
    }

    /// A reaction cannot be SINUS or PARABOLA.
    ///
    /// Checks the rule `IfcStructuralCurveReaction.SuitablePredefinedType`.
    #[doc(alias = "SuitablePredefinedType")]
    #[inline]
    pub fn check_suitable_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_structural_curve_reaction_suitable_predefined_type)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType.
pub(super) fn ifc_structural_curve_reaction_has_object_type(
    this: &Maybe<IfcStructuralCurveReaction>,
) -> Logical {
    this.predefined_type().differs(IfcStructuralCurveActivityTypeEnum::Userdefined)
        | this.object_type().exists()
}

/// A reaction cannot be SINUS or PARABOLA.
pub(super) fn ifc_structural_curve_reaction_suitable_predefined_type(
    this: &Maybe<IfcStructuralCurveReaction>,
) -> Logical {
    this.predefined_type().differs(IfcStructuralCurveActivityTypeEnum::Sinus)
        & this.predefined_type().differs(IfcStructuralCurveActivityTypeEnum::Parabola)
}

/// The base of the members and joints that make up an analysis model.
///
/// The abstract entity `IfcStructuralItem`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcstructuralanalysisdomain/lexical/ifcstructuralitem.htm).
///
/// Supertypes: [IfcProduct], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcStructuralConnection], [IfcStructuralMember].
///
/// Attributes, in the order in which a file lists them:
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
/// [IfcObject::is_defined_by], [IfcProduct::referenced_by].
///
/// Referred to by: [IfcRelConnectsStructuralActivity::relating_element].
///
/// Referred to as one of its supertypes by: [IfcRelAssignsToProduct::relating_product],
/// [IfcRelContainedInSpatialStructure::related_elements],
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
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcstructuralanalysisdomain/lexical/ifcstructurallinearaction.htm).
///
/// Supertypes: [IfcStructuralCurveAction], [IfcStructuralAction], [IfcStructuralActivity],
/// [IfcProduct], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes, in the order in which a file lists them:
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
/// 11. [IfcStructuralCurveAction::projected_or_true]
/// 12. [IfcStructuralCurveAction::predefined_type] (required)
///
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::nests], [IfcObjectDefinition::is_nested_by],
/// [IfcObjectDefinition::has_context], [IfcObjectDefinition::is_decomposed_by],
/// [IfcObjectDefinition::decomposes], [IfcObjectDefinition::has_associations],
/// [IfcObject::is_declared_by], [IfcObject::declares], [IfcObject::is_typed_by],
/// [IfcObject::is_defined_by], [IfcProduct::referenced_by],
/// [IfcStructuralActivity::assigned_to_structural_item].
///
/// Referred to as one of its supertypes by: [IfcRelConnectsStructuralActivity::related_structural_activity],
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
/// Inherits rules from: [IfcStructuralCurveAction], [IfcProduct], [IfcObject].
pub struct IfcStructuralLinearAction<'m>(IfcStructuralCurveAction<'m>);
support::entity!(IfcStructuralLinearAction: IfcStructuralCurveAction, []);

impl<'m> IfcStructuralLinearAction<'m> {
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
            (attr::IfcStructuralCurveAction::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// The load must be a linear force or a temperature.
    ///
    /// Checks the rule `IfcStructuralLinearAction.SuitableLoadType`.
    #[doc(alias = "SuitableLoadType")]
    #[inline]
    pub fn check_suitable_load_type(&self) -> rt::Outcome {
        support::check(self, ifc_structural_linear_action_suitable_load_type)
    }

    /// The PredefinedType must be CONST.
    ///
    /// Checks the rule `IfcStructuralLinearAction.ConstPredefinedType`.
    #[doc(alias = "ConstPredefinedType")]
    #[inline]
    pub fn check_const_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_structural_linear_action_const_predefined_type)
    }
}

/// The load must be a linear force or a temperature.
pub(super) fn ifc_structural_linear_action_suitable_load_type(
    this: &Maybe<IfcStructuralLinearAction>,
) -> Logical {
    this.applied_load()
        .count_entities(
            &[entity::IfcStructuralLoadLinearForce, entity::IfcStructuralLoadTemperature],
        )
        .equals(1)
}

/// The PredefinedType must be CONST.
pub(super) fn ifc_structural_linear_action_const_predefined_type(
    this: &Maybe<IfcStructuralLinearAction>,
) -> Logical {
    this.predefined_type().equals(IfcStructuralCurveActivityTypeEnum::Const)
}

/// The base of the numeric values of loads and results in structural calculation.
///
/// The abstract entity `IfcStructuralLoad`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcstructuralloadresource/lexical/ifcstructuralload.htm).
///
/// Subtypes: [IfcStructuralLoadConfiguration], [IfcStructuralLoadOrResult].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcStructuralLoad::name]
///
/// Referred to by: [IfcStructuralActivity::applied_load].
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

/// A set of loads with one cause, such as wind or snow, that are applied together.
///
/// The entity `IfcStructuralLoadCase`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcstructuralanalysisdomain/lexical/ifcstructuralloadcase.htm).
///
/// Supertypes: [IfcStructuralLoadGroup], [IfcGroup], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes, in the order in which a file lists them:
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
/// [IfcObject::is_defined_by], [IfcGroup::is_grouped_by],
/// [IfcStructuralLoadGroup::source_of_result_group], [IfcStructuralLoadGroup::load_group_for].
///
/// Referred to as one of its supertypes by: [IfcStructuralAnalysisModel::loaded_by],
/// [IfcStructuralResultGroup::result_for_load_group], [IfcRelAssignsToGroup::relating_group],
/// [IfcRelDefinesByObject::related_objects], [IfcRelDefinesByObject::relating_object],
/// [IfcRelDefinesByType::related_objects], [IfcRelAggregates::relating_object],
/// [IfcRelAggregates::related_objects], [IfcRelAssigns::related_objects],
/// [IfcRelAssociates::related_objects], [IfcRelDeclares::related_definitions],
/// [IfcRelDefinesByProperties::related_objects], [IfcRelNests::relating_object],
/// [IfcRelNests::related_objects].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcStructuralLoadGroup], [IfcObject].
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
    /// Reads the attribute `SelfWeightCoefficients : OPTIONAL LIST [3:3] OF IfcRatioMeasure`.
    #[doc(alias = "SelfWeightCoefficients")]
    #[inline]
    pub fn self_weight_coefficients(&self) -> Result<Option<rt::List<'m, IfcRatioMeasure>>> {
        support::get(self, attr::IfcStructuralLoadCase::SelfWeightCoefficients)
    }

    /// The PredefinedType must be LOAD\_CASE.
    ///
    /// Checks the rule `IfcStructuralLoadCase.IsLoadCasePredefinedType`.
    #[doc(alias = "IsLoadCasePredefinedType")]
    #[inline]
    pub fn check_is_load_case_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_structural_load_case_is_load_case_predefined_type)
    }
}

/// The PredefinedType must be LOAD\_CASE.
pub(super) fn ifc_structural_load_case_is_load_case_predefined_type(
    this: &Maybe<IfcStructuralLoadCase>,
) -> Logical {
    this.predefined_type().equals(IfcLoadGroupTypeEnum::LoadCase)
}

/// Loads or computed results, sampled at positions along a line or across a surface.
///
/// The entity `IfcStructuralLoadConfiguration`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcstructuralloadresource/lexical/ifcstructuralloadconfiguration.htm).
///
/// Supertypes: [IfcStructuralLoad].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcStructuralLoad::name]
/// 2. [IfcStructuralLoadConfiguration::values] (required)
/// 3. [IfcStructuralLoadConfiguration::locations]
///
/// Referred to as one of its supertypes by: [IfcStructuralActivity::applied_load].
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

    /// Reads the attribute `Values : LIST [1:?] OF IfcStructuralLoadOrResult`.
    #[doc(alias = "Values")]
    #[inline]
    pub fn values(&self) -> Result<rt::List<'m, IfcStructuralLoadOrResult<'m>>> {
        support::get(self, attr::IfcStructuralLoadConfiguration::Values)
    }

    /// The local position of each entry of Values.
    ///
    /// Reads the attribute `Locations : OPTIONAL LIST [1:?] OF UNIQUE LIST [1:2] OF IfcLengthMeasure`.
    #[doc(alias = "Locations")]
    #[inline]
    pub fn locations(&self) -> Result<Option<rt::List<'m, rt::List<'m, IfcLengthMeasure>>>> {
        support::get(self, attr::IfcStructuralLoadConfiguration::Locations)
    }

    /// There must be one location for each value.
    ///
    /// Checks the rule `IfcStructuralLoadConfiguration.ValidListSize`.
    #[doc(alias = "ValidListSize")]
    #[inline]
    pub fn check_valid_list_size(&self) -> rt::Outcome {
        support::check(self, ifc_structural_load_configuration_valid_list_size)
    }
}

/// There must be one location for each value.
pub(super) fn ifc_structural_load_configuration_valid_list_size(
    this: &Maybe<IfcStructuralLoadConfiguration>,
) -> Logical {
    !this.locations().exists() | this.locations().sizeof().equals(this.values().sizeof())
}

/// A set of loads, or of other such sets, forming a load case or a combination.
///
/// The entity `IfcStructuralLoadGroup`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcstructuralanalysisdomain/lexical/ifcstructuralloadgroup.htm).
///
/// Supertypes: [IfcGroup], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcStructuralLoadCase].
///
/// Attributes, in the order in which a file lists them:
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
/// [IfcObject::is_defined_by], [IfcGroup::is_grouped_by].
///
/// Referred to by: [IfcStructuralAnalysisModel::loaded_by],
/// [IfcStructuralResultGroup::result_for_load_group].
///
/// Referred to as one of its supertypes by: [IfcRelAssignsToGroup::relating_group],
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

    /// A type or source of USERDEFINED needs an ObjectType.
    ///
    /// Checks the rule `IfcStructuralLoadGroup.HasObjectType`.
    #[doc(alias = "HasObjectType")]
    #[inline]
    pub fn check_has_object_type(&self) -> rt::Outcome {
        support::check(self, ifc_structural_load_group_has_object_type)
    }
}

/// A type or source of USERDEFINED needs an ObjectType.
pub(super) fn ifc_structural_load_group_has_object_type(
    this: &Maybe<IfcStructuralLoadGroup>,
) -> Logical {
    (this.predefined_type().differs(IfcLoadGroupTypeEnum::Userdefined)
        & this.action_type().differs(IfcActionTypeEnum::Userdefined)
        & this.action_source().differs(IfcActionSourceTypeEnum::Userdefined))
        | this.object_type().exists()
}

/// Forces and moments for each unit of length.
///
/// The entity `IfcStructuralLoadLinearForce`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcstructuralloadresource/lexical/ifcstructuralloadlinearforce.htm).
///
/// Supertypes: [IfcStructuralLoadStatic], [IfcStructuralLoadOrResult], [IfcStructuralLoad].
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
/// Referred to as one of its supertypes by: [IfcStructuralLoadConfiguration::values],
/// [IfcStructuralActivity::applied_load].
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

/// The base of single load or result values, as opposed to sampled lists of them.
///
/// The abstract entity `IfcStructuralLoadOrResult`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcstructuralloadresource/lexical/ifcstructuralloadorresult.htm).
///
/// Supertypes: [IfcStructuralLoad].
///
/// Subtypes: [IfcStructuralLoadStatic], [IfcSurfaceReinforcementArea].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcStructuralLoad::name]
///
/// Referred to by: [IfcStructuralLoadConfiguration::values].
///
/// Referred to as one of its supertypes by: [IfcStructuralActivity::applied_load].
pub struct IfcStructuralLoadOrResult<'m>(IfcStructuralLoad<'m>);
support::entity!(IfcStructuralLoadOrResult: IfcStructuralLoad, []);

/// Forces for each unit of area, such as snow pressure.
///
/// The entity `IfcStructuralLoadPlanarForce`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcstructuralloadresource/lexical/ifcstructuralloadplanarforce.htm).
///
/// Supertypes: [IfcStructuralLoadStatic], [IfcStructuralLoadOrResult], [IfcStructuralLoad].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcStructuralLoad::name]
/// 2. [IfcStructuralLoadPlanarForce::planar_force_x]
/// 3. [IfcStructuralLoadPlanarForce::planar_force_y]
/// 4. [IfcStructuralLoadPlanarForce::planar_force_z]
///
/// Referred to as one of its supertypes by: [IfcStructuralLoadConfiguration::values],
/// [IfcStructuralActivity::applied_load].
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
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcstructuralloadresource/lexical/ifcstructuralloadsingledisplacement.htm).
///
/// Supertypes: [IfcStructuralLoadStatic], [IfcStructuralLoadOrResult], [IfcStructuralLoad].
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
/// Referred to as one of its supertypes by: [IfcStructuralLoadConfiguration::values],
/// [IfcStructuralActivity::applied_load].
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
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcstructuralloadresource/lexical/ifcstructuralloadsingledisplacementdistortion.htm).
///
/// Supertypes: [IfcStructuralLoadSingleDisplacement], [IfcStructuralLoadStatic],
/// [IfcStructuralLoadOrResult], [IfcStructuralLoad].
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
/// Referred to as one of its supertypes by: [IfcStructuralLoadConfiguration::values],
/// [IfcStructuralActivity::applied_load].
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
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcstructuralloadresource/lexical/ifcstructuralloadsingleforce.htm).
///
/// Supertypes: [IfcStructuralLoadStatic], [IfcStructuralLoadOrResult], [IfcStructuralLoad].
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
/// Referred to as one of its supertypes by: [IfcStructuralLoadConfiguration::values],
/// [IfcStructuralActivity::applied_load].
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
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcstructuralloadresource/lexical/ifcstructuralloadsingleforcewarping.htm).
///
/// Supertypes: [IfcStructuralLoadSingleForce], [IfcStructuralLoadStatic],
/// [IfcStructuralLoadOrResult], [IfcStructuralLoad].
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
/// Referred to as one of its supertypes by: [IfcStructuralLoadConfiguration::values],
/// [IfcStructuralActivity::applied_load].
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
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcstructuralloadresource/lexical/ifcstructuralloadstatic.htm).
///
/// Supertypes: [IfcStructuralLoadOrResult], [IfcStructuralLoad].
///
/// Subtypes: [IfcStructuralLoadLinearForce], [IfcStructuralLoadPlanarForce],
/// [IfcStructuralLoadSingleDisplacement], [IfcStructuralLoadSingleForce],
/// [IfcStructuralLoadTemperature].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcStructuralLoad::name]
///
/// Referred to as one of its supertypes by: [IfcStructuralLoadConfiguration::values],
/// [IfcStructuralActivity::applied_load].
pub struct IfcStructuralLoadStatic<'m>(IfcStructuralLoadOrResult<'m>);
support::entity!(IfcStructuralLoadStatic: IfcStructuralLoadOrResult, []);

/// A warming or cooling that strains a member, evenly or from one face to the other.
///
/// The entity `IfcStructuralLoadTemperature`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcstructuralloadresource/lexical/ifcstructuralloadtemperature.htm).
///
/// Supertypes: [IfcStructuralLoadStatic], [IfcStructuralLoadOrResult], [IfcStructuralLoad].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcStructuralLoad::name]
/// 2. [IfcStructuralLoadTemperature::delta_t_constant]
/// 3. [IfcStructuralLoadTemperature::delta_ty]
/// 4. [IfcStructuralLoadTemperature::delta_tz]
///
/// Referred to as one of its supertypes by: [IfcStructuralLoadConfiguration::values],
/// [IfcStructuralActivity::applied_load].
pub struct IfcStructuralLoadTemperature<'m>(IfcStructuralLoadStatic<'m>);
support::entity!(IfcStructuralLoadTemperature: IfcStructuralLoadStatic, []);
support::attributes!(IfcStructuralLoadTemperature<'m>;
    DELTA_T_CONSTANT: IfcThermodynamicTemperatureMeasure = DeltaTConstant,
    DELTA_TY: IfcThermodynamicTemperatureMeasure = DeltaTY,
    DELTA_TZ: IfcThermodynamicTemperatureMeasure = DeltaTZ);

impl IfcStructuralLoadTemperature<'_> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new() -> rt::Draft<Self> {
        support::draft([])
    }

    /// The warming that the whole section shares.
    ///
    /// Reads the attribute `DeltaTConstant : OPTIONAL IfcThermodynamicTemperatureMeasure`.
    #[doc(alias = "DeltaTConstant")]
    #[inline]
    pub fn delta_t_constant(&self) -> Result<Option<IfcThermodynamicTemperatureMeasure>> {
        support::get(self, attr::IfcStructuralLoadTemperature::DeltaTConstant)
    }

    /// The temperature difference across the section along local Y.
    ///
    /// Reads the attribute `DeltaTY : OPTIONAL IfcThermodynamicTemperatureMeasure`.
    #[doc(alias = "DeltaTY")]
    #[inline]
    pub fn delta_ty(&self) -> Result<Option<IfcThermodynamicTemperatureMeasure>> {
        support::get(self, attr::IfcStructuralLoadTemperature::DeltaTY)
    }

    /// The temperature difference across the section along local Z.
    ///
    /// Reads the attribute `DeltaTZ : OPTIONAL IfcThermodynamicTemperatureMeasure`.
    #[doc(alias = "DeltaTZ")]
    #[inline]
    pub fn delta_tz(&self) -> Result<Option<IfcThermodynamicTemperatureMeasure>> {
        support::get(self, attr::IfcStructuralLoadTemperature::DeltaTZ)
    }
}

/// The base of load-carrying parts reduced to lines or surfaces for calculation.
///
/// The abstract entity `IfcStructuralMember`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcstructuralanalysisdomain/lexical/ifcstructuralmember.htm).
///
/// Supertypes: [IfcStructuralItem], [IfcProduct], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcStructuralCurveMember], [IfcStructuralSurfaceMember].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
///
/// Inverse attributes: [IfcStructuralMember::connected_by].
///
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::nests], [IfcObjectDefinition::is_nested_by],
/// [IfcObjectDefinition::has_context], [IfcObjectDefinition::is_decomposed_by],
/// [IfcObjectDefinition::decomposes], [IfcObjectDefinition::has_associations],
/// [IfcObject::is_declared_by], [IfcObject::declares], [IfcObject::is_typed_by],
/// [IfcObject::is_defined_by], [IfcProduct::referenced_by],
/// [IfcStructuralItem::assigned_structural_activity].
///
/// Referred to by: [IfcRelConnectsStructuralMember::relating_structural_member].
///
/// Referred to as one of its supertypes by: [IfcRelConnectsStructuralActivity::relating_element],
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
pub struct IfcStructuralMember<'m>(IfcStructuralItem<'m>);
support::entity!(IfcStructuralMember: IfcStructuralItem, []);

impl<'m> IfcStructuralMember<'m> {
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
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcstructuralanalysisdomain/lexical/ifcstructuralplanaraction.htm).
///
/// Supertypes: [IfcStructuralSurfaceAction], [IfcStructuralAction], [IfcStructuralActivity],
/// [IfcProduct], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes, in the order in which a file lists them:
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
/// 11. [IfcStructuralSurfaceAction::projected_or_true]
/// 12. [IfcStructuralSurfaceAction::predefined_type] (required)
///
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::nests], [IfcObjectDefinition::is_nested_by],
/// [IfcObjectDefinition::has_context], [IfcObjectDefinition::is_decomposed_by],
/// [IfcObjectDefinition::decomposes], [IfcObjectDefinition::has_associations],
/// [IfcObject::is_declared_by], [IfcObject::declares], [IfcObject::is_typed_by],
/// [IfcObject::is_defined_by], [IfcProduct::referenced_by],
/// [IfcStructuralActivity::assigned_to_structural_item].
///
/// Referred to as one of its supertypes by: [IfcRelConnectsStructuralActivity::related_structural_activity],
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
/// Inherits rules from: [IfcStructuralSurfaceAction], [IfcProduct], [IfcObject].
pub struct IfcStructuralPlanarAction<'m>(IfcStructuralSurfaceAction<'m>);
support::entity!(IfcStructuralPlanarAction: IfcStructuralSurfaceAction, []);

impl<'m> IfcStructuralPlanarAction<'m> {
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
            (attr::IfcStructuralSurfaceAction::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// The load must be a planar force or a temperature.
    ///
    /// Checks the rule `IfcStructuralPlanarAction.SuitableLoadType`.
    #[doc(alias = "SuitableLoadType")]
    #[inline]
    pub fn check_suitable_load_type(&self) -> rt::Outcome {
        support::check(self, ifc_structural_planar_action_suitable_load_type)
    }

    /// The PredefinedType must be CONST.
    ///
    /// Checks the rule `IfcStructuralPlanarAction.ConstPredefinedType`.
    #[doc(alias = "ConstPredefinedType")]
    #[inline]
    pub fn check_const_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_structural_planar_action_const_predefined_type)
    }
}

/// The load must be a planar force or a temperature.
pub(super) fn ifc_structural_planar_action_suitable_load_type(
    this: &Maybe<IfcStructuralPlanarAction>,
) -> Logical {
    this.applied_load()
        .count_entities(
            &[entity::IfcStructuralLoadPlanarForce, entity::IfcStructuralLoadTemperature],
        )
        .equals(1)
}

/// The PredefinedType must be CONST.
pub(super) fn ifc_structural_planar_action_const_predefined_type(
    this: &Maybe<IfcStructuralPlanarAction>,
) -> Logical {
    this.predefined_type().equals(IfcStructuralSurfaceActivityTypeEnum::Const)
}

/// A load concentrated at one spot.
///
/// The entity `IfcStructuralPointAction`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcstructuralanalysisdomain/lexical/ifcstructuralpointaction.htm).
///
/// Supertypes: [IfcStructuralAction], [IfcStructuralActivity], [IfcProduct], [IfcObject],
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
/// 8. [IfcStructuralActivity::applied_load] (required)
/// 9. [IfcStructuralActivity::global_or_local] (required)
/// 10. [IfcStructuralAction::destabilizing_load]
///
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::nests], [IfcObjectDefinition::is_nested_by],
/// [IfcObjectDefinition::has_context], [IfcObjectDefinition::is_decomposed_by],
/// [IfcObjectDefinition::decomposes], [IfcObjectDefinition::has_associations],
/// [IfcObject::is_declared_by], [IfcObject::declares], [IfcObject::is_typed_by],
/// [IfcObject::is_defined_by], [IfcProduct::referenced_by],
/// [IfcStructuralActivity::assigned_to_structural_item].
///
/// Referred to as one of its supertypes by: [IfcRelConnectsStructuralActivity::related_structural_activity],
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

    /// The load must be a single force or a single displacement.
    ///
    /// Checks the rule `IfcStructuralPointAction.SuitableLoadType`.
    #[doc(alias = "SuitableLoadType")]
    #[inline]
    pub fn check_suitable_load_type(&self) -> rt::Outcome {
        support::check(self, ifc_structural_point_action_suitable_load_type)
    }
}

/// The load must be a single force or a single displacement.
pub(super) fn ifc_structural_point_action_suitable_load_type(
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
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcstructuralanalysisdomain/lexical/ifcstructuralpointconnection.htm).
///
/// Supertypes: [IfcStructuralConnection], [IfcStructuralItem], [IfcProduct], [IfcObject],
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
/// 8. [IfcStructuralConnection::applied_condition]
/// 9. [IfcStructuralPointConnection::condition_coordinate_system]
///
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::nests], [IfcObjectDefinition::is_nested_by],
/// [IfcObjectDefinition::has_context], [IfcObjectDefinition::is_decomposed_by],
/// [IfcObjectDefinition::decomposes], [IfcObjectDefinition::has_associations],
/// [IfcObject::is_declared_by], [IfcObject::declares], [IfcObject::is_typed_by],
/// [IfcObject::is_defined_by], [IfcProduct::referenced_by],
/// [IfcStructuralItem::assigned_structural_activity],
/// [IfcStructuralConnection::connects_structural_members].
///
/// Referred to as one of its supertypes by: [IfcRelConnectsStructuralMember::related_structural_connection],
/// [IfcRelConnectsStructuralActivity::relating_element], [IfcRelAssignsToProduct::relating_product],
/// [IfcRelContainedInSpatialStructure::related_elements],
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
    #[doc(alias = "ConditionCoordinateSystem")]
    #[inline]
    pub fn condition_coordinate_system(&self) -> Result<Option<IfcAxis2Placement3D<'m>>> {
        support::get(self, attr::IfcStructuralPointConnection::ConditionCoordinateSystem)
    }
}

/// A computed force or movement at one spot, such as at a support.
///
/// The entity `IfcStructuralPointReaction`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcstructuralanalysisdomain/lexical/ifcstructuralpointreaction.htm).
///
/// Supertypes: [IfcStructuralReaction], [IfcStructuralActivity], [IfcProduct], [IfcObject],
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
/// 8. [IfcStructuralActivity::applied_load] (required)
/// 9. [IfcStructuralActivity::global_or_local] (required)
///
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::nests], [IfcObjectDefinition::is_nested_by],
/// [IfcObjectDefinition::has_context], [IfcObjectDefinition::is_decomposed_by],
/// [IfcObjectDefinition::decomposes], [IfcObjectDefinition::has_associations],
/// [IfcObject::is_declared_by], [IfcObject::declares], [IfcObject::is_typed_by],
/// [IfcObject::is_defined_by], [IfcProduct::referenced_by],
/// [IfcStructuralActivity::assigned_to_structural_item].
///
/// Referred to as one of its supertypes by: [IfcRelConnectsStructuralActivity::related_structural_activity],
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

    /// The load must be a single force or a single displacement.
    ///
    /// Checks the rule `IfcStructuralPointReaction.SuitableLoadType`.
    #[doc(alias = "SuitableLoadType")]
    #[inline]
    pub fn check_suitable_load_type(&self) -> rt::Outcome {
        support::check(self, ifc_structural_point_reaction_suitable_load_type)
    }
}

/// The load must be a single force or a single displacement.
pub(super) fn ifc_structural_point_reaction_suitable_load_type(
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

/// The base of computed responses to loads, such as support forces and deflections.
///
/// The abstract entity `IfcStructuralReaction`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcstructuralanalysisdomain/lexical/ifcstructuralreaction.htm).
///
/// Supertypes: [IfcStructuralActivity], [IfcProduct], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcStructuralCurveReaction], [IfcStructuralPointReaction],
/// [IfcStructuralSurfaceReaction].
///
/// Attributes, in the order in which a file lists them:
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
/// [IfcObject::is_defined_by], [IfcProduct::referenced_by],
/// [IfcStructuralActivity::assigned_to_structural_item].
///
/// Referred to as one of its supertypes by: [IfcRelConnectsStructuralActivity::related_structural_activity],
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
pub struct IfcStructuralReaction<'m>(IfcStructuralActivity<'m>);
support::entity!(IfcStructuralReaction: IfcStructuralActivity, []);

/// The outcomes of a structural calculation for one load case or combination.
///
/// The entity `IfcStructuralResultGroup`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcstructuralanalysisdomain/lexical/ifcstructuralresultgroup.htm).
///
/// Supertypes: [IfcGroup], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes, in the order in which a file lists them:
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
/// [IfcObject::is_defined_by], [IfcGroup::is_grouped_by].
///
/// Referred to by: [IfcStructuralAnalysisModel::has_results].
///
/// Referred to as one of its supertypes by: [IfcRelAssignsToGroup::relating_group],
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
    /// Reads the attribute `IsLinear : IfcBoolean`.
    #[doc(alias = "IsLinear")]
    #[inline]
    pub fn is_linear(&self) -> Result<IfcBoolean> {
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

    /// A TheoryType of USERDEFINED needs an ObjectType.
    ///
    /// Checks the rule `IfcStructuralResultGroup.HasObjectType`.
    #[doc(alias = "HasObjectType")]
    #[inline]
    pub fn check_has_object_type(&self) -> rt::Outcome {
        support::check(self, ifc_structural_result_group_has_object_type)
    }
}

/// A TheoryType of USERDEFINED needs an ObjectType.
pub(super) fn ifc_structural_result_group_has_object_type(
    this: &Maybe<IfcStructuralResultGroup>,
) -> Logical {
    this.theory_type().differs(IfcAnalysisTheoryTypeEnum::Userdefined)
        | this.object_type().exists()
}

/// A load spread across an area, such as wind on a wall.
///
/// The entity `IfcStructuralSurfaceAction`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcstructuralanalysisdomain/lexical/ifcstructuralsurfaceaction.htm).
///
/// Supertypes: [IfcStructuralAction], [IfcStructuralActivity], [IfcProduct], [IfcObject],
/// [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcStructuralPlanarAction].
///
/// Attributes, in the order in which a file lists them:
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
/// 11. [IfcStructuralSurfaceAction::projected_or_true]
/// 12. [IfcStructuralSurfaceAction::predefined_type] (required)
///
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::nests], [IfcObjectDefinition::is_nested_by],
/// [IfcObjectDefinition::has_context], [IfcObjectDefinition::is_decomposed_by],
/// [IfcObjectDefinition::decomposes], [IfcObjectDefinition::has_associations],
/// [IfcObject::is_declared_by], [IfcObject::declares], [IfcObject::is_typed_by],
/// [IfcObject::is_defined_by], [IfcProduct::referenced_by],
/// [IfcStructuralActivity::assigned_to_structural_item].
///
/// Referred to as one of its supertypes by: [IfcRelConnectsStructuralActivity::related_structural_activity],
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
        predefined_type: impl rt::Input<IfcStructuralSurfaceActivityTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcStructuralActivity::AppliedLoad, applied_load.into_item()),
            (attr::IfcStructuralActivity::GlobalOrLocal, global_or_local.into_item()),
            (attr::IfcStructuralSurfaceAction::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// Whether load values count per actual size of the loaded item or per its size as seen along the
    /// load.
    ///
    /// Reads the attribute `ProjectedOrTrue : OPTIONAL IfcProjectedOrTrueLengthEnum`.
    #[doc(alias = "ProjectedOrTrue")]
    #[inline]
    pub fn projected_or_true(&self) -> Result<Option<IfcProjectedOrTrueLengthEnum>> {
        support::get(self, attr::IfcStructuralSurfaceAction::ProjectedOrTrue)
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : IfcStructuralSurfaceActivityTypeEnum`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcStructuralSurfaceActivityTypeEnum> {
        support::get(self, attr::IfcStructuralSurfaceAction::PredefinedType)
    }

    /// A load on the projected length must be in global coordinates.
    ///
    /// Checks the rule `IfcStructuralSurfaceAction.ProjectedIsGlobal`.
    #[doc(alias = "ProjectedIsGlobal")]
    #[inline]
    pub fn check_projected_is_global(&self) -> rt::Outcome {
        support::check(self, ifc_structural_surface_action_projected_is_global)
    }

    /// A PredefinedType of USERDEFINED needs an ObjectType.
    ///
    /// Checks the rule `IfcStructuralSurfaceAction.HasObjectType`.
    #[doc(alias = "HasObjectType")]
    #[inline]
    pub fn check_has_object_type(&self) -> rt::Outcome {
        support::check(self, ifc_structural_surface_action_has_object_type)
    }
}

/// A load on the projected length must be in global coordinates.
pub(super) fn ifc_structural_surface_action_projected_is_global(
    this: &Maybe<IfcStructuralSurfaceAction>,
) -> Logical {
    !this.projected_or_true().exists()
        | this.projected_or_true().differs(IfcProjectedOrTrueLengthEnum::ProjectedLength)
        | this.global_or_local().equals(IfcGlobalOrLocalEnum::GlobalCoords)
}

/// A PredefinedType of USERDEFINED needs an ObjectType.
pub(super) fn ifc_structural_surface_action_has_object_type(
    this: &Maybe<IfcStructuralSurfaceAction>,
) -> Logical {
    this.predefined_type().differs(IfcStructuralSurfaceActivityTypeEnum::Userdefined)
        | this.object_type().exists()
}

/// A joint or support that covers an area in an analysis model, such as ground under a raft.
///
/// The entity `IfcStructuralSurfaceConnection`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcstructuralanalysisdomain/lexical/ifcstructuralsurfaceconnection.htm).
///
/// Supertypes: [IfcStructuralConnection], [IfcStructuralItem], [IfcProduct], [IfcObject],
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
/// 8. [IfcStructuralConnection::applied_condition]
///
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::nests], [IfcObjectDefinition::is_nested_by],
/// [IfcObjectDefinition::has_context], [IfcObjectDefinition::is_decomposed_by],
/// [IfcObjectDefinition::decomposes], [IfcObjectDefinition::has_associations],
/// [IfcObject::is_declared_by], [IfcObject::declares], [IfcObject::is_typed_by],
/// [IfcObject::is_defined_by], [IfcProduct::referenced_by],
/// [IfcStructuralItem::assigned_structural_activity],
/// [IfcStructuralConnection::connects_structural_members].
///
/// Referred to as one of its supertypes by: [IfcRelConnectsStructuralMember::related_structural_connection],
/// [IfcRelConnectsStructuralActivity::relating_element], [IfcRelAssignsToProduct::relating_product],
/// [IfcRelContainedInSpatialStructure::related_elements],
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
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcstructuralanalysisdomain/lexical/ifcstructuralsurfacemember.htm).
///
/// Supertypes: [IfcStructuralMember], [IfcStructuralItem], [IfcProduct], [IfcObject],
/// [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcStructuralSurfaceMemberVarying].
///
/// Attributes, in the order in which a file lists them:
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
/// [IfcObject::is_defined_by], [IfcProduct::referenced_by],
/// [IfcStructuralItem::assigned_structural_activity], [IfcStructuralMember::connected_by].
///
/// Referred to as one of its supertypes by: [IfcRelConnectsStructuralMember::relating_structural_member],
/// [IfcRelConnectsStructuralActivity::relating_element], [IfcRelAssignsToProduct::relating_product],
/// [IfcRelContainedInSpatialStructure::related_elements],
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
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcStructuralSurfaceMemberTypeEnum> {
        support::get(self, attr::IfcStructuralSurfaceMember::PredefinedType)
    }

    /// Reads the attribute `Thickness : OPTIONAL IfcPositiveLengthMeasure`.
    #[doc(alias = "Thickness")]
    #[inline]
    pub fn thickness(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcStructuralSurfaceMember::Thickness)
    }

    /// A PredefinedType of USERDEFINED needs an ObjectType.
    ///
    /// Checks the rule `IfcStructuralSurfaceMember.HasObjectType`.
    #[doc(alias = "HasObjectType")]
    #[inline]
    pub fn check_has_object_type(&self) -> rt::Outcome {
        support::check(self, ifc_structural_surface_member_has_object_type)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType.
pub(super) fn ifc_structural_surface_member_has_object_type(
    this: &Maybe<IfcStructuralSurfaceMember>,
) -> Logical {
    this.predefined_type().differs(IfcStructuralSurfaceMemberTypeEnum::Userdefined)
        | this.object_type().exists()
}

/// A surface member of an analysis model that is thicker in some places than others.
///
/// The entity `IfcStructuralSurfaceMemberVarying`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcstructuralanalysisdomain/lexical/ifcstructuralsurfacemembervarying.htm).
///
/// Supertypes: [IfcStructuralSurfaceMember], [IfcStructuralMember], [IfcStructuralItem],
/// [IfcProduct], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes, in the order in which a file lists them:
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
/// [IfcObject::is_defined_by], [IfcProduct::referenced_by],
/// [IfcStructuralItem::assigned_structural_activity], [IfcStructuralMember::connected_by].
///
/// Referred to as one of its supertypes by: [IfcRelConnectsStructuralMember::relating_structural_member],
/// [IfcRelConnectsStructuralActivity::relating_element], [IfcRelAssignsToProduct::relating_product],
/// [IfcRelContainedInSpatialStructure::related_elements],
/// [IfcRelReferencedInSpatialStructure::related_elements], [IfcRelDefinesByObject::related_objects],
/// [IfcRelDefinesByObject::relating_object], [IfcRelDefinesByType::related_objects],
/// [IfcRelAggregates::relating_object], [IfcRelAggregates::related_objects],
/// [IfcRelAssigns::related_objects], [IfcRelAssociates::related_objects],
/// [IfcRelDeclares::related_definitions], [IfcRelDefinesByProperties::related_objects],
/// [IfcRelNests::relating_object], [IfcRelNests::related_objects].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcStructuralSurfaceMember], [IfcProduct], [IfcObject].
pub struct IfcStructuralSurfaceMemberVarying<'m>(IfcStructuralSurfaceMember<'m>);
support::entity!(IfcStructuralSurfaceMemberVarying: IfcStructuralSurfaceMember, []);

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
}

/// A computed result spread across an area, such as soil pressure.
///
/// The entity `IfcStructuralSurfaceReaction`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcstructuralanalysisdomain/lexical/ifcstructuralsurfacereaction.htm).
///
/// Supertypes: [IfcStructuralReaction], [IfcStructuralActivity], [IfcProduct], [IfcObject],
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
/// 8. [IfcStructuralActivity::applied_load] (required)
/// 9. [IfcStructuralActivity::global_or_local] (required)
/// 10. [IfcStructuralSurfaceReaction::predefined_type] (required)
///
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::nests], [IfcObjectDefinition::is_nested_by],
/// [IfcObjectDefinition::has_context], [IfcObjectDefinition::is_decomposed_by],
/// [IfcObjectDefinition::decomposes], [IfcObjectDefinition::has_associations],
/// [IfcObject::is_declared_by], [IfcObject::declares], [IfcObject::is_typed_by],
/// [IfcObject::is_defined_by], [IfcProduct::referenced_by],
/// [IfcStructuralActivity::assigned_to_structural_item].
///
/// Referred to as one of its supertypes by: [IfcRelConnectsStructuralActivity::related_structural_activity],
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
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcStructuralSurfaceActivityTypeEnum> {
        support::get(self, attr::IfcStructuralSurfaceReaction::PredefinedType)
    }

    /// A PredefinedType of USERDEFINED needs an ObjectType.
    ///
    /// Checks the rule `IfcStructuralSurfaceReaction.HasPredefinedType`.
    #[doc(alias = "HasPredefinedType")]
    #[inline]
    pub fn check_has_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_structural_surface_reaction_has_predefined_type)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType.
pub(super) fn ifc_structural_surface_reaction_has_predefined_type(
    this: &Maybe<IfcStructuralSurfaceReaction>,
) -> Logical {
    this.predefined_type().differs(IfcStructuralSurfaceActivityTypeEnum::Userdefined)
        | this.object_type().exists()
}

/// The base of depictions that hold appearance rather than geometry.
///
/// The abstract entity `IfcStyleModel`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcrepresentationresource/lexical/ifcstylemodel.htm).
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
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcpresentationappearanceresource/lexical/ifcstyleditem.htm).
///
/// Supertypes: [IfcRepresentationItem].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcStyledItem::item]
/// 2. [IfcStyledItem::styles] (required)
/// 3. [IfcStyledItem::name]
///
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignment],
/// [IfcRepresentationItem::styled_by_item].
///
/// Referred to by: [IfcFillAreaStyleTiles::tiles].
///
/// Referred to as one of its supertypes by: [IfcPresentationLayerAssignment::assigned_items],
/// [IfcRepresentation::items], [IfcStyledItem::item].
pub struct IfcStyledItem<'m>(IfcRepresentationItem<'m>);
support::entity!(IfcStyledItem: IfcRepresentationItem, []);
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
    #[doc(alias = "Item")]
    #[inline]
    pub fn item(&self) -> Result<Option<IfcRepresentationItem<'m>>> {
        support::get(self, attr::IfcStyledItem::Item)
    }

    /// The appearances to apply.
    ///
    /// Reads the attribute `Styles : SET [1:?] OF IfcStyleAssignmentSelect`.
    #[doc(alias = "Styles")]
    #[inline]
    pub fn styles(&self) -> Result<rt::List<'m, IfcStyleAssignmentSelect<'m>>> {
        support::get(self, attr::IfcStyledItem::Styles)
    }

    /// Reads the attribute `Name : OPTIONAL IfcLabel`.
    #[doc(alias = "Name")]
    #[inline]
    pub fn name(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcStyledItem::Name)
    }

    /// A styled item cannot style another.
    ///
    /// Checks the rule `IfcStyledItem.ApplicableItem`.
    #[doc(alias = "ApplicableItem")]
    #[inline]
    pub fn check_applicable_item(&self) -> rt::Outcome {
        support::check(self, ifc_styled_item_applicable_item)
    }
}

/// A styled item cannot style another.
pub(super) fn ifc_styled_item_applicable_item(this: &Maybe<IfcStyledItem>) -> Logical {
    Logical::from(!this.item_().is(entity::IfcStyledItem))
}

/// A set of styles with no geometry, normally saying how a material looks.
///
/// The entity `IfcStyledRepresentation`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcrepresentationresource/lexical/ifcstyledrepresentation.htm).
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
    /// Checks the rule `IfcStyledRepresentation.OnlyStyledItems`.
    #[doc(alias = "OnlyStyledItems")]
    #[inline]
    pub fn check_only_styled_items(&self) -> rt::Outcome {
        support::check(self, ifc_styled_representation_only_styled_items)
    }
}

/// It can only hold styled items.
pub(super) fn ifc_styled_representation_only_styled_items(
    this: &Maybe<IfcStyledRepresentation>,
) -> Logical {
    this.items().all(|temp| temp.is(entity::IfcStyledItem))
}

/// Work that is bought in from another firm.
///
/// The entity `IfcSubContractResource`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcconstructionmgmtdomain/lexical/ifcsubcontractresource.htm).
///
/// Supertypes: [IfcConstructionResource], [IfcResource], [IfcObject], [IfcObjectDefinition],
/// [IfcRoot].
///
/// Attributes, in the order in which a file lists them:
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
/// 11. [IfcSubContractResource::predefined_type]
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
/// [IfcRelDefinesByType::related_objects], [IfcRelAggregates::relating_object],
/// [IfcRelAggregates::related_objects], [IfcRelAssigns::related_objects],
/// [IfcRelAssociates::related_objects], [IfcRelDeclares::related_definitions],
/// [IfcRelDefinesByProperties::related_objects], [IfcRelNests::relating_object],
/// [IfcRelNests::related_objects].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcObject].
pub struct IfcSubContractResource<'m>(IfcConstructionResource<'m>);
support::entity!(IfcSubContractResource: IfcConstructionResource, []);
support::attributes!(IfcSubContractResource<'m>;
    PREDEFINED_TYPE: IfcSubContractResourceTypeEnum = PredefinedType);

impl<'m> IfcSubContractResource<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : OPTIONAL IfcSubContractResourceTypeEnum`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcSubContractResourceTypeEnum>> {
        support::get(self, attr::IfcSubContractResource::PredefinedType)
    }

    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    ///
    /// Checks the rule `IfcSubContractResource.CorrectPredefinedType`.
    #[doc(alias = "CorrectPredefinedType")]
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_sub_contract_resource_correct_predefined_type)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
pub(super) fn ifc_sub_contract_resource_correct_predefined_type(
    this: &Maybe<IfcSubContractResource>,
) -> Logical {
    !this.predefined_type().exists()
        | this.predefined_type().differs(IfcSubContractResourceTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcSubContractResourceTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// A kind of bought-in work, with the rates that its contracts share.
///
/// The entity `IfcSubContractResourceType`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcconstructionmgmtdomain/lexical/ifcsubcontractresourcetype.htm).
///
/// Supertypes: [IfcConstructionResourceType], [IfcTypeResource], [IfcTypeObject],
/// [IfcObjectDefinition], [IfcRoot].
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
/// 10. [IfcConstructionResourceType::base_costs]
/// 11. [IfcConstructionResourceType::base_quantity]
/// 12. [IfcSubContractResourceType::predefined_type] (required)
///
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::nests], [IfcObjectDefinition::is_nested_by],
/// [IfcObjectDefinition::has_context], [IfcObjectDefinition::is_decomposed_by],
/// [IfcObjectDefinition::decomposes], [IfcObjectDefinition::has_associations],
/// [IfcTypeObject::types], [IfcTypeResource::resource_of].
///
/// Referred to as one of its supertypes by: [IfcRelAssignsToResource::relating_resource],
/// [IfcRelDefinesByType::relating_type], [IfcRelAggregates::relating_object],
/// [IfcRelAggregates::related_objects], [IfcRelAssigns::related_objects],
/// [IfcRelAssociates::related_objects], [IfcRelDeclares::related_definitions],
/// [IfcRelDefinesByProperties::related_objects], [IfcRelNests::relating_object],
/// [IfcRelNests::related_objects].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcTypeObject].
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
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcSubContractResourceTypeEnum> {
        support::get(self, attr::IfcSubContractResourceType::PredefinedType)
    }

    /// A PredefinedType of USERDEFINED needs a ResourceType that says what it is.
    ///
    /// Checks the rule `IfcSubContractResourceType.CorrectPredefinedType`.
    #[doc(alias = "CorrectPredefinedType")]
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_sub_contract_resource_type_correct_predefined_type)
    }
}

/// A PredefinedType of USERDEFINED needs a ResourceType that says what it is.
pub(super) fn ifc_sub_contract_resource_type_correct_predefined_type(
    this: &Maybe<IfcSubContractResourceType>,
) -> Logical {
    this.predefined_type().differs(IfcSubContractResourceTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcSubContractResourceTypeEnum::Userdefined)
            & this.resource_type().exists())
}

/// A stretch of a longer edge, between two vertices on it.
///
/// The entity `IfcSubedge`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifctopologyresource/lexical/ifcsubedge.htm).
///
/// Supertypes: [IfcEdge], [IfcTopologicalRepresentationItem], [IfcRepresentationItem].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcEdge::edge_start] (required)
/// 2. [IfcEdge::edge_end] (required)
/// 3. [IfcSubedge::parent_edge] (required)
///
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignment],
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
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcgeometryresource/lexical/ifcsurface.htm).
///
/// Supertypes: [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Subtypes: [IfcBoundedSurface], [IfcElementarySurface], [IfcSweptSurface].
///
/// Derived attributes: [IfcSurface::dim].
///
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignment],
/// [IfcRepresentationItem::styled_by_item].
///
/// Referred to by: [IfcConnectionSurfaceGeometry::surface_on_relating_element],
/// [IfcConnectionSurfaceGeometry::surface_on_related_element],
/// [IfcCurveBoundedSurface::basis_surface], [IfcFaceSurface::face_surface],
/// [IfcGeometricSet::elements], [IfcHalfSpaceSolid::base_surface], [IfcPcurve::basis_surface],
/// [IfcPointOnSurface::basis_surface], [IfcRectangularTrimmedSurface::basis_surface],
/// [IfcSurfaceCurveSweptAreaSolid::reference_surface].
///
/// Referred to as one of its supertypes by: [IfcPresentationLayerAssignment::assigned_items],
/// [IfcRepresentation::items], [IfcStyledItem::item].
pub struct IfcSurface<'m>(IfcGeometricRepresentationItem<'m>);
support::entity!(IfcSurface: IfcGeometricRepresentationItem, [IfcGeometricSetSelect,
    IfcSurfaceOrFaceSurface]);

impl IfcSurface<'_> {
    /// How many coordinates a point of this geometry has, which here is always 3.
    ///
    /// Computes the derived attribute `Dim : IfcDimensionCount`.
    #[doc(alias = "Dim")]
    #[inline]
    pub fn dim(&self) -> Result<Option<IfcDimensionCount>> {
        support::get(self, attr::IfcSurface::Dim)
    }
}

/// Computes the derived attribute `Dim`.
pub(super) fn ifc_surface_dim<'m>(_: &Maybe<'m, IfcSurface<'m>>) -> Maybe<'m, i64> {
    Maybe::from(3).named(ty::IfcDimensionCount)
}

/// A 3D curve that lies on one or two surfaces and is also given in their (u, v) coordinates.
///
/// The entity `IfcSurfaceCurve`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcgeometryresource/lexical/ifcsurfacecurve.htm).
///
/// Supertypes: [IfcCurve], [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Subtypes: [IfcIntersectionCurve], [IfcSeamCurve].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcSurfaceCurve::curve3_d] (required)
/// 2. [IfcSurfaceCurve::associated_geometry] (required)
/// 3. [IfcSurfaceCurve::master_representation] (required)
///
/// Derived attributes: [IfcCurve::dim], [IfcSurfaceCurve::basis_surface].
///
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignment],
/// [IfcRepresentationItem::styled_by_item].
///
/// Referred to as one of its supertypes by: [IfcAnnotationFillArea::outer_boundary],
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
    #[doc(alias = "Curve3D")]
    #[inline]
    pub fn curve3_d(&self) -> Result<IfcCurve<'m>> {
        support::get(self, attr::IfcSurfaceCurve::Curve3D)
    }

    /// The same curve in each surface's own coordinates.
    ///
    /// Reads the attribute `AssociatedGeometry : LIST [1:2] OF IfcPcurve`.
    #[doc(alias = "AssociatedGeometry")]
    #[inline]
    pub fn associated_geometry(&self) -> Result<rt::List<'m, IfcPcurve<'m>>> {
        support::get(self, attr::IfcSurfaceCurve::AssociatedGeometry)
    }

    /// Which of the versions to trust when they differ.
    ///
    /// Reads the attribute `MasterRepresentation : IfcPreferredSurfaceCurveRepresentation`.
    #[doc(alias = "MasterRepresentation")]
    #[inline]
    pub fn master_representation(&self) -> Result<IfcPreferredSurfaceCurveRepresentation> {
        support::get(self, attr::IfcSurfaceCurve::MasterRepresentation)
    }

    /// The one or two surfaces under the curve.
    ///
    /// Computes the derived attribute `BasisSurface : SET [1:2] OF IfcSurface`.
    #[doc(alias = "BasisSurface")]
    #[inline]
    pub fn basis_surface(&self) -> Result<Option<rt::List<'m, IfcSurface<'m>>>> {
        support::get(self, attr::IfcSurfaceCurve::BasisSurface)
    }

    /// Curve3D must be three-dimensional.
    ///
    /// Checks the rule `IfcSurfaceCurve.CurveIs3D`.
    #[doc(alias = "CurveIs3D")]
    #[inline]
    pub fn check_curve_is3_d(&self) -> rt::Outcome {
        support::check(self, ifc_surface_curve_curve_is3_d)
    }

    /// Curve3D cannot be a curve in a surface's parameters.
    ///
    /// Checks the rule `IfcSurfaceCurve.CurveIsNotPcurve`.
    #[doc(alias = "CurveIsNotPcurve")]
    #[inline]
    pub fn check_curve_is_not_pcurve(&self) -> rt::Outcome {
        support::check(self, ifc_surface_curve_curve_is_not_pcurve)
    }
}

/// Computes the derived attribute `BasisSurface`.
pub(super) fn ifc_surface_curve_basis_surface<'m>(
    this: &Maybe<'m, IfcSurfaceCurve<'m>>,
) -> Maybe<'m, Vec<IfcSurface<'m>>> {
    algorithms::ifc_get_basis_surface(&this.cast())
}

/// Curve3D must be three-dimensional.
pub(super) fn ifc_surface_curve_curve_is3_d(this: &Maybe<IfcSurfaceCurve>) -> Logical {
    this.curve3_d().dim().equals(3)
}

/// Curve3D cannot be a curve in a surface's parameters.
pub(super) fn ifc_surface_curve_curve_is_not_pcurve(
    this: &Maybe<IfcSurfaceCurve>,
) -> Logical {
    Logical::from(!this.curve3_d().is(entity::IfcPcurve))
}

/// A solid made by sliding a cross section along a path on a surface, whose normal keeps the
/// section from twisting.
///
/// The entity `IfcSurfaceCurveSweptAreaSolid`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcgeometricmodelresource/lexical/ifcsurfacecurvesweptareasolid.htm).
///
/// Supertypes: [IfcSweptAreaSolid], [IfcSolidModel], [IfcGeometricRepresentationItem],
/// [IfcRepresentationItem].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcSweptAreaSolid::swept_area] (required)
/// 2. [IfcSweptAreaSolid::position]
/// 3. [IfcSurfaceCurveSweptAreaSolid::directrix] (required)
/// 4. [IfcSurfaceCurveSweptAreaSolid::start_param]
/// 5. [IfcSurfaceCurveSweptAreaSolid::end_param]
/// 6. [IfcSurfaceCurveSweptAreaSolid::reference_surface] (required)
///
/// Derived attributes: [IfcSolidModel::dim].
///
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignment],
/// [IfcRepresentationItem::styled_by_item].
///
/// Referred to as one of its supertypes by: [IfcBooleanResult::first_operand],
/// [IfcBooleanResult::second_operand], [IfcConnectionVolumeGeometry::volume_on_relating_element],
/// [IfcConnectionVolumeGeometry::volume_on_related_element],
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
        directrix: impl rt::Input<IfcCurve<'m>>,
        reference_surface: impl rt::Input<IfcSurface<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcSweptAreaSolid::SweptArea, swept_area.into_item()),
            (attr::IfcSurfaceCurveSweptAreaSolid::Directrix, directrix.into_item()),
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
    /// Reads the attribute `StartParam : OPTIONAL IfcParameterValue`.
    #[doc(alias = "StartParam")]
    #[inline]
    pub fn start_param(&self) -> Result<Option<IfcParameterValue>> {
        support::get(self, attr::IfcSurfaceCurveSweptAreaSolid::StartParam)
    }

    /// Where on the path the sweep stops.
    ///
    /// Reads the attribute `EndParam : OPTIONAL IfcParameterValue`.
    #[doc(alias = "EndParam")]
    #[inline]
    pub fn end_param(&self) -> Result<Option<IfcParameterValue>> {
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

    /// The path of the sweep must be bounded or a conic, unless StartParam and EndParam are given.
    ///
    /// Checks the rule `IfcSurfaceCurveSweptAreaSolid.DirectrixBounded`.
    #[doc(alias = "DirectrixBounded")]
    #[inline]
    pub fn check_directrix_bounded(&self) -> rt::Outcome {
        support::check(self, ifc_surface_curve_swept_area_solid_directrix_bounded)
    }
}

/// The path of the sweep must be bounded or a conic, unless StartParam and EndParam are given.
pub(super) fn ifc_surface_curve_swept_area_solid_directrix_bounded(
    this: &Maybe<IfcSurfaceCurveSweptAreaSolid>,
) -> Logical {
    (this.start_param().exists() && this.end_param().exists())
        | this
            .directrix()
            .count_entities(&[entity::IfcConic, entity::IfcBoundedCurve])
            .equals(1)
}

/// A marking or treatment on an element's outside, such as a painted road line.
///
/// The entity `IfcSurfaceFeature`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcstructuralelementsdomain/lexical/ifcsurfacefeature.htm).
///
/// Supertypes: [IfcFeatureElement], [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition],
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
/// 9. [IfcSurfaceFeature::predefined_type]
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
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcSurfaceFeatureTypeEnum>> {
        support::get(self, attr::IfcSurfaceFeature::PredefinedType)
    }

    /// A PredefinedType of USERDEFINED needs an ObjectType.
    ///
    /// Checks the rule `IfcSurfaceFeature.HasObjectType`.
    #[doc(alias = "HasObjectType")]
    #[inline]
    pub fn check_has_object_type(&self) -> rt::Outcome {
        support::check(self, ifc_surface_feature_has_object_type)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType.
pub(super) fn ifc_surface_feature_has_object_type(
    this: &Maybe<IfcSurfaceFeature>,
) -> Logical {
    !this.predefined_type().exists()
        | this.predefined_type().differs(IfcSurfaceFeatureTypeEnum::Userdefined)
        | this.object_type().exists()
}

/// A sheet made by dragging a curve in a straight line.
///
/// The entity `IfcSurfaceOfLinearExtrusion`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcgeometryresource/lexical/ifcsurfaceoflinearextrusion.htm).
///
/// Supertypes: [IfcSweptSurface], [IfcSurface], [IfcGeometricRepresentationItem],
/// [IfcRepresentationItem].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcSweptSurface::swept_curve] (required)
/// 2. [IfcSweptSurface::position]
/// 3. [IfcSurfaceOfLinearExtrusion::extruded_direction] (required)
/// 4. [IfcSurfaceOfLinearExtrusion::depth] (required)
///
/// Derived attributes: [IfcSurface::dim], [IfcSurfaceOfLinearExtrusion::extrusion_axis].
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
    /// Checks the rule `IfcSurfaceOfLinearExtrusion.DepthGreaterZero`.
    #[doc(alias = "DepthGreaterZero")]
    #[inline]
    pub fn check_depth_greater_zero(&self) -> rt::Outcome {
        support::check(self, ifc_surface_of_linear_extrusion_depth_greater_zero)
    }
}

/// Computes the derived attribute `ExtrusionAxis`.
pub(super) fn ifc_surface_of_linear_extrusion_extrusion_axis<'m>(
    this: &Maybe<'m, IfcSurfaceOfLinearExtrusion<'m>>,
) -> Maybe<'m, IfcVector<'m>> {
    new::ifc_vector(this.extruded_direction(), this.depth())
}

/// The depth must be greater than zero.
pub(super) fn ifc_surface_of_linear_extrusion_depth_greater_zero(
    this: &Maybe<IfcSurfaceOfLinearExtrusion>,
) -> Logical {
    this.depth().greater(0.0)
}

/// A sheet made by spinning a curve around an axis.
///
/// The entity `IfcSurfaceOfRevolution`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcgeometryresource/lexical/ifcsurfaceofrevolution.htm).
///
/// Supertypes: [IfcSweptSurface], [IfcSurface], [IfcGeometricRepresentationItem],
/// [IfcRepresentationItem].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcSweptSurface::swept_curve] (required)
/// 2. [IfcSweptSurface::position]
/// 3. [IfcSurfaceOfRevolution::axis_position] (required)
///
/// Derived attributes: [IfcSurface::dim], [IfcSurfaceOfRevolution::axis_line].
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
        axis_position: impl rt::Input<IfcAxis1Placement<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcSweptSurface::SweptCurve, swept_curve.into_item()),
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

/// How much steel a slab or wall needs or has, near each face and against shear.
///
/// The entity `IfcSurfaceReinforcementArea`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcstructuralloadresource/lexical/ifcsurfacereinforcementarea.htm).
///
/// Supertypes: [IfcStructuralLoadOrResult], [IfcStructuralLoad].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcStructuralLoad::name]
/// 2. [IfcSurfaceReinforcementArea::surface_reinforcement1]
/// 3. [IfcSurfaceReinforcementArea::surface_reinforcement2]
/// 4. [IfcSurfaceReinforcementArea::shear_reinforcement]
///
/// Referred to as one of its supertypes by: [IfcStructuralLoadConfiguration::values],
/// [IfcStructuralActivity::applied_load].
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
    /// Reads the attribute `SurfaceReinforcement1 : OPTIONAL LIST [2:3] OF IfcLengthMeasure`.
    #[doc(alias = "SurfaceReinforcement1")]
    #[inline]
    pub fn surface_reinforcement1(&self) -> Result<Option<rt::List<'m, IfcLengthMeasure>>> {
        support::get(self, attr::IfcSurfaceReinforcementArea::SurfaceReinforcement1)
    }

    /// The steel area per length near the local -Z face, for each bar direction.
    ///
    /// Reads the attribute `SurfaceReinforcement2 : OPTIONAL LIST [2:3] OF IfcLengthMeasure`.
    #[doc(alias = "SurfaceReinforcement2")]
    #[inline]
    pub fn surface_reinforcement2(&self) -> Result<Option<rt::List<'m, IfcLengthMeasure>>> {
        support::get(self, attr::IfcSurfaceReinforcementArea::SurfaceReinforcement2)
    }

    /// Reads the attribute `ShearReinforcement : OPTIONAL IfcRatioMeasure`.
    #[doc(alias = "ShearReinforcement")]
    #[inline]
    pub fn shear_reinforcement(&self) -> Result<Option<IfcRatioMeasure>> {
        support::get(self, attr::IfcSurfaceReinforcementArea::ShearReinforcement)
    }

    /// It needs an area of surface or shear reinforcement.
    ///
    /// Checks the rule `IfcSurfaceReinforcementArea.SurfaceAndOrShearAreaSpecified`.
    #[doc(alias = "SurfaceAndOrShearAreaSpecified")]
    #[inline]
    pub fn check_surface_and_or_shear_area_specified(&self) -> rt::Outcome {
        support::check(
            self,
            ifc_surface_reinforcement_area_surface_and_or_shear_area_specified,
        )
    }

    /// An area of reinforcement cannot be negative.
    ///
    /// Checks the rule `IfcSurfaceReinforcementArea.NonnegativeArea1`.
    #[doc(alias = "NonnegativeArea1")]
    #[inline]
    pub fn check_nonnegative_area1(&self) -> rt::Outcome {
        support::check(self, ifc_surface_reinforcement_area_nonnegative_area1)
    }

    /// An area of reinforcement cannot be negative.
    ///
    /// Checks the rule `IfcSurfaceReinforcementArea.NonnegativeArea2`.
    #[doc(alias = "NonnegativeArea2")]
    #[inline]
    pub fn check_nonnegative_area2(&self) -> rt::Outcome {
        support::check(self, ifc_surface_reinforcement_area_nonnegative_area2)
    }

    /// An area of reinforcement cannot be negative.
    ///
    /// Checks the rule `IfcSurfaceReinforcementArea.NonnegativeArea3`.
    #[doc(alias = "NonnegativeArea3")]
    #[inline]
    pub fn check_nonnegative_area3(&self) -> rt::Outcome {
        support::check(self, ifc_surface_reinforcement_area_nonnegative_area3)
    }
}

/// It needs an area of surface or shear reinforcement.
pub(super) fn ifc_surface_reinforcement_area_surface_and_or_shear_area_specified(
    this: &Maybe<IfcSurfaceReinforcementArea>,
) -> Logical {
    Logical::from(
        this.surface_reinforcement1().exists() || this.surface_reinforcement2().exists()
            || this.shear_reinforcement().exists(),
    )
}

/// An area of reinforcement cannot be negative.
pub(super) fn ifc_surface_reinforcement_area_nonnegative_area1(
    this: &Maybe<IfcSurfaceReinforcementArea>,
) -> Logical {
    !this.surface_reinforcement1().exists()
        | (this.surface_reinforcement1().at(1).at_least(0.0)
            & this.surface_reinforcement1().at(2).at_least(0.0)
            & (this.surface_reinforcement1().sizeof().equals(1)
                | this.surface_reinforcement1().at(1).at_least(0.0)))
}

/// An area of reinforcement cannot be negative.
pub(super) fn ifc_surface_reinforcement_area_nonnegative_area2(
    this: &Maybe<IfcSurfaceReinforcementArea>,
) -> Logical {
    !this.surface_reinforcement2().exists()
        | (this.surface_reinforcement2().at(1).at_least(0.0)
            & this.surface_reinforcement2().at(2).at_least(0.0)
            & (this.surface_reinforcement2().sizeof().equals(1)
                | this.surface_reinforcement2().at(1).at_least(0.0)))
}

/// An area of reinforcement cannot be negative.
pub(super) fn ifc_surface_reinforcement_area_nonnegative_area3(
    this: &Maybe<IfcSurfaceReinforcementArea>,
) -> Logical {
    !this.shear_reinforcement().exists() | this.shear_reinforcement().at_least(0.0)
}

/// How a surface or solid looks when rendered: its colour, shine and textures.
///
/// The entity `IfcSurfaceStyle`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcpresentationappearanceresource/lexical/ifcsurfacestyle.htm).
///
/// Supertypes: [IfcPresentationStyle].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcPresentationStyle::name]
/// 2. [IfcSurfaceStyle::side] (required)
/// 3. [IfcSurfaceStyle::styles] (required)
///
/// Referred to by: [IfcPresentationStyleAssignment::styles].
///
/// Referred to as one of its supertypes by: [IfcPresentationLayerWithStyle::layer_styles],
/// [IfcStyledItem::styles].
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
    /// Checks the rule `IfcSurfaceStyle.MaxOneShading`.
    #[doc(alias = "MaxOneShading")]
    #[inline]
    pub fn check_max_one_shading(&self) -> rt::Outcome {
        support::check(self, ifc_surface_style_max_one_shading)
    }

    /// A surface style can have at most one lighting.
    ///
    /// Checks the rule `IfcSurfaceStyle.MaxOneLighting`.
    #[doc(alias = "MaxOneLighting")]
    #[inline]
    pub fn check_max_one_lighting(&self) -> rt::Outcome {
        support::check(self, ifc_surface_style_max_one_lighting)
    }

    /// A surface style can have at most one refraction.
    ///
    /// Checks the rule `IfcSurfaceStyle.MaxOneRefraction`.
    #[doc(alias = "MaxOneRefraction")]
    #[inline]
    pub fn check_max_one_refraction(&self) -> rt::Outcome {
        support::check(self, ifc_surface_style_max_one_refraction)
    }

    /// A surface style can have at most one set of textures.
    ///
    /// Checks the rule `IfcSurfaceStyle.MaxOneTextures`.
    #[doc(alias = "MaxOneTextures")]
    #[inline]
    pub fn check_max_one_textures(&self) -> rt::Outcome {
        support::check(self, ifc_surface_style_max_one_textures)
    }

    /// A surface style can have at most one externally defined style.
    ///
    /// Checks the rule `IfcSurfaceStyle.MaxOneExtDefined`.
    #[doc(alias = "MaxOneExtDefined")]
    #[inline]
    pub fn check_max_one_ext_defined(&self) -> rt::Outcome {
        support::check(self, ifc_surface_style_max_one_ext_defined)
    }
}

/// A surface style can have at most one shading.
pub(super) fn ifc_surface_style_max_one_shading(
    this: &Maybe<IfcSurfaceStyle>,
) -> Logical {
    this.styles().count(|style| style.is(entity::IfcSurfaceStyleShading)).at_most(1)
}

/// A surface style can have at most one lighting.
pub(super) fn ifc_surface_style_max_one_lighting(
    this: &Maybe<IfcSurfaceStyle>,
) -> Logical {
    this.styles().count(|style| style.is(entity::IfcSurfaceStyleLighting)).at_most(1)
}

/// A surface style can have at most one refraction.
pub(super) fn ifc_surface_style_max_one_refraction(
    this: &Maybe<IfcSurfaceStyle>,
) -> Logical {
    this.styles().count(|style| style.is(entity::IfcSurfaceStyleRefraction)).at_most(1)
}

/// A surface style can have at most one set of textures.
pub(super) fn ifc_surface_style_max_one_textures(
    this: &Maybe<IfcSurfaceStyle>,
) -> Logical {
    this.styles().count(|style| style.is(entity::IfcSurfaceStyleWithTextures)).at_most(1)
}

/// A surface style can have at most one externally defined style.
pub(super) fn ifc_surface_style_max_one_ext_defined(
    this: &Maybe<IfcSurfaceStyle>,
) -> Logical {
    this.styles()
        .count(|style| style.is(entity::IfcExternallyDefinedSurfaceStyle))
        .at_most(1)
}

/// How a surface reflects and lets through light, for accurate daylight or lamp calculations.
///
/// The entity `IfcSurfaceStyleLighting`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcpresentationappearanceresource/lexical/ifcsurfacestylelighting.htm).
///
/// Supertypes: [IfcPresentationItem].
///
/// Attributes, in the order in which a file lists them:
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
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcpresentationappearanceresource/lexical/ifcsurfacestylerefraction.htm).
///
/// Supertypes: [IfcPresentationItem].
///
/// Attributes, in the order in which a file lists them:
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
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcpresentationappearanceresource/lexical/ifcsurfacestylerendering.htm).
///
/// Supertypes: [IfcSurfaceStyleShading], [IfcPresentationItem].
///
/// Attributes, in the order in which a file lists them:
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
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcpresentationappearanceresource/lexical/ifcsurfacestyleshading.htm).
///
/// Supertypes: [IfcPresentationItem].
///
/// Subtypes: [IfcSurfaceStyleRendering].
///
/// Attributes, in the order in which a file lists them:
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
    #[doc(alias = "SurfaceColour")]
    #[inline]
    pub fn surface_colour(&self) -> Result<IfcColourRgb<'m>> {
        support::get(self, attr::IfcSurfaceStyleShading::SurfaceColour)
    }

    /// How see-through the surface is, from 0 for solid to 1 for invisible.
    ///
    /// Reads the attribute `Transparency : OPTIONAL IfcNormalisedRatioMeasure`.
    #[doc(alias = "Transparency")]
    #[inline]
    pub fn transparency(&self) -> Result<Option<IfcNormalisedRatioMeasure>> {
        support::get(self, attr::IfcSurfaceStyleShading::Transparency)
    }
}

/// The pictures to be wrapped onto a surface as part of its look.
///
/// The entity `IfcSurfaceStyleWithTextures`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcpresentationappearanceresource/lexical/ifcsurfacestylewithtextures.htm).
///
/// Supertypes: [IfcPresentationItem].
///
/// Attributes, in the order in which a file lists them:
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
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcpresentationappearanceresource/lexical/ifcsurfacetexture.htm).
///
/// Supertypes: [IfcPresentationItem].
///
/// Subtypes: [IfcBlobTexture], [IfcImageTexture], [IfcPixelTexture].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcSurfaceTexture::repeat_s] (required)
/// 2. [IfcSurfaceTexture::repeat_t] (required)
/// 3. [IfcSurfaceTexture::mode]
/// 4. [IfcSurfaceTexture::texture_transform]
/// 5. [IfcSurfaceTexture::parameter]
///
/// Inverse attributes: [IfcSurfaceTexture::is_mapped_by], [IfcSurfaceTexture::used_in_styles].
///
/// Referred to by: [IfcSurfaceStyleWithTextures::textures], [IfcTextureCoordinate::maps].
pub struct IfcSurfaceTexture<'m>(IfcPresentationItem<'m>);
support::entity!(IfcSurfaceTexture: IfcPresentationItem, []);
support::attributes!(IfcSurfaceTexture<'m>; REPEAT_S: IfcBoolean = RepeatS,
    REPEAT_T: IfcBoolean = RepeatT, MODE: IfcIdentifier<'m> = Mode,
    TEXTURE_TRANSFORM: IfcCartesianTransformationOperator2D<'m> = TextureTransform,
    PARAMETER: rt::List<'m, IfcIdentifier<'m>> = Parameter);

impl<'m> IfcSurfaceTexture<'m> {
    /// Whether the picture tiles horizontally.
    ///
    /// Reads the attribute `RepeatS : IfcBoolean`.
    #[doc(alias = "RepeatS")]
    #[inline]
    pub fn repeat_s(&self) -> Result<IfcBoolean> {
        support::get(self, attr::IfcSurfaceTexture::RepeatS)
    }

    /// Whether the picture tiles vertically.
    ///
    /// Reads the attribute `RepeatT : IfcBoolean`.
    #[doc(alias = "RepeatT")]
    #[inline]
    pub fn repeat_t(&self) -> Result<IfcBoolean> {
        support::get(self, attr::IfcSurfaceTexture::RepeatT)
    }

    /// What the picture is used for or how it is blended, such as DIFFUSE or NORMAL.
    ///
    /// Reads the attribute `Mode : OPTIONAL IfcIdentifier`.
    #[doc(alias = "Mode")]
    #[inline]
    pub fn mode(&self) -> Result<Option<IfcIdentifier<'m>>> {
        support::get(self, attr::IfcSurfaceTexture::Mode)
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

    /// Extra settings that go with Mode.
    ///
    /// Reads the attribute `Parameter : OPTIONAL LIST [1:?] OF IfcIdentifier`.
    #[doc(alias = "Parameter")]
    #[inline]
    pub fn parameter(&self) -> Result<Option<rt::List<'m, IfcIdentifier<'m>>>> {
        support::get(self, attr::IfcSurfaceTexture::Parameter)
    }

    /// The mappings that lay this picture on geometry.
    ///
    /// Looks up the inverse attribute `IsMappedBy : SET [0:?] OF IfcTextureCoordinate FOR Maps`.
    #[doc(alias = "IsMappedBy")]
    #[inline]
    pub fn is_mapped_by(&self) -> rt::Inverse<'m, IfcTextureCoordinate<'m>> {
        support::inverse(self, attr::IfcSurfaceTexture::IsMappedBy)
    }

    /// The looks that include this picture.
    ///
    /// Looks up the inverse attribute `UsedInStyles : SET [0:?] OF IfcSurfaceStyleWithTextures FOR
    /// Textures`.
    #[doc(alias = "UsedInStyles")]
    #[inline]
    pub fn used_in_styles(&self) -> rt::Inverse<'m, IfcSurfaceStyleWithTextures<'m>> {
        support::inverse(self, attr::IfcSurfaceTexture::UsedInStyles)
    }
}

/// The base of solids traced out by moving a 2D cross section.
///
/// The abstract entity `IfcSweptAreaSolid`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcgeometricmodelresource/lexical/ifcsweptareasolid.htm).
///
/// Supertypes: [IfcSolidModel], [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Subtypes: [IfcExtrudedAreaSolid], [IfcFixedReferenceSweptAreaSolid], [IfcRevolvedAreaSolid],
/// [IfcSurfaceCurveSweptAreaSolid].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcSweptAreaSolid::swept_area] (required)
/// 2. [IfcSweptAreaSolid::position]
///
/// Derived attributes: [IfcSolidModel::dim].
///
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignment],
/// [IfcRepresentationItem::styled_by_item].
///
/// Referred to as one of its supertypes by: [IfcBooleanResult::first_operand],
/// [IfcBooleanResult::second_operand], [IfcConnectionVolumeGeometry::volume_on_relating_element],
/// [IfcConnectionVolumeGeometry::volume_on_related_element],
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
    /// Reads the attribute `Position : OPTIONAL IfcAxis2Placement3D`.
    #[doc(alias = "Position")]
    #[inline]
    pub fn position(&self) -> Result<Option<IfcAxis2Placement3D<'m>>> {
        support::get(self, attr::IfcSweptAreaSolid::Position)
    }

    /// The swept profile must have the ProfileType AREA.
    ///
    /// Checks the rule `IfcSweptAreaSolid.SweptAreaType`.
    #[doc(alias = "SweptAreaType")]
    #[inline]
    pub fn check_swept_area_type(&self) -> rt::Outcome {
        support::check(self, ifc_swept_area_solid_swept_area_type)
    }
}

/// The swept profile must have the ProfileType AREA.
pub(super) fn ifc_swept_area_solid_swept_area_type(
    this: &Maybe<IfcSweptAreaSolid>,
) -> Logical {
    this.swept_area().profile_type().equals(IfcProfileTypeEnum::Area)
}

/// A rod or tube made by sliding a circle along a path, as for rebar, pipes and cables.
///
/// The entity `IfcSweptDiskSolid`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcgeometricmodelresource/lexical/ifcsweptdisksolid.htm).
///
/// Supertypes: [IfcSolidModel], [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Subtypes: [IfcSweptDiskSolidPolygonal].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcSweptDiskSolid::directrix] (required)
/// 2. [IfcSweptDiskSolid::radius] (required)
/// 3. [IfcSweptDiskSolid::inner_radius]
/// 4. [IfcSweptDiskSolid::start_param]
/// 5. [IfcSweptDiskSolid::end_param]
///
/// Derived attributes: [IfcSolidModel::dim].
///
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignment],
/// [IfcRepresentationItem::styled_by_item].
///
/// Referred to as one of its supertypes by: [IfcBooleanResult::first_operand],
/// [IfcBooleanResult::second_operand], [IfcConnectionVolumeGeometry::volume_on_relating_element],
/// [IfcConnectionVolumeGeometry::volume_on_related_element],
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
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcSweptDiskSolid::Directrix, directrix.into_item()),
            (attr::IfcSweptDiskSolid::Radius, radius.into_item()),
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
    /// Reads the attribute `StartParam : OPTIONAL IfcParameterValue`.
    #[doc(alias = "StartParam")]
    #[inline]
    pub fn start_param(&self) -> Result<Option<IfcParameterValue>> {
        support::get(self, attr::IfcSweptDiskSolid::StartParam)
    }

    /// Where on the path the sweep stops.
    ///
    /// Reads the attribute `EndParam : OPTIONAL IfcParameterValue`.
    #[doc(alias = "EndParam")]
    #[inline]
    pub fn end_param(&self) -> Result<Option<IfcParameterValue>> {
        support::get(self, attr::IfcSweptDiskSolid::EndParam)
    }

    /// The path of the sweep must be three-dimensional.
    ///
    /// Checks the rule `IfcSweptDiskSolid.DirectrixDim`.
    #[doc(alias = "DirectrixDim")]
    #[inline]
    pub fn check_directrix_dim(&self) -> rt::Outcome {
        support::check(self, ifc_swept_disk_solid_directrix_dim)
    }

    /// The inner radius must be less than the radius.
    ///
    /// Checks the rule `IfcSweptDiskSolid.InnerRadiusSize`.
    #[doc(alias = "InnerRadiusSize")]
    #[inline]
    pub fn check_inner_radius_size(&self) -> rt::Outcome {
        support::check(self, ifc_swept_disk_solid_inner_radius_size)
    }

    /// The path of the sweep must be bounded or a conic, unless StartParam and EndParam are given.
    ///
    /// Checks the rule `IfcSweptDiskSolid.DirectrixBounded`.
    #[doc(alias = "DirectrixBounded")]
    #[inline]
    pub fn check_directrix_bounded(&self) -> rt::Outcome {
        support::check(self, ifc_swept_disk_solid_directrix_bounded)
    }
}

/// The path of the sweep must be three-dimensional.
pub(super) fn ifc_swept_disk_solid_directrix_dim(
    this: &Maybe<IfcSweptDiskSolid>,
) -> Logical {
    this.directrix().dim().equals(3)
}

/// The inner radius must be less than the radius.
pub(super) fn ifc_swept_disk_solid_inner_radius_size(
    this: &Maybe<IfcSweptDiskSolid>,
) -> Logical {
    !this.inner_radius().exists() | this.radius().greater(this.inner_radius())
}

/// The path of the sweep must be bounded or a conic, unless StartParam and EndParam are given.
pub(super) fn ifc_swept_disk_solid_directrix_bounded(
    this: &Maybe<IfcSweptDiskSolid>,
) -> Logical {
    (this.start_param().exists() && this.end_param().exists())
        | this
            .directrix()
            .count_entities(&[entity::IfcConic, entity::IfcBoundedCurve])
            .equals(1)
}

/// A rod or tube that follows straight lines, optionally with rounded bends.
///
/// The entity `IfcSweptDiskSolidPolygonal`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcgeometricmodelresource/lexical/ifcsweptdisksolidpolygonal.htm).
///
/// Supertypes: [IfcSweptDiskSolid], [IfcSolidModel], [IfcGeometricRepresentationItem],
/// [IfcRepresentationItem].
///
/// Attributes, in the order in which a file lists them:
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
/// [IfcRepresentationItem::styled_by_item].
///
/// Referred to as one of its supertypes by: [IfcBooleanResult::first_operand],
/// [IfcBooleanResult::second_operand], [IfcConnectionVolumeGeometry::volume_on_relating_element],
/// [IfcConnectionVolumeGeometry::volume_on_related_element],
/// [IfcPresentationLayerAssignment::assigned_items], [IfcRepresentation::items],
/// [IfcStyledItem::item].
///
/// Inherits rules from: [IfcSweptDiskSolid].
pub struct IfcSweptDiskSolidPolygonal<'m>(IfcSweptDiskSolid<'m>);
support::entity!(IfcSweptDiskSolidPolygonal: IfcSweptDiskSolid, []);
support::attributes!(IfcSweptDiskSolidPolygonal<'m>;
    FILLET_RADIUS: IfcPositiveLengthMeasure = FilletRadius);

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
    /// Reads the attribute `FilletRadius : OPTIONAL IfcPositiveLengthMeasure`.
    #[doc(alias = "FilletRadius")]
    #[inline]
    pub fn fillet_radius(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcSweptDiskSolidPolygonal::FilletRadius)
    }

    /// The fillet radius must be at least the radius.
    ///
    /// Checks the rule `IfcSweptDiskSolidPolygonal.CorrectRadii`.
    #[doc(alias = "CorrectRadii")]
    #[inline]
    pub fn check_correct_radii(&self) -> rt::Outcome {
        support::check(self, ifc_swept_disk_solid_polygonal_correct_radii)
    }

    /// The path of the sweep must consist of straight lines.
    ///
    /// Checks the rule `IfcSweptDiskSolidPolygonal.DirectrixIsPolyline`.
    #[doc(alias = "DirectrixIsPolyline")]
    #[inline]
    pub fn check_directrix_is_polyline(&self) -> rt::Outcome {
        support::check(self, ifc_swept_disk_solid_polygonal_directrix_is_polyline)
    }
}

/// The fillet radius must be at least the radius.
pub(super) fn ifc_swept_disk_solid_polygonal_correct_radii(
    this: &Maybe<IfcSweptDiskSolidPolygonal>,
) -> Logical {
    !this.fillet_radius().exists() | this.fillet_radius().at_least(this.radius())
}

/// The path of the sweep must consist of straight lines.
pub(super) fn ifc_swept_disk_solid_polygonal_directrix_is_polyline(
    this: &Maybe<IfcSweptDiskSolidPolygonal>,
) -> Logical {
    Logical::from(
        this.directrix().is(entity::IfcPolyline)
            || this.directrix().is(entity::IfcIndexedPolyCurve)
                && !this.directrix().ifc_composite_curve_segments().exists(),
    )
}

/// The base of sheets traced out by moving a curve.
///
/// The abstract entity `IfcSweptSurface`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcgeometryresource/lexical/ifcsweptsurface.htm).
///
/// Supertypes: [IfcSurface], [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Subtypes: [IfcSurfaceOfLinearExtrusion], [IfcSurfaceOfRevolution].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcSweptSurface::swept_curve] (required)
/// 2. [IfcSweptSurface::position]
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

    /// Reads the attribute `Position : OPTIONAL IfcAxis2Placement3D`.
    #[doc(alias = "Position")]
    #[inline]
    pub fn position(&self) -> Result<Option<IfcAxis2Placement3D<'m>>> {
        support::get(self, attr::IfcSweptSurface::Position)
    }

    /// The swept profile must have the ProfileType CURVE.
    ///
    /// Checks the rule `IfcSweptSurface.SweptCurveType`.
    #[doc(alias = "SweptCurveType")]
    #[inline]
    pub fn check_swept_curve_type(&self) -> rt::Outcome {
        support::check(self, ifc_swept_surface_swept_curve_type)
    }
}

/// The swept profile must have the ProfileType CURVE.
pub(super) fn ifc_swept_surface_swept_curve_type(
    this: &Maybe<IfcSweptSurface>,
) -> Logical {
    this.swept_curve().profile_type().equals(IfcProfileTypeEnum::Curve)
}

/// A switch, dimmer or contactor that opens, closes or adjusts an electric circuit.
///
/// The entity `IfcSwitchingDevice`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcelectricaldomain/lexical/ifcswitchingdevice.htm).
///
/// Supertypes: [IfcFlowController], [IfcDistributionFlowElement], [IfcDistributionElement],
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
/// 9. [IfcSwitchingDevice::predefined_type]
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
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcSwitchingDeviceTypeEnum>> {
        support::get(self, attr::IfcSwitchingDevice::PredefinedType)
    }

    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    ///
    /// Checks the rule `IfcSwitchingDevice.CorrectPredefinedType`.
    #[doc(alias = "CorrectPredefinedType")]
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_switching_device_correct_predefined_type)
    }

    /// If it has a type, that must be an IfcSwitchingDeviceType.
    ///
    /// Checks the rule `IfcSwitchingDevice.CorrectTypeAssigned`.
    #[doc(alias = "CorrectTypeAssigned")]
    #[inline]
    pub fn check_correct_type_assigned(&self) -> rt::Outcome {
        support::check(self, ifc_switching_device_correct_type_assigned)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
pub(super) fn ifc_switching_device_correct_predefined_type(
    this: &Maybe<IfcSwitchingDevice>,
) -> Logical {
    !this.predefined_type().exists()
        | this.predefined_type().differs(IfcSwitchingDeviceTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcSwitchingDeviceTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// If it has a type, that must be an IfcSwitchingDeviceType.
pub(super) fn ifc_switching_device_correct_type_assigned(
    this: &Maybe<IfcSwitchingDevice>,
) -> Logical {
    this.is_typed_by()
        .sizeof()
        .equals(0)
        .or(|| {
            this.is_typed_by().at(1).relating_type().is(entity::IfcSwitchingDeviceType)
        })
}

/// A catalogue switch or dimmer, described once for all that are fitted.
///
/// The entity `IfcSwitchingDeviceType`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcelectricaldomain/lexical/ifcswitchingdevicetype.htm).
///
/// Supertypes: [IfcFlowControllerType], [IfcDistributionFlowElementType],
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
/// 10. [IfcSwitchingDeviceType::predefined_type] (required)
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
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcSwitchingDeviceTypeEnum> {
        support::get(self, attr::IfcSwitchingDeviceType::PredefinedType)
    }

    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    ///
    /// Checks the rule `IfcSwitchingDeviceType.CorrectPredefinedType`.
    #[doc(alias = "CorrectPredefinedType")]
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_switching_device_type_correct_predefined_type)
    }
}

/// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
pub(super) fn ifc_switching_device_type_correct_predefined_type(
    this: &Maybe<IfcSwitchingDeviceType>,
) -> Logical {
    this.predefined_type().differs(IfcSwitchingDeviceTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcSwitchingDeviceTypeEnum::Userdefined)
            & this.element_type().exists())
}

/// A group of elements that work together, such as all the parts of the heating.
///
/// The entity `IfcSystem`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcproductextension/lexical/ifcsystem.htm).
///
/// Supertypes: [IfcGroup], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcBuildingSystem], [IfcDistributionSystem], [IfcStructuralAnalysisModel], [IfcZone].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
///
/// Inverse attributes: [IfcSystem::services_buildings].
///
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::nests], [IfcObjectDefinition::is_nested_by],
/// [IfcObjectDefinition::has_context], [IfcObjectDefinition::is_decomposed_by],
/// [IfcObjectDefinition::decomposes], [IfcObjectDefinition::has_associations],
/// [IfcObject::is_declared_by], [IfcObject::declares], [IfcObject::is_typed_by],
/// [IfcObject::is_defined_by], [IfcGroup::is_grouped_by].
///
/// Referred to by: [IfcRelServicesBuildings::relating_system].
///
/// Referred to as one of its supertypes by: [IfcRelAssignsToGroup::relating_group],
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
    /// Looks up the inverse attribute `ServicesBuildings : SET [0:1] OF IfcRelServicesBuildings FOR
    /// RelatingSystem`.
    #[doc(alias = "ServicesBuildings")]
    #[inline]
    pub fn services_buildings(&self) -> rt::Inverse<'m, IfcRelServicesBuildings<'m>> {
        support::inverse(self, attr::IfcSystem::ServicesBuildings)
    }
}

/// One module of a furniture kit, such as a desk top or screen panel.
///
/// The entity `IfcSystemFurnitureElement`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcsharedfacilitieselements/lexical/ifcsystemfurnitureelement.htm).
///
/// Supertypes: [IfcFurnishingElement], [IfcElement], [IfcProduct], [IfcObject],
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
/// 9. [IfcSystemFurnitureElement::predefined_type]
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
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcSystemFurnitureElementTypeEnum>> {
        support::get(self, attr::IfcSystemFurnitureElement::PredefinedType)
    }

    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    ///
    /// Checks the rule `IfcSystemFurnitureElement.CorrectPredefinedType`.
    #[doc(alias = "CorrectPredefinedType")]
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_system_furniture_element_correct_predefined_type)
    }

    /// If it has a type, that must be an IfcSystemFurnitureElementType.
    ///
    /// Checks the rule `IfcSystemFurnitureElement.CorrectTypeAssigned`.
    #[doc(alias = "CorrectTypeAssigned")]
    #[inline]
    pub fn check_correct_type_assigned(&self) -> rt::Outcome {
        support::check(self, ifc_system_furniture_element_correct_type_assigned)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
pub(super) fn ifc_system_furniture_element_correct_predefined_type(
    this: &Maybe<IfcSystemFurnitureElement>,
) -> Logical {
    !this.predefined_type().exists()
        | this.predefined_type().differs(IfcSystemFurnitureElementTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcSystemFurnitureElementTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// If it has a type, that must be an IfcSystemFurnitureElementType.
pub(super) fn ifc_system_furniture_element_correct_type_assigned(
    this: &Maybe<IfcSystemFurnitureElement>,
) -> Logical {
    this.is_typed_by()
        .sizeof()
        .equals(0)
        .or(|| {
            this
                .is_typed_by()
                .at(1)
                .relating_type()
                .is(entity::IfcSystemFurnitureElementType)
        })
}

/// A catalogue module of a furniture kit, reused in many workstations.
///
/// The entity `IfcSystemFurnitureElementType`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcsharedfacilitieselements/lexical/ifcsystemfurnitureelementtype.htm).
///
/// Supertypes: [IfcFurnishingElementType], [IfcElementType], [IfcTypeProduct], [IfcTypeObject],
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
/// 10. [IfcSystemFurnitureElementType::predefined_type]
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
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcSystemFurnitureElementTypeEnum>> {
        support::get(self, attr::IfcSystemFurnitureElementType::PredefinedType)
    }

    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    ///
    /// Checks the rule `IfcSystemFurnitureElementType.CorrectPredefinedType`.
    #[doc(alias = "CorrectPredefinedType")]
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_system_furniture_element_type_correct_predefined_type)
    }
}

/// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
pub(super) fn ifc_system_furniture_element_type_correct_predefined_type(
    this: &Maybe<IfcSystemFurnitureElementType>,
) -> Logical {
    this.predefined_type().differs(IfcSystemFurnitureElementTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcSystemFurnitureElementTypeEnum::Userdefined)
            & this.element_type().exists())
}
