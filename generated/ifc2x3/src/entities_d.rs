// @generated from the EXPRESS schema IFC2X3. Do not edit.
// Translated from IFC2x3 TC1, copyright buildingSMART International Limited.

//! The entities, each with its attributes and rules.
//!
//! This file contains the names that are sorted under the letter D.

use super::numbering::{self as attr, entity, ty};
use super::{access::Maybe, tables::SCHEMA, *};
use ::express_runtime::private::{
    self as support, eval, eval::{Connectives as _, Generic, Logical},
};
use ::express_runtime::{self as rt, Result};
use super::entities::*;

/// A path in a plane, made by chaining pieces such as lines and arcs.
///
/// The entity `Ifc2DCompositeCurve`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcgeometryresource/lexical/ifc2dcompositecurve.htm).
///
/// Supertypes: [IfcCompositeCurve], [IfcBoundedCurve], [IfcCurve], [IfcGeometricRepresentationItem],
/// [IfcRepresentationItem].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcCompositeCurve::segments] (required)
/// 2. [IfcCompositeCurve::self_intersect] (required)
///
/// Derived attributes: [IfcCurve::dim], [IfcCompositeCurve::n_segments],
/// [IfcCompositeCurve::closed_curve].
///
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignments],
/// [IfcRepresentationItem::styled_by_item].
///
/// Referred to as one of its supertypes by: [IfcSectionedSpine::spine_curve],
/// [IfcArbitraryOpenProfileDef::curve], [IfcConnectionCurveGeometry::curve_on_relating_element],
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
///
/// Inherits rules from: [IfcCompositeCurve].
pub struct Ifc2DCompositeCurve<'m>(IfcCompositeCurve<'m>);
support::entity!(Ifc2DCompositeCurve: IfcCompositeCurve, []);

impl<'m> Ifc2DCompositeCurve<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        segments: impl rt::Input<rt::List<'m, IfcCompositeCurveSegment<'m>>>,
        self_intersect: impl rt::Input<rt::Logical>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcCompositeCurve::Segments, segments.into_item()),
            (attr::IfcCompositeCurve::SelfIntersect, self_intersect.into_item()),
        ])
    }

    /// The curve must be closed.
    ///
    /// Checks the rule `Ifc2DCompositeCurve.WR1`.
    #[doc(alias = "WR1")]
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check(self, ifc2_d_composite_curve_wr1)
    }

    /// The curve must be two-dimensional.
    ///
    /// Checks the rule `Ifc2DCompositeCurve.WR2`.
    #[doc(alias = "WR2")]
    #[inline]
    pub fn check_wr2(&self) -> rt::Outcome {
        support::check(self, ifc2_d_composite_curve_wr2)
    }
}

/// The curve must be closed.
pub(super) fn ifc2_d_composite_curve_wr1(this: &Maybe<Ifc2DCompositeCurve>) -> Logical {
    this.closed_curve().logical()
}

/// The curve must be two-dimensional.
pub(super) fn ifc2_d_composite_curve_wr2(this: &Maybe<Ifc2DCompositeCurve>) -> Logical {
    this.dim().equals(2)
}

/// A catalogue duct flap, such as one size of fire shutter, shared by all that are fitted.
///
/// The entity `IfcDamperType`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifchvacdomain/lexical/ifcdampertype.htm).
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
/// 10. [IfcDamperType::predefined_type] (required)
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
pub struct IfcDamperType<'m>(IfcFlowControllerType<'m>);
support::entity!(IfcDamperType: IfcFlowControllerType, []);
support::attributes!(IfcDamperType<'m>; PREDEFINED_TYPE: IfcDamperTypeEnum = PredefinedType);

impl<'m> IfcDamperType<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        predefined_type: impl rt::Input<IfcDamperTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (attr::IfcDamperType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : IfcDamperTypeEnum`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcDamperTypeEnum> {
        support::get(self, attr::IfcDamperType::PredefinedType)
    }

    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    ///
    /// Checks the rule `IfcDamperType.WR1`.
    #[doc(alias = "WR1")]
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check(self, ifc_damper_type_wr1)
    }
}

/// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
pub(super) fn ifc_damper_type_wr1(this: &Maybe<IfcDamperType>) -> Logical {
    this.predefined_type().differs(IfcDamperTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcDamperTypeEnum::Userdefined)
            & this.element_type().exists())
}

/// A calendar day paired with a clock time.
///
/// The entity `IfcDateAndTime`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcdatetimeresource/lexical/ifcdateandtime.htm).
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcDateAndTime::date_component] (required)
/// 2. [IfcDateAndTime::time_component] (required)
///
/// Referred to by: [IfcAppliedValue::applicable_date], [IfcAppliedValue::fixed_until_date],
/// [IfcApproval::approval_date_time], [IfcConditionCriterion::criterion_date_time],
/// [IfcConstraint::creation_time], [IfcCostSchedule::submitted_on], [IfcCostSchedule::update_date],
/// [IfcCurrencyRelationship::rate_date_time], [IfcDocumentInformation::creation_time],
/// [IfcDocumentInformation::last_revision_time], [IfcIrregularTimeSeriesValue::time_stamp],
/// [IfcMetric::data_value], [IfcPropertyReferenceValue::property_reference],
/// [IfcScheduleTimeControl::actual_start], [IfcScheduleTimeControl::early_start],
/// [IfcScheduleTimeControl::late_start], [IfcScheduleTimeControl::schedule_start],
/// [IfcScheduleTimeControl::actual_finish], [IfcScheduleTimeControl::early_finish],
/// [IfcScheduleTimeControl::late_finish], [IfcScheduleTimeControl::schedule_finish],
/// [IfcScheduleTimeControl::status_time], [IfcTimeSeries::start_time], [IfcTimeSeries::end_time],
/// [IfcTimeSeriesSchedule::applicable_dates], [IfcWorkControl::creation_date],
/// [IfcWorkControl::start_time], [IfcWorkControl::finish_time].
pub struct IfcDateAndTime<'m>(rt::Instance<'m>);
support::entity!(IfcDateAndTime, [IfcDateTimeSelect, IfcMetricValueSelect,
    IfcObjectReferenceSelect]);
support::attributes!(IfcDateAndTime<'m>; DATE_COMPONENT: IfcCalendarDate<'m> = DateComponent,
    TIME_COMPONENT: IfcLocalTime<'m> = TimeComponent);

impl<'m> IfcDateAndTime<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        date_component: impl rt::Input<IfcCalendarDate<'m>>,
        time_component: impl rt::Input<IfcLocalTime<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcDateAndTime::DateComponent, date_component.into_item()),
            (attr::IfcDateAndTime::TimeComponent, time_component.into_item()),
        ])
    }

    /// Reads the attribute `DateComponent : IfcCalendarDate`.
    #[doc(alias = "DateComponent")]
    #[inline]
    pub fn date_component(&self) -> Result<IfcCalendarDate<'m>> {
        support::get(self, attr::IfcDateAndTime::DateComponent)
    }

    /// Reads the attribute `TimeComponent : IfcLocalTime`.
    #[doc(alias = "TimeComponent")]
    #[inline]
    pub fn time_component(&self) -> Result<IfcLocalTime<'m>> {
        support::get(self, attr::IfcDateAndTime::TimeComponent)
    }
}

/// A standard or externally supplied drawing symbol, put at a given position and size.
///
/// The entity `IfcDefinedSymbol`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcpresentationdefinitionresource/lexical/ifcdefinedsymbol.htm).
///
/// Supertypes: [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcDefinedSymbol::definition] (required)
/// 2. [IfcDefinedSymbol::target] (required)
///
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignments],
/// [IfcRepresentationItem::styled_by_item].
///
/// Referred to as one of its supertypes by: [IfcAnnotationSurface::item],
/// [IfcPresentationLayerAssignment::assigned_items], [IfcRepresentation::items],
/// [IfcStyledItem::item].
pub struct IfcDefinedSymbol<'m>(IfcGeometricRepresentationItem<'m>);
support::entity!(IfcDefinedSymbol: IfcGeometricRepresentationItem, []);
support::attributes!(IfcDefinedSymbol<'m>; DEFINITION: IfcDefinedSymbolSelect<'m> = Definition,
    TARGET: IfcCartesianTransformationOperator2D<'m> = Target);

impl<'m> IfcDefinedSymbol<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        definition: impl rt::Input<IfcDefinedSymbolSelect<'m>>,
        target: impl rt::Input<IfcCartesianTransformationOperator2D<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcDefinedSymbol::Definition, definition.into_item()),
            (attr::IfcDefinedSymbol::Target, target.into_item()),
        ])
    }

    /// Which symbol to draw.
    ///
    /// Reads the attribute `Definition : IfcDefinedSymbolSelect`.
    #[doc(alias = "Definition")]
    #[inline]
    pub fn definition(&self) -> Result<IfcDefinedSymbolSelect<'m>> {
        support::get(self, attr::IfcDefinedSymbol::Definition)
    }

    /// The transform that positions and sizes it.
    ///
    /// Reads the attribute `Target : IfcCartesianTransformationOperator2D`.
    #[doc(alias = "Target")]
    #[inline]
    pub fn target(&self) -> Result<IfcCartesianTransformationOperator2D<'m>> {
        support::get(self, attr::IfcDefinedSymbol::Target)
    }
}

/// A cross section obtained by moving, turning, mirroring or scaling another.
///
/// The entity `IfcDerivedProfileDef`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcprofileresource/lexical/ifcderivedprofiledef.htm).
///
/// Supertypes: [IfcProfileDef].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcProfileDef::profile_type] (required)
/// 2. [IfcProfileDef::profile_name]
/// 3. [IfcDerivedProfileDef::parent_profile] (required)
/// 4. [IfcDerivedProfileDef::operator] (required)
/// 5. [IfcDerivedProfileDef::label]
///
/// Referred to as one of its supertypes by: [IfcCompositeProfileDef::profiles],
/// [IfcConnectionPortGeometry::profile_of_port], [IfcDerivedProfileDef::parent_profile],
/// [IfcProfileProperties::profile_definition], [IfcSectionProperties::start_profile],
/// [IfcSectionProperties::end_profile], [IfcSectionedSpine::cross_sections],
/// [IfcSweptAreaSolid::swept_area], [IfcSweptSurface::swept_curve].
pub struct IfcDerivedProfileDef<'m>(IfcProfileDef<'m>);
support::entity!(IfcDerivedProfileDef: IfcProfileDef, []);
support::attributes!(IfcDerivedProfileDef<'m>; PARENT_PROFILE: IfcProfileDef<'m> = ParentProfile,
    OPERATOR: IfcCartesianTransformationOperator2D<'m> = Operator, LABEL: IfcLabel<'m> = Label);

impl<'m> IfcDerivedProfileDef<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        profile_type: impl rt::Input<IfcProfileTypeEnum>,
        parent_profile: impl rt::Input<IfcProfileDef<'m>>,
        operator: impl rt::Input<IfcCartesianTransformationOperator2D<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcProfileDef::ProfileType, profile_type.into_item()),
            (attr::IfcDerivedProfileDef::ParentProfile, parent_profile.into_item()),
            (attr::IfcDerivedProfileDef::Operator, operator.into_item()),
        ])
    }

    /// The original cross section.
    ///
    /// Reads the attribute `ParentProfile : IfcProfileDef`.
    #[doc(alias = "ParentProfile")]
    #[inline]
    pub fn parent_profile(&self) -> Result<IfcProfileDef<'m>> {
        support::get(self, attr::IfcDerivedProfileDef::ParentProfile)
    }

    /// The transform that turns the original into this one.
    ///
    /// Reads the attribute `Operator : IfcCartesianTransformationOperator2D`.
    #[doc(alias = "Operator")]
    #[inline]
    pub fn operator(&self) -> Result<IfcCartesianTransformationOperator2D<'m>> {
        support::get(self, attr::IfcDerivedProfileDef::Operator)
    }

    /// Reads the attribute `Label : OPTIONAL IfcLabel`.
    #[doc(alias = "Label")]
    #[inline]
    pub fn label(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcDerivedProfileDef::Label)
    }

    /// It must have the ProfileType of the profile that it comes from.
    ///
    /// Checks the rule `IfcDerivedProfileDef.WR1`.
    #[doc(alias = "WR1")]
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check(self, ifc_derived_profile_def_wr1)
    }
}

/// It must have the ProfileType of the profile that it comes from.
pub(super) fn ifc_derived_profile_def_wr1(
    this: &Maybe<IfcDerivedProfileDef>,
) -> Logical {
    this.profile_type().equals(this.parent_profile().profile_type())
}

/// A unit made by multiplying powers of other units, such as metres per second.
///
/// The entity `IfcDerivedUnit`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcmeasureresource/lexical/ifcderivedunit.htm).
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcDerivedUnit::elements] (required)
/// 2. [IfcDerivedUnit::unit_type] (required)
/// 3. [IfcDerivedUnit::user_defined_type]
///
/// Derived attributes: [IfcDerivedUnit::dimensions].
///
/// Referred to by: [IfcMeasureWithUnit::unit_component], [IfcPropertyBoundedValue::unit],
/// [IfcPropertyEnumeration::unit], [IfcPropertyListValue::unit], [IfcPropertySingleValue::unit],
/// [IfcPropertyTableValue::defining_unit], [IfcPropertyTableValue::defined_unit],
/// [IfcTimeSeries::unit], [IfcUnitAssignment::units].
pub struct IfcDerivedUnit<'m>(rt::Instance<'m>);
support::entity!(IfcDerivedUnit, [IfcUnit]);
support::attributes!(IfcDerivedUnit<'m>;
    ELEMENTS: rt::List<'m, IfcDerivedUnitElement<'m>> = Elements,
    UNIT_TYPE: IfcDerivedUnitEnum = UnitType, USER_DEFINED_TYPE: IfcLabel<'m> = UserDefinedType);

impl<'m> IfcDerivedUnit<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        elements: impl rt::Input<rt::List<'m, IfcDerivedUnitElement<'m>>>,
        unit_type: impl rt::Input<IfcDerivedUnitEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcDerivedUnit::Elements, elements.into_item()),
            (attr::IfcDerivedUnit::UnitType, unit_type.into_item()),
        ])
    }

    /// The factors, each a unit raised to a power.
    ///
    /// Reads the attribute `Elements : SET [1:?] OF IfcDerivedUnitElement`.
    #[doc(alias = "Elements")]
    #[inline]
    pub fn elements(&self) -> Result<rt::List<'m, IfcDerivedUnitElement<'m>>> {
        support::get(self, attr::IfcDerivedUnit::Elements)
    }

    /// Reads the attribute `UnitType : IfcDerivedUnitEnum`.
    #[doc(alias = "UnitType")]
    #[inline]
    pub fn unit_type(&self) -> Result<IfcDerivedUnitEnum> {
        support::get(self, attr::IfcDerivedUnit::UnitType)
    }

    /// Reads the attribute `UserDefinedType : OPTIONAL IfcLabel`.
    #[doc(alias = "UserDefinedType")]
    #[inline]
    pub fn user_defined_type(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcDerivedUnit::UserDefinedType)
    }

    /// The resulting powers of length, mass, time and the other base quantities.
    ///
    /// Computes the derived attribute `Dimensions : IfcDimensionalExponents`.
    #[doc(alias = "Dimensions")]
    #[inline]
    pub fn dimensions(&self) -> Result<Option<IfcDimensionalExponents<'m>>> {
        support::get(self, attr::IfcDerivedUnit::Dimensions)
    }

    /// A derived unit needs several elements, or one whose exponent is not 1.
    ///
    /// Checks the rule `IfcDerivedUnit.WR1`.
    #[doc(alias = "WR1")]
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check(self, ifc_derived_unit_wr1)
    }

    /// A UnitType of USERDEFINED needs a UserDefinedType.
    ///
    /// Checks the rule `IfcDerivedUnit.WR2`.
    #[doc(alias = "WR2")]
    #[inline]
    pub fn check_wr2(&self) -> rt::Outcome {
        support::check(self, ifc_derived_unit_wr2)
    }
}

/// Computes the derived attribute `Dimensions`.
pub(super) fn ifc_derived_unit_dimensions<'m>(
    this: &Maybe<'m, IfcDerivedUnit<'m>>,
) -> Maybe<'m, IfcDimensionalExponents<'m>> {
    algorithms::ifc_derive_dimensional_exponents(&this.elements())
}

/// A derived unit needs several elements, or one whose exponent is not 1.
pub(super) fn ifc_derived_unit_wr1(this: &Maybe<IfcDerivedUnit>) -> Logical {
    this.elements().sizeof().greater(1)
        | (this.elements().sizeof().equals(1)
            & this.elements().at(1).exponent().differs(1))
}

/// A UnitType of USERDEFINED needs a UserDefinedType.
pub(super) fn ifc_derived_unit_wr2(this: &Maybe<IfcDerivedUnit>) -> Logical {
    this.unit_type().differs(IfcDerivedUnitEnum::Userdefined)
        | (this.unit_type().equals(IfcDerivedUnitEnum::Userdefined)
            & this.user_defined_type().exists())
}

/// One factor of a compound unit: a unit and the power it is raised to.
///
/// The entity `IfcDerivedUnitElement`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcmeasureresource/lexical/ifcderivedunitelement.htm).
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcDerivedUnitElement::unit] (required)
/// 2. [IfcDerivedUnitElement::exponent] (required)
///
/// Referred to by: [IfcDerivedUnit::elements].
pub struct IfcDerivedUnitElement<'m>(rt::Instance<'m>);
support::entity!(IfcDerivedUnitElement, []);
support::attributes!(IfcDerivedUnitElement<'m>; UNIT: IfcNamedUnit<'m> = Unit,
    EXPONENT: i64 = Exponent);

impl<'m> IfcDerivedUnitElement<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        unit: impl rt::Input<IfcNamedUnit<'m>>,
        exponent: impl rt::Input<i64>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcDerivedUnitElement::Unit, unit.into_item()),
            (attr::IfcDerivedUnitElement::Exponent, exponent.into_item()),
        ])
    }

    /// Reads the attribute `Unit : IfcNamedUnit`.
    #[doc(alias = "Unit")]
    #[inline]
    pub fn unit(&self) -> Result<IfcNamedUnit<'m>> {
        support::get(self, attr::IfcDerivedUnitElement::Unit)
    }

    /// Reads the attribute `Exponent : INTEGER`.
    #[doc(alias = "Exponent")]
    #[inline]
    pub fn exponent(&self) -> Result<i64> {
        support::get(self, attr::IfcDerivedUnitElement::Exponent)
    }
}

/// A marking on a drawing that shows the width across a circle.
///
/// The entity `IfcDiameterDimension`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcpresentationdimensioningresource/lexical/ifcdiameterdimension.htm).
///
/// Supertypes: [IfcDimensionCurveDirectedCallout], [IfcDraughtingCallout],
/// [IfcGeometricRepresentationItem], [IfcRepresentationItem].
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
///
/// Inherits rules from: [IfcDimensionCurveDirectedCallout].
pub struct IfcDiameterDimension<'m>(IfcDimensionCurveDirectedCallout<'m>);
support::entity!(IfcDiameterDimension: IfcDimensionCurveDirectedCallout, []);

impl<'m> IfcDiameterDimension<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        contents: impl rt::Input<rt::List<'m, IfcDraughtingCalloutElement<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([(attr::IfcDraughtingCallout::Contents, contents.into_item())])
    }
}

/// Ties a dimension on a drawing to the text that shows its value, in the main or an alternative
/// unit.
///
/// The entity `IfcDimensionCalloutRelationship`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcpresentationdimensioningresource/lexical/ifcdimensioncalloutrelationship.htm).
///
/// Supertypes: [IfcDraughtingCalloutRelationship].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcDraughtingCalloutRelationship::name]
/// 2. [IfcDraughtingCalloutRelationship::description]
/// 3. [IfcDraughtingCalloutRelationship::relating_draughting_callout] (required)
/// 4. [IfcDraughtingCalloutRelationship::related_draughting_callout] (required)
pub struct IfcDimensionCalloutRelationship<'m>(IfcDraughtingCalloutRelationship<'m>);
support::entity!(IfcDimensionCalloutRelationship: IfcDraughtingCalloutRelationship, []);

impl<'m> IfcDimensionCalloutRelationship<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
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

    /// The Name must be 'primary' or 'secondary'.
    ///
    /// Checks the rule `IfcDimensionCalloutRelationship.WR11`.
    #[doc(alias = "WR11")]
    #[inline]
    pub fn check_wr11(&self) -> rt::Outcome {
        support::check(self, ifc_dimension_callout_relationship_wr11)
    }

    /// The relating callout must be an angular, diameter, linear or radius dimension.
    ///
    /// Checks the rule `IfcDimensionCalloutRelationship.WR12`.
    #[doc(alias = "WR12")]
    #[inline]
    pub fn check_wr12(&self) -> rt::Outcome {
        support::check(self, ifc_dimension_callout_relationship_wr12)
    }

    /// The related callout cannot be directed by a dimension curve.
    ///
    /// Checks the rule `IfcDimensionCalloutRelationship.WR13`.
    #[doc(alias = "WR13")]
    #[inline]
    pub fn check_wr13(&self) -> rt::Outcome {
        support::check(self, ifc_dimension_callout_relationship_wr13)
    }
}

/// The Name must be 'primary' or 'secondary'.
pub(super) fn ifc_dimension_callout_relationship_wr11(
    this: &Maybe<IfcDimensionCalloutRelationship>,
) -> Logical {
    this.name().is_among(["primary", "secondary"])
}

/// The relating callout must be an angular, diameter, linear or radius dimension.
pub(super) fn ifc_dimension_callout_relationship_wr12(
    this: &Maybe<IfcDimensionCalloutRelationship>,
) -> Logical {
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

/// The related callout cannot be directed by a dimension curve.
pub(super) fn ifc_dimension_callout_relationship_wr13(
    this: &Maybe<IfcDimensionCalloutRelationship>,
) -> Logical {
    Logical::from(
        !this.related_draughting_callout().is(entity::IfcDimensionCurveDirectedCallout),
    )
}

/// The line on a drawing along which a measurement is shown, usually ending in arrows.
///
/// The entity `IfcDimensionCurve`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcpresentationdimensioningresource/lexical/ifcdimensioncurve.htm).
///
/// Supertypes: [IfcAnnotationCurveOccurrence], [IfcAnnotationOccurrence], [IfcStyledItem],
/// [IfcRepresentationItem].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcStyledItem::item]
/// 2. [IfcStyledItem::styles] (required)
/// 3. [IfcStyledItem::name]
///
/// Inverse attributes: [IfcDimensionCurve::annotated_by_symbols].
///
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignments],
/// [IfcRepresentationItem::styled_by_item].
///
/// Referred to as one of its supertypes by: [IfcDraughtingCallout::contents],
/// [IfcTerminatorSymbol::annotated_curve], [IfcPresentationLayerAssignment::assigned_items],
/// [IfcRepresentation::items], [IfcStyledItem::item].
///
/// Inherits rules from: [IfcAnnotationCurveOccurrence], [IfcStyledItem].
pub struct IfcDimensionCurve<'m>(IfcAnnotationCurveOccurrence<'m>);
support::entity!(IfcDimensionCurve: IfcAnnotationCurveOccurrence, []);

impl<'m> IfcDimensionCurve<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        styles: impl rt::Input<rt::List<'m, IfcPresentationStyleAssignment<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([(attr::IfcStyledItem::Styles, styles.into_item())])
    }

    /// The arrowheads or ticks on this line.
    ///
    /// Looks up the inverse attribute `AnnotatedBySymbols : SET [0:2] OF IfcTerminatorSymbol FOR
    /// AnnotatedCurve`.
    #[doc(alias = "AnnotatedBySymbols")]
    #[inline]
    pub fn annotated_by_symbols(&self) -> rt::Inverse<'m, IfcTerminatorSymbol<'m>> {
        support::inverse(self, attr::IfcDimensionCurve::AnnotatedBySymbols)
    }

    /// A dimension curve must be in a callout.
    ///
    /// Checks the rule `IfcDimensionCurve.WR51`.
    #[doc(alias = "WR51")]
    #[inline]
    pub fn check_wr51(&self) -> rt::Outcome {
        support::check(self, ifc_dimension_curve_wr51)
    }

    /// A dimension curve can have one terminator at its origin and one at its target, at most.
    ///
    /// Checks the rule `IfcDimensionCurve.WR52`.
    #[doc(alias = "WR52")]
    #[inline]
    pub fn check_wr52(&self) -> rt::Outcome {
        support::check(self, ifc_dimension_curve_wr52)
    }

    /// Only dimension curve terminators can annotate a dimension curve.
    ///
    /// Checks the rule `IfcDimensionCurve.WR53`.
    #[doc(alias = "WR53")]
    #[inline]
    pub fn check_wr53(&self) -> rt::Outcome {
        support::check(self, ifc_dimension_curve_wr53)
    }
}

/// A dimension curve must be in a callout.
pub(super) fn ifc_dimension_curve_wr51(this: &Maybe<IfcDimensionCurve>) -> Logical {
    this.used_in(IfcDraughtingCallout::CONTENTS).sizeof().at_least(1)
}

/// A dimension curve can have one terminator at its origin and one at its target, at most.
pub(super) fn ifc_dimension_curve_wr52(this: &Maybe<IfcDimensionCurve>) -> Logical {
    this.used_in(IfcTerminatorSymbol::ANNOTATED_CURVE)
        .count(|dct1| dct1.role().equals(IfcDimensionExtentUsage::Origin))
        .at_most(1)
        .and(|| {
            this
                .used_in(IfcTerminatorSymbol::ANNOTATED_CURVE)
                .count(|dct2| dct2.role().equals(IfcDimensionExtentUsage::Target))
                .at_most(1)
        })
}

/// Only dimension curve terminators can annotate a dimension curve.
pub(super) fn ifc_dimension_curve_wr53(this: &Maybe<IfcDimensionCurve>) -> Logical {
    this.annotated_by_symbols().all(|dct| dct.is(entity::IfcDimensionCurveTerminator))
}

/// A drawing callout arranged around a measurement line.
///
/// The entity `IfcDimensionCurveDirectedCallout`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcpresentationdimensioningresource/lexical/ifcdimensioncurvedirectedcallout.htm).
///
/// Supertypes: [IfcDraughtingCallout], [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Subtypes: [IfcAngularDimension], [IfcDiameterDimension], [IfcLinearDimension],
/// [IfcRadiusDimension].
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
pub struct IfcDimensionCurveDirectedCallout<'m>(IfcDraughtingCallout<'m>);
support::entity!(IfcDimensionCurveDirectedCallout: IfcDraughtingCallout, []);

impl<'m> IfcDimensionCurveDirectedCallout<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        contents: impl rt::Input<rt::List<'m, IfcDraughtingCalloutElement<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([(attr::IfcDraughtingCallout::Contents, contents.into_item())])
    }

    /// The callout must hold exactly one dimension curve.
    ///
    /// Checks the rule `IfcDimensionCurveDirectedCallout.WR41`.
    #[doc(alias = "WR41")]
    #[inline]
    pub fn check_wr41(&self) -> rt::Outcome {
        support::check(self, ifc_dimension_curve_directed_callout_wr41)
    }

    /// The callout can hold at most two projection curves.
    ///
    /// Checks the rule `IfcDimensionCurveDirectedCallout.WR42`.
    #[doc(alias = "WR42")]
    #[inline]
    pub fn check_wr42(&self) -> rt::Outcome {
        support::check(self, ifc_dimension_curve_directed_callout_wr42)
    }
}

/// The callout must hold exactly one dimension curve.
pub(super) fn ifc_dimension_curve_directed_callout_wr41(
    this: &Maybe<IfcDimensionCurveDirectedCallout>,
) -> Logical {
    this.contents().count(|dc| dc.is(entity::IfcDimensionCurve)).equals(1)
}

/// The callout can hold at most two projection curves.
pub(super) fn ifc_dimension_curve_directed_callout_wr42(
    this: &Maybe<IfcDimensionCurveDirectedCallout>,
) -> Logical {
    this.contents().count(|dc| dc.is(entity::IfcProjectionCurve)).at_most(2)
}

/// The arrowhead or tick at one end of a measurement line.
///
/// The entity `IfcDimensionCurveTerminator`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcpresentationdimensioningresource/lexical/ifcdimensioncurveterminator.htm).
///
/// Supertypes: [IfcTerminatorSymbol], [IfcAnnotationSymbolOccurrence], [IfcAnnotationOccurrence],
/// [IfcStyledItem], [IfcRepresentationItem].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcStyledItem::item]
/// 2. [IfcStyledItem::styles] (required)
/// 3. [IfcStyledItem::name]
/// 4. [IfcTerminatorSymbol::annotated_curve] (required)
/// 5. [IfcDimensionCurveTerminator::role] (required)
///
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignments],
/// [IfcRepresentationItem::styled_by_item].
///
/// Referred to as one of its supertypes by: [IfcDraughtingCallout::contents],
/// [IfcFillAreaStyleTileSymbolWithStyle::symbol], [IfcPresentationLayerAssignment::assigned_items],
/// [IfcRepresentation::items], [IfcStyledItem::item].
///
/// Inherits rules from: [IfcAnnotationSymbolOccurrence], [IfcStyledItem].
pub struct IfcDimensionCurveTerminator<'m>(IfcTerminatorSymbol<'m>);
support::entity!(IfcDimensionCurveTerminator: IfcTerminatorSymbol, []);
support::attributes!(IfcDimensionCurveTerminator<'m>; ROLE: IfcDimensionExtentUsage = Role);

impl<'m> IfcDimensionCurveTerminator<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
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

    /// Whether this marks the start or the end of the measurement.
    ///
    /// Reads the attribute `Role : IfcDimensionExtentUsage`.
    #[doc(alias = "Role")]
    #[inline]
    pub fn role(&self) -> Result<IfcDimensionExtentUsage> {
        support::get(self, attr::IfcDimensionCurveTerminator::Role)
    }

    /// The annotated curve must be a dimension curve.
    ///
    /// Checks the rule `IfcDimensionCurveTerminator.WR61`.
    #[doc(alias = "WR61")]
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

/// Links two measurements on a drawing that are chained or run in parallel.
///
/// The entity `IfcDimensionPair`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcpresentationdimensioningresource/lexical/ifcdimensionpair.htm).
///
/// Supertypes: [IfcDraughtingCalloutRelationship].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcDraughtingCalloutRelationship::name]
/// 2. [IfcDraughtingCalloutRelationship::description]
/// 3. [IfcDraughtingCalloutRelationship::relating_draughting_callout] (required)
/// 4. [IfcDraughtingCalloutRelationship::related_draughting_callout] (required)
pub struct IfcDimensionPair<'m>(IfcDraughtingCalloutRelationship<'m>);
support::entity!(IfcDimensionPair: IfcDraughtingCalloutRelationship, []);

impl<'m> IfcDimensionPair<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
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

    /// The Name must be 'chained' or 'parallel'.
    ///
    /// Checks the rule `IfcDimensionPair.WR11`.
    #[doc(alias = "WR11")]
    #[inline]
    pub fn check_wr11(&self) -> rt::Outcome {
        support::check(self, ifc_dimension_pair_wr11)
    }

    /// The relating callout must be an angular, diameter, linear or radius dimension.
    ///
    /// Checks the rule `IfcDimensionPair.WR12`.
    #[doc(alias = "WR12")]
    #[inline]
    pub fn check_wr12(&self) -> rt::Outcome {
        support::check(self, ifc_dimension_pair_wr12)
    }

    /// The related callout must be an angular, diameter, linear or radius dimension.
    ///
    /// Checks the rule `IfcDimensionPair.WR13`.
    #[doc(alias = "WR13")]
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

/// The powers of the seven SI base quantities that make up a unit, such as length 2 for an area.
///
/// The entity `IfcDimensionalExponents`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcmeasureresource/lexical/ifcdimensionalexponents.htm).
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcDimensionalExponents::length_exponent] (required)
/// 2. [IfcDimensionalExponents::mass_exponent] (required)
/// 3. [IfcDimensionalExponents::time_exponent] (required)
/// 4. [IfcDimensionalExponents::electric_current_exponent] (required)
/// 5. [IfcDimensionalExponents::thermodynamic_temperature_exponent] (required)
/// 6. [IfcDimensionalExponents::amount_of_substance_exponent] (required)
/// 7. [IfcDimensionalExponents::luminous_intensity_exponent] (required)
///
/// Referred to by: [IfcNamedUnit::dimensions].
pub struct IfcDimensionalExponents<'m>(rt::Instance<'m>);
support::entity!(IfcDimensionalExponents, []);
support::attributes!(IfcDimensionalExponents<'m>; LENGTH_EXPONENT: i64 = LengthExponent,
    MASS_EXPONENT: i64 = MassExponent, TIME_EXPONENT: i64 = TimeExponent,
    ELECTRIC_CURRENT_EXPONENT: i64 = ElectricCurrentExponent,
    THERMODYNAMIC_TEMPERATURE_EXPONENT: i64 = ThermodynamicTemperatureExponent,
    AMOUNT_OF_SUBSTANCE_EXPONENT: i64 = AmountOfSubstanceExponent,
    LUMINOUS_INTENSITY_EXPONENT: i64 = LuminousIntensityExponent);

impl IfcDimensionalExponents<'_> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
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

    /// Reads the attribute `LengthExponent : INTEGER`.
    #[doc(alias = "LengthExponent")]
    #[inline]
    pub fn length_exponent(&self) -> Result<i64> {
        support::get(self, attr::IfcDimensionalExponents::LengthExponent)
    }

    /// Reads the attribute `MassExponent : INTEGER`.
    #[doc(alias = "MassExponent")]
    #[inline]
    pub fn mass_exponent(&self) -> Result<i64> {
        support::get(self, attr::IfcDimensionalExponents::MassExponent)
    }

    /// Reads the attribute `TimeExponent : INTEGER`.
    #[doc(alias = "TimeExponent")]
    #[inline]
    pub fn time_exponent(&self) -> Result<i64> {
        support::get(self, attr::IfcDimensionalExponents::TimeExponent)
    }

    /// Reads the attribute `ElectricCurrentExponent : INTEGER`.
    #[doc(alias = "ElectricCurrentExponent")]
    #[inline]
    pub fn electric_current_exponent(&self) -> Result<i64> {
        support::get(self, attr::IfcDimensionalExponents::ElectricCurrentExponent)
    }

    /// Reads the attribute `ThermodynamicTemperatureExponent : INTEGER`.
    #[doc(alias = "ThermodynamicTemperatureExponent")]
    #[inline]
    pub fn thermodynamic_temperature_exponent(&self) -> Result<i64> {
        support::get(self, attr::IfcDimensionalExponents::ThermodynamicTemperatureExponent)
    }

    /// Reads the attribute `AmountOfSubstanceExponent : INTEGER`.
    #[doc(alias = "AmountOfSubstanceExponent")]
    #[inline]
    pub fn amount_of_substance_exponent(&self) -> Result<i64> {
        support::get(self, attr::IfcDimensionalExponents::AmountOfSubstanceExponent)
    }

    /// Reads the attribute `LuminousIntensityExponent : INTEGER`.
    #[doc(alias = "LuminousIntensityExponent")]
    #[inline]
    pub fn luminous_intensity_exponent(&self) -> Result<i64> {
        support::get(self, attr::IfcDimensionalExponents::LuminousIntensityExponent)
    }
}

/// A way to point in 2D or 3D, given as a vector whose length does not matter.
///
/// The entity `IfcDirection`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcgeometryresource/lexical/ifcdirection.htm).
///
/// Supertypes: [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcDirection::direction_ratios] (required)
///
/// Derived attributes: [IfcDirection::dim].
///
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignments],
/// [IfcRepresentationItem::styled_by_item].
///
/// Referred to by: [IfcAxis1Placement::axis], [IfcAxis2Placement2D::ref_direction],
/// [IfcAxis2Placement3D::axis], [IfcAxis2Placement3D::ref_direction],
/// [IfcCartesianTransformationOperator::axis1], [IfcCartesianTransformationOperator::axis2],
/// [IfcCartesianTransformationOperator3D::axis3], [IfcExtrudedAreaSolid::extruded_direction],
/// [IfcGeometricRepresentationContext::true_north], [IfcLightSourceDirectional::orientation],
/// [IfcLightSourceSpot::orientation], [IfcOffsetCurve3D::ref_direction],
/// [IfcRelAssociatesProfileProperties::profile_orientation],
/// [IfcSurfaceOfLinearExtrusion::extruded_direction], [IfcVector::orientation].
///
/// Referred to as one of its supertypes by: [IfcAnnotationSurface::item],
/// [IfcPresentationLayerAssignment::assigned_items], [IfcRepresentation::items],
/// [IfcStyledItem::item].
pub struct IfcDirection<'m>(IfcGeometricRepresentationItem<'m>);
support::entity!(IfcDirection: IfcGeometricRepresentationItem, [IfcOrientationSelect,
    IfcVectorOrDirection]);
support::attributes!(IfcDirection<'m>; DIRECTION_RATIOS: rt::List<'m, f64> = DirectionRatios);

impl<'m> IfcDirection<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(direction_ratios: impl rt::Input<rt::List<'m, f64>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcDirection::DirectionRatios, direction_ratios.into_item())])
    }

    /// The X, Y and, in 3D, Z components, which need not be normalized.
    ///
    /// Reads the attribute `DirectionRatios : LIST [2:3] OF REAL`.
    #[doc(alias = "DirectionRatios")]
    #[inline]
    pub fn direction_ratios(&self) -> Result<rt::List<'m, f64>> {
        support::get(self, attr::IfcDirection::DirectionRatios)
    }

    /// How many coordinates a point of this geometry has: 2 in a plane, 3 in space.
    ///
    /// Computes the derived attribute `Dim : IfcDimensionCount`.
    #[doc(alias = "Dim")]
    #[inline]
    pub fn dim(&self) -> Result<Option<IfcDimensionCount>> {
        support::get(self, attr::IfcDirection::Dim)
    }
}

/// Computes the derived attribute `Dim`.
pub(super) fn ifc_direction_dim<'m>(
    this: &Maybe<'m, IfcDirection<'m>>,
) -> Maybe<'m, i64> {
    Maybe::from(this.direction_ratios().hiindex()).named(ty::IfcDimensionCount)
}

/// A small add-on part, such as a bracket, shoe or anchor plate.
///
/// The entity `IfcDiscreteAccessory`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcsharedcomponentelements/lexical/ifcdiscreteaccessory.htm).
///
/// Supertypes: [IfcElementComponent], [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition],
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
pub struct IfcDiscreteAccessory<'m>(IfcElementComponent<'m>);
support::entity!(IfcDiscreteAccessory: IfcElementComponent, []);

impl<'m> IfcDiscreteAccessory<'m> {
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

/// A catalogue bracket, shoe or similar add-on, described once for all its uses.
///
/// The entity `IfcDiscreteAccessoryType`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcsharedcomponentelements/lexical/ifcdiscreteaccessorytype.htm).
///
/// Supertypes: [IfcElementComponentType], [IfcElementType], [IfcTypeProduct], [IfcTypeObject],
/// [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcVibrationIsolatorType].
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
pub struct IfcDiscreteAccessoryType<'m>(IfcElementComponentType<'m>);
support::entity!(IfcDiscreteAccessoryType: IfcElementComponentType, []);

impl<'m> IfcDiscreteAccessoryType<'m> {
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

/// A manhole, pit or trench that gives access to pipes and cables or lets them pass.
///
/// The entity `IfcDistributionChamberElement`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcsharedbldgserviceelements/lexical/ifcdistributionchamberelement.htm).
///
/// Supertypes: [IfcDistributionFlowElement], [IfcDistributionElement], [IfcElement], [IfcProduct],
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
/// 8. [IfcElement::tag]
///
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::is_decomposed_by], [IfcObjectDefinition::decomposes],
/// [IfcObjectDefinition::has_associations], [IfcObject::is_defined_by], [IfcProduct::referenced_by],
/// [IfcElement::has_structural_member], [IfcElement::fills_voids], [IfcElement::connected_to],
/// [IfcElement::has_coverings], [IfcElement::has_projections],
/// [IfcElement::referenced_in_structures], [IfcElement::has_ports], [IfcElement::has_openings],
/// [IfcElement::is_connection_realization], [IfcElement::provides_boundaries],
/// [IfcElement::connected_from], [IfcElement::contained_in_structure],
/// [IfcDistributionFlowElement::has_control_elements].
///
/// Referred to as one of its supertypes by: [IfcRelFlowControlElements::relating_flow_element],
/// [IfcRelConnectsElements::relating_element], [IfcRelConnectsElements::related_element],
/// [IfcRelConnectsPortToElement::related_element], [IfcRelConnectsPorts::realizing_element],
/// [IfcRelConnectsStructuralActivity::relating_element],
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
pub struct IfcDistributionChamberElement<'m>(IfcDistributionFlowElement<'m>);
support::entity!(IfcDistributionChamberElement: IfcDistributionFlowElement, []);

impl<'m> IfcDistributionChamberElement<'m> {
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

/// A standard manhole or pit design that is built in several places.
///
/// The entity `IfcDistributionChamberElementType`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcsharedbldgserviceelements/lexical/ifcdistributionchamberelementtype.htm).
///
/// Supertypes: [IfcDistributionFlowElementType], [IfcDistributionElementType], [IfcElementType],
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
/// 10. [IfcDistributionChamberElementType::predefined_type] (required)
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
pub struct IfcDistributionChamberElementType<'m>(IfcDistributionFlowElementType<'m>);
support::entity!(IfcDistributionChamberElementType: IfcDistributionFlowElementType, []);
support::attributes!(IfcDistributionChamberElementType<'m>;
    PREDEFINED_TYPE: IfcDistributionChamberElementTypeEnum = PredefinedType);

impl<'m> IfcDistributionChamberElementType<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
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

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : IfcDistributionChamberElementTypeEnum`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcDistributionChamberElementTypeEnum> {
        support::get(self, attr::IfcDistributionChamberElementType::PredefinedType)
    }
}

/// A device that monitors or steers building services, such as a sensor, controller or actuator.
///
/// The entity `IfcDistributionControlElement`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcsharedbldgserviceelements/lexical/ifcdistributioncontrolelement.htm).
///
/// Supertypes: [IfcDistributionElement], [IfcElement], [IfcProduct], [IfcObject],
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
/// 8. [IfcElement::tag]
/// 9. [IfcDistributionControlElement::control_element_id]
///
/// Inverse attributes: [IfcDistributionControlElement::assigned_to_flow_element].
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
/// Referred to by: [IfcRelFlowControlElements::related_control_elements].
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
pub struct IfcDistributionControlElement<'m>(IfcDistributionElement<'m>);
support::entity!(IfcDistributionControlElement: IfcDistributionElement, []);
support::attributes!(IfcDistributionControlElement<'m>;
    CONTROL_ELEMENT_ID: IfcIdentifier<'m> = ControlElementId);

impl<'m> IfcDistributionControlElement<'m> {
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

    /// Reads the attribute `ControlElementId : OPTIONAL IfcIdentifier`.
    #[doc(alias = "ControlElementId")]
    #[inline]
    pub fn control_element_id(&self) -> Result<Option<IfcIdentifier<'m>>> {
        support::get(self, attr::IfcDistributionControlElement::ControlElementId)
    }

    /// The relationship to the equipment that this device watches or drives.
    ///
    /// Looks up the inverse attribute `AssignedToFlowElement : SET [0:1] OF
    /// IfcRelFlowControlElements FOR RelatedControlElements`.
    #[doc(alias = "AssignedToFlowElement")]
    #[inline]
    pub fn assigned_to_flow_element(
        &self,
    ) -> rt::Inverse<'m, IfcRelFlowControlElements<'m>> {
        support::inverse(self, attr::IfcDistributionControlElement::AssignedToFlowElement)
    }
}

/// The base of product models for sensors, actuators and other automation devices.
///
/// The abstract entity `IfcDistributionControlElementType`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcsharedbldgserviceelements/lexical/ifcdistributioncontrolelementtype.htm).
///
/// Supertypes: [IfcDistributionElementType], [IfcElementType], [IfcTypeProduct], [IfcTypeObject],
/// [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcActuatorType], [IfcAlarmType], [IfcControllerType], [IfcFlowInstrumentType],
/// [IfcSensorType].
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
pub struct IfcDistributionControlElementType<'m>(IfcDistributionElementType<'m>);
support::entity!(IfcDistributionControlElementType: IfcDistributionElementType, []);

/// Any part of a services network, such as heating, ventilation, plumbing, power or data.
///
/// The entity `IfcDistributionElement`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcproductextension/lexical/ifcdistributionelement.htm).
///
/// Supertypes: [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcDistributionControlElement], [IfcDistributionFlowElement].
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
pub struct IfcDistributionElement<'m>(IfcElement<'m>);
support::entity!(IfcDistributionElement: IfcElement, []);

impl<'m> IfcDistributionElement<'m> {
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

/// Shared product data for any part of a heating, plumbing, power or data network.
///
/// The entity `IfcDistributionElementType`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcproductextension/lexical/ifcdistributionelementtype.htm).
///
/// Supertypes: [IfcElementType], [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcDistributionControlElementType], [IfcDistributionFlowElementType].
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
pub struct IfcDistributionElementType<'m>(IfcElementType<'m>);
support::entity!(IfcDistributionElementType: IfcElementType, []);

impl<'m> IfcDistributionElementType<'m> {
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

/// A part of a services network that air, water, power or the like actually passes through.
///
/// The entity `IfcDistributionFlowElement`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcsharedbldgserviceelements/lexical/ifcdistributionflowelement.htm).
///
/// Supertypes: [IfcDistributionElement], [IfcElement], [IfcProduct], [IfcObject],
/// [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcDistributionChamberElement], [IfcEnergyConversionDevice], [IfcFlowController],
/// [IfcFlowFitting], [IfcFlowMovingDevice], [IfcFlowSegment], [IfcFlowStorageDevice],
/// [IfcFlowTerminal], [IfcFlowTreatmentDevice].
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
///
/// Inverse attributes: [IfcDistributionFlowElement::has_control_elements].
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
/// Referred to by: [IfcRelFlowControlElements::relating_flow_element].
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
pub struct IfcDistributionFlowElement<'m>(IfcDistributionElement<'m>);
support::entity!(IfcDistributionFlowElement: IfcDistributionElement, []);

impl<'m> IfcDistributionFlowElement<'m> {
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

    /// The relationship to the sensors and actuators that act on this element.
    ///
    /// Looks up the inverse attribute `HasControlElements : SET [0:1] OF IfcRelFlowControlElements
    /// FOR RelatingFlowElement`.
    #[doc(alias = "HasControlElements")]
    #[inline]
    pub fn has_control_elements(&self) -> rt::Inverse<'m, IfcRelFlowControlElements<'m>> {
        support::inverse(self, attr::IfcDistributionFlowElement::HasControlElements)
    }
}

/// The base of product models for pipes, ducts, cables and the equipment that they connect.
///
/// The abstract entity `IfcDistributionFlowElementType`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcsharedbldgserviceelements/lexical/ifcdistributionflowelementtype.htm).
///
/// Supertypes: [IfcDistributionElementType], [IfcElementType], [IfcTypeProduct], [IfcTypeObject],
/// [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcDistributionChamberElementType], [IfcEnergyConversionDeviceType],
/// [IfcFlowControllerType], [IfcFlowFittingType], [IfcFlowMovingDeviceType], [IfcFlowSegmentType],
/// [IfcFlowStorageDeviceType], [IfcFlowTerminalType], [IfcFlowTreatmentDeviceType].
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
pub struct IfcDistributionFlowElementType<'m>(IfcDistributionElementType<'m>);
support::entity!(IfcDistributionFlowElementType: IfcDistributionElementType, []);

/// A connection point on a pipe, duct, cable or appliance, where it can be coupled to another.
///
/// The entity `IfcDistributionPort`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcsharedbldgserviceelements/lexical/ifcdistributionport.htm).
///
/// Supertypes: [IfcPort], [IfcProduct], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
/// 8. [IfcDistributionPort::flow_direction]
///
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::is_decomposed_by], [IfcObjectDefinition::decomposes],
/// [IfcObjectDefinition::has_associations], [IfcObject::is_defined_by], [IfcProduct::referenced_by],
/// [IfcPort::contained_in], [IfcPort::connected_from], [IfcPort::connected_to].
///
/// Referred to as one of its supertypes by: [IfcRelConnectsPortToElement::relating_port],
/// [IfcRelConnectsPorts::relating_port], [IfcRelConnectsPorts::related_port],
/// [IfcRelAssignsToProduct::relating_product], [IfcRelContainedInSpatialStructure::related_elements],
/// [IfcRelReferencedInSpatialStructure::related_elements], [IfcRelDefines::related_objects],
/// [IfcRelAssigns::related_objects], [IfcRelDecomposes::relating_object],
/// [IfcRelDecomposes::related_objects], [IfcRelAssociates::related_objects].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcProduct], [IfcObject].
pub struct IfcDistributionPort<'m>(IfcPort<'m>);
support::entity!(IfcDistributionPort: IfcPort, []);
support::attributes!(IfcDistributionPort<'m>; FLOW_DIRECTION: IfcFlowDirectionEnum = FlowDirection);

impl<'m> IfcDistributionPort<'m> {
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

    /// Whether things flow in (SINK), out (SOURCE) or both ways.
    ///
    /// Reads the attribute `FlowDirection : OPTIONAL IfcFlowDirectionEnum`.
    #[doc(alias = "FlowDirection")]
    #[inline]
    pub fn flow_direction(&self) -> Result<Option<IfcFlowDirectionEnum>> {
        support::get(self, attr::IfcDistributionPort::FlowDirection)
    }
}

/// A document's file type, given by its extension and MIME type.
///
/// The entity `IfcDocumentElectronicFormat`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcexternalreferenceresource/lexical/ifcdocumentelectronicformat.htm).
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcDocumentElectronicFormat::file_extension]
/// 2. [IfcDocumentElectronicFormat::mime_content_type]
/// 3. [IfcDocumentElectronicFormat::mime_subtype]
///
/// Referred to by: [IfcDocumentInformation::electronic_format].
pub struct IfcDocumentElectronicFormat<'m>(rt::Instance<'m>);
support::entity!(IfcDocumentElectronicFormat, []);
support::attributes!(IfcDocumentElectronicFormat<'m>; FILE_EXTENSION: IfcLabel<'m> = FileExtension,
    MIME_CONTENT_TYPE: IfcLabel<'m> = MimeContentType, MIME_SUBTYPE: IfcLabel<'m> = MimeSubtype);

impl<'m> IfcDocumentElectronicFormat<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new() -> rt::Draft<Self> {
        support::draft([])
    }

    /// Reads the attribute `FileExtension : OPTIONAL IfcLabel`.
    #[doc(alias = "FileExtension")]
    #[inline]
    pub fn file_extension(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcDocumentElectronicFormat::FileExtension)
    }

    /// Reads the attribute `MimeContentType : OPTIONAL IfcLabel`.
    #[doc(alias = "MimeContentType")]
    #[inline]
    pub fn mime_content_type(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcDocumentElectronicFormat::MimeContentType)
    }

    /// Reads the attribute `MimeSubtype : OPTIONAL IfcLabel`.
    #[doc(alias = "MimeSubtype")]
    #[inline]
    pub fn mime_subtype(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcDocumentElectronicFormat::MimeSubtype)
    }

    /// A format needs a file extension or a MIME type.
    ///
    /// Checks the rule `IfcDocumentElectronicFormat.WR1`.
    #[doc(alias = "WR1")]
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

/// The title, revision, authors and other details of a document kept outside the model.
///
/// The entity `IfcDocumentInformation`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcexternalreferenceresource/lexical/ifcdocumentinformation.htm).
///
/// Attributes, in the order in which a file lists them:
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
/// Inverse attributes: [IfcDocumentInformation::is_pointed_to], [IfcDocumentInformation::is_pointer].
///
/// Referred to by: [IfcDocumentInformationRelationship::relating_document],
/// [IfcDocumentInformationRelationship::related_documents],
/// [IfcReferencesValueDocument::referenced_document], [IfcRelAssociatesDocument::relating_document],
/// [IfcTimeSeriesReferenceRelationship::time_series_references].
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
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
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

    /// Reads the attribute `DocumentId : IfcIdentifier`.
    #[doc(alias = "DocumentId")]
    #[inline]
    pub fn document_id(&self) -> Result<IfcIdentifier<'m>> {
        support::get(self, attr::IfcDocumentInformation::DocumentId)
    }

    /// Reads the attribute `Name : IfcLabel`.
    #[doc(alias = "Name")]
    #[inline]
    pub fn name(&self) -> Result<IfcLabel<'m>> {
        support::get(self, attr::IfcDocumentInformation::Name)
    }

    /// Reads the attribute `Description : OPTIONAL IfcText`.
    #[doc(alias = "Description")]
    #[inline]
    pub fn description(&self) -> Result<Option<IfcText<'m>>> {
        support::get(self, attr::IfcDocumentInformation::Description)
    }

    /// Reads the attribute `DocumentReferences : OPTIONAL SET [1:?] OF IfcDocumentReference`.
    #[doc(alias = "DocumentReferences")]
    #[inline]
    pub fn document_references(
        &self,
    ) -> Result<Option<rt::List<'m, IfcDocumentReference<'m>>>> {
        support::get(self, attr::IfcDocumentInformation::DocumentReferences)
    }

    /// Reads the attribute `Purpose : OPTIONAL IfcText`.
    #[doc(alias = "Purpose")]
    #[inline]
    pub fn purpose(&self) -> Result<Option<IfcText<'m>>> {
        support::get(self, attr::IfcDocumentInformation::Purpose)
    }

    /// Reads the attribute `IntendedUse : OPTIONAL IfcText`.
    #[doc(alias = "IntendedUse")]
    #[inline]
    pub fn intended_use(&self) -> Result<Option<IfcText<'m>>> {
        support::get(self, attr::IfcDocumentInformation::IntendedUse)
    }

    /// Reads the attribute `Scope : OPTIONAL IfcText`.
    #[doc(alias = "Scope")]
    #[inline]
    pub fn scope(&self) -> Result<Option<IfcText<'m>>> {
        support::get(self, attr::IfcDocumentInformation::Scope)
    }

    /// Reads the attribute `Revision : OPTIONAL IfcLabel`.
    #[doc(alias = "Revision")]
    #[inline]
    pub fn revision(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcDocumentInformation::Revision)
    }

    /// Reads the attribute `DocumentOwner : OPTIONAL IfcActorSelect`.
    #[doc(alias = "DocumentOwner")]
    #[inline]
    pub fn document_owner(&self) -> Result<Option<IfcActorSelect<'m>>> {
        support::get(self, attr::IfcDocumentInformation::DocumentOwner)
    }

    /// Reads the attribute `Editors : OPTIONAL SET [1:?] OF IfcActorSelect`.
    #[doc(alias = "Editors")]
    #[inline]
    pub fn editors(&self) -> Result<Option<rt::List<'m, IfcActorSelect<'m>>>> {
        support::get(self, attr::IfcDocumentInformation::Editors)
    }

    /// Reads the attribute `CreationTime : OPTIONAL IfcDateAndTime`.
    #[doc(alias = "CreationTime")]
    #[inline]
    pub fn creation_time(&self) -> Result<Option<IfcDateAndTime<'m>>> {
        support::get(self, attr::IfcDocumentInformation::CreationTime)
    }

    /// Reads the attribute `LastRevisionTime : OPTIONAL IfcDateAndTime`.
    #[doc(alias = "LastRevisionTime")]
    #[inline]
    pub fn last_revision_time(&self) -> Result<Option<IfcDateAndTime<'m>>> {
        support::get(self, attr::IfcDocumentInformation::LastRevisionTime)
    }

    /// The document's file format.
    ///
    /// Reads the attribute `ElectronicFormat : OPTIONAL IfcDocumentElectronicFormat`.
    #[doc(alias = "ElectronicFormat")]
    #[inline]
    pub fn electronic_format(&self) -> Result<Option<IfcDocumentElectronicFormat<'m>>> {
        support::get(self, attr::IfcDocumentInformation::ElectronicFormat)
    }

    /// Reads the attribute `ValidFrom : OPTIONAL IfcCalendarDate`.
    #[doc(alias = "ValidFrom")]
    #[inline]
    pub fn valid_from(&self) -> Result<Option<IfcCalendarDate<'m>>> {
        support::get(self, attr::IfcDocumentInformation::ValidFrom)
    }

    /// Reads the attribute `ValidUntil : OPTIONAL IfcCalendarDate`.
    #[doc(alias = "ValidUntil")]
    #[inline]
    pub fn valid_until(&self) -> Result<Option<IfcCalendarDate<'m>>> {
        support::get(self, attr::IfcDocumentInformation::ValidUntil)
    }

    /// Reads the attribute `Confidentiality : OPTIONAL IfcDocumentConfidentialityEnum`.
    #[doc(alias = "Confidentiality")]
    #[inline]
    pub fn confidentiality(&self) -> Result<Option<IfcDocumentConfidentialityEnum>> {
        support::get(self, attr::IfcDocumentInformation::Confidentiality)
    }

    /// Reads the attribute `Status : OPTIONAL IfcDocumentStatusEnum`.
    #[doc(alias = "Status")]
    #[inline]
    pub fn status(&self) -> Result<Option<IfcDocumentStatusEnum>> {
        support::get(self, attr::IfcDocumentInformation::Status)
    }

    /// The links in which this document is a child or is cited.
    ///
    /// Looks up the inverse attribute `IsPointedTo : SET [0:?] OF
    /// IfcDocumentInformationRelationship FOR RelatedDocuments`.
    #[doc(alias = "IsPointedTo")]
    #[inline]
    pub fn is_pointed_to(&self) -> rt::Inverse<'m, IfcDocumentInformationRelationship<'m>> {
        support::inverse(self, attr::IfcDocumentInformation::IsPointedTo)
    }

    /// The link in which this document is the parent or does the citing.
    ///
    /// Looks up the inverse attribute `IsPointer : SET [0:1] OF IfcDocumentInformationRelationship
    /// FOR RelatingDocument`.
    #[doc(alias = "IsPointer")]
    #[inline]
    pub fn is_pointer(&self) -> rt::Inverse<'m, IfcDocumentInformationRelationship<'m>> {
        support::inverse(self, attr::IfcDocumentInformation::IsPointer)
    }
}

/// Links a document to others, such as its appendices or replacements.
///
/// The entity `IfcDocumentInformationRelationship`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcexternalreferenceresource/lexical/ifcdocumentinformationrelationship.htm).
///
/// Attributes, in the order in which a file lists them:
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
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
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

    /// The parent or original document.
    ///
    /// Reads the attribute `RelatingDocument : IfcDocumentInformation`.
    #[doc(alias = "RelatingDocument")]
    #[inline]
    pub fn relating_document(&self) -> Result<IfcDocumentInformation<'m>> {
        support::get(self, attr::IfcDocumentInformationRelationship::RelatingDocument)
    }

    /// The child, cited or superseding documents.
    ///
    /// Reads the attribute `RelatedDocuments : SET [1:?] OF IfcDocumentInformation`.
    #[doc(alias = "RelatedDocuments")]
    #[inline]
    pub fn related_documents(&self) -> Result<rt::List<'m, IfcDocumentInformation<'m>>> {
        support::get(self, attr::IfcDocumentInformationRelationship::RelatedDocuments)
    }

    /// Free text saying how the documents are connected.
    ///
    /// Reads the attribute `RelationshipType : OPTIONAL IfcLabel`.
    #[doc(alias = "RelationshipType")]
    #[inline]
    pub fn relationship_type(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcDocumentInformationRelationship::RelationshipType)
    }
}

/// A pointer to an outside document or a place in it, usually a URL.
///
/// The entity `IfcDocumentReference`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcexternalreferenceresource/lexical/ifcdocumentreference.htm).
///
/// Supertypes: [IfcExternalReference].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcExternalReference::location]
/// 2. [IfcExternalReference::item_reference]
/// 3. [IfcExternalReference::name]
///
/// Inverse attributes: [IfcDocumentReference::reference_to_document].
///
/// Referred to by: [IfcDocumentInformation::document_references],
/// [IfcReferencesValueDocument::referenced_document], [IfcRelAssociatesDocument::relating_document],
/// [IfcTimeSeriesReferenceRelationship::time_series_references].
///
/// Referred to as one of its supertypes by: [IfcLightSourceGoniometric::light_distribution_data_source],
/// [IfcPropertyReferenceValue::property_reference].
///
/// Inherits rules from: [IfcExternalReference].
pub struct IfcDocumentReference<'m>(IfcExternalReference<'m>);
support::entity!(IfcDocumentReference: IfcExternalReference, [IfcDocumentSelect]);

impl<'m> IfcDocumentReference<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new() -> rt::Draft<Self> {
        support::draft([])
    }

    /// The record that describes the document pointed at.
    ///
    /// Looks up the inverse attribute `ReferenceToDocument : SET [0:1] OF IfcDocumentInformation
    /// FOR DocumentReferences`.
    #[doc(alias = "ReferenceToDocument")]
    #[inline]
    pub fn reference_to_document(&self) -> rt::Inverse<'m, IfcDocumentInformation<'m>> {
        support::inverse(self, attr::IfcDocumentReference::ReferenceToDocument)
    }

    /// It needs either a Name or a document that it refers to, but not both.
    ///
    /// Checks the rule `IfcDocumentReference.WR1`.
    #[doc(alias = "WR1")]
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check(self, ifc_document_reference_wr1)
    }
}

/// It needs either a Name or a document that it refers to, but not both.
pub(super) fn ifc_document_reference_wr1(this: &Maybe<IfcDocumentReference>) -> Logical {
    Logical::from(this.name().exists() ^ this.reference_to_document().at(1).exists())
}

/// A leaf, gate or hatch that opens to let people or things through, normally filling an opening in
/// a wall.
///
/// The entity `IfcDoor`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcsharedbldgelements/lexical/ifcdoor.htm).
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
/// 9. [IfcDoor::overall_height]
/// 10. [IfcDoor::overall_width]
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
pub struct IfcDoor<'m>(IfcBuildingElement<'m>);
support::entity!(IfcDoor: IfcBuildingElement, []);
support::attributes!(IfcDoor<'m>; OVERALL_HEIGHT: IfcPositiveLengthMeasure = OverallHeight,
    OVERALL_WIDTH: IfcPositiveLengthMeasure = OverallWidth);

impl<'m> IfcDoor<'m> {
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

    /// Reads the attribute `OverallHeight : OPTIONAL IfcPositiveLengthMeasure`.
    #[doc(alias = "OverallHeight")]
    #[inline]
    pub fn overall_height(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcDoor::OverallHeight)
    }

    /// Reads the attribute `OverallWidth : OPTIONAL IfcPositiveLengthMeasure`.
    #[doc(alias = "OverallWidth")]
    #[inline]
    pub fn overall_width(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcDoor::OverallWidth)
    }
}

/// The dimensions of a door's frame, threshold and trim.
///
/// The entity `IfcDoorLiningProperties`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcsharedbldgelements/lexical/ifcdoorliningproperties.htm).
///
/// Supertypes: [IfcPropertySetDefinition], [IfcPropertyDefinition], [IfcRoot].
///
/// Attributes, in the order in which a file lists them:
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
/// Inherited inverse attributes: [IfcPropertyDefinition::has_associations],
/// [IfcPropertySetDefinition::property_definition_of], [IfcPropertySetDefinition::defines_type].
///
/// Referred to as one of its supertypes by: [IfcRelDefinesByProperties::relating_property_definition],
/// [IfcTypeObject::has_property_sets], [IfcRelAssociates::related_objects].
///
/// Must be unique: `GlobalId`.
pub struct IfcDoorLiningProperties<'m>(IfcPropertySetDefinition<'m>);
support::entity!(IfcDoorLiningProperties: IfcPropertySetDefinition, []);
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

    /// Reads the attribute `LiningDepth : OPTIONAL IfcPositiveLengthMeasure`.
    #[doc(alias = "LiningDepth")]
    #[inline]
    pub fn lining_depth(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcDoorLiningProperties::LiningDepth)
    }

    /// Reads the attribute `LiningThickness : OPTIONAL IfcPositiveLengthMeasure`.
    #[doc(alias = "LiningThickness")]
    #[inline]
    pub fn lining_thickness(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcDoorLiningProperties::LiningThickness)
    }

    /// Reads the attribute `ThresholdDepth : OPTIONAL IfcPositiveLengthMeasure`.
    #[doc(alias = "ThresholdDepth")]
    #[inline]
    pub fn threshold_depth(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcDoorLiningProperties::ThresholdDepth)
    }

    /// Reads the attribute `ThresholdThickness : OPTIONAL IfcPositiveLengthMeasure`.
    #[doc(alias = "ThresholdThickness")]
    #[inline]
    pub fn threshold_thickness(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcDoorLiningProperties::ThresholdThickness)
    }

    /// Reads the attribute `TransomThickness : OPTIONAL IfcPositiveLengthMeasure`.
    #[doc(alias = "TransomThickness")]
    #[inline]
    pub fn transom_thickness(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcDoorLiningProperties::TransomThickness)
    }

    /// Where the crossbar between the leaf and the glazing above it sits.
    ///
    /// Reads the attribute `TransomOffset : OPTIONAL IfcLengthMeasure`.
    #[doc(alias = "TransomOffset")]
    #[inline]
    pub fn transom_offset(&self) -> Result<Option<IfcLengthMeasure>> {
        support::get(self, attr::IfcDoorLiningProperties::TransomOffset)
    }

    /// Reads the attribute `LiningOffset : OPTIONAL IfcLengthMeasure`.
    #[doc(alias = "LiningOffset")]
    #[inline]
    pub fn lining_offset(&self) -> Result<Option<IfcLengthMeasure>> {
        support::get(self, attr::IfcDoorLiningProperties::LiningOffset)
    }

    /// Reads the attribute `ThresholdOffset : OPTIONAL IfcLengthMeasure`.
    #[doc(alias = "ThresholdOffset")]
    #[inline]
    pub fn threshold_offset(&self) -> Result<Option<IfcLengthMeasure>> {
        support::get(self, attr::IfcDoorLiningProperties::ThresholdOffset)
    }

    /// Reads the attribute `CasingThickness : OPTIONAL IfcPositiveLengthMeasure`.
    #[doc(alias = "CasingThickness")]
    #[inline]
    pub fn casing_thickness(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcDoorLiningProperties::CasingThickness)
    }

    /// Reads the attribute `CasingDepth : OPTIONAL IfcPositiveLengthMeasure`.
    #[doc(alias = "CasingDepth")]
    #[inline]
    pub fn casing_depth(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcDoorLiningProperties::CasingDepth)
    }

    /// The piece of the door or window geometry that these parameters describe.
    ///
    /// Reads the attribute `ShapeAspectStyle : OPTIONAL IfcShapeAspect`.
    #[doc(alias = "ShapeAspectStyle")]
    #[inline]
    pub fn shape_aspect_style(&self) -> Result<Option<IfcShapeAspect<'m>>> {
        support::get(self, attr::IfcDoorLiningProperties::ShapeAspectStyle)
    }

    /// A LiningThickness needs a LiningDepth.
    ///
    /// Checks the rule `IfcDoorLiningProperties.WR31`.
    #[doc(alias = "WR31")]
    #[inline]
    pub fn check_wr31(&self) -> rt::Outcome {
        support::check(self, ifc_door_lining_properties_wr31)
    }

    /// A ThresholdThickness needs a ThresholdDepth.
    ///
    /// Checks the rule `IfcDoorLiningProperties.WR32`.
    #[doc(alias = "WR32")]
    #[inline]
    pub fn check_wr32(&self) -> rt::Outcome {
        support::check(self, ifc_door_lining_properties_wr32)
    }

    /// The transom's offset and thickness must both be given, or neither.
    ///
    /// Checks the rule `IfcDoorLiningProperties.WR33`.
    #[doc(alias = "WR33")]
    #[inline]
    pub fn check_wr33(&self) -> rt::Outcome {
        support::check(self, ifc_door_lining_properties_wr33)
    }

    /// The casing's depth and thickness must both be given, or neither.
    ///
    /// Checks the rule `IfcDoorLiningProperties.WR34`.
    #[doc(alias = "WR34")]
    #[inline]
    pub fn check_wr34(&self) -> rt::Outcome {
        support::check(self, ifc_door_lining_properties_wr34)
    }

    /// These properties must belong to a door type or style.
    ///
    /// Checks the rule `IfcDoorLiningProperties.WR35`.
    #[doc(alias = "WR35")]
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

/// The size, position and movement of one leaf of a door.
///
/// The entity `IfcDoorPanelProperties`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcsharedbldgelements/lexical/ifcdoorpanelproperties.htm).
///
/// Supertypes: [IfcPropertySetDefinition], [IfcPropertyDefinition], [IfcRoot].
///
/// Attributes, in the order in which a file lists them:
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
/// Inherited inverse attributes: [IfcPropertyDefinition::has_associations],
/// [IfcPropertySetDefinition::property_definition_of], [IfcPropertySetDefinition::defines_type].
///
/// Referred to as one of its supertypes by: [IfcRelDefinesByProperties::relating_property_definition],
/// [IfcTypeObject::has_property_sets], [IfcRelAssociates::related_objects].
///
/// Must be unique: `GlobalId`.
pub struct IfcDoorPanelProperties<'m>(IfcPropertySetDefinition<'m>);
support::entity!(IfcDoorPanelProperties: IfcPropertySetDefinition, []);
support::attributes!(IfcDoorPanelProperties<'m>;
    PANEL_DEPTH: IfcPositiveLengthMeasure = PanelDepth,
    PANEL_OPERATION: IfcDoorPanelOperationEnum = PanelOperation,
    PANEL_WIDTH: IfcNormalisedRatioMeasure = PanelWidth,
    PANEL_POSITION: IfcDoorPanelPositionEnum = PanelPosition,
    SHAPE_ASPECT_STYLE: IfcShapeAspect<'m> = ShapeAspectStyle);

impl<'m> IfcDoorPanelProperties<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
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

    /// How thick the leaf is.
    ///
    /// Reads the attribute `PanelDepth : OPTIONAL IfcPositiveLengthMeasure`.
    #[doc(alias = "PanelDepth")]
    #[inline]
    pub fn panel_depth(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcDoorPanelProperties::PanelDepth)
    }

    /// Reads the attribute `PanelOperation : IfcDoorPanelOperationEnum`.
    #[doc(alias = "PanelOperation")]
    #[inline]
    pub fn panel_operation(&self) -> Result<IfcDoorPanelOperationEnum> {
        support::get(self, attr::IfcDoorPanelProperties::PanelOperation)
    }

    /// The leaf's share of the clear opening, from 0 to 1.
    ///
    /// Reads the attribute `PanelWidth : OPTIONAL IfcNormalisedRatioMeasure`.
    #[doc(alias = "PanelWidth")]
    #[inline]
    pub fn panel_width(&self) -> Result<Option<IfcNormalisedRatioMeasure>> {
        support::get(self, attr::IfcDoorPanelProperties::PanelWidth)
    }

    /// Reads the attribute `PanelPosition : IfcDoorPanelPositionEnum`.
    #[doc(alias = "PanelPosition")]
    #[inline]
    pub fn panel_position(&self) -> Result<IfcDoorPanelPositionEnum> {
        support::get(self, attr::IfcDoorPanelProperties::PanelPosition)
    }

    /// The piece of the door or window geometry that these parameters describe.
    ///
    /// Reads the attribute `ShapeAspectStyle : OPTIONAL IfcShapeAspect`.
    #[doc(alias = "ShapeAspectStyle")]
    #[inline]
    pub fn shape_aspect_style(&self) -> Result<Option<IfcShapeAspect<'m>>> {
        support::get(self, attr::IfcDoorPanelProperties::ShapeAspectStyle)
    }

    /// These properties must belong to a door type or style.
    ///
    /// Checks the rule `IfcDoorPanelProperties.WR31`.
    #[doc(alias = "WR31")]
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

/// A door design shared by many doors. From IFC4 on, IfcDoorType takes its place.
///
/// The entity `IfcDoorStyle`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcsharedbldgelements/lexical/ifcdoorstyle.htm).
///
/// Supertypes: [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition], [IfcRoot].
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
/// 9. [IfcDoorStyle::operation_type] (required)
/// 10. [IfcDoorStyle::construction_type] (required)
/// 11. [IfcDoorStyle::parameter_takes_precedence] (required)
/// 12. [IfcDoorStyle::sizeable] (required)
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
pub struct IfcDoorStyle<'m>(IfcTypeProduct<'m>);
support::entity!(IfcDoorStyle: IfcTypeProduct, []);
support::attributes!(IfcDoorStyle<'m>; OPERATION_TYPE: IfcDoorStyleOperationEnum = OperationType,
    CONSTRUCTION_TYPE: IfcDoorStyleConstructionEnum = ConstructionType,
    PARAMETER_TAKES_PRECEDENCE: bool = ParameterTakesPrecedence, SIZEABLE: bool = Sizeable);

impl<'m> IfcDoorStyle<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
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

    /// Reads the attribute `OperationType : IfcDoorStyleOperationEnum`.
    #[doc(alias = "OperationType")]
    #[inline]
    pub fn operation_type(&self) -> Result<IfcDoorStyleOperationEnum> {
        support::get(self, attr::IfcDoorStyle::OperationType)
    }

    /// Reads the attribute `ConstructionType : IfcDoorStyleConstructionEnum`.
    #[doc(alias = "ConstructionType")]
    #[inline]
    pub fn construction_type(&self) -> Result<IfcDoorStyleConstructionEnum> {
        support::get(self, attr::IfcDoorStyle::ConstructionType)
    }

    /// True if the lining and panel parameters fully define the shape, false if the explicit geometry
    /// does.
    ///
    /// Reads the attribute `ParameterTakesPrecedence : BOOLEAN`.
    #[doc(alias = "ParameterTakesPrecedence")]
    #[inline]
    pub fn parameter_takes_precedence(&self) -> Result<bool> {
        support::get(self, attr::IfcDoorStyle::ParameterTakesPrecedence)
    }

    /// Whether each placed copy may stretch the shared shape to its own size.
    ///
    /// Reads the attribute `Sizeable : BOOLEAN`.
    #[doc(alias = "Sizeable")]
    #[inline]
    pub fn sizeable(&self) -> Result<bool> {
        support::get(self, attr::IfcDoorStyle::Sizeable)
    }
}

/// A group of lines, symbols and text that form one note or dimension on a drawing.
///
/// The entity `IfcDraughtingCallout`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcpresentationdimensioningresource/lexical/ifcdraughtingcallout.htm).
///
/// Supertypes: [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Subtypes: [IfcDimensionCurveDirectedCallout], [IfcStructuredDimensionCallout].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcDraughtingCallout::contents] (required)
///
/// Inverse attributes: [IfcDraughtingCallout::is_related_from_callout],
/// [IfcDraughtingCallout::is_related_to_callout].
///
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignments],
/// [IfcRepresentationItem::styled_by_item].
///
/// Referred to by: [IfcDraughtingCalloutRelationship::relating_draughting_callout],
/// [IfcDraughtingCalloutRelationship::related_draughting_callout].
///
/// Referred to as one of its supertypes by: [IfcAnnotationSurface::item],
/// [IfcPresentationLayerAssignment::assigned_items], [IfcRepresentation::items],
/// [IfcStyledItem::item].
pub struct IfcDraughtingCallout<'m>(IfcGeometricRepresentationItem<'m>);
support::entity!(IfcDraughtingCallout: IfcGeometricRepresentationItem, []);
support::attributes!(IfcDraughtingCallout<'m>;
    CONTENTS: rt::List<'m, IfcDraughtingCalloutElement<'m>> = Contents);

impl<'m> IfcDraughtingCallout<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        contents: impl rt::Input<rt::List<'m, IfcDraughtingCalloutElement<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([(attr::IfcDraughtingCallout::Contents, contents.into_item())])
    }

    /// Reads the attribute `Contents : SET [1:?] OF IfcDraughtingCalloutElement`.
    #[doc(alias = "Contents")]
    #[inline]
    pub fn contents(&self) -> Result<rt::List<'m, IfcDraughtingCalloutElement<'m>>> {
        support::get(self, attr::IfcDraughtingCallout::Contents)
    }

    /// The links in which this callout is the subordinate one.
    ///
    /// Looks up the inverse attribute `IsRelatedFromCallout : SET [0:?] OF
    /// IfcDraughtingCalloutRelationship FOR RelatedDraughtingCallout`.
    #[doc(alias = "IsRelatedFromCallout")]
    #[inline]
    pub fn is_related_from_callout(
        &self,
    ) -> rt::Inverse<'m, IfcDraughtingCalloutRelationship<'m>> {
        support::inverse(self, attr::IfcDraughtingCallout::IsRelatedFromCallout)
    }

    /// The links in which this callout is the main one.
    ///
    /// Looks up the inverse attribute `IsRelatedToCallout : SET [0:?] OF
    /// IfcDraughtingCalloutRelationship FOR RelatingDraughtingCallout`.
    #[doc(alias = "IsRelatedToCallout")]
    #[inline]
    pub fn is_related_to_callout(
        &self,
    ) -> rt::Inverse<'m, IfcDraughtingCalloutRelationship<'m>> {
        support::inverse(self, attr::IfcDraughtingCallout::IsRelatedToCallout)
    }
}

/// Links two notes or dimensions on a drawing.
///
/// The entity `IfcDraughtingCalloutRelationship`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcpresentationdimensioningresource/lexical/ifcdraughtingcalloutrelationship.htm).
///
/// Subtypes: [IfcDimensionCalloutRelationship], [IfcDimensionPair].
///
/// Attributes, in the order in which a file lists them:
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
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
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

    /// Reads the attribute `Name : OPTIONAL IfcLabel`.
    #[doc(alias = "Name")]
    #[inline]
    pub fn name(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcDraughtingCalloutRelationship::Name)
    }

    /// Reads the attribute `Description : OPTIONAL IfcText`.
    #[doc(alias = "Description")]
    #[inline]
    pub fn description(&self) -> Result<Option<IfcText<'m>>> {
        support::get(self, attr::IfcDraughtingCalloutRelationship::Description)
    }

    /// The main callout.
    ///
    /// Reads the attribute `RelatingDraughtingCallout : IfcDraughtingCallout`.
    #[doc(alias = "RelatingDraughtingCallout")]
    #[inline]
    pub fn relating_draughting_callout(&self) -> Result<IfcDraughtingCallout<'m>> {
        support::get(self, attr::IfcDraughtingCalloutRelationship::RelatingDraughtingCallout)
    }

    /// The callout tied to the main one.
    ///
    /// Reads the attribute `RelatedDraughtingCallout : IfcDraughtingCallout`.
    #[doc(alias = "RelatedDraughtingCallout")]
    #[inline]
    pub fn related_draughting_callout(&self) -> Result<IfcDraughtingCallout<'m>> {
        support::get(self, attr::IfcDraughtingCalloutRelationship::RelatedDraughtingCallout)
    }
}

/// One of a few basic colours picked by name, such as red or black.
///
/// The entity `IfcDraughtingPreDefinedColour`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcpresentationresource/lexical/ifcdraughtingpredefinedcolour.htm).
///
/// Supertypes: [IfcPreDefinedColour], [IfcPreDefinedItem].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcPreDefinedItem::name] (required)
///
/// Referred to as one of its supertypes by: [IfcCurveStyle::curve_colour],
/// [IfcFillAreaStyle::fill_styles], [IfcSymbolStyle::style_of_symbol],
/// [IfcTextStyleForDefinedFont::colour], [IfcTextStyleForDefinedFont::background_colour].
pub struct IfcDraughtingPreDefinedColour<'m>(IfcPreDefinedColour<'m>);
support::entity!(IfcDraughtingPreDefinedColour: IfcPreDefinedColour, []);

impl<'m> IfcDraughtingPreDefinedColour<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(name: impl rt::Input<IfcLabel<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcPreDefinedItem::Name, name.into_item())])
    }

    /// The Name must be one of the eight basic colours in lower case, or 'by layer'.
    ///
    /// Checks the rule `IfcDraughtingPreDefinedColour.WR31`.
    #[doc(alias = "WR31")]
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

/// A standard line pattern picked by name, such as continuous or dashed.
///
/// The entity `IfcDraughtingPreDefinedCurveFont`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcpresentationappearanceresource/lexical/ifcdraughtingpredefinedcurvefont.htm).
///
/// Supertypes: [IfcPreDefinedCurveFont], [IfcPreDefinedItem].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcPreDefinedItem::name] (required)
///
/// Referred to as one of its supertypes by: [IfcCurveStyle::curve_font],
/// [IfcCurveStyleFontAndScaling::curve_font].
pub struct IfcDraughtingPreDefinedCurveFont<'m>(IfcPreDefinedCurveFont<'m>);
support::entity!(IfcDraughtingPreDefinedCurveFont: IfcPreDefinedCurveFont, []);

impl<'m> IfcDraughtingPreDefinedCurveFont<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(name: impl rt::Input<IfcLabel<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcPreDefinedItem::Name, name.into_item())])
    }

    /// The Name must be one of the five standard line types in lower case, or 'by layer'.
    ///
    /// Checks the rule `IfcDraughtingPreDefinedCurveFont.WR31`.
    #[doc(alias = "WR31")]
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

/// A standard technical-drawing typeface picked by name.
///
/// The entity `IfcDraughtingPreDefinedTextFont`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcpresentationresource/lexical/ifcdraughtingpredefinedtextfont.htm).
///
/// Supertypes: [IfcPreDefinedTextFont], [IfcPreDefinedItem].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcPreDefinedItem::name] (required)
///
/// Referred to as one of its supertypes by: [IfcTextStyle::text_font_style].
pub struct IfcDraughtingPreDefinedTextFont<'m>(IfcPreDefinedTextFont<'m>);
support::entity!(IfcDraughtingPreDefinedTextFont: IfcPreDefinedTextFont, []);

impl<'m> IfcDraughtingPreDefinedTextFont<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(name: impl rt::Input<IfcLabel<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcPreDefinedItem::Name, name.into_item())])
    }

    /// The font must be font A or B of ISO 3098-1.
    ///
    /// Checks the rule `IfcDraughtingPreDefinedTextFont.WR31`.
    #[doc(alias = "WR31")]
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

/// A catalogue bend or branch for air ducts, shared by each one installed.
///
/// The entity `IfcDuctFittingType`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifchvacdomain/lexical/ifcductfittingtype.htm).
///
/// Supertypes: [IfcFlowFittingType], [IfcDistributionFlowElementType], [IfcDistributionElementType],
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
/// 10. [IfcDuctFittingType::predefined_type] (required)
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
pub struct IfcDuctFittingType<'m>(IfcFlowFittingType<'m>);
support::entity!(IfcDuctFittingType: IfcFlowFittingType, []);
support::attributes!(IfcDuctFittingType<'m>;
    PREDEFINED_TYPE: IfcDuctFittingTypeEnum = PredefinedType);

impl<'m> IfcDuctFittingType<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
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

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : IfcDuctFittingTypeEnum`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcDuctFittingTypeEnum> {
        support::get(self, attr::IfcDuctFittingType::PredefinedType)
    }

    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    ///
    /// Checks the rule `IfcDuctFittingType.WR2`.
    #[doc(alias = "WR2")]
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

/// A range of ventilation ducting, fixing the section and material of its lengths.
///
/// The entity `IfcDuctSegmentType`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifchvacdomain/lexical/ifcductsegmenttype.htm).
///
/// Supertypes: [IfcFlowSegmentType], [IfcDistributionFlowElementType], [IfcDistributionElementType],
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
/// 10. [IfcDuctSegmentType::predefined_type] (required)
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
pub struct IfcDuctSegmentType<'m>(IfcFlowSegmentType<'m>);
support::entity!(IfcDuctSegmentType: IfcFlowSegmentType, []);
support::attributes!(IfcDuctSegmentType<'m>;
    PREDEFINED_TYPE: IfcDuctSegmentTypeEnum = PredefinedType);

impl<'m> IfcDuctSegmentType<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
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

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : IfcDuctSegmentTypeEnum`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcDuctSegmentTypeEnum> {
        support::get(self, attr::IfcDuctSegmentType::PredefinedType)
    }

    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    ///
    /// Checks the rule `IfcDuctSegmentType.WR1`.
    #[doc(alias = "WR1")]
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

/// A model of ventilation muffler, with the acoustic data that its units share.
///
/// The entity `IfcDuctSilencerType`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifchvacdomain/lexical/ifcductsilencertype.htm).
///
/// Supertypes: [IfcFlowTreatmentDeviceType], [IfcDistributionFlowElementType],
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
/// 10. [IfcDuctSilencerType::predefined_type] (required)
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
pub struct IfcDuctSilencerType<'m>(IfcFlowTreatmentDeviceType<'m>);
support::entity!(IfcDuctSilencerType: IfcFlowTreatmentDeviceType, []);
support::attributes!(IfcDuctSilencerType<'m>;
    PREDEFINED_TYPE: IfcDuctSilencerTypeEnum = PredefinedType);

impl<'m> IfcDuctSilencerType<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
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

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : IfcDuctSilencerTypeEnum`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcDuctSilencerTypeEnum> {
        support::get(self, attr::IfcDuctSilencerType::PredefinedType)
    }

    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    ///
    /// Checks the rule `IfcDuctSilencerType.WR1`.
    #[doc(alias = "WR1")]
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
